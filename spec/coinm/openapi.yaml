openapi: 3.1.0
info:
  title: Binance COIN-M futures REST API (unofficial)
  description: >-
    An unofficial description of the futures that settle in their base coin, written from the
    exchange's public documents. Binance neither maintains nor endorses it.
  license: {name: MIT, identifier: MIT}
servers:
  - {url: 'https://dapi.binance.com', x-binance-env: live}
  - {url: 'https://testnet.binancefuture.com', x-binance-env: testnet}
  - {url: 'https://demo-dapi.binance.com', x-binance-env: demo}
x-binance-product:
  title: COIN-M futures
  summary: COIN-M futures.
  featured: 3
  exported: always
  examples: [klines BTCUSD_PERP 1h, account --env testnet]
  sampleSymbol: BTCUSD_PERP
  archiveFolder: futures/cm
  archiveHasMetrics: true
  archiveSymbols: 'USD_(PERP|[0-9]{6})'
  listenKeyPath: '/ws/{key}'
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
  - export.yaml
  - panic.yaml
  - rest/*.yaml
