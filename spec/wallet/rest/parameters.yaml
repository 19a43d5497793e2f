components:
  parameters:
    coin:
      name: coin
      required: true
      description: The asset, in upper case.
      schema: {type: string}
      example: USDT
    optionalCoin:
      name: coin
      description: Only this asset.
      schema: {type: string}
    network:
      name: network
      description: The network, as `coins` names it. Leave it out for the asset's default one.
      schema: {type: string}
    offset:
      name: offset
      description: How many rows to skip.
      schema: {type: integer, default: 0, minimum: 0}
    rowLimit:
      name: limit
      description: The most rows to return.
      schema: {type: integer, default: 1000, minimum: 1, maximum: 1000}
    pageNumber:
      name: current
      description: Which page to return, counted from 1.
      schema: {type: integer, default: 1, minimum: 1}
    pageSize:
      name: size
      description: Rows on a page.
      schema: {type: integer, default: 10, minimum: 1, maximum: 100}

    withdrawAddress:
      name: address
      required: true
      description: Where the funds go.
      schema: {type: string}
      example: '0x00000000000000000000000000000000000000a1'
    withdrawAmount:
      name: amount
      required: true
      description: How much to withdraw.
      schema: {type: string, format: decimal}
      example: '25.5'
    withdrawOrderId:
      name: withdrawOrderId
      description: Your own id for the withdrawal, by which the history can be searched.
      schema: {type: string}
    addressTag:
      name: addressTag
      description: The memo or tag, on networks whose `withdrawTag` is true. Others refuse one with -4106.
      schema: {type: string}
    transactionFeeFlag:
      name: transactionFeeFlag
      description: Between Binance accounts, whether the fee is handed back to the receiver rather than the sender.
      schema: {type: boolean, default: false}
    addressLabel:
      name: name
      description: A label for the address in the address book.
      schema: {type: string}
    walletType:
      name: walletType
      description: The wallet that pays, 0 for spot or 1 for funding. Leave it out for the one chosen in the account's settings.
      schema: {type: integer, minimum: 0, maximum: 1}
