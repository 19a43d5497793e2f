# What a field means in every product, by its Python name, wherever its schema gives no description of its own.
# A name belongs here only if it means the same everywhere.
x-binance-glossary:
  # Events and replies
  event_type: Tells this event from the others on a socket.
  event_time: When the exchange sent the event.
  listen_key: The key of the account's stream.
  msg: The exchange's message, for people to read.
  rows: The records on this page.
  server_time: What the exchange's clock showed.
  create_time: When it was created.
  update_time: When it last changed.
  insert_time: When the exchange recorded it.
  operate_time: When it was carried out.
  trade_time: When the trade was made.
  # Markets and assets
  symbol: The name of the market.
  asset: The asset's ticker.
  coin: The asset's ticker.
  base_asset: The asset that is bought and sold.
  quote_asset: The asset in which prices are given.
  from_asset: The asset that is given.
  to_asset: The asset that is received.
  side: Whether it buys or sells.
  time_in_force: How long the order lasts.
  # Accounts
  can_trade: Whether the account may trade.
  can_deposit: Whether the account may deposit.
  can_withdraw: Whether the account may withdraw.
  balances: One entry for each asset.
  positions: One entry for each position.
  free: The amount that can be spent, in units of the asset.
  locked: The amount that open orders hold, in units of the asset.
  borrowed: The amount on loan to the account, in units of the asset.
  net_asset: The amount held, less debts and interest, in units of the asset.
  margin_level: The ratio of the worth of the assets to that of the debts.
  account_status: How near the account is to liquidation, such as NORMAL or MARGIN_CALL.
  # Positions
  mark_price: The price at which positions are valued and liquidated, in the quote asset.
  entry_price: The average price at which the position was opened, in the quote asset.
  liquidation_price: The mark price at which the position would be liquidated, in the quote asset.
  unrealized_profit: The profit or loss at the mark price, in the margin asset.
  wallet_balance: The balance without unrealised profit, in units of the asset.
  margin_balance: The wallet balance with unrealised profit, in units of the asset.
  initial_margin: What positions and open orders need at the mark price, in the margin asset.
  position_initial_margin: The part of the initial margin that positions need, in the margin asset.
  open_order_initial_margin: The part of the initial margin that open orders need, in the margin asset.
  maint_margin: The margin below which liquidation begins, in the margin asset.
  isolated_wallet: The balance set aside for an isolated position, in the margin asset.
  isolated_margin: An isolated position's balance with its unrealised profit, in the margin asset.
  # Transfers
  tran_id: The exchange's id for the transaction.
  network: The blockchain that carries the asset.
  address: Where the funds go on the blockchain.
  address_tag: The memo that some networks need beside the address.
