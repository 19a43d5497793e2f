openapi: '3.1.0'
info:
  title: Binance fiat REST API (unofficial)
  version: '0.1.0'
  description: An unofficial description of the fiat REST API. Binance neither wrote nor endorses it.
  license:
    name: MIT
    identifier: MIT
servers:
- url: https://api.binance.com
  x-binance-env: live
- url: https://api-gcp.binance.com
  x-binance-env: live
- url: https://api1.binance.com
  x-binance-env: live
- url: https://api2.binance.com
  x-binance-env: live
- url: https://api3.binance.com
  x-binance-env: live
- url: https://api4.binance.com
  x-binance-env: live
tags:
- name: Transfers
  description: Deposits and withdrawals through a bank.
- name: Payments
  description: Crypto bought or sold for a national currency.
paths:
  /sapi/v1/fiat/payments:
    get:
      operationId: payments
      tags:
      - Payments
      summary: Past purchases of crypto, or past sales.
      description: Without a window, the last 30 days are returned.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 1
      x-binance-success:
        is:
          code:
          - '000000'
          success:
          - true
      x-binance-paging:
        time: createTime
        key:
        - orderNo
        windowMs: 2592000000
        maxRows: 500
        page: page
        start: beginTime
        size: rows
        rows: data
        total: total
      security:
      - apiKey: []
      parameters:
      - name: transactionType
        in: query
        required: true
        description: 0 for purchases, or 1 for sales.
        schema:
          type: integer
          minimum: 0
          maximum: 1
        example: 0
      - name: beginTime
        in: query
        description: The earliest time to include.
        schema:
          $ref: '#/components/schemas/Timestamp'
      - name: endTime
        in: query
        description: The latest time to include.
        schema:
          $ref: '#/components/schemas/Timestamp'
      - name: page
        in: query
        description: Which page to return, counted from 1.
        schema:
          type: integer
          default: 1
          minimum: 1
      - name: rows
        in: query
        description: Rows on a page.
        schema:
          type: integer
          default: 100
          minimum: 1
          maximum: 500
      - name: recvWindow
        in: query
        description: For how many milliseconds after its timestamp the request stays valid.
        schema:
          type: integer
          format: int64
          maximum: 60000
          default: 5000
      - name: timestamp
        in: query
        required: true
        description: When the request was made, in milliseconds since the Unix epoch.
        schema:
          type: integer
          format: int64
        example: 1766000000000
      - name: signature
        in: query
        required: true
        description: 'Signs the other parameters: hex for HMAC, base64 for RSA and Ed25519.'
        schema:
          type: string
        example: '0000000000000000000000000000000000000000000000000000000000000000'
      responses:
        '200':
          description: One page of payments.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaymentPage'
              example:
                code: '000000'
                message: success
                success: true
                total: 1
                data:
                - orderNo: p7300000000000042
                  createTime: 1766000000000
                  updateTime: 1766000004000
                  fiatCurrency: EUR
                  sourceAmount: '102'
                  cryptoCurrency: SOL
                  obtainAmount: '0.8'
                  totalFee: '2'
                  price: '125'
                  status: Completed
                  paymentMethod: Cash Balance
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/fiat/deposit:
    post:
      operationId: deposit
      tags:
      - Transfers
      summary: Announce a deposit, before sending it from the bank.
      description: The fields go in the query, as the official SDK sends them. Its notes ask for a JSON
        body, so the exchange may refuse this call.
      x-binance-source: sdk
      x-binance-security: TRADE
      x-binance-repeat: never
      x-binance-cost:
        uid: 45000
      x-binance-success:
        is:
          code:
          - '000000'
          success:
          - true
      security:
      - apiKey: []
      parameters:
      - name: currency
        in: query
        required: true
        description: The national currency.
        schema:
          type: string
        example: BRL
      - name: apiPaymentMethod
        in: query
        required: true
        description: How it is paid. Only `pix` is documented.
        schema:
          type: string
        example: pix
      - name: amount
        in: query
        required: true
        description: How much to deposit.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
        example: '750'
      - name: ext
        in: query
        description: Further fields that the payment method needs.
        x-binance-encoding: json
        content:
          application/json:
            schema:
              type: object
              additionalProperties:
                type: string
      - name: recvWindow
        in: query
        description: For how many milliseconds after its timestamp the request stays valid.
        schema:
          type: integer
          format: int64
          maximum: 60000
          default: 5000
      - name: timestamp
        in: query
        required: true
        description: When the request was made, in milliseconds since the Unix epoch.
        schema:
          type: integer
          format: int64
        example: 1766000000000
      - name: signature
        in: query
        required: true
        description: 'Signs the other parameters: hex for HMAC, base64 for RSA and Ed25519.'
        schema:
          type: string
        example: '0000000000000000000000000000000000000000000000000000000000000000'
      responses:
        '200':
          description: The new order.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/OrderReceiptReply'
              example:
                code: '000000'
                message: success
                success: true
                data:
                  orderId: f7300000000000041
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v2/fiat/withdraw:
    post:
      operationId: withdraw
      tags:
      - Transfers
      summary: Withdraw to a bank account.
      description: Follow it with `getOrder`. If the reply is lost, look in `orders` before trying again.
      x-binance-source: sdk
      x-binance-security: TRADE
      x-binance-repeat: never
      x-binance-cost:
        uid: 45000
      x-binance-success:
        is:
          code:
          - '000000'
          success:
          - true
      security:
      - apiKey: []
      parameters:
      - name: currency
        in: query
        required: true
        description: The national currency.
        schema:
          type: string
        example: BRL
      - name: apiPaymentMethod
        in: query
        required: true
        description: How it is paid. Only `bank_transfer` is documented.
        schema:
          type: string
        example: bank_transfer
      - name: amount
        in: query
        required: true
        description: How much to withdraw, which is documented as a whole number.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
        example: '300'
      - name: accountInfo
        in: query
        required: true
        description: The account that receives.
        x-binance-encoding: json
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BankAccount'
            example:
              accountNumber: '0000000017'
      - name: ext
        in: query
        description: Further fields that the payment method needs.
        x-binance-encoding: json
        content:
          application/json:
            schema:
              type: object
              additionalProperties:
                type: string
      - name: recvWindow
        in: query
        description: For how many milliseconds after its timestamp the request stays valid.
        schema:
          type: integer
          format: int64
          maximum: 60000
          default: 5000
      - name: timestamp
        in: query
        required: true
        description: When the request was made, in milliseconds since the Unix epoch.
        schema:
          type: integer
          format: int64
        example: 1766000000000
      - name: signature
        in: query
        required: true
        description: 'Signs the other parameters: hex for HMAC, base64 for RSA and Ed25519.'
        schema:
          type: string
        example: '0000000000000000000000000000000000000000000000000000000000000000'
      responses:
        '200':
          description: The new order.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/OrderReceiptReply'
              example:
                code: '000000'
                message: success
                success: true
                data:
                  orderId: f7300000000000041
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/fiat/get-order-detail:
    get:
      operationId: getOrder
      tags:
      - Transfers
      summary: One deposit or withdrawal.
      x-binance-source: sdk
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 1
      x-binance-success:
        is:
          code:
          - '000000'
          success:
          - true
      security:
      - apiKey: []
      parameters:
      - name: orderNo
        in: query
        required: true
        description: The `orderId` that it was given.
        schema:
          type: string
        example: f7300000000000041
      - name: recvWindow
        in: query
        description: For how many milliseconds after its timestamp the request stays valid.
        schema:
          type: integer
          format: int64
          maximum: 60000
          default: 5000
      - name: timestamp
        in: query
        required: true
        description: When the request was made, in milliseconds since the Unix epoch.
        schema:
          type: integer
          format: int64
        example: 1766000000000
      - name: signature
        in: query
        required: true
        description: 'Signs the other parameters: hex for HMAC, base64 for RSA and Ed25519.'
        schema:
          type: string
        example: '0000000000000000000000000000000000000000000000000000000000000000'
      responses:
        '200':
          description: The order.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/OrderDetailReply'
              example:
                code: '000000'
                message: success
                success: true
                data:
                  orderId: f7300000000000041
                  orderStatus: ORDER_INITIAL
                  amount: '300'
                  fee: '3.5'
                  fiatCurrency: BRL
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/fiat/orders:
    get:
      operationId: orders
      tags:
      - Transfers
      summary: Past deposits, or past withdrawals.
      description: Without a window, the last 30 days are returned. Its weight allows four calls a minute.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        uid: 45000
      x-binance-success:
        is:
          code:
          - '000000'
          success:
          - true
      x-binance-paging:
        time: createTime
        key:
        - orderNo
        windowMs: 2592000000
        maxRows: 500
        page: page
        start: beginTime
        size: rows
        rows: data
        total: total
      security:
      - apiKey: []
      parameters:
      - name: transactionType
        in: query
        required: true
        description: 0 for deposits, or 1 for withdrawals.
        schema:
          type: integer
          minimum: 0
          maximum: 1
        example: 0
      - name: beginTime
        in: query
        description: The earliest time to include.
        schema:
          $ref: '#/components/schemas/Timestamp'
      - name: endTime
        in: query
        description: The latest time to include.
        schema:
          $ref: '#/components/schemas/Timestamp'
      - name: page
        in: query
        description: Which page to return, counted from 1.
        schema:
          type: integer
          default: 1
          minimum: 1
      - name: rows
        in: query
        description: Rows on a page.
        schema:
          type: integer
          default: 100
          minimum: 1
          maximum: 500
      - name: recvWindow
        in: query
        description: For how many milliseconds after its timestamp the request stays valid.
        schema:
          type: integer
          format: int64
          maximum: 60000
          default: 5000
      - name: timestamp
        in: query
        required: true
        description: When the request was made, in milliseconds since the Unix epoch.
        schema:
          type: integer
          format: int64
        example: 1766000000000
      - name: signature
        in: query
        required: true
        description: 'Signs the other parameters: hex for HMAC, base64 for RSA and Ed25519.'
        schema:
          type: string
        example: '0000000000000000000000000000000000000000000000000000000000000000'
      responses:
        '200':
          description: One page of orders.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/OrderPage'
              example:
                code: '000000'
                message: success
                success: true
                total: 1
                data:
                - orderNo: f7300000000000041
                  createTime: 1766000000000
                  updateTime: 1766000060000
                  fiatCurrency: BRL
                  indicatedAmount: '300'
                  amount: '296.5'
                  totalFee: '3.5'
                  method: BankAccount
                  status: Successful
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
components:
  securitySchemes:
    apiKey:
      type: apiKey
      in: header
      name: X-MBX-APIKEY
      description: The API key. Signed operations also take `timestamp` and `signature`.
  responses:
    Refused:
      description: The request was refused. 429 and 418 mean that a rate limit was broken.
      content:
        application/json:
          schema:
            $ref: '#/components/schemas/Error'
    Failed:
      description: The exchange failed. A call that changes something may still have run.
      content:
        application/json:
          schema:
            $ref: '#/components/schemas/Error'
  schemas:
    BankAccount:
      description: A bank account.
      type: object
      required:
      - accountNumber
      properties:
        accountNumber:
          type: string
          description: The CBU or CVU in Argentina, and the CLABE in Mexico.
        agency:
          type: string
          description: The branch, without the part after a hyphen.
        bankCodeForPix:
          type: string
        accountType:
          type: string
          description: Such as `current` or `saving`.
    Envelope:
      description: The status that wraps a reply's data.
      type: object
      required:
      - code
      properties:
        code:
          type: string
        message:
          type:
          - string
          - 'null'
        success:
          type: boolean
    Error:
      description: Why the exchange refused a request, or one item of a batch.
      x-binance-essential:
      - code
      type: object
      required:
      - code
      - msg
      properties:
        code:
          type: integer
          format: int64
        msg:
          type: string
          description: The exchange's message.
    Order:
      description: A deposit or a withdrawal.
      x-binance-essential:
      - orderNo
      - createTime
      type: object
      required:
      - orderNo
      - createTime
      - updateTime
      - fiatCurrency
      - indicatedAmount
      - amount
      - totalFee
      - status
      properties:
        orderNo:
          type: string
        createTime:
          $ref: '#/components/schemas/Timestamp'
          description: When it was created.
        updateTime:
          $ref: '#/components/schemas/Timestamp'
          description: When it last changed.
        fiatCurrency:
          type: string
        indicatedAmount:
          type: string
          format: decimal
        amount:
          type: string
          format: decimal
          description: After the fee.
        totalFee:
          type: string
          format: decimal
        method:
          type: string
        status:
          $ref: '#/components/schemas/OrderStatus'
          description: The state that it is in.
    OrderDetail:
      description: A deposit or a withdrawal, and why it failed if it did.
      x-binance-essential:
      - orderId
      - orderStatus
      type: object
      required:
      - orderId
      - orderStatus
      - amount
      - fee
      - fiatCurrency
      properties:
        orderId:
          type: string
          description: The exchange's id for the order, within its symbol.
        orderStatus:
          type: string
        amount:
          type: string
          format: decimal
          description: The amount of the asset.
        fee:
          type: string
          format: decimal
        fiatCurrency:
          type: string
        errorCode:
          type:
          - string
          - 'null'
        errorMessage:
          type:
          - string
          - 'null'
        ext:
          type:
          - object
          - 'null'
          additionalProperties:
            type:
            - string
            - integer
            - boolean
            - 'null'
    OrderDetailReply:
      description: The order.
      x-binance-essential:
      - data
      allOf:
      - $ref: '#/components/schemas/Envelope'
      - type: object
        required:
        - data
        properties:
          data:
            $ref: '#/components/schemas/OrderDetail'
    OrderPage:
      description: One page of orders, and how many there are in all.
      allOf:
      - $ref: '#/components/schemas/Envelope'
      - type: object
        properties:
          total:
            type:
            - integer
            - string
            format: int64
          data:
            type: array
            items:
              $ref: '#/components/schemas/Order'
    OrderReceipt:
      description: The id of a deposit or a withdrawal.
      x-binance-essential:
      - orderId
      type: object
      required:
      - orderId
      properties:
        orderId:
          type: string
          description: The exchange's id for the order, within its symbol.
    OrderReceiptReply:
      description: The new order.
      x-binance-essential:
      - data
      allOf:
      - $ref: '#/components/schemas/Envelope'
      - type: object
        required:
        - data
        properties:
          data:
            $ref: '#/components/schemas/OrderReceipt'
    OrderStatus:
      description: Where a deposit or a withdrawal stands.
      type: string
      x-extensible-enum:
      - Successful
      - Processing
      - Failed
      - Finished
      - Expired
      - Refunding
      - Refunded
      - Refund Failed
      - Order Partial Credit Stopped
    Payment:
      description: Crypto bought or sold for a national currency.
      x-binance-essential:
      - orderNo
      - createTime
      type: object
      required:
      - orderNo
      - createTime
      - updateTime
      - fiatCurrency
      - sourceAmount
      - cryptoCurrency
      - obtainAmount
      - totalFee
      - price
      - status
      properties:
        orderNo:
          type: string
        createTime:
          $ref: '#/components/schemas/Timestamp'
          description: When it was created.
        updateTime:
          $ref: '#/components/schemas/Timestamp'
          description: When it last changed.
        fiatCurrency:
          type: string
        sourceAmount:
          type: string
          format: decimal
        cryptoCurrency:
          type: string
        obtainAmount:
          type: string
          format: decimal
        totalFee:
          type: string
          format: decimal
        price:
          type: string
          format: decimal
          description: The price, in the quote asset.
        status:
          $ref: '#/components/schemas/PaymentStatus'
          description: The state that it is in.
        paymentMethod:
          type: string
          description: Only on a purchase.
    PaymentPage:
      description: One page of payments, and how many there are in all.
      allOf:
      - $ref: '#/components/schemas/Envelope'
      - type: object
        properties:
          total:
            type:
            - integer
            - string
            format: int64
          data:
            type: array
            items:
              $ref: '#/components/schemas/Payment'
    PaymentStatus:
      description: Where a purchase or a sale stands.
      type: string
      x-extensible-enum:
      - Completed
      - Processing
      - Failed
      - Refunded
    Timestamp:
      description: Milliseconds since the Unix epoch.
      type: integer
      format: int64
