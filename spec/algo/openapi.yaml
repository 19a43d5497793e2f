openapi: 3.1.0
info:
  title: Binance algo trading REST API (unofficial)
  description: An unofficial description of the algo trading REST API. Binance neither wrote nor endorses it.
  license: {name: MIT, identifier: MIT}
servers:
  - {url: 'https://api.binance.com', x-binance-env: live}
  - {url: 'https://api-gcp.binance.com', x-binance-env: live}
  - {url: 'https://api1.binance.com', x-binance-env: live}
  - {url: 'https://api2.binance.com', x-binance-env: live}
  - {url: 'https://api3.binance.com', x-binance-env: live}
  - {url: 'https://api4.binance.com', x-binance-env: live}
x-binance-product:
  title: algo trading
  summary: Large orders that the exchange works off in slices (TWAP and VP).
  examples: [open-spot-orders, new-spot-twap-order BTCUSDT BUY 0.5 3600]
tags:
  - {name: Spot, description: Sliced orders on spot markets.}
  - {name: Futures, description: Sliced orders on USD-M contracts.}
x-binance-include:
  - ../common/*.yaml
  - ../common/sapi/*.yaml
  - ../spot/errors.yaml
  - panic.yaml
  - rest/*.yaml
