openapi: '3.1.0'
info:
  title: Binance portfolio margin REST API (unofficial)
  version: '0.1.0'
  description: An unofficial description, written from the exchange's public documents. Binance neither
    maintains nor endorses it. One account trades USD-M futures (UM), COIN-M futures (CM) and cross margin.
    The clock, market data and trading rules come from those markets' own APIs.
  license:
    name: MIT
    identifier: MIT
servers:
- url: https://papi.binance.com
  x-binance-env: live
tags:
- name: General
  description: Connectivity.
- name: Account
  description: 'The whole account: its risk, balances and transfers.'
- name: Um
  description: USD-M orders, positions and settings.
- name: Cm
  description: COIN-M orders, positions and settings.
- name: Margin
  description: Cross margin orders.
- name: Loan
  description: Borrowing, repaying and interest.
- name: UserStream
  description: Keys for the account's event stream.
paths:
  /papi/v1/account:
    get:
      operationId: account
      tags:
      - Account
      summary: The whole account's equity, margin and nearness to liquidation.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        weight: 20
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
          description: The account.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Account'
              example:
                uniMMR: '2083.33'
                accountEquity: '5000.00'
                actualEquity: '5000.50'
                accountInitialMargin: '60.00'
                accountMaintMargin: '2.40'
                accountStatus: NORMAL
                virtualMaxWithdrawAmount: '4940.00'
                totalAvailableBalance: '4940.00'
                totalMarginOpenLoss: '0'
                updateTime: 1766000000000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /papi/v1/balance:
    get:
      operationId: balance
      tags:
      - Account
      summary: What the margin, USD-M and COIN-M wallets hold of one asset, or of each.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        weight: 20
      x-binance-variants:
      - when:
          asset: present
        schema:
          $ref: '#/components/schemas/Balance'
      - schema:
          type: array
          items:
            $ref: '#/components/schemas/Balance'
      security:
      - apiKey: []
      parameters:
      - name: asset
        in: query
        description: The asset's name, in upper case. Leave it out for every asset.
        schema:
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
          description: The balance, or a list of balances.
          content:
            application/json:
              schema:
                anyOf:
                - $ref: '#/components/schemas/Balance'
                - type: array
                  items:
                    $ref: '#/components/schemas/Balance'
              example:
              - asset: USDT
                totalWalletBalance: '5000.00'
                crossMarginAsset: '4000.00'
                crossMarginBorrowed: '0'
                crossMarginFree: '3880.00'
                crossMarginInterest: '0'
                crossMarginLocked: '120.00'
                umWalletBalance: '1000.00'
                umUnrealizedPNL: '0'
                cmWalletBalance: '0'
                cmUnrealizedPNL: '0'
                negativeBalance: '0'
                updateTime: 1766000000000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /papi/v1/margin/maxWithdraw:
    get:
      operationId: maxTransferable
      tags:
      - Account
      summary: How much of an asset can leave the margin wallet.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        weight: 5
      security:
      - apiKey: []
      parameters:
      - name: asset
        in: query
        required: true
        description: The asset's name, in upper case.
        schema:
          type: string
        example: USDT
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
          description: The amount.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/MaxTransferable'
              example:
                amount: '3880.00'
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /papi/v1/rateLimit/order:
    get:
      operationId: orderRateLimits
      tags:
      - Account
      summary: The account's limits on placing orders.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        weight: 1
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
          description: The limits.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/RateLimit'
              example:
              - rateLimitType: ORDERS
                interval: MINUTE
                intervalNum: 1
                limit: 1200
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /papi/v1/cm/conditional/order:
    post:
      operationId: newCmConditionalOrder
      tags:
      - Cm
      summary: Place a COIN-M stop, take-profit or trailing-stop order.
      x-binance-security: TRADE
      x-binance-repeat: reconcile
      x-binance-cost:
        weight: 1
        orders: 1
      x-binance-reconcile:
        kind: place
        clientId: newClientStrategyId
        lookup: getCmOpenConditionalOrder
        endedLookup: getCmPastConditionalOrder
        query:
          symbol: symbol
          newClientStrategyId: newClientStrategyId
        created: bookTime
        same:
          side: side
          strategyType: strategyType
          origQty: quantity
          stopPrice: stopPrice
      security:
      - apiKey: []
      parameters:
      - name: symbol
        in: query
        required: true
        description: The contract's name, in upper case.
        schema:
          type: string
        example: BTCUSD_PERP
      - name: side
        in: query
        required: true
        description: Buy or sell.
        schema:
          $ref: '#/components/schemas/SideInput'
        example: BUY
      - name: strategyType
        in: query
        required: true
        description: STOP, STOP_MARKET, TAKE_PROFIT, TAKE_PROFIT_MARKET or TRAILING_STOP_MARKET.
        schema:
          $ref: '#/components/schemas/OrderTypeInput'
        example: STOP
      - name: positionSide
        in: query
        description: LONG or SHORT, which hedge mode requires. One-way mode assumes BOTH.
        schema:
          $ref: '#/components/schemas/PositionSideInput'
      - name: timeInForce
        in: query
        description: How long the order works. A LIMIT order needs it.
        schema:
          $ref: '#/components/schemas/TimeInForceInput'
        example: GTC
      - name: quantity
        in: query
        description: How many contracts to trade.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
        example: '2'
      - name: reduceOnly
        in: query
        description: Only ever shrink the position. Not for hedge mode.
        schema:
          type: boolean
      - name: price
        in: query
        description: The limit price.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
        example: '60000.00'
      - name: workingType
        in: query
        description: The price that a conditional order's trigger watches.
        schema:
          $ref: '#/components/schemas/WorkingTypeInput'
          default: CONTRACT_PRICE
      - name: priceProtect
        in: query
        description: Hold the trigger while mark and last price differ by more than the symbol's triggerProtect.
        schema:
          type: boolean
      - name: newClientStrategyId
        in: query
        description: Your own id for the order. It need be unique only among open orders.
        schema:
          type: string
          pattern: ^[.A-Z:/a-z0-9_-]{1,36}$
      - name: stopPrice
        in: query
        description: The price that triggers a stop or take-profit order.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
        example: '70000.00'
      - name: activationPrice
        in: query
        description: Where a trailing stop begins to trail. Leave it out for the price now.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
      - name: callbackRate
        in: query
        description: The retreat from the best price, in percent, that triggers a trailing stop.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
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
          description: The conditional order.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ConditionalOrder'
              example:
                strategyId: 4401
                newClientStrategyId: breakout-2
                strategyStatus: NEW
                strategyType: STOP
                symbol: BTCUSD_PERP
                side: BUY
                positionSide: BOTH
                timeInForce: GTC
                origQty: '2'
                price: '60000.00'
                stopPrice: '70000.00'
                reduceOnly: false
                bookTime: 1766000000000
                updateTime: 1766000000000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
    delete:
      operationId: cancelCmConditionalOrder
      tags:
      - Cm
      summary: Cancel one COIN-M conditional order that has not triggered.
      x-binance-security: TRADE
      x-binance-repeat: reconcile
      x-binance-cost:
        weight: 1
      x-binance-reconcile:
        kind: cancel
        lookup: getCmOpenConditionalOrder
        endedLookup: getCmPastConditionalOrder
        query:
          symbol: symbol
          strategyId: strategyId
          newClientStrategyId: newClientStrategyId
        done:
          strategyStatus:
          - CANCELED
      security:
      - apiKey: []
      parameters:
      - name: symbol
        in: query
        required: true
        description: The contract's name, in upper case.
        schema:
          type: string
        example: BTCUSD_PERP
      - name: strategyId
        in: query
        description: The exchange's id for the conditional order. Send this or newClientStrategyId.
        schema:
          type: integer
          format: int64
        example: 4401
      - name: newClientStrategyId
        in: query
        description: Your own id for the conditional order. Send this or strategyId.
        schema:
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
          description: The cancelled order.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ConditionalOrder'
              example:
                strategyId: 4401
                newClientStrategyId: breakout-2
                strategyStatus: CANCELED
                strategyType: STOP
                symbol: BTCUSD_PERP
                side: BUY
                positionSide: BOTH
                timeInForce: GTC
                origQty: '2'
                price: '60000.00'
                stopPrice: '70000.00'
                reduceOnly: false
                bookTime: 1766000000000
                updateTime: 1766000000000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /papi/v1/cm/conditional/openOrder:
    get:
      operationId: getCmOpenConditionalOrder
      tags:
      - Cm
      summary: Look up one COIN-M conditional order, which must still be waiting for its trigger.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        weight: 1
      security:
      - apiKey: []
      parameters:
      - name: symbol
        in: query
        required: true
        description: The contract's name, in upper case.
        schema:
          type: string
        example: BTCUSD_PERP
      - name: strategyId
        in: query
        description: The exchange's id for the conditional order. Send this or newClientStrategyId.
        schema:
          type: integer
          format: int64
        example: 4401
      - name: newClientStrategyId
        in: query
        description: Your own id for the conditional order. Send this or strategyId.
        schema:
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
          description: The conditional order.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ConditionalOrder'
              example:
                strategyId: 4401
                newClientStrategyId: breakout-2
                strategyStatus: NEW
                strategyType: STOP
                symbol: BTCUSD_PERP
                side: BUY
                positionSide: BOTH
                timeInForce: GTC
                origQty: '2'
                price: '60000.00'
                stopPrice: '70000.00'
                reduceOnly: false
                bookTime: 1766000000000
                updateTime: 1766000000000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /papi/v1/cm/conditional/orderHistory:
    get:
      operationId: getCmPastConditionalOrder
      tags:
      - Cm
      summary: Look up one COIN-M conditional order that has triggered or ended.
      description: A waiting order is never found here, so ask getCmOpenConditionalOrder first. Orders
        that ended with no fill are forgotten 7 days after they were placed.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        weight: 1
      security:
      - apiKey: []
      parameters:
      - name: symbol
        in: query
        required: true
        description: The contract's name, in upper case.
        schema:
          type: string
        example: BTCUSD_PERP
      - name: strategyId
        in: query
        description: The exchange's id for the conditional order. Send this or newClientStrategyId.
        schema:
          type: integer
          format: int64
        example: 4401
      - name: newClientStrategyId
        in: query
        description: Your own id for the conditional order. Send this or strategyId.
        schema:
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
          description: The conditional order.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ConditionalOrder'
              example:
                strategyId: 4401
                newClientStrategyId: breakout-2
                strategyStatus: TRIGGERED
                strategyType: STOP
                symbol: BTCUSD_PERP
                side: BUY
                positionSide: BOTH
                timeInForce: GTC
                origQty: '2'
                price: '60000.00'
                stopPrice: '70000.00'
                reduceOnly: false
                bookTime: 1766000000000
                updateTime: 1766000000000
                orderId: 8802
                status: NEW
                type: LIMIT
                triggerTime: 1766000090000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /papi/v1/cm/conditional/openOrders:
    get:
      operationId: cmOpenConditionalOrders
      tags:
      - Cm
      summary: Waiting COIN-M conditional orders on one symbol, or all.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        weight:
        - when:
            symbol: present
          cost: 1
        - cost: 40
      security:
      - apiKey: []
      parameters:
      - name: symbol
        in: query
        description: The contract's name, in upper case. Leave it out for every contract.
        schema:
          type: string
        example: BTCUSD_PERP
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
          description: The conditional orders.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/ConditionalOrder'
              example:
              - strategyId: 4401
                newClientStrategyId: breakout-2
                strategyStatus: NEW
                strategyType: STOP
                symbol: BTCUSD_PERP
                side: BUY
                positionSide: BOTH
                timeInForce: GTC
                origQty: '2'
                price: '60000.00'
                stopPrice: '70000.00'
                reduceOnly: false
                bookTime: 1766000000000
                updateTime: 1766000000000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /papi/v1/cm/conditional/allOrders:
    get:
      operationId: cmAllConditionalOrders
      tags:
      - Cm
      summary: Waiting and ended COIN-M conditional orders; the last 7 days unless a time is given.
      description: A range of time must be shorter than 7 days.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        weight:
        - when:
            symbol: present
          cost: 1
        - cost: 40
      x-binance-paging:
        time: bookTime
        key:
        - strategyId
        maxRows: 1000
        windowMs: 604799999
        require:
        - symbol
        omit:
        - strategyId
      security:
      - apiKey: []
      parameters:
      - name: symbol
        in: query
        description: The contract's name, in upper case. Leave it out for every contract.
        schema:
          type: string
        example: BTCUSD_PERP
      - name: strategyId
        in: query
        description: A conditional order id. The exchange does not say whether it selects one order or
          the first of several.
        schema:
          type: integer
          format: int64
      - name: startTime
        in: query
        description: The earliest time to include.
        schema:
          $ref: '#/components/schemas/Timestamp'
      - name: endTime
        in: query
        description: The latest time to include.
        schema:
          $ref: '#/components/schemas/Timestamp'
      - name: limit
        in: query
        description: The most rows to return.
        schema:
          type: integer
          format: int64
          default: 500
          minimum: 1
          maximum: 1000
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
          description: The conditional orders.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/ConditionalOrder'
              example:
              - strategyId: 4401
                newClientStrategyId: breakout-2
                strategyStatus: NEW
                strategyType: STOP
                symbol: BTCUSD_PERP
                side: BUY
                positionSide: BOTH
                timeInForce: GTC
                origQty: '2'
                price: '60000.00'
                stopPrice: '70000.00'
                reduceOnly: false
                bookTime: 1766000000000
                updateTime: 1766000000000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /papi/v1/cm/conditional/allOpenOrders:
    delete:
      operationId: cancelCmOpenConditionalOrders
      tags:
      - Cm
      summary: Cancel a COIN-M symbol's waiting conditional orders.
      x-binance-security: TRADE
      x-binance-repeat: never
      x-binance-cost:
        weight: 1
      x-binance-urgent: true
      security:
      - apiKey: []
      parameters:
      - name: symbol
        in: query
        required: true
        description: The contract's name, in upper case.
        schema:
          type: string
        example: BTCUSD_PERP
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
          description: The orders are cancelled.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ConditionalCancellation'
              example:
                code: '200'
                msg: done
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /papi/v1/cm/userTrades:
    get:
      operationId: cmMyTrades
      tags:
      - Cm
      summary: The account's COIN-M fills; the last 24 hours unless a time or id is given.
      description: A range of time spans 24 hours at most, and cannot go with fromId.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        weight:
        - when:
            symbol: present
          cost: 20
        - cost: 40
      x-binance-paging:
        time: time
        key:
        - id
        cursor: fromId
        maxRows: 1000
        windowMs: 86400000
        retentionMs: 7776000000
        require:
        - symbol
        omit:
        - pair
      security:
      - apiKey: []
      parameters:
      - name: symbol
        in: query
        description: The contract's name, in upper case. Send this or pair.
        schema:
          type: string
        example: BTCUSD_PERP
      - name: pair
        in: query
        description: Every contract on this pair, such as BTCUSD.
        schema:
          type: string
      - name: startTime
        in: query
        description: The earliest time to include.
        schema:
          $ref: '#/components/schemas/Timestamp'
      - name: endTime
        in: query
        description: The latest time to include.
        schema:
          $ref: '#/components/schemas/Timestamp'
      - name: fromId
        in: query
        description: The first id to return. Do not send it with a time.
        schema:
          type: integer
          format: int64
      - name: limit
        in: query
        description: The most rows to return.
        schema:
          type: integer
          format: int64
          default: 50
          minimum: 1
          maximum: 1000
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
          description: The fills.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/CmTrade'
              example:
              - symbol: BTCUSD_PERP
                id: 7420
                orderId: 8801
                side: BUY
                positionSide: BOTH
                price: '60000.00'
                qty: '2'
                realizedPnl: '0'
                pair: BTCUSD
                marginAsset: BTC
                baseQty: '0.00333333'
                commission: '0.00000067'
                commissionAsset: BTC
                time: 1766000030000
                buyer: true
                maker: true
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /papi/v1/cm/income:
    get:
      operationId: cmIncome
      tags:
      - Cm
      summary: Changes to the COIN-M wallet, such as profit, fees and funding.
      description: A range of time spans 200 days at most, and is the last 200 unless given.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        weight: 30
      x-binance-paging:
        time: time
        key:
        - tranId
        - incomeType
        maxRows: 1000
        windowMs: 17280000000
      security:
      - apiKey: []
      parameters:
      - name: symbol
        in: query
        description: The contract's name, in upper case. Leave it out for every contract.
        schema:
          type: string
        example: BTCUSD_PERP
      - name: incomeType
        in: query
        description: Only entries of this kind.
        schema:
          $ref: '#/components/schemas/IncomeTypeInput'
      - name: startTime
        in: query
        description: The earliest time to include.
        schema:
          $ref: '#/components/schemas/Timestamp'
      - name: endTime
        in: query
        description: The latest time to include.
        schema:
          $ref: '#/components/schemas/Timestamp'
      - name: limit
        in: query
        description: The most rows to return.
        schema:
          type: integer
          format: int64
          default: 100
          minimum: 1
          maximum: 1000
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
          description: The entries.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/FuturesIncome'
              example:
              - symbol: BTCUSD_PERP
                incomeType: COMMISSION
                income: '-0.00000067'
                asset: BTC
                info: ''
                time: 1766000030000
                tranId: 55001
                tradeId: '7420'
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /papi/v1/cm/commissionRate:
    get:
      operationId: cmCommissionRate
      tags:
      - Cm
      summary: The account's fee rates on a COIN-M symbol.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        weight: 20
      security:
      - apiKey: []
      parameters:
      - name: symbol
        in: query
        required: true
        description: The contract's name, in upper case.
        schema:
          type: string
        example: BTCUSD_PERP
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
          description: The rates.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CommissionRate'
              example:
                symbol: BTCUSD_PERP
                makerCommissionRate: '0.0002'
                takerCommissionRate: '0.0005'
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /papi/v1/cm/order:
    post:
      operationId: newCmOrder
      tags:
      - Cm
      summary: Place a COIN-M limit or market order.
      description: LIMIT needs timeInForce, quantity, and price or priceMatch. MARKET needs quantity.
        Stop, take-profit and trailing orders go to newCmConditionalOrder.
      x-binance-security: TRADE
      x-binance-repeat: reconcile
      x-binance-cost:
        weight: 1
        orders: 1
      x-binance-moved:
        when:
          type:
          - STOP
          - STOP_MARKET
          - TAKE_PROFIT
          - TAKE_PROFIT_MARKET
          - TRAILING_STOP_MARKET
        use: newCmConditionalOrder
      x-binance-reconcile:
        kind: place
        clientId: newClientOrderId
        lookup: getCmOrder
        query:
          symbol: symbol
          origClientOrderId: newClientOrderId
        created: time
        same:
          side: side
          type: type
          price: price
          origQty: quantity
        reply:
          cumQty: executedQty
      security:
      - apiKey: []
      parameters:
      - name: symbol
        in: query
        required: true
        description: The contract's name, in upper case.
        schema:
          type: string
        example: BTCUSD_PERP
      - name: side
        in: query
        required: true
        description: Buy or sell.
        schema:
          $ref: '#/components/schemas/SideInput'
        example: BUY
      - name: type
        in: query
        required: true
        description: LIMIT or MARKET.
        schema:
          $ref: '#/components/schemas/OrderTypeInput'
        example: LIMIT
      - name: positionSide
        in: query
        description: LONG or SHORT, which hedge mode requires. One-way mode assumes BOTH.
        schema:
          $ref: '#/components/schemas/PositionSideInput'
      - name: timeInForce
        in: query
        description: How long the order works. A LIMIT order needs it.
        schema:
          $ref: '#/components/schemas/TimeInForceInput'
        example: GTC
      - name: quantity
        in: query
        description: How many contracts to trade.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
        example: '2'
      - name: reduceOnly
        in: query
        description: Only ever shrink the position. Not for hedge mode.
        schema:
          type: boolean
      - name: price
        in: query
        description: The limit price.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
        example: '60000.00'
      - name: newClientOrderId
        in: query
        description: Your own id for the order, of 32 characters at most. It need be unique only among
          open orders.
        schema:
          type: string
          pattern: ^[.A-Z:/a-z0-9_-]{1,32}$
      - name: newOrderRespType
        in: query
        description: With RESULT, an order that cannot rest is reported in its final state.
        schema:
          $ref: '#/components/schemas/OrderResponseTypeInput'
          default: ACK
      - name: priceMatch
        in: query
        description: Take the limit price from the order book. Not with price.
        schema:
          $ref: '#/components/schemas/PriceMatchInput'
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
          description: The order as accepted or, with RESULT, as matched.
          links:
            getCmOrder:
              operationId: getCmOrder
              parameters:
                symbol: $response.body#/symbol
                orderId: $response.body#/orderId
            cancelCmOrder:
              operationId: cancelCmOrder
              parameters:
                symbol: $response.body#/symbol
                orderId: $response.body#/orderId
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/FuturesOrderResult'
              example:
                orderId: 8801
                symbol: BTCUSD_PERP
                pair: BTCUSD
                status: NEW
                clientOrderId: dip-1
                price: '60000.00'
                origQty: '2'
                executedQty: '0'
                timeInForce: GTC
                type: LIMIT
                side: BUY
                positionSide: BOTH
                reduceOnly: false
                cumQty: '0'
                updateTime: 1766000000000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
    get:
      operationId: getCmOrder
      tags:
      - Cm
      summary: Look up one COIN-M order.
      description: Orders that ended with no fill are forgotten 3 days after they were placed.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        weight: 1
      security:
      - apiKey: []
      parameters:
      - name: symbol
        in: query
        required: true
        description: The contract's name, in upper case.
        schema:
          type: string
        example: BTCUSD_PERP
      - name: orderId
        in: query
        description: The exchange's id for the order. Send this or origClientOrderId.
        schema:
          type: integer
          format: int64
        example: 8801
      - name: origClientOrderId
        in: query
        description: Your own id for the order. Send this or orderId.
        schema:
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
          description: The order.
          links:
            cancelCmOrder:
              operationId: cancelCmOrder
              parameters:
                symbol: $response.body#/symbol
                orderId: $response.body#/orderId
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CmOrder'
              example:
                orderId: 8801
                symbol: BTCUSD_PERP
                pair: BTCUSD
                status: NEW
                clientOrderId: dip-1
                price: '60000.00'
                origQty: '2'
                executedQty: '0'
                timeInForce: GTC
                type: LIMIT
                side: BUY
                positionSide: BOTH
                reduceOnly: false
                origType: LIMIT
                avgPrice: '0'
                cumBase: '0'
                time: 1766000000000
                updateTime: 1766000000000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
    put:
      operationId: amendCmOrder
      tags:
      - Cm
      summary: Change a COIN-M limit order's price or quantity. It loses its place in the queue.
      description: The order is cancelled instead if the quantity is no more than has been filled, or
        if it is GTX and the price would take.
      x-binance-security: TRADE
      x-binance-repeat: reconcile
      x-binance-cost:
        weight: 1
        orders: 1
      x-binance-reconcile:
        kind: amend
        lookup: getCmOrder
        query:
          symbol: symbol
          orderId: orderId
          origClientOrderId: origClientOrderId
        same:
          price: price
          origQty: quantity
        reply:
          cumQty: executedQty
      security:
      - apiKey: []
      parameters:
      - name: symbol
        in: query
        required: true
        description: The contract's name, in upper case.
        schema:
          type: string
        example: BTCUSD_PERP
      - name: side
        in: query
        required: true
        description: Buy or sell.
        schema:
          $ref: '#/components/schemas/SideInput'
        example: BUY
      - name: quantity
        in: query
        required: true
        description: The order's whole quantity, filled part included. Send it even if unchanged.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
        example: '2'
      - name: price
        in: query
        required: true
        description: The limit price. Send it even if unchanged.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
        example: '59900.00'
      - name: orderId
        in: query
        description: The exchange's id for the order. Send this or origClientOrderId.
        schema:
          type: integer
          format: int64
        example: 8801
      - name: origClientOrderId
        in: query
        description: Your own id for the order. Send this or orderId.
        schema:
          type: string
      - name: priceMatch
        in: query
        description: Take the limit price from the order book. Not with price.
        schema:
          $ref: '#/components/schemas/PriceMatchInput'
      - name: modifyId
        in: query
        description: Your own id for the amendment, which is echoed and need not be unique.
        schema:
          type: integer
          format: int64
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
          description: The order as amended.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AmendedFuturesOrder'
              example:
                orderId: 8801
                symbol: BTCUSD_PERP
                pair: BTCUSD
                status: NEW
                clientOrderId: dip-1
                price: '59900.00'
                origQty: '2'
                executedQty: '0'
                timeInForce: GTC
                type: LIMIT
                side: BUY
                positionSide: BOTH
                reduceOnly: false
                cumQty: '0'
                updateTime: 1766000000000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
    delete:
      operationId: cancelCmOrder
      tags:
      - Cm
      summary: Cancel one open COIN-M order.
      x-binance-security: TRADE
      x-binance-repeat: reconcile
      x-binance-cost:
        weight: 1
      x-binance-reconcile:
        kind: cancel
        lookup: getCmOrder
        query:
          symbol: symbol
          orderId: orderId
          origClientOrderId: origClientOrderId
        done:
          status:
          - CANCELED
        reply:
          cumQty: executedQty
      security:
      - apiKey: []
      parameters:
      - name: symbol
        in: query
        required: true
        description: The contract's name, in upper case.
        schema:
          type: string
        example: BTCUSD_PERP
      - name: orderId
        in: query
        description: The exchange's id for the order. Send this or origClientOrderId.
        schema:
          type: integer
          format: int64
        example: 8801
      - name: origClientOrderId
        in: query
        description: Your own id for the order. Send this or orderId.
        schema:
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
          description: The cancelled order.
          links:
            getCmOrder:
              operationId: getCmOrder
              parameters:
                symbol: $response.body#/symbol
                orderId: $response.body#/orderId
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/FuturesOrderResult'
              example:
                orderId: 8801
                symbol: BTCUSD_PERP
                pair: BTCUSD
                status: CANCELED
                clientOrderId: dip-1
                price: '60000.00'
                origQty: '2'
                executedQty: '0'
                timeInForce: GTC
                type: LIMIT
                side: BUY
                positionSide: BOTH
                reduceOnly: false
                cumQty: '0'
                updateTime: 1766000000000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /papi/v1/cm/openOrder:
    get:
      operationId: getCmOpenOrder
      tags:
      - Cm
      summary: Look up one COIN-M order, which must still be open.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        weight: 1
      security:
      - apiKey: []
      parameters:
      - name: symbol
        in: query
        required: true
        description: The contract's name, in upper case.
        schema:
          type: string
        example: BTCUSD_PERP
      - name: orderId
        in: query
        description: The exchange's id for the order. Send this or origClientOrderId.
        schema:
          type: integer
          format: int64
        example: 8801
      - name: origClientOrderId
        in: query
        description: Your own id for the order. Send this or orderId.
        schema:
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
          description: The order.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CmOrder'
              example:
                orderId: 8801
                symbol: BTCUSD_PERP
                pair: BTCUSD
                status: NEW
                clientOrderId: dip-1
                price: '60000.00'
                origQty: '2'
                executedQty: '0'
                timeInForce: GTC
                type: LIMIT
                side: BUY
                positionSide: BOTH
                reduceOnly: false
                origType: LIMIT
                avgPrice: '0'
                cumBase: '0'
                time: 1766000000000
                updateTime: 1766000000000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /papi/v1/cm/openOrders:
    get:
      operationId: cmOpenOrders
      tags:
      - Cm
      summary: Open COIN-M orders on one symbol, or all. Stops are in cmOpenConditionalOrders.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        weight:
        - when:
            symbol: present
          cost: 1
        - cost: 40
      security:
      - apiKey: []
      parameters:
      - name: symbol
        in: query
        description: The contract's name, in upper case. Leave it out for every contract.
        schema:
          type: string
        example: BTCUSD_PERP
      - name: pair
        in: query
        description: Every contract on this pair, such as BTCUSD.
        schema:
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
          description: The open orders.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/CmOrder'
              example:
              - orderId: 8801
                symbol: BTCUSD_PERP
                pair: BTCUSD
                status: NEW
                clientOrderId: dip-1
                price: '60000.00'
                origQty: '2'
                executedQty: '0'
                timeInForce: GTC
                type: LIMIT
                side: BUY
                positionSide: BOTH
                reduceOnly: false
                origType: LIMIT
                avgPrice: '0'
                cumBase: '0'
                time: 1766000000000
                updateTime: 1766000000000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /papi/v1/cm/allOpenOrders:
    delete:
      operationId: cancelCmOpenOrders
      tags:
      - Cm
      summary: Cancel a COIN-M symbol's open orders. Stops take cancelCmOpenConditionalOrders.
      x-binance-security: TRADE
      x-binance-repeat: never
      x-binance-cost:
        weight: 1
      x-binance-urgent: true
      security:
      - apiKey: []
      parameters:
      - name: symbol
        in: query
        required: true
        description: The contract's name, in upper case.
        schema:
          type: string
        example: BTCUSD_PERP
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
          description: The orders are cancelled.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Acknowledgement'
              example:
                code: 200
                msg: done
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /papi/v1/cm/allOrders:
    get:
      operationId: cmAllOrders
      tags:
      - Cm
      summary: Open and ended COIN-M orders; the newest unless a time or id is given.
      description: Orders that ended with no fill are forgotten 3 days after they were placed.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        weight:
        - when:
            symbol: present
          cost: 20
        - cost: 40
      x-binance-paging:
        time: time
        key:
        - orderId
        cursor: orderId
        maxRows: 100
        windowMs: 604799999
        require:
        - symbol
        omit:
        - pair
      security:
      - apiKey: []
      parameters:
      - name: symbol
        in: query
        description: The contract's name, in upper case. Send this or pair.
        schema:
          type: string
        example: BTCUSD_PERP
      - name: pair
        in: query
        description: Every contract on this pair, such as BTCUSD.
        schema:
          type: string
      - name: orderId
        in: query
        description: The first order id to return. Each symbol numbers its own orders.
        schema:
          type: integer
          format: int64
      - name: startTime
        in: query
        description: The earliest time to include.
        schema:
          $ref: '#/components/schemas/Timestamp'
      - name: endTime
        in: query
        description: The latest time to include.
        schema:
          $ref: '#/components/schemas/Timestamp'
      - name: limit
        in: query
        description: The most rows to return.
        schema:
          type: integer
          format: int64
          default: 50
          minimum: 1
          maximum: 100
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
          description: The orders.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/CmOrder'
              example:
              - orderId: 8801
                symbol: BTCUSD_PERP
                pair: BTCUSD
                status: NEW
                clientOrderId: dip-1
                price: '60000.00'
                origQty: '2'
                executedQty: '0'
                timeInForce: GTC
                type: LIMIT
                side: BUY
                positionSide: BOTH
                reduceOnly: false
                origType: LIMIT
                avgPrice: '0'
                cumBase: '0'
                time: 1766000000000
                updateTime: 1766000000000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /papi/v1/cm/orderAmendment:
    get:
      operationId: cmOrderAmendments
      tags:
      - Cm
      summary: A COIN-M order's amendments.
      x-binance-security: TRADE
      x-binance-repeat: safe
      x-binance-cost:
        weight: 1
      security:
      - apiKey: []
      parameters:
      - name: symbol
        in: query
        required: true
        description: The contract's name, in upper case.
        schema:
          type: string
        example: BTCUSD_PERP
      - name: orderId
        in: query
        description: The exchange's id for the order. Send this or origClientOrderId.
        schema:
          type: integer
          format: int64
        example: 8801
      - name: origClientOrderId
        in: query
        description: Your own id for the order. Send this or orderId.
        schema:
          type: string
      - name: startTime
        in: query
        description: The earliest time to include.
        schema:
          $ref: '#/components/schemas/Timestamp'
      - name: endTime
        in: query
        description: The latest time to include.
        schema:
          $ref: '#/components/schemas/Timestamp'
      - name: limit
        in: query
        description: The most rows to return.
        schema:
          type: integer
          format: int64
          default: 50
          minimum: 1
          maximum: 100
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
          description: The amendments.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/FuturesOrderAmendment'
              example:
              - amendmentId: 91
                symbol: BTCUSD_PERP
                pair: BTCUSD
                orderId: 8801
                clientOrderId: dip-1
                time: 1766000010000
                amendment:
                  price:
                    before: '60000.0'
                    after: '59900.0'
                  origQty:
                    before: '2'
                    after: '2'
                  count: 1
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /papi/v1/cm/forceOrders:
    get:
      operationId: cmForceOrders
      tags:
      - Cm
      summary: The orders with which the exchange closed the account's COIN-M positions.
      description: Without startTime, the 7 days before endTime.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        weight:
        - when:
            symbol: present
          cost: 20
        - cost: 50
      security:
      - apiKey: []
      parameters:
      - name: symbol
        in: query
        description: The contract's name, in upper case. Leave it out for every contract.
        schema:
          type: string
        example: BTCUSD_PERP
      - name: autoCloseType
        in: query
        description: Only orders with this cause.
        schema:
          $ref: '#/components/schemas/AutoCloseTypeInput'
      - name: startTime
        in: query
        description: The earliest time to include.
        schema:
          $ref: '#/components/schemas/Timestamp'
      - name: endTime
        in: query
        description: The latest time to include.
        schema:
          $ref: '#/components/schemas/Timestamp'
      - name: limit
        in: query
        description: The most rows to return.
        schema:
          type: integer
          format: int64
          default: 50
          minimum: 1
          maximum: 100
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
          description: The orders.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/CmOrder'
              example:
              - orderId: 8801
                symbol: BTCUSD_PERP
                pair: BTCUSD
                status: FILLED
                clientOrderId: autoclose-17
                price: '60000.00'
                origQty: '2'
                executedQty: '2'
                timeInForce: IOC
                type: LIMIT
                side: BUY
                positionSide: BOTH
                reduceOnly: false
                origType: LIMIT
                avgPrice: '60000.00'
                cumBase: '0.00333333'
                time: 1766000000000
                updateTime: 1766000000000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /papi/v1/cm/account:
    get:
      operationId: cmAccount
      tags:
      - Cm
      summary: The COIN-M wallet, and every symbol's position and leverage.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        weight: 5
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
          description: The assets and positions.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CmAccount'
              example:
                assets:
                - asset: BTC
                  crossWalletBalance: '0.5'
                  crossUnPnl: '0'
                  maintMargin: '0'
                  initialMargin: '0'
                  positionInitialMargin: '0'
                  openOrderInitialMargin: '0'
                  updateTime: 1766000000000
                positions:
                - symbol: BTCUSD_PERP
                  positionSide: BOTH
                  positionAmt: '0'
                  initialMargin: '0'
                  maintMargin: '0'
                  unrealizedProfit: '0'
                  positionInitialMargin: '0'
                  openOrderInitialMargin: '0'
                  leverage: '10'
                  entryPrice: '0'
                  maxQty: '100'
                  updateTime: 1766000000000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /papi/v1/cm/positionRisk:
    get:
      operationId: cmPositionRisk
      tags:
      - Cm
      summary: The account's COIN-M positions, with their prices and profit.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        weight: 1
      security:
      - apiKey: []
      parameters:
      - name: marginAsset
        in: query
        description: Only contracts that settle in this asset.
        schema:
          type: string
      - name: pair
        in: query
        description: Every contract on this pair, such as BTCUSD.
        schema:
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
          description: The positions.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/CmPosition'
              example:
              - symbol: BTCUSD_PERP
                positionSide: BOTH
                positionAmt: '2'
                entryPrice: '60000.00'
                markPrice: '60000.00'
                unRealizedProfit: '0'
                liquidationPrice: '0'
                leverage: '10'
                notionalValue: '0.00333333'
                maxQty: '100'
                updateTime: 1766000000000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /papi/v1/cm/leverageBracket:
    get:
      operationId: cmLeverageBrackets
      tags:
      - Cm
      summary: The leverage and maintenance margin for each size of COIN-M position.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        weight: 1
      security:
      - apiKey: []
      parameters:
      - name: symbol
        in: query
        description: The contract's name, in upper case. Leave it out for every contract.
        schema:
          type: string
        example: BTCUSD_PERP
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
          description: A list, even for one symbol.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/CmSymbolBrackets'
              example:
              - symbol: BTCUSD_PERP
                brackets:
                - bracket: 1
                  initialLeverage: 125
                  maintMarginRatio: 0.004
                  cum: 0
                  qtyFloor: 0
                  qtyCap: 5
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /papi/v1/cm/adlQuantile:
    get:
      operationId: cmAdlQuantiles
      tags:
      - Cm
      summary: Where the account's COIN-M positions stand in the queue for auto-deleveraging.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        weight: 5
      x-binance-may-be-empty: true
      security:
      - apiKey: []
      parameters:
      - name: symbol
        in: query
        description: The contract's name, in upper case. Leave it out for every contract.
        schema:
          type: string
        example: BTCUSD_PERP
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
          description: The ranks.
          content:
            application/json:
              schema:
                anyOf:
                - type: array
                  items:
                    $ref: '#/components/schemas/AdlQuantile'
                - description: Stands for an empty list.
                  type: object
                  maxProperties: 0
              example:
              - symbol: BTCUSD_PERP
                adlQuantile:
                  LONG: 0
                  SHORT: 0
                  BOTH: 1
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /papi/v1/cm/leverage:
    post:
      operationId: setCmLeverage
      tags:
      - Cm
      summary: Set a COIN-M symbol's leverage.
      x-binance-security: TRADE
      x-binance-repeat: never
      x-binance-cost:
        weight: 1
      security:
      - apiKey: []
      parameters:
      - name: symbol
        in: query
        required: true
        description: The contract's name, in upper case.
        schema:
          type: string
        example: BTCUSD_PERP
      - name: leverage
        in: query
        required: true
        description: The new leverage. The symbol's first leverage bracket gives the most allowed.
        schema:
          type: integer
          format: int64
          minimum: 1
        example: 10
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
          description: The leverage now in force.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CmLeverage'
              example:
                symbol: BTCUSD_PERP
                leverage: 10
                maxQty: '100'
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /papi/v1/cm/positionSide/dual:
    get:
      operationId: cmPositionMode
      tags:
      - Cm
      summary: Whether COIN-M is in hedge mode or one-way mode.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        weight: 30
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
          description: The mode.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PositionMode'
              example:
                dualSidePosition: false
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
    post:
      operationId: setCmPositionMode
      tags:
      - Cm
      summary: Choose hedge mode or one-way mode for every COIN-M symbol.
      x-binance-security: TRADE
      x-binance-repeat: never
      x-binance-cost:
        weight: 1
      security:
      - apiKey: []
      parameters:
      - name: dualSidePosition
        in: query
        required: true
        description: True for hedge mode and false for one-way mode.
        schema:
          type: boolean
        example: true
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
          description: The setting is changed.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Acknowledgement'
              example:
                code: 200
                msg: success
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /papi/v1/ping:
    get:
      operationId: ping
      tags:
      - General
      summary: Check that the API answers.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost:
        weight: 1
      security: []
      parameters: []
      responses:
        '200':
          description: The API is reachable.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Empty'
              example: {}
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /papi/v1/listenKey:
    post:
      operationId: newListenKey
      tags:
      - UserStream
      summary: Get a key to the account's event stream, good for 60 minutes.
      description: If the account has a live key, that one is renewed and returned.
      x-binance-security: USER_STREAM
      x-binance-repeat: never
      x-binance-cost:
        weight: 1
      security:
      - apiKey: []
      parameters: []
      responses:
        '200':
          description: The key.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ListenKey'
              example:
                listenKey: exampleListenKey
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
    put:
      operationId: renewListenKey
      tags:
      - UserStream
      summary: Keep the account's listen key alive for the next 60 minutes.
      x-binance-security: USER_STREAM
      x-binance-repeat: never
      x-binance-cost:
        weight: 1
      security:
      - apiKey: []
      parameters: []
      responses:
        '200':
          description: The key is renewed.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RenewedListenKey'
              example: {}
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
    delete:
      operationId: closeListenKey
      tags:
      - UserStream
      summary: End the account's listen key, and every stream that uses it.
      x-binance-security: USER_STREAM
      x-binance-repeat: never
      x-binance-cost:
        weight: 1
      security:
      - apiKey: []
      parameters: []
      responses:
        '200':
          description: The key is closed.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Empty'
              example: {}
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /papi/v1/marginLoan:
    post:
      operationId: borrow
      tags:
      - Loan
      summary: Borrow an asset into the margin wallet.
      x-binance-security: MARGIN
      x-binance-repeat: never
      x-binance-cost:
        weight: 100
      security:
      - apiKey: []
      parameters:
      - name: asset
        in: query
        required: true
        description: The asset's name, in upper case.
        schema:
          type: string
        example: USDT
      - name: amount
        in: query
        required: true
        description: How much to borrow.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
        example: '120.00'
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
          description: The loan.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Transaction'
              example:
                tranId: 9120
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /papi/v1/repayLoan:
    post:
      operationId: repay
      tags:
      - Loan
      summary: Repay a margin loan in its own asset.
      x-binance-security: MARGIN
      x-binance-repeat: never
      x-binance-cost:
        weight: 100
      security:
      - apiKey: []
      parameters:
      - name: asset
        in: query
        required: true
        description: The asset's name, in upper case.
        schema:
          type: string
        example: USDT
      - name: amount
        in: query
        required: true
        description: How much to repay.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
        example: '120.00'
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
          description: The repayment.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Transaction'
              example:
                tranId: 9121
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /papi/v1/margin/repay-debt:
    post:
      operationId: repayDebt
      tags:
      - Loan
      summary: Repay a margin loan, with other assets if its own falls short.
      description: One call repays the worth of 50,000 USD at most.
      x-binance-security: TRADE
      x-binance-repeat: never
      x-binance-cost:
        weight: 3000
      x-binance-success:
        is:
          success:
          - true
        certain: true
      security:
      - apiKey: []
      parameters:
      - name: asset
        in: query
        required: true
        description: The asset's name, in upper case.
        schema:
          type: string
        example: USDT
      - name: amount
        in: query
        description: How much to repay. Leave it out for the whole loan.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
      - name: specifyRepayAssets
        in: query
        description: The other assets that may be spent.
        x-binance-encoding: comma
        schema:
          type: array
          items:
            type: string
        style: form
        explode: false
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
          description: The repayment.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DebtRepayment'
              example:
                asset: USDT
                amount: '120.00'
                specifyRepayAssets:
                - BTC
                updateTime: 1766000000000
                success: true
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /papi/v1/margin/maxBorrowable:
    get:
      operationId: maxBorrowable
      tags:
      - Loan
      summary: How much of an asset the account can borrow.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        weight: 5
      security:
      - apiKey: []
      parameters:
      - name: asset
        in: query
        required: true
        description: The asset's name, in upper case.
        schema:
          type: string
        example: USDT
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
          description: The amounts.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/MaxBorrowable'
              example:
                amount: '9000.00'
                borrowLimit: '600000'
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /papi/v1/margin/marginLoan:
    get:
      operationId: borrowHistory
      tags:
      - Loan
      summary: The account's margin loans of an asset.
      description: Newest first. A range of time spans 30 days at most, and is the last 7 unless given.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        weight: 10
      x-binance-paging:
        time: timestamp
        key:
        - txId
        page: current
        size: size
        rows: rows
        total: total
        maxRows: 100
        windowMs: 2591999999
        retentionMs: 15552000000
        omit:
        - txId
        - archived
      security:
      - apiKey: []
      parameters:
      - name: asset
        in: query
        required: true
        description: The asset's name, in upper case.
        schema:
          type: string
        example: USDT
      - name: txId
        in: query
        description: Only this transaction. Send this or startTime.
        schema:
          type: integer
          format: int64
        example: 9120
      - name: startTime
        in: query
        description: The earliest time to include.
        schema:
          $ref: '#/components/schemas/Timestamp'
      - name: endTime
        in: query
        description: The latest time to include.
        schema:
          $ref: '#/components/schemas/Timestamp'
      - name: current
        in: query
        description: The page to return, counted from 1.
        schema:
          type: integer
          format: int64
          default: 1
          minimum: 1
      - name: size
        in: query
        description: The rows in a page.
        schema:
          type: integer
          format: int64
          default: 10
          minimum: 1
          maximum: 100
      - name: archived
        in: query
        description: Read the records that are over 6 months old.
        schema:
          type: boolean
          default: false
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
          description: One page of loans.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/LoanPage'
              example:
                total: 1
                rows:
                - txId: 9120
                  asset: USDT
                  principal: '120.00'
                  timestamp: 1766000000000
                  status: CONFIRMED
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /papi/v1/margin/repayLoan:
    get:
      operationId: repayHistory
      tags:
      - Loan
      summary: The account's repayments of an asset.
      description: Newest first. A range of time spans 30 days at most, and is the last 7 unless given.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        weight: 10
      x-binance-paging:
        time: timestamp
        key:
        - txId
        page: current
        size: size
        rows: rows
        total: total
        maxRows: 100
        windowMs: 2591999999
        retentionMs: 15552000000
        omit:
        - txId
        - archived
      security:
      - apiKey: []
      parameters:
      - name: asset
        in: query
        required: true
        description: The asset's name, in upper case.
        schema:
          type: string
        example: USDT
      - name: txId
        in: query
        description: Only this transaction. Send this or startTime.
        schema:
          type: integer
          format: int64
        example: 9120
      - name: startTime
        in: query
        description: The earliest time to include.
        schema:
          $ref: '#/components/schemas/Timestamp'
      - name: endTime
        in: query
        description: The latest time to include.
        schema:
          $ref: '#/components/schemas/Timestamp'
      - name: current
        in: query
        description: The page to return, counted from 1.
        schema:
          type: integer
          format: int64
          default: 1
          minimum: 1
      - name: size
        in: query
        description: The rows in a page.
        schema:
          type: integer
          format: int64
          default: 10
          minimum: 1
          maximum: 100
      - name: archived
        in: query
        description: Read the records that are over 6 months old.
        schema:
          type: boolean
          default: false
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
          description: One page of repayments.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RepaymentPage'
              example:
                total: 1
                rows:
                - txId: 9121
                  asset: USDT
                  amount: '120.0006'
                  principal: '120.00'
                  interest: '0.0006'
                  timestamp: 1766000000000
                  status: CONFIRMED
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /papi/v1/margin/marginInterestHistory:
    get:
      operationId: interestHistory
      tags:
      - Loan
      summary: The interest charged on margin loans.
      description: Newest first. A range of time spans 30 days at most, and is the last 7 unless given.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        weight: 1
      x-binance-paging:
        time: interestAccuredTime
        key:
        - txId
        page: current
        size: size
        rows: rows
        total: total
        maxRows: 100
        windowMs: 2591999999
        retentionMs: 15552000000
        omit:
        - archived
      security:
      - apiKey: []
      parameters:
      - name: asset
        in: query
        description: The asset's name, in upper case. Leave it out for every asset.
        schema:
          type: string
      - name: startTime
        in: query
        description: The earliest time to include.
        schema:
          $ref: '#/components/schemas/Timestamp'
      - name: endTime
        in: query
        description: The latest time to include.
        schema:
          $ref: '#/components/schemas/Timestamp'
      - name: current
        in: query
        description: The page to return, counted from 1.
        schema:
          type: integer
          format: int64
          default: 1
          minimum: 1
      - name: size
        in: query
        description: The rows in a page.
        schema:
          type: integer
          format: int64
          default: 10
          minimum: 1
          maximum: 100
      - name: archived
        in: query
        description: Read the records that are over 6 months old.
        schema:
          type: boolean
          default: false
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
          description: One page of charges.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/InterestPage'
              example:
                total: 1
                rows:
                - txId: 9122
                  interestAccuredTime: 1766000000000
                  asset: USDT
                  rawAsset: USDT
                  principal: '120.00'
                  interest: '0.0006'
                  interestRate: '0.00012'
                  type: ON_BORROW
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /papi/v1/margin/order/oco:
    post:
      operationId: newMarginOco
      tags:
      - Margin
      summary: Place a margin limit order and a stop order, of which the first to trade or trigger ends
        the other.
      x-binance-security: TRADE
      x-binance-repeat: reconcile
      x-binance-cost:
        weight: 1
        orders: 2
      x-binance-reconcile:
        kind: place
        clientId: listClientOrderId
        lookup: getMarginOrderList
        query:
          origClientOrderId: listClientOrderId
        created: transactionTime
        same:
          symbol: symbol
      security:
      - apiKey: []
      parameters:
      - name: symbol
        in: query
        required: true
        description: The market's name, in upper case.
        schema:
          type: string
        example: BTCUSDT
      - name: listClientOrderId
        in: query
        description: Your own id for the list. It need be unique only among open lists.
        schema:
          type: string
      - name: side
        in: query
        required: true
        description: Buy or sell.
        schema:
          $ref: '#/components/schemas/SideInput'
        example: BUY
      - name: quantity
        in: query
        required: true
        description: The amount of the base asset in each order.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
        example: '0.002'
      - name: limitClientOrderId
        in: query
        description: Your own id for the limit order.
        schema:
          type: string
      - name: price
        in: query
        required: true
        description: The limit order's price.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
        example: '57000.00'
      - name: limitIcebergQty
        in: query
        description: The part of the limit order that shows in the book.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
      - name: stopClientOrderId
        in: query
        description: Your own id for the stop order.
        schema:
          type: string
      - name: stopPrice
        in: query
        required: true
        description: The stop order's trigger price.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
        example: '64000.00'
      - name: stopLimitPrice
        in: query
        description: The stop order's limit price.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
        example: '64100.00'
      - name: stopIcebergQty
        in: query
        description: The part of the stop order that shows in the book.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
      - name: stopLimitTimeInForce
        in: query
        description: How long the stop order lasts. Needed with `stopLimitPrice`.
        schema:
          $ref: '#/components/schemas/MarginTimeInForceInput'
        example: GTC
      - name: newOrderRespType
        in: query
        description: How much the reply says about each order.
        schema:
          $ref: '#/components/schemas/MarginOrderResponseTypeInput'
      - name: sideEffectType
        in: query
        description: Whether the order borrows or repays.
        schema:
          $ref: '#/components/schemas/SideEffectTypeInput'
          default: NO_SIDE_EFFECT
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
          description: The list and its two orders.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/MarginOrderListResult'
              example:
                orderListId: 88
                contingencyType: OCO
                listStatusType: EXEC_STARTED
                listOrderStatus: EXECUTING
                listClientOrderId: plan-3
                transactionTime: 1766000000000
                symbol: BTCUSDT
                orders:
                - symbol: BTCUSDT
                  orderId: 7311
                  clientOrderId: plan-3a
                - symbol: BTCUSDT
                  orderId: 7312
                  clientOrderId: plan-3b
                orderReports:
                - symbol: BTCUSDT
                  orderId: 7311
                  clientOrderId: plan-3a
                  orderListId: 88
                  transactTime: 1766000000000
                - symbol: BTCUSDT
                  orderId: 7312
                  clientOrderId: plan-3b
                  orderListId: 88
                  transactTime: 1766000000000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /papi/v1/margin/orderList:
    get:
      operationId: getMarginOrderList
      tags:
      - Margin
      summary: Look up one margin order list.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        weight: 5
      security:
      - apiKey: []
      parameters:
      - name: orderListId
        in: query
        description: The exchange's id for the list. Send this or your own.
        schema:
          type: integer
          format: int64
        example: 88
      - name: origClientOrderId
        in: query
        description: Your own id for the list.
        schema:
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
          description: The list.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/MarginOrderList'
              example:
                orderListId: 88
                contingencyType: OCO
                listStatusType: EXEC_STARTED
                listOrderStatus: EXECUTING
                listClientOrderId: plan-3
                transactionTime: 1766000000000
                symbol: BTCUSDT
                orders:
                - symbol: BTCUSDT
                  orderId: 7311
                  clientOrderId: plan-3a
                - symbol: BTCUSDT
                  orderId: 7312
                  clientOrderId: plan-3b
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
    delete:
      operationId: cancelMarginOrderList
      tags:
      - Margin
      summary: Cancel every order of a margin order list.
      x-binance-security: TRADE
      x-binance-repeat: reconcile
      x-binance-cost:
        weight: 2
      x-binance-reconcile:
        kind: cancel
        lookup: getMarginOrderList
        query:
          orderListId: orderListId
          origClientOrderId: listClientOrderId
        done:
          listOrderStatus:
          - ALL_DONE
        memberCancel: cancelMarginOrder
      security:
      - apiKey: []
      parameters:
      - name: symbol
        in: query
        required: true
        description: The market's name, in upper case.
        schema:
          type: string
        example: BTCUSDT
      - name: orderListId
        in: query
        description: The exchange's id for the list. Send this or your own.
        schema:
          type: integer
          format: int64
        example: 88
      - name: listClientOrderId
        in: query
        description: Your own id for the list.
        schema:
          type: string
      - name: newClientOrderId
        in: query
        description: Your own id for the cancel.
        schema:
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
          description: The list and its cancelled orders.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CanceledMarginOrderList'
              example:
                orderListId: 88
                contingencyType: OCO
                listStatusType: ALL_DONE
                listOrderStatus: ALL_DONE
                listClientOrderId: plan-3
                transactionTime: 1766000000000
                symbol: BTCUSDT
                orders:
                - symbol: BTCUSDT
                  orderId: 7311
                  clientOrderId: plan-3a
                - symbol: BTCUSDT
                  orderId: 7312
                  clientOrderId: plan-3b
                orderReports:
                - symbol: BTCUSDT
                  orderId: 7311
                  orderListId: 88
                  origClientOrderId: plan-3a
                  clientOrderId: undo-3
                  price: '57000.00'
                  origQty: '0.002'
                  executedQty: '0'
                  cummulativeQuoteQty: '0'
                  status: CANCELED
                  timeInForce: GTC
                  type: LIMIT_MAKER
                  side: BUY
                - symbol: BTCUSDT
                  orderId: 7312
                  orderListId: 88
                  origClientOrderId: plan-3b
                  clientOrderId: undo-3
                  price: '64100.00'
                  origQty: '0.002'
                  executedQty: '0'
                  cummulativeQuoteQty: '0'
                  status: CANCELED
                  timeInForce: GTC
                  type: STOP_LOSS_LIMIT
                  side: BUY
                  stopPrice: '64000.00'
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /papi/v1/margin/openOrderList:
    get:
      operationId: marginOpenOrderLists
      tags:
      - Margin
      summary: The account's open margin order lists.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        weight: 5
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
          description: The lists.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/MarginOrderList'
              example:
              - orderListId: 88
                contingencyType: OCO
                listStatusType: EXEC_STARTED
                listOrderStatus: EXECUTING
                listClientOrderId: plan-3
                transactionTime: 1766000000000
                symbol: BTCUSDT
                orders:
                - symbol: BTCUSDT
                  orderId: 7311
                  clientOrderId: plan-3a
                - symbol: BTCUSDT
                  orderId: 7312
                  clientOrderId: plan-3b
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /papi/v1/margin/allOrderList:
    get:
      operationId: marginAllOrderLists
      tags:
      - Margin
      summary: The account's margin order lists, open or finished.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        weight: 100
      security:
      - apiKey: []
      parameters:
      - name: fromId
        in: query
        description: The id of the first list to return. Not together with a time.
        schema:
          type: integer
          format: int64
      - name: startTime
        in: query
        description: The earliest time to include.
        schema:
          $ref: '#/components/schemas/Timestamp'
      - name: endTime
        in: query
        description: The latest time to include.
        schema:
          $ref: '#/components/schemas/Timestamp'
      - name: limit
        in: query
        description: The most rows to return.
        schema:
          type: integer
          format: int64
          default: 500
          minimum: 1
          maximum: 1000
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
          description: The lists.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/MarginOrderList'
              example:
              - orderListId: 88
                contingencyType: OCO
                listStatusType: EXEC_STARTED
                listOrderStatus: EXECUTING
                listClientOrderId: plan-3
                transactionTime: 1766000000000
                symbol: BTCUSDT
                orders:
                - symbol: BTCUSDT
                  orderId: 7311
                  clientOrderId: plan-3a
                - symbol: BTCUSDT
                  orderId: 7312
                  clientOrderId: plan-3b
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /papi/v1/margin/order:
    post:
      operationId: newMarginOrder
      tags:
      - Margin
      summary: Place a cross margin order, borrowing or repaying with it if asked.
      x-binance-security: TRADE
      x-binance-repeat: reconcile
      x-binance-cost:
        weight: 1
        orders: 1
      x-binance-reconcile:
        kind: place
        clientId: newClientOrderId
        lookup: getMarginOrder
        query:
          symbol: symbol
          origClientOrderId: newClientOrderId
        created: time
        same:
          side: side
          type: type
          price: price
          origQty: quantity
        reply:
          transactTime: time
        fills: marginMyTrades
      x-binance-variants:
      - when:
          newOrderRespType: ACK
        schema:
          $ref: '#/components/schemas/MarginOrderAck'
      - when:
          newOrderRespType: RESULT
        schema:
          $ref: '#/components/schemas/MarginOrderResult'
      - when:
          newOrderRespType: FULL
        schema:
          $ref: '#/components/schemas/MarginOrderFull'
      - when:
          type:
          - LIMIT
          - MARKET
        schema:
          $ref: '#/components/schemas/MarginOrderFull'
      - schema:
          $ref: '#/components/schemas/MarginOrderAck'
      security:
      - apiKey: []
      parameters:
      - name: symbol
        in: query
        required: true
        description: The market's name, in upper case.
        schema:
          type: string
        example: BTCUSDT
      - name: side
        in: query
        required: true
        description: Buy or sell.
        schema:
          $ref: '#/components/schemas/SideInput'
        example: BUY
      - name: type
        in: query
        required: true
        description: How the order is priced and triggered.
        schema:
          $ref: '#/components/schemas/MarginOrderTypeInput'
        example: LIMIT
      - name: quantity
        in: query
        description: The amount of the base asset.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
        example: '0.002'
      - name: quoteOrderQty
        in: query
        description: For a market order, the amount of the quote asset, in place of quantity.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
      - name: price
        in: query
        description: The limit price.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
        example: '60000.00'
      - name: stopPrice
        in: query
        description: The price that triggers a stop-loss or take-profit order.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
      - name: newClientOrderId
        in: query
        description: Your own id for the order. It need be unique only among open orders.
        schema:
          type: string
      - name: newOrderRespType
        in: query
        description: How much the reply says. Unless given, FULL for LIMIT and MARKET, and ACK for the
          rest.
        schema:
          $ref: '#/components/schemas/MarginOrderResponseTypeInput'
      - name: icebergQty
        in: query
        description: The part of the order that shows in the book.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
      - name: sideEffectType
        in: query
        description: Whether the order borrows or repays.
        schema:
          $ref: '#/components/schemas/SideEffectTypeInput'
          default: NO_SIDE_EFFECT
      - name: timeInForce
        in: query
        description: How long the order works. Every limit type but LIMIT_MAKER needs it.
        schema:
          $ref: '#/components/schemas/MarginTimeInForceInput'
        example: GTC
      - name: selfTradePreventionMode
        in: query
        description: What expires if the order meets one of your own.
        schema:
          $ref: '#/components/schemas/SelfTradePreventionModeInput'
      - name: autoRepayAtCancel
        in: query
        description: On a cancel, repay what the order borrowed.
        schema:
          type: boolean
          default: true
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
          description: The order, in as much detail as `newOrderRespType` asks for.
          links:
            getMarginOrder:
              operationId: getMarginOrder
              parameters:
                symbol: $response.body#/symbol
                orderId: $response.body#/orderId
            cancelMarginOrder:
              operationId: cancelMarginOrder
              parameters:
                symbol: $response.body#/symbol
                orderId: $response.body#/orderId
          content:
            application/json:
              schema:
                anyOf:
                - $ref: '#/components/schemas/MarginOrderAck'
                - $ref: '#/components/schemas/MarginOrderResult'
                - $ref: '#/components/schemas/MarginOrderFull'
              example:
                symbol: BTCUSDT
                orderId: 7310
                clientOrderId: lever-3
                transactTime: 1766000000000
                price: '60000.00'
                origQty: '0.002'
                executedQty: '0.001'
                cummulativeQuoteQty: '60.00'
                status: PARTIALLY_FILLED
                timeInForce: GTC
                type: LIMIT
                side: BUY
                fills:
                - price: '60000.00'
                  qty: '0.001'
                  commission: '0.000001'
                  commissionAsset: BTC
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
    get:
      operationId: getMarginOrder
      tags:
      - Margin
      summary: Look up one margin order.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        weight: 10
      security:
      - apiKey: []
      parameters:
      - name: symbol
        in: query
        required: true
        description: The market's name, in upper case.
        schema:
          type: string
        example: BTCUSDT
      - name: orderId
        in: query
        description: The exchange's id for the order. Send this or origClientOrderId.
        schema:
          type: integer
          format: int64
        example: 8801
      - name: origClientOrderId
        in: query
        description: Your own id for the order. Send this or orderId.
        schema:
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
          description: The order.
          links:
            cancelMarginOrder:
              operationId: cancelMarginOrder
              parameters:
                symbol: $response.body#/symbol
                orderId: $response.body#/orderId
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/MarginOrder'
              example:
                symbol: BTCUSDT
                orderId: 7310
                clientOrderId: lever-3
                price: '60000.00'
                origQty: '0.002'
                executedQty: '0.001'
                cummulativeQuoteQty: '60.00'
                status: PARTIALLY_FILLED
                timeInForce: GTC
                type: LIMIT
                side: BUY
                stopPrice: '0'
                icebergQty: '0'
                time: 1766000000000
                updateTime: 1766000000000
                isWorking: true
                preventedMatchId: null
                preventedQuantity: null
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
    delete:
      operationId: cancelMarginOrder
      tags:
      - Margin
      summary: Cancel one open margin order.
      x-binance-security: TRADE
      x-binance-repeat: reconcile
      x-binance-cost:
        weight: 2
      x-binance-reconcile:
        kind: cancel
        clientId: newClientOrderId
        lookup: getMarginOrder
        query:
          symbol: symbol
          orderId: orderId
          origClientOrderId: origClientOrderId
        done:
          status:
          - CANCELED
        reply:
          origClientOrderId: clientOrderId
      security:
      - apiKey: []
      parameters:
      - name: symbol
        in: query
        required: true
        description: The market's name, in upper case.
        schema:
          type: string
        example: BTCUSDT
      - name: orderId
        in: query
        description: The exchange's id for the order. Send this or origClientOrderId.
        schema:
          type: integer
          format: int64
        example: 8801
      - name: origClientOrderId
        in: query
        description: Your own id for the order. Send this or orderId.
        schema:
          type: string
      - name: newClientOrderId
        in: query
        description: Your own id for the cancel.
        schema:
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
          description: The cancelled order.
          links:
            getMarginOrder:
              operationId: getMarginOrder
              parameters:
                symbol: $response.body#/symbol
                orderId: $response.body#/orderId
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CanceledMarginOrder'
              example:
                symbol: BTCUSDT
                orderId: 7310
                clientOrderId: undo-3
                origClientOrderId: lever-3
                price: '60000.00'
                origQty: '0.002'
                executedQty: '0.001'
                cummulativeQuoteQty: '60.00'
                status: CANCELED
                timeInForce: GTC
                type: LIMIT
                side: BUY
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /papi/v1/margin/openOrders:
    get:
      operationId: marginOpenOrders
      tags:
      - Margin
      summary: A symbol's open margin orders.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        weight: 5
      security:
      - apiKey: []
      parameters:
      - name: symbol
        in: query
        required: true
        description: The market's name, in upper case.
        schema:
          type: string
        example: BTCUSDT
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
          description: The open orders.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/MarginOrder'
              example:
              - symbol: BTCUSDT
                orderId: 7310
                clientOrderId: lever-3
                price: '60000.00'
                origQty: '0.002'
                executedQty: '0.001'
                cummulativeQuoteQty: '60.00'
                status: PARTIALLY_FILLED
                timeInForce: GTC
                type: LIMIT
                side: BUY
                stopPrice: '0'
                icebergQty: '0'
                time: 1766000000000
                updateTime: 1766000000000
                isWorking: true
                preventedMatchId: null
                preventedQuantity: null
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /papi/v1/margin/allOpenOrders:
    delete:
      operationId: cancelMarginOpenOrders
      tags:
      - Margin
      summary: Cancel a symbol's open margin orders and order lists.
      x-binance-security: TRADE
      x-binance-repeat: never
      x-binance-cost:
        weight: 5
      x-binance-urgent: true
      security:
      - apiKey: []
      parameters:
      - name: symbol
        in: query
        required: true
        description: The market's name, in upper case.
        schema:
          type: string
        example: BTCUSDT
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
          description: What was cancelled.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/MarginCancellation'
              example:
              - symbol: BTCUSDT
                orderId: 7310
                clientOrderId: undo-3
                origClientOrderId: lever-3
                price: '60000.00'
                origQty: '0.002'
                executedQty: '0.001'
                cummulativeQuoteQty: '60.00'
                status: CANCELED
                timeInForce: GTC
                type: LIMIT
                side: BUY
                orderListId: -1
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /papi/v1/margin/allOrders:
    get:
      operationId: marginAllOrders
      tags:
      - Margin
      summary: A symbol's open and ended margin orders; the newest unless a time or id is given.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        weight: 100
      x-binance-paging:
        time: time
        key:
        - orderId
        cursor: orderId
        maxRows: 500
        windowMs: 86399999
      security:
      - apiKey: []
      parameters:
      - name: symbol
        in: query
        required: true
        description: The market's name, in upper case.
        schema:
          type: string
        example: BTCUSDT
      - name: orderId
        in: query
        description: The first order id to return. Each symbol numbers its own orders.
        schema:
          type: integer
          format: int64
      - name: startTime
        in: query
        description: The earliest time to include.
        schema:
          $ref: '#/components/schemas/Timestamp'
      - name: endTime
        in: query
        description: The latest time to include.
        schema:
          $ref: '#/components/schemas/Timestamp'
      - name: limit
        in: query
        description: The most rows to return.
        schema:
          type: integer
          format: int64
          default: 500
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
          description: The orders.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/MarginOrder'
              example:
              - symbol: BTCUSDT
                orderId: 7310
                clientOrderId: lever-3
                price: '60000.00'
                origQty: '0.002'
                executedQty: '0.001'
                cummulativeQuoteQty: '60.00'
                status: PARTIALLY_FILLED
                timeInForce: GTC
                type: LIMIT
                side: BUY
                stopPrice: '0'
                icebergQty: '0'
                time: 1766000000000
                updateTime: 1766000000000
                isWorking: true
                preventedMatchId: null
                preventedQuantity: null
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /papi/v1/margin/myTrades:
    get:
      operationId: marginMyTrades
      tags:
      - Margin
      summary: The account's margin trades on a symbol, over less than 24 hours or from an id.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        weight: 5
      x-binance-paging:
        time: time
        key:
        - id
        cursor: fromId
        maxRows: 1000
        windowMs: 86399999
        omit:
        - orderId
      security:
      - apiKey: []
      parameters:
      - name: symbol
        in: query
        required: true
        description: The market's name, in upper case.
        schema:
          type: string
        example: BTCUSDT
      - name: orderId
        in: query
        description: Only this order's trades.
        schema:
          type: integer
          format: int64
      - name: startTime
        in: query
        description: The earliest time to include.
        schema:
          $ref: '#/components/schemas/Timestamp'
      - name: endTime
        in: query
        description: The latest time to include.
        schema:
          $ref: '#/components/schemas/Timestamp'
      - name: fromId
        in: query
        description: The first id to return. Do not send it with a time.
        schema:
          type: integer
          format: int64
      - name: limit
        in: query
        description: The most rows to return.
        schema:
          type: integer
          format: int64
          default: 500
          minimum: 1
          maximum: 1000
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
          description: The trades.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/MarginTrade'
              example:
              - symbol: BTCUSDT
                id: 90577
                orderId: 7310
                price: '60000.00'
                qty: '0.001'
                commission: '0.000001'
                commissionAsset: BTC
                time: 1766000000000
                isBuyer: true
                isMaker: false
                isBestMatch: true
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /papi/v1/margin/forceOrders:
    get:
      operationId: marginForceOrders
      tags:
      - Margin
      summary: The orders with which the exchange liquidated the account's margin assets.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        weight: 1
      security:
      - apiKey: []
      parameters:
      - name: startTime
        in: query
        description: The earliest time to include.
        schema:
          $ref: '#/components/schemas/Timestamp'
      - name: endTime
        in: query
        description: The latest time to include.
        schema:
          $ref: '#/components/schemas/Timestamp'
      - name: current
        in: query
        description: The page to return, counted from 1.
        schema:
          type: integer
          format: int64
          default: 1
          minimum: 1
      - name: size
        in: query
        description: The rows in a page.
        schema:
          type: integer
          format: int64
          default: 10
          minimum: 1
          maximum: 100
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
                $ref: '#/components/schemas/MarginForceOrderPage'
              example:
                total: 1
                rows:
                - symbol: BTCUSDT
                  orderId: 7390
                  side: SELL
                  timeInForce: GTC
                  price: '52000.00'
                  avgPrice: '52100.00'
                  qty: '0.002'
                  executedQty: '0.002'
                  updatedTime: 1766000000000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /papi/v1/auto-collection:
    post:
      operationId: collectFunds
      tags:
      - Account
      summary: Move every asset but BNB from the futures wallets to the margin wallet.
      x-binance-security: TRADE
      x-binance-repeat: never
      x-binance-cost:
        weight: 750
        collections: 1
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
          description: The funds are moved.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Confirmation'
              example:
                msg: success
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /papi/v1/asset-collection:
    post:
      operationId: collectAsset
      tags:
      - Account
      summary: Move one asset, other than BNB, from the futures wallets to the margin wallet.
      x-binance-security: TRADE
      x-binance-repeat: never
      x-binance-cost:
        weight: 30
      security:
      - apiKey: []
      parameters:
      - name: asset
        in: query
        required: true
        description: The asset's name, in upper case.
        schema:
          type: string
        example: USDT
      - name: amount
        in: query
        description: How much to collect. Send it with futureType, or leave both out for everything.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
      - name: futureType
        in: query
        description: The wallet that the collection applies to. Send it with amount.
        schema:
          $ref: '#/components/schemas/CollectionWalletInput'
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
          description: The funds are moved.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Confirmation'
              example:
                msg: success
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /papi/v1/bnb-transfer:
    post:
      operationId: transferBnb
      tags:
      - Account
      summary: Move BNB between the margin wallet and the USD-M wallet.
      x-binance-security: TRADE
      x-binance-repeat: never
      x-binance-cost:
        weight: 750
        bnbTransfers: 1
      security:
      - apiKey: []
      parameters:
      - name: amount
        in: query
        required: true
        description: How much BNB to move.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
        example: '0.5'
      - name: transferSide
        in: query
        required: true
        description: Which way it goes.
        schema:
          $ref: '#/components/schemas/BnbTransferSideInput'
        example: TO_UM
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
          description: The transfer.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Transaction'
              example:
                tranId: 9123
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /papi/v1/repay-futures-switch:
    get:
      operationId: autoRepayMode
      tags:
      - Account
      summary: Whether a futures wallet's negative balance is repaid automatically.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        weight: 30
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
          description: The setting.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AutoRepayMode'
              example:
                autoRepay: true
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
    post:
      operationId: setAutoRepayMode
      tags:
      - Account
      summary: Choose whether a futures wallet's negative balance is repaid automatically.
      x-binance-security: TRADE
      x-binance-repeat: never
      x-binance-cost:
        weight: 750
      security:
      - apiKey: []
      parameters:
      - name: autoRepay
        in: query
        required: true
        description: True to repay automatically.
        schema:
          type: boolean
        example: true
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
          description: The setting is changed.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Confirmation'
              example:
                msg: success
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /papi/v1/repay-futures-negative-balance:
    post:
      operationId: repayNegativeBalance
      tags:
      - Account
      summary: Repay the futures wallets' negative balances.
      x-binance-security: USER_DATA
      x-binance-repeat: never
      x-binance-cost:
        weight: 750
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
          description: The balances are repaid.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Confirmation'
              example:
                msg: success
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /papi/v1/portfolio/interest-history:
    get:
      operationId: negativeBalanceInterest
      tags:
      - Account
      summary: The interest charged on negative balances.
      description: Newest first. A range of time spans 30 days at most, and is the last 7 unless given.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        weight: 50
      security:
      - apiKey: []
      parameters:
      - name: asset
        in: query
        description: The asset's name, in upper case. Leave it out for every asset.
        schema:
          type: string
      - name: startTime
        in: query
        description: The earliest time to include.
        schema:
          $ref: '#/components/schemas/Timestamp'
      - name: endTime
        in: query
        description: The latest time to include.
        schema:
          $ref: '#/components/schemas/Timestamp'
      - name: size
        in: query
        description: The rows in a page.
        schema:
          type: integer
          format: int64
          default: 10
          minimum: 1
          maximum: 100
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
          description: The charges.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/NegativeBalanceInterest'
              example:
              - asset: USDT
                principal: '2000.00'
                interest: '0.24'
                interestRate: '0.00012'
                interestAccuredTime: 1766000000000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /papi/v1/portfolio/negative-balance-exchange-record:
    get:
      operationId: negativeBalanceExchanges
      tags:
      - Account
      summary: The times that the exchange converted assets to cover a negative balance.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        weight: 100
      security:
      - apiKey: []
      parameters:
      - name: startTime
        in: query
        required: true
        description: The earliest time to include.
        schema:
          $ref: '#/components/schemas/Timestamp'
        example: 1763000000000
      - name: endTime
        in: query
        required: true
        description: The latest time to include, at most 3 months after startTime.
        schema:
          $ref: '#/components/schemas/Timestamp'
        example: 1766000000000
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
          description: The conversions, newest first.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/NegativeBalanceExchanges'
              example:
                total: 1
                rows:
                - startTime: 1765000000000
                  endTime: 1765000002000
                  details:
                  - asset: ETH
                    negativeBalance: 7.5
                    negativeMaxThreshold: 5
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /papi/v1/um/algo/order:
    post:
      operationId: newUmAlgoOrder
      tags:
      - Um
      summary: Place a USD-M stop, take-profit or trailing-stop order.
      x-binance-source: sdk
      x-binance-security: TRADE
      x-binance-repeat: reconcile
      x-binance-cost:
        weight: 1
        orders: 1
      x-binance-reconcile:
        kind: place
        clientId: clientAlgoId
        lookup: getUmAlgoOrder
        query:
          clientAlgoId: clientAlgoId
        created: createTime
        same:
          symbol: symbol
          side: side
          orderType: type
          quantity: quantity
          triggerPrice: triggerPrice
      security:
      - apiKey: []
      parameters:
      - name: algoType
        in: query
        required: true
        description: The family of the order.
        schema:
          $ref: '#/components/schemas/AlgoTypeInput'
          default: CONDITIONAL
        example: CONDITIONAL
      - name: symbol
        in: query
        required: true
        description: The market's name, in upper case.
        schema:
          type: string
        example: BTCUSDT
      - name: side
        in: query
        required: true
        description: Buy or sell.
        schema:
          $ref: '#/components/schemas/SideInput'
        example: BUY
      - name: type
        in: query
        required: true
        description: STOP, STOP_MARKET, TAKE_PROFIT, TAKE_PROFIT_MARKET or TRAILING_STOP_MARKET.
        schema:
          $ref: '#/components/schemas/OrderTypeInput'
        example: STOP
      - name: positionSide
        in: query
        description: LONG or SHORT, which hedge mode requires. One-way mode assumes BOTH.
        schema:
          $ref: '#/components/schemas/PositionSideInput'
      - name: timeInForce
        in: query
        description: How long the order works. A LIMIT order needs it.
        schema:
          $ref: '#/components/schemas/TimeInForceInput'
        example: GTC
      - name: quantity
        in: query
        description: How much to trade.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
        example: '0.010'
      - name: price
        in: query
        description: The limit price.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
        example: '60000.00'
      - name: triggerPrice
        in: query
        description: The price that triggers a stop or take-profit order.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
        example: '70000.00'
      - name: workingType
        in: query
        description: The price that a conditional order's trigger watches.
        schema:
          $ref: '#/components/schemas/WorkingTypeInput'
          default: CONTRACT_PRICE
      - name: priceMatch
        in: query
        description: Take the limit price from the order book. Not with price.
        schema:
          $ref: '#/components/schemas/PriceMatchInput'
      - name: closePosition
        in: query
        description: Close the whole position when a STOP_MARKET or TAKE_PROFIT_MARKET triggers. Not with
          quantity or reduceOnly.
        schema:
          type: boolean
      - name: priceProtect
        in: query
        description: Hold the trigger while mark and last price differ by more than the symbol's triggerProtect.
        schema:
          type: boolean
      - name: reduceOnly
        in: query
        description: Only ever shrink the position. Not for hedge mode.
        schema:
          type: boolean
      - name: activatePrice
        in: query
        description: Where a trailing stop begins to trail. Leave it out for the price now.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
      - name: callbackRate
        in: query
        description: The retreat from the best price, in percent, that triggers a trailing stop. From
          0.1 to 20 on USD-M, and to 10 on COIN-M.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
      - name: clientAlgoId
        in: query
        description: Your own id for the order. It need be unique only among open orders.
        schema:
          type: string
          pattern: ^[.A-Z:/a-z0-9_-]{1,36}$
      - name: newOrderRespType
        in: query
        description: With RESULT, an order that cannot rest is reported in its final state.
        schema:
          $ref: '#/components/schemas/OrderResponseTypeInput'
          default: ACK
      - name: selfTradePreventionMode
        in: query
        description: What expires if the order meets one of your own. Applies under GTC, IOC and GTD.
        schema:
          $ref: '#/components/schemas/SelfTradePreventionModeInput'
      - name: goodTillDate
        in: query
        description: When a GTD order ends, to the second. It must be more than 10 minutes ahead.
        schema:
          $ref: '#/components/schemas/Timestamp'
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
          description: The algo order.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AlgoOrder'
              example:
                algoId: 3301
                clientAlgoId: breakout-1
                algoType: CONDITIONAL
                orderType: STOP
                symbol: BTCUSDT
                side: BUY
                positionSide: BOTH
                timeInForce: GTC
                quantity: '0.010'
                algoStatus: NEW
                triggerPrice: '70000.00'
                price: '60000.00'
                selfTradePreventionMode: EXPIRE_MAKER
                workingType: CONTRACT_PRICE
                priceMatch: NONE
                closePosition: false
                priceProtect: false
                reduceOnly: false
                createTime: 1766000000000
                updateTime: 1766000000000
                triggerTime: 0
                goodTillDate: 0
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
    delete:
      operationId: cancelUmAlgoOrder
      tags:
      - Um
      summary: Cancel one USD-M algo order that has not triggered.
      x-binance-source: sdk
      x-binance-security: TRADE
      x-binance-repeat: reconcile
      x-binance-cost:
        weight: 1
      x-binance-reconcile:
        kind: cancel
        lookup: getUmAlgoOrder
        query:
          algoId: algoId
          clientAlgoId: clientAlgoId
        done:
          algoStatus:
          - CANCELED
        flag: complete
      x-binance-success:
        is:
          complete:
          - true
      security:
      - apiKey: []
      parameters:
      - name: algoId
        in: query
        description: The exchange's id for the algo order. Send this or clientAlgoId.
        schema:
          type: integer
          format: int64
        example: 3301
      - name: clientAlgoId
        in: query
        description: Your own id for the algo order. Send this or algoId.
        schema:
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
          description: Word that the order is cancelled.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AlgoCancellation'
              example:
                complete: true
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /papi/v1/um/algo/algoOrder:
    get:
      operationId: getUmAlgoOrder
      tags:
      - Um
      summary: Look up one USD-M algo order.
      description: Orders that ended with no fill are forgotten 3 days after they were placed, and all
        others after 90.
      x-binance-source: sdk
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        weight: 1
      security:
      - apiKey: []
      parameters:
      - name: algoId
        in: query
        description: The exchange's id for the algo order. Send this or clientAlgoId.
        schema:
          type: integer
          format: int64
        example: 3301
      - name: clientAlgoId
        in: query
        description: Your own id for the algo order. Send this or algoId.
        schema:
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
          description: The algo order.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AlgoOrder'
              example:
                algoId: 3301
                clientAlgoId: breakout-1
                algoType: CONDITIONAL
                orderType: STOP
                symbol: BTCUSDT
                side: BUY
                positionSide: BOTH
                timeInForce: GTC
                quantity: '0.010'
                algoStatus: NEW
                triggerPrice: '70000.00'
                price: '60000.00'
                selfTradePreventionMode: EXPIRE_MAKER
                workingType: CONTRACT_PRICE
                priceMatch: NONE
                closePosition: false
                priceProtect: false
                reduceOnly: false
                createTime: 1766000000000
                updateTime: 1766000000000
                triggerTime: 0
                goodTillDate: 0
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /papi/v1/um/algo/openAlgoOrders:
    get:
      operationId: umOpenAlgoOrders
      tags:
      - Um
      summary: Open USD-M algo orders on one symbol, or all.
      x-binance-source: sdk
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        weight:
        - when:
            symbol: present
          cost: 1
        - cost: 40
      security:
      - apiKey: []
      parameters:
      - name: symbol
        in: query
        description: The market's name, in upper case. Leave it out for every market.
        schema:
          type: string
        example: BTCUSDT
      - name: algoType
        in: query
        description: Only orders of this family.
        schema:
          $ref: '#/components/schemas/AlgoTypeInput'
      - name: algoId
        in: query
        description: Only the order with this id.
        schema:
          type: integer
          format: int64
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
          description: The open algo orders.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/AlgoOrder'
              example:
              - algoId: 3301
                clientAlgoId: breakout-1
                algoType: CONDITIONAL
                orderType: STOP
                symbol: BTCUSDT
                side: BUY
                positionSide: BOTH
                timeInForce: GTC
                quantity: '0.010'
                algoStatus: NEW
                triggerPrice: '70000.00'
                price: '60000.00'
                selfTradePreventionMode: EXPIRE_MAKER
                workingType: CONTRACT_PRICE
                priceMatch: NONE
                closePosition: false
                priceProtect: false
                reduceOnly: false
                createTime: 1766000000000
                updateTime: 1766000000000
                triggerTime: 0
                goodTillDate: 0
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /papi/v1/um/algo/allAlgoOrders:
    get:
      operationId: umAllAlgoOrders
      tags:
      - Um
      summary: A USD-M symbol's open and ended algo orders; the last 7 days unless a time or id is given.
      description: A range of time must be shorter than 7 days.
      x-binance-source: sdk
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        weight: 5
      x-binance-paging:
        time: createTime
        key:
        - algoId
        cursor: algoId
        maxRows: 1000
        windowMs: 604799999
        retentionMs: 7776000000
      security:
      - apiKey: []
      parameters:
      - name: symbol
        in: query
        required: true
        description: The market's name, in upper case.
        schema:
          type: string
        example: BTCUSDT
      - name: algoId
        in: query
        description: The first algo id to return.
        schema:
          type: integer
          format: int64
      - name: startTime
        in: query
        description: The earliest time to include.
        schema:
          $ref: '#/components/schemas/Timestamp'
      - name: endTime
        in: query
        description: The latest time to include.
        schema:
          $ref: '#/components/schemas/Timestamp'
      - name: limit
        in: query
        description: The most rows to return.
        schema:
          type: integer
          format: int64
          default: 500
          minimum: 1
          maximum: 1000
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
          description: The algo orders.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/AlgoOrder'
              example:
              - algoId: 3301
                clientAlgoId: breakout-1
                algoType: CONDITIONAL
                orderType: STOP
                symbol: BTCUSDT
                side: BUY
                positionSide: BOTH
                timeInForce: GTC
                quantity: '0.010'
                algoStatus: NEW
                triggerPrice: '70000.00'
                price: '60000.00'
                selfTradePreventionMode: EXPIRE_MAKER
                workingType: CONTRACT_PRICE
                priceMatch: NONE
                closePosition: false
                priceProtect: false
                reduceOnly: false
                createTime: 1766000000000
                updateTime: 1766000000000
                triggerTime: 0
                goodTillDate: 0
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /papi/v1/um/algo/allOpenOrders:
    delete:
      operationId: cancelUmOpenAlgoOrders
      tags:
      - Um
      summary: Cancel a USD-M symbol's open algo orders.
      x-binance-source: sdk
      x-binance-security: TRADE
      x-binance-repeat: never
      x-binance-cost:
        weight: 1
      x-binance-urgent: true
      security:
      - apiKey: []
      parameters:
      - name: symbol
        in: query
        required: true
        description: The market's name, in upper case.
        schema:
          type: string
        example: BTCUSDT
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
          description: The orders are cancelled.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Acknowledgement'
              example:
                code: 200
                msg: done
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /papi/v1/um/income/asyn:
    get:
      operationId: newUmIncomeDownload
      tags:
      - Um
      summary: Have the exchange prepare a file of the account's USD-M income.
      description: An account gets 5 a month. Downloads from the website count too.
      x-binance-security: USER_DATA
      x-binance-repeat: never
      x-binance-cost:
        weight: 1500
      security:
      - apiKey: []
      parameters:
      - name: startTime
        in: query
        required: true
        description: The earliest time to include.
        schema:
          $ref: '#/components/schemas/Timestamp'
        example: 1763000000000
      - name: endTime
        in: query
        required: true
        description: The latest time to include, at most a year after startTime.
        schema:
          $ref: '#/components/schemas/Timestamp'
        example: 1766000000000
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
          description: The id to pass to getUmIncomeDownload.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DownloadJob'
              example:
                downloadId: '6100'
                avgCostTimestampOfLast30d: 45000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /papi/v1/um/income/asyn/id:
    get:
      operationId: getUmIncomeDownload
      tags:
      - Um
      summary: The link to a file of the account's USD-M income, once it is ready.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        weight: 10
      security:
      - apiKey: []
      parameters:
      - name: downloadId
        in: query
        required: true
        description: The id that starting the download gave.
        schema:
          type: string
        example: '6100'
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
          description: The state of the file.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/FuturesDownload'
              example:
                downloadId: '6100'
                status: processing
                url: ''
                s3Link: null
                notified: false
                expirationTimestamp: -1
                isExpired: null
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /papi/v1/um/order/asyn:
    get:
      operationId: newUmOrderDownload
      tags:
      - Um
      summary: Have the exchange prepare a file of the account's USD-M orders.
      description: An account gets 10 a month. Downloads from the website count too.
      x-binance-security: USER_DATA
      x-binance-repeat: never
      x-binance-cost:
        weight: 1500
      security:
      - apiKey: []
      parameters:
      - name: startTime
        in: query
        required: true
        description: The earliest time to include.
        schema:
          $ref: '#/components/schemas/Timestamp'
        example: 1763000000000
      - name: endTime
        in: query
        required: true
        description: The latest time to include, at most a year after startTime.
        schema:
          $ref: '#/components/schemas/Timestamp'
        example: 1766000000000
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
          description: The id to pass to getUmOrderDownload.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DownloadJob'
              example:
                downloadId: '6100'
                avgCostTimestampOfLast30d: 45000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /papi/v1/um/order/asyn/id:
    get:
      operationId: getUmOrderDownload
      tags:
      - Um
      summary: The link to a file of the account's USD-M orders, once it is ready.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        weight: 10
      security:
      - apiKey: []
      parameters:
      - name: downloadId
        in: query
        required: true
        description: The id that starting the download gave.
        schema:
          type: string
        example: '6100'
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
          description: The state of the file.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/FuturesDownload'
              example:
                downloadId: '6100'
                status: processing
                url: ''
                s3Link: null
                notified: false
                expirationTimestamp: -1
                isExpired: null
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /papi/v1/um/trade/asyn:
    get:
      operationId: newUmTradeDownload
      tags:
      - Um
      summary: Have the exchange prepare a file of the account's USD-M fills.
      description: An account gets 5 a month. Downloads from the website count too.
      x-binance-security: USER_DATA
      x-binance-repeat: never
      x-binance-cost:
        weight: 1500
      security:
      - apiKey: []
      parameters:
      - name: startTime
        in: query
        required: true
        description: The earliest time to include.
        schema:
          $ref: '#/components/schemas/Timestamp'
        example: 1763000000000
      - name: endTime
        in: query
        required: true
        description: The latest time to include, at most a year after startTime.
        schema:
          $ref: '#/components/schemas/Timestamp'
        example: 1766000000000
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
          description: The id to pass to getUmTradeDownload.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/DownloadJob'
              example:
                downloadId: '6100'
                avgCostTimestampOfLast30d: 45000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /papi/v1/um/trade/asyn/id:
    get:
      operationId: getUmTradeDownload
      tags:
      - Um
      summary: The link to a file of the account's USD-M fills, once it is ready.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        weight: 10
      security:
      - apiKey: []
      parameters:
      - name: downloadId
        in: query
        required: true
        description: The id that starting the download gave.
        schema:
          type: string
        example: '6100'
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
          description: The state of the file.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/FuturesDownload'
              example:
                downloadId: '6100'
                status: processing
                url: ''
                s3Link: null
                notified: false
                expirationTimestamp: -1
                isExpired: null
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /papi/v1/um/userTrades:
    get:
      operationId: umMyTrades
      tags:
      - Um
      summary: The account's USD-M fills; the last 7 days unless a time or id is given.
      description: A range of time spans 7 days at most, and cannot go with fromId.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        weight: 5
      x-binance-paging:
        time: time
        key:
        - id
        cursor: fromId
        maxRows: 1000
        windowMs: 604800000
        retentionMs: 7776000000
      security:
      - apiKey: []
      parameters:
      - name: symbol
        in: query
        required: true
        description: The market's name, in upper case.
        schema:
          type: string
        example: BTCUSDT
      - name: startTime
        in: query
        description: The earliest time to include.
        schema:
          $ref: '#/components/schemas/Timestamp'
      - name: endTime
        in: query
        description: The latest time to include.
        schema:
          $ref: '#/components/schemas/Timestamp'
      - name: fromId
        in: query
        description: The first id to return. Do not send it with a time.
        schema:
          type: integer
          format: int64
      - name: limit
        in: query
        description: The most rows to return.
        schema:
          type: integer
          format: int64
          default: 500
          minimum: 1
          maximum: 1000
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
          description: The fills.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/UmTrade'
              example:
              - symbol: BTCUSDT
                id: 7420
                orderId: 8801
                side: BUY
                positionSide: BOTH
                price: '60000.00'
                qty: '0.010'
                realizedPnl: '0'
                quoteQty: '600.00'
                commission: '0.12'
                commissionAsset: USDT
                time: 1766000030000
                buyer: true
                maker: true
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /papi/v1/um/income:
    get:
      operationId: umIncome
      tags:
      - Um
      summary: Changes to the USD-M wallet, such as profit, fees and funding.
      description: The last 7 days unless a time is given, and never more than 3 months back.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        weight: 30
      x-binance-paging:
        time: time
        key:
        - tranId
        - incomeType
        maxRows: 1000
        retentionMs: 7776000000
      security:
      - apiKey: []
      parameters:
      - name: symbol
        in: query
        description: The market's name, in upper case. Leave it out for every market.
        schema:
          type: string
        example: BTCUSDT
      - name: incomeType
        in: query
        description: Only entries of this kind.
        schema:
          $ref: '#/components/schemas/IncomeTypeInput'
      - name: startTime
        in: query
        description: The earliest time to include.
        schema:
          $ref: '#/components/schemas/Timestamp'
      - name: endTime
        in: query
        description: The latest time to include.
        schema:
          $ref: '#/components/schemas/Timestamp'
      - name: limit
        in: query
        description: The most rows to return.
        schema:
          type: integer
          format: int64
          default: 100
          minimum: 1
          maximum: 1000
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
          description: The entries.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/FuturesIncome'
              example:
              - symbol: BTCUSDT
                incomeType: COMMISSION
                income: '-0.12'
                asset: USDT
                info: ''
                time: 1766000030000
                tranId: 55001
                tradeId: '7420'
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /papi/v1/um/commissionRate:
    get:
      operationId: umCommissionRate
      tags:
      - Um
      summary: The account's fee rates on a USD-M symbol.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        weight: 20
      security:
      - apiKey: []
      parameters:
      - name: symbol
        in: query
        required: true
        description: The market's name, in upper case.
        schema:
          type: string
        example: BTCUSDT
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
          description: The rates.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CommissionRate'
              example:
                symbol: BTCUSDT
                makerCommissionRate: '0.0002'
                takerCommissionRate: '0.0005'
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /papi/v1/um/order:
    post:
      operationId: newUmOrder
      tags:
      - Um
      summary: Place a USD-M limit or market order.
      description: LIMIT needs timeInForce, quantity, and price or priceMatch. MARKET needs quantity.
        Stop, take-profit and trailing orders go to newUmAlgoOrder.
      x-binance-security: TRADE
      x-binance-repeat: reconcile
      x-binance-cost:
        weight: 1
        orders: 1
      x-binance-moved:
        when:
          type:
          - STOP
          - STOP_MARKET
          - TAKE_PROFIT
          - TAKE_PROFIT_MARKET
          - TRAILING_STOP_MARKET
        use: newUmAlgoOrder
      x-binance-reconcile:
        kind: place
        clientId: newClientOrderId
        lookup: getUmOrder
        query:
          symbol: symbol
          origClientOrderId: newClientOrderId
        created: time
        same:
          side: side
          type: type
          price: price
          origQty: quantity
        reply:
          cumQty: executedQty
      security:
      - apiKey: []
      parameters:
      - name: symbol
        in: query
        required: true
        description: The market's name, in upper case.
        schema:
          type: string
        example: BTCUSDT
      - name: side
        in: query
        required: true
        description: Buy or sell.
        schema:
          $ref: '#/components/schemas/SideInput'
        example: BUY
      - name: type
        in: query
        required: true
        description: LIMIT or MARKET.
        schema:
          $ref: '#/components/schemas/OrderTypeInput'
        example: LIMIT
      - name: positionSide
        in: query
        description: LONG or SHORT, which hedge mode requires. One-way mode assumes BOTH.
        schema:
          $ref: '#/components/schemas/PositionSideInput'
      - name: timeInForce
        in: query
        description: How long the order works. A LIMIT order needs it.
        schema:
          $ref: '#/components/schemas/TimeInForceInput'
        example: GTC
      - name: quantity
        in: query
        description: How much to trade.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
        example: '0.010'
      - name: reduceOnly
        in: query
        description: Only ever shrink the position. Not for hedge mode.
        schema:
          type: boolean
      - name: price
        in: query
        description: The limit price.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
        example: '60000.00'
      - name: newClientOrderId
        in: query
        description: Your own id for the order, of 32 characters at most. It need be unique only among
          open orders.
        schema:
          type: string
          pattern: ^[.A-Z:/a-z0-9_-]{1,32}$
      - name: newOrderRespType
        in: query
        description: With RESULT, an order that cannot rest is reported in its final state.
        schema:
          $ref: '#/components/schemas/OrderResponseTypeInput'
          default: ACK
      - name: priceMatch
        in: query
        description: Take the limit price from the order book. Not with price.
        schema:
          $ref: '#/components/schemas/PriceMatchInput'
      - name: selfTradePreventionMode
        in: query
        description: What expires if the order meets one of your own. Applies under GTC, IOC and GTD.
        schema:
          $ref: '#/components/schemas/SelfTradePreventionModeInput'
      - name: goodTillDate
        in: query
        description: When a GTD order ends, to the second. It must be more than 10 minutes ahead.
        schema:
          $ref: '#/components/schemas/Timestamp'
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
          description: The order as accepted or, with RESULT, as matched.
          links:
            getUmOrder:
              operationId: getUmOrder
              parameters:
                symbol: $response.body#/symbol
                orderId: $response.body#/orderId
            cancelUmOrder:
              operationId: cancelUmOrder
              parameters:
                symbol: $response.body#/symbol
                orderId: $response.body#/orderId
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/FuturesOrderResult'
              example:
                orderId: 8801
                symbol: BTCUSDT
                status: NEW
                clientOrderId: dip-1
                price: '60000.00'
                origQty: '0.010'
                executedQty: '0'
                timeInForce: GTC
                type: LIMIT
                side: BUY
                positionSide: BOTH
                reduceOnly: false
                cumQty: '0'
                updateTime: 1766000000000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
    get:
      operationId: getUmOrder
      tags:
      - Um
      summary: Look up one USD-M order.
      description: Orders that ended with no fill are forgotten 3 days after they were placed.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        weight: 1
      security:
      - apiKey: []
      parameters:
      - name: symbol
        in: query
        required: true
        description: The market's name, in upper case.
        schema:
          type: string
        example: BTCUSDT
      - name: orderId
        in: query
        description: The exchange's id for the order. Send this or origClientOrderId.
        schema:
          type: integer
          format: int64
        example: 8801
      - name: origClientOrderId
        in: query
        description: Your own id for the order. Send this or orderId.
        schema:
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
          description: The order.
          links:
            cancelUmOrder:
              operationId: cancelUmOrder
              parameters:
                symbol: $response.body#/symbol
                orderId: $response.body#/orderId
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/UmOrder'
              example:
                orderId: 8801
                symbol: BTCUSDT
                status: NEW
                clientOrderId: dip-1
                price: '60000.00'
                origQty: '0.010'
                executedQty: '0'
                timeInForce: GTC
                type: LIMIT
                side: BUY
                positionSide: BOTH
                reduceOnly: false
                origType: LIMIT
                avgPrice: '0'
                cumQuote: '0'
                time: 1766000000000
                updateTime: 1766000000000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
    put:
      operationId: amendUmOrder
      tags:
      - Um
      summary: Change a USD-M limit order's price or quantity. It loses its place in the queue.
      description: The order is cancelled instead if the quantity is no more than has been filled, or
        if it is GTX and the price would take.
      x-binance-security: TRADE
      x-binance-repeat: reconcile
      x-binance-cost:
        weight: 1
        orders: 1
      x-binance-reconcile:
        kind: amend
        lookup: getUmOrder
        query:
          symbol: symbol
          orderId: orderId
          origClientOrderId: origClientOrderId
        same:
          price: price
          origQty: quantity
        reply:
          cumQty: executedQty
      security:
      - apiKey: []
      parameters:
      - name: symbol
        in: query
        required: true
        description: The market's name, in upper case.
        schema:
          type: string
        example: BTCUSDT
      - name: side
        in: query
        required: true
        description: Buy or sell.
        schema:
          $ref: '#/components/schemas/SideInput'
        example: BUY
      - name: quantity
        in: query
        required: true
        description: The order's whole quantity, filled part included. Send it even if unchanged.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
        example: '0.010'
      - name: price
        in: query
        required: true
        description: The limit price. Send it even if unchanged.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
        example: '59900.00'
      - name: orderId
        in: query
        description: The exchange's id for the order. Send this or origClientOrderId.
        schema:
          type: integer
          format: int64
        example: 8801
      - name: origClientOrderId
        in: query
        description: Your own id for the order. Send this or orderId.
        schema:
          type: string
      - name: priceMatch
        in: query
        description: Take the limit price from the order book. Not with price.
        schema:
          $ref: '#/components/schemas/PriceMatchInput'
      - name: modifyId
        in: query
        description: Your own id for the amendment, which is echoed and need not be unique.
        schema:
          type: integer
          format: int64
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
          description: The order as amended.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AmendedFuturesOrder'
              example:
                orderId: 8801
                symbol: BTCUSDT
                status: NEW
                clientOrderId: dip-1
                price: '59900.00'
                origQty: '0.010'
                executedQty: '0'
                timeInForce: GTC
                type: LIMIT
                side: BUY
                positionSide: BOTH
                reduceOnly: false
                cumQty: '0'
                updateTime: 1766000000000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
    delete:
      operationId: cancelUmOrder
      tags:
      - Um
      summary: Cancel one open USD-M order.
      x-binance-security: TRADE
      x-binance-repeat: reconcile
      x-binance-cost:
        weight: 1
      x-binance-reconcile:
        kind: cancel
        lookup: getUmOrder
        query:
          symbol: symbol
          orderId: orderId
          origClientOrderId: origClientOrderId
        done:
          status:
          - CANCELED
        reply:
          cumQty: executedQty
      security:
      - apiKey: []
      parameters:
      - name: symbol
        in: query
        required: true
        description: The market's name, in upper case.
        schema:
          type: string
        example: BTCUSDT
      - name: orderId
        in: query
        description: The exchange's id for the order. Send this or origClientOrderId.
        schema:
          type: integer
          format: int64
        example: 8801
      - name: origClientOrderId
        in: query
        description: Your own id for the order. Send this or orderId.
        schema:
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
          description: The cancelled order.
          links:
            getUmOrder:
              operationId: getUmOrder
              parameters:
                symbol: $response.body#/symbol
                orderId: $response.body#/orderId
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/FuturesOrderResult'
              example:
                orderId: 8801
                symbol: BTCUSDT
                status: CANCELED
                clientOrderId: dip-1
                price: '60000.00'
                origQty: '0.010'
                executedQty: '0'
                timeInForce: GTC
                type: LIMIT
                side: BUY
                positionSide: BOTH
                reduceOnly: false
                cumQty: '0'
                updateTime: 1766000000000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /papi/v1/um/openOrder:
    get:
      operationId: getUmOpenOrder
      tags:
      - Um
      summary: Look up one USD-M order, which must still be open.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        weight: 1
      security:
      - apiKey: []
      parameters:
      - name: symbol
        in: query
        required: true
        description: The market's name, in upper case.
        schema:
          type: string
        example: BTCUSDT
      - name: orderId
        in: query
        description: The exchange's id for the order. Send this or origClientOrderId.
        schema:
          type: integer
          format: int64
        example: 8801
      - name: origClientOrderId
        in: query
        description: Your own id for the order. Send this or orderId.
        schema:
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
          description: The order.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/UmOrder'
              example:
                orderId: 8801
                symbol: BTCUSDT
                status: NEW
                clientOrderId: dip-1
                price: '60000.00'
                origQty: '0.010'
                executedQty: '0'
                timeInForce: GTC
                type: LIMIT
                side: BUY
                positionSide: BOTH
                reduceOnly: false
                origType: LIMIT
                avgPrice: '0'
                cumQuote: '0'
                time: 1766000000000
                updateTime: 1766000000000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /papi/v1/um/openOrders:
    get:
      operationId: umOpenOrders
      tags:
      - Um
      summary: Open USD-M orders on one symbol, or all. Stops are in umOpenAlgoOrders.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        weight:
        - when:
            symbol: present
          cost: 1
        - cost: 40
      security:
      - apiKey: []
      parameters:
      - name: symbol
        in: query
        description: The market's name, in upper case. Leave it out for every market.
        schema:
          type: string
        example: BTCUSDT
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
          description: The open orders.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/UmOrder'
              example:
              - orderId: 8801
                symbol: BTCUSDT
                status: NEW
                clientOrderId: dip-1
                price: '60000.00'
                origQty: '0.010'
                executedQty: '0'
                timeInForce: GTC
                type: LIMIT
                side: BUY
                positionSide: BOTH
                reduceOnly: false
                origType: LIMIT
                avgPrice: '0'
                cumQuote: '0'
                time: 1766000000000
                updateTime: 1766000000000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /papi/v1/um/allOpenOrders:
    delete:
      operationId: cancelUmOpenOrders
      tags:
      - Um
      summary: Cancel a USD-M symbol's open orders. Stops take cancelUmOpenAlgoOrders.
      x-binance-security: TRADE
      x-binance-repeat: never
      x-binance-cost:
        weight: 1
      x-binance-urgent: true
      security:
      - apiKey: []
      parameters:
      - name: symbol
        in: query
        required: true
        description: The market's name, in upper case.
        schema:
          type: string
        example: BTCUSDT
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
          description: The orders are cancelled.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Acknowledgement'
              example:
                code: 200
                msg: done
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /papi/v1/um/allOrders:
    get:
      operationId: umAllOrders
      tags:
      - Um
      summary: Open and ended USD-M orders; the newest unless a time or id is given.
      description: A range of time must be shorter than 7 days. Orders that ended with no fill are forgotten
        3 days after they were placed.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        weight: 5
      x-binance-paging:
        time: time
        key:
        - orderId
        cursor: orderId
        maxRows: 1000
        windowMs: 604799999
      security:
      - apiKey: []
      parameters:
      - name: symbol
        in: query
        required: true
        description: The market's name, in upper case.
        schema:
          type: string
        example: BTCUSDT
      - name: orderId
        in: query
        description: The first order id to return. Each symbol numbers its own orders.
        schema:
          type: integer
          format: int64
      - name: startTime
        in: query
        description: The earliest time to include.
        schema:
          $ref: '#/components/schemas/Timestamp'
      - name: endTime
        in: query
        description: The latest time to include.
        schema:
          $ref: '#/components/schemas/Timestamp'
      - name: limit
        in: query
        description: The most rows to return.
        schema:
          type: integer
          format: int64
          default: 500
          minimum: 1
          maximum: 1000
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
          description: The orders.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/UmOrder'
              example:
              - orderId: 8801
                symbol: BTCUSDT
                status: NEW
                clientOrderId: dip-1
                price: '60000.00'
                origQty: '0.010'
                executedQty: '0'
                timeInForce: GTC
                type: LIMIT
                side: BUY
                positionSide: BOTH
                reduceOnly: false
                origType: LIMIT
                avgPrice: '0'
                cumQuote: '0'
                time: 1766000000000
                updateTime: 1766000000000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /papi/v1/um/orderAmendment:
    get:
      operationId: umOrderAmendments
      tags:
      - Um
      summary: A USD-M order's amendments.
      x-binance-security: TRADE
      x-binance-repeat: safe
      x-binance-cost:
        weight: 1
      security:
      - apiKey: []
      parameters:
      - name: symbol
        in: query
        required: true
        description: The market's name, in upper case.
        schema:
          type: string
        example: BTCUSDT
      - name: orderId
        in: query
        description: The exchange's id for the order. Send this or origClientOrderId.
        schema:
          type: integer
          format: int64
        example: 8801
      - name: origClientOrderId
        in: query
        description: Your own id for the order. Send this or orderId.
        schema:
          type: string
      - name: startTime
        in: query
        description: The earliest time to include.
        schema:
          $ref: '#/components/schemas/Timestamp'
      - name: endTime
        in: query
        description: The latest time to include.
        schema:
          $ref: '#/components/schemas/Timestamp'
      - name: limit
        in: query
        description: The most rows to return.
        schema:
          type: integer
          format: int64
          default: 50
          minimum: 1
          maximum: 100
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
          description: The amendments.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/FuturesOrderAmendment'
              example:
              - amendmentId: 91
                symbol: BTCUSDT
                pair: BTCUSDT
                orderId: 8801
                clientOrderId: dip-1
                time: 1766000010000
                amendment:
                  price:
                    before: '60000.0'
                    after: '59900.0'
                  origQty:
                    before: '0.010'
                    after: '0.010'
                  count: 1
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /papi/v1/um/forceOrders:
    get:
      operationId: umForceOrders
      tags:
      - Um
      summary: The orders with which the exchange closed the account's USD-M positions.
      description: Without startTime, the 7 days before endTime.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        weight:
        - when:
            symbol: present
          cost: 20
        - cost: 50
      security:
      - apiKey: []
      parameters:
      - name: symbol
        in: query
        description: The market's name, in upper case. Leave it out for every market.
        schema:
          type: string
        example: BTCUSDT
      - name: autoCloseType
        in: query
        description: Only orders with this cause.
        schema:
          $ref: '#/components/schemas/AutoCloseTypeInput'
      - name: startTime
        in: query
        description: The earliest time to include.
        schema:
          $ref: '#/components/schemas/Timestamp'
      - name: endTime
        in: query
        description: The latest time to include.
        schema:
          $ref: '#/components/schemas/Timestamp'
      - name: limit
        in: query
        description: The most rows to return.
        schema:
          type: integer
          format: int64
          default: 50
          minimum: 1
          maximum: 100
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
          description: The orders.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/UmOrder'
              example:
              - orderId: 8801
                symbol: BTCUSDT
                status: FILLED
                clientOrderId: autoclose-17
                price: '60000.00'
                origQty: '0.010'
                executedQty: '0.010'
                timeInForce: IOC
                type: LIMIT
                side: BUY
                positionSide: BOTH
                reduceOnly: false
                origType: LIMIT
                avgPrice: '60000.00'
                cumQuote: '600.00'
                time: 1766000000000
                updateTime: 1766000000000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /papi/v2/um/account:
    get:
      operationId: umAccount
      tags:
      - Um
      summary: The USD-M wallet, and the symbols that have a position or an open order.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        weight: 5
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
          description: The assets and positions.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/UmAccount'
              example:
                assets:
                - asset: USDT
                  crossWalletBalance: '5000.00'
                  crossUnPnl: '0'
                  maintMargin: '0'
                  initialMargin: '0'
                  positionInitialMargin: '0'
                  openOrderInitialMargin: '0'
                  updateTime: 1766000000000
                positions:
                - symbol: BTCUSDT
                  positionSide: BOTH
                  positionAmt: '0'
                  initialMargin: '0'
                  maintMargin: '0'
                  unrealizedProfit: '0'
                  notional: '0'
                  updateTime: 1766000000000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /papi/v1/um/account:
    get:
      operationId: umAccountV1
      tags:
      - Um
      summary: The USD-M wallet, and every symbol's position and leverage.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        weight: 5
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
          description: The assets and positions.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/UmAccountV1'
              example:
                assets:
                - asset: USDT
                  crossWalletBalance: '5000.00'
                  crossUnPnl: '0'
                  maintMargin: '0'
                  initialMargin: '0'
                  positionInitialMargin: '0'
                  openOrderInitialMargin: '0'
                  updateTime: 1766000000000
                positions:
                - symbol: BTCUSDT
                  positionSide: BOTH
                  positionAmt: '0'
                  initialMargin: '0'
                  maintMargin: '0'
                  unrealizedProfit: '0'
                  positionInitialMargin: '0'
                  openOrderInitialMargin: '0'
                  leverage: '10'
                  entryPrice: '0'
                  maxNotional: '40000000'
                  bidNotional: '0'
                  askNotional: '0'
                  updateTime: 1766000000000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /papi/v1/um/positionRisk:
    get:
      operationId: umPositionRisk
      tags:
      - Um
      summary: The account's USD-M positions, with their prices and profit.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        weight: 5
      security:
      - apiKey: []
      parameters:
      - name: symbol
        in: query
        description: The market's name, in upper case. Leave it out for every market.
        schema:
          type: string
        example: BTCUSDT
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
          description: The positions.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/UmPosition'
              example:
              - symbol: BTCUSDT
                positionSide: BOTH
                positionAmt: '0.010'
                entryPrice: '60000.00'
                markPrice: '60000.00'
                unRealizedProfit: '0'
                liquidationPrice: '0'
                leverage: '10'
                notional: '600.00'
                maxNotionalValue: '40000000'
                updateTime: 1766000000000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /papi/v1/um/leverageBracket:
    get:
      operationId: umLeverageBrackets
      tags:
      - Um
      summary: The leverage and maintenance margin for each size of USD-M position.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        weight: 1
      security:
      - apiKey: []
      parameters:
      - name: symbol
        in: query
        description: The market's name, in upper case. Leave it out for every market.
        schema:
          type: string
        example: BTCUSDT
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
          description: A list, even for one symbol.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/UmSymbolBrackets'
              example:
              - symbol: BTCUSDT
                brackets:
                - bracket: 1
                  initialLeverage: 125
                  maintMarginRatio: 0.004
                  cum: 0
                  notionalFloor: 0
                  notionalCap: 300000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /papi/v1/um/adlQuantile:
    get:
      operationId: umAdlQuantiles
      tags:
      - Um
      summary: Where the account's USD-M positions stand in the queue for auto-deleveraging.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        weight: 5
      x-binance-may-be-empty: true
      security:
      - apiKey: []
      parameters:
      - name: symbol
        in: query
        description: The market's name, in upper case. Leave it out for every market.
        schema:
          type: string
        example: BTCUSDT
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
          description: The ranks.
          content:
            application/json:
              schema:
                anyOf:
                - type: array
                  items:
                    $ref: '#/components/schemas/AdlQuantile'
                - description: Stands for an empty list.
                  type: object
                  maxProperties: 0
              example:
              - symbol: BTCUSDT
                adlQuantile:
                  LONG: 0
                  SHORT: 0
                  BOTH: 1
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /papi/v1/um/leverage:
    post:
      operationId: setUmLeverage
      tags:
      - Um
      summary: Set a USD-M symbol's leverage.
      x-binance-security: TRADE
      x-binance-repeat: never
      x-binance-cost:
        weight: 1
      security:
      - apiKey: []
      parameters:
      - name: symbol
        in: query
        required: true
        description: The market's name, in upper case.
        schema:
          type: string
        example: BTCUSDT
      - name: leverage
        in: query
        required: true
        description: The new leverage. The symbol's first leverage bracket gives the most allowed.
        schema:
          type: integer
          format: int64
          minimum: 1
        example: 10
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
          description: The leverage now in force.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/UmLeverage'
              example:
                symbol: BTCUSDT
                leverage: 10
                maxNotionalValue: '40000000'
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /papi/v1/um/positionSide/dual:
    get:
      operationId: umPositionMode
      tags:
      - Um
      summary: Whether USD-M is in hedge mode or one-way mode.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        weight: 30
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
          description: The mode.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PositionMode'
              example:
                dualSidePosition: false
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
    post:
      operationId: setUmPositionMode
      tags:
      - Um
      summary: Choose hedge mode or one-way mode for every USD-M symbol.
      x-binance-security: TRADE
      x-binance-repeat: never
      x-binance-cost:
        weight: 1
      security:
      - apiKey: []
      parameters:
      - name: dualSidePosition
        in: query
        required: true
        description: True for hedge mode and false for one-way mode.
        schema:
          type: boolean
        example: true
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
          description: The setting is changed.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Acknowledgement'
              example:
                code: 200
                msg: success
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /papi/v1/um/feeBurn:
    get:
      operationId: umBnbBurn
      tags:
      - Um
      summary: Whether USD-M fees are paid in BNB, at a discount.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        weight: 30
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
          description: The setting.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/BnbBurn'
              example:
                feeBurn: true
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
    post:
      operationId: setUmBnbBurn
      tags:
      - Um
      summary: Choose whether USD-M fees are paid in BNB.
      x-binance-security: TRADE
      x-binance-repeat: never
      x-binance-cost:
        weight: 1
      security:
      - apiKey: []
      parameters:
      - name: feeBurn
        in: query
        required: true
        description: True to pay in BNB.
        schema:
          type: boolean
        example: true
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
          description: The setting is changed.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Acknowledgement'
              example:
                code: 200
                msg: success
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /papi/v1/um/accountConfig:
    get:
      operationId: umAccountConfig
      tags:
      - Um
      summary: The account's USD-M permissions, fee tier and modes.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        weight: 5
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
          description: The settings.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/UmAccountConfig'
              example:
                feeTier: 0
                canTrade: true
                canDeposit: true
                canWithdraw: true
                dualSidePosition: false
                updateTime: 0
                multiAssetsMargin: false
                tradeGroupId: -1
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /papi/v1/um/symbolConfig:
    get:
      operationId: umSymbolConfig
      tags:
      - Um
      summary: The leverage and margin type of one USD-M symbol, or all.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        weight: 5
      security:
      - apiKey: []
      parameters:
      - name: symbol
        in: query
        description: The market's name, in upper case. Leave it out for every market.
        schema:
          type: string
        example: BTCUSDT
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
          description: A list, even for one symbol.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/UmSymbolConfig'
              example:
              - symbol: BTCUSDT
                marginType: CROSSED
                isAutoAddMargin: 'false'
                leverage: 10
                maxNotionalValue: '40000000'
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /papi/v1/um/apiTradingStatus:
    get:
      operationId: umApiTradingStatus
      tags:
      - Um
      summary: How near the account is to a restriction under the quantitative trading rules.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        weight:
        - when:
            symbol: present
          cost: 1
        - cost: 10
      security:
      - apiKey: []
      parameters:
      - name: symbol
        in: query
        description: The market's name, in upper case. Leave it out for every market.
        schema:
          type: string
        example: BTCUSDT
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
          description: The indicators.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ApiTradingStatus'
              example:
                updateTime: 1766000000000
                indicators:
                  BTCUSDT:
                  - indicator: UFR
                    value: 0.42
                    triggerValue: 0.99
                    isLocked: false
                    plannedRecoverTime: 0
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /papi/v1/um/stock/contract:
    post:
      operationId: signTradfiAgreement
      tags:
      - Um
      summary: Accept the terms for perpetuals on stocks and other traditional assets.
      x-binance-source: sdk
      x-binance-security: USER_DATA
      x-binance-repeat: never
      x-binance-cost:
        weight: 5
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
          description: The terms are accepted.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Acknowledgement'
              example:
                code: 200
                msg: success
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
    Account:
      description: The account's equity and margin, in USD.
      x-binance-essential:
      - accountStatus
      type: object
      required:
      - uniMMR
      - accountEquity
      - accountInitialMargin
      - accountMaintMargin
      - accountStatus
      - virtualMaxWithdrawAmount
      - updateTime
      properties:
        uniMMR:
          type: string
          format: decimal
          x-binance-name: uni_mmr
          description: Equity divided by maintenance margin. The account is liquidated as it nears 1.
        accountEquity:
          type: string
          format: decimal
          description: After each asset's collateral rate.
        actualEquity:
          type: string
          format: decimal
          description: Before collateral rates.
        accountInitialMargin:
          type: string
          format: decimal
        accountMaintMargin:
          type: string
          format: decimal
        accountStatus:
          $ref: '#/components/schemas/AccountStatus'
          description: How near the account is to liquidation, such as NORMAL or MARGIN_CALL.
        virtualMaxWithdrawAmount:
          type: string
          format: decimal
          description: The most that can be transferred out.
        totalAvailableBalance:
          type: string
          format: decimal
          description: May be blank.
        totalMarginOpenLoss:
          type: string
          format: decimal
          description: The equity that open margin orders would lose by filling. May be blank.
        updateTime:
          $ref: '#/components/schemas/Timestamp'
          description: When it last changed.
    AccountStanding:
      description: An account's fee tier and what it may do.
      type: object
      required:
      - feeTier
      - canTrade
      - canDeposit
      - canWithdraw
      - updateTime
      properties:
        feeTier:
          type: integer
          format: int64
        canTrade:
          type: boolean
          description: Whether the account may trade.
        canDeposit:
          type: boolean
          description: Whether the account may deposit.
        canWithdraw:
          type: boolean
          description: Whether the account may withdraw.
        updateTime:
          $ref: '#/components/schemas/Timestamp'
          description: When it last changed.
    AccountStatus:
      description: How near the account is to liquidation.
      type: string
      x-extensible-enum:
      - NORMAL
      - MARGIN_CALL
      - SUPPLY_MARGIN
      - REDUCE_ONLY
      - ACTIVE_LIQUIDATION
      - FORCE_LIQUIDATION
      - BANKRUPTED
    Acknowledgement:
      description: Word that a request succeeded. It has the shape of an error, with code 200.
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
    AdlQuantile:
      description: Where a symbol's positions stand in the queue for auto-deleveraging.
      type: object
      required:
      - symbol
      - adlQuantile
      properties:
        symbol:
          type: string
          description: The market's name.
        adlQuantile:
          $ref: '#/components/schemas/AdlRanks'
    AdlRanks:
      description: Ranks by position side, from 0 to 4. Higher goes sooner.
      type: object
      properties:
        LONG:
          type: integer
          format: int64
          x-binance-name: long
        SHORT:
          type: integer
          format: int64
          x-binance-name: short
        BOTH:
          type: integer
          format: int64
          x-binance-name: both
        HEDGE:
          type: integer
          format: int64
          x-binance-name: hedge
          description: Not a rank. It marks cross positions in hedge mode.
    AlgoCancellation:
      description: Word that an algo order is cancelled.
      x-binance-essential:
      - complete
      type: object
      required:
      - complete
      properties:
        complete:
          type: boolean
    AlgoOrder:
      x-binance-aliases:
        status: algoStatus
        client_order_id: clientAlgoId
        orig_qty: quantity
        type: orderType
      description: A conditional order, which places an ordinary order when it triggers.
      x-binance-essential:
      - algoId
      - algoStatus
      type: object
      required:
      - algoId
      - clientAlgoId
      - algoType
      - orderType
      - symbol
      - side
      - positionSide
      - timeInForce
      - quantity
      - algoStatus
      - triggerPrice
      - price
      - selfTradePreventionMode
      - workingType
      - priceMatch
      - closePosition
      - priceProtect
      - reduceOnly
      - createTime
      - updateTime
      - triggerTime
      - goodTillDate
      properties:
        algoId:
          type: integer
          format: int64
          description: The exchange's id for the algo order.
        clientAlgoId:
          type: string
          description: The caller's id for the algo order.
        algoType:
          $ref: '#/components/schemas/AlgoType'
          description: The kind of algo order.
        orderType:
          $ref: '#/components/schemas/OrderType'
          description: The kind of order.
        symbol:
          type: string
          description: The market's name.
        side:
          $ref: '#/components/schemas/Side'
          description: Whether it buys or sells.
        positionSide:
          $ref: '#/components/schemas/PositionSide'
          description: LONG or SHORT in hedge mode, and otherwise BOTH.
        timeInForce:
          $ref: '#/components/schemas/TimeInForce'
          description: How long the order lasts.
        quantity:
          type: string
          format: decimal
          description: The quantity, in the base asset or in contracts.
        algoStatus:
          $ref: '#/components/schemas/AlgoStatus'
          description: The state that the algo order is in.
        triggerPrice:
          type: string
          format: decimal
          description: The price at which the order triggers.
        price:
          type: string
          format: decimal
          description: The price, in the quote asset.
        icebergQuantity:
          type:
          - string
          - 'null'
          format: decimal
        activatePrice:
          type: string
          format: decimal
          description: Blank or absent except on a trailing stop.
        callbackRate:
          type: string
          format: decimal
          description: Blank or absent except on a trailing stop.
        actualOrderId:
          type: string
          description: The id of the order placed at the trigger. Blank until then.
        actualPrice:
          type: string
          format: decimal
          description: The average price of the order that the trigger placed.
        actualQty:
          type: string
          format: decimal
          description: The filled quantity of the order that the trigger placed.
        actualType:
          type: string
          description: The kind of order that the trigger placed.
        tpTriggerPrice:
          type: string
          format: decimal
        tpPrice:
          type: string
          format: decimal
        tpOrderType:
          type: string
        slTriggerPrice:
          type: string
          format: decimal
        slPrice:
          type: string
          format: decimal
        selfTradePreventionMode:
          $ref: '#/components/schemas/SelfTradePreventionMode'
          description: What expires when the order meets one of the same owner.
        workingType:
          $ref: '#/components/schemas/WorkingType'
          description: Which price triggers the order.
        priceMatch:
          $ref: '#/components/schemas/PriceMatch'
          description: The level of the book that sets the order's price.
        closePosition:
          type: boolean
          description: Whether the order closes the whole position when it triggers.
        priceProtect:
          type: boolean
          description: Whether a trigger is held back while the mark and last prices lie far apart.
        reduceOnly:
          type: boolean
          description: Whether the order can only shrink a position.
        createTime:
          $ref: '#/components/schemas/Timestamp'
          description: When it was created.
        updateTime:
          $ref: '#/components/schemas/Timestamp'
          description: When it last changed.
        triggerTime:
          $ref: '#/components/schemas/Timestamp'
          description: Zero until the order triggers.
        goodTillDate:
          $ref: '#/components/schemas/Timestamp'
          description: Zero unless the order is GTD.
    AlgoStatus:
      description: Where an algo order is in its life. FINISHED means that the order it placed has ended.
      type: string
      x-extensible-enum:
      - NEW
      - CANCELED
      - TRIGGERING
      - TRIGGERED
      - FINISHED
      - REJECTED
      - EXPIRED
    AlgoType:
      description: The family of an algo order.
      type: string
      x-extensible-enum:
      - CONDITIONAL
    AlgoTypeInput:
      description: The family of an algo order.
      type: string
      enum:
      - CONDITIONAL
    AmendedFuturesOrder:
      description: A futures order just amended.
      allOf:
      - $ref: '#/components/schemas/FuturesOrderBase'
      - type: object
        required:
        - cumQty
        properties:
          cumQty:
            type: string
            format: decimal
            description: The quantity filled so far.
          modifyId:
            type: integer
            format: int64
            description: The id that you gave the amendment.
    AmendedValue:
      description: A value on either side of an amendment.
      type: object
      required:
      - before
      - after
      properties:
        before:
          type: string
          format: decimal
        after:
          type: string
          format: decimal
    AmendmentChanges:
      description: What an amendment changed.
      type: object
      required:
      - price
      - origQty
      - count
      properties:
        price:
          $ref: '#/components/schemas/AmendedValue'
          description: The price, in the quote asset.
        origQty:
          $ref: '#/components/schemas/AmendedValue'
          description: The quantity ordered.
        count:
          type: integer
          format: int64
          description: How often the order has been amended.
        modifyId:
          type: integer
          format: int64
    ApiTradingStatus:
      description: The account's indicators under the quantitative trading rules.
      type: object
      required:
      - indicators
      - updateTime
      properties:
        indicators:
          description: By symbol. ACCOUNT holds those of the whole account.
          type: object
          additionalProperties:
            type: array
            items:
              $ref: '#/components/schemas/TradingIndicator'
        updateTime:
          $ref: '#/components/schemas/Timestamp'
          description: When it last changed.
    AutoCloseTypeInput:
      description: Why the exchange closed a position. ADL is auto-deleveraging.
      type: string
      enum:
      - LIQUIDATION
      - ADL
    AutoRepayMode:
      description: Whether negative futures balances are repaid automatically.
      x-binance-essential:
      - autoRepay
      type: object
      required:
      - autoRepay
      properties:
        autoRepay:
          type: boolean
    Balance:
      description: What each wallet holds of one asset.
      x-binance-essential:
      - asset
      - totalWalletBalance
      type: object
      required:
      - asset
      - totalWalletBalance
      - crossMarginBorrowed
      - crossMarginFree
      - crossMarginInterest
      - crossMarginLocked
      - umWalletBalance
      - umUnrealizedPNL
      - cmWalletBalance
      - cmUnrealizedPNL
      - updateTime
      properties:
        asset:
          type: string
          description: The asset's ticker.
        totalWalletBalance:
          type: string
          format: decimal
          description: The margin, USD-M and COIN-M wallets together.
        crossMarginAsset:
          type: string
          format: decimal
          description: Free and locked together.
        crossMarginBorrowed:
          type: string
          format: decimal
        crossMarginFree:
          type: string
          format: decimal
        crossMarginInterest:
          type: string
          format: decimal
        crossMarginLocked:
          type: string
          format: decimal
        umWalletBalance:
          type: string
          format: decimal
        umUnrealizedPNL:
          type: string
          format: decimal
          x-binance-name: um_unrealized_pnl
        cmWalletBalance:
          type: string
          format: decimal
        cmUnrealizedPNL:
          type: string
          format: decimal
          x-binance-name: cm_unrealized_pnl
        negativeBalance:
          type: string
          format: decimal
        updateTime:
          $ref: '#/components/schemas/Timestamp'
          description: When it last changed.
    BnbBurn:
      description: Whether the account pays its USD-M fees in BNB.
      type: object
      required:
      - feeBurn
      properties:
        feeBurn:
          type: boolean
    BnbTransferSideInput:
      description: Into the USD-M wallet, or out of it.
      type: string
      enum:
      - TO_UM
      - FROM_UM
    CanceledMarginOrder:
      description: A margin order as it stood when cancelled. `clientOrderId` names the cancel, and `origClientOrderId`
        the order.
      x-binance-essential:
      - status
      allOf:
      - $ref: '#/components/schemas/MarginOrderRef'
      - type: object
        required:
        - origClientOrderId
        - price
        - origQty
        - executedQty
        - cummulativeQuoteQty
        - status
        - timeInForce
        - type
        - side
        properties:
          origClientOrderId:
            type: string
            description: The caller's id for the order that was acted on.
          orderListId:
            type: integer
            format: int64
            description: The order's list. -1 if it has none.
          price:
            type: string
            format: decimal
            description: The price, in the quote asset.
          origQty:
            type: string
            format: decimal
            description: The quantity ordered.
          executedQty:
            type: string
            format: decimal
            description: The quantity filled so far.
          cummulativeQuoteQty:
            type: string
            format: decimal
            description: The quote amount filled. Negative on old orders for which it is unknown.
          status:
            $ref: '#/components/schemas/OrderStatus'
            description: The state that it is in.
          timeInForce:
            $ref: '#/components/schemas/MarginTimeInForce'
            description: How long the order lasts.
          type:
            $ref: '#/components/schemas/MarginOrderType'
            description: The kind.
          side:
            $ref: '#/components/schemas/Side'
            description: Whether it buys or sells.
          stopPrice:
            type: string
            format: decimal
            description: The price at which the order triggers.
          icebergQty:
            type: string
            format: decimal
            description: The part of the order that shows in the book.
          selfTradePreventionMode:
            $ref: '#/components/schemas/SelfTradePreventionMode'
            description: What expires when the order meets one of the same owner.
    CanceledMarginOrderList:
      description: An order list with its orders as they stood when cancelled.
      allOf:
      - $ref: '#/components/schemas/MarginOrderList'
      - type: object
        required:
        - orderReports
        properties:
          orderReports:
            type: array
            items:
              $ref: '#/components/schemas/CanceledMarginOrder'
            description: Each order of the list, in full.
    CmAccount:
      description: The COIN-M part of the account.
      x-binance-essential:
      - assets
      - positions
      type: object
      required:
      - assets
      - positions
      properties:
        assets:
          type: array
          items:
            $ref: '#/components/schemas/FuturesAsset'
          description: One entry for each asset.
        positions:
          type: array
          items:
            $ref: '#/components/schemas/CmAccountPosition'
          description: One entry for each position.
    CmAccountPosition:
      description: A COIN-M position, with its settings.
      allOf:
      - $ref: '#/components/schemas/FuturesAccountPosition'
      - type: object
        required:
        - positionInitialMargin
        - openOrderInitialMargin
        - leverage
        - entryPrice
        - maxQty
        properties:
          positionInitialMargin:
            type: string
            format: decimal
            description: The margin that positions need.
          openOrderInitialMargin:
            type: string
            format: decimal
            description: The margin that open orders need.
          leverage:
            type: string
            format: decimal
            description: The multiple of its margin that a position may be worth.
          entryPrice:
            type: string
            format: decimal
            description: The average price at which the position was opened.
          maxQty:
            type: string
            format: decimal
            description: The largest position at this leverage, in the base asset.
    CmLeverage:
      description: A COIN-M symbol's leverage, and the largest position that it allows.
      type: object
      required:
      - symbol
      - leverage
      - maxQty
      properties:
        symbol:
          type: string
          description: The market's name.
        leverage:
          type: integer
          format: int64
          description: The multiple of its margin that a position may be worth.
        maxQty:
          type: string
          format: decimal
          description: In the base asset.
    CmLeverageBracket:
      description: The terms for one band of position size, in the base asset.
      allOf:
      - $ref: '#/components/schemas/LeverageBracketBase'
      - type: object
        required:
        - qtyFloor
        - qtyCap
        properties:
          qtyFloor:
            type: number
            format: decimal
          qtyCap:
            type: number
            format: decimal
    CmOrder:
      description: A COIN-M order as a query finds it. Its quantities count contracts.
      allOf:
      - $ref: '#/components/schemas/FuturesOrderBase'
      - type: object
        required:
        - avgPrice
        - cumBase
        - time
        properties:
          avgPrice:
            type: string
            format: decimal
            description: The average price.
          cumBase:
            type: string
            format: decimal
            description: The filled amount in the base asset.
          time:
            $ref: '#/components/schemas/Timestamp'
            description: When it happened.
    CmPosition:
      description: A COIN-M position and its risk. Its size counts contracts.
      allOf:
      - $ref: '#/components/schemas/FuturesPosition'
      - type: object
        required:
        - notionalValue
        - maxQty
        properties:
          notionalValue:
            type: string
            format: decimal
            description: In the base asset.
          maxQty:
            type: string
            format: decimal
            description: The largest position at this leverage, in the base asset.
    CmSymbolBrackets:
      description: How a COIN-M symbol's leverage falls as its position grows.
      type: object
      required:
      - symbol
      - brackets
      properties:
        symbol:
          type: string
          description: The market's name.
        brackets:
          type: array
          items:
            $ref: '#/components/schemas/CmLeverageBracket'
    CmTrade:
      description: One fill of a COIN-M order.
      allOf:
      - $ref: '#/components/schemas/FuturesTrade'
      - type: object
        required:
        - pair
        - marginAsset
        - baseQty
        properties:
          pair:
            type: string
            description: The underlying pair.
          marginAsset:
            type: string
            description: The asset in which margin and profit are held.
          baseQty:
            type: string
            format: decimal
            description: What the contracts were worth in the base asset.
    CollectionWalletInput:
      description: A derivatives wallet. OPTION is for accounts under the SPAN risk model.
      type: string
      enum:
      - UM
      - CM
      - OPTION
    CommissionRate:
      description: The account's fees on a symbol, as fractions of a fill's value.
      type: object
      required:
      - symbol
      - makerCommissionRate
      - takerCommissionRate
      properties:
        symbol:
          type: string
          description: The market's name.
        makerCommissionRate:
          type: string
          format: decimal
        takerCommissionRate:
          type: string
          format: decimal
        rpiCommissionRate:
          type: string
          format: decimal
          description: USD-M only.
    ConditionalCancellation:
      description: Word that a symbol's conditional orders are cancelled.
      type: object
      required:
      - code
      - msg
      properties:
        code:
          type: string
          description: 200, as text.
        msg:
          type: string
          description: The exchange's message.
    ConditionalOrder:
      description: A COIN-M order that waits for a trigger, and then places an ordinary order.
      x-binance-essential:
      - strategyId
      - strategyStatus
      x-binance-aliases:
        client_order_id: newClientStrategyId
      type: object
      required:
      - strategyId
      - newClientStrategyId
      - strategyStatus
      - strategyType
      - symbol
      - side
      - positionSide
      - timeInForce
      - origQty
      - price
      - stopPrice
      - reduceOnly
      - bookTime
      - updateTime
      properties:
        strategyId:
          type: integer
          format: int64
          description: The id of the strategy that it belongs to.
        newClientStrategyId:
          type: string
          description: Your own id for the order.
        strategyStatus:
          $ref: '#/components/schemas/StrategyStatus'
          description: The state that the strategy is in.
        strategyType:
          $ref: '#/components/schemas/OrderType'
          description: The kind of strategy.
        symbol:
          type: string
          description: The market's name.
        pair:
          type: string
          description: The underlying pair.
        side:
          $ref: '#/components/schemas/Side'
          description: Whether it buys or sells.
        positionSide:
          $ref: '#/components/schemas/PositionSide'
          description: LONG or SHORT in hedge mode, and otherwise BOTH.
        timeInForce:
          $ref: '#/components/schemas/TimeInForce'
          description: How long the order lasts.
        origQty:
          type: string
          format: decimal
          description: The quantity ordered.
        price:
          type: string
          format: decimal
          description: The price, in the quote asset.
        stopPrice:
          type: string
          format: decimal
          description: Means nothing on a trailing stop.
        reduceOnly:
          type: boolean
          description: Whether the order can only shrink a position.
        activatePrice:
          type: string
          format: decimal
          description: Trailing stops only.
        priceRate:
          type: string
          format: decimal
          description: A trailing stop's callback rate.
        workingType:
          $ref: '#/components/schemas/WorkingType'
          description: Which price triggers the order.
        priceProtect:
          type: boolean
          description: Whether a trigger is held back while the mark and last prices lie far apart.
        priceMatch:
          $ref: '#/components/schemas/PriceMatch'
          description: The level of the book that sets the order's price.
        bookTime:
          $ref: '#/components/schemas/Timestamp'
          description: When it was placed.
        updateTime:
          $ref: '#/components/schemas/Timestamp'
          description: When it last changed.
        triggerTime:
          $ref: '#/components/schemas/Timestamp'
          description: When the order triggered.
        orderId:
          type: integer
          format: int64
          description: The id of the order placed at the trigger.
        status:
          $ref: '#/components/schemas/OrderStatus'
          description: The status of the order placed at the trigger.
        type:
          $ref: '#/components/schemas/OrderType'
          description: The type of the order placed at the trigger.
    Confirmation:
      description: Word that a request succeeded.
      type: object
      required:
      - msg
      properties:
        msg:
          type: string
          description: The exchange's message.
    ContingencyType:
      description: How a list's orders depend on each other.
      type: string
      x-extensible-enum:
      - OCO
    DebtRepayment:
      description: A repayment, and the assets that it could spend.
      x-binance-essential:
      - success
      type: object
      required:
      - asset
      - amount
      - specifyRepayAssets
      - updateTime
      - success
      properties:
        asset:
          type: string
          description: The asset's ticker.
        amount:
          type: string
          format: decimal
          description: The amount of the asset.
        specifyRepayAssets:
          type: array
          items:
            type: string
        updateTime:
          $ref: '#/components/schemas/Timestamp'
          description: When it last changed.
        success:
          type: boolean
    Download:
      description: A history file, and its link once it is ready.
      type: object
      required:
      - downloadId
      - status
      - url
      - expirationTimestamp
      properties:
        downloadId:
          type: string
        status:
          $ref: '#/components/schemas/DownloadStatus'
          description: The state that it is in.
        url:
          type: string
          x-binance-secret: true
          description: Blank until the file is ready. Good for 7 days.
        notified:
          type: boolean
        expirationTimestamp:
          $ref: '#/components/schemas/Timestamp'
          description: -1 until the file is ready.
        isExpired:
          type:
          - boolean
          - string
          - 'null'
    DownloadJob:
      description: A history file that the exchange has begun to prepare.
      x-binance-essential:
      - downloadId
      type: object
      required:
      - downloadId
      - avgCostTimestampOfLast30d
      properties:
        downloadId:
          type: string
        avgCostTimestampOfLast30d:
          type: integer
          format: int64
          x-binance-name: average_duration
          description: How long such files took over the last 30 days.
    DownloadStatus:
      description: Whether a history file is ready.
      type: string
      x-extensible-enum:
      - processing
      - completed
    Empty:
      description: A reply that carries no data.
      type: object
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
    FuturesAccountPosition:
      description: A position, and the margin that it takes.
      x-binance-essential:
      - symbol
      - positionAmt
      type: object
      required:
      - symbol
      - positionSide
      - positionAmt
      - initialMargin
      - maintMargin
      - unrealizedProfit
      - updateTime
      properties:
        symbol:
          type: string
          description: The market's name.
        positionSide:
          $ref: '#/components/schemas/PositionSide'
          description: LONG or SHORT in hedge mode, and otherwise BOTH.
        positionAmt:
          type: string
          format: decimal
          description: Negative when short.
        initialMargin:
          type: string
          format: decimal
          description: The margin that positions and open orders need.
        maintMargin:
          type: string
          format: decimal
          description: The margin below which liquidation begins.
        unrealizedProfit:
          type: string
          format: decimal
          description: The profit or loss at the mark price.
        updateTime:
          $ref: '#/components/schemas/Timestamp'
          description: When it last changed.
    FuturesAsset:
      description: One asset of a futures wallet, and the margin that its positions and orders take.
      x-binance-essential:
      - asset
      - crossWalletBalance
      type: object
      required:
      - asset
      - crossWalletBalance
      - crossUnPnl
      - maintMargin
      - initialMargin
      - positionInitialMargin
      - openOrderInitialMargin
      - updateTime
      properties:
        asset:
          type: string
          description: The asset's ticker.
        crossWalletBalance:
          type: string
          format: decimal
          description: The wallet balance without isolated margin.
        crossUnPnl:
          type: string
          format: decimal
          description: The unrealized profit.
        maintMargin:
          type: string
          format: decimal
          description: The margin below which liquidation begins.
        initialMargin:
          type: string
          format: decimal
          description: The margin that positions and open orders need.
        positionInitialMargin:
          type: string
          format: decimal
          description: The margin that positions need.
        openOrderInitialMargin:
          type: string
          format: decimal
          description: The margin that open orders need.
        updateTime:
          $ref: '#/components/schemas/Timestamp'
          description: When it last changed.
    FuturesDownload:
      description: A history file, and its link once it is ready.
      allOf:
      - $ref: '#/components/schemas/Download'
      - type: object
        properties:
          s3Link:
            type:
            - string
            - 'null'
            x-binance-name: s3_link
            x-binance-secret: true
            description: The exchange does not explain it.
    FuturesIncome:
      description: One change to a futures wallet.
      allOf:
      - $ref: '#/components/schemas/IncomeBase'
      - type: object
        required:
        - tranId
        properties:
          tranId:
            type:
            - integer
            - string
            format: int64
            description: Unique only within one income type.
    FuturesOrderAmendment:
      description: One past amendment of a futures order.
      allOf:
      - $ref: '#/components/schemas/OrderAmendment'
      - type: object
        properties:
          priceMatch:
            $ref: '#/components/schemas/PriceMatch'
            description: The level of the book that sets the order's price.
    FuturesOrderBase:
      description: What every reply about a USD-M or COIN-M order holds.
      x-binance-essential:
      - orderId
      - status
      type: object
      required:
      - orderId
      - symbol
      - status
      - clientOrderId
      - price
      - origQty
      - executedQty
      - timeInForce
      - type
      - side
      - positionSide
      - reduceOnly
      - updateTime
      properties:
        orderId:
          type: integer
          format: int64
          description: The exchange's id for the order, within its symbol.
        symbol:
          type: string
          description: The market's name.
        pair:
          type: string
          description: COIN-M only.
        status:
          $ref: '#/components/schemas/OrderStatus'
          description: The state that it is in.
        clientOrderId:
          type: string
          description: The caller's id for the order.
        price:
          type: string
          format: decimal
          description: The price, in the quote asset.
        origQty:
          type: string
          format: decimal
          description: The quantity ordered.
        executedQty:
          type: string
          format: decimal
          description: The quantity filled so far.
        timeInForce:
          $ref: '#/components/schemas/TimeInForce'
          description: How long the order lasts.
        type:
          $ref: '#/components/schemas/OrderType'
          description: The kind.
        origType:
          $ref: '#/components/schemas/OrderType'
          description: The order's kind when it was placed.
        side:
          $ref: '#/components/schemas/Side'
          description: Whether it buys or sells.
        positionSide:
          $ref: '#/components/schemas/PositionSide'
          description: LONG or SHORT in hedge mode, and otherwise BOTH.
        reduceOnly:
          type: boolean
          description: Whether the order can only shrink a position.
        priceMatch:
          $ref: '#/components/schemas/PriceMatch'
          description: The level of the book that sets the order's price.
        selfTradePreventionMode:
          $ref: '#/components/schemas/SelfTradePreventionMode'
          description: What expires when the order meets one of the same owner.
        goodTillDate:
          $ref: '#/components/schemas/Timestamp'
          description: Zero unless the order is GTD.
        updateTime:
          $ref: '#/components/schemas/Timestamp'
          description: When it last changed.
    FuturesOrderResult:
      description: A futures order just placed or cancelled. Its average price takes a query.
      allOf:
      - $ref: '#/components/schemas/FuturesOrderBase'
      - type: object
        required:
        - cumQty
        properties:
          cumQty:
            type: string
            format: decimal
            description: The quantity filled so far.
    FuturesPosition:
      description: What the risk of every futures position holds.
      x-binance-essential:
      - symbol
      - positionAmt
      type: object
      required:
      - symbol
      - positionSide
      - positionAmt
      - entryPrice
      - markPrice
      - unRealizedProfit
      - leverage
      - updateTime
      properties:
        symbol:
          type: string
          description: The market's name.
        positionSide:
          $ref: '#/components/schemas/PositionSide'
          description: LONG or SHORT in hedge mode, and otherwise BOTH.
        positionAmt:
          type: string
          format: decimal
          description: Negative when short.
        entryPrice:
          type: string
          format: decimal
          description: The average price at which the position was opened.
        markPrice:
          type: string
          format: decimal
          description: The price at which positions are valued and liquidated.
        unRealizedProfit:
          type: string
          format: decimal
          x-binance-name: unrealized_profit
          description: The profit or loss at the mark price.
        liquidationPrice:
          type: string
          format: decimal
          description: The mark price at which the position would be liquidated.
        leverage:
          type: string
          format: decimal
          description: The multiple of its margin that a position may be worth.
        updateTime:
          $ref: '#/components/schemas/Timestamp'
          description: When it last changed.
    FuturesTrade:
      description: What every fill of the account's futures orders holds.
      x-binance-essential:
      - id
      - price
      - qty
      type: object
      required:
      - symbol
      - id
      - orderId
      - side
      - positionSide
      - price
      - qty
      - realizedPnl
      - commission
      - commissionAsset
      - time
      - buyer
      - maker
      properties:
        symbol:
          type: string
          description: The market's name.
        id:
          type: integer
          format: int64
        orderId:
          type: integer
          format: int64
          description: The exchange's id for the order, within its symbol.
        side:
          $ref: '#/components/schemas/Side'
          description: Whether it buys or sells.
        positionSide:
          $ref: '#/components/schemas/PositionSide'
          description: LONG or SHORT in hedge mode, and otherwise BOTH.
        price:
          type: string
          format: decimal
          description: The price, in the quote asset.
        qty:
          type: string
          format: decimal
          description: The quantity, in the base asset or in contracts.
        realizedPnl:
          type: string
          format: decimal
          description: The profit or loss that was realised.
        commission:
          type: string
          format: decimal
          description: The fee.
        commissionAsset:
          type: string
          description: The asset in which the fee was paid.
        time:
          $ref: '#/components/schemas/Timestamp'
          description: When it happened.
        buyer:
          type: boolean
          x-binance-name: is_buyer
          description: Whether this account bought.
        maker:
          type: boolean
          x-binance-name: is_maker
          description: Whether this account's order was resting in the book.
    IncomeBase:
      description: What every change to the wallet holds.
      x-binance-essential:
      - income
      type: object
      required:
      - symbol
      - incomeType
      - income
      - asset
      - info
      - time
      - tradeId
      properties:
        symbol:
          type: string
          description: Blank where no symbol is concerned.
        incomeType:
          $ref: '#/components/schemas/IncomeType'
          description: The kind of income.
        income:
          type: string
          format: decimal
          description: Negative for a charge.
        asset:
          type: string
          description: The asset's ticker.
        info:
          type: string
        time:
          $ref: '#/components/schemas/Timestamp'
          description: When it happened.
        tradeId:
          type: string
          description: Blank where no trade is concerned.
    IncomeType:
      description: Why a futures wallet changed. DELIVERED_SETTELMENT is the exchange's spelling.
      type: string
      x-extensible-enum:
      - TRANSFER
      - WELCOME_BONUS
      - REALIZED_PNL
      - FUNDING_FEE
      - COMMISSION
      - INSURANCE_CLEAR
      - REFERRAL_KICKBACK
      - COMMISSION_REBATE
      - API_REBATE
      - CONTEST_REWARD
      - CROSS_COLLATERAL_TRANSFER
      - OPTIONS_PREMIUM_FEE
      - OPTIONS_SETTLE_PROFIT
      - INTERNAL_TRANSFER
      - AUTO_EXCHANGE
      - DELIVERED_SETTELMENT
      - COIN_SWAP_DEPOSIT
      - COIN_SWAP_WITHDRAW
      - POSITION_LIMIT_INCREASE_FEE
    IncomeTypeInput:
      description: Why a futures wallet changed. DELIVERED_SETTELMENT is the exchange's spelling.
      type: string
      enum:
      - TRANSFER
      - WELCOME_BONUS
      - REALIZED_PNL
      - FUNDING_FEE
      - COMMISSION
      - INSURANCE_CLEAR
      - REFERRAL_KICKBACK
      - COMMISSION_REBATE
      - API_REBATE
      - CONTEST_REWARD
      - CROSS_COLLATERAL_TRANSFER
      - OPTIONS_PREMIUM_FEE
      - OPTIONS_SETTLE_PROFIT
      - INTERNAL_TRANSFER
      - AUTO_EXCHANGE
      - DELIVERED_SETTELMENT
      - COIN_SWAP_DEPOSIT
      - COIN_SWAP_WITHDRAW
      - POSITION_LIMIT_INCREASE_FEE
    Interest:
      description: One charge of interest on a margin loan.
      type: object
      required:
      - txId
      - interestAccuredTime
      - asset
      - principal
      - interest
      - interestRate
      - type
      properties:
        txId:
          type: integer
          format: int64
        interestAccuredTime:
          $ref: '#/components/schemas/Timestamp'
        asset:
          type: string
          description: The asset in which it was charged.
        rawAsset:
          type: string
          description: The asset that was borrowed.
        principal:
          type: string
          format: decimal
          description: The amount borrowed, without interest.
        interest:
          type: string
          format: decimal
          description: The interest.
        interestRate:
          type: string
          format: decimal
          description: For one day.
        type:
          $ref: '#/components/schemas/InterestType'
          description: The kind.
    InterestPage:
      description: One page of interest charges.
      x-binance-essential:
      - rows
      type: object
      required:
      - rows
      - total
      properties:
        rows:
          type: array
          items:
            $ref: '#/components/schemas/Interest'
          description: The rows of this page.
        total:
          type: integer
          format: int64
    InterestType:
      description: Whether interest was charged hourly or at the loan, and whether it was converted to
        BNB.
      type: string
      x-extensible-enum:
      - PERIODIC
      - ON_BORROW
      - PERIODIC_CONVERTED
      - ON_BORROW_CONVERTED
      - PORTFOLIO
    LeverageBracketBase:
      description: The terms that every band of position size has.
      type: object
      required:
      - bracket
      - initialLeverage
      - maintMarginRatio
      - cum
      properties:
        bracket:
          type: integer
          format: int64
          description: The number of the leverage bracket.
        initialLeverage:
          type: integer
          format: int64
          description: The highest leverage in this band.
        maintMarginRatio:
          type: number
          format: decimal
          description: The maintenance margin, as a share of the position's worth.
        cum:
          type: number
          format: decimal
          description: Maintenance margin is the position's size times the ratio less this.
    ListOrderStatus:
      description: Where an order list stands.
      type: string
      x-extensible-enum:
      - EXECUTING
      - ALL_DONE
      - REJECT
    ListStatusType:
      description: The last thing that happened to an order list.
      type: string
      x-extensible-enum:
      - RESPONSE
      - EXEC_STARTED
      - ALL_DONE
    ListenKey:
      description: The key that opens an account's event stream.
      x-binance-essential:
      - listenKey
      type: object
      required:
      - listenKey
      properties:
        listenKey:
          type: string
          x-binance-secret: true
          description: The key of the account's stream.
    Loan:
      description: One margin loan.
      type: object
      required:
      - txId
      - asset
      - principal
      - timestamp
      - status
      properties:
        txId:
          type: integer
          format: int64
        asset:
          type: string
          description: The asset's ticker.
        principal:
          type: string
          format: decimal
          description: The amount borrowed, without interest.
        timestamp:
          $ref: '#/components/schemas/Timestamp'
          description: The time that it refers to.
        status:
          $ref: '#/components/schemas/TransactionStatus'
          description: The state that it is in.
    LoanPage:
      description: One page of loans.
      x-binance-essential:
      - rows
      type: object
      required:
      - rows
      - total
      properties:
        rows:
          type: array
          items:
            $ref: '#/components/schemas/Loan'
          description: The rows of this page.
        total:
          type: integer
          format: int64
    MarginCancellation:
      description: One cancelled order, or a cancelled order list, which has `orderReports` in place of
        an order's fields.
      type: object
      required:
      - symbol
      - orderListId
      properties:
        symbol:
          type: string
          description: The market's name.
        orderListId:
          type: integer
          format: int64
          description: -1 for an order outside any list.
        orderId:
          type: integer
          format: int64
          description: The exchange's id for the order, within its symbol.
        clientOrderId:
          type: string
          description: The caller's id for the order.
        origClientOrderId:
          type: string
          description: The caller's id for the order that was acted on.
        price:
          type: string
          format: decimal
          description: The price, in the quote asset.
        origQty:
          type: string
          format: decimal
          description: The quantity ordered.
        executedQty:
          type: string
          format: decimal
          description: The quantity filled so far.
        cummulativeQuoteQty:
          type: string
          format: decimal
          description: The quote amount filled. Negative on old orders for which it is unknown.
        status:
          $ref: '#/components/schemas/OrderStatus'
          description: The state that it is in.
        timeInForce:
          $ref: '#/components/schemas/MarginTimeInForce'
          description: How long the order lasts.
        type:
          $ref: '#/components/schemas/MarginOrderType'
          description: The kind.
        side:
          $ref: '#/components/schemas/Side'
          description: Whether it buys or sells.
        stopPrice:
          type: string
          format: decimal
          description: The price at which the order triggers.
        icebergQty:
          type: string
          format: decimal
          description: The part of the order that shows in the book.
        selfTradePreventionMode:
          $ref: '#/components/schemas/SelfTradePreventionMode'
          description: What expires when the order meets one of the same owner.
        contingencyType:
          $ref: '#/components/schemas/ContingencyType'
          description: How the orders of the list depend on each other.
        listStatusType:
          $ref: '#/components/schemas/ListStatusType'
          description: What happened to the list.
        listOrderStatus:
          $ref: '#/components/schemas/ListOrderStatus'
          description: The state that the list is in.
        listClientOrderId:
          type: string
          description: The caller's id for the order list.
        transactionTime:
          $ref: '#/components/schemas/Timestamp'
          description: When the matching engine made the change.
        orders:
          type: array
          items:
            $ref: '#/components/schemas/MarginOrderRef'
          description: The orders that belong to it.
        orderReports:
          type: array
          items:
            $ref: '#/components/schemas/CanceledMarginOrder'
          description: Each order of the list, in full.
    MarginFill:
      description: One trade of a new margin order. Where its commission is null, `marginMyTrades` has
        it.
      x-binance-essential:
      - price
      - qty
      type: object
      required:
      - price
      - qty
      - commission
      - commissionAsset
      properties:
        price:
          type: string
          format: decimal
          description: The price, in the quote asset.
        qty:
          type: string
          format: decimal
          description: The quantity, in the base asset or in contracts.
        commission:
          type:
          - string
          - 'null'
          format: decimal
          description: The fee.
        commissionAsset:
          type:
          - string
          - 'null'
          description: The asset in which the fee was paid.
        tradeId:
          type: integer
          format: int64
          description: The trade's id within its symbol.
    MarginForceOrder:
      description: An order that the exchange placed to repay margin debts.
      x-binance-essential:
      - orderId
      type: object
      required:
      - symbol
      - orderId
      - side
      - timeInForce
      - price
      - avgPrice
      - qty
      - executedQty
      - updatedTime
      properties:
        symbol:
          type: string
          description: The market's name.
        orderId:
          type: integer
          format: int64
          description: The exchange's id for the order, within its symbol.
        side:
          $ref: '#/components/schemas/Side'
          description: Whether it buys or sells.
        timeInForce:
          $ref: '#/components/schemas/MarginTimeInForce'
          description: How long the order lasts.
        price:
          type: string
          format: decimal
          description: The price, in the quote asset.
        avgPrice:
          type: string
          format: decimal
          description: The average price.
        qty:
          type: string
          format: decimal
          description: The quantity, in the base asset or in contracts.
        executedQty:
          type: string
          format: decimal
          description: The quantity filled so far.
        updatedTime:
          $ref: '#/components/schemas/Timestamp'
    MarginForceOrderPage:
      description: One page of liquidation orders.
      x-binance-essential:
      - rows
      type: object
      required:
      - rows
      - total
      properties:
        rows:
          type: array
          items:
            $ref: '#/components/schemas/MarginForceOrder'
          description: The rows of this page.
        total:
          type: integer
          format: int64
    MarginOrder:
      description: A margin order as it stands now.
      x-binance-essential:
      - status
      allOf:
      - $ref: '#/components/schemas/MarginOrderRef'
      - type: object
        required:
        - price
        - origQty
        - executedQty
        - cummulativeQuoteQty
        - status
        - timeInForce
        - type
        - side
        - time
        - updateTime
        - isWorking
        properties:
          price:
            type: string
            format: decimal
            description: The price, in the quote asset.
          origQty:
            type: string
            format: decimal
            description: The quantity ordered.
          executedQty:
            type: string
            format: decimal
            description: The quantity filled so far.
          cummulativeQuoteQty:
            type: string
            format: decimal
            description: The quote amount filled. Negative on old orders for which it is unknown.
          status:
            $ref: '#/components/schemas/OrderStatus'
            description: The state that it is in.
          timeInForce:
            $ref: '#/components/schemas/MarginTimeInForce'
            description: How long the order lasts.
          type:
            $ref: '#/components/schemas/MarginOrderType'
            description: The kind.
          side:
            $ref: '#/components/schemas/Side'
            description: Whether it buys or sells.
          stopPrice:
            type: string
            format: decimal
            description: The price at which the order triggers.
          icebergQty:
            type: string
            format: decimal
            description: The part of the order that shows in the book.
          selfTradePreventionMode:
            $ref: '#/components/schemas/SelfTradePreventionMode'
            description: What expires when the order meets one of the same owner.
          time:
            $ref: '#/components/schemas/Timestamp'
            description: When it happened.
          updateTime:
            $ref: '#/components/schemas/Timestamp'
            description: When it last changed.
          isWorking:
            type: boolean
            description: Whether the order is in the book.
          accountId:
            type: integer
            format: int64
          preventedMatchId:
            type:
            - integer
            - 'null'
            format: int64
            description: The id of the match that was prevented.
          preventedQuantity:
            type:
            - string
            - 'null'
            format: decimal
            description: The quantity that has expired to prevent self-trades.
    MarginOrderAck:
      description: The exchange's word that it took a margin order. The two borrow fields come only if
        it borrowed.
      allOf:
      - $ref: '#/components/schemas/MarginOrderRef'
      - type: object
        required:
        - transactTime
        properties:
          transactTime:
            $ref: '#/components/schemas/Timestamp'
            description: When the matching engine acted.
          marginBuyBorrowAmount:
            type:
            - string
            - number
            format: decimal
          marginBuyBorrowAsset:
            type: string
    MarginOrderFull:
      description: A new margin order with the trades that it made on arrival.
      allOf:
      - $ref: '#/components/schemas/MarginOrderResult'
      - type: object
        required:
        - fills
        properties:
          fills:
            type: array
            items:
              $ref: '#/components/schemas/MarginFill'
            description: The trades that the order made at once.
    MarginOrderList:
      description: Margin orders that cancel each other.
      x-binance-essential:
      - orderListId
      - listOrderStatus
      type: object
      required:
      - orderListId
      - contingencyType
      - listStatusType
      - listOrderStatus
      - listClientOrderId
      - transactionTime
      - symbol
      - orders
      properties:
        orderListId:
          type: integer
          format: int64
          description: The exchange's id for the order list, or -1 for an order in none.
        contingencyType:
          $ref: '#/components/schemas/ContingencyType'
          description: How the orders of the list depend on each other.
        listStatusType:
          $ref: '#/components/schemas/ListStatusType'
          description: What happened to the list.
        listOrderStatus:
          $ref: '#/components/schemas/ListOrderStatus'
          description: The state that the list is in.
        listClientOrderId:
          type: string
          description: The caller's id for the order list.
        transactionTime:
          $ref: '#/components/schemas/Timestamp'
          description: When the matching engine made the change.
        symbol:
          type: string
          description: The market's name.
        orders:
          type: array
          items:
            $ref: '#/components/schemas/MarginOrderRef'
          description: The orders that belong to it.
    MarginOrderListResult:
      description: An order list just placed. The two borrow fields come only if it borrowed.
      allOf:
      - $ref: '#/components/schemas/MarginOrderList'
      - type: object
        required:
        - orderReports
        properties:
          orderReports:
            type: array
            items:
              $ref: '#/components/schemas/MarginOrderReport'
            description: Each order of the list, in full.
          marginBuyBorrowAmount:
            type:
            - string
            - number
            format: decimal
          marginBuyBorrowAsset:
            type: string
    MarginOrderRef:
      description: What identifies a margin order.
      x-binance-essential:
      - orderId
      type: object
      required:
      - symbol
      - orderId
      - clientOrderId
      properties:
        symbol:
          type: string
          description: The market's name.
        orderId:
          type: integer
          format: int64
          description: The exchange's id for the order, within its symbol.
        clientOrderId:
          type: string
          description: The caller's id for the order.
    MarginOrderReport:
      description: One order of a new list, in as much detail as `newOrderRespType` asks for.
      allOf:
      - $ref: '#/components/schemas/MarginOrderRef'
      - type: object
        required:
        - orderListId
        - transactTime
        properties:
          orderListId:
            type: integer
            format: int64
            description: The exchange's id for the order list, or -1 for an order in none.
          transactTime:
            $ref: '#/components/schemas/Timestamp'
            description: When the matching engine acted.
          price:
            type: string
            format: decimal
            description: The price, in the quote asset.
          origQty:
            type: string
            format: decimal
            description: The quantity ordered.
          executedQty:
            type: string
            format: decimal
            description: The quantity filled so far.
          cummulativeQuoteQty:
            type: string
            format: decimal
            description: The quote amount filled. Negative on old orders for which it is unknown.
          status:
            $ref: '#/components/schemas/OrderStatus'
            description: The state that it is in.
          timeInForce:
            $ref: '#/components/schemas/MarginTimeInForce'
            description: How long the order lasts.
          type:
            $ref: '#/components/schemas/MarginOrderType'
            description: The kind.
          side:
            $ref: '#/components/schemas/Side'
            description: Whether it buys or sells.
          stopPrice:
            type: string
            format: decimal
            description: The price at which the order triggers.
          icebergQty:
            type: string
            format: decimal
            description: The part of the order that shows in the book.
          selfTradePreventionMode:
            $ref: '#/components/schemas/SelfTradePreventionMode'
            description: What expires when the order meets one of the same owner.
    MarginOrderResponseTypeInput:
      description: How much the reply to a new margin order says.
      type: string
      enum:
      - ACK
      - RESULT
      - FULL
    MarginOrderResult:
      description: A new margin order as it stood once the engine had handled it.
      x-binance-essential:
      - status
      allOf:
      - $ref: '#/components/schemas/MarginOrderAck'
      - type: object
        required:
        - price
        - origQty
        - executedQty
        - cummulativeQuoteQty
        - status
        - timeInForce
        - type
        - side
        properties:
          price:
            type: string
            format: decimal
            description: The price, in the quote asset.
          origQty:
            type: string
            format: decimal
            description: The quantity ordered.
          executedQty:
            type: string
            format: decimal
            description: The quantity filled so far.
          cummulativeQuoteQty:
            type: string
            format: decimal
            description: The quote amount filled. Negative on old orders for which it is unknown.
          status:
            $ref: '#/components/schemas/OrderStatus'
            description: The state that it is in.
          timeInForce:
            $ref: '#/components/schemas/MarginTimeInForce'
            description: How long the order lasts.
          type:
            $ref: '#/components/schemas/MarginOrderType'
            description: The kind.
          side:
            $ref: '#/components/schemas/Side'
            description: Whether it buys or sells.
          stopPrice:
            type: string
            format: decimal
            description: The price at which the order triggers.
          icebergQty:
            type: string
            format: decimal
            description: The part of the order that shows in the book.
          selfTradePreventionMode:
            $ref: '#/components/schemas/SelfTradePreventionMode'
            description: What expires when the order meets one of the same owner.
    MarginOrderType:
      description: How a margin order is priced and triggered. LIMIT_MAKER is refused if it would trade
        at once.
      type: string
      x-extensible-enum:
      - LIMIT
      - MARKET
      - STOP_LOSS
      - STOP_LOSS_LIMIT
      - TAKE_PROFIT
      - TAKE_PROFIT_LIMIT
      - LIMIT_MAKER
    MarginOrderTypeInput:
      description: How a margin order is priced and triggered. LIMIT_MAKER is refused if it would trade
        at once.
      type: string
      enum:
      - LIMIT
      - MARKET
      - STOP_LOSS
      - STOP_LOSS_LIMIT
      - TAKE_PROFIT
      - TAKE_PROFIT_LIMIT
      - LIMIT_MAKER
    MarginTimeInForce:
      description: Rest until cancelled (GTC), take what is there (IOC), or fill whole or not at all (FOK).
      type: string
      x-extensible-enum:
      - GTC
      - IOC
      - FOK
    MarginTimeInForceInput:
      description: Rest until cancelled (GTC), take what is there (IOC), or fill whole or not at all (FOK).
      type: string
      enum:
      - GTC
      - IOC
      - FOK
    MarginTrade:
      description: One of the account's margin trades.
      x-binance-essential:
      - id
      - price
      - qty
      type: object
      required:
      - symbol
      - id
      - orderId
      - price
      - qty
      - commission
      - commissionAsset
      - time
      - isBuyer
      - isMaker
      - isBestMatch
      properties:
        symbol:
          type: string
          description: The market's name.
        id:
          type: integer
          format: int64
        orderId:
          type: integer
          format: int64
          description: The exchange's id for the order, within its symbol.
        price:
          type: string
          format: decimal
          description: The price, in the quote asset.
        qty:
          type: string
          format: decimal
          description: The quantity, in the base asset or in contracts.
        commission:
          type: string
          format: decimal
          description: The fee.
        commissionAsset:
          type: string
          description: The asset in which the fee was paid.
        time:
          $ref: '#/components/schemas/Timestamp'
          description: When it happened.
        isBuyer:
          type: boolean
          description: Whether this account bought.
        isMaker:
          type: boolean
          description: Whether this account's order was resting in the book.
        isBestMatch:
          type: boolean
          description: Whether the trade was at the best price. The exchange says to ignore it.
    MarginType:
      description: Whether a position has margin of its own (ISOLATED) or shares the wallet's (CROSSED).
      type: string
      x-extensible-enum:
      - ISOLATED
      - CROSSED
    MaxBorrowable:
      description: What the account can borrow of one asset.
      x-binance-essential:
      - amount
      type: object
      required:
      - amount
      - borrowLimit
      properties:
        amount:
          type: string
          format: decimal
          description: What its collateral and the lenders' stock allow now.
        borrowLimit:
          type: string
          format: decimal
          description: The most that its VIP level allows.
    MaxTransferable:
      description: The most of an asset that can be transferred out.
      x-binance-essential:
      - amount
      type: object
      required:
      - amount
      properties:
        amount:
          type: string
          format: decimal
          description: The amount of the asset.
    NegativeBalance:
      description: A balance that was further below zero than the exchange allows.
      type: object
      required:
      - asset
      - negativeBalance
      - negativeMaxThreshold
      properties:
        asset:
          type: string
          description: The asset's ticker.
        negativeBalance:
          type:
          - string
          - number
          format: decimal
        negativeMaxThreshold:
          type:
          - string
          - number
          format: decimal
          description: How far below zero it may go.
    NegativeBalanceExchange:
      description: One conversion of assets to cover negative balances.
      type: object
      required:
      - startTime
      - endTime
      - details
      properties:
        startTime:
          $ref: '#/components/schemas/Timestamp'
          description: When the period begins.
        endTime:
          $ref: '#/components/schemas/Timestamp'
          description: When the period ends.
        details:
          type: array
          items:
            $ref: '#/components/schemas/NegativeBalance'
    NegativeBalanceExchanges:
      description: The conversions within a range of time.
      x-binance-essential:
      - rows
      type: object
      required:
      - rows
      - total
      properties:
        rows:
          type: array
          items:
            $ref: '#/components/schemas/NegativeBalanceExchange'
          description: The rows of this page.
        total:
          type: integer
          format: int64
    NegativeBalanceInterest:
      description: One charge of interest on a negative balance.
      type: object
      required:
      - asset
      - principal
      - interest
      - interestRate
      - interestAccuredTime
      properties:
        asset:
          type: string
          description: The asset's ticker.
        principal:
          type: string
          format: decimal
          description: The amount borrowed, without interest.
        interest:
          type: string
          format: decimal
          description: The interest.
        interestRate:
          type: string
          format: decimal
          description: For one day.
        interestAccuredTime:
          $ref: '#/components/schemas/Timestamp'
    OrderAmendment:
      description: One past amendment of an order.
      type: object
      required:
      - amendmentId
      - symbol
      - pair
      - orderId
      - clientOrderId
      - time
      - amendment
      properties:
        amendmentId:
          type: integer
          format: int64
        symbol:
          type: string
          description: The market's name.
        pair:
          type: string
          description: The underlying pair.
        orderId:
          type: integer
          format: int64
          description: The exchange's id for the order, within its symbol.
        clientOrderId:
          type: string
          description: The caller's id for the order.
        time:
          $ref: '#/components/schemas/Timestamp'
          description: When it happened.
        amendment:
          $ref: '#/components/schemas/AmendmentChanges'
    OrderResponseTypeInput:
      description: Whether the reply comes on acceptance (ACK) or after matching (RESULT).
      type: string
      enum:
      - ACK
      - RESULT
    OrderStatus:
      description: Where an order is in its life.
      type: string
      x-extensible-enum:
      - NEW
      - PARTIALLY_FILLED
      - FILLED
      - CANCELED
      - PENDING_CANCEL
      - REJECTED
      - EXPIRED
      - EXPIRED_IN_MATCH
    OrderType:
      description: How an order executes. All but LIMIT and MARKET wait for a trigger.
      type: string
      x-extensible-enum:
      - LIMIT
      - MARKET
      - STOP
      - STOP_MARKET
      - TAKE_PROFIT
      - TAKE_PROFIT_MARKET
      - TRAILING_STOP_MARKET
    OrderTypeInput:
      description: How an order executes. All but LIMIT and MARKET wait for a trigger.
      type: string
      enum:
      - LIMIT
      - MARKET
      - STOP
      - STOP_MARKET
      - TAKE_PROFIT
      - TAKE_PROFIT_MARKET
      - TRAILING_STOP_MARKET
    PositionMode:
      description: Whether a symbol can have a long and a short position at once.
      x-binance-essential:
      - dualSidePosition
      type: object
      required:
      - dualSidePosition
      properties:
        dualSidePosition:
          type: boolean
          description: True in hedge mode.
    PositionSide:
      description: BOTH in one-way mode; LONG or SHORT in hedge mode.
      type: string
      x-extensible-enum:
      - BOTH
      - LONG
      - SHORT
    PositionSideInput:
      description: BOTH in one-way mode; LONG or SHORT in hedge mode.
      type: string
      enum:
      - BOTH
      - LONG
      - SHORT
    PriceMatch:
      description: The book level that prices an order, on the far side (OPPONENT) or its own (QUEUE).
        The exchange has suspended OPPONENT_10 and OPPONENT_20.
      type: string
      x-extensible-enum:
      - NONE
      - OPPONENT
      - OPPONENT_5
      - OPPONENT_10
      - OPPONENT_20
      - QUEUE
      - QUEUE_5
      - QUEUE_10
      - QUEUE_20
    PriceMatchInput:
      description: The book level that prices an order, on the far side (OPPONENT) or its own (QUEUE).
        The exchange has suspended OPPONENT_10 and OPPONENT_20.
      type: string
      enum:
      - NONE
      - OPPONENT
      - OPPONENT_5
      - OPPONENT_10
      - OPPONENT_20
      - QUEUE
      - QUEUE_5
      - QUEUE_10
      - QUEUE_20
    RateLimit:
      description: A limit per window of time, with the use so far where the reply reports it.
      type: object
      required:
      - rateLimitType
      - interval
      - intervalNum
      - limit
      properties:
        rateLimitType:
          $ref: '#/components/schemas/RateLimitType'
        interval:
          $ref: '#/components/schemas/RateLimitInterval'
          description: The length of the period.
        intervalNum:
          type: integer
          format: int64
        limit:
          type: integer
          format: int64
        count:
          type: integer
          format: int64
          description: How many there were.
    RateLimitInterval:
      description: The unit of a rate limit's window.
      type: string
      x-extensible-enum:
      - SECOND
      - MINUTE
      - HOUR
      - DAY
    RateLimitType:
      description: What a rate limit counts.
      type: string
      x-extensible-enum:
      - REQUEST_WEIGHT
      - ORDERS
      - RAW_REQUESTS
      - CONNECTIONS
    RenewedListenKey:
      description: The key that was renewed. Older deployments do not repeat it.
      type: object
      properties:
        listenKey:
          type: string
          x-binance-secret: true
          description: The key of the account's stream.
    Repayment:
      description: One repayment of a margin loan.
      type: object
      required:
      - txId
      - asset
      - amount
      - principal
      - interest
      - timestamp
      - status
      properties:
        txId:
          type: integer
          format: int64
        asset:
          type: string
          description: The asset's ticker.
        amount:
          type: string
          format: decimal
          description: The principal and the interest together.
        principal:
          type: string
          format: decimal
          description: The amount borrowed, without interest.
        interest:
          type: string
          format: decimal
          description: The interest.
        timestamp:
          $ref: '#/components/schemas/Timestamp'
          description: The time that it refers to.
        status:
          $ref: '#/components/schemas/TransactionStatus'
          description: The state that it is in.
    RepaymentPage:
      description: One page of repayments.
      x-binance-essential:
      - rows
      type: object
      required:
      - rows
      - total
      properties:
        rows:
          type: array
          items:
            $ref: '#/components/schemas/Repayment'
          description: The rows of this page.
        total:
          type: integer
          format: int64
    SelfTradePreventionMode:
      description: Which order expires when two of one owner would match.
      type: string
      x-extensible-enum:
      - NONE
      - EXPIRE_TAKER
      - EXPIRE_MAKER
      - EXPIRE_BOTH
    SelfTradePreventionModeInput:
      description: Which order expires when two of one owner would match.
      type: string
      enum:
      - NONE
      - EXPIRE_TAKER
      - EXPIRE_MAKER
      - EXPIRE_BOTH
    Side:
      description: Whether an order buys or sells the base asset.
      type: string
      x-extensible-enum:
      - BUY
      - SELL
    SideEffectTypeInput:
      description: Borrow what the order lacks (MARGIN_BUY), repay from its proceeds (AUTO_REPAY), both,
        or neither.
      type: string
      enum:
      - NO_SIDE_EFFECT
      - MARGIN_BUY
      - AUTO_REPAY
      - AUTO_BORROW_REPAY
    SideInput:
      description: Whether an order buys or sells the base asset.
      type: string
      enum:
      - BUY
      - SELL
    StrategyStatus:
      description: Where a conditional order is in its life. FINISHED means that the order it placed has
        ended.
      type: string
      x-extensible-enum:
      - NEW
      - CANCELED
      - TRIGGERED
      - FINISHED
      - EXPIRED
    TimeInForce:
      description: How long a futures order works. GTX only makes. GTD ends at a set time, and is for
        USD-M only.
      type: string
      x-extensible-enum:
      - GTC
      - IOC
      - FOK
      - GTX
      - GTD
    TimeInForceInput:
      description: How long a futures order works. GTX only makes. GTD ends at a set time, and is for
        USD-M only.
      type: string
      enum:
      - GTC
      - IOC
      - FOK
      - GTX
      - GTD
    Timestamp:
      description: Milliseconds since the Unix epoch.
      type: integer
      format: int64
    TradingIndicator:
      description: One measure of trading, and the value at which it restricts the account.
      type: object
      required:
      - indicator
      - value
      - triggerValue
      - isLocked
      - plannedRecoverTime
      properties:
        indicator:
          type: string
        value:
          type: number
          format: decimal
        triggerValue:
          type: number
          format: decimal
        isLocked:
          type: boolean
        plannedRecoverTime:
          $ref: '#/components/schemas/Timestamp'
    Transaction:
      description: The exchange's id for a loan, repayment or transfer.
      x-binance-essential:
      - tranId
      type: object
      required:
      - tranId
      properties:
        tranId:
          type: integer
          format: int64
          description: The exchange's id for the transaction.
    TransactionStatus:
      description: Where a loan or repayment stands. One that FAILED changed nothing.
      type: string
      x-extensible-enum:
      - PENDING
      - CONFIRMED
      - FAILED
    UmAccount:
      description: The USD-M part of the account.
      x-binance-essential:
      - assets
      - positions
      type: object
      required:
      - assets
      - positions
      properties:
        assets:
          type: array
          items:
            $ref: '#/components/schemas/FuturesAsset'
          description: One entry for each asset.
        positions:
          type: array
          items:
            $ref: '#/components/schemas/UmAccountPosition'
          description: One entry for each position.
    UmAccountConfig:
      description: An account's USD-M permissions, fee tier and modes.
      allOf:
      - $ref: '#/components/schemas/AccountStanding'
      - type: object
        required:
        - dualSidePosition
        - multiAssetsMargin
        - tradeGroupId
        properties:
          dualSidePosition:
            type: boolean
            description: True in hedge mode.
          multiAssetsMargin:
            type: boolean
            description: Whether several assets count as margin together.
          tradeGroupId:
            type: integer
            format: int64
            description: The group of accounts that count as one owner.
    UmAccountPosition:
      description: A USD-M position, with its value.
      allOf:
      - $ref: '#/components/schemas/FuturesAccountPosition'
      - type: object
        required:
        - notional
        properties:
          notional:
            type: string
            format: decimal
            description: The worth at the mark price.
    UmAccountPositionV1:
      description: A USD-M position, with its settings.
      allOf:
      - $ref: '#/components/schemas/FuturesAccountPosition'
      - type: object
        required:
        - positionInitialMargin
        - openOrderInitialMargin
        - leverage
        - entryPrice
        - maxNotional
        properties:
          positionInitialMargin:
            type: string
            format: decimal
            description: The margin that positions need.
          openOrderInitialMargin:
            type: string
            format: decimal
            description: The margin that open orders need.
          leverage:
            type: string
            format: decimal
            description: The multiple of its margin that a position may be worth.
          entryPrice:
            type: string
            format: decimal
            description: The average price at which the position was opened.
          maxNotional:
            type: string
            format: decimal
            description: The largest position at this leverage.
          bidNotional:
            type: string
            format: decimal
          askNotional:
            type: string
            format: decimal
    UmAccountV1:
      description: The USD-M part of the account, with every symbol.
      x-binance-essential:
      - assets
      - positions
      type: object
      required:
      - assets
      - positions
      properties:
        assets:
          type: array
          items:
            $ref: '#/components/schemas/FuturesAsset'
          description: One entry for each asset.
        positions:
          type: array
          items:
            $ref: '#/components/schemas/UmAccountPositionV1'
          description: One entry for each position.
    UmLeverage:
      description: A USD-M symbol's leverage, and the largest position that it allows.
      type: object
      required:
      - symbol
      - leverage
      - maxNotionalValue
      properties:
        symbol:
          type: string
          description: The market's name.
        leverage:
          type: integer
          format: int64
          description: The multiple of its margin that a position may be worth.
        maxNotionalValue:
          type: string
          format: decimal
    UmLeverageBracket:
      description: The terms for one band of position value.
      allOf:
      - $ref: '#/components/schemas/LeverageBracketBase'
      - type: object
        required:
        - notionalFloor
        - notionalCap
        properties:
          notionalFloor:
            type: number
            format: decimal
            description: The least worth of a position in this bracket.
          notionalCap:
            type: number
            format: decimal
            description: The most worth of a position in this bracket.
    UmOrder:
      description: A USD-M order as a query finds it.
      allOf:
      - $ref: '#/components/schemas/FuturesOrderBase'
      - type: object
        required:
        - avgPrice
        - cumQuote
        - time
        properties:
          avgPrice:
            type: string
            format: decimal
            description: The average price.
          cumQuote:
            type: string
            format: decimal
            description: The filled amount in the quote asset.
          time:
            $ref: '#/components/schemas/Timestamp'
            description: When it happened.
    UmPosition:
      description: A USD-M position and its risk.
      allOf:
      - $ref: '#/components/schemas/FuturesPosition'
      - type: object
        required:
        - notional
        - maxNotionalValue
        properties:
          notional:
            type: string
            format: decimal
            description: The worth at the mark price.
          maxNotionalValue:
            type: string
            format: decimal
            description: The largest position at this leverage.
    UmSymbolBrackets:
      description: How a USD-M symbol's leverage falls as its position grows.
      type: object
      required:
      - symbol
      - brackets
      properties:
        symbol:
          type: string
          description: The market's name.
        notionalCoef:
          type:
          - string
          - number
          format: decimal
          description: The factor by which this account's bands are widened.
        brackets:
          type: array
          items:
            $ref: '#/components/schemas/UmLeverageBracket'
    UmSymbolConfig:
      description: The account's settings for one USD-M symbol.
      type: object
      required:
      - symbol
      - marginType
      - isAutoAddMargin
      - leverage
      - maxNotionalValue
      properties:
        symbol:
          type: string
          description: The market's name.
        marginType:
          $ref: '#/components/schemas/MarginType'
          description: Whether margin is shared between positions or isolated.
        isAutoAddMargin:
          type:
          - boolean
          - string
          description: The exchange documents it as the text "true" or "false".
        leverage:
          type: integer
          format: int64
          description: The multiple of its margin that a position may be worth.
        maxNotionalValue:
          type: string
          format: decimal
    UmTrade:
      description: One fill of a USD-M order.
      allOf:
      - $ref: '#/components/schemas/FuturesTrade'
      - type: object
        required:
        - quoteQty
        properties:
          quoteQty:
            type: string
            format: decimal
            description: The worth, in the quote asset.
          marginAsset:
            type: string
            description: The asset in which margin and profit are held.
    WorkingType:
      description: Whether a trigger watches the mark price or the last trade's price.
      type: string
      x-extensible-enum:
      - MARK_PRICE
      - CONTRACT_PRICE
    WorkingTypeInput:
      description: Whether a trigger watches the mark price or the last trade's price.
      type: string
      enum:
      - MARK_PRICE
      - CONTRACT_PRICE
