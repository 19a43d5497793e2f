components:
  schemas:
    PriceFilter:
      description: The range of prices, in ticks counted from the minimum. A zero turns its part off.
      type: object
      required: [filterType, minPrice, maxPrice, tickSize]
      properties:
        filterType: {type: string, const: PRICE_FILTER}
        minPrice: {type: string, format: decimal}
        maxPrice: {type: string, format: decimal}
        tickSize: {type: string, format: decimal}

    LotSizeFilter:
      description: The range of quantities, in steps counted from the minimum.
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

    PercentPriceFilter:
      description: A ceiling for buys and a floor for sells, as multiples of the mark price.
      type: object
      required: [filterType, multiplierUp, multiplierDown, multiplierDecimal]
      properties:
        filterType: {type: string, const: PERCENT_PRICE}
        multiplierUp: {type: string, format: decimal}
        multiplierDown: {type: string, format: decimal}
        multiplierDecimal: {type: [string, number], format: decimal, description: How many decimal places the multipliers have.}

    MaxNumOrdersFilter:
      description: The most orders that an account may have open on the symbol.
      type: object
      required: [filterType, limit]
      properties:
        filterType: {type: string, const: MAX_NUM_ORDERS}
        limit: {type: integer, format: int64, description: The most orders that an account may have open in the market.}

    MaxNumAlgoOrdersFilter:
      description: The most conditional orders that an account may have open on the symbol.
      type: object
      required: [filterType, limit]
      properties:
        filterType: {type: string, const: MAX_NUM_ALGO_ORDERS}
        limit: {type: integer, format: int64, description: The most conditional orders that an account may have open in the market.}

    ExchangeFilter:
      description: A rule for all markets. Futures have none so far, so only its kind is known.
      type: object
      required: [filterType]
      properties:
        filterType: {type: string}
