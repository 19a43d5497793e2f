x-binance-limits:
  usdm-funding: {charges: funding, scope: ip, seconds: 300, limit: 500}

paths:
  /fapi/v1/fundingRate:
    get:
      operationId: fundingRate
      tags: [Market]
      summary: Past funding rates; the latest, unless a time is given.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost: {weight: 0, funding: 1}
      x-binance-paging: {time: fundingTime, key: [fundingTime, symbol, rateType], maxRows: 1000, require: [symbol], archived: true, archiveLacksFields: true}
      parameters:
        - $ref: '#/components/parameters/optionalSymbol'
        - $ref: '#/components/parameters/startTime'
        - $ref: '#/components/parameters/endTime'
        - $ref: '#/components/parameters/historyLimit'
      responses:
        '200':
          description: Rates, oldest first.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/FundingRate'}}
              example: [{symbol: BTCUSDT, fundingRate: '0.00007200', fundingTime: 1765987200000, markPrice: '61100.00'}]

  /fapi/v1/fundingInfo:
    get:
      operationId: fundingInfo
      tags: [Market]
      summary: Funding bounds and intervals of the symbols where they are not the usual ones.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost: {weight: 0, funding: 1}
      responses:
        '200':
          description: One entry for each such symbol.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/FundingInfo'}}
              example: [{symbol: BTCUSDT, adjustedFundingRateCap: '0.003', adjustedFundingRateFloor: '-0.003', fundingIntervalHours: 8, disclaimer: false}]
