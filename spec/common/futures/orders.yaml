components:
  schemas:
    OrderBase:
      description: What every reply about an order holds.
      x-binance-essential: [orderId, status]
      type: object
      required: [orderId, symbol, status, clientOrderId, price, origQty, executedQty, timeInForce, type, origType,
        side, positionSide, reduceOnly, stopPrice, workingType, priceProtect, updateTime]
      properties:
        orderId: {type: integer, format: int64}
        symbol: {type: string}
        pair: {type: string}
        status: {$ref: '#/components/schemas/OrderStatus'}
        clientOrderId: {type: string}
        price: {type: string, format: decimal, description: 'The limit price, in the quote asset. Zero on an order that has none.'}
        origQty: {type: string, format: decimal}
        executedQty: {type: string, format: decimal}
        timeInForce: {$ref: '#/components/schemas/TimeInForce'}
        type: {$ref: '#/components/schemas/OrderType'}
        origType: {$ref: '#/components/schemas/OrderType'}
        side: {$ref: '#/components/schemas/Side'}
        positionSide: {$ref: '#/components/schemas/PositionSide'}
        reduceOnly: {type: boolean}
        closePosition: {type: boolean, description: Whether the order closes the whole position when it triggers. A batch reply may leave it out.}
        stopPrice: {type: string, format: decimal}
        activatePrice: {type: string, format: decimal}
        priceRate: {type: string, format: decimal}
        workingType: {$ref: '#/components/schemas/WorkingType'}
        priceProtect: {type: boolean}
        priceMatch: {$ref: '#/components/schemas/PriceMatch'}
        selfTradePreventionMode: {$ref: '#/components/schemas/SelfTradePreventionMode'}
        goodTillDate: {$ref: '#/components/schemas/Timestamp'}
        updateTime: {$ref: '#/components/schemas/Timestamp'}

    OrderResult:
      description: An order just placed. Its average price takes a query.
      allOf:
        - $ref: '#/components/schemas/OrderBase'
        - type: object
          required: [cumQty]
          properties:
            cumQty: {type: string, format: decimal}

    CanceledOrder:
      description: An order just cancelled.
      allOf:
        - $ref: '#/components/schemas/OrderBase'
        - type: object
          required: [cumQty]
          properties:
            cumQty: {type: string, format: decimal}

    AmendedOrder:
      description: An order just amended.
      allOf:
        - $ref: '#/components/schemas/OrderBase'
        - type: object
          required: [cumQty]
          properties:
            cumQty: {type: string, format: decimal}
            modifyId: {type: integer, format: int64}

    CancelCountdown:
      description: The countdown now running on a symbol's open orders.
      type: object
      required: [symbol, countdownTime]
      properties:
        symbol: {type: string}
        countdownTime: {type: string, format: decimal, description: 'How long until the open orders are cancelled, in milliseconds. Zero stops the countdown.'}

    OrderAmendment:
      description: One past amendment of an order.
      type: object
      required: [amendmentId, symbol, pair, orderId, clientOrderId, time, amendment]
      properties:
        amendmentId: {type: integer, format: int64, description: The exchange's id for this change.}
        symbol: {type: string}
        pair: {type: string}
        orderId: {type: integer, format: int64}
        clientOrderId: {type: string}
        time: {$ref: '#/components/schemas/Timestamp', description: When the order was amended.}
        amendment: {$ref: '#/components/schemas/AmendmentChanges', description: What was changed.}

    AmendmentChanges:
      description: What an amendment changed.
      type: object
      required: [price, origQty, count]
      properties:
        price: {$ref: '#/components/schemas/AmendedValue', description: 'The limit price, before and after.'}
        origQty: {$ref: '#/components/schemas/AmendedValue', description: 'The quantity ordered, before and after.'}
        count: {type: integer, format: int64, description: How often the order has been amended.}
        modifyId: {type: integer, format: int64}

    AmendedValue:
      description: A value on either side of an amendment.
      type: object
      required: [before, after]
      properties:
        before: {type: string, format: decimal, description: 'What it was: a price in the quote asset, or a quantity in $size.'}
        after: {type: string, format: decimal, description: 'What it became: a price in the quote asset, or a quantity in $size.'}
