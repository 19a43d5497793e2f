openapi: '3.1.0'
info:
  title: Binance staking REST API (unofficial)
  version: '0.1.0'
  description: An unofficial description of the staking REST API. Binance neither wrote nor endorses it.
  license:
    name: MIT
    identifier: MIT
servers:
- url: https://api.binance.com
  x-binance-env: live
- url: https://api-gcp.binance.com
  x-binance-env: live
- url: https://api1.binance.com
  x-binance-env: live
- url: https://api2.binance.com
  x-binance-env: live
- url: https://api3.binance.com
  x-binance-env: live
- url: https://api4.binance.com
  x-binance-env: live
tags:
- name: Eth
  description: Staking ETH for WBETH.
- name: Sol
  description: Staking SOL for BNSOL.
- name: Onchain
  description: Locked products that earn on a chain.
- name: Soft
  description: Rewards on balances that stay in the spot wallet.
paths:
  /sapi/v2/eth-staking/account:
    get:
      operationId: ethAccount
      tags:
      - Eth
      summary: The account's staked ETH, and its last 30 days' profit.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 150
      security:
      - apiKey: []
      parameters:
      - name: recvWindow
        in: query
        description: For how many milliseconds after its timestamp the request stays valid.
        schema:
          type: integer
          format: int64
          maximum: 60000
          default: 5000
      - name: timestamp
        in: query
        required: true
        description: When the request was made, in milliseconds since the Unix epoch.
        schema:
          type: integer
          format: int64
        example: 1766000000000
      - name: signature
        in: query
        required: true
        description: 'Signs the other parameters: hex for HMAC, base64 for RSA and Ed25519.'
        schema:
          type: string
        example: '0000000000000000000000000000000000000000000000000000000000000000'
      responses:
        '200':
          description: Staked ETH, and its last 30 days' profit.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/EthAccount'
              example:
                holdingInETH: '2.16'
                holdings:
                  wbethAmount: '2'
                  bethAmount: '0'
                thirtyDaysProfitInETH: '0.005'
                profit:
                  amountFromWBETH: '0.005'
                  amountFromBETH: '0'
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/eth-staking/eth/quota:
    get:
      operationId: ethQuota
      tags:
      - Eth
      summary: How much ETH the account may stake and redeem.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 150
      security:
      - apiKey: []
      parameters:
      - name: recvWindow
        in: query
        description: For how many milliseconds after its timestamp the request stays valid.
        schema:
          type: integer
          format: int64
          maximum: 60000
          default: 5000
      - name: timestamp
        in: query
        required: true
        description: When the request was made, in milliseconds since the Unix epoch.
        schema:
          type: integer
          format: int64
        example: 1766000000000
      - name: signature
        in: query
        required: true
        description: 'Signs the other parameters: hex for HMAC, base64 for RSA and Ed25519.'
        schema:
          type: string
        example: '0000000000000000000000000000000000000000000000000000000000000000'
      responses:
        '200':
          description: How much the account may stake and redeem, and on what terms.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StakingQuota'
              example:
                leftStakingPersonalQuota: '900'
                leftRedemptionPersonalQuota: '700'
                minStakeAmount: '0.001'
                redeemPeriod: 6
                stakeable: true
                redeemable: true
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v2/eth-staking/eth/stake:
    post:
      operationId: stakeEth
      tags:
      - Eth
      summary: Stake ETH, and receive WBETH.
      x-binance-security: TRADE
      x-binance-repeat: never
      x-binance-cost:
        ip: 150
      x-binance-success:
        is:
          success:
          - true
      security:
      - apiKey: []
      parameters:
      - name: amount
        in: query
        required: true
        description: The ETH to stake, with at most 4 decimals.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
        example: '2.16'
      - name: recvWindow
        in: query
        description: For how many milliseconds after its timestamp the request stays valid.
        schema:
          type: integer
          format: int64
          maximum: 60000
          default: 5000
      - name: timestamp
        in: query
        required: true
        description: When the request was made, in milliseconds since the Unix epoch.
        schema:
          type: integer
          format: int64
        example: 1766000000000
      - name: signature
        in: query
        required: true
        description: 'Signs the other parameters: hex for HMAC, base64 for RSA and Ed25519.'
        schema:
          type: string
        example: '0000000000000000000000000000000000000000000000000000000000000000'
      responses:
        '200':
          description: The WBETH that a stake bought.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/EthStakeReceipt'
              example:
                success: true
                purchaseId: 8200031
                wbethAmount: '2'
                conversionRatio: '1.08'
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/eth-staking/eth/redeem:
    post:
      operationId: redeemEth
      tags:
      - Eth
      summary: Redeem WBETH or BETH for ETH.
      x-binance-security: TRADE
      x-binance-repeat: never
      x-binance-cost:
        ip: 150
      x-binance-success:
        is:
          success:
          - true
      security:
      - apiKey: []
      parameters:
      - name: amount
        in: query
        required: true
        description: How much of `asset` to redeem, with at most 8 decimals.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
        example: '2'
      - name: asset
        in: query
        description: The token to redeem. It is BETH unless given.
        schema:
          $ref: '#/components/schemas/StakedEthInput'
      - name: recvWindow
        in: query
        description: For how many milliseconds after its timestamp the request stays valid.
        schema:
          type: integer
          format: int64
          maximum: 60000
          default: 5000
      - name: timestamp
        in: query
        required: true
        description: When the request was made, in milliseconds since the Unix epoch.
        schema:
          type: integer
          format: int64
        example: 1766000000000
      - name: signature
        in: query
        required: true
        description: 'Signs the other parameters: hex for HMAC, base64 for RSA and Ed25519.'
        schema:
          type: string
        example: '0000000000000000000000000000000000000000000000000000000000000000'
      responses:
        '200':
          description: The ETH that a redemption will pay, and when.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/EthRedemptionReceipt'
              example:
                success: true
                redeemId: 8300032
                ethAmount: '2.16'
                conversionRatio: '1.08'
                arrivalTime: 1766520000000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/eth-staking/wbeth/wrap:
    post:
      operationId: wrapBeth
      tags:
      - Eth
      summary: Turn BETH into WBETH.
      x-binance-security: TRADE
      x-binance-repeat: never
      x-binance-cost:
        ip: 150
      x-binance-success:
        is:
          success:
          - true
      security:
      - apiKey: []
      parameters:
      - name: amount
        in: query
        required: true
        description: The BETH to wrap, with at most 4 decimals.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
        example: '1.08'
      - name: recvWindow
        in: query
        description: For how many milliseconds after its timestamp the request stays valid.
        schema:
          type: integer
          format: int64
          maximum: 60000
          default: 5000
      - name: timestamp
        in: query
        required: true
        description: When the request was made, in milliseconds since the Unix epoch.
        schema:
          type: integer
          format: int64
        example: 1766000000000
      - name: signature
        in: query
        required: true
        description: 'Signs the other parameters: hex for HMAC, base64 for RSA and Ed25519.'
        schema:
          type: string
        example: '0000000000000000000000000000000000000000000000000000000000000000'
      responses:
        '200':
          description: The WBETH that a wrap gave.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WrapReceipt'
              example:
                success: true
                wbethAmount: '1'
                exchangeRate: '1.08'
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/eth-staking/eth/history/stakingHistory:
    get:
      operationId: ethStakes
      tags:
      - Eth
      summary: Past stakes of ETH.
      description: The window is at most 3 months, and by default the last 30 days.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 150
      x-binance-paging:
        time: time
        key:
        - time
        - amount
        windowMs: 7689600000
        maxRows: 100
        page: current
        size: size
        rows: rows
        total: total
      security:
      - apiKey: []
      parameters:
      - name: purchaseId
        in: query
        description: Only the stake with this id.
        schema:
          type: integer
          format: int64
      - name: startTime
        in: query
        description: The earliest time to include.
        schema:
          $ref: '#/components/schemas/Timestamp'
      - name: endTime
        in: query
        description: The latest time to include.
        schema:
          $ref: '#/components/schemas/Timestamp'
      - name: current
        in: query
        description: Which page to return, counted from 1.
        schema:
          type: integer
          default: 1
          minimum: 1
      - name: size
        in: query
        description: Rows on a page.
        schema:
          type: integer
          default: 10
          minimum: 1
          maximum: 100
      - name: recvWindow
        in: query
        description: For how many milliseconds after its timestamp the request stays valid.
        schema:
          type: integer
          format: int64
          maximum: 60000
          default: 5000
      - name: timestamp
        in: query
        required: true
        description: When the request was made, in milliseconds since the Unix epoch.
        schema:
          type: integer
          format: int64
        example: 1766000000000
      - name: signature
        in: query
        required: true
        description: 'Signs the other parameters: hex for HMAC, base64 for RSA and Ed25519.'
        schema:
          type: string
        example: '0000000000000000000000000000000000000000000000000000000000000000'
      responses:
        '200':
          description: One page of stakes or redemptions.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StakingConversionPage'
              example:
                total: 1
                rows:
                - time: 1766000000000
                  asset: ETH
                  amount: '2.16'
                  distributeAsset: WBETH
                  distributeAmount: '2'
                  conversionRatio: '1.08'
                  status: SUCCESS
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/eth-staking/eth/history/redemptionHistory:
    get:
      operationId: ethRedemptions
      tags:
      - Eth
      summary: Past redemptions for ETH.
      description: The window is at most 3 months, and by default the last 30 days.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 150
      x-binance-paging:
        time: time
        key:
        - time
        - amount
        windowMs: 7689600000
        maxRows: 100
        page: current
        size: size
        rows: rows
        total: total
      security:
      - apiKey: []
      parameters:
      - name: redeemId
        in: query
        description: Only the redemption with this id.
        schema:
          type: integer
          format: int64
      - name: startTime
        in: query
        description: The earliest time to include.
        schema:
          $ref: '#/components/schemas/Timestamp'
      - name: endTime
        in: query
        description: The latest time to include.
        schema:
          $ref: '#/components/schemas/Timestamp'
      - name: current
        in: query
        description: Which page to return, counted from 1.
        schema:
          type: integer
          default: 1
          minimum: 1
      - name: size
        in: query
        description: Rows on a page.
        schema:
          type: integer
          default: 10
          minimum: 1
          maximum: 100
      - name: recvWindow
        in: query
        description: For how many milliseconds after its timestamp the request stays valid.
        schema:
          type: integer
          format: int64
          maximum: 60000
          default: 5000
      - name: timestamp
        in: query
        required: true
        description: When the request was made, in milliseconds since the Unix epoch.
        schema:
          type: integer
          format: int64
        example: 1766000000000
      - name: signature
        in: query
        required: true
        description: 'Signs the other parameters: hex for HMAC, base64 for RSA and Ed25519.'
        schema:
          type: string
        example: '0000000000000000000000000000000000000000000000000000000000000000'
      responses:
        '200':
          description: One page of stakes or redemptions.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StakingConversionPage'
              example:
                total: 1
                rows:
                - time: 1766000000000
                  asset: ETH
                  amount: '2.16'
                  distributeAsset: WBETH
                  distributeAmount: '2'
                  conversionRatio: '1.08'
                  status: SUCCESS
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/eth-staking/eth/history/wbethRewardsHistory:
    get:
      operationId: wbethRewards
      tags:
      - Eth
      summary: What the account's WBETH has earned each day.
      description: The window is at most 3 months, and by default the last 30 days.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 150
      x-binance-paging:
        time: time
        key:
        - time
        windowMs: 7689600000
        maxRows: 100
        page: current
        size: size
        rows: rows
        total: total
      security:
      - apiKey: []
      parameters:
      - name: startTime
        in: query
        description: The earliest time to include.
        schema:
          $ref: '#/components/schemas/Timestamp'
      - name: endTime
        in: query
        description: The latest time to include.
        schema:
          $ref: '#/components/schemas/Timestamp'
      - name: current
        in: query
        description: Which page to return, counted from 1.
        schema:
          type: integer
          default: 1
          minimum: 1
      - name: size
        in: query
        description: Rows on a page.
        schema:
          type: integer
          default: 10
          minimum: 1
          maximum: 100
      - name: recvWindow
        in: query
        description: For how many milliseconds after its timestamp the request stays valid.
        schema:
          type: integer
          format: int64
          maximum: 60000
          default: 5000
      - name: timestamp
        in: query
        required: true
        description: When the request was made, in milliseconds since the Unix epoch.
        schema:
          type: integer
          format: int64
        example: 1766000000000
      - name: signature
        in: query
        required: true
        description: 'Signs the other parameters: hex for HMAC, base64 for RSA and Ed25519.'
        schema:
          type: string
        example: '0000000000000000000000000000000000000000000000000000000000000000'
      responses:
        '200':
          description: One page of rewards.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WbethRewardPage'
              example:
                total: 1
                estRewardsInETH: '0.00017'
                rows:
                - time: 1766000000000
                  amountInETH: '0.00017'
                  holding: '2'
                  holdingInETH: '2.16'
                  annualPercentageRate: '0.029'
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/eth-staking/eth/history/rateHistory:
    get:
      operationId: wbethRates
      tags:
      - Eth
      summary: WBETH's past rates.
      description: The window is at most 3 months, and by default the last 30 days.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 150
      x-binance-paging:
        time: time
        key:
        - time
        windowMs: 7689600000
        maxRows: 100
        page: current
        size: size
        rows: rows
        total: total
      security:
      - apiKey: []
      parameters:
      - name: startTime
        in: query
        description: The earliest time to include.
        schema:
          $ref: '#/components/schemas/Timestamp'
      - name: endTime
        in: query
        description: The latest time to include.
        schema:
          $ref: '#/components/schemas/Timestamp'
      - name: current
        in: query
        description: Which page to return, counted from 1.
        schema:
          type: integer
          default: 1
          minimum: 1
      - name: size
        in: query
        description: Rows on a page.
        schema:
          type: integer
          default: 10
          minimum: 1
          maximum: 100
      - name: recvWindow
        in: query
        description: For how many milliseconds after its timestamp the request stays valid.
        schema:
          type: integer
          format: int64
          maximum: 60000
          default: 5000
      - name: timestamp
        in: query
        required: true
        description: When the request was made, in milliseconds since the Unix epoch.
        schema:
          type: integer
          format: int64
        example: 1766000000000
      - name: signature
        in: query
        required: true
        description: 'Signs the other parameters: hex for HMAC, base64 for RSA and Ed25519.'
        schema:
          type: string
        example: '0000000000000000000000000000000000000000000000000000000000000000'
      responses:
        '200':
          description: One page of rates.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StakingRatePage'
              example:
                total: 1
                rows:
                - time: 1766000000000
                  annualPercentageRate: '0.029'
                  exchangeRate: '1.08'
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/eth-staking/wbeth/history/wrapHistory:
    get:
      operationId: wbethWraps
      tags:
      - Eth
      summary: BETH turned into WBETH.
      description: The window is at most 3 months, and by default the last 30 days.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 150
      x-binance-paging:
        time: time
        key:
        - time
        - fromAmount
        windowMs: 7689600000
        maxRows: 100
        page: current
        size: size
        rows: rows
        total: total
      security:
      - apiKey: []
      parameters:
      - name: startTime
        in: query
        description: The earliest time to include.
        schema:
          $ref: '#/components/schemas/Timestamp'
      - name: endTime
        in: query
        description: The latest time to include.
        schema:
          $ref: '#/components/schemas/Timestamp'
      - name: current
        in: query
        description: Which page to return, counted from 1.
        schema:
          type: integer
          default: 1
          minimum: 1
      - name: size
        in: query
        description: Rows on a page.
        schema:
          type: integer
          default: 10
          minimum: 1
          maximum: 100
      - name: recvWindow
        in: query
        description: For how many milliseconds after its timestamp the request stays valid.
        schema:
          type: integer
          format: int64
          maximum: 60000
          default: 5000
      - name: timestamp
        in: query
        required: true
        description: When the request was made, in milliseconds since the Unix epoch.
        schema:
          type: integer
          format: int64
        example: 1766000000000
      - name: signature
        in: query
        required: true
        description: 'Signs the other parameters: hex for HMAC, base64 for RSA and Ed25519.'
        schema:
          type: string
        example: '0000000000000000000000000000000000000000000000000000000000000000'
      responses:
        '200':
          description: One page of exchanges.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WrapPage'
              example:
                total: 1
                rows:
                - time: 1766000000000
                  fromAsset: BETH
                  fromAmount: '1.08'
                  toAsset: WBETH
                  toAmount: '1'
                  exchangeRate: '1.08'
                  status: SUCCESS
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/eth-staking/wbeth/history/unwrapHistory:
    get:
      operationId: wbethUnwraps
      tags:
      - Eth
      summary: WBETH turned into BETH.
      description: The window is at most 3 months, and by default the last 30 days.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 150
      x-binance-paging:
        time: time
        key:
        - time
        - fromAmount
        windowMs: 7689600000
        maxRows: 100
        page: current
        size: size
        rows: rows
        total: total
      security:
      - apiKey: []
      parameters:
      - name: startTime
        in: query
        description: The earliest time to include.
        schema:
          $ref: '#/components/schemas/Timestamp'
      - name: endTime
        in: query
        description: The latest time to include.
        schema:
          $ref: '#/components/schemas/Timestamp'
      - name: current
        in: query
        description: Which page to return, counted from 1.
        schema:
          type: integer
          default: 1
          minimum: 1
      - name: size
        in: query
        description: Rows on a page.
        schema:
          type: integer
          default: 10
          minimum: 1
          maximum: 100
      - name: recvWindow
        in: query
        description: For how many milliseconds after its timestamp the request stays valid.
        schema:
          type: integer
          format: int64
          maximum: 60000
          default: 5000
      - name: timestamp
        in: query
        required: true
        description: When the request was made, in milliseconds since the Unix epoch.
        schema:
          type: integer
          format: int64
        example: 1766000000000
      - name: signature
        in: query
        required: true
        description: 'Signs the other parameters: hex for HMAC, base64 for RSA and Ed25519.'
        schema:
          type: string
        example: '0000000000000000000000000000000000000000000000000000000000000000'
      responses:
        '200':
          description: One page of exchanges.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WrapPage'
              example:
                total: 1
                rows:
                - time: 1766000000000
                  fromAsset: BETH
                  fromAmount: '1.08'
                  toAsset: WBETH
                  toAmount: '1'
                  exchangeRate: '1.08'
                  status: SUCCESS
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/onchain-yields/account:
    get:
      operationId: onchainAccount
      tags:
      - Onchain
      summary: The value of the account's on-chain positions.
      x-binance-source: sdk
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 50
      security:
      - apiKey: []
      parameters:
      - name: recvWindow
        in: query
        description: For how many milliseconds after its timestamp the request stays valid.
        schema:
          type: integer
          format: int64
          maximum: 60000
          default: 5000
      - name: timestamp
        in: query
        required: true
        description: When the request was made, in milliseconds since the Unix epoch.
        schema:
          type: integer
          format: int64
        example: 1766000000000
      - name: signature
        in: query
        required: true
        description: 'Signs the other parameters: hex for HMAC, base64 for RSA and Ed25519.'
        schema:
          type: string
        example: '0000000000000000000000000000000000000000000000000000000000000000'
      responses:
        '200':
          description: The value of all positions, and of the flexible and the locked ones.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/EarnAccount'
              example:
                totalAmountInBTC: '0.15'
                totalAmountInUSDT: '9000'
                totalFlexibleAmountInBTC: '0.05'
                totalFlexibleAmountInUSDT: '3000'
                totalLockedInBTC: '0.1'
                totalLockedInUSDT: '6000'
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/onchain-yields/locked/list:
    get:
      operationId: onchainProducts
      tags:
      - Onchain
      summary: The on-chain products and their terms.
      x-binance-source: sdk
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 50
      security:
      - apiKey: []
      parameters:
      - name: asset
        in: query
        description: The asset's name, in upper case. Leave it out for every asset.
        schema:
          type: string
      - name: current
        in: query
        description: Which page to return, counted from 1.
        schema:
          type: integer
          default: 1
          minimum: 1
      - name: size
        in: query
        description: Rows on a page.
        schema:
          type: integer
          default: 10
          minimum: 1
          maximum: 100
      - name: recvWindow
        in: query
        description: For how many milliseconds after its timestamp the request stays valid.
        schema:
          type: integer
          format: int64
          maximum: 60000
          default: 5000
      - name: timestamp
        in: query
        required: true
        description: When the request was made, in milliseconds since the Unix epoch.
        schema:
          type: integer
          format: int64
        example: 1766000000000
      - name: signature
        in: query
        required: true
        description: 'Signs the other parameters: hex for HMAC, base64 for RSA and Ed25519.'
        schema:
          type: string
        example: '0000000000000000000000000000000000000000000000000000000000000000'
      responses:
        '200':
          description: One page of locked products.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/LockedProductPage'
              example:
                total: 1
                rows:
                - projectId: Eth*30
                  detail:
                    asset: ETH
                    rewardAsset: ETH
                    duration: 30
                    renewable: true
                    isSoldOut: false
                    apr: '0.031'
                    status: PURCHASING
                    subscriptionStartTime: 1760000000000
                  quota:
                    totalPersonalQuota: '50'
                    minimum: '0.01'
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/onchain-yields/locked/position:
    get:
      operationId: onchainPositions
      tags:
      - Onchain
      summary: The account's funds in on-chain products.
      x-binance-source: sdk
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 50
      security:
      - apiKey: []
      parameters:
      - name: asset
        in: query
        description: The asset's name, in upper case. Leave it out for every asset.
        schema:
          type: string
      - name: positionId
        in: query
        description: Only this position.
        schema:
          type: string
      - name: projectId
        in: query
        description: Only this locked product.
        schema:
          type: string
      - name: current
        in: query
        description: Which page to return, counted from 1.
        schema:
          type: integer
          default: 1
          minimum: 1
      - name: size
        in: query
        description: Rows on a page.
        schema:
          type: integer
          default: 10
          minimum: 1
          maximum: 100
      - name: recvWindow
        in: query
        description: For how many milliseconds after its timestamp the request stays valid.
        schema:
          type: integer
          format: int64
          maximum: 60000
          default: 5000
      - name: timestamp
        in: query
        required: true
        description: When the request was made, in milliseconds since the Unix epoch.
        schema:
          type: integer
          format: int64
        example: 1766000000000
      - name: signature
        in: query
        required: true
        description: 'Signs the other parameters: hex for HMAC, base64 for RSA and Ed25519.'
        schema:
          type: string
        example: '0000000000000000000000000000000000000000000000000000000000000000'
      responses:
        '200':
          description: One page of locked positions.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/LockedPositionPage'
              example:
                total: 1
                rows:
                - positionId: 5100042
                  projectId: Eth*30
                  asset: ETH
                  amount: '2.5'
                  purchaseTime: 1766000000000
                  duration: 30
                  accrualDays: 3
                  rewardAsset: ETH
                  APY: '0.031'
                  rewardAmt: '0.00063'
                  redeemTo: SPOT
                  canRedeemEarly: true
                  autoSubscribe: false
                  status: HOLDING
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/onchain-yields/locked/personalLeftQuota:
    get:
      operationId: onchainQuota
      tags:
      - Onchain
      summary: How much more the account may put in an on-chain product.
      x-binance-source: sdk
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 50
      security:
      - apiKey: []
      parameters:
      - name: projectId
        in: query
        required: true
        description: The locked product, as its list names it.
        schema:
          type: string
        example: Eth*30
      - name: recvWindow
        in: query
        description: For how many milliseconds after its timestamp the request stays valid.
        schema:
          type: integer
          format: int64
          maximum: 60000
          default: 5000
      - name: timestamp
        in: query
        required: true
        description: When the request was made, in milliseconds since the Unix epoch.
        schema:
          type: integer
          format: int64
        example: 1766000000000
      - name: signature
        in: query
        required: true
        description: 'Signs the other parameters: hex for HMAC, base64 for RSA and Ed25519.'
        schema:
          type: string
        example: '0000000000000000000000000000000000000000000000000000000000000000'
      responses:
        '200':
          description: How much more the account may subscribe.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PersonalQuota'
              example:
                leftPersonalQuota: '47.5'
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/onchain-yields/locked/subscriptionPreview:
    get:
      operationId: onchainPreview
      tags:
      - Onchain
      summary: What an on-chain subscription would earn, and when.
      x-binance-source: sdk
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 50
      security:
      - apiKey: []
      parameters:
      - name: projectId
        in: query
        required: true
        description: The locked product, as its list names it.
        schema:
          type: string
        example: Eth*30
      - name: amount
        in: query
        required: true
        description: How much to subscribe.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
        example: '2.5'
      - name: autoSubscribe
        in: query
        description: Whether to subscribe again by itself. It does unless told otherwise.
        schema:
          type: boolean
      - name: recvWindow
        in: query
        description: For how many milliseconds after its timestamp the request stays valid.
        schema:
          type: integer
          format: int64
          maximum: 60000
          default: 5000
      - name: timestamp
        in: query
        required: true
        description: When the request was made, in milliseconds since the Unix epoch.
        schema:
          type: integer
          format: int64
        example: 1766000000000
      - name: signature
        in: query
        required: true
        description: 'Signs the other parameters: hex for HMAC, base64 for RSA and Ed25519.'
        schema:
          type: string
        example: '0000000000000000000000000000000000000000000000000000000000000000'
      responses:
        '200':
          description: What a locked subscription would earn, and when.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/LockedPreview'
              example:
                rewardAsset: ETH
                totalRewardAmt: '0.00637'
                nextPay: '0.00021'
                valueDate: 1766016000000
                rewardsEndDate: 1768608000000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/onchain-yields/locked/subscribe:
    post:
      operationId: subscribeOnchain
      tags:
      - Onchain
      summary: Put funds in an on-chain product.
      x-binance-source: sdk
      x-binance-security: TRADE
      x-binance-repeat: reconcile
      x-binance-reconcile:
        kind: transfer
        clientId: clientId
        lookup: onchainSubscriptions
        query:
          clientId: clientId
        rows: rows
        created: time
        same:
          projectId: projectId
          amount: amount
        done:
          status:
          - SUCCESS
          - PURCHASING
        failed:
          status:
          - FAILED
        flag: success
      x-binance-cost:
        ip: 200
      x-binance-success:
        is:
          success:
          - true
      security:
      - apiKey: []
      parameters:
      - name: projectId
        in: query
        required: true
        description: The locked product, as its list names it.
        schema:
          type: string
        example: Eth*30
      - name: amount
        in: query
        required: true
        description: How much to subscribe.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
        example: '2.5'
      - name: autoSubscribe
        in: query
        description: Whether to subscribe again by itself. It does unless told otherwise.
        schema:
          type: boolean
      - name: sourceAccount
        in: query
        description: The wallet that pays. It is SPOT unless given.
        schema:
          $ref: '#/components/schemas/PayingAccountInput'
      - name: redeemTo
        in: query
        description: Where the funds go at the end of the term, unless it renews.
        schema:
          $ref: '#/components/schemas/RedeemTargetInput'
      - name: channelId
        in: query
        description: The id of the channel that the call comes through, if the exchange has given one.
        schema:
          type: string
      - name: clientId
        in: query
        description: Your own id for the subscription, by which the history can be searched.
        schema:
          type: string
      - name: recvWindow
        in: query
        description: For how many milliseconds after its timestamp the request stays valid.
        schema:
          type: integer
          format: int64
          maximum: 60000
          default: 5000
      - name: timestamp
        in: query
        required: true
        description: When the request was made, in milliseconds since the Unix epoch.
        schema:
          type: integer
          format: int64
        example: 1766000000000
      - name: signature
        in: query
        required: true
        description: 'Signs the other parameters: hex for HMAC, base64 for RSA and Ed25519.'
        schema:
          type: string
        example: '0000000000000000000000000000000000000000000000000000000000000000'
      responses:
        '200':
          description: A subscription that the exchange has taken.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SubscriptionReceipt'
              example:
                purchaseId: 8200017
                positionId: 5100042
                success: true
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/onchain-yields/locked/redeem:
    post:
      operationId: redeemOnchain
      tags:
      - Onchain
      summary: End an on-chain position early, which may give up its rewards.
      x-binance-source: sdk
      x-binance-security: TRADE
      x-binance-repeat: never
      x-binance-cost:
        ip: 200
      x-binance-success:
        is:
          success:
          - true
      security:
      - apiKey: []
      parameters:
      - name: positionId
        in: query
        required: true
        description: The position.
        schema:
          type: string
        example: '5100042'
      - name: channelId
        in: query
        description: The id of the channel that the call comes through, if the exchange has given one.
        schema:
          type: string
      - name: recvWindow
        in: query
        description: For how many milliseconds after its timestamp the request stays valid.
        schema:
          type: integer
          format: int64
          maximum: 60000
          default: 5000
      - name: timestamp
        in: query
        required: true
        description: When the request was made, in milliseconds since the Unix epoch.
        schema:
          type: integer
          format: int64
        example: 1766000000000
      - name: signature
        in: query
        required: true
        description: 'Signs the other parameters: hex for HMAC, base64 for RSA and Ed25519.'
        schema:
          type: string
        example: '0000000000000000000000000000000000000000000000000000000000000000'
      responses:
        '200':
          description: A redemption that the exchange has taken.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RedemptionReceipt'
              example:
                redeemId: 8300009
                success: true
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/onchain-yields/locked/setAutoSubscribe:
    post:
      operationId: setOnchainAutoSubscribe
      tags:
      - Onchain
      summary: Choose whether an on-chain position renews.
      x-binance-source: sdk
      x-binance-security: USER_DATA
      x-binance-repeat: never
      x-binance-cost:
        ip: 50
      x-binance-success:
        is:
          success:
          - true
        certain: true
      security:
      - apiKey: []
      parameters:
      - name: positionId
        in: query
        required: true
        description: The position.
        schema:
          type: string
        example: '5100042'
      - name: autoSubscribe
        in: query
        required: true
        description: Whether to subscribe again by itself.
        schema:
          type: boolean
        example: true
      - name: recvWindow
        in: query
        description: For how many milliseconds after its timestamp the request stays valid.
        schema:
          type: integer
          format: int64
          maximum: 60000
          default: 5000
      - name: timestamp
        in: query
        required: true
        description: When the request was made, in milliseconds since the Unix epoch.
        schema:
          type: integer
          format: int64
        example: 1766000000000
      - name: signature
        in: query
        required: true
        description: 'Signs the other parameters: hex for HMAC, base64 for RSA and Ed25519.'
        schema:
          type: string
        example: '0000000000000000000000000000000000000000000000000000000000000000'
      responses:
        '200':
          description: The exchange has taken the request.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Accepted'
              example:
                success: true
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/onchain-yields/locked/setRedeemOption:
    post:
      operationId: setOnchainRedeemOption
      tags:
      - Onchain
      summary: Choose where an on-chain position's funds go at the end of its term.
      x-binance-source: sdk
      x-binance-security: USER_DATA
      x-binance-repeat: never
      x-binance-cost:
        ip: 50
      x-binance-success:
        is:
          success:
          - true
        certain: true
      security:
      - apiKey: []
      parameters:
      - name: positionId
        in: query
        required: true
        description: The position.
        schema:
          type: string
        example: '5100042'
      - name: redeemTo
        in: query
        description: Where the funds go at the end of the term.
        schema:
          $ref: '#/components/schemas/RedeemTargetInput'
        required: true
        example: SPOT
      - name: recvWindow
        in: query
        description: For how many milliseconds after its timestamp the request stays valid.
        schema:
          type: integer
          format: int64
          maximum: 60000
          default: 5000
      - name: timestamp
        in: query
        required: true
        description: When the request was made, in milliseconds since the Unix epoch.
        schema:
          type: integer
          format: int64
        example: 1766000000000
      - name: signature
        in: query
        required: true
        description: 'Signs the other parameters: hex for HMAC, base64 for RSA and Ed25519.'
        schema:
          type: string
        example: '0000000000000000000000000000000000000000000000000000000000000000'
      responses:
        '200':
          description: The exchange has taken the request.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Accepted'
              example:
                success: true
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/onchain-yields/locked/history/subscriptionRecord:
    get:
      operationId: onchainSubscriptions
      tags:
      - Onchain
      summary: Subscriptions to on-chain products.
      description: The window is at most 3 months, and by default the last 30 days.
      x-binance-source: sdk
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 50
      x-binance-paging:
        time: time
        key:
        - purchaseId
        windowMs: 7689600000
        maxRows: 100
        page: current
        size: size
        rows: rows
        total: total
      security:
      - apiKey: []
      parameters:
      - name: purchaseId
        in: query
        description: Only the subscription with this id.
        schema:
          type: string
      - name: clientId
        in: query
        description: Only the subscription that was given this id.
        schema:
          type: string
      - name: asset
        in: query
        description: The asset's name, in upper case. Leave it out for every asset.
        schema:
          type: string
      - name: startTime
        in: query
        description: The earliest time to include.
        schema:
          $ref: '#/components/schemas/Timestamp'
      - name: endTime
        in: query
        description: The latest time to include.
        schema:
          $ref: '#/components/schemas/Timestamp'
      - name: current
        in: query
        description: Which page to return, counted from 1.
        schema:
          type: integer
          default: 1
          minimum: 1
      - name: size
        in: query
        description: Rows on a page.
        schema:
          type: integer
          default: 10
          minimum: 1
          maximum: 100
      - name: recvWindow
        in: query
        description: For how many milliseconds after its timestamp the request stays valid.
        schema:
          type: integer
          format: int64
          maximum: 60000
          default: 5000
      - name: timestamp
        in: query
        required: true
        description: When the request was made, in milliseconds since the Unix epoch.
        schema:
          type: integer
          format: int64
        example: 1766000000000
      - name: signature
        in: query
        required: true
        description: 'Signs the other parameters: hex for HMAC, base64 for RSA and Ed25519.'
        schema:
          type: string
        example: '0000000000000000000000000000000000000000000000000000000000000000'
      responses:
        '200':
          description: One page of subscriptions.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/LockedSubscriptionPage'
              example:
                total: 1
                rows:
                - purchaseId: 8200017
                  positionId: 5100042
                  projectId: Eth*30
                  time: 1766000000000
                  asset: ETH
                  amount: '2.5'
                  lockPeriod: 30
                  type: NORMAL
                  sourceAccount: SPOT
                  status: SUCCESS
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/onchain-yields/locked/history/redemptionRecord:
    get:
      operationId: onchainRedemptions
      tags:
      - Onchain
      summary: Redemptions from on-chain products.
      description: The window is at most 3 months, and by default the last 30 days.
      x-binance-source: sdk
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 50
      x-binance-paging:
        time: time
        key:
        - redeemId
        windowMs: 7689600000
        maxRows: 100
        page: current
        size: size
        rows: rows
        total: total
      security:
      - apiKey: []
      parameters:
      - name: positionId
        in: query
        description: Only this position.
        schema:
          type: string
      - name: redeemId
        in: query
        description: Only the redemption with this id.
        schema:
          type: string
      - name: asset
        in: query
        description: The asset's name, in upper case. Leave it out for every asset.
        schema:
          type: string
      - name: startTime
        in: query
        description: The earliest time to include.
        schema:
          $ref: '#/components/schemas/Timestamp'
      - name: endTime
        in: query
        description: The latest time to include.
        schema:
          $ref: '#/components/schemas/Timestamp'
      - name: current
        in: query
        description: Which page to return, counted from 1.
        schema:
          type: integer
          default: 1
          minimum: 1
      - name: size
        in: query
        description: Rows on a page.
        schema:
          type: integer
          default: 10
          minimum: 1
          maximum: 100
      - name: recvWindow
        in: query
        description: For how many milliseconds after its timestamp the request stays valid.
        schema:
          type: integer
          format: int64
          maximum: 60000
          default: 5000
      - name: timestamp
        in: query
        required: true
        description: When the request was made, in milliseconds since the Unix epoch.
        schema:
          type: integer
          format: int64
        example: 1766000000000
      - name: signature
        in: query
        required: true
        description: 'Signs the other parameters: hex for HMAC, base64 for RSA and Ed25519.'
        schema:
          type: string
        example: '0000000000000000000000000000000000000000000000000000000000000000'
      responses:
        '200':
          description: One page of redemptions.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/LockedRedemptionPage'
              example:
                total: 1
                rows:
                - redeemId: 8300009
                  positionId: 5100042
                  time: 1766000000000
                  asset: ETH
                  amount: '2.5'
                  lockPeriod: 30
                  type: MATURE
                  deliverDate: 1766100000000
                  status: PAID
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/onchain-yields/locked/history/rewardsRecord:
    get:
      operationId: onchainRewards
      tags:
      - Onchain
      summary: Rewards paid on on-chain positions.
      description: The window is at most 3 months, and by default the last 30 days.
      x-binance-source: sdk
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 50
      x-binance-paging:
        time: time
        key:
        - time
        - positionId
        - asset
        windowMs: 7689600000
        maxRows: 100
        page: current
        size: size
        rows: rows
        total: total
      security:
      - apiKey: []
      parameters:
      - name: positionId
        in: query
        description: Only this position.
        schema:
          type: string
      - name: asset
        in: query
        description: The asset's name, in upper case. Leave it out for every asset.
        schema:
          type: string
      - name: startTime
        in: query
        description: The earliest time to include.
        schema:
          $ref: '#/components/schemas/Timestamp'
      - name: endTime
        in: query
        description: The latest time to include.
        schema:
          $ref: '#/components/schemas/Timestamp'
      - name: current
        in: query
        description: Which page to return, counted from 1.
        schema:
          type: integer
          default: 1
          minimum: 1
      - name: size
        in: query
        description: Rows on a page.
        schema:
          type: integer
          default: 10
          minimum: 1
          maximum: 100
      - name: recvWindow
        in: query
        description: For how many milliseconds after its timestamp the request stays valid.
        schema:
          type: integer
          format: int64
          maximum: 60000
          default: 5000
      - name: timestamp
        in: query
        required: true
        description: When the request was made, in milliseconds since the Unix epoch.
        schema:
          type: integer
          format: int64
        example: 1766000000000
      - name: signature
        in: query
        required: true
        description: 'Signs the other parameters: hex for HMAC, base64 for RSA and Ed25519.'
        schema:
          type: string
        example: '0000000000000000000000000000000000000000000000000000000000000000'
      responses:
        '200':
          description: One page of rewards.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/LockedRewardPage'
              example:
                total: 1
                rows:
                - positionId: 5100042
                  time: 1766000000000
                  asset: ETH
                  amount: '0.00021'
                  lockPeriod: 30
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/soft-staking/list:
    get:
      operationId: softProducts
      tags:
      - Soft
      summary: The assets that earn while they stay in the spot wallet.
      x-binance-source: sdk
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 50
      security:
      - apiKey: []
      parameters:
      - name: asset
        in: query
        description: The asset's name, in upper case. Leave it out for every asset.
        schema:
          type: string
      - name: current
        in: query
        description: Which page to return, counted from 1.
        schema:
          type: integer
          default: 1
          minimum: 1
      - name: size
        in: query
        description: Rows on a page.
        schema:
          type: integer
          default: 10
          minimum: 1
          maximum: 100
      - name: recvWindow
        in: query
        description: For how many milliseconds after its timestamp the request stays valid.
        schema:
          type: integer
          format: int64
          maximum: 60000
          default: 5000
      - name: timestamp
        in: query
        required: true
        description: When the request was made, in milliseconds since the Unix epoch.
        schema:
          type: integer
          format: int64
        example: 1766000000000
      - name: signature
        in: query
        required: true
        description: 'Signs the other parameters: hex for HMAC, base64 for RSA and Ed25519.'
        schema:
          type: string
        example: '0000000000000000000000000000000000000000000000000000000000000000'
      responses:
        '200':
          description: One page of assets.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SoftProductPage'
              example:
                total: 1
                status: true
                totalRewardsUsdt: '1.9'
                rows:
                - asset: ADA
                  minAmount: '10'
                  maxCap: '50000'
                  apr: '0.012'
                  stakedAmount: '1500'
                  totalProfit: '3.1'
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/soft-staking/set:
    get:
      operationId: setSoftStaking
      tags:
      - Soft
      summary: Turn soft staking on or off.
      x-binance-source: sdk
      x-binance-security: USER_DATA
      x-binance-repeat: never
      x-binance-cost:
        ip: 50
      x-binance-success:
        is:
          success:
          - true
        certain: true
      security:
      - apiKey: []
      parameters:
      - name: softStaking
        in: query
        required: true
        description: Whether it is on.
        schema:
          type: boolean
        example: true
      - name: recvWindow
        in: query
        description: For how many milliseconds after its timestamp the request stays valid.
        schema:
          type: integer
          format: int64
          maximum: 60000
          default: 5000
      - name: timestamp
        in: query
        required: true
        description: When the request was made, in milliseconds since the Unix epoch.
        schema:
          type: integer
          format: int64
        example: 1766000000000
      - name: signature
        in: query
        required: true
        description: 'Signs the other parameters: hex for HMAC, base64 for RSA and Ed25519.'
        schema:
          type: string
        example: '0000000000000000000000000000000000000000000000000000000000000000'
      responses:
        '200':
          description: The exchange has taken the request.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Accepted'
              example:
                success: true
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/soft-staking/history/rewardsRecord:
    get:
      operationId: softRewards
      tags:
      - Soft
      summary: Rewards from soft staking.
      description: The window is at most 3 months, and by default the last 30 days.
      x-binance-source: sdk
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 50
      x-binance-paging:
        time: time
        key:
        - time
        - asset
        windowMs: 7689600000
        maxRows: 100
        page: current
        size: size
        rows: rows
        total: total
      security:
      - apiKey: []
      parameters:
      - name: asset
        in: query
        description: The asset's name, in upper case. Leave it out for every asset.
        schema:
          type: string
      - name: startTime
        in: query
        description: The earliest time to include.
        schema:
          $ref: '#/components/schemas/Timestamp'
      - name: endTime
        in: query
        description: The latest time to include.
        schema:
          $ref: '#/components/schemas/Timestamp'
      - name: current
        in: query
        description: Which page to return, counted from 1.
        schema:
          type: integer
          default: 1
          minimum: 1
      - name: size
        in: query
        description: Rows on a page.
        schema:
          type: integer
          default: 10
          minimum: 1
          maximum: 100
      - name: recvWindow
        in: query
        description: For how many milliseconds after its timestamp the request stays valid.
        schema:
          type: integer
          format: int64
          maximum: 60000
          default: 5000
      - name: timestamp
        in: query
        required: true
        description: When the request was made, in milliseconds since the Unix epoch.
        schema:
          type: integer
          format: int64
        example: 1766000000000
      - name: signature
        in: query
        required: true
        description: 'Signs the other parameters: hex for HMAC, base64 for RSA and Ed25519.'
        schema:
          type: string
        example: '0000000000000000000000000000000000000000000000000000000000000000'
      responses:
        '200':
          description: One page of rewards.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SoftRewardPage'
              example:
                total: 1
                rows:
                - time: 1766000000000
                  asset: ADA
                  rewards: '0.049'
                  rewardAsset: ADA
                  avgAmount: '1500'
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/sol-staking/account:
    get:
      operationId: solAccount
      tags:
      - Sol
      summary: The account's staked SOL, and its last 30 days' profit.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 150
      security:
      - apiKey: []
      parameters:
      - name: recvWindow
        in: query
        description: For how many milliseconds after its timestamp the request stays valid.
        schema:
          type: integer
          format: int64
          maximum: 60000
          default: 5000
      - name: timestamp
        in: query
        required: true
        description: When the request was made, in milliseconds since the Unix epoch.
        schema:
          type: integer
          format: int64
        example: 1766000000000
      - name: signature
        in: query
        required: true
        description: 'Signs the other parameters: hex for HMAC, base64 for RSA and Ed25519.'
        schema:
          type: string
        example: '0000000000000000000000000000000000000000000000000000000000000000'
      responses:
        '200':
          description: Staked SOL, and its last 30 days' profit.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SolAccount'
              example:
                bnsolAmount: '20'
                holdingInSOL: '22'
                thirtyDaysProfitInSOL: '0.11'
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/sol-staking/sol/quota:
    get:
      operationId: solQuota
      tags:
      - Sol
      summary: How much SOL the account may stake and redeem.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 150
      security:
      - apiKey: []
      parameters:
      - name: recvWindow
        in: query
        description: For how many milliseconds after its timestamp the request stays valid.
        schema:
          type: integer
          format: int64
          maximum: 60000
          default: 5000
      - name: timestamp
        in: query
        required: true
        description: When the request was made, in milliseconds since the Unix epoch.
        schema:
          type: integer
          format: int64
        example: 1766000000000
      - name: signature
        in: query
        required: true
        description: 'Signs the other parameters: hex for HMAC, base64 for RSA and Ed25519.'
        schema:
          type: string
        example: '0000000000000000000000000000000000000000000000000000000000000000'
      responses:
        '200':
          description: How much the account may stake and redeem, and on what terms.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StakingQuota'
              example:
                leftStakingPersonalQuota: '900'
                leftRedemptionPersonalQuota: '700'
                minStakeAmount: '0.001'
                redeemPeriod: 6
                stakeable: true
                redeemable: true
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/sol-staking/sol/stake:
    post:
      operationId: stakeSol
      tags:
      - Sol
      summary: Stake SOL, and receive BNSOL.
      x-binance-security: TRADE
      x-binance-repeat: never
      x-binance-cost:
        ip: 150
      x-binance-success:
        is:
          success:
          - true
      security:
      - apiKey: []
      parameters:
      - name: amount
        in: query
        required: true
        description: The SOL to stake.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
        example: '22'
      - name: recvWindow
        in: query
        description: For how many milliseconds after its timestamp the request stays valid.
        schema:
          type: integer
          format: int64
          maximum: 60000
          default: 5000
      - name: timestamp
        in: query
        required: true
        description: When the request was made, in milliseconds since the Unix epoch.
        schema:
          type: integer
          format: int64
        example: 1766000000000
      - name: signature
        in: query
        required: true
        description: 'Signs the other parameters: hex for HMAC, base64 for RSA and Ed25519.'
        schema:
          type: string
        example: '0000000000000000000000000000000000000000000000000000000000000000'
      responses:
        '200':
          description: The BNSOL that a stake bought.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SolStakeReceipt'
              example:
                success: true
                purchaseId: 8200033
                bnsolAmount: '20'
                exchangeRate: '1.1'
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/sol-staking/sol/redeem:
    post:
      operationId: redeemSol
      tags:
      - Sol
      summary: Redeem BNSOL for SOL.
      x-binance-security: TRADE
      x-binance-repeat: never
      x-binance-cost:
        ip: 150
      x-binance-success:
        is:
          success:
          - true
      security:
      - apiKey: []
      parameters:
      - name: amount
        in: query
        required: true
        description: The BNSOL to redeem, with at most 8 decimals.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
        example: '20'
      - name: recvWindow
        in: query
        description: For how many milliseconds after its timestamp the request stays valid.
        schema:
          type: integer
          format: int64
          maximum: 60000
          default: 5000
      - name: timestamp
        in: query
        required: true
        description: When the request was made, in milliseconds since the Unix epoch.
        schema:
          type: integer
          format: int64
        example: 1766000000000
      - name: signature
        in: query
        required: true
        description: 'Signs the other parameters: hex for HMAC, base64 for RSA and Ed25519.'
        schema:
          type: string
        example: '0000000000000000000000000000000000000000000000000000000000000000'
      responses:
        '200':
          description: The SOL that a redemption will pay, and when.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SolRedemptionReceipt'
              example:
                success: true
                redeemId: 8300034
                solAmount: '22'
                exchangeRate: '1.1'
                arrivalTime: 1766350000000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/sol-staking/sol/claim:
    post:
      operationId: claimBoostRewards
      tags:
      - Sol
      summary: Claim the boost rewards that are waiting.
      x-binance-security: TRADE
      x-binance-repeat: never
      x-binance-cost:
        ip: 150
      x-binance-success:
        is:
          success:
          - true
      security:
      - apiKey: []
      parameters:
      - name: recvWindow
        in: query
        description: For how many milliseconds after its timestamp the request stays valid.
        schema:
          type: integer
          format: int64
          maximum: 60000
          default: 5000
      - name: timestamp
        in: query
        required: true
        description: When the request was made, in milliseconds since the Unix epoch.
        schema:
          type: integer
          format: int64
        example: 1766000000000
      - name: signature
        in: query
        required: true
        description: 'Signs the other parameters: hex for HMAC, base64 for RSA and Ed25519.'
        schema:
          type: string
        example: '0000000000000000000000000000000000000000000000000000000000000000'
      responses:
        '200':
          description: The exchange has taken the request.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Accepted'
              example:
                success: true
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/sol-staking/sol/history/unclaimedRewards:
    get:
      operationId: unclaimedBoostRewards
      tags:
      - Sol
      summary: The boost rewards that are waiting to be claimed.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 150
      security:
      - apiKey: []
      parameters:
      - name: recvWindow
        in: query
        description: For how many milliseconds after its timestamp the request stays valid.
        schema:
          type: integer
          format: int64
          maximum: 60000
          default: 5000
      - name: timestamp
        in: query
        required: true
        description: When the request was made, in milliseconds since the Unix epoch.
        schema:
          type: integer
          format: int64
        example: 1766000000000
      - name: signature
        in: query
        required: true
        description: 'Signs the other parameters: hex for HMAC, base64 for RSA and Ed25519.'
        schema:
          type: string
        example: '0000000000000000000000000000000000000000000000000000000000000000'
      responses:
        '200':
          description: A list.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/UnclaimedReward'
              example:
              - amount: '0.004'
                rewardsAsset: BNB
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/sol-staking/sol/history/stakingHistory:
    get:
      operationId: solStakes
      tags:
      - Sol
      summary: Past stakes of SOL.
      description: The window is at most 3 months, and by default the last 30 days.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 150
      x-binance-paging:
        time: time
        key:
        - time
        - amount
        windowMs: 7689600000
        maxRows: 100
        page: current
        size: size
        rows: rows
        total: total
      security:
      - apiKey: []
      parameters:
      - name: purchaseId
        in: query
        description: Only the stake with this id.
        schema:
          type: integer
          format: int64
      - name: startTime
        in: query
        description: The earliest time to include.
        schema:
          $ref: '#/components/schemas/Timestamp'
      - name: endTime
        in: query
        description: The latest time to include.
        schema:
          $ref: '#/components/schemas/Timestamp'
      - name: current
        in: query
        description: Which page to return, counted from 1.
        schema:
          type: integer
          default: 1
          minimum: 1
      - name: size
        in: query
        description: Rows on a page.
        schema:
          type: integer
          default: 10
          minimum: 1
          maximum: 100
      - name: recvWindow
        in: query
        description: For how many milliseconds after its timestamp the request stays valid.
        schema:
          type: integer
          format: int64
          maximum: 60000
          default: 5000
      - name: timestamp
        in: query
        required: true
        description: When the request was made, in milliseconds since the Unix epoch.
        schema:
          type: integer
          format: int64
        example: 1766000000000
      - name: signature
        in: query
        required: true
        description: 'Signs the other parameters: hex for HMAC, base64 for RSA and Ed25519.'
        schema:
          type: string
        example: '0000000000000000000000000000000000000000000000000000000000000000'
      responses:
        '200':
          description: One page of stakes or redemptions.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StakingConversionPage'
              example:
                total: 1
                rows:
                - time: 1766000000000
                  asset: ETH
                  amount: '2.16'
                  distributeAsset: WBETH
                  distributeAmount: '2'
                  conversionRatio: '1.08'
                  status: SUCCESS
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/sol-staking/sol/history/redemptionHistory:
    get:
      operationId: solRedemptions
      tags:
      - Sol
      summary: Past redemptions for SOL.
      description: The window is at most 3 months, and by default the last 30 days.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 150
      x-binance-paging:
        time: time
        key:
        - time
        - amount
        windowMs: 7689600000
        maxRows: 100
        page: current
        size: size
        rows: rows
        total: total
      security:
      - apiKey: []
      parameters:
      - name: redeemId
        in: query
        description: Only the redemption with this id.
        schema:
          type: integer
          format: int64
      - name: startTime
        in: query
        description: The earliest time to include.
        schema:
          $ref: '#/components/schemas/Timestamp'
      - name: endTime
        in: query
        description: The latest time to include.
        schema:
          $ref: '#/components/schemas/Timestamp'
      - name: current
        in: query
        description: Which page to return, counted from 1.
        schema:
          type: integer
          default: 1
          minimum: 1
      - name: size
        in: query
        description: Rows on a page.
        schema:
          type: integer
          default: 10
          minimum: 1
          maximum: 100
      - name: recvWindow
        in: query
        description: For how many milliseconds after its timestamp the request stays valid.
        schema:
          type: integer
          format: int64
          maximum: 60000
          default: 5000
      - name: timestamp
        in: query
        required: true
        description: When the request was made, in milliseconds since the Unix epoch.
        schema:
          type: integer
          format: int64
        example: 1766000000000
      - name: signature
        in: query
        required: true
        description: 'Signs the other parameters: hex for HMAC, base64 for RSA and Ed25519.'
        schema:
          type: string
        example: '0000000000000000000000000000000000000000000000000000000000000000'
      responses:
        '200':
          description: One page of stakes or redemptions.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StakingConversionPage'
              example:
                total: 1
                rows:
                - time: 1766000000000
                  asset: ETH
                  amount: '2.16'
                  distributeAsset: WBETH
                  distributeAmount: '2'
                  conversionRatio: '1.08'
                  status: SUCCESS
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/sol-staking/sol/history/bnsolRewardsHistory:
    get:
      operationId: bnsolRewards
      tags:
      - Sol
      summary: What the account's BNSOL has earned.
      description: The window is at most 3 months, and by default the last 30 days.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 150
      x-binance-paging:
        time: time
        key:
        - time
        windowMs: 7689600000
        maxRows: 100
        page: current
        size: size
        rows: rows
        total: total
      security:
      - apiKey: []
      parameters:
      - name: startTime
        in: query
        description: The earliest time to include.
        schema:
          $ref: '#/components/schemas/Timestamp'
      - name: endTime
        in: query
        description: The latest time to include.
        schema:
          $ref: '#/components/schemas/Timestamp'
      - name: current
        in: query
        description: Which page to return, counted from 1.
        schema:
          type: integer
          default: 1
          minimum: 1
      - name: size
        in: query
        description: Rows on a page.
        schema:
          type: integer
          default: 10
          minimum: 1
          maximum: 100
      - name: recvWindow
        in: query
        description: For how many milliseconds after its timestamp the request stays valid.
        schema:
          type: integer
          format: int64
          maximum: 60000
          default: 5000
      - name: timestamp
        in: query
        required: true
        description: When the request was made, in milliseconds since the Unix epoch.
        schema:
          type: integer
          format: int64
        example: 1766000000000
      - name: signature
        in: query
        required: true
        description: 'Signs the other parameters: hex for HMAC, base64 for RSA and Ed25519.'
        schema:
          type: string
        example: '0000000000000000000000000000000000000000000000000000000000000000'
      responses:
        '200':
          description: One page of rewards.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/BnsolRewardPage'
              example:
                total: 1
                estRewardsInSOL: '0.007'
                rows:
                - time: 1766000000000
                  amountInSOL: '0.007'
                  holding: '20'
                  holdingInSOL: '22'
                  annualPercentageRate: '0.06'
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/sol-staking/sol/history/rateHistory:
    get:
      operationId: bnsolRates
      tags:
      - Sol
      summary: BNSOL's past rates.
      description: The window is at most 3 months, and by default the last 30 days.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 150
      x-binance-paging:
        time: time
        key:
        - time
        windowMs: 7689600000
        maxRows: 100
        page: current
        size: size
        rows: rows
        total: total
      security:
      - apiKey: []
      parameters:
      - name: startTime
        in: query
        description: The earliest time to include.
        schema:
          $ref: '#/components/schemas/Timestamp'
      - name: endTime
        in: query
        description: The latest time to include.
        schema:
          $ref: '#/components/schemas/Timestamp'
      - name: current
        in: query
        description: Which page to return, counted from 1.
        schema:
          type: integer
          default: 1
          minimum: 1
      - name: size
        in: query
        description: Rows on a page.
        schema:
          type: integer
          default: 10
          minimum: 1
          maximum: 100
      - name: recvWindow
        in: query
        description: For how many milliseconds after its timestamp the request stays valid.
        schema:
          type: integer
          format: int64
          maximum: 60000
          default: 5000
      - name: timestamp
        in: query
        required: true
        description: When the request was made, in milliseconds since the Unix epoch.
        schema:
          type: integer
          format: int64
        example: 1766000000000
      - name: signature
        in: query
        required: true
        description: 'Signs the other parameters: hex for HMAC, base64 for RSA and Ed25519.'
        schema:
          type: string
        example: '0000000000000000000000000000000000000000000000000000000000000000'
      responses:
        '200':
          description: One page of rates.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StakingRatePage'
              example:
                total: 1
                rows:
                - time: 1766000000000
                  annualPercentageRate: '0.029'
                  exchangeRate: '1.08'
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/sol-staking/sol/history/boostRewardsHistory:
    get:
      operationId: boostRewards
      tags:
      - Sol
      summary: Boost rewards given out, or claimed.
      description: The window is at most 3 months, and by default the last 30 days.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 150
      x-binance-paging:
        time: time
        key:
        - time
        - token
        windowMs: 7689600000
        maxRows: 100
        page: current
        size: size
        rows: rows
        total: total
      security:
      - apiKey: []
      parameters:
      - name: type
        in: query
        required: true
        description: Which of the two to list.
        schema:
          $ref: '#/components/schemas/BoostRewardTypeInput'
        example: CLAIM
      - name: startTime
        in: query
        description: The earliest time to include.
        schema:
          $ref: '#/components/schemas/Timestamp'
      - name: endTime
        in: query
        description: The latest time to include.
        schema:
          $ref: '#/components/schemas/Timestamp'
      - name: current
        in: query
        description: Which page to return, counted from 1.
        schema:
          type: integer
          default: 1
          minimum: 1
      - name: size
        in: query
        description: Rows on a page.
        schema:
          type: integer
          default: 10
          minimum: 1
          maximum: 100
      - name: recvWindow
        in: query
        description: For how many milliseconds after its timestamp the request stays valid.
        schema:
          type: integer
          format: int64
          maximum: 60000
          default: 5000
      - name: timestamp
        in: query
        required: true
        description: When the request was made, in milliseconds since the Unix epoch.
        schema:
          type: integer
          format: int64
        example: 1766000000000
      - name: signature
        in: query
        required: true
        description: 'Signs the other parameters: hex for HMAC, base64 for RSA and Ed25519.'
        schema:
          type: string
        example: '0000000000000000000000000000000000000000000000000000000000000000'
      responses:
        '200':
          description: One page of rewards.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/BoostRewardPage'
              example:
                total: 1
                rows:
                - time: 1766000000000
                  token: BNB
                  amount: '0.004'
                  status: SUCCESS
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
components:
  securitySchemes:
    apiKey:
      type: apiKey
      in: header
      name: X-MBX-APIKEY
      description: The API key. Signed operations also take `timestamp` and `signature`.
  responses:
    Refused:
      description: The request was refused. 429 and 418 mean that a rate limit was broken.
      content:
        application/json:
          schema:
            $ref: '#/components/schemas/Error'
    Failed:
      description: The exchange failed. A call that changes something may still have run.
      content:
        application/json:
          schema:
            $ref: '#/components/schemas/Error'
  schemas:
    Accepted:
      description: The exchange has taken the request.
      type: object
      required:
      - success
      properties:
        success:
          type: boolean
    BnsolReward:
      description: An estimated reward on BNSOL.
      x-binance-essential:
      - time
      - amountInSOL
      type: object
      required:
      - time
      - amountInSOL
      - holding
      - holdingInSOL
      - annualPercentageRate
      properties:
        time:
          $ref: '#/components/schemas/Timestamp'
          description: When it happened.
        amountInSOL:
          type: string
          format: decimal
        holding:
          type: string
          format: decimal
        holdingInSOL:
          type: string
          format: decimal
        annualPercentageRate:
          type: string
          format: decimal
    BnsolRewardPage:
      description: One page of rewards, and how many there are in all.
      x-binance-essential:
      - total
      type: object
      required:
      - total
      properties:
        total:
          type:
          - integer
          - string
          format: int64
        estRewardsInSOL:
          type: string
          format: decimal
        rows:
          type: array
          items:
            $ref: '#/components/schemas/BnsolReward'
          description: The rows of this page.
    BoostRate:
      description: A further yearly rate, paid in another asset.
      type: object
      required:
      - boostAPR
      - rewardsAsset
      properties:
        boostAPR:
          type: string
          format: decimal
        rewardsAsset:
          type: string
    BoostReward:
      description: A boost reward.
      x-binance-essential:
      - time
      - amount
      type: object
      required:
      - time
      - token
      - amount
      properties:
        time:
          $ref: '#/components/schemas/Timestamp'
          description: When it happened.
        token:
          type: string
        amount:
          type: string
          format: decimal
          description: The amount of the asset.
        bnsolHolding:
          type: string
          format: decimal
          description: On one given out.
        status:
          $ref: '#/components/schemas/ConversionStatus'
          description: On one claimed.
    BoostRewardPage:
      description: One page of rewards, and how many there are in all.
      x-binance-essential:
      - total
      type: object
      required:
      - total
      properties:
        total:
          type:
          - integer
          - string
          format: int64
        rows:
          type: array
          items:
            $ref: '#/components/schemas/BoostReward'
          description: The rows of this page.
    BoostRewardTypeInput:
      description: Whether a boost reward was claimed or given out.
      type: string
      enum:
      - CLAIM
      - DISTRIBUTE
    ConversionStatus:
      description: Where an exchange of one asset for another stands.
      type: string
      x-extensible-enum:
      - SUCCESS
      - PENDING
      - FAILED
    EarnAccount:
      description: The value of all positions, and of the flexible and the locked ones.
      type: object
      required:
      - totalAmountInBTC
      - totalAmountInUSDT
      - totalFlexibleAmountInBTC
      - totalFlexibleAmountInUSDT
      - totalLockedInBTC
      - totalLockedInUSDT
      properties:
        totalAmountInBTC:
          type: string
          format: decimal
        totalAmountInUSDT:
          type: string
          format: decimal
        totalFlexibleAmountInBTC:
          type: string
          format: decimal
        totalFlexibleAmountInUSDT:
          type: string
          format: decimal
        totalLockedInBTC:
          type: string
          format: decimal
        totalLockedInUSDT:
          type: string
          format: decimal
    Error:
      description: Why the exchange refused a request, or one item of a batch.
      x-binance-essential:
      - code
      type: object
      required:
      - code
      - msg
      properties:
        code:
          type: integer
          format: int64
        msg:
          type: string
          description: The exchange's message.
    EthAccount:
      description: Staked ETH, and its last 30 days' profit.
      x-binance-essential:
      - holdingInETH
      type: object
      required:
      - holdingInETH
      - holdings
      - thirtyDaysProfitInETH
      - profit
      properties:
        holdingInETH:
          type: string
          format: decimal
        holdings:
          $ref: '#/components/schemas/EthHoldings'
        thirtyDaysProfitInETH:
          type: string
          format: decimal
        profit:
          $ref: '#/components/schemas/EthProfit'
    EthHoldings:
      description: The staked tokens held.
      type: object
      required:
      - wbethAmount
      - bethAmount
      properties:
        wbethAmount:
          type: string
          format: decimal
        bethAmount:
          type: string
          format: decimal
    EthProfit:
      description: The profit in ETH from each token.
      type: object
      required:
      - amountFromWBETH
      - amountFromBETH
      properties:
        amountFromWBETH:
          type: string
          format: decimal
        amountFromBETH:
          type: string
          format: decimal
    EthRedemptionReceipt:
      description: The ETH that a redemption will pay, and when.
      type: object
      required:
      - success
      - ethAmount
      - conversionRatio
      - arrivalTime
      properties:
        success:
          type: boolean
        redeemId:
          type:
          - integer
          - string
          format: int64
        ethAmount:
          type: string
          format: decimal
        conversionRatio:
          type: string
          format: decimal
        arrivalTime:
          $ref: '#/components/schemas/Timestamp'
    EthStakeReceipt:
      description: The WBETH that a stake bought.
      type: object
      required:
      - success
      - wbethAmount
      - conversionRatio
      properties:
        success:
          type: boolean
        purchaseId:
          type:
          - integer
          - string
          format: int64
        wbethAmount:
          type: string
          format: decimal
        conversionRatio:
          type: string
          format: decimal
          description: ETH for one WBETH.
    LockedPosition:
      description: Funds in a product with a fixed term.
      x-binance-essential:
      - positionId
      - asset
      - amount
      type: object
      required:
      - positionId
      - projectId
      - asset
      - amount
      - purchaseTime
      - duration
      - accrualDays
      - rewardAsset
      - APY
      properties:
        positionId:
          type:
          - integer
          - string
          format: int64
        parentPositionId:
          type:
          - integer
          - string
          format: int64
        projectId:
          type: string
        asset:
          type: string
          description: The asset's ticker.
        amount:
          type: string
          format: decimal
          description: The amount of the asset.
        purchaseTime:
          type:
          - integer
          - string
          format: int64
          description: Epoch milliseconds.
        duration:
          type:
          - integer
          - string
          format: int64
          description: In days.
        accrualDays:
          type:
          - integer
          - string
          format: int64
        rewardAsset:
          type: string
        APY:
          type: string
          format: decimal
        rewardAmt:
          type: string
          format: decimal
        extraRewardAsset:
          type: string
        extraRewardAPR:
          type: string
          format: decimal
        estExtraRewardAmt:
          type: string
          format: decimal
        boostRewardAsset:
          type: string
        boostApr:
          type: string
          format: decimal
        totalBoostRewardAmt:
          type: string
          format: decimal
        nextPay:
          type: string
          format: decimal
        nextPayDate:
          type:
          - integer
          - string
          format: int64
          description: Epoch milliseconds.
        payPeriod:
          type:
          - integer
          - string
          format: int64
          description: In days.
        redeemAmountEarly:
          type: string
          format: decimal
        rewardsPayDate:
          type:
          - integer
          - string
          format: int64
          description: Epoch milliseconds.
        rewardsEndDate:
          type:
          - integer
          - string
          format: int64
          description: Epoch milliseconds.
        deliverDate:
          type:
          - integer
          - string
          format: int64
          description: Epoch milliseconds.
        nextSubscriptionDate:
          type:
          - integer
          - string
          format: int64
          description: Epoch milliseconds.
        redeemPeriod:
          type:
          - integer
          - string
          format: int64
          description: In days.
        redeemingAmt:
          type: string
          format: decimal
        redeemTo:
          $ref: '#/components/schemas/RedeemTarget'
        partialAmtDeliverDate:
          type:
          - integer
          - string
          format: int64
          description: Epoch milliseconds.
        canRedeemEarly:
          type: boolean
        canFastRedemption:
          type: boolean
        canReStake:
          type: boolean
        autoSubscribe:
          type: boolean
        type:
          $ref: '#/components/schemas/SubscriptionType'
          description: The kind.
        status:
          $ref: '#/components/schemas/PositionStatus'
          description: The state that it is in.
    LockedPositionPage:
      description: One page of locked positions, and how many there are in all.
      x-binance-essential:
      - total
      type: object
      required:
      - total
      properties:
        total:
          type:
          - integer
          - string
          format: int64
        rows:
          type: array
          items:
            $ref: '#/components/schemas/LockedPosition'
          description: The rows of this page.
    LockedPreview:
      description: What a locked subscription would earn, and when.
      type: object
      required:
      - rewardAsset
      - totalRewardAmt
      - valueDate
      - rewardsEndDate
      properties:
        rewardAsset:
          type: string
        totalRewardAmt:
          type: string
          format: decimal
        extraRewardAsset:
          type: string
        estTotalExtraRewardAmt:
          type: string
          format: decimal
        boostRewardAsset:
          type: string
        estDailyRewardAmt:
          type: string
          format: decimal
        nextPay:
          type: string
          format: decimal
        nextPayDate:
          type:
          - integer
          - string
          format: int64
          description: Epoch milliseconds.
        rewardsPayDate:
          type:
          - integer
          - string
          format: int64
          description: Epoch milliseconds.
        valueDate:
          type:
          - integer
          - string
          format: int64
          description: Epoch milliseconds.
        rewardsEndDate:
          type:
          - integer
          - string
          format: int64
          description: Epoch milliseconds.
        deliverDate:
          type:
          - integer
          - string
          format: int64
          description: Epoch milliseconds.
        nextSubscriptionDate:
          type:
          - integer
          - string
          format: int64
          description: Epoch milliseconds.
    LockedProduct:
      description: A product with a fixed term.
      x-binance-essential:
      - projectId
      type: object
      required:
      - projectId
      - detail
      - quota
      properties:
        projectId:
          type: string
        detail:
          $ref: '#/components/schemas/LockedTerms'
        quota:
          $ref: '#/components/schemas/LockedQuota'
    LockedProductPage:
      description: One page of locked products, and how many there are in all.
      x-binance-essential:
      - total
      type: object
      required:
      - total
      properties:
        total:
          type:
          - integer
          - string
          format: int64
        rows:
          type: array
          items:
            $ref: '#/components/schemas/LockedProduct'
          description: The rows of this page.
    LockedQuota:
      description: The most that an account may hold of a product, and the least that it may subscribe.
      type: object
      required:
      - totalPersonalQuota
      - minimum
      properties:
        totalPersonalQuota:
          type: string
          format: decimal
        minimum:
          type: string
          format: decimal
    LockedRedemption:
      description: Funds taken out of a locked product.
      x-binance-essential:
      - redeemId
      - time
      type: object
      required:
      - redeemId
      - positionId
      - time
      - asset
      - amount
      - lockPeriod
      - type
      - deliverDate
      - status
      properties:
        redeemId:
          type:
          - integer
          - string
          format: int64
        positionId:
          type:
          - integer
          - string
          format: int64
        time:
          $ref: '#/components/schemas/Timestamp'
          description: When it happened.
        asset:
          type: string
          description: The asset's ticker.
        amount:
          type: string
          format: decimal
          description: The amount of the asset.
        originalAmount:
          type: string
          format: decimal
        lockPeriod:
          type:
          - integer
          - string
          format: int64
          description: In days.
        type:
          $ref: '#/components/schemas/LockedRedemptionType'
          description: The kind.
        deliverDate:
          type:
          - integer
          - string
          format: int64
          description: Epoch milliseconds.
        lossAmount:
          type: string
          format: decimal
          description: The rewards given up by redeeming early.
        isComplete:
          type: boolean
        rewardAsset:
          type: string
        rewardAmt:
          type: string
          format: decimal
        extraRewardAsset:
          type: string
        estExtraRewardAmt:
          type: string
          format: decimal
        status:
          $ref: '#/components/schemas/RedemptionStatus'
          description: The state that it is in.
    LockedRedemptionPage:
      description: One page of redemptions, and how many there are in all.
      x-binance-essential:
      - total
      type: object
      required:
      - total
      properties:
        total:
          type:
          - integer
          - string
          format: int64
        rows:
          type: array
          items:
            $ref: '#/components/schemas/LockedRedemption'
          description: The rows of this page.
    LockedRedemptionType:
      description: 'Why a position ended: its term ran out, it was redeemed early, or it moved to the
        flexible product.'
      type: string
      x-extensible-enum:
      - MATURE
      - NORMAL
      - AHEAD
      - EARLY
      - NEW_TRANSFERRED
      - CONVERT
    LockedReward:
      description: A reward paid on a locked position.
      x-binance-essential:
      - time
      - amount
      type: object
      required:
      - positionId
      - time
      - asset
      - amount
      properties:
        positionId:
          type:
          - integer
          - string
          format: int64
        time:
          $ref: '#/components/schemas/Timestamp'
          description: When it happened.
        asset:
          type: string
          description: The asset's ticker.
        amount:
          type: string
          format: decimal
          description: The amount of the asset.
        lockPeriod:
          type:
          - integer
          - string
          format: int64
          description: In days.
        type:
          type: string
          description: '`Locked Rewards` or `Boost Rewards`.'
    LockedRewardPage:
      description: One page of rewards, and how many there are in all.
      x-binance-essential:
      - total
      type: object
      required:
      - total
      properties:
        total:
          type:
          - integer
          - string
          format: int64
        rows:
          type: array
          items:
            $ref: '#/components/schemas/LockedReward'
          description: The rows of this page.
    LockedSubscription:
      description: A subscription to a locked product.
      x-binance-essential:
      - purchaseId
      - time
      type: object
      required:
      - purchaseId
      - positionId
      - time
      - asset
      - amount
      - lockPeriod
      - type
      - status
      properties:
        purchaseId:
          type:
          - integer
          - string
          format: int64
        positionId:
          type:
          - integer
          - string
          format: int64
        projectId:
          type: string
        clientId:
          type: string
        time:
          $ref: '#/components/schemas/Timestamp'
          description: When it happened.
        asset:
          type: string
          description: The asset's ticker.
        amount:
          type: string
          format: decimal
          description: The amount of the asset.
        lockPeriod:
          type:
          - integer
          - string
          format: int64
          description: In days.
        type:
          $ref: '#/components/schemas/SubscriptionType'
          description: The kind.
        sourceAccount:
          $ref: '#/components/schemas/PaidFrom'
        amtFromSpot:
          type: string
          format: decimal
        amtFromFunding:
          type: string
          format: decimal
        status:
          $ref: '#/components/schemas/SubscriptionStatus'
          description: The state that it is in.
    LockedSubscriptionPage:
      description: One page of subscriptions, and how many there are in all.
      x-binance-essential:
      - total
      type: object
      required:
      - total
      properties:
        total:
          type:
          - integer
          - string
          format: int64
        rows:
          type: array
          items:
            $ref: '#/components/schemas/LockedSubscription'
          description: The rows of this page.
    LockedTerms:
      description: A locked product's term and rates. A rate of 0.05 is 5% a year.
      type: object
      required:
      - asset
      - duration
      - renewable
      - isSoldOut
      - status
      - subscriptionStartTime
      properties:
        asset:
          type: string
          description: The asset's ticker.
        rewardAsset:
          type: string
        duration:
          type:
          - integer
          - string
          format: int64
          description: In days.
        renewable:
          type: boolean
        isSoldOut:
          type: boolean
        apr:
          type: string
          format: decimal
        status:
          $ref: '#/components/schemas/ProductStatus'
          description: The state that it is in.
        subscriptionStartTime:
          type:
          - integer
          - string
          format: int64
          description: Epoch milliseconds.
        extraRewardAsset:
          type: string
        extraRewardAPR:
          type: string
          format: decimal
        boostRewardAsset:
          type: string
        boostApr:
          type: string
          format: decimal
        boostEndTime:
          type:
          - integer
          - string
          format: int64
          description: Epoch milliseconds.
        canRedeemToFlex:
          type: boolean
    PaidFrom:
      description: The wallets that paid for a subscription.
      type: string
      x-extensible-enum:
      - SPOT
      - FUNDING
      - SPOTANDFUNDING
    PayingAccountInput:
      description: The wallet that pays for a subscription. FUND is funding, and ALL is both.
      type: string
      enum:
      - SPOT
      - FUND
      - ALL
    PersonalQuota:
      description: How much more the account may subscribe.
      x-binance-essential:
      - leftPersonalQuota
      type: object
      required:
      - leftPersonalQuota
      properties:
        leftPersonalQuota:
          type: string
          format: decimal
    PositionStatus:
      description: Where a locked position stands.
      type: string
      x-extensible-enum:
      - HOLDING
      - REDEEMING
      - RENEWING
      - NEW_TRANSFERRING
    ProductStatus:
      description: Whether a product takes subscriptions.
      type: string
      x-extensible-enum:
      - PURCHASING
      - CREATED
      - PREHEATING
      - END
    RedeemTarget:
      description: 'Where a locked position''s funds go: the spot wallet, or the flexible product.'
      type: string
      x-extensible-enum:
      - SPOT
      - FLEXIBLE
    RedeemTargetInput:
      description: 'Where a locked position''s funds go: the spot wallet, or the flexible product.'
      type: string
      enum:
      - SPOT
      - FLEXIBLE
    RedemptionReceipt:
      description: A redemption that the exchange has taken.
      x-binance-essential:
      - redeemId
      type: object
      required:
      - redeemId
      - success
      properties:
        redeemId:
          type:
          - integer
          - string
          format: int64
        success:
          type: boolean
    RedemptionStatus:
      description: Where a redemption stands.
      type: string
      x-extensible-enum:
      - PAID
      - CREATED
      - FAILED
    SoftProduct:
      description: An asset that earns in the spot wallet.
      x-binance-essential:
      - asset
      type: object
      required:
      - asset
      - minAmount
      - maxCap
      - apr
      - stakedAmount
      - totalProfit
      properties:
        asset:
          type: string
          description: The asset's ticker.
        minAmount:
          type: string
          format: decimal
        maxCap:
          type: string
          format: decimal
        apr:
          type: string
          format: decimal
        stakedAmount:
          type: string
          format: decimal
        totalProfit:
          type: string
          format: decimal
    SoftProductPage:
      description: One page of assets, and how many there are in all.
      x-binance-essential:
      - total
      type: object
      required:
      - total
      - status
      - totalRewardsUsdt
      properties:
        total:
          type:
          - integer
          - string
          format: int64
        status:
          type: boolean
          description: Whether soft staking is on.
        totalRewardsUsdt:
          type: string
          format: decimal
        rows:
          type: array
          items:
            $ref: '#/components/schemas/SoftProduct'
          description: The rows of this page.
    SoftReward:
      description: A day's reward from soft staking.
      x-binance-essential:
      - time
      - rewards
      type: object
      required:
      - time
      - asset
      - rewards
      - rewardAsset
      - avgAmount
      properties:
        time:
          $ref: '#/components/schemas/Timestamp'
          description: When it happened.
        asset:
          type: string
          description: The asset's ticker.
        rewards:
          type: string
          format: decimal
        rewardAsset:
          type: string
        avgAmount:
          type: string
          format: decimal
          description: The average balance that earned it.
    SoftRewardPage:
      description: One page of rewards, and how many there are in all.
      x-binance-essential:
      - total
      type: object
      required:
      - total
      properties:
        total:
          type:
          - integer
          - string
          format: int64
        rows:
          type: array
          items:
            $ref: '#/components/schemas/SoftReward'
          description: The rows of this page.
    SolAccount:
      description: Staked SOL, and its last 30 days' profit.
      x-binance-essential:
      - bnsolAmount
      type: object
      required:
      - bnsolAmount
      - holdingInSOL
      - thirtyDaysProfitInSOL
      properties:
        bnsolAmount:
          type: string
          format: decimal
        holdingInSOL:
          type: string
          format: decimal
        thirtyDaysProfitInSOL:
          type: string
          format: decimal
    SolRedemptionReceipt:
      description: The SOL that a redemption will pay, and when.
      type: object
      required:
      - success
      - solAmount
      - exchangeRate
      - arrivalTime
      properties:
        success:
          type: boolean
        redeemId:
          type:
          - integer
          - string
          format: int64
        solAmount:
          type: string
          format: decimal
        exchangeRate:
          type: string
          format: decimal
        arrivalTime:
          $ref: '#/components/schemas/Timestamp'
    SolStakeReceipt:
      description: The BNSOL that a stake bought.
      type: object
      required:
      - success
      - bnsolAmount
      - exchangeRate
      properties:
        success:
          type: boolean
        purchaseId:
          type:
          - integer
          - string
          format: int64
        bnsolAmount:
          type: string
          format: decimal
        exchangeRate:
          type: string
          format: decimal
          description: SOL for one BNSOL.
    StakedEthInput:
      description: A token that stands for staked ETH.
      type: string
      enum:
      - WBETH
      - BETH
    StakingConversion:
      description: 'A stake or a redemption: one asset given, and another received.'
      x-binance-essential:
      - time
      - amount
      type: object
      required:
      - time
      - asset
      - amount
      - distributeAsset
      - distributeAmount
      - status
      properties:
        time:
          $ref: '#/components/schemas/Timestamp'
          description: When it happened.
        asset:
          type: string
          description: The asset's ticker.
        amount:
          type: string
          format: decimal
          description: The amount of the asset.
        distributeAsset:
          type: string
        distributeAmount:
          type: string
          format: decimal
        conversionRatio:
          type: string
          format: decimal
          description: For ETH.
        exchangeRate:
          type: string
          format: decimal
          description: For SOL.
        arrivalTime:
          $ref: '#/components/schemas/Timestamp'
          description: For a redemption.
        status:
          $ref: '#/components/schemas/ConversionStatus'
          description: The state that it is in.
    StakingConversionPage:
      description: One page of stakes or redemptions, and how many there are in all.
      x-binance-essential:
      - total
      type: object
      required:
      - total
      properties:
        total:
          type:
          - integer
          - string
          format: int64
        rows:
          type: array
          items:
            $ref: '#/components/schemas/StakingConversion'
          description: The rows of this page.
    StakingQuota:
      description: How much the account may stake and redeem, and on what terms.
      type: object
      required:
      - leftStakingPersonalQuota
      - leftRedemptionPersonalQuota
      properties:
        leftStakingPersonalQuota:
          type: string
          format: decimal
        leftRedemptionPersonalQuota:
          type: string
          format: decimal
        minStakeAmount:
          type: string
          format: decimal
        minRedeemAmount:
          type: string
          format: decimal
        redeemPeriod:
          type:
          - integer
          - string
          format: int64
          description: In days.
        stakeable:
          type: boolean
        redeemable:
          type: boolean
        soldOut:
          type: boolean
        commissionFee:
          type: string
          format: decimal
        nextEpochTime:
          $ref: '#/components/schemas/Timestamp'
        calculating:
          type: boolean
    StakingRate:
      description: A staked token's yearly rate, and its worth in the asset staked.
      x-binance-essential:
      - time
      type: object
      required:
      - time
      - annualPercentageRate
      - exchangeRate
      properties:
        time:
          $ref: '#/components/schemas/Timestamp'
          description: When it happened.
        annualPercentageRate:
          type: string
          format: decimal
        exchangeRate:
          type: string
          format: decimal
        boostRewards:
          type: array
          items:
            $ref: '#/components/schemas/BoostRate'
    StakingRatePage:
      description: One page of rates, and how many there are in all.
      x-binance-essential:
      - total
      type: object
      required:
      - total
      properties:
        total:
          type:
          - integer
          - string
          format: int64
        rows:
          type: array
          items:
            $ref: '#/components/schemas/StakingRate'
          description: The rows of this page.
    SubscriptionReceipt:
      description: A subscription that the exchange has taken.
      x-binance-essential:
      - purchaseId
      type: object
      required:
      - purchaseId
      - success
      properties:
        purchaseId:
          type:
          - integer
          - string
          format: int64
        positionId:
          type:
          - integer
          - string
          format: int64
          description: On a locked product.
        amount:
          type: string
          format: decimal
          description: The amount of the asset.
        success:
          type: boolean
    SubscriptionStatus:
      description: Where a subscription stands.
      type: string
      x-extensible-enum:
      - SUCCESS
      - PURCHASING
      - FAILED
    SubscriptionType:
      description: What made a subscription. AI is Auto-Invest.
      type: string
      x-extensible-enum:
      - NORMAL
      - AUTO
      - CONVERT
      - LOAN
      - AI
      - TRANSFER
      - ACTIVITY
      - TRIAL
      - RESTAKE
    Timestamp:
      description: Milliseconds since the Unix epoch.
      type: integer
      format: int64
    UnclaimedReward:
      description: A boost reward that is waiting to be claimed.
      type: object
      required:
      - amount
      - rewardsAsset
      properties:
        amount:
          type: string
          format: decimal
          description: The amount of the asset.
        rewardsAsset:
          type: string
    WbethReward:
      description: A day's estimated reward on WBETH.
      x-binance-essential:
      - time
      - amountInETH
      type: object
      required:
      - time
      - amountInETH
      - holding
      - holdingInETH
      - annualPercentageRate
      properties:
        time:
          $ref: '#/components/schemas/Timestamp'
          description: When it happened.
        amountInETH:
          type: string
          format: decimal
        holding:
          type: string
          format: decimal
        holdingInETH:
          type: string
          format: decimal
        annualPercentageRate:
          type: string
          format: decimal
    WbethRewardPage:
      description: One page of rewards, and how many there are in all.
      x-binance-essential:
      - total
      type: object
      required:
      - total
      properties:
        total:
          type:
          - integer
          - string
          format: int64
        estRewardsInETH:
          type: string
          format: decimal
        rows:
          type: array
          items:
            $ref: '#/components/schemas/WbethReward'
          description: The rows of this page.
    Wrap:
      description: An exchange between BETH and WBETH.
      x-binance-essential:
      - time
      - fromAmount
      type: object
      required:
      - time
      - fromAsset
      - fromAmount
      - toAsset
      - toAmount
      - exchangeRate
      - status
      properties:
        time:
          $ref: '#/components/schemas/Timestamp'
          description: When it happened.
        fromAsset:
          type: string
          description: The asset that is given.
        fromAmount:
          type: string
          format: decimal
        toAsset:
          type: string
          description: The asset that is received.
        toAmount:
          type: string
          format: decimal
        exchangeRate:
          type: string
          format: decimal
        status:
          $ref: '#/components/schemas/ConversionStatus'
          description: The state that it is in.
    WrapPage:
      description: One page of exchanges, and how many there are in all.
      x-binance-essential:
      - total
      type: object
      required:
      - total
      properties:
        total:
          type:
          - integer
          - string
          format: int64
        rows:
          type: array
          items:
            $ref: '#/components/schemas/Wrap'
          description: The rows of this page.
    WrapReceipt:
      description: The WBETH that a wrap gave.
      type: object
      required:
      - success
      - wbethAmount
      - exchangeRate
      properties:
        success:
          type: boolean
        wbethAmount:
          type: string
          format: decimal
        exchangeRate:
          type: string
          format: decimal
