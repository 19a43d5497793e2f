channels:
  kline:
    address: '{symbol}@kline_{interval}@{timeZone}'
    summary: The current kline, every two seconds, or every second for `1s`.
    x-binance-optional: [timeZone]
    parameters:
      symbol: {description: The symbol in lower case.}
      interval: {description: The time that one kline covers., enum: [1s, 1m, 3m, 5m, 15m, 30m, 1h, 2h, 4h, 6h, 8h, 12h, 1d, 3d, 1w, 1M]}
      timeZone: {description: The offset from UTC at which periods begin. Times stay in UTC., enum: ['+08:00']}
    messages:
      event:
        payload: {$ref: '#/components/schemas/KlineEvent'}
        examples:
          - payload:
              e: kline
              E: 1766000000000
              s: BTCUSDT
              k: {t: 1765999980000, T: 1766000039999, s: BTCUSDT, i: 1m, f: 90199, L: 90412, o: '61240.00', h: '61262.50',
                l: '61231.10', c: '61250.10', v: '12.5', 'n': 214, x: false, q: '765600.25', V: '7.1', Q: '434860.90', B: '0'}
components:
  schemas:
    KlineEvent:
      description: The latest state of a kline.
      x-binance-essential: [k]
      type: object
      required: [e, E, s, k]
      properties:
        e: {type: string, const: kline, x-binance-name: event_type}
        E: {$ref: '#/components/schemas/Timestamp', x-binance-name: event_time}
        s: {type: string, x-binance-name: symbol}
        k: {$ref: '#/components/schemas/StreamKline', x-binance-name: kline}

    StreamKline:
      description: A kline that keeps changing until it is closed. The trade ids are -1 if nothing traded.
      x-binance-essential: [t, o, h, l, c]
      type: object
      required: [t, T, s, i, f, L, o, h, l, c, v, 'n', x, q, V, Q, B]
      properties:
        t: {$ref: '#/components/schemas/Timestamp', x-binance-name: open_time}
        T: {$ref: '#/components/schemas/Timestamp', x-binance-name: close_time}
        s: {type: string, x-binance-name: symbol}
        i: {$ref: '#/components/schemas/KlineInterval', x-binance-name: interval}
        f: {type: integer, format: int64, x-binance-name: first_trade_id}
        L: {type: integer, format: int64, x-binance-name: last_trade_id}
        o: {type: string, format: decimal, x-binance-name: open}
        h: {type: string, format: decimal, x-binance-name: high}
        l: {type: string, format: decimal, x-binance-name: low}
        c: {type: string, format: decimal, x-binance-name: close}
        v: {type: string, format: decimal, x-binance-name: volume}
        'n': {type: integer, format: int64, x-binance-name: trade_count}
        x: {type: boolean, x-binance-name: is_closed}
        q: {type: string, format: decimal, x-binance-name: quote_volume}
        V: {type: string, format: decimal, x-binance-name: taker_buy_volume}
        Q: {type: string, format: decimal, x-binance-name: taker_buy_quote_volume}
        B: {type: string, x-binance-name: unused}
