paths:
  /fapi/v1/order:
    post:
      operationId: newOrder
      tags: [Trade]
      summary: Place a limit or market order.
      description: >-
        LIMIT needs timeInForce, quantity, and price or priceMatch. MARKET needs quantity.
        Stop, take-profit and trailing orders go to newAlgoOrder.
      x-binance-security: TRADE
      x-binance-repeat: reconcile
      x-binance-exposure:
        orders:
          - {quantity: quantity, price: price, triggers: [stopPrice, activationPrice], pegs: [priceMatch]}
      x-binance-cost: {weight: 0, orders: 1}
      x-binance-moved:
        when: {type: [STOP, STOP_MARKET, TAKE_PROFIT, TAKE_PROFIT_MARKET, TRAILING_STOP_MARKET]}
        use: newAlgoOrder
      x-binance-reconcile:
        kind: place
        clientId: newClientOrderId
        lookup: getOrder
        query: {symbol: symbol, origClientOrderId: newClientOrderId}
        created: time
        same: {side: side, type: type, price: price, origQty: quantity}
        reply: {cumQty: executedQty}
      parameters: &orderParameters
        - $ref: '#/components/parameters/symbol'
        - $ref: '#/components/parameters/side'
        - $ref: '#/components/parameters/orderType'
        - $ref: '#/components/parameters/positionSide'
        - $ref: '#/components/parameters/timeInForce'
        - $ref: '#/components/parameters/reduceOnly'
        - $ref: '#/components/parameters/quantity'
        - $ref: '#/components/parameters/price'
        - $ref: '#/components/parameters/newClientOrderId'
        - $ref: '#/components/parameters/newOrderRespType'
        - $ref: '#/components/parameters/priceMatch'
        - $ref: '#/components/parameters/selfTradePreventionMode'
        - $ref: '#/components/parameters/goodTillDate'
        # The test endpoint still takes these. Here they let a stop order reach x-binance-moved,
        # so that its author learns where it goes now.
        - $ref: '#/components/parameters/stopPrice'
        - $ref: '#/components/parameters/closePosition'
        - $ref: '#/components/parameters/activationPrice'
        - $ref: '#/components/parameters/callbackRate'
        - $ref: '#/components/parameters/workingType'
        - $ref: '#/components/parameters/priceProtect'
      responses:
        '200':
          description: The order as accepted or, with RESULT, as matched.
          links:
            getOrder: {$ref: '#/components/links/getOrder'}
            cancelOrder: {$ref: '#/components/links/cancelOrder'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/OrderResult'}
              example: {orderId: 8801, symbol: BTCUSDT, status: NEW, clientOrderId: dip-1, price: '60000.00', origQty: '0.010',
                executedQty: '0.000', cumQty: '0.000', timeInForce: GTC, type: LIMIT, origType: LIMIT, side: BUY, positionSide: BOTH,
                reduceOnly: false, closePosition: false, stopPrice: '0.00', workingType: CONTRACT_PRICE, priceProtect: false,
                priceMatch: NONE, selfTradePreventionMode: EXPIRE_MAKER, goodTillDate: 0, updateTime: 1766000000000}

    get:
      operationId: getOrder
      tags: [Trade]
      summary: Look up one order.
      description: Orders that ended with no fill are forgotten 3 days after they were placed, and all others after 90.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-finds: {lists: [allOrders], amendingMayCancel: true}
      x-binance-cost: {weight: 1}
      parameters:
        - $ref: '#/components/parameters/symbol'
        - $ref: '#/components/parameters/orderId'
        - $ref: '#/components/parameters/origClientOrderId'
      responses:
        '200':
          description: The order.
          links:
            cancelOrder: {$ref: '#/components/links/cancelOrder'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Order'}
              example: {orderId: 8801, symbol: BTCUSDT, status: PARTIALLY_FILLED, clientOrderId: dip-1, price: '60000.00',
                avgPrice: '60000.00', origQty: '0.010', executedQty: '0.004', cumQuote: '240.00', timeInForce: GTC, type: LIMIT,
                origType: LIMIT, side: BUY, positionSide: BOTH, reduceOnly: false, closePosition: false, stopPrice: '0.00',
                workingType: CONTRACT_PRICE, priceProtect: false, priceMatch: NONE, selfTradePreventionMode: EXPIRE_MAKER,
                goodTillDate: 0, time: 1766000000000, updateTime: 1766000030000}

    put:
      operationId: amendOrder
      tags: [Trade]
      summary: Change a limit order's price or quantity. It loses its place in the queue.
      description: >-
        The order is cancelled instead if the quantity is no more than has been filled,
        or if it is GTX and the price would take.
      x-binance-security: TRADE
      x-binance-repeat: reconcile
      x-binance-exposure: {orders: [{quantity: quantity, price: price, pegs: [priceMatch]}]}
      x-binance-cost: {weight: 0, orders: 1}
      x-binance-reconcile:
        kind: amend
        lookup: getOrder
        query: {symbol: symbol, orderId: orderId, origClientOrderId: origClientOrderId}
        same: {price: price, origQty: quantity}
        reply: {cumQty: executedQty}
      parameters:
        - $ref: '#/components/parameters/symbol'
        - $ref: '#/components/parameters/side'
        - $ref: '#/components/parameters/amendedQuantity'
        - $ref: '#/components/parameters/amendedPrice'
        - $ref: '#/components/parameters/orderId'
        - $ref: '#/components/parameters/origClientOrderId'
        - $ref: '#/components/parameters/priceMatch'
        - $ref: '#/components/parameters/modifyId'
        - name: reduceOnly
          description: On a reduce-only order, waive the minimum notional. An error on any other order.
          schema: {type: boolean}
      responses:
        '200':
          description: The order as amended.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/AmendedOrder'}
              example: {orderId: 8801, symbol: BTCUSDT, status: NEW, clientOrderId: dip-1, price: '59900.00', origQty: '0.010',
                executedQty: '0.000', cumQty: '0.000', timeInForce: GTC, type: LIMIT, origType: LIMIT, side: BUY, positionSide: BOTH,
                reduceOnly: false, closePosition: false, stopPrice: '0.00', workingType: CONTRACT_PRICE, priceProtect: false,
                updateTime: 1766000010000}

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
        query: {symbol: symbol, orderId: orderId, origClientOrderId: origClientOrderId}
        done: {status: [CANCELED]}
        reply: {cumQty: executedQty}
      parameters:
        - $ref: '#/components/parameters/symbol'
        - $ref: '#/components/parameters/orderId'
        - $ref: '#/components/parameters/origClientOrderId'
      responses:
        '200':
          description: The cancelled order.
          links:
            getOrder: {$ref: '#/components/links/getOrder'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/CanceledOrder'}
              example: {orderId: 8801, symbol: BTCUSDT, status: CANCELED, clientOrderId: dip-1, price: '60000.00', origQty: '0.010',
                executedQty: '0.004', cumQty: '0.004', timeInForce: GTC, type: LIMIT, origType: LIMIT, side: BUY, positionSide: BOTH,
                reduceOnly: false, closePosition: false, stopPrice: '0.00', workingType: CONTRACT_PRICE, priceProtect: false,
                updateTime: 1766000060000}

  /fapi/v1/order/test:
    post:
      operationId: testOrder
      tags: [Trade]
      summary: Have an order checked without placing it.
      x-binance-security: TRADE
      x-binance-repeat: safe
      x-binance-safe-because: It checks the order and places nothing.
      x-binance-cost: {weight: 1}         # the exchange states none, so count the least
      parameters: *orderParameters
      responses:
        '200':
          description: The order passed the checks.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/TestOrderResult'}
              example: {}

components:
  parameters:
    goodTillDate:
      name: goodTillDate
      description: When a GTD order ends, to the second. It must be more than 10 minutes ahead.
      schema: {$ref: '#/components/schemas/Timestamp'}
