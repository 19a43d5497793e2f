openapi: 3.1.0
info:
  title: Binance crypto loan REST API (unofficial)
  description: An unofficial description of the crypto loan REST API. Binance neither wrote nor endorses it.
  license: {name: MIT, identifier: MIT}
servers:
  - {url: 'https://api.binance.com', x-binance-env: live}
  - {url: 'https://api-gcp.binance.com', x-binance-env: live}
  - {url: 'https://api1.binance.com', x-binance-env: live}
  - {url: 'https://api2.binance.com', x-binance-env: live}
  - {url: 'https://api3.binance.com', x-binance-env: live}
  - {url: 'https://api4.binance.com', x-binance-env: live}
x-binance-product:
  summary: Flexible loans against collateral.
  examples: [open-loans, loanable-assets --loan-coin USDT]
tags:
  - {name: Market, description: 'What may be borrowed and pledged, and at what rates.'}
  - {name: Loans, description: 'Borrowing, repaying and collateral.'}
  - {name: History, description: 'Past loans, repayments, adjustments and liquidations.'}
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
