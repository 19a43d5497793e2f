openapi: '3.1.0'
info:
  title: Binance spot REST API (unofficial)
  version: '0.1.0'
  description: An unofficial description of the spot REST API. Binance neither wrote nor endorses it.
  license:
    name: MIT
    identifier: MIT
servers:
- url: https://api.binance.com
  x-binance-env: live
- url: https://api-gcp.binance.com
  x-binance-env: live
- url: https://api1.binance.com
  x-binance-env: live
- url: https://api2.binance.com
  x-binance-env: live
- url: https://api3.binance.com
  x-binance-env: live
- url: https://api4.binance.com
  x-binance-env: live
- url: https://testnet.binance.vision
  x-binance-env: testnet
- url: https://demo-api.binance.com
  x-binance-env: demo
- url: https://api.binance.us
  x-binance-env: us
- url: https://data-api.binance.vision
  x-binance-env: data
  description: Public market data only.
x-binance-recv-window-decimals: 3
tags:
- name: General
  description: Connectivity, the clock and the trading rules.
- name: Market
  description: Public prices, trades and order books.
- name: Trade
  description: Placing, finding and cancelling orders.
- name: Account
  description: Balances and the account's own trades.
- name: UserStream
  description: Keys for the stream of account events.
paths:
  /api/v3/account/commission:
    get:
      operationId: commissionRate
      tags:
      - Account
      summary: The commission that the account pays in one market.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        weight: 20
      security:
      - apiKey: []
      parameters:
      - name: symbol
        in: query
        required: true
        description: The market's name, in upper case.
        schema:
          type: string
        example: BTCUSDT
      - name: recvWindow
        in: query
        description: For how many milliseconds after its timestamp the request stays valid. It may have
          3 decimals.
        schema:
          type: number
          format: decimal
          maximum: 60000
          default: 5000
      - name: timestamp
        in: query
        required: true
        description: When the request was made, in milliseconds since the Unix epoch.
        schema:
          type: integer
          format: int64
        example: 1766000000000
      - name: signature
        in: query
        required: true
        description: 'Signs the other parameters: hex for HMAC, base64 for RSA and Ed25519.'
        schema:
          type: string
        example: '0000000000000000000000000000000000000000000000000000000000000000'
      responses:
        '200':
          description: The rates.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SymbolCommission'
              example:
                symbol: BTCUSDT
                standardCommission:
                  maker: '0.001'
                  taker: '0.001'
                  buyer: '0'
                  seller: '0'
                specialCommission:
                  maker: '0'
                  taker: '0'
                  buyer: '0'
                  seller: '0'
                taxCommission:
                  maker: '0'
                  taker: '0'
                  buyer: '0'
                  seller: '0'
                discount:
                  enabledForAccount: true
                  enabledForSymbol: true
                  discountAsset: BNB
                  discount: '0.75'
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /api/v3/rateLimit/order:
    get:
      operationId: orderRateLimits
      tags:
      - Account
      summary: The account's limits on unfilled orders, and how much of each it has used.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        weight: 40
      security:
      - apiKey: []
      parameters:
      - name: recvWindow
        in: query
        description: For how many milliseconds after its timestamp the request stays valid. It may have
          3 decimals.
        schema:
          type: number
          format: decimal
          maximum: 60000
          default: 5000
      - name: timestamp
        in: query
        required: true
        description: When the request was made, in milliseconds since the Unix epoch.
        schema:
          type: integer
          format: int64
        example: 1766000000000
      - name: signature
        in: query
        required: true
        description: 'Signs the other parameters: hex for HMAC, base64 for RSA and Ed25519.'
        schema:
          type: string
        example: '0000000000000000000000000000000000000000000000000000000000000000'
      responses:
        '200':
          description: One limit for each window.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/RateLimit'
              example:
              - rateLimitType: ORDERS
                interval: SECOND
                intervalNum: 10
                limit: 50
                count: 3
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /api/v3/myFilters:
    get:
      operationId: myFilters
      tags:
      - Account
      summary: The filters that bind the account in one market, with the asset limits that show nowhere
        else.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        weight: 40
      security:
      - apiKey: []
      parameters:
      - name: symbol
        in: query
        required: true
        description: The market's name, in upper case.
        schema:
          type: string
        example: BTCUSDT
      - name: recvWindow
        in: query
        description: For how many milliseconds after its timestamp the request stays valid. It may have
          3 decimals.
        schema:
          type: number
          format: decimal
          maximum: 60000
          default: 5000
      - name: timestamp
        in: query
        required: true
        description: When the request was made, in milliseconds since the Unix epoch.
        schema:
          type: integer
          format: int64
        example: 1766000000000
      - name: signature
        in: query
        required: true
        description: 'Signs the other parameters: hex for HMAC, base64 for RSA and Ed25519.'
        schema:
          type: string
        example: '0000000000000000000000000000000000000000000000000000000000000000'
      responses:
        '200':
          description: The filters.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/MyFilters'
              example:
                exchangeFilters:
                - filterType: EXCHANGE_MAX_NUM_ORDERS
                  maxNumOrders: 800
                symbolFilters:
                - filterType: MAX_NUM_ORDERS
                  maxNumOrders: 200
                assetFilters:
                - filterType: MAX_ASSET
                  asset: USDT
                  limit: '250000.00'
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /api/v3/account:
    get:
      operationId: account
      tags:
      - Account
      summary: The account's balances, permissions and commission rates.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        weight: 20
      security:
      - apiKey: []
      parameters:
      - name: omitZeroBalances
        in: query
        description: Leave out assets that the account has none of.
        schema:
          type: boolean
          default: false
      - name: recvWindow
        in: query
        description: For how many milliseconds after its timestamp the request stays valid. It may have
          3 decimals.
        schema:
          type: number
          format: decimal
          maximum: 60000
          default: 5000
      - name: timestamp
        in: query
        required: true
        description: When the request was made, in milliseconds since the Unix epoch.
        schema:
          type: integer
          format: int64
        example: 1766000000000
      - name: signature
        in: query
        required: true
        description: 'Signs the other parameters: hex for HMAC, base64 for RSA and Ed25519.'
        schema:
          type: string
        example: '0000000000000000000000000000000000000000000000000000000000000000'
      responses:
        '200':
          description: The account.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Account'
              example:
                makerCommission: 10
                takerCommission: 10
                buyerCommission: 0
                sellerCommission: 0
                commissionRates:
                  maker: '0.001'
                  taker: '0.001'
                  buyer: '0'
                  seller: '0'
                canTrade: true
                canWithdraw: false
                canDeposit: true
                brokered: false
                requireSelfTradePrevention: false
                preventSor: false
                updateTime: 1766000000000
                accountType: SPOT
                permissions:
                - SPOT
                uid: 8800123
                balances:
                - asset: USDT
                  free: '880.00'
                  locked: '60.00'
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /api/v3/myTrades:
    get:
      operationId: myTrades
      tags:
      - Account
      summary: The account's trades in one market, over at most 24 hours or from an id.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        weight:
        - when:
            orderId: present
          cost: 5
        - cost: 20
      x-binance-paging:
        time: time
        key:
        - id
        cursor: fromId
        maxRows: 1000
        windowMs: 86400000
        omit:
        - orderId
      security:
      - apiKey: []
      parameters:
      - name: symbol
        in: query
        required: true
        description: The market's name, in upper case.
        schema:
          type: string
        example: BTCUSDT
      - name: orderId
        in: query
        description: Only this order's trades. Neither this nor `fromId` goes together with a time.
        schema:
          type: integer
          format: int64
      - name: startTime
        in: query
        description: The earliest time to include.
        schema:
          $ref: '#/components/schemas/Timestamp'
      - name: endTime
        in: query
        description: The latest time to include.
        schema:
          $ref: '#/components/schemas/Timestamp'
      - name: fromId
        in: query
        description: The id of the first row to return. Without it or a time, the newest rows come back.
        schema:
          type: integer
          format: int64
      - name: limit
        in: query
        description: The most rows to return.
        schema:
          type: integer
          format: int64
          default: 500
          minimum: 1
          maximum: 1000
      - name: recvWindow
        in: query
        description: For how many milliseconds after its timestamp the request stays valid. It may have
          3 decimals.
        schema:
          type: number
          format: decimal
          maximum: 60000
          default: 5000
      - name: timestamp
        in: query
        required: true
        description: When the request was made, in milliseconds since the Unix epoch.
        schema:
          type: integer
          format: int64
        example: 1766000000000
      - name: signature
        in: query
        required: true
        description: 'Signs the other parameters: hex for HMAC, base64 for RSA and Ed25519.'
        schema:
          type: string
        example: '0000000000000000000000000000000000000000000000000000000000000000'
      responses:
        '200':
          description: Trades, oldest first.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/MyTrade'
              example:
              - symbol: BTCUSDT
                id: 90413
                orderId: 4021
                orderListId: -1
                price: '60000.00'
                qty: '0.001'
                quoteQty: '60.00'
                commission: '0.000001'
                commissionAsset: BTC
                time: 1766000000000
                isBuyer: true
                isMaker: false
                isBestMatch: true
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /api/v3/order/amend/keepPriority:
    put:
      operationId: amendOrder
      tags:
      - Trade
      summary: Lower an open order's quantity without losing its place in the queue.
      x-binance-security: TRADE
      x-binance-repeat: reconcile
      x-binance-reconcile:
        kind: amend
        clientId: newClientOrderId
        lookup: getOrder
        query:
          symbol: symbol
          orderId: orderId
          origClientOrderId: newClientOrderId
        same:
          origQty: newQty
        reply:
          transactTime: updateTime
          amendedOrder: .
          qty: origQty
          cumulativeQuoteQty: cummulativeQuoteQty
      x-binance-cost:
        weight: 4
      security:
      - apiKey: []
      parameters:
      - name: symbol
        in: query
        required: true
        description: The market's name, in upper case.
        schema:
          type: string
        example: BTCUSDT
      - name: orderId
        in: query
        description: The exchange's id for the order. Give this or `origClientOrderId`; if both, they
          must agree.
        schema:
          type: integer
          format: int64
        example: 4021
      - name: origClientOrderId
        in: query
        description: Your own id for the order.
        schema:
          type: string
      - name: newClientOrderId
        in: query
        description: The order's client id from now on. Without it the order gets a random one, so pass
          the current id to keep it.
        schema:
          type: string
      - name: newQty
        in: query
        required: true
        description: The new quantity, above zero and below the current one.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
        example: '0.001'
      - name: recvWindow
        in: query
        description: For how many milliseconds after its timestamp the request stays valid. It may have
          3 decimals.
        schema:
          type: number
          format: decimal
          maximum: 60000
          default: 5000
      - name: timestamp
        in: query
        required: true
        description: When the request was made, in milliseconds since the Unix epoch.
        schema:
          type: integer
          format: int64
        example: 1766000000000
      - name: signature
        in: query
        required: true
        description: 'Signs the other parameters: hex for HMAC, base64 for RSA and Ed25519.'
        schema:
          type: string
        example: '0000000000000000000000000000000000000000000000000000000000000000'
      responses:
        '200':
          description: The amended order, and its list if it has one.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AmendResult'
              example:
                transactTime: 1766000005000
                executionId: 18812
                amendedOrder:
                  symbol: BTCUSDT
                  orderId: 4021
                  orderListId: -1
                  origClientOrderId: dip-17
                  clientOrderId: dip-17b
                  price: '60000.00'
                  qty: '0.001'
                  executedQty: '0'
                  preventedQty: '0'
                  quoteOrderQty: '0'
                  cumulativeQuoteQty: '0'
                  status: NEW
                  timeInForce: GTC
                  type: LIMIT
                  side: BUY
                  workingTime: 1766000000000
                  selfTradePreventionMode: EXPIRE_MAKER
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /api/v3/order/amendments:
    get:
      operationId: orderAmendments
      tags:
      - Trade
      summary: The amendments made to one order.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        weight: 4
      security:
      - apiKey: []
      parameters:
      - name: symbol
        in: query
        required: true
        description: The market's name, in upper case.
        schema:
          type: string
        example: BTCUSDT
      - name: orderId
        in: query
        description: The exchange's id for the order.
        schema:
          type: integer
          format: int64
        example: 4021
        required: true
      - name: fromExecutionId
        in: query
        description: The execution id of the first amendment to return.
        schema:
          type: integer
          format: int64
      - name: limit
        in: query
        description: The most rows to return.
        schema:
          type: integer
          format: int64
          default: 500
          minimum: 1
          maximum: 1000
      - name: recvWindow
        in: query
        description: For how many milliseconds after its timestamp the request stays valid. It may have
          3 decimals.
        schema:
          type: number
          format: decimal
          maximum: 60000
          default: 5000
      - name: timestamp
        in: query
        required: true
        description: When the request was made, in milliseconds since the Unix epoch.
        schema:
          type: integer
          format: int64
        example: 1766000000000
      - name: signature
        in: query
        required: true
        description: 'Signs the other parameters: hex for HMAC, base64 for RSA and Ed25519.'
        schema:
          type: string
        example: '0000000000000000000000000000000000000000000000000000000000000000'
      responses:
        '200':
          description: The amendments.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/OrderAmendment'
              example:
              - symbol: BTCUSDT
                orderId: 4021
                executionId: 18812
                origClientOrderId: dip-17
                newClientOrderId: dip-17b
                origQty: '0.002'
                newQty: '0.001'
                time: 1766000005000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /api/v3/historicalBlockTrades:
    get:
      operationId: historicalBlockTrades
      tags:
      - Market
      summary: The market's block trades from a given id onwards.
      x-binance-security: MARKET_DATA
      x-binance-repeat: safe
      x-binance-cost:
        weight: 25
      security:
      - apiKey: []
      parameters:
      - name: symbol
        in: query
        required: true
        description: The market's name, in upper case.
        schema:
          type: string
        example: BTCUSDT
      - name: fromId
        in: query
        description: The id of the first block trade to return.
        schema:
          type: integer
          format: int64
        required: true
        example: 41
      - name: limit
        in: query
        description: The most rows to return.
        schema:
          type: integer
          format: int64
          default: 500
          minimum: 1
          maximum: 1000
      responses:
        '200':
          description: The block trades.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/BlockTrade'
              example:
              - id: 41
                price: '61200.00'
                qty: '25'
                quoteQty: '1530000.00'
                time: 1766000000000
                isBuyerMaker: false
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /api/v3/order/cancelReplace:
    post:
      operationId: cancelReplace
      tags:
      - Trade
      summary: Cancel an order and place another in the same market. Either step can fail alone.
      description: The call counts as an order even if the new one is not attempted. Cancelling one order
        of a list cancels the list.
      x-binance-security: TRADE
      x-binance-repeat: reconcile
      x-binance-reconcile:
        kind: replace
        clientId: newClientOrderId
        lookup: getOrder
        query:
          symbol: symbol
          origClientOrderId: newClientOrderId
        cancelQuery:
          symbol: symbol
          orderId: cancelOrderId
          origClientOrderId: cancelOrigClientOrderId
        done:
          status:
          - CANCELED
        created: time
        same:
          side: side
          type: type
          price: price
          origQty: quantity
        reply:
          origClientOrderId: clientOrderId
          transactTime: time
      x-binance-cost:
        weight: 1
        orders: 1
      x-binance-free-on-success:
      - weight
      x-binance-over-order-limit:
        orderRateLimitExceededMode: CANCEL_ONLY
      security:
      - apiKey: []
      parameters:
      - name: symbol
        in: query
        required: true
        description: The market's name, in upper case.
        schema:
          type: string
        example: BTCUSDT
      - name: side
        in: query
        required: true
        description: Buy or sell.
        schema:
          $ref: '#/components/schemas/SideInput'
        example: BUY
      - name: type
        in: query
        required: true
        description: The kind of order, which decides what other parameters it needs.
        schema:
          $ref: '#/components/schemas/OrderTypeInput'
        example: LIMIT
      - name: cancelReplaceMode
        in: query
        required: true
        description: Whether to place the new order if the cancel fails.
        schema:
          $ref: '#/components/schemas/CancelReplaceModeInput'
        example: STOP_ON_FAILURE
      - name: timeInForce
        in: query
        description: How long the order lasts. Needed by LIMIT, STOP_LOSS_LIMIT and TAKE_PROFIT_LIMIT.
        schema:
          $ref: '#/components/schemas/TimeInForceInput'
        example: GTC
      - name: quantity
        in: query
        description: The amount of the base asset. Needed unless `quoteOrderQty` is given.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
        example: '0.002'
      - name: quoteOrderQty
        in: query
        description: For a MARKET order, the amount of the quote asset to spend or receive.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
      - name: price
        in: query
        description: The limit price. Needed by every limit type, unless the order is pegged.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
        example: '60000.00'
      - name: cancelNewClientOrderId
        in: query
        description: Your own id for this cancel.
        schema:
          type: string
      - name: cancelOrigClientOrderId
        in: query
        description: Your own id for the order to cancel.
        schema:
          type: string
      - name: cancelOrderId
        in: query
        description: The exchange's id for the order to cancel. Give this or `cancelOrigClientOrderId`;
          if both, they must agree.
        schema:
          type: integer
          format: int64
        example: 4021
      - name: newClientOrderId
        in: query
        description: Your own id for the order. The exchange keeps it unique among open orders only.
        schema:
          type: string
      - name: strategyId
        in: query
        description: Your own number for the strategy that the order belongs to.
        schema:
          type: integer
          format: int64
      - name: strategyType
        in: query
        description: Your own number for the kind of strategy.
        schema:
          type: integer
          format: int64
          minimum: 1000000
      - name: stopPrice
        in: query
        description: The trigger price. Stop-loss and take-profit types need this, `trailingDelta`, or
          both.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
      - name: trailingDelta
        in: query
        description: How far the price must turn back to trigger the order, in basis points.
        schema:
          type: integer
          format: int64
      - name: icebergQty
        in: query
        description: The part of a GTC limit order that shows in the book.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
      - name: newOrderRespType
        in: query
        description: How much the reply says. Unless given, FULL for LIMIT and MARKET orders and ACK for
          the rest.
        schema:
          $ref: '#/components/schemas/OrderResponseTypeInput'
      - name: selfTradePreventionMode
        in: query
        description: What to do on meeting your own order. It must be a mode that the symbol allows.
        schema:
          $ref: '#/components/schemas/SelfTradePreventionModeInput'
      - name: cancelRestrictions
        in: query
        description: Cancel only if the order is in this state.
        schema:
          $ref: '#/components/schemas/CancelRestrictionsInput'
      - name: orderRateLimitExceededMode
        in: query
        description: Whether to cancel even when the account may place no more orders. DO_NOTHING unless
          given.
        schema:
          $ref: '#/components/schemas/OrderRateLimitExceededModeInput'
      - name: pegPriceType
        in: query
        description: Take the limit price from this side of the book.
        schema:
          $ref: '#/components/schemas/PegPriceTypeInput'
      - name: pegOffsetValue
        in: query
        description: How far from the best price to peg. Goes with `pegOffsetType`.
        schema:
          type: integer
          format: int64
          maximum: 100
      - name: pegOffsetType
        in: query
        description: The unit of `pegOffsetValue`.
        schema:
          $ref: '#/components/schemas/PegOffsetTypeInput'
      - name: quoteNotionalLimit
        in: query
        description: The most of the quote asset that a BUY may spend, on a symbol whose exchangeInfo
          allows it.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
      - name: recvWindow
        in: query
        description: For how many milliseconds after its timestamp the request stays valid. It may have
          3 decimals.
        schema:
          type: number
          format: decimal
          maximum: 60000
          default: 5000
      - name: timestamp
        in: query
        required: true
        description: When the request was made, in milliseconds since the Unix epoch.
        schema:
          type: integer
          format: int64
        example: 1766000000000
      - name: signature
        in: query
        required: true
        description: 'Signs the other parameters: hex for HMAC, base64 for RSA and Ed25519.'
        schema:
          type: string
        example: '0000000000000000000000000000000000000000000000000000000000000000'
      responses:
        '200':
          description: Both steps worked.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CancelReplaceResult'
              example:
                cancelResult: SUCCESS
                newOrderResult: SUCCESS
                cancelResponse:
                  symbol: BTCUSDT
                  orderId: 4021
                  orderListId: -1
                  origClientOrderId: dip-17
                  clientOrderId: undo-17
                  transactTime: 1766000009000
                  price: '59900.00'
                  origQty: '0.002'
                  executedQty: '0'
                  cummulativeQuoteQty: '0'
                  status: CANCELED
                  timeInForce: GTC
                  type: LIMIT
                  side: BUY
                newOrderResponse:
                  symbol: BTCUSDT
                  orderId: 4022
                  orderListId: -1
                  clientOrderId: dip-18
                  transactTime: 1766000009000
                  price: '60000.00'
                  origQty: '0.002'
                  executedQty: '0'
                  cummulativeQuoteQty: '0'
                  status: NEW
                  timeInForce: GTC
                  type: LIMIT
                  side: BUY
                  workingTime: 1766000009000
                  fills: []
        '400':
          description: Neither step worked (-2022), or the request was refused before either, and has
            no `data`.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CancelReplaceError'
              example:
                code: -2022
                msg: Order cancel-replace failed.
                data:
                  cancelResult: FAILURE
                  newOrderResult: NOT_ATTEMPTED
                  cancelResponse:
                    code: -2011
                    msg: Unknown order sent.
                  newOrderResponse: null
        '409':
          description: One step worked and the other failed (-2021).
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CancelReplaceError'
              example:
                code: -2021
                msg: Order cancel-replace partially failed.
                data:
                  cancelResult: SUCCESS
                  newOrderResult: FAILURE
                  cancelResponse:
                    symbol: BTCUSDT
                    orderId: 4021
                    orderListId: -1
                    origClientOrderId: dip-17
                    clientOrderId: undo-17
                    transactTime: 1766000009000
                    price: '59900.00'
                    origQty: '0.002'
                    executedQty: '0'
                    cummulativeQuoteQty: '0'
                    status: CANCELED
                    timeInForce: GTC
                    type: LIMIT
                    side: BUY
                  newOrderResponse:
                    code: -2010
                    msg: Order would immediately match and take.
        '429':
          description: A rate limit was reached. Under CANCEL_ONLY the cancel may have worked all the
            same, which `data` shows.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CancelReplaceError'
              example:
                code: -2021
                msg: Order cancel-replace partially failed.
                data:
                  cancelResult: SUCCESS
                  newOrderResult: FAILURE
                  cancelResponse:
                    symbol: BTCUSDT
                    orderId: 4021
                    orderListId: -1
                    origClientOrderId: dip-17
                    clientOrderId: undo-17
                    transactTime: 1766000009000
                    price: '59900.00'
                    origQty: '0.002'
                    executedQty: '0'
                    cummulativeQuoteQty: '0'
                    status: CANCELED
                    timeInForce: GTC
                    type: LIMIT
                    side: BUY
                  newOrderResponse:
                    code: -1015
                    msg: Too many new orders.
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /api/v3/exchangeInfo:
    get:
      operationId: exchangeInfo
      tags:
      - General
      summary: The markets, their trading rules, and the rate limits.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost:
        weight: 20
      security: []
      parameters:
      - name: symbol
        in: query
        description: The market's name, in upper case. Leave it out for every market.
        schema:
          type: string
        example: BTCUSDT
      - name: symbols
        in: query
        description: Several markets to report on. Not together with `symbol`.
        x-binance-encoding: json
        content:
          application/json:
            schema:
              type: array
              minItems: 1
              items:
                type: string
            example:
            - BTCUSDT
            - ETHUSDT
      - name: permissions
        in: query
        description: Only markets with one of these permissions, by default SPOT, MARGIN and LEVERAGED.
          Not together with `symbol` or `symbols`.
        x-binance-encoding: json
        content:
          application/json:
            schema:
              type: array
              minItems: 1
              items:
                type: string
            example:
            - SPOT
      - name: showPermissionSets
        in: query
        description: Whether to fill in `permissionSets`, which makes up much of a full reply.
        schema:
          type: boolean
          default: true
      - name: symbolStatus
        in: query
        description: Only markets in this state, which is TRADING, HALT or BREAK. Not together with `symbol`
          or `symbols`.
        schema:
          $ref: '#/components/schemas/SymbolStatusInput'
      responses:
        '200':
          description: The rules.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ExchangeInfo'
              example:
                timezone: UTC
                serverTime: 1766000000000
                rateLimits:
                - rateLimitType: REQUEST_WEIGHT
                  interval: MINUTE
                  intervalNum: 1
                  limit: 6000
                exchangeFilters:
                - filterType: EXCHANGE_MAX_NUM_ORDERS
                  maxNumOrders: 2000
                symbols:
                - symbol: BTCUSDT
                  status: TRADING
                  baseAsset: BTC
                  baseAssetPrecision: 8
                  quoteAsset: USDT
                  quotePrecision: 8
                  quoteAssetPrecision: 8
                  baseCommissionPrecision: 8
                  quoteCommissionPrecision: 8
                  orderTypes:
                  - LIMIT
                  - LIMIT_MAKER
                  - MARKET
                  icebergAllowed: true
                  ocoAllowed: true
                  quoteOrderQtyMarketAllowed: true
                  isSpotTradingAllowed: true
                  isMarginTradingAllowed: false
                  permissions: []
                  permissionSets:
                  - - SPOT
                  filters:
                  - filterType: PRICE_FILTER
                    minPrice: '0.01'
                    maxPrice: '1000000.00'
                    tickSize: '0.01'
                  - filterType: LOT_SIZE
                    minQty: '0.00001'
                    maxQty: '9000.00000'
                    stepSize: '0.00001'
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /api/v3/executionRules:
    get:
      operationId: executionRules
      tags:
      - General
      summary: The prices at which orders may trade, for one symbol, several, or all.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost:
        weight:
        - when:
            symbol: present
          cost: 2
        - when:
            symbols: present
          cost: 2
          each: symbols
          cap: 40
        - cost: 40
      security: []
      parameters:
      - name: symbol
        in: query
        description: The market's name, in upper case. Leave it out for every market.
        schema:
          type: string
        example: BTCUSDT
      - name: symbols
        in: query
        description: Several markets to report on. Not together with `symbol`.
        x-binance-encoding: json
        content:
          application/json:
            schema:
              type: array
              minItems: 1
              items:
                type: string
            example:
            - BTCUSDT
            - ETHUSDT
      - name: symbolStatus
        in: query
        description: Only markets in this state, which is TRADING, HALT or BREAK. Not together with `symbol`
          or `symbols`.
        schema:
          $ref: '#/components/schemas/SymbolStatusInput'
      responses:
        '200':
          description: The rules.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ExecutionRules'
              example:
                symbolRules:
                - symbol: BTCUSDT
                  rules:
                  - ruleType: PRICE_RANGE
                    bidLimitMultUp: '1.15'
                    bidLimitMultDown: '0.85'
                    askLimitMultUp: '1.15'
                    askLimitMultDown: '0.85'
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /api/v3/referencePrice:
    get:
      operationId: referencePrice
      tags:
      - Market
      summary: The price that a market's price limits are measured from.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost:
        weight: 2
      security: []
      parameters:
      - name: symbol
        in: query
        required: true
        description: The market's name, in upper case.
        schema:
          type: string
        example: BTCUSDT
      responses:
        '200':
          description: The price. A market that never had one gives error -2043.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ReferencePrice'
              example:
                symbol: BTCUSDT
                referencePrice: '61244.87'
                timestamp: 1766000000000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /api/v3/referencePrice/calculation:
    get:
      operationId: referencePriceCalculation
      tags:
      - Market
      summary: How a market's reference price is worked out.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost:
        weight: 2
      security: []
      parameters:
      - name: symbol
        in: query
        required: true
        description: The market's name, in upper case.
        schema:
          type: string
        example: BTCUSDT
      - name: symbolStatus
        in: query
        description: Only markets in this state, which is TRADING, HALT or BREAK. A lone `symbol` in another
          state is an error.
        schema:
          $ref: '#/components/schemas/SymbolStatusInput'
      responses:
        '200':
          description: The method. A market without one gives error -2043.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ReferencePriceCalculation'
              example:
                symbol: BTCUSDT
                calculationType: ARITHMETIC_MEAN
                bucketCount: 60
                bucketWidthMs: 5000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /api/v3/ping:
    get:
      operationId: ping
      tags:
      - General
      summary: Check that the exchange answers.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost:
        weight: 1
      security: []
      parameters: []
      responses:
        '200':
          description: It does.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Empty'
              example: {}
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /api/v3/time:
    get:
      operationId: serverTime
      tags:
      - General
      summary: The exchange's clock.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost:
        weight: 1
      security: []
      parameters: []
      responses:
        '200':
          description: The time.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ServerTime'
              example:
                serverTime: 1766000000000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /api/v3/klines:
    get:
      operationId: klines
      tags:
      - Market
      summary: Candlesticks, from `startTime` onwards or else the newest.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost:
        weight: 2
      x-binance-paging:
        time: open_time
        key:
        - open_time
        maxRows: 1000
        archived: true
        stream: kline
      security: []
      parameters:
      - name: symbol
        in: query
        required: true
        description: The market's name, in upper case.
        schema:
          type: string
        example: BTCUSDT
      - name: interval
        in: query
        required: true
        description: The time that one kline covers.
        schema:
          $ref: '#/components/schemas/KlineIntervalInput'
        example: 1m
      - name: startTime
        in: query
        description: The earliest time to include.
        schema:
          $ref: '#/components/schemas/Timestamp'
      - name: endTime
        in: query
        description: The latest time to include.
        schema:
          $ref: '#/components/schemas/Timestamp'
      - name: timeZone
        in: query
        description: The offset from UTC at which periods begin, as `8` or `-3:30`, from -12:00 to +14:00.
          Times stay in UTC.
        schema:
          type: string
          default: '0'
      - name: limit
        in: query
        description: The most rows to return.
        schema:
          type: integer
          format: int64
          default: 500
          minimum: 1
          maximum: 1000
      responses:
        '200':
          description: Klines, oldest first. The last may still be open.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/Kline'
              example:
              - - 1765999980000
                - '61240.00'
                - '61262.50'
                - '61231.10'
                - '61250.10'
                - '12.5'
                - 1766000039999
                - '765600.25'
                - 214
                - '7.1'
                - '434860.90'
                - '0'
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /api/v3/uiKlines:
    get:
      operationId: uiKlines
      tags:
      - Market
      summary: Candlesticks that the exchange has adjusted for drawing charts.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost:
        weight: 2
      x-binance-paging:
        time: open_time
        key:
        - open_time
        maxRows: 1000
      security: []
      parameters:
      - name: symbol
        in: query
        required: true
        description: The market's name, in upper case.
        schema:
          type: string
        example: BTCUSDT
      - name: interval
        in: query
        required: true
        description: The time that one kline covers.
        schema:
          $ref: '#/components/schemas/KlineIntervalInput'
        example: 1m
      - name: startTime
        in: query
        description: The earliest time to include.
        schema:
          $ref: '#/components/schemas/Timestamp'
      - name: endTime
        in: query
        description: The latest time to include.
        schema:
          $ref: '#/components/schemas/Timestamp'
      - name: timeZone
        in: query
        description: The offset from UTC at which periods begin, as `8` or `-3:30`, from -12:00 to +14:00.
          Times stay in UTC.
        schema:
          type: string
          default: '0'
      - name: limit
        in: query
        description: The most rows to return.
        schema:
          type: integer
          format: int64
          default: 500
          minimum: 1
          maximum: 1000
      responses:
        '200':
          description: Klines, oldest first. The last may still be open.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/Kline'
              example:
              - - 1765999980000
                - '61240.00'
                - '61262.50'
                - '61231.10'
                - '61250.10'
                - '12.5'
                - 1766000039999
                - '765600.25'
                - 214
                - '7.1'
                - '434860.90'
                - '0'
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /api/v3/userDataStream:
    post:
      operationId: newListenKey
      tags:
      - UserStream
      summary: Get a key for the account's event stream. It lasts 60 minutes.
      deprecated: true
      x-binance-successor: On binance.com, subscribe to account events over the WebSocket API.
      x-binance-security: USER_STREAM
      x-binance-repeat: never
      x-binance-cost:
        weight: 2
      security:
      - apiKey: []
      parameters: []
      responses:
        '200':
          description: The key.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ListenKey'
              example:
                listenKey: exampleListenKey
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
    put:
      operationId: renewListenKey
      tags:
      - UserStream
      summary: Make a listen key last another 60 minutes.
      deprecated: true
      x-binance-successor: On binance.com, a WebSocket API subscription needs no renewal.
      x-binance-security: USER_STREAM
      x-binance-repeat: never
      x-binance-cost:
        weight: 2
      security:
      - apiKey: []
      parameters:
      - name: listenKey
        in: query
        required: true
        description: The key of the account's event stream.
        schema:
          type: string
          x-binance-secret: true
        example: exampleListenKey
      responses:
        '200':
          description: The key was renewed.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Empty'
              example: {}
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
    delete:
      operationId: closeListenKey
      tags:
      - UserStream
      summary: End a listen key and its stream.
      deprecated: true
      x-binance-successor: On binance.com, unsubscribe over the WebSocket API.
      x-binance-security: USER_STREAM
      x-binance-repeat: never
      x-binance-cost:
        weight: 2
      security:
      - apiKey: []
      parameters:
      - name: listenKey
        in: query
        required: true
        description: The key of the account's event stream.
        schema:
          type: string
          x-binance-secret: true
        example: exampleListenKey
      responses:
        '200':
          description: The key was closed.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Empty'
              example: {}
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /api/v3/orderList:
    get:
      operationId: getOrderList
      tags:
      - Trade
      summary: Find one order list by its id or by yours.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        weight: 4
      security:
      - apiKey: []
      parameters:
      - name: orderListId
        in: query
        description: The exchange's id for the list. Give this or your own.
        schema:
          type: integer
          format: int64
        example: 310
      - name: origClientOrderId
        in: query
        description: The list's `listClientOrderId`.
        schema:
          type: string
      - name: recvWindow
        in: query
        description: For how many milliseconds after its timestamp the request stays valid. It may have
          3 decimals.
        schema:
          type: number
          format: decimal
          maximum: 60000
          default: 5000
      - name: timestamp
        in: query
        required: true
        description: When the request was made, in milliseconds since the Unix epoch.
        schema:
          type: integer
          format: int64
        example: 1766000000000
      - name: signature
        in: query
        required: true
        description: 'Signs the other parameters: hex for HMAC, base64 for RSA and Ed25519.'
        schema:
          type: string
        example: '0000000000000000000000000000000000000000000000000000000000000000'
      responses:
        '200':
          description: The list.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/OrderList'
              example:
                orderListId: 310
                contingencyType: OCO
                listStatusType: EXEC_STARTED
                listOrderStatus: EXECUTING
                listClientOrderId: exit-17
                transactionTime: 1766000000000
                symbol: BTCUSDT
                orders:
                - symbol: BTCUSDT
                  orderId: 4030
                  clientOrderId: stop-17
                - symbol: BTCUSDT
                  orderId: 4031
                  clientOrderId: gain-17
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
    delete:
      operationId: cancelOrderList
      tags:
      - Trade
      summary: Cancel every order of a list.
      description: If the reply is lost, a look-up shows that the list has ended, but not why. Only its
        `orders` show whether one of them filled.
      x-binance-security: TRADE
      x-binance-repeat: reconcile
      x-binance-reconcile:
        kind: cancel
        lookup: getOrderList
        query:
          orderListId: orderListId
          origClientOrderId: listClientOrderId
        done:
          listOrderStatus:
          - ALL_DONE
      x-binance-cost:
        weight: 1
      x-binance-free-on-success:
      - weight
      security:
      - apiKey: []
      parameters:
      - name: symbol
        in: query
        required: true
        description: The market's name, in upper case.
        schema:
          type: string
        example: BTCUSDT
      - name: orderListId
        in: query
        description: The exchange's id for the list. Give this or your own.
        schema:
          type: integer
          format: int64
        example: 310
      - name: listClientOrderId
        in: query
        description: Your own id for the list.
        schema:
          type: string
      - name: newClientOrderId
        in: query
        description: Your own id for this cancel.
        schema:
          type: string
      - name: recvWindow
        in: query
        description: For how many milliseconds after its timestamp the request stays valid. It may have
          3 decimals.
        schema:
          type: number
          format: decimal
          maximum: 60000
          default: 5000
      - name: timestamp
        in: query
        required: true
        description: When the request was made, in milliseconds since the Unix epoch.
        schema:
          type: integer
          format: int64
        example: 1766000000000
      - name: signature
        in: query
        required: true
        description: 'Signs the other parameters: hex for HMAC, base64 for RSA and Ed25519.'
        schema:
          type: string
        example: '0000000000000000000000000000000000000000000000000000000000000000'
      responses:
        '200':
          description: The list, with its cancelled orders.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CanceledOrderList'
              example:
                orderListId: 310
                contingencyType: OCO
                listStatusType: ALL_DONE
                listOrderStatus: ALL_DONE
                listClientOrderId: exit-17
                transactionTime: 1766000000000
                symbol: BTCUSDT
                orders:
                - symbol: BTCUSDT
                  orderId: 4030
                  clientOrderId: stop-17
                - symbol: BTCUSDT
                  orderId: 4031
                  clientOrderId: gain-17
                orderReports:
                - symbol: BTCUSDT
                  orderId: 4031
                  orderListId: 310
                  origClientOrderId: gain-17
                  clientOrderId: undo-17
                  transactTime: 1766000000000
                  price: '64000.00'
                  origQty: '0.002'
                  executedQty: '0'
                  cummulativeQuoteQty: '0'
                  status: CANCELED
                  timeInForce: GTC
                  type: LIMIT_MAKER
                  side: SELL
                - symbol: BTCUSDT
                  orderId: 4030
                  orderListId: 310
                  origClientOrderId: stop-17
                  clientOrderId: undo-17
                  transactTime: 1766000000000
                  price: '0'
                  origQty: '0.002'
                  executedQty: '0'
                  cummulativeQuoteQty: '0'
                  status: CANCELED
                  timeInForce: GTC
                  type: STOP_LOSS
                  side: SELL
                  stopPrice: '58000.00'
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /api/v3/openOrderList:
    get:
      operationId: openOrderLists
      tags:
      - Trade
      summary: The account's open order lists, in all markets.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        weight: 6
      security:
      - apiKey: []
      parameters:
      - name: recvWindow
        in: query
        description: For how many milliseconds after its timestamp the request stays valid. It may have
          3 decimals.
        schema:
          type: number
          format: decimal
          maximum: 60000
          default: 5000
      - name: timestamp
        in: query
        required: true
        description: When the request was made, in milliseconds since the Unix epoch.
        schema:
          type: integer
          format: int64
        example: 1766000000000
      - name: signature
        in: query
        required: true
        description: 'Signs the other parameters: hex for HMAC, base64 for RSA and Ed25519.'
        schema:
          type: string
        example: '0000000000000000000000000000000000000000000000000000000000000000'
      responses:
        '200':
          description: The lists.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/OrderList'
              example:
              - orderListId: 310
                contingencyType: OCO
                listStatusType: EXEC_STARTED
                listOrderStatus: EXECUTING
                listClientOrderId: exit-17
                transactionTime: 1766000000000
                symbol: BTCUSDT
                orders:
                - symbol: BTCUSDT
                  orderId: 4030
                  clientOrderId: stop-17
                - symbol: BTCUSDT
                  orderId: 4031
                  clientOrderId: gain-17
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /api/v3/allOrderList:
    get:
      operationId: allOrderLists
      tags:
      - Trade
      summary: The account's order lists, open or finished, over at most 24 hours or from an id.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        weight: 20
      x-binance-paging:
        time: transactionTime
        key:
        - orderListId
        cursor: fromId
        maxRows: 1000
        windowMs: 86400000
        restamped: true
      security:
      - apiKey: []
      parameters:
      - name: fromId
        in: query
        description: The id of the first list to return. Not together with a time.
        schema:
          type: integer
          format: int64
      - name: startTime
        in: query
        description: The earliest time to include.
        schema:
          $ref: '#/components/schemas/Timestamp'
      - name: endTime
        in: query
        description: The latest time to include.
        schema:
          $ref: '#/components/schemas/Timestamp'
      - name: limit
        in: query
        description: The most rows to return.
        schema:
          type: integer
          format: int64
          default: 500
          minimum: 1
          maximum: 1000
      - name: recvWindow
        in: query
        description: For how many milliseconds after its timestamp the request stays valid. It may have
          3 decimals.
        schema:
          type: number
          format: decimal
          maximum: 60000
          default: 5000
      - name: timestamp
        in: query
        required: true
        description: When the request was made, in milliseconds since the Unix epoch.
        schema:
          type: integer
          format: int64
        example: 1766000000000
      - name: signature
        in: query
        required: true
        description: 'Signs the other parameters: hex for HMAC, base64 for RSA and Ed25519.'
        schema:
          type: string
        example: '0000000000000000000000000000000000000000000000000000000000000000'
      responses:
        '200':
          description: The lists.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/OrderList'
              example:
              - orderListId: 310
                contingencyType: OCO
                listStatusType: EXEC_STARTED
                listOrderStatus: EXECUTING
                listClientOrderId: exit-17
                transactionTime: 1766000000000
                symbol: BTCUSDT
                orders:
                - symbol: BTCUSDT
                  orderId: 4030
                  clientOrderId: stop-17
                - symbol: BTCUSDT
                  orderId: 4031
                  clientOrderId: gain-17
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /api/v3/depth:
    get:
      operationId: depth
      tags:
      - Market
      summary: A snapshot of the order book.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost:
        weight:
        - when:
            limit:
              max: 100
          cost: 5
        - when:
            limit:
              max: 500
          cost: 25
        - when:
            limit:
              max: 1000
          cost: 50
        - cost: 250
      security: []
      parameters:
      - name: symbol
        in: query
        required: true
        description: The market's name, in upper case.
        schema:
          type: string
        example: BTCUSDT
      - name: limit
        in: query
        description: The most levels to return on each side.
        schema:
          type: integer
          format: int64
          default: 100
          minimum: 1
          maximum: 7500
      - name: symbolStatus
        in: query
        description: Only markets in this state, which is TRADING, HALT or BREAK. A lone `symbol` in another
          state is an error.
        schema:
          $ref: '#/components/schemas/SymbolStatusInput'
      responses:
        '200':
          description: The book.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Depth'
              example:
                lastUpdateId: 5200310
                bids:
                - - '61250.10'
                  - '0.42'
                asks:
                - - '61250.20'
                  - '1.05'
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /api/v3/trades:
    get:
      operationId: trades
      tags:
      - Market
      summary: The market's latest trades.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost:
        weight: 25
      security: []
      parameters:
      - name: symbol
        in: query
        required: true
        description: The market's name, in upper case.
        schema:
          type: string
        example: BTCUSDT
      - name: limit
        in: query
        description: The most rows to return.
        schema:
          type: integer
          format: int64
          default: 500
          minimum: 1
          maximum: 1000
      responses:
        '200':
          description: Trades, oldest first.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/Trade'
              example:
              - id: 90412
                price: '61250.10'
                qty: '0.02'
                quoteQty: '1225.002'
                time: 1766000000000
                isBuyerMaker: true
                isBestMatch: true
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /api/v3/historicalTrades:
    get:
      operationId: historicalTrades
      tags:
      - Market
      summary: The market's trades from a given id onwards.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost:
        weight: 25
      x-binance-paging:
        name: trades
        time: time
        key:
        - id
        cursor: fromId
        timesFrom: aggTrades
        maxRows: 1000
        archived: true
        stream: trade
        streamFields:
          id:
          - t
          qty:
          - q
          quoteQty:
          - p
          - q
          time:
          - T
      security: []
      parameters:
      - name: symbol
        in: query
        required: true
        description: The market's name, in upper case.
        schema:
          type: string
        example: BTCUSDT
      - name: limit
        in: query
        description: The most rows to return.
        schema:
          type: integer
          format: int64
          default: 500
          minimum: 1
          maximum: 1000
      - name: fromId
        in: query
        description: The id of the first row to return. Without it or a time, the newest rows come back.
        schema:
          type: integer
          format: int64
      responses:
        '200':
          description: Trades, oldest first.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/Trade'
              example:
              - id: 311
                price: '58000.00'
                qty: '0.5'
                quoteQty: '29000.00'
                time: 1765000000000
                isBuyerMaker: false
                isBestMatch: true
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /api/v3/aggTrades:
    get:
      operationId: aggTrades
      tags:
      - Market
      summary: The market's trades, merged where one taker order filled at one price.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost:
        weight: 4
      x-binance-paging:
        time: T
        key:
        - a
        cursor: fromId
        maxRows: 1000
        archived: true
        stream: aggTrade
      security: []
      parameters:
      - name: symbol
        in: query
        required: true
        description: The market's name, in upper case.
        schema:
          type: string
        example: BTCUSDT
      - name: fromId
        in: query
        description: The id of the first row to return. Without it or a time, the newest rows come back.
        schema:
          type: integer
          format: int64
      - name: startTime
        in: query
        description: The earliest time to include.
        schema:
          $ref: '#/components/schemas/Timestamp'
      - name: endTime
        in: query
        description: The latest time to include.
        schema:
          $ref: '#/components/schemas/Timestamp'
      - name: limit
        in: query
        description: The most rows to return.
        schema:
          type: integer
          format: int64
          default: 500
          minimum: 1
          maximum: 1000
      responses:
        '200':
          description: Aggregate trades, oldest first.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/AggTrade'
              example:
              - a: 70155
                p: '61250.10'
                q: '0.06'
                f: 90410
                l: 90412
                T: 1766000000000
                m: true
                M: true
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /api/v3/avgPrice:
    get:
      operationId: avgPrice
      tags:
      - Market
      summary: The average price over the last few minutes.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost:
        weight: 2
      security: []
      parameters:
      - name: symbol
        in: query
        required: true
        description: The market's name, in upper case.
        schema:
          type: string
        example: BTCUSDT
      responses:
        '200':
          description: The average.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AvgPrice'
              example:
                mins: 5
                price: '61244.87'
                closeTime: 1766000000000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /api/v3/orderList/oco:
    post:
      operationId: newOco
      tags:
      - Trade
      summary: Place one order above the market and one below, so that either ends the other.
      description: One of the two is a stop-loss. The other is a take-profit or LIMIT_MAKER.
      x-binance-security: TRADE
      x-binance-repeat: reconcile
      x-binance-reconcile:
        kind: place
        clientId: listClientOrderId
        lookup: getOrderList
        query:
          origClientOrderId: listClientOrderId
        created: transactionTime
        same:
          symbol: symbol
      x-binance-free-on-success:
      - weight
      x-binance-cost:
        weight: 1
        orders: 2
      security:
      - apiKey: []
      parameters:
      - name: symbol
        in: query
        required: true
        description: The market's name, in upper case.
        schema:
          type: string
        example: BTCUSDT
      - name: listClientOrderId
        in: query
        description: Your own id for the list. The exchange keeps it unique among open lists only.
        schema:
          type: string
      - name: side
        in: query
        required: true
        description: Buy or sell.
        schema:
          $ref: '#/components/schemas/SideInput'
        example: SELL
      - name: quantity
        in: query
        description: The amount of the base asset in each order.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
        example: '0.002'
        required: true
      - name: aboveType
        in: query
        required: true
        description: 'The kind of the upper order: any but LIMIT and MARKET.'
        schema:
          $ref: '#/components/schemas/OrderTypeInput'
        example: LIMIT_MAKER
      - name: aboveClientOrderId
        in: query
        description: Your own id for the order. The exchange keeps it unique among open orders only.
        schema:
          type: string
      - name: aboveIcebergQty
        in: query
        description: The part of a GTC limit order that shows in the book.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
      - name: abovePrice
        in: query
        description: The limit price. Needed by every limit type, unless the order is pegged.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
        example: '64000.00'
      - name: aboveStopPrice
        in: query
        description: The trigger price. Stop-loss and take-profit types need this, a trailing delta, or
          both.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
      - name: aboveTrailingDelta
        in: query
        description: How far the price must turn back to trigger the order, in basis points.
        schema:
          type: integer
          format: int64
      - name: aboveTimeInForce
        in: query
        schema:
          $ref: '#/components/schemas/TimeInForceInput'
        description: How long the order lasts. Needed by LIMIT, STOP_LOSS_LIMIT and TAKE_PROFIT_LIMIT.
      - name: aboveStrategyId
        in: query
        description: Your own number for the strategy that the order belongs to.
        schema:
          type: integer
          format: int64
      - name: aboveStrategyType
        in: query
        description: Your own number for the kind of strategy.
        schema:
          type: integer
          format: int64
          minimum: 1000000
      - name: abovePegPriceType
        in: query
        description: Take the limit price from this side of the book.
        schema:
          $ref: '#/components/schemas/PegPriceTypeInput'
      - name: abovePegOffsetType
        in: query
        description: The unit of the peg's offset.
        schema:
          $ref: '#/components/schemas/PegOffsetTypeInput'
      - name: abovePegOffsetValue
        in: query
        description: How far from the best price to peg.
        schema:
          type: integer
          format: int64
          maximum: 100
      - name: aboveQuoteNotionalLimit
        in: query
        description: The most of the quote asset that a BUY may spend, on a symbol whose exchangeInfo
          allows it.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
      - name: belowType
        in: query
        required: true
        description: 'The kind of the lower order: a stop-loss when selling, and the other kind when buying.'
        schema:
          $ref: '#/components/schemas/OrderTypeInput'
        example: STOP_LOSS_LIMIT
      - name: belowClientOrderId
        in: query
        description: Your own id for the order. The exchange keeps it unique among open orders only.
        schema:
          type: string
      - name: belowIcebergQty
        in: query
        description: The part of a GTC limit order that shows in the book.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
      - name: belowPrice
        in: query
        description: The limit price. Needed by every limit type, unless the order is pegged.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
        example: '57900.00'
      - name: belowStopPrice
        in: query
        description: The trigger price. Stop-loss and take-profit types need this, a trailing delta, or
          both.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
        example: '58000.00'
      - name: belowTrailingDelta
        in: query
        description: How far the price must turn back to trigger the order, in basis points.
        schema:
          type: integer
          format: int64
      - name: belowTimeInForce
        in: query
        schema:
          $ref: '#/components/schemas/TimeInForceInput'
        description: How long the order lasts. Needed by LIMIT, STOP_LOSS_LIMIT and TAKE_PROFIT_LIMIT.
        example: GTC
      - name: belowStrategyId
        in: query
        description: Your own number for the strategy that the order belongs to.
        schema:
          type: integer
          format: int64
      - name: belowStrategyType
        in: query
        description: Your own number for the kind of strategy.
        schema:
          type: integer
          format: int64
          minimum: 1000000
      - name: belowPegPriceType
        in: query
        description: Take the limit price from this side of the book.
        schema:
          $ref: '#/components/schemas/PegPriceTypeInput'
      - name: belowPegOffsetType
        in: query
        description: The unit of the peg's offset.
        schema:
          $ref: '#/components/schemas/PegOffsetTypeInput'
      - name: belowPegOffsetValue
        in: query
        description: How far from the best price to peg.
        schema:
          type: integer
          format: int64
          maximum: 100
      - name: belowQuoteNotionalLimit
        in: query
        description: The most of the quote asset that a BUY may spend, on a symbol whose exchangeInfo
          allows it.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
      - name: newOrderRespType
        in: query
        description: How much the reply says about each order.
        schema:
          $ref: '#/components/schemas/OrderResponseTypeInput'
      - name: selfTradePreventionMode
        in: query
        description: What to do on meeting your own order. It must be a mode that the symbol allows.
        schema:
          $ref: '#/components/schemas/SelfTradePreventionModeInput'
      - name: recvWindow
        in: query
        description: For how many milliseconds after its timestamp the request stays valid. It may have
          3 decimals.
        schema:
          type: number
          format: decimal
          maximum: 60000
          default: 5000
      - name: timestamp
        in: query
        required: true
        description: When the request was made, in milliseconds since the Unix epoch.
        schema:
          type: integer
          format: int64
        example: 1766000000000
      - name: signature
        in: query
        required: true
        description: 'Signs the other parameters: hex for HMAC, base64 for RSA and Ed25519.'
        schema:
          type: string
        example: '0000000000000000000000000000000000000000000000000000000000000000'
      responses:
        '200':
          description: The list and its two orders.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/OrderListResult'
              example:
                orderListId: 310
                contingencyType: OCO
                listStatusType: EXEC_STARTED
                listOrderStatus: EXECUTING
                listClientOrderId: exit-17
                transactionTime: 1766000000000
                symbol: BTCUSDT
                orders:
                - symbol: BTCUSDT
                  orderId: 4030
                  clientOrderId: stop-17
                - symbol: BTCUSDT
                  orderId: 4031
                  clientOrderId: gain-17
                orderReports:
                - symbol: BTCUSDT
                  orderId: 4030
                  clientOrderId: stop-17
                  orderListId: 310
                  transactTime: 1766000000000
                - symbol: BTCUSDT
                  orderId: 4031
                  clientOrderId: gain-17
                  orderListId: 310
                  transactTime: 1766000000000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /api/v3/order/oco:
    post:
      operationId: newOcoV1
      tags:
      - Trade
      summary: Place a LIMIT_MAKER order and a stop-loss, so that either ends the other.
      deprecated: true
      x-binance-security: TRADE
      x-binance-repeat: reconcile
      x-binance-reconcile:
        kind: place
        clientId: listClientOrderId
        lookup: getOrderList
        query:
          origClientOrderId: listClientOrderId
        created: transactionTime
        same:
          symbol: symbol
      x-binance-free-on-success:
      - weight
      x-binance-successor: newOco
      x-binance-cost:
        weight: 1
        orders: 2
      security:
      - apiKey: []
      parameters:
      - name: symbol
        in: query
        required: true
        description: The market's name, in upper case.
        schema:
          type: string
        example: BTCUSDT
      - name: listClientOrderId
        in: query
        description: Your own id for the list. The exchange keeps it unique among open lists only.
        schema:
          type: string
      - name: side
        in: query
        required: true
        description: Buy or sell.
        schema:
          $ref: '#/components/schemas/SideInput'
        example: SELL
      - name: quantity
        in: query
        description: The amount of the base asset in each order.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
        example: '0.002'
        required: true
      - name: limitClientOrderId
        in: query
        description: Your own id for the order. The exchange keeps it unique among open orders only.
        schema:
          type: string
      - name: price
        in: query
        description: The price of the LIMIT_MAKER order.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
        example: '64000.00'
        required: true
      - name: limitStrategyId
        in: query
        description: Your own number for the strategy that the order belongs to.
        schema:
          type: integer
          format: int64
      - name: limitStrategyType
        in: query
        description: Your own number for the kind of strategy.
        schema:
          type: integer
          format: int64
          minimum: 1000000
      - name: limitIcebergQty
        in: query
        description: The part of a GTC limit order that shows in the book.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
      - name: trailingDelta
        in: query
        description: How far the price must turn back to trigger the order, in basis points.
        schema:
          type: integer
          format: int64
      - name: stopClientOrderId
        in: query
        description: Your own id for the order. The exchange keeps it unique among open orders only.
        schema:
          type: string
      - name: stopPrice
        in: query
        description: The price that triggers the stop-loss.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
        example: '58000.00'
        required: true
      - name: stopStrategyId
        in: query
        description: Your own number for the strategy that the order belongs to.
        schema:
          type: integer
          format: int64
      - name: stopStrategyType
        in: query
        description: Your own number for the kind of strategy.
        schema:
          type: integer
          format: int64
          minimum: 1000000
      - name: stopLimitPrice
        in: query
        description: The stop-loss's limit price. Without it the stop-loss trades at the market.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
        example: '57900.00'
      - name: stopIcebergQty
        in: query
        description: The part of a GTC limit order that shows in the book.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
      - name: stopLimitTimeInForce
        in: query
        schema:
          $ref: '#/components/schemas/TimeInForceInput'
        description: How long the stop-loss lasts. Needed with `stopLimitPrice`.
        example: GTC
      - name: newOrderRespType
        in: query
        description: How much the reply says about each order.
        schema:
          $ref: '#/components/schemas/OrderResponseTypeInput'
      - name: selfTradePreventionMode
        in: query
        description: What to do on meeting your own order. It must be a mode that the symbol allows.
        schema:
          $ref: '#/components/schemas/SelfTradePreventionModeInput'
      - name: recvWindow
        in: query
        description: For how many milliseconds after its timestamp the request stays valid. It may have
          3 decimals.
        schema:
          type: number
          format: decimal
          maximum: 60000
          default: 5000
      - name: timestamp
        in: query
        required: true
        description: When the request was made, in milliseconds since the Unix epoch.
        schema:
          type: integer
          format: int64
        example: 1766000000000
      - name: signature
        in: query
        required: true
        description: 'Signs the other parameters: hex for HMAC, base64 for RSA and Ed25519.'
        schema:
          type: string
        example: '0000000000000000000000000000000000000000000000000000000000000000'
      responses:
        '200':
          description: The list and its two orders.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/OrderListResult'
              example:
                orderListId: 310
                contingencyType: OCO
                listStatusType: EXEC_STARTED
                listOrderStatus: EXECUTING
                listClientOrderId: exit-17
                transactionTime: 1766000000000
                symbol: BTCUSDT
                orders:
                - symbol: BTCUSDT
                  orderId: 4030
                  clientOrderId: stop-17
                - symbol: BTCUSDT
                  orderId: 4031
                  clientOrderId: gain-17
                orderReports:
                - symbol: BTCUSDT
                  orderId: 4030
                  clientOrderId: stop-17
                  orderListId: 310
                  transactTime: 1766000000000
                - symbol: BTCUSDT
                  orderId: 4031
                  clientOrderId: gain-17
                  orderListId: 310
                  transactTime: 1766000000000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /api/v3/orderList/oto:
    post:
      operationId: newOto
      tags:
      - Trade
      summary: Place a working order, and a pending one that goes live once the first has filled.
      x-binance-security: TRADE
      x-binance-repeat: reconcile
      x-binance-reconcile:
        kind: place
        clientId: listClientOrderId
        lookup: getOrderList
        query:
          origClientOrderId: listClientOrderId
        created: transactionTime
        same:
          symbol: symbol
      x-binance-free-on-success:
      - weight
      x-binance-cost:
        weight: 1
        orders: 2
      security:
      - apiKey: []
      parameters:
      - name: symbol
        in: query
        required: true
        description: The market's name, in upper case.
        schema:
          type: string
        example: BTCUSDT
      - name: listClientOrderId
        in: query
        description: Your own id for the list. The exchange keeps it unique among open lists only.
        schema:
          type: string
      - name: newOrderRespType
        in: query
        description: How much the reply says about each order.
        schema:
          $ref: '#/components/schemas/OrderResponseTypeInput'
      - name: selfTradePreventionMode
        in: query
        description: What to do on meeting your own order. It must be a mode that the symbol allows.
        schema:
          $ref: '#/components/schemas/SelfTradePreventionModeInput'
      - name: workingType
        in: query
        required: true
        description: 'The kind of the first order: LIMIT or LIMIT_MAKER.'
        schema:
          $ref: '#/components/schemas/OrderTypeInput'
        example: LIMIT
      - name: workingSide
        in: query
        required: true
        description: Buy or sell.
        schema:
          $ref: '#/components/schemas/SideInput'
        example: BUY
      - name: workingClientOrderId
        in: query
        description: Your own id for the order. The exchange keeps it unique among open orders only.
        schema:
          type: string
      - name: workingPrice
        in: query
        description: The first order's limit price.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
        example: '60000.00'
        required: true
      - name: workingQuantity
        in: query
        description: The amount of the base asset in the first order.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
        example: '0.002'
        required: true
      - name: workingIcebergQty
        in: query
        description: The part of a GTC limit order that shows in the book.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
      - name: workingTimeInForce
        in: query
        schema:
          $ref: '#/components/schemas/TimeInForceInput'
        description: How long the first order lasts. Needed by LIMIT.
        example: GTC
      - name: workingStrategyId
        in: query
        description: Your own number for the strategy that the order belongs to.
        schema:
          type: integer
          format: int64
      - name: workingStrategyType
        in: query
        description: Your own number for the kind of strategy.
        schema:
          type: integer
          format: int64
          minimum: 1000000
      - name: workingPegPriceType
        in: query
        description: Take the limit price from this side of the book.
        schema:
          $ref: '#/components/schemas/PegPriceTypeInput'
      - name: workingPegOffsetType
        in: query
        description: The unit of the peg's offset.
        schema:
          $ref: '#/components/schemas/PegOffsetTypeInput'
      - name: workingPegOffsetValue
        in: query
        description: How far from the best price to peg.
        schema:
          type: integer
          format: int64
          maximum: 100
      - name: workingQuoteNotionalLimit
        in: query
        description: The most of the quote asset that a BUY may spend, on a symbol whose exchangeInfo
          allows it.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
      - name: pendingType
        in: query
        required: true
        description: The kind of the pending order.
        schema:
          $ref: '#/components/schemas/OrderTypeInput'
        example: LIMIT_MAKER
      - name: pendingSide
        in: query
        required: true
        description: Buy or sell.
        schema:
          $ref: '#/components/schemas/SideInput'
        example: SELL
      - name: pendingClientOrderId
        in: query
        description: Your own id for the order. The exchange keeps it unique among open orders only.
        schema:
          type: string
      - name: pendingPrice
        in: query
        description: The limit price. Needed by every limit type, unless the order is pegged.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
        example: '64000.00'
      - name: pendingStopPrice
        in: query
        description: The trigger price. Stop-loss and take-profit types need this, a trailing delta, or
          both.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
      - name: pendingTrailingDelta
        in: query
        description: How far the price must turn back to trigger the order, in basis points.
        schema:
          type: integer
          format: int64
      - name: pendingQuantity
        in: query
        description: The amount of the base asset in each pending order.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
        example: '0.002'
        required: true
      - name: pendingIcebergQty
        in: query
        description: The part of a GTC limit order that shows in the book.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
      - name: pendingTimeInForce
        in: query
        schema:
          $ref: '#/components/schemas/TimeInForceInput'
        description: How long the order lasts. Needed by LIMIT, STOP_LOSS_LIMIT and TAKE_PROFIT_LIMIT.
      - name: pendingStrategyId
        in: query
        description: Your own number for the strategy that the order belongs to.
        schema:
          type: integer
          format: int64
      - name: pendingStrategyType
        in: query
        description: Your own number for the kind of strategy.
        schema:
          type: integer
          format: int64
          minimum: 1000000
      - name: pendingPegPriceType
        in: query
        description: Take the limit price from this side of the book.
        schema:
          $ref: '#/components/schemas/PegPriceTypeInput'
      - name: pendingPegOffsetType
        in: query
        description: The unit of the peg's offset.
        schema:
          $ref: '#/components/schemas/PegOffsetTypeInput'
      - name: pendingPegOffsetValue
        in: query
        description: How far from the best price to peg.
        schema:
          type: integer
          format: int64
          maximum: 100
      - name: pendingQuoteNotionalLimit
        in: query
        description: The most of the quote asset that a BUY may spend, on a symbol whose exchangeInfo
          allows it.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
      - name: recvWindow
        in: query
        description: For how many milliseconds after its timestamp the request stays valid. It may have
          3 decimals.
        schema:
          type: number
          format: decimal
          maximum: 60000
          default: 5000
      - name: timestamp
        in: query
        required: true
        description: When the request was made, in milliseconds since the Unix epoch.
        schema:
          type: integer
          format: int64
        example: 1766000000000
      - name: signature
        in: query
        required: true
        description: 'Signs the other parameters: hex for HMAC, base64 for RSA and Ed25519.'
        schema:
          type: string
        example: '0000000000000000000000000000000000000000000000000000000000000000'
      responses:
        '200':
          description: The list and its two orders. The second shows as PENDING_NEW even if the first
            filled at once.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/OrderListResult'
              example:
                orderListId: 310
                contingencyType: OTO
                listStatusType: EXEC_STARTED
                listOrderStatus: EXECUTING
                listClientOrderId: exit-17
                transactionTime: 1766000000000
                symbol: BTCUSDT
                orders:
                - symbol: BTCUSDT
                  orderId: 4029
                  clientOrderId: dip-19
                - symbol: BTCUSDT
                  orderId: 4031
                  clientOrderId: gain-17
                orderReports:
                - symbol: BTCUSDT
                  orderId: 4029
                  clientOrderId: dip-19
                  orderListId: 310
                  transactTime: 1766000000000
                - symbol: BTCUSDT
                  orderId: 4031
                  clientOrderId: gain-17
                  orderListId: 310
                  transactTime: 1766000000000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /api/v3/orderList/otoco:
    post:
      operationId: newOtoco
      tags:
      - Trade
      summary: Place one order whose fill brings an OCO pair to life.
      x-binance-security: TRADE
      x-binance-repeat: reconcile
      x-binance-reconcile:
        kind: place
        clientId: listClientOrderId
        lookup: getOrderList
        query:
          origClientOrderId: listClientOrderId
        created: transactionTime
        same:
          symbol: symbol
      x-binance-free-on-success:
      - weight
      x-binance-cost:
        weight: 1
        orders: 3
      security:
      - apiKey: []
      parameters:
      - name: symbol
        in: query
        required: true
        description: The market's name, in upper case.
        schema:
          type: string
        example: BTCUSDT
      - name: listClientOrderId
        in: query
        description: Your own id for the list. The exchange keeps it unique among open lists only.
        schema:
          type: string
      - name: newOrderRespType
        in: query
        description: How much the reply says about each order.
        schema:
          $ref: '#/components/schemas/OrderResponseTypeInput'
      - name: selfTradePreventionMode
        in: query
        description: What to do on meeting your own order. It must be a mode that the symbol allows.
        schema:
          $ref: '#/components/schemas/SelfTradePreventionModeInput'
      - name: workingType
        in: query
        required: true
        description: 'The kind of the first order: LIMIT or LIMIT_MAKER.'
        schema:
          $ref: '#/components/schemas/OrderTypeInput'
        example: LIMIT
      - name: workingSide
        in: query
        required: true
        description: Buy or sell.
        schema:
          $ref: '#/components/schemas/SideInput'
        example: BUY
      - name: workingClientOrderId
        in: query
        description: Your own id for the order. The exchange keeps it unique among open orders only.
        schema:
          type: string
      - name: workingPrice
        in: query
        description: The first order's limit price.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
        example: '60000.00'
        required: true
      - name: workingQuantity
        in: query
        description: The amount of the base asset in the first order.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
        example: '0.002'
        required: true
      - name: workingIcebergQty
        in: query
        description: The part of a GTC limit order that shows in the book.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
      - name: workingTimeInForce
        in: query
        schema:
          $ref: '#/components/schemas/TimeInForceInput'
        description: How long the first order lasts. Needed by LIMIT.
        example: GTC
      - name: workingStrategyId
        in: query
        description: Your own number for the strategy that the order belongs to.
        schema:
          type: integer
          format: int64
      - name: workingStrategyType
        in: query
        description: Your own number for the kind of strategy.
        schema:
          type: integer
          format: int64
          minimum: 1000000
      - name: workingPegPriceType
        in: query
        description: Take the limit price from this side of the book.
        schema:
          $ref: '#/components/schemas/PegPriceTypeInput'
      - name: workingPegOffsetType
        in: query
        description: The unit of the peg's offset.
        schema:
          $ref: '#/components/schemas/PegOffsetTypeInput'
      - name: workingPegOffsetValue
        in: query
        description: How far from the best price to peg.
        schema:
          type: integer
          format: int64
          maximum: 100
      - name: workingQuoteNotionalLimit
        in: query
        description: The most of the quote asset that a BUY may spend, on a symbol whose exchangeInfo
          allows it.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
      - name: pendingSide
        in: query
        required: true
        description: Buy or sell.
        schema:
          $ref: '#/components/schemas/SideInput'
        example: SELL
      - name: pendingQuantity
        in: query
        description: The amount of the base asset in each pending order.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
        example: '0.002'
        required: true
      - name: pendingAboveType
        in: query
        required: true
        description: 'The kind of the upper order: any but LIMIT and MARKET.'
        schema:
          $ref: '#/components/schemas/OrderTypeInput'
        example: LIMIT_MAKER
      - name: pendingAboveClientOrderId
        in: query
        description: Your own id for the order. The exchange keeps it unique among open orders only.
        schema:
          type: string
      - name: pendingAbovePrice
        in: query
        description: The limit price. Needed by every limit type, unless the order is pegged.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
        example: '64000.00'
      - name: pendingAboveStopPrice
        in: query
        description: The trigger price. Stop-loss and take-profit types need this, a trailing delta, or
          both.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
      - name: pendingAboveTrailingDelta
        in: query
        description: How far the price must turn back to trigger the order, in basis points.
        schema:
          type: integer
          format: int64
      - name: pendingAboveIcebergQty
        in: query
        description: The part of a GTC limit order that shows in the book.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
      - name: pendingAboveTimeInForce
        in: query
        schema:
          $ref: '#/components/schemas/TimeInForceInput'
        description: How long the order lasts. Needed by LIMIT, STOP_LOSS_LIMIT and TAKE_PROFIT_LIMIT.
      - name: pendingAboveStrategyId
        in: query
        description: Your own number for the strategy that the order belongs to.
        schema:
          type: integer
          format: int64
      - name: pendingAboveStrategyType
        in: query
        description: Your own number for the kind of strategy.
        schema:
          type: integer
          format: int64
          minimum: 1000000
      - name: pendingAbovePegPriceType
        in: query
        description: Take the limit price from this side of the book.
        schema:
          $ref: '#/components/schemas/PegPriceTypeInput'
      - name: pendingAbovePegOffsetType
        in: query
        description: The unit of the peg's offset.
        schema:
          $ref: '#/components/schemas/PegOffsetTypeInput'
      - name: pendingAbovePegOffsetValue
        in: query
        description: How far from the best price to peg.
        schema:
          type: integer
          format: int64
          maximum: 100
      - name: pendingAboveQuoteNotionalLimit
        in: query
        description: The most of the quote asset that a BUY may spend, on a symbol whose exchangeInfo
          allows it.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
      - name: pendingBelowType
        in: query
        required: false
        description: 'The kind of the lower order: a stop-loss when selling, and the other kind when buying.'
        schema:
          $ref: '#/components/schemas/OrderTypeInput'
        example: STOP_LOSS_LIMIT
      - name: pendingBelowClientOrderId
        in: query
        description: Your own id for the order. The exchange keeps it unique among open orders only.
        schema:
          type: string
      - name: pendingBelowPrice
        in: query
        description: The limit price. Needed by every limit type, unless the order is pegged.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
        example: '57900.00'
      - name: pendingBelowStopPrice
        in: query
        description: The trigger price. Stop-loss and take-profit types need this, a trailing delta, or
          both.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
        example: '58000.00'
      - name: pendingBelowTrailingDelta
        in: query
        description: How far the price must turn back to trigger the order, in basis points.
        schema:
          type: integer
          format: int64
      - name: pendingBelowIcebergQty
        in: query
        description: The part of a GTC limit order that shows in the book.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
      - name: pendingBelowTimeInForce
        in: query
        schema:
          $ref: '#/components/schemas/TimeInForceInput'
        description: How long the order lasts. Needed by LIMIT, STOP_LOSS_LIMIT and TAKE_PROFIT_LIMIT.
        example: GTC
      - name: pendingBelowStrategyId
        in: query
        description: Your own number for the strategy that the order belongs to.
        schema:
          type: integer
          format: int64
      - name: pendingBelowStrategyType
        in: query
        description: Your own number for the kind of strategy.
        schema:
          type: integer
          format: int64
          minimum: 1000000
      - name: pendingBelowPegPriceType
        in: query
        description: Take the limit price from this side of the book.
        schema:
          $ref: '#/components/schemas/PegPriceTypeInput'
      - name: pendingBelowPegOffsetType
        in: query
        description: The unit of the peg's offset.
        schema:
          $ref: '#/components/schemas/PegOffsetTypeInput'
      - name: pendingBelowPegOffsetValue
        in: query
        description: How far from the best price to peg.
        schema:
          type: integer
          format: int64
          maximum: 100
      - name: pendingBelowQuoteNotionalLimit
        in: query
        description: The most of the quote asset that a BUY may spend, on a symbol whose exchangeInfo
          allows it.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
      - name: recvWindow
        in: query
        description: For how many milliseconds after its timestamp the request stays valid. It may have
          3 decimals.
        schema:
          type: number
          format: decimal
          maximum: 60000
          default: 5000
      - name: timestamp
        in: query
        required: true
        description: When the request was made, in milliseconds since the Unix epoch.
        schema:
          type: integer
          format: int64
        example: 1766000000000
      - name: signature
        in: query
        required: true
        description: 'Signs the other parameters: hex for HMAC, base64 for RSA and Ed25519.'
        schema:
          type: string
        example: '0000000000000000000000000000000000000000000000000000000000000000'
      responses:
        '200':
          description: The list and its three orders.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/OrderListResult'
              example:
                orderListId: 310
                contingencyType: OTO
                listStatusType: EXEC_STARTED
                listOrderStatus: EXECUTING
                listClientOrderId: exit-17
                transactionTime: 1766000000000
                symbol: BTCUSDT
                orders:
                - symbol: BTCUSDT
                  orderId: 4029
                  clientOrderId: dip-19
                - symbol: BTCUSDT
                  orderId: 4030
                  clientOrderId: stop-17
                - symbol: BTCUSDT
                  orderId: 4031
                  clientOrderId: gain-17
                orderReports:
                - symbol: BTCUSDT
                  orderId: 4029
                  clientOrderId: dip-19
                  orderListId: 310
                  transactTime: 1766000000000
                - symbol: BTCUSDT
                  orderId: 4030
                  clientOrderId: stop-17
                  orderListId: 310
                  transactTime: 1766000000000
                - symbol: BTCUSDT
                  orderId: 4031
                  clientOrderId: gain-17
                  orderListId: 310
                  transactTime: 1766000000000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /api/v3/orderList/opo:
    post:
      operationId: newOpo
      tags:
      - Trade
      summary: Place a working order, and a pending one for the quantity that the first brings in.
      x-binance-security: TRADE
      x-binance-repeat: reconcile
      x-binance-reconcile:
        kind: place
        clientId: listClientOrderId
        lookup: getOrderList
        query:
          origClientOrderId: listClientOrderId
        created: transactionTime
        same:
          symbol: symbol
      x-binance-free-on-success:
      - weight
      x-binance-cost:
        weight: 1
        orders: 2
      security:
      - apiKey: []
      parameters:
      - name: symbol
        in: query
        required: true
        description: The market's name, in upper case.
        schema:
          type: string
        example: BTCUSDT
      - name: listClientOrderId
        in: query
        description: Your own id for the list. The exchange keeps it unique among open lists only.
        schema:
          type: string
      - name: newOrderRespType
        in: query
        description: How much the reply says about each order.
        schema:
          $ref: '#/components/schemas/OrderResponseTypeInput'
      - name: selfTradePreventionMode
        in: query
        description: What to do on meeting your own order. It must be a mode that the symbol allows.
        schema:
          $ref: '#/components/schemas/SelfTradePreventionModeInput'
      - name: workingType
        in: query
        required: true
        description: 'The kind of the first order: LIMIT or LIMIT_MAKER.'
        schema:
          $ref: '#/components/schemas/OrderTypeInput'
        example: LIMIT
      - name: workingSide
        in: query
        required: true
        description: Buy or sell.
        schema:
          $ref: '#/components/schemas/SideInput'
        example: BUY
      - name: workingClientOrderId
        in: query
        description: Your own id for the order. The exchange keeps it unique among open orders only.
        schema:
          type: string
      - name: workingPrice
        in: query
        description: The first order's limit price.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
        example: '60000.00'
        required: true
      - name: workingQuantity
        in: query
        description: The amount of the base asset in the first order.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
        example: '0.002'
        required: true
      - name: workingIcebergQty
        in: query
        description: The part of a GTC limit order that shows in the book.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
      - name: workingTimeInForce
        in: query
        schema:
          $ref: '#/components/schemas/TimeInForceInput'
        description: How long the first order lasts. Needed by LIMIT.
        example: GTC
      - name: workingStrategyId
        in: query
        description: Your own number for the strategy that the order belongs to.
        schema:
          type: integer
          format: int64
      - name: workingStrategyType
        in: query
        description: Your own number for the kind of strategy.
        schema:
          type: integer
          format: int64
          minimum: 1000000
      - name: workingPegPriceType
        in: query
        description: Take the limit price from this side of the book.
        schema:
          $ref: '#/components/schemas/PegPriceTypeInput'
      - name: workingPegOffsetType
        in: query
        description: The unit of the peg's offset.
        schema:
          $ref: '#/components/schemas/PegOffsetTypeInput'
      - name: workingPegOffsetValue
        in: query
        description: How far from the best price to peg.
        schema:
          type: integer
          format: int64
          maximum: 100
      - name: workingQuoteNotionalLimit
        in: query
        description: The most of the quote asset that a BUY may spend, on a symbol whose exchangeInfo
          allows it.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
      - name: pendingType
        in: query
        required: true
        description: The kind of the pending order.
        schema:
          $ref: '#/components/schemas/OrderTypeInput'
        example: LIMIT_MAKER
      - name: pendingSide
        in: query
        required: true
        description: Buy or sell.
        schema:
          $ref: '#/components/schemas/SideInput'
        example: SELL
      - name: pendingClientOrderId
        in: query
        description: Your own id for the order. The exchange keeps it unique among open orders only.
        schema:
          type: string
      - name: pendingPrice
        in: query
        description: The limit price. Needed by every limit type, unless the order is pegged.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
        example: '64000.00'
      - name: pendingStopPrice
        in: query
        description: The trigger price. Stop-loss and take-profit types need this, a trailing delta, or
          both.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
      - name: pendingTrailingDelta
        in: query
        description: How far the price must turn back to trigger the order, in basis points.
        schema:
          type: integer
          format: int64
      - name: pendingIcebergQty
        in: query
        description: The part of a GTC limit order that shows in the book.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
      - name: pendingTimeInForce
        in: query
        schema:
          $ref: '#/components/schemas/TimeInForceInput'
        description: How long the order lasts. Needed by LIMIT, STOP_LOSS_LIMIT and TAKE_PROFIT_LIMIT.
      - name: pendingStrategyId
        in: query
        description: Your own number for the strategy that the order belongs to.
        schema:
          type: integer
          format: int64
      - name: pendingStrategyType
        in: query
        description: Your own number for the kind of strategy.
        schema:
          type: integer
          format: int64
          minimum: 1000000
      - name: pendingPegPriceType
        in: query
        description: Take the limit price from this side of the book.
        schema:
          $ref: '#/components/schemas/PegPriceTypeInput'
      - name: pendingPegOffsetType
        in: query
        description: The unit of the peg's offset.
        schema:
          $ref: '#/components/schemas/PegOffsetTypeInput'
      - name: pendingPegOffsetValue
        in: query
        description: How far from the best price to peg.
        schema:
          type: integer
          format: int64
          maximum: 100
      - name: recvWindow
        in: query
        description: For how many milliseconds after its timestamp the request stays valid. It may have
          3 decimals.
        schema:
          type: number
          format: decimal
          maximum: 60000
          default: 5000
      - name: timestamp
        in: query
        required: true
        description: When the request was made, in milliseconds since the Unix epoch.
        schema:
          type: integer
          format: int64
        example: 1766000000000
      - name: signature
        in: query
        required: true
        description: 'Signs the other parameters: hex for HMAC, base64 for RSA and Ed25519.'
        schema:
          type: string
        example: '0000000000000000000000000000000000000000000000000000000000000000'
      responses:
        '200':
          description: The list and its two orders. The second shows as PENDING_NEW even if the first
            filled at once.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/OrderListResult'
              example:
                orderListId: 310
                contingencyType: OTO
                listStatusType: EXEC_STARTED
                listOrderStatus: EXECUTING
                listClientOrderId: exit-17
                transactionTime: 1766000000000
                symbol: BTCUSDT
                orders:
                - symbol: BTCUSDT
                  orderId: 4029
                  clientOrderId: dip-19
                - symbol: BTCUSDT
                  orderId: 4031
                  clientOrderId: gain-17
                orderReports:
                - symbol: BTCUSDT
                  orderId: 4029
                  clientOrderId: dip-19
                  orderListId: 310
                  transactTime: 1766000000000
                - symbol: BTCUSDT
                  orderId: 4031
                  clientOrderId: gain-17
                  orderListId: 310
                  transactTime: 1766000000000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /api/v3/orderList/opoco:
    post:
      operationId: newOpoco
      tags:
      - Trade
      summary: Place a working order, and a pending OCO pair for the quantity that it brings in.
      x-binance-security: TRADE
      x-binance-repeat: reconcile
      x-binance-reconcile:
        kind: place
        clientId: listClientOrderId
        lookup: getOrderList
        query:
          origClientOrderId: listClientOrderId
        created: transactionTime
        same:
          symbol: symbol
      x-binance-free-on-success:
      - weight
      x-binance-cost:
        weight: 1
        orders: 3
      security:
      - apiKey: []
      parameters:
      - name: symbol
        in: query
        required: true
        description: The market's name, in upper case.
        schema:
          type: string
        example: BTCUSDT
      - name: listClientOrderId
        in: query
        description: Your own id for the list. The exchange keeps it unique among open lists only.
        schema:
          type: string
      - name: newOrderRespType
        in: query
        description: How much the reply says about each order.
        schema:
          $ref: '#/components/schemas/OrderResponseTypeInput'
      - name: selfTradePreventionMode
        in: query
        description: What to do on meeting your own order. It must be a mode that the symbol allows.
        schema:
          $ref: '#/components/schemas/SelfTradePreventionModeInput'
      - name: workingType
        in: query
        required: true
        description: 'The kind of the first order: LIMIT or LIMIT_MAKER.'
        schema:
          $ref: '#/components/schemas/OrderTypeInput'
        example: LIMIT
      - name: workingSide
        in: query
        required: true
        description: Buy or sell.
        schema:
          $ref: '#/components/schemas/SideInput'
        example: BUY
      - name: workingClientOrderId
        in: query
        description: Your own id for the order. The exchange keeps it unique among open orders only.
        schema:
          type: string
      - name: workingPrice
        in: query
        description: The first order's limit price.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
        example: '60000.00'
        required: true
      - name: workingQuantity
        in: query
        description: The amount of the base asset in the first order.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
        example: '0.002'
        required: true
      - name: workingIcebergQty
        in: query
        description: The part of a GTC limit order that shows in the book.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
      - name: workingTimeInForce
        in: query
        schema:
          $ref: '#/components/schemas/TimeInForceInput'
        description: How long the first order lasts. Needed by LIMIT.
        example: GTC
      - name: workingStrategyId
        in: query
        description: Your own number for the strategy that the order belongs to.
        schema:
          type: integer
          format: int64
      - name: workingStrategyType
        in: query
        description: Your own number for the kind of strategy.
        schema:
          type: integer
          format: int64
          minimum: 1000000
      - name: workingPegPriceType
        in: query
        description: Take the limit price from this side of the book.
        schema:
          $ref: '#/components/schemas/PegPriceTypeInput'
      - name: workingPegOffsetType
        in: query
        description: The unit of the peg's offset.
        schema:
          $ref: '#/components/schemas/PegOffsetTypeInput'
      - name: workingPegOffsetValue
        in: query
        description: How far from the best price to peg.
        schema:
          type: integer
          format: int64
          maximum: 100
      - name: workingQuoteNotionalLimit
        in: query
        description: The most of the quote asset that a BUY may spend, on a symbol whose exchangeInfo
          allows it.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
      - name: pendingSide
        in: query
        required: true
        description: Buy or sell.
        schema:
          $ref: '#/components/schemas/SideInput'
        example: SELL
      - name: pendingAboveType
        in: query
        required: true
        description: 'The kind of the upper order: any but LIMIT and MARKET.'
        schema:
          $ref: '#/components/schemas/OrderTypeInput'
        example: LIMIT_MAKER
      - name: pendingAboveClientOrderId
        in: query
        description: Your own id for the order. The exchange keeps it unique among open orders only.
        schema:
          type: string
      - name: pendingAbovePrice
        in: query
        description: The limit price. Needed by every limit type, unless the order is pegged.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
        example: '64000.00'
      - name: pendingAboveStopPrice
        in: query
        description: The trigger price. Stop-loss and take-profit types need this, a trailing delta, or
          both.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
      - name: pendingAboveTrailingDelta
        in: query
        description: How far the price must turn back to trigger the order, in basis points.
        schema:
          type: integer
          format: int64
      - name: pendingAboveIcebergQty
        in: query
        description: The part of a GTC limit order that shows in the book.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
      - name: pendingAboveTimeInForce
        in: query
        schema:
          $ref: '#/components/schemas/TimeInForceInput'
        description: How long the order lasts. Needed by LIMIT, STOP_LOSS_LIMIT and TAKE_PROFIT_LIMIT.
      - name: pendingAboveStrategyId
        in: query
        description: Your own number for the strategy that the order belongs to.
        schema:
          type: integer
          format: int64
      - name: pendingAboveStrategyType
        in: query
        description: Your own number for the kind of strategy.
        schema:
          type: integer
          format: int64
          minimum: 1000000
      - name: pendingAbovePegPriceType
        in: query
        description: Take the limit price from this side of the book.
        schema:
          $ref: '#/components/schemas/PegPriceTypeInput'
      - name: pendingAbovePegOffsetType
        in: query
        description: The unit of the peg's offset.
        schema:
          $ref: '#/components/schemas/PegOffsetTypeInput'
      - name: pendingAbovePegOffsetValue
        in: query
        description: How far from the best price to peg.
        schema:
          type: integer
          format: int64
          maximum: 100
      - name: pendingBelowType
        in: query
        required: false
        description: 'The kind of the lower order: a stop-loss when selling, and the other kind when buying.'
        schema:
          $ref: '#/components/schemas/OrderTypeInput'
        example: STOP_LOSS_LIMIT
      - name: pendingBelowClientOrderId
        in: query
        description: Your own id for the order. The exchange keeps it unique among open orders only.
        schema:
          type: string
      - name: pendingBelowPrice
        in: query
        description: The limit price. Needed by every limit type, unless the order is pegged.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
        example: '57900.00'
      - name: pendingBelowStopPrice
        in: query
        description: The trigger price. Stop-loss and take-profit types need this, a trailing delta, or
          both.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
        example: '58000.00'
      - name: pendingBelowTrailingDelta
        in: query
        description: How far the price must turn back to trigger the order, in basis points.
        schema:
          type: integer
          format: int64
      - name: pendingBelowIcebergQty
        in: query
        description: The part of a GTC limit order that shows in the book.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
      - name: pendingBelowTimeInForce
        in: query
        schema:
          $ref: '#/components/schemas/TimeInForceInput'
        description: How long the order lasts. Needed by LIMIT, STOP_LOSS_LIMIT and TAKE_PROFIT_LIMIT.
        example: GTC
      - name: pendingBelowStrategyId
        in: query
        description: Your own number for the strategy that the order belongs to.
        schema:
          type: integer
          format: int64
      - name: pendingBelowStrategyType
        in: query
        description: Your own number for the kind of strategy.
        schema:
          type: integer
          format: int64
          minimum: 1000000
      - name: pendingBelowPegPriceType
        in: query
        description: Take the limit price from this side of the book.
        schema:
          $ref: '#/components/schemas/PegPriceTypeInput'
      - name: pendingBelowPegOffsetType
        in: query
        description: The unit of the peg's offset.
        schema:
          $ref: '#/components/schemas/PegOffsetTypeInput'
      - name: pendingBelowPegOffsetValue
        in: query
        description: How far from the best price to peg.
        schema:
          type: integer
          format: int64
          maximum: 100
      - name: recvWindow
        in: query
        description: For how many milliseconds after its timestamp the request stays valid. It may have
          3 decimals.
        schema:
          type: number
          format: decimal
          maximum: 60000
          default: 5000
      - name: timestamp
        in: query
        required: true
        description: When the request was made, in milliseconds since the Unix epoch.
        schema:
          type: integer
          format: int64
        example: 1766000000000
      - name: signature
        in: query
        required: true
        description: 'Signs the other parameters: hex for HMAC, base64 for RSA and Ed25519.'
        schema:
          type: string
        example: '0000000000000000000000000000000000000000000000000000000000000000'
      responses:
        '200':
          description: The list and its three orders.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/OrderListResult'
              example:
                orderListId: 310
                contingencyType: OTO
                listStatusType: EXEC_STARTED
                listOrderStatus: EXECUTING
                listClientOrderId: exit-17
                transactionTime: 1766000000000
                symbol: BTCUSDT
                orders:
                - symbol: BTCUSDT
                  orderId: 4029
                  clientOrderId: dip-19
                - symbol: BTCUSDT
                  orderId: 4030
                  clientOrderId: stop-17
                - symbol: BTCUSDT
                  orderId: 4031
                  clientOrderId: gain-17
                orderReports:
                - symbol: BTCUSDT
                  orderId: 4029
                  clientOrderId: dip-19
                  orderListId: 310
                  transactTime: 1766000000000
                - symbol: BTCUSDT
                  orderId: 4030
                  clientOrderId: stop-17
                  orderListId: 310
                  transactTime: 1766000000000
                - symbol: BTCUSDT
                  orderId: 4031
                  clientOrderId: gain-17
                  orderListId: 310
                  transactTime: 1766000000000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /api/v3/order:
    post:
      operationId: newOrder
      tags:
      - Trade
      summary: Place an order.
      x-binance-security: TRADE
      x-binance-repeat: reconcile
      x-binance-reconcile:
        kind: place
        clientId: newClientOrderId
        lookup: getOrder
        query:
          symbol: symbol
          origClientOrderId: newClientOrderId
        created: time
        same:
          side: side
          type: type
          price: price
          origQty: quantity
        reply:
          transactTime: time
      x-binance-cost:
        weight: 1
        orders: 1
      x-binance-free-on-success:
      - weight
      x-binance-variants:
      - when:
          newOrderRespType: ACK
        schema:
          $ref: '#/components/schemas/OrderAck'
      - when:
          newOrderRespType: RESULT
        schema:
          $ref: '#/components/schemas/OrderResult'
      - when:
          newOrderRespType: FULL
        schema:
          $ref: '#/components/schemas/OrderFull'
      - when:
          type:
          - LIMIT
          - MARKET
        schema:
          $ref: '#/components/schemas/OrderFull'
      - schema:
          $ref: '#/components/schemas/OrderAck'
      security:
      - apiKey: []
      parameters:
      - name: symbol
        in: query
        required: true
        description: The market's name, in upper case.
        schema:
          type: string
        example: BTCUSDT
      - name: side
        in: query
        required: true
        description: Buy or sell.
        schema:
          $ref: '#/components/schemas/SideInput'
        example: BUY
      - name: type
        in: query
        required: true
        description: The kind of order, which decides what other parameters it needs.
        schema:
          $ref: '#/components/schemas/OrderTypeInput'
        example: LIMIT
      - name: timeInForce
        in: query
        description: How long the order lasts. Needed by LIMIT, STOP_LOSS_LIMIT and TAKE_PROFIT_LIMIT.
        schema:
          $ref: '#/components/schemas/TimeInForceInput'
        example: GTC
      - name: quantity
        in: query
        description: The amount of the base asset. Needed unless `quoteOrderQty` is given.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
        example: '0.002'
      - name: quoteOrderQty
        in: query
        description: For a MARKET order, the amount of the quote asset to spend or receive.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
      - name: price
        in: query
        description: The limit price. Needed by every limit type, unless the order is pegged.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
        example: '60000.00'
      - name: newClientOrderId
        in: query
        description: Your own id for the order. The exchange keeps it unique among open orders only.
        schema:
          type: string
      - name: strategyId
        in: query
        description: Your own number for the strategy that the order belongs to.
        schema:
          type: integer
          format: int64
      - name: strategyType
        in: query
        description: Your own number for the kind of strategy.
        schema:
          type: integer
          format: int64
          minimum: 1000000
      - name: stopPrice
        in: query
        description: The trigger price. Stop-loss and take-profit types need this, `trailingDelta`, or
          both.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
      - name: trailingDelta
        in: query
        description: How far the price must turn back to trigger the order, in basis points.
        schema:
          type: integer
          format: int64
      - name: icebergQty
        in: query
        description: The part of a GTC limit order that shows in the book.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
      - name: newOrderRespType
        in: query
        description: How much the reply says. Unless given, FULL for LIMIT and MARKET orders and ACK for
          the rest.
        schema:
          $ref: '#/components/schemas/OrderResponseTypeInput'
      - name: selfTradePreventionMode
        in: query
        description: What to do on meeting your own order. It must be a mode that the symbol allows.
        schema:
          $ref: '#/components/schemas/SelfTradePreventionModeInput'
      - name: pegPriceType
        in: query
        description: Take the limit price from this side of the book.
        schema:
          $ref: '#/components/schemas/PegPriceTypeInput'
      - name: pegOffsetValue
        in: query
        description: How far from the best price to peg. Goes with `pegOffsetType`.
        schema:
          type: integer
          format: int64
          maximum: 100
      - name: pegOffsetType
        in: query
        description: The unit of `pegOffsetValue`.
        schema:
          $ref: '#/components/schemas/PegOffsetTypeInput'
      - name: quoteNotionalLimit
        in: query
        description: The most of the quote asset that a BUY may spend, on a symbol whose exchangeInfo
          allows it.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
      - name: recvWindow
        in: query
        description: For how many milliseconds after its timestamp the request stays valid. It may have
          3 decimals.
        schema:
          type: number
          format: decimal
          maximum: 60000
          default: 5000
      - name: timestamp
        in: query
        required: true
        description: When the request was made, in milliseconds since the Unix epoch.
        schema:
          type: integer
          format: int64
        example: 1766000000000
      - name: signature
        in: query
        required: true
        description: 'Signs the other parameters: hex for HMAC, base64 for RSA and Ed25519.'
        schema:
          type: string
        example: '0000000000000000000000000000000000000000000000000000000000000000'
      responses:
        '200':
          description: The order, in as much detail as `newOrderRespType` asks for.
          links:
            getOrder:
              description: Look this order up.
              operationId: getOrder
              parameters:
                symbol: $response.body#/symbol
                orderId: $response.body#/orderId
            cancelOrder:
              description: Cancel this order.
              operationId: cancelOrder
              parameters:
                symbol: $response.body#/symbol
                orderId: $response.body#/orderId
          content:
            application/json:
              schema:
                anyOf:
                - $ref: '#/components/schemas/OrderAck'
                - $ref: '#/components/schemas/OrderResult'
                - $ref: '#/components/schemas/OrderFull'
              example:
                symbol: BTCUSDT
                orderId: 4021
                orderListId: -1
                clientOrderId: dip-17
                transactTime: 1766000000000
                price: '60000.00'
                origQty: '0.002'
                executedQty: '0.001'
                origQuoteOrderQty: '0'
                cummulativeQuoteQty: '60.00'
                status: PARTIALLY_FILLED
                timeInForce: GTC
                type: LIMIT
                side: BUY
                workingTime: 1766000000000
                selfTradePreventionMode: EXPIRE_MAKER
                fills:
                - price: '60000.00'
                  qty: '0.001'
                  commission: '0.000001'
                  commissionAsset: BTC
                  tradeId: 90413
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
    get:
      operationId: getOrder
      tags:
      - Trade
      summary: Find one order by its id or by yours.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        weight: 4
      security:
      - apiKey: []
      parameters:
      - name: symbol
        in: query
        required: true
        description: The market's name, in upper case.
        schema:
          type: string
        example: BTCUSDT
      - name: orderId
        in: query
        description: The exchange's id for the order. Give this or `origClientOrderId`; if both, they
          must agree.
        schema:
          type: integer
          format: int64
        example: 4021
      - name: origClientOrderId
        in: query
        description: Your own id for the order.
        schema:
          type: string
      - name: recvWindow
        in: query
        description: For how many milliseconds after its timestamp the request stays valid. It may have
          3 decimals.
        schema:
          type: number
          format: decimal
          maximum: 60000
          default: 5000
      - name: timestamp
        in: query
        required: true
        description: When the request was made, in milliseconds since the Unix epoch.
        schema:
          type: integer
          format: int64
        example: 1766000000000
      - name: signature
        in: query
        required: true
        description: 'Signs the other parameters: hex for HMAC, base64 for RSA and Ed25519.'
        schema:
          type: string
        example: '0000000000000000000000000000000000000000000000000000000000000000'
      responses:
        '200':
          description: The order.
          links:
            cancelOrder:
              description: Cancel this order.
              operationId: cancelOrder
              parameters:
                symbol: $response.body#/symbol
                orderId: $response.body#/orderId
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Order'
              example:
                symbol: BTCUSDT
                orderId: 4021
                orderListId: -1
                clientOrderId: dip-17
                price: '60000.00'
                origQty: '0.002'
                executedQty: '0.001'
                origQuoteOrderQty: '0'
                cummulativeQuoteQty: '60.00'
                status: PARTIALLY_FILLED
                timeInForce: GTC
                type: LIMIT
                side: BUY
                stopPrice: '0'
                icebergQty: '0'
                time: 1766000000000
                updateTime: 1766000000000
                isWorking: true
                workingTime: 1766000000000
                selfTradePreventionMode: EXPIRE_MAKER
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
    delete:
      operationId: cancelOrder
      tags:
      - Trade
      summary: Cancel an open order.
      description: Cancelling one order of a list cancels the list. The exchange may then answer with
        the whole list, which has this order among its `orderReports`.
      x-binance-whole-list: CanceledOrderList
      x-binance-security: TRADE
      x-binance-repeat: reconcile
      x-binance-reconcile:
        kind: cancel
        clientId: newClientOrderId
        lookup: getOrder
        query:
          symbol: symbol
          orderId: orderId
          origClientOrderId: origClientOrderId
        done:
          status:
          - CANCELED
        reply:
          origClientOrderId: clientOrderId
          transactTime: updateTime
      x-binance-cost:
        weight: 1
      x-binance-free-on-success:
      - weight
      security:
      - apiKey: []
      parameters:
      - name: symbol
        in: query
        required: true
        description: The market's name, in upper case.
        schema:
          type: string
        example: BTCUSDT
      - name: orderId
        in: query
        description: The exchange's id for the order. Give this or `origClientOrderId`; if both, they
          must agree.
        schema:
          type: integer
          format: int64
        example: 4021
      - name: origClientOrderId
        in: query
        description: Your own id for the order.
        schema:
          type: string
      - name: newClientOrderId
        in: query
        description: Your own id for this cancel.
        schema:
          type: string
      - name: cancelRestrictions
        in: query
        description: Cancel only if the order is in this state.
        schema:
          $ref: '#/components/schemas/CancelRestrictionsInput'
      - name: recvWindow
        in: query
        description: For how many milliseconds after its timestamp the request stays valid. It may have
          3 decimals.
        schema:
          type: number
          format: decimal
          maximum: 60000
          default: 5000
      - name: timestamp
        in: query
        required: true
        description: When the request was made, in milliseconds since the Unix epoch.
        schema:
          type: integer
          format: int64
        example: 1766000000000
      - name: signature
        in: query
        required: true
        description: 'Signs the other parameters: hex for HMAC, base64 for RSA and Ed25519.'
        schema:
          type: string
        example: '0000000000000000000000000000000000000000000000000000000000000000'
      responses:
        '200':
          description: The cancelled order.
          links:
            getOrder:
              description: Look this order up.
              operationId: getOrder
              parameters:
                symbol: $response.body#/symbol
                orderId: $response.body#/orderId
          content:
            application/json:
              schema:
                anyOf:
                - $ref: '#/components/schemas/CanceledOrder'
                - $ref: '#/components/schemas/CanceledOrderList'
              example:
                symbol: BTCUSDT
                orderId: 4021
                orderListId: -1
                origClientOrderId: dip-17
                clientOrderId: undo-17
                transactTime: 1766000009000
                price: '60000.00'
                origQty: '0.002'
                executedQty: '0.001'
                origQuoteOrderQty: '0'
                cummulativeQuoteQty: '60.00'
                status: CANCELED
                timeInForce: GTC
                type: LIMIT
                side: BUY
                selfTradePreventionMode: EXPIRE_MAKER
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /api/v3/openOrders:
    get:
      operationId: openOrders
      tags:
      - Trade
      summary: The account's open orders in one market, or in all.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        weight:
        - when:
            symbol: present
          cost: 6
        - cost: 80
      security:
      - apiKey: []
      parameters:
      - name: symbol
        in: query
        description: The market's name, in upper case. Leave it out for every market.
        schema:
          type: string
        example: BTCUSDT
      - name: recvWindow
        in: query
        description: For how many milliseconds after its timestamp the request stays valid. It may have
          3 decimals.
        schema:
          type: number
          format: decimal
          maximum: 60000
          default: 5000
      - name: timestamp
        in: query
        required: true
        description: When the request was made, in milliseconds since the Unix epoch.
        schema:
          type: integer
          format: int64
        example: 1766000000000
      - name: signature
        in: query
        required: true
        description: 'Signs the other parameters: hex for HMAC, base64 for RSA and Ed25519.'
        schema:
          type: string
        example: '0000000000000000000000000000000000000000000000000000000000000000'
      responses:
        '200':
          description: The open orders.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/Order'
              example:
              - symbol: BTCUSDT
                orderId: 4021
                orderListId: -1
                clientOrderId: dip-17
                price: '60000.00'
                origQty: '0.002'
                executedQty: '0.001'
                origQuoteOrderQty: '0'
                cummulativeQuoteQty: '60.00'
                status: PARTIALLY_FILLED
                timeInForce: GTC
                type: LIMIT
                side: BUY
                stopPrice: '0'
                icebergQty: '0'
                time: 1766000000000
                updateTime: 1766000000000
                isWorking: true
                workingTime: 1766000000000
                selfTradePreventionMode: EXPIRE_MAKER
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
    delete:
      operationId: cancelOpenOrders
      tags:
      - Trade
      summary: Cancel every open order and order list in one market.
      x-binance-security: TRADE
      x-binance-repeat: never
      x-binance-urgent: true
      x-binance-cost:
        weight: 1
      x-binance-free-on-success:
      - weight
      security:
      - apiKey: []
      parameters:
      - name: symbol
        in: query
        required: true
        description: The market's name, in upper case.
        schema:
          type: string
        example: BTCUSDT
      - name: recvWindow
        in: query
        description: For how many milliseconds after its timestamp the request stays valid. It may have
          3 decimals.
        schema:
          type: number
          format: decimal
          maximum: 60000
          default: 5000
      - name: timestamp
        in: query
        required: true
        description: When the request was made, in milliseconds since the Unix epoch.
        schema:
          type: integer
          format: int64
        example: 1766000000000
      - name: signature
        in: query
        required: true
        description: 'Signs the other parameters: hex for HMAC, base64 for RSA and Ed25519.'
        schema:
          type: string
        example: '0000000000000000000000000000000000000000000000000000000000000000'
      responses:
        '200':
          description: What was cancelled.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/Cancellation'
              example:
              - symbol: BTCUSDT
                orderId: 4021
                orderListId: -1
                origClientOrderId: dip-17
                clientOrderId: undo-17
                transactTime: 1766000009000
                price: '60000.00'
                origQty: '0.002'
                executedQty: '0.001'
                origQuoteOrderQty: '0'
                cummulativeQuoteQty: '60.00'
                status: CANCELED
                timeInForce: GTC
                type: LIMIT
                side: BUY
                selfTradePreventionMode: EXPIRE_MAKER
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /api/v3/allOrders:
    get:
      operationId: allOrders
      tags:
      - Trade
      summary: The account's orders in one market, open or finished, over at most 24 hours or from an
        id.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        weight: 20
      x-binance-paging:
        time: time
        key:
        - orderId
        cursor: orderId
        maxRows: 1000
        windowMs: 86400000
      security:
      - apiKey: []
      parameters:
      - name: symbol
        in: query
        required: true
        description: The market's name, in upper case.
        schema:
          type: string
        example: BTCUSDT
      - name: orderId
        in: query
        description: The id of the first order to return. Without it or a time, the newest orders come
          back.
        schema:
          type: integer
          format: int64
      - name: startTime
        in: query
        description: The earliest time to include.
        schema:
          $ref: '#/components/schemas/Timestamp'
      - name: endTime
        in: query
        description: The latest time to include.
        schema:
          $ref: '#/components/schemas/Timestamp'
      - name: limit
        in: query
        description: The most rows to return.
        schema:
          type: integer
          format: int64
          default: 500
          minimum: 1
          maximum: 1000
      - name: recvWindow
        in: query
        description: For how many milliseconds after its timestamp the request stays valid. It may have
          3 decimals.
        schema:
          type: number
          format: decimal
          maximum: 60000
          default: 5000
      - name: timestamp
        in: query
        required: true
        description: When the request was made, in milliseconds since the Unix epoch.
        schema:
          type: integer
          format: int64
        example: 1766000000000
      - name: signature
        in: query
        required: true
        description: 'Signs the other parameters: hex for HMAC, base64 for RSA and Ed25519.'
        schema:
          type: string
        example: '0000000000000000000000000000000000000000000000000000000000000000'
      responses:
        '200':
          description: Orders, oldest first.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/Order'
              example:
              - symbol: BTCUSDT
                orderId: 4021
                orderListId: -1
                clientOrderId: dip-17
                price: '60000.00'
                origQty: '0.002'
                executedQty: '0.001'
                origQuoteOrderQty: '0'
                cummulativeQuoteQty: '60.00'
                status: PARTIALLY_FILLED
                timeInForce: GTC
                type: LIMIT
                side: BUY
                stopPrice: '0'
                icebergQty: '0'
                time: 1766000000000
                updateTime: 1766000000000
                isWorking: true
                workingTime: 1766000000000
                selfTradePreventionMode: EXPIRE_MAKER
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /api/v3/myPreventedMatches:
    get:
      operationId: myPreventedMatches
      tags:
      - Account
      summary: Trades that self-trade prevention stopped, by their id or by the order's.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        weight:
        - when:
            orderId: present
          cost: 20
        - cost: 2
      security:
      - apiKey: []
      parameters:
      - name: symbol
        in: query
        required: true
        description: The market's name, in upper case.
        schema:
          type: string
        example: BTCUSDT
      - name: preventedMatchId
        in: query
        description: The one prevented match to return. Give this or `orderId`.
        schema:
          type: integer
          format: int64
      - name: orderId
        in: query
        description: The order whose prevented matches to return.
        schema:
          type: integer
          format: int64
        example: 4021
      - name: fromPreventedMatchId
        in: query
        description: The id of the first prevented match to return. Goes with `orderId`.
        schema:
          type: integer
          format: int64
      - name: limit
        in: query
        description: The most rows to return. Goes with `fromPreventedMatchId`.
        schema:
          type: integer
          format: int64
          default: 500
          minimum: 1
          maximum: 1000
      - name: recvWindow
        in: query
        description: For how many milliseconds after its timestamp the request stays valid. It may have
          3 decimals.
        schema:
          type: number
          format: decimal
          maximum: 60000
          default: 5000
      - name: timestamp
        in: query
        required: true
        description: When the request was made, in milliseconds since the Unix epoch.
        schema:
          type: integer
          format: int64
        example: 1766000000000
      - name: signature
        in: query
        required: true
        description: 'Signs the other parameters: hex for HMAC, base64 for RSA and Ed25519.'
        schema:
          type: string
        example: '0000000000000000000000000000000000000000000000000000000000000000'
      responses:
        '200':
          description: The prevented matches.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/PreventedMatch'
              example:
              - symbol: BTCUSDT
                preventedMatchId: 12
                takerOrderId: 4021
                makerSymbol: BTCUSDT
                makerOrderId: 4007
                tradeGroupId: -1
                selfTradePreventionMode: EXPIRE_MAKER
                price: '60000.00'
                makerPreventedQuantity: '0.004'
                transactTime: 1766000000000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /api/v3/sor/order:
    post:
      operationId: newSorOrder
      tags:
      - Trade
      summary: Place an order that may also fill in markets with an interchangeable quote asset.
      x-binance-security: TRADE
      x-binance-repeat: reconcile
      x-binance-reconcile:
        kind: place
        clientId: newClientOrderId
        lookup: getOrder
        query:
          symbol: symbol
          origClientOrderId: newClientOrderId
        created: time
        same:
          side: side
          type: type
          price: price
          origQty: quantity
        reply:
          transactTime: time
      x-binance-cost:
        weight: 1
        orders: 1
      x-binance-free-on-success:
      - weight
      x-binance-variants:
      - when:
          newOrderRespType: ACK
        schema:
          $ref: '#/components/schemas/OrderAck'
      - when:
          newOrderRespType: RESULT
        schema:
          $ref: '#/components/schemas/OrderResult'
      - schema:
          $ref: '#/components/schemas/OrderFull'
      security:
      - apiKey: []
      parameters:
      - name: symbol
        in: query
        required: true
        description: The market's name, in upper case.
        schema:
          type: string
        example: BTCUSDT
      - name: side
        in: query
        required: true
        description: Buy or sell.
        schema:
          $ref: '#/components/schemas/SideInput'
        example: BUY
      - name: type
        in: query
        required: true
        description: LIMIT or MARKET.
        schema:
          $ref: '#/components/schemas/OrderTypeInput'
        example: LIMIT
      - name: timeInForce
        in: query
        description: How long the order lasts. Needed by LIMIT, STOP_LOSS_LIMIT and TAKE_PROFIT_LIMIT.
        schema:
          $ref: '#/components/schemas/TimeInForceInput'
        example: GTC
      - name: quantity
        in: query
        description: The amount of the base asset.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
        example: '0.002'
        required: true
      - name: price
        in: query
        description: The limit price. Needed by LIMIT.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
        example: '60000.00'
      - name: newClientOrderId
        in: query
        description: Your own id for the order. The exchange keeps it unique among open orders only.
        schema:
          type: string
      - name: strategyId
        in: query
        description: Your own number for the strategy that the order belongs to.
        schema:
          type: integer
          format: int64
      - name: strategyType
        in: query
        description: Your own number for the kind of strategy.
        schema:
          type: integer
          format: int64
          minimum: 1000000
      - name: icebergQty
        in: query
        description: The part of a GTC limit order that shows in the book.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
      - name: newOrderRespType
        in: query
        description: How much the reply says. FULL unless given.
        schema:
          $ref: '#/components/schemas/OrderResponseTypeInput'
      - name: selfTradePreventionMode
        in: query
        description: What to do on meeting your own order. It must be a mode that the symbol allows.
        schema:
          $ref: '#/components/schemas/SelfTradePreventionModeInput'
      - name: recvWindow
        in: query
        description: For how many milliseconds after its timestamp the request stays valid. It may have
          3 decimals.
        schema:
          type: number
          format: decimal
          maximum: 60000
          default: 5000
      - name: timestamp
        in: query
        required: true
        description: When the request was made, in milliseconds since the Unix epoch.
        schema:
          type: integer
          format: int64
        example: 1766000000000
      - name: signature
        in: query
        required: true
        description: 'Signs the other parameters: hex for HMAC, base64 for RSA and Ed25519.'
        schema:
          type: string
        example: '0000000000000000000000000000000000000000000000000000000000000000'
      responses:
        '200':
          description: The order, in as much detail as `newOrderRespType` asks for.
          content:
            application/json:
              schema:
                anyOf:
                - $ref: '#/components/schemas/OrderAck'
                - $ref: '#/components/schemas/OrderResult'
                - $ref: '#/components/schemas/OrderFull'
              example:
                symbol: BTCUSDT
                orderId: 4040
                orderListId: -1
                clientOrderId: route-3
                transactTime: 1766000000000
                price: '60000.00'
                origQty: '0.002'
                executedQty: '0.002'
                cummulativeQuoteQty: '119.98'
                status: FILLED
                timeInForce: GTC
                type: LIMIT
                side: BUY
                workingTime: 1766000000000
                workingFloor: SOR
                usedSor: true
                fills:
                - matchType: ONE_PARTY_TRADE_REPORT
                  price: '59990.00'
                  qty: '0.002'
                  commission: '0.000002'
                  commissionAsset: BTC
                  tradeId: -1
                  allocId: 77
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /api/v3/sor/order/test:
    post:
      operationId: testSorOrder
      tags:
      - Trade
      summary: Have a routed order checked without placing it.
      x-binance-security: TRADE
      x-binance-repeat: safe
      x-binance-cost:
        weight:
        - when:
            computeCommissionRates: true
          cost: 20
        - cost: 1
      x-binance-variants:
      - when:
          computeCommissionRates: true
        schema:
          $ref: '#/components/schemas/OrderCommission'
      - schema:
          $ref: '#/components/schemas/Empty'
      security:
      - apiKey: []
      parameters:
      - name: symbol
        in: query
        required: true
        description: The market's name, in upper case.
        schema:
          type: string
        example: BTCUSDT
      - name: side
        in: query
        required: true
        description: Buy or sell.
        schema:
          $ref: '#/components/schemas/SideInput'
        example: BUY
      - name: type
        in: query
        required: true
        description: LIMIT or MARKET.
        schema:
          $ref: '#/components/schemas/OrderTypeInput'
        example: LIMIT
      - name: timeInForce
        in: query
        description: How long the order lasts. Needed by LIMIT, STOP_LOSS_LIMIT and TAKE_PROFIT_LIMIT.
        schema:
          $ref: '#/components/schemas/TimeInForceInput'
        example: GTC
      - name: quantity
        in: query
        description: The amount of the base asset.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
        example: '0.002'
        required: true
      - name: price
        in: query
        description: The limit price. Needed by LIMIT.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
        example: '60000.00'
      - name: newClientOrderId
        in: query
        description: Your own id for the order. The exchange keeps it unique among open orders only.
        schema:
          type: string
      - name: strategyId
        in: query
        description: Your own number for the strategy that the order belongs to.
        schema:
          type: integer
          format: int64
      - name: strategyType
        in: query
        description: Your own number for the kind of strategy.
        schema:
          type: integer
          format: int64
          minimum: 1000000
      - name: icebergQty
        in: query
        description: The part of a GTC limit order that shows in the book.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
      - name: newOrderRespType
        in: query
        description: How much the reply says. FULL unless given.
        schema:
          $ref: '#/components/schemas/OrderResponseTypeInput'
      - name: selfTradePreventionMode
        in: query
        description: What to do on meeting your own order. It must be a mode that the symbol allows.
        schema:
          $ref: '#/components/schemas/SelfTradePreventionModeInput'
      - name: computeCommissionRates
        in: query
        description: Also report the commission that the order would pay.
        schema:
          type: boolean
          default: false
      - name: recvWindow
        in: query
        description: For how many milliseconds after its timestamp the request stays valid. It may have
          3 decimals.
        schema:
          type: number
          format: decimal
          maximum: 60000
          default: 5000
      - name: timestamp
        in: query
        required: true
        description: When the request was made, in milliseconds since the Unix epoch.
        schema:
          type: integer
          format: int64
        example: 1766000000000
      - name: signature
        in: query
        required: true
        description: 'Signs the other parameters: hex for HMAC, base64 for RSA and Ed25519.'
        schema:
          type: string
        example: '0000000000000000000000000000000000000000000000000000000000000000'
      responses:
        '200':
          description: The order passed. The reply is empty unless commission rates were asked for.
          content:
            application/json:
              schema:
                anyOf:
                - $ref: '#/components/schemas/OrderCommission'
                - $ref: '#/components/schemas/Empty'
              example: {}
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /api/v3/myAllocations:
    get:
      operationId: myAllocations
      tags:
      - Account
      summary: The fills of the account's routed orders in one market, over at most 24 hours or from an
        id.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        weight: 20
      x-binance-paging:
        time: time
        key:
        - allocationId
        cursor: fromAllocationId
        maxRows: 1000
        windowMs: 86400000
        omit:
        - orderId
      security:
      - apiKey: []
      parameters:
      - name: symbol
        in: query
        required: true
        description: The market's name, in upper case.
        schema:
          type: string
        example: BTCUSDT
      - name: startTime
        in: query
        description: The earliest time to include.
        schema:
          $ref: '#/components/schemas/Timestamp'
      - name: endTime
        in: query
        description: The latest time to include.
        schema:
          $ref: '#/components/schemas/Timestamp'
      - name: fromAllocationId
        in: query
        description: The id of the first allocation to return. Not together with a time.
        schema:
          type: integer
          format: int64
      - name: limit
        in: query
        description: The most rows to return.
        schema:
          type: integer
          format: int64
          default: 500
          minimum: 1
          maximum: 1000
      - name: orderId
        in: query
        description: Only this order's allocations. Not together with a time.
        schema:
          type: integer
          format: int64
      - name: recvWindow
        in: query
        description: For how many milliseconds after its timestamp the request stays valid. It may have
          3 decimals.
        schema:
          type: number
          format: decimal
          maximum: 60000
          default: 5000
      - name: timestamp
        in: query
        required: true
        description: When the request was made, in milliseconds since the Unix epoch.
        schema:
          type: integer
          format: int64
        example: 1766000000000
      - name: signature
        in: query
        required: true
        description: 'Signs the other parameters: hex for HMAC, base64 for RSA and Ed25519.'
        schema:
          type: string
        example: '0000000000000000000000000000000000000000000000000000000000000000'
      responses:
        '200':
          description: Allocations, oldest first.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/Allocation'
              example:
              - symbol: BTCUSDT
                allocationId: 77
                allocationType: SOR
                orderId: 4040
                orderListId: -1
                price: '59990.00'
                qty: '0.002'
                quoteQty: '119.98'
                commission: '0.000002'
                commissionAsset: BTC
                time: 1766000000000
                isBuyer: true
                isMaker: false
                isAllocator: false
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /api/v3/order/test:
    post:
      operationId: testOrder
      tags:
      - Trade
      summary: Have an order checked without placing it.
      x-binance-security: TRADE
      x-binance-repeat: safe
      x-binance-cost:
        weight:
        - when:
            computeCommissionRates: true
          cost: 20
        - cost: 1
      x-binance-variants:
      - when:
          computeCommissionRates: true
        schema:
          $ref: '#/components/schemas/OrderCommission'
      - schema:
          $ref: '#/components/schemas/Empty'
      security:
      - apiKey: []
      parameters:
      - name: symbol
        in: query
        required: true
        description: The market's name, in upper case.
        schema:
          type: string
        example: BTCUSDT
      - name: side
        in: query
        required: true
        description: Buy or sell.
        schema:
          $ref: '#/components/schemas/SideInput'
        example: BUY
      - name: type
        in: query
        required: true
        description: The kind of order, which decides what other parameters it needs.
        schema:
          $ref: '#/components/schemas/OrderTypeInput'
        example: LIMIT
      - name: timeInForce
        in: query
        description: How long the order lasts. Needed by LIMIT, STOP_LOSS_LIMIT and TAKE_PROFIT_LIMIT.
        schema:
          $ref: '#/components/schemas/TimeInForceInput'
        example: GTC
      - name: quantity
        in: query
        description: The amount of the base asset. Needed unless `quoteOrderQty` is given.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
        example: '0.002'
      - name: quoteOrderQty
        in: query
        description: For a MARKET order, the amount of the quote asset to spend or receive.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
      - name: price
        in: query
        description: The limit price. Needed by every limit type, unless the order is pegged.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
        example: '60000.00'
      - name: newClientOrderId
        in: query
        description: Your own id for the order. The exchange keeps it unique among open orders only.
        schema:
          type: string
      - name: strategyId
        in: query
        description: Your own number for the strategy that the order belongs to.
        schema:
          type: integer
          format: int64
      - name: strategyType
        in: query
        description: Your own number for the kind of strategy.
        schema:
          type: integer
          format: int64
          minimum: 1000000
      - name: stopPrice
        in: query
        description: The trigger price. Stop-loss and take-profit types need this, `trailingDelta`, or
          both.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
      - name: trailingDelta
        in: query
        description: How far the price must turn back to trigger the order, in basis points.
        schema:
          type: integer
          format: int64
      - name: icebergQty
        in: query
        description: The part of a GTC limit order that shows in the book.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
      - name: newOrderRespType
        in: query
        description: How much the reply says. Unless given, FULL for LIMIT and MARKET orders and ACK for
          the rest.
        schema:
          $ref: '#/components/schemas/OrderResponseTypeInput'
      - name: selfTradePreventionMode
        in: query
        description: What to do on meeting your own order. It must be a mode that the symbol allows.
        schema:
          $ref: '#/components/schemas/SelfTradePreventionModeInput'
      - name: pegPriceType
        in: query
        description: Take the limit price from this side of the book.
        schema:
          $ref: '#/components/schemas/PegPriceTypeInput'
      - name: pegOffsetValue
        in: query
        description: How far from the best price to peg. Goes with `pegOffsetType`.
        schema:
          type: integer
          format: int64
          maximum: 100
      - name: pegOffsetType
        in: query
        description: The unit of `pegOffsetValue`.
        schema:
          $ref: '#/components/schemas/PegOffsetTypeInput'
      - name: quoteNotionalLimit
        in: query
        description: The most of the quote asset that a BUY may spend, on a symbol whose exchangeInfo
          allows it.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
      - name: computeCommissionRates
        in: query
        description: Also report the commission that the order would pay.
        schema:
          type: boolean
          default: false
      - name: recvWindow
        in: query
        description: For how many milliseconds after its timestamp the request stays valid. It may have
          3 decimals.
        schema:
          type: number
          format: decimal
          maximum: 60000
          default: 5000
      - name: timestamp
        in: query
        required: true
        description: When the request was made, in milliseconds since the Unix epoch.
        schema:
          type: integer
          format: int64
        example: 1766000000000
      - name: signature
        in: query
        required: true
        description: 'Signs the other parameters: hex for HMAC, base64 for RSA and Ed25519.'
        schema:
          type: string
        example: '0000000000000000000000000000000000000000000000000000000000000000'
      responses:
        '200':
          description: The order passed. The reply is empty unless commission rates were asked for.
          content:
            application/json:
              schema:
                anyOf:
                - $ref: '#/components/schemas/OrderCommission'
                - $ref: '#/components/schemas/Empty'
              example: {}
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /api/v3/ticker/24hr:
    get:
      operationId: ticker24hr
      tags:
      - Market
      summary: Statistics of the last 24 hours for one symbol, several, or all.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost:
        weight:
        - when:
            symbol: present
          cost: 2
        - when:
            symbols:
              max: 20
          cost: 2
        - when:
            symbols:
              max: 100
          cost: 40
        - cost: 80
      x-binance-variants:
      - when:
          symbol: present
          type: MINI
        schema:
          $ref: '#/components/schemas/MiniTicker24hr'
      - when:
          symbol: present
        schema:
          $ref: '#/components/schemas/Ticker24hr'
      - when:
          type: MINI
        schema:
          type: array
          items:
            $ref: '#/components/schemas/MiniTicker24hr'
      - schema:
          type: array
          items:
            $ref: '#/components/schemas/Ticker24hr'
      security: []
      parameters:
      - name: symbol
        in: query
        description: The market's name, in upper case. Leave it out for every market.
        schema:
          type: string
        example: BTCUSDT
      - name: symbols
        in: query
        description: Several markets to report on. Not together with `symbol`.
        x-binance-encoding: json
        content:
          application/json:
            schema:
              type: array
              minItems: 1
              items:
                type: string
            example:
            - BTCUSDT
            - ETHUSDT
      - name: type
        in: query
        description: How much to report. FULL unless given.
        schema:
          $ref: '#/components/schemas/TickerTypeInput'
      - name: symbolStatus
        in: query
        description: Only markets in this state, which is TRADING, HALT or BREAK. A lone `symbol` in another
          state is an error.
        schema:
          $ref: '#/components/schemas/SymbolStatusInput'
      responses:
        '200':
          description: The statistics, or a list of them.
          content:
            application/json:
              schema:
                anyOf:
                - $ref: '#/components/schemas/MiniTicker24hr'
                - $ref: '#/components/schemas/Ticker24hr'
                - type: array
                  items:
                    $ref: '#/components/schemas/MiniTicker24hr'
                - type: array
                  items:
                    $ref: '#/components/schemas/Ticker24hr'
              example:
                symbol: BTCUSDT
                priceChange: '1250.10'
                priceChangePercent: '2.084'
                weightedAvgPrice: '60700.00'
                prevClosePrice: '59999.90'
                lastPrice: '61250.10'
                lastQty: '0.02'
                bidPrice: '61250.10'
                bidQty: '0.42'
                askPrice: '61250.20'
                askQty: '1.05'
                openPrice: '60000.00'
                highPrice: '61400.00'
                lowPrice: '59820.00'
                volume: '1500.0'
                quoteVolume: '91050000.0'
                openTime: 1765913600000
                closeTime: 1766000000000
                firstId: 50413
                lastId: 90412
                count: 40000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /api/v3/ticker/price:
    get:
      operationId: tickerPrice
      tags:
      - Market
      summary: Latest price of one symbol, several, or all.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost:
        weight:
        - when:
            symbol: present
          cost: 2
        - cost: 4
      x-binance-variants:
      - when:
          symbol: present
        schema:
          $ref: '#/components/schemas/TickerPrice'
      - schema:
          type: array
          items:
            $ref: '#/components/schemas/TickerPrice'
      security: []
      parameters:
      - name: symbol
        in: query
        description: The market's name, in upper case. Leave it out for every market.
        schema:
          type: string
        example: BTCUSDT
      - name: symbols
        in: query
        description: Several markets to report on. Not together with `symbol`.
        x-binance-encoding: json
        content:
          application/json:
            schema:
              type: array
              minItems: 1
              items:
                type: string
            example:
            - BTCUSDT
            - ETHUSDT
      - name: symbolStatus
        in: query
        description: Only markets in this state, which is TRADING, HALT or BREAK. A lone `symbol` in another
          state is an error.
        schema:
          $ref: '#/components/schemas/SymbolStatusInput'
      responses:
        '200':
          description: The price, or a list of prices.
          content:
            application/json:
              schema:
                anyOf:
                - $ref: '#/components/schemas/TickerPrice'
                - type: array
                  items:
                    $ref: '#/components/schemas/TickerPrice'
              example:
                symbol: BTCUSDT
                price: '61250.10'
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /api/v3/ticker/bookTicker:
    get:
      operationId: bookTicker
      tags:
      - Market
      summary: Best bid and ask of one symbol, several, or all.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost:
        weight:
        - when:
            symbol: present
          cost: 2
        - cost: 4
      x-binance-variants:
      - when:
          symbol: present
        schema:
          $ref: '#/components/schemas/BookTicker'
      - schema:
          type: array
          items:
            $ref: '#/components/schemas/BookTicker'
      security: []
      parameters:
      - name: symbol
        in: query
        description: The market's name, in upper case. Leave it out for every market.
        schema:
          type: string
        example: BTCUSDT
      - name: symbols
        in: query
        description: Several markets to report on. Not together with `symbol`.
        x-binance-encoding: json
        content:
          application/json:
            schema:
              type: array
              minItems: 1
              items:
                type: string
            example:
            - BTCUSDT
            - ETHUSDT
      - name: symbolStatus
        in: query
        description: Only markets in this state, which is TRADING, HALT or BREAK. A lone `symbol` in another
          state is an error.
        schema:
          $ref: '#/components/schemas/SymbolStatusInput'
      responses:
        '200':
          description: The top of the book, or a list of them.
          content:
            application/json:
              schema:
                anyOf:
                - $ref: '#/components/schemas/BookTicker'
                - type: array
                  items:
                    $ref: '#/components/schemas/BookTicker'
              example:
                symbol: BTCUSDT
                bidPrice: '61250.10'
                bidQty: '0.42'
                askPrice: '61250.20'
                askQty: '1.05'
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /api/v3/ticker:
    get:
      operationId: rollingTicker
      tags:
      - Market
      summary: Statistics over a window that ends now and starts on a whole minute, for one symbol or
        several.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost:
        weight:
        - when:
            symbols: present
          cost: 4
          each: symbols
          cap: 200
        - cost: 4
      x-binance-variants:
      - when:
          symbol: present
          type: MINI
        schema:
          $ref: '#/components/schemas/MiniTicker24hr'
      - when:
          symbol: present
        schema:
          $ref: '#/components/schemas/WindowTicker'
      - when:
          type: MINI
        schema:
          type: array
          items:
            $ref: '#/components/schemas/MiniTicker24hr'
      - schema:
          type: array
          items:
            $ref: '#/components/schemas/WindowTicker'
      security: []
      parameters:
      - name: symbol
        in: query
        description: The market's name, in upper case. Give this or `symbols`.
        schema:
          type: string
        example: BTCUSDT
      - name: symbols
        in: query
        description: Several markets to report on. Not together with `symbol`.
        x-binance-encoding: json
        content:
          application/json:
            schema:
              type: array
              minItems: 1
              maxItems: 100
              items:
                type: string
            example:
            - BTCUSDT
            - ETHUSDT
      - name: windowSize
        in: query
        description: The window's length in one unit, from `1m` to `59m`, `1h` to `23h`, or `1d` to `7d`.
        schema:
          type: string
          default: 1d
      - name: type
        in: query
        description: How much to report. FULL unless given.
        schema:
          $ref: '#/components/schemas/TickerTypeInput'
      - name: symbolStatus
        in: query
        description: Only markets in this state, which is TRADING, HALT or BREAK. A lone `symbol` in another
          state is an error.
        schema:
          $ref: '#/components/schemas/SymbolStatusInput'
      responses:
        '200':
          description: The statistics, or a list of them.
          content:
            application/json:
              schema:
                anyOf:
                - $ref: '#/components/schemas/MiniTicker24hr'
                - $ref: '#/components/schemas/WindowTicker'
                - type: array
                  items:
                    $ref: '#/components/schemas/MiniTicker24hr'
                - type: array
                  items:
                    $ref: '#/components/schemas/WindowTicker'
              example:
                symbol: BTCUSDT
                priceChange: '1250.10'
                priceChangePercent: '2.084'
                weightedAvgPrice: '60700.00'
                openPrice: '60000.00'
                highPrice: '61400.00'
                lowPrice: '59820.00'
                lastPrice: '61250.10'
                volume: '1500.0'
                quoteVolume: '91050000.0'
                openTime: 1765929600000
                closeTime: 1766015999999
                firstId: 50413
                lastId: 90412
                count: 40000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /api/v3/ticker/tradingDay:
    get:
      operationId: tradingDayTicker
      tags:
      - Market
      summary: Statistics of the current calendar day, for one symbol or several.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost:
        weight:
        - when:
            symbols: present
          cost: 4
          each: symbols
          cap: 200
        - cost: 4
      x-binance-variants:
      - when:
          symbol: present
          type: MINI
        schema:
          $ref: '#/components/schemas/MiniTicker24hr'
      - when:
          symbol: present
        schema:
          $ref: '#/components/schemas/WindowTicker'
      - when:
          type: MINI
        schema:
          type: array
          items:
            $ref: '#/components/schemas/MiniTicker24hr'
      - schema:
          type: array
          items:
            $ref: '#/components/schemas/WindowTicker'
      security: []
      parameters:
      - name: symbol
        in: query
        description: The market's name, in upper case. Give this or `symbols`.
        schema:
          type: string
        example: BTCUSDT
      - name: symbols
        in: query
        description: Several markets to report on. Not together with `symbol`.
        x-binance-encoding: json
        content:
          application/json:
            schema:
              type: array
              minItems: 1
              maxItems: 100
              items:
                type: string
            example:
            - BTCUSDT
            - ETHUSDT
      - name: timeZone
        in: query
        description: The offset from UTC at which periods begin, as `8` or `-3:30`, from -12:00 to +14:00.
          Times stay in UTC.
        schema:
          type: string
          default: '0'
      - name: type
        in: query
        description: How much to report. FULL unless given.
        schema:
          $ref: '#/components/schemas/TickerTypeInput'
      - name: symbolStatus
        in: query
        description: Only markets in this state, which is TRADING, HALT or BREAK. A lone `symbol` in another
          state is an error.
        schema:
          $ref: '#/components/schemas/SymbolStatusInput'
      responses:
        '200':
          description: The statistics, or a list of them.
          content:
            application/json:
              schema:
                anyOf:
                - $ref: '#/components/schemas/MiniTicker24hr'
                - $ref: '#/components/schemas/WindowTicker'
                - type: array
                  items:
                    $ref: '#/components/schemas/MiniTicker24hr'
                - type: array
                  items:
                    $ref: '#/components/schemas/WindowTicker'
              example:
                symbol: BTCUSDT
                priceChange: '1250.10'
                priceChangePercent: '2.084'
                weightedAvgPrice: '60700.00'
                openPrice: '60000.00'
                highPrice: '61400.00'
                lowPrice: '59820.00'
                lastPrice: '61250.10'
                volume: '1500.0'
                quoteVolume: '91050000.0'
                openTime: 1765929600000
                closeTime: 1766015999999
                firstId: 50413
                lastId: 90412
                count: 40000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
