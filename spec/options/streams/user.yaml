channels:
  userEvents:
    summary: The account's events, under a key from newListenKey.
    x-binance-kind: user
    x-binance-route: private
    messages:
      orderUpdate:
        payload: {$ref: '#/components/schemas/OrderUpdateEvent'}
        examples:
          - payload:
              e: ORDER_TRADE_UPDATE
              E: 1766000030004
              T: 1766000030000
              o: {s: BTC-301227-60000-C, c: hedge-1, S: BUY, o: LIMIT, f: GTC, q: '0.10', p: '1500', ap: '1500', x: TRADE, X: FILLED,
                i: 4700000000000008801, l: '0.10', z: '0.10', L: '1500', N: USDT, 'n': '-0.30', T: 1766000030000, t: 75, b: '0',
                a: '0', m: true, R: false, ot: LIMIT, rp: '0', V: EXPIRE_MAKER}
      balancePositionUpdate:
        payload: {$ref: '#/components/schemas/BalancePositionUpdateEvent'}
        examples:
          - payload:
              e: BALANCE_POSITION_UPDATE
              E: 1766000030004
              T: 1766000030000
              m: ORDER
              B: [{a: USDT, b: '4849.70', bc: '0'}]
              P: [{s: BTC-301227-60000-C, c: '0.10', p: '151.24', a: '1500'}]
      accountSummary:
        payload: {$ref: '#/components/schemas/AccountSummaryEvent'}
        examples:
          - payload: {e: ACCOUNT_UPDATE, E: 1766000030004, T: 1766000030000, eq: '5000.94', aeq: '4849.70', b: '4849.70',
              m: '151.24', u: '1.24', i: '0', M: '0'}
      greekUpdate:
        payload: {$ref: '#/components/schemas/GreekUpdateEvent'}
        examples:
          - payload: {e: GREEK_UPDATE, E: 1766000030004, T: 1766000030000, G: [{u: BTCUSDT, d: '0.052', g: '0.000011', t: '-4.81', v: '3.02'}]}
      riskLevelChange:
        payload: {$ref: '#/components/schemas/RiskLevelChangeEvent'}
        examples:
          - payload: {e: RISK_LEVEL_CHANGE, E: 1766003000000, s: REDUCE_ONLY, mb: '410.20', mm: '450.00'}
      listenKeyExpired:
        payload: {$ref: '#/components/schemas/ListenKeyExpiredEvent'}
        examples:
          - payload: {e: listenKeyExpired, E: 1766003600000, listenKey: exampleListenKey}

