paths:
  /sapi/v1/equity/tokenized/mint:
    post:
      operationId: mint
      tags: [Tokens]
      summary: Turn shares into tokens.
      description: >-
        It ends later, which getConversion shows.
      x-binance-security: TRADE
      x-binance-right: move_money
      x-binance-repeat: never
      x-binance-cost: {ip: 1, mints: 1}
      x-binance-success: {not: {status: [F]}, certain: true}
      parameters:
        - name: underlyingAsset
          required: true
          description: The stock's ticker.
          schema: {type: string}
          example: AAPL
        - name: underlyingAssetAmount
          required: true
          description: How many shares.
          schema: {type: string, format: decimal}
          example: '2'
        - name: clientOrderId
          description: Your own id for the request, of 32 to 36 letters, digits, `-` and `_`. No call finds a conversion by it.
          schema: {type: string, pattern: '^[a-zA-Z0-9_-]{32,36}$'}
        - name: tokenizedAssetSettleWalletType
          description: The wallet that gets the tokens. CARD if left out. MAIN needs settlement in the spot wallet to be on.
          schema: {$ref: '#/components/schemas/WalletType'}
      responses:
        '200':
          description: The conversion has begun.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ConversionAck'}
              example: {issuerRequestId: conv-88, status: P, tokenizedAssetSettleWalletType: CARD}

  /sapi/v1/equity/tokenized/redeem:
    post:
      operationId: redeem
      tags: [Tokens]
      summary: Turn tokens back into shares.
      description: >-
        It ends later, which getConversion shows.
      x-binance-security: TRADE
      x-binance-right: move_money
      x-binance-repeat: never
      x-binance-cost: {ip: 1, redemptions: 1}
      x-binance-success: {not: {status: [F]}, certain: true}
      parameters:
        - name: tokenizedAsset
          required: true
          description: The token.
          schema: {type: string}
          example: AAPLB
        - name: tokenizedAssetAmount
          required: true
          description: How many tokens.
          schema: {type: string, format: decimal}
          example: '1.5'
        - name: clientOrderId
          description: Your own id for the request, of 32 to 36 letters, digits, `-` and `_`. No call finds a conversion by it.
          schema: {type: string, pattern: '^[a-zA-Z0-9_-]{32,36}$'}
        - name: tokenizedAssetSettleWalletType
          description: The wallet that holds the tokens. CARD if left out. MAIN needs settlement in the spot wallet to be on.
          schema: {$ref: '#/components/schemas/WalletType'}
      responses:
        '200':
          description: The conversion has begun.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ConversionAck'}
              example: {issuerRequestId: conv-88, status: P, tokenizedAssetSettleWalletType: CARD}

  /sapi/v1/equity/tokenized/convert-status:
    get:
      operationId: getConversion
      tags: [Tokens]
      summary: Look up one conversion.
      description: >-
        The reply is an empty object if there is no such conversion.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 1}
      parameters:
        - name: issuerRequestId
          required: true
          description: The id that mint or redeem returned.
          schema: {type: string}
          example: conv-88
        - name: convertType
          required: true
          description: Which of the two it was.
          schema: {$ref: '#/components/schemas/ConvertType'}
          example: MINT
      responses:
        '200':
          description: The conversion.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Conversion'}
              example: {issuerRequestId: conv-88, convertType: MINT, status: S, underlyingAsset: AAPL, underlyingAssetAmount:
                '2', tokenizedAsset: AAPLB, tokenizedAssetAmount: '1.996', tokenizedAssetSettleWalletType: CARD, createdAt:
                1766000000000, updatedAt: 1766000004000}

  /sapi/v1/equity/tokenized/history:
    get:
      operationId: conversions
      tags: [Tokens]
      summary: Past conversions.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 1}
      parameters:
        - $ref: '#/components/parameters/startTime'
        - $ref: '#/components/parameters/endTime'
        - name: lastId
          description: The `nextLastId` of the page before.
          schema: {type: integer, format: int64}
        - name: size
          description: Rows on a page.
          schema: {type: integer, default: 20, minimum: 1, maximum: 100}
      responses:
        '200':
          description: A page of conversions.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ConversionsPage'}
              example: {rows: [{issuerRequestId: conv-88, convertType: MINT, status: S, underlyingAsset: AAPL,
                underlyingAssetAmount: '2', tokenizedAsset: AAPLB, tokenizedAssetAmount: '1.996',
                tokenizedAssetSettleWalletType: CARD, createdAt: 1766000000000, updatedAt: 1766000004000}], hasMore: false,
                nextLastId: null}

components:
  schemas:
    ConversionAck:
      description: A conversion that the exchange has accepted.
      x-binance-essential: [issuerRequestId, status]
      type: object
      required: [issuerRequestId, status]
      properties:
        issuerRequestId: {type: string, description: The id by which the request is followed.}
        status: {$ref: '#/components/schemas/ConvertStatus', description: How far it has come.}
        tokenizedAssetSettleWalletType: {$ref: '#/components/schemas/WalletType', description: The wallet of the tokens.}

    Conversion:
      description: Shares turned into tokens, or tokens into shares.
      allOf:
        - $ref: '#/components/schemas/ConversionAck'
        - type: object
          required: [convertType, underlyingAsset, tokenizedAsset, createdAt, updatedAt]
          properties:
            convertType: {$ref: '#/components/schemas/ConvertType', description: Which way it went.}
            underlyingAsset: {type: string, description: The stock's ticker.}
            underlyingAssetAmount: {type: [string, 'null'], format: decimal, description: The shares.}
            tokenizedAsset: {type: string, description: The token.}
            tokenizedAssetAmount: {type: [string, 'null'], format: decimal, description: The tokens.}
            createdAt: {$ref: '#/components/schemas/Timestamp', description: When it was asked for.}
            updatedAt: {$ref: '#/components/schemas/Timestamp', description: When it last changed.}

    ConversionsPage:
      description: A page of conversions.
      x-binance-essential: [rows]
      type: object
      required: [rows, hasMore]
      properties:
        rows: {type: array, items: {$ref: '#/components/schemas/Conversion'}, description: This page's rows.}
        hasMore: {type: boolean, description: Whether another page follows.}
        nextLastId: {type: [integer, 'null'], format: int64, description: 'The `lastId` that gives the next page.'}
