# The rest is in common/futures/live-account.yaml. This list also answers for the other market's symbols.
x-binance-account:
  trades:
    gives: fills
    read: myTrades
    symbols: '(?!.*USD_).+'
    arguments: {symbol: $symbol, orderId: $orderId}
    fields: {symbol: symbol, tradeId: id, orderId: orderId, side: side, price: price, quantity: qty, time: time,
      commission: commission, commissionAsset: commissionAsset, realizedPnl: realizedPnl, positionSide: positionSide, isMaker: maker}
  totals:
    gives: totals
    read: account
    unit: USDT
    fields: {equity: totalMarginBalance, available: availableBalance, initialMargin: totalInitialMargin,
      maintenanceMargin: totalMaintMargin, unrealizedPnl: totalUnrealizedProfit}