x-binance-product:
  className: Staking
  title: staking
  summary: ETH and SOL staking, on-chain yields and soft staking.
  pool: spot
  marketData: spot
  examples:
  - eth-account
  - sol-quota
x-binance-limits:
  sapi-ip:
    charges: ip
    perEndpoint: true
    scope: ip
    seconds: 60
    limit: 12000
    header: X-SAPI-USED-IP-WEIGHT-1M
  sapi-uid:
    charges: uid
    perEndpoint: true
    scope: account
    seconds: 60
    limit: 180000
    header: X-SAPI-USED-UID-WEIGHT-1M
x-binance-errors:
- code: -1000
  name: UNKNOWN
  meaning: The server failed without saying why. The request may have run.
- code: -1001
  name: DISCONNECTED
  meaning: A link inside the exchange broke. The request may have run.
- code: -1002
  name: UNAUTHORIZED
  meaning: The caller may not do this.
- code: -1003
  name: TOO_MANY_REQUESTS
  meaning: The weight limit is spent, or the IP is banned for passing it.
- code: -1006
  name: UNEXPECTED_RESP
  meaning: The engine's answer made no sense. The request may have run.
- code: -1007
  name: TIMEOUT
  meaning: The engine did not answer in time. The request may have run.
- code: -1008
  name: SERVER_BUSY
  meaning: The server has too much to do.
