openapi: '3.1.0'
info:
  title: Binance convert REST API (unofficial)
  version: '0.1.0'
  description: An unofficial description of the convert REST API. Binance neither wrote nor endorses it.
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
tags:
- name: Market
  description: What can be converted.
- name: Trade
  description: Quotes, conversions and limit orders.
paths:
  /sapi/v1/convert/limit/placeOrder:
    post:
      operationId: newLimitOrder
      tags:
      - Trade
      summary: Convert once the price reaches a limit.
      description: Give one of the two amounts. The order takes no id of yours, so check `openOrders`
        and `trades` if the reply is lost.
      x-binance-security: TRADE
      x-binance-repeat: never
      x-binance-cost:
        uid: 500
      x-binance-urgent: true
      x-binance-success:
        not:
          status:
          - FAIL
        certain: true
      security:
      - apiKey: []
      parameters:
      - name: baseAsset
        in: query
        required: true
        description: The asset that is priced, as `fromIsBase` of `pairs` shows.
        schema:
          type: string
        example: BTC
      - name: quoteAsset
        in: query
        required: true
        description: The asset that the price is in.
        schema:
          type: string
        example: USDT
      - name: limitPrice
        in: query
        required: true
        description: The price of one unit of the base asset.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
        example: '40000'
      - name: side
        in: query
        required: true
        description: Buy or sell.
        schema:
          $ref: '#/components/schemas/SideInput'
        example: BUY
      - name: expiredType
        in: query
        required: true
        description: How many days the order waits.
        schema:
          $ref: '#/components/schemas/OrderLifeInput'
        example: 1_D
      - name: baseAmount
        in: query
        description: The amount, in the base asset.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
        example: '0.002'
      - name: quoteAmount
        in: query
        description: The amount, in the quote asset.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
      - name: walletType
        in: query
        description: The wallets that pay. Leave it out for spot.
        schema:
          $ref: '#/components/schemas/WalletTypeInput'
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
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/LimitOrderReceipt'
              example:
                orderId: 880000000000000018
                status: PROCESS
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/convert/limit/cancelOrder:
    post:
      operationId: cancelOrder
      tags:
      - Trade
      summary: Cancel a limit order.
      x-binance-security: TRADE
      x-binance-repeat: never
      x-binance-cost:
        uid: 200
      x-binance-urgent: true
      x-binance-success:
        not:
          status:
          - FAIL
      security:
      - apiKey: []
      parameters:
      - name: orderId
        in: query
        required: true
        description: The order's id.
        schema:
          type: integer
          format: int64
        example: 880000000000000018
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
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/LimitOrderReceipt'
              example:
                orderId: 880000000000000018
                status: CANCELED
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/convert/limit/queryOpenOrders:
    get:
      operationId: openOrders
      tags:
      - Trade
      summary: The limit orders that are still waiting.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        uid: 3000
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
          description: The orders.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/OpenOrders'
              example:
                list:
                - fromAmount: '50'
                  toAmount: '0.0008'
                  ratio: '0.000016'
                  inverseRatio: '62500'
                  orderId: 880000000000000017
                  quoteId: q5520017
                  orderStatus: SUCCESS
                  fromAsset: USDT
                  toAsset: BTC
                  createTime: 1766000000000
                  expiredTimestamp: 1766086400000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/convert/exchangeInfo:
    get:
      operationId: pairs
      tags:
      - Market
      summary: The pairs that can be converted, with their limits.
      description: Give at least one of the assets.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost:
        ip: 3000
      security: []
      parameters:
      - name: fromAsset
        in: query
        description: Only pairs that spend this asset.
        schema:
          type: string
        example: BTC
      - name: toAsset
        in: query
        description: Only pairs that buy this asset.
        schema:
          type: string
      responses:
        '200':
          description: The pairs.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/Pair'
              example:
              - fromAsset: BTC
                toAsset: USDT
                fromAssetMinAmount: '0.0002'
                fromAssetMaxAmount: '40'
                toAssetMinAmount: '12'
                toAssetMaxAmount: '2400000'
                fromIsBase: true
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/convert/assetInfo:
    get:
      operationId: assets
      tags:
      - Market
      summary: How many decimal places each asset may have.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 100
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
          description: The assets.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/AssetPrecision'
              example:
              - asset: BTC
                fraction: 8
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/convert/getQuote:
    post:
      operationId: newQuote
      tags:
      - Trade
      summary: Ask for a price. Nothing moves until the quote is accepted.
      description: Give one of the two amounts.
      x-binance-security: TRADE
      x-binance-repeat: safe
      x-binance-cost:
        uid: 200
      x-binance-side-effect: Creates a quote, which lapses unless it is accepted.
      security:
      - apiKey: []
      parameters:
      - name: fromAsset
        in: query
        required: true
        description: The asset to spend.
        schema:
          type: string
        example: USDT
      - name: toAsset
        in: query
        required: true
        description: The asset to get.
        schema:
          type: string
        example: BTC
      - name: fromAmount
        in: query
        description: How much to spend.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
        example: '50'
      - name: toAmount
        in: query
        description: How much to get.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
      - name: walletType
        in: query
        description: The wallets that pay. Leave it out for spot.
        schema:
          $ref: '#/components/schemas/WalletTypeInput'
      - name: validTime
        in: query
        description: How long the quote holds. Leave it out for 10 seconds.
        schema:
          $ref: '#/components/schemas/QuoteLifeInput'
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
          description: The quote.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Quote'
              example:
                fromAmount: '50'
                toAmount: '0.0008'
                ratio: '0.000016'
                inverseRatio: '62500'
                quoteId: q5520017
                validTimestamp: 1766000010000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/convert/acceptQuote:
    post:
      operationId: acceptQuote
      tags:
      - Trade
      summary: Convert at a quoted price.
      description: The conversion is final only once `getOrder` shows `SUCCESS`.
      x-binance-security: TRADE
      x-binance-repeat: reconcile
      x-binance-cost:
        uid: 500
      x-binance-success:
        not:
          orderStatus:
          - FAIL
        certain: true
      x-binance-reconcile:
        kind: transfer
        clientId: quoteId
        issuedId: true
        lookup: getOrder
        query:
          quoteId: quoteId
        failed:
          orderStatus:
          - FAIL
      security:
      - apiKey: []
      parameters:
      - name: quoteId
        in: query
        required: true
        description: The quote's id.
        schema:
          type: string
        example: q5520017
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
          description: The conversion, which may still be under way.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Acceptance'
              example:
                orderId: 880000000000000017
                orderStatus: PROCESS
                createTime: 1766000000000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/convert/orderStatus:
    get:
      operationId: getOrder
      tags:
      - Trade
      summary: One conversion, by its id or by its quote.
      description: Give one of the two ids.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        uid: 100
      security:
      - apiKey: []
      parameters:
      - name: orderId
        in: query
        description: The conversion's id.
        schema:
          type: string
      - name: quoteId
        in: query
        description: The id of the quote that was accepted.
        schema:
          type: string
        example: q5520017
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
          description: The conversion.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Order'
              example:
                fromAmount: '50'
                toAmount: '0.0008'
                ratio: '0.000016'
                inverseRatio: '62500'
                orderId: 880000000000000017
                quoteId: q5520017
                orderStatus: SUCCESS
                fromAsset: USDT
                toAsset: BTC
                createTime: 1766000000000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/convert/tradeFlow:
    get:
      operationId: trades
      tags:
      - Trade
      summary: Conversions within a window of up to 30 days.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        uid: 3000
      x-binance-paging:
        time: createTime
        key:
        - orderId
        rows: list
        maxRows: 1000
        windowMs: 2591999999
        keeps: newest
      security:
      - apiKey: []
      parameters:
      - name: startTime
        in: query
        required: true
        description: The earliest time to include.
        schema:
          $ref: '#/components/schemas/Timestamp'
        example: 1765913600000
      - name: endTime
        in: query
        required: true
        description: The latest time to include.
        schema:
          $ref: '#/components/schemas/Timestamp'
        example: 1766000001000
      - name: limit
        in: query
        description: The most rows to return.
        schema:
          type: integer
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
          description: The conversions.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Trades'
              example:
                list:
                - fromAmount: '50'
                  toAmount: '0.0008'
                  ratio: '0.000016'
                  inverseRatio: '62500'
                  orderId: 880000000000000017
                  quoteId: q5520017
                  orderStatus: SUCCESS
                  fromAsset: USDT
                  toAsset: BTC
                  createTime: 1766000000000
                startTime: 1765913600000
                endTime: 1766000001000
                limit: 100
                moreData: false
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
    Acceptance:
      description: The conversion that an accepted quote began.
      x-binance-essential:
      - orderId
      - orderStatus
      type: object
      required:
      - orderId
      - orderStatus
      - createTime
      properties:
        orderId:
          type:
          - integer
          - string
          format: int64
          description: The exchange's id for the order, within its symbol.
        orderStatus:
          $ref: '#/components/schemas/OrderStatus'
        createTime:
          $ref: '#/components/schemas/Timestamp'
          description: When it was created.
    AssetPrecision:
      description: The decimal places of an asset's amounts.
      type: object
      required:
      - asset
      - fraction
      properties:
        asset:
          type: string
          description: The asset's ticker.
        fraction:
          type: integer
          format: int64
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
    LimitOrder:
      description: A conversion that waits for its price.
      allOf:
      - $ref: '#/components/schemas/Order'
      - type: object
        required:
        - expiredTimestamp
        properties:
          expiredTimestamp:
            $ref: '#/components/schemas/Timestamp'
            description: When it lapses.
    LimitOrderReceipt:
      description: A limit order that was placed or cancelled.
      x-binance-essential:
      - orderId
      type: object
      required:
      - orderId
      - status
      properties:
        orderId:
          type:
          - integer
          - string
          format: int64
          description: The exchange's id for the order, within its symbol.
        status:
          $ref: '#/components/schemas/OrderStatus'
          description: The state that it is in.
    OpenOrders:
      description: The waiting limit orders.
      x-binance-essential:
      - list
      type: object
      required:
      - list
      properties:
        list:
          type: array
          items:
            $ref: '#/components/schemas/LimitOrder'
          x-binance-name: rows
          description: The rows of this page.
    Order:
      description: A conversion.
      x-binance-essential:
      - orderId
      - orderStatus
      allOf:
      - $ref: '#/components/schemas/Terms'
      - type: object
        required:
        - orderId
        - orderStatus
        - fromAsset
        - toAsset
        - createTime
        properties:
          orderId:
            type:
            - integer
            - string
            format: int64
            description: The exchange's id for the order, within its symbol.
          quoteId:
            type: string
            description: Absent from `getOrder`.
          orderStatus:
            $ref: '#/components/schemas/OrderStatus'
          fromAsset:
            type: string
            description: The asset that is given.
          toAsset:
            type: string
            description: The asset that is received.
          createTime:
            $ref: '#/components/schemas/Timestamp'
            description: When it was created.
    OrderLifeInput:
      description: How many days a limit order waits.
      type: string
      enum:
      - 1_D
      - 3_D
      - 7_D
      - 30_D
    OrderStatus:
      description: Where a conversion stands. Only SUCCESS means that the assets have been swapped.
      type: string
      x-extensible-enum:
      - PROCESS
      - ACCEPT_SUCCESS
      - SUCCESS
      - FAIL
      - CANCELED
      - EXPIRED
    Pair:
      description: One direction of a conversion, with the least and the most that it takes.
      x-binance-essential:
      - fromAsset
      - toAsset
      type: object
      required:
      - fromAsset
      - toAsset
      - fromAssetMinAmount
      - fromAssetMaxAmount
      - toAssetMinAmount
      - toAssetMaxAmount
      properties:
        fromAsset:
          type: string
          description: The asset that is given.
        toAsset:
          type: string
          description: The asset that is received.
        fromAssetMinAmount:
          type: string
          format: decimal
        fromAssetMaxAmount:
          type: string
          format: decimal
        toAssetMinAmount:
          type: string
          format: decimal
        toAssetMaxAmount:
          type: string
          format: decimal
          description: 9E+24 stands for no limit.
        fromIsBase:
          type: boolean
          description: Whether `fromAsset` is the base asset of a limit order.
    Quote:
      description: A price that holds for a short time.
      x-binance-essential:
      - fromAmount
      - toAmount
      allOf:
      - $ref: '#/components/schemas/Terms'
      - type: object
        required:
        - validTimestamp
        properties:
          quoteId:
            type: string
            description: Absent if the account cannot afford the conversion.
          validTimestamp:
            $ref: '#/components/schemas/Timestamp'
            description: When the quote lapses.
    QuoteLifeInput:
      description: How long a quote can be accepted.
      type: string
      enum:
      - 10s
      - 30s
      - 1m
    SideInput:
      description: Whether an order buys or sells the base asset.
      type: string
      enum:
      - BUY
      - SELL
    Terms:
      description: What a conversion spends and gets.
      type: object
      required:
      - fromAmount
      - toAmount
      - ratio
      - inverseRatio
      properties:
        fromAmount:
          type: string
          format: decimal
        toAmount:
          type: string
          format: decimal
        ratio:
          type: string
          format: decimal
          description: What one unit of the spent asset buys.
        inverseRatio:
          type: string
          format: decimal
    Timestamp:
      description: Milliseconds since the Unix epoch.
      type: integer
      format: int64
    Trades:
      description: The conversions of a window.
      x-binance-essential:
      - list
      type: object
      required:
      - list
      - startTime
      - endTime
      - limit
      - moreData
      properties:
        list:
          type: array
          items:
            $ref: '#/components/schemas/Order'
          x-binance-name: rows
          description: The rows of this page.
        startTime:
          $ref: '#/components/schemas/Timestamp'
          description: When the period begins.
        endTime:
          $ref: '#/components/schemas/Timestamp'
          description: When the period ends.
        limit:
          type: integer
          format: int64
        moreData:
          type: boolean
          description: Whether the window holds more than these.
    WalletTypeInput:
      description: The wallet, or the wallets, from which a conversion is paid.
      type: string
      enum:
      - SPOT
      - FUNDING
      - EARN
      - SPOT_FUNDING
      - FUNDING_EARN
      - SPOT_EARN
      - SPOT_FUNDING_EARN
