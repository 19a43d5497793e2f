x-binance-errors:
  - {code: -20121, name: ALGO_BAD_SYMBOL, meaning: The symbol takes no algo orders.}
  - {code: -20124, name: ALGO_NOT_OPEN, meaning: 'There is no such algo order, or it has ended.'}
  - {code: -20130, name: ALGO_BAD_PARAMETER, meaning: A parameter is wrong.}
  - {code: -20132, name: ALGO_DUPLICATE_CLIENT_ID, meaning: Another algo order has this client id.}
  - {code: -20194, name: ALGO_DURATION_TOO_SHORT, meaning: The quantity needs a longer duration.}
  - {code: -20195, name: ALGO_TOO_SMALL, meaning: The order is below the smallest size.}
  - {code: -20196, name: ALGO_TOO_LARGE, meaning: The order is above the largest size.}
  - {code: -20198, name: ALGO_TOO_MANY_OPEN, meaning: The account has as many open algo orders as it may.}
