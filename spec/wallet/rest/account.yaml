paths:
  /sapi/v1/account/info:
    get:
      operationId: accountInfo
      tags: [Account]
      summary: The account's VIP level, and the products that it has opened.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 1}
      responses:
        '200':
          description: The level and products.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/AccountInfo'}
              example: {vipLevel: 1, isMarginEnabled: true, isFutureEnabled: true, isOptionsEnabled: false, isPortfolioMarginRetailEnabled: false}
  /sapi/v1/account/status:
    get:
      operationId: accountStatus
      tags: [Account]
      summary: Whether the account is in good standing.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 1}
      responses:
        '200':
          description: The standing.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/AccountStatus'}
              example: {data: Normal}
  /sapi/v1/account/apiTradingStatus:
    get:
      operationId: apiTradingStatus
      tags: [Account]
      summary: Whether the order-conduct rules have locked trading by API.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 1}
      responses:
        '200':
          description: The lock and its thresholds.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ApiTradingStatus'}
              example:
                data: {isLocked: false, plannedRecoverTime: 0, triggerCondition: {GCR: 150, IFER: 150, UFR: 300}, updateTime: 1766000000000}
  /sapi/v1/account/apiRestrictions:
    get:
      operationId: apiRestrictions
      tags: [Account]
      summary: What the API key in use may do.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 1}
      responses:
        '200':
          description: The key's permissions.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ApiRestrictions'}
              example: {ipRestrict: true, createTime: 1760000000000, enableReading: true, enableWithdrawals: false,
                enableInternalTransfer: false, enableMargin: false, enableFutures: true, permitsUniversalTransfer: true,
                enableVanillaOptions: false, enableFixApiTrade: false, enableFixReadOnly: false,
                enableSpotAndMarginTrading: true, enablePortfolioMarginTrading: false}
  /sapi/v1/account/enableFastWithdrawSwitch:
    post:
      operationId: enableFastWithdraw
      tags: [Account]
      summary: Settle withdrawals to other Binance accounts at once, off the chain and without a fee.
      x-binance-security: USER_DATA
      x-binance-right: move_money
      x-binance-repeat: never
      x-binance-setting: {name: fastWithdraw}
      x-binance-cost: {ip: 1}
      description: The key needs the permission to trade.
      responses:
        '200':
          description: The setting is on.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Empty'}
              example: {}
  /sapi/v1/account/disableFastWithdrawSwitch:
    post:
      operationId: disableFastWithdraw
      tags: [Account]
      summary: Stop settling withdrawals to other Binance accounts off the chain.
      x-binance-security: USER_DATA
      x-binance-right: move_money
      x-binance-repeat: never
      x-binance-setting: {name: fastWithdraw}
      x-binance-cost: {ip: 1}
      description: The key needs the permission to trade.
      responses:
        '200':
          description: The setting is off.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Empty'}
              example: {}
  /sapi/v1/bnbBurn:
    post:
      operationId: setBnbBurn
      tags: [Account]
      summary: Choose whether BNB pays spot commission and margin interest.
      x-binance-security: USER_DATA
      x-binance-right: trade
      x-binance-repeat: never
      x-binance-setting: {}
      x-binance-cost: {ip: 1}
      description: Give at least one of the two settings.
      parameters:
        - name: spotBNBBurn
          description: Pay spot commission in BNB.
          schema: {type: boolean}
          x-binance-name: spot_bnb_burn
        - name: interestBNBBurn
          description: Pay margin interest in BNB.
          schema: {type: boolean}
          x-binance-name: interest_bnb_burn
      responses:
        '200':
          description: Both settings as they now stand.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/BnbBurn'}
              example: {spotBNBBurn: true, interestBNBBurn: true}
  /sapi/v1/asset/tradeFee:
    get:
      operationId: tradeFees
      tags: [Account]
      summary: The account's spot commission rates in one market or all.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 1}
      parameters:
        - $ref: '#/components/parameters/optionalSymbol'
      responses:
        '200':
          description: A list, even for one market.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/TradeFee'}}
              example: [{symbol: BTCUSDT, makerCommission: '0.0009', takerCommission: '0.001'}]
