paths:
  /fapi/v1/depth:
    get:
      operationId: depth
      tags: [Market]
      summary: A snapshot of the order book, without RPI orders.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost:
        weight:
          - {when: {limit: {max: 50}}, cost: 2}
          - {when: {limit: {max: 100}}, cost: 5}
          - {when: {limit: {max: 500}}, cost: 10}
          - {cost: 20}
      parameters:
        - $ref: '#/components/parameters/symbol'
        - $ref: '#/components/parameters/depthLimit'
      responses:
        '200':
          description: The best levels on each side.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Depth'}
              example: {lastUpdateId: 9001, E: 1766000000004, T: 1766000000001, bids: [['61250.10', '1.204']], asks: [['61250.20', '0.530']]}

  /fapi/v1/trades:
    get:
      operationId: trades
      tags: [Market]
      summary: The latest trades in the order book.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost: {weight: 5}
      parameters:
        - $ref: '#/components/parameters/symbol'
        - $ref: '#/components/parameters/limit'
      responses:
        '200':
          description: Trades, oldest first.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/Trade'}}
              example: [{id: 7301, price: '61250.10', qty: '0.020', quoteQty: '1225.002', time: 1766000000000, isBuyerMaker: true, isRPITrade: false}]

  /fapi/v1/historicalTrades:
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
        - $ref: '#/components/parameters/symbol'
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
              example: [{id: 5120, price: '60980.00', qty: '0.100', quoteQty: '6098.00', time: 1765900000000, isBuyerMaker: false, isRPITrade: false}]

  /fapi/v1/aggTrades:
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
        - $ref: '#/components/parameters/symbol'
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
              example: [{a: 4100, p: '61250.10', q: '0.045', nq: '0.045', f: 7299, l: 7301, T: 1766000000000, m: true}]

  /fapi/v1/premiumIndex:
    get:
      operationId: premiumIndex
      tags: [Market]
      summary: Mark price, index price and funding rate of one symbol, or all.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost:
        weight:
          - {when: {symbol: present}, cost: 1}
          - {cost: 10}
      x-binance-variants:
        - {when: {symbol: present}, schema: {$ref: '#/components/schemas/PremiumIndex'}}
        - {schema: {type: array, items: {$ref: '#/components/schemas/PremiumIndex'}}}
      parameters:
        - $ref: '#/components/parameters/optionalSymbol'
      responses:
        '200':
          description: One symbol's figures, or a list.
          content:
            application/json:
              example: {symbol: BTCUSDT, markPrice: '61251.30000000', indexPrice: '61262.41000000', estimatedSettlePrice: '61258.90000000',
                lastFundingRate: '0.00007200', interestRate: '0.00010000', nextFundingTime: 1766016000000, time: 1766000000000}

  /fapi/v1/openInterest:
    get:
      operationId: openInterest
      tags: [Market]
      summary: A symbol's open interest now.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost: {weight: 1}
      parameters:
        - $ref: '#/components/parameters/symbol'
      responses:
        '200':
          description: The open interest.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/OpenInterest'}
              example: {symbol: BTCUSDT, openInterest: '82000.125', time: 1766000000000}

  /fapi/v1/constituents:
    get:
      operationId: indexConstituents
      tags: [Market]
      summary: The markets that make up an index price.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost: {weight: 2}
      parameters:
        - name: symbol
          required: true
          description: The index's name, in upper case.
          schema: {type: string}
          example: BTCUSDT
      responses:
        '200':
          description: The index.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/IndexConstituents'}
              example: {symbol: BTCUSDT, time: 1766000000000, constituents: [{exchange: binance, symbol: BTCUSDT, price: '61262.41', weight: '0.40'}]}

  /fapi/v1/rpiDepth:
    get:
      operationId: rpiDepth
      tags: [Market]
      summary: A snapshot of the order book with RPI orders counted in, less the levels that cross.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost: {weight: 20}
      parameters:
        - $ref: '#/components/parameters/symbol'
        - name: limit
          description: Price levels on each side.
          schema: {type: integer, format: int64, default: 1000, enum: [1000]}
      responses:
        '200':
          description: The best levels on each side.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Depth'}
              example: {lastUpdateId: 9001, E: 1766000000004, T: 1766000000001, bids: [['61250.10', '1.450']], asks: [['61250.20', '0.610']]}

components:
  schemas:
    Depth:
      description: The order book at one update id, best prices first.
      x-binance-essential: [lastUpdateId, bids, asks]
      type: object
      required: [lastUpdateId, E, T, bids, asks]
      properties:
        lastUpdateId: {type: integer, format: int64}
        E: {$ref: '#/components/schemas/Timestamp', x-binance-name: event_time}
        T: {$ref: '#/components/schemas/Timestamp', x-binance-name: transaction_time}
        bids: {type: array, items: {$ref: '#/components/schemas/PriceLevel'}}
        asks: {type: array, items: {$ref: '#/components/schemas/PriceLevel'}}

    Trade:
      description: One trade in the order book. Insurance fund and deleveraging trades are left out.
      x-binance-essential: [id, price, qty]
      type: object
      required: [id, price, qty, quoteQty, time, isBuyerMaker]
      properties:
        id: {type: integer, format: int64, description: The trade's id within its symbol.}
        price: {type: string, format: decimal}
        qty: {type: string, format: decimal}
        quoteQty: {type: string, format: decimal}
        time: {$ref: '#/components/schemas/Timestamp', description: When the trade was made.}
        isBuyerMaker: {type: boolean}
        isRPITrade: {type: boolean, x-binance-name: is_rpi_trade, description: Whether a retail price improvement order took part.}

    PremiumIndex:
      description: A symbol's mark price, index price and funding.
      x-binance-essential: [symbol, markPrice]
      x-binance-skippable: true
      type: object
      required: [symbol, markPrice, indexPrice, estimatedSettlePrice, lastFundingRate, interestRate, nextFundingTime, time]
      properties:
        symbol: {type: string}
        markPrice: {type: string, format: decimal}
        indexPrice: {type: string, format: decimal}
        estimatedSettlePrice: {type: string, format: decimal}
        lastFundingRate: {type: string, format: decimal, description: "The latest funding rate, as a fraction of a position's worth."}
        interestRate: {type: string, format: decimal, description: 'The interest that goes into the funding rate, as a fraction.'}
        nextFundingTime: {$ref: '#/components/schemas/Timestamp'}
        time: {$ref: '#/components/schemas/Timestamp', description: When the figures held.}

    OpenInterest:
      description: The size of a symbol's open positions, in the base asset.
      type: object
      required: [symbol, openInterest, time]
      properties:
        symbol: {type: string}
        openInterest: {type: string, format: decimal}
        time: {$ref: '#/components/schemas/Timestamp', description: When the figures held.}
