# What a field means in the products that have order books.
# Each product's own glossary says what $size stands for.
x-binance-glossary:
  # Times
  transaction_time: When the matching engine made the change.
  transact_time: When the matching engine acted.
  clear_time: When the change was cleared.
  open_time: When the period begins.
  close_time: When the period ends.
  trigger_time: When the order triggered.
  working_time: When the order began to work in the book.
  trailing_time: When the trailing stop began to follow the price.
  good_till_date: When a GTD order expires. Zero on any other.
  onboard_date: When the contract was listed.
  connected_since: When the connection was opened.
  return_rate_limits: Whether replies on this connection show how much of each limit is used.
  # Rules
  timezone: The zone of the exchange's times, which is UTC.
  filters: The rules that an order must meet.
  exchange_filters: The rules that hold across all markets.
  filter_type: Tells this rule from the others in a list.
  order_types: The kinds of order that the market takes.
  rate_limits: The limits on requests and orders.
  min_price: The lowest price allowed, in the quote asset. Zero turns the rule off.
  max_price: The highest price allowed, in the quote asset. Zero turns the rule off.
  tick_size: The step between allowed prices, in the quote asset.
  min_qty: The smallest quantity allowed, in $size.
  max_qty: The largest quantity allowed, in $size.
  step_size: The step between allowed quantities, in $size.
  # Prices and volumes
  kline: The candle as it stands.
  price: What one unit trades for, in the quote asset.
  open: The first price of the period, in the quote asset.
  high: The highest price of the period, in the quote asset.
  low: The lowest price of the period, in the quote asset.
  close: The last price of the period, in the quote asset.
  open_price: The first price of the period, in the quote asset.
  high_price: The highest price of the period, in the quote asset.
  low_price: The lowest price of the period, in the quote asset.
  last_price: The price of the latest trade, in the quote asset.
  last_qty: The quantity of the latest trade, in $size.
  last_quote_qty: The worth of the latest trade, in the quote asset.
  price_change: The last price less the first, in the quote asset.
  weighted_avg_price: The average price, weighted by volume, in the quote asset.
  avg_price: The average price of the order's fills, in the quote asset.
  index_price: The underlying's price averaged over several exchanges, in the quote asset.
  volume: The quantity traded in the period, in $size.
  quote_volume: The worth of the period's trades, in the quote asset.
  taker_buy_volume: The part of the volume that buyers took, in $size.
  taker_buy_quote_volume: The part of the volume that buyers took, in the quote asset.
  trade_count: How many trades were made.
  is_closed: Whether the period is over, so that the kline is final.
  unused: The exchange says to ignore it.
  # Books
  bids: The price levels of buyers.
  asks: The price levels of sellers.
  bid_price: The best price that a buyer offers, in the quote asset.
  bid_qty: The quantity at the best bid, in $size.
  ask_price: The best price that a seller asks, in the quote asset.
  ask_qty: The quantity at the best ask, in $size.
  update_id: Numbers the update. Later updates have higher ids.
  first_update_id: The id of the first change to the book that this holds.
  last_update_id: The id of the last change to the book that this holds.
  # Trades
  trade_id: The trade's id within its symbol.
  agg_trade_id: The aggregate trade's id within its symbol.
  first_trade_id: The id of the first trade that it covers.
  last_trade_id: The id of the last trade that it covers.
  first_id: The id of the first trade of the period.
  last_id: The id of the last trade of the period.
  quantity: How much is bought or sold, in $size.
  qty: How much is bought or sold, in $size.
  quote_qty: The trade's worth, in the quote asset.
  is_buyer: Whether this account bought.
  is_maker: Whether this account's order was resting in the book.
  is_buyer_maker: Whether the buyer's order was resting, so that the seller took.
  is_best_match: Whether the trade was at the best price. The exchange says to ignore it.
  commission: The fee for the trade, in the commission asset.
  commission_asset: The asset in which the fee was paid.
  fills: The trades that the order made at once.
  # Orders
  order: The order as it stands.
  order_id: The exchange's id for the order, within its symbol.
  client_order_id: The caller's id for the order.
  orig_client_order_id: The caller's id for the order that was acted on.
  new_client_order_id: The caller's id for the order from now on.
  orig_type: The order's kind when it was placed, before any trigger.
  orig_qty: The quantity ordered, in $size.
  orig_quote_order_qty: The amount ordered in the quote asset, or zero if the order named a quantity.
  executed_qty: The quantity filled so far, in $size.
  cummulative_quote_qty: The worth of the fills so far, in the quote asset. Negative on old orders for which it is unknown.
  iceberg_qty: The part of the order that shows in the book, in $size.
  stop_price: The price at which the order triggers, in the quote asset.
  trailing_delta: How far the price must turn back to trigger the order, in basis points.
  reduce_only: Whether the order can only shrink a position.
  is_working: Whether the order is in the book.
  execution_type: What happened to the order.
  execution_id: The id of this change to the order.
  reject_reason: Why it was turned down.
  expiry_reason: Why the order expired.
  order_list_id: The exchange's id for the order list, or -1 for an order in none.
  list_client_order_id: The caller's id for the order list.
  contingency_type: How the orders of the list depend on each other.
  list_status_type: What happened to the list.
  list_order_status: How far the list's orders have come.
  order_reports: Each order of the list, in full.
  # Self-trade prevention
  self_trade_prevention_mode: What expires when the order meets one of the same owner.
  effective_self_trade_prevention_mode: The mode that was applied, if not the order's own.
  trade_group_id: The group of accounts that count as one owner, or -1 for none.
  prevented_match_id: The id of the match that was prevented.
  prevented_quantity: The quantity that has expired to prevent self-trades, in $size.
  last_prevented_quantity: The quantity that expired in this prevention, in $size.
  prevented_execution_price: The price of the trade that was prevented, in the quote asset.
  prevented_execution_qty: The quantity of the trade that was prevented, in $size.
  prevented_execution_quote_qty: The worth of the trade that was prevented, in the quote asset.
  taker_order_id: The id of the order that came in.
  maker_order_id: The id of the order that was resting.
  maker_symbol: The market of the order that was resting.
  taker_prevented_quantity: What was left of the incoming order, in $size. Only if that order expired or shrank.
  maker_prevented_quantity: What was left of the resting order, in $size. Only if that order expired or shrank.
  counter_order_id: The id of the order on the other side.
  counter_symbol: The market of the order on the other side.