- code: -1010
  name: ERROR_MSG_RECEIVED
  meaning: The engine refused. The message says why.
- code: -1013
  name: INVALID_MESSAGE
  meaning: Refused before the engine, most often by a filter.
- code: -1014
  name: UNKNOWN_ORDER_COMPOSITION
  meaning: These order parameters do not go together.
- code: -1015
  name: TOO_MANY_ORDERS
  meaning: The limit on new orders is spent.
- code: -1016
  name: SERVICE_SHUTTING_DOWN
  meaning: The service has been withdrawn.
- code: -1018
  name: PARAM_OVERFLOW
  meaning: A number is too large.
- code: -1020
  name: UNSUPPORTED_OPERATION
  meaning: The exchange does not offer this.
- code: -1021
  name: INVALID_TIMESTAMP
  meaning: The timestamp is too old or ahead of the server's clock.
- code: -1022
  name: INVALID_SIGNATURE
  meaning: The signature does not match the request.
- code: -1033
  name: COMP_ID_IN_USE
  meaning: Another FIX session of the account has this sender id.
- code: -1034
  name: TOO_MANY_CONNECTIONS
  meaning: A limit on connections or attempts is spent.
- code: -1035
  name: LOGGED_OUT
  meaning: The server is ending the FIX session.
- code: -1100
  name: ILLEGAL_CHARS
  meaning: A value does not fit its pattern.
