paths:
  /sapi/v2/loan/flexible/borrow/history:
    get:
      operationId: borrowings
      tags: [History]
      summary: Past requests to borrow.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 400, fiveASecond: 1}
      x-binance-paging: {time: borrowTime, key: [borrowTime, loanCoin, collateralCoin], windowMs: 15552000000, maxRows: 100, page: current, rows: rows, total: total}
      description: The window is at most 180 days, and by default the last 90.
      parameters:
        - $ref: '#/components/parameters/optionalLoanCoin'
        - $ref: '#/components/parameters/optionalCollateralCoin'
        - $ref: '#/components/parameters/startTime'
        - $ref: '#/components/parameters/endTime'
        - $ref: '#/components/parameters/currentPage'
        - $ref: '#/components/parameters/loanPageSize'
      responses:
        '200':
          description: One page of requests.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/BorrowingPage'}
              example:
                total: 1
                rows:
                  - borrowTime: 1766000000000
                    loanCoin: USDT
                    initialLoanAmount: '3000'
                    collateralCoin: BTC
                    initialCollateralAmount: '0.1'
                    status: SUCCESS
  /sapi/v2/loan/flexible/repay/history:
    get:
      operationId: repayments
      tags: [History]
      summary: Past repayments.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 400, fiveASecond: 1}
      x-binance-paging: {time: repayTime, key: [repayTime, loanCoin, collateralCoin], windowMs: 15552000000, maxRows: 100, page: current, rows: rows, total: total}
      description: The window is at most 180 days, and by default the last 90.
      parameters:
        - $ref: '#/components/parameters/optionalLoanCoin'
        - $ref: '#/components/parameters/optionalCollateralCoin'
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
                    loanCoin: USDT
                    repayAmount: '1000'
                    collateralCoin: BTC
                    collateralReturn: '0'
                    repayStatus: Repaid
  /sapi/v2/loan/flexible/ltv/adjustment/history:
    get:
      operationId: collateralAdjustments
      tags: [History]
      summary: Past changes of collateral.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {uid: 400, fiveASecond: 1}
      x-binance-paging: {time: adjustTime, key: [adjustTime, loanCoin, collateralCoin], windowMs: 15552000000, maxRows: 100, page: current, rows: rows, total: total}
      description: The window is at most 180 days, and by default the last 90.
      parameters:
        - $ref: '#/components/parameters/optionalLoanCoin'
        - $ref: '#/components/parameters/optionalCollateralCoin'
        - $ref: '#/components/parameters/startTime'
        - $ref: '#/components/parameters/endTime'
        - $ref: '#/components/parameters/currentPage'
        - $ref: '#/components/parameters/loanPageSize'
      responses:
        '200':
          description: One page of changes.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/CollateralAdjustmentPage'}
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
  /sapi/v2/loan/flexible/liquidation/history:
    get:
      operationId: liquidations
      tags: [History]
      summary: Loans whose collateral the exchange sold.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 400, oneASecond: 1}
      x-binance-paging: {time: liquidationStartingTime, key: [liquidationStartingTime, loanCoin, collateralCoin], windowMs: 7776000000, maxRows: 100, page: current, rows: rows, total: total}
      parameters:
        - $ref: '#/components/parameters/optionalLoanCoin'
        - $ref: '#/components/parameters/optionalCollateralCoin'
        - $ref: '#/components/parameters/startTime'
        - $ref: '#/components/parameters/endTime'
        - $ref: '#/components/parameters/currentPage'
        - $ref: '#/components/parameters/loanPageSize'
      responses:
        '200':
          description: One page of liquidations.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/LiquidationPage'}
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
components:
  schemas:
    BorrowingStatus:
      description: Where a past request to borrow stands.
      type: string
      enum: [SUCCESS, PENDING, FAILED]

    LiquidationStatus:
      description: Whether a liquidation is over.
      type: string
      enum: [Liquidated, Liquidating]

    Borrowing:
      description: A request to borrow.
      x-binance-essential: [borrowTime]
      type: object
      required: [borrowTime, loanCoin, initialLoanAmount, collateralCoin, initialCollateralAmount, status]
      properties:
        borrowTime: {$ref: '#/components/schemas/Timestamp'}
        loanCoin: {type: string}
        initialLoanAmount: {type: string, format: decimal}
        collateralCoin: {type: string}
        initialCollateralAmount: {type: string, format: decimal}
        status: {$ref: '#/components/schemas/BorrowingStatus'}

    BorrowingPage:
      description: One page of requests, and how many there are in all.
      x-binance-essential: [total]
      type: object
      required: [total]
      properties:
        total: {type: [integer, string], format: int64}
        rows: {type: array, items: {$ref: '#/components/schemas/Borrowing'}}

    Repayment:
      description: A repayment, and the collateral that it freed.
      x-binance-essential: [repayTime]
      type: object
      required: [repayTime, loanCoin, repayAmount, collateralCoin, collateralReturn, repayStatus]
      properties:
        repayTime: {$ref: '#/components/schemas/Timestamp'}
        loanCoin: {type: string}
        repayAmount: {type: string, format: decimal}
        collateralCoin: {type: string}
        collateralReturn: {type: string, format: decimal}
        repayStatus: {$ref: '#/components/schemas/RepayStatus'}

    RepaymentPage:
      description: One page of repayments, and how many there are in all.
      x-binance-essential: [total]
      type: object
      required: [total]
      properties:
        total: {type: [integer, string], format: int64}
        rows: {type: array, items: {$ref: '#/components/schemas/Repayment'}}

    CollateralAdjustment:
      description: A change of a loan's collateral.
      x-binance-essential: [adjustTime]
      type: object
      required: [adjustTime, loanCoin, collateralCoin, direction, collateralAmount, preLTV, afterLTV]
      properties:
        adjustTime: {$ref: '#/components/schemas/Timestamp'}
        loanCoin: {type: string}
        collateralCoin: {type: string}
        direction: {$ref: '#/components/schemas/AdjustmentDirection'}
        collateralAmount: {type: string, format: decimal}
        preLTV: {type: string, format: decimal}
        afterLTV: {type: string, format: decimal}

    CollateralAdjustmentPage:
      description: One page of changes, and how many there are in all.
      x-binance-essential: [total]
      type: object
      required: [total]
      properties:
        total: {type: [integer, string], format: int64}
        rows: {type: array, items: {$ref: '#/components/schemas/CollateralAdjustment'}}

    Liquidation:
      description: A sale of collateral to repay a loan.
      x-binance-essential: [liquidationStartingTime]
      type: object
      required: [liquidationStartingTime, loanCoin, liquidationDebt, collateralCoin, liquidationCollateralAmount, returnCollateralAmount, liquidationFee, liquidationStartingPrice, status]
      properties:
        liquidationStartingTime: {$ref: '#/components/schemas/Timestamp'}
        loanCoin: {type: string}
        liquidationDebt: {type: string, format: decimal}
        collateralCoin: {type: string}
        liquidationCollateralAmount: {type: string, format: decimal}
        returnCollateralAmount: {type: string, format: decimal}
        liquidationFee: {type: string, format: decimal}
        liquidationStartingPrice: {type: string, format: decimal}
        status: {$ref: '#/components/schemas/LiquidationStatus'}

    LiquidationPage:
      description: One page of liquidations, and how many there are in all.
      x-binance-essential: [total]
      type: object
      required: [total]
      properties:
        total: {type: [integer, string], format: int64}
        rows: {type: array, items: {$ref: '#/components/schemas/Liquidation'}}
