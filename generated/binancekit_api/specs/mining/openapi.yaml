openapi: '3.1.0'
info:
  title: Binance mining REST API (unofficial)
  version: '0.1.0'
  description: An unofficial description of the mining REST API. Binance neither wrote nor endorses it.
  license:
    name: MIT
    identifier: MIT
servers:
- url: https://api.binance.com
  x-binance-env: live
- url: https://api-gcp.binance.com
  x-binance-env: live
- url: https://api1.binance.com
  x-binance-env: live
- url: https://api2.binance.com
  x-binance-env: live
- url: https://api3.binance.com
  x-binance-env: live
- url: https://api4.binance.com
  x-binance-env: live
tags:
- name: Pool
  description: The pool's algorithms and coins.
- name: Workers
  description: Workers and their hashrates.
- name: Earnings
  description: What mining has paid.
- name: Resale
  description: Passing hashrate to another mining account.
paths:
  /sapi/v1/mining/payment/list:
    get:
      operationId: earnings
      tags:
      - Earnings
      summary: A mining account's daily earnings.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 1
      x-binance-success:
        is:
          code:
          - 0
      x-binance-paging:
        time: time
        key:
        - time
        - coinName
        - type
        maxRows: 200
        page: pageIndex
        start: startDate
        end: endDate
        size: pageSize
        total: data.totalNum
        rows: data.accountProfits
      security:
      - apiKey: []
      parameters:
      - name: algo
        in: query
        required: true
        description: The algorithm, as `algorithms` names it.
        schema:
          type: string
        example: sha256
      - name: userName
        in: query
        required: true
        description: The mining account.
        schema:
          type: string
        example: myaccount
      - name: coin
        in: query
        description: Only this coin.
        schema:
          type: string
      - name: startDate
        in: query
        description: The earliest time to include.
        schema:
          $ref: '#/components/schemas/Timestamp'
      - name: endDate
        in: query
        description: The latest time to include.
        schema:
          $ref: '#/components/schemas/Timestamp'
      - name: pageIndex
        in: query
        description: Which page to return, counted from 1.
        schema:
          type: integer
          default: 1
          minimum: 1
      - name: pageSize
        in: query
        description: Rows on a page.
        schema:
          type: integer
          minimum: 10
          maximum: 200
      - name: recvWindow
        in: query
        description: For how many milliseconds after its timestamp the request stays valid.
        schema:
          type: integer
          format: int64
          maximum: 60000
          default: 5000
      - name: timestamp
        in: query
        required: true
        description: When the request was made, in milliseconds since the Unix epoch.
        schema:
          type: integer
          format: int64
        example: 1766000000000
      - name: signature
        in: query
        required: true
        description: 'Signs the other parameters: hex for HMAC, base64 for RSA and Ed25519.'
        schema:
          type: string
        example: '0000000000000000000000000000000000000000000000000000000000000000'
      responses:
        '200':
          description: One page of earnings.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/EarningsReply'
              example:
                code: 0
                data:
                  totalNum: 1
                  pageSize: 20
                  accountProfits:
                  - time: 1766000000000
                    coinName: BTC
                    type: 0
                    profitAmount: 0.0625
                    dayHashRate: 108500000000000
                    status: 2
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/mining/payment/other:
    get:
      operationId: bonuses
      tags:
      - Earnings
      summary: A mining account's other earnings.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 1
      x-binance-success:
        is:
          code:
          - 0
      x-binance-paging:
        time: time
        key:
        - time
        - coinName
        - type
        maxRows: 200
        page: pageIndex
        start: startDate
        end: endDate
        size: pageSize
        total: data.totalNum
        rows: data.otherProfits
      security:
      - apiKey: []
      parameters:
      - name: algo
        in: query
        required: true
        description: The algorithm, as `algorithms` names it.
        schema:
          type: string
        example: sha256
      - name: userName
        in: query
        required: true
        description: The mining account.
        schema:
          type: string
        example: myaccount
      - name: coin
        in: query
        description: Only this coin.
        schema:
          type: string
      - name: startDate
        in: query
        description: The earliest time to include.
        schema:
          $ref: '#/components/schemas/Timestamp'
      - name: endDate
        in: query
        description: The latest time to include.
        schema:
          $ref: '#/components/schemas/Timestamp'
      - name: pageIndex
        in: query
        description: Which page to return, counted from 1.
        schema:
          type: integer
          default: 1
          minimum: 1
      - name: pageSize
        in: query
        description: Rows on a page.
        schema:
          type: integer
          minimum: 10
          maximum: 200
      - name: recvWindow
        in: query
        description: For how many milliseconds after its timestamp the request stays valid.
        schema:
          type: integer
          format: int64
          maximum: 60000
          default: 5000
      - name: timestamp
        in: query
        required: true
        description: When the request was made, in milliseconds since the Unix epoch.
        schema:
          type: integer
          format: int64
        example: 1766000000000
      - name: signature
        in: query
        required: true
        description: 'Signs the other parameters: hex for HMAC, base64 for RSA and Ed25519.'
        schema:
          type: string
        example: '0000000000000000000000000000000000000000000000000000000000000000'
      responses:
        '200':
          description: One page of bonuses.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/BonusesReply'
              example:
                code: 0
                data:
                  totalNum: 1
                  pageSize: 20
                  otherProfits:
                  - time: 1766000000000
                    coinName: BTC
                    type: 2
                    profitAmount: 0.125
                    status: 2
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/mining/payment/uid:
    get:
      operationId: accountEarnings
      tags:
      - Earnings
      summary: Referral rewards, refunds and rebates, over all mining accounts.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 1
      x-binance-success:
        is:
          code:
          - 0
      x-binance-paging:
        time: time
        key:
        - time
        - puid
        - coinName
        - type
        maxRows: 200
        page: pageIndex
        start: startDate
        end: endDate
        size: pageSize
        total: data.totalNum
        rows: data.accountProfits
      security:
      - apiKey: []
      parameters:
      - name: algo
        in: query
        required: true
        description: The algorithm, as `algorithms` names it.
        schema:
          type: string
        example: sha256
      - name: startDate
        in: query
        description: The earliest time to include.
        schema:
          $ref: '#/components/schemas/Timestamp'
      - name: endDate
        in: query
        description: The latest time to include.
        schema:
          $ref: '#/components/schemas/Timestamp'
      - name: pageIndex
        in: query
        description: Which page to return, counted from 1.
        schema:
          type: integer
          default: 1
          minimum: 1
      - name: pageSize
        in: query
        description: Rows on a page.
        schema:
          type: integer
          minimum: 10
          maximum: 200
      - name: recvWindow
        in: query
        description: For how many milliseconds after its timestamp the request stays valid.
        schema:
          type: integer
          format: int64
          maximum: 60000
          default: 5000
      - name: timestamp
        in: query
        required: true
        description: When the request was made, in milliseconds since the Unix epoch.
        schema:
          type: integer
          format: int64
        example: 1766000000000
      - name: signature
        in: query
        required: true
        description: 'Signs the other parameters: hex for HMAC, base64 for RSA and Ed25519.'
        schema:
          type: string
        example: '0000000000000000000000000000000000000000000000000000000000000000'
      responses:
        '200':
          description: One page of earnings.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AccountEarningsReply'
              example:
                code: 0
                data:
                  totalNum: 1
                  pageSize: 20
                  accountProfits:
                  - time: 1766000000000
                    coinName: BTC
                    type: 0
                    puid: 61000004
                    subName: myaccount
                    amount: 0.25
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/mining/pub/algoList:
    get:
      operationId: algorithms
      tags:
      - Pool
      summary: The algorithms that the pool mines.
      x-binance-security: MARKET_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 1
      x-binance-success:
        is:
          code:
          - 0
      security:
      - apiKey: []
      parameters: []
      responses:
        '200':
          description: The algorithms.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AlgorithmsReply'
              example:
                code: 0
                data:
                - algoName: sha256
                  algoId: 1
                  poolIndex: 0
                  unit: h/s
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/mining/pub/coinList:
    get:
      operationId: coins
      tags:
      - Pool
      summary: The coins that the pool mines.
      x-binance-security: MARKET_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 1
      x-binance-success:
        is:
          code:
          - 0
      security:
      - apiKey: []
      parameters: []
      responses:
        '200':
          description: The coins.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CoinsReply'
              example:
                code: 0
                data:
                - coinName: BCH
                  coinId: 2
                  poolIndex: 1
                  algoId: 1
                  algoName: sha256
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/mining/hash-transfer/config:
    post:
      operationId: newResale
      tags:
      - Resale
      summary: Pass hashrate to another mining account for a time.
      x-binance-security: USER_DATA
      x-binance-repeat: never
      x-binance-cost:
        ip: 1
      x-binance-success:
        is:
          code:
          - 0
      security:
      - apiKey: []
      parameters:
      - name: userName
        in: query
        required: true
        description: The mining account.
        schema:
          type: string
        example: myaccount
      - name: algo
        in: query
        required: true
        description: The algorithm, as `algorithms` names it.
        schema:
          type: string
        example: sha256
      - name: endDate
        in: query
        required: true
        description: When it ends.
        schema:
          $ref: '#/components/schemas/Timestamp'
        example: 1767200000000
      - name: startDate
        in: query
        required: true
        description: When it starts.
        schema:
          $ref: '#/components/schemas/Timestamp'
        example: 1766100000000
      - name: toPoolUser
        in: query
        required: true
        description: The mining account that receives.
        schema:
          type: string
        example: otheraccount
      - name: hashRate
        in: query
        required: true
        description: Hashes a second. For BTC, more than 500,000,000,000.
        schema:
          type: integer
          format: int64
        example: 600000000000
      - name: recvWindow
        in: query
        description: For how many milliseconds after its timestamp the request stays valid.
        schema:
          type: integer
          format: int64
          maximum: 60000
          default: 5000
      - name: timestamp
        in: query
        required: true
        description: When the request was made, in milliseconds since the Unix epoch.
        schema:
          type: integer
          format: int64
        example: 1766000000000
      - name: signature
        in: query
        required: true
        description: 'Signs the other parameters: hex for HMAC, base64 for RSA and Ed25519.'
        schema:
          type: string
        example: '0000000000000000000000000000000000000000000000000000000000000000'
      responses:
        '200':
          description: The new resale.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/NewResaleReply'
              example:
                code: 0
                data: 204
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/mining/hash-transfer/config/cancel:
    post:
      operationId: cancelResale
      tags:
      - Resale
      summary: Stop a resale.
      x-binance-security: USER_DATA
      x-binance-repeat: never
      x-binance-cost:
        ip: 1
      x-binance-success:
        is:
          code:
          - 0
          data:
          - true
      security:
      - apiKey: []
      parameters:
      - name: configId
        in: query
        required: true
        description: The resale.
        schema:
          type: integer
          format: int64
        example: 204
      - name: userName
        in: query
        required: true
        description: The mining account.
        schema:
          type: string
        example: myaccount
      - name: recvWindow
        in: query
        description: For how many milliseconds after its timestamp the request stays valid.
        schema:
          type: integer
          format: int64
          maximum: 60000
          default: 5000
      - name: timestamp
        in: query
        required: true
        description: When the request was made, in milliseconds since the Unix epoch.
        schema:
          type: integer
          format: int64
        example: 1766000000000
      - name: signature
        in: query
        required: true
        description: 'Signs the other parameters: hex for HMAC, base64 for RSA and Ed25519.'
        schema:
          type: string
        example: '0000000000000000000000000000000000000000000000000000000000000000'
      responses:
        '200':
          description: The resale has stopped.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CancelResaleReply'
              example:
                code: 0
                data: true
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/mining/hash-transfer/config/details/list:
    get:
      operationId: resales
      tags:
      - Resale
      summary: The account's resales.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 1
      x-binance-success:
        is:
          code:
          - 0
      security:
      - apiKey: []
      parameters:
      - name: pageIndex
        in: query
        description: Which page to return, counted from 1.
        schema:
          type: integer
          default: 1
          minimum: 1
      - name: pageSize
        in: query
        description: Rows on a page.
        schema:
          type: integer
          minimum: 10
          maximum: 200
      - name: recvWindow
        in: query
        description: For how many milliseconds after its timestamp the request stays valid.
        schema:
          type: integer
          format: int64
          maximum: 60000
          default: 5000
      - name: timestamp
        in: query
        required: true
        description: When the request was made, in milliseconds since the Unix epoch.
        schema:
          type: integer
          format: int64
        example: 1766000000000
      - name: signature
        in: query
        required: true
        description: 'Signs the other parameters: hex for HMAC, base64 for RSA and Ed25519.'
        schema:
          type: string
        example: '0000000000000000000000000000000000000000000000000000000000000000'
      responses:
        '200':
          description: One page of resales.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ResalesReply'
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
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/mining/hash-transfer/profit/details:
    get:
      operationId: resaleEarnings
      tags:
      - Resale
      summary: What a resale has passed on each day.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 1
      x-binance-success:
        is:
          code:
          - 0
      security:
      - apiKey: []
      parameters:
      - name: configId
        in: query
        required: true
        description: The resale.
        schema:
          type: integer
          format: int64
        example: 204
      - name: pageIndex
        in: query
        description: Which page to return, counted from 1.
        schema:
          type: integer
          default: 1
          minimum: 1
      - name: pageSize
        in: query
        description: Rows on a page.
        schema:
          type: integer
          minimum: 10
          maximum: 200
      - name: recvWindow
        in: query
        description: For how many milliseconds after its timestamp the request stays valid.
        schema:
          type: integer
          format: int64
          maximum: 60000
          default: 5000
      - name: timestamp
        in: query
        required: true
        description: When the request was made, in milliseconds since the Unix epoch.
        schema:
          type: integer
          format: int64
        example: 1766000000000
      - name: signature
        in: query
        required: true
        description: 'Signs the other parameters: hex for HMAC, base64 for RSA and Ed25519.'
        schema:
          type: string
        example: '0000000000000000000000000000000000000000000000000000000000000000'
      responses:
        '200':
          description: One page of days.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ResaleEarningsReply'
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
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/mining/worker/list:
    get:
      operationId: workers
      tags:
      - Workers
      summary: A mining account's workers.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 1
      x-binance-success:
        is:
          code:
          - 0
      security:
      - apiKey: []
      parameters:
      - name: algo
        in: query
        required: true
        description: The algorithm, as `algorithms` names it.
        schema:
          type: string
        example: sha256
      - name: userName
        in: query
        required: true
        description: The mining account.
        schema:
          type: string
        example: myaccount
      - name: pageIndex
        in: query
        description: Which page to return, counted from 1.
        schema:
          type: integer
          default: 1
          minimum: 1
      - name: sort
        in: query
        description: 0 for rising order, or 1 for falling.
        schema:
          type: integer
          minimum: 0
          maximum: 1
      - name: sortColumn
        in: query
        description: Sort by 1 name, 2 hashrate, 3 daily hashrate, 4 rejection rate or 5 last share.
        schema:
          type: integer
          minimum: 1
          maximum: 5
      - name: workerStatus
        in: query
        description: 0 for all, or only 1 valid, 2 invalid or 3 failed ones.
        schema:
          type: integer
          minimum: 0
          maximum: 3
      - name: recvWindow
        in: query
        description: For how many milliseconds after its timestamp the request stays valid.
        schema:
          type: integer
          format: int64
          maximum: 60000
          default: 5000
      - name: timestamp
        in: query
        required: true
        description: When the request was made, in milliseconds since the Unix epoch.
        schema:
          type: integer
          format: int64
        example: 1766000000000
      - name: signature
        in: query
        required: true
        description: 'Signs the other parameters: hex for HMAC, base64 for RSA and Ed25519.'
        schema:
          type: string
        example: '0000000000000000000000000000000000000000000000000000000000000000'
      responses:
        '200':
          description: One page of workers.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WorkersReply'
              example:
                code: 0
                data:
                  totalNum: 1
                  pageSize: 20
                  workerDatas:
                  - workerId: '1500000000000000007'
                    workerName: rig07
                    status: 1
                    hashRate: 110000000000000
                    dayHashRate: 108500000000000.5
                    rejectRate: 0
                    lastShareTime: 1766000000000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/mining/worker/detail:
    get:
      operationId: workerHashrates
      tags:
      - Workers
      summary: One worker's hourly and daily hashrates.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 1
      x-binance-success:
        is:
          code:
          - 0
      security:
      - apiKey: []
      parameters:
      - name: algo
        in: query
        required: true
        description: The algorithm, as `algorithms` names it.
        schema:
          type: string
        example: sha256
      - name: userName
        in: query
        required: true
        description: The mining account.
        schema:
          type: string
        example: myaccount
      - name: workerName
        in: query
        required: true
        description: The worker.
        schema:
          type: string
        example: rig07
      - name: recvWindow
        in: query
        description: For how many milliseconds after its timestamp the request stays valid.
        schema:
          type: integer
          format: int64
          maximum: 60000
          default: 5000
      - name: timestamp
        in: query
        required: true
        description: When the request was made, in milliseconds since the Unix epoch.
        schema:
          type: integer
          format: int64
        example: 1766000000000
      - name: signature
        in: query
        required: true
        description: 'Signs the other parameters: hex for HMAC, base64 for RSA and Ed25519.'
        schema:
          type: string
        example: '0000000000000000000000000000000000000000000000000000000000000000'
      responses:
        '200':
          description: The worker's hashrates.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WorkerHashratesReply'
              example:
                code: 0
                data:
                - workerName: rig07
                  type: H_hashrate
                  hashrateDatas:
                  - time: 1766000000000
                    hashrate: '110000000000000'
                    reject: '0.001'
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/mining/statistics/user/list:
    get:
      operationId: accountHashrates
      tags:
      - Workers
      summary: A mining account's hourly and daily hashrates.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 1
      x-binance-success:
        is:
          code:
          - 0
      security:
      - apiKey: []
      parameters:
      - name: algo
        in: query
        required: true
        description: The algorithm, as `algorithms` names it.
        schema:
          type: string
        example: sha256
      - name: userName
        in: query
        required: true
        description: The mining account.
        schema:
          type: string
        example: myaccount
      - name: recvWindow
        in: query
        description: For how many milliseconds after its timestamp the request stays valid.
        schema:
          type: integer
          format: int64
          maximum: 60000
          default: 5000
      - name: timestamp
        in: query
        required: true
        description: When the request was made, in milliseconds since the Unix epoch.
        schema:
          type: integer
          format: int64
        example: 1766000000000
      - name: signature
        in: query
        required: true
        description: 'Signs the other parameters: hex for HMAC, base64 for RSA and Ed25519.'
        schema:
          type: string
        example: '0000000000000000000000000000000000000000000000000000000000000000'
      responses:
        '200':
          description: The account's hashrates.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AccountHashratesReply'
              example:
                code: 0
                data:
                - userName: myaccount
                  type: D_hashrate
                  list:
                  - time: 1766000000000
                    hashrate: '110000000000000'
                    reject: '0.001'
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/mining/statistics/user/status:
    get:
      operationId: statistics
      tags:
      - Workers
      summary: A mining account's present hashrate, workers and earnings.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 1
      x-binance-success:
        is:
          code:
          - 0
      security:
      - apiKey: []
      parameters:
      - name: algo
        in: query
        required: true
        description: The algorithm, as `algorithms` names it.
        schema:
          type: string
        example: sha256
      - name: userName
        in: query
        required: true
        description: The mining account.
        schema:
          type: string
        example: myaccount
      - name: recvWindow
        in: query
        description: For how many milliseconds after its timestamp the request stays valid.
        schema:
          type: integer
          format: int64
          maximum: 60000
          default: 5000
      - name: timestamp
        in: query
        required: true
        description: When the request was made, in milliseconds since the Unix epoch.
        schema:
          type: integer
          format: int64
        example: 1766000000000
      - name: signature
        in: query
        required: true
        description: 'Signs the other parameters: hex for HMAC, base64 for RSA and Ed25519.'
        schema:
          type: string
        example: '0000000000000000000000000000000000000000000000000000000000000000'
      responses:
        '200':
          description: The account's figures.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/StatisticsReply'
              example:
                code: 0
                data:
                  userName: myaccount
                  algo: sha256
                  unit: h/s
                  fifteenMinHashRate: '110000000000000'
                  dayHashRate: '108500000000000.5'
                  validNum: 1
                  invalidNum: 0
                  profitToday:
                    BTC: '0.00003'
                  profitYesterday:
                    BTC: '0.00006'
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
components:
  securitySchemes:
    apiKey:
      type: apiKey
      in: header
      name: X-MBX-APIKEY
      description: The API key. Signed operations also take `timestamp` and `signature`.
  responses:
    Refused:
      description: The request was refused. 429 and 418 mean that a rate limit was broken.
      content:
        application/json:
          schema:
            $ref: '#/components/schemas/Error'
    Failed:
      description: The exchange failed. A call that changes something may still have run.
      content:
        application/json:
          schema:
            $ref: '#/components/schemas/Error'
  schemas:
    AccountEarning:
      description: A payment to one mining account.
      x-binance-essential:
      - time
      - amount
      type: object
      required:
      - time
      - coinName
      - type
      - puid
      - subName
      - amount
      properties:
        time:
          $ref: '#/components/schemas/Timestamp'
          description: When it happened.
        coinName:
          type: string
        type:
          type: integer
          format: int64
          description: 0 a referral reward, 1 a refund or 2 a rebate.
        puid:
          type: integer
          format: int64
        subName:
          type: string
        amount:
          type: number
          format: decimal
          description: The amount of the asset.
    AccountEarningPage:
      description: One page of earnings.
      allOf:
      - $ref: '#/components/schemas/MiningPage'
      - type: object
        properties:
          accountProfits:
            type: array
            items:
              $ref: '#/components/schemas/AccountEarning'
            x-binance-name: rows
            description: The rows of this page.
    AccountEarningsReply:
      description: One page of earnings.
      x-binance-essential:
      - data
      allOf:
      - $ref: '#/components/schemas/MiningEnvelope'
      - type: object
        required:
        - data
        properties:
          data:
            $ref: '#/components/schemas/AccountEarningPage'
    AccountHashrates:
      description: A mining account's hashrates at one spacing.
      type: object
      required:
      - userName
      - type
      - list
      properties:
        userName:
          type: string
        type:
          type: string
          description: '`H_hashrate` is hourly, and `D_hashrate` daily.'
        list:
          type: array
          items:
            $ref: '#/components/schemas/HashratePoint'
          x-binance-name: points
    AccountHashratesReply:
      description: The account's hashrates.
      x-binance-essential:
      - data
      allOf:
      - $ref: '#/components/schemas/MiningEnvelope'
      - type: object
        required:
        - data
        properties:
          data:
            type: array
            items:
              $ref: '#/components/schemas/AccountHashrates'
    Algorithm:
      description: A mining algorithm, and the unit of its hashrate.
      x-binance-essential:
      - algoName
      type: object
      required:
      - algoName
      - algoId
      - poolIndex
      - unit
      properties:
        algoName:
          type: string
        algoId:
          type: integer
          format: int64
          description: The exchange's id for the algo order.
        poolIndex:
          type: integer
          format: int64
        unit:
          type: string
    AlgorithmsReply:
      description: The algorithms.
      x-binance-essential:
      - data
      allOf:
      - $ref: '#/components/schemas/MiningEnvelope'
      - type: object
        required:
        - data
        properties:
          data:
            type: array
            items:
              $ref: '#/components/schemas/Algorithm'
    Bonus:
      description: Earnings other than a day's mining.
      x-binance-essential:
      - time
      - profitAmount
      type: object
      required:
      - time
      - coinName
      - type
      - profitAmount
      - status
      properties:
        time:
          $ref: '#/components/schemas/Timestamp'
          description: When it happened.
        coinName:
          type: string
        type:
          type: integer
          format: int64
          description: 1 merged mining, 2 a promotion, 3 a rebate, 4 the smart pool, 6 a transfer or 7
            pool savings.
        profitAmount:
          type: number
          format: decimal
        status:
          type: integer
          format: int64
          description: 0 unpaid, 1 being paid or 2 paid.
    BonusPage:
      description: One page of bonuses.
      allOf:
      - $ref: '#/components/schemas/MiningPage'
      - type: object
        properties:
          otherProfits:
            type: array
            items:
              $ref: '#/components/schemas/Bonus'
            x-binance-name: rows
            description: The rows of this page.
    BonusesReply:
      description: One page of bonuses.
      x-binance-essential:
      - data
      allOf:
      - $ref: '#/components/schemas/MiningEnvelope'
      - type: object
        required:
        - data
        properties:
          data:
            $ref: '#/components/schemas/BonusPage'
    CancelResaleReply:
      description: The resale has stopped.
      x-binance-essential:
      - data
      allOf:
      - $ref: '#/components/schemas/MiningEnvelope'
      - type: object
        required:
        - data
        properties:
          data:
            type: boolean
    Coin:
      description: A coin that the pool mines.
      x-binance-essential:
      - coinName
      type: object
      required:
      - coinName
      - coinId
      - poolIndex
      - algoId
      - algoName
      properties:
        coinName:
          type: string
        coinId:
          type: integer
          format: int64
        poolIndex:
          type: integer
          format: int64
        algoId:
          type: integer
          format: int64
          description: The exchange's id for the algo order.
        algoName:
          type: string
    CoinsReply:
      description: The coins.
      x-binance-essential:
      - data
      allOf:
      - $ref: '#/components/schemas/MiningEnvelope'
      - type: object
        required:
        - data
        properties:
          data:
            type: array
            items:
              $ref: '#/components/schemas/Coin'
    Earning:
      description: A day's earnings.
      x-binance-essential:
      - time
      - profitAmount
      type: object
      required:
      - time
      - coinName
      - type
      - profitAmount
      - dayHashRate
      - status
      properties:
        time:
          $ref: '#/components/schemas/Timestamp'
          description: When it happened.
        coinName:
          type: string
        type:
          type: integer
          format: int64
          description: Paid to 0 the mining wallet, 5 an address or 7 pool savings; 8 and 31 are transfers,
            and 32 and 33 resales.
        profitAmount:
          type: number
          format: decimal
        dayHashRate:
          type: number
          format: decimal
        hashTransfer:
          type:
          - number
          - 'null'
          format: decimal
        transferAmount:
          type:
          - number
          - 'null'
          format: decimal
        status:
          type: integer
          format: int64
          description: 0 unpaid, 1 being paid or 2 paid.
    EarningPage:
      description: One page of earnings.
      allOf:
      - $ref: '#/components/schemas/MiningPage'
      - type: object
        properties:
          accountProfits:
            type: array
            items:
              $ref: '#/components/schemas/Earning'
            x-binance-name: rows
            description: The rows of this page.
    EarningsReply:
      description: One page of earnings.
      x-binance-essential:
      - data
      allOf:
      - $ref: '#/components/schemas/MiningEnvelope'
      - type: object
        required:
        - data
        properties:
          data:
            $ref: '#/components/schemas/EarningPage'
    Error:
      description: Why the exchange refused a request, or one item of a batch.
      x-binance-essential:
      - code
      type: object
      required:
      - code
      - msg
      properties:
        code:
          type: integer
          format: int64
        msg:
          type: string
          description: The exchange's message.
    HashratePoint:
      description: The hashrate and the rejection rate at one time.
      x-binance-essential:
      - time
      type: object
      required:
      - time
      - hashrate
      - reject
      properties:
        time:
          $ref: '#/components/schemas/Timestamp'
          description: When it happened.
        hashrate:
          type:
          - string
          - number
          format: decimal
        reject:
          type:
          - string
          - number
          format: decimal
    MiningEnvelope:
      description: The status that wraps a reply's data.
      type: object
      required:
      - code
      properties:
        code:
          type: integer
          format: int64
        msg:
          type:
          - string
          - 'null'
          description: The exchange's message.
    MiningPage:
      description: How many rows there are in all, and on a full page.
      x-binance-essential:
      - totalNum
      type: object
      required:
      - totalNum
      - pageSize
      properties:
        totalNum:
          type: integer
          format: int64
        pageSize:
          type: integer
          format: int64
    NewResaleReply:
      description: The new resale.
      x-binance-essential:
      - data
      allOf:
      - $ref: '#/components/schemas/MiningEnvelope'
      - type: object
        required:
        - data
        properties:
          data:
            type: integer
            format: int64
            description: Its `configId`.
    Resale:
      description: Hashrate passed to another mining account. Days are written as YYYYMMDD.
      x-binance-essential:
      - configId
      type: object
      required:
      - configId
      - poolUsername
      - toPoolUsername
      - algoName
      - hashRate
      - startDay
      - endDay
      - status
      properties:
        configId:
          type: integer
          format: int64
        poolUsername:
          type: string
        toPoolUsername:
          type: string
        algoName:
          type: string
        hashRate:
          type: number
          format: decimal
        startDay:
          type: integer
          format: int64
        endDay:
          type: integer
          format: int64
        status:
          type: integer
          format: int64
          description: 0 running, 1 cancelled or 2 ended.
        type:
          type: integer
          format: int64
          description: The kind.
    ResaleEarning:
      description: What a resale passed on in one day.
      x-binance-essential:
      - day
      - amount
      type: object
      required:
      - day
      - poolUsername
      - toPoolUsername
      - algoName
      - hashRate
      - coinName
      - amount
      properties:
        day:
          type: integer
          format: int64
          description: As YYYYMMDD.
        poolUsername:
          type: string
        toPoolUsername:
          type: string
        algoName:
          type: string
        hashRate:
          type: number
          format: decimal
        coinName:
          type: string
        amount:
          type: number
          format: decimal
          description: The amount of the asset.
    ResaleEarningPage:
      description: One page of days.
      allOf:
      - $ref: '#/components/schemas/MiningPage'
      - type: object
        properties:
          profitTransferDetails:
            type: array
            items:
              $ref: '#/components/schemas/ResaleEarning'
            x-binance-name: rows
            description: The rows of this page.
    ResaleEarningsReply:
      description: One page of days.
      x-binance-essential:
      - data
      allOf:
      - $ref: '#/components/schemas/MiningEnvelope'
      - type: object
        required:
        - data
        properties:
          data:
            $ref: '#/components/schemas/ResaleEarningPage'
    ResalePage:
      description: One page of resales.
      allOf:
      - $ref: '#/components/schemas/MiningPage'
      - type: object
        properties:
          configDetails:
            type: array
            items:
              $ref: '#/components/schemas/Resale'
            x-binance-name: rows
            description: The rows of this page.
    ResalesReply:
      description: One page of resales.
      x-binance-essential:
      - data
      allOf:
      - $ref: '#/components/schemas/MiningEnvelope'
      - type: object
        required:
        - data
        properties:
          data:
            $ref: '#/components/schemas/ResalePage'
    Statistics:
      description: A mining account's hashrate, its count of workers, and its earnings by coin.
      type: object
      required:
      - userName
      - algo
      - unit
      - fifteenMinHashRate
      - dayHashRate
      - validNum
      - invalidNum
      - profitToday
      - profitYesterday
      properties:
        userName:
          type: string
        algo:
          type: string
        unit:
          type: string
        fifteenMinHashRate:
          type: string
          format: decimal
        dayHashRate:
          type: string
          format: decimal
        validNum:
          type: integer
          format: int64
        invalidNum:
          type: integer
          format: int64
        profitToday:
          type: object
          additionalProperties:
            type: string
            format: decimal
        profitYesterday:
          type: object
          additionalProperties:
            type: string
            format: decimal
    StatisticsReply:
      description: The account's figures.
      x-binance-essential:
      - data
      allOf:
      - $ref: '#/components/schemas/MiningEnvelope'
      - type: object
        required:
        - data
        properties:
          data:
            $ref: '#/components/schemas/Statistics'
    Timestamp:
      description: Milliseconds since the Unix epoch.
      type: integer
      format: int64
    Worker:
      description: A mining machine.
      x-binance-essential:
      - workerId
      type: object
      required:
      - workerId
      - workerName
      - status
      - hashRate
      - dayHashRate
      - rejectRate
      - lastShareTime
      properties:
        workerId:
          type: string
        workerName:
          type: string
        status:
          type: integer
          format: int64
          description: 1 valid, 2 invalid or 3 failed.
        hashRate:
          type: number
          format: decimal
        dayHashRate:
          type: number
          format: decimal
        rejectRate:
          type: number
          format: decimal
        lastShareTime:
          $ref: '#/components/schemas/Timestamp'
    WorkerHashrates:
      description: A worker's hashrates at one spacing.
      type: object
      required:
      - workerName
      - type
      - hashrateDatas
      properties:
        workerName:
          type: string
        type:
          type: string
          description: '`H_hashrate` is hourly, and `D_hashrate` daily.'
        hashrateDatas:
          type: array
          items:
            $ref: '#/components/schemas/HashratePoint'
          x-binance-name: points
    WorkerHashratesReply:
      description: The worker's hashrates.
      x-binance-essential:
      - data
      allOf:
      - $ref: '#/components/schemas/MiningEnvelope'
      - type: object
        required:
        - data
        properties:
          data:
            type: array
            items:
              $ref: '#/components/schemas/WorkerHashrates'
    WorkerPage:
      description: One page of workers.
      allOf:
      - $ref: '#/components/schemas/MiningPage'
      - type: object
        properties:
          workerDatas:
            type: array
            items:
              $ref: '#/components/schemas/Worker'
            x-binance-name: rows
            description: The rows of this page.
    WorkersReply:
      description: One page of workers.
      x-binance-essential:
      - data
      allOf:
      - $ref: '#/components/schemas/MiningEnvelope'
      - type: object
        required:
        - data
        properties:
          data:
            $ref: '#/components/schemas/WorkerPage'
