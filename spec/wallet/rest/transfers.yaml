paths:
  /sapi/v1/asset/transfer:
    post:
      operationId: transfer
      tags: [Asset]
      summary: Move funds between two of the account's wallets.
      x-binance-security: USER_DATA
      x-binance-right: move_money
      x-binance-repeat: never
      x-binance-cost: {uid: 300}
      description: The key needs `permitsUniversalTransfer`. If the reply is lost, look in `transferHistory` before trying again.
      parameters:
        - $ref: '#/components/parameters/transferType'
        - name: asset
          required: true
          description: The asset to move.
          schema: {type: string}
          example: USDT
        - name: amount
          required: true
          description: How much to move.
          schema: {type: string, format: decimal}
          example: '100'
        - $ref: '#/components/parameters/fromSymbol'
        - $ref: '#/components/parameters/toSymbol'
      responses:
        '200':
          description: The transfer's id.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Transaction'}
              example: {tranId: 7300000102}
    get:
      operationId: transferHistory
      tags: [Asset]
      summary: Transfers between two wallets, for up to 6 months back.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 1}
      description: Without a window, the last 7 days are returned.
      x-binance-paging: {time: timestamp, key: [tranId], page: current, size: size, rows: rows, total: total, maxRows: 100,
        retentionMs: 15552000000}
      parameters:
        - $ref: '#/components/parameters/transferType'
        - $ref: '#/components/parameters/startTime'
        - $ref: '#/components/parameters/endTime'
        - $ref: '#/components/parameters/pageNumber'
        - $ref: '#/components/parameters/pageSize'
        - $ref: '#/components/parameters/fromSymbol'
        - $ref: '#/components/parameters/toSymbol'
      responses:
        '200':
          description: One page of transfers.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/TransferPage'}
              example:
                total: 1
                rows: [{tranId: 7300000102, type: MAIN_UMFUTURE, asset: USDT, amount: '100', status: CONFIRMED, timestamp: 1766000000000}]
  /sapi/v1/asset/custody/transfer-history:
    get:
      operationId: delegations
      tags: [Asset]
      summary: Funds delegated and taken back, as a master account sees them.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 60}
      x-binance-paging: {time: time, key: [clientTranId, transferType], page: current, size: size, rows: rows, total: total,
        maxRows: 100, windowMs: 7689600000}
      parameters:
        - name: email
          required: true
          description: The account to report on.
          schema: {type: string}
          example: desk@example.com
        - &requiredStart {$ref: '#/components/parameters/startTime', required: true, example: 1765900000000}
        - {$ref: '#/components/parameters/endTime', required: true, example: 1766000000000}
        - name: type
          description: Only one direction. The exchange's pages spell the two `Delegate` and `Undelegate`, and its SDK in upper case.
          schema: {type: string}
        - $ref: '#/components/parameters/optionalAsset'
        - $ref: '#/components/parameters/pageNumber'
        - $ref: '#/components/parameters/pageSize'
      responses:
        '200':
          description: One page of movements.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/DelegationPage'}
              example:
                total: 1
                rows: [{clientTranId: '410000000000000007', transferType: Delegate, asset: BTC, amount: '0.5', time: 1765950000000}]
  /sapi/v1/asset/ledger-transfer/cloud-mining/queryByPage:
    get:
      operationId: cloudMiningPayments
      tags: [Asset]
      summary: Cloud mining payments and refunds that succeeded.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {uid: 600}
      x-binance-paging: {time: createTime, key: [tranId, type], page: current, size: size, rows: rows, total: total, maxRows: 100,
        omit: [tranId, clientTranId]}
      parameters:
        - *requiredStart
        - {$ref: '#/components/parameters/endTime', required: true, description: The first time to leave out., example: 1766000000000}
        - name: tranId
          description: Only the transaction with this id.
          schema: {type: integer, format: int64}
        - name: clientTranId
          description: Only the transaction with this client id.
          schema: {type: string}
        - $ref: '#/components/parameters/optionalAsset'
        - $ref: '#/components/parameters/pageNumber'
        - $ref: '#/components/parameters/pageSize'
      responses:
        '200':
          description: One page of payments and refunds.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/CloudMiningPaymentPage'}
              example:
                total: 1
                rows: [{tranId: 7300000103, type: 248, asset: USDT, amount: '42.5', status: S, createTime: 1765950000000}]
