paths:
  /papi/v1/cm/income/asyn:
    get:
      operationId: newCmIncomeDownload
      tags: [Cm]
      summary: Have the exchange prepare a file of the account's COIN-M income.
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
          description: The id to pass to getCmIncomeDownload.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/DownloadJob'}
              example: {downloadId: '6100', avgCostTimestampOfLast30d: 45000}

  /papi/v1/cm/income/asyn/id:
    get:
      operationId: getCmIncomeDownload
      tags: [Cm]
      summary: The link to a file of the account's COIN-M income, once it is ready.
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

  /papi/v1/cm/order/asyn:
    get:
      operationId: newCmOrderDownload
      tags: [Cm]
      summary: Have the exchange prepare a file of the account's COIN-M orders.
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
          description: The id to pass to getCmOrderDownload.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/DownloadJob'}
              example: {downloadId: '6100', avgCostTimestampOfLast30d: 45000}

  /papi/v1/cm/order/asyn/id:
    get:
      operationId: getCmOrderDownload
      tags: [Cm]
      summary: The link to a file of the account's COIN-M orders, once it is ready.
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

  /papi/v1/cm/trade/asyn:
    get:
      operationId: newCmTradeDownload
      tags: [Cm]
      summary: Have the exchange prepare a file of the account's COIN-M fills.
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
          description: The id to pass to getCmTradeDownload.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/DownloadJob'}
              example: {downloadId: '6100', avgCostTimestampOfLast30d: 45000}

  /papi/v1/cm/trade/asyn/id:
    get:
      operationId: getCmTradeDownload
      tags: [Cm]
      summary: The link to a file of the account's COIN-M fills, once it is ready.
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
