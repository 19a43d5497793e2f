paths:
  /api/v3/ping:
    get:
      operationId: ping
      tags: [General]
      summary: Check that the exchange answers.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost: {weight: 1}
      responses:
        '200':
          description: It does.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Empty'}
              example: {}
  /api/v3/time:
    get:
      operationId: serverTime
      tags: [General]
      summary: The exchange's clock.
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
