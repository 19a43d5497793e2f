channels:
  bookTicker:
    address: '{symbol}@bookTicker'
    summary: Every change to a symbol's best bid or ask.
    x-binance-route: public
    x-binance-sequence: u
    parameters:
      symbol: {description: The symbol in lower case.}
    messages: &bookTickerMessages
      event:
        payload: {$ref: '#/components/schemas/BookTickerEvent'}
        examples:
          - payload: {e: bookTicker, E: 1766000000004, T: 1766000000001, s: BTCUSDT, u: 9001, b: '61250.10', B: '1.204',
              a: '61250.20', A: '0.530', ps: BTCUSDT, st: 1}

  allBookTickers:
    address: '!bookTicker'
    summary: Best bids and asks every 5 s, of USD-M and COIN-M symbols alike.
    x-binance-route: public
    messages: *bookTickerMessages

  partialDepth:
    address: '{symbol}@depth{levels}@{speed}'
    summary: The best levels of the order book.
    x-binance-optional: [speed]
    x-binance-route: public
    x-binance-sequence: u
    parameters:
      symbol: {description: The symbol in lower case.}
      levels: {description: Price levels on each side., enum: ['5', '10', '20']}
      speed: &speed {description: Time between events. Leave it out for 250 ms., enum: [100ms, 500ms]}
    messages: &depthMessages
      event:
        payload: {$ref: '#/components/schemas/DepthEvent'}
        examples:
          - payload: {e: depthUpdate, E: 1766000000104, T: 1766000000098, s: BTCUSDT, U: 9005, u: 9012, pu: 9001,
              b: [['61250.10', '1.100']], a: [['61250.20', '0.750']], ps: BTCUSDT, st: 1}

  diffDepth:
    address: '{symbol}@depth@{speed}'
    summary: Changes to the order book. None was missed while each pu equals the u before it.
    x-binance-optional: [speed]
    x-binance-route: public
    x-binance-sequence: u
    x-binance-chain: {previous: pu}
    parameters:
      symbol: {description: The symbol in lower case.}
      speed: *speed
    messages: *depthMessages

  rpiDepth:
    address: '{symbol}@rpiDepth@500ms'
    summary: Changes to the order book, with RPI orders counted in.
    x-binance-route: public
    x-binance-sequence: u
    x-binance-chain: {previous: pu}
    parameters:
      symbol: {description: The symbol in lower case.}
    messages: *depthMessages
