paths:
  /sapi/v1/margin/order/oco:
    post:
      operationId: newOco
      x-binance-exposure:
        orders:
          - {quantity: quantity, price: price, clientId: limitClientOrderId}
          - {quantity: quantity, price: stopLimitPrice, triggers: [stopPrice], clientId: stopClientOrderId, alternative: true}
      tags: [Trade]
      summary: Place a limit order and a stop order, of which the first to trade or trigger ends the other.
      <<: &placesList
        x-binance-security: TRADE
        x-binance-repeat: reconcile
        x-binance-reconcile:
          kind: place
          clientId: listClientOrderId
          lookup: getOrderList
          query: {symbol: symbol, isIsolated: isIsolated, origClientOrderId: listClientOrderId}
          created: transactionTime
          same: {symbol: symbol}
        x-binance-cost:
          uid:
            - {when: {sideEffectType: [MARGIN_BUY, AUTO_BORROW_REPAY]}, cost: 1500}
            - {cost: 6}
      parameters:
        - $ref: '#/components/parameters/symbol'
        - $ref: '#/components/parameters/isIsolated'
        - &listId {name: listClientOrderId, description: Your own id for the list. The exchange keeps it unique among open lists only., schema: &text {type: string}}
        - $ref: '#/components/parameters/side'
        - {name: quantity, required: true, description: The amount of the base asset in each order., schema: &decimal {type: string, format: decimal}, example: '0.002'}
        - {name: limitClientOrderId, description: Your own id for the limit order., schema: *text}
        - {name: price, required: true, description: The limit order's price., schema: *decimal, example: '57000.00'}
        - {name: limitIcebergQty, description: The part of the limit order that shows in the book., schema: *decimal}
        - {name: stopClientOrderId, description: Your own id for the stop order., schema: *text}
        - {name: stopPrice, required: true, description: The stop order's trigger price., schema: *decimal, example: '64000.00'}
        - {name: stopLimitPrice, description: The stop order's limit price. Some accounts need it (error -3116)., schema: *decimal, example: '64100.00'}
        - {name: stopIcebergQty, description: The part of the stop order that shows in the book., schema: *decimal}
        - name: stopLimitTimeInForce
          description: How long the stop order lasts. Needed with `stopLimitPrice`.
          schema: &timeInForce {$ref: '#/components/schemas/TimeInForce'}
          example: GTC
        - &replyType {$ref: '#/components/parameters/newOrderRespType', description: How much the reply says about each order.}
        - $ref: '#/components/parameters/sideEffectType'
        - $ref: '#/components/parameters/selfTradePreventionMode'
        - $ref: '#/components/parameters/autoRepayAtCancel'
      responses:
        '200':
          description: The list and its two orders.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/OrderListResult'}
              example: &placed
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
                orderReports:
                  - &firstReport {<<: *first, orderListId: 88, transactTime: 1766000000000, status: NEW}
                  - &secondReport {<<: *second, orderListId: 88, transactTime: 1766000000000, status: NEW}
  /sapi/v1/margin/order/oto:
    post:
      operationId: newOto
      x-binance-exposure:
        orders:
          - {side: workingSide, type: workingType, quantity: workingQuantity, price: workingPrice, clientId: workingClientOrderId}
          - {side: pendingSide, type: pendingType, quantity: pendingQuantity, price: pendingPrice,
            triggers: [pendingStopPrice], clientId: pendingClientOrderId, pending: true}
      tags: [Trade]
      summary: Place a working order that, once filled, sends a pending order to the book.
      description: An account may have 200 open lists. AUTO_BORROW_REPAY acts as MARGIN_BUY here.
      <<: *placesList
      parameters:
        - $ref: '#/components/parameters/symbol'
        - $ref: '#/components/parameters/isIsolated'
        - *listId
        - *replyType
        - &sideEffect
          $ref: '#/components/parameters/sideEffectType'
          description: Whether the list borrows. AUTO_REPAY is not offered, and AUTO_BORROW_REPAY acts as MARGIN_BUY.
        - $ref: '#/components/parameters/selfTradePreventionMode'
        - $ref: '#/components/parameters/autoRepayAtCancel'
        - &workingType {name: workingType, required: true, description: LIMIT or LIMIT_MAKER., schema: &type {$ref: '#/components/schemas/OrderType'}, example: LIMIT_MAKER}
        - &workingSide {name: workingSide, required: true, description: The working order's side., schema: &side {$ref: '#/components/schemas/Side'}, example: BUY}
        - &workingId {name: workingClientOrderId, description: Your own id for the working order., schema: *text}
        - &workingPrice {name: workingPrice, required: true, description: The working order's limit price., schema: *decimal, example: '57000.00'}
        - &workingQuantity {name: workingQuantity, required: true, description: The working order's amount of the base asset., schema: *decimal, example: '0.002'}
        - {name: workingIcebergQty, required: true, description: The part of a GTC working order that shows in the book., schema: *decimal, example: '0.001'}
        - &workingTimeInForce {name: workingTimeInForce, description: How long the working order lasts. Needed by LIMIT., schema: *timeInForce}
        - {name: pendingType, required: true, description: The kind of the pending order., schema: *type, example: LIMIT_MAKER}
        - &pendingSide {name: pendingSide, required: true, description: The side of what is pending., schema: *side, example: SELL}
        - {name: pendingClientOrderId, description: Your own id for the pending order., schema: *text}
        - {name: pendingPrice, description: The pending order's limit price. Needed by limit types and with a trailing delta., schema: *decimal, example: '64000.00'}
        - {name: pendingStopPrice, description: The pending order's trigger price., schema: *decimal}
        - {name: pendingTrailingDelta, description: The pending order's trailing distance in basis points. It needs that order's price too., schema: *decimal}
        - &pendingQuantity {name: pendingQuantity, required: true, description: The pending amount of the base asset., schema: *decimal, example: '0.002'}
        - {name: pendingIcebergQty, description: The part of a GTC pending order that shows in the book., schema: *decimal}
        - {name: pendingTimeInForce, description: How long the pending order lasts., schema: *timeInForce}
      responses:
        '200':
          description: The list and its two orders. The pending one shows as PENDING_NEW even if the other filled at once.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/OrderListResult'}
              example: {<<: *placed, contingencyType: OTO, orderReports: [*firstReport, &pending {<<: *secondReport, status: PENDING_NEW}]}
  /sapi/v1/margin/order/otoco:
    post:
      operationId: newOtoco
      x-binance-exposure:
        orders:
          - {side: workingSide, type: workingType, quantity: workingQuantity, price: workingPrice, clientId: workingClientOrderId}
          - {side: pendingSide, type: pendingAboveType, quantity: pendingQuantity, price: pendingAbovePrice,
            triggers: [pendingAboveStopPrice], clientId: pendingAboveClientOrderId, pending: true}
          - {side: pendingSide, type: pendingBelowType, quantity: pendingQuantity, price: pendingBelowPrice,
            triggers: [pendingBelowStopPrice], clientId: pendingBelowClientOrderId, pending: true, alternative: true}
      tags: [Trade]
      summary: Place a working order that, once filled, sends an OCO pair to the book.
      description: An account may have 200 open lists. AUTO_BORROW_REPAY acts as MARGIN_BUY here.
      <<: *placesList
      parameters:
        - $ref: '#/components/parameters/symbol'
        - $ref: '#/components/parameters/isIsolated'
        - *sideEffect
        - $ref: '#/components/parameters/autoRepayAtCancel'
        - *listId
        - *replyType
        - $ref: '#/components/parameters/selfTradePreventionMode'
        - *workingType
        - *workingSide
        - *workingId
        - *workingPrice
        - *workingQuantity
        - {name: workingIcebergQty, description: The part of a GTC working order that shows in the book., schema: *decimal}
        - *workingTimeInForce
        - *pendingSide
        - *pendingQuantity
        - {name: pendingAboveType, required: true, description: 'The upper order: LIMIT_MAKER, STOP_LOSS or STOP_LOSS_LIMIT.', schema: *type, example: LIMIT_MAKER}
        - {name: pendingAboveClientOrderId, description: Your own id for the upper order., schema: *text}
        - {name: pendingAbovePrice, description: The upper order's limit price. Needed by limit types and with a trailing delta., schema: *decimal, example: '64000.00'}
        - {name: pendingAboveStopPrice, description: The upper order's trigger price., schema: *decimal}
        - {name: pendingAboveTrailingDelta, description: The upper order's trailing distance in basis points. It needs that order's price too., schema: *decimal}
        - {name: pendingAboveIcebergQty, description: The part of a GTC upper order that shows in the book., schema: *decimal}
        - {name: pendingAboveTimeInForce, description: How long the upper order lasts., schema: *timeInForce}
        - {name: pendingBelowType, description: 'The lower order: LIMIT_MAKER, STOP_LOSS or STOP_LOSS_LIMIT.', schema: *type, example: STOP_LOSS_LIMIT}
        - {name: pendingBelowClientOrderId, description: Your own id for the lower order., schema: *text}
        - {name: pendingBelowPrice, description: The lower order's limit price. Needed by limit types and with a trailing delta., schema: *decimal, example: '54900.00'}
        - {name: pendingBelowStopPrice, description: The lower order's trigger price., schema: *decimal, example: '55000.00'}
        - {name: pendingBelowTrailingDelta, description: The lower order's trailing distance in basis points. It needs that order's price too., schema: *decimal}
        - {name: pendingBelowIcebergQty, description: The part of a GTC lower order that shows in the book., schema: *decimal}
        - {name: pendingBelowTimeInForce, description: How long the lower order lasts., schema: *timeInForce, example: GTC}
      responses:
        '200':
          description: The list and its three orders.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/OrderListResult'}
              example:
                <<: *placed
                contingencyType: OTOCO
                orders: [*first, *second, &third {symbol: BTCUSDT, orderId: 7313, clientOrderId: plan-3c}]
                orderReports: [*firstReport, *pending, {<<: [*third, *pending]}]
