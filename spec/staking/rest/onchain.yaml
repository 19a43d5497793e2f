paths:
  /sapi/v1/onchain-yields/account:
    get:
      operationId: onchainAccount
      tags: [Onchain]
      summary: The value of the account's on-chain positions.
      x-binance-source: sdk
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 50}
      responses:
        '200':
          description: The value of all positions, and of the flexible and the locked ones.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/EarnAccount'}
              example:
                totalAmountInBTC: '0.15'
                totalAmountInUSDT: '9000'
                totalFlexibleAmountInBTC: '0.05'
                totalFlexibleAmountInUSDT: '3000'
                totalLockedInBTC: '0.1'
                totalLockedInUSDT: '6000'
  /sapi/v1/onchain-yields/locked/list:
    get:
      operationId: onchainProducts
      tags: [Onchain]
      summary: The on-chain products and their terms.
      x-binance-source: sdk
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 50}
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
  /sapi/v1/onchain-yields/locked/position:
    get:
      operationId: onchainPositions
      tags: [Onchain]
      summary: The account's funds in on-chain products.
      x-binance-source: sdk
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 50}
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
  /sapi/v1/onchain-yields/locked/personalLeftQuota:
    get:
      operationId: onchainQuota
      tags: [Onchain]
      summary: How much more the account may put in an on-chain product.
      x-binance-source: sdk
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 50}
      parameters:
        - $ref: '#/components/parameters/projectId'
      responses:
        '200':
          description: How much more the account may subscribe.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/PersonalQuota'}
              example: {leftPersonalQuota: '47.5'}
  /sapi/v1/onchain-yields/locked/subscriptionPreview:
    get:
      operationId: onchainPreview
      tags: [Onchain]
      summary: What an on-chain subscription would earn, and when.
      x-binance-source: sdk
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 50}
      parameters:
        - $ref: '#/components/parameters/projectId'
        - $ref: '#/components/parameters/subscriptionAmount'
        - $ref: '#/components/parameters/autoSubscribe'
      responses:
        '200':
          description: What a locked subscription would earn, and when.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/LockedPreview'}
              example:
                rewardAsset: ETH
                totalRewardAmt: '0.00637'
                nextPay: '0.00021'
                valueDate: 1766016000000
                rewardsEndDate: 1768608000000
  /sapi/v1/onchain-yields/locked/subscribe:
    post:
      operationId: subscribeOnchain
      tags: [Onchain]
      summary: Put funds in an on-chain product.
      x-binance-source: sdk
      x-binance-security: TRADE
      x-binance-right: move_money
      x-binance-repeat: reconcile
      x-binance-reconcile:
        kind: transfer
        clientId: clientId
        lookup: onchainSubscriptions
        query: {clientId: clientId}
        rows: rows
        created: time
        same: {projectId: projectId, amount: amount}
        done: {status: [SUCCESS, PURCHASING]}
        failed: {status: [FAILED]}
        flag: success
      x-binance-cost: {ip: 200}
      x-binance-success: {is: {success: [true]}}
      parameters:
        - $ref: '#/components/parameters/projectId'
        - $ref: '#/components/parameters/subscriptionAmount'
        - $ref: '#/components/parameters/autoSubscribe'
        - $ref: '#/components/parameters/sourceAccount'
        - {$ref: '#/components/parameters/redeemTo', description: 'Where the funds go at the end of the term, unless it renews.'}
        - $ref: '#/components/parameters/channelId'
        - name: clientId
          description: Your own id for the subscription, by which the history can be searched.
          schema: {type: string}
      responses:
        '200':
          description: A subscription that the exchange has taken.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/SubscriptionReceipt'}
              example: {purchaseId: 8200017, positionId: 5100042, success: true}
  /sapi/v1/onchain-yields/locked/redeem:
    post:
      operationId: redeemOnchain
      tags: [Onchain]
      summary: End an on-chain position early, which may give up its rewards.
      x-binance-source: sdk
      x-binance-security: TRADE
      x-binance-right: move_money
      x-binance-repeat: never
      x-binance-cost: {ip: 200}
      x-binance-success: {is: {success: [true]}}
      parameters:
        - $ref: '#/components/parameters/positionId'
        - $ref: '#/components/parameters/channelId'
      responses:
        '200':
          description: A redemption that the exchange has taken.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/RedemptionReceipt'}
              example: {redeemId: 8300009, success: true}
  /sapi/v1/onchain-yields/locked/setAutoSubscribe:
    post:
      operationId: setOnchainAutoSubscribe
      tags: [Onchain]
      summary: Choose whether an on-chain position renews.
      x-binance-source: sdk
      x-binance-security: USER_DATA
      x-binance-right: move_money
      x-binance-repeat: never
      x-binance-setting: {of: [positionId]}
      x-binance-cost: {ip: 50}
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
  /sapi/v1/onchain-yields/locked/setRedeemOption:
    post:
      operationId: setOnchainRedeemOption
      tags: [Onchain]
      summary: Choose where an on-chain position's funds go at the end of its term.
      x-binance-source: sdk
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
  /sapi/v1/onchain-yields/locked/history/subscriptionRecord:
    get:
      operationId: onchainSubscriptions
      tags: [Onchain]
      summary: Subscriptions to on-chain products.
      x-binance-source: sdk
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 50}
      x-binance-paging: {time: time, key: [purchaseId], windowMs: 7689600000, maxRows: 100, page: current, size: size, rows: rows, total: total}
      description: The window is at most 3 months, and by default the last 30 days.
      parameters:
        - $ref: '#/components/parameters/purchaseId'
        - name: clientId
          description: Only the subscription that was given this id.
          schema: {type: string}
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
  /sapi/v1/onchain-yields/locked/history/redemptionRecord:
    get:
      operationId: onchainRedemptions
      tags: [Onchain]
      summary: Redemptions from on-chain products.
      x-binance-source: sdk
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 50}
      x-binance-paging: {time: time, key: [redeemId], windowMs: 7689600000, maxRows: 100, page: current, size: size, rows: rows, total: total}
      description: The window is at most 3 months, and by default the last 30 days.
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
  /sapi/v1/onchain-yields/locked/history/rewardsRecord:
    get:
      operationId: onchainRewards
      tags: [Onchain]
      summary: Rewards paid on on-chain positions.
      x-binance-source: sdk
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 50}
      x-binance-paging: {time: time, key: [time, positionId, asset], windowMs: 7689600000, maxRows: 100, page: current, size: size, rows: rows, total: total}
      description: The window is at most 3 months, and by default the last 30 days.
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
components:
  parameters:
    channelId:
      name: channelId
      description: The id of the channel that the call comes through, if the exchange has given one.
      schema: {type: string}
