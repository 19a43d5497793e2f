openapi: 3.1.0
info:
  title: Binance convert REST API (unofficial)
  description: An unofficial description of the convert REST API. Binance neither wrote nor endorses it.
  license: {name: MIT, identifier: MIT}
servers:
  - {url: 'https://api.binance.com', x-binance-env: live}
  - {url: 'https://api-gcp.binance.com', x-binance-env: live}
  - {url: 'https://api1.binance.com', x-binance-env: live}
  - {url: 'https://api2.binance.com', x-binance-env: live}
  - {url: 'https://api3.binance.com', x-binance-env: live}
  - {url: 'https://api4.binance.com', x-binance-env: live}
x-binance-product:
  summary: Swapping one asset for another at a quoted price.
  exported: always
  examples: [pairs --from-asset BTC, new-quote USDT BTC --from-amount 50]
tags:
  - {name: Market, description: What can be converted.}
  - {name: Trade, description: 'Quotes, conversions and limit orders.'}
x-binance-include:
  - ../common/*.yaml
  - ../common/sapi/*.yaml
  - ../spot/errors.yaml
  - export.yaml
  - panic.yaml
  - rest/*.yaml
