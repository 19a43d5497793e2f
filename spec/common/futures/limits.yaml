# USD-M and COIN-M draw on the same pools.
x-binance-limits:
  futures-weight: {charges: weight, scope: ip, seconds: 60, limit: 2400, type: REQUEST_WEIGHT, header: X-MBX-USED-WEIGHT-1M, shared: true}
  futures-orders-10s: {charges: orders, scope: account, seconds: 10, limit: 300, type: ORDERS, header: X-MBX-ORDER-COUNT-10S, shared: true}
  futures-orders-1m: {charges: orders, scope: account, seconds: 60, limit: 1200, type: ORDERS, header: X-MBX-ORDER-COUNT-1M, shared: true}
  # Statistics under /futures/data have a pool of their own. One for both products is the safe reading.
  futures-statistics: {charges: statistics, scope: ip, seconds: 300, limit: 1000}
