asyncapi: '3.0.0'
defaultContentType: application/json
info:
  title: Binance margin account events (unofficial)
  version: '0.1.0'
  description: An unofficial description of the margin account's event stream. Binance neither wrote nor
    endorses it. Get a key from POST /sapi/v2/margin/listen-key and connect to /private/ws/KEY.
  license:
    name: MIT
servers:
  liveStreams:
    host: fstream.binance.com
    protocol: wss
    x-binance-env: live
    x-binance-surface: streams
x-binance-stream-limits:
  streamsPerConnection: 1024
  messagesPerSecond: 10
  connectsPer5Minutes: 300
  lifetimeSeconds: 86400
channels:
  userEvents:
    summary: The margin account's orders, balances, debts and margin level.
    description: One key covers the cross account and every isolated one. Debts and margin levels are
      documented for cross alone.
    x-binance-kind: user
    x-binance-route: private
    messages:
      executionReport:
        payload:
          $ref: '#/components/schemas/ExecutionReportEvent'
        examples:
        - payload:
            e: executionReport
            E: 1766000000001
            s: BTCUSDT
            c: lever-3
            S: BUY
            o: LIMIT
            f: GTC
            q: '0.002'
            p: '60000.00'
            P: '0'
            F: '0'
            g: -1
            C: ''
            x: NEW
            X: NEW
            r: NONE
            i: 7310
            l: '0'
            z: '0'
            L: '0'
            'n': '0'
            'N': null
            T: 1766000000000
            t: -1
            I: 15002
            w: true
            m: false
            O: 1766000000000
            Z: '0'
            'Y': '0'
      listStatus:
        payload:
          $ref: '#/components/schemas/ListStatusEvent'
        examples:
        - payload:
            e: listStatus
            E: 1766000000001
            s: BTCUSDT
            g: 88
            c: OCO
            l: EXEC_STARTED
            L: EXECUTING
            r: NONE
            C: exit-3
            T: 1766000000000
            O:
            - s: BTCUSDT
              i: 7311
              c: stop-3
            - s: BTCUSDT
              i: 7312
              c: gain-3
      outboundAccountPosition:
        payload:
          $ref: '#/components/schemas/AccountPositionEvent'
        examples:
        - payload:
            e: outboundAccountPosition
            E: 1766000000001
            u: 1766000000000
            B:
            - a: USDT
              f: '380.00'
              l: '120.00'
      balanceUpdate:
        payload:
          $ref: '#/components/schemas/BalanceUpdateEvent'
        examples:
        - payload:
            e: balanceUpdate
            E: 1766000000001
            a: USDT
            d: '250.00'
            T: 1766000000000
      marginLevelChange:
        payload:
          $ref: '#/components/schemas/MarginLevelEvent'
        examples:
        - payload:
            e: marginLevelChange
            E: 1766000000001
            l: '1.27'
            s: MARGIN_CALL
      liabilityChange:
        payload:
          $ref: '#/components/schemas/LiabilityEvent'
        examples:
        - payload:
            e: liabilityChange
            E: 1766000000001
            t: BORROW
            L:
            - a: USDT
              p: '120.00'
              i: '0.0006'
      userLiabilityChange:
        payload:
          $ref: '#/components/schemas/UserLiabilityEvent'
        examples:
        - payload:
            e: USER_LIABILITY_CHANGE
            E: 1766000000001
            a: USDT
            t: BORROW
            p: '120.00'
            i: '0.0006'
      listenKeyExpired:
        payload:
          $ref: '#/components/schemas/ListenKeyExpiredEvent'
        examples:
        - payload:
            e: listenKeyExpired
            E: 1766000000001
            listenKey: exampleListenKey
      eventStreamTerminated:
        payload:
          $ref: '#/components/schemas/EventStreamTerminatedEvent'
        examples:
        - payload:
            e: eventStreamTerminated
            E: 1766000000001
