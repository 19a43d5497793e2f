channels:
  kline:
    address: '{symbol}@kline_{interval}'
    summary: The current candlestick, every 250 ms while it changes.
    x-binance-route: market
    parameters:
      symbol: {description: The symbol in lower case.}
      interval:
        description: The time that each kline spans.
        enum: [1m, 3m, 5m, 15m, 30m, 1h, 2h, 4h, 6h, 8h, 12h, 1d, 3d, 1w, 1M]
    messages:
      event:
        payload: {$ref: '#/components/schemas/KlineEvent'}
        examples:
          - payload:
              e: kline
              E: 1766000000250
              s: BTCUSDT
              k: {t: 1765999980000, T: 1766000039999, s: BTCUSDT, i: 1m, f: 5992, L: 7301, o: '61240.00', c: '61250.10',
                h: '61262.50', l: '61231.10', v: '84.120', 'n': 1310, x: false, q: '5152100.40', V: '40.005', Q: '2450210.15', B: '0'}

components:
  schemas:
    KlineEvent:
      description: The state of a symbol's current candlestick.
      type: object
      required: [e, E, s, k]
      properties:
        e: {type: string, const: kline, x-binance-name: event_type}
        E: {$ref: '#/components/schemas/Timestamp', x-binance-name: event_time}
        s: {type: string, x-binance-name: symbol}
        k: {$ref: '#/components/schemas/StreamKline', x-binance-name: kline}

    StreamKline:
      description: A candlestick, which is final once it is closed.
      type: object
      required: [t, T, s, i, f, L, o, c, h, l, v, 'n', x, q, V, Q, B]
      properties:
        t: {$ref: '#/components/schemas/Timestamp', x-binance-name: open_time}
        T: {$ref: '#/components/schemas/Timestamp', x-binance-name: close_time}
        s: {type: string, x-binance-name: symbol}
        i: {$ref: '#/components/schemas/KlineInterval', x-binance-name: interval}
        f: {type: integer, format: int64, x-binance-name: first_trade_id}
        L: {type: integer, format: int64, x-binance-name: last_trade_id}
        o: {type: string, format: decimal, x-binance-name: open}
        c: {type: string, format: decimal, x-binance-name: close}
        h: {type: string, format: decimal, x-binance-name: high}
        l: {type: string, format: decimal, x-binance-name: low}
        v: {type: string, format: decimal, x-binance-name: volume}
        'n': {type: integer, format: int64, x-binance-name: trade_count}
        x: {type: boolean, x-binance-name: is_closed}
        q: {type: string, format: decimal, x-binance-name: quote_volume}
        V: {type: string, format: decimal, x-binance-name: taker_buy_volume}
        Q: {type: string, format: decimal, x-binance-name: taker_buy_quote_volume}
        B: {type: string, x-binance-name: unused}
