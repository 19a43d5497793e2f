paths:
  /api/v3/sor/order:
    post:
      operationId: newSorOrder
      tags: [Trade]
      summary: Place an order that may also fill in markets with an interchangeable quote asset.
      x-binance-security: TRADE
      x-binance-repeat: reconcile
      x-binance-exposure: {salesNeedHoldings: true, orders: [{quantity: quantity, price: price}]}
      x-binance-reconcile:
        kind: place
        clientId: newClientOrderId
        lookup: getOrder
        query: {symbol: symbol, origClientOrderId: newClientOrderId}
        created: time
        same: {side: side, type: type, price: price, origQty: quantity}
        reply: {transactTime: time}
      x-binance-cost: {weight: 1, orders: 1}
      x-binance-free-on-success: [weight]
      x-binance-variants:
        - {when: {newOrderRespType: ACK}, schema: {$ref: '#/components/schemas/OrderAck'}}
        - {when: {newOrderRespType: RESULT}, schema: {$ref: '#/components/schemas/OrderResult'}}
        - {schema: {$ref: '#/components/schemas/OrderFull'}}
      parameters:
        - $ref: '#/components/parameters/symbol'
        - $ref: '#/components/parameters/side'
        - &type {$ref: '#/components/parameters/orderType', description: LIMIT or MARKET.}
        - $ref: '#/components/parameters/timeInForce'
        - &quantity {$ref: '#/components/parameters/quantity', required: true, description: The amount of the base asset.}
        - &price {$ref: '#/components/parameters/price', description: The limit price. Needed by LIMIT.}
        - $ref: '#/components/parameters/newClientOrderId'
        - $ref: '#/components/parameters/strategyId'
        - $ref: '#/components/parameters/strategyType'
        - $ref: '#/components/parameters/icebergQty'
        - &detail {$ref: '#/components/parameters/newOrderRespType', description: How much the reply says. FULL unless given.}
        - $ref: '#/components/parameters/selfTradePreventionMode'
      responses:
        '200':
          description: The order, in as much detail as `newOrderRespType` asks for.
          content:
            application/json:
              example: {symbol: BTCUSDT, orderId: 4040, orderListId: -1, clientOrderId: route-3, transactTime: 1766000000000,
                price: '60000.00', origQty: '0.002', executedQty: '0.002', cummulativeQuoteQty: '119.98', status: FILLED,
                timeInForce: GTC, type: LIMIT, side: BUY, workingTime: 1766000000000, workingFloor: SOR, usedSor: true,
                fills: [{matchType: ONE_PARTY_TRADE_REPORT, price: '59990.00', qty: '0.002', commission: '0.000002',
                  commissionAsset: BTC, tradeId: -1, allocId: 77}]}
  /api/v3/sor/order/test:
    post:
      operationId: testSorOrder
      tags: [Trade]
      summary: Have a routed order checked without placing it.
      x-binance-security: TRADE
      x-binance-repeat: safe
      x-binance-safe-because: It checks the order and places nothing.
      x-binance-cost:
        weight:
          - {when: {computeCommissionRates: true}, cost: 20}
          - {cost: 1}
      x-binance-variants:
        - {when: {computeCommissionRates: true}, schema: {$ref: '#/components/schemas/OrderCommission'}}
        - {schema: {$ref: '#/components/schemas/Empty'}}
      parameters:
        - $ref: '#/components/parameters/symbol'
        - $ref: '#/components/parameters/side'
        - *type
        - $ref: '#/components/parameters/timeInForce'
        - *quantity
        - *price
        - $ref: '#/components/parameters/newClientOrderId'
        - $ref: '#/components/parameters/strategyId'
        - $ref: '#/components/parameters/strategyType'
        - $ref: '#/components/parameters/icebergQty'
        - *detail
        - $ref: '#/components/parameters/selfTradePreventionMode'
        - $ref: '#/components/parameters/computeCommissionRates'
      responses:
        '200':
          description: The order passed. The reply is empty unless commission rates were asked for.
          content:
            application/json:
              example: {}
  /api/v3/myAllocations:
    get:
      operationId: myAllocations
      tags: [Account]
      summary: The fills of the account's routed orders in one market, over at most 24 hours or from an id.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {weight: 20}
      x-binance-paging: {time: time, key: [allocationId], cursor: fromAllocationId, maxRows: 1000, windowMs: 86400000, omit: [orderId]}
      parameters:
        - $ref: '#/components/parameters/symbol'
        - $ref: '#/components/parameters/startTime'
        - $ref: '#/components/parameters/endTime'
        - name: fromAllocationId
          description: The id of the first allocation to return. Not together with a time.
          schema: {type: integer, format: int64}
        - $ref: '#/components/parameters/limit'
        - name: orderId
          description: Only this order's allocations. Not together with a time.
          schema: {type: integer, format: int64}
      responses:
        '200':
          description: Allocations, oldest first.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/Allocation'}}
              example:
                - {symbol: BTCUSDT, allocationId: 77, allocationType: SOR, orderId: 4040, orderListId: -1, price: '59990.00', qty: '0.002',
                  quoteQty: '119.98', commission: '0.000002', commissionAsset: BTC, time: 1766000000000, isBuyer: true, isMaker: false,
                  isAllocator: false}
components:
  schemas:
    AllocationType:
      description: What gave rise to an allocation.
      type: string
      enum: [SOR]

    Allocation:
      description: A fill that the router made in another market and passed on to an order.
      x-binance-essential: [allocationId, price, qty]
      type: object
      required: [symbol, allocationId, allocationType, orderId, orderListId, price, qty, quoteQty, commission, commissionAsset, time,
        isBuyer, isMaker, isAllocator]
      properties:
        symbol: {type: string}
        allocationId: {type: integer, format: int64, description: "The allocation's id, by which the list is paged."}
        allocationType: {$ref: '#/components/schemas/AllocationType'}
        orderId: {type: integer, format: int64}
        orderListId: {type: integer, format: int64}
        price: {type: string, format: decimal}
        qty: {type: string, format: decimal}
        quoteQty: {type: string, format: decimal}
        commission: {type: string, format: decimal}
        commissionAsset: {type: [string, 'null']}
        time: {$ref: '#/components/schemas/Timestamp', description: When the fill was allocated.}
        isBuyer: {type: boolean}
        isMaker: {type: boolean}
        isAllocator: {type: boolean, description: A flag that the exchange shows and does not explain. Its examples have false.}
