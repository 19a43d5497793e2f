# Where the spec differs from the official SDK on purpose. Each line is one that `make drift` prints.
# It holds both values, so a change on either side fails again.

- reason: >-
    Prediction markets are left out, since nobody has asked for them.
  lines:
    - 'binance-sdk-w3w-prediction | SDK: 52 calls, streams and events | spec: absent'

- reason: >-
    These products are not in the spec yet.
  lines:
    - 'binance-sdk-cms | SDK: 1 calls, streams and events | spec: absent'

- reason: >-
    The SDK labels it USER_DATA and yet sends it unsigned. The exchange's pages sign it.
  lines:
    - 'c2c GET /sapi/v1/c2c/orderMatch/listUserOrderHistory, security | SDK: USER_DATA but unsigned | spec: USER_DATA'

- reason: >-
    The SDK sends it unsigned, but the exchange's Swagger file asks for a timestamp and a signature.
  lines:
    - 'dual_investment GET /sapi/v1/dci/product/list, security | SDK: NONE | spec: USER_DATA'

- reason: >-
    The session's logon authorises this method, which takes no parameter, not even a key.
  lines:
    - 'spot ws userDataStream.subscribe, security | SDK: USER_STREAM | spec: NONE'

- reason: >-
    Both sign it. The spec has no type for a signed USER_STREAM call, and USER_DATA is sent in the
    same way.
  lines:
    - 'spot ws userDataStream.subscribe.signature, security | SDK: USER_STREAM but signed | spec: USER_DATA'

- reason: >-
    The SDK has no COIN-M algo orders. They are modelled on USD-M's, whose engine COIN-M shares.
  lines:
    - 'coinm DELETE /dapi/v1/algoOpenOrders | SDK: absent | spec: TRADE, weight by ip 1, needs symbol'
    - 'coinm DELETE /dapi/v1/algoOrder | SDK: absent | spec: TRADE, weight by ip 1'
    - 'coinm GET /dapi/v1/algoOrder | SDK: absent | spec: USER_DATA, weight by ip 1'
    - 'coinm GET /dapi/v1/allAlgoOrders | SDK: absent | spec: USER_DATA, weight by ip 5, needs symbol'
    - 'coinm GET /dapi/v1/openAlgoOrders | SDK: absent | spec: USER_DATA, weight by ip 1 if symbol, else 40'
    - 'coinm POST /dapi/v1/algoOrder | SDK: absent | spec: TRADE, weight by ip 0, orders 1, needs algoType side symbol type'
    - 'coinm ws algoOrder.cancel | SDK: absent | spec: TRADE, weight by ip 1'
    - 'coinm ws algoOrder.place | SDK: absent | spec: TRADE, weight by ip 0, orders 1, needs algoType side symbol type'

- reason: >-
    The SDK has no session methods for futures, which the exchange's pages describe.
  lines:
    - 'coinm ws session.logon | SDK: absent | spec: USER_DATA, weight by ip 2'
    - 'coinm ws session.logout | SDK: absent | spec: NONE, weight by ip 2'
    - 'coinm ws session.status | SDK: absent | spec: NONE, weight by ip 2'
    - 'usdm ws session.logon | SDK: absent | spec: USER_DATA, weight by ip 2'
    - 'usdm ws session.logout | SDK: absent | spec: NONE, weight by ip 2'
    - 'usdm ws session.status | SDK: absent | spec: NONE, weight by ip 2'

- reason: >-
    binance.com has retired these. They stay, as deprecated, for other deployments and older
    accounts.
  lines:
    - 'margin POST /sapi/v1/userListenToken | SDK: absent | spec: USER_STREAM, weight by account 1'
    - 'spot DELETE /api/v3/userDataStream | SDK: absent | spec: USER_STREAM, weight by ip 2, needs listenKey'
    - 'spot POST /api/v3/userDataStream | SDK: absent | spec: USER_STREAM, weight by ip 2'
    - 'spot PUT /api/v3/userDataStream | SDK: absent | spec: USER_STREAM, weight by ip 2, needs listenKey'

- reason: >-
    The SDK gives the weights before and after COIN-M's move to USD-M's engine. The spec has the
    later ones.
  lines:
    - 'coinm GET /dapi/v1/allOrders, weight | SDK: "Weight: 20 with symbol, 40 with pair (after CM migration: 5 flat)" | spec: by ip 5'
    - 'coinm GET /dapi/v1/forceOrders, weight | SDK: "Weight: 20 (after CM migration: 20 with symbol / 50 without symbol)" | spec: by ip 20 if symbol, else 50'
    - 'coinm GET /dapi/v1/userTrades, weight | SDK: "Weight: 20 with symbol，40 with pair (after CM migration: 5 flat)" | spec: by ip 5'
    - 'coinm GET /dapi/v2/leverageBracket, weight | SDK: "Weight: 1 (after CM migration: 1 with symbol / 2 without symbol )" | spec: by ip 1 if symbol, else 2'

- reason: >-
    The SDK's notes on this call give the weights that the spec has.
  lines:
    - 'portfolio GET /papi/v1/um/algo/openAlgoOrders, weight | SDK: by ip 1 | spec: by ip 1 if symbol, else 40'

- reason: >-
    The change log moved this weight to the account and the SDK keeps it on the IP, so both are
    charged.
  lines:
    - 'margin GET /sapi/v1/margin/maxBorrowable, weight | SDK: by ip 50 | spec: by account 750 and by ip 50'