x-binance-product:
  className: Portfolio
  title: portfolio margin
  summary: USD-M, COIN-M and margin trading from one pool of collateral.
  pool: portfolio
  marketData: usdm
  examples:
  - account
  - um-open-orders BTCUSDT
  markets:
    um: usdm
    cm: coinm
    margin: spot
  tradePermission: enablePortfolioMarginTrading
  accountCheck: umAccountConfig
  listenKeyPath: /pm/ws/{key}
  overloadMeansRefused: true
x-binance-limits:
  portfolio-weight:
    charges: weight
    scope: ip
    seconds: 60
    limit: 6000
    type: REQUEST_WEIGHT
    header: X-MBX-USED-WEIGHT-1M
  portfolio-orders-1m:
    charges: orders
    scope: account
    seconds: 60
    limit: 1200
    type: ORDERS
    header: X-MBX-ORDER-COUNT-1M
  portfolio-bnb-transfers:
    charges: bnbTransfers
    scope: account
    seconds: 600
    limit: 10
  portfolio-collections:
    charges: collections
    scope: account
    seconds: 3600
    limit: 500
x-binance-errors:
- code: -1000
  name: UNKNOWN
  meaning: An unexplained failure; the request may have run.
- code: -1001
  name: DISCONNECTED
  meaning: An internal fault kept the request from being processed.
