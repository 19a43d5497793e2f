paths:
  /sapi/v1/margin/account:
    get:
      operationId: account
      tags: [Account]
      summary: The cross account's balances, debts and margin level.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 10}
      responses:
        '200':
          description: The account.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Account'}
              example: {created: true, accountType: MARGIN_1, borrowEnabled: true, tradeEnabled: true, transferInEnabled: true,
                transferOutEnabled: true, marginLevel: '5.00', collateralMarginLevel: '5.00', totalAssetOfBtc: '0.010',
                totalLiabilityOfBtc: '0.002', totalNetAssetOfBtc: '0.008', TotalCollateralValueInUSDT: '600.00',
                userAssets: [{asset: USDT, free: '480.00', locked: '120.00', borrowed: '120.00', interest: '0', netAsset: '480.00'}]}
  /sapi/v1/margin/tradeCoeff:
    get:
      operationId: marginLevelThresholds
      tags: [Account]
      summary: The margin levels at which the account is warned and liquidated.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 10}
      responses:
        '200':
          description: The thresholds.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/MarginLevelThresholds'}
              example: {normalBar: '1.25', marginCallBar: '1.16', forceLiquidationBar: '1.10'}
  /sapi/v1/margin/max-leverage:
    post:
      operationId: setMaxLeverage
      tags: [Account]
      summary: Set the cross account's highest leverage, once a minute at most.
      x-binance-security: USER_DATA
      x-binance-right: trade
      x-binance-repeat: never
      x-binance-setting: {}
      x-binance-cost: {uid: 3000, leverageChanges: 1}
      x-binance-success: {is: {success: [true]}, certain: true}
      parameters:
        - name: maxLeverage
          required: true
          description: 3 or 5, or 10 for Cross Margin Pro. The margin level must be above 1.5 for 3, and above 1.25 for 5.
          schema: {type: integer, format: int64}
          example: 3
      responses:
        '200':
          description: Whether the leverage was set.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/LeverageChange'}
              example: {success: true}
  /sapi/v1/bnbBurn:
    get:
      operationId: bnbBurn
      tags: [Account]
      summary: Whether commission and interest are paid in BNB.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 1}
      responses:
        '200':
          description: The two settings.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/BnbBurn'}
              example: {spotBNBBurn: false, interestBNBBurn: true}
components:
  schemas:
    Account:
      x-binance-balances: userAssets
      description: The cross margin account.
      type: object
      required: [borrowEnabled, tradeEnabled, marginLevel, totalAssetOfBtc, totalLiabilityOfBtc, totalNetAssetOfBtc, userAssets]
      properties:
        created: {type: boolean, description: Whether the cross margin account has been opened.}
        accountType: {type: string, description: MARGIN_1 for Cross Margin Classic and MARGIN_2 for Pro.}
        borrowEnabled: {type: boolean, description: Whether the account may borrow.}
        tradeEnabled: {type: boolean}
        transferInEnabled: {type: boolean, description: Whether funds may be moved in.}
        transferOutEnabled: {type: boolean, description: Whether funds may be moved out.}
        marginLevel: {type: string, format: decimal}
        collateralMarginLevel: {type: string, format: decimal,
          description: "A margin level for the account's collateral, as a ratio. The exchange does not explain how it is worked out."}
        totalAssetOfBtc: {type: string, format: decimal}
        totalLiabilityOfBtc: {type: string, format: decimal}
        totalNetAssetOfBtc: {type: string, format: decimal}
        TotalCollateralValueInUSDT: {type: string, format: decimal, x-binance-name: total_collateral_value_in_usdt,
          description: 'What the holdings count for as collateral, in USDT.'}
        totalOpenOrderLossInUSDT: {type: string, format: decimal, x-binance-name: total_open_order_loss_in_usdt,
          description: 'The loss that the exchange reckons for open orders, in USDT. It does not explain how.'}
        userAssets: {type: array, items: {$ref: '#/components/schemas/Balance'}, description: One entry for each asset.}

    Balance:
      description: How much of an asset is free, held by open orders, and owed.
      x-binance-essential: [asset, free]
      type: object
      required: [asset, free, locked, borrowed, interest, netAsset]
      properties:
        asset: {type: string}
        free: {type: string, format: decimal}
        locked: {type: string, format: decimal}
        borrowed: {type: string, format: decimal}
        interest: {type: string, format: decimal}
        netAsset: {type: string, format: decimal}

    MarginLevelThresholds:
      description: The margin levels that divide a sound account from one that is called or liquidated.
      type: object
      required: [normalBar, marginCallBar, forceLiquidationBar]
      properties:
        normalBar: {type: string, format: decimal, description: 'The margin level, as a ratio, above which the account is sound.'}
        marginCallBar: {type: string, format: decimal, description: 'The margin level, as a ratio, at which the account gets a margin call.'}
        forceLiquidationBar: {type: string, format: decimal, description: 'The margin level, as a ratio, at which the account is liquidated.'}

    LeverageChange:
      description: The outcome of setting the highest leverage.
      type: object
      required: [success]
      properties:
        success: {type: boolean}