- reason: >-
    The SDK gives these weights in words that the comparison cannot read. They say what the spec
    says. Any further limit that they name has a bucket of its own.
  lines:
    - 'usdm GET /fapi/v1/fundingInfo, weight | SDK: "Weight: 0 share 500/5min/IP rate limit with GET /fapi/v1/fundingRate" | spec: by ip 0'
    - 'usdm GET /fapi/v1/fundingRate, weight | SDK: "Weight: share 500/5min/IP rate limit with GET /fapi/v1/fundingInfo" | spec: by ip 0'
    - 'usdm POST /fapi/v1/convert/getQuote, weight | SDK: "Weight: 50(IP) 360/hour, 500/day" | spec: by ip 50'
    - 'margin POST /sapi/v1/margin/max-leverage, weight | SDK: "Weight(UID): 3000, 1 times/min per IP" | spec: by account 3000'
    - 'margin POST /sapi/v1/margin/order, weight | SDK: "Weight: 6(UID) or 1500(UID) when sideEffectType is MARGIN_BUY or AUTO_BORROW_REPAY" | spec: by account 1500 if sideeffecttype is MARGIN_BUY or AUTO_BORROW_REPAY, else 6'
    - 'margin POST /sapi/v1/margin/order/oco, weight | SDK: "Weight: 6(UID) or 1500(UID) when sideEffectType is MARGIN_BUY or AUTO_BORROW_REPAY" | spec: by account 1500 if sideeffecttype is MARGIN_BUY or AUTO_BORROW_REPAY, else 6'
    - 'margin POST /sapi/v1/margin/order/oto, weight | SDK: "Weight: 6(UID) or 1500(UID) when sideEffectType is MARGIN_BUY or AUTO_BORROW_REPAY" | spec: by account 1500 if sideeffecttype is MARGIN_BUY or AUTO_BORROW_REPAY, else 6'
    - 'margin POST /sapi/v1/margin/order/otoco, weight | SDK: "Weight: 6(UID) or 1500(UID) when sideEffectType is MARGIN_BUY or AUTO_BORROW_REPAY" | spec: by account 1500 if sideeffecttype is MARGIN_BUY or AUTO_BORROW_REPAY, else 6'
    - 'spot GET /api/v3/executionRules, weight | SDK: "Weight: Parameter Weight symbol 2 symbols 2 for each symbol , capped at a max of 40 symbolStatus 40 None 40" | spec: by ip 2 if symbol, else 2 each of symbols up to 40 if symbols, else 40'
    - 'spot GET /api/v3/myPreventedMatches, weight | SDK: "Weight: Case Weight If symbol is invalid 2 Querying by preventedMatchId 2 Querying by orderId 20" | spec: by ip 20 if orderid, else 2'
    - 'spot GET /api/v3/ticker, weight | SDK: "Weight: 4 for each requested symbol regardless of windowSize. The weight for this request will cap at 200 once the number of symbols in the request is more than 50." | spec: by ip 4 each of symbols up to 200 if symbols, else 4'
    - 'spot GET /api/v3/ticker/24hr, weight | SDK: "Weight: Parameter Symbols Provided Weight symbol 1 2 symbol parameter is omitted 80 symbols 1-20 2 21-100 40 101 or more 80 symbols parameter is omitted 80" | spec: by ip 2 if symbol, else 2 if symbols <= 20, else 40 if symbols <= 100, else 80'
    - 'spot GET /api/v3/ticker/bookTicker, weight | SDK: "Weight: Parameter Symbols Provided Weight symbol 1 2 omitted 4 symbols Any 4" | spec: by ip 2 if symbol, else 4'
    - 'spot GET /api/v3/ticker/price, weight | SDK: "Weight: Parameter Symbols Provided Weight symbol 1 2 omitted 4 symbols Any 4" | spec: by ip 2 if symbol, else 4'
    - 'spot GET /api/v3/ticker/tradingDay, weight | SDK: "Weight: 4 for each requested symbol. The weight for this request will cap at 200 once the number of symbols in the request is more than 50." | spec: by ip 4 each of symbols up to 200 if symbols, else 4'
    - 'spot ws executionRules, weight | SDK: "Weight: Parameter Weight symbol 2 symbols 2 for each symbol , capped at a max of 40 symbolStatus 40 None 40" | spec: by ip 2 if symbol, else 2 each of symbols up to 40 if symbols, else 40'
    - 'spot ws myPreventedMatches, weight | SDK: "Weight: Case Weight If symbol is invalid 2 Querying by preventedMatchId 2 Querying by orderId 20" | spec: by ip 20 if orderid, else 2'
    - 'spot ws ticker, weight | SDK: "Weight: Adjusted based on the number of requested symbols: Symbols Weight 1–50 4 per symbol 51–100 200" | spec: by ip 4 each of symbols up to 200 if symbols, else 4'
    - 'spot ws ticker.24hr, weight | SDK: "Weight: Adjusted based on the number of requested symbols: Parameter Symbols Provided Weight symbol 1 2 omitted 80 symbols 1-20 2 21-100 40 101+ 80 omitted 80" | spec: by ip 2 if symbol, else 2 if symbols <= 20, else 40 if symbols <= 100, else 80'
    - 'spot ws ticker.book, weight | SDK: "Weight: Adjusted based on the number of requested symbols: Parameter Symbols Provided Weight symbol 1 2 omitted 4 symbols Any 4" | spec: by ip 2 if symbol, else 4'
    - 'spot ws ticker.price, weight | SDK: "Weight: Adjusted based on the number of requested symbols: Parameter Symbols Provided Weight symbol 1 2 omitted 4 symbols Any 4" | spec: by ip 2 if symbol, else 4'
    - 'spot ws ticker.tradingDay, weight | SDK: "Weight: 4 for each requested symbol regardless of windowSize. The weight for this request will cap at 200 once the number of symbols in the request is more than 50." | spec: by ip 4 each of symbols up to 200 if symbols, else 4'
    - 'wallet GET /sapi/v1/capital/withdraw/history, weight | SDK: "Weight(UID): 18000 (10 requests per second)" | spec: by account 18000'

