paths:
  /sapi/v2/sub-account/futures/account:
    get:
      operationId: futuresAccount
      tags: [Balances]
      summary: A sub-account's USD-M or COIN-M account.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 1}
      x-binance-variants:
        - {when: {futuresType: 1}, schema: {$ref: '#/components/schemas/UsdmAccountReply'}}
        - {schema: {$ref: '#/components/schemas/CoinmAccountReply'}}
      parameters:
        - $ref: '#/components/parameters/email'
        - $ref: '#/components/parameters/futuresType'
      responses:
        '200':
          description: The account.
          content:
            application/json:
              examples:
                usdm:
                  value: {futureAccountResp: {email: desk-a@example.com, assets: [{asset: USDT, walletBalance: '500',
                    marginBalance: '502', unrealizedProfit: '2', initialMargin: '12.2', maintenanceMargin: '0.5',
                    positionInitialMargin: '12.2', openOrderInitialMargin: '0', maxWithdrawAmount: '487.8'}], canDeposit: true,
                    canTrade: true, canWithdraw: true, feeTier: 0, updateTime: 1766000000000, asset: USDT,
                    totalWalletBalance: '500', totalMarginBalance: '502', totalUnrealizedProfit: '2', totalInitialMargin: '12.2',
                    totalMaintenanceMargin: '0.5', totalPositionInitialMargin: '12.2', totalOpenOrderInitialMargin: '0',
                    maxWithdrawAmount: '487.8'}}
                coinm:
                  value: {deliveryAccountResp: {email: desk-a@example.com, assets: [{asset: USDT, walletBalance: '500',
                    marginBalance: '502', unrealizedProfit: '2', initialMargin: '12.2', maintenanceMargin: '0.5',
                    positionInitialMargin: '12.2', openOrderInitialMargin: '0', maxWithdrawAmount: '487.8'}], canDeposit: true,
                    canTrade: true, canWithdraw: true, feeTier: 0, updateTime: 1766000000000}}
  /sapi/v1/sub-account/futures/account:
    get:
      operationId: futuresAccountV1
      tags: [Balances]
      summary: A sub-account's USD-M account.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 10}
      parameters:
        - $ref: '#/components/parameters/email'
      responses:
        '200':
          description: The account.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/UsdmAccount'}
              example: {email: desk-a@example.com, assets: [{asset: USDT, walletBalance: '500', marginBalance: '502',
                unrealizedProfit: '2', initialMargin: '12.2', maintenanceMargin: '0.5', positionInitialMargin: '12.2',
                openOrderInitialMargin: '0', maxWithdrawAmount: '487.8'}], canDeposit: true, canTrade: true, canWithdraw: true,
                feeTier: 0, updateTime: 1766000000000, asset: USDT, totalWalletBalance: '500', totalMarginBalance: '502',
                totalUnrealizedProfit: '2', totalInitialMargin: '12.2', totalMaintenanceMargin: '0.5',
                totalPositionInitialMargin: '12.2', totalOpenOrderInitialMargin: '0', maxWithdrawAmount: '487.8'}
  /sapi/v2/sub-account/futures/accountSummary:
    get:
      operationId: futuresSummary
      tags: [Balances]
      summary: The margin and profit of the sub-accounts' USD-M or COIN-M accounts.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 10}
      x-binance-variants:
        - {when: {futuresType: 1}, schema: {$ref: '#/components/schemas/UsdmSummaryReply'}}
        - {schema: {$ref: '#/components/schemas/CoinmSummaryReply'}}
      parameters:
        - $ref: '#/components/parameters/futuresType'
        - $ref: '#/components/parameters/page'
        - name: limit
          description: Rows on a page.
          schema: {type: integer, default: 10, minimum: 1, maximum: 20}
      responses:
        '200':
          description: A page of the summary.
          content:
            application/json:
              examples:
                usdm:
                  value: {futureAccountSummaryResp: {asset: USD, totalWalletBalance: '500', totalMarginBalance: '502',
                    totalUnrealizedProfit: '2', totalInitialMargin: '12.2', totalMaintenanceMargin: '0.5',
                    totalPositionInitialMargin: '12.2', totalOpenOrderInitialMargin: '0', subAccountList: [{asset: USD,
                    totalWalletBalance: '500', totalMarginBalance: '502', totalUnrealizedProfit: '2', totalInitialMargin: '12.2',
                    totalMaintenanceMargin: '0.5', totalPositionInitialMargin: '12.2', totalOpenOrderInitialMargin: '0',
                    email: desk-a@example.com}]}}
                coinm:
                  value: {deliveryAccountSummaryResp: {asset: BTC, totalWalletBalanceOfBTC: '0.4',
                    totalMarginBalanceOfBTC: '0.41', totalUnrealizedProfitOfBTC: '0.01',
                    subAccountList: [{email: desk-a@example.com, asset: BTC, totalWalletBalance: '0.4',
                    totalMarginBalance: '0.41', totalUnrealizedProfit: '0.01'}]}}
  /sapi/v1/sub-account/futures/accountSummary:
    get:
      operationId: futuresSummaryV1
      tags: [Balances]
      summary: The margin and profit of the sub-accounts' USD-M accounts.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 1}
      parameters:
        - $ref: '#/components/parameters/requiredPage'
        - name: limit
          required: true
          description: Rows on a page.
          schema: {type: integer, default: 20, minimum: 1}
      responses:
        '200':
          description: A page of the summary.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/UsdmSummary'}
              example: {asset: USD, totalWalletBalance: '500', totalMarginBalance: '502', totalUnrealizedProfit: '2',
                totalInitialMargin: '12.2', totalMaintenanceMargin: '0.5', totalPositionInitialMargin: '12.2',
                totalOpenOrderInitialMargin: '0', subAccountList: [{asset: USD, totalWalletBalance: '500',
                totalMarginBalance: '502', totalUnrealizedProfit: '2', totalInitialMargin: '12.2', totalMaintenanceMargin: '0.5',
                totalPositionInitialMargin: '12.2', totalOpenOrderInitialMargin: '0', email: desk-a@example.com}]}
  /sapi/v2/sub-account/futures/positionRisk:
    get:
      operationId: positionRisk
      tags: [Balances]
      summary: A sub-account's USD-M or COIN-M positions.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 1}
      x-binance-variants:
        - {when: {futuresType: 1}, schema: {$ref: '#/components/schemas/UsdmPositions'}}
        - {schema: {$ref: '#/components/schemas/CoinmPositions'}}
      parameters:
        - $ref: '#/components/parameters/email'
        - $ref: '#/components/parameters/futuresType'
      responses:
        '200':
          description: The positions.
          content:
            application/json:
              examples:
                usdm:
                  value: {futurePositionRiskVos: [{symbol: BTCUSDT, positionAmount: '0.002', entryPrice: '60000',
                    markPrice: '61000', unrealizedProfit: '2', leverage: 10, liquidationPrice: '0', maxNotional: '2000000'}]}
                coinm:
                  value: {deliveryPositionRiskVos: [{symbol: BTCUSDT, positionAmount: '0.002', entryPrice: '60000',
                    markPrice: '61000', unrealizedProfit: '2', leverage: 10, positionSide: BOTH, isolated: 'false',
                    isolatedWallet: '0', isolatedMargin: '0', isAutoAddMargin: 'false'}]}
  /sapi/v1/sub-account/futures/positionRisk:
    get:
      operationId: positionRiskV1
      tags: [Balances]
      summary: A sub-account's USD-M positions.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 10}
      parameters:
        - $ref: '#/components/parameters/email'
      responses:
        '200':
          description: The positions.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/UsdmPosition'}}
              example: [{symbol: BTCUSDT, positionAmount: '0.002', entryPrice: '60000', markPrice: '61000', unrealizedProfit: '2',
                leverage: 10, liquidationPrice: '0', maxNotional: '2000000'}]
