x-binance-methods:
  userDataStream.subscribe:
    operationId: subscribeUserData
    summary: Receive the events of the account that this connection is logged on with.
    description: &frames 'Events come as `{subscriptionId, event}`. A connection takes one subscription per account, and 1,000 at a time.'
    x-binance-security: NONE # the logon stands in for a key
    x-binance-repeat: never
    x-binance-cost: {weight: 2}
    parameters: []
    result: {$ref: '#/components/schemas/UserDataSubscription'}
    example: {subscriptionId: 0}
  userDataStream.subscribe.signature:
    operationId: subscribeUserDataSigned
    summary: Receive the events of the account that signs this call, with any kind of key and no logon.
    description: *frames
    x-binance-security: USER_DATA # the exchange files it under USER_STREAM, yet wants a signature
    x-binance-repeat: never
    x-binance-cost: {weight: 2}
    parameters: []
    result: {$ref: '#/components/schemas/UserDataSubscription'}
    example: {subscriptionId: 1}
  userDataStream.unsubscribe:
    operationId: unsubscribeUserData
    summary: End one subscription to account events, or all on this connection.
    x-binance-security: NONE
    x-binance-repeat: never
    x-binance-cost: {weight: 2}
    parameters:
      - name: subscriptionId
        description: The subscription to end. Leave it out to end them all.
        schema: {type: integer, format: int64}
    result: {$ref: '#/components/schemas/Empty'}
    example: {}
  session.subscriptions:
    operationId: sessionSubscriptions
    summary: This connection's subscriptions to account events.
    x-binance-security: NONE
    x-binance-repeat: safe
    x-binance-cost: {weight: 2}
    parameters: []
    result: {type: array, items: {$ref: '#/components/schemas/UserDataSubscription'}}
    example: [{subscriptionId: 0}]
components:
  schemas:
    UserDataSubscription:
      description: A subscription to one account's events. Each event's frame repeats the id.
      x-binance-essential: [subscriptionId]
      type: object
      required: [subscriptionId]
      properties:
        subscriptionId: {type: integer, format: int64, description: The number that marks this subscription's events on the connection.}
