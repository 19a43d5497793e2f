# The socket's versions run one behind REST's. Each method has the name of the REST call with its reply.
x-binance-methods:
  v2/account.status: {rest: account}
  v2/account.balance: {rest: balance}
  v2/account.position: {rest: positionRisk}
  account.status: {rest: accountV2}
  account.balance: {rest: balanceV2}
  account.position: {rest: positionRiskV2}
