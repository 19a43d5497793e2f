paths:
  /sapi/v1/margin/interestHistory:
    get:
      operationId: interestHistory
      tags: [Loan]
      summary: Interest charged to the account, over at most 30 days of the last 90. Unless given, the last 7.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 1}
      x-binance-paging: {time: interestAccuredTime, key: [txId], page: current, size: size, rows: rows, total: total, maxRows: 100,
        windowMs: 2591999999, retentionMs: 7776000000}
      parameters:
        - $ref: '#/components/parameters/optionalAsset'
        - $ref: '#/components/parameters/isolatedSymbol'
        - $ref: '#/components/parameters/startTime'
        - $ref: '#/components/parameters/endTime'
        - $ref: '#/components/parameters/current'
        - $ref: '#/components/parameters/size'
      responses:
        '200':
          description: A page of charges, newest first.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/InterestChargePage'}
              example:
                total: 1
                rows: [{txId: 640023, interestAccuredTime: 1766001600000, asset: USDT, rawAsset: USDT, principal: '120.00',
                  interest: '0.0006', interestRate: '0.00012', type: PERIODIC}]
  /sapi/v1/margin/interestRateHistory:
    get:
      operationId: interestRateHistory
      tags: [Loan]
      summary: An asset's daily interest rates, over at most a month. Unless given, the last 7 days.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 1}
      x-binance-paging: {time: timestamp, key: [timestamp], size: null, maxRows: 1000, windowMs: 2419199999, keeps: newest}
      parameters:
        - $ref: '#/components/parameters/asset'
        - $ref: '#/components/parameters/vipLevel'
        - $ref: '#/components/parameters/startTime'
        - $ref: '#/components/parameters/endTime'
      responses:
        '200':
          description: The rates.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/InterestRate'}}
              example: [{asset: USDT, dailyInterestRate: '0.00012', timestamp: 1766000000000, vipLevel: 0}]
  /sapi/v1/margin/next-hourly-interest-rate:
    get:
      operationId: nextHourlyInterestRates
      tags: [Loan]
      summary: The coming hour's interest rate of some assets.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 100}
      parameters:
        - name: assets
          required: true
          description: The assets to report on.
          x-binance-encoding: comma
          schema: {type: array, minItems: 1, maxItems: 20, items: {type: string}}
          example: [BTC, USDT]
        - {$ref: '#/components/parameters/isIsolated', required: true, description: 'The rates of isolated margin, not of cross margin.'}
      responses:
        '200':
          description: The rates.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/HourlyInterestRate'}}
              example: [{asset: USDT, nextHourlyInterestRate: '0.000005'}]
  /sapi/v1/margin/crossMarginData:
    get:
      operationId: crossMarginFees
      tags: [Loan]
      summary: Cross margin interest rates and borrowing limits, for one asset or all.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip:
          - {when: {coin: present}, cost: 1}
          - {cost: 5}
      parameters:
        - $ref: '#/components/parameters/vipLevel'
        - {$ref: '#/components/parameters/optionalAsset', name: coin}
      responses:
        '200':
          description: The terms of each asset.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/CrossMarginFee'}}
              example:
                - {vipLevel: 0, coin: USDT, transferIn: true, borrowable: true, dailyInterest: '0.00012', yearlyInterest: '0.0438',
                  borrowLimit: '250000', marginablePairs: [BTCUSDT, ETHUSDT]}
  /sapi/v1/margin/isolatedMarginData:
    get:
      operationId: isolatedMarginFees
      tags: [Loan]
      summary: Isolated margin interest rates and borrowing limits, for one market or all.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip:
          - {when: {symbol: present}, cost: 1}
          - {cost: 10}
      parameters:
        - $ref: '#/components/parameters/vipLevel'
        - $ref: '#/components/parameters/optionalSymbol'
      responses:
        '200':
          description: The terms of each market.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/IsolatedMarginFee'}}
              example:
                - vipLevel: 0
                  symbol: BTCUSDT
                  leverage: '5'
                  data: [{coin: BTC, dailyInterest: '0.00002', borrowLimit: '12'}, {coin: USDT, dailyInterest: '0.00012', borrowLimit: '700000'}]
