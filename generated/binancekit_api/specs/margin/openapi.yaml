openapi: '3.1.0'
info:
  title: Binance margin REST API (unofficial)
  version: '0.1.0'
  description: An unofficial description of the cross and isolated margin REST API. Binance neither wrote
    nor endorses it. Margin orders trade in spot's markets, so prices and trading rules come from spot.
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
- name: Market
  description: What can be traded and borrowed, and on what terms.
- name: Trade
  description: Placing, finding and cancelling orders.
- name: Account
  description: Balances, settings and past trades and transfers.
- name: Loan
  description: Borrowing, repaying and interest.
- name: Liquidation
  description: Liquidations and the debts that they leave.
- name: SpecialKey
  description: API keys for low-latency margin trading.
- name: UserStream
  description: Keys for the stream of account events.
paths:
  /sapi/v1/margin/account:
    get:
      operationId: account
      tags:
      - Account
      summary: The cross account's balances, debts and margin level.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 10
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
          description: The account.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Account'
              example:
                created: true
                accountType: MARGIN_1
                borrowEnabled: true
                tradeEnabled: true
                transferInEnabled: true
                transferOutEnabled: true
                marginLevel: '5.00'
                collateralMarginLevel: '5.00'
                totalAssetOfBtc: '0.010'
                totalLiabilityOfBtc: '0.002'
                totalNetAssetOfBtc: '0.008'
                TotalCollateralValueInUSDT: '600.00'
                userAssets:
                - asset: USDT
                  free: '480.00'
                  locked: '120.00'
                  borrowed: '120.00'
                  interest: '0'
                  netAsset: '480.00'
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/margin/tradeCoeff:
    get:
      operationId: marginLevelThresholds
      tags:
      - Account
      summary: The margin levels at which the account is warned and liquidated.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 10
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
          description: The thresholds.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/MarginLevelThresholds'
              example:
                normalBar: '1.25'
                marginCallBar: '1.16'
                forceLiquidationBar: '1.10'
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/margin/max-leverage:
    post:
      operationId: setMaxLeverage
      tags:
      - Account
      summary: Set the cross account's highest leverage, once a minute at most.
      x-binance-security: USER_DATA
      x-binance-repeat: never
      x-binance-cost:
        uid: 3000
        leverageChanges: 1
      x-binance-success:
        is:
          success:
          - true
        certain: true
      security:
      - apiKey: []
      parameters:
      - name: maxLeverage
        in: query
        required: true
        description: 3 or 5, or 10 for Cross Margin Pro. The margin level must be above 1.5 for 3, and
          above 1.25 for 5.
        schema:
          type: integer
          format: int64
        example: 3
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
          description: Whether the leverage was set.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/LeverageChange'
              example:
                success: true
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/bnbBurn:
    get:
      operationId: bnbBurn
      tags:
      - Account
      summary: Whether commission and interest are paid in BNB.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 1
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
          description: The two settings.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/BnbBurn'
              example:
                spotBNBBurn: false
                interestBNBBurn: true
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/margin/interestHistory:
    get:
      operationId: interestHistory
      tags:
      - Loan
      summary: Interest charged to the account, over at most 30 days of the last 90. Unless given, the
        last 7.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 1
      security:
      - apiKey: []
      parameters:
      - name: asset
        in: query
        description: The asset's name, in upper case. Leave it out for every asset.
        schema:
          type: string
      - name: isolatedSymbol
        in: query
        description: The market of an isolated account. Leave it out for the cross account.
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
        description: The page to return, counted from 1.
        schema:
          type: integer
          format: int64
          default: 1
          minimum: 1
      - name: size
        in: query
        description: The rows in a page.
        schema:
          type: integer
          format: int64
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
          description: A page of charges, newest first.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/InterestChargePage'
              example:
                total: 1
                rows:
                - txId: 640023
                  interestAccuredTime: 1766001600000
                  asset: USDT
                  rawAsset: USDT
                  principal: '120.00'
                  interest: '0.0006'
                  interestRate: '0.00012'
                  type: PERIODIC
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/margin/interestRateHistory:
    get:
      operationId: interestRateHistory
      tags:
      - Loan
      summary: An asset's daily interest rates, over at most a month. Unless given, the last 7 days.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 1
      security:
      - apiKey: []
      parameters:
      - name: asset
        in: query
        required: true
        description: The asset's name, in upper case.
        schema:
          type: string
        example: USDT
      - name: vipLevel
        in: query
        description: The VIP level to report on. Unless given, the account's own.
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
          description: The rates.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/InterestRate'
              example:
              - asset: USDT
                dailyInterestRate: '0.00012'
                timestamp: 1766000000000
                vipLevel: 0
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/margin/next-hourly-interest-rate:
    get:
      operationId: nextHourlyInterestRates
      tags:
      - Loan
      summary: The coming hour's interest rate of some assets.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 100
      security:
      - apiKey: []
      parameters:
      - name: assets
        in: query
        required: true
        description: The assets to report on.
        x-binance-encoding: comma
        schema:
          type: array
          minItems: 1
          maxItems: 20
          items:
            type: string
        example:
        - BTC
        - USDT
        style: form
        explode: false
      - name: isIsolated
        in: query
        description: The rates of isolated margin, not of cross margin.
        x-binance-encoding: upper
        schema:
          type: string
          enum:
          - 'TRUE'
          - 'FALSE'
          default: 'FALSE'
        required: true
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
          description: The rates.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/HourlyInterestRate'
              example:
              - asset: USDT
                nextHourlyInterestRate: '0.000005'
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/margin/crossMarginData:
    get:
      operationId: crossMarginFees
      tags:
      - Loan
      summary: Cross margin interest rates and borrowing limits, for one asset or all.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip:
        - when:
            coin: present
          cost: 1
        - cost: 5
      security:
      - apiKey: []
      parameters:
      - name: vipLevel
        in: query
        description: The VIP level to report on. Unless given, the account's own.
        schema:
          type: integer
          format: int64
      - name: coin
        in: query
        description: The asset's name, in upper case. Leave it out for every asset.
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
          description: The terms of each asset.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/CrossMarginFee'
              example:
              - vipLevel: 0
                coin: USDT
                transferIn: true
                borrowable: true
                dailyInterest: '0.00012'
                yearlyInterest: '0.0438'
                borrowLimit: '250000'
                marginablePairs:
                - BTCUSDT
                - ETHUSDT
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/margin/isolatedMarginData:
    get:
      operationId: isolatedMarginFees
      tags:
      - Loan
      summary: Isolated margin interest rates and borrowing limits, for one market or all.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip:
        - when:
            symbol: present
          cost: 1
        - cost: 10
      security:
      - apiKey: []
      parameters:
      - name: vipLevel
        in: query
        description: The VIP level to report on. Unless given, the account's own.
        schema:
          type: integer
          format: int64
      - name: symbol
        in: query
        description: The market's name, in upper case. Leave it out for every market.
        schema:
          type: string
        example: BTCUSDT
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
          description: The terms of each market.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/IsolatedMarginFee'
              example:
              - vipLevel: 0
                symbol: BTCUSDT
                leverage: '5'
                data:
                - coin: BTC
                  dailyInterest: '0.00002'
                  borrowLimit: '12'
                - coin: USDT
                  dailyInterest: '0.00012'
                  borrowLimit: '700000'
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/margin/isolated/account:
    get:
      operationId: isolatedAccounts
      tags:
      - Account
      summary: The balances, debts and margin level of some isolated accounts, or of all.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 10
      security:
      - apiKey: []
      parameters:
      - name: symbols
        in: query
        description: The markets to report on.
        x-binance-encoding: comma
        schema:
          type: array
          minItems: 1
          maxItems: 5
          items:
            type: string
        style: form
        explode: false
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
          description: The accounts.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/IsolatedAccounts'
              example:
                totalAssetOfBtc: '0.004'
                totalLiabilityOfBtc: '0.001'
                totalNetAssetOfBtc: '0.003'
                assets:
                - symbol: BTCUSDT
                  isolatedCreated: true
                  enabled: true
                  tradeEnabled: true
                  marginLevel: '4.00'
                  marginLevelStatus: EXCESSIVE
                  marginRatio: '10'
                  indexPrice: '60000.00'
                  liquidatePrice: '15750.00'
                  liquidateRate: '73.75'
                  baseAsset:
                    asset: BTC
                    free: '0.004'
                    locked: '0'
                    borrowed: '0'
                    interest: '0'
                    netAsset: '0.004'
                    netAssetOfBtc: '0.004'
                    totalAsset: '0.004'
                    borrowEnabled: true
                    repayEnabled: true
                  quoteAsset:
                    asset: USDT
                    free: '0'
                    locked: '0'
                    borrowed: '60.00'
                    interest: '0'
                    netAsset: '-60.00'
                    netAssetOfBtc: '-0.001'
                    totalAsset: '0'
                    borrowEnabled: true
                    repayEnabled: true
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
    post:
      operationId: enableIsolatedAccount
      tags:
      - Account
      summary: Turn a disabled isolated account on again.
      x-binance-security: TRADE
      x-binance-repeat: never
      x-binance-cost:
        uid: 300
      x-binance-success:
        is:
          success:
          - true
        certain: true
      security:
      - apiKey: []
      parameters:
      - name: symbol
        in: query
        required: true
        description: The market's name, in upper case.
        schema:
          type: string
        example: BTCUSDT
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
          description: Whether the account was switched.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/IsolatedAccountChange'
              example:
                success: true
                symbol: BTCUSDT
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
    delete:
      operationId: disableIsolatedAccount
      tags:
      - Account
      summary: Turn an isolated account off, which each market allows once in 24 hours.
      x-binance-security: TRADE
      x-binance-repeat: never
      x-binance-cost:
        uid: 300
      x-binance-success:
        is:
          success:
          - true
        certain: true
      security:
      - apiKey: []
      parameters:
      - name: symbol
        in: query
        required: true
        description: The market's name, in upper case.
        schema:
          type: string
        example: BTCUSDT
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
          description: Whether the account was switched.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/IsolatedAccountChange'
              example:
                success: true
                symbol: BTCUSDT
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/margin/isolated/accountLimit:
    get:
      operationId: isolatedAccountLimit
      tags:
      - Account
      summary: How many isolated accounts are on, and how many may be.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 1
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
          description: The two counts.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/IsolatedAccountLimit'
              example:
                enabledAccount: 2
                maxAccount: 10
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/margin/forceLiquidationRec:
    get:
      operationId: forceOrders
      tags:
      - Liquidation
      summary: The orders with which the exchange liquidated the account.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 1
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
      - name: isolatedSymbol
        in: query
        description: The market of an isolated account. Leave it out for the cross account.
        schema:
          type: string
      - name: current
        in: query
        description: The page to return, counted from 1.
        schema:
          type: integer
          format: int64
          default: 1
          minimum: 1
      - name: size
        in: query
        description: The rows in a page.
        schema:
          type: integer
          format: int64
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
          description: A page of orders, newest first.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ForceOrderPage'
              example:
                total: 1
                rows:
                - symbol: BTCUSDT
                  orderId: 7402
                  side: SELL
                  timeInForce: GTC
                  price: '47900.00'
                  avgPrice: '48010.00'
                  qty: '0.004'
                  executedQty: '0.004'
                  isIsolated: false
                  updatedTime: 1766000000000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/margin/manual-liquidation:
    post:
      operationId: liquidate
      tags:
      - Liquidation
      summary: Have the exchange liquidate a margin account now. Only some regions allow it for isolated
        accounts.
      x-binance-security: TRADE
      x-binance-repeat: never
      x-binance-cost:
        uid: 3000
      security:
      - apiKey: []
      parameters:
      - name: type
        in: query
        required: true
        description: Cross or isolated margin.
        schema:
          $ref: '#/components/schemas/MarginTypeInput'
        example: MARGIN
      - name: symbol
        in: query
        description: The market of an isolated account. Leave it out for the cross account.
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
          description: The debt being settled.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Liability'
              example:
                asset: BTC
                principal: '0.002'
                interest: '0.000001'
                liabilityAsset: USDT
                liabilityQty: 120.06
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/margin/liquidation-loan:
    get:
      operationId: liquidationLoan
      tags:
      - Liquidation
      summary: The shortfall that a liquidation of the cross account left owing.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        uid: 100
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
          description: The loan.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/LiquidationLoan'
              example:
                asset: USDC
                amount: '75.00'
                repaidAmount: '25.00'
                remainingAmount: '50.00'
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/margin/liquidation-loan/repay:
    post:
      operationId: repayLiquidationLoan
      tags:
      - Liquidation
      summary: Pay off some or all of a liquidation's shortfall from the spot wallet.
      x-binance-security: MARGIN
      x-binance-repeat: never
      x-binance-cost:
        uid: 100
      security:
      - apiKey: []
      parameters:
      - name: asset
        in: query
        required: true
        description: The asset's name, in upper case.
        schema:
          type: string
        example: USDC
      - name: amount
        in: query
        required: true
        description: How much to pay, up to what remains.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
        example: '25.00'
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
          description: The repayment.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/LiquidationRepayment'
              example:
                repayId: 3106
                asset: USDC
                amount: '25.00'
                status: SUCCESS
                createTime: 1766000000000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/margin/liquidation-loan/repay-history:
    get:
      operationId: liquidationRepayHistory
      tags:
      - Liquidation
      summary: Repayments of liquidation shortfalls, bar failed ones, within the last 90 days. Unless
        given, the last 7.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        uid: 100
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
        description: The page to return, counted from 1.
        schema:
          type: integer
          format: int64
          default: 1
          minimum: 1
      - name: size
        in: query
        description: The rows in a page.
        schema:
          type: integer
          format: int64
          default: 50
          minimum: 1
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
          description: A page of repayments.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/LiquidationRepaymentPage'
              example:
                total: 1
                rows:
                - repayId: 3106
                  asset: USDC
                  amount: '25.00'
                  status: SUCCESS
                  createTime: 1766000000000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v2/margin/listen-key:
    post:
      operationId: newListenKey
      tags:
      - UserStream
      summary: Get a key for the account's event stream.
      x-binance-security: USER_STREAM
      x-binance-repeat: never
      x-binance-cost:
        ip: 1
      security:
      - apiKey: []
      parameters: []
      responses:
        '200':
          description: The key.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ListenKey'
              example:
                listenKey: exampleListenKey
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
    put:
      operationId: renewListenKey
      tags:
      - UserStream
      summary: Keep a listen key from running out.
      x-binance-security: USER_STREAM
      x-binance-repeat: never
      x-binance-cost:
        ip: 1
      security:
      - apiKey: []
      parameters:
      - name: listenKey
        in: query
        required: true
        description: The key to renew.
        schema:
          type: string
          x-binance-secret: true
        example: exampleListenKey
      responses:
        '200':
          description: The change was made.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Empty'
              example: {}
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
    delete:
      operationId: closeListenKey
      tags:
      - UserStream
      summary: End the account's listen key and its stream.
      x-binance-security: USER_STREAM
      x-binance-repeat: never
      x-binance-cost:
        ip: 1
      security:
      - apiKey: []
      parameters: []
      responses:
        '200':
          description: The change was made.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Empty'
              example: {}
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/margin/listen-key:
    post:
      operationId: newListenKeyV1
      tags:
      - UserStream
      summary: Get a key for the older risk stream. New and migrated accounts get error -3086.
      deprecated: true
      x-binance-security: USER_STREAM
      x-binance-repeat: never
      x-binance-cost:
        uid: 1
      x-binance-successor: newListenKey
      security:
      - apiKey: []
      parameters: []
      responses:
        '200':
          description: The key.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ListenKey'
              example:
                listenKey: exampleListenKey
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
    put:
      operationId: renewListenKeyV1
      tags:
      - UserStream
      summary: Keep a key of the older risk stream from running out.
      deprecated: true
      x-binance-security: USER_STREAM
      x-binance-repeat: never
      x-binance-cost:
        uid: 1
      x-binance-successor: renewListenKey
      security:
      - apiKey: []
      parameters:
      - name: listenKey
        in: query
        required: true
        description: The key to renew.
        schema:
          type: string
          x-binance-secret: true
        example: exampleListenKey
      responses:
        '200':
          description: The change was made.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Empty'
              example: {}
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
    delete:
      operationId: closeListenKeyV1
      tags:
      - UserStream
      summary: End the older risk stream and its key.
      deprecated: true
      x-binance-security: USER_STREAM
      x-binance-repeat: never
      x-binance-cost:
        uid: 3000
      x-binance-successor: closeListenKey
      security:
      - apiKey: []
      parameters: []
      responses:
        '200':
          description: The change was made.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Empty'
              example: {}
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/userListenToken:
    post:
      operationId: newListenToken
      tags:
      - UserStream
      summary: Get a token for margin events on spot's WebSocket API. New and migrated accounts get error
        -3086.
      x-binance-security: USER_STREAM
      x-binance-repeat: never
      x-binance-cost:
        uid: 1
      security:
      - apiKey: []
      parameters:
      - name: symbol
        in: query
        description: The market of an isolated account. Leave it out for the cross account.
        schema:
          type: string
      - name: isIsolated
        in: query
        description: Follow the isolated account of `symbol`, not the cross account.
        schema:
          type: boolean
          default: false
      - name: validity
        in: query
        description: How long the token lasts, in milliseconds.
        schema:
          type: integer
          format: int64
          default: 86400000
          minimum: 1
          maximum: 86400000
      responses:
        '200':
          description: The token.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ListenToken'
              example:
                token: exampleListenToken
                expirationTime: 1766086400000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/margin/allAssets:
    get:
      operationId: assets
      tags:
      - Market
      summary: The assets that margin accounts can hold or borrow.
      x-binance-security: MARKET_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 1
      security:
      - apiKey: []
      parameters:
      - name: asset
        in: query
        description: The asset's name, in upper case. Leave it out for every asset.
        schema:
          type: string
      responses:
        '200':
          description: The assets.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/Asset'
              example:
              - assetName: BTC
                assetFullName: Bitcoin
                isBorrowable: true
                isMortgageable: true
                userMinBorrow: '0'
                userMinRepay: '0'
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/margin/allPairs:
    get:
      operationId: crossPairs
      tags:
      - Market
      summary: The markets open to cross margin.
      x-binance-security: MARKET_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 1
      security:
      - apiKey: []
      parameters:
      - name: symbol
        in: query
        description: The market's name, in upper case. Leave it out for every market.
        schema:
          type: string
        example: BTCUSDT
      responses:
        '200':
          description: The markets.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/CrossPair'
              example:
              - symbol: BTCUSDT
                base: BTC
                quote: USDT
                isMarginTrade: true
                isBuyAllowed: true
                isSellAllowed: true
                id: 420017
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/margin/isolated/allPairs:
    get:
      operationId: isolatedPairs
      tags:
      - Market
      summary: The markets open to isolated margin.
      x-binance-security: MARKET_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 10
      security:
      - apiKey: []
      parameters:
      - name: symbol
        in: query
        description: The market's name, in upper case. Leave it out for every market.
        schema:
          type: string
        example: BTCUSDT
      - name: recvWindow
        in: query
        description: The exchange lists this, though the call is not signed.
        schema:
          type: integer
          format: int64
          maximum: 60000
      responses:
        '200':
          description: The markets.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/Pair'
              example:
              - symbol: BTCUSDT
                base: BTC
                quote: USDT
                isMarginTrade: true
                isBuyAllowed: true
                isSellAllowed: true
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/margin/list-schedule:
    get:
      operationId: listSchedule
      tags:
      - Market
      summary: The assets and markets about to join margin.
      x-binance-security: MARKET_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 100
      security:
      - apiKey: []
      parameters:
      - name: recvWindow
        in: query
        description: The exchange lists this, though the call is not signed.
        schema:
          type: integer
          format: int64
          maximum: 60000
      responses:
        '200':
          description: The coming listings.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/Listing'
              example:
              - listTime: 1766400000000
                crossMarginAssets:
                - NEW
                isolatedMarginSymbols:
                - NEWUSDT
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/margin/delist-schedule:
    get:
      operationId: delistSchedule
      tags:
      - Market
      summary: The assets and markets about to leave margin.
      x-binance-security: MARKET_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 100
      security:
      - apiKey: []
      parameters:
      - name: recvWindow
        in: query
        description: The exchange lists this, though the call is not signed.
        schema:
          type: integer
          format: int64
          maximum: 60000
      responses:
        '200':
          description: The coming removals.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/Delisting'
              example:
              - delistTime: 1766400000000
                crossMarginAssets:
                - OLD
                isolatedMarginSymbols:
                - OLDUSDT
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/margin/limit-price-pairs:
    get:
      operationId: limitPricePairs
      tags:
      - Market
      summary: The markets that refuse a buy 15% above the index price, or a sell 15% below it.
      x-binance-security: MARKET_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 1
      security:
      - apiKey: []
      parameters: []
      responses:
        '200':
          description: The markets.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/LimitPricePairs'
              example:
                crossMarginSymbols:
                - OLDUSDT
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/margin/restricted-asset:
    get:
      operationId: restrictedAssets
      tags:
      - Market
      summary: The assets whose use on margin is restricted.
      x-binance-security: MARKET_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 1
      security:
      - apiKey: []
      parameters: []
      responses:
        '200':
          description: The assets, by restriction.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RestrictedAssets'
              example:
                openLongRestrictedAsset:
                - OLD
                maxCollateralExceededAsset:
                - NEW
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/margin/borrow-repay:
    post:
      operationId: borrowRepay
      tags:
      - Loan
      summary: Borrow an asset or repay it. An account handles one at a time, so leave 100 ms between
        calls.
      x-binance-security: USER_DATA
      x-binance-repeat: never
      x-binance-cost:
        uid: 1500
      security:
      - apiKey: []
      parameters:
      - name: asset
        in: query
        required: true
        description: The asset's name, in upper case.
        schema:
          type: string
        example: USDT
      - name: isIsolated
        in: query
        description: Use the isolated account of `symbol`, not the cross account.
        x-binance-encoding: upper
        schema:
          type: string
          enum:
          - 'TRUE'
          - 'FALSE'
          default: 'FALSE'
        required: true
      - name: symbol
        in: query
        description: The market of an isolated account. Leave it out for the cross account.
        schema:
          type: string
      - name: amount
        in: query
        required: true
        description: How much to borrow or repay.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
        example: '120.00'
      - name: type
        in: query
        required: true
        description: Borrow or repay.
        schema:
          $ref: '#/components/schemas/LoanActionInput'
        example: BORROW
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
          description: The id under which `borrowRepayHistory` reports the outcome.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Transaction'
              example:
                tranId: 640022
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
    get:
      operationId: borrowRepayHistory
      tags:
      - Loan
      summary: Past loans or repayments, over at most 30 days for one asset or 7 for all.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 10
      security:
      - apiKey: []
      parameters:
      - name: asset
        in: query
        description: The asset's name, in upper case. Leave it out for every asset.
        schema:
          type: string
      - name: isolatedSymbol
        in: query
        description: The market of an isolated account. Leave it out for the cross account.
        schema:
          type: string
      - name: txId
        in: query
        description: The `tranId` of one loan or repayment. It overrides the times.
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
        description: The page to return, counted from 1.
        schema:
          type: integer
          format: int64
          default: 1
          minimum: 1
      - name: size
        in: query
        description: The rows in a page.
        schema:
          type: integer
          format: int64
          default: 10
          minimum: 1
          maximum: 100
      - name: type
        in: query
        required: true
        description: Loans or repayments.
        schema:
          $ref: '#/components/schemas/LoanActionInput'
        example: BORROW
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
          description: A page of records, newest first.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/BorrowRepayPage'
              example:
                total: 1
                rows:
                - txId: 640022
                  asset: USDT
                  type: MANUAL
                  amount: '120.00'
                  principal: '120.00'
                  interest: '0'
                  status: CONFIRMED
                  timestamp: 1766000000000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/margin/maxBorrowable:
    get:
      operationId: maxBorrowable
      tags:
      - Loan
      summary: The most of an asset that the account can borrow now.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 50
        uid: 750
      security:
      - apiKey: []
      parameters:
      - name: asset
        in: query
        required: true
        description: The asset's name, in upper case.
        schema:
          type: string
        example: USDT
      - name: isolatedSymbol
        in: query
        description: The market of an isolated account. Leave it out for the cross account.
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
          description: The amount.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/MaxBorrowable'
              example:
                amount: '840.00'
                borrowLimit: '250000'
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/margin/available-inventory:
    get:
      operationId: availableInventory
      tags:
      - Loan
      summary: How much of each asset the exchange has left to lend.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        uid: 50
      security:
      - apiKey: []
      parameters:
      - name: type
        in: query
        required: true
        description: Cross or isolated margin.
        schema:
          $ref: '#/components/schemas/MarginTypeInput'
        example: MARGIN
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
          description: The amounts.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Inventory'
              example:
                assets:
                  BTC: '410.5'
                  USDT: '72000000'
                updateTime: 1766000000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/margin/myTrades:
    get:
      operationId: myTrades
      tags:
      - Account
      summary: The account's trades in one market, over less than 24 hours or from an id.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 10
      x-binance-paging:
        time: time
        key:
        - id
        cursor: fromId
        maxRows: 1000
        windowMs: 86399999
        omit:
        - orderId
      security:
      - apiKey: []
      parameters:
      - name: symbol
        in: query
        required: true
        description: The market's name, in upper case.
        schema:
          type: string
        example: BTCUSDT
      - name: isIsolated
        in: query
        description: Use the isolated account of `symbol`, not the cross account.
        x-binance-encoding: upper
        schema:
          type: string
          enum:
          - 'TRUE'
          - 'FALSE'
          default: 'FALSE'
      - name: orderId
        in: query
        description: Only this order's trades.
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
      - name: fromId
        in: query
        description: The id of the first trade to return. Without it or a time, the last 24 hours come
          back.
        schema:
          type: integer
          format: int64
      - name: limit
        in: query
        description: The most rows to return.
        schema:
          type: integer
          format: int64
          default: 500
          minimum: 1
          maximum: 1000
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
          description: The trades.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/MyTrade'
              example:
              - symbol: BTCUSDT
                id: 90577
                orderId: 7310
                price: '60000.00'
                qty: '0.001'
                commission: '0.000001'
                commissionAsset: BTC
                time: 1766000000000
                isBuyer: true
                isMaker: false
                isBestMatch: true
                isIsolated: false
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/margin/myPreventedMatches:
    get:
      operationId: myPreventedMatches
      tags:
      - Account
      summary: Trades that self-trade prevention stopped, 500 at most.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 10
      security:
      - apiKey: []
      parameters:
      - name: symbol
        in: query
        required: true
        description: The market's name, in upper case.
        schema:
          type: string
        example: BTCUSDT
      - name: preventedMatchId
        in: query
        description: The one match to return. Give this or `orderId`.
        schema:
          type: integer
          format: int64
      - name: orderId
        in: query
        description: The order whose matches to return.
        schema:
          type: integer
          format: int64
        example: 7310
      - name: fromPreventedMatchId
        in: query
        description: The first match to return. Goes with `orderId`.
        schema:
          type: integer
          format: int64
      - name: isIsolated
        in: query
        description: Use the isolated account of `symbol`, not the cross account.
        x-binance-encoding: upper
        schema:
          type: string
          enum:
          - 'TRUE'
          - 'FALSE'
          default: 'FALSE'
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
          description: The prevented matches.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/PreventedMatch'
              example:
              - symbol: BTCUSDT
                preventedMatchId: 12
                takerOrderId: 7310
                makerSymbol: BTCUSDT
                makerOrderId: 7288
                tradeGroupId: -1
                selfTradePreventionMode: EXPIRE_MAKER
                price: '60000.00'
                makerPreventedQuantity: '0.004'
                transactTime: 1766000000000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/margin/order/oco:
    post:
      operationId: newOco
      tags:
      - Trade
      summary: Place a limit order and a stop order, of which the first to trade or trigger ends the other.
      x-binance-security: TRADE
      x-binance-repeat: reconcile
      x-binance-reconcile:
        kind: place
        clientId: listClientOrderId
        lookup: getOrderList
        query:
          symbol: symbol
          isIsolated: isIsolated
          origClientOrderId: listClientOrderId
        created: transactionTime
        same:
          symbol: symbol
      x-binance-cost:
        uid:
        - when:
            sideEffectType:
            - MARGIN_BUY
            - AUTO_BORROW_REPAY
          cost: 1500
        - cost: 6
      security:
      - apiKey: []
      parameters:
      - name: symbol
        in: query
        required: true
        description: The market's name, in upper case.
        schema:
          type: string
        example: BTCUSDT
      - name: isIsolated
        in: query
        description: Use the isolated account of `symbol`, not the cross account.
        x-binance-encoding: upper
        schema:
          type: string
          enum:
          - 'TRUE'
          - 'FALSE'
          default: 'FALSE'
      - name: listClientOrderId
        in: query
        description: Your own id for the list. The exchange keeps it unique among open lists only.
        schema:
          type: string
      - name: side
        in: query
        required: true
        description: Buy or sell.
        schema:
          $ref: '#/components/schemas/SideInput'
        example: BUY
      - name: quantity
        in: query
        required: true
        description: The amount of the base asset in each order.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
        example: '0.002'
      - name: limitClientOrderId
        in: query
        description: Your own id for the limit order.
        schema:
          type: string
      - name: price
        in: query
        required: true
        description: The limit order's price.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
        example: '57000.00'
      - name: limitIcebergQty
        in: query
        description: The part of the limit order that shows in the book.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
      - name: stopClientOrderId
        in: query
        description: Your own id for the stop order.
        schema:
          type: string
      - name: stopPrice
        in: query
        required: true
        description: The stop order's trigger price.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
        example: '64000.00'
      - name: stopLimitPrice
        in: query
        description: The stop order's limit price. Some accounts need it (error -3116).
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
        example: '64100.00'
      - name: stopIcebergQty
        in: query
        description: The part of the stop order that shows in the book.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
      - name: stopLimitTimeInForce
        in: query
        description: How long the stop order lasts. Needed with `stopLimitPrice`.
        schema:
          $ref: '#/components/schemas/TimeInForceInput'
        example: GTC
      - name: newOrderRespType
        in: query
        description: How much the reply says about each order.
        schema:
          $ref: '#/components/schemas/OrderResponseTypeInput'
      - name: sideEffectType
        in: query
        description: Whether the order borrows or repays. One that borrows costs 250 times the weight.
        schema:
          $ref: '#/components/schemas/SideEffectTypeInput'
          default: NO_SIDE_EFFECT
      - name: selfTradePreventionMode
        in: query
        description: What to do on meeting your own order. It must be a mode that the symbol allows.
        schema:
          $ref: '#/components/schemas/SelfTradePreventionModeInput'
      - name: autoRepayAtCancel
        in: query
        description: On a cancel, repay what the order borrowed. Turn it off if you place and cancel often.
        schema:
          type: boolean
          default: true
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
          description: The list and its two orders.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/OrderListResult'
              example:
                orderListId: 88
                contingencyType: OCO
                listStatusType: EXEC_STARTED
                listOrderStatus: EXECUTING
                listClientOrderId: plan-3
                transactionTime: 1766000000000
                symbol: BTCUSDT
                isIsolated: false
                orders:
                - symbol: BTCUSDT
                  orderId: 7311
                  clientOrderId: plan-3a
                - symbol: BTCUSDT
                  orderId: 7312
                  clientOrderId: plan-3b
                orderReports:
                - symbol: BTCUSDT
                  orderId: 7311
                  clientOrderId: plan-3a
                  orderListId: 88
                  transactTime: 1766000000000
                  status: NEW
                - symbol: BTCUSDT
                  orderId: 7312
                  clientOrderId: plan-3b
                  orderListId: 88
                  transactTime: 1766000000000
                  status: NEW
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/margin/order/oto:
    post:
      operationId: newOto
      tags:
      - Trade
      summary: Place a working order that, once filled, sends a pending order to the book.
      description: An account may have 200 open lists. AUTO_BORROW_REPAY acts as MARGIN_BUY here.
      x-binance-security: TRADE
      x-binance-repeat: reconcile
      x-binance-reconcile:
        kind: place
        clientId: listClientOrderId
        lookup: getOrderList
        query:
          symbol: symbol
          isIsolated: isIsolated
          origClientOrderId: listClientOrderId
        created: transactionTime
        same:
          symbol: symbol
      x-binance-cost:
        uid:
        - when:
            sideEffectType:
            - MARGIN_BUY
            - AUTO_BORROW_REPAY
          cost: 1500
        - cost: 6
      security:
      - apiKey: []
      parameters:
      - name: symbol
        in: query
        required: true
        description: The market's name, in upper case.
        schema:
          type: string
        example: BTCUSDT
      - name: isIsolated
        in: query
        description: Use the isolated account of `symbol`, not the cross account.
        x-binance-encoding: upper
        schema:
          type: string
          enum:
          - 'TRUE'
          - 'FALSE'
          default: 'FALSE'
      - name: listClientOrderId
        in: query
        description: Your own id for the list. The exchange keeps it unique among open lists only.
        schema:
          type: string
      - name: newOrderRespType
        in: query
        description: How much the reply says about each order.
        schema:
          $ref: '#/components/schemas/OrderResponseTypeInput'
      - name: sideEffectType
        in: query
        description: Whether the list borrows. AUTO_REPAY is not offered, and AUTO_BORROW_REPAY acts as
          MARGIN_BUY.
        schema:
          $ref: '#/components/schemas/SideEffectTypeInput'
          default: NO_SIDE_EFFECT
      - name: selfTradePreventionMode
        in: query
        description: What to do on meeting your own order. It must be a mode that the symbol allows.
        schema:
          $ref: '#/components/schemas/SelfTradePreventionModeInput'
      - name: autoRepayAtCancel
        in: query
        description: On a cancel, repay what the order borrowed. Turn it off if you place and cancel often.
        schema:
          type: boolean
          default: true
      - name: workingType
        in: query
        required: true
        description: LIMIT or LIMIT_MAKER.
        schema:
          $ref: '#/components/schemas/OrderTypeInput'
        example: LIMIT_MAKER
      - name: workingSide
        in: query
        required: true
        description: The working order's side.
        schema:
          $ref: '#/components/schemas/SideInput'
        example: BUY
      - name: workingClientOrderId
        in: query
        description: Your own id for the working order.
        schema:
          type: string
      - name: workingPrice
        in: query
        required: true
        description: The working order's limit price.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
        example: '57000.00'
      - name: workingQuantity
        in: query
        required: true
        description: The working order's amount of the base asset.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
        example: '0.002'
      - name: workingIcebergQty
        in: query
        required: true
        description: The part of a GTC working order that shows in the book.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
        example: '0.001'
      - name: workingTimeInForce
        in: query
        description: How long the working order lasts. Needed by LIMIT.
        schema:
          $ref: '#/components/schemas/TimeInForceInput'
      - name: pendingType
        in: query
        required: true
        description: The kind of the pending order.
        schema:
          $ref: '#/components/schemas/OrderTypeInput'
        example: LIMIT_MAKER
      - name: pendingSide
        in: query
        required: true
        description: The side of what is pending.
        schema:
          $ref: '#/components/schemas/SideInput'
        example: SELL
      - name: pendingClientOrderId
        in: query
        description: Your own id for the pending order.
        schema:
          type: string
      - name: pendingPrice
        in: query
        description: The pending order's limit price. Needed by limit types and with a trailing delta.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
        example: '64000.00'
      - name: pendingStopPrice
        in: query
        description: The pending order's trigger price.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
      - name: pendingTrailingDelta
        in: query
        description: The pending order's trailing distance in basis points. It needs that order's price
          too.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
      - name: pendingQuantity
        in: query
        required: true
        description: The pending amount of the base asset.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
        example: '0.002'
      - name: pendingIcebergQty
        in: query
        description: The part of a GTC pending order that shows in the book.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
      - name: pendingTimeInForce
        in: query
        description: How long the pending order lasts.
        schema:
          $ref: '#/components/schemas/TimeInForceInput'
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
          description: The list and its two orders. The pending one shows as PENDING_NEW even if the other
            filled at once.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/OrderListResult'
              example:
                orderListId: 88
                contingencyType: OTO
                listStatusType: EXEC_STARTED
                listOrderStatus: EXECUTING
                listClientOrderId: plan-3
                transactionTime: 1766000000000
                symbol: BTCUSDT
                isIsolated: false
                orders:
                - symbol: BTCUSDT
                  orderId: 7311
                  clientOrderId: plan-3a
                - symbol: BTCUSDT
                  orderId: 7312
                  clientOrderId: plan-3b
                orderReports:
                - symbol: BTCUSDT
                  orderId: 7311
                  clientOrderId: plan-3a
                  orderListId: 88
                  transactTime: 1766000000000
                  status: NEW
                - symbol: BTCUSDT
                  orderId: 7312
                  clientOrderId: plan-3b
                  orderListId: 88
                  transactTime: 1766000000000
                  status: PENDING_NEW
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/margin/order/otoco:
    post:
      operationId: newOtoco
      tags:
      - Trade
      summary: Place a working order that, once filled, sends an OCO pair to the book.
      description: An account may have 200 open lists. AUTO_BORROW_REPAY acts as MARGIN_BUY here.
      x-binance-security: TRADE
      x-binance-repeat: reconcile
      x-binance-reconcile:
        kind: place
        clientId: listClientOrderId
        lookup: getOrderList
        query:
          symbol: symbol
          isIsolated: isIsolated
          origClientOrderId: listClientOrderId
        created: transactionTime
        same:
          symbol: symbol
      x-binance-cost:
        uid:
        - when:
            sideEffectType:
            - MARGIN_BUY
            - AUTO_BORROW_REPAY
          cost: 1500
        - cost: 6
      security:
      - apiKey: []
      parameters:
      - name: symbol
        in: query
        required: true
        description: The market's name, in upper case.
        schema:
          type: string
        example: BTCUSDT
      - name: isIsolated
        in: query
        description: Use the isolated account of `symbol`, not the cross account.
        x-binance-encoding: upper
        schema:
          type: string
          enum:
          - 'TRUE'
          - 'FALSE'
          default: 'FALSE'
      - name: sideEffectType
        in: query
        description: Whether the list borrows. AUTO_REPAY is not offered, and AUTO_BORROW_REPAY acts as
          MARGIN_BUY.
        schema:
          $ref: '#/components/schemas/SideEffectTypeInput'
          default: NO_SIDE_EFFECT
      - name: autoRepayAtCancel
        in: query
        description: On a cancel, repay what the order borrowed. Turn it off if you place and cancel often.
        schema:
          type: boolean
          default: true
      - name: listClientOrderId
        in: query
        description: Your own id for the list. The exchange keeps it unique among open lists only.
        schema:
          type: string
      - name: newOrderRespType
        in: query
        description: How much the reply says about each order.
        schema:
          $ref: '#/components/schemas/OrderResponseTypeInput'
      - name: selfTradePreventionMode
        in: query
        description: What to do on meeting your own order. It must be a mode that the symbol allows.
        schema:
          $ref: '#/components/schemas/SelfTradePreventionModeInput'
      - name: workingType
        in: query
        required: true
        description: LIMIT or LIMIT_MAKER.
        schema:
          $ref: '#/components/schemas/OrderTypeInput'
        example: LIMIT_MAKER
      - name: workingSide
        in: query
        required: true
        description: The working order's side.
        schema:
          $ref: '#/components/schemas/SideInput'
        example: BUY
      - name: workingClientOrderId
        in: query
        description: Your own id for the working order.
        schema:
          type: string
      - name: workingPrice
        in: query
        required: true
        description: The working order's limit price.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
        example: '57000.00'
      - name: workingQuantity
        in: query
        required: true
        description: The working order's amount of the base asset.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
        example: '0.002'
      - name: workingIcebergQty
        in: query
        description: The part of a GTC working order that shows in the book.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
      - name: workingTimeInForce
        in: query
        description: How long the working order lasts. Needed by LIMIT.
        schema:
          $ref: '#/components/schemas/TimeInForceInput'
      - name: pendingSide
        in: query
        required: true
        description: The side of what is pending.
        schema:
          $ref: '#/components/schemas/SideInput'
        example: SELL
      - name: pendingQuantity
        in: query
        required: true
        description: The pending amount of the base asset.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
        example: '0.002'
      - name: pendingAboveType
        in: query
        required: true
        description: 'The upper order: LIMIT_MAKER, STOP_LOSS or STOP_LOSS_LIMIT.'
        schema:
          $ref: '#/components/schemas/OrderTypeInput'
        example: LIMIT_MAKER
      - name: pendingAboveClientOrderId
        in: query
        description: Your own id for the upper order.
        schema:
          type: string
      - name: pendingAbovePrice
        in: query
        description: The upper order's limit price. Needed by limit types and with a trailing delta.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
        example: '64000.00'
      - name: pendingAboveStopPrice
        in: query
        description: The upper order's trigger price.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
      - name: pendingAboveTrailingDelta
        in: query
        description: The upper order's trailing distance in basis points. It needs that order's price
          too.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
      - name: pendingAboveIcebergQty
        in: query
        description: The part of a GTC upper order that shows in the book.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
      - name: pendingAboveTimeInForce
        in: query
        description: How long the upper order lasts.
        schema:
          $ref: '#/components/schemas/TimeInForceInput'
      - name: pendingBelowType
        in: query
        description: 'The lower order: LIMIT_MAKER, STOP_LOSS or STOP_LOSS_LIMIT.'
        schema:
          $ref: '#/components/schemas/OrderTypeInput'
        example: STOP_LOSS_LIMIT
      - name: pendingBelowClientOrderId
        in: query
        description: Your own id for the lower order.
        schema:
          type: string
      - name: pendingBelowPrice
        in: query
        description: The lower order's limit price. Needed by limit types and with a trailing delta.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
        example: '54900.00'
      - name: pendingBelowStopPrice
        in: query
        description: The lower order's trigger price.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
        example: '55000.00'
      - name: pendingBelowTrailingDelta
        in: query
        description: The lower order's trailing distance in basis points. It needs that order's price
          too.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
      - name: pendingBelowIcebergQty
        in: query
        description: The part of a GTC lower order that shows in the book.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
      - name: pendingBelowTimeInForce
        in: query
        description: How long the lower order lasts.
        schema:
          $ref: '#/components/schemas/TimeInForceInput'
        example: GTC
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
          description: The list and its three orders.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/OrderListResult'
              example:
                orderListId: 88
                contingencyType: OTOCO
                listStatusType: EXEC_STARTED
                listOrderStatus: EXECUTING
                listClientOrderId: plan-3
                transactionTime: 1766000000000
                symbol: BTCUSDT
                isIsolated: false
                orders:
                - symbol: BTCUSDT
                  orderId: 7311
                  clientOrderId: plan-3a
                - symbol: BTCUSDT
                  orderId: 7312
                  clientOrderId: plan-3b
                - symbol: BTCUSDT
                  orderId: 7313
                  clientOrderId: plan-3c
                orderReports:
                - symbol: BTCUSDT
                  orderId: 7311
                  clientOrderId: plan-3a
                  orderListId: 88
                  transactTime: 1766000000000
                  status: NEW
                - symbol: BTCUSDT
                  orderId: 7312
                  clientOrderId: plan-3b
                  orderListId: 88
                  transactTime: 1766000000000
                  status: PENDING_NEW
                - symbol: BTCUSDT
                  orderId: 7313
                  clientOrderId: plan-3c
                  orderListId: 88
                  transactTime: 1766000000000
                  status: PENDING_NEW
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/margin/orderList:
    get:
      operationId: getOrderList
      tags:
      - Trade
      summary: Find one order list by its id or by yours.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 10
      security:
      - apiKey: []
      parameters:
      - name: isIsolated
        in: query
        description: Use the isolated account of `symbol`, not the cross account.
        x-binance-encoding: upper
        schema:
          type: string
          enum:
          - 'TRUE'
          - 'FALSE'
          default: 'FALSE'
      - name: symbol
        in: query
        description: The market of an isolated account. Leave it out for the cross account.
        schema:
          type: string
      - name: orderListId
        in: query
        description: The exchange's id for the list. Give this or your own.
        schema:
          type: integer
          format: int64
        example: 88
      - name: origClientOrderId
        in: query
        description: Your own id for the list.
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
          description: The list.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/OrderList'
              example:
                orderListId: 88
                contingencyType: OCO
                listStatusType: EXEC_STARTED
                listOrderStatus: EXECUTING
                listClientOrderId: plan-3
                transactionTime: 1766000000000
                symbol: BTCUSDT
                isIsolated: false
                orders:
                - symbol: BTCUSDT
                  orderId: 7311
                  clientOrderId: plan-3a
                - symbol: BTCUSDT
                  orderId: 7312
                  clientOrderId: plan-3b
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
    delete:
      operationId: cancelOrderList
      tags:
      - Trade
      summary: Cancel every order of a list.
      description: 'A look-up shows that a list has ended, but not why. So a reply rebuilt from one has
        no `orderReports`, and an order of the list may have filled: look its `orders` up before replacing
        them.'
      x-binance-security: TRADE
      x-binance-repeat: reconcile
      x-binance-reconcile:
        kind: cancel
        lookup: getOrderList
        query:
          symbol: symbol
          isIsolated: isIsolated
          orderListId: orderListId
          origClientOrderId: listClientOrderId
        done:
          listOrderStatus:
          - ALL_DONE
      x-binance-cost:
        uid: 1
      security:
      - apiKey: []
      parameters:
      - name: symbol
        in: query
        required: true
        description: The market's name, in upper case.
        schema:
          type: string
        example: BTCUSDT
      - name: isIsolated
        in: query
        description: Use the isolated account of `symbol`, not the cross account.
        x-binance-encoding: upper
        schema:
          type: string
          enum:
          - 'TRUE'
          - 'FALSE'
          default: 'FALSE'
      - name: orderListId
        in: query
        description: The exchange's id for the list. Give this or your own.
        schema:
          type: integer
          format: int64
        example: 88
      - name: listClientOrderId
        in: query
        description: Your own id for the list.
        schema:
          type: string
      - name: newClientOrderId
        in: query
        description: Your own id for this cancel.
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
          description: The list and its cancelled orders.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CanceledOrderList'
              example:
                orderListId: 88
                contingencyType: OCO
                listStatusType: ALL_DONE
                listOrderStatus: ALL_DONE
                listClientOrderId: plan-3
                transactionTime: 1766000000000
                symbol: BTCUSDT
                isIsolated: false
                orders:
                - symbol: BTCUSDT
                  orderId: 7311
                  clientOrderId: plan-3a
                - symbol: BTCUSDT
                  orderId: 7312
                  clientOrderId: plan-3b
                orderReports:
                - symbol: BTCUSDT
                  orderId: 7311
                  orderListId: 88
                  origClientOrderId: plan-3a
                  clientOrderId: undo-3
                  price: '57000.00'
                  origQty: '0.002'
                  executedQty: '0'
                  cummulativeQuoteQty: '0'
                  status: CANCELED
                  timeInForce: GTC
                  type: LIMIT_MAKER
                  side: BUY
                - symbol: BTCUSDT
                  orderId: 7312
                  orderListId: 88
                  origClientOrderId: plan-3b
                  clientOrderId: undo-3
                  price: '64100.00'
                  origQty: '0.002'
                  executedQty: '0'
                  cummulativeQuoteQty: '0'
                  status: CANCELED
                  timeInForce: GTC
                  type: STOP_LOSS_LIMIT
                  side: BUY
                  stopPrice: '64000.00'
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/margin/openOrderList:
    get:
      operationId: openOrderLists
      tags:
      - Trade
      summary: The account's open order lists.
      description: On a migrated account, a list's pending orders are left out. `openOtoOrderLists` has
        them.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 10
      security:
      - apiKey: []
      parameters:
      - name: isIsolated
        in: query
        description: Use the isolated account of `symbol`, not the cross account.
        x-binance-encoding: upper
        schema:
          type: string
          enum:
          - 'TRUE'
          - 'FALSE'
          default: 'FALSE'
      - name: symbol
        in: query
        description: The market of an isolated account. Leave it out for the cross account.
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
          description: The lists.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/OrderList'
              example:
              - orderListId: 88
                contingencyType: OCO
                listStatusType: EXEC_STARTED
                listOrderStatus: EXECUTING
                listClientOrderId: plan-3
                transactionTime: 1766000000000
                symbol: BTCUSDT
                isIsolated: false
                orders:
                - symbol: BTCUSDT
                  orderId: 7311
                  clientOrderId: plan-3a
                - symbol: BTCUSDT
                  orderId: 7312
                  clientOrderId: plan-3b
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/margin/allOrderList:
    get:
      operationId: allOrderLists
      tags:
      - Trade
      summary: The account's order lists, open or finished.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 200
      security:
      - apiKey: []
      parameters:
      - name: isIsolated
        in: query
        description: Use the isolated account of `symbol`, not the cross account.
        x-binance-encoding: upper
        schema:
          type: string
          enum:
          - 'TRUE'
          - 'FALSE'
          default: 'FALSE'
      - name: symbol
        in: query
        description: The market of an isolated account. Leave it out for the cross account.
        schema:
          type: string
      - name: fromId
        in: query
        description: The id of the first list to return. Not together with a time.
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
      - name: limit
        in: query
        description: The most rows to return.
        schema:
          type: integer
          format: int64
          default: 500
          minimum: 1
          maximum: 1000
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
          description: The lists.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/OrderList'
              example:
              - orderListId: 88
                contingencyType: OCO
                listStatusType: EXEC_STARTED
                listOrderStatus: EXECUTING
                listClientOrderId: plan-3
                transactionTime: 1766000000000
                symbol: BTCUSDT
                isIsolated: false
                orders:
                - symbol: BTCUSDT
                  orderId: 7311
                  clientOrderId: plan-3a
                - symbol: BTCUSDT
                  orderId: 7312
                  clientOrderId: plan-3b
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/margin/oto/openOrderList:
    get:
      operationId: openOtoOrderLists
      tags:
      - Trade
      summary: The account's open OTO and OTOCO lists, with each order's status.
      description: Only migrated accounts may call it. Others get error -3118.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        uid: 10
      security:
      - apiKey: []
      parameters:
      - name: symbol
        in: query
        description: The market's name, in upper case. Leave it out for every market.
        schema:
          type: string
        example: BTCUSDT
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
          description: The lists.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/OrderList'
              example:
              - orderListId: 88
                contingencyType: OTO
                listStatusType: EXEC_STARTED
                listOrderStatus: EXECUTING
                listClientOrderId: plan-3
                transactionTime: 1766000000000
                symbol: BTCUSDT
                isIsolated: false
                orders:
                - symbol: BTCUSDT
                  orderId: 7311
                  clientOrderId: plan-3a
                  status: NEW
                - symbol: BTCUSDT
                  orderId: 7312
                  clientOrderId: plan-3b
                  status: PENDING_NEW
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/margin/order:
    post:
      operationId: newOrder
      tags:
      - Trade
      summary: Place an order, borrowing or repaying with it if asked.
      x-binance-security: TRADE
      x-binance-repeat: reconcile
      x-binance-reconcile:
        kind: place
        clientId: newClientOrderId
        lookup: getOrder
        query:
          symbol: symbol
          isIsolated: isIsolated
          origClientOrderId: newClientOrderId
        created: time
        same:
          side: side
          type: type
          price: price
          origQty: quantity
        reply:
          transactTime: time
      x-binance-cost:
        uid:
        - when:
            sideEffectType:
            - MARGIN_BUY
            - AUTO_BORROW_REPAY
          cost: 1500
        - cost: 6
      x-binance-variants:
      - when:
          newOrderRespType: ACK
        schema:
          $ref: '#/components/schemas/OrderAck'
      - when:
          newOrderRespType: RESULT
        schema:
          $ref: '#/components/schemas/OrderResult'
      - when:
          newOrderRespType: FULL
        schema:
          $ref: '#/components/schemas/OrderFull'
      - when:
          type:
          - LIMIT
          - MARKET
        schema:
          $ref: '#/components/schemas/OrderFull'
      - schema:
          $ref: '#/components/schemas/OrderAck'
      security:
      - apiKey: []
      parameters:
      - name: symbol
        in: query
        required: true
        description: The market's name, in upper case.
        schema:
          type: string
        example: BTCUSDT
      - name: isIsolated
        in: query
        description: Use the isolated account of `symbol`, not the cross account.
        x-binance-encoding: upper
        schema:
          type: string
          enum:
          - 'TRUE'
          - 'FALSE'
          default: 'FALSE'
      - name: side
        in: query
        required: true
        description: Buy or sell.
        schema:
          $ref: '#/components/schemas/SideInput'
        example: BUY
      - name: type
        in: query
        required: true
        description: The kind of order, which decides what other parameters it needs.
        schema:
          $ref: '#/components/schemas/OrderTypeInput'
        example: LIMIT
      - name: quantity
        in: query
        description: The amount of the base asset. Needed unless `quoteOrderQty` is given.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
        example: '0.002'
      - name: quoteOrderQty
        in: query
        description: For a MARKET order, the amount of the quote asset to spend or receive.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
      - name: price
        in: query
        description: The limit price. Needed by every limit type.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
        example: '60000.00'
      - name: stopPrice
        in: query
        description: The trigger price. Stop-loss and take-profit types need this, `trailingDelta`, or
          both.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
      - name: newClientOrderId
        in: query
        description: Your own id for the order. The exchange keeps it unique among open orders only.
        schema:
          type: string
      - name: icebergQty
        in: query
        description: The part of a GTC limit order that shows in the book.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
      - name: newOrderRespType
        in: query
        description: How much the reply says. Unless given, FULL for LIMIT and MARKET orders and ACK for
          the rest.
        schema:
          $ref: '#/components/schemas/OrderResponseTypeInput'
      - name: sideEffectType
        in: query
        description: Whether the order borrows or repays. One that borrows costs 250 times the weight.
        schema:
          $ref: '#/components/schemas/SideEffectTypeInput'
          default: NO_SIDE_EFFECT
      - name: timeInForce
        in: query
        description: How long the order lasts. Needed by LIMIT, STOP_LOSS_LIMIT and TAKE_PROFIT_LIMIT.
        schema:
          $ref: '#/components/schemas/TimeInForceInput'
        example: GTC
      - name: selfTradePreventionMode
        in: query
        description: What to do on meeting your own order. It must be a mode that the symbol allows.
        schema:
          $ref: '#/components/schemas/SelfTradePreventionModeInput'
      - name: trailingDelta
        in: query
        description: How far the price must turn back to trigger the order, in basis points.
        schema:
          type: integer
          format: int64
      - name: autoRepayAtCancel
        in: query
        description: On a cancel, repay what the order borrowed. Turn it off if you place and cancel often.
        schema:
          type: boolean
          default: true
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
          description: The order, in as much detail as `newOrderRespType` asks for.
          links:
            getOrder:
              description: Look this order up.
              operationId: getOrder
              parameters:
                symbol: $response.body#/symbol
                orderId: $response.body#/orderId
                isIsolated: $request.query.isIsolated
            cancelOrder:
              description: Cancel this order.
              operationId: cancelOrder
              parameters:
                symbol: $response.body#/symbol
                orderId: $response.body#/orderId
                isIsolated: $request.query.isIsolated
          content:
            application/json:
              schema:
                anyOf:
                - $ref: '#/components/schemas/OrderAck'
                - $ref: '#/components/schemas/OrderResult'
                - $ref: '#/components/schemas/OrderFull'
              example:
                symbol: BTCUSDT
                orderId: 7310
                clientOrderId: lever-3
                transactTime: 1766000000000
                isIsolated: false
                price: '60000.00'
                origQty: '0.002'
                executedQty: '0.001'
                cummulativeQuoteQty: '60.00'
                status: PARTIALLY_FILLED
                timeInForce: GTC
                type: LIMIT
                side: BUY
                selfTradePreventionMode: EXPIRE_MAKER
                marginBuyBorrowAmount: 120
                marginBuyBorrowAsset: USDT
                fills:
                - price: '60000.00'
                  qty: '0.001'
                  commission: null
                  commissionAsset: null
                  tradeId: 90577
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
    get:
      operationId: getOrder
      tags:
      - Trade
      summary: Find one order by its id or by yours.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 10
      security:
      - apiKey: []
      parameters:
      - name: symbol
        in: query
        required: true
        description: The market's name, in upper case.
        schema:
          type: string
        example: BTCUSDT
      - name: isIsolated
        in: query
        description: Use the isolated account of `symbol`, not the cross account.
        x-binance-encoding: upper
        schema:
          type: string
          enum:
          - 'TRUE'
          - 'FALSE'
          default: 'FALSE'
      - name: orderId
        in: query
        description: The exchange's id for the order. Give this or `origClientOrderId`; if both, they
          must agree.
        schema:
          type: integer
          format: int64
        example: 4021
      - name: origClientOrderId
        in: query
        description: Your own id for the order.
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
          description: The order.
          links:
            cancelOrder:
              description: Cancel this order.
              operationId: cancelOrder
              parameters:
                symbol: $response.body#/symbol
                orderId: $response.body#/orderId
                isIsolated: $request.query.isIsolated
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Order'
              example:
                symbol: BTCUSDT
                orderId: 7310
                clientOrderId: lever-3
                isIsolated: false
                price: '60000.00'
                origQty: '0.002'
                executedQty: '0.001'
                cummulativeQuoteQty: '60.00'
                status: PARTIALLY_FILLED
                timeInForce: GTC
                type: LIMIT
                side: BUY
                stopPrice: '0'
                icebergQty: '0'
                time: 1766000000000
                updateTime: 1766000000000
                isWorking: true
                selfTradePreventionMode: EXPIRE_MAKER
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
    delete:
      operationId: cancelOrder
      tags:
      - Trade
      summary: Cancel an open order.
      x-binance-security: TRADE
      x-binance-repeat: reconcile
      x-binance-reconcile:
        kind: cancel
        clientId: newClientOrderId
        lookup: getOrder
        query:
          symbol: symbol
          isIsolated: isIsolated
          orderId: orderId
          origClientOrderId: origClientOrderId
        done:
          status:
          - CANCELED
        reply:
          origClientOrderId: clientOrderId
      x-binance-cost:
        ip: 10
      security:
      - apiKey: []
      parameters:
      - name: symbol
        in: query
        required: true
        description: The market's name, in upper case.
        schema:
          type: string
        example: BTCUSDT
      - name: isIsolated
        in: query
        description: Use the isolated account of `symbol`, not the cross account.
        x-binance-encoding: upper
        schema:
          type: string
          enum:
          - 'TRUE'
          - 'FALSE'
          default: 'FALSE'
      - name: orderId
        in: query
        description: The exchange's id for the order. Give this or `origClientOrderId`; if both, they
          must agree.
        schema:
          type: integer
          format: int64
        example: 4021
      - name: origClientOrderId
        in: query
        description: Your own id for the order.
        schema:
          type: string
      - name: newClientOrderId
        in: query
        description: Your own id for this cancel.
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
          description: The cancelled order.
          links:
            getOrder:
              description: Look this order up.
              operationId: getOrder
              parameters:
                symbol: $response.body#/symbol
                orderId: $response.body#/orderId
                isIsolated: $request.query.isIsolated
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CanceledOrder'
              example:
                symbol: BTCUSDT
                orderId: 7310
                origClientOrderId: lever-3
                clientOrderId: undo-3
                isIsolated: false
                price: '60000.00'
                origQty: '0.002'
                executedQty: '0.001'
                cummulativeQuoteQty: '60.00'
                status: CANCELED
                timeInForce: GTC
                type: LIMIT
                side: BUY
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/margin/openOrders:
    get:
      operationId: openOrders
      tags:
      - Trade
      summary: The account's open orders in one market, or in all.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 10
      security:
      - apiKey: []
      parameters:
      - name: symbol
        in: query
        description: The market's name, which an isolated account needs. Without it, the call counts once
          for every market.
        schema:
          type: string
        example: BTCUSDT
      - name: isIsolated
        in: query
        description: Use the isolated account of `symbol`, not the cross account.
        x-binance-encoding: upper
        schema:
          type: string
          enum:
          - 'TRUE'
          - 'FALSE'
          default: 'FALSE'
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
          description: The open orders.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/Order'
              example:
              - symbol: BTCUSDT
                orderId: 7310
                clientOrderId: lever-3
                isIsolated: false
                price: '60000.00'
                origQty: '0.002'
                executedQty: '0.001'
                cummulativeQuoteQty: '60.00'
                status: PARTIALLY_FILLED
                timeInForce: GTC
                type: LIMIT
                side: BUY
                stopPrice: '0'
                icebergQty: '0'
                time: 1766000000000
                updateTime: 1766000000000
                isWorking: true
                selfTradePreventionMode: EXPIRE_MAKER
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
    delete:
      operationId: cancelOpenOrders
      tags:
      - Trade
      summary: Cancel every open order and order list in one market.
      x-binance-security: TRADE
      x-binance-repeat: never
      x-binance-urgent: true
      x-binance-cost:
        ip: 1
      security:
      - apiKey: []
      parameters:
      - name: symbol
        in: query
        required: true
        description: The market's name, in upper case.
        schema:
          type: string
        example: BTCUSDT
      - name: isIsolated
        in: query
        description: Use the isolated account of `symbol`, not the cross account.
        x-binance-encoding: upper
        schema:
          type: string
          enum:
          - 'TRUE'
          - 'FALSE'
          default: 'FALSE'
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
          description: What was cancelled.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/Cancellation'
              example:
              - symbol: BTCUSDT
                orderId: 7310
                origClientOrderId: lever-3
                clientOrderId: undo-3
                isIsolated: false
                price: '60000.00'
                origQty: '0.002'
                executedQty: '0.001'
                cummulativeQuoteQty: '60.00'
                status: CANCELED
                timeInForce: GTC
                type: LIMIT
                side: BUY
                orderListId: -1
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/margin/allOrders:
    get:
      operationId: allOrders
      tags:
      - Trade
      summary: The account's orders in one market, open or finished, over less than 24 hours or from an
        id.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 200
      x-binance-paging:
        time: time
        key:
        - orderId
        cursor: orderId
        maxRows: 500
        windowMs: 86399999
      security:
      - apiKey: []
      parameters:
      - name: symbol
        in: query
        required: true
        description: The market's name, in upper case.
        schema:
          type: string
        example: BTCUSDT
      - name: isIsolated
        in: query
        description: Use the isolated account of `symbol`, not the cross account.
        x-binance-encoding: upper
        schema:
          type: string
          enum:
          - 'TRUE'
          - 'FALSE'
          default: 'FALSE'
      - name: orderId
        in: query
        description: The id of the first order to return. Without it or a time, the last 24 hours come
          back.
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
      - name: limit
        in: query
        description: The most rows to return.
        schema:
          type: integer
          format: int64
          default: 500
          minimum: 1
          maximum: 500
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
          description: Orders, oldest first.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/Order'
              example:
              - symbol: BTCUSDT
                orderId: 7310
                clientOrderId: lever-3
                isIsolated: false
                price: '60000.00'
                origQty: '0.002'
                executedQty: '0.001'
                cummulativeQuoteQty: '60.00'
                status: PARTIALLY_FILLED
                timeInForce: GTC
                type: LIMIT
                side: BUY
                stopPrice: '0'
                icebergQty: '0'
                time: 1766000000000
                updateTime: 1766000000000
                isWorking: true
                selfTradePreventionMode: EXPIRE_MAKER
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/margin/rateLimit/order:
    get:
      operationId: orderRateLimits
      tags:
      - Trade
      summary: The account's limits on new orders, and how much of each is used.
      x-binance-security: TRADE
      x-binance-repeat: safe
      x-binance-cost:
        ip: 20
      security:
      - apiKey: []
      parameters:
      - name: isIsolated
        in: query
        description: Use the isolated account of `symbol`, not the cross account.
        x-binance-encoding: upper
        schema:
          type: string
          enum:
          - 'TRUE'
          - 'FALSE'
          default: 'FALSE'
      - name: symbol
        in: query
        description: The market of an isolated account. Leave it out for the cross account.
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
          description: One entry per window of time.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/RateLimit'
              example:
              - rateLimitType: ORDERS
                interval: SECOND
                intervalNum: 10
                limit: 100
                count: 3
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/margin/priceIndex:
    get:
      operationId: priceIndex
      tags:
      - Market
      summary: The index price by which margin values a market.
      x-binance-security: MARKET_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 10
      security:
      - apiKey: []
      parameters:
      - name: symbol
        in: query
        required: true
        description: The market's name, in upper case.
        schema:
          type: string
        example: BTCUSDT
      responses:
        '200':
          description: The price.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PriceIndex'
              example:
                symbol: BTCUSDT
                price: '61248.73'
                calcTime: 1766000000000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/margin/crossMarginCollateralRatio:
    get:
      operationId: collateralRatios
      tags:
      - Market
      summary: How much of each asset's value counts as cross margin collateral.
      x-binance-security: MARKET_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 100
      security:
      - apiKey: []
      parameters: []
      responses:
        '200':
          description: Groups of assets with their tiers.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/CollateralRatio'
              example:
              - assetNames:
                - SOL
                - XRP
                collaterals:
                - minUsdValue: '0'
                  maxUsdValue: '4000000'
                  discountRate: '1'
                - minUsdValue: '4000000'
                  discountRate: '0.9'
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/margin/risk-based-liquidation-ratio:
    get:
      operationId: liquidationRatios
      tags:
      - Market
      summary: The risk-based liquidation ratio of each asset that has one.
      x-binance-security: MARKET_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 1
      security:
      - apiKey: []
      parameters: []
      responses:
        '200':
          description: The ratios.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/LiquidationRatio'
              example:
              - asset: SOL
                riskBasedLiquidationRatio: '0.02'
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/margin/isolatedMarginTier:
    get:
      operationId: isolatedMarginTiers
      tags:
      - Market
      summary: How an isolated market's leverage falls as its loans grow.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 1
      security:
      - apiKey: []
      parameters:
      - name: symbol
        in: query
        required: true
        description: The market's name, in upper case.
        schema:
          type: string
        example: BTCUSDT
      - name: tier
        in: query
        description: The one tier to return.
        schema:
          type: integer
          format: int64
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
          description: The tiers.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/IsolatedMarginTier'
              example:
              - symbol: BTCUSDT
                tier: 2
                effectiveMultiple: '5'
                initialRiskRatio: '1.25'
                liquidationRiskRatio: '1.08'
                baseAssetMaxBorrowable: '12'
                quoteAssetMaxBorrowable: '700000'
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/margin/leverageBracket:
    get:
      operationId: leverageBrackets
      tags:
      - Market
      summary: How Cross Margin Pro's leverage falls as a debt grows.
      deprecated: true
      x-binance-successor: The exchange ended Cross Margin Pro in April 2026, and nothing replaces this
        call.
      x-binance-security: MARKET_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 1
      security:
      - apiKey: []
      parameters: []
      responses:
        '200':
          description: Groups of assets with their brackets.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/LeverageBrackets'
              example:
              - assetNames:
                - BTC
                - USDT
                rank: 1
                brackets:
                - leverage: 5
                  maxDebt: 500000
                  maintenanceMarginRate: 0.04
                  initialMarginRate: 0.25
                  fastNum: 0
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/margin/exchange-small-liability:
    get:
      operationId: smallLiabilities
      tags:
      - Loan
      summary: The debts that are small enough to exchange for a debt in another asset.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 100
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
          description: The debts.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/Liability'
              example:
              - asset: BTC
                principal: '0.00004'
                interest: '0.00000001'
                liabilityAsset: USDT
                liabilityQty: 2.4006
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
    post:
      operationId: exchangeSmallLiabilities
      tags:
      - Loan
      summary: Exchange debts worth under 10 USDT for a debt in another asset, once in 6 hours at most.
      x-binance-security: MARGIN
      x-binance-repeat: never
      x-binance-cost:
        uid: 3000
      security:
      - apiKey: []
      parameters:
      - name: assetNames
        in: query
        required: true
        description: The assets whose debts to exchange.
        x-binance-encoding: comma
        schema:
          type: array
          minItems: 1
          maxItems: 10
          items:
            type: string
        example:
        - BTC
        style: form
        explode: false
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
          description: The debts were exchanged.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Empty'
              example: {}
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/margin/exchange-small-liability-history:
    get:
      operationId: smallLiabilityHistory
      tags:
      - Loan
      summary: Past exchanges of small debts. Unless given, over the last 30 days.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        uid: 100
      security:
      - apiKey: []
      parameters:
      - name: current
        in: query
        description: The page to return, counted from 1.
        schema:
          type: integer
          format: int64
          default: 1
          minimum: 1
        required: true
      - name: size
        in: query
        description: The rows in a page.
        schema:
          type: integer
          format: int64
          default: 10
          minimum: 1
          maximum: 100
        required: true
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
          description: A page of exchanges.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/LiabilityExchangePage'
              example:
                total: 1
                rows:
                - asset: BTC
                  amount: '0.00004001'
                  targetAsset: USDT
                  targetAmount: '2.4006'
                  bizType: EXCHANGE_SMALL_LIABILITY
                  timestamp: 1766000000000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/margin/apiKey:
    post:
      operationId: newSpecialKey
      tags:
      - SpecialKey
      summary: Create a low-latency trading key. It needs VIP level 7, and changes how the account is
        liquidated.
      x-binance-security: TRADE
      x-binance-repeat: never
      x-binance-cost:
        uid: 1
      security:
      - apiKey: []
      parameters:
      - name: apiName
        in: query
        required: true
        description: Your name for the key.
        schema:
          type: string
        example: quoter
      - name: symbol
        in: query
        description: The market of an isolated account. Leave it out for the cross account.
        schema:
          type: string
      - name: ip
        in: query
        description: The IP addresses that may use the key.
        x-binance-encoding: comma
        schema:
          type: array
          minItems: 1
          maxItems: 30
          items:
            type: string
        example:
        - '203.0.113.7'
        style: form
        explode: false
      - name: publicKey
        in: query
        description: An Ed25519 or RSA public key in PEM form. Without it the key is an HMAC one.
        schema:
          type: string
      - name: permissionMode
        in: query
        description: What an Ed25519 key may do. Other kinds ignore it.
        schema:
          $ref: '#/components/schemas/PermissionModeInput'
          default: TRADE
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
          description: The key, with its secret if it has one.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/NewSpecialKey'
              example:
                apiKey: exampleApiKey
                secretKey: exampleSecret
                type: HMAC_SHA256
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
    get:
      operationId: getSpecialKey
      tags:
      - SpecialKey
      summary: One low-latency key's settings.
      x-binance-security: TRADE
      x-binance-repeat: safe
      x-binance-cost:
        uid: 1
      security:
      - apiKey: []
      parameters:
      - name: apiKey
        in: query
        description: The low-latency key in question.
        schema:
          type: string
          x-binance-secret: true
        example: exampleApiKey
      - name: symbol
        in: query
        description: The market of an isolated account. Leave it out for the cross account.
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
          description: The key.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SpecialKey'
              example:
                apiKey: exampleApiKey
                apiName: quoter
                ip: '203.0.113.7'
                type: Ed25519
                permissionMode: TRADE
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
    delete:
      operationId: deleteSpecialKey
      tags:
      - SpecialKey
      summary: Delete a low-latency key. The account stays in special key mode.
      x-binance-security: TRADE
      x-binance-repeat: never
      x-binance-cost:
        uid: 1
      security:
      - apiKey: []
      parameters:
      - name: apiKey
        in: query
        description: The low-latency key in question.
        schema:
          type: string
          x-binance-secret: true
        example: exampleApiKey
      - name: apiName
        in: query
        description: Delete every key of this name. Ignored if `apiKey` is given.
        schema:
          type: string
      - name: symbol
        in: query
        description: The market of an isolated account. Leave it out for the cross account.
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
          description: The change was made.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Empty'
              example: {}
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/margin/api-key-list:
    get:
      operationId: specialKeys
      tags:
      - SpecialKey
      summary: An account's low-latency keys.
      x-binance-security: TRADE
      x-binance-repeat: safe
      x-binance-cost:
        uid: 1
      security:
      - apiKey: []
      parameters:
      - name: symbol
        in: query
        description: The market of an isolated account. Leave it out for the cross account.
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
          description: The keys.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/SpecialKey'
              example:
              - apiKey: exampleApiKey
                apiName: quoter
                ip: '203.0.113.7'
                type: Ed25519
                permissionMode: TRADE
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/margin/apiKey/ip:
    put:
      operationId: setSpecialKeyIps
      tags:
      - SpecialKey
      summary: Set the IP addresses that may use a low-latency key.
      x-binance-security: TRADE
      x-binance-repeat: never
      x-binance-cost:
        uid: 1
      security:
      - apiKey: []
      parameters:
      - name: apiKey
        in: query
        description: The low-latency key in question.
        schema:
          type: string
          x-binance-secret: true
        example: exampleApiKey
      - name: symbol
        in: query
        description: The market of an isolated account. Leave it out for the cross account.
        schema:
          type: string
      - name: ip
        in: query
        description: The IP addresses that may use the key.
        x-binance-encoding: comma
        schema:
          type: array
          minItems: 1
          maxItems: 30
          items:
            type: string
        example:
        - '203.0.113.7'
        required: true
        style: form
        explode: false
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
          description: The change was made.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Empty'
              example: {}
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/margin/exit-special-key-mode:
    post:
      operationId: exitSpecialKeyMode
      tags:
      - SpecialKey
      summary: Delete the cross account's low-latency keys and restore its usual checks. It must owe nothing,
        and new keys wait a day.
      x-binance-security: TRADE
      x-binance-repeat: never
      x-binance-cost:
        uid: 10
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
          description: The change was made.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Empty'
              example: {}
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/margin/transfer:
    get:
      operationId: transfers
      tags:
      - Account
      summary: Transfers into and out of margin, over at most 30 days. Unless given, the last 7.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 1
      security:
      - apiKey: []
      parameters:
      - name: asset
        in: query
        description: The asset's name, in upper case. Leave it out for every asset.
        schema:
          type: string
      - name: type
        in: query
        description: Only transfers in this direction.
        schema:
          $ref: '#/components/schemas/TransferDirectionInput'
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
        description: The page to return, counted from 1.
        schema:
          type: integer
          format: int64
          default: 1
          minimum: 1
      - name: size
        in: query
        description: The rows in a page.
        schema:
          type: integer
          format: int64
          default: 10
          minimum: 1
          maximum: 100
      - name: isolatedSymbol
        in: query
        description: The market of an isolated account. Leave it out for the cross account.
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
          description: A page of transfers, newest first.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/TransferPage'
              example:
                total: 1
                rows:
                - txId: 640021
                  asset: USDT
                  amount: '250.00'
                  type: ROLL_IN
                  status: CONFIRMED
                  timestamp: 1766000000
                  transFrom: SPOT
                  transTo: CROSS_MARGIN
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/margin/maxTransferable:
    get:
      operationId: maxTransferable
      tags:
      - Account
      summary: The most of an asset that can leave a margin account now.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 50
      security:
      - apiKey: []
      parameters:
      - name: asset
        in: query
        required: true
        description: The asset's name, in upper case.
        schema:
          type: string
        example: USDT
      - name: isolatedSymbol
        in: query
        description: The market of an isolated account. Leave it out for the cross account.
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
          description: The amount.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/MaxTransferable'
              example:
                amount: '360.00'
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/margin/capital-flow:
    get:
      operationId: capitalFlow
      tags:
      - Account
      summary: Every change to a margin balance, over at most 7 days of the last 90. Unless given, the
        last 7.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 100
      security:
      - apiKey: []
      parameters:
      - name: asset
        in: query
        description: The asset's name, in upper case. Leave it out for every asset.
        schema:
          type: string
      - name: symbol
        in: query
        description: The market of an isolated account. Leave it out for the cross account.
        schema:
          type: string
      - name: type
        in: query
        description: Only changes of this kind.
        schema:
          $ref: '#/components/schemas/CapitalFlowTypeInput'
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
      - name: fromId
        in: query
        description: Only rows after this id, still within the range of time. Without it, the range's
          newest rows come back.
        schema:
          type: integer
          format: int64
      - name: limit
        in: query
        description: The most rows to return.
        schema:
          type: integer
          format: int64
          default: 500
          minimum: 1
          maximum: 1000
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
          description: The changes.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/CapitalFlow'
              example:
              - id: 5120
                tranId: 640022
                timestamp: 1766000000000
                asset: USDT
                type: BORROW
                amount: '120.00'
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
    Account:
      x-binance-balances: userAssets
      description: The cross margin account.
      type: object
      required:
      - borrowEnabled
      - tradeEnabled
      - marginLevel
      - totalAssetOfBtc
      - totalLiabilityOfBtc
      - totalNetAssetOfBtc
      - userAssets
      properties:
        created:
          type: boolean
        accountType:
          type: string
          description: MARGIN_1 for Cross Margin Classic and MARGIN_2 for Pro.
        borrowEnabled:
          type: boolean
        tradeEnabled:
          type: boolean
        transferInEnabled:
          type: boolean
        transferOutEnabled:
          type: boolean
        marginLevel:
          type: string
          format: decimal
          description: The worth of the assets, divided by that of the debts.
        collateralMarginLevel:
          type: string
          format: decimal
        totalAssetOfBtc:
          type: string
          format: decimal
        totalLiabilityOfBtc:
          type: string
          format: decimal
        totalNetAssetOfBtc:
          type: string
          format: decimal
        TotalCollateralValueInUSDT:
          type: string
          format: decimal
          x-binance-name: total_collateral_value_in_usdt
        totalOpenOrderLossInUSDT:
          type: string
          format: decimal
          x-binance-name: total_open_order_loss_in_usdt
        userAssets:
          type: array
          items:
            $ref: '#/components/schemas/Balance'
    Asset:
      description: Whether an asset can be borrowed or serve as collateral, and the smallest loan and
        repayment.
      type: object
      required:
      - assetName
      - assetFullName
      - isBorrowable
      - isMortgageable
      - userMinBorrow
      - userMinRepay
      properties:
        assetName:
          type: string
        assetFullName:
          type: string
        isBorrowable:
          type: boolean
        isMortgageable:
          type: boolean
        userMinBorrow:
          type: string
          format: decimal
        userMinRepay:
          type: string
          format: decimal
        delistTime:
          type: integer
          format: int64
          description: Since the Unix epoch. The exchange's example counts seconds.
    Balance:
      description: How much of an asset is free, held by open orders, and owed.
      x-binance-essential:
      - asset
      - free
      type: object
      required:
      - asset
      - free
      - locked
      - borrowed
      - interest
      - netAsset
      properties:
        asset:
          type: string
          description: The asset's ticker.
        free:
          type: string
          format: decimal
          description: The amount that can be spent.
        locked:
          type: string
          format: decimal
          description: The amount that open orders hold.
        borrowed:
          type: string
          format: decimal
          description: The amount borrowed.
        interest:
          type: string
          format: decimal
          description: The interest.
        netAsset:
          type: string
          format: decimal
          description: The amount held, less debts and interest.
    BnbBurn:
      description: Whether BNB pays for spot commission, and for margin interest.
      type: object
      required:
      - spotBNBBurn
      - interestBNBBurn
      properties:
        spotBNBBurn:
          type: boolean
          x-binance-name: spot_bnb_burn
        interestBNBBurn:
          type: boolean
          x-binance-name: interest_bnb_burn
    BorrowRepay:
      description: A loan, or a repayment with its split into principal and interest.
      type: object
      required:
      - txId
      - asset
      - principal
      - status
      - timestamp
      properties:
        txId:
          type: integer
          format: int64
        asset:
          type: string
          description: The asset's ticker.
        isolatedSymbol:
          type: string
        type:
          type: string
          description: 'What set it off: MANUAL, AUTO, BNB_AUTO_REPAY or POINT_AUTO_REPAY.'
        amount:
          type: string
          format: decimal
          description: The amount of the asset.
        principal:
          type: string
          format: decimal
          description: The amount borrowed, without interest.
        interest:
          type: string
          format: decimal
          description: The interest.
        status:
          $ref: '#/components/schemas/TransactionStatus'
          description: The state that it is in.
        timestamp:
          $ref: '#/components/schemas/Timestamp'
          description: The time that it refers to.
    BorrowRepayPage:
      description: One page of loans or repayments, and how many there are in all.
      type: object
      required:
      - total
      properties:
        total:
          type: integer
          format: int64
        rows:
          type: array
          items:
            $ref: '#/components/schemas/BorrowRepay'
          description: The rows of this page.
    CanceledOrder:
      description: An order as it stood when cancelled. `clientOrderId` names the cancel, and `origClientOrderId`
        the order.
      x-binance-essential:
      - status
      - orderId
      type: object
      required:
      - symbol
      - orderId
      - clientOrderId
      - origClientOrderId
      - price
      - executedQty
      - cummulativeQuoteQty
      - status
      - timeInForce
      - type
      - side
      properties:
        price:
          type: string
          format: decimal
          description: The price, in the quote asset.
        origQty:
          type: string
          format: decimal
          description: A pending order of an OPO list has none yet.
        executedQty:
          type: string
          format: decimal
          description: The quantity filled so far.
        cummulativeQuoteQty:
          type: string
          format: decimal
          description: The quote amount filled. Negative on old orders for which it is unknown.
        status:
          $ref: '#/components/schemas/OrderStatus'
          description: The state that it is in.
        timeInForce:
          $ref: '#/components/schemas/TimeInForce'
          description: How long the order lasts.
        type:
          $ref: '#/components/schemas/OrderType'
          description: The kind.
        side:
          $ref: '#/components/schemas/Side'
          description: Whether it buys or sells.
        selfTradePreventionMode:
          $ref: '#/components/schemas/SelfTradePreventionMode'
          description: What expires when the order meets one of the same owner.
        stopPrice:
          type: string
          format: decimal
          description: The price at which the order triggers.
        icebergQty:
          type: string
          format: decimal
          description: The part of the order that shows in the book.
        symbol:
          type: string
          description: The market's name.
        orderId:
          type:
          - integer
          - string
          format: int64
          description: The reply to a single cancel has it as text.
        clientOrderId:
          type: string
          description: The caller's id for the order.
        origClientOrderId:
          type: string
          description: The caller's id for the order that was acted on.
        orderListId:
          type: integer
          format: int64
          description: The order's list. -1 if it has none.
        isIsolated:
          type: boolean
          description: Whether it belongs to an isolated margin account.
    CanceledOrderList:
      description: An order list with its orders as they stood when cancelled.
      allOf:
      - $ref: '#/components/schemas/OrderList'
      - type: object
        required:
        - orderReports
        properties:
          orderReports:
            type: array
            items:
              $ref: '#/components/schemas/CanceledOrder'
            description: Each order of the list, in full.
    Cancellation:
      description: One cancelled order, or a cancelled order list, which has `orderReports` in place of
        an order's fields.
      type: object
      required:
      - symbol
      - orderListId
      properties:
        price:
          type: string
          format: decimal
          description: The price, in the quote asset.
        origQty:
          type: string
          format: decimal
          description: A pending order of an OPO list has none yet.
        executedQty:
          type: string
          format: decimal
          description: The quantity filled so far.
        cummulativeQuoteQty:
          type: string
          format: decimal
          description: The quote amount filled. Negative on old orders for which it is unknown.
        status:
          $ref: '#/components/schemas/OrderStatus'
          description: The state that it is in.
        timeInForce:
          $ref: '#/components/schemas/TimeInForce'
          description: How long the order lasts.
        type:
          $ref: '#/components/schemas/OrderType'
          description: The kind.
        side:
          $ref: '#/components/schemas/Side'
          description: Whether it buys or sells.
        selfTradePreventionMode:
          $ref: '#/components/schemas/SelfTradePreventionMode'
          description: What expires when the order meets one of the same owner.
        stopPrice:
          type: string
          format: decimal
          description: The price at which the order triggers.
        icebergQty:
          type: string
          format: decimal
          description: The part of the order that shows in the book.
        symbol:
          type: string
          description: The market's name.
        orderId:
          type: integer
          format: int64
          description: The exchange's id for the order, within its symbol.
        clientOrderId:
          type: string
          description: The caller's id for the order.
        origClientOrderId:
          type: string
          description: The caller's id for the order that was acted on.
        orderListId:
          type: integer
          format: int64
          description: The order's list. -1 if it has none.
        isIsolated:
          type: boolean
          description: Whether it belongs to an isolated margin account.
        contingencyType:
          $ref: '#/components/schemas/OrderListType'
          description: How the orders of the list depend on each other.
        listStatusType:
          $ref: '#/components/schemas/ListStatusType'
          description: What happened to the list.
        listOrderStatus:
          $ref: '#/components/schemas/ListOrderStatus'
          description: The state that the list is in.
        listClientOrderId:
          type: string
          description: The caller's id for the order list.
        transactionTime:
          $ref: '#/components/schemas/Timestamp'
          description: When the matching engine made the change.
        orders:
          type: array
          items:
            $ref: '#/components/schemas/OrderRef'
          description: The orders that belong to it.
        orderReports:
          type: array
          items:
            $ref: '#/components/schemas/CanceledOrder'
          description: Each order of the list, in full.
    CapitalFlow:
      description: One change to a margin balance.
      type: object
      required:
      - id
      - tranId
      - timestamp
      - asset
      - type
      - amount
      properties:
        id:
          type: integer
          format: int64
        tranId:
          type: integer
          format: int64
          description: The exchange's id for the transaction.
        timestamp:
          $ref: '#/components/schemas/Timestamp'
          description: The time that it refers to.
        asset:
          type: string
          description: The asset's ticker.
        symbol:
          type: string
          description: The market's name.
        type:
          $ref: '#/components/schemas/CapitalFlowType'
          description: The kind.
        amount:
          type: string
          format: decimal
          description: The amount of the asset.
        note:
          type: string
          description: Marks a flow from an institutional loan, such as INSTITUTIONAL_LOAN_BORROW.
    CapitalFlowType:
      description: Why a balance changed.
      type: string
      x-extensible-enum:
      - TRANSFER
      - BORROW
      - REPAY
      - BUY_INCOME
      - BUY_EXPENSE
      - SELL_INCOME
      - SELL_EXPENSE
      - TRADING_COMMISSION
      - BUY_LIQUIDATION
      - SELL_LIQUIDATION
      - REPAY_LIQUIDATION
      - OTHER_LIQUIDATION
      - LIQUIDATION_FEE
      - SMALL_BALANCE_CONVERT
      - COMMISSION_RETURN
      - SMALL_CONVERT
    CapitalFlowTypeInput:
      description: Why a balance changed.
      type: string
      enum:
      - TRANSFER
      - BORROW
      - REPAY
      - BUY_INCOME
      - BUY_EXPENSE
      - SELL_INCOME
      - SELL_EXPENSE
      - TRADING_COMMISSION
      - BUY_LIQUIDATION
      - SELL_LIQUIDATION
      - REPAY_LIQUIDATION
      - OTHER_LIQUIDATION
      - LIQUIDATION_FEE
      - SMALL_BALANCE_CONVERT
      - COMMISSION_RETURN
      - SMALL_CONVERT
    CollateralRatio:
      description: Assets that share one table of collateral tiers.
      type: object
      required:
      - assetNames
      - collaterals
      properties:
        assetNames:
          type: array
          items:
            type: string
        collaterals:
          type: array
          items:
            $ref: '#/components/schemas/CollateralTier'
    CollateralTier:
      description: The share that counts as collateral within a range of value. The last range has no
        top.
      type: object
      required:
      - minUsdValue
      - discountRate
      properties:
        minUsdValue:
          type: string
          format: decimal
        maxUsdValue:
          type: string
          format: decimal
        discountRate:
          type: string
          format: decimal
    CrossMarginFee:
      description: An asset's terms on cross margin at one VIP level.
      allOf:
      - $ref: '#/components/schemas/LoanTerms'
      - type: object
        required:
        - vipLevel
        - transferIn
        - borrowable
        - yearlyInterest
        - marginablePairs
        properties:
          vipLevel:
            type: integer
            format: int64
          transferIn:
            type: boolean
          borrowable:
            type: boolean
          yearlyInterest:
            type: string
            format: decimal
          marginablePairs:
            type: array
            items:
              type: string
    CrossPair:
      description: A market on cross margin.
      allOf:
      - $ref: '#/components/schemas/Pair'
      - type: object
        required:
        - id
        properties:
          id:
            type: integer
            format: int64
          delistTime:
            type: integer
            format: int64
            description: Since the Unix epoch. The exchange's example counts seconds.
    Delisting:
      description: What leaves margin at one time.
      type: object
      required:
      - delistTime
      - crossMarginAssets
      - isolatedMarginSymbols
      properties:
        delistTime:
          $ref: '#/components/schemas/Timestamp'
          description: When trading ends.
        crossMarginAssets:
          type: array
          items:
            type: string
        isolatedMarginSymbols:
          type: array
          items:
            type: string
    Empty:
      description: A reply that carries no data.
      type: object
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
    Fill:
      description: One trade of a new order. Since October 2026 its commission is null here; `myTrades`
        has it.
      x-binance-essential:
      - price
      - qty
      type: object
      required:
      - price
      - qty
      - commission
      - commissionAsset
      properties:
        price:
          type: string
          format: decimal
          description: The price, in the quote asset.
        qty:
          type: string
          format: decimal
          description: The quantity, in the base asset or in contracts.
        commission:
          type:
          - string
          - 'null'
          format: decimal
          description: The fee.
        commissionAsset:
          type:
          - string
          - 'null'
          description: The asset in which the fee was paid.
        tradeId:
          type: integer
          format: int64
          description: The trade's id within its symbol.
    ForceOrder:
      description: An order that the exchange placed to liquidate the account.
      x-binance-essential:
      - orderId
      type: object
      required:
      - symbol
      - orderId
      - side
      - timeInForce
      - price
      - avgPrice
      - qty
      - executedQty
      - updatedTime
      properties:
        symbol:
          type: string
          description: The market's name.
        orderId:
          type: integer
          format: int64
          description: The exchange's id for the order, within its symbol.
        side:
          $ref: '#/components/schemas/Side'
          description: Whether it buys or sells.
        timeInForce:
          $ref: '#/components/schemas/TimeInForce'
          description: How long the order lasts.
        price:
          type: string
          format: decimal
          description: The price, in the quote asset.
        avgPrice:
          type: string
          format: decimal
          description: The average price.
        qty:
          type: string
          format: decimal
          description: The quantity, in the base asset or in contracts.
        executedQty:
          type: string
          format: decimal
          description: The quantity filled so far.
        isIsolated:
          type: boolean
          description: Whether it belongs to an isolated margin account.
        updatedTime:
          $ref: '#/components/schemas/Timestamp'
    ForceOrderPage:
      description: One page of liquidation orders, and how many there are in all.
      type: object
      required:
      - total
      properties:
        total:
          type: integer
          format: int64
        rows:
          type: array
          items:
            $ref: '#/components/schemas/ForceOrder'
          description: The rows of this page.
    HourlyInterestRate:
      description: An asset's interest rate for the coming hour.
      type: object
      required:
      - asset
      - nextHourlyInterestRate
      properties:
        asset:
          type: string
          description: The asset's ticker.
        nextHourlyInterestRate:
          type: string
          format: decimal
    InterestCharge:
      description: One charge of interest. Cross margin has `rawAsset`, and isolated margin `isolatedSymbol`.
      type: object
      required:
      - txId
      - interestAccuredTime
      - asset
      - principal
      - interest
      - interestRate
      - type
      properties:
        txId:
          type: integer
          format: int64
        interestAccuredTime:
          $ref: '#/components/schemas/Timestamp'
        asset:
          type: string
          description: The asset's ticker.
        rawAsset:
          type: string
        isolatedSymbol:
          type: string
        principal:
          type: string
          format: decimal
          description: The amount borrowed, without interest.
        interest:
          type: string
          format: decimal
          description: The interest.
        interestRate:
          type: string
          format: decimal
          description: The rate of interest.
        type:
          $ref: '#/components/schemas/InterestType'
          description: The kind.
    InterestChargePage:
      description: One page of interest charges, and how many there are in all.
      type: object
      required:
      - total
      properties:
        total:
          type: integer
          format: int64
        rows:
          type: array
          items:
            $ref: '#/components/schemas/InterestCharge'
          description: The rows of this page.
    InterestRate:
      description: An asset's daily interest rate at one time.
      type: object
      required:
      - asset
      - dailyInterestRate
      - timestamp
      - vipLevel
      properties:
        asset:
          type: string
          description: The asset's ticker.
        dailyInterestRate:
          type: string
          format: decimal
        timestamp:
          $ref: '#/components/schemas/Timestamp'
          description: The time that it refers to.
        vipLevel:
          type: integer
          format: int64
    InterestType:
      description: Charged hourly (PERIODIC), on borrowing, either of those in BNB (CONVERTED), or daily
        on a portfolio's deficit.
      type: string
      x-extensible-enum:
      - PERIODIC
      - ON_BORROW
      - PERIODIC_CONVERTED
      - ON_BORROW_CONVERTED
      - PORTFOLIO
    Inventory:
      description: What the exchange can still lend, by asset.
      type: object
      required:
      - assets
      - updateTime
      properties:
        assets:
          type: object
          additionalProperties:
            type: string
            format: decimal
          description: One entry for each asset.
        updateTime:
          type: integer
          format: int64
          description: Since the Unix epoch. The exchange's example counts seconds.
    IsolatedAccount:
      description: The margin account of one market.
      x-binance-essential:
      - symbol
      type: object
      required:
      - symbol
      - baseAsset
      - quoteAsset
      - isolatedCreated
      - enabled
      - tradeEnabled
      - marginLevel
      - marginLevelStatus
      - marginRatio
      - indexPrice
      - liquidatePrice
      - liquidateRate
      properties:
        symbol:
          type: string
          description: The market's name.
        baseAsset:
          $ref: '#/components/schemas/IsolatedBalance'
          description: The asset that is bought and sold.
        quoteAsset:
          $ref: '#/components/schemas/IsolatedBalance'
          description: The asset in which prices are given.
        isolatedCreated:
          type: boolean
        enabled:
          type: boolean
        tradeEnabled:
          type: boolean
        marginLevel:
          type: string
          format: decimal
          description: The worth of the assets, divided by that of the debts.
        marginLevelStatus:
          $ref: '#/components/schemas/MarginLevelStatus'
          description: How near the account is to liquidation.
        marginRatio:
          type: string
          format: decimal
        indexPrice:
          type: string
          format: decimal
          description: The underlying's price, averaged over several exchanges.
        liquidatePrice:
          type: string
          format: decimal
        liquidateRate:
          type: string
          format: decimal
    IsolatedAccountChange:
      description: The outcome of turning an isolated account on or off.
      type: object
      required:
      - success
      - symbol
      properties:
        success:
          type: boolean
        symbol:
          type: string
          description: The market's name.
    IsolatedAccountLimit:
      description: The number of isolated accounts that are on, and the most allowed.
      type: object
      required:
      - enabledAccount
      - maxAccount
      properties:
        enabledAccount:
          type: integer
          format: int64
        maxAccount:
          type: integer
          format: int64
    IsolatedAccounts:
      description: Isolated accounts. The totals come only when no `symbols` were given.
      type: object
      required:
      - assets
      properties:
        assets:
          type: array
          items:
            $ref: '#/components/schemas/IsolatedAccount'
          description: One entry for each asset.
        totalAssetOfBtc:
          type: string
          format: decimal
        totalLiabilityOfBtc:
          type: string
          format: decimal
        totalNetAssetOfBtc:
          type: string
          format: decimal
    IsolatedBalance:
      description: One of an isolated account's two assets.
      allOf:
      - $ref: '#/components/schemas/Balance'
      - type: object
        required:
        - netAssetOfBtc
        - totalAsset
        - borrowEnabled
        - repayEnabled
        properties:
          netAssetOfBtc:
            type: string
            format: decimal
          totalAsset:
            type: string
            format: decimal
          borrowEnabled:
            type: boolean
          repayEnabled:
            type: boolean
    IsolatedMarginFee:
      description: The terms of a market's two assets on isolated margin at one VIP level.
      type: object
      required:
      - vipLevel
      - symbol
      - leverage
      - data
      properties:
        vipLevel:
          type: integer
          format: int64
        symbol:
          type: string
          description: The market's name.
        leverage:
          type: string
          format: decimal
          description: The multiple of its margin that a position may be worth.
        data:
          type: array
          items:
            $ref: '#/components/schemas/LoanTerms'
    IsolatedMarginTier:
      description: The leverage and margin levels that apply up to a size of loan.
      type: object
      required:
      - symbol
      - tier
      - effectiveMultiple
      - initialRiskRatio
      - liquidationRiskRatio
      - baseAssetMaxBorrowable
      - quoteAssetMaxBorrowable
      properties:
        symbol:
          type: string
          description: The market's name.
        tier:
          type: integer
          format: int64
        effectiveMultiple:
          type: string
          format: decimal
        initialRiskRatio:
          type: string
          format: decimal
        liquidationRiskRatio:
          type: string
          format: decimal
        baseAssetMaxBorrowable:
          type: string
          format: decimal
        quoteAssetMaxBorrowable:
          type: string
          format: decimal
    LeverageBracket:
      description: The leverage and margin rates that apply up to a size of debt.
      type: object
      required:
      - leverage
      - maxDebt
      - maintenanceMarginRate
      - initialMarginRate
      - fastNum
      properties:
        leverage:
          type: integer
          format: int64
          description: The multiple of its margin that a position may be worth.
        maxDebt:
          type: number
          format: decimal
        maintenanceMarginRate:
          type: number
          format: decimal
        initialMarginRate:
          type: number
          format: decimal
        fastNum:
          type: number
          format: decimal
    LeverageBrackets:
      description: Assets that share one table of leverage brackets.
      type: object
      required:
      - assetNames
      - rank
      - brackets
      properties:
        assetNames:
          type: array
          items:
            type: string
        rank:
          type: integer
          format: int64
        brackets:
          type: array
          items:
            $ref: '#/components/schemas/LeverageBracket'
    LeverageChange:
      description: The outcome of setting the highest leverage.
      type: object
      required:
      - success
      properties:
        success:
          type: boolean
    Liability:
      description: A debt, and what it comes to in `liabilityAsset`.
      type: object
      required:
      - asset
      - principal
      - interest
      - liabilityAsset
      - liabilityQty
      properties:
        asset:
          type: string
          description: The asset's ticker.
        principal:
          type: string
          format: decimal
          description: The amount borrowed, without interest.
        interest:
          type: string
          format: decimal
          description: The interest.
        liabilityAsset:
          type: string
        liabilityQty:
          type: number
          format: decimal
    LiabilityExchange:
      description: A small debt, and the debt that replaced it.
      type: object
      required:
      - asset
      - amount
      - targetAsset
      - targetAmount
      - bizType
      - timestamp
      properties:
        asset:
          type: string
          description: The asset's ticker.
        amount:
          type: string
          format: decimal
          description: The amount of the asset.
        targetAsset:
          type: string
        targetAmount:
          type: string
          format: decimal
        bizType:
          type: string
        timestamp:
          $ref: '#/components/schemas/Timestamp'
          description: The time that it refers to.
    LiabilityExchangePage:
      description: One page of exchanged debts, and how many there are in all.
      type: object
      required:
      - total
      properties:
        total:
          type: integer
          format: int64
        rows:
          type: array
          items:
            $ref: '#/components/schemas/LiabilityExchange'
          description: The rows of this page.
    LimitPricePairs:
      description: The markets whose limit prices must stay near the index price.
      type: object
      required:
      - crossMarginSymbols
      properties:
        crossMarginSymbols:
          type: array
          items:
            type: string
    LiquidationLoan:
      description: What a liquidation left owing, and how much of it has been paid.
      type: object
      required:
      - asset
      - amount
      - repaidAmount
      - remainingAmount
      properties:
        asset:
          type: string
          description: The asset's ticker.
        amount:
          type: string
          format: decimal
          description: The amount of the asset.
        repaidAmount:
          type: string
          format: decimal
        remainingAmount:
          type: string
          format: decimal
    LiquidationRatio:
      description: An asset's risk-based liquidation ratio.
      type: object
      required:
      - asset
      - riskBasedLiquidationRatio
      properties:
        asset:
          type: string
          description: The asset's ticker.
        riskBasedLiquidationRatio:
          type: string
          format: decimal
    LiquidationRepayment:
      description: A payment towards a liquidation's shortfall.
      type: object
      required:
      - repayId
      - asset
      - amount
      - status
      - createTime
      properties:
        repayId:
          type: integer
          format: int64
        asset:
          type: string
          description: The asset's ticker.
        amount:
          type: string
          format: decimal
          description: The amount of the asset.
        status:
          type: string
          description: Such as SUCCESS or PENDING.
        createTime:
          $ref: '#/components/schemas/Timestamp'
          description: When it was created.
    LiquidationRepaymentPage:
      description: One page of repayments, and how many there are in all.
      type: object
      required:
      - total
      properties:
        total:
          type: integer
          format: int64
        rows:
          type: array
          items:
            $ref: '#/components/schemas/LiquidationRepayment'
          description: The rows of this page.
    ListOrderStatus:
      description: Where an order list stands.
      type: string
      x-extensible-enum:
      - EXECUTING
      - ALL_DONE
      - REJECT
    ListStatusType:
      description: The last thing that happened to an order list.
      type: string
      x-extensible-enum:
      - RESPONSE
      - EXEC_STARTED
      - UPDATED
      - ALL_DONE
    ListedOrder:
      description: One order of a list. Only `openOtoOrderLists` gives its status.
      allOf:
      - $ref: '#/components/schemas/OrderRef'
      - type: object
        properties:
          status:
            $ref: '#/components/schemas/OrderStatus'
            description: The state that it is in.
    ListenKey:
      description: The key that opens an account's event stream.
      x-binance-essential:
      - listenKey
      type: object
      required:
      - listenKey
      properties:
        listenKey:
          type: string
          x-binance-secret: true
          description: The key of the account's stream.
    ListenToken:
      description: What `userDataStream.subscribe.listenToken` takes, and when it runs out.
      x-binance-essential:
      - token
      type: object
      required:
      - token
      - expirationTime
      properties:
        token:
          type: string
          x-binance-secret: true
        expirationTime:
          $ref: '#/components/schemas/Timestamp'
    Listing:
      description: What joins margin at one time.
      type: object
      required:
      - listTime
      - crossMarginAssets
      - isolatedMarginSymbols
      properties:
        listTime:
          $ref: '#/components/schemas/Timestamp'
        crossMarginAssets:
          type: array
          items:
            type: string
        isolatedMarginSymbols:
          type: array
          items:
            type: string
    LoanActionInput:
      description: Taking a loan, or paying one back.
      type: string
      enum:
      - BORROW
      - REPAY
    LoanTerms:
      description: What borrowing an asset costs, and the most that may be borrowed.
      type: object
      required:
      - coin
      - dailyInterest
      - borrowLimit
      properties:
        coin:
          type: string
          description: The asset's ticker.
        dailyInterest:
          type: string
          format: decimal
        borrowLimit:
          type: string
          format: decimal
    MarginLevelStatus:
      description: The band that a margin level is in, from safest to being liquidated.
      type: string
      x-extensible-enum:
      - EXCESSIVE
      - NORMAL
      - MARGIN_CALL
      - PRE_LIQUIDATION
      - FORCE_LIQUIDATION
    MarginLevelThresholds:
      description: The margin levels that divide a sound account from one that is called or liquidated.
      type: object
      required:
      - normalBar
      - marginCallBar
      - forceLiquidationBar
      properties:
        normalBar:
          type: string
          format: decimal
        marginCallBar:
          type: string
          format: decimal
        forceLiquidationBar:
          type: string
          format: decimal
    MarginTypeInput:
      description: Cross margin (MARGIN), where all assets back all debts, or one account per market (ISOLATED).
      type: string
      enum:
      - MARGIN
      - ISOLATED
    MaxBorrowable:
      description: What can be borrowed now (`amount`), and the ceiling for the account's level (`borrowLimit`).
      x-binance-essential:
      - amount
      type: object
      required:
      - amount
      properties:
        amount:
          type: string
          format: decimal
          description: The amount of the asset.
        borrowLimit:
          type: string
          format: decimal
    MaxTransferable:
      description: How much of an asset may be transferred out.
      x-binance-essential:
      - amount
      type: object
      required:
      - amount
      properties:
        amount:
          type: string
          format: decimal
          description: The amount of the asset.
    MyTrade:
      description: One of the account's trades.
      x-binance-essential:
      - id
      - price
      - qty
      type: object
      required:
      - symbol
      - id
      - orderId
      - price
      - qty
      - commission
      - commissionAsset
      - time
      - isBuyer
      - isMaker
      - isBestMatch
      properties:
        symbol:
          type: string
          description: The market's name.
        id:
          type: integer
          format: int64
        orderId:
          type: integer
          format: int64
          description: The exchange's id for the order, within its symbol.
        price:
          type: string
          format: decimal
          description: The price, in the quote asset.
        qty:
          type: string
          format: decimal
          description: The quantity, in the base asset or in contracts.
        commission:
          type: string
          format: decimal
          description: The fee.
        commissionAsset:
          type: string
          description: The asset in which the fee was paid.
        time:
          $ref: '#/components/schemas/Timestamp'
          description: When it happened.
        isBuyer:
          type: boolean
          description: Whether this account bought.
        isMaker:
          type: boolean
          description: Whether this account's order was resting in the book.
        isBestMatch:
          type: boolean
          description: Whether the trade was at the best price. The exchange says to ignore it.
        isIsolated:
          type: boolean
          description: Whether it belongs to an isolated margin account.
    NewSpecialKey:
      description: A low-latency key just created. Only an HMAC key has a secret.
      type: object
      required:
      - apiKey
      - type
      properties:
        apiKey:
          type: string
          x-binance-secret: true
        secretKey:
          type:
          - string
          - 'null'
          x-binance-secret: true
        type:
          type: string
          description: HMAC_SHA256, RSA or Ed25519.
    Order:
      description: An order as it stands now.
      x-binance-essential:
      - status
      allOf:
      - $ref: '#/components/schemas/OrderRef'
      - type: object
        required:
        - price
        - executedQty
        - cummulativeQuoteQty
        - status
        - timeInForce
        - type
        - side
        - time
        - updateTime
        - isWorking
        properties:
          price:
            type: string
            format: decimal
            description: The price, in the quote asset.
          origQty:
            type: string
            format: decimal
            description: A pending order of an OPO list has none yet.
          executedQty:
            type: string
            format: decimal
            description: The quantity filled so far.
          cummulativeQuoteQty:
            type: string
            format: decimal
            description: The quote amount filled. Negative on old orders for which it is unknown.
          status:
            $ref: '#/components/schemas/OrderStatus'
            description: The state that it is in.
          timeInForce:
            $ref: '#/components/schemas/TimeInForce'
            description: How long the order lasts.
          type:
            $ref: '#/components/schemas/OrderType'
            description: The kind.
          side:
            $ref: '#/components/schemas/Side'
            description: Whether it buys or sells.
          selfTradePreventionMode:
            $ref: '#/components/schemas/SelfTradePreventionMode'
            description: What expires when the order meets one of the same owner.
          stopPrice:
            type: string
            format: decimal
            description: The price at which the order triggers.
          icebergQty:
            type: string
            format: decimal
            description: The part of the order that shows in the book.
          isIsolated:
            type: boolean
            description: Whether it belongs to an isolated margin account.
          time:
            $ref: '#/components/schemas/Timestamp'
            description: When it happened.
          updateTime:
            $ref: '#/components/schemas/Timestamp'
            description: When it last changed.
          isWorking:
            type: boolean
            description: Whether the order is in the book.
    OrderAck:
      description: The exchange's word that it took an order. The two borrow fields come only if it borrowed.
      allOf:
      - $ref: '#/components/schemas/OrderRef'
      - type: object
        required:
        - transactTime
        properties:
          transactTime:
            $ref: '#/components/schemas/Timestamp'
            description: When the matching engine acted.
          isIsolated:
            type: boolean
            description: Whether it belongs to an isolated margin account.
          marginBuyBorrowAmount:
            type:
            - string
            - number
            format: decimal
          marginBuyBorrowAsset:
            type: string
    OrderFull:
      description: A new order with the trades that it made on arrival.
      allOf:
      - $ref: '#/components/schemas/OrderResult'
      - type: object
        required:
        - fills
        properties:
          fills:
            type: array
            items:
              $ref: '#/components/schemas/Fill'
            description: The trades that the order made at once.
    OrderList:
      description: Orders that trigger or cancel each other.
      x-binance-essential:
      - orderListId
      - listOrderStatus
      type: object
      required:
      - orderListId
      - contingencyType
      - listStatusType
      - listOrderStatus
      - listClientOrderId
      - transactionTime
      - symbol
      - orders
      properties:
        orderListId:
          type: integer
          format: int64
          description: The exchange's id for the order list, or -1 for an order in none.
        contingencyType:
          $ref: '#/components/schemas/OrderListType'
          description: How the orders of the list depend on each other.
        listStatusType:
          $ref: '#/components/schemas/ListStatusType'
          description: What happened to the list.
        listOrderStatus:
          $ref: '#/components/schemas/ListOrderStatus'
          description: The state that the list is in.
        listClientOrderId:
          type: string
          description: The caller's id for the order list.
        transactionTime:
          $ref: '#/components/schemas/Timestamp'
          description: When the matching engine made the change.
        symbol:
          type: string
          description: The market's name.
        isIsolated:
          type: boolean
          description: Whether it belongs to an isolated margin account.
        orders:
          type: array
          items:
            $ref: '#/components/schemas/ListedOrder'
          description: The orders that belong to it.
    OrderListResult:
      description: An order list just placed. The two borrow fields come only if it borrowed.
      allOf:
      - $ref: '#/components/schemas/OrderList'
      - type: object
        required:
        - orderReports
        properties:
          orderReports:
            type: array
            items:
              $ref: '#/components/schemas/OrderReport'
            description: Each order of the list, in full.
          marginBuyBorrowAmount:
            type:
            - string
            - number
            format: decimal
          marginBuyBorrowAsset:
            type: string
    OrderListType:
      description: How a list's orders depend on each other. OPO and OPOCO lists can be read, but not
        placed, through the API.
      type: string
      x-extensible-enum:
      - OCO
      - OTO
      - OTOCO
      - OPO
      - OPOCO
    OrderRef:
      description: What identifies an order.
      x-binance-essential:
      - orderId
      type: object
      required:
      - symbol
      - orderId
      - clientOrderId
      properties:
        symbol:
          type: string
          description: The market's name.
        orderId:
          type: integer
          format: int64
          description: The exchange's id for the order, within its symbol.
        clientOrderId:
          type: string
          description: The caller's id for the order.
    OrderReport:
      description: One order of a new list, in as much detail as `newOrderRespType` asks for.
      allOf:
      - $ref: '#/components/schemas/OrderRef'
      - type: object
        required:
        - orderListId
        - transactTime
        properties:
          price:
            type: string
            format: decimal
            description: The price, in the quote asset.
          origQty:
            type: string
            format: decimal
            description: A pending order of an OPO list has none yet.
          executedQty:
            type: string
            format: decimal
            description: The quantity filled so far.
          cummulativeQuoteQty:
            type: string
            format: decimal
            description: The quote amount filled. Negative on old orders for which it is unknown.
          status:
            $ref: '#/components/schemas/OrderStatus'
            description: The state that it is in.
          timeInForce:
            $ref: '#/components/schemas/TimeInForce'
            description: How long the order lasts.
          type:
            $ref: '#/components/schemas/OrderType'
            description: The kind.
          side:
            $ref: '#/components/schemas/Side'
            description: Whether it buys or sells.
          selfTradePreventionMode:
            $ref: '#/components/schemas/SelfTradePreventionMode'
            description: What expires when the order meets one of the same owner.
          stopPrice:
            type: string
            format: decimal
            description: The price at which the order triggers.
          icebergQty:
            type: string
            format: decimal
            description: The part of the order that shows in the book.
          orderListId:
            type: integer
            format: int64
            description: The exchange's id for the order list, or -1 for an order in none.
          transactTime:
            $ref: '#/components/schemas/Timestamp'
            description: When the matching engine acted.
    OrderResponseTypeInput:
      description: How much the reply to a new order says.
      type: string
      enum:
      - ACK
      - RESULT
      - FULL
    OrderResult:
      description: A new order as it stood once the engine had handled it.
      x-binance-essential:
      - status
      allOf:
      - $ref: '#/components/schemas/OrderAck'
      - type: object
        required:
        - price
        - executedQty
        - cummulativeQuoteQty
        - status
        - timeInForce
        - type
        - side
        properties:
          price:
            type: string
            format: decimal
            description: The price, in the quote asset.
          origQty:
            type: string
            format: decimal
            description: A pending order of an OPO list has none yet.
          executedQty:
            type: string
            format: decimal
            description: The quantity filled so far.
          cummulativeQuoteQty:
            type: string
            format: decimal
            description: The quote amount filled. Negative on old orders for which it is unknown.
          status:
            $ref: '#/components/schemas/OrderStatus'
            description: The state that it is in.
          timeInForce:
            $ref: '#/components/schemas/TimeInForce'
            description: How long the order lasts.
          type:
            $ref: '#/components/schemas/OrderType'
            description: The kind.
          side:
            $ref: '#/components/schemas/Side'
            description: Whether it buys or sells.
          selfTradePreventionMode:
            $ref: '#/components/schemas/SelfTradePreventionMode'
            description: What expires when the order meets one of the same owner.
          stopPrice:
            type: string
            format: decimal
            description: The price at which the order triggers.
          icebergQty:
            type: string
            format: decimal
            description: The part of the order that shows in the book.
    OrderStatus:
      description: Where an order stands. EXPIRED_IN_MATCH means that self-trade prevention ended it.
      type: string
      x-extensible-enum:
      - NEW
      - PENDING_NEW
      - PARTIALLY_FILLED
      - FILLED
      - CANCELED
      - PENDING_CANCEL
      - REJECTED
      - EXPIRED
      - EXPIRED_IN_MATCH
    OrderType:
      description: How an order is priced and triggered. LIMIT_MAKER is refused if it would trade at once.
      type: string
      x-extensible-enum:
      - LIMIT
      - MARKET
      - STOP_LOSS
      - STOP_LOSS_LIMIT
      - TAKE_PROFIT
      - TAKE_PROFIT_LIMIT
      - LIMIT_MAKER
    OrderTypeInput:
      description: How an order is priced and triggered. LIMIT_MAKER is refused if it would trade at once.
      type: string
      enum:
      - LIMIT
      - MARKET
      - STOP_LOSS
      - STOP_LOSS_LIMIT
      - TAKE_PROFIT
      - TAKE_PROFIT_LIMIT
      - LIMIT_MAKER
    Pair:
      description: A market, and which sides margin accounts may take in it.
      type: object
      required:
      - symbol
      - base
      - quote
      - isMarginTrade
      - isBuyAllowed
      - isSellAllowed
      properties:
        symbol:
          type: string
          description: The market's name.
        base:
          type: string
        quote:
          type: string
        isMarginTrade:
          type: boolean
        isBuyAllowed:
          type: boolean
        isSellAllowed:
          type: boolean
    PermissionMode:
      description: Whether a key may do everything, or only read.
      type: string
      x-extensible-enum:
      - TRADE
      - READ
    PermissionModeInput:
      description: Whether a key may do everything, or only read.
      type: string
      enum:
      - TRADE
      - READ
    PreventedMatch:
      description: A trade between two of your own orders that did not take place.
      type: object
      required:
      - symbol
      - preventedMatchId
      - takerOrderId
      - makerOrderId
      - tradeGroupId
      - selfTradePreventionMode
      - price
      - transactTime
      properties:
        symbol:
          type: string
          description: The market's name.
        preventedMatchId:
          type: integer
          format: int64
          description: The id of the match that was prevented.
        takerOrderId:
          type: integer
          format: int64
        makerSymbol:
          type: string
        makerOrderId:
          type: integer
          format: int64
        tradeGroupId:
          type: integer
          format: int64
          description: The group of accounts that count as one owner.
        selfTradePreventionMode:
          $ref: '#/components/schemas/SelfTradePreventionMode'
          description: What expires when the order meets one of the same owner.
        price:
          type: string
          format: decimal
          description: The price, in the quote asset.
        makerPreventedQuantity:
          type: string
          format: decimal
        transactTime:
          $ref: '#/components/schemas/Timestamp'
          description: When the matching engine acted.
    PriceIndex:
      description: A market's index price, and when it was worked out.
      x-binance-essential:
      - price
      type: object
      required:
      - symbol
      - price
      - calcTime
      properties:
        symbol:
          type: string
          description: The market's name.
        price:
          type: string
          format: decimal
          description: The price, in the quote asset.
        calcTime:
          $ref: '#/components/schemas/Timestamp'
    RateLimit:
      description: A limit per window of time, with the use so far where the reply reports it.
      type: object
      required:
      - rateLimitType
      - interval
      - intervalNum
      - limit
      properties:
        rateLimitType:
          $ref: '#/components/schemas/RateLimitType'
        interval:
          $ref: '#/components/schemas/RateLimitInterval'
          description: The length of the period.
        intervalNum:
          type: integer
          format: int64
        limit:
          type: integer
          format: int64
        count:
          type: integer
          format: int64
          description: How many there were.
    RateLimitInterval:
      description: The unit of a rate limit's window.
      type: string
      x-extensible-enum:
      - SECOND
      - MINUTE
      - HOUR
      - DAY
    RateLimitType:
      description: What a rate limit counts.
      type: string
      x-extensible-enum:
      - REQUEST_WEIGHT
      - ORDERS
      - RAW_REQUESTS
      - CONNECTIONS
    RestrictedAssets:
      description: Assets closed to new long positions, and assets that have reached their cap as collateral.
      type: object
      required:
      - openLongRestrictedAsset
      - maxCollateralExceededAsset
      properties:
        openLongRestrictedAsset:
          type: array
          items:
            type: string
        maxCollateralExceededAsset:
          type: array
          items:
            type: string
    SelfTradePreventionMode:
      description: What happens when two orders of one account or trade group would match.
      type: string
      x-extensible-enum:
      - NONE
      - EXPIRE_MAKER
      - EXPIRE_TAKER
      - EXPIRE_BOTH
      - DECREMENT
      - TRANSFER
    SelfTradePreventionModeInput:
      description: What happens when two orders of one account or trade group would match.
      type: string
      enum:
      - NONE
      - EXPIRE_MAKER
      - EXPIRE_TAKER
      - EXPIRE_BOTH
      - DECREMENT
      - TRANSFER
    Side:
      description: Whether an order buys or sells the base asset.
      type: string
      x-extensible-enum:
      - BUY
      - SELL
    SideEffectTypeInput:
      description: Borrow what the order lacks (MARGIN_BUY), repay from its proceeds (AUTO_REPAY), both,
        or neither.
      type: string
      enum:
      - NO_SIDE_EFFECT
      - MARGIN_BUY
      - AUTO_REPAY
      - AUTO_BORROW_REPAY
    SideInput:
      description: Whether an order buys or sells the base asset.
      type: string
      enum:
      - BUY
      - SELL
    SpecialKey:
      description: A low-latency key and its settings.
      type: object
      required:
      - apiKey
      - apiName
      - ip
      - type
      properties:
        apiKey:
          type: string
          x-binance-secret: true
        apiName:
          type: string
        ip:
          type: string
          description: The allowed addresses with commas between. 0.0.0.0 is a placeholder.
        type:
          type: string
          description: HMAC_SHA256, RSA or Ed25519.
        permissionMode:
          $ref: '#/components/schemas/PermissionMode'
    TimeInForce:
      description: Rest until cancelled (GTC), take what is there (IOC), or fill whole or not at all (FOK).
      type: string
      x-extensible-enum:
      - GTC
      - IOC
      - FOK
    TimeInForceInput:
      description: Rest until cancelled (GTC), take what is there (IOC), or fill whole or not at all (FOK).
      type: string
      enum:
      - GTC
      - IOC
      - FOK
    Timestamp:
      description: Milliseconds since the Unix epoch.
      type: integer
      format: int64
    Transaction:
      description: The exchange's id for a loan, repayment or transfer.
      x-binance-essential:
      - tranId
      type: object
      required:
      - tranId
      properties:
        tranId:
          type: integer
          format: int64
          description: The exchange's id for the transaction.
    TransactionStatus:
      description: Where a loan, repayment or transfer stands. One that FAILED changed nothing.
      type: string
      x-extensible-enum:
      - PENDING
      - CONFIRMED
      - FAILED
    Transfer:
      description: A move of funds to or from a margin account. The symbols name isolated accounts.
      type: object
      required:
      - txId
      - asset
      - amount
      - type
      - status
      - timestamp
      properties:
        txId:
          type: integer
          format: int64
        asset:
          type: string
          description: The asset's ticker.
        amount:
          type: string
          format: decimal
          description: The amount of the asset.
        type:
          $ref: '#/components/schemas/TransferDirection'
          description: The kind.
        status:
          $ref: '#/components/schemas/TransactionStatus'
          description: The state that it is in.
        timestamp:
          type: integer
          format: int64
          description: Since the Unix epoch. The exchange's example counts seconds.
        transFrom:
          type: string
          description: A wallet, such as SPOT, FUNDING, CROSS_MARGIN or ISOLATED_MARGIN.
        transTo:
          type: string
        fromSymbol:
          type: string
        toSymbol:
          type: string
    TransferDirection:
      description: Into the margin account, or out of it.
      type: string
      x-extensible-enum:
      - ROLL_IN
      - ROLL_OUT
    TransferDirectionInput:
      description: Into the margin account, or out of it.
      type: string
      enum:
      - ROLL_IN
      - ROLL_OUT
    TransferPage:
      description: One page of transfers, and how many there are in all.
      type: object
      required:
      - total
      properties:
        total:
          type: integer
          format: int64
        rows:
          type: array
          items:
            $ref: '#/components/schemas/Transfer'
          description: The rows of this page.
