paths:
  /sapi/v1/bfusd/account:
    get:
      operationId: bfusdAccount
      tags: [Bfusd]
      summary: The account's BFUSD, and what it has earned.
      x-binance-source: sdk
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 150}
      responses:
        '200':
          description: The BFUSD held, and what it has earned.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/BfusdAccount'}
              example: {bfusdAmount: '800', usdtProfit: '2.4', bfusdProfit: '0.9'}
  /sapi/v1/bfusd/quota:
    get:
      operationId: bfusdQuota
      tags: [Bfusd]
      summary: How much BFUSD the account may subscribe and redeem.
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
  /sapi/v1/bfusd/subscribe:
    post:
      operationId: subscribeBfusd
      tags: [Bfusd]
      summary: Buy BFUSD with funds in the spot wallet.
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
          description: The BFUSD that a subscription bought.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/BfusdReceipt'}
              example: {success: true, bfusdAmount: '1200'}
  /sapi/v1/bfusd/redeem:
    post:
      operationId: redeemBfusd
      tags: [Bfusd]
      summary: Redeem BFUSD for USDT, paid to the spot wallet.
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
  /sapi/v1/bfusd/history/subscriptionHistory:
    get:
      operationId: bfusdSubscriptions
      tags: [Bfusd]
      summary: Purchases of BFUSD.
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
  /sapi/v1/bfusd/history/redemptionHistory:
    get:
      operationId: bfusdRedemptions
      tags: [Bfusd]
      summary: Redemptions of BFUSD.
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
  /sapi/v1/bfusd/history/rewardsHistory:
    get:
      operationId: bfusdRewards
      tags: [Bfusd]
      summary: Rewards paid on BFUSD.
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
  /sapi/v1/bfusd/history/rateHistory:
    get:
      operationId: bfusdRates
      tags: [Bfusd]
      summary: BFUSD's past rates, newest first.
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
    BfusdAccount:
      description: The BFUSD held, and what it has earned.
      x-binance-essential: [bfusdAmount]
      type: object
      required: [bfusdAmount, usdtProfit, bfusdProfit]
      properties:
        bfusdAmount: {type: string, format: decimal}
        usdtProfit: {type: string, format: decimal}
        bfusdProfit: {type: string, format: decimal}

    BfusdReceipt:
      description: The BFUSD that a subscription bought.
      type: object
      required: [success, bfusdAmount]
      properties:
        success: {type: boolean}
        bfusdAmount: {type: string, format: decimal}
