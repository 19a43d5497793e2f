# What cancel_everything() goes through.
x-binance-panic:
  futures: &orders
    is: orders
    market: futures
    read: openFuturesOrders
    rows: orders
    id: algoId
    quantity: totalQty
    cancel: cancelFuturesOrder
    tradesElsewhere: true
  spot: {<<: *orders, market: spot, read: openSpotOrders, cancel: cancelSpotOrder}
