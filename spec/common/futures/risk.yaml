components:
  parameters:
    marginAmount:
      name: amount
      required: true
      description: How much of the margin asset to move.
      schema: {type: string, format: decimal}
      example: '0.01'
    marginDirection:
      name: type
      required: true
      description: 1 adds margin and 2 removes it.
      schema: {type: integer, format: int64, enum: [1, 2]}
      example: 1
    optionalMarginDirection:
      name: type
      description: 1 for additions only and 2 for removals only.
      schema: {type: integer, format: int64, enum: [1, 2]}
    autoCloseType:
      name: autoCloseType
      description: Only orders with this cause.
      schema: {$ref: '#/components/schemas/AutoCloseType'}

  schemas:
    AutoCloseType:
      description: Why the exchange closed a position. ADL is auto-deleveraging.
      type: string
      enum: [LIQUIDATION, ADL]

    PositionMarginResult:
      description: Word that an isolated position's margin changed.
      allOf:
        - $ref: '#/components/schemas/Acknowledgement'
        - type: object
          required: [amount, type]
          properties:
            amount: {type: number, format: decimal, description: 'The margin that was added or removed, in the margin asset.'}
            type: {type: integer, format: int64, description: 1 for an addition and 2 for a removal.}

    PositionMarginChange:
      description: One past change to an isolated position's margin.
      type: object
      required: [symbol, positionSide, type, amount, asset, time]
      properties:
        symbol: {type: string}
        positionSide: {$ref: '#/components/schemas/PositionSide'}
        type: {type: integer, format: int64, description: 1 for an addition and 2 for a removal.}
        deltaType: {type: string, description: What caused the change. USD-M only.}
        amount: {type: string, format: decimal, description: 'The margin that was added or removed, in the margin asset.'}
        asset: {type: string}
        time: {$ref: '#/components/schemas/Timestamp', description: When the margin was changed.}

    LeverageBracketBase:
      description: The terms that every band of position size has.
      type: object
      required: [bracket, initialLeverage, maintMarginRatio, cum]
      properties:
        bracket: {type: integer, format: int64}
        initialLeverage: {type: integer, format: int64, description: 'The highest leverage in this band, as a multiple.'}
        maintMarginRatio: {type: number, format: decimal}
        cum: {type: number, format: decimal}

    SymbolBrackets:
      description: How a symbol's leverage falls as its position grows.
      type: object
      required: [symbol, brackets]
      properties:
        symbol: {type: string}
        notionalCoef: {type: number, format: decimal, description: The multiple by which this account's bands are widened. Absent if they are not.}
        brackets: {type: array, items: {$ref: '#/components/schemas/LeverageBracket'}}

    AdlQuantile:
      description: Where a symbol's positions stand in the queue for auto-deleveraging.
      type: object
      required: [symbol, adlQuantile]
      properties:
        symbol: {type: string}
        adlQuantile: {$ref: '#/components/schemas/AdlRanks', description: Each position's place in the queue for auto-deleveraging.}

    AdlRanks:
      description: Ranks by position side, from 0 to 4. Higher goes sooner.
      type: object
      properties:
        LONG: {type: integer, format: int64, x-binance-name: long,
          description: 'The rank of the long position in hedge mode, from 0 to 4. Higher goes sooner.'}
        SHORT: {type: integer, format: int64, x-binance-name: short,
          description: 'The rank of the short position in hedge mode, from 0 to 4. Higher goes sooner.'}
        BOTH: {type: integer, format: int64, x-binance-name: both,
          description: 'The rank of the position in one-way mode, from 0 to 4. Higher goes sooner.'}
        HEDGE: {type: integer, format: int64, x-binance-name: hedge, description: Not a rank. It marks cross positions in hedge mode.}

    ForceOrder:
      description: An order that the exchange placed to close the account's position.
      x-binance-essential: [orderId]
      type: object
      required: [orderId, symbol, status, clientOrderId, price, avgPrice, origQty, executedQty, timeInForce, type, origType,
        side, positionSide, reduceOnly, closePosition, stopPrice, workingType, time, updateTime]
      properties:
        orderId: {type: integer, format: int64}
        symbol: {type: string}
        pair: {type: string}
        status: {$ref: '#/components/schemas/OrderStatus'}
        clientOrderId: {type: string}
        price: {type: string, format: decimal, description: 'The limit price, in the quote asset. Zero on an order that has none.'}
        avgPrice: {type: string, format: decimal}
        origQty: {type: string, format: decimal}
        executedQty: {type: string, format: decimal}
        cumQuote: {type: string, format: decimal}
        cumBase: {type: string, format: decimal}
        timeInForce: {$ref: '#/components/schemas/TimeInForce'}
        type: {$ref: '#/components/schemas/OrderType'}
        origType: {$ref: '#/components/schemas/OrderType'}
        side: {$ref: '#/components/schemas/Side'}
        positionSide: {$ref: '#/components/schemas/PositionSide'}
        reduceOnly: {type: boolean}
        closePosition: {type: boolean}
        stopPrice: {type: string, format: decimal}
        workingType: {$ref: '#/components/schemas/WorkingType'}
        priceProtect: {type: boolean}
        goodTillDate: {$ref: '#/components/schemas/Timestamp'}
        time: {$ref: '#/components/schemas/Timestamp', description: When the order was created.}
        updateTime: {$ref: '#/components/schemas/Timestamp'}
