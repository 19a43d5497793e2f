paths:
  /sapi/v1/portfolio/auto-collection:
    post:
      operationId: collectFunds
      tags: [Funds]
      summary: Move every asset but BNB from the futures wallets to margin.
      description: The exchange allows 500 calls in any hour.
      x-binance-security: USER_DATA
      x-binance-right: move_money
      x-binance-repeat: never
      x-binance-cost: {ip: 1500}
      x-binance-success: {is: {msg: [success]}}
      responses:
        '200':
          description: It is done.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Confirmation'}
              example: {msg: success}
  /sapi/v1/portfolio/asset-collection:
    post:
      operationId: collectAsset
      tags: [Funds]
      summary: Move one asset from the futures wallets to margin.
      x-binance-security: USER_DATA
      x-binance-right: move_money
      x-binance-repeat: never
      x-binance-cost: {ip: 60}
      x-binance-success: {is: {msg: [success]}}
      parameters:
        - name: asset
          required: true
          description: 'The asset, which cannot be BNB.'
          schema: {type: string}
          example: USDT
        - name: amount
          description: How much to move. Leave it out for all.
          schema: {type: string, format: decimal}
        - name: futureType
          description: The wallet concerned. It goes together with `amount`.
          schema: {$ref: '#/components/schemas/FutureType'}
      responses:
        '200':
          description: It is done.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Confirmation'}
              example: {msg: success}
  /sapi/v1/portfolio/bnb-transfer:
    post:
      operationId: transferBnb
      tags: [Funds]
      summary: Move BNB between the margin and USD-M wallets.
      description: The exchange allows two calls in any ten minutes.
      x-binance-security: USER_DATA
      x-binance-right: move_money
      x-binance-repeat: never
      x-binance-cost: {ip: 1500}
      parameters:
        - $ref: '#/components/parameters/amount'
        - name: transferSide
          required: true
          description: The direction.
          schema: {$ref: '#/components/schemas/TransferSide'}
          example: TO_UM
      responses:
        '200':
          description: The transfer's id.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Transaction'}
              example: {tranId: 7100042}
  /sapi/v1/portfolio/earn-asset-balance:
    get:
      operationId: transferableEarnAsset
      tags: [Funds]
      summary: How much of an Earn asset can be moved.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 1500}
      parameters:
        - name: asset
          required: true
          description: The asset. Only LDUSDT is documented.
          schema: {type: string}
          example: LDUSDT
        - $ref: '#/components/parameters/earnTransferType'
      responses:
        '200':
          description: The amount.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/AssetAmount'}
              example: {asset: LDUSDT, amount: '320'}
  /sapi/v1/portfolio/earn-asset-transfer:
    post:
      operationId: transferEarnAsset
      tags: [Funds]
      summary: Move an Earn asset in or out as collateral.
      x-binance-security: TRADE
      x-binance-right: move_money
      x-binance-repeat: never
      x-binance-cost: {uid: 1500}
      x-binance-success: {is: {msg: [success]}}
      parameters:
        - name: asset
          required: true
          description: LDUSDT or RWUSD.
          schema: {type: string}
          example: LDUSDT
        - $ref: '#/components/parameters/earnTransferType'
        - $ref: '#/components/parameters/amount'
      responses:
        '200':
          description: It is done.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Confirmation'}
              example: {msg: success}
  /sapi/v1/portfolio/repay-futures-negative-balance:
    post:
      operationId: repayNegativeBalance
      tags: [Funds]
      summary: Repay negative futures balances from the cross margin wallet.
      x-binance-security: USER_DATA
      x-binance-right: move_money
      x-binance-repeat: never
      x-binance-cost: {ip: 1500}
      x-binance-success: {is: {msg: [success]}}
      responses:
        '200':
          description: It is done.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Confirmation'}
              example: {msg: success}
  /sapi/v1/portfolio/interest-history:
    get:
      operationId: interestHistory
      tags: [Funds]
      summary: Interest charged on negative balances.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 50}
      x-binance-paging: {time: interestAccruedTime, key: [interestAccruedTime, asset], size: size, maxRows: 100, keeps: newest}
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
              schema: {type: array, items: {$ref: '#/components/schemas/Interest'}}
              example: [{asset: USDT, interest: '0.6', interestRate: '0.0002', principal: '3000',
                interestAccruedTime: 1766000000000}]
  /sapi/v1/portfolio/pmLoan:
    get:
      operationId: bankruptcyLoan
      tags: [Funds]
      summary: 'What the account owes after a bankruptcy, or 0.'
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {uid: 500}
      responses:
        '200':
          description: The debt.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/AssetAmount'}
              example: {asset: USDT, amount: '320'}
  /sapi/v1/portfolio/repay:
    post:
      operationId: repayBankruptcyLoan
      tags: [Funds]
      summary: Repay the bankruptcy loan with USDT from the spot wallet.
      x-binance-security: TRADE
      x-binance-right: move_money
      x-binance-repeat: never
      x-binance-cost: {uid: 3000}
      responses:
        '200':
          description: The repayment's id.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Transaction'}
              example: {tranId: 7100042}
  /sapi/v1/portfolio/pmloan-history:
    get:
      operationId: bankruptcyRepayments
      tags: [Funds]
      summary: 'Repayments of bankruptcy loans within up to 360 days, by default the last 30.'
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 500}
      x-binance-paging: {time: repayTime, key: [repayTime, asset], page: current, size: size, rows: rows, total: total, maxRows: 100, windowMs: 31103999999}
      parameters:
        - $ref: '#/components/parameters/startTime'
        - $ref: '#/components/parameters/endTime'
        - $ref: '#/components/parameters/size'
        - name: current
          description: 'Which page to return, counted from 1.'
          schema: {type: integer, default: 1, minimum: 1}
      responses:
        '200':
          description: A page of the repayments.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Repayments'}
              example: {total: 1, rows: [{asset: USDT, amount: '320', repayTime: 1766000000000}]}
