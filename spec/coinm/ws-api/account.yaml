x-binance-methods:
  account.status: {rest: account}
  account.balance: {rest: balance, x-binance-cost: {weight: 5}}
  account.position: {rest: positionRisk, x-binance-cost: {weight: 5}}
