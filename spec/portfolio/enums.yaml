components:
  schemas:
    TimeInForce:
      description: How long a futures order works. GTX only makes. GTD ends at a set time, and is for USD-M only.
      type: string
      enum: [GTC, IOC, FOK, GTX, GTD]

    IncomeType:
      description: Why a futures wallet changed. DELIVERED_SETTELMENT is the exchange's spelling.
      type: string
      enum: [TRANSFER, WELCOME_BONUS, REALIZED_PNL, FUNDING_FEE, COMMISSION, INSURANCE_CLEAR, REFERRAL_KICKBACK,
        COMMISSION_REBATE, API_REBATE, CONTEST_REWARD, CROSS_COLLATERAL_TRANSFER, OPTIONS_PREMIUM_FEE, OPTIONS_SETTLE_PROFIT,
        INTERNAL_TRANSFER, AUTO_EXCHANGE, DELIVERED_SETTELMENT, COIN_SWAP_DEPOSIT, COIN_SWAP_WITHDRAW,
        POSITION_LIMIT_INCREASE_FEE]

    FuturesMarket:
      description: USD-M or COIN-M.
      type: string
      enum: [UM, CM]

    StrategyStatus:
      description: Where a conditional order is in its life. FINISHED means that the order it placed has ended, and CANCELLED is another name for CANCELED.
      type: string
      enum: [NEW, CANCELED, CANCELLED, TRIGGERED, FINISHED, EXPIRED]

    MarginOrderType:
      description: How a margin order is priced and triggered. LIMIT_MAKER is refused if it would trade at once.
      type: string
      enum: [LIMIT, MARKET, STOP_LOSS, STOP_LOSS_LIMIT, TAKE_PROFIT, TAKE_PROFIT_LIMIT, LIMIT_MAKER]

    MarginTimeInForce:
      description: Rest until cancelled (GTC), take what is there (IOC), or fill whole or not at all (FOK).
      type: string
      enum: [GTC, IOC, FOK]

    MarginOrderResponseType:
      description: How much the reply to a new margin order says.
      type: string
      enum: [ACK, RESULT, FULL]

    SideEffectType:
      description: Borrow what the order lacks (MARGIN_BUY), repay from its proceeds (AUTO_REPAY), both, or neither.
      type: string
      enum: [NO_SIDE_EFFECT, MARGIN_BUY, AUTO_REPAY, AUTO_BORROW_REPAY]

    AccountStatus:
      description: How near the account is to liquidation.
      type: string
      enum: [NORMAL, MARGIN_CALL, SUPPLY_MARGIN, REDUCE_ONLY, ACTIVE_LIQUIDATION, FORCE_LIQUIDATION, BANKRUPTED]
