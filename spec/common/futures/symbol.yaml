components:
  schemas:
    SymbolInfoBase:
      description: The terms and trading rules that every contract has.
      x-binance-essential: [symbol]
      x-binance-skippable: true
      type: object
      required: [symbol, pair, contractType, deliveryDate, onboardDate, maintMarginPercent,
        requiredMarginPercent, baseAsset, quoteAsset, marginAsset, pricePrecision, quantityPrecision,
        baseAssetPrecision, quotePrecision, underlyingType, underlyingSubType, triggerProtect,
        liquidationFee, marketTakeBound, filters, orderTypes, timeInForce]
      properties:
        symbol: {type: string}
        pair: {type: string}
        contractType: {$ref: '#/components/schemas/ContractType'}
        deliveryDate: {$ref: '#/components/schemas/Timestamp'}
        onboardDate: {$ref: '#/components/schemas/Timestamp'}
        maintMarginPercent: {type: string, format: decimal}
        requiredMarginPercent: {type: string, format: decimal}
        baseAsset: {type: string}
        quoteAsset: {type: string}
        marginAsset: {type: string}
        pricePrecision: {type: integer, format: int64, description: Not the tick size; see the price filter.}
        quantityPrecision: {type: integer, format: int64, description: Not the step size; see the lot size filter.}
        baseAssetPrecision: {type: integer, format: int64}
        quotePrecision: {type: integer, format: int64}
        underlyingType: {type: string}
        underlyingSubType: {type: array, items: {type: string}}
        triggerProtect: {type: string, format: decimal, description: The widest relative gap between mark and last price at which a protected order triggers.}
        liquidationFee: {type: string, format: decimal}
        marketTakeBound: {type: string, format: decimal, description: The furthest that a market order fills from the mark price as a fraction of it.}
        maxMoveOrderLimit: {type: integer, format: int64}
        filters: {type: array, items: {$ref: '#/components/schemas/SymbolFilter'}}
        orderTypes: {type: array, items: {$ref: '#/components/schemas/OrderType'}}
        timeInForce: {type: array, items: {$ref: '#/components/schemas/TimeInForce'}}
