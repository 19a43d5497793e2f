paths:
  /sapi/v1/pay/transactions:
    get:
      operationId: transactions
      tags: [Transactions]
      summary: Payments made and received, for up to 18 months back.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {uid: 3000}
      x-binance-success: {is: {code: ['000000'], success: [true]}}
      x-binance-paging: {time: transactionTime, key: [transactionId], windowMs: 7776000000, retentionMs: 46656000000, maxRows: 100, keeps: newest, rows: data}
      description: The window is at most 90 days, and by default the last 90.
      parameters:
        - $ref: '#/components/parameters/startTime'
        - $ref: '#/components/parameters/endTime'
        - name: limit
          description: The most rows to return.
          schema: {type: integer, default: 100, minimum: 1, maximum: 100}
      responses:
        '200':
          description: The payments.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/PaymentsReply'}
              example:
                code: '000000'
                message: success
                success: true
                data:
                  - transactionId: P_A0000000000000051
                    transactionTime: 1766000000000
                    orderType: C2C
                    amount: '-12.5'
                    currency: USDT
                    walletType: 1
                    walletTypes: [1]
                    fundsDetail: [{currency: USDT, amount: '12.5', walletAssetCost: {'1': '12.5'}}]
                    payerInfo: {name: Example shop, binanceId: 41000009}
                    receiverInfo: {name: Example shop, binanceId: 41000009}
components:
  schemas:
    PaymentType:
      description: The kind of a payment. PAY goes to a merchant and C2C to a user; those ending in RF are refunds.
      type: string
      enum: [C2C, PAY, PAY_REFUND, CRYPTO_BOX, CRYPTO_BOX_RF, C2C_HOLDING, C2C_HOLDING_RF, PAYOUT, REMITTANCE]

    PaymentsReply:
      description: The payments.
      x-binance-essential: [data]
      allOf:
        - $ref: '#/components/schemas/Envelope'
        - type: object
          required: [data]
          properties:
            data: {type: array, items: {$ref: '#/components/schemas/Payment'}}

    Payment:
      description: A payment.
      x-binance-essential: [transactionId, transactionTime, amount]
      type: object
      required: [transactionId, transactionTime, orderType, amount, currency]
      properties:
        transactionId: {type: string}
        transactionTime: {$ref: '#/components/schemas/Timestamp'}
        orderType: {$ref: '#/components/schemas/PaymentType'}
        amount: {type: string, format: decimal, description: Negative if the account paid.}
        currency: {type: string}
        walletType: {type: integer, format: int64, description: '1 funding, 2 spot, 3 fiat, 4 or 6 a card, or 5 Earn.'}
        walletTypes: {type: array, items: {type: [integer, string], format: int64}}
        fundsDetail: {type: array, items: {$ref: '#/components/schemas/Funds'}}
        payerInfo: {$ref: '#/components/schemas/Party'}
        receiverInfo: {$ref: '#/components/schemas/Party'}

    Funds:
      description: One asset's part in a payment.
      type: object
      required: [currency, amount]
      properties:
        currency: {type: string}
        amount: {type: string, format: decimal}
        walletAssetCost: {oneOf: [{type: object, additionalProperties: {type: string, format: decimal}}, {type: array, items: {type: object, additionalProperties: {type: string, format: decimal}}}], description: The amount from each type of wallet. The documents show both forms.}

    Party:
      description: Who paid or received. Which fields come depends on the kind of payment.
      type: object
      properties:
        name: {type: string}
        type: {type: string, description: '`USER` or `MERCHANT`.'}
        binanceId: {type: [integer, string], format: int64}
        accountId: {type: [integer, string], format: int64}
        email: {type: string}
        countryCode: {type: string}
        phoneNumber: {type: string}
        mobileCode: {type: string}
        extend: {$ref: '#/components/schemas/RemittanceTarget'}

    RemittanceTarget:
      description: Where a remittance went.
      type: object
      properties:
        institutionName: {type: string}
        cardNumber: {type: string}
        digitalWalletId: {type: string}
