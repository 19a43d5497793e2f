paths:
  /dapi/v1/batchOrders:
    post:
      operationId: newBatchOrders
      tags: [Trade]
      summary: Place up to five orders, each of which succeeds or fails alone.
      description: The orders may reach the book in any sequence.
      x-binance-security: TRADE
      x-binance-repeat: reconcile
      x-binance-exposure:
        items: batchOrders
        orders:
          - {quantity: quantity, price: price, triggers: [stopPrice, activationPrice], pegs: [priceMatch]}
      x-binance-cost: {weight: 5, orders: 5}       # the exchange states no order count, so a full batch is charged
      x-binance-moved:
        when: {type: [STOP, STOP_MARKET, TAKE_PROFIT, TAKE_PROFIT_MARKET, TRAILING_STOP_MARKET]}
        use: newAlgoOrder
      x-binance-reconcile:
        kind: place
        items: [batchOrders]
        clientId: newClientOrderId
        lookup: getOrder
        query: {symbol: symbol, origClientOrderId: newClientOrderId}
        created: time
        same: {side: side, type: type, price: price, origQty: quantity}
        reply: {cumQty: executedQty}
      parameters:
        - name: batchOrders
          required: true
          description: The orders to place.
          x-binance-encoding: json
          schema: {type: array, minItems: 1, maxItems: 5, items: {$ref: '#/components/schemas/BatchOrder'}}
          example:
            - {symbol: BTCUSD_PERP, side: BUY, type: LIMIT, timeInForce: GTC, quantity: '6', price: '60000.0'}
            - {symbol: BTCUSD_PERP, side: BUY, type: LIMIT, timeInForce: GTC, quantity: '6', price: '59900.0'}
      responses:
        '200':
          description: An order or an error for each item, in the request's order.
          content:
            application/json:
              schema:
                type: array
                items: {oneOf: [{$ref: '#/components/schemas/OrderResult'}, {$ref: '#/components/schemas/Error'}]}
              example:
                - {orderId: 8801, symbol: BTCUSD_PERP, pair: BTCUSD, status: NEW, clientOrderId: dip-1, price: '60000.0', origQty: '6',
                  executedQty: '0', cumQty: '0', timeInForce: GTC, type: LIMIT, origType: LIMIT, side: BUY,
                  positionSide: BOTH, reduceOnly: false, closePosition: false, stopPrice: '0.00',
                  workingType: CONTRACT_PRICE, priceProtect: false, updateTime: 1766000000000}
                - {code: -2019, msg: Not enough margin.}

    put:
      operationId: amendBatchOrders
      tags: [Trade]
      summary: Amend up to five limit orders, each of which succeeds or fails alone.
      x-binance-security: TRADE
      x-binance-repeat: reconcile
      x-binance-exposure:
        items: batchOrders
        orders:
          - {quantity: quantity, price: price}
      x-binance-cost: {weight: 5, orders: 5}       # the exchange states no order count, so a full batch is charged
      x-binance-reconcile:
        kind: amend
        items: [batchOrders]
        lookup: getOrder
        query: {symbol: symbol, orderId: orderId, origClientOrderId: origClientOrderId}
        same: {price: price, origQty: quantity}
        reply: {cumQty: executedQty}
      parameters:
        - name: batchOrders
          required: true
          description: The amendments to make.
          x-binance-encoding: json
          schema: {type: array, minItems: 1, maxItems: 5, items: {$ref: '#/components/schemas/BatchAmendment'}}
          example: [{symbol: BTCUSD_PERP, side: BUY, quantity: '6', price: '59900.0', orderId: 8801}]
      responses:
        '200':
          description: An order or an error for each item, in the request's order.
          content:
            application/json:
              schema:
                type: array
                items: {oneOf: [{$ref: '#/components/schemas/AmendedOrder'}, {$ref: '#/components/schemas/Error'}]}
              example:
                - {orderId: 8801, symbol: BTCUSD_PERP, pair: BTCUSD, status: NEW, clientOrderId: dip-1, price: '59900.0', origQty: '6',
                  executedQty: '0', cumQty: '0', timeInForce: GTC, type: LIMIT, origType: LIMIT, side: BUY,
                  positionSide: BOTH, reduceOnly: false, closePosition: false, stopPrice: '0.00',
                  workingType: CONTRACT_PRICE, priceProtect: false, updateTime: 1766000010000}

    delete:
      operationId: cancelBatchOrders
      tags: [Trade]
      summary: Cancel up to ten orders on one symbol, each of which succeeds or fails alone.
      x-binance-security: TRADE
      x-binance-repeat: reconcile
      x-binance-cost: {weight: 1}
      x-binance-reconcile:
        kind: cancel
        items: [orderIdList, origClientOrderIdList]
        lookup: getOrder
        query: {symbol: symbol, orderId: orderIdList, origClientOrderId: origClientOrderIdList}
        done: {status: [CANCELED]}
        reply: {cumQty: executedQty}
      parameters:
        - $ref: '#/components/parameters/coinSymbol'
        - $ref: '#/components/parameters/orderIdList'
        - $ref: '#/components/parameters/origClientOrderIdList'
      responses:
        '200':
          description: An order or an error for each id, in the request's order.
          content:
            application/json:
              schema:
                type: array
                items: {oneOf: [{$ref: '#/components/schemas/CanceledOrder'}, {$ref: '#/components/schemas/Error'}]}
              example:
                - {orderId: 8801, symbol: BTCUSD_PERP, pair: BTCUSD, status: CANCELED, clientOrderId: dip-1, price: '60000.0', origQty: '6',
                  executedQty: '0', cumQty: '0', timeInForce: GTC, type: LIMIT, origType: LIMIT, side: BUY,
                  positionSide: BOTH, reduceOnly: false, closePosition: false, stopPrice: '0.00',
                  workingType: CONTRACT_PRICE, priceProtect: false, updateTime: 1766000060000}
                - {code: -2011, msg: No such open order.}

