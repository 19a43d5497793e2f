paths:
  /papi/v1/margin/order:
    post:
      operationId: newMarginOrder
      tags: [Margin]
      summary: Place a cross margin order, borrowing or repaying with it if asked.
      x-binance-security: TRADE
      x-binance-repeat: reconcile
      x-binance-exposure:
        market: spot
        orders:
          - {quantity: quantity, quoteQuantity: quoteOrderQty, price: price, triggers: [stopPrice]}
      x-binance-cost: {weight: 1, orders: 1}
      x-binance-reconcile:
        kind: place
        clientId: newClientOrderId
        lookup: getMarginOrder
        query: {symbol: symbol, origClientOrderId: newClientOrderId}
        created: time
        same: {side: side, type: type, price: price, origQty: quantity}
        reply: {transactTime: time}
        fills: marginMyTrades
      x-binance-variants:
        - {when: {newOrderRespType: ACK}, schema: {$ref: '#/components/schemas/MarginOrderAck'}}
        - {when: {newOrderRespType: RESULT}, schema: {$ref: '#/components/schemas/MarginOrderResult'}}
        - {when: {newOrderRespType: FULL}, schema: {$ref: '#/components/schemas/MarginOrderFull'}}
        - {when: {type: [LIMIT, MARKET]}, schema: {$ref: '#/components/schemas/MarginOrderFull'}}
        - {schema: {$ref: '#/components/schemas/MarginOrderAck'}}
      parameters:
        - $ref: '#/components/parameters/symbol'
        - $ref: '#/components/parameters/side'
        - name: type
          required: true
          description: How the order is priced and triggered.
          schema: {$ref: '#/components/schemas/MarginOrderType'}
          example: LIMIT
        - name: quantity
          description: The amount of the base asset.
          schema: {type: string, format: decimal}
          example: '0.002'
        - name: quoteOrderQty
          description: For a market order, the amount of the quote asset, in place of quantity.
          schema: {type: string, format: decimal}
        - $ref: '#/components/parameters/price'
        - name: stopPrice
          description: The price that triggers a stop-loss or take-profit order.
          schema: {type: string, format: decimal}
        - name: newClientOrderId
          description: Your own id for the order. It need be unique only among open orders.
          schema: {type: string}
        - name: newOrderRespType
          description: How much the reply says. Unless given, FULL for LIMIT and MARKET, and ACK for the rest.
          schema: {$ref: '#/components/schemas/MarginOrderResponseType'}
        - name: icebergQty
          description: The part of the order that shows in the book.
          schema: {type: string, format: decimal}
        - $ref: '#/components/parameters/sideEffectType'
        - name: timeInForce
          description: How long the order works. Every limit type but LIMIT_MAKER needs it.
          schema: {$ref: '#/components/schemas/MarginTimeInForce'}
          example: GTC
        - $ref: '#/components/parameters/selfTradePreventionMode'
          description: What expires if the order meets one of your own.
        - name: autoRepayAtCancel
          description: On a cancel, repay what the order borrowed.
          schema: {type: boolean, default: true}
      responses:
        '200':
          description: The order, in as much detail as `newOrderRespType` asks for.
          links:
            getMarginOrder:
              operationId: getMarginOrder
              parameters: {symbol: '$response.body#/symbol', orderId: '$response.body#/orderId'}
            cancelMarginOrder:
              operationId: cancelMarginOrder
              parameters: {symbol: '$response.body#/symbol', orderId: '$response.body#/orderId'}
          content:
            application/json:
              example: {symbol: BTCUSDT, orderId: 7310, clientOrderId: lever-3, transactTime: 1766000000000,
                price: '60000.00', origQty: '0.002', executedQty: '0.001', cummulativeQuoteQty: '60.00',
                status: PARTIALLY_FILLED, timeInForce: GTC, type: LIMIT, side: BUY, fills: [{price: '60000.00', qty: '0.001',
                commission: '0.000001', commissionAsset: BTC}]}

    get:
      operationId: getMarginOrder
      tags: [Margin]
      summary: Look up one margin order.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-finds: {lists: [marginAllOrders], renamedWhen: [CANCELED]}
      x-binance-cost: {weight: 10}
      parameters:
        - $ref: '#/components/parameters/symbol'
        - $ref: '#/components/parameters/orderId'
        - $ref: '#/components/parameters/origClientOrderId'
      responses:
        '200':
          description: The order.
          links:
            cancelMarginOrder:
              operationId: cancelMarginOrder
              parameters: {symbol: '$response.body#/symbol', orderId: '$response.body#/orderId'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/MarginOrder'}
              example: &order {symbol: BTCUSDT, orderId: 7310, clientOrderId: lever-3, price: '60000.00', origQty: '0.002',
                executedQty: '0.001', cummulativeQuoteQty: '60.00', status: PARTIALLY_FILLED, timeInForce: GTC, type: LIMIT,
                side: BUY, stopPrice: '0', icebergQty: '0', time: 1766000000000, updateTime: 1766000000000, isWorking: true,
                preventedMatchId: null, preventedQuantity: null}

    delete:
      operationId: cancelMarginOrder
      tags: [Margin]
      summary: Cancel one open margin order.
      x-binance-security: TRADE
      x-binance-repeat: reconcile
      x-binance-cost: {weight: 2}
      x-binance-reconcile:
        kind: cancel
        clientId: newClientOrderId
        lookup: getMarginOrder
        query: {symbol: symbol, orderId: orderId, origClientOrderId: origClientOrderId}
        done: {status: [CANCELED]}
        reply: {origClientOrderId: clientOrderId}
      parameters:
        - $ref: '#/components/parameters/symbol'
        - $ref: '#/components/parameters/orderId'
        - $ref: '#/components/parameters/origClientOrderId'
        - $ref: '#/components/parameters/cancelClientOrderId'
      responses:
        '200':
          description: The cancelled order.
          links:
            getMarginOrder:
              operationId: getMarginOrder
              parameters: {symbol: '$response.body#/symbol', orderId: '$response.body#/orderId'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/CanceledMarginOrder'}
              example: &canceled {symbol: BTCUSDT, orderId: 7310, clientOrderId: undo-3, origClientOrderId: lever-3,
                price: '60000.00', origQty: '0.002', executedQty: '0.001', cummulativeQuoteQty: '60.00', status: CANCELED,
                timeInForce: GTC, type: LIMIT, side: BUY}

  /papi/v1/margin/openOrders:
    get:
      operationId: marginOpenOrders
      tags: [Margin]
      summary: A symbol's open margin orders.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {weight: 5}
      parameters:
        - $ref: '#/components/parameters/symbol'
      responses:
        '200':
          description: The open orders.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/MarginOrder'}}
              example: [*order]

  /papi/v1/margin/allOpenOrders:
    delete:
      operationId: cancelMarginOpenOrders
      tags: [Margin]
      summary: Cancel a symbol's open margin orders and order lists.
      x-binance-security: TRADE
      x-binance-repeat: never
      x-binance-sweep: {list: marginOpenOrders, cancel: cancelMarginOrder}
      x-binance-cost: {weight: 5}
      x-binance-urgent: true
      parameters:
        - $ref: '#/components/parameters/symbol'
      responses:
        '200':
          description: What was cancelled.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/MarginCancellation'}}
              example: [{<<: *canceled, orderListId: -1}]

  /papi/v1/margin/allOrders:
    get:
      operationId: marginAllOrders
      tags: [Margin]
      summary: A symbol's open and ended margin orders; the newest unless a time or id is given.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {weight: 100}
      # The exchange states no longest range here, so that of plain margin stands in.
      x-binance-paging: {time: time, key: [orderId], cursor: orderId, maxRows: 500, windowMs: 86399999}
      parameters:
        - $ref: '#/components/parameters/symbol'
        - $ref: '#/components/parameters/fromOrderId'
        - $ref: '#/components/parameters/startTime'
        - $ref: '#/components/parameters/endTime'
        - $ref: '#/components/parameters/limit'
          schema: {type: integer, format: int64, default: 500, minimum: 1, maximum: 500}
      responses:
        '200':
          description: The orders.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/MarginOrder'}}
              example: [*order]

  /papi/v1/margin/myTrades:
    get:
      operationId: marginMyTrades
      tags: [Margin]
      summary: The account's margin trades on a symbol, over less than 24 hours or from an id.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {weight: 5}
      x-binance-paging: {time: time, key: [id], cursor: fromId, maxRows: 1000, windowMs: 86399999, omit: [orderId]}
      parameters:
        - $ref: '#/components/parameters/symbol'
        - name: orderId
          description: Only this order's trades.
          schema: {type: integer, format: int64}
        - $ref: '#/components/parameters/startTime'
        - $ref: '#/components/parameters/endTime'
        - $ref: '#/components/parameters/fromId'
        - $ref: '#/components/parameters/limit'
      responses:
        '200':
          description: The trades.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/MarginTrade'}}
              example: [{symbol: BTCUSDT, id: 90577, orderId: 7310, price: '60000.00', qty: '0.001', commission: '0.000001',
                commissionAsset: BTC, time: 1766000000000, isBuyer: true, isMaker: false, isBestMatch: true}]

  /papi/v1/margin/forceOrders:
    get:
      operationId: marginForceOrders
      tags: [Margin]
      summary: The orders with which the exchange liquidated the account's margin assets.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {weight: 1}
      x-binance-paging: {time: updatedTime, key: [orderId, symbol], page: current, size: size, rows: rows, total: total, maxRows: 100,
        windowMs: 2591999999}
      parameters:
        - $ref: '#/components/parameters/startTime'
        - $ref: '#/components/parameters/endTime'
        - $ref: '#/components/parameters/current'
        - $ref: '#/components/parameters/size'
      responses:
        '200':
          description: One page of orders.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/MarginForceOrderPage'}
              example: {total: 1, rows: [{symbol: BTCUSDT, orderId: 7390, side: SELL, timeInForce: GTC, price: '52000.00',
                avgPrice: '52100.00', qty: '0.002', executedQty: '0.002', updatedTime: 1766000000000}]}
