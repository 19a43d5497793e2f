components:
  schemas:
    PriceLevel:
      description: A price in the order book and the quantity resting there.
      x-binance-essential: [price, quantity]
      type: array
      minItems: 2
      prefixItems:
        - {type: string, format: decimal, x-binance-name: price, description: "The level's price, in the quote asset."}
        - {type: string, format: decimal, x-binance-name: quantity,
          description: 'What is on offer at that price, in $size. In a diff, zero removes the level.'}