x-binance-product:
  className: Margin
  title: margin
  summary: Cross and isolated margin.
  pool: spot
  marketData: spot
  featured: 4
  exported: onRequest
  examples:
  - account
  - open-orders BTCUSDT
  orderRepliesListFills: true
  tradePermission: enableSpotAndMarginTrading
  listenKeyPath: /private/ws/{key}
x-binance-limits:
  margin-leverage:
    charges: leverageChanges
    scope: ip
    seconds: 60
    limit: 1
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
- code: -1131
  name: BAD_RECV_WINDOW
  meaning: The receive window is over a minute.
- code: -3000
  name: INNER_FAILURE
  meaning: Something broke inside the exchange. The request may have run.
- code: -3001
  name: NEED_ENABLE_2FA
  meaning: The account needs two-factor authentication for this.
- code: -3002
  name: ASSET_DEFICIENCY
  meaning: The exchange has no such asset.
- code: -3003
  name: NO_OPENED_MARGIN_ACCOUNT
  meaning: No margin account has been opened.
- code: -3004
  name: TRADE_NOT_ALLOWED
  meaning: Trading is switched off.
- code: -3005
  name: TRANSFER_OUT_NOT_ALLOWED
  meaning: Transfers out are switched off.
- code: -3006
  name: EXCEED_MAX_BORROWABLE
  meaning: The loan is more than the account may borrow.
