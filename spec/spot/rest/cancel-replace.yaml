paths:
  /api/v3/order/cancelReplace:
    post:
      operationId: cancelReplace
      tags: [Trade]
      summary: Cancel an order and place another in the same market. Either step can fail alone.
      description: The call counts as an order even if the new one is not attempted. Cancelling one order of a list cancels the list.
      x-binance-security: TRADE
      x-binance-repeat: reconcile
      x-binance-exposure:
        salesNeedHoldings: true
        orders:
          - {quantity: quantity, quoteQuantity: quoteOrderQty, price: price, triggers: [stopPrice], pegs: [pegPriceType]}
      x-binance-reconcile:
        kind: replace
        clientId: newClientOrderId
        lookup: getOrder
        query: {symbol: symbol, origClientOrderId: newClientOrderId}
        cancelClientId: cancelNewClientOrderId
        cancelQuery: {symbol: symbol, orderId: cancelOrderId, origClientOrderId: cancelOrigClientOrderId}
        done: {status: [CANCELED]}
        created: time
        same: {side: side, type: type, price: price, origQty: quantity}
        reply: {origClientOrderId: clientOrderId, transactTime: time}
      x-binance-cost: {weight: 1, orders: 1}
      x-binance-free-on-success: [weight]
      x-binance-over-order-limit: {orderRateLimitExceededMode: CANCEL_ONLY}
      parameters:
        - $ref: '#/components/parameters/symbol'
        - $ref: '#/components/parameters/side'
        - $ref: '#/components/parameters/orderType'
        - name: cancelReplaceMode
          required: true
          description: Whether to place the new order if the cancel fails.
          schema: {$ref: '#/components/schemas/CancelReplaceMode'}
          example: STOP_ON_FAILURE
        - $ref: '#/components/parameters/timeInForce'
        - $ref: '#/components/parameters/quantity'
        - $ref: '#/components/parameters/quoteOrderQty'
        - $ref: '#/components/parameters/price'
        - {$ref: '#/components/parameters/cancelClientOrderId', name: cancelNewClientOrderId}
        - {$ref: '#/components/parameters/origClientOrderId', name: cancelOrigClientOrderId, description: Your own id for the order to cancel.}
        - $ref: '#/components/parameters/orderId'
          name: cancelOrderId
          description: The exchange's id for the order to cancel. Give this or `cancelOrigClientOrderId`; if both, they must agree.
        - $ref: '#/components/parameters/newClientOrderId'
        - $ref: '#/components/parameters/strategyId'
        - $ref: '#/components/parameters/strategyType'
        - $ref: '#/components/parameters/stopPrice'
        - $ref: '#/components/parameters/trailingDelta'
        - $ref: '#/components/parameters/icebergQty'
        - $ref: '#/components/parameters/newOrderRespType'
        - $ref: '#/components/parameters/selfTradePreventionMode'
        - $ref: '#/components/parameters/cancelRestrictions'
        - name: orderRateLimitExceededMode
          description: Whether to cancel even when the account may place no more orders. DO_NOTHING unless given.
          schema: {$ref: '#/components/schemas/OrderRateLimitExceededMode'}
        - $ref: '#/components/parameters/pegPriceType'
        - $ref: '#/components/parameters/pegOffsetValue'
        - $ref: '#/components/parameters/pegOffsetType'
        - $ref: '#/components/parameters/quoteNotionalLimit'
      responses:
        '200':
          description: Both steps worked.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/CancelReplaceResult'}
              example:
                cancelResult: SUCCESS
                newOrderResult: SUCCESS
                cancelResponse: &canceled {symbol: BTCUSDT, orderId: 4021, orderListId: -1, origClientOrderId: dip-17, clientOrderId: undo-17,
                  transactTime: 1766000009000, price: '59900.00', origQty: '0.002', executedQty: '0', cummulativeQuoteQty: '0',
                  status: CANCELED, timeInForce: GTC, type: LIMIT, side: BUY}
                newOrderResponse: {symbol: BTCUSDT, orderId: 4022, orderListId: -1, clientOrderId: dip-18, transactTime: 1766000009000,
                  price: '60000.00', origQty: '0.002', executedQty: '0', cummulativeQuoteQty: '0', status: NEW, timeInForce: GTC,
                  type: LIMIT, side: BUY, workingTime: 1766000009000, fills: []}
        '400':
          description: Neither step worked (-2022), or the request was refused before either, and has no `data`.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/CancelReplaceError'}
              example: {code: -2022, msg: Order cancel-replace failed., data: {cancelResult: FAILURE, newOrderResult: NOT_ATTEMPTED,
                cancelResponse: {code: -2011, msg: Unknown order sent.}, newOrderResponse: null}}
        '409':
          description: One step worked and the other failed (-2021).
          content:
            application/json:
              schema: {$ref: '#/components/schemas/CancelReplaceError'}
              example: {code: -2021, msg: Order cancel-replace partially failed., data: {cancelResult: SUCCESS, newOrderResult: FAILURE,
                cancelResponse: *canceled, newOrderResponse: {code: -2010, msg: Order would immediately match and take.}}}
        '429':
          description: A rate limit was reached. Under CANCEL_ONLY the cancel may have worked all the same, which `data` shows.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/CancelReplaceError'}
              example: {code: -2021, msg: Order cancel-replace partially failed., data: {cancelResult: SUCCESS, newOrderResult: FAILURE,
                cancelResponse: *canceled, newOrderResponse: {code: -1015, msg: Too many new orders.}}}
