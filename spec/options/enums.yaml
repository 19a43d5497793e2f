components:
  schemas:
    OptionSide:
      description: Whether an option is the right to buy (CALL) or to sell (PUT).
      type: string
      enum: [CALL, PUT]

    PositionSide:
      description: Whether the account holds the option (LONG) or has written it (SHORT).
      type: string
      enum: [LONG, SHORT]

    OrderType:
      description: How an order executes. Options take only limit orders.
      type: string
      enum: [LIMIT]

    OrderStatus:
      description: Where an order is in its life. ACCEPTED is another name for NEW, and CANCELLED for CANCELED.
      type: string
      enum: [NEW, ACCEPTED, PARTIALLY_FILLED, FILLED, CANCELED, CANCELLED, REJECTED, EXPIRED, EXPIRED_IN_MATCH]

    TimeInForce:
      description: How long an order works. GTX rests or is refused, and never takes.
      type: string
      enum: [GTC, IOC, FOK, GTX]

    OrderResponseType:
      description: Whether the reply comes on acceptance (ACK) or after matching (RESULT).
      type: string
      enum: [ACK, RESULT]

    SelfTradePreventionMode:
      description: Which order expires when two of one owner would match.
      type: string
      enum: [NONE, EXPIRE_TAKER, EXPIRE_MAKER, EXPIRE_BOTH]

    Liquidity:
      description: Whether a party's order rested (MAKER) or took (TAKER).
      type: string
      enum: [MAKER, TAKER]

    KlineInterval:
      description: The time that one kline spans.
      type: string
      enum: [1m, 3m, 5m, 15m, 30m, 1h, 2h, 4h, 6h, 8h, 12h, 1d, 3d, 1w, 1M]
