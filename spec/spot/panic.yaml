# What cancel_everything() and flatten() go through, in this order. Cancelling a symbol's orders ends its lists too.
x-binance-panic:
  orders: {is: orders, read: openOrders, id: orderId, quantity: origQty, cancelAll: cancelOpenOrders}
