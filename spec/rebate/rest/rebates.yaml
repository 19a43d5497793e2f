paths:
  /sapi/v1/rebate/taxQuery:
    get:
      operationId: spotRebates
      tags: [Rebates]
      summary: Spot commission paid back, since 10 June 2020.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {uid: 12000}
      x-binance-success: {is: {status: [OK], code: ['000000000']}}
      x-binance-paging: {time: updateTime, key: [updateTime, asset, type, amount], windowMs: 2592000000, maxRows: 200, page: page, size: null, rows: data.data, total: data.totalRecords}
      description: The window is at most 30 days, and by default the last 7. A page holds 200 rows.
      parameters:
        - $ref: '#/components/parameters/startTime'
        - $ref: '#/components/parameters/endTime'
        - $ref: '#/components/parameters/pageFromOne'
      responses:
        '200':
          description: One page of rebates.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/RebatesReply'}
              example:
                status: OK
                type: GENERAL
                code: '000000000'
                data:
                  page: 1
                  totalRecords: 1
                  totalPageNum: 1
                  data: [{updateTime: 1766000000000, asset: BNB, type: 1, amount: '0.00042'}]
components:
  schemas:
    RebatesReply:
      description: One page of rebates.
      x-binance-essential: [data]
      type: object
      required: [status, code, data]
      properties:
        status: {type: string}
        type: {type: string}
        code: {type: string}
        data: {$ref: '#/components/schemas/RebatePage'}

    RebatePage:
      description: One page of rebates, and how many there are in all.
      x-binance-essential: [totalRecords]
      type: object
      required: [page, totalRecords, totalPageNum]
      properties:
        page: {type: integer, format: int64}
        totalRecords: {type: integer, format: int64}
        totalPageNum: {type: integer, format: int64}
        data: {type: array, items: {$ref: '#/components/schemas/RebateRecord'}, x-binance-name: rows}

    RebateRecord:
      description: Commission paid back.
      x-binance-essential: [updateTime, amount]
      type: object
      required: [updateTime, asset, type, amount]
      properties:
        updateTime: {$ref: '#/components/schemas/Timestamp'}
        asset: {type: string}
        type: {type: integer, format: int64, description: '1 for a rebate, or 2 for a referral kickback.'}
        amount: {type: string, format: decimal}
