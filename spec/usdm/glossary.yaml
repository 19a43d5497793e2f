# What a field means throughout USD-M.
x-binance-glossary:
  $size: the base asset
  $worth: the quote asset
  # Accounts
  fee_burn: Whether fees are paid in BNB, at a discount.
  max_notional: The most that a position may be worth at this leverage, in the quote asset.
  max_notional_value: The most that a position may be worth at this leverage, in the quote asset.
  bid_notional: The worth of the open buys, in the quote asset. The exchange says to ignore it.
  ask_notional: The worth of the open sells, in the quote asset. The exchange says to ignore it.
  # Conversions
  from_amount: What is given, in units of `fromAsset`.
  to_amount: What is received, in units of `toAsset`.
  ratio: What one unit of the asset given fetches, in the asset received.
  inverse_ratio: What one unit of the asset received costs, in the asset given.
  # Indexes
  index: The asset's price, in USD.
  bid_buffer: The fraction taken off the index when a holding is valued.
  ask_buffer: The fraction added to the index when a debt is valued.
  bid_rate: The price at which a holding is valued, in USD.
  ask_rate: The price at which a debt is valued, in USD.
  auto_exchange_bid_buffer: The fraction taken off the index when the asset is sold to cover a debt.
  auto_exchange_ask_buffer: The fraction added to the index when the asset is bought to cover a debt.
  auto_exchange_bid_rate: The price at which the asset is sold to cover a debt, in USD.
  auto_exchange_ask_rate: The price at which the asset is bought to cover a debt, in USD.
  component: The category of asset that the index is built from, such as baseAsset.
  base_asset_list: The assets that make up the index.
  weight_in_quantity: How much the index holds, in the base asset.
  weight_in_percentage: The asset's share of the index, as a fraction of one.
  start_time: When the session begins.
  end_time: When the session ends.
