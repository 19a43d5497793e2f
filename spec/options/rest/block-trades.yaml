paths:
  /eapi/v1/block/order/create:
    post:
      operationId: newBlockOrder
      tags: [BlockTrade]
      summary: Offer a block trade, which the other party accepts by its key.
      x-binance-security: TRADE
      x-binance-right: trade
      x-binance-repeat: never
      x-binance-exposure: {items: legs, orders: [{quantity: quantity, price: price}]}
      x-binance-cost: {weight: 5}
      x-binance-urgent: true
      parameters:
        - name: liquidity
          required: true
          description: Your role in the trade.
          schema: {$ref: '#/components/schemas/Liquidity'}
          example: TAKER
        - name: legs
          required: true
          description: What to trade. The exchange takes one leg.
          x-binance-encoding: json
          schema: {type: array, minItems: 1, items: {$ref: '#/components/schemas/NewBlockLeg'}}
          example: [{symbol: BTC-301227-60000-C, side: BUY, type: LIMIT, quantity: '25', price: '1510'}]
      responses: &blockOrder
        '200':
          description: The block order.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/BlockOrder'}
              example: &block
                blockTradeSettlementKey: 5f0c2a1e-0000-4000-8000-00000000b10c
                liquidity: TAKER
                status: RECEIVED
                createTime: 1766000000000
                expireTime: 1766001800000
                legs: [{symbol: BTC-301227-60000-C, side: BUY, quantity: '25', price: '1510'}]

    put:
      operationId: extendBlockOrder
      tags: [BlockTrade]
      summary: Keep a block order open for the next 30 minutes.
      x-binance-security: TRADE
      x-binance-right: trade
      x-binance-repeat: never
      x-binance-exposure: {kind: unsized}
      x-binance-cost: {weight: 5}
      parameters:
        - $ref: '#/components/parameters/blockKey'
      responses: *blockOrder

    delete:
      operationId: cancelBlockOrder
      tags: [BlockTrade]
      summary: Withdraw a block order.
      x-binance-security: TRADE
      x-binance-right: trade
      x-binance-repeat: never
      x-binance-cost: {weight: 5}
      x-binance-urgent: true
      parameters:
        - $ref: '#/components/parameters/blockKey'
      responses:
        '200':
          description: The order is withdrawn.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Empty'}
              example: {}

  /eapi/v1/block/order/execute:
    get:
      operationId: getBlockOrder
      tags: [BlockTrade]
      summary: A block order as the party who may accept it sees it.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {weight: 5}
      parameters:
        - $ref: '#/components/parameters/blockKey'
      responses: *blockOrder

    post:
      operationId: acceptBlockOrder
      tags: [BlockTrade]
      summary: Accept another account's block order, which makes the trade.
      x-binance-security: TRADE
      x-binance-right: trade
      x-binance-repeat: never
      x-binance-exposure: {kind: unsized}
      x-binance-cost: {weight: 5}
      x-binance-urgent: true
      parameters:
        - $ref: '#/components/parameters/blockKey'
      responses: *blockOrder

  /eapi/v1/block/order/orders:
    get:
      operationId: blockOrders
      tags: [BlockTrade]
      summary: The account's block orders.
      x-binance-security: TRADE
      x-binance-repeat: safe
      x-binance-cost: {weight: 5}
      parameters:
        - {$ref: '#/components/parameters/blockKey', required: false}
        - $ref: '#/components/parameters/optionalUnderlying'
        - $ref: '#/components/parameters/startTime'
        - $ref: '#/components/parameters/endTime'
      responses:
        '200':
          description: The block orders.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/BlockOrder'}}
              example: [*block]

  /eapi/v1/block/user-trades:
    get:
      operationId: myBlockTrades
      tags: [BlockTrade]
      summary: The account's block trades.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {weight: 5}
      parameters:
        - $ref: '#/components/parameters/optionalUnderlying'
        - $ref: '#/components/parameters/startTime'
        - $ref: '#/components/parameters/endTime'
      responses:
        '200':
          description: The trades.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/MyBlockTrade'}}
              example:
                - parentOrderId: 4700000000000009001
                  crossType: USER_BLOCK
                  blockTradeSettlementKey: 5f0c2a1e-0000-4000-8000-00000000b10c
                  legs:
                    - {id: 2400000000000007501, tradeId: 9, orderId: 4700000000000009003, symbol: BTC-301227-60000-C, orderSide: BUY,
                      orderType: PREV_QUOTED, orderStatus: FILLED, orderPrice: 1510, orderQuantity: 25, executedQty: 25,
                      executedAmount: 37750, fee: 112.5, tradePrice: 1510, tradeQty: 25, commission: 112.5, liquidity: TAKER,
                      createTime: 1766000060000, updateTime: 1766000060000, tradeTime: 1766000060000}