x-binance-product:
  className: Fiat
  title: fiat
  summary: Deposits, withdrawals and purchases in national currencies.
  pool: spot
  marketData: spot
  examples:
  - orders 0
  - payments 0
x-binance-limits:
  sapi-ip:
    charges: ip
    perEndpoint: true
    scope: ip
    seconds: 60
    limit: 12000
    header: X-SAPI-USED-IP-WEIGHT-1M
  sapi-uid:
    charges: uid
    perEndpoint: true
    scope: account
    seconds: 60
    limit: 180000
    header: X-SAPI-USED-UID-WEIGHT-1M
x-binance-errors:
- code: -1000
  name: UNKNOWN
  meaning: The server failed without saying why. The request may have run.
- code: -1001
  name: DISCONNECTED
  meaning: A link inside the exchange broke. The request may have run.
- code: -1002
  name: UNAUTHORIZED
  meaning: The caller may not do this.
- code: -1003
  name: TOO_MANY_REQUESTS
  meaning: The weight limit is spent, or the IP is banned for passing it.
- code: -1006
  name: UNEXPECTED_RESP
  meaning: The engine's answer made no sense. The request may have run.
- code: -1007
  name: TIMEOUT
  meaning: The engine did not answer in time. The request may have run.
- code: -1008
  name: SERVER_BUSY
  meaning: The server has too much to do.
