openapi: 3.1.0
info:
  title: Binance USD-M futures REST API (unofficial)
  description: >-
    An unofficial description of the futures that settle in a stablecoin, written from the
    exchange's public documents. Binance neither maintains nor endorses it.
  license: {name: MIT, identifier: MIT}
servers:
  - {url: 'https://fapi.binance.com', x-binance-env: live}
  - {url: 'https://testnet.binancefuture.com', x-binance-env: testnet}
  - {url: 'https://demo-fapi.binance.com', x-binance-env: demo}
x-binance-product:
  title: USD-M futures
  summary: USD-M futures.
  featured: 2
  exported: always
  examples: [premium-index BTCUSDT, account --env testnet]
  accountCheck: accountConfig
  archiveFolder: futures/um
  archiveHasMetrics: true
  # The key can also be subscribed to, but a user found that silent on a test host.
  listenKeyPath: '/private/ws/{key}'
tags:
  - {name: General, description: 'Connectivity, the clock and trading rules.'}
  - {name: Market, description: Public market data.}
  - {name: Statistics, description: 'Open interest, positioning and basis over time.'}
  - {name: Trade, description: 'Placing, finding and cancelling orders.'}
  - {name: Account, description: 'Balances, positions and fills.'}
  - {name: UserStream, description: Keys for the account's event stream.}
x-binance-fully-described: true
x-binance-include:
  - ../common/*.yaml
  - ../common/trading/glossary.yaml
  - glossary.yaml
  - ../common/futures/*.yaml
  - enums.yaml
  - errors.yaml
  - shared-errors.yaml
  - export.yaml
  - panic.yaml
  - rest/*.yaml
