components:
  parameters:
    orderType:
      name: type
      required: true
      description: How the order executes.
      schema: {$ref: '#/components/schemas/OrderType'}
      example: LIMIT
    positionSide:
      name: positionSide
      description: LONG or SHORT, which hedge mode requires. One-way mode assumes BOTH.
      schema: {$ref: '#/components/schemas/PositionSide'}
    timeInForce:                  # each product defines its own TimeInForce
      name: timeInForce
      description: How long the order works. A LIMIT order needs it.
      schema: {$ref: '#/components/schemas/TimeInForce'}
      example: GTC
    reduceOnly:
      name: reduceOnly
      description: Only ever shrink the position. Not for hedge mode.
      schema: {type: boolean}
    quantity:
      name: quantity
      description: How much to trade.
      schema: {type: string, format: decimal}
      example: '0.010'
    price:
      name: price
      description: The limit price.
      schema: {type: string, format: decimal}
      example: '60000.00'
    newClientOrderId:
      name: newClientOrderId
      description: Your own id for the order. It need be unique only among open orders.
      schema: {type: string, pattern: '^[.A-Z:/a-z0-9_-]{1,36}$'}
    newOrderRespType:
      name: newOrderRespType
      description: With RESULT, an order that cannot rest is reported in its final state.
      schema: {$ref: '#/components/schemas/OrderResponseType', default: ACK}
    priceMatch:
      name: priceMatch
      description: Take the limit price from the order book. Not with price.
      schema: {$ref: '#/components/schemas/PriceMatch'}
    selfTradePreventionMode:
      name: selfTradePreventionMode
      description: What expires if the order meets one of your own. Applies under GTC, IOC and GTD.
      schema: {$ref: '#/components/schemas/SelfTradePreventionMode'}
    stopPrice:
      name: stopPrice
      description: The trigger of a stop or take-profit order, which is now placed as an algo order.
      schema: {type: string, format: decimal}
    activationPrice:
      name: activationPrice
      description: Where trailing begins for a trailing stop, which is now placed as an algo order.
      schema: {type: string, format: decimal}
    callbackRate:
      name: callbackRate
      description: The retreat from the best price, in percent, that triggers a trailing stop. From 0.1 to 20 on USD-M, and to 10 on COIN-M.
      schema: {type: string, format: decimal}
    closePosition:
      name: closePosition
      description: Close the whole position when a STOP_MARKET or TAKE_PROFIT_MARKET triggers. Not with quantity or reduceOnly.
      schema: {type: boolean}
    workingType:
      name: workingType
      description: The price that a conditional order's trigger watches.
      schema: {$ref: '#/components/schemas/WorkingType', default: CONTRACT_PRICE}
    priceProtect:
      name: priceProtect
      description: Hold the trigger while mark and last price differ by more than the symbol's triggerProtect.
      schema: {type: boolean}
    orderId:
      name: orderId
      description: The exchange's id for the order. Send this or origClientOrderId.
      schema: {type: integer, format: int64}
      example: 8801
    origClientOrderId:
      name: origClientOrderId
      description: Your own id for the order. Send this or orderId.
      schema: {type: string}
    orderIdList:
      name: orderIdList
      description: The exchange's ids for the orders. Send this or origClientOrderIdList.
      x-binance-encoding: json
      schema: {type: array, minItems: 1, maxItems: 10, items: {type: integer, format: int64}}
      example: [8801, 8802]
    origClientOrderIdList:
      name: origClientOrderIdList
      description: Your own ids for the orders. Send this or orderIdList.
      x-binance-encoding: json
      schema: {type: array, minItems: 1, maxItems: 10, items: {type: string}}
    algoId:
      name: algoId
      description: The exchange's id for the algo order. Send this or clientAlgoId.
      schema: {type: integer, format: int64}
      example: 3301
    clientAlgoId:
      name: clientAlgoId
      description: Your own id for the algo order. Send this or algoId.
      schema: {type: string}
    amendedQuantity:
      name: quantity
      required: true
      description: The order's whole quantity, filled part included. Send it even if unchanged.
      schema: {type: string, format: decimal}
      example: '0.010'
    amendedPrice:
      name: price
      x-binance-required-unless: priceMatch
      description: The limit price. Send it even if unchanged, unless `priceMatch` sets it.
      schema: {type: string, format: decimal}
      example: '59900.00'
    modifyId:
      name: modifyId
      description: Your own id for the amendment, which is echoed and need not be unique.
      schema: {type: integer, format: int64}
    countdownTime:
      name: countdownTime
      required: true
      description: Milliseconds until the orders are cancelled. Zero stops the countdown.
      schema: {type: integer, format: int64, minimum: 0}
      example: 120000
