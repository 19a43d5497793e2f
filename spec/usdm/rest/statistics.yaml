paths:
  /futures/data/openInterestHist:
    get:
      operationId: openInterestHistory
      tags: [Statistics]
      summary: Open interest over time.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost: &cost {weight: 0, statistics: 1}
      # The exchange does not say which rows a full page keeps. Even 5m rows cannot fill this window.
      x-binance-paging: &paging {time: timestamp, key: [timestamp], maxRows: 500, windowMs: 149400000, retentionMs: 2592000000}
      parameters: &parameters
        - $ref: '#/components/parameters/symbol'
        - $ref: '#/components/parameters/period'
        - $ref: '#/components/parameters/statisticsLimit'
        - $ref: '#/components/parameters/startTime'
        - $ref: '#/components/parameters/endTime'
      responses:
        '200':
          description: Rows of the last 30 days; the latest, unless a time is given.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/OpenInterestStatistic'}}
              example: [{symbol: BTCUSDT, sumOpenInterest: '82000.0', sumOpenInterestValue: '5022500000.0', CMCCirculatingSupply: '19900000', timestamp: 1765999800000}]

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
              example: &accounts [{symbol: BTCUSDT, longShortRatio: '1.5000', longAccount: '0.6000', shortAccount: '0.4000', timestamp: 1765999800000}]

  /futures/data/topLongShortAccountRatio:
    get:
      operationId: topLongShortAccountRatio
      tags: [Statistics]
      summary: The shares of accounts that are long and short, among the fifth with the most margin.
      x-binance-security: MARKET_DATA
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
      x-binance-security: MARKET_DATA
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
              example: *accounts

  /futures/data/takerlongshortRatio:
    get:
      operationId: takerVolume
      tags: [Statistics]
      summary: What takers bought and sold over time.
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
              schema: {type: array, items: {$ref: '#/components/schemas/TakerVolume'}}
              example: [{buySellRatio: '1.2500', buyVol: '250.0', sellVol: '200.0', timestamp: 1765999800000}]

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
        - $ref: '#/components/parameters/pair'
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
              example: [{pair: BTCUSDT, contractType: CURRENT_QUARTER, futuresPrice: '60600.0', indexPrice: '60000.0', basis: '600.0',
                basisRate: '0.0100', annualizedBasisRate: '0.0500', timestamp: 1765999800000}]

  /futures/data/delivery-price:
    get:
      operationId: deliveryPrices
      tags: [Statistics]
      summary: The prices at which a pair's quarterly contracts settled.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost: *cost
      parameters:
        - $ref: '#/components/parameters/pair'
      responses:
        '200':
          description: One price for each delivery.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/DeliveryPrice'}}
              example: [{deliveryTime: 1758844800000, deliveryPrice: 58410.5}]

components:
  schemas:
    LongShortAccountRatio:
      description: How accounts with a position were split at one time.
      type: object
      required: [symbol, longShortRatio, longAccount, shortAccount, timestamp]
      properties:
        symbol: {type: string}
        longShortRatio: {type: string, format: decimal}
        longAccount: {type: string, format: decimal}
        shortAccount: {type: string, format: decimal}
        timestamp: {$ref: '#/components/schemas/Timestamp', description: The end of the period that the figures are for.}

    LongShortPositionRatio:
      description: How positions were split at one time.
      type: object
      required: [symbol, longShortRatio, longAccount, shortAccount, timestamp]
      properties:
        symbol: {type: string}
        longShortRatio: {type: string, format: decimal}
        longAccount: {type: string, format: decimal, x-binance-name: long_position}
        shortAccount: {type: string, format: decimal, x-binance-name: short_position}
        timestamp: {$ref: '#/components/schemas/Timestamp', description: The end of the period that the figures are for.}

    OpenInterestStatistic:
      description: Open interest at one time. Periods in which nothing traded are skipped.
      type: object
      required: [symbol, sumOpenInterest, sumOpenInterestValue, timestamp]
      properties:
        symbol: {type: string}
        sumOpenInterest: {type: string, format: decimal, description: 'The size of all open positions, in the base asset.'}
        sumOpenInterestValue: {type: string, format: decimal, description: 'The worth of all open positions, in the quote asset.'}
        CMCCirculatingSupply: {type: string, format: decimal, x-binance-name: circulating_supply, description: 'How much is in circulation according to CoinMarketCap, in the base asset.'}
        timestamp: {$ref: '#/components/schemas/Timestamp', description: The end of the period that the figures are for.}

    TakerVolume:
      description: What takers traded in one period, in the base asset.
      type: object
      required: [buySellRatio, buyVol, sellVol, timestamp]
      properties:
        buySellRatio: {type: string, format: decimal, description: The ratio of the volume that buyers took to that which sellers took.}
        buyVol: {type: string, format: decimal, x-binance-name: taker_buy_volume}
        sellVol: {type: string, format: decimal, x-binance-name: taker_sell_volume}
        timestamp: {$ref: '#/components/schemas/Timestamp', description: The start of the period that the figures are for.}

    DeliveryPrice:
      description: The price at which a quarterly contract settled.
      type: object
      required: [deliveryTime, deliveryPrice]
      properties:
        deliveryTime: {$ref: '#/components/schemas/Timestamp', description: When the contract was settled.}
        deliveryPrice: {type: number, format: decimal, description: 'The price at which it was settled, in the quote asset.'}
