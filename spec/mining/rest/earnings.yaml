paths:
  /sapi/v1/mining/payment/list:
    get:
      operationId: earnings
      tags: [Earnings]
      summary: A mining account's daily earnings.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 1}
      x-binance-success: {is: {code: [0]}}
      x-binance-paging: {time: time, key: [time, coinName, type], maxRows: 200, page: pageIndex, start: startDate, end: endDate, size: pageSize, total: data.totalNum, rows: data.accountProfits}
      parameters:
        - $ref: '#/components/parameters/algo'
        - $ref: '#/components/parameters/userName'
        - $ref: '#/components/parameters/coin'
        - $ref: '#/components/parameters/startDate'
        - $ref: '#/components/parameters/endDate'
        - $ref: '#/components/parameters/pageIndex'
        - $ref: '#/components/parameters/pageSize'
      responses:
        '200':
          description: One page of earnings.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/EarningsReply'}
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
  /sapi/v1/mining/payment/other:
    get:
      operationId: bonuses
      tags: [Earnings]
      summary: A mining account's other earnings.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 1}
      x-binance-success: {is: {code: [0]}}
      x-binance-paging: {time: time, key: [time, coinName, type], maxRows: 200, page: pageIndex, start: startDate, end: endDate, size: pageSize, total: data.totalNum, rows: data.otherProfits}
      parameters:
        - $ref: '#/components/parameters/algo'
        - $ref: '#/components/parameters/userName'
        - $ref: '#/components/parameters/coin'
        - $ref: '#/components/parameters/startDate'
        - $ref: '#/components/parameters/endDate'
        - $ref: '#/components/parameters/pageIndex'
        - $ref: '#/components/parameters/pageSize'
      responses:
        '200':
          description: One page of bonuses.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/BonusesReply'}
              example:
                code: 0
                data:
                  totalNum: 1
                  pageSize: 20
                  otherProfits: [{time: 1766000000000, coinName: BTC, type: 2, profitAmount: 0.125, status: 2}]
  /sapi/v1/mining/payment/uid:
    get:
      operationId: accountEarnings
      tags: [Earnings]
      summary: Referral rewards, refunds and rebates, over all mining accounts.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 1}
      x-binance-success: {is: {code: [0]}}
      x-binance-paging: {time: time, key: [time, puid, coinName, type], maxRows: 200, page: pageIndex, start: startDate, end: endDate, size: pageSize, total: data.totalNum, rows: data.accountProfits}
      parameters:
        - $ref: '#/components/parameters/algo'
        - $ref: '#/components/parameters/startDate'
        - $ref: '#/components/parameters/endDate'
        - $ref: '#/components/parameters/pageIndex'
        - $ref: '#/components/parameters/pageSize'
      responses:
        '200':
          description: One page of earnings.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/AccountEarningsReply'}
              example:
                code: 0
                data:
                  totalNum: 1
                  pageSize: 20
                  accountProfits:
                    - {time: 1766000000000, coinName: BTC, type: 0, puid: 61000004, subName: myaccount, amount: 0.25}
components:
  schemas:
    EarningsReply:
      description: One page of earnings.
      x-binance-essential: [data]
      allOf:
        - $ref: '#/components/schemas/MiningEnvelope'
        - type: object
          required: [data]
          properties:
            data: {$ref: '#/components/schemas/EarningPage'}

    EarningPage:
      description: One page of earnings.
      allOf:
        - $ref: '#/components/schemas/MiningPage'
        - type: object
          properties:
            accountProfits: {type: array, items: {$ref: '#/components/schemas/Earning'}, x-binance-name: rows}

    Earning:
      description: A day's earnings.
      x-binance-essential: [time, profitAmount]
      type: object
      required: [time, coinName, type, profitAmount, dayHashRate, status]
      properties:
        time: {$ref: '#/components/schemas/Timestamp'}
        coinName: {type: string}
        type: {type: integer, format: int64, description: 'Paid to 0 the mining wallet, 5 an address or 7 pool savings; 8 and 31 are transfers, and 32 and 33 resales.'}
        profitAmount: {type: number, format: decimal}
        dayHashRate: {type: number, format: decimal}
        hashTransfer: {type: [number, 'null'], format: decimal}
        transferAmount: {type: [number, 'null'], format: decimal}
        status: {type: integer, format: int64, description: '0 unpaid, 1 being paid or 2 paid.'}

    BonusesReply:
      description: One page of bonuses.
      x-binance-essential: [data]
      allOf:
        - $ref: '#/components/schemas/MiningEnvelope'
        - type: object
          required: [data]
          properties:
            data: {$ref: '#/components/schemas/BonusPage'}

    BonusPage:
      description: One page of bonuses.
      allOf:
        - $ref: '#/components/schemas/MiningPage'
        - type: object
          properties:
            otherProfits: {type: array, items: {$ref: '#/components/schemas/Bonus'}, x-binance-name: rows}

    Bonus:
      description: Earnings other than a day's mining.
      x-binance-essential: [time, profitAmount]
      type: object
      required: [time, coinName, type, profitAmount, status]
      properties:
        time: {$ref: '#/components/schemas/Timestamp'}
        coinName: {type: string}
        type: {type: integer, format: int64, description: '1 merged mining, 2 a promotion, 3 a rebate, 4 the smart pool, 6 a transfer or 7 pool savings.'}
        profitAmount: {type: number, format: decimal}
        status: {type: integer, format: int64, description: '0 unpaid, 1 being paid or 2 paid.'}

    AccountEarningsReply:
      description: One page of earnings.
      x-binance-essential: [data]
      allOf:
        - $ref: '#/components/schemas/MiningEnvelope'
        - type: object
          required: [data]
          properties:
            data: {$ref: '#/components/schemas/AccountEarningPage'}

    AccountEarningPage:
      description: One page of earnings.
      allOf:
        - $ref: '#/components/schemas/MiningPage'
        - type: object
          properties:
            accountProfits: {type: array, items: {$ref: '#/components/schemas/AccountEarning'}, x-binance-name: rows}

    AccountEarning:
      description: A payment to one mining account.
      x-binance-essential: [time, amount]
      type: object
      required: [time, coinName, type, puid, subName, amount]
      properties:
        time: {$ref: '#/components/schemas/Timestamp'}
        coinName: {type: string}
        type: {type: integer, format: int64, description: '0 a referral reward, 1 a refund or 2 a rebate.'}
        puid: {type: integer, format: int64}
        subName: {type: string}
        amount: {type: number, format: decimal}
