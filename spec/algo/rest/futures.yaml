paths:
  /sapi/v1/algo/futures/newOrderTwap:
    post:
      operationId: newFuturesTwapOrder
      tags: [Futures]
      summary: Spread a futures order evenly over a time.
      description: >-
        The order must be worth 1,000 USDT, and at most 30 may be open. Being taken does not mean that it runs: see
        `openFuturesOrders`.
      x-binance-security: TRADE
      x-binance-right: trade
      x-binance-repeat: reconcile
      x-binance-exposure: {market: usdm, orders: [{quantity: quantity, price: limitPrice}]}
      x-binance-cost: {uid: 3000}
      x-binance-success: {is: {success: [true], code: [0]}}
      x-binance-reconcile:
        kind: transfer
        clientId: clientAlgoId
        lookup: openFuturesOrders
        query: {}
        rows: orders
        endedLookup: pastFuturesOrders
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
        - $ref: '#/components/parameters/positionSide'
        - $ref: '#/components/parameters/clientAlgoId'
        - $ref: '#/components/parameters/reduceOnly'
        - $ref: '#/components/parameters/limitPrice'
      responses:
        '200':
          description: The order is taken.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/AlgoReceipt'}
              example: {clientAlgoId: '7c1e09b2a4d84f6c9e30b5a1d2f4c688', success: true, code: 0, msg: OK}
  /sapi/v1/algo/futures/newOrderVp:
    post:
      operationId: newFuturesVpOrder
      tags: [Futures]
      summary: Trade a futures order in step with the market's volume.
      description: >-
        The order must be worth 10,000 USDT, and at most 10 may be open. Being taken does not mean that it runs: see
        `openFuturesOrders`.
      x-binance-security: TRADE
      x-binance-right: trade
      x-binance-repeat: reconcile
      x-binance-exposure: {market: usdm, orders: [{quantity: quantity, price: limitPrice}]}
      x-binance-cost: {uid: 300}
      x-binance-success: {is: {success: [true], code: [0]}}
      x-binance-reconcile:
        kind: transfer
        clientId: clientAlgoId
        lookup: openFuturesOrders
        query: {}
        rows: orders
        endedLookup: pastFuturesOrders
        endedQuery: {symbol: symbol, side: side}
        endedSince: startTime
        created: bookTime
        same: {symbol: symbol, side: side, totalQty: quantity}
        flag: success
      parameters:
        - $ref: '#/components/parameters/symbol'
        - $ref: '#/components/parameters/side'
        - $ref: '#/components/parameters/quantity'
        - $ref: '#/components/parameters/urgency'
        - $ref: '#/components/parameters/positionSide'
        - $ref: '#/components/parameters/clientAlgoId'
        - $ref: '#/components/parameters/reduceOnly'
        - $ref: '#/components/parameters/limitPrice'
      responses:
        '200':
          description: The order is taken.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/AlgoReceipt'}
              example: {clientAlgoId: '7c1e09b2a4d84f6c9e30b5a1d2f4c688', success: true, code: 0, msg: OK}
  /sapi/v1/algo/futures/order:
    delete:
      operationId: cancelFuturesOrder
      tags: [Futures]
      summary: Stop a futures algo order.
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
  /sapi/v1/algo/futures/openOrders:
    get:
      operationId: openFuturesOrders
      tags: [Futures]
      summary: The futures algo orders that are still working.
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
  /sapi/v1/algo/futures/historicalOrders:
    get:
      operationId: pastFuturesOrders
      tags: [Futures]
      summary: The futures algo orders that have ended.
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
  /sapi/v1/algo/futures/subOrders:
    get:
      operationId: futuresSubOrders
      tags: [Futures]
      summary: The slices of a futures algo order.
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
