channels:
  userData:
    address: null
    summary: The account's orders and balances, as they change.
    description: >-
      Subscribe over the WebSocket API, with `userDataStream.subscribe` or `userDataStream.subscribe.signature`.
      Each event then comes in a frame of its own, as `{"subscriptionId": 0, "event": EVENT}`. Such a frame has
      no `id`, and may lack `subscriptionId`. Deployments that still have listen keys send the bare event on the
      stream that the key names.
    x-binance-kind: user
    messages:
      executionReport:
        payload: {$ref: '#/components/schemas/ExecutionReportEvent'}
        examples:
          - payload: {e: executionReport, E: 1766000000002, s: BTCUSDT, c: dip-17, S: BUY, o: LIMIT, f: GTC, q: '0.002', p: '60000.00',
              P: '0', F: '0', g: -1, C: '', x: TRADE, X: PARTIALLY_FILLED, r: NONE, i: 4021, l: '0.001', z: '0.001', L: '60000.00',
              n: '0.000001', N: BTC, T: 1766000000000, t: 90413, I: 18807, w: false, m: false, M: true, O: 1766000000000,
              Z: '60.00', Y: '60.00', Q: '0', W: 1766000000000, V: EXPIRE_MAKER}
      listStatus:
        payload: {$ref: '#/components/schemas/ListStatusEvent'}
        examples:
          - payload: {e: listStatus, E: 1766000000002, s: BTCUSDT, g: 310, c: OCO, l: EXEC_STARTED, L: EXECUTING, r: NONE, C: exit-17,
              T: 1766000000000, O: [{s: BTCUSDT, i: 4030, c: stop-17}, {s: BTCUSDT, i: 4031, c: gain-17}]}
      accountPosition:
        payload: {$ref: '#/components/schemas/AccountPositionEvent'}
        examples:
          - payload: {e: outboundAccountPosition, E: 1766000000002, u: 1766000000000, B: [{a: USDT, f: '880.00', l: '60.00'}]}
      balanceUpdate:
        payload: {$ref: '#/components/schemas/BalanceUpdateEvent'}
        examples: [{payload: {e: balanceUpdate, E: 1766000000002, a: USDT, d: '-250.00', T: 1766000000000}}]
      externalLockUpdate:
        payload: {$ref: '#/components/schemas/ExternalLockUpdateEvent'}
        examples: [{payload: {e: externalLockUpdate, E: 1766000000002, a: BTC, d: '0.05', T: 1766000000000}}]
      eventStreamTerminated:
        payload: {$ref: '#/components/schemas/EventStreamTerminatedEvent'}
        examples: [{payload: {e: eventStreamTerminated, E: 1766000000000}}]
      listenKeyExpired:
        payload: {$ref: '#/components/schemas/ListenKeyExpiredEvent'}
        examples: [{payload: {e: listenKeyExpired, E: 1766000000000, listenKey: exampleListenKey}}]
