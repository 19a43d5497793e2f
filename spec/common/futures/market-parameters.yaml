components:
  parameters:
    pair:
      name: pair
      required: true
      description: The underlying pair, in upper case.
      schema: {type: string}
      example: BTCUSDT
    interval:
      name: interval
      required: true
      description: The time that each kline spans.
      schema: {$ref: '#/components/schemas/KlineInterval'}
      example: 1m
    limit:
      name: limit
      description: The most rows to return.
      schema: {type: integer, format: int64, default: 500, minimum: 1, maximum: 1000}
    klineLimit:
      name: limit
      description: The most klines to return.
      schema: {type: integer, format: int64, default: 500, minimum: 1, maximum: 1500}
    depthLimit:
      name: limit
      description: Price levels on each side.
      schema: {type: integer, format: int64, default: 500, enum: [5, 10, 20, 50, 100, 500, 1000]}
    fromId:
      name: fromId
      description: The first id to return. Do not send it with a time.
      schema: {type: integer, format: int64}
    smallLimit:
      name: limit
      description: The most rows to return.
      schema: {type: integer, format: int64, default: 50, minimum: 1, maximum: 100}
    contractType:                 # each product defines its own ContractType
      name: contractType
      required: true
      description: The perpetual, or which of the quarterly contracts.
      schema: {$ref: '#/components/schemas/ContractType'}
      example: PERPETUAL