components:
  securitySchemes:
    apiKey:
      type: apiKey
      in: header
      name: X-MBX-APIKEY
      description: The API key. Signed operations also take `timestamp` and `signature`.
  responses:
    Refused:
      description: The request was refused. 429 and 418 mean that a rate limit was broken.
      content:
        application/json:
          schema:
            $ref: '#/components/schemas/Error'
    Failed:
      description: The exchange failed. A call that changes something may still have run.
      content:
        application/json:
          schema:
            $ref: '#/components/schemas/Error'
  schemas:
    Account:
      x-binance-balances: balances
      description: A spot account. The whole-number commissions are in basis points.
      type: object
      required:
      - makerCommission
      - takerCommission
      - buyerCommission
      - sellerCommission
      - canTrade
      - canWithdraw
      - canDeposit
      - updateTime
      - accountType
      - balances
      - permissions
      properties:
        makerCommission:
          type: integer
          format: int64
        takerCommission:
          type: integer
          format: int64
        buyerCommission:
          type: integer
          format: int64
        sellerCommission:
          type: integer
          format: int64
        commissionRates:
          $ref: '#/components/schemas/CommissionRates'
        canTrade:
          type: boolean
          description: Whether the account may trade.
        canWithdraw:
          type: boolean
          description: Whether the account may withdraw.
        canDeposit:
          type: boolean
          description: Whether the account may deposit.
        brokered:
          type: boolean
        requireSelfTradePrevention:
          type: boolean
        preventSor:
          type: boolean
        updateTime:
          $ref: '#/components/schemas/Timestamp'
          description: When it last changed.
        accountType:
          type: string
        balances:
          type: array
          items:
            $ref: '#/components/schemas/Balance'
          description: One entry for each asset.
        permissions:
          type: array
          items:
            type: string
        uid:
          type: integer
          format: int64
    AggTrade:
      description: The trades of one taker order at one price, taken together.
      x-binance-essential:
      - a
      - p
      - q
      type: object
      required:
      - a
      - p
      - q
      - f
      - l
      - T
      - m
      - M
      properties:
        a:
          type: integer
          format: int64
          x-binance-name: agg_trade_id
          description: The aggregate trade's id within its symbol.
        p:
          type: string
          format: decimal
          x-binance-name: price
          description: The price, in the quote asset.
        q:
          type: string
          format: decimal
          x-binance-name: quantity
          description: The quantity, in the base asset or in contracts.
        f:
          type: integer
          format: int64
          x-binance-name: first_trade_id
          description: The id of the first trade that it covers.
        l:
          type: integer
          format: int64
          x-binance-name: last_trade_id
          description: The id of the last trade that it covers.
        T:
          $ref: '#/components/schemas/Timestamp'
          x-binance-name: trade_time
          description: When the trade was made.
        m:
          type: boolean
          x-binance-name: is_buyer_maker
          description: Whether the buyer's order was resting, so that the seller took.
        M:
          type: boolean
          x-binance-name: is_best_match
          description: Whether the trade was at the best price. The exchange says to ignore it.
    Allocation:
      description: A fill that the router made in another market and passed on to an order.
      x-binance-essential:
      - allocationId
      - price
      - qty
      type: object
      required:
      - symbol
      - allocationId
      - allocationType
      - orderId
      - orderListId
      - price
      - qty
      - quoteQty
      - commission
      - commissionAsset
      - time
      - isBuyer
      - isMaker
      - isAllocator
      properties:
        symbol:
          type: string
          description: The market's name.
        allocationId:
          type: integer
          format: int64
        allocationType:
          $ref: '#/components/schemas/AllocationType'
        orderId:
          type: integer
          format: int64
          description: The exchange's id for the order, within its symbol.
        orderListId:
          type: integer
          format: int64
          description: The exchange's id for the order list, or -1 for an order in none.
        price:
          type: string
          format: decimal
          description: The price, in the quote asset.
        qty:
          type: string
          format: decimal
          description: The quantity, in the base asset or in contracts.
        quoteQty:
          type: string
          format: decimal
          description: The worth, in the quote asset.
        commission:
          type: string
          format: decimal
          description: The fee.
        commissionAsset:
          type:
          - string
          - 'null'
          description: The asset in which the fee was paid.
        time:
          $ref: '#/components/schemas/Timestamp'
          description: When it happened.
        isBuyer:
          type: boolean
          description: Whether this account bought.
        isMaker:
          type: boolean
          description: Whether this account's order was resting in the book.
        isAllocator:
          type: boolean
    AllocationType:
      description: What gave rise to an allocation.
      type: string
      x-extensible-enum:
      - SOR
    AmendResult:
      description: What an amendment did. A reply rebuilt from a look-up has no `executionId` or `listStatus`.
      x-binance-essential:
      - amendedOrder
      type: object
      required:
      - transactTime
      - amendedOrder
      properties:
        transactTime:
          $ref: '#/components/schemas/Timestamp'
          description: When the matching engine acted.
        executionId:
          type: integer
          format: int64
          description: The id of this change to the order.
        amendedOrder:
          $ref: '#/components/schemas/AmendedOrder'
        listStatus:
          $ref: '#/components/schemas/AmendedOrderList'
    AmendedOrder:
      description: An order just amended. The exchange names its quantities differently here, so a reply
        rebuilt from a look-up may lack them.
      x-binance-essential:
      - status
      allOf:
      - $ref: '#/components/schemas/OrderRef'
      - type: object
        required:
        - orderListId
        - price
        - executedQty
        - status
        - timeInForce
        - type
        - side
        properties:
          orderListId:
            type: integer
            format: int64
            description: The order's list. -1 if it has none.
          origClientOrderId:
            type: string
            description: The caller's id for the order that was acted on.
          price:
            type: string
            format: decimal
            description: The price, in the quote asset.
          qty:
            type: string
            format: decimal
            description: The quantity, in the base asset or in contracts.
          executedQty:
            type: string
            format: decimal
            description: The quantity filled so far.
          preventedQty:
            type: string
            format: decimal
          quoteOrderQty:
            type: string
            format: decimal
          cumulativeQuoteQty:
            type: string
            format: decimal
          status:
            $ref: '#/components/schemas/OrderStatus'
            description: The state that it is in.
          timeInForce:
            $ref: '#/components/schemas/TimeInForce'
            description: How long the order lasts.
          type:
            $ref: '#/components/schemas/OrderType'
            description: The kind.
          side:
            $ref: '#/components/schemas/Side'
            description: Whether it buys or sells.
          workingTime:
            $ref: '#/components/schemas/Timestamp'
            description: When the order began to work in the book.
          selfTradePreventionMode:
            $ref: '#/components/schemas/SelfTradePreventionMode'
            description: What expires when the order meets one of the same owner.
          stopPrice:
            type: string
            format: decimal
            description: The price at which the order triggers.
          icebergQty:
            type: string
            format: decimal
            description: The part of the order that shows in the book.
          trailingDelta:
            type: integer
            format: int64
            description: How far the price must turn back to trigger the order, in basis points.
          trailingTime:
            $ref: '#/components/schemas/Timestamp'
            description: When the trailing stop began to follow the price.
          strategyId:
            type: integer
            format: int64
            description: The id of the strategy that it belongs to.
          strategyType:
            type: integer
            format: int64
            description: The kind of strategy.
          preventedMatchId:
            type: integer
            format: int64
            description: The id of the match that was prevented.
          preventedQuantity:
            type: string
            format: decimal
            description: The quantity that has expired to prevent self-trades.
          usedSor:
            type: boolean
            description: Whether smart order routing placed it.
          workingFloor:
            $ref: '#/components/schemas/WorkingFloor'
            description: Whether the order works in the book or in the router.
          pegPriceType:
            $ref: '#/components/schemas/PegPriceType'
            description: The side of the book that the price is taken from.
          pegOffsetType:
            $ref: '#/components/schemas/PegOffsetType'
            description: The unit of the peg's offset.
          pegOffsetValue:
            type: integer
            format: int64
            description: How far from the best price the order is pegged.
          peggedPrice:
            type: string
            format: decimal
            description: The price that the peg gave.
          quoteNotionalLimit:
            type: string
            format: decimal
            description: The most of the quote asset that the order may spend.
          expiryReason:
            $ref: '#/components/schemas/ExpiryReason'
            description: Why the order expired.
    AmendedOrderList:
      description: The list that an amended order belongs to.
      x-binance-essential:
      - orderListId
      - listOrderStatus
      type: object
      required:
      - orderListId
      - contingencyType
      - listOrderStatus
      - listClientOrderId
      - symbol
      - orders
      properties:
        orderListId:
          type: integer
          format: int64
          description: The exchange's id for the order list, or -1 for an order in none.
        contingencyType:
          $ref: '#/components/schemas/ContingencyType'
          description: How the orders of the list depend on each other.
        listOrderStatus:
          $ref: '#/components/schemas/ListOrderStatus'
          description: The state that the list is in.
        listClientOrderId:
          type: string
          description: The caller's id for the order list.
        symbol:
          type: string
          description: The market's name.
        orders:
          type: array
          items:
            $ref: '#/components/schemas/OrderRef'
          description: The orders that belong to it.
    AssetFilter:
      description: A rule for an account's orders in every market that has an asset.
      anyOf:
      - $ref: '#/components/schemas/MaxAssetFilter'
      - $ref: '#/components/schemas/UnknownAssetFilter'
      x-binance-tag: filterType
    AvgPrice:
      description: The volume-weighted price over the last `mins` minutes.
      x-binance-essential:
      - price
      type: object
      required:
      - mins
      - price
      properties:
        mins:
          type: integer
          format: int64
        price:
          type: string
          format: decimal
          description: The price, in the quote asset.
        closeTime:
          $ref: '#/components/schemas/Timestamp'
          description: When the last trade took place.
    Balance:
      description: How much of an asset is free, and how much open orders hold.
      x-binance-essential:
      - asset
      - free
      type: object
      required:
      - asset
      - free
      - locked
      properties:
        asset:
          type: string
          description: The asset's ticker.
        free:
          type: string
          format: decimal
          description: The amount that can be spent.
        locked:
          type: string
          format: decimal
          description: The amount that open orders hold.
    BlockTrade:
      description: One block trade.
      x-binance-essential:
      - id
      - price
      - qty
      type: object
      required:
      - id
      - price
      - qty
      - quoteQty
      - time
      - isBuyerMaker
      properties:
        id:
          type: integer
          format: int64
        price:
          type: string
          format: decimal
          description: The price, in the quote asset.
        qty:
          type: string
          format: decimal
          description: The quantity, in the base asset or in contracts.
        quoteQty:
          type: string
          format: decimal
          description: The worth, in the quote asset.
        time:
          $ref: '#/components/schemas/Timestamp'
          description: When it happened.
        isBuyerMaker:
          type: boolean
          description: Whether the buyer's order was resting, so that the seller took.
    BookTicker:
      description: A symbol's best bid and ask.
      x-binance-essential:
      - symbol
      - bidPrice
      - askPrice
      x-binance-skippable: true
      type: object
      required:
      - symbol
      - bidPrice
      - bidQty
      - askPrice
      - askQty
      properties:
        symbol:
          type: string
          description: The market's name.
        bidPrice:
          type: string
          format: decimal
          description: The best price that a buyer offers.
        bidQty:
          type: string
          format: decimal
          description: The quantity at the best bid.
        askPrice:
          type: string
          format: decimal
          description: The best price that a seller asks.
        askQty:
          type: string
          format: decimal
          description: The quantity at the best ask.
    CalculationType:
      description: Whether the engine averages trades for a reference price, or takes it from elsewhere.
      type: string
      x-extensible-enum:
      - ARITHMETIC_MEAN
      - EXTERNAL
    CancelReplaceError:
      description: Why a cancel-and-replace failed. It has `data` if a step was attempted.
      allOf:
      - $ref: '#/components/schemas/Error'
      - type: object
        properties:
          data:
            $ref: '#/components/schemas/CancelReplaceSteps'
    CancelReplaceModeInput:
      description: Whether a failed cancel stops the new order (STOP_ON_FAILURE) or not.
      type: string
      enum:
      - STOP_ON_FAILURE
      - ALLOW_FAILURE
    CancelReplaceResult:
      description: The cancelled order and the one that took its place.
      x-binance-essential:
      - cancelResult
      - newOrderResult
      - cancelResponse
      - newOrderResponse
      type: object
      required:
      - cancelResult
      - newOrderResult
      - cancelResponse
      - newOrderResponse
      properties:
        cancelResult:
          $ref: '#/components/schemas/CancelReplaceStatus'
        newOrderResult:
          $ref: '#/components/schemas/CancelReplaceStatus'
        cancelResponse:
          $ref: '#/components/schemas/CanceledOrder'
        newOrderResponse:
          $ref: '#/components/schemas/OrderReport'
    CancelReplaceStatus:
      description: How one step of a cancel-and-replace went.
      type: string
      x-extensible-enum:
      - SUCCESS
      - FAILURE
      - NOT_ATTEMPTED
    CancelReplaceSteps:
      description: Each step's order or error. The second is null where the exchange stopped after the
        first.
      x-binance-essential:
      - cancelResult
      - newOrderResult
      - cancelResponse
      - newOrderResponse
      type: object
      required:
      - cancelResult
      - newOrderResult
      - cancelResponse
      - newOrderResponse
      properties:
        cancelResult:
          $ref: '#/components/schemas/CancelReplaceStatus'
        newOrderResult:
          $ref: '#/components/schemas/CancelReplaceStatus'
        cancelResponse:
          anyOf:
          - $ref: '#/components/schemas/CanceledOrder'
          - $ref: '#/components/schemas/Error'
        newOrderResponse:
          anyOf:
          - $ref: '#/components/schemas/OrderReport'
          - $ref: '#/components/schemas/Error'
          - type: 'null'
    CancelRestrictionsInput:
      description: The state that an order must be in for a cancel to go ahead.
      type: string
      enum:
      - ONLY_NEW
      - ONLY_PARTIALLY_FILLED
    CanceledOrder:
      description: An order as it stood when cancelled. `clientOrderId` names the cancel, and `origClientOrderId`
        the order.
      x-binance-essential:
      - status
      allOf:
      - $ref: '#/components/schemas/OrderRef'
      - type: object
        required:
        - origClientOrderId
        - orderListId
        - price
        - executedQty
        - cummulativeQuoteQty
        - status
        - timeInForce
        - type
        - side
        properties:
          price:
            type: string
            format: decimal
            description: The price, in the quote asset.
          origQty:
            type: string
            format: decimal
            description: A pending order of an OPO list has none yet.
          executedQty:
            type: string
            format: decimal
            description: The quantity filled so far.
          cummulativeQuoteQty:
            type: string
            format: decimal
            description: The quote amount filled. Negative on old orders for which it is unknown.
          status:
            $ref: '#/components/schemas/OrderStatus'
            description: The state that it is in.
          timeInForce:
            $ref: '#/components/schemas/TimeInForce'
            description: How long the order lasts.
          type:
            $ref: '#/components/schemas/OrderType'
            description: The kind.
          side:
            $ref: '#/components/schemas/Side'
            description: Whether it buys or sells.
          origQuoteOrderQty:
            type: string
            format: decimal
            description: The amount of the quote asset ordered.
          selfTradePreventionMode:
            $ref: '#/components/schemas/SelfTradePreventionMode'
            description: What expires when the order meets one of the same owner.
          stopPrice:
            type: string
            format: decimal
            description: The price at which the order triggers.
          icebergQty:
            type: string
            format: decimal
            description: The part of the order that shows in the book.
          trailingDelta:
            type: integer
            format: int64
            description: How far the price must turn back to trigger the order, in basis points.
          trailingTime:
            $ref: '#/components/schemas/Timestamp'
            description: When trailing began. -1 until then.
          strategyId:
            type: integer
            format: int64
            description: The id of the strategy that it belongs to.
          strategyType:
            type: integer
            format: int64
            description: The kind of strategy.
          preventedMatchId:
            type: integer
            format: int64
            description: The id of the match that was prevented.
          preventedQuantity:
            type: string
            format: decimal
            description: The quantity that has expired to prevent self-trades.
          usedSor:
            type: boolean
            description: Whether smart order routing placed it.
          workingFloor:
            $ref: '#/components/schemas/WorkingFloor'
            description: Whether the order works in the book or in the router.
          pegPriceType:
            $ref: '#/components/schemas/PegPriceType'
            description: The side of the book that the price is taken from.
          pegOffsetType:
            $ref: '#/components/schemas/PegOffsetType'
            description: The unit of the peg's offset.
          pegOffsetValue:
            type: integer
            format: int64
            description: How far from the best price the order is pegged.
          peggedPrice:
            type: string
            format: decimal
            description: The price that the peg gave.
          quoteNotionalLimit:
            type: string
            format: decimal
            description: The most that a buy may spend.
          expiryReason:
            $ref: '#/components/schemas/ExpiryReason'
            description: Why the order expired.
          orderListId:
            type: integer
            format: int64
            description: The order's list. -1 if it has none.
          origClientOrderId:
            type: string
            description: The caller's id for the order that was acted on.
          transactTime:
            $ref: '#/components/schemas/Timestamp'
            description: When the matching engine acted.
    CanceledOrderList:
      description: A cancelled order list, with each order as it stood then.
      allOf:
      - $ref: '#/components/schemas/OrderList'
      - type: object
        required:
        - orderReports
        properties:
          orderReports:
            type: array
            items:
              $ref: '#/components/schemas/CanceledOrderReport'
            description: Each order of the list, in full.
    CanceledOrderReport:
      description: One order of a cancelled list. The WebSocket API may leave out `origClientOrderId`.
      x-binance-essential:
      - status
      allOf:
      - $ref: '#/components/schemas/OrderRef'
      - type: object
        required:
        - orderListId
        - price
        - executedQty
        - cummulativeQuoteQty
        - status
        - timeInForce
        - type
        - side
        properties:
          price:
            type: string
            format: decimal
            description: The price, in the quote asset.
          origQty:
            type: string
            format: decimal
            description: A pending order of an OPO list has none yet.
          executedQty:
            type: string
            format: decimal
            description: The quantity filled so far.
          cummulativeQuoteQty:
            type: string
            format: decimal
            description: The quote amount filled. Negative on old orders for which it is unknown.
          status:
            $ref: '#/components/schemas/OrderStatus'
            description: The state that it is in.
          timeInForce:
            $ref: '#/components/schemas/TimeInForce'
            description: How long the order lasts.
          type:
            $ref: '#/components/schemas/OrderType'
            description: The kind.
          side:
            $ref: '#/components/schemas/Side'
            description: Whether it buys or sells.
          origQuoteOrderQty:
            type: string
            format: decimal
            description: The amount of the quote asset ordered.
          selfTradePreventionMode:
            $ref: '#/components/schemas/SelfTradePreventionMode'
            description: What expires when the order meets one of the same owner.
          stopPrice:
            type: string
            format: decimal
            description: The price at which the order triggers.
          icebergQty:
            type: string
            format: decimal
            description: The part of the order that shows in the book.
          trailingDelta:
            type: integer
            format: int64
            description: How far the price must turn back to trigger the order, in basis points.
          trailingTime:
            $ref: '#/components/schemas/Timestamp'
            description: When trailing began. -1 until then.
          strategyId:
            type: integer
            format: int64
            description: The id of the strategy that it belongs to.
          strategyType:
            type: integer
            format: int64
            description: The kind of strategy.
          preventedMatchId:
            type: integer
            format: int64
            description: The id of the match that was prevented.
          preventedQuantity:
            type: string
            format: decimal
            description: The quantity that has expired to prevent self-trades.
          usedSor:
            type: boolean
            description: Whether smart order routing placed it.
          workingFloor:
            $ref: '#/components/schemas/WorkingFloor'
            description: Whether the order works in the book or in the router.
          pegPriceType:
            $ref: '#/components/schemas/PegPriceType'
            description: The side of the book that the price is taken from.
          pegOffsetType:
            $ref: '#/components/schemas/PegOffsetType'
            description: The unit of the peg's offset.
          pegOffsetValue:
            type: integer
            format: int64
            description: How far from the best price the order is pegged.
          peggedPrice:
            type: string
            format: decimal
            description: The price that the peg gave.
          quoteNotionalLimit:
            type: string
            format: decimal
            description: The most that a buy may spend.
          expiryReason:
            $ref: '#/components/schemas/ExpiryReason'
            description: Why the order expired.
          orderListId:
            type: integer
            format: int64
            description: The order's list. -1 if it has none.
          origClientOrderId:
            type: string
            description: The caller's id for the order that was acted on.
          transactTime:
            $ref: '#/components/schemas/Timestamp'
            description: When the matching engine acted.
    Cancellation:
      description: One cancelled order, or a cancelled order list, which has `orderReports` in place of
        an order's fields.
      type: object
      required:
      - symbol
      - orderListId
      properties:
        price:
          type: string
          format: decimal
          description: The price, in the quote asset.
        origQty:
          type: string
          format: decimal
          description: A pending order of an OPO list has none yet.
        executedQty:
          type: string
          format: decimal
          description: The quantity filled so far.
        cummulativeQuoteQty:
          type: string
          format: decimal
          description: The quote amount filled. Negative on old orders for which it is unknown.
        status:
          $ref: '#/components/schemas/OrderStatus'
          description: The state that it is in.
        timeInForce:
          $ref: '#/components/schemas/TimeInForce'
          description: How long the order lasts.
        type:
          $ref: '#/components/schemas/OrderType'
          description: The kind.
        side:
          $ref: '#/components/schemas/Side'
          description: Whether it buys or sells.
        origQuoteOrderQty:
          type: string
          format: decimal
          description: The amount of the quote asset ordered.
        selfTradePreventionMode:
          $ref: '#/components/schemas/SelfTradePreventionMode'
          description: What expires when the order meets one of the same owner.
        stopPrice:
          type: string
          format: decimal
          description: The price at which the order triggers.
        icebergQty:
          type: string
          format: decimal
          description: The part of the order that shows in the book.
        trailingDelta:
          type: integer
          format: int64
          description: How far the price must turn back to trigger the order, in basis points.
        trailingTime:
          $ref: '#/components/schemas/Timestamp'
          description: When trailing began. -1 until then.
        strategyId:
          type: integer
          format: int64
          description: The id of the strategy that it belongs to.
        strategyType:
          type: integer
          format: int64
          description: The kind of strategy.
        preventedMatchId:
          type: integer
          format: int64
          description: The id of the match that was prevented.
        preventedQuantity:
          type: string
          format: decimal
          description: The quantity that has expired to prevent self-trades.
        usedSor:
          type: boolean
          description: Whether smart order routing placed it.
        workingFloor:
          $ref: '#/components/schemas/WorkingFloor'
          description: Whether the order works in the book or in the router.
        pegPriceType:
          $ref: '#/components/schemas/PegPriceType'
          description: The side of the book that the price is taken from.
        pegOffsetType:
          $ref: '#/components/schemas/PegOffsetType'
          description: The unit of the peg's offset.
        pegOffsetValue:
          type: integer
          format: int64
          description: How far from the best price the order is pegged.
        peggedPrice:
          type: string
          format: decimal
          description: The price that the peg gave.
        quoteNotionalLimit:
          type: string
          format: decimal
          description: The most that a buy may spend.
        expiryReason:
          $ref: '#/components/schemas/ExpiryReason'
          description: Why the order expired.
        symbol:
          type: string
          description: The market's name.
        orderListId:
          type: integer
          format: int64
          description: The order's list. -1 if it has none.
        orderId:
          type: integer
          format: int64
          description: The exchange's id for the order, within its symbol.
        clientOrderId:
          type: string
          description: The caller's id for the order.
        origClientOrderId:
          type: string
          description: The caller's id for the order that was acted on.
        transactTime:
          $ref: '#/components/schemas/Timestamp'
          description: When the matching engine acted.
        contingencyType:
          $ref: '#/components/schemas/ContingencyType'
          description: How the orders of the list depend on each other.
        listStatusType:
          $ref: '#/components/schemas/ListStatusType'
          description: What happened to the list.
        listOrderStatus:
          $ref: '#/components/schemas/ListOrderStatus'
          description: The state that the list is in.
        listClientOrderId:
          type: string
          description: The caller's id for the order list.
        transactionTime:
          $ref: '#/components/schemas/Timestamp'
          description: When the matching engine made the change.
        orders:
          type: array
          items:
            $ref: '#/components/schemas/OrderRef'
          description: The orders that belong to it.
        orderReports:
          type: array
          items:
            $ref: '#/components/schemas/CanceledOrder'
          description: Each order of the list, in full.
    CommissionDiscount:
      description: The cut in standard commission for paying it in `discountAsset`.
      type: object
      required:
      - enabledForAccount
      - enabledForSymbol
      - discount
      properties:
        enabledForAccount:
          type: boolean
        enabledForSymbol:
          type: boolean
        discountAsset:
          type:
          - string
          - 'null'
        discount:
          type: string
          format: decimal
    CommissionRates:
      description: An account's commission by its part in a trade, as a fraction of the trade.
      type: object
      required:
      - maker
      - taker
      - buyer
      - seller
      properties:
        maker:
          type: string
          format: decimal
        taker:
          type: string
          format: decimal
        buyer:
          type: string
          format: decimal
        seller:
          type: string
          format: decimal
    ContingencyType:
      description: Whether one order of a list cancels the other (OCO) or triggers it (OTO). Only margin
        tells OTOCO, OPO and OPOCO from OTO.
      type: string
      x-extensible-enum:
      - OCO
      - OTO
      - OTOCO
      - OPO
      - OPOCO
    Depth:
      description: The order book at one update id, best prices first.
      x-binance-essential:
      - lastUpdateId
      - bids
      - asks
      type: object
      required:
      - lastUpdateId
      - bids
      - asks
      properties:
        lastUpdateId:
          type: integer
          format: int64
          description: The id of the last change to the book that this holds.
        bids:
          type: array
          items:
            $ref: '#/components/schemas/PriceLevel'
          description: The price levels of buyers.
        asks:
          type: array
          items:
            $ref: '#/components/schemas/PriceLevel'
          description: The price levels of sellers.
    Empty:
      description: A reply that carries no data.
      type: object
    Error:
      description: Why the exchange refused a request, or one item of a batch.
      x-binance-essential:
      - code
      type: object
      required:
      - code
      - msg
      properties:
        code:
          type: integer
          format: int64
        msg:
          type: string
          description: The exchange's message.
    ExchangeFilter:
      description: A rule for an account's orders across all markets.
      anyOf:
      - $ref: '#/components/schemas/ExchangeMaxNumOrdersFilter'
      - $ref: '#/components/schemas/ExchangeMaxNumAlgoOrdersFilter'
      - $ref: '#/components/schemas/ExchangeMaxAlgoOrdersFilter'
      - $ref: '#/components/schemas/ExchangeMaxNumIcebergOrdersFilter'
      - $ref: '#/components/schemas/ExchangeMaxNumOrderListsFilter'
      - $ref: '#/components/schemas/UnknownExchangeFilter'
      x-binance-tag: filterType
    ExchangeInfo:
      description: The exchange's markets and rules.
      x-binance-essential:
      - symbols
      type: object
      required:
      - timezone
      - serverTime
      - rateLimits
      - exchangeFilters
      - symbols
      properties:
        timezone:
          type: string
        serverTime:
          $ref: '#/components/schemas/Timestamp'
          description: The exchange's clock.
        rateLimits:
          type: array
          items:
            $ref: '#/components/schemas/RateLimit'
          description: The limits on requests and orders.
        exchangeFilters:
          type: array
          items:
            $ref: '#/components/schemas/ExchangeFilter'
        symbols:
          type: array
          items:
            $ref: '#/components/schemas/SymbolInfo'
          description: The markets.
        sors:
          type: array
          items:
            $ref: '#/components/schemas/SorGroup'
    ExchangeMaxAlgoOrdersFilter:
      description: EXCHANGE_MAX_NUM_ALGO_ORDERS under its older name.
      type: object
      required:
      - filterType
      - maxNumAlgoOrders
      properties:
        filterType:
          type: string
          const: EXCHANGE_MAX_ALGO_ORDERS
          description: The kind of rule.
        maxNumAlgoOrders:
          type: integer
          format: int64
    ExchangeMaxNumAlgoOrdersFilter:
      description: The cap on an account's open stop-loss and take-profit orders.
      type: object
      required:
      - filterType
      - maxNumAlgoOrders
      properties:
        filterType:
          type: string
          const: EXCHANGE_MAX_NUM_ALGO_ORDERS
          description: The kind of rule.
        maxNumAlgoOrders:
          type: integer
          format: int64
    ExchangeMaxNumIcebergOrdersFilter:
      description: The cap on an account's open iceberg orders.
      type: object
      required:
      - filterType
      - maxNumIcebergOrders
      properties:
        filterType:
          type: string
          const: EXCHANGE_MAX_NUM_ICEBERG_ORDERS
          description: The kind of rule.
        maxNumIcebergOrders:
          type: integer
          format: int64
    ExchangeMaxNumOrderListsFilter:
      description: The cap on an account's open order lists.
      type: object
      required:
      - filterType
      - maxNumOrderLists
      properties:
        filterType:
          type: string
          const: EXCHANGE_MAX_NUM_ORDER_LISTS
          description: The kind of rule.
        maxNumOrderLists:
          type: integer
          format: int64
    ExchangeMaxNumOrdersFilter:
      description: The cap on an account's open orders.
      type: object
      required:
      - filterType
      - maxNumOrders
      properties:
        filterType:
          type: string
          const: EXCHANGE_MAX_NUM_ORDERS
          description: The kind of rule.
        maxNumOrders:
          type: integer
          format: int64
    ExecutionRule:
      description: Bounds on a trade's price, as multiples of the reference price. An absent bound is
        not enforced.
      type: object
      required:
      - ruleType
      properties:
        ruleType:
          $ref: '#/components/schemas/ExecutionRuleType'
        bidLimitMultUp:
          type: string
          format: decimal
        bidLimitMultDown:
          type: string
          format: decimal
        askLimitMultUp:
          type: string
          format: decimal
        askLimitMultDown:
          type: string
          format: decimal
    ExecutionRuleType:
      description: What an execution rule limits.
      type: string
      x-extensible-enum:
      - PRICE_RANGE
    ExecutionRules:
      description: The rules that the engine applies as orders trade.
      type: object
      required:
      - symbolRules
      properties:
        symbolRules:
          type: array
          items:
            $ref: '#/components/schemas/SymbolExecutionRules'
    ExpiryReason:
      description: Why an order expired. EXHAUSTED means that an amendment left nothing to fill.
      type: string
      x-extensible-enum:
      - NONE
      - REJECTED
      - EXCHANGE_CANCELED
      - OCO_TRIGGER
      - OTO_PHASE_ONE_EXPIRED
      - UNFILLED_IOC_QUANTITY_EXPIRED
      - UNFILLED_FOK_ORDER_EXPIRED
      - INSUFFICIENT_LIQUIDITY
      - EXECUTION_RULE_PRICE_RANGE_EXCEEDED
      - EXHAUSTED
      - INSUFFICIENT_QUOTE_NOTIONAL_LIMIT
    Fill:
      description: One trade of a new order. Routed orders also have `matchType` and `allocId`.
      x-binance-essential:
      - price
      - qty
      type: object
      required:
      - price
      - qty
      - commission
      - commissionAsset
      - tradeId
      properties:
        price:
          type: string
          format: decimal
          description: The price, in the quote asset.
        qty:
          type: string
          format: decimal
          description: The quantity, in the base asset or in contracts.
        commission:
          type: string
          format: decimal
          description: The fee.
        commissionAsset:
          type:
          - string
          - 'null'
          description: The asset in which the fee was paid.
        tradeId:
          type: integer
          format: int64
          description: The trade's id within its symbol.
        matchType:
          type: string
          description: How the router matched it.
        allocId:
          type: integer
          format: int64
          description: The id of the router's allocation.
    IcebergPartsFilter:
      description: The most slices that an iceberg order may have.
      type: object
      required:
      - filterType
      - limit
      properties:
        filterType:
          type: string
          const: ICEBERG_PARTS
          description: The kind of rule.
        limit:
          type: integer
          format: int64
    Kline:
      description: Prices and volume over one interval.
      x-binance-essential:
      - open_time
      - open
      - high
      - low
      - close
      type: array
      minItems: 12
      prefixItems:
      - $ref: '#/components/schemas/Timestamp'
        x-binance-name: open_time
        description: When the period begins.
      - type: string
        format: decimal
        x-binance-name: open
        description: The first price of the period.
      - type: string
        format: decimal
        x-binance-name: high
        description: The highest price of the period.
      - type: string
        format: decimal
        x-binance-name: low
        description: The lowest price of the period.
      - type: string
        format: decimal
        x-binance-name: close
        description: The last price of the period.
      - type: string
        format: decimal
        x-binance-name: volume
        description: The quantity traded in the period. COIN-M counts contracts.
      - $ref: '#/components/schemas/Timestamp'
        x-binance-name: close_time
        description: The last millisecond of the period.
      - type: string
        format: decimal
        x-binance-name: quote_volume
        description: The volume in the quote asset.
      - type: integer
        format: int64
        x-binance-name: trade_count
        description: How many trades were made.
      - type: string
        format: decimal
        x-binance-name: taker_buy_volume
        description: The part of the volume that buyers took.
      - type: string
        format: decimal
        x-binance-name: taker_buy_quote_volume
        description: The part of the volume that buyers took, in the quote asset.
      - type: string
        x-binance-name: unused
        description: A field that the exchange says to ignore.
    KlineIntervalInput:
      description: The time that one kline covers. `1m` is a minute and `1M` a month.
      type: string
      enum:
      - 1s
      - 1m
      - 3m
      - 5m
      - 15m
      - 30m
      - 1h
      - 2h
      - 4h
      - 6h
      - 8h
      - 12h
      - 1d
      - 3d
      - 1w
      - 1M
    ListOrderStatus:
      description: Where an order list stands.
      type: string
      x-extensible-enum:
      - EXECUTING
      - ALL_DONE
      - REJECT
    ListStatusType:
      description: The last thing that happened to an order list.
      type: string
      x-extensible-enum:
      - RESPONSE
      - EXEC_STARTED
      - UPDATED
      - ALL_DONE
    ListenKey:
      description: The key that opens an account's event stream.
      x-binance-essential:
      - listenKey
      type: object
      required:
      - listenKey
      properties:
        listenKey:
          type: string
          x-binance-secret: true
          description: The key of the account's stream.
    LotSizeFilter:
      description: The range and step of quantities, an iceberg's visible part included.
      type: object
      required:
      - filterType
      - minQty
      - maxQty
      - stepSize
      properties:
        filterType:
          type: string
          const: LOT_SIZE
          description: The kind of rule.
        minQty:
          type: string
          format: decimal
          description: The smallest quantity allowed.
        maxQty:
          type: string
          format: decimal
          description: The largest quantity allowed.
        stepSize:
          type: string
          format: decimal
          description: The step between allowed quantities.
    MarketLotSizeFilter:
      description: The range and step of a market order's quantity.
      type: object
      required:
      - filterType
      - minQty
      - maxQty
      - stepSize
      properties:
        filterType:
          type: string
          const: MARKET_LOT_SIZE
          description: The kind of rule.
        minQty:
          type: string
          format: decimal
          description: The smallest quantity allowed.
        maxQty:
          type: string
          format: decimal
          description: The largest quantity allowed.
        stepSize:
          type: string
          format: decimal
          description: The step between allowed quantities.
    MaxAssetFilter:
      description: The most of an asset that one order may move, whether as its quantity or as its value.
      type: object
      required:
      - filterType
      - asset
      - limit
      properties:
        filterType:
          type: string
          const: MAX_ASSET
          description: The kind of rule.
        asset:
          type: string
          description: The asset's ticker.
        limit:
          type: string
          format: decimal
    MaxNumAlgoOrdersFilter:
      description: The cap on an account's open stop-loss and take-profit orders in this market.
      type: object
      required:
      - filterType
      - maxNumAlgoOrders
      properties:
        filterType:
          type: string
          const: MAX_NUM_ALGO_ORDERS
          description: The kind of rule.
        maxNumAlgoOrders:
          type: integer
          format: int64
    MaxNumIcebergOrdersFilter:
      description: The cap on an account's open iceberg orders in this market.
      type: object
      required:
      - filterType
      - maxNumIcebergOrders
      properties:
        filterType:
          type: string
          const: MAX_NUM_ICEBERG_ORDERS
          description: The kind of rule.
        maxNumIcebergOrders:
          type: integer
          format: int64
    MaxNumOrderAmendsFilter:
      description: How often one order may be amended.
      type: object
      required:
      - filterType
      - maxNumOrderAmends
      properties:
        filterType:
          type: string
          const: MAX_NUM_ORDER_AMENDS
          description: The kind of rule.
        maxNumOrderAmends:
          type: integer
          format: int64
    MaxNumOrderListsFilter:
      description: The cap on an account's open order lists in this market.
      type: object
      required:
      - filterType
      - maxNumOrderLists
      properties:
        filterType:
          type: string
          const: MAX_NUM_ORDER_LISTS
          description: The kind of rule.
        maxNumOrderLists:
          type: integer
          format: int64
    MaxNumOrdersFilter:
      description: The cap on an account's open orders in this market.
      type: object
      required:
      - filterType
      - maxNumOrders
      properties:
        filterType:
          type: string
          const: MAX_NUM_ORDERS
          description: The kind of rule.
        maxNumOrders:
          type: integer
          format: int64
    MaxPositionFilter:
      description: The cap on an account's base asset plus its open buys.
      type: object
      required:
      - filterType
      - maxPosition
      properties:
        filterType:
          type: string
          const: MAX_POSITION
          description: The kind of rule.
        maxPosition:
          type: string
          format: decimal
    MinNotionalFilter:
      description: The least that price times quantity may be.
      type: object
      required:
      - filterType
      - minNotional
      - applyToMarket
      - avgPriceMins
      properties:
        filterType:
          type: string
          const: MIN_NOTIONAL
          description: The kind of rule.
        minNotional:
          type: string
          format: decimal
          description: The least that an order may be worth.
        applyToMarket:
          type: boolean
        avgPriceMins:
          type: integer
          format: int64
          description: The minutes over which the average price is taken.
    MiniTicker24hr:
      description: Prices and volume over a ticker's window. The trade ids are -1 if nothing traded.
      x-binance-essential:
      - symbol
      - lastPrice
      x-binance-skippable: true
      type: object
      required:
      - symbol
      - openPrice
      - highPrice
      - lowPrice
      - lastPrice
      - volume
      - quoteVolume
      - openTime
      - closeTime
      - firstId
      - lastId
      - count
      properties:
        symbol:
          type: string
          description: The market's name.
        openPrice:
          type: string
          format: decimal
          description: The first price of the period.
        highPrice:
          type: string
          format: decimal
          description: The highest price of the period.
        lowPrice:
          type: string
          format: decimal
          description: The lowest price of the period.
        lastPrice:
          type: string
          format: decimal
          description: The price of the latest trade.
        volume:
          type: string
          format: decimal
          description: The quantity traded in the period. COIN-M counts contracts.
        quoteVolume:
          type: string
          format: decimal
          description: The volume in the quote asset.
        openTime:
          $ref: '#/components/schemas/Timestamp'
          description: When the period begins.
        closeTime:
          $ref: '#/components/schemas/Timestamp'
          description: The last millisecond of the period.
        firstId:
          type: integer
          format: int64
          description: The id of the first trade of the period.
        lastId:
          type: integer
          format: int64
          description: The id of the last trade of the period.
        count:
          type: integer
          format: int64
          description: How many there were.
    MyFilters:
      description: The rules for an account's orders in one market.
      type: object
      required:
      - exchangeFilters
      - symbolFilters
      - assetFilters
      properties:
        exchangeFilters:
          type: array
          items:
            $ref: '#/components/schemas/ExchangeFilter'
        symbolFilters:
          type: array
          items:
            $ref: '#/components/schemas/SymbolFilter'
        assetFilters:
          type: array
          items:
            $ref: '#/components/schemas/AssetFilter'
        rateLimits:
          type: array
          items:
            $ref: '#/components/schemas/RateLimit'
          description: The limits on requests and orders.
    MyTrade:
      description: One of the account's trades.
      x-binance-essential:
      - id
      - price
      - qty
      type: object
      required:
      - symbol
      - id
      - orderId
      - orderListId
      - price
      - qty
      - quoteQty
      - commission
      - commissionAsset
      - time
      - isBuyer
      - isMaker
      - isBestMatch
      properties:
        symbol:
          type: string
          description: The market's name.
        id:
          type: integer
          format: int64
        orderId:
          type: integer
          format: int64
          description: The exchange's id for the order, within its symbol.
        orderListId:
          type: integer
          format: int64
          description: The exchange's id for the order list, or -1 for an order in none.
        price:
          type: string
          format: decimal
          description: The price, in the quote asset.
        qty:
          type: string
          format: decimal
          description: The quantity, in the base asset or in contracts.
        quoteQty:
          type: string
          format: decimal
          description: The worth, in the quote asset.
        commission:
          type: string
          format: decimal
          description: The fee.
        commissionAsset:
          type:
          - string
          - 'null'
          description: The asset in which the fee was paid.
        time:
          $ref: '#/components/schemas/Timestamp'
          description: When it happened.
        isBuyer:
          type: boolean
          description: Whether this account bought.
        isMaker:
          type: boolean
          description: Whether this account's order was resting in the book.
        isBestMatch:
          type: boolean
          description: Whether the trade was at the best price. The exchange says to ignore it.
    NotionalFilter:
      description: The range of price times quantity.
      type: object
      required:
      - filterType
      - minNotional
      - applyMinToMarket
      - maxNotional
      - applyMaxToMarket
      - avgPriceMins
      properties:
        filterType:
          type: string
          const: NOTIONAL
          description: The kind of rule.
        minNotional:
          type: string
          format: decimal
          description: The least that an order may be worth.
        applyMinToMarket:
          type: boolean
        maxNotional:
          type: string
          format: decimal
          description: The most that an order may be worth.
        applyMaxToMarket:
          type: boolean
        avgPriceMins:
          type: integer
          format: int64
          description: The minutes over which the average price is taken.
    Order:
      description: An order as it stands now.
      x-binance-essential:
      - status
      allOf:
      - $ref: '#/components/schemas/OrderRef'
      - type: object
        required:
        - orderListId
        - price
        - executedQty
        - cummulativeQuoteQty
        - status
        - timeInForce
        - type
        - side
        - time
        - updateTime
        - isWorking
        properties:
          price:
            type: string
            format: decimal
            description: The price, in the quote asset.
          origQty:
            type: string
            format: decimal
            description: A pending order of an OPO list has none yet.
          executedQty:
            type: string
            format: decimal
            description: The quantity filled so far.
          cummulativeQuoteQty:
            type: string
            format: decimal
            description: The quote amount filled. Negative on old orders for which it is unknown.
          status:
            $ref: '#/components/schemas/OrderStatus'
            description: The state that it is in.
          timeInForce:
            $ref: '#/components/schemas/TimeInForce'
            description: How long the order lasts.
          type:
            $ref: '#/components/schemas/OrderType'
            description: The kind.
          side:
            $ref: '#/components/schemas/Side'
            description: Whether it buys or sells.
          origQuoteOrderQty:
            type: string
            format: decimal
            description: The amount of the quote asset ordered.
          selfTradePreventionMode:
            $ref: '#/components/schemas/SelfTradePreventionMode'
            description: What expires when the order meets one of the same owner.
          stopPrice:
            type: string
            format: decimal
            description: The price at which the order triggers.
          icebergQty:
            type: string
            format: decimal
            description: The part of the order that shows in the book.
          trailingDelta:
            type: integer
            format: int64
            description: How far the price must turn back to trigger the order, in basis points.
          trailingTime:
            $ref: '#/components/schemas/Timestamp'
            description: When trailing began. -1 until then.
          strategyId:
            type: integer
            format: int64
            description: The id of the strategy that it belongs to.
          strategyType:
            type: integer
            format: int64
            description: The kind of strategy.
          preventedMatchId:
            type: integer
            format: int64
            description: The id of the match that was prevented.
          preventedQuantity:
            type: string
            format: decimal
            description: The quantity that has expired to prevent self-trades.
          usedSor:
            type: boolean
            description: Whether smart order routing placed it.
          workingFloor:
            $ref: '#/components/schemas/WorkingFloor'
            description: Whether the order works in the book or in the router.
          pegPriceType:
            $ref: '#/components/schemas/PegPriceType'
            description: The side of the book that the price is taken from.
          pegOffsetType:
            $ref: '#/components/schemas/PegOffsetType'
            description: The unit of the peg's offset.
          pegOffsetValue:
            type: integer
            format: int64
            description: How far from the best price the order is pegged.
          peggedPrice:
            type: string
            format: decimal
            description: The price that the peg gave.
          quoteNotionalLimit:
            type: string
            format: decimal
            description: The most that a buy may spend.
          expiryReason:
            $ref: '#/components/schemas/ExpiryReason'
            description: Why the order expired.
          orderListId:
            type: integer
            format: int64
            description: The order's list. -1 if it has none.
          time:
            $ref: '#/components/schemas/Timestamp'
            description: When it happened.
          updateTime:
            $ref: '#/components/schemas/Timestamp'
            description: When it last changed.
          isWorking:
            type: boolean
            description: Whether the order is in the book.
          workingTime:
            $ref: '#/components/schemas/Timestamp'
            description: When the order reached the book. -1 until then.
    OrderAck:
      description: The exchange's word that it took an order.
      allOf:
      - $ref: '#/components/schemas/OrderRef'
      - type: object
        required:
        - orderListId
        - transactTime
        properties:
          orderListId:
            type: integer
            format: int64
            description: The order's list. -1 if it has none.
          transactTime:
            $ref: '#/components/schemas/Timestamp'
            description: When the matching engine acted.
    OrderAmendment:
      description: One change to an order's quantity.
      type: object
      required:
      - symbol
      - orderId
      - executionId
      - origClientOrderId
      - newClientOrderId
      - origQty
      - newQty
      - time
      properties:
        symbol:
          type: string
          description: The market's name.
        orderId:
          type: integer
          format: int64
          description: The exchange's id for the order, within its symbol.
        executionId:
          type: integer
          format: int64
          description: The id of this change to the order.
        origClientOrderId:
          type: string
          description: The caller's id for the order that was acted on.
        newClientOrderId:
          type: string
          description: The caller's id for the order.
        origQty:
          type: string
          format: decimal
          description: The quantity ordered.
        newQty:
          type: string
          format: decimal
        time:
          $ref: '#/components/schemas/Timestamp'
          description: When it happened.
    OrderCommission:
      description: The commission rates that an order's trades would pay.
      type: object
      required:
      - standardCommissionForOrder
      - taxCommissionForOrder
      properties:
        standardCommissionForOrder:
          $ref: '#/components/schemas/OrderCommissionRates'
        specialCommissionForOrder:
          $ref: '#/components/schemas/OrderCommissionRates'
        taxCommissionForOrder:
          $ref: '#/components/schemas/OrderCommissionRates'
        discount:
          $ref: '#/components/schemas/CommissionDiscount'
    OrderCommissionRates:
      description: One kind of commission, as a fraction of the trade.
      type: object
      required:
      - maker
      - taker
      properties:
        maker:
          type: string
          format: decimal
        taker:
          type: string
          format: decimal
    OrderFull:
      description: A new order with the trades that it made on arrival.
      allOf:
      - $ref: '#/components/schemas/OrderResult'
      - type: object
        required:
        - fills
        properties:
          fills:
            type: array
            items:
              $ref: '#/components/schemas/Fill'
            description: The trades that the order made at once.
    OrderList:
      description: Orders that cancel or trigger one another.
      x-binance-essential:
      - orderListId
      - listOrderStatus
      type: object
      required:
      - orderListId
      - contingencyType
      - listStatusType
      - listOrderStatus
      - listClientOrderId
      - transactionTime
      - symbol
      - orders
      properties:
        orderListId:
          type: integer
          format: int64
          description: The exchange's id for the order list, or -1 for an order in none.
        contingencyType:
          $ref: '#/components/schemas/ContingencyType'
          description: How the orders of the list depend on each other.
        listStatusType:
          $ref: '#/components/schemas/ListStatusType'
          description: What happened to the list.
        listOrderStatus:
          $ref: '#/components/schemas/ListOrderStatus'
          description: The state that the list is in.
        listClientOrderId:
          type: string
          description: The caller's id for the order list.
        transactionTime:
          $ref: '#/components/schemas/Timestamp'
          description: When the matching engine made the change.
        symbol:
          type: string
          description: The market's name.
        orders:
          type: array
          items:
            $ref: '#/components/schemas/OrderRef'
          description: The orders that belong to it.
    OrderListResult:
      description: A new order list, with a report on each order.
      allOf:
      - $ref: '#/components/schemas/OrderList'
      - type: object
        required:
        - orderReports
        properties:
          orderReports:
            type: array
            items:
              $ref: '#/components/schemas/OrderReport'
            description: Each order of the list, in full.
    OrderPreventedMatch:
      description: A trade that self-trade prevention kept a new order from making.
      type: object
      required:
      - preventedMatchId
      properties:
        preventedMatchId:
          type: integer
          format: int64
          description: The id of the match that was prevented.
        makerSymbol:
          type: string
        makerOrderId:
          type: integer
          format: int64
        price:
          type: string
          format: decimal
          description: The price, in the quote asset.
        takerPreventedQuantity:
          type: string
          format: decimal
        makerPreventedQuantity:
          type: string
          format: decimal
        effectiveSelfTradePreventionMode:
          $ref: '#/components/schemas/SelfTradePreventionMode'
          description: The mode applied, if not the order's own.
    OrderRateLimitExceededModeInput:
      description: What a cancel-and-replace does once the account has used up its order count.
      type: string
      enum:
      - DO_NOTHING
      - CANCEL_ONLY
    OrderRef:
      description: What identifies an order.
      x-binance-essential:
      - orderId
      type: object
      required:
      - symbol
      - orderId
      - clientOrderId
      properties:
        symbol:
          type: string
          description: The market's name.
        orderId:
          type: integer
          format: int64
          description: The exchange's id for the order, within its symbol.
        clientOrderId:
          type: string
          description: The caller's id for the order.
    OrderReport:
      description: A new order inside another reply. `newOrderRespType` decides how many of its fields
        come.
      allOf:
      - $ref: '#/components/schemas/OrderAck'
      - type: object
        properties:
          price:
            type: string
            format: decimal
            description: The price, in the quote asset.
          origQty:
            type: string
            format: decimal
            description: A pending order of an OPO list has none yet.
          executedQty:
            type: string
            format: decimal
            description: The quantity filled so far.
          cummulativeQuoteQty:
            type: string
            format: decimal
            description: The quote amount filled. Negative on old orders for which it is unknown.
          status:
            $ref: '#/components/schemas/OrderStatus'
            description: The state that it is in.
          timeInForce:
            $ref: '#/components/schemas/TimeInForce'
            description: How long the order lasts.
          type:
            $ref: '#/components/schemas/OrderType'
            description: The kind.
          side:
            $ref: '#/components/schemas/Side'
            description: Whether it buys or sells.
          origQuoteOrderQty:
            type: string
            format: decimal
            description: The amount of the quote asset ordered.
          selfTradePreventionMode:
            $ref: '#/components/schemas/SelfTradePreventionMode'
            description: What expires when the order meets one of the same owner.
          stopPrice:
            type: string
            format: decimal
            description: The price at which the order triggers.
          icebergQty:
            type: string
            format: decimal
            description: The part of the order that shows in the book.
          trailingDelta:
            type: integer
            format: int64
            description: How far the price must turn back to trigger the order, in basis points.
          trailingTime:
            $ref: '#/components/schemas/Timestamp'
            description: When trailing began. -1 until then.
          strategyId:
            type: integer
            format: int64
            description: The id of the strategy that it belongs to.
          strategyType:
            type: integer
            format: int64
            description: The kind of strategy.
          preventedMatchId:
            type: integer
            format: int64
            description: The id of the match that was prevented.
          preventedQuantity:
            type: string
            format: decimal
            description: The quantity that has expired to prevent self-trades.
          usedSor:
            type: boolean
            description: Whether smart order routing placed it.
          workingFloor:
            $ref: '#/components/schemas/WorkingFloor'
            description: Whether the order works in the book or in the router.
          pegPriceType:
            $ref: '#/components/schemas/PegPriceType'
            description: The side of the book that the price is taken from.
          pegOffsetType:
            $ref: '#/components/schemas/PegOffsetType'
            description: The unit of the peg's offset.
          pegOffsetValue:
            type: integer
            format: int64
            description: How far from the best price the order is pegged.
          peggedPrice:
            type: string
            format: decimal
            description: The price that the peg gave.
          quoteNotionalLimit:
            type: string
            format: decimal
            description: The most that a buy may spend.
          expiryReason:
            $ref: '#/components/schemas/ExpiryReason'
            description: Why the order expired.
          workingTime:
            $ref: '#/components/schemas/Timestamp'
            description: When the order reached the book. -1 until then.
          tradeGroupId:
            type: integer
            format: int64
            description: The group of accounts that count as one owner.
          preventedMatches:
            type: array
            items:
              $ref: '#/components/schemas/OrderPreventedMatch'
          fills:
            type: array
            items:
              $ref: '#/components/schemas/Fill'
            description: The trades that the order made at once.
    OrderResponseTypeInput:
      description: How much the reply to a new order says.
      type: string
      enum:
      - ACK
      - RESULT
      - FULL
    OrderResult:
      description: A new order as it stood once the engine had handled it.
      x-binance-essential:
      - status
      allOf:
      - $ref: '#/components/schemas/OrderAck'
      - type: object
        required:
        - price
        - executedQty
        - cummulativeQuoteQty
        - status
        - timeInForce
        - type
        - side
        properties:
          price:
            type: string
            format: decimal
            description: The price, in the quote asset.
          origQty:
            type: string
            format: decimal
            description: A pending order of an OPO list has none yet.
          executedQty:
            type: string
            format: decimal
            description: The quantity filled so far.
          cummulativeQuoteQty:
            type: string
            format: decimal
            description: The quote amount filled. Negative on old orders for which it is unknown.
          status:
            $ref: '#/components/schemas/OrderStatus'
            description: The state that it is in.
          timeInForce:
            $ref: '#/components/schemas/TimeInForce'
            description: How long the order lasts.
          type:
            $ref: '#/components/schemas/OrderType'
            description: The kind.
          side:
            $ref: '#/components/schemas/Side'
            description: Whether it buys or sells.
          origQuoteOrderQty:
            type: string
            format: decimal
            description: The amount of the quote asset ordered.
          selfTradePreventionMode:
            $ref: '#/components/schemas/SelfTradePreventionMode'
            description: What expires when the order meets one of the same owner.
          stopPrice:
            type: string
            format: decimal
            description: The price at which the order triggers.
          icebergQty:
            type: string
            format: decimal
            description: The part of the order that shows in the book.
          trailingDelta:
            type: integer
            format: int64
            description: How far the price must turn back to trigger the order, in basis points.
          trailingTime:
            $ref: '#/components/schemas/Timestamp'
            description: When trailing began. -1 until then.
          strategyId:
            type: integer
            format: int64
            description: The id of the strategy that it belongs to.
          strategyType:
            type: integer
            format: int64
            description: The kind of strategy.
          preventedMatchId:
            type: integer
            format: int64
            description: The id of the match that was prevented.
          preventedQuantity:
            type: string
            format: decimal
            description: The quantity that has expired to prevent self-trades.
          usedSor:
            type: boolean
            description: Whether smart order routing placed it.
          workingFloor:
            $ref: '#/components/schemas/WorkingFloor'
            description: Whether the order works in the book or in the router.
          pegPriceType:
            $ref: '#/components/schemas/PegPriceType'
            description: The side of the book that the price is taken from.
          pegOffsetType:
            $ref: '#/components/schemas/PegOffsetType'
            description: The unit of the peg's offset.
          pegOffsetValue:
            type: integer
            format: int64
            description: How far from the best price the order is pegged.
          peggedPrice:
            type: string
            format: decimal
            description: The price that the peg gave.
          quoteNotionalLimit:
            type: string
            format: decimal
            description: The most that a buy may spend.
          expiryReason:
            $ref: '#/components/schemas/ExpiryReason'
            description: Why the order expired.
          workingTime:
            $ref: '#/components/schemas/Timestamp'
            description: When the order reached the book. -1 until then.
          tradeGroupId:
            type: integer
            format: int64
            description: The group of accounts that count as one owner.
          preventedMatches:
            type: array
            items:
              $ref: '#/components/schemas/OrderPreventedMatch'
    OrderStatus:
      description: Where an order stands. EXPIRED_IN_MATCH means that self-trade prevention ended it.
      type: string
      x-extensible-enum:
      - NEW
      - PENDING_NEW
      - PARTIALLY_FILLED
      - FILLED
      - CANCELED
      - PENDING_CANCEL
      - REJECTED
      - EXPIRED
      - EXPIRED_IN_MATCH
    OrderType:
      description: How an order is priced and triggered. LIMIT_MAKER is refused if it would trade at once.
      type: string
      x-extensible-enum:
      - LIMIT
      - MARKET
      - STOP_LOSS
      - STOP_LOSS_LIMIT
      - TAKE_PROFIT
      - TAKE_PROFIT_LIMIT
      - LIMIT_MAKER
    OrderTypeInput:
      description: How an order is priced and triggered. LIMIT_MAKER is refused if it would trade at once.
      type: string
      enum:
      - LIMIT
      - MARKET
      - STOP_LOSS
      - STOP_LOSS_LIMIT
      - TAKE_PROFIT
      - TAKE_PROFIT_LIMIT
      - LIMIT_MAKER
    PegOffsetType:
      description: The unit of a peg's offset.
      type: string
      x-extensible-enum:
      - PRICE_LEVEL
    PegOffsetTypeInput:
      description: The unit of a peg's offset.
      type: string
      enum:
      - PRICE_LEVEL
    PegPriceType:
      description: Take the price from the order's own side of the book (PRIMARY_PEG) or from the other.
      type: string
      x-extensible-enum:
      - PRIMARY_PEG
      - MARKET_PEG
    PegPriceTypeInput:
      description: Take the price from the order's own side of the book (PRIMARY_PEG) or from the other.
      type: string
      enum:
      - PRIMARY_PEG
      - MARKET_PEG
    PercentPriceBySideFilter:
      description: A band around the reference or average price, one for buys (bid) and one for sells
        (ask).
      type: object
      required:
      - filterType
      - bidMultiplierUp
      - bidMultiplierDown
      - askMultiplierUp
      - askMultiplierDown
      - avgPriceMins
      properties:
        filterType:
          type: string
          const: PERCENT_PRICE_BY_SIDE
          description: The kind of rule.
        bidMultiplierUp:
          type: string
          format: decimal
        bidMultiplierDown:
          type: string
          format: decimal
        askMultiplierUp:
          type: string
          format: decimal
        askMultiplierDown:
          type: string
          format: decimal
        avgPriceMins:
          type: integer
          format: int64
          description: The minutes over which the average price is taken.
    PercentPriceFilter:
      description: How far a price may lie from the reference price, or else from the recent average.
      type: object
      required:
      - filterType
      - multiplierUp
      - multiplierDown
      - avgPriceMins
      properties:
        filterType:
          type: string
          const: PERCENT_PRICE
          description: The kind of rule.
        multiplierUp:
          type: string
          format: decimal
          description: The highest price allowed, as a multiple of the reference price.
        multiplierDown:
          type: string
          format: decimal
          description: The lowest price allowed, as a multiple of the reference price.
        avgPriceMins:
          type: integer
          format: int64
          description: The minutes over which the average price is taken.
    PreventedMatch:
      description: A trade that self-trade prevention stopped. Only a side that lost quantity has a prevented
        quantity.
      type: object
      required:
      - symbol
      - preventedMatchId
      - takerOrderId
      - makerOrderId
      - tradeGroupId
      - selfTradePreventionMode
      - price
      - transactTime
      properties:
        symbol:
          type: string
          description: The market's name.
        preventedMatchId:
          type: integer
          format: int64
          description: The id of the match that was prevented.
        takerOrderId:
          type: integer
          format: int64
        makerSymbol:
          type: string
        makerOrderId:
          type: integer
          format: int64
        tradeGroupId:
          type: integer
          format: int64
          description: The group of accounts that count as one owner.
        selfTradePreventionMode:
          $ref: '#/components/schemas/SelfTradePreventionMode'
          description: What expires when the order meets one of the same owner.
        price:
          type: string
          format: decimal
          description: The price, in the quote asset.
        takerPreventedQuantity:
          type: string
          format: decimal
        makerPreventedQuantity:
          type: string
          format: decimal
        transactTime:
          $ref: '#/components/schemas/Timestamp'
          description: When the matching engine acted.
    PriceFilter:
      description: The range and tick of prices and stop prices. A zero turns that part off.
      type: object
      required:
      - filterType
      - minPrice
      - maxPrice
      - tickSize
      properties:
        filterType:
          type: string
          const: PRICE_FILTER
          description: The kind of rule.
        minPrice:
          type: string
          format: decimal
          description: The lowest price allowed.
        maxPrice:
          type: string
          format: decimal
          description: The highest price allowed.
        tickSize:
          type: string
          format: decimal
          description: The step between allowed prices.
    PriceLevel:
      description: A price in the order book and the quantity resting there.
      x-binance-essential:
      - price
      - quantity
      type: array
      minItems: 2
      prefixItems:
      - type: string
        format: decimal
        x-binance-name: price
        description: The price, in the quote asset.
      - type: string
        format: decimal
        x-binance-name: quantity
        description: The quantity, in the base asset or in contracts.
    RateLimit:
      description: A limit per window of time, with the use so far where the reply reports it.
      type: object
      required:
      - rateLimitType
      - interval
      - intervalNum
      - limit
      properties:
        rateLimitType:
          $ref: '#/components/schemas/RateLimitType'
        interval:
          $ref: '#/components/schemas/RateLimitInterval'
          description: The length of the period.
        intervalNum:
          type: integer
          format: int64
        limit:
          type: integer
          format: int64
        count:
          type: integer
          format: int64
          description: How many there were.
    RateLimitInterval:
      description: The unit of a rate limit's window.
      type: string
      x-extensible-enum:
      - SECOND
      - MINUTE
      - HOUR
      - DAY
    RateLimitType:
      description: What a rate limit counts.
      type: string
      x-extensible-enum:
      - REQUEST_WEIGHT
      - ORDERS
      - RAW_REQUESTS
      - CONNECTIONS
    ReferencePrice:
      description: A market's reference price, which is null while none is set.
      type: object
      required:
      - symbol
      - referencePrice
      - timestamp
      properties:
        symbol:
          type: string
          description: The market's name.
        referencePrice:
          type:
          - string
          - 'null'
          format: decimal
          description: The price against which limits on orders are set.
        timestamp:
          $ref: '#/components/schemas/Timestamp'
          description: The time that it refers to.
    ReferencePriceCalculation:
      description: The source of a reference price. A mean has buckets, and an external source has an
        id.
      type: object
      required:
      - symbol
      - calculationType
      properties:
        symbol:
          type: string
          description: The market's name.
        calculationType:
          $ref: '#/components/schemas/CalculationType'
        bucketCount:
          type: integer
          format: int64
        bucketWidthMs:
          type: integer
          format: int64
        externalCalculationId:
          type: integer
          format: int64
    SelfTradePreventionMode:
      description: What happens when two orders of one account or trade group would match.
      type: string
      x-extensible-enum:
      - NONE
      - EXPIRE_MAKER
      - EXPIRE_TAKER
      - EXPIRE_BOTH
      - DECREMENT
      - TRANSFER
    SelfTradePreventionModeInput:
      description: What happens when two orders of one account or trade group would match.
      type: string
      enum:
      - NONE
      - EXPIRE_MAKER
      - EXPIRE_TAKER
      - EXPIRE_BOTH
      - DECREMENT
      - TRANSFER
    ServerTime:
      description: The exchange's clock.
      x-binance-essential:
      - serverTime
      type: object
      required:
      - serverTime
      properties:
        serverTime:
          $ref: '#/components/schemas/Timestamp'
          description: The exchange's clock.
    Side:
      description: Whether an order buys or sells the base asset.
      type: string
      x-extensible-enum:
      - BUY
      - SELL
    SideInput:
      description: Whether an order buys or sells the base asset.
      type: string
      enum:
      - BUY
      - SELL
    SorGroup:
      description: Markets among which smart order routing may spread an order.
      type: object
      required:
      - baseAsset
      - symbols
      properties:
        baseAsset:
          type: string
          description: The asset that is bought and sold.
        symbols:
          type: array
          items:
            type: string
          description: The markets.
    SymbolCommission:
      description: An account's commission rates in one market.
      type: object
      required:
      - symbol
      - standardCommission
      - taxCommission
      properties:
        symbol:
          type: string
          description: The market's name.
        standardCommission:
          $ref: '#/components/schemas/CommissionRates'
        specialCommission:
          $ref: '#/components/schemas/CommissionRates'
        taxCommission:
          $ref: '#/components/schemas/CommissionRates'
        discount:
          $ref: '#/components/schemas/CommissionDiscount'
    SymbolExecutionRules:
      description: One market's execution rules.
      type: object
      required:
      - symbol
      - rules
      properties:
        symbol:
          type: string
          description: The market's name.
        rules:
          type: array
          items:
            $ref: '#/components/schemas/ExecutionRule'
    SymbolFilter:
      description: A rule for the orders of one market.
      anyOf:
      - $ref: '#/components/schemas/PriceFilter'
      - $ref: '#/components/schemas/PercentPriceFilter'
      - $ref: '#/components/schemas/PercentPriceBySideFilter'
      - $ref: '#/components/schemas/LotSizeFilter'
      - $ref: '#/components/schemas/MarketLotSizeFilter'
      - $ref: '#/components/schemas/MinNotionalFilter'
      - $ref: '#/components/schemas/NotionalFilter'
      - $ref: '#/components/schemas/IcebergPartsFilter'
      - $ref: '#/components/schemas/TrailingDeltaFilter'
      - $ref: '#/components/schemas/MaxPositionFilter'
      - $ref: '#/components/schemas/MaxNumOrdersFilter'
      - $ref: '#/components/schemas/MaxNumAlgoOrdersFilter'
      - $ref: '#/components/schemas/MaxNumIcebergOrdersFilter'
      - $ref: '#/components/schemas/MaxNumOrderAmendsFilter'
      - $ref: '#/components/schemas/MaxNumOrderListsFilter'
      - $ref: '#/components/schemas/TPlusSellFilter'
      - $ref: '#/components/schemas/UnknownSymbolFilter'
      x-binance-tag: filterType
    SymbolInfo:
      description: One market and the rules for its orders.
      x-binance-essential:
      - symbol
      x-binance-skippable: true
      type: object
      required:
      - symbol
      - status
      - baseAsset
      - baseAssetPrecision
      - quoteAsset
      - quotePrecision
      - quoteAssetPrecision
      - baseCommissionPrecision
      - quoteCommissionPrecision
      - orderTypes
      - icebergAllowed
      - ocoAllowed
      - quoteOrderQtyMarketAllowed
      - isSpotTradingAllowed
      - isMarginTradingAllowed
      - filters
      properties:
        symbol:
          type: string
          description: The market's name.
        status:
          $ref: '#/components/schemas/SymbolStatus'
          description: The state that it is in.
        baseAsset:
          type: string
          description: The asset that is bought and sold.
        baseAssetPrecision:
          type: integer
          format: int64
        quoteAsset:
          type: string
          description: The asset in which prices are given.
        quotePrecision:
          type: integer
          format: int64
          description: The older name of `quoteAssetPrecision`.
        quoteAssetPrecision:
          type: integer
          format: int64
        baseCommissionPrecision:
          type: integer
          format: int64
        quoteCommissionPrecision:
          type: integer
          format: int64
        orderTypes:
          type: array
          items:
            $ref: '#/components/schemas/OrderType'
          description: The order types that the market takes.
        icebergAllowed:
          type: boolean
        ocoAllowed:
          type: boolean
        otoAllowed:
          type: boolean
        opoAllowed:
          type: boolean
        marketQuoteNotionalLimitAllowed:
          type: boolean
        limitQuoteNotionalLimitAllowed:
          type: boolean
        quoteOrderQtyMarketAllowed:
          type: boolean
        allowTrailingStop:
          type: boolean
        cancelReplaceAllowed:
          type: boolean
        amendAllowed:
          type: boolean
        pegInstructionsAllowed:
          type: boolean
        isSpotTradingAllowed:
          type: boolean
        isMarginTradingAllowed:
          type: boolean
        filters:
          type: array
          items:
            $ref: '#/components/schemas/SymbolFilter'
          description: The rules that an order must meet.
        permissions:
          type: array
          items:
            type: string
          description: Empty or absent where `permissionSets` is sent.
        permissionSets:
          type: array
          items:
            type: array
            items:
              type: string
          description: An account needs one permission out of each set.
        defaultSelfTradePreventionMode:
          $ref: '#/components/schemas/SelfTradePreventionMode'
        allowedSelfTradePreventionModes:
          type: array
          items:
            $ref: '#/components/schemas/SelfTradePreventionMode'
    SymbolStatus:
      description: Whether a market is open. PRE_TRADING, POST_TRADING and AUCTION_MATCH come from older
        deployments.
      type: string
      x-extensible-enum:
      - TRADING
      - END_OF_DAY
      - HALT
      - BREAK
      - CANCEL_ONLY
      - PRE_TRADING
      - POST_TRADING
      - AUCTION_MATCH
    SymbolStatusInput:
      description: Whether a market is open. PRE_TRADING, POST_TRADING and AUCTION_MATCH come from older
        deployments.
      type: string
      enum:
      - TRADING
      - END_OF_DAY
      - HALT
      - BREAK
      - CANCEL_ONLY
      - PRE_TRADING
      - POST_TRADING
      - AUCTION_MATCH
    TPlusSellFilter:
      description: A restriction on selling that lasts until `endTime`. The exchange does not publish
        its rule.
      type: object
      required:
      - filterType
      properties:
        filterType:
          type: string
          const: T_PLUS_SELL
          description: The kind of rule.
        endTime:
          $ref: '#/components/schemas/Timestamp'
          description: When the period ends.
    Ticker24hr:
      description: Every statistic of the last 24 hours, with the top of the book.
      allOf:
      - $ref: '#/components/schemas/MiniTicker24hr'
      - type: object
        required:
        - priceChange
        - priceChangePercent
        - weightedAvgPrice
        - prevClosePrice
        - lastQty
        - bidPrice
        - bidQty
        - askPrice
        - askQty
        properties:
          priceChange:
            type: string
            format: decimal
            description: The last price less the first.
          priceChangePercent:
            type: string
            format: decimal
            description: The price change, in percent of the first price.
          weightedAvgPrice:
            type: string
            format: decimal
            description: The average price, weighted by volume.
          prevClosePrice:
            type: string
            format: decimal
            description: The last price before the period.
          lastQty:
            type: string
            format: decimal
            description: The quantity of the latest trade.
          bidPrice:
            type: string
            format: decimal
            description: The best price that a buyer offers.
          bidQty:
            type: string
            format: decimal
            description: The quantity at the best bid.
          askPrice:
            type: string
            format: decimal
            description: The best price that a seller asks.
          askQty:
            type: string
            format: decimal
            description: The quantity at the best ask.
    TickerPrice:
      description: The price of a symbol's last trade.
      x-binance-essential:
      - symbol
      - price
      x-binance-skippable: true
      type: object
      required:
      - symbol
      - price
      properties:
        symbol:
          type: string
          description: The market's name.
        price:
          type: string
          format: decimal
          description: The price, in the quote asset.
    TickerTypeInput:
      description: Whether a ticker has every statistic or only prices and volume.
      type: string
      enum:
      - FULL
      - MINI
    TimeInForce:
      description: Rest until cancelled (GTC), take what is there (IOC), or fill whole or not at all (FOK).
      type: string
      x-extensible-enum:
      - GTC
      - IOC
      - FOK
    TimeInForceInput:
      description: Rest until cancelled (GTC), take what is there (IOC), or fill whole or not at all (FOK).
      type: string
      enum:
      - GTC
      - IOC
      - FOK
    Timestamp:
      description: Milliseconds since the Unix epoch.
      type: integer
      format: int64
    Trade:
      description: One public trade.
      x-binance-essential:
      - id
      - price
      - qty
      type: object
      required:
      - id
      - price
      - qty
      - quoteQty
      - time
      - isBuyerMaker
      - isBestMatch
      properties:
        id:
          type: integer
          format: int64
        price:
          type: string
          format: decimal
          description: The price, in the quote asset.
        qty:
          type: string
          format: decimal
          description: The quantity, in the base asset or in contracts.
        quoteQty:
          type: string
          format: decimal
          description: The worth, in the quote asset.
        time:
          $ref: '#/components/schemas/Timestamp'
          description: When it happened.
        isBuyerMaker:
          type: boolean
          description: Whether the buyer's order was resting, so that the seller took.
        isBestMatch:
          type: boolean
          description: Whether the trade was at the best price. The exchange says to ignore it.
    TrailingDeltaFilter:
      description: The range of `trailingDelta`, for triggers above the market and below it.
      type: object
      required:
      - filterType
      - minTrailingAboveDelta
      - maxTrailingAboveDelta
      - minTrailingBelowDelta
      - maxTrailingBelowDelta
      properties:
        filterType:
          type: string
          const: TRAILING_DELTA
          description: The kind of rule.
        minTrailingAboveDelta:
          type: integer
          format: int64
        maxTrailingAboveDelta:
          type: integer
          format: int64
        minTrailingBelowDelta:
          type: integer
          format: int64
        maxTrailingBelowDelta:
          type: integer
          format: int64
    UnknownAssetFilter:
      description: A kind of AssetFilter that is newer than this document.
      type: object
      required:
      - filterType
      properties:
        filterType:
          type: string
          not:
            enum:
            - MAX_ASSET
      additionalProperties: true
    UnknownExchangeFilter:
      description: A kind of ExchangeFilter that is newer than this document.
      type: object
      required:
      - filterType
      properties:
        filterType:
          type: string
          not:
            enum:
            - EXCHANGE_MAX_NUM_ORDERS
            - EXCHANGE_MAX_NUM_ALGO_ORDERS
            - EXCHANGE_MAX_ALGO_ORDERS
            - EXCHANGE_MAX_NUM_ICEBERG_ORDERS
            - EXCHANGE_MAX_NUM_ORDER_LISTS
      additionalProperties: true
    UnknownSymbolFilter:
      description: A kind of SymbolFilter that is newer than this document.
      type: object
      required:
      - filterType
      properties:
        filterType:
          type: string
          not:
            enum:
            - PRICE_FILTER
            - PERCENT_PRICE
            - PERCENT_PRICE_BY_SIDE
            - LOT_SIZE
            - MARKET_LOT_SIZE
            - MIN_NOTIONAL
            - NOTIONAL
            - ICEBERG_PARTS
            - TRAILING_DELTA
            - MAX_POSITION
            - MAX_NUM_ORDERS
            - MAX_NUM_ALGO_ORDERS
            - MAX_NUM_ICEBERG_ORDERS
            - MAX_NUM_ORDER_AMENDS
            - MAX_NUM_ORDER_LISTS
            - T_PLUS_SELL
      additionalProperties: true
    WindowTicker:
      description: Prices and volume over a window, with the change in price.
      allOf:
      - $ref: '#/components/schemas/MiniTicker24hr'
      - type: object
        required:
        - priceChange
        - priceChangePercent
        - weightedAvgPrice
        properties:
          priceChange:
            type: string
            format: decimal
            description: The last price less the first.
          priceChangePercent:
            type: string
            format: decimal
            description: The price change, in percent of the first price.
          weightedAvgPrice:
            type: string
            format: decimal
            description: The average price, weighted by volume.
    WorkingFloor:
      description: Whether an order is with its own book or with the smart order router.
      type: string
      x-extensible-enum:
      - EXCHANGE
      - SOR
