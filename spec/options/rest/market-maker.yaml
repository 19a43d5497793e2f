paths:
  /eapi/v1/mmp:
    get:
      operationId: mmp
      tags: [MarketMaker]
      summary: An underlying's market maker protection.
      x-binance-security: TRADE
      x-binance-repeat: safe
      x-binance-cost: {weight: 1}
      parameters:
        - $ref: '#/components/parameters/underlying'
      responses: &protection
        '200':
          description: The protection as it stands.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/MarketMakerProtection'}
              example: {underlyingId: 1, underlying: BTCUSDT, windowTimeInMilliseconds: 2000, frozenTimeInMilliseconds: 60000,
                qtyLimit: '10', deltaLimit: '4.5', lastTriggerTime: 0}

  /eapi/v1/mmpSet:
    post:
      operationId: setMmp
      tags: [MarketMaker]
      summary: Set market maker protection, which pulls the orders placed with isMmp when they fill too fast.
      x-binance-security: TRADE
      x-binance-right: trade
      x-binance-repeat: never
      x-binance-setting: {of: [underlying]}
      x-binance-cost: {weight: 1}
      parameters:
        - $ref: '#/components/parameters/underlying'
        - name: windowTimeInMilliseconds
          required: true
          description: The span over which fills are added up.
          schema: {type: integer, format: int64, minimum: 1, maximum: 5000}
          example: 2000
        - name: frozenTimeInMilliseconds
          required: true
          description: How long such orders are refused afterwards. With zero, until resetMmp.
          schema: {type: integer, format: int64, minimum: 0}
          example: 60000
        - name: qtyLimit
          required: true
          description: The contracts filled within the span that set it off.
          schema: {type: string, format: decimal}
          example: '10'
        - name: deltaLimit
          required: true
          description: The net delta filled within the span that sets it off.
          schema: {type: string, format: decimal}
          example: '4.5'
      responses: *protection

  /eapi/v1/mmpReset:
    post:
      operationId: resetMmp
      tags: [MarketMaker]
      summary: End the freeze that market maker protection began.
      x-binance-security: TRADE
      x-binance-right: trade
      x-binance-repeat: never
      x-binance-setting: {of: [underlying]}
      x-binance-cost: {weight: 1}
      parameters:
        - $ref: '#/components/parameters/underlying'
      responses: *protection

  /eapi/v1/countdownCancelAll:
    post:
      operationId: setCancelCountdown
      tags: [MarketMaker]
      summary: Have an underlying's open orders cancelled unless renewCancelCountdown keeps being called.
      description: The exchange checks about once a second, so leave some slack.
      x-binance-security: TRADE
      x-binance-right: trade
      x-binance-repeat: never
      x-binance-setting: {of: [underlying]}
      x-binance-cost: {weight: 1}
      x-binance-urgent: true
      parameters:
        - $ref: '#/components/parameters/underlying'
        - name: countdownTime
          required: true
          description: Milliseconds until the orders are cancelled, 5000 or more. Zero stops the countdown.
          schema: {type: integer, format: int64, minimum: 0}
          example: 120000
      responses:
        '200':
          description: The countdown.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/CancelCountdown'}
              example: &countdown {underlying: BTCUSDT, countdownTime: 120000}

    get:
      operationId: cancelCountdown
      tags: [MarketMaker]
      summary: The countdown that is set on an underlying's open orders.
      x-binance-security: TRADE
      x-binance-repeat: safe
      x-binance-cost: {weight: 1}
      parameters:
        - $ref: '#/components/parameters/optionalUnderlying'
      responses:
        '200':
          description: The countdown.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/CancelCountdown'}
              example: *countdown

  /eapi/v1/countdownCancelAllHeartBeat:
    post:
      operationId: renewCancelCountdown
      tags: [MarketMaker]
      summary: Start the countdowns of some underlyings afresh.
      x-binance-security: TRADE
      x-binance-right: trade
      x-binance-repeat: never
      x-binance-setting: {of: [underlyings]}
      x-binance-cost: {weight: 10}
      x-binance-urgent: true
      parameters:
        - name: underlyings
          required: true
          description: The pairs whose countdowns to renew.
          x-binance-encoding: comma
          schema: {type: array, minItems: 1, items: {type: string}}
          example: [BTCUSDT]
      responses:
        '200':
          description: The ones that were renewed.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/RenewedCountdowns'}
              example: {underlyings: [BTCUSDT]}

components:
  schemas:
    MarketMakerProtection:
      description: The thresholds at which an underlying's protected orders are pulled.
      type: object
      required: [underlyingId, underlying, windowTimeInMilliseconds, frozenTimeInMilliseconds, qtyLimit, deltaLimit, lastTriggerTime]
      properties:
        underlyingId: {type: integer, format: int64}
        underlying: {type: string}
        windowTimeInMilliseconds: {type: integer, format: int64}
        frozenTimeInMilliseconds: {type: integer, format: int64}
        qtyLimit: {type: string, format: decimal}
        deltaLimit: {type: string, format: decimal}
        lastTriggerTime: {$ref: '#/components/schemas/Timestamp', description: Zero if it has never fired.}

    CancelCountdown:
      description: The countdown on an underlying's open orders. One that is off is not reported.
      type: object
      properties:
        underlying: {type: string}
        countdownTime: {type: integer, format: int64, description: Milliseconds.}

    RenewedCountdowns:
      description: The underlyings whose countdown was renewed. One that is missing was not.
      type: object
      required: [underlyings]
      properties:
        underlyings: {type: array, items: {type: string}}
