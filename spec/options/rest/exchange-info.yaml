paths:
  /eapi/v1/exchangeInfo:
    get:
      operationId: exchangeInfo
      tags: [General]
      summary: Every listed option with its trading rules, and the rate limits.
      description: Options are listed and expire all day, so a kept copy goes stale.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost: {weight: 1}
      responses:
        '200':
          description: The options and limits.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ExchangeInfo'}
              example:
                timezone: UTC
                serverTime: 1766000000000
                optionContracts: [{baseAsset: BTC, quoteAsset: USDT, underlying: BTCUSDT, settleAsset: USDT}]
                optionAssets: [{name: USDT}]
                optionSymbols:
                  - {symbol: BTC-301227-60000-C, underlying: BTCUSDT, side: CALL, strikePrice: '60000', expiryDate: 1924588800000,
                    unit: 1, quoteAsset: USDT, status: TRADING, minQty: '0.01', maxQty: '200', priceScale: 3, quantityScale: 2,
                    liquidationFeeRate: '0.002', initialMargin: '0.15', maintenanceMargin: '0.075', minInitialMargin: '0.1',
                    minMaintenanceMargin: '0.05',
                    filters: [{filterType: PRICE_FILTER, minPrice: '5', maxPrice: '200000', tickSize: '5'},
                      {filterType: LOT_SIZE, minQty: '0.01', maxQty: '200', stepSize: '0.01'}]}
                rateLimits: [{rateLimitType: REQUEST_WEIGHT, interval: MINUTE, intervalNum: 1, limit: 2400}]

components:
  schemas:
    ExchangeInfo:
      description: The exchange's options, their underlyings and the limits.
      x-binance-essential: [optionSymbols]
      type: object
      required: [timezone, serverTime, optionContracts, optionAssets, optionSymbols, rateLimits]
      properties:
        timezone: {type: string}
        serverTime: {$ref: '#/components/schemas/Timestamp'}
        optionContracts: {type: array, items: {$ref: '#/components/schemas/UnderlyingInfo'}, x-binance-name: underlyings}
        optionAssets: {type: array, items: {$ref: '#/components/schemas/AssetInfo'}, x-binance-name: assets}
        optionSymbols: {type: array, items: {$ref: '#/components/schemas/SymbolInfo'}, x-binance-name: symbols}
        rateLimits: {type: array, items: {$ref: '#/components/schemas/RateLimit'}}

    UnderlyingInfo:
      description: A pair on which options are listed.
      type: object
      required: [baseAsset, quoteAsset, underlying, settleAsset]
      properties:
        baseAsset: {type: string}
        quoteAsset: {type: string}
        underlying: {type: string}
        settleAsset: {type: string, description: What an exercise pays in.}

    AssetInfo:
      description: An asset that an options account can hold.
      type: object
      required: [name]
      properties:
        name: {type: string}

    SymbolInfo:
      description: One option and its trading rules.
      x-binance-essential: [symbol]
      x-binance-skippable: true
      type: object
      required: [symbol, underlying, side, strikePrice, expiryDate, unit, quoteAsset, status, minQty, maxQty, priceScale,
        quantityScale, liquidationFeeRate, initialMargin, maintenanceMargin, minInitialMargin, minMaintenanceMargin, filters]
      properties:
        symbol: {type: string}
        underlying: {type: string}
        side: {$ref: '#/components/schemas/OptionSide', x-binance-name: option_side}
        strikePrice: {type: string, format: decimal}
        expiryDate: {$ref: '#/components/schemas/Timestamp'}
        unit: {type: integer, format: int64, description: How much of the base asset one contract is on.}
        quoteAsset: {type: string}
        status: {type: string, description: TRADING while it takes orders.}
        contractType: {type: string}
        underlyingType: {type: string}
        nakedSell: {type: boolean, description: Whether the option may be written.}
        minQty: {type: string, format: decimal}
        maxQty: {type: string, format: decimal}
        priceScale: {type: integer, format: int64, description: Decimals in a price. Not the tick size; see the price filter.}
        quantityScale: {type: integer, format: int64, description: Decimals in a quantity.}
        liquidationFeeRate: {type: string, format: decimal}
        initialMargin: {type: string, format: decimal, description: A writer's initial margin as a fraction of the index.}
        maintenanceMargin: {type: string, format: decimal, description: A writer's maintenance margin as a fraction of the index.}
        minInitialMargin: {type: string, format: decimal, description: The least that the initial fraction falls to out of the money.}
        minMaintenanceMargin: {type: string, format: decimal, description: The least that the maintenance fraction falls to out of the money.}
        filters: {type: array, items: {$ref: '#/components/schemas/SymbolFilter'}}

    SymbolFilter:
      description: One rule that an option's orders must meet.
      oneOf:
        - $ref: '#/components/schemas/PriceFilter'
        - $ref: '#/components/schemas/LotSizeFilter'
      discriminator: {propertyName: filterType}
