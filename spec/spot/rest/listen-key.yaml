# Retired on binance.com. Binance.US and other deployments still use listen keys.
paths:
  /api/v3/userDataStream:
    post:
      operationId: newListenKey
      tags: [UserStream]
      summary: Get a key for the account's event stream. It lasts 60 minutes.
      deprecated: true
      x-binance-successor: On binance.com, subscribe to account events over the WebSocket API.
      x-binance-security: USER_STREAM
      x-binance-repeat: never
      x-binance-cost: {weight: 2}
      responses:
        '200':
          description: The key.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ListenKey'}
              example: {listenKey: exampleListenKey}
    put:
      operationId: renewListenKey
      tags: [UserStream]
      summary: Make a listen key last another 60 minutes.
      deprecated: true
      x-binance-successor: On binance.com, a WebSocket API subscription needs no renewal.
      x-binance-security: USER_STREAM
      x-binance-repeat: never
      x-binance-cost: {weight: 2}
      parameters:
        - $ref: '#/components/parameters/listenKey'
      responses:
        '200':
          description: The key was renewed.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Empty'}
              example: {}
    delete:
      operationId: closeListenKey
      tags: [UserStream]
      summary: End a listen key and its stream.
      deprecated: true
      x-binance-successor: On binance.com, unsubscribe over the WebSocket API.
      x-binance-security: USER_STREAM
      x-binance-repeat: never
      x-binance-cost: {weight: 2}
      parameters:
        - $ref: '#/components/parameters/listenKey'
      responses:
        '200':
          description: The key was closed.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Empty'}
              example: {}
components:
  parameters:
    listenKey:
      name: listenKey
      required: true
      description: The key of the account's event stream.
      schema: {type: string, x-binance-secret: true}
      example: exampleListenKey
