paths:
  /sapi/v1/sol-staking/account:
    get:
      operationId: solAccount
      tags: [Sol]
      summary: The account's staked SOL, and its last 30 days' profit.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 150}
      responses:
        '200':
          description: Staked SOL, and its last 30 days' profit.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/SolAccount'}
              example: {bnsolAmount: '20', holdingInSOL: '22', thirtyDaysProfitInSOL: '0.11'}
  /sapi/v1/sol-staking/sol/quota:
    get:
      operationId: solQuota
      tags: [Sol]
      summary: How much SOL the account may stake and redeem.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 150}
      responses:
        '200':
          description: How much the account may stake and redeem, and on what terms.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/StakingQuota'}
              example:
                leftStakingPersonalQuota: '900'
                leftRedemptionPersonalQuota: '700'
                minStakeAmount: '0.001'
                redeemPeriod: 6
                stakeable: true
                redeemable: true
  /sapi/v1/sol-staking/sol/stake:
    post:
      operationId: stakeSol
      tags: [Sol]
      summary: Stake SOL, and receive BNSOL.
      x-binance-security: TRADE
      x-binance-right: move_money
      x-binance-repeat: never
      x-binance-cost: {ip: 150}
      x-binance-success: {is: {success: [true]}}
      parameters:
        - name: amount
          required: true
          description: The SOL to stake.
          schema: {type: string, format: decimal}
          example: '22'
      responses:
        '200':
          description: The BNSOL that a stake bought.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/SolStakeReceipt'}
              example: {success: true, purchaseId: 8200033, bnsolAmount: '20', exchangeRate: '1.1'}
  /sapi/v1/sol-staking/sol/redeem:
    post:
      operationId: redeemSol
      tags: [Sol]
      summary: Redeem BNSOL for SOL.
      x-binance-security: TRADE
      x-binance-right: move_money
      x-binance-repeat: never
      x-binance-cost: {ip: 150}
      x-binance-success: {is: {success: [true]}}
      parameters:
        - name: amount
          required: true
          description: The BNSOL to redeem, with at most 8 decimals.
          schema: {type: string, format: decimal}
          example: '20'
      responses:
        '200':
          description: The SOL that a redemption will pay, and when.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/SolRedemptionReceipt'}
              example: {success: true, redeemId: 8300034, solAmount: '22', exchangeRate: '1.1', arrivalTime: 1766350000000}
  /sapi/v1/sol-staking/sol/claim:
    post:
      operationId: claimBoostRewards
      tags: [Sol]
      summary: Claim the boost rewards that are waiting.
      x-binance-security: TRADE
      x-binance-right: move_money
      x-binance-repeat: never
      x-binance-cost: {ip: 150}
      x-binance-success: {is: {success: [true]}}
      responses:
        '200':
          description: The exchange has taken the request.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Accepted'}
              example: {success: true}
  /sapi/v1/sol-staking/sol/history/unclaimedRewards:
    get:
      operationId: unclaimedBoostRewards
      tags: [Sol]
      summary: The boost rewards that are waiting to be claimed.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 150}
      responses:
        '200':
          description: A list.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/UnclaimedReward'}}
              example: [{amount: '0.004', rewardsAsset: BNB}]
  /sapi/v1/sol-staking/sol/history/stakingHistory:
    get:
      operationId: solStakes
      tags: [Sol]
      summary: Past stakes of SOL.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 150}
      x-binance-paging: {time: time, key: [time, amount], windowMs: 7689600000, maxRows: 100, page: current, size: size, rows: rows, total: total}
      description: The window is at most 3 months, and by default the last 30 days.
      parameters:
        - $ref: '#/components/parameters/stakeId'
        - $ref: '#/components/parameters/startTime'
        - $ref: '#/components/parameters/endTime'
        - $ref: '#/components/parameters/currentPage'
        - $ref: '#/components/parameters/rowsPerPage'
      responses:
        '200':
          description: One page of stakes or redemptions.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/StakingConversionPage'}
              example:
                total: 1
                rows:
                  - time: 1766000000000
                    asset: ETH
                    amount: '2.16'
                    distributeAsset: WBETH
                    distributeAmount: '2'
                    conversionRatio: '1.08'
                    status: SUCCESS
  /sapi/v1/sol-staking/sol/history/redemptionHistory:
    get:
      operationId: solRedemptions
      tags: [Sol]
      summary: Past redemptions for SOL.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 150}
      x-binance-paging: {time: time, key: [time, amount], windowMs: 7689600000, maxRows: 100, page: current, size: size, rows: rows, total: total}
      description: The window is at most 3 months, and by default the last 30 days.
      parameters:
        - $ref: '#/components/parameters/unstakeId'
        - $ref: '#/components/parameters/startTime'
        - $ref: '#/components/parameters/endTime'
        - $ref: '#/components/parameters/currentPage'
        - $ref: '#/components/parameters/rowsPerPage'
      responses:
        '200':
          description: One page of stakes or redemptions.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/StakingConversionPage'}
              example:
                total: 1
                rows:
                  - time: 1766000000000
                    asset: ETH
                    amount: '2.16'
                    distributeAsset: WBETH
                    distributeAmount: '2'
                    conversionRatio: '1.08'
                    status: SUCCESS
  /sapi/v1/sol-staking/sol/history/bnsolRewardsHistory:
    get:
      operationId: bnsolRewards
      tags: [Sol]
      summary: What the account's BNSOL has earned.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 150}
      x-binance-paging: {time: time, key: [time], windowMs: 7689600000, maxRows: 100, page: current, size: size, rows: rows, total: total}
      description: The window is at most 3 months, and by default the last 30 days.
      parameters:
        - $ref: '#/components/parameters/startTime'
        - $ref: '#/components/parameters/endTime'
        - $ref: '#/components/parameters/currentPage'
        - $ref: '#/components/parameters/rowsPerPage'
      responses:
        '200':
          description: One page of rewards.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/BnsolRewardPage'}
              example:
                total: 1
                estRewardsInSOL: '0.007'
                rows:
                  - {time: 1766000000000, amountInSOL: '0.007', holding: '20', holdingInSOL: '22', annualPercentageRate: '0.06'}
  /sapi/v1/sol-staking/sol/history/rateHistory:
    get:
      operationId: bnsolRates
      tags: [Sol]
      summary: BNSOL's past rates.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 150}
      x-binance-paging: {time: time, key: [time], windowMs: 7689600000, maxRows: 100, page: current, size: size, rows: rows, total: total}
      description: The window is at most 3 months, and by default the last 30 days.
      parameters:
        - $ref: '#/components/parameters/startTime'
        - $ref: '#/components/parameters/endTime'
        - $ref: '#/components/parameters/currentPage'
        - $ref: '#/components/parameters/rowsPerPage'
      responses:
        '200':
          description: One page of rates.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/StakingRatePage'}
              example: {total: 1, rows: [{time: 1766000000000, annualPercentageRate: '0.029', exchangeRate: '1.08'}]}
  /sapi/v1/sol-staking/sol/history/boostRewardsHistory:
    get:
      operationId: boostRewards
      tags: [Sol]
      summary: Boost rewards given out, or claimed.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 150}
      x-binance-paging: {time: time, key: [time, token], windowMs: 7689600000, maxRows: 100, page: current, size: size, rows: rows, total: total}
      description: The window is at most 3 months, and by default the last 30 days.
      parameters:
        - name: type
          required: true
          description: Which of the two to list.
          schema: {$ref: '#/components/schemas/BoostRewardType'}
          example: CLAIM
        - $ref: '#/components/parameters/startTime'
        - $ref: '#/components/parameters/endTime'
        - $ref: '#/components/parameters/currentPage'
        - $ref: '#/components/parameters/rowsPerPage'
      responses:
        '200':
          description: One page of rewards.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/BoostRewardPage'}
              example: {total: 1, rows: [{time: 1766000000000, token: BNB, amount: '0.004', status: SUCCESS}]}
