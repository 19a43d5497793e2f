paths:
  /papi/v1/cm/conditional/order:
    post:
      operationId: newCmConditionalOrder
      tags: [Cm]
      summary: Place a COIN-M stop, take-profit or trailing-stop order.
      x-binance-security: TRADE
      x-binance-repeat: reconcile
      x-binance-exposure:
        market: coinm
        orders:
          - {type: strategyType, quantity: quantity, price: price, triggers: [stopPrice, activationPrice]}
      x-binance-cost: {weight: 1, orders: 1}
      x-binance-reconcile:
        kind: place
        clientId: newClientStrategyId
        lookup: getCmOpenConditionalOrder
        endedLookup: getCmPastConditionalOrder
        query: {symbol: symbol, newClientStrategyId: newClientStrategyId}
        created: bookTime
        same: {side: side, strategyType: strategyType, origQty: quantity, stopPrice: stopPrice}
      parameters:
        - $ref: '#/components/parameters/cmSymbol'
        - $ref: '#/components/parameters/side'
        - name: strategyType
          required: true
          description: STOP, STOP_MARKET, TAKE_PROFIT, TAKE_PROFIT_MARKET or TRAILING_STOP_MARKET.
          schema: {$ref: '#/components/schemas/OrderType'}
          example: STOP
        - $ref: '#/components/parameters/positionSide'
        - $ref: '#/components/parameters/timeInForce'
        - $ref: '#/components/parameters/contracts'
        - $ref: '#/components/parameters/reduceOnly'
        - $ref: '#/components/parameters/price'
        - $ref: '#/components/parameters/workingType'
        - $ref: '#/components/parameters/priceProtect'
        - name: newClientStrategyId
          description: Your own id for the order. It need be unique only among open orders.
          schema: {type: string, pattern: '^[.A-Z:/a-z0-9_-]{1,36}$'}
        - name: stopPrice
          description: The price that triggers a stop or take-profit order.
          schema: {type: string, format: decimal}
          example: '70000.00'
        - name: activationPrice
          description: Where a trailing stop begins to trail. Leave it out for the price now.
          schema: {type: string, format: decimal}
        - name: callbackRate
          description: The retreat from the best price, in percent, that triggers a trailing stop.
          schema: {type: string, format: decimal}
      responses:
        '200':
          description: The conditional order.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ConditionalOrder'}
              example: &order {strategyId: 4401, newClientStrategyId: breakout-2, strategyStatus: NEW, strategyType: STOP,
                symbol: BTCUSD_PERP, side: BUY, positionSide: BOTH, timeInForce: GTC, origQty: '2', price: '60000.00',
                stopPrice: '70000.00', reduceOnly: false, bookTime: 1766000000000, updateTime: 1766000000000}

    delete:
      operationId: cancelCmConditionalOrder
      tags: [Cm]
      summary: Cancel one COIN-M conditional order that has not triggered.
      x-binance-security: TRADE
      x-binance-repeat: reconcile
      x-binance-cost: {weight: 1}
      x-binance-reconcile:
        kind: cancel
        lookup: getCmOpenConditionalOrder
        endedLookup: getCmPastConditionalOrder
        query: {symbol: symbol, strategyId: strategyId, newClientStrategyId: newClientStrategyId}
        done: {strategyStatus: [CANCELED, CANCELLED]}
      parameters:
        - $ref: '#/components/parameters/cmSymbol'
        - $ref: '#/components/parameters/strategyId'
        - $ref: '#/components/parameters/clientStrategyId'
      responses:
        '200':
          description: The cancelled order.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ConditionalOrder'}
              example: {<<: *order, strategyStatus: CANCELED}

  /papi/v1/cm/conditional/openOrder:
    get:
      operationId: getCmOpenConditionalOrder
      tags: [Cm]
      summary: Look up one COIN-M conditional order, which must still be waiting for its trigger.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-finds: {kind: algo, id: strategyId, status: strategyStatus, clientId: newClientStrategyId, byClientId: newClientStrategyId,
        created: bookTime, ended: [CANCELED, CANCELLED, TRIGGERED, FINISHED, REJECTED, EXPIRED], lists: [cmAllConditionalOrders]}
      x-binance-cost: {weight: 1}
      parameters:
        - $ref: '#/components/parameters/cmSymbol'
        - $ref: '#/components/parameters/strategyId'
        - $ref: '#/components/parameters/clientStrategyId'
      responses:
        '200':
          description: The conditional order.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ConditionalOrder'}
              example: *order

  /papi/v1/cm/conditional/orderHistory:
    get:
      operationId: getCmPastConditionalOrder
      tags: [Cm]
      summary: Look up one COIN-M conditional order that has triggered or ended.
      description: >-
        A waiting order is never found here, so ask getCmOpenConditionalOrder first. Orders that ended with no
        fill are forgotten 7 days after they were placed.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {weight: 1}
      parameters:
        - $ref: '#/components/parameters/cmSymbol'
        - $ref: '#/components/parameters/strategyId'
        - $ref: '#/components/parameters/clientStrategyId'
      responses:
        '200':
          description: The conditional order.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ConditionalOrder'}
              example: {<<: *order, strategyStatus: TRIGGERED, orderId: 8802, status: NEW, type: LIMIT,
                triggerTime: 1766000090000}

  /papi/v1/cm/conditional/openOrders:
    get:
      operationId: cmOpenConditionalOrders
      tags: [Cm]
      summary: Waiting COIN-M conditional orders on one symbol, or all.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        weight:
          - {when: {symbol: present}, cost: 1}
          - {cost: 40}
      parameters:
        - $ref: '#/components/parameters/optionalCmSymbol'
      responses:
        '200':
          description: The conditional orders.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/ConditionalOrder'}}
              example: [*order]

  /papi/v1/cm/conditional/allOrders:
    get:
      operationId: cmAllConditionalOrders
      tags: [Cm]
      summary: Waiting and ended COIN-M conditional orders; the last 7 days unless a time is given.
      description: A range of time must be shorter than 7 days.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        weight:
          - {when: {symbol: present}, cost: 1}
          - {cost: 40}
      x-binance-paging: {time: bookTime, key: [strategyId], maxRows: 1000, windowMs: 604799999, require: [symbol], omit: [strategyId]}
      parameters:
        - $ref: '#/components/parameters/optionalCmSymbol'
        - name: strategyId
          description: >-
            A conditional order id. The exchange does not say whether it selects one order or the first of
            several.
          schema: {type: integer, format: int64}
        - $ref: '#/components/parameters/startTime'
        - $ref: '#/components/parameters/endTime'
        - $ref: '#/components/parameters/limit'
      responses:
        '200':
          description: The conditional orders.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/ConditionalOrder'}}
              example: [*order]

  /papi/v1/cm/conditional/allOpenOrders:
    delete:
      operationId: cancelCmOpenConditionalOrders
      tags: [Cm]
      summary: Cancel a COIN-M symbol's waiting conditional orders.
      x-binance-security: TRADE
      x-binance-repeat: never
      x-binance-sweep: {list: cmOpenConditionalOrders, cancel: cancelCmConditionalOrder}
      x-binance-cost: {weight: 1}
      x-binance-urgent: true
      parameters:
        - $ref: '#/components/parameters/cmSymbol'
      responses:
        '200':
          description: The orders are cancelled.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ConditionalCancellation'}
              example: {code: '200', msg: done}

