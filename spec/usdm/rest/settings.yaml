paths:
  /fapi/v1/leverage:
    post:
      operationId: setLeverage
      tags: [Account]
      summary: Set a symbol's leverage.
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
              schema: {$ref: '#/components/schemas/Leverage'}
              example: {symbol: BTCUSDT, leverage: 10, maxNotionalValue: '40000000'}

  /fapi/v1/marginType:
    post:
      operationId: setMarginType
      tags: [Account]
      summary: Choose isolated or cross margin for a symbol.
      description: Asking for the type already in force is an error.
      x-binance-security: TRADE
      x-binance-right: trade
      x-binance-repeat: never
      x-binance-setting: {of: [symbol]}
      x-binance-cost: {weight: 1}
      parameters:
        - $ref: '#/components/parameters/symbol'
        - $ref: '#/components/parameters/marginType'
      responses: &changed
        '200':
          description: The setting is changed.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Acknowledgement'}
              example: {code: 200, msg: success}

  /fapi/v1/positionSide/dual:
    get:
      operationId: positionMode
      tags: [Account]
      summary: Whether the account is in hedge mode or one-way mode.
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
      operationId: setPositionMode
      tags: [Account]
      summary: Choose hedge mode or one-way mode, for USD-M and COIN-M at once.
      description: Neither may have a position or an open order.
      x-binance-security: TRADE
      x-binance-right: trade
      x-binance-repeat: never
      x-binance-setting: {}
      x-binance-cost: {weight: 1}
      parameters:
        - $ref: '#/components/parameters/dualSidePosition'
      responses: *changed

  /fapi/v1/multiAssetsMargin:
    get:
      operationId: multiAssetsMode
      tags: [Account]
      summary: Whether all margin assets back every position together.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {weight: 30}
      responses:
        '200':
          description: The mode.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/MultiAssetsMode'}
              example: {multiAssetsMargin: false}

    post:
      operationId: setMultiAssetsMode
      tags: [Account]
      summary: Turn multi-assets mode on or off.
      x-binance-security: TRADE
      x-binance-right: trade
      x-binance-repeat: never
      x-binance-setting: {}
      x-binance-cost: {weight: 1}
      parameters:
        - name: multiAssetsMargin
          required: true
          description: True for multi-assets mode and false for single-asset mode.
          schema: {type: boolean}
          example: true
      responses:
        '200':
          description: The setting is changed.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Acknowledgement'}
              example: {code: 200, msg: success}

  /fapi/v1/feeBurn:
    get:
      operationId: bnbBurn
      tags: [Account]
      summary: Whether fees are paid in BNB, at a discount.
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
      operationId: setBnbBurn
      tags: [Account]
      summary: Choose whether fees are paid in BNB.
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

components:
  schemas:
    Leverage:
      description: A symbol's leverage, and the largest position that it allows.
      type: object
      required: [symbol, leverage, maxNotionalValue]
      properties:
        symbol: {type: string}
        leverage: {type: integer, format: int64}
        maxNotionalValue: {type: string, format: decimal}

    MultiAssetsMode:
      description: Whether the account's margin assets are pooled.
      x-binance-essential: [multiAssetsMargin]
      type: object
      required: [multiAssetsMargin]
      properties:
        multiAssetsMargin: {type: boolean}

    BnbBurn:
      description: Whether the account pays its fees in BNB.
      type: object
      required: [feeBurn]
      properties:
        feeBurn: {type: boolean}
