components:
  schemas:
    SymbolFilter:
      description: A rule for the orders of one market.
      discriminator: {propertyName: filterType}
      oneOf:
        - $ref: '#/components/schemas/PriceFilter'
        - $ref: '#/components/schemas/PercentPriceFilter'
        - $ref: '#/components/schemas/PercentPriceBySideFilter'
        - $ref: '#/components/schemas/LotSizeFilter'
        - $ref: '#/components/schemas/MarketLotSizeFilter'
        - $ref: '#/components/schemas/MinNotionalFilter'
        - $ref: '#/components/schemas/NotionalFilter'
        - $ref: '#/components/schemas/IcebergPartsFilter'
        - $ref: '#/components/schemas/TrailingDeltaFilter'
        - $ref: '#/components/schemas/MaxPositionFilter'
        - $ref: '#/components/schemas/MaxNumOrdersFilter'
        - $ref: '#/components/schemas/MaxNumAlgoOrdersFilter'
        - $ref: '#/components/schemas/MaxNumIcebergOrdersFilter'
        - $ref: '#/components/schemas/MaxNumOrderAmendsFilter'
        - $ref: '#/components/schemas/MaxNumOrderListsFilter'
        - $ref: '#/components/schemas/TPlusSellFilter'

    PriceFilter:
      description: The range and tick of prices and stop prices. A zero turns that part off.
      type: object
      required: [filterType, minPrice, maxPrice, tickSize]
      properties:
        filterType: {type: string, const: PRICE_FILTER}
        minPrice: {type: string, format: decimal}
        maxPrice: {type: string, format: decimal}
        tickSize: {type: string, format: decimal}

    PercentPriceFilter:
      description: How far a price may lie from the reference price, or else from the recent average.
      type: object
      required: [filterType, multiplierUp, multiplierDown, avgPriceMins]
      properties:
        filterType: {type: string, const: PERCENT_PRICE}
        multiplierUp: {type: string, format: decimal, description: 'The highest price allowed, as a multiple of the reference or average price.'}
        multiplierDown: {type: string, format: decimal, description: 'The lowest price allowed, as a multiple of the reference or average price.'}
        avgPriceMins: {type: integer, format: int64}

    PercentPriceBySideFilter:
      description: A band around the reference or average price, one for buys (bid) and one for sells (ask).
      type: object
      required: [filterType, bidMultiplierUp, bidMultiplierDown, askMultiplierUp, askMultiplierDown, avgPriceMins]
      properties:
        filterType: {type: string, const: PERCENT_PRICE_BY_SIDE}
        bidMultiplierUp: {type: string, format: decimal,
          description: 'The highest price allowed for a buy, as a multiple of the reference or average price.'}
        bidMultiplierDown: {type: string, format: decimal,
          description: 'The lowest price allowed for a buy, as a multiple of the reference or average price.'}
        askMultiplierUp: {type: string, format: decimal,
          description: 'The highest price allowed for a sell, as a multiple of the reference or average price.'}
        askMultiplierDown: {type: string, format: decimal,
          description: 'The lowest price allowed for a sell, as a multiple of the reference or average price.'}
        avgPriceMins: {type: integer, format: int64}

    LotSizeFilter:
      description: The range and step of quantities, an iceberg's visible part included.
      type: object
      required: [filterType, minQty, maxQty, stepSize]
      properties:
        filterType: {type: string, const: LOT_SIZE}
        minQty: {type: string, format: decimal}
        maxQty: {type: string, format: decimal}
        stepSize: {type: string, format: decimal}

    MarketLotSizeFilter:
      description: The range and step of a market order's quantity.
      type: object
      required: [filterType, minQty, maxQty, stepSize]
      properties:
        filterType: {type: string, const: MARKET_LOT_SIZE}
        minQty: {type: string, format: decimal}
        maxQty: {type: string, format: decimal}
        stepSize: {type: string, format: decimal}

    MinNotionalFilter:
      description: The least that price times quantity may be.
      type: object
      required: [filterType, minNotional, applyToMarket, avgPriceMins]
      properties:
        filterType: {type: string, const: MIN_NOTIONAL}
        minNotional: {type: string, format: decimal}
        applyToMarket: {type: boolean, description: Whether market orders must meet the minimum too.}
        avgPriceMins: {type: integer, format: int64}

    NotionalFilter:
      description: The range of price times quantity.
      type: object
      required: [filterType, minNotional, applyMinToMarket, maxNotional, applyMaxToMarket, avgPriceMins]
      properties:
        filterType: {type: string, const: NOTIONAL}
        minNotional: {type: string, format: decimal}
        applyMinToMarket: {type: boolean, description: Whether market orders must meet the minimum too.}
        maxNotional: {type: string, format: decimal}
        applyMaxToMarket: {type: boolean, description: Whether market orders must meet the maximum too.}
        avgPriceMins: {type: integer, format: int64}

    IcebergPartsFilter:
      description: The most slices that an iceberg order may have.
      type: object
      required: [filterType, limit]
      properties:
        filterType: {type: string, const: ICEBERG_PARTS}
        limit: {type: integer, format: int64, description: The most parts into which an iceberg order may divide.}

    TrailingDeltaFilter:
      description: The range of `trailingDelta`, for triggers above the market and below it.
      type: object
      required: [filterType, minTrailingAboveDelta, maxTrailingAboveDelta, minTrailingBelowDelta, maxTrailingBelowDelta]
      properties:
        filterType: {type: string, const: TRAILING_DELTA}
        minTrailingAboveDelta: {type: integer, format: int64, description: 'The least trailing delta of a stop above the market, in basis points.'}
        maxTrailingAboveDelta: {type: integer, format: int64, description: 'The greatest trailing delta of a stop above the market, in basis points.'}
        minTrailingBelowDelta: {type: integer, format: int64, description: 'The least trailing delta of a stop below the market, in basis points.'}
        maxTrailingBelowDelta: {type: integer, format: int64, description: 'The greatest trailing delta of a stop below the market, in basis points.'}

    MaxPositionFilter:
      description: The cap on an account's base asset plus its open buys.
      type: object
      required: [filterType, maxPosition]
      properties:
        filterType: {type: string, const: MAX_POSITION}
        maxPosition: {type: string, format: decimal, description: 'The most that the account may hold and have in open buys, in the base asset.'}

    MaxNumOrdersFilter:
      description: The cap on an account's open orders in this market.
      type: object
      required: [filterType, maxNumOrders]
      properties:
        filterType: {type: string, const: MAX_NUM_ORDERS}
        maxNumOrders: {type: integer, format: int64}

    MaxNumAlgoOrdersFilter:
      description: The cap on an account's open stop-loss and take-profit orders in this market.
      type: object
      required: [filterType, maxNumAlgoOrders]
      properties:
        filterType: {type: string, const: MAX_NUM_ALGO_ORDERS}
        maxNumAlgoOrders: {type: integer, format: int64}

    MaxNumIcebergOrdersFilter:
      description: The cap on an account's open iceberg orders in this market.
      type: object
      required: [filterType, maxNumIcebergOrders]
      properties:
        filterType: {type: string, const: MAX_NUM_ICEBERG_ORDERS}
        maxNumIcebergOrders: {type: integer, format: int64}

    MaxNumOrderAmendsFilter:
      description: How often one order may be amended.
      type: object
      required: [filterType, maxNumOrderAmends]
      properties:
        filterType: {type: string, const: MAX_NUM_ORDER_AMENDS}
        maxNumOrderAmends: {type: integer, format: int64, description: How often one order may be amended.}

    MaxNumOrderListsFilter:
      description: The cap on an account's open order lists in this market.
      type: object
      required: [filterType, maxNumOrderLists]
      properties:
        filterType: {type: string, const: MAX_NUM_ORDER_LISTS}
        maxNumOrderLists: {type: integer, format: int64}

    TPlusSellFilter:
      description: A restriction on selling that lasts until `endTime`. The exchange does not publish its rule.
      type: object
      required: [filterType]
      properties:
        filterType: {type: string, const: T_PLUS_SELL}
        endTime: {$ref: '#/components/schemas/Timestamp', description: When the restriction ends.}