components:
  schemas:
    AccountInfo:
      description: An account's VIP level and open products.
      type: object
      required: [vipLevel, isMarginEnabled, isFutureEnabled]
      properties:
        vipLevel: {type: integer, format: int64, description: "The account's tier in the table of fees, from 0."}
        isMarginEnabled: {type: boolean, description: Whether the account has opened margin trading.}
        isFutureEnabled: {type: boolean, description: Whether the account has opened futures trading.}
        isOptionsEnabled: {type: boolean, description: Whether the account has opened options trading.}
        isPortfolioMarginRetailEnabled: {type: boolean, description: Whether the account uses portfolio margin.}

    AccountStatus:
      description: An account's standing.
      type: object
      required: [data]
      properties:
        data: {type: string, description: "The account's standing in words: `Normal` when nothing is wrong."}

    ApiTradingStatus:
      description: The envelope around the state of the trading lock.
      type: object
      required: [data]
      properties:
        data: {$ref: '#/components/schemas/ApiTradingLock'}

    ApiTradingLock:
      description: Whether trading by API is locked, and until when.
      type: object
      required: [isLocked, plannedRecoverTime, triggerCondition, updateTime]
      properties:
        isLocked: {type: boolean, description: Whether trading through the API is barred.}
        plannedRecoverTime: {$ref: '#/components/schemas/Timestamp', description: 'When the lock ends, or 0 if there is none.'}
        triggerCondition: {$ref: '#/components/schemas/ApiTradingTriggers'}
        updateTime: {$ref: '#/components/schemas/Timestamp'}

    ApiTradingTriggers:
      description: The order counts at which each conduct rule starts to apply.
      type: object
      required: [GCR, IFER, UFR]
      properties:
        GCR: {type: integer, format: int64, x-binance-name: gtc_orders, description: The count of GTC orders at which the rule on cancels applies.}
        IFER: {type: integer, format: int64, x-binance-name: ioc_fok_orders,
          description: The count of IOC and FOK orders at which the rule on expiries applies.}
        UFR: {type: integer, format: int64, x-binance-name: orders, description: The count of orders at which the rule on unfilled orders applies.}

    ApiRestrictions:
      description: The permissions of an API key.
      type: object
      required: [ipRestrict, createTime, enableReading, enableWithdrawals, enableInternalTransfer, enableMargin, enableFutures,
        permitsUniversalTransfer, enableVanillaOptions, enableSpotAndMarginTrading]
      properties:
        ipRestrict: {type: boolean, description: Whether the key works only from listed addresses.}
        createTime: {$ref: '#/components/schemas/Timestamp'}
        enableReading: {type: boolean, description: Whether the key may read the account.}
        enableWithdrawals: {type: boolean, description: Whether the key may withdraw. That needs a list of allowed addresses.}
        enableInternalTransfer: {type: boolean, description: Whether it may move funds between a master account and its sub-accounts.}
        enableMargin: {type: boolean, description: Whether the key may use margin loans and transfers.}
        enableFutures: {type: boolean, description: 'Whether the key may use futures. It cannot if it predates the futures account, or under portfolio margin.'}
        permitsUniversalTransfer: {type: boolean, description: Whether it may move funds between the account's wallets.}
        enableVanillaOptions: {type: boolean, description: Whether the key may trade options.}
        enableFixApiTrade: {type: boolean, description: Whether the key may trade over FIX.}
        enableFixReadOnly: {type: boolean, description: Whether the key may read over FIX.}
        enableSpotAndMarginTrading: {type: boolean, description: Whether the key may place spot and margin orders.}
        enablePortfolioMarginTrading: {type: boolean,
          description: Whether the key may use portfolio margin. A key made before that was switched on cannot.}

    TradeFee:
      description: The commission in one market, as a fraction of the trade.
      type: object
      required: [symbol, makerCommission, takerCommission]
      properties:
        symbol: {type: string}
        makerCommission: {type: string, format: decimal, description: "The fee on a resting order's fill, as a fraction."}
        takerCommission: {type: string, format: decimal, description: 'The fee on a fill that takes from the book, as a fraction.'}
