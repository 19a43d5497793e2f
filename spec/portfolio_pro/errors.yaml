x-binance-errors:
  - {code: -21001, name: USER_IS_NOT_UNIACCOUNT, meaning: The account does not use portfolio margin.}
  - {code: -21002, name: UNI_ACCOUNT_CANT_TRANSFER_FUTURE, meaning: Such an account cannot transfer from margin to futures.}
  - {code: -21003, name: NET_ASSET_MUST_LTE_RATIO, meaning: The margin assets could not be read.}
  - {code: -21004, name: USER_NO_LIABILITY, meaning: There is no bankruptcy loan to repay.}
  - {code: -21005, name: NO_ENOUGH_ASSET, meaning: The spot wallet does not cover the bankruptcy loan.}
  - {code: -21006, name: HAD_IN_PROCESS_REPAY, meaning: A repayment is already under way.}
  - {code: -21007, name: IN_FORCE_LIQUIDATION, meaning: Nothing can be repaid during a liquidation.}
