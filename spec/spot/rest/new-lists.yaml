# An order of a list takes a lone order's parameters under a prefix. The lists share them through YAML anchors.
paths:
  /api/v3/orderList/oco:
    post:
      <<: &placesList
        tags: [Trade]
        x-binance-security: TRADE
        x-binance-repeat: reconcile
        x-binance-reconcile:
          kind: place
          clientId: listClientOrderId
          lookup: getOrderList
          query: {origClientOrderId: listClientOrderId}
          created: transactionTime
          same: {symbol: symbol}
        x-binance-free-on-success: [weight]
      operationId: newOco
      x-binance-exposure:
        salesNeedHoldings: true
        orders:
          - {type: aboveType, quantity: quantity, price: abovePrice, triggers: [aboveStopPrice], pegs: [abovePegPriceType],
            clientId: aboveClientOrderId}
          - {type: belowType, quantity: quantity, price: belowPrice, triggers: [belowStopPrice], pegs: [belowPegPriceType],
            clientId: belowClientOrderId, alternative: true}
      summary: Place one order above the market and one below, so that either ends the other.
      description: One of the two is a stop-loss. The other is a take-profit or LIMIT_MAKER.
      x-binance-cost: {weight: 1, orders: 2}
      parameters:
        - &symbol {$ref: '#/components/parameters/symbol'}
        - &listId {$ref: '#/components/parameters/newClientOrderId', name: listClientOrderId,
          description: Your own id for the list. The exchange keeps it unique among open lists only.}
        - &side {$ref: '#/components/parameters/side', example: SELL}
        - &quantity {$ref: '#/components/parameters/quantity', required: true, description: The amount of the base asset in each order.}
        - &aboveType {$ref: '#/components/parameters/orderType', name: aboveType, example: LIMIT_MAKER,
          description: 'The kind of the upper order: any but LIMIT and MARKET.'}
        - &clientId {$ref: '#/components/parameters/newClientOrderId', name: aboveClientOrderId}
        - &iceberg {$ref: '#/components/parameters/icebergQty', name: aboveIcebergQty}
        - &price {$ref: '#/components/parameters/price', name: abovePrice, example: '64000.00'}
        - &stop {$ref: '#/components/parameters/stopPrice', name: aboveStopPrice,
          description: 'The trigger price. Stop-loss and take-profit types need this, a trailing delta, or both.'}
        - &trailing {$ref: '#/components/parameters/trailingDelta', name: aboveTrailingDelta}
        - &lifetime {name: aboveTimeInForce, schema: {$ref: '#/components/schemas/TimeInForce'},
          description: 'How long the order lasts. Needed by LIMIT, STOP_LOSS_LIMIT and TAKE_PROFIT_LIMIT.'}
        - &strategyId {$ref: '#/components/parameters/strategyId', name: aboveStrategyId}
        - &strategyType {$ref: '#/components/parameters/strategyType', name: aboveStrategyType}
        - &peg {$ref: '#/components/parameters/pegPriceType', name: abovePegPriceType}
        - &pegUnit {$ref: '#/components/parameters/pegOffsetType', name: abovePegOffsetType, description: The unit of the peg's offset.}
        - &pegOffset {$ref: '#/components/parameters/pegOffsetValue', name: abovePegOffsetValue, description: How far from the best price to peg.}
        - &notional {$ref: '#/components/parameters/quoteNotionalLimit', name: aboveQuoteNotionalLimit}
        - &belowType {$ref: '#/components/parameters/orderType', name: belowType, example: STOP_LOSS_LIMIT,
          description: 'The kind of the lower order: a stop-loss when selling, and the other kind when buying.'}
        - {<<: *clientId, name: belowClientOrderId}
        - {<<: *iceberg, name: belowIcebergQty}
        - &belowPrice {<<: *price, name: belowPrice, example: '57900.00'}
        - &belowStop {<<: *stop, name: belowStopPrice, example: '58000.00'}
        - {<<: *trailing, name: belowTrailingDelta}
        - &belowLifetime {<<: *lifetime, name: belowTimeInForce, example: GTC}
        - {<<: *strategyId, name: belowStrategyId}
        - {<<: *strategyType, name: belowStrategyType}
        - {<<: *peg, name: belowPegPriceType}
        - {<<: *pegUnit, name: belowPegOffsetType}
        - {<<: *pegOffset, name: belowPegOffsetValue}
        - {<<: *notional, name: belowQuoteNotionalLimit}
        - &detail {$ref: '#/components/parameters/newOrderRespType', description: How much the reply says about each order.}
        - &prevention {$ref: '#/components/parameters/selfTradePreventionMode'}
      responses: &placedPair
        '200':
          description: The list and its two orders.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/OrderListResult'}
              example: &list
                orderListId: 310
                contingencyType: OCO
                listStatusType: EXEC_STARTED
                listOrderStatus: EXECUTING
                listClientOrderId: exit-17
                transactionTime: 1766000000000
                symbol: BTCUSDT
                orders:
                  - &lower {symbol: BTCUSDT, orderId: 4030, clientOrderId: stop-17}
                  - &upper {symbol: BTCUSDT, orderId: 4031, clientOrderId: gain-17}
                orderReports:
                  - &lowerReport {<<: *lower, orderListId: 310, transactTime: 1766000000000}
                  - &upperReport {<<: *upper, orderListId: 310, transactTime: 1766000000000}
  /api/v3/order/oco:
    post:
      <<: *placesList
      operationId: newOcoV1
      x-binance-exposure:
        salesNeedHoldings: true
        orders:
          - {quantity: quantity, price: price, clientId: limitClientOrderId}
          - {quantity: quantity, price: stopLimitPrice, triggers: [stopPrice], clientId: stopClientOrderId, alternative: true}
      summary: Place a LIMIT_MAKER order and a stop-loss, so that either ends the other.
      deprecated: true
      x-binance-successor: newOco
      x-binance-cost: {weight: 1, orders: 2}
      parameters:
        - *symbol
        - *listId
        - *side
        - *quantity
        - {<<: *clientId, name: limitClientOrderId}
        - {<<: *price, name: price, required: true, description: The price of the LIMIT_MAKER order.}
        - {<<: *strategyId, name: limitStrategyId}
        - {<<: *strategyType, name: limitStrategyType}
        - {<<: *iceberg, name: limitIcebergQty}
        - {<<: *trailing, name: trailingDelta}
        - {<<: *clientId, name: stopClientOrderId}
        - {<<: *belowStop, name: stopPrice, required: true, description: The price that triggers the stop-loss.}
        - {<<: *strategyId, name: stopStrategyId}
        - {<<: *strategyType, name: stopStrategyType}
        - {<<: *belowPrice, name: stopLimitPrice, description: The stop-loss's limit price. Without it the stop-loss trades at the market.}
        - {<<: *iceberg, name: stopIcebergQty}
        - {<<: *belowLifetime, name: stopLimitTimeInForce, description: How long the stop-loss lasts. Needed with `stopLimitPrice`.}
        - *detail
        - *prevention
      responses: *placedPair
  /api/v3/orderList/oto:
    post:
      <<: *placesList
      operationId: newOto
      x-binance-exposure:
        salesNeedHoldings: true
        orders:
          - {side: workingSide, type: workingType, quantity: workingQuantity, price: workingPrice, pegs: [workingPegPriceType],
            clientId: workingClientOrderId}
          - {side: pendingSide, type: pendingType, quantity: pendingQuantity, price: pendingPrice,
            triggers: [pendingStopPrice], pegs: [pendingPegPriceType], clientId: pendingClientOrderId, pending: true}
      summary: Place a working order, and a pending one that goes live once the first has filled.
      x-binance-cost: {weight: 1, orders: 2}
      parameters:
        - *symbol
        - *listId
        - *detail
        - *prevention
        - &workingType {$ref: '#/components/parameters/orderType', name: workingType, description: 'The kind of the first order: LIMIT or LIMIT_MAKER.'}
        - &workingSide {<<: *side, name: workingSide, example: BUY}
        - &workingId {<<: *clientId, name: workingClientOrderId}
        - &workingPrice {<<: *price, name: workingPrice, required: true, description: The first order's limit price., example: '60000.00'}
        - &workingQuantity {<<: *quantity, name: workingQuantity, description: The amount of the base asset in the first order.}
        - &workingIceberg {<<: *iceberg, name: workingIcebergQty}
        - &workingLifetime {<<: *lifetime, name: workingTimeInForce, description: How long the first order lasts. Needed by LIMIT., example: GTC}
        - &workingStrategyId {<<: *strategyId, name: workingStrategyId}
        - &workingStrategyType {<<: *strategyType, name: workingStrategyType}
        - &workingPeg {<<: *peg, name: workingPegPriceType}
        - &workingPegUnit {<<: *pegUnit, name: workingPegOffsetType}
        - &workingPegOffset {<<: *pegOffset, name: workingPegOffsetValue}
        - &workingNotional {<<: *notional, name: workingQuoteNotionalLimit}
        - &pendingType {<<: *aboveType, name: pendingType, description: The kind of the pending order.}
        - &pendingSide {<<: *side, name: pendingSide}
        - &pendingId {<<: *clientId, name: pendingClientOrderId}
        - &pendingPrice {<<: *price, name: pendingPrice}
        - &pendingStop {<<: *stop, name: pendingStopPrice}
        - &pendingTrailing {<<: *trailing, name: pendingTrailingDelta}
        - &pendingQuantity {<<: *quantity, name: pendingQuantity, description: The amount of the base asset in each pending order.}
        - &pendingIceberg {<<: *iceberg, name: pendingIcebergQty}
        - &pendingLifetime {<<: *lifetime, name: pendingTimeInForce}
        - &pendingStrategyId {<<: *strategyId, name: pendingStrategyId}
        - &pendingStrategyType {<<: *strategyType, name: pendingStrategyType}
        - &pendingPeg {<<: *peg, name: pendingPegPriceType}
        - &pendingPegUnit {<<: *pegUnit, name: pendingPegOffsetType}
        - &pendingPegOffset {<<: *pegOffset, name: pendingPegOffsetValue}
        - {<<: *notional, name: pendingQuoteNotionalLimit}
      responses: &placedTrigger
        '200':
          description: The list and its two orders. The second shows as PENDING_NEW even if the first filled at once.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/OrderListResult'}
              example:
                <<: *list
                contingencyType: OTO
                orders: [&entry {symbol: BTCUSDT, orderId: 4029, clientOrderId: dip-19}, *upper]
                orderReports: [&entryReport {<<: *entry, orderListId: 310, transactTime: 1766000000000}, *upperReport]
  /api/v3/orderList/otoco:
    post:
      <<: *placesList
      operationId: newOtoco
      x-binance-exposure:
        salesNeedHoldings: true
        orders:
          - {side: workingSide, type: workingType, quantity: workingQuantity, price: workingPrice, pegs: [workingPegPriceType],
            clientId: workingClientOrderId}
          - {side: pendingSide, type: pendingAboveType, quantity: pendingQuantity, price: pendingAbovePrice,
            triggers: [pendingAboveStopPrice], pegs: [pendingAbovePegPriceType], clientId: pendingAboveClientOrderId, pending: true}
          - {side: pendingSide, type: pendingBelowType, quantity: pendingQuantity, price: pendingBelowPrice,
            triggers: [pendingBelowStopPrice], pegs: [pendingBelowPegPriceType], clientId: pendingBelowClientOrderId, pending: true, alternative: true}
      summary: Place one order whose fill brings an OCO pair to life.
      x-binance-cost: {weight: 1, orders: 3}
      parameters: [*symbol, *listId, *detail, *prevention,
        *workingType, *workingSide, *workingId, *workingPrice, *workingQuantity, *workingIceberg, *workingLifetime,
        *workingStrategyId, *workingStrategyType, *workingPeg, *workingPegUnit, *workingPegOffset, *workingNotional,
        *pendingSide, *pendingQuantity,
        &upperType {<<: *aboveType, name: pendingAboveType},
        &upperId {<<: *clientId, name: pendingAboveClientOrderId},
        &upperPrice {<<: *price, name: pendingAbovePrice},
        &upperStop {<<: *stop, name: pendingAboveStopPrice},
        &upperTrailing {<<: *trailing, name: pendingAboveTrailingDelta},
        &upperIceberg {<<: *iceberg, name: pendingAboveIcebergQty},
        &upperLifetime {<<: *lifetime, name: pendingAboveTimeInForce},
        &upperStrategyId {<<: *strategyId, name: pendingAboveStrategyId},
        &upperStrategyType {<<: *strategyType, name: pendingAboveStrategyType},
        &upperPeg {<<: *peg, name: pendingAbovePegPriceType},
        &upperPegUnit {<<: *pegUnit, name: pendingAbovePegOffsetType},
        &upperPegOffset {<<: *pegOffset, name: pendingAbovePegOffsetValue},
        {<<: *notional, name: pendingAboveQuoteNotionalLimit},
        &lowerType {<<: *belowType, name: pendingBelowType, required: false},
        &lowerId {<<: *clientId, name: pendingBelowClientOrderId},
        &lowerPrice {<<: *belowPrice, name: pendingBelowPrice},
        &lowerStop {<<: *belowStop, name: pendingBelowStopPrice},
        &lowerTrailing {<<: *trailing, name: pendingBelowTrailingDelta},
        &lowerIceberg {<<: *iceberg, name: pendingBelowIcebergQty},
        &lowerLifetime {<<: *belowLifetime, name: pendingBelowTimeInForce},
        &lowerStrategyId {<<: *strategyId, name: pendingBelowStrategyId},
        &lowerStrategyType {<<: *strategyType, name: pendingBelowStrategyType},
        &lowerPeg {<<: *peg, name: pendingBelowPegPriceType},
        &lowerPegUnit {<<: *pegUnit, name: pendingBelowPegOffsetType},
        &lowerPegOffset {<<: *pegOffset, name: pendingBelowPegOffsetValue},
        {<<: *notional, name: pendingBelowQuoteNotionalLimit}]
      responses: &placedTriple
        '200':
          description: The list and its three orders.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/OrderListResult'}
              example:
                <<: *list
                contingencyType: OTO
                orders: [*entry, *lower, *upper]
                orderReports: [*entryReport, *lowerReport, *upperReport]
  /api/v3/orderList/opo:
    post:
      <<: *placesList
      operationId: newOpo
      x-binance-exposure:
        salesNeedHoldings: true
        orders:
          - {side: workingSide, type: workingType, quantity: workingQuantity, price: workingPrice, pegs: [workingPegPriceType],
            clientId: workingClientOrderId}
          - {side: pendingSide, type: pendingType, quantity: workingQuantity, price: pendingPrice,
            triggers: [pendingStopPrice], pegs: [pendingPegPriceType], clientId: pendingClientOrderId, pending: true}
      summary: Place a working order, and a pending one for the quantity that the first brings in.
      x-binance-cost: {weight: 1, orders: 2}
      parameters: [*symbol, *listId, *detail, *prevention,
        *workingType, *workingSide, *workingId, *workingPrice, *workingQuantity, *workingIceberg, *workingLifetime,
        *workingStrategyId, *workingStrategyType, *workingPeg, *workingPegUnit, *workingPegOffset, *workingNotional,
        *pendingType, *pendingSide, *pendingId, *pendingPrice, *pendingStop, *pendingTrailing, *pendingIceberg, *pendingLifetime,
        *pendingStrategyId, *pendingStrategyType, *pendingPeg, *pendingPegUnit, *pendingPegOffset]
      responses: *placedTrigger
  /api/v3/orderList/opoco:
    post:
      <<: *placesList
      operationId: newOpoco
      x-binance-exposure:
        salesNeedHoldings: true
        orders:
          - {side: workingSide, type: workingType, quantity: workingQuantity, price: workingPrice, pegs: [workingPegPriceType],
            clientId: workingClientOrderId}
          - {side: pendingSide, type: pendingAboveType, quantity: workingQuantity, price: pendingAbovePrice,
            triggers: [pendingAboveStopPrice], pegs: [pendingAbovePegPriceType], clientId: pendingAboveClientOrderId, pending: true}
          - {side: pendingSide, type: pendingBelowType, quantity: workingQuantity, price: pendingBelowPrice,
            triggers: [pendingBelowStopPrice], pegs: [pendingBelowPegPriceType], clientId: pendingBelowClientOrderId, pending: true, alternative: true}
      summary: Place a working order, and a pending OCO pair for the quantity that it brings in.
      x-binance-cost: {weight: 1, orders: 3}
      parameters: [*symbol, *listId, *detail, *prevention,
        *workingType, *workingSide, *workingId, *workingPrice, *workingQuantity, *workingIceberg, *workingLifetime,
        *workingStrategyId, *workingStrategyType, *workingPeg, *workingPegUnit, *workingPegOffset, *workingNotional,
        *pendingSide,
        *upperType, *upperId, *upperPrice, *upperStop, *upperTrailing, *upperIceberg, *upperLifetime,
        *upperStrategyId, *upperStrategyType, *upperPeg, *upperPegUnit, *upperPegOffset,
        *lowerType, *lowerId, *lowerPrice, *lowerStop, *lowerTrailing, *lowerIceberg, *lowerLifetime,
        *lowerStrategyId, *lowerStrategyType, *lowerPeg, *lowerPegUnit, *lowerPegOffset]
      responses: *placedTriple