components:
  schemas:
    BatchOrder:
      description: One order of a batch, under newOrder's rules. On the wire, every value is a string.
      type: object
      required: [symbol, side, type]
      properties:
        symbol: {type: string}
        side: {$ref: '#/components/schemas/Side'}
        type: {$ref: '#/components/schemas/OrderType'}
        positionSide: {$ref: '#/components/schemas/PositionSide'}
        timeInForce: {$ref: '#/components/schemas/TimeInForce'}
        reduceOnly: {type: boolean}
        quantity: {type: string, format: decimal}
        price: {type: string, format: decimal, description: 'The limit price, in the quote asset.'}
        newClientOrderId: {type: string, pattern: '^[.A-Z:/a-z0-9_-]{1,36}$'}
        newOrderRespType: {$ref: '#/components/schemas/OrderResponseType'}
        priceMatch: {$ref: '#/components/schemas/PriceMatch'}
        selfTradePreventionMode: {$ref: '#/components/schemas/SelfTradePreventionMode'}
        # As on newOrder, these let a stop order reach x-binance-moved.
        stopPrice: {type: string, format: decimal}
        activationPrice: {type: string, format: decimal}
        callbackRate: {type: string, format: decimal, description: 'How far the price must turn back to trigger a trailing stop, in percent.'}
        workingType: {$ref: '#/components/schemas/WorkingType'}
        priceProtect: {type: boolean}

    BatchAmendment:
      description: One amendment of a batch, under amendOrder's rules. It needs orderId or origClientOrderId.
      type: object
      required: [symbol, side, quantity, price]
      properties:
        symbol: {type: string}
        side: {$ref: '#/components/schemas/Side'}
        quantity: {type: string, format: decimal, description: 'The new quantity, in contracts.'}
        price: {type: string, format: decimal, description: 'The new limit price, in the quote asset.'}
        orderId: {type: integer, format: int64}
        origClientOrderId: {type: string}
        modifyId: {type: integer, format: int64}
