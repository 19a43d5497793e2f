asyncapi: '3.0.0'
defaultContentType: application/json
info:
  title: Binance portfolio margin account events (unofficial)
  version: '0.1.0'
  description: An unofficial description of the account's event stream. Binance neither maintains nor
    endorses it. Get a key from POST /papi/v1/listenKey and connect to /pm/ws/KEY.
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
    summary: The account's USD-M, COIN-M and margin events, under a key from newListenKey.
    description: Events of one type come in order. Across types, sort by the event time.
    x-binance-kind: user
    messages:
      orderUpdate:
        payload:
          $ref: '#/components/schemas/OrderUpdateEvent'
        examples:
        - payload:
            e: ORDER_TRADE_UPDATE
            E: 1766000030004
            T: 1766000030000
            fs: UM
            o:
              s: BTCUSDT
              c: dip-1
              S: BUY
              o: LIMIT
              f: GTC
              q: '0.010'
              p: '60000.00'
              ap: '60000.00'
              sp: '0'
              x: TRADE
              X: FILLED
              i: 8801
              l: '0.010'
              z: '0.010'
              L: '60000.00'
              'N': USDT
              'n': '0.12'
              T: 1766000030000
              t: 7420
              b: '0'
              a: '0'
              m: true
              R: false
              ps: BOTH
              rp: '0'
              V: EXPIRE_MAKER
              gtd: 0
      algoUpdate:
        payload:
          $ref: '#/components/schemas/AlgoUpdateEvent'
        examples:
        - payload:
            e: ALGO_UPDATE
            E: 1766000030004
            T: 1766000030000
            fs: UM
            ao:
              caid: breakout-1
              aid: 3301
              at: CONDITIONAL
              o: STOP
              s: BTCUSDT
              S: BUY
              ps: BOTH
              f: GTC
              q: '0.010'
              X: NEW
              ai: ''
              tp: '70000.00'
              p: '60000.00'
              wt: CONTRACT_PRICE
              cp: false
              pP: false
              R: false
              tt: 0
              gtd: 0
      conditionalUpdate:
        payload:
          $ref: '#/components/schemas/ConditionalUpdateEvent'
        examples:
        - payload:
            e: CONDITIONAL_ORDER_TRADE_UPDATE
            E: 1766000030004
            T: 1766000030000
            fs: CM
            so:
              s: BTCUSD_PERP
              c: breakout-2
              si: 4401
              S: BUY
              st: STOP
              f: GTC
              q: '2'
              p: '60000.00'
              sp: '70000.00'
              os: NEW
              T: 1766000030000
              ut: 1766000030000
              R: false
              wt: CONTRACT_PRICE
              ps: BOTH
              cp: false
      accountUpdate:
        payload:
          $ref: '#/components/schemas/AccountUpdateEvent'
        examples:
        - payload:
            e: ACCOUNT_UPDATE
            E: 1766000030004
            T: 1766000030000
            fs: UM
            a:
              m: ORDER
              B:
              - a: USDT
                wb: '999.88'
                cw: '999.88'
                bc: '0'
              P:
              - s: BTCUSDT
                pa: '0.010'
                ep: '60000.00'
                bep: '60012.00'
                cr: '0'
                up: '0'
                ps: BOTH
      accountConfigUpdate:
        payload:
          $ref: '#/components/schemas/AccountConfigUpdateEvent'
        examples:
        - payload:
            e: ACCOUNT_CONFIG_UPDATE
            E: 1766000030004
            T: 1766000030000
            fs: CM
            ac:
              s: BTCUSD_PERP
              l: 10
      executionReport:
        payload:
          $ref: '#/components/schemas/ExecutionReportEvent'
        examples:
        - payload:
            e: executionReport
            E: 1766000030004
            s: BTCUSDT
            c: lever-3
            S: BUY
            o: LIMIT
            f: GTC
            q: '0.002'
            p: '60000.00'
            P: '0'
            g: -1
            x: NEW
            X: NEW
            i: 7310
            l: '0'
            z: '0'
            L: '0'
            'n': '0'
            T: 1766000030000
            t: -1
            I: 15002
            w: true
            m: false
            O: 1766000030000
            Z: '0'
            'Y': '0'
      outboundAccountPosition:
        payload:
          $ref: '#/components/schemas/AccountPositionEvent'
        examples:
        - payload:
            e: outboundAccountPosition
            E: 1766000030004
            u: 1766000030000
            U: 501
            B:
            - a: USDT
              f: '3880.00'
              l: '120.00'
      balanceUpdate:
        payload:
          $ref: '#/components/schemas/BalanceUpdateEvent'
        examples:
        - payload:
            e: balanceUpdate
            E: 1766000030004
            a: USDT
            d: '250.00'
            U: 502
            T: 1766000030000
      liabilityChange:
        payload:
          $ref: '#/components/schemas/LiabilityEvent'
        examples:
        - payload:
            e: liabilityChange
            E: 1766000030004
            a: USDT
            t: BORROW
            T: 9120
            p: '120.00'
            i: '0.0006'
            l: '120.0006'
      openOrderLoss:
        payload:
          $ref: '#/components/schemas/OpenOrderLossEvent'
        examples:
        - payload:
            e: openOrderLoss
            E: 1766000030004
            o: '-6.00'
      riskLevelChange:
        payload:
          $ref: '#/components/schemas/RiskLevelEvent'
        examples:
        - payload:
            e: riskLevelChange
            E: 1766000030004
            u: '1.4'
            s: MARGIN_CALL
            eq: '700.00'
            ae: '720.00'
            m: '500.00'
      listenKeyExpired:
        payload:
          $ref: '#/components/schemas/ListenKeyExpiredEvent'
        examples:
        - payload:
            e: listenKeyExpired
            E: 1766003600000
