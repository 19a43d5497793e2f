components:
  links:
    getOrder:
      description: Look this order up.
      operationId: getOrder
      parameters: &order {symbol: '$response.body#/symbol', orderId: '$response.body#/orderId'}
    cancelOrder:
      description: Cancel this order.
      operationId: cancelOrder
      parameters: *order
