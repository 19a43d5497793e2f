# What a field means, by its Python name, wherever its schema gives no description of its own.
# One concept has one name in every product, so it is explained once.
x-binance-glossary:
  # Events
  event_type: The kind of event.
  event_time: When the exchange sent the event.
  transaction_time: When the matching engine made the change.
  transact_time: When the matching engine acted.
  account: What changed in the account.
  kline: The kline as it stands.
  order: The order as it stands.
  orders: The orders that belong to it.
  strategy: The strategy as it stands.
  symbol_config: The symbol's new settings.
  listen_key: The key of the account's stream.
  shutdown_time: When the server will close the connection.
  clear_time: When the change was cleared.
  reason: Why it happened.
  # Times
  time: When it happened.
  timestamp: The time that it refers to.
  server_time: The exchange's clock.
  create_time: When it was created.
  update_time: When it last changed.
  insert_time: When the exchange recorded it.
  operate_time: When it was carried out.
  start_time: When the period begins.
  end_time: When the period ends.
  open_time: When the period begins.
  close_time: The last millisecond of the period.
  trade_time: When the trade was made.
  trigger_time: When the order triggered.
  working_time: When the order began to work in the book.
  trailing_time: When the trailing stop began to follow the price.
  good_till_date: When a GTD order expires.
  funding_time: When funding was paid.
  next_funding_time: When funding is next paid.
  delivery_date: When the contract is settled.
  onboard_date: When the contract was listed.
  delist_time: When trading ends.
  interval: The length of the period.
  # Markets
  symbol: The market's name.
  symbols: The markets.
  pair: The underlying pair.
  contract_type: Whether the contract is perpetual, or when it is delivered.
  asset: The asset's ticker.
  assets: One entry for each asset.
  coin: The asset's ticker.
  base_asset: The asset that is bought and sold.
  quote_asset: The asset in which prices are given.
  margin_asset: The asset in which margin and profit are held.
  base_asset_list: The assets that make up the index.
  component: The kind of price that the index is built from.
  weight_in_percentage: The asset's share of the index.
  weight_in_quantity: How much of the asset the index holds.
  filters: The rules that an order must meet.
  filter_type: The kind of rule.
  order_types: The order types that the market takes.
  rate_limits: The limits on requests and orders.
  min_price: The lowest price allowed.
  max_price: The highest price allowed.
  tick_size: The step between allowed prices.
  min_qty: The smallest quantity allowed.
  max_qty: The largest quantity allowed.
  step_size: The step between allowed quantities.
  min_notional: The least that an order may be worth.
  max_notional: The most that an order may be worth.
  multiplier_up: The highest price allowed, as a multiple of the reference price.
  multiplier_down: The lowest price allowed, as a multiple of the reference price.
  avg_price_mins: The minutes over which the average price is taken.
  # Prices and volumes
  price: The price, in the quote asset.
  open: The first price of the period.
  high: The highest price of the period.
  low: The lowest price of the period.
  close: The last price of the period.
  open_price: The first price of the period.
  high_price: The highest price of the period.
  low_price: The lowest price of the period.
  last_price: The price of the latest trade.
  last_qty: The quantity of the latest trade.
  last_quote_qty: The worth of the latest trade, in the quote asset.
  prev_close_price: The last price before the period.
  price_change: The last price less the first.
  price_change_percent: The price change, in percent of the first price.
  weighted_avg_price: The average price, weighted by volume.
  avg_price: The average price.
  reference_price: The price against which limits on orders are set.
  mark_price: The price at which positions are valued and liquidated.
  index_price: The underlying's price, averaged over several exchanges.
  index: The index price.
  estimated_settle_price: The expected settlement price. It counts only shortly before settlement.
  funding_rate: The share of a position's worth that longs pay to shorts.
  interest_rate: The rate of interest.
  open_interest: The size of all open positions.
  volume: The quantity traded in the period. COIN-M counts contracts.
  base_volume: The volume in the base asset.
  quote_volume: The volume in the quote asset.
  taker_buy_volume: The part of the volume that buyers took.
  taker_buy_base_volume: The part of the volume that buyers took, in the base asset.
  taker_buy_quote_volume: The part of the volume that buyers took, in the quote asset.
  count: How many there were.
  trade_count: How many trades were made.
  is_closed: Whether the period is over, so that the kline is final.
  unused: A field that the exchange says to ignore.
  unused_si: A field that the exchange says to ignore.
  unused_ss: A field that the exchange says to ignore.
  bid_buffer: The margin of safety below the index when the asset is valued.
  ask_buffer: The margin of safety above the index when a debt is valued.
  bid_rate: The rate at which a holding is valued.
  ask_rate: The rate at which a debt is valued.
  auto_exchange_bid_buffer: The bid buffer for automatic exchanges.
  auto_exchange_ask_buffer: The ask buffer for automatic exchanges.
  auto_exchange_bid_rate: The bid rate for automatic exchanges.
  auto_exchange_ask_rate: The ask rate for automatic exchanges.
  # Books
  bids: The price levels of buyers.
  asks: The price levels of sellers.
  bid_price: The best price that a buyer offers.
  bid_qty: The quantity at the best bid.
  ask_price: The best price that a seller asks.
  ask_qty: The quantity at the best ask.
  update_id: The id of the update. Later updates have higher ids.
  first_update_id: The id of the first change to the book that this holds.
  last_update_id: The id of the last change to the book that this holds.
  # Trades
  trade_id: The trade's id within its symbol.
  agg_trade_id: The aggregate trade's id within its symbol.
  first_trade_id: The id of the first trade that it covers.
  last_trade_id: The id of the last trade that it covers.
  first_id: The id of the first trade of the period.
  last_id: The id of the last trade of the period.
  buyer_order_id: The id of the buyer's order.
  seller_order_id: The id of the seller's order.
  quantity: The quantity, in the base asset or in contracts.
  qty: The quantity, in the base asset or in contracts.
  quote_qty: The worth, in the quote asset.
  base_qty: The quantity, in the base asset.
  is_buyer: Whether this account bought.
  is_maker: Whether this account's order was resting in the book.
  is_buyer_maker: Whether the buyer's order was resting, so that the seller took.
  is_best_match: Whether the trade was at the best price. The exchange says to ignore it.
  commission: The fee.
  commission_asset: The asset in which the fee was paid.
  realized_pnl: The profit or loss that was realised.
  fills: The trades that the order made at once.
  # Orders
  order_id: The exchange's id for the order, within its symbol.
  client_order_id: The caller's id for the order.
  orig_client_order_id: The caller's id for the order that was acted on.
  new_client_order_id: The caller's id for the order.
  side: Whether it buys or sells.
  type: The kind.
  order_type: The kind of order.
  orig_type: The order's kind when it was placed.
  status: The state that it is in.
  time_in_force: How long the order lasts.
  orig_qty: The quantity ordered.
  orig_quote_order_qty: The amount of the quote asset ordered.
  executed_qty: The quantity filled so far.
  cum_qty: The quantity filled so far.
  cummulative_quote_qty: The worth of the fills so far, in the quote asset.
  cum_quote: The worth of the fills so far, in the quote asset.
  cum_base: The worth of the fills so far, in the base asset.
  quote_notional_limit: The most of the quote asset that the order may spend.
  iceberg_qty: The part of the order that shows in the book.
  stop_price: The price at which the order triggers.
  trigger_price: The price at which the order triggers.
  activate_price: The price at which a trailing stop begins to follow.
  activation_price: The price at which a trailing stop begins to follow.
  callback_rate: How far the price must turn back to trigger a trailing stop, in percent.
  trailing_delta: How far the price must turn back to trigger the order, in basis points.
  working_type: Which price triggers the order.
  price_protect: Whether a trigger is held back while the mark and last prices lie far apart.
  price_match: The level of the book that sets the order's price.
  reduce_only: Whether the order can only shrink a position.
  close_position: Whether the order closes the whole position when it triggers.
  is_working: Whether the order is in the book.
  execution_type: What happened to the order.
  execution_id: The id of this change to the order.
  reject_reason: Why the order was rejected.
  expiry_reason: Why the order expired.
  strategy_id: The id of the strategy that it belongs to.
  strategy_type: The kind of strategy.
  strategy_status: The state that the strategy is in.
  peg_price_type: The side of the book that the price is taken from.
  peg_offset_type: The unit of the peg's offset.
  peg_offset_value: How far from the best price the order is pegged.
  pegged_price: The price that the peg gave.
  used_sor: Whether smart order routing placed it.
  working_floor: Whether the order works in the book or in the router.
  match_type: How the router matched it.
  alloc_id: The id of the router's allocation.
  algo_id: The exchange's id for the algo order.
  client_algo_id: The caller's id for the algo order.
  algo_status: The state that the algo order is in.
  algo_type: The kind of algo order.
  actual_price: The average price of the order that the trigger placed.
  actual_qty: The filled quantity of the order that the trigger placed.
  actual_type: The kind of order that the trigger placed.
  order_list_id: The exchange's id for the order list, or -1 for an order in none.
  list_client_order_id: The caller's id for the order list.
  contingency_type: How the orders of the list depend on each other.
  list_status_type: What happened to the list.
  list_order_status: The state that the list is in.
  order_reports: Each order of the list, in full.
  # Self-trade prevention
  self_trade_prevention_mode: What expires when the order meets one of the same owner.
  effective_self_trade_prevention_mode: The mode that was applied.
  trade_group_id: The group of accounts that count as one owner.
  prevented_match_id: The id of the match that was prevented.
  prevented_quantity: The quantity that has expired to prevent self-trades.
  last_prevented_quantity: The quantity that expired in this prevention.
  prevented_execution_price: The price of the trade that was prevented.
  prevented_execution_qty: The quantity of the trade that was prevented.
  prevented_execution_quote_qty: The worth of the trade that was prevented.
  counter_order_id: The id of the order on the other side.
  counter_symbol: The symbol of the order on the other side.
  # Balances and positions
  balances: One entry for each asset.
  balance: The amount held.
  amount: The amount of the asset.
  delta: The change.
  free: The amount that can be spent.
  locked: The amount that open orders hold.
  borrowed: The amount borrowed.
  principal: The amount borrowed, without interest.
  interest: The interest.
  liabilities: The debts.
  net_asset: The amount held, less debts and interest.
  margin_level: The worth of the assets, divided by that of the debts.
  margin_level_status: How near the account is to liquidation.
  is_isolated: Whether it belongs to an isolated margin account.
  wallet_balance: The balance without unrealised profit.
  cross_wallet_balance: The wallet balance without isolated margin.
  margin_balance: The wallet balance with unrealised profit.
  available_balance: The amount free for new orders.
  max_withdraw_amount: The most that can be moved out.
  initial_margin: The margin that positions and open orders need.
  position_initial_margin: The margin that positions need.
  open_order_initial_margin: The margin that open orders need.
  maint_margin: The margin below which liquidation begins.
  positions: One entry for each position.
  position_side: LONG or SHORT in hedge mode, and otherwise BOTH.
  position_amt: The position's size. A short one is negative.
  entry_price: The average price at which the position was opened.
  break_even_price: The price at which closing the position would just cover its costs.
  liquidation_price: The mark price at which the position would be liquidated.
  unrealized_profit: The profit or loss at the mark price.
  notional: The worth at the mark price.
  leverage: The multiple of its margin that a position may be worth.
  margin_type: Whether margin is shared between positions or isolated.
  isolated_wallet: The balance set aside for an isolated position.
  isolated_margin: An isolated position's balance, with its unrealised profit.
  multi_assets_margin: Whether several assets count as margin together.
  bracket: The number of the leverage bracket.
  notional_floor: The least worth of a position in this bracket.
  notional_cap: The most worth of a position in this bracket.
  min_leverage: The lowest leverage of this bracket.
  max_leverage: The highest leverage allowed.
  maint_margin_ratio: The maintenance margin, as a share of the position's worth.
  cum: The amount to subtract when the maintenance margin is worked out.
  matched_pnl: The profit of the grid's completed pairs of trades.
  unmatched_avg_price: The average price of the grid's unpaired trades.
  unmatched_qty: The quantity of the grid's unpaired trades.
  unmatched_fee: The fees of the grid's unpaired trades.
  income_type: The kind of income.
  can_trade: Whether the account may trade.
  can_deposit: Whether the account may deposit.
  can_withdraw: Whether the account may withdraw.
  equity: The account's balance with the worth of its positions.
  adjusted_equity: The equity after the exchange's adjustments for margin.
  position_value: What the positions are worth.
  unrealized_pnl: The profit or loss at the mark price.
  total_liability: The principal and the interest together.
  account_status: How near the account is to liquidation, such as NORMAL or MARGIN_CALL.
  # Options
  underlying: The pair whose price it follows.
  option_side: Whether it is a call or a put.
  strike_price: The price at which it is exercised.
  expiry_date: When the option expires.
  greeks: How the positions' worth responds to the market, for each underlying.
  gamma: The change in delta for a unit of the underlying's price.
  theta: The change in worth as time passes.
  vega: The change in worth as volatility rises.
  risk_free_interest: The interest rate used to price the option.
  sum_open_interest_usd: What the open contracts are worth, in dollars.
  # Transfers and lists
  tran_id: The exchange's id for the transaction.
  from_asset: The asset that is given.
  to_asset: The asset that is received.
  network: The blockchain.
  address: The address on the blockchain.
  address_tag: The memo that some networks need beside the address.
  transaction_fee: The fee for the transaction.
  rows: The rows of this page.
  msg: The exchange's message.
