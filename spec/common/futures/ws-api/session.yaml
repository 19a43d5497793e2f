x-binance-methods:
  session.logon:
    operationId: logon
    summary: Tie this connection to an Ed25519 key, so that later calls need no signature.
    x-binance-security: USER_DATA
    x-binance-repeat: safe
    x-binance-cost: {weight: 2}
    parameters: []
    result: {$ref: '#/components/schemas/Session'}
    example: {apiKey: exampleApiKey, authorizedSince: 1766000000500, connectedSince: 1766000000000, returnRateLimits: true, serverTime: 1766000000500}

  session.status:
    operationId: sessionStatus
    summary: Which key this connection is logged on with.
    x-binance-security: NONE
    x-binance-repeat: safe
    x-binance-cost: {weight: 2}
    parameters: []
    result: {$ref: '#/components/schemas/Session'}
    example: &loggedOut {apiKey: null, authorizedSince: null, connectedSince: 1766000000000, returnRateLimits: true, serverTime: 1766000000500}

  session.logout:
    operationId: logout
    summary: Forget the connection's key. The connection stays open.
    x-binance-security: NONE
    x-binance-repeat: safe
    x-binance-cost: {weight: 2}
    parameters: []
    result: {$ref: '#/components/schemas/Session'}
    example: *loggedOut

  userDataStream.start: {rest: newListenKey}
  userDataStream.ping: {rest: renewListenKey}
  userDataStream.stop: {rest: closeListenKey}

components:
  schemas:
    Session:
      description: The state of a WebSocket API connection.
      type: object
      required: [apiKey, authorizedSince, connectedSince, returnRateLimits, serverTime]
      properties:
        apiKey: {type: [string, 'null'], x-binance-secret: true, description: 'The key that the connection has logged on with, or null.'}
        authorizedSince: {type: [integer, 'null'], format: int64, description: 'When the connection logged on, in epoch milliseconds, or null.'}
        connectedSince: {$ref: '#/components/schemas/Timestamp'}
        returnRateLimits: {type: boolean}
        serverTime: {$ref: '#/components/schemas/Timestamp'}
