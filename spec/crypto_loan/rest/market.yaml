paths:
  /sapi/v2/loan/flexible/loanable/data:
    get:
      operationId: loanableAssets
      tags: [Market]
      summary: The assets that may be borrowed, with their rates and limits.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 400, oneASecond: 1}
      parameters:
        - $ref: '#/components/parameters/optionalLoanCoin'
      responses:
        '200':
          description: One page of assets.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/LoanableAssetPage'}
              example:
                total: 1
                rows: [{loanCoin: USDT, flexibleInterestRate: '0.0000081', flexibleMinLimit: '20', flexibleMaxLimit: '4000000'}]
  /sapi/v2/loan/flexible/collateral/data:
    get:
      operationId: collateralAssets
      tags: [Market]
      summary: The assets that may be pledged, with their loan-to-value levels.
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
              example:
                total: 1
                rows:
                  - {collateralCoin: BTC, initialLTV: '0.78', marginCallLTV: '0.85', liquidationLTV: '0.91', maxLimit: '9000000'}
  /sapi/v2/loan/flexible/repay/rate:
    get:
      operationId: collateralRepayRate
      tags: [Market]
      summary: The price at which collateral would repay a loan.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 6000, oneASecond: 1}
      parameters:
        - $ref: '#/components/parameters/loanCoin'
        - $ref: '#/components/parameters/collateralCoin'
      responses:
        '200':
          description: The collateral's price in the asset borrowed.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/CollateralRepayRate'}
              example: {loanCoin: USDT, collateralCoin: BTC, rate: '60000'}
  /sapi/v2/loan/interestRateHistory:
    get:
      operationId: interestRateHistory
      tags: [Market]
      summary: An asset's past interest rates.
      x-binance-source: sdk
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 400}
      x-binance-paging: {time: time, key: [time], windowMs: 7776000000, maxRows: 100, page: current, rows: rows, total: total}
      description: The window is at most 90 days, and by default the last 90.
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
components:
  schemas:
    LoanableAsset:
      description: An asset that may be borrowed. Its limits are in US dollars.
      x-binance-essential: [loanCoin]
      type: object
      required: [loanCoin, flexibleInterestRate, flexibleMinLimit, flexibleMaxLimit]
      properties:
        loanCoin: {type: string}
        flexibleInterestRate: {type: string, format: decimal}
        flexibleMinLimit: {type: string, format: decimal}
        flexibleMaxLimit: {type: string, format: decimal}

    LoanableAssetPage:
      description: One page of assets, and how many there are in all.
      x-binance-essential: [total]
      type: object
      required: [total]
      properties:
        total: {type: [integer, string], format: int64}
        rows: {type: array, items: {$ref: '#/components/schemas/LoanableAsset'}}

    CollateralAsset:
      description: An asset that may be pledged. Its limit is in US dollars.
      x-binance-essential: [collateralCoin]
      type: object
      required: [collateralCoin, initialLTV, marginCallLTV, liquidationLTV, maxLimit]
      properties:
        collateralCoin: {type: string}
        initialLTV: {type: string, format: decimal}
        marginCallLTV: {type: string, format: decimal}
        liquidationLTV: {type: string, format: decimal}
        maxLimit: {type: string, format: decimal}

    CollateralAssetPage:
      description: One page of assets, and how many there are in all.
      x-binance-essential: [total]
      type: object
      required: [total]
      properties:
        total: {type: [integer, string], format: int64}
        rows: {type: array, items: {$ref: '#/components/schemas/CollateralAsset'}}

    CollateralRepayRate:
      description: The collateral's price in the asset borrowed.
      x-binance-essential: [rate]
      type: object
      required: [loanCoin, collateralCoin, rate]
      properties:
        loanCoin: {type: string}
        collateralCoin: {type: string}
        rate: {type: string, format: decimal}