x-binance-product:
  className: Convert
  title: convert
  summary: Swapping one asset for another at a quoted price.
  pool: spot
  marketData: spot
  examples:
  - pairs --from-asset BTC
  - new-quote USDT BTC --from-amount 50
x-binance-limits:
  sapi-ip:
    charges: ip
    perEndpoint: true
    scope: ip
    seconds: 60
    limit: 12000
    header: X-SAPI-USED-IP-WEIGHT-1M
  sapi-uid:
    charges: uid
    perEndpoint: true
    scope: account
    seconds: 60
    limit: 180000
    header: X-SAPI-USED-UID-WEIGHT-1M
x-binance-errors:
- code: -1131
  name: BAD_RECV_WINDOW
  meaning: The receive window is over a minute.
- code: -3000
  name: INNER_FAILURE
  meaning: Something broke inside the exchange. The request may have run.
- code: -3001
  name: NEED_ENABLE_2FA
  meaning: The account needs two-factor authentication for this.
- code: -3002
  name: ASSET_DEFICIENCY
  meaning: The exchange has no such asset.
- code: -3003
  name: NO_OPENED_MARGIN_ACCOUNT
  meaning: No margin account has been opened.
- code: -3004
  name: TRADE_NOT_ALLOWED
  meaning: Trading is switched off.
