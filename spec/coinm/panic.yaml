# What cancel_everything() and flatten() go through, in this order.
# Stops come first, so that one which triggers meanwhile is found among the orders.
x-binance-panic:
  stops: {is: orders, read: openAlgoOrders, id: algoId, quantity: quantity, cancelAll: cancelOpenAlgoOrders}
  orders: {is: orders, read: openOrders, id: orderId, quantity: origQty, cancelAll: cancelOpenOrders}
  positions: {is: positions, read: positionRisk, quantity: positionAmt, hedgeSide: positionSide, close: newOrder, rulesOf: coinm}
  countdown: {is: countdown, set: setCancelCountdown, of: symbol}
