components:
  schemas:
    OrderType:
      description: How an order is priced and triggered. LIMIT_MAKER is refused if it would trade at once.
      type: string
      enum: [LIMIT, MARKET, STOP_LOSS, STOP_LOSS_LIMIT, TAKE_PROFIT, TAKE_PROFIT_LIMIT, LIMIT_MAKER]

    OrderStatus:
      description: Where an order stands. EXPIRED_IN_MATCH means that self-trade prevention ended it.
      type: string
      enum: [NEW, PENDING_NEW, PARTIALLY_FILLED, FILLED, CANCELED, PENDING_CANCEL, REJECTED, EXPIRED, EXPIRED_IN_MATCH]

    TimeInForce:
      description: Rest until cancelled (GTC), take what is there (IOC), or fill whole or not at all (FOK).
      type: string
      enum: [GTC, IOC, FOK]

    OrderResponseType:
      description: How much the reply to a new order says.
      type: string
      enum: [ACK, RESULT, FULL]

    SelfTradePreventionMode:
      description: What happens when two orders of one account or trade group would match.
      type: string
      enum: [NONE, EXPIRE_MAKER, EXPIRE_TAKER, EXPIRE_BOTH, DECREMENT, TRANSFER]

    CancelRestrictions:
      description: The state that an order must be in for a cancel to go ahead.
      type: string
      enum: [ONLY_NEW, ONLY_PARTIALLY_FILLED]

    PegPriceType:
      description: Take the price from the order's own side of the book (PRIMARY_PEG) or from the other.
      type: string
      enum: [PRIMARY_PEG, MARKET_PEG]

    PegOffsetType:
      description: The unit of a peg's offset.
      type: string
      enum: [PRICE_LEVEL]

    WorkingFloor:
      description: Whether an order is with its own book or with the smart order router.
      type: string
      enum: [EXCHANGE, SOR]

    ExpiryReason:
      description: Why an order expired. EXHAUSTED means that an amendment left nothing to fill.
      type: string
      enum: [NONE, REJECTED, EXCHANGE_CANCELED, OCO_TRIGGER, OTO_PHASE_ONE_EXPIRED, UNFILLED_IOC_QUANTITY_EXPIRED,
        UNFILLED_FOK_ORDER_EXPIRED, INSUFFICIENT_LIQUIDITY, EXECUTION_RULE_PRICE_RANGE_EXCEEDED, EXHAUSTED,
        INSUFFICIENT_QUOTE_NOTIONAL_LIMIT]

    ContingencyType:
      description: Whether one order of a list cancels the other (OCO) or triggers it (OTO). Only margin tells OTOCO, OPO and OPOCO from OTO.
      type: string
      enum: [OCO, OTO, OTOCO, OPO, OPOCO]

    ListStatusType:
      description: The last thing that happened to an order list.
      type: string
      enum: [RESPONSE, EXEC_STARTED, UPDATED, ALL_DONE]

    ListOrderStatus:
      description: Where an order list stands.
      type: string
      enum: [EXECUTING, ALL_DONE, REJECT]
