paths:
  /eapi/v1/order:
    post:
      operationId: newOrder
      tags: [Trade]
      summary: Place a limit order.
      x-binance-security: TRADE
      x-binance-repeat: reconcile
      x-binance-exposure: {orders: [{quantity: quantity, price: price}]}
      x-binance-cost: {weight: 0, orders: 1}
      x-binance-reconcile: &place
        kind: place
        clientId: clientOrderId
        lookup: getOrder
        query: {symbol: symbol, clientOrderId: clientOrderId}
        created: createTime
        same: {side: side, price: price, quantity: quantity}
      parameters:
        - $ref: '#/components/parameters/option'
        - $ref: '#/components/parameters/side'
        - name: type
          required: true
          description: How the order executes.
          schema: {$ref: '#/components/schemas/OrderType'}
          example: LIMIT
        - name: quantity
          required: true
          description: How many contracts to trade.
          schema: {type: string, format: decimal}
          example: '0.10'
        - name: price
          description: The limit price of one contract, which a LIMIT order needs.
          schema: {type: string, format: decimal}
          example: '1500'
        - name: timeInForce
          description: How long the order works.
          schema: {$ref: '#/components/schemas/TimeInForce', default: GTC}
        - name: reduceOnly
          description: Only ever shrink the position.
          schema: {type: boolean}
        - name: postOnly
          description: Refuse the order if it would take.
          schema: {type: boolean}
        - name: newOrderRespType
          description: With RESULT, an order that cannot rest is reported in its final state.
          schema: {$ref: '#/components/schemas/OrderResponseType', default: ACK}
        - name: clientOrderId
          description: Your own id for the order. It need be unique only among open orders.
          schema: {type: string}
        - name: isMmp
          description: Put the order under market maker protection.
          schema: {type: boolean}
        - name: selfTradePreventionMode
          description: What expires if the order meets one of your own.
          schema: {$ref: '#/components/schemas/SelfTradePreventionMode'}
      responses:
        '200':
          description: The order as accepted or, with RESULT, as matched.
          links:
            getOrder: {$ref: '#/components/links/getOrder'}
            cancelOrder: {$ref: '#/components/links/cancelOrder'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Order'}
              example: &order {orderId: 4700000000000008801, symbol: BTC-301227-60000-C, status: NEW, clientOrderId: hedge-1,
                price: '1500.000', quantity: '0.10', executedQty: '0.00', avgPrice: '0', side: BUY, type: LIMIT, timeInForce: GTC,
                reduceOnly: false, mmp: false, createTime: 1766000000000, updateTime: 1766000000000, priceScale: 3,
                quantityScale: 2, optionSide: CALL, quoteAsset: USDT}

    get:
      operationId: getOrder
      tags: [Trade]
      summary: Look up one order.
      description: Orders that were cancelled or refused with no fill are forgotten 3 days after they were placed.
      x-binance-security: TRADE
      x-binance-repeat: safe
      x-binance-finds: {byClientId: clientOrderId, created: createTime, lists: [openOrders, finishedOrders]}
      x-binance-cost: {weight: 1}
      parameters: &oneOrder
        - $ref: '#/components/parameters/option'
        - $ref: '#/components/parameters/orderId'
        - $ref: '#/components/parameters/clientOrderId'
      responses:
        '200':
          description: The order.
          links:
            cancelOrder: {$ref: '#/components/links/cancelOrder'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Order'}
              example: *order

    delete:
      operationId: cancelOrder
      tags: [Trade]
      summary: Cancel one open order.
      x-binance-security: TRADE
      x-binance-repeat: reconcile
      x-binance-cost: {weight: 1}
      x-binance-reconcile:
        kind: cancel
        lookup: getOrder
        query: {symbol: symbol, orderId: orderId, clientOrderId: clientOrderId}
        done: {status: [CANCELED, CANCELLED]}
        reply: {createDate: createTime}
      parameters: *oneOrder
      responses:
        '200':
          description: The cancelled order.
          links:
            getOrder: {$ref: '#/components/links/getOrder'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/CanceledOrder'}
              example: {orderId: 4700000000000008801, symbol: BTC-301227-60000-C, status: CANCELED, clientOrderId: hedge-1,
                price: '1500.000', quantity: '0.10', executedQty: '0.00', avgPrice: '0', side: BUY, type: LIMIT, timeInForce: GTC,
                reduceOnly: false, mmp: false, createDate: 1766000000000, updateTime: 1766000060000, priceScale: 3,
                quantityScale: 2, optionSide: CALL, quoteAsset: USDT}

  /eapi/v1/batchOrders:
    post:
      operationId: newBatchOrders
      tags: [Trade]
      summary: Place up to ten orders, each of which succeeds or fails alone.
      description: The orders may reach the book in any sequence.
      x-binance-security: TRADE
      x-binance-repeat: reconcile
      x-binance-exposure: {items: orders, orders: [{quantity: quantity, price: price}]}
      x-binance-cost: {weight: 5, orders: [{cost: 1, each: orders}]}
      x-binance-reconcile: {<<: *place, items: [orders]}
      parameters:
        - name: orders
          required: true
          description: The orders to place.
          x-binance-encoding: json
          schema: {type: array, minItems: 1, maxItems: 10, items: {$ref: '#/components/schemas/BatchOrder'}}
          example:
            - {symbol: BTC-301227-60000-C, side: BUY, type: LIMIT, quantity: '0.10', price: '1500'}
            - {symbol: BTC-301227-60000-C, side: BUY, type: LIMIT, quantity: '0.10', price: '1495'}
      responses:
        '200':
          description: An order or an error for each item.
          content:
            application/json:
              schema: &ordersOrErrors
                type: array
                items: {oneOf: [{$ref: '#/components/schemas/Order'}, {$ref: '#/components/schemas/Error'}]}
              example: [*order, {code: -2027, msg: Not enough margin.}]

    delete:
      operationId: cancelBatchOrders
      tags: [Trade]
      summary: Cancel several orders on one option, each of which succeeds or fails alone.
      x-binance-security: TRADE
      x-binance-repeat: reconcile
      x-binance-cost: {weight: 5}
      x-binance-reconcile:
        kind: cancel
        items: [orderIds, clientOrderIds]
        lookup: getOrder
        query: {symbol: symbol, orderId: orderIds, clientOrderId: clientOrderIds}
        done: {status: [CANCELED, CANCELLED]}
      parameters:
        - $ref: '#/components/parameters/option'
        - name: orderIds
          description: The exchange's ids for the orders. Send this or clientOrderIds.
          x-binance-encoding: json
          schema: {type: array, minItems: 1, items: {type: integer, format: int64}}
          example: [4700000000000008801, 4700000000000008803]
        - name: clientOrderIds
          description: Your own ids for the orders. Send this or orderIds.
          x-binance-encoding: json
          schema: {type: array, minItems: 1, items: {type: string}}
      responses:
        '200':
          description: An order or an error for each id.
          content:
            application/json:
              schema: *ordersOrErrors
              example: [{<<: *order, status: CANCELED}, {code: -2013, msg: No such order.}]

  /eapi/v1/openOrders:
    get:
      operationId: openOrders
      tags: [Trade]
      summary: The open orders on one option or all.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        weight:
          - {when: {symbol: present}, cost: 1}
          - {cost: 40}
      parameters:
        - $ref: '#/components/parameters/optionalOption'
        - $ref: '#/components/parameters/fromOrderId'
        - $ref: '#/components/parameters/startTime'
        - $ref: '#/components/parameters/endTime'
      responses:
        '200':
          description: The orders.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/Order'}}
              example: [*order]

  /eapi/v1/historyOrders:
    get:
      operationId: finishedOrders
      tags: [Trade]
      summary: An option's orders that have ended, from the last 5 days.
      x-binance-security: TRADE
      x-binance-repeat: safe
      x-binance-cost: {weight: 3}
      x-binance-paging: {time: createTime, key: [orderId], cursor: orderId, maxRows: 1000, retentionMs: 432000000}
      parameters:
        - $ref: '#/components/parameters/option'
        - $ref: '#/components/parameters/fromOrderId'
        - $ref: '#/components/parameters/startTime'
        - $ref: '#/components/parameters/endTime'
        - $ref: '#/components/parameters/limit'
      responses:
        '200':
          description: The orders.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/Order'}}
              example: [{<<: *order, status: CANCELED}]

  /eapi/v1/allOpenOrders:
    delete:
      operationId: cancelOpenOrders
      tags: [Trade]
      summary: Cancel every open order on one option.
      x-binance-security: TRADE
      x-binance-repeat: never
      x-binance-sweep: {list: openOrders, cancel: cancelOrder}
      x-binance-cost: {weight: 1}
      x-binance-urgent: true
      parameters:
        - $ref: '#/components/parameters/option'
      responses:
        '200':
          description: The orders are cancelled.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Acknowledgement'}
              example: {code: 0, msg: success}

  /eapi/v1/allOpenOrdersByUnderlying:
    delete:
      operationId: cancelUnderlyingOrders
      tags: [Trade]
      summary: Cancel every open order on every option of one underlying.
      x-binance-security: TRADE
      x-binance-repeat: never
      x-binance-sweep: {list: openOrders, cancel: cancelOrder, underlying: underlying}
      x-binance-cost: {weight: 5}
      x-binance-urgent: true
      parameters:
        - $ref: '#/components/parameters/underlying'
      responses:
        '200':
          description: The orders are cancelled.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Acknowledgement'}
              example: {code: 0, msg: success}
