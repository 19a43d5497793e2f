components:
  schemas:
    OrderBase:
      description: What every reply about an order holds.
      type: object
      required: [orderId, symbol, status, clientOrderId, price, origQty, executedQty, timeInForce, type, origType,
        side, positionSide, reduceOnly, closePosition, stopPrice, workingType, priceProtect, updateTime]
      properties:
        orderId: {type: integer, format: int64}
        symbol: {type: string}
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
        closePosition: {type: boolean}
        stopPrice: {type: string, format: decimal}
        activatePrice: {type: string, format: decimal, description: Trailing stops only.}
        priceRate: {type: string, format: decimal, description: A trailing stop's callback rate.}
        workingType: {$ref: '#/components/schemas/WorkingType'}
        priceProtect: {type: boolean}
        priceMatch: {$ref: '#/components/schemas/PriceMatch'}
        selfTradePreventionMode: {$ref: '#/components/schemas/SelfTradePreventionMode'}
        goodTillDate: {$ref: '#/components/schemas/Timestamp', description: Zero unless the order is GTD.}
        updateTime: {$ref: '#/components/schemas/Timestamp'}

    Order:
      description: An order as a query finds it.
      allOf:
        - $ref: '#/components/schemas/OrderBase'
        - type: object
          required: [avgPrice, cumQuote, time]
          properties:
            avgPrice: {type: string, format: decimal}
            cumQuote: {type: string, format: decimal, description: The filled amount in the quote asset.}
            cumBase: {type: string, format: decimal}
            pair: {type: string}
            time: {$ref: '#/components/schemas/Timestamp'}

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

    TestOrderResult:
      description: The reply to a test. No order exists, so any field may be absent or blank.
      type: object
      properties:
        orderId: {type: integer, format: int64}
        symbol: {type: string}
        status: {type: string}
        clientOrderId: {type: string}
        price: {type: string, format: decimal}
        avgPrice: {type: string, format: decimal}
        origQty: {type: string, format: decimal}
        executedQty: {type: string, format: decimal}
        cumQty: {type: string, format: decimal}
        cumQuote: {type: string, format: decimal}
        timeInForce: {type: string}
        type: {type: string}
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
