paths:
  /papi/v1/marginLoan:
    post:
      operationId: borrow
      tags: [Loan]
      summary: Borrow an asset into the margin wallet.
      x-binance-security: MARGIN
      x-binance-right: move_money
      x-binance-repeat: never
      x-binance-cost: {weight: 100}
      parameters:
        - $ref: '#/components/parameters/asset'
        - name: amount
          required: true
          description: How much to borrow.
          schema: {type: string, format: decimal}
          example: '120.00'
      responses:
        '200':
          description: The loan.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Transaction'}
              example: {tranId: 9120}

  /papi/v1/repayLoan:
    post:
      operationId: repay
      tags: [Loan]
      summary: Repay a margin loan in its own asset.
      x-binance-security: MARGIN
      x-binance-right: move_money
      x-binance-repeat: never
      x-binance-cost: {weight: 100}
      parameters:
        - $ref: '#/components/parameters/asset'
        - name: amount
          required: true
          description: How much to repay.
          schema: {type: string, format: decimal}
          example: '120.00'
      responses:
        '200':
          description: The repayment.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Transaction'}
              example: {tranId: 9121}

  /papi/v1/margin/repay-debt:
    post:
      operationId: repayDebt
      tags: [Loan]
      summary: Repay a margin loan, with other assets if its own falls short.
      description: One call repays the worth of 50,000 USD at most.
      x-binance-security: TRADE
      x-binance-right: move_money
      x-binance-repeat: never
      x-binance-cost: {weight: 3000}
      x-binance-success: {is: {success: [true]}, certain: true}
      parameters:
        - $ref: '#/components/parameters/asset'
        - name: amount
          description: How much to repay. Leave it out for the whole loan.
          schema: {type: string, format: decimal}
        - name: specifyRepayAssets
          description: The other assets that may be spent.
          x-binance-encoding: comma
          schema: {type: array, items: {type: string}}
      responses:
        '200':
          description: The repayment.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/DebtRepayment'}
              example: {asset: USDT, amount: '120.00', specifyRepayAssets: [BTC], updateTime: 1766000000000, success: true}

  /papi/v1/margin/maxBorrowable:
    get:
      operationId: maxBorrowable
      tags: [Loan]
      summary: How much of an asset the account can borrow.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {weight: 5}
      parameters:
        - $ref: '#/components/parameters/asset'
      responses:
        '200':
          description: The amounts.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/MaxBorrowable'}
              example: {amount: '9000.00', borrowLimit: '600000'}

  /papi/v1/margin/marginLoan:
    get:
      operationId: borrowHistory
      tags: [Loan]
      summary: The account's margin loans of an asset.
      description: Newest first. A range of time spans 30 days at most, and is the last 7 unless given.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {weight: 10}
      x-binance-paging: &loans {time: timestamp, key: [txId], page: current, size: size, rows: rows, total: total, maxRows: 100,
        windowMs: 2591999999, retentionMs: 15552000000, omit: [txId, archived]}
      parameters:
        - $ref: '#/components/parameters/asset'
        - $ref: '#/components/parameters/txId'
        - $ref: '#/components/parameters/startTime'
        - $ref: '#/components/parameters/endTime'
        - $ref: '#/components/parameters/current'
        - $ref: '#/components/parameters/size'
        - $ref: '#/components/parameters/archived'
      responses:
        '200':
          description: One page of loans.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/LoanPage'}
              example: {total: 1, rows: [{txId: 9120, asset: USDT, principal: '120.00', timestamp: 1766000000000,
                status: CONFIRMED}]}

  /papi/v1/margin/repayLoan:
    get:
      operationId: repayHistory
      tags: [Loan]
      summary: The account's repayments of an asset.
      description: Newest first. A range of time spans 30 days at most, and is the last 7 unless given.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {weight: 10}
      x-binance-paging: *loans
      parameters:
        - $ref: '#/components/parameters/asset'
        - $ref: '#/components/parameters/txId'
        - $ref: '#/components/parameters/startTime'
        - $ref: '#/components/parameters/endTime'
        - $ref: '#/components/parameters/current'
        - $ref: '#/components/parameters/size'
        - $ref: '#/components/parameters/archived'
      responses:
        '200':
          description: One page of repayments.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/RepaymentPage'}
              example: {total: 1, rows: [{txId: 9121, asset: USDT, amount: '120.0006', principal: '120.00',
                interest: '0.0006', timestamp: 1766000000000, status: CONFIRMED}]}

  /papi/v1/margin/marginInterestHistory:
    get:
      operationId: interestHistory
      tags: [Loan]
      summary: The interest charged on margin loans.
      description: Newest first. A range of time spans 30 days at most, and is the last 7 unless given.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {weight: 1}
      x-binance-paging: {time: interestAccuredTime, key: [txId], page: current, size: size, rows: rows, total: total, maxRows: 100,
        windowMs: 2591999999, retentionMs: 15552000000, omit: [archived]}
      parameters:
        - $ref: '#/components/parameters/optionalAsset'
        - $ref: '#/components/parameters/startTime'
        - $ref: '#/components/parameters/endTime'
        - $ref: '#/components/parameters/current'
        - $ref: '#/components/parameters/size'
        - $ref: '#/components/parameters/archived'
      responses:
        '200':
          description: One page of charges.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/InterestPage'}
              example: {total: 1, rows: [{txId: 9122, interestAccuredTime: 1766000000000, asset: USDT, rawAsset: USDT,
                principal: '120.00', interest: '0.0006', interestRate: '0.00012', type: ON_BORROW}]}

