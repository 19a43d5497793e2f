paths:
  /papi/v1/cm/userTrades:
    get:
      operationId: cmMyTrades
      tags: [Cm]
      summary: The account's COIN-M fills; the last 24 hours unless a time or id is given.
      description: A range of time spans 24 hours at most, and cannot go with fromId.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        weight:
          - {when: {symbol: present}, cost: 20}
          - {cost: 40}
      # The exchange states no retention here, so that of the plain futures API stands in.
      x-binance-paging: {time: time, key: [id], cursor: fromId, maxRows: 1000, windowMs: 86400000, retentionMs: 7776000000, require: [symbol], omit: [pair]}
      parameters:
        - $ref: '#/components/parameters/cmSymbolOrPair'
        - $ref: '#/components/parameters/cmPair'
        - $ref: '#/components/parameters/startTime'
        - $ref: '#/components/parameters/endTime'
        - $ref: '#/components/parameters/fromId'
        - $ref: '#/components/parameters/limit'
          schema: {type: integer, format: int64, default: 50, minimum: 1, maximum: 1000}
      responses:
        '200':
          description: The fills.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/CmTrade'}}
              example: [{symbol: BTCUSD_PERP, id: 7420, orderId: 8801, side: BUY, positionSide: BOTH, price: '60000.00',
                qty: '2', realizedPnl: '0', pair: BTCUSD, marginAsset: BTC, baseQty: '0.00333333', commission: '0.00000067',
                commissionAsset: BTC, time: 1766000030000, buyer: true, maker: true}]

  /papi/v1/cm/income:
    get:
      operationId: cmIncome
      tags: [Cm]
      summary: Changes to the COIN-M wallet, such as profit, fees and funding.
      description: A range of time spans 200 days at most, and is the last 200 unless given.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {weight: 30}
      x-binance-paging: {time: time, key: [tranId, incomeType], maxRows: 1000, windowMs: 17280000000}
      parameters:
        - $ref: '#/components/parameters/optionalCmSymbol'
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
              example: [{symbol: BTCUSD_PERP, incomeType: COMMISSION, income: '-0.00000067', asset: BTC, info: '',
                time: 1766000030000, tranId: 55001, tradeId: '7420'}]

  /papi/v1/cm/commissionRate:
    get:
      operationId: cmCommissionRate
      tags: [Cm]
      summary: The account's fee rates on a COIN-M symbol.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {weight: 20}
      parameters:
        - $ref: '#/components/parameters/cmSymbol'
      responses:
        '200':
          description: The rates.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/CommissionRate'}
              example: {symbol: BTCUSD_PERP, makerCommissionRate: '0.0002', takerCommissionRate: '0.0005'}

components:
  schemas:
    CmTrade:
      description: One fill of a COIN-M order.
      allOf:
        - $ref: '#/components/schemas/FuturesTrade'
        - type: object
          required: [pair, marginAsset, baseQty]
          properties:
            pair: {type: string}
            marginAsset: {type: string}
            baseQty: {type: string, format: decimal, description: What the contracts were worth in the base asset.}
