components:
  schemas:
    TimeInForce:
      description: How long an order works. GTX only makes, and GTE_GTC ends a conditional order when its position closes.
      type: string
      enum: [GTC, IOC, FOK, GTX, GTE_GTC]

    ContractType:
      description: When a contract delivers. A contract that is not yet trading may have an empty string.
      type: string
      enum: [PERPETUAL, CURRENT_QUARTER, NEXT_QUARTER, PERPETUAL_DELIVERING, CURRENT_QUARTER DELIVERING, NEXT_QUARTER DELIVERING]

    IncomeType:
      description: Why the wallet changed. DELIVERED_SETTELMENT is the exchange's spelling.
      type: string
      enum: [TRANSFER, WELCOME_BONUS, REALIZED_PNL, FUNDING_FEE, COMMISSION, INSURANCE_CLEAR, DELIVERED_SETTELMENT]
