openapi: 3.1.0
info:
  title: Binance margin REST API (unofficial)
  description: >-
    An unofficial description of the cross and isolated margin REST API. Binance neither wrote nor
    endorses it. Margin orders trade in spot's markets, so prices and trading rules come from spot.
  license: {name: MIT, identifier: MIT}
servers:
  - {url: 'https://api.binance.com', x-binance-env: live}
  - {url: 'https://api-gcp.binance.com', x-binance-env: live}
  - {url: 'https://api1.binance.com', x-binance-env: live}
  - {url: 'https://api2.binance.com', x-binance-env: live}
  - {url: 'https://api3.binance.com', x-binance-env: live}
  - {url: 'https://api4.binance.com', x-binance-env: live}
x-binance-product:
  summary: Cross and isolated margin.
  featured: 4
  exported: onRequest
  examples: [account, open-orders BTCUSDT]
  orderRepliesListFills: true
  tradePermission: enableSpotAndMarginTrading
  listenKeyPath: '/private/ws/{key}'
tags:
  - {name: Market, description: 'What can be traded and borrowed, and on what terms.'}
  - {name: Trade, description: 'Placing, finding and cancelling orders.'}
  - {name: Account, description: 'Balances, settings and past trades and transfers.'}
  - {name: Loan, description: 'Borrowing, repaying and interest.'}
  - {name: Liquidation, description: Liquidations and the debts that they leave.}
  - {name: SpecialKey, description: API keys for low-latency margin trading.}
  - {name: UserStream, description: Keys for the stream of account events.}
x-binance-limits:
  margin-leverage: {charges: leverageChanges, scope: ip, seconds: 60, limit: 1}
x-binance-fully-described: true
x-binance-include:
  - ../common/*.yaml
  - ../common/trading/glossary.yaml
  - ../common/spot/glossary.yaml
  - glossary.yaml
  - ../common/sapi/*.yaml
  - ../spot/errors.yaml
  - errors.yaml
  - ../spot/rest/order-enums.yaml
  - ../spot/rest/order-parameters.yaml
  - ../spot/rest/parameters.yaml
  - account.yaml
  - export.yaml
  - panic.yaml
  - rest/*.yaml
