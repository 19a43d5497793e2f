paths:
  /sapi/v2/loan/flexible/ongoing/orders:
    get:
      operationId: openLoans
      tags: [Loans]
      summary: The loans that are not yet repaid.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 300, tenASecond: 1}
      parameters:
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
                rows: [{loanCoin: USDT, totalDebt: '3000', collateralCoin: BTC, collateralAmount: '0.1', currentLTV: '0.5'}]
  /sapi/v2/loan/flexible/borrow:
    post:
      operationId: borrow
      tags: [Loans]
      summary: Borrow against collateral.
      x-binance-security: TRADE
      x-binance-right: move_money
      x-binance-repeat: never
      x-binance-cost: {ip: 6000, oneASecond: 1}
      x-binance-success: {not: {status: [Failed]}, certain: true}
      description: Give either amount, or both to choose the loan-to-value ratio.
      parameters:
        - $ref: '#/components/parameters/loanCoin'
        - $ref: '#/components/parameters/collateralCoin'
        - name: loanAmount
          description: How much to borrow.
          schema: {type: string, format: decimal}
        - name: collateralAmount
          description: How much to pledge.
          schema: {type: string, format: decimal}
      responses:
        '200':
          description: A loan that is granted or under way.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/BorrowReceipt'}
              example: {loanCoin: USDT, loanAmount: '3000', collateralCoin: BTC, collateralAmount: '0.1', status: Succeeds}
  /sapi/v2/loan/flexible/repay:
    post:
      operationId: repay
      tags: [Loans]
      summary: Repay a loan, or part of it.
      x-binance-security: TRADE
      x-binance-right: move_money
      x-binance-repeat: never
      x-binance-cost: {ip: 6000, oneASecond: 1}
      x-binance-success: {not: {repayStatus: [Failed]}, certain: true}
      parameters:
        - $ref: '#/components/parameters/loanCoin'
        - $ref: '#/components/parameters/collateralCoin'
        - name: repayAmount
          required: true
          description: How much to repay.
          schema: {type: string, format: decimal}
          example: '1000'
        - name: collateralReturn
          description: Whether spare collateral goes back to the spot wallet. It does unless told otherwise.
          schema: {type: boolean}
        - name: fullRepayment
          description: Whether to repay everything.
          schema: {type: boolean}
        - name: repaymentType
          description: 'What pays: 1, the default, for the asset borrowed, or 2 for the collateral.'
          schema: {type: integer, minimum: 1, maximum: 2}
      responses:
        '200':
          description: What is left of a loan after a repayment.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/RepayReceipt'}
              example:
                loanCoin: USDT
                collateralCoin: BTC
                remainingDebt: '2000'
                remainingCollateral: '0.1'
                fullRepayment: false
                currentLTV: '0.3333'
                repayStatus: Repaid
  /sapi/v2/loan/flexible/adjust/ltv:
    post:
      operationId: adjustCollateral
      tags: [Loans]
      summary: Add collateral to a loan, or take some back.
      x-binance-security: TRADE
      x-binance-right: move_money
      x-binance-repeat: never
      x-binance-cost: {uid: 6000, oneASecond: 1}
      x-binance-success: {not: {status: [Failed]}, certain: true}
      parameters:
        - $ref: '#/components/parameters/loanCoin'
        - $ref: '#/components/parameters/collateralCoin'
        - name: adjustmentAmount
          required: true
          description: How much collateral to move.
          schema: {type: string, format: decimal}
          example: '0.02'
        - name: direction
          required: true
          description: Whether to add it or take it back.
          schema: {$ref: '#/components/schemas/AdjustmentDirection'}
          example: ADDITIONAL
      responses:
        '200':
          description: A change of collateral that is done or under way.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/AdjustmentReceipt'}
              example:
                loanCoin: USDT
                collateralCoin: BTC
                direction: ADDITIONAL
                adjustmentAmount: '0.02'
                currentLTV: '0.4167'
                status: Succeeds
components:
  parameters:
    collateralCoin:
      name: collateralCoin
      required: true
      description: The asset pledged.
      schema: {type: string}
      example: BTC
  schemas:
    AdjustmentDirection:
      description: Whether collateral is added or taken back.
      type: string
      enum: [ADDITIONAL, REDUCED]

    Loan:
      description: A loan that is not yet repaid.
      x-binance-essential: [loanCoin, totalDebt, collateralCoin, collateralAmount]
      type: object
      required: [loanCoin, totalDebt, collateralCoin, collateralAmount, currentLTV]
      properties:
        loanCoin: {type: string}
        totalDebt: {type: string, format: decimal}
        collateralCoin: {type: string}
        collateralAmount: {type: string, format: decimal}
        currentLTV: {type: string, format: decimal}

    LoanPage:
      description: One page of loans, and how many there are in all.
      x-binance-essential: [total]
      type: object
      required: [total]
      properties:
        total: {type: [integer, string], format: int64}
        rows: {type: array, items: {$ref: '#/components/schemas/Loan'}}

    BorrowReceipt:
      description: A loan that is granted or under way.
      x-binance-essential: [status]
      type: object
      required: [loanCoin, loanAmount, collateralCoin, collateralAmount, status]
      properties:
        loanCoin: {type: string}
        loanAmount: {type: string, format: decimal}
        collateralCoin: {type: string}
        collateralAmount: {type: string, format: decimal}
        status: {$ref: '#/components/schemas/LoanChangeStatus'}

    RepayReceipt:
      description: What is left of a loan after a repayment.
      x-binance-essential: [repayStatus]
      type: object
      required: [loanCoin, collateralCoin, remainingDebt, remainingCollateral, fullRepayment, currentLTV, repayStatus]
      properties:
        loanCoin: {type: string}
        collateralCoin: {type: string}
        remainingDebt: {type: string, format: decimal}
        remainingCollateral: {type: string, format: decimal}
        fullRepayment: {type: boolean}
        currentLTV: {type: string, format: decimal}
        repayStatus: {$ref: '#/components/schemas/RepayStatus'}

    AdjustmentReceipt:
      description: A change of collateral that is done or under way.
      x-binance-essential: [status]
      type: object
      required: [loanCoin, collateralCoin, direction, adjustmentAmount, currentLTV, status]
      properties:
        loanCoin: {type: string}
        collateralCoin: {type: string}
        direction: {$ref: '#/components/schemas/AdjustmentDirection'}
        adjustmentAmount: {type: string, format: decimal}
        currentLTV: {type: string, format: decimal}
        status: {$ref: '#/components/schemas/LoanChangeStatus'}