x-binance-product:
  className: Mining
  title: mining
  summary: The mining pool's workers, earnings and hashrate resales.
  pool: spot
  marketData: spot
  examples:
  - algorithms
  - workers sha256 myaccount
x-binance-limits:
  sapi-ip:
    charges: ip
    perEndpoint: true
    scope: ip
    seconds: 60
    limit: 12000
    header: X-SAPI-USED-IP-WEIGHT-1M
  sapi-uid:
    charges: uid
    perEndpoint: true
    scope: account
    seconds: 60
    limit: 180000
    header: X-SAPI-USED-UID-WEIGHT-1M
x-binance-errors:
- code: -1000
  name: UNKNOWN
  meaning: The server failed without saying why. The request may have run.
- code: -1001
  name: DISCONNECTED
  meaning: A link inside the exchange broke. The request may have run.
- code: -1002
  name: UNAUTHORIZED
  meaning: The caller may not do this.
- code: -1003
  name: TOO_MANY_REQUESTS
  meaning: The weight limit is spent, or the IP is banned for passing it.
- code: -1006
  name: UNEXPECTED_RESP
  meaning: The engine's answer made no sense. The request may have run.
- code: -1007
  name: TIMEOUT
  meaning: The engine did not answer in time. The request may have run.
- code: -1008
  name: SERVER_BUSY
  meaning: The server has too much to do.