components:
  schemas:
    BoostRewardType:
      description: Whether a boost reward was claimed or given out.
      type: string
      enum: [CLAIM, DISTRIBUTE]

    SolAccount:
      description: Staked SOL, and its last 30 days' profit.
      x-binance-essential: [bnsolAmount]
      type: object
      required: [bnsolAmount, holdingInSOL, thirtyDaysProfitInSOL]
      properties:
        bnsolAmount: {type: string, format: decimal}
        holdingInSOL: {type: string, format: decimal}
        thirtyDaysProfitInSOL: {type: string, format: decimal}

    SolStakeReceipt:
      description: The BNSOL that a stake bought.
      type: object
      required: [success, bnsolAmount, exchangeRate]
      properties:
        success: {type: boolean}
        purchaseId: {type: [integer, string], format: int64}
        bnsolAmount: {type: string, format: decimal}
        exchangeRate: {type: string, format: decimal, description: SOL for one BNSOL.}

    SolRedemptionReceipt:
      description: The SOL that a redemption will pay, and when.
      type: object
      required: [success, solAmount, exchangeRate, arrivalTime]
      properties:
        success: {type: boolean}
        redeemId: {type: [integer, string], format: int64}
        solAmount: {type: string, format: decimal}
        exchangeRate: {type: string, format: decimal}
        arrivalTime: {$ref: '#/components/schemas/Timestamp'}

    UnclaimedReward:
      description: A boost reward that is waiting to be claimed.
      type: object
      required: [amount, rewardsAsset]
      properties:
        amount: {type: string, format: decimal}
        rewardsAsset: {type: string}

    BnsolRewardPage:
      description: One page of rewards, and how many there are in all.
      x-binance-essential: [total]
      type: object
      required: [total]
      properties:
        total: {type: [integer, string], format: int64}
        estRewardsInSOL: {type: string, format: decimal}
        rows: {type: array, items: {$ref: '#/components/schemas/BnsolReward'}}

    BnsolReward:
      description: An estimated reward on BNSOL.
      x-binance-essential: [time, amountInSOL]
      type: object
      required: [time, amountInSOL, holding, holdingInSOL, annualPercentageRate]
      properties:
        time: {$ref: '#/components/schemas/Timestamp'}
        amountInSOL: {type: string, format: decimal}
        holding: {type: string, format: decimal}
        holdingInSOL: {type: string, format: decimal}
        annualPercentageRate: {type: string, format: decimal}

    BoostReward:
      description: A boost reward.
      x-binance-essential: [time, amount]
      type: object
      required: [time, token, amount]
      properties:
        time: {$ref: '#/components/schemas/Timestamp'}
        token: {type: string}
        amount: {type: string, format: decimal}
        bnsolHolding: {type: string, format: decimal, description: On one given out.}
        status: {$ref: '#/components/schemas/ConversionStatus', description: On one claimed.}

    BoostRewardPage:
      description: One page of rewards, and how many there are in all.
      x-binance-essential: [total]
      type: object
      required: [total]
      properties:
        total: {type: [integer, string], format: int64}
        rows: {type: array, items: {$ref: '#/components/schemas/BoostReward'}}
