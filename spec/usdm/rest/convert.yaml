tags:
  - {name: Convert, description: Swapping one margin asset for another.}

x-binance-limits:
  usdm-quotes-1h: {charges: quotes, scope: account, seconds: 3600, limit: 360}
  usdm-quotes-1d: {charges: quotes, scope: account, seconds: 86400, limit: 500}

paths:
  /fapi/v1/convert/exchangeInfo:
    get:
      operationId: convertPairs
      tags: [Convert]
      summary: Which assets convert into which, and in what amounts.
      description: Send one asset or both, or the list is incomplete.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost: {weight: 20}
      parameters:
        - name: fromAsset
          description: The asset to spend.
          schema: {type: string}
          example: USDT
        - name: toAsset
          description: The asset to receive.
          schema: {type: string}
      responses:
        '200':
          description: The pairs.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/ConvertPair'}}
              example: [{fromAsset: USDT, toAsset: BTC, fromAssetMinAmount: '1', fromAssetMaxAmount: '50000', toAssetMinAmount: '0.00002',
                toAssetMaxAmount: '0.8'}]

  /fapi/v1/convert/getQuote:
    post:
      operationId: newConvertQuote
      tags: [Convert]
      summary: Ask for a price at which to convert one asset into another.
      x-binance-security: USER_DATA
      x-binance-right: trade
      x-binance-repeat: never
      x-binance-exposure: {kind: offer}
      x-binance-cost: {weight: 50, quotes: 1}
      parameters:
        - name: fromAsset
          required: true
          description: The asset to spend.
          schema: {type: string}
          example: USDT
        - name: toAsset
          required: true
          description: The asset to receive.
          schema: {type: string}
          example: BTC
        - name: fromAmount
          description: How much to spend. Send this or toAmount.
          schema: {type: string, format: decimal}
          example: '625'
        - name: toAmount
          description: How much to receive. Send this or fromAmount.
          schema: {type: string, format: decimal}
        - name: validTime
          description: How long the quote holds.
          schema: {type: string, default: 10s}
      responses:
        '200':
          description: The quote.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ConvertQuote'}
              example: {quoteId: '4401', ratio: '0.000016', inverseRatio: '62500', validTimestamp: 1766000010000, fromAmount: '625', toAmount: '0.01'}

  /fapi/v1/convert/acceptQuote:
    post:
      operationId: acceptConvertQuote
      tags: [Convert]
      summary: Convert at a quoted price.
      description: If the reply is lost, getConvertOrder finds the conversion by its quoteId.
      x-binance-security: USER_DATA
      x-binance-right: trade
      x-binance-repeat: never
      x-binance-exposure: {kind: acceptance}
      x-binance-cost: {weight: 200}
      parameters:
        - name: quoteId
          required: true
          description: The id that newConvertQuote gave.
          schema: {type: string}
          example: '4401'
      responses:
        '200':
          description: The conversion has begun.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ConvertResult'}
              example: {orderId: '9900', createTime: 1766000000000, orderStatus: PROCESS}

  /fapi/v1/convert/orderStatus:
    get:
      operationId: getConvertOrder
      tags: [Convert]
      summary: Look up one conversion.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {weight: 50}
      parameters:
        - name: orderId
          description: The conversion's id. Send this or quoteId.
          schema: {type: string}
          example: '9900'
        - name: quoteId
          description: The quote's id. Send this or orderId.
          schema: {type: string}
      responses:
        '200':
          description: The conversion.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ConvertOrder'}
              example: {orderId: 9900, orderStatus: SUCCESS, fromAsset: USDT, fromAmount: '625', toAsset: BTC, toAmount: '0.01',
                ratio: '0.000016', inverseRatio: '62500', createTime: 1766000000000}

components:
  schemas:
    ConvertPair:
      description: Two assets that convert, with the least and most of each.
      type: object
      required: [fromAsset, toAsset, fromAssetMinAmount, fromAssetMaxAmount, toAssetMinAmount, toAssetMaxAmount]
      properties:
        fromAsset: {type: string}
        toAsset: {type: string}
        fromAssetMinAmount: {type: string, format: decimal, description: 'The least that may be given, in units of `fromAsset`.'}
        fromAssetMaxAmount: {type: string, format: decimal, description: 'The most that may be given, in units of `fromAsset`.'}
        toAssetMinAmount: {type: string, format: decimal, description: 'The least that may be received, in units of `toAsset`.'}
        toAssetMaxAmount: {type: string, format: decimal, description: 'The most that may be received, in units of `toAsset`.'}

    ConvertQuote:
      description: A price for a conversion, good for a short time.
      type: object
      required: [ratio, inverseRatio, validTimestamp, fromAmount, toAmount]
      properties:
        quoteId: {type: string, description: The id with which to accept the quote. Absent if the account cannot pay.}
        ratio: {type: string, format: decimal}
        inverseRatio: {type: string, format: decimal}
        validTimestamp: {$ref: '#/components/schemas/Timestamp', description: When the quote runs out.}
        fromAmount: {type: string, format: decimal}
        toAmount: {type: string, format: decimal}

    ConvertResult:
      description: A conversion just begun.
      x-binance-essential: [orderId, orderStatus]
      type: object
      required: [orderId, createTime, orderStatus]
      properties:
        orderId: {type: string, description: The exchange's id for the conversion.}
        createTime: {$ref: '#/components/schemas/Timestamp'}
        orderStatus: {$ref: '#/components/schemas/ConvertStatus'}

    ConvertOrder:
      description: A conversion as a query finds it.
      x-binance-essential: [orderId, orderStatus]
      type: object
      required: [orderId, orderStatus, fromAsset, fromAmount, toAsset, toAmount, ratio, inverseRatio, createTime]
      properties:
        orderId: {type: integer, format: int64, description: The exchange's id for the conversion.}
        orderStatus: {$ref: '#/components/schemas/ConvertStatus'}
        fromAsset: {type: string}
        fromAmount: {type: string, format: decimal}
        toAsset: {type: string}
        toAmount: {type: string, format: decimal}
        ratio: {type: string, format: decimal}
        inverseRatio: {type: string, format: decimal}
        createTime: {$ref: '#/components/schemas/Timestamp'}

    ConvertStatus:
      description: Where a conversion is in its life.
      type: string
      enum: [PROCESS, ACCEPT_SUCCESS, SUCCESS, FAIL]
