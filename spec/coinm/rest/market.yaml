paths:
  /dapi/v1/depth:
    get:
      operationId: depth
      tags: [Market]
      summary: A snapshot of the order book.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost:
        weight:
          - {when: {limit: {max: 50}}, cost: 2}
          - {when: {limit: {max: 100}}, cost: 5}
          - {when: {limit: {max: 500}}, cost: 10}
          - {cost: 20}
      parameters:
        - $ref: '#/components/parameters/coinSymbol'
        - $ref: '#/components/parameters/depthLimit'
      responses:
        '200':
          description: The best levels on each side.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Depth'}
              example: {lastUpdateId: 9001, symbol: BTCUSD_PERP, pair: BTCUSD, E: 1766000000004, T: 1766000000001, bids: [['61250.1', '740']], asks: [['61250.2', '325']]}

  /dapi/v1/trades:
    get:
      operationId: trades
      tags: [Market]
      summary: The latest trades in the order book.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost: {weight: 5}
      parameters:
        - $ref: '#/components/parameters/coinSymbol'
        - $ref: '#/components/parameters/limit'
      responses:
        '200':
          description: Trades, oldest first.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/Trade'}}
              example: [{id: 7301, price: '61250.1', qty: '12', baseQty: '0.01959180', time: 1766000000000, isBuyerMaker: true}]

  /dapi/v1/historicalTrades:
    get:
      operationId: historicalTrades
      tags: [Market]
      summary: Trades of the last month, from an id onwards.
      x-binance-security: MARKET_DATA
      x-binance-repeat: safe
      x-binance-cost: {weight: 200}
      # The ids skip the insurance fund's trades.
      x-binance-paging: {name: trades, time: time, key: [id], cursor: fromId, timesFrom: aggTrades, maxRows: 500, retentionMs: 2592000000, skipsKeys: true, archived: true}
      parameters:
        - $ref: '#/components/parameters/coinSymbol'
        - name: limit
          description: The most trades to return.
          schema: {type: integer, format: int64, default: 100, minimum: 1, maximum: 500}
        - name: fromId
          description: The first trade id to return. Leave it out for the latest trades.
          schema: {type: integer, format: int64}
      responses:
        '200':
          description: Trades, oldest first.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/Trade'}}
              example: [{id: 5120, price: '60980.0', qty: '60', baseQty: '0.09839292', time: 1765900000000, isBuyerMaker: false}]

  /dapi/v1/aggTrades:
    get:
      operationId: aggTrades
      tags: [Market]
      summary: Aggregated trades of the last 48 hours.
      description: A range of time must be shorter than one hour.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost: {weight: 20}
      x-binance-paging: {time: T, key: [a], cursor: fromId, maxRows: 1000, windowMs: 3599999, retentionMs: 172800000, archived: true, stream: aggTrade}
      parameters:
        - $ref: '#/components/parameters/coinSymbol'
        - $ref: '#/components/parameters/fromId'
        - $ref: '#/components/parameters/startTime'
        - $ref: '#/components/parameters/endTime'
        - $ref: '#/components/parameters/limit'
      responses:
        '200':
          description: Aggregated trades, oldest first.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/AggTrade'}}
              example: [{a: 4100, p: '61250.1', q: '27', f: 7299, l: 7301, T: 1766000000000, m: true}]

  /dapi/v1/premiumIndex:
    get:
      operationId: premiumIndex
      tags: [Market]
      summary: Mark price, index price and funding rate of one symbol, one pair, or all.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost: {weight: 10}
      parameters:
        - $ref: '#/components/parameters/optionalCoinSymbol'
        - $ref: '#/components/parameters/optionalPair'
      responses:
        '200':
          description: A list, even for one symbol.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/PremiumIndex'}}
              example:
                - {symbol: BTCUSD_PERP, pair: BTCUSD, markPrice: '61251.3', indexPrice: '61262.41', estimatedSettlePrice: '61258.9',
                  lastFundingRate: '0.00007200', interestRate: '0.00010000', nextFundingTime: 1766016000000, time: 1766000000000}

  /dapi/v1/openInterest:
    get:
      operationId: openInterest
      tags: [Market]
      summary: A symbol's open interest now.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost: {weight: 1}
      parameters:
        - $ref: '#/components/parameters/coinSymbol'
      responses:
        '200':
          description: The open interest.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/OpenInterest'}
              example: {symbol: BTCUSD_PERP, pair: BTCUSD, contractType: PERPETUAL, openInterest: '9400000', time: 1766000000000}

  /dapi/v1/constituents:
    get:
      operationId: indexConstituents
      tags: [Market]
      summary: The markets that make up an index price.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost: {weight: 1}
      parameters:
        - name: symbol
          required: true
          description: The index's name, in upper case.
          schema: {type: string}
          example: BTCUSD
      responses:
        '200':
          description: The index.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/IndexConstituents'}
              example: {symbol: BTCUSD, time: 1766000000000, constituents: [{exchange: binance, symbol: BTCUSDT, price: '61262.41', weight: '0.40'}]}

components:
  schemas:
    Depth:
      description: The order book at one update id, best prices first.
      x-binance-essential: [lastUpdateId, bids, asks]
      type: object
      required: [lastUpdateId, symbol, pair, E, T, bids, asks]
      properties:
        lastUpdateId: {type: integer, format: int64}
        symbol: {type: string}
        pair: {type: string}
        E: {$ref: '#/components/schemas/Timestamp', x-binance-name: event_time}
        T: {$ref: '#/components/schemas/Timestamp', x-binance-name: transaction_time}
        bids: {type: array, items: {$ref: '#/components/schemas/PriceLevel'}}
        asks: {type: array, items: {$ref: '#/components/schemas/PriceLevel'}}

    Trade:
      description: One trade in the order book. Insurance fund and deleveraging trades are left out.
      x-binance-essential: [id, price, qty]
      type: object
      required: [id, price, qty, baseQty, time, isBuyerMaker]
      properties:
        id: {type: integer, format: int64, description: The trade's id within its symbol.}
        price: {type: string, format: decimal}
        qty: {type: string, format: decimal}
        baseQty: {type: string, format: decimal}
        time: {$ref: '#/components/schemas/Timestamp', description: When the trade was made.}
        isBuyerMaker: {type: boolean}

    PremiumIndex:
      description: A symbol's mark price, index price and funding.
      x-binance-essential: [symbol, markPrice]
      x-binance-skippable: true
      type: object
      required: [symbol, pair, markPrice, indexPrice, estimatedSettlePrice, nextFundingTime, time]
      properties:
        symbol: {type: string}
        pair: {type: string}
        markPrice: {type: string, format: decimal}
        indexPrice: {type: string, format: decimal}
        estimatedSettlePrice: {type: string, format: decimal}
        lastFundingRate: {type: string, format: decimal, description: "The latest funding rate, as a fraction of a position's worth. Blank on a delivery contract."}
        interestRate: {type: string, format: decimal, description: "The base asset's rate of interest, as a fraction. Blank on a delivery contract."}
        nextFundingTime: {$ref: '#/components/schemas/Timestamp'}
        time: {$ref: '#/components/schemas/Timestamp', description: When the figures held.}

    OpenInterest:
      description: The size of a symbol's open positions, in contracts.
      type: object
      required: [symbol, pair, contractType, openInterest, time]
      properties:
        symbol: {type: string}
        pair: {type: string}
        contractType: {$ref: '#/components/schemas/ContractType'}
        openInterest: {type: string, format: decimal}
        time: {$ref: '#/components/schemas/Timestamp', description: When the figures held.}
