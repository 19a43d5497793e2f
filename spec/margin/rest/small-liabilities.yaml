paths:
  /sapi/v1/margin/exchange-small-liability:
    get:
      operationId: smallLiabilities
      tags: [Loan]
      summary: The debts that are small enough to exchange for a debt in another asset.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 100}
      responses:
        '200':
          description: The debts.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/Liability'}}
              example: [{asset: BTC, principal: '0.00004', interest: '0.00000001', liabilityAsset: USDT, liabilityQty: 2.4006}]
    post:
      operationId: exchangeSmallLiabilities
      tags: [Loan]
      summary: Exchange debts worth under 10 USDT for a debt in another asset, once in 6 hours at most.
      x-binance-security: MARGIN
      x-binance-right: move_money
      x-binance-repeat: never
      x-binance-cost: {uid: 3000}
      parameters:
        - name: assetNames
          required: true
          description: The assets whose debts to exchange.
          x-binance-encoding: comma
          schema: {type: array, minItems: 1, maxItems: 10, items: {type: string}}
          example: [BTC]
      responses:
        '200':
          description: The debts were exchanged.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Empty'}
              example: {}
  /sapi/v1/margin/exchange-small-liability-history:
    get:
      operationId: smallLiabilityHistory
      tags: [Loan]
      summary: Past exchanges of small debts. Unless given, over the last 30 days.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {uid: 100}
      x-binance-paging: {time: timestamp, key: [timestamp, asset], page: current, size: size, rows: rows, total: total, maxRows: 100,
        windowMs: 2591999999}
      parameters:
        - {$ref: '#/components/parameters/current', required: true}
        - {$ref: '#/components/parameters/size', required: true}
        - $ref: '#/components/parameters/startTime'
        - $ref: '#/components/parameters/endTime'
      responses:
        '200':
          description: A page of exchanges.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/LiabilityExchangePage'}
              example:
                total: 1
                rows: [{asset: BTC, amount: '0.00004001', targetAsset: USDT, targetAmount: '2.4006',
                  bizType: EXCHANGE_SMALL_LIABILITY, timestamp: 1766000000000}]
components:
  schemas:
    Liability:
      description: A debt, and what it comes to in `liabilityAsset`.
      type: object
      required: [asset, principal, interest, liabilityAsset, liabilityQty]
      properties:
        asset: {type: string}
        principal: {type: string, format: decimal}
        interest: {type: string, format: decimal}
        liabilityAsset: {type: string, description: The asset into which the debt would be exchanged.}
        liabilityQty: {type: number, format: decimal, description: 'What the debt comes to, in units of `liabilityAsset`.'}

    LiabilityExchangePage:
      description: One page of exchanged debts, and how many there are in all.
      type: object
      required: [total]
      properties:
        total: {type: integer, format: int64}
        rows: {type: array, items: {$ref: '#/components/schemas/LiabilityExchange'}}

    LiabilityExchange:
      description: A small debt, and the debt that replaced it.
      type: object
      required: [asset, amount, targetAsset, targetAmount, bizType, timestamp]
      properties:
        asset: {type: string}
        amount: {type: string, format: decimal, description: 'The debt that was cleared, in units of the asset.'}
        targetAsset: {type: string, description: The asset of the debt that replaced it.}
        targetAmount: {type: string, format: decimal, description: 'The debt that replaced it, in units of `targetAsset`.'}
        bizType: {type: string, description: "The exchange's label for the operation, such as EXCHANGE_SMALL_LIABILITY."}
        timestamp: {$ref: '#/components/schemas/Timestamp', description: When the debts were exchanged.}
