openapi: 3.1.0
info:
  title: Binance VIP loan REST API (unofficial)
  description: An unofficial description of the VIP loan REST API. Binance neither wrote nor endorses it.
  license: {name: MIT, identifier: MIT}
servers:
  - {url: 'https://api.binance.com', x-binance-env: live}
  - {url: 'https://api-gcp.binance.com', x-binance-env: live}
  - {url: 'https://api1.binance.com', x-binance-env: live}
  - {url: 'https://api2.binance.com', x-binance-env: live}
  - {url: 'https://api3.binance.com', x-binance-env: live}
  - {url: 'https://api4.binance.com', x-binance-env: live}
x-binance-product:
  title: VIP loan
  summary: Loans for VIP accounts, at flexible or fixed rates.
  examples: [open-loans, loanable-assets]
tags:
  - {name: Market, description: 'What may be borrowed and pledged, and at what rates.'}
  - {name: Loans, description: 'Borrowing, renewing and repaying.'}
  - {name: Account, description: "The account's loans, collateral and history."}
x-binance-include:
  - ../common/*.yaml
  - ../common/sapi/components.yaml
  - ../common/sapi/errors.yaml
  - ../common/sapi/limits.yaml
  - ../common/sapi/product.yaml
  - ../common/services/*.yaml
  - ../spot/errors.yaml
  - ../common/loans/*.yaml
  - rest/*.yaml
