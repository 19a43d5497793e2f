paths:
  /sapi/v1/simple-earn/flexible/history/subscriptionRecord:
    get:
      operationId: flexibleSubscriptions
      tags: [Flexible]
      summary: Subscriptions to flexible products.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 150}
      x-binance-paging: {time: time, key: [purchaseId], windowMs: 2592000000, maxRows: 100, page: current, size: size, rows: rows, total: total}
      description: The window is at most 30 days, and by default the last 30.
      parameters:
        - $ref: '#/components/parameters/optionalProductId'
        - $ref: '#/components/parameters/purchaseId'
        - $ref: '#/components/parameters/optionalAsset'
        - $ref: '#/components/parameters/startTime'
        - $ref: '#/components/parameters/endTime'
        - $ref: '#/components/parameters/currentPage'
        - $ref: '#/components/parameters/rowsPerPage'
      responses:
        '200':
          description: One page of subscriptions.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/FlexibleSubscriptionPage'}
              example:
                total: 1
                rows:
                  - purchaseId: 8200016
                    productId: USDT001
                    time: 1766000000000
                    asset: USDT
                    amount: '3000'
                    type: NORMAL
                    sourceAccount: SPOT
                    status: SUCCESS
  /sapi/v1/simple-earn/flexible/history/redemptionRecord:
    get:
      operationId: flexibleRedemptions
      tags: [Flexible]
      summary: Redemptions from flexible products.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 150}
      x-binance-paging: {time: time, key: [redeemId], windowMs: 2592000000, maxRows: 100, page: current, size: size, rows: rows, total: total}
      description: The window is at most 30 days, and by default the last 30.
      parameters:
        - $ref: '#/components/parameters/optionalProductId'
        - $ref: '#/components/parameters/redeemId'
        - $ref: '#/components/parameters/optionalAsset'
        - $ref: '#/components/parameters/startTime'
        - $ref: '#/components/parameters/endTime'
        - $ref: '#/components/parameters/currentPage'
        - $ref: '#/components/parameters/rowsPerPage'
      responses:
        '200':
          description: One page of redemptions.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/FlexibleRedemptionPage'}
              example:
                total: 1
                rows:
                  - redeemId: 8300008
                    projectId: USDT001
                    time: 1766000000000
                    asset: USDT
                    amount: '250'
                    destAccount: SPOT
                    status: PAID
  /sapi/v1/simple-earn/flexible/history/rewardsRecord:
    get:
      operationId: flexibleRewards
      tags: [Flexible]
      summary: Rewards paid on flexible positions.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 150}
      x-binance-paging: {time: time, key: [time, asset, type], windowMs: 2592000000, maxRows: 100, page: current, size: size, rows: rows, total: total}
      description: The window is at most 30 days, and by default the last 30.
      parameters:
        - $ref: '#/components/parameters/optionalProductId'
        - $ref: '#/components/parameters/optionalAsset'
        - $ref: '#/components/parameters/startTime'
        - $ref: '#/components/parameters/endTime'
        - name: type
          description: Only this kind of reward. It is ALL unless given.
          schema: {$ref: '#/components/schemas/FlexibleRewardType'}
        - $ref: '#/components/parameters/currentPage'
        - $ref: '#/components/parameters/rowsPerPage'
      responses:
        '200':
          description: One page of rewards.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/FlexibleRewardPage'}
              example:
                total: 1
                rows: [{time: 1766000000000, asset: USDT, rewards: '0.345', projectId: USDT001, type: REALTIME}]
  /sapi/v1/simple-earn/flexible/history/collateralRecord:
    get:
      operationId: collateralChanges
      tags: [Flexible]
      summary: Flexible funds pledged for loans, and released.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 1}
      x-binance-paging: {time: createTime, key: [createTime, orderId, type], windowMs: 2592000000, maxRows: 100, page: current, size: size, rows: rows, total: total}
      description: The window is at most 30 days, and by default the last 30.
      parameters:
        - $ref: '#/components/parameters/optionalProductId'
        - $ref: '#/components/parameters/startTime'
        - $ref: '#/components/parameters/endTime'
        - $ref: '#/components/parameters/currentPage'
        - $ref: '#/components/parameters/rowsPerPage'
      responses:
        '200':
          description: One page of changes.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/CollateralChangePage'}
              example:
                total: 1
                rows:
                  - orderId: 6400021
                    createTime: 1766000000000
                    productId: USDT001
                    productName: USDT
                    asset: USDT
                    amount: '500'
                    type: REPAY
  /sapi/v1/simple-earn/flexible/history/rateHistory:
    get:
      operationId: flexibleRates
      tags: [Flexible]
      summary: A flexible product's past rates.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 150}
      x-binance-paging: {time: time, key: [time], windowMs: 31536000000, maxRows: 100, page: current, size: size, rows: rows, total: total}
      description: The window is at most a year, and by default the last 30 days.
      parameters:
        - $ref: '#/components/parameters/productId'
        - name: aprPeriod
          description: The period of each rate. It is DAY unless given.
          schema: {$ref: '#/components/schemas/RatePeriod'}
        - $ref: '#/components/parameters/startTime'
        - $ref: '#/components/parameters/endTime'
        - $ref: '#/components/parameters/currentPage'
        - $ref: '#/components/parameters/rowsPerPage'
      responses:
        '200':
          description: One page of rates.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/FlexibleRatePage'}
              example: {total: 1, rows: [{time: 1766000000000, productId: USDT001, asset: USDT, annualPercentageRate: '0.042'}]}
