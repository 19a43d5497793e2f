channels:
  userEvents:
    summary: The account's events, under a key from newListenKey.
    x-binance-kind: user
    x-binance-route: private
    messages:
      orderUpdate:
        payload: {$ref: '#/components/schemas/OrderUpdateEvent'}
        examples:
          - payload:
              e: ORDER_TRADE_UPDATE
              E: 1766000030004
              T: 1766000030000
              o: {s: BTCUSDT, c: dip-1, S: BUY, o: LIMIT, f: GTC, q: '0.010', p: '60000.00', ap: '60000.00', sp: '0', x: TRADE,
                X: FILLED, i: 8801, l: '0.010', z: '0.010', L: '60000.00', N: USDT, n: '0.12', T: 1766000030000, t: 7420,
                b: '0', a: '0', m: true, R: false, wt: CONTRACT_PRICE, ot: LIMIT, ps: BOTH, cp: false, pP: false, rp: '0',
                V: EXPIRE_MAKER, pm: NONE, gtd: 0, er: '0'}
      tradeLite:
        payload: {$ref: '#/components/schemas/TradeLiteEvent'}
        examples:
          - payload: {e: TRADE_LITE, E: 1766000030002, T: 1766000030000, s: BTCUSDT, q: '0.010', p: '60000.00', m: true,
              c: dip-1, S: BUY, L: '60000.00', l: '0.010', t: 7420, i: 8801}
      algoUpdate:
        payload: {$ref: '#/components/schemas/AlgoUpdateEvent'}
        examples:
          - payload:
              e: ALGO_UPDATE
              E: 1766000000004
              T: 1766000000000
              o: {caid: breakout-1, aid: 3301, at: CONDITIONAL, o: STOP, s: BTCUSDT, S: BUY, ps: BOTH, f: GTC, q: '0.010', X: NEW,
                ai: '', tp: '70000.00', p: '60000.00', V: EXPIRE_MAKER, wt: CONTRACT_PRICE, pm: NONE, cp: false, pP: false,
                R: false, tt: 0, gtd: 0}
      triggerReject:
        payload: {$ref: '#/components/schemas/TriggerRejectEvent'}
        examples:
          - payload: {e: CONDITIONAL_ORDER_TRIGGER_REJECT, E: 1766000090004, T: 1766000090000, or: {s: BTCUSDT, i: 8802, r: Not filled at once.}}
      accountUpdate:
        payload: {$ref: '#/components/schemas/AccountUpdateEvent'}
        examples:
          - payload:
              e: ACCOUNT_UPDATE
              E: 1766000030004
              T: 1766000030000
              a:
                m: ORDER
                B: [{a: USDT, wb: '4999.88', cw: '4999.88', bc: '0'}]
                P: [{s: BTCUSDT, pa: '0.010', ep: '60000.00', bep: '60012.00', cr: '0', up: '0', mt: cross, iw: '0', ps: BOTH}]
      marginCall:
        payload: {$ref: '#/components/schemas/MarginCallEvent'}
        examples:
          - payload:
              e: MARGIN_CALL
              E: 1766003000000
              cw: '52.50'
              p: [{s: BTCUSDT, ps: BOTH, pa: '0.010', mt: CROSSED, iw: '0', mp: '55000.00', up: '-50.00', mm: '2.20'}]
      accountConfigUpdate:
        payload: {$ref: '#/components/schemas/AccountConfigUpdateEvent'}
        examples:
          - payload: {e: ACCOUNT_CONFIG_UPDATE, E: 1766000000004, T: 1766000000000, ac: {s: BTCUSDT, l: 10}}
      strategyUpdate:
        payload: {$ref: '#/components/schemas/StrategyUpdateEvent'}
        examples:
          - payload: {e: STRATEGY_UPDATE, E: 1766000000004, T: 1766000000000, su: {si: 510, st: GRID, ss: NEW, s: BTCUSDT, ut: 1766000000000, c: 8007}}
      gridUpdate:
        payload: {$ref: '#/components/schemas/GridUpdateEvent'}
        examples:
          - payload:
              e: GRID_UPDATE
              E: 1766000030004
              T: 1766000030000
              gu: {si: 510, st: GRID, ss: WORKING, s: BTCUSDT, r: '0', up: '60000.00', uq: '0.010', uf: '0', mp: '0', ut: 1766000030000}
      listenKeyExpired:
        payload: {$ref: '#/components/schemas/ListenKeyExpiredEvent'}
        examples:
          - payload: {e: listenKeyExpired, E: 1766003600000, listenKey: exampleListenKey}

components:
  schemas:
    TradeLiteEvent:
      description: An early, short notice of a fill. An OrderUpdateEvent reports the same fill in full.
      x-binance-essential: [L, l, i]
      type: object
      required: [e, E, T, s, q, p, m, c, S, L, l, t, i]
      properties:
        e: {type: string, const: TRADE_LITE, x-binance-name: event_type}
        E: {$ref: '#/components/schemas/Timestamp', x-binance-name: event_time}
        T: {$ref: '#/components/schemas/Timestamp', x-binance-name: transaction_time}
        s: {type: string, x-binance-name: symbol}
        q: {type: string, format: decimal, x-binance-name: orig_qty}
        p: {type: string, format: decimal, x-binance-name: price, description: 'The limit price, in the quote asset.'}
        m: {type: boolean, x-binance-name: is_maker}
        c: {type: string, x-binance-name: client_order_id}
        S: {$ref: '#/components/schemas/Side', x-binance-name: side}
        L: {type: string, format: decimal, x-binance-name: last_price}
        l: {type: string, format: decimal, x-binance-name: last_qty}
        t: {type: integer, format: int64, x-binance-name: trade_id}
        i: {type: integer, format: int64, x-binance-name: order_id}
