paths:
  /sapi/v1/portfolio/account:
    get:
      operationId: account
      tags: [Account]
      summary: 'The account''s equity, margin and standing.'
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {uid: 5}
      responses:
        '200':
          description: The account.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Account'}
              example: {uniMMR: '40', accountEquity: '80000', actualEquity: '84000', accountMaintMargin: '2000',
                accountStatus: NORMAL, accountType: PM_1, accountInitialMargin: '4000', totalAvailableBalance: '76000'}
  /sapi/v2/portfolio/account:
    get:
      operationId: spanAccount
      tags: [Account]
      summary: 'The same for a SPAN account, with the margin of each risk unit.'
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 5}
      responses:
        '200':
          description: The account.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/SpanAccount'}
              example: {uniMMR: '40', accountEquity: '80000', actualEquity: '84000', accountMaintMargin: '2000',
                accountStatus: NORMAL, accountType: PM_1, riskUnitMMList: [{asset: BTC, uniMaintainUsd: '2000'}], marginMM: '0',
                otherMM: '0'}
  /sapi/v1/portfolio/balance:
    get:
      operationId: balances
      tags: [Account]
      summary: 'Each asset across the margin, futures and options wallets.'
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 20}
      parameters:
        - $ref: '#/components/parameters/optionalAsset'
      responses:
        '200':
          description: The balances.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/Balance'}}
              example: [{asset: USDT, totalWalletBalance: '900', crossMarginAsset: '600', crossMarginBorrowed: '0',
                crossMarginFree: '600', crossMarginInterest: '0', crossMarginLocked: '0', umWalletBalance: '300',
                umUnrealizedPNL: '12.5', cmWalletBalance: '0', cmUnrealizedPNL: '0', negativeBalance: '0',
                optionWalletBalance: '0', optionEquity: '0', updateTime: 1766000000000}]
  /sapi/v1/portfolio/repay-futures-switch:
    get:
      operationId: autoRepay
      tags: [Account]
      summary: Whether negative futures balances are repaid automatically.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 30}
      responses:
        '200':
          description: The setting.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/AutoRepay'}
              example: {autoRepay: true}
    post:
      operationId: setAutoRepay
      tags: [Account]
      summary: Turn the automatic repayment of negative futures balances on or off.
      x-binance-security: TRADE
      x-binance-right: move_money
      x-binance-repeat: never
      x-binance-setting: {}
      x-binance-cost: {ip: 1500}
      x-binance-success: {is: {msg: [success]}}
      parameters:
        - name: autoRepay
          required: true
          description: Whether to repay automatically.
          schema: {type: boolean}
          example: true
      responses:
        '200':
          description: It is done.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Confirmation'}
              example: {msg: success}
  /sapi/v1/portfolio/delta-mode:
    get:
      operationId: deltaMode
      tags: [Account]
      summary: Whether the account is in delta mode.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 1500}
      responses:
        '200':
          description: The setting.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/DeltaMode'}
              example: {deltaEnabled: false}
    post:
      operationId: setDeltaMode
      tags: [Account]
      summary: Turn delta mode on or off.
      x-binance-security: TRADE
      x-binance-right: trade
      x-binance-repeat: never
      x-binance-setting: {}
      x-binance-cost: {ip: 1500}
      x-binance-success: {is: {msg: [success]}}
      parameters:
        - name: deltaEnabled
          required: true
          description: Whether to use delta mode.
          schema: {type: boolean}
          example: true
      responses:
        '200':
          description: It is done.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Confirmation'}
              example: {msg: success}
  /sapi/v1/portfolio/margin-call-level:
    get:
      operationId: marginCallLevel
      tags: [Account]
      summary: The margin ratio at which the exchange warns you.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 1500}
      x-binance-source: sdk
      responses:
        '200':
          description: The level.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/MarginCallLevel'}
              example: {marginCallLevel: '1.4'}
    post:
      operationId: setMarginCallLevel
      tags: [Account]
      summary: Choose the margin ratio at which the exchange warns you.
      x-binance-security: USER_DATA
      x-binance-right: trade
      x-binance-repeat: never
      x-binance-setting: {}
      x-binance-cost: {ip: 1500}
      x-binance-source: sdk
      parameters:
        - name: marginCallLevel
          required: true
          description: 'The ratio, from 1.1 to 2.'
          schema: {type: string, format: decimal}
          example: '1.4'
      responses:
        '200':
          description: The new level.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/MarginCallLevel'}
              example: {marginCallLevel: '1.4'}
    delete:
      operationId: deleteMarginCallLevel
      tags: [Account]
      summary: Remove your own margin call level.
      x-binance-security: USER_DATA
      x-binance-right: trade
      x-binance-repeat: never
      x-binance-cost: {ip: 1500}
      x-binance-source: sdk
      x-binance-success: {is: {msg: [success]}}
      responses:
        '200':
          description: It is done.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Confirmation'}
              example: {msg: success}
