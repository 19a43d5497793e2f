paths:
  /sapi/v1/sub-account/list:
    get:
      operationId: subAccounts
      tags: [Accounts]
      summary: The master account's sub-accounts.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 1}
      parameters:
        - $ref: '#/components/parameters/optionalEmail'
        - name: isFreeze
          description: 'Only frozen ones, or only the others.'
          schema: {type: boolean}
        - $ref: '#/components/parameters/page'
        - name: limit
          description: 'Rows on a page. Give it, since the documented default is 1.'
          schema: {type: integer, minimum: 1, maximum: 200}
      responses:
        '200':
          description: A page of the sub-accounts.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/SubAccounts'}
              example: {subAccounts: [{email: desk-a@example.com, subUserId: 41002, remark: Hedging, isFreeze: false,
                createTime: 1766000000000, isManagedSubAccount: false, isAssetManagementSubAccount: false}]}
  /sapi/v1/sub-account/virtualSubAccount:
    post:
      operationId: newSubAccount
      tags: [Accounts]
      summary: Create a sub-account with a made-up email address.
      x-binance-security: USER_DATA
      x-binance-right: manage_keys
      x-binance-repeat: never
      x-binance-cost: {ip: 1}
      parameters:
        - name: subAccountString
          required: true
          description: The text from which the exchange makes the address.
          schema: {type: string}
          example: hedging
      responses:
        '200':
          description: The address.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/NewSubAccount'}
              example: {email: hedging_virtual@example.com}
  /sapi/v1/sub-account/status:
    get:
      operationId: statuses
      tags: [Accounts]
      summary: 'Whether each sub-account is active, and may use margin and futures.'
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 10}
      parameters:
        - $ref: '#/components/parameters/optionalEmail'
      responses:
        '200':
          description: The statuses.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/SubAccountStatus'}}
              example: [{email: desk-a@example.com, isSubUserEnabled: true, isUserActive: true, isMarginEnabled: false,
                isFutureEnabled: true, insertTime: 1766000000000}]
  /sapi/v1/sub-account/futures/enable:
    post:
      operationId: enableFutures
      tags: [Accounts]
      summary: Let a sub-account trade futures.
      x-binance-security: USER_DATA
      x-binance-right: manage_keys
      x-binance-repeat: never
      x-binance-setting: {of: [email]}
      x-binance-cost: {ip: 1}
      x-binance-success: {is: {isFuturesEnabled: [true]}, certain: true}
      parameters:
        - $ref: '#/components/parameters/email'
      responses:
        '200':
          description: Futures are on.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/FuturesSwitch'}
              example: {email: desk-a@example.com, isFuturesEnabled: true}
  /sapi/v1/sub-account/eoptions/enable:
    post:
      operationId: enableOptions
      tags: [Accounts]
      summary: Let a sub-account trade options.
      x-binance-security: USER_DATA
      x-binance-right: manage_keys
      x-binance-repeat: never
      x-binance-setting: {of: [email]}
      x-binance-cost: {ip: 1}
      x-binance-success: {is: {isEOptionsEnabled: [true]}, certain: true}
      parameters:
        - $ref: '#/components/parameters/email'
      responses:
        '200':
          description: Options are on.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/OptionsSwitch'}
              example: {email: desk-a@example.com, isEOptionsEnabled: true}
  /sapi/v1/sub-account/transaction-statistics:
    get:
      operationId: tradingVolume
      tags: [Accounts]
      summary: What an account has traded in the last 30 days.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 60}
      parameters:
        - $ref: '#/components/parameters/optionalEmail'
          description: The sub-account. Leave it out for the master.
      responses:
        '200':
          description: The volumes.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/TradingVolume'}
              example: {recent30BtcTotal: '0.5', recent30BtcFuturesTotal: '0', recent30BtcMarginTotal: '0',
                recent30BusdTotal: '30500', recent30BusdFuturesTotal: '0', recent30BusdMarginTotal: '0',
                tradeInfoVos: [{userId: 41002, date: 1766000000000, btc: '0.5', btcFutures: '0', btcMargin: '0', busd: '30500',
                busdFutures: '0', busdMargin: '0'}]}
