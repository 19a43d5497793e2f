channels:
  miniTicker:
    address: '{symbol}@miniTicker'
    summary: A symbol's prices and volume over 24 hours.
    x-binance-route: w3w/wsa
    x-binance-sporadic: true
    parameters:
      symbol: {description: The symbol in lower case., examples: [alpha_175usdt]}
    messages:
      event:
        payload: {$ref: '#/components/schemas/MiniTickerEvent'}
        examples:
          - payload: {e: 24hrMiniTicker, E: 1766000000004, s: ALPHA_175USDT, c: '0.0421', o: '0.0408', h: '0.0430', l:
              '0.0401', v: '1947000.00', q: '81189.90'}

  allMiniTickers:
    address: '!miniTicker@arr'
    summary: The prices and volumes of all symbols over 24 hours.
    x-binance-route: w3w/wsa
    x-binance-sporadic: true
    description: The exchange's example shows one event by itself, and not a list.
    messages:
      event:
        payload: {type: array, items: {$ref: '#/components/schemas/MiniTickerEvent'}}
        examples:
          - payload: [{e: 24hrMiniTicker, E: 1766000000004, s: ALPHA_175USDT, c: '0.0421', o: '0.0408', h: '0.0430', l:
              '0.0401', v: '1947000.00', q: '81189.90'}]

  ticker:
    address: '{symbol}@ticker'
    summary: A symbol's statistics over 24 hours.
    x-binance-route: w3w/wsa
    x-binance-sporadic: true
    parameters:
      symbol: {description: The symbol in lower case., examples: [alpha_175usdt]}
    messages:
      event:
        payload: {$ref: '#/components/schemas/TickerEvent'}
        examples:
          - payload: {e: 24hrTicker, E: 1766000000004, s: ALPHA_175USDT, c: '0.0421', o: '0.0408', h: '0.0430', l: '0.0401',
              v: '1947000.00', q: '81189.90', p: '0.0013', P: '3.19', w: '0.0417', Q: '250.00', O: 1765913600000, C:
              1766000000000, F: 1200, L: 7301, n: 6102}

  allTickers:
    address: '!ticker@arr'
    summary: The statistics of all symbols over 24 hours.
    x-binance-route: w3w/wsa
    x-binance-sporadic: true
    description: The exchange's example shows one event by itself, and not a list.
    messages:
      event:
        payload: {type: array, items: {$ref: '#/components/schemas/TickerEvent'}}
        examples:
          - payload: [{e: 24hrTicker, E: 1766000000004, s: ALPHA_175USDT, c: '0.0421', o: '0.0408', h: '0.0430', l: '0.0401',
              v: '1947000.00', q: '81189.90', p: '0.0013', P: '3.19', w: '0.0417', Q: '250.00', O: 1765913600000, C:
              1766000000000, F: 1200, L: 7301, n: 6102}]

  allTokens:
    address: 'came@allTokens@ticker24'
    summary: The price, worth and holders of every token.
    x-binance-route: w3w/wsa
    x-binance-sporadic: true
    messages:
      event:
        payload: {$ref: '#/components/schemas/TokenTickersEvent'}
        examples:
          - payload: {e: tickerList, d: [{ca: '0x00000000000000000000000000000000000000a1@56', t: 1766000000000, p:
              '0.04210391', pc24: '3.10', vol24: '812000.5', cnt24: 6102, mc: '4210000', fdv: '42100000', liq: '390000.25',
              hc: '5120', s: '1'}]}

