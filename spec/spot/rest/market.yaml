paths:
  /api/v3/depth:
    get:
      operationId: depth
      tags: [Market]
      summary: A snapshot of the order book.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost:
        weight:
          - {when: {limit: {max: 100}}, cost: 5}
          - {when: {limit: {max: 500}}, cost: 25}
          - {when: {limit: {max: 1000}}, cost: 50}
          - {cost: 250}
      parameters:
        - $ref: '#/components/parameters/symbol'
        - name: limit
          description: The most levels to return on each side.
          schema: {type: integer, format: int64, default: 100, minimum: 1, maximum: 7500}
        - $ref: '#/components/parameters/symbolStatus'
      responses:
        '200':
          description: The book.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Depth'}
              example: {lastUpdateId: 5200310, bids: [['61250.10', '0.42']], asks: [['61250.20', '1.05']]}
  /api/v3/trades:
    get:
      operationId: trades
      tags: [Market]
      summary: The market's latest trades.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost: {weight: 25}
      parameters:
        - $ref: '#/components/parameters/symbol'
        - $ref: '#/components/parameters/limit'
      responses:
        '200':
          description: Trades, oldest first.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/Trade'}}
              example:
                - {id: 90412, price: '61250.10', qty: '0.02', quoteQty: '1225.002', time: 1766000000000, isBuyerMaker: true, isBestMatch: true}
  /api/v3/historicalTrades:
    get:
      operationId: historicalTrades
      tags: [Market]
      summary: The market's trades from a given id onwards.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost: {weight: 25}
      x-binance-paging:
        name: trades
        time: time
        key: [id]
        cursor: fromId
        timesFrom: aggTrades
        maxRows: 1000
        archived: true
        stream: trade
        streamFields: {id: [t], qty: [q], quoteQty: [p, q], time: [T]}
      parameters:
        - $ref: '#/components/parameters/symbol'
        - $ref: '#/components/parameters/limit'
        - $ref: '#/components/parameters/fromId'
      responses:
        '200':
          description: Trades, oldest first.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/Trade'}}
              example:
                - {id: 311, price: '58000.00', qty: '0.5', quoteQty: '29000.00', time: 1765000000000, isBuyerMaker: false, isBestMatch: true}
  /api/v3/aggTrades:
    get:
      operationId: aggTrades
      tags: [Market]
      summary: The market's trades, merged where one taker order filled at one price.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost: {weight: 4}
      x-binance-paging: {time: T, key: [a], cursor: fromId, maxRows: 1000, archived: true, stream: aggTrade}
      parameters:
        - $ref: '#/components/parameters/symbol'
        - $ref: '#/components/parameters/fromId'
        - $ref: '#/components/parameters/startTime'
        - $ref: '#/components/parameters/endTime'
        - $ref: '#/components/parameters/limit'
      responses:
        '200':
          description: Aggregate trades, oldest first.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/AggTrade'}}
              example:
                - {a: 70155, p: '61250.10', q: '0.06', f: 90410, l: 90412, T: 1766000000000, m: true, M: true}
  /api/v3/avgPrice:
    get:
      operationId: avgPrice
      tags: [Market]
      summary: The average price over the last few minutes.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost: {weight: 2}
      parameters:
        - $ref: '#/components/parameters/symbol'
      responses:
        '200':
          description: The average.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/AvgPrice'}
              example: {mins: 5, price: '61244.87', closeTime: 1766000000000}
components:
  schemas:
    Depth:
      description: The order book at one update id, best prices first.
      x-binance-essential: [lastUpdateId, bids, asks]
      type: object
      required: [lastUpdateId, bids, asks]
      properties:
        lastUpdateId: {type: integer, format: int64}
        bids: {type: array, items: {$ref: '#/components/schemas/PriceLevel'}}
        asks: {type: array, items: {$ref: '#/components/schemas/PriceLevel'}}

    Trade:
      description: One public trade.
      x-binance-essential: [id, price, qty]
      type: object
      required: [id, price, qty, quoteQty, time, isBuyerMaker, isBestMatch]
      properties:
        id: {type: integer, format: int64, description: The trade's id within its symbol.}
        price: {type: string, format: decimal}
        qty: {type: string, format: decimal}
        quoteQty: {type: string, format: decimal}
        time: {$ref: '#/components/schemas/Timestamp', description: When the trade was made.}
        isBuyerMaker: {type: boolean}
        isBestMatch: {type: boolean}

    AggTrade:
      description: The trades of one taker order at one price, taken together.
      x-binance-essential: [a, p, q]
      type: object
      required: [a, p, q, f, l, T, m, M]
      properties:
        a: {type: integer, format: int64, x-binance-name: agg_trade_id}
        p: {type: string, format: decimal, x-binance-name: price}
        q: {type: string, format: decimal, x-binance-name: quantity}
        f: {type: integer, format: int64, x-binance-name: first_trade_id}
        l: {type: integer, format: int64, x-binance-name: last_trade_id}
        T: {$ref: '#/components/schemas/Timestamp', x-binance-name: trade_time}
        m: {type: boolean, x-binance-name: is_buyer_maker}
        M: {type: boolean, x-binance-name: is_best_match}

    AvgPrice:
      description: The volume-weighted price over the last `mins` minutes.
      x-binance-essential: [price]
      type: object
      required: [mins, price]
      properties:
        mins: {type: integer, format: int64, description: 'The span of the average, in minutes.'}
        price: {type: string, format: decimal, description: "The average price of the span's trades, in the quote asset."}
        closeTime: {$ref: '#/components/schemas/Timestamp', description: When the last trade took place.}
