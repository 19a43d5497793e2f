paths:
  /sapi/v1/algo/spot/newOrderTwap:
    post:
      operationId: newSpotTwapOrder
      tags: [Spot]
      summary: Spread a spot order evenly over a time.
      description: 'At most 20 algo orders may be open. Being taken does not mean that it runs: see `openSpotOrders`.'
      x-binance-security: TRADE
      x-binance-right: trade
      x-binance-repeat: reconcile
      x-binance-exposure: {salesNeedHoldings: true, orders: [{quantity: quantity, price: limitPrice}]}
      x-binance-cost: {uid: 3000}
      x-binance-success: {is: {success: [true], code: [0]}}
      x-binance-reconcile:
        kind: transfer
        clientId: clientAlgoId
        lookup: openSpotOrders
        query: {}
        rows: orders
        endedLookup: pastSpotOrders
        endedQuery: {symbol: symbol, side: side}
        endedSince: startTime
        created: bookTime
        same: {symbol: symbol, side: side, totalQty: quantity}
        flag: success
      parameters:
        - $ref: '#/components/parameters/symbol'
        - $ref: '#/components/parameters/side'
        - $ref: '#/components/parameters/quantity'
        - $ref: '#/components/parameters/duration'
        - $ref: '#/components/parameters/clientAlgoId'
        - $ref: '#/components/parameters/limitPrice'
      responses:
        '200':
          description: The order is taken.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/AlgoReceipt'}
              example: {clientAlgoId: '7c1e09b2a4d84f6c9e30b5a1d2f4c688', success: true, code: 0, msg: OK}
  /sapi/v1/algo/spot/newOrderVp:
    post:
      operationId: newSpotVpOrder
      tags: [Spot]
      summary: Trade a spot order in step with the market's volume.
      description: 'The order must be worth 1,000 USDT. Being taken does not mean that it runs: see `openSpotOrders`.'
      x-binance-security: TRADE
      x-binance-right: trade
      x-binance-repeat: reconcile
      x-binance-exposure: {salesNeedHoldings: true, orders: [{quantity: quantity}]}
      x-binance-cost: {uid: 3000}
      x-binance-success: {is: {success: [true], code: [0]}}
      x-binance-reconcile:
        kind: transfer
        clientId: clientAlgoId
        lookup: openSpotOrders
        query: {}
        rows: orders
        endedLookup: pastSpotOrders
        endedQuery: {symbol: symbol, side: side}
        endedSince: startTime
        created: bookTime
        same: {symbol: symbol, side: side, totalQty: quantity}
        flag: success
      x-binance-source: sdk
      parameters:
        - $ref: '#/components/parameters/symbol'
        - $ref: '#/components/parameters/side'
        - $ref: '#/components/parameters/quantity'
        - $ref: '#/components/parameters/urgency'
        - $ref: '#/components/parameters/clientAlgoId'
        - name: vpTimeLimit
          description: The most seconds that the order may run.
          schema: {type: integer, default: 86400, minimum: 300, maximum: 86400}
      responses:
        '200':
          description: The order is taken.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/AlgoReceipt'}
              example: {clientAlgoId: '7c1e09b2a4d84f6c9e30b5a1d2f4c688', success: true, code: 0, msg: OK}
  /sapi/v1/algo/spot/order:
    delete:
      operationId: cancelSpotOrder
      tags: [Spot]
      summary: Stop a spot algo order.
      description: Give one of the two ids.
      x-binance-security: TRADE
      x-binance-right: trade
      x-binance-repeat: never
      x-binance-cost: {ip: 1}
      x-binance-urgent: true
      x-binance-success: {is: {success: [true], code: [0]}}
      parameters:
        - $ref: '#/components/parameters/optionalAlgoId'
        - $ref: '#/components/parameters/clientAlgoId'
      responses:
        '200':
          description: The order is stopped.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/CancelReceipt'}
              example: {algoId: 30417, success: true, code: 0, msg: OK}
  /sapi/v1/algo/spot/openOrders:
    get:
      operationId: openSpotOrders
      tags: [Spot]
      summary: The spot algo orders that are still working.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 1}
      responses:
        '200':
          description: The orders.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/AlgoOrders'}
              example: {total: 1, orders: [{algoId: 30417, clientAlgoId: '7c1e09b2a4d84f6c9e30b5a1d2f4c688', symbol: BTCUSDT,
                side: BUY, algoType: TWAP, algoStatus: WORKING, totalQty: '0.5', executedQty: '0.1', executedAmt: '6120',
                avgPrice: '61200', bookTime: 1766000000000, endTime: 0}]}
  /sapi/v1/algo/spot/historicalOrders:
    get:
      operationId: pastSpotOrders
      tags: [Spot]
      summary: The spot algo orders that have ended.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 1}
      x-binance-paging: {time: bookTime, key: [algoId], page: page, size: pageSize, rows: orders, total: total, maxRows: 100}
      parameters:
        - $ref: '#/components/parameters/optionalSymbol'
        - $ref: '#/components/parameters/optionalSide'
        - $ref: '#/components/parameters/startTime'
        - $ref: '#/components/parameters/endTime'
        - $ref: '#/components/parameters/page'
        - $ref: '#/components/parameters/pageSize'
      responses:
        '200':
          description: A page of the orders.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/AlgoOrders'}
              example: {total: 1, orders: [{algoId: 30417, clientAlgoId: '7c1e09b2a4d84f6c9e30b5a1d2f4c688', symbol: BTCUSDT,
                side: BUY, algoType: TWAP, algoStatus: CANCELLED, totalQty: '0.5', executedQty: '0.1', executedAmt: '6120',
                avgPrice: '61200', bookTime: 1766000000000, endTime: 1766000720000}]}
  /sapi/v1/algo/spot/subOrders:
    get:
      operationId: spotSubOrders
      tags: [Spot]
      summary: The slices of a spot algo order.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 1}
      parameters:
        - $ref: '#/components/parameters/algoId'
        - $ref: '#/components/parameters/page'
        - $ref: '#/components/parameters/pageSize'
      responses:
        '200':
          description: A page of the slices.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/SubOrders'}
              example: {total: 1, executedQty: '0.1', executedAmt: '6120', subOrders: [{algoId: 30417, subId: 1, orderId: 7100931,
                symbol: BTCUSDT, side: BUY, orderStatus: FILLED, timeInForce: IMMEDIATE_OR_CANCEL, origQty: '0.1',
                executedQty: '0.1', executedAmt: '6120', avgPrice: '61200', feeAmt: '-3.06', feeAsset: USDT,
                bookTime: 1766000002000}]}
