paths:
  /fapi/v1/userTrades:
    get:
      operationId: myTrades
      tags: [Account]
      summary: The account's fills on a symbol; the last 7 days unless a time or id is given.
      description: >-
        A range of time spans 7 days at most, within the last 3 months.
        The exchange answers for COIN-M symbols here too, so check each row's symbol.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {weight: 5}
      x-binance-paging: {time: time, key: [id], cursor: fromId, maxRows: 1000, windowMs: 604800000, retentionMs: 7776000000, omit: [orderId]}
      parameters:
        - $ref: '#/components/parameters/symbol'
        - name: orderId
          description: Only the fills of this order.
          schema: {type: integer, format: int64}
        - $ref: '#/components/parameters/startTime'
        - $ref: '#/components/parameters/endTime'
        - $ref: '#/components/parameters/fromId'
        - $ref: '#/components/parameters/limit'
      responses:
        '200':
          description: Fills, oldest first.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/MyTrade'}}
              example:
                - {symbol: BTCUSDT, id: 7420, orderId: 8801, side: BUY, positionSide: BOTH, price: '60000.00', qty: '0.004',
                  quoteQty: '240.00', realizedPnl: '0', marginAsset: USDT, commission: '0.048', commissionAsset: USDT,
                  time: 1766000030000, buyer: true, maker: true}

components:
  schemas:
    MyTrade:
      description: One fill of the account's order.
      allOf:
        - $ref: '#/components/schemas/MyTradeBase'
        - type: object
          required: [quoteQty]
          properties:
            quoteQty: {type: string, format: decimal, description: "The trade's worth, in the quote asset. Zero on a COIN-M symbol."}
            baseQty: {type: string, format: decimal, description: "The trade's worth, in the base asset. Zero on a USD-M symbol."}