x-binance-product:
  className: Spot
  title: spot
  summary: Spot markets and trading.
  pool: spot
  marketData: spot
  featured: 1
  exported: always
  examples:
  - klines BTCUSDT 1h --chart
  - ticker-price BTCUSDT
  orderRepliesListFills: true
  tradePermission: enableSpotAndMarginTrading
  archiveFolder: spot
  marketOrderTypes:
  - MARKET
  - STOP_LOSS
  - TAKE_PROFIT
  listenKeyPath: /ws/{key}
  userEventsBySubscription:
  - live
  - testnet
  - demo
  - data
x-binance-limits:
  spot-weight:
    charges: weight
    scope: ip
    seconds: 60
    limit: 6000
    type: REQUEST_WEIGHT
    header: X-MBX-USED-WEIGHT-1M
  spot-requests:
    charges: requests
    default: 1
    scope: ip
    seconds: 300
    limit: 300000
    type: RAW_REQUESTS
  spot-orders-10s:
    charges: orders
    scope: account
    seconds: 10
    limit: 50
    type: ORDERS
    header: X-MBX-ORDER-COUNT-10S
  spot-orders-1d:
    charges: orders
    scope: account
    seconds: 86400
    limit: 160000
    type: ORDERS
    header: X-MBX-ORDER-COUNT-1D
