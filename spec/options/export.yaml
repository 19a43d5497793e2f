# Bills hold every change to the balance, so trades and exercises have no effect of their own.
x-binance-export:
  income:
    kind: income
    read: bills
    wallet: options
    calls: [{currency: USDT}]
    fields: {id: id, symbol: symbol, asset: asset, amount: amount, incomeType: type}
    effects: [{is: credit}]
  exercises:
    kind: exercises
    read: myExercises
    wallet: options
    fields: {id: id, symbol: symbol, price: exercisePrice, quantity: quantity, asset: currency, amount: amount,
      commission: fee, commissionAsset: currency, positionSide: positionSide}
  trades:
    kind: trades
    read: myTrades
    wallet: options
    market: options
    symbols: '.+-[CP]'
    activity: [income, exercises]
    fields: {id: id, symbol: symbol, side: side, price: price, quantity: quantity, quoteAsset: quoteAsset,
      commissionCredit: fee, commissionAsset: quoteAsset, realizedPnl: realizedProfit, orderId: orderId, liquidity: liquidity}
