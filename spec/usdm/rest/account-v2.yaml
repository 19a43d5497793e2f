paths:
  /fapi/v2/account:
    get:
      operationId: accountV2
      tags: [Account]
      summary: The account with its settings and a position for every symbol, from the older endpoint.
      deprecated: true
      x-binance-successor: account
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {weight: 5}
      responses:
        '200':
          description: The account.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/AccountV2'}
              example: {feeTier: 0, feeBurn: true, canTrade: true, canDeposit: true, canWithdraw: true, updateTime: 0,
                multiAssetsMargin: false, tradeGroupId: -1, totalInitialMargin: '0', totalMaintMargin: '0', totalWalletBalance: '0',
                totalUnrealizedProfit: '0', totalMarginBalance: '0', totalPositionInitialMargin: '0', totalOpenOrderInitialMargin: '0',
                totalCrossWalletBalance: '0', totalCrossUnPnl: '0', availableBalance: '0', maxWithdrawAmount: '0', assets: [],
                positions: [{symbol: BTCUSDT, positionSide: BOTH, positionAmt: '0', initialMargin: '0', maintMargin: '0',
                  unrealizedProfit: '0', positionInitialMargin: '0', openOrderInitialMargin: '0', leverage: '20', isolated: false,
                  entryPrice: '0', maxNotional: '20000000', bidNotional: '0', askNotional: '0', updateTime: 0}]}

  /fapi/v2/balance:
    get:
      operationId: balanceV2
      tags: [Account]
      summary: The balance of each asset, from the older endpoint.
      deprecated: true
      x-binance-successor: balance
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
                - {accountAlias: AbCdEf, asset: USDC, balance: '800.00', crossWalletBalance: '800.00', crossUnPnl: '0',
                  availableBalance: '800.00', maxWithdrawAmount: '800.00', marginAvailable: true, updateTime: 1766000030000}

  /fapi/v2/positionRisk:
    get:
      operationId: positionRiskV2
      tags: [Account]
      summary: Every symbol's position and settings, from the older endpoint.
      deprecated: true
      x-binance-successor: positionRisk
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {weight: 5}
      parameters:
        - $ref: '#/components/parameters/optionalSymbol'
      responses:
        '200':
          description: The positions, empty ones included.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/PositionV2'}}
              example:
                - {symbol: BTCUSDT, positionSide: BOTH, positionAmt: '0.010', entryPrice: '60000.00', breakEvenPrice: '60012.00',
                  markPrice: '61250.00', unRealizedProfit: '12.50', liquidationPrice: '0', leverage: '20', marginType: cross,
                  isolatedMargin: '0', isAutoAddMargin: 'false', maxNotionalValue: '20000000', notional: '612.50',
                  isolatedWallet: '0', updateTime: 1766000030000}

components:
  schemas:
    AccountV2:
      x-binance-balances: assets
      description: A futures account with its settings.
      allOf:
        - $ref: '#/components/schemas/AccountTotals'
        - $ref: '#/components/schemas/AccountStanding'
        - type: object
          required: [multiAssetsMargin, assets, positions]
          properties:
            feeBurn: {type: boolean}
            multiAssetsMargin: {type: boolean}
            tradeGroupId: {type: integer, format: int64}
            assets: {type: array, items: {$ref: '#/components/schemas/AccountAsset'}}
            positions: {type: array, items: {$ref: '#/components/schemas/AccountPositionV2'}}

    AccountPositionV2:
      description: A symbol's position, margin and settings.
      allOf:
        - $ref: '#/components/schemas/AccountPositionBase'
        - type: object
          required: [maxNotional]
          properties:
            maxNotional: {type: string, format: decimal}
            bidNotional: {type: string, format: decimal}
            askNotional: {type: string, format: decimal}

    PositionV2:
      description: One side of a symbol's position, with the symbol's settings.
      allOf:
        - $ref: '#/components/schemas/PositionBase'
        - type: object
          required: [maxNotionalValue, notional, isolatedWallet]
          properties:
            maxNotionalValue: {type: string, format: decimal}
            notional: {type: string, format: decimal}
            isolatedWallet: {type: string, format: decimal}
