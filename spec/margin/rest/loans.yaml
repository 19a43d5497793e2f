paths:
  /sapi/v1/margin/borrow-repay:
    post:
      operationId: borrowRepay
      tags: [Loan]
      summary: Borrow an asset or repay it. An account handles one at a time, so leave 100 ms between calls.
      x-binance-security: USER_DATA
      x-binance-right: move_money
      x-binance-repeat: never
      x-binance-cost: {uid: 1500}
      parameters:
        - $ref: '#/components/parameters/asset'
        - {$ref: '#/components/parameters/isIsolated', required: true}
        - $ref: '#/components/parameters/symbolIfIsolated'
        - {name: amount, required: true, description: How much to borrow or repay., schema: {type: string, format: decimal}, example: '120.00'}
        - &action {name: type, required: true, description: Borrow or repay., schema: {$ref: '#/components/schemas/LoanAction'}, example: BORROW}
      responses:
        '200':
          description: The id under which `borrowRepayHistory` reports the outcome.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Transaction'}
              example: {tranId: 640022}
    get:
      operationId: borrowRepayHistory
      tags: [Loan]
      summary: Past loans or repayments, over at most 30 days for one asset or 7 for all.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 10}
      x-binance-paging: {time: timestamp, key: [txId], page: current, size: size, rows: rows, total: total, maxRows: 100,
        windowMs: 604799999, windowMsWith: {asset: 2591999999}, omit: [txId]}
      parameters:
        - $ref: '#/components/parameters/optionalAsset'
        - $ref: '#/components/parameters/isolatedSymbol'
        - {name: txId, description: The `tranId` of one loan or repayment. It overrides the times., schema: {type: integer, format: int64}}
        - $ref: '#/components/parameters/startTime'
        - $ref: '#/components/parameters/endTime'
        - $ref: '#/components/parameters/current'
        - $ref: '#/components/parameters/size'
        - {<<: *action, description: Loans or repayments.}
      responses:
        '200':
          description: A page of records, newest first.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/BorrowRepayPage'}
              example:
                total: 1
                rows: [{txId: 640022, asset: USDT, type: MANUAL, amount: '120.00', principal: '120.00', interest: '0',
                  status: CONFIRMED, timestamp: 1766000000000}]
  /sapi/v1/margin/maxBorrowable:
    get:
      operationId: maxBorrowable
      tags: [Loan]
      summary: The most of an asset that the account can borrow now.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      # The change log moved this weight to the account and the SDK keeps it on the IP, so both are charged.
      x-binance-cost: {ip: 50, uid: 750}
      parameters:
        - $ref: '#/components/parameters/asset'
        - $ref: '#/components/parameters/isolatedSymbol'
      responses:
        '200':
          description: The amount.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/MaxBorrowable'}
              example: {amount: '840.00', borrowLimit: '250000'}
  /sapi/v1/margin/available-inventory:
    get:
      operationId: availableInventory
      tags: [Loan]
      summary: How much of each asset the exchange has left to lend.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {uid: 50}
      parameters:
        - $ref: '#/components/parameters/marginType'
      responses:
        '200':
          description: The amounts.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Inventory'}
              example: {assets: {BTC: '410.5', USDT: '72000000'}, updateTime: 1766000000}
components:
  schemas:
    LoanAction:
      description: Taking a loan, or paying one back.
      type: string
      enum: [BORROW, REPAY]

    BorrowRepayPage:
      description: One page of loans or repayments, and how many there are in all.
      type: object
      required: [total]
      properties:
        total: {type: integer, format: int64}
        rows: {type: array, items: {$ref: '#/components/schemas/BorrowRepay'}}

    BorrowRepay:
      description: A loan, or a repayment with its split into principal and interest.
      type: object
      required: [txId, asset, principal, status, timestamp]
      properties:
        txId: {type: integer, format: int64}
        asset: {type: string}
        isolatedSymbol: {type: string}
        type: {type: string, description: 'What set it off: MANUAL, AUTO, BNB_AUTO_REPAY or POINT_AUTO_REPAY.'}
        amount: {type: string, format: decimal, description: 'All that was borrowed or repaid, in units of the asset.'}
        principal: {type: string, format: decimal, description: 'The part of the amount that is not interest, in units of the asset.'}
        interest: {type: string, format: decimal, description: 'The part of a repayment that paid interest, in units of the asset.'}
        status: {$ref: '#/components/schemas/TransactionStatus'}
        timestamp: {$ref: '#/components/schemas/Timestamp', description: When the loan or the repayment was made.}

    MaxBorrowable:
      description: What can be borrowed now (`amount`), and the ceiling for the account's level (`borrowLimit`).
      x-binance-essential: [amount]
      type: object
      required: [amount]
      properties:
        amount: {type: string, format: decimal, description: 'The most that the account can borrow now, in units of the asset.'}
        borrowLimit: {type: string, format: decimal, description: 'The most that its tier may borrow, in units of the asset.'}

    Inventory:
      description: What the exchange can still lend, by asset.
      type: object
      required: [assets, updateTime]
      properties:
        assets: {type: object, additionalProperties: {type: string, format: decimal},
          description: 'By ticker, how much can still be lent, in units of that asset.'}
        updateTime: {type: integer, format: int64, description: "When the figures were taken, since the Unix epoch. The exchange's example counts seconds."}
