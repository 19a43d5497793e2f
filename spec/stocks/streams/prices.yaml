channels:
  allPrices:
    address: 'price'
    summary: The latest price of every stock, every three seconds.
    x-binance-route: equity
    x-binance-sporadic: true # nothing says that it goes on while the market is closed
    messages:
      event:
        payload: {$ref: '#/components/schemas/PricesEvent'}
        examples:
          - payload: {e: price, rates: [{s: AAPL, ac: EQ_AAPL, p: '241.12', t: 1766000000000, pc: '238.4', lrc: '238.4', prc:
              '236.95', mp: O}]}

  quote:
    address: '{symbol}@quote'
    summary: A stock's best bid and ask, at most every 200 ms.
    x-binance-route: equity
    x-binance-upper-case: true
    x-binance-sporadic: true
    parameters:
      symbol: {description: The ticker in upper case., examples: [AAPL]}
    messages:
      event:
        payload: {$ref: '#/components/schemas/QuoteEvent'}
        examples:
          - payload: {e: quote, E: 1766000000004, s: AAPL, bp: '241.10', ap: '241.14', bs: 300, as: 120, T: 1766000000000}

  kline:
    address: '{symbol}@kline_{interval}'
    summary: A stock's current candle.
    x-binance-route: equity
    x-binance-upper-case: true
    x-binance-sporadic: true
    parameters:
      symbol: {description: The ticker in upper case., examples: [AAPL]}
      interval: {description: The length of a kline., enum: [5m, 1h, 1d, 1w, 1M]}
    messages:
      event:
        payload: {$ref: '#/components/schemas/KlineEvent'}
        examples:
          - payload: {e: kline, E: 1766000000004, s: AAPL, k: {t: 1765999800000, ct: 1766000099999, s: AAPL, i: 5m, o:
              '240.90', h: '241.20', l: '240.85', c: '241.12', v: '18200', n: 204, vw: '241.03', x: false}}

components:
  schemas:
    PricesEvent:
      description: The latest prices of all stocks.
      x-binance-essential: [rates]
      type: object
      required: [e, rates]
      properties:
        e: {type: string, const: price, x-binance-name: event_type}
        rates: {type: array, items: {$ref: '#/components/schemas/StockPrice'}, x-binance-name: prices, description: One entry for each stock.}

    StockPrice:
      description: A stock's latest price, and its recent closes.
      x-binance-essential: [s, p]
      x-binance-skippable: true
      type: object
      required: [s, p]
      properties:
        s: {type: string, x-binance-name: symbol, description: The ticker.}
        ac: {type: string, x-binance-name: asset_code, description: 'The exchange''s own name for the stock, which no call takes.'}
        p: {type: string, format: decimal, x-binance-name: price, description: In USD.}
        t: {type: [integer, 'null'], format: int64, x-binance-name: time, description: 'When it had this price, in epoch milliseconds.'}
        pc: {type: [string, 'null'], format: decimal, x-binance-name: previous_close, description: The close of regular hours on the day before.}
        tc: {type: [string, 'null'], format: decimal, x-binance-name: today_close, description: 'Today''s close of regular hours, once they have ended.'}
        lrc: {type: [string, 'null'], format: decimal, x-binance-name: last_regular_close, description: The close of the last regular hours that have ended.}
        prc: {type: [string, 'null'], format: decimal, x-binance-name: previous_regular_close, description: The close of the regular hours before those.}
        mp: {type: string, x-binance-name: market_phase, description: 'C when closed, ON at night, PRE before regular hours, O in them and POST after them.'}

    QuoteEvent:
      description: A stock's best bid and ask.
      x-binance-essential: [s, bp, ap]
      type: object
      required: [e, E, s, bp, bs, ap, as]
      properties:
        e: {type: string, const: quote, x-binance-name: event_type}
        E: {$ref: '#/components/schemas/Timestamp', x-binance-name: event_time, description: When the event was sent.}
        s: {type: string, x-binance-name: symbol, description: The ticker.}
        bp: {type: string, format: decimal, x-binance-name: bid_price, description: 'The best bid, in USD.'}
        bs: {type: number, format: decimal, x-binance-name: bid_size, description: The shares wanted at it.}
        ap: {type: string, format: decimal, x-binance-name: ask_price, description: 'The best ask, in USD.'}
        as: {type: number, format: decimal, x-binance-name: ask_size, description: The shares offered at it.}
        T: {type: [integer, 'null'], format: int64, x-binance-name: quote_time, description: 'When the quote was made, in epoch milliseconds.'}

    KlineEvent:
      description: A stock's candle changed.
      x-binance-essential: [k]
      type: object
      required: [e, E, s, k]
      properties:
        e: {type: string, const: kline, x-binance-name: event_type}
        E: {$ref: '#/components/schemas/Timestamp', x-binance-name: event_time, description: When the event was sent.}
        s: {type: string, x-binance-name: symbol, description: The ticker.}
        k: {$ref: '#/components/schemas/StreamKline', x-binance-name: kline, description: The candle.}

    StreamKline:
      description: The trades of one interval so far.
      x-binance-essential: [t, o, h, l, c, x]
      type: object
      required: [t, ct, s, i, o, h, l, c, v, x]
      properties:
        t: {$ref: '#/components/schemas/Timestamp', x-binance-name: open_time, description: When it opens.}
        ct: {$ref: '#/components/schemas/Timestamp', x-binance-name: close_time, description: Its last millisecond.}
        s: {type: string, x-binance-name: symbol, description: The ticker.}
        i: {type: string, x-binance-name: interval, description: Its length.}
        o: {type: string, format: decimal, x-binance-name: open, description: The first price.}
        h: {type: string, format: decimal, x-binance-name: high, description: The highest price.}
        l: {type: string, format: decimal, x-binance-name: low, description: The lowest price.}
        c: {type: string, format: decimal, x-binance-name: close, description: The latest price.}
        v: {type: string, format: decimal, x-binance-name: volume, description: 'What traded, in shares.'}
        n: {type: integer, format: int64, x-binance-name: trade_count, description: The number of trades.}
        vw: {type: string, format: decimal, x-binance-name: weighted_avg_price, description: 'The mean price, weighted by quantity.'}
        x: {type: boolean, x-binance-name: is_closed, description: Whether its interval has ended.}
