components:
  schemas:
    MarginExecutionType:
      description: What has just happened to a margin order.
      type: string
      enum: [NEW, CANCELED, REJECTED, TRADE, EXPIRED, TRADE_PREVENTION]

    ExecutionReportEvent:
      description: A margin order was placed, traded or ended.
      x-binance-essential: [i, X]
      type: object
      required: [e, E, s, c, S, o, f, q, p, P, g, x, X, i, l, z, L, n, T, t, w, m, O, Z, Y]
      properties:
        e: {type: string, const: executionReport, x-binance-name: event_type}
        E: {$ref: '#/components/schemas/Timestamp', x-binance-name: event_time}
        s: {type: string, x-binance-name: symbol}
        c: {type: string, x-binance-name: client_order_id, description: 'After a cancel, the cancel''s id. The order''s own is then `orig_client_order_id`.'}
        S: {$ref: '#/components/schemas/Side', x-binance-name: side}
        o: {$ref: '#/components/schemas/MarginOrderType', x-binance-name: type}
        f: {$ref: '#/components/schemas/MarginTimeInForce', x-binance-name: time_in_force}
        q: {type: string, format: decimal, x-binance-name: orig_qty}
        p: {type: string, format: decimal, x-binance-name: price}
        P: {type: string, format: decimal, x-binance-name: stop_price}
        F: {type: string, format: decimal, x-binance-name: iceberg_qty}
        g: {type: integer, format: int64, x-binance-name: order_list_id, description: The order's list. -1 if it has none.}
        C: {type: [string, 'null'], x-binance-name: orig_client_order_id, description: The id that the order had before a cancel.}
        x: {$ref: '#/components/schemas/MarginExecutionType', x-binance-name: execution_type}
        X: {$ref: '#/components/schemas/OrderStatus', x-binance-name: status}
        r: {type: string, x-binance-name: reject_reason}
        i: {type: integer, format: int64, x-binance-name: order_id}
        l: {type: string, format: decimal, x-binance-name: last_qty}
        z: {type: string, format: decimal, x-binance-name: executed_qty}
        L: {type: string, format: decimal, x-binance-name: last_price}
        n: {type: string, format: decimal, x-binance-name: commission}
        N: {type: [string, 'null'], x-binance-name: commission_asset}
        T: {$ref: '#/components/schemas/Timestamp', x-binance-name: transact_time}
        t: {type: integer, format: int64, x-binance-name: trade_id, description: '-1 unless the event is a trade.'}
        I: {type: integer, format: int64, x-binance-name: execution_id}
        w: {type: boolean, x-binance-name: is_working}
        m: {type: boolean, x-binance-name: is_maker}
        O: {$ref: '#/components/schemas/Timestamp', x-binance-name: time, description: When the order was created.}
        Z: {type: string, format: decimal, x-binance-name: cummulative_quote_qty}
        Y: {type: string, format: decimal, x-binance-name: last_quote_qty}
        Q: {type: string, format: decimal, x-binance-name: orig_quote_order_qty}
        W: {$ref: '#/components/schemas/Timestamp', x-binance-name: working_time}
        V: {$ref: '#/components/schemas/SelfTradePreventionMode', x-binance-name: self_trade_prevention_mode}
        d: {type: integer, format: int64, x-binance-name: trailing_delta}
        D: {$ref: '#/components/schemas/Timestamp', x-binance-name: trailing_time}
        j: {type: integer, format: int64, x-binance-name: strategy_id,
          description: 'A number that the caller gave the order, to tell strategies apart.'}
        J: {type: integer, format: int64, x-binance-name: strategy_type,
          description: 'A number that the caller gave the order, to tell kinds of strategy apart.'}
        v: {type: integer, format: int64, x-binance-name: prevented_match_id}
        A: {type: string, format: decimal, x-binance-name: prevented_quantity}
        B: {type: string, format: decimal, x-binance-name: last_prevented_quantity}
        u: {type: integer, format: int64, x-binance-name: trade_group_id}
        U: {type: integer, format: int64, x-binance-name: counter_order_id}
        Cs: {type: string, x-binance-name: counter_symbol}
        pl: {type: string, format: decimal, x-binance-name: prevented_execution_qty}
        pL: {type: string, format: decimal, x-binance-name: prevented_execution_price}
        pY: {type: string, format: decimal, x-binance-name: prevented_execution_quote_qty}
        eR: {type: string, x-binance-name: expiry_reason}

    AccountPositionEvent:
      description: The new margin balances of the assets that a change may have touched.
      x-binance-essential: [B]
      type: object
      required: [e, E, u, U, B]
      properties:
        e: {type: string, const: outboundAccountPosition, x-binance-name: event_type}
        E: {$ref: '#/components/schemas/Timestamp', x-binance-name: event_time}
        u: {$ref: '#/components/schemas/Timestamp', x-binance-name: update_time}
        U: {type: integer, format: int64, x-binance-name: update_id}
        B: {type: array, items: {$ref: '#/components/schemas/StreamBalance'}, x-binance-name: balances}

    StreamBalance:
      description: How much of an asset is now free in the margin wallet, and how much is held.
      x-binance-essential: [a, f]
      type: object
      required: [a, f, l]
      properties:
        a: {type: string, x-binance-name: asset}
        f: {type: string, format: decimal, x-binance-name: free}
        l: {type: string, format: decimal, x-binance-name: locked}

    BalanceUpdateEvent:
      description: A transfer or loan changed a margin balance.
      x-binance-essential: [a, d]
      type: object
      required: [e, E, a, d, U, T]
      properties:
        e: {type: string, const: balanceUpdate, x-binance-name: event_type}
        E: {$ref: '#/components/schemas/Timestamp', x-binance-name: event_time}
        a: {type: string, x-binance-name: asset}
        d: {type: string, format: decimal, x-binance-name: delta}
        U: {type: integer, format: int64, x-binance-name: update_id}
        T: {$ref: '#/components/schemas/Timestamp', x-binance-name: clear_time}

    LiabilityEvent:
      description: One margin debt changed.
      x-binance-essential: [a]
      type: object
      required: [e, E, a, t, T, p, i, l]
      properties:
        e: {type: string, const: liabilityChange, x-binance-name: event_type}
        E: {$ref: '#/components/schemas/Timestamp', x-binance-name: event_time}
        a: {type: string, x-binance-name: asset}
        t: {type: string, x-binance-name: type, description: 'Why it changed, such as BORROW.'}
        T: {type: integer, format: int64, x-binance-name: tx_id, description: 'The id of the transaction, and not a time.'}
        p: {type: string, format: decimal, x-binance-name: principal}
        i: {type: string, format: decimal, x-binance-name: interest}
        l: {type: string, format: decimal, x-binance-name: total_liability}

    OpenOrderLossEvent:
      description: >-
        The equity that open margin orders would lose by filling moved by over 5%. It is checked every 5
        seconds.
      type: object
      required: [e, E, o]
      properties:
        e: {type: string, const: openOrderLoss, x-binance-name: event_type}
        E: {$ref: '#/components/schemas/Timestamp', x-binance-name: event_time}
        o: {type: string, format: decimal, x-binance-name: loss, description: 'For the whole account, in USD.'}
