paths:
  /sapi/v1/rwusd/account:
    get:
      operationId: rwusdAccount
      tags: [Rwusd]
      summary: The account's RWUSD, and what it has earned.
      x-binance-source: sdk
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 150}
      responses:
        '200':
          description: The RWUSD held, and what it has earned.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/RwusdAccount'}
              example: {rwusdAmount: '800', totalProfit: '3.3'}
  /sapi/v1/rwusd/quota:
    get:
      operationId: rwusdQuota
      tags: [Rwusd]
      summary: How much RWUSD the account may subscribe and redeem.
      x-binance-source: sdk
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 150}
      responses:
        '200':
          description: How much the account may subscribe and redeem.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/DollarQuota'}
              example:
                subscriptionQuota: {leftQuota: '90000'}
                fastRedemptionQuota: {leftQuota: '40000', minimum: '1', fee: '0.001'}
                standardRedemptionQuota: {leftQuota: '40000', minimum: '1', fee: '0.001'}
  /sapi/v1/rwusd/subscribe:
    post:
      operationId: subscribeRwusd
      tags: [Rwusd]
      summary: Buy RWUSD with funds in the spot wallet.
      x-binance-source: sdk
      x-binance-security: TRADE
      x-binance-right: move_money
      x-binance-repeat: never
      x-binance-cost: {ip: 150}
      x-binance-success: {is: {success: [true]}}
      parameters:
        - $ref: '#/components/parameters/dollarPayment'
        - $ref: '#/components/parameters/subscriptionAmount'
      responses:
        '200':
          description: The RWUSD that a subscription bought.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/RwusdReceipt'}
              example: {success: true, rwusdAmount: '1200'}
  /sapi/v1/rwusd/redeem:
    post:
      operationId: redeemRwusd
      tags: [Rwusd]
      summary: Redeem RWUSD for USDC, paid to the spot wallet.
      x-binance-source: sdk
      x-binance-security: TRADE
      x-binance-right: move_money
      x-binance-repeat: never
      x-binance-cost: {ip: 150}
      x-binance-success: {is: {success: [true]}}
      parameters:
        - $ref: '#/components/parameters/dollarRedemptionAmount'
        - $ref: '#/components/parameters/redemptionSpeed'
      responses:
        '200':
          description: What a redemption will pay, and when.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/DollarRedemptionReceipt'}
              example: {success: true, receiveAmount: '399.6', fee: '0.4', arrivalTime: 1766260000000}
  /sapi/v1/rwusd/history/subscriptionHistory:
    get:
      operationId: rwusdSubscriptions
      tags: [Rwusd]
      summary: Purchases of RWUSD.
      x-binance-source: sdk
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 150}
      x-binance-paging: {time: time, key: [time, amount], windowMs: 15552000000, maxRows: 100, page: current, size: size, rows: rows, total: total}
      description: The window is at most 6 months, and by default the last 30 days.
      parameters:
        - {$ref: '#/components/parameters/optionalAsset', description: Only those paid in this asset.}
        - $ref: '#/components/parameters/startTime'
        - $ref: '#/components/parameters/endTime'
        - $ref: '#/components/parameters/currentPage'
        - $ref: '#/components/parameters/rowsPerPage'
      responses:
        '200':
          description: One page of subscriptions.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/DollarSubscriptionPage'}
              example:
                total: 1
                rows:
                  - time: 1766000000000
                    asset: USDT
                    amount: '1200'
                    receiveAsset: BFUSD
                    receiveAmount: '1200'
                    status: SUCCESS
  /sapi/v1/rwusd/history/redemptionHistory:
    get:
      operationId: rwusdRedemptions
      tags: [Rwusd]
      summary: Redemptions of RWUSD.
      x-binance-source: sdk
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 150}
      x-binance-paging: {time: time, key: [time, amount], windowMs: 15552000000, maxRows: 100, page: current, size: size, rows: rows, total: total}
      description: The window is at most 6 months, and by default the last 30 days.
      parameters:
        - $ref: '#/components/parameters/startTime'
        - $ref: '#/components/parameters/endTime'
        - $ref: '#/components/parameters/currentPage'
        - $ref: '#/components/parameters/rowsPerPage'
      responses:
        '200':
          description: One page of redemptions.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/DollarRedemptionPage'}
              example:
                total: 1
                rows:
                  - time: 1766000000000
                    asset: BFUSD
                    amount: '400'
                    receiveAsset: USDT
                    receiveAmount: '399.6'
                    fee: '0.4'
                    arrivalTime: 1766260000000
                    status: SUCCESS
  /sapi/v1/rwusd/history/rewardsHistory:
    get:
      operationId: rwusdRewards
      tags: [Rwusd]
      summary: Rewards paid on RWUSD.
      x-binance-source: sdk
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 150}
      x-binance-paging: {time: time, key: [time, rewardsAmount], windowMs: 15552000000, maxRows: 100, page: current, size: size, rows: rows, total: total}
      description: The window is at most 6 months, and by default the last 30 days.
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
              schema: {$ref: '#/components/schemas/DollarRewardPage'}
              example: {total: 1, rows: [{time: 1766000000000, rewardsAmount: '0.103', annualPercentageRate: '0.047'}]}
  /sapi/v1/rwusd/history/rateHistory:
    get:
      operationId: rwusdRates
      tags: [Rwusd]
      summary: RWUSD's past rates, newest first.
      x-binance-source: sdk
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 150}
      x-binance-paging: {time: time, key: [time], windowMs: 15552000000, maxRows: 100, page: current, size: size, rows: rows, total: total}
      description: The window is at most 6 months, and by default the last 30 days.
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
              schema: {$ref: '#/components/schemas/DollarRatePage'}
              example: {total: 1, rows: [{time: 1766000000000, annualPercentageRate: '0.047'}]}
components:
  schemas:
    RwusdAccount:
      description: The RWUSD held, and what it has earned.
      x-binance-essential: [rwusdAmount]
      type: object
      required: [rwusdAmount, totalProfit]
      properties:
        rwusdAmount: {type: string, format: decimal}
        totalProfit: {type: string, format: decimal}

    RwusdReceipt:
      description: The RWUSD that a subscription bought.
      type: object
      required: [success, rwusdAmount]
      properties:
        success: {type: boolean}
        rwusdAmount: {type: string, format: decimal}