- code: -3007
  name: HAS_PENDING_TRANSACTION
  meaning: An earlier loan or repayment is still under way.
- code: -3008
  name: BORROW_NOT_ALLOWED
  meaning: Borrowing is switched off.
- code: -3009
  name: ASSET_NOT_MORTGAGEABLE
  meaning: The asset does not count as collateral.
- code: -3010
  name: REPAY_NOT_ALLOWED
  meaning: Repaying is switched off.
- code: -3011
  name: BAD_DATE_RANGE
  meaning: The range of dates is wrong.
- code: -3012
  name: ASSET_ADMIN_BAN_BORROW
  meaning: The exchange has stopped lending this asset.
- code: -3013
  name: LT_MIN_BORROWABLE
  meaning: The loan is below the asset's minimum.
- code: -3014
  name: ACCOUNT_BAN_BORROW
  meaning: The account is barred from borrowing.
- code: -3015
  name: REPAY_EXCEED_LIABILITY
  meaning: The repayment is more than the debt, or would leave too little of it.
- code: -3016
  name: LT_MIN_REPAY
  meaning: The repayment is below the asset's minimum.
- code: -3017
  name: ASSET_ADMIN_BAN_MORTGAGE
  meaning: The exchange has stopped taking this asset as collateral.
- code: -3018
  name: ACCOUNT_BAN_MORTGAGE
  meaning: The account is barred from transfers in.