- code: -1010
  name: ERROR_MSG_RECEIVED
  meaning: The engine refused. The message says why.
- code: -1013
  name: INVALID_MESSAGE
  meaning: Refused before the engine, most often by a filter.
- code: -1014
  name: UNKNOWN_ORDER_COMPOSITION
  meaning: These order parameters do not go together.
- code: -1015
  name: TOO_MANY_ORDERS
  meaning: The limit on new orders is spent.
- code: -1016
  name: SERVICE_SHUTTING_DOWN
  meaning: The service has been withdrawn.
- code: -1018
  name: PARAM_OVERFLOW
  meaning: A number is too large.
- code: -1020
  name: UNSUPPORTED_OPERATION
  meaning: The exchange does not offer this.
- code: -1021
  name: INVALID_TIMESTAMP
  meaning: The timestamp is too old or ahead of the server's clock.
- code: -1022
  name: INVALID_SIGNATURE
  meaning: The signature does not match the request.
- code: -1033
  name: COMP_ID_IN_USE
  meaning: Another FIX session of the account has this sender id.
- code: -1034
  name: TOO_MANY_CONNECTIONS
  meaning: A limit on connections or attempts is spent.
- code: -1035
  name: LOGGED_OUT
  meaning: The server is ending the FIX session.
- code: -1100
  name: ILLEGAL_CHARS
  meaning: A value does not fit its pattern.