x-binance-errors:
- code: -1000
  name: UNKNOWN
  meaning: The server failed without saying why. The request may have run.
- code: -1001
  name: DISCONNECTED
  meaning: A link inside the exchange broke. The request may have run.
- code: -1002
  name: UNAUTHORIZED
  meaning: The caller may not do this.
- code: -1003
  name: TOO_MANY_REQUESTS
  meaning: The weight limit is spent, or the IP is banned for passing it.
- code: -1006
  name: UNEXPECTED_RESP
  meaning: The engine's answer made no sense. The request may have run.
- code: -1007
  name: TIMEOUT
  meaning: The engine did not answer in time. The request may have run.
- code: -1008
  name: SERVER_BUSY
  meaning: The server has too much to do.
- code: -1010
  name: ERROR_MSG_RECEIVED
  meaning: The engine refused. The message says why.
- code: -1013
  name: INVALID_MESSAGE
  meaning: Refused before the engine, most often by a filter.
- code: -1014
  name: UNKNOWN_ORDER_COMPOSITION
  meaning: These order parameters do not go together.
- code: -1015
  name: TOO_MANY_ORDERS
  meaning: The limit on new orders is spent.
- code: -1016
  name: SERVICE_SHUTTING_DOWN
  meaning: The service has been withdrawn.
