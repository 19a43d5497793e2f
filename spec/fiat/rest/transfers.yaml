paths:
  /sapi/v1/fiat/deposit:
    post:
      operationId: deposit
      tags: [Transfers]
      summary: Announce a deposit, before sending it from the bank.
      x-binance-source: sdk
      x-binance-security: TRADE
      x-binance-right: move_money
      x-binance-repeat: never
      x-binance-cost: {uid: 45000}
      x-binance-success: {is: {code: ['000000'], success: [true]}}
      description: The fields go in the query, as the official SDK sends them. Its notes ask for a JSON body, so the exchange may refuse this call.
      parameters:
        - $ref: '#/components/parameters/currency'
        - name: apiPaymentMethod
          required: true
          description: How it is paid. Only `pix` is documented.
          schema: {type: string}
          example: pix
        - name: amount
          required: true
          description: How much to deposit.
          schema: {type: string, format: decimal}
          example: '750'
        - $ref: '#/components/parameters/ext'
      responses:
        '200':
          description: The new order.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/OrderReceiptReply'}
              example: {code: '000000', message: success, success: true, data: {orderId: f7300000000000041}}
  /sapi/v2/fiat/withdraw:
    post:
      operationId: withdraw
      tags: [Transfers]
      summary: Withdraw to a bank account.
      x-binance-source: sdk
      x-binance-security: TRADE
      x-binance-right: move_money
      x-binance-repeat: never
      x-binance-cost: {uid: 45000}
      x-binance-success: {is: {code: ['000000'], success: [true]}}
      description: Follow it with `getOrder`. If the reply is lost, look in `orders` before trying again.
      parameters:
        - $ref: '#/components/parameters/currency'
        - name: apiPaymentMethod
          required: true
          description: How it is paid. Only `bank_transfer` is documented.
          schema: {type: string}
          example: bank_transfer
        - name: amount
          required: true
          description: How much to withdraw, which is documented as a whole number.
          schema: {type: string, format: decimal}
          example: '300'
        - name: accountInfo
          required: true
          description: The account that receives.
          x-binance-encoding: json
          schema: {$ref: '#/components/schemas/BankAccount'}
          example: {accountNumber: '0000000017'}
        - $ref: '#/components/parameters/ext'
      responses:
        '200':
          description: The new order.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/OrderReceiptReply'}
              example: {code: '000000', message: success, success: true, data: {orderId: f7300000000000041}}
  /sapi/v1/fiat/get-order-detail:
    get:
      operationId: getOrder
      tags: [Transfers]
      summary: One deposit or withdrawal.
      x-binance-source: sdk
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 1}
      x-binance-success: {is: {code: ['000000'], success: [true]}}
      parameters:
        - name: orderNo
          required: true
          description: The `orderId` that it was given.
          schema: {type: string}
          example: f7300000000000041
      responses:
        '200':
          description: The order.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/OrderDetailReply'}
              example:
                code: '000000'
                message: success
                success: true
                data: {orderId: f7300000000000041, orderStatus: ORDER_INITIAL, amount: '300', fee: '3.5', fiatCurrency: BRL}
  /sapi/v1/fiat/orders:
    get:
      operationId: orders
      tags: [Transfers]
      summary: Past deposits, or past withdrawals.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {uid: 45000}
      x-binance-success: {is: {code: ['000000'], success: [true]}}
      x-binance-paging: {time: createTime, key: [orderNo], windowMs: 2592000000, maxRows: 500, page: page, start: beginTime, size: rows, rows: data, total: total}
      description: Without a window, the last 30 days are returned. Its weight allows four calls a minute.
      parameters:
        - name: transactionType
          required: true
          description: '0 for deposits, or 1 for withdrawals.'
          schema: {type: integer, minimum: 0, maximum: 1}
          example: 0
        - $ref: '#/components/parameters/beginTime'
        - $ref: '#/components/parameters/endTime'
        - $ref: '#/components/parameters/pageFromOne'
        - $ref: '#/components/parameters/rows'
      responses:
        '200':
          description: One page of orders.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/OrderPage'}
              example:
                code: '000000'
                message: success
                success: true
                total: 1
                data:
                  - orderNo: f7300000000000041
                    createTime: 1766000000000
                    updateTime: 1766000060000
                    fiatCurrency: BRL
                    indicatedAmount: '300'
                    amount: '296.5'
                    totalFee: '3.5'
                    method: BankAccount
                    status: Successful
