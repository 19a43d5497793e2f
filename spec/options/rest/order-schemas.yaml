components:
  schemas:
    OrderBase:
      description: What every reply about an order holds.
      x-binance-essential: [orderId, status]
      type: object
      required: [orderId, symbol, status, clientOrderId, price, quantity, executedQty, avgPrice, side, type, timeInForce,
        reduceOnly, mmp, updateTime, priceScale, quantityScale, optionSide, quoteAsset]
      properties:
        orderId: {type: integer, format: int64}
        symbol: {type: string}
        status: {$ref: '#/components/schemas/OrderStatus'}
        clientOrderId: {type: string}
        price: {type: string, format: decimal}
        quantity: {type: string, format: decimal, description: In contracts. A finished sale's may be negative.}
        executedQty: {type: string, format: decimal, description: In contracts. A finished sale's may be negative.}
        avgPrice: {type: string, format: decimal}
        fee: {type: [string, number], format: decimal}
        side: {$ref: '#/components/schemas/Side'}
        type: {$ref: '#/components/schemas/OrderType'}
        timeInForce: {$ref: '#/components/schemas/TimeInForce'}
        reduceOnly: {type: boolean}
        postOnly: {type: boolean}
        mmp: {type: boolean, description: Whether market maker protection covers the order.}
        selfTradePreventionMode: {$ref: '#/components/schemas/SelfTradePreventionMode'}
        source: {type: string, description: 'Where the order came from, such as API.'}
        updateTime: {$ref: '#/components/schemas/Timestamp'}
        priceScale: {type: integer, format: int64, description: Decimals in a price.}
        quantityScale: {type: integer, format: int64, description: Decimals in a quantity.}
        optionSide: {$ref: '#/components/schemas/OptionSide'}
        quoteAsset: {type: string}

    Order:
      description: An order on an option.
      allOf:
        - $ref: '#/components/schemas/OrderBase'
        - type: object
          required: [createTime]
          properties:
            createTime: {$ref: '#/components/schemas/Timestamp'}

    CanceledOrder:
      description: An order just cancelled.
      allOf:
        - $ref: '#/components/schemas/OrderBase'
        - type: object
          required: [createDate]
          properties:
            createDate: {$ref: '#/components/schemas/Timestamp', x-binance-name: create_time, x-binance-former-names: [createTime]}

    BatchOrder:
      description: One order of a batch, under newOrder's rules.
      type: object
      required: [symbol, side, type, quantity]
      properties:
        symbol: {type: string}
        side: {$ref: '#/components/schemas/Side'}
        type: {$ref: '#/components/schemas/OrderType'}
        quantity: {type: string, format: decimal}
        price: {type: string, format: decimal}
        timeInForce: {$ref: '#/components/schemas/TimeInForce'}
        reduceOnly: {type: boolean}
        postOnly: {type: boolean}
        newOrderRespType: {$ref: '#/components/schemas/OrderResponseType'}
        clientOrderId: {type: string}
        isMmp: {type: boolean}
        selfTradePreventionMode: {$ref: '#/components/schemas/SelfTradePreventionMode'}

    Acknowledgement:
      description: Word that a request succeeded. It has the shape of an error, with a code that is not negative.
      type: object
      required: [code, msg]
      properties:
        code: {type: [integer, string], format: int64}
        msg: {type: string}
