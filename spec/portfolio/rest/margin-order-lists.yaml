paths:
  /papi/v1/margin/order/oco:
    post:
      operationId: newMarginOco
      tags: [Margin]
      summary: Place a margin limit order and a stop order, of which the first to trade or trigger ends the other.
      x-binance-security: TRADE
      x-binance-repeat: reconcile
      x-binance-exposure:
        market: spot
        orders:
          - {quantity: quantity, price: price, clientId: limitClientOrderId}
          - {quantity: quantity, price: stopLimitPrice, triggers: [stopPrice], clientId: stopClientOrderId, alternative: true}
      x-binance-cost: {weight: 1, orders: 2}
      x-binance-reconcile:
        kind: place
        clientId: listClientOrderId
        lookup: getMarginOrderList
        query: {origClientOrderId: listClientOrderId}
        created: transactionTime
        same: {symbol: symbol}
      parameters:
        - $ref: '#/components/parameters/symbol'
        - name: listClientOrderId
          description: Your own id for the list. It need be unique only among open lists.
          schema: {type: string}
        - $ref: '#/components/parameters/side'
        - name: quantity
          required: true
          description: The amount of the base asset in each order.
          schema: {type: string, format: decimal}
          example: '0.002'
        - name: limitClientOrderId
          description: Your own id for the limit order.
          schema: {type: string}
        - name: price
          required: true
          description: The limit order's price.
          schema: {type: string, format: decimal}
          example: '57000.00'
        - name: limitIcebergQty
          description: The part of the limit order that shows in the book.
          schema: {type: string, format: decimal}
        - name: stopClientOrderId
          description: Your own id for the stop order.
          schema: {type: string}
        - name: stopPrice
          required: true
          description: The stop order's trigger price.
          schema: {type: string, format: decimal}
          example: '64000.00'
        - name: stopLimitPrice
          description: The stop order's limit price.
          schema: {type: string, format: decimal}
          example: '64100.00'
        - name: stopIcebergQty
          description: The part of the stop order that shows in the book.
          schema: {type: string, format: decimal}
        - name: stopLimitTimeInForce
          description: How long the stop order lasts. Needed with `stopLimitPrice`.
          schema: {$ref: '#/components/schemas/MarginTimeInForce'}
          example: GTC
        - name: newOrderRespType
          description: How much the reply says about each order.
          schema: {$ref: '#/components/schemas/MarginOrderResponseType'}
        - $ref: '#/components/parameters/sideEffectType'
      responses:
        '200':
          description: The list and its two orders.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/MarginOrderListResult'}
              example: {orderListId: 88, contingencyType: OCO, listStatusType: EXEC_STARTED, listOrderStatus: EXECUTING,
                listClientOrderId: plan-3, transactionTime: 1766000000000, symbol: BTCUSDT, orders: [{symbol: BTCUSDT,
                orderId: 7311, clientOrderId: plan-3a}, {symbol: BTCUSDT, orderId: 7312, clientOrderId: plan-3b}],
                orderReports: [{symbol: BTCUSDT, orderId: 7311, clientOrderId: plan-3a, orderListId: 88,
                transactTime: 1766000000000}, {symbol: BTCUSDT, orderId: 7312, clientOrderId: plan-3b, orderListId: 88,
                transactTime: 1766000000000}]}

  /papi/v1/margin/orderList:
    get:
      operationId: getMarginOrderList
      tags: [Margin]
      summary: Look up one margin order list.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-finds: {kind: list, id: orderListId, status: listOrderStatus, clientId: listClientOrderId, created: transactionTime,
        ended: [ALL_DONE], lists: [marginAllOrderLists]}
      x-binance-cost: {weight: 5}
      parameters:
        - $ref: '#/components/parameters/orderListId'
        - name: origClientOrderId
          description: Your own id for the list.
          schema: {type: string}
      responses:
        '200':
          description: The list.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/MarginOrderList'}
              example: &list {orderListId: 88, contingencyType: OCO, listStatusType: EXEC_STARTED, listOrderStatus: EXECUTING,
                listClientOrderId: plan-3, transactionTime: 1766000000000, symbol: BTCUSDT, orders: [{symbol: BTCUSDT,
                orderId: 7311, clientOrderId: plan-3a}, {symbol: BTCUSDT, orderId: 7312, clientOrderId: plan-3b}]}

    delete:
      operationId: cancelMarginOrderList
      tags: [Margin]
      summary: Cancel every order of a margin order list.
      x-binance-security: TRADE
      x-binance-repeat: reconcile
      x-binance-cost: {weight: 2}
      x-binance-reconcile: # no clientId, since the cancel's id goes to the orders and the list keeps its own
        kind: cancel
        lookup: getMarginOrderList
        query: {orderListId: orderListId, origClientOrderId: listClientOrderId}
        done: {listOrderStatus: [ALL_DONE]}
        memberCancel: cancelMarginOrder
      parameters:
        - $ref: '#/components/parameters/symbol'
        - $ref: '#/components/parameters/orderListId'
        - name: listClientOrderId
          description: Your own id for the list.
          schema: {type: string}
        - $ref: '#/components/parameters/cancelClientOrderId'
      responses:
        '200':
          description: The list and its cancelled orders.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/CanceledMarginOrderList'}
              example: {<<: *list, listStatusType: ALL_DONE, listOrderStatus: ALL_DONE,
                orderReports: [&report {symbol: BTCUSDT, orderId: 7311, orderListId: 88, origClientOrderId: plan-3a,
                clientOrderId: undo-3, price: '57000.00', origQty: '0.002', executedQty: '0', cummulativeQuoteQty: '0',
                status: CANCELED, timeInForce: GTC, type: LIMIT_MAKER, side: BUY}, {<<: *report, orderId: 7312,
                origClientOrderId: plan-3b, type: STOP_LOSS_LIMIT, price: '64100.00', stopPrice: '64000.00'}]}

  /papi/v1/margin/openOrderList:
    get:
      operationId: marginOpenOrderLists
      tags: [Margin]
      summary: The account's open margin order lists.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {weight: 5}
      responses:
        '200':
          description: The lists.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/MarginOrderList'}}
              example: [*list]

  /papi/v1/margin/allOrderList:
    get:
      operationId: marginAllOrderLists
      tags: [Margin]
      summary: The account's margin order lists, open or finished.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {weight: 100}
      parameters:
        - $ref: '#/components/parameters/fromId'
          description: The id of the first list to return. Not together with a time.
        - $ref: '#/components/parameters/startTime'
        - $ref: '#/components/parameters/endTime'
        - $ref: '#/components/parameters/limit'
      responses:
        '200':
          description: The lists.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/MarginOrderList'}}
              example: [*list]

