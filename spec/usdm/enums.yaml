components:
  schemas:
    TimeInForce:
      description: >-
        How long an order works. GTX only makes, GTD ends at a set time, and RPI only makes for retail takers.
        GTE_GTC ends a conditional order when its position closes. The exchange lists OTC without explaining it.
      type: string
      enum: [GTC, IOC, FOK, GTX, GTD, RPI, GTE_GTC, OTC]

    ContractType:
      description: When a contract delivers. A contract that is not yet trading may have an empty string.
      type: string
      enum: [PERPETUAL, CURRENT_MONTH, NEXT_MONTH, CURRENT_QUARTER, NEXT_QUARTER, TRADIFI_PERPETUAL,
        PERPETUAL_DELIVERING, CURRENT_QUARTER DELIVERING, NEXT_QUARTER DELIVERING]

    ContinuousKlineInterval:
      description: The time that one kline of a continuous contract spans.
      type: string
      enum: [1s, 1m, 3m, 5m, 15m, 30m, 1h, 2h, 4h, 6h, 8h, 12h, 1d, 3d, 1w, 1M]

    IncomeType:
      description: Why the wallet changed. DELIVERED_SETTELMENT is the exchange's spelling.
      type: string
      enum: [TRANSFER, WELCOME_BONUS, REALIZED_PNL, FUNDING_FEE, SPECIAL_FUNDING_FEE, COMMISSION, INSURANCE_CLEAR,
        REFERRAL_KICKBACK, COMMISSION_REBATE, API_REBATE, CONTEST_REWARD, CROSS_COLLATERAL_TRANSFER, OPTIONS_PREMIUM_FEE,
        OPTIONS_SETTLE_PROFIT, INTERNAL_TRANSFER, AUTO_EXCHANGE, DELIVERED_SETTELMENT, COIN_SWAP_DEPOSIT, COIN_SWAP_WITHDRAW,
        POSITION_LIMIT_INCREASE_FEE, STRATEGY_UMFUTURES_TRANSFER, FEE_RETURN, BFUSD_REWARD]
