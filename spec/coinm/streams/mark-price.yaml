channels:
  markPrice:
    address: '{symbol}@markPrice@{speed}'
    summary: A symbol's mark price and funding rate.
    x-binance-optional: [speed]
    x-binance-sequence: E
    x-binance-pace: {default: 3, 1s: 1}
    parameters:
      symbol: {description: The symbol in lower case.}
      speed: &speed {description: Time between events. Leave it out for 3 s., enum: [1s]}
    messages:
      event:
        payload: {$ref: '#/components/schemas/MarkPriceEvent'}
        examples:
          - payload: &markPrice {e: markPriceUpdate, E: 1766000000000, s: BTCUSD_PERP, p: '61251.3', i: '61262.41',
              P: '61258.9', r: '0.00007200', T: 1766016000000, st: 2}

  pairMarkPrices:
    address: '{pair}@markPrice@{speed}'
    summary: The mark price and funding rate of each contract on a pair.
    x-binance-optional: [speed]
    x-binance-pace: {default: 3, 1s: 1}
    parameters:
      pair: {description: The pair in lower case.}
      speed: *speed
    messages: &listMessages
      event:
        payload: {type: array, items: {$ref: '#/components/schemas/MarkPriceEvent'}}
        examples: [{payload: [*markPrice]}]

  allMarkPrices:
    address: '!markPrice@arr@{speed}'
    summary: Every symbol's mark price and funding rate.
    x-binance-optional: [speed]
    x-binance-pace: {default: 3, 1s: 1}
    parameters:
      speed: *speed
    messages: *listMessages