- code: -1010
  name: ERROR_MSG_RECEIVED
  meaning: The engine refused. The message says why.
- code: -1013
  name: INVALID_MESSAGE
  meaning: Refused before the engine, most often by a filter.
- code: -1014
  name: UNKNOWN_ORDER_COMPOSITION
  meaning: These order parameters do not go together.
- code: -1015
  name: TOO_MANY_ORDERS
  meaning: The limit on new orders is spent.
- code: -1016
  name: SERVICE_SHUTTING_DOWN
  meaning: The service has been withdrawn.
- code: -1018
  name: PARAM_OVERFLOW
  meaning: A number is too large.
- code: -1020
  name: UNSUPPORTED_OPERATION
  meaning: The exchange does not offer this.
- code: -1021
  name: INVALID_TIMESTAMP
  meaning: The timestamp is too old or ahead of the server's clock.
- code: -1022
  name: INVALID_SIGNATURE
  meaning: The signature does not match the request.
- code: -1033
  name: COMP_ID_IN_USE
  meaning: Another FIX session of the account has this sender id.
- code: -1034
  name: TOO_MANY_CONNECTIONS
  meaning: A limit on connections or attempts is spent.
- code: -1035
  name: LOGGED_OUT
  meaning: The server is ending the FIX session.
- code: -1100
  name: ILLEGAL_CHARS
  meaning: A value does not fit its pattern.
