channels:
  userEvents:
    summary: The account's USD-M, COIN-M and margin events, under a key from newListenKey.
    description: Events of one type come in order. Across types, sort by the event time.
    x-binance-kind: user
    messages:
      orderUpdate:
        payload: {$ref: '#/components/schemas/OrderUpdateEvent'}
        examples:
          - payload: {e: ORDER_TRADE_UPDATE, E: 1766000030004, T: 1766000030000, fs: UM, o: {s: BTCUSDT, c: dip-1, S: BUY,
              o: LIMIT, f: GTC, q: '0.010', p: '60000.00', ap: '60000.00', sp: '0', x: TRADE, X: FILLED, i: 8801, l: '0.010',
              z: '0.010', L: '60000.00', N: USDT, n: '0.12', T: 1766000030000, t: 7420, b: '0', a: '0', m: true, R: false,
              ps: BOTH, rp: '0', V: EXPIRE_MAKER, gtd: 0}}
      algoUpdate:
        payload: {$ref: '#/components/schemas/AlgoUpdateEvent'}
        examples:
          - payload: {e: ALGO_UPDATE, E: 1766000030004, T: 1766000030000, fs: UM, ao: {caid: breakout-1, aid: 3301,
              at: CONDITIONAL, o: STOP, s: BTCUSDT, S: BUY, ps: BOTH, f: GTC, q: '0.010', X: NEW, ai: '', tp: '70000.00',
              p: '60000.00', wt: CONTRACT_PRICE, cp: false, pP: false, R: false, tt: 0, gtd: 0}}
      conditionalUpdate:
        payload: {$ref: '#/components/schemas/ConditionalUpdateEvent'}
        examples:
          - payload: {e: CONDITIONAL_ORDER_TRADE_UPDATE, E: 1766000030004, T: 1766000030000, fs: CM, so: {s: BTCUSD_PERP,
              c: breakout-2, si: 4401, S: BUY, st: STOP, f: GTC, q: '2', p: '60000.00', sp: '70000.00', os: NEW,
              T: 1766000030000, ut: 1766000030000, R: false, wt: CONTRACT_PRICE, ps: BOTH, cp: false}}
      accountUpdate:
        payload: {$ref: '#/components/schemas/AccountUpdateEvent'}
        examples:
          - payload: {e: ACCOUNT_UPDATE, E: 1766000030004, T: 1766000030000, fs: UM, a: {m: ORDER, B: [{a: USDT, wb: '999.88',
              cw: '999.88', bc: '0'}], P: [{s: BTCUSDT, pa: '0.010', ep: '60000.00', bep: '60012.00', cr: '0', up: '0',
              ps: BOTH}]}}
      accountConfigUpdate:
        payload: {$ref: '#/components/schemas/AccountConfigUpdateEvent'}
        examples:
          - payload: {e: ACCOUNT_CONFIG_UPDATE, E: 1766000030004, T: 1766000030000, fs: CM, ac: {s: BTCUSD_PERP, l: 10}}
      executionReport:
        payload: {$ref: '#/components/schemas/ExecutionReportEvent'}
        examples:
          - payload: {e: executionReport, E: 1766000030004, s: BTCUSDT, c: lever-3, S: BUY, o: LIMIT, f: GTC, q: '0.002',
              p: '60000.00', P: '0', g: -1, x: NEW, X: NEW, i: 7310, l: '0', z: '0', L: '0', n: '0', T: 1766000030000, t: -1,
              I: 15002, w: true, m: false, O: 1766000030000, Z: '0', Y: '0'}
      outboundAccountPosition:
        payload: {$ref: '#/components/schemas/AccountPositionEvent'}
        examples:
          - payload: {e: outboundAccountPosition, E: 1766000030004, u: 1766000030000, U: 501, B: [{a: USDT, f: '3880.00',
              l: '120.00'}]}
      balanceUpdate:
        payload: {$ref: '#/components/schemas/BalanceUpdateEvent'}
        examples:
          - payload: {e: balanceUpdate, E: 1766000030004, a: USDT, d: '250.00', U: 502, T: 1766000030000}
      liabilityChange:
        payload: {$ref: '#/components/schemas/LiabilityEvent'}
        examples:
          - payload: {e: liabilityChange, E: 1766000030004, a: USDT, t: BORROW, T: 9120, p: '120.00', i: '0.0006',
              l: '120.0006'}
      openOrderLoss:
        payload: {$ref: '#/components/schemas/OpenOrderLossEvent'}
        examples:
          - payload: {e: openOrderLoss, E: 1766000030004, o: '-6.00'}
      riskLevelChange:
        payload: {$ref: '#/components/schemas/RiskLevelEvent'}
        examples:
          - payload: {e: riskLevelChange, E: 1766000030004, u: '1.4', s: MARGIN_CALL, eq: '700.00', ae: '720.00', m: '500.00'}
      listenKeyExpired:
        payload: {$ref: '#/components/schemas/ListenKeyExpiredEvent'}
        examples:
          - payload: {e: listenKeyExpired, E: 1766003600000}

components:
  schemas:
    RiskLevelEvent:
      description: The account is near liquidation. In a fast market it may already have been liquidated.
      x-binance-essential: [s]
      type: object
      required: [e, E, u, s, eq, ae, m]
      properties:
        e: {type: string, const: riskLevelChange, x-binance-name: event_type}
        E: {$ref: '#/components/schemas/Timestamp', x-binance-name: event_time}
        u: {type: string, format: decimal, x-binance-name: uni_mmr, description: Equity divided by maintenance margin.}
        s: {$ref: '#/components/schemas/AccountStatus', x-binance-name: account_status}
        eq: {type: string, format: decimal, x-binance-name: account_equity, description: 'In USD, after each asset''s collateral rate.'}
        ae: {type: string, format: decimal, x-binance-name: actual_equity, description: 'In USD, before collateral rates.'}
        m: {type: string, format: decimal, x-binance-name: account_maint_margin, description: In USD.}

    ListenKeyExpiredEvent:
      description: The listen key ran out. The socket stays open, but no more events come under this key.
      type: object
      required: [e, E]
      properties:
        e: {type: string, const: listenKeyExpired, x-binance-name: event_type}
        E: {type: [integer, string], format: int64, x-binance-name: event_time, description: 'Epoch milliseconds, which may come as a string of digits.'}
        listenKey: {type: string, x-binance-secret: true}
