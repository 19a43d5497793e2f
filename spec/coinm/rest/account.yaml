paths:
  /dapi/v1/account:
    get:
      operationId: account
      tags: [Account]
      summary: The account's assets, and its position on every symbol.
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
                feeTier: 0
                canTrade: true
                canDeposit: true
                canWithdraw: true
                updateTime: 0
                assets:
                  - {asset: BTC, walletBalance: '0.5', unrealizedProfit: '0.0004', marginBalance: '0.5004', maintMargin: '0.0000384',
                    initialMargin: '0.00048', positionInitialMargin: '0.00048', openOrderInitialMargin: '0', crossWalletBalance: '0.5',
                    crossUnPnl: '0.0004', availableBalance: '0.49992', maxWithdrawAmount: '0.49992', updateTime: 1766000030000}
                positions:
                  - {symbol: BTCUSD_PERP, positionSide: BOTH, positionAmt: '6', initialMargin: '0.00048', maintMargin: '0.0000384',
                    unrealizedProfit: '0.0004', positionInitialMargin: '0.00048', openOrderInitialMargin: '0', leverage: '20',
                    isolated: false, entryPrice: '60000.0', breakEvenPrice: '60012.0', maxQty: '150', notionalValue: '0.0096',
                    updateTime: 1766000030000}

  /dapi/v1/balance:
    get:
      operationId: balance
      tags: [Account]
      summary: The balance of each asset.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {weight: 1}
      responses:
        '200':
          description: The balances.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/Balance'}}
              example:
                - {accountAlias: AbCd, asset: BTC, balance: '0.5', crossWalletBalance: '0.5', crossUnPnl: '0.0004',
                  availableBalance: '0.49992', withdrawAvailable: '0.49992', updateTime: 1766000030000}

  /dapi/v1/positionRisk:
    get:
      operationId: positionRisk
      tags: [Account]
      summary: Positions with their leverage and liquidation price, empty ones included.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {weight: 1}
      parameters:
        - name: marginAsset
          description: Only the contracts that settle in this asset.
          schema: {type: string}
        - $ref: '#/components/parameters/optionalPair'
      responses:
        '200':
          description: The positions.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/Position'}}
              example:
                - {symbol: BTCUSD_PERP, positionSide: BOTH, positionAmt: '6', entryPrice: '60000.0', breakEvenPrice: '60012.0',
                  markPrice: '62500.0', unRealizedProfit: '0.0004', liquidationPrice: '1181.2', leverage: '20', marginType: cross,
                  isolatedMargin: '0', isAutoAddMargin: 'false', maxQty: '150', notionalValue: '0.0096', isolatedWallet: '0',
                  updateTime: 1766000030000}

components:
  schemas:
    Account:
      x-binance-balances: assets
      description: A futures account. Each coin backs its own contracts, so there are no totals.
      allOf:
        - $ref: '#/components/schemas/AccountStanding'
        - type: object
          required: [assets, positions]
          properties:
            assets: {type: array, items: {$ref: '#/components/schemas/AccountAsset'}}
            positions: {type: array, items: {$ref: '#/components/schemas/AccountPosition'}}

    AccountPosition:
      description: A symbol's position in contracts, with its margin and settings.
      allOf:
        - $ref: '#/components/schemas/AccountPositionBase'
        - &coinPosition
          type: object
          required: [maxQty]
          properties:
            maxQty: {type: string, format: decimal, description: 'The largest position at this leverage, in the base asset.'}
            notionalValue: {type: string, format: decimal, x-binance-name: notional}
            isolatedWallet: {type: string, format: decimal}

    Position:
      description: One side of a symbol's position in contracts, valued at the mark price.
      allOf:
        - $ref: '#/components/schemas/PositionBase'
        - *coinPosition

    Balance:
      description: What the account holds of one asset.
      x-binance-essential: [asset, balance]
      type: object
      required: [accountAlias, asset, balance, crossWalletBalance, crossUnPnl, availableBalance, withdrawAvailable, updateTime]
      properties:
        accountAlias: {type: string}
        asset: {type: string}
        balance: {type: string, format: decimal}
        crossWalletBalance: {type: string, format: decimal}
        crossUnPnl: {type: string, format: decimal}
        availableBalance: {type: string, format: decimal}
        withdrawAvailable: {type: string, format: decimal, x-binance-name: max_withdraw_amount}
        updateTime: {$ref: '#/components/schemas/Timestamp'}
