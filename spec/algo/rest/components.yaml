components:
  parameters:
    quantity:
      name: quantity
      required: true
      description: 'The whole amount, in the base asset.'
      schema: {type: string, format: decimal}
      example: '0.5'
    duration:
      name: duration
      required: true
      description: Over how many seconds to spread the order.
      schema: {type: integer, minimum: 300, maximum: 86400}
      example: 3600
    urgency:
      name: urgency
      required: true
      description: How large a share of the market's volume to take.
      schema: {$ref: '#/components/schemas/Urgency'}
      example: LOW
    clientAlgoId:
      name: clientAlgoId
      description: 'Your own id for the order, of exactly 32 characters.'
      schema: {type: string, minLength: 32, maxLength: 32}
    limitPrice:
      name: limitPrice
      description: The worst price for a slice. Leave it out to trade at the market's price.
      schema: {type: string, format: decimal}
    positionSide:
      name: positionSide
      description: 'LONG or SHORT, which hedge mode needs.'
      schema: {$ref: '#/components/schemas/PositionSide'}
    reduceOnly:
      name: reduceOnly
      description: Only shrink a position. Hedge mode refuses it.
      schema: {type: boolean, default: false}
    algoId:
      name: algoId
      required: true
      description: The algo order's id.
      schema: {type: integer, format: int64}
      example: 30417
    optionalAlgoId:
      name: algoId
      description: The algo order's id.
      schema: {type: integer, format: int64}
      example: 30417
    optionalSide:
      name: side
      description: 'Only buys, or only sells.'
      schema: {$ref: '#/components/schemas/Side'}
    page:
      name: page
      description: 'Which page to return, counted from 1.'
      schema: {type: integer, default: 1, minimum: 1}
    pageSize:
      name: pageSize
      description: Rows on a page.
      schema: {type: integer, default: 100, minimum: 1, maximum: 100}
  schemas:
    Urgency:
      description: How fast a VP order trades.
      type: string
      enum: [LOW, MEDIUM, HIGH]

    PositionSide:
      description: Which position an order acts on. One-way mode has only BOTH.
      type: string
      enum: [BOTH, LONG, SHORT]

    AlgoType:
      description: Whether slices follow the clock (TWAP) or the market's volume (VP).
      type: string
      enum: [TWAP, VP]

    AlgoStatus:
      description: Where an algo order stands.
      type: string
      enum: [WORKING, FINISHED, CANCELLED, EXPIRED]

    AlgoReceipt:
      description: An algo order that the exchange took. It may yet expire for lack of funds.
      x-binance-essential: [success]
      type: object
      required: [clientAlgoId, success]
      properties:
        clientAlgoId: {type: string}
        success: {type: boolean}
        code: {type: integer, format: int64}
        msg: {type: string}

    CancelReceipt:
      description: An algo order that was cancelled.
      x-binance-essential: [success]
      type: object
      required: [algoId, success]
      properties:
        algoId: {type: integer, format: int64}
        success: {type: boolean}
        code: {type: integer, format: int64}
        msg: {type: string}

    AlgoOrder:
      description: An order that is worked off in slices.
      x-binance-essential: [algoId, algoStatus]
      type: object
      required: [algoId, clientAlgoId, symbol, side, algoType, algoStatus, totalQty, executedQty, executedAmt, avgPrice, bookTime, endTime]
      properties:
        algoId: {type: integer, format: int64}
        clientAlgoId: {type: string}
        symbol: {type: string}
        side: {$ref: '#/components/schemas/Side'}
        positionSide: {$ref: '#/components/schemas/PositionSide', description: Only on futures.}
        algoType: {$ref: '#/components/schemas/AlgoType'}
        algoStatus: {$ref: '#/components/schemas/AlgoStatus'}
        totalQty: {type: string, format: decimal}
        executedQty: {type: string, format: decimal}
        executedAmt: {type: string, format: decimal, description: 'What has traded, in the quote asset.'}
        avgPrice: {type: string, format: decimal}
        bookTime: {$ref: '#/components/schemas/Timestamp', description: When it was placed.}
        endTime: {$ref: '#/components/schemas/Timestamp', description: 'When it ended, or 0.'}
        urgency: {$ref: '#/components/schemas/Urgency'}
        duration: {type: integer, format: int64, description: In seconds. Only on spot TWAP orders.}

    AlgoOrders:
      description: A list of algo orders.
      x-binance-essential: [orders]
      type: object
      required: [total, orders]
      properties:
        total: {type: integer, format: int64}
        orders: {type: array, items: {$ref: '#/components/schemas/AlgoOrder'}}

    SubOrder:
      description: One slice of an algo order.
      x-binance-essential: [orderId, orderStatus]
      type: object
      required: [algoId, subId, orderId, symbol, side, orderStatus, timeInForce, origQty, executedQty, executedAmt, avgPrice, feeAmt, feeAsset, bookTime]
      properties:
        algoId: {type: integer, format: int64}
        subId: {type: integer, format: int64}
        orderId: {type: integer, format: int64}
        symbol: {type: string}
        side: {$ref: '#/components/schemas/Side'}
        orderStatus: {type: string}
        timeInForce: {type: string}
        origQty: {type: string, format: decimal}
        executedQty: {type: string, format: decimal}
        executedAmt: {type: string, format: decimal}
        avgPrice: {type: string, format: decimal}
        feeAmt: {type: string, format: decimal, description: Negative when paid.}
        feeAsset: {type: string}
        bookTime: {$ref: '#/components/schemas/Timestamp'}

    SubOrders:
      description: 'A page of an algo order''s slices, and what all of them have traded.'
      x-binance-essential: [subOrders]
      type: object
      required: [total, executedQty, executedAmt, subOrders]
      properties:
        total: {type: integer, format: int64}
        executedQty: {type: string, format: decimal}
        executedAmt: {type: string, format: decimal}
        subOrders: {type: array, items: {$ref: '#/components/schemas/SubOrder'}}
