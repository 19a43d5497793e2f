x-binance-errors:
  - {code: -4116, name: DUPLICATED_CLIENT_ORDER_ID, meaning: An open order already has this client id.}