components:
  parameters:
    archived:
      name: archived
      description: Read the records that are over 6 months old.
      schema: {type: boolean, default: false}
    txId:
      name: txId
      description: Only this transaction. Send this or startTime.
      schema: {type: integer, format: int64}
      example: 9120

  schemas:
    TransactionStatus:
      description: Where a loan or repayment stands. One that FAILED changed nothing.
      type: string
      enum: [PENDING, CONFIRMED, FAILED]

    InterestType:
      description: Whether interest was charged hourly or at the loan, and whether it was converted to BNB.
      type: string
      enum: [PERIODIC, ON_BORROW, PERIODIC_CONVERTED, ON_BORROW_CONVERTED, PORTFOLIO]

    Transaction:
      description: The exchange's id for a loan, repayment or transfer.
      x-binance-essential: [tranId]
      type: object
      required: [tranId]
      properties:
        tranId: {type: integer, format: int64}

    DebtRepayment:
      description: A repayment, and the assets that it could spend.
      x-binance-essential: [success]
      type: object
      required: [asset, amount, specifyRepayAssets, updateTime, success]
      properties:
        asset: {type: string}
        amount: {type: string, format: decimal}
        specifyRepayAssets: {type: [array, 'null'], items: {type: string}, description: 'The other assets that could be spent, if the call named any.'}
        updateTime: {$ref: '#/components/schemas/Timestamp'}
        success: {type: boolean}

    MaxBorrowable:
      description: What the account can borrow of one asset.
      x-binance-essential: [amount]
      type: object
      required: [amount, borrowLimit]
      properties:
        amount: {type: string, format: decimal, description: What its collateral and the lenders' stock allow now.}
        borrowLimit: {type: string, format: decimal, description: The most that its VIP level allows.}

    LoanPage:
      description: One page of loans.
      x-binance-essential: [rows]
      type: object
      required: [rows, total]
      properties:
        rows: {type: array, items: {$ref: '#/components/schemas/Loan'}}
        total: {type: integer, format: int64}

    RepaymentPage:
      description: One page of repayments.
      x-binance-essential: [rows]
      type: object
      required: [rows, total]
      properties:
        rows: {type: array, items: {$ref: '#/components/schemas/Repayment'}}
        total: {type: integer, format: int64}

    InterestPage:
      description: One page of interest charges.
      x-binance-essential: [rows]
      type: object
      required: [rows, total]
      properties:
        rows: {type: array, items: {$ref: '#/components/schemas/Interest'}}
        total: {type: integer, format: int64}

    Loan:
      description: One margin loan.
      type: object
      required: [txId, asset, principal, timestamp, status]
      properties:
        txId: {type: integer, format: int64}
        asset: {type: string}
        principal: {type: string, format: decimal}
        timestamp: {$ref: '#/components/schemas/Timestamp'}
        status: {$ref: '#/components/schemas/TransactionStatus'}

    Repayment:
      description: One repayment of a margin loan.
      type: object
      required: [txId, asset, amount, principal, interest, timestamp, status]
      properties:
        txId: {type: integer, format: int64}
        asset: {type: string}
        amount: {type: string, format: decimal, description: The principal and the interest together.}
        principal: {type: string, format: decimal}
        interest: {type: string, format: decimal}
        timestamp: {$ref: '#/components/schemas/Timestamp'}
        status: {$ref: '#/components/schemas/TransactionStatus'}

    Interest:
      description: One charge of interest on a margin loan.
      type: object
      required: [txId, interestAccuredTime, asset, principal, interest, interestRate, type]
      properties:
        txId: {type: integer, format: int64}
        interestAccuredTime: {$ref: '#/components/schemas/Timestamp'}
        asset: {type: string, description: The asset in which it was charged.}
        rawAsset: {type: string, description: The asset that was borrowed.}
        principal: {type: string, format: decimal}
        interest: {type: string, format: decimal}
        interestRate: {type: string, format: decimal, description: For one day.}
        type: {$ref: '#/components/schemas/InterestType'}
