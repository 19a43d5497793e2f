tags:
  - {name: Market, description: Prices.}
x-binance-limits:
  demo-orders-1d: {charges: orders, perEndpoint: true, scope: account, seconds: 86400, limit: 900}
x-binance-errors:
  - {code: -1121, name: BAD_SYMBOL, meaning: No such market.}
paths:
  /price:
    get:
      operationId: ticker24hr
      tags: [Market]
      summary: Prices of one symbol or of several.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost:
        weight:
          - {when: {symbol: present}, cost: 2}
          - {when: {symbols: {max: 20}}, cost: 4, each: symbols, cap: 50}
          - {cost: 80}
      x-binance-ignore-header: [weight]
      x-binance-variants:
        - {when: {symbol: present}, schema: {$ref: '#/components/schemas/Price'}}
        - {schema: {type: array, items: {$ref: '#/components/schemas/Price'}}}
      parameters:
        - {$ref: '#/components/parameters/symbol', required: false}
        - {name: symbols, description: Markets., x-binance-encoding: json, schema: {type: array, items: {type: string}}}
      responses:
        200:
          description: Prices.
          content:
            application/json:
              example: {p: '1.50', n: 3, on: true, filters: [{filterType: TICK, size: '0.01'}]}
  /v1/klines:
    get:
      operationId: klinesV1
      tags: [Market]
      summary: Klines, "oldest first"
      deprecated: true
      x-binance-successor: ticker24hr
      x-binance-security: MARKET_DATA
      x-binance-repeat: safe
      x-binance-cost:
        weight: [{when: {limit: {max: 500}}, cost: 1}, {cost: 5}]
      x-binance-paging: {time: open_time, key: [open_time], maxRows: 1000, cursor: from, keeps: newest}
      parameters:
        - {name: interval, required: true, description: Span., schema: {$ref: '#/components/schemas/Interval', default: 1m}}
        - $ref: '#/components/parameters/symbol'
        - {name: from, description: First id., schema: {type: integer, format: int64}}
        - {name: startTime, description: Start., schema: {$ref: '#/components/schemas/Timestamp'}}
        - {name: endTime, description: End., schema: {$ref: '#/components/schemas/Timestamp'}}
        - {name: limit, description: Rows., schema: {type: integer, enum: [500, 1000], default: 500}}
        - {name: isIsolated, description: Isolated., x-binance-encoding: upper, schema: {type: boolean, default: false}}
        - {name: assets, description: Assets., x-binance-encoding: comma, schema: {type: array, items: {type: string}}}
      responses:
        '200':
          description: Klines.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/Kline'}}
              example: [[1766000000000, '2.5']]
components:
  parameters:
    symbol: {name: symbol, required: true, description: The market., schema: {type: string}, example: BTCUSDT}
  schemas:
    Timestamp: {type: integer, format: int64}
    Unused: {$ref: '#/components/schemas/Nowhere'}
    Error:
      description: A refusal.
      type: object
      required: [code, msg]
      properties: {code: {type: integer}, msg: {type: string}}
    Interval: {description: A span., type: string, enum: [1m, 1M]}
    Kline:
      description: One span's prices.
      type: array
      prefixItems:
        - {$ref: '#/components/schemas/Timestamp', x-binance-name: open_time}
        - {type: string, format: decimal, x-binance-name: close}
    Price:
      description: A price, or "quote"
      type: object
      required: [p]
      properties:
        p: {type: [string, number], format: decimal, x-binance-name: price, description: 'Never C:\new "or"'}
        n: {type: [integer, 'null'], x-binance-name: trade_count}
        on: {type: boolean}
        list: {type: array, items: {type: string}}
        rates: {type: object, additionalProperties: {type: string, format: decimal}}
        filters: {type: array, items: {$ref: '#/components/schemas/Filter'}}
    Filter:
      description: A rule.
      discriminator: {propertyName: filterType}
      oneOf: [{$ref: '#/components/schemas/TickFilter'}, {$ref: '#/components/schemas/CountFilter'}]
    TickFilter:
      description: The tick.
      type: object
      required: [filterType, size]
      properties: {filterType: {const: TICK}, size: {type: string, format: decimal}}
    CountFilter:
      description: The most orders.
      type: object
      required: [filterType]
      properties: {filterType: {const: COUNT}, limit: {type: integer}}
