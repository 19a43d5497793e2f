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
        markPrice: {type: string, format: decimal, description: 'The mark price at which funding was charged, in the quote asset. USD-M only, and may be blank.'}
        rateType: {type: string, description: "Regular, or Special for the further funding that a stock's dividend causes. USD-M only."}

    FundingInfo:
      description: The bounds and interval of a symbol's funding.
      type: object
      required: [symbol, adjustedFundingRateCap, adjustedFundingRateFloor, fundingIntervalHours]
      properties:
        symbol: {type: string}
        adjustedFundingRateCap: {type: string, format: decimal, description: 'The highest that the funding rate may go, as a fraction.'}
        adjustedFundingRateFloor: {type: string, format: decimal, description: 'The lowest that the funding rate may go, as a fraction.'}
        fundingIntervalHours: {type: integer, format: int64, description: 'The time between payments, in hours.'}
        disclaimer: {type: boolean, description: The exchange says to ignore it.}

    IndexConstituents:
      description: The markets that make up an index price.
      type: object
      required: [symbol, time, constituents]
      properties:
        symbol: {type: string}
        time: {$ref: '#/components/schemas/Timestamp', description: When the index had this make-up.}
        constituents: {type: array, items: {$ref: '#/components/schemas/IndexConstituent'}, description: The markets whose prices are averaged.}

    IndexConstituent:
      description: One market in an index.
      type: object
      required: [exchange, symbol]
      properties:
        exchange: {type: string, description: The venue that the price comes from.}
        symbol: {type: string, description: The market's name at that venue.}
        price: {type: string, format: decimal, description: 'The price at that venue, in the quote asset. Hidden as -1 for TradFi contracts.'}
        weight: {type: string, format: decimal, description: "The market's share of the index, as a fraction."}
