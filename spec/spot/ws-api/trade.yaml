x-binance-methods:
  order.place: {rest: newOrder}
  order.test: {rest: testOrder}
  order.status: {rest: getOrder}
  order.cancel: {rest: cancelOrder}
  openOrders.status: {rest: openOrders}
  openOrders.cancelAll: {rest: cancelOpenOrders}
  allOrders: {rest: allOrders}
  order.cancelReplace: {rest: cancelReplace}
  order.amend.keepPriority: {rest: amendOrder}
  order.amendments: {rest: orderAmendments}
  orderList.place: {rest: newOcoV1}
  orderList.place.oco: {rest: newOco}
  orderList.place.oto: {rest: newOto}
  orderList.place.otoco: {rest: newOtoco}
  orderList.place.opo: {rest: newOpo}
  orderList.place.opoco: {rest: newOpoco}
  orderList.status: {rest: getOrderList}
  orderList.cancel: {rest: cancelOrderList}
  openOrderLists.status: {rest: openOrderLists}
  allOrderLists: {rest: allOrderLists}
  sor.order.test: {rest: testSorOrder}
  sor.order.place: # unlike REST, answers with a list
    rest: newSorOrder
    x-binance-variants:
      - {when: {newOrderRespType: ACK}, schema: {type: array, items: {$ref: '#/components/schemas/OrderAck'}}}
      - {when: {newOrderRespType: RESULT}, schema: {type: array, items: {$ref: '#/components/schemas/OrderResult'}}}
      - {schema: {type: array, items: {$ref: '#/components/schemas/OrderFull'}}}
    example:
      - {symbol: BTCUSDT, orderId: 4041, orderListId: -1, clientOrderId: route-4, transactTime: 1766000000000, price: '60000.00',
        origQty: '0.002', executedQty: '0', cummulativeQuoteQty: '0', status: NEW, timeInForce: GTC, type: LIMIT, side: BUY,
        workingTime: 1766000000000, workingFloor: EXCHANGE, usedSor: true, fills: []}
