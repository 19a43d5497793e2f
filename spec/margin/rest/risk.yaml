paths:
  /sapi/v1/margin/priceIndex:
    get:
      operationId: priceIndex
      tags: [Market]
      summary: The index price by which margin values a market.
      x-binance-security: MARKET_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 10}
      parameters:
        - $ref: '#/components/parameters/symbol'
      responses:
        '200':
          description: The price.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/PriceIndex'}
              example: {symbol: BTCUSDT, price: '61248.73', calcTime: 1766000000000}
  /sapi/v1/margin/crossMarginCollateralRatio:
    get:
      operationId: collateralRatios
      tags: [Market]
      summary: How much of each asset's value counts as cross margin collateral.
      x-binance-security: MARKET_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 100}
      responses:
        '200':
          description: Groups of assets with their tiers.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/CollateralRatio'}}
              example:
                - assetNames: [SOL, XRP]
                  collaterals: [{minUsdValue: '0', maxUsdValue: '4000000', discountRate: '1'}, {minUsdValue: '4000000', discountRate: '0.9'}]
  /sapi/v1/margin/risk-based-liquidation-ratio:
    get:
      operationId: liquidationRatios
      tags: [Market]
      summary: The risk-based liquidation ratio of each asset that has one.
      x-binance-security: MARKET_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 1}
      responses:
        '200':
          description: The ratios.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/LiquidationRatio'}}
              example: [{asset: SOL, riskBasedLiquidationRatio: '0.02'}]
  /sapi/v1/margin/isolatedMarginTier:
    get:
      operationId: isolatedMarginTiers
      tags: [Market]
      summary: How an isolated market's leverage falls as its loans grow.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 1}
      parameters:
        - $ref: '#/components/parameters/symbol'
        - {name: tier, description: The one tier to return., schema: {type: integer, format: int64}}
      responses:
        '200':
          description: The tiers.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/IsolatedMarginTier'}}
              example:
                - {symbol: BTCUSDT, tier: 2, effectiveMultiple: '5', initialRiskRatio: '1.25', liquidationRiskRatio: '1.08',
                  baseAssetMaxBorrowable: '12', quoteAssetMaxBorrowable: '700000'}
  /sapi/v1/margin/leverageBracket:
    get:
      operationId: leverageBrackets
      tags: [Market]
      summary: How Cross Margin Pro's leverage falls as a debt grows.
      deprecated: true
      x-binance-successor: The exchange ended Cross Margin Pro in April 2026, and nothing replaces this call.
      x-binance-security: MARKET_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 1}
      responses:
        '200':
          description: Groups of assets with their brackets.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/LeverageBrackets'}}
              example:
                - assetNames: [BTC, USDT]
                  rank: 1
                  brackets: [{leverage: 5, maxDebt: 500000, maintenanceMarginRate: 0.04, initialMarginRate: 0.25, fastNum: 0}]
components:
  schemas:
    PriceIndex:
      description: A market's index price, and when it was worked out.
      x-binance-essential: [price]
      type: object
      required: [symbol, price, calcTime]
      properties:
        symbol: {type: string}
        price: {type: string, format: decimal, description: 'The index price, in the quote asset.'}
        calcTime: {$ref: '#/components/schemas/Timestamp', description: When it was worked out.}

    CollateralRatio:
      description: Assets that share one table of collateral tiers.
      type: object
      required: [assetNames, collaterals]
      properties:
        assetNames: {type: array, items: {type: string}}
        collaterals: {type: array, items: {$ref: '#/components/schemas/CollateralTier'},
          description: 'The ranges of value, each with the share that counts.'}

    CollateralTier:
      description: The share that counts as collateral within a range of value. The last range has no top.
      type: object
      required: [minUsdValue, discountRate]
      properties:
        minUsdValue: {type: string, format: decimal, description: 'Where the range begins, in USD.'}
        maxUsdValue: {type: string, format: decimal, description: 'Where the range ends, in USD. Absent on the last.'}
        discountRate: {type: string, format: decimal, description: The fraction of the value in this range that counts as collateral.}

    LiquidationRatio:
      description: An asset's risk-based liquidation ratio.
      type: object
      required: [asset, riskBasedLiquidationRatio]
      properties:
        asset: {type: string}
        riskBasedLiquidationRatio: {type: string, format: decimal,
          description: The asset's ratio in a risk-based liquidation. The exchange does not explain how it is applied.}

    IsolatedMarginTier:
      description: The leverage and margin levels that apply up to a size of loan.
      type: object
      required: [symbol, tier, effectiveMultiple, initialRiskRatio, liquidationRiskRatio, baseAssetMaxBorrowable, quoteAssetMaxBorrowable]
      properties:
        symbol: {type: string}
        tier: {type: integer, format: int64, description: 'The number of the band, from 1 for the smallest loans.'}
        effectiveMultiple: {type: string, format: decimal, description: 'The leverage in this band, as a multiple.'}
        initialRiskRatio: {type: string, format: decimal, description: "The band's initial margin level, as a ratio."}
        liquidationRiskRatio: {type: string, format: decimal, description: 'The margin level, as a ratio, at which the account is liquidated.'}
        baseAssetMaxBorrowable: {type: string, format: decimal, description: 'The most that may be borrowed in this band, in the base asset.'}
        quoteAssetMaxBorrowable: {type: string, format: decimal, description: 'The most that may be borrowed in this band, in the quote asset.'}

    LeverageBrackets:
      description: Assets that share one table of leverage brackets.
      type: object
      required: [assetNames, rank, brackets]
      properties:
        assetNames: {type: array, items: {type: string}}
        rank: {type: integer, format: int64, description: 'A number for this group of assets, which the exchange does not explain.'}
        brackets: {type: array, items: {$ref: '#/components/schemas/LeverageBracket'},
          description: 'The bands of debt, each with its own leverage and margin.'}

    LeverageBracket:
      description: The leverage and margin rates that apply up to a size of debt.
      type: object
      required: [leverage, maxDebt, maintenanceMarginRate, initialMarginRate, fastNum]
      properties:
        leverage: {type: integer, format: int64, description: The multiple of its own funds that the account may trade with in this band.}
        maxDebt: {type: number, format: decimal, description: The largest debt in this band. The exchange does not explain in which asset.}
        maintenanceMarginRate: {type: number, format: decimal, description: 'The margin below which liquidation begins, as a fraction of the debt.'}
        initialMarginRate: {type: number, format: decimal, description: 'The margin that a new loan needs, as a fraction of the debt.'}
        fastNum: {type: number, format: decimal, description: A figure of the band that the exchange does not explain.}
