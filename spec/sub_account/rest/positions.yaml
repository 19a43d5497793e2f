paths:
  /sapi/v1/sub-account/futures/move-position:
    post:
      operationId: movePositions
      tags: [Transfers]
      summary: 'Move cross-margined positions to another account, at the mark price.'
      description: >-
        It needs the master's key and VIP level 7 or above. The sender pays a taker's fee and the receiver a maker's.
        Read `success` on each result.
      x-binance-security: USER_DATA
      x-binance-right: move_money
      x-binance-repeat: never
      x-binance-exposure: {kind: unsized}
      x-binance-cost: {ip: 1}
      parameters:
        - name: fromUserEmail
          required: true
          description: The account that has the positions.
          schema: {type: string}
          example: desk-a@example.com
        - name: toUserEmail
          required: true
          description: The account that gets them.
          schema: {type: string}
          example: desk-b@example.com
        - name: productType
          required: true
          description: What kind they are.
          schema: {$ref: '#/components/schemas/ProductType'}
          example: UM
        - name: orderArgs
          required: true
          description: The positions.
          x-binance-encoding: indexed
          schema: {type: array, items: {$ref: '#/components/schemas/PositionToMove'}, minItems: 1, maxItems: 10}
          example: [{symbol: BTCUSDT, quantity: '0.002', positionSide: BOTH}]
      responses:
        '200':
          description: What became of each position.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/PositionMoves'}
              example: {movePositionOrders: [{fromUserEmail: desk-a@example.com, toUserEmail: desk-b@example.com, productType: UM,
                symbol: BTCUSDT, side: BUY, positionSide: BOTH, price: '61000', quantity: '0.002', priceType: MARK_PRICE,
                success: true}]}
    get:
      operationId: movedPositions
      tags: [Transfers]
      summary: 'Positions that were moved, by default in the last 90 days.'
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 1}
      x-binance-paging: {time: timeStamp, key: [timeStamp, fromUserEmail, toUserEmail], page: page, size: rows, rows: futureMovePositionOrderVoList, total: total, maxRows: 100, windowMs: 7775999999}
      parameters:
        - $ref: '#/components/parameters/symbol'
        - $ref: '#/components/parameters/requiredPage'
        - name: rows
          required: true
          description: Rows on a page.
          schema: {type: integer, default: 100, minimum: 1, maximum: 100}
        - name: productType
          description: Their kind. Leave it out for USD-M.
          schema: {$ref: '#/components/schemas/ProductType'}
        - $ref: '#/components/parameters/startTime'
        - $ref: '#/components/parameters/endTime'
      responses:
        '200':
          description: A page of the moves.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/MovedPositions'}
              example: {total: 1, futureMovePositionOrderVoList: [{fromUserEmail: desk-a@example.com,
                toUserEmail: desk-b@example.com, productType: UM, symbol: BTCUSDT, side: BUY, positionSide: BOTH, price: '61000',
                quantity: '0.002', timeStamp: 1766000000000}]}
components:
  schemas:
    ProductType:
      description: USD-M futures or options.
      type: string
      enum: [UM, OPTION]

    PositionToMove:
      description: How much of a position to move.
      type: object
      required: [symbol, quantity]
      properties:
        symbol: {type: string}
        quantity: {type: string, format: decimal, description: 'Above 0, also for a short position.'}
        positionSide: {$ref: '#/components/schemas/PositionSide', description: 'Needed for futures, and ignored for options.'}

    Move:
      description: A position that changes hands.
      type: object
      required: [fromUserEmail, toUserEmail, productType, symbol, side, price, quantity]
      properties:
        fromUserEmail: {type: string}
        toUserEmail: {type: string}
        productType: {$ref: '#/components/schemas/ProductType'}
        symbol: {type: string}
        side: {$ref: '#/components/schemas/Side'}
        positionSide: {type: [string, 'null'], description: Null for options.}
        price: {type: string, format: decimal}
        quantity: {type: string, format: decimal}

    PositionMove:
      description: The outcome of moving one position.
      x-binance-essential: [symbol, success]
      allOf:
        - $ref: '#/components/schemas/Move'
        - type: object
          required: [priceType, success]
          properties:
            priceType: {type: string}
            success: {type: boolean}

    PositionMoves:
      description: The outcome for each position.
      x-binance-essential: [movePositionOrders]
      type: object
      required: [movePositionOrders]
      properties:
        movePositionOrders: {type: array, items: {$ref: '#/components/schemas/PositionMove'}, x-binance-name: moves}

    MovedPosition:
      description: A position that was moved.
      allOf:
        - $ref: '#/components/schemas/Move'
        - type: object
          required: [timeStamp]
          properties:
            timeStamp: {$ref: '#/components/schemas/Timestamp', x-binance-name: time}

    MovedPositions:
      description: A page of moved positions.
      type: object
      required: [total, futureMovePositionOrderVoList]
      properties:
        total: {type: integer, format: int64}
        futureMovePositionOrderVoList: {type: array, items: {$ref: '#/components/schemas/MovedPosition'}, x-binance-name: rows}
