components:
  parameters:
    option:
      name: symbol
      required: true
      description: The option, as BASE-YYMMDD-STRIKE-C for a call or -P for a put.
      schema: {type: string}
      example: BTC-301227-60000-C
    optionalOption:
      name: symbol
      description: The option, as BASE-YYMMDD-STRIKE-C for a call or -P for a put. Leave it out for every option.
      schema: {type: string}
      example: BTC-301227-60000-C
    underlying:
      name: underlying
      required: true
      description: The pair that the options are on, in upper case.
      schema: {type: string}
      example: BTCUSDT
    optionalUnderlying:
      name: underlying
      description: The pair that the options are on, in upper case. Leave it out for every pair.
      schema: {type: string}
      example: BTCUSDT
    limit:
      name: limit
      description: The most rows to return.
      schema: {type: integer, format: int64, default: 100, minimum: 1, maximum: 1000}
    tradeLimit:
      name: limit
      description: The most trades to return.
      schema: {type: integer, format: int64, default: 100, minimum: 1, maximum: 500}
    orderId:
      name: orderId
      description: The exchange's id for the order. Send this or clientOrderId.
      schema: {type: integer, format: int64}
      example: 4700000000000008801
    clientOrderId:
      name: clientOrderId
      description: Your own id for the order. Send this or orderId.
      schema: {type: string}
    fromOrderId:
      name: orderId
      description: The first order to return.
      schema: {type: integer, format: int64}
    blockKey:
      name: blockOrderMatchingKey
      required: true
      description: The block order's key, which replies call blockTradeSettlementKey.
      schema: {type: string}
      example: 5f0c2a1e-0000-4000-8000-00000000b10c
