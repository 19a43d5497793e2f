# A margin balance is counted net of debts, so a loan or a repayment changes nothing.
x-binance-export:
  trades:
    kind: trades
    read: myTrades
    wallet: margin
    essential: true
    market: spot
    isolated: isIsolated
    fields: {id: id, symbol: symbol, isBuyer: isBuyer, price: price, quantity: qty, commission: commission,
      commissionAsset: commissionAsset, orderId: orderId, isMaker: isMaker, isIsolated: isIsolated}
    effects: [{is: trade}]
    omits: ['symbols that the exchange no longer lists, unless you name them', loans and repayments]
  interest:
    kind: interest
    read: interestHistory
    wallet: margin
    isolated: isolatedSymbol
    isolatedAccounts: isolatedAccounts
    fields: {id: txId, symbol: isolatedSymbol, asset: asset, amount: interest, incomeType: type}
    effects: [{is: debit}]
  flows:
    kind: income
    read: capitalFlow
    wallet: margin
    isolated: symbol
    isolatedAccounts: isolatedAccounts
    only: {type: [TRANSFER, LIQUIDATION_FEE, OTHER_LIQUIDATION, COMMISSION_RETURN, SMALL_BALANCE_CONVERT, SMALL_CONVERT]}
    fields: {id: id, symbol: symbol, asset: asset, amount: amount, incomeType: type, info: note}
    effects: [{is: debit, when: {incomeType: [LIQUIDATION_FEE]}}, {is: credit}]
