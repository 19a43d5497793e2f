components:
  parameters:
    email:
      name: email
      required: true
      description: The sub-account's email address.
      schema: {type: string}
      example: desk-a@example.com
    optionalEmail:
      name: email
      description: Only this sub-account.
      schema: {type: string}
    asset:
      name: asset
      required: true
      description: 'The asset, in upper case.'
      schema: {type: string}
      example: USDT
    amount:
      name: amount
      required: true
      description: How much to move.
      schema: {type: string, format: decimal}
      example: '25.5'
    toEmail:
      name: toEmail
      required: true
      description: The receiver's email address.
      schema: {type: string}
      example: desk-b@example.com
    fromEmail:
      name: fromEmail
      required: true
      description: The sender's email address.
      schema: {type: string}
      example: desk-a@example.com
    senderFilter:
      name: fromEmail
      description: 'Only transfers from this account. With neither address, only the master''s are returned.'
      schema: {type: string}
    receiverFilter:
      name: toEmail
      description: Only transfers to this account. It cannot go with `fromEmail`.
      schema: {type: string}
    futuresType:
      name: futuresType
      required: true
      description: '1 for USD-M, 2 for COIN-M.'
      schema: {type: integer, minimum: 1, maximum: 2}
      example: 1
    page:
      name: page
      description: 'Which page to return, counted from 1.'
      schema: {type: integer, default: 1, minimum: 1}
    requiredPage:
      name: page
      required: true
      description: 'Which page to return, counted from 1.'
      schema: {type: integer, default: 1, minimum: 1}
    limit:
      name: limit
      description: The most rows to return.
      schema: {type: integer, default: 500, minimum: 1, maximum: 500}
    coin:
      name: coin
      required: true
      description: 'The asset, in upper case.'
      schema: {type: string}
      example: USDT
    network:
      name: network
      description: The network. Leave it out for the asset's default one.
      schema: {type: string}
    invoiceAmount:
      name: amount
      description: 'The amount to be paid, which the Lightning network needs.'
      schema: {type: string, format: decimal}