- reason: >-
    The SDK gives no weight. The spec charges the least, or nothing where the call has a limit of
    its own.
  lines:
    - 'coinm GET /dapi/v1/fundingInfo, weight | SDK: unstated | spec: by ip 1'
    - 'usdm GET /futures/data/topLongShortAccountRatio, weight | SDK: unstated | spec: by ip 0'
    - 'usdm POST /fapi/v1/order/test, weight | SDK: unstated | spec: by ip 1'

- reason: >-
    COIN-M shares both of USD-M's order limits, since their engines were joined.
  lines:
    - 'coinm POST /dapi/v1/order, orders | SDK: 1 in 60s | spec: 1'

- reason: >-
    The SDK does not say what these take from the order limit. The spec counts each order that they
    place or change, and a full futures batch.
  lines:
    - 'coinm POST /dapi/v1/batchOrders, orders | SDK: unstated | spec: 5'
    - 'coinm PUT /dapi/v1/batchOrders, orders | SDK: unstated | spec: 5'
    - 'coinm PUT /dapi/v1/order, orders | SDK: unstated | spec: 1'
    - 'coinm ws order.place, orders | SDK: unstated | spec: 1'
    - 'options POST /eapi/v1/batchOrders, orders | SDK: unstated | spec: 1 each of orders'
    - 'options POST /eapi/v1/order, orders | SDK: unstated | spec: 1'
    - 'portfolio POST /papi/v1/cm/conditional/order, orders | SDK: unstated | spec: 1'
    - 'portfolio POST /papi/v1/cm/order, orders | SDK: unstated | spec: 1'
    - 'portfolio POST /papi/v1/margin/order, orders | SDK: unstated | spec: 1'
    - 'portfolio POST /papi/v1/margin/order/oco, orders | SDK: unstated | spec: 2'
    - 'portfolio POST /papi/v1/um/algo/order, orders | SDK: unstated | spec: 1'
    - 'portfolio POST /papi/v1/um/order, orders | SDK: unstated | spec: 1'
    - 'portfolio PUT /papi/v1/cm/order, orders | SDK: unstated | spec: 1'
    - 'portfolio PUT /papi/v1/um/order, orders | SDK: unstated | spec: 1'
    - 'usdm ws algoOrder.place, orders | SDK: unstated | spec: 1'
    - 'usdm ws order.place, orders | SDK: unstated | spec: 1'

- reason: >-
    It places two orders, and its REST twin counts two. The spec takes the higher count, which
    cannot break the limit.
  lines:
    - 'spot ws orderList.place, orders | SDK: 1 | spec: 2'

- reason: >-
    The exchange takes a trailingDelta in its place. The spec follows the REST twin, which requires
    it.
  lines:
    - 'spot ws orderList.place, parameter stopPrice | SDK: optional | spec: required'

