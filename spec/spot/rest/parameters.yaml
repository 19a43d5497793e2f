components:
  parameters:
    symbols:
      name: symbols
      description: Several markets to report on. Not together with `symbol`.
      x-binance-encoding: json
      schema: {type: array, minItems: 1, items: {type: string}}
      example: [BTCUSDT, ETHUSDT]
    symbolStatus:
      name: symbolStatus
      description: Only markets in this state, which is TRADING, HALT or BREAK. A lone `symbol` in another state is an error.
      schema: {$ref: '#/components/schemas/SymbolStatus'}
    limit:
      name: limit
      description: The most rows to return.
      schema: {type: integer, format: int64, default: 500, minimum: 1, maximum: 1000}
    fromId:
      name: fromId
      description: The id of the first row to return. Without it or a time, the newest rows come back.
      schema: {type: integer, format: int64}
  schemas:
    SymbolStatus:
      description: Whether a market is open. PRE_TRADING, POST_TRADING and AUCTION_MATCH come from older deployments.
      type: string
      enum: [TRADING, END_OF_DAY, HALT, BREAK, CANCEL_ONLY, PRE_TRADING, POST_TRADING, AUCTION_MATCH]
