openapi: 3.1.0
info:
  title: Binance portfolio margin REST API (unofficial)
  description: >-
    An unofficial description, written from the exchange's public documents. Binance neither
    maintains nor endorses it. One account trades USD-M futures (UM), COIN-M futures (CM) and cross
    margin. The clock, market data and trading rules come from those markets' own APIs.
  license: {name: MIT, identifier: MIT}
servers:
  - {url: 'https://papi.binance.com', x-binance-env: live}
x-binance-product:
  title: portfolio margin
  summary: USD-M, COIN-M and margin trading from one pool of collateral.
  exported: onRequest
  examples: [account, um-open-orders BTCUSDT]
  marketData: usdm
  markets: {um: usdm, cm: coinm, margin: spot}
  tradePermission: enablePortfolioMarginTrading
  accountCheck: umAccountConfig
  listenKeyPath: '/pm/ws/{key}'
  overloadMeansRefused: true
tags:
  - {name: General, description: Connectivity.}
  - {name: Account, description: 'The whole account: its risk, balances and transfers.'}
  - {name: Um, description: 'USD-M orders, positions and settings.'}
  - {name: Cm, description: 'COIN-M orders, positions and settings.'}
  - {name: Margin, description: Cross margin orders.}
  - {name: Loan, description: 'Borrowing, repaying and interest.'}
  - {name: UserStream, description: Keys for the account's event stream.}
x-binance-limits:
  portfolio-weight: {charges: weight, scope: ip, seconds: 60, limit: 6000, type: REQUEST_WEIGHT, header: X-MBX-USED-WEIGHT-1M}
  portfolio-orders-1m: {charges: orders, scope: account, seconds: 60, limit: 1200, type: ORDERS, header: X-MBX-ORDER-COUNT-1M}
  portfolio-bnb-transfers: {charges: bnbTransfers, scope: account, seconds: 600, limit: 10}
  portfolio-collections: {charges: collections, scope: account, seconds: 3600, limit: 500}
x-binance-include:
  - ../common/glossary.yaml
  - ../common/trading/glossary.yaml
  - ../common/futures/glossary.yaml
  - glossary.yaml
  - ../common/market.yaml
  - ../common/parameters.yaml
  - ../common/schemas.yaml
  - ../common/futures/account.yaml
  - ../common/futures/acknowledgement.yaml
  - ../common/futures/algo-orders.yaml
  - ../common/futures/enums.yaml
  - ../common/futures/errors.yaml
  - ../common/futures/income.yaml
  - ../common/futures/listen-key.yaml
  - ../common/futures/market-parameters.yaml
  - ../common/futures/order-parameters.yaml
  - ../common/futures/orders.yaml
  - ../common/futures/risk.yaml
  - ../common/futures/settings.yaml
  - ../usdm/shared-errors.yaml
  - account.yaml
  - enums.yaml
  - errors.yaml
  - export.yaml
  - panic.yaml
  - rest/*.yaml