- code: -1101
  name: TOO_MANY_PARAMETERS
  meaning: There are surplus or repeated parameters.
- code: -1102
  name: MANDATORY_PARAM_EMPTY_OR_MALFORMED
  meaning: A needed parameter is missing or unreadable.
- code: -1103
  name: UNKNOWN_PARAM
  meaning: The operation has no such parameter.
- code: -1104
  name: UNREAD_PARAMETERS
  meaning: Some parameters went unused.
- code: -1105
  name: PARAM_EMPTY
  meaning: A parameter has no value.
- code: -1106
  name: PARAM_NOT_REQUIRED
  meaning: A parameter does not apply here.
- code: -1108
  name: BAD_ASSET
  meaning: No such asset.
- code: -1111
  name: BAD_PRECISION
  meaning: A number has too many decimal places.
- code: -1112
  name: NO_DEPTH
  meaning: The book is empty.
- code: -1114
  name: TIF_NOT_REQUIRED
  meaning: This order type takes no time in force.
- code: -1115
  name: INVALID_TIF
  meaning: No such time in force.
- code: -1116
  name: INVALID_ORDER_TYPE
  meaning: No such order type.
- code: -1117
  name: INVALID_SIDE
  meaning: The side is neither BUY nor SELL.
- code: -1118
  name: EMPTY_NEW_CL_ORD_ID
  meaning: newClientOrderId is blank.
