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
        price: {type: string, format: decimal}
        origQty: {type: string, format: decimal}
        executedQty: {type: string, format: decimal}
        timeInForce: {$ref: '#/components/schemas/TimeInForce'}
        type: {$ref: '#/components/schemas/OrderType'}
        origType: {$ref: '#/components/schemas/OrderType', description: The type before any trigger.}
        side: {$ref: '#/components/schemas/Side'}
        positionSide: {$ref: '#/components/schemas/PositionSide'}
        reduceOnly: {type: boolean}
        closePosition: {type: boolean, description: A batch reply may leave it out.}
        stopPrice: {type: string, format: decimal}
        activatePrice: {type: string, format: decimal, description: Trailing stops only.}
        priceRate: {type: string, format: decimal, description: A trailing stop's callback rate.}
        workingType: {$ref: '#/components/schemas/WorkingType'}
        priceProtect: {type: boolean}
        priceMatch: {$ref: '#/components/schemas/PriceMatch'}
        selfTradePreventionMode: {$ref: '#/components/schemas/SelfTradePreventionMode'}
        goodTillDate: {$ref: '#/components/schemas/Timestamp', description: Zero unless the order is GTD.}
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
            modifyId: {type: integer, format: int64, description: The id that you gave the amendment.}

    CancelCountdown:
      description: The countdown now running on a symbol's open orders.
      type: object
      required: [symbol, countdownTime]
      properties:
        symbol: {type: string}
        countdownTime: {type: string, format: decimal, description: Milliseconds.}

    OrderAmendment:
      description: One past amendment of an order.
      type: object
      required: [amendmentId, symbol, pair, orderId, clientOrderId, time, amendment]
      properties:
        amendmentId: {type: integer, format: int64}
        symbol: {type: string}
        pair: {type: string}
        orderId: {type: integer, format: int64}
        clientOrderId: {type: string}
        time: {$ref: '#/components/schemas/Timestamp'}
        amendment: {$ref: '#/components/schemas/AmendmentChanges'}

    AmendmentChanges:
      description: What an amendment changed.
      type: object
      required: [price, origQty, count]
      properties:
        price: {$ref: '#/components/schemas/AmendedValue'}
        origQty: {$ref: '#/components/schemas/AmendedValue'}
        count: {type: integer, format: int64, description: How often the order has been amended.}
        modifyId: {type: integer, format: int64}

    AmendedValue:
      description: A value on either side of an amendment.
      type: object
      required: [before, after]
      properties:
        before: {type: string, format: decimal}
        after: {type: string, format: decimal}
