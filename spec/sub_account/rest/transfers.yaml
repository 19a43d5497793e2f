x-binance-limits:
  sub-account-futures-transfers: {charges: futuresTransfers, scope: account, seconds: 60, limit: 2000}
paths:
  /sapi/v1/sub-account/universalTransfer:
    post:
      operationId: transfer
      tags: [Transfers]
      summary: Move funds between wallets of the master and its sub-accounts.
      description: >-
        This is the only transfer that can be looked up if its reply is lost. It needs the master's key. Futures
        wallets exchange funds only with spot wallets. A sub-account's margin wallet does so with the master's spot
        wallet, or cross with cross.
      x-binance-security: USER_DATA
      x-binance-right: move_money
      x-binance-repeat: reconcile
      x-binance-cost: {ip: 1, uid: 360}
      x-binance-reconcile:
        kind: transfer
        clientId: clientTranId
        lookup: transfers
        # The history refuses both addresses at once, and without either it shows what the master sent.
        query: {clientTranId: clientTranId, fromEmail: fromEmail}
        rows: result
        created: createTimeStamp
        same: {asset: asset, amount: amount, toEmail: toEmail, fromAccountType: fromAccountType, toAccountType: toAccountType}
        done: {status: [SUCCESS]}
        failed: {status: [FAILURE]}
      parameters:
        - name: fromAccountType
          required: true
          description: The wallet that pays.
          schema: {$ref: '#/components/schemas/AccountType'}
          example: SPOT
        - name: toAccountType
          required: true
          description: The wallet that receives.
          schema: {$ref: '#/components/schemas/AccountType'}
          example: SPOT
        - $ref: '#/components/parameters/asset'
        - $ref: '#/components/parameters/amount'
        - name: fromEmail
          description: The sender. Leave it out for the master.
          schema: {type: string}
        - name: toEmail
          description: The receiver. Leave it out for the master.
          schema: {type: string}
          example: desk-a@example.com
        - name: clientTranId
          description: 'Your own id for the transfer, which no other may have.'
          schema: {type: string}
        - name: symbol
          description: The pair of an isolated margin wallet.
          schema: {type: string}
      responses:
        '200':
          description: The transfer's ids.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/TransferReceipt'}
              example: {tranId: 7100042, clientTranId: top-up-17}
    get:
      operationId: transfers
      tags: [Transfers]
      summary: 'Transfers made with `transfer` in a window of under 7 days, by default the latest.'
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-finds: {id: tranId}
      x-binance-cost: {ip: 1}
      x-binance-paging: {time: createTimeStamp, key: [tranId], page: page, rows: result, total: totalCount, maxRows: 500, windowMs: 604799999}
      parameters:
        - $ref: '#/components/parameters/senderFilter'
        - $ref: '#/components/parameters/receiverFilter'
        - name: clientTranId
          description: Only the transfer with this id of yours.
          schema: {type: string}
        - $ref: '#/components/parameters/startTime'
        - $ref: '#/components/parameters/endTime'
        - $ref: '#/components/parameters/page'
        - $ref: '#/components/parameters/limit'
      responses:
        '200':
          description: A page of the transfers.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Transfers'}
              example: {result: [{tranId: 7100042, asset: USDT, amount: '25.5', fromEmail: master@example.com,
                toEmail: desk-a@example.com, fromAccountType: SPOT, toAccountType: SPOT, status: SUCCESS, clientTranId: top-up-17,
                createTimeStamp: 1766000000000}], totalCount: 1}
  /sapi/v1/sub-account/sub/transfer/history:
    get:
      operationId: spotTransfers
      tags: [Transfers]
      summary: Transfers between the spot wallets of the master and its sub-accounts.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 1}
      x-binance-paging: {time: time, key: [tranId], page: page, maxRows: 500}
      parameters:
        - $ref: '#/components/parameters/senderFilter'
        - $ref: '#/components/parameters/receiverFilter'
        - $ref: '#/components/parameters/startTime'
        - $ref: '#/components/parameters/endTime'
        - $ref: '#/components/parameters/page'
        - name: limit
          description: Rows on a page.
          schema: {type: integer, default: 500, minimum: 1}
      responses:
        '200':
          description: A page of the transfers.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/AccountTransfer'}}
              example: [{tranId: 7100042, from: master@example.com, to: desk-a@example.com, asset: USDT, qty: '25.5',
                time: 1766000000000}]
  /sapi/v1/sub-account/futures/transfer:
    post:
      operationId: transferFutures
      tags: [Transfers]
      summary: Move funds between a sub-account's own spot and futures wallets.
      x-binance-security: USER_DATA
      x-binance-right: move_money
      x-binance-repeat: never
      x-binance-cost: {ip: 1}
      parameters:
        - $ref: '#/components/parameters/email'
        - $ref: '#/components/parameters/asset'
        - $ref: '#/components/parameters/amount'
        - name: type
          required: true
          description: 'Spot to USD-M (1) or back (2), or spot to COIN-M (3) or back (4).'
          schema: {type: integer, minimum: 1, maximum: 4}
          example: 1
      responses:
        '200':
          description: The transfer's id.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/TransferId'}
              example: {txnId: 7100043}
  /sapi/v1/sub-account/margin/transfer:
    post:
      operationId: transferMargin
      tags: [Transfers]
      summary: Move funds between a sub-account's own spot and margin wallets.
      x-binance-security: USER_DATA
      x-binance-right: move_money
      x-binance-repeat: never
      x-binance-cost: {ip: 1}
      parameters:
        - $ref: '#/components/parameters/email'
        - $ref: '#/components/parameters/asset'
        - $ref: '#/components/parameters/amount'
        - name: type
          required: true
          description: Spot to margin (1) or back (2).
          schema: {type: integer, minimum: 1, maximum: 2}
          example: 1
      responses:
        '200':
          description: The transfer's id.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/TransferId'}
              example: {txnId: 7100043}
  /sapi/v1/sub-account/futures/internalTransfer:
    post:
      operationId: transferBetweenFutures
      tags: [Transfers]
      summary: Move funds from one account's futures wallet to another's.
      x-binance-security: USER_DATA
      x-binance-right: move_money
      x-binance-repeat: never
      x-binance-cost: {ip: 1, futuresTransfers: 1}
      x-binance-success: {is: {success: [true]}}
      parameters:
        - $ref: '#/components/parameters/fromEmail'
        - $ref: '#/components/parameters/toEmail'
        - $ref: '#/components/parameters/futuresType'
        - $ref: '#/components/parameters/asset'
        - $ref: '#/components/parameters/amount'
      responses:
        '200':
          description: The transfer's id.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/FuturesTransferId'}
              example: {txnId: 7100043, success: true}
    get:
      operationId: futuresTransfers
      tags: [Transfers]
      summary: 'Transfers between accounts'' futures wallets, for up to a month back.'
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 1}
      x-binance-success: {is: {success: [true]}}
      x-binance-paging: {time: time, key: [tranId], page: page, rows: transfers, maxRows: 500, retentionMs: 2592000000}
      parameters:
        - $ref: '#/components/parameters/email'
        - $ref: '#/components/parameters/futuresType'
        - $ref: '#/components/parameters/startTime'
        - $ref: '#/components/parameters/endTime'
        - $ref: '#/components/parameters/page'
        - name: limit
          description: Rows on a page.
          schema: {type: integer, default: 50, minimum: 1, maximum: 500}
      responses:
        '200':
          description: A page of the transfers.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/FuturesTransfers'}
              example: {success: true, futuresType: 1, transfers: [{tranId: 7100042, from: master@example.com,
                to: desk-a@example.com, asset: USDT, qty: '25.5', time: 1766000000000}]}
  /sapi/v1/sub-account/transfer/subToMaster:
    post:
      operationId: transferToMaster
      tags: [Transfers]
      summary: Move spot funds from this sub-account to its master.
      description: It needs the sub-account's own key.
      x-binance-security: USER_DATA
      x-binance-right: move_money
      x-binance-repeat: never
      x-binance-cost: {ip: 1}
      parameters:
        - $ref: '#/components/parameters/asset'
        - $ref: '#/components/parameters/amount'
      responses:
        '200':
          description: The transfer's id.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/TransferId'}
              example: {txnId: 7100043}
  /sapi/v1/sub-account/transfer/subToSub:
    post:
      operationId: transferToSibling
      tags: [Transfers]
      summary: Move spot funds from this sub-account to another of the same master.
      description: It needs the sub-account's own key.
      x-binance-security: USER_DATA
      x-binance-right: move_money
      x-binance-repeat: never
      x-binance-cost: {ip: 1}
      parameters:
        - $ref: '#/components/parameters/toEmail'
        - $ref: '#/components/parameters/asset'
        - $ref: '#/components/parameters/amount'
      responses:
        '200':
          description: The transfer's id.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/TransferId'}
              example: {txnId: 7100043}
  /sapi/v1/sub-account/transfer/subUserHistory:
    get:
      operationId: myTransfers
      tags: [Transfers]
      summary: 'This sub-account''s transfers in or out, by default for the last 30 days.'
      description: It needs the sub-account's own key.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 1}
      x-binance-paging: {time: time, key: [tranId], maxRows: 500, keeps: newest}
      parameters:
        - $ref: '#/components/parameters/optionalAsset'
        - name: type
          description: Transfers in (1) or out (2).
          schema: {type: integer, default: 2, minimum: 1, maximum: 2}
        - $ref: '#/components/parameters/startTime'
        - $ref: '#/components/parameters/endTime'
        - name: limit
          description: The most rows to return.
          schema: {type: integer, default: 500, minimum: 1}
        - name: returnFailHistory
          description: Whether to include those that failed.
          schema: {type: boolean, default: false}
      responses:
        '200':
          description: The transfers.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/MyTransfer'}}
              example: [{tranId: 7100042, type: 1, counterParty: master, email: master@example.com, asset: USDT, qty: '25.5',
                fromAccountType: SPOT, toAccountType: SPOT, status: SUCCESS, time: 1766000000000}]
