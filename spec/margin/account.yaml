# One stream carries the cross account and every isolated one, so each event is tested for its owner.
x-binance-account:
  openOrders:
    gives: orders
    read: openOrders
    arguments: {symbol: $pair, isIsolated: $isolated}
    fields: &order {symbol: symbol, orderId: orderId, status: status, updateTime: updateTime, clientOrderId: clientOrderId,
      side: side, type: type, price: price, stopPrice: stopPrice, quantity: origQty, executedQuantity: executedQty}
  order:
    gives: orders
    lookup: getOrder
    arguments: &oneOrder {symbol: $symbol, orderId: $orderId, isIsolated: $isolated}
    fields: *order
    inReplies: {updateTime: [transactTime, transactionTime], quantity: [qty, quantity], endedClientOrderId: [origClientOrderId],
      orderListId: [orderListId]}
  trades:
    gives: fills
    read: myTrades
    arguments: *oneOrder
    fields: {symbol: symbol, tradeId: id, orderId: orderId, isBuyer: isBuyer, price: price, quantity: qty, time: time,
      commission: commission, commissionAsset: commissionAsset, isMaker: isMaker}
  crossBalances:
    gives: balances
    isolated: false
    read: account
    rows: [userAssets]
    fields: &balance {asset: asset, free: free, locked: locked, borrowed: borrowed}
  isolatedBalances:
    gives: balances
    isolated: true
    read: isolatedAccounts
    arguments: {symbols: $pair}
    rows: [assets.baseAsset, assets.quoteAsset]
    fields: *balance
  fillEvents:
    gives: fills
    event: ExecutionReportEvent
    when: &ours {is: $isolated, s: $pair}
    fields: {symbol: s, tradeId: t, orderId: i, clientOrderId: c, side: S, price: L, quantity: l, time: T, commission: n, commissionAsset: N, isMaker: m}
  orderEvents:
    gives: orders
    event: ExecutionReportEvent
    when: *ours
    fields: {symbol: s, orderId: i, status: X, updateTime: T, clientOrderId: c, side: S, type: o, price: p, stopPrice: P,
      quantity: q, executedQuantity: z, orderListId: g}
  balanceEvents: {gives: balances, event: AccountPositionEvent, when: *ours, rows: [B], fields: {asset: a, free: f, locked: l, time: /u}}
  transferEvents: {gives: transfers, event: BalanceUpdateEvent, when: *ours, fields: {asset: a, change: d, time: T}}
  # No source says whether this event has the whole debt or its change.
  debtEvents: {gives: hints, event: LiabilityEvent, when: *ours}
  crossTotals: {gives: totals, isolated: false, read: account, unit: BTC, fields: {equity: totalNetAssetOfBtc, marginLevel: marginLevel}}
  isolatedTotals: {gives: totals, isolated: true, read: isolatedAccounts, arguments: {symbols: $pair}, rows: [assets], fields: {marginLevel: marginLevel}}
  isolatedRisk:
    gives: positionRisks
    isolated: true
    read: isolatedAccounts
    arguments: {symbols: $pair}
    rows: [assets]
    fields: {symbol: symbol, markPrice: indexPrice, liquidationPrice: liquidatePrice}
  marginCalls: {gives: marginCalls, isolated: false, event: MarginLevelEvent, calm: [EXCESSIVE, NORMAL], fields: {time: E, status: s, marginLevel: l}}
