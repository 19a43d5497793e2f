paths:
  /api/v3/account/commission:
    get:
      operationId: commissionRate
      tags: [Account]
      summary: The commission that the account pays in one market.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {weight: 20}
      parameters:
        - $ref: '#/components/parameters/symbol'
      responses:
        '200':
          description: The rates.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/SymbolCommission'}
              example:
                symbol: BTCUSDT
                standardCommission: {maker: '0.001', taker: '0.001', buyer: '0', seller: '0'}
                specialCommission: &free {maker: '0', taker: '0', buyer: '0', seller: '0'}
                taxCommission: *free
                discount: {enabledForAccount: true, enabledForSymbol: true, discountAsset: BNB, discount: '0.75'}
  /api/v3/rateLimit/order:
    get:
      operationId: orderRateLimits
      tags: [Account]
      summary: The account's limits on unfilled orders, and how much of each it has used.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {weight: 40}
      responses:
        '200':
          description: One limit for each window.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/RateLimit'}}
              example: [{rateLimitType: ORDERS, interval: SECOND, intervalNum: 10, limit: 50, count: 3}]
  /api/v3/myFilters:
    get:
      operationId: myFilters
      tags: [Account]
      summary: The filters that bind the account in one market, with the asset limits that show nowhere else.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {weight: 40}
      parameters:
        - $ref: '#/components/parameters/symbol'
      responses:
        '200':
          description: The filters.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/MyFilters'}
              example:
                exchangeFilters: [{filterType: EXCHANGE_MAX_NUM_ORDERS, maxNumOrders: 800}]
                symbolFilters: [{filterType: MAX_NUM_ORDERS, maxNumOrders: 200}]
                assetFilters: [{filterType: MAX_ASSET, asset: USDT, limit: '250000.00'}]
components:
  schemas:
    SymbolCommission:
      description: An account's commission rates in one market.
      type: object
      required: [symbol, standardCommission, taxCommission]
      properties:
        symbol: {type: string}
        standardCommission: {$ref: '#/components/schemas/CommissionRates'}
        specialCommission: {$ref: '#/components/schemas/CommissionRates'}
        taxCommission: {$ref: '#/components/schemas/CommissionRates'}
        discount: {$ref: '#/components/schemas/CommissionDiscount', description: What paying fees in another asset saves.}

    MyFilters:
      description: The rules for an account's orders in one market.
      type: object
      required: [exchangeFilters, symbolFilters, assetFilters]
      properties:
        exchangeFilters: {type: array, items: {$ref: '#/components/schemas/ExchangeFilter'}}
        symbolFilters: {type: array, items: {$ref: '#/components/schemas/SymbolFilter'}, description: The rules of this market.}
        assetFilters: {type: array, items: {$ref: '#/components/schemas/AssetFilter'}, description: The rules on the market's two assets.}
        rateLimits: {type: array, items: {$ref: '#/components/schemas/RateLimit'}}

    AssetFilter:
      description: A rule for an account's orders in every market that has an asset.
      discriminator: {propertyName: filterType}
      oneOf:
        - $ref: '#/components/schemas/MaxAssetFilter'

    MaxAssetFilter:
      description: The most of an asset that one order may move, whether as its quantity or as its value.
      type: object
      required: [filterType, asset, limit]
      properties:
        filterType: {type: string, const: MAX_ASSET}
        asset: {type: string}
        limit: {type: string, format: decimal, description: 'The most that one order may buy, sell or be worth, in units of the asset.'}
