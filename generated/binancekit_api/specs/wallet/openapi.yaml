openapi: '3.1.0'
info:
  title: Binance wallet REST API (unofficial)
  version: '0.1.0'
  description: An unofficial description of the wallet REST API. Binance neither wrote nor endorses it.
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
- name: General
  description: Maintenance, and the markets and assets on offer.
- name: Account
  description: The account's standing, settings, permissions and daily snapshots.
- name: Asset
  description: Balances, and transfers between wallets.
- name: Dust
  description: Converting balances too small to trade.
- name: Capital
  description: Deposits, withdrawals and their networks.
- name: TravelRule
  description: Deposits and withdrawals where the law asks who sends and who receives.
paths:
  /sapi/v1/account/info:
    get:
      operationId: accountInfo
      tags:
      - Account
      summary: The account's VIP level, and the products that it has opened.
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
          description: The level and products.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AccountInfo'
              example:
                vipLevel: 1
                isMarginEnabled: true
                isFutureEnabled: true
                isOptionsEnabled: false
                isPortfolioMarginRetailEnabled: false
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/account/status:
    get:
      operationId: accountStatus
      tags:
      - Account
      summary: Whether the account is in good standing.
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
          description: The standing.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AccountStatus'
              example:
                data: Normal
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/account/apiTradingStatus:
    get:
      operationId: apiTradingStatus
      tags:
      - Account
      summary: Whether the order-conduct rules have locked trading by API.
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
          description: The lock and its thresholds.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ApiTradingStatus'
              example:
                data:
                  isLocked: false
                  plannedRecoverTime: 0
                  triggerCondition:
                    GCR: 150
                    IFER: 150
                    UFR: 300
                  updateTime: 1766000000000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/account/apiRestrictions:
    get:
      operationId: apiRestrictions
      tags:
      - Account
      summary: What the API key in use may do.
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
          description: The key's permissions.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ApiRestrictions'
              example:
                ipRestrict: true
                createTime: 1760000000000
                enableReading: true
                enableWithdrawals: false
                enableInternalTransfer: false
                enableMargin: false
                enableFutures: true
                permitsUniversalTransfer: true
                enableVanillaOptions: false
                enableFixApiTrade: false
                enableFixReadOnly: false
                enableSpotAndMarginTrading: true
                enablePortfolioMarginTrading: false
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/account/enableFastWithdrawSwitch:
    post:
      operationId: enableFastWithdraw
      tags:
      - Account
      summary: Settle withdrawals to other Binance accounts at once, off the chain and without a fee.
      description: The key needs the permission to trade.
      x-binance-security: USER_DATA
      x-binance-repeat: never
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
          description: The setting is on.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Empty'
              example: {}
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/account/disableFastWithdrawSwitch:
    post:
      operationId: disableFastWithdraw
      tags:
      - Account
      summary: Stop settling withdrawals to other Binance accounts off the chain.
      description: The key needs the permission to trade.
      x-binance-security: USER_DATA
      x-binance-repeat: never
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
          description: The setting is off.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Empty'
              example: {}
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/bnbBurn:
    post:
      operationId: setBnbBurn
      tags:
      - Account
      summary: Choose whether BNB pays spot commission and margin interest.
      description: Give at least one of the two settings.
      x-binance-security: USER_DATA
      x-binance-repeat: never
      x-binance-cost:
        ip: 1
      security:
      - apiKey: []
      parameters:
      - name: spotBNBBurn
        in: query
        description: Pay spot commission in BNB.
        schema:
          type: boolean
        x-binance-name: spot_bnb_burn
      - name: interestBNBBurn
        in: query
        description: Pay margin interest in BNB.
        schema:
          type: boolean
        x-binance-name: interest_bnb_burn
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
          description: Both settings as they now stand.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/BnbBurn'
              example:
                spotBNBBurn: true
                interestBNBBurn: true
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/asset/tradeFee:
    get:
      operationId: tradeFees
      tags:
      - Account
      summary: The account's spot commission rates in one market or all.
      x-binance-security: USER_DATA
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
          description: A list, even for one market.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/TradeFee'
              example:
              - symbol: BTCUSDT
                makerCommission: '0.0009'
                takerCommission: '0.001'
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v3/asset/getUserAsset:
    post:
      operationId: userAssets
      tags:
      - Asset
      summary: The assets of which the account holds more than zero.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 5
      security:
      - apiKey: []
      parameters:
      - name: asset
        in: query
        description: The asset's name, in upper case. Leave it out for every asset.
        schema:
          type: string
      - name: needBtcValuation
        in: query
        description: Also value each balance in BTC.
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
          description: One balance for each asset.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/AssetBalance'
              example:
              - asset: ETH
                free: '1.5'
                locked: '0.25'
                freeze: '0'
                withdrawing: '0'
                ipoable: '0'
                btcValuation: '0.07'
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/asset/get-funding-asset:
    post:
      operationId: fundingAssets
      tags:
      - Asset
      summary: The balances of the funding wallet.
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
      - name: needBtcValuation
        in: query
        description: Also value each balance in BTC.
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
          description: One balance for each asset.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/AssetBalance'
              example:
              - asset: USDT
                free: '120'
                locked: '0'
                freeze: '0'
                withdrawing: '0'
                btcValuation: '0.002'
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/asset/wallet/balance:
    get:
      operationId: walletBalances
      tags:
      - Asset
      summary: What each of the account's wallets is worth.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 60
      security:
      - apiKey: []
      parameters:
      - name: quoteAsset
        in: query
        description: The asset in which to value them.
        schema:
          type: string
          default: BTC
      - name: needBalanceDetail
        in: query
        description: Also list each wallet's assets.
        schema:
          type: boolean
          default: false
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
          description: One entry for each wallet.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/WalletBalance'
              example:
              - walletName: Funding
                activate: true
                balance: '0.002'
                assetBalances:
                - asset: USDT
                  assetName: TetherUS
                  free: '120'
                  locked: '0'
                  freeze: '0'
                  withdrawing: '0'
                  btcValuation: '0.002'
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/asset/assetDividend:
    get:
      operationId: dividends
      tags:
      - Asset
      summary: Airdrops, rewards and other distributions, over at most 180 days.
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
          default: 20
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
          description: The distributions.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DividendPage'
              example:
                total: 1
                rows:
                - id: 5100042
                  tranId: 7300000101
                  asset: BNB
                  amount: '0.004'
                  divTime: 1766000000000
                  enInfo: Staking reward
                  direction: 1
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/capital/config/getall:
    get:
      operationId: coins
      tags:
      - Capital
      summary: Every asset, with the account's balance and each network's fees and limits.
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
          description: One entry for each asset.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/Coin'
              example:
              - coin: USDT
                name: TetherUS
                depositAllEnable: true
                withdrawAllEnable: true
                isLegalMoney: false
                trading: true
                free: '880'
                locked: '60'
                freeze: '0'
                withdrawing: '0'
                networkList:
                - network: ETH
                  coin: USDT
                  name: Ethereum
                  isDefault: true
                  depositEnable: true
                  withdrawEnable: true
                  withdrawFee: '1.5'
                  withdrawMin: '10'
                  withdrawMax: '5000000'
                  withdrawIntegerMultiple: '0.000001'
                  withdrawTag: false
                  addressRegex: ^0x[0-9a-fA-F]{40}$
                  memoRegex: ''
                  minConfirm: 6
                  unLockConfirm: 64
                  busy: false
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/asset/assetDetail:
    get:
      operationId: assetDetails
      tags:
      - Capital
      summary: Whether assets can be deposited and withdrawn, on any network.
      description: '`coins` has the same for each network.'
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
          description: The details, keyed by asset.
          content:
            application/json:
              schema:
                type: object
                additionalProperties:
                  $ref: '#/components/schemas/AssetDetail'
              example:
                USDT:
                  minWithdrawAmount: '10'
                  withdrawFee: 1.5
                  depositStatus: true
                  withdrawStatus: true
                OLD:
                  minWithdrawAmount: '400'
                  withdrawFee: 200
                  depositStatus: false
                  withdrawStatus: true
                  depositTip: No longer listed
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/capital/deposit/hisrec:
    get:
      operationId: deposits
      tags:
      - Capital
      summary: Deposits within a window of under 90 days, by default the latest.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 1
      x-binance-paging:
        time: insertTime
        key:
        - id
        offset: offset
        maxRows: 1000
        windowMs: 7775999999
      security:
      - apiKey: []
      parameters:
      - name: includeSource
        in: query
        description: Also return `sourceAddress`.
        schema:
          type: boolean
          default: false
      - name: coin
        in: query
        description: Only this asset.
        schema:
          type: string
      - name: status
        in: query
        description: Only deposits whose `status` is this.
        schema:
          type: integer
          minimum: 0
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
      - name: offset
        in: query
        description: How many rows to skip.
        schema:
          type: integer
          default: 0
          minimum: 0
      - name: limit
        in: query
        description: The most rows to return.
        schema:
          type: integer
          default: 1000
          minimum: 1
          maximum: 1000
      - name: txId
        in: query
        description: Only deposits made by this transaction.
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
          description: The deposits.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/Deposit'
              example:
              - id: '4400000000000000021'
                coin: USDT
                network: ETH
                amount: '940'
                status: 1
                address: '0x00000000000000000000000000000000000000d1'
                addressTag: ''
                txId: '0x5eed01'
                insertTime: 1765990000000
                completeTime: 1765990090000
                transferType: 0
                confirmTimes: 6/6
                unlockConfirm: 64
                walletType: 0
                travelRuleStatus: 0
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/capital/deposit/address:
    get:
      operationId: depositAddress
      tags:
      - Capital
      summary: The address at which the account receives an asset.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-side-effect: It may assign an address, or make a Lightning invoice.
      x-binance-cost:
        ip: 10
      security:
      - apiKey: []
      parameters:
      - name: coin
        in: query
        required: true
        description: The asset, in upper case.
        schema:
          type: string
        example: USDT
      - name: network
        in: query
        description: The network, as `coins` names it. Leave it out for the asset's default one.
        schema:
          type: string
      - name: amount
        in: query
        description: How much will be sent. Needed on the Lightning network.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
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
          description: The address.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DepositAddress'
              example:
                coin: USDT
                address: '0x00000000000000000000000000000000000000d1'
                tag: ''
                url: https://explorer.example.com/d1
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/capital/deposit/address/list:
    get:
      operationId: depositAddresses
      tags:
      - Capital
      summary: All of the account's addresses for an asset on one network.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 10
      security:
      - apiKey: []
      parameters:
      - name: coin
        in: query
        required: true
        description: The asset, in upper case.
        schema:
          type: string
        example: USDT
      - name: network
        in: query
        description: The network, as `coins` names it. Leave it out for the asset's default one.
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
          description: The addresses.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/ListedDepositAddress'
              example:
              - coin: ETH
                address: '0x00000000000000000000000000000000000000d1'
                tag: ''
                isDefault: 1
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/capital/deposit/credit-apply:
    post:
      operationId: claimDeposit
      tags:
      - Capital
      summary: Ask to be credited with a deposit that went to an expired address.
      x-binance-security: USER_DATA
      x-binance-repeat: never
      x-binance-cost:
        ip: 1
      x-binance-success:
        is:
          code:
          - '000000'
          success:
          - true
      security:
      - apiKey: []
      parameters:
      - name: depositId
        in: query
        description: The deposit's id. It wins over `txId`.
        schema:
          type: integer
          format: int64
      - name: txId
        in: query
        description: The deposit's transaction.
        schema:
          type: string
      - name: subAccountId
        in: query
        description: The sub-account, for a Binance Cloud user.
        schema:
          type: string
      - name: subUserId
        in: query
        description: The sub-account's user id, for a master account.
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
          description: Whether the claim was taken.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DepositClaim'
              example:
                code: '000000'
                message: success
                data: true
                success: true
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/asset/dust-btc:
    post:
      operationId: bnbDustQuote
      tags:
      - Dust
      summary: The small balances that can be turned into BNB, and what they would fetch.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 1
      security:
      - apiKey: []
      parameters:
      - name: accountType
        in: query
        description: The wallet that holds the balances. Leave it out for spot.
        schema:
          $ref: '#/components/schemas/DustAccountTypeInput'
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
          description: The balances and their worth.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/BnbDustQuote'
              example:
                totalTransferBtc: '0.00001'
                totalTransferBNB: '0.001'
                dribbletPercentage: '0.02'
                details:
                - asset: XRP
                  assetFullName: XRP
                  amountFree: '0.3'
                  toBTC: '0.00001'
                  toBNB: '0.001'
                  toBNBOffExchange: '0.00098'
                  exchange: '0.00002'
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/asset/dust:
    post:
      operationId: convertDustToBnb
      tags:
      - Dust
      summary: Turn small balances into BNB.
      description: The key needs `enableSpotAndMarginTrading`.
      x-binance-security: USER_DATA
      x-binance-repeat: never
      x-binance-cost:
        uid: 10
      security:
      - apiKey: []
      parameters:
      - name: asset
        in: query
        required: true
        description: The assets to convert.
        schema:
          type: array
          items:
            type: string
          minItems: 1
        example:
        - XRP
        - DOGE
        x-binance-encoding: comma
        style: form
        explode: false
      - name: accountType
        in: query
        description: The wallet that holds the balances. Leave it out for spot.
        schema:
          $ref: '#/components/schemas/DustAccountTypeInput'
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
          description: What each asset fetched.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DustConversion'
              example:
                totalTransfered: '0.00098'
                totalServiceCharge: '0.00002'
                transferResult:
                - tranId: 7300000104
                  fromAsset: XRP
                  amount: '0.3'
                  transferedAmount: '0.00098'
                  serviceChargeAmount: '0.00002'
                  operateTime: 1766000000000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/asset/dust-convert/query-convertible-assets:
    post:
      operationId: dustQuote
      tags:
      - Dust
      summary: The small balances that can be turned into a chosen asset, and what they would fetch.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 1
      security:
      - apiKey: []
      parameters:
      - name: targetAsset
        in: query
        description: The asset to receive.
        schema:
          type: string
        required: true
        example: USDT
      - name: accountType
        in: query
        description: The wallet that holds the balances. Leave it out for spot.
        schema:
          $ref: '#/components/schemas/DustAccountTypeInput'
      - name: dustQuotaAssetToTargetAssetPrice
        in: query
        description: The price, in the target asset, of the asset in which the dust quota is counted.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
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
          description: The balances and their worth.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DustQuote'
              example:
                dribbletPercentage: '0.02'
                dribbletBase: '10'
                totalTransferQuotaAssetAmount: '0.6'
                totalTransferTargetAssetAmount: '0.6'
                details:
                - asset: XRP
                  assetFullName: XRP
                  amountFree: '0.3'
                  exchange: '0.012'
                  toQuotaAssetAmount: '0.6'
                  toTargetAssetAmount: '0.6'
                  toTargetAssetOffExchange: '0.588'
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/asset/dust-convert/convert:
    post:
      operationId: convertDust
      tags:
      - Dust
      summary: Turn small balances into a chosen asset.
      description: The exchange's change log has it removed in October 2026, though its SDK keeps it.
      deprecated: true
      x-binance-successor: convertDustToBnb
      x-binance-security: USER_DATA
      x-binance-repeat: never
      x-binance-cost:
        uid: 10
      security:
      - apiKey: []
      parameters:
      - name: asset
        in: query
        required: true
        description: The assets to convert.
        schema:
          type: array
          items:
            type: string
          minItems: 1
        example:
        - XRP
        x-binance-encoding: comma
        style: form
        explode: false
      - name: accountType
        in: query
        description: The wallet that holds the balances. Leave it out for spot.
        schema:
          $ref: '#/components/schemas/DustAccountTypeInput'
      - name: clientId
        in: query
        description: Your own unique id for the request.
        schema:
          type: string
      - name: targetAsset
        in: query
        description: The asset to receive.
        schema:
          type: string
      - name: thirdPartyClientId
        in: query
        description: A third party's client id.
        schema:
          type: string
      - name: dustQuotaAssetToTargetAssetPrice
        in: query
        description: The price, in the target asset, of the asset in which the dust quota is counted.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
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
          description: What each asset fetched.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DustConversion'
              example:
                totalTransfered: '0.00098'
                totalServiceCharge: '0.00002'
                transferResult:
                - tranId: 7300000104
                  fromAsset: XRP
                  amount: '0.3'
                  transferedAmount: '0.00098'
                  serviceChargeAmount: '0.00002'
                  operateTime: 1766000000000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/asset/dribblet:
    get:
      operationId: dustLog
      tags:
      - Dust
      summary: The last 100 conversions of small balances, from December 2020 on.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 1
      security:
      - apiKey: []
      parameters:
      - name: accountType
        in: query
        description: The wallet that holds the balances. Leave it out for spot.
        schema:
          $ref: '#/components/schemas/DustAccountTypeInput'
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
          description: The conversions.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DustLog'
              example:
                total: 1
                userAssetDribblets:
                - transId: 7300000104
                  operateTime: 1766000000000
                  totalTransferedAmount: '0.00098'
                  totalServiceChargeAmount: '0.00002'
                  userAssetDribbletDetails:
                  - transId: 7300000104
                    fromAsset: XRP
                    targetAsset: BNB
                    amount: '0.3'
                    transferedAmount: '0.00098'
                    serviceChargeAmount: '0.00002'
                    operateTime: 1766000000000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/system/status:
    get:
      operationId: systemStatus
      tags:
      - General
      summary: Whether the exchange is under maintenance.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost:
        ip: 1
      security: []
      parameters: []
      responses:
        '200':
          description: The status.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SystemStatus'
              example:
                status: 0
                msg: normal
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/spot/delist-schedule:
    get:
      operationId: delistSchedule
      tags:
      - General
      summary: Spot markets that are due to close for good.
      x-binance-security: MARKET_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 100
      security:
      - apiKey: []
      parameters:
      - name: recvWindow
        in: query
        description: Milliseconds for which the request stays valid. Documented although the call is not
          signed.
        schema:
          type: integer
          format: int64
          minimum: 1
          maximum: 60000
      responses:
        '200':
          description: One entry for each closing time.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/Delisting'
              example:
              - delistTime: 1766600000000
                symbols:
                - OLDUSDT
                - OLDBTC
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/spot/open-symbol-list:
    get:
      operationId: listingSchedule
      tags:
      - General
      summary: Spot markets that are due to open.
      x-binance-security: MARKET_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 100
      security:
      - apiKey: []
      parameters: []
      responses:
        '200':
          description: One entry for each opening time.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/Listing'
              example:
              - openTime: 1766600000000
                symbols:
                - NEWUSDT
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/spot/asset/tags:
    get:
      operationId: assetTags
      tags:
      - General
      summary: The labels on assets that trade on spot.
      x-binance-security: MARKET_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 100
      security:
      - apiKey: []
      parameters:
      - name: tag
        in: query
        description: Only assets with at least one of these labels.
        schema:
          type: array
          items:
            type: string
        x-binance-encoding: comma
        style: form
        explode: false
      responses:
        '200':
          description: One entry for each asset.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/AssetTags'
              example:
              - assetCode: ETH
                assetName: Ethereum
                trading: true
                tags:
                - pos
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/accountSnapshot:
    get:
      operationId: accountSnapshots
      tags:
      - Account
      summary: One wallet's holdings at the end of each day, for up to a month back.
      description: The window must be under 30 days. Without one, the last 7 days are returned.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 2400
      x-binance-success:
        is:
          code:
          - 200
      x-binance-variants:
      - when:
          type: SPOT
        schema:
          $ref: '#/components/schemas/SpotSnapshots'
      - when:
          type: MARGIN
        schema:
          $ref: '#/components/schemas/MarginSnapshots'
      - schema:
          $ref: '#/components/schemas/FuturesSnapshots'
      security:
      - apiKey: []
      parameters:
      - name: type
        in: query
        required: true
        description: The wallet.
        schema:
          $ref: '#/components/schemas/SnapshotTypeInput'
        example: SPOT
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
        description: The most days to return.
        schema:
          type: integer
          default: 7
          minimum: 7
          maximum: 30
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
          description: The snapshots, in the form of the wallet asked for.
          content:
            application/json:
              schema:
                anyOf:
                - $ref: '#/components/schemas/SpotSnapshots'
                - $ref: '#/components/schemas/MarginSnapshots'
                - $ref: '#/components/schemas/FuturesSnapshots'
              examples:
                spot:
                  value:
                    code: 200
                    msg: ''
                    snapshotVos:
                    - type: spot
                      updateTime: 1766015999000
                      data:
                        totalAssetOfBtc: '0.015'
                        balances:
                        - asset: USDT
                          free: '840'
                          locked: '60'
                margin:
                  value:
                    code: 200
                    msg: ''
                    snapshotVos:
                    - type: margin
                      updateTime: 1766015999000
                      data:
                        marginLevel: '3'
                        totalAssetOfBtc: '0.03'
                        totalLiabilityOfBtc: '0.01'
                        totalNetAssetOfBtc: '0.02'
                        userAssets:
                        - asset: BTC
                          free: '0.03'
                          locked: '0'
                          borrowed: '0.01'
                          interest: '0'
                          netAsset: '0.02'
                futures:
                  value:
                    code: 200
                    msg: ''
                    snapshotVos:
                    - type: futures
                      updateTime: 1766015999000
                      data:
                        assets:
                        - asset: USDT
                          marginBalance: '502'
                          walletBalance: '500'
                        position:
                        - symbol: BTCUSDT
                          entryPrice: '60000'
                          markPrice: '61000'
                          positionAmt: '0.002'
                          unRealizedProfit: '2'
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/asset/transfer:
    post:
      operationId: transfer
      tags:
      - Asset
      summary: Move funds between two of the account's wallets.
      description: The key needs `permitsUniversalTransfer`. If the reply is lost, look in `transferHistory`
        before trying again.
      x-binance-security: USER_DATA
      x-binance-repeat: never
      x-binance-cost:
        uid: 300
      security:
      - apiKey: []
      parameters:
      - name: type
        in: query
        required: true
        description: The wallet that pays and the one that receives.
        schema:
          $ref: '#/components/schemas/TransferTypeInput'
        example: MAIN_UMFUTURE
      - name: asset
        in: query
        required: true
        description: The asset to move.
        schema:
          type: string
        example: USDT
      - name: amount
        in: query
        required: true
        description: How much to move.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
        example: '100'
      - name: fromSymbol
        in: query
        description: The market whose isolated margin wallet pays. Needed when `type` starts with `ISOLATEDMARGIN`.
        schema:
          type: string
      - name: toSymbol
        in: query
        description: The market whose isolated margin wallet receives. Needed when `type` ends with `ISOLATEDMARGIN`.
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
          description: The transfer's id.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Transaction'
              example:
                tranId: 7300000102
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
    get:
      operationId: transferHistory
      tags:
      - Asset
      summary: Transfers between two wallets, for up to 6 months back.
      description: Without a window, the last 7 days are returned.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 1
      security:
      - apiKey: []
      parameters:
      - name: type
        in: query
        required: true
        description: The wallet that pays and the one that receives.
        schema:
          $ref: '#/components/schemas/TransferTypeInput'
        example: MAIN_UMFUTURE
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
      - name: fromSymbol
        in: query
        description: The market whose isolated margin wallet pays. Needed when `type` starts with `ISOLATEDMARGIN`.
        schema:
          type: string
      - name: toSymbol
        in: query
        description: The market whose isolated margin wallet receives. Needed when `type` ends with `ISOLATEDMARGIN`.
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
          description: One page of transfers.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/TransferPage'
              example:
                total: 1
                rows:
                - tranId: 7300000102
                  type: MAIN_UMFUTURE
                  asset: USDT
                  amount: '100'
                  status: CONFIRMED
                  timestamp: 1766000000000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/asset/custody/transfer-history:
    get:
      operationId: delegations
      tags:
      - Asset
      summary: Funds delegated and taken back, as a master account sees them.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 60
      security:
      - apiKey: []
      parameters:
      - name: email
        in: query
        required: true
        description: The account to report on.
        schema:
          type: string
        example: desk@example.com
      - name: startTime
        in: query
        description: The earliest time to include.
        schema:
          $ref: '#/components/schemas/Timestamp'
        required: true
        example: 1765900000000
      - name: endTime
        in: query
        description: The latest time to include.
        schema:
          $ref: '#/components/schemas/Timestamp'
        required: true
        example: 1766000000000
      - name: type
        in: query
        description: Only one direction. The exchange's pages spell the two `Delegate` and `Undelegate`,
          and its SDK in upper case.
        schema:
          type: string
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
          description: One page of movements.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DelegationPage'
              example:
                total: 1
                rows:
                - clientTranId: '410000000000000007'
                  transferType: Delegate
                  asset: BTC
                  amount: '0.5'
                  time: 1765950000000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/asset/ledger-transfer/cloud-mining/queryByPage:
    get:
      operationId: cloudMiningPayments
      tags:
      - Asset
      summary: Cloud mining payments and refunds that succeeded.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        uid: 600
      security:
      - apiKey: []
      parameters:
      - name: startTime
        in: query
        description: The earliest time to include.
        schema:
          $ref: '#/components/schemas/Timestamp'
        required: true
        example: 1765900000000
      - name: endTime
        in: query
        description: The first time to leave out.
        schema:
          $ref: '#/components/schemas/Timestamp'
        required: true
        example: 1766000000000
      - name: tranId
        in: query
        description: Only the transaction with this id.
        schema:
          type: integer
          format: int64
      - name: clientTranId
        in: query
        description: Only the transaction with this client id.
        schema:
          type: string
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
          description: One page of payments and refunds.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CloudMiningPaymentPage'
              example:
                total: 1
                rows:
                - tranId: 7300000103
                  type: 248
                  asset: USDT
                  amount: '42.5'
                  status: S
                  createTime: 1765950000000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/localentity/broker/withdraw/apply:
    post:
      operationId: withdrawAsBroker
      tags:
      - TravelRule
      summary: Send a broker's customer's funds to an address, saying who the customer is.
      x-binance-security: USER_DATA
      x-binance-repeat: reconcile
      x-binance-reconcile:
        kind: transfer
        clientId: withdrawOrderId
        lookup: travelRuleWithdrawals
        query:
          withdrawOrderId: withdrawOrderId
        created: applyTime
        same:
          coin: coin
          address: address
          amount: amount
        fee: transactionFee
        done:
          travelRuleStatus:
          - '0'
          - '1'
        flag: accepted
      x-binance-cost:
        uid: 600
      security:
      - apiKey: []
      parameters:
      - name: address
        in: query
        required: true
        description: Where the funds go.
        schema:
          type: string
        example: '0x00000000000000000000000000000000000000a1'
      - name: coin
        in: query
        required: true
        description: The asset, in upper case.
        schema:
          type: string
        example: USDT
      - name: amount
        in: query
        required: true
        description: How much to withdraw.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
        example: '25.5'
      - name: withdrawOrderId
        in: query
        description: Your own id for the withdrawal, by which the history can be searched.
        schema:
          type: string
        required: true
        example: payout-17
      - name: questionnaire
        in: query
        required: true
        description: The answers, as the text of a JSON object. Its keys and their types depend on the
          account's country.
        x-binance-secret: true
        schema:
          type: string
        example: '{"isAddressOwner":1,"sendTo":1}'
      - name: originatorPii
        in: query
        required: true
        description: Who sends the funds.
        x-binance-encoding: json
        x-binance-secret: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Identity'
            example:
              piiType: 1
              latinName: Example Ltd
              registrationCountry: nz
      - name: addressTag
        in: query
        description: The memo or tag, on networks whose `withdrawTag` is true. Others refuse one with
          -4106.
        schema:
          type: string
      - name: network
        in: query
        description: The network, as `coins` names it. Leave it out for the asset's default one.
        schema:
          type: string
      - name: addressName
        in: query
        description: A label for the address in the address book.
        schema:
          type: string
      - name: transactionFeeFlag
        in: query
        description: Between Binance accounts, whether the fee is handed back to the receiver rather than
          the sender.
        schema:
          type: boolean
          default: false
      - name: walletType
        in: query
        description: The wallet that pays, 0 for spot or 1 for funding. Leave it out for the one chosen
          in the account's settings.
        schema:
          type: integer
          minimum: 0
          maximum: 1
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
          description: The record's id, and whether the request was accepted. A refusal may come here
            too, so read `accepted`.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/TravelRuleReceipt'
              example:
                trId: 880041
                accepted: true
                info: Accepted
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/localentity/broker/deposit/provide-info:
    put:
      operationId: submitBrokerDepositQuestionnaire
      tags:
      - TravelRule
      summary: Answer the travel rule's questions about a deposit for a broker's customer.
      x-binance-security: USER_DATA
      x-binance-repeat: never
      x-binance-cost:
        uid: 600
      security:
      - apiKey: []
      parameters:
      - name: subAccountId
        in: query
        required: true
        description: The customer's id.
        schema:
          type: string
        example: '61007'
      - name: depositId
        in: query
        required: true
        description: The deposit's id.
        schema:
          type: integer
          format: int64
        example: 440000021
      - name: questionnaire
        in: query
        required: true
        description: The answers, as the text of a JSON object. Its keys and their types depend on the
          account's country.
        x-binance-secret: true
        schema:
          type: string
        example: '{"depositOriginator":1,"receiveFrom":1}'
      - name: beneficiaryPii
        in: query
        required: true
        description: Who receives the funds.
        x-binance-encoding: json
        x-binance-secret: true
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/Identity'
            example:
              piiType: 1
              latinName: Example Ltd
              registrationCountry: nz
      - name: network
        in: query
        description: The deposit's network.
        schema:
          type: string
      - name: coin
        in: query
        description: The deposit's asset.
        schema:
          type: string
      - name: amount
        in: query
        description: The deposit's amount.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
      - name: address
        in: query
        description: The address that received it.
        schema:
          type: string
      - name: addressTag
        in: query
        description: The memo that it carried.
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
          description: The record's id, and whether the request was accepted. A refusal may come here
            too, so read `accepted`.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/TravelRuleReceipt'
              example:
                trId: 880041
                accepted: true
                info: Accepted
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v2/localentity/deposit/history:
    get:
      operationId: travelRuleDeposits
      tags:
      - TravelRule
      summary: Deposits with the state of their travel rule checks, within a window of under 90 days.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 1
      x-binance-paging:
        time: insertTime
        key:
        - depositId
        offset: offset
        maxRows: 1000
        windowMs: 7775999999
      security:
      - apiKey: []
      parameters:
      - name: depositId
        in: query
        description: Only deposits with these ids.
        schema:
          type: array
          items:
            type: string
        x-binance-encoding: comma
        style: form
        explode: false
      - name: txId
        in: query
        description: Only records of these transactions.
        x-binance-encoding: comma
        schema:
          type: array
          items:
            type: string
        style: form
        explode: false
      - name: network
        in: query
        description: Only this network.
        schema:
          type: string
      - name: coin
        in: query
        description: Only this asset.
        schema:
          type: string
      - name: retrieveQuestionnaire
        in: query
        description: Also return the answers given.
        schema:
          type: boolean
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
      - name: offset
        in: query
        description: How many rows to skip.
        schema:
          type: integer
          default: 0
          minimum: 0
      - name: limit
        in: query
        description: The most rows to return.
        schema:
          type: integer
          default: 1000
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
          description: The deposits.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/TravelRuleDeposit'
              example:
              - depositId: '4400000000000000021'
                coin: USDT
                network: ETH
                amount: '940'
                depositStatus: 1
                travelRuleReqStatus: 0
                address: '0x00000000000000000000000000000000000000d1'
                addressTag: ''
                txId: '0x5eed01'
                insertTime: 1765990000000
                transferType: 0
                confirmTimes: 6/6
                requireQuestionnaire: false
                questionnaire:
                  vaspName: Example Exchange
                  depositOriginator: 1
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/localentity/deposit/history:
    get:
      operationId: travelRuleDepositsV1
      tags:
      - TravelRule
      summary: The first version of the travel rule's deposit history, within a window of under 90 days.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 1
      x-binance-paging:
        time: insertTime
        key:
        - tranId
        offset: offset
        maxRows: 1000
        windowMs: 7775999999
      security:
      - apiKey: []
      parameters:
      - name: trId
        in: query
        description: Only records with these travel rule ids.
        x-binance-encoding: comma
        schema:
          type: array
          items:
            type: integer
            format: int64
        style: form
        explode: false
      - name: txId
        in: query
        description: Only records of these transactions.
        x-binance-encoding: comma
        schema:
          type: array
          items:
            type: string
        style: form
        explode: false
      - name: tranId
        in: query
        description: Only deposits with these wallet transaction ids.
        schema:
          type: array
          items:
            type: integer
            format: int64
        x-binance-encoding: comma
        style: form
        explode: false
      - name: network
        in: query
        description: Only this network.
        schema:
          type: string
      - name: coin
        in: query
        description: Only this asset.
        schema:
          type: string
      - name: travelRuleStatus
        in: query
        description: Only records whose check is done (0), pending (1) or failed (2).
        schema:
          type: integer
          minimum: 0
          maximum: 2
      - name: pendingQuestionnaire
        in: query
        description: Only deposits that still wait for answers.
        schema:
          type: boolean
          default: false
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
      - name: offset
        in: query
        description: How many rows to skip.
        schema:
          type: integer
          default: 0
          minimum: 0
      - name: limit
        in: query
        description: The most rows to return.
        schema:
          type: integer
          default: 1000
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
          description: The deposits.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/TravelRuleDepositV1'
              example:
              - trId: 880040
                tranId: 7300000105
                coin: USDT
                network: ETH
                amount: '940'
                depositStatus: 0
                travelRuleStatus: 1
                travelRuleStatusV2: PENDING
                address: '0x00000000000000000000000000000000000000d1'
                addressTag: ''
                txId: '0x5eed01'
                insertTime: 1765990000000
                transferType: 0
                confirmTimes: 6/6
                requireQuestionnaire: true
                questionnaire: null
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v2/localentity/deposit/provide-info:
    put:
      operationId: submitDepositQuestionnaire
      tags:
      - TravelRule
      summary: Answer the travel rule's questions about a deposit, named by its id.
      x-binance-security: USER_DATA
      x-binance-repeat: never
      x-binance-cost:
        uid: 600
      security:
      - apiKey: []
      parameters:
      - name: depositId
        in: query
        required: true
        description: The deposit's id.
        schema:
          type: integer
          format: int64
        example: 440000021
      - name: questionnaire
        in: query
        required: true
        description: The answers, as the text of a JSON object. Its keys and their types depend on the
          account's country.
        x-binance-secret: true
        schema:
          type: string
        example: '{"depositOriginator":1,"receiveFrom":1}'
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
          description: The record's id, and whether the request was accepted. A refusal may come here
            too, so read `accepted`.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/TravelRuleReceipt'
              example:
                trId: 880041
                accepted: true
                info: Accepted
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/localentity/deposit/provide-info:
    put:
      operationId: submitDepositQuestionnaireV1
      tags:
      - TravelRule
      summary: Answer the travel rule's questions about a deposit, named by its wallet transaction.
      x-binance-security: USER_DATA
      x-binance-repeat: never
      x-binance-cost:
        uid: 600
      security:
      - apiKey: []
      parameters:
      - name: tranId
        in: query
        required: true
        description: The deposit's `tranId` in `travelRuleDepositsV1`.
        schema:
          type: integer
          format: int64
        example: 7300000105
      - name: questionnaire
        in: query
        required: true
        description: The answers, as the text of a JSON object. Its keys and their types depend on the
          account's country.
        x-binance-secret: true
        schema:
          type: string
        example: '{"depositOriginator":1,"receiveFrom":1}'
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
          description: The record's id, and whether the request was accepted. A refusal may come here
            too, so read `accepted`.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/TravelRuleReceipt'
              example:
                trId: 880041
                accepted: true
                info: Accepted
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/localentity/withdraw/apply:
    post:
      operationId: withdrawWithTravelRule
      tags:
      - TravelRule
      summary: Send funds to an address, with the answers that the travel rule asks for.
      description: Give a `withdrawOrderId`, so that `travelRuleWithdrawals` can find the withdrawal if
        the reply is lost.
      x-binance-security: USER_DATA
      x-binance-repeat: reconcile
      x-binance-reconcile:
        kind: transfer
        clientId: withdrawOrderId
        lookup: travelRuleWithdrawals
        query:
          withdrawOrderId: withdrawOrderId
        created: applyTime
        same:
          coin: coin
          address: address
          amount: amount
        fee: transactionFee
        done:
          travelRuleStatus:
          - '0'
          - '1'
        flag: accepted
      x-binance-cost:
        uid: 600
      security:
      - apiKey: []
      parameters:
      - name: coin
        in: query
        required: true
        description: The asset, in upper case.
        schema:
          type: string
        example: USDT
      - name: address
        in: query
        required: true
        description: Where the funds go.
        schema:
          type: string
        example: '0x00000000000000000000000000000000000000a1'
      - name: amount
        in: query
        required: true
        description: How much to withdraw.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
        example: '25.5'
      - name: questionnaire
        in: query
        required: true
        description: The answers, as the text of a JSON object. Its keys and their types depend on the
          account's country.
        x-binance-secret: true
        schema:
          type: string
        example: '{"isAddressOwner":1,"sendTo":1}'
      - name: withdrawOrderId
        in: query
        description: Your own id for the withdrawal, by which the history can be searched.
        schema:
          type: string
      - name: network
        in: query
        description: The network, as `coins` names it. Leave it out for the asset's default one.
        schema:
          type: string
      - name: addressTag
        in: query
        description: The memo or tag, on networks whose `withdrawTag` is true. Others refuse one with
          -4106.
        schema:
          type: string
      - name: transactionFeeFlag
        in: query
        description: Between Binance accounts, whether the fee is handed back to the receiver rather than
          the sender.
        schema:
          type: boolean
          default: false
      - name: name
        in: query
        description: A label for the address in the address book.
        schema:
          type: string
      - name: walletType
        in: query
        description: The wallet that pays, 0 for spot or 1 for funding. Leave it out for the one chosen
          in the account's settings.
        schema:
          type: integer
          minimum: 0
          maximum: 1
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
          description: The record's id, and whether the request was accepted. A refusal may come here
            too, so read `accepted`.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/TravelRuleReceipt'
              example:
                trId: 880041
                accepted: true
                info: Accepted
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v2/localentity/withdraw/history:
    get:
      operationId: travelRuleWithdrawals
      tags:
      - TravelRule
      summary: Withdrawals with their travel rule records, within a window of under 90 days.
      description: Those made with `withdraw` may be missing. With `withdrawOrderId` the window must be
        under 7 days. `trId` and `txId` take up to 45 ids, and asking by them fills in a missing `withdrawalStatus`.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 1
        travelRule: 1
      x-binance-paging:
        time: applyTime
        key:
        - trId
        offset: offset
        maxRows: 1000
        windowMs: 7775999999
        windowMsWith:
          withdrawOrderId: 604799999
      security:
      - apiKey: []
      parameters:
      - name: trId
        in: query
        description: Only records with these travel rule ids.
        x-binance-encoding: comma
        schema:
          type: array
          items:
            type: integer
            format: int64
        style: form
        explode: false
      - name: txId
        in: query
        description: Only records of these transactions.
        x-binance-encoding: comma
        schema:
          type: array
          items:
            type: string
        style: form
        explode: false
      - name: withdrawOrderId
        in: query
        description: Only the withdrawal with this id of yours.
        schema:
          type: string
      - name: network
        in: query
        description: Only this network.
        schema:
          type: string
      - name: coin
        in: query
        description: Only this asset.
        schema:
          type: string
      - name: travelRuleStatus
        in: query
        description: Only records whose check is done (0), pending (1) or failed (2).
        schema:
          type: integer
          minimum: 0
          maximum: 2
      - name: offset
        in: query
        description: How many rows to skip.
        schema:
          type: integer
          default: 0
          minimum: 0
      - name: limit
        in: query
        description: The most rows to return.
        schema:
          type: integer
          default: 1000
          minimum: 1
          maximum: 1000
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
          description: The withdrawals.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/TravelRuleWithdrawal'
              example:
              - id: 1b2c3d4e5f60418293a4b5c6d7e8f90a
                trId: 880041
                coin: USDT
                network: ETH
                amount: '24'
                transactionFee: '1.5'
                withdrawalStatus: 4
                travelRuleStatus: 0
                address: '0x00000000000000000000000000000000000000a1'
                applyTime: '2025-12-17 19:33:20'
                questionnaire: '{"isAddressOwner":1,"sendTo":1}'
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/localentity/withdraw/history:
    get:
      operationId: travelRuleWithdrawalsV1
      tags:
      - TravelRule
      summary: The first version of the travel rule's withdrawal history, within a window of under 90
        days.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 1
        travelRule: 1
      x-binance-paging:
        time: applyTime
        key:
        - trId
        offset: offset
        maxRows: 1000
        windowMs: 7775999999
        windowMsWith:
          withdrawOrderId: 604799999
      security:
      - apiKey: []
      parameters:
      - name: trId
        in: query
        description: Only records with these travel rule ids.
        x-binance-encoding: comma
        schema:
          type: array
          items:
            type: integer
            format: int64
        style: form
        explode: false
      - name: txId
        in: query
        description: Only records of these transactions.
        x-binance-encoding: comma
        schema:
          type: array
          items:
            type: string
        style: form
        explode: false
      - name: withdrawOrderId
        in: query
        description: Only the withdrawal with this id of yours.
        schema:
          type: string
      - name: network
        in: query
        description: Only this network.
        schema:
          type: string
      - name: coin
        in: query
        description: Only this asset.
        schema:
          type: string
      - name: travelRuleStatus
        in: query
        description: Only records whose check is done (0), pending (1) or failed (2).
        schema:
          type: integer
          minimum: 0
          maximum: 2
      - name: offset
        in: query
        description: How many rows to skip.
        schema:
          type: integer
          default: 0
          minimum: 0
      - name: limit
        in: query
        description: The most rows to return.
        schema:
          type: integer
          default: 1000
          minimum: 1
          maximum: 1000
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
          description: The withdrawals.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/TravelRuleWithdrawal'
              example:
              - id: 1b2c3d4e5f60418293a4b5c6d7e8f90a
                trId: 880041
                coin: USDT
                network: ETH
                amount: '24'
                transactionFee: '1.5'
                withdrawalStatus: 4
                travelRuleStatus: 0
                address: '0x00000000000000000000000000000000000000a1'
                applyTime: '2025-12-17 19:33:20'
                questionnaire: '{"isAddressOwner":1,"sendTo":1}'
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/localentity/questionnaire-requirements:
    get:
      operationId: questionnaireRequirements
      tags:
      - TravelRule
      summary: Which country's questionnaire the account must answer, if any.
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
          description: The country.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/QuestionnaireRequirements'
              example:
                questionnaireCountryCode: NZ
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/localentity/vasp:
    get:
      operationId: vasps
      tags:
      - TravelRule
      summary: The virtual asset service providers that a questionnaire can name.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 1
        travelRule: 1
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
          description: The providers.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/Vasp'
              example:
              - vaspName: Example Exchange
                vaspCode: EXAMPLE
                identifier: example-01
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/localentity/country/list:
    get:
      operationId: countries
      tags:
      - TravelRule
      summary: The countries that a questionnaire can name, for Australian and Brazilian accounts.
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
          description: The countries.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Countries'
              example:
                lastUpdated: 1766000000000
                countries:
                - countryCode: nz
                  countryName: New Zealand
                  blockType: supported
                  depositAllowed: true
                  withdrawalAllowed: true
                  hasRegionRestrictions: false
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/localentity/region/list:
    get:
      operationId: regions
      tags:
      - TravelRule
      summary: The regions of a country that a questionnaire can name, for Australian accounts.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 1
      security:
      - apiKey: []
      parameters:
      - name: countryCode
        in: query
        required: true
        description: The country's two-letter code, as `countries` gives it.
        schema:
          type: string
        example: nz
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
          description: The regions.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Regions'
              example:
                countryCode: nz
                lastUpdated: 1766000000000
                regions:
                - regionName: Otago
                  blockType: supported
                  depositAllowed: true
                  withdrawalAllowed: true
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/addressVerify/list:
    get:
      operationId: addressVerifications
      tags:
      - TravelRule
      summary: How far each address in the address book is verified.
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
          description: One entry for each address.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/AddressVerification'
              example:
              - status: PENDING
                token: USDT
                network: ETH
                walletAddress: '0x00000000000000000000000000000000000000a1'
                addressQuestionnaire:
                  sendTo: 1
                  satoshiToken: USDT
                  isAddressOwner: 1
                  verifyMethod: 1
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/capital/withdraw/apply:
    post:
      operationId: withdraw
      tags:
      - Capital
      summary: Send funds to an address.
      description: Give a `withdrawOrderId`, so that `withdrawals` can find the withdrawal if the reply
        is lost. Where `questionnaireRequirements` answers anything but `NIL`, use `withdrawWithTravelRule`
        instead.
      x-binance-security: USER_DATA
      x-binance-repeat: reconcile
      x-binance-reconcile:
        kind: transfer
        clientId: withdrawOrderId
        lookup: withdrawals
        query:
          withdrawOrderId: withdrawOrderId
        created: applyTime
        same:
          coin: coin
          address: address
          amount: amount
        fee: transactionFee
      x-binance-cost:
        uid: 900
      security:
      - apiKey: []
      parameters:
      - name: coin
        in: query
        required: true
        description: The asset, in upper case.
        schema:
          type: string
        example: USDT
      - name: address
        in: query
        required: true
        description: Where the funds go.
        schema:
          type: string
        example: '0x00000000000000000000000000000000000000a1'
      - name: amount
        in: query
        required: true
        description: How much to withdraw.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
        example: '25.5'
      - name: withdrawOrderId
        in: query
        description: Your own id for the withdrawal, by which the history can be searched.
        schema:
          type: string
      - name: network
        in: query
        description: The network, as `coins` names it. Leave it out for the asset's default one.
        schema:
          type: string
      - name: addressTag
        in: query
        description: The memo or tag, on networks whose `withdrawTag` is true. Others refuse one with
          -4106.
        schema:
          type: string
      - name: transactionFeeFlag
        in: query
        description: Between Binance accounts, whether the fee is handed back to the receiver rather than
          the sender.
        schema:
          type: boolean
          default: false
      - name: name
        in: query
        description: A label for the address in the address book.
        schema:
          type: string
      - name: walletType
        in: query
        description: The wallet that pays, 0 for spot or 1 for funding. Leave it out for the one chosen
          in the account's settings.
        schema:
          type: integer
          minimum: 0
          maximum: 1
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
          description: The request is taken, and the funds have yet to leave.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WithdrawalReceipt'
              example:
                id: 0a1b2c3d4e5f40718293a4b5c6d7e8f9
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/capital/withdraw/history:
    get:
      operationId: withdrawals
      tags:
      - Capital
      summary: Withdrawals within a window of under 90 days, by default the latest.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        withdrawals: 18000
      x-binance-paging:
        time: applyTime
        key:
        - id
        offset: offset
        maxRows: 1000
        windowMs: 7775999999
        windowMsWith:
          withdrawOrderId: 604799999
      security:
      - apiKey: []
      parameters:
      - name: coin
        in: query
        description: Only this asset.
        schema:
          type: string
      - name: withdrawOrderId
        in: query
        description: Only the withdrawal with this id of yours. The window must then be under 7 days,
          and is by default the latest 7.
        schema:
          type: string
      - name: status
        in: query
        description: Only withdrawals whose `status` is this.
        schema:
          type: integer
          minimum: 0
      - name: offset
        in: query
        description: How many rows to skip.
        schema:
          type: integer
          default: 0
          minimum: 0
      - name: limit
        in: query
        description: The most rows to return.
        schema:
          type: integer
          default: 1000
          minimum: 1
          maximum: 1000
      - name: idList
        in: query
        description: Only withdrawals with these ids, as `withdraw` returned them.
        schema:
          type: array
          items:
            type: string
          maxItems: 45
        x-binance-encoding: comma
        style: form
        explode: false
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
          description: The withdrawals.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/Withdrawal'
              example:
              - id: 0a1b2c3d4e5f40718293a4b5c6d7e8f9
                withdrawOrderId: payout-17
                coin: USDT
                network: ETH
                amount: '24'
                transactionFee: '1.5'
                status: 6
                address: '0x00000000000000000000000000000000000000a1'
                txId: '0x5eed02'
                applyTime: '2025-12-17 19:33:20'
                completeTime: '2025-12-17 19:36:05'
                transferType: 0
                info: ''
                confirmNo: 12
                walletType: 0
                txKey: ''
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/capital/withdraw/address/list:
    get:
      operationId: withdrawAddresses
      tags:
      - Capital
      summary: The account's address book.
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
          description: The saved addresses.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/WithdrawAddress'
              example:
              - coin: USDT
                network: ETH
                address: '0x00000000000000000000000000000000000000a1'
                addressTag: ''
                name: Cold storage
                origin: Own device
                originType: others
                whiteStatus: true
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/capital/withdraw/quota:
    get:
      operationId: withdrawQuota
      tags:
      - Capital
      summary: How much the account may withdraw in 24 hours, and how much it has.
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
          description: The quota and its use.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WithdrawQuota'
              example:
                wdQuota: '500000'
                usedWdQuota: '25.5'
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
    AccountInfo:
      description: An account's VIP level and open products.
      type: object
      required:
      - vipLevel
      - isMarginEnabled
      - isFutureEnabled
      properties:
        vipLevel:
          type: integer
          format: int64
        isMarginEnabled:
          type: boolean
        isFutureEnabled:
          type: boolean
        isOptionsEnabled:
          type: boolean
        isPortfolioMarginRetailEnabled:
          type: boolean
    AccountStatus:
      description: An account's standing.
      type: object
      required:
      - data
      properties:
        data:
          type: string
          description: '`Normal` when nothing is wrong.'
    AddressQuestionnaire:
      description: The answers given about a saved address.
      type: object
      properties:
        sendTo:
          type: integer
          format: int64
        satoshiToken:
          type: string
        isAddressOwner:
          type: integer
          format: int64
        verifyMethod:
          type: integer
          format: int64
    AddressVerification:
      description: The check on one saved address.
      type: object
      required:
      - status
      - token
      - network
      - walletAddress
      properties:
        status:
          type: string
          description: The state that it is in.
        token:
          type: string
          description: The asset.
        network:
          type: string
          description: The blockchain.
        walletAddress:
          type: string
        addressQuestionnaire:
          $ref: '#/components/schemas/AddressQuestionnaire'
    ApiRestrictions:
      description: The permissions of an API key.
      type: object
      required:
      - ipRestrict
      - createTime
      - enableReading
      - enableWithdrawals
      - enableInternalTransfer
      - enableMargin
      - enableFutures
      - permitsUniversalTransfer
      - enableVanillaOptions
      - enableSpotAndMarginTrading
      properties:
        ipRestrict:
          type: boolean
          description: Whether the key works only from listed addresses.
        createTime:
          $ref: '#/components/schemas/Timestamp'
          description: When it was created.
        enableReading:
          type: boolean
        enableWithdrawals:
          type: boolean
        enableInternalTransfer:
          type: boolean
          description: Whether it may move funds between a master account and its sub-accounts.
        enableMargin:
          type: boolean
        enableFutures:
          type: boolean
        permitsUniversalTransfer:
          type: boolean
          description: Whether it may move funds between the account's wallets.
        enableVanillaOptions:
          type: boolean
        enableFixApiTrade:
          type: boolean
        enableFixReadOnly:
          type: boolean
        enableSpotAndMarginTrading:
          type: boolean
        enablePortfolioMarginTrading:
          type: boolean
    ApiTradingLock:
      description: Whether trading by API is locked, and until when.
      type: object
      required:
      - isLocked
      - plannedRecoverTime
      - triggerCondition
      - updateTime
      properties:
        isLocked:
          type: boolean
        plannedRecoverTime:
          $ref: '#/components/schemas/Timestamp'
          description: When the lock ends, or 0 if there is none.
        triggerCondition:
          $ref: '#/components/schemas/ApiTradingTriggers'
        updateTime:
          $ref: '#/components/schemas/Timestamp'
          description: When it last changed.
    ApiTradingStatus:
      description: The envelope around the state of the trading lock.
      type: object
      required:
      - data
      properties:
        data:
          $ref: '#/components/schemas/ApiTradingLock'
    ApiTradingTriggers:
      description: The order counts at which each conduct rule starts to apply.
      type: object
      required:
      - GCR
      - IFER
      - UFR
      properties:
        GCR:
          type: integer
          format: int64
          x-binance-name: gtc_orders
        IFER:
          type: integer
          format: int64
          x-binance-name: ioc_fok_orders
        UFR:
          type: integer
          format: int64
          x-binance-name: orders
          description: The orders that belong to it.
    AssetBalance:
      description: How much of an asset a wallet holds, by what it is set aside for.
      x-binance-essential:
      - asset
      - free
      type: object
      required:
      - asset
      - free
      - locked
      - freeze
      - withdrawing
      properties:
        asset:
          type: string
          description: The asset's ticker.
        assetName:
          type: string
          description: Sent only by `walletBalances`.
        free:
          type: string
          format: decimal
          description: The amount that can be spent.
        locked:
          type: string
          format: decimal
          description: The amount that open orders hold.
        freeze:
          type: string
          format: decimal
        withdrawing:
          type: string
          format: decimal
        ipoable:
          type: string
          format: decimal
          description: Sent only by `userAssets`.
        btcValuation:
          type: string
          format: decimal
          description: Meaningful only where a valuation was asked for.
    AssetDetail:
      description: An asset's deposit and withdrawal terms. A status is false only when it is so on every
        network.
      type: object
      required:
      - minWithdrawAmount
      - withdrawFee
      - depositStatus
      - withdrawStatus
      properties:
        minWithdrawAmount:
          type:
          - string
          - number
          format: decimal
        withdrawFee:
          type:
          - string
          - number
          format: decimal
        depositStatus:
          type: boolean
        withdrawStatus:
          type: boolean
        depositTip:
          type: string
          description: Why deposits are off.
    AssetTags:
      description: An asset and its labels.
      type: object
      required:
      - assetCode
      - assetName
      - trading
      - tags
      properties:
        assetCode:
          type: string
        assetName:
          type: string
        trading:
          type: boolean
        tags:
          type: array
          items:
            type: string
    Balance:
      description: How much of an asset is free, and how much is locked.
      x-binance-essential:
      - asset
      - free
      type: object
      required:
      - asset
      - free
      - locked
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
    BlockType:
      description: How far a place is served.
      type: string
      x-extensible-enum:
      - supported
      - limited
      - blocked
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
    BnbDustQuote:
      description: What an account's small balances would fetch in BNB.
      type: object
      required:
      - details
      - totalTransferBtc
      - totalTransferBNB
      properties:
        details:
          type: array
          items:
            $ref: '#/components/schemas/BnbDustQuoteItem'
        totalTransferBtc:
          type: string
          format: decimal
        totalTransferBNB:
          type: string
          format: decimal
        dribbletPercentage:
          type: string
          format: decimal
          description: The fee, as a fraction.
    BnbDustQuoteItem:
      description: What one small balance would fetch in BNB.
      allOf:
      - $ref: '#/components/schemas/DustBalance'
      - type: object
        required:
        - toBTC
        - toBNB
        - toBNBOffExchange
        properties:
          toBTC:
            type: string
            format: decimal
          toBNB:
            type: string
            format: decimal
            description: Before the fee.
          toBNBOffExchange:
            type: string
            format: decimal
            description: After the fee.
    CloudMiningPayment:
      description: A payment for cloud mining, or its refund.
      type: object
      required:
      - tranId
      - type
      - asset
      - amount
      - status
      - createTime
      properties:
        tranId:
          type: integer
          format: int64
          description: The exchange's id for the transaction.
        type:
          type: integer
          format: int64
          description: 248 for a payment, 249 for a refund.
        asset:
          type: string
          description: The asset's ticker.
        amount:
          type: string
          format: decimal
          description: The amount of the asset.
        status:
          type: string
          description: '`S` for success.'
        createTime:
          $ref: '#/components/schemas/Timestamp'
          description: When it was created.
    CloudMiningPaymentPage:
      description: One page of cloud mining payments, and how many there are in all.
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
            $ref: '#/components/schemas/CloudMiningPayment'
          description: The rows of this page.
    Coin:
      description: An asset, the account's balance of it, and the networks that carry it.
      type: object
      required:
      - coin
      - name
      - depositAllEnable
      - withdrawAllEnable
      - isLegalMoney
      - trading
      - free
      - locked
      - freeze
      - withdrawing
      - networkList
      properties:
        coin:
          type: string
          description: The asset's ticker.
        name:
          type: string
        depositAllEnable:
          type: boolean
        withdrawAllEnable:
          type: boolean
        isLegalMoney:
          type: boolean
          description: Whether it is a fiat currency.
        trading:
          type: boolean
        free:
          type: string
          format: decimal
          description: The amount that can be spent.
        locked:
          type: string
          format: decimal
          description: The amount that open orders hold.
        freeze:
          type: string
          format: decimal
        withdrawing:
          type: string
          format: decimal
        ipoing:
          type: string
          format: decimal
        ipoable:
          type: string
          format: decimal
        storage:
          type: string
          format: decimal
        networkList:
          type: array
          items:
            $ref: '#/components/schemas/CoinNetwork'
    CoinNetwork:
      description: The terms on which an asset moves over one network.
      type: object
      required:
      - network
      - coin
      - name
      - isDefault
      - depositEnable
      - withdrawEnable
      - withdrawFee
      - withdrawMin
      - withdrawMax
      properties:
        network:
          type: string
          description: The blockchain.
        coin:
          type: string
          description: The asset's ticker.
        name:
          type: string
        isDefault:
          type: boolean
        depositEnable:
          type: boolean
        withdrawEnable:
          type: boolean
        depositDesc:
          type: string
          description: Why deposits are off.
        withdrawDesc:
          type: string
          description: Why withdrawals are off.
        specialTips:
          type: string
        specialWithdrawTips:
          type: string
        resetAddressStatus:
          type: boolean
        addressRegex:
          type: string
        memoRegex:
          type: string
        withdrawFee:
          type: string
          format: decimal
        withdrawMin:
          type: string
          format: decimal
        withdrawMax:
          type: string
          format: decimal
        withdrawIntegerMultiple:
          type: string
          format: decimal
          description: The step of a withdrawal's amount.
        withdrawInternalMin:
          type: string
          format: decimal
          description: The least that can be sent to another Binance account.
        depositDust:
          type: string
          format: decimal
        minConfirm:
          type: integer
          format: int64
          description: Confirmations before a deposit is credited.
        unLockConfirm:
          type: integer
          format: int64
          x-binance-name: unlock_confirm
          description: Confirmations before a deposit is unlocked.
        sameAddress:
          type: boolean
          deprecated: true
          description: Use `withdrawTag`.
        withdrawTag:
          type: boolean
          description: True where a withdrawal needs a memo, false where it must have none.
        estimatedArrivalTime:
          type: integer
          format: int64
        busy:
          type: boolean
        contractAddressUrl:
          type: string
        contractAddress:
          type: string
        denomination:
          type: integer
          format: int64
          description: How many of the network's tokens make one unit of the asset.
    ConvertedDust:
      description: One small balance that was converted.
      type: object
      required:
      - fromAsset
      - amount
      - transferedAmount
      - serviceChargeAmount
      - operateTime
      properties:
        fromAsset:
          type: string
          description: The asset that is given.
        amount:
          type: string
          format: decimal
          description: In the asset given up.
        transferedAmount:
          type: string
          format: decimal
          description: In the asset received.
        serviceChargeAmount:
          type: string
          format: decimal
        operateTime:
          $ref: '#/components/schemas/Timestamp'
          description: When it was carried out.
    Countries:
      description: The countries that a questionnaire can name.
      type: object
      required:
      - countries
      - lastUpdated
      properties:
        countries:
          type: array
          items:
            $ref: '#/components/schemas/Country'
        lastUpdated:
          $ref: '#/components/schemas/Timestamp'
          description: 0 when the list is empty.
    Country:
      description: A country that a questionnaire can name.
      allOf:
      - $ref: '#/components/schemas/Jurisdiction'
      - type: object
        required:
        - countryCode
        - countryName
        - hasRegionRestrictions
        properties:
          countryCode:
            type: string
            description: Two letters, in lower case.
          countryName:
            type: string
          hasRegionRestrictions:
            type: boolean
    Delegation:
      description: Funds delegated, or taken back.
      type: object
      required:
      - clientTranId
      - transferType
      - asset
      - amount
      - time
      properties:
        clientTranId:
          type: string
        transferType:
          type: string
          description: '`Delegate` or `Undelegate`.'
        asset:
          type: string
          description: The asset's ticker.
        amount:
          type: string
          format: decimal
          description: The amount of the asset.
        time:
          $ref: '#/components/schemas/Timestamp'
          description: When it happened.
    DelegationPage:
      description: One page of delegations, and how many there are in all.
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
            $ref: '#/components/schemas/Delegation'
          description: The rows of this page.
    Delisting:
      description: Spot markets that close at the same time.
      type: object
      required:
      - delistTime
      - symbols
      properties:
        delistTime:
          $ref: '#/components/schemas/Timestamp'
          description: When trading ends.
        symbols:
          type: array
          items:
            type: string
          description: The markets.
    Deposit:
      description: A deposit.
      x-binance-essential:
      - amount
      - status
      allOf:
      - $ref: '#/components/schemas/IncomingFunds'
      - type: object
        required:
        - id
        - status
        properties:
          id:
            type: string
          status:
            type: integer
            format: int64
            description: 0 pending, 1 done, 2 rejected, 6 credited but not yet withdrawable, 7 wrong deposit,
              8 awaiting the user's confirmation.
          completeTime:
            $ref: '#/components/schemas/Timestamp'
            description: Only on deposits after 6 March 2025.
          unlockConfirm:
            type: integer
            format: int64
          walletType:
            type: integer
            format: int64
            description: 0 for spot, 1 for funding.
          travelRuleStatus:
            type: integer
            format: int64
            description: 1 while the funds wait for a questionnaire, otherwise 0.
          sourceAddress:
            type: string
            description: Sent only with `includeSource`.
    DepositAddress:
      description: Where to send an asset.
      x-binance-essential:
      - address
      - tag
      type: object
      required:
      - coin
      - address
      - tag
      properties:
        coin:
          type: string
          description: The asset's ticker.
        address:
          type: string
          description: The address on the blockchain.
        tag:
          type: string
          description: The memo that a deposit must carry, or empty.
        url:
          type: string
          description: The address in a block explorer.
    DepositClaim:
      description: The answer to a claim for a deposit.
      type: object
      required:
      - code
      - success
      properties:
        code:
          type: string
          description: '`000000` on success.'
        message:
          type: string
        data:
          type: boolean
        success:
          type: boolean
    DepositQuestionnaire:
      description: The answers about a deposit that the exchange documents in replies.
      type: object
      properties:
        vaspName:
          type: string
        depositOriginator:
          type: integer
          format: int64
    Dividend:
      description: One distribution.
      type: object
      required:
      - id
      - tranId
      - asset
      - amount
      - divTime
      - enInfo
      properties:
        id:
          type: integer
          format: int64
        tranId:
          type: integer
          format: int64
          description: The exchange's id for the transaction.
        asset:
          type: string
          description: The asset's ticker.
        amount:
          type: string
          format: decimal
          description: The amount of the asset.
        divTime:
          $ref: '#/components/schemas/Timestamp'
        enInfo:
          type: string
          description: What it was for, in English.
        direction:
          type: integer
          format: int64
          description: 1 for a credit, -1 for a debit.
    DividendPage:
      description: Distributions, with their count.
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
            $ref: '#/components/schemas/Dividend'
          description: The rows of this page.
    DustAccountTypeInput:
      description: A wallet whose small balances can be converted.
      type: string
      enum:
      - SPOT
      - MARGIN
    DustBalance:
      description: A balance small enough to convert.
      type: object
      required:
      - asset
      - assetFullName
      - amountFree
      - exchange
      properties:
        asset:
          type: string
          description: The asset's ticker.
        assetFullName:
          type: string
        amountFree:
          type: string
          format: decimal
        exchange:
          type: string
          format: decimal
          description: The fee, in the asset received.
    DustConversion:
      description: The result of converting small balances.
      type: object
      required:
      - totalTransfered
      - totalServiceCharge
      - transferResult
      properties:
        totalTransfered:
          type: string
          format: decimal
        totalServiceCharge:
          type: string
          format: decimal
        transferResult:
          type: array
          items:
            $ref: '#/components/schemas/DustConversionItem'
    DustConversionItem:
      description: One balance in the result of a conversion.
      allOf:
      - $ref: '#/components/schemas/ConvertedDust'
      - type: object
        required:
        - tranId
        properties:
          tranId:
            type: integer
            format: int64
            description: The exchange's id for the transaction.
    DustLog:
      description: Past conversions of small balances, with their count.
      type: object
      required:
      - total
      properties:
        total:
          type: integer
          format: int64
        userAssetDribblets:
          type: array
          items:
            $ref: '#/components/schemas/DustLogEntry'
    DustLogEntry:
      description: One past conversion.
      type: object
      required:
      - transId
      - operateTime
      - totalTransferedAmount
      - totalServiceChargeAmount
      - userAssetDribbletDetails
      properties:
        transId:
          type: integer
          format: int64
        operateTime:
          $ref: '#/components/schemas/Timestamp'
          description: When it was carried out.
        totalTransferedAmount:
          type: string
          format: decimal
        totalServiceChargeAmount:
          type: string
          format: decimal
        userAssetDribbletDetails:
          type: array
          items:
            $ref: '#/components/schemas/DustLogItem'
    DustLogItem:
      description: One balance in a past conversion.
      allOf:
      - $ref: '#/components/schemas/ConvertedDust'
      - type: object
        required:
        - transId
        properties:
          transId:
            type: integer
            format: int64
          targetAsset:
            type: string
    DustQuote:
      description: What an account's small balances would fetch in a chosen asset.
      type: object
      required:
      - details
      - totalTransferQuotaAssetAmount
      - totalTransferTargetAssetAmount
      properties:
        details:
          type: array
          items:
            $ref: '#/components/schemas/DustQuoteItem'
        totalTransferQuotaAssetAmount:
          type: string
          format: decimal
        totalTransferTargetAssetAmount:
          type: string
          format: decimal
        dribbletPercentage:
          type: string
          format: decimal
          description: The fee, as a fraction.
        dribbletBase:
          type: string
          format: decimal
    DustQuoteItem:
      description: What one small balance would fetch in a chosen asset.
      allOf:
      - $ref: '#/components/schemas/DustBalance'
      - type: object
        required:
        - toQuotaAssetAmount
        - toTargetAssetAmount
        - toTargetAssetOffExchange
        properties:
          toQuotaAssetAmount:
            type: string
            format: decimal
          toTargetAssetAmount:
            type: string
            format: decimal
            description: Before the fee.
          toTargetAssetOffExchange:
            type: string
            format: decimal
            description: After the fee.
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
    FuturesHoldings:
      description: The futures balances and positions.
      type: object
      required:
      - assets
      properties:
        assets:
          type: array
          items:
            $ref: '#/components/schemas/SnapshotAsset'
          description: One entry for each asset.
        position:
          type: array
          items:
            $ref: '#/components/schemas/SnapshotPosition'
          x-binance-name: positions
          description: One entry for each position.
    FuturesSnapshot:
      description: The futures wallet on one day.
      allOf:
      - $ref: '#/components/schemas/Snapshot'
      - type: object
        required:
        - data
        properties:
          data:
            $ref: '#/components/schemas/FuturesHoldings'
    FuturesSnapshots:
      description: Daily snapshots of the futures wallet.
      allOf:
      - $ref: '#/components/schemas/SnapshotResult'
      - type: object
        required:
        - snapshotVos
        properties:
          snapshotVos:
            type: array
            items:
              $ref: '#/components/schemas/FuturesSnapshot'
            x-binance-name: snapshots
    Identity:
      description: A person, who needs `latinNames` and `residenceCountry`, or a company, which needs
        `latinName` and `registrationCountry`.
      type: object
      required:
      - piiType
      properties:
        piiType:
          type: integer
          minimum: 0
          maximum: 1
          description: 0 for a person, 1 for a company.
        nationalIdentifier:
          type: string
        nationalIdentifierType:
          type: string
        nationalIdentifierIssueCountry:
          type: string
        address:
          type: string
          description: The address on the blockchain.
        latinNames:
          type: array
          items:
            $ref: '#/components/schemas/PersonName'
        localNames:
          type: array
          items:
            $ref: '#/components/schemas/PersonName'
        nationality:
          type: string
        residenceCountry:
          type: string
        dateOfBirth:
          type: string
          description: As `YYYY-MM-DD`.
        placeOfBirth:
          type: string
        latinName:
          type: string
        localName:
          type: string
        registrationCountry:
          type: string
        registrationDate:
          type: string
          description: As `YYYY-MM-DD`.
        walletAddress:
          type: string
        walletTag:
          type: string
    IncomingFunds:
      description: What every record of a deposit holds.
      type: object
      required:
      - coin
      - network
      - amount
      - address
      - txId
      - insertTime
      properties:
        coin:
          type: string
          description: The asset's ticker.
        network:
          type: string
          description: The blockchain.
        amount:
          type: string
          format: decimal
          description: The amount of the asset.
        address:
          type: string
          description: The address on the blockchain.
        addressTag:
          type: string
          description: The memo that some networks need beside the address.
        txId:
          type: string
        insertTime:
          $ref: '#/components/schemas/Timestamp'
          description: When the exchange recorded it.
        transferType:
          type: integer
          format: int64
          description: 0 from outside, 1 from another Binance account.
        confirmTimes:
          type: string
          description: Confirmations seen and needed, such as `3/6`.
    Jurisdiction:
      description: Whether funds may come from a place, and go there.
      type: object
      required:
      - blockType
      - depositAllowed
      - withdrawalAllowed
      properties:
        blockType:
          $ref: '#/components/schemas/BlockType'
        depositAllowed:
          type: boolean
        withdrawalAllowed:
          type: boolean
    ListedDepositAddress:
      description: One of an account's deposit addresses.
      x-binance-essential:
      - address
      type: object
      required:
      - coin
      - address
      - isDefault
      properties:
        coin:
          type: string
          description: The family of addresses, such as ETH for every network with Ethereum's format.
        address:
          type: string
          description: The address on the blockchain.
        tag:
          type: string
        isDefault:
          type: integer
          format: int64
          description: 1 for the address that the app shows, otherwise 0.
    Listing:
      description: Spot markets that open at the same time.
      type: object
      required:
      - openTime
      - symbols
      properties:
        openTime:
          $ref: '#/components/schemas/Timestamp'
          description: When the period begins.
        symbols:
          type: array
          items:
            type: string
          description: The markets.
    MarginBalance:
      description: How much of an asset a margin wallet holds and owes.
      allOf:
      - $ref: '#/components/schemas/Balance'
      - type: object
        required:
        - borrowed
        - interest
        - netAsset
        properties:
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
    MarginHoldings:
      description: The margin balances and debts, and their worth in BTC.
      type: object
      required:
      - marginLevel
      - totalAssetOfBtc
      - totalLiabilityOfBtc
      - totalNetAssetOfBtc
      - userAssets
      properties:
        marginLevel:
          type: string
          format: decimal
          description: The worth of the assets, divided by that of the debts.
        totalAssetOfBtc:
          type: string
          format: decimal
        totalLiabilityOfBtc:
          type: string
          format: decimal
        totalNetAssetOfBtc:
          type: string
          format: decimal
        userAssets:
          type: array
          items:
            $ref: '#/components/schemas/MarginBalance'
    MarginSnapshot:
      description: The cross margin wallet on one day.
      allOf:
      - $ref: '#/components/schemas/Snapshot'
      - type: object
        required:
        - data
        properties:
          data:
            $ref: '#/components/schemas/MarginHoldings'
    MarginSnapshots:
      description: Daily snapshots of the cross margin wallet.
      allOf:
      - $ref: '#/components/schemas/SnapshotResult'
      - type: object
        required:
        - snapshotVos
        properties:
          snapshotVos:
            type: array
            items:
              $ref: '#/components/schemas/MarginSnapshot'
            x-binance-name: snapshots
    OutgoingFunds:
      description: What every record of a withdrawal holds.
      type: object
      required:
      - id
      - coin
      - amount
      - address
      - applyTime
      properties:
        id:
          type: string
        withdrawOrderId:
          type: string
          description: Your own id, if you gave one.
        coin:
          type: string
          description: The asset's ticker.
        network:
          type: string
          description: Old withdrawals may lack it.
        amount:
          type: string
          format: decimal
          description: The amount of the asset.
        transactionFee:
          type: string
          format: decimal
          description: The fee for the transaction.
        address:
          type: string
          description: The address on the blockchain.
        addressTag:
          type: string
          description: The memo that some networks need beside the address.
        txId:
          type: string
        applyTime:
          type: string
          description: When it was requested, as UTC text in the form `YYYY-MM-DD hh:mm:ss`, not as epoch
            milliseconds.
        completeTime:
          type: string
          description: When it was completed, as UTC text like `applyTime`. Absent until then.
        transferType:
          type: integer
          format: int64
          description: 0 to the outside, 1 to another Binance account.
        info:
          type: string
          description: Why it failed.
        confirmNo:
          type: integer
          format: int64
          description: Confirmations on the network.
        walletType:
          type: integer
          format: int64
          description: 0 for spot, 1 for funding.
        txKey:
          type: string
    PersonName:
      description: One of a person's names.
      type: object
      required:
      - firstName
      properties:
        firstName:
          type: string
        middleName:
          type: string
        lastName:
          type: string
    QuestionnaireRequirements:
      description: Which questionnaire applies to an account.
      type: object
      required:
      - questionnaireCountryCode
      properties:
        questionnaireCountryCode:
          type: string
          description: '`NIL` where none does.'
    Region:
      description: A region or city that a questionnaire can name.
      allOf:
      - $ref: '#/components/schemas/Jurisdiction'
      - type: object
        required:
        - regionName
        properties:
          regionName:
            type: string
    Regions:
      description: The regions of one country.
      type: object
      required:
      - countryCode
      - regions
      - lastUpdated
      properties:
        countryCode:
          type: string
        regions:
          type: array
          items:
            $ref: '#/components/schemas/Region'
        lastUpdated:
          $ref: '#/components/schemas/Timestamp'
          description: 0 when the list is empty.
    Snapshot:
      description: Which wallet a snapshot shows, and when it was taken.
      type: object
      required:
      - type
      - updateTime
      properties:
        type:
          type: string
          description: The wallet, in lower case.
        updateTime:
          $ref: '#/components/schemas/Timestamp'
          description: When it last changed.
    SnapshotAsset:
      description: One asset in a snapshot of the futures wallet.
      x-binance-essential:
      - asset
      - walletBalance
      type: object
      required:
      - asset
      - marginBalance
      - walletBalance
      properties:
        asset:
          type: string
          description: The asset's ticker.
        marginBalance:
          type: string
          format: decimal
          description: May be out of date.
        walletBalance:
          type: string
          format: decimal
          description: The balance without unrealised profit.
    SnapshotPosition:
      description: One position in a snapshot of the futures wallet.
      x-binance-essential:
      - symbol
      - positionAmt
      type: object
      required:
      - symbol
      - entryPrice
      - markPrice
      - positionAmt
      - unRealizedProfit
      properties:
        symbol:
          type: string
          description: The market's name.
        entryPrice:
          type: string
          format: decimal
          description: The average price at which the position was opened.
        markPrice:
          type: string
          format: decimal
          description: The price at which positions are valued and liquidated.
        positionAmt:
          type: string
          format: decimal
          description: The position's size. A short one is negative.
        unRealizedProfit:
          type: string
          format: decimal
          x-binance-name: unrealized_profit
          description: As it stood when the position opened.
    SnapshotResult:
      description: The outcome of a request for snapshots.
      type: object
      required:
      - code
      - msg
      properties:
        code:
          type: integer
          format: int64
          description: 200 on success.
        msg:
          type: string
          description: The exchange's message.
    SnapshotTypeInput:
      description: A wallet of which daily snapshots are kept.
      type: string
      enum:
      - SPOT
      - MARGIN
      - FUTURES
    SpotHoldings:
      description: The spot balances, and their worth in BTC.
      type: object
      required:
      - balances
      - totalAssetOfBtc
      properties:
        balances:
          type: array
          items:
            $ref: '#/components/schemas/Balance'
          description: One entry for each asset.
        totalAssetOfBtc:
          type: string
          format: decimal
    SpotSnapshot:
      description: The spot wallet on one day.
      allOf:
      - $ref: '#/components/schemas/Snapshot'
      - type: object
        required:
        - data
        properties:
          data:
            $ref: '#/components/schemas/SpotHoldings'
    SpotSnapshots:
      description: Daily snapshots of the spot wallet.
      allOf:
      - $ref: '#/components/schemas/SnapshotResult'
      - type: object
        required:
        - snapshotVos
        properties:
          snapshotVos:
            type: array
            items:
              $ref: '#/components/schemas/SpotSnapshot'
            x-binance-name: snapshots
    SystemStatus:
      description: Whether the exchange is up.
      type: object
      required:
      - status
      - msg
      properties:
        status:
          type: integer
          format: int64
          description: 0 when up, 1 during maintenance.
        msg:
          type: string
          description: The exchange's message.
    Timestamp:
      description: Milliseconds since the Unix epoch.
      type: integer
      format: int64
    TradeFee:
      description: The commission in one market, as a fraction of the trade.
      type: object
      required:
      - symbol
      - makerCommission
      - takerCommission
      properties:
        symbol:
          type: string
          description: The market's name.
        makerCommission:
          type: string
          format: decimal
        takerCommission:
          type: string
          format: decimal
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
      description: A transfer between two of an account's wallets.
      type: object
      required:
      - tranId
      - type
      - asset
      - amount
      - status
      - timestamp
      properties:
        tranId:
          type: integer
          format: int64
          description: The exchange's id for the transaction.
        type:
          $ref: '#/components/schemas/TransferType'
          description: The kind.
        asset:
          type: string
          description: The asset's ticker.
        amount:
          type: string
          format: decimal
          description: The amount of the asset.
        status:
          $ref: '#/components/schemas/TransactionStatus'
          description: The state that it is in.
        timestamp:
          $ref: '#/components/schemas/Timestamp'
          description: The time that it refers to.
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
    TransferType:
      description: Two wallets, the paying one first. MAIN is spot, MARGIN cross margin, UMFUTURE USD-M
        and CMFUTURE COIN-M.
      type: string
      x-extensible-enum:
      - MAIN_UMFUTURE
      - MAIN_CMFUTURE
      - MAIN_MARGIN
      - MAIN_FUNDING
      - MAIN_OPTION
      - MAIN_PORTFOLIO_MARGIN
      - UMFUTURE_MAIN
      - UMFUTURE_MARGIN
      - UMFUTURE_FUNDING
      - UMFUTURE_OPTION
      - CMFUTURE_MAIN
      - CMFUTURE_MARGIN
      - CMFUTURE_FUNDING
      - MARGIN_MAIN
      - MARGIN_UMFUTURE
      - MARGIN_CMFUTURE
      - MARGIN_ISOLATEDMARGIN
      - MARGIN_FUNDING
      - MARGIN_OPTION
      - ISOLATEDMARGIN_MARGIN
      - ISOLATEDMARGIN_ISOLATEDMARGIN
      - FUNDING_MAIN
      - FUNDING_UMFUTURE
      - FUNDING_CMFUTURE
      - FUNDING_MARGIN
      - FUNDING_OPTION
      - OPTION_MAIN
      - OPTION_UMFUTURE
      - OPTION_MARGIN
      - OPTION_FUNDING
      - PORTFOLIO_MARGIN_MAIN
    TransferTypeInput:
      description: Two wallets, the paying one first. MAIN is spot, MARGIN cross margin, UMFUTURE USD-M
        and CMFUTURE COIN-M.
      type: string
      enum:
      - MAIN_UMFUTURE
      - MAIN_CMFUTURE
      - MAIN_MARGIN
      - MAIN_FUNDING
      - MAIN_OPTION
      - MAIN_PORTFOLIO_MARGIN
      - UMFUTURE_MAIN
      - UMFUTURE_MARGIN
      - UMFUTURE_FUNDING
      - UMFUTURE_OPTION
      - CMFUTURE_MAIN
      - CMFUTURE_MARGIN
      - CMFUTURE_FUNDING
      - MARGIN_MAIN
      - MARGIN_UMFUTURE
      - MARGIN_CMFUTURE
      - MARGIN_ISOLATEDMARGIN
      - MARGIN_FUNDING
      - MARGIN_OPTION
      - ISOLATEDMARGIN_MARGIN
      - ISOLATEDMARGIN_ISOLATEDMARGIN
      - FUNDING_MAIN
      - FUNDING_UMFUTURE
      - FUNDING_CMFUTURE
      - FUNDING_MARGIN
      - FUNDING_OPTION
      - OPTION_MAIN
      - OPTION_UMFUTURE
      - OPTION_MARGIN
      - OPTION_FUNDING
      - PORTFOLIO_MARGIN_MAIN
    TravelRuleDeposit:
      description: A deposit and the state of its travel rule check.
      allOf:
      - $ref: '#/components/schemas/IncomingFunds'
      - type: object
        required:
        - depositId
        - depositStatus
        - requireQuestionnaire
        properties:
          depositId:
            type: string
          depositStatus:
            type: integer
            format: int64
            description: As `status` in `deposits`.
          travelRuleReqStatus:
            type: integer
            format: int64
            description: 0 passed, 2 rejected, 3 pending, -1 failed.
          requireQuestionnaire:
            type: boolean
            description: Whether the funds wait for answers.
          questionnaire:
            anyOf:
            - $ref: '#/components/schemas/DepositQuestionnaire'
            - type: 'null'
    TravelRuleDepositV1:
      description: A deposit and its travel rule record, in the first version's form.
      allOf:
      - $ref: '#/components/schemas/IncomingFunds'
      - type: object
        required:
        - trId
        - tranId
        - depositStatus
        - travelRuleStatus
        - requireQuestionnaire
        properties:
          trId:
            type: integer
            format: int64
          tranId:
            type: integer
            format: int64
            description: The exchange's id for the transaction.
          depositStatus:
            type: integer
            format: int64
            description: As `status` in `deposits`.
          travelRuleStatus:
            type: integer
            format: int64
            description: 0 done, 1 pending, 2 failed.
          travelRuleStatusV2:
            $ref: '#/components/schemas/TravelRuleVerdict'
          completeTime:
            $ref: '#/components/schemas/Timestamp'
          unlockConfirm:
            type: integer
            format: int64
          walletType:
            type: integer
            format: int64
            description: 0 for spot, 1 for funding.
          requireQuestionnaire:
            type: boolean
            description: Whether the funds wait for answers.
          questionnaire:
            type:
            - string
            - 'null'
            x-binance-secret: true
            description: The answers, as JSON text.
    TravelRuleReceipt:
      description: The answer to a request that carries a questionnaire.
      x-binance-essential:
      - trId
      - accepted
      type: object
      required:
      - trId
      - accepted
      properties:
        trId:
          type: integer
          format: int64
          description: The travel rule record.
        accepted:
          type: boolean
        info:
          type: string
    TravelRuleVerdict:
      description: The travel rule check and the sanctions screening together. A pending deposit is frozen.
      type: string
      x-extensible-enum:
      - PASSED
      - PENDING
      - REJECTED
    TravelRuleWithdrawal:
      description: A withdrawal and its travel rule record. The fee and several other details come only
        for those made by API.
      allOf:
      - $ref: '#/components/schemas/OutgoingFunds'
      - type: object
        required:
        - trId
        - travelRuleStatus
        properties:
          trId:
            type: integer
            format: int64
          withdrawalStatus:
            type: integer
            format: int64
            description: As `status` in `withdrawals`.
          travelRuleStatus:
            type: integer
            format: int64
            description: 0 done, 1 pending, 2 failed.
          questionnaire:
            type:
            - string
            - 'null'
            x-binance-secret: true
            description: The answers, as JSON text.
    Vasp:
      description: A virtual asset service provider, such as another exchange.
      type: object
      required:
      - vaspName
      properties:
        vaspName:
          type: string
        vaspCode:
          type: string
        identifier:
          type: string
          description: What to answer for `vasp` in a questionnaire.
    WalletBalance:
      description: The worth of one wallet.
      x-binance-essential:
      - balance
      type: object
      required:
      - walletName
      - activate
      - balance
      properties:
        walletName:
          type: string
        activate:
          type: boolean
          description: Whether the wallet has been opened.
        balance:
          type: string
          format: decimal
          description: In the quote asset of the request.
        assetBalances:
          type: array
          items:
            $ref: '#/components/schemas/AssetBalance'
    WithdrawAddress:
      description: An entry of the address book.
      type: object
      required:
      - coin
      - network
      - address
      - whiteStatus
      properties:
        coin:
          type: string
          description: The asset's ticker.
        network:
          type: string
          description: The blockchain.
        address:
          type: string
          description: The address on the blockchain.
        addressTag:
          type: string
          description: The memo that some networks need beside the address.
        name:
          type: string
        origin:
          type: string
          description: The user's own words, where `originType` is `others`.
        originType:
          type: string
          description: The exchange or wallet that keeps the address.
        whiteStatus:
          type: boolean
          description: Whether the address is on the whitelist.
    WithdrawQuota:
      description: The limit on withdrawals over the last 24 hours, in USD, those to Binance accounts
        included.
      type: object
      required:
      - wdQuota
      - usedWdQuota
      properties:
        wdQuota:
          type: string
          format: decimal
          x-binance-name: quota
        usedWdQuota:
          type: string
          format: decimal
          x-binance-name: used_quota
    Withdrawal:
      description: A withdrawal.
      x-binance-essential:
      - id
      - status
      allOf:
      - $ref: '#/components/schemas/OutgoingFunds'
      - type: object
        required:
        - status
        properties:
          status:
            type: integer
            format: int64
            description: Waiting for you to confirm by email (0) or for approval (2), refused (3), under
              way (4) or done (6).
    WithdrawalReceipt:
      description: The exchange's id for a new withdrawal.
      x-binance-essential:
      - id
      type: object
      required:
      - id
      properties:
        id:
          type: string
x-binance-product:
  className: Wallet
  title: wallet
  summary: Deposits, withdrawals and transfers.
  pool: spot
  marketData: spot
  featured: 5
  exported: always
  examples:
  - deposits
  - api-restrictions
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
  wallet-travel-rule:
    charges: travelRule
    perEndpoint: true
    scope: ip
    seconds: 1
    limit: 10
  wallet-withdrawals:
    charges: withdrawals
    scope: account
    seconds: 1
    limit: 180000
    header: X-SAPI-USED-UID-WEIGHT-1S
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
- code: -4106
  name: TAG_NOT_SUPPORTED_FOR_NETWORK
  meaning: The network has no memos, so `addressTag` must be left out.
- code: -30106
  name: CROSS_BORDER_LIMIT
  meaning: Brazil blocks a deposit or withdrawal across its border that is worth over USD 100,000.