- code: -3005
  name: TRANSFER_OUT_NOT_ALLOWED
  meaning: Transfers out are switched off.
- code: -3006
  name: EXCEED_MAX_BORROWABLE
  meaning: The loan is more than the account may borrow.
- code: -3007
  name: HAS_PENDING_TRANSACTION
  meaning: An earlier loan or repayment is still under way.
- code: -3008
  name: BORROW_NOT_ALLOWED
  meaning: Borrowing is switched off.
- code: -3009
  name: ASSET_NOT_MORTGAGEABLE
  meaning: The asset does not count as collateral.
- code: -3010
  name: REPAY_NOT_ALLOWED
  meaning: Repaying is switched off.
- code: -3011
  name: BAD_DATE_RANGE
  meaning: The range of dates is wrong.
- code: -3012
  name: ASSET_ADMIN_BAN_BORROW
  meaning: The exchange has stopped lending this asset.
- code: -3013
  name: LT_MIN_BORROWABLE
  meaning: The loan is below the asset's minimum.
- code: -3014
  name: ACCOUNT_BAN_BORROW
  meaning: The account is barred from borrowing.
- code: -3015
  name: REPAY_EXCEED_LIABILITY
  meaning: The repayment is more than the debt, or would leave too little of it.
- code: -3016
  name: LT_MIN_REPAY
  meaning: The repayment is below the asset's minimum.
