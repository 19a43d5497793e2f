components:
  schemas:
    MiniTickerEventBase:
      description: What every streamed ticker holds.
      x-binance-essential: [s, c]
      x-binance-skippable: true
      type: object
      required: [E, s, c, o, h, l, v]
      properties:
        E: {$ref: '#/components/schemas/Timestamp', x-binance-name: event_time}
        s: {type: string, x-binance-name: symbol}
        c: {type: string, format: decimal, x-binance-name: last_price}
        o: {type: string, format: decimal, x-binance-name: open_price}
        h: {type: string, format: decimal, x-binance-name: high_price}
        l: {type: string, format: decimal, x-binance-name: low_price}
        v: {type: string, format: decimal, x-binance-name: volume, description: 'The quantity traded in the period, in the base asset on a USD-M symbol and in contracts on a COIN-M one.'}
        ps: {type: string, x-binance-name: pair}
        st: {type: integer, format: int64, x-binance-name: symbol_type}

    TickerEventBase:
      description: What every full streamed ticker holds.
      allOf:
        - $ref: '#/components/schemas/MiniTickerEventBase'
        - type: object
          required: [p, P, w, Q, O, C, F, L, 'n']
          properties:
            p: {type: string, format: decimal, x-binance-name: price_change}
            P: {type: string, format: decimal, x-binance-name: price_change_percent}
            w: {type: string, format: decimal, x-binance-name: weighted_avg_price}
            Q: {type: string, format: decimal, x-binance-name: last_qty}
            O: {$ref: '#/components/schemas/Timestamp', x-binance-name: open_time}
            C: {$ref: '#/components/schemas/Timestamp', x-binance-name: close_time}
            F: {type: integer, format: int64, x-binance-name: first_id}
            L: {type: integer, format: int64, x-binance-name: last_id}
            'n': {type: integer, format: int64, x-binance-name: count, description: How many trades were made in the period.}
