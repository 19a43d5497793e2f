paths:
  /dapi/v1/userTrades:
    get:
      operationId: myTrades
      tags: [Account]
      summary: The account's fills on a symbol or pair; the last 7 days unless a time or id is given.
      description: >-
        Send symbol or pair; orderId and fromId need symbol. A range of time spans 7 days at most, within the last 3 months.
        The exchange answers for USD-M symbols here too, so check each row's symbol.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {weight: 5}
      x-binance-paging: {time: time, key: [id, symbol], cursor: fromId, maxRows: 1000, windowMs: 604800000, retentionMs: 7776000000, require: [symbol], omit: [pair, orderId]}
      parameters:
        - $ref: '#/components/parameters/symbolOrPair'
        - $ref: '#/components/parameters/optionalPair'
        - name: orderId
          description: Only the fills of this order.
          schema: {type: integer, format: int64}
        - $ref: '#/components/parameters/startTime'
        - $ref: '#/components/parameters/endTime'
        - $ref: '#/components/parameters/fromId'
        - {$ref: '#/components/parameters/limit', schema: {type: integer, format: int64, default: 50, minimum: 1, maximum: 1000}}
      responses:
        '200':
          description: Fills, oldest first.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/MyTrade'}}
              example:
                - {symbol: BTCUSD_PERP, pair: BTCUSD, id: 7420, orderId: 8801, side: BUY, positionSide: BOTH, price: '60000.0', qty: '3',
                  baseQty: '0.005', realizedPnl: '0', marginAsset: BTC, commission: '0.000001', commissionAsset: BTC,
                  time: 1766000030000, buyer: true, maker: true}

components:
  schemas:
    MyTrade:
      description: One fill of the account's order. Its qty counts contracts.
      allOf:
        - $ref: '#/components/schemas/MyTradeBase'
        - type: object
          required: [baseQty]
          properties:
            baseQty: {type: string, format: decimal, description: "The trade's worth, in the base asset. Zero on a USD-M symbol."}
            quoteQty: {type: string, format: decimal, description: "The trade's worth, in the quote asset. Zero on a COIN-M symbol."}
