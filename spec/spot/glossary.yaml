# What a field means throughout spot.
x-binance-glossary:
  # Markets
  price_change_percent: The price change, in percent of the first price.
  prev_close_price: The last price before the period, in the quote asset.
  count: How many trades were made in the period.
  reference_price: The price against which limits on orders are set, in the quote asset.
  min_notional: The least that an order may be worth, in the quote asset.
  max_notional: The most that an order may be worth, in the quote asset.
  avg_price_mins: The minutes over which the average price is taken. With 0, the last price is used.
  max_num_orders: The most orders that an account may have open.
  max_num_algo_orders: The most stop-loss and take-profit orders that an account may have open.
  max_num_iceberg_orders: The most iceberg orders that an account may have open.
  max_num_order_lists: The most order lists that an account may have open.
  # Fees
  maker: The fee on a resting order's fill, as a fraction of what is received.
  taker: The fee on a fill that takes from the book, as a fraction of what is received.
  standard_commission: The usual rates, to which a discount may apply.
  special_commission: Further rates that some markets charge. No discount applies.
  tax_commission: The rates of tax that some jurisdictions add. No discount applies.
  standard_commission_for_order: The usual rates for this order, to which a discount may apply.
  special_commission_for_order: Further rates for this order, which some markets charge. No discount applies.
  tax_commission_for_order: The rates of tax for this order. No discount applies.
  # Replacements
  cancel_result: Whether the old order was cancelled.
  new_order_result: Whether the new order was placed, or not tried.
  cancel_response: What the cancel returned.
  new_order_response: What placing the new order returned.
  prevented_matches: The self-trades that were stopped as the order came in.
