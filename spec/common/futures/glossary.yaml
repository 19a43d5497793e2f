# What a field means on futures.
# Each product's own glossary says what $size and $worth stand for.
x-binance-glossary:
  # Contracts
  pair: The underlying pair, such as BTCUSDT or BTCUSD.
  contract_type: Whether the contract is perpetual, or when it is delivered.
  margin_asset: The asset in which margin and profit are held.
  symbol_type: 1 for USD-M and 2 for COIN-M.
  delivery_date: When the contract is settled.
  permission_sets: The products on which the contract is offered, such as GRID or COPY.
  multiplier_up: The highest price allowed for a buy, as a multiple of the mark price.
  multiplier_down: The lowest price allowed for a sell, as a multiple of the mark price.
  # Prices and statistics
  price_change_percent: The price change, in percent of the first price.
  estimated_settle_price: The expected settlement price, in the quote asset. It counts only in the hour before settlement.
  funding_rate: What longs pay to shorts, as a fraction of a position's worth. Shorts pay if it is negative.
  funding_time: When funding was paid.
  next_funding_time: When funding is next paid.
  open_interest: The size of all open positions, in $size.
  base_volume: The worth of the period's trades, in the base asset.
  taker_buy_base_volume: The part of the volume that buyers took, in the base asset.
  taker_sell_volume: The part of the volume that sellers took, in $size.
  taker_sell_base_volume: The part of the volume that sellers took, in the base asset.
  long_short_ratio: The ratio of the long share to the short share.
  long_account: The fraction of the accounts counted that are long.
  short_account: The fraction of the accounts counted that are short.
  long_position: The fraction of the top traders' positions that is long.
  short_position: The fraction of the top traders' positions that is short.
  # Orders and trades
  base_qty: The trade's worth, in the base asset.
  realized_pnl: The profit or loss that was realised, in the margin asset.
  cum_qty: The quantity filled so far, in $size.
  cum_quote: The worth of the fills so far, in the quote asset.
  cum_base: The worth of the fills so far, in the base asset.
  trigger_price: The price at which the order triggers, in the quote asset.
  activate_price: The price at which a trailing stop begins to follow, in the quote asset. Blank or absent on other orders.
  activation_price: The price at which a trailing stop begins to follow, in the quote asset.
  callback_rate: How far the price must turn back to trigger a trailing stop, in percent. Blank or absent on other orders.
  price_rate: How far the price must turn back to trigger a trailing stop, in percent. Trailing stops only.
  working_type: Which price triggers the order.
  price_protect: Whether a trigger is held back while the mark and last prices lie far apart.
  price_match: The level of the book that sets the order's price.
  close_position: Whether the order closes the whole position when it triggers.
  modify_id: A number that the caller gives an amendment, and gets back unchanged.
  algo_id: The exchange's id for the algo order.
  client_algo_id: The caller's id for the algo order.
  actual_order_id: The id of the order that the trigger placed. Blank until then.
  actual_price: The average price of the order that the trigger placed, in the quote asset.
  actual_qty: The filled quantity of the order that the trigger placed, in $size.
  actual_type: The kind of order that the trigger placed.
  strategy_id: The exchange's id for the strategy.
  unused_si: The exchange says to ignore it.
  unused_ss: The exchange says to ignore it.
  # Accounts and positions
  account: What changed in the account.
  account_alias: A short code that tells this account from others.
  assets: One entry for each asset.
  symbol_config: The symbol's new settings.
  reason: What caused the change.
  balance: What the wallet holds without unrealised profit, in units of the asset.
  cross_wallet_balance: The wallet balance without isolated margin, in units of the asset.
  cross_un_pnl: The unrealised profit or loss of cross positions, in units of the asset.
  available_balance: The amount free for new orders, in units of the asset.
  max_withdraw_amount: The most that can be moved out, in units of the asset.
  margin_available: Whether the asset counts as margin in multi-assets mode.
  multi_assets_margin: Whether several assets count as margin together.
  dual_side_position: True in hedge mode, where a symbol has a long and a short position.
  position_side: LONG or SHORT in hedge mode, and otherwise BOTH.
  position_amt: The position's size, in $size. Negative when short.
  break_even_price: The price at which closing the position would just cover its costs, in the quote asset.
  notional: The position's worth at the mark price, in $worth.
  leverage: The multiple of its margin that a position may be worth.
  margin_type: Whether margin is shared between positions or isolated.
  brackets: The bands of position size, each with its own leverage and margin.
  bracket: The number of the band, from 1 for the smallest positions.
  notional_floor: The least worth of a position in this band, in $worth.
  notional_cap: The most worth of a position in this band, in $worth.
  maint_margin_ratio: The maintenance margin, as a fraction of the position's worth.
  cum: What to subtract from a position's worth times the ratio to get its maintenance margin, in the margin asset.