components:
  parameters:
    transferType:
      name: type
      required: true
      description: The wallet that pays and the one that receives.
      schema: {$ref: '#/components/schemas/TransferType'}
      example: MAIN_UMFUTURE
    fromSymbol:
      name: fromSymbol
      description: The market whose isolated margin wallet pays. Needed when `type` starts with `ISOLATEDMARGIN`.
      schema: {type: string}
    toSymbol:
      name: toSymbol
      description: The market whose isolated margin wallet receives. Needed when `type` ends with `ISOLATEDMARGIN`.
      schema: {type: string}
  schemas:
    TransferType:
      description: Two wallets, the paying one first. MAIN is spot, MARGIN cross margin, UMFUTURE USD-M and CMFUTURE COIN-M.
      type: string
      enum: [
        MAIN_UMFUTURE, MAIN_CMFUTURE, MAIN_MARGIN, MAIN_FUNDING, MAIN_OPTION, MAIN_PORTFOLIO_MARGIN,
        UMFUTURE_MAIN, UMFUTURE_MARGIN, UMFUTURE_FUNDING, UMFUTURE_OPTION,
        CMFUTURE_MAIN, CMFUTURE_MARGIN, CMFUTURE_FUNDING,
        MARGIN_MAIN, MARGIN_UMFUTURE, MARGIN_CMFUTURE, MARGIN_ISOLATEDMARGIN, MARGIN_FUNDING, MARGIN_OPTION,
        ISOLATEDMARGIN_MARGIN, ISOLATEDMARGIN_ISOLATEDMARGIN,
        FUNDING_MAIN, FUNDING_UMFUTURE, FUNDING_CMFUTURE, FUNDING_MARGIN, FUNDING_OPTION,
        OPTION_MAIN, OPTION_UMFUTURE, OPTION_MARGIN, OPTION_FUNDING,
        PORTFOLIO_MARGIN_MAIN]

    TransferPage:
      description: One page of transfers, and how many there are in all.
      type: object
      required: [total]
      properties:
        total: {type: integer, format: int64}
        rows: {type: array, items: {$ref: '#/components/schemas/Transfer'}}

    Transfer:
      description: A transfer between two of an account's wallets.
      type: object
      required: [tranId, type, asset, amount, status, timestamp]
      properties:
        tranId: {type: integer, format: int64}
        type: {$ref: '#/components/schemas/TransferType'}
        asset: {type: string}
        amount: {type: string, format: decimal, description: 'What was moved, in units of the asset.'}
        status: {$ref: '#/components/schemas/TransactionStatus'}
        timestamp: {$ref: '#/components/schemas/Timestamp', description: When it was moved.}

    DelegationPage:
      description: One page of delegations, and how many there are in all.
      type: object
      required: [total]
      properties:
        total: {type: integer, format: int64}
        rows: {type: array, items: {$ref: '#/components/schemas/Delegation'}}

    Delegation:
      description: Funds delegated, or taken back.
      type: object
      required: [clientTranId, transferType, asset, amount, time]
      properties:
        clientTranId: {type: string, description: The id that marks this transfer.}
        transferType: {type: string, description: 'Which way the funds went: `Delegate` or `Undelegate`.'}
        asset: {type: string}
        amount: {type: string, format: decimal, description: 'What was moved, in units of the asset.'}
        time: {$ref: '#/components/schemas/Timestamp', description: When it was moved.}

    CloudMiningPaymentPage:
      description: One page of cloud mining payments, and how many there are in all.
      type: object
      required: [total]
      properties:
        total: {type: integer, format: int64}
        rows: {type: array, items: {$ref: '#/components/schemas/CloudMiningPayment'}}

    CloudMiningPayment:
      description: A payment for cloud mining, or its refund.
      type: object
      required: [tranId, type, asset, amount, status, createTime]
      properties:
        tranId: {type: integer, format: int64}
        type: {type: integer, format: int64, description: '248 for a payment, 249 for a refund.'}
        asset: {type: string}
        amount: {type: string, format: decimal, description: 'What was paid or refunded, in units of the asset.'}
        status: {type: string, description: '`S` for success.'}
        createTime: {$ref: '#/components/schemas/Timestamp'}
