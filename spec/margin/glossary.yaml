# What a field means throughout margin.
x-binance-glossary:
  total: How many rows there are on all pages.
  tx_id: The exchange's id for the transaction.
  isolated_symbol: The pair of the isolated account. Absent for the cross account.
  vip_level: The account tier that the terms are for, from 0.
  trade_enabled: Whether the account may trade.
  total_asset_of_btc: The worth of all that is held, in BTC.
  total_liability_of_btc: The worth of all debts, in BTC.
  total_net_asset_of_btc: The worth of what is held less the debts, in BTC.
  principal: The amount borrowed, without interest, in units of the asset.
  interest: The interest that is owed, in units of the asset.
  margin_level_status: How near the account is to liquidation.
  margin_buy_borrow_amount: What was borrowed to pay for the order, in units of `marginBuyBorrowAsset`. Absent if nothing was.
  margin_buy_borrow_asset: The asset that was borrowed to pay for the order. Absent if none was.
  cross_margin_assets: The assets concerned on cross margin.
  isolated_margin_symbols: The markets concerned on isolated margin.
  asset_names: The assets that share these terms.
  success: Whether the change was made.
  api_key: The public half of the special key, which requests carry in their header.