- code: -3017
  name: ASSET_ADMIN_BAN_MORTGAGE
  meaning: The exchange has stopped taking this asset as collateral.
- code: -3018
  name: ACCOUNT_BAN_MORTGAGE
  meaning: The account is barred from transfers in.
- code: -3019
  name: ACCOUNT_BAN_ROLLOUT
  meaning: The account is barred from transfers out.
- code: -3020
  name: EXCEED_MAX_ROLLOUT
  meaning: The transfer is more than may leave the account.
- code: -3021
  name: PAIR_ADMIN_BAN_TRADE
  meaning: The market is closed to margin accounts.
- code: -3022
  name: ACCOUNT_BAN_TRADE
  meaning: The account is barred from trading.
- code: -3023
  name: WARNING_MARGIN_LEVEL
  meaning: The margin level is too low for an order or a transfer out.
- code: -3024
  name: FEW_LIABILITY_LEFT
  meaning: The repayment would leave too small a debt.
- code: -3025
  name: INVALID_EFFECTIVE_TIME
  meaning: A date is wrong.
- code: -3026
  name: VALIDATION_FAILED
  meaning: A parameter is wrong.
- code: -3027
  name: NOT_VALID_MARGIN_ASSET
  meaning: The asset is not listed for margin.
- code: -3028
  name: NOT_VALID_MARGIN_PAIR
  meaning: The market is not listed for margin.
