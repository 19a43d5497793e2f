paths:
  /api/v3/order/amend/keepPriority:
    put:
      operationId: amendOrder
      tags: [Trade]
      summary: Lower an open order's quantity without losing its place in the queue.
      x-binance-security: TRADE
      x-binance-repeat: reconcile
      x-binance-exposure: {kind: decrease, orders: [{quantity: newQty}]}
      x-binance-reconcile:
        kind: amend
        clientId: newClientOrderId
        lookup: getOrder
        query: {symbol: symbol, orderId: orderId, origClientOrderId: newClientOrderId}
        same: {origQty: newQty}
        reply: {transactTime: updateTime, amendedOrder: ., qty: origQty, cumulativeQuoteQty: cummulativeQuoteQty}
      x-binance-cost: {weight: 4}
      parameters:
        - $ref: '#/components/parameters/symbol'
        - $ref: '#/components/parameters/orderId'
        - $ref: '#/components/parameters/origClientOrderId'
        - $ref: '#/components/parameters/newClientOrderId'
          description: The order's client id from now on. Without it the order gets a random one, so pass the current id to keep it.
        - name: newQty
          required: true
          description: The new quantity, above zero and below the current one.
          schema: {type: string, format: decimal}
          example: '0.001'
      responses:
        '200':
          description: The amended order, and its list if it has one.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/AmendResult'}
              example:
                transactTime: 1766000005000
                executionId: 18812
                amendedOrder: {symbol: BTCUSDT, orderId: 4021, orderListId: -1, origClientOrderId: dip-17, clientOrderId: dip-17b,
                  price: '60000.00', qty: '0.001', executedQty: '0', preventedQty: '0', quoteOrderQty: '0', cumulativeQuoteQty: '0',
                  status: NEW, timeInForce: GTC, type: LIMIT, side: BUY, workingTime: 1766000000000, selfTradePreventionMode: EXPIRE_MAKER}
  /api/v3/order/amendments:
    get:
      operationId: orderAmendments
      tags: [Trade]
      summary: The amendments made to one order.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {weight: 4}
      parameters:
        - $ref: '#/components/parameters/symbol'
        - {$ref: '#/components/parameters/orderId', required: true, description: The exchange's id for the order.}
        - name: fromExecutionId
          description: The execution id of the first amendment to return.
          schema: {type: integer, format: int64}
        - $ref: '#/components/parameters/limit'
      responses:
        '200':
          description: The amendments.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/OrderAmendment'}}
              example:
                - {symbol: BTCUSDT, orderId: 4021, executionId: 18812, origClientOrderId: dip-17, newClientOrderId: dip-17b,
                  origQty: '0.002', newQty: '0.001', time: 1766000005000}
components:
  schemas:
    AmendResult:
      description: What an amendment did. A reply rebuilt from a look-up has no `executionId` or `listStatus`.
      x-binance-essential: [amendedOrder]
      type: object
      required: [transactTime, amendedOrder]
      properties:
        transactTime: {$ref: '#/components/schemas/Timestamp'}
        executionId: {type: integer, format: int64}
        amendedOrder: {$ref: '#/components/schemas/AmendedOrder', description: The order as it stands after the change.}
        listStatus: {$ref: '#/components/schemas/AmendedOrderList', description: 'The list that the order belongs to, if any.'}

    AmendedOrder:
      description: An order just amended. The exchange names its quantities differently here, so a reply rebuilt from a look-up may lack them.
      x-binance-essential: [status]
      allOf:
        - $ref: '#/components/schemas/OrderRef'
        - type: object
          required: [orderListId, price, executedQty, status, timeInForce, type, side]
          properties:
            orderListId: {type: integer, format: int64}
            origClientOrderId: {type: string}
            price: {type: string, format: decimal, description: 'The limit price, in the quote asset. Zero on an order that has none.'}
            qty: {type: string, format: decimal, description: "The order's quantity after the change, in the base asset."}
            executedQty: {type: string, format: decimal}
            preventedQty: {type: string, format: decimal, description: 'The quantity that has expired to prevent self-trades, in the base asset.'}
            quoteOrderQty: {type: string, format: decimal, description: 'The amount ordered in the quote asset, or zero if the order named a quantity.'}
            cumulativeQuoteQty: {type: string, format: decimal, description: 'The worth of the fills so far, in the quote asset.'}
            status: {$ref: '#/components/schemas/OrderStatus'}
            timeInForce: {$ref: '#/components/schemas/TimeInForce'}
            type: {$ref: '#/components/schemas/OrderType'}
            side: {$ref: '#/components/schemas/Side'}
            workingTime: {$ref: '#/components/schemas/Timestamp'}
            selfTradePreventionMode: {$ref: '#/components/schemas/SelfTradePreventionMode'}
            stopPrice: {type: string, format: decimal}
            icebergQty: {type: string, format: decimal}
            trailingDelta: {type: integer, format: int64}
            trailingTime: {$ref: '#/components/schemas/Timestamp'}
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

    AmendedOrderList:
      description: The list that an amended order belongs to.
      x-binance-essential: [orderListId, listOrderStatus]
      type: object
      required: [orderListId, contingencyType, listOrderStatus, listClientOrderId, symbol, orders]
      properties:
        orderListId: {type: integer, format: int64}
        contingencyType: {$ref: '#/components/schemas/ContingencyType'}
        listOrderStatus: {$ref: '#/components/schemas/ListOrderStatus'}
        listClientOrderId: {type: string}
        symbol: {type: string}
        orders: {type: array, items: {$ref: '#/components/schemas/OrderRef'}}

    OrderAmendment:
      description: One change to an order's quantity.
      type: object
      required: [symbol, orderId, executionId, origClientOrderId, newClientOrderId, origQty, newQty, time]
      properties:
        symbol: {type: string}
        orderId: {type: integer, format: int64}
        executionId: {type: integer, format: int64}
        origClientOrderId: {type: string}
        newClientOrderId: {type: string}
        origQty: {type: string, format: decimal, description: "The order's quantity before the change, in the base asset."}
        newQty: {type: string, format: decimal, description: "The order's quantity after the change, in the base asset."}
        time: {$ref: '#/components/schemas/Timestamp', description: When the order was amended.}
