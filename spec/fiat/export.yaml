x-binance-export:
  purchases:
    kind: fiat
    read: payments
    wallet: main
    calls: [{transactionType: 0}]
    values: {side: BUY, incomeType: PURCHASE}
    fields: &payment {id: orderNo, baseAsset: cryptoCurrency, quantity: obtainAmount, quoteAsset: fiatCurrency,
      quoteQuantity: sourceAmount, price: price, commission: totalFee, commissionAsset: fiatCurrency, statusText: status,
      info: paymentMethod}
    includesFee: true
    effects:
      - {is: trade, when: {statusText: [Completed], info: [Cash Balance]}}
      - {is: receipt, when: {statusText: [Completed]}}
  sales:
    kind: fiat
    read: payments
    wallet: main
    calls: [{transactionType: 1}]
    values: {side: SELL, incomeType: SALE}
    fields: {<<: *payment, quantity: sourceAmount, quoteQuantity: obtainAmount}
    includesFee: true
    maySwapAmounts: true
    effects: [{is: trade, when: {statusText: [Completed]}}]
  # The exchange allows four of these calls a minute, so a year takes over six minutes.
  deposits:
    kind: fiat
    read: orders
    wallet: main
    onRequest: true
    calls: [{transactionType: 0}]
    values: {incomeType: DEPOSIT}
    fields: &order {id: orderNo, asset: fiatCurrency, amount: indicatedAmount, commission: totalFee,
      commissionAsset: fiatCurrency, statusText: status, info: method}
    effects: [{is: credit, when: {statusText: [Successful, Finished]}}]
  withdrawals:
    kind: fiat
    read: orders
    wallet: main
    onRequest: true
    calls: [{transactionType: 1}]
    values: {incomeType: WITHDRAWAL}
    fields: {<<: *order, amount: amount}
    effects: [{is: debit, when: {statusText: [Successful, Finished]}}]
