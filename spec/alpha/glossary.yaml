# The units of Alpha's fields.
x-binance-glossary:
  $size: the base asset
