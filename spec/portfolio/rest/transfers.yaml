paths:
  /papi/v1/auto-collection:
    post:
      operationId: collectFunds
      tags: [Account]
      summary: Move every asset but BNB from the futures wallets to the margin wallet.
      x-binance-security: TRADE
      x-binance-right: move_money
      x-binance-repeat: never
      x-binance-cost: {weight: 750, collections: 1}
      responses:
        '200':
          description: The funds are moved.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Confirmation'}
              example: {msg: success}

  /papi/v1/asset-collection:
    post:
      operationId: collectAsset
      tags: [Account]
      summary: Move one asset, other than BNB, from the futures wallets to the margin wallet.
      x-binance-security: TRADE
      x-binance-right: move_money
      x-binance-repeat: never
      x-binance-cost: {weight: 30}
      parameters:
        - $ref: '#/components/parameters/asset'
        - name: amount
          description: How much to collect. Send it with futureType, or leave both out for everything.
          schema: {type: string, format: decimal}
        - name: futureType
          description: The wallet that the collection applies to. Send it with amount.
          schema: {$ref: '#/components/schemas/CollectionWallet'}
      responses:
        '200':
          description: The funds are moved.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Confirmation'}
              example: {msg: success}

  /papi/v1/bnb-transfer:
    post:
      operationId: transferBnb
      tags: [Account]
      summary: Move BNB between the margin wallet and the USD-M wallet.
      x-binance-security: TRADE
      x-binance-right: move_money
      x-binance-repeat: never
      x-binance-cost: {weight: 750, bnbTransfers: 1}
      parameters:
        - name: amount
          required: true
          description: How much BNB to move.
          schema: {type: string, format: decimal}
          example: '0.5'
        - name: transferSide
          required: true
          description: Which way it goes.
          schema: {$ref: '#/components/schemas/BnbTransferSide'}
          example: TO_UM
      responses:
        '200':
          description: The transfer.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Transaction'}
              example: {tranId: 9123}

  /papi/v1/repay-futures-switch:
    get:
      operationId: autoRepayMode
      tags: [Account]
      summary: Whether a futures wallet's negative balance is repaid automatically.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {weight: 30}
      responses:
        '200':
          description: The setting.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/AutoRepayMode'}
              example: {autoRepay: true}

    post:
      operationId: setAutoRepayMode
      tags: [Account]
      summary: Choose whether a futures wallet's negative balance is repaid automatically.
      x-binance-security: TRADE
      x-binance-right: move_money
      x-binance-repeat: never
      x-binance-setting: {}
      x-binance-cost: {weight: 750}
      parameters:
        - name: autoRepay
          required: true
          description: True to repay automatically.
          schema: {type: boolean}
          example: true
      responses:
        '200':
          description: The setting is changed.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Confirmation'}
              example: {msg: success}

  /papi/v1/repay-futures-negative-balance:
    post:
      operationId: repayNegativeBalance
      tags: [Account]
      summary: Repay the futures wallets' negative balances.
      x-binance-security: USER_DATA
      x-binance-right: move_money
      x-binance-repeat: never
      x-binance-cost: {weight: 750}
      responses:
        '200':
          description: The balances are repaid.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Confirmation'}
              example: {msg: success}

  /papi/v1/portfolio/interest-history:
    get:
      operationId: negativeBalanceInterest
      tags: [Account]
      summary: The interest charged on negative balances.
      description: Newest first. A range of time spans 30 days at most, and is the last 7 unless given.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {weight: 50}
      x-binance-paging: {time: interestAccuredTime, key: [interestAccuredTime, asset], size: size, maxRows: 100, windowMs: 2591999999,
        keeps: newest}
      parameters:
        - $ref: '#/components/parameters/optionalAsset'
        - $ref: '#/components/parameters/startTime'
        - $ref: '#/components/parameters/endTime'
        - $ref: '#/components/parameters/size'
      responses:
        '200':
          description: The charges.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/NegativeBalanceInterest'}}
              example: [{asset: USDT, principal: '2000.00', interest: '0.24', interestRate: '0.00012',
                interestAccuredTime: 1766000000000}]

  /papi/v1/portfolio/negative-balance-exchange-record:
    get:
      operationId: negativeBalanceExchanges
      tags: [Account]
      summary: The times that the exchange converted assets to cover a negative balance.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {weight: 100}
      parameters:
        - $ref: '#/components/parameters/downloadStart'
        - $ref: '#/components/parameters/downloadEnd'
          description: The latest time to include, at most 3 months after startTime.
      responses:
        '200':
          description: The conversions, newest first.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/NegativeBalanceExchanges'}
              example: {total: 1, rows: [{startTime: 1765000000000, endTime: 1765000002000, details: [{asset: ETH,
                negativeBalance: 7.5, negativeMaxThreshold: 5}]}]}

components:
  schemas:
    CollectionWallet:
      description: A derivatives wallet. OPTION is for accounts under the SPAN risk model.
      type: string
      enum: [UM, CM, OPTION]

    BnbTransferSide:
      description: Into the USD-M wallet, or out of it.
      type: string
      enum: [TO_UM, FROM_UM]

    Confirmation:
      description: Word that a request succeeded.
      type: object
      required: [msg]
      properties:
        msg: {type: string}

    AutoRepayMode:
      description: Whether negative futures balances are repaid automatically.
      x-binance-essential: [autoRepay]
      type: object
      required: [autoRepay]
      properties:
        autoRepay: {type: boolean}

    NegativeBalanceInterest:
      description: One charge of interest on a negative balance.
      type: object
      required: [asset, principal, interest, interestRate, interestAccuredTime]
      properties:
        asset: {type: string}
        principal: {type: string, format: decimal}
        interest: {type: string, format: decimal}
        interestRate: {type: string, format: decimal, description: For one day.}
        interestAccuredTime: {$ref: '#/components/schemas/Timestamp'}

    NegativeBalanceExchanges:
      description: The conversions within a range of time.
      x-binance-essential: [rows]
      type: object
      required: [rows, total]
      properties:
        rows: {type: array, items: {$ref: '#/components/schemas/NegativeBalanceExchange'}}
        total: {type: integer, format: int64}

    NegativeBalanceExchange:
      description: One conversion of assets to cover negative balances.
      type: object
      required: [startTime, endTime, details]
      properties:
        startTime: {$ref: '#/components/schemas/Timestamp'}
        endTime: {$ref: '#/components/schemas/Timestamp'}
        details: {type: array, items: {$ref: '#/components/schemas/NegativeBalance'}}

    NegativeBalance:
      description: A balance that was further below zero than the exchange allows.
      type: object
      required: [asset, negativeBalance, negativeMaxThreshold]
      properties:
        asset: {type: string}
        negativeBalance: {type: [string, number], format: decimal}
        negativeMaxThreshold: {type: [string, number], format: decimal, description: How far below zero it may go.}
