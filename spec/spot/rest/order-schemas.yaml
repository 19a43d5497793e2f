# A model has one base, so fields that unrelated models share are repeated through YAML anchors.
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
      description: The exchange's word that it took an order.
      allOf:
        - $ref: '#/components/schemas/OrderRef'
        - type: object
          required: [orderListId, transactTime]
          properties:
            orderListId: &orderListId {type: integer, format: int64}
            transactTime: {$ref: '#/components/schemas/Timestamp'}

    OrderResult:
      description: A new order as it stood once the engine had handled it.
      x-binance-essential: [status]
      allOf:
        - $ref: '#/components/schemas/OrderAck'
        - type: object
          required: [price, executedQty, cummulativeQuoteQty, status, timeInForce, type, side]
          properties:
            <<: &orderState
              price: {type: string, format: decimal, description: 'The limit price, in the quote asset. Zero on an order that has none.'}
              origQty: {type: string, format: decimal, description: 'The quantity ordered, in the base asset. A pending order of an OPO list has none yet.'}
              executedQty: {type: string, format: decimal}
              cummulativeQuoteQty: {type: string, format: decimal}
              status: {$ref: '#/components/schemas/OrderStatus'}
              timeInForce: {$ref: '#/components/schemas/TimeInForce'}
              type: {$ref: '#/components/schemas/OrderType'}
              side: {$ref: '#/components/schemas/Side'}
              origQuoteOrderQty: {type: string, format: decimal}
              selfTradePreventionMode: {$ref: '#/components/schemas/SelfTradePreventionMode'}
              stopPrice: {type: string, format: decimal}
              icebergQty: {type: string, format: decimal}
              trailingDelta: {type: integer, format: int64}
              trailingTime: {$ref: '#/components/schemas/Timestamp', description: When trailing began. -1 until then.}
              strategyId: {type: integer, format: int64}
              strategyType: {type: integer, format: int64}
              preventedMatchId: {type: integer, format: int64}
              preventedQuantity: {type: string, format: decimal}
              usedSor: {type: boolean}
              workingFloor: {$ref: '#/components/schemas/WorkingFloor'}
              pegPriceType: {$ref: '#/components/schemas/PegPriceType'}
              pegOffsetType: {$ref: '#/components/schemas/PegOffsetType'}
              pegOffsetValue: {type: integer, format: int64}
              peggedPrice: {type: string, format: decimal}
              quoteNotionalLimit: {type: string, format: decimal}
              expiryReason: {$ref: '#/components/schemas/ExpiryReason'}
            workingTime: &workingTime {$ref: '#/components/schemas/Timestamp', description: When the order reached the book. -1 until then.}
            tradeGroupId: {type: integer, format: int64}
            preventedMatches: {type: array, items: {$ref: '#/components/schemas/OrderPreventedMatch'}}

    OrderFull:
      description: A new order with the trades that it made on arrival.
      allOf:
        - $ref: '#/components/schemas/OrderResult'
        - type: object
          required: [fills]
          properties:
            fills: {type: array, items: {$ref: '#/components/schemas/Fill'}}

    OrderReport:
      description: A new order inside another reply. `newOrderRespType` decides how many of its fields come.
      allOf:
        - $ref: '#/components/schemas/OrderAck'
        - type: object
          properties:
            <<: *orderState
            workingTime: *workingTime
            tradeGroupId: {type: integer, format: int64}
            preventedMatches: {type: array, items: {$ref: '#/components/schemas/OrderPreventedMatch'}}
            fills: {type: array, items: {$ref: '#/components/schemas/Fill'}}

    Fill:
      description: One trade of a new order. Routed orders also have `matchType` and `allocId`.
      x-binance-essential: [price, qty]
      type: object
      required: [price, qty, commission, commissionAsset, tradeId]
      properties:
        price: {type: string, format: decimal}
        qty: {type: string, format: decimal}
        commission: {type: string, format: decimal}
        commissionAsset: {type: [string, 'null']}
        tradeId: {type: integer, format: int64}
        matchType: {type: string}
        allocId: {type: integer, format: int64}

    OrderPreventedMatch:
      description: A trade that self-trade prevention kept a new order from making.
      type: object
      required: [preventedMatchId]
      properties:
        preventedMatchId: {type: integer, format: int64}
        makerSymbol: {type: string}
        makerOrderId: {type: integer, format: int64}
        price: {type: string, format: decimal, description: 'The price at which the orders would have traded, in the quote asset.'}
        takerPreventedQuantity: {type: string, format: decimal}
        makerPreventedQuantity: {type: string, format: decimal}
        effectiveSelfTradePreventionMode: {$ref: '#/components/schemas/SelfTradePreventionMode'}

    Order:
      description: An order as it stands now.
      x-binance-essential: [status]
      allOf:
        - $ref: '#/components/schemas/OrderRef'
        - type: object
          required: [orderListId, price, executedQty, cummulativeQuoteQty, status, timeInForce, type, side, time, updateTime, isWorking]
          properties:
            <<: *orderState
            orderListId: *orderListId
            time: {$ref: '#/components/schemas/Timestamp', description: When the order was created.}
            updateTime: {$ref: '#/components/schemas/Timestamp'}
            isWorking: {type: boolean}
            workingTime: *workingTime

    CanceledOrderReport:
      description: One order of a cancelled list. The WebSocket API may leave out `origClientOrderId`.
      x-binance-essential: [status]
      allOf:
        - $ref: '#/components/schemas/OrderRef'
        - type: object
          required: [orderListId, price, executedQty, cummulativeQuoteQty, status, timeInForce, type, side]
          properties: &canceledState
            <<: *orderState
            orderListId: *orderListId
            origClientOrderId: {type: string}
            transactTime: {$ref: '#/components/schemas/Timestamp'}

    CanceledOrder:
      description: An order as it stood when cancelled. `clientOrderId` names the cancel, and `origClientOrderId` the order.
      x-binance-essential: [status]
      allOf:
        - $ref: '#/components/schemas/OrderRef'
        - type: object
          required: [origClientOrderId, orderListId, price, executedQty, cummulativeQuoteQty, status, timeInForce, type, side]
          properties: *canceledState

    Cancellation:
      description: One cancelled order, or a cancelled order list, which has `orderReports` in place of an order's fields.
      type: object
      required: [symbol, orderListId]
      properties:
        <<: *orderState
        symbol: {type: string}
        orderListId: *orderListId
        orderId: {type: integer, format: int64}
        clientOrderId: {type: string}
        origClientOrderId: {type: string}
        transactTime: {$ref: '#/components/schemas/Timestamp'}
        contingencyType: {$ref: '#/components/schemas/ContingencyType'}
        listStatusType: {$ref: '#/components/schemas/ListStatusType'}
        listOrderStatus: {$ref: '#/components/schemas/ListOrderStatus'}
        listClientOrderId: {type: string}
        transactionTime: {$ref: '#/components/schemas/Timestamp'}
        orders: {type: array, items: {$ref: '#/components/schemas/OrderRef'}}
        orderReports: {type: array, items: {$ref: '#/components/schemas/CanceledOrder'}}
