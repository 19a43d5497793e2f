paths:
  /fapi/v1/income:
    get:
      operationId: income
      tags: [Account]
      summary: Changes to the wallet, such as profit, fees and funding.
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
              schema: {type: array, items: {$ref: '#/components/schemas/Income'}}
              example: [{symbol: BTCUSDT, incomeType: COMMISSION, income: '-0.12', asset: USDT, info: '', time: 1766000030000,
                tranId: 55001, tradeId: '7420'}]

  /fapi/v1/commissionRate:
    get:
      operationId: commissionRate
      tags: [Account]
      summary: The account's fee rates on a symbol.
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
    Income:
      description: One change to the wallet.
      allOf:
        - $ref: '#/components/schemas/IncomeBase'
        - type: object
          required: [tranId]
          properties:
            tranId: {type: integer, format: int64, description: The exchange's id for the change. Unique only within one income type.}