- code: -1002
  name: UNAUTHORIZED
  meaning: The caller may not make this request.
- code: -1003
  name: TOO_MANY_REQUESTS
  meaning: The request weight is used up, or the address is banned for it.
- code: -1004
  name: DUPLICATE_IP
  meaning: The allow list already holds this address.
- code: -1005
  name: NO_SUCH_IP
  meaning: The allow list lacks this address.
- code: -1006
  name: UNEXPECTED_RESP
  meaning: The backend answered oddly; the request may have run.
- code: -1007
  name: TIMEOUT
  meaning: The backend did not answer in time; the request may have run.
- code: -1008
  name: REQUEST_THROTTLED
  meaning: The exchange is overloaded and turned the request away.
- code: -1010
  name: ERROR_MSG_RECEIVED
  meaning: The backend reported an error.
- code: -1011
  name: NON_WHITE_LIST
  meaning: The route is closed to this address.
- code: -1013
  name: INVALID_MESSAGE
  meaning: The request was refused before matching.
- code: -1014
  name: UNKNOWN_ORDER_COMPOSITION
  meaning: These order options do not go together.
- code: -1015
  name: TOO_MANY_ORDERS
  meaning: The order rate limit is used up.
- code: -1016
  name: SERVICE_SHUTTING_DOWN
  meaning: The service has been withdrawn.
