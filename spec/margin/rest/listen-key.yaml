paths:
  /sapi/v2/margin/listen-key:
    post: &new
      operationId: newListenKey
      tags: [UserStream]
      summary: Get a key for the account's event stream.
      x-binance-security: USER_STREAM
      x-binance-repeat: never
      x-binance-cost: {ip: 1}
      responses:
        '200':
          description: The key.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ListenKey'}
              example: {listenKey: exampleListenKey}
    put: &renew
      operationId: renewListenKey
      tags: [UserStream]
      summary: Keep a listen key from running out.
      x-binance-security: USER_STREAM
      x-binance-repeat: never
      x-binance-cost: {ip: 1}
      parameters:
        - name: listenKey
          required: true
          description: The key to renew.
          schema: {type: string, x-binance-secret: true}
          example: exampleListenKey
      responses: &done
        '200':
          description: The change was made.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Empty'}
              example: {}
    delete: &close
      operationId: closeListenKey
      tags: [UserStream]
      summary: End the account's listen key and its stream.
      x-binance-security: USER_STREAM
      x-binance-repeat: never
      x-binance-cost: {ip: 1}
      responses: *done
  /sapi/v1/margin/listen-key:
    post:
      <<: *new
      operationId: newListenKeyV1
      summary: Get a key for the older risk stream. New and migrated accounts get error -3086.
      deprecated: true
      x-binance-successor: newListenKey
      x-binance-cost: {uid: 1}
    put:
      <<: *renew
      operationId: renewListenKeyV1
      summary: Keep a key of the older risk stream from running out.
      deprecated: true
      x-binance-successor: renewListenKey
      x-binance-cost: {uid: 1}
    delete:
      <<: *close
      operationId: closeListenKeyV1
      summary: End the older risk stream and its key.
      deprecated: true
      x-binance-successor: closeListenKey
      x-binance-cost: {uid: 3000}
  /sapi/v1/userListenToken:
    post:
      operationId: newListenToken
      tags: [UserStream]
      summary: Get a token for margin events on spot's WebSocket API. New and migrated accounts get error -3086.
      x-binance-security: USER_STREAM
      x-binance-repeat: never
      x-binance-cost: {uid: 1}
      parameters:
        - $ref: '#/components/parameters/symbolIfIsolated'
        # Here alone, the exchange documents a plain boolean.
        - {name: isIsolated, description: 'Follow the isolated account of `symbol`, not the cross account.', schema: {type: boolean, default: false}}
        - name: validity
          description: How long the token lasts, in milliseconds.
          schema: {type: integer, format: int64, default: 86400000, minimum: 1, maximum: 86400000}
      responses:
        '200':
          description: The token.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ListenToken'}
              example: {token: exampleListenToken, expirationTime: 1766086400000}
components:
  schemas:
    ListenToken:
      description: What `userDataStream.subscribe.listenToken` takes, and when it runs out.
      x-binance-essential: [token]
      type: object
      required: [token, expirationTime]
      properties:
        token: {type: string, x-binance-secret: true, description: The secret with which a socket subscribes to the account's events.}
        expirationTime: {$ref: '#/components/schemas/Timestamp', description: When the token stops working.}
