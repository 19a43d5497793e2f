paths:
  /api/v3/exchangeInfo:
    get:
      operationId: exchangeInfo
      tags: [General]
      summary: The markets, their trading rules, and the rate limits.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost: {weight: 20}
      parameters:
        - $ref: '#/components/parameters/optionalSymbol'
        - $ref: '#/components/parameters/symbols'
        - name: permissions
          description: Only markets with one of these permissions, by default SPOT, MARGIN and LEVERAGED. Not together with `symbol` or `symbols`.
          x-binance-encoding: json
          schema: {type: array, minItems: 1, items: {type: string}}
          example: [SPOT]
        - name: showPermissionSets
          description: Whether to fill in `permissionSets`, which makes up much of a full reply.
          schema: {type: boolean, default: true}
        - name: symbolStatus
          description: Only markets in this state, which is TRADING, HALT or BREAK. Not together with `symbol` or `symbols`.
          schema: {$ref: '#/components/schemas/SymbolStatus'}
      responses:
        '200':
          description: The rules.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ExchangeInfo'}
              example:
                timezone: UTC
                serverTime: 1766000000000
                rateLimits: [{rateLimitType: REQUEST_WEIGHT, interval: MINUTE, intervalNum: 1, limit: 6000}]
                exchangeFilters: [{filterType: EXCHANGE_MAX_NUM_ORDERS, maxNumOrders: 2000}]
                symbols:
                  - {symbol: BTCUSDT, status: TRADING, baseAsset: BTC, baseAssetPrecision: 8, quoteAsset: USDT, quotePrecision: 8,
                    quoteAssetPrecision: 8, baseCommissionPrecision: 8, quoteCommissionPrecision: 8,
                    orderTypes: [LIMIT, LIMIT_MAKER, MARKET], icebergAllowed: true, ocoAllowed: true,
                    quoteOrderQtyMarketAllowed: true, isSpotTradingAllowed: true, isMarginTradingAllowed: false,
                    permissions: [], permissionSets: [[SPOT]],
                    filters: [{filterType: PRICE_FILTER, minPrice: '0.01', maxPrice: '1000000.00', tickSize: '0.01'},
                      {filterType: LOT_SIZE, minQty: '0.00001', maxQty: '9000.00000', stepSize: '0.00001'}]}
components:
  schemas:
    ExchangeInfo:
      description: The exchange's markets and rules.
      x-binance-essential: [symbols]
      type: object
      required: [timezone, serverTime, rateLimits, exchangeFilters, symbols]
      properties:
        timezone: {type: string}
        serverTime: {$ref: '#/components/schemas/Timestamp'}
        rateLimits: {type: array, items: {$ref: '#/components/schemas/RateLimit'}}
        exchangeFilters: {type: array, items: {$ref: '#/components/schemas/ExchangeFilter'}}
        symbols: {type: array, items: {$ref: '#/components/schemas/SymbolInfo'}}
        sors: {type: array, items: {$ref: '#/components/schemas/SorGroup'}}

    SymbolInfo:
      description: One market and the rules for its orders.
      x-binance-essential: [symbol]
      x-binance-skippable: true
      type: object
      required: [symbol, status, baseAsset, baseAssetPrecision, quoteAsset, quotePrecision, quoteAssetPrecision,
        baseCommissionPrecision, quoteCommissionPrecision, orderTypes, icebergAllowed, ocoAllowed,
        quoteOrderQtyMarketAllowed, isSpotTradingAllowed, isMarginTradingAllowed, filters]
      properties:
        symbol: {type: string}
        status: {$ref: '#/components/schemas/SymbolStatus'}
        baseAsset: {type: string}
        baseAssetPrecision: {type: integer, format: int64}
        quoteAsset: {type: string}
        quotePrecision: {type: integer, format: int64, description: The older name of `quoteAssetPrecision`.}
        quoteAssetPrecision: {type: integer, format: int64}
        baseCommissionPrecision: {type: integer, format: int64}
        quoteCommissionPrecision: {type: integer, format: int64}
        orderTypes: {type: array, items: {$ref: '#/components/schemas/OrderType'}}
        icebergAllowed: {type: boolean}
        ocoAllowed: {type: boolean}
        otoAllowed: {type: boolean}
        opoAllowed: {type: boolean}
        marketQuoteNotionalLimitAllowed: {type: boolean}
        limitQuoteNotionalLimitAllowed: {type: boolean}
        quoteOrderQtyMarketAllowed: {type: boolean}
        allowTrailingStop: {type: boolean}
        cancelReplaceAllowed: {type: boolean}
        amendAllowed: {type: boolean}
        pegInstructionsAllowed: {type: boolean}
        isSpotTradingAllowed: {type: boolean}
        isMarginTradingAllowed: {type: boolean}
        filters: {type: array, items: {$ref: '#/components/schemas/SymbolFilter'}}
        permissions: {type: array, items: {type: string}, description: Empty or absent where `permissionSets` is sent.}
        permissionSets: {type: array, items: {type: array, items: {type: string}}, description: An account needs one permission out of each set.}
        defaultSelfTradePreventionMode: {$ref: '#/components/schemas/SelfTradePreventionMode'}
        allowedSelfTradePreventionModes: {type: array, items: {$ref: '#/components/schemas/SelfTradePreventionMode'}}

    SorGroup:
      description: Markets among which smart order routing may spread an order.
      type: object
      required: [baseAsset, symbols]
      properties:
        baseAsset: {type: string}
        symbols: {type: array, items: {type: string}}
