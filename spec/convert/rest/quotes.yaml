paths:
  /sapi/v1/convert/getQuote:
    post:
      operationId: newQuote
      tags: [Trade]
      summary: Ask for a price. Nothing moves until the quote is accepted.
      description: Give one of the two amounts.
      x-binance-security: TRADE
      x-binance-repeat: safe
      x-binance-exposure: {kind: offer}
      x-binance-cost: {uid: 200}
      x-binance-side-effect: Creates a quote, which lapses unless it is accepted.
      parameters:
        - name: fromAsset
          required: true
          description: The asset to spend.
          schema: {type: string}
          example: USDT
        - name: toAsset
          required: true
          description: The asset to get.
          schema: {type: string}
          example: BTC
        - name: fromAmount
          description: How much to spend.
          schema: {type: string, format: decimal}
          example: '50'
        - name: toAmount
          description: How much to get.
          schema: {type: string, format: decimal}
        - $ref: '#/components/parameters/walletType'
        - name: validTime
          description: How long the quote holds. Leave it out for 10 seconds.
          schema: {$ref: '#/components/schemas/QuoteLife'}
      responses:
        '200':
          description: The quote.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Quote'}
              example: {fromAmount: '50', toAmount: '0.0008', ratio: '0.000016', inverseRatio: '62500', quoteId: q5520017,
                validTimestamp: 1766000010000}
  /sapi/v1/convert/acceptQuote:
    post:
      operationId: acceptQuote
      tags: [Trade]
      summary: Convert at a quoted price.
      description: The conversion is final only once `getOrder` shows `SUCCESS`.
      x-binance-security: TRADE
      x-binance-right: trade
      x-binance-repeat: reconcile
      x-binance-exposure: {kind: acceptance}
      x-binance-cost: {uid: 500}
      x-binance-success: {not: {orderStatus: [FAIL]}, certain: true}
      x-binance-reconcile:
        kind: transfer
        clientId: quoteId
        issuedId: true
        lookup: getOrder
        query: {quoteId: quoteId}
        failed: {orderStatus: [FAIL]}
      parameters:
        - name: quoteId
          required: true
          description: The quote's id.
          schema: {type: string}
          example: q5520017
      responses:
        '200':
          description: 'The conversion, which may still be under way.'
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Acceptance'}
              example: {orderId: 880000000000000017, orderStatus: PROCESS, createTime: 1766000000000}
  /sapi/v1/convert/orderStatus:
    get:
      operationId: getOrder
      tags: [Trade]
      summary: 'One conversion, by its id or by its quote.'
      description: Give one of the two ids.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {uid: 100}
      parameters:
        - name: orderId
          description: The conversion's id.
          schema: {type: string}
        - name: quoteId
          description: The id of the quote that was accepted.
          schema: {type: string}
          example: q5520017
      responses:
        '200':
          description: The conversion.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Order'}
              example: {fromAmount: '50', toAmount: '0.0008', ratio: '0.000016', inverseRatio: '62500',
                orderId: 880000000000000017, quoteId: q5520017, orderStatus: SUCCESS, fromAsset: USDT, toAsset: BTC,
                createTime: 1766000000000}
  /sapi/v1/convert/tradeFlow:
    get:
      operationId: trades
      tags: [Trade]
      summary: Conversions within a window of up to 30 days.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {uid: 3000}
      x-binance-paging: {time: createTime, key: [orderId], rows: list, more: moreData, maxRows: 1000, windowMs: 2591999999, keeps: newest}
      parameters:
        - name: startTime
          required: true
          description: The earliest time to include.
          schema: {$ref: '#/components/schemas/Timestamp'}
          example: 1765913600000
        - name: endTime
          required: true
          description: The latest time to include.
          schema: {$ref: '#/components/schemas/Timestamp'}
          example: 1766000001000
        - name: limit
          description: The most rows to return.
          schema: {type: integer, default: 100, minimum: 1, maximum: 1000}
      responses:
        '200':
          description: The conversions.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Trades'}
              example: {list: [{fromAmount: '50', toAmount: '0.0008', ratio: '0.000016', inverseRatio: '62500',
                orderId: 880000000000000017, quoteId: q5520017, orderStatus: SUCCESS, fromAsset: USDT, toAsset: BTC,
                createTime: 1766000000000}], startTime: 1765913600000, endTime: 1766000001000, limit: 100, moreData: false}
components:
  parameters:
    walletType:
      name: walletType
      description: The wallets that pay. Leave it out for spot.
      schema: {$ref: '#/components/schemas/WalletType'}
  schemas:
    WalletType:
      description: 'The wallet, or the wallets, from which a conversion is paid.'
      type: string
      enum: [SPOT, FUNDING, EARN, SPOT_FUNDING, FUNDING_EARN, SPOT_EARN, SPOT_FUNDING_EARN]

    QuoteLife:
      description: How long a quote can be accepted.
      type: string
      enum: ['10s', '30s', '1m']

    OrderStatus:
      description: Where a conversion stands. Only SUCCESS means that the assets have been swapped.
      type: string
      enum: [PROCESS, ACCEPT_SUCCESS, SUCCESS, FAIL, CANCELED, EXPIRED]

    Terms:
      description: What a conversion spends and gets.
      type: object
      required: [fromAmount, toAmount, ratio, inverseRatio]
      properties:
        fromAmount: {type: string, format: decimal}
        toAmount: {type: string, format: decimal}
        ratio: {type: string, format: decimal, description: What one unit of the spent asset buys.}
        inverseRatio: {type: string, format: decimal}

    Quote:
      description: A price that holds for a short time.
      x-binance-essential: [fromAmount, toAmount]
      allOf:
        - $ref: '#/components/schemas/Terms'
        - type: object
          required: [validTimestamp]
          properties:
            quoteId: {type: string, description: Absent if the account cannot afford the conversion.}
            validTimestamp: {$ref: '#/components/schemas/Timestamp', description: When the quote lapses.}

    Acceptance:
      description: The conversion that an accepted quote began.
      x-binance-essential: [orderId, orderStatus]
      type: object
      required: [orderId, orderStatus, createTime]
      properties:
        orderId: {type: [integer, string], format: int64}
        orderStatus: {$ref: '#/components/schemas/OrderStatus'}
        createTime: {$ref: '#/components/schemas/Timestamp'}

    Order:
      description: A conversion.
      x-binance-essential: [orderId, orderStatus]
      allOf:
        - $ref: '#/components/schemas/Terms'
        - type: object
          required: [orderId, orderStatus, fromAsset, toAsset, createTime]
          properties:
            orderId: {type: [integer, string], format: int64}
            quoteId: {type: string, description: Absent from `getOrder`.}
            orderStatus: {$ref: '#/components/schemas/OrderStatus'}
            fromAsset: {type: string}
            toAsset: {type: string}
            createTime: {$ref: '#/components/schemas/Timestamp'}

    Trades:
      description: The conversions of a window.
      x-binance-essential: [list]
      type: object
      required: [list, startTime, endTime, limit, moreData]
      properties:
        list: {type: array, items: {$ref: '#/components/schemas/Order'}, x-binance-name: rows}
        startTime: {$ref: '#/components/schemas/Timestamp'}
        endTime: {$ref: '#/components/schemas/Timestamp'}
        limit: {type: integer, format: int64}
        moreData: {type: boolean, description: Whether the window holds more than these.}
