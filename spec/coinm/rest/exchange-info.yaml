paths:
  /dapi/v1/exchangeInfo:
    get:
      operationId: exchangeInfo
      tags: [General]
      summary: Every contract with its trading rules, and the rate limits.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost: {weight: 1}
      responses:
        '200':
          description: The rules in force.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ExchangeInfo'}
              example:
                timezone: UTC
                serverTime: 1766000000000
                rateLimits: [{rateLimitType: REQUEST_WEIGHT, interval: MINUTE, intervalNum: 1, limit: 2400}]
                exchangeFilters: []
                symbols:
                  - symbol: BTCUSD_PERP
                    pair: BTCUSD
                    contractType: PERPETUAL
                    deliveryDate: 4133404800000
                    onboardDate: 1600000000000
                    contractStatus: TRADING
                    contractSize: 100
                    maintMarginPercent: '2.5000'
                    requiredMarginPercent: '5.0000'
                    baseAsset: BTC
                    quoteAsset: USD
                    marginAsset: BTC
                    pricePrecision: 1
                    quantityPrecision: 0
                    baseAssetPrecision: 8
                    quotePrecision: 8
                    equalQtyPrecision: 4
                    underlyingType: COIN
                    underlyingSubType: [PoW]
                    triggerProtect: '0.0500'
                    liquidationFee: '0.015000'
                    marketTakeBound: '0.05'
                    filters:
                      - {filterType: PRICE_FILTER, minPrice: '500', maxPrice: '2000000', tickSize: '0.1'}
                      - {filterType: LOT_SIZE, minQty: '1', maxQty: '800000', stepSize: '1'}
                      - {filterType: MARKET_LOT_SIZE, minQty: '1', maxQty: '50000', stepSize: '1'}
                      - {filterType: MAX_NUM_ORDERS, limit: 200}
                      - {filterType: PERCENT_PRICE, multiplierUp: '1.0500', multiplierDown: '0.9500', multiplierDecimal: '4'}
                    orderTypes: [LIMIT, MARKET, STOP, STOP_MARKET]
                    timeInForce: [GTC, IOC, FOK, GTX]

components:
  schemas:
    ExchangeInfo:
      description: The exchange's contracts and limits.
      x-binance-essential: [symbols]
      type: object
      required: [timezone, serverTime, rateLimits, exchangeFilters, symbols]
      properties:
        timezone: {type: string}
        serverTime: {$ref: '#/components/schemas/Timestamp', description: "What the exchange's clock showed. It may be stale, so do not set a clock by it."}
        rateLimits: {type: array, items: {$ref: '#/components/schemas/RateLimit'}}
        exchangeFilters: {type: array, items: {$ref: '#/components/schemas/ExchangeFilter'}}
        symbols: {type: array, items: {$ref: '#/components/schemas/SymbolInfo'}, description: 'Each contract, with its rules.'}

    SymbolInfo:
      description: One contract and its trading rules. Quantities count contracts.
      allOf:
        - $ref: '#/components/schemas/SymbolInfoBase'
        - type: object
          required: [contractStatus, contractSize, equalQtyPrecision]
          properties:
            contractStatus: {$ref: '#/components/schemas/SymbolStatus', x-binance-name: status}
            contractSize: {type: integer, format: int64, description: What one contract is worth in the quote asset.}
            equalQtyPrecision: {type: integer, format: int64, description: The exchange says to ignore it.}
            permissionSets: {type: array, items: {type: string}}

    SymbolFilter:
      description: One rule that a symbol's orders must meet.
      oneOf:
        - $ref: '#/components/schemas/PriceFilter'
        - $ref: '#/components/schemas/LotSizeFilter'
        - $ref: '#/components/schemas/MarketLotSizeFilter'
        - $ref: '#/components/schemas/PercentPriceFilter'
        - $ref: '#/components/schemas/MaxNumOrdersFilter'
        - $ref: '#/components/schemas/MaxNumAlgoOrdersFilter'
      discriminator: {propertyName: filterType}
