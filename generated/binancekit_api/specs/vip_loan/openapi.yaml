openapi: '3.1.0'
info:
  title: Binance VIP loan REST API (unofficial)
  version: '0.1.0'
  description: An unofficial description of the VIP loan REST API. Binance neither wrote nor endorses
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
- name: Market
  description: What may be borrowed and pledged, and at what rates.
- name: Loans
  description: Borrowing, renewing and repaying.
- name: Account
  description: The account's loans, collateral and history.
paths:
  /sapi/v1/loan/vip/ongoing/orders:
    get:
      operationId: openLoans
      tags:
      - Account
      summary: The loans that are not yet repaid.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 400
        oneASecond: 1
      security:
      - apiKey: []
      parameters:
      - name: orderId
        in: query
        description: Only this loan.
        schema:
          type: integer
          format: int64
      - name: collateralAccountId
        in: query
        description: Only this pledging account.
        schema:
          type: integer
          format: int64
      - name: loanCoin
        in: query
        description: Only this borrowed asset.
        schema:
          type: string
      - name: collateralCoin
        in: query
        description: Only this collateral asset.
        schema:
          type: string
      - name: current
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
          description: One page of loans.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/LoanPage'
              example:
                total: 1
                rows:
                - orderId: 6500077
                  loanCoin: USDT
                  totalDebt: '600120'
                  residualInterest: '120'
                  collateralAccountId: '41000002'
                  collateralCoin: BTC,ETH
                  totalCollateralValueAfterHaircut: '1190000'
                  lockedCollateralValue: '830000'
                  currentLTV: '0.5'
                  expirationTime: 1768592000000
                  loanDate: 1766000000000
                  loanTerm: 30days
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/loan/vip/request/data:
    get:
      operationId: loanApplications
      tags:
      - Account
      summary: Applications for loans, and what became of them.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        uid: 400
        oneASecond: 1
      security:
      - apiKey: []
      parameters:
      - name: current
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
          description: One page of applications.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/LoanApplicationPage'
              example:
                total: 1
                rows:
                - loanAccountId: 41000001
                  loanCoin: USDT
                  loanAmount: '600000'
                  collateralAccountId: '41000002'
                  collateralCoin: BTC,ETH
                  loanTerm: '30'
                  requestId: 7200012
                  orderId: 6500077
                  status: Accruing_Interest
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/loan/vip/collateral/account:
    get:
      operationId: collateralAccounts
      tags:
      - Account
      summary: The accounts that pledge for this one, or what this one pledges.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 6000
      security:
      - apiKey: []
      parameters:
      - name: orderId
        in: query
        description: Only this loan.
        schema:
          type: integer
          format: int64
      - name: collateralAccountId
        in: query
        description: Only this pledging account.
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
          description: One page of accounts.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CollateralAccountPage'
              example:
                total: 1
                rows:
                - collateralAccountId: 41000002
                  collateralCoin: BTC,ETH
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/loan/vip/accruedInterest:
    get:
      operationId: interestHistory
      tags:
      - Account
      summary: The interest charged on loans.
      description: The window is at most 90 days, and by default the last 90.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 400
        oneASecond: 1
      x-binance-paging:
        time: accrualTime
        key:
        - accrualTime
        - orderId
        windowMs: 7776000000
        maxRows: 100
        page: current
        rows: rows
        total: total
      security:
      - apiKey: []
      parameters:
      - name: orderId
        in: query
        description: Only this loan.
        schema:
          type: integer
          format: int64
      - name: loanCoin
        in: query
        description: Only this borrowed asset.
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
      - name: limit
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
          description: One page of charges.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/InterestChargePage'
              example:
                total: 1
                rows:
                - accrualTime: 1766000000000
                  orderId: 6500077
                  loanCoin: USDT
                  principalAmount: '600000'
                  interestAmount: '120'
                  annualInterestRate: '0.073'
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/loan/vip/repay/history:
    get:
      operationId: repayments
      tags:
      - Account
      summary: Past repayments.
      description: The window is at most 180 days, and by default the last 90.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 400
        oneASecond: 1
      x-binance-paging:
        time: repayTime
        key:
        - repayTime
        - orderId
        windowMs: 15552000000
        maxRows: 100
        page: current
        rows: rows
        total: total
      security:
      - apiKey: []
      parameters:
      - name: orderId
        in: query
        description: Only this loan.
        schema:
          type: integer
          format: int64
      - name: loanCoin
        in: query
        description: Only this borrowed asset.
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
      - name: limit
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
          description: One page of repayments.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RepaymentPage'
              example:
                total: 1
                rows:
                - repayTime: 1766000000000
                  orderId: 6500077
                  loanCoin: USDT
                  repayAmount: '100000'
                  collateralCoin: BTC,ETH
                  repayStatus: Repaid
                  loanDate: 1765900000000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/loan/vip/borrow:
    post:
      operationId: borrow
      tags:
      - Loans
      summary: Apply for a loan, from a master account.
      description: '`loanApplications` shows what became of it.'
      x-binance-security: TRADE
      x-binance-repeat: never
      x-binance-cost:
        uid: 6000
        oneASecond: 1
      security:
      - apiKey: []
      parameters:
      - name: loanAccountId
        in: query
        required: true
        description: The account that receives the loan.
        schema:
          type: integer
          format: int64
        example: 41000001
      - name: loanCoin
        in: query
        required: true
        description: The asset borrowed.
        schema:
          type: string
        example: USDT
      - name: loanAmount
        in: query
        required: true
        description: How much to borrow.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
        example: '600000'
      - name: collateralAccountId
        in: query
        required: true
        description: The accounts that pledge. Each pledges all that it holds of every collateral asset.
        x-binance-encoding: comma
        schema:
          type: array
          items:
            type: integer
            format: int64
        example:
        - 41000002
        style: form
        explode: false
      - name: collateralCoin
        in: query
        required: true
        description: The assets pledged. `BTC-Earn`, beside `BTC`, adds its flexible Simple Earn position.
        x-binance-encoding: comma
        schema:
          type: array
          items:
            type: string
        example:
        - BTC
        - ETH
        style: form
        explode: false
      - name: isFlexibleRate
        in: query
        required: true
        description: Whether the rate floats.
        schema:
          type: boolean
        example: true
      - name: loanTerm
        in: query
        description: The term in days, such as 30 or 60. Needed for a fixed rate.
        schema:
          type: integer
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
          description: An application for a loan.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/BorrowReceipt'
              example:
                loanAccountId: 41000001
                loanCoin: USDT
                loanAmount: '600000'
                collateralAccountId: '41000002'
                collateralCoin: BTC,ETH
                loanTerm: '30'
                requestId: 7200012
                isFlexibleRate: 'No'
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/loan/vip/fixed/borrow:
    post:
      operationId: borrowFixedRate
      tags:
      - Loans
      summary: Borrow by taking offers from `fixedRateOffers`.
      x-binance-source: sdk
      x-binance-security: TRADE
      x-binance-repeat: never
      x-binance-cost:
        uid: 6000
        twoASecond: 1
      x-binance-success:
        not:
          status:
          - Failed
        certain: true
      security:
      - apiKey: []
      parameters:
      - name: supplyRequest
        in: query
        required: true
        description: The offers to take, each as `requestId:interestRate:amount`, joined by `;`.
        schema:
          type: string
        example: 7100055:0.08:600000
      - name: borrowCoin
        in: query
        required: true
        description: The asset of every offer.
        schema:
          type: string
        example: USDT
      - name: loanTerm
        in: query
        required: true
        description: The term of every offer, in days.
        schema:
          type: integer
        example: 30
      - name: borrowUid
        in: query
        required: true
        description: The account that receives the loan.
        schema:
          type: integer
          format: int64
        example: 41000001
      - name: collateralCoin
        in: query
        required: true
        description: The assets pledged. `BTC-Earn`, beside `BTC`, adds its flexible Simple Earn position.
        x-binance-encoding: comma
        schema:
          type: array
          items:
            type: string
        example:
        - BTC
        - ETH
        style: form
        explode: false
      - name: collateralAccountId
        in: query
        required: true
        description: The accounts that pledge. Each pledges all that it holds of every collateral asset.
        x-binance-encoding: comma
        schema:
          type: array
          items:
            type: integer
            format: int64
        example:
        - 41000002
        style: form
        explode: false
      - name: autoRepay
        in: query
        description: Whether it is repaid at the end of its term, as by default, or turns into a flexible
          loan.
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
          description: A fixed-rate loan that is granted or under way.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/FixedRateReceipt'
              example:
                orderId: 6500078
                borrowCoin: USDT
                borrowAmount: '600000'
                actualReceivedAmount: '596054.79'
                collateralCoin: BTC,ETH
                collateralAccountId: '41000002'
                borrowInterestRate: '0.08'
                duration: 30Days
                autoRepay: true
                status: Succeeds
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/loan/vip/renew:
    post:
      operationId: renew
      tags:
      - Loans
      summary: Renew a loan for another term.
      x-binance-security: TRADE
      x-binance-repeat: never
      x-binance-cost:
        uid: 6000
        oneASecond: 1
      security:
      - apiKey: []
      parameters:
      - name: orderId
        in: query
        required: true
        description: The loan.
        schema:
          type: integer
          format: int64
        example: 6500077
      - name: loanTerm
        in: query
        required: true
        description: 'The new term in days: 30 or 60.'
        schema:
          type: integer
        example: 30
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
          description: A loan's amount, collateral and term. Several accounts or assets are joined by
            commas.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/LoanTerms'
              example:
                loanAccountId: 41000001
                loanCoin: USDT
                loanAmount: '600000'
                collateralAccountId: '41000002'
                collateralCoin: BTC,ETH
                loanTerm: '30'
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/loan/vip/repay:
    post:
      operationId: repay
      tags:
      - Loans
      summary: Repay a loan, or part of it.
      x-binance-security: TRADE
      x-binance-repeat: never
      x-binance-cost:
        uid: 6000
        oneASecond: 1
      x-binance-success:
        not:
          repayStatus:
          - Failed
        certain: true
      security:
      - apiKey: []
      parameters:
      - name: orderId
        in: query
        required: true
        description: The loan.
        schema:
          type: integer
          format: int64
        example: 6500077
      - name: amount
        in: query
        required: true
        description: How much to repay.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
        example: '100000'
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
          description: What is left of a loan after a repayment.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RepayReceipt'
              example:
                loanCoin: USDT
                repayAmount: '100000'
                remainingPrincipal: '500120'
                remainingInterest: '0'
                collateralCoin: BTC,ETH
                currentLTV: '0.42'
                repayStatus: Repaid
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/loan/vip/loanable/data:
    get:
      operationId: loanableAssets
      tags:
      - Market
      summary: The assets that may be borrowed, with their rates and limits.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 400
        oneASecond: 1
      security:
      - apiKey: []
      parameters:
      - name: loanCoin
        in: query
        description: Only this borrowed asset.
        schema:
          type: string
      - name: vipLevel
        in: query
        description: The VIP level whose rates to show. It is the account's unless given.
        schema:
          type: integer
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
                $ref: '#/components/schemas/LoanableAssetPage'
              example:
                total: 1
                rows:
                - loanCoin: USDT
                  _flexibleDailyInterestRate: '0.0002'
                  _flexibleYearlyInterestRate: '0.073'
                  _30dDailyInterestRate: '0.00022'
                  _30dYearlyInterestRate: '0.0803'
                  minLimit: '500000'
                  maxLimit: '20000000'
                  vipLevel: 3
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/loan/vip/collateral/data:
    get:
      operationId: collateralAssets
      tags:
      - Market
      summary: The assets that may be pledged, and how much of their value counts.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 400
        oneASecond: 1
      security:
      - apiKey: []
      parameters:
      - name: collateralCoin
        in: query
        description: Only this collateral asset.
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
          description: One page of assets.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CollateralAssetPage'
              example:
                total: 1
                rows:
                - collateralCoin: BTC
                  _1stCollateralRatio: 95%
                  _1stCollateralRange: 0-5000000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/loan/vip/request/interestRate:
    get:
      operationId: interestRates
      tags:
      - Market
      summary: The present flexible rates of up to ten assets.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 400
        oneASecond: 1
      security:
      - apiKey: []
      parameters:
      - name: loanCoin
        in: query
        required: true
        description: The assets.
        x-binance-encoding: comma
        schema:
          type: array
          items:
            type: string
          maxItems: 10
        example:
        - USDT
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
          description: A list.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/FlexibleRate'
              example:
              - asset: USDT
                flexibleDailyInterestRate: '0.0002'
                flexibleYearlyInterestRate: '0.073'
                time: 1766000000000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/loan/vip/interestRateHistory:
    get:
      operationId: interestRateHistory
      tags:
      - Market
      summary: An asset's past flexible rates.
      description: The window is at most 180 days, and by default the last 90.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 400
        oneASecond: 1
      x-binance-paging:
        time: time
        key:
        - time
        windowMs: 15552000000
        maxRows: 100
        page: current
        rows: rows
        total: total
      security:
      - apiKey: []
      parameters:
      - name: coin
        in: query
        required: true
        description: The asset borrowed.
        schema:
          type: string
        example: USDT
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
      - name: limit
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
                $ref: '#/components/schemas/InterestRatePage'
              example:
                total: 1
                rows:
                - time: 1766000000000
                  coin: USDT
                  annualizedInterestRate: '0.071'
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/loan/vip/fixed/market:
    get:
      operationId: fixedRateOffers
      tags:
      - Market
      summary: Offers to lend at a fixed rate.
      x-binance-source: sdk
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 6000
      security:
      - apiKey: []
      parameters:
      - name: loanCoin
        in: query
        required: true
        description: The asset borrowed.
        schema:
          type: string
        example: USDT
      - name: duration
        in: query
        description: Only offers for this many days.
        schema:
          type: integer
          minimum: 1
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
          description: One page of offers.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/FixedRateOfferPage'
              example:
                total: 1
                rows:
                - requestId: 7100055
                  requestNo: 55
                  coin: USDT
                  interestRate: '0.08'
                  duration: 30
                  minimumAmount: '50000'
                  availableAmount: '730000'
                  estimatedInterest: '4800'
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
    BorrowReceipt:
      description: An application for a loan.
      x-binance-essential:
      - requestId
      allOf:
      - $ref: '#/components/schemas/LoanTerms'
      - type: object
        required:
        - requestId
        - isFlexibleRate
        properties:
          requestId:
            type:
            - integer
            - string
            format: int64
          isFlexibleRate:
            type: string
            description: '`Yes` or `No`.'
    CollateralAccount:
      description: An account, and the assets that it pledges, joined by commas.
      x-binance-essential:
      - collateralAccountId
      type: object
      required:
      - collateralAccountId
      - collateralCoin
      properties:
        collateralAccountId:
          type:
          - integer
          - string
          format: int64
        collateralCoin:
          type: string
    CollateralAccountPage:
      description: One page of accounts, and how many there are in all.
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
            $ref: '#/components/schemas/CollateralAccount'
          description: The rows of this page.
    CollateralAsset:
      description: An asset that may be pledged. Each tier has a range of value and the share that counts,
        both as text.
      x-binance-essential:
      - collateralCoin
      type: object
      required:
      - collateralCoin
      - _1stCollateralRatio
      - _1stCollateralRange
      properties:
        collateralCoin:
          type: string
        _1stCollateralRatio:
          type: string
          x-binance-name: first_collateral_ratio
        _1stCollateralRange:
          type: string
          x-binance-name: first_collateral_range
        _2ndCollateralRatio:
          type: string
          x-binance-name: second_collateral_ratio
        _2ndCollateralRange:
          type: string
          x-binance-name: second_collateral_range
        _3rdCollateralRatio:
          type: string
          x-binance-name: third_collateral_ratio
        _3rdCollateralRange:
          type: string
          x-binance-name: third_collateral_range
        _4thCollateralRatio:
          type: string
          x-binance-name: fourth_collateral_ratio
        _4thCollateralRange:
          type: string
          x-binance-name: fourth_collateral_range
    CollateralAssetPage:
      description: One page of assets, and how many there are in all.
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
            $ref: '#/components/schemas/CollateralAsset'
          description: The rows of this page.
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
    FixedRateOffer:
      description: An offer to lend at a fixed yearly rate.
      x-binance-essential:
      - requestId
      - interestRate
      type: object
      required:
      - requestId
      - requestNo
      - coin
      - interestRate
      - duration
      - minimumAmount
      - availableAmount
      - estimatedInterest
      properties:
        requestId:
          type:
          - integer
          - string
          format: int64
        requestNo:
          type:
          - integer
          - string
          format: int64
        coin:
          type: string
          description: The asset's ticker.
        interestRate:
          type: string
          format: decimal
          description: The rate of interest.
        duration:
          type:
          - integer
          - string
          format: int64
          description: In days.
        minimumAmount:
          type: string
          format: decimal
        availableAmount:
          type: string
          format: decimal
        estimatedInterest:
          type: string
          format: decimal
    FixedRateOfferPage:
      description: One page of offers, and how many there are in all.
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
            $ref: '#/components/schemas/FixedRateOffer'
          description: The rows of this page.
    FixedRateReceipt:
      description: A fixed-rate loan that is granted or under way.
      x-binance-essential:
      - orderId
      - status
      type: object
      required:
      - orderId
      - borrowCoin
      - borrowAmount
      - actualReceivedAmount
      - collateralCoin
      - collateralAccountId
      - borrowInterestRate
      - duration
      - autoRepay
      - status
      properties:
        orderId:
          type:
          - integer
          - string
          format: int64
          description: The exchange's id for the order, within its symbol.
        borrowCoin:
          type: string
        borrowAmount:
          type: string
          format: decimal
        actualReceivedAmount:
          type: string
          format: decimal
        collateralCoin:
          type: string
        collateralAccountId:
          type: string
        borrowInterestRate:
          type: string
          format: decimal
        duration:
          type: string
        autoRepay:
          type: boolean
        status:
          $ref: '#/components/schemas/LoanChangeStatus'
          description: The state that it is in.
    FlexibleRate:
      description: An asset's present flexible rate.
      x-binance-essential:
      - asset
      type: object
      required:
      - asset
      - flexibleDailyInterestRate
      - flexibleYearlyInterestRate
      - time
      properties:
        asset:
          type: string
          description: The asset's ticker.
        flexibleDailyInterestRate:
          type: string
          format: decimal
        flexibleYearlyInterestRate:
          type: string
          format: decimal
        time:
          $ref: '#/components/schemas/Timestamp'
          description: When it happened.
    InterestCharge:
      description: Interest charged on a loan.
      x-binance-essential:
      - accrualTime
      - interestAmount
      type: object
      required:
      - accrualTime
      - orderId
      - loanCoin
      - principalAmount
      - interestAmount
      - annualInterestRate
      properties:
        accrualTime:
          $ref: '#/components/schemas/Timestamp'
        orderId:
          type:
          - integer
          - string
          format: int64
          description: The exchange's id for the order, within its symbol.
        loanCoin:
          type: string
        principalAmount:
          type: string
          format: decimal
        interestAmount:
          type: string
          format: decimal
        annualInterestRate:
          type: string
          format: decimal
    InterestChargePage:
      description: One page of charges, and how many there are in all.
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
            $ref: '#/components/schemas/InterestCharge'
          description: The rows of this page.
    InterestRate:
      description: The yearly rate of a flexible loan at one time.
      x-binance-essential:
      - time
      - annualizedInterestRate
      type: object
      required:
      - time
      - coin
      - annualizedInterestRate
      properties:
        time:
          $ref: '#/components/schemas/Timestamp'
          description: When it happened.
        coin:
          type: string
          description: The asset's ticker.
        annualizedInterestRate:
          type: string
          format: decimal
    InterestRatePage:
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
            $ref: '#/components/schemas/InterestRate'
          description: The rows of this page.
    Loan:
      description: A loan that is not yet repaid. Several accounts or assets are joined by commas.
      x-binance-essential:
      - orderId
      - loanCoin
      - totalDebt
      type: object
      required:
      - orderId
      - loanCoin
      - totalDebt
      - residualInterest
      - collateralAccountId
      - collateralCoin
      - totalCollateralValueAfterHaircut
      - lockedCollateralValue
      - currentLTV
      - expirationTime
      - loanDate
      - loanTerm
      properties:
        orderId:
          type:
          - integer
          - string
          format: int64
          description: The exchange's id for the order, within its symbol.
        loanCoin:
          type: string
        totalDebt:
          type: string
          format: decimal
        loanRate:
          type: string
          format: decimal
        residualInterest:
          type: string
          format: decimal
        collateralAccountId:
          type: string
        collateralCoin:
          type: string
        totalCollateralValueAfterHaircut:
          type: string
          format: decimal
        lockedCollateralValue:
          type: string
          format: decimal
        currentLTV:
          type: string
          format: decimal
        expirationTime:
          type:
          - integer
          - string
          format: int64
          description: Epoch milliseconds, or 0 for a flexible loan.
        loanDate:
          type:
          - integer
          - string
          format: int64
          description: Epoch milliseconds.
        loanTerm:
          type: string
    LoanApplication:
      description: An application for a loan.
      x-binance-essential:
      - requestId
      allOf:
      - $ref: '#/components/schemas/LoanTerms'
      - type: object
        required:
        - requestId
        - status
        properties:
          requestId:
            type:
            - integer
            - string
            format: int64
          orderId:
            type:
            - integer
            - string
            format: int64
            description: The exchange's id for the order, within its symbol.
          status:
            $ref: '#/components/schemas/LoanStatus'
            description: The state that it is in.
          loanDate:
            type:
            - integer
            - string
            format: int64
            description: Epoch milliseconds.
    LoanApplicationPage:
      description: One page of applications, and how many there are in all.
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
            $ref: '#/components/schemas/LoanApplication'
          description: The rows of this page.
    LoanChangeStatus:
      description: Where a request to borrow or to change collateral stands.
      type: string
      x-extensible-enum:
      - Succeeds
      - Processing
      - Failed
    LoanPage:
      description: One page of loans, and how many there are in all.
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
            $ref: '#/components/schemas/Loan'
          description: The rows of this page.
    LoanStatus:
      description: Where a loan, or the application for it, stands.
      type: string
      x-extensible-enum:
      - Accruing_Interest
      - Pending
      - Failed
      - Overdue
      - Repaying
      - Repaid
      - Liquidating
      - Liquidated
    LoanTerms:
      description: A loan's amount, collateral and term. Several accounts or assets are joined by commas.
      type: object
      required:
      - loanAccountId
      - loanCoin
      - loanAmount
      - collateralAccountId
      - collateralCoin
      properties:
        loanAccountId:
          type:
          - integer
          - string
          format: int64
        loanCoin:
          type: string
        loanAmount:
          type: string
          format: decimal
        collateralAccountId:
          type: string
        collateralCoin:
          type: string
        loanTerm:
          type: string
          description: In days. A flexible loan has none.
    LoanableAsset:
      description: An asset that may be borrowed. Its limits are in US dollars.
      x-binance-essential:
      - loanCoin
      type: object
      required:
      - loanCoin
      - _flexibleDailyInterestRate
      - _flexibleYearlyInterestRate
      - minLimit
      - maxLimit
      - vipLevel
      properties:
        loanCoin:
          type: string
        _flexibleDailyInterestRate:
          type: string
          format: decimal
        _flexibleYearlyInterestRate:
          type: string
          format: decimal
        _30dDailyInterestRate:
          type: string
          format: decimal
          x-binance-name: daily_interest_rate_30d
        _30dYearlyInterestRate:
          type: string
          format: decimal
          x-binance-name: yearly_interest_rate_30d
        _60dDailyInterestRate:
          type: string
          format: decimal
          x-binance-name: daily_interest_rate_60d
        _60dYearlyInterestRate:
          type: string
          format: decimal
          x-binance-name: yearly_interest_rate_60d
        minLimit:
          type: string
          format: decimal
        maxLimit:
          type: string
          format: decimal
        vipLevel:
          type: integer
          format: int64
    LoanableAssetPage:
      description: One page of assets, and how many there are in all.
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
            $ref: '#/components/schemas/LoanableAsset'
          description: The rows of this page.
    RepayReceipt:
      description: What is left of a loan after a repayment.
      x-binance-essential:
      - repayStatus
      type: object
      required:
      - loanCoin
      - repayAmount
      - remainingPrincipal
      - remainingInterest
      - collateralCoin
      - currentLTV
      - repayStatus
      properties:
        loanCoin:
          type: string
        repayAmount:
          type: string
          format: decimal
        remainingPrincipal:
          type: string
          format: decimal
        remainingInterest:
          type: string
          format: decimal
        collateralCoin:
          type: string
        currentLTV:
          type: string
          format: decimal
        repayStatus:
          $ref: '#/components/schemas/RepayStatus'
    RepayStatus:
      description: Where a repayment stands.
      type: string
      x-extensible-enum:
      - Repaid
      - Repaying
      - Failed
    Repayment:
      description: A repayment.
      x-binance-essential:
      - repayTime
      - repayAmount
      type: object
      required:
      - repayTime
      - orderId
      - loanCoin
      - repayAmount
      - collateralCoin
      - repayStatus
      - loanDate
      properties:
        repayTime:
          type:
          - integer
          - string
          format: int64
          description: Epoch milliseconds.
        orderId:
          type:
          - integer
          - string
          format: int64
          description: The exchange's id for the order, within its symbol.
        loanCoin:
          type: string
        repayAmount:
          type: string
          format: decimal
        repayPrincipal:
          type: string
          format: decimal
        repayInterest:
          type: string
          format: decimal
        collateralCoin:
          type: string
        repayStatus:
          $ref: '#/components/schemas/RepayStatus'
        loanDate:
          type:
          - integer
          - string
          format: int64
          description: Epoch milliseconds.
    RepaymentPage:
      description: One page of repayments, and how many there are in all.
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
            $ref: '#/components/schemas/Repayment'
          description: The rows of this page.
    Timestamp:
      description: Milliseconds since the Unix epoch.
      type: integer
      format: int64
