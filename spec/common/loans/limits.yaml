# Besides its weight, a loan endpoint takes only so many calls a second from one account.
x-binance-limits:
  loan-1-a-second: {charges: oneASecond, perEndpoint: true, scope: account, seconds: 1, limit: 1}
  loan-2-a-second: {charges: twoASecond, perEndpoint: true, scope: account, seconds: 1, limit: 2}
  loan-5-a-second: {charges: fiveASecond, perEndpoint: true, scope: account, seconds: 1, limit: 5}
  loan-10-a-second: {charges: tenASecond, perEndpoint: true, scope: account, seconds: 1, limit: 10}
