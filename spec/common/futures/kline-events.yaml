components:
  schemas:
    KlineEvent:
      description: The state of a symbol's current candlestick.
      x-binance-essential: [k]
      type: object
      required: [e, E, s, k]
      properties:
        e: {type: string, const: kline, x-binance-name: event_type}
        E: {$ref: '#/components/schemas/Timestamp', x-binance-name: event_time}
        s: {type: string, x-binance-name: symbol}
        k: {$ref: '#/components/schemas/StreamKline', x-binance-name: kline}

    StreamKlineBase:
      description: What every streamed candlestick holds.
      x-binance-essential: [t, o, c, h, l]
      type: object
      required: [t, T, i, f, L, o, c, h, l, v, 'n', x, V, B]
      properties:
        t: {$ref: '#/components/schemas/Timestamp', x-binance-name: open_time}
        T: {$ref: '#/components/schemas/Timestamp', x-binance-name: close_time}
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
        V: {type: string, format: decimal, x-binance-name: taker_buy_volume}
        B: {type: string, x-binance-name: unused}

    ContinuousKlineEvent:
      description: The current candlestick of whichever contract fills a role, such as the current quarter.
      x-binance-essential: [k]
      type: object
      required: [e, E, ps, ct, k]
      properties:
        e: {type: string, const: continuous_kline, x-binance-name: event_type}
        E: {$ref: '#/components/schemas/Timestamp', x-binance-name: event_time}
        ps: {type: string, x-binance-name: pair}
        ct: {$ref: '#/components/schemas/ContractType', x-binance-name: contract_type}
        k: {$ref: '#/components/schemas/StreamKline', x-binance-name: kline, description: The candle as it stands. Its first and last ids count updates and not trades.}
