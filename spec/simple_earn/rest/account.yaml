paths:
  /sapi/v1/simple-earn/account:
    get:
      operationId: account
      tags: [Account]
      summary: The value of the account's Simple Earn positions.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 150}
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
  /sapi/v1/earn/arena/activities:
    get:
      operationId: arenaActivities
      tags: [Account]
      summary: The Yield Arena promotions that are open to the account.
      x-binance-source: sdk
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 150}
      parameters:
        - name: lang
          description: The language of titles, such as `pt-BR`. It is sent in the query, and the documents name a header, so English may come back.
          schema: {type: string}
      responses:
        '200':
          description: The open promotions.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ArenaActivities'}
              example:
                activities:
                  - activityId: 310
                    activityType: AIRDROP
                    title: Winter savings
                    rewardPoolInUsd: '20000'
                    rewardToken: [USDC]
                    startTime: 1765000000000
                    endTime: 1767000000000
components:
  schemas:
    ArenaActivityType:
      description: The kind of a promotion.
      type: string
      enum: [AIRDROP, LEADERBOARD, EVENT]

    ArenaActivities:
      description: The open promotions.
      type: object
      properties:
        activities: {type: array, items: {$ref: '#/components/schemas/ArenaActivity'}}

    ArenaActivity:
      description: A Yield Arena promotion.
      x-binance-essential: [activityId]
      type: object
      required: [activityId, activityType, title]
      properties:
        activityId: {type: [integer, string], format: int64}
        activityType: {$ref: '#/components/schemas/ArenaActivityType'}
        title: {type: string}
        description: {type: string}
        rewardPoolInUsd: {type: string, format: decimal}
        rewardToken: {type: array, items: {type: string}}
        redirectUrl: {type: string}
        startTime: {$ref: '#/components/schemas/Timestamp'}
        endTime: {$ref: '#/components/schemas/Timestamp'}
