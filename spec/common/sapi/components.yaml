components:
  parameters:
    optionalAsset:
      name: asset
      description: The asset's name, in upper case. Leave it out for every asset.
      schema: {type: string}
  schemas:
    Transaction:
      description: The exchange's id for a loan, repayment or transfer.
      x-binance-essential: [tranId]
      type: object
      required: [tranId]
      properties:
        tranId: {type: integer, format: int64}

    TransactionStatus:
      description: Where a loan, repayment or transfer stands. One that FAILED changed nothing.
      type: string
      enum: [PENDING, CONFIRMED, FAILED]

    BnbBurn:
      description: Whether BNB pays for spot commission, and for margin interest.
      type: object
      required: [spotBNBBurn, interestBNBBurn]
      properties:
        spotBNBBurn: {type: boolean, x-binance-name: spot_bnb_burn, description: Whether spot and margin fees are paid in BNB.}
        interestBNBBurn: {type: boolean, x-binance-name: interest_bnb_burn, description: Whether margin interest is paid in BNB.}
