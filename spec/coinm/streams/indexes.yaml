channels:
  indexPrice:
    address: '{pair}@indexPrice@{speed}'
    summary: A pair's index price, every second.
    x-binance-optional: [speed]
    x-binance-retired: [speed]
    x-binance-sequence: E
    x-binance-pace: {default: 1}
    parameters:
      pair: {description: The pair in lower case.}
      speed: {description: Accepted and never sent. The stream has this pace without it., enum: [1s]}
    messages:
      event:
        payload: {$ref: '#/components/schemas/IndexPriceEvent'}
        examples:
          - payload: {e: indexPriceUpdate, E: 1766000000000, s: BTCUSD, p: '61262.41'}

  indexPriceKline:
    address: '{pair}@indexPriceKline_{interval}'
    summary: The current candlestick of a pair's index price.
    parameters:
      pair: {description: The pair in lower case.}
      interval: &interval
        description: The time that each kline spans.
        enum: [1m, 3m, 5m, 15m, 30m, 1h, 2h, 4h, 6h, 8h, 12h, 1d, 3d, 1w, 1M]
    messages:
      event:
        payload: {$ref: '#/components/schemas/IndexPriceKlineEvent'}
        examples:
          - payload:
              e: indexPrice_kline
              E: 1766000000250
              ps: BTCUSD
              k: &kline {t: 1765999980000, T: 1766000039999, s: '0', i: 1m, f: 0, L: 0, o: '61251.20', c: '61262.41',
                h: '61270.04', l: '61244.87', v: '0', n: 20, x: false, q: '0', V: '0', Q: '0', B: '0'}

  markPriceKline:
    address: '{symbol}@markPriceKline_{interval}'
    summary: The current candlestick of a symbol's mark price.
    parameters:
      symbol: {description: The symbol in lower case.}
      interval: *interval
    messages:
      event:
        payload: {$ref: '#/components/schemas/MarkPriceKlineEvent'}
        examples:
          - payload: {e: markPrice_kline, E: 1766000000250, ps: BTCUSD, k: {<<: *kline, s: BTCUSD_PERP}}

components:
  schemas:
    IndexPriceEvent:
      description: A pair's index price.
      type: object
      required: [e, E, s, p]
      properties:
        e: {type: string, const: indexPriceUpdate, x-binance-name: event_type}
        E: {$ref: '#/components/schemas/Timestamp', x-binance-name: event_time}
        s: {type: string, x-binance-name: pair, x-binance-former-names: [i]}
        p: {type: string, format: decimal, x-binance-name: index_price}

    IndexPriceKlineEvent:
      description: The current candlestick of an index price. Only its times and prices have meaning.
      x-binance-essential: [k]
      type: object
      required: [e, E, ps, k]
      properties:
        e: {type: string, const: indexPrice_kline, x-binance-name: event_type}
        E: {$ref: '#/components/schemas/Timestamp', x-binance-name: event_time}
        ps: {type: string, x-binance-name: pair}
        k: {$ref: '#/components/schemas/StreamKline', x-binance-name: kline}

    MarkPriceKlineEvent:
      description: The current candlestick of a mark price. Only its symbol, times and prices have meaning.
      x-binance-essential: [k]
      type: object
      required: [e, E, ps, k]
      properties:
        e: {type: string, const: markPrice_kline, x-binance-name: event_type}
        E: {$ref: '#/components/schemas/Timestamp', x-binance-name: event_time}
        ps: {type: string, x-binance-name: pair}
        k: {$ref: '#/components/schemas/StreamKline', x-binance-name: kline}
