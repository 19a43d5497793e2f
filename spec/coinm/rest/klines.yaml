paths:
  /dapi/v1/klines:
    get:
      operationId: klines
      tags: [Market]
      summary: Candlesticks of a symbol's trades; the latest, unless a time is given.
      description: A range of time spans 200 days at most. If it holds more than limit, the newest come.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost: &cost
        weight:
          - {when: {limit: {max: 99}}, cost: 1}
          - {when: {limit: {max: 499}}, cost: 2}
          - {when: {limit: {max: 1000}}, cost: 5}
          - {cost: 10}
      x-binance-paging: {time: open_time, key: [open_time], maxRows: 1500, windowMs: 17280000000, keeps: newest, archived: true, stream: kline}
      parameters:
        - $ref: '#/components/parameters/coinSymbol'
        - $ref: '#/components/parameters/interval'
        - $ref: '#/components/parameters/startTime'
        - $ref: '#/components/parameters/endTime'
        - $ref: '#/components/parameters/klineLimit'
      responses:
        '200':
          description: Klines, oldest first.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/Kline'}}
              example: [[1765999980000, '61240.0', '61262.5', '61231.1', '61250.1', '24500', 1766000039999, '40.004', 1310, '12250', '20.001', '0']]

  /dapi/v1/indexPriceKlines:
    get:
      operationId: indexPriceKlines
      tags: [Market]
      summary: Candlesticks of a pair's index price.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost: *cost
      x-binance-paging: &paging {time: open_time, key: [open_time], maxRows: 1500, windowMs: 17280000000, keeps: newest, archived: true}
      parameters:
        - $ref: '#/components/parameters/coinPair'
        - $ref: '#/components/parameters/interval'
        - $ref: '#/components/parameters/startTime'
        - $ref: '#/components/parameters/endTime'
        - $ref: '#/components/parameters/klineLimit'
      responses:
        '200':
          description: Klines, oldest first. Only their times and prices have meaning.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/Kline'}}
              example: [[1765999980000, '61251.2', '61270.04', '61244.87', '61262.41', '0', 1766000039999, '0', 60, '0', '0', '0']]

  /dapi/v1/markPriceKlines:
    get:
      operationId: markPriceKlines
      tags: [Market]
      summary: Candlesticks of a symbol's mark price.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost: *cost
      x-binance-paging: *paging
      parameters:
        - $ref: '#/components/parameters/coinSymbol'
        - $ref: '#/components/parameters/interval'
        - $ref: '#/components/parameters/startTime'
        - $ref: '#/components/parameters/endTime'
        - $ref: '#/components/parameters/klineLimit'
      responses:
        '200':
          description: Klines, oldest first. Only their times and prices have meaning.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/Kline'}}
              example: [[1765999980000, '61241.7', '61260.0', '61233.52', '61251.3', '0', 1766000039999, '0', 60, '0', '0', '0']]

  /dapi/v1/continuousKlines:
    get:
      operationId: continuousKlines
      tags: [Market]
      summary: Candlesticks of whichever contract fills a role, such as a pair's current quarter.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost: *cost
      x-binance-paging: {time: open_time, key: [open_time], maxRows: 1500, windowMs: 17280000000, keeps: newest}
      parameters:
        - $ref: '#/components/parameters/coinPair'
        - $ref: '#/components/parameters/contractType'
        - $ref: '#/components/parameters/interval'
        - $ref: '#/components/parameters/startTime'
        - $ref: '#/components/parameters/endTime'
        - $ref: '#/components/parameters/klineLimit'
      responses:
        '200':
          description: Klines, oldest first.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/Kline'}}
              example: [[1765999980000, '61240.0', '61262.5', '61231.1', '61250.1', '24500', 1766000039999, '40.004', 1310, '12250', '20.001', '0']]

  /dapi/v1/premiumIndexKlines:
    get:
      operationId: premiumIndexKlines
      tags: [Market]
      summary: Candlesticks of the premium that sets a symbol's funding rate.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost: *cost
      x-binance-paging: *paging
      parameters:
        - $ref: '#/components/parameters/coinSymbol'
        - $ref: '#/components/parameters/interval'
        - $ref: '#/components/parameters/startTime'
        - $ref: '#/components/parameters/endTime'
        - $ref: '#/components/parameters/klineLimit'
      responses:
        '200':
          description: Klines, oldest first. Only their times and prices have meaning.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/Kline'}}
              example: [[1765999980000, '-0.00021', '-0.00012', '-0.00030', '-0.00018', '0', 1766000039999, '0', 12, '0', '0', '0']]

components:
  schemas:
    Kline:
      description: One candlestick, identified by its open time. Volumes count contracts, and base volumes the coin.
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
        - {type: string, format: decimal, x-binance-name: base_volume}
        - {type: integer, format: int64, x-binance-name: trade_count}
        - {type: string, format: decimal, x-binance-name: taker_buy_volume}
        - {type: string, format: decimal, x-binance-name: taker_buy_base_volume}
        - {type: string, x-binance-name: unused}
