# Margin's own codes. It also uses spot's -1122, for an OTOCO list with no contingent order.
x-binance-errors:
  - {code: -1109, name: AT_LEAST_ONE_PARAM, meaning: One of two parameters must be given.}
  - {code: -1110, name: OTO_BOTH_OCO, meaning: Both orders of the OCO pair wait for a trigger.}
  - {code: -1123, name: ICEBERG_QTY_EXCEEDS_QTY, meaning: The visible part is larger than the order.}
  - {code: -1124, name: ICEBERG_WITHOUT_GTC, meaning: An iceberg order must be GTC.}
  - {code: -2017, name: OTO_QUANTITY_NOT_SAME, meaning: The pending and the working order differ in quantity.}
  - {code: -2018, name: OTO_PENDING_SIDE_ERROR, meaning: The pending and the working order are on one side.}
  - {code: -3111, name: TRAILING_STOP_LIMIT_ONLY, meaning: A trailing stop needs a limit price.}
  - {code: -3113, name: BSTOCK_RESTRICTION, meaning: The risk rules for tokenised stocks as collateral forbid this for now.}
  - {code: -3114, name: BSTOCK_TRADE_NOT_ELIGIBLE, meaning: The holder has not answered the questionnaire for tokenised stocks.}
