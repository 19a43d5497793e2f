openapi: '3.1.0'
info:
  title: Binance sub-account REST API (unofficial)
  version: '0.1.0'
  description: An unofficial description of the sub-account REST API. Binance neither wrote nor endorses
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
- name: Accounts
  description: Creating and listing sub-accounts.
- name: Keys
  description: Sub-accounts' API keys.
- name: Balances
  description: What sub-accounts hold.
- name: Transfers
  description: Moving funds and positions.
- name: Deposits
  description: Deposits into sub-accounts.
- name: Managed
  description: Sub-accounts that an investor funds and a trading team runs.
paths:
  /sapi/v1/sub-account/list:
    get:
      operationId: subAccounts
      tags:
      - Accounts
      summary: The master account's sub-accounts.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 1
      security:
      - apiKey: []
      parameters:
      - name: email
        in: query
        description: Only this sub-account.
        schema:
          type: string
      - name: isFreeze
        in: query
        description: Only frozen ones, or only the others.
        schema:
          type: boolean
      - name: page
        in: query
        description: Which page to return, counted from 1.
        schema:
          type: integer
          default: 1
          minimum: 1
      - name: limit
        in: query
        description: Rows on a page. Give it, since the documented default is 1.
        schema:
          type: integer
          minimum: 1
          maximum: 200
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
          description: A page of the sub-accounts.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SubAccounts'
              example:
                subAccounts:
                - email: desk-a@example.com
                  subUserId: 41002
                  remark: Hedging
                  isFreeze: false
                  createTime: 1766000000000
                  isManagedSubAccount: false
                  isAssetManagementSubAccount: false
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/sub-account/virtualSubAccount:
    post:
      operationId: newSubAccount
      tags:
      - Accounts
      summary: Create a sub-account with a made-up email address.
      x-binance-security: USER_DATA
      x-binance-repeat: never
      x-binance-cost:
        ip: 1
      security:
      - apiKey: []
      parameters:
      - name: subAccountString
        in: query
        required: true
        description: The text from which the exchange makes the address.
        schema:
          type: string
        example: hedging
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
                $ref: '#/components/schemas/NewSubAccount'
              example:
                email: hedging_virtual@example.com
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/sub-account/status:
    get:
      operationId: statuses
      tags:
      - Accounts
      summary: Whether each sub-account is active, and may use margin and futures.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 10
      security:
      - apiKey: []
      parameters:
      - name: email
        in: query
        description: Only this sub-account.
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
          description: The statuses.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/SubAccountStatus'
              example:
              - email: desk-a@example.com
                isSubUserEnabled: true
                isUserActive: true
                isMarginEnabled: false
                isFutureEnabled: true
                insertTime: 1766000000000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/sub-account/futures/enable:
    post:
      operationId: enableFutures
      tags:
      - Accounts
      summary: Let a sub-account trade futures.
      x-binance-security: USER_DATA
      x-binance-repeat: never
      x-binance-cost:
        ip: 1
      x-binance-success:
        is:
          isFuturesEnabled:
          - true
        certain: true
      security:
      - apiKey: []
      parameters:
      - name: email
        in: query
        required: true
        description: The sub-account's email address.
        schema:
          type: string
        example: desk-a@example.com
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
          description: Futures are on.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/FuturesSwitch'
              example:
                email: desk-a@example.com
                isFuturesEnabled: true
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/sub-account/eoptions/enable:
    post:
      operationId: enableOptions
      tags:
      - Accounts
      summary: Let a sub-account trade options.
      x-binance-security: USER_DATA
      x-binance-repeat: never
      x-binance-cost:
        ip: 1
      x-binance-success:
        is:
          isEOptionsEnabled:
          - true
        certain: true
      security:
      - apiKey: []
      parameters:
      - name: email
        in: query
        required: true
        description: The sub-account's email address.
        schema:
          type: string
        example: desk-a@example.com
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
          description: Options are on.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/OptionsSwitch'
              example:
                email: desk-a@example.com
                isEOptionsEnabled: true
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/sub-account/transaction-statistics:
    get:
      operationId: tradingVolume
      tags:
      - Accounts
      summary: What an account has traded in the last 30 days.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 60
      security:
      - apiKey: []
      parameters:
      - name: email
        in: query
        description: The sub-account. Leave it out for the master.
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
          description: The volumes.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/TradingVolume'
              example:
                recent30BtcTotal: '0.5'
                recent30BtcFuturesTotal: '0'
                recent30BtcMarginTotal: '0'
                recent30BusdTotal: '30500'
                recent30BusdFuturesTotal: '0'
                recent30BusdMarginTotal: '0'
                tradeInfoVos:
                - userId: 41002
                  date: 1766000000000
                  btc: '0.5'
                  btcFutures: '0'
                  btcMargin: '0'
                  busd: '30500'
                  busdFutures: '0'
                  busdMargin: '0'
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v4/sub-account/assets:
    get:
      operationId: assets
      tags:
      - Balances
      summary: A sub-account's spot balances.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        uid: 60
      security:
      - apiKey: []
      parameters:
      - name: email
        in: query
        required: true
        description: The sub-account's email address.
        schema:
          type: string
        example: desk-a@example.com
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
                $ref: '#/components/schemas/SpotBalances'
              example:
                balances:
                - asset: USDT
                  free: '840.5'
                  locked: '60'
                  freeze: '0'
                  withdrawing: '0'
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v3/sub-account/assets:
    get:
      operationId: assetsV3
      tags:
      - Balances
      summary: A sub-account's spot balances, which this version sends as JSON numbers.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        uid: 60
      security:
      - apiKey: []
      parameters:
      - name: email
        in: query
        required: true
        description: The sub-account's email address.
        schema:
          type: string
        example: desk-a@example.com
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
                $ref: '#/components/schemas/SpotBalances'
              example:
                balances:
                - asset: USDT
                  free: 840.5
                  locked: 60
                  freeze: 0
                  withdrawing: 0
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/sub-account/spotSummary:
    get:
      operationId: spotSummary
      tags:
      - Balances
      summary: The worth in BTC of each spot wallet.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 1
      security:
      - apiKey: []
      parameters:
      - name: email
        in: query
        description: Only this sub-account.
        schema:
          type: string
      - name: page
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
          maximum: 20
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
          description: A page of the summary.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SpotSummary'
              example:
                totalCount: 1
                masterAccountTotalAsset: '1.25'
                spotSubUserAssetBtcVoList:
                - email: desk-a@example.com
                  totalAsset: '0.015'
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/sub-account/margin/account:
    get:
      operationId: marginAccount
      tags:
      - Balances
      summary: A sub-account's cross margin account.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 10
      security:
      - apiKey: []
      parameters:
      - name: email
        in: query
        required: true
        description: The sub-account's email address.
        schema:
          type: string
        example: desk-a@example.com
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
                $ref: '#/components/schemas/MarginAccount'
              example:
                totalAssetOfBtc: '0.03'
                totalLiabilityOfBtc: '0.01'
                totalNetAssetOfBtc: '0.02'
                email: desk-a@example.com
                marginLevel: '3'
                marginTradeCoeffVo:
                  normalBar: '2'
                  marginCallBar: '1.3'
                  forceLiquidationBar: '1.1'
                marginUserAssetVoList:
                - asset: BTC
                  free: '0.03'
                  locked: '0'
                  borrowed: '0.01'
                  interest: '0'
                  netAsset: '0.02'
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/sub-account/margin/accountSummary:
    get:
      operationId: marginSummary
      tags:
      - Balances
      summary: The worth and debts of the sub-accounts' margin accounts.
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
          description: The summary.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/MarginSummary'
              example:
                totalAssetOfBtc: '0.03'
                totalLiabilityOfBtc: '0.01'
                totalNetAssetOfBtc: '0.02'
                subAccountList:
                - totalAssetOfBtc: '0.03'
                  totalLiabilityOfBtc: '0.01'
                  totalNetAssetOfBtc: '0.02'
                  email: desk-a@example.com
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/capital/deposit/subAddress:
    get:
      operationId: depositAddress
      tags:
      - Deposits
      summary: A sub-account's address for deposits.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 1
      x-binance-side-effect: May create the address.
      security:
      - apiKey: []
      parameters:
      - name: email
        in: query
        required: true
        description: The sub-account's email address.
        schema:
          type: string
        example: desk-a@example.com
      - name: coin
        in: query
        required: true
        description: The asset, in upper case.
        schema:
          type: string
        example: USDT
      - name: network
        in: query
        description: The network. Leave it out for the asset's default one.
        schema:
          type: string
      - name: amount
        in: query
        description: The amount to be paid, which the Lightning network needs.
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
                address: '0x00000000000000000000000000000000000000b2'
                tag: ''
                url: https://example.com/address/b2
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/capital/deposit/subHisrec:
    get:
      operationId: deposits
      tags:
      - Deposits
      summary: A sub-account's deposits.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 1
      x-binance-paging:
        time: insertTime
        key:
        - id
        offset: offset
        maxRows: 200
        windowMs: 7775999999
      security:
      - apiKey: []
      parameters:
      - name: email
        in: query
        required: true
        description: The sub-account's email address.
        schema:
          type: string
        example: desk-a@example.com
      - name: includeSource
        in: query
        description: Whether to add `sourceAddress`.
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
      - name: limit
        in: query
        description: The most rows to return.
        schema:
          type: integer
          minimum: 1
      - name: offset
        in: query
        description: How many rows to skip.
        schema:
          type: integer
          default: 0
          minimum: 0
      - name: txId
        in: query
        description: Only the deposit with this id on its network.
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
              - id: '7100051'
                coin: USDT
                network: ETH
                amount: '250'
                status: 1
                address: '0x00000000000000000000000000000000000000b2'
                addressTag: ''
                txId: '0x5eed07'
                insertTime: 1766000000000
                transferType: 0
                confirmTimes: 12/12
                unlockConfirm: 0
                walletType: 0
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v2/sub-account/futures/account:
    get:
      operationId: futuresAccount
      tags:
      - Balances
      summary: A sub-account's USD-M or COIN-M account.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 1
      x-binance-variants:
      - when:
          futuresType: 1
        schema:
          $ref: '#/components/schemas/UsdmAccountReply'
      - schema:
          $ref: '#/components/schemas/CoinmAccountReply'
      security:
      - apiKey: []
      parameters:
      - name: email
        in: query
        required: true
        description: The sub-account's email address.
        schema:
          type: string
        example: desk-a@example.com
      - name: futuresType
        in: query
        required: true
        description: 1 for USD-M, 2 for COIN-M.
        schema:
          type: integer
          minimum: 1
          maximum: 2
        example: 1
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
                anyOf:
                - $ref: '#/components/schemas/UsdmAccountReply'
                - $ref: '#/components/schemas/CoinmAccountReply'
              examples:
                usdm:
                  value:
                    futureAccountResp:
                      email: desk-a@example.com
                      assets:
                      - asset: USDT
                        walletBalance: '500'
                        marginBalance: '502'
                        unrealizedProfit: '2'
                        initialMargin: '12.2'
                        maintenanceMargin: '0.5'
                        positionInitialMargin: '12.2'
                        openOrderInitialMargin: '0'
                        maxWithdrawAmount: '487.8'
                      canDeposit: true
                      canTrade: true
                      canWithdraw: true
                      feeTier: 0
                      updateTime: 1766000000000
                      asset: USDT
                      totalWalletBalance: '500'
                      totalMarginBalance: '502'
                      totalUnrealizedProfit: '2'
                      totalInitialMargin: '12.2'
                      totalMaintenanceMargin: '0.5'
                      totalPositionInitialMargin: '12.2'
                      totalOpenOrderInitialMargin: '0'
                      maxWithdrawAmount: '487.8'
                coinm:
                  value:
                    deliveryAccountResp:
                      email: desk-a@example.com
                      assets:
                      - asset: USDT
                        walletBalance: '500'
                        marginBalance: '502'
                        unrealizedProfit: '2'
                        initialMargin: '12.2'
                        maintenanceMargin: '0.5'
                        positionInitialMargin: '12.2'
                        openOrderInitialMargin: '0'
                        maxWithdrawAmount: '487.8'
                      canDeposit: true
                      canTrade: true
                      canWithdraw: true
                      feeTier: 0
                      updateTime: 1766000000000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/sub-account/futures/account:
    get:
      operationId: futuresAccountV1
      tags:
      - Balances
      summary: A sub-account's USD-M account.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 10
      security:
      - apiKey: []
      parameters:
      - name: email
        in: query
        required: true
        description: The sub-account's email address.
        schema:
          type: string
        example: desk-a@example.com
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
                $ref: '#/components/schemas/UsdmAccount'
              example:
                email: desk-a@example.com
                assets:
                - asset: USDT
                  walletBalance: '500'
                  marginBalance: '502'
                  unrealizedProfit: '2'
                  initialMargin: '12.2'
                  maintenanceMargin: '0.5'
                  positionInitialMargin: '12.2'
                  openOrderInitialMargin: '0'
                  maxWithdrawAmount: '487.8'
                canDeposit: true
                canTrade: true
                canWithdraw: true
                feeTier: 0
                updateTime: 1766000000000
                asset: USDT
                totalWalletBalance: '500'
                totalMarginBalance: '502'
                totalUnrealizedProfit: '2'
                totalInitialMargin: '12.2'
                totalMaintenanceMargin: '0.5'
                totalPositionInitialMargin: '12.2'
                totalOpenOrderInitialMargin: '0'
                maxWithdrawAmount: '487.8'
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v2/sub-account/futures/accountSummary:
    get:
      operationId: futuresSummary
      tags:
      - Balances
      summary: The margin and profit of the sub-accounts' USD-M or COIN-M accounts.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 10
      x-binance-variants:
      - when:
          futuresType: 1
        schema:
          $ref: '#/components/schemas/UsdmSummaryReply'
      - schema:
          $ref: '#/components/schemas/CoinmSummaryReply'
      security:
      - apiKey: []
      parameters:
      - name: futuresType
        in: query
        required: true
        description: 1 for USD-M, 2 for COIN-M.
        schema:
          type: integer
          minimum: 1
          maximum: 2
        example: 1
      - name: page
        in: query
        description: Which page to return, counted from 1.
        schema:
          type: integer
          default: 1
          minimum: 1
      - name: limit
        in: query
        description: Rows on a page.
        schema:
          type: integer
          default: 10
          minimum: 1
          maximum: 20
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
          description: A page of the summary.
          content:
            application/json:
              schema:
                anyOf:
                - $ref: '#/components/schemas/UsdmSummaryReply'
                - $ref: '#/components/schemas/CoinmSummaryReply'
              examples:
                usdm:
                  value:
                    futureAccountSummaryResp:
                      asset: USD
                      totalWalletBalance: '500'
                      totalMarginBalance: '502'
                      totalUnrealizedProfit: '2'
                      totalInitialMargin: '12.2'
                      totalMaintenanceMargin: '0.5'
                      totalPositionInitialMargin: '12.2'
                      totalOpenOrderInitialMargin: '0'
                      subAccountList:
                      - asset: USD
                        totalWalletBalance: '500'
                        totalMarginBalance: '502'
                        totalUnrealizedProfit: '2'
                        totalInitialMargin: '12.2'
                        totalMaintenanceMargin: '0.5'
                        totalPositionInitialMargin: '12.2'
                        totalOpenOrderInitialMargin: '0'
                        email: desk-a@example.com
                coinm:
                  value:
                    deliveryAccountSummaryResp:
                      asset: BTC
                      totalWalletBalanceOfBTC: '0.4'
                      totalMarginBalanceOfBTC: '0.41'
                      totalUnrealizedProfitOfBTC: '0.01'
                      subAccountList:
                      - email: desk-a@example.com
                        asset: BTC
                        totalWalletBalance: '0.4'
                        totalMarginBalance: '0.41'
                        totalUnrealizedProfit: '0.01'
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/sub-account/futures/accountSummary:
    get:
      operationId: futuresSummaryV1
      tags:
      - Balances
      summary: The margin and profit of the sub-accounts' USD-M accounts.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 1
      security:
      - apiKey: []
      parameters:
      - name: page
        in: query
        required: true
        description: Which page to return, counted from 1.
        schema:
          type: integer
          default: 1
          minimum: 1
      - name: limit
        in: query
        required: true
        description: Rows on a page.
        schema:
          type: integer
          default: 20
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
          description: A page of the summary.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/UsdmSummary'
              example:
                asset: USD
                totalWalletBalance: '500'
                totalMarginBalance: '502'
                totalUnrealizedProfit: '2'
                totalInitialMargin: '12.2'
                totalMaintenanceMargin: '0.5'
                totalPositionInitialMargin: '12.2'
                totalOpenOrderInitialMargin: '0'
                subAccountList:
                - asset: USD
                  totalWalletBalance: '500'
                  totalMarginBalance: '502'
                  totalUnrealizedProfit: '2'
                  totalInitialMargin: '12.2'
                  totalMaintenanceMargin: '0.5'
                  totalPositionInitialMargin: '12.2'
                  totalOpenOrderInitialMargin: '0'
                  email: desk-a@example.com
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v2/sub-account/futures/positionRisk:
    get:
      operationId: positionRisk
      tags:
      - Balances
      summary: A sub-account's USD-M or COIN-M positions.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 1
      x-binance-variants:
      - when:
          futuresType: 1
        schema:
          $ref: '#/components/schemas/UsdmPositions'
      - schema:
          $ref: '#/components/schemas/CoinmPositions'
      security:
      - apiKey: []
      parameters:
      - name: email
        in: query
        required: true
        description: The sub-account's email address.
        schema:
          type: string
        example: desk-a@example.com
      - name: futuresType
        in: query
        required: true
        description: 1 for USD-M, 2 for COIN-M.
        schema:
          type: integer
          minimum: 1
          maximum: 2
        example: 1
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
          description: The positions.
          content:
            application/json:
              schema:
                anyOf:
                - $ref: '#/components/schemas/UsdmPositions'
                - $ref: '#/components/schemas/CoinmPositions'
              examples:
                usdm:
                  value:
                    futurePositionRiskVos:
                    - symbol: BTCUSDT
                      positionAmount: '0.002'
                      entryPrice: '60000'
                      markPrice: '61000'
                      unrealizedProfit: '2'
                      leverage: 10
                      liquidationPrice: '0'
                      maxNotional: '2000000'
                coinm:
                  value:
                    deliveryPositionRiskVos:
                    - symbol: BTCUSDT
                      positionAmount: '0.002'
                      entryPrice: '60000'
                      markPrice: '61000'
                      unrealizedProfit: '2'
                      leverage: 10
                      positionSide: BOTH
                      isolated: 'false'
                      isolatedWallet: '0'
                      isolatedMargin: '0'
                      isAutoAddMargin: 'false'
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/sub-account/futures/positionRisk:
    get:
      operationId: positionRiskV1
      tags:
      - Balances
      summary: A sub-account's USD-M positions.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 10
      security:
      - apiKey: []
      parameters:
      - name: email
        in: query
        required: true
        description: The sub-account's email address.
        schema:
          type: string
        example: desk-a@example.com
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
          description: The positions.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/UsdmPosition'
              example:
              - symbol: BTCUSDT
                positionAmount: '0.002'
                entryPrice: '60000'
                markPrice: '61000'
                unrealizedProfit: '2'
                leverage: 10
                liquidationPrice: '0'
                maxNotional: '2000000'
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/sub-account/subAccountApi:
    get:
      operationId: apiKeys
      tags:
      - Keys
      summary: A sub-account's API keys.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        uid: 3000
      x-binance-source: sdk
      security:
      - apiKey: []
      parameters:
      - name: email
        in: query
        required: true
        description: The sub-account's email address.
        schema:
          type: string
        example: desk-a@example.com
      - name: subAccountApiKey
        in: query
        description: Only this key.
        schema:
          type: string
      - name: page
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
          default: 30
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
          description: A page of the keys.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ApiKeys'
              example:
                total: 1
                rows:
                - apiName: reporting
                  canTrade: false
                  canMarginLoanRepay: false
                  canFuturesTrade: false
                  canUniversalTransfer: false
                  canVanillaOptions: false
                  canFixApiTrading: false
                  canFixApiReading: false
                  apikey: example-sub-account-key
                  email: desk-a@example.com
                  timestamp: 1766000000000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
    post:
      operationId: newApiKey
      tags:
      - Keys
      summary: Create an API key for a sub-account.
      description: Each permission is off unless it is given.
      x-binance-security: USER_DATA
      x-binance-repeat: never
      x-binance-cost:
        uid: 3000
      x-binance-source: sdk
      security:
      - apiKey: []
      parameters:
      - name: email
        in: query
        required: true
        description: The sub-account's email address.
        schema:
          type: string
        example: desk-a@example.com
      - name: apiName
        in: query
        required: true
        description: A label for the key.
        schema:
          type: string
        example: reporting
      - name: status
        in: query
        required: true
        description: 'Who may use it: anyone (1), `ipAddress` (2) or `thirdPartyName` (3).'
        schema:
          type: integer
          minimum: 1
          maximum: 3
        example: 1
      - name: canTrade
        in: query
        description: Whether the key may trade spot and margin.
        schema:
          type: boolean
      - name: canMarginLoanRepay
        in: query
        description: Whether the key may borrow and repay on margin.
        schema:
          type: boolean
      - name: canFuturesTrade
        in: query
        description: Whether the key may trade futures.
        schema:
          type: boolean
      - name: canUniversalTransfer
        in: query
        description: Whether the key may transfer between wallets.
        schema:
          type: boolean
      - name: canVanillaOptions
        in: query
        description: Whether the key may trade options.
        schema:
          type: boolean
      - name: canFixApiTrading
        in: query
        description: Whether the key may trade over FIX.
        schema:
          type: boolean
      - name: canFixApiReading
        in: query
        description: Whether the key may read over FIX.
        schema:
          type: boolean
      - name: ipAddress
        in: query
        description: The addresses that may use the key.
        x-binance-encoding: comma
        schema:
          type: array
          items:
            type: string
        style: form
        explode: false
      - name: thirdPartyName
        in: query
        description: The third party that may use the key.
        schema:
          type: string
      - name: publicKey
        in: query
        description: An Ed25519 public key, for a key of that kind.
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
          description: The key, and the only copy of its secret.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/NewApiKey'
              example:
                apiName: reporting
                canTrade: false
                canMarginLoanRepay: false
                canFuturesTrade: false
                canUniversalTransfer: false
                canVanillaOptions: false
                canFixApiTrading: false
                canFixApiReading: false
                apiKey: example-sub-account-key
                secretKey: example-secret
                status: 1
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
    delete:
      operationId: deleteApiKey
      tags:
      - Keys
      summary: Delete a sub-account's API key.
      x-binance-security: USER_DATA
      x-binance-repeat: never
      x-binance-cost:
        uid: 3000
      x-binance-source: sdk
      security:
      - apiKey: []
      parameters:
      - name: email
        in: query
        required: true
        description: The sub-account's email address.
        schema:
          type: string
        example: desk-a@example.com
      - name: subAccountApiKey
        in: query
        required: true
        description: The sub-account's API key.
        schema:
          type: string
        example: example-sub-account-key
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
          description: The key is gone.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Empty'
              example: {}
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/sub-account/subAccountApiPermission:
    post:
      operationId: setApiKeyPermissions
      tags:
      - Keys
      summary: Change what a sub-account's API key may do.
      x-binance-security: USER_DATA
      x-binance-repeat: never
      x-binance-cost:
        uid: 3000
      x-binance-source: sdk
      security:
      - apiKey: []
      parameters:
      - name: email
        in: query
        required: true
        description: The sub-account's email address.
        schema:
          type: string
        example: desk-a@example.com
      - name: subAccountApiKey
        in: query
        required: true
        description: The sub-account's API key.
        schema:
          type: string
        example: example-sub-account-key
      - name: canTrade
        in: query
        description: Whether the key may trade spot and margin.
        schema:
          type: boolean
      - name: canMarginLoanRepay
        in: query
        description: Whether the key may borrow and repay on margin.
        schema:
          type: boolean
      - name: canFuturesTrade
        in: query
        description: Whether the key may trade futures.
        schema:
          type: boolean
      - name: canUniversalTransfer
        in: query
        description: Whether the key may transfer between wallets.
        schema:
          type: boolean
      - name: canVanillaOptions
        in: query
        description: Whether the key may trade options.
        schema:
          type: boolean
      - name: canFixApiTrading
        in: query
        description: Whether the key may trade over FIX.
        schema:
          type: boolean
      - name: canFixApiReading
        in: query
        description: Whether the key may read over FIX.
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
          description: The key as it now is.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ApiKey'
              example:
                apiName: reporting
                canTrade: false
                canMarginLoanRepay: false
                canFuturesTrade: false
                canUniversalTransfer: false
                canVanillaOptions: false
                canFixApiTrading: false
                canFixApiReading: false
                apikey: example-sub-account-key
                email: desk-a@example.com
                timestamp: 1766000000000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/sub-account/subAccountApi/ipRestriction:
    get:
      operationId: ipRestriction
      tags:
      - Keys
      summary: The addresses that may use a sub-account's API key.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        uid: 3000
      security:
      - apiKey: []
      parameters:
      - name: email
        in: query
        required: true
        description: The sub-account's email address.
        schema:
          type: string
        example: desk-a@example.com
      - name: subAccountApiKey
        in: query
        required: true
        description: The sub-account's API key.
        schema:
          type: string
        example: example-sub-account-key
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
          description: The restriction.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/IpRestriction'
              example:
                apiKey: example-sub-account-key
                ipRestrict: 'true'
                ipList:
                - '192.0.2.10'
                updateTime: 1766000000000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v2/sub-account/subAccountApi/ipRestriction:
    post:
      operationId: setIpRestriction
      tags:
      - Keys
      summary: Restrict a sub-account's API key to some addresses, or lift that.
      x-binance-security: USER_DATA
      x-binance-repeat: never
      x-binance-cost:
        uid: 3000
      security:
      - apiKey: []
      parameters:
      - name: email
        in: query
        required: true
        description: The sub-account's email address.
        schema:
          type: string
        example: desk-a@example.com
      - name: subAccountApiKey
        in: query
        required: true
        description: The sub-account's API key.
        schema:
          type: string
        example: example-sub-account-key
      - name: status
        in: query
        required: true
        description: 'Who may use it: anyone (1) or the listed addresses (2).'
        schema:
          type: integer
          minimum: 1
          maximum: 2
        example: 2
      - name: ipAddress
        in: query
        description: Addresses to add.
        x-binance-encoding: comma
        schema:
          type: array
          items:
            type: string
        example:
        - '192.0.2.10'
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
          description: The restriction.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/IpRestriction'
              example:
                apiKey: example-sub-account-key
                status: '2'
                ipList:
                - '192.0.2.10'
                updateTime: 1766000000000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/sub-account/subAccountApi/ipRestriction/ipList:
    delete:
      operationId: deleteIpAddresses
      tags:
      - Keys
      summary: Take addresses off the list of a sub-account's API key.
      x-binance-security: USER_DATA
      x-binance-repeat: never
      x-binance-cost:
        uid: 3000
      security:
      - apiKey: []
      parameters:
      - name: email
        in: query
        required: true
        description: The sub-account's email address.
        schema:
          type: string
        example: desk-a@example.com
      - name: subAccountApiKey
        in: query
        required: true
        description: The sub-account's API key.
        schema:
          type: string
        example: example-sub-account-key
      - name: ipAddress
        in: query
        required: true
        description: The addresses to remove.
        x-binance-encoding: comma
        schema:
          type: array
          items:
            type: string
        example:
        - '192.0.2.11'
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
          description: What remains.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/IpRestriction'
              example:
                apiKey: example-sub-account-key
                ipRestrict: 'true'
                ipList:
                - '192.0.2.10'
                updateTime: 1766000000000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/managed-subaccount/info:
    get:
      operationId: managedAccounts
      tags:
      - Managed
      summary: The investor's managed sub-accounts.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        uid: 60
      security:
      - apiKey: []
      parameters:
      - name: email
        in: query
        description: Only this sub-account.
        schema:
          type: string
      - name: page
        in: query
        description: Which page to return, counted from 1.
        schema:
          type: integer
          default: 1
          minimum: 1
      - name: limit
        in: query
        description: Rows on a page.
        schema:
          type: integer
          default: 20
          minimum: 1
          maximum: 20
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
          description: A page of the accounts.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ManagedAccounts'
              example:
                total: 1
                managerSubUserInfoVoList:
                - email: desk-a@example.com
                  isSubUserEnabled: true
                  isUserActive: true
                  isMarginEnabled: false
                  isFutureEnabled: true
                  rootUserId: 41001
                  managersubUserId: 41002
                  bindParentUserId: 52001
                  bindParentEmail: team@example.com
                  insertTimeStamp: 1766000000000
                  isSignedLVTRiskAgreement: false
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/managed-subaccount/deposit:
    post:
      operationId: depositToManaged
      tags:
      - Managed
      summary: Move the investor's funds into a managed sub-account.
      x-binance-security: USER_DATA
      x-binance-repeat: never
      x-binance-cost:
        ip: 1
      security:
      - apiKey: []
      parameters:
      - name: toEmail
        in: query
        required: true
        description: The receiver's email address.
        schema:
          type: string
        example: desk-b@example.com
      - name: asset
        in: query
        required: true
        description: The asset, in upper case.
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
        example: '25.5'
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
  /sapi/v1/managed-subaccount/withdraw:
    post:
      operationId: withdrawFromManaged
      tags:
      - Managed
      summary: Move funds from a managed sub-account back to the investor.
      x-binance-security: USER_DATA
      x-binance-repeat: never
      x-binance-cost:
        ip: 1
      security:
      - apiKey: []
      parameters:
      - name: fromEmail
        in: query
        required: true
        description: The sender's email address.
        schema:
          type: string
        example: desk-a@example.com
      - name: asset
        in: query
        required: true
        description: The asset, in upper case.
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
        example: '25.5'
      - name: transferDate
        in: query
        description: The day, in UTC, on which to do it. Leave it out for now.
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
  /sapi/v1/managed-subaccount/deposit/address:
    get:
      operationId: managedDepositAddress
      tags:
      - Managed
      summary: A managed sub-account's address for deposits.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        uid: 1
      x-binance-side-effect: May create the address.
      security:
      - apiKey: []
      parameters:
      - name: email
        in: query
        required: true
        description: The sub-account's email address.
        schema:
          type: string
        example: desk-a@example.com
      - name: coin
        in: query
        required: true
        description: The asset, in upper case.
        schema:
          type: string
        example: USDT
      - name: network
        in: query
        description: The network. Leave it out for the asset's default one.
        schema:
          type: string
      - name: amount
        in: query
        description: The amount to be paid, which the Lightning network needs.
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
                address: '0x00000000000000000000000000000000000000b2'
                tag: ''
                url: https://example.com/address/b2
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/managed-subaccount/asset:
    get:
      operationId: managedAssets
      tags:
      - Managed
      summary: A managed sub-account's spot balances.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 1
      security:
      - apiKey: []
      parameters:
      - name: email
        in: query
        required: true
        description: The sub-account's email address.
        schema:
          type: string
        example: desk-a@example.com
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
                  $ref: '#/components/schemas/ManagedAsset'
              example:
              - coin: USDT
                name: Tether
                totalBalance: '900'
                availableBalance: '840'
                inOrder: '60'
                btcValue: '0.015'
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/managed-subaccount/marginAsset:
    get:
      operationId: managedMarginAccount
      tags:
      - Managed
      summary: A managed sub-account's margin account.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 1
      security:
      - apiKey: []
      parameters:
      - name: email
        in: query
        required: true
        description: The sub-account's email address.
        schema:
          type: string
        example: desk-a@example.com
      - name: accountType
        in: query
        description: '`MARGIN`, the default, or `ISOLATED_MARGIN`.'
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
          description: The account.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/MarginHoldings'
              example:
                totalAssetOfBtc: '0.03'
                totalLiabilityOfBtc: '0.01'
                totalNetAssetOfBtc: '0.02'
                marginLevel: '3'
                userAssets:
                - asset: BTC
                  free: '0.03'
                  locked: '0'
                  borrowed: '0.01'
                  interest: '0'
                  netAsset: '0.02'
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/managed-subaccount/fetch-future-asset:
    get:
      operationId: managedFuturesAccount
      tags:
      - Managed
      summary: A managed sub-account's futures balances and positions.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        uid: 60
      x-binance-success:
        is:
          code:
          - 200
      security:
      - apiKey: []
      parameters:
      - name: email
        in: query
        required: true
        description: The sub-account's email address.
        schema:
          type: string
        example: desk-a@example.com
      - name: accountType
        in: query
        description: '`USDT_FUTURE`, the default, or `COIN_FUTURE`.'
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
          description: The account.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ManagedFutures'
              example:
                code: 200
                message: OK
                snapshotVos:
                - type: FUTURES
                  updateTime: 1766000000000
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
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/managed-subaccount/accountSnapshot:
    get:
      operationId: managedSnapshots
      tags:
      - Managed
      summary: A managed sub-account's holdings at the end of each day, for up to a month back.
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
      - name: email
        in: query
        required: true
        description: The sub-account's email address.
        schema:
          type: string
        example: desk-a@example.com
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
                        totalAssetOfBtc: '0.03'
                        totalLiabilityOfBtc: '0.01'
                        totalNetAssetOfBtc: '0.02'
                        marginLevel: '3'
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
                        position: []
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/managed-subaccount/queryTransLogForInvestor:
    get:
      operationId: managedTransfersForInvestor
      tags:
      - Managed
      summary: A managed sub-account's transfers, for its investor.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 1
      x-binance-paging:
        time: createTime
        key:
        - tranId
        page: page
        rows: managerSubTransferHistoryVos
        total: count
        maxRows: 500
        windowMs: 15551999999
      security:
      - apiKey: []
      parameters:
      - name: email
        in: query
        required: true
        description: The sub-account's email address.
        schema:
          type: string
        example: desk-a@example.com
      - name: startTime
        in: query
        required: true
        description: The earliest time to include.
        schema:
          $ref: '#/components/schemas/Timestamp'
        example: 1765913600000
      - name: endTime
        in: query
        required: true
        description: The latest time to include, at most half a year later.
        schema:
          $ref: '#/components/schemas/Timestamp'
        example: 1766000001000
      - name: page
        in: query
        required: true
        description: Which page to return, counted from 1.
        schema:
          type: integer
          default: 1
          minimum: 1
      - name: limit
        in: query
        required: true
        description: Rows on a page.
        schema:
          type: integer
          default: 500
          minimum: 1
          maximum: 500
      - name: transfers
        in: query
        description: The direction, `FROM` or `TO`.
        schema:
          type: string
      - name: transferFunctionAccountType
        in: query
        description: Only this kind of wallet.
        schema:
          $ref: '#/components/schemas/AccountTypeInput'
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
          description: A page of the transfers.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ManagedTransfers'
              example:
                count: 1
                managerSubTransferHistoryVos:
                - tranId: 7100042
                  asset: USDT
                  amount: '25.5'
                  fromEmail: master@example.com
                  toEmail: desk-a@example.com
                  fromAccountType: SPOT
                  toAccountType: SPOT
                  status: SUCCESS
                  createTime: 1766000000000
                  scheduledData: 1766000000000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/managed-subaccount/queryTransLogForTradeParent:
    get:
      operationId: managedTransfersForTeam
      tags:
      - Managed
      summary: A managed sub-account's transfers, for the trading team's master.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        uid: 60
      x-binance-paging:
        time: createTime
        key:
        - tranId
        page: page
        rows: managerSubTransferHistoryVos
        total: count
        maxRows: 500
        windowMs: 15551999999
      security:
      - apiKey: []
      parameters:
      - name: email
        in: query
        required: true
        description: The sub-account's email address.
        schema:
          type: string
        example: desk-a@example.com
      - name: startTime
        in: query
        required: true
        description: The earliest time to include.
        schema:
          $ref: '#/components/schemas/Timestamp'
        example: 1765913600000
      - name: endTime
        in: query
        required: true
        description: The latest time to include, at most half a year later.
        schema:
          $ref: '#/components/schemas/Timestamp'
        example: 1766000001000
      - name: page
        in: query
        required: true
        description: Which page to return, counted from 1.
        schema:
          type: integer
          default: 1
          minimum: 1
      - name: limit
        in: query
        required: true
        description: Rows on a page.
        schema:
          type: integer
          default: 500
          minimum: 1
          maximum: 500
      - name: transfers
        in: query
        description: The direction, `FROM` or `TO`.
        schema:
          type: string
      - name: transferFunctionAccountType
        in: query
        description: Only this kind of wallet.
        schema:
          $ref: '#/components/schemas/AccountTypeInput'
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
          description: A page of the transfers.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ManagedTransfers'
              example:
                count: 1
                managerSubTransferHistoryVos:
                - tranId: 7100042
                  asset: USDT
                  amount: '25.5'
                  fromEmail: master@example.com
                  toEmail: desk-a@example.com
                  fromAccountType: SPOT
                  toAccountType: SPOT
                  status: SUCCESS
                  createTime: 1766000000000
                  scheduledData: 1766000000000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/managed-subaccount/query-trans-log:
    get:
      operationId: myManagedTransfers
      tags:
      - Managed
      summary: A managed sub-account's transfers, for that account itself.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        uid: 60
      x-binance-paging:
        time: createTime
        key:
        - tranId
        page: page
        rows: managerSubTransferHistoryVos
        total: count
        maxRows: 500
        windowMs: 15551999999
      security:
      - apiKey: []
      parameters:
      - name: startTime
        in: query
        required: true
        description: The earliest time to include.
        schema:
          $ref: '#/components/schemas/Timestamp'
        example: 1765913600000
      - name: endTime
        in: query
        required: true
        description: The latest time to include, at most half a year later.
        schema:
          $ref: '#/components/schemas/Timestamp'
        example: 1766000001000
      - name: page
        in: query
        required: true
        description: Which page to return, counted from 1.
        schema:
          type: integer
          default: 1
          minimum: 1
      - name: limit
        in: query
        required: true
        description: Rows on a page.
        schema:
          type: integer
          default: 500
          minimum: 1
          maximum: 500
      - name: transfers
        in: query
        description: The direction, `FROM` or `TO`.
        schema:
          type: string
      - name: transferFunctionAccountType
        in: query
        description: Only this kind of wallet.
        schema:
          $ref: '#/components/schemas/AccountTypeInput'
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
          description: A page of the transfers.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ManagedTransfers'
              example:
                count: 1
                managerSubTransferHistoryVos:
                - tranId: 7100042
                  asset: USDT
                  amount: '25.5'
                  fromEmail: master@example.com
                  toEmail: desk-a@example.com
                  fromAccountType: SPOT
                  toAccountType: SPOT
                  status: SUCCESS
                  createTime: 1766000000000
                  scheduledData: 1766000000000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/sub-account/futures/move-position:
    post:
      operationId: movePositions
      tags:
      - Transfers
      summary: Move cross-margined positions to another account, at the mark price.
      description: It needs the master's key and VIP level 7 or above. The sender pays a taker's fee and
        the receiver a maker's. Read `success` on each result.
      x-binance-security: USER_DATA
      x-binance-repeat: never
      x-binance-cost:
        ip: 1
      security:
      - apiKey: []
      parameters:
      - name: fromUserEmail
        in: query
        required: true
        description: The account that has the positions.
        schema:
          type: string
        example: desk-a@example.com
      - name: toUserEmail
        in: query
        required: true
        description: The account that gets them.
        schema:
          type: string
        example: desk-b@example.com
      - name: productType
        in: query
        required: true
        description: What kind they are.
        schema:
          $ref: '#/components/schemas/ProductTypeInput'
        example: UM
      - name: orderArgs
        in: query
        required: true
        description: The positions.
        x-binance-encoding: indexed
        schema:
          type: array
          items:
            $ref: '#/components/schemas/PositionToMove'
          minItems: 1
          maxItems: 10
        example:
        - symbol: BTCUSDT
          quantity: '0.002'
          positionSide: BOTH
        style: deepObject
        explode: true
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
          description: What became of each position.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PositionMoves'
              example:
                movePositionOrders:
                - fromUserEmail: desk-a@example.com
                  toUserEmail: desk-b@example.com
                  productType: UM
                  symbol: BTCUSDT
                  side: BUY
                  positionSide: BOTH
                  price: '61000'
                  quantity: '0.002'
                  priceType: MARK_PRICE
                  success: true
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
    get:
      operationId: movedPositions
      tags:
      - Transfers
      summary: Positions that were moved, by default in the last 90 days.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 1
      x-binance-paging:
        time: timeStamp
        key:
        - timeStamp
        - fromUserEmail
        - toUserEmail
        page: page
        size: rows
        rows: futureMovePositionOrderVoList
        total: total
        maxRows: 100
        windowMs: 7775999999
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
      - name: page
        in: query
        required: true
        description: Which page to return, counted from 1.
        schema:
          type: integer
          default: 1
          minimum: 1
      - name: rows
        in: query
        required: true
        description: Rows on a page.
        schema:
          type: integer
          default: 100
          minimum: 1
          maximum: 100
      - name: productType
        in: query
        description: Their kind. Leave it out for USD-M.
        schema:
          $ref: '#/components/schemas/ProductTypeInput'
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
          description: A page of the moves.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/MovedPositions'
              example:
                total: 1
                futureMovePositionOrderVoList:
                - fromUserEmail: desk-a@example.com
                  toUserEmail: desk-b@example.com
                  productType: UM
                  symbol: BTCUSDT
                  side: BUY
                  positionSide: BOTH
                  price: '61000'
                  quantity: '0.002'
                  timeStamp: 1766000000000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/sub-account/universalTransfer:
    post:
      operationId: transfer
      tags:
      - Transfers
      summary: Move funds between wallets of the master and its sub-accounts.
      description: This is the only transfer that can be looked up if its reply is lost. It needs the
        master's key. Futures wallets exchange funds only with spot wallets. A sub-account's margin wallet
        does so with the master's spot wallet, or cross with cross.
      x-binance-security: USER_DATA
      x-binance-repeat: reconcile
      x-binance-cost:
        ip: 1
        uid: 360
      x-binance-reconcile:
        kind: transfer
        clientId: clientTranId
        lookup: transfers
        query:
          clientTranId: clientTranId
          fromEmail: fromEmail
        rows: result
        created: createTimeStamp
        same:
          asset: asset
          amount: amount
          toEmail: toEmail
          fromAccountType: fromAccountType
          toAccountType: toAccountType
        done:
          status:
          - SUCCESS
        failed:
          status:
          - FAILURE
      security:
      - apiKey: []
      parameters:
      - name: fromAccountType
        in: query
        required: true
        description: The wallet that pays.
        schema:
          $ref: '#/components/schemas/AccountTypeInput'
        example: SPOT
      - name: toAccountType
        in: query
        required: true
        description: The wallet that receives.
        schema:
          $ref: '#/components/schemas/AccountTypeInput'
        example: SPOT
      - name: asset
        in: query
        required: true
        description: The asset, in upper case.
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
        example: '25.5'
      - name: fromEmail
        in: query
        description: The sender. Leave it out for the master.
        schema:
          type: string
      - name: toEmail
        in: query
        description: The receiver. Leave it out for the master.
        schema:
          type: string
        example: desk-a@example.com
      - name: clientTranId
        in: query
        description: Your own id for the transfer, which no other may have.
        schema:
          type: string
      - name: symbol
        in: query
        description: The pair of an isolated margin wallet.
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
          description: The transfer's ids.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/TransferReceipt'
              example:
                tranId: 7100042
                clientTranId: top-up-17
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
    get:
      operationId: transfers
      tags:
      - Transfers
      summary: Transfers made with `transfer` in a window of under 7 days, by default the latest.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 1
      x-binance-paging:
        time: createTimeStamp
        key:
        - tranId
        page: page
        rows: result
        total: totalCount
        maxRows: 500
        windowMs: 604799999
      security:
      - apiKey: []
      parameters:
      - name: fromEmail
        in: query
        description: Only transfers from this account. With neither address, only the master's are returned.
        schema:
          type: string
      - name: toEmail
        in: query
        description: Only transfers to this account. It cannot go with `fromEmail`.
        schema:
          type: string
      - name: clientTranId
        in: query
        description: Only the transfer with this id of yours.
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
      - name: page
        in: query
        description: Which page to return, counted from 1.
        schema:
          type: integer
          default: 1
          minimum: 1
      - name: limit
        in: query
        description: The most rows to return.
        schema:
          type: integer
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
          description: A page of the transfers.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Transfers'
              example:
                result:
                - tranId: 7100042
                  asset: USDT
                  amount: '25.5'
                  fromEmail: master@example.com
                  toEmail: desk-a@example.com
                  fromAccountType: SPOT
                  toAccountType: SPOT
                  status: SUCCESS
                  clientTranId: top-up-17
                  createTimeStamp: 1766000000000
                totalCount: 1
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/sub-account/sub/transfer/history:
    get:
      operationId: spotTransfers
      tags:
      - Transfers
      summary: Transfers between the spot wallets of the master and its sub-accounts.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 1
      x-binance-paging:
        time: time
        key:
        - tranId
        page: page
        maxRows: 500
      security:
      - apiKey: []
      parameters:
      - name: fromEmail
        in: query
        description: Only transfers from this account. With neither address, only the master's are returned.
        schema:
          type: string
      - name: toEmail
        in: query
        description: Only transfers to this account. It cannot go with `fromEmail`.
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
      - name: page
        in: query
        description: Which page to return, counted from 1.
        schema:
          type: integer
          default: 1
          minimum: 1
      - name: limit
        in: query
        description: Rows on a page.
        schema:
          type: integer
          default: 500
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
          description: A page of the transfers.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/AccountTransfer'
              example:
              - tranId: 7100042
                from: master@example.com
                to: desk-a@example.com
                asset: USDT
                qty: '25.5'
                time: 1766000000000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/sub-account/futures/transfer:
    post:
      operationId: transferFutures
      tags:
      - Transfers
      summary: Move funds between a sub-account's own spot and futures wallets.
      x-binance-security: USER_DATA
      x-binance-repeat: never
      x-binance-cost:
        ip: 1
      security:
      - apiKey: []
      parameters:
      - name: email
        in: query
        required: true
        description: The sub-account's email address.
        schema:
          type: string
        example: desk-a@example.com
      - name: asset
        in: query
        required: true
        description: The asset, in upper case.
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
        example: '25.5'
      - name: type
        in: query
        required: true
        description: Spot to USD-M (1) or back (2), or spot to COIN-M (3) or back (4).
        schema:
          type: integer
          minimum: 1
          maximum: 4
        example: 1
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
                $ref: '#/components/schemas/TransferId'
              example:
                txnId: 7100043
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/sub-account/margin/transfer:
    post:
      operationId: transferMargin
      tags:
      - Transfers
      summary: Move funds between a sub-account's own spot and margin wallets.
      x-binance-security: USER_DATA
      x-binance-repeat: never
      x-binance-cost:
        ip: 1
      security:
      - apiKey: []
      parameters:
      - name: email
        in: query
        required: true
        description: The sub-account's email address.
        schema:
          type: string
        example: desk-a@example.com
      - name: asset
        in: query
        required: true
        description: The asset, in upper case.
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
        example: '25.5'
      - name: type
        in: query
        required: true
        description: Spot to margin (1) or back (2).
        schema:
          type: integer
          minimum: 1
          maximum: 2
        example: 1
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
                $ref: '#/components/schemas/TransferId'
              example:
                txnId: 7100043
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/sub-account/futures/internalTransfer:
    post:
      operationId: transferBetweenFutures
      tags:
      - Transfers
      summary: Move funds from one account's futures wallet to another's.
      x-binance-security: USER_DATA
      x-binance-repeat: never
      x-binance-cost:
        ip: 1
        futuresTransfers: 1
      x-binance-success:
        is:
          success:
          - true
      security:
      - apiKey: []
      parameters:
      - name: fromEmail
        in: query
        required: true
        description: The sender's email address.
        schema:
          type: string
        example: desk-a@example.com
      - name: toEmail
        in: query
        required: true
        description: The receiver's email address.
        schema:
          type: string
        example: desk-b@example.com
      - name: futuresType
        in: query
        required: true
        description: 1 for USD-M, 2 for COIN-M.
        schema:
          type: integer
          minimum: 1
          maximum: 2
        example: 1
      - name: asset
        in: query
        required: true
        description: The asset, in upper case.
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
        example: '25.5'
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
                $ref: '#/components/schemas/FuturesTransferId'
              example:
                txnId: 7100043
                success: true
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
    get:
      operationId: futuresTransfers
      tags:
      - Transfers
      summary: Transfers between accounts' futures wallets, for up to a month back.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 1
      x-binance-success:
        is:
          success:
          - true
      x-binance-paging:
        time: time
        key:
        - tranId
        page: page
        rows: transfers
        maxRows: 500
        retentionMs: 2592000000
      security:
      - apiKey: []
      parameters:
      - name: email
        in: query
        required: true
        description: The sub-account's email address.
        schema:
          type: string
        example: desk-a@example.com
      - name: futuresType
        in: query
        required: true
        description: 1 for USD-M, 2 for COIN-M.
        schema:
          type: integer
          minimum: 1
          maximum: 2
        example: 1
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
      - name: page
        in: query
        description: Which page to return, counted from 1.
        schema:
          type: integer
          default: 1
          minimum: 1
      - name: limit
        in: query
        description: Rows on a page.
        schema:
          type: integer
          default: 50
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
          description: A page of the transfers.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/FuturesTransfers'
              example:
                success: true
                futuresType: 1
                transfers:
                - tranId: 7100042
                  from: master@example.com
                  to: desk-a@example.com
                  asset: USDT
                  qty: '25.5'
                  time: 1766000000000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/sub-account/transfer/subToMaster:
    post:
      operationId: transferToMaster
      tags:
      - Transfers
      summary: Move spot funds from this sub-account to its master.
      description: It needs the sub-account's own key.
      x-binance-security: USER_DATA
      x-binance-repeat: never
      x-binance-cost:
        ip: 1
      security:
      - apiKey: []
      parameters:
      - name: asset
        in: query
        required: true
        description: The asset, in upper case.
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
        example: '25.5'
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
                $ref: '#/components/schemas/TransferId'
              example:
                txnId: 7100043
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/sub-account/transfer/subToSub:
    post:
      operationId: transferToSibling
      tags:
      - Transfers
      summary: Move spot funds from this sub-account to another of the same master.
      description: It needs the sub-account's own key.
      x-binance-security: USER_DATA
      x-binance-repeat: never
      x-binance-cost:
        ip: 1
      security:
      - apiKey: []
      parameters:
      - name: toEmail
        in: query
        required: true
        description: The receiver's email address.
        schema:
          type: string
        example: desk-b@example.com
      - name: asset
        in: query
        required: true
        description: The asset, in upper case.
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
        example: '25.5'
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
                $ref: '#/components/schemas/TransferId'
              example:
                txnId: 7100043
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/sub-account/transfer/subUserHistory:
    get:
      operationId: myTransfers
      tags:
      - Transfers
      summary: This sub-account's transfers in or out, by default for the last 30 days.
      description: It needs the sub-account's own key.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 1
      x-binance-paging:
        time: time
        key:
        - tranId
        maxRows: 500
        keeps: newest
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
        description: Transfers in (1) or out (2).
        schema:
          type: integer
          default: 2
          minimum: 1
          maximum: 2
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
          default: 500
          minimum: 1
      - name: returnFailHistory
        in: query
        description: Whether to include those that failed.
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
          description: The transfers.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/MyTransfer'
              example:
              - tranId: 7100042
                type: 1
                counterParty: master
                email: master@example.com
                asset: USDT
                qty: '25.5'
                fromAccountType: SPOT
                toAccountType: SPOT
                status: SUCCESS
                time: 1766000000000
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
    AccountTransfer:
      description: A transfer between like wallets of two accounts.
      x-binance-essential:
      - tranId
      type: object
      required:
      - tranId
      - from
      - to
      - asset
      - qty
      - time
      properties:
        tranId:
          type: integer
          format: int64
          description: The exchange's id for the transaction.
        from:
          type: string
          x-binance-name: from_email
        to:
          type: string
          x-binance-name: to_email
        asset:
          type: string
          description: The asset's ticker.
        qty:
          type: string
          format: decimal
          x-binance-name: amount
          description: The amount of the asset.
        status:
          $ref: '#/components/schemas/TransferStatus'
          description: Only for spot wallets.
        time:
          $ref: '#/components/schemas/Timestamp'
          description: When it happened.
    AccountType:
      description: A kind of wallet.
      type: string
      x-extensible-enum:
      - SPOT
      - USDT_FUTURE
      - COIN_FUTURE
      - MARGIN
      - ISOLATED_MARGIN
      - ALPHA
    AccountTypeInput:
      description: A kind of wallet.
      type: string
      enum:
      - SPOT
      - USDT_FUTURE
      - COIN_FUTURE
      - MARGIN
      - ISOLATED_MARGIN
      - ALPHA
    ApiKey:
      description: A sub-account's API key.
      allOf:
      - $ref: '#/components/schemas/KeyPermissions'
      - type: object
        required:
        - apikey
        - timestamp
        properties:
          apikey:
            type: string
            x-binance-name: api_key
            x-binance-secret: true
          email:
            type: string
          timestamp:
            $ref: '#/components/schemas/Timestamp'
            description: The time that it refers to.
    ApiKeys:
      description: A page of API keys.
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
            $ref: '#/components/schemas/ApiKey'
          description: The rows of this page.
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
    CoinmAccountReply:
      description: The reply for COIN-M.
      x-binance-essential:
      - deliveryAccountResp
      type: object
      required:
      - deliveryAccountResp
      properties:
        deliveryAccountResp:
          $ref: '#/components/schemas/FuturesAccount'
          x-binance-name: account
          description: What changed in the account.
    CoinmPosition:
      description: A COIN-M position.
      allOf:
      - $ref: '#/components/schemas/Position'
      - type: object
        required:
        - positionSide
        - isolated
        - isolatedWallet
        - isolatedMargin
        - isAutoAddMargin
        properties:
          positionSide:
            $ref: '#/components/schemas/PositionSide'
            description: LONG or SHORT in hedge mode, and otherwise BOTH.
          isolated:
            type: string
            description: The text `true` or `false`.
          isolatedWallet:
            type: string
            format: decimal
            description: The balance set aside for an isolated position.
          isolatedMargin:
            type: string
            format: decimal
            description: An isolated position's balance, with its unrealised profit.
          isAutoAddMargin:
            type: string
            description: The text `true` or `false`.
    CoinmPositions:
      description: The reply for COIN-M.
      x-binance-essential:
      - deliveryPositionRiskVos
      type: object
      required:
      - deliveryPositionRiskVos
      properties:
        deliveryPositionRiskVos:
          type: array
          items:
            $ref: '#/components/schemas/CoinmPosition'
          x-binance-name: positions
          description: One entry for each position.
    CoinmSummary:
      description: The COIN-M totals of all sub-accounts.
      type: object
      required:
      - asset
      - totalWalletBalanceOfBTC
      - totalMarginBalanceOfBTC
      - totalUnrealizedProfitOfBTC
      - subAccountList
      properties:
        asset:
          type: string
          description: The asset's ticker.
        totalWalletBalanceOfBTC:
          type: string
          format: decimal
        totalMarginBalanceOfBTC:
          type: string
          format: decimal
        totalUnrealizedProfitOfBTC:
          type: string
          format: decimal
        subAccountList:
          type: array
          items:
            $ref: '#/components/schemas/CoinmWorth'
          x-binance-name: sub_accounts
    CoinmSummaryReply:
      description: The reply for COIN-M.
      x-binance-essential:
      - deliveryAccountSummaryResp
      type: object
      required:
      - deliveryAccountSummaryResp
      properties:
        deliveryAccountSummaryResp:
          $ref: '#/components/schemas/CoinmSummary'
          x-binance-name: summary
    CoinmWorth:
      description: One sub-account's COIN-M totals.
      type: object
      required:
      - email
      - asset
      - totalWalletBalance
      - totalMarginBalance
      - totalUnrealizedProfit
      properties:
        email:
          type: string
        asset:
          type: string
          description: The asset's ticker.
        totalWalletBalance:
          type: string
          format: decimal
        totalMarginBalance:
          type: string
          format: decimal
        totalUnrealizedProfit:
          type: string
          format: decimal
    DailyVolume:
      description: One day's volume.
      type: object
      required:
      - userId
      - date
      - btc
      - btcFutures
      - btcMargin
      - busd
      - busdFutures
      - busdMargin
      properties:
        userId:
          type: integer
          format: int64
        date:
          $ref: '#/components/schemas/Timestamp'
        btc:
          type:
          - string
          - number
          format: decimal
        btcFutures:
          type:
          - string
          - number
          format: decimal
        btcMargin:
          type:
          - string
          - number
          format: decimal
        busd:
          type:
          - string
          - number
          format: decimal
        busdFutures:
          type:
          - string
          - number
          format: decimal
        busdMargin:
          type:
          - string
          - number
          format: decimal
    Deposit:
      description: A deposit.
      x-binance-essential:
      - id
      - status
      type: object
      required:
      - id
      - coin
      - network
      - amount
      - status
      - address
      - txId
      - insertTime
      - transferType
      - confirmTimes
      properties:
        id:
          type: string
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
        status:
          type: integer
          format: int64
          description: Pending (0), done (1), credited but locked (6), wrong (7) or waiting for you to
            confirm (8).
        address:
          type: string
          description: The address on the blockchain.
        addressTag:
          type: string
          description: The memo that some networks need beside the address.
        sourceAddress:
          type: string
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
        unlockConfirm:
          type: integer
          format: int64
        walletType:
          type: integer
          format: int64
          description: 0 for spot, 1 for funding.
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
          description: The memo that a deposit must carry, if any.
        url:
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
    FuturesAccount:
      description: A sub-account's futures account.
      type: object
      required:
      - email
      - assets
      - canDeposit
      - canTrade
      - canWithdraw
      - feeTier
      - updateTime
      properties:
        email:
          type: string
        assets:
          type: array
          items:
            $ref: '#/components/schemas/FuturesAsset'
          description: One entry for each asset.
        canDeposit:
          type: boolean
          description: Whether the account may deposit.
        canTrade:
          type: boolean
          description: Whether the account may trade.
        canWithdraw:
          type: boolean
          description: Whether the account may withdraw.
        feeTier:
          type: integer
          format: int64
        updateTime:
          $ref: '#/components/schemas/Timestamp'
          description: When it last changed.
    FuturesAsset:
      description: One asset in a futures wallet.
      x-binance-essential:
      - asset
      - walletBalance
      type: object
      required:
      - asset
      - walletBalance
      - marginBalance
      - unrealizedProfit
      - initialMargin
      - maintenanceMargin
      - positionInitialMargin
      - openOrderInitialMargin
      - maxWithdrawAmount
      properties:
        asset:
          type: string
          description: The asset's ticker.
        walletBalance:
          type: string
          format: decimal
          description: The balance without unrealised profit.
        marginBalance:
          type: string
          format: decimal
          description: The wallet balance with unrealised profit.
        unrealizedProfit:
          type: string
          format: decimal
          description: The profit or loss at the mark price.
        initialMargin:
          type: string
          format: decimal
          description: The margin that positions and open orders need.
        maintenanceMargin:
          type: string
          format: decimal
        positionInitialMargin:
          type: string
          format: decimal
          description: The margin that positions need.
        openOrderInitialMargin:
          type: string
          format: decimal
          description: The margin that open orders need.
        maxWithdrawAmount:
          type: string
          format: decimal
          description: The most that can be moved out.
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
    FuturesSwitch:
      description: Whether a sub-account may trade futures.
      type: object
      required:
      - email
      - isFuturesEnabled
      properties:
        email:
          type: string
        isFuturesEnabled:
          type: boolean
    FuturesTransferId:
      description: The id of a transfer between futures wallets.
      allOf:
      - $ref: '#/components/schemas/TransferId'
      - type: object
        required:
        - success
        properties:
          success:
            type: boolean
    FuturesTransfers:
      description: A page of transfers between futures wallets.
      x-binance-essential:
      - transfers
      type: object
      required:
      - success
      - futuresType
      - transfers
      properties:
        success:
          type: boolean
        futuresType:
          type: integer
          format: int64
        transfers:
          type: array
          items:
            $ref: '#/components/schemas/AccountTransfer'
          x-binance-name: rows
          description: The rows of this page.
    IpRestriction:
      description: The addresses that may use an API key.
      type: object
      required:
      - apiKey
      - ipList
      - updateTime
      properties:
        apiKey:
          type: string
          x-binance-secret: true
        ipRestrict:
          type: string
          description: The text `true` or `false`. Absent from `setIpRestriction`.
        status:
          type: string
          description: Open to anyone (1) or restricted (2). Only from `setIpRestriction`.
        ipList:
          type: array
          items:
            type: string
        updateTime:
          $ref: '#/components/schemas/Timestamp'
          description: When it last changed.
    KeyPermissions:
      description: An API key's label, and what it may do.
      type: object
      required:
      - apiName
      - canTrade
      - canMarginLoanRepay
      - canFuturesTrade
      - canUniversalTransfer
      - canVanillaOptions
      properties:
        apiName:
          type: string
        canTrade:
          type: boolean
          description: Whether the account may trade.
        canMarginLoanRepay:
          type: boolean
        canFuturesTrade:
          type: boolean
        canUniversalTransfer:
          type: boolean
        canVanillaOptions:
          type: boolean
        canFixApiTrading:
          type: boolean
        canFixApiReading:
          type: boolean
    ManagedAccount:
      description: A managed sub-account, and the trading team that runs it.
      allOf:
      - $ref: '#/components/schemas/Standing'
      - type: object
        required:
        - rootUserId
        - managersubUserId
        - bindParentUserId
        - bindParentEmail
        - insertTimeStamp
        properties:
          rootUserId:
            type: integer
            format: int64
          managersubUserId:
            type: integer
            format: int64
            x-binance-name: sub_user_id
          bindParentUserId:
            type: integer
            format: int64
          bindParentEmail:
            type: string
          insertTimeStamp:
            $ref: '#/components/schemas/Timestamp'
            x-binance-name: insert_time
            description: When the exchange recorded it.
          isSignedLVTRiskAgreement:
            type: boolean
    ManagedAccounts:
      description: A page of managed sub-accounts.
      type: object
      required:
      - total
      - managerSubUserInfoVoList
      properties:
        total:
          type: integer
          format: int64
        managerSubUserInfoVoList:
          type: array
          items:
            $ref: '#/components/schemas/ManagedAccount'
          x-binance-name: rows
          description: The rows of this page.
    ManagedAsset:
      description: One asset of a managed sub-account.
      x-binance-essential:
      - coin
      - totalBalance
      type: object
      required:
      - coin
      - name
      - totalBalance
      - availableBalance
      - inOrder
      - btcValue
      properties:
        coin:
          type: string
          description: The asset's ticker.
        name:
          type: string
        totalBalance:
          type: string
          format: decimal
        availableBalance:
          type: string
          format: decimal
          description: The amount free for new orders.
        inOrder:
          type: string
          format: decimal
        btcValue:
          type: string
          format: decimal
    ManagedFutures:
      description: A managed sub-account's futures account.
      type: object
      required:
      - code
      - message
      - snapshotVos
      properties:
        code:
          type:
          - integer
          - string
          format: int64
        message:
          type: string
        snapshotVos:
          type: array
          items:
            $ref: '#/components/schemas/ManagedFuturesSnapshot'
          x-binance-name: snapshots
    ManagedFuturesAsset:
      description: One asset in a futures wallet.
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
          type:
          - string
          - number
          format: decimal
          description: The wallet balance with unrealised profit.
        walletBalance:
          type:
          - string
          - number
          format: decimal
          description: The balance without unrealised profit.
    ManagedFuturesHoldings:
      description: The futures balances and positions.
      type: object
      required:
      - assets
      properties:
        assets:
          type: array
          items:
            $ref: '#/components/schemas/ManagedFuturesAsset'
          description: One entry for each asset.
        position:
          type: array
          items:
            $ref: '#/components/schemas/ManagedPosition'
          x-binance-name: positions
          description: One entry for each position.
    ManagedFuturesSnapshot:
      description: A futures wallet at one time.
      type: object
      required:
      - type
      - updateTime
      - data
      properties:
        type:
          type: string
          description: The kind.
        updateTime:
          $ref: '#/components/schemas/Timestamp'
          description: When it last changed.
        data:
          $ref: '#/components/schemas/ManagedFuturesHoldings'
    ManagedPosition:
      description: A futures position.
      x-binance-essential:
      - symbol
      - positionAmt
      type: object
      required:
      - symbol
      - entryPrice
      - markPrice
      - positionAmt
      properties:
        symbol:
          type: string
          description: The market's name.
        entryPrice:
          type:
          - string
          - number
          format: decimal
          description: The average price at which the position was opened.
        markPrice:
          type:
          - string
          - number
          format: decimal
          description: The price at which positions are valued and liquidated.
        positionAmt:
          type:
          - string
          - number
          format: decimal
          description: The position's size. A short one is negative.
    ManagedTransfer:
      description: A transfer into or out of a managed sub-account.
      allOf:
      - $ref: '#/components/schemas/Movement'
      - type: object
        required:
        - createTime
        - scheduledData
        properties:
          createTime:
            $ref: '#/components/schemas/Timestamp'
            description: When it was created.
          scheduledData:
            $ref: '#/components/schemas/Timestamp'
            x-binance-name: scheduled_time
            description: When it was due.
    ManagedTransfers:
      description: A page of transfers.
      type: object
      required:
      - count
      - managerSubTransferHistoryVos
      properties:
        count:
          type: integer
          format: int64
          x-binance-name: total
        managerSubTransferHistoryVos:
          type: array
          items:
            $ref: '#/components/schemas/ManagedTransfer'
          x-binance-name: rows
          description: The rows of this page.
    MarginAccount:
      description: A sub-account's cross margin account.
      allOf:
      - $ref: '#/components/schemas/MarginWorth'
      - type: object
        required:
        - marginLevel
        - marginTradeCoeffVo
        - marginUserAssetVoList
        properties:
          marginLevel:
            type: string
            format: decimal
            description: The worth of the assets, divided by that of the debts.
          marginTradeCoeffVo:
            $ref: '#/components/schemas/MarginThresholds'
            x-binance-name: thresholds
          marginUserAssetVoList:
            type: array
            items:
              $ref: '#/components/schemas/MarginBalance'
            x-binance-name: user_assets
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
    MarginSummary:
      description: What all margin accounts hold and owe.
      allOf:
      - $ref: '#/components/schemas/MarginTotals'
      - type: object
        required:
        - subAccountList
        properties:
          subAccountList:
            type: array
            items:
              $ref: '#/components/schemas/MarginWorth'
            x-binance-name: sub_accounts
    MarginThresholds:
      description: The margin levels at which the exchange acts.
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
    MarginTotals:
      description: What margin accounts hold and owe, in BTC.
      type: object
      required:
      - totalAssetOfBtc
      - totalLiabilityOfBtc
      - totalNetAssetOfBtc
      properties:
        totalAssetOfBtc:
          type: string
          format: decimal
        totalLiabilityOfBtc:
          type: string
          format: decimal
        totalNetAssetOfBtc:
          type: string
          format: decimal
    MarginWorth:
      description: What one margin account holds and owes.
      allOf:
      - $ref: '#/components/schemas/MarginTotals'
      - type: object
        required:
        - email
        properties:
          email:
            type: string
    Move:
      description: A position that changes hands.
      type: object
      required:
      - fromUserEmail
      - toUserEmail
      - productType
      - symbol
      - side
      - price
      - quantity
      properties:
        fromUserEmail:
          type: string
        toUserEmail:
          type: string
        productType:
          $ref: '#/components/schemas/ProductType'
        symbol:
          type: string
          description: The market's name.
        side:
          $ref: '#/components/schemas/Side'
          description: Whether it buys or sells.
        positionSide:
          type:
          - string
          - 'null'
          description: Null for options.
        price:
          type: string
          format: decimal
          description: The price, in the quote asset.
        quantity:
          type: string
          format: decimal
          description: The quantity, in the base asset or in contracts.
    MovedPosition:
      description: A position that was moved.
      allOf:
      - $ref: '#/components/schemas/Move'
      - type: object
        required:
        - timeStamp
        properties:
          timeStamp:
            $ref: '#/components/schemas/Timestamp'
            x-binance-name: time
            description: When it happened.
    MovedPositions:
      description: A page of moved positions.
      type: object
      required:
      - total
      - futureMovePositionOrderVoList
      properties:
        total:
          type: integer
          format: int64
        futureMovePositionOrderVoList:
          type: array
          items:
            $ref: '#/components/schemas/MovedPosition'
          x-binance-name: rows
          description: The rows of this page.
    Movement:
      description: Funds that went from one wallet to another.
      x-binance-essential:
      - tranId
      - status
      type: object
      required:
      - tranId
      - asset
      - amount
      - fromEmail
      - toEmail
      - fromAccountType
      - toAccountType
      - status
      properties:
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
        fromEmail:
          type: string
        toEmail:
          type: string
        fromAccountType:
          $ref: '#/components/schemas/AccountType'
        toAccountType:
          $ref: '#/components/schemas/AccountType'
        status:
          $ref: '#/components/schemas/TransferStatus'
          description: The state that it is in.
    MyTransfer:
      description: A transfer, as one sub-account sees it.
      x-binance-essential:
      - tranId
      - status
      type: object
      required:
      - tranId
      - type
      - counterParty
      - email
      - asset
      - qty
      - fromAccountType
      - toAccountType
      - status
      - time
      properties:
        tranId:
          type: integer
          format: int64
          description: The exchange's id for the transaction.
        type:
          type: integer
          format: int64
          description: In (1) or out (2).
        counterParty:
          type: string
          description: '`master` or `subAccount`.'
        email:
          type: string
          description: The other account.
        asset:
          type: string
          description: The asset's ticker.
        qty:
          type: string
          format: decimal
          x-binance-name: amount
          description: The amount of the asset.
        fromAccountType:
          $ref: '#/components/schemas/AccountType'
        toAccountType:
          $ref: '#/components/schemas/AccountType'
        status:
          $ref: '#/components/schemas/TransferStatus'
          description: The state that it is in.
        time:
          $ref: '#/components/schemas/Timestamp'
          description: When it happened.
    NewApiKey:
      description: A new API key, with its secret.
      x-binance-essential:
      - apiKey
      allOf:
      - $ref: '#/components/schemas/KeyPermissions'
      - type: object
        required:
        - apiKey
        - status
        properties:
          apiKey:
            type: string
            x-binance-secret: true
          secretKey:
            type:
            - string
            - 'null'
            x-binance-secret: true
            description: The exchange never shows it again.
          status:
            type:
            - integer
            - string
            format: int64
            description: The state that it is in.
          ipList:
            type: array
            items:
              type: string
    NewSubAccount:
      description: The address of a new sub-account.
      x-binance-essential:
      - email
      type: object
      required:
      - email
      properties:
        email:
          type: string
    OptionsSwitch:
      description: Whether a sub-account may trade options.
      type: object
      required:
      - email
      - isEOptionsEnabled
      properties:
        email:
          type: string
        isEOptionsEnabled:
          type: boolean
          x-binance-name: is_options_enabled
    Position:
      description: A futures position.
      x-binance-essential:
      - symbol
      - positionAmount
      type: object
      required:
      - symbol
      - positionAmount
      - entryPrice
      - markPrice
      - unrealizedProfit
      - leverage
      properties:
        symbol:
          type: string
          description: The market's name.
        positionAmount:
          type: string
          format: decimal
          x-binance-name: position_amt
          description: The position's size. A short one is negative.
        entryPrice:
          type: string
          format: decimal
          description: The average price at which the position was opened.
        markPrice:
          type: string
          format: decimal
          description: The price at which positions are valued and liquidated.
        unrealizedProfit:
          type: string
          format: decimal
          description: The profit or loss at the mark price.
        leverage:
          type:
          - integer
          - string
          format: int64
          description: The multiple of its margin that a position may be worth.
    PositionMove:
      description: The outcome of moving one position.
      x-binance-essential:
      - symbol
      - success
      allOf:
      - $ref: '#/components/schemas/Move'
      - type: object
        required:
        - priceType
        - success
        properties:
          priceType:
            type: string
          success:
            type: boolean
    PositionMoves:
      description: The outcome for each position.
      x-binance-essential:
      - movePositionOrders
      type: object
      required:
      - movePositionOrders
      properties:
        movePositionOrders:
          type: array
          items:
            $ref: '#/components/schemas/PositionMove'
          x-binance-name: moves
    PositionSide:
      description: Which position is meant. One-way mode has only BOTH.
      type: string
      x-extensible-enum:
      - BOTH
      - LONG
      - SHORT
    PositionSideInput:
      description: Which position is meant. One-way mode has only BOTH.
      type: string
      enum:
      - BOTH
      - LONG
      - SHORT
    PositionToMove:
      description: How much of a position to move.
      type: object
      required:
      - symbol
      - quantity
      properties:
        symbol:
          type: string
          description: The market's name.
        quantity:
          type: string
          format: decimal
          description: Above 0, also for a short position.
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
        positionSide:
          $ref: '#/components/schemas/PositionSideInput'
          description: Needed for futures, and ignored for options.
    ProductType:
      description: USD-M futures or options.
      type: string
      x-extensible-enum:
      - UM
      - OPTION
    ProductTypeInput:
      description: USD-M futures or options.
      type: string
      enum:
      - UM
      - OPTION
    Side:
      description: Whether an order buys or sells the base asset.
      type: string
      x-extensible-enum:
      - BUY
      - SELL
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
    SpotBalance:
      description: One asset in a spot wallet.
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
          type:
          - string
          - number
          format: decimal
          description: The amount that can be spent.
        locked:
          type:
          - string
          - number
          format: decimal
          description: The amount that open orders hold.
        freeze:
          type:
          - string
          - number
          format: decimal
        withdrawing:
          type:
          - string
          - number
          format: decimal
    SpotBalances:
      description: A sub-account's spot balances.
      x-binance-essential:
      - balances
      type: object
      required:
      - balances
      properties:
        balances:
          type: array
          items:
            $ref: '#/components/schemas/SpotBalance'
          description: One entry for each asset.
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
    SpotSummary:
      description: The worth in BTC of the spot wallets.
      type: object
      required:
      - totalCount
      - masterAccountTotalAsset
      - spotSubUserAssetBtcVoList
      properties:
        totalCount:
          type: integer
          format: int64
        masterAccountTotalAsset:
          type: string
          format: decimal
        spotSubUserAssetBtcVoList:
          type: array
          items:
            $ref: '#/components/schemas/SpotWorth'
          x-binance-name: sub_accounts
    SpotWorth:
      description: The worth in BTC of one sub-account's spot wallet.
      type: object
      required:
      - email
      - totalAsset
      properties:
        email:
          type: string
        totalAsset:
          type: string
          format: decimal
    Standing:
      description: What a sub-account may do.
      x-binance-essential:
      - email
      type: object
      required:
      - email
      - isSubUserEnabled
      - isUserActive
      - isMarginEnabled
      - isFutureEnabled
      properties:
        email:
          type: string
        isSubUserEnabled:
          type: boolean
        isUserActive:
          type: boolean
        isMarginEnabled:
          type: boolean
        isFutureEnabled:
          type: boolean
    SubAccountInfo:
      description: A sub-account.
      x-binance-essential:
      - email
      type: object
      required:
      - email
      - isFreeze
      - createTime
      - isManagedSubAccount
      - isAssetManagementSubAccount
      properties:
        email:
          type: string
        subUserId:
          type: integer
          format: int64
        remark:
          type:
          - string
          - 'null'
        isFreeze:
          type: boolean
        createTime:
          $ref: '#/components/schemas/Timestamp'
          description: When it was created.
        isManagedSubAccount:
          type: boolean
        isAssetManagementSubAccount:
          type: boolean
    SubAccountStatus:
      description: What a sub-account may do, and since when it exists.
      allOf:
      - $ref: '#/components/schemas/Standing'
      - type: object
        required:
        - insertTime
        properties:
          insertTime:
            $ref: '#/components/schemas/Timestamp'
            description: When the exchange recorded it.
          mobile:
            type:
            - integer
            - string
            format: int64
            description: Its phone number.
    SubAccounts:
      description: A page of sub-accounts.
      x-binance-essential:
      - subAccounts
      type: object
      required:
      - subAccounts
      properties:
        subAccounts:
          type: array
          items:
            $ref: '#/components/schemas/SubAccountInfo'
    Timestamp:
      description: Milliseconds since the Unix epoch.
      type: integer
      format: int64
    TradingVolume:
      description: The volume of 30 days, valued in BTC and in BUSD.
      type: object
      required:
      - recent30BtcTotal
      - recent30BtcFuturesTotal
      - recent30BtcMarginTotal
      - recent30BusdTotal
      - recent30BusdFuturesTotal
      - recent30BusdMarginTotal
      - tradeInfoVos
      properties:
        recent30BtcTotal:
          type: string
          format: decimal
          x-binance-name: btc_total
        recent30BtcFuturesTotal:
          type: string
          format: decimal
          x-binance-name: btc_futures_total
        recent30BtcMarginTotal:
          type: string
          format: decimal
          x-binance-name: btc_margin_total
        recent30BusdTotal:
          type: string
          format: decimal
          x-binance-name: busd_total
        recent30BusdFuturesTotal:
          type: string
          format: decimal
          x-binance-name: busd_futures_total
        recent30BusdMarginTotal:
          type: string
          format: decimal
          x-binance-name: busd_margin_total
        tradeInfoVos:
          type: array
          items:
            $ref: '#/components/schemas/DailyVolume'
          x-binance-name: days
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
    Transfer:
      description: A transfer made by the master.
      allOf:
      - $ref: '#/components/schemas/Movement'
      - type: object
        required:
        - createTimeStamp
        properties:
          clientTranId:
            type:
            - string
            - 'null'
          createTimeStamp:
            $ref: '#/components/schemas/Timestamp'
            x-binance-name: create_time
            description: When it was created.
    TransferId:
      description: The exchange's id for a transfer.
      x-binance-essential:
      - txnId
      type: object
      required:
      - txnId
      properties:
        txnId:
          type:
          - integer
          - string
          format: int64
          x-binance-name: tran_id
          description: The exchange's id for the transaction.
    TransferReceipt:
      description: A transfer's id, and yours for it.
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
        clientTranId:
          type: string
    TransferStatus:
      description: Where a transfer stands.
      type: string
      x-extensible-enum:
      - PROCESS
      - SUCCESS
      - FAILURE
    Transfers:
      description: A page of transfers.
      x-binance-essential:
      - result
      type: object
      required:
      - result
      - totalCount
      properties:
        result:
          type: array
          items:
            $ref: '#/components/schemas/Transfer'
          x-binance-name: rows
          description: The rows of this page.
        totalCount:
          type: integer
          format: int64
          x-binance-name: total
    UsdmAccount:
      description: A sub-account's USD-M account.
      allOf:
      - $ref: '#/components/schemas/FuturesAccount'
      - type: object
        required:
        - totalWalletBalance
        - totalMarginBalance
        - totalUnrealizedProfit
        - totalInitialMargin
        - totalMaintenanceMargin
        - totalPositionInitialMargin
        - totalOpenOrderInitialMargin
        - maxWithdrawAmount
        properties:
          asset:
            type: string
            description: The asset's ticker.
          totalWalletBalance:
            type: string
            format: decimal
          totalMarginBalance:
            type: string
            format: decimal
          totalUnrealizedProfit:
            type: string
            format: decimal
          totalInitialMargin:
            type: string
            format: decimal
          totalMaintenanceMargin:
            type: string
            format: decimal
          totalPositionInitialMargin:
            type: string
            format: decimal
          totalOpenOrderInitialMargin:
            type: string
            format: decimal
          maxWithdrawAmount:
            type: string
            format: decimal
            description: The most that can be moved out.
    UsdmAccountReply:
      description: The reply for USD-M.
      x-binance-essential:
      - futureAccountResp
      type: object
      required:
      - futureAccountResp
      properties:
        futureAccountResp:
          $ref: '#/components/schemas/UsdmAccount'
          x-binance-name: account
          description: What changed in the account.
    UsdmPosition:
      description: A USD-M position.
      allOf:
      - $ref: '#/components/schemas/Position'
      - type: object
        required:
        - liquidationPrice
        - maxNotional
        properties:
          liquidationPrice:
            type: string
            format: decimal
            description: The mark price at which the position would be liquidated.
          maxNotional:
            type: string
            format: decimal
            description: The most that an order may be worth.
    UsdmPositions:
      description: The reply for USD-M.
      x-binance-essential:
      - futurePositionRiskVos
      type: object
      required:
      - futurePositionRiskVos
      properties:
        futurePositionRiskVos:
          type: array
          items:
            $ref: '#/components/schemas/UsdmPosition'
          x-binance-name: positions
          description: One entry for each position.
    UsdmSummary:
      description: The USD-M totals of all sub-accounts.
      allOf:
      - $ref: '#/components/schemas/UsdmTotals'
      - type: object
        required:
        - subAccountList
        properties:
          subAccountList:
            type: array
            items:
              $ref: '#/components/schemas/UsdmWorth'
            x-binance-name: sub_accounts
    UsdmSummaryReply:
      description: The reply for USD-M.
      x-binance-essential:
      - futureAccountSummaryResp
      type: object
      required:
      - futureAccountSummaryResp
      properties:
        futureAccountSummaryResp:
          $ref: '#/components/schemas/UsdmSummary'
          x-binance-name: summary
    UsdmTotals:
      description: The balance, profit and margin of USD-M accounts, valued in `asset`.
      type: object
      required:
      - asset
      - totalWalletBalance
      - totalMarginBalance
      - totalUnrealizedProfit
      - totalInitialMargin
      - totalMaintenanceMargin
      - totalPositionInitialMargin
      - totalOpenOrderInitialMargin
      properties:
        asset:
          type: string
          description: The asset's ticker.
        totalWalletBalance:
          type: string
          format: decimal
        totalMarginBalance:
          type: string
          format: decimal
        totalUnrealizedProfit:
          type: string
          format: decimal
        totalInitialMargin:
          type: string
          format: decimal
        totalMaintenanceMargin:
          type: string
          format: decimal
        totalPositionInitialMargin:
          type: string
          format: decimal
        totalOpenOrderInitialMargin:
          type: string
          format: decimal
    UsdmWorth:
      description: One sub-account's USD-M totals.
      allOf:
      - $ref: '#/components/schemas/UsdmTotals'
      - type: object
        required:
        - email
        properties:
          email:
            type: string
x-binance-product:
  className: SubAccount
  title: sub-account
  summary: Sub-accounts, their keys and balances, and transfers between them.
  pool: spot
  marketData: spot
  examples:
  - sub-accounts
  - assets desk-a@example.com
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
  sub-account-futures-transfers:
    charges: futuresTransfers
    scope: account
    seconds: 60
    limit: 2000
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
