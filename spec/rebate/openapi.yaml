openapi: 3.1.0
info:
  title: Binance rebate REST API (unofficial)
  description: An unofficial description of the rebate REST API. Binance neither wrote nor endorses it.
  license: {name: MIT, identifier: MIT}
servers:
  - {url: 'https://api.binance.com', x-binance-env: live}
  - {url: 'https://api-gcp.binance.com', x-binance-env: live}
  - {url: 'https://api1.binance.com', x-binance-env: live}
  - {url: 'https://api2.binance.com', x-binance-env: live}
  - {url: 'https://api3.binance.com', x-binance-env: live}
  - {url: 'https://api4.binance.com', x-binance-env: live}
x-binance-product:
  summary: Commission rebates and referral kickbacks.
  examples: [spot-rebates]
tags:
  - {name: Rebates, description: Commission paid back.}
x-binance-include:
  - ../common/*.yaml
  - ../common/sapi/components.yaml
  - ../common/sapi/errors.yaml
  - ../common/sapi/limits.yaml
  - ../common/sapi/product.yaml
  - ../common/services/*.yaml
  - ../spot/errors.yaml
  - rest/*.yaml
