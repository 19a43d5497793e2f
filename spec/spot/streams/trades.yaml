channels:
  aggTrade:
    address: '{symbol}@aggTrade'
    summary: Trades as they happen, merged where one taker order filled at one price.
    x-binance-sequence: a
    x-binance-chain: {first: a}
    parameters:
      symbol: {description: The symbol in lower case.}
    messages:
      event:
        payload: {$ref: '#/components/schemas/AggTradeEvent'}
        examples:
          - payload: {e: aggTrade, E: 1766000000002, s: BTCUSDT, a: 70155, p: '61250.10', q: '0.06', f: 90410, l: 90412, T: 1766000000000, m: true, M: true}
  trade:
    address: '{symbol}@trade'
    summary: Every trade as it happens.
    x-binance-sequence: t
    x-binance-chain: {first: t}
    parameters:
      symbol: {description: The symbol in lower case.}
    messages:
      event:
        payload: {$ref: '#/components/schemas/TradeEvent'}
        examples:
          - payload: {e: trade, E: 1766000000002, s: BTCUSDT, t: 90412, p: '61250.10', q: '0.02', T: 1766000000000, m: true, M: true}
  blockTrade:
    address: '{symbol}@blockTrade'
    summary: Every block trade as it happens.
    x-binance-sporadic: true
    x-binance-sequence: t
    parameters:
      symbol: {description: The symbol in lower case.}
    messages:
      event:
        payload: {$ref: '#/components/schemas/BlockTradeEvent'}
        examples:
          - payload: {e: blockTrade, E: 1766000000002, s: BTCUSDT, t: 41, p: '61200.00', q: '25', T: 1766000000000, m: false}
components:
  schemas:
    AggTradeEvent:
      description: The trades of one taker order at one price, just made.
      x-binance-essential: [a, p, q]
      type: object
      required: [e, E, s, a, p, q, f, l, T, m, M]
      properties:
        e: {type: string, const: aggTrade, x-binance-name: event_type}
        E: {$ref: '#/components/schemas/Timestamp', x-binance-name: event_time}
        s: {type: string, x-binance-name: symbol}
        a: {type: integer, format: int64, x-binance-name: agg_trade_id}
        p: {type: string, format: decimal, x-binance-name: price}
        q: {type: string, format: decimal, x-binance-name: quantity}
        f: {type: integer, format: int64, x-binance-name: first_trade_id}
        l: {type: integer, format: int64, x-binance-name: last_trade_id}
        T: {$ref: '#/components/schemas/Timestamp', x-binance-name: trade_time}
        m: {type: boolean, x-binance-name: is_buyer_maker}
        M: {type: boolean, x-binance-name: is_best_match}

    TradeEvent:
      description: One trade, just made. binance.com no longer sends the order ids.
      x-binance-essential: [t, p, q]
      type: object
      required: [e, E, s, t, p, q, T, m, M]
      properties:
        e: {type: string, const: trade, x-binance-name: event_type}
        E: {$ref: '#/components/schemas/Timestamp', x-binance-name: event_time}
        s: {type: string, x-binance-name: symbol}
        t: {type: integer, format: int64, x-binance-name: trade_id}
        p: {type: string, format: decimal, x-binance-name: price}
        q: {type: string, format: decimal, x-binance-name: quantity}
        T: {$ref: '#/components/schemas/Timestamp', x-binance-name: trade_time}
        m: {type: boolean, x-binance-name: is_buyer_maker}
        M: {type: boolean, x-binance-name: is_best_match}
        b: {type: integer, format: int64, x-binance-name: buyer_order_id,
          description: The id of the order that bought. Only older recordings and other deployments have it.}
        a: {type: integer, format: int64, x-binance-name: seller_order_id,
          description: The id of the order that sold. Only older recordings and other deployments have it.}

    BlockTradeEvent:
      description: One block trade, just made. Block trades have ids of their own.
      x-binance-essential: [t, p, q]
      type: object
      required: [e, E, s, t, p, q, T, m]
      properties:
        e: {type: string, const: blockTrade, x-binance-name: event_type}
        E: {$ref: '#/components/schemas/Timestamp', x-binance-name: event_time}
        s: {type: string, x-binance-name: symbol}
        t: {type: integer, format: int64, x-binance-name: trade_id}
        p: {type: string, format: decimal, x-binance-name: price}
        q: {type: string, format: decimal, x-binance-name: quantity}
        T: {$ref: '#/components/schemas/Timestamp', x-binance-name: trade_time}
        m: {type: boolean, x-binance-name: is_buyer_maker}
