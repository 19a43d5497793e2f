paths:
  /futures/data/openInterestHist:
    get:
      operationId: openInterestHistory
      tags: [Statistics]
      summary: Open interest over time.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost: &cost {weight: 1, statistics: 1}
      # The exchange does not say which rows a full page keeps. Even 5m rows cannot fill this window.
      x-binance-paging: &paging {time: timestamp, key: [timestamp], maxRows: 500, windowMs: 149400000, retentionMs: 2592000000}
      parameters: &parameters
        - $ref: '#/components/parameters/coinPair'
        - $ref: '#/components/parameters/period'
        - name: contractType
          description: Only this contract. Leave it out for the sum of all.
          schema: {$ref: '#/components/schemas/ContractType'}
        - $ref: '#/components/parameters/statisticsLimit'
        - $ref: '#/components/parameters/startTime'
        - $ref: '#/components/parameters/endTime'
      responses:
        '200':
          description: Rows of the last 30 days; the latest, unless a time is given.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/OpenInterestStatistic'}}
              example: [{pair: BTCUSD, contractType: PERPETUAL, sumOpenInterest: '9400000', sumOpenInterestValue: '15346.9', timestamp: 1765999800000}]

  /futures/data/globalLongShortAccountRatio:
    get:
      operationId: longShortAccountRatio
      tags: [Statistics]
      summary: The shares of all accounts that are long and short.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost: *cost
      x-binance-paging: *paging
      parameters: *parameters
      responses:
        '200':
          description: Rows of the last 30 days; the latest, unless a time is given.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/LongShortAccountRatio'}}
              example: &accounts [{pair: BTCUSD, longShortRatio: '1.5000', longAccount: '0.6000', shortAccount: '0.4000', timestamp: 1765999800000}]

  /futures/data/topLongShortAccountRatio:
    get:
      operationId: topLongShortAccountRatio
      tags: [Statistics]
      summary: The shares of accounts that are long and short, among the fifth with the most margin.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost: *cost
      x-binance-paging: *paging
      parameters: *parameters
      responses:
        '200':
          description: Rows of the last 30 days; the latest, unless a time is given.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/LongShortAccountRatio'}}
              example: *accounts

  /futures/data/topLongShortPositionRatio:
    get:
      operationId: topLongShortPositionRatio
      tags: [Statistics]
      summary: The shares of positions that are long and short, among the fifth of accounts with the most margin.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost: *cost
      x-binance-paging: *paging
      parameters: *parameters
      responses:
        '200':
          description: Rows of the last 30 days; the latest, unless a time is given.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/LongShortPositionRatio'}}
              example: [{pair: BTCUSD, longShortRatio: '1.5000', longPosition: '0.6000', shortPosition: '0.4000', timestamp: 1765999800000}]

  /futures/data/takerBuySellVol:
    get:
      operationId: takerVolume
      tags: [Statistics]
      summary: What takers bought and sold over time.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost: *cost
      x-binance-paging: *paging
      parameters:
        - $ref: '#/components/parameters/coinPair'
        - name: contractType
          required: true
          description: One contract, or ALL for their sum.
          schema: {$ref: '#/components/schemas/ContractSelection'}
          example: PERPETUAL
        - $ref: '#/components/parameters/period'
        - $ref: '#/components/parameters/statisticsLimit'
        - $ref: '#/components/parameters/startTime'
        - $ref: '#/components/parameters/endTime'
      responses:
        '200':
          description: Rows of the last 30 days; the latest, unless a time is given.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/TakerVolume'}}
              example: [{pair: BTCUSD, contractType: PERPETUAL, takerBuyVol: '24500', takerSellVol: '12250', takerBuyVolValue: '40.0',
                takerSellVolValue: '20.0', timestamp: 1765999800000}]

  /futures/data/basis:
    get:
      operationId: basis
      tags: [Statistics]
      summary: The gap between a contract's price and its index over time.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost: *cost
      x-binance-paging: *paging
      parameters:
        - $ref: '#/components/parameters/coinPair'
        - $ref: '#/components/parameters/contractType'
        - $ref: '#/components/parameters/period'
        - $ref: '#/components/parameters/statisticsLimit'
        - $ref: '#/components/parameters/startTime'
        - $ref: '#/components/parameters/endTime'
      responses:
        '200':
          description: Rows of the last 30 days; the latest, unless a time is given.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/Basis'}}
              example: [{pair: BTCUSD, contractType: CURRENT_QUARTER, futuresPrice: '60600.0', indexPrice: '60000.0', basis: '600.0',
                basisRate: '0.0100', annualizedBasisRate: '0.0500', timestamp: 1765999800000}]

components:
  schemas:
    LongShortAccountRatio:
      description: How accounts with a position were split at one time.
      type: object
      required: [pair, longShortRatio, longAccount, shortAccount, timestamp]
      properties:
        pair: {type: string}
        longShortRatio: {type: string, format: decimal}
        longAccount: {type: string, format: decimal}
        shortAccount: {type: string, format: decimal}
        timestamp: {$ref: '#/components/schemas/Timestamp', description: The end of the period that the figures are for.}

    LongShortPositionRatio:
      description: How positions were split at one time.
      type: object
      required: [pair, longShortRatio, longPosition, shortPosition, timestamp]
      properties:
        pair: {type: string}
        longShortRatio: {type: string, format: decimal}
        longPosition: {type: string, format: decimal}
        shortPosition: {type: string, format: decimal}
        timestamp: {$ref: '#/components/schemas/Timestamp', description: The end of the period that the figures are for.}

    OpenInterestStatistic:
      description: Open interest at one time.
      type: object
      required: [pair, contractType, sumOpenInterest, sumOpenInterestValue, timestamp]
      properties:
        pair: {type: string}
        contractType: {$ref: '#/components/schemas/ContractSelection'}
        sumOpenInterest: {type: string, format: decimal, description: 'The size of all open positions, in contracts.'}
        sumOpenInterestValue: {type: string, format: decimal, description: 'The worth of all open positions, in the base asset.'}
        timestamp: {$ref: '#/components/schemas/Timestamp', description: The end of the period that the figures are for.}

    TakerVolume:
      description: What takers traded in one period. Volumes count contracts, and base volumes the coin.
      type: object
      required: [pair, contractType, takerBuyVol, takerSellVol, takerBuyVolValue, takerSellVolValue, timestamp]
      properties:
        pair: {type: string}
        contractType: {$ref: '#/components/schemas/ContractSelection'}
        takerBuyVol: {type: string, format: decimal, x-binance-name: taker_buy_volume}
        takerSellVol: {type: string, format: decimal, x-binance-name: taker_sell_volume}
        takerBuyVolValue: {type: string, format: decimal, x-binance-name: taker_buy_base_volume}
        takerSellVolValue: {type: string, format: decimal, x-binance-name: taker_sell_base_volume}
        timestamp: {$ref: '#/components/schemas/Timestamp', description: The start of the period that the figures are for.}

    ContractSelection:
      description: One of a pair's contracts, or all of them together.
      type: string
      enum: [ALL, PERPETUAL, CURRENT_QUARTER, NEXT_QUARTER]
