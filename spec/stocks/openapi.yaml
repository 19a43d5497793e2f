openapi: 3.1.0
info:
  title: Binance stocks REST API (unofficial)
  description: >-
    An unofficial description of trading in US stocks, and of their conversion to and from tokens. Binance
    neither wrote nor endorses it. A symbol is a bare ticker, prices are in USD, and order ids are text.
  license: {name: MIT, identifier: MIT}
servers:
  - {url: 'https://api.binance.com', x-binance-env: live}
  - {url: 'https://api-gcp.binance.com', x-binance-env: live}
  - {url: 'https://api1.binance.com', x-binance-env: live}
  - {url: 'https://api2.binance.com', x-binance-env: live}
  - {url: 'https://api3.binance.com', x-binance-env: live}
  - {url: 'https://api4.binance.com', x-binance-env: live}
x-binance-product:
  title: tokenised stocks
  summary: US stocks, and the tokens that stand for them.
  examples: [quote AAPL, open-orders]
  sampleSymbol: AAPL
  listenKeyPath: '/equity/ws/{key}@orderReport'
  userEventsLackClientId: true
x-binance-limits:
  stocks-orders-1m: {charges: orders, scope: account, seconds: 60, limit: 200}
  stocks-mints-1m: {charges: mints, scope: account, seconds: 60, limit: 50}
  stocks-redemptions-1m: {charges: redemptions, scope: account, seconds: 60, limit: 200}
tags:
  - {name: Market, description: 'Listed stocks, their rules and their quotes.'}
  - {name: Trade, description: 'Placing, finding and cancelling orders.'}
  - {name: Tokens, description: Turning shares into tokens and back.}
  - {name: Account, description: The disclaimer and the account's event stream.}
x-binance-include:
  - ../common/*.yaml
  - ../common/sapi/errors.yaml
  - ../common/sapi/limits.yaml
  - ../common/sapi/product.yaml
  - ../spot/errors.yaml
  - enums.yaml
  - errors.yaml
  - panic.yaml
  - rest/*.yaml
