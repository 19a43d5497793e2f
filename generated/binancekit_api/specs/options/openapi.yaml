openapi: '3.1.0'
info:
  title: Binance options REST API (unofficial)
  version: '0.1.0'
  description: An unofficial description of the European options, written from the exchange's public documents.
    Binance neither maintains nor endorses it. Ids exceed 2^53, so a JSON parser that reads every number
    as a double corrupts them.
  license:
    name: MIT
    identifier: MIT
servers:
- url: https://eapi.binance.com
  x-binance-env: live
- url: https://demo-fapi.binance.com
  x-binance-env: demo
- url: https://demo-fapi.binance.com
  x-binance-env: testnet
tags:
- name: General
  description: Connectivity, the clock and trading rules.
- name: Market
  description: Public market data.
- name: Trade
  description: Placing, finding and cancelling orders.
- name: Account
  description: Balances, positions, fills and exercises.
- name: MarketMaker
  description: Protections that pull a market maker's orders.
- name: BlockTrade
  description: Trades agreed between two accounts outside the book.
- name: UserStream
  description: Keys for the account's event stream.
paths:
  /eapi/v1/marginAccount:
    get:
      operationId: account
      tags:
      - Account
      summary: The account's balances, margins and greeks.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        weight: 3
      security:
      - apiKey: []
      parameters:
      - name: recvWindow
        in: query
        description: For how many milliseconds after its timestamp the request stays valid.
        schema:
          type: integer
          format: int64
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
                asset:
                - asset: USDT
                  marginBalance: '4849.70'
                  equity: '5000.94'
                  available: '4849.70'
                  initialMargin: '0'
                  maintMargin: '0'
                  unrealizedPNL: '1.24'
                  adjustedEquity: '4849.70'
                greek:
                - underlying: BTCUSDT
                  delta: '0.052'
                  gamma: '0.000011'
                  theta: '-4.81'
                  vega: '3.02'
                time: 1766000000000
                canTrade: true
                canDeposit: true
                canWithdraw: true
                reduceOnly: false
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /eapi/v1/position:
    get:
      operationId: positions
      tags:
      - Account
      summary: The account's positions, in one option or all.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        weight: 5
      security:
      - apiKey: []
      parameters:
      - name: symbol
        in: query
        description: The option, as BASE-YYMMDD-STRIKE-C for a call or -P for a put. Leave it out for
          every option.
        schema:
          type: string
        example: BTC-301227-60000-C
      - name: recvWindow
        in: query
        description: For how many milliseconds after its timestamp the request stays valid.
        schema:
          type: integer
          format: int64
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
          description: The positions.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/Position'
              example:
              - symbol: BTC-301227-60000-C
                side: LONG
                quantity: '0.10'
                entryPrice: '1500'
                markPrice: '1512.4'
                markValue: '151.24'
                unrealizedPNL: '1.24'
                strikePrice: '60000'
                expiryDate: 1924588800000
                priceScale: 3
                quantityScale: 2
                optionSide: CALL
                quoteAsset: USDT
                time: 1766000030000
                bidQuantity: '0'
                askQuantity: '0'
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /eapi/v1/commission:
    get:
      operationId: commissionRate
      tags:
      - Account
      summary: The account's fee rates on each underlying.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        weight: 5
      security:
      - apiKey: []
      parameters:
      - name: recvWindow
        in: query
        description: For how many milliseconds after its timestamp the request stays valid.
        schema:
          type: integer
          format: int64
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
                $ref: '#/components/schemas/CommissionRates'
              example:
                commissions:
                - underlying: BTCUSDT
                  makerFee: '0.0002'
                  takerFee: '0.0003'
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /eapi/v1/stock/contract:
    post:
      operationId: signTradfiAgreement
      tags:
      - Account
      summary: Accept the agreement for options on traditional assets, such as stocks.
      x-binance-security: USER_DATA
      x-binance-repeat: never
      x-binance-cost:
        weight: 50
      x-binance-source: sdk
      security:
      - apiKey: []
      parameters:
      - name: recvWindow
        in: query
        description: For how many milliseconds after its timestamp the request stays valid.
        schema:
          type: integer
          format: int64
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
          description: The agreement is signed.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Acknowledgement'
              example:
                code: 200
                msg: success
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /eapi/v1/block/order/create:
    post:
      operationId: newBlockOrder
      tags:
      - BlockTrade
      summary: Offer a block trade, which the other party accepts by its key.
      x-binance-security: TRADE
      x-binance-repeat: never
      x-binance-cost:
        weight: 5
      x-binance-urgent: true
      security:
      - apiKey: []
      parameters:
      - name: liquidity
        in: query
        required: true
        description: Your role in the trade.
        schema:
          $ref: '#/components/schemas/LiquidityInput'
        example: TAKER
      - name: legs
        in: query
        required: true
        description: What to trade. The exchange takes one leg.
        x-binance-encoding: json
        content:
          application/json:
            schema:
              type: array
              minItems: 1
              items:
                $ref: '#/components/schemas/NewBlockLeg'
            example:
            - symbol: BTC-301227-60000-C
              side: BUY
              type: LIMIT
              quantity: '25'
              price: '1510'
      - name: recvWindow
        in: query
        description: For how many milliseconds after its timestamp the request stays valid.
        schema:
          type: integer
          format: int64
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
          description: The block order.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/BlockOrder'
              example:
                blockTradeSettlementKey: 5f0c2a1e-0000-4000-8000-00000000b10c
                liquidity: TAKER
                status: RECEIVED
                createTime: 1766000000000
                expireTime: 1766001800000
                legs:
                - symbol: BTC-301227-60000-C
                  side: BUY
                  quantity: '25'
                  price: '1510'
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
    put:
      operationId: extendBlockOrder
      tags:
      - BlockTrade
      summary: Keep a block order open for the next 30 minutes.
      x-binance-security: TRADE
      x-binance-repeat: never
      x-binance-cost:
        weight: 5
      security:
      - apiKey: []
      parameters:
      - name: blockOrderMatchingKey
        in: query
        required: true
        description: The block order's key, which replies call blockTradeSettlementKey.
        schema:
          type: string
        example: 5f0c2a1e-0000-4000-8000-00000000b10c
      - name: recvWindow
        in: query
        description: For how many milliseconds after its timestamp the request stays valid.
        schema:
          type: integer
          format: int64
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
          description: The block order.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/BlockOrder'
              example:
                blockTradeSettlementKey: 5f0c2a1e-0000-4000-8000-00000000b10c
                liquidity: TAKER
                status: RECEIVED
                createTime: 1766000000000
                expireTime: 1766001800000
                legs:
                - symbol: BTC-301227-60000-C
                  side: BUY
                  quantity: '25'
                  price: '1510'
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
    delete:
      operationId: cancelBlockOrder
      tags:
      - BlockTrade
      summary: Withdraw a block order.
      x-binance-security: TRADE
      x-binance-repeat: never
      x-binance-cost:
        weight: 5
      x-binance-urgent: true
      security:
      - apiKey: []
      parameters:
      - name: blockOrderMatchingKey
        in: query
        required: true
        description: The block order's key, which replies call blockTradeSettlementKey.
        schema:
          type: string
        example: 5f0c2a1e-0000-4000-8000-00000000b10c
      - name: recvWindow
        in: query
        description: For how many milliseconds after its timestamp the request stays valid.
        schema:
          type: integer
          format: int64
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
          description: The order is withdrawn.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Empty'
              example: {}
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /eapi/v1/block/order/execute:
    get:
      operationId: getBlockOrder
      tags:
      - BlockTrade
      summary: A block order as the party who may accept it sees it.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        weight: 5
      security:
      - apiKey: []
      parameters:
      - name: blockOrderMatchingKey
        in: query
        required: true
        description: The block order's key, which replies call blockTradeSettlementKey.
        schema:
          type: string
        example: 5f0c2a1e-0000-4000-8000-00000000b10c
      - name: recvWindow
        in: query
        description: For how many milliseconds after its timestamp the request stays valid.
        schema:
          type: integer
          format: int64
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
          description: The block order.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/BlockOrder'
              example:
                blockTradeSettlementKey: 5f0c2a1e-0000-4000-8000-00000000b10c
                liquidity: TAKER
                status: RECEIVED
                createTime: 1766000000000
                expireTime: 1766001800000
                legs:
                - symbol: BTC-301227-60000-C
                  side: BUY
                  quantity: '25'
                  price: '1510'
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
    post:
      operationId: acceptBlockOrder
      tags:
      - BlockTrade
      summary: Accept another account's block order, which makes the trade.
      x-binance-security: TRADE
      x-binance-repeat: never
      x-binance-cost:
        weight: 5
      x-binance-urgent: true
      security:
      - apiKey: []
      parameters:
      - name: blockOrderMatchingKey
        in: query
        required: true
        description: The block order's key, which replies call blockTradeSettlementKey.
        schema:
          type: string
        example: 5f0c2a1e-0000-4000-8000-00000000b10c
      - name: recvWindow
        in: query
        description: For how many milliseconds after its timestamp the request stays valid.
        schema:
          type: integer
          format: int64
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
          description: The block order.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/BlockOrder'
              example:
                blockTradeSettlementKey: 5f0c2a1e-0000-4000-8000-00000000b10c
                liquidity: TAKER
                status: RECEIVED
                createTime: 1766000000000
                expireTime: 1766001800000
                legs:
                - symbol: BTC-301227-60000-C
                  side: BUY
                  quantity: '25'
                  price: '1510'
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /eapi/v1/block/order/orders:
    get:
      operationId: blockOrders
      tags:
      - BlockTrade
      summary: The account's block orders.
      x-binance-security: TRADE
      x-binance-repeat: safe
      x-binance-cost:
        weight: 5
      security:
      - apiKey: []
      parameters:
      - name: blockOrderMatchingKey
        in: query
        required: false
        description: The block order's key, which replies call blockTradeSettlementKey.
        schema:
          type: string
        example: 5f0c2a1e-0000-4000-8000-00000000b10c
      - name: underlying
        in: query
        description: The pair that the options are on, in upper case. Leave it out for every pair.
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
      - name: recvWindow
        in: query
        description: For how many milliseconds after its timestamp the request stays valid.
        schema:
          type: integer
          format: int64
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
          description: The block orders.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/BlockOrder'
              example:
              - blockTradeSettlementKey: 5f0c2a1e-0000-4000-8000-00000000b10c
                liquidity: TAKER
                status: RECEIVED
                createTime: 1766000000000
                expireTime: 1766001800000
                legs:
                - symbol: BTC-301227-60000-C
                  side: BUY
                  quantity: '25'
                  price: '1510'
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /eapi/v1/block/user-trades:
    get:
      operationId: myBlockTrades
      tags:
      - BlockTrade
      summary: The account's block trades.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        weight: 5
      security:
      - apiKey: []
      parameters:
      - name: underlying
        in: query
        description: The pair that the options are on, in upper case. Leave it out for every pair.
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
      - name: recvWindow
        in: query
        description: For how many milliseconds after its timestamp the request stays valid.
        schema:
          type: integer
          format: int64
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
          description: The trades.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/MyBlockTrade'
              example:
              - parentOrderId: 4700000000000009001
                crossType: USER_BLOCK
                blockTradeSettlementKey: 5f0c2a1e-0000-4000-8000-00000000b10c
                legs:
                - id: 2400000000000007501
                  tradeId: 9
                  orderId: 4700000000000009003
                  symbol: BTC-301227-60000-C
                  orderSide: BUY
                  orderType: PREV_QUOTED
                  orderStatus: FILLED
                  orderPrice: 1510
                  orderQuantity: 25
                  executedQty: 25
                  executedAmount: 37750
                  fee: 112.5
                  tradePrice: 1510
                  tradeQty: 25
                  commission: 112.5
                  liquidity: TAKER
                  createTime: 1766000060000
                  updateTime: 1766000060000
                  tradeTime: 1766000060000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /eapi/v1/exchangeInfo:
    get:
      operationId: exchangeInfo
      tags:
      - General
      summary: Every listed option with its trading rules, and the rate limits.
      description: Options are listed and expire all day, so a kept copy goes stale.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost:
        weight: 1
      security: []
      parameters: []
      responses:
        '200':
          description: The options and limits.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ExchangeInfo'
              example:
                timezone: UTC
                serverTime: 1766000000000
                optionContracts:
                - baseAsset: BTC
                  quoteAsset: USDT
                  underlying: BTCUSDT
                  settleAsset: USDT
                optionAssets:
                - name: USDT
                optionSymbols:
                - symbol: BTC-301227-60000-C
                  underlying: BTCUSDT
                  side: CALL
                  strikePrice: '60000'
                  expiryDate: 1924588800000
                  unit: 1
                  quoteAsset: USDT
                  status: TRADING
                  minQty: '0.01'
                  maxQty: '200'
                  priceScale: 3
                  quantityScale: 2
                  liquidationFeeRate: '0.002'
                  initialMargin: '0.15'
                  maintenanceMargin: '0.075'
                  minInitialMargin: '0.1'
                  minMaintenanceMargin: '0.05'
                  filters:
                  - filterType: PRICE_FILTER
                    minPrice: '5'
                    maxPrice: '200000'
                    tickSize: '5'
                  - filterType: LOT_SIZE
                    minQty: '0.01'
                    maxQty: '200'
                    stepSize: '0.01'
                rateLimits:
                - rateLimitType: REQUEST_WEIGHT
                  interval: MINUTE
                  intervalNum: 1
                  limit: 2400
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /eapi/v1/ping:
    get:
      operationId: ping
      tags:
      - General
      summary: Check that the API answers.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost:
        weight: 1
      security: []
      parameters: []
      responses:
        '200':
          description: The API is reachable.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Empty'
              example: {}
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /eapi/v1/time:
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
          description: The time now.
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
  /eapi/v1/listenKey:
    post:
      operationId: newListenKey
      tags:
      - UserStream
      summary: Get a key to the account's event stream, good for 60 minutes.
      description: If the account has a live key, that one is renewed and returned.
      x-binance-security: USER_STREAM
      x-binance-repeat: never
      x-binance-cost:
        weight: 1
      security:
      - apiKey: []
      parameters: []
      responses:
        '200':
          description: The key.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/NewListenKey'
              example:
                listenKey: exampleListenKey
                expiration: 1766003600000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
    put:
      operationId: renewListenKey
      tags:
      - UserStream
      summary: Keep the account's listen key alive for the next 60 minutes.
      x-binance-security: USER_STREAM
      x-binance-repeat: never
      x-binance-cost:
        weight: 1
      security:
      - apiKey: []
      parameters: []
      responses:
        '200':
          description: The key is renewed.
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
      summary: End the account's listen key, and every stream that uses it.
      x-binance-security: USER_STREAM
      x-binance-repeat: never
      x-binance-cost:
        weight: 1
      security:
      - apiKey: []
      parameters: []
      responses:
        '200':
          description: The key is closed.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Empty'
              example: {}
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /eapi/v1/mmp:
    get:
      operationId: mmp
      tags:
      - MarketMaker
      summary: An underlying's market maker protection.
      x-binance-security: TRADE
      x-binance-repeat: safe
      x-binance-cost:
        weight: 1
      security:
      - apiKey: []
      parameters:
      - name: underlying
        in: query
        required: true
        description: The pair that the options are on, in upper case.
        schema:
          type: string
        example: BTCUSDT
      - name: recvWindow
        in: query
        description: For how many milliseconds after its timestamp the request stays valid.
        schema:
          type: integer
          format: int64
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
          description: The protection as it stands.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/MarketMakerProtection'
              example:
                underlyingId: 1
                underlying: BTCUSDT
                windowTimeInMilliseconds: 2000
                frozenTimeInMilliseconds: 60000
                qtyLimit: '10'
                deltaLimit: '4.5'
                lastTriggerTime: 0
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /eapi/v1/mmpSet:
    post:
      operationId: setMmp
      tags:
      - MarketMaker
      summary: Set market maker protection, which pulls the orders placed with isMmp when they fill too
        fast.
      x-binance-security: TRADE
      x-binance-repeat: never
      x-binance-cost:
        weight: 1
      security:
      - apiKey: []
      parameters:
      - name: underlying
        in: query
        required: true
        description: The pair that the options are on, in upper case.
        schema:
          type: string
        example: BTCUSDT
      - name: windowTimeInMilliseconds
        in: query
        required: true
        description: The span over which fills are added up.
        schema:
          type: integer
          format: int64
          minimum: 1
          maximum: 5000
        example: 2000
      - name: frozenTimeInMilliseconds
        in: query
        required: true
        description: How long such orders are refused afterwards. With zero, until resetMmp.
        schema:
          type: integer
          format: int64
          minimum: 0
        example: 60000
      - name: qtyLimit
        in: query
        required: true
        description: The contracts filled within the span that set it off.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
        example: '10'
      - name: deltaLimit
        in: query
        required: true
        description: The net delta filled within the span that sets it off.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
        example: '4.5'
      - name: recvWindow
        in: query
        description: For how many milliseconds after its timestamp the request stays valid.
        schema:
          type: integer
          format: int64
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
          description: The protection as it stands.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/MarketMakerProtection'
              example:
                underlyingId: 1
                underlying: BTCUSDT
                windowTimeInMilliseconds: 2000
                frozenTimeInMilliseconds: 60000
                qtyLimit: '10'
                deltaLimit: '4.5'
                lastTriggerTime: 0
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /eapi/v1/mmpReset:
    post:
      operationId: resetMmp
      tags:
      - MarketMaker
      summary: End the freeze that market maker protection began.
      x-binance-security: TRADE
      x-binance-repeat: never
      x-binance-cost:
        weight: 1
      security:
      - apiKey: []
      parameters:
      - name: underlying
        in: query
        required: true
        description: The pair that the options are on, in upper case.
        schema:
          type: string
        example: BTCUSDT
      - name: recvWindow
        in: query
        description: For how many milliseconds after its timestamp the request stays valid.
        schema:
          type: integer
          format: int64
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
          description: The protection as it stands.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/MarketMakerProtection'
              example:
                underlyingId: 1
                underlying: BTCUSDT
                windowTimeInMilliseconds: 2000
                frozenTimeInMilliseconds: 60000
                qtyLimit: '10'
                deltaLimit: '4.5'
                lastTriggerTime: 0
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /eapi/v1/countdownCancelAll:
    post:
      operationId: setCancelCountdown
      tags:
      - MarketMaker
      summary: Have an underlying's open orders cancelled unless renewCancelCountdown keeps being called.
      description: The exchange checks about once a second, so leave some slack.
      x-binance-security: TRADE
      x-binance-repeat: never
      x-binance-cost:
        weight: 1
      x-binance-urgent: true
      security:
      - apiKey: []
      parameters:
      - name: underlying
        in: query
        required: true
        description: The pair that the options are on, in upper case.
        schema:
          type: string
        example: BTCUSDT
      - name: countdownTime
        in: query
        required: true
        description: Milliseconds until the orders are cancelled, 5000 or more. Zero stops the countdown.
        schema:
          type: integer
          format: int64
          minimum: 0
        example: 120000
      - name: recvWindow
        in: query
        description: For how many milliseconds after its timestamp the request stays valid.
        schema:
          type: integer
          format: int64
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
          description: The countdown.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CancelCountdown'
              example:
                underlying: BTCUSDT
                countdownTime: 120000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
    get:
      operationId: cancelCountdown
      tags:
      - MarketMaker
      summary: The countdown that is set on an underlying's open orders.
      x-binance-security: TRADE
      x-binance-repeat: safe
      x-binance-cost:
        weight: 1
      security:
      - apiKey: []
      parameters:
      - name: underlying
        in: query
        description: The pair that the options are on, in upper case. Leave it out for every pair.
        schema:
          type: string
        example: BTCUSDT
      - name: recvWindow
        in: query
        description: For how many milliseconds after its timestamp the request stays valid.
        schema:
          type: integer
          format: int64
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
          description: The countdown.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CancelCountdown'
              example:
                underlying: BTCUSDT
                countdownTime: 120000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /eapi/v1/countdownCancelAllHeartBeat:
    post:
      operationId: renewCancelCountdown
      tags:
      - MarketMaker
      summary: Start the countdowns of some underlyings afresh.
      x-binance-security: TRADE
      x-binance-repeat: never
      x-binance-cost:
        weight: 10
      x-binance-urgent: true
      security:
      - apiKey: []
      parameters:
      - name: underlyings
        in: query
        required: true
        description: The pairs whose countdowns to renew.
        x-binance-encoding: comma
        schema:
          type: array
          minItems: 1
          items:
            type: string
        example:
        - BTCUSDT
        style: form
        explode: false
      - name: recvWindow
        in: query
        description: For how many milliseconds after its timestamp the request stays valid.
        schema:
          type: integer
          format: int64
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
          description: The ones that were renewed.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RenewedCountdowns'
              example:
                underlyings:
                - BTCUSDT
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /eapi/v1/depth:
    get:
      operationId: depth
      tags:
      - Market
      summary: An option's order book.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost:
        weight:
        - when:
            limit:
              max: 50
          cost: 1
        - when:
            limit:
              max: 100
          cost: 5
        - when:
            limit:
              max: 500
          cost: 10
        - cost: 20
      security: []
      parameters:
      - name: symbol
        in: query
        required: true
        description: The option, as BASE-YYMMDD-STRIKE-C for a call or -P for a put.
        schema:
          type: string
        example: BTC-301227-60000-C
      - name: limit
        in: query
        description: Price levels on each side.
        schema:
          type: integer
          format: int64
          default: 100
          enum:
          - 10
          - 20
          - 50
          - 100
          - 500
          - 1000
      responses:
        '200':
          description: The book.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Depth'
              example:
                lastUpdateId: 912
                T: 1766000000000
                bids:
                - - '1500.000'
                  - '2.40'
                asks:
                - - '1525.000'
                  - '0.75'
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /eapi/v1/trades:
    get:
      operationId: trades
      tags:
      - Market
      summary: An option's latest trades in the book.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost:
        weight: 5
      security: []
      parameters:
      - name: symbol
        in: query
        required: true
        description: The option, as BASE-YYMMDD-STRIKE-C for a call or -P for a put.
        schema:
          type: string
        example: BTC-301227-60000-C
      - name: limit
        in: query
        description: The most trades to return.
        schema:
          type: integer
          format: int64
          default: 100
          minimum: 1
          maximum: 500
      responses:
        '200':
          description: The trades.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/Trade'
              example:
              - id: 2400000000000007421
                tradeId: 74
                symbol: BTC-301227-60000-C
                price: '1525.000'
                qty: '0.20'
                quoteQty: '305.000'
                side: 1
                time: 1766000000000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /eapi/v1/blockTrades:
    get:
      operationId: blockTrades
      tags:
      - Market
      summary: The latest block trades.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost:
        weight: 5
      security: []
      parameters:
      - name: symbol
        in: query
        description: The option, as BASE-YYMMDD-STRIKE-C for a call or -P for a put. Leave it out for
          every option.
        schema:
          type: string
        example: BTC-301227-60000-C
      - name: limit
        in: query
        description: The most trades to return.
        schema:
          type: integer
          format: int64
          default: 100
          minimum: 1
          maximum: 500
      responses:
        '200':
          description: The trades.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/Trade'
              example:
              - id: 2400000000000007421
                tradeId: 74
                symbol: BTC-301227-60000-C
                price: '1525.000'
                qty: '0.20'
                quoteQty: '305.000'
                side: 1
                time: 1766000000000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /eapi/v1/klines:
    get:
      operationId: klines
      tags:
      - Market
      summary: An option's candlesticks; the latest unless a time is given.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost:
        weight: 1
      x-binance-paging:
        time: open_time
        key:
        - open_time
        maxRows: 1500
        stream: kline
      security: []
      parameters:
      - name: symbol
        in: query
        required: true
        description: The option, as BASE-YYMMDD-STRIKE-C for a call or -P for a put.
        schema:
          type: string
        example: BTC-301227-60000-C
      - name: interval
        in: query
        required: true
        description: The time that each kline spans.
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
      - name: limit
        in: query
        description: The most klines to return.
        schema:
          type: integer
          format: int64
          default: 500
          minimum: 1
          maximum: 1500
      responses:
        '200':
          description: Klines, oldest first.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/Kline'
              example:
              - - 1765999980000
                - '1500.000'
                - '1525.000'
                - '1500.000'
                - '1525.000'
                - '0.30'
                - 1766000039999
                - '455.000'
                - 2
                - '0.20'
                - '305.000'
                - '0'
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /eapi/v1/order:
    post:
      operationId: newOrder
      tags:
      - Trade
      summary: Place a limit order.
      x-binance-security: TRADE
      x-binance-repeat: reconcile
      x-binance-cost:
        weight: 0
        orders: 1
      x-binance-reconcile:
        kind: place
        clientId: clientOrderId
        lookup: getOrder
        query:
          symbol: symbol
          clientOrderId: clientOrderId
        created: createTime
        same:
          side: side
          price: price
          quantity: quantity
      security:
      - apiKey: []
      parameters:
      - name: symbol
        in: query
        required: true
        description: The option, as BASE-YYMMDD-STRIKE-C for a call or -P for a put.
        schema:
          type: string
        example: BTC-301227-60000-C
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
        description: How the order executes.
        schema:
          $ref: '#/components/schemas/OrderTypeInput'
        example: LIMIT
      - name: quantity
        in: query
        required: true
        description: How many contracts to trade.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
        example: '0.10'
      - name: price
        in: query
        description: The limit price of one contract, which a LIMIT order needs.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
        example: '1500'
      - name: timeInForce
        in: query
        description: How long the order works.
        schema:
          $ref: '#/components/schemas/TimeInForceInput'
          default: GTC
      - name: reduceOnly
        in: query
        description: Only ever shrink the position.
        schema:
          type: boolean
      - name: postOnly
        in: query
        description: Refuse the order if it would take.
        schema:
          type: boolean
      - name: newOrderRespType
        in: query
        description: With RESULT, an order that cannot rest is reported in its final state.
        schema:
          $ref: '#/components/schemas/OrderResponseTypeInput'
          default: ACK
      - name: clientOrderId
        in: query
        description: Your own id for the order. It need be unique only among open orders.
        schema:
          type: string
      - name: isMmp
        in: query
        description: Put the order under market maker protection.
        schema:
          type: boolean
      - name: selfTradePreventionMode
        in: query
        description: What expires if the order meets one of your own.
        schema:
          $ref: '#/components/schemas/SelfTradePreventionModeInput'
      - name: recvWindow
        in: query
        description: For how many milliseconds after its timestamp the request stays valid.
        schema:
          type: integer
          format: int64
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
          description: The order as accepted or, with RESULT, as matched.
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
                $ref: '#/components/schemas/Order'
              example:
                orderId: 4700000000000008801
                symbol: BTC-301227-60000-C
                status: NEW
                clientOrderId: hedge-1
                price: '1500.000'
                quantity: '0.10'
                executedQty: '0.00'
                avgPrice: '0'
                side: BUY
                type: LIMIT
                timeInForce: GTC
                reduceOnly: false
                mmp: false
                createTime: 1766000000000
                updateTime: 1766000000000
                priceScale: 3
                quantityScale: 2
                optionSide: CALL
                quoteAsset: USDT
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
    get:
      operationId: getOrder
      tags:
      - Trade
      summary: Look up one order.
      description: Orders that were cancelled or refused with no fill are forgotten 3 days after they
        were placed.
      x-binance-security: TRADE
      x-binance-repeat: safe
      x-binance-cost:
        weight: 1
      security:
      - apiKey: []
      parameters:
      - name: symbol
        in: query
        required: true
        description: The option, as BASE-YYMMDD-STRIKE-C for a call or -P for a put.
        schema:
          type: string
        example: BTC-301227-60000-C
      - name: orderId
        in: query
        description: The exchange's id for the order. Send this or clientOrderId.
        schema:
          type: integer
          format: int64
        example: 4700000000000008801
      - name: clientOrderId
        in: query
        description: Your own id for the order. Send this or orderId.
        schema:
          type: string
      - name: recvWindow
        in: query
        description: For how many milliseconds after its timestamp the request stays valid.
        schema:
          type: integer
          format: int64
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
                orderId: 4700000000000008801
                symbol: BTC-301227-60000-C
                status: NEW
                clientOrderId: hedge-1
                price: '1500.000'
                quantity: '0.10'
                executedQty: '0.00'
                avgPrice: '0'
                side: BUY
                type: LIMIT
                timeInForce: GTC
                reduceOnly: false
                mmp: false
                createTime: 1766000000000
                updateTime: 1766000000000
                priceScale: 3
                quantityScale: 2
                optionSide: CALL
                quoteAsset: USDT
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
    delete:
      operationId: cancelOrder
      tags:
      - Trade
      summary: Cancel one open order.
      x-binance-security: TRADE
      x-binance-repeat: reconcile
      x-binance-cost:
        weight: 1
      x-binance-reconcile:
        kind: cancel
        lookup: getOrder
        query:
          symbol: symbol
          orderId: orderId
          clientOrderId: clientOrderId
        done:
          status:
          - CANCELED
          - CANCELLED
        reply:
          createDate: createTime
      security:
      - apiKey: []
      parameters:
      - name: symbol
        in: query
        required: true
        description: The option, as BASE-YYMMDD-STRIKE-C for a call or -P for a put.
        schema:
          type: string
        example: BTC-301227-60000-C
      - name: orderId
        in: query
        description: The exchange's id for the order. Send this or clientOrderId.
        schema:
          type: integer
          format: int64
        example: 4700000000000008801
      - name: clientOrderId
        in: query
        description: Your own id for the order. Send this or orderId.
        schema:
          type: string
      - name: recvWindow
        in: query
        description: For how many milliseconds after its timestamp the request stays valid.
        schema:
          type: integer
          format: int64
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
                $ref: '#/components/schemas/CanceledOrder'
              example:
                orderId: 4700000000000008801
                symbol: BTC-301227-60000-C
                status: CANCELED
                clientOrderId: hedge-1
                price: '1500.000'
                quantity: '0.10'
                executedQty: '0.00'
                avgPrice: '0'
                side: BUY
                type: LIMIT
                timeInForce: GTC
                reduceOnly: false
                mmp: false
                createDate: 1766000000000
                updateTime: 1766000060000
                priceScale: 3
                quantityScale: 2
                optionSide: CALL
                quoteAsset: USDT
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /eapi/v1/batchOrders:
    post:
      operationId: newBatchOrders
      tags:
      - Trade
      summary: Place up to ten orders, each of which succeeds or fails alone.
      description: The orders may reach the book in any sequence.
      x-binance-security: TRADE
      x-binance-repeat: reconcile
      x-binance-cost:
        weight: 5
        orders:
        - cost: 1
          each: orders
      x-binance-reconcile:
        kind: place
        clientId: clientOrderId
        lookup: getOrder
        query:
          symbol: symbol
          clientOrderId: clientOrderId
        created: createTime
        same:
          side: side
          price: price
          quantity: quantity
        items:
        - orders
      security:
      - apiKey: []
      parameters:
      - name: orders
        in: query
        required: true
        description: The orders to place.
        x-binance-encoding: json
        content:
          application/json:
            schema:
              type: array
              minItems: 1
              maxItems: 10
              items:
                $ref: '#/components/schemas/BatchOrder'
            example:
            - symbol: BTC-301227-60000-C
              side: BUY
              type: LIMIT
              quantity: '0.10'
              price: '1500'
            - symbol: BTC-301227-60000-C
              side: BUY
              type: LIMIT
              quantity: '0.10'
              price: '1495'
      - name: recvWindow
        in: query
        description: For how many milliseconds after its timestamp the request stays valid.
        schema:
          type: integer
          format: int64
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
          description: An order or an error for each item.
          content:
            application/json:
              schema:
                type: array
                items:
                  anyOf:
                  - $ref: '#/components/schemas/Order'
                  - $ref: '#/components/schemas/Error'
              example:
              - orderId: 4700000000000008801
                symbol: BTC-301227-60000-C
                status: NEW
                clientOrderId: hedge-1
                price: '1500.000'
                quantity: '0.10'
                executedQty: '0.00'
                avgPrice: '0'
                side: BUY
                type: LIMIT
                timeInForce: GTC
                reduceOnly: false
                mmp: false
                createTime: 1766000000000
                updateTime: 1766000000000
                priceScale: 3
                quantityScale: 2
                optionSide: CALL
                quoteAsset: USDT
              - code: -2027
                msg: Not enough margin.
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
    delete:
      operationId: cancelBatchOrders
      tags:
      - Trade
      summary: Cancel several orders on one option, each of which succeeds or fails alone.
      x-binance-security: TRADE
      x-binance-repeat: reconcile
      x-binance-cost:
        weight: 5
      x-binance-reconcile:
        kind: cancel
        items:
        - orderIds
        - clientOrderIds
        lookup: getOrder
        query:
          symbol: symbol
          orderId: orderIds
          clientOrderId: clientOrderIds
        done:
          status:
          - CANCELED
          - CANCELLED
      security:
      - apiKey: []
      parameters:
      - name: symbol
        in: query
        required: true
        description: The option, as BASE-YYMMDD-STRIKE-C for a call or -P for a put.
        schema:
          type: string
        example: BTC-301227-60000-C
      - name: orderIds
        in: query
        description: The exchange's ids for the orders. Send this or clientOrderIds.
        x-binance-encoding: json
        content:
          application/json:
            schema:
              type: array
              minItems: 1
              items:
                type: integer
                format: int64
            example:
            - 4700000000000008801
            - 4700000000000008803
      - name: clientOrderIds
        in: query
        description: Your own ids for the orders. Send this or orderIds.
        x-binance-encoding: json
        content:
          application/json:
            schema:
              type: array
              minItems: 1
              items:
                type: string
      - name: recvWindow
        in: query
        description: For how many milliseconds after its timestamp the request stays valid.
        schema:
          type: integer
          format: int64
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
          description: An order or an error for each id.
          content:
            application/json:
              schema:
                type: array
                items:
                  anyOf:
                  - $ref: '#/components/schemas/Order'
                  - $ref: '#/components/schemas/Error'
              example:
              - orderId: 4700000000000008801
                symbol: BTC-301227-60000-C
                status: CANCELED
                clientOrderId: hedge-1
                price: '1500.000'
                quantity: '0.10'
                executedQty: '0.00'
                avgPrice: '0'
                side: BUY
                type: LIMIT
                timeInForce: GTC
                reduceOnly: false
                mmp: false
                createTime: 1766000000000
                updateTime: 1766000000000
                priceScale: 3
                quantityScale: 2
                optionSide: CALL
                quoteAsset: USDT
              - code: -2013
                msg: No such order.
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /eapi/v1/openOrders:
    get:
      operationId: openOrders
      tags:
      - Trade
      summary: The open orders on one option or all.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        weight:
        - when:
            symbol: present
          cost: 1
        - cost: 40
      security:
      - apiKey: []
      parameters:
      - name: symbol
        in: query
        description: The option, as BASE-YYMMDD-STRIKE-C for a call or -P for a put. Leave it out for
          every option.
        schema:
          type: string
        example: BTC-301227-60000-C
      - name: orderId
        in: query
        description: The first order to return.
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
      - name: recvWindow
        in: query
        description: For how many milliseconds after its timestamp the request stays valid.
        schema:
          type: integer
          format: int64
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
          description: The orders.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/Order'
              example:
              - orderId: 4700000000000008801
                symbol: BTC-301227-60000-C
                status: NEW
                clientOrderId: hedge-1
                price: '1500.000'
                quantity: '0.10'
                executedQty: '0.00'
                avgPrice: '0'
                side: BUY
                type: LIMIT
                timeInForce: GTC
                reduceOnly: false
                mmp: false
                createTime: 1766000000000
                updateTime: 1766000000000
                priceScale: 3
                quantityScale: 2
                optionSide: CALL
                quoteAsset: USDT
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /eapi/v1/historyOrders:
    get:
      operationId: finishedOrders
      tags:
      - Trade
      summary: An option's orders that have ended, from the last 5 days.
      x-binance-security: TRADE
      x-binance-repeat: safe
      x-binance-cost:
        weight: 3
      x-binance-paging:
        time: createTime
        key:
        - orderId
        cursor: orderId
        maxRows: 1000
        retentionMs: 432000000
      security:
      - apiKey: []
      parameters:
      - name: symbol
        in: query
        required: true
        description: The option, as BASE-YYMMDD-STRIKE-C for a call or -P for a put.
        schema:
          type: string
        example: BTC-301227-60000-C
      - name: orderId
        in: query
        description: The first order to return.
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
          default: 100
          minimum: 1
          maximum: 1000
      - name: recvWindow
        in: query
        description: For how many milliseconds after its timestamp the request stays valid.
        schema:
          type: integer
          format: int64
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
          description: The orders.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/Order'
              example:
              - orderId: 4700000000000008801
                symbol: BTC-301227-60000-C
                status: CANCELED
                clientOrderId: hedge-1
                price: '1500.000'
                quantity: '0.10'
                executedQty: '0.00'
                avgPrice: '0'
                side: BUY
                type: LIMIT
                timeInForce: GTC
                reduceOnly: false
                mmp: false
                createTime: 1766000000000
                updateTime: 1766000000000
                priceScale: 3
                quantityScale: 2
                optionSide: CALL
                quoteAsset: USDT
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /eapi/v1/allOpenOrders:
    delete:
      operationId: cancelOpenOrders
      tags:
      - Trade
      summary: Cancel every open order on one option.
      x-binance-security: TRADE
      x-binance-repeat: never
      x-binance-cost:
        weight: 1
      x-binance-urgent: true
      security:
      - apiKey: []
      parameters:
      - name: symbol
        in: query
        required: true
        description: The option, as BASE-YYMMDD-STRIKE-C for a call or -P for a put.
        schema:
          type: string
        example: BTC-301227-60000-C
      - name: recvWindow
        in: query
        description: For how many milliseconds after its timestamp the request stays valid.
        schema:
          type: integer
          format: int64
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
          description: The orders are cancelled.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Acknowledgement'
              example:
                code: 0
                msg: success
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /eapi/v1/allOpenOrdersByUnderlying:
    delete:
      operationId: cancelUnderlyingOrders
      tags:
      - Trade
      summary: Cancel every open order on every option of one underlying.
      x-binance-security: TRADE
      x-binance-repeat: never
      x-binance-cost:
        weight: 5
      x-binance-urgent: true
      security:
      - apiKey: []
      parameters:
      - name: underlying
        in: query
        required: true
        description: The pair that the options are on, in upper case.
        schema:
          type: string
        example: BTCUSDT
      - name: recvWindow
        in: query
        description: For how many milliseconds after its timestamp the request stays valid.
        schema:
          type: integer
          format: int64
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
          description: The orders are cancelled.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Acknowledgement'
              example:
                code: 0
                msg: success
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /eapi/v1/mark:
    get:
      operationId: markPrice
      tags:
      - Market
      summary: Mark price, implied volatilities and greeks of one option or all.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost:
        weight: 5
      security: []
      parameters:
      - name: symbol
        in: query
        description: The option, as BASE-YYMMDD-STRIKE-C for a call or -P for a put. Leave it out for
          every option.
        schema:
          type: string
        example: BTC-301227-60000-C
      responses:
        '200':
          description: A list, even for one option.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/MarkPrice'
              example:
              - symbol: BTC-301227-60000-C
                markPrice: '1512.400'
                bidIV: '0.495'
                askIV: '0.505'
                markIV: '0.5'
                delta: '0.52'
                theta: '-48.1'
                gamma: '0.00011'
                vega: '30.2'
                highPriceLimit: '3020'
                lowPriceLimit: '755'
                riskFreeInterest: '0.04'
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /eapi/v1/index:
    get:
      operationId: indexPrice
      tags:
      - Market
      summary: An underlying's spot index.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost:
        weight: 1
      security: []
      parameters:
      - name: underlying
        in: query
        required: true
        description: The pair that the options are on, in upper case.
        schema:
          type: string
        example: BTCUSDT
      responses:
        '200':
          description: The index.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/IndexPrice'
              example:
                time: 1766000000000
                indexPrice: '60012.5'
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /eapi/v1/ticker:
    get:
      operationId: ticker24hr
      tags:
      - Market
      summary: The last 24 hours, and the best prices, of one option or all.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost:
        weight:
        - when:
            symbol: present
          cost: 1
        - cost: 40
      security: []
      parameters:
      - name: symbol
        in: query
        description: The option, as BASE-YYMMDD-STRIKE-C for a call or -P for a put. Leave it out for
          every option.
        schema:
          type: string
        example: BTC-301227-60000-C
      responses:
        '200':
          description: A list, even for one option.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/Ticker24hr'
              example:
              - symbol: BTC-301227-60000-C
                priceChange: '25'
                priceChangePercent: '0.0167'
                lastPrice: '1525'
                lastQty: '0.2'
                open: '1500'
                high: '1525'
                low: '1500'
                volume: '0.3'
                amount: '455'
                bidPrice: '1500'
                askPrice: '1525'
                openTime: 1765999990000
                closeTime: 1766000000000
                firstTradeId: 73
                tradeCount: 2
                strikePrice: '60000'
                exercisePrice: '60012.5'
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /eapi/v1/openInterest:
    get:
      operationId: openInterest
      tags:
      - Market
      summary: Open interest of each option on one asset and expiry.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost:
        weight: 0
      security: []
      parameters:
      - name: underlyingAsset
        in: query
        required: true
        description: The base asset alone, such as BTC.
        schema:
          type: string
        example: BTC
      - name: expiration
        in: query
        required: true
        description: The day of expiry, as YYMMDD.
        schema:
          type: string
        example: '301227'
      responses:
        '200':
          description: One row for each option.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/OpenInterest'
              example:
              - symbol: BTC-301227-60000-C
                sumOpenInterest: '12.5'
                sumOpenInterestUsd: '750156.25'
                timestamp: 1766000000000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /eapi/v1/exerciseHistory:
    get:
      operationId: exerciseHistory
      tags:
      - Market
      summary: How expired options were settled.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost:
        weight: 3
      x-binance-paging:
        time: expiryDate
        key:
        - symbol
        maxRows: 100
        require:
        - underlying
      security: []
      parameters:
      - name: underlying
        in: query
        description: The pair that the options are on, in upper case. Leave it out for every pair.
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
      - name: limit
        in: query
        description: The most rows to return.
        schema:
          type: integer
          format: int64
          default: 100
          minimum: 1
          maximum: 100
      responses:
        '200':
          description: One row for each option.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/Exercise'
              example:
              - symbol: BTC-251217-58000-C
                strikePrice: '58000'
                realStrikePrice: '59410.2'
                expiryDate: 1765958400000
                strikeResult: REALISTIC_VALUE_STRICKEN
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /eapi/v1/userTrades:
    get:
      operationId: myTrades
      tags:
      - Account
      summary: The account's fills on an option, from the last 90 days.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        weight: 5
      x-binance-paging:
        time: time
        key:
        - id
        maxRows: 1000
        retentionMs: 7776000000
        omit:
        - fromId
      security:
      - apiKey: []
      parameters:
      - name: symbol
        in: query
        required: true
        description: The option, as BASE-YYMMDD-STRIKE-C for a call or -P for a put.
        schema:
          type: string
        example: BTC-301227-60000-C
      - name: fromId
        in: query
        description: The first fill to return.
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
          default: 100
          minimum: 1
          maximum: 1000
      - name: recvWindow
        in: query
        description: For how many milliseconds after its timestamp the request stays valid.
        schema:
          type: integer
          format: int64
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
          description: The fills.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/MyTrade'
              example:
              - id: 2400000000000007423
                tradeId: 75
                orderId: 4700000000000008801
                symbol: BTC-301227-60000-C
                price: '1500.000'
                quantity: '0.10'
                fee: '-0.30'
                realizedProfit: '0'
                side: BUY
                type: LIMIT
                liquidity: MAKER
                time: 1766000030000
                priceScale: 3
                quantityScale: 2
                optionSide: CALL
                quoteAsset: USDT
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /eapi/v1/bill:
    get:
      operationId: bills
      tags:
      - Account
      summary: Every change to the account's balance, from the last 90 days.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        weight: 1
      x-binance-paging:
        time: createDate
        key:
        - id
        - type
        maxRows: 1000
        retentionMs: 7776000000
        omit:
        - recordId
      security:
      - apiKey: []
      parameters:
      - name: currency
        in: query
        required: true
        description: The asset. The exchange takes only USDT.
        schema:
          type: string
        example: USDT
      - name: recordId
        in: query
        description: The first row to return.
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
          default: 100
          minimum: 1
          maximum: 1000
      - name: recvWindow
        in: query
        description: For how many milliseconds after its timestamp the request stays valid.
        schema:
          type: integer
          format: int64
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
          description: The changes.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/Bill'
              example:
              - id: 1200000000000000511
                asset: USDT
                amount: '-150.00'
                type: CONTRACT
                symbol: BTC-301227-60000-C
                createDate: 1766000030000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /eapi/v1/exerciseRecord:
    get:
      operationId: myExercises
      tags:
      - Account
      summary: How the account's expired positions were settled.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        weight: 5
      x-binance-paging:
        time: createDate
        key:
        - id
        maxRows: 1000
      security:
      - apiKey: []
      parameters:
      - name: symbol
        in: query
        description: The option, as BASE-YYMMDD-STRIKE-C for a call or -P for a put. Leave it out for
          every option.
        schema:
          type: string
        example: BTC-301227-60000-C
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
          default: 1000
          minimum: 1
          maximum: 1000
      - name: recvWindow
        in: query
        description: For how many milliseconds after its timestamp the request stays valid.
        schema:
          type: integer
          format: int64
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
          description: The settlements.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/MyExercise'
              example:
              - id: 1200000000000000077
                currency: USDT
                symbol: BTC-251217-58000-C
                exercisePrice: '58000'
                quantity: '0.10'
                amount: '141.02'
                fee: '0.89'
                createDate: 1765958400000
                priceScale: 3
                quantityScale: 2
                optionSide: CALL
                positionSide: LONG
                quoteAsset: USDT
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
      description: An options account's funds and risk.
      x-binance-essential:
      - asset
      type: object
      required:
      - asset
      - greek
      - time
      - canTrade
      - canDeposit
      - canWithdraw
      - reduceOnly
      properties:
        asset:
          type: array
          items:
            $ref: '#/components/schemas/AccountAsset'
          x-binance-name: assets
          description: One entry for each asset.
        greek:
          type: array
          items:
            $ref: '#/components/schemas/Greeks'
          x-binance-name: greeks
          description: How the positions' worth responds to the market, for each underlying.
        time:
          $ref: '#/components/schemas/Timestamp'
          description: When it happened.
        canTrade:
          type: boolean
          description: Whether the account may trade.
        canDeposit:
          type: boolean
          description: Whether the account may deposit.
        canWithdraw:
          type: boolean
          description: Whether the account may withdraw.
        reduceOnly:
          type: boolean
          description: Whether the account may only shrink its positions.
        tradeGroupId:
          type: integer
          format: int64
          description: The accounts among which self-trades are prevented.
    AccountAsset:
      description: The account's funds in one asset.
      x-binance-essential:
      - asset
      - marginBalance
      type: object
      required:
      - asset
      - marginBalance
      - equity
      - available
      - initialMargin
      - maintMargin
      - unrealizedPNL
      - adjustedEquity
      properties:
        asset:
          type: string
          description: The asset's ticker.
        marginBalance:
          type: string
          format: decimal
          description: The wallet's balance.
        equity:
          type: string
          format: decimal
          description: The balance plus the positions' value.
        available:
          type: string
          format: decimal
        initialMargin:
          type: string
          format: decimal
          description: The margin that positions and open orders need.
        maintMargin:
          type: string
          format: decimal
          description: The margin below which liquidation begins.
        unrealizedPNL:
          type: string
          format: decimal
          description: The profit or loss at the mark price.
        adjustedEquity:
          type: string
          format: decimal
          description: The balance plus the value of the long positions that count as margin.
    Acknowledgement:
      description: Word that a request succeeded. It has the shape of an error, with a code that is not
        negative.
      type: object
      required:
      - code
      - msg
      properties:
        code:
          type:
          - integer
          - string
          format: int64
        msg:
          type: string
          description: The exchange's message.
    AssetInfo:
      description: An asset that an options account can hold.
      type: object
      required:
      - name
      properties:
        name:
          type: string
    BatchOrder:
      description: One order of a batch, under newOrder's rules.
      type: object
      required:
      - symbol
      - side
      - type
      - quantity
      properties:
        symbol:
          type: string
          description: The market's name.
        side:
          $ref: '#/components/schemas/SideInput'
          description: Whether it buys or sells.
        type:
          $ref: '#/components/schemas/OrderTypeInput'
          description: The kind.
        quantity:
          type: string
          format: decimal
          description: The quantity, in the base asset or in contracts.
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
        price:
          type: string
          format: decimal
          description: The price, in the quote asset.
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
        timeInForce:
          $ref: '#/components/schemas/TimeInForceInput'
          description: How long the order lasts.
        reduceOnly:
          type: boolean
          description: Whether the order can only shrink a position.
        postOnly:
          type: boolean
        newOrderRespType:
          $ref: '#/components/schemas/OrderResponseTypeInput'
        clientOrderId:
          type: string
          description: The caller's id for the order.
        isMmp:
          type: boolean
        selfTradePreventionMode:
          $ref: '#/components/schemas/SelfTradePreventionModeInput'
          description: What expires when the order meets one of the same owner.
    Bill:
      description: One change to the account's balance.
      x-binance-essential:
      - id
      - amount
      type: object
      required:
      - id
      - asset
      - amount
      - type
      - createDate
      properties:
        id:
          type: integer
          format: int64
        asset:
          type: string
          description: The asset's ticker.
        amount:
          type: string
          format: decimal
          description: Negative when funds leave.
        type:
          $ref: '#/components/schemas/BillType'
          description: The kind.
        symbol:
          type: string
          description: The option that it concerns. Older rows may lack it.
        createDate:
          $ref: '#/components/schemas/Timestamp'
          x-binance-name: create_time
          description: When it was created.
    BillType:
      description: Why a balance changed. CONTRACT is a premium paid or received.
      type: string
      x-extensible-enum:
      - CONTRACT
      - FEE
      - TRANSFER
      - EXERCISE_PNL
      - EXERCISE_FEE
    BlockLeg:
      description: One option in a block order.
      type: object
      required:
      - symbol
      - side
      - quantity
      - price
      properties:
        symbol:
          type: string
          description: The market's name.
        side:
          $ref: '#/components/schemas/Side'
          description: Whether it buys or sells.
        quantity:
          type: string
          format: decimal
          description: The quantity, in the base asset or in contracts.
        price:
          type: string
          format: decimal
          description: The price, in the quote asset.
    BlockOrder:
      description: An offer of a block trade.
      x-binance-essential:
      - blockTradeSettlementKey
      - status
      type: object
      required:
      - blockTradeSettlementKey
      - liquidity
      - status
      - expireTime
      - legs
      properties:
        blockTradeSettlementKey:
          type: string
          description: What requests call blockOrderMatchingKey.
        liquidity:
          $ref: '#/components/schemas/Liquidity'
        status:
          type: string
          description: RECEIVED while it waits, and ACCEPTED once it has traded.
        createTime:
          $ref: '#/components/schemas/Timestamp'
          description: When it was created.
        expireTime:
          $ref: '#/components/schemas/Timestamp'
        legs:
          type: array
          items:
            $ref: '#/components/schemas/BlockLeg'
    CancelCountdown:
      description: The countdown on an underlying's open orders. One that is off is not reported.
      type: object
      properties:
        underlying:
          type: string
          description: The pair whose price it follows.
        countdownTime:
          type: integer
          format: int64
          description: Milliseconds.
    CanceledOrder:
      description: An order just cancelled.
      allOf:
      - $ref: '#/components/schemas/OrderBase'
      - type: object
        required:
        - createDate
        properties:
          createDate:
            $ref: '#/components/schemas/Timestamp'
            x-binance-name: create_time
            x-binance-former-names:
            - createTime
            description: When it was created.
    CommissionRate:
      description: The fee rates on one underlying, as fractions.
      type: object
      required:
      - underlying
      - makerFee
      - takerFee
      properties:
        underlying:
          type: string
          description: The pair whose price it follows.
        makerFee:
          type: string
          format: decimal
        takerFee:
          type: string
          format: decimal
    CommissionRates:
      description: The account's fee rates.
      type: object
      required:
      - commissions
      properties:
        commissions:
          type: array
          items:
            $ref: '#/components/schemas/CommissionRate'
    Depth:
      description: The order book at one update id, best prices first.
      x-binance-essential:
      - lastUpdateId
      - bids
      - asks
      type: object
      required:
      - lastUpdateId
      - T
      - bids
      - asks
      properties:
        lastUpdateId:
          type: integer
          format: int64
          description: The id of the last change to the book that this holds.
        T:
          $ref: '#/components/schemas/Timestamp'
          x-binance-name: transaction_time
          description: When the matching engine made the change.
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
    ExchangeInfo:
      description: The exchange's options, their underlyings and the limits.
      x-binance-essential:
      - optionSymbols
      type: object
      required:
      - timezone
      - serverTime
      - optionContracts
      - optionAssets
      - optionSymbols
      - rateLimits
      properties:
        timezone:
          type: string
        serverTime:
          $ref: '#/components/schemas/Timestamp'
          description: The exchange's clock.
        optionContracts:
          type: array
          items:
            $ref: '#/components/schemas/UnderlyingInfo'
          x-binance-name: underlyings
        optionAssets:
          type: array
          items:
            $ref: '#/components/schemas/AssetInfo'
          x-binance-name: assets
          description: One entry for each asset.
        optionSymbols:
          type: array
          items:
            $ref: '#/components/schemas/SymbolInfo'
          x-binance-name: symbols
          description: The markets.
        rateLimits:
          type: array
          items:
            $ref: '#/components/schemas/RateLimit'
          description: The limits on requests and orders.
    Exercise:
      description: How one option was settled.
      x-binance-essential:
      - symbol
      - expiryDate
      type: object
      required:
      - symbol
      - strikePrice
      - realStrikePrice
      - expiryDate
      - strikeResult
      properties:
        symbol:
          type: string
          description: The market's name.
        strikePrice:
          type: string
          format: decimal
          description: The price at which it is exercised.
        realStrikePrice:
          type: string
          format: decimal
          description: The underlying's settlement price.
        expiryDate:
          $ref: '#/components/schemas/Timestamp'
          description: When the option expires.
        strikeResult:
          $ref: '#/components/schemas/StrikeResult'
    Greeks:
      description: The account's greeks on one underlying.
      type: object
      required:
      - underlying
      - delta
      - gamma
      - theta
      - vega
      properties:
        underlying:
          type: string
          description: The pair whose price it follows.
        delta:
          type: string
          format: decimal
          description: The change in worth for a unit of the underlying's price.
        gamma:
          type: string
          format: decimal
          description: The change in delta for a unit of the underlying's price.
        theta:
          type: string
          format: decimal
          description: The change in worth as time passes.
        vega:
          type: string
          format: decimal
          description: The change in worth as volatility rises.
    IndexPrice:
      description: An underlying's spot index.
      x-binance-essential:
      - indexPrice
      type: object
      required:
      - time
      - indexPrice
      properties:
        time:
          $ref: '#/components/schemas/Timestamp'
          description: When it happened.
        indexPrice:
          type: string
          format: decimal
          description: The underlying's price, averaged over several exchanges.
    Kline:
      description: One candlestick, identified by its open time.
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
      description: The time that one kline spans.
      type: string
      enum:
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
    Liquidity:
      description: Whether a party's order rested (MAKER) or took (TAKER).
      type: string
      x-extensible-enum:
      - MAKER
      - TAKER
    LiquidityInput:
      description: Whether a party's order rested (MAKER) or took (TAKER).
      type: string
      enum:
      - MAKER
      - TAKER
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
      description: The range of quantities, in steps counted from the minimum.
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
    MarkPrice:
      description: An option's fair value, with its volatilities and greeks.
      x-binance-essential:
      - symbol
      - markPrice
      x-binance-skippable: true
      type: object
      required:
      - symbol
      - markPrice
      - bidIV
      - askIV
      - markIV
      - delta
      - theta
      - gamma
      - vega
      - highPriceLimit
      - lowPriceLimit
      - riskFreeInterest
      properties:
        symbol:
          type: string
          description: The market's name.
        markPrice:
          type: string
          format: decimal
          description: The price at which positions are valued and liquidated.
        bidIV:
          type: string
          format: decimal
          description: The volatility that the best bid implies. Negative if there is none.
        askIV:
          type: string
          format: decimal
          description: The volatility that the best ask implies. Negative if there is none.
        markIV:
          type: string
          format: decimal
          description: The volatility that the mark price implies; 0.5 is 50%.
        delta:
          type: string
          format: decimal
          description: The change in worth for a unit of the underlying's price.
        theta:
          type: string
          format: decimal
          description: The change in worth as time passes.
        gamma:
          type: string
          format: decimal
          description: The change in delta for a unit of the underlying's price.
        vega:
          type: string
          format: decimal
          description: The change in worth as volatility rises.
        highPriceLimit:
          type: string
          format: decimal
          description: The most that a buy may bid at present.
        lowPriceLimit:
          type: string
          format: decimal
          description: The least that a sale may ask at present.
        riskFreeInterest:
          type: string
          format: decimal
          description: The interest rate used to price the option.
    MarketMakerProtection:
      description: The thresholds at which an underlying's protected orders are pulled.
      type: object
      required:
      - underlyingId
      - underlying
      - windowTimeInMilliseconds
      - frozenTimeInMilliseconds
      - qtyLimit
      - deltaLimit
      - lastTriggerTime
      properties:
        underlyingId:
          type: integer
          format: int64
        underlying:
          type: string
          description: The pair whose price it follows.
        windowTimeInMilliseconds:
          type: integer
          format: int64
        frozenTimeInMilliseconds:
          type: integer
          format: int64
        qtyLimit:
          type: string
          format: decimal
        deltaLimit:
          type: string
          format: decimal
        lastTriggerTime:
          $ref: '#/components/schemas/Timestamp'
          description: Zero if it has never fired.
    MyBlockTrade:
      description: One block trade of the account.
      x-binance-essential:
      - legs
      type: object
      required:
      - parentOrderId
      - crossType
      - blockTradeSettlementKey
      - legs
      properties:
        parentOrderId:
          type:
          - integer
          - string
          format: int64
        crossType:
          type: string
          description: How the parties met, such as USER_BLOCK.
        blockTradeSettlementKey:
          type: string
        legs:
          type: array
          items:
            $ref: '#/components/schemas/MyBlockTradeLeg'
    MyBlockTradeLeg:
      description: One leg of a block trade, as an order and its fill.
      type: object
      required:
      - id
      - tradeId
      - orderId
      - symbol
      - orderSide
      - orderType
      - orderStatus
      - orderPrice
      - orderQuantity
      - executedQty
      - executedAmount
      - fee
      - tradePrice
      - tradeQty
      - commission
      - liquidity
      - createTime
      - updateTime
      - tradeTime
      properties:
        id:
          type:
          - integer
          - string
          format: int64
        tradeId:
          type: integer
          format: int64
          description: The trade's id within its symbol.
        orderId:
          type:
          - integer
          - string
          format: int64
          description: The exchange's id for the order, within its symbol.
        symbol:
          type: string
          description: The market's name.
        orderSide:
          $ref: '#/components/schemas/Side'
        orderType:
          type: string
          description: The kind of order.
        orderStatus:
          $ref: '#/components/schemas/OrderStatus'
        orderPrice:
          type: number
          format: decimal
        orderQuantity:
          type: number
          format: decimal
        executedQty:
          type: number
          format: decimal
          description: The quantity filled so far.
        executedAmount:
          type: number
          format: decimal
          description: In the quote asset.
        fee:
          type: number
          format: decimal
        tradePrice:
          type: number
          format: decimal
        tradeQty:
          type: number
          format: decimal
        commission:
          type: number
          format: decimal
          description: The fee.
        liquidity:
          $ref: '#/components/schemas/Liquidity'
        createTime:
          $ref: '#/components/schemas/Timestamp'
          description: When it was created.
        updateTime:
          $ref: '#/components/schemas/Timestamp'
          description: When it last changed.
        tradeTime:
          $ref: '#/components/schemas/Timestamp'
          description: When the trade was made.
    MyExercise:
      description: The settlement of one expired position.
      x-binance-essential:
      - id
      - symbol
      - amount
      type: object
      required:
      - id
      - currency
      - symbol
      - exercisePrice
      - quantity
      - amount
      - fee
      - createDate
      - priceScale
      - quantityScale
      - optionSide
      - positionSide
      - quoteAsset
      properties:
        id:
          type:
          - integer
          - string
          format: int64
        currency:
          type: string
        symbol:
          type: string
          description: The market's name.
        exercisePrice:
          type: string
          format: decimal
        quantity:
          type: string
          format: decimal
          description: The quantity, in the base asset or in contracts.
        amount:
          type: string
          format: decimal
          description: What the settlement paid.
        fee:
          type: string
          format: decimal
        createDate:
          $ref: '#/components/schemas/Timestamp'
          x-binance-name: create_time
          description: When it was created.
        priceScale:
          type: integer
          format: int64
          description: Decimals in a price.
        quantityScale:
          type: integer
          format: int64
          description: Decimals in a quantity.
        optionSide:
          $ref: '#/components/schemas/OptionSide'
          description: Whether it is a call or a put.
        positionSide:
          $ref: '#/components/schemas/PositionSide'
          description: LONG or SHORT in hedge mode, and otherwise BOTH.
        quoteAsset:
          type: string
          description: The asset in which prices are given.
    MyTrade:
      description: One fill of the account's order.
      x-binance-essential:
      - id
      - orderId
      - price
      - quantity
      type: object
      required:
      - id
      - tradeId
      - orderId
      - symbol
      - price
      - quantity
      - fee
      - realizedProfit
      - side
      - type
      - liquidity
      - time
      - priceScale
      - quantityScale
      - optionSide
      - quoteAsset
      properties:
        id:
          type: integer
          format: int64
          description: Unique to this fill.
        tradeId:
          type: integer
          format: int64
          description: The trade's number within its option.
        orderId:
          type: integer
          format: int64
          description: The exchange's id for the order, within its symbol.
        symbol:
          type: string
          description: The market's name.
        price:
          type: string
          format: decimal
          description: The price, in the quote asset.
        quantity:
          type: string
          format: decimal
          description: The quantity, in the base asset or in contracts.
        fee:
          type: string
          format: decimal
          description: Negative when it is charged.
        realizedProfit:
          type: string
          format: decimal
        side:
          $ref: '#/components/schemas/Side'
          description: Whether it buys or sells.
        type:
          $ref: '#/components/schemas/OrderType'
          description: The kind.
        liquidity:
          $ref: '#/components/schemas/Liquidity'
        time:
          $ref: '#/components/schemas/Timestamp'
          description: When it happened.
        priceScale:
          type: integer
          format: int64
          description: Decimals in a price.
        quantityScale:
          type: integer
          format: int64
          description: Decimals in a quantity.
        optionSide:
          $ref: '#/components/schemas/OptionSide'
          description: Whether it is a call or a put.
        quoteAsset:
          type: string
          description: The asset in which prices are given.
    NewBlockLeg:
      description: One option to trade in a block order.
      type: object
      required:
      - symbol
      - side
      - type
      - quantity
      properties:
        symbol:
          type: string
          description: The market's name.
        side:
          $ref: '#/components/schemas/SideInput'
          description: Whether it buys or sells.
        type:
          $ref: '#/components/schemas/OrderTypeInput'
          description: The kind.
        quantity:
          type: string
          format: decimal
          description: The quantity, in the base asset or in contracts.
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
        price:
          type: string
          format: decimal
          description: The price, in the quote asset.
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
    NewListenKey:
      description: The key that opens an account's event stream, and when it runs out.
      allOf:
      - $ref: '#/components/schemas/ListenKey'
      - type: object
        properties:
          expiration:
            $ref: '#/components/schemas/Timestamp'
    OpenInterest:
      description: The contracts outstanding in one option.
      x-binance-essential:
      - symbol
      - sumOpenInterest
      type: object
      required:
      - symbol
      - sumOpenInterest
      - sumOpenInterestUsd
      - timestamp
      properties:
        symbol:
          type: string
          description: The market's name.
        sumOpenInterest:
          type: string
          format: decimal
        sumOpenInterestUsd:
          type: string
          format: decimal
          description: What the open contracts are worth, in dollars.
        timestamp:
          type:
          - integer
          - string
          format: int64
          description: Epoch milliseconds.
    OptionSide:
      description: Whether an option is the right to buy (CALL) or to sell (PUT).
      type: string
      x-extensible-enum:
      - CALL
      - PUT
    Order:
      description: An order on an option.
      allOf:
      - $ref: '#/components/schemas/OrderBase'
      - type: object
        required:
        - createTime
        properties:
          createTime:
            $ref: '#/components/schemas/Timestamp'
            description: When it was created.
    OrderBase:
      description: What every reply about an order holds.
      x-binance-essential:
      - orderId
      - status
      type: object
      required:
      - orderId
      - symbol
      - status
      - clientOrderId
      - price
      - quantity
      - executedQty
      - avgPrice
      - side
      - type
      - timeInForce
      - reduceOnly
      - mmp
      - updateTime
      - priceScale
      - quantityScale
      - optionSide
      - quoteAsset
      properties:
        orderId:
          type: integer
          format: int64
          description: The exchange's id for the order, within its symbol.
        symbol:
          type: string
          description: The market's name.
        status:
          $ref: '#/components/schemas/OrderStatus'
          description: The state that it is in.
        clientOrderId:
          type: string
          description: The caller's id for the order.
        price:
          type: string
          format: decimal
          description: The price, in the quote asset.
        quantity:
          type: string
          format: decimal
          description: In contracts. A finished sale's may be negative.
        executedQty:
          type: string
          format: decimal
          description: In contracts. A finished sale's may be negative.
        avgPrice:
          type: string
          format: decimal
          description: The average price.
        fee:
          type:
          - string
          - number
          format: decimal
        side:
          $ref: '#/components/schemas/Side'
          description: Whether it buys or sells.
        type:
          $ref: '#/components/schemas/OrderType'
          description: The kind.
        timeInForce:
          $ref: '#/components/schemas/TimeInForce'
          description: How long the order lasts.
        reduceOnly:
          type: boolean
          description: Whether the order can only shrink a position.
        postOnly:
          type: boolean
        mmp:
          type: boolean
          description: Whether market maker protection covers the order.
        selfTradePreventionMode:
          $ref: '#/components/schemas/SelfTradePreventionMode'
          description: What expires when the order meets one of the same owner.
        source:
          type: string
          description: Where the order came from, such as API.
        updateTime:
          $ref: '#/components/schemas/Timestamp'
          description: When it last changed.
        priceScale:
          type: integer
          format: int64
          description: Decimals in a price.
        quantityScale:
          type: integer
          format: int64
          description: Decimals in a quantity.
        optionSide:
          $ref: '#/components/schemas/OptionSide'
          description: Whether it is a call or a put.
        quoteAsset:
          type: string
          description: The asset in which prices are given.
    OrderResponseTypeInput:
      description: Whether the reply comes on acceptance (ACK) or after matching (RESULT).
      type: string
      enum:
      - ACK
      - RESULT
    OrderStatus:
      description: Where an order is in its life. ACCEPTED is another name for NEW, and CANCELLED for
        CANCELED.
      type: string
      x-extensible-enum:
      - NEW
      - ACCEPTED
      - PARTIALLY_FILLED
      - FILLED
      - CANCELED
      - CANCELLED
      - REJECTED
      - EXPIRED
      - EXPIRED_IN_MATCH
    OrderType:
      description: How an order executes. Options take only limit orders.
      type: string
      x-extensible-enum:
      - LIMIT
    OrderTypeInput:
      description: How an order executes. Options take only limit orders.
      type: string
      enum:
      - LIMIT
    Position:
      description: The account's holding of one option.
      x-binance-essential:
      - symbol
      - quantity
      type: object
      required:
      - symbol
      - side
      - quantity
      - entryPrice
      - markPrice
      - markValue
      - unrealizedPNL
      - strikePrice
      - expiryDate
      - priceScale
      - quantityScale
      - optionSide
      - quoteAsset
      - time
      - bidQuantity
      - askQuantity
      properties:
        symbol:
          type: string
          description: The market's name.
        side:
          $ref: '#/components/schemas/PositionSide'
          description: Whether it buys or sells.
        quantity:
          type: string
          format: decimal
          description: In contracts; negative if short.
        entryPrice:
          type: string
          format: decimal
          description: The average price at which the position was opened.
        markPrice:
          type: string
          format: decimal
          description: The price at which positions are valued and liquidated.
        markValue:
          type: string
          format: decimal
        unrealizedPNL:
          type: string
          format: decimal
          description: The profit or loss at the mark price.
        strikePrice:
          type: string
          format: decimal
          description: The price at which it is exercised.
        expiryDate:
          $ref: '#/components/schemas/Timestamp'
          description: When the option expires.
        priceScale:
          type: integer
          format: int64
          description: Decimals in a price.
        quantityScale:
          type: integer
          format: int64
          description: Decimals in a quantity.
        optionSide:
          $ref: '#/components/schemas/OptionSide'
          description: Whether it is a call or a put.
        quoteAsset:
          type: string
          description: The asset in which prices are given.
        time:
          $ref: '#/components/schemas/Timestamp'
          description: When it last changed.
        bidQuantity:
          type: string
          format: decimal
          description: The contracts in open buys.
        askQuantity:
          type: string
          format: decimal
          description: The contracts in open sales.
    PositionSide:
      description: Whether the account holds the option (LONG) or has written it (SHORT).
      type: string
      x-extensible-enum:
      - LONG
      - SHORT
    PriceFilter:
      description: The range of prices, in ticks counted from the minimum. A zero turns its part off.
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
    RenewedCountdowns:
      description: The underlyings whose countdown was renewed. One that is missing was not.
      type: object
      required:
      - underlyings
      properties:
        underlyings:
          type: array
          items:
            type: string
    SelfTradePreventionMode:
      description: Which order expires when two of one owner would match.
      type: string
      x-extensible-enum:
      - NONE
      - EXPIRE_TAKER
      - EXPIRE_MAKER
      - EXPIRE_BOTH
    SelfTradePreventionModeInput:
      description: Which order expires when two of one owner would match.
      type: string
      enum:
      - NONE
      - EXPIRE_TAKER
      - EXPIRE_MAKER
      - EXPIRE_BOTH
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
    StrikeResult:
      description: Whether an option was exercised (REALISTIC_VALUE_STRICKEN) or expired worthless.
      type: string
      x-extensible-enum:
      - REALISTIC_VALUE_STRICKEN
      - EXTRINSIC_VALUE_EXPIRED
    SymbolFilter:
      description: One rule that an option's orders must meet.
      anyOf:
      - $ref: '#/components/schemas/PriceFilter'
      - $ref: '#/components/schemas/LotSizeFilter'
      - $ref: '#/components/schemas/UnknownSymbolFilter'
      x-binance-tag: filterType
    SymbolInfo:
      description: One option and its trading rules.
      x-binance-essential:
      - symbol
      x-binance-skippable: true
      type: object
      required:
      - symbol
      - underlying
      - side
      - strikePrice
      - expiryDate
      - unit
      - quoteAsset
      - status
      - minQty
      - maxQty
      - priceScale
      - quantityScale
      - liquidationFeeRate
      - initialMargin
      - maintenanceMargin
      - minInitialMargin
      - minMaintenanceMargin
      - filters
      properties:
        symbol:
          type: string
          description: The market's name.
        underlying:
          type: string
          description: The pair whose price it follows.
        side:
          $ref: '#/components/schemas/OptionSide'
          x-binance-name: option_side
          description: Whether it is a call or a put.
        strikePrice:
          type: string
          format: decimal
          description: The price at which it is exercised.
        expiryDate:
          $ref: '#/components/schemas/Timestamp'
          description: When the option expires.
        unit:
          type: integer
          format: int64
          description: How much of the base asset one contract is on.
        quoteAsset:
          type: string
          description: The asset in which prices are given.
        status:
          type: string
          description: TRADING while it takes orders.
        contractType:
          type: string
          description: Whether the contract is perpetual, or when it is delivered.
        underlyingType:
          type: string
        nakedSell:
          type: boolean
          description: Whether the option may be written.
        minQty:
          type: string
          format: decimal
          description: The smallest quantity allowed.
        maxQty:
          type: string
          format: decimal
          description: The largest quantity allowed.
        priceScale:
          type: integer
          format: int64
          description: Decimals in a price. Not the tick size; see the price filter.
        quantityScale:
          type: integer
          format: int64
          description: Decimals in a quantity.
        liquidationFeeRate:
          type: string
          format: decimal
        initialMargin:
          type: string
          format: decimal
          description: A writer's initial margin as a fraction of the index.
        maintenanceMargin:
          type: string
          format: decimal
          description: A writer's maintenance margin as a fraction of the index.
        minInitialMargin:
          type: string
          format: decimal
          description: The least that the initial fraction falls to out of the money.
        minMaintenanceMargin:
          type: string
          format: decimal
          description: The least that the maintenance fraction falls to out of the money.
        filters:
          type: array
          items:
            $ref: '#/components/schemas/SymbolFilter'
          description: The rules that an order must meet.
    Ticker24hr:
      description: An option's rolling 24 hours.
      x-binance-essential:
      - symbol
      - lastPrice
      x-binance-skippable: true
      type: object
      required:
      - symbol
      - priceChange
      - priceChangePercent
      - lastPrice
      - lastQty
      - open
      - high
      - low
      - volume
      - amount
      - bidPrice
      - askPrice
      - openTime
      - closeTime
      - firstTradeId
      - tradeCount
      - strikePrice
      - exercisePrice
      properties:
        symbol:
          type: string
          description: The market's name.
        priceChange:
          type: string
          format: decimal
          description: The last price less the first.
        priceChangePercent:
          type: string
          format: decimal
          description: The price change, in percent of the first price.
        lastPrice:
          type: string
          format: decimal
          description: The price of the latest trade.
        lastQty:
          type: string
          format: decimal
          description: The quantity of the latest trade.
        open:
          type: string
          format: decimal
          x-binance-name: open_price
          description: The first price of the period.
        high:
          type: string
          format: decimal
          x-binance-name: high_price
          description: The highest price of the period.
        low:
          type: string
          format: decimal
          x-binance-name: low_price
          description: The lowest price of the period.
        volume:
          type: string
          format: decimal
          description: In contracts.
        amount:
          type: string
          format: decimal
          x-binance-name: quote_volume
          description: The volume in the quote asset.
        bidPrice:
          type: string
          format: decimal
          description: The best price that a buyer offers.
        askPrice:
          type: string
          format: decimal
          description: The best price that a seller asks.
        openTime:
          $ref: '#/components/schemas/Timestamp'
          description: When the period begins.
        closeTime:
          $ref: '#/components/schemas/Timestamp'
          description: The last millisecond of the period.
        firstTradeId:
          type: integer
          format: int64
          x-binance-name: first_id
          description: The id of the first trade of the period.
        tradeCount:
          type: integer
          format: int64
          x-binance-name: count
          description: How many there were.
        strikePrice:
          type: string
          format: decimal
          description: The price at which it is exercised.
        exercisePrice:
          type: string
          format: decimal
          description: The index; in the last hour before expiry the estimated settlement price.
    TimeInForce:
      description: How long an order works. GTX rests or is refused, and never takes.
      type: string
      x-extensible-enum:
      - GTC
      - IOC
      - FOK
      - GTX
    TimeInForceInput:
      description: How long an order works. GTX rests or is refused, and never takes.
      type: string
      enum:
      - GTC
      - IOC
      - FOK
      - GTX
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
      - tradeId
      - symbol
      - price
      - qty
      - quoteQty
      - side
      - time
      properties:
        id:
          type: integer
          format: int64
        tradeId:
          type: integer
          format: int64
          description: The trade's number within its option.
        symbol:
          type: string
          description: The market's name.
        price:
          type: string
          format: decimal
          description: The price, in the quote asset.
        qty:
          type: string
          format: decimal
          description: In contracts. A block sale's is negative.
        quoteQty:
          type: string
          format: decimal
          description: The worth, in the quote asset.
        side:
          type: integer
          format: int64
          description: 1 for a buy and -1 for a sale.
        time:
          $ref: '#/components/schemas/Timestamp'
          description: When it happened.
    UnderlyingInfo:
      description: A pair on which options are listed.
      type: object
      required:
      - baseAsset
      - quoteAsset
      - underlying
      - settleAsset
      properties:
        baseAsset:
          type: string
          description: The asset that is bought and sold.
        quoteAsset:
          type: string
          description: The asset in which prices are given.
        underlying:
          type: string
          description: The pair whose price it follows.
        settleAsset:
          type: string
          description: What an exercise pays in.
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
            - LOT_SIZE
      additionalProperties: true
