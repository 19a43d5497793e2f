openapi: '3.1.0'
info:
  title: Binance crypto loan REST API (unofficial)
  version: '0.1.0'
  description: An unofficial description of the crypto loan REST API. Binance neither wrote nor endorses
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
  description: Borrowing, repaying and collateral.
- name: History
  description: Past loans, repayments, adjustments and liquidations.
paths:
  /sapi/v2/loan/flexible/borrow/history:
    get:
      operationId: borrowings
      tags:
      - History
      summary: Past requests to borrow.
      description: The window is at most 180 days, and by default the last 90.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 400
        fiveASecond: 1
      x-binance-paging:
        time: borrowTime
        key:
        - borrowTime
        - loanCoin
        - collateralCoin
        windowMs: 15552000000
        maxRows: 100
        page: current
        rows: rows
        total: total
      security:
      - apiKey: []
      parameters:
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
          description: One page of requests.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/BorrowingPage'
              example:
                total: 1
                rows:
                - borrowTime: 1766000000000
                  loanCoin: USDT
                  initialLoanAmount: '3000'
                  collateralCoin: BTC
                  initialCollateralAmount: '0.1'
                  status: SUCCESS
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v2/loan/flexible/repay/history:
    get:
      operationId: repayments
      tags:
      - History
      summary: Past repayments.
      description: The window is at most 180 days, and by default the last 90.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 400
        fiveASecond: 1
      x-binance-paging:
        time: repayTime
        key:
        - repayTime
        - loanCoin
        - collateralCoin
        windowMs: 15552000000
        maxRows: 100
        page: current
        rows: rows
        total: total
      security:
      - apiKey: []
      parameters:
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
                  loanCoin: USDT
                  repayAmount: '1000'
                  collateralCoin: BTC
                  collateralReturn: '0'
                  repayStatus: Repaid
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v2/loan/flexible/ltv/adjustment/history:
    get:
      operationId: collateralAdjustments
      tags:
      - History
      summary: Past changes of collateral.
      description: The window is at most 180 days, and by default the last 90.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        uid: 400
        fiveASecond: 1
      x-binance-paging:
        time: adjustTime
        key:
        - adjustTime
        - loanCoin
        - collateralCoin
        windowMs: 15552000000
        maxRows: 100
        page: current
        rows: rows
        total: total
      security:
      - apiKey: []
      parameters:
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
          description: One page of changes.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CollateralAdjustmentPage'
              example:
                total: 1
                rows:
                - adjustTime: 1766000000000
                  loanCoin: USDT
                  collateralCoin: BTC
                  direction: ADDITIONAL
                  collateralAmount: '0.02'
                  preLTV: '0.5'
                  afterLTV: '0.4167'
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v2/loan/flexible/liquidation/history:
    get:
      operationId: liquidations
      tags:
      - History
      summary: Loans whose collateral the exchange sold.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 400
        oneASecond: 1
      x-binance-paging:
        time: liquidationStartingTime
        key:
        - liquidationStartingTime
        - loanCoin
        - collateralCoin
        windowMs: 7776000000
        maxRows: 100
        page: current
        rows: rows
        total: total
      security:
      - apiKey: []
      parameters:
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
          description: One page of liquidations.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/LiquidationPage'
              example:
                total: 1
                rows:
                - liquidationStartingTime: 1766000000000
                  loanCoin: USDT
                  liquidationDebt: '3000'
                  collateralCoin: BTC
                  liquidationCollateralAmount: '0.091'
                  returnCollateralAmount: '0.0072'
                  liquidationFee: '0.0018'
                  liquidationStartingPrice: '32967'
                  status: Liquidated
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v2/loan/flexible/ongoing/orders:
    get:
      operationId: openLoans
      tags:
      - Loans
      summary: The loans that are not yet repaid.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 300
        tenASecond: 1
      security:
      - apiKey: []
      parameters:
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
                - loanCoin: USDT
                  totalDebt: '3000'
                  collateralCoin: BTC
                  collateralAmount: '0.1'
                  currentLTV: '0.5'
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v2/loan/flexible/borrow:
    post:
      operationId: borrow
      tags:
      - Loans
      summary: Borrow against collateral.
      description: Give either amount, or both to choose the loan-to-value ratio.
      x-binance-security: TRADE
      x-binance-repeat: never
      x-binance-cost:
        ip: 6000
        oneASecond: 1
      x-binance-success:
        not:
          status:
          - Failed
        certain: true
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
      - name: collateralCoin
        in: query
        required: true
        description: The asset pledged.
        schema:
          type: string
        example: BTC
      - name: loanAmount
        in: query
        description: How much to borrow.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
      - name: collateralAmount
        in: query
        description: How much to pledge.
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
          description: A loan that is granted or under way.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/BorrowReceipt'
              example:
                loanCoin: USDT
                loanAmount: '3000'
                collateralCoin: BTC
                collateralAmount: '0.1'
                status: Succeeds
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v2/loan/flexible/repay:
    post:
      operationId: repay
      tags:
      - Loans
      summary: Repay a loan, or part of it.
      x-binance-security: TRADE
      x-binance-repeat: never
      x-binance-cost:
        ip: 6000
        oneASecond: 1
      x-binance-success:
        not:
          repayStatus:
          - Failed
        certain: true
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
      - name: collateralCoin
        in: query
        required: true
        description: The asset pledged.
        schema:
          type: string
        example: BTC
      - name: repayAmount
        in: query
        required: true
        description: How much to repay.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
        example: '1000'
      - name: collateralReturn
        in: query
        description: Whether spare collateral goes back to the spot wallet. It does unless told otherwise.
        schema:
          type: boolean
      - name: fullRepayment
        in: query
        description: Whether to repay everything.
        schema:
          type: boolean
      - name: repaymentType
        in: query
        description: 'What pays: 1, the default, for the asset borrowed, or 2 for the collateral.'
        schema:
          type: integer
          minimum: 1
          maximum: 2
      - name: recvWindow
        in: query
        description: For how many milliseconds after its timestamp the request stays valid.
        schema:
          type: integer
          format: int64
          maximum: 60000
          default: 5000
      - name: timestamp
        in: query
        required: true
        description: When the request was made, in milliseconds since the Unix epoch.
        schema:
          type: integer
          format: int64
        example: 1766000000000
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
                collateralCoin: BTC
                remainingDebt: '2000'
                remainingCollateral: '0.1'
                fullRepayment: false
                currentLTV: '0.3333'
                repayStatus: Repaid
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v2/loan/flexible/adjust/ltv:
    post:
      operationId: adjustCollateral
      tags:
      - Loans
      summary: Add collateral to a loan, or take some back.
      x-binance-security: TRADE
      x-binance-repeat: never
      x-binance-cost:
        uid: 6000
        oneASecond: 1
      x-binance-success:
        not:
          status:
          - Failed
        certain: true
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
      - name: collateralCoin
        in: query
        required: true
        description: The asset pledged.
        schema:
          type: string
        example: BTC
      - name: adjustmentAmount
        in: query
        required: true
        description: How much collateral to move.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
        example: '0.02'
      - name: direction
        in: query
        required: true
        description: Whether to add it or take it back.
        schema:
          $ref: '#/components/schemas/AdjustmentDirectionInput'
        example: ADDITIONAL
      - name: recvWindow
        in: query
        description: For how many milliseconds after its timestamp the request stays valid.
        schema:
          type: integer
          format: int64
          maximum: 60000
          default: 5000
      - name: timestamp
        in: query
        required: true
        description: When the request was made, in milliseconds since the Unix epoch.
        schema:
          type: integer
          format: int64
        example: 1766000000000
      - name: signature
        in: query
        required: true
        description: 'Signs the other parameters: hex for HMAC, base64 for RSA and Ed25519.'
        schema:
          type: string
        example: '0000000000000000000000000000000000000000000000000000000000000000'
      responses:
        '200':
          description: A change of collateral that is done or under way.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AdjustmentReceipt'
              example:
                loanCoin: USDT
                collateralCoin: BTC
                direction: ADDITIONAL
                adjustmentAmount: '0.02'
                currentLTV: '0.4167'
                status: Succeeds
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v2/loan/flexible/loanable/data:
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
      - name: recvWindow
        in: query
        description: For how many milliseconds after its timestamp the request stays valid.
        schema:
          type: integer
          format: int64
          maximum: 60000
          default: 5000
      - name: timestamp
        in: query
        required: true
        description: When the request was made, in milliseconds since the Unix epoch.
        schema:
          type: integer
          format: int64
        example: 1766000000000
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
                  flexibleInterestRate: '0.0000081'
                  flexibleMinLimit: '20'
                  flexibleMaxLimit: '4000000'
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v2/loan/flexible/collateral/data:
    get:
      operationId: collateralAssets
      tags:
      - Market
      summary: The assets that may be pledged, with their loan-to-value levels.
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
                  initialLTV: '0.78'
                  marginCallLTV: '0.85'
                  liquidationLTV: '0.91'
                  maxLimit: '9000000'
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v2/loan/flexible/repay/rate:
    get:
      operationId: collateralRepayRate
      tags:
      - Market
      summary: The price at which collateral would repay a loan.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 6000
        oneASecond: 1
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
      - name: collateralCoin
        in: query
        required: true
        description: The asset pledged.
        schema:
          type: string
        example: BTC
      - name: recvWindow
        in: query
        description: For how many milliseconds after its timestamp the request stays valid.
        schema:
          type: integer
          format: int64
          maximum: 60000
          default: 5000
      - name: timestamp
        in: query
        required: true
        description: When the request was made, in milliseconds since the Unix epoch.
        schema:
          type: integer
          format: int64
        example: 1766000000000
      - name: signature
        in: query
        required: true
        description: 'Signs the other parameters: hex for HMAC, base64 for RSA and Ed25519.'
        schema:
          type: string
        example: '0000000000000000000000000000000000000000000000000000000000000000'
      responses:
        '200':
          description: The collateral's price in the asset borrowed.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CollateralRepayRate'
              example:
                loanCoin: USDT
                collateralCoin: BTC
                rate: '60000'
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v2/loan/interestRateHistory:
    get:
      operationId: interestRateHistory
      tags:
      - Market
      summary: An asset's past interest rates.
      description: The window is at most 90 days, and by default the last 90.
      x-binance-source: sdk
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 400
      x-binance-paging:
        time: time
        key:
        - time
        windowMs: 7776000000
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
    AdjustmentDirection:
      description: Whether collateral is added or taken back.
      type: string
      x-extensible-enum:
      - ADDITIONAL
      - REDUCED
    AdjustmentDirectionInput:
      description: Whether collateral is added or taken back.
      type: string
      enum:
      - ADDITIONAL
      - REDUCED
    AdjustmentReceipt:
      description: A change of collateral that is done or under way.
      x-binance-essential:
      - status
      type: object
      required:
      - loanCoin
      - collateralCoin
      - direction
      - adjustmentAmount
      - currentLTV
      - status
      properties:
        loanCoin:
          type: string
        collateralCoin:
          type: string
        direction:
          $ref: '#/components/schemas/AdjustmentDirection'
        adjustmentAmount:
          type: string
          format: decimal
        currentLTV:
          type: string
          format: decimal
        status:
          $ref: '#/components/schemas/LoanChangeStatus'
          description: The state that it is in.
    BorrowReceipt:
      description: A loan that is granted or under way.
      x-binance-essential:
      - status
      type: object
      required:
      - loanCoin
      - loanAmount
      - collateralCoin
      - collateralAmount
      - status
      properties:
        loanCoin:
          type: string
        loanAmount:
          type: string
          format: decimal
        collateralCoin:
          type: string
        collateralAmount:
          type: string
          format: decimal
        status:
          $ref: '#/components/schemas/LoanChangeStatus'
          description: The state that it is in.
    Borrowing:
      description: A request to borrow.
      x-binance-essential:
      - borrowTime
      type: object
      required:
      - borrowTime
      - loanCoin
      - initialLoanAmount
      - collateralCoin
      - initialCollateralAmount
      - status
      properties:
        borrowTime:
          $ref: '#/components/schemas/Timestamp'
        loanCoin:
          type: string
        initialLoanAmount:
          type: string
          format: decimal
        collateralCoin:
          type: string
        initialCollateralAmount:
          type: string
          format: decimal
        status:
          $ref: '#/components/schemas/BorrowingStatus'
          description: The state that it is in.
    BorrowingPage:
      description: One page of requests, and how many there are in all.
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
            $ref: '#/components/schemas/Borrowing'
          description: The rows of this page.
    BorrowingStatus:
      description: Where a past request to borrow stands.
      type: string
      x-extensible-enum:
      - SUCCESS
      - PENDING
      - FAILED
    CollateralAdjustment:
      description: A change of a loan's collateral.
      x-binance-essential:
      - adjustTime
      type: object
      required:
      - adjustTime
      - loanCoin
      - collateralCoin
      - direction
      - collateralAmount
      - preLTV
      - afterLTV
      properties:
        adjustTime:
          $ref: '#/components/schemas/Timestamp'
        loanCoin:
          type: string
        collateralCoin:
          type: string
        direction:
          $ref: '#/components/schemas/AdjustmentDirection'
        collateralAmount:
          type: string
          format: decimal
        preLTV:
          type: string
          format: decimal
        afterLTV:
          type: string
          format: decimal
    CollateralAdjustmentPage:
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
            $ref: '#/components/schemas/CollateralAdjustment'
          description: The rows of this page.
    CollateralAsset:
      description: An asset that may be pledged. Its limit is in US dollars.
      x-binance-essential:
      - collateralCoin
      type: object
      required:
      - collateralCoin
      - initialLTV
      - marginCallLTV
      - liquidationLTV
      - maxLimit
      properties:
        collateralCoin:
          type: string
        initialLTV:
          type: string
          format: decimal
        marginCallLTV:
          type: string
          format: decimal
        liquidationLTV:
          type: string
          format: decimal
        maxLimit:
          type: string
          format: decimal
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
    CollateralRepayRate:
      description: The collateral's price in the asset borrowed.
      x-binance-essential:
      - rate
      type: object
      required:
      - loanCoin
      - collateralCoin
      - rate
      properties:
        loanCoin:
          type: string
        collateralCoin:
          type: string
        rate:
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
    Liquidation:
      description: A sale of collateral to repay a loan.
      x-binance-essential:
      - liquidationStartingTime
      type: object
      required:
      - liquidationStartingTime
      - loanCoin
      - liquidationDebt
      - collateralCoin
      - liquidationCollateralAmount
      - returnCollateralAmount
      - liquidationFee
      - liquidationStartingPrice
      - status
      properties:
        liquidationStartingTime:
          $ref: '#/components/schemas/Timestamp'
        loanCoin:
          type: string
        liquidationDebt:
          type: string
          format: decimal
        collateralCoin:
          type: string
        liquidationCollateralAmount:
          type: string
          format: decimal
        returnCollateralAmount:
          type: string
          format: decimal
        liquidationFee:
          type: string
          format: decimal
        liquidationStartingPrice:
          type: string
          format: decimal
        status:
          $ref: '#/components/schemas/LiquidationStatus'
          description: The state that it is in.
    LiquidationPage:
      description: One page of liquidations, and how many there are in all.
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
            $ref: '#/components/schemas/Liquidation'
          description: The rows of this page.
    LiquidationStatus:
      description: Whether a liquidation is over.
      type: string
      x-extensible-enum:
      - Liquidated
      - Liquidating
    Loan:
      description: A loan that is not yet repaid.
      x-binance-essential:
      - loanCoin
      - totalDebt
      - collateralCoin
      - collateralAmount
      type: object
      required:
      - loanCoin
      - totalDebt
      - collateralCoin
      - collateralAmount
      - currentLTV
      properties:
        loanCoin:
          type: string
        totalDebt:
          type: string
          format: decimal
        collateralCoin:
          type: string
        collateralAmount:
          type: string
          format: decimal
        currentLTV:
          type: string
          format: decimal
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
    LoanableAsset:
      description: An asset that may be borrowed. Its limits are in US dollars.
      x-binance-essential:
      - loanCoin
      type: object
      required:
      - loanCoin
      - flexibleInterestRate
      - flexibleMinLimit
      - flexibleMaxLimit
      properties:
        loanCoin:
          type: string
        flexibleInterestRate:
          type: string
          format: decimal
        flexibleMinLimit:
          type: string
          format: decimal
        flexibleMaxLimit:
          type: string
          format: decimal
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
      - collateralCoin
      - remainingDebt
      - remainingCollateral
      - fullRepayment
      - currentLTV
      - repayStatus
      properties:
        loanCoin:
          type: string
        collateralCoin:
          type: string
        remainingDebt:
          type: string
          format: decimal
        remainingCollateral:
          type: string
          format: decimal
        fullRepayment:
          type: boolean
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
      description: A repayment, and the collateral that it freed.
      x-binance-essential:
      - repayTime
      type: object
      required:
      - repayTime
      - loanCoin
      - repayAmount
      - collateralCoin
      - collateralReturn
      - repayStatus
      properties:
        repayTime:
          $ref: '#/components/schemas/Timestamp'
        loanCoin:
          type: string
        repayAmount:
          type: string
          format: decimal
        collateralCoin:
          type: string
        collateralReturn:
          type: string
          format: decimal
        repayStatus:
          $ref: '#/components/schemas/RepayStatus'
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
  className: CryptoLoan
  title: crypto loan
  summary: Flexible loans against collateral.
  pool: spot
  marketData: spot
  examples:
  - open-loans
  - loanable-assets --loan-coin USDT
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
