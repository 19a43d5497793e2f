paths:
  /sapi/v1/managed-subaccount/info:
    get:
      operationId: managedAccounts
      tags: [Managed]
      summary: The investor's managed sub-accounts.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {uid: 60}
      parameters:
        - $ref: '#/components/parameters/optionalEmail'
        - $ref: '#/components/parameters/page'
        - name: limit
          description: Rows on a page.
          schema: {type: integer, default: 20, minimum: 1, maximum: 20}
      responses:
        '200':
          description: A page of the accounts.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ManagedAccounts'}
              example: {total: 1, managerSubUserInfoVoList: [{email: desk-a@example.com, isSubUserEnabled: true,
                isUserActive: true, isMarginEnabled: false, isFutureEnabled: true, rootUserId: 41001, managersubUserId: 41002,
                bindParentUserId: 52001, bindParentEmail: team@example.com, insertTimeStamp: 1766000000000,
                isSignedLVTRiskAgreement: false}]}
  /sapi/v1/managed-subaccount/deposit:
    post:
      operationId: depositToManaged
      tags: [Managed]
      summary: Move the investor's funds into a managed sub-account.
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
              schema: {$ref: '#/components/schemas/Transaction'}
              example: {tranId: 7100042}
  /sapi/v1/managed-subaccount/withdraw:
    post:
      operationId: withdrawFromManaged
      tags: [Managed]
      summary: Move funds from a managed sub-account back to the investor.
      x-binance-security: USER_DATA
      x-binance-right: move_money
      x-binance-repeat: never
      x-binance-cost: {ip: 1}
      parameters:
        - $ref: '#/components/parameters/fromEmail'
        - $ref: '#/components/parameters/asset'
        - $ref: '#/components/parameters/amount'
        - name: transferDate
          description: 'The day, in UTC, on which to do it. Leave it out for now.'
          schema: {$ref: '#/components/schemas/Timestamp'}
      responses:
        '200':
          description: The transfer's id.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Transaction'}
              example: {tranId: 7100042}
  /sapi/v1/managed-subaccount/deposit/address:
    get:
      operationId: managedDepositAddress
      tags: [Managed]
      summary: A managed sub-account's address for deposits.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {uid: 1}
      x-binance-side-effect: May create the address.
      parameters:
        - $ref: '#/components/parameters/email'
        - $ref: '#/components/parameters/coin'
        - $ref: '#/components/parameters/network'
        - $ref: '#/components/parameters/invoiceAmount'
      responses:
        '200':
          description: The address.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/DepositAddress'}
              example: {coin: USDT, address: '0x00000000000000000000000000000000000000b2', tag: '',
                url: 'https://example.com/address/b2'}
  /sapi/v1/managed-subaccount/asset:
    get:
      operationId: managedAssets
      tags: [Managed]
      summary: A managed sub-account's spot balances.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 1}
      parameters:
        - $ref: '#/components/parameters/email'
      responses:
        '200':
          description: The balances.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/ManagedAsset'}}
              example: [{coin: USDT, name: Tether, totalBalance: '900', availableBalance: '840', inOrder: '60',
                btcValue: '0.015'}]
  /sapi/v1/managed-subaccount/marginAsset:
    get:
      operationId: managedMarginAccount
      tags: [Managed]
      summary: A managed sub-account's margin account.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 1}
      parameters:
        - $ref: '#/components/parameters/email'
        - name: accountType
          description: '`MARGIN`, the default, or `ISOLATED_MARGIN`.'
          schema: {type: string}
      responses:
        '200':
          description: The account.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/MarginHoldings'}
              example: {totalAssetOfBtc: '0.03', totalLiabilityOfBtc: '0.01', totalNetAssetOfBtc: '0.02', marginLevel: '3',
                userAssets: [{asset: BTC, free: '0.03', locked: '0', borrowed: '0.01', interest: '0', netAsset: '0.02'}]}
  /sapi/v1/managed-subaccount/fetch-future-asset:
    get:
      operationId: managedFuturesAccount
      tags: [Managed]
      summary: A managed sub-account's futures balances and positions.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {uid: 60}
      x-binance-success: {is: {code: [200]}}
      parameters:
        - $ref: '#/components/parameters/email'
        - name: accountType
          description: '`USDT_FUTURE`, the default, or `COIN_FUTURE`.'
          schema: {type: string}
      responses:
        '200':
          description: The account.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ManagedFutures'}
              example: {code: 200, message: OK, snapshotVos: [{type: FUTURES, updateTime: 1766000000000,
                data: {assets: [{asset: USDT, marginBalance: '502', walletBalance: '500'}], position: [{symbol: BTCUSDT,
                entryPrice: '60000', markPrice: '61000', positionAmt: '0.002'}]}}]}
  /sapi/v1/managed-subaccount/accountSnapshot:
    get:
      operationId: managedSnapshots
      tags: [Managed]
      summary: 'A managed sub-account''s holdings at the end of each day, for up to a month back.'
      description: 'The window must be under 30 days. Without one, the last 7 days are returned.'
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 2400}
      x-binance-success: {is: {code: [200]}}
      x-binance-variants:
        - {when: {type: SPOT}, schema: {$ref: '#/components/schemas/SpotSnapshots'}}
        - {when: {type: MARGIN}, schema: {$ref: '#/components/schemas/MarginSnapshots'}}
        - {schema: {$ref: '#/components/schemas/FuturesSnapshots'}}
      parameters:
        - $ref: '#/components/parameters/email'
        - name: type
          required: true
          description: The wallet.
          schema: {$ref: '#/components/schemas/SnapshotType'}
          example: SPOT
        - $ref: '#/components/parameters/startTime'
        - $ref: '#/components/parameters/endTime'
        - name: limit
          description: The most days to return.
          schema: {type: integer, default: 7, minimum: 7, maximum: 30}
      responses:
        '200':
          description: 'The snapshots, in the form of the wallet asked for.'
          content:
            application/json:
              examples:
                spot:
                  value: {code: 200, msg: '', snapshotVos: [{type: spot, updateTime: 1766015999000,
                    data: {totalAssetOfBtc: '0.015', balances: [{asset: USDT, free: '840', locked: '60'}]}}]}
                margin:
                  value: {code: 200, msg: '', snapshotVos: [{type: margin, updateTime: 1766015999000,
                    data: {totalAssetOfBtc: '0.03', totalLiabilityOfBtc: '0.01', totalNetAssetOfBtc: '0.02', marginLevel: '3',
                    userAssets: [{asset: BTC, free: '0.03', locked: '0', borrowed: '0.01', interest: '0', netAsset: '0.02'}]}}]}
                futures:
                  value: {code: 200, msg: '', snapshotVos: [{type: futures, updateTime: 1766015999000,
                    data: {assets: [{asset: USDT, marginBalance: '502', walletBalance: '500'}], position: []}}]}
  /sapi/v1/managed-subaccount/queryTransLogForInvestor:
    get:
      operationId: managedTransfersForInvestor
      tags: [Managed]
      summary: 'A managed sub-account''s transfers, for its investor.'
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 1}
      x-binance-paging: {time: createTime, key: [tranId], page: page, rows: managerSubTransferHistoryVos, total: count, maxRows: 500, windowMs: 15551999999}
      parameters:
        - $ref: '#/components/parameters/email'
        - $ref: '#/components/parameters/from'
        - $ref: '#/components/parameters/until'
        - $ref: '#/components/parameters/requiredPage'
        - $ref: '#/components/parameters/requiredLimit'
        - $ref: '#/components/parameters/direction'
        - $ref: '#/components/parameters/walletFilter'
      responses:
        '200':
          description: A page of the transfers.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ManagedTransfers'}
              example: {count: 1, managerSubTransferHistoryVos: [{tranId: 7100042, asset: USDT, amount: '25.5',
                fromEmail: master@example.com, toEmail: desk-a@example.com, fromAccountType: SPOT, toAccountType: SPOT,
                status: SUCCESS, createTime: 1766000000000, scheduledData: 1766000000000}]}
  /sapi/v1/managed-subaccount/queryTransLogForTradeParent:
    get:
      operationId: managedTransfersForTeam
      tags: [Managed]
      summary: 'A managed sub-account''s transfers, for the trading team''s master.'
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {uid: 60}
      x-binance-paging: {time: createTime, key: [tranId], page: page, rows: managerSubTransferHistoryVos, total: count, maxRows: 500, windowMs: 15551999999}
      parameters:
        - $ref: '#/components/parameters/email'
        - $ref: '#/components/parameters/from'
        - $ref: '#/components/parameters/until'
        - $ref: '#/components/parameters/requiredPage'
        - $ref: '#/components/parameters/requiredLimit'
        - $ref: '#/components/parameters/direction'
        - $ref: '#/components/parameters/walletFilter'
      responses:
        '200':
          description: A page of the transfers.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ManagedTransfers'}
              example: {count: 1, managerSubTransferHistoryVos: [{tranId: 7100042, asset: USDT, amount: '25.5',
                fromEmail: master@example.com, toEmail: desk-a@example.com, fromAccountType: SPOT, toAccountType: SPOT,
                status: SUCCESS, createTime: 1766000000000, scheduledData: 1766000000000}]}
  /sapi/v1/managed-subaccount/query-trans-log:
    get:
      operationId: myManagedTransfers
      tags: [Managed]
      summary: 'A managed sub-account''s transfers, for that account itself.'
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {uid: 60}
      x-binance-paging: {time: createTime, key: [tranId], page: page, rows: managerSubTransferHistoryVos, total: count, maxRows: 500, windowMs: 15551999999}
      parameters:
        - $ref: '#/components/parameters/from'
        - $ref: '#/components/parameters/until'
        - $ref: '#/components/parameters/requiredPage'
        - $ref: '#/components/parameters/requiredLimit'
        - $ref: '#/components/parameters/direction'
        - $ref: '#/components/parameters/walletFilter'
      responses:
        '200':
          description: A page of the transfers.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ManagedTransfers'}
              example: {count: 1, managerSubTransferHistoryVos: [{tranId: 7100042, asset: USDT, amount: '25.5',
                fromEmail: master@example.com, toEmail: desk-a@example.com, fromAccountType: SPOT, toAccountType: SPOT,
                status: SUCCESS, createTime: 1766000000000, scheduledData: 1766000000000}]}
