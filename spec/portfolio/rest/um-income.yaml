paths:
  /papi/v1/um/userTrades:
    get:
      operationId: umMyTrades
      tags: [Um]
      summary: The account's USD-M fills; the last 7 days unless a time or id is given.
      description: A range of time spans 7 days at most, and cannot go with fromId.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {weight: 5}
      # The exchange states no retention here, so that of the plain futures API stands in.
      x-binance-paging: {time: time, key: [id], cursor: fromId, maxRows: 1000, windowMs: 604800000, retentionMs: 7776000000}
      parameters:
        - $ref: '#/components/parameters/symbol'
        - $ref: '#/components/parameters/startTime'
        - $ref: '#/components/parameters/endTime'
        - $ref: '#/components/parameters/fromId'
        - $ref: '#/components/parameters/limit'
      responses:
        '200':
          description: The fills.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/UmTrade'}}
              example: [{symbol: BTCUSDT, id: 7420, orderId: 8801, side: BUY, positionSide: BOTH, price: '60000.00',
                qty: '0.010', realizedPnl: '0', quoteQty: '600.00', commission: '0.12', commissionAsset: USDT,
                time: 1766000030000, buyer: true, maker: true}]

  /papi/v1/um/income:
    get:
      operationId: umIncome
      tags: [Um]
      summary: Changes to the USD-M wallet, such as profit, fees and funding.
      description: The last 7 days unless a time is given, and never more than 3 months back.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {weight: 30}
      x-binance-paging: {time: time, key: [tranId, incomeType], maxRows: 1000, retentionMs: 7776000000}
      parameters:
        - $ref: '#/components/parameters/optionalSymbol'
        - $ref: '#/components/parameters/incomeType'
        - $ref: '#/components/parameters/startTime'
        - $ref: '#/components/parameters/endTime'
        - $ref: '#/components/parameters/historyLimit'
      responses:
        '200':
          description: The entries.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/FuturesIncome'}}
              example: [{symbol: BTCUSDT, incomeType: COMMISSION, income: '-0.12', asset: USDT, info: '', time: 1766000030000,
                tranId: 55001, tradeId: '7420'}]

  /papi/v1/um/commissionRate:
    get:
      operationId: umCommissionRate
      tags: [Um]
      summary: The account's fee rates on a USD-M symbol.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {weight: 20}
      parameters:
        - $ref: '#/components/parameters/symbol'
      responses:
        '200':
          description: The rates.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/CommissionRate'}
              example: {symbol: BTCUSDT, makerCommissionRate: '0.0002', takerCommissionRate: '0.0005'}

components:
  schemas:
    UmTrade:
      description: One fill of a USD-M order.
      allOf:
        - $ref: '#/components/schemas/FuturesTrade'
        - type: object
          required: [quoteQty]
          properties:
            quoteQty: {type: string, format: decimal}
            marginAsset: {type: string}