components:
  schemas:
    InterestType:
      description: Charged hourly (PERIODIC), on borrowing, either of those in BNB (CONVERTED), or daily on a portfolio's deficit.
      type: string
      enum: [PERIODIC, ON_BORROW, PERIODIC_CONVERTED, ON_BORROW_CONVERTED, PORTFOLIO]

    InterestChargePage:
      description: One page of interest charges, and how many there are in all.
      type: object
      required: [total]
      properties:
        total: {type: integer, format: int64}
        rows: {type: array, items: {$ref: '#/components/schemas/InterestCharge'}}

    InterestCharge:
      description: One charge of interest. Cross margin has `rawAsset`, and isolated margin `isolatedSymbol`.
      type: object
      required: [txId, interestAccuredTime, asset, principal, interest, interestRate, type]
      properties:
        txId: {type: integer, format: int64}
        interestAccuredTime: {$ref: '#/components/schemas/Timestamp', description: When the interest was charged.}
        asset: {type: string, description: The asset in which the interest was charged.}
        rawAsset: {type: string,
          description: 'The asset of the loan, where the interest may have been converted to BNB. Absent on an isolated account.'}
        isolatedSymbol: {type: string}
        principal: {type: string, format: decimal, description: 'The loan on which the interest was charged, in units of the asset borrowed.'}
        interest: {type: string, format: decimal, description: 'The amount charged, in units of the asset.'}
        interestRate: {type: string, format: decimal,
          description: 'The rate charged, as a fraction of the loan. The exchange does not explain for what period.'}
        type: {$ref: '#/components/schemas/InterestType'}

    InterestRate:
      description: An asset's daily interest rate at one time.
      type: object
      required: [asset, dailyInterestRate, timestamp, vipLevel]
      properties:
        asset: {type: string}
        dailyInterestRate: {type: string, format: decimal, description: "A day's interest, as a fraction of the loan."}
        timestamp: {$ref: '#/components/schemas/Timestamp', description: When the rate applied.}
        vipLevel: {type: integer, format: int64}

    HourlyInterestRate:
      description: An asset's interest rate for the coming hour.
      type: object
      required: [asset, nextHourlyInterestRate]
      properties:
        asset: {type: string}
        nextHourlyInterestRate: {type: string, format: decimal, description: "The coming hour's interest, as a fraction of the loan."}

    LoanTerms:
      description: What borrowing an asset costs, and the most that may be borrowed.
      type: object
      required: [coin, dailyInterest, borrowLimit]
      properties:
        coin: {type: string}
        dailyInterest: {type: string, format: decimal, description: "A day's interest, as a fraction of the loan."}
        borrowLimit: {type: string, format: decimal, description: 'The most that this tier may borrow, in units of the asset.'}

    CrossMarginFee:
      description: An asset's terms on cross margin at one VIP level.
      allOf:
        - $ref: '#/components/schemas/LoanTerms'
        - type: object
          required: [vipLevel, transferIn, borrowable, yearlyInterest, marginablePairs]
          properties:
            vipLevel: {type: integer, format: int64}
            transferIn: {type: boolean, description: Whether the asset may be moved into a cross account.}
            borrowable: {type: boolean, description: Whether the asset is on offer for loans.}
            yearlyInterest: {type: string, format: decimal, description: "A year's interest, as a fraction of the loan."}
            marginablePairs: {type: array, items: {type: string}, description: The margin markets in which the asset trades.}

    IsolatedMarginFee:
      description: The terms of a market's two assets on isolated margin at one VIP level.
      type: object
      required: [vipLevel, symbol, leverage, data]
      properties:
        vipLevel: {type: integer, format: int64}
        symbol: {type: string}
        leverage: {type: string, format: decimal, description: The multiple of its own funds that the account may trade with.}
        data: {type: array, items: {$ref: '#/components/schemas/LoanTerms'}, description: The terms for each of the pair's two assets.}