components:
  parameters:
    from:
      name: startTime
      required: true
      description: The earliest time to include.
      schema: {$ref: '#/components/schemas/Timestamp'}
      example: 1765913600000
    until:
      name: endTime
      required: true
      description: 'The latest time to include, at most half a year later.'
      schema: {$ref: '#/components/schemas/Timestamp'}
      example: 1766000001000
    requiredLimit:
      name: limit
      required: true
      description: Rows on a page.
      schema: {type: integer, default: 500, minimum: 1, maximum: 500}
    direction:
      name: transfers
      description: 'The direction, `FROM` or `TO`.'
      schema: {type: string}
    walletFilter:
      name: transferFunctionAccountType
      description: Only this kind of wallet.
      schema: {$ref: '#/components/schemas/AccountType'}
  schemas:
    ManagedAccounts:
      description: A page of managed sub-accounts.
      type: object
      required: [total, managerSubUserInfoVoList]
      properties:
        total: {type: integer, format: int64}
        managerSubUserInfoVoList: {type: array, items: {$ref: '#/components/schemas/ManagedAccount'}, x-binance-name: rows}

    ManagedAccount:
      description: 'A managed sub-account, and the trading team that runs it.'
      allOf:
        - $ref: '#/components/schemas/Standing'
        - type: object
          required: [rootUserId, managersubUserId, bindParentUserId, bindParentEmail, insertTimeStamp]
          properties:
            rootUserId: {type: integer, format: int64}
            managersubUserId: {type: integer, format: int64, x-binance-name: sub_user_id}
            bindParentUserId: {type: integer, format: int64}
            bindParentEmail: {type: string}
            insertTimeStamp: {$ref: '#/components/schemas/Timestamp', x-binance-name: insert_time}
            isSignedLVTRiskAgreement: {type: boolean}

    ManagedAsset:
      description: One asset of a managed sub-account.
      x-binance-essential: [coin, totalBalance]
      type: object
      required: [coin, name, totalBalance, availableBalance, inOrder, btcValue]
      properties:
        coin: {type: string}
        name: {type: string}
        totalBalance: {type: string, format: decimal}
        availableBalance: {type: string, format: decimal}
        inOrder: {type: string, format: decimal}
        btcValue: {type: string, format: decimal}

    ManagedFutures:
      description: A managed sub-account's futures account.
      type: object
      required: [code, message, snapshotVos]
      properties:
        code: {type: [integer, string], format: int64}
        message: {type: string}
        snapshotVos: {type: array, items: {$ref: '#/components/schemas/ManagedFuturesSnapshot'}, x-binance-name: snapshots}

    ManagedFuturesSnapshot:
      description: A futures wallet at one time.
      type: object
      required: [type, updateTime, data]
      properties:
        type: {type: string}
        updateTime: {$ref: '#/components/schemas/Timestamp'}
        data: {$ref: '#/components/schemas/ManagedFuturesHoldings'}

    ManagedFuturesHoldings:
      description: The futures balances and positions.
      type: object
      required: [assets]
      properties:
        assets: {type: array, items: {$ref: '#/components/schemas/ManagedFuturesAsset'}}
        position: {type: array, items: {$ref: '#/components/schemas/ManagedPosition'}, x-binance-name: positions}

    ManagedFuturesAsset:
      description: One asset in a futures wallet.
      x-binance-essential: [asset, walletBalance]
      type: object
      required: [asset, marginBalance, walletBalance]
      properties:
        asset: {type: string}
        marginBalance: {type: [string, number], format: decimal}
        walletBalance: {type: [string, number], format: decimal}

    ManagedPosition:
      description: A futures position.
      x-binance-essential: [symbol, positionAmt]
      type: object
      required: [symbol, entryPrice, markPrice, positionAmt]
      properties:
        symbol: {type: string}
        entryPrice: {type: [string, number], format: decimal}
        markPrice: {type: [string, number], format: decimal}
        positionAmt: {type: [string, number], format: decimal}

    ManagedTransfer:
      description: A transfer into or out of a managed sub-account.
      allOf:
        - $ref: '#/components/schemas/Movement'
        - type: object
          required: [createTime, scheduledData]
          properties:
            createTime: {$ref: '#/components/schemas/Timestamp'}
            scheduledData: {$ref: '#/components/schemas/Timestamp', x-binance-name: scheduled_time, description: When it was due.}

    ManagedTransfers:
      description: A page of transfers.
      type: object
      required: [count, managerSubTransferHistoryVos]
      properties:
        count: {type: integer, format: int64, x-binance-name: total}
        managerSubTransferHistoryVos: {type: array, items: {$ref: '#/components/schemas/ManagedTransfer'}, x-binance-name: rows}
