paths:
  /sapi/v2/eth-staking/account:
    get:
      operationId: ethAccount
      tags: [Eth]
      summary: The account's staked ETH, and its last 30 days' profit.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 150}
      responses:
        '200':
          description: Staked ETH, and its last 30 days' profit.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/EthAccount'}
              example:
                holdingInETH: '2.16'
                holdings: {wbethAmount: '2', bethAmount: '0'}
                thirtyDaysProfitInETH: '0.005'
                profit: {amountFromWBETH: '0.005', amountFromBETH: '0'}
  /sapi/v1/eth-staking/eth/quota:
    get:
      operationId: ethQuota
      tags: [Eth]
      summary: How much ETH the account may stake and redeem.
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
  /sapi/v2/eth-staking/eth/stake:
    post:
      operationId: stakeEth
      tags: [Eth]
      summary: Stake ETH, and receive WBETH.
      x-binance-security: TRADE
      x-binance-right: move_money
      x-binance-repeat: never
      x-binance-cost: {ip: 150}
      x-binance-success: {is: {success: [true]}}
      parameters:
        - name: amount
          required: true
          description: The ETH to stake, with at most 4 decimals.
          schema: {type: string, format: decimal}
          example: '2.16'
      responses:
        '200':
          description: The WBETH that a stake bought.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/EthStakeReceipt'}
              example: {success: true, purchaseId: 8200031, wbethAmount: '2', conversionRatio: '1.08'}
  /sapi/v1/eth-staking/eth/redeem:
    post:
      operationId: redeemEth
      tags: [Eth]
      summary: Redeem WBETH or BETH for ETH.
      x-binance-security: TRADE
      x-binance-right: move_money
      x-binance-repeat: never
      x-binance-cost: {ip: 150}
      x-binance-success: {is: {success: [true]}}
      parameters:
        - name: amount
          required: true
          description: How much of `asset` to redeem, with at most 8 decimals.
          schema: {type: string, format: decimal}
          example: '2'
        - name: asset
          description: The token to redeem. It is BETH unless given.
          schema: {$ref: '#/components/schemas/StakedEth'}
      responses:
        '200':
          description: The ETH that a redemption will pay, and when.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/EthRedemptionReceipt'}
              example: {success: true, redeemId: 8300032, ethAmount: '2.16', conversionRatio: '1.08', arrivalTime: 1766520000000}
  /sapi/v1/eth-staking/wbeth/wrap:
    post:
      operationId: wrapBeth
      tags: [Eth]
      summary: Turn BETH into WBETH.
      x-binance-security: TRADE
      x-binance-right: move_money
      x-binance-repeat: never
      x-binance-cost: {ip: 150}
      x-binance-success: {is: {success: [true]}}
      parameters:
        - name: amount
          required: true
          description: The BETH to wrap, with at most 4 decimals.
          schema: {type: string, format: decimal}
          example: '1.08'
      responses:
        '200':
          description: The WBETH that a wrap gave.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/WrapReceipt'}
              example: {success: true, wbethAmount: '1', exchangeRate: '1.08'}
  /sapi/v1/eth-staking/eth/history/stakingHistory:
    get:
      operationId: ethStakes
      tags: [Eth]
      summary: Past stakes of ETH.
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
  /sapi/v1/eth-staking/eth/history/redemptionHistory:
    get:
      operationId: ethRedemptions
      tags: [Eth]
      summary: Past redemptions for ETH.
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
  /sapi/v1/eth-staking/eth/history/wbethRewardsHistory:
    get:
      operationId: wbethRewards
      tags: [Eth]
      summary: What the account's WBETH has earned each day.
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
              schema: {$ref: '#/components/schemas/WbethRewardPage'}
              example:
                total: 1
                estRewardsInETH: '0.00017'
                rows:
                  - time: 1766000000000
                    amountInETH: '0.00017'
                    holding: '2'
                    holdingInETH: '2.16'
                    annualPercentageRate: '0.029'
  /sapi/v1/eth-staking/eth/history/rateHistory:
    get:
      operationId: wbethRates
      tags: [Eth]
      summary: WBETH's past rates.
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
  /sapi/v1/eth-staking/wbeth/history/wrapHistory:
    get:
      operationId: wbethWraps
      tags: [Eth]
      summary: BETH turned into WBETH.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 150}
      x-binance-paging: {time: time, key: [time, fromAmount], windowMs: 7689600000, maxRows: 100, page: current, size: size, rows: rows, total: total}
      description: The window is at most 3 months, and by default the last 30 days.
      parameters:
        - $ref: '#/components/parameters/startTime'
        - $ref: '#/components/parameters/endTime'
        - $ref: '#/components/parameters/currentPage'
        - $ref: '#/components/parameters/rowsPerPage'
      responses:
        '200':
          description: One page of exchanges.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/WrapPage'}
              example:
                total: 1
                rows:
                  - time: 1766000000000
                    fromAsset: BETH
                    fromAmount: '1.08'
                    toAsset: WBETH
                    toAmount: '1'
                    exchangeRate: '1.08'
                    status: SUCCESS
  /sapi/v1/eth-staking/wbeth/history/unwrapHistory:
    get:
      operationId: wbethUnwraps
      tags: [Eth]
      summary: WBETH turned into BETH.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 150}
      x-binance-paging: {time: time, key: [time, fromAmount], windowMs: 7689600000, maxRows: 100, page: current, size: size, rows: rows, total: total}
      description: The window is at most 3 months, and by default the last 30 days.
      parameters:
        - $ref: '#/components/parameters/startTime'
        - $ref: '#/components/parameters/endTime'
        - $ref: '#/components/parameters/currentPage'
        - $ref: '#/components/parameters/rowsPerPage'
      responses:
        '200':
          description: One page of exchanges.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/WrapPage'}
              example:
                total: 1
                rows:
                  - time: 1766000000000
                    fromAsset: BETH
                    fromAmount: '1.08'
                    toAsset: WBETH
                    toAmount: '1'
                    exchangeRate: '1.08'
                    status: SUCCESS
