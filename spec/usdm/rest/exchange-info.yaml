paths:
  /fapi/v1/exchangeInfo:
    get:
      operationId: exchangeInfo
      tags: [General]
      summary: Every contract with its trading rules, the margin assets and the rate limits.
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
                futuresType: U_MARGINED
                rateLimits: [{rateLimitType: REQUEST_WEIGHT, interval: MINUTE, intervalNum: 1, limit: 2400}]
                exchangeFilters: []
                assets: [{asset: USDT, marginAvailable: true, autoAssetExchange: '-5000'}]
                symbols:
                  - symbol: BTCUSDT
                    pair: BTCUSDT
                    contractType: PERPETUAL
                    deliveryDate: 4133404800000
                    onboardDate: 1600000000000
                    status: TRADING
                    maintMarginPercent: '2.5000'
                    requiredMarginPercent: '5.0000'
                    baseAsset: BTC
                    quoteAsset: USDT
                    marginAsset: USDT
                    pricePrecision: 2
                    quantityPrecision: 3
                    baseAssetPrecision: 8
                    quotePrecision: 8
                    underlyingType: COIN
                    underlyingSubType: [PoW]
                    triggerProtect: '0.0500'
                    liquidationFee: '0.012500'
                    marketTakeBound: '0.05'
                    filters:
                      - {filterType: PRICE_FILTER, minPrice: '500.00', maxPrice: '2000000', tickSize: '0.10'}
                      - {filterType: LOT_SIZE, minQty: '0.001', maxQty: '800', stepSize: '0.001'}
                      - {filterType: MARKET_LOT_SIZE, minQty: '0.001', maxQty: '100', stepSize: '0.001'}
                      - {filterType: MAX_NUM_ORDERS, limit: 200}
                      - {filterType: MIN_NOTIONAL, notional: '50'}
                      - {filterType: PERCENT_PRICE, multiplierUp: '1.0500', multiplierDown: '0.9500', multiplierDecimal: '4'}
                    orderTypes: [LIMIT, MARKET, STOP, STOP_MARKET]
                    timeInForce: [GTC, IOC, FOK, GTX, GTD]

components:
  schemas:
    ExchangeInfo:
      description: The exchange's contracts, margin assets and limits.
      x-binance-essential: [symbols]
      type: object
      required: [timezone, serverTime, rateLimits, exchangeFilters, assets, symbols]
      properties:
        timezone: {type: string}
        serverTime: {$ref: '#/components/schemas/Timestamp', description: "What the exchange's clock showed. It may be stale, so do not set a clock by it."}
        futuresType: {type: string, description: 'How the contracts are margined, such as U_MARGINED.'}
        rateLimits: {type: array, items: {$ref: '#/components/schemas/RateLimit'}}
        exchangeFilters: {type: array, items: {$ref: '#/components/schemas/ExchangeFilter'}, description: The rules that hold across all markets. The exchange defines none for futures.}
        assets: {type: array, items: {$ref: '#/components/schemas/AssetInfo'}}
        symbols: {type: array, items: {$ref: '#/components/schemas/SymbolInfo'}, description: 'Each contract, with its rules.'}

    AssetInfo:
      description: How an asset serves as margin in multi-assets mode.
      type: object
      required: [asset, marginAvailable]
      properties:
        asset: {type: string}
        marginAvailable: {type: boolean}
        autoAssetExchange: {type: [string, number, 'null'], format: decimal, description: 'The balance below which other assets are converted to cover it, in units of the asset.'}

    SymbolInfo:
      description: One contract and its trading rules.
      allOf:
        - $ref: '#/components/schemas/SymbolInfoBase'
        - type: object
          required: [status]
          properties:
            status: {$ref: '#/components/schemas/SymbolStatus'}
            settlePlan: {type: integer, format: int64, description: A number that the exchange lists and does not explain.}
            permissionSets: {type: array, items: {type: string}}

    SymbolFilter:
      description: One rule that a symbol's orders must meet.
      oneOf:
        - $ref: '#/components/schemas/PriceFilter'
        - $ref: '#/components/schemas/LotSizeFilter'
        - $ref: '#/components/schemas/MarketLotSizeFilter'
        - $ref: '#/components/schemas/MinNotionalFilter'
        - $ref: '#/components/schemas/PercentPriceFilter'
        - $ref: '#/components/schemas/MaxNumOrdersFilter'
        - $ref: '#/components/schemas/MaxNumAlgoOrdersFilter'
        - $ref: '#/components/schemas/PositionRiskControlFilter'
      discriminator: {propertyName: filterType}

    MinNotionalFilter:
      description: The least price times quantity, at the mark price for market orders. Reduce-only orders are exempt.
      type: object
      required: [filterType, notional]
      properties:
        filterType: {type: string, const: MIN_NOTIONAL}
        notional: {type: string, format: decimal, description: 'The least that an order may be worth, in the quote asset.'}

    PositionRiskControlFilter:
      description: The side that risk control restricts to reduce-only orders, or NONE.
      type: object
      required: [filterType, positionControlSide]
      properties:
        filterType: {type: string, const: POSITION_RISK_CONTROL}
        positionControlSide: {type: string, description: 'The side that may only reduce positions, or NONE.'}
