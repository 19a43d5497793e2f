x-binance-product:
  priceFrom: [mark_price, mark_price]

paths:
  /eapi/v1/mark:
    get:
      operationId: markPrice
      tags: [Market]
      summary: Mark price, implied volatilities and greeks of one option or all.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost: {weight: 5}
      parameters:
        - $ref: '#/components/parameters/optionalOption'
      responses:
        '200':
          description: A list, even for one option.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/MarkPrice'}}
              example:
                - {symbol: BTC-301227-60000-C, markPrice: '1512.400', bidIV: '0.495', askIV: '0.505', markIV: '0.5', delta: '0.52',
                  theta: '-48.1', gamma: '0.00011', vega: '30.2', highPriceLimit: '3020', lowPriceLimit: '755', riskFreeInterest: '0.04'}

  /eapi/v1/index:
    get:
      operationId: indexPrice
      tags: [Market]
      summary: An underlying's spot index.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost: {weight: 1}
      parameters:
        - $ref: '#/components/parameters/underlying'
      responses:
        '200':
          description: The index.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/IndexPrice'}
              example: {time: 1766000000000, indexPrice: '60012.5'}

  /eapi/v1/ticker:
    get:
      operationId: ticker24hr
      tags: [Market]
      summary: The last 24 hours, and the best prices, of one option or all.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost:
        weight:
          - {when: {symbol: present}, cost: 1}
          - {cost: 40}
      parameters:
        - $ref: '#/components/parameters/optionalOption'
      responses:
        '200':
          description: A list, even for one option.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/Ticker24hr'}}
              example:
                - {symbol: BTC-301227-60000-C, priceChange: '25', priceChangePercent: '0.0167', lastPrice: '1525', lastQty: '0.2',
                  open: '1500', high: '1525', low: '1500', volume: '0.3', amount: '455', bidPrice: '1500', askPrice: '1525',
                  openTime: 1765999990000, closeTime: 1766000000000, firstTradeId: 73, tradeCount: 2, strikePrice: '60000',
                  exercisePrice: '60012.5'}

  /eapi/v1/openInterest:
    get:
      operationId: openInterest
      tags: [Market]
      summary: Open interest of each option on one asset and expiry.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost: {weight: 0}
      parameters:
        - name: underlyingAsset
          required: true
          description: The base asset alone, such as BTC.
          schema: {type: string}
          example: BTC
        - name: expiration
          required: true
          description: The day of expiry, as YYMMDD.
          schema: {type: string}
          example: '301227'
      responses:
        '200':
          description: One row for each option.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/OpenInterest'}}
              example: [{symbol: BTC-301227-60000-C, sumOpenInterest: '12.5', sumOpenInterestUsd: '750156.25', timestamp: 1766000000000}]

  /eapi/v1/exerciseHistory:
    get:
      operationId: exerciseHistory
      tags: [Market]
      summary: How expired options were settled.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost: {weight: 3}
      x-binance-paging: {time: expiryDate, key: [symbol], maxRows: 100, require: [underlying]}
      parameters:
        - $ref: '#/components/parameters/optionalUnderlying'
        - $ref: '#/components/parameters/startTime'
        - $ref: '#/components/parameters/endTime'
        - name: limit
          description: The most rows to return.
          schema: {type: integer, format: int64, default: 100, minimum: 1, maximum: 100}
      responses:
        '200':
          description: One row for each option.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/Exercise'}}
              example:
                - {symbol: BTC-251217-58000-C, strikePrice: '58000', realStrikePrice: '59410.2', expiryDate: 1765958400000,
                  strikeResult: REALISTIC_VALUE_STRICKEN}

