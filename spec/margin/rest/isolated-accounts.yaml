paths:
  /sapi/v1/margin/isolated/account:
    get:
      operationId: isolatedAccounts
      tags: [Account]
      summary: The balances, debts and margin level of some isolated accounts, or of all.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 10}
      parameters:
        - name: symbols
          description: The markets to report on.
          x-binance-encoding: comma
          schema: {type: array, minItems: 1, maxItems: 5, items: {type: string}}
      responses:
        '200':
          description: The accounts.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/IsolatedAccounts'}
              example:
                totalAssetOfBtc: '0.004'
                totalLiabilityOfBtc: '0.001'
                totalNetAssetOfBtc: '0.003'
                assets:
                  - symbol: BTCUSDT
                    isolatedCreated: true
                    enabled: true
                    tradeEnabled: true
                    marginLevel: '4.00'
                    marginLevelStatus: EXCESSIVE
                    marginRatio: '10'
                    indexPrice: '60000.00'
                    liquidatePrice: '15750.00'
                    liquidateRate: '73.75'
                    baseAsset: {asset: BTC, free: '0.004', locked: '0', borrowed: '0', interest: '0', netAsset: '0.004',
                      netAssetOfBtc: '0.004', totalAsset: '0.004', borrowEnabled: true, repayEnabled: true}
                    quoteAsset: {asset: USDT, free: '0', locked: '0', borrowed: '60.00', interest: '0', netAsset: '-60.00',
                      netAssetOfBtc: '-0.001', totalAsset: '0', borrowEnabled: true, repayEnabled: true}
    post:
      operationId: enableIsolatedAccount
      x-binance-right: trade
      x-binance-setting: {name: isolatedAccount, of: [symbol]}
      tags: [Account]
      summary: Turn a disabled isolated account on again.
      <<: &switchesAccount
        x-binance-security: TRADE
        x-binance-repeat: never
        x-binance-cost: {uid: 300}
        x-binance-success: {is: {success: [true]}, certain: true}
        parameters:
          - $ref: '#/components/parameters/symbol'
        responses:
          '200':
            description: Whether the account was switched.
            content:
              application/json:
                schema: {$ref: '#/components/schemas/IsolatedAccountChange'}
                example: {success: true, symbol: BTCUSDT}
    delete:
      operationId: disableIsolatedAccount
      x-binance-right: trade
      x-binance-setting: {name: isolatedAccount, of: [symbol]}
      tags: [Account]
      summary: Turn an isolated account off, which each market allows once in 24 hours.
      <<: *switchesAccount
  /sapi/v1/margin/isolated/accountLimit:
    get:
      operationId: isolatedAccountLimit
      tags: [Account]
      summary: How many isolated accounts are on, and how many may be.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 1}
      responses:
        '200':
          description: The two counts.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/IsolatedAccountLimit'}
              example: {enabledAccount: 2, maxAccount: 10}
components:
  schemas:
    MarginLevelStatus:
      description: The band that a margin level is in, from safest to being liquidated.
      type: string
      enum: [EXCESSIVE, NORMAL, MARGIN_CALL, PRE_LIQUIDATION, FORCE_LIQUIDATION]

    IsolatedAccounts:
      description: Isolated accounts. The totals come only when no `symbols` were given.
      type: object
      required: [assets]
      properties:
        assets: {type: array, items: {$ref: '#/components/schemas/IsolatedAccount'}, description: One entry for each isolated account.}
        totalAssetOfBtc: {type: string, format: decimal}
        totalLiabilityOfBtc: {type: string, format: decimal}
        totalNetAssetOfBtc: {type: string, format: decimal}

    IsolatedAccount:
      description: The margin account of one market.
      x-binance-essential: [symbol]
      type: object
      required: [symbol, baseAsset, quoteAsset, isolatedCreated, enabled, tradeEnabled, marginLevel, marginLevelStatus,
        marginRatio, indexPrice, liquidatePrice, liquidateRate]
      properties:
        symbol: {type: string}
        baseAsset: {$ref: '#/components/schemas/IsolatedBalance', description: What the account holds and owes of the base asset.}
        quoteAsset: {$ref: '#/components/schemas/IsolatedBalance', description: What the account holds and owes of the quote asset.}
        isolatedCreated: {type: boolean, description: Whether the pair's account has been opened.}
        enabled: {type: boolean, description: Whether the account is switched on.}
        tradeEnabled: {type: boolean}
        marginLevel: {type: string, format: decimal}
        marginLevelStatus: {$ref: '#/components/schemas/MarginLevelStatus'}
        marginRatio: {type: string, format: decimal, description: 'A ratio that the exchange shows beside the margin level, and does not explain.'}
        indexPrice: {type: string, format: decimal}
        liquidatePrice: {type: string, format: decimal, description: 'The price at which the account would be liquidated, in the quote asset.'}
        liquidateRate: {type: string, format: decimal,
          description: 'A figure that the exchange shows beside the liquidation price, and does not explain.'}

    IsolatedBalance:
      description: One of an isolated account's two assets.
      allOf:
        - $ref: '#/components/schemas/Balance'
        - type: object
          required: [netAssetOfBtc, totalAsset, borrowEnabled, repayEnabled]
          properties:
            netAssetOfBtc: {type: string, format: decimal, description: 'The worth of what is held less the debt, in BTC.'}
            totalAsset: {type: string, format: decimal, description: 'All that is held, in units of the asset.'}
            borrowEnabled: {type: boolean, description: Whether the asset may be borrowed.}
            repayEnabled: {type: boolean, description: Whether a loan of the asset may be repaid.}

    IsolatedAccountChange:
      description: The outcome of turning an isolated account on or off.
      type: object
      required: [success, symbol]
      properties:
        success: {type: boolean}
        symbol: {type: string}

    IsolatedAccountLimit:
      description: The number of isolated accounts that are on, and the most allowed.
      type: object
      required: [enabledAccount, maxAccount]
      properties:
        enabledAccount: {type: integer, format: int64, description: How many isolated accounts are switched on.}
        maxAccount: {type: integer, format: int64, description: How many may be switched on at once.}
