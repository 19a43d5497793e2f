paths:
  /sapi/v1/loan/vip/ongoing/orders:
    get:
      operationId: openLoans
      tags: [Account]
      summary: The loans that are not yet repaid.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 400, oneASecond: 1}
      parameters:
        - $ref: '#/components/parameters/optionalLoanId'
        - $ref: '#/components/parameters/optionalCollateralAccountId'
        - $ref: '#/components/parameters/optionalLoanCoin'
        - $ref: '#/components/parameters/optionalCollateralCoin'
        - $ref: '#/components/parameters/currentPage'
        - $ref: '#/components/parameters/loanPageSize'
      responses:
        '200':
          description: One page of loans.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/LoanPage'}
              example:
                total: 1
                rows:
                  - orderId: 6500077
                    loanCoin: USDT
                    totalDebt: '600120'
                    residualInterest: '120'
                    collateralAccountId: '41000002'
                    collateralCoin: 'BTC,ETH'
                    totalCollateralValueAfterHaircut: '1190000'
                    lockedCollateralValue: '830000'
                    currentLTV: '0.5'
                    expirationTime: 1768592000000
                    loanDate: 1766000000000
                    loanTerm: '30days'
  /sapi/v1/loan/vip/request/data:
    get:
      operationId: loanApplications
      tags: [Account]
      summary: Applications for loans, and what became of them.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {uid: 400, oneASecond: 1}
      parameters:
        - $ref: '#/components/parameters/currentPage'
        - $ref: '#/components/parameters/loanPageSize'
      responses:
        '200':
          description: One page of applications.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/LoanApplicationPage'}
              example:
                total: 1
                rows:
                  - loanAccountId: 41000001
                    loanCoin: USDT
                    loanAmount: '600000'
                    collateralAccountId: '41000002'
                    collateralCoin: 'BTC,ETH'
                    loanTerm: '30'
                    requestId: 7200012
                    orderId: 6500077
                    status: Accruing_Interest
  /sapi/v1/loan/vip/collateral/account:
    get:
      operationId: collateralAccounts
      tags: [Account]
      summary: The accounts that pledge for this one, or what this one pledges.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 6000}
      parameters:
        - $ref: '#/components/parameters/optionalLoanId'
        - $ref: '#/components/parameters/optionalCollateralAccountId'
      responses:
        '200':
          description: One page of accounts.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/CollateralAccountPage'}
              example: {total: 1, rows: [{collateralAccountId: 41000002, collateralCoin: 'BTC,ETH'}]}
  /sapi/v1/loan/vip/accruedInterest:
    get:
      operationId: interestHistory
      tags: [Account]
      summary: The interest charged on loans.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 400, oneASecond: 1}
      x-binance-paging: {time: accrualTime, key: [accrualTime, orderId], windowMs: 7776000000, maxRows: 100, page: current, rows: rows, total: total}
      description: The window is at most 90 days, and by default the last 90.
      parameters:
        - $ref: '#/components/parameters/optionalLoanId'
        - $ref: '#/components/parameters/optionalLoanCoin'
        - $ref: '#/components/parameters/startTime'
        - $ref: '#/components/parameters/endTime'
        - $ref: '#/components/parameters/currentPage'
        - $ref: '#/components/parameters/loanPageSize'
      responses:
        '200':
          description: One page of charges.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/InterestChargePage'}
              example:
                total: 1
                rows:
                  - accrualTime: 1766000000000
                    orderId: 6500077
                    loanCoin: USDT
                    principalAmount: '600000'
                    interestAmount: '120'
                    annualInterestRate: '0.073'
  /sapi/v1/loan/vip/repay/history:
    get:
      operationId: repayments
      tags: [Account]
      summary: Past repayments.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 400, oneASecond: 1}
      x-binance-paging: {time: repayTime, key: [repayTime, orderId], windowMs: 15552000000, maxRows: 100, page: current, rows: rows, total: total}
      description: The window is at most 180 days, and by default the last 90.
      parameters:
        - $ref: '#/components/parameters/optionalLoanId'
        - $ref: '#/components/parameters/optionalLoanCoin'
        - $ref: '#/components/parameters/startTime'
        - $ref: '#/components/parameters/endTime'
        - $ref: '#/components/parameters/currentPage'
        - $ref: '#/components/parameters/loanPageSize'
      responses:
        '200':
          description: One page of repayments.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/RepaymentPage'}
              example:
                total: 1
                rows:
                  - repayTime: 1766000000000
                    orderId: 6500077
                    loanCoin: USDT
                    repayAmount: '100000'
                    collateralCoin: 'BTC,ETH'
                    repayStatus: Repaid
                    loanDate: 1765900000000