x-binance-product:
  className: Options
  title: options
  summary: European options.
  pool: options
  marketData: options
  examples:
  - index-price BTCUSDT
  - positions --env demo
  tradePermission: enableVanillaOptions
  listenKeyPath: /private/ws/{key}
  bookChainsByPreviousId: true
  rulesSeconds: 60
  oneSidedPriceLimits: true
x-binance-limits:
  options-weight:
    charges: weight
    scope: ip
    seconds: 60
    limit: 2400
    type: REQUEST_WEIGHT
    header: X-MBX-USED-WEIGHT-1M
  options-orders-10s:
    charges: orders
    scope: account
    seconds: 10
    limit: 300
    type: ORDERS
    header: X-MBX-ORDER-COUNT-10S
  options-orders-1m:
    charges: orders
    scope: account
    seconds: 60
    limit: 1200
    type: ORDERS
    header: X-MBX-ORDER-COUNT-1M
x-binance-errors:
- code: -1000
  name: UNKNOWN
  meaning: An unexplained failure; the request may have run.
- code: -1001
  name: DISCONNECTED
  meaning: An internal fault kept the request from being processed.
- code: -1002
  name: UNAUTHORIZED
  meaning: The caller may not make this request.
- code: -1008
  name: TOO_MANY_REQUESTS
  meaning: The queue is full or the request weight is used up.