components:
  schemas:
    FlexibleRewardType:
      description: 'A kind of reward: the tiered bonus, the real-time rate, or an older kind. ALL is only a filter.'
      type: string
      enum: [REALTIME, BONUS, REWARDS, ALL]

    RatePeriod:
      description: The period of a rate.
      type: string
      enum: [DAY, YEAR]

    FlexibleSubscription:
      description: A subscription to a flexible product.
      x-binance-essential: [purchaseId, time]
      type: object
      required: [purchaseId, time, asset, amount, type, status]
      properties:
        purchaseId: {type: [integer, string], format: int64}
        productId: {type: string}
        time: {$ref: '#/components/schemas/Timestamp'}
        asset: {type: string}
        amount: {type: string, format: decimal}
        type: {$ref: '#/components/schemas/SubscriptionType'}
        sourceAccount: {$ref: '#/components/schemas/PaidFrom'}
        amtFromSpot: {type: string, format: decimal}
        amtFromFunding: {type: string, format: decimal}
        status: {$ref: '#/components/schemas/SubscriptionStatus'}

    FlexibleSubscriptionPage:
      description: One page of subscriptions, and how many there are in all.
      x-binance-essential: [total]
      type: object
      required: [total]
      properties:
        total: {type: [integer, string], format: int64}
        rows: {type: array, items: {$ref: '#/components/schemas/FlexibleSubscription'}}

    FlexibleRedemption:
      description: Funds taken out of a flexible product.
      x-binance-essential: [redeemId, time]
      type: object
      required: [redeemId, projectId, time, asset, amount, status]
      properties:
        redeemId: {type: [integer, string], format: int64}
        projectId: {type: string, description: The product's id.}
        time: {$ref: '#/components/schemas/Timestamp'}
        asset: {type: string}
        amount: {type: string, format: decimal}
        destAccount: {type: string, description: '`SPOT` or `FUNDING`.'}
        status: {$ref: '#/components/schemas/RedemptionStatus'}

    FlexibleRedemptionPage:
      description: One page of redemptions, and how many there are in all.
      x-binance-essential: [total]
      type: object
      required: [total]
      properties:
        total: {type: [integer, string], format: int64}
        rows: {type: array, items: {$ref: '#/components/schemas/FlexibleRedemption'}}

    FlexibleReward:
      description: A reward paid on a flexible position.
      x-binance-essential: [time, rewards]
      type: object
      required: [time, asset, rewards, type]
      properties:
        time: {$ref: '#/components/schemas/Timestamp'}
        asset: {type: string}
        rewards: {type: string, format: decimal}
        projectId: {type: string, description: The product's id.}
        type: {$ref: '#/components/schemas/FlexibleRewardType'}

    FlexibleRewardPage:
      description: One page of rewards, and how many there are in all.
      x-binance-essential: [total]
      type: object
      required: [total]
      properties:
        total: {type: [integer, string], format: int64}
        rows: {type: array, items: {$ref: '#/components/schemas/FlexibleReward'}}

    CollateralChange:
      description: Flexible funds pledged for a loan, or released.
      x-binance-essential: [createTime]
      type: object
      required: [orderId, createTime, productId, productName, asset, amount, type]
      properties:
        orderId: {type: [integer, string], format: int64}
        createTime: {$ref: '#/components/schemas/Timestamp'}
        productId: {type: string}
        productName: {type: string}
        asset: {type: string}
        amount: {type: string, format: decimal}
        type: {type: string}

    CollateralChangePage:
      description: One page of changes, and how many there are in all.
      x-binance-essential: [total]
      type: object
      required: [total]
      properties:
        total: {type: [integer, string], format: int64}
        rows: {type: array, items: {$ref: '#/components/schemas/CollateralChange'}}

    FlexibleRate:
      description: A flexible product's rate at one time.
      x-binance-essential: [time, annualPercentageRate]
      type: object
      required: [time, productId, asset, annualPercentageRate]
      properties:
        time: {$ref: '#/components/schemas/Timestamp'}
        productId: {type: string}
        asset: {type: string}
        annualPercentageRate: {type: string, format: decimal}

    FlexibleRatePage:
      description: One page of rates, and how many there are in all.
      x-binance-essential: [total]
      type: object
      required: [total]
      properties:
        total: {type: [integer, string], format: int64}
        rows: {type: array, items: {$ref: '#/components/schemas/FlexibleRate'}}
