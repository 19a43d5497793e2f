paths:
  /sapi/v1/convert/limit/placeOrder:
    post:
      operationId: newLimitOrder
      tags: [Trade]
      summary: Convert once the price reaches a limit.
      description: >-
        Give one of the two amounts. The order takes no id of yours, so check `openOrders` and `trades` if the reply
        is lost.
      x-binance-security: TRADE
      x-binance-right: trade
      x-binance-repeat: never
      x-binance-exposure:
        salesNeedHoldings: true
        orders:
          - {quantity: baseAmount, quoteQuantity: quoteAmount, price: limitPrice}
      x-binance-cost: {uid: 500}
      x-binance-urgent: true
      x-binance-success: {not: {status: [FAIL]}, certain: true}
      parameters:
        - name: baseAsset
          required: true
          description: 'The asset that is priced, as `fromIsBase` of `pairs` shows.'
          schema: {type: string}
          example: BTC
        - name: quoteAsset
          required: true
          description: The asset that the price is in.
          schema: {type: string}
          example: USDT
        - name: limitPrice
          required: true
          description: The price of one unit of the base asset.
          schema: {type: string, format: decimal}
          example: '40000'
        - $ref: '#/components/parameters/side'
        - name: expiredType
          required: true
          description: How many days the order waits.
          schema: {$ref: '#/components/schemas/OrderLife'}
          example: '1_D'
        - name: baseAmount
          description: 'The amount, in the base asset.'
          schema: {type: string, format: decimal}
          example: '0.002'
        - name: quoteAmount
          description: 'The amount, in the quote asset.'
          schema: {type: string, format: decimal}
        - $ref: '#/components/parameters/walletType'
      responses:
        '200':
          description: The order.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/LimitOrderReceipt'}
              example: {orderId: 880000000000000018, status: PROCESS}
  /sapi/v1/convert/limit/cancelOrder:
    post:
      operationId: cancelOrder
      tags: [Trade]
      summary: Cancel a limit order.
      x-binance-security: TRADE
      x-binance-right: trade
      x-binance-repeat: never
      x-binance-cost: {uid: 200}
      x-binance-urgent: true
      x-binance-success: {not: {status: [FAIL]}}
      parameters:
        - name: orderId
          required: true
          description: The order's id.
          schema: {type: integer, format: int64}
          example: 880000000000000018
      responses:
        '200':
          description: The order.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/LimitOrderReceipt'}
              example: {orderId: 880000000000000018, status: CANCELED}
  /sapi/v1/convert/limit/queryOpenOrders:
    get:
      operationId: openOrders
      tags: [Trade]
      summary: The limit orders that are still waiting.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {uid: 3000}
      responses:
        '200':
          description: The orders.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/OpenOrders'}
              example: {list: [{fromAmount: '50', toAmount: '0.0008', ratio: '0.000016', inverseRatio: '62500',
                orderId: 880000000000000017, quoteId: q5520017, orderStatus: SUCCESS, fromAsset: USDT, toAsset: BTC,
                createTime: 1766000000000, expiredTimestamp: 1766086400000}]}
components:
  schemas:
    OrderLife:
      description: How many days a limit order waits.
      type: string
      enum: ['1_D', '3_D', '7_D', '30_D']

    LimitOrderReceipt:
      description: A limit order that was placed or cancelled.
      x-binance-essential: [orderId]
      type: object
      required: [orderId, status]
      properties:
        orderId: {type: [integer, string], format: int64}
        status: {$ref: '#/components/schemas/OrderStatus'}

    LimitOrder:
      description: A conversion that waits for its price.
      allOf:
        - $ref: '#/components/schemas/Order'
        - type: object
          required: [expiredTimestamp]
          properties:
            expiredTimestamp: {$ref: '#/components/schemas/Timestamp', description: When it lapses.}

    OpenOrders:
      description: The waiting limit orders.
      x-binance-essential: [list]
      type: object
      required: [list]
      properties:
        list: {type: array, items: {$ref: '#/components/schemas/LimitOrder'}, x-binance-name: rows}