- reason: >-
    The SDK states no rate limit in a form that can be compared. These are from the exchange's pages,
    and stand here so that none changes by accident.
  lines:
    - 'limit futures-orders-10s | SDK: unstated | spec: 300 in 10s by account'
    - 'limit futures-orders-1m | SDK: unstated | spec: 1200 in 60s by account'
    - 'limit futures-statistics | SDK: unstated | spec: 1000 in 300s by ip'
    - 'limit futures-weight | SDK: unstated | spec: 2400 in 60s by ip'
    - 'limit loan-1-a-second | SDK: unstated | spec: 1 in 1s by account for each endpoint'
    - 'limit loan-10-a-second | SDK: unstated | spec: 10 in 1s by account for each endpoint'
    - 'limit loan-2-a-second | SDK: unstated | spec: 2 in 1s by account for each endpoint'
    - 'limit loan-5-a-second | SDK: unstated | spec: 5 in 1s by account for each endpoint'
    - 'limit margin-leverage | SDK: unstated | spec: 1 in 60s by ip'
    - 'limit options-orders-10s | SDK: unstated | spec: 300 in 10s by account'
    - 'limit options-orders-1m | SDK: unstated | spec: 1200 in 60s by account'
    - 'limit options-weight | SDK: unstated | spec: 2400 in 60s by ip'
    - 'limit portfolio-bnb-transfers | SDK: unstated | spec: 10 in 600s by account'
    - 'limit portfolio-collections | SDK: unstated | spec: 500 in 3600s by account'
    - 'limit portfolio-orders-1m | SDK: unstated | spec: 1200 in 60s by account'
    - 'limit portfolio-weight | SDK: unstated | spec: 6000 in 60s by ip'
    - 'limit sapi-ip | SDK: unstated | spec: 12000 in 60s by ip for each endpoint'
    - 'limit sapi-uid | SDK: unstated | spec: 180000 in 60s by account for each endpoint'
    - 'limit spot-orders-10s | SDK: unstated | spec: 50 in 10s by account'
    - 'limit spot-orders-1d | SDK: unstated | spec: 160000 in 86400s by account'
    - 'limit spot-requests | SDK: unstated | spec: 300000 in 300s by ip'
    - 'limit spot-weight | SDK: unstated | spec: 6000 in 60s by ip'
    - 'limit sub-account-futures-transfers | SDK: unstated | spec: 2000 in 60s by account'
    - 'limit usdm-funding | SDK: unstated | spec: 500 in 300s by ip'
    - 'limit usdm-quotes-1d | SDK: unstated | spec: 500 in 86400s by account'
    - 'limit usdm-quotes-1h | SDK: unstated | spec: 360 in 3600s by account'
    - 'limit wallet-travel-rule | SDK: unstated | spec: 10 in 1s by ip for each endpoint'
    - 'limit wallet-withdrawals | SDK: unstated | spec: 180000 in 1s by account'
    - 'crypto_loan GET /sapi/v2/loan/flexible/borrow/history, other limits | SDK: unstated | spec: loan-5-a-second 1'
    - 'crypto_loan GET /sapi/v2/loan/flexible/collateral/data, other limits | SDK: unstated | spec: loan-1-a-second 1'
    - 'crypto_loan GET /sapi/v2/loan/flexible/liquidation/history, other limits | SDK: unstated | spec: loan-1-a-second 1'
    - 'crypto_loan GET /sapi/v2/loan/flexible/loanable/data, other limits | SDK: unstated | spec: loan-1-a-second 1'
    - 'crypto_loan GET /sapi/v2/loan/flexible/ltv/adjustment/history, other limits | SDK: unstated | spec: loan-5-a-second 1'
    - 'crypto_loan GET /sapi/v2/loan/flexible/ongoing/orders, other limits | SDK: unstated | spec: loan-10-a-second 1'
    - 'crypto_loan GET /sapi/v2/loan/flexible/repay/history, other limits | SDK: unstated | spec: loan-5-a-second 1'
    - 'crypto_loan GET /sapi/v2/loan/flexible/repay/rate, other limits | SDK: unstated | spec: loan-1-a-second 1'
    - 'crypto_loan POST /sapi/v2/loan/flexible/adjust/ltv, other limits | SDK: unstated | spec: loan-1-a-second 1'
    - 'crypto_loan POST /sapi/v2/loan/flexible/borrow, other limits | SDK: unstated | spec: loan-1-a-second 1'
    - 'crypto_loan POST /sapi/v2/loan/flexible/repay, other limits | SDK: unstated | spec: loan-1-a-second 1'
    - 'coinm GET /futures/data/basis, other limits | SDK: unstated | spec: futures-statistics 1'
    - 'coinm GET /futures/data/globalLongShortAccountRatio, other limits | SDK: unstated | spec: futures-statistics 1'
    - 'coinm GET /futures/data/openInterestHist, other limits | SDK: unstated | spec: futures-statistics 1'
    - 'coinm GET /futures/data/takerBuySellVol, other limits | SDK: unstated | spec: futures-statistics 1'
    - 'coinm GET /futures/data/topLongShortAccountRatio, other limits | SDK: unstated | spec: futures-statistics 1'
    - 'coinm GET /futures/data/topLongShortPositionRatio, other limits | SDK: unstated | spec: futures-statistics 1'
    - 'portfolio POST /papi/v1/auto-collection, other limits | SDK: unstated | spec: portfolio-collections 1'
    - 'portfolio POST /papi/v1/bnb-transfer, other limits | SDK: unstated | spec: portfolio-bnb-transfers 1'
    - 'usdm GET /fapi/v1/fundingInfo, other limits | SDK: unstated | spec: usdm-funding 1'
    - 'usdm GET /fapi/v1/fundingRate, other limits | SDK: unstated | spec: usdm-funding 1'
    - 'usdm GET /futures/data/basis, other limits | SDK: unstated | spec: futures-statistics 1'
    - 'usdm GET /futures/data/delivery-price, other limits | SDK: unstated | spec: futures-statistics 1'
    - 'usdm GET /futures/data/globalLongShortAccountRatio, other limits | SDK: unstated | spec: futures-statistics 1'
    - 'usdm GET /futures/data/openInterestHist, other limits | SDK: unstated | spec: futures-statistics 1'
    - 'usdm GET /futures/data/takerlongshortRatio, other limits | SDK: unstated | spec: futures-statistics 1'
    - 'usdm GET /futures/data/topLongShortAccountRatio, other limits | SDK: unstated | spec: futures-statistics 1'
    - 'usdm GET /futures/data/topLongShortPositionRatio, other limits | SDK: unstated | spec: futures-statistics 1'
    - 'usdm POST /fapi/v1/convert/getQuote, other limits | SDK: unstated | spec: usdm-quotes-1h 1, usdm-quotes-1d 1'
    - 'margin POST /sapi/v1/margin/max-leverage, other limits | SDK: unstated | spec: margin-leverage 1'
    - 'sub_account POST /sapi/v1/sub-account/futures/internalTransfer, other limits | SDK: unstated | spec: sub-account-futures-transfers 1'
    - 'vip_loan GET /sapi/v1/loan/vip/accruedInterest, other limits | SDK: unstated | spec: loan-1-a-second 1'
    - 'vip_loan GET /sapi/v1/loan/vip/collateral/data, other limits | SDK: unstated | spec: loan-1-a-second 1'
    - 'vip_loan GET /sapi/v1/loan/vip/interestRateHistory, other limits | SDK: unstated | spec: loan-1-a-second 1'
    - 'vip_loan GET /sapi/v1/loan/vip/loanable/data, other limits | SDK: unstated | spec: loan-1-a-second 1'
    - 'vip_loan GET /sapi/v1/loan/vip/ongoing/orders, other limits | SDK: unstated | spec: loan-1-a-second 1'
    - 'vip_loan GET /sapi/v1/loan/vip/repay/history, other limits | SDK: unstated | spec: loan-1-a-second 1'
    - 'vip_loan GET /sapi/v1/loan/vip/request/data, other limits | SDK: unstated | spec: loan-1-a-second 1'
    - 'vip_loan GET /sapi/v1/loan/vip/request/interestRate, other limits | SDK: unstated | spec: loan-1-a-second 1'
    - 'vip_loan POST /sapi/v1/loan/vip/borrow, other limits | SDK: unstated | spec: loan-1-a-second 1'
    - 'vip_loan POST /sapi/v1/loan/vip/fixed/borrow, other limits | SDK: unstated | spec: loan-2-a-second 1'
    - 'vip_loan POST /sapi/v1/loan/vip/renew, other limits | SDK: unstated | spec: loan-1-a-second 1'
    - 'vip_loan POST /sapi/v1/loan/vip/repay, other limits | SDK: unstated | spec: loan-1-a-second 1'
    - 'wallet GET /sapi/v1/localentity/vasp, other limits | SDK: unstated | spec: wallet-travel-rule 1'
    - 'wallet GET /sapi/v1/localentity/withdraw/history, other limits | SDK: unstated | spec: wallet-travel-rule 1'
    - 'wallet GET /sapi/v2/localentity/withdraw/history, other limits | SDK: unstated | spec: wallet-travel-rule 1'

