paths:
  /eapi/v1/depth:
    get:
      operationId: depth
      tags: [Market]
      summary: An option's order book.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost:
        weight:
          - {when: {limit: {max: 50}}, cost: 1}
          - {when: {limit: {max: 100}}, cost: 5}
          - {when: {limit: {max: 500}}, cost: 10}
          - {cost: 20}
      parameters:
        - $ref: '#/components/parameters/option'
        - name: limit
          description: Price levels on each side.
          schema: {type: integer, format: int64, default: 100, enum: [10, 20, 50, 100, 500, 1000]}
      responses:
        '200':
          description: The book.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Depth'}
              example: {lastUpdateId: 912, T: 1766000000000, bids: [['1500.000', '2.40']], asks: [['1525.000', '0.75']]}

  /eapi/v1/trades:
    get:
      operationId: trades
      tags: [Market]
      summary: An option's latest trades in the book.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost: {weight: 5}
      parameters:
        - $ref: '#/components/parameters/option'
        - $ref: '#/components/parameters/tradeLimit'
      responses:
        '200':
          description: The trades.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/Trade'}}
              example: &trades
                - {id: 2400000000000007421, tradeId: 74, symbol: BTC-301227-60000-C, price: '1525.000', qty: '0.20', quoteQty: '305.000',
                  side: 1, time: 1766000000000}

  /eapi/v1/blockTrades:
    get:
      operationId: blockTrades
      tags: [Market]
      summary: The latest block trades.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost: {weight: 5}
      parameters:
        - $ref: '#/components/parameters/optionalOption'
        - $ref: '#/components/parameters/tradeLimit'
      responses:
        '200':
          description: The trades.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/Trade'}}
              example: *trades

  /eapi/v1/klines:
    get:
      operationId: klines
      tags: [Market]
      summary: An option's candlesticks; the latest unless a time is given.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost: {weight: 1}
      x-binance-paging: {time: open_time, key: [open_time], maxRows: 1500, stream: kline}
      parameters:
        - $ref: '#/components/parameters/option'
        - name: interval
          required: true
          description: The time that each kline spans.
          schema: {$ref: '#/components/schemas/KlineInterval'}
          example: 1m
        - $ref: '#/components/parameters/startTime'
        - $ref: '#/components/parameters/endTime'
        - name: limit
          description: The most klines to return.
          schema: {type: integer, format: int64, default: 500, minimum: 1, maximum: 1500}
      responses:
        '200':
          description: Klines, oldest first.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/Kline'}}
              example:
                - [1765999980000, '1500.000', '1525.000', '1500.000', '1525.000', '0.30', 1766000039999, '455.000', 2, '0.20', '305.000', '0']

components:
  schemas:
    Depth:
      description: The order book at one update id, best prices first.
      x-binance-essential: [lastUpdateId, bids, asks]
      type: object
      required: [lastUpdateId, T, bids, asks]
      properties:
        lastUpdateId: {type: integer, format: int64}
        T: {$ref: '#/components/schemas/Timestamp', x-binance-name: transaction_time}
        bids: {type: array, items: {$ref: '#/components/schemas/PriceLevel'}}
        asks: {type: array, items: {$ref: '#/components/schemas/PriceLevel'}}

    Trade:
      description: One public trade.
      x-binance-essential: [id, price, qty]
      type: object
      required: [id, tradeId, symbol, price, qty, quoteQty, side, time]
      properties:
        id: {type: integer, format: int64}
        tradeId: {type: integer, format: int64, description: The trade's number within its option.}
        symbol: {type: string}
        price: {type: string, format: decimal}
        qty: {type: string, format: decimal, description: In contracts. A block sale's is negative.}
        quoteQty: {type: string, format: decimal}
        side: {type: integer, format: int64, description: 1 for a buy and -1 for a sale.}
        time: {$ref: '#/components/schemas/Timestamp'}

    Kline:
      description: One candlestick, identified by its open time.
      x-binance-essential: [open_time, open, high, low, close]
      type: array
      minItems: 12
      prefixItems:
        - {$ref: '#/components/schemas/Timestamp', x-binance-name: open_time}
        - {type: string, format: decimal, x-binance-name: open}
        - {type: string, format: decimal, x-binance-name: high}
        - {type: string, format: decimal, x-binance-name: low}
        - {type: string, format: decimal, x-binance-name: close}
        - {type: string, format: decimal, x-binance-name: volume}
        - {$ref: '#/components/schemas/Timestamp', x-binance-name: close_time}
        - {type: string, format: decimal, x-binance-name: quote_volume}
        - {type: integer, format: int64, x-binance-name: trade_count}
        - {type: string, format: decimal, x-binance-name: taker_buy_volume}
        - {type: string, format: decimal, x-binance-name: taker_buy_quote_volume}
        - {type: string, x-binance-name: unused}
