<symbol>@optionTicker<expirationDate>:
  absent: true
  reason: The documents make it two streams, which are the topics ticker and expiry_tickers.
