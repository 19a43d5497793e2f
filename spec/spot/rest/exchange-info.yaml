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
        symbols: {type: array, items: {$ref: '#/components/schemas/SymbolInfo'}, description: 'Each market, with its rules.'}
        sors: {type: array, items: {$ref: '#/components/schemas/SorGroup'},
          description: The groups of markets among which an order may be routed. Absent if there are none.}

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
        baseAssetPrecision: {type: integer, format: int64, description: How many decimals an amount of the base asset may have. Not the step size.}
        quoteAsset: {type: string}
        quotePrecision: {type: integer, format: int64, description: The older name of `quoteAssetPrecision`.}
        quoteAssetPrecision: {type: integer, format: int64, description: How many decimals an amount of the quote asset may have. Not the tick size.}
        baseCommissionPrecision: {type: integer, format: int64, description: To how many decimals a fee in the base asset is worked out.}
        quoteCommissionPrecision: {type: integer, format: int64, description: To how many decimals a fee in the quote asset is worked out.}
        orderTypes: {type: array, items: {$ref: '#/components/schemas/OrderType'}}
        icebergAllowed: {type: boolean, description: Whether an order may hide part of its quantity.}
        ocoAllowed: {type: boolean, description: Whether the market takes pairs of orders in which one cancels the other.}
        otoAllowed: {type: boolean, description: Whether the market takes lists in which one order's fill starts the others.}
        opoAllowed: {type: boolean, description: Whether the market takes lists in which one order's fill pays for the others.}
        marketQuoteNotionalLimitAllowed: {type: boolean, description: Whether a market order may cap what it spends.}
        limitQuoteNotionalLimitAllowed: {type: boolean, description: Whether a limit order may cap what it spends.}
        quoteOrderQtyMarketAllowed: {type: boolean, description: Whether a market order may name an amount of the quote asset.}
        allowTrailingStop: {type: boolean, description: Whether a stop may follow the price.}
        cancelReplaceAllowed: {type: boolean, description: Whether one call may cancel an order and place another.}
        amendAllowed: {type: boolean, description: Whether an order may be reduced and keep its place in the queue.}
        pegInstructionsAllowed: {type: boolean, description: Whether an order may take its price from the book.}
        isSpotTradingAllowed: {type: boolean, description: Whether spot accounts may trade here.}
        isMarginTradingAllowed: {type: boolean, description: Whether margin accounts may trade here.}
        filters: {type: array, items: {$ref: '#/components/schemas/SymbolFilter'}}
        permissions: {type: array, items: {type: string}, description: The account permissions that give access to the market. Empty or absent where `permissionSets` is sent.}
        permissionSets: {type: array, items: {type: array, items: {type: string}}, description: 'Who may trade here: an account needs one permission out of each set.'}
        defaultSelfTradePreventionMode: {$ref: '#/components/schemas/SelfTradePreventionMode', description: The mode of an order that names none.}
        allowedSelfTradePreventionModes: {type: array, items: {$ref: '#/components/schemas/SelfTradePreventionMode'},
          description: The modes that an order may name.}

    SorGroup:
      description: Markets among which smart order routing may spread an order.
      type: object
      required: [baseAsset, symbols]
      properties:
        baseAsset: {type: string}
        symbols: {type: array, items: {type: string}, description: The markets whose books the router takes from.}