- code: -3019
  name: ACCOUNT_BAN_ROLLOUT
  meaning: The account is barred from transfers out.
- code: -3020
  name: EXCEED_MAX_ROLLOUT
  meaning: The transfer is more than may leave the account.
- code: -3021
  name: PAIR_ADMIN_BAN_TRADE
  meaning: The market is closed to margin accounts.
- code: -3022
  name: ACCOUNT_BAN_TRADE
  meaning: The account is barred from trading.
- code: -3023
  name: WARNING_MARGIN_LEVEL
  meaning: The margin level is too low for an order or a transfer out.
- code: -3024
  name: FEW_LIABILITY_LEFT
  meaning: The repayment would leave too small a debt.
- code: -3025
  name: INVALID_EFFECTIVE_TIME
  meaning: A date is wrong.
- code: -3026
  name: VALIDATION_FAILED
  meaning: A parameter is wrong.
- code: -3027
  name: NOT_VALID_MARGIN_ASSET
  meaning: The asset is not listed for margin.
- code: -3028
  name: NOT_VALID_MARGIN_PAIR
  meaning: The market is not listed for margin.
- code: -3029
  name: TRANSFER_FAILED
  meaning: The margin transfer did not go through.
- code: -3036
  name: ACCOUNT_BAN_REPAY
  meaning: The account is barred from repaying.
