# These differ from the events of USD-M and COIN-M: each names its market, and several fields are absent.
components:
  schemas:
    OrderUpdateEvent:
      description: A USD-M or COIN-M order was placed, filled, amended or ended.
      x-binance-essential: [o]
      type: object
      required: [e, E, T, fs, o]
      properties:
        e: {type: string, const: ORDER_TRADE_UPDATE, x-binance-name: event_type}
        E: {$ref: '#/components/schemas/Timestamp', x-binance-name: event_time}
        T: {$ref: '#/components/schemas/Timestamp', x-binance-name: transaction_time}
        fs: {$ref: '#/components/schemas/FuturesMarket', x-binance-name: market, description: Which futures market it is about.}
        i: {type: string, x-binance-name: account_alias, description: COIN-M only.}
        o: {$ref: '#/components/schemas/OrderUpdate', x-binance-name: order}

    OrderUpdate:
      description: A futures order's state after a change, with the fill if the change was one.
      x-binance-essential: [X, i]
      type: object
      required: [s, c, S, o, f, q, p, ap, x, X, i, l, z, L, T, t, b, a, m, R, ps, rp]
      properties:
        s: {type: string, x-binance-name: symbol}
        c: {type: string, x-binance-name: client_order_id, description: Contains "autoclose" on an order that the exchange placed.}
        S: {$ref: '#/components/schemas/Side', x-binance-name: side}
        o: {$ref: '#/components/schemas/OrderType', x-binance-name: type, description: May also be LIQUIDATION.}
        f: {$ref: '#/components/schemas/TimeInForce', x-binance-name: time_in_force}
        q: {type: string, format: decimal, x-binance-name: orig_qty}
        p: {type: string, format: decimal, x-binance-name: price}
        ap: {type: string, format: decimal, x-binance-name: avg_price}
        sp: {type: string, format: decimal, x-binance-name: stop_price}
        x: {$ref: '#/components/schemas/ExecutionType', x-binance-name: execution_type}
        X: {$ref: '#/components/schemas/OrderStatus', x-binance-name: status}
        i: {type: integer, format: int64, x-binance-name: order_id}
        M: {type: string, x-binance-name: modify_id, description: The id that you gave an amendment.}
        l: {type: string, format: decimal, x-binance-name: last_qty}
        z: {type: string, format: decimal, x-binance-name: executed_qty}
        L: {type: string, format: decimal, x-binance-name: last_price}
        N: {type: string, x-binance-name: commission_asset}
        n: {type: string, format: decimal, x-binance-name: commission}
        T: {$ref: '#/components/schemas/Timestamp', x-binance-name: trade_time}
        t: {type: integer, format: int64, x-binance-name: trade_id, description: Zero unless the change was a fill.}
        b: {type: string, format: decimal, x-binance-name: bid_notional, description: The value of the open buys.}
        a: {type: string, format: decimal, x-binance-name: ask_notional, description: The value of the open sells.}
        m: {type: boolean, x-binance-name: is_maker}
        R: {type: boolean, x-binance-name: reduce_only}
        ps: {$ref: '#/components/schemas/PositionSide', x-binance-name: position_side}
        rp: {type: string, format: decimal, x-binance-name: realized_pnl, description: Of this fill.}
        st: {type: string, x-binance-name: strategy_type, description: The type of the conditional order that placed this one.}
        si: {type: integer, format: int64, x-binance-name: strategy_id, description: The id of the conditional order that placed this one.}
        V: {$ref: '#/components/schemas/SelfTradePreventionMode', x-binance-name: self_trade_prevention_mode}
        gtd: {$ref: '#/components/schemas/Timestamp', x-binance-name: good_till_date}

    ExecutionType:
      description: What happened to a futures order. CALCULATED is a liquidation's fill.
      type: string
      enum: [NEW, CANCELED, CALCULATED, EXPIRED, TRADE, AMENDMENT]

    AlgoUpdateEvent:
      description: A USD-M algo order was placed, triggered or ended.
      x-binance-essential: [ao]
      type: object
      required: [e, E, T, fs, ao]
      properties:
        e: {type: string, const: ALGO_UPDATE, x-binance-name: event_type}
        E: {$ref: '#/components/schemas/Timestamp', x-binance-name: event_time}
        T: {$ref: '#/components/schemas/Timestamp', x-binance-name: transaction_time}
        fs: {$ref: '#/components/schemas/FuturesMarket', x-binance-name: market, description: Which futures market it is about.}
        ao: {$ref: '#/components/schemas/AlgoUpdate', x-binance-name: order}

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
        ai: {type: string, x-binance-name: actual_order_id, description: Blank until the trigger.}
        ap: {type: string, format: decimal, x-binance-name: actual_price}
        aq: {type: string, format: decimal, x-binance-name: actual_qty}
        act: {type: string, x-binance-name: actual_type}
        tp: {type: string, format: decimal, x-binance-name: trigger_price}
        p: {type: string, format: decimal, x-binance-name: price}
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

    ConditionalUpdateEvent:
      description: A COIN-M conditional order was placed, triggered or ended.
      x-binance-essential: [so]
      type: object
      required: [e, E, T, fs, so]
      properties:
        e: {type: string, const: CONDITIONAL_ORDER_TRADE_UPDATE, x-binance-name: event_type}
        E: {$ref: '#/components/schemas/Timestamp', x-binance-name: event_time}
        T: {$ref: '#/components/schemas/Timestamp', x-binance-name: transaction_time}
        fs: {$ref: '#/components/schemas/FuturesMarket', x-binance-name: market, description: Which futures market it is about.}
        so: {$ref: '#/components/schemas/ConditionalUpdate', x-binance-name: order}

    ConditionalUpdate:
      description: A conditional order's state after a change.
      x-binance-essential: [si, os]
      type: object
      required: [s, c, si, S, st, f, q, p, sp, os, T, ut, R, wt, ps]
      properties:
        s: {type: string, x-binance-name: symbol}
        c: {type: string, x-binance-name: new_client_strategy_id, description: Your own id for the order.}
        si: {type: integer, format: int64, x-binance-name: strategy_id}
        S: {$ref: '#/components/schemas/Side', x-binance-name: side}
        st: {$ref: '#/components/schemas/OrderType', x-binance-name: strategy_type}
        f: {$ref: '#/components/schemas/TimeInForce', x-binance-name: time_in_force}
        q: {type: string, format: decimal, x-binance-name: orig_qty}
        p: {type: string, format: decimal, x-binance-name: price}
        sp: {type: string, format: decimal, x-binance-name: stop_price, description: Means nothing on a trailing stop.}
        os: {$ref: '#/components/schemas/StrategyStatus', x-binance-name: strategy_status}
        T: {$ref: '#/components/schemas/Timestamp', x-binance-name: book_time, description: When it was placed.}
        ut: {$ref: '#/components/schemas/Timestamp', x-binance-name: update_time}
        R: {type: boolean, x-binance-name: reduce_only}
        wt: {$ref: '#/components/schemas/WorkingType', x-binance-name: working_type}
        ps: {$ref: '#/components/schemas/PositionSide', x-binance-name: position_side}
        cp: {type: boolean, x-binance-name: close_position}
        AP: {type: string, format: decimal, x-binance-name: activate_price}
        cr: {type: string, format: decimal, x-binance-name: callback_rate}
        i: {type: integer, format: int64, x-binance-name: order_id, description: The id of the order placed at the trigger.}
        V: {$ref: '#/components/schemas/SelfTradePreventionMode', x-binance-name: self_trade_prevention_mode}
        gtd: {$ref: '#/components/schemas/Timestamp', x-binance-name: good_till_date}

    AccountUpdateEvent:
      description: A futures wallet's balances or positions changed.
      x-binance-essential: [a]
      type: object
      required: [e, E, T, fs, a]
      properties:
        e: {type: string, const: ACCOUNT_UPDATE, x-binance-name: event_type}
        E: {$ref: '#/components/schemas/Timestamp', x-binance-name: event_time}
        T: {$ref: '#/components/schemas/Timestamp', x-binance-name: transaction_time}
        fs: {$ref: '#/components/schemas/FuturesMarket', x-binance-name: market, description: Which futures market it is about.}
        i: {type: string, x-binance-name: account_alias, description: COIN-M only.}
        a: {$ref: '#/components/schemas/AccountUpdate', x-binance-name: account}

    AccountUpdate:
      description: The balances and positions that changed, as they now stand.
      type: object
      required: [m, B]
      properties:
        m: {$ref: '#/components/schemas/AccountUpdateReason', x-binance-name: reason}
        B: {type: array, items: {$ref: '#/components/schemas/BalanceUpdate'}, x-binance-name: balances}
        P: {type: array, items: {$ref: '#/components/schemas/PositionUpdate'}, x-binance-name: positions, description: Funding lists none.}
        S: {type: string, x-binance-name: symbol, description: The symbol that a funding fee belongs to.}

    AccountUpdateReason:
      description: What changed a futures wallet.
      type: string
      enum: [DEPOSIT, WITHDRAW, ORDER, FUNDING_FEE, WITHDRAW_REJECT, ADJUSTMENT, INSURANCE_CLEAR, ADMIN_DEPOSIT,
        ADMIN_WITHDRAW, MARGIN_TRANSFER, MARGIN_TYPE_CHANGE, ASSET_TRANSFER, OPTIONS_PREMIUM_FEE, OPTIONS_SETTLE_PROFIT,
        AUTO_EXCHANGE, COIN_SWAP_DEPOSIT, COIN_SWAP_WITHDRAW]

    BalanceUpdate:
      description: An asset's balance in one futures wallet after a change.
      x-binance-essential: [a, wb]
      type: object
      required: [a, wb, cw]
      properties:
        a: {type: string, x-binance-name: asset}
        wb: {type: string, format: decimal, x-binance-name: wallet_balance}
        cw: {type: string, format: decimal, x-binance-name: cross_wallet_balance}
        bc: {type: string, format: decimal, x-binance-name: balance_change, description: Leaves out profit and commission.}

    PositionUpdate:
      description: A position after a change.
      x-binance-essential: [s, pa]
      type: object
      required: [s, pa, ep, cr, up, ps]
      properties:
        s: {type: string, x-binance-name: symbol}
        pa: {type: string, format: decimal, x-binance-name: position_amt, description: Negative when short.}
        ep: {type: string, format: decimal, x-binance-name: entry_price}
        bep: {type: [string, number], format: decimal, x-binance-name: break_even_price}
        cr: {type: string, format: decimal, x-binance-name: accumulated_realized_pnl, description: Before fees.}
        up: {type: string, format: decimal, x-binance-name: unrealized_profit}
        ps: {$ref: '#/components/schemas/PositionSide', x-binance-name: position_side}

    AccountConfigUpdateEvent:
      description: A futures symbol's leverage changed.
      type: object
      required: [e, E, T, fs]
      properties:
        e: {type: string, const: ACCOUNT_CONFIG_UPDATE, x-binance-name: event_type}
        E: {$ref: '#/components/schemas/Timestamp', x-binance-name: event_time}
        T: {$ref: '#/components/schemas/Timestamp', x-binance-name: transaction_time}
        fs: {$ref: '#/components/schemas/FuturesMarket', x-binance-name: market, description: Which futures market it is about.}
        ac: {$ref: '#/components/schemas/SymbolConfigUpdate', x-binance-name: symbol_config}

    SymbolConfigUpdate:
      description: A symbol's new leverage.
      type: object
      required: [s, l]
      properties:
        s: {type: string, x-binance-name: symbol}
        l: {type: integer, format: int64, x-binance-name: leverage}
