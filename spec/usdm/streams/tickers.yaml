channels:
  miniTicker:
    address: '{symbol}@miniTicker'
    summary: A symbol's prices and volumes over a rolling 24 hours.
    x-binance-route: market
    x-binance-sequence: E
    parameters:
      symbol: {description: The symbol in lower case.}
    messages:
      event:
        payload: {$ref: '#/components/schemas/MiniTickerEvent'}
        examples:
          - payload: &miniTicker {e: 24hrMiniTicker, E: 1766000000000, s: BTCUSDT, c: '61250.10', o: '60000.00', h: '61400.00',
              l: '59870.50', v: '1000.000', q: '60700000.00', ps: BTCUSDT, st: 1}

  allMiniTickers:
    address: '!miniTicker@arr'
    summary: The mini tickers that changed, of USD-M and COIN-M symbols alike.
    x-binance-route: market
    messages:
      event:
        payload: {type: array, items: {$ref: '#/components/schemas/MiniTickerEvent'}}
        examples: [{payload: [*miniTicker]}]

  ticker:
    address: '{symbol}@ticker'
    summary: A symbol's full statistics over a rolling 24 hours.
    x-binance-route: market
    x-binance-sequence: E
    parameters:
      symbol: {description: The symbol in lower case.}
    messages:
      event:
        payload: {$ref: '#/components/schemas/TickerEvent'}
        examples:
          - payload: &ticker {e: 24hrTicker, E: 1766000000000, s: BTCUSDT, p: '1250.10', P: '2.084', w: '60700.00', c: '61250.10',
              Q: '0.020', o: '60000.00', h: '61400.00', l: '59870.50', v: '1000.000', q: '60700000.00', O: 1765913600000,
              C: 1766000000000, F: 2302, L: 7301, 'n': 5000, ps: BTCUSDT, st: 1}

  allTickers:
    address: '!ticker@arr'
    summary: The tickers that changed, of USD-M and COIN-M symbols alike.
    x-binance-route: market
    messages:
      event:
        payload: {type: array, items: {$ref: '#/components/schemas/TickerEvent'}}
        examples: [{payload: [*ticker]}]

components:
  schemas:
    MiniTickerEvent:
      description: Prices and volumes of a rolling 24 hours.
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
        v: {type: string, format: decimal, x-binance-name: volume, description: Counts contracts on a COIN-M symbol.}
        q: {type: string, format: decimal, x-binance-name: quote_volume, description: In the base asset on a COIN-M symbol.}
        ps: {type: string, x-binance-name: pair}
        st: {type: integer, format: int64, x-binance-name: symbol_type, description: 1 for USD-M and 2 for COIN-M.}

    TickerEvent:
      description: A symbol's trading over a rolling 24 hours.
      type: object
      required: [e, E, s, p, P, w, c, Q, o, h, l, v, q, O, C, F, L, 'n']
      properties:
        e: {type: string, const: 24hrTicker, x-binance-name: event_type}
        E: {$ref: '#/components/schemas/Timestamp', x-binance-name: event_time}
        s: {type: string, x-binance-name: symbol}
        p: {type: string, format: decimal, x-binance-name: price_change}
        P: {type: string, format: decimal, x-binance-name: price_change_percent}
        w: {type: string, format: decimal, x-binance-name: weighted_avg_price}
        c: {type: string, format: decimal, x-binance-name: last_price}
        Q: {type: string, format: decimal, x-binance-name: last_qty}
        o: {type: string, format: decimal, x-binance-name: open_price}
        h: {type: string, format: decimal, x-binance-name: high_price}
        l: {type: string, format: decimal, x-binance-name: low_price}
        v: {type: string, format: decimal, x-binance-name: volume, description: Counts contracts on a COIN-M symbol.}
        q: {type: string, format: decimal, x-binance-name: quote_volume, description: In the base asset on a COIN-M symbol.}
        O: {$ref: '#/components/schemas/Timestamp', x-binance-name: open_time}
        C: {$ref: '#/components/schemas/Timestamp', x-binance-name: close_time}
        F: {type: integer, format: int64, x-binance-name: first_id}
        L: {type: integer, format: int64, x-binance-name: last_id}
        'n': {type: integer, format: int64, x-binance-name: count}
        ps: {type: string, x-binance-name: pair}
        st: {type: integer, format: int64, x-binance-name: symbol_type, description: 1 for USD-M and 2 for COIN-M.}
