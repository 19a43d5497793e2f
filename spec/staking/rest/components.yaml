components:
  parameters:
    stakeId:
      name: purchaseId
      description: Only the stake with this id.
      schema: {type: integer, format: int64}
    unstakeId:
      name: redeemId
      description: Only the redemption with this id.
      schema: {type: integer, format: int64}
  schemas:
    StakingQuota:
      description: How much the account may stake and redeem, and on what terms.
      type: object
      required: [leftStakingPersonalQuota, leftRedemptionPersonalQuota]
      properties:
        leftStakingPersonalQuota: {type: string, format: decimal}
        leftRedemptionPersonalQuota: {type: string, format: decimal}
        minStakeAmount: {type: string, format: decimal}
        minRedeemAmount: {type: string, format: decimal}
        redeemPeriod: {type: [integer, string], format: int64, description: In days.}
        stakeable: {type: boolean}
        redeemable: {type: boolean}
        soldOut: {type: boolean}
        commissionFee: {type: string, format: decimal}
        nextEpochTime: {$ref: '#/components/schemas/Timestamp'}
        calculating: {type: boolean}

    StakingRate:
      description: A staked token's yearly rate, and its worth in the asset staked.
      x-binance-essential: [time]
      type: object
      required: [time, annualPercentageRate, exchangeRate]
      properties:
        time: {$ref: '#/components/schemas/Timestamp'}
        annualPercentageRate: {type: string, format: decimal}
        exchangeRate: {type: string, format: decimal}
        boostRewards: {type: array, items: {$ref: '#/components/schemas/BoostRate'}}

    StakingRatePage:
      description: One page of rates, and how many there are in all.
      x-binance-essential: [total]
      type: object
      required: [total]
      properties:
        total: {type: [integer, string], format: int64}
        rows: {type: array, items: {$ref: '#/components/schemas/StakingRate'}}

    BoostRate:
      description: A further yearly rate, paid in another asset.
      type: object
      required: [boostAPR, rewardsAsset]
      properties:
        boostAPR: {type: string, format: decimal}
        rewardsAsset: {type: string}

    StakingConversion:
      description: 'A stake or a redemption: one asset given, and another received.'
      x-binance-essential: [time, amount]
      type: object
      required: [time, asset, amount, distributeAsset, distributeAmount, status]
      properties:
        time: {$ref: '#/components/schemas/Timestamp'}
        asset: {type: string}
        amount: {type: string, format: decimal}
        distributeAsset: {type: string}
        distributeAmount: {type: string, format: decimal}
        conversionRatio: {type: string, format: decimal, description: For ETH.}
        exchangeRate: {type: string, format: decimal, description: For SOL.}
        arrivalTime: {$ref: '#/components/schemas/Timestamp', description: For a redemption.}
        status: {$ref: '#/components/schemas/ConversionStatus'}

    StakingConversionPage:
      description: One page of stakes or redemptions, and how many there are in all.
      x-binance-essential: [total]
      type: object
      required: [total]
      properties:
        total: {type: [integer, string], format: int64}
        rows: {type: array, items: {$ref: '#/components/schemas/StakingConversion'}}
