# Unlike spot's, these orders say which account they belong to, and most leave out their list.
components:
  schemas:
    OrderRef:
      description: What identifies an order.
      x-binance-essential: [orderId]
      type: object
      required: [symbol, orderId, clientOrderId]
      properties:
        symbol: {type: string}
        orderId: {type: integer, format: int64}
        clientOrderId: {type: string}

    OrderAck:
      description: The exchange's word that it took an order. The two borrow fields come only if it borrowed.
      allOf:
        - $ref: '#/components/schemas/OrderRef'
        - type: object
          required: [transactTime]
          properties:
            transactTime: {$ref: '#/components/schemas/Timestamp'}
            isIsolated: {type: boolean}
            marginBuyBorrowAmount: {type: [string, number], format: decimal}
            marginBuyBorrowAsset: {type: string}

    OrderResult:
      description: A new order as it stood once the engine had handled it.
      x-binance-essential: [status]
      allOf:
        - $ref: '#/components/schemas/OrderAck'
        - type: object
          required: [price, executedQty, cummulativeQuoteQty, status, timeInForce, type, side]
          properties: &orderState
            price: {type: string, format: decimal, description: 'The limit price, in the quote asset. Zero on an order that has none.'}
            origQty: {type: string, format: decimal, description: 'The quantity ordered, in the base asset. A pending order of an OPO list has none yet.'}
            executedQty: {type: string, format: decimal}
            cummulativeQuoteQty: {type: string, format: decimal}
            status: {$ref: '#/components/schemas/OrderStatus'}
            timeInForce: {$ref: '#/components/schemas/TimeInForce'}
            type: {$ref: '#/components/schemas/OrderType'}
            side: {$ref: '#/components/schemas/Side'}
            selfTradePreventionMode: {$ref: '#/components/schemas/SelfTradePreventionMode'}
            stopPrice: {type: string, format: decimal}
            icebergQty: {type: string, format: decimal}

    OrderFull:
      description: A new order with the trades that it made on arrival.
      allOf:
        - $ref: '#/components/schemas/OrderResult'
        - type: object
          required: [fills]
          properties:
            fills: {type: array, items: {$ref: '#/components/schemas/Fill'}}

    Fill:
      description: One trade of a new order. Since October 2026 its commission is null here; `myTrades` has it.
      x-binance-essential: [price, qty]
      type: object
      required: [price, qty, commission, commissionAsset]
      properties:
        price: {type: string, format: decimal}
        qty: {type: string, format: decimal}
        commission: {type: [string, 'null'], format: decimal}
        commissionAsset: {type: [string, 'null']}
        tradeId: {type: integer, format: int64}

    Order:
      description: An order as it stands now.
      x-binance-essential: [status]
      allOf:
        - $ref: '#/components/schemas/OrderRef'
        - type: object
          required: [price, executedQty, cummulativeQuoteQty, status, timeInForce, type, side, time, updateTime, isWorking]
          properties:
            <<: *orderState
            isIsolated: {type: boolean}
            time: {$ref: '#/components/schemas/Timestamp', description: When the order was created.}
            updateTime: {$ref: '#/components/schemas/Timestamp'}
            isWorking: {type: boolean}

    CanceledOrder:
      description: An order as it stood when cancelled. `clientOrderId` names the cancel, and `origClientOrderId` the order.
      x-binance-essential: [status, orderId]
      type: object
      required: [symbol, orderId, clientOrderId, origClientOrderId, price, executedQty, cummulativeQuoteQty, status,
        timeInForce, type, side]
      properties: &canceled
        <<: *orderState
        symbol: {type: string}
        orderId: {type: [integer, string], format: int64, description: "The exchange's id for the order, within its symbol. The reply to a single cancel has it as text."}
        clientOrderId: {type: string}
        origClientOrderId: {type: string}
        orderListId: {type: integer, format: int64}
        isIsolated: {type: boolean}

    Cancellation:
      description: One cancelled order, or a cancelled order list, which has `orderReports` in place of an order's fields.
      type: object
      required: [symbol, orderListId]
      properties:
        <<: *canceled
        orderId: {type: integer, format: int64}
        contingencyType: {$ref: '#/components/schemas/OrderListType'}
        listStatusType: {$ref: '#/components/schemas/ListStatusType'}
        listOrderStatus: {$ref: '#/components/schemas/ListOrderStatus'}
        listClientOrderId: {type: string}
        transactionTime: {$ref: '#/components/schemas/Timestamp'}
        orders: {type: array, items: {$ref: '#/components/schemas/OrderRef'}}
        orderReports: {type: array, items: {$ref: '#/components/schemas/CanceledOrder'}}

    OrderListType:
      description: How a list's orders depend on each other. OPO and OPOCO lists can be read, but not placed, through the API.
      type: string
      enum: [OCO, OTO, OTOCO, OPO, OPOCO]

    OrderList:
      description: Orders that trigger or cancel each other.
      x-binance-essential: [orderListId, listOrderStatus]
      type: object
      required: [orderListId, contingencyType, listStatusType, listOrderStatus, listClientOrderId, transactionTime, symbol, orders]
      properties:
        orderListId: {type: integer, format: int64}
        contingencyType: {$ref: '#/components/schemas/OrderListType'}
        listStatusType: {$ref: '#/components/schemas/ListStatusType'}
        listOrderStatus: {$ref: '#/components/schemas/ListOrderStatus'}
        listClientOrderId: {type: string}
        transactionTime: {$ref: '#/components/schemas/Timestamp'}
        symbol: {type: string}
        isIsolated: {type: boolean}
        orders: {type: array, items: {$ref: '#/components/schemas/ListedOrder'}}

    ListedOrder:
      description: One order of a list. Only `openOtoOrderLists` gives its status.
      allOf:
        - $ref: '#/components/schemas/OrderRef'
        - type: object
          properties:
            status: {$ref: '#/components/schemas/OrderStatus'}

    OrderListResult:
      description: An order list just placed. The two borrow fields come only if it borrowed.
      allOf:
        - $ref: '#/components/schemas/OrderList'
        - type: object
          required: [orderReports]
          properties:
            orderReports: {type: array, items: {$ref: '#/components/schemas/OrderReport'}}
            marginBuyBorrowAmount: {type: [string, number], format: decimal}
            marginBuyBorrowAsset: {type: string}

    OrderReport:
      description: One order of a new list, in as much detail as `newOrderRespType` asks for.
      allOf:
        - $ref: '#/components/schemas/OrderRef'
        - type: object
          required: [orderListId, transactTime]
          properties:
            <<: *orderState
            orderListId: {type: integer, format: int64}
            transactTime: {$ref: '#/components/schemas/Timestamp'}

    CanceledOrderList:
      description: An order list with its orders as they stood when cancelled.
      allOf:
        - $ref: '#/components/schemas/OrderList'
        - type: object
          required: [orderReports]
          properties:
            orderReports: {type: array, items: {$ref: '#/components/schemas/CanceledOrder'}}
