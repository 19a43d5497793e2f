x-binance-export:
  income:
    kind: income
    read: income
    wallet: usdm
    essential: true
    fields: {id: tranId, symbol: symbol, asset: asset, amount: income, incomeType: incomeType, tradeId: tradeId, info: info}
    effects: [{is: credit}]
  trades:  # they have no effect, since their fees and profit are income too
    kind: trades
    read: myTrades
    wallet: usdm
    essential: true
    market: usdm
    symbols: '(?!.*USD_).+'
    activity: [income]
    fields: {id: id, symbol: symbol, isBuyer: buyer, price: price, quantity: qty, quoteQuantity: quoteQty, asset: marginAsset,
      commission: commission, commissionAsset: commissionAsset, realizedPnl: realizedPnl, orderId: orderId,
      positionSide: positionSide, isMaker: maker}
