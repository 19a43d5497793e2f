channels:
  bookTicker:
    address: '{symbol}@bookTicker'
    summary: Every change to an option's best bid or ask.
    x-binance-route: public
    x-binance-sequence: u
    x-binance-sporadic: true
    parameters:
      symbol: &symbol {description: The option in lower case., examples: [btc-301227-60000-c]}
    messages:
      event:
        payload: {$ref: '#/components/schemas/BookTickerEvent'}
        examples:
          - payload: {e: bookTicker, E: 1766000000004, T: 1766000000001, s: BTC-301227-60000-C, u: 912, b: '1500.000', B: '2.40',
              a: '1525.000', A: '0.75'}

  partialDepth:
    address: '{symbol}@depth{levels}@{speed}'
    summary: The best levels of an option's order book.
    x-binance-route: public
    x-binance-sequence: u
    x-binance-sporadic: true
    parameters:
      symbol: *symbol
      levels: {description: Price levels on each side., enum: ['5', '10', '20']}
      speed: &speed {description: Time between events., enum: [100ms, 500ms]}
    messages: &depthMessages
      event:
        payload: {$ref: '#/components/schemas/DepthEvent'}
        examples:
          - payload: {e: depthUpdate, E: 1766000000104, T: 1766000000098, s: BTC-301227-60000-C, U: 913, u: 915, pu: 912,
              b: [['1500.000', '2.10']], a: [['1525.000', '0.50']]}

  diffDepth:
    address: '{symbol}@depth@{speed}'
    summary: Changes to an option's order book. None was missed while each pu equals the u before it.
    x-binance-route: public
    x-binance-sequence: u
    x-binance-chain: {previous: pu}
    x-binance-sporadic: true
    parameters:
      symbol: *symbol
      speed: *speed
    messages: *depthMessages

components:
  schemas:
    BookTickerEvent:
      description: An option's best bid and ask.
      x-binance-essential: [s, b, a]
      type: object
      required: [e, E, T, s, u, b, B, a, A]
      properties:
        e: {type: string, const: bookTicker, x-binance-name: event_type}
        E: {$ref: '#/components/schemas/Timestamp', x-binance-name: event_time}
        T: {$ref: '#/components/schemas/Timestamp', x-binance-name: transaction_time}
        s: {type: string, x-binance-name: symbol}
        u: {type: integer, format: int64, x-binance-name: update_id}
        b: {type: string, format: decimal, x-binance-name: bid_price}
        B: {type: string, format: decimal, x-binance-name: bid_qty}
        a: {type: string, format: decimal, x-binance-name: ask_price}
        A: {type: string, format: decimal, x-binance-name: ask_qty}

    DepthEvent:
      description: Changed levels of the order book or, on a partial stream, its best levels. A zero quantity removes a level.
      x-binance-essential: [s, U, u, pu, b, a]
      type: object
      required: [e, E, T, s, U, u, pu, b, a]
      properties:
        e: {type: string, const: depthUpdate, x-binance-name: event_type}
        E: {$ref: '#/components/schemas/Timestamp', x-binance-name: event_time}
        T: {$ref: '#/components/schemas/Timestamp', x-binance-name: transaction_time}
        s: {type: string, x-binance-name: symbol}
        U: {type: integer, format: int64, x-binance-name: first_update_id}
        u: {type: integer, format: int64, x-binance-name: last_update_id}
        pu: {type: integer, format: int64, x-binance-name: previous_update_id, description: The last update id of the event before this one.}
        b: {type: array, items: {$ref: '#/components/schemas/PriceLevel'}, x-binance-name: bids}
        a: {type: array, items: {$ref: '#/components/schemas/PriceLevel'}, x-binance-name: asks}
