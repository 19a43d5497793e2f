channels:
  trade:
    address: '{symbol}@optionTrade'
    summary: Each trade in one option, or in every option of an underlying.
    x-binance-route: public
    x-binance-sporadic: true
    parameters:
      symbol: {description: The option or the underlying in lower case., examples: [btc-301227-60000-c]}
    messages:
      event:
        payload: {$ref: '#/components/schemas/TradeEvent'}
        examples:
          - payload: {e: trade, E: 1766000000004, T: 1766000000000, s: BTC-301227-60000-C, t: 74, p: '1525.000', q: '0.20',
              X: MARKET, S: BUY, m: false}

  ticker:
    address: '{symbol}@optionTicker'
    summary: An option's rolling 24 hours, each second while they change.
    x-binance-route: public
    x-binance-sporadic: true
    parameters:
      symbol: {description: The option in lower case., examples: [btc-301227-60000-c]}
    messages:
      event:
        payload: {$ref: '#/components/schemas/TickerEvent'}
        examples:
          - payload: &ticker {e: 24hrTicker, E: 1766000001000, s: BTC-301227-60000-C, p: '25', P: '1.67', w: '1516.667', c: '1525', Q: '0.2',
              o: '1500', h: '1525', l: '1500', v: '0.3', q: '455', O: 1765999990000, C: 1766000001000, F: 73, L: 74, 'n': 2}

  expiryTickers:
    address: '{underlying}@optionTicker@{expiration}'
    summary: The rolling 24 hours of those options of one underlying and expiry that changed, each second.
    x-binance-route: public
    x-binance-sporadic: true
    parameters:
      underlying: {description: The pair in lower case., examples: [btcusdt]}
      expiration: {description: 'The day of expiry, as YYMMDD.', examples: ['301227']}
    messages:
      event:
        payload: {type: array, items: {$ref: '#/components/schemas/TickerEvent'}}
        examples:
          - payload: [*ticker]

  kline:
    address: '{symbol}@kline_{interval}'
    summary: An option's current candlestick, each second while it changes.
    x-binance-route: market
    x-binance-sporadic: true
    parameters:
      symbol: {description: The option in lower case., examples: [btc-301227-60000-c]}
      interval:
        description: The time that each kline spans.
        enum: [1m, 3m, 5m, 15m, 30m, 1h, 2h, 4h, 6h, 12h, 1d, 3d, 1w]
    messages:
      event:
        payload: {$ref: '#/components/schemas/KlineEvent'}
        examples:
          - payload:
              e: kline
              E: 1766000001000
              s: BTC-301227-60000-C
              k: {t: 1765999980000, T: 1766000039999, s: BTC-301227-60000-C, i: 1m, f: 73, L: 74, o: '1500', c: '1525', h: '1525',
                l: '1500', v: '0.3', 'n': 2, x: false, q: '455', V: '0.2', Q: '305'}

components:
  schemas:
    TradeEvent:
      description: One trade in an option.
      x-binance-essential: [s, p, q]
      type: object
      required: [e, E, T, s, t, p, q, X, S, m]
      properties:
        e: {type: string, const: trade, x-binance-name: event_type}
        E: {$ref: '#/components/schemas/Timestamp', x-binance-name: event_time}
        T: {$ref: '#/components/schemas/Timestamp', x-binance-name: trade_time}
        s: {type: string, x-binance-name: symbol}
        t: {type: integer, format: int64, x-binance-name: trade_id}
        p: {type: string, format: decimal, x-binance-name: price}
        q: {type: string, format: decimal, x-binance-name: quantity}
        X: {type: string, x-binance-name: trade_type, description: 'MARKET in the book, or BLOCK.'}
        S: {$ref: '#/components/schemas/Side', x-binance-name: side}
        m: {type: boolean, x-binance-name: is_buyer_maker}

    TickerEvent:
      description: An option's rolling 24 hours.
      x-binance-essential: [s, c]
      x-binance-skippable: true
      type: object
      required: [e, E, s, p, P, w, c, Q, o, h, l, v, q, O, C, F, L, 'n']
      properties:
        e: {type: string, const: 24hrTicker, x-binance-name: event_type}
        E: {$ref: '#/components/schemas/Timestamp', x-binance-name: event_time}
        s: {type: string, x-binance-name: symbol}
        p: {type: string, format: decimal, x-binance-name: price_change}
        P: {type: string, format: decimal, x-binance-name: price_change_percent, description: 'The price change, relative to the first price.'}
        w: {type: string, format: decimal, x-binance-name: weighted_avg_price}
        c: {type: string, format: decimal, x-binance-name: last_price}
        Q: {type: string, format: decimal, x-binance-name: last_qty}
        o: {type: string, format: decimal, x-binance-name: open_price}
        h: {type: string, format: decimal, x-binance-name: high_price}
        l: {type: string, format: decimal, x-binance-name: low_price}
        v: {type: string, format: decimal, x-binance-name: volume, description: In contracts.}
        q: {type: string, format: decimal, x-binance-name: quote_volume}
        O: {$ref: '#/components/schemas/Timestamp', x-binance-name: open_time}
        C: {$ref: '#/components/schemas/Timestamp', x-binance-name: close_time}
        F: {type: integer, format: int64, x-binance-name: first_id}
        L: {type: integer, format: int64, x-binance-name: last_id}
        'n': {type: integer, format: int64, x-binance-name: count, description: How many trades were made in the period.}

    KlineEvent:
      description: The state of an option's current candlestick.
      x-binance-essential: [k]
      type: object
      required: [e, E, s, k]
      properties:
        e: {type: string, const: kline, x-binance-name: event_type}
        E: {$ref: '#/components/schemas/Timestamp', x-binance-name: event_time}
        s: {type: string, x-binance-name: symbol}
        k: {$ref: '#/components/schemas/StreamKline', x-binance-name: kline}

    StreamKline:
      description: A candlestick, which is final once it is closed.
      x-binance-essential: [t, o, c, h, l]
      type: object
      required: [t, T, s, i, f, L, o, c, h, l, v, 'n', x, q, V, Q]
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
