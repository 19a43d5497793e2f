# Under /sapi, every endpoint has a budget of its own, counted by IP address or by account.
x-binance-limits:
  sapi-ip: {charges: ip, perEndpoint: true, scope: ip, seconds: 60, limit: 12000, header: X-SAPI-USED-IP-WEIGHT-1M, paths: /sapi/}
  sapi-uid: {charges: uid, perEndpoint: true, scope: account, seconds: 60, limit: 180000, header: X-SAPI-USED-UID-WEIGHT-1M}
