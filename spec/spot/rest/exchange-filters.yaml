components:
  schemas:
    ExchangeFilter:
      description: A rule for an account's orders across all markets.
      discriminator: {propertyName: filterType}
      oneOf:
        - $ref: '#/components/schemas/ExchangeMaxNumOrdersFilter'
        - $ref: '#/components/schemas/ExchangeMaxNumAlgoOrdersFilter'
        - $ref: '#/components/schemas/ExchangeMaxAlgoOrdersFilter'
        - $ref: '#/components/schemas/ExchangeMaxNumIcebergOrdersFilter'
        - $ref: '#/components/schemas/ExchangeMaxNumOrderListsFilter'

    ExchangeMaxNumOrdersFilter:
      description: The cap on an account's open orders.
      type: object
      required: [filterType, maxNumOrders]
      properties:
        filterType: {type: string, const: EXCHANGE_MAX_NUM_ORDERS}
        maxNumOrders: {type: integer, format: int64}

    ExchangeMaxNumAlgoOrdersFilter:
      description: The cap on an account's open stop-loss and take-profit orders.
      type: object
      required: [filterType, maxNumAlgoOrders]
      properties:
        filterType: {type: string, const: EXCHANGE_MAX_NUM_ALGO_ORDERS}
        maxNumAlgoOrders: {type: integer, format: int64}

    ExchangeMaxAlgoOrdersFilter:
      description: EXCHANGE_MAX_NUM_ALGO_ORDERS under its older name.
      type: object
      required: [filterType, maxNumAlgoOrders]
      properties:
        filterType: {type: string, const: EXCHANGE_MAX_ALGO_ORDERS}
        maxNumAlgoOrders: {type: integer, format: int64}

    ExchangeMaxNumIcebergOrdersFilter:
      description: The cap on an account's open iceberg orders.
      type: object
      required: [filterType, maxNumIcebergOrders]
      properties:
        filterType: {type: string, const: EXCHANGE_MAX_NUM_ICEBERG_ORDERS}
        maxNumIcebergOrders: {type: integer, format: int64}

    ExchangeMaxNumOrderListsFilter:
      description: The cap on an account's open order lists.
      type: object
      required: [filterType, maxNumOrderLists]
      properties:
        filterType: {type: string, const: EXCHANGE_MAX_NUM_ORDER_LISTS}
        maxNumOrderLists: {type: integer, format: int64}
