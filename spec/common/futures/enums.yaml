components:
  schemas:
    KlineInterval:
      description: The time that one kline spans.
      type: string
      enum: [1m, 3m, 5m, 15m, 30m, 1h, 2h, 4h, 6h, 8h, 12h, 1d, 3d, 1w, 1M]

    OrderType:
      description: How an order executes. All but LIMIT and MARKET wait for a trigger.
      type: string
      enum: [LIMIT, MARKET, STOP, STOP_MARKET, TAKE_PROFIT, TAKE_PROFIT_MARKET, TRAILING_STOP_MARKET]

    OrderStatus:
      description: Where an order is in its life.
      type: string
      enum: [NEW, PARTIALLY_FILLED, FILLED, CANCELED, PENDING_CANCEL, REJECTED, EXPIRED, EXPIRED_IN_MATCH]

    OrderResponseType:
      description: Whether the reply comes on acceptance (ACK) or after matching (RESULT).
      type: string
      enum: [ACK, RESULT]

    PositionSide:
      description: BOTH in one-way mode; LONG or SHORT in hedge mode.
      type: string
      enum: [BOTH, LONG, SHORT]

    WorkingType:
      description: Whether a trigger watches the mark price or the last trade's price.
      type: string
      enum: [MARK_PRICE, CONTRACT_PRICE]

    PriceMatch:
      description: The book level that prices an order, on the far side (OPPONENT) or its own (QUEUE). The exchange has suspended OPPONENT_10 and OPPONENT_20.
      type: string
      enum: [NONE, OPPONENT, OPPONENT_5, OPPONENT_10, OPPONENT_20, QUEUE, QUEUE_5, QUEUE_10, QUEUE_20]

    SelfTradePreventionMode:
      description: Which order expires when two of one owner would match.
      type: string
      enum: [NONE, EXPIRE_TAKER, EXPIRE_MAKER, EXPIRE_BOTH]

    AlgoType:
      description: The family of an algo order.
      type: string
      enum: [CONDITIONAL]

    AlgoStatus:
      description: Where an algo order is in its life. FINISHED means that the order it placed has ended.
      type: string
      enum: [NEW, CANCELED, CANCELLED, TRIGGERING, TRIGGERED, FINISHED, REJECTED, EXPIRED]

    MarginType:
      description: Whether a position has margin of its own (ISOLATED) or shares the wallet's (CROSSED).
      type: string
      enum: [ISOLATED, CROSSED]

    SymbolStatus:
      description: Where a contract is in its life. The values from PRE_TRADING on are those of 2019.
      type: string
      enum: [PENDING_TRADING, TRADING, PRE_DELIVERING, DELIVERING, DELIVERED, PRE_SETTLE, SETTLING, CLOSE, TRADING_HALT,
        TRADING_CANCEL_ONLY, PRE_TRADING, POST_TRADING, END_OF_DAY, HALT, AUCTION_MATCH, BREAK]
