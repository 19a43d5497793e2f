paths:
  /fapi/v1/leverageBracket:
    get:
      operationId: leverageBrackets
      tags: [Account]
      summary: The highest leverage and the maintenance margin at each size of position.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-may-be-empty: true
      x-binance-cost: {weight: 1}
      x-binance-variants:
        - {when: {symbol: present}, schema: {oneOf: [{$ref: '#/components/schemas/SymbolBrackets'}, {type: array, items: {$ref: '#/components/schemas/SymbolBrackets'}}]}}
        - {schema: {type: array, items: {$ref: '#/components/schemas/SymbolBrackets'}}}
      parameters:
        - $ref: '#/components/parameters/optionalSymbol'
      responses:
        '200':
          description: A list. One symbol's brackets may also come bare.
          content:
            application/json:
              example: [{symbol: BTCUSDT, brackets: [{bracket: 1, initialLeverage: 125, notionalFloor: 0, notionalCap: 300000, maintMarginRatio: 0.004, cum: 0}]}]

  /fapi/v1/positionMargin:
    post:
      operationId: amendPositionMargin
      tags: [Account]
      summary: Add margin to an isolated position, or take some out.
      x-binance-security: TRADE
      x-binance-right: trade
      x-binance-repeat: never
      x-binance-cost: {weight: 1}
      parameters:
        - $ref: '#/components/parameters/symbol'
        - $ref: '#/components/parameters/marginAmount'
        - $ref: '#/components/parameters/marginDirection'
        - $ref: '#/components/parameters/positionSide'
      responses:
        '200':
          description: The margin is moved.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/PositionMarginResult'}
              example: {code: 200, msg: success, amount: 0.01, type: 1}

  /fapi/v1/positionMargin/history:
    get:
      operationId: positionMarginHistory
      tags: [Account]
      summary: Past changes to a symbol's isolated margin, within the last 30 days.
      x-binance-security: TRADE
      x-binance-repeat: safe
      x-binance-cost: {weight: 1}
      parameters:
        - $ref: '#/components/parameters/symbol'
        - $ref: '#/components/parameters/optionalMarginDirection'
        - $ref: '#/components/parameters/startTime'
        - $ref: '#/components/parameters/endTime'
        - name: limit
          description: The most rows to return.
          schema: {type: integer, format: int64, default: 500, minimum: 1}
      responses:
        '200':
          description: The changes.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/PositionMarginChange'}}
              example: [{symbol: BTCUSDT, positionSide: BOTH, type: 1, amount: '0.01', asset: USDT, time: 1766000000000}]

  /fapi/v1/adlQuantile:
    get:
      operationId: adlQuantiles
      tags: [Account]
      summary: How near the account's positions are to auto-deleveraging, refreshed every 30 s.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-may-be-empty: true
      x-binance-cost: {weight: 5}
      x-binance-variants:             # documented as a list, but users report an object for one symbol
        - {when: {symbol: present}, schema: {oneOf: [{$ref: '#/components/schemas/AdlQuantile'}, {type: array, items: {$ref: '#/components/schemas/AdlQuantile'}}]}}
        - {schema: {type: array, items: {$ref: '#/components/schemas/AdlQuantile'}}}
      parameters:
        - $ref: '#/components/parameters/optionalSymbol'
      responses:
        '200':
          description: A list. One symbol's ranks may also come bare.
          content:
            application/json:
              example: [{symbol: BTCUSDT, adlQuantile: {LONG: 0, SHORT: 0, BOTH: 2}}]

  /fapi/v1/forceOrders:
    get:
      operationId: forceOrders
      tags: [Account]
      summary: The account's liquidation and auto-deleveraging orders.
      description: >-
        They are kept for 90 days. With no startTime, the 7 days before endTime.
        The exchange answers for COIN-M symbols here too, so check each row's symbol.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        weight:
          - {when: {symbol: present}, cost: 20}
          - {cost: 50}
      x-binance-paging: {time: time, key: [orderId, symbol], maxRows: 100, windowMs: 604799999, keeps: newest, retentionMs: 7776000000}
      parameters:
        - $ref: '#/components/parameters/optionalSymbol'
        - $ref: '#/components/parameters/autoCloseType'
        - $ref: '#/components/parameters/startTime'
        - $ref: '#/components/parameters/endTime'
        - $ref: '#/components/parameters/smallLimit'
      responses:
        '200':
          description: The orders.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/ForceOrder'}}
              example: [{orderId: 8890, symbol: BTCUSDT, status: FILLED, clientOrderId: autoclose-1, price: '54000.0', avgPrice: '54210.0',
                origQty: '0.010', executedQty: '0.010', cumQuote: '542.10', timeInForce: IOC, type: LIMIT, origType: LIMIT,
                side: SELL, positionSide: BOTH, reduceOnly: false, closePosition: false, stopPrice: '0', workingType: CONTRACT_PRICE,
                time: 1766003000000, updateTime: 1766003000000}]

components:
  schemas:
    LeverageBracket:
      description: A band of position value, in the quote asset, and its terms.
      allOf:
        - $ref: '#/components/schemas/LeverageBracketBase'
        - type: object
          required: [notionalFloor, notionalCap]
          properties:
            notionalFloor: {type: number, format: decimal}
            notionalCap: {type: number, format: decimal}