components:
  parameters:
    optionalLoanId:
      name: orderId
      description: Only this loan.
      schema: {type: integer, format: int64}
    optionalCollateralAccountId:
      name: collateralAccountId
      description: Only this pledging account.
      schema: {type: integer, format: int64}
  schemas:
    LoanStatus:
      description: Where a loan, or the application for it, stands.
      type: string
      enum: [Accruing_Interest, Pending, Failed, Overdue, Repaying, Repaid, Liquidating, Liquidated]

    Loan:
      description: A loan that is not yet repaid. Several accounts or assets are joined by commas.
      x-binance-essential: [orderId, loanCoin, totalDebt]
      type: object
      required: [orderId, loanCoin, totalDebt, residualInterest, collateralAccountId, collateralCoin, totalCollateralValueAfterHaircut, lockedCollateralValue, currentLTV, expirationTime, loanDate, loanTerm]
      properties:
        orderId: {type: [integer, string], format: int64}
        loanCoin: {type: string}
        totalDebt: {type: string, format: decimal}
        loanRate: {type: string, format: decimal}
        residualInterest: {type: string, format: decimal}
        collateralAccountId: {type: string}
        collateralCoin: {type: string}
        totalCollateralValueAfterHaircut: {type: string, format: decimal}
        lockedCollateralValue: {type: string, format: decimal}
        currentLTV: {type: string, format: decimal}
        expirationTime: {type: [integer, string], format: int64, description: 'Epoch milliseconds, or 0 for a flexible loan.'}
        loanDate: {type: [integer, string], format: int64, description: Epoch milliseconds.}
        loanTerm: {type: string}

    LoanPage:
      description: One page of loans, and how many there are in all.
      x-binance-essential: [total]
      type: object
      required: [total]
      properties:
        total: {type: [integer, string], format: int64}
        rows: {type: array, items: {$ref: '#/components/schemas/Loan'}}

    LoanApplication:
      description: An application for a loan.
      x-binance-essential: [requestId]
      allOf:
        - $ref: '#/components/schemas/LoanTerms'
        - type: object
          required: [requestId, status]
          properties:
            requestId: {type: [integer, string], format: int64}
            orderId: {type: [integer, string], format: int64}
            status: {$ref: '#/components/schemas/LoanStatus'}
            loanDate: {type: [integer, string], format: int64, description: Epoch milliseconds.}

    LoanApplicationPage:
      description: One page of applications, and how many there are in all.
      x-binance-essential: [total]
      type: object
      required: [total]
      properties:
        total: {type: [integer, string], format: int64}
        rows: {type: array, items: {$ref: '#/components/schemas/LoanApplication'}}

    CollateralAccount:
      description: An account, and the assets that it pledges, joined by commas.
      x-binance-essential: [collateralAccountId]
      type: object
      required: [collateralAccountId, collateralCoin]
      properties:
        collateralAccountId: {type: [integer, string], format: int64}
        collateralCoin: {type: string}

    CollateralAccountPage:
      description: One page of accounts, and how many there are in all.
      x-binance-essential: [total]
      type: object
      required: [total]
      properties:
        total: {type: [integer, string], format: int64}
        rows: {type: array, items: {$ref: '#/components/schemas/CollateralAccount'}}

    InterestCharge:
      description: Interest charged on a loan.
      x-binance-essential: [accrualTime, interestAmount]
      type: object
      required: [accrualTime, orderId, loanCoin, principalAmount, interestAmount, annualInterestRate]
      properties:
        accrualTime: {$ref: '#/components/schemas/Timestamp'}
        orderId: {type: [integer, string], format: int64}
        loanCoin: {type: string}
        principalAmount: {type: string, format: decimal}
        interestAmount: {type: string, format: decimal}
        annualInterestRate: {type: string, format: decimal}

    InterestChargePage:
      description: One page of charges, and how many there are in all.
      x-binance-essential: [total]
      type: object
      required: [total]
      properties:
        total: {type: [integer, string], format: int64}
        rows: {type: array, items: {$ref: '#/components/schemas/InterestCharge'}}

    Repayment:
      description: A repayment.
      x-binance-essential: [repayTime, repayAmount]
      type: object
      required: [repayTime, orderId, loanCoin, repayAmount, collateralCoin, repayStatus, loanDate]
      properties:
        repayTime: {type: [integer, string], format: int64, description: Epoch milliseconds.}
        orderId: {type: [integer, string], format: int64}
        loanCoin: {type: string}
        repayAmount: {type: string, format: decimal}
        repayPrincipal: {type: string, format: decimal}
        repayInterest: {type: string, format: decimal}
        collateralCoin: {type: string}
        repayStatus: {$ref: '#/components/schemas/RepayStatus'}
        loanDate: {type: [integer, string], format: int64, description: Epoch milliseconds.}

    RepaymentPage:
      description: One page of repayments, and how many there are in all.
      x-binance-essential: [total]
      type: object
      required: [total]
      properties:
        total: {type: [integer, string], format: int64}
        rows: {type: array, items: {$ref: '#/components/schemas/Repayment'}}
