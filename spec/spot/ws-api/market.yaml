x-binance-methods:
  ping: {rest: ping}
  time: {rest: serverTime}
  exchangeInfo: {rest: exchangeInfo}
  depth: {rest: depth}
  trades.recent: {rest: trades}
  trades.historical: {rest: historicalTrades}
  trades.aggregate: {rest: aggTrades}
  klines: {rest: klines}
  avgPrice: {rest: avgPrice}
  ticker.24hr: {rest: ticker24hr}
  ticker.price: {rest: tickerPrice}
  ticker.book: {rest: bookTicker}
  ticker: {rest: rollingTicker}
  ticker.tradingDay: {rest: tradingDayTicker}
  uiKlines: {rest: uiKlines}
  blockTrades.historical: {rest: historicalBlockTrades, x-binance-security: NONE}
  executionRules: {rest: executionRules}
  referencePrice: {rest: referencePrice}
  referencePrice.calculation: {rest: referencePriceCalculation}
