channels:
  miniTicker:
    address: '{symbol}@miniTicker'
    summary: A symbol's prices and volumes over a rolling 24 hours.
    x-binance-sequence: E
    parameters:
      symbol: {description: The symbol in lower case.}
    messages:
      event:
        payload: {$ref: '#/components/schemas/MiniTickerEvent'}
        examples:
          - payload: &miniTicker {e: 24hrMiniTicker, E: 1766000000000, s: BTCUSD_PERP, c: '61250.1', o: '60000.0', h: '61400.0',
              l: '59870.5', v: '607000', q: '1000.0', ps: BTCUSD, st: 2}

  allMiniTickers:
    address: '!miniTicker@arr'
    summary: The mini tickers that changed, of USD-M and COIN-M symbols alike.
    messages:
      event:
        payload: {type: array, items: {$ref: '#/components/schemas/MiniTickerEvent'}}
        examples: [{payload: [*miniTicker]}]

  ticker:
    address: '{symbol}@ticker'
    summary: A symbol's full statistics over a rolling 24 hours.
    x-binance-sequence: E
    parameters:
      symbol: {description: The symbol in lower case.}
    messages:
      event:
        payload: {$ref: '#/components/schemas/TickerEvent'}
        examples:
          - payload: &ticker {e: 24hrTicker, E: 1766000000000, s: BTCUSD_PERP, p: '1250.10', P: '2.084', w: '60700.0', c: '61250.1',
              Q: '12', o: '60000.0', h: '61400.0', l: '59870.5', v: '607000', q: '1000.0', O: 1765913600000,
              C: 1766000000000, F: 2302, L: 7301, 'n': 5000, ps: BTCUSD, st: 2}

  allTickers:
    address: '!ticker@arr'
    summary: The tickers that changed, of USD-M and COIN-M symbols alike.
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
            q: {type: string, format: decimal, x-binance-name: base_volume, description: "The worth of the period's trades, in the base asset. In the quote asset on a USD-M symbol."}

    TickerEvent:
      description: A symbol's trading over a rolling 24 hours.
      allOf:
        - $ref: '#/components/schemas/TickerEventBase'
        - type: object
          required: [e, q]
          properties:
            e: {type: string, const: 24hrTicker, x-binance-name: event_type}
            q: {type: string, format: decimal, x-binance-name: base_volume, description: "The worth of the period's trades, in the base asset. In the quote asset on a USD-M symbol."}
