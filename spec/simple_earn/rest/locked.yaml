paths:
  /sapi/v1/simple-earn/locked/list:
    get:
      operationId: lockedProducts
      tags: [Locked]
      summary: The locked products and their terms.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 150}
      parameters:
        - $ref: '#/components/parameters/optionalAsset'
        - $ref: '#/components/parameters/currentPage'
        - $ref: '#/components/parameters/rowsPerPage'
      responses:
        '200':
          description: One page of locked products.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/LockedProductPage'}
              example:
                total: 1
                rows:
                  - projectId: Eth*30
                    detail:
                      asset: ETH
                      rewardAsset: ETH
                      duration: 30
                      renewable: true
                      isSoldOut: false
                      apr: '0.031'
                      status: PURCHASING
                      subscriptionStartTime: 1760000000000
                    quota: {totalPersonalQuota: '50', minimum: '0.01'}
  /sapi/v1/simple-earn/locked/position:
    get:
      operationId: lockedPositions
      tags: [Locked]
      summary: The account's funds in locked products.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 150}
      parameters:
        - $ref: '#/components/parameters/optionalAsset'
        - $ref: '#/components/parameters/optionalPositionId'
        - $ref: '#/components/parameters/optionalProjectId'
        - $ref: '#/components/parameters/currentPage'
        - $ref: '#/components/parameters/rowsPerPage'
      responses:
        '200':
          description: One page of locked positions.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/LockedPositionPage'}
              example:
                total: 1
                rows:
                  - positionId: 5100042
                    projectId: Eth*30
                    asset: ETH
                    amount: '2.5'
                    purchaseTime: 1766000000000
                    duration: 30
                    accrualDays: 3
                    rewardAsset: ETH
                    APY: '0.031'
                    rewardAmt: '0.00063'
                    redeemTo: SPOT
                    canRedeemEarly: true
                    autoSubscribe: false
                    status: HOLDING
  /sapi/v1/simple-earn/locked/personalLeftQuota:
    get:
      operationId: lockedQuota
      tags: [Locked]
      summary: How much more the account may put in a locked product.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 150}
      parameters:
        - $ref: '#/components/parameters/projectId'
      responses:
        '200':
          description: How much more the account may subscribe.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/PersonalQuota'}
              example: {leftPersonalQuota: '47.5'}
  /sapi/v1/simple-earn/locked/subscriptionPreview:
    get:
      operationId: lockedPreview
      tags: [Locked]
      summary: What a locked subscription would earn, and when.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 150}
      parameters:
        - $ref: '#/components/parameters/projectId'
        - $ref: '#/components/parameters/subscriptionAmount'
        - $ref: '#/components/parameters/autoSubscribe'
      responses:
        '200':
          description: A list.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/LockedPreview'}}
              example:
                - rewardAsset: ETH
                  totalRewardAmt: '0.00637'
                  nextPay: '0.00021'
                  valueDate: 1766016000000
                  rewardsEndDate: 1768608000000
  /sapi/v1/simple-earn/locked/subscribe:
    post:
      operationId: subscribeLocked
      tags: [Locked]
      summary: Put funds in a locked product.
      x-binance-security: TRADE
      x-binance-right: move_money
      x-binance-repeat: never
      x-binance-cost: {ip: 1}
      x-binance-success: {is: {success: [true]}}
      description: If the reply is lost, look in `lockedSubscriptions` before trying again.
      parameters:
        - $ref: '#/components/parameters/projectId'
        - $ref: '#/components/parameters/subscriptionAmount'
        - $ref: '#/components/parameters/autoSubscribe'
        - $ref: '#/components/parameters/sourceAccount'
        - $ref: '#/components/parameters/redeemTo'
      responses:
        '200':
          description: A subscription that the exchange has taken.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/SubscriptionReceipt'}
              example: {purchaseId: 8200017, positionId: 5100042, success: true}
  /sapi/v1/simple-earn/locked/redeem:
    post:
      operationId: redeemLocked
      tags: [Locked]
      summary: End a locked position early, which may give up its rewards.
      x-binance-security: TRADE
      x-binance-right: move_money
      x-binance-repeat: never
      x-binance-cost: {ip: 1}
      x-binance-success: {is: {success: [true]}}
      parameters:
        - $ref: '#/components/parameters/positionId'
      responses:
        '200':
          description: A redemption that the exchange has taken.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/RedemptionReceipt'}
              example: {redeemId: 8300009, success: true}
  /sapi/v1/simple-earn/locked/setAutoSubscribe:
    post:
      operationId: setLockedAutoSubscribe
      tags: [Locked]
      summary: Choose whether a locked position renews.
      x-binance-security: USER_DATA
      x-binance-right: move_money
      x-binance-repeat: never
      x-binance-setting: {of: [positionId]}
      x-binance-cost: {ip: 150}
      x-binance-success: {is: {success: [true]}, certain: true}
      parameters:
        - $ref: '#/components/parameters/positionId'
        - $ref: '#/components/parameters/autoSubscribeSetting'
      responses:
        '200':
          description: The exchange has taken the request.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Accepted'}
              example: {success: true}
  /sapi/v1/simple-earn/locked/setRedeemOption:
    post:
      operationId: setLockedRedeemOption
      tags: [Locked]
      summary: Choose where a locked position's funds go at the end of its term.
      x-binance-security: USER_DATA
      x-binance-right: move_money
      x-binance-repeat: never
      x-binance-setting: {of: [positionId]}
      x-binance-cost: {ip: 50}
      x-binance-success: {is: {success: [true]}, certain: true}
      parameters:
        - $ref: '#/components/parameters/positionId'
        - {$ref: '#/components/parameters/redeemTo', required: true, example: SPOT}
      responses:
        '200':
          description: The exchange has taken the request.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Accepted'}
              example: {success: true}
  /sapi/v1/simple-earn/locked/history/subscriptionRecord:
    get:
      operationId: lockedSubscriptions
      tags: [Locked]
      summary: Subscriptions to locked products.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 150}
      x-binance-paging: {time: time, key: [purchaseId], windowMs: 2592000000, maxRows: 100, page: current, size: size, rows: rows, total: total}
      description: The window is at most 30 days, and by default the last 30.
      parameters:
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
              schema: {$ref: '#/components/schemas/LockedSubscriptionPage'}
              example:
                total: 1
                rows:
                  - purchaseId: 8200017
                    positionId: 5100042
                    projectId: Eth*30
                    time: 1766000000000
                    asset: ETH
                    amount: '2.5'
                    lockPeriod: 30
                    type: NORMAL
                    sourceAccount: SPOT
                    status: SUCCESS
  /sapi/v1/simple-earn/locked/history/redemptionRecord:
    get:
      operationId: lockedRedemptions
      tags: [Locked]
      summary: Redemptions from locked products.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 150}
      x-binance-paging: {time: time, key: [redeemId], windowMs: 2592000000, maxRows: 100, page: current, size: size, rows: rows, total: total}
      description: The window is at most 30 days, and by default the last 30.
      parameters:
        - $ref: '#/components/parameters/optionalPositionId'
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
              schema: {$ref: '#/components/schemas/LockedRedemptionPage'}
              example:
                total: 1
                rows:
                  - redeemId: 8300009
                    positionId: 5100042
                    time: 1766000000000
                    asset: ETH
                    amount: '2.5'
                    lockPeriod: 30
                    type: MATURE
                    deliverDate: 1766100000000
                    status: PAID
  /sapi/v1/simple-earn/locked/history/rewardsRecord:
    get:
      operationId: lockedRewards
      tags: [Locked]
      summary: Rewards paid on locked positions.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 150}
      x-binance-paging: {time: time, key: [time, positionId, asset, type], windowMs: 2592000000, maxRows: 100, page: current, size: size, rows: rows, total: total}
      description: The window is at most 30 days, and by default the last 30.
      parameters:
        - $ref: '#/components/parameters/optionalPositionId'
        - $ref: '#/components/parameters/optionalAsset'
        - $ref: '#/components/parameters/startTime'
        - $ref: '#/components/parameters/endTime'
        - $ref: '#/components/parameters/currentPage'
        - $ref: '#/components/parameters/rowsPerPage'
      responses:
        '200':
          description: One page of rewards.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/LockedRewardPage'}
              example:
                total: 1
                rows: [{positionId: 5100042, time: 1766000000000, asset: ETH, amount: '0.00021', lockPeriod: 30}]
