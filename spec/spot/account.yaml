x-binance-account:
  openOrders:
    gives: orders
    read: openOrders
    fields: &order {symbol: symbol, orderId: orderId, status: status, updateTime: updateTime, clientOrderId: clientOrderId,
      side: side, type: type, price: price, stopPrice: stopPrice, quantity: origQty, executedQuantity: executedQty,
      orderListId: orderListId}
  order:
    gives: orders
    lookup: getOrder
    arguments: {symbol: $symbol, orderId: $orderId}
    fields: *order
    inReplies: {updateTime: [transactTime, transactionTime], quantity: [qty, quantity], endedClientOrderId: [origClientOrderId]}
  trades:
    gives: fills
    read: myTrades
    arguments: {symbol: $symbol, orderId: $orderId}
    fields: &fill {symbol: symbol, tradeId: id, orderId: orderId, isBuyer: isBuyer, price: price, quantity: qty, time: time,
      commission: commission, commissionAsset: commissionAsset, isMaker: isMaker}
  allocations:
    gives: fills
    allocations: true
    read: myAllocations
    arguments: {symbol: $symbol, orderId: $orderId}
    fields: {<<: *fill, tradeId: allocationId}
  balances: {gives: balances, read: account, rows: [balances], fields: {asset: asset, free: free, locked: locked, time: /updateTime}}
  fillEvents:
    gives: fills
    event: ExecutionReportEvent
    fields: {symbol: s, tradeId: t, orderId: i, clientOrderId: c, side: S, price: L, quantity: l, time: T, commission: n, commissionAsset: N, isMaker: m,
      allocationId: a}
  orderEvents:
    gives: orders
    event: ExecutionReportEvent
    fields: {symbol: s, orderId: i, status: X, updateTime: T, clientOrderId: c, side: S, type: o, price: p, stopPrice: P,
      quantity: q, executedQuantity: z, orderListId: g}
  balanceEvents: {gives: balances, event: AccountPositionEvent, rows: [B], fields: {asset: a, free: f, locked: l, time: /u}}
  transferEvents: {gives: transfers, event: BalanceUpdateEvent, fields: {asset: a, change: d, time: T}}
