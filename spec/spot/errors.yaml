x-binance-errors:
  - {code: -1000, name: UNKNOWN, meaning: The server failed and does not say why. The request may have run.}
