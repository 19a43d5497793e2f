channels:
  aggTrade:
    address: '{symbol}@aggTrade'
    summary: Trades in the order book, aggregated every 100 ms.
    x-binance-route: market
    x-binance-sequence: a
    x-binance-chain: {first: a}
    parameters:
      symbol: {description: The symbol in lower case.}
    messages:
      event:
        payload: {$ref: '#/components/schemas/AggTradeEvent'}
        examples:
          - payload: {e: aggTrade, E: 1766000000090, s: BTCUSDT, a: 4100, p: '61250.10', q: '0.045', nq: '0.045',
              f: 7299, l: 7301, T: 1766000000000, m: true, st: 1}
