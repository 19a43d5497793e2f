paths:
  /api/v3/myPreventedMatches:
    get:
      operationId: myPreventedMatches
      tags: [Account]
      summary: Trades that self-trade prevention stopped, by their id or by the order's.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        weight:
          - {when: {orderId: present}, cost: 20}
          - {cost: 2}
      parameters:
        - $ref: '#/components/parameters/symbol'
        - name: preventedMatchId
          description: The one prevented match to return. Give this or `orderId`.
          schema: {type: integer, format: int64}
        - {$ref: '#/components/parameters/orderId', description: The order whose prevented matches to return.}
        - name: fromPreventedMatchId
          description: The id of the first prevented match to return. Goes with `orderId`.
          schema: {type: integer, format: int64}
        - {$ref: '#/components/parameters/limit', description: The most rows to return. Goes with `fromPreventedMatchId`.}
      responses:
        '200':
          description: The prevented matches.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/PreventedMatch'}}
              example:
                - {symbol: BTCUSDT, preventedMatchId: 12, takerOrderId: 4021, makerSymbol: BTCUSDT, makerOrderId: 4007, tradeGroupId: -1,
                  selfTradePreventionMode: EXPIRE_MAKER, price: '60000.00', makerPreventedQuantity: '0.004', transactTime: 1766000000000}
components:
  schemas:
    PreventedMatch:
      description: A trade that self-trade prevention stopped. Only a side that lost quantity has a prevented quantity.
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
        takerPreventedQuantity: {type: string, format: decimal}
        makerPreventedQuantity: {type: string, format: decimal}
        transactTime: {$ref: '#/components/schemas/Timestamp'}
