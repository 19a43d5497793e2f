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
      allOf:
        - $ref: '#/components/schemas/MiniTickerEventBase'
        - type: object
          required: [e, q]
          properties:
            e: {type: string, const: 24hrMiniTicker, x-binance-name: event_type}
            q: {type: string, format: decimal, x-binance-name: quote_volume, description: "The worth of the period's trades, in the quote asset. In the base asset on a COIN-M symbol."}

    TickerEvent:
      description: A symbol's trading over a rolling 24 hours.
      allOf:
        - $ref: '#/components/schemas/TickerEventBase'
        - type: object
          required: [e, q]
          properties:
            e: {type: string, const: 24hrTicker, x-binance-name: event_type}
            q: {type: string, format: decimal, x-binance-name: quote_volume, description: "The worth of the period's trades, in the quote asset. In the base asset on a COIN-M symbol."}