components:
  schemas:
    SubAccounts:
      description: A page of sub-accounts.
      x-binance-essential: [subAccounts]
      type: object
      required: [subAccounts]
      properties:
        subAccounts: {type: array, items: {$ref: '#/components/schemas/SubAccountInfo'}}

    SubAccountInfo:
      description: A sub-account.
      x-binance-essential: [email]
      type: object
      required: [email, isFreeze, createTime, isManagedSubAccount, isAssetManagementSubAccount]
      properties:
        email: {type: string}
        subUserId: {type: integer, format: int64}
        remark: {type: [string, 'null']}
        isFreeze: {type: boolean}
        createTime: {$ref: '#/components/schemas/Timestamp'}
        isManagedSubAccount: {type: boolean}
        isAssetManagementSubAccount: {type: boolean}

    NewSubAccount:
      description: The address of a new sub-account.
      x-binance-essential: [email]
      type: object
      required: [email]
      properties:
        email: {type: string}

    Standing:
      description: What a sub-account may do.
      x-binance-essential: [email]
      type: object
      required: [email, isSubUserEnabled, isUserActive, isMarginEnabled, isFutureEnabled]
      properties:
        email: {type: string}
        isSubUserEnabled: {type: boolean}
        isUserActive: {type: boolean}
        isMarginEnabled: {type: boolean}
        isFutureEnabled: {type: boolean}

    SubAccountStatus:
      description: 'What a sub-account may do, and since when it exists.'
      allOf:
        - $ref: '#/components/schemas/Standing'
        - type: object
          required: [insertTime]
          properties:
            insertTime: {$ref: '#/components/schemas/Timestamp'}
            mobile: {type: [integer, string], format: int64, description: Its phone number.}

    FuturesSwitch:
      description: Whether a sub-account may trade futures.
      type: object
      required: [email, isFuturesEnabled]
      properties:
        email: {type: string}
        isFuturesEnabled: {type: boolean}

    OptionsSwitch:
      description: Whether a sub-account may trade options.
      type: object
      required: [email, isEOptionsEnabled]
      properties:
        email: {type: string}
        isEOptionsEnabled: {type: boolean, x-binance-name: is_options_enabled}

    TradingVolume:
      description: 'The volume of 30 days, valued in BTC and in BUSD.'
      type: object
      required: [recent30BtcTotal, recent30BtcFuturesTotal, recent30BtcMarginTotal, recent30BusdTotal, recent30BusdFuturesTotal, recent30BusdMarginTotal, tradeInfoVos]
      properties:
        recent30BtcTotal: {type: string, format: decimal, x-binance-name: btc_total}
        recent30BtcFuturesTotal: {type: string, format: decimal, x-binance-name: btc_futures_total}
        recent30BtcMarginTotal: {type: string, format: decimal, x-binance-name: btc_margin_total}
        recent30BusdTotal: {type: string, format: decimal, x-binance-name: busd_total}
        recent30BusdFuturesTotal: {type: string, format: decimal, x-binance-name: busd_futures_total}
        recent30BusdMarginTotal: {type: string, format: decimal, x-binance-name: busd_margin_total}
        tradeInfoVos: {type: array, items: {$ref: '#/components/schemas/DailyVolume'}, x-binance-name: days}

    DailyVolume:
      description: One day's volume.
      type: object
      required: [userId, date, btc, btcFutures, btcMargin, busd, busdFutures, busdMargin]
      properties:
        userId: {type: integer, format: int64}
        date: {$ref: '#/components/schemas/Timestamp'}
        btc: {type: [string, number], format: decimal}
        btcFutures: {type: [string, number], format: decimal}
        btcMargin: {type: [string, number], format: decimal}
        busd: {type: [string, number], format: decimal}
        busdFutures: {type: [string, number], format: decimal}
        busdMargin: {type: [string, number], format: decimal}
