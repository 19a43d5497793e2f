paths:
  /eapi/v1/listenKey:
    post:
      operationId: newListenKey
      tags: [UserStream]
      summary: Get a key to the account's event stream, good for 60 minutes.
      description: If the account has a live key, that one is renewed and returned.
      x-binance-security: USER_STREAM
      x-binance-repeat: never
      x-binance-cost: {weight: 1}
      responses:
        '200':
          description: The key.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/NewListenKey'}
              example: {listenKey: exampleListenKey, expiration: 1766003600000}

    put:
      operationId: renewListenKey
      tags: [UserStream]
      summary: Keep the account's listen key alive for the next 60 minutes.
      x-binance-security: USER_STREAM
      x-binance-repeat: never
      x-binance-cost: {weight: 1}
      responses:
        '200':
          description: The key is renewed.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Empty'}
              example: {}

    delete:
      operationId: closeListenKey
      tags: [UserStream]
      summary: End the account's listen key, and every stream that uses it.
      x-binance-security: USER_STREAM
      x-binance-repeat: never
      x-binance-cost: {weight: 1}
      responses:
        '200':
          description: The key is closed.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Empty'}
              example: {}

components:
  schemas:
    NewListenKey:
      description: The key that opens an account's event stream, and when it runs out.
      allOf:
        - $ref: '#/components/schemas/ListenKey'
        - type: object
          properties:
            expiration: {$ref: '#/components/schemas/Timestamp'}
