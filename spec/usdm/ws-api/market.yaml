x-binance-methods:
  depth: {rest: depth}
  ticker.price: {rest: tickerPrice}
  ticker.book: {rest: bookTicker}
