paths:
  /sapi/v1/copyTrading/futures/userStatus:
    get:
      operationId: leadStatus
      tags: [Futures]
      summary: Whether the account is a futures lead trader.
      x-binance-security: TRADE
      x-binance-repeat: safe
      x-binance-cost: {ip: 1}
      x-binance-success: {is: {code: ['000000'], success: [true]}}
      responses:
        '200':
          description: The account's status.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/LeadStatusReply'}
              example: {code: '000000', message: success, success: true, data: {isLeadTrader: true, time: 1766000000000}}
  /sapi/v1/copyTrading/futures/leadSymbol:
    get:
      operationId: leadSymbols
      tags: [Futures]
      summary: The symbols that a lead trader may trade.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 1}
      x-binance-success: {is: {code: ['000000'], success: [true]}}
      responses:
        '200':
          description: The symbols.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/LeadSymbolsReply'}
              example:
                code: '000000'
                message: success
                success: true
                data: [{symbol: SOLUSDT, baseAsset: SOL, quoteAsset: USDT}]
components:
  schemas:
    LeadStatusReply:
      description: The account's status.
      x-binance-essential: [data]
      allOf:
        - $ref: '#/components/schemas/Envelope'
        - type: object
          required: [data]
          properties:
            data: {$ref: '#/components/schemas/LeadStatus'}

    LeadStatus:
      description: Whether the account leads trades.
      x-binance-essential: [isLeadTrader]
      type: object
      required: [isLeadTrader, time]
      properties:
        isLeadTrader: {type: boolean}
        time: {$ref: '#/components/schemas/Timestamp'}

    LeadSymbolsReply:
      description: The symbols.
      x-binance-essential: [data]
      allOf:
        - $ref: '#/components/schemas/Envelope'
        - type: object
          required: [data]
          properties:
            data: {type: array, items: {$ref: '#/components/schemas/LeadSymbol'}}

    LeadSymbol:
      description: A symbol that a lead trader may trade.
      x-binance-essential: [symbol]
      type: object
      required: [symbol, baseAsset, quoteAsset]
      properties:
        symbol: {type: string}
        baseAsset: {type: string}
        quoteAsset: {type: string}
