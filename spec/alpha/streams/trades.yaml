channels:
  trade:
    address: '{symbol}@trade'
    summary: Each trade, as it is made.
    x-binance-route: w3w/wsa
    x-binance-sporadic: true
    x-binance-sequence: t
    parameters:
      symbol: {description: The symbol in lower case., examples: [alpha_175usdt]}
    messages:
      event:
        payload: {$ref: '#/components/schemas/TradeEvent'}
        examples:
          - payload: {e: trade, E: 1766000000004, s: ALPHA_175USDT, T: 1766000000000, t: 7301, p: '0.0421', q: '90.00', m:
              true}

  aggTrade:
    address: '{symbol}@aggTrade'
    summary: Trades, aggregated by order and price.
    x-binance-route: w3w/wsa
    x-binance-sporadic: true
    x-binance-sequence: a
    parameters:
      symbol: {description: The symbol in lower case., examples: [alpha_175usdt]}
    messages:
      event:
        payload: {$ref: '#/components/schemas/AggTradeEvent'}
        examples:
          - payload: {e: aggTrade, E: 1766000000004, s: ALPHA_175USDT, a: 4100, p: '0.0421', q: '250.00', f: 7299, l: 7301, T:
              1766000000000, m: true}

components:
  schemas:
    TradeEvent:
      description: One trade, just made.
      x-binance-essential: [t, p, q]
      type: object
      required: [e, E, s, T, t, p, q, m]
      properties:
        e: {type: string, const: trade, x-binance-name: event_type}
        E: {$ref: '#/components/schemas/Timestamp', x-binance-name: event_time, description: When the event was sent.}
        s: {type: string, x-binance-name: symbol}
        T: {$ref: '#/components/schemas/Timestamp', x-binance-name: trade_time, description: When it traded.}
        t: {type: integer, format: int64, x-binance-name: trade_id, description: The exchange's id for the trade.}
        p: {type: string, format: decimal, x-binance-name: price, description: In the quote asset.}
        q: {type: string, format: decimal, x-binance-name: quantity, description: In tokens.}
        m: {type: boolean, x-binance-name: is_buyer_maker, description: Whether the buyer's order was resting.}

    AggTradeEvent:
      description: Trades just made by one order at one price, added together.
      allOf:
        - $ref: '#/components/schemas/AggTrade'
        - type: object
          required: [e, E, s]
          properties:
            e: {type: string, const: aggTrade, x-binance-name: event_type}
            E: {$ref: '#/components/schemas/Timestamp', x-binance-name: event_time, description: When the event was sent.}
            s: {type: string, x-binance-name: symbol}
