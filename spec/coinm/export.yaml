x-binance-export:
  income:
    kind: income
    read: income
    wallet: coinm
    essential: true
    fields: {id: tranId, symbol: symbol, asset: asset, amount: income, incomeType: incomeType, tradeId: tradeId, info: info}
    effects: [{is: credit}]
  trades:  # they have no effect, since their fees and profit are income too
    kind: trades
    read: myTrades
    wallet: coinm
    essential: true
    market: coinm
    symbols: '.+USD_.+'
    activity: [income]
    fields: {id: id, symbol: symbol, isBuyer: buyer, price: price, quantity: qty, baseQuantity: baseQty, asset: marginAsset,
      commission: commission, commissionAsset: commissionAsset, realizedPnl: realizedPnl, orderId: orderId,
      positionSide: positionSide, isMaker: maker}
