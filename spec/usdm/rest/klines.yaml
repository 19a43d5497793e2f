paths:
  /fapi/v1/klines:
    get:
      operationId: klines
      tags: [Market]
      summary: Candlesticks of a symbol's trades; the latest, unless a time is given.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost: &cost
        weight:
          - {when: {limit: {max: 99}}, cost: 1}
          - {when: {limit: {max: 499}}, cost: 2}
          - {when: {limit: {max: 1000}}, cost: 5}
          - {cost: 10}
      x-binance-paging: {time: open_time, key: [open_time], maxRows: 1500, archived: true, stream: kline}
      parameters:
        - $ref: '#/components/parameters/symbol'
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
              example: [[1765999980000, '61240.00', '61262.50', '61231.10', '61250.10', '84.120', 1766000039999, '5152100.40', 1310, '40.005', '2450210.15', '0']]

  /fapi/v1/indexPriceKlines:
    get:
      operationId: indexPriceKlines
      tags: [Market]
      summary: Candlesticks of a pair's index price.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost: *cost
      x-binance-paging: &paging {time: open_time, key: [open_time], maxRows: 1500, archived: true}
      parameters:
        - $ref: '#/components/parameters/pair'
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
              example: [[1765999980000, '61251.20', '61270.04', '61244.87', '61262.41', '0', 1766000039999, '0', 60, '0', '0', '0']]

  /fapi/v1/markPriceKlines:
    get:
      operationId: markPriceKlines
      tags: [Market]
      summary: Candlesticks of a symbol's mark price.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost: *cost
      x-binance-paging: *paging
      parameters:
        - $ref: '#/components/parameters/symbol'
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
              example: [[1765999980000, '61241.70', '61260.00', '61233.52', '61251.30', '0', 1766000039999, '0', 60, '0', '0', '0']]

  /fapi/v1/continuousKlines:
    get:
      operationId: continuousKlines
      tags: [Market]
      summary: Candlesticks of whichever contract fills a role, such as a pair's current quarter.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost: *cost
      x-binance-paging: {time: open_time, key: [open_time], maxRows: 1500}
      parameters:
        - $ref: '#/components/parameters/pair'
        - $ref: '#/components/parameters/contractType'
        - name: interval
          required: true
          description: The time that each kline spans.
          schema: {$ref: '#/components/schemas/ContinuousKlineInterval'}
          example: 1m
        - $ref: '#/components/parameters/startTime'
        - $ref: '#/components/parameters/endTime'
        - $ref: '#/components/parameters/klineLimit'
      responses:
        '200':
          description: Klines, oldest first.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/Kline'}}
              example: [[1765999980000, '61240.00', '61262.50', '61231.10', '61250.10', '84.120', 1766000039999, '5152100.40', 1310, '40.005', '2450210.15', '0']]

  /fapi/v1/premiumIndexKlines:
    get:
      operationId: premiumIndexKlines
      tags: [Market]
      summary: Candlesticks of the premium that sets a symbol's funding rate.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost: *cost
      x-binance-paging: *paging
      parameters:
        - $ref: '#/components/parameters/symbol'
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
