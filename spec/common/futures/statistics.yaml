components:
  parameters:
    period:
      name: period
      required: true
      description: The time that each row spans.
      schema: {$ref: '#/components/schemas/StatisticsPeriod'}
      example: 5m
    statisticsLimit:
      name: limit
      description: The most rows to return.
      schema: {type: integer, format: int64, default: 30, minimum: 1, maximum: 500}

  schemas:
    StatisticsPeriod:
      description: The time that one row of statistics spans.
      type: string
      enum: [5m, 15m, 30m, 1h, 2h, 4h, 6h, 12h, 1d]

    Basis:
      description: How far a contract's price stood above its index.
      type: object
      required: [pair, contractType, futuresPrice, indexPrice, basis, basisRate, timestamp]
      properties:
        pair: {type: string}
        contractType: {$ref: '#/components/schemas/ContractType'}
        futuresPrice: {type: string, format: decimal, description: "The contract's price, in the quote asset."}
        indexPrice: {type: string, format: decimal}
        basis: {type: string, format: decimal, description: "The contract's price less the index price, in the quote asset."}
        basisRate: {type: string, format: decimal, description: 'The basis, as a fraction of the index price.'}
        annualizedBasisRate: {type: string, format: decimal, description: 'The basis rate scaled to a year, as a fraction. Blank on a perpetual.'}
        timestamp: {$ref: '#/components/schemas/Timestamp', description: The start of the period that the figures are for.}
