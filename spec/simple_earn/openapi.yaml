openapi: 3.1.0
info:
  title: Binance Simple Earn REST API (unofficial)
  description: An unofficial description of the Simple Earn REST API. Binance neither wrote nor endorses it.
  license: {name: MIT, identifier: MIT}
servers:
  - {url: 'https://api.binance.com', x-binance-env: live}
  - {url: 'https://api-gcp.binance.com', x-binance-env: live}
  - {url: 'https://api1.binance.com', x-binance-env: live}
  - {url: 'https://api2.binance.com', x-binance-env: live}
  - {url: 'https://api3.binance.com', x-binance-env: live}
  - {url: 'https://api4.binance.com', x-binance-env: live}
x-binance-product:
  title: Simple Earn
  summary: Flexible and locked savings, BFUSD and RWUSD.
  exported: always
  examples: [account, flexible-products --asset USDT]
tags:
  - {name: Account, description: "The account's totals, and promotions."}
  - {name: Flexible, description: Products that can be redeemed at any time.}
  - {name: Locked, description: Products with a fixed term.}
  - {name: Bfusd, description: 'BFUSD, a dollar asset that pays rewards.'}
  - {name: Rwusd, description: 'RWUSD, a dollar asset that pays rewards.'}
x-binance-include:
  - ../common/*.yaml
  - ../common/sapi/components.yaml
  - ../common/sapi/errors.yaml
  - ../common/sapi/limits.yaml
  - ../common/sapi/product.yaml
  - ../common/services/*.yaml
  - ../spot/errors.yaml
  - ../common/earn/*.yaml
  - export.yaml
  - rest/*.yaml
