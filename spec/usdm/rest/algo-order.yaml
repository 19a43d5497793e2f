paths:
  /fapi/v1/algoOrder:
    post:
      operationId: newAlgoOrder
      tags: [Trade]
      summary: Place a stop, take-profit or trailing-stop order.
      description: Margin is checked when the order triggers. It cannot be amended, and an account may have 200 open.
      x-binance-security: TRADE
      x-binance-repeat: reconcile
      x-binance-exposure:
        orders:
          - {quantity: quantity, price: price, triggers: [triggerPrice, activatePrice], pegs: [priceMatch]}
      x-binance-cost: {weight: 0, orders: 1}
      x-binance-reconcile:
        kind: place
        clientId: clientAlgoId
        lookup: getAlgoOrder
        query: {clientAlgoId: clientAlgoId}
        created: createTime
        same: {symbol: symbol, side: side, orderType: type, quantity: quantity, triggerPrice: triggerPrice}
      parameters:
        - name: algoType
          required: true
          description: The family of the order.
          schema: {$ref: '#/components/schemas/AlgoType', default: CONDITIONAL}
          example: CONDITIONAL
        - $ref: '#/components/parameters/symbol'
        - $ref: '#/components/parameters/side'
        - name: type
          required: true
          description: STOP, STOP_MARKET, TAKE_PROFIT, TAKE_PROFIT_MARKET or TRAILING_STOP_MARKET.
          schema: {$ref: '#/components/schemas/OrderType'}
          example: STOP
        - $ref: '#/components/parameters/positionSide'
        - $ref: '#/components/parameters/timeInForce'
        - $ref: '#/components/parameters/quantity'
        - $ref: '#/components/parameters/price'
        - name: triggerPrice
          description: The price that triggers a stop or take-profit order.
          schema: {type: string, format: decimal}
          example: '70000.00'
        - $ref: '#/components/parameters/workingType'
        - $ref: '#/components/parameters/priceMatch'
        - $ref: '#/components/parameters/closePosition'
        - $ref: '#/components/parameters/priceProtect'
        - $ref: '#/components/parameters/reduceOnly'
        - name: activatePrice
          description: Where a trailing stop begins to trail. Leave it out for the price now.
          schema: {type: string, format: decimal}
        - $ref: '#/components/parameters/callbackRate'
        - name: clientAlgoId
          description: Your own id for the order. It need be unique only among open orders.
          schema: {type: string, pattern: '^[.A-Z:/a-z0-9_-]{1,36}$'}
        - $ref: '#/components/parameters/newOrderRespType'
        - $ref: '#/components/parameters/selfTradePreventionMode'
        - $ref: '#/components/parameters/goodTillDate'
      responses:
        '200':
          description: The algo order.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/AlgoOrder'}
              example: &algoOrder {algoId: 3301, clientAlgoId: breakout-1, algoType: CONDITIONAL, orderType: STOP, symbol: BTCUSDT,
                side: BUY, positionSide: BOTH, timeInForce: GTC, quantity: '0.010', algoStatus: NEW, triggerPrice: '70000.00',
                price: '60000.00', icebergQuantity: null, selfTradePreventionMode: EXPIRE_MAKER, workingType: CONTRACT_PRICE,
                priceMatch: NONE, closePosition: false, priceProtect: false, reduceOnly: false, createTime: 1766000000000,
                updateTime: 1766000000000, triggerTime: 0, goodTillDate: 0}

    get:
      operationId: getAlgoOrder
      tags: [Trade]
      summary: Look up one algo order.
      description: Orders that ended with no fill are forgotten 3 days after they were placed, and all others after 90.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-finds: {kind: algo, id: algoId, status: algoStatus, clientId: clientAlgoId, byClientId: clientAlgoId, created: createTime,
        ended: [CANCELED, CANCELLED, TRIGGERED, FINISHED, REJECTED, EXPIRED], lists: [allAlgoOrders]}
      x-binance-cost: {weight: 1}
      parameters:
        - $ref: '#/components/parameters/algoId'
        - $ref: '#/components/parameters/clientAlgoId'
      responses:
        '200':
          description: The algo order.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/AlgoOrder'}
              example: *algoOrder

    delete:
      operationId: cancelAlgoOrder
      tags: [Trade]
      summary: Cancel one algo order that has not triggered.
      x-binance-security: TRADE
      x-binance-repeat: reconcile
      x-binance-cost: {weight: 1}
      x-binance-reconcile:
        kind: cancel
        lookup: getAlgoOrder
        query: {algoId: algoId, clientAlgoId: clientAlgoId}
        done: {algoStatus: [CANCELED, CANCELLED]}
      parameters:
        - $ref: '#/components/parameters/algoId'
        - $ref: '#/components/parameters/clientAlgoId'
      responses:
        '200':
          description: The ids of the cancelled order.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/CanceledAlgoOrder'}
              example: {algoId: 3301, clientAlgoId: breakout-1, code: '200', msg: success}

  /fapi/v1/openAlgoOrders:
    get:
      operationId: openAlgoOrders
      tags: [Trade]
      summary: Open algo orders on one symbol, or all.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        weight:
          - {when: {symbol: present}, cost: 1}
          - {cost: 40}
      parameters:
        - $ref: '#/components/parameters/optionalSymbol'
        - name: algoType
          description: Only orders of this family.
          schema: {$ref: '#/components/schemas/AlgoType'}
        - name: algoId
          description: Only the order with this id.
          schema: {type: integer, format: int64}
      responses:
        '200':
          description: The open algo orders.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/AlgoOrder'}}
              example: [*algoOrder]

  /fapi/v1/allAlgoOrders:
    get:
      operationId: allAlgoOrders
      tags: [Trade]
      summary: A symbol's open and ended algo orders; the last 7 days unless a time or id is given.
      description: A range of time must be shorter than 7 days.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {weight: 5}
      x-binance-paging: {time: createTime, key: [algoId], cursor: algoId, maxRows: 1000, windowMs: 604799999, retentionMs: 7776000000}
      parameters:
        - $ref: '#/components/parameters/symbol'
        - name: algoId
          description: The first algo id to return.
          schema: {type: integer, format: int64}
        - $ref: '#/components/parameters/startTime'
        - $ref: '#/components/parameters/endTime'
        - $ref: '#/components/parameters/limit'
      responses:
        '200':
          description: The algo orders.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/AlgoOrder'}}
              example: [*algoOrder]

  /fapi/v1/algoOpenOrders:
    delete:
      operationId: cancelOpenAlgoOrders
      tags: [Trade]
      summary: Cancel a symbol's open algo orders.
      x-binance-security: TRADE
      x-binance-repeat: never
      x-binance-sweep: {list: openAlgoOrders, cancel: cancelAlgoOrder}
      x-binance-urgent: true
      x-binance-cost: {weight: 1}
      parameters:
        - $ref: '#/components/parameters/symbol'
      responses:
        '200':
          description: The orders are cancelled.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Acknowledgement'}
              example: {code: 200, msg: done}
