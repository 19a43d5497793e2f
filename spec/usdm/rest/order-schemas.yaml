components:
  schemas:
    Order:
      description: An order as a query finds it.
      allOf:
        - $ref: '#/components/schemas/OrderBase'
        - type: object
          required: [avgPrice, cumQuote, time]
          properties:
            avgPrice: {type: string, format: decimal}
            cumQuote: {type: string, format: decimal}
            cumBase: {type: string, format: decimal}
            time: {$ref: '#/components/schemas/Timestamp', description: When the order was created.}

    TestOrderResult:
      description: The reply to a test. No order exists, so any field may be absent or blank.
      type: object
      properties:
        orderId: {type: integer, format: int64}
        symbol: {type: string}
        status: {type: string, description: Where the order would stand.}
        clientOrderId: {type: string}
        price: {type: string, format: decimal, description: 'The limit price, in the quote asset.'}
        avgPrice: {type: string, format: decimal}
        origQty: {type: string, format: decimal}
        executedQty: {type: string, format: decimal}
        cumQty: {type: string, format: decimal}
        cumQuote: {type: string, format: decimal}
        timeInForce: {type: string}
        type: {type: string, description: How the order is priced and triggered.}
        origType: {type: string}
        side: {type: string}
        positionSide: {type: string}
        reduceOnly: {type: boolean}
        closePosition: {type: boolean}
        stopPrice: {type: string, format: decimal}
        activatePrice: {type: string, format: decimal}
        priceRate: {type: string, format: decimal}
        workingType: {type: string}
        priceProtect: {type: boolean}
        priceMatch: {type: string}
        selfTradePreventionMode: {type: string}
        goodTillDate: {$ref: '#/components/schemas/Timestamp'}
        updateTime: {$ref: '#/components/schemas/Timestamp'}