- code: -1014
  name: UNKNOWN_ORDER_COMPOSITION
  meaning: These order parameters do not go together.
- code: -1015
  name: TOO_MANY_ORDERS
  meaning: The order limit is used up.
- code: -1016
  name: SERVICE_SHUTTING_DOWN
  meaning: The service has been withdrawn.
- code: -1020
  name: UNSUPPORTED_OPERATION
  meaning: The exchange does not offer this.
- code: -1021
  name: INVALID_TIMESTAMP
  meaning: The timestamp is too old or too far ahead.
- code: -1022
  name: INVALID_SIGNATURE
  meaning: The signature does not match.
- code: -1100
  name: ILLEGAL_CHARS
  meaning: A parameter has a character that it may not have.
- code: -1101
  name: TOO_MANY_PARAMETERS
  meaning: A parameter is repeated or there are too many.
- code: -1102
  name: MANDATORY_PARAM_EMPTY_OR_MALFORMED
  meaning: A required parameter is missing or unreadable.
- code: -1103
  name: UNKNOWN_PARAM
  meaning: The endpoint has no such parameter.
- code: -1104
  name: UNREAD_PARAMETERS
  meaning: Some of the parameters went unused.
- code: -1105
  name: PARAM_EMPTY
  meaning: A parameter has no value.
