paths:
  /eapi/v1/userTrades:
    get:
      operationId: myTrades
      tags: [Account]
      summary: The account's fills on an option, from the last 90 days.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {weight: 5}
      # Whether fromId goes by id or by tradeId is unconfirmed, so history pages by time.
      x-binance-paging: {time: time, key: [id], maxRows: 1000, retentionMs: 7776000000, omit: [fromId]}
      parameters:
        - $ref: '#/components/parameters/option'
        - name: fromId
          description: The first fill to return.
          schema: {type: integer, format: int64}
        - $ref: '#/components/parameters/startTime'
        - $ref: '#/components/parameters/endTime'
        - $ref: '#/components/parameters/limit'
      responses:
        '200':
          description: The fills.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/MyTrade'}}
              example:
                - {id: 2400000000000007423, tradeId: 75, orderId: 4700000000000008801, symbol: BTC-301227-60000-C, price: '1500.000',
                  quantity: '0.10', fee: '-0.30', realizedProfit: '0', side: BUY, type: LIMIT, liquidity: MAKER, time: 1766000030000,
                  priceScale: 3, quantityScale: 2, optionSide: CALL, quoteAsset: USDT}

  /eapi/v1/bill:
    get:
      operationId: bills
      tags: [Account]
      summary: Every change to the account's balance, from the last 90 days.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {weight: 1}
      # Rows of different types may share an id.
      x-binance-paging: {time: createDate, key: [id, type], maxRows: 1000, retentionMs: 7776000000, omit: [recordId]}
      parameters:
        - name: currency
          required: true
          description: The asset. The exchange takes only USDT.
          schema: {type: string}
          example: USDT
        - name: recordId
          description: The first row to return.
          schema: {type: integer, format: int64}
        - $ref: '#/components/parameters/startTime'
        - $ref: '#/components/parameters/endTime'
        - $ref: '#/components/parameters/limit'
      responses:
        '200':
          description: The changes.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/Bill'}}
              example:
                - {id: 1200000000000000511, asset: USDT, amount: '-150.00', type: CONTRACT, symbol: BTC-301227-60000-C, createDate: 1766000030000}

  /eapi/v1/exerciseRecord:
    get:
      operationId: myExercises
      tags: [Account]
      summary: How the account's expired positions were settled.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {weight: 5}
      x-binance-paging: {time: createDate, key: [id], maxRows: 1000}
      parameters:
        - $ref: '#/components/parameters/optionalOption'
        - $ref: '#/components/parameters/startTime'
        - $ref: '#/components/parameters/endTime'
        - name: limit
          description: The most rows to return.
          schema: {type: integer, format: int64, default: 1000, minimum: 1, maximum: 1000}
      responses:
        '200':
          description: The settlements.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/MyExercise'}}
              example:
                - {id: 1200000000000000077, currency: USDT, symbol: BTC-251217-58000-C, exercisePrice: '58000', quantity: '0.10',
                  amount: '141.02', fee: '0.89', createDate: 1765958400000, priceScale: 3, quantityScale: 2, optionSide: CALL,
                  positionSide: LONG, quoteAsset: USDT}

components:
  schemas:
    MyTrade:
      description: One fill of the account's order.
      x-binance-essential: [id, orderId, price, quantity]
      type: object
      required: [id, tradeId, orderId, symbol, price, quantity, fee, realizedProfit, side, type, liquidity, time, priceScale,
        quantityScale, optionSide, quoteAsset]
      properties:
        id: {type: integer, format: int64, description: Unique to this fill.}
        tradeId: {type: integer, format: int64, description: The trade's number within its option.}
        orderId: {type: integer, format: int64}
        symbol: {type: string}
        price: {type: string, format: decimal}
        quantity: {type: string, format: decimal}
        fee: {type: string, format: decimal, description: Negative when it is charged.}
        realizedProfit: {type: string, format: decimal}
        side: {$ref: '#/components/schemas/Side'}
        type: {$ref: '#/components/schemas/OrderType'}
        liquidity: {$ref: '#/components/schemas/Liquidity'}
        time: {$ref: '#/components/schemas/Timestamp'}
        priceScale: {type: integer, format: int64, description: Decimals in a price.}
        quantityScale: {type: integer, format: int64, description: Decimals in a quantity.}
        optionSide: {$ref: '#/components/schemas/OptionSide'}
        quoteAsset: {type: string}

    Bill:
      description: One change to the account's balance.
      x-binance-essential: [id, amount]
      type: object
      required: [id, asset, amount, type, createDate]
      properties:
        id: {type: integer, format: int64}
        asset: {type: string}
        amount: {type: string, format: decimal, description: Negative when funds leave.}
        type: {$ref: '#/components/schemas/BillType'}
        symbol: {type: string, description: The option that it concerns. Older rows may lack it.}
        createDate: {$ref: '#/components/schemas/Timestamp', x-binance-name: create_time}

    BillType:
      description: Why a balance changed. CONTRACT is a premium paid or received.
      type: string
      enum: [CONTRACT, FEE, TRANSFER, EXERCISE_PNL, EXERCISE_FEE]

    MyExercise:
      description: The settlement of one expired position.
      x-binance-essential: [id, symbol, amount]
      type: object
      required: [id, currency, symbol, exercisePrice, quantity, amount, fee, createDate, priceScale, quantityScale, optionSide,
        positionSide, quoteAsset]
      properties:
        id: {type: [integer, string], format: int64}
        currency: {type: string}
        symbol: {type: string}
        exercisePrice: {type: string, format: decimal}
        quantity: {type: string, format: decimal}
        amount: {type: string, format: decimal, description: What the settlement paid.}
        fee: {type: string, format: decimal}
        createDate: {$ref: '#/components/schemas/Timestamp', x-binance-name: create_time}
        priceScale: {type: integer, format: int64, description: Decimals in a price.}
        quantityScale: {type: integer, format: int64, description: Decimals in a quantity.}
        optionSide: {$ref: '#/components/schemas/OptionSide'}
        positionSide: {$ref: '#/components/schemas/PositionSide'}
        quoteAsset: {type: string}
