channels:
  diffDepth:
    address: '{symbol}@fulldepth@{speed}'
    summary: Changes to the order book, from the app and the API alike.
    x-binance-route: w3w/wsa
    x-binance-sporadic: true
    x-binance-sequence: u
    x-binance-chain: {previous: pu}
    parameters:
      symbol: {description: The symbol in lower case., examples: [alpha_175usdt]}
      speed: {description: Time between events., enum: [0ms, 100ms, 500ms]}
    messages:
      event:
        payload: {$ref: '#/components/schemas/DepthEvent'}
        examples:
          - payload: {e: depthUpdate, E: 1766000000004, s: ALPHA_175USDT, T: 1766000000000, U: 90213, u: 90215, pu: 90208, b:
              [['0.0420', '1500.00']], a: [['0.0423', '40.00']]}

  partialDepth:
    address: '{symbol}@depth{levels}@{speed}'
    summary: The best levels among orders placed in the app. Those of the API are left out.
    x-binance-route: w3w/wsa
    x-binance-sporadic: true
    x-binance-optional: [speed]
    x-binance-sequence: u
    parameters:
      symbol: {description: The symbol in lower case., examples: [alpha_175usdt]}
      levels: {description: Levels on each side., enum: ['5', '10', '20']}
      speed: {description: Time between events., enum: [0ms, 100ms, 500ms]}
    messages:
      event:
        payload: {$ref: '#/components/schemas/DepthEvent'}
        examples:
          - payload: {e: depthUpdate, E: 1766000000004, s: ALPHA_175USDT, T: 1766000000000, U: 90213, u: 90215, pu: 90208, b:
              [['0.0420', '1500.00']], a: [['0.0423', '40.00']]}

  bookTicker:
    address: '{symbol}@bookTicker'
    summary: A symbol's best bid and ask, whenever they change.
    x-binance-route: w3w/wsa
    x-binance-sporadic: true
    x-binance-sequence: u
    parameters:
      symbol: {description: The symbol in lower case., examples: [alpha_175usdt]}
    messages:
      event:
        payload: {$ref: '#/components/schemas/BookTickerEvent'}
        examples:
          - payload: {e: bookTicker, E: 1766000000004, s: ALPHA_175USDT, T: 1766000000000, u: 90215, b: '0.0420', B:
              '1500.00', a: '0.0422', A: '730.50'}

  allBookTickers:
    address: '!bookTicker'
    summary: Every symbol's best bid and ask, whenever they change.
    x-binance-route: w3w/wsa
    x-binance-sporadic: true
    messages:
      event:
        payload: {$ref: '#/components/schemas/BookTickerEvent'}
        examples:
          - payload: {e: bookTicker, E: 1766000000004, s: ALPHA_175USDT, T: 1766000000000, u: 90215, b: '0.0420', B:
              '1500.00', a: '0.0422', A: '730.50'}

components:
  schemas:
    DepthEvent:
      description: Levels of a book. A quantity is the level's whole, and zero removes it.
      x-binance-essential: [U, u, pu, b, a]
      type: object
      required: [e, E, s, T, U, u, pu, b, a]
      properties:
        e: {type: string, const: depthUpdate, x-binance-name: event_type}
        E: {$ref: '#/components/schemas/Timestamp', x-binance-name: event_time, description: When the event was sent.}
        s: {type: string, x-binance-name: symbol}
        T: {$ref: '#/components/schemas/Timestamp', x-binance-name: transaction_time, description: When the book changed.}
        U: {type: integer, format: int64, x-binance-name: first_update_id, description: The first change in it. Ids skip between events.}
        u: {type: integer, format: int64, x-binance-name: final_update_id, description: The last change in it.}
        pu: {type: integer, format: int64, x-binance-name: previous_update_id, description: The last change in the event before.}
        b: {type: array, items: {$ref: '#/components/schemas/PriceLevel'}, x-binance-name: bids, description: Levels of buy orders.}
        a: {type: array, items: {$ref: '#/components/schemas/PriceLevel'}, x-binance-name: asks, description: Levels of sell orders.}

    BookTickerEvent:
      description: A symbol's best bid and ask.
      x-binance-essential: [s, b, a]
      type: object
      required: [e, E, s, T, u, b, B, a, A]
      properties:
        e: {type: string, const: bookTicker, x-binance-name: event_type}
        E: {$ref: '#/components/schemas/Timestamp', x-binance-name: event_time, description: When the event was sent.}
        s: {type: string, x-binance-name: symbol}
        T: {$ref: '#/components/schemas/Timestamp', x-binance-name: transaction_time, description: When the book changed.}
        u: {type: integer, format: int64, x-binance-name: update_id, description: The change that it follows.}
        b: {type: string, format: decimal, x-binance-name: bid_price, description: The best bid.}
        B: {type: string, format: decimal, x-binance-name: bid_qty, description: The tokens wanted at it.}
        a: {type: string, format: decimal, x-binance-name: ask_price, description: The best ask.}
        A: {type: string, format: decimal, x-binance-name: ask_qty, description: The tokens offered at it.}