components:
  schemas:
    PositionSide:
      description: Which position is meant. One-way mode has only BOTH.
      type: string
      enum: [BOTH, LONG, SHORT]

    FuturesAsset:
      description: One asset in a futures wallet.
      x-binance-essential: [asset, walletBalance]
      type: object
      required: [asset, walletBalance, marginBalance, unrealizedProfit, initialMargin, maintenanceMargin, positionInitialMargin, openOrderInitialMargin, maxWithdrawAmount]
      properties:
        asset: {type: string}
        walletBalance: {type: string, format: decimal}
        marginBalance: {type: string, format: decimal}
        unrealizedProfit: {type: string, format: decimal}
        initialMargin: {type: string, format: decimal}
        maintenanceMargin: {type: string, format: decimal}
        positionInitialMargin: {type: string, format: decimal}
        openOrderInitialMargin: {type: string, format: decimal}
        maxWithdrawAmount: {type: string, format: decimal}

    FuturesAccount:
      description: A sub-account's futures account.
      type: object
      required: [email, assets, canDeposit, canTrade, canWithdraw, feeTier, updateTime]
      properties:
        email: {type: string}
        assets: {type: array, items: {$ref: '#/components/schemas/FuturesAsset'}}
        canDeposit: {type: boolean}
        canTrade: {type: boolean}
        canWithdraw: {type: boolean}
        feeTier: {type: integer, format: int64}
        updateTime: {$ref: '#/components/schemas/Timestamp'}

    UsdmAccount:
      description: A sub-account's USD-M account.
      allOf:
        - $ref: '#/components/schemas/FuturesAccount'
        - type: object
          required: [totalWalletBalance, totalMarginBalance, totalUnrealizedProfit, totalInitialMargin, totalMaintenanceMargin, totalPositionInitialMargin, totalOpenOrderInitialMargin, maxWithdrawAmount]
          properties:
            asset: {type: string}
            totalWalletBalance: {type: string, format: decimal}
            totalMarginBalance: {type: string, format: decimal}
            totalUnrealizedProfit: {type: string, format: decimal}
            totalInitialMargin: {type: string, format: decimal}
            totalMaintenanceMargin: {type: string, format: decimal}
            totalPositionInitialMargin: {type: string, format: decimal}
            totalOpenOrderInitialMargin: {type: string, format: decimal}
            maxWithdrawAmount: {type: string, format: decimal}

    UsdmAccountReply:
      description: The reply for USD-M.
      x-binance-essential: [futureAccountResp]
      type: object
      required: [futureAccountResp]
      properties:
        futureAccountResp: {$ref: '#/components/schemas/UsdmAccount', x-binance-name: account}

    CoinmAccountReply:
      description: The reply for COIN-M.
      x-binance-essential: [deliveryAccountResp]
      type: object
      required: [deliveryAccountResp]
      properties:
        deliveryAccountResp: {$ref: '#/components/schemas/FuturesAccount', x-binance-name: account}

    UsdmTotals:
      description: 'The balance, profit and margin of USD-M accounts, valued in `asset`.'
      type: object
      required: [asset, totalWalletBalance, totalMarginBalance, totalUnrealizedProfit, totalInitialMargin, totalMaintenanceMargin, totalPositionInitialMargin, totalOpenOrderInitialMargin]
      properties:
        asset: {type: string}
        totalWalletBalance: {type: string, format: decimal}
        totalMarginBalance: {type: string, format: decimal}
        totalUnrealizedProfit: {type: string, format: decimal}
        totalInitialMargin: {type: string, format: decimal}
        totalMaintenanceMargin: {type: string, format: decimal}
        totalPositionInitialMargin: {type: string, format: decimal}
        totalOpenOrderInitialMargin: {type: string, format: decimal}

    UsdmWorth:
      description: One sub-account's USD-M totals.
      allOf:
        - $ref: '#/components/schemas/UsdmTotals'
        - type: object
          required: [email]
          properties:
            email: {type: string}

    UsdmSummary:
      description: The USD-M totals of all sub-accounts.
      allOf:
        - $ref: '#/components/schemas/UsdmTotals'
        - type: object
          required: [subAccountList]
          properties:
            subAccountList: {type: array, items: {$ref: '#/components/schemas/UsdmWorth'}, x-binance-name: sub_accounts}

    CoinmWorth:
      description: One sub-account's COIN-M totals.
      type: object
      required: [email, asset, totalWalletBalance, totalMarginBalance, totalUnrealizedProfit]
      properties:
        email: {type: string}
        asset: {type: string}
        totalWalletBalance: {type: string, format: decimal}
        totalMarginBalance: {type: string, format: decimal}
        totalUnrealizedProfit: {type: string, format: decimal}

    CoinmSummary:
      description: The COIN-M totals of all sub-accounts.
      type: object
      required: [asset, totalWalletBalanceOfBTC, totalMarginBalanceOfBTC, totalUnrealizedProfitOfBTC, subAccountList]
      properties:
        asset: {type: string}
        totalWalletBalanceOfBTC: {type: string, format: decimal}
        totalMarginBalanceOfBTC: {type: string, format: decimal}
        totalUnrealizedProfitOfBTC: {type: string, format: decimal}
        subAccountList: {type: array, items: {$ref: '#/components/schemas/CoinmWorth'}, x-binance-name: sub_accounts}

    UsdmSummaryReply:
      description: The reply for USD-M.
      x-binance-essential: [futureAccountSummaryResp]
      type: object
      required: [futureAccountSummaryResp]
      properties:
        futureAccountSummaryResp: {$ref: '#/components/schemas/UsdmSummary', x-binance-name: summary}

    CoinmSummaryReply:
      description: The reply for COIN-M.
      x-binance-essential: [deliveryAccountSummaryResp]
      type: object
      required: [deliveryAccountSummaryResp]
      properties:
        deliveryAccountSummaryResp: {$ref: '#/components/schemas/CoinmSummary', x-binance-name: summary}

    Position:
      description: A futures position.
      x-binance-essential: [symbol, positionAmount]
      type: object
      required: [symbol, positionAmount, entryPrice, markPrice, unrealizedProfit, leverage]
      properties:
        symbol: {type: string}
        positionAmount: {type: string, format: decimal, x-binance-name: position_amt}
        entryPrice: {type: string, format: decimal}
        markPrice: {type: string, format: decimal}
        unrealizedProfit: {type: string, format: decimal}
        leverage: {type: [integer, string], format: int64}

    UsdmPosition:
      description: A USD-M position.
      allOf:
        - $ref: '#/components/schemas/Position'
        - type: object
          required: [liquidationPrice, maxNotional]
          properties:
            liquidationPrice: {type: string, format: decimal}
            maxNotional: {type: string, format: decimal}

    CoinmPosition:
      description: A COIN-M position.
      allOf:
        - $ref: '#/components/schemas/Position'
        - type: object
          required: [positionSide, isolated, isolatedWallet, isolatedMargin, isAutoAddMargin]
          properties:
            positionSide: {$ref: '#/components/schemas/PositionSide'}
            isolated: {type: string, description: The text `true` or `false`.}
            isolatedWallet: {type: string, format: decimal}
            isolatedMargin: {type: string, format: decimal}
            isAutoAddMargin: {type: string, description: The text `true` or `false`.}

    UsdmPositions:
      description: The reply for USD-M.
      x-binance-essential: [futurePositionRiskVos]
      type: object
      required: [futurePositionRiskVos]
      properties:
        futurePositionRiskVos: {type: array, items: {$ref: '#/components/schemas/UsdmPosition'}, x-binance-name: positions}

    CoinmPositions:
      description: The reply for COIN-M.
      x-binance-essential: [deliveryPositionRiskVos]
      type: object
      required: [deliveryPositionRiskVos]
      properties:
        deliveryPositionRiskVos: {type: array, items: {$ref: '#/components/schemas/CoinmPosition'}, x-binance-name: positions}