components:
  parameters:
    beginTime:
      name: beginTime
      description: The earliest time to include.
      schema: {$ref: '#/components/schemas/Timestamp'}
    rows:
      name: rows
      description: Rows on a page.
      schema: {type: integer, default: 100, minimum: 1, maximum: 500}
    currency:
      name: currency
      required: true
      description: The national currency.
      schema: {type: string}
      example: BRL
    ext:
      name: ext
      description: Further fields that the payment method needs.
      x-binance-encoding: json
      schema: {type: object, additionalProperties: {type: string}}
  schemas:
    BankAccount:
      description: A bank account.
      type: object
      required: [accountNumber]
      properties:
        accountNumber: {type: string, description: 'The CBU or CVU in Argentina, and the CLABE in Mexico.'}
        agency: {type: string, description: 'The branch, without the part after a hyphen.'}
        bankCodeForPix: {type: string}
        accountType: {type: string, description: Such as `current` or `saving`.}

    OrderReceiptReply:
      description: The new order.
      x-binance-essential: [data]
      allOf:
        - $ref: '#/components/schemas/Envelope'
        - type: object
          required: [data]
          properties:
            data: {$ref: '#/components/schemas/OrderReceipt'}

    OrderReceipt:
      description: The id of a deposit or a withdrawal.
      x-binance-essential: [orderId]
      type: object
      required: [orderId]
      properties:
        orderId: {type: string}

    OrderDetailReply:
      description: The order.
      x-binance-essential: [data]
      allOf:
        - $ref: '#/components/schemas/Envelope'
        - type: object
          required: [data]
          properties:
            data: {$ref: '#/components/schemas/OrderDetail'}

    OrderDetail:
      description: A deposit or a withdrawal, and why it failed if it did.
      x-binance-essential: [orderId, orderStatus]
      type: object
      required: [orderId, orderStatus, amount, fee, fiatCurrency]
      properties:
        orderId: {type: string}
        orderStatus: {type: string}
        amount: {type: string, format: decimal}
        fee: {type: string, format: decimal}
        fiatCurrency: {type: string}
        errorCode: {type: [string, 'null']}
        errorMessage: {type: [string, 'null']}
        ext: {type: [object, 'null'], additionalProperties: {type: [string, integer, boolean, 'null']}}

    OrderStatus:
      description: Where a deposit or a withdrawal stands.
      type: string
      enum: [Successful, Processing, Failed, Finished, Expired, Refunding, Refunded, Refund Failed, Order Partial Credit Stopped]

    OrderPage:
      description: One page of orders, and how many there are in all.
      allOf:
        - $ref: '#/components/schemas/Envelope'
        - type: object
          properties:
            total: {type: [integer, string], format: int64}
            data: {type: array, items: {$ref: '#/components/schemas/Order'}}

    Order:
      description: A deposit or a withdrawal.
      x-binance-essential: [orderNo, createTime]
      type: object
      required: [orderNo, createTime, updateTime, fiatCurrency, indicatedAmount, amount, totalFee, status]
      properties:
        orderNo: {type: string}
        createTime: {$ref: '#/components/schemas/Timestamp'}
        updateTime: {$ref: '#/components/schemas/Timestamp'}
        fiatCurrency: {type: string}
        indicatedAmount: {type: string, format: decimal}
        amount: {type: string, format: decimal, description: After the fee.}
        totalFee: {type: string, format: decimal}
        method: {type: string}
        status: {$ref: '#/components/schemas/OrderStatus'}