- code: -1020
  name: UNSUPPORTED_OPERATION
  meaning: The exchange does not offer this operation.
- code: -1021
  name: INVALID_TIMESTAMP
  meaning: The timestamp is too old for recvWindow, or ahead of the exchange.
- code: -1022
  name: INVALID_SIGNATURE
  meaning: The signature does not match the request.
- code: -1023
  name: START_TIME_GREATER_THAN_END_TIME
  meaning: The range of time ends before it starts.
- code: -1100
  name: ILLEGAL_CHARS
  meaning: A parameter holds characters that it may not.
- code: -1101
  name: TOO_MANY_PARAMETERS
  meaning: There are surplus or repeated parameters.
- code: -1102
  name: MANDATORY_PARAM_EMPTY_OR_MALFORMED
  meaning: A required parameter is missing or unreadable.
- code: -1103
  name: UNKNOWN_PARAM
  meaning: A parameter is not recognised.
- code: -1104
  name: UNREAD_PARAMETERS
  meaning: Some parameters went unused.
- code: -1105
  name: PARAM_EMPTY
  meaning: A parameter has no value.
- code: -1106
  name: PARAM_NOT_REQUIRED
  meaning: A parameter does not belong in this request.
- code: -1108
  name: BAD_ASSET
  meaning: No such asset.
