channels:
  kline:
    address: '{symbol}@kline_{interval}'
    summary: The current candlestick, every 250 ms while it changes.
    x-binance-route: market
    parameters:
      symbol: {description: The symbol in lower case.}
      interval:
        description: The time that each kline spans.
        enum: [1m, 3m, 5m, 15m, 30m, 1h, 2h, 4h, 6h, 8h, 12h, 1d, 3d, 1w, 1M]
    messages:
      event:
        payload: {$ref: '#/components/schemas/KlineEvent'}
        examples:
          - payload:
              e: kline
              E: 1766000000250
              s: BTCUSDT
              k: {t: 1765999980000, T: 1766000039999, s: BTCUSDT, i: 1m, f: 5992, L: 7301, o: '61240.00', c: '61250.10',
                h: '61262.50', l: '61231.10', v: '84.120', 'n': 1310, x: false, q: '5152100.40', V: '40.005', Q: '2450210.15', B: '0'}

  continuousKline:
    address: '{pair}_{contractType}@continuousKline_{interval}'
    summary: The current candlestick of whichever contract fills a role, such as a pair's current quarter.
    x-binance-route: market
    parameters:
      pair: {description: The pair in lower case.}
      contractType: {description: The contract's role., enum: [perpetual, current_quarter, next_quarter, tradifi_perpetual]}
      interval:
        description: The time that each kline spans.
        enum: [1s, 1m, 3m, 5m, 15m, 30m, 1h, 2h, 4h, 6h, 8h, 12h, 1d, 3d, 1w, 1M]
    messages:
      event:
        payload: {$ref: '#/components/schemas/ContinuousKlineEvent'}
        examples:
          - payload:
              e: continuous_kline
              E: 1766000000250
              ps: BTCUSDT
              ct: PERPETUAL
              k: {t: 1765999980000, T: 1766000039999, i: 1m, f: 5992, L: 7301, o: '61240.00', c: '61250.10',
                h: '61262.50', l: '61231.10', v: '84.120', 'n': 1310, x: false, q: '5152100.40', V: '40.005', Q: '2450210.15', B: '0'}

components:
  schemas:
    StreamKline:
      description: A candlestick, which is final once it is closed.
      allOf:
        - $ref: '#/components/schemas/StreamKlineBase'
        - type: object
          required: [q, Q]
          properties:
            s: {type: string, x-binance-name: symbol, description: The name of the market. Absent on a continuous contract.}
            q: {type: string, format: decimal, x-binance-name: quote_volume}
            Q: {type: string, format: decimal, x-binance-name: taker_buy_quote_volume}