- code: -1106
  name: PARAM_NOT_REQUIRED
  meaning: A parameter does not belong in this request.
- code: -1111
  name: BAD_PRECISION
  meaning: A number has too many decimals.
- code: -1115
  name: INVALID_TIF
  meaning: No such time in force.
- code: -1116
  name: INVALID_ORDER_TYPE
  meaning: No such order type.
- code: -1117
  name: INVALID_SIDE
  meaning: No such side.
- code: -1118
  name: EMPTY_NEW_CL_ORD_ID
  meaning: The new order's client id is blank.
- code: -1119
  name: EMPTY_ORG_CL_ORD_ID
  meaning: The existing order's client id is blank.
- code: -1120
  name: BAD_INTERVAL
  meaning: No such kline interval.
- code: -1121
  name: BAD_SYMBOL
  meaning: No such option is listed.
- code: -1125
  name: INVALID_LISTEN_KEY
  meaning: The listen key is unknown or has run out.
- code: -1127
  name: MORE_THAN_XX_HOURS
  meaning: The range of time is too long.
- code: -1128
  name: BAD_CONTRACT
  meaning: No options are listed on this underlying.
- code: -1129
  name: BAD_CURRENCY
  meaning: No such asset.
- code: -1130
  name: INVALID_PARAMETER
  meaning: A parameter's value is not allowed.
