components:
  parameters:
    projectId:
      name: projectId
      required: true
      description: The locked product, as its list names it.
      schema: {type: string}
      example: Eth*30
    positionId:
      name: positionId
      required: true
      description: The position.
      schema: {type: string}
      example: '5100042'
    optionalProjectId:
      name: projectId
      description: Only this locked product.
      schema: {type: string}
    optionalPositionId:
      name: positionId
      description: Only this position.
      schema: {type: string}
    purchaseId:
      name: purchaseId
      description: Only the subscription with this id.
      schema: {type: string}
    redeemId:
      name: redeemId
      description: Only the redemption with this id.
      schema: {type: string}
    subscriptionAmount:
      name: amount
      required: true
      description: How much to subscribe.
      schema: {type: string, format: decimal}
      example: '2.5'
    autoSubscribe:
      name: autoSubscribe
      description: Whether to subscribe again by itself. It does unless told otherwise.
      schema: {type: boolean}
    autoSubscribeSetting:
      name: autoSubscribe
      required: true
      description: Whether to subscribe again by itself.
      schema: {type: boolean}
      example: true
    sourceAccount:
      name: sourceAccount
      description: The wallet that pays. It is SPOT unless given.
      schema: {$ref: '#/components/schemas/PayingAccount'}
    redeemTo:
      name: redeemTo
      description: Where the funds go at the end of the term.
      schema: {$ref: '#/components/schemas/RedeemTarget'}
  schemas:
    PayingAccount:
      description: The wallet that pays for a subscription. FUND is funding, and ALL is both.
      type: string
      enum: [SPOT, FUND, ALL]

    PaidFrom:
      description: The wallets that paid for a subscription.
      type: string
      enum: [SPOT, FUNDING, SPOTANDFUNDING]

    RedeemTarget:
      description: "Where a locked position's funds go: the spot wallet, or the flexible product."
      type: string
      enum: [SPOT, FLEXIBLE]

    ProductStatus:
      description: Whether a product takes subscriptions.
      type: string
      enum: [PURCHASING, CREATED, PREHEATING, END]

    SubscriptionStatus:
      description: Where a subscription stands.
      type: string
      enum: [SUCCESS, PURCHASING, FAILED]

    SubscriptionType:
      description: What made a subscription. AI is Auto-Invest.
      type: string
      enum: [NORMAL, AUTO, CONVERT, LOAN, AI, TRANSFER, ACTIVITY, TRIAL, RESTAKE]

    RedemptionStatus:
      description: Where a redemption stands.
      type: string
      enum: [PAID, CREATED, FAILED]

    LockedRedemptionType:
      description: 'Why a position ended: its term ran out, it was redeemed early, or it moved to the flexible product.'
      type: string
      enum: [MATURE, NORMAL, AHEAD, EARLY, NEW_TRANSFERRED, CONVERT]

    PositionStatus:
      description: Where a locked position stands.
      type: string
      enum: [HOLDING, REDEEMING, RENEWING, NEW_TRANSFERRING]

    ConversionStatus:
      description: Where an exchange of one asset for another stands.
      type: string
      enum: [SUCCESS, PENDING, FAILED]

    Accepted:
      description: The exchange has taken the request.
      type: object
      required: [success]
      properties:
        success: {type: boolean}

    EarnAccount:
      description: The value of all positions, and of the flexible and the locked ones.
      type: object
      required: [totalAmountInBTC, totalAmountInUSDT, totalFlexibleAmountInBTC, totalFlexibleAmountInUSDT, totalLockedInBTC, totalLockedInUSDT]
      properties:
        totalAmountInBTC: {type: string, format: decimal}
        totalAmountInUSDT: {type: string, format: decimal}
        totalFlexibleAmountInBTC: {type: string, format: decimal}
        totalFlexibleAmountInUSDT: {type: string, format: decimal}
        totalLockedInBTC: {type: string, format: decimal}
        totalLockedInUSDT: {type: string, format: decimal}

    PersonalQuota:
      description: How much more the account may subscribe.
      x-binance-essential: [leftPersonalQuota]
      type: object
      required: [leftPersonalQuota]
      properties:
        leftPersonalQuota: {type: string, format: decimal}

    SubscriptionReceipt:
      description: A subscription that the exchange has taken.
      x-binance-essential: [purchaseId]
      type: object
      required: [purchaseId, success]
      properties:
        purchaseId: {type: [integer, string], format: int64}
        positionId: {type: [integer, string], format: int64, description: On a locked product.}
        amount: {type: string, format: decimal}
        success: {type: boolean}

    RedemptionReceipt:
      description: A redemption that the exchange has taken.
      x-binance-essential: [redeemId]
      type: object
      required: [redeemId, success]
      properties:
        redeemId: {type: [integer, string], format: int64}
        success: {type: boolean}

    LockedProduct:
      description: A product with a fixed term.
      x-binance-essential: [projectId]
      type: object
      required: [projectId, detail, quota]
      properties:
        projectId: {type: string}
        detail: {$ref: '#/components/schemas/LockedTerms'}
        quota: {$ref: '#/components/schemas/LockedQuota'}

    LockedProductPage:
      description: One page of locked products, and how many there are in all.
      x-binance-essential: [total]
      type: object
      required: [total]
      properties:
        total: {type: [integer, string], format: int64}
        rows: {type: array, items: {$ref: '#/components/schemas/LockedProduct'}}

    LockedTerms:
      description: A locked product's term and rates. A rate of 0.05 is 5% a year.
      type: object
      required: [asset, duration, renewable, isSoldOut, status, subscriptionStartTime]
      properties:
        asset: {type: string}
        rewardAsset: {type: string}
        duration: {type: [integer, string], format: int64, description: In days.}
        renewable: {type: boolean}
        isSoldOut: {type: boolean}
        apr: {type: string, format: decimal}
        status: {$ref: '#/components/schemas/ProductStatus'}
        subscriptionStartTime: {type: [integer, string], format: int64, description: Epoch milliseconds.}
        extraRewardAsset: {type: string}
        extraRewardAPR: {type: string, format: decimal}
        boostRewardAsset: {type: string}
        boostApr: {type: string, format: decimal}
        boostEndTime: {type: [integer, string], format: int64, description: Epoch milliseconds.}
        canRedeemToFlex: {type: boolean}

    LockedQuota:
      description: The most that an account may hold of a product, and the least that it may subscribe.
      type: object
      required: [totalPersonalQuota, minimum]
      properties:
        totalPersonalQuota: {type: string, format: decimal}
        minimum: {type: string, format: decimal}

    LockedPreview:
      description: What a locked subscription would earn, and when.
      type: object
      required: [rewardAsset, totalRewardAmt, valueDate, rewardsEndDate]
      properties:
        rewardAsset: {type: string}
        totalRewardAmt: {type: string, format: decimal}
        extraRewardAsset: {type: string}
        estTotalExtraRewardAmt: {type: string, format: decimal}
        boostRewardAsset: {type: string}
        estDailyRewardAmt: {type: string, format: decimal}
        nextPay: {type: string, format: decimal}
        nextPayDate: {type: [integer, string], format: int64, description: Epoch milliseconds.}
        rewardsPayDate: {type: [integer, string], format: int64, description: Epoch milliseconds.}
        valueDate: {type: [integer, string], format: int64, description: Epoch milliseconds.}
        rewardsEndDate: {type: [integer, string], format: int64, description: Epoch milliseconds.}
        deliverDate: {type: [integer, string], format: int64, description: Epoch milliseconds.}
        nextSubscriptionDate: {type: [integer, string], format: int64, description: Epoch milliseconds.}

    LockedPosition:
      description: Funds in a product with a fixed term.
      x-binance-essential: [positionId, asset, amount]
      type: object
      required: [positionId, projectId, asset, amount, purchaseTime, duration, accrualDays, rewardAsset, APY]
      properties:
        positionId: {type: [integer, string], format: int64}
        parentPositionId: {type: [integer, string], format: int64}
        projectId: {type: string}
        asset: {type: string}
        amount: {type: string, format: decimal}
        purchaseTime: {type: [integer, string], format: int64, description: Epoch milliseconds.}
        duration: {type: [integer, string], format: int64, description: In days.}
        accrualDays: {type: [integer, string], format: int64}
        rewardAsset: {type: string}
        APY: {type: string, format: decimal}
        rewardAmt: {type: string, format: decimal}
        extraRewardAsset: {type: string}
        extraRewardAPR: {type: string, format: decimal}
        estExtraRewardAmt: {type: string, format: decimal}
        boostRewardAsset: {type: string}
        boostApr: {type: string, format: decimal}
        totalBoostRewardAmt: {type: string, format: decimal}
        nextPay: {type: string, format: decimal}
        nextPayDate: {type: [integer, string], format: int64, description: Epoch milliseconds.}
        payPeriod: {type: [integer, string], format: int64, description: In days.}
        redeemAmountEarly: {type: string, format: decimal}
        rewardsPayDate: {type: [integer, string], format: int64, description: Epoch milliseconds.}
        rewardsEndDate: {type: [integer, string], format: int64, description: Epoch milliseconds.}
        deliverDate: {type: [integer, string], format: int64, description: Epoch milliseconds.}
        nextSubscriptionDate: {type: [integer, string], format: int64, description: Epoch milliseconds.}
        redeemPeriod: {type: [integer, string], format: int64, description: In days.}
        redeemingAmt: {type: string, format: decimal}
        redeemTo: {$ref: '#/components/schemas/RedeemTarget'}
        partialAmtDeliverDate: {type: [integer, string], format: int64, description: Epoch milliseconds.}
        canRedeemEarly: {type: boolean}
        canFastRedemption: {type: boolean}
        canReStake: {type: boolean}
        autoSubscribe: {type: boolean}
        type: {$ref: '#/components/schemas/SubscriptionType'}
        status: {$ref: '#/components/schemas/PositionStatus'}

    LockedPositionPage:
      description: One page of locked positions, and how many there are in all.
      x-binance-essential: [total]
      type: object
      required: [total]
      properties:
        total: {type: [integer, string], format: int64}
        rows: {type: array, items: {$ref: '#/components/schemas/LockedPosition'}}

    LockedSubscription:
      description: A subscription to a locked product.
      x-binance-essential: [purchaseId, time]
      type: object
      required: [purchaseId, positionId, time, asset, amount, lockPeriod, type, status]
      properties:
        purchaseId: {type: [integer, string], format: int64}
        positionId: {type: [integer, string], format: int64}
        projectId: {type: string}
        clientId: {type: string}
        time: {$ref: '#/components/schemas/Timestamp'}
        asset: {type: string}
        amount: {type: string, format: decimal}
        lockPeriod: {type: [integer, string], format: int64, description: In days.}
        type: {$ref: '#/components/schemas/SubscriptionType'}
        sourceAccount: {$ref: '#/components/schemas/PaidFrom'}
        amtFromSpot: {type: string, format: decimal}
        amtFromFunding: {type: string, format: decimal}
        status: {$ref: '#/components/schemas/SubscriptionStatus'}

    LockedSubscriptionPage:
      description: One page of subscriptions, and how many there are in all.
      x-binance-essential: [total]
      type: object
      required: [total]
      properties:
        total: {type: [integer, string], format: int64}
        rows: {type: array, items: {$ref: '#/components/schemas/LockedSubscription'}}

    LockedRedemption:
      description: Funds taken out of a locked product.
      x-binance-essential: [redeemId, time]
      type: object
      required: [redeemId, positionId, time, asset, amount, lockPeriod, type, deliverDate, status]
      properties:
        redeemId: {type: [integer, string], format: int64}
        positionId: {type: [integer, string], format: int64}
        time: {$ref: '#/components/schemas/Timestamp'}
        asset: {type: string}
        amount: {type: string, format: decimal}
        originalAmount: {type: string, format: decimal}
        lockPeriod: {type: [integer, string], format: int64, description: In days.}
        type: {$ref: '#/components/schemas/LockedRedemptionType'}
        deliverDate: {type: [integer, string], format: int64, description: Epoch milliseconds.}
        lossAmount: {type: string, format: decimal, description: The rewards given up by redeeming early.}
        isComplete: {type: boolean}
        rewardAsset: {type: string}
        rewardAmt: {type: string, format: decimal}
        extraRewardAsset: {type: string}
        estExtraRewardAmt: {type: string, format: decimal}
        status: {$ref: '#/components/schemas/RedemptionStatus'}

    LockedRedemptionPage:
      description: One page of redemptions, and how many there are in all.
      x-binance-essential: [total]
      type: object
      required: [total]
      properties:
        total: {type: [integer, string], format: int64}
        rows: {type: array, items: {$ref: '#/components/schemas/LockedRedemption'}}

    LockedReward:
      description: A reward paid on a locked position.
      x-binance-essential: [time, amount]
      type: object
      required: [positionId, time, asset, amount]
      properties:
        positionId: {type: [integer, string], format: int64}
        time: {$ref: '#/components/schemas/Timestamp'}
        asset: {type: string}
        amount: {type: string, format: decimal}
        lockPeriod: {type: [integer, string], format: int64, description: In days.}
        type: {type: string, description: '`Locked Rewards` or `Boost Rewards`.'}

    LockedRewardPage:
      description: One page of rewards, and how many there are in all.
      x-binance-essential: [total]
      type: object
      required: [total]
      properties:
        total: {type: [integer, string], format: int64}
        rows: {type: array, items: {$ref: '#/components/schemas/LockedReward'}}