- code: -1101
  name: TOO_MANY_PARAMETERS
  meaning: There are surplus or repeated parameters.
- code: -1102
  name: MANDATORY_PARAM_EMPTY_OR_MALFORMED
  meaning: A needed parameter is missing or unreadable.
- code: -1103
  name: UNKNOWN_PARAM
  meaning: The operation has no such parameter.
- code: -1104
  name: UNREAD_PARAMETERS
  meaning: Some parameters went unused.
- code: -1105
  name: PARAM_EMPTY
  meaning: A parameter has no value.
- code: -1106
  name: PARAM_NOT_REQUIRED
  meaning: A parameter does not apply here.
- code: -1108
  name: BAD_ASSET
  meaning: No such asset.
- code: -1111
  name: BAD_PRECISION
  meaning: A number has too many decimal places.
- code: -1112
  name: NO_DEPTH
  meaning: The book is empty.
- code: -1114
  name: TIF_NOT_REQUIRED
  meaning: This order type takes no time in force.
- code: -1115
  name: INVALID_TIF
  meaning: No such time in force.
- code: -1116
  name: INVALID_ORDER_TYPE
  meaning: No such order type.
- code: -1117
  name: INVALID_SIDE
  meaning: The side is neither BUY nor SELL.
- code: -1118
  name: EMPTY_NEW_CL_ORD_ID
  meaning: newClientOrderId is blank.