components:
  parameters:
    earnTransferType:
      name: transferType
      required: true
      description: The direction.
      schema: {$ref: '#/components/schemas/EarnTransferType'}
      example: EARN_TO_FUTURE
    amount:
      name: amount
      required: true
      description: How much to move.
      schema: {type: string, format: decimal}
      example: '1.5'
    size:
      name: size
      description: The most rows to return.
      schema: {type: integer, default: 10, minimum: 1, maximum: 100}
  schemas:
    FutureType:
      description: A derivatives wallet. OPTION needs SPAN.
      type: string
      enum: [UM, CM, OPTION]

    TransferSide:
      description: Into or out of the USD-M wallet.
      type: string
      enum: [TO_UM, FROM_UM]

    EarnTransferType:
      description: 'From Earn to collateral, or back.'
      type: string
      enum: [EARN_TO_FUTURE, FUTURE_TO_EARN]

    AssetAmount:
      description: An amount of one asset.
      x-binance-essential: [asset, amount]
      type: object
      required: [asset, amount]
      properties:
        asset: {type: string}
        amount: {type: string, format: decimal}

    Repayment:
      description: A repayment of a bankruptcy loan.
      allOf:
        - $ref: '#/components/schemas/AssetAmount'
        - type: object
          required: [repayTime]
          properties:
            repayTime: {$ref: '#/components/schemas/Timestamp'}

    Repayments:
      description: A page of repayments.
      type: object
      required: [total]
      properties:
        total: {type: integer, format: int64}
        rows: {type: array, items: {$ref: '#/components/schemas/Repayment'}}

    Interest:
      description: One charge of interest.
      x-binance-essential: [asset, interest]
      type: object
      required: [asset, interest, interestRate, principal, interestAccruedTime]
      properties:
        asset: {type: string}
        interest: {type: string, format: decimal}
        interestRate: {type: string, format: decimal, description: For a day.}
        principal: {type: string, format: decimal}
        interestAccruedTime: {$ref: '#/components/schemas/Timestamp'}
