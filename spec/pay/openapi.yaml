openapi: 3.1.0
info:
  title: Binance Pay REST API (unofficial)
  description: An unofficial description of the Pay REST API. Binance neither wrote nor endorses it.
  license: {name: MIT, identifier: MIT}
servers:
  - {url: 'https://api.binance.com', x-binance-env: live}
  - {url: 'https://api-gcp.binance.com', x-binance-env: live}
  - {url: 'https://api1.binance.com', x-binance-env: live}
  - {url: 'https://api2.binance.com', x-binance-env: live}
  - {url: 'https://api3.binance.com', x-binance-env: live}
  - {url: 'https://api4.binance.com', x-binance-env: live}
x-binance-product:
  title: Pay
  summary: Past payments through Binance Pay.
  exported: always
  examples: [transactions]
tags:
  - {name: Transactions, description: Past payments.}
x-binance-include:
  - ../common/*.yaml
  - ../common/sapi/components.yaml
  - ../common/sapi/errors.yaml
  - ../common/sapi/limits.yaml
  - ../common/sapi/product.yaml
  - ../common/services/*.yaml
  - ../spot/errors.yaml
  - export.yaml
  - rest/*.yaml
