x-binance-product:
  pool: futures
  tradePermission: enableFutures
  overloadMeansRefused: true
  socketBooleansAsText: true
  bookChainsByPreviousId: true
  gridsStartAtMinimum: true
  oneSidedPriceBand: true
  marketLotStandsAlone: true
  marketOrderTypes: [MARKET, STOP_MARKET, TAKE_PROFIT_MARKET, TRAILING_STOP_MARKET]