components:
  schemas:
    StakedEth:
      description: A token that stands for staked ETH.
      type: string
      enum: [WBETH, BETH]

    EthAccount:
      description: Staked ETH, and its last 30 days' profit.
      x-binance-essential: [holdingInETH]
      type: object
      required: [holdingInETH, holdings, thirtyDaysProfitInETH, profit]
      properties:
        holdingInETH: {type: string, format: decimal}
        holdings: {$ref: '#/components/schemas/EthHoldings'}
        thirtyDaysProfitInETH: {type: string, format: decimal}
        profit: {$ref: '#/components/schemas/EthProfit'}

    EthHoldings:
      description: The staked tokens held.
      type: object
      required: [wbethAmount, bethAmount]
      properties:
        wbethAmount: {type: string, format: decimal}
        bethAmount: {type: string, format: decimal}

    EthProfit:
      description: The profit in ETH from each token.
      type: object
      required: [amountFromWBETH, amountFromBETH]
      properties:
        amountFromWBETH: {type: string, format: decimal}
        amountFromBETH: {type: string, format: decimal}

    EthStakeReceipt:
      description: The WBETH that a stake bought.
      type: object
      required: [success, wbethAmount, conversionRatio]
      properties:
        success: {type: boolean}
        purchaseId: {type: [integer, string], format: int64}
        wbethAmount: {type: string, format: decimal}
        conversionRatio: {type: string, format: decimal, description: ETH for one WBETH.}

    EthRedemptionReceipt:
      description: The ETH that a redemption will pay, and when.
      type: object
      required: [success, ethAmount, conversionRatio, arrivalTime]
      properties:
        success: {type: boolean}
        redeemId: {type: [integer, string], format: int64}
        ethAmount: {type: string, format: decimal}
        conversionRatio: {type: string, format: decimal}
        arrivalTime: {$ref: '#/components/schemas/Timestamp'}

    WrapReceipt:
      description: The WBETH that a wrap gave.
      type: object
      required: [success, wbethAmount, exchangeRate]
      properties:
        success: {type: boolean}
        wbethAmount: {type: string, format: decimal}
        exchangeRate: {type: string, format: decimal}

    Wrap:
      description: An exchange between BETH and WBETH.
      x-binance-essential: [time, fromAmount]
      type: object
      required: [time, fromAsset, fromAmount, toAsset, toAmount, exchangeRate, status]
      properties:
        time: {$ref: '#/components/schemas/Timestamp'}
        fromAsset: {type: string}
        fromAmount: {type: string, format: decimal}
        toAsset: {type: string}
        toAmount: {type: string, format: decimal}
        exchangeRate: {type: string, format: decimal}
        status: {$ref: '#/components/schemas/ConversionStatus'}

    WrapPage:
      description: One page of exchanges, and how many there are in all.
      x-binance-essential: [total]
      type: object
      required: [total]
      properties:
        total: {type: [integer, string], format: int64}
        rows: {type: array, items: {$ref: '#/components/schemas/Wrap'}}

    WbethRewardPage:
      description: One page of rewards, and how many there are in all.
      x-binance-essential: [total]
      type: object
      required: [total]
      properties:
        total: {type: [integer, string], format: int64}
        estRewardsInETH: {type: string, format: decimal}
        rows: {type: array, items: {$ref: '#/components/schemas/WbethReward'}}

    WbethReward:
      description: A day's estimated reward on WBETH.
      x-binance-essential: [time, amountInETH]
      type: object
      required: [time, amountInETH, holding, holdingInETH, annualPercentageRate]
      properties:
        time: {$ref: '#/components/schemas/Timestamp'}
        amountInETH: {type: string, format: decimal}
        holding: {type: string, format: decimal}
        holdingInETH: {type: string, format: decimal}
        annualPercentageRate: {type: string, format: decimal}
