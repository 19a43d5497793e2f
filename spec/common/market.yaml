components:
  schemas:
    PriceLevel:
      description: A price in the order book and the quantity resting there.
      x-binance-essential: [price, quantity]
      type: array
      minItems: 2
      prefixItems:
        - {type: string, format: decimal, x-binance-name: price}
        - {type: string, format: decimal, x-binance-name: quantity}
