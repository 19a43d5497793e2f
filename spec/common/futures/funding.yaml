components:
  schemas:
    FundingRate:
      description: One funding payment's rate. Longs pay shorts when it is positive.
      x-binance-essential: [fundingRate, fundingTime]
      type: object
      required: [symbol, fundingRate, fundingTime]
      properties:
        symbol: {type: string}
        fundingRate: {type: string, format: decimal}
        fundingTime: {$ref: '#/components/schemas/Timestamp'}
        markPrice: {type: string, format: decimal, description: USD-M only. May be blank.}
        rateType: {type: string, description: USD-M only.}

    FundingInfo:
      description: The bounds and interval of a symbol's funding.
      type: object
      required: [symbol, adjustedFundingRateCap, adjustedFundingRateFloor, fundingIntervalHours]
      properties:
        symbol: {type: string}
        adjustedFundingRateCap: {type: string, format: decimal}
        adjustedFundingRateFloor: {type: string, format: decimal}
        fundingIntervalHours: {type: integer, format: int64}
        disclaimer: {type: boolean}

    IndexConstituents:
      description: The markets that make up an index price.
      type: object
      required: [symbol, time, constituents]
      properties:
        symbol: {type: string}
        time: {$ref: '#/components/schemas/Timestamp'}
        constituents: {type: array, items: {$ref: '#/components/schemas/IndexConstituent'}}

    IndexConstituent:
      description: One market in an index.
      type: object
      required: [exchange, symbol]
      properties:
        exchange: {type: string}
        symbol: {type: string}
        price: {type: string, format: decimal, description: Hidden as -1 for TradFi contracts.}
        weight: {type: string, format: decimal}
