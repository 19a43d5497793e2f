# One stream carries three markets. USD-M and COIN-M share their events, and `fs` tells which is meant.
x-binance-account:
  umOpenOrders:
    gives: orders
    market: um
    read: umOpenOrders
    fields: &futuresOrder {symbol: symbol, orderId: orderId, status: status, updateTime: updateTime, clientOrderId: clientOrderId,
      side: side, type: type, price: price, quantity: origQty, executedQuantity: executedQty, positionSide: positionSide,
      reduceOnly: reduceOnly, created: time}
  umOrder: &futuresLookup
    gives: orders
    market: um
    lookup: getUmOrder
    arguments: &oneOrder {symbol: $symbol, orderId: $orderId}
    fields: *futuresOrder
    forgetsUnfilledAfterMs: 259200000
  umOpenAlgoOrders:
    gives: orders
    market: um
    algo: true
    read: umOpenAlgoOrders
    fields: &algoOrder {symbol: symbol, orderId: algoId, status: algoStatus, updateTime: updateTime, clientOrderId: clientAlgoId,
      side: side, type: orderType, price: price, stopPrice: triggerPrice, quantity: quantity, positionSide: positionSide,
      reduceOnly: reduceOnly, placedOrderId: actualOrderId, created: createTime}
  umAlgoOrder: {gives: orders, market: um, algo: true, lookup: getUmAlgoOrder, arguments: {algoId: $orderId}, fields: *algoOrder,
    forgetsUnfilledAfterMs: 259200000}
  umTrades:
    gives: fills
    market: um
    read: umMyTrades
    symbols: '(?!.*USD_).+'
    arguments: {symbol: $symbol}
    fields: &futuresTrade {symbol: symbol, tradeId: id, orderId: orderId, side: side, price: price, quantity: qty, time: time,
      commission: commission, commissionAsset: commissionAsset, realizedPnl: realizedPnl, positionSide: positionSide, isMaker: maker}
  umIncome: {gives: activity, market: um, read: umIncome, fields: &income {symbol: symbol, time: time},
    parts: &trading [{incomeType: COMMISSION}, {incomeType: REALIZED_PNL}]}
  umBalances: {gives: balances, market: um, read: umAccount, rows: [assets], fields: &wallet {asset: asset, total: crossWalletBalance, time: updateTime}}
  umPositions:
    gives: positions
    market: um
    read: umPositionRisk
    fields: &position {symbol: symbol, side: positionSide, quantity: positionAmt, entryPrice: entryPrice, time: updateTime}
  umFillEvents: &fillEvents
    gives: fills
    market: um
    event: OrderUpdateEvent
    when: &um {fs: UM}
    rows: [o]
    fields: {symbol: s, tradeId: t, orderId: i, clientOrderId: c, side: S, price: L, quantity: l, time: T, commission: n, commissionAsset: N,
      realizedPnl: rp, positionSide: ps, isMaker: m}
  umOrderEvents: &orderEvents
    gives: orders
    market: um
    event: OrderUpdateEvent
    when: *um
    rows: [o]
    fields: {symbol: s, orderId: i, status: X, updateTime: T, clientOrderId: c, side: S, type: o, price: p,
      quantity: q, executedQuantity: z, positionSide: ps, reduceOnly: R}
  umAlgoEvents:
    gives: orders
    market: um
    algo: true
    event: AlgoUpdateEvent
    when: *um
    rows: [ao]
    fields: {symbol: s, orderId: aid, status: X, updateTime: /T, clientOrderId: caid, side: S, type: o, price: p, stopPrice: tp,
      quantity: q, positionSide: ps, reduceOnly: R, placedOrderId: ai}
  umBalanceEvents: &balanceEvents
    gives: balances
    market: um
    event: AccountUpdateEvent
    when: *um
    rows: [a.B]
    fields: {asset: a, total: wb, time: /T, reason: /a.m}
  umPositionEvents: &positionEvents
    gives: positions
    market: um
    event: AccountUpdateEvent
    when: *um
    rows: [a.P]
    fields: {symbol: s, side: ps, quantity: pa, entryPrice: ep, time: /T}

  cmOpenOrders: {gives: orders, market: cm, read: cmOpenOrders, fields: *futuresOrder}
  cmOrder: {<<: *futuresLookup, market: cm, lookup: getCmOrder}
  cmOpenConditionalOrders:
    gives: orders
    market: cm
    algo: true
    read: cmOpenConditionalOrders
    fields: &conditionalOrder {symbol: symbol, orderId: strategyId, status: strategyStatus, updateTime: updateTime,
      clientOrderId: newClientStrategyId, side: side, type: strategyType, price: price, stopPrice: stopPrice, quantity: origQty,
      positionSide: positionSide, reduceOnly: reduceOnly, placedOrderId: orderId}
  # In this order, a stop that triggers between the two questions is still found.
  cmWaitingConditionalOrder: &conditionalLookup
    gives: orders
    market: cm
    algo: true
    lookup: getCmOpenConditionalOrder
    arguments: {symbol: $symbol, strategyId: $orderId}
    forgetsUnfilledAfterMs: 604800000
    fields: *conditionalOrder
  cmPastConditionalOrder: {<<: *conditionalLookup, lookup: getCmPastConditionalOrder}
  cmTrades: {gives: fills, market: cm, read: cmMyTrades, symbols: '.+USD_.+', arguments: {symbol: $symbol}, fields: *futuresTrade}
  cmIncome: {gives: activity, market: cm, read: cmIncome, fields: *income, parts: *trading}
  cmBalances: {gives: balances, market: cm, read: cmAccount, rows: [assets], fields: *wallet}
  cmPositions: {gives: positions, market: cm, read: cmPositionRisk, fields: *position}
  cmFillEvents: {<<: *fillEvents, market: cm, when: &cm {fs: CM}}
  cmOrderEvents: {<<: *orderEvents, market: cm, when: *cm}
  cmConditionalEvents:
    gives: orders
    market: cm
    algo: true
    event: ConditionalUpdateEvent
    when: *cm
    rows: [so]
    fields: {symbol: s, orderId: si, status: os, updateTime: ut, clientOrderId: c, side: S, type: st, price: p, stopPrice: sp,
      quantity: q, positionSide: ps, reduceOnly: R, placedOrderId: i}
  cmBalanceEvents: {<<: *balanceEvents, market: cm, when: *cm}
  cmPositionEvents: {<<: *positionEvents, market: cm, when: *cm}

  marginOpenOrders:
    gives: orders
    market: margin
    read: marginOpenOrders
    arguments: {symbol: $symbol}
    fields: &marginOrder {symbol: symbol, orderId: orderId, status: status, updateTime: updateTime, clientOrderId: clientOrderId,
      side: side, type: type, price: price, stopPrice: stopPrice, quantity: origQty, executedQuantity: executedQty}
  marginOrder:
    gives: orders
    market: margin
    lookup: getMarginOrder
    alsoFinds: [MarginOrderRef, MarginOrderReport, MarginCancellation]
    arguments: *oneOrder
    fields: *marginOrder
    inReplies: {updateTime: [transactTime, transactionTime], quantity: [qty, quantity], endedClientOrderId: [origClientOrderId],
      orderListId: [orderListId]}
  marginTrades:
    gives: fills
    market: margin
    read: marginMyTrades
    symbols: '[^_]+'
    arguments: *oneOrder
    fields: {symbol: symbol, tradeId: id, orderId: orderId, isBuyer: isBuyer, price: price, quantity: qty, time: time,
      commission: commission, commissionAsset: commissionAsset, isMaker: isMaker}
  # A row's time is left out, since it may be that of a futures wallet.
  marginBalances:
    gives: balances
    market: margin
    read: balance
    fields: {asset: asset, free: crossMarginFree, locked: crossMarginLocked, borrowed: crossMarginBorrowed}
  marginFillEvents:
    gives: fills
    market: margin
    event: ExecutionReportEvent
    fields: {symbol: s, tradeId: t, orderId: i, clientOrderId: c, side: S, price: L, quantity: l, time: T, commission: n, commissionAsset: N, isMaker: m}
  marginOrderEvents:
    gives: orders
    market: margin
    event: ExecutionReportEvent
    fields: {symbol: s, orderId: i, status: X, updateTime: T, clientOrderId: c, side: S, type: o, price: p, stopPrice: P,
      quantity: q, executedQuantity: z, orderListId: g}
  marginBalanceEvents: {gives: balances, market: margin, event: AccountPositionEvent, rows: [B], fields: {asset: a, free: f, locked: l, time: /u}}
  marginTransferEvents: {gives: transfers, market: margin, event: BalanceUpdateEvent, fields: {asset: a, change: d, time: T}}
  marginDebtEvents: {gives: hints, market: margin, event: LiabilityEvent}

  totals:
    gives: totals
    read: account
    unit: USD
    fields: {equity: accountEquity, available: totalAvailableBalance, initialMargin: accountInitialMargin,
      maintenanceMargin: accountMaintMargin, marginLevel: uniMMR}
  umPositionRisks:
    gives: positionRisks
    market: um
    read: umPositionRisk
    fields: &leg {symbol: symbol, side: positionSide, quantity: positionAmt, markPrice: markPrice, unrealizedPnl: unRealizedProfit,
      liquidationPrice: liquidationPrice}
  cmPositionRisks: {gives: positionRisks, market: cm, read: cmPositionRisk, fields: *leg}
  marginCalls:
    gives: marginCalls
    event: RiskLevelEvent
    calm: [NORMAL]
    fields: {time: E, status: s, equity: eq, maintenanceMargin: m, marginLevel: u}
