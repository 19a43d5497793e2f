channels:
  kline:
    address: '{symbol}@kline_{interval}'
    summary: A symbol's current candle.
    x-binance-route: w3w/wsa
    x-binance-sporadic: true
    parameters:
      symbol: {description: The symbol in lower case., examples: [alpha_175usdt]}
      interval: {description: The length of a kline., enum: [1m, 3m, 5m, 15m, 30m, 1h, 2h, 4h, 6h, 8h, 12h, 1d, 3d, 1w, 1M]}
    messages:
      event:
        payload: {$ref: '#/components/schemas/KlineEvent'}
        examples:
          - payload: {e: kline, E: 1766000000004, s: ALPHA_175USDT, k: {t: 1765999980000, T: 1766000039999, s: ALPHA_175USDT,
              i: 1m, f: 7290, L: 7301, o: '0.0419', h: '0.0422', l: '0.0419', c: '0.0421', v: '1200.00', n: 12, x: false, q:
              '50.46', V: '700.00', Q: '29.47', B: '0'}}

  tokenKline:
    address: 'came@{contractAddress}@{chainId}@kline_{interval}'
    summary: The current candle of a token, named by its address.
    x-binance-route: w3w/wsa
    x-binance-sporadic: true
    parameters:
      contractAddress: {description: 'The address on the chain, in its own case.', examples: ['0x00000000000000000000000000000000000000a1']}
      chainId: {description: 'The chain, as the list of tokens names it.', examples: ['56']}
      interval: {description: The length of a kline., enum: [1s, 1m, 5m, 15m, 1h, 4h, 1d]}
    messages:
      event:
        payload: {$ref: '#/components/schemas/TokenKlineEvent'}
        examples:
          - payload: {ca: '0x00000000000000000000000000000000000000a1@56', k: {ot: 1766000000000, ct: 1766000001000, i: 1s, o:
              '0.04210044', h: '0.04210391', l: '0.04210044', c: '0.04210391', v: '3.25'}}

components:
  schemas:
    KlineEvent:
      description: A symbol's candle changed.
      x-binance-essential: [k]
      type: object
      required: [e, E, s, k]
      properties:
        e: {type: string, const: kline, x-binance-name: event_type}
        E: {$ref: '#/components/schemas/Timestamp', x-binance-name: event_time, description: When the event was sent.}
        s: {type: string, x-binance-name: symbol}
        k: {$ref: '#/components/schemas/StreamKline', x-binance-name: kline, description: The candle.}

    StreamKline:
      description: The trades of one interval so far.
      x-binance-essential: [t, o, h, l, c, x]
      type: object
      required: [t, T, s, i, f, L, o, h, l, c, v, n, x, q, V, Q]
      properties:
        t: {$ref: '#/components/schemas/Timestamp', x-binance-name: open_time, description: When it opens.}
        T: {$ref: '#/components/schemas/Timestamp', x-binance-name: close_time, description: Its last millisecond.}
        s: {type: string, x-binance-name: symbol}
        i: {type: string, x-binance-name: interval, description: Its length.}
        f: {type: integer, format: int64, x-binance-name: first_trade_id, description: The id of the first trade that it covers.}
        L: {type: integer, format: int64, x-binance-name: last_trade_id, description: The id of the last trade that it covers.}
        o: {type: string, format: decimal, x-binance-name: open, description: The first price.}
        h: {type: string, format: decimal, x-binance-name: high, description: The highest price.}
        l: {type: string, format: decimal, x-binance-name: low, description: The lowest price.}
        c: {type: string, format: decimal, x-binance-name: close, description: The latest price.}
        v: {type: string, format: decimal, x-binance-name: volume, description: 'What traded, in tokens.'}
        n: {type: integer, format: int64, x-binance-name: trade_count, description: The number of trades.}
        x: {type: boolean, x-binance-name: is_closed, description: Whether its interval has ended.}
        q: {type: string, format: decimal, x-binance-name: quote_volume, description: 'What traded, in the quote asset.'}
        V: {type: string, format: decimal, x-binance-name: taker_buy_volume, description: 'What takers bought, in tokens.'}
        Q: {type: string, format: decimal, x-binance-name: taker_buy_quote_volume, description: 'What takers bought, in the quote asset.'}
        B: {type: string, x-binance-name: ignore, description: Unused.}

    TokenKlineEvent:
      description: A token's candle changed. Its `e` is `kline` too, so only the stream's name tells it from a symbol's.
      x-binance-essential: [ca, k]
      type: object
      required: [ca, k]
      properties:
        ca: {type: string, x-binance-name: token, description: 'Its address and its chain, joined by @.'}
        k: {$ref: '#/components/schemas/TokenKline', x-binance-name: kline, description: The candle.}

    TokenKline:
      description: A token's prices over one interval so far.
      x-binance-essential: [ot, c]
      type: object
      required: [ot, ct, i, o, h, l, c, v]
      properties:
        ot: {$ref: '#/components/schemas/Timestamp', x-binance-name: open_time, description: When it opens.}
        ct: {$ref: '#/components/schemas/Timestamp', x-binance-name: close_time, description: When the next one opens.}
        i: {type: string, x-binance-name: interval, description: Its length.}
        o: {type: string, format: decimal, x-binance-name: open, description: The first price.}
        h: {type: string, format: decimal, x-binance-name: high, description: The highest price.}
        l: {type: string, format: decimal, x-binance-name: low, description: The lowest price.}
        c: {type: string, format: decimal, x-binance-name: close, description: The latest price.}
        v: {type: string, format: decimal, x-binance-name: volume, description: What traded.}
