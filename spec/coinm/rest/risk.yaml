paths:
  /dapi/v2/leverageBracket:
    get:
      operationId: leverageBrackets
      tags: [Account]
      summary: The highest leverage and the maintenance margin at each size of position.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-may-be-empty: true
      x-binance-cost:
        weight:
          - {when: {symbol: present}, cost: 1}
          - {cost: 2}
      parameters:
        - $ref: '#/components/parameters/optionalCoinSymbol'
      responses:
        '200':
          description: A list, even for one symbol.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/SymbolBrackets'}}
              example: [{symbol: BTCUSD_PERP, brackets: [{bracket: 1, initialLeverage: 125, qtyFloor: 0, qtyCap: 5, maintMarginRatio: 0.004, cum: 0}]}]

  /dapi/v1/leverageBracket:
    get:
      operationId: leverageBracketsV1
      tags: [Account]
      summary: A pair's default leverage brackets, which its contracts need not share.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-may-be-empty: true
      x-binance-cost: {weight: 1}
      deprecated: true
      x-binance-successor: leverageBrackets
      parameters:
        - $ref: '#/components/parameters/optionalPair'
      responses:
        '200':
          description: A list, even for one pair.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/PairBrackets'}}
              example: [{pair: BTCUSD, brackets: [{bracket: 1, initialLeverage: 125, qtyFloor: 0, qtyCap: 5, maintMarginRatio: 0.004, cum: 0}]}]

  /dapi/v1/positionMargin:
    post:
      operationId: amendPositionMargin
      tags: [Account]
      summary: Add margin to an isolated position, or take some out.
      x-binance-security: TRADE
      x-binance-right: trade
      x-binance-repeat: never
      x-binance-cost: {weight: 1}
      parameters:
        - $ref: '#/components/parameters/coinSymbol'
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

  /dapi/v1/positionMargin/history:
    get:
      operationId: positionMarginHistory
      tags: [Account]
      summary: Past changes to a symbol's isolated margin.
      x-binance-security: TRADE
      x-binance-repeat: safe
      x-binance-cost: {weight: 1}
      parameters:
        - $ref: '#/components/parameters/coinSymbol'
        - $ref: '#/components/parameters/optionalMarginDirection'
        - $ref: '#/components/parameters/startTime'
        - $ref: '#/components/parameters/endTime'
        - name: limit
          description: The most rows to return.
          schema: {type: integer, format: int64, default: 50, minimum: 1}
      responses:
        '200':
          description: The changes.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/PositionMarginChange'}}
              example: [{symbol: BTCUSD_PERP, positionSide: BOTH, type: 1, amount: '0.01', asset: BTC, time: 1766000000000}]

  /dapi/v1/adlQuantile:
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
        - $ref: '#/components/parameters/optionalCoinSymbol'
      responses:
        '200':
          description: A list. One symbol's ranks may also come bare.
          content:
            application/json:
              example: [{symbol: BTCUSD_PERP, adlQuantile: {LONG: 0, SHORT: 0, BOTH: 2}}]

  /dapi/v1/forceOrders:
    get:
      operationId: forceOrders
      tags: [Account]
      summary: The account's liquidation and auto-deleveraging orders.
      description: >-
        They are kept for 90 days.
        The exchange answers for USD-M symbols here too, so check each row's symbol.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        weight:
          - {when: {symbol: present}, cost: 20}
          - {cost: 50}
      x-binance-paging: {time: time, key: [orderId, symbol], maxRows: 100, windowMs: 604799999, keeps: newest, retentionMs: 7776000000}
      parameters:
        - $ref: '#/components/parameters/optionalCoinSymbol'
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
              example: [{orderId: 8890, symbol: BTCUSD_PERP, status: FILLED, clientOrderId: autoclose-1, price: '54000.0', avgPrice: '54210.0',
                origQty: '6', executedQty: '6', cumBase: '0.01106807', timeInForce: IOC, type: LIMIT, origType: LIMIT,
                side: SELL, positionSide: BOTH, reduceOnly: false, closePosition: false, stopPrice: '0', workingType: CONTRACT_PRICE,
                time: 1766003000000, updateTime: 1766003000000}]

components:
  schemas:
    LeverageBracket:
      description: A band of position size, in the base asset, and its terms.
      allOf:
        - $ref: '#/components/schemas/LeverageBracketBase'
        - type: object
          required: [qtyCap]
          properties:
            qtyCap: {type: number, format: decimal, description: 'The largest position in this band, in the base asset.'}
            qtyFloor: {type: number, format: decimal, description: 'The smallest position in this band, in the base asset.'}
            qtylFloor: {type: number, format: decimal, description: "The smallest position in this band, in the base asset, as some of the exchange's documents spell it."}

    PairBrackets:
      description: How a pair's leverage falls as its position grows.
      type: object
      required: [pair, brackets]
      properties:
        pair: {type: string}
        brackets: {type: array, items: {$ref: '#/components/schemas/LeverageBracket'}}
