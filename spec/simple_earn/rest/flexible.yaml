paths:
  /sapi/v1/simple-earn/flexible/list:
    get:
      operationId: flexibleProducts
      tags: [Flexible]
      summary: The flexible products and their rates.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 150}
      parameters:
        - $ref: '#/components/parameters/optionalAsset'
        - $ref: '#/components/parameters/currentPage'
        - $ref: '#/components/parameters/rowsPerPage'
      responses:
        '200':
          description: One page of flexible products.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/FlexibleProductPage'}
              example:
                total: 1
                rows:
                  - productId: USDT001
                    asset: USDT
                    latestAnnualPercentageRate: '0.042'
                    tierAnnualPercentageRate: {'0-200USDT': '0.03'}
                    canPurchase: true
                    canRedeem: true
                    isSoldOut: false
                    hot: false
                    minPurchaseAmount: '0.1'
                    subscriptionStartTime: 1700000000000
                    status: PURCHASING
  /sapi/v1/simple-earn/flexible/position:
    get:
      operationId: flexiblePositions
      tags: [Flexible]
      summary: The account's funds in flexible products.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 150}
      parameters:
        - $ref: '#/components/parameters/optionalAsset'
        - $ref: '#/components/parameters/optionalProductId'
        - $ref: '#/components/parameters/currentPage'
        - $ref: '#/components/parameters/rowsPerPage'
      responses:
        '200':
          description: One page of flexible positions.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/FlexiblePositionPage'}
              example:
                total: 1
                rows:
                  - productId: USDT001
                    asset: USDT
                    totalAmount: '3000'
                    latestAnnualPercentageRate: '0.042'
                    canRedeem: true
                    collateralAmount: '0'
                    yesterdayRealTimeRewards: '0.345'
                    cumulativeBonusRewards: '0.5'
                    cumulativeRealTimeRewards: '10.25'
                    cumulativeTotalRewards: '10.75'
                    autoSubscribe: false
  /sapi/v1/simple-earn/flexible/personalLeftQuota:
    get:
      operationId: flexibleQuota
      tags: [Flexible]
      summary: How much more the account may put in a flexible product.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 150}
      parameters:
        - $ref: '#/components/parameters/productId'
      responses:
        '200':
          description: How much more the account may subscribe.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/PersonalQuota'}
              example: {leftPersonalQuota: '47.5'}
  /sapi/v1/simple-earn/flexible/subscriptionPreview:
    get:
      operationId: flexiblePreview
      tags: [Flexible]
      summary: What a flexible subscription would earn each day.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 150}
      parameters:
        - $ref: '#/components/parameters/productId'
        - $ref: '#/components/parameters/subscriptionAmount'
      responses:
        '200':
          description: What a flexible subscription would earn each day.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/FlexiblePreview'}
              example: {totalAmount: '3002.5', rewardAsset: USDT, estDailyBonusRewards: '0.016', estDailyRealTimeRewards: '0.345'}
  /sapi/v1/simple-earn/flexible/subscribe:
    post:
      operationId: subscribeFlexible
      tags: [Flexible]
      summary: Put funds in a flexible product.
      x-binance-security: TRADE
      x-binance-right: move_money
      x-binance-repeat: never
      x-binance-cost: {ip: 1}
      x-binance-success: {is: {success: [true]}}
      description: If the reply is lost, look in `flexibleSubscriptions` before trying again.
      parameters:
        - $ref: '#/components/parameters/productId'
        - $ref: '#/components/parameters/subscriptionAmount'
        - $ref: '#/components/parameters/autoSubscribe'
        - $ref: '#/components/parameters/sourceAccount'
      responses:
        '200':
          description: A subscription that the exchange has taken.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/SubscriptionReceipt'}
              example: {purchaseId: 8200017, positionId: 5100042, success: true}
  /sapi/v1/simple-earn/flexible/redeem:
    post:
      operationId: redeemFlexible
      tags: [Flexible]
      summary: Take funds out of a flexible product.
      x-binance-security: TRADE
      x-binance-right: move_money
      x-binance-repeat: never
      x-binance-cost: {ip: 1}
      x-binance-success: {is: {success: [true]}}
      description: If the reply is lost, look in `flexibleRedemptions` before trying again.
      parameters:
        - $ref: '#/components/parameters/productId'
        - name: redeemAll
          description: Whether to take out everything.
          schema: {type: boolean}
        - name: amount
          description: How much to take out. Needed unless `redeemAll` is true.
          schema: {type: string, format: decimal}
        - name: destAccount
          description: The wallet that receives. It is SPOT unless given.
          schema: {$ref: '#/components/schemas/ReceivingAccount'}
      responses:
        '200':
          description: A redemption that the exchange has taken.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/RedemptionReceipt'}
              example: {redeemId: 8300009, success: true}
  /sapi/v1/simple-earn/flexible/setAutoSubscribe:
    post:
      operationId: setFlexibleAutoSubscribe
      tags: [Flexible]
      summary: Choose whether idle funds go into a flexible product by themselves.
      x-binance-security: USER_DATA
      x-binance-right: move_money
      x-binance-repeat: never
      x-binance-setting: {of: [productId]}
      x-binance-cost: {ip: 150}
      x-binance-success: {is: {success: [true]}, certain: true}
      parameters:
        - $ref: '#/components/parameters/productId'
        - $ref: '#/components/parameters/autoSubscribeSetting'
      responses:
        '200':
          description: The exchange has taken the request.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Accepted'}
              example: {success: true}
