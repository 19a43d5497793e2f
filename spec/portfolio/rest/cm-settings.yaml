paths:
  /papi/v1/cm/leverage:
    post:
      operationId: setCmLeverage
      tags: [Cm]
      summary: Set a COIN-M symbol's leverage.
      x-binance-security: TRADE
      x-binance-right: trade
      x-binance-repeat: never
      x-binance-setting: {of: [symbol]}
      x-binance-cost: {weight: 1}
      parameters:
        - $ref: '#/components/parameters/cmSymbol'
        - $ref: '#/components/parameters/leverage'
      responses:
        '200':
          description: The leverage now in force.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/CmLeverage'}
              example: {symbol: BTCUSD_PERP, leverage: 10, maxQty: '100'}

  /papi/v1/cm/positionSide/dual:
    get:
      operationId: cmPositionMode
      tags: [Cm]
      summary: Whether COIN-M is in hedge mode or one-way mode.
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
      operationId: setCmPositionMode
      tags: [Cm]
      summary: Choose hedge mode or one-way mode for every COIN-M symbol.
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

components:
  schemas:
    CmLeverage:
      description: A COIN-M symbol's leverage, and the largest position that it allows.
      type: object
      required: [symbol, leverage, maxQty]
      properties:
        symbol: {type: string}
        leverage: {type: integer, format: int64}
        maxQty: {type: string, format: decimal, description: In the base asset.}
