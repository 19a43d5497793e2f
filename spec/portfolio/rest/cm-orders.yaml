paths:
  /papi/v1/cm/openOrder:
    get:
      operationId: getCmOpenOrder
      tags: [Cm]
      summary: Look up one COIN-M order, which must still be open.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {weight: 1}
      parameters:
        - $ref: '#/components/parameters/cmSymbol'
        - $ref: '#/components/parameters/orderId'
        - $ref: '#/components/parameters/origClientOrderId'
      responses:
        '200':
          description: The order.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/CmOrder'}
              example: &order {orderId: 8801, symbol: BTCUSD_PERP, pair: BTCUSD, status: NEW, clientOrderId: dip-1,
                price: '60000.00', origQty: '2', executedQty: '0', timeInForce: GTC, type: LIMIT, side: BUY,
                positionSide: BOTH, reduceOnly: false, origType: LIMIT, avgPrice: '0', cumBase: '0', time: 1766000000000,
                updateTime: 1766000000000}

  /papi/v1/cm/openOrders:
    get:
      operationId: cmOpenOrders
      tags: [Cm]
      summary: Open COIN-M orders on one symbol, or all. Stops are in cmOpenConditionalOrders.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        weight:
          - {when: {symbol: present}, cost: 1}
          - {cost: 40}
      parameters:
        - $ref: '#/components/parameters/optionalCmSymbol'
        - $ref: '#/components/parameters/cmPair'
      responses:
        '200':
          description: The open orders.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/CmOrder'}}
              example: [*order]

  /papi/v1/cm/allOpenOrders:
    delete:
      operationId: cancelCmOpenOrders
      tags: [Cm]
      summary: Cancel a COIN-M symbol's open orders. Stops take cancelCmOpenConditionalOrders.
      x-binance-security: TRADE
      x-binance-repeat: never
      x-binance-sweep: {list: cmOpenOrders, cancel: cancelCmOrder}
      x-binance-cost: {weight: 1}
      x-binance-urgent: true
      parameters:
        - $ref: '#/components/parameters/cmSymbol'
      responses:
        '200':
          description: The orders are cancelled.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Acknowledgement'}
              example: {code: 200, msg: done}

  /papi/v1/cm/allOrders:
    get:
      operationId: cmAllOrders
      tags: [Cm]
      summary: Open and ended COIN-M orders; the newest unless a time or id is given.
      description: Orders that ended with no fill are forgotten 3 days after they were placed.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        weight:
          - {when: {symbol: present}, cost: 20}
          - {cost: 40}
      x-binance-paging: {time: time, key: [orderId], cursor: orderId, idsReachOneWindow: true, maxRows: 100, windowMs: 604799999, require: [symbol], omit: [pair]}
      parameters:
        - $ref: '#/components/parameters/cmSymbolOrPair'
        - $ref: '#/components/parameters/cmPair'
        - $ref: '#/components/parameters/fromOrderId'
        - $ref: '#/components/parameters/startTime'
        - $ref: '#/components/parameters/endTime'
        - $ref: '#/components/parameters/smallLimit'
      responses:
        '200':
          description: The orders.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/CmOrder'}}
              example: [*order]

  /papi/v1/cm/orderAmendment:
    get:
      operationId: cmOrderAmendments
      tags: [Cm]
      summary: A COIN-M order's amendments.
      x-binance-security: TRADE
      x-binance-repeat: safe
      x-binance-cost: {weight: 1}
      parameters:
        - $ref: '#/components/parameters/cmSymbol'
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
              example: [{amendmentId: 91, symbol: BTCUSD_PERP, pair: BTCUSD, orderId: 8801, clientOrderId: dip-1,
                time: 1766000010000, amendment: {price: {before: '60000.0', after: '59900.0'}, origQty: {before: '2',
                after: '2'}, count: 1}}]

  /papi/v1/cm/forceOrders:
    get:
      operationId: cmForceOrders
      tags: [Cm]
      summary: The orders with which the exchange closed the account's COIN-M positions.
      description: Without startTime, the 7 days before endTime.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        weight:
          - {when: {symbol: present}, cost: 20}
          - {cost: 50}
      x-binance-paging: {time: time, key: [orderId, symbol], maxRows: 100, windowMs: 604799999, retentionMs: 7776000000, keeps: newest}
      parameters:
        - $ref: '#/components/parameters/optionalCmSymbol'
        - $ref: '#/components/parameters/autoCloseType'
        - $ref: '#/components/parameters/startTime'
        - $ref: '#/components/parameters/endTime'
        - $ref: '#/components/parameters/smallLimit'
      responses:
        '200':
          description: The orders.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/CmOrder'}}
              example: [{<<: *order, clientOrderId: autoclose-17, status: FILLED, timeInForce: IOC, executedQty: '2',
                avgPrice: '60000.00', cumBase: '0.00333333'}]
