components:
  schemas:
    OrderUpdateEvent:
      description: An order was placed, filled, amended or ended.
      x-binance-essential: [o]
      type: object
      required: [e, E, T, o]
      properties:
        e: {type: string, const: ORDER_TRADE_UPDATE, x-binance-name: event_type}
        E: {$ref: '#/components/schemas/Timestamp', x-binance-name: event_time}
        T: {$ref: '#/components/schemas/Timestamp', x-binance-name: transaction_time}
        i: {type: string, x-binance-name: account_alias, description: A short code that tells this account from others. COIN-M only.}
        o: {$ref: '#/components/schemas/OrderUpdate', x-binance-name: order}

    OrderUpdate:
      description: An order's state after a change, with the fill if the change was one.
      x-binance-essential: [X, i]
      type: object
      required: [s, c, S, o, f, q, p, ap, sp, x, X, i, l, z, L, T, t, b, a, m, R, wt, ot, ps, rp]
      properties:
        s: {type: string, x-binance-name: symbol}
        c: {type: string, x-binance-name: client_order_id, description: The caller's id for the order. It contains "autoclose" on an order that the exchange placed.}
        S: {$ref: '#/components/schemas/Side', x-binance-name: side}
        o: {$ref: '#/components/schemas/OrderType', x-binance-name: type, description: How the order is priced and triggered. It may also be LIQUIDATION.}
        f: {$ref: '#/components/schemas/TimeInForce', x-binance-name: time_in_force}
        q: {type: string, format: decimal, x-binance-name: orig_qty}
        p: {type: string, format: decimal, x-binance-name: price, description: 'The limit price, in the quote asset. Zero on an order that has none.'}
        ap: {type: string, format: decimal, x-binance-name: avg_price}
        sp: {type: string, format: decimal, x-binance-name: stop_price}
        x: {$ref: '#/components/schemas/ExecutionType', x-binance-name: execution_type}
        X: {$ref: '#/components/schemas/OrderStatus', x-binance-name: status}
        i: {type: integer, format: int64, x-binance-name: order_id}
        M: {type: string, x-binance-name: modify_id}
        l: {type: string, format: decimal, x-binance-name: last_qty}
        z: {type: string, format: decimal, x-binance-name: executed_qty}
        L: {type: string, format: decimal, x-binance-name: last_price}
        ma: {type: string, x-binance-name: margin_asset, description: The asset in which margin and profit are held. COIN-M only.}
        N: {type: string, x-binance-name: commission_asset}
        n: {type: string, format: decimal, x-binance-name: commission}
        T: {$ref: '#/components/schemas/Timestamp', x-binance-name: trade_time}
        t: {type: integer, format: int64, x-binance-name: trade_id, description: The trade's id within its symbol. Zero unless the change was a fill.}
        b: {type: string, format: decimal, x-binance-name: bid_notional, description: 'The worth of the open buys, in $worth.'}
        a: {type: string, format: decimal, x-binance-name: ask_notional, description: 'The worth of the open sells, in $worth.'}
        m: {type: boolean, x-binance-name: is_maker}
        R: {type: boolean, x-binance-name: reduce_only}
        wt: {$ref: '#/components/schemas/WorkingType', x-binance-name: working_type}
        ot: {$ref: '#/components/schemas/OrderType', x-binance-name: orig_type}
        ps: {$ref: '#/components/schemas/PositionSide', x-binance-name: position_side}
        cp: {type: boolean, x-binance-name: close_position}
        AP: {type: string, format: decimal, x-binance-name: activate_price}
        cr: {type: string, format: decimal, x-binance-name: callback_rate}
        pP: {type: boolean, x-binance-name: price_protect}
        si: {type: integer, format: int64, x-binance-name: unused_si}
        ss: {type: integer, format: int64, x-binance-name: unused_ss}
        rp: {type: string, format: decimal, x-binance-name: realized_pnl, description: 'The profit or loss that this fill realised, in the margin asset.'}
        V: {$ref: '#/components/schemas/SelfTradePreventionMode', x-binance-name: self_trade_prevention_mode}
        pm: {$ref: '#/components/schemas/PriceMatch', x-binance-name: price_match}
        gtd: {$ref: '#/components/schemas/Timestamp', x-binance-name: good_till_date}
        er:
          type: string
          x-binance-name: expiry_reason
          description: 'Why the order expired: 0 none; 1 self-trade; 2 IOC remainder; 3 IOC remainder after a self-trade; 4 displaced reduce-only order; 5 liquidation; 6 GTE condition unmet; 7 delisting; 8 stop triggered; 9 market remainder; 10 FOK; 11 post-only.'
    ExecutionType:
      description: What happened to an order. CALCULATED is a liquidation's fill.
      type: string
      enum: [NEW, CANCELED, CALCULATED, EXPIRED, TRADE, AMENDMENT]

    AlgoUpdateEvent:
      description: An algo order was placed, triggered or ended.
      x-binance-essential: [o]
      type: object
      required: [e, E, T, o]
      properties:
        e: {type: string, const: ALGO_UPDATE, x-binance-name: event_type}
        E: {$ref: '#/components/schemas/Timestamp', x-binance-name: event_time}
        T: {$ref: '#/components/schemas/Timestamp', x-binance-name: transaction_time}
        o: {$ref: '#/components/schemas/AlgoUpdate', x-binance-name: order}

    AlgoUpdate:
      description: An algo order's state after a change. The "actual" fields describe the order that it placed.
      x-binance-essential: [aid, X]
      type: object
      required: [caid, aid, at, o, s, S, ps, f, q, X, tp, p, wt, cp, pP, R]
      properties:
        caid: {type: string, x-binance-name: client_algo_id}
        aid: {type: integer, format: int64, x-binance-name: algo_id}
        at: {$ref: '#/components/schemas/AlgoType', x-binance-name: algo_type}
        o: {$ref: '#/components/schemas/OrderType', x-binance-name: order_type}
        s: {type: string, x-binance-name: symbol}
        S: {$ref: '#/components/schemas/Side', x-binance-name: side}
        ps: {$ref: '#/components/schemas/PositionSide', x-binance-name: position_side}
        f: {$ref: '#/components/schemas/TimeInForce', x-binance-name: time_in_force}
        q: {type: string, format: decimal, x-binance-name: quantity}
        X: {$ref: '#/components/schemas/AlgoStatus', x-binance-name: algo_status}
        ai: {type: string, x-binance-name: actual_order_id}
        ap: {type: string, format: decimal, x-binance-name: actual_price}
        aq: {type: string, format: decimal, x-binance-name: actual_qty}
        act: {type: string, x-binance-name: actual_type}
        tp: {type: string, format: decimal, x-binance-name: trigger_price}
        p: {type: string, format: decimal, x-binance-name: price,
          description: 'The limit price of the order that the trigger places, in the quote asset.'}
        V: {$ref: '#/components/schemas/SelfTradePreventionMode', x-binance-name: self_trade_prevention_mode}
        wt: {$ref: '#/components/schemas/WorkingType', x-binance-name: working_type}
        pm: {$ref: '#/components/schemas/PriceMatch', x-binance-name: price_match}
        cp: {type: boolean, x-binance-name: close_position}
        pP: {type: boolean, x-binance-name: price_protect}
        R: {type: boolean, x-binance-name: reduce_only}
        tt: {$ref: '#/components/schemas/Timestamp', x-binance-name: trigger_time}
        gtd: {$ref: '#/components/schemas/Timestamp', x-binance-name: good_till_date}
        rm: {type: string, x-binance-name: reject_reason}
        ia: {type: boolean, x-binance-name: is_activated, description: Whether a trailing stop has begun to trail.}

    TriggerRejectEvent:
      description: A conditional order triggered, and the order that it placed was refused.
      x-binance-essential: [or]
      type: object
      required: [e, E, T, or]
      properties:
        e: {type: string, const: CONDITIONAL_ORDER_TRIGGER_REJECT, x-binance-name: event_type}
        E: {$ref: '#/components/schemas/Timestamp', x-binance-name: event_time}
        T: {$ref: '#/components/schemas/Timestamp', x-binance-name: transaction_time}
        or: {$ref: '#/components/schemas/TriggerReject', x-binance-name: order}

    TriggerReject:
      description: Which triggered order was refused, and why.
      x-binance-essential: [i]
      type: object
      required: [s, i, r]
      properties:
        s: {type: string, x-binance-name: symbol}
        i: {type: integer, format: int64, x-binance-name: order_id}
        r: {type: string, x-binance-name: reject_reason}
