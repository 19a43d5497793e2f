paths:
  /papi/v1/um/leverage:
    post:
      operationId: setUmLeverage
      tags: [Um]
      summary: Set a USD-M symbol's leverage.
      x-binance-security: TRADE
      x-binance-right: trade
      x-binance-repeat: never
      x-binance-setting: {of: [symbol]}
      x-binance-cost: {weight: 1}
      parameters:
        - $ref: '#/components/parameters/symbol'
        - $ref: '#/components/parameters/leverage'
      responses:
        '200':
          description: The leverage now in force.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/UmLeverage'}
              example: {symbol: BTCUSDT, leverage: 10, maxNotionalValue: '40000000'}

  /papi/v1/um/positionSide/dual:
    get:
      operationId: umPositionMode
      tags: [Um]
      summary: Whether USD-M is in hedge mode or one-way mode.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {weight: 30}
      responses:
        '200':
          description: The mode.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/PositionMode'}
              example: {dualSidePosition: false}

    post:
      operationId: setUmPositionMode
      tags: [Um]
      summary: Choose hedge mode or one-way mode for every USD-M symbol.
      x-binance-security: TRADE
      x-binance-right: trade
      x-binance-repeat: never
      x-binance-setting: {}
      x-binance-cost: {weight: 1}
      parameters:
        - $ref: '#/components/parameters/dualSidePosition'
      responses:
        '200':
          description: The setting is changed.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Acknowledgement'}
              example: {code: 200, msg: success}

  /papi/v1/um/feeBurn:
    get:
      operationId: umBnbBurn
      tags: [Um]
      summary: Whether USD-M fees are paid in BNB, at a discount.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {weight: 30}
      responses:
        '200':
          description: The setting.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/BnbBurn'}
              example: {feeBurn: true}

    post:
      operationId: setUmBnbBurn
      tags: [Um]
      summary: Choose whether USD-M fees are paid in BNB.
      x-binance-security: TRADE
      x-binance-right: trade
      x-binance-repeat: never
      x-binance-setting: {}
      x-binance-cost: {weight: 1}
      parameters:
        - name: feeBurn
          required: true
          description: True to pay in BNB.
          schema: {type: boolean}
          example: true
      responses:
        '200':
          description: The setting is changed.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Acknowledgement'}
              example: {code: 200, msg: success}

  /papi/v1/um/accountConfig:
    get:
      operationId: umAccountConfig
      tags: [Um]
      summary: The account's USD-M permissions, fee tier and modes.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {weight: 5}
      responses:
        '200':
          description: The settings.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/UmAccountConfig'}
              example: {feeTier: 0, canTrade: true, canDeposit: true, canWithdraw: true, dualSidePosition: false,
                updateTime: 0, multiAssetsMargin: false, tradeGroupId: -1}

  /papi/v1/um/symbolConfig:
    get:
      operationId: umSymbolConfig
      tags: [Um]
      summary: The leverage and margin type of one USD-M symbol, or all.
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
              schema: {type: array, items: {$ref: '#/components/schemas/UmSymbolConfig'}}
              example: [{symbol: BTCUSDT, marginType: CROSSED, isAutoAddMargin: 'false', leverage: 10,
                maxNotionalValue: '40000000'}]

  /papi/v1/um/apiTradingStatus:
    get:
      operationId: umApiTradingStatus
      tags: [Um]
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
              example: {updateTime: 1766000000000, indicators: {BTCUSDT: [{indicator: UFR, value: 0.42, triggerValue: 0.99,
                isLocked: false, plannedRecoverTime: 0}]}}

  /papi/v1/um/stock/contract:
    post:
      operationId: signTradfiAgreement
      tags: [Um]
      summary: Accept the terms for perpetuals on stocks and other traditional assets.
      x-binance-source: sdk
      x-binance-security: USER_DATA
      x-binance-repeat: never
      x-binance-setting: {}
      x-binance-cost: {weight: 5}
      responses:
        '200':
          description: The terms are accepted.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Acknowledgement'}
              example: {code: 200, msg: success}

components:
  schemas:
    UmLeverage:
      description: A USD-M symbol's leverage, and the largest position that it allows.
      type: object
      required: [symbol, leverage, maxNotionalValue]
      properties:
        symbol: {type: string}
        leverage: {type: integer, format: int64}
        maxNotionalValue: {type: string, format: decimal}

    BnbBurn:
      description: Whether the account pays its USD-M fees in BNB.
      type: object
      required: [feeBurn]
      properties:
        feeBurn: {type: boolean}

    UmAccountConfig:
      description: An account's USD-M permissions, fee tier and modes.
      allOf:
        - $ref: '#/components/schemas/AccountStanding'
        - type: object
          required: [dualSidePosition, multiAssetsMargin, tradeGroupId]
          properties:
            dualSidePosition: {type: boolean, description: True in hedge mode.}
            multiAssetsMargin: {type: boolean}
            tradeGroupId: {type: integer, format: int64}

    UmSymbolConfig:
      description: The account's settings for one USD-M symbol.
      type: object
      required: [symbol, marginType, isAutoAddMargin, leverage, maxNotionalValue]
      properties:
        symbol: {type: string}
        marginType: {$ref: '#/components/schemas/MarginType'}
        isAutoAddMargin: {type: [boolean, string], description: The exchange documents it as the text "true" or "false".}
        leverage: {type: integer, format: int64}
        maxNotionalValue: {type: string, format: decimal}

    ApiTradingStatus:
      description: The account's indicators under the quantitative trading rules.
      type: object
      required: [indicators, updateTime]
      properties:
        indicators:
          description: By symbol. ACCOUNT holds those of the whole account.
          type: object
          additionalProperties: {type: array, items: {$ref: '#/components/schemas/TradingIndicator'}}
        updateTime: {$ref: '#/components/schemas/Timestamp'}

    TradingIndicator:
      description: One measure of trading, and the value at which it restricts the account.
      type: object
      required: [indicator, value, triggerValue, isLocked, plannedRecoverTime]
      properties:
        indicator: {type: string}
        value: {type: number, format: decimal}
        triggerValue: {type: number, format: decimal}
        isLocked: {type: boolean}
        plannedRecoverTime: {$ref: '#/components/schemas/Timestamp'}
