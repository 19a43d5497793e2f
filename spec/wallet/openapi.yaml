openapi: 3.1.0
info:
  title: Binance wallet REST API (unofficial)
  description: An unofficial description of the wallet REST API. Binance neither wrote nor endorses it.
  license: {name: MIT, identifier: MIT}
servers:
  - {url: 'https://api.binance.com', x-binance-env: live}
  - {url: 'https://api-gcp.binance.com', x-binance-env: live}
  - {url: 'https://api1.binance.com', x-binance-env: live}
  - {url: 'https://api2.binance.com', x-binance-env: live}
  - {url: 'https://api3.binance.com', x-binance-env: live}
  - {url: 'https://api4.binance.com', x-binance-env: live}
x-binance-product:
  announcementTopic: com_announcement_en
  summary: Deposits, withdrawals and transfers.
  featured: 5
  exported: always
  examples: [deposits, api-restrictions]
tags:
  - {name: General, description: 'Maintenance, and the markets and assets on offer.'}
  - {name: Account, description: "The account's standing, settings, permissions and daily snapshots."}
  - {name: Asset, description: 'Balances, and transfers between wallets.'}
  - {name: Dust, description: Converting balances too small to trade.}
  - {name: Capital, description: 'Deposits, withdrawals and their networks.'}
  - {name: TravelRule, description: Deposits and withdrawals where the law asks who sends and who receives.}
x-binance-fully-described: true
x-binance-include:
  - ../common/*.yaml
  - glossary.yaml
  - ../common/sapi/*.yaml
  - ../spot/errors.yaml
  - export.yaml
  - rest/*.yaml
