components:
  parameters:
    coinSymbol:
      name: symbol
      required: true
      description: The contract's name, in upper case.
      schema: {type: string}
      example: BTCUSD_PERP
    optionalCoinSymbol:
      name: symbol
      description: The contract's name, in upper case. Leave it out for every contract.
      schema: {type: string}
      example: BTCUSD_PERP
    symbolOrPair:
      name: symbol
      description: The contract's name, in upper case. Send this or pair.
      schema: {type: string}
      example: BTCUSD_PERP
    coinPair:
      name: pair
      required: true
      description: The underlying pair, in upper case.
      schema: {type: string}
      example: BTCUSD
    optionalPair:
      name: pair
      description: Only the contracts on this pair, such as BTCUSD.
      schema: {type: string}
    contracts:
      name: quantity
      description: How many contracts to trade. Each is worth the symbol's contractSize in the quote asset.
      schema: {type: string, format: decimal}
      example: '6'