- code: -1119
  name: EMPTY_ORG_CL_ORD_ID
  meaning: origClientOrderId is blank.
- code: -1120
  name: BAD_INTERVAL
  meaning: No such kline interval.
- code: -1121
  name: BAD_SYMBOL
  meaning: No such market.
- code: -1122
  name: INVALID_SYMBOLSTATUS
  meaning: Markets cannot be selected by this status.
- code: -1125
  name: INVALID_LISTEN_KEY
  meaning: The listen key is unknown or has expired.
- code: -1127
  name: MORE_THAN_XX_HOURS
  meaning: The time range is too long.
- code: -1128
  name: OPTIONAL_PARAMS_BAD_COMBO
  meaning: These optional parameters do not go together.
- code: -1130
  name: INVALID_PARAMETER
  meaning: A value is not allowed.
- code: -1134
  name: BAD_STRATEGY_TYPE
  meaning: strategyType is under one million.
- code: -1135
  name: INVALID_JSON
  meaning: The request or a value is not JSON.
- code: -1139
  name: INVALID_TICKER_TYPE
  meaning: The ticker type is neither FULL nor MINI.
- code: -1145
  name: INVALID_CANCEL_RESTRICTIONS
  meaning: No such cancel restriction.
- code: -1151
  name: DUPLICATE_SYMBOLS
  meaning: The list names a symbol twice.
