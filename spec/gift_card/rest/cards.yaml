paths:
  /sapi/v1/giftcard/createCode:
    post:
      operationId: newCard
      tags: [Cards]
      summary: Make a gift card, paid from the spot wallet.
      x-binance-security: USER_DATA
      x-binance-right: move_money
      x-binance-repeat: never
      x-binance-cost: {ip: 1}
      x-binance-success: {is: {code: ['000000'], success: [true]}}
      description: The key must be allowed to withdraw. Whoever has the card's code can redeem it.
      parameters:
        - name: token
          required: true
          description: The asset on the card.
          schema: {type: string}
          example: USDT
        - name: amount
          required: true
          description: How much of it.
          schema: {type: string, format: decimal}
          example: '25'
      responses:
        '200':
          description: The new card.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/CardReply'}
              example:
                code: '000000'
                message: success
                success: true
                data: {referenceNo: '0044000000000019', code: EXAMPLECODE00001, expiredTime: 1797536000000}
  /sapi/v1/giftcard/buyCode:
    post:
      operationId: newDualTokenCard
      tags: [Cards]
      summary: Make a gift card whose value is fixed in one asset, and paid out in another.
      x-binance-security: TRADE
      x-binance-right: move_money
      x-binance-repeat: never
      x-binance-cost: {ip: 1}
      x-binance-success: {is: {code: ['000000'], success: [true]}}
      description: The key must be allowed to withdraw. Whoever has the card's code can redeem it.
      parameters:
        - $ref: '#/components/parameters/baseToken'
        - name: faceToken
          required: true
          description: The asset that the card pays out.
          schema: {type: string}
          example: BTC
        - name: baseTokenAmount
          required: true
          description: The card's value, in `baseToken`.
          schema: {type: string, format: decimal}
          example: '25'
      responses:
        '200':
          description: The new card.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/CardReply'}
              example:
                code: '000000'
                message: success
                success: true
                data: {referenceNo: '0044000000000019', code: EXAMPLECODE00001, expiredTime: 1797536000000}
  /sapi/v1/giftcard/redeemCode:
    post:
      operationId: redeemCard
      tags: [Cards]
      summary: Redeem a gift card into the spot wallet.
      x-binance-security: USER_DATA
      x-binance-right: move_money
      x-binance-repeat: never
      x-binance-cost: {ip: 1}
      x-binance-success: {is: {code: ['000000'], success: [true]}}
      description: Five wrong codes in 24 hours stop redemptions for the day.
      parameters:
        - name: code
          required: true
          description: The card's code, plain or encrypted with `rsaPublicKey` (OAEP with SHA-256).
          schema: {type: string, x-binance-secret: true}
          example: EXAMPLECODE00001
        - name: externalUid
          description: Your own id for the user who redeems, so that limits apply to each user.
          schema: {type: string, maxLength: 400}
      responses:
        '200':
          description: The redemption.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/RedemptionReply'}
              example:
                code: '000000'
                message: success
                success: true
                data: {referenceNo: '0044000000000019', identityNo: '10400000000000000023', token: USDT, amount: '25'}
  /sapi/v1/giftcard/verify:
    get:
      operationId: getCard
      tags: [Cards]
      summary: Whether a card can be redeemed, and what it holds.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 1}
      x-binance-success: {is: {code: ['000000'], success: [true]}}
      x-binance-side-effect: Five wrong numbers in an hour stop these checks for that hour.
      parameters:
        - name: referenceNo
          required: true
          description: The card's number, which is not its code.
          schema: {type: string}
          example: '0044000000000019'
      responses:
        '200':
          description: The card's status.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/CardStatusReply'}
              example: {code: '000000', message: success, success: true, data: {valid: true, token: USDT, amount: '25'}}
  /sapi/v1/giftcard/buyCode/token-limit:
    get:
      operationId: tokenLimits
      tags: [Cards]
      summary: The assets that a dual-token card may pay out, and their limits.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 1}
      x-binance-success: {is: {code: ['000000'], success: [true]}}
      parameters:
        - $ref: '#/components/parameters/baseToken'
      responses:
        '200':
          description: The limits.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/TokenLimitsReply'}
              example: {code: '000000', message: success, success: true, data: [{coin: BTC, fromMin: '5', fromMax: '2000'}]}
  /sapi/v1/giftcard/cryptography/rsa-public-key:
    get:
      operationId: rsaPublicKey
      tags: [Cards]
      summary: Today's key for encrypting a card's code.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 1}
      x-binance-success: {is: {code: ['000000'], success: [true]}}
      responses:
        '200':
          description: The key.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/PublicKeyReply'}
              example: {code: '000000', message: success, success: true, data: ZXhhbXBsZSBrZXk=}
components:
  parameters:
    baseToken:
      name: baseToken
      required: true
      description: The asset that pays.
      schema: {type: string}
      example: USDT
  schemas:
    CardReply:
      description: The new card.
      x-binance-essential: [data]
      allOf:
        - $ref: '#/components/schemas/Envelope'
        - type: object
          required: [data]
          properties:
            data: {$ref: '#/components/schemas/Card'}

    Card:
      description: A gift card.
      x-binance-essential: [code]
      type: object
      required: [referenceNo, code]
      properties:
        referenceNo: {type: string}
        code: {type: string, x-binance-secret: true}
        expiredTime: {$ref: '#/components/schemas/Timestamp'}

    RedemptionReply:
      description: The redemption.
      x-binance-essential: [data]
      allOf:
        - $ref: '#/components/schemas/Envelope'
        - type: object
          required: [data]
          properties:
            data: {$ref: '#/components/schemas/Redemption'}

    Redemption:
      description: What a redeemed card paid.
      type: object
      required: [referenceNo, identityNo, token, amount]
      properties:
        referenceNo: {type: string}
        identityNo: {type: string}
        token: {type: string}
        amount: {type: string, format: decimal}

    CardStatusReply:
      description: The card's status.
      x-binance-essential: [data]
      allOf:
        - $ref: '#/components/schemas/Envelope'
        - type: object
          required: [data]
          properties:
            data: {$ref: '#/components/schemas/CardStatus'}

    CardStatus:
      description: Whether a card can be redeemed, and what it holds.
      x-binance-essential: [valid]
      type: object
      required: [valid]
      properties:
        valid: {type: boolean}
        token: {type: string}
        amount: {type: string, format: decimal}

    TokenLimitsReply:
      description: The limits.
      x-binance-essential: [data]
      allOf:
        - $ref: '#/components/schemas/Envelope'
        - type: object
          required: [data]
          properties:
            data: {type: array, items: {$ref: '#/components/schemas/TokenLimit'}}

    TokenLimit:
      description: The least and the most that a card which pays out one asset may be worth.
      x-binance-essential: [coin]
      type: object
      required: [coin, fromMin, fromMax]
      properties:
        coin: {type: string}
        fromMin: {type: string, format: decimal}
        fromMax: {type: string, format: decimal}

    PublicKeyReply:
      description: The key.
      x-binance-essential: [data]
      allOf:
        - $ref: '#/components/schemas/Envelope'
        - type: object
          required: [data]
          properties:
            data: {type: string, description: In base 64.}