components:
  schemas:
    CancelReplaceMode:
      description: Whether a failed cancel stops the new order (STOP_ON_FAILURE) or not.
      type: string
      enum: [STOP_ON_FAILURE, ALLOW_FAILURE]

    OrderRateLimitExceededMode:
      description: What a cancel-and-replace does once the account has used up its order count.
      type: string
      enum: [DO_NOTHING, CANCEL_ONLY]

    CancelReplaceStatus:
      description: How one step of a cancel-and-replace went.
      type: string
      enum: [SUCCESS, FAILURE, NOT_ATTEMPTED]

    CancelReplaceResult:
      description: The cancelled order and the one that took its place.
      x-binance-essential: [cancelResult, newOrderResult, cancelResponse, newOrderResponse]
      type: object
      required: [cancelResult, newOrderResult, cancelResponse, newOrderResponse]
      properties:
        cancelResult: {$ref: '#/components/schemas/CancelReplaceStatus'}
        newOrderResult: {$ref: '#/components/schemas/CancelReplaceStatus'}
        cancelResponse: {$ref: '#/components/schemas/CanceledOrder'}
        newOrderResponse: {$ref: '#/components/schemas/OrderReport'}

    CancelReplaceError:
      description: Why a cancel-and-replace failed. It has `data` if a step was attempted.
      allOf:
        - $ref: '#/components/schemas/Error'
        - type: object
          properties:
            data: {$ref: '#/components/schemas/CancelReplaceSteps', description: What became of each of the two steps.}

    CancelReplaceSteps:
      description: Each step's order or error. The second is null where the exchange stopped after the first.
      x-binance-essential: [cancelResult, newOrderResult, cancelResponse, newOrderResponse]
      type: object
      required: [cancelResult, newOrderResult, cancelResponse, newOrderResponse]
      properties:
        cancelResult: {$ref: '#/components/schemas/CancelReplaceStatus'}
        newOrderResult: {$ref: '#/components/schemas/CancelReplaceStatus'}
        cancelResponse:
          oneOf: [{$ref: '#/components/schemas/CanceledOrder'}, {$ref: '#/components/schemas/Error'}]
        newOrderResponse:
          oneOf: [{$ref: '#/components/schemas/OrderReport'}, {$ref: '#/components/schemas/Error'}, {type: 'null'}]
