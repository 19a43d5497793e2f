# What cancel_everything() goes through.
x-binance-panic:
  orders: {is: orders, read: openOrders, rows: list, id: orderId, quantity: fromAmount, pair: [fromAsset, toAsset], cancel: cancelOrder}
