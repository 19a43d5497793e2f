channels:
  forceOrder:
    address: '{symbol}@forceOrder'
    summary: A sample of a symbol's liquidations, the largest of each second.
    x-binance-sporadic: true
    x-binance-route: market
    parameters:
      symbol: {description: The symbol in lower case.}
    messages: &forceOrderMessages
      event:
        payload: {$ref: '#/components/schemas/ForceOrderEvent'}
        examples:
          - payload:
              e: forceOrder
              E: 1766000000004
              o: {s: BTCUSDT, S: SELL, o: LIMIT, f: IOC, q: '0.010', p: '61000.00', ap: '61250.10', X: FILLED, l: '0.010',
                z: '0.010', T: 1766000000000}

  allForceOrders:
    address: '!forceOrder@arr'
    summary: A sample of all liquidations, of USD-M and COIN-M symbols alike.
    x-binance-sporadic: true
    x-binance-route: market
    messages: *forceOrderMessages

  contractInfo:
    address: '!contractInfo'
    summary: Listings, settlements and new leverage brackets, of USD-M and COIN-M symbols alike.
    x-binance-sporadic: true
    x-binance-route: market
    messages:
      event:
        payload: {$ref: '#/components/schemas/ContractInfoEvent'}
        examples:
          - payload: {e: contractInfo, E: 1766000000000, s: BTCUSDT, ct: PERPETUAL, dt: 4133404800000, ot: 1600000000000,
              cs: TRADING, bks: [{bs: 1, bnf: 0, bnc: 300, mmr: 0.004, cf: 0, mi: 101, ma: 125}], st: 1}
