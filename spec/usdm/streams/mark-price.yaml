channels:
  markPrice:
    address: '{symbol}@markPrice@{speed}'
    summary: A symbol's mark price and funding rate.
    x-binance-optional: [speed]
    x-binance-route: market
    x-binance-sequence: E
    x-binance-pace: {default: 3, 1s: 1}
    parameters:
      symbol: {description: The symbol in lower case.}
      speed: &speed {description: Time between events. Leave it out for 3 s., enum: [1s]}
    messages:
      event:
        payload: {$ref: '#/components/schemas/MarkPriceEvent'}
        examples:
          - payload: &markPrice {e: markPriceUpdate, E: 1766000000000, s: BTCUSDT, p: '61251.30', ap: '61250.85', i: '61262.41',
              P: '61258.90', r: '0.00007200', T: 1766016000000, st: 1}

  allMarkPrices:
    address: '!markPrice@arr@{speed}'
    summary: Every symbol's mark price and funding rate. TradFi symbols come in a frame of their own.
    x-binance-optional: [speed]
    x-binance-route: market
    x-binance-pace: {default: 3, 1s: 1}
    parameters:
      speed: *speed
    messages:
      event:
        payload: {type: array, items: {$ref: '#/components/schemas/MarkPriceEvent'}}
        examples: [{payload: [*markPrice]}]