- code: -1109
  name: BAD_ACCOUNT
  meaning: The account cannot be used here.
- code: -1110
  name: BAD_INSTRUMENT_TYPE
  meaning: No such symbol type.
- code: -1111
  name: BAD_PRECISION
  meaning: A number has too many decimal places.
- code: -1112
  name: NO_DEPTH
  meaning: The order book is empty.
- code: -1113
  name: WITHDRAW_NOT_NEGATIVE
  meaning: A withdrawal takes a negative amount.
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
  meaning: No such side.
- code: -1118
  name: EMPTY_NEW_CL_ORD_ID
  meaning: newClientOrderId is blank.
- code: -1119
  name: EMPTY_ORG_CL_ORD_ID
  meaning: origClientOrderId is blank.
- code: -1120
  name: BAD_INTERVAL
  meaning: No such interval.
- code: -1121
  name: BAD_SYMBOL
  meaning: No such symbol.
- code: -1125
  name: INVALID_LISTEN_KEY
  meaning: The listen key is gone; take a new one.
- code: -1127
  name: MORE_THAN_XX_HOURS
  meaning: The range of time is too long.
- code: -1128
  name: OPTIONAL_PARAMS_BAD_COMBO
  meaning: These optional parameters do not go together.
- code: -1130
  name: INVALID_PARAMETER
  meaning: A parameter has a value that it may not.
