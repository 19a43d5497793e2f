# These are the wallets of three other products. A row that both list is written once.
x-binance-export:
  umIncome:
    <<: &income
      kind: income
      fields: {id: tranId, symbol: symbol, asset: asset, amount: income, incomeType: incomeType, tradeId: tradeId, info: info}
      effects: [{is: credit}]
    read: umIncome
    wallet: usdm
  cmIncome: {<<: *income, read: cmIncome, wallet: coinm}
  umTrades:
    kind: trades
    read: umMyTrades
    wallet: usdm
    market: usdm
    symbols: '(?!.*USD_)[^-]+'
    activity: [umIncome]
    fields:
      <<: &trade {id: id, symbol: symbol, isBuyer: buyer, price: price, quantity: qty, asset: marginAsset, commission: commission,
        commissionAsset: commissionAsset, realizedPnl: realizedPnl, orderId: orderId, positionSide: positionSide, isMaker: maker}
      quoteQuantity: quoteQty
  cmTrades:
    kind: trades
    read: cmMyTrades
    wallet: coinm
    market: coinm
    symbols: '.+USD_.+'
    activity: [cmIncome]
    fields: {<<: *trade, baseQuantity: baseQty}
  marginTrades:
    kind: trades
    read: marginMyTrades
    wallet: margin
    market: spot
    symbols: '[^_-]+'
    fields: {id: id, symbol: symbol, isBuyer: isBuyer, price: price, quantity: qty, commission: commission,
      commissionAsset: commissionAsset, orderId: orderId, isMaker: isMaker}
    effects: [{is: trade}]
    omits: ["the margin wallet's transfers and liquidation fees, which are margin's income"]
  interest:
    kind: interest
    read: interestHistory
    wallet: margin
    fields: {id: txId, asset: asset, amount: interest, incomeType: type}
    effects: [{is: debit}]