- code: -1119
  name: EMPTY_ORG_CL_ORD_ID
  meaning: origClientOrderId is blank.
- code: -1120
  name: BAD_INTERVAL
  meaning: No such kline interval.
- code: -1121
  name: BAD_SYMBOL
  meaning: No such market.
- code: -1122
  name: INVALID_SYMBOLSTATUS
  meaning: Markets cannot be selected by this status.
- code: -1125
  name: INVALID_LISTEN_KEY
  meaning: The listen key is unknown or has expired.
- code: -1127
  name: MORE_THAN_XX_HOURS
  meaning: The time range is too long.
- code: -1128
  name: OPTIONAL_PARAMS_BAD_COMBO
  meaning: These optional parameters do not go together.
- code: -1130
  name: INVALID_PARAMETER
  meaning: A value is not allowed.
- code: -1134
  name: BAD_STRATEGY_TYPE
  meaning: strategyType is under one million.
- code: -1135
  name: INVALID_JSON
  meaning: The request or a value is not JSON.
- code: -1139
  name: INVALID_TICKER_TYPE
  meaning: The ticker type is neither FULL nor MINI.
- code: -1145
  name: INVALID_CANCEL_RESTRICTIONS
  meaning: No such cancel restriction.
- code: -1151
  name: DUPLICATE_SYMBOLS
  meaning: The list names a symbol twice.
