paths:
  /sapi/v1/c2c/orderMatch/listUserOrderHistory:
    get:
      operationId: orders
      tags: [Orders]
      summary: The account's trades with other users, for up to 6 months back.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 1}
      x-binance-success: {is: {code: ['000000'], success: [true]}}
      x-binance-paging: {time: createTime, key: [orderNumber], windowMs: 2592000000, retentionMs: 15552000000, maxRows: 100, page: page, start: startTimestamp, end: endTimestamp, size: rows, rows: data, total: total}
      description: The window is at most 30 days, and by default the last 30.
      parameters:
        - name: tradeType
          description: Only purchases, or only sales.
          schema: {$ref: '#/components/schemas/Side'}
        - name: startTimestamp
          description: The earliest time to include.
          schema: {$ref: '#/components/schemas/Timestamp'}
        - name: endTimestamp
          description: The latest time to include.
          schema: {$ref: '#/components/schemas/Timestamp'}
        - $ref: '#/components/parameters/pageFromOne'
        - name: rows
          description: Rows on a page.
          schema: {type: integer, default: 100, minimum: 1, maximum: 100}
      responses:
        '200':
          description: One page of trades.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/OrderPage'}
              example:
                code: '000000'
                message: success
                success: true
                total: 1
                data:
                  - orderNumber: '22800000000000000417'
                    advNo: '12700000000000000093'
                    createTime: 1766000000000
                    tradeType: BUY
                    asset: USDT
                    fiat: EUR
                    fiatSymbol: '€'
                    amount: '250'
                    totalPrice: '232.5'
                    unitPrice: '0.93'
                    orderStatus: COMPLETED
                    commission: '0'
                    counterPartNickName: tra***
                    advertisementRole: TAKER
components:
  schemas:
    OrderStatus:
      description: Where a trade stands.
      type: string
      enum: [COMPLETED, PENDING, TRADING, BUYER_PAYED, DISTRIBUTING, IN_APPEAL, CANCELLED, CANCELLED_BY_SYSTEM]

    Role:
      description: Whether the account placed the advertisement or took it.
      type: string
      enum: [TAKER, MAKER]

    OrderPage:
      description: One page of trades, and how many there are in all.
      allOf:
        - $ref: '#/components/schemas/Envelope'
        - type: object
          properties:
            total: {type: [integer, string], format: int64}
            data: {type: array, items: {$ref: '#/components/schemas/Order'}}

    Order:
      description: A trade with another user. Prices are in the fiat currency, and the other amounts in the asset.
      x-binance-essential: [orderNumber, createTime]
      type: object
      required: [orderNumber, advNo, createTime, tradeType, asset, fiat, fiatSymbol, amount, totalPrice, unitPrice, orderStatus, commission]
      properties:
        orderNumber: {type: string}
        advNo: {type: string}
        createTime: {$ref: '#/components/schemas/Timestamp'}
        tradeType: {$ref: '#/components/schemas/Side'}
        asset: {type: string}
        fiat: {type: string}
        fiatSymbol: {type: string}
        amount: {type: string, format: decimal}
        totalPrice: {type: string, format: decimal}
        unitPrice: {type: string, format: decimal}
        orderStatus: {$ref: '#/components/schemas/OrderStatus'}
        commission: {type: string, format: decimal}
        counterPartNickName: {type: string}
        payMethodName: {type: string}
        additionalKycVerify: {type: integer, format: int64, description: '0 if not needed, 1 if not yet passed, 2 if passed.'}
        takerCommissionRate: {type: string, format: decimal}
        takerCommission: {type: string, format: decimal}
        takerAmount: {type: string, format: decimal}
        advertisementRole: {$ref: '#/components/schemas/Role'}
