paths:
  /dapi/v1/order:
    post:
      operationId: newOrder
      tags: [Trade]
      summary: Place a limit or market order, for a number of contracts.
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
      parameters:
        - $ref: '#/components/parameters/coinSymbol'
        - $ref: '#/components/parameters/side'
        - $ref: '#/components/parameters/orderType'
        - $ref: '#/components/parameters/positionSide'
        - $ref: '#/components/parameters/timeInForce'
        - $ref: '#/components/parameters/reduceOnly'
        - $ref: '#/components/parameters/contracts'
        - $ref: '#/components/parameters/price'
        - $ref: '#/components/parameters/newClientOrderId'
        - $ref: '#/components/parameters/newOrderRespType'
        - $ref: '#/components/parameters/priceMatch'
        - $ref: '#/components/parameters/selfTradePreventionMode'
        # These let a stop order reach x-binance-moved, so that its author learns where it goes now.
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
              example: {orderId: 8801, symbol: BTCUSD_PERP, pair: BTCUSD, status: NEW, clientOrderId: dip-1, price: '60000.0', origQty: '6',
                executedQty: '0', cumQty: '0', timeInForce: GTC, type: LIMIT, origType: LIMIT, side: BUY, positionSide: BOTH,
                reduceOnly: false, closePosition: false, stopPrice: '0.00', workingType: CONTRACT_PRICE, priceProtect: false,
                priceMatch: NONE, selfTradePreventionMode: EXPIRE_MAKER, updateTime: 1766000000000}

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
        - $ref: '#/components/parameters/coinSymbol'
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
              example: {orderId: 8801, symbol: BTCUSD_PERP, pair: BTCUSD, status: PARTIALLY_FILLED, clientOrderId: dip-1, price: '60000.0',
                avgPrice: '60000.0', origQty: '6', executedQty: '3', cumBase: '0.005', timeInForce: GTC, type: LIMIT,
                origType: LIMIT, side: BUY, positionSide: BOTH, reduceOnly: false, closePosition: false, stopPrice: '0.00',
                workingType: CONTRACT_PRICE, priceProtect: false, priceMatch: NONE, selfTradePreventionMode: EXPIRE_MAKER,
                time: 1766000000000, updateTime: 1766000030000}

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
      x-binance-cost: {weight: 1, orders: 1}
      x-binance-reconcile:
        kind: amend
        lookup: getOrder
        query: {symbol: symbol, orderId: orderId, origClientOrderId: origClientOrderId}
        same: {price: price, origQty: quantity}
        reply: {cumQty: executedQty}
      parameters:
        - $ref: '#/components/parameters/coinSymbol'
        - $ref: '#/components/parameters/side'
        - {$ref: '#/components/parameters/amendedQuantity', example: '6'}
        - $ref: '#/components/parameters/amendedPrice'
        - $ref: '#/components/parameters/orderId'
        - $ref: '#/components/parameters/origClientOrderId'
        - $ref: '#/components/parameters/priceMatch'
        - $ref: '#/components/parameters/modifyId'
      responses:
        '200':
          description: The order as amended.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/AmendedOrder'}
              example: {orderId: 8801, symbol: BTCUSD_PERP, pair: BTCUSD, status: NEW, clientOrderId: dip-1, price: '59900.0', origQty: '6',
                executedQty: '0', cumQty: '0', timeInForce: GTC, type: LIMIT, origType: LIMIT, side: BUY, positionSide: BOTH,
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
        - $ref: '#/components/parameters/coinSymbol'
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
              example: {orderId: 8801, symbol: BTCUSD_PERP, pair: BTCUSD, status: CANCELED, clientOrderId: dip-1, price: '60000.0', origQty: '6',
                executedQty: '3', cumQty: '3', timeInForce: GTC, type: LIMIT, origType: LIMIT, side: BUY, positionSide: BOTH,
                reduceOnly: false, closePosition: false, stopPrice: '0.00', workingType: CONTRACT_PRICE, priceProtect: false,
                updateTime: 1766000060000}

components:
  schemas:
    Order:
      description: An order as a query finds it. Quantities count contracts.
      allOf:
        - $ref: '#/components/schemas/OrderBase'
        - type: object
          required: [avgPrice, cumBase, time]
          properties:
            avgPrice: {type: string, format: decimal}
            cumBase: {type: string, format: decimal}
            cumQuote: {type: string, format: decimal}
            cumQty: {type: string, format: decimal}
            time: {$ref: '#/components/schemas/Timestamp', description: When the order was created.}
