paths:
  /sapi/v1/margin/orderList:
    get:
      operationId: getOrderList
      tags: [Trade]
      summary: Find one order list by its id or by yours.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-finds: {kind: list, id: orderListId, status: listOrderStatus, clientId: listClientOrderId, created: transactionTime,
        ended: [ALL_DONE], lists: [allOrderLists], onlyWith: {symbol: isIsolated}}
      x-binance-cost: {ip: 10}
      parameters:
        - $ref: '#/components/parameters/isIsolated'
        - $ref: '#/components/parameters/symbolIfIsolated'
        - &orderListId {name: orderListId, description: The exchange's id for the list. Give this or your own., schema: {type: integer, format: int64}, example: 88}
        - {name: origClientOrderId, description: Your own id for the list., schema: {type: string}}
      responses:
        '200':
          description: The list.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/OrderList'}
              example: &list
                orderListId: 88
                contingencyType: OCO
                listStatusType: EXEC_STARTED
                listOrderStatus: EXECUTING
                listClientOrderId: plan-3
                transactionTime: 1766000000000
                symbol: BTCUSDT
                isIsolated: false
                orders:
                  - &first {symbol: BTCUSDT, orderId: 7311, clientOrderId: plan-3a}
                  - &second {symbol: BTCUSDT, orderId: 7312, clientOrderId: plan-3b}
    delete:
      operationId: cancelOrderList
      tags: [Trade]
      summary: Cancel every order of a list.
      description: >-
        A look-up shows that a list has ended, but not why. So a reply rebuilt from one has no `orderReports`,
        and an order of the list may have filled: look its `orders` up before replacing them.
      x-binance-security: TRADE
      x-binance-repeat: reconcile
      x-binance-reconcile: # no clientId, since the cancel's id goes to the orders and the list keeps its own
        kind: cancel
        lookup: getOrderList
        query: {symbol: symbol, isIsolated: isIsolated, orderListId: orderListId, origClientOrderId: listClientOrderId}
        done: {listOrderStatus: [ALL_DONE]}
      x-binance-cost: {uid: 1}
      parameters:
        - $ref: '#/components/parameters/symbol'
        - $ref: '#/components/parameters/isIsolated'
        - *orderListId
        - {name: listClientOrderId, description: Your own id for the list., schema: {type: string}}
        - $ref: '#/components/parameters/cancelClientOrderId'
      responses:
        '200':
          description: The list and its cancelled orders.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/CanceledOrderList'}
              example:
                <<: *list
                listStatusType: ALL_DONE
                listOrderStatus: ALL_DONE
                orderReports:
                  - &report {symbol: BTCUSDT, orderId: 7311, orderListId: 88, origClientOrderId: plan-3a, clientOrderId: undo-3,
                    price: '57000.00', origQty: '0.002', executedQty: '0', cummulativeQuoteQty: '0', status: CANCELED,
                    timeInForce: GTC, type: LIMIT_MAKER, side: BUY}
                  - {<<: *report, orderId: 7312, origClientOrderId: plan-3b, type: STOP_LOSS_LIMIT, price: '64100.00', stopPrice: '64000.00'}
  /sapi/v1/margin/openOrderList:
    get:
      operationId: openOrderLists
      tags: [Trade]
      summary: The account's open order lists.
      description: On a migrated account, a list's pending orders are left out. `openOtoOrderLists` has them.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 10}
      parameters:
        - $ref: '#/components/parameters/isIsolated'
        - $ref: '#/components/parameters/symbolIfIsolated'
      responses: &lists
        '200':
          description: The lists.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/OrderList'}}
              example: [*list]
  /sapi/v1/margin/allOrderList:
    get:
      operationId: allOrderLists
      tags: [Trade]
      summary: The account's order lists, open or finished.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 200}
      parameters:
        - $ref: '#/components/parameters/isIsolated'
        - $ref: '#/components/parameters/symbolIfIsolated'
        - {$ref: '#/components/parameters/fromId', description: The id of the first list to return. Not together with a time.}
        - $ref: '#/components/parameters/startTime'
        - $ref: '#/components/parameters/endTime'
        - $ref: '#/components/parameters/limit'
      responses: *lists
  /sapi/v1/margin/oto/openOrderList:
    get:
      operationId: openOtoOrderLists
      tags: [Trade]
      summary: The account's open OTO and OTOCO lists, with each order's status.
      description: Only migrated accounts may call it. Others get error -3118.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {uid: 10}
      parameters:
        - $ref: '#/components/parameters/optionalSymbol'
      responses:
        '200':
          description: The lists.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/OrderList'}}
              example: [{<<: *list, contingencyType: OTO, orders: [{<<: *first, status: NEW}, {<<: *second, status: PENDING_NEW}]}]