- code: -1131
  name: BAD_RECV_WINDOW
  meaning: The receive window is over a minute.
- code: -2010
  name: NEW_ORDER_REJECTED
  meaning: The order was refused.
- code: -2013
  name: NO_SUCH_ORDER
  meaning: The exchange knows no such order.
- code: -2014
  name: BAD_API_KEY_FMT
  meaning: The API key is malformed.
- code: -2015
  name: INVALID_API_KEY
  meaning: The key is unknown or may not do this from this address.
- code: -2018
  name: BALANCE_NOT_SUFFICIENT
  meaning: The balance is too small.
- code: -2027
  name: OPTION_MARGIN_NOT_SUFFICIENT
  meaning: The free margin is too small.
- code: -3029
  name: TRANSFER_FAILED
  meaning: The funds were not moved.
- code: -4001
  name: PRICE_LESS_THAN_ZERO
  meaning: The price is negative.
- code: -4002
  name: PRICE_GREATER_THAN_MAX_PRICE
  meaning: The price is above the ceiling.
- code: -4003
  name: QTY_LESS_THAN_ZERO
  meaning: The quantity is negative.
- code: -4004
  name: QTY_LESS_THAN_MIN_QTY
  meaning: The quantity is below the minimum.
- code: -4005
  name: QTY_GREATER_THAN_MAX_QTY
  meaning: The quantity is above the maximum.
