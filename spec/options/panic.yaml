# What cancel_everything() and flatten() go through, in this order.
x-binance-panic:
  orders: {is: orders, read: openOrders, id: orderId, quantity: quantity, cancelAll: cancelOpenOrders}
  positions:
    is: positions
    read: positions
    quantity: quantity
    direction: side
    close: newOrder
    rulesOf: options
    priceLimits: {read: markPrice, buy: highPriceLimit, sell: lowPriceLimit}
  blockOffers:
    is: orders
    read: blockOrders
    only: {status: [RECEIVED]}
    id: blockTradeSettlementKey
    legs: legs
    cancel: cancelBlockOrder
    idParameter: blockOrderMatchingKey
    optional: true
  countdown: {is: countdown, set: setCancelCountdown, of: underlying, leastSeconds: 5, renew: renewCancelCountdown, renewed: underlyings}