- reason: >-
    The SDK joins two streams in one name, which are ticker and expiryTickers here.
  lines:
    - 'options stream {symbol}@optionTicker{} | SDK: present | spec: absent'

- reason: >-
    The SDK's model of ALGO_UPDATE has another name than the event.
  lines:
    - 'portfolio event algoorderupdate | SDK: present | spec: absent'

- reason: >-
    Portfolio margin Pro has no listen key of its own, so its two risk events are left out.
  lines:
    - 'portfolio_pro event pmproaccountupdate | SDK: present | spec: absent'
    - 'portfolio_pro event risklevelchange | SDK: present | spec: absent'

- reason: >-
    The exchange replaced the list of assets with one total on 23 November 2026.
  lines:
    - 'portfolio event openorderloss, field O | SDK: present | spec: absent'
    - 'portfolio event openorderloss, field o | SDK: absent | spec: required'

- reason: >-
    Exponents belong to the binary SBE encoding, and JSON replies have none.
  lines:
    - 'spot GET /api/v3/exchangeInfo, field symbols.filters.multiplierExponent | SDK: present | spec: absent'
    - 'spot GET /api/v3/exchangeInfo, field symbols.filters.priceExponent | SDK: present | spec: absent'
    - 'spot GET /api/v3/exchangeInfo, field symbols.filters.qtyExponent | SDK: present | spec: absent'
    - 'spot GET /api/v3/myFilters, field assetFilters.qtyExponent | SDK: present | spec: absent'
    - 'spot GET /api/v3/myFilters, field symbolFilters.multiplierExponent | SDK: present | spec: absent'
    - 'spot GET /api/v3/myFilters, field symbolFilters.priceExponent | SDK: present | spec: absent'
    - 'spot GET /api/v3/myFilters, field symbolFilters.qtyExponent | SDK: present | spec: absent'

- reason: >-
    These are the fields of error -2043, not of a price.
  lines:
    - 'spot ws referencePrice, field code | SDK: present | spec: absent'
    - 'spot ws referencePrice, field msg | SDK: present | spec: absent'

- reason: >-
    The SDK's model leaves out the book's levels.
  lines:
    - 'usdm ws depth, field asks | SDK: absent | spec: required'
    - 'usdm ws depth, field bids | SDK: absent | spec: required'

- reason: >-
    The key was `i`, and is now `s`. The spec reads either.
  lines:
    - 'coinm stream {pair}@indexPrice@{}, field s | SDK: absent | spec: required'

- reason: >-
    The exchange's examples have only an empty list or null here, which shows no type. The spec has
    spot's.
  lines:
    - 'coinm GET /dapi/v1/exchangeInfo, type of field exchangeFilters | SDK: string | spec: object'
    - 'portfolio GET /papi/v1/margin/allOrders, type of field preventedMatchId | SDK: string | spec: integer'
    - 'portfolio GET /papi/v1/margin/openOrders, type of field preventedMatchId | SDK: string | spec: integer'
    - 'portfolio GET /papi/v1/margin/order, type of field preventedMatchId | SDK: string | spec: integer'
    - 'usdm GET /fapi/v1/exchangeInfo, type of field exchangeFilters | SDK: string | spec: object'

