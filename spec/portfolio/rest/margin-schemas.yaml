components:
  schemas:
    MarginOrderRef:
      description: What identifies a margin order.
      x-binance-essential: [orderId]
      type: object
      required: [symbol, orderId, clientOrderId]
      properties:
        symbol: {type: string}
        orderId: {type: integer, format: int64}
        clientOrderId: {type: string}

    MarginOrderAck:
      description: The exchange's word that it took a margin order. The two borrow fields come only if it borrowed.
      allOf:
        - $ref: '#/components/schemas/MarginOrderRef'
        - type: object
          required: [transactTime]
          properties:
            transactTime: {$ref: '#/components/schemas/Timestamp'}
            marginBuyBorrowAmount: {type: [string, number], format: decimal}
            marginBuyBorrowAsset: {type: string}

    MarginOrderResult:
      description: A new margin order as it stood once the engine had handled it.
      x-binance-essential: [status]
      allOf:
        - $ref: '#/components/schemas/MarginOrderAck'
        - type: object
          required: [price, origQty, executedQty, cummulativeQuoteQty, status, timeInForce, type, side]
          properties:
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

    MarginOrderFull:
      description: A new margin order with the trades that it made on arrival.
      allOf:
        - $ref: '#/components/schemas/MarginOrderResult'
        - type: object
          required: [fills]
          properties:
            fills: {type: array, items: {$ref: '#/components/schemas/MarginFill'}}

    MarginFill:
      description: One trade of a new margin order. Where its commission is null, `marginMyTrades` has it.
      x-binance-essential: [price, qty]
      type: object
      required: [price, qty, commission, commissionAsset]
      properties:
        price: {type: string, format: decimal}
        qty: {type: string, format: decimal}
        commission: {type: [string, 'null'], format: decimal}
        commissionAsset: {type: [string, 'null']}
        tradeId: {type: integer, format: int64}

    MarginOrder:
      description: A margin order as it stands now.
      x-binance-essential: [status]
      allOf:
        - $ref: '#/components/schemas/MarginOrderRef'
        - type: object
          required: [price, origQty, executedQty, cummulativeQuoteQty, status, timeInForce, type, side, time, updateTime,
            isWorking]
          properties:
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
            time: {$ref: '#/components/schemas/Timestamp'}
            updateTime: {$ref: '#/components/schemas/Timestamp'}
            isWorking: {type: boolean}
            accountId: {type: integer, format: int64}
            preventedMatchId: {type: [integer, 'null'], format: int64}
            preventedQuantity: {type: [string, 'null'], format: decimal}

    CanceledMarginOrder:
      description: >-
        A margin order as it stood when cancelled. `clientOrderId` names the cancel, and `origClientOrderId`
        the order.
      x-binance-essential: [status]
      allOf:
        - $ref: '#/components/schemas/MarginOrderRef'
        - type: object
          required: [origClientOrderId, price, origQty, executedQty, cummulativeQuoteQty, status, timeInForce, type, side]
          properties:
            origClientOrderId: {type: string}
            orderListId: {type: integer, format: int64, description: The order's list. -1 if it has none.}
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

    MarginCancellation:
      description: >-
        One cancelled order, or a cancelled order list, which has `orderReports` in place of an order's
        fields.
      type: object
      required: [symbol, orderListId]
      properties:
        symbol: {type: string}
        orderListId: {type: integer, format: int64, description: '-1 for an order outside any list.'}
        orderId: {type: integer, format: int64}
        clientOrderId: {type: string}
        origClientOrderId: {type: string}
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
        contingencyType: {$ref: '#/components/schemas/ContingencyType'}
        listStatusType: {$ref: '#/components/schemas/ListStatusType'}
        listOrderStatus: {$ref: '#/components/schemas/ListOrderStatus'}
        listClientOrderId: {type: string}
        transactionTime: {$ref: '#/components/schemas/Timestamp'}
        orders: {type: array, items: {$ref: '#/components/schemas/MarginOrderRef'}}
        orderReports: {type: array, items: {$ref: '#/components/schemas/CanceledMarginOrder'}}

    MarginTrade:
      description: One of the account's margin trades.
      x-binance-essential: [id, price, qty]
      type: object
      required: [symbol, id, orderId, price, qty, commission, commissionAsset, time, isBuyer, isMaker, isBestMatch]
      properties:
        symbol: {type: string}
        id: {type: integer, format: int64}
        orderId: {type: integer, format: int64}
        price: {type: string, format: decimal}
        qty: {type: string, format: decimal}
        commission: {type: string, format: decimal}
        commissionAsset: {type: string}
        time: {$ref: '#/components/schemas/Timestamp'}
        isBuyer: {type: boolean}
        isMaker: {type: boolean}
        isBestMatch: {type: boolean}

    MarginForceOrderPage:
      description: One page of liquidation orders.
      x-binance-essential: [rows]
      type: object
      required: [rows, total]
      properties:
        rows: {type: array, items: {$ref: '#/components/schemas/MarginForceOrder'}}
        total: {type: integer, format: int64}

    MarginForceOrder:
      description: An order that the exchange placed to repay margin debts.
      x-binance-essential: [orderId]
      type: object
      required: [symbol, orderId, side, timeInForce, price, avgPrice, qty, executedQty, updatedTime]
      properties:
        symbol: {type: string}
        orderId: {type: integer, format: int64}
        side: {$ref: '#/components/schemas/Side'}
        timeInForce: {$ref: '#/components/schemas/MarginTimeInForce'}
        price: {type: string, format: decimal}
        avgPrice: {type: string, format: decimal}
        qty: {type: string, format: decimal}
        executedQty: {type: string, format: decimal}
        updatedTime: {$ref: '#/components/schemas/Timestamp'}