components:
  parameters:
    orderListId:
      name: orderListId
      description: The exchange's id for the list. Send this or your own.
      schema: {type: integer, format: int64}
      example: 88

  schemas:
    ContingencyType:
      description: How a list's orders depend on each other.
      type: string
      enum: [OCO]

    ListStatusType:
      description: The last thing that happened to an order list.
      type: string
      enum: [RESPONSE, EXEC_STARTED, ALL_DONE]

    ListOrderStatus:
      description: Where an order list stands.
      type: string
      enum: [EXECUTING, ALL_DONE, REJECT]

    MarginOrderList:
      description: Margin orders that cancel each other.
      x-binance-essential: [orderListId, listOrderStatus]
      type: object
      required: [orderListId, contingencyType, listStatusType, listOrderStatus, listClientOrderId, transactionTime, symbol,
        orders]
      properties:
        orderListId: {type: integer, format: int64}
        contingencyType: {$ref: '#/components/schemas/ContingencyType'}
        listStatusType: {$ref: '#/components/schemas/ListStatusType'}
        listOrderStatus: {$ref: '#/components/schemas/ListOrderStatus'}
        listClientOrderId: {type: string}
        transactionTime: {$ref: '#/components/schemas/Timestamp'}
        symbol: {type: string}
        orders: {type: array, items: {$ref: '#/components/schemas/MarginOrderRef'}}

    MarginOrderListResult:
      description: An order list just placed. The two borrow fields come only if it borrowed.
      allOf:
        - $ref: '#/components/schemas/MarginOrderList'
        - type: object
          required: [orderReports]
          properties:
            orderReports: {type: array, items: {$ref: '#/components/schemas/MarginOrderReport'}}
            marginBuyBorrowAmount: {type: [string, number], format: decimal}
            marginBuyBorrowAsset: {type: string}

    MarginOrderReport:
      description: One order of a new list, in as much detail as `newOrderRespType` asks for.
      allOf:
        - $ref: '#/components/schemas/MarginOrderRef'
        - type: object
          required: [orderListId, transactTime]
          properties:
            orderListId: {type: integer, format: int64}
            transactTime: {$ref: '#/components/schemas/Timestamp'}
            price: {type: string, format: decimal}
            origQty: {type: string, format: decimal}
            executedQty: {type: string, format: decimal}
            cummulativeQuoteQty: {type: string, format: decimal, description: The quote amount filled. Negative on old orders for which it is unknown.}
            status: {$ref: '#/components/schemas/OrderStatus'}
            timeInForce: {$ref: '#/components/schemas/MarginTimeInForce'}
            type: {$ref: '#/components/schemas/MarginOrderType'}
            side: {$ref: '#/components/schemas/Side'}
            stopPrice: {type: string, format: decimal}
            icebergQty: {type: string, format: decimal}
            selfTradePreventionMode: {$ref: '#/components/schemas/SelfTradePreventionMode'}

    CanceledMarginOrderList:
      description: An order list with its orders as they stood when cancelled.
      allOf:
        - $ref: '#/components/schemas/MarginOrderList'
        - type: object
          required: [orderReports]
          properties:
            orderReports: {type: array, items: {$ref: '#/components/schemas/CanceledMarginOrder'}}
