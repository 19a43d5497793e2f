paths:
  /dapi/v1/income/asyn:
    get:
      operationId: newIncomeDownload
      tags: [Account]
      summary: Have the exchange prepare a file of the account's income.
      description: An account gets 100 a month, shared by USD-M and COIN-M. Downloads from the website count too.
      x-binance-security: USER_DATA
      x-binance-right: read
      x-binance-repeat: never
      x-binance-cost: {weight: 1000}
      parameters: &range
        - $ref: '#/components/parameters/downloadStart'
        - $ref: '#/components/parameters/downloadEnd'
      responses:
        '200':
          description: The id to pass to getIncomeDownload.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/DownloadJob'}
              example: &job {downloadId: '6100', avgCostTimestampOfLast30d: 45000}

  /dapi/v1/income/asyn/id:
    get:
      operationId: getIncomeDownload
      tags: [Account]
      summary: The link to a file of the account's income, once it is ready.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {weight: 5}
      parameters:
        - $ref: '#/components/parameters/downloadId'
      responses:
        '200':
          description: The state of the file.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Download'}
              example: &download {downloadId: '6100', status: processing, url: '', notified: false, expirationTimestamp: -1, isExpired: null}

  /dapi/v1/order/asyn:
    get:
      operationId: newOrderDownload
      tags: [Account]
      summary: Have the exchange prepare a file of the account's orders.
      description: An account gets 8 a month. Downloads from the website count too.
      x-binance-security: USER_DATA
      x-binance-right: read
      x-binance-repeat: never
      x-binance-cost: {weight: 1000}
      parameters: *range
      responses:
        '200':
          description: The id to pass to getOrderDownload.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/DownloadJob'}
              example: *job

  /dapi/v1/order/asyn/id:
    get:
      operationId: getOrderDownload
      tags: [Account]
      summary: The link to a file of the account's orders, once it is ready.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {weight: 5}
      parameters:
        - $ref: '#/components/parameters/downloadId'
      responses:
        '200':
          description: The state of the file.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Download'}
              example: *download

  /dapi/v1/trade/asyn:
    get:
      operationId: newTradeDownload
      tags: [Account]
      summary: Have the exchange prepare a file of the account's fills.
      description: An account gets 8 a month. Downloads from the website count too.
      x-binance-security: USER_DATA
      x-binance-right: read
      x-binance-repeat: never
      x-binance-cost: {weight: 1000}
      parameters: *range
      responses:
        '200':
          description: The id to pass to getTradeDownload.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/DownloadJob'}
              example: *job

  /dapi/v1/trade/asyn/id:
    get:
      operationId: getTradeDownload
      tags: [Account]
      summary: The link to a file of the account's fills, once it is ready.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {weight: 5}
      parameters:
        - $ref: '#/components/parameters/downloadId'
      responses:
        '200':
          description: The state of the file.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Download'}
              example: *download