- code: -3029
  name: TRANSFER_FAILED
  meaning: The margin transfer did not go through.
- code: -3036
  name: ACCOUNT_BAN_REPAY
  meaning: The account is barred from repaying.
- code: -3037
  name: PNL_CLEARING
  meaning: Profit and loss are being settled. Try again shortly.
- code: -3038
  name: LISTEN_KEY_NOT_FOUND
  meaning: There is no such listen key.
- code: -3041
  name: BALANCE_NOT_CLEARED
  meaning: The margin balance is too small.
- code: -3042
  name: PRICE_INDEX_NOT_FOUND
  meaning: The market has no index price.
- code: -3043
  name: TRANSFER_IN_NOT_ALLOWED
  meaning: Transfers in are switched off.
- code: -3044
  name: SYSTEM_BUSY
  meaning: The margin service has too much to do.
- code: -3045
  name: INSUFFICIENT_INVENTORY
  meaning: The exchange has too little of the asset to lend.
- code: -3064
  name: EXCEED_PRICE_LIMIT
  meaning: The limit price is more than 15% beyond the index price.
- code: -3067
  name: ASSET_BAN_TRADE
  meaning: The asset is restricted on margin for now.
- code: -3086
  name: USER_DATA_STREAM_MIGRATED
  meaning: The account's events come only through /sapi/v2/margin/listen-key.
- code: -3116
  name: STOP_ORDER_NOT_SUPPORTED
  meaning: The account may place stop-loss and take-profit orders only with a limit price.
- code: -3118
  name: ENDPOINT_NOT_SUPPORTED
  meaning: The endpoint serves only accounts that the exchange has migrated.
