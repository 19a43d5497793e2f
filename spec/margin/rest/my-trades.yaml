paths:
  /sapi/v1/margin/myTrades:
    get:
      operationId: myTrades
      tags: [Account]
      summary: The account's trades in one market, over less than 24 hours or from an id.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 10}
      x-binance-paging: {time: time, key: [id], cursor: fromId, maxRows: 1000, windowMs: 86399999, omit: [orderId]}
      parameters:
        - $ref: '#/components/parameters/symbol'
        - $ref: '#/components/parameters/isIsolated'
        - {name: orderId, description: Only this order's trades., schema: {type: integer, format: int64}}
        - $ref: '#/components/parameters/startTime'
        - $ref: '#/components/parameters/endTime'
        - $ref: '#/components/parameters/fromId'
          description: The id of the first trade to return. Without it or a time, the last 24 hours come back.
        - $ref: '#/components/parameters/limit'
      responses:
        '200':
          description: The trades.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/MyTrade'}}
              example:
                - {symbol: BTCUSDT, id: 90577, orderId: 7310, price: '60000.00', qty: '0.001', commission: '0.000001',
                  commissionAsset: BTC, time: 1766000000000, isBuyer: true, isMaker: false, isBestMatch: true, isIsolated: false}
  /sapi/v1/margin/myPreventedMatches:
    get:
      operationId: myPreventedMatches
      tags: [Account]
      summary: Trades that self-trade prevention stopped, 500 at most.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 10}
      parameters:
        - $ref: '#/components/parameters/symbol'
        - {name: preventedMatchId, description: The one match to return. Give this or `orderId`., schema: {type: integer, format: int64}}
        - {name: orderId, description: The order whose matches to return., schema: {type: integer, format: int64}, example: 7310}
        - {name: fromPreventedMatchId, description: The first match to return. Goes with `orderId`., schema: {type: integer, format: int64}}
        - $ref: '#/components/parameters/isIsolated'
      responses:
        '200':
          description: The prevented matches.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/PreventedMatch'}}
              example:
                - {symbol: BTCUSDT, preventedMatchId: 12, takerOrderId: 7310, makerSymbol: BTCUSDT, makerOrderId: 7288, tradeGroupId: -1,
                  selfTradePreventionMode: EXPIRE_MAKER, price: '60000.00', makerPreventedQuantity: '0.004', transactTime: 1766000000000}
components:
  schemas:
    MyTrade:
      description: One of the account's trades.
      x-binance-essential: [id, price, qty]
      type: object
      required: [symbol, id, orderId, price, qty, commission, commissionAsset, time, isBuyer, isMaker, isBestMatch]
      properties:
        symbol: {type: string}
        id: {type: integer, format: int64, description: The trade's id within its symbol.}
        orderId: {type: integer, format: int64}
        price: {type: string, format: decimal}
        qty: {type: string, format: decimal}
        commission: {type: string, format: decimal}
        commissionAsset: {type: string}
        time: {$ref: '#/components/schemas/Timestamp', description: When the trade was made.}
        isBuyer: {type: boolean}
        isMaker: {type: boolean}
        isBestMatch: {type: boolean}
        isIsolated: {type: boolean}

    PreventedMatch:
      description: A trade between two of your own orders that did not take place.
      type: object
      required: [symbol, preventedMatchId, takerOrderId, makerOrderId, tradeGroupId, selfTradePreventionMode, price, transactTime]
      properties:
        symbol: {type: string}
        preventedMatchId: {type: integer, format: int64}
        takerOrderId: {type: integer, format: int64}
        makerSymbol: {type: string}
        makerOrderId: {type: integer, format: int64}
        tradeGroupId: {type: integer, format: int64}
        selfTradePreventionMode: {$ref: '#/components/schemas/SelfTradePreventionMode'}
        price: {type: string, format: decimal, description: 'The price at which the orders would have traded, in the quote asset.'}
        makerPreventedQuantity: {type: string, format: decimal}
        transactTime: {$ref: '#/components/schemas/Timestamp'}
