openapi: '3.1.0'
info:
  title: Binance Simple Earn REST API (unofficial)
  version: '0.1.0'
  description: An unofficial description of the Simple Earn REST API. Binance neither wrote nor endorses
    it.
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
- name: Account
  description: The account's totals, and promotions.
- name: Flexible
  description: Products that can be redeemed at any time.
- name: Locked
  description: Products with a fixed term.
- name: Bfusd
  description: BFUSD, a dollar asset that pays rewards.
- name: Rwusd
  description: RWUSD, a dollar asset that pays rewards.
paths:
  /sapi/v1/simple-earn/account:
    get:
      operationId: account
      tags:
      - Account
      summary: The value of the account's Simple Earn positions.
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
  /sapi/v1/earn/arena/activities:
    get:
      operationId: arenaActivities
      tags:
      - Account
      summary: The Yield Arena promotions that are open to the account.
      x-binance-source: sdk
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 150
      security:
      - apiKey: []
      parameters:
      - name: lang
        in: query
        description: The language of titles, such as `pt-BR`. It is sent in the query, and the documents
          name a header, so English may come back.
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
          description: The open promotions.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ArenaActivities'
              example:
                activities:
                - activityId: 310
                  activityType: AIRDROP
                  title: Winter savings
                  rewardPoolInUsd: '20000'
                  rewardToken:
                  - USDC
                  startTime: 1765000000000
                  endTime: 1767000000000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/bfusd/account:
    get:
      operationId: bfusdAccount
      tags:
      - Bfusd
      summary: The account's BFUSD, and what it has earned.
      x-binance-source: sdk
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
          description: The BFUSD held, and what it has earned.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/BfusdAccount'
              example:
                bfusdAmount: '800'
                usdtProfit: '2.4'
                bfusdProfit: '0.9'
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/bfusd/quota:
    get:
      operationId: bfusdQuota
      tags:
      - Bfusd
      summary: How much BFUSD the account may subscribe and redeem.
      x-binance-source: sdk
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
          description: How much the account may subscribe and redeem.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DollarQuota'
              example:
                subscriptionQuota:
                  leftQuota: '90000'
                fastRedemptionQuota:
                  leftQuota: '40000'
                  minimum: '1'
                  fee: '0.001'
                standardRedemptionQuota:
                  leftQuota: '40000'
                  minimum: '1'
                  fee: '0.001'
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/bfusd/subscribe:
    post:
      operationId: subscribeBfusd
      tags:
      - Bfusd
      summary: Buy BFUSD with funds in the spot wallet.
      x-binance-source: sdk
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
      - name: asset
        in: query
        required: true
        description: 'The asset that pays from the spot wallet: USDT or USDC.'
        schema:
          type: string
        example: USDT
      - name: amount
        in: query
        required: true
        description: How much to subscribe.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
        example: '2.5'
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
          description: The BFUSD that a subscription bought.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/BfusdReceipt'
              example:
                success: true
                bfusdAmount: '1200'
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/bfusd/redeem:
    post:
      operationId: redeemBfusd
      tags:
      - Bfusd
      summary: Redeem BFUSD for USDT, paid to the spot wallet.
      x-binance-source: sdk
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
        description: How much to redeem.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
        example: '400'
      - name: type
        in: query
        required: true
        description: How soon the funds arrive, which decides the fee.
        schema:
          $ref: '#/components/schemas/RedemptionSpeedInput'
        example: STANDARD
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
          description: What a redemption will pay, and when.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DollarRedemptionReceipt'
              example:
                success: true
                receiveAmount: '399.6'
                fee: '0.4'
                arrivalTime: 1766260000000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/bfusd/history/subscriptionHistory:
    get:
      operationId: bfusdSubscriptions
      tags:
      - Bfusd
      summary: Purchases of BFUSD.
      description: The window is at most 6 months, and by default the last 30 days.
      x-binance-source: sdk
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 150
      x-binance-paging:
        time: time
        key:
        - time
        - amount
        windowMs: 15552000000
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
        description: Only those paid in this asset.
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
                $ref: '#/components/schemas/DollarSubscriptionPage'
              example:
                total: 1
                rows:
                - time: 1766000000000
                  asset: USDT
                  amount: '1200'
                  receiveAsset: BFUSD
                  receiveAmount: '1200'
                  status: SUCCESS
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/bfusd/history/redemptionHistory:
    get:
      operationId: bfusdRedemptions
      tags:
      - Bfusd
      summary: Redemptions of BFUSD.
      description: The window is at most 6 months, and by default the last 30 days.
      x-binance-source: sdk
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 150
      x-binance-paging:
        time: time
        key:
        - time
        - amount
        windowMs: 15552000000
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
          description: One page of redemptions.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DollarRedemptionPage'
              example:
                total: 1
                rows:
                - time: 1766000000000
                  asset: BFUSD
                  amount: '400'
                  receiveAsset: USDT
                  receiveAmount: '399.6'
                  fee: '0.4'
                  arrivalTime: 1766260000000
                  status: SUCCESS
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/bfusd/history/rewardsHistory:
    get:
      operationId: bfusdRewards
      tags:
      - Bfusd
      summary: Rewards paid on BFUSD.
      description: The window is at most 6 months, and by default the last 30 days.
      x-binance-source: sdk
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 150
      x-binance-paging:
        time: time
        key:
        - time
        - rewardsAmount
        windowMs: 15552000000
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
                $ref: '#/components/schemas/DollarRewardPage'
              example:
                total: 1
                rows:
                - time: 1766000000000
                  rewardsAmount: '0.103'
                  annualPercentageRate: '0.047'
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/bfusd/history/rateHistory:
    get:
      operationId: bfusdRates
      tags:
      - Bfusd
      summary: BFUSD's past rates, newest first.
      description: The window is at most 6 months, and by default the last 30 days.
      x-binance-source: sdk
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 150
      x-binance-paging:
        time: time
        key:
        - time
        windowMs: 15552000000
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
                $ref: '#/components/schemas/DollarRatePage'
              example:
                total: 1
                rows:
                - time: 1766000000000
                  annualPercentageRate: '0.047'
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/simple-earn/flexible/history/subscriptionRecord:
    get:
      operationId: flexibleSubscriptions
      tags:
      - Flexible
      summary: Subscriptions to flexible products.
      description: The window is at most 30 days, and by default the last 30.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 150
      x-binance-paging:
        time: time
        key:
        - purchaseId
        windowMs: 2592000000
        maxRows: 100
        page: current
        size: size
        rows: rows
        total: total
      security:
      - apiKey: []
      parameters:
      - name: productId
        in: query
        description: Only this flexible product.
        schema:
          type: string
      - name: purchaseId
        in: query
        description: Only the subscription with this id.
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
                $ref: '#/components/schemas/FlexibleSubscriptionPage'
              example:
                total: 1
                rows:
                - purchaseId: 8200016
                  productId: USDT001
                  time: 1766000000000
                  asset: USDT
                  amount: '3000'
                  type: NORMAL
                  sourceAccount: SPOT
                  status: SUCCESS
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/simple-earn/flexible/history/redemptionRecord:
    get:
      operationId: flexibleRedemptions
      tags:
      - Flexible
      summary: Redemptions from flexible products.
      description: The window is at most 30 days, and by default the last 30.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 150
      x-binance-paging:
        time: time
        key:
        - redeemId
        windowMs: 2592000000
        maxRows: 100
        page: current
        size: size
        rows: rows
        total: total
      security:
      - apiKey: []
      parameters:
      - name: productId
        in: query
        description: Only this flexible product.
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
                $ref: '#/components/schemas/FlexibleRedemptionPage'
              example:
                total: 1
                rows:
                - redeemId: 8300008
                  projectId: USDT001
                  time: 1766000000000
                  asset: USDT
                  amount: '250'
                  destAccount: SPOT
                  status: PAID
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/simple-earn/flexible/history/rewardsRecord:
    get:
      operationId: flexibleRewards
      tags:
      - Flexible
      summary: Rewards paid on flexible positions.
      description: The window is at most 30 days, and by default the last 30.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 150
      x-binance-paging:
        time: time
        key:
        - time
        - asset
        - type
        windowMs: 2592000000
        maxRows: 100
        page: current
        size: size
        rows: rows
        total: total
      security:
      - apiKey: []
      parameters:
      - name: productId
        in: query
        description: Only this flexible product.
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
      - name: type
        in: query
        description: Only this kind of reward. It is ALL unless given.
        schema:
          $ref: '#/components/schemas/FlexibleRewardTypeInput'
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
                $ref: '#/components/schemas/FlexibleRewardPage'
              example:
                total: 1
                rows:
                - time: 1766000000000
                  asset: USDT
                  rewards: '0.345'
                  projectId: USDT001
                  type: REALTIME
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/simple-earn/flexible/history/collateralRecord:
    get:
      operationId: collateralChanges
      tags:
      - Flexible
      summary: Flexible funds pledged for loans, and released.
      description: The window is at most 30 days, and by default the last 30.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 1
      x-binance-paging:
        time: createTime
        key:
        - createTime
        - orderId
        - type
        windowMs: 2592000000
        maxRows: 100
        page: current
        size: size
        rows: rows
        total: total
      security:
      - apiKey: []
      parameters:
      - name: productId
        in: query
        description: Only this flexible product.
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
          description: One page of changes.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CollateralChangePage'
              example:
                total: 1
                rows:
                - orderId: 6400021
                  createTime: 1766000000000
                  productId: USDT001
                  productName: USDT
                  asset: USDT
                  amount: '500'
                  type: REPAY
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/simple-earn/flexible/history/rateHistory:
    get:
      operationId: flexibleRates
      tags:
      - Flexible
      summary: A flexible product's past rates.
      description: The window is at most a year, and by default the last 30 days.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 150
      x-binance-paging:
        time: time
        key:
        - time
        windowMs: 31536000000
        maxRows: 100
        page: current
        size: size
        rows: rows
        total: total
      security:
      - apiKey: []
      parameters:
      - name: productId
        in: query
        required: true
        description: The flexible product, as `flexibleProducts` names it.
        schema:
          type: string
        example: USDT001
      - name: aprPeriod
        in: query
        description: The period of each rate. It is DAY unless given.
        schema:
          $ref: '#/components/schemas/RatePeriodInput'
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
                $ref: '#/components/schemas/FlexibleRatePage'
              example:
                total: 1
                rows:
                - time: 1766000000000
                  productId: USDT001
                  asset: USDT
                  annualPercentageRate: '0.042'
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/simple-earn/flexible/list:
    get:
      operationId: flexibleProducts
      tags:
      - Flexible
      summary: The flexible products and their rates.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 150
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
          description: One page of flexible products.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/FlexibleProductPage'
              example:
                total: 1
                rows:
                - productId: USDT001
                  asset: USDT
                  latestAnnualPercentageRate: '0.042'
                  tierAnnualPercentageRate:
                    0-200USDT: '0.03'
                  canPurchase: true
                  canRedeem: true
                  isSoldOut: false
                  hot: false
                  minPurchaseAmount: '0.1'
                  subscriptionStartTime: 1700000000000
                  status: PURCHASING
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/simple-earn/flexible/position:
    get:
      operationId: flexiblePositions
      tags:
      - Flexible
      summary: The account's funds in flexible products.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 150
      security:
      - apiKey: []
      parameters:
      - name: asset
        in: query
        description: The asset's name, in upper case. Leave it out for every asset.
        schema:
          type: string
      - name: productId
        in: query
        description: Only this flexible product.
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
          description: One page of flexible positions.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/FlexiblePositionPage'
              example:
                total: 1
                rows:
                - productId: USDT001
                  asset: USDT
                  totalAmount: '3000'
                  latestAnnualPercentageRate: '0.042'
                  canRedeem: true
                  collateralAmount: '0'
                  yesterdayRealTimeRewards: '0.345'
                  cumulativeBonusRewards: '0.5'
                  cumulativeRealTimeRewards: '10.25'
                  cumulativeTotalRewards: '10.75'
                  autoSubscribe: false
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/simple-earn/flexible/personalLeftQuota:
    get:
      operationId: flexibleQuota
      tags:
      - Flexible
      summary: How much more the account may put in a flexible product.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 150
      security:
      - apiKey: []
      parameters:
      - name: productId
        in: query
        required: true
        description: The flexible product, as `flexibleProducts` names it.
        schema:
          type: string
        example: USDT001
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
  /sapi/v1/simple-earn/flexible/subscriptionPreview:
    get:
      operationId: flexiblePreview
      tags:
      - Flexible
      summary: What a flexible subscription would earn each day.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 150
      security:
      - apiKey: []
      parameters:
      - name: productId
        in: query
        required: true
        description: The flexible product, as `flexibleProducts` names it.
        schema:
          type: string
        example: USDT001
      - name: amount
        in: query
        required: true
        description: How much to subscribe.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
        example: '2.5'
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
          description: What a flexible subscription would earn each day.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/FlexiblePreview'
              example:
                totalAmount: '3002.5'
                rewardAsset: USDT
                estDailyBonusRewards: '0.016'
                estDailyRealTimeRewards: '0.345'
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/simple-earn/flexible/subscribe:
    post:
      operationId: subscribeFlexible
      tags:
      - Flexible
      summary: Put funds in a flexible product.
      description: If the reply is lost, look in `flexibleSubscriptions` before trying again.
      x-binance-security: TRADE
      x-binance-repeat: never
      x-binance-cost:
        ip: 1
      x-binance-success:
        is:
          success:
          - true
      security:
      - apiKey: []
      parameters:
      - name: productId
        in: query
        required: true
        description: The flexible product, as `flexibleProducts` names it.
        schema:
          type: string
        example: USDT001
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
  /sapi/v1/simple-earn/flexible/redeem:
    post:
      operationId: redeemFlexible
      tags:
      - Flexible
      summary: Take funds out of a flexible product.
      description: If the reply is lost, look in `flexibleRedemptions` before trying again.
      x-binance-security: TRADE
      x-binance-repeat: never
      x-binance-cost:
        ip: 1
      x-binance-success:
        is:
          success:
          - true
      security:
      - apiKey: []
      parameters:
      - name: productId
        in: query
        required: true
        description: The flexible product, as `flexibleProducts` names it.
        schema:
          type: string
        example: USDT001
      - name: redeemAll
        in: query
        description: Whether to take out everything.
        schema:
          type: boolean
      - name: amount
        in: query
        description: How much to take out. Needed unless `redeemAll` is true.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
      - name: destAccount
        in: query
        description: The wallet that receives. It is SPOT unless given.
        schema:
          $ref: '#/components/schemas/ReceivingAccountInput'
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
  /sapi/v1/simple-earn/flexible/setAutoSubscribe:
    post:
      operationId: setFlexibleAutoSubscribe
      tags:
      - Flexible
      summary: Choose whether idle funds go into a flexible product by themselves.
      x-binance-security: USER_DATA
      x-binance-repeat: never
      x-binance-cost:
        ip: 150
      x-binance-success:
        is:
          success:
          - true
        certain: true
      security:
      - apiKey: []
      parameters:
      - name: productId
        in: query
        required: true
        description: The flexible product, as `flexibleProducts` names it.
        schema:
          type: string
        example: USDT001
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
  /sapi/v1/simple-earn/locked/list:
    get:
      operationId: lockedProducts
      tags:
      - Locked
      summary: The locked products and their terms.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 150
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
  /sapi/v1/simple-earn/locked/position:
    get:
      operationId: lockedPositions
      tags:
      - Locked
      summary: The account's funds in locked products.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 150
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
  /sapi/v1/simple-earn/locked/personalLeftQuota:
    get:
      operationId: lockedQuota
      tags:
      - Locked
      summary: How much more the account may put in a locked product.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 150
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
  /sapi/v1/simple-earn/locked/subscriptionPreview:
    get:
      operationId: lockedPreview
      tags:
      - Locked
      summary: What a locked subscription would earn, and when.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 150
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
          description: A list.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/LockedPreview'
              example:
              - rewardAsset: ETH
                totalRewardAmt: '0.00637'
                nextPay: '0.00021'
                valueDate: 1766016000000
                rewardsEndDate: 1768608000000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/simple-earn/locked/subscribe:
    post:
      operationId: subscribeLocked
      tags:
      - Locked
      summary: Put funds in a locked product.
      description: If the reply is lost, look in `lockedSubscriptions` before trying again.
      x-binance-security: TRADE
      x-binance-repeat: never
      x-binance-cost:
        ip: 1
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
        description: Where the funds go at the end of the term.
        schema:
          $ref: '#/components/schemas/RedeemTargetInput'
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
  /sapi/v1/simple-earn/locked/redeem:
    post:
      operationId: redeemLocked
      tags:
      - Locked
      summary: End a locked position early, which may give up its rewards.
      x-binance-security: TRADE
      x-binance-repeat: never
      x-binance-cost:
        ip: 1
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
  /sapi/v1/simple-earn/locked/setAutoSubscribe:
    post:
      operationId: setLockedAutoSubscribe
      tags:
      - Locked
      summary: Choose whether a locked position renews.
      x-binance-security: USER_DATA
      x-binance-repeat: never
      x-binance-cost:
        ip: 150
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
  /sapi/v1/simple-earn/locked/setRedeemOption:
    post:
      operationId: setLockedRedeemOption
      tags:
      - Locked
      summary: Choose where a locked position's funds go at the end of its term.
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
  /sapi/v1/simple-earn/locked/history/subscriptionRecord:
    get:
      operationId: lockedSubscriptions
      tags:
      - Locked
      summary: Subscriptions to locked products.
      description: The window is at most 30 days, and by default the last 30.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 150
      x-binance-paging:
        time: time
        key:
        - purchaseId
        windowMs: 2592000000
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
  /sapi/v1/simple-earn/locked/history/redemptionRecord:
    get:
      operationId: lockedRedemptions
      tags:
      - Locked
      summary: Redemptions from locked products.
      description: The window is at most 30 days, and by default the last 30.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 150
      x-binance-paging:
        time: time
        key:
        - redeemId
        windowMs: 2592000000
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
  /sapi/v1/simple-earn/locked/history/rewardsRecord:
    get:
      operationId: lockedRewards
      tags:
      - Locked
      summary: Rewards paid on locked positions.
      description: The window is at most 30 days, and by default the last 30.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 150
      x-binance-paging:
        time: time
        key:
        - time
        - positionId
        - asset
        - type
        windowMs: 2592000000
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
  /sapi/v1/rwusd/account:
    get:
      operationId: rwusdAccount
      tags:
      - Rwusd
      summary: The account's RWUSD, and what it has earned.
      x-binance-source: sdk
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
          description: The RWUSD held, and what it has earned.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RwusdAccount'
              example:
                rwusdAmount: '800'
                totalProfit: '3.3'
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/rwusd/quota:
    get:
      operationId: rwusdQuota
      tags:
      - Rwusd
      summary: How much RWUSD the account may subscribe and redeem.
      x-binance-source: sdk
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
          description: How much the account may subscribe and redeem.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DollarQuota'
              example:
                subscriptionQuota:
                  leftQuota: '90000'
                fastRedemptionQuota:
                  leftQuota: '40000'
                  minimum: '1'
                  fee: '0.001'
                standardRedemptionQuota:
                  leftQuota: '40000'
                  minimum: '1'
                  fee: '0.001'
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/rwusd/subscribe:
    post:
      operationId: subscribeRwusd
      tags:
      - Rwusd
      summary: Buy RWUSD with funds in the spot wallet.
      x-binance-source: sdk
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
      - name: asset
        in: query
        required: true
        description: 'The asset that pays from the spot wallet: USDT or USDC.'
        schema:
          type: string
        example: USDT
      - name: amount
        in: query
        required: true
        description: How much to subscribe.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
        example: '2.5'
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
          description: The RWUSD that a subscription bought.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RwusdReceipt'
              example:
                success: true
                rwusdAmount: '1200'
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/rwusd/redeem:
    post:
      operationId: redeemRwusd
      tags:
      - Rwusd
      summary: Redeem RWUSD for USDC, paid to the spot wallet.
      x-binance-source: sdk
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
        description: How much to redeem.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
        example: '400'
      - name: type
        in: query
        required: true
        description: How soon the funds arrive, which decides the fee.
        schema:
          $ref: '#/components/schemas/RedemptionSpeedInput'
        example: STANDARD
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
          description: What a redemption will pay, and when.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DollarRedemptionReceipt'
              example:
                success: true
                receiveAmount: '399.6'
                fee: '0.4'
                arrivalTime: 1766260000000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/rwusd/history/subscriptionHistory:
    get:
      operationId: rwusdSubscriptions
      tags:
      - Rwusd
      summary: Purchases of RWUSD.
      description: The window is at most 6 months, and by default the last 30 days.
      x-binance-source: sdk
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 150
      x-binance-paging:
        time: time
        key:
        - time
        - amount
        windowMs: 15552000000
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
        description: Only those paid in this asset.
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
                $ref: '#/components/schemas/DollarSubscriptionPage'
              example:
                total: 1
                rows:
                - time: 1766000000000
                  asset: USDT
                  amount: '1200'
                  receiveAsset: BFUSD
                  receiveAmount: '1200'
                  status: SUCCESS
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/rwusd/history/redemptionHistory:
    get:
      operationId: rwusdRedemptions
      tags:
      - Rwusd
      summary: Redemptions of RWUSD.
      description: The window is at most 6 months, and by default the last 30 days.
      x-binance-source: sdk
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 150
      x-binance-paging:
        time: time
        key:
        - time
        - amount
        windowMs: 15552000000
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
          description: One page of redemptions.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DollarRedemptionPage'
              example:
                total: 1
                rows:
                - time: 1766000000000
                  asset: BFUSD
                  amount: '400'
                  receiveAsset: USDT
                  receiveAmount: '399.6'
                  fee: '0.4'
                  arrivalTime: 1766260000000
                  status: SUCCESS
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/rwusd/history/rewardsHistory:
    get:
      operationId: rwusdRewards
      tags:
      - Rwusd
      summary: Rewards paid on RWUSD.
      description: The window is at most 6 months, and by default the last 30 days.
      x-binance-source: sdk
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 150
      x-binance-paging:
        time: time
        key:
        - time
        - rewardsAmount
        windowMs: 15552000000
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
                $ref: '#/components/schemas/DollarRewardPage'
              example:
                total: 1
                rows:
                - time: 1766000000000
                  rewardsAmount: '0.103'
                  annualPercentageRate: '0.047'
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/rwusd/history/rateHistory:
    get:
      operationId: rwusdRates
      tags:
      - Rwusd
      summary: RWUSD's past rates, newest first.
      description: The window is at most 6 months, and by default the last 30 days.
      x-binance-source: sdk
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 150
      x-binance-paging:
        time: time
        key:
        - time
        windowMs: 15552000000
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
                $ref: '#/components/schemas/DollarRatePage'
              example:
                total: 1
                rows:
                - time: 1766000000000
                  annualPercentageRate: '0.047'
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
    ArenaActivities:
      description: The open promotions.
      type: object
      properties:
        activities:
          type: array
          items:
            $ref: '#/components/schemas/ArenaActivity'
    ArenaActivity:
      description: A Yield Arena promotion.
      x-binance-essential:
      - activityId
      type: object
      required:
      - activityId
      - activityType
      - title
      properties:
        activityId:
          type:
          - integer
          - string
          format: int64
        activityType:
          $ref: '#/components/schemas/ArenaActivityType'
        title:
          type: string
        description:
          type: string
        rewardPoolInUsd:
          type: string
          format: decimal
        rewardToken:
          type: array
          items:
            type: string
        redirectUrl:
          type: string
        startTime:
          $ref: '#/components/schemas/Timestamp'
          description: When the period begins.
        endTime:
          $ref: '#/components/schemas/Timestamp'
          description: When the period ends.
    ArenaActivityType:
      description: The kind of a promotion.
      type: string
      x-extensible-enum:
      - AIRDROP
      - LEADERBOARD
      - EVENT
    BfusdAccount:
      description: The BFUSD held, and what it has earned.
      x-binance-essential:
      - bfusdAmount
      type: object
      required:
      - bfusdAmount
      - usdtProfit
      - bfusdProfit
      properties:
        bfusdAmount:
          type: string
          format: decimal
        usdtProfit:
          type: string
          format: decimal
        bfusdProfit:
          type: string
          format: decimal
    BfusdReceipt:
      description: The BFUSD that a subscription bought.
      type: object
      required:
      - success
      - bfusdAmount
      properties:
        success:
          type: boolean
        bfusdAmount:
          type: string
          format: decimal
    CollateralChange:
      description: Flexible funds pledged for a loan, or released.
      x-binance-essential:
      - createTime
      type: object
      required:
      - orderId
      - createTime
      - productId
      - productName
      - asset
      - amount
      - type
      properties:
        orderId:
          type:
          - integer
          - string
          format: int64
          description: The exchange's id for the order, within its symbol.
        createTime:
          $ref: '#/components/schemas/Timestamp'
          description: When it was created.
        productId:
          type: string
        productName:
          type: string
        asset:
          type: string
          description: The asset's ticker.
        amount:
          type: string
          format: decimal
          description: The amount of the asset.
        type:
          type: string
          description: The kind.
    CollateralChangePage:
      description: One page of changes, and how many there are in all.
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
            $ref: '#/components/schemas/CollateralChange'
          description: The rows of this page.
    ConversionStatus:
      description: Where an exchange of one asset for another stands.
      type: string
      x-extensible-enum:
      - SUCCESS
      - PENDING
      - FAILED
    DollarQuota:
      description: How much the account may subscribe and redeem.
      type: object
      required:
      - fastRedemptionQuota
      - standardRedemptionQuota
      properties:
        subscriptionQuota:
          $ref: '#/components/schemas/DollarSubscriptionQuota'
        fastRedemptionQuota:
          $ref: '#/components/schemas/DollarRedemptionQuota'
        standardRedemptionQuota:
          $ref: '#/components/schemas/DollarRedemptionQuota'
        subscribeEnable:
          type: boolean
        redeemEnable:
          type: boolean
    DollarRate:
      description: The yearly rate at one time.
      x-binance-essential:
      - time
      - annualPercentageRate
      type: object
      required:
      - time
      - annualPercentageRate
      properties:
        time:
          $ref: '#/components/schemas/Timestamp'
          description: When it happened.
        annualPercentageRate:
          type: string
          format: decimal
    DollarRatePage:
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
            $ref: '#/components/schemas/DollarRate'
          description: The rows of this page.
    DollarRedemption:
      description: A redemption of BFUSD or RWUSD.
      x-binance-essential:
      - time
      - amount
      type: object
      required:
      - time
      - asset
      - amount
      - receiveAsset
      - receiveAmount
      - fee
      - arrivalTime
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
        receiveAsset:
          type: string
        receiveAmount:
          type: string
          format: decimal
        fee:
          type: string
          format: decimal
        arrivalTime:
          $ref: '#/components/schemas/Timestamp'
        status:
          $ref: '#/components/schemas/ConversionStatus'
          description: The state that it is in.
    DollarRedemptionPage:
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
            $ref: '#/components/schemas/DollarRedemption'
          description: The rows of this page.
    DollarRedemptionQuota:
      description: How much more the account may redeem at one speed, and at what cost.
      type: object
      required:
      - leftQuota
      - minimum
      - fee
      properties:
        leftQuota:
          type: string
          format: decimal
        minimum:
          type: string
          format: decimal
        fee:
          type: string
          format: decimal
        freeQuota:
          type: string
          format: decimal
          description: How much may be redeemed fast with no fee.
        redeemPeriod:
          type:
          - integer
          - string
          format: int64
          description: The days that a standard redemption takes.
    DollarRedemptionReceipt:
      description: What a redemption will pay, and when.
      type: object
      required:
      - success
      - receiveAmount
      - fee
      - arrivalTime
      properties:
        success:
          type: boolean
        receiveAmount:
          type: string
          format: decimal
        fee:
          type: string
          format: decimal
        arrivalTime:
          $ref: '#/components/schemas/Timestamp'
    DollarReward:
      description: A day's reward on BFUSD or RWUSD.
      x-binance-essential:
      - time
      - rewardsAmount
      type: object
      required:
      - time
      - rewardsAmount
      - annualPercentageRate
      properties:
        time:
          $ref: '#/components/schemas/Timestamp'
          description: When it happened.
        rewardsAmount:
          type: string
          format: decimal
        rewardAsset:
          type: string
        annualPercentageRate:
          type: string
          format: decimal
        BFUSDPosition:
          type: string
          format: decimal
        rwusdPosition:
          type: string
          format: decimal
    DollarRewardPage:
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
            $ref: '#/components/schemas/DollarReward'
          description: The rows of this page.
    DollarSubscription:
      description: A purchase of BFUSD or RWUSD.
      x-binance-essential:
      - time
      - amount
      type: object
      required:
      - time
      - asset
      - amount
      - receiveAsset
      - receiveAmount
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
        receiveAsset:
          type: string
        receiveAmount:
          type: string
          format: decimal
        status:
          $ref: '#/components/schemas/ConversionStatus'
          description: The state that it is in.
    DollarSubscriptionPage:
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
            $ref: '#/components/schemas/DollarSubscription'
          description: The rows of this page.
    DollarSubscriptionQuota:
      description: How much more the account may subscribe.
      type: object
      required:
      - leftQuota
      properties:
        leftQuota:
          type: string
          format: decimal
        minimum:
          type: string
          format: decimal
        assets:
          type: array
          items:
            type: string
          description: One entry for each asset.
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
    FlexiblePosition:
      description: Funds in a flexible product.
      x-binance-essential:
      - productId
      - asset
      - totalAmount
      type: object
      required:
      - productId
      - asset
      - totalAmount
      - latestAnnualPercentageRate
      - canRedeem
      - collateralAmount
      - yesterdayRealTimeRewards
      - cumulativeBonusRewards
      - cumulativeRealTimeRewards
      - cumulativeTotalRewards
      - autoSubscribe
      properties:
        productId:
          type: string
        asset:
          type: string
          description: The asset's ticker.
        totalAmount:
          type: string
          format: decimal
        latestAnnualPercentageRate:
          type: string
          format: decimal
        tierAnnualPercentageRate:
          type: object
          additionalProperties:
            type:
            - string
            - number
            format: decimal
          description: The bonus rate for each range of holdings.
        yesterdayAirdropPercentageRate:
          type: string
          format: decimal
        airDropAsset:
          type: string
        canRedeem:
          type: boolean
        collateralAmount:
          type: string
          format: decimal
        yesterdayRealTimeRewards:
          type: string
          format: decimal
        cumulativeBonusRewards:
          type: string
          format: decimal
        cumulativeRealTimeRewards:
          type: string
          format: decimal
        cumulativeTotalRewards:
          type: string
          format: decimal
        autoSubscribe:
          type: boolean
    FlexiblePositionPage:
      description: One page of flexible positions, and how many there are in all.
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
            $ref: '#/components/schemas/FlexiblePosition'
          description: The rows of this page.
    FlexiblePreview:
      description: What a flexible subscription would earn each day.
      type: object
      required:
      - totalAmount
      properties:
        totalAmount:
          type: string
          format: decimal
        rewardAsset:
          type: string
        airDropAsset:
          type: string
        estDailyBonusRewards:
          type: string
          format: decimal
        estDailyRealTimeRewards:
          type: string
          format: decimal
        estDailyAirdropRewards:
          type: string
          format: decimal
    FlexibleProduct:
      description: A product that can be redeemed at any time. A rate of 0.05 is 5% a year.
      x-binance-essential:
      - productId
      type: object
      required:
      - productId
      - asset
      - latestAnnualPercentageRate
      - canPurchase
      - canRedeem
      - isSoldOut
      - hot
      - minPurchaseAmount
      - subscriptionStartTime
      - status
      properties:
        productId:
          type: string
        asset:
          type: string
          description: The asset's ticker.
        latestAnnualPercentageRate:
          type: string
          format: decimal
        tierAnnualPercentageRate:
          type: object
          additionalProperties:
            type:
            - string
            - number
            format: decimal
          description: The bonus rate for each range of holdings.
        airDropPercentageRate:
          type: string
          format: decimal
        canPurchase:
          type: boolean
        canRedeem:
          type: boolean
        isSoldOut:
          type: boolean
        hot:
          type: boolean
        minPurchaseAmount:
          type: string
          format: decimal
        subscriptionStartTime:
          type:
          - integer
          - string
          format: int64
          description: Epoch milliseconds.
        status:
          $ref: '#/components/schemas/ProductStatus'
          description: The state that it is in.
    FlexibleProductPage:
      description: One page of flexible products, and how many there are in all.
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
            $ref: '#/components/schemas/FlexibleProduct'
          description: The rows of this page.
    FlexibleRate:
      description: A flexible product's rate at one time.
      x-binance-essential:
      - time
      - annualPercentageRate
      type: object
      required:
      - time
      - productId
      - asset
      - annualPercentageRate
      properties:
        time:
          $ref: '#/components/schemas/Timestamp'
          description: When it happened.
        productId:
          type: string
        asset:
          type: string
          description: The asset's ticker.
        annualPercentageRate:
          type: string
          format: decimal
    FlexibleRatePage:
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
            $ref: '#/components/schemas/FlexibleRate'
          description: The rows of this page.
    FlexibleRedemption:
      description: Funds taken out of a flexible product.
      x-binance-essential:
      - redeemId
      - time
      type: object
      required:
      - redeemId
      - projectId
      - time
      - asset
      - amount
      - status
      properties:
        redeemId:
          type:
          - integer
          - string
          format: int64
        projectId:
          type: string
          description: The product's id.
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
        destAccount:
          type: string
          description: '`SPOT` or `FUNDING`.'
        status:
          $ref: '#/components/schemas/RedemptionStatus'
          description: The state that it is in.
    FlexibleRedemptionPage:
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
            $ref: '#/components/schemas/FlexibleRedemption'
          description: The rows of this page.
    FlexibleReward:
      description: A reward paid on a flexible position.
      x-binance-essential:
      - time
      - rewards
      type: object
      required:
      - time
      - asset
      - rewards
      - type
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
        projectId:
          type: string
          description: The product's id.
        type:
          $ref: '#/components/schemas/FlexibleRewardType'
          description: The kind.
    FlexibleRewardPage:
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
            $ref: '#/components/schemas/FlexibleReward'
          description: The rows of this page.
    FlexibleRewardType:
      description: 'A kind of reward: the tiered bonus, the real-time rate, or an older kind. ALL is only
        a filter.'
      type: string
      x-extensible-enum:
      - REALTIME
      - BONUS
      - REWARDS
      - ALL
    FlexibleRewardTypeInput:
      description: 'A kind of reward: the tiered bonus, the real-time rate, or an older kind. ALL is only
        a filter.'
      type: string
      enum:
      - REALTIME
      - BONUS
      - REWARDS
      - ALL
    FlexibleSubscription:
      description: A subscription to a flexible product.
      x-binance-essential:
      - purchaseId
      - time
      type: object
      required:
      - purchaseId
      - time
      - asset
      - amount
      - type
      - status
      properties:
        purchaseId:
          type:
          - integer
          - string
          format: int64
        productId:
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
    FlexibleSubscriptionPage:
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
            $ref: '#/components/schemas/FlexibleSubscription'
          description: The rows of this page.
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
    RatePeriodInput:
      description: The period of a rate.
      type: string
      enum:
      - DAY
      - YEAR
    ReceivingAccountInput:
      description: The wallet that receives a redemption. FUND is funding.
      type: string
      enum:
      - SPOT
      - FUND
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
    RedemptionSpeedInput:
      description: How soon a redemption pays.
      type: string
      enum:
      - STANDARD
      - FAST
    RedemptionStatus:
      description: Where a redemption stands.
      type: string
      x-extensible-enum:
      - PAID
      - CREATED
      - FAILED
    RwusdAccount:
      description: The RWUSD held, and what it has earned.
      x-binance-essential:
      - rwusdAmount
      type: object
      required:
      - rwusdAmount
      - totalProfit
      properties:
        rwusdAmount:
          type: string
          format: decimal
        totalProfit:
          type: string
          format: decimal
    RwusdReceipt:
      description: The RWUSD that a subscription bought.
      type: object
      required:
      - success
      - rwusdAmount
      properties:
        success:
          type: boolean
        rwusdAmount:
          type: string
          format: decimal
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
x-binance-product:
  className: SimpleEarn
  title: Simple Earn
  summary: Flexible and locked savings, BFUSD and RWUSD.
  pool: spot
  marketData: spot
  examples:
  - account
  - flexible-products --asset USDT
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
