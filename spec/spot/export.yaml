x-binance-export:
  trades:
    kind: trades
    read: myTrades
    wallet: main
    essential: true
    market: spot
    fields: {id: id, symbol: symbol, isBuyer: isBuyer, price: price, quantity: qty, quoteQuantity: quoteQty,
      commission: commission, commissionAsset: commissionAsset, orderId: orderId, isMaker: isMaker}
    effects: [{is: trade}]
    formerQuoteAssets: [AUD, BIDR, BKRW, BUSD, BVND, DAI, GBP, IDRT, NGN, PAX, RUB, TUSD, UAH, USDP, USDS, UST, VAI]
    omits: ['symbols that the exchange no longer lists, unless you name them']
  allocations:
    kind: trades
    read: myAllocations
    wallet: main
    market: spot
    routed: true
    activity: [trades]
    fields: {id: allocationId, symbol: symbol, isBuyer: isBuyer, price: price, quantity: qty, quoteQuantity: quoteQty,
      commission: commission, commissionAsset: commissionAsset, orderId: orderId, isMaker: isMaker, info: allocationType}
    effects: [{is: trade}]
    omits: ['routed fills in a symbol that is no longer routed and has no other trade, unless you name it']