- reason: >-
    recvWindow is optional on every signed call.
  lines:
    - 'crypto_loan GET /sapi/v2/loan/interestRateHistory, parameter recvWindow | SDK: required | spec: optional'
    - 'vip_loan GET /sapi/v1/loan/vip/interestRateHistory, parameter recvWindow | SDK: required | spec: optional'

- reason: >-
    A batch is stamped and signed as a whole, not item by item.
  lines:
    - 'coinm PUT /dapi/v1/batchOrders, parameter batch_orders.recvWindow | SDK: optional | spec: absent'
    - 'coinm PUT /dapi/v1/batchOrders, parameter batch_orders.timestamp | SDK: optional | spec: absent'
    - 'usdm PUT /fapi/v1/batchOrders, parameter batch_orders.recvWindow | SDK: optional | spec: absent'
    - 'usdm PUT /fapi/v1/batchOrders, parameter batch_orders.timestamp | SDK: optional | spec: absent'

- reason: >-
    The exchange has needed both since COIN-M moved onto USD-M's engine.
  lines:
    - 'coinm PUT /dapi/v1/order, parameter quantity | SDK: optional | spec: required'

- reason: >-
    Kept so that a stop order gets an error that names new_algo_order, not a TypeError.
  lines:
    - 'usdm POST /fapi/v1/batchOrders, parameter batchOrders.activationPrice | SDK: absent | spec: optional'
    - 'usdm POST /fapi/v1/batchOrders, parameter batchOrders.callbackRate | SDK: absent | spec: optional'
    - 'usdm POST /fapi/v1/batchOrders, parameter batchOrders.priceProtect | SDK: absent | spec: optional'
    - 'usdm POST /fapi/v1/batchOrders, parameter batchOrders.stopPrice | SDK: absent | spec: optional'
    - 'usdm POST /fapi/v1/batchOrders, parameter batchOrders.workingType | SDK: absent | spec: optional'
    - 'usdm POST /fapi/v1/order, parameter activationPrice | SDK: absent | spec: optional'
    - 'usdm POST /fapi/v1/order, parameter callbackRate | SDK: absent | spec: optional'
    - 'usdm POST /fapi/v1/order, parameter closePosition | SDK: absent | spec: optional'
    - 'usdm POST /fapi/v1/order, parameter priceProtect | SDK: absent | spec: optional'
    - 'usdm POST /fapi/v1/order, parameter stopPrice | SDK: absent | spec: optional'
    - 'usdm POST /fapi/v1/order, parameter workingType | SDK: absent | spec: optional'
    - 'usdm ws order.place, parameter activationPrice | SDK: absent | spec: optional'
    - 'usdm ws order.place, parameter callbackRate | SDK: absent | spec: optional'
    - 'usdm ws order.place, parameter closePosition | SDK: absent | spec: optional'
    - 'usdm ws order.place, parameter priceProtect | SDK: absent | spec: optional'
    - 'usdm ws order.place, parameter stopPrice | SDK: absent | spec: optional'
    - 'usdm ws order.place, parameter workingType | SDK: absent | spec: optional'

- reason: >-
    The change log has these, and the SDK lags it.
  lines:
    - 'stocks POST /sapi/v1/equity/order/place, parameter tokenizedAssetSettleWalletType | SDK: absent | spec: optional'
    - 'stocks POST /sapi/v1/equity/tokenized/mint, parameter tokenizedAssetSettleWalletType | SDK: absent | spec: optional'
    - 'stocks POST /sapi/v1/equity/tokenized/redeem, parameter tokenizedAssetSettleWalletType | SDK: absent | spec: optional'
    - 'spot POST /api/v3/order, parameter quoteNotionalLimit | SDK: absent | spec: optional'
    - 'spot POST /api/v3/order/cancelReplace, parameter quoteNotionalLimit | SDK: absent | spec: optional'
    - 'spot POST /api/v3/order/test, parameter quoteNotionalLimit | SDK: absent | spec: optional'
    - 'spot POST /api/v3/orderList/oco, parameter aboveQuoteNotionalLimit | SDK: absent | spec: optional'
    - 'spot POST /api/v3/orderList/oco, parameter belowQuoteNotionalLimit | SDK: absent | spec: optional'
    - 'spot POST /api/v3/orderList/opo, parameter workingQuoteNotionalLimit | SDK: absent | spec: optional'
    - 'spot POST /api/v3/orderList/opoco, parameter workingQuoteNotionalLimit | SDK: absent | spec: optional'
    - 'spot POST /api/v3/orderList/oto, parameter pendingQuoteNotionalLimit | SDK: absent | spec: optional'
    - 'spot POST /api/v3/orderList/oto, parameter workingQuoteNotionalLimit | SDK: absent | spec: optional'
    - 'spot POST /api/v3/orderList/otoco, parameter pendingAboveQuoteNotionalLimit | SDK: absent | spec: optional'
    - 'spot POST /api/v3/orderList/otoco, parameter pendingBelowQuoteNotionalLimit | SDK: absent | spec: optional'
    - 'spot POST /api/v3/orderList/otoco, parameter workingQuoteNotionalLimit | SDK: absent | spec: optional'
    - 'spot ws order.cancelReplace, parameter quoteNotionalLimit | SDK: absent | spec: optional'
    - 'spot ws order.place, parameter quoteNotionalLimit | SDK: absent | spec: optional'
    - 'spot ws order.test, parameter quoteNotionalLimit | SDK: absent | spec: optional'
    - 'spot ws orderList.place.oco, parameter aboveQuoteNotionalLimit | SDK: absent | spec: optional'
    - 'spot ws orderList.place.oco, parameter belowQuoteNotionalLimit | SDK: absent | spec: optional'
    - 'spot ws orderList.place.opo, parameter workingQuoteNotionalLimit | SDK: absent | spec: optional'
    - 'spot ws orderList.place.opoco, parameter workingQuoteNotionalLimit | SDK: absent | spec: optional'
    - 'spot ws orderList.place.oto, parameter pendingQuoteNotionalLimit | SDK: absent | spec: optional'
    - 'spot ws orderList.place.oto, parameter workingQuoteNotionalLimit | SDK: absent | spec: optional'
    - 'spot ws orderList.place.otoco, parameter pendingAboveQuoteNotionalLimit | SDK: absent | spec: optional'
    - 'spot ws orderList.place.otoco, parameter pendingBelowQuoteNotionalLimit | SDK: absent | spec: optional'
    - 'spot ws orderList.place.otoco, parameter workingQuoteNotionalLimit | SDK: absent | spec: optional'
    - 'sub_account POST /sapi/v1/sub-account/subAccountApi, parameter canFixApiReading | SDK: absent | spec: optional'
    - 'sub_account POST /sapi/v1/sub-account/subAccountApi, parameter canFixApiTrading | SDK: absent | spec: optional'
    - 'sub_account POST /sapi/v1/sub-account/subAccountApiPermission, parameter canFixApiReading | SDK: absent | spec: optional'
    - 'sub_account POST /sapi/v1/sub-account/subAccountApiPermission, parameter canFixApiTrading | SDK: absent | spec: optional'

