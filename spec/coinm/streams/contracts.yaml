channels:
  forceOrder:
    address: '{symbol}@forceOrder'
    summary: A sample of a symbol's liquidations, at most one a second.
    x-binance-sporadic: true
    parameters:
      symbol: {description: The symbol in lower case.}
    messages: &forceOrderMessages
      event:
        payload: {$ref: '#/components/schemas/ForceOrderEvent'}
        examples:
          - payload:
              e: forceOrder
              E: 1766000000004
              o: {s: BTCUSD_PERP, ps: BTCUSD, S: SELL, o: LIMIT, f: IOC, q: '6', p: '61000.0', ap: '61250.1', X: FILLED, l: '6',
                z: '6', T: 1766000000000}

  allForceOrders:
    address: '!forceOrder@arr'
    summary: A sample of all liquidations, of USD-M and COIN-M symbols alike.
    x-binance-sporadic: true
    messages: *forceOrderMessages

  contractInfo:
    address: '!contractInfo'
    summary: Listings, settlements and new leverage brackets, of USD-M and COIN-M symbols alike.
    x-binance-sporadic: true
    messages:
      event:
        payload: {$ref: '#/components/schemas/ContractInfoEvent'}
        examples:
          - payload: {e: contractInfo, E: 1766000000000, s: BTCUSD_PERP, ps: BTCUSD, ct: PERPETUAL, dt: 4133404800000, ot: 1600000000000,
              cs: TRADING, bks: [{bs: 1, bnf: 0, bnc: 300, mmr: 0.004, cf: 0, mi: 101, ma: 125}], st: 2}
