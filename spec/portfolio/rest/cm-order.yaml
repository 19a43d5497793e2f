paths:
  /papi/v1/cm/order:
    post:
      operationId: newCmOrder
      tags: [Cm]
      summary: Place a COIN-M limit or market order.
      description: >-
        LIMIT needs timeInForce, quantity, and price or priceMatch. MARKET needs quantity. Stop, take-profit
        and trailing orders go to newCmConditionalOrder.
      x-binance-security: TRADE
      x-binance-repeat: reconcile
      x-binance-exposure: {market: coinm, orders: [{quantity: quantity, price: price, pegs: [priceMatch]}]}
      x-binance-cost: {weight: 1, orders: 1}
      x-binance-moved:
        when: {type: [STOP, STOP_MARKET, TAKE_PROFIT, TAKE_PROFIT_MARKET, TRAILING_STOP_MARKET]}
        use: newCmConditionalOrder
      x-binance-reconcile:
        kind: place
        clientId: newClientOrderId
        lookup: getCmOrder
        query: {symbol: symbol, origClientOrderId: newClientOrderId}
        created: time
        same: {side: side, type: type, price: price, origQty: quantity}
        reply: {cumQty: executedQty}
      parameters:
        - $ref: '#/components/parameters/cmSymbol'
        - $ref: '#/components/parameters/side'
        - $ref: '#/components/parameters/plainOrderType'
        - $ref: '#/components/parameters/positionSide'
        - $ref: '#/components/parameters/timeInForce'
        - $ref: '#/components/parameters/contracts'
        - $ref: '#/components/parameters/reduceOnly'
        - $ref: '#/components/parameters/price'
        - $ref: '#/components/parameters/futuresClientOrderId'
        - $ref: '#/components/parameters/newOrderRespType'
        - $ref: '#/components/parameters/priceMatch'
      responses:
        '200':
          description: The order as accepted or, with RESULT, as matched.
          links:
            getCmOrder:
              operationId: getCmOrder
              parameters: {symbol: '$response.body#/symbol', orderId: '$response.body#/orderId'}
            cancelCmOrder:
              operationId: cancelCmOrder
              parameters: {symbol: '$response.body#/symbol', orderId: '$response.body#/orderId'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/FuturesOrderResult'}
              example: {orderId: 8801, symbol: BTCUSD_PERP, pair: BTCUSD, status: NEW, clientOrderId: dip-1,
                price: '60000.00', origQty: '2', executedQty: '0', timeInForce: GTC, type: LIMIT, side: BUY,
                positionSide: BOTH, reduceOnly: false, cumQty: '0', updateTime: 1766000000000}

    get:
      operationId: getCmOrder
      tags: [Cm]
      summary: Look up one COIN-M order.
      description: Orders that ended with no fill are forgotten 3 days after they were placed.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-finds: {lists: [cmAllOrders], amendingMayCancel: true}
      x-binance-cost: {weight: 1}
      parameters:
        - $ref: '#/components/parameters/cmSymbol'
        - $ref: '#/components/parameters/orderId'
        - $ref: '#/components/parameters/origClientOrderId'
      responses:
        '200':
          description: The order.
          links:
            cancelCmOrder:
              operationId: cancelCmOrder
              parameters: {symbol: '$response.body#/symbol', orderId: '$response.body#/orderId'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/CmOrder'}
              example: {orderId: 8801, symbol: BTCUSD_PERP, pair: BTCUSD, status: NEW, clientOrderId: dip-1,
                price: '60000.00', origQty: '2', executedQty: '0', timeInForce: GTC, type: LIMIT, side: BUY,
                positionSide: BOTH, reduceOnly: false, origType: LIMIT, avgPrice: '0', cumBase: '0', time: 1766000000000,
                updateTime: 1766000000000}

    put:
      operationId: amendCmOrder
      tags: [Cm]
      summary: Change a COIN-M limit order's price or quantity. It loses its place in the queue.
      description: >-
        The order is cancelled instead if the quantity is no more than has been filled, or if it is GTX and
        the price would take.
      x-binance-security: TRADE
      x-binance-repeat: reconcile
      x-binance-exposure: {market: coinm, orders: [{quantity: quantity, price: price, pegs: [priceMatch]}]}
      x-binance-cost: {weight: 1, orders: 1}
      x-binance-reconcile:
        kind: amend
        lookup: getCmOrder
        query: {symbol: symbol, orderId: orderId, origClientOrderId: origClientOrderId}
        same: {price: price, origQty: quantity}
        reply: {cumQty: executedQty}
      parameters:
        - $ref: '#/components/parameters/cmSymbol'
        - $ref: '#/components/parameters/side'
        - $ref: '#/components/parameters/amendedQuantity'
          example: '2'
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
              example: {orderId: 8801, symbol: BTCUSD_PERP, pair: BTCUSD, status: NEW, clientOrderId: dip-1,
                price: '59900.00', origQty: '2', executedQty: '0', timeInForce: GTC, type: LIMIT, side: BUY,
                positionSide: BOTH, reduceOnly: false, cumQty: '0', updateTime: 1766000000000}

    delete:
      operationId: cancelCmOrder
      tags: [Cm]
      summary: Cancel one open COIN-M order.
      x-binance-security: TRADE
      x-binance-repeat: reconcile
      x-binance-cost: {weight: 1}
      x-binance-reconcile:
        kind: cancel
        lookup: getCmOrder
        query: {symbol: symbol, orderId: orderId, origClientOrderId: origClientOrderId}
        done: {status: [CANCELED]}
        reply: {cumQty: executedQty}
      parameters:
        - $ref: '#/components/parameters/cmSymbol'
        - $ref: '#/components/parameters/orderId'
        - $ref: '#/components/parameters/origClientOrderId'
      responses:
        '200':
          description: The cancelled order.
          links:
            getCmOrder:
              operationId: getCmOrder
              parameters: {symbol: '$response.body#/symbol', orderId: '$response.body#/orderId'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/FuturesOrderResult'}
              example: {orderId: 8801, symbol: BTCUSD_PERP, pair: BTCUSD, status: CANCELED, clientOrderId: dip-1,
                price: '60000.00', origQty: '2', executedQty: '0', timeInForce: GTC, type: LIMIT, side: BUY,
                positionSide: BOTH, reduceOnly: false, cumQty: '0', updateTime: 1766000000000}
