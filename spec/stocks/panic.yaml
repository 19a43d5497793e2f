# What cancel_everything() goes through. The exchange's cancel-all takes no symbol, so each order is cancelled by its id.
x-binance-panic:
  orders: {is: orders, read: openOrders, id: orderId, quantity: qty, cancel: cancelOrder}