- code: -3037
  name: PNL_CLEARING
  meaning: Profit and loss are being settled. Try again shortly.
- code: -3038
  name: LISTEN_KEY_NOT_FOUND
  meaning: There is no such listen key.
- code: -3041
  name: BALANCE_NOT_CLEARED
  meaning: The margin balance is too small.
- code: -3042
  name: PRICE_INDEX_NOT_FOUND
  meaning: The market has no index price.
- code: -3043
  name: TRANSFER_IN_NOT_ALLOWED
  meaning: Transfers in are switched off.
- code: -3044
  name: SYSTEM_BUSY
  meaning: The margin service has too much to do.
- code: -3045
  name: INSUFFICIENT_INVENTORY
  meaning: The exchange has too little of the asset to lend.
- code: -3064
  name: EXCEED_PRICE_LIMIT
  meaning: The limit price is more than 15% beyond the index price.
- code: -3067
  name: ASSET_BAN_TRADE
  meaning: The asset is restricted on margin for now.
- code: -3086
  name: USER_DATA_STREAM_MIGRATED
  meaning: The account's events come only through /sapi/v2/margin/listen-key.
- code: -3116
  name: STOP_ORDER_NOT_SUPPORTED
  meaning: The account may place stop-loss and take-profit orders only with a limit price.
