paths:
  /sapi/v1/margin/forceLiquidationRec:
    get:
      operationId: forceOrders
      tags: [Liquidation]
      summary: The orders with which the exchange liquidated the account.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 1}
      x-binance-paging: {time: updatedTime, key: [orderId, symbol], page: current, size: size, rows: rows, total: total, maxRows: 100,
        windowMs: 2591999999}
      parameters:
        - $ref: '#/components/parameters/startTime'
        - $ref: '#/components/parameters/endTime'
        - $ref: '#/components/parameters/isolatedSymbol'
        - $ref: '#/components/parameters/current'
        - $ref: '#/components/parameters/size'
      responses:
        '200':
          description: A page of orders, newest first.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ForceOrderPage'}
              example:
                total: 1
                rows: [{symbol: BTCUSDT, orderId: 7402, side: SELL, timeInForce: GTC, price: '47900.00', avgPrice: '48010.00',
                  qty: '0.004', executedQty: '0.004', isIsolated: false, updatedTime: 1766000000000}]
  /sapi/v1/margin/manual-liquidation:
    post:
      operationId: liquidate
      tags: [Liquidation]
      summary: Have the exchange liquidate a margin account now. Only some regions allow it for isolated accounts.
      x-binance-security: TRADE
      x-binance-right: trade
      x-binance-repeat: never
      x-binance-cost: {uid: 3000}
      parameters:
        - $ref: '#/components/parameters/marginType'
        - $ref: '#/components/parameters/symbolIfIsolated'
      responses:
        '200':
          description: The debt being settled.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Liability'}
              example: {asset: BTC, principal: '0.002', interest: '0.000001', liabilityAsset: USDT, liabilityQty: 120.06}
  /sapi/v1/margin/liquidation-loan:
    get:
      operationId: liquidationLoan
      tags: [Liquidation]
      summary: The shortfall that a liquidation of the cross account left owing.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {uid: 100}
      responses:
        '200':
          description: The loan.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/LiquidationLoan'}
              example: {asset: USDC, amount: '75.00', repaidAmount: '25.00', remainingAmount: '50.00'}
  /sapi/v1/margin/liquidation-loan/repay:
    post:
      operationId: repayLiquidationLoan
      tags: [Liquidation]
      summary: Pay off some or all of a liquidation's shortfall from the spot wallet.
      x-binance-security: MARGIN
      x-binance-right: move_money
      x-binance-repeat: never
      x-binance-cost: {uid: 100}
      parameters:
        - {$ref: '#/components/parameters/asset', example: USDC}
        - {name: amount, required: true, description: 'How much to pay, up to what remains.', schema: {type: string, format: decimal}, example: '25.00'}
      responses:
        '200':
          description: The repayment.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/LiquidationRepayment'}
              example: &repayment {repayId: 3106, asset: USDC, amount: '25.00', status: SUCCESS, createTime: 1766000000000}
  /sapi/v1/margin/liquidation-loan/repay-history:
    get:
      operationId: liquidationRepayHistory
      tags: [Liquidation]
      summary: Repayments of liquidation shortfalls, bar failed ones, within the last 90 days. Unless given, the last 7.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {uid: 100}
      x-binance-paging: {time: createTime, key: [repayId], page: current, size: size, rows: rows, total: total, maxRows: 50,
        retentionMs: 7776000000}
      parameters:
        - $ref: '#/components/parameters/startTime'
        - $ref: '#/components/parameters/endTime'
        - $ref: '#/components/parameters/current'
        - {$ref: '#/components/parameters/size', schema: {type: integer, format: int64, default: 50, minimum: 1}}
      responses:
        '200':
          description: A page of repayments.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/LiquidationRepaymentPage'}
              example: {total: 1, rows: [*repayment]}
components:
  schemas:
    ForceOrderPage:
      description: One page of liquidation orders, and how many there are in all.
      type: object
      required: [total]
      properties:
        total: {type: integer, format: int64}
        rows: {type: array, items: {$ref: '#/components/schemas/ForceOrder'}}

    ForceOrder:
      description: An order that the exchange placed to liquidate the account.
      x-binance-essential: [orderId]
      type: object
      required: [symbol, orderId, side, timeInForce, price, avgPrice, qty, executedQty, updatedTime]
      properties:
        symbol: {type: string}
        orderId: {type: integer, format: int64}
        side: {$ref: '#/components/schemas/Side'}
        timeInForce: {$ref: '#/components/schemas/TimeInForce'}
        price: {type: string, format: decimal, description: 'The limit price, in the quote asset. Zero on an order that has none.'}
        avgPrice: {type: string, format: decimal}
        qty: {type: string, format: decimal}
        executedQty: {type: string, format: decimal}
        isIsolated: {type: boolean}
        updatedTime: {$ref: '#/components/schemas/Timestamp', description: When the order last changed.}

    LiquidationLoan:
      description: What a liquidation left owing, and how much of it has been paid.
      type: object
      required: [asset, amount, repaidAmount, remainingAmount]
      properties:
        asset: {type: string}
        amount: {type: string, format: decimal, description: 'The shortfall that a liquidation left as a loan, in units of the asset.'}
        repaidAmount: {type: string, format: decimal, description: 'The part that has been paid back, in units of the asset.'}
        remainingAmount: {type: string, format: decimal, description: 'The part that is still owed, in units of the asset.'}

    LiquidationRepaymentPage:
      description: One page of repayments, and how many there are in all.
      type: object
      required: [total]
      properties:
        total: {type: integer, format: int64}
        rows: {type: array, items: {$ref: '#/components/schemas/LiquidationRepayment'}}

    LiquidationRepayment:
      description: A payment towards a liquidation's shortfall.
      type: object
      required: [repayId, asset, amount, status, createTime]
      properties:
        repayId: {type: integer, format: int64, description: The exchange's id for the repayment.}
        asset: {type: string}
        amount: {type: string, format: decimal, description: 'What was paid back, in units of the asset.'}
        status: {type: string, description: 'How far the repayment has come, such as SUCCESS or PENDING.'}
        createTime: {$ref: '#/components/schemas/Timestamp'}
