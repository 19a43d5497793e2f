components:
  parameters:
    cmSymbol:
      name: symbol
      required: true
      description: The contract's name, in upper case.
      schema: {type: string}
      example: BTCUSD_PERP
    optionalCmSymbol:
      name: symbol
      description: The contract's name, in upper case. Leave it out for every contract.
      schema: {type: string}
      example: BTCUSD_PERP
    cmSymbolOrPair:
      name: symbol
      description: The contract's name, in upper case. Send this or pair.
      schema: {type: string}
      example: BTCUSD_PERP
    cmPair:
      name: pair
      description: Every contract on this pair, such as BTCUSD.
      schema: {type: string}
    contracts:
      name: quantity
      description: How many contracts to trade.
      schema: {type: string, format: decimal}
      example: '2'
    futuresClientOrderId:
      name: newClientOrderId
      description: Your own id for the order, of 32 characters at most. It need be unique only among open orders.
      schema: {type: string, pattern: '^[.A-Z:/a-z0-9_-]{1,32}$'}
    plainOrderType:
      name: type
      required: true
      description: LIMIT or MARKET.
      schema: {$ref: '#/components/schemas/OrderType'}
      example: LIMIT
    goodTillDate:
      name: goodTillDate
      description: When a GTD order ends, to the second. It must be more than 10 minutes ahead.
      schema: {$ref: '#/components/schemas/Timestamp'}
    fromOrderId:
      name: orderId
      description: The first order id to return. Each symbol numbers its own orders.
      schema: {type: integer, format: int64}
    asset:
      name: asset
      required: true
      description: The asset's name, in upper case.
      schema: {type: string}
      example: USDT
    optionalAsset:
      name: asset
      description: The asset's name, in upper case. Leave it out for every asset.
      schema: {type: string}
    current:
      name: current
      description: The page to return, counted from 1.
      schema: {type: integer, format: int64, default: 1, minimum: 1}
    size:
      name: size
      description: The rows in a page.
      schema: {type: integer, format: int64, default: 10, minimum: 1, maximum: 100}
    sideEffectType:
      name: sideEffectType
      description: Whether the order borrows or repays.
      schema: {$ref: '#/components/schemas/SideEffectType', default: NO_SIDE_EFFECT}
    cancelClientOrderId:
      name: newClientOrderId
      description: Your own id for the cancel.
      schema: {type: string}