- reason: >-
    An amount is a decimal, and a whole one is sent as the SDK sends it.
  lines:
    - 'fiat POST /sapi/v2/fiat/withdraw, type of parameter amount | SDK: integer | spec: decimal'
    - 'spot POST /api/v3/orderList/oco, type of parameter aboveIcebergQty | SDK: integer | spec: decimal'
    - 'spot POST /api/v3/orderList/oco, type of parameter belowIcebergQty | SDK: integer | spec: decimal'
    - 'spot ws orderList.place.oco, type of parameter aboveIcebergQty | SDK: integer | spec: decimal'
    - 'spot ws orderList.place.oco, type of parameter belowIcebergQty | SDK: integer | spec: decimal'

- reason: >-
    A trailing delta is a whole number of basis points, as on a single REST order.
  lines:
    - 'spot POST /api/v3/orderList/opo, type of parameter pendingTrailingDelta | SDK: number | spec: integer'
    - 'spot POST /api/v3/orderList/opoco, type of parameter pendingAboveTrailingDelta | SDK: number | spec: integer'
    - 'spot POST /api/v3/orderList/opoco, type of parameter pendingBelowTrailingDelta | SDK: number | spec: integer'
    - 'spot POST /api/v3/orderList/oto, type of parameter pendingTrailingDelta | SDK: number | spec: integer'
    - 'spot POST /api/v3/orderList/otoco, type of parameter pendingAboveTrailingDelta | SDK: number | spec: integer'
    - 'spot POST /api/v3/orderList/otoco, type of parameter pendingBelowTrailingDelta | SDK: number | spec: integer'
    - 'spot ws order.cancelReplace, type of parameter trailingDelta | SDK: number | spec: integer'
    - 'spot ws orderList.place.opo, type of parameter pendingTrailingDelta | SDK: number | spec: integer'
    - 'spot ws orderList.place.opoco, type of parameter pendingAboveTrailingDelta | SDK: number | spec: integer'
    - 'spot ws orderList.place.opoco, type of parameter pendingBelowTrailingDelta | SDK: number | spec: integer'
    - 'spot ws orderList.place.oto, type of parameter pendingTrailingDelta | SDK: number | spec: integer'
    - 'spot ws orderList.place.otoco, type of parameter pendingAboveTrailingDelta | SDK: number | spec: integer'
    - 'spot ws orderList.place.otoco, type of parameter pendingBelowTrailingDelta | SDK: number | spec: integer'

- reason: >-
    The exchange's pages have this id as text. Digits are sent in the same way.
  lines:
    - 'wallet GET /sapi/v2/localentity/deposit/history, type of parameter depositId | SDK: integer | spec: string'

- reason: >-
    The change logs of October and November 2026 added these operations, and the SDK lags them.
  lines:
    - 'sub_account POST /sapi/v2/sub-account/subAccountApi | SDK: absent | spec: USER_DATA, weight by account 3000, needs apiName email status'
    - 'portfolio GET /papi/v1/cm/income/asyn | SDK: absent | spec: USER_DATA, weight by ip 1500, needs endTime startTime'
    - 'portfolio GET /papi/v1/cm/income/asyn/id | SDK: absent | spec: USER_DATA, weight by ip 10, needs downloadId'
    - 'portfolio GET /papi/v1/cm/order/asyn | SDK: absent | spec: USER_DATA, weight by ip 1500, needs endTime startTime'
    - 'portfolio GET /papi/v1/cm/order/asyn/id | SDK: absent | spec: USER_DATA, weight by ip 10, needs downloadId'
    - 'portfolio GET /papi/v1/cm/trade/asyn | SDK: absent | spec: USER_DATA, weight by ip 1500, needs endTime startTime'
    - 'portfolio GET /papi/v1/cm/trade/asyn/id | SDK: absent | spec: USER_DATA, weight by ip 10, needs downloadId'
    - 'portfolio_pro GET /sapi/v2/portfolio/retail/collateralRate | SDK: absent | spec: MARKET_DATA, weight by ip 50'