- code: -3999
  name: NOT_WHITELIST_USER
  meaning: The feature is by invitation.
- code: -4001
  name: CAPITAL_INVALID
  meaning: The operation is not valid.
- code: -4002
  name: CAPITAL_IG
  meaning: The query is not valid.
- code: -4003
  name: CAPITAL_IEV
  meaning: The email address is wrong.
- code: -4004
  name: CAPITAL_UA
  meaning: The caller is not logged in.
- code: -4005
  name: CAPITAL_TOO_MANY_REQUEST
  meaning: Requests are coming too fast.
- code: -4006
  name: CAPITAL_ONLY_SUPPORT_PRIMARY_ACCOUNT
  meaning: A sub-account may not do this.
- code: -4007
  name: CAPITAL_ADDRESS_VERIFICATION_NOT_PASS
  meaning: The address failed its check.
- code: -4008
  name: CAPITAL_ADDRESS_TAG_VERIFICATION_NOT_PASS
  meaning: The address's tag failed its check.
- code: -4010
  name: CAPITAL_WHITELIST_EMAIL_CONFIRM
  meaning: The allow-list email was confirmed before.
- code: -4011
  name: CAPITAL_WHITELIST_EMAIL_EXPIRED
  meaning: The allow-list email no longer holds.
- code: -4012
  name: CAPITAL_WHITELIST_CLOSE
  meaning: The allow-list is switched off.
- code: -4013
  name: CAPITAL_WITHDRAW_2FA_VERIFY
  meaning: Withdrawing needs two-factor authentication.
- code: -4014
  name: CAPITAL_WITHDRAW_LOGIN_DELAY
  meaning: Withdrawals wait 2 minutes after a login.
- code: -4015
  name: CAPITAL_WITHDRAW_RESTRICTED_MINUTE
  meaning: Withdrawals are restricted for now.
- code: -4016
  name: CAPITAL_WITHDRAW_RESTRICTED_PASSWORD
  meaning: Withdrawals wait 24 hours after a change of password.
- code: -4017
  name: CAPITAL_WITHDRAW_RESTRICTED_UNBIND_2FA
  meaning: Withdrawals wait 24 hours after a second factor is removed.
- code: -4018
  name: CAPITAL_WITHDRAW_ASSET_NOT_EXIST
  meaning: There is no such asset to withdraw.
- code: -4019
  name: CAPITAL_WITHDRAW_ASSET_PROHIBIT
  meaning: Withdrawals of the asset are closed.
- code: -4021
  name: CAPITAL_WITHDRAW_AMOUNT_MULTIPLE
  meaning: The amount is not a multiple of the asset's step.
- code: -4022
  name: CAPITAL_WITHDRAW_MIN_AMOUNT
  meaning: The amount is below the smallest withdrawal.
- code: -4023
  name: CAPITAL_WITHDRAW_MAX_AMOUNT
  meaning: The amount would pass the 24-hour quota.
- code: -4024
  name: CAPITAL_WITHDRAW_USER_NO_ASSET
  meaning: The account has none of the asset to withdraw.
- code: -4025
  name: CAPITAL_WITHDRAW_USER_ASSET_LESS_THAN_ZERO
  meaning: The balance is negative.
- code: -4026
  name: CAPITAL_WITHDRAW_USER_ASSET_NOT_ENOUGH
  meaning: The balance does not cover the withdrawal.
- code: -4027
  name: CAPITAL_WITHDRAW_GET_TRAN_ID_FAILURE
  meaning: The withdrawal got no transaction id.
- code: -4028
  name: CAPITAL_WITHDRAW_MORE_THAN_FEE
  meaning: The fee would take the whole amount.
- code: -4029
  name: CAPITAL_WITHDRAW_NOT_EXIST
  meaning: There is no such withdrawal.
- code: -4030
  name: CAPITAL_WITHDRAW_CONFIRM_SUCCESS
  meaning: The withdrawal has been confirmed.
- code: -4031
  name: CAPITAL_WITHDRAW_CANCEL_FAILURE
  meaning: The withdrawal could not be cancelled.
