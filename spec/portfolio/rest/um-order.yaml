paths:
  /papi/v1/um/order:
    post:
      operationId: newUmOrder
      tags: [Um]
      summary: Place a USD-M limit or market order.
      description: >-
        LIMIT needs timeInForce, quantity, and price or priceMatch. MARKET needs quantity. Stop, take-profit
        and trailing orders go to newUmAlgoOrder.
      x-binance-security: TRADE
      x-binance-repeat: reconcile
      x-binance-exposure: {orders: [{quantity: quantity, price: price, pegs: [priceMatch]}]}
      x-binance-cost: {weight: 1, orders: 1}
      x-binance-moved:
        when: {type: [STOP, STOP_MARKET, TAKE_PROFIT, TAKE_PROFIT_MARKET, TRAILING_STOP_MARKET]}
        use: newUmAlgoOrder
      x-binance-reconcile:
        kind: place
        clientId: newClientOrderId
        lookup: getUmOrder
        query: {symbol: symbol, origClientOrderId: newClientOrderId}
        created: time
        same: {side: side, type: type, price: price, origQty: quantity}
        reply: {cumQty: executedQty}
      parameters:
        - $ref: '#/components/parameters/symbol'
        - $ref: '#/components/parameters/side'
        - $ref: '#/components/parameters/plainOrderType'
        - $ref: '#/components/parameters/positionSide'
        - $ref: '#/components/parameters/timeInForce'
        - $ref: '#/components/parameters/quantity'
        - $ref: '#/components/parameters/reduceOnly'
        - $ref: '#/components/parameters/price'
        - $ref: '#/components/parameters/futuresClientOrderId'
        - $ref: '#/components/parameters/newOrderRespType'
        - $ref: '#/components/parameters/priceMatch'
        - $ref: '#/components/parameters/selfTradePreventionMode'
        - $ref: '#/components/parameters/goodTillDate'
      responses:
        '200':
          description: The order as accepted or, with RESULT, as matched.
          links:
            getUmOrder:
              operationId: getUmOrder
              parameters: {symbol: '$response.body#/symbol', orderId: '$response.body#/orderId'}
            cancelUmOrder:
              operationId: cancelUmOrder
              parameters: {symbol: '$response.body#/symbol', orderId: '$response.body#/orderId'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/FuturesOrderResult'}
              example: {orderId: 8801, symbol: BTCUSDT, status: NEW, clientOrderId: dip-1, price: '60000.00',
                origQty: '0.010', executedQty: '0', timeInForce: GTC, type: LIMIT, side: BUY, positionSide: BOTH,
                reduceOnly: false, cumQty: '0', updateTime: 1766000000000}

    get:
      operationId: getUmOrder
      tags: [Um]
      summary: Look up one USD-M order.
      description: Orders that ended with no fill are forgotten 3 days after they were placed.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-finds: {lists: [umAllOrders], amendingMayCancel: true}
      x-binance-cost: {weight: 1}
      parameters:
        - $ref: '#/components/parameters/symbol'
        - $ref: '#/components/parameters/orderId'
        - $ref: '#/components/parameters/origClientOrderId'
      responses:
        '200':
          description: The order.
          links:
            cancelUmOrder:
              operationId: cancelUmOrder
              parameters: {symbol: '$response.body#/symbol', orderId: '$response.body#/orderId'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/UmOrder'}
              example: {orderId: 8801, symbol: BTCUSDT, status: NEW, clientOrderId: dip-1, price: '60000.00',
                origQty: '0.010', executedQty: '0', timeInForce: GTC, type: LIMIT, side: BUY, positionSide: BOTH,
                reduceOnly: false, origType: LIMIT, avgPrice: '0', cumQuote: '0', time: 1766000000000,
                updateTime: 1766000000000}

    put:
      operationId: amendUmOrder
      tags: [Um]
      summary: Change a USD-M limit order's price or quantity. It loses its place in the queue.
      description: >-
        The order is cancelled instead if the quantity is no more than has been filled, or if it is GTX and
        the price would take.
      x-binance-security: TRADE
      x-binance-repeat: reconcile
      x-binance-exposure: {orders: [{quantity: quantity, price: price, pegs: [priceMatch]}]}
      x-binance-cost: {weight: 1, orders: 1}
      x-binance-reconcile:
        kind: amend
        lookup: getUmOrder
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
      responses:
        '200':
          description: The order as amended.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/AmendedFuturesOrder'}
              example: {orderId: 8801, symbol: BTCUSDT, status: NEW, clientOrderId: dip-1, price: '59900.00',
                origQty: '0.010', executedQty: '0', timeInForce: GTC, type: LIMIT, side: BUY, positionSide: BOTH,
                reduceOnly: false, cumQty: '0', updateTime: 1766000000000}

    delete:
      operationId: cancelUmOrder
      tags: [Um]
      summary: Cancel one open USD-M order.
      x-binance-security: TRADE
      x-binance-repeat: reconcile
      x-binance-cost: {weight: 1}
      x-binance-reconcile:
        kind: cancel
        lookup: getUmOrder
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
            getUmOrder:
              operationId: getUmOrder
              parameters: {symbol: '$response.body#/symbol', orderId: '$response.body#/orderId'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/FuturesOrderResult'}
              example: {orderId: 8801, symbol: BTCUSDT, status: CANCELED, clientOrderId: dip-1, price: '60000.00',
                origQty: '0.010', executedQty: '0', timeInForce: GTC, type: LIMIT, side: BUY, positionSide: BOTH,
                reduceOnly: false, cumQty: '0', updateTime: 1766000000000}