components:
  schemas:
    AccountStatus:
      description: How close the account is to liquidation.
      type: string
      enum: [NORMAL, MARGIN_CALL, SUPPLY_MARGIN, REDUCE_ONLY, ACTIVE_LIQUIDATION, FORCE_LIQUIDATION, BANKRUPTED]

    AccountType:
      description: 'Portfolio margin Pro (PM_1), plain portfolio margin (PM_2) or Pro with SPAN (PM_3).'
      type: string
      enum: [PM_1, PM_2, PM_3]

    Confirmation:
      description: A reply that only says that the call worked.
      type: object
      required: [msg]
      properties:
        msg: {type: string}

    Risk:
      description: 'An account''s equity against the margin that it must keep, in USD.'
      x-binance-essential: [uniMMR, accountStatus]
      type: object
      required: [uniMMR, accountEquity, accountMaintMargin, accountStatus, accountType]
      properties:
        uniMMR: {type: string, format: decimal, x-binance-name: uni_mmr, description: Equity divided by maintenance margin.}
        accountEquity: {type: string, format: decimal, description: With collateral rates applied.}
        actualEquity: {type: string, format: decimal, description: Without collateral rates.}
        accountMaintMargin: {type: string, format: decimal}
        accountStatus: {$ref: '#/components/schemas/AccountStatus'}
        accountType: {$ref: '#/components/schemas/AccountType'}

    Account:
      description: A portfolio margin account.
      allOf:
        - $ref: '#/components/schemas/Risk'
        - type: object
          properties:
            accountInitialMargin: {type: string, format: decimal, description: Means nothing on a Pro account.}
            totalAvailableBalance: {type: string, format: decimal, description: Means nothing on a Pro account.}

    SpanAccount:
      description: An account whose margin is worked out by SPAN.
      allOf:
        - $ref: '#/components/schemas/Risk'
        - type: object
          required: [riskUnitMMList, marginMM, otherMM]
          properties:
            riskUnitMMList: {type: array, items: {$ref: '#/components/schemas/RiskUnit'}, x-binance-name: risk_units}
            marginMM: {type: string, format: decimal, x-binance-name: margin_maint_margin}
            otherMM: {type: string, format: decimal, x-binance-name: other_maint_margin}

    RiskUnit:
      description: The maintenance margin for everything on one underlying asset.
      type: object
      required: [asset, uniMaintainUsd]
      properties:
        asset: {type: string}
        uniMaintainUsd: {type: string, format: decimal}

    Balance:
      description: One asset in each wallet.
      x-binance-essential: [asset, totalWalletBalance]
      type: object
      required: [asset, totalWalletBalance, crossMarginAsset, crossMarginBorrowed, crossMarginFree, crossMarginInterest, crossMarginLocked, umWalletBalance, umUnrealizedPNL, cmWalletBalance, cmUnrealizedPNL, negativeBalance, updateTime]
      properties:
        asset: {type: string}
        totalWalletBalance: {type: string, format: decimal}
        crossMarginAsset: {type: string, format: decimal}
        crossMarginBorrowed: {type: string, format: decimal}
        crossMarginFree: {type: string, format: decimal}
        crossMarginInterest: {type: string, format: decimal}
        crossMarginLocked: {type: string, format: decimal}
        umWalletBalance: {type: string, format: decimal}
        umUnrealizedPNL: {type: string, format: decimal, x-binance-name: um_unrealized_pnl}
        cmWalletBalance: {type: string, format: decimal}
        cmUnrealizedPNL: {type: string, format: decimal, x-binance-name: cm_unrealized_pnl}
        negativeBalance: {type: string, format: decimal}
        optionWalletBalance: {type: string, format: decimal, description: Only with SPAN.}
        optionEquity: {type: string, format: decimal, description: Only with SPAN.}
        updateTime: {$ref: '#/components/schemas/Timestamp'}

    AutoRepay:
      description: Whether negative futures balances are repaid automatically.
      type: object
      required: [autoRepay]
      properties:
        autoRepay: {type: boolean}

    DeltaMode:
      description: Whether delta mode is on.
      type: object
      required: [deltaEnabled]
      properties:
        deltaEnabled: {type: boolean}

    MarginCallLevel:
      description: The margin ratio at which the exchange sends a warning.
      type: object
      properties:
        marginCallLevel: {type: string, format: decimal, description: Absent if you have set none.}