- code: -1136
  name: INVALID_NEW_ORDER_RESP_TYPE
  meaning: No such reply type.
- code: -2010
  name: NEW_ORDER_REJECTED
  meaning: The order was refused.
- code: -2011
  name: CANCEL_REJECTED
  meaning: The cancel was refused, usually because the order is not open.
- code: -2013
  name: NO_SUCH_ORDER
  meaning: The order was not found.
- code: -2014
  name: BAD_API_KEY_FMT
  meaning: The API key is malformed.
- code: -2015
  name: REJECTED_MBX_KEY
  meaning: The key is unknown, barred from this address, or lacks the permission.
- code: -2016
  name: NO_TRADING_WINDOW
  meaning: The symbol has no trading window.
- code: -2018
  name: BALANCE_NOT_SUFFICIENT
  meaning: The balance is too low.
- code: -2019
  name: MARGIN_NOT_SUFFICIENT
  meaning: The free margin is too low.
- code: -2020
  name: UNABLE_TO_FILL
  meaning: The order could not be filled.
- code: -2021
  name: ORDER_WOULD_IMMEDIATELY_TRIGGER
  meaning: The price is already past the trigger.
- code: -2022
  name: REDUCE_ONLY_REJECT
  meaning: The reduce-only order conflicts with the position or open orders.