operations:
  receiveUserEvents:
    action: receive
    summary: The account's USD-M, COIN-M and margin events, under a key from newListenKey.
    channel:
      $ref: '#/channels/userEvents'
    messages:
    - $ref: '#/channels/userEvents/messages/orderUpdate'
    - $ref: '#/channels/userEvents/messages/algoUpdate'
    - $ref: '#/channels/userEvents/messages/conditionalUpdate'
    - $ref: '#/channels/userEvents/messages/accountUpdate'
    - $ref: '#/channels/userEvents/messages/accountConfigUpdate'
    - $ref: '#/channels/userEvents/messages/executionReport'
    - $ref: '#/channels/userEvents/messages/outboundAccountPosition'
    - $ref: '#/channels/userEvents/messages/balanceUpdate'
    - $ref: '#/channels/userEvents/messages/liabilityChange'
    - $ref: '#/channels/userEvents/messages/openOrderLoss'
    - $ref: '#/channels/userEvents/messages/riskLevelChange'
    - $ref: '#/channels/userEvents/messages/listenKeyExpired'
components:
  schemas:
    AccountConfigUpdateEvent:
      description: A futures symbol's leverage changed.
      type: object
      required:
      - e
      - E
      - T
      - fs
      properties:
        e:
          type: string
          const: ACCOUNT_CONFIG_UPDATE
          x-binance-name: event_type
          description: The kind of event.
        E:
          $ref: '#/components/schemas/Timestamp'
          x-binance-name: event_time
          description: When the exchange sent the event.
        T:
          $ref: '#/components/schemas/Timestamp'
          x-binance-name: transaction_time
          description: When the matching engine made the change.
        fs:
          $ref: '#/components/schemas/FuturesMarket'
          x-binance-name: market
          description: Which futures market it is about.
        ac:
          $ref: '#/components/schemas/SymbolConfigUpdate'
          x-binance-name: symbol_config
          description: The symbol's new settings.
    AccountPositionEvent:
      description: The new margin balances of the assets that a change may have touched.
      x-binance-essential:
      - B
      type: object
      required:
      - e
      - E
      - u
      - U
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
        U:
          type: integer
          format: int64
          x-binance-name: update_id
          description: The id of the update. Later updates have higher ids.
        B:
          type: array
          items:
            $ref: '#/components/schemas/StreamBalance'
          x-binance-name: balances
          description: One entry for each asset.
    AccountStatus:
      description: How near the account is to liquidation.
      type: string
      x-extensible-enum:
      - NORMAL
      - MARGIN_CALL
      - SUPPLY_MARGIN
      - REDUCE_ONLY
      - ACTIVE_LIQUIDATION
      - FORCE_LIQUIDATION
      - BANKRUPTED
    AccountUpdate:
      description: The balances and positions that changed, as they now stand.
      type: object
      required:
      - m
      - B
      properties:
        m:
          $ref: '#/components/schemas/AccountUpdateReason'
          x-binance-name: reason
          description: Why it happened.
        B:
          type: array
          items:
            $ref: '#/components/schemas/BalanceUpdate'
          x-binance-name: balances
          description: One entry for each asset.
        P:
          type: array
          items:
            $ref: '#/components/schemas/PositionUpdate'
          x-binance-name: positions
          description: Funding lists none.
        S:
          type: string
          x-binance-name: symbol
          description: The symbol that a funding fee belongs to.
    AccountUpdateEvent:
      description: A futures wallet's balances or positions changed.
      x-binance-essential:
      - a
      type: object
      required:
      - e
      - E
      - T
      - fs
      - a
      properties:
        e:
          type: string
          const: ACCOUNT_UPDATE
          x-binance-name: event_type
          description: The kind of event.
        E:
          $ref: '#/components/schemas/Timestamp'
          x-binance-name: event_time
          description: When the exchange sent the event.
        T:
          $ref: '#/components/schemas/Timestamp'
          x-binance-name: transaction_time
          description: When the matching engine made the change.
        fs:
          $ref: '#/components/schemas/FuturesMarket'
          x-binance-name: market
          description: Which futures market it is about.
        i:
          type: string
          x-binance-name: account_alias
          description: COIN-M only.
        a:
          $ref: '#/components/schemas/AccountUpdate'
          x-binance-name: account
          description: What changed in the account.
    AccountUpdateReason:
      description: What changed a futures wallet.
      type: string
      x-extensible-enum:
      - DEPOSIT
      - WITHDRAW
      - ORDER
      - FUNDING_FEE
      - WITHDRAW_REJECT
      - ADJUSTMENT
      - INSURANCE_CLEAR
      - ADMIN_DEPOSIT
      - ADMIN_WITHDRAW
      - MARGIN_TRANSFER
      - MARGIN_TYPE_CHANGE
      - ASSET_TRANSFER
      - OPTIONS_PREMIUM_FEE
      - OPTIONS_SETTLE_PROFIT
      - AUTO_EXCHANGE
      - COIN_SWAP_DEPOSIT
      - COIN_SWAP_WITHDRAW
    AlgoStatus:
      description: Where an algo order is in its life. FINISHED means that the order it placed has ended.
      type: string
      x-extensible-enum:
      - NEW
      - CANCELED
      - TRIGGERING
      - TRIGGERED
      - FINISHED
      - REJECTED
      - EXPIRED
    AlgoType:
      description: The family of an algo order.
      type: string
      x-extensible-enum:
      - CONDITIONAL
    AlgoUpdate:
      description: An algo order's state after a change. The "actual" fields describe the order that it
        placed.
      x-binance-essential:
      - aid
      - X
      type: object
      required:
      - caid
      - aid
      - at
      - o
      - s
      - S
      - ps
      - f
      - q
      - X
      - tp
      - p
      - wt
      - cp
      - pP
      - R
      properties:
        caid:
          type: string
          x-binance-name: client_algo_id
          description: The caller's id for the algo order.
        aid:
          type: integer
          format: int64
          x-binance-name: algo_id
          description: The exchange's id for the algo order.
        at:
          $ref: '#/components/schemas/AlgoType'
          x-binance-name: algo_type
          description: The kind of algo order.
        o:
          $ref: '#/components/schemas/OrderType'
          x-binance-name: order_type
          description: The kind of order.
        s:
          type: string
          x-binance-name: symbol
          description: The market's name.
        S:
          $ref: '#/components/schemas/Side'
          x-binance-name: side
          description: Whether it buys or sells.
        ps:
          $ref: '#/components/schemas/PositionSide'
          x-binance-name: position_side
          description: LONG or SHORT in hedge mode, and otherwise BOTH.
        f:
          $ref: '#/components/schemas/TimeInForce'
          x-binance-name: time_in_force
          description: How long the order lasts.
        q:
          type: string
          format: decimal
          x-binance-name: quantity
          description: The quantity, in the base asset or in contracts.
        X:
          $ref: '#/components/schemas/AlgoStatus'
          x-binance-name: algo_status
          description: The state that the algo order is in.
        ai:
          type: string
          x-binance-name: actual_order_id
          description: Blank until the trigger.
        ap:
          type: string
          format: decimal
          x-binance-name: actual_price
          description: The average price of the order that the trigger placed.
        aq:
          type: string
          format: decimal
          x-binance-name: actual_qty
          description: The filled quantity of the order that the trigger placed.
        act:
          type: string
          x-binance-name: actual_type
          description: The kind of order that the trigger placed.
        tp:
          type: string
          format: decimal
          x-binance-name: trigger_price
          description: The price at which the order triggers.
        p:
          type: string
          format: decimal
          x-binance-name: price
          description: The price, in the quote asset.
        V:
          $ref: '#/components/schemas/SelfTradePreventionMode'
          x-binance-name: self_trade_prevention_mode
          description: What expires when the order meets one of the same owner.
        wt:
          $ref: '#/components/schemas/WorkingType'
          x-binance-name: working_type
          description: Which price triggers the order.
        pm:
          $ref: '#/components/schemas/PriceMatch'
          x-binance-name: price_match
          description: The level of the book that sets the order's price.
        cp:
          type: boolean
          x-binance-name: close_position
          description: Whether the order closes the whole position when it triggers.
        pP:
          type: boolean
          x-binance-name: price_protect
          description: Whether a trigger is held back while the mark and last prices lie far apart.
        R:
          type: boolean
          x-binance-name: reduce_only
          description: Whether the order can only shrink a position.
        tt:
          $ref: '#/components/schemas/Timestamp'
          x-binance-name: trigger_time
          description: When the order triggered.
        gtd:
          $ref: '#/components/schemas/Timestamp'
          x-binance-name: good_till_date
          description: When a GTD order expires.
        rm:
          type: string
          x-binance-name: reject_reason
          description: Why the order was rejected.
        ia:
          type: boolean
          x-binance-name: is_activated
          description: Whether a trailing stop has begun to trail.
    AlgoUpdateEvent:
      description: A USD-M algo order was placed, triggered or ended.
      x-binance-essential:
      - ao
      type: object
      required:
      - e
      - E
      - T
      - fs
      - ao
      properties:
        e:
          type: string
          const: ALGO_UPDATE
          x-binance-name: event_type
          description: The kind of event.
        E:
          $ref: '#/components/schemas/Timestamp'
          x-binance-name: event_time
          description: When the exchange sent the event.
        T:
          $ref: '#/components/schemas/Timestamp'
          x-binance-name: transaction_time
          description: When the matching engine made the change.
        fs:
          $ref: '#/components/schemas/FuturesMarket'
          x-binance-name: market
          description: Which futures market it is about.
        ao:
          $ref: '#/components/schemas/AlgoUpdate'
          x-binance-name: order
          description: The order as it stands.
    BalanceUpdate:
      description: An asset's balance in one futures wallet after a change.
      x-binance-essential:
      - a
      - wb
      type: object
      required:
      - a
      - wb
      - cw
      properties:
        a:
          type: string
          x-binance-name: asset
          description: The asset's ticker.
        wb:
          type: string
          format: decimal
          x-binance-name: wallet_balance
          description: The balance without unrealised profit.
        cw:
          type: string
          format: decimal
          x-binance-name: cross_wallet_balance
          description: The wallet balance without isolated margin.
        bc:
          type: string
          format: decimal
          x-binance-name: balance_change
          description: Leaves out profit and commission.
    BalanceUpdateEvent:
      description: A transfer or loan changed a margin balance.
      x-binance-essential:
      - a
      - d
      type: object
      required:
      - e
      - E
      - a
      - d
      - U
      - T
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
        U:
          type: integer
          format: int64
          x-binance-name: update_id
          description: The id of the update. Later updates have higher ids.
        T:
          $ref: '#/components/schemas/Timestamp'
          x-binance-name: clear_time
          description: When the change was cleared.
    ConditionalUpdate:
      description: A conditional order's state after a change.
      x-binance-essential:
      - si
      - os
      type: object
      required:
      - s
      - c
      - si
      - S
      - st
      - f
      - q
      - p
      - sp
      - os
      - T
      - ut
      - R
      - wt
      - ps
      properties:
        s:
          type: string
          x-binance-name: symbol
          description: The market's name.
        c:
          type: string
          x-binance-name: new_client_strategy_id
          description: Your own id for the order.
        si:
          type: integer
          format: int64
          x-binance-name: strategy_id
          description: The id of the strategy that it belongs to.
        S:
          $ref: '#/components/schemas/Side'
          x-binance-name: side
          description: Whether it buys or sells.
        st:
          $ref: '#/components/schemas/OrderType'
          x-binance-name: strategy_type
          description: The kind of strategy.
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
        sp:
          type: string
          format: decimal
          x-binance-name: stop_price
          description: Means nothing on a trailing stop.
        os:
          $ref: '#/components/schemas/StrategyStatus'
          x-binance-name: strategy_status
          description: The state that the strategy is in.
        T:
          $ref: '#/components/schemas/Timestamp'
          x-binance-name: book_time
          description: When it was placed.
        ut:
          $ref: '#/components/schemas/Timestamp'
          x-binance-name: update_time
          description: When it last changed.
        R:
          type: boolean
          x-binance-name: reduce_only
          description: Whether the order can only shrink a position.
        wt:
          $ref: '#/components/schemas/WorkingType'
          x-binance-name: working_type
          description: Which price triggers the order.
        ps:
          $ref: '#/components/schemas/PositionSide'
          x-binance-name: position_side
          description: LONG or SHORT in hedge mode, and otherwise BOTH.
        cp:
          type: boolean
          x-binance-name: close_position
          description: Whether the order closes the whole position when it triggers.
        AP:
          type: string
          format: decimal
          x-binance-name: activate_price
          description: The price at which a trailing stop begins to follow.
        cr:
          type: string
          format: decimal
          x-binance-name: callback_rate
          description: How far the price must turn back to trigger a trailing stop, in percent.
        i:
          type: integer
          format: int64
          x-binance-name: order_id
          description: The id of the order placed at the trigger.
        V:
          $ref: '#/components/schemas/SelfTradePreventionMode'
          x-binance-name: self_trade_prevention_mode
          description: What expires when the order meets one of the same owner.
        gtd:
          $ref: '#/components/schemas/Timestamp'
          x-binance-name: good_till_date
          description: When a GTD order expires.
    ConditionalUpdateEvent:
      description: A COIN-M conditional order was placed, triggered or ended.
      x-binance-essential:
      - so
      type: object
      required:
      - e
      - E
      - T
      - fs
      - so
      properties:
        e:
          type: string
          const: CONDITIONAL_ORDER_TRADE_UPDATE
          x-binance-name: event_type
          description: The kind of event.
        E:
          $ref: '#/components/schemas/Timestamp'
          x-binance-name: event_time
          description: When the exchange sent the event.
        T:
          $ref: '#/components/schemas/Timestamp'
          x-binance-name: transaction_time
          description: When the matching engine made the change.
        fs:
          $ref: '#/components/schemas/FuturesMarket'
          x-binance-name: market
          description: Which futures market it is about.
        so:
          $ref: '#/components/schemas/ConditionalUpdate'
          x-binance-name: order
          description: The order as it stands.
    ExecutionReportEvent:
      description: A margin order was placed, traded or ended.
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
      - g
      - x
      - X
      - i
      - l
      - z
      - L
      - 'n'
      - T
      - t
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
          $ref: '#/components/schemas/MarginOrderType'
          x-binance-name: type
          description: The kind.
        f:
          $ref: '#/components/schemas/MarginTimeInForce'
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
          description: The id that the order had before a cancel.
        x:
          $ref: '#/components/schemas/MarginExecutionType'
          x-binance-name: execution_type
          description: What happened to the order.
        X:
          $ref: '#/components/schemas/OrderStatus'
          x-binance-name: status
          description: The state that it is in.
        r:
          type: string
          x-binance-name: reject_reason
          description: Why the order was rejected.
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
        eR:
          type: string
          x-binance-name: expiry_reason
          description: Why the order expired.
    ExecutionType:
      description: What happened to a futures order. CALCULATED is a liquidation's fill.
      type: string
      x-extensible-enum:
      - NEW
      - CANCELED
      - CALCULATED
      - EXPIRED
      - TRADE
      - AMENDMENT
    FuturesMarket:
      description: USD-M or COIN-M.
      type: string
      x-extensible-enum:
      - UM
      - CM
    LiabilityEvent:
      description: One margin debt changed.
      x-binance-essential:
      - a
      type: object
      required:
      - e
      - E
      - a
      - t
      - T
      - p
      - i
      - l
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
        a:
          type: string
          x-binance-name: asset
          description: The asset's ticker.
        t:
          type: string
          x-binance-name: type
          description: Why it changed, such as BORROW.
        T:
          type: integer
          format: int64
          x-binance-name: tx_id
          description: The id of the transaction, and not a time.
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
        l:
          type: string
          format: decimal
          x-binance-name: total_liability
          description: The principal and the interest together.
    ListenKeyExpiredEvent:
      description: The listen key ran out. The socket stays open, but no more events come under this key.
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
    MarginExecutionType:
      description: What has just happened to a margin order.
      type: string
      x-extensible-enum:
      - NEW
      - CANCELED
      - REJECTED
      - TRADE
      - EXPIRED
      - TRADE_PREVENTION
    MarginOrderType:
      description: How a margin order is priced and triggered. LIMIT_MAKER is refused if it would trade
        at once.
      type: string
      x-extensible-enum:
      - LIMIT
      - MARKET
      - STOP_LOSS
      - STOP_LOSS_LIMIT
      - TAKE_PROFIT
      - TAKE_PROFIT_LIMIT
      - LIMIT_MAKER
    MarginTimeInForce:
      description: Rest until cancelled (GTC), take what is there (IOC), or fill whole or not at all (FOK).
      type: string
      x-extensible-enum:
      - GTC
      - IOC
      - FOK
    OpenOrderLossEvent:
      description: The equity that open margin orders would lose by filling moved by over 5%. It is checked
        every 5 seconds.
      type: object
      required:
      - e
      - E
      - o
      properties:
        e:
          type: string
          const: openOrderLoss
          x-binance-name: event_type
          description: The kind of event.
        E:
          $ref: '#/components/schemas/Timestamp'
          x-binance-name: event_time
          description: When the exchange sent the event.
        o:
          type: string
          format: decimal
          x-binance-name: loss
          description: For the whole account, in USD.
    OrderStatus:
      description: Where an order is in its life.
      type: string
      x-extensible-enum:
      - NEW
      - PARTIALLY_FILLED
      - FILLED
      - CANCELED
      - PENDING_CANCEL
      - REJECTED
      - EXPIRED
      - EXPIRED_IN_MATCH
    OrderType:
      description: How an order executes. All but LIMIT and MARKET wait for a trigger.
      type: string
      x-extensible-enum:
      - LIMIT
      - MARKET
      - STOP
      - STOP_MARKET
      - TAKE_PROFIT
      - TAKE_PROFIT_MARKET
      - TRAILING_STOP_MARKET
    OrderUpdate:
      description: A futures order's state after a change, with the fill if the change was one.
      x-binance-essential:
      - X
      - i
      type: object
      required:
      - s
      - c
      - S
      - o
      - f
      - q
      - p
      - ap
      - x
      - X
      - i
      - l
      - z
      - L
      - T
      - t
      - b
      - a
      - m
      - R
      - ps
      - rp
      properties:
        s:
          type: string
          x-binance-name: symbol
          description: The market's name.
        c:
          type: string
          x-binance-name: client_order_id
          description: Contains "autoclose" on an order that the exchange placed.
        S:
          $ref: '#/components/schemas/Side'
          x-binance-name: side
          description: Whether it buys or sells.
        o:
          $ref: '#/components/schemas/OrderType'
          x-binance-name: type
          description: May also be LIQUIDATION.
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
        ap:
          type: string
          format: decimal
          x-binance-name: avg_price
          description: The average price.
        sp:
          type: string
          format: decimal
          x-binance-name: stop_price
          description: The price at which the order triggers.
        x:
          $ref: '#/components/schemas/ExecutionType'
          x-binance-name: execution_type
          description: What happened to the order.
        X:
          $ref: '#/components/schemas/OrderStatus'
          x-binance-name: status
          description: The state that it is in.
        i:
          type: integer
          format: int64
          x-binance-name: order_id
          description: The exchange's id for the order, within its symbol.
        M:
          type: string
          x-binance-name: modify_id
          description: The id that you gave an amendment.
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
        'N':
          type: string
          x-binance-name: commission_asset
          description: The asset in which the fee was paid.
        'n':
          type: string
          format: decimal
          x-binance-name: commission
          description: The fee.
        T:
          $ref: '#/components/schemas/Timestamp'
          x-binance-name: trade_time
          description: When the trade was made.
        t:
          type: integer
          format: int64
          x-binance-name: trade_id
          description: Zero unless the change was a fill.
        b:
          type: string
          format: decimal
          x-binance-name: bid_notional
          description: The value of the open buys.
        a:
          type: string
          format: decimal
          x-binance-name: ask_notional
          description: The value of the open sells.
        m:
          type: boolean
          x-binance-name: is_maker
          description: Whether this account's order was resting in the book.
        R:
          type: boolean
          x-binance-name: reduce_only
          description: Whether the order can only shrink a position.
        ps:
          $ref: '#/components/schemas/PositionSide'
          x-binance-name: position_side
          description: LONG or SHORT in hedge mode, and otherwise BOTH.
        rp:
          type: string
          format: decimal
          x-binance-name: realized_pnl
          description: Of this fill.
        st:
          type: string
          x-binance-name: strategy_type
          description: The type of the conditional order that placed this one.
        si:
          type: integer
          format: int64
          x-binance-name: strategy_id
          description: The id of the conditional order that placed this one.
        V:
          $ref: '#/components/schemas/SelfTradePreventionMode'
          x-binance-name: self_trade_prevention_mode
          description: What expires when the order meets one of the same owner.
        gtd:
          $ref: '#/components/schemas/Timestamp'
          x-binance-name: good_till_date
          description: When a GTD order expires.
    OrderUpdateEvent:
      description: A USD-M or COIN-M order was placed, filled, amended or ended.
      x-binance-essential:
      - o
      type: object
      required:
      - e
      - E
      - T
      - fs
      - o
      properties:
        e:
          type: string
          const: ORDER_TRADE_UPDATE
          x-binance-name: event_type
          description: The kind of event.
        E:
          $ref: '#/components/schemas/Timestamp'
          x-binance-name: event_time
          description: When the exchange sent the event.
        T:
          $ref: '#/components/schemas/Timestamp'
          x-binance-name: transaction_time
          description: When the matching engine made the change.
        fs:
          $ref: '#/components/schemas/FuturesMarket'
          x-binance-name: market
          description: Which futures market it is about.
        i:
          type: string
          x-binance-name: account_alias
          description: COIN-M only.
        o:
          $ref: '#/components/schemas/OrderUpdate'
          x-binance-name: order
          description: The order as it stands.
    PositionSide:
      description: BOTH in one-way mode; LONG or SHORT in hedge mode.
      type: string
      x-extensible-enum:
      - BOTH
      - LONG
      - SHORT
    PositionUpdate:
      description: A position after a change.
      x-binance-essential:
      - s
      - pa
      type: object
      required:
      - s
      - pa
      - ep
      - cr
      - up
      - ps
      properties:
        s:
          type: string
          x-binance-name: symbol
          description: The market's name.
        pa:
          type: string
          format: decimal
          x-binance-name: position_amt
          description: Negative when short.
        ep:
          type: string
          format: decimal
          x-binance-name: entry_price
          description: The average price at which the position was opened.
        bep:
          type:
          - string
          - number
          format: decimal
          x-binance-name: break_even_price
          description: The price at which closing the position would just cover its costs.
        cr:
          type: string
          format: decimal
          x-binance-name: accumulated_realized_pnl
          description: Before fees.
        up:
          type: string
          format: decimal
          x-binance-name: unrealized_profit
          description: The profit or loss at the mark price.
        ps:
          $ref: '#/components/schemas/PositionSide'
          x-binance-name: position_side
          description: LONG or SHORT in hedge mode, and otherwise BOTH.
    PriceMatch:
      description: The book level that prices an order, on the far side (OPPONENT) or its own (QUEUE).
        The exchange has suspended OPPONENT_10 and OPPONENT_20.
      type: string
      x-extensible-enum:
      - NONE
      - OPPONENT
      - OPPONENT_5
      - OPPONENT_10
      - OPPONENT_20
      - QUEUE
      - QUEUE_5
      - QUEUE_10
      - QUEUE_20
    RiskLevelEvent:
      description: The account is near liquidation. In a fast market it may already have been liquidated.
      x-binance-essential:
      - s
      type: object
      required:
      - e
      - E
      - u
      - s
      - eq
      - ae
      - m
      properties:
        e:
          type: string
          const: riskLevelChange
          x-binance-name: event_type
          description: The kind of event.
        E:
          $ref: '#/components/schemas/Timestamp'
          x-binance-name: event_time
          description: When the exchange sent the event.
        u:
          type: string
          format: decimal
          x-binance-name: uni_mmr
          description: Equity divided by maintenance margin.
        s:
          $ref: '#/components/schemas/AccountStatus'
          x-binance-name: account_status
          description: How near the account is to liquidation, such as NORMAL or MARGIN_CALL.
        eq:
          type: string
          format: decimal
          x-binance-name: account_equity
          description: In USD, after each asset's collateral rate.
        ae:
          type: string
          format: decimal
          x-binance-name: actual_equity
          description: In USD, before collateral rates.
        m:
          type: string
          format: decimal
          x-binance-name: account_maint_margin
          description: In USD.
    SelfTradePreventionMode:
      description: Which order expires when two of one owner would match.
      type: string
      x-extensible-enum:
      - NONE
      - EXPIRE_TAKER
      - EXPIRE_MAKER
      - EXPIRE_BOTH
    Side:
      description: Whether an order buys or sells the base asset.
      type: string
      x-extensible-enum:
      - BUY
      - SELL
    StrategyStatus:
      description: Where a conditional order is in its life. FINISHED means that the order it placed has
        ended.
      type: string
      x-extensible-enum:
      - NEW
      - CANCELED
      - TRIGGERED
      - FINISHED
      - EXPIRED
    StreamBalance:
      description: How much of an asset is now free in the margin wallet, and how much is held.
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
    SymbolConfigUpdate:
      description: A symbol's new leverage.
      type: object
      required:
      - s
      - l
      properties:
        s:
          type: string
          x-binance-name: symbol
          description: The market's name.
        l:
          type: integer
          format: int64
          x-binance-name: leverage
          description: The multiple of its margin that a position may be worth.
    TimeInForce:
      description: How long a futures order works. GTX only makes. GTD ends at a set time, and is for
        USD-M only.
      type: string
      x-extensible-enum:
      - GTC
      - IOC
      - FOK
      - GTX
      - GTD
    Timestamp:
      description: Milliseconds since the Unix epoch.
      type: integer
      format: int64
    WorkingType:
      description: Whether a trigger watches the mark price or the last trade's price.
      type: string
      x-extensible-enum:
      - MARK_PRICE
      - CONTRACT_PRICE
x-binance-limits:
  portfolio-weight:
    charges: weight
    scope: ip
    seconds: 60
    limit: 6000
    type: REQUEST_WEIGHT
    header: X-MBX-USED-WEIGHT-1M
  portfolio-orders-1m:
    charges: orders
    scope: account
    seconds: 60
    limit: 1200
    type: ORDERS
    header: X-MBX-ORDER-COUNT-1M
  portfolio-bnb-transfers:
    charges: bnbTransfers
    scope: account
    seconds: 600
    limit: 10
  portfolio-collections:
    charges: collections
    scope: account
    seconds: 3600
    limit: 500