- code: -1101
  name: TOO_MANY_PARAMETERS
  meaning: There are surplus or repeated parameters.
- code: -1102
  name: MANDATORY_PARAM_EMPTY_OR_MALFORMED
  meaning: A needed parameter is missing or unreadable.
- code: -1103
  name: UNKNOWN_PARAM
  meaning: The operation has no such parameter.
- code: -1104
  name: UNREAD_PARAMETERS
  meaning: Some parameters went unused.
- code: -1105
  name: PARAM_EMPTY
  meaning: A parameter has no value.
- code: -1106
  name: PARAM_NOT_REQUIRED
  meaning: A parameter does not apply here.
- code: -1108
  name: BAD_ASSET
  meaning: No such asset.
- code: -1111
  name: BAD_PRECISION
  meaning: A number has too many decimal places.
- code: -1112
  name: NO_DEPTH
  meaning: The book is empty.
- code: -1114
  name: TIF_NOT_REQUIRED
  meaning: This order type takes no time in force.
- code: -1115
  name: INVALID_TIF
  meaning: No such time in force.
- code: -1116
  name: INVALID_ORDER_TYPE
  meaning: No such order type.
- code: -1117
  name: INVALID_SIDE
  meaning: The side is neither BUY nor SELL.
- code: -1118
  name: EMPTY_NEW_CL_ORD_ID
  meaning: newClientOrderId is blank.
