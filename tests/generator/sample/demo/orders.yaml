paths:
  /order:
    get:
      operationId: getOrder
      tags: [Trade]
      summary: One order.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {weight: 4}
      parameters:
        - $ref: '#/components/parameters/symbol'
        - {name: origId, description: The client id., schema: {type: string}}
      responses:
        '200':
          description: The order.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Order'}
              example: {orderId: 1, side: BUY, time: 5}
    post:
      operationId: newOrder
      tags: [Trade]
      summary: Place an order.
      x-binance-security: TRADE
      x-binance-repeat: reconcile
      x-binance-cost: {weight: 1, orders: 1, demo-orders-1d: 3}
      x-binance-free-on-success: [weight]
      x-binance-exposure: {kind: unsized}
      x-binance-reconcile: &place
        kind: place
        clientId: newId
        lookup: getOrder
        query: {symbol: symbol, origId: newId}
        created: time
        same: {side: side}
        reply: {transactTime: time}
      x-binance-variants:
        - {when: {respType: ACK}, schema: {$ref: '#/components/schemas/Ack'}}
        - {schema: {$ref: '#/components/schemas/Full'}}
      parameters:
        - $ref: '#/components/parameters/symbol'
        - {name: side, required: true, description: Side., schema: {$ref: '#/components/schemas/Side'}, example: BUY}
        - {name: price, description: Price., schema: {type: string, format: decimal}, example: '1.5'}
        - {name: newId, description: A client id., schema: {type: string}}
        - {name: respType, description: Detail., schema: {$ref: '#/components/schemas/RespType', default: FULL}}
      responses:
        '200':
          description: The order.
          content: {application/json: {example: {orderId: 1, transactTime: 5}}}
          links:
            find: {operationId: getOrder, parameters: {symbol: $request.query.symbol}}
    put:
      operationId: replaceOrder
      tags: [Trade]
      summary: Cancel an order and place another.
      x-binance-security: TRADE
      x-binance-repeat: reconcile
      x-binance-cost: {weight: 1}
      x-binance-exposure: {kind: unsized}
      x-binance-reconcile:
        <<: *place
        kind: replace
        cancelQuery: {symbol: symbol, origId: oldId}
        done: {status: [CANCELED]}
        same: {}
      parameters:
        - $ref: '#/components/parameters/symbol'
        - {name: oldId, description: The order to cancel., schema: {type: string}}
        - {name: newId, description: A client id., schema: {type: string}}
      responses:
        '200':
          description: Both results.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Replacement'}
              example: {result: SUCCESS, placed: {orderId: 2, transactTime: 6}}
  /batch:
    post:
      operationId: newBatchOrders
      tags: [Trade]
      summary: Place several orders.
      x-binance-security: TRADE
      x-binance-repeat: reconcile
      x-binance-cost: {weight: 5}
      x-binance-exposure: {items: batchOrders, orders: [{quantity: quantity}]}
      x-binance-reconcile: {<<: *place, items: [batchOrders]}
      x-binance-moved: {when: {reduceOnly: true}, use: newOrder}
      parameters:
        - name: batchOrders
          required: true
          description: The orders.
          x-binance-encoding: json
          schema: {type: array, maxItems: 5, items: {$ref: '#/components/schemas/BatchOrder'}}
          example: [{symbol: BTCUSDT, side: SELL}]
      responses:
        '200':
          description: An order or an error for each.
          content:
            application/json:
              schema:
                type: array
                items: {oneOf: [{$ref: '#/components/schemas/Full'}, {$ref: '#/components/schemas/Error'}]}
              example: [{code: -1, msg: No.}]
components:
  schemas:
    Side: {description: A side., type: string, enum: [BUY, SELL]}
    RespType: {description: How much a reply tells., type: string, enum: [ACK, FULL]}
    BatchOrder:
      description: One order of a batch.
      type: object
      required: [symbol, side]
      properties:
        symbol: {type: string}
        side: {$ref: '#/components/schemas/Side'}
        quantity: {type: string, format: decimal}
        reduceOnly: {type: boolean}
        newId: {type: string}
    Order:
      description: An order.
      type: object
      required: [orderId, side, time]
      properties:
        orderId: {type: integer, format: int64}
        side: {$ref: '#/components/schemas/Side'}
        status: {type: string, enum: [NEW, CANCELED]}
        time: {$ref: '#/components/schemas/Timestamp'}
    Ack:
      description: An accepted order.
      type: object
      required: [orderId, transactTime]
      properties:
        orderId: {type: integer, format: int64}
        transactTime: {$ref: '#/components/schemas/Timestamp'}
        side: {$ref: '#/components/schemas/Side'}
    Full:
      description: An accepted order and its fills.
      allOf:
        - $ref: '#/components/schemas/Ack'
        - {type: object, required: [side, fills], properties: {fills: {type: array, items: {type: integer}}}}
    Replacement:
      description: A cancel and a new order.
      type: object
      required: [result, placed]
      properties:
        result: {type: string}
        placed: {$ref: '#/components/schemas/Ack'}
