openapi: 3.1.0
info:
  title: Binance portfolio margin Pro REST API (unofficial)
  description: An unofficial description of the portfolio margin Pro REST API. Binance neither wrote nor endorses it.
  license: {name: MIT, identifier: MIT}
servers:
  - {url: 'https://api.binance.com', x-binance-env: live}
  - {url: 'https://api-gcp.binance.com', x-binance-env: live}
  - {url: 'https://api1.binance.com', x-binance-env: live}
  - {url: 'https://api2.binance.com', x-binance-env: live}
  - {url: 'https://api3.binance.com', x-binance-env: live}
  - {url: 'https://api4.binance.com', x-binance-env: live}
x-binance-product:
  title: portfolio margin Pro
  summary: The risk, collateral and loans of a portfolio margin Pro account.
  examples: [account, collateral-rates]
tags:
  - {name: Account, description: 'The account''s risk, balances and settings.'}
  - {name: Funds, description: 'Moving funds between its wallets, and repaying.'}
  - {name: Market, description: What each asset is worth as collateral.}
x-binance-include:
  - ../common/*.yaml
  - ../common/sapi/*.yaml
  - ../spot/errors.yaml
  - rest/*.yaml