- code: -4013
  name: PRICE_LESS_THAN_MIN_PRICE
  meaning: The price is below the floor.
- code: -4029
  name: INVALID_TICK_SIZE_PRECISION
  meaning: The price is off the tick.
- code: -4030
  name: INVALID_QTY_PRECISION
  meaning: The quantity is off the step.
- code: -4055
  name: AMOUNT_MUST_BE_POSITIVE
  meaning: The amount is zero or less.
- code: -4056
  name: INVALID_AMOUNT
  meaning: The amount is not allowed.
- code: -4078
  name: OPTIONS_COMMON_ERROR
  meaning: A fault inside the options service; the request may have run.
- code: -5001
  name: USER_EXIST
  meaning: The options account is open already.
- code: -5002
  name: USER_NOT_ACCESS
  meaning: The account has no access to options.
- code: -5003
  name: BAD_INVITE_CODE
  meaning: No such invitation.
- code: -5004
  name: USED_INVITE_CODE
  meaning: The invitation is spent.
- code: -5005
  name: BLACK_COUNTRY
  meaning: Options are not offered in the account's country.
- code: -5006
  name: ITEMS_EXIST
  meaning: The items are there already.
- code: -5007
  name: USER_API_EXIST
  meaning: The account has such a key already.
- code: -5008
  name: KYC_NOT_PASS
  meaning: The holder's identity is not verified.
