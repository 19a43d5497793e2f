components:
  schemas:
    TimeInForce:
      description: How long an order works. GTX only makes, GTD ends at a set time, and RPI only makes for retail takers.
      type: string
      enum: [GTC, IOC, FOK, GTX, GTD, RPI]

    ContractType:
      description: When a contract delivers. A contract that is not yet trading may have an empty string.
      type: string
      enum: [PERPETUAL, CURRENT_MONTH, NEXT_MONTH, CURRENT_QUARTER, NEXT_QUARTER, PERPETUAL_DELIVERING, TRADIFI_PERPETUAL]
