paths:
  /papi/v2/um/account:
    get:
      operationId: umAccount
      tags: [Um]
      summary: The USD-M wallet, and the symbols that have a position or an open order.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {weight: 5}
      responses:
        '200':
          description: The assets and positions.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/UmAccount'}
              example: {assets: [{asset: USDT, crossWalletBalance: '5000.00', crossUnPnl: '0', maintMargin: '0',
                initialMargin: '0', positionInitialMargin: '0', openOrderInitialMargin: '0', updateTime: 1766000000000}],
                positions: [{symbol: BTCUSDT, positionSide: BOTH, positionAmt: '0', initialMargin: '0', maintMargin: '0',
                unrealizedProfit: '0', notional: '0', updateTime: 1766000000000}]}

  /papi/v1/um/account:
    get:
      operationId: umAccountV1
      tags: [Um]
      summary: The USD-M wallet, and every symbol's position and leverage.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {weight: 5}
      responses:
        '200':
          description: The assets and positions.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/UmAccountV1'}
              example: {assets: [{asset: USDT, crossWalletBalance: '5000.00', crossUnPnl: '0', maintMargin: '0',
                initialMargin: '0', positionInitialMargin: '0', openOrderInitialMargin: '0', updateTime: 1766000000000}],
                positions: [{symbol: BTCUSDT, positionSide: BOTH, positionAmt: '0', initialMargin: '0', maintMargin: '0',
                unrealizedProfit: '0', positionInitialMargin: '0', openOrderInitialMargin: '0', leverage: '10',
                entryPrice: '0', maxNotional: '40000000', bidNotional: '0', askNotional: '0', updateTime: 1766000000000}]}

  /papi/v1/um/positionRisk:
    get:
      operationId: umPositionRisk
      tags: [Um]
      summary: The account's USD-M positions, with their prices and profit.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {weight: 5}
      parameters:
        - $ref: '#/components/parameters/optionalSymbol'
      responses:
        '200':
          description: The positions.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/UmPosition'}}
              example: [{symbol: BTCUSDT, positionSide: BOTH, positionAmt: '0.010', entryPrice: '60000.00',
                markPrice: '60000.00', unRealizedProfit: '0', liquidationPrice: '0', leverage: '10', notional: '600.00',
                maxNotionalValue: '40000000', updateTime: 1766000000000}]

  /papi/v1/um/leverageBracket:
    get:
      operationId: umLeverageBrackets
      tags: [Um]
      summary: The leverage and maintenance margin for each size of USD-M position.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {weight: 1}
      parameters:
        - $ref: '#/components/parameters/optionalSymbol'
      responses:
        '200':
          description: A list, even for one symbol.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/UmSymbolBrackets'}}
              example: [{symbol: BTCUSDT, brackets: [{bracket: 1, initialLeverage: 125, maintMarginRatio: 0.004, cum: 0,
                notionalFloor: 0, notionalCap: 300000}]}]

  /papi/v1/um/adlQuantile:
    get:
      operationId: umAdlQuantiles
      tags: [Um]
      summary: Where the account's USD-M positions stand in the queue for auto-deleveraging.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {weight: 5}
      x-binance-may-be-empty: true
      parameters:
        - $ref: '#/components/parameters/optionalSymbol'
      responses:
        '200':
          description: The ranks.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/AdlQuantile'}}
              example: [{symbol: BTCUSDT, adlQuantile: {LONG: 0, SHORT: 0, BOTH: 1}}]

components:
  schemas:
    UmAccount:
      description: The USD-M part of the account.
      x-binance-essential: [assets, positions]
      type: object
      required: [assets, positions]
      properties:
        assets: {type: array, items: {$ref: '#/components/schemas/FuturesAsset'}}
        positions: {type: array, items: {$ref: '#/components/schemas/UmAccountPosition'}}

    UmAccountPosition:
      description: A USD-M position, with its value.
      allOf:
        - $ref: '#/components/schemas/FuturesAccountPosition'
        - type: object
          required: [notional]
          properties:
            notional: {type: string, format: decimal}

    UmAccountV1:
      description: The USD-M part of the account, with every symbol.
      x-binance-essential: [assets, positions]
      type: object
      required: [assets, positions]
      properties:
        assets: {type: array, items: {$ref: '#/components/schemas/FuturesAsset'}}
        positions: {type: array, items: {$ref: '#/components/schemas/UmAccountPositionV1'}}

    UmAccountPositionV1:
      description: A USD-M position, with its settings.
      allOf:
        - $ref: '#/components/schemas/FuturesAccountPosition'
        - type: object
          required: [positionInitialMargin, openOrderInitialMargin, leverage, entryPrice, maxNotional]
          properties:
            positionInitialMargin: {type: string, format: decimal}
            openOrderInitialMargin: {type: string, format: decimal}
            leverage: {type: string, format: decimal}
            entryPrice: {type: string, format: decimal}
            maxNotional: {type: string, format: decimal, description: The largest position at this leverage.}
            bidNotional: {type: string, format: decimal}
            askNotional: {type: string, format: decimal}

    UmPosition:
      description: A USD-M position and its risk.
      allOf:
        - $ref: '#/components/schemas/FuturesPosition'
        - type: object
          required: [notional, maxNotionalValue]
          properties:
            notional: {type: string, format: decimal}
            maxNotionalValue: {type: string, format: decimal, description: The largest position at this leverage.}

    UmSymbolBrackets:
      description: How a USD-M symbol's leverage falls as its position grows.
      type: object
      required: [symbol, brackets]
      properties:
        symbol: {type: string}
        notionalCoef: {type: [string, number], format: decimal, description: The factor by which this account's bands are widened.}
        brackets: {type: array, items: {$ref: '#/components/schemas/UmLeverageBracket'}}

    UmLeverageBracket:
      description: The terms for one band of position value.
      allOf:
        - $ref: '#/components/schemas/LeverageBracketBase'
        - type: object
          required: [notionalFloor, notionalCap]
          properties:
            notionalFloor: {type: number, format: decimal}
            notionalCap: {type: number, format: decimal}
