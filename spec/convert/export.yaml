x-binance-export:
  conversions:
    kind: conversions
    read: trades
    wallet: main
    values: {side: BUY}
    fields: {id: orderId, baseAsset: toAsset, quantity: toAmount, quoteAsset: fromAsset, quoteQuantity: fromAmount,
      price: inverseRatio, statusText: orderStatus}
    effects: [{is: trade, when: {statusText: [SUCCESS]}}]
