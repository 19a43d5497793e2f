# Schemas only, so that margin can include this file.
components:
  schemas:
    ExecutionType:
      description: What has just happened to an order. REPLACED is an amendment.
      type: string
      enum: [NEW, CANCELED, REPLACED, REJECTED, TRADE, EXPIRED, TRADE_PREVENTION]

    ExecutionReportEvent:
      description: An order was placed, traded, amended or ended.
      x-binance-essential: [i, X]
      type: object
      required: [e, E, s, c, S, o, f, q, p, P, F, g, C, x, X, r, i, l, z, L, n, T, t, I, w, m, O, Z, Y]
      properties:
        e: {type: string, const: executionReport, x-binance-name: event_type}
        E: &eventTime {$ref: '#/components/schemas/Timestamp', x-binance-name: event_time}
        s: &symbol {type: string, x-binance-name: symbol}
        c: {type: string, x-binance-name: client_order_id, description: "The caller's id for the order. After a cancel it is the cancel's id, and the order's own is `orig_client_order_id`."}
        S: {$ref: '#/components/schemas/Side', x-binance-name: side}
        o: {$ref: '#/components/schemas/OrderType', x-binance-name: type}
        f: {$ref: '#/components/schemas/TimeInForce', x-binance-name: time_in_force}
        q: {type: string, format: decimal, x-binance-name: orig_qty}
        p: {type: string, format: decimal, x-binance-name: price, description: 'The limit price, in the quote asset. Zero on an order that has none.'}
        P: {type: string, format: decimal, x-binance-name: stop_price}
        F: {type: string, format: decimal, x-binance-name: iceberg_qty}
        g: {type: integer, format: int64, x-binance-name: order_list_id}
        C: {type: [string, 'null'], x-binance-name: orig_client_order_id, description: The id that the order had before a cancel or an amendment. Otherwise empty.}
        x: {$ref: '#/components/schemas/ExecutionType', x-binance-name: execution_type}
        X: {$ref: '#/components/schemas/OrderStatus', x-binance-name: status}
        r: {type: string, x-binance-name: reject_reason, description: 'Why the order was turned down: NONE, or a cause such as INSUFFICIENT_BALANCES.'}
        i: &orderId {type: integer, format: int64, x-binance-name: order_id}
        l: {type: string, format: decimal, x-binance-name: last_qty}
        z: {type: string, format: decimal, x-binance-name: executed_qty}
        L: {type: string, format: decimal, x-binance-name: last_price}
        n: {type: string, format: decimal, x-binance-name: commission}
        N: {type: [string, 'null'], x-binance-name: commission_asset}
        T: {$ref: '#/components/schemas/Timestamp', x-binance-name: transact_time}
        t: {type: integer, format: int64, x-binance-name: trade_id, description: The trade's id within its symbol. -1 unless the event is a trade.}
        I: {type: integer, format: int64, x-binance-name: execution_id}
        w: {type: boolean, x-binance-name: is_working}
        m: {type: boolean, x-binance-name: is_maker}
        M: {type: boolean, x-binance-name: unused}
        O: {$ref: '#/components/schemas/Timestamp', x-binance-name: time, description: When the order was created.}
        Z: {type: string, format: decimal, x-binance-name: cummulative_quote_qty}
        Y: {type: string, format: decimal, x-binance-name: last_quote_qty}
        Q: {type: string, format: decimal, x-binance-name: orig_quote_order_qty}
        W: {$ref: '#/components/schemas/Timestamp', x-binance-name: working_time}
        V: {$ref: '#/components/schemas/SelfTradePreventionMode', x-binance-name: self_trade_prevention_mode}
        d: {type: integer, format: int64, x-binance-name: trailing_delta}
        D: {$ref: '#/components/schemas/Timestamp', x-binance-name: trailing_time}
        j: {type: integer, format: int64, x-binance-name: strategy_id}
        J: {type: integer, format: int64, x-binance-name: strategy_type}
        v: {type: integer, format: int64, x-binance-name: prevented_match_id}
        A: {type: string, format: decimal, x-binance-name: prevented_quantity}
        B: {type: string, format: decimal, x-binance-name: last_prevented_quantity}
        u: {type: integer, format: int64, x-binance-name: trade_group_id}
        U: {type: integer, format: int64, x-binance-name: counter_order_id}
        Cs: {type: string, x-binance-name: counter_symbol}
        pl: {type: string, format: decimal, x-binance-name: prevented_execution_qty}
        pL: {type: string, format: decimal, x-binance-name: prevented_execution_price}
        pY: {type: string, format: decimal, x-binance-name: prevented_execution_quote_qty}
        Qq: {type: string, format: decimal, x-binance-name: quote_notional_limit}
        eV: {$ref: '#/components/schemas/SelfTradePreventionMode', x-binance-name: effective_self_trade_prevention_mode}
        b: {type: string, x-binance-name: match_type}
        a: {type: integer, format: int64, x-binance-name: alloc_id}
        k: {$ref: '#/components/schemas/WorkingFloor', x-binance-name: working_floor}
        uS: {type: boolean, x-binance-name: used_sor}
        gP: {$ref: '#/components/schemas/PegPriceType', x-binance-name: peg_price_type}
        gOT: {$ref: '#/components/schemas/PegOffsetType', x-binance-name: peg_offset_type}
        gOV: {type: integer, format: int64, x-binance-name: peg_offset_value}
        gp: {type: string, format: decimal, x-binance-name: pegged_price}
        eR: {$ref: '#/components/schemas/ExpiryReason', x-binance-name: expiry_reason}
        is: &isIsolated {type: boolean, x-binance-name: is_isolated}

    ListStatusEvent:
      description: An order list changed. Its orders have execution reports of their own.
      x-binance-essential: [g, L]
      type: object
      required: [e, E, s, g, c, l, L, r, C, T, O]
      properties:
        e: {type: string, const: listStatus, x-binance-name: event_type}
        E: *eventTime
        s: *symbol
        g: {type: integer, format: int64, x-binance-name: order_list_id}
        c: {$ref: '#/components/schemas/ContingencyType', x-binance-name: contingency_type}
        l: {$ref: '#/components/schemas/ListStatusType', x-binance-name: list_status_type}
        L: {$ref: '#/components/schemas/ListOrderStatus', x-binance-name: list_order_status}
        r: {type: string, x-binance-name: reject_reason}
        C: {type: string, x-binance-name: list_client_order_id}
        T: {$ref: '#/components/schemas/Timestamp', x-binance-name: transaction_time}
        O: {type: array, items: {$ref: '#/components/schemas/StreamOrderRef'}, x-binance-name: orders}
        is: *isIsolated

    StreamOrderRef:
      description: What identifies one order of a list.
      x-binance-essential: [i]
      type: object
      required: [s, i, c]
      properties:
        s: *symbol
        i: *orderId
        c: {type: string, x-binance-name: client_order_id}

    AccountPositionEvent:
      description: The new balances of the assets that a change to the account may have touched.
      x-binance-essential: [B]
      type: object
      required: [e, E, u, B]
      properties:
        e: {type: string, const: outboundAccountPosition, x-binance-name: event_type}
        E: *eventTime
        u: {$ref: '#/components/schemas/Timestamp', x-binance-name: update_time}
        B: {type: array, items: {$ref: '#/components/schemas/StreamBalance'}, x-binance-name: balances}
        is: *isIsolated
        s: &isolatedSymbol {type: string, x-binance-name: symbol, description: Margin only. The pair of an isolated account.}

    StreamBalance:
      description: How much of an asset is now free, and how much is held.
      x-binance-essential: [a, f]
      type: object
      required: [a, f, l]
      properties:
        a: &asset {type: string, x-binance-name: asset}
        f: {type: string, format: decimal, x-binance-name: free}
        l: {type: string, format: decimal, x-binance-name: locked}

    BalanceUpdateEvent:
      description: A deposit, withdrawal or transfer changed a balance.
      x-binance-essential: [a, d]
      type: object
      required: [e, E, a, d]
      properties:
        e: {type: string, const: balanceUpdate, x-binance-name: event_type}
        E: *eventTime
        a: *asset
        d: {type: string, format: decimal, x-binance-name: delta}
        T: {$ref: '#/components/schemas/Timestamp', x-binance-name: clear_time}
        is: *isIsolated
        s: *isolatedSymbol

    ExternalLockUpdateEvent:
      description: Another system, such as margin, locked or released part of a balance.
      x-binance-essential: [a, d]
      type: object
      required: [e, E, a, d, T]
      properties:
        e: {type: string, const: externalLockUpdate, x-binance-name: event_type}
        E: *eventTime
        a: *asset
        d: {type: string, format: decimal, x-binance-name: delta, description: 'The change to the amount that is locked, in units of the asset.'}
        T: {$ref: '#/components/schemas/Timestamp', x-binance-name: transaction_time, description: When the amount was locked or released.}

    EventStreamTerminatedEvent:
      description: A subscription ended, by request, by logging out or because its token expired.
      type: object
      required: [e, E]
      properties:
        e: {type: string, const: eventStreamTerminated, x-binance-name: event_type}
        E: *eventTime

    ListenKeyExpiredEvent:
      description: The listen key ran out, and its stream carries no more events.
      type: object
      required: [e, E]
      properties:
        e: {type: string, const: listenKeyExpired, x-binance-name: event_type}
        E: {type: [integer, string], format: int64, x-binance-name: event_time, description: 'When the exchange sent the event, in epoch milliseconds. It may come as a string of digits.'}
        listenKey: {type: string, x-binance-secret: true}