- code: -4032
  name: CAPITAL_WITHDRAW_CHECKSUM_VERIFY_FAILURE
  meaning: The withdrawal failed verification.
- code: -4033
  name: CAPITAL_WITHDRAW_ILLEGAL_ADDRESS
  meaning: The address is not allowed.
- code: -4034
  name: CAPITAL_WITHDRAW_ADDRESS_CHEAT
  meaning: The address looks fraudulent.
- code: -4035
  name: CAPITAL_WITHDRAW_NOT_WHITE_ADDRESS
  meaning: The allow-list lacks the address.
- code: -4036
  name: CAPITAL_WITHDRAW_NEW_ADDRESS
  meaning: The address was added too recently.
- code: -4037
  name: CAPITAL_WITHDRAW_RESEND_EMAIL_FAIL
  meaning: The email could not be sent again.
- code: -4038
  name: CAPITAL_WITHDRAW_RESEND_EMAIL_TIME_OUT
  meaning: Another email must wait 5 minutes.
- code: -4039
  name: CAPITAL_USER_EMPTY
  meaning: There is no such user.
- code: -4040
  name: CAPITAL_NO_CHARGE
  meaning: The address has had no deposit.
- code: -4041
  name: CAPITAL_MINUTE_TOO_SMALL
  meaning: Another try must wait a minute.
- code: -4042
  name: CAPITAL_CHARGE_NOT_RESET
  meaning: The asset gets no new deposit address.
- code: -4043
  name: CAPITAL_ADDRESS_TOO_MUCH
  meaning: The day's 100 deposit addresses are used up.
- code: -4044
  name: CAPITAL_BLACKLIST_COUNTRY_GET_ADDRESS
  meaning: The country is barred.
- code: -4045
  name: CAPITAL_GET_ASSET_ERROR
  meaning: The assets could not be read.
- code: -4046
  name: CAPITAL_AGREEMENT_NOT_CONFIRMED
  meaning: The terms have not been accepted.
- code: -4047
  name: CAPITAL_DATE_INTERVAL_LIMIT
  meaning: The range of time is too long.
- code: -4060
  name: CAPITAL_WITHDRAW_USER_ASSET_LOCK_DEPOSIT
  meaning: Funds are locked until a deposit has enough confirmations.
- code: -5001
  name: ASSET_DRIBBLET_CONVERT_SWITCH_OFF
  meaning: Converting dust is switched off.
- code: -5002
  name: ASSET_ASSET_NOT_ENOUGH
  meaning: The balance is too small.
- code: -5003
  name: ASSET_USER_HAVE_NO_ASSET
  meaning: The account has none of the asset.
- code: -5004
  name: USER_OUT_OF_TRANSFER_FLOAT
  meaning: The balance is worth too much to count as dust.
- code: -5005
  name: USER_ASSET_AMOUNT_IS_TOO_LOW
  meaning: The balance is worth too little to convert.
- code: -5006
  name: USER_CAN_NOT_REQUEST_IN_24_HOURS
  meaning: This can be done once in 24 hours.
- code: -5007
  name: AMOUNT_OVER_ZERO
  meaning: The amount must be positive.
- code: -5008
  name: ASSET_WITHDRAW_WITHDRAWING_NOT_ENOUGH
  meaning: Too little of the asset can be returned.
- code: -5009
  name: PRODUCT_NOT_EXIST
  meaning: There is no such product.
- code: -5010
  name: TRANSFER_FAIL
  meaning: The transfer did not go through.
- code: -5011
  name: FUTURE_ACCT_NOT_EXIST
  meaning: No futures account has been opened.
- code: -5012
  name: TRANSFER_PENDING
  meaning: The transfer is still under way, or the futures account or sub-account link is missing.
- code: -5021
  name: PARENT_SUB_HAVE_NO_RELATION
  meaning: The sub-account belongs to another master account.
- code: -20204
  name: NOTIONAL_OUT_OF_RANGE
  meaning: The order's value is outside the allowed range.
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
