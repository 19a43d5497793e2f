paths:
  /sapi/v1/margin/order:
    post:
      operationId: newOrder
      tags: [Trade]
      summary: Place an order, borrowing or repaying with it if asked.
      x-binance-security: TRADE
      x-binance-repeat: reconcile
      x-binance-exposure: {orders: [{quantity: quantity, quoteQuantity: quoteOrderQty, price: price, triggers: [stopPrice]}]}
      x-binance-reconcile:
        kind: place
        clientId: newClientOrderId
        lookup: getOrder
        query: {symbol: symbol, isIsolated: isIsolated, origClientOrderId: newClientOrderId}
        created: time
        same: {side: side, type: type, price: price, origQty: quantity}
        reply: {transactTime: time}
      x-binance-cost:
        uid:
          - {when: {sideEffectType: [MARGIN_BUY, AUTO_BORROW_REPAY]}, cost: 1500}
          - {cost: 6}
      x-binance-variants:
        - {when: {newOrderRespType: ACK}, schema: {$ref: '#/components/schemas/OrderAck'}}
        - {when: {newOrderRespType: RESULT}, schema: {$ref: '#/components/schemas/OrderResult'}}
        - {when: {newOrderRespType: FULL}, schema: {$ref: '#/components/schemas/OrderFull'}}
        - {when: {type: [LIMIT, MARKET]}, schema: {$ref: '#/components/schemas/OrderFull'}}
        - {schema: {$ref: '#/components/schemas/OrderAck'}}
      parameters:
        - $ref: '#/components/parameters/symbol'
        - $ref: '#/components/parameters/isIsolated'
        - $ref: '#/components/parameters/side'
        - $ref: '#/components/parameters/orderType'
        - $ref: '#/components/parameters/quantity'
        - $ref: '#/components/parameters/quoteOrderQty'
        - {$ref: '#/components/parameters/price', description: The limit price. Needed by every limit type.}
        - $ref: '#/components/parameters/stopPrice'
        - $ref: '#/components/parameters/newClientOrderId'
        - $ref: '#/components/parameters/icebergQty'
        - $ref: '#/components/parameters/newOrderRespType'
        - $ref: '#/components/parameters/sideEffectType'
        - $ref: '#/components/parameters/timeInForce'
        - $ref: '#/components/parameters/selfTradePreventionMode'
        - $ref: '#/components/parameters/trailingDelta'
        - $ref: '#/components/parameters/autoRepayAtCancel'
      responses:
        '200':
          description: The order, in as much detail as `newOrderRespType` asks for.
          links:
            getOrder: &getOrder
              description: Look this order up.
              operationId: getOrder
              parameters: &thisOrder {symbol: '$response.body#/symbol', orderId: '$response.body#/orderId', isIsolated: $request.query.isIsolated}
            cancelOrder: &cancelOrder {description: Cancel this order., operationId: cancelOrder, parameters: *thisOrder}
          content:
            application/json:
              example: {symbol: BTCUSDT, orderId: 7310, clientOrderId: lever-3, transactTime: 1766000000000, isIsolated: false,
                price: '60000.00', origQty: '0.002', executedQty: '0.001', cummulativeQuoteQty: '60.00',
                status: PARTIALLY_FILLED, timeInForce: GTC, type: LIMIT, side: BUY, selfTradePreventionMode: EXPIRE_MAKER,
                marginBuyBorrowAmount: 120, marginBuyBorrowAsset: USDT,
                fills: [{price: '60000.00', qty: '0.001', commission: null, commissionAsset: null, tradeId: 90577}]}
    get:
      operationId: getOrder
      tags: [Trade]
      summary: Find one order by its id or by yours.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-finds: {lists: [allOrders], renamedWhen: [CANCELED]}
      x-binance-cost: {ip: 10}
      parameters:
        - $ref: '#/components/parameters/symbol'
        - $ref: '#/components/parameters/isIsolated'
        - $ref: '#/components/parameters/orderId'
        - $ref: '#/components/parameters/origClientOrderId'
      responses:
        '200':
          description: The order.
          links: {cancelOrder: *cancelOrder}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Order'}
              example: &order {symbol: BTCUSDT, orderId: 7310, clientOrderId: lever-3, isIsolated: false, price: '60000.00',
                origQty: '0.002', executedQty: '0.001', cummulativeQuoteQty: '60.00', status: PARTIALLY_FILLED,
                timeInForce: GTC, type: LIMIT, side: BUY, stopPrice: '0', icebergQty: '0', time: 1766000000000,
                updateTime: 1766000000000, isWorking: true, selfTradePreventionMode: EXPIRE_MAKER}
    delete:
      operationId: cancelOrder
      tags: [Trade]
      summary: Cancel an open order.
      x-binance-security: TRADE
      x-binance-repeat: reconcile
      x-binance-reconcile:
        kind: cancel
        clientId: newClientOrderId
        lookup: getOrder
        query: {symbol: symbol, isIsolated: isIsolated, orderId: orderId, origClientOrderId: origClientOrderId}
        done: {status: [CANCELED]}
        reply: {origClientOrderId: clientOrderId}
      x-binance-cost: {ip: 10}
      parameters:
        - $ref: '#/components/parameters/symbol'
        - $ref: '#/components/parameters/isIsolated'
        - $ref: '#/components/parameters/orderId'
        - $ref: '#/components/parameters/origClientOrderId'
        - $ref: '#/components/parameters/cancelClientOrderId'
      responses:
        '200':
          description: The cancelled order.
          links: {getOrder: *getOrder}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/CanceledOrder'}
              example: &canceled {symbol: BTCUSDT, orderId: 7310, origClientOrderId: lever-3, clientOrderId: undo-3,
                isIsolated: false, price: '60000.00', origQty: '0.002', executedQty: '0.001', cummulativeQuoteQty: '60.00',
                status: CANCELED, timeInForce: GTC, type: LIMIT, side: BUY}
  /sapi/v1/margin/openOrders:
    get:
      operationId: openOrders
      tags: [Trade]
      summary: The account's open orders in one market, or in all.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 10}
      parameters:
        - $ref: '#/components/parameters/optionalSymbol'
          description: The market's name, which an isolated account needs. Without it, the call counts once for every market.
        - $ref: '#/components/parameters/isIsolated'
      responses:
        '200':
          description: The open orders.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/Order'}}
              example: [*order]
    delete:
      operationId: cancelOpenOrders
      tags: [Trade]
      summary: Cancel every open order and order list in one market.
      x-binance-security: TRADE
      x-binance-repeat: never
      x-binance-sweep: {list: openOrders, cancel: cancelOrder}
      x-binance-urgent: true
      x-binance-cost: {ip: 1}
      parameters:
        - $ref: '#/components/parameters/symbol'
        - $ref: '#/components/parameters/isIsolated'
      responses:
        '200':
          description: What was cancelled.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/Cancellation'}}
              example: [{<<: *canceled, orderId: 7310, orderListId: -1}]
  /sapi/v1/margin/allOrders:
    get:
      operationId: allOrders
      tags: [Trade]
      summary: The account's orders in one market, open or finished, over less than 24 hours or from an id.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 200}
      x-binance-paging: {time: time, key: [orderId], cursor: orderId, maxRows: 500, windowMs: 86399999}
      parameters:
        - $ref: '#/components/parameters/symbol'
        - $ref: '#/components/parameters/isIsolated'
        - $ref: '#/components/parameters/fromOrderId'
          description: The id of the first order to return. Without it or a time, the last 24 hours come back.
        - $ref: '#/components/parameters/startTime'
        - $ref: '#/components/parameters/endTime'
        - $ref: '#/components/parameters/limit'
          schema: {type: integer, format: int64, default: 500, minimum: 1, maximum: 500}
      responses:
        '200':
          description: Orders, oldest first.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/Order'}}
              example: [*order]
  /sapi/v1/margin/rateLimit/order:
    get:
      operationId: orderRateLimits
      tags: [Trade]
      summary: The account's limits on new orders, and how much of each is used.
      x-binance-security: TRADE
      x-binance-repeat: safe
      x-binance-cost: {ip: 20}
      parameters:
        - $ref: '#/components/parameters/isIsolated'
        - $ref: '#/components/parameters/symbolIfIsolated'
      responses:
        '200':
          description: One entry per window of time.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/RateLimit'}}
              example: [{rateLimitType: ORDERS, interval: SECOND, intervalNum: 10, limit: 100, count: 3}]