- code: -1018
  name: PARAM_OVERFLOW
  meaning: A number is too large.
- code: -1020
  name: UNSUPPORTED_OPERATION
  meaning: The exchange does not offer this.
- code: -1021
  name: INVALID_TIMESTAMP
  meaning: The timestamp is too old or ahead of the server's clock.
- code: -1022
  name: INVALID_SIGNATURE
  meaning: The signature does not match the request.
- code: -1033
  name: COMP_ID_IN_USE
  meaning: Another FIX session of the account has this sender id.
- code: -1034
  name: TOO_MANY_CONNECTIONS
  meaning: A limit on connections or attempts is spent.
- code: -1035
  name: LOGGED_OUT
  meaning: The server is ending the FIX session.
- code: -1100
  name: ILLEGAL_CHARS
  meaning: A value does not fit its pattern.
- code: -1101
  name: TOO_MANY_PARAMETERS
  meaning: There are surplus or repeated parameters.
- code: -1102
  name: MANDATORY_PARAM_EMPTY_OR_MALFORMED
  meaning: A needed parameter is missing or unreadable.
- code: -1103
  name: UNKNOWN_PARAM
  meaning: The operation has no such parameter.
- code: -1104
  name: UNREAD_PARAMETERS
  meaning: Some parameters went unused.
