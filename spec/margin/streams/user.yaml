channels:
  userEvents:
    summary: The margin account's orders, balances, debts and margin level.
    description: One key covers the cross account and every isolated one. Debts and margin levels come for the cross account alone.
    x-binance-kind: user
    x-binance-route: private
    messages:
      executionReport:
        payload: {$ref: '#/components/schemas/ExecutionReportEvent'}
        examples:
          - payload: {e: executionReport, E: 1766000000001, s: BTCUSDT, c: lever-3, S: BUY, o: LIMIT, f: GTC, q: '0.002',
              p: '60000.00', P: '0', F: '0', g: -1, C: '', x: NEW, X: NEW, r: NONE, i: 7310, l: '0', z: '0', L: '0', n: '0',
              N: null, T: 1766000000000, t: -1, I: 15002, w: true, m: false, O: 1766000000000, Z: '0', Y: '0'}
      listStatus:
        payload: {$ref: '#/components/schemas/ListStatusEvent'}
        examples:
          - payload: {e: listStatus, E: 1766000000001, s: BTCUSDT, g: 88, c: OCO, l: EXEC_STARTED, L: EXECUTING, r: NONE,
              C: exit-3, T: 1766000000000, O: [{s: BTCUSDT, i: 7311, c: stop-3}, {s: BTCUSDT, i: 7312, c: gain-3}]}
      outboundAccountPosition:
        payload: {$ref: '#/components/schemas/AccountPositionEvent'}
        examples: [{payload: {e: outboundAccountPosition, E: 1766000000001, u: 1766000000000, B: [{a: USDT, f: '380.00', l: '120.00'}]}}]
      balanceUpdate:
        payload: {$ref: '#/components/schemas/BalanceUpdateEvent'}
        examples: [{payload: {e: balanceUpdate, E: 1766000000001, a: USDT, d: '250.00', T: 1766000000000}}]
      marginLevelChange:
        payload: {$ref: '#/components/schemas/MarginLevelEvent'}
        examples: [{payload: {e: marginLevelChange, E: 1766000000001, l: '1.27', s: MARGIN_CALL}}]
      liabilityChange:
        payload: {$ref: '#/components/schemas/LiabilityEvent'}
        examples: [{payload: {e: liabilityChange, E: 1766000000001, t: BORROW, L: [{a: USDT, p: '120.00', i: '0.0006'}]}}]
      userLiabilityChange:
        payload: {$ref: '#/components/schemas/UserLiabilityEvent'}
        examples: [{payload: {e: USER_LIABILITY_CHANGE, E: 1766000000001, a: USDT, t: BORROW, p: '120.00', i: '0.0006'}}]
      listenKeyExpired:
        payload: {$ref: '#/components/schemas/ListenKeyExpiredEvent'}
        examples: [{payload: {e: listenKeyExpired, E: 1766000000001, listenKey: exampleListenKey}}]
      eventStreamTerminated:
        payload: {$ref: '#/components/schemas/EventStreamTerminatedEvent'}
        examples: [{payload: {e: eventStreamTerminated, E: 1766000000001}}]
components:
  schemas:
    LiabilityChangeType:
      description: Why a debt changed.
      type: string
      enum: [BORROW, REPAY, INTEREST, DEBT_CHANGE]

    MarginLevelEvent:
      description: The cross account's margin level entered another band. The older risk stream calls this MARGIN_LEVEL_STATUS_CHANGE.
      type: object
      required: [e, E, l, s]
      properties:
        e: {type: string, enum: [marginLevelChange, MARGIN_LEVEL_STATUS_CHANGE], x-binance-name: event_type}
        E: &eventTime {$ref: '#/components/schemas/Timestamp', x-binance-name: event_time}
        l: {type: string, format: decimal, x-binance-name: margin_level}
        s: {$ref: '#/components/schemas/MarginLevelStatus', x-binance-name: margin_level_status}
        is: &notIsolated {type: boolean, x-binance-name: is_isolated, deprecated: true, description: 'Never true, since only the cross account gets this event.'}

    LiabilityEvent:
      description: The cross account's debts changed. Isolated accounts get no such event.
      type: object
      required: [e, E, t, L]
      properties:
        e: {type: string, const: liabilityChange, x-binance-name: event_type}
        E: *eventTime
        t: &changeType {$ref: '#/components/schemas/LiabilityChangeType', x-binance-name: type}
        L: {type: array, items: {$ref: '#/components/schemas/StreamLiability'}, x-binance-name: liabilities,
          description: 'The debts that changed, as they now stand.'}
        is: *notIsolated
        s: {type: string, x-binance-name: symbol, deprecated: true, description: 'Not sent, since only the cross account gets this event.'}

    StreamLiability:
      description: The debt in one asset.
      type: object
      required: [a, p, i]
      properties: &liability
        a: {type: string, x-binance-name: asset}
        p: {type: string, format: decimal, x-binance-name: principal}
        i: {type: string, format: decimal, x-binance-name: interest}

    UserLiabilityEvent:
      description: One cross margin debt changed. Sent by the older risk stream, at margin-stream.binance.com.
      type: object
      required: [e, E, a, t, p, i]
      properties:
        <<: *liability
        e: {type: string, const: USER_LIABILITY_CHANGE, x-binance-name: event_type}
        E: *eventTime
        t: *changeType
