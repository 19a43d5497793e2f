openapi: 3.1.0
info:
  title: Binance staking REST API (unofficial)
  description: An unofficial description of the staking REST API. Binance neither wrote nor endorses it.
  license: {name: MIT, identifier: MIT}
servers:
  - {url: 'https://api.binance.com', x-binance-env: live}
  - {url: 'https://api-gcp.binance.com', x-binance-env: live}
  - {url: 'https://api1.binance.com', x-binance-env: live}
  - {url: 'https://api2.binance.com', x-binance-env: live}
  - {url: 'https://api3.binance.com', x-binance-env: live}
  - {url: 'https://api4.binance.com', x-binance-env: live}
x-binance-product:
  summary: ETH and SOL staking, on-chain yields and soft staking.
  exported: always
  examples: [eth-account, sol-quota]
tags:
  - {name: Eth, description: Staking ETH for WBETH.}
  - {name: Sol, description: Staking SOL for BNSOL.}
  - {name: Onchain, description: Locked products that earn on a chain.}
  - {name: Soft, description: Rewards on balances that stay in the spot wallet.}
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
