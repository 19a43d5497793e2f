openapi: '3.1.0'
info:
  title: Binance portfolio margin Pro REST API (unofficial)
  version: '0.1.0'
  description: An unofficial description of the portfolio margin Pro REST API. Binance neither wrote nor
    endorses it.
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
  description: The account's risk, balances and settings.
- name: Funds
  description: Moving funds between its wallets, and repaying.
- name: Market
  description: What each asset is worth as collateral.
paths:
  /sapi/v1/portfolio/account:
    get:
      operationId: account
      tags:
      - Account
      summary: The account's equity, margin and standing.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        uid: 5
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
                uniMMR: '40'
                accountEquity: '80000'
                actualEquity: '84000'
                accountMaintMargin: '2000'
                accountStatus: NORMAL
                accountType: PM_1
                accountInitialMargin: '4000'
                totalAvailableBalance: '76000'
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v2/portfolio/account:
    get:
      operationId: spanAccount
      tags:
      - Account
      summary: The same for a SPAN account, with the margin of each risk unit.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 5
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
                $ref: '#/components/schemas/SpanAccount'
              example:
                uniMMR: '40'
                accountEquity: '80000'
                actualEquity: '84000'
                accountMaintMargin: '2000'
                accountStatus: NORMAL
                accountType: PM_1
                riskUnitMMList:
                - asset: BTC
                  uniMaintainUsd: '2000'
                marginMM: '0'
                otherMM: '0'
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/portfolio/balance:
    get:
      operationId: balances
      tags:
      - Account
      summary: Each asset across the margin, futures and options wallets.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 20
      security:
      - apiKey: []
      parameters:
      - name: asset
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
          description: The balances.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/Balance'
              example:
              - asset: USDT
                totalWalletBalance: '900'
                crossMarginAsset: '600'
                crossMarginBorrowed: '0'
                crossMarginFree: '600'
                crossMarginInterest: '0'
                crossMarginLocked: '0'
                umWalletBalance: '300'
                umUnrealizedPNL: '12.5'
                cmWalletBalance: '0'
                cmUnrealizedPNL: '0'
                negativeBalance: '0'
                optionWalletBalance: '0'
                optionEquity: '0'
                updateTime: 1766000000000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/portfolio/repay-futures-switch:
    get:
      operationId: autoRepay
      tags:
      - Account
      summary: Whether negative futures balances are repaid automatically.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 30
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
          description: The setting.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AutoRepay'
              example:
                autoRepay: true
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
    post:
      operationId: setAutoRepay
      tags:
      - Account
      summary: Turn the automatic repayment of negative futures balances on or off.
      x-binance-security: TRADE
      x-binance-repeat: never
      x-binance-cost:
        ip: 1500
      x-binance-success:
        is:
          msg:
          - success
      security:
      - apiKey: []
      parameters:
      - name: autoRepay
        in: query
        required: true
        description: Whether to repay automatically.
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
          description: It is done.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Confirmation'
              example:
                msg: success
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/portfolio/delta-mode:
    get:
      operationId: deltaMode
      tags:
      - Account
      summary: Whether the account is in delta mode.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 1500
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
          description: The setting.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DeltaMode'
              example:
                deltaEnabled: false
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
    post:
      operationId: setDeltaMode
      tags:
      - Account
      summary: Turn delta mode on or off.
      x-binance-security: TRADE
      x-binance-repeat: never
      x-binance-cost:
        ip: 1500
      x-binance-success:
        is:
          msg:
          - success
      security:
      - apiKey: []
      parameters:
      - name: deltaEnabled
        in: query
        required: true
        description: Whether to use delta mode.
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
          description: It is done.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Confirmation'
              example:
                msg: success
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/portfolio/margin-call-level:
    get:
      operationId: marginCallLevel
      tags:
      - Account
      summary: The margin ratio at which the exchange warns you.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 1500
      x-binance-source: sdk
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
          description: The level.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/MarginCallLevel'
              example:
                marginCallLevel: '1.4'
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
    post:
      operationId: setMarginCallLevel
      tags:
      - Account
      summary: Choose the margin ratio at which the exchange warns you.
      x-binance-security: USER_DATA
      x-binance-repeat: never
      x-binance-cost:
        ip: 1500
      x-binance-source: sdk
      security:
      - apiKey: []
      parameters:
      - name: marginCallLevel
        in: query
        required: true
        description: The ratio, from 1.1 to 2.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
        example: '1.4'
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
          description: The new level.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/MarginCallLevel'
              example:
                marginCallLevel: '1.4'
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
    delete:
      operationId: deleteMarginCallLevel
      tags:
      - Account
      summary: Remove your own margin call level.
      x-binance-security: USER_DATA
      x-binance-repeat: never
      x-binance-cost:
        ip: 1500
      x-binance-source: sdk
      x-binance-success:
        is:
          msg:
          - success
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
          description: It is done.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Confirmation'
              example:
                msg: success
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/portfolio/auto-collection:
    post:
      operationId: collectFunds
      tags:
      - Funds
      summary: Move every asset but BNB from the futures wallets to margin.
      description: The exchange allows 500 calls in any hour.
      x-binance-security: USER_DATA
      x-binance-repeat: never
      x-binance-cost:
        ip: 1500
      x-binance-success:
        is:
          msg:
          - success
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
          description: It is done.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Confirmation'
              example:
                msg: success
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/portfolio/asset-collection:
    post:
      operationId: collectAsset
      tags:
      - Funds
      summary: Move one asset from the futures wallets to margin.
      x-binance-security: USER_DATA
      x-binance-repeat: never
      x-binance-cost:
        ip: 60
      x-binance-success:
        is:
          msg:
          - success
      security:
      - apiKey: []
      parameters:
      - name: asset
        in: query
        required: true
        description: The asset, which cannot be BNB.
        schema:
          type: string
        example: USDT
      - name: amount
        in: query
        description: How much to move. Leave it out for all.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
      - name: futureType
        in: query
        description: The wallet concerned. It goes together with `amount`.
        schema:
          $ref: '#/components/schemas/FutureTypeInput'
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
          description: It is done.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Confirmation'
              example:
                msg: success
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/portfolio/bnb-transfer:
    post:
      operationId: transferBnb
      tags:
      - Funds
      summary: Move BNB between the margin and USD-M wallets.
      description: The exchange allows two calls in any ten minutes.
      x-binance-security: USER_DATA
      x-binance-repeat: never
      x-binance-cost:
        ip: 1500
      security:
      - apiKey: []
      parameters:
      - name: amount
        in: query
        required: true
        description: How much to move.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
        example: '1.5'
      - name: transferSide
        in: query
        required: true
        description: The direction.
        schema:
          $ref: '#/components/schemas/TransferSideInput'
        example: TO_UM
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
          description: The transfer's id.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Transaction'
              example:
                tranId: 7100042
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/portfolio/earn-asset-balance:
    get:
      operationId: transferableEarnAsset
      tags:
      - Funds
      summary: How much of an Earn asset can be moved.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 1500
      security:
      - apiKey: []
      parameters:
      - name: asset
        in: query
        required: true
        description: The asset. Only LDUSDT is documented.
        schema:
          type: string
        example: LDUSDT
      - name: transferType
        in: query
        required: true
        description: The direction.
        schema:
          $ref: '#/components/schemas/EarnTransferTypeInput'
        example: EARN_TO_FUTURE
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
                $ref: '#/components/schemas/AssetAmount'
              example:
                asset: LDUSDT
                amount: '320'
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/portfolio/earn-asset-transfer:
    post:
      operationId: transferEarnAsset
      tags:
      - Funds
      summary: Move an Earn asset in or out as collateral.
      x-binance-security: TRADE
      x-binance-repeat: never
      x-binance-cost:
        uid: 1500
      x-binance-success:
        is:
          msg:
          - success
      security:
      - apiKey: []
      parameters:
      - name: asset
        in: query
        required: true
        description: LDUSDT or RWUSD.
        schema:
          type: string
        example: LDUSDT
      - name: transferType
        in: query
        required: true
        description: The direction.
        schema:
          $ref: '#/components/schemas/EarnTransferTypeInput'
        example: EARN_TO_FUTURE
      - name: amount
        in: query
        required: true
        description: How much to move.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
        example: '1.5'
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
          description: It is done.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Confirmation'
              example:
                msg: success
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/portfolio/repay-futures-negative-balance:
    post:
      operationId: repayNegativeBalance
      tags:
      - Funds
      summary: Repay negative futures balances from the cross margin wallet.
      x-binance-security: USER_DATA
      x-binance-repeat: never
      x-binance-cost:
        ip: 1500
      x-binance-success:
        is:
          msg:
          - success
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
          description: It is done.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Confirmation'
              example:
                msg: success
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/portfolio/interest-history:
    get:
      operationId: interestHistory
      tags:
      - Funds
      summary: Interest charged on negative balances.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 50
      x-binance-paging:
        time: interestAccruedTime
        key:
        - interestAccruedTime
        - asset
        size: size
        maxRows: 100
        keeps: newest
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
      - name: size
        in: query
        description: The most rows to return.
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
          description: The charges.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/Interest'
              example:
              - asset: USDT
                interest: '0.6'
                interestRate: '0.0002'
                principal: '3000'
                interestAccruedTime: 1766000000000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/portfolio/pmLoan:
    get:
      operationId: bankruptcyLoan
      tags:
      - Funds
      summary: What the account owes after a bankruptcy, or 0.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        uid: 500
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
          description: The debt.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AssetAmount'
              example:
                asset: USDT
                amount: '320'
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/portfolio/repay:
    post:
      operationId: repayBankruptcyLoan
      tags:
      - Funds
      summary: Repay the bankruptcy loan with USDT from the spot wallet.
      x-binance-security: TRADE
      x-binance-repeat: never
      x-binance-cost:
        uid: 3000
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
          description: The repayment's id.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Transaction'
              example:
                tranId: 7100042
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/portfolio/pmloan-history:
    get:
      operationId: bankruptcyRepayments
      tags:
      - Funds
      summary: Repayments of bankruptcy loans within up to 360 days, by default the last 30.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 500
      x-binance-paging:
        time: repayTime
        key:
        - repayTime
        - asset
        page: current
        size: size
        rows: rows
        total: total
        maxRows: 100
        windowMs: 31103999999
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
      - name: size
        in: query
        description: The most rows to return.
        schema:
          type: integer
          default: 10
          minimum: 1
          maximum: 100
      - name: current
        in: query
        description: Which page to return, counted from 1.
        schema:
          type: integer
          default: 1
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
          description: A page of the repayments.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Repayments'
              example:
                total: 1
                rows:
                - asset: USDT
                  amount: '320'
                  repayTime: 1766000000000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/portfolio/asset-index-price:
    get:
      operationId: indexPrices
      tags:
      - Market
      summary: The index price of one asset, or of all.
      x-binance-security: MARKET_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip:
        - when:
            asset: present
          cost: 1
        - cost: 50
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
          description: The prices.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/IndexPrice'
              example:
              - asset: BTC
                assetIndexPrice: '61250.4'
                time: 1766000000000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/portfolio/collateralRate:
    get:
      operationId: collateralRates
      tags:
      - Market
      summary: The share of each asset's worth that counts as collateral.
      x-binance-security: MARKET_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 50
      security:
      - apiKey: []
      parameters: []
      responses:
        '200':
          description: The rates.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/CollateralRate'
              example:
              - asset: BTC
                collateralRate: '0.95'
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v2/portfolio/collateralRate:
    get:
      operationId: tieredCollateralRates
      tags:
      - Market
      summary: The collateral rates, by how much is held.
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
          description: The tiers of each asset.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/CollateralTiers'
              example:
              - asset: BTC
                collateralInfo:
                - tierFloor: '0'
                  tierCap: '500'
                  collateralRate: '0.95'
                  cum: '0'
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/portfolio/margin-asset-leverage:
    get:
      operationId: assetLeverages
      tags:
      - Market
      summary: The leverage that each asset allows.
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
          description: The leverages.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/AssetLeverage'
              example:
              - asset: BTC
                leverage: 5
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
      description: A portfolio margin account.
      allOf:
      - $ref: '#/components/schemas/Risk'
      - type: object
        properties:
          accountInitialMargin:
            type: string
            format: decimal
            description: Means nothing on a Pro account.
          totalAvailableBalance:
            type: string
            format: decimal
            description: Means nothing on a Pro account.
    AccountStatus:
      description: How close the account is to liquidation.
      type: string
      x-extensible-enum:
      - NORMAL
      - MARGIN_CALL
      - SUPPLY_MARGIN
      - REDUCE_ONLY
      - ACTIVE_LIQUIDATION
      - FORCE_LIQUIDATION
      - BANKRUPTED
    AccountType:
      description: Portfolio margin Pro (PM_1), plain portfolio margin (PM_2) or Pro with SPAN (PM_3).
      type: string
      x-extensible-enum:
      - PM_1
      - PM_2
      - PM_3
    AssetAmount:
      description: An amount of one asset.
      x-binance-essential:
      - asset
      - amount
      type: object
      required:
      - asset
      - amount
      properties:
        asset:
          type: string
          description: The asset's ticker.
        amount:
          type: string
          format: decimal
          description: The amount of the asset.
    AssetLeverage:
      description: The leverage that an asset allows.
      type: object
      required:
      - asset
      - leverage
      properties:
        asset:
          type: string
          description: The asset's ticker.
        leverage:
          type: integer
          format: int64
          description: The multiple of its margin that a position may be worth.
    AutoRepay:
      description: Whether negative futures balances are repaid automatically.
      type: object
      required:
      - autoRepay
      properties:
        autoRepay:
          type: boolean
    Balance:
      description: One asset in each wallet.
      x-binance-essential:
      - asset
      - totalWalletBalance
      type: object
      required:
      - asset
      - totalWalletBalance
      - crossMarginAsset
      - crossMarginBorrowed
      - crossMarginFree
      - crossMarginInterest
      - crossMarginLocked
      - umWalletBalance
      - umUnrealizedPNL
      - cmWalletBalance
      - cmUnrealizedPNL
      - negativeBalance
      - updateTime
      properties:
        asset:
          type: string
          description: The asset's ticker.
        totalWalletBalance:
          type: string
          format: decimal
        crossMarginAsset:
          type: string
          format: decimal
        crossMarginBorrowed:
          type: string
          format: decimal
        crossMarginFree:
          type: string
          format: decimal
        crossMarginInterest:
          type: string
          format: decimal
        crossMarginLocked:
          type: string
          format: decimal
        umWalletBalance:
          type: string
          format: decimal
        umUnrealizedPNL:
          type: string
          format: decimal
          x-binance-name: um_unrealized_pnl
        cmWalletBalance:
          type: string
          format: decimal
        cmUnrealizedPNL:
          type: string
          format: decimal
          x-binance-name: cm_unrealized_pnl
        negativeBalance:
          type: string
          format: decimal
        optionWalletBalance:
          type: string
          format: decimal
          description: Only with SPAN.
        optionEquity:
          type: string
          format: decimal
          description: Only with SPAN.
        updateTime:
          $ref: '#/components/schemas/Timestamp'
          description: When it last changed.
    CollateralRate:
      description: The share of an asset's worth that counts as collateral.
      type: object
      required:
      - asset
      - collateralRate
      properties:
        asset:
          type: string
          description: The asset's ticker.
        collateralRate:
          type: string
          format: decimal
    CollateralTier:
      description: The collateral rate for holdings within a range.
      type: object
      required:
      - tierFloor
      - tierCap
      - collateralRate
      properties:
        tierFloor:
          type: string
          format: decimal
        tierCap:
          type: string
          format: decimal
        collateralRate:
          type: string
          format: decimal
        cum:
          type: string
          format: decimal
          description: The correction for the tiers below.
    CollateralTiers:
      description: The collateral rates of one asset.
      type: object
      required:
      - asset
      - collateralInfo
      properties:
        asset:
          type: string
          description: The asset's ticker.
        collateralInfo:
          type: array
          items:
            $ref: '#/components/schemas/CollateralTier'
          x-binance-name: tiers
    Confirmation:
      description: A reply that only says that the call worked.
      type: object
      required:
      - msg
      properties:
        msg:
          type: string
          description: The exchange's message.
    DeltaMode:
      description: Whether delta mode is on.
      type: object
      required:
      - deltaEnabled
      properties:
        deltaEnabled:
          type: boolean
    EarnTransferTypeInput:
      description: From Earn to collateral, or back.
      type: string
      enum:
      - EARN_TO_FUTURE
      - FUTURE_TO_EARN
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
    FutureTypeInput:
      description: A derivatives wallet. OPTION needs SPAN.
      type: string
      enum:
      - UM
      - CM
      - OPTION
    IndexPrice:
      description: An asset's index price in USD.
      type: object
      required:
      - asset
      - assetIndexPrice
      - time
      properties:
        asset:
          type: string
          description: The asset's ticker.
        assetIndexPrice:
          type: string
          format: decimal
        time:
          $ref: '#/components/schemas/Timestamp'
          description: When it happened.
    Interest:
      description: One charge of interest.
      x-binance-essential:
      - asset
      - interest
      type: object
      required:
      - asset
      - interest
      - interestRate
      - principal
      - interestAccruedTime
      properties:
        asset:
          type: string
          description: The asset's ticker.
        interest:
          type: string
          format: decimal
          description: The interest.
        interestRate:
          type: string
          format: decimal
          description: For a day.
        principal:
          type: string
          format: decimal
          description: The amount borrowed, without interest.
        interestAccruedTime:
          $ref: '#/components/schemas/Timestamp'
    MarginCallLevel:
      description: The margin ratio at which the exchange sends a warning.
      type: object
      properties:
        marginCallLevel:
          type: string
          format: decimal
          description: Absent if you have set none.
    Repayment:
      description: A repayment of a bankruptcy loan.
      allOf:
      - $ref: '#/components/schemas/AssetAmount'
      - type: object
        required:
        - repayTime
        properties:
          repayTime:
            $ref: '#/components/schemas/Timestamp'
    Repayments:
      description: A page of repayments.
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
            $ref: '#/components/schemas/Repayment'
          description: The rows of this page.
    Risk:
      description: An account's equity against the margin that it must keep, in USD.
      x-binance-essential:
      - uniMMR
      - accountStatus
      type: object
      required:
      - uniMMR
      - accountEquity
      - accountMaintMargin
      - accountStatus
      - accountType
      properties:
        uniMMR:
          type: string
          format: decimal
          x-binance-name: uni_mmr
          description: Equity divided by maintenance margin.
        accountEquity:
          type: string
          format: decimal
          description: With collateral rates applied.
        actualEquity:
          type: string
          format: decimal
          description: Without collateral rates.
        accountMaintMargin:
          type: string
          format: decimal
        accountStatus:
          $ref: '#/components/schemas/AccountStatus'
          description: How near the account is to liquidation, such as NORMAL or MARGIN_CALL.
        accountType:
          $ref: '#/components/schemas/AccountType'
    RiskUnit:
      description: The maintenance margin for everything on one underlying asset.
      type: object
      required:
      - asset
      - uniMaintainUsd
      properties:
        asset:
          type: string
          description: The asset's ticker.
        uniMaintainUsd:
          type: string
          format: decimal
    SpanAccount:
      description: An account whose margin is worked out by SPAN.
      allOf:
      - $ref: '#/components/schemas/Risk'
      - type: object
        required:
        - riskUnitMMList
        - marginMM
        - otherMM
        properties:
          riskUnitMMList:
            type: array
            items:
              $ref: '#/components/schemas/RiskUnit'
            x-binance-name: risk_units
          marginMM:
            type: string
            format: decimal
            x-binance-name: margin_maint_margin
          otherMM:
            type: string
            format: decimal
            x-binance-name: other_maint_margin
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
    TransferSideInput:
      description: Into or out of the USD-M wallet.
      type: string
      enum:
      - TO_UM
      - FROM_UM
x-binance-product:
  className: PortfolioPro
  title: portfolio margin Pro
  summary: The risk, collateral and loans of a portfolio margin Pro account.
  pool: spot
  marketData: spot
  examples:
  - account
  - collateral-rates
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
- code: -21001
  name: USER_IS_NOT_UNIACCOUNT
  meaning: The account does not use portfolio margin.
- code: -21002
  name: UNI_ACCOUNT_CANT_TRANSFER_FUTURE
  meaning: Such an account cannot transfer from margin to futures.
- code: -21003
  name: NET_ASSET_MUST_LTE_RATIO
  meaning: The margin assets could not be read.
- code: -21004
  name: USER_NO_LIABILITY
  meaning: There is no bankruptcy loan to repay.
- code: -21005
  name: NO_ENOUGH_ASSET
  meaning: The spot wallet does not cover the bankruptcy loan.
- code: -21006
  name: HAD_IN_PROCESS_REPAY
  meaning: A repayment is already under way.
- code: -21007
  name: IN_FORCE_LIQUIDATION
  meaning: Nothing can be repaid during a liquidation.
