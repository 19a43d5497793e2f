channels:
  bookTicker:
    address: '{symbol}@bookTicker'
    summary: Every change to a symbol's best bid or ask.
    x-binance-sequence: u
    parameters:
      symbol: {description: The symbol in lower case.}
    messages: &bookTickerMessages
      event:
        payload: {$ref: '#/components/schemas/BookTickerEvent'}
        examples:
          - payload: {e: bookTicker, E: 1766000000004, T: 1766000000001, s: BTCUSD_PERP, u: 9001, b: '61250.1', B: '740',
              a: '61250.2', A: '325', ps: BTCUSD, st: 2}

  allBookTickers:
    address: '!bookTicker'
    summary: Best bids and asks every 5 s, of USD-M and COIN-M symbols alike.
    messages: *bookTickerMessages

  partialDepth:
    address: '{symbol}@depth{levels}@{speed}'
    summary: The best levels of the order book.
    x-binance-optional: [speed]
    x-binance-sequence: u
    parameters:
      symbol: {description: The symbol in lower case.}
      levels: {description: Price levels on each side., enum: ['5', '10', '20']}
      speed: &speed {description: Time between events. Leave it out for 250 ms., enum: [100ms, 500ms]}
    messages: &depthMessages
      event:
        payload: {$ref: '#/components/schemas/DepthEvent'}
        examples:
          - payload: {e: depthUpdate, E: 1766000000104, T: 1766000000098, s: BTCUSD_PERP, U: 9005, u: 9012, pu: 9001,
              b: [['61250.1', '700']], a: [['61250.2', '410']], ps: BTCUSD, st: 2}

  diffDepth:
    address: '{symbol}@depth@{speed}'
    summary: Changes to the order book. None was missed while each pu equals the u before it.
    x-binance-optional: [speed]
    x-binance-sequence: u
    x-binance-chain: {previous: pu}
    parameters:
      symbol: {description: The symbol in lower case.}
      speed: *speed
    messages: *depthMessages