- code: -5009
  name: IP_COUNTRY_BLACK
  meaning: Options are not offered where this address is.
- code: -5010
  name: NOT_ENOUGH_POSITION
  meaning: The sale is larger than the position.
- code: -6001
  name: INVALID_MMP_WINDOW_TIME_LIMIT
  meaning: The protection's window is out of range.
- code: -6002
  name: INVALID_MMP_FROZEN_TIME_LIMIT
  meaning: The protection's freeze is out of range.
- code: -6003
  name: INVALID_UNDERLYING
  meaning: The underlying is not allowed.
- code: -6004
  name: MMP_UNDERLYING_NOT_FOUND
  meaning: The protection names an unknown underlying.
- code: -6005
  name: IS_NOT_MARKET_MAKER
  meaning: Only market makers may do this.
- code: -6006
  name: MMP_RULES_NOT_EXISTING
  meaning: No protection is set.
- code: -6007
  name: MMP_ERROR_UNKNOWN
  meaning: An unexplained failure of the protection.
- code: -6008
  name: INVALID_LIMIT
  meaning: The limit is out of range.
- code: -6009
  name: INVALID_COUNTDOWN_TIME
  meaning: The countdown is neither zero nor at least five seconds.
- code: -6010
  name: OPEN_INTEREST_ERR_DATA
  meaning: The open interest cannot be given.
