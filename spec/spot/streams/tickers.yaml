channels:
  miniTicker:
    address: '{symbol}@miniTicker'
    summary: Prices and volume of the last 24 hours, every second.
    parameters:
      symbol: {description: The symbol in lower case.}
    messages:
      event:
        payload: {$ref: '#/components/schemas/MiniTickerEvent'}
        examples:
          - payload: &miniTicker {e: 24hrMiniTicker, E: 1766000000000, s: BTCUSDT, c: '61250.10', o: '60000.00', h: '61400.00',
              l: '59820.00', v: '1500.0', q: '91050000.0'}
  allMiniTickers:
    address: '!miniTicker@arr'
    summary: The mini tickers that changed, of all markets, every second.
    messages:
      event:
        payload: {type: array, items: {$ref: '#/components/schemas/MiniTickerEvent'}}
        examples: [{payload: [*miniTicker]}]
  ticker:
    address: '{symbol}@ticker'
    summary: Every statistic of the last 24 hours, every second.
    parameters:
      symbol: {description: The symbol in lower case.}
    messages:
      event:
        payload: {$ref: '#/components/schemas/TickerEvent'}
        examples:
          - payload: &ticker {e: 24hrTicker, E: 1766000000000, s: BTCUSDT, p: '1250.10', P: '2.084', w: '60700.00', x: '59999.90',
              c: '61250.10', Q: '0.02', b: '61250.10', B: '0.42', a: '61250.20', A: '1.05', o: '60000.00', h: '61400.00',
              l: '59820.00', v: '1500.0', q: '91050000.0', O: 1765913600000, C: 1766000000000, F: 50413, L: 90412, 'n': 40000}
  allTickers:
    address: '!ticker@arr'
    summary: The tickers that changed, of all markets, every second.
    x-binance-deprecated: Retired on binance.com. Use `!miniTicker@arr`, or the ticker stream of each symbol.
    messages:
      event:
        payload: {type: array, items: {$ref: '#/components/schemas/TickerEvent'}}
        examples: [{payload: [*ticker]}]
components:
  schemas:
    MiniTickerEvent:
      description: A market's prices and volume over the last 24 hours.
      x-binance-essential: [s, c]
      x-binance-skippable: true
      type: object
      required: [e, E, s, c, o, h, l, v, q]
      properties:
        e: {type: string, const: 24hrMiniTicker, x-binance-name: event_type}
        E: {$ref: '#/components/schemas/Timestamp', x-binance-name: event_time}
        s: {type: string, x-binance-name: symbol}
        c: {type: string, format: decimal, x-binance-name: last_price}
        o: {type: string, format: decimal, x-binance-name: open_price}
        h: {type: string, format: decimal, x-binance-name: high_price}
        l: {type: string, format: decimal, x-binance-name: low_price}
        v: {type: string, format: decimal, x-binance-name: volume}
        q: {type: string, format: decimal, x-binance-name: quote_volume}

    TickerEvent:
      description: A market's statistics over the last 24 hours, with the top of its book.
      x-binance-essential: [s, c]
      x-binance-skippable: true
      type: object
      required: [e, E, s, p, P, w, x, c, Q, b, B, a, A, o, h, l, v, q, O, C, F, L, 'n']
      properties:
        e: {type: string, const: 24hrTicker, x-binance-name: event_type}
        E: {$ref: '#/components/schemas/Timestamp', x-binance-name: event_time}
        s: {type: string, x-binance-name: symbol}
        p: {type: string, format: decimal, x-binance-name: price_change}
        P: {type: string, format: decimal, x-binance-name: price_change_percent}
        w: {type: string, format: decimal, x-binance-name: weighted_avg_price}
        x: {type: string, format: decimal, x-binance-name: prev_close_price}
        c: {type: string, format: decimal, x-binance-name: last_price}
        Q: {type: string, format: decimal, x-binance-name: last_qty}
        b: {type: string, format: decimal, x-binance-name: bid_price}
        B: {type: string, format: decimal, x-binance-name: bid_qty}
        a: {type: string, format: decimal, x-binance-name: ask_price}
        A: {type: string, format: decimal, x-binance-name: ask_qty}
        o: {type: string, format: decimal, x-binance-name: open_price}
        h: {type: string, format: decimal, x-binance-name: high_price}
        l: {type: string, format: decimal, x-binance-name: low_price}
        v: {type: string, format: decimal, x-binance-name: volume}
        q: {type: string, format: decimal, x-binance-name: quote_volume}
        O: {$ref: '#/components/schemas/Timestamp', x-binance-name: open_time}
        C: {$ref: '#/components/schemas/Timestamp', x-binance-name: close_time}
        F: {type: integer, format: int64, x-binance-name: first_id}
        L: {type: integer, format: int64, x-binance-name: last_id}
        'n': {type: integer, format: int64, x-binance-name: count}
