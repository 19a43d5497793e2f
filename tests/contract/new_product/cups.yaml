paths:
  /coffee/v1/time:
    get:
      operationId: serverTime
      tags: [Cups]
      summary: The club's clock.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost: {weight: 1}
      responses:
        '200':
          description: The time.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ServerTime'}
              example: {serverTime: 1766000000000}
  /coffee/v1/cup:
    post:
      operationId: pourCup
      tags: [Cups]
      summary: Pour one cup.
      x-binance-security: TRADE
      x-binance-repeat: never
      x-binance-cost: {weight: 2}
      parameters:
        - {name: blend, description: Which coffee., required: true, schema: {type: string}, example: mocha}
        - {name: litres, description: How much., required: true, schema: {type: string, format: decimal}, example: '0.25'}
      responses:
        '200':
          description: The cup.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Cup'}
              example: &cup {id: 7, litres: '0.25', time: 1766000000500}
    get:
      operationId: cups
      tags: [Cups]
      summary: The cups poured so far.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {weight: 5}
      x-binance-paging: {time: time, key: [id], maxRows: 100}
      parameters:
        - $ref: '#/components/parameters/startTime'
        - $ref: '#/components/parameters/endTime'
        - {name: limit, description: The most cups to list., schema: {type: integer}}
      responses:
        '200':
          description: The cups.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/Cup'}}
              example: [*cup]
components:
  schemas:
    Cup:
      description: One cup of coffee.
      type: object
      required: [id, litres, time]
      properties:
        id: {type: integer, format: int64}
        litres: {type: string, format: decimal}
        time: {$ref: '#/components/schemas/Timestamp'}
