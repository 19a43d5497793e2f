paths:
  /dapi/v1/fundingRate:
    get:
      operationId: fundingRate
      tags: [Market]
      summary: Past funding rates; the latest, unless a time is given.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost: {weight: 1}
      # The exchange does not say which rows a full page keeps. Even hourly rates cannot fill this window.
      x-binance-paging: {time: fundingTime, key: [fundingTime], maxRows: 1000, windowMs: 3456000000, archived: true, archiveLacksFields: true}
      parameters:
        - $ref: '#/components/parameters/coinSymbol'
        - $ref: '#/components/parameters/startTime'
        - $ref: '#/components/parameters/endTime'
        - $ref: '#/components/parameters/historyLimit'
      responses:
        '200':
          description: Rates. A delivery contract has none.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/FundingRate'}}
              example: [{symbol: BTCUSD_PERP, fundingRate: '0.00007200', fundingTime: 1765987200000}]

  /dapi/v1/fundingInfo:
    get:
      operationId: fundingInfo
      tags: [Market]
      summary: Funding bounds and intervals of the symbols where they are not the usual ones.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost: {weight: 1}         # the exchange states none, so count the least
      responses:
        '200':
          description: One entry for each such symbol.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/FundingInfo'}}
              example: [{symbol: BTCUSD_PERP, adjustedFundingRateCap: '0.003', adjustedFundingRateFloor: '-0.003', fundingIntervalHours: 8, disclaimer: false}]
