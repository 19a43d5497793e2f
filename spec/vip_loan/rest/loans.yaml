paths:
  /sapi/v1/loan/vip/borrow:
    post:
      operationId: borrow
      tags: [Loans]
      summary: Apply for a loan, from a master account.
      x-binance-security: TRADE
      x-binance-right: move_money
      x-binance-repeat: never
      x-binance-cost: {uid: 6000, oneASecond: 1}
      description: '`loanApplications` shows what became of it.'
      parameters:
        - name: loanAccountId
          required: true
          description: The account that receives the loan.
          schema: {type: integer, format: int64}
          example: 41000001
        - $ref: '#/components/parameters/loanCoin'
        - name: loanAmount
          required: true
          description: How much to borrow.
          schema: {type: string, format: decimal}
          example: '600000'
        - $ref: '#/components/parameters/collateralAccountIds'
        - $ref: '#/components/parameters/collateralCoins'
        - name: isFlexibleRate
          required: true
          description: Whether the rate floats.
          schema: {type: boolean}
          example: true
        - name: loanTerm
          description: The term in days, such as 30 or 60. Needed for a fixed rate.
          schema: {type: integer}
      responses:
        '200':
          description: An application for a loan.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/BorrowReceipt'}
              example:
                loanAccountId: 41000001
                loanCoin: USDT
                loanAmount: '600000'
                collateralAccountId: '41000002'
                collateralCoin: 'BTC,ETH'
                loanTerm: '30'
                requestId: 7200012
                isFlexibleRate: 'No'
  /sapi/v1/loan/vip/fixed/borrow:
    post:
      operationId: borrowFixedRate
      tags: [Loans]
      summary: Borrow by taking offers from `fixedRateOffers`.
      x-binance-source: sdk
      x-binance-security: TRADE
      x-binance-right: move_money
      x-binance-repeat: never
      x-binance-cost: {uid: 6000, twoASecond: 1}
      x-binance-success: {not: {status: [Failed]}, certain: true}
      parameters:
        - name: supplyRequest
          required: true
          description: The offers to take, each as `requestId:interestRate:amount`, joined by `;`.
          schema: {type: string}
          example: '7100055:0.08:600000'
        - name: borrowCoin
          required: true
          description: The asset of every offer.
          schema: {type: string}
          example: USDT
        - name: loanTerm
          required: true
          description: The term of every offer, in days.
          schema: {type: integer}
          example: 30
        - name: borrowUid
          required: true
          description: The account that receives the loan.
          schema: {type: integer, format: int64}
          example: 41000001
        - $ref: '#/components/parameters/collateralCoins'
        - $ref: '#/components/parameters/collateralAccountIds'
        - name: autoRepay
          description: Whether it is repaid at the end of its term, as by default, or turns into a flexible loan.
          schema: {type: boolean}
      responses:
        '200':
          description: A fixed-rate loan that is granted or under way.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/FixedRateReceipt'}
              example:
                orderId: 6500078
                borrowCoin: USDT
                borrowAmount: '600000'
                actualReceivedAmount: '596054.79'
                collateralCoin: 'BTC,ETH'
                collateralAccountId: '41000002'
                borrowInterestRate: '0.08'
                duration: '30Days'
                autoRepay: true
                status: Succeeds
  /sapi/v1/loan/vip/renew:
    post:
      operationId: renew
      tags: [Loans]
      summary: Renew a loan for another term.
      x-binance-security: TRADE
      x-binance-right: move_money
      x-binance-repeat: never
      x-binance-cost: {uid: 6000, oneASecond: 1}
      parameters:
        - $ref: '#/components/parameters/loanId'
        - name: loanTerm
          required: true
          description: 'The new term in days: 30 or 60.'
          schema: {type: integer}
          example: 30
      responses:
        '200':
          description: A loan's amount, collateral and term. Several accounts or assets are joined by commas.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/LoanTerms'}
              example:
                loanAccountId: 41000001
                loanCoin: USDT
                loanAmount: '600000'
                collateralAccountId: '41000002'
                collateralCoin: 'BTC,ETH'
                loanTerm: '30'
  /sapi/v1/loan/vip/repay:
    post:
      operationId: repay
      tags: [Loans]
      summary: Repay a loan, or part of it.
      x-binance-security: TRADE
      x-binance-right: move_money
      x-binance-repeat: never
      x-binance-cost: {uid: 6000, oneASecond: 1}
      x-binance-success: {not: {repayStatus: [Failed]}, certain: true}
      parameters:
        - $ref: '#/components/parameters/loanId'
        - name: amount
          required: true
          description: How much to repay.
          schema: {type: string, format: decimal}
          example: '100000'
      responses:
        '200':
          description: What is left of a loan after a repayment.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/RepayReceipt'}
              example:
                loanCoin: USDT
                repayAmount: '100000'
                remainingPrincipal: '500120'
                remainingInterest: '0'
                collateralCoin: 'BTC,ETH'
                currentLTV: '0.42'
                repayStatus: Repaid
