# An option has one position, whatever its sign, so LONG and SHORT are not taken for its side.
x-binance-account:
  openOrders:
    gives: orders
    read: openOrders
    fields: &order {symbol: symbol, orderId: orderId, status: status, updateTime: updateTime, clientOrderId: clientOrderId,
      side: side, type: type, price: price, quantity: quantity, executedQuantity: executedQty, reduceOnly: reduceOnly,
      created: createTime}
  order:
    gives: orders
    lookup: getOrder
    arguments: {symbol: $symbol, orderId: $orderId}
    fields: *order
    inReplies: {updateTime: [createTime, createDate]}
    forgetsUnfilledAfterMs: 259200000
  trades:
    gives: fills
    read: myTrades
    arguments: {symbol: $symbol}
    idParameter: fromId
    # Which of the two ids the stream sends is unconfirmed.
    fields: {symbol: symbol, tradeId: tradeId, otherTradeId: id, orderId: orderId, side: side, price: price, quantity: quantity,
      time: time, commissionCredit: fee, commissionAsset: quoteAsset, realizedPnl: realizedProfit, liquidity: liquidity}
  bills: {gives: activity, read: bills, arguments: {currency: USDT}, idParameter: recordId, fields: {symbol: symbol, time: createDate, cursor: id}}
  balances: {gives: balances, read: account, rows: [asset], fields: {asset: asset, total: marginBalance}}
  positions: {gives: positions, read: positions, fields: {symbol: symbol, quantity: quantity, entryPrice: entryPrice, time: time}}
  fillEvents:
    gives: fills
    event: OrderUpdateEvent
    rows: [o]
    fields: {symbol: s, tradeId: t, orderId: i, clientOrderId: c, side: S, price: L, quantity: l, time: T, commissionCredit: n, commissionAsset: N,
      realizedPnl: rp, isMaker: m}
  orderEvents:
    gives: orders
    event: OrderUpdateEvent
    rows: [o]
    fields: {symbol: s, orderId: i, status: X, updateTime: T, clientOrderId: c, side: S, type: o, price: p, quantity: q,
      executedQuantity: z, reduceOnly: R}
  balanceEvents: {gives: balances, event: BalancePositionUpdateEvent, rows: [B], fields: {asset: a, total: b, time: /T, reason: /m}}
  positionEvents:
    gives: positions
    event: BalancePositionUpdateEvent
    rows: [P]
    fields: {symbol: s, quantity: c, entryPrice: a, time: /T}
  assetTotals:
    gives: assetTotals
    read: account
    rows: [asset]
    fields: {asset: asset, equity: equity, available: available, initialMargin: initialMargin, maintenanceMargin: maintMargin,
      unrealizedPnl: unrealizedPNL}
  positionRisks: {gives: positionRisks, read: positions, fields: {symbol: symbol, quantity: quantity, markPrice: markPrice, unrealizedPnl: unrealizedPNL}}
  marginCalls: {gives: marginCalls, event: RiskLevelChangeEvent, calm: [NORMAL], fields: {time: E, status: s, equity: mb, maintenanceMargin: mm}}
