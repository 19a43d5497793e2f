paths:
  /papi/v1/account:
    get:
      operationId: account
      tags: [Account]
      summary: The whole account's equity, margin and nearness to liquidation.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {weight: 20}
      responses:
        '200':
          description: The account.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Account'}
              example: {uniMMR: '2083.33', accountEquity: '5000.00', actualEquity: '5000.50', accountInitialMargin: '60.00',
                accountMaintMargin: '2.40', accountStatus: NORMAL, virtualMaxWithdrawAmount: '4940.00',
                totalAvailableBalance: '4940.00', totalMarginOpenLoss: '0', updateTime: 1766000000000}

  /papi/v1/balance:
    get:
      operationId: balance
      tags: [Account]
      summary: What the margin, USD-M and COIN-M wallets hold of one asset, or of each.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {weight: 20}
      x-binance-variants:
        - {when: {asset: present}, schema: {$ref: '#/components/schemas/Balance'}}
        - {schema: {type: array, items: {$ref: '#/components/schemas/Balance'}}}
      parameters:
        - $ref: '#/components/parameters/optionalAsset'
      responses:
        '200':
          description: The balance, or a list of balances.
          content:
            application/json:
              example: [{asset: USDT, totalWalletBalance: '5000.00', crossMarginAsset: '4000.00', crossMarginBorrowed: '0',
                crossMarginFree: '3880.00', crossMarginInterest: '0', crossMarginLocked: '120.00', umWalletBalance: '1000.00',
                umUnrealizedPNL: '0', cmWalletBalance: '0', cmUnrealizedPNL: '0', negativeBalance: '0',
                updateTime: 1766000000000}]

  /papi/v1/margin/maxWithdraw:
    get:
      operationId: maxTransferable
      tags: [Account]
      summary: How much of an asset can leave the margin wallet.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {weight: 5}
      parameters:
        - $ref: '#/components/parameters/asset'
      responses:
        '200':
          description: The amount.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/MaxTransferable'}
              example: {amount: '3880.00'}

  /papi/v1/rateLimit/order:
    get:
      operationId: orderRateLimits
      tags: [Account]
      summary: The account's limits on placing orders.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {weight: 1}
      responses:
        '200':
          description: The limits.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/RateLimit'}}
              example: [{rateLimitType: ORDERS, interval: MINUTE, intervalNum: 1, limit: 1200}]

components:
  schemas:
    Account:
      description: The account's equity and margin, in USD.
      x-binance-essential: [accountStatus]
      type: object
      required: [uniMMR, accountEquity, accountInitialMargin, accountMaintMargin, accountStatus, virtualMaxWithdrawAmount,
        updateTime]
      properties:
        uniMMR: {type: string, format: decimal, x-binance-name: uni_mmr, description: Equity divided by maintenance margin. The account is liquidated as it nears 1.}
        accountEquity: {type: string, format: decimal, description: After each asset's collateral rate.}
        actualEquity: {type: string, format: decimal, description: Before collateral rates.}
        accountInitialMargin: {type: string, format: decimal}
        accountMaintMargin: {type: string, format: decimal}
        accountStatus: {$ref: '#/components/schemas/AccountStatus'}
        virtualMaxWithdrawAmount: {type: string, format: decimal, description: The most that can be transferred out.}
        totalAvailableBalance: {type: string, format: decimal, description: May be blank.}
        totalMarginOpenLoss: {type: string, format: decimal, description: The equity that open margin orders would lose by filling. May be blank.}
        updateTime: {$ref: '#/components/schemas/Timestamp'}

    Balance:
      description: What each wallet holds of one asset.
      x-binance-essential: [asset, totalWalletBalance]
      type: object
      required: [asset, totalWalletBalance, crossMarginBorrowed, crossMarginFree, crossMarginInterest, crossMarginLocked,
        umWalletBalance, umUnrealizedPNL, cmWalletBalance, cmUnrealizedPNL, updateTime]
      properties:
        asset: {type: string}
        totalWalletBalance: {type: string, format: decimal, description: 'The margin, USD-M and COIN-M wallets together.'}
        crossMarginAsset: {type: string, format: decimal, description: Free and locked together.}
        crossMarginBorrowed: {type: string, format: decimal}
        crossMarginFree: {type: string, format: decimal}
        crossMarginInterest: {type: string, format: decimal}
        crossMarginLocked: {type: string, format: decimal}
        umWalletBalance: {type: string, format: decimal}
        umUnrealizedPNL: {type: string, format: decimal, x-binance-name: um_unrealized_pnl}
        cmWalletBalance: {type: string, format: decimal}
        cmUnrealizedPNL: {type: string, format: decimal, x-binance-name: cm_unrealized_pnl}
        negativeBalance: {type: string, format: decimal}
        updateTime: {$ref: '#/components/schemas/Timestamp'}

    MaxTransferable:
      description: The most of an asset that can be transferred out.
      x-binance-essential: [amount]
      type: object
      required: [amount]
      properties:
        amount: {type: string, format: decimal}