components:
  schemas:
    MarkPrice:
      description: An option's fair value, with its volatilities and greeks.
      x-binance-essential: [symbol, markPrice]
      x-binance-skippable: true
      type: object
      required: [symbol, markPrice, bidIV, askIV, markIV, delta, theta, gamma, vega, highPriceLimit, lowPriceLimit, riskFreeInterest]
      properties:
        symbol: {type: string}
        markPrice: {type: string, format: decimal}
        bidIV: {type: string, format: decimal, description: The volatility that the best bid implies. Negative if there is none.}
        askIV: {type: string, format: decimal, description: The volatility that the best ask implies. Negative if there is none.}
        markIV: {type: string, format: decimal, description: The volatility that the mark price implies; 0.5 is 50%.}
        delta: {type: string, format: decimal, description: The change in worth for a unit of the underlying's price.}
        theta: {type: string, format: decimal}
        gamma: {type: string, format: decimal}
        vega: {type: string, format: decimal}
        highPriceLimit: {type: string, format: decimal, description: The most that a buy may bid at present.}
        lowPriceLimit: {type: string, format: decimal, description: The least that a sale may ask at present.}
        riskFreeInterest: {type: string, format: decimal}

    IndexPrice:
      description: An underlying's spot index.
      x-binance-essential: [indexPrice]
      type: object
      required: [time, indexPrice]
      properties:
        time: {$ref: '#/components/schemas/Timestamp'}
        indexPrice: {type: string, format: decimal}

    Ticker24hr:
      description: An option's rolling 24 hours.
      x-binance-essential: [symbol, lastPrice]
      x-binance-skippable: true
      type: object
      required: [symbol, priceChange, priceChangePercent, lastPrice, lastQty, open, high, low, volume, amount, bidPrice,
        askPrice, openTime, closeTime, firstTradeId, tradeCount, strikePrice, exercisePrice]
      properties:
        symbol: {type: string}
        priceChange: {type: string, format: decimal}
        priceChangePercent: {type: string, format: decimal}
        lastPrice: {type: string, format: decimal}
        lastQty: {type: string, format: decimal}
        open: {type: string, format: decimal, x-binance-name: open_price}
        high: {type: string, format: decimal, x-binance-name: high_price}
        low: {type: string, format: decimal, x-binance-name: low_price}
        volume: {type: string, format: decimal, description: In contracts.}
        amount: {type: string, format: decimal, x-binance-name: quote_volume}
        bidPrice: {type: string, format: decimal}
        askPrice: {type: string, format: decimal}
        openTime: {$ref: '#/components/schemas/Timestamp'}
        closeTime: {$ref: '#/components/schemas/Timestamp'}
        firstTradeId: {type: integer, format: int64, x-binance-name: first_id}
        tradeCount: {type: integer, format: int64, x-binance-name: count}
        strikePrice: {type: string, format: decimal}
        exercisePrice: {type: string, format: decimal, description: The index; in the last hour before expiry the estimated settlement price.}

    OpenInterest:
      description: The contracts outstanding in one option.
      x-binance-essential: [symbol, sumOpenInterest]
      type: object
      required: [symbol, sumOpenInterest, sumOpenInterestUsd, timestamp]
      properties:
        symbol: {type: string}
        sumOpenInterest: {type: string, format: decimal}
        sumOpenInterestUsd: {type: string, format: decimal}
        timestamp: {type: [integer, string], format: int64, description: Epoch milliseconds.}

    Exercise:
      description: How one option was settled.
      x-binance-essential: [symbol, expiryDate]
      type: object
      required: [symbol, strikePrice, realStrikePrice, expiryDate, strikeResult]
      properties:
        symbol: {type: string}
        strikePrice: {type: string, format: decimal}
        realStrikePrice: {type: string, format: decimal, description: The underlying's settlement price.}
        expiryDate: {$ref: '#/components/schemas/Timestamp'}
        strikeResult: {$ref: '#/components/schemas/StrikeResult'}

    StrikeResult:
      description: Whether an option was exercised (REALISTIC_VALUE_STRICKEN) or expired worthless.
      type: string
      enum: [REALISTIC_VALUE_STRICKEN, EXTRINSIC_VALUE_EXPIRED]
