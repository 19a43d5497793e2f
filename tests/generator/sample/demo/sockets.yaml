x-binance-methods:
  order.place: {rest: newOrder, omit: [price], x-binance-cost: {weight: 7}}
  session.status:
    operationId: sessionStatus
    summary: The key that is logged on.
    x-binance-security: NONE
    x-binance-repeat: safe
    x-binance-cost: {weight: 2}
    parameters: []
    result: {$ref: '#/components/schemas/Session'}
    example: {since: 4, apiKey: null}
channels:
  partialDepth:
    address: '{symbol}@depth{levels}@{speed}'
    summary: The top of the book.
    x-binance-optional: [speed]
    x-binance-route: public
    x-binance-sequence: u
    parameters:
      symbol: {description: The market.}
      levels: {description: Levels., enum: [5, 10]}
      speed: {description: Pace., enum: [100ms]}
    messages:
      event:
        payload: {$ref: '#/components/schemas/TopEvent'}
        examples: [{payload: {u: 7, rows: [[1, '2']]}}]
  allTickers:
    address: '!ticker@arr'
    summary: Every ticker.
    x-binance-deprecated: Use partial_depth.
    messages:
      event:
        payload: {type: array, items: {$ref: '#/components/schemas/TickerEvent'}}
        examples: [{payload: [{e: 1hTicker}]}]
  account:
    x-binance-kind: user
    summary: Account events.
    messages:
      balance:
        payload: {$ref: '#/components/schemas/BalanceEvent'}
        examples: [{payload: {e: balance}}]
  notices:
    x-binance-kind: notice
    summary: Notices.
    messages:
      shutdown:
        payload: {$ref: '#/components/schemas/ShutdownEvent'}
        examples: [{payload: {e: shutdown}}]
components:
  schemas:
    Connection:
      description: A connection.
      type: object
      required: [since]
      properties: {since: {$ref: '#/components/schemas/Timestamp'}}
    Session:
      description: A connection and its key.
      allOf:
        - $ref: '#/components/schemas/Connection'
        - {type: object, properties: {apiKey: {type: [string, 'null'], x-binance-secret: true}}}
    TopEvent:
      description: The top of a book.
      type: object
      x-binance-topic-symbol: true
      required: [u]
      properties:
        u: {type: integer, x-binance-name: update_id}
        rows: {type: array, items: {$ref: '#/components/schemas/Kline'}}
    TickerEvent: {description: A ticker., type: object, required: [e], properties: {e: {type: string, enum: [1hTicker, 4hTicker]}}}
    BalanceEvent: {description: A balance., type: object, required: [e], properties: {e: {const: balance}}}
    ShutdownEvent: {description: A warning., type: object, required: [e], properties: {e: {const: shutdown}}}
