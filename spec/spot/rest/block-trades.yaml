paths:
  /api/v3/historicalBlockTrades:
    get:
      operationId: historicalBlockTrades
      tags: [Market]
      summary: The market's block trades from a given id onwards.
      x-binance-security: MARKET_DATA
      x-binance-repeat: safe
      x-binance-cost: {weight: 25}
      parameters:
        - $ref: '#/components/parameters/symbol'
        - {$ref: '#/components/parameters/fromId', required: true, description: The id of the first block trade to return., example: 41}
        - $ref: '#/components/parameters/limit'
      responses:
        '200':
          description: The block trades.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/BlockTrade'}}
              example: [{id: 41, price: '61200.00', qty: '25', quoteQty: '1530000.00', time: 1766000000000, isBuyerMaker: false}]
components:
  schemas:
    BlockTrade:
      description: One block trade.
      x-binance-essential: [id, price, qty]
      type: object
      required: [id, price, qty, quoteQty, time, isBuyerMaker]
      properties:
        id: {type: integer, format: int64, description: The block trade's id within its symbol.}
        price: {type: string, format: decimal}
        qty: {type: string, format: decimal}
        quoteQty: {type: string, format: decimal}
        time: {$ref: '#/components/schemas/Timestamp', description: When the trade was made.}
        isBuyerMaker: {type: boolean}
