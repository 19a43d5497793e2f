# What a field means throughout options.
x-binance-glossary:
  $size: contracts
  underlying: The pair whose price the option follows.
  option_side: Whether it is a call or a put.
  strike_price: The price at which the option is exercised, in the quote asset.
  expiry_date: When the option expires.
  greeks: How the positions' worth responds to the market, for each underlying.
  gamma: The change in delta for a unit of the underlying's price.
  theta: The change in worth as time passes.
  vega: The change in worth as volatility rises.
  risk_free_interest: The interest rate used to price the option.
  sum_open_interest_usd: What the open contracts are worth, in dollars.
  equity: The account's balance with the worth of its positions.
  adjusted_equity: The equity after the exchange's adjustments for margin.
  position_value: What the positions are worth.
  unrealized_pnl: The profit or loss at the mark price.