- code: -1152
  name: INVALID_SBE_HEADER
  meaning: The SBE header is unreadable.
- code: -1153
  name: UNSUPPORTED_SCHEMA_ID
  meaning: The server lacks this SBE schema.
- code: -1155
  name: SBE_DISABLED
  meaning: SBE is turned off.
- code: -1158
  name: OCO_ORDER_TYPE_REJECTED
  meaning: An OCO leg cannot have this type.
- code: -1160
  name: OCO_ICEBERGQTY_TIMEINFORCE
  meaning: An iceberg leg has to be GTC.
- code: -1161
  name: DEPRECATED_SCHEMA
  meaning: The reply needs a newer SBE schema.
- code: -1165
  name: BUY_OCO_LIMIT_MUST_BE_BELOW
  meaning: A buying OCO needs its limit as the lower leg.
- code: -1166
  name: SELL_OCO_LIMIT_MUST_BE_ABOVE
  meaning: A selling OCO needs its limit as the upper leg.
- code: -1168
  name: BOTH_OCO_ORDERS_CANNOT_BE_LIMIT
  meaning: An OCO needs a leg with a trigger.
- code: -1169
  name: INVALID_TAG_NUMBER
  meaning: No such FIX tag.
- code: -1170
  name: TAG_NOT_DEFINED_IN_MESSAGE
  meaning: A FIX tag does not belong in this message.
