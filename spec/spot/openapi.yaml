openapi: 3.1.0
info:
  title: Binance spot REST API (unofficial)
  description: An unofficial description of the spot REST API. Binance neither wrote nor endorses it.
  license: {name: MIT, identifier: MIT}
servers:
  - {url: 'https://api.binance.com', x-binance-env: live}
  - {url: 'https://api-gcp.binance.com', x-binance-env: live}
  - {url: 'https://api1.binance.com', x-binance-env: live}
  - {url: 'https://api2.binance.com', x-binance-env: live}
  - {url: 'https://api3.binance.com', x-binance-env: live}
  - {url: 'https://api4.binance.com', x-binance-env: live}
  - {url: 'https://testnet.binance.vision', x-binance-env: testnet}
  - {url: 'https://demo-api.binance.com', x-binance-env: demo}
  - {url: 'https://api.binance.us', x-binance-env: us}
  - {url: 'https://data-api.binance.vision', x-binance-env: data, description: Public market data only.}
x-binance-product:
  title: spot
  summary: Spot markets and trading.
  featured: 1
  exported: always
  examples: [klines BTCUSDT 1h --chart, ticker-price BTCUSDT]
  orderRepliesListFills: true
  tradePermission: enableSpotAndMarginTrading
  archiveFolder: spot
  marketOrderTypes: [MARKET, STOP_LOSS, TAKE_PROFIT]
  listenKeyPath: '/ws/{key}'
  userEventsBySubscription: [live, testnet, demo, data]
tags:
  - {name: General, description: 'Connectivity, the clock and the trading rules.'}
  - {name: Market, description: 'Public prices, trades and order books.'}
  - {name: Trade, description: 'Placing, finding and cancelling orders.'}
  - {name: Account, description: "Balances and the account's own trades."}
  - {name: UserStream, description: Keys for the stream of account events.}
x-binance-recv-window-decimals: 3
x-binance-limits:
  spot-weight: {charges: weight, scope: ip, seconds: 60, limit: 6000, type: REQUEST_WEIGHT, header: X-MBX-USED-WEIGHT-1M}
  spot-requests: {charges: requests, default: 1, scope: ip, seconds: 300, limit: 300000, type: RAW_REQUESTS}
  spot-orders-10s: {charges: orders, scope: account, seconds: 10, limit: 50, type: ORDERS, header: X-MBX-ORDER-COUNT-10S}
  spot-orders-1d: {charges: orders, scope: account, seconds: 86400, limit: 160000, type: ORDERS, header: X-MBX-ORDER-COUNT-1D}
x-binance-fully-described: true
x-binance-include:
  - ../common/*.yaml
  - ../common/trading/glossary.yaml
  - ../common/spot/glossary.yaml
  - glossary.yaml
  - errors.yaml
  - account.yaml
  - export.yaml
  - panic.yaml
  - rest/*.yaml
