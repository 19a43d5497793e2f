# The units of COIN-M's fields.
x-binance-glossary:
  $size: contracts
  $worth: the base asset
