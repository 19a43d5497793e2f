paths:
  /papi/v1/um/income/asyn:
    get:
      operationId: newUmIncomeDownload
      tags: [Um]
      summary: Have the exchange prepare a file of the account's USD-M income.
      description: An account gets 5 a month. Downloads from the website count too.
      x-binance-security: USER_DATA
      x-binance-right: read
      x-binance-repeat: never
      x-binance-cost: {weight: 1500}
      parameters:
        - $ref: '#/components/parameters/downloadStart'
        - $ref: '#/components/parameters/downloadEnd'
      responses:
        '200':
          description: The id to pass to getUmIncomeDownload.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/DownloadJob'}
              example: {downloadId: '6100', avgCostTimestampOfLast30d: 45000}

  /papi/v1/um/income/asyn/id:
    get:
      operationId: getUmIncomeDownload
      tags: [Um]
      summary: The link to a file of the account's USD-M income, once it is ready.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {weight: 10}
      parameters:
        - $ref: '#/components/parameters/downloadId'
      responses:
        '200':
          description: The state of the file.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/FuturesDownload'}
              example: {downloadId: '6100', status: processing, url: '', s3Link: null, notified: false,
                expirationTimestamp: -1, isExpired: null}

  /papi/v1/um/order/asyn:
    get:
      operationId: newUmOrderDownload
      tags: [Um]
      summary: Have the exchange prepare a file of the account's USD-M orders.
      description: An account gets 10 a month. Downloads from the website count too.
      x-binance-security: USER_DATA
      x-binance-right: read
      x-binance-repeat: never
      x-binance-cost: {weight: 1500}
      parameters:
        - $ref: '#/components/parameters/downloadStart'
        - $ref: '#/components/parameters/downloadEnd'
      responses:
        '200':
          description: The id to pass to getUmOrderDownload.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/DownloadJob'}
              example: {downloadId: '6100', avgCostTimestampOfLast30d: 45000}

  /papi/v1/um/order/asyn/id:
    get:
      operationId: getUmOrderDownload
      tags: [Um]
      summary: The link to a file of the account's USD-M orders, once it is ready.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {weight: 10}
      parameters:
        - $ref: '#/components/parameters/downloadId'
      responses:
        '200':
          description: The state of the file.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/FuturesDownload'}
              example: {downloadId: '6100', status: processing, url: '', s3Link: null, notified: false,
                expirationTimestamp: -1, isExpired: null}

  /papi/v1/um/trade/asyn:
    get:
      operationId: newUmTradeDownload
      tags: [Um]
      summary: Have the exchange prepare a file of the account's USD-M fills.
      description: An account gets 5 a month. Downloads from the website count too.
      x-binance-security: USER_DATA
      x-binance-right: read
      x-binance-repeat: never
      x-binance-cost: {weight: 1500}
      parameters:
        - $ref: '#/components/parameters/downloadStart'
        - $ref: '#/components/parameters/downloadEnd'
      responses:
        '200':
          description: The id to pass to getUmTradeDownload.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/DownloadJob'}
              example: {downloadId: '6100', avgCostTimestampOfLast30d: 45000}

  /papi/v1/um/trade/asyn/id:
    get:
      operationId: getUmTradeDownload
      tags: [Um]
      summary: The link to a file of the account's USD-M fills, once it is ready.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {weight: 10}
      parameters:
        - $ref: '#/components/parameters/downloadId'
      responses:
        '200':
          description: The state of the file.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/FuturesDownload'}
              example: {downloadId: '6100', status: processing, url: '', s3Link: null, notified: false,
                expirationTimestamp: -1, isExpired: null}
