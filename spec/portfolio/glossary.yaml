# What a field means throughout portfolio margin.
x-binance-glossary:
  $size: the base asset, or in contracts on COIN-M
  $worth: the quote asset, or in the base asset on COIN-M
  delta: The change to the balance, in units of the asset.
  principal: The amount borrowed, without interest, in units of the asset.
  interest: The interest that is owed or charged, in units of the asset.
  total_liability: The principal and the interest together, in units of the asset.
