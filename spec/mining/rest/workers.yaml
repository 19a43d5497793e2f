paths:
  /sapi/v1/mining/worker/list:
    get:
      operationId: workers
      tags: [Workers]
      summary: A mining account's workers.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 1}
      x-binance-success: {is: {code: [0]}}
      parameters:
        - $ref: '#/components/parameters/algo'
        - $ref: '#/components/parameters/userName'
        - $ref: '#/components/parameters/pageIndex'
        - name: sort
          description: '0 for rising order, or 1 for falling.'
          schema: {type: integer, minimum: 0, maximum: 1}
        - name: sortColumn
          description: Sort by 1 name, 2 hashrate, 3 daily hashrate, 4 rejection rate or 5 last share.
          schema: {type: integer, minimum: 1, maximum: 5}
        - name: workerStatus
          description: '0 for all, or only 1 valid, 2 invalid or 3 failed ones.'
          schema: {type: integer, minimum: 0, maximum: 3}
      responses:
        '200':
          description: One page of workers.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/WorkersReply'}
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
  /sapi/v1/mining/worker/detail:
    get:
      operationId: workerHashrates
      tags: [Workers]
      summary: One worker's hourly and daily hashrates.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 1}
      x-binance-success: {is: {code: [0]}}
      parameters:
        - $ref: '#/components/parameters/algo'
        - $ref: '#/components/parameters/userName'
        - name: workerName
          required: true
          description: The worker.
          schema: {type: string}
          example: rig07
      responses:
        '200':
          description: The worker's hashrates.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/WorkerHashratesReply'}
              example:
                code: 0
                data:
                  - workerName: rig07
                    type: H_hashrate
                    hashrateDatas: [{time: 1766000000000, hashrate: '110000000000000', reject: '0.001'}]
  /sapi/v1/mining/statistics/user/list:
    get:
      operationId: accountHashrates
      tags: [Workers]
      summary: A mining account's hourly and daily hashrates.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 1}
      x-binance-success: {is: {code: [0]}}
      parameters:
        - $ref: '#/components/parameters/algo'
        - $ref: '#/components/parameters/userName'
      responses:
        '200':
          description: The account's hashrates.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/AccountHashratesReply'}
              example:
                code: 0
                data:
                  - userName: myaccount
                    type: D_hashrate
                    list: [{time: 1766000000000, hashrate: '110000000000000', reject: '0.001'}]
  /sapi/v1/mining/statistics/user/status:
    get:
      operationId: statistics
      tags: [Workers]
      summary: A mining account's present hashrate, workers and earnings.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 1}
      x-binance-success: {is: {code: [0]}}
      parameters:
        - $ref: '#/components/parameters/algo'
        - $ref: '#/components/parameters/userName'
      responses:
        '200':
          description: The account's figures.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/StatisticsReply'}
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
                  profitToday: {BTC: '0.00003'}
                  profitYesterday: {BTC: '0.00006'}
components:
  schemas:
    WorkersReply:
      description: One page of workers.
      x-binance-essential: [data]
      allOf:
        - $ref: '#/components/schemas/MiningEnvelope'
        - type: object
          required: [data]
          properties:
            data: {$ref: '#/components/schemas/WorkerPage'}

    WorkerPage:
      description: One page of workers.
      allOf:
        - $ref: '#/components/schemas/MiningPage'
        - type: object
          properties:
            workerDatas: {type: array, items: {$ref: '#/components/schemas/Worker'}, x-binance-name: rows}

    Worker:
      description: A mining machine.
      x-binance-essential: [workerId]
      type: object
      required: [workerId, workerName, status, hashRate, dayHashRate, rejectRate, lastShareTime]
      properties:
        workerId: {type: string}
        workerName: {type: string}
        status: {type: integer, format: int64, description: '1 valid, 2 invalid or 3 failed.'}
        hashRate: {type: number, format: decimal}
        dayHashRate: {type: number, format: decimal}
        rejectRate: {type: number, format: decimal}
        lastShareTime: {$ref: '#/components/schemas/Timestamp'}

    HashratePoint:
      description: The hashrate and the rejection rate at one time.
      x-binance-essential: [time]
      type: object
      required: [time, hashrate, reject]
      properties:
        time: {$ref: '#/components/schemas/Timestamp'}
        hashrate: {type: [string, number], format: decimal}
        reject: {type: [string, number], format: decimal}

    WorkerHashratesReply:
      description: The worker's hashrates.
      x-binance-essential: [data]
      allOf:
        - $ref: '#/components/schemas/MiningEnvelope'
        - type: object
          required: [data]
          properties:
            data: {type: array, items: {$ref: '#/components/schemas/WorkerHashrates'}}

    WorkerHashrates:
      description: A worker's hashrates at one spacing.
      type: object
      required: [workerName, type, hashrateDatas]
      properties:
        workerName: {type: string}
        type: {type: string, description: '`H_hashrate` is hourly, and `D_hashrate` daily.'}
        hashrateDatas: {type: array, items: {$ref: '#/components/schemas/HashratePoint'}, x-binance-name: points}

    AccountHashratesReply:
      description: The account's hashrates.
      x-binance-essential: [data]
      allOf:
        - $ref: '#/components/schemas/MiningEnvelope'
        - type: object
          required: [data]
          properties:
            data: {type: array, items: {$ref: '#/components/schemas/AccountHashrates'}}

    AccountHashrates:
      description: A mining account's hashrates at one spacing.
      type: object
      required: [userName, type, list]
      properties:
        userName: {type: string}
        type: {type: string, description: '`H_hashrate` is hourly, and `D_hashrate` daily.'}
        list: {type: array, items: {$ref: '#/components/schemas/HashratePoint'}, x-binance-name: points}

    StatisticsReply:
      description: The account's figures.
      x-binance-essential: [data]
      allOf:
        - $ref: '#/components/schemas/MiningEnvelope'
        - type: object
          required: [data]
          properties:
            data: {$ref: '#/components/schemas/Statistics'}

    Statistics:
      description: A mining account's hashrate, its count of workers, and its earnings by coin.
      type: object
      required: [userName, algo, unit, fifteenMinHashRate, dayHashRate, validNum, invalidNum, profitToday, profitYesterday]
      properties:
        userName: {type: string}
        algo: {type: string}
        unit: {type: string}
        fifteenMinHashRate: {type: string, format: decimal}
        dayHashRate: {type: string, format: decimal}
        validNum: {type: integer, format: int64}
        invalidNum: {type: integer, format: int64}
        profitToday: {type: object, additionalProperties: {type: string, format: decimal}}
        profitYesterday: {type: object, additionalProperties: {type: string, format: decimal}}
