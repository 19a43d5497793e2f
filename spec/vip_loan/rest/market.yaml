paths:
  /sapi/v1/loan/vip/loanable/data:
    get:
      operationId: loanableAssets
      tags: [Market]
      summary: The assets that may be borrowed, with their rates and limits.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 400, oneASecond: 1}
      parameters:
        - $ref: '#/components/parameters/optionalLoanCoin'
        - name: vipLevel
          description: The VIP level whose rates to show. It is the account's unless given.
          schema: {type: integer}
      responses:
        '200':
          description: One page of assets.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/LoanableAssetPage'}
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
  /sapi/v1/loan/vip/collateral/data:
    get:
      operationId: collateralAssets
      tags: [Market]
      summary: The assets that may be pledged, and how much of their value counts.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 400, oneASecond: 1}
      parameters:
        - $ref: '#/components/parameters/optionalCollateralCoin'
      responses:
        '200':
          description: One page of assets.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/CollateralAssetPage'}
              example: {total: 1, rows: [{collateralCoin: BTC, _1stCollateralRatio: '95%', _1stCollateralRange: '0-5000000'}]}
  /sapi/v1/loan/vip/request/interestRate:
    get:
      operationId: interestRates
      tags: [Market]
      summary: The present flexible rates of up to ten assets.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 400, oneASecond: 1}
      parameters:
        - name: loanCoin
          required: true
          description: The assets.
          x-binance-encoding: comma
          schema: {type: array, items: {type: string}, maxItems: 10}
          example: [USDT, BTC]
      responses:
        '200':
          description: A list.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/FlexibleRate'}}
              example:
                - {asset: USDT, flexibleDailyInterestRate: '0.0002', flexibleYearlyInterestRate: '0.073', time: 1766000000000}
  /sapi/v1/loan/vip/interestRateHistory:
    get:
      operationId: interestRateHistory
      tags: [Market]
      summary: An asset's past flexible rates.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 400, oneASecond: 1}
      x-binance-paging: {time: time, key: [time], windowMs: 15552000000, maxRows: 100, page: current, rows: rows, total: total}
      description: The window is at most 180 days, and by default the last 90.
      parameters:
        - $ref: '#/components/parameters/rateCoin'
        - $ref: '#/components/parameters/startTime'
        - $ref: '#/components/parameters/endTime'
        - $ref: '#/components/parameters/currentPage'
        - $ref: '#/components/parameters/loanPageSize'
      responses:
        '200':
          description: One page of rates.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/InterestRatePage'}
              example: {total: 1, rows: [{time: 1766000000000, coin: USDT, annualizedInterestRate: '0.071'}]}
  /sapi/v1/loan/vip/fixed/market:
    get:
      operationId: fixedRateOffers
      tags: [Market]
      summary: Offers to lend at a fixed rate.
      x-binance-source: sdk
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 6000}
      parameters:
        - $ref: '#/components/parameters/loanCoin'
        - name: duration
          description: Only offers for this many days.
          schema: {type: integer, minimum: 1}
        - $ref: '#/components/parameters/currentPage'
        - $ref: '#/components/parameters/rowsPerPage'
      responses:
        '200':
          description: One page of offers.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/FixedRateOfferPage'}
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
components:
  schemas:
    LoanableAsset:
      description: An asset that may be borrowed. Its limits are in US dollars.
      x-binance-essential: [loanCoin]
      type: object
      required: [loanCoin, _flexibleDailyInterestRate, _flexibleYearlyInterestRate, minLimit, maxLimit, vipLevel]
      properties:
        loanCoin: {type: string}
        _flexibleDailyInterestRate: {type: string, format: decimal}
        _flexibleYearlyInterestRate: {type: string, format: decimal}
        _30dDailyInterestRate: {type: string, format: decimal, x-binance-name: daily_interest_rate_30d}
        _30dYearlyInterestRate: {type: string, format: decimal, x-binance-name: yearly_interest_rate_30d}
        _60dDailyInterestRate: {type: string, format: decimal, x-binance-name: daily_interest_rate_60d}
        _60dYearlyInterestRate: {type: string, format: decimal, x-binance-name: yearly_interest_rate_60d}
        minLimit: {type: string, format: decimal}
        maxLimit: {type: string, format: decimal}
        vipLevel: {type: integer, format: int64}

    LoanableAssetPage:
      description: One page of assets, and how many there are in all.
      x-binance-essential: [total]
      type: object
      required: [total]
      properties:
        total: {type: [integer, string], format: int64}
        rows: {type: array, items: {$ref: '#/components/schemas/LoanableAsset'}}

    CollateralAsset:
      description: An asset that may be pledged. Each tier has a range of value and the share that counts, both as text.
      x-binance-essential: [collateralCoin]
      type: object
      required: [collateralCoin, _1stCollateralRatio, _1stCollateralRange]
      properties:
        collateralCoin: {type: string}
        _1stCollateralRatio: {type: string, x-binance-name: first_collateral_ratio}
        _1stCollateralRange: {type: string, x-binance-name: first_collateral_range}
        _2ndCollateralRatio: {type: string, x-binance-name: second_collateral_ratio}
        _2ndCollateralRange: {type: string, x-binance-name: second_collateral_range}
        _3rdCollateralRatio: {type: string, x-binance-name: third_collateral_ratio}
        _3rdCollateralRange: {type: string, x-binance-name: third_collateral_range}
        _4thCollateralRatio: {type: string, x-binance-name: fourth_collateral_ratio}
        _4thCollateralRange: {type: string, x-binance-name: fourth_collateral_range}

    CollateralAssetPage:
      description: One page of assets, and how many there are in all.
      x-binance-essential: [total]
      type: object
      required: [total]
      properties:
        total: {type: [integer, string], format: int64}
        rows: {type: array, items: {$ref: '#/components/schemas/CollateralAsset'}}

    FlexibleRate:
      description: An asset's present flexible rate.
      x-binance-essential: [asset]
      type: object
      required: [asset, flexibleDailyInterestRate, flexibleYearlyInterestRate, time]
      properties:
        asset: {type: string}
        flexibleDailyInterestRate: {type: string, format: decimal}
        flexibleYearlyInterestRate: {type: string, format: decimal}
        time: {$ref: '#/components/schemas/Timestamp'}

    FixedRateOffer:
      description: An offer to lend at a fixed yearly rate.
      x-binance-essential: [requestId, interestRate]
      type: object
      required: [requestId, requestNo, coin, interestRate, duration, minimumAmount, availableAmount, estimatedInterest]
      properties:
        requestId: {type: [integer, string], format: int64}
        requestNo: {type: [integer, string], format: int64}
        coin: {type: string}
        interestRate: {type: string, format: decimal}
        duration: {type: [integer, string], format: int64, description: In days.}
        minimumAmount: {type: string, format: decimal}
        availableAmount: {type: string, format: decimal}
        estimatedInterest: {type: string, format: decimal}

    FixedRateOfferPage:
      description: One page of offers, and how many there are in all.
      x-binance-essential: [total]
      type: object
      required: [total]
      properties:
        total: {type: [integer, string], format: int64}
        rows: {type: array, items: {$ref: '#/components/schemas/FixedRateOffer'}}