components:
  schemas:
    NewBlockLeg:
      description: One option to trade in a block order.
      type: object
      required: [symbol, side, type, quantity]
      properties:
        symbol: {type: string}
        side: {$ref: '#/components/schemas/Side'}
        type: {$ref: '#/components/schemas/OrderType'}
        quantity: {type: string, format: decimal}
        price: {type: string, format: decimal}

    BlockOrder:
      description: An offer of a block trade.
      x-binance-essential: [blockTradeSettlementKey, status]
      type: object
      required: [blockTradeSettlementKey, liquidity, status, expireTime, legs]
      properties:
        blockTradeSettlementKey: {type: string, description: What requests call blockOrderMatchingKey.}
        liquidity: {$ref: '#/components/schemas/Liquidity'}
        status: {type: string, description: 'RECEIVED while it waits, and ACCEPTED once it has traded.'}
        createTime: {$ref: '#/components/schemas/Timestamp'}
        expireTime: {$ref: '#/components/schemas/Timestamp'}
        legs: {type: array, items: {$ref: '#/components/schemas/BlockLeg'}}

    BlockLeg:
      description: One option in a block order.
      type: object
      required: [symbol, side, quantity, price]
      properties:
        symbol: {type: string}
        side: {$ref: '#/components/schemas/Side'}
        quantity: {type: string, format: decimal}
        price: {type: string, format: decimal}

    MyBlockTrade:
      description: One block trade of the account.
      x-binance-essential: [legs]
      type: object
      required: [parentOrderId, crossType, blockTradeSettlementKey, legs]
      properties:
        parentOrderId: {type: [integer, string], format: int64}
        crossType: {type: string, description: 'How the parties met, such as USER_BLOCK.'}
        blockTradeSettlementKey: {type: string}
        legs: {type: array, items: {$ref: '#/components/schemas/MyBlockTradeLeg'}}

    MyBlockTradeLeg:
      description: One leg of a block trade, as an order and its fill.
      type: object
      required: [id, tradeId, orderId, symbol, orderSide, orderType, orderStatus, orderPrice, orderQuantity, executedQty,
        executedAmount, fee, tradePrice, tradeQty, commission, liquidity, createTime, updateTime, tradeTime]
      properties:
        id: {type: [integer, string], format: int64}
        tradeId: {type: integer, format: int64}
        orderId: {type: [integer, string], format: int64}
        symbol: {type: string}
        orderSide: {$ref: '#/components/schemas/Side'}
        orderType: {type: string}
        orderStatus: {$ref: '#/components/schemas/OrderStatus'}
        orderPrice: {type: number, format: decimal}
        orderQuantity: {type: number, format: decimal}
        executedQty: {type: number, format: decimal}
        executedAmount: {type: number, format: decimal, description: In the quote asset.}
        fee: {type: number, format: decimal}
        tradePrice: {type: number, format: decimal}
        tradeQty: {type: number, format: decimal}
        commission: {type: number, format: decimal}
        liquidity: {$ref: '#/components/schemas/Liquidity'}
        createTime: {$ref: '#/components/schemas/Timestamp'}
        updateTime: {$ref: '#/components/schemas/Timestamp'}
        tradeTime: {$ref: '#/components/schemas/Timestamp'}