components:
  schemas:
    OrderUpdateEvent:
      description: An order was placed, filled or ended.
      x-binance-essential: [o]
      type: object
      required: [e, E, T, o]
      properties:
        e: {type: string, const: ORDER_TRADE_UPDATE, x-binance-name: event_type}
        E: {$ref: '#/components/schemas/Timestamp', x-binance-name: event_time}
        T: {$ref: '#/components/schemas/Timestamp', x-binance-name: transaction_time}
        o: {$ref: '#/components/schemas/OrderUpdate', x-binance-name: order}

    OrderUpdate:
      description: An order's state after a change, with the fill if the change was one.
      x-binance-essential: [X, i]
      type: object
      required: [s, c, S, o, f, q, p, ap, x, X, i, l, z, L, T, t, b, a, m, R, ot, rp]
      properties:
        s: {type: string, x-binance-name: symbol}
        c: {type: string, x-binance-name: client_order_id, description: Contains "autoclose" on an order that the exchange placed.}
        S: {$ref: '#/components/schemas/Side', x-binance-name: side}
        o: {$ref: '#/components/schemas/OrderType', x-binance-name: type}
        f: {$ref: '#/components/schemas/TimeInForce', x-binance-name: time_in_force}
        q: {type: string, format: decimal, x-binance-name: quantity}
        p: {type: string, format: decimal, x-binance-name: price}
        ap: {type: string, format: decimal, x-binance-name: avg_price}
        x: {$ref: '#/components/schemas/ExecutionType', x-binance-name: execution_type}
        X: {$ref: '#/components/schemas/OrderStatus', x-binance-name: status}
        i: {type: integer, format: int64, x-binance-name: order_id}
        l: {type: string, format: decimal, x-binance-name: last_qty}
        z: {type: string, format: decimal, x-binance-name: executed_qty}
        L: {type: string, format: decimal, x-binance-name: last_price}
        N: {type: string, x-binance-name: commission_asset}
        'n': {type: string, format: decimal, x-binance-name: commission, description: Negative when it is charged.}
        T: {$ref: '#/components/schemas/Timestamp', x-binance-name: trade_time}
        t: {type: integer, format: int64, x-binance-name: trade_id, description: Zero unless the change was a fill.}
        b: {type: string, format: decimal, x-binance-name: bid_quantity, description: The contracts in open buys.}
        a: {type: string, format: decimal, x-binance-name: ask_quantity, description: The contracts in open sales.}
        m: {type: boolean, x-binance-name: is_maker}
        R: {type: boolean, x-binance-name: reduce_only}
        ot: {$ref: '#/components/schemas/OrderType', x-binance-name: orig_type}
        rp: {type: string, format: decimal, x-binance-name: realized_pnl, description: Of this fill.}
        V: {$ref: '#/components/schemas/SelfTradePreventionMode', x-binance-name: self_trade_prevention_mode}

    ExecutionType:
      description: What happened to an order.
      type: string
      enum: [NEW, CANCELED, EXPIRED, TRADE]

    BalancePositionUpdateEvent:
      description: Balances or positions changed. Only the changed ones are listed.
      x-binance-essential: [B, P]
      type: object
      required: [e, E, T, m, B, P]
      properties:
        e: {type: string, const: BALANCE_POSITION_UPDATE, x-binance-name: event_type}
        E: {$ref: '#/components/schemas/Timestamp', x-binance-name: event_time}
        T: {$ref: '#/components/schemas/Timestamp', x-binance-name: transaction_time}
        m: {type: string, x-binance-name: reason, description: 'Such as ORDER, DEPOSIT or WITHDRAW.'}
        B: {type: array, items: {$ref: '#/components/schemas/BalanceUpdate'}, x-binance-name: balances}
        P: {type: array, items: {$ref: '#/components/schemas/PositionUpdate'}, x-binance-name: positions}

    BalanceUpdate:
      description: One asset's balance after a change.
      x-binance-essential: [a, b]
      type: object
      required: [a, b, bc]
      properties:
        a: {type: string, x-binance-name: asset}
        b: {type: string, format: decimal, x-binance-name: margin_balance, description: The wallet's balance.}
        bc: {type: string, format: decimal, x-binance-name: balance_change, description: The change apart from profit and fees.}

    PositionUpdate:
      description: One position after a change.
      x-binance-essential: [s, c]
      type: object
      required: [s, c, p, a]
      properties:
        s: {type: string, x-binance-name: symbol}
        c: {type: string, format: decimal, x-binance-name: quantity, description: In contracts; negative if short.}
        p: {type: string, format: decimal, x-binance-name: value, description: What the position is worth; negative if short.}
        a: {type: string, format: decimal, x-binance-name: entry_price}

    AccountSummaryEvent:
      description: The account's totals in USDT, after a change and every 10 s while it has a position.
      type: object
      required: [e, E, T, eq, aeq, b, m, u, i, M]
      properties:
        e: {type: string, const: ACCOUNT_UPDATE, x-binance-name: event_type}
        E: {$ref: '#/components/schemas/Timestamp', x-binance-name: event_time}
        T: {$ref: '#/components/schemas/Timestamp', x-binance-name: transaction_time}
        eq: {type: string, format: decimal, x-binance-name: equity}
        aeq: {type: string, format: decimal, x-binance-name: adjusted_equity}
        b: {type: string, format: decimal, x-binance-name: margin_balance, description: The wallet's balance.}
        m: {type: string, format: decimal, x-binance-name: position_value}
        u: {type: string, format: decimal, x-binance-name: unrealized_pnl}
        i: {type: string, format: decimal, x-binance-name: initial_margin}
        M: {type: string, format: decimal, x-binance-name: maint_margin}

    GreekUpdateEvent:
      description: The account's greeks, after a position changes and every 10 s while it has one.
      x-binance-essential: [G]
      type: object
      required: [e, E, T, G]
      properties:
        e: {type: string, const: GREEK_UPDATE, x-binance-name: event_type}
        E: {$ref: '#/components/schemas/Timestamp', x-binance-name: event_time}
        T: {$ref: '#/components/schemas/Timestamp', x-binance-name: transaction_time}
        G: {type: array, items: {$ref: '#/components/schemas/GreekUpdate'}, x-binance-name: greeks}

    GreekUpdate:
      description: The account's greeks on one underlying.
      type: object
      required: [u, d, g, t, v]
      properties:
        u: {type: string, x-binance-name: underlying}
        d: {type: string, format: decimal, x-binance-name: delta, description: The change in worth for a unit of the underlying's price.}
        g: {type: string, format: decimal, x-binance-name: gamma}
        t: {type: string, format: decimal, x-binance-name: theta}
        v: {type: string, format: decimal, x-binance-name: vega}

    RiskLevelChangeEvent:
      description: A VIP's or market maker's account was restricted to shrinking its positions, or released.
      x-binance-essential: [s]
      type: object
      required: [e, E, s, mb, mm]
      properties:
        e: {type: string, const: RISK_LEVEL_CHANGE, x-binance-name: event_type}
        E: {$ref: '#/components/schemas/Timestamp', x-binance-name: event_time}
        s: {type: string, x-binance-name: risk_level, description: NORMAL or REDUCE_ONLY.}
        mb: {type: string, format: decimal, x-binance-name: margin_balance}
        mm: {type: string, format: decimal, x-binance-name: maint_margin}

    ListenKeyExpiredEvent:
      description: The listen key ran out. The socket stays open, but no more events come under this key.
      type: object
      required: [e, E]
      properties:
        e: {type: string, const: listenKeyExpired, x-binance-name: event_type}
        E: {type: [integer, string], format: int64, x-binance-name: event_time, description: 'Epoch milliseconds, which may come as a string of digits.'}
        listenKey: {type: string, x-binance-secret: true}
