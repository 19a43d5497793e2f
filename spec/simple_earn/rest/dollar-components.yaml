components:
  parameters:
    dollarPayment:
      name: asset
      required: true
      description: 'The asset that pays from the spot wallet: USDT or USDC.'
      schema: {type: string}
      example: USDT
    dollarRedemptionAmount:
      name: amount
      required: true
      description: How much to redeem.
      schema: {type: string, format: decimal}
      example: '400'
    redemptionSpeed:
      name: type
      required: true
      description: How soon the funds arrive, which decides the fee.
      schema: {$ref: '#/components/schemas/RedemptionSpeed'}
      example: STANDARD
  schemas:
    RedemptionSpeed:
      description: How soon a redemption pays.
      type: string
      enum: [STANDARD, FAST]

    DollarQuota:
      description: How much the account may subscribe and redeem.
      type: object
      required: [fastRedemptionQuota, standardRedemptionQuota]
      properties:
        subscriptionQuota: {$ref: '#/components/schemas/DollarSubscriptionQuota'}
        fastRedemptionQuota: {$ref: '#/components/schemas/DollarRedemptionQuota'}
        standardRedemptionQuota: {$ref: '#/components/schemas/DollarRedemptionQuota'}
        subscribeEnable: {type: boolean}
        redeemEnable: {type: boolean}

    DollarSubscriptionQuota:
      description: How much more the account may subscribe.
      type: object
      required: [leftQuota]
      properties:
        leftQuota: {type: string, format: decimal}
        minimum: {type: string, format: decimal}
        assets: {type: array, items: {type: string}}

    DollarRedemptionQuota:
      description: How much more the account may redeem at one speed, and at what cost.
      type: object
      required: [leftQuota, minimum, fee]
      properties:
        leftQuota: {type: string, format: decimal}
        minimum: {type: string, format: decimal}
        fee: {type: string, format: decimal}
        freeQuota: {type: string, format: decimal, description: How much may be redeemed fast with no fee.}
        redeemPeriod: {type: [integer, string], format: int64, description: The days that a standard redemption takes.}

    DollarRedemptionReceipt:
      description: What a redemption will pay, and when.
      type: object
      required: [success, receiveAmount, fee, arrivalTime]
      properties:
        success: {type: boolean}
        receiveAmount: {type: string, format: decimal}
        fee: {type: string, format: decimal}
        arrivalTime: {$ref: '#/components/schemas/Timestamp'}

    DollarRate:
      description: The yearly rate at one time.
      x-binance-essential: [time, annualPercentageRate]
      type: object
      required: [time, annualPercentageRate]
      properties:
        time: {$ref: '#/components/schemas/Timestamp'}
        annualPercentageRate: {type: string, format: decimal}

    DollarRatePage:
      description: One page of rates, and how many there are in all.
      x-binance-essential: [total]
      type: object
      required: [total]
      properties:
        total: {type: [integer, string], format: int64}
        rows: {type: array, items: {$ref: '#/components/schemas/DollarRate'}}

    DollarSubscription:
      description: A purchase of BFUSD or RWUSD.
      x-binance-essential: [time, amount]
      type: object
      required: [time, asset, amount, receiveAsset, receiveAmount, status]
      properties:
        time: {$ref: '#/components/schemas/Timestamp'}
        asset: {type: string}
        amount: {type: string, format: decimal}
        receiveAsset: {type: string}
        receiveAmount: {type: string, format: decimal}
        status: {$ref: '#/components/schemas/ConversionStatus'}

    DollarSubscriptionPage:
      description: One page of subscriptions, and how many there are in all.
      x-binance-essential: [total]
      type: object
      required: [total]
      properties:
        total: {type: [integer, string], format: int64}
        rows: {type: array, items: {$ref: '#/components/schemas/DollarSubscription'}}

    DollarRedemption:
      description: A redemption of BFUSD or RWUSD.
      x-binance-essential: [time, amount]
      type: object
      required: [time, asset, amount, receiveAsset, receiveAmount, fee, arrivalTime, status]
      properties:
        time: {$ref: '#/components/schemas/Timestamp'}
        asset: {type: string}
        amount: {type: string, format: decimal}
        receiveAsset: {type: string}
        receiveAmount: {type: string, format: decimal}
        fee: {type: string, format: decimal}
        arrivalTime: {$ref: '#/components/schemas/Timestamp'}
        status: {$ref: '#/components/schemas/ConversionStatus'}

    DollarRedemptionPage:
      description: One page of redemptions, and how many there are in all.
      x-binance-essential: [total]
      type: object
      required: [total]
      properties:
        total: {type: [integer, string], format: int64}
        rows: {type: array, items: {$ref: '#/components/schemas/DollarRedemption'}}

    DollarReward:
      description: A day's reward on BFUSD or RWUSD.
      x-binance-essential: [time, rewardsAmount]
      type: object
      required: [time, rewardsAmount, annualPercentageRate]
      properties:
        time: {$ref: '#/components/schemas/Timestamp'}
        rewardsAmount: {type: string, format: decimal}
        rewardAsset: {type: string}
        annualPercentageRate: {type: string, format: decimal}
        BFUSDPosition: {type: string, format: decimal}
        rwusdPosition: {type: string, format: decimal}

    DollarRewardPage:
      description: One page of rewards, and how many there are in all.
      x-binance-essential: [total]
      type: object
      required: [total]
      properties:
        total: {type: [integer, string], format: int64}
        rows: {type: array, items: {$ref: '#/components/schemas/DollarReward'}}
