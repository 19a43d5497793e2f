x-binance-export:
  deposits:
    kind: deposits
    read: deposits
    wallet: main
    essential: true
    fields: &moved {id: id, asset: coin, amount: amount, status: status, completeTime: completeTime, network: network,
      address: address, addressTag: addressTag, txId: txId}
    effects: [{is: credit, when: {status: [1, 6]}}]
  withdrawals:
    kind: withdrawals
    read: withdrawals
    wallet: main
    essential: true
    fields: {<<: *moved, commission: transactionFee, commissionAsset: coin, info: info}
    effects: [{is: debit, when: {status: [6]}}]
  dust:
    kind: dust
    read: dustLog
    wallet: main
    parts: userAssetDribbletDetails
    values: {side: SELL, quoteAsset: BNB, commissionAsset: BNB}
    fields: {id: transId, baseAsset: fromAsset, quantity: amount, quoteAsset: targetAsset, quoteQuantity: transferedAmount,
      commission: serviceChargeAmount, commissionAsset: targetAsset}
    includesFee: true  # in the documents' example, the fee is 2% of the two together
    effects: [{is: trade}]
  dividends:
    kind: dividends
    read: dividends
    wallet: main
    fields: {id: id, asset: asset, amount: amount, sign: direction, info: enInfo}
    effects: [{is: credit}]
  # Each of the other wallets has its side of a transfer among its own income.
  transfersOut:
    kind: transfers
    read: transferHistory
    wallet: main
    onRequest: true
    calls: [{type: MAIN_UMFUTURE}, {type: MAIN_CMFUTURE}, {type: MAIN_MARGIN}, {type: MAIN_OPTION}, {type: MAIN_PORTFOLIO_MARGIN},
      {type: FUNDING_UMFUTURE}, {type: FUNDING_CMFUTURE}, {type: FUNDING_MARGIN}, {type: FUNDING_OPTION}]
    fields: &transfer {id: tranId, asset: asset, amount: amount, incomeType: type, statusText: status}
    effects: [{is: debit, when: {statusText: [CONFIRMED]}}]
    omits: [transfers straight between spot and an isolated margin account]
  transfersIn:
    kind: transfers
    read: transferHistory
    wallet: main
    onRequest: true
    calls: [{type: UMFUTURE_MAIN}, {type: CMFUTURE_MAIN}, {type: MARGIN_MAIN}, {type: OPTION_MAIN}, {type: PORTFOLIO_MARGIN_MAIN},
      {type: UMFUTURE_FUNDING}, {type: CMFUTURE_FUNDING}, {type: MARGIN_FUNDING}, {type: OPTION_FUNDING}]
    fields: *transfer
    effects: [{is: credit, when: {statusText: [CONFIRMED]}}]
