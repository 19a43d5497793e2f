paths:
  /sapi/v1/mining/hash-transfer/config:
    post:
      operationId: newResale
      tags: [Resale]
      summary: Pass hashrate to another mining account for a time.
      x-binance-security: USER_DATA
      x-binance-right: move_money
      x-binance-repeat: never
      x-binance-cost: {ip: 1}
      x-binance-success: {is: {code: [0]}}
      parameters:
        - $ref: '#/components/parameters/userName'
        - $ref: '#/components/parameters/algo'
        - name: endDate
          required: true
          description: When it ends.
          schema: {$ref: '#/components/schemas/Timestamp'}
          example: 1767200000000
        - name: startDate
          required: true
          description: When it starts.
          schema: {$ref: '#/components/schemas/Timestamp'}
          example: 1766100000000
        - name: toPoolUser
          required: true
          description: The mining account that receives.
          schema: {type: string}
          example: otheraccount
        - name: hashRate
          required: true
          description: Hashes a second. For BTC, more than 500,000,000,000.
          schema: {type: integer, format: int64}
          example: 600000000000
      responses:
        '200':
          description: The new resale.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/NewResaleReply'}
              example: {code: 0, data: 204}
  /sapi/v1/mining/hash-transfer/config/cancel:
    post:
      operationId: cancelResale
      tags: [Resale]
      summary: Stop a resale.
      x-binance-security: USER_DATA
      x-binance-right: move_money
      x-binance-repeat: never
      x-binance-cost: {ip: 1}
      x-binance-success: {is: {code: [0], data: [true]}}
      parameters:
        - $ref: '#/components/parameters/configId'
        - $ref: '#/components/parameters/userName'
      responses:
        '200':
          description: The resale has stopped.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/CancelResaleReply'}
              example: {code: 0, data: true}
  /sapi/v1/mining/hash-transfer/config/details/list:
    get:
      operationId: resales
      tags: [Resale]
      summary: The account's resales.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 1}
      x-binance-success: {is: {code: [0]}}
      parameters:
        - $ref: '#/components/parameters/pageIndex'
        - $ref: '#/components/parameters/pageSize'
      responses:
        '200':
          description: One page of resales.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ResalesReply'}
              example:
                code: 0
                data:
                  totalNum: 1
                  pageSize: 20
                  configDetails:
                    - configId: 204
                      poolUsername: myaccount
                      toPoolUsername: otheraccount
                      algoName: sha256
                      hashRate: 600000000000
                      startDay: 20251219
                      endDay: 20251231
                      status: 0
  /sapi/v1/mining/hash-transfer/profit/details:
    get:
      operationId: resaleEarnings
      tags: [Resale]
      summary: What a resale has passed on each day.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 1}
      x-binance-success: {is: {code: [0]}}
      parameters:
        - $ref: '#/components/parameters/configId'
        - $ref: '#/components/parameters/pageIndex'
        - $ref: '#/components/parameters/pageSize'
      responses:
        '200':
          description: One page of days.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ResaleEarningsReply'}
              example:
                code: 0
                data:
                  totalNum: 1
                  pageSize: 20
                  profitTransferDetails:
                    - day: 20251220
                      poolUsername: myaccount
                      toPoolUsername: otheraccount
                      algoName: sha256
                      hashRate: 600000000000
                      coinName: BTC
                      amount: 0.03125
components:
  parameters:
    configId:
      name: configId
      required: true
      description: The resale.
      schema: {type: integer, format: int64}
      example: 204
  schemas:
    NewResaleReply:
      description: The new resale.
      x-binance-essential: [data]
      allOf:
        - $ref: '#/components/schemas/MiningEnvelope'
        - type: object
          required: [data]
          properties:
            data: {type: integer, format: int64, description: Its `configId`.}

    CancelResaleReply:
      description: The resale has stopped.
      x-binance-essential: [data]
      allOf:
        - $ref: '#/components/schemas/MiningEnvelope'
        - type: object
          required: [data]
          properties:
            data: {type: boolean}

    ResalesReply:
      description: One page of resales.
      x-binance-essential: [data]
      allOf:
        - $ref: '#/components/schemas/MiningEnvelope'
        - type: object
          required: [data]
          properties:
            data: {$ref: '#/components/schemas/ResalePage'}

    ResalePage:
      description: One page of resales.
      allOf:
        - $ref: '#/components/schemas/MiningPage'
        - type: object
          properties:
            configDetails: {type: array, items: {$ref: '#/components/schemas/Resale'}, x-binance-name: rows}

    Resale:
      description: Hashrate passed to another mining account. Days are written as YYYYMMDD.
      x-binance-essential: [configId]
      type: object
      required: [configId, poolUsername, toPoolUsername, algoName, hashRate, startDay, endDay, status]
      properties:
        configId: {type: integer, format: int64}
        poolUsername: {type: string}
        toPoolUsername: {type: string}
        algoName: {type: string}
        hashRate: {type: number, format: decimal}
        startDay: {type: integer, format: int64}
        endDay: {type: integer, format: int64}
        status: {type: integer, format: int64, description: '0 running, 1 cancelled or 2 ended.'}
        type: {type: integer, format: int64}

    ResaleEarningsReply:
      description: One page of days.
      x-binance-essential: [data]
      allOf:
        - $ref: '#/components/schemas/MiningEnvelope'
        - type: object
          required: [data]
          properties:
            data: {$ref: '#/components/schemas/ResaleEarningPage'}

    ResaleEarningPage:
      description: One page of days.
      allOf:
        - $ref: '#/components/schemas/MiningPage'
        - type: object
          properties:
            profitTransferDetails: {type: array, items: {$ref: '#/components/schemas/ResaleEarning'}, x-binance-name: rows}

    ResaleEarning:
      description: What a resale passed on in one day.
      x-binance-essential: [day, amount]
      type: object
      required: [day, poolUsername, toPoolUsername, algoName, hashRate, coinName, amount]
      properties:
        day: {type: integer, format: int64, description: As YYYYMMDD.}
        poolUsername: {type: string}
        toPoolUsername: {type: string}
        algoName: {type: string}
        hashRate: {type: number, format: decimal}
        coinName: {type: string}
        amount: {type: number, format: decimal}
