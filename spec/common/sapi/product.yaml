x-binance-product:
  pool: spot
