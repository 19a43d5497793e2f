x-binance-methods:
  order.place: {rest: newOrder}
  order.status: {rest: getOrder}
  order.modify: {rest: amendOrder}
  order.cancel: {rest: cancelOrder}
  algoOrder.place: {rest: newAlgoOrder}
  algoOrder.cancel: {rest: cancelAlgoOrder}
