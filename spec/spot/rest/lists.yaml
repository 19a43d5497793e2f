paths:
  /api/v3/orderList:
    get:
      operationId: getOrderList
      tags: [Trade]
      summary: Find one order list by its id or by yours.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-finds: {kind: list, id: orderListId, status: listOrderStatus, clientId: listClientOrderId, created: transactionTime,
        ended: [ALL_DONE], lists: [allOrderLists]}
      x-binance-cost: {weight: 4}
      parameters:
        - &orderListId
          name: orderListId
          description: The exchange's id for the list. Give this or your own.
          schema: {type: integer, format: int64}
          example: 310
        - {$ref: '#/components/parameters/origClientOrderId', description: The list's `listClientOrderId`.}
      responses:
        '200':
          description: The list.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/OrderList'}
              example: &list {orderListId: 310, contingencyType: OCO, listStatusType: EXEC_STARTED, listOrderStatus: EXECUTING,
                listClientOrderId: exit-17, transactionTime: 1766000000000, symbol: BTCUSDT,
                orders: [{symbol: BTCUSDT, orderId: 4030, clientOrderId: stop-17}, {symbol: BTCUSDT, orderId: 4031, clientOrderId: gain-17}]}
    delete:
      operationId: cancelOrderList
      tags: [Trade]
      summary: Cancel every order of a list.
      description: >-
        If the reply is lost, a look-up shows that the list has ended, but not why. Only its `orders` show
        whether one of them filled.
      x-binance-security: TRADE
      x-binance-repeat: reconcile
      x-binance-reconcile: # no clientId, since the cancel's id goes to the orders and the list keeps its own
        kind: cancel
        lookup: getOrderList
        query: {orderListId: orderListId, origClientOrderId: listClientOrderId}
        done: {listOrderStatus: [ALL_DONE]}
      x-binance-cost: {weight: 1}
      x-binance-free-on-success: [weight]
      parameters:
        - $ref: '#/components/parameters/symbol'
        - *orderListId
        - {name: listClientOrderId, description: Your own id for the list., schema: {type: string}}
        - $ref: '#/components/parameters/cancelClientOrderId'
      responses:
        '200':
          description: The list, with its cancelled orders.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/CanceledOrderList'}
              example:
                <<: *list
                listStatusType: ALL_DONE
                listOrderStatus: ALL_DONE
                orderReports:
                  - &canceled {symbol: BTCUSDT, orderId: 4031, orderListId: 310, origClientOrderId: gain-17, clientOrderId: undo-17,
                    transactTime: 1766000000000, price: '64000.00', origQty: '0.002', executedQty: '0', cummulativeQuoteQty: '0',
                    status: CANCELED, timeInForce: GTC, type: LIMIT_MAKER, side: SELL}
                  - {<<: *canceled, orderId: 4030, origClientOrderId: stop-17, type: STOP_LOSS, price: '0', stopPrice: '58000.00'}
  /api/v3/openOrderList:
    get:
      operationId: openOrderLists
      tags: [Trade]
      summary: The account's open order lists, in all markets.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {weight: 6}
      responses: &lists
        '200':
          description: The lists.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/OrderList'}}
              example: [*list]
  /api/v3/allOrderList:
    get:
      operationId: allOrderLists
      tags: [Trade]
      summary: The account's order lists, open or finished, over at most 24 hours or from an id.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {weight: 20}
      x-binance-paging: {time: transactionTime, key: [orderListId], cursor: fromId, maxRows: 1000, windowMs: 86400000, restamped: true}
      parameters:
        - {$ref: '#/components/parameters/fromId', description: The id of the first list to return. Not together with a time.}
        - $ref: '#/components/parameters/startTime'
        - $ref: '#/components/parameters/endTime'
        - $ref: '#/components/parameters/limit'
      responses: *lists
components:
  schemas:
    OrderList:
      description: Orders that cancel or trigger one another.
      x-binance-essential: [orderListId, listOrderStatus]
      type: object
      required: [orderListId, contingencyType, listStatusType, listOrderStatus, listClientOrderId, transactionTime, symbol, orders]
      properties:
        orderListId: {type: integer, format: int64}
        contingencyType: {$ref: '#/components/schemas/ContingencyType'}
        listStatusType: {$ref: '#/components/schemas/ListStatusType'}
        listOrderStatus: {$ref: '#/components/schemas/ListOrderStatus'}
        listClientOrderId: {type: string}
        transactionTime: {$ref: '#/components/schemas/Timestamp'}
        symbol: {type: string}
        orders: {type: array, items: {$ref: '#/components/schemas/OrderRef'}}

    OrderListResult:
      description: A new order list, with a report on each order.
      allOf:
        - $ref: '#/components/schemas/OrderList'
        - type: object
          required: [orderReports]
          properties:
            orderReports: {type: array, items: {$ref: '#/components/schemas/OrderReport'}}

    CanceledOrderList:
      description: A cancelled order list, with each order as it stood then.
      allOf:
        - $ref: '#/components/schemas/OrderList'
        - type: object
          required: [orderReports]
          properties:
            orderReports: {type: array, items: {$ref: '#/components/schemas/CanceledOrderReport'}}
