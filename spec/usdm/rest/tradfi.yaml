paths:
  /fapi/v1/tradingSchedule:
    get:
      operationId: tradingSchedule
      tags: [Market]
      summary: Sessions of the markets behind TradFi contracts, for a week back and a week ahead.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost: {weight: 5}
      responses:
        '200':
          description: The schedules.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/TradingSchedule'}
              example: {updateTime: 1766000000000,
                marketSchedules: {EQUITY: {sessions: [{startTime: 1765981800000, endTime: 1766005200000, type: REGULAR}]}}}

  /fapi/v1/stock/contract:
    post:
      operationId: signTradfiAgreement
      tags: [Account]
      summary: Accept the agreement that trading TradFi contracts requires.
      x-binance-security: USER_DATA
      x-binance-repeat: never
      x-binance-setting: {}
      x-binance-cost: {weight: 50}
      responses:
        '200':
          description: The agreement is signed.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Acknowledgement'}
              example: {code: 200, msg: success}

components:
  schemas:
    TradingSchedule:
      description: When the markets behind TradFi contracts trade.
      type: object
      required: [updateTime, marketSchedules]
      properties:
        updateTime: {$ref: '#/components/schemas/Timestamp'}
        marketSchedules:
          description: 'The sessions by market: EQUITY, COMMODITY, KR_EQUITY, HK_EQUITY, CN_EQUITY or FX.'
          type: object
          additionalProperties: {$ref: '#/components/schemas/MarketSchedule'}

    MarketSchedule:
      description: One market's sessions.
      type: object
      required: [sessions]
      properties:
        sessions: {type: array, items: {$ref: '#/components/schemas/TradingSession'}, description: The periods of trading and of closure.}

    TradingSession:
      description: A stretch of a market's day.
      type: object
      required: [startTime, endTime, type]
      properties:
        startTime: {$ref: '#/components/schemas/Timestamp'}
        endTime: {$ref: '#/components/schemas/Timestamp'}
        type: {$ref: '#/components/schemas/TradingSessionType'}

    TradingSessionType:
      description: The kind of a session. Only US equities have more than REGULAR and NO_TRADING.
      type: string
      enum: [PRE_MARKET, REGULAR, AFTER_MARKET, OVERNIGHT, NO_TRADING]