components:
  schemas:
    AccountType:
      description: A kind of wallet.
      type: string
      enum: [SPOT, USDT_FUTURE, COIN_FUTURE, MARGIN, ISOLATED_MARGIN, ALPHA]

    TransferStatus:
      description: Where a transfer stands.
      type: string
      enum: [PROCESS, SUCCESS, FAILURE]

    TransferReceipt:
      description: 'A transfer''s id, and yours for it.'
      x-binance-essential: [tranId]
      type: object
      required: [tranId]
      properties:
        tranId: {type: integer, format: int64}
        clientTranId: {type: string}

    TransferId:
      description: The exchange's id for a transfer.
      x-binance-essential: [txnId]
      type: object
      required: [txnId]
      properties:
        txnId: {type: [integer, string], format: int64, x-binance-name: tran_id}

    FuturesTransferId:
      description: The id of a transfer between futures wallets.
      allOf:
        - $ref: '#/components/schemas/TransferId'
        - type: object
          required: [success]
          properties:
            success: {type: boolean}

    Movement:
      description: Funds that went from one wallet to another.
      x-binance-essential: [tranId, status]
      type: object
      required: [tranId, asset, amount, fromEmail, toEmail, fromAccountType, toAccountType, status]
      properties:
        tranId: {type: integer, format: int64}
        asset: {type: string}
        amount: {type: string, format: decimal}
        fromEmail: {type: string}
        toEmail: {type: string}
        fromAccountType: {$ref: '#/components/schemas/AccountType'}
        toAccountType: {$ref: '#/components/schemas/AccountType'}
        status: {$ref: '#/components/schemas/TransferStatus'}

    Transfer:
      description: A transfer made by the master.
      allOf:
        - $ref: '#/components/schemas/Movement'
        - type: object
          required: [createTimeStamp]
          properties:
            clientTranId: {type: [string, 'null']}
            createTimeStamp: {$ref: '#/components/schemas/Timestamp', x-binance-name: create_time}

    Transfers:
      description: A page of transfers.
      x-binance-essential: [result]
      type: object
      required: [result, totalCount]
      properties:
        result: {type: array, items: {$ref: '#/components/schemas/Transfer'}, x-binance-name: rows}
        totalCount: {type: integer, format: int64, x-binance-name: total}

    AccountTransfer:
      description: A transfer between like wallets of two accounts.
      x-binance-essential: [tranId]
      type: object
      required: [tranId, from, to, asset, qty, time]
      properties:
        tranId: {type: integer, format: int64}
        from: {type: string, x-binance-name: from_email}
        to: {type: string, x-binance-name: to_email}
        asset: {type: string}
        qty: {type: string, format: decimal, x-binance-name: amount}
        status: {$ref: '#/components/schemas/TransferStatus', description: Only for spot wallets.}
        time: {$ref: '#/components/schemas/Timestamp'}

    FuturesTransfers:
      description: A page of transfers between futures wallets.
      x-binance-essential: [transfers]
      type: object
      required: [success, futuresType, transfers]
      properties:
        success: {type: boolean}
        futuresType: {type: integer, format: int64}
        transfers: {type: array, items: {$ref: '#/components/schemas/AccountTransfer'}, x-binance-name: rows}

    MyTransfer:
      description: 'A transfer, as one sub-account sees it.'
      x-binance-essential: [tranId, status]
      type: object
      required: [tranId, type, counterParty, email, asset, qty, fromAccountType, toAccountType, status, time]
      properties:
        tranId: {type: integer, format: int64}
        type: {type: integer, format: int64, description: In (1) or out (2).}
        counterParty: {type: string, description: '`master` or `subAccount`.'}
        email: {type: string, description: The other account.}
        asset: {type: string}
        qty: {type: string, format: decimal, x-binance-name: amount}
        fromAccountType: {$ref: '#/components/schemas/AccountType'}
        toAccountType: {$ref: '#/components/schemas/AccountType'}
        status: {$ref: '#/components/schemas/TransferStatus'}
        time: {$ref: '#/components/schemas/Timestamp'}