- code: -3118
  name: ENDPOINT_NOT_SUPPORTED
  meaning: The endpoint serves only accounts that the exchange has migrated.
- code: -3999
  name: NOT_WHITELIST_USER
  meaning: The feature is by invitation.
- code: -4001
  name: CAPITAL_INVALID
  meaning: The operation is not valid.
- code: -4002
  name: CAPITAL_IG
  meaning: The query is not valid.
- code: -4003
  name: CAPITAL_IEV
  meaning: The email address is wrong.
- code: -4004
  name: CAPITAL_UA
  meaning: The caller is not logged in.
- code: -4005
  name: CAPITAL_TOO_MANY_REQUEST
  meaning: Requests are coming too fast.
- code: -4006
  name: CAPITAL_ONLY_SUPPORT_PRIMARY_ACCOUNT
  meaning: A sub-account may not do this.
- code: -4007
  name: CAPITAL_ADDRESS_VERIFICATION_NOT_PASS
  meaning: The address failed its check.
- code: -4008
  name: CAPITAL_ADDRESS_TAG_VERIFICATION_NOT_PASS
  meaning: The address's tag failed its check.
- code: -4010
  name: CAPITAL_WHITELIST_EMAIL_CONFIRM
  meaning: The allow-list email was confirmed before.
- code: -4011
  name: CAPITAL_WHITELIST_EMAIL_EXPIRED
  meaning: The allow-list email no longer holds.
