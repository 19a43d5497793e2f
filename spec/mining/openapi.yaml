openapi: 3.1.0
info:
  title: Binance mining REST API (unofficial)
  description: An unofficial description of the mining REST API. Binance neither wrote nor endorses it.
  license: {name: MIT, identifier: MIT}
servers:
  - {url: 'https://api.binance.com', x-binance-env: live}
  - {url: 'https://api-gcp.binance.com', x-binance-env: live}
  - {url: 'https://api1.binance.com', x-binance-env: live}
  - {url: 'https://api2.binance.com', x-binance-env: live}
  - {url: 'https://api3.binance.com', x-binance-env: live}
  - {url: 'https://api4.binance.com', x-binance-env: live}
x-binance-product:
  summary: The mining pool's workers, earnings and hashrate resales.
  examples: [algorithms, workers sha256 myaccount]
tags:
  - {name: Pool, description: The pool's algorithms and coins.}
  - {name: Workers, description: Workers and their hashrates.}
  - {name: Earnings, description: What mining has paid.}
  - {name: Resale, description: Passing hashrate to another mining account.}
x-binance-include:
  - ../common/*.yaml
  - ../common/sapi/components.yaml
  - ../common/sapi/errors.yaml
  - ../common/sapi/limits.yaml
  - ../common/sapi/product.yaml
  - ../common/services/*.yaml
  - ../spot/errors.yaml
  - rest/*.yaml
