openapi: '3.1.0'
info:
  title: Binance Dual Investment REST API (unofficial)
  version: '0.1.0'
  description: An unofficial description of the Dual Investment REST API. Binance neither wrote nor endorses
    it.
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
- name: Products
  description: The products on offer.
- name: Account
  description: Subscribing, and the account's positions.
paths:
  /sapi/v1/dci/product/list:
    get:
      operationId: products
      tags:
      - Products
      summary: The products on offer for a pair of assets.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 1
      security:
      - apiKey: []
      parameters:
      - name: optionType
        in: query
        required: true
        description: CALL sells the asset deposited at a high price, and PUT buys with it at a low one.
        schema:
          $ref: '#/components/schemas/OptionTypeInput'
        example: PUT
      - name: exercisedCoin
        in: query
        required: true
        description: The asset received if the strike price is reached.
        schema:
          type: string
        example: BTC
      - name: investCoin
        in: query
        required: true
        description: The asset deposited.
        schema:
          type: string
        example: USDT
      - name: pageSize
        in: query
        description: Rows on a page.
        schema:
          type: integer
          default: 10
          minimum: 1
          maximum: 100
      - name: pageIndex
        in: query
        description: Which page to return, counted from 1.
        schema:
          type: integer
          default: 1
          minimum: 1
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
          description: One page of products.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DualProductPage'
              example:
                total: 1
                list:
                - investCoin: USDT
                  exercisedCoin: BTC
                  optionType: PUT
                  strikePrice: '58000'
                  duration: 7
                  settleDate: 1766649600000
                  apr: '0.24'
                  orderId: 9300000021
                  id: '920014'
                  purchaseDecimal: 8
                  purchaseEndTime: 1766563200000
                  canPurchase: true
                  minAmount: '10'
                  maxAmount: '150000'
                  createTimestamp: 1766000000000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/dci/product/subscribe:
    post:
      operationId: subscribeProduct
      tags:
      - Account
      summary: Deposit in a product, until its settlement date.
      description: It is refused if the rate has fallen since `products` showed it.
      x-binance-security: USER_DATA
      x-binance-repeat: never
      x-binance-cost:
        ip: 1
      x-binance-success:
        not:
          purchaseStatus:
          - PURCHASE_FAIL
      security:
      - apiKey: []
      parameters:
      - name: id
        in: query
        required: true
        description: The product's `id`.
        schema:
          type: string
        example: '920014'
      - name: orderId
        in: query
        required: true
        description: The product's `orderId`.
        schema:
          type: string
        example: '9300000021'
      - name: depositAmount
        in: query
        required: true
        description: How much to deposit.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
        example: '500'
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
          description: A deposit that the exchange has taken.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SubscriptionReceipt'
              example:
                investCoin: USDT
                exercisedCoin: BTC
                optionType: PUT
                strikePrice: '58000'
                duration: 7
                settleDate: 1766649600000
                apr: '0.24'
                orderId: 9300000021
                positionId: 3300071
                subscriptionAmount: '500'
                purchaseStatus: PURCHASE_SUCCESS
                purchaseTime: 1766000000000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/dci/product/positions:
    get:
      operationId: positions
      tags:
      - Account
      summary: The account's deposits.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 1
      security:
      - apiKey: []
      parameters:
      - name: status
        in: query
        description: Only those in this state.
        schema:
          $ref: '#/components/schemas/PurchaseStatusInput'
      - name: pageSize
        in: query
        description: Rows on a page.
        schema:
          type: integer
          default: 10
          minimum: 1
          maximum: 100
      - name: pageIndex
        in: query
        description: Which page to return, counted from 1.
        schema:
          type: integer
          default: 1
          minimum: 1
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
          description: One page of deposits.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DualPositionPage'
              example:
                total: 1
                list:
                - investCoin: USDT
                  exercisedCoin: BTC
                  optionType: PUT
                  strikePrice: '58000'
                  duration: 7
                  settleDate: 1766649600000
                  apr: '0.24'
                  orderId: 9300000021
                  id: '3300071'
                  subscriptionAmount: '500'
                  purchaseStatus: PURCHASE_SUCCESS
                  purchaseEndTime: 1766563200000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /sapi/v1/dci/product/accounts:
    get:
      operationId: account
      tags:
      - Account
      summary: The value of the account's deposits.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        ip: 1
      security:
      - apiKey: []
      parameters:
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
          description: The value of all deposits.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DualAccount'
              example:
                totalAmountInBTC: '0.0083'
                totalAmountInUSDT: '500'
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
    DualAccount:
      description: The value of all deposits.
      type: object
      required:
      - totalAmountInBTC
      - totalAmountInUSDT
      properties:
        totalAmountInBTC:
          type: string
          format: decimal
        totalAmountInUSDT:
          type: string
          format: decimal
    DualPosition:
      description: A deposit.
      x-binance-essential:
      - id
      - subscriptionAmount
      allOf:
      - $ref: '#/components/schemas/DualTerms'
      - type: object
        required:
        - id
        - subscriptionAmount
        - purchaseStatus
        - purchaseEndTime
        properties:
          id:
            type: string
          subscriptionAmount:
            type: string
            format: decimal
          purchaseStatus:
            $ref: '#/components/schemas/PurchaseStatus'
          purchaseEndTime:
            $ref: '#/components/schemas/Timestamp'
          subscriptionTime:
            $ref: '#/components/schemas/Timestamp'
          autoCompoundPlan:
            type:
            - string
            - 'null'
    DualPositionPage:
      description: One page of deposits, and how many there are in all.
      x-binance-essential:
      - total
      type: object
      required:
      - total
      properties:
        total:
          type:
          - integer
          - string
          format: int64
        list:
          type: array
          items:
            $ref: '#/components/schemas/DualPosition'
          x-binance-name: rows
          description: The rows of this page.
    DualProduct:
      description: A product on offer.
      x-binance-essential:
      - id
      allOf:
      - $ref: '#/components/schemas/DualTerms'
      - type: object
        required:
        - id
        - purchaseDecimal
        - purchaseEndTime
        - canPurchase
        - minAmount
        - maxAmount
        - createTimestamp
        properties:
          id:
            type: string
          purchaseDecimal:
            type: integer
            format: int64
          purchaseEndTime:
            $ref: '#/components/schemas/Timestamp'
          canPurchase:
            type: boolean
          minAmount:
            type: string
            format: decimal
          maxAmount:
            type: string
            format: decimal
          createTimestamp:
            $ref: '#/components/schemas/Timestamp'
          isAutoCompoundEnable:
            type: boolean
          autoCompoundPlanList:
            type: array
            items:
              type: string
    DualProductPage:
      description: One page of products, and how many there are in all.
      x-binance-essential:
      - total
      type: object
      required:
      - total
      properties:
        total:
          type:
          - integer
          - string
          format: int64
        list:
          type: array
          items:
            $ref: '#/components/schemas/DualProduct'
          x-binance-name: rows
          description: The rows of this page.
    DualTerms:
      description: The terms of a product or a deposit. A rate of 0.05 is 5% a year.
      type: object
      required:
      - investCoin
      - exercisedCoin
      - optionType
      - strikePrice
      - duration
      - settleDate
      - apr
      - orderId
      properties:
        investCoin:
          type: string
        exercisedCoin:
          type: string
        optionType:
          $ref: '#/components/schemas/OptionType'
        strikePrice:
          type: string
          format: decimal
          description: The price at which it is exercised.
        duration:
          type: integer
          format: int64
          description: In days.
        settleDate:
          $ref: '#/components/schemas/Timestamp'
        apr:
          type: string
          format: decimal
        orderId:
          type:
          - integer
          - string
          format: int64
          description: The exchange's id for the order, within its symbol.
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
    OptionType:
      description: PUT buys low, and CALL sells high.
      type: string
      x-extensible-enum:
      - PUT
      - CALL
    OptionTypeInput:
      description: PUT buys low, and CALL sells high.
      type: string
      enum:
      - PUT
      - CALL
    PurchaseStatus:
      description: Where a deposit stands.
      type: string
      x-extensible-enum:
      - PURCHASE_SUCCESS
      - PENDING
      - PURCHASE_FAIL
      - SETTLING
      - SETTLED
      - REFUNDING
      - REFUND_SUCCESS
    PurchaseStatusInput:
      description: Where a deposit stands.
      type: string
      enum:
      - PURCHASE_SUCCESS
      - PENDING
      - PURCHASE_FAIL
      - SETTLING
      - SETTLED
      - REFUNDING
      - REFUND_SUCCESS
    SubscriptionReceipt:
      description: A deposit that the exchange has taken.
      x-binance-essential:
      - positionId
      - purchaseStatus
      allOf:
      - $ref: '#/components/schemas/DualTerms'
      - type: object
        required:
        - positionId
        - subscriptionAmount
        - purchaseStatus
        - purchaseTime
        properties:
          positionId:
            type:
            - integer
            - string
            format: int64
          subscriptionAmount:
            type: string
            format: decimal
          purchaseStatus:
            $ref: '#/components/schemas/PurchaseStatus'
          purchaseTime:
            $ref: '#/components/schemas/Timestamp'
          autoCompoundPlan:
            type:
            - string
            - 'null'
    Timestamp:
      description: Milliseconds since the Unix epoch.
      type: integer
      format: int64
x-binance-product:
  className: DualInvestment
  title: Dual Investment
  summary: Deposits that buy low or sell high at a set date.
  pool: spot
  marketData: spot
  examples:
  - positions
  - products PUT BTC USDT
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