- code: -2023
  name: USER_IN_LIQUIDATION
  meaning: The account is being liquidated.
- code: -2024
  name: POSITION_NOT_SUFFICIENT
  meaning: The position is too small.
- code: -2025
  name: MAX_OPEN_ORDER_EXCEEDED
  meaning: Too many orders are open.
- code: -2026
  name: REDUCE_ONLY_ORDER_TYPE_NOT_SUPPORTED
  meaning: This order type cannot be reduce-only.
- code: -2027
  name: MAX_LEVERAGE_RATIO
  meaning: The position would be too large for its leverage.
- code: -2028
  name: MIN_LEVERAGE_RATIO
  meaning: The margin cannot back so low a leverage.
- code: -4000
  name: INVALID_ORDER_STATUS
  meaning: The order's status does not allow this.
- code: -4001
  name: PRICE_LESS_THAN_ZERO
  meaning: The price is negative.
- code: -4002
  name: PRICE_GREATER_THAN_MAX_PRICE
  meaning: The price is above the symbol's maximum.
- code: -4003
  name: QTY_LESS_THAN_ZERO
  meaning: The quantity is not positive.
- code: -4004
  name: QTY_LESS_THAN_MIN_QTY
  meaning: The quantity is below the symbol's minimum.
- code: -4005
  name: QTY_GREATER_THAN_MAX_QTY
  meaning: The quantity is above the symbol's maximum.