- code: -1119
  name: EMPTY_ORG_CL_ORD_ID
  meaning: origClientOrderId is blank.
- code: -1120
  name: BAD_INTERVAL
  meaning: No such kline interval.
- code: -1121
  name: BAD_SYMBOL
  meaning: No such market.
- code: -1122
  name: INVALID_SYMBOLSTATUS
  meaning: Markets cannot be selected by this status.
- code: -1125
  name: INVALID_LISTEN_KEY
  meaning: The listen key is unknown or has expired.
- code: -1127
  name: MORE_THAN_XX_HOURS
  meaning: The time range is too long.
- code: -1128
  name: OPTIONAL_PARAMS_BAD_COMBO
  meaning: These optional parameters do not go together.
- code: -1130
  name: INVALID_PARAMETER
  meaning: A value is not allowed.
- code: -1134
  name: BAD_STRATEGY_TYPE
  meaning: strategyType is under one million.
- code: -1135
  name: INVALID_JSON
  meaning: The request or a value is not JSON.
- code: -1139
  name: INVALID_TICKER_TYPE
  meaning: The ticker type is neither FULL nor MINI.
- code: -1145
  name: INVALID_CANCEL_RESTRICTIONS
  meaning: No such cancel restriction.
- code: -1151
  name: DUPLICATE_SYMBOLS
  meaning: The list names a symbol twice.
