x-binance-methods:
  account.status: {rest: account}
  myTrades: {rest: myTrades}
  myAllocations: {rest: myAllocations}
  account.commission: {rest: commissionRate}
  account.rateLimits.orders: {rest: orderRateLimits}
  myFilters: {rest: myFilters}
  myPreventedMatches: {rest: myPreventedMatches}
