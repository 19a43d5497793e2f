channels:
  userEvents:
    summary: The account's events, under a key from newListenKey.
    x-binance-kind: user
    messages:
      orderUpdate:
        payload: {$ref: '#/components/schemas/OrderUpdateEvent'}
        examples:
          - payload:
              e: ORDER_TRADE_UPDATE
              i: AbCd
              E: 1766000030004
              T: 1766000030000
              o: {s: BTCUSD_PERP, c: dip-1, S: BUY, o: LIMIT, f: GTC, q: '6', p: '60000.0', ap: '60000.0', sp: '0', x: TRADE,
                X: FILLED, i: 8801, l: '6', z: '6', L: '60000.0', N: BTC, n: '0.000002', ma: BTC, T: 1766000030000, t: 7420,
                b: '0', a: '0', m: true, R: false, wt: CONTRACT_PRICE, ot: LIMIT, ps: BOTH, cp: false, pP: false, rp: '0',
                V: EXPIRE_MAKER, pm: NONE, er: '0'}
      algoUpdate:
        payload: {$ref: '#/components/schemas/AlgoUpdateEvent'}
        examples:
          - payload:
              e: ALGO_UPDATE
              E: 1766000000004
              T: 1766000000000
              o: {caid: breakout-1, aid: 3301, at: CONDITIONAL, o: STOP, s: BTCUSD_PERP, S: BUY, ps: BOTH, f: GTC, q: '6', X: NEW,
                ai: '', tp: '70000.0', p: '60000.0', V: EXPIRE_MAKER, wt: CONTRACT_PRICE, pm: NONE, cp: false, pP: false,
                R: false, tt: 0, gtd: 0}
      triggerReject:
        payload: {$ref: '#/components/schemas/TriggerRejectEvent'}
        examples:
          - payload: {e: CONDITIONAL_ORDER_TRIGGER_REJECT, E: 1766000090004, T: 1766000090000, or: {s: BTCUSD_PERP, i: 8802, r: Not filled at once.}}
      accountUpdate:
        payload: {$ref: '#/components/schemas/AccountUpdateEvent'}
        examples:
          - payload:
              e: ACCOUNT_UPDATE
              i: AbCd
              E: 1766000030004
              T: 1766000030000
              a:
                m: ORDER
                B: [{a: BTC, wb: '0.499998', cw: '0.499998', bc: '0'}]
                P: [{s: BTCUSD_PERP, pa: '6', ep: '60000.0', bep: '60012.0', cr: '0', up: '0', mt: cross, iw: '0', ps: BOTH}]
      marginCall:
        payload: {$ref: '#/components/schemas/MarginCallEvent'}
        examples:
          - payload:
              e: MARGIN_CALL
              i: AbCd
              E: 1766003000000
              cw: '0.00096'
              p: [{s: BTCUSD_PERP, ps: BOTH, pa: '6', mt: CROSSED, iw: '0', mp: '55000.0', up: '-0.00090909', mm: '0.00004364'}]
      accountConfigUpdate:
        payload: {$ref: '#/components/schemas/AccountConfigUpdateEvent'}
        examples:
          - payload: {e: ACCOUNT_CONFIG_UPDATE, E: 1766000000004, T: 1766000000000, ac: {s: BTCUSD_PERP, l: 10}}
      strategyUpdate:
        payload: {$ref: '#/components/schemas/StrategyUpdateEvent'}
        examples:
          - payload: {e: STRATEGY_UPDATE, E: 1766000000004, T: 1766000000000, su: {si: 510, st: GRID, ss: NEW, s: BTCUSD_PERP, ut: 1766000000000, c: 8007}}
      gridUpdate:
        payload: {$ref: '#/components/schemas/GridUpdateEvent'}
        examples:
          - payload:
              e: GRID_UPDATE
              E: 1766000030004
              T: 1766000030000
              gu: {si: 510, st: GRID, ss: WORKING, s: BTCUSD_PERP, r: '0', up: '60000.0', uq: '6', uf: '0', mp: '0', ut: 1766000030000}
      listenKeyExpired:
        payload: {$ref: '#/components/schemas/ListenKeyExpiredEvent'}
        examples:
          - payload: {e: listenKeyExpired, E: 1766003600000, listenKey: exampleListenKey}
