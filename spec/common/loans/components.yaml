components:
  parameters:
    loanCoin:
      name: loanCoin
      required: true
      description: The asset borrowed.
      schema: {type: string}
      example: USDT
    optionalLoanCoin:
      name: loanCoin
      description: Only this borrowed asset.
      schema: {type: string}
    optionalCollateralCoin:
      name: collateralCoin
      description: Only this collateral asset.
      schema: {type: string}
    rateCoin:
      name: coin
      required: true
      description: The asset borrowed.
      schema: {type: string}
      example: USDT
    loanPageSize:
      name: limit
      description: Rows on a page.
      schema: {type: integer, default: 10, minimum: 1, maximum: 100}
  schemas:
    RepayStatus:
      description: Where a repayment stands.
      type: string
      enum: [Repaid, Repaying, Failed]

    LoanChangeStatus:
      description: Where a request to borrow or to change collateral stands.
      type: string
      enum: [Succeeds, Processing, Failed]

    InterestRate:
      description: The yearly rate of a flexible loan at one time.
      x-binance-essential: [time, annualizedInterestRate]
      type: object
      required: [time, coin, annualizedInterestRate]
      properties:
        time: {$ref: '#/components/schemas/Timestamp'}
        coin: {type: string}
        annualizedInterestRate: {type: string, format: decimal}

    InterestRatePage:
      description: One page of rates, and how many there are in all.
      x-binance-essential: [total]
      type: object
      required: [total]
      properties:
        total: {type: [integer, string], format: int64}
        rows: {type: array, items: {$ref: '#/components/schemas/InterestRate'}}
