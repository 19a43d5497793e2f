components:
  parameters:
    orderType:
      name: type
      required: true
      description: The kind of order, which decides what other parameters it needs.
      schema: {$ref: '#/components/schemas/OrderType'}
      example: LIMIT
    timeInForce:
      name: timeInForce
      description: How long the order lasts. Needed by LIMIT, STOP_LOSS_LIMIT and TAKE_PROFIT_LIMIT.
      schema: {$ref: '#/components/schemas/TimeInForce'}
      example: GTC
    quantity:
      name: quantity
      description: The amount of the base asset. Needed unless `quoteOrderQty` is given.
      schema: {type: string, format: decimal}
      example: '0.002'
    quoteOrderQty:
      name: quoteOrderQty
      description: For a MARKET order, the amount of the quote asset to spend or receive.
      schema: {type: string, format: decimal}
    quoteNotionalLimit:
      name: quoteNotionalLimit
      description: The most of the quote asset that a BUY may spend, on a symbol whose exchangeInfo allows it.
      schema: {type: string, format: decimal}
    price:
      name: price
      description: The limit price. Needed by every limit type, unless the order is pegged.
      schema: {type: string, format: decimal}
      example: '60000.00'
    newClientOrderId:
      name: newClientOrderId
      description: Your own id for the order. The exchange keeps it unique among open orders only.
      schema: {type: string}
    strategyId:
      name: strategyId
      description: Your own number for the strategy that the order belongs to.
      schema: {type: integer, format: int64}
    strategyType:
      name: strategyType
      description: Your own number for the kind of strategy.
      schema: {type: integer, format: int64, minimum: 1000000}
    stopPrice:
      name: stopPrice
      description: The trigger price. Stop-loss and take-profit types need this, `trailingDelta`, or both.
      schema: {type: string, format: decimal}
    trailingDelta:
      name: trailingDelta
      description: How far the price must turn back to trigger the order, in basis points.
      schema: {type: integer, format: int64}
    icebergQty:
      name: icebergQty
      description: The part of a GTC limit order that shows in the book.
      schema: {type: string, format: decimal}
    newOrderRespType:
      name: newOrderRespType
      description: How much the reply says. Unless given, FULL for LIMIT and MARKET orders and ACK for the rest.
      schema: {$ref: '#/components/schemas/OrderResponseType'}
    selfTradePreventionMode:
      name: selfTradePreventionMode
      description: What to do on meeting your own order. It must be a mode that the symbol allows.
      schema: {$ref: '#/components/schemas/SelfTradePreventionMode'}
    pegPriceType:
      name: pegPriceType
      description: Take the limit price from this side of the book.
      schema: {$ref: '#/components/schemas/PegPriceType'}
    pegOffsetValue:
      name: pegOffsetValue
      description: How far from the best price to peg. Goes with `pegOffsetType`.
      schema: {type: integer, format: int64, maximum: 100}
    pegOffsetType:
      name: pegOffsetType
      description: The unit of `pegOffsetValue`.
      schema: {$ref: '#/components/schemas/PegOffsetType'}
    computeCommissionRates:
      name: computeCommissionRates
      description: Also report the commission that the order would pay.
      schema: {type: boolean, default: false}
    orderId:
      name: orderId
      description: The exchange's id for the order. Give this or `origClientOrderId`; if both, they must agree.
      schema: {type: integer, format: int64}
      example: 4021
    origClientOrderId:
      name: origClientOrderId
      description: Your own id for the order.
      schema: {type: string}
    cancelClientOrderId:
      name: newClientOrderId
      description: Your own id for this cancel.
      schema: {type: string}
    cancelRestrictions:
      name: cancelRestrictions
      description: Cancel only if the order is in this state.
      schema: {$ref: '#/components/schemas/CancelRestrictions'}
    fromOrderId:
      name: orderId
      description: The id of the first order to return. Without it or a time, the newest orders come back.
      schema: {type: integer, format: int64}