components:
  schemas:
    MiniTickerEvent:
      description: A symbol's prices and volume over the last 24 hours.
      x-binance-essential: [s, c]
      x-binance-skippable: true
      type: object
      required: [e, E, s, c, o, h, l, v, q]
      properties:
        e: {type: string, const: 24hrMiniTicker, x-binance-name: event_type}
        E: {$ref: '#/components/schemas/Timestamp', x-binance-name: event_time, description: When the event was sent.}
        s: {type: string, x-binance-name: symbol}
        c: {type: string, format: decimal, x-binance-name: last_price, description: The last trade's price.}
        o: {type: string, format: decimal, x-binance-name: open_price, description: The first price.}
        h: {type: string, format: decimal, x-binance-name: high_price, description: The highest price.}
        l: {type: string, format: decimal, x-binance-name: low_price, description: The lowest price.}
        v: {type: string, format: decimal, x-binance-name: volume, description: 'What traded, in tokens.'}
        q: {type: string, format: decimal, x-binance-name: quote_volume, description: 'What traded, in the quote asset.'}

    TickerEvent:
      description: A symbol's trading over the last 24 hours.
      x-binance-essential: [s, c]
      x-binance-skippable: true
      type: object
      required: [e, E, s, c, o, h, l, v, q, p, P, w, Q, O, C, F, L, n]
      properties:
        e: {type: string, const: 24hrTicker, x-binance-name: event_type}
        E: {$ref: '#/components/schemas/Timestamp', x-binance-name: event_time, description: When the event was sent.}
        s: {type: string, x-binance-name: symbol}
        c: {type: string, format: decimal, x-binance-name: last_price, description: The last trade's price.}
        o: {type: string, format: decimal, x-binance-name: open_price, description: The first price.}
        h: {type: string, format: decimal, x-binance-name: high_price, description: The highest price.}
        l: {type: string, format: decimal, x-binance-name: low_price, description: The lowest price.}
        v: {type: string, format: decimal, x-binance-name: volume, description: 'What traded, in tokens.'}
        q: {type: string, format: decimal, x-binance-name: quote_volume, description: 'What traded, in the quote asset.'}
        p: {type: string, format: decimal, x-binance-name: price_change, description: The last price less the first.}
        P: {type: string, format: decimal, x-binance-name: price_change_percent, description: 'The price change, in percent of the first price.'}
        w: {type: string, format: decimal, x-binance-name: weighted_avg_price, description: 'The mean price, weighted by quantity.'}
        Q: {type: string, format: decimal, x-binance-name: last_qty, description: 'The last trade''s quantity, in tokens.'}
        O: {$ref: '#/components/schemas/Timestamp', x-binance-name: open_time, description: The start of the 24 hours.}
        C: {$ref: '#/components/schemas/Timestamp', x-binance-name: close_time, description: Their end.}
        F: {type: integer, format: int64, x-binance-name: first_id, description: The first trade in them.}
        L: {type: integer, format: int64, x-binance-name: last_id, description: The last trade in them.}
        n: {type: integer, format: int64, x-binance-name: count, description: The number of trades.}

    TokenTickersEvent:
      description: The last 24 hours of many tokens.
      x-binance-essential: [d]
      type: object
      required: [e, d]
      properties:
        e: {type: string, const: tickerList, x-binance-name: event_type}
        d: {type: array, items: {$ref: '#/components/schemas/TokenTicker'}, x-binance-name: tokens, description: One entry for each token.}

    TokenTicker:
      description: A token's last 24 hours.
      x-binance-essential: [ca, p]
      x-binance-skippable: true
      type: object
      required: [ca, t, p]
      properties:
        ca: {type: string, x-binance-name: token, description: 'Its address and its chain, joined by @.'}
        t: {$ref: '#/components/schemas/Timestamp', x-binance-name: time, description: When this was measured.}
        p: {type: string, format: decimal, x-binance-name: price, description: Its latest price.}
        pc24: {type: [string, 'null'], format: decimal, x-binance-name: percent_change_24h, description: 'The price''s change, in percent.'}
        vol24: {type: [string, 'null'], format: decimal, x-binance-name: volume_24h, description: What traded.}
        cnt24: {type: [integer, 'null'], format: int64, x-binance-name: count_24h, description: The number of trades.}
        mc: {type: [string, 'null'], format: decimal, x-binance-name: market_cap, description: The worth of the tokens in circulation.}
        fdv: {type: [string, 'null'], format: decimal, description: 'The worth of all tokens, issued or not.'}
        liq: {type: [string, 'null'], format: decimal, x-binance-name: liquidity, description: The token's liquidity.}
        hc: {type: [string, 'null'], format: decimal, x-binance-name: holders, description: How many addresses hold it.}
        s: {type: [string, 'null'], x-binance-name: undocumented, description: The exchange does not say what this means.}