- code: -1105
  name: PARAM_EMPTY
  meaning: A parameter has no value.
- code: -1106
  name: PARAM_NOT_REQUIRED
  meaning: A parameter does not apply here.
- code: -1108
  name: BAD_ASSET
  meaning: No such asset.
- code: -1111
  name: BAD_PRECISION
  meaning: A number has too many decimal places.
- code: -1112
  name: NO_DEPTH
  meaning: The book is empty.
- code: -1114
  name: TIF_NOT_REQUIRED
  meaning: This order type takes no time in force.
- code: -1115
  name: INVALID_TIF
  meaning: No such time in force.
- code: -1116
  name: INVALID_ORDER_TYPE
  meaning: No such order type.
- code: -1117
  name: INVALID_SIDE
  meaning: The side is neither BUY nor SELL.
- code: -1118
  name: EMPTY_NEW_CL_ORD_ID
  meaning: newClientOrderId is blank.
- code: -1119
  name: EMPTY_ORG_CL_ORD_ID
  meaning: origClientOrderId is blank.
- code: -1120
  name: BAD_INTERVAL
  meaning: No such kline interval.
- code: -1121
  name: BAD_SYMBOL
  meaning: No such market.
- code: -1122
  name: INVALID_SYMBOLSTATUS
  meaning: Markets cannot be selected by this status.