- code: -1152
  name: INVALID_SBE_HEADER
  meaning: The SBE header is unreadable.
- code: -1153
  name: UNSUPPORTED_SCHEMA_ID
  meaning: The server lacks this SBE schema.
- code: -1155
  name: SBE_DISABLED
  meaning: SBE is turned off.
- code: -1158
  name: OCO_ORDER_TYPE_REJECTED
  meaning: An OCO leg cannot have this type.
- code: -1160
  name: OCO_ICEBERGQTY_TIMEINFORCE
  meaning: An iceberg leg has to be GTC.
- code: -1161
  name: DEPRECATED_SCHEMA
  meaning: The reply needs a newer SBE schema.
- code: -1165
  name: BUY_OCO_LIMIT_MUST_BE_BELOW
  meaning: A buying OCO needs its limit as the lower leg.
- code: -1166
  name: SELL_OCO_LIMIT_MUST_BE_ABOVE
  meaning: A selling OCO needs its limit as the upper leg.
- code: -1168
  name: BOTH_OCO_ORDERS_CANNOT_BE_LIMIT
  meaning: An OCO needs a leg with a trigger.
- code: -1169
  name: INVALID_TAG_NUMBER
  meaning: No such FIX tag.
- code: -1170
  name: TAG_NOT_DEFINED_IN_MESSAGE
  meaning: A FIX tag does not belong in this message.
