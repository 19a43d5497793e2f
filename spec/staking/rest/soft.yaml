paths:
  /sapi/v1/soft-staking/list:
    get:
      operationId: softProducts
      tags: [Soft]
      summary: The assets that earn while they stay in the spot wallet.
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
          description: One page of assets.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/SoftProductPage'}
              example:
                total: 1
                status: true
                totalRewardsUsdt: '1.9'
                rows: [{asset: ADA, minAmount: '10', maxCap: '50000', apr: '0.012', stakedAmount: '1500', totalProfit: '3.1'}]
  /sapi/v1/soft-staking/set:
    get:
      operationId: setSoftStaking
      tags: [Soft]
      summary: Turn soft staking on or off.
      x-binance-source: sdk
      x-binance-security: USER_DATA
      x-binance-right: move_money
      x-binance-repeat: never
      x-binance-setting: {}
      x-binance-cost: {ip: 50}
      x-binance-success: {is: {success: [true]}, certain: true}
      parameters:
        - name: softStaking
          required: true
          description: Whether it is on.
          schema: {type: boolean}
          example: true
      responses:
        '200':
          description: The exchange has taken the request.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Accepted'}
              example: {success: true}
  /sapi/v1/soft-staking/history/rewardsRecord:
    get:
      operationId: softRewards
      tags: [Soft]
      summary: Rewards from soft staking.
      x-binance-source: sdk
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 50}
      x-binance-paging: {time: time, key: [time, asset], windowMs: 7689600000, maxRows: 100, page: current, size: size, rows: rows, total: total}
      description: The window is at most 3 months, and by default the last 30 days.
      parameters:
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
              schema: {$ref: '#/components/schemas/SoftRewardPage'}
              example:
                total: 1
                rows: [{time: 1766000000000, asset: ADA, rewards: '0.049', rewardAsset: ADA, avgAmount: '1500'}]
components:
  schemas:
    SoftProductPage:
      description: One page of assets, and how many there are in all.
      x-binance-essential: [total]
      type: object
      required: [total, status, totalRewardsUsdt]
      properties:
        total: {type: [integer, string], format: int64}
        status: {type: boolean, description: Whether soft staking is on.}
        totalRewardsUsdt: {type: string, format: decimal}
        rows: {type: array, items: {$ref: '#/components/schemas/SoftProduct'}}

    SoftProduct:
      description: An asset that earns in the spot wallet.
      x-binance-essential: [asset]
      type: object
      required: [asset, minAmount, maxCap, apr, stakedAmount, totalProfit]
      properties:
        asset: {type: string}
        minAmount: {type: string, format: decimal}
        maxCap: {type: string, format: decimal}
        apr: {type: string, format: decimal}
        stakedAmount: {type: string, format: decimal}
        totalProfit: {type: string, format: decimal}

    SoftReward:
      description: A day's reward from soft staking.
      x-binance-essential: [time, rewards]
      type: object
      required: [time, asset, rewards, rewardAsset, avgAmount]
      properties:
        time: {$ref: '#/components/schemas/Timestamp'}
        asset: {type: string}
        rewards: {type: string, format: decimal}
        rewardAsset: {type: string}
        avgAmount: {type: string, format: decimal, description: The average balance that earned it.}

    SoftRewardPage:
      description: One page of rewards, and how many there are in all.
      x-binance-essential: [total]
      type: object
      required: [total]
      properties:
        total: {type: [integer, string], format: int64}
        rows: {type: array, items: {$ref: '#/components/schemas/SoftReward'}}