- code: -1125
  name: INVALID_LISTEN_KEY
  meaning: The listen key is unknown or has expired.
- code: -1127
  name: MORE_THAN_XX_HOURS
  meaning: The time range is too long.
- code: -1128
  name: OPTIONAL_PARAMS_BAD_COMBO
  meaning: These optional parameters do not go together.
- code: -1130
  name: INVALID_PARAMETER
  meaning: A value is not allowed.
- code: -1134
  name: BAD_STRATEGY_TYPE
  meaning: strategyType is under one million.
- code: -1135
  name: INVALID_JSON
  meaning: The request or a value is not JSON.
- code: -1139
  name: INVALID_TICKER_TYPE
  meaning: The ticker type is neither FULL nor MINI.
- code: -1145
  name: INVALID_CANCEL_RESTRICTIONS
  meaning: No such cancel restriction.
- code: -1151
  name: DUPLICATE_SYMBOLS
  meaning: The list names a symbol twice.
- code: -1152
  name: INVALID_SBE_HEADER
  meaning: The SBE header is unreadable.
- code: -1153
  name: UNSUPPORTED_SCHEMA_ID
  meaning: The server lacks this SBE schema.
- code: -1155
  name: SBE_DISABLED
  meaning: SBE is turned off.
- code: -1158
  name: OCO_ORDER_TYPE_REJECTED
  meaning: An OCO leg cannot have this type.