operations:
  receiveUserEvents:
    action: receive
    summary: The margin account's orders, balances, debts and margin level.
    channel:
      $ref: '#/channels/userEvents'
    messages:
    - $ref: '#/channels/userEvents/messages/executionReport'
    - $ref: '#/channels/userEvents/messages/listStatus'
    - $ref: '#/channels/userEvents/messages/outboundAccountPosition'
    - $ref: '#/channels/userEvents/messages/balanceUpdate'
    - $ref: '#/channels/userEvents/messages/marginLevelChange'
    - $ref: '#/channels/userEvents/messages/liabilityChange'
    - $ref: '#/channels/userEvents/messages/userLiabilityChange'
    - $ref: '#/channels/userEvents/messages/listenKeyExpired'
    - $ref: '#/channels/userEvents/messages/eventStreamTerminated'
components:
  schemas:
    AccountPositionEvent:
      description: The new balances of the assets that a change to the account may have touched.
      x-binance-essential:
      - B
      type: object
      required:
      - e
      - E
      - u
      - B
      properties:
        e:
          type: string
          const: outboundAccountPosition
          x-binance-name: event_type
          description: The kind of event.
        E:
          $ref: '#/components/schemas/Timestamp'
          x-binance-name: event_time
          description: When the exchange sent the event.
        u:
          $ref: '#/components/schemas/Timestamp'
          x-binance-name: update_time
          description: When it last changed.
        B:
          type: array
          items:
            $ref: '#/components/schemas/StreamBalance'
          x-binance-name: balances
          description: One entry for each asset.
        is:
          type: boolean
          x-binance-name: is_isolated
          description: Margin only. Whether the event is an isolated account's.
        s:
          type: string
          x-binance-name: symbol
          description: Margin only. The pair of an isolated account.
    BalanceUpdateEvent:
      description: A deposit, withdrawal or transfer changed a balance.
      x-binance-essential:
      - a
      - d
      type: object
      required:
      - e
      - E
      - a
      - d
      properties:
        e:
          type: string
          const: balanceUpdate
          x-binance-name: event_type
          description: The kind of event.
        E:
          $ref: '#/components/schemas/Timestamp'
          x-binance-name: event_time
          description: When the exchange sent the event.
        a:
          type: string
          x-binance-name: asset
          description: The asset's ticker.
        d:
          type: string
          format: decimal
          x-binance-name: delta
          description: The change.
        T:
          $ref: '#/components/schemas/Timestamp'
          x-binance-name: clear_time
          description: When the change was cleared.
        is:
          type: boolean
          x-binance-name: is_isolated
          description: Margin only. Whether the event is an isolated account's.
        s:
          type: string
          x-binance-name: symbol
          description: Margin only. The pair of an isolated account.
    ContingencyType:
      description: Whether one order of a list cancels the other (OCO) or triggers it (OTO). Only margin
        tells OTOCO, OPO and OPOCO from OTO.
      type: string
      x-extensible-enum:
      - OCO
      - OTO
      - OTOCO
      - OPO
      - OPOCO
    EventStreamTerminatedEvent:
      description: A subscription ended, by request, by logging out or because its token expired.
      type: object
      required:
      - e
      - E
      properties:
        e:
          type: string
          const: eventStreamTerminated
          x-binance-name: event_type
          description: The kind of event.
        E:
          $ref: '#/components/schemas/Timestamp'
          x-binance-name: event_time
          description: When the exchange sent the event.
    ExecutionReportEvent:
      description: An order was placed, traded, amended or ended.
      x-binance-essential:
      - i
      - X
      type: object
      required:
      - e
      - E
      - s
      - c
      - S
      - o
      - f
      - q
      - p
      - P
      - F
      - g
      - C
      - x
      - X
      - r
      - i
      - l
      - z
      - L
      - 'n'
      - T
      - t
      - I
      - w
      - m
      - O
      - Z
      - 'Y'
      properties:
        e:
          type: string
          const: executionReport
          x-binance-name: event_type
          description: The kind of event.
        E:
          $ref: '#/components/schemas/Timestamp'
          x-binance-name: event_time
          description: When the exchange sent the event.
        s:
          type: string
          x-binance-name: symbol
          description: The market's name.
        c:
          type: string
          x-binance-name: client_order_id
          description: After a cancel, the cancel's id. The order's own is then `orig_client_order_id`.
        S:
          $ref: '#/components/schemas/Side'
          x-binance-name: side
          description: Whether it buys or sells.
        o:
          $ref: '#/components/schemas/OrderType'
          x-binance-name: type
          description: The kind.
        f:
          $ref: '#/components/schemas/TimeInForce'
          x-binance-name: time_in_force
          description: How long the order lasts.
        q:
          type: string
          format: decimal
          x-binance-name: orig_qty
          description: The quantity ordered.
        p:
          type: string
          format: decimal
          x-binance-name: price
          description: The price, in the quote asset.
        P:
          type: string
          format: decimal
          x-binance-name: stop_price
          description: The price at which the order triggers.
        F:
          type: string
          format: decimal
          x-binance-name: iceberg_qty
          description: The part of the order that shows in the book.
        g:
          type: integer
          format: int64
          x-binance-name: order_list_id
          description: The order's list. -1 if it has none.
        C:
          type:
          - string
          - 'null'
          x-binance-name: orig_client_order_id
          description: The id that the order had before a cancel or an amendment. Otherwise empty.
        x:
          $ref: '#/components/schemas/ExecutionType'
          x-binance-name: execution_type
          description: What happened to the order.
        X:
          $ref: '#/components/schemas/OrderStatus'
          x-binance-name: status
          description: The state that it is in.
        r:
          type: string
          x-binance-name: reject_reason
          description: NONE, or a cause such as INSUFFICIENT_BALANCES.
        i:
          type: integer
          format: int64
          x-binance-name: order_id
          description: The exchange's id for the order, within its symbol.
        l:
          type: string
          format: decimal
          x-binance-name: last_qty
          description: The quantity of the latest trade.
        z:
          type: string
          format: decimal
          x-binance-name: executed_qty
          description: The quantity filled so far.
        L:
          type: string
          format: decimal
          x-binance-name: last_price
          description: The price of the latest trade.
        'n':
          type: string
          format: decimal
          x-binance-name: commission
          description: The fee.
        'N':
          type:
          - string
          - 'null'
          x-binance-name: commission_asset
          description: The asset in which the fee was paid.
        T:
          $ref: '#/components/schemas/Timestamp'
          x-binance-name: transact_time
          description: When the matching engine acted.
        t:
          type: integer
          format: int64
          x-binance-name: trade_id
          description: -1 unless the event is a trade.
        I:
          type: integer
          format: int64
          x-binance-name: execution_id
          description: The id of this change to the order.
        w:
          type: boolean
          x-binance-name: is_working
          description: Whether the order is in the book.
        m:
          type: boolean
          x-binance-name: is_maker
          description: Whether this account's order was resting in the book.
        M:
          type: boolean
          x-binance-name: unused
          description: A field that the exchange says to ignore.
        O:
          $ref: '#/components/schemas/Timestamp'
          x-binance-name: time
          description: When the order was created.
        Z:
          type: string
          format: decimal
          x-binance-name: cummulative_quote_qty
          description: The worth of the fills so far, in the quote asset.
        'Y':
          type: string
          format: decimal
          x-binance-name: last_quote_qty
          description: The worth of the latest trade, in the quote asset.
        Q:
          type: string
          format: decimal
          x-binance-name: orig_quote_order_qty
          description: The amount of the quote asset ordered.
        W:
          $ref: '#/components/schemas/Timestamp'
          x-binance-name: working_time
          description: When the order began to work in the book.
        V:
          $ref: '#/components/schemas/SelfTradePreventionMode'
          x-binance-name: self_trade_prevention_mode
          description: What expires when the order meets one of the same owner.
        d:
          type: integer
          format: int64
          x-binance-name: trailing_delta
          description: How far the price must turn back to trigger the order, in basis points.
        D:
          $ref: '#/components/schemas/Timestamp'
          x-binance-name: trailing_time
          description: When the trailing stop began to follow the price.
        j:
          type: integer
          format: int64
          x-binance-name: strategy_id
          description: The id of the strategy that it belongs to.
        J:
          type: integer
          format: int64
          x-binance-name: strategy_type
          description: The kind of strategy.
        v:
          type: integer
          format: int64
          x-binance-name: prevented_match_id
          description: The id of the match that was prevented.
        A:
          type: string
          format: decimal
          x-binance-name: prevented_quantity
          description: The quantity that has expired to prevent self-trades.
        B:
          type: string
          format: decimal
          x-binance-name: last_prevented_quantity
          description: The quantity that expired in this prevention.
        u:
          type: integer
          format: int64
          x-binance-name: trade_group_id
          description: The group of accounts that count as one owner.
        U:
          type: integer
          format: int64
          x-binance-name: counter_order_id
          description: The id of the order on the other side.
        Cs:
          type: string
          x-binance-name: counter_symbol
          description: The symbol of the order on the other side.
        pl:
          type: string
          format: decimal
          x-binance-name: prevented_execution_qty
          description: The quantity of the trade that was prevented.
        pL:
          type: string
          format: decimal
          x-binance-name: prevented_execution_price
          description: The price of the trade that was prevented.
        pY:
          type: string
          format: decimal
          x-binance-name: prevented_execution_quote_qty
          description: The worth of the trade that was prevented.
        Qq:
          type: string
          format: decimal
          x-binance-name: quote_notional_limit
          description: The most of the quote asset that the order may spend.
        eV:
          $ref: '#/components/schemas/SelfTradePreventionMode'
          x-binance-name: effective_self_trade_prevention_mode
          description: The mode that was applied.
        b:
          type: string
          x-binance-name: match_type
          description: How the router matched it.
        a:
          type: integer
          format: int64
          x-binance-name: alloc_id
          description: The id of the router's allocation.
        k:
          $ref: '#/components/schemas/WorkingFloor'
          x-binance-name: working_floor
          description: Whether the order works in the book or in the router.
        uS:
          type: boolean
          x-binance-name: used_sor
          description: Whether smart order routing placed it.
        gP:
          $ref: '#/components/schemas/PegPriceType'
          x-binance-name: peg_price_type
          description: The side of the book that the price is taken from.
        gOT:
          $ref: '#/components/schemas/PegOffsetType'
          x-binance-name: peg_offset_type
          description: The unit of the peg's offset.
        gOV:
          type: integer
          format: int64
          x-binance-name: peg_offset_value
          description: How far from the best price the order is pegged.
        gp:
          type: string
          format: decimal
          x-binance-name: pegged_price
          description: The price that the peg gave.
        eR:
          $ref: '#/components/schemas/ExpiryReason'
          x-binance-name: expiry_reason
          description: Why the order expired.
        is:
          type: boolean
          x-binance-name: is_isolated
          description: Margin only. Whether the event is an isolated account's.
    ExecutionType:
      description: What has just happened to an order. REPLACED is an amendment.
      type: string
      x-extensible-enum:
      - NEW
      - CANCELED
      - REPLACED
      - REJECTED
      - TRADE
      - EXPIRED
      - TRADE_PREVENTION
    ExpiryReason:
      description: Why an order expired. EXHAUSTED means that an amendment left nothing to fill.
      type: string
      x-extensible-enum:
      - NONE
      - REJECTED
      - EXCHANGE_CANCELED
      - OCO_TRIGGER
      - OTO_PHASE_ONE_EXPIRED
      - UNFILLED_IOC_QUANTITY_EXPIRED
      - UNFILLED_FOK_ORDER_EXPIRED
      - INSUFFICIENT_LIQUIDITY
      - EXECUTION_RULE_PRICE_RANGE_EXCEEDED
      - EXHAUSTED
      - INSUFFICIENT_QUOTE_NOTIONAL_LIMIT
    LiabilityChangeType:
      description: Why a debt changed.
      type: string
      x-extensible-enum:
      - BORROW
      - REPAY
      - INTEREST
      - DEBT_CHANGE
    LiabilityEvent:
      description: The account's debts changed.
      type: object
      required:
      - e
      - E
      - t
      - L
      properties:
        e:
          type: string
          const: liabilityChange
          x-binance-name: event_type
          description: The kind of event.
        E:
          $ref: '#/components/schemas/Timestamp'
          x-binance-name: event_time
          description: When the exchange sent the event.
        t:
          $ref: '#/components/schemas/LiabilityChangeType'
          x-binance-name: type
          description: The kind.
        L:
          type: array
          items:
            $ref: '#/components/schemas/StreamLiability'
          x-binance-name: liabilities
          description: The debts.
        is:
          type: boolean
          x-binance-name: is_isolated
          description: Whether the event is an isolated account's.
        s:
          type: string
          x-binance-name: symbol
          description: The pair of an isolated account.
    ListOrderStatus:
      description: Where an order list stands.
      type: string
      x-extensible-enum:
      - EXECUTING
      - ALL_DONE
      - REJECT
    ListStatusEvent:
      description: An order list changed. Its orders have execution reports of their own.
      x-binance-essential:
      - g
      - L
      type: object
      required:
      - e
      - E
      - s
      - g
      - c
      - l
      - L
      - r
      - C
      - T
      - O
      properties:
        e:
          type: string
          const: listStatus
          x-binance-name: event_type
          description: The kind of event.
        E:
          $ref: '#/components/schemas/Timestamp'
          x-binance-name: event_time
          description: When the exchange sent the event.
        s:
          type: string
          x-binance-name: symbol
          description: The market's name.
        g:
          type: integer
          format: int64
          x-binance-name: order_list_id
          description: The exchange's id for the order list, or -1 for an order in none.
        c:
          $ref: '#/components/schemas/ContingencyType'
          x-binance-name: contingency_type
          description: How the orders of the list depend on each other.
        l:
          $ref: '#/components/schemas/ListStatusType'
          x-binance-name: list_status_type
          description: What happened to the list.
        L:
          $ref: '#/components/schemas/ListOrderStatus'
          x-binance-name: list_order_status
          description: The state that the list is in.
        r:
          type: string
          x-binance-name: reject_reason
          description: Why the order was rejected.
        C:
          type: string
          x-binance-name: list_client_order_id
          description: The caller's id for the order list.
        T:
          $ref: '#/components/schemas/Timestamp'
          x-binance-name: transaction_time
          description: When the matching engine made the change.
        O:
          type: array
          items:
            $ref: '#/components/schemas/StreamOrderRef'
          x-binance-name: orders
          description: The orders that belong to it.
        is:
          type: boolean
          x-binance-name: is_isolated
          description: Margin only. Whether the event is an isolated account's.
    ListStatusType:
      description: The last thing that happened to an order list.
      type: string
      x-extensible-enum:
      - RESPONSE
      - EXEC_STARTED
      - UPDATED
      - ALL_DONE
    ListenKeyExpiredEvent:
      description: The listen key ran out, and its stream carries no more events.
      type: object
      required:
      - e
      - E
      properties:
        e:
          type: string
          const: listenKeyExpired
          x-binance-name: event_type
          description: The kind of event.
        E:
          type:
          - integer
          - string
          format: int64
          x-binance-name: event_time
          description: Epoch milliseconds, which may come as a string of digits.
        listenKey:
          type: string
          x-binance-secret: true
          description: The key of the account's stream.
    MarginLevelEvent:
      description: The margin level entered another band. The older risk stream calls this MARGIN_LEVEL_STATUS_CHANGE.
      type: object
      required:
      - e
      - E
      - l
      - s
      properties:
        e:
          type: string
          x-binance-name: event_type
          description: The kind of event.
          x-extensible-enum:
          - marginLevelChange
          - MARGIN_LEVEL_STATUS_CHANGE
        E:
          $ref: '#/components/schemas/Timestamp'
          x-binance-name: event_time
          description: When the exchange sent the event.
        l:
          type: string
          format: decimal
          x-binance-name: margin_level
          description: The worth of the assets, divided by that of the debts.
        s:
          $ref: '#/components/schemas/MarginLevelStatus'
          x-binance-name: margin_level_status
          description: How near the account is to liquidation.
        is:
          type: boolean
          x-binance-name: is_isolated
          description: Whether the event is an isolated account's.
    MarginLevelStatus:
      description: The band that a margin level is in, from safest to being liquidated.
      type: string
      x-extensible-enum:
      - EXCESSIVE
      - NORMAL
      - MARGIN_CALL
      - PRE_LIQUIDATION
      - FORCE_LIQUIDATION
    OrderStatus:
      description: Where an order stands. EXPIRED_IN_MATCH means that self-trade prevention ended it.
      type: string
      x-extensible-enum:
      - NEW
      - PENDING_NEW
      - PARTIALLY_FILLED
      - FILLED
      - CANCELED
      - PENDING_CANCEL
      - REJECTED
      - EXPIRED
      - EXPIRED_IN_MATCH
    OrderType:
      description: How an order is priced and triggered. LIMIT_MAKER is refused if it would trade at once.
      type: string
      x-extensible-enum:
      - LIMIT
      - MARKET
      - STOP_LOSS
      - STOP_LOSS_LIMIT
      - TAKE_PROFIT
      - TAKE_PROFIT_LIMIT
      - LIMIT_MAKER
    PegOffsetType:
      description: The unit of a peg's offset.
      type: string
      x-extensible-enum:
      - PRICE_LEVEL
    PegPriceType:
      description: Take the price from the order's own side of the book (PRIMARY_PEG) or from the other.
      type: string
      x-extensible-enum:
      - PRIMARY_PEG
      - MARKET_PEG
    SelfTradePreventionMode:
      description: What happens when two orders of one account or trade group would match.
      type: string
      x-extensible-enum:
      - NONE
      - EXPIRE_MAKER
      - EXPIRE_TAKER
      - EXPIRE_BOTH
      - DECREMENT
      - TRANSFER
    Side:
      description: Whether an order buys or sells the base asset.
      type: string
      x-extensible-enum:
      - BUY
      - SELL
    StreamBalance:
      description: How much of an asset is now free, and how much is held.
      x-binance-essential:
      - a
      - f
      type: object
      required:
      - a
      - f
      - l
      properties:
        a:
          type: string
          x-binance-name: asset
          description: The asset's ticker.
        f:
          type: string
          format: decimal
          x-binance-name: free
          description: The amount that can be spent.
        l:
          type: string
          format: decimal
          x-binance-name: locked
          description: The amount that open orders hold.
    StreamLiability:
      description: The debt in one asset.
      type: object
      required:
      - a
      - p
      - i
      properties:
        a:
          type: string
          x-binance-name: asset
          description: The asset's ticker.
        p:
          type: string
          format: decimal
          x-binance-name: principal
          description: The amount borrowed, without interest.
        i:
          type: string
          format: decimal
          x-binance-name: interest
          description: The interest.
    StreamOrderRef:
      description: What identifies one order of a list.
      x-binance-essential:
      - i
      type: object
      required:
      - s
      - i
      - c
      properties:
        s:
          type: string
          x-binance-name: symbol
          description: The market's name.
        i:
          type: integer
          format: int64
          x-binance-name: order_id
          description: The exchange's id for the order, within its symbol.
        c:
          type: string
          x-binance-name: client_order_id
          description: The caller's id for the order.
    TimeInForce:
      description: Rest until cancelled (GTC), take what is there (IOC), or fill whole or not at all (FOK).
      type: string
      x-extensible-enum:
      - GTC
      - IOC
      - FOK
    Timestamp:
      description: Milliseconds since the Unix epoch.
      type: integer
      format: int64
    UserLiabilityEvent:
      description: One cross margin debt changed. Sent by the older risk stream, at margin-stream.binance.com.
      type: object
      required:
      - e
      - E
      - a
      - t
      - p
      - i
      properties:
        a:
          type: string
          x-binance-name: asset
          description: The asset's ticker.
        p:
          type: string
          format: decimal
          x-binance-name: principal
          description: The amount borrowed, without interest.
        i:
          type: string
          format: decimal
          x-binance-name: interest
          description: The interest.
        e:
          type: string
          const: USER_LIABILITY_CHANGE
          x-binance-name: event_type
          description: The kind of event.
        E:
          $ref: '#/components/schemas/Timestamp'
          x-binance-name: event_time
          description: When the exchange sent the event.
        t:
          $ref: '#/components/schemas/LiabilityChangeType'
          x-binance-name: type
          description: The kind.
    WorkingFloor:
      description: Whether an order is with its own book or with the smart order router.
      type: string
      x-extensible-enum:
      - EXCHANGE
      - SOR
x-binance-limits:
  margin-leverage:
    charges: leverageChanges
    scope: ip
    seconds: 60
    limit: 1
  sapi-ip:
    charges: ip
    perEndpoint: true
    scope: ip
    seconds: 60
    limit: 12000
    header: X-SAPI-USED-IP-WEIGHT-1M
  sapi-uid:
    charges: uid
    perEndpoint: true
    scope: account
    seconds: 60
    limit: 180000
    header: X-SAPI-USED-UID-WEIGHT-1M