- code: -6011
  name: EXCEED_MAXIMUM_BATCH_ORDERS
  meaning: The batch has more than ten orders.
- code: -6012
  name: EXCEED_MAXIMUM_BLOCK_ORDER_LEGS
  meaning: The block order has too many legs.
- code: -6013
  name: BLOCK_ORDER_LEGS_WITH_DUPLICATE_SYMBOL
  meaning: Two legs name one option.
- code: -6014
  name: GRFQ_INVALID_LEGS
  meaning: The legs of a request for quotes are not allowed.
- code: -6015
  name: GRFQ_QTY_IS_NOT_MULTIPLE_OF_MINIMUM_QTY
  meaning: A quoted quantity is off the step.
- code: -6016
  name: GRFQ_QUOTE_NOT_FOUND
  meaning: No such quote.
- code: -6017
  name: GRFQ_QUOTE_NOT_ENOUGH_QTY_LEFT
  meaning: Too little of the quote remains.
- code: -6018
  name: GRFQ_QUOTE_REQUEST_NOT_FOUND
  meaning: No such request for quotes.
- code: -6019
  name: GRFQ_QUOTE_INVALID_EXPIRE_TIME
  meaning: The quote's lifetime is not allowed.
- code: -6020
  name: GRFQ_QUOTE_EXPIRED
  meaning: The quote has run out.
- code: -6021
  name: GRFQ_INVALID_SIDE
  meaning: The quote's side is not allowed.
- code: -6022
  name: GRFQ_INVALID_USER
  meaning: The account may not use requests for quotes.
- code: -6023
  name: SELF_TRADE_PREVENTION
  meaning: The order would trade with its own account.
- code: -6024
  name: CHANGE_USER_FLAG_FAILED
  meaning: The account's setting was not changed.
- code: -6025
  name: GRFQ_INVALID_QUOTE_PRICE
  meaning: The quote's price is not allowed.
- code: -6026
  name: INVALID_QTY
  meaning: The quantity is not allowed.
- code: -6027
  name: INVALID_PRICE
  meaning: The price is not allowed.
- code: -6028
  name: ORDER_IS_FINAL
  meaning: The order has ended already.
- code: -6029
  name: PARAMETER_IS_REQUIRED
  meaning: A parameter is missing.
- code: -6030
  name: INVALID_TIME_INTERVAL
  meaning: The range of time is not allowed.
- code: -6031
  name: START_TIME_GREATER_THAN_END_TIME
  meaning: The range ends before it starts.
- code: -6032
  name: HAS_OPEN_ORDER
  meaning: Open orders prevent this.
- code: -6033
  name: HAS_NEGATIVE_BALANCE
  meaning: A debt prevents this.
- code: -6034
  name: HAS_POSITION
  meaning: An open position prevents this.
- code: -6035
  name: NO_NEED_TO_CHANGE
  meaning: The setting has this value already.
- code: -6036
  name: NO_PERMISSION_TO_CHANGE
  meaning: The account may not change this setting.
- code: -6037
  name: NO_RECORDS_FOUND
  meaning: Nothing matches.
- code: -6038
  name: SCALE_NOT_MATCH
  meaning: A number has the wrong count of decimals.
- code: -6039
  name: INVALID_STEP_SIZE_PRECISION
  meaning: A step has the wrong count of decimals.
- code: -6040
  name: INVALID_QTYLIMIT_DELTALIMIT
  meaning: A threshold of the protection is not allowed.
- code: -6041
  name: START_TRADING_MUST_SLOWLY
  meaning: Trading must be started gradually.
- code: -6042
  name: INDEX_COMMISSION_NOT_MATCH
  meaning: The underlying's fees do not agree.
- code: -6043
  name: INDEX_RISKPARAMETER_NOT_MATCH
  meaning: The underlying's risk settings do not agree.
- code: -6044
  name: CLI_ORD_ID_ERROR
  meaning: An open order has this client id.
- code: -6045
  name: REDUCE_ONLY_REJECT
  meaning: The order would not only shrink the position.
- code: -6046
  name: FOK_ORDER_REJECT
  meaning: The FOK order could not fill whole.
- code: -6047
  name: GTX_ORDER_REJECT
  meaning: The post-only order would have taken.
- code: -6048
  name: INVALID_BLOCK_ORDER
  meaning: The block order's terms are not allowed.
- code: -6049
  name: SYMBOL_NOT_TRADING
  meaning: The option is not trading.
- code: -6050
  name: MAX_OPEN_ORDERS_ON_SYMBOL_EXCEEDED
  meaning: Too many orders are open on the option.
- code: -6051
  name: MAX_OPEN_ORDERS_ON_INDEX_EXCEEDED
  meaning: Too many orders are open on the underlying.
- code: -6052
  name: MAX_SHORT_POSITION_ON_SYMBOL_EXCEEDED
  meaning: Too much of the option would be written.
- code: -6053
  name: MAX_SHORT_POSITION_ON_INDEX_EXCEEDED
  meaning: Too much would be written on the underlying.
- code: -6054
  name: MAX_QUANTITY_ON_SINGLE_ORDER_EXCEEDED
  meaning: The quantity is too large for one order.
- code: -6055
  name: USER_LIQUIDATING
  meaning: The account is being liquidated.
- code: -6056
  name: REDUCE_ONLY_MARGIN_CHECK_FAILED
  meaning: With the open orders the position would flip and lack margin.
- code: -6057
  name: WRITER_CANT_NAKED_SELL
  meaning: This option may not be written.
- code: -6058
  name: MMP_TRIGGERED
  meaning: The protection has fired and must be reset.
- code: -6059
  name: USER_IN_LIQUIDATION
  meaning: The account is being liquidated.
- code: -6060
  name: LOCKED_BALANCE_NOT_FOUND
  meaning: Funds could not be held for the OTC order.
- code: -6061
  name: LOCKED_OTC_ORDER_NOT_FOUNT
  meaning: The OTC order could not be held.
- code: -6062
  name: INVALID_USER_STATUS
  meaning: The account's state does not allow this.
- code: -6063
  name: CANCEL_REJECTED
  meaning: The cancel was refused.
- code: -6073
  name: SEARCH_WINDOW_RESTRICTED
  meaning: The range reaches back more than 90 days.
