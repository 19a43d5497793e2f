channels:
  rollingTicker:
    address: '{symbol}@ticker_{windowSize}'
    summary: Statistics over a window that ends now and starts on a whole minute, every second.
    parameters:
      symbol: {description: The symbol in lower case.}
      windowSize: &windowSize {description: The window's length., enum: [1h, 4h, 1d]}
    messages:
      event:
        payload: {$ref: '#/components/schemas/RollingTickerEvent'}
        examples:
          - payload: &ticker {e: 1hTicker, E: 1766000000000, s: BTCUSDT, p: '250.10', P: '0.410', o: '61000.00', h: '61400.00',
              l: '60950.00', c: '61250.10', w: '61200.00', v: '60.0', q: '3672000.0', O: 1765996380000, C: 1766000000000,
              F: 88813, L: 90412, n: 1600}
  allRollingTickers:
    address: '!ticker_{windowSize}@arr'
    summary: The rolling tickers that changed, of all markets, every second.
    parameters:
      windowSize: *windowSize
    messages:
      event:
        payload: {type: array, items: {$ref: '#/components/schemas/RollingTickerEvent'}}
        examples: [{payload: [*ticker]}]
components:
  schemas:
    RollingTickerEvent:
      description: A market's statistics over the window that the event type names.
      x-binance-essential: [s, c]
      x-binance-skippable: true
      type: object
      required: [e, E, s, p, P, o, h, l, c, w, v, q, O, C, F, L, n]
      properties:
        e: {type: string, enum: [1hTicker, 4hTicker, 1dTicker], x-binance-name: event_type}
        E: {$ref: '#/components/schemas/Timestamp', x-binance-name: event_time}
        s: {type: string, x-binance-name: symbol}
        p: {type: string, format: decimal, x-binance-name: price_change}
        P: {type: string, format: decimal, x-binance-name: price_change_percent}
        o: {type: string, format: decimal, x-binance-name: open_price}
        h: {type: string, format: decimal, x-binance-name: high_price}
        l: {type: string, format: decimal, x-binance-name: low_price}
        c: {type: string, format: decimal, x-binance-name: last_price}
        w: {type: string, format: decimal, x-binance-name: weighted_avg_price}
        v: {type: string, format: decimal, x-binance-name: volume}
        q: {type: string, format: decimal, x-binance-name: quote_volume}
        O: {$ref: '#/components/schemas/Timestamp', x-binance-name: open_time}
        C: {$ref: '#/components/schemas/Timestamp', x-binance-name: close_time}
        F: {type: integer, format: int64, x-binance-name: first_id}
        L: {type: integer, format: int64, x-binance-name: last_id}
        n: {type: integer, format: int64, x-binance-name: count}
