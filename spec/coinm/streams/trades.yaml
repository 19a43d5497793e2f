channels:
  aggTrade:
    address: '{symbol}@aggTrade'
    summary: Trades in the order book, aggregated every 100 ms.
    x-binance-sequence: a
    x-binance-chain: {first: a}
    parameters:
      symbol: {description: The symbol in lower case.}
    messages:
      event:
        payload: {$ref: '#/components/schemas/AggTradeEvent'}
        examples:
          - payload: {e: aggTrade, E: 1766000000090, s: BTCUSD_PERP, a: 4100, p: '61250.1', q: '27',
              f: 7299, l: 7301, T: 1766000000000, m: true, st: 2}

  trade:
    address: '{symbol}@trade'
    summary: Each trade, as it is made.
    description: Some events have a price and a quantity of zero, and stand for no trade.
    x-binance-source: recordings
    x-binance-sequence: t
    parameters:
      symbol: {description: The symbol in lower case.}
    messages:
      event:
        payload: {$ref: '#/components/schemas/TradeEvent'}
        examples:
          - payload: {e: trade, E: 1766000000003, T: 1766000000000, s: BTCUSD_PERP, t: 7301, p: '61250.1', q: '9', X: MARKET, m: true, st: 2}
