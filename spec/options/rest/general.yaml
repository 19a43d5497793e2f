paths:
  /eapi/v1/ping:
    get:
      operationId: ping
      tags: [General]
      summary: Check that the API answers.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost: {weight: 1}
      responses:
        '200':
          description: The API is reachable.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Empty'}
              example: {}

  /eapi/v1/time:
    get:
      operationId: serverTime
      tags: [General]
      summary: The exchange's clock.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost: {weight: 1}
      responses:
        '200':
          description: The time now.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ServerTime'}
              example: {serverTime: 1766000000000}
