components:
  schemas:
    AggTradeEvent:
      description: Trades within 100 ms at one price and on one taker side, added together.
      allOf:
        - $ref: '#/components/schemas/AggTrade'
        - type: object
          required: [e, E, s]
          properties:
            e: {type: string, const: aggTrade, x-binance-name: event_type}
            E: {$ref: '#/components/schemas/Timestamp', x-binance-name: event_time}
            s: {type: string, x-binance-name: symbol}
            st: {type: integer, format: int64, x-binance-name: symbol_type}

    TradeEvent:
      description: One trade, just made. The exchange does not document this event.
      x-binance-essential: [t, p, q]
      type: object
      required: [e, E, T, s, t, p, q, m]
      properties:
        e: {type: string, const: trade, x-binance-name: event_type}
        E: {$ref: '#/components/schemas/Timestamp', x-binance-name: event_time}
        T: {$ref: '#/components/schemas/Timestamp', x-binance-name: trade_time}
        s: {type: string, x-binance-name: symbol}
        t: {type: integer, format: int64, x-binance-name: trade_id}
        p: {type: string, format: decimal, x-binance-name: price}
        q: {type: string, format: decimal, x-binance-name: quantity}
        X: {type: string, x-binance-name: trade_type, description: MARKET for an ordinary trade in the order book.}
        m: {type: boolean, x-binance-name: is_buyer_maker}
        st: {type: integer, format: int64, x-binance-name: symbol_type}

    BookTickerEvent:
      description: A symbol's best bid and ask, without RPI orders.
      x-binance-essential: [s, b, a]
      type: object
      required: [e, E, T, s, u, b, B, a, A]
      properties:
        e: {type: string, const: bookTicker, x-binance-name: event_type}
        E: {$ref: '#/components/schemas/Timestamp', x-binance-name: event_time}
        T: {$ref: '#/components/schemas/Timestamp', x-binance-name: transaction_time}
        s: {type: string, x-binance-name: symbol}
        u: {type: integer, format: int64, x-binance-name: update_id}
        b: {type: string, format: decimal, x-binance-name: bid_price}
        B: {type: string, format: decimal, x-binance-name: bid_qty}
        a: {type: string, format: decimal, x-binance-name: ask_price}
        A: {type: string, format: decimal, x-binance-name: ask_qty}
        ps: {type: string, x-binance-name: pair}
        st: {type: integer, format: int64, x-binance-name: symbol_type}

    DepthEvent:
      description: Changed levels of the order book or, on a partial stream, its best levels. A zero quantity removes a level.
      x-binance-essential: [s, U, u, pu, b, a]
      type: object
      required: [e, E, T, s, U, u, pu, b, a]
      properties:
        e: {type: string, const: depthUpdate, x-binance-name: event_type}
        E: {$ref: '#/components/schemas/Timestamp', x-binance-name: event_time}
        T: {$ref: '#/components/schemas/Timestamp', x-binance-name: transaction_time}
        s: {type: string, x-binance-name: symbol}
        U: {type: integer, format: int64, x-binance-name: first_update_id}
        u: {type: integer, format: int64, x-binance-name: last_update_id}
        pu: {type: integer, format: int64, x-binance-name: previous_update_id, description: The last update id of the event before this one.}
        b: {type: array, items: {$ref: '#/components/schemas/PriceLevel'}, x-binance-name: bids}
        a: {type: array, items: {$ref: '#/components/schemas/PriceLevel'}, x-binance-name: asks}
        ps: {type: string, x-binance-name: pair}
        st: {type: integer, format: int64, x-binance-name: symbol_type}

    MarkPriceEvent:
      description: A symbol's mark price, index price and funding.
      x-binance-essential: [s, p]
      x-binance-skippable: true
      type: object
      required: [e, E, s, p, i, P, T]
      properties:
        e: {type: string, const: markPriceUpdate, x-binance-name: event_type}
        E: {$ref: '#/components/schemas/Timestamp', x-binance-name: event_time}
        s: {type: string, x-binance-name: symbol}
        p: {type: string, format: decimal, x-binance-name: mark_price}
        ap: {type: string, format: decimal, x-binance-name: average_mark_price, description: 'A moving average of the mark price, in the quote asset. USD-M only.'}
        i: {type: string, format: decimal, x-binance-name: index_price}
        P: {type: string, format: decimal, x-binance-name: estimated_settle_price}
        r: {type: string, format: decimal, x-binance-name: funding_rate, description: "What longs next pay to shorts, as a fraction of a position's worth. A delivery contract may leave it blank."}
        T: {$ref: '#/components/schemas/Timestamp', x-binance-name: next_funding_time}
        st: {type: integer, format: int64, x-binance-name: symbol_type}