- code: -1171
  name: TAG_APPEARS_MORE_THAN_ONCE
  meaning: A FIX tag is repeated.
- code: -1172
  name: TAG_OUT_OF_ORDER
  meaning: A FIX tag is misplaced.
- code: -1173
  name: GROUP_FIELDS_OUT_OF_ORDER
  meaning: A field of a FIX group is misplaced.
- code: -1174
  name: INVALID_COMPONENT
  meaning: A FIX component does not suit the order.
- code: -1175
  name: RESET_SEQ_NUM_SUPPORT
  meaning: A new FIX session has to restart its numbering.
- code: -1176
  name: ALREADY_LOGGED_IN
  meaning: The FIX session logged on twice.
- code: -1177
  name: GARBLED_MESSAGE
  meaning: The FIX message is corrupt.
- code: -1178
  name: BAD_SENDER_COMPID
  meaning: The FIX sender id changed within a session.
- code: -1179
  name: BAD_SEQ_NUM
  meaning: The FIX message is out of sequence.
- code: -1180
  name: EXPECTED_LOGON
  meaning: The FIX session has not logged on.
- code: -1181
  name: TOO_MANY_MESSAGES
  meaning: The limit on messages is spent.
- code: -1182
  name: PARAMS_BAD_COMBO
  meaning: Some fields exclude each other.