components:
  parameters:
    productId:
      name: productId
      required: true
      description: The flexible product, as `flexibleProducts` names it.
      schema: {type: string}
      example: USDT001
    optionalProductId:
      name: productId
      description: Only this flexible product.
      schema: {type: string}
  schemas:
    ReceivingAccount:
      description: The wallet that receives a redemption. FUND is funding.
      type: string
      enum: [SPOT, FUND]

    FlexibleProduct:
      description: A product that can be redeemed at any time. A rate of 0.05 is 5% a year.
      x-binance-essential: [productId]
      type: object
      required: [productId, asset, latestAnnualPercentageRate, canPurchase, canRedeem, isSoldOut, hot, minPurchaseAmount, subscriptionStartTime, status]
      properties:
        productId: {type: string}
        asset: {type: string}
        latestAnnualPercentageRate: {type: string, format: decimal}
        tierAnnualPercentageRate: {type: object, additionalProperties: {type: [string, number], format: decimal}, description: The bonus rate for each range of holdings.}
        airDropPercentageRate: {type: string, format: decimal}
        canPurchase: {type: boolean}
        canRedeem: {type: boolean}
        isSoldOut: {type: boolean}
        hot: {type: boolean}
        minPurchaseAmount: {type: string, format: decimal}
        subscriptionStartTime: {type: [integer, string], format: int64, description: Epoch milliseconds.}
        status: {$ref: '#/components/schemas/ProductStatus'}

    FlexibleProductPage:
      description: One page of flexible products, and how many there are in all.
      x-binance-essential: [total]
      type: object
      required: [total]
      properties:
        total: {type: [integer, string], format: int64}
        rows: {type: array, items: {$ref: '#/components/schemas/FlexibleProduct'}}

    FlexiblePosition:
      description: Funds in a flexible product.
      x-binance-essential: [productId, asset, totalAmount]
      type: object
      required: [productId, asset, totalAmount, latestAnnualPercentageRate, canRedeem, collateralAmount, yesterdayRealTimeRewards, cumulativeBonusRewards, cumulativeRealTimeRewards, cumulativeTotalRewards, autoSubscribe]
      properties:
        productId: {type: string}
        asset: {type: string}
        totalAmount: {type: string, format: decimal}
        latestAnnualPercentageRate: {type: string, format: decimal}
        tierAnnualPercentageRate: {type: object, additionalProperties: {type: [string, number], format: decimal}, description: The bonus rate for each range of holdings.}
        yesterdayAirdropPercentageRate: {type: string, format: decimal}
        airDropAsset: {type: string}
        canRedeem: {type: boolean}
        collateralAmount: {type: string, format: decimal}
        yesterdayRealTimeRewards: {type: string, format: decimal}
        cumulativeBonusRewards: {type: string, format: decimal}
        cumulativeRealTimeRewards: {type: string, format: decimal}
        cumulativeTotalRewards: {type: string, format: decimal}
        autoSubscribe: {type: boolean}

    FlexiblePositionPage:
      description: One page of flexible positions, and how many there are in all.
      x-binance-essential: [total]
      type: object
      required: [total]
      properties:
        total: {type: [integer, string], format: int64}
        rows: {type: array, items: {$ref: '#/components/schemas/FlexiblePosition'}}

    FlexiblePreview:
      description: What a flexible subscription would earn each day.
      type: object
      required: [totalAmount]
      properties:
        totalAmount: {type: string, format: decimal}
        rewardAsset: {type: string}
        airDropAsset: {type: string}
        estDailyBonusRewards: {type: string, format: decimal}
        estDailyRealTimeRewards: {type: string, format: decimal}
        estDailyAirdropRewards: {type: string, format: decimal}