- code: -1152
  name: INVALID_SBE_HEADER
  meaning: The SBE header is unreadable.
- code: -1153
  name: UNSUPPORTED_SCHEMA_ID
  meaning: The server lacks this SBE schema.
- code: -1155
  name: SBE_DISABLED
  meaning: SBE is turned off.
- code: -1158
  name: OCO_ORDER_TYPE_REJECTED
  meaning: An OCO leg cannot have this type.
- code: -1160
  name: OCO_ICEBERGQTY_TIMEINFORCE
  meaning: An iceberg leg has to be GTC.
- code: -1161
  name: DEPRECATED_SCHEMA
  meaning: The reply needs a newer SBE schema.
- code: -1165
  name: BUY_OCO_LIMIT_MUST_BE_BELOW
  meaning: A buying OCO needs its limit as the lower leg.
- code: -1166
  name: SELL_OCO_LIMIT_MUST_BE_ABOVE
  meaning: A selling OCO needs its limit as the upper leg.
- code: -1168
  name: BOTH_OCO_ORDERS_CANNOT_BE_LIMIT
  meaning: An OCO needs a leg with a trigger.
- code: -1169
  name: INVALID_TAG_NUMBER
  meaning: No such FIX tag.
- code: -1170
  name: TAG_NOT_DEFINED_IN_MESSAGE
  meaning: A FIX tag does not belong in this message.
- code: -1171
  name: TAG_APPEARS_MORE_THAN_ONCE
  meaning: A FIX tag is repeated.
- code: -1172
  name: TAG_OUT_OF_ORDER
  meaning: A FIX tag is misplaced.
- code: -1173
  name: GROUP_FIELDS_OUT_OF_ORDER
  meaning: A field of a FIX group is misplaced.
- code: -1174
  name: INVALID_COMPONENT
  meaning: A FIX component does not suit the order.
- code: -1175
  name: RESET_SEQ_NUM_SUPPORT
  meaning: A new FIX session has to restart its numbering.
- code: -1176
  name: ALREADY_LOGGED_IN
  meaning: The FIX session logged on twice.
- code: -1177
  name: GARBLED_MESSAGE
  meaning: The FIX message is corrupt.
- code: -1178
  name: BAD_SENDER_COMPID
  meaning: The FIX sender id changed within a session.
- code: -1179
  name: BAD_SEQ_NUM
  meaning: The FIX message is out of sequence.
- code: -1180
  name: EXPECTED_LOGON
  meaning: The FIX session has not logged on.
- code: -1181
  name: TOO_MANY_MESSAGES
  meaning: The limit on messages is spent.
- code: -1182
  name: PARAMS_BAD_COMBO
  meaning: Some fields exclude each other.
- code: -1183
  name: NOT_ALLOWED_IN_DROP_COPY_SESSIONS
  meaning: A FIX drop-copy session cannot do this.
- code: -1184
  name: DROP_COPY_SESSION_NOT_ALLOWED
  meaning: This FIX server takes no drop-copy sessions.
- code: -1185
  name: DROP_COPY_SESSION_REQUIRED
  meaning: This FIX server takes drop-copy sessions alone.
- code: -1186
  name: NOT_ALLOWED_IN_ORDER_ENTRY_SESSIONS
  meaning: A FIX order session cannot do this.
