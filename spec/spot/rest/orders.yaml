paths:
  /api/v3/order:
    post:
      operationId: newOrder
      tags: [Trade]
      summary: Place an order.
      x-binance-security: TRADE
      x-binance-repeat: reconcile
      x-binance-exposure:
        salesNeedHoldings: true
        orders:
          - {quantity: quantity, quoteQuantity: quoteOrderQty, price: price, triggers: [stopPrice], pegs: [pegPriceType]}
      x-binance-reconcile:
        kind: place
        clientId: newClientOrderId
        lookup: getOrder
        query: {symbol: symbol, origClientOrderId: newClientOrderId}
        created: time
        same: {side: side, type: type, price: price, origQty: quantity}
        reply: {transactTime: time}
      x-binance-cost: {weight: 1, orders: 1}
      x-binance-free-on-success: [weight]
      x-binance-variants:
        - {when: {newOrderRespType: ACK}, schema: {$ref: '#/components/schemas/OrderAck'}}
        - {when: {newOrderRespType: RESULT}, schema: {$ref: '#/components/schemas/OrderResult'}}
        - {when: {newOrderRespType: FULL}, schema: {$ref: '#/components/schemas/OrderFull'}}
        - {when: {type: [LIMIT, MARKET]}, schema: {$ref: '#/components/schemas/OrderFull'}}
        - {schema: {$ref: '#/components/schemas/OrderAck'}}
      parameters:
        - $ref: '#/components/parameters/symbol'
        - $ref: '#/components/parameters/side'
        - $ref: '#/components/parameters/orderType'
        - $ref: '#/components/parameters/timeInForce'
        - $ref: '#/components/parameters/quantity'
        - $ref: '#/components/parameters/quoteOrderQty'
        - $ref: '#/components/parameters/price'
        - $ref: '#/components/parameters/newClientOrderId'
        - $ref: '#/components/parameters/strategyId'
        - $ref: '#/components/parameters/strategyType'
        - $ref: '#/components/parameters/stopPrice'
        - $ref: '#/components/parameters/trailingDelta'
        - $ref: '#/components/parameters/icebergQty'
        - $ref: '#/components/parameters/newOrderRespType'
        - $ref: '#/components/parameters/selfTradePreventionMode'
        - $ref: '#/components/parameters/pegPriceType'
        - $ref: '#/components/parameters/pegOffsetValue'
        - $ref: '#/components/parameters/pegOffsetType'
        - $ref: '#/components/parameters/quoteNotionalLimit'
      responses:
        '200':
          description: The order, in as much detail as `newOrderRespType` asks for.
          links:
            getOrder: {$ref: '#/components/links/getOrder'}
            cancelOrder: {$ref: '#/components/links/cancelOrder'}
          content:
            application/json:
              example: {symbol: BTCUSDT, orderId: 4021, orderListId: -1, clientOrderId: dip-17, transactTime: 1766000000000,
                price: '60000.00', origQty: '0.002', executedQty: '0.001', origQuoteOrderQty: '0', cummulativeQuoteQty: '60.00',
                status: PARTIALLY_FILLED, timeInForce: GTC, type: LIMIT, side: BUY, workingTime: 1766000000000,
                selfTradePreventionMode: EXPIRE_MAKER,
                fills: [{price: '60000.00', qty: '0.001', commission: '0.000001', commissionAsset: BTC, tradeId: 90413}]}
    get:
      operationId: getOrder
      tags: [Trade]
      summary: Find one order by its id or by yours.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-finds: {lists: [allOrders], renamedWhen: [CANCELED], amendments: orderAmendments}
      x-binance-cost: {weight: 4}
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
              example: &order {symbol: BTCUSDT, orderId: 4021, orderListId: -1, clientOrderId: dip-17, price: '60000.00',
                origQty: '0.002', executedQty: '0.001', origQuoteOrderQty: '0', cummulativeQuoteQty: '60.00',
                status: PARTIALLY_FILLED, timeInForce: GTC, type: LIMIT, side: BUY, stopPrice: '0', icebergQty: '0',
                time: 1766000000000, updateTime: 1766000000000, isWorking: true, workingTime: 1766000000000,
                selfTradePreventionMode: EXPIRE_MAKER}
    delete:
      operationId: cancelOrder
      tags: [Trade]
      summary: Cancel an open order.
      description: >-
        Cancelling one order of a list cancels the list. The exchange may then answer with the whole list,
        which has this order among its `orderReports`.
      x-binance-whole-list: CanceledOrderList
      x-binance-security: TRADE
      x-binance-repeat: reconcile
      x-binance-reconcile:
        kind: cancel
        clientId: newClientOrderId
        lookup: getOrder
        query: {symbol: symbol, orderId: orderId, origClientOrderId: origClientOrderId}
        done: {status: [CANCELED]}
        reply: {origClientOrderId: clientOrderId, transactTime: updateTime}
      x-binance-cost: {weight: 1}
      x-binance-free-on-success: [weight]
      parameters:
        - $ref: '#/components/parameters/symbol'
        - $ref: '#/components/parameters/orderId'
        - $ref: '#/components/parameters/origClientOrderId'
        - $ref: '#/components/parameters/cancelClientOrderId'
        - $ref: '#/components/parameters/cancelRestrictions'
      responses:
        '200':
          description: The cancelled order.
          links:
            getOrder: {$ref: '#/components/links/getOrder'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/CanceledOrder'}
              example: &canceled {symbol: BTCUSDT, orderId: 4021, orderListId: -1, origClientOrderId: dip-17, clientOrderId: undo-17,
                transactTime: 1766000009000, price: '60000.00', origQty: '0.002', executedQty: '0.001', origQuoteOrderQty: '0',
                cummulativeQuoteQty: '60.00', status: CANCELED, timeInForce: GTC, type: LIMIT, side: BUY,
                selfTradePreventionMode: EXPIRE_MAKER}
  /api/v3/openOrders:
    get:
      operationId: openOrders
      tags: [Trade]
      summary: The account's open orders in one market, or in all.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        weight:
          - {when: {symbol: present}, cost: 6}
          - {cost: 80}
      parameters:
        - $ref: '#/components/parameters/optionalSymbol'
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
      x-binance-cost: {weight: 1}
      x-binance-free-on-success: [weight]
      parameters:
        - $ref: '#/components/parameters/symbol'
      responses:
        '200':
          description: What was cancelled.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/Cancellation'}}
              example: [*canceled]
  /api/v3/allOrders:
    get:
      operationId: allOrders
      tags: [Trade]
      summary: The account's orders in one market, open or finished, over at most 24 hours or from an id.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {weight: 20}
      x-binance-paging: {time: time, key: [orderId], cursor: orderId, maxRows: 1000, windowMs: 86400000}
      parameters:
        - $ref: '#/components/parameters/symbol'
        - $ref: '#/components/parameters/fromOrderId'
        - $ref: '#/components/parameters/startTime'
        - $ref: '#/components/parameters/endTime'
        - $ref: '#/components/parameters/limit'
      responses:
        '200':
          description: Orders, oldest first.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/Order'}}
              example: [*order]
