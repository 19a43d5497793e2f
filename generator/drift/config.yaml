# The official SDK's package for each product.
packages:
  spot: binance-sdk-spot
  usdm: binance-sdk-derivatives-trading-usds-futures
  coinm: binance-sdk-derivatives-trading-coin-futures
  margin: binance-sdk-margin-trading
  wallet: binance-sdk-wallet
  algo: binance-sdk-algo
  convert: binance-sdk-convert
  portfolio_pro: binance-sdk-derivatives-trading-portfolio-margin-pro
  sub_account: binance-sdk-sub-account
  portfolio: binance-sdk-derivatives-trading-portfolio-margin
  simple_earn: binance-sdk-simple-earn
  staking: binance-sdk-staking
  c2c: binance-sdk-c2c
  copy_trading: binance-sdk-copy-trading
  crypto_loan: binance-sdk-crypto-loan
  dual_investment: binance-sdk-dual-investment
  fiat: binance-sdk-fiat
  gift_card: binance-sdk-gift-card
  mining: binance-sdk-mining
  nft: binance-sdk-nft
  pay: binance-sdk-pay
  rebate: binance-sdk-rebate
  vip_loan: binance-sdk-vip-loan
  options: binance-sdk-derivatives-trading-options

# Lines of the report that are not news, under the reason why. `*` matches any text.
known:
  The SDK joins two streams in one name, which are ticker and expiryTickers here:
    - 'options stream {symbol}@optionTicker{}'
  Exponents belong to the binary SBE encoding, and JSON replies have none:
    - 'spot GET /api/v3/exchangeInfo: field symbols.filters.*Exponent'
    - 'spot GET /api/v3/myFilters: field *Filters.*Exponent'
  These are the fields of error -2043, not of a price:
    - 'spot ws referencePrice: field code'
    - 'spot ws referencePrice: field msg'
  The exchange replaced the list of assets with one total on 23 November 2026:
    - 'portfolio event openorderloss: field O'
  The SDK's model of ALGO_UPDATE has another name than the event:
    - 'portfolio event algoorderupdate'
  A batch is stamped and signed as a whole, not item by item:
    - '*m PUT /?api/v1/batchOrders: parameter batch_orders.recvWindow'
    - '*m PUT /?api/v1/batchOrders: parameter batch_orders.timestamp'
  Portfolio margin Pro has no listen key of its own, so its two risk events are left out:
    - 'portfolio_pro event *'
