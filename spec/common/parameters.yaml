components:
  parameters:
    symbol:
      name: symbol
      required: true
      description: The market's name, in upper case.
      schema: {type: string}
      example: BTCUSDT
    optionalSymbol:
      name: symbol
      description: The market's name, in upper case. Leave it out for every market.
      schema: {type: string}
      example: BTCUSDT
    side:
      name: side
      required: true
      description: Buy or sell.
      schema: {$ref: '#/components/schemas/Side'}
      example: BUY
    startTime:
      name: startTime
      description: The earliest time to include.
      schema: {$ref: '#/components/schemas/Timestamp'}
    endTime:
      name: endTime
      description: The latest time to include.
      schema: {$ref: '#/components/schemas/Timestamp'}
