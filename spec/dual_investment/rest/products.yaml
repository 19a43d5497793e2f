paths:
  /sapi/v1/dci/product/list:
    get:
      operationId: products
      tags: [Products]
      summary: The products on offer for a pair of assets.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 1}
      parameters:
        - name: optionType
          required: true
          description: CALL sells the asset deposited at a high price, and PUT buys with it at a low one.
          schema: {$ref: '#/components/schemas/OptionType'}
          example: PUT
        - name: exercisedCoin
          required: true
          description: The asset received if the strike price is reached.
          schema: {type: string}
          example: BTC
        - name: investCoin
          required: true
          description: The asset deposited.
          schema: {type: string}
          example: USDT
        - $ref: '#/components/parameters/pageSize'
        - $ref: '#/components/parameters/pageIndex'
      responses:
        '200':
          description: One page of products.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/DualProductPage'}
              example:
                total: 1
                list:
                  - investCoin: USDT
                    exercisedCoin: BTC
                    optionType: PUT
                    strikePrice: '58000'
                    duration: 7
                    settleDate: 1766649600000
                    apr: '0.24'
                    orderId: 9300000021
                    id: '920014'
                    purchaseDecimal: 8
                    purchaseEndTime: 1766563200000
                    canPurchase: true
                    minAmount: '10'
                    maxAmount: '150000'
                    createTimestamp: 1766000000000
  /sapi/v1/dci/product/subscribe:
    post:
      operationId: subscribeProduct
      tags: [Account]
      summary: Deposit in a product, until its settlement date.
      x-binance-security: USER_DATA
      x-binance-right: move_money
      x-binance-repeat: never
      x-binance-exposure: {kind: unsized}
      x-binance-cost: {ip: 1}
      x-binance-success: {not: {purchaseStatus: [PURCHASE_FAIL]}}
      description: It is refused if the rate has fallen since `products` showed it.
      parameters:
        - name: id
          required: true
          description: The product's `id`.
          schema: {type: string}
          example: '920014'
        - name: orderId
          required: true
          description: The product's `orderId`.
          schema: {type: string}
          example: '9300000021'
        - name: depositAmount
          required: true
          description: How much to deposit.
          schema: {type: string, format: decimal}
          example: '500'
      responses:
        '200':
          description: A deposit that the exchange has taken.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/SubscriptionReceipt'}
              example:
                investCoin: USDT
                exercisedCoin: BTC
                optionType: PUT
                strikePrice: '58000'
                duration: 7
                settleDate: 1766649600000
                apr: '0.24'
                orderId: 9300000021
                positionId: 3300071
                subscriptionAmount: '500'
                purchaseStatus: PURCHASE_SUCCESS
                purchaseTime: 1766000000000
  /sapi/v1/dci/product/positions:
    get:
      operationId: positions
      tags: [Account]
      summary: The account's deposits.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 1}
      parameters:
        - name: status
          description: Only those in this state.
          schema: {$ref: '#/components/schemas/PurchaseStatus'}
        - $ref: '#/components/parameters/pageSize'
        - $ref: '#/components/parameters/pageIndex'
      responses:
        '200':
          description: One page of deposits.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/DualPositionPage'}
              example:
                total: 1
                list:
                  - investCoin: USDT
                    exercisedCoin: BTC
                    optionType: PUT
                    strikePrice: '58000'
                    duration: 7
                    settleDate: 1766649600000
                    apr: '0.24'
                    orderId: 9300000021
                    id: '3300071'
                    subscriptionAmount: '500'
                    purchaseStatus: PURCHASE_SUCCESS
                    purchaseEndTime: 1766563200000
  /sapi/v1/dci/product/accounts:
    get:
      operationId: account
      tags: [Account]
      summary: The value of the account's deposits.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 1}
      responses:
        '200':
          description: The value of all deposits.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/DualAccount'}
              example: {totalAmountInBTC: '0.0083', totalAmountInUSDT: '500'}