- code: -4012
  name: CAPITAL_WHITELIST_CLOSE
  meaning: The allow-list is switched off.
- code: -4013
  name: CAPITAL_WITHDRAW_2FA_VERIFY
  meaning: Withdrawing needs two-factor authentication.
- code: -4014
  name: CAPITAL_WITHDRAW_LOGIN_DELAY
  meaning: Withdrawals wait 2 minutes after a login.
- code: -4015
  name: CAPITAL_WITHDRAW_RESTRICTED_MINUTE
  meaning: Withdrawals are restricted for now.
- code: -4016
  name: CAPITAL_WITHDRAW_RESTRICTED_PASSWORD
  meaning: Withdrawals wait 24 hours after a change of password.
- code: -4017
  name: CAPITAL_WITHDRAW_RESTRICTED_UNBIND_2FA
  meaning: Withdrawals wait 24 hours after a second factor is removed.
- code: -4018
  name: CAPITAL_WITHDRAW_ASSET_NOT_EXIST
  meaning: There is no such asset to withdraw.
- code: -4019
  name: CAPITAL_WITHDRAW_ASSET_PROHIBIT
  meaning: Withdrawals of the asset are closed.
- code: -4021
  name: CAPITAL_WITHDRAW_AMOUNT_MULTIPLE
  meaning: The amount is not a multiple of the asset's step.
