paths:
  /dapi/v1/openOrders:
    get:
      operationId: openOrders
      tags: [Trade]
      summary: Open orders on one symbol, one pair, or all. Conditional ones are in openAlgoOrders.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        weight:
          - {when: {symbol: present}, cost: 1}
          - {cost: 40}
      parameters:
        - $ref: '#/components/parameters/optionalCoinSymbol'
        - $ref: '#/components/parameters/optionalPair'
      responses:
        '200':
          description: The open orders.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/Order'}}
              example: &orders
                - &order {orderId: 8801, symbol: BTCUSD_PERP, pair: BTCUSD, status: NEW, clientOrderId: dip-1, price: '60000.0', avgPrice: '0.00',
                  origQty: '6', executedQty: '0', cumBase: '0', timeInForce: GTC, type: LIMIT, origType: LIMIT,
                  side: BUY, positionSide: BOTH, reduceOnly: false, closePosition: false, stopPrice: '0.00',
                  workingType: CONTRACT_PRICE, priceProtect: false, time: 1766000000000, updateTime: 1766000000000}

  /dapi/v1/allOrders:
    get:
      operationId: allOrders
      tags: [Trade]
      summary: Open and ended orders; the last 7 days unless a time or id is given.
      description: >-
        Send symbol or pair. A range of time must be shorter than 7 days. Orders that ended with
        no fill are forgotten 3 days after they were placed, and all others after 90.
        The exchange answers for USD-M symbols here too, so check each row's symbol.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {weight: 5}
      x-binance-paging: {time: time, key: [orderId, symbol], cursor: orderId, maxRows: 100, windowMs: 604799999, retentionMs: 7776000000, require: [symbol], omit: [pair]}
      parameters:
        - $ref: '#/components/parameters/symbolOrPair'
        - $ref: '#/components/parameters/optionalPair'
        - name: orderId
          description: The first order id to return. Not with pair.
          schema: {type: integer, format: int64}
        - $ref: '#/components/parameters/startTime'
        - $ref: '#/components/parameters/endTime'
        - $ref: '#/components/parameters/smallLimit'
      responses:
        '200':
          description: The orders.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/Order'}}
              example: *orders

  /dapi/v1/allOpenOrders:
    delete:
      operationId: cancelOpenOrders
      tags: [Trade]
      summary: Cancel a symbol's open orders. Conditional ones take cancelOpenAlgoOrders.
      x-binance-security: TRADE
      x-binance-repeat: never
      x-binance-sweep: {list: openOrders, cancel: cancelOrder}
      x-binance-urgent: true
      x-binance-cost: {weight: 1}
      parameters:
        - $ref: '#/components/parameters/coinSymbol'
      responses:
        '200':
          description: The orders are cancelled.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Acknowledgement'}
              example: {code: 200, msg: done}

  /dapi/v1/openOrder:
    get:
      operationId: getOpenOrder
      tags: [Trade]
      summary: Look up one order, which must still be open.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {weight: 1}
      parameters:
        - $ref: '#/components/parameters/coinSymbol'
        - $ref: '#/components/parameters/orderId'
        - $ref: '#/components/parameters/origClientOrderId'
      responses:
        '200':
          description: The order.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Order'}
              example: *order

  /dapi/v1/orderAmendment:
    get:
      operationId: orderAmendments
      tags: [Trade]
      summary: An order's amendments of the last 3 months.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {weight: 1}
      parameters:
        - $ref: '#/components/parameters/coinSymbol'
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
              schema: {type: array, items: {$ref: '#/components/schemas/OrderAmendment'}}
              example: [{amendmentId: 91, symbol: BTCUSD_PERP, pair: BTCUSD, orderId: 8801, clientOrderId: dip-1, time: 1766000010000,
                amendment: {price: {before: '60000.0', after: '59900.0'}, origQty: {before: '6', after: '6'}, count: 1}}]

  /dapi/v1/countdownCancelAll:
    post:
      operationId: setCancelCountdown
      tags: [Trade]
      summary: Have a symbol's open orders cancelled unless this is called again in time.
      description: Each call replaces the countdown before it, so repeat it as a heartbeat.
      x-binance-security: TRADE
      x-binance-right: trade
      x-binance-repeat: never
      x-binance-setting: {of: [symbol]}
      x-binance-cost: {weight: 10}
      x-binance-urgent: true
      parameters:
        - $ref: '#/components/parameters/coinSymbol'
        - $ref: '#/components/parameters/countdownTime'
      responses:
        '200':
          description: The countdown is set.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/CancelCountdown'}
              example: {symbol: BTCUSD_PERP, countdownTime: '120000'}