- code: -1171
  name: TAG_APPEARS_MORE_THAN_ONCE
  meaning: A FIX tag is repeated.
- code: -1172
  name: TAG_OUT_OF_ORDER
  meaning: A FIX tag is misplaced.
- code: -1173
  name: GROUP_FIELDS_OUT_OF_ORDER
  meaning: A field of a FIX group is misplaced.
- code: -1174
  name: INVALID_COMPONENT
  meaning: A FIX component does not suit the order.
- code: -1175
  name: RESET_SEQ_NUM_SUPPORT
  meaning: A new FIX session has to restart its numbering.
- code: -1176
  name: ALREADY_LOGGED_IN
  meaning: The FIX session logged on twice.
- code: -1177
  name: GARBLED_MESSAGE
  meaning: The FIX message is corrupt.
- code: -1178
  name: BAD_SENDER_COMPID
  meaning: The FIX sender id changed within a session.
- code: -1179
  name: BAD_SEQ_NUM
  meaning: The FIX message is out of sequence.
- code: -1180
  name: EXPECTED_LOGON
  meaning: The FIX session has not logged on.
- code: -1181
  name: TOO_MANY_MESSAGES
  meaning: The limit on messages is spent.
- code: -1182
  name: PARAMS_BAD_COMBO
  meaning: Some fields exclude each other.
