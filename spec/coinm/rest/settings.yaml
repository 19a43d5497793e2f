paths:
  /dapi/v1/leverage:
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
        - $ref: '#/components/parameters/coinSymbol'
        - $ref: '#/components/parameters/leverage'
      responses:
        '200':
          description: The leverage now in force.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Leverage'}
              example: {symbol: BTCUSD_PERP, leverage: 10, maxQty: '400'}

  /dapi/v1/marginType:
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
        - $ref: '#/components/parameters/coinSymbol'
        - $ref: '#/components/parameters/marginType'
      responses: &changed
        '200':
          description: The setting is changed.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Acknowledgement'}
              example: {code: 200, msg: success}

  /dapi/v1/positionSide/dual:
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

components:
  schemas:
    Leverage:
      description: A symbol's leverage, and the largest position that it allows.
      type: object
      required: [symbol, leverage, maxQty]
      properties:
        symbol: {type: string}
        leverage: {type: integer, format: int64}
        maxQty: {type: string, format: decimal, description: 'The largest position at this leverage, in the base asset.'}
