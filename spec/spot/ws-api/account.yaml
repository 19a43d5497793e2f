x-binance-methods:
  account.status: {rest: account}
  myTrades: {rest: myTrades}
  myAllocations: {rest: myAllocations}