- code: -1183
  name: NOT_ALLOWED_IN_DROP_COPY_SESSIONS
  meaning: A FIX drop-copy session cannot do this.
- code: -1184
  name: DROP_COPY_SESSION_NOT_ALLOWED
  meaning: This FIX server takes no drop-copy sessions.
- code: -1185
  name: DROP_COPY_SESSION_REQUIRED
  meaning: This FIX server takes drop-copy sessions alone.
- code: -1186
  name: NOT_ALLOWED_IN_ORDER_ENTRY_SESSIONS
  meaning: A FIX order session cannot do this.
- code: -1187
  name: NOT_ALLOWED_IN_MARKET_DATA_SESSIONS
  meaning: A FIX market-data session cannot do this.
- code: -1188
  name: INCORRECT_NUM_IN_GROUP_COUNT
  meaning: A FIX group's count is wrong.
- code: -1189
  name: DUPLICATE_ENTRIES_IN_A_GROUP
  meaning: A FIX group repeats an entry.
- code: -1190
  name: INVALID_REQUEST_ID
  meaning: The FIX subscription id is taken or unknown.
- code: -1191
  name: TOO_MANY_SUBSCRIPTIONS
  meaning: The connection has its fill of subscriptions, or has this one already.
- code: -1194
  name: INVALID_TIME_UNIT
  meaning: No such time unit.
- code: -1196
  name: BUY_OCO_STOP_LOSS_MUST_BE_ABOVE
  meaning: A buying OCO needs its stop loss as the upper leg.
- code: -1197
  name: SELL_OCO_STOP_LOSS_MUST_BE_BELOW
  meaning: A selling OCO needs its stop loss as the lower leg.
- code: -1198
  name: BUY_OCO_TAKE_PROFIT_MUST_BE_BELOW
  meaning: A buying OCO needs its take profit as the lower leg.
- code: -1199
  name: SELL_OCO_TAKE_PROFIT_MUST_BE_ABOVE
  meaning: A selling OCO needs its take profit as the upper leg.
- code: -1210
  name: INVALID_PEG_PRICE_TYPE
  meaning: No such peg.
- code: -1211
  name: INVALID_PEG_OFFSET_TYPE
  meaning: No such unit for a peg's offset.
- code: -1220
  name: SYMBOL_DOES_NOT_MATCH_STATUS
  meaning: The market is not in the state asked for.
- code: -1221
  name: INVALID_SBE_MESSAGE_FIELD
  meaning: An SBE field is wrong or absent.
- code: -1222
  name: OPO_WORKING_MUST_BE_BUY
  meaning: An OPO has to start with a buy.
- code: -1223
  name: OPO_PENDING_MUST_BE_SELL
  meaning: An OPO has to go on with sells.
- code: -1224
  name: WORKING_PARAM_REQUIRED
  meaning: The list's first order lacks a field.
- code: -1225
  name: PENDING_PARAM_NOT_REQUIRED
  meaning: A pending order has a field that does not apply.
- code: -2010
  name: NEW_ORDER_REJECTED
  meaning: The engine refused the order, as for lack of funds or a client id in use.
- code: -2011
  name: CANCEL_REJECTED
  meaning: The engine refused the cancel, as for an order that is not open.
- code: -2013
  name: NO_SUCH_ORDER
  meaning: The order was not found. A very new one may not show yet.
- code: -2014
  name: BAD_API_KEY_FMT
  meaning: The API key is missing or misshapen.
- code: -2015
  name: REJECTED_MBX_KEY
  meaning: The key is unknown, barred from this IP, or lacks the permission.
- code: -2016
  name: NO_TRADING_WINDOW
  meaning: The market has no statistics for this window.
- code: -2021
  name: CANCEL_REPLACE_PARTIALLY_FAILED
  meaning: Of the cancel and the new order, just one went through.
- code: -2022
  name: CANCEL_REPLACE_FAILED
  meaning: Neither the cancel nor the new order went through.
- code: -2026
  name: ORDER_ARCHIVED
  meaning: The order ended unfilled over 90 days ago and is no longer served.
- code: -2035
  name: SUBSCRIPTION_ACTIVE
  meaning: The connection already gets this account's events.
- code: -2036
  name: SUBSCRIPTION_INACTIVE
  meaning: There is no such subscription to account events.
- code: -2038
  name: ORDER_AMEND_REJECTED
  meaning: The engine refused the amendment.
- code: -2039
  name: CLIENT_ORDER_ID_INVALID
  meaning: The two ids belong to different orders.
- code: -2042
  name: MAXIMUM_SUBSCRIPTION_IDS
  meaning: The connection has run out of subscription ids.
- code: -2043
  name: NO_REFERENCE_PRICE
  meaning: No reference price is set for the market.
