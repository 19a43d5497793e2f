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
        maintMarginPercent: {type: string, format: decimal, description: The exchange says to ignore it. The leverage brackets have the real figure.}
        requiredMarginPercent: {type: string, format: decimal, description: The exchange says to ignore it. The leverage brackets have the real figure.}
        baseAsset: {type: string}
        quoteAsset: {type: string}
        marginAsset: {type: string}
        pricePrecision: {type: integer, format: int64, description: How many decimals a price has. Not the tick size; see the price filter.}
        quantityPrecision: {type: integer, format: int64, description: How many decimals a quantity has. Not the step size; see the lot size filter.}
        baseAssetPrecision: {type: integer, format: int64, description: How many decimals an amount of the base asset has.}
        quotePrecision: {type: integer, format: int64, description: How many decimals an amount of the quote asset has.}
        underlyingType: {type: string, description: 'What the contract follows, such as COIN or INDEX.'}
        underlyingSubType: {type: array, items: {type: string}, description: 'The sectors that the exchange files the underlying under, such as DeFi.'}
        triggerProtect: {type: string, format: decimal, description: 'The widest gap between mark and last price at which a protected order triggers, as a fraction.'}
        liquidationFee: {type: string, format: decimal, description: "What a liquidation costs, as a fraction of the position's worth."}
        marketTakeBound: {type: string, format: decimal, description: The furthest that a market order fills from the mark price as a fraction of it.}
        maxMoveOrderLimit: {type: integer, format: int64, description: A limit that the exchange lists and does not explain.}
        filters: {type: array, items: {$ref: '#/components/schemas/SymbolFilter'}}
        orderTypes: {type: array, items: {$ref: '#/components/schemas/OrderType'}}
        timeInForce: {type: array, items: {$ref: '#/components/schemas/TimeInForce'}, description: The lifetimes that an order may have.}
