x-binance-export:
  payments:
    kind: payments
    read: transactions
    wallet: main
    spentParts: fundsDetail
    byCard: {walletType: [4, 6]}
    fields: {id: transactionId, asset: currency, amount: amount, incomeType: orderType}
    effects: [{is: credit}]
