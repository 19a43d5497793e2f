openapi: 3.1.0
info:
  title: Binance Alpha REST API (unofficial)
  description: >-
    An unofficial description of the market data of Alpha, where early on-chain tokens trade. Binance
    neither wrote nor endorses it. No call for orders is documented. Each reply has its result under `data`.
  license: {name: MIT, identifier: MIT}
servers:
  - {url: 'https://www.binance.com', x-binance-env: live}
x-binance-product:
  title: Alpha
  summary: Market data of early on-chain tokens.
  examples: [tokens, ticker-24hr ALPHA_175USDT]
  sampleSymbol: ALPHA_175USDT
  bookChainsByPreviousId: true
  snapshotsFallBetweenEvents: true
  depthUnder: data
# The exchange states no limit for this host. This one is ours, to keep a loop from being banned.
x-binance-limits:
  alpha-requests: {charges: requests, scope: ip, seconds: 60, limit: 600}
tags:
  - {name: Tokens, description: 'What is listed, and under which rules.'}
  - {name: Market, description: Public market data.}
x-binance-include:
  - ../common/*.yaml
  - glossary.yaml
  - ../common/sapi/errors.yaml
  - ../spot/errors.yaml
  - rest/*.yaml
