# What cancel_everything() and flatten() go through, in this order.
# Stops come first, so that one which triggers meanwhile is found among the orders.
x-binance-panic:
  umStops: {is: orders, market: um, read: umOpenAlgoOrders, id: algoId, quantity: quantity, cancelAll: cancelUmOpenAlgoOrders}
  umOrders: {is: orders, market: um, read: umOpenOrders, id: orderId, quantity: origQty, cancelAll: cancelUmOpenOrders}
  cmStops: {is: orders, market: cm, read: cmOpenConditionalOrders, id: strategyId, quantity: origQty, cancelAll: cancelCmOpenConditionalOrders}
  cmOrders: {is: orders, market: cm, read: cmOpenOrders, id: orderId, quantity: origQty, cancelAll: cancelCmOpenOrders}
  umPositions: {is: positions, market: um, read: umPositionRisk, quantity: positionAmt, hedgeSide: positionSide, close: newUmOrder, rulesOf: usdm}
  cmPositions: {is: positions, market: cm, read: cmPositionRisk, quantity: positionAmt, hedgeSide: positionSide, close: newCmOrder, rulesOf: coinm}
  # Last, since finding these may take a read for each symbol of a locked asset.
  marginOrders:
    is: orders
    market: margin
    read: marginOpenOrders
    id: orderId
    quantity: origQty
    cancelAll: cancelMarginOpenOrders
    symbolsFrom: {read: balance, locked: crossMarginLocked, symbolsOf: spot}
