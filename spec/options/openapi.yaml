openapi: 3.1.0
info:
  title: Binance options REST API (unofficial)
  description: >-
    An unofficial description of the European options, written from the exchange's public
    documents. Binance neither maintains nor endorses it. Ids exceed 2^53, so a JSON parser that
    reads every number as a double corrupts them.
  license: {name: MIT, identifier: MIT}
servers:
  - {url: 'https://eapi.binance.com', x-binance-env: live}
  - {url: 'https://demo-fapi.binance.com', x-binance-env: demo}
  - {url: 'https://demo-fapi.binance.com', x-binance-env: testnet}
x-binance-product:
  summary: European options.
  exported: onRequest
  examples: [index-price BTCUSDT, positions --env demo]
  tradePermission: enableVanillaOptions
  listenKeyPath: '/private/ws/{key}'
  bookChainsByPreviousId: true
  overloadMeansRefused: true
  rateLimitCodes: [-1008]
  rulesSeconds: 60
  oneSidedPriceLimits: true
  # gridsStartAtMinimum stays off: minPrice follows the mark price, so it cannot anchor the ticks.
# Whether these pools are also USD-M's is unconfirmed. If they are, the headers count both.
x-binance-limits:
  options-weight: {charges: weight, scope: ip, seconds: 60, limit: 2400, type: REQUEST_WEIGHT, header: X-MBX-USED-WEIGHT-1M}
  options-orders-10s: {charges: orders, scope: account, seconds: 10, limit: 300, type: ORDERS, header: X-MBX-ORDER-COUNT-10S}
  options-orders-1m: {charges: orders, scope: account, seconds: 60, limit: 1200, type: ORDERS, header: X-MBX-ORDER-COUNT-1M}
tags:
  - {name: General, description: 'Connectivity, the clock and trading rules.'}
  - {name: Market, description: Public market data.}
  - {name: Trade, description: 'Placing, finding and cancelling orders.'}
  - {name: Account, description: 'Balances, positions, fills and exercises.'}
  - {name: MarketMaker, description: Protections that pull a market maker's orders.}
  - {name: BlockTrade, description: Trades agreed between two accounts outside the book.}
  - {name: UserStream, description: Keys for the account's event stream.}
x-binance-include:
  - ../common/*.yaml
  - ../common/trading/glossary.yaml
  - glossary.yaml
  - ../common/futures/filters.yaml
  - account.yaml
  - enums.yaml
  - errors.yaml
  - export.yaml
  - panic.yaml
  - rest/*.yaml