- code: -4006
  name: STOP_PRICE_LESS_THAN_ZERO
  meaning: The trigger price is negative.
- code: -4007
  name: STOP_PRICE_GREATER_THAN_MAX_PRICE
  meaning: The trigger price is above the symbol's maximum.
- code: -4008
  name: TICK_SIZE_LESS_THAN_ZERO
  meaning: The tick size is negative.
- code: -4009
  name: MAX_PRICE_LESS_THAN_MIN_PRICE
  meaning: The price bounds are reversed.
- code: -4010
  name: MAX_QTY_LESS_THAN_MIN_QTY
  meaning: The quantity bounds are reversed.
- code: -4011
  name: STEP_SIZE_LESS_THAN_ZERO
  meaning: The step size is negative.
- code: -4012
  name: MAX_NUM_ORDERS_LESS_THAN_ZERO
  meaning: The cap on orders is negative.
- code: -4013
  name: PRICE_LESS_THAN_MIN_PRICE
  meaning: The price is below the symbol's minimum.
- code: -4014
  name: PRICE_NOT_INCREASED_BY_TICK_SIZE
  meaning: The price falls between ticks.
- code: -4015
  name: INVALID_CL_ORD_ID_LEN
  meaning: The client id is malformed or over 36 characters.
- code: -4016
  name: PRICE_HIGHER_THAN_MULTIPLIER_UP
  meaning: The price is too far above the mark price.
- code: -4017
  name: MULTIPLIER_UP_LESS_THAN_ZERO
  meaning: The upper multiplier is negative.
- code: -4018
  name: MULTIPLIER_DOWN_LESS_THAN_ZERO
  meaning: The lower multiplier is negative.
- code: -4019
  name: COMPOSITE_SCALE_OVERFLOW
  meaning: The combined scale overflows.
- code: -4020
  name: TARGET_STRATEGY_INVALID
  meaning: The strategy does not suit the order's type and reduceOnly.
- code: -4021
  name: INVALID_DEPTH_LIMIT
  meaning: The book is not offered at this depth.
- code: -4022
  name: WRONG_MARKET_STATUS
  meaning: No such market status.
- code: -4023
  name: QTY_NOT_INCREASED_BY_STEP_SIZE
  meaning: The quantity falls between steps.
- code: -4024
  name: PRICE_LOWER_THAN_MULTIPLIER_DOWN
  meaning: The price is too far below the mark price.
- code: -4025
  name: MULTIPLIER_DECIMAL_LESS_THAN_ZERO
  meaning: The multipliers' precision is negative.
- code: -4026
  name: COMMISSION_INVALID
  meaning: The commission is out of range.
- code: -4027
  name: INVALID_ACCOUNT_TYPE
  meaning: No such account type.
- code: -4028
  name: INVALID_LEVERAGE
  meaning: This leverage is not on offer.
- code: -4029
  name: INVALID_TICK_SIZE_PRECISION
  meaning: The tick size has the wrong precision.
- code: -4030
  name: INVALID_STEP_SIZE_PRECISION
  meaning: The step size has the wrong precision.
- code: -4031
  name: INVALID_WORKING_TYPE
  meaning: No such working type.
- code: -4032
  name: EXCEED_MAX_CANCEL_ORDER_SIZE
  meaning: One cancel names too many orders.
- code: -4033
  name: INSURANCE_ACCOUNT_NOT_FOUND
  meaning: There is no insurance account.
- code: -4044
  name: INVALID_BALANCE_TYPE
  meaning: No such balance type.
- code: -4045
  name: MAX_STOP_ORDER_EXCEEDED
  meaning: Too many conditional orders are open.
- code: -4046
  name: NO_NEED_TO_CHANGE_MARGIN_TYPE
  meaning: The margin type is already as asked.
- code: -4047
  name: THERE_EXISTS_OPEN_ORDERS
  meaning: Open orders block a change of margin type.
- code: -4048
  name: THERE_EXISTS_QUANTITY
  meaning: A position blocks a change of margin type.
- code: -4049
  name: ADD_ISOLATED_MARGIN_REJECT
  meaning: Only an isolated position takes added margin.
- code: -4050
  name: CROSS_BALANCE_INSUFFICIENT
  meaning: The cross balance is too low.
- code: -4051
  name: ISOLATED_BALANCE_INSUFFICIENT
  meaning: The isolated balance is too low.
- code: -4052
  name: NO_NEED_TO_CHANGE_AUTO_ADD_MARGIN
  meaning: Automatic top-up is already as asked.
- code: -4053
  name: AUTO_ADD_CROSSED_MARGIN_REJECT
  meaning: Only an isolated position can be topped up automatically.
- code: -4054
  name: ADD_ISOLATED_MARGIN_NO_POSITION_REJECT
  meaning: There is no position to add margin to.
- code: -4055
  name: AMOUNT_MUST_BE_POSITIVE
  meaning: The amount is zero or less.
- code: -4056
  name: INVALID_API_KEY_TYPE
  meaning: This kind of key is not accepted here.
- code: -4057
  name: INVALID_RSA_PUBLIC_KEY
  meaning: The public key is unusable.
- code: -4058
  name: MAX_PRICE_TOO_LARGE
  meaning: The maximum price overflows at this precision.
- code: -4059
  name: NO_NEED_TO_CHANGE_POSITION_SIDE
  meaning: The position mode is already as asked.
- code: -4060
  name: INVALID_POSITION_SIDE
  meaning: No such position side.
- code: -4061
  name: POSITION_SIDE_NOT_MATCH
  meaning: The position side does not suit the account's position mode.
- code: -4062
  name: REDUCE_ONLY_CONFLICT
  meaning: reduceOnly cannot have this value here.
- code: -4067
  name: POSITION_SIDE_CHANGE_EXISTS_OPEN_ORDERS
  meaning: Open orders block a change of position mode.
- code: -4068
  name: POSITION_SIDE_CHANGE_EXISTS_QUANTITY
  meaning: A position blocks a change of position mode.
- code: -4082
  name: INVALID_BATCH_PLACE_ORDER_SIZE
  meaning: The batch has too few or too many orders.
- code: -4083
  name: PLACE_BATCH_ORDERS_FAIL
  meaning: The batch could not be placed.
- code: -4084
  name: UPCOMING_METHOD
  meaning: The method is not open yet.
- code: -4086
  name: INVALID_PRICE_SPREAD_THRESHOLD
  meaning: The spread threshold is out of range.
- code: -4104
  name: INVALID_CONTRACT_TYPE
  meaning: No such contract type.
- code: -4120
  name: STOP_ORDER_SWITCH_ALGO
  meaning: This order type is placed through the algo order endpoint.
- code: -4135
  name: INVALID_ACTIVATION_PRICE
  meaning: The trailing stop cannot begin at this price.
- code: -4137
  name: QUANTITY_EXISTS_WITH_CLOSE_POSITION
  meaning: closePosition takes no quantity.
- code: -4138
  name: REDUCE_ONLY_MUST_BE_TRUE
  meaning: An order with closePosition can only reduce.
- code: -4139
  name: ORDER_TYPE_CANNOT_BE_MKT
  meaning: No market orders while orders cannot be cancelled.
- code: -4142
  name: STRATEGY_INVALID_TRIGGER_PRICE
  meaning: The stop or take-profit would trigger at once.
- code: -4189
  name: ACCOUNT_REDUCE_ONLY
  meaning: The account may only reduce on this symbol.
- code: -4192
  name: COOLING_OFF_PERIOD
  meaning: The account may not trade while it cools off.