- code: -4022
  name: CAPITAL_WITHDRAW_MIN_AMOUNT
  meaning: The amount is below the smallest withdrawal.
- code: -4023
  name: CAPITAL_WITHDRAW_MAX_AMOUNT
  meaning: The amount would pass the 24-hour quota.
- code: -4024
  name: CAPITAL_WITHDRAW_USER_NO_ASSET
  meaning: The account has none of the asset to withdraw.
- code: -4025
  name: CAPITAL_WITHDRAW_USER_ASSET_LESS_THAN_ZERO
  meaning: The balance is negative.
- code: -4026
  name: CAPITAL_WITHDRAW_USER_ASSET_NOT_ENOUGH
  meaning: The balance does not cover the withdrawal.
- code: -4027
  name: CAPITAL_WITHDRAW_GET_TRAN_ID_FAILURE
  meaning: The withdrawal got no transaction id.
- code: -4028
  name: CAPITAL_WITHDRAW_MORE_THAN_FEE
  meaning: The fee would take the whole amount.
- code: -4029
  name: CAPITAL_WITHDRAW_NOT_EXIST
  meaning: There is no such withdrawal.
- code: -4030
  name: CAPITAL_WITHDRAW_CONFIRM_SUCCESS
  meaning: The withdrawal has been confirmed.
- code: -4031
  name: CAPITAL_WITHDRAW_CANCEL_FAILURE
  meaning: The withdrawal could not be cancelled.
- code: -4032
  name: CAPITAL_WITHDRAW_CHECKSUM_VERIFY_FAILURE
  meaning: The withdrawal failed verification.
- code: -4033
  name: CAPITAL_WITHDRAW_ILLEGAL_ADDRESS
  meaning: The address is not allowed.
- code: -4034
  name: CAPITAL_WITHDRAW_ADDRESS_CHEAT
  meaning: The address looks fraudulent.
- code: -4035
  name: CAPITAL_WITHDRAW_NOT_WHITE_ADDRESS
  meaning: The allow-list lacks the address.
- code: -4036
  name: CAPITAL_WITHDRAW_NEW_ADDRESS
  meaning: The address was added too recently.
- code: -4037
  name: CAPITAL_WITHDRAW_RESEND_EMAIL_FAIL
  meaning: The email could not be sent again.
- code: -4038
  name: CAPITAL_WITHDRAW_RESEND_EMAIL_TIME_OUT
  meaning: Another email must wait 5 minutes.
- code: -4039
  name: CAPITAL_USER_EMPTY
  meaning: There is no such user.
- code: -4040
  name: CAPITAL_NO_CHARGE
  meaning: The address has had no deposit.
- code: -4041
  name: CAPITAL_MINUTE_TOO_SMALL
  meaning: Another try must wait a minute.
- code: -4042
  name: CAPITAL_CHARGE_NOT_RESET
  meaning: The asset gets no new deposit address.
- code: -4043
  name: CAPITAL_ADDRESS_TOO_MUCH
  meaning: The day's 100 deposit addresses are used up.
- code: -4044
  name: CAPITAL_BLACKLIST_COUNTRY_GET_ADDRESS
  meaning: The country is barred.
- code: -4045
  name: CAPITAL_GET_ASSET_ERROR
  meaning: The assets could not be read.
- code: -4046
  name: CAPITAL_AGREEMENT_NOT_CONFIRMED
  meaning: The terms have not been accepted.
- code: -4047
  name: CAPITAL_DATE_INTERVAL_LIMIT
  meaning: The range of time is too long.
- code: -4060
  name: CAPITAL_WITHDRAW_USER_ASSET_LOCK_DEPOSIT
  meaning: Funds are locked until a deposit has enough confirmations.
- code: -5001
  name: ASSET_DRIBBLET_CONVERT_SWITCH_OFF
  meaning: Converting dust is switched off.
- code: -5002
  name: ASSET_ASSET_NOT_ENOUGH
  meaning: The balance is too small.
- code: -5003
  name: ASSET_USER_HAVE_NO_ASSET
  meaning: The account has none of the asset.
- code: -5004
  name: USER_OUT_OF_TRANSFER_FLOAT
  meaning: The balance is worth too much to count as dust.
- code: -5005
  name: USER_ASSET_AMOUNT_IS_TOO_LOW
  meaning: The balance is worth too little to convert.
- code: -5006
  name: USER_CAN_NOT_REQUEST_IN_24_HOURS
  meaning: This can be done once in 24 hours.
- code: -5007
  name: AMOUNT_OVER_ZERO
  meaning: The amount must be positive.
- code: -5008
  name: ASSET_WITHDRAW_WITHDRAWING_NOT_ENOUGH
  meaning: Too little of the asset can be returned.
- code: -5009
  name: PRODUCT_NOT_EXIST
  meaning: There is no such product.
- code: -5010
  name: TRANSFER_FAIL
  meaning: The transfer did not go through.
- code: -5011
  name: FUTURE_ACCT_NOT_EXIST
  meaning: No futures account has been opened.
- code: -5012
  name: TRANSFER_PENDING
  meaning: The transfer is still under way, or the futures account or sub-account link is missing.
- code: -5021
  name: PARENT_SUB_HAVE_NO_RELATION
  meaning: The sub-account belongs to another master account.
- code: -20204
  name: NOTIONAL_OUT_OF_RANGE
  meaning: The order's value is outside the allowed range.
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
