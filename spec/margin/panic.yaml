# What cancel_everything() and flatten() go through, in this order. Cancelling a symbol's orders ends its lists too.
x-binance-panic:
  cross: &orders {is: orders, market: cross, read: openOrders, id: orderId, quantity: origQty, cancelAll: cancelOpenOrders}
  isolated:
    <<: *orders
    market: isolated
    arguments: {isIsolated: 'TRUE'}
    symbolsFrom: {read: isolatedAccounts, rows: assets}
