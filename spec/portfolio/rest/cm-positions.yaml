paths:
  /papi/v1/cm/account:
    get:
      operationId: cmAccount
      tags: [Cm]
      summary: The COIN-M wallet, and every symbol's position and leverage.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {weight: 5}
      responses:
        '200':
          description: The assets and positions.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/CmAccount'}
              example: {assets: [{asset: BTC, crossWalletBalance: '0.5', crossUnPnl: '0', maintMargin: '0',
                initialMargin: '0', positionInitialMargin: '0', openOrderInitialMargin: '0', updateTime: 1766000000000}],
                positions: [{symbol: BTCUSD_PERP, positionSide: BOTH, positionAmt: '0', initialMargin: '0', maintMargin: '0',
                unrealizedProfit: '0', positionInitialMargin: '0', openOrderInitialMargin: '0', leverage: '10',
                entryPrice: '0', maxQty: '100', updateTime: 1766000000000}]}

  /papi/v1/cm/positionRisk:
    get:
      operationId: cmPositionRisk
      tags: [Cm]
      summary: The account's COIN-M positions, with their prices and profit.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {weight: 1}
      parameters:
        - name: marginAsset
          description: Only contracts that settle in this asset.
          schema: {type: string}
        - $ref: '#/components/parameters/cmPair'
      responses:
        '200':
          description: The positions.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/CmPosition'}}
              example: [{symbol: BTCUSD_PERP, positionSide: BOTH, positionAmt: '2', entryPrice: '60000.00',
                markPrice: '60000.00', unRealizedProfit: '0', liquidationPrice: '0', leverage: '10',
                notionalValue: '0.00333333', maxQty: '100', updateTime: 1766000000000}]

  /papi/v1/cm/leverageBracket:
    get:
      operationId: cmLeverageBrackets
      tags: [Cm]
      summary: The leverage and maintenance margin for each size of COIN-M position.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {weight: 1}
      parameters:
        - $ref: '#/components/parameters/optionalCmSymbol'
      responses:
        '200':
          description: A list, even for one symbol.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/CmSymbolBrackets'}}
              example: [{symbol: BTCUSD_PERP, brackets: [{bracket: 1, initialLeverage: 125, maintMarginRatio: 0.004, cum: 0,
                qtyFloor: 0, qtyCap: 5}]}]

  /papi/v1/cm/adlQuantile:
    get:
      operationId: cmAdlQuantiles
      tags: [Cm]
      summary: Where the account's COIN-M positions stand in the queue for auto-deleveraging.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {weight: 5}
      x-binance-may-be-empty: true
      parameters:
        - $ref: '#/components/parameters/optionalCmSymbol'
      responses:
        '200':
          description: The ranks.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/AdlQuantile'}}
              example: [{symbol: BTCUSD_PERP, adlQuantile: {LONG: 0, SHORT: 0, BOTH: 1}}]

components:
  schemas:
    CmAccount:
      description: The COIN-M part of the account.
      x-binance-essential: [assets, positions]
      type: object
      required: [assets, positions]
      properties:
        assets: {type: array, items: {$ref: '#/components/schemas/FuturesAsset'}}
        positions: {type: array, items: {$ref: '#/components/schemas/CmAccountPosition'}}

    CmAccountPosition:
      description: A COIN-M position, with its settings.
      allOf:
        - $ref: '#/components/schemas/FuturesAccountPosition'
        - type: object
          required: [positionInitialMargin, openOrderInitialMargin, leverage, entryPrice, maxQty]
          properties:
            positionInitialMargin: {type: string, format: decimal}
            openOrderInitialMargin: {type: string, format: decimal}
            leverage: {type: string, format: decimal}
            entryPrice: {type: string, format: decimal}
            maxQty: {type: string, format: decimal, description: 'The largest position at this leverage, in the base asset.'}

    CmPosition:
      description: A COIN-M position and its risk. Its size counts contracts.
      allOf:
        - $ref: '#/components/schemas/FuturesPosition'
        - type: object
          required: [notionalValue, maxQty]
          properties:
            notionalValue: {type: string, format: decimal, description: In the base asset.}
            maxQty: {type: string, format: decimal, description: 'The largest position at this leverage, in the base asset.'}

    CmSymbolBrackets:
      description: How a COIN-M symbol's leverage falls as its position grows.
      type: object
      required: [symbol, brackets]
      properties:
        symbol: {type: string}
        brackets: {type: array, items: {$ref: '#/components/schemas/CmLeverageBracket'}}

    CmLeverageBracket:
      description: The terms for one band of position size, in the base asset.
      allOf:
        - $ref: '#/components/schemas/LeverageBracketBase'
        - type: object
          required: [qtyFloor, qtyCap]
          properties:
            qtyFloor: {type: number, format: decimal}
            qtyCap: {type: number, format: decimal}