components:
  parameters:
    strategyId:
      name: strategyId
      description: The exchange's id for the conditional order. Send this or newClientStrategyId.
      schema: {type: integer, format: int64}
      example: 4401
    clientStrategyId:
      name: newClientStrategyId
      description: Your own id for the conditional order. Send this or strategyId.
      schema: {type: string}

  schemas:
    ConditionalOrder:
      description: A COIN-M order that waits for a trigger, and then places an ordinary order.
      x-binance-essential: [strategyId, strategyStatus]
      x-binance-aliases: {client_order_id: newClientStrategyId}
      type: object
      required: [strategyId, newClientStrategyId, strategyStatus, strategyType, symbol, side, positionSide, timeInForce,
        origQty, price, stopPrice, reduceOnly, bookTime, updateTime]
      properties:
        strategyId: {type: integer, format: int64}
        newClientStrategyId: {type: string, description: Your own id for the order.}
        strategyStatus: {$ref: '#/components/schemas/StrategyStatus'}
        strategyType: {$ref: '#/components/schemas/OrderType'}
        symbol: {type: string}
        pair: {type: string}
        side: {$ref: '#/components/schemas/Side'}
        positionSide: {$ref: '#/components/schemas/PositionSide'}
        timeInForce: {$ref: '#/components/schemas/TimeInForce'}
        origQty: {type: string, format: decimal}
        price: {type: string, format: decimal}
        stopPrice: {type: string, format: decimal, description: Means nothing on a trailing stop.}
        reduceOnly: {type: boolean}
        activatePrice: {type: [string, 'null'], format: decimal, description: Trailing stops only.}
        priceRate: {type: [string, 'null'], format: decimal, description: A trailing stop's callback rate.}
        workingType: {$ref: '#/components/schemas/WorkingType'}
        priceProtect: {type: boolean}
        priceMatch: {$ref: '#/components/schemas/PriceMatch'}
        bookTime: {$ref: '#/components/schemas/Timestamp', description: When it was placed.}
        updateTime: {$ref: '#/components/schemas/Timestamp'}
        triggerTime: {$ref: '#/components/schemas/Timestamp'}
        orderId: {type: integer, format: int64, description: The id of the order placed at the trigger.}
        status: {$ref: '#/components/schemas/OrderStatus', description: The status of the order placed at the trigger.}
        type: {$ref: '#/components/schemas/OrderType', description: The type of the order placed at the trigger.}

    ConditionalCancellation:
      description: Word that a symbol's conditional orders are cancelled.
      type: object
      required: [code, msg]
      properties:
        code: {type: string, description: '200, as text.'}
        msg: {type: string}