x-binance-product:
  className: VipLoan
  title: VIP loan
  summary: Loans for VIP accounts, at flexible or fixed rates.
  pool: spot
  marketData: spot
  examples:
  - open-loans
  - loanable-assets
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
  loan-1-a-second:
    charges: oneASecond
    perEndpoint: true
    scope: account
    seconds: 1
    limit: 1
  loan-2-a-second:
    charges: twoASecond
    perEndpoint: true
    scope: account
    seconds: 1
    limit: 2
  loan-5-a-second:
    charges: fiveASecond
    perEndpoint: true
    scope: account
    seconds: 1
    limit: 5
  loan-10-a-second:
    charges: tenASecond
    perEndpoint: true
    scope: account
    seconds: 1
    limit: 10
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
- code: -10001
  name: LOAN_MAINTENANCE
  meaning: Loans are down for maintenance.
- code: -10002
  name: LOAN_INVALID_INPUT
  meaning: A parameter is wrong.
- code: -10005
  name: LOAN_NO_RECORDS
  meaning: Nothing matches.
- code: -10007
  name: COIN_NOT_LOANABLE
  meaning: The asset is not lent.
- code: -10009
  name: COIN_NOT_COLLATERAL
  meaning: The asset does not count as collateral.
- code: -10011
  name: LOAN_INSUFFICIENT_ASSET
  meaning: The spot wallet holds too little.
- code: -10013
  name: INSUFFICIENT_COLLATERAL
  meaning: The collateral does not cover the loan.
- code: -10017
  name: REPAY_EXCEED_DEBT
  meaning: The repayment is more than is owed.
- code: -10021
  name: LOAN_ORDER_NOT_EXIST
  meaning: There is no such loan.
- code: -10029
  name: LOAN_TOO_SMALL
  meaning: The loan is below the minimum.
- code: -10030
  name: LOAN_TOO_LARGE
  meaning: The loan is above the maximum.
- code: -10031
  name: LOAN_QUOTA_REACHED
  meaning: The account may borrow no more.
- code: -10041
  name: LOAN_INVENTORY_SHORT
  meaning: The exchange has too little of the asset to lend.
- code: -10047
  name: LOAN_REGION_NOT_SUPPORTED
  meaning: The asset is not lent where the account is based.
