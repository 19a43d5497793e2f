paths:
  /fapi/v1/accountConfig:
    get:
      operationId: accountConfig
      tags: [Account]
      summary: The account's permissions, fee tier and modes.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {weight: 5}
      responses:
        '200':
          description: The settings.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/AccountConfig'}
              example: {feeTier: 0, canTrade: true, canDeposit: true, canWithdraw: true, dualSidePosition: false, updateTime: 0,
                multiAssetsMargin: false, tradeGroupId: -1}

  /fapi/v1/symbolConfig:
    get:
      operationId: symbolConfig
      tags: [Account]
      summary: The leverage and margin type of one symbol, or all.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {weight: 5}
      parameters:
        - $ref: '#/components/parameters/optionalSymbol'
      responses:
        '200':
          description: A list, even for one symbol.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/SymbolConfig'}}
              example: [{symbol: BTCUSDT, marginType: CROSSED, isAutoAddMargin: false, leverage: 20, maxNotionalValue: '20000000'}]

  /fapi/v1/rateLimit/order:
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
              example: [{rateLimitType: ORDERS, interval: SECOND, intervalNum: 10, limit: 300}]

  /fapi/v1/apiTradingStatus:
    get:
      operationId: apiTradingStatus
      tags: [Account]
      summary: How near the account is to a restriction under the quantitative trading rules.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        weight:
          - {when: {symbol: present}, cost: 1}
          - {cost: 10}
      parameters:
        - $ref: '#/components/parameters/optionalSymbol'
      responses:
        '200':
          description: The indicators.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ApiTradingStatus'}
              example: {updateTime: 1766000000000,
                indicators: {BTCUSDT: [{indicator: UFR, value: 0.42, triggerValue: 0.99, isLocked: false, plannedRecoverTime: 0}]}}

  /fapi/v1/pmAccountInfo:
    get:
      operationId: portfolioMarginInfo
      tags: [Account]
      summary: How much of an asset a classic portfolio margin account can move to the spot wallet.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {weight: 5}
      parameters:
        - name: asset
          required: true
          description: The asset's name, in upper case.
          schema: {type: string}
          example: BTC
      responses:
        '200':
          description: The amounts.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/PortfolioMarginInfo'}
              example: {asset: BTC, maxWithdrawAmount: '0.5', maxWithdrawAmountUSD: '30625.00'}

components:
  schemas:
    AccountConfig:
      description: An account's permissions, fee tier and modes.
      allOf:
        - $ref: '#/components/schemas/AccountStanding'
        - type: object
          required: [dualSidePosition, multiAssetsMargin, tradeGroupId]
          properties:
            dualSidePosition: {type: boolean}
            multiAssetsMargin: {type: boolean}
            tradeGroupId: {type: integer, format: int64}

    SymbolConfig:
      description: The account's settings for one symbol.
      type: object
      required: [symbol, marginType, isAutoAddMargin, leverage, maxNotionalValue]
      properties:
        symbol: {type: string}
        marginType: {$ref: '#/components/schemas/MarginType'}
        isAutoAddMargin: {type: boolean, description: Whether an isolated position is topped up from the wallet.}
        leverage: {type: integer, format: int64}
        maxNotionalValue: {type: string, format: decimal}

    ApiTradingStatus:
      description: The account's indicators under the quantitative trading rules.
      type: object
      required: [indicators, updateTime]
      properties:
        indicators:
          description: The measures of conduct, by symbol. ACCOUNT holds those of the whole account.
          type: object
          additionalProperties: {type: array, items: {$ref: '#/components/schemas/TradingIndicator'}}
        updateTime: {$ref: '#/components/schemas/Timestamp'}

    TradingIndicator:
      description: One measure of trading, and the value at which it restricts the account.
      type: object
      required: [indicator, value, triggerValue, isLocked, plannedRecoverTime]
      properties:
        indicator: {type: string, description: 'Which measure it is, such as UFR for unfilled orders or IFER for expired IOC and FOK orders.'}
        value: {type: number, format: decimal, description: 'Where the measure stands: a ratio, or a count of violations.'}
        triggerValue: {type: number, format: decimal, description: The ratio or count at which the account is restricted.}
        isLocked: {type: boolean, description: Whether the measure has restricted trading.}
        plannedRecoverTime: {$ref: '#/components/schemas/Timestamp', description: When the restriction ends.}

    PortfolioMarginInfo:
      description: The most of an asset that can leave a portfolio margin account.
      type: object
      required: [asset, maxWithdrawAmount, maxWithdrawAmountUSD]
      properties:
        asset: {type: string}
        maxWithdrawAmount: {type: string, format: decimal}
        maxWithdrawAmountUSD: {type: string, format: decimal, x-binance-name: max_withdraw_amount_usd,
          description: 'The most that can be moved out, in USD.'}