components:
  parameters:
    pageSize:
      name: pageSize
      description: Rows on a page.
      schema: {type: integer, default: 10, minimum: 1, maximum: 100}
  schemas:
    OptionType:
      description: PUT buys low, and CALL sells high.
      type: string
      enum: [PUT, CALL]

    PurchaseStatus:
      description: Where a deposit stands.
      type: string
      enum: [PURCHASE_SUCCESS, PENDING, PURCHASE_FAIL, SETTLING, SETTLED, REFUNDING, REFUND_SUCCESS]

    DualTerms:
      description: The terms of a product or a deposit. A rate of 0.05 is 5% a year.
      type: object
      required: [investCoin, exercisedCoin, optionType, strikePrice, duration, settleDate, apr, orderId]
      properties:
        investCoin: {type: string}
        exercisedCoin: {type: string}
        optionType: {$ref: '#/components/schemas/OptionType'}
        strikePrice: {type: string, format: decimal}
        duration: {type: integer, format: int64, description: In days.}
        settleDate: {$ref: '#/components/schemas/Timestamp'}
        apr: {type: string, format: decimal}
        orderId: {type: [integer, string], format: int64}

    DualProduct:
      description: A product on offer.
      x-binance-essential: [id]
      allOf:
        - $ref: '#/components/schemas/DualTerms'
        - type: object
          required: [id, purchaseDecimal, purchaseEndTime, canPurchase, minAmount, maxAmount, createTimestamp]
          properties:
            id: {type: string}
            purchaseDecimal: {type: integer, format: int64}
            purchaseEndTime: {$ref: '#/components/schemas/Timestamp'}
            canPurchase: {type: boolean}
            minAmount: {type: string, format: decimal}
            maxAmount: {type: string, format: decimal}
            createTimestamp: {$ref: '#/components/schemas/Timestamp'}
            isAutoCompoundEnable: {type: boolean}
            autoCompoundPlanList: {type: array, items: {type: string}}

    DualProductPage:
      description: One page of products, and how many there are in all.
      x-binance-essential: [total]
      type: object
      required: [total]
      properties:
        total: {type: [integer, string], format: int64}
        list: {type: array, items: {$ref: '#/components/schemas/DualProduct'}, x-binance-name: rows}

    DualPosition:
      description: A deposit.
      x-binance-essential: [id, subscriptionAmount]
      allOf:
        - $ref: '#/components/schemas/DualTerms'
        - type: object
          required: [id, subscriptionAmount, purchaseStatus, purchaseEndTime]
          properties:
            id: {type: string}
            subscriptionAmount: {type: string, format: decimal}
            purchaseStatus: {$ref: '#/components/schemas/PurchaseStatus'}
            purchaseEndTime: {$ref: '#/components/schemas/Timestamp'}
            subscriptionTime: {$ref: '#/components/schemas/Timestamp'}
            autoCompoundPlan: {type: [string, 'null']}

    DualPositionPage:
      description: One page of deposits, and how many there are in all.
      x-binance-essential: [total]
      type: object
      required: [total]
      properties:
        total: {type: [integer, string], format: int64}
        list: {type: array, items: {$ref: '#/components/schemas/DualPosition'}, x-binance-name: rows}

    SubscriptionReceipt:
      description: A deposit that the exchange has taken.
      x-binance-essential: [positionId, purchaseStatus]
      allOf:
        - $ref: '#/components/schemas/DualTerms'
        - type: object
          required: [positionId, subscriptionAmount, purchaseStatus, purchaseTime]
          properties:
            positionId: {type: [integer, string], format: int64}
            subscriptionAmount: {type: string, format: decimal}
            purchaseStatus: {$ref: '#/components/schemas/PurchaseStatus'}
            purchaseTime: {$ref: '#/components/schemas/Timestamp'}
            autoCompoundPlan: {type: [string, 'null']}

    DualAccount:
      description: The value of all deposits.
      type: object
      required: [totalAmountInBTC, totalAmountInUSDT]
      properties:
        totalAmountInBTC: {type: string, format: decimal}
        totalAmountInUSDT: {type: string, format: decimal}
