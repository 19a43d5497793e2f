x-binance-methods:
  order.place: {rest: newOrder}
  order.test: {rest: testOrder}
  order.status: {rest: getOrder}
  order.cancel: {rest: cancelOrder}
  openOrders.status: {rest: openOrders}
  openOrders.cancelAll: {rest: cancelOpenOrders}
  allOrders: {rest: allOrders}
