paths:
  /sapi/v1/margin/transfer:
    get:
      operationId: transfers
      tags: [Account]
      summary: Transfers into and out of margin, over at most 30 days. Unless given, the last 7.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 1}
      x-binance-paging: {time: timestamp, key: [txId], page: current, size: size, rows: rows, total: total, maxRows: 100,
        windowMs: 2505600000, mayCountSeconds: true}
      parameters:
        - $ref: '#/components/parameters/optionalAsset'
        - {name: type, description: Only transfers in this direction., schema: {$ref: '#/components/schemas/TransferDirection'}}
        - $ref: '#/components/parameters/startTime'
        - $ref: '#/components/parameters/endTime'
        - $ref: '#/components/parameters/current'
        - $ref: '#/components/parameters/size'
        - $ref: '#/components/parameters/isolatedSymbol'
      responses:
        '200':
          description: A page of transfers, newest first.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/TransferPage'}
              example:
                total: 1
                rows: [{txId: 640021, asset: USDT, amount: '250.00', type: ROLL_IN, status: CONFIRMED, timestamp: 1766000000,
                  transFrom: SPOT, transTo: CROSS_MARGIN}]
  /sapi/v1/margin/maxTransferable:
    get:
      operationId: maxTransferable
      tags: [Account]
      summary: The most of an asset that can leave a margin account now.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 50}
      parameters:
        - $ref: '#/components/parameters/asset'
        - $ref: '#/components/parameters/isolatedSymbol'
      responses:
        '200':
          description: The amount.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/MaxTransferable'}
              example: {amount: '360.00'}
  /sapi/v1/margin/capital-flow:
    get:
      operationId: capitalFlow
      tags: [Account]
      summary: Every change to a margin balance, over at most 7 days of the last 90. Unless given, the last 7.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 100}
      x-binance-paging: {time: timestamp, key: [id], maxRows: 1000, windowMs: 604799999, retentionMs: 7776000000, keeps: newest, omit: [fromId]}
      parameters:
        - $ref: '#/components/parameters/optionalAsset'
        - $ref: '#/components/parameters/symbolIfIsolated'
        - {name: type, description: Only changes of this kind., schema: {$ref: '#/components/schemas/CapitalFlowType'}}
        - $ref: '#/components/parameters/startTime'
        - $ref: '#/components/parameters/endTime'
        - $ref: '#/components/parameters/fromId'
          description: Only rows after this id, still within the range of time. Without it, the range's newest rows come back.
        - $ref: '#/components/parameters/limit'
      responses:
        '200':
          description: The changes.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/CapitalFlow'}}
              example: [{id: 5120, tranId: 640022, timestamp: 1766000000000, asset: USDT, type: BORROW, amount: '120.00'}]
components:
  schemas:
    TransferDirection:
      description: Into the margin account, or out of it.
      type: string
      enum: [ROLL_IN, ROLL_OUT]

    TransferPage:
      description: One page of transfers, and how many there are in all.
      type: object
      required: [total]
      properties:
        total: {type: integer, format: int64}
        rows: {type: array, items: {$ref: '#/components/schemas/Transfer'}}

    Transfer:
      description: A move of funds to or from a margin account. The symbols name isolated accounts.
      type: object
      required: [txId, asset, amount, type, status, timestamp]
      properties:
        txId: {type: integer, format: int64}
        asset: {type: string}
        amount: {type: string, format: decimal, description: 'What was moved, in units of the asset.'}
        type: {$ref: '#/components/schemas/TransferDirection'}
        status: {$ref: '#/components/schemas/TransactionStatus'}
        timestamp: {type: integer, format: int64, description: "When it was moved, since the Unix epoch. The exchange's example counts seconds."}
        transFrom: {type: string, description: 'The wallet that gave, such as SPOT, FUNDING, CROSS_MARGIN or ISOLATED_MARGIN.'}
        transTo: {type: string, description: 'The wallet that received, such as SPOT, FUNDING, CROSS_MARGIN or ISOLATED_MARGIN.'}
        fromSymbol: {type: string, description: The pair of the isolated account that gave.}
        toSymbol: {type: string, description: The pair of the isolated account that received.}

    MaxTransferable:
      description: How much of an asset may be transferred out.
      x-binance-essential: [amount]
      type: object
      required: [amount]
      properties:
        amount: {type: string, format: decimal, description: 'The most that can be moved out, in units of the asset.'}

    CapitalFlowType:
      description: Why a balance changed.
      type: string
      enum: [TRANSFER, BORROW, REPAY, BUY_INCOME, BUY_EXPENSE, SELL_INCOME, SELL_EXPENSE, TRADING_COMMISSION, BUY_LIQUIDATION,
        SELL_LIQUIDATION, REPAY_LIQUIDATION, OTHER_LIQUIDATION, LIQUIDATION_FEE, SMALL_BALANCE_CONVERT, COMMISSION_RETURN, SMALL_CONVERT]

    CapitalFlow:
      description: One change to a margin balance.
      type: object
      required: [id, tranId, timestamp, asset, type, amount]
      properties:
        id: {type: integer, format: int64, description: "The row's number, by which the list is paged."}
        tranId: {type: integer, format: int64}
        timestamp: {$ref: '#/components/schemas/Timestamp', description: When the balance changed.}
        asset: {type: string}
        symbol: {type: string, description: 'The pair of the isolated account, if it is one.'}
        type: {$ref: '#/components/schemas/CapitalFlowType'}
        amount: {type: string, format: decimal, description: 'The size of the change, in units of the asset.'}
        note: {type: string, description: 'Marks a flow from an institutional loan, such as INSTITUTIONAL_LOAN_BORROW.'}
