paths:
  /sapi/v1/fiat/payments:
    get:
      operationId: payments
      tags: [Payments]
      summary: Past purchases of crypto, or past sales.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 1}
      x-binance-success: {is: {code: ['000000'], success: [true]}}
      x-binance-paging: {time: createTime, key: [orderNo], windowMs: 2592000000, maxRows: 500, page: page, start: beginTime, size: rows, rows: data, total: total}
      description: Without a window, the last 30 days are returned.
      parameters:
        - name: transactionType
          required: true
          description: '0 for purchases, or 1 for sales.'
          schema: {type: integer, minimum: 0, maximum: 1}
          example: 0
        - $ref: '#/components/parameters/beginTime'
        - $ref: '#/components/parameters/endTime'
        - $ref: '#/components/parameters/pageFromOne'
        - $ref: '#/components/parameters/rows'
      responses:
        '200':
          description: One page of payments.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/PaymentPage'}
              example:
                code: '000000'
                message: success
                success: true
                total: 1
                data:
                  - orderNo: p7300000000000042
                    createTime: 1766000000000
                    updateTime: 1766000004000
                    fiatCurrency: EUR
                    sourceAmount: '102'
                    cryptoCurrency: SOL
                    obtainAmount: '0.8'
                    totalFee: '2'
                    price: '125'
                    status: Completed
                    paymentMethod: Cash Balance
components:
  schemas:
    PaymentStatus:
      description: Where a purchase or a sale stands.
      type: string
      enum: [Completed, Processing, Failed, Refunded]

    PaymentPage:
      description: One page of payments, and how many there are in all.
      allOf:
        - $ref: '#/components/schemas/Envelope'
        - type: object
          properties:
            total: {type: [integer, string], format: int64}
            data: {type: array, items: {$ref: '#/components/schemas/Payment'}}

    Payment:
      description: Crypto bought or sold for a national currency.
      x-binance-essential: [orderNo, createTime]
      type: object
      required: [orderNo, createTime, updateTime, fiatCurrency, sourceAmount, cryptoCurrency, obtainAmount, totalFee, price, status]
      properties:
        orderNo: {type: string}
        createTime: {$ref: '#/components/schemas/Timestamp'}
        updateTime: {$ref: '#/components/schemas/Timestamp'}
        fiatCurrency: {type: string}
        sourceAmount: {type: string, format: decimal}
        cryptoCurrency: {type: string}
        obtainAmount: {type: string, format: decimal}
        totalFee: {type: string, format: decimal}
        price: {type: string, format: decimal}
        status: {$ref: '#/components/schemas/PaymentStatus'}
        paymentMethod: {type: string, description: Only on a purchase.}
