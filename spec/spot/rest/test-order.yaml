paths:
  /api/v3/order/test:
    post:
      operationId: testOrder
      tags: [Trade]
      summary: Have an order checked without placing it.
      x-binance-security: TRADE
      x-binance-repeat: safe
      x-binance-safe-because: It checks the order and places nothing.
      x-binance-cost:
        weight:
          - {when: {computeCommissionRates: true}, cost: 20}
          - {cost: 1}
      x-binance-variants:
        - {when: {computeCommissionRates: true}, schema: {$ref: '#/components/schemas/OrderCommission'}}
        - {schema: {$ref: '#/components/schemas/Empty'}}
      parameters:
        - $ref: '#/components/parameters/symbol'
        - $ref: '#/components/parameters/side'
        - $ref: '#/components/parameters/orderType'
        - $ref: '#/components/parameters/timeInForce'
        - $ref: '#/components/parameters/quantity'
        - $ref: '#/components/parameters/quoteOrderQty'
        - $ref: '#/components/parameters/price'
        - $ref: '#/components/parameters/newClientOrderId'
        - $ref: '#/components/parameters/strategyId'
        - $ref: '#/components/parameters/strategyType'
        - $ref: '#/components/parameters/stopPrice'
        - $ref: '#/components/parameters/trailingDelta'
        - $ref: '#/components/parameters/icebergQty'
        - $ref: '#/components/parameters/newOrderRespType'
        - $ref: '#/components/parameters/selfTradePreventionMode'
        - $ref: '#/components/parameters/pegPriceType'
        - $ref: '#/components/parameters/pegOffsetValue'
        - $ref: '#/components/parameters/pegOffsetType'
        - $ref: '#/components/parameters/quoteNotionalLimit'
        - $ref: '#/components/parameters/computeCommissionRates'
      responses:
        '200':
          description: The order passed. The reply is empty unless commission rates were asked for.
          content:
            application/json:
              example: {}
components:
  schemas:
    OrderCommission:
      description: The commission rates that an order's trades would pay.
      type: object
      required: [standardCommissionForOrder, taxCommissionForOrder]
      properties:
        standardCommissionForOrder: {$ref: '#/components/schemas/OrderCommissionRates'}
        specialCommissionForOrder: {$ref: '#/components/schemas/OrderCommissionRates'}
        taxCommissionForOrder: {$ref: '#/components/schemas/OrderCommissionRates'}
        discount: {$ref: '#/components/schemas/CommissionDiscount', description: What paying fees in another asset saves.}

    OrderCommissionRates:
      description: One kind of commission, as a fraction of the trade.
      type: object
      required: [maker, taker]
      properties:
        maker: {type: string, format: decimal}
        taker: {type: string, format: decimal}

    CommissionDiscount:
      description: The cut in standard commission for paying it in `discountAsset`.
      type: object
      required: [enabledForAccount, enabledForSymbol, discount]
      properties:
        enabledForAccount: {type: boolean, description: Whether the account has chosen to pay fees in the discount asset.}
        enabledForSymbol: {type: boolean, description: Whether this market lets fees be paid in the discount asset.}
        discountAsset: {type: [string, 'null'], description: 'The asset, such as BNB, in which fees are cheaper.'}
        discount: {type: string, format: decimal,
          description: The multiple of the standard fee that is charged in the discount asset. One of the exchange's pages calls it the reduction instead.}
