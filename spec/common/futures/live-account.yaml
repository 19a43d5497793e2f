x-binance-account:
  openOrders:
    gives: orders
    read: openOrders
    fields: &order {symbol: symbol, orderId: orderId, status: status, updateTime: updateTime, clientOrderId: clientOrderId,
      side: side, type: type, price: price, stopPrice: stopPrice, quantity: origQty, executedQuantity: executedQty,
      positionSide: positionSide, reduceOnly: reduceOnly, created: time}
  order: {gives: orders, lookup: getOrder, arguments: {symbol: $symbol, orderId: $orderId}, fields: *order, forgetsUnfilledAfterMs: 259200000}
  openAlgoOrders:
    gives: orders
    algo: true
    read: openAlgoOrders
    fields: &algoOrder {symbol: symbol, orderId: algoId, status: algoStatus, updateTime: updateTime, clientOrderId: clientAlgoId,
      side: side, type: orderType, price: price, stopPrice: triggerPrice, quantity: quantity, positionSide: positionSide,
      reduceOnly: reduceOnly, placedOrderId: actualOrderId, created: createTime}
  algoOrder: {gives: orders, algo: true, lookup: getAlgoOrder, arguments: {algoId: $orderId}, fields: *algoOrder, forgetsUnfilledAfterMs: 259200000}
  income: {gives: activity, read: income, fields: {symbol: symbol, time: time}, parts: [{incomeType: COMMISSION}, {incomeType: REALIZED_PNL}]}
  balances: {gives: balances, read: balance, fields: {asset: asset, total: balance, time: updateTime}}
  positions:
    gives: positions
    read: positionRisk
    fields: {symbol: symbol, side: positionSide, quantity: positionAmt, entryPrice: entryPrice, time: updateTime}
  fillEvents:
    gives: fills
    event: OrderUpdateEvent
    rows: [o]
    fields: {symbol: s, tradeId: t, orderId: i, clientOrderId: c, side: S, price: L, quantity: l, time: T, commission: n, commissionAsset: N,
      realizedPnl: rp, positionSide: ps, isMaker: m}
  orderEvents:
    gives: orders
    event: OrderUpdateEvent
    rows: [o]
    fields: {symbol: s, orderId: i, status: X, updateTime: T, clientOrderId: c, side: S, type: o, price: p, stopPrice: sp,
      quantity: q, executedQuantity: z, positionSide: ps, reduceOnly: R}
  algoEvents:
    gives: orders
    algo: true
    event: AlgoUpdateEvent
    rows: [o]
    fields: {symbol: s, orderId: aid, status: X, updateTime: /T, clientOrderId: caid, side: S, type: o, price: p, stopPrice: tp,
      quantity: q, positionSide: ps, reduceOnly: R, placedOrderId: ai}
  balanceEvents: {gives: balances, event: AccountUpdateEvent, rows: [a.B], fields: {asset: a, total: wb, time: /T, reason: /a.m}}
  positionEvents:
    gives: positions
    event: AccountUpdateEvent
    rows: [a.P]
    fields: {symbol: s, side: ps, quantity: pa, entryPrice: ep, time: /T}
  assetTotals:
    gives: assetTotals
    read: account
    rows: [assets]
    fields: {asset: asset, equity: marginBalance, available: availableBalance, initialMargin: initialMargin,
      maintenanceMargin: maintMargin, unrealizedPnl: unrealizedProfit}
  positionRisks:
    gives: positionRisks
    read: positionRisk
    fields: {symbol: symbol, side: positionSide, quantity: positionAmt, markPrice: markPrice, unrealizedPnl: unRealizedProfit,
      liquidationPrice: liquidationPrice}
  marginCalls:
    gives: marginCalls
    event: MarginCallEvent
    rows: [p]
    fields: {time: /E, symbol: s, side: ps, quantity: pa, markPrice: mp, unrealizedPnl: up, maintenanceMargin: mm}