- code: -1187
  name: NOT_ALLOWED_IN_MARKET_DATA_SESSIONS
  meaning: A FIX market-data session cannot do this.
- code: -1188
  name: INCORRECT_NUM_IN_GROUP_COUNT
  meaning: A FIX group's count is wrong.
- code: -1189
  name: DUPLICATE_ENTRIES_IN_A_GROUP
  meaning: A FIX group repeats an entry.
- code: -1190
  name: INVALID_REQUEST_ID
  meaning: The FIX subscription id is taken or unknown.
- code: -1191
  name: TOO_MANY_SUBSCRIPTIONS
  meaning: The connection has its fill of subscriptions, or has this one already.
- code: -1194
  name: INVALID_TIME_UNIT
  meaning: No such time unit.
- code: -1196
  name: BUY_OCO_STOP_LOSS_MUST_BE_ABOVE
  meaning: A buying OCO needs its stop loss as the upper leg.
- code: -1197
  name: SELL_OCO_STOP_LOSS_MUST_BE_BELOW
  meaning: A selling OCO needs its stop loss as the lower leg.
- code: -1198
  name: BUY_OCO_TAKE_PROFIT_MUST_BE_BELOW
  meaning: A buying OCO needs its take profit as the lower leg.
- code: -1199
  name: SELL_OCO_TAKE_PROFIT_MUST_BE_ABOVE
  meaning: A selling OCO needs its take profit as the upper leg.
- code: -1210
  name: INVALID_PEG_PRICE_TYPE
  meaning: No such peg.
- code: -1211
  name: INVALID_PEG_OFFSET_TYPE
  meaning: No such unit for a peg's offset.
- code: -1220
  name: SYMBOL_DOES_NOT_MATCH_STATUS
  meaning: The market is not in the state asked for.
- code: -1221
  name: INVALID_SBE_MESSAGE_FIELD
  meaning: An SBE field is wrong or absent.
- code: -1222
  name: OPO_WORKING_MUST_BE_BUY
  meaning: An OPO has to start with a buy.
- code: -1223
  name: OPO_PENDING_MUST_BE_SELL
  meaning: An OPO has to go on with sells.
- code: -1224
  name: WORKING_PARAM_REQUIRED
  meaning: The list's first order lacks a field.
- code: -1225
  name: PENDING_PARAM_NOT_REQUIRED
  meaning: A pending order has a field that does not apply.
- code: -2010
  name: NEW_ORDER_REJECTED
  meaning: The engine refused the order, as for lack of funds or a client id in use.
- code: -2011
  name: CANCEL_REJECTED
  meaning: The engine refused the cancel, as for an order that is not open.
- code: -2013
  name: NO_SUCH_ORDER
  meaning: The order was not found. A very new one may not show yet.
- code: -2014
  name: BAD_API_KEY_FMT
  meaning: The API key is missing or misshapen.
- code: -2015
  name: REJECTED_MBX_KEY
  meaning: The key is unknown, barred from this IP, or lacks the permission.
- code: -2016
  name: NO_TRADING_WINDOW
  meaning: The market has no statistics for this window.
- code: -2021
  name: CANCEL_REPLACE_PARTIALLY_FAILED
  meaning: Of the cancel and the new order, just one went through.
- code: -2022
  name: CANCEL_REPLACE_FAILED
  meaning: Neither the cancel nor the new order went through.
- code: -2026
  name: ORDER_ARCHIVED
  meaning: The order ended unfilled over 90 days ago and is no longer served.
- code: -2035
  name: SUBSCRIPTION_ACTIVE
  meaning: The connection already gets this account's events.
- code: -2036
  name: SUBSCRIPTION_INACTIVE
  meaning: There is no such subscription to account events.
- code: -2038
  name: ORDER_AMEND_REJECTED
  meaning: The engine refused the amendment.
- code: -2039
  name: CLIENT_ORDER_ID_INVALID
  meaning: The two ids belong to different orders.
- code: -2042
  name: MAXIMUM_SUBSCRIPTION_IDS
  meaning: The connection has run out of subscription ids.
- code: -2043
  name: NO_REFERENCE_PRICE
  meaning: No reference price is set for the market.
