openapi: 3.1.0
info:
  title: Binance sub-account REST API (unofficial)
  description: An unofficial description of the sub-account REST API. Binance neither wrote nor endorses it.
  license: {name: MIT, identifier: MIT}
servers:
  - {url: 'https://api.binance.com', x-binance-env: live}
  - {url: 'https://api-gcp.binance.com', x-binance-env: live}
  - {url: 'https://api1.binance.com', x-binance-env: live}
  - {url: 'https://api2.binance.com', x-binance-env: live}
  - {url: 'https://api3.binance.com', x-binance-env: live}
  - {url: 'https://api4.binance.com', x-binance-env: live}
x-binance-product:
  title: sub-account
  summary: Sub-accounts, their keys and balances, and transfers between them.
  examples: [sub-accounts, assets desk-a@example.com]
  exported: byKind
tags:
  - {name: Accounts, description: Creating and listing sub-accounts.}
  - {name: Keys, description: Sub-accounts' API keys.}
  - {name: Balances, description: What sub-accounts hold.}
  - {name: Transfers, description: Moving funds and positions.}
  - {name: Deposits, description: Deposits into sub-accounts.}
  - {name: Managed, description: Sub-accounts that an investor funds and a trading team runs.}
x-binance-include:
  - ../common/*.yaml
  - ../common/sapi/*.yaml
  - ../spot/errors.yaml
  - ../wallet/rest/snapshot-schemas.yaml
  - rest/*.yaml
  - export.yaml
