paths:
  /papi/v1/um/openOrder:
    get:
      operationId: getUmOpenOrder
      tags: [Um]
      summary: Look up one USD-M order, which must still be open.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {weight: 1}
      parameters:
        - $ref: '#/components/parameters/symbol'
        - $ref: '#/components/parameters/orderId'
        - $ref: '#/components/parameters/origClientOrderId'
      responses:
        '200':
          description: The order.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/UmOrder'}
              example: &order {orderId: 8801, symbol: BTCUSDT, status: NEW, clientOrderId: dip-1, price: '60000.00',
                origQty: '0.010', executedQty: '0', timeInForce: GTC, type: LIMIT, side: BUY, positionSide: BOTH,
                reduceOnly: false, origType: LIMIT, avgPrice: '0', cumQuote: '0', time: 1766000000000,
                updateTime: 1766000000000}

  /papi/v1/um/openOrders:
    get:
      operationId: umOpenOrders
      tags: [Um]
      summary: Open USD-M orders on one symbol, or all. Stops are in umOpenAlgoOrders.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        weight:
          - {when: {symbol: present}, cost: 1}
          - {cost: 40}
      parameters:
        - $ref: '#/components/parameters/optionalSymbol'
      responses:
        '200':
          description: The open orders.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/UmOrder'}}
              example: [*order]

  /papi/v1/um/allOpenOrders:
    delete:
      operationId: cancelUmOpenOrders
      tags: [Um]
      summary: Cancel a USD-M symbol's open orders. Stops take cancelUmOpenAlgoOrders.
      x-binance-security: TRADE
      x-binance-repeat: never
      x-binance-sweep: {list: umOpenOrders, cancel: cancelUmOrder}
      x-binance-cost: {weight: 1}
      x-binance-urgent: true
      parameters:
        - $ref: '#/components/parameters/symbol'
      responses:
        '200':
          description: The orders are cancelled.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Acknowledgement'}
              example: {code: 200, msg: done}

  /papi/v1/um/allOrders:
    get:
      operationId: umAllOrders
      tags: [Um]
      summary: Open and ended USD-M orders; the newest unless a time or id is given.
      description: >-
        A range of time must be shorter than 7 days. Orders that ended with no fill are forgotten 3 days after
        they were placed.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {weight: 5}
      x-binance-paging: {time: time, key: [orderId], cursor: orderId, idsReachOneWindow: true, maxRows: 1000, windowMs: 604799999}
      parameters:
        - $ref: '#/components/parameters/symbol'
        - $ref: '#/components/parameters/fromOrderId'
        - $ref: '#/components/parameters/startTime'
        - $ref: '#/components/parameters/endTime'
        - $ref: '#/components/parameters/limit'
      responses:
        '200':
          description: The orders.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/UmOrder'}}
              example: [*order]

  /papi/v1/um/orderAmendment:
    get:
      operationId: umOrderAmendments
      tags: [Um]
      summary: A USD-M order's amendments.
      x-binance-security: TRADE
      x-binance-repeat: safe
      x-binance-cost: {weight: 1}
      parameters:
        - $ref: '#/components/parameters/symbol'
        - $ref: '#/components/parameters/orderId'
        - $ref: '#/components/parameters/origClientOrderId'
        - $ref: '#/components/parameters/startTime'
        - $ref: '#/components/parameters/endTime'
        - $ref: '#/components/parameters/smallLimit'
      responses:
        '200':
          description: The amendments.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/FuturesOrderAmendment'}}
              example: [{amendmentId: 91, symbol: BTCUSDT, pair: BTCUSDT, orderId: 8801, clientOrderId: dip-1,
                time: 1766000010000, amendment: {price: {before: '60000.0', after: '59900.0'}, origQty: {before: '0.010',
                after: '0.010'}, count: 1}}]

  /papi/v1/um/forceOrders:
    get:
      operationId: umForceOrders
      tags: [Um]
      summary: The orders with which the exchange closed the account's USD-M positions.
      description: Without startTime, the 7 days before endTime.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        weight:
          - {when: {symbol: present}, cost: 20}
          - {cost: 50}
      x-binance-paging: {time: time, key: [orderId, symbol], maxRows: 100, windowMs: 604799999, retentionMs: 7776000000, keeps: newest}
      parameters:
        - $ref: '#/components/parameters/optionalSymbol'
        - $ref: '#/components/parameters/autoCloseType'
        - $ref: '#/components/parameters/startTime'
        - $ref: '#/components/parameters/endTime'
        - $ref: '#/components/parameters/smallLimit'
      responses:
        '200':
          description: The orders.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/UmOrder'}}
              example: [{<<: *order, clientOrderId: autoclose-17, status: FILLED, timeInForce: IOC, executedQty: '0.010',
                avgPrice: '60000.00', cumQuote: '600.00'}]
