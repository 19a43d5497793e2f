# What a field means on spot and on margin, which share their order books.
x-binance-glossary:
  $size: the base asset
  is_isolated: Whether it belongs to an isolated margin account. Margin only.
  orders: The orders of the list.
  delta: The change to the balance, in units of the asset. Negative for a fall.
  strategy_id: A number that the caller gave the order, to tell strategies apart.
  strategy_type: A number that the caller gave the order, to tell kinds of strategy apart.
  quote_notional_limit: The most that a buy may spend, in the quote asset.
  peg_price_type: The side of the book that the price is taken from.
  peg_offset_type: The unit of the peg's offset.
  peg_offset_value: How far from the best price the order is pegged, in the unit of the peg's offset type.
  pegged_price: The price that the peg gave, in the quote asset.
  used_sor: Whether smart order routing placed it.
  working_floor: Whether the order last worked in its own book or in the router.
  match_type: ONE_PARTY_TRADE_REPORT where the fill is the router's allocation, and not a trade.
  alloc_id: The id of the router's allocation.
