x-binance-methods:
  session.logon:
    operationId: logon
    summary: Tie an Ed25519 key to this connection, so that later calls need no key or signature.
    x-binance-security: USER_DATA
    x-binance-repeat: safe
    x-binance-cost: {weight: 2}
    parameters: []
    result: {$ref: '#/components/schemas/Session'}
    example: &session {apiKey: exampleApiKey, authorizedSince: 1766000000400, connectedSince: 1766000000000,
      returnRateLimits: true, serverTime: 1766000000500, userDataStream: false}
  session.status:
    operationId: sessionStatus
    summary: Which key this connection is logged on with.
    x-binance-security: NONE
    x-binance-repeat: safe
    x-binance-cost: {weight: 2}
    parameters: []
    result: {$ref: '#/components/schemas/Session'}
    example: *session
  session.logout:
    operationId: logout
    summary: Drop the connection's key, and the subscription made under it. The connection stays open.
    x-binance-security: NONE
    x-binance-repeat: safe
    x-binance-cost: {weight: 2}
    parameters: []
    result: {$ref: '#/components/schemas/Session'}
    example: {<<: *session, apiKey: null, authorizedSince: null}
components:
  schemas:
    Session:
      description: A WebSocket API connection. `apiKey` and `authorizedSince` are null unless it is logged on.
      type: object
      required: [apiKey, authorizedSince, connectedSince, returnRateLimits, serverTime]
      properties:
        apiKey: {type: [string, 'null'], x-binance-secret: true, description: 'The key that the connection has logged on with, or null.'}
        authorizedSince: {type: [integer, 'null'], format: int64, description: 'When the connection logged on, in epoch milliseconds, or null.'}
        connectedSince: {$ref: '#/components/schemas/Timestamp'}
        returnRateLimits: {type: boolean}
        serverTime: {$ref: '#/components/schemas/Timestamp'}
        userDataStream: {type: [boolean, 'null'], description: Whether a subscription is active. Null where the server offers none.}
