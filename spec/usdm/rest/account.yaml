paths:
  /fapi/v3/account:
    get:
      operationId: account
      tags: [Account]
      summary: The account's margin totals, assets and positions.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {weight: 5}
      responses:
        '200':
          description: The account.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Account'}
              example:
                totalInitialMargin: '30.625'
                totalMaintMargin: '2.45'
                totalWalletBalance: '5000.00'
                totalUnrealizedProfit: '12.50'
                totalMarginBalance: '5012.50'
                totalPositionInitialMargin: '30.625'
                totalOpenOrderInitialMargin: '0.00'
                totalCrossWalletBalance: '5000.00'
                totalCrossUnPnl: '12.50'
                availableBalance: '4981.875'
                maxWithdrawAmount: '4981.875'
                assets:
                  - {asset: USDT, walletBalance: '5000.00', unrealizedProfit: '12.50', marginBalance: '5012.50',
                    maintMargin: '2.45', initialMargin: '30.625', positionInitialMargin: '30.625', openOrderInitialMargin: '0.00',
                    crossWalletBalance: '5000.00', crossUnPnl: '12.50', availableBalance: '4981.875',
                    maxWithdrawAmount: '4981.875', updateTime: 1766000030000}
                positions:
                  - {symbol: BTCUSDT, positionSide: BOTH, positionAmt: '0.010', unrealizedProfit: '12.50', isolatedMargin: '0',
                    notional: '612.50', isolatedWallet: '0', initialMargin: '30.625', maintMargin: '2.45', updateTime: 1766000030000}

  /fapi/v3/balance:
    get:
      operationId: balance
      tags: [Account]
      summary: The balance of each asset.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {weight: 5}
      responses:
        '200':
          description: The balances.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/Balance'}}
              example:
                - {accountAlias: AbCdEf, asset: USDT, balance: '5000.00', crossWalletBalance: '5000.00', crossUnPnl: '12.50',
                  availableBalance: '4981.875', maxWithdrawAmount: '4981.875', marginAvailable: true, updateTime: 1766000030000}

components:
  schemas:
    AccountTotals:
      description: An account's margin. Totals cover USDT alone, or in multi-assets mode every margin asset in USD.
      type: object
      required: [totalInitialMargin, totalMaintMargin, totalWalletBalance, totalUnrealizedProfit, totalMarginBalance,
        totalPositionInitialMargin, totalOpenOrderInitialMargin, totalCrossWalletBalance, totalCrossUnPnl,
        availableBalance, maxWithdrawAmount]
      properties:
        totalInitialMargin: {type: string, format: decimal,
          description: 'What positions and open orders need at the mark price, in USDT, or in USD in multi-assets mode.'}
        totalMaintMargin: {type: string, format: decimal,
          description: 'The margin below which liquidation begins, in USDT, or in USD in multi-assets mode.'}
        totalWalletBalance: {type: string, format: decimal,
          description: 'The balance without unrealised profit, in USDT, or in USD in multi-assets mode.'}
        totalUnrealizedProfit: {type: string, format: decimal,
          description: 'The profit or loss of all positions at the mark price, in USDT, or in USD in multi-assets mode.'}
        totalMarginBalance: {type: string, format: decimal,
          description: 'The wallet balance with unrealised profit, in USDT, or in USD in multi-assets mode.'}
        totalPositionInitialMargin: {type: string, format: decimal,
          description: 'The part of the initial margin that positions need, in USDT, or in USD in multi-assets mode.'}
        totalOpenOrderInitialMargin: {type: string, format: decimal,
          description: 'The part of the initial margin that open orders need, in USDT, or in USD in multi-assets mode.'}
        totalCrossWalletBalance: {type: string, format: decimal,
          description: 'The wallet balance without isolated margin, in USDT, or in USD in multi-assets mode.'}
        totalCrossUnPnl: {type: string, format: decimal,
          description: 'The unrealised profit or loss of cross positions, in USDT, or in USD in multi-assets mode.'}
        availableBalance: {type: string, format: decimal, description: 'The amount free for new orders, in USDT, or in USD in multi-assets mode.'}
        maxWithdrawAmount: {type: string, format: decimal, description: 'The most that can be moved out, in USDT, or in USD in multi-assets mode.'}

    Account:
      x-binance-balances: assets
      description: A futures account. Totals cover USDT alone, or in multi-assets mode every margin asset in USD.
      allOf:
        - $ref: '#/components/schemas/AccountTotals'
        - type: object
          required: [assets, positions]
          properties:
            assets: {type: array, items: {$ref: '#/components/schemas/AccountAsset'}}
            positions: {type: array, items: {$ref: '#/components/schemas/AccountPosition'}}

    AccountPosition:
      description: A position's size and margin, for a symbol with a position or an open order.
      x-binance-essential: [symbol, positionAmt]
      type: object
      required: [symbol, positionSide, positionAmt, unrealizedProfit, isolatedMargin, notional, isolatedWallet,
        initialMargin, maintMargin, updateTime]
      properties:
        symbol: {type: string}
        positionSide: {$ref: '#/components/schemas/PositionSide'}
        positionAmt: {type: string, format: decimal}
        unrealizedProfit: {type: string, format: decimal}
        isolatedMargin: {type: string, format: decimal}
        notional: {type: string, format: decimal}
        isolatedWallet: {type: string, format: decimal}
        initialMargin: {type: string, format: decimal}
        maintMargin: {type: string, format: decimal}
        updateTime: {$ref: '#/components/schemas/Timestamp'}

    Balance:
      description: What the account holds of one asset.
      x-binance-essential: [asset, balance]
      type: object
      required: [accountAlias, asset, balance, crossWalletBalance, crossUnPnl, availableBalance, maxWithdrawAmount,
        marginAvailable, updateTime]
      properties:
        accountAlias: {type: string}
        asset: {type: string}
        balance: {type: string, format: decimal}
        crossWalletBalance: {type: string, format: decimal}
        crossUnPnl: {type: string, format: decimal}
        availableBalance: {type: string, format: decimal}
        maxWithdrawAmount: {type: string, format: decimal}
        marginAvailable: {type: boolean}
        updateTime: {$ref: '#/components/schemas/Timestamp'}