- code: -1183
  name: NOT_ALLOWED_IN_DROP_COPY_SESSIONS
  meaning: A FIX drop-copy session cannot do this.
- code: -1184
  name: DROP_COPY_SESSION_NOT_ALLOWED
  meaning: This FIX server takes no drop-copy sessions.
- code: -1185
  name: DROP_COPY_SESSION_REQUIRED
  meaning: This FIX server takes drop-copy sessions alone.
- code: -1186
  name: NOT_ALLOWED_IN_ORDER_ENTRY_SESSIONS
  meaning: A FIX order session cannot do this.
- code: -1187
  name: NOT_ALLOWED_IN_MARKET_DATA_SESSIONS
  meaning: A FIX market-data session cannot do this.
- code: -1188
  name: INCORRECT_NUM_IN_GROUP_COUNT
  meaning: A FIX group's count is wrong.
- code: -1189
  name: DUPLICATE_ENTRIES_IN_A_GROUP
  meaning: A FIX group repeats an entry.
- code: -1190
  name: INVALID_REQUEST_ID
  meaning: The FIX subscription id is taken or unknown.
- code: -1191
  name: TOO_MANY_SUBSCRIPTIONS
  meaning: The connection has its fill of subscriptions, or has this one already.
- code: -1194
  name: INVALID_TIME_UNIT
  meaning: No such time unit.
- code: -1196
  name: BUY_OCO_STOP_LOSS_MUST_BE_ABOVE
  meaning: A buying OCO needs its stop loss as the upper leg.
- code: -1197
  name: SELL_OCO_STOP_LOSS_MUST_BE_BELOW
  meaning: A selling OCO needs its stop loss as the lower leg.
- code: -1198
  name: BUY_OCO_TAKE_PROFIT_MUST_BE_BELOW
  meaning: A buying OCO needs its take profit as the lower leg.
- code: -1199
  name: SELL_OCO_TAKE_PROFIT_MUST_BE_ABOVE
  meaning: A selling OCO needs its take profit as the upper leg.
- code: -1210
  name: INVALID_PEG_PRICE_TYPE
  meaning: No such peg.
- code: -1211
  name: INVALID_PEG_OFFSET_TYPE
  meaning: No such unit for a peg's offset.
- code: -1220
  name: SYMBOL_DOES_NOT_MATCH_STATUS
  meaning: The market is not in the state asked for.
- code: -1221
  name: INVALID_SBE_MESSAGE_FIELD
  meaning: An SBE field is wrong or absent.
- code: -1222
  name: OPO_WORKING_MUST_BE_BUY
  meaning: An OPO has to start with a buy.
- code: -1223
  name: OPO_PENDING_MUST_BE_SELL
  meaning: An OPO has to go on with sells.
- code: -1224
  name: WORKING_PARAM_REQUIRED
  meaning: The list's first order lacks a field.
- code: -1225
  name: PENDING_PARAM_NOT_REQUIRED
  meaning: A pending order has a field that does not apply.
- code: -2010
  name: NEW_ORDER_REJECTED
  meaning: The engine refused the order, as for lack of funds or a client id in use.
- code: -2011
  name: CANCEL_REJECTED
  meaning: The engine refused the cancel, as for an order that is not open.
- code: -2013
  name: NO_SUCH_ORDER
  meaning: The order was not found. A very new one may not show yet.
- code: -2014
  name: BAD_API_KEY_FMT
  meaning: The API key is missing or misshapen.
- code: -2015
  name: REJECTED_MBX_KEY
  meaning: The key is unknown, barred from this IP, or lacks the permission.
- code: -2016
  name: NO_TRADING_WINDOW
  meaning: The market has no statistics for this window.
- code: -2021
  name: CANCEL_REPLACE_PARTIALLY_FAILED
  meaning: Of the cancel and the new order, just one went through.
- code: -2022
  name: CANCEL_REPLACE_FAILED
  meaning: Neither the cancel nor the new order went through.
- code: -2026
  name: ORDER_ARCHIVED
  meaning: The order ended unfilled over 90 days ago and is no longer served.
- code: -2035
  name: SUBSCRIPTION_ACTIVE
  meaning: The connection already gets this account's events.
- code: -2036
  name: SUBSCRIPTION_INACTIVE
  meaning: There is no such subscription to account events.
- code: -2038
  name: ORDER_AMEND_REJECTED
  meaning: The engine refused the amendment.
- code: -2039
  name: CLIENT_ORDER_ID_INVALID
  meaning: The two ids belong to different orders.
- code: -2042
  name: MAXIMUM_SUBSCRIPTION_IDS
  meaning: The connection has run out of subscription ids.
- code: -2043
  name: NO_REFERENCE_PRICE
  meaning: No reference price is set for the market.