- reason: >-
    The SDK counts these by IP and the exchange's Swagger file by account, so both are charged.
  lines:
    - 'nft GET /sapi/v1/nft/history/deposit, weight | SDK: by ip 3000 | spec: by account 3000 and by ip 3000'
    - 'nft GET /sapi/v1/nft/history/transactions, weight | SDK: by ip 3000 | spec: by account 3000 and by ip 3000'
    - 'nft GET /sapi/v1/nft/history/withdraw, weight | SDK: by ip 3000 | spec: by account 3000 and by ip 3000'
    - 'nft GET /sapi/v1/nft/user/getAsset, weight | SDK: by ip 3000 | spec: by account 3000 and by ip 3000'

- reason: >-
    The exchange's pages mark the price as required, and yet forbid it beside priceMatch. The spec
    needs one of the two.
  lines:
    - 'coinm ws order.modify, parameter price | SDK: required | spec: optional'
    - 'portfolio PUT /papi/v1/cm/order, parameter price | SDK: required | spec: optional'
    - 'portfolio PUT /papi/v1/um/order, parameter price | SDK: required | spec: optional'
    - 'usdm PUT /fapi/v1/order, parameter price | SDK: required | spec: optional'
    - 'usdm ws order.modify, parameter price | SDK: required | spec: optional'

- reason: >-
    The exchange states no weight or limit for Alpha. The spec counts each call once, against a
    limit of its own.
  lines:
    - 'limit alpha-requests | SDK: unstated | spec: 600 in 60s by ip'
    - 'alpha GET /bapi/defi/v1/public/alpha-trade/agg-trades, other limits | SDK: unstated | spec: alpha-requests 1'
    - 'alpha GET /bapi/defi/v1/public/alpha-trade/fullDepth, other limits | SDK: unstated | spec: alpha-requests 1'
    - 'alpha GET /bapi/defi/v1/public/alpha-trade/get-exchange-info, other limits | SDK: unstated | spec: alpha-requests 1'
    - 'alpha GET /bapi/defi/v1/public/alpha-trade/klines, other limits | SDK: unstated | spec: alpha-requests 1'
    - 'alpha GET /bapi/defi/v1/public/alpha-trade/ticker, other limits | SDK: unstated | spec: alpha-requests 1'
    - 'alpha GET /bapi/defi/v1/public/wallet-direct/buw/wallet/cex/alpha/all/token/list, other limits | SDK: unstated | spec: alpha-requests 1'
    - 'alpha GET /bapi/defi/v1/public/alpha-trade/agg-trades, weight | SDK: unstated | spec: 0'
    - 'alpha GET /bapi/defi/v1/public/alpha-trade/fullDepth, weight | SDK: unstated | spec: 0'
    - 'alpha GET /bapi/defi/v1/public/alpha-trade/get-exchange-info, weight | SDK: unstated | spec: 0'
    - 'alpha GET /bapi/defi/v1/public/alpha-trade/klines, weight | SDK: unstated | spec: 0'
    - 'alpha GET /bapi/defi/v1/public/alpha-trade/ticker, weight | SDK: unstated | spec: 0'
    - 'alpha GET /bapi/defi/v1/public/wallet-direct/buw/wallet/cex/alpha/all/token/list, weight | SDK: unstated | spec: 0'

- reason: >-
    Its `e` is `kline`, as on a symbol's stream, and two models cannot share a tag.
  lines:
    - 'alpha stream came@{}@{}@kline_{}, field e | SDK: present | spec: absent'

- reason: >-
    This is the account's stream, which the spec has as the channel userEvents and the trait
    listenKeyPath.
  lines:
    - 'stocks stream {listenKey}@orderReport | SDK: present | spec: absent'

- reason: >-
    The exchange's page requires a timestamp, which the SDK does not send. A signed call has one.
  lines:
    - 'stocks POST /sapi/v1/equity/listenKey, security | SDK: USER_STREAM | spec: USER_DATA'

- reason: >-
    The SDK states no rate limit in a form that can be compared. These are from the exchange's
    pages, and stand here so that none changes by accident.
  lines:
    - 'limit stocks-mints-1m | SDK: unstated | spec: 50 in 60s by account'
    - 'limit stocks-orders-1m | SDK: unstated | spec: 200 in 60s by account'
    - 'limit stocks-redemptions-1m | SDK: unstated | spec: 200 in 60s by account'
    - 'stocks POST /sapi/v1/equity/order/place, other limits | SDK: unstated | spec: stocks-orders-1m 1'
    - 'stocks POST /sapi/v1/equity/tokenized/mint, other limits | SDK: unstated | spec: stocks-mints-1m 1'
    - 'stocks POST /sapi/v1/equity/tokenized/redeem, other limits | SDK: unstated | spec: stocks-redemptions-1m 1'
