channels:
  bookTicker:
    address: '{symbol}@bookTicker'
    summary: The best bid and ask, whenever either changes.
    x-binance-sequence: u
    parameters:
      symbol: {description: The symbol in lower case.}
    messages:
      event:
        payload: {$ref: '#/components/schemas/BookTickerEvent'}
        examples: [{payload: {u: 5200310, s: BTCUSDT, b: '61250.10', B: '0.42', a: '61250.20', A: '1.05'}}]
  partialDepth:
    address: '{symbol}@depth{levels}@{speed}'
    summary: The best few levels of the order book, whole each time.
    x-binance-optional: [speed]
    x-binance-sequence: lastUpdateId
    parameters:
      symbol: {description: The symbol in lower case.}
      levels: {description: Levels on each side., enum: ['5', '10', '20']}
      speed: {description: Time between events. A second unless given., enum: [100ms, 1000ms]}
    messages:
      event:
        payload: {$ref: '#/components/schemas/PartialDepthEvent'}
        examples: [{payload: {lastUpdateId: 5200310, bids: [['61250.10', '0.42']], asks: [['61250.20', '1.05']]}}]
  diffDepth:
    address: '{symbol}@depth@{speed}'
    summary: Changes to the order book.
    x-binance-optional: [speed]
    x-binance-sequence: u
    x-binance-chain: {first: U}
    parameters:
      symbol: {description: The symbol in lower case.}
      speed: {description: Time between events. A second unless given., enum: [100ms, 1000ms]}
    messages:
      event:
        payload: {$ref: '#/components/schemas/DepthEvent'}
        examples:
          - payload: {e: depthUpdate, E: 1766000000000, s: BTCUSDT, U: 5200311, u: 5200312, b: [['61250.10', '0']], a: [['61250.20', '1.30']]}
components:
  schemas:
    BookTickerEvent:
      description: A market's new best bid and ask.
      x-binance-essential: [s, b, a]
      type: object
      required: [u, s, b, B, a, A]
      properties:
        u: {type: integer, format: int64, x-binance-name: update_id}
        s: {type: string, x-binance-name: symbol}
        b: {type: string, format: decimal, x-binance-name: bid_price}
        B: {type: string, format: decimal, x-binance-name: bid_qty}
        a: {type: string, format: decimal, x-binance-name: ask_price}
        A: {type: string, format: decimal, x-binance-name: ask_qty}

    PartialDepthEvent:
      description: The best levels of a book, best prices first.
      x-binance-essential: [lastUpdateId, bids, asks]
      x-binance-topic-symbol: true
      type: object
      required: [lastUpdateId, bids, asks]
      properties:
        lastUpdateId: {type: integer, format: int64}
        bids: {type: array, items: {$ref: '#/components/schemas/PriceLevel'}}
        asks: {type: array, items: {$ref: '#/components/schemas/PriceLevel'}}

    DepthEvent:
      description: Levels that changed, each with its whole new quantity. Zero removes the level.
      x-binance-essential: [s, U, u, b, a]
      type: object
      required: [e, E, s, U, u, b, a]
      properties:
        e: {type: string, const: depthUpdate, x-binance-name: event_type}
        E: {$ref: '#/components/schemas/Timestamp', x-binance-name: event_time}
        s: {type: string, x-binance-name: symbol}
        U: {type: integer, format: int64, x-binance-name: first_update_id}
        u: {type: integer, format: int64, x-binance-name: last_update_id}
        b: {type: array, items: {$ref: '#/components/schemas/PriceLevel'}, x-binance-name: bids}
        a: {type: array, items: {$ref: '#/components/schemas/PriceLevel'}, x-binance-name: asks}