components:
  parameters:
    loanId:
      name: orderId
      required: true
      description: The loan.
      schema: {type: integer, format: int64}
      example: 6500077
    collateralAccountIds:
      name: collateralAccountId
      required: true
      description: The accounts that pledge. Each pledges all that it holds of every collateral asset.
      x-binance-encoding: comma
      schema: {type: array, items: {type: integer, format: int64}}
      example: [41000002]
    collateralCoins:
      name: collateralCoin
      required: true
      description: The assets pledged. `BTC-Earn`, beside `BTC`, adds its flexible Simple Earn position.
      x-binance-encoding: comma
      schema: {type: array, items: {type: string}}
      example: [BTC, ETH]
  schemas:
    LoanTerms:
      description: A loan's amount, collateral and term. Several accounts or assets are joined by commas.
      type: object
      required: [loanAccountId, loanCoin, loanAmount, collateralAccountId, collateralCoin]
      properties:
        loanAccountId: {type: [integer, string], format: int64}
        loanCoin: {type: string}
        loanAmount: {type: string, format: decimal}
        collateralAccountId: {type: string}
        collateralCoin: {type: string}
        loanTerm: {type: string, description: In days. A flexible loan has none.}

    BorrowReceipt:
      description: An application for a loan.
      x-binance-essential: [requestId]
      allOf:
        - $ref: '#/components/schemas/LoanTerms'
        - type: object
          required: [requestId, isFlexibleRate]
          properties:
            requestId: {type: [integer, string], format: int64}
            isFlexibleRate: {type: string, description: '`Yes` or `No`.'}

    FixedRateReceipt:
      description: A fixed-rate loan that is granted or under way.
      x-binance-essential: [orderId, status]
      type: object
      required: [orderId, borrowCoin, borrowAmount, actualReceivedAmount, collateralCoin, collateralAccountId, borrowInterestRate, duration, autoRepay, status]
      properties:
        orderId: {type: [integer, string], format: int64}
        borrowCoin: {type: string}
        borrowAmount: {type: string, format: decimal}
        actualReceivedAmount: {type: string, format: decimal}
        collateralCoin: {type: string}
        collateralAccountId: {type: string}
        borrowInterestRate: {type: string, format: decimal}
        duration: {type: string}
        autoRepay: {type: boolean}
        status: {$ref: '#/components/schemas/LoanChangeStatus'}

    RepayReceipt:
      description: What is left of a loan after a repayment.
      x-binance-essential: [repayStatus]
      type: object
      required: [loanCoin, repayAmount, remainingPrincipal, remainingInterest, collateralCoin, currentLTV, repayStatus]
      properties:
        loanCoin: {type: string}
        repayAmount: {type: string, format: decimal}
        remainingPrincipal: {type: string, format: decimal}
        remainingInterest: {type: string, format: decimal}
        collateralCoin: {type: string}
        currentLTV: {type: string, format: decimal}
        repayStatus: {$ref: '#/components/schemas/RepayStatus'}