- code: -1160
  name: OCO_ICEBERGQTY_TIMEINFORCE
  meaning: An iceberg leg has to be GTC.
- code: -1161
  name: DEPRECATED_SCHEMA
  meaning: The reply needs a newer SBE schema.
- code: -1165
  name: BUY_OCO_LIMIT_MUST_BE_BELOW
  meaning: A buying OCO needs its limit as the lower leg.
- code: -1166
  name: SELL_OCO_LIMIT_MUST_BE_ABOVE
  meaning: A selling OCO needs its limit as the upper leg.
- code: -1168
  name: BOTH_OCO_ORDERS_CANNOT_BE_LIMIT
  meaning: An OCO needs a leg with a trigger.
- code: -1169
  name: INVALID_TAG_NUMBER
  meaning: No such FIX tag.
- code: -1170
  name: TAG_NOT_DEFINED_IN_MESSAGE
  meaning: A FIX tag does not belong in this message.
- code: -1171
  name: TAG_APPEARS_MORE_THAN_ONCE
  meaning: A FIX tag is repeated.
- code: -1172
  name: TAG_OUT_OF_ORDER
  meaning: A FIX tag is misplaced.
- code: -1173
  name: GROUP_FIELDS_OUT_OF_ORDER
  meaning: A field of a FIX group is misplaced.
- code: -1174
  name: INVALID_COMPONENT
  meaning: A FIX component does not suit the order.
- code: -1175
  name: RESET_SEQ_NUM_SUPPORT
  meaning: A new FIX session has to restart its numbering.
- code: -1176
  name: ALREADY_LOGGED_IN
  meaning: The FIX session logged on twice.
- code: -1177
  name: GARBLED_MESSAGE
  meaning: The FIX message is corrupt.
- code: -1178
  name: BAD_SENDER_COMPID
  meaning: The FIX sender id changed within a session.
- code: -1179
  name: BAD_SEQ_NUM
  meaning: The FIX message is out of sequence.
- code: -1180
  name: EXPECTED_LOGON
  meaning: The FIX session has not logged on.
- code: -1181
  name: TOO_MANY_MESSAGES
  meaning: The limit on messages is spent.
- code: -1182
  name: PARAMS_BAD_COMBO
  meaning: Some fields exclude each other.
- code: -1183
  name: NOT_ALLOWED_IN_DROP_COPY_SESSIONS
  meaning: A FIX drop-copy session cannot do this.
- code: -1184
  name: DROP_COPY_SESSION_NOT_ALLOWED
  meaning: This FIX server takes no drop-copy sessions.
- code: -1185
  name: DROP_COPY_SESSION_REQUIRED
  meaning: This FIX server takes drop-copy sessions alone.
- code: -1186
  name: NOT_ALLOWED_IN_ORDER_ENTRY_SESSIONS
  meaning: A FIX order session cannot do this.
- code: -1187
  name: NOT_ALLOWED_IN_MARKET_DATA_SESSIONS
  meaning: A FIX market-data session cannot do this.
- code: -1188
  name: INCORRECT_NUM_IN_GROUP_COUNT
  meaning: A FIX group's count is wrong.
- code: -1189
  name: DUPLICATE_ENTRIES_IN_A_GROUP
  meaning: A FIX group repeats an entry.
- code: -1190
  name: INVALID_REQUEST_ID
  meaning: The FIX subscription id is taken or unknown.
- code: -1191
  name: TOO_MANY_SUBSCRIPTIONS
  meaning: The connection has its fill of subscriptions, or has this one already.
- code: -1194
  name: INVALID_TIME_UNIT
  meaning: No such time unit.
- code: -1196
  name: BUY_OCO_STOP_LOSS_MUST_BE_ABOVE
  meaning: A buying OCO needs its stop loss as the upper leg.
- code: -1197
  name: SELL_OCO_STOP_LOSS_MUST_BE_BELOW
  meaning: A selling OCO needs its stop loss as the lower leg.
- code: -1198
  name: BUY_OCO_TAKE_PROFIT_MUST_BE_BELOW
  meaning: A buying OCO needs its take profit as the lower leg.
- code: -1199
  name: SELL_OCO_TAKE_PROFIT_MUST_BE_ABOVE
  meaning: A selling OCO needs its take profit as the upper leg.
- code: -1210
  name: INVALID_PEG_PRICE_TYPE
  meaning: No such peg.
- code: -1211
  name: INVALID_PEG_OFFSET_TYPE
  meaning: No such unit for a peg's offset.
- code: -1220
  name: SYMBOL_DOES_NOT_MATCH_STATUS
  meaning: The market is not in the state asked for.
- code: -1221
  name: INVALID_SBE_MESSAGE_FIELD
  meaning: An SBE field is wrong or absent.
- code: -1222
  name: OPO_WORKING_MUST_BE_BUY
  meaning: An OPO has to start with a buy.
- code: -1223
  name: OPO_PENDING_MUST_BE_SELL
  meaning: An OPO has to go on with sells.
- code: -1224
  name: WORKING_PARAM_REQUIRED
  meaning: The list's first order lacks a field.
- code: -1225
  name: PENDING_PARAM_NOT_REQUIRED
  meaning: A pending order has a field that does not apply.
- code: -2010
  name: NEW_ORDER_REJECTED
  meaning: The engine refused the order, as for lack of funds or a client id in use.
- code: -2011
  name: CANCEL_REJECTED
  meaning: The engine refused the cancel, as for an order that is not open.
- code: -2013
  name: NO_SUCH_ORDER
  meaning: The order was not found. A very new one may not show yet.
- code: -2014
  name: BAD_API_KEY_FMT
  meaning: The API key is missing or misshapen.
- code: -2015
  name: REJECTED_MBX_KEY
  meaning: The key is unknown, barred from this IP, or lacks the permission.
- code: -2016
  name: NO_TRADING_WINDOW
  meaning: The market has no statistics for this window.
- code: -2021
  name: CANCEL_REPLACE_PARTIALLY_FAILED
  meaning: Of the cancel and the new order, just one went through.
- code: -2022
  name: CANCEL_REPLACE_FAILED
  meaning: Neither the cancel nor the new order went through.
- code: -2026
  name: ORDER_ARCHIVED
  meaning: The order ended unfilled over 90 days ago and is no longer served.
- code: -2035
  name: SUBSCRIPTION_ACTIVE
  meaning: The connection already gets this account's events.
- code: -2036
  name: SUBSCRIPTION_INACTIVE
  meaning: There is no such subscription to account events.
- code: -2038
  name: ORDER_AMEND_REJECTED
  meaning: The engine refused the amendment.
- code: -2039
  name: CLIENT_ORDER_ID_INVALID
  meaning: The two ids belong to different orders.
- code: -2042
  name: MAXIMUM_SUBSCRIPTION_IDS
  meaning: The connection has run out of subscription ids.
- code: -2043
  name: NO_REFERENCE_PRICE
  meaning: No reference price is set for the market.
