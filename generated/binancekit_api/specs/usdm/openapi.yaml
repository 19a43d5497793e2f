openapi: '3.1.0'
info:
  title: Binance USD-M futures REST API (unofficial)
  version: '0.1.0'
  description: An unofficial description of the futures that settle in a stablecoin, written from the
    exchange's public documents. Binance neither maintains nor endorses it.
  license:
    name: MIT
    identifier: MIT
servers:
- url: https://fapi.binance.com
  x-binance-env: live
- url: https://testnet.binancefuture.com
  x-binance-env: testnet
- url: https://demo-fapi.binance.com
  x-binance-env: demo
tags:
- name: General
  description: Connectivity, the clock and trading rules.
- name: Market
  description: Public market data.
- name: Statistics
  description: Open interest, positioning and basis over time.
- name: Trade
  description: Placing, finding and cancelling orders.
- name: Account
  description: Balances, positions and fills.
- name: UserStream
  description: Keys for the account's event stream.
- name: Convert
  description: Swapping one margin asset for another.
paths:
  /fapi/v1/accountConfig:
    get:
      operationId: accountConfig
      tags:
      - Account
      summary: The account's permissions, fee tier and modes.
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
                $ref: '#/components/schemas/AccountConfig'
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
  /fapi/v1/symbolConfig:
    get:
      operationId: symbolConfig
      tags:
      - Account
      summary: The leverage and margin type of one symbol, or all.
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
                  $ref: '#/components/schemas/SymbolConfig'
              example:
              - symbol: BTCUSDT
                marginType: CROSSED
                isAutoAddMargin: false
                leverage: 20
                maxNotionalValue: '20000000'
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /fapi/v1/rateLimit/order:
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
                interval: SECOND
                intervalNum: 10
                limit: 300
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /fapi/v1/apiTradingStatus:
    get:
      operationId: apiTradingStatus
      tags:
      - Account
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
  /fapi/v1/pmAccountInfo:
    get:
      operationId: portfolioMarginInfo
      tags:
      - Account
      summary: How much of an asset a classic portfolio margin account can move to the spot wallet.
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
        example: BTC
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
                $ref: '#/components/schemas/PortfolioMarginInfo'
              example:
                asset: BTC
                maxWithdrawAmount: '0.5'
                maxWithdrawAmountUSD: '30625.00'
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /fapi/v2/account:
    get:
      operationId: accountV2
      tags:
      - Account
      summary: The account with its settings and a position for every symbol, from the older endpoint.
      deprecated: true
      x-binance-successor: account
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
          description: The account.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/AccountV2'
              example:
                feeTier: 0
                feeBurn: true
                canTrade: true
                canDeposit: true
                canWithdraw: true
                updateTime: 0
                multiAssetsMargin: false
                tradeGroupId: -1
                totalInitialMargin: '0'
                totalMaintMargin: '0'
                totalWalletBalance: '0'
                totalUnrealizedProfit: '0'
                totalMarginBalance: '0'
                totalPositionInitialMargin: '0'
                totalOpenOrderInitialMargin: '0'
                totalCrossWalletBalance: '0'
                totalCrossUnPnl: '0'
                availableBalance: '0'
                maxWithdrawAmount: '0'
                assets: []
                positions:
                - symbol: BTCUSDT
                  positionSide: BOTH
                  positionAmt: '0'
                  initialMargin: '0'
                  maintMargin: '0'
                  unrealizedProfit: '0'
                  positionInitialMargin: '0'
                  openOrderInitialMargin: '0'
                  leverage: '20'
                  isolated: false
                  entryPrice: '0'
                  maxNotional: '20000000'
                  bidNotional: '0'
                  askNotional: '0'
                  updateTime: 0
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /fapi/v2/balance:
    get:
      operationId: balanceV2
      tags:
      - Account
      summary: The balance of each asset, from the older endpoint.
      deprecated: true
      x-binance-successor: balance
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
          description: The balances.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/Balance'
              example:
              - accountAlias: AbCdEf
                asset: USDC
                balance: '800.00'
                crossWalletBalance: '800.00'
                crossUnPnl: '0'
                availableBalance: '800.00'
                maxWithdrawAmount: '800.00'
                marginAvailable: true
                updateTime: 1766000030000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /fapi/v2/positionRisk:
    get:
      operationId: positionRiskV2
      tags:
      - Account
      summary: Every symbol's position and settings, from the older endpoint.
      deprecated: true
      x-binance-successor: positionRisk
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
          description: The positions, empty ones included.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/PositionV2'
              example:
              - symbol: BTCUSDT
                positionSide: BOTH
                positionAmt: '0.010'
                entryPrice: '60000.00'
                breakEvenPrice: '60012.00'
                markPrice: '61250.00'
                unRealizedProfit: '12.50'
                liquidationPrice: '0'
                leverage: '20'
                marginType: cross
                isolatedMargin: '0'
                isAutoAddMargin: 'false'
                maxNotionalValue: '20000000'
                notional: '612.50'
                isolatedWallet: '0'
                updateTime: 1766000030000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /fapi/v3/account:
    get:
      operationId: account
      tags:
      - Account
      summary: The account's margin totals, assets and positions.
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
          description: The account.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Account'
              example:
                totalInitialMargin: '30.625'
                totalMaintMargin: '2.45'
                totalWalletBalance: '5000.00'
                totalUnrealizedProfit: '12.50'
                totalMarginBalance: '5012.50'
                totalPositionInitialMargin: '30.625'
                totalOpenOrderInitialMargin: '0.00'
                totalCrossWalletBalance: '5000.00'
                totalCrossUnPnl: '12.50'
                availableBalance: '4981.875'
                maxWithdrawAmount: '4981.875'
                assets:
                - asset: USDT
                  walletBalance: '5000.00'
                  unrealizedProfit: '12.50'
                  marginBalance: '5012.50'
                  maintMargin: '2.45'
                  initialMargin: '30.625'
                  positionInitialMargin: '30.625'
                  openOrderInitialMargin: '0.00'
                  crossWalletBalance: '5000.00'
                  crossUnPnl: '12.50'
                  availableBalance: '4981.875'
                  maxWithdrawAmount: '4981.875'
                  updateTime: 1766000030000
                positions:
                - symbol: BTCUSDT
                  positionSide: BOTH
                  positionAmt: '0.010'
                  unrealizedProfit: '12.50'
                  isolatedMargin: '0'
                  notional: '612.50'
                  isolatedWallet: '0'
                  initialMargin: '30.625'
                  maintMargin: '2.45'
                  updateTime: 1766000030000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /fapi/v3/balance:
    get:
      operationId: balance
      tags:
      - Account
      summary: The balance of each asset.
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
          description: The balances.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/Balance'
              example:
              - accountAlias: AbCdEf
                asset: USDT
                balance: '5000.00'
                crossWalletBalance: '5000.00'
                crossUnPnl: '12.50'
                availableBalance: '4981.875'
                maxWithdrawAmount: '4981.875'
                marginAvailable: true
                updateTime: 1766000030000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /fapi/v1/algoOrder:
    post:
      operationId: newAlgoOrder
      tags:
      - Trade
      summary: Place a stop, take-profit or trailing-stop order.
      description: Margin is checked when the order triggers. It cannot be amended, and an account may
        have 200 open.
      x-binance-security: TRADE
      x-binance-repeat: reconcile
      x-binance-cost:
        weight: 0
        orders: 1
      x-binance-reconcile:
        kind: place
        clientId: clientAlgoId
        lookup: getAlgoOrder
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
                icebergQuantity: null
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
    get:
      operationId: getAlgoOrder
      tags:
      - Trade
      summary: Look up one algo order.
      description: Orders that ended with no fill are forgotten 3 days after they were placed, and all
        others after 90.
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
                icebergQuantity: null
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
      operationId: cancelAlgoOrder
      tags:
      - Trade
      summary: Cancel one algo order that has not triggered.
      x-binance-security: TRADE
      x-binance-repeat: reconcile
      x-binance-cost:
        weight: 1
      x-binance-reconcile:
        kind: cancel
        lookup: getAlgoOrder
        query:
          algoId: algoId
          clientAlgoId: clientAlgoId
        done:
          algoStatus:
          - CANCELED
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
          description: The ids of the cancelled order.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CanceledAlgoOrder'
              example:
                algoId: 3301
                clientAlgoId: breakout-1
                code: '200'
                msg: success
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /fapi/v1/openAlgoOrders:
    get:
      operationId: openAlgoOrders
      tags:
      - Trade
      summary: Open algo orders on one symbol, or all.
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
                icebergQuantity: null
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
  /fapi/v1/allAlgoOrders:
    get:
      operationId: allAlgoOrders
      tags:
      - Trade
      summary: A symbol's open and ended algo orders; the last 7 days unless a time or id is given.
      description: A range of time must be shorter than 7 days.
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
                icebergQuantity: null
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
  /fapi/v1/algoOpenOrders:
    delete:
      operationId: cancelOpenAlgoOrders
      tags:
      - Trade
      summary: Cancel a symbol's open algo orders.
      x-binance-security: TRADE
      x-binance-repeat: never
      x-binance-urgent: true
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
  /fapi/v1/batchOrders:
    post:
      operationId: newBatchOrders
      tags:
      - Trade
      summary: Place up to five orders, each of which succeeds or fails alone.
      description: The orders may reach the book in any sequence.
      x-binance-security: TRADE
      x-binance-repeat: reconcile
      x-binance-cost:
        weight: 5
        futures-orders-10s: 5
        futures-orders-1m: 1
      x-binance-moved:
        when:
          type:
          - STOP
          - STOP_MARKET
          - TAKE_PROFIT
          - TAKE_PROFIT_MARKET
          - TRAILING_STOP_MARKET
        use: newAlgoOrder
      x-binance-reconcile:
        kind: place
        items:
        - batchOrders
        clientId: newClientOrderId
        lookup: getOrder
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
      - name: batchOrders
        in: query
        required: true
        description: The orders to place.
        x-binance-encoding: json
        content:
          application/json:
            schema:
              type: array
              minItems: 1
              maxItems: 5
              items:
                $ref: '#/components/schemas/BatchOrder'
            example:
            - symbol: BTCUSDT
              side: BUY
              type: LIMIT
              timeInForce: GTC
              quantity: '0.010'
              price: '60000.00'
            - symbol: BTCUSDT
              side: BUY
              type: LIMIT
              timeInForce: GTC
              quantity: '0.010'
              price: '59900.00'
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
          description: An order or an error for each item, in the request's order.
          content:
            application/json:
              schema:
                type: array
                items:
                  anyOf:
                  - $ref: '#/components/schemas/OrderResult'
                  - $ref: '#/components/schemas/Error'
              example:
              - orderId: 8801
                symbol: BTCUSDT
                status: NEW
                clientOrderId: dip-1
                price: '60000.00'
                origQty: '0.010'
                executedQty: '0.000'
                cumQty: '0.000'
                timeInForce: GTC
                type: LIMIT
                origType: LIMIT
                side: BUY
                positionSide: BOTH
                reduceOnly: false
                closePosition: false
                stopPrice: '0.00'
                workingType: CONTRACT_PRICE
                priceProtect: false
                updateTime: 1766000000000
              - code: -2019
                msg: Not enough margin.
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
    put:
      operationId: amendBatchOrders
      tags:
      - Trade
      summary: Amend up to five limit orders, each of which succeeds or fails alone.
      x-binance-security: TRADE
      x-binance-repeat: reconcile
      x-binance-cost:
        weight: 5
        futures-orders-10s: 5
        futures-orders-1m: 1
      x-binance-reconcile:
        kind: amend
        items:
        - batchOrders
        lookup: getOrder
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
      - name: batchOrders
        in: query
        required: true
        description: The amendments to make.
        x-binance-encoding: json
        content:
          application/json:
            schema:
              type: array
              minItems: 1
              maxItems: 5
              items:
                $ref: '#/components/schemas/BatchAmendment'
            example:
            - symbol: BTCUSDT
              side: BUY
              quantity: '0.010'
              price: '59900.00'
              orderId: 8801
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
          description: An order or an error for each item, in the request's order.
          content:
            application/json:
              schema:
                type: array
                items:
                  anyOf:
                  - $ref: '#/components/schemas/AmendedOrder'
                  - $ref: '#/components/schemas/Error'
              example:
              - orderId: 8801
                symbol: BTCUSDT
                status: NEW
                clientOrderId: dip-1
                price: '59900.00'
                origQty: '0.010'
                executedQty: '0.000'
                cumQty: '0.000'
                timeInForce: GTC
                type: LIMIT
                origType: LIMIT
                side: BUY
                positionSide: BOTH
                reduceOnly: false
                closePosition: false
                stopPrice: '0.00'
                workingType: CONTRACT_PRICE
                priceProtect: false
                updateTime: 1766000010000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
    delete:
      operationId: cancelBatchOrders
      tags:
      - Trade
      summary: Cancel up to ten orders on one symbol, each of which succeeds or fails alone.
      x-binance-security: TRADE
      x-binance-repeat: reconcile
      x-binance-cost:
        weight: 1
      x-binance-reconcile:
        kind: cancel
        items:
        - orderIdList
        - origClientOrderIdList
        lookup: getOrder
        query:
          symbol: symbol
          orderId: orderIdList
          origClientOrderId: origClientOrderIdList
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
      - name: orderIdList
        in: query
        description: The exchange's ids for the orders. Send this or origClientOrderIdList.
        x-binance-encoding: json
        content:
          application/json:
            schema:
              type: array
              minItems: 1
              maxItems: 10
              items:
                type: integer
                format: int64
            example:
            - 8801
            - 8802
      - name: origClientOrderIdList
        in: query
        description: Your own ids for the orders. Send this or orderIdList.
        x-binance-encoding: json
        content:
          application/json:
            schema:
              type: array
              minItems: 1
              maxItems: 10
              items:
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
          description: An order or an error for each id, in the request's order.
          content:
            application/json:
              schema:
                type: array
                items:
                  anyOf:
                  - $ref: '#/components/schemas/CanceledOrder'
                  - $ref: '#/components/schemas/Error'
              example:
              - orderId: 8801
                symbol: BTCUSDT
                status: CANCELED
                clientOrderId: dip-1
                price: '60000.00'
                origQty: '0.010'
                executedQty: '0.000'
                cumQty: '0.000'
                timeInForce: GTC
                type: LIMIT
                origType: LIMIT
                side: BUY
                positionSide: BOTH
                reduceOnly: false
                closePosition: false
                stopPrice: '0.00'
                workingType: CONTRACT_PRICE
                priceProtect: false
                updateTime: 1766000060000
              - code: -2011
                msg: No such open order.
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /fapi/v1/convert/exchangeInfo:
    get:
      operationId: convertPairs
      tags:
      - Convert
      summary: Which assets convert into which, and in what amounts.
      description: Send one asset or both, or the list is incomplete.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost:
        weight: 20
      security: []
      parameters:
      - name: fromAsset
        in: query
        description: The asset to spend.
        schema:
          type: string
        example: USDT
      - name: toAsset
        in: query
        description: The asset to receive.
        schema:
          type: string
      responses:
        '200':
          description: The pairs.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/ConvertPair'
              example:
              - fromAsset: USDT
                toAsset: BTC
                fromAssetMinAmount: '1'
                fromAssetMaxAmount: '50000'
                toAssetMinAmount: '0.00002'
                toAssetMaxAmount: '0.8'
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /fapi/v1/convert/getQuote:
    post:
      operationId: newConvertQuote
      tags:
      - Convert
      summary: Ask for a price at which to convert one asset into another.
      x-binance-security: USER_DATA
      x-binance-repeat: never
      x-binance-cost:
        weight: 50
        quotes: 1
      security:
      - apiKey: []
      parameters:
      - name: fromAsset
        in: query
        required: true
        description: The asset to spend.
        schema:
          type: string
        example: USDT
      - name: toAsset
        in: query
        required: true
        description: The asset to receive.
        schema:
          type: string
        example: BTC
      - name: fromAmount
        in: query
        description: How much to spend. Send this or toAmount.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
        example: '625'
      - name: toAmount
        in: query
        description: How much to receive. Send this or fromAmount.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
      - name: validTime
        in: query
        description: How long the quote holds.
        schema:
          type: string
          default: 10s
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
          description: The quote.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ConvertQuote'
              example:
                quoteId: '4401'
                ratio: '0.000016'
                inverseRatio: '62500'
                validTimestamp: 1766000010000
                fromAmount: '625'
                toAmount: '0.01'
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /fapi/v1/convert/acceptQuote:
    post:
      operationId: acceptConvertQuote
      tags:
      - Convert
      summary: Convert at a quoted price.
      description: If the reply is lost, getConvertOrder finds the conversion by its quoteId.
      x-binance-security: USER_DATA
      x-binance-repeat: never
      x-binance-cost:
        weight: 200
      security:
      - apiKey: []
      parameters:
      - name: quoteId
        in: query
        required: true
        description: The id that newConvertQuote gave.
        schema:
          type: string
        example: '4401'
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
          description: The conversion has begun.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ConvertResult'
              example:
                orderId: '9900'
                createTime: 1766000000000
                orderStatus: PROCESS
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /fapi/v1/convert/orderStatus:
    get:
      operationId: getConvertOrder
      tags:
      - Convert
      summary: Look up one conversion.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        weight: 50
      security:
      - apiKey: []
      parameters:
      - name: orderId
        in: query
        description: The conversion's id. Send this or quoteId.
        schema:
          type: string
        example: '9900'
      - name: quoteId
        in: query
        description: The quote's id. Send this or orderId.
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
          description: The conversion.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ConvertOrder'
              example:
                orderId: 9900
                orderStatus: SUCCESS
                fromAsset: USDT
                fromAmount: '625'
                toAsset: BTC
                toAmount: '0.01'
                ratio: '0.000016'
                inverseRatio: '62500'
                createTime: 1766000000000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /fapi/v1/income/asyn:
    get:
      operationId: newIncomeDownload
      tags:
      - Account
      summary: Have the exchange prepare a file of the account's income.
      description: An account gets 100 a month, shared by USD-M and COIN-M. Downloads from the website
        count too.
      x-binance-security: USER_DATA
      x-binance-repeat: never
      x-binance-cost:
        weight: 1000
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
          description: The id to pass to getIncomeDownload.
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
  /fapi/v1/income/asyn/id:
    get:
      operationId: getIncomeDownload
      tags:
      - Account
      summary: The link to a file of the account's income, once it is ready.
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
                $ref: '#/components/schemas/Download'
              example:
                downloadId: '6100'
                status: processing
                url: ''
                notified: false
                expirationTimestamp: -1
                isExpired: null
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /fapi/v1/order/asyn:
    get:
      operationId: newOrderDownload
      tags:
      - Account
      summary: Have the exchange prepare a file of the account's orders.
      description: An account gets 10 a month. Downloads from the website count too.
      x-binance-security: USER_DATA
      x-binance-repeat: never
      x-binance-cost:
        weight: 1000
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
          description: The id to pass to getOrderDownload.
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
  /fapi/v1/order/asyn/id:
    get:
      operationId: getOrderDownload
      tags:
      - Account
      summary: The link to a file of the account's orders, once it is ready.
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
                $ref: '#/components/schemas/Download'
              example:
                downloadId: '6100'
                status: processing
                url: ''
                notified: false
                expirationTimestamp: -1
                isExpired: null
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /fapi/v1/trade/asyn:
    get:
      operationId: newTradeDownload
      tags:
      - Account
      summary: Have the exchange prepare a file of the account's fills.
      description: An account gets 5 a month. Downloads from the website count too.
      x-binance-security: USER_DATA
      x-binance-repeat: never
      x-binance-cost:
        weight: 1000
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
          description: The id to pass to getTradeDownload.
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
  /fapi/v1/trade/asyn/id:
    get:
      operationId: getTradeDownload
      tags:
      - Account
      summary: The link to a file of the account's fills, once it is ready.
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
                $ref: '#/components/schemas/Download'
              example:
                downloadId: '6100'
                status: processing
                url: ''
                notified: false
                expirationTimestamp: -1
                isExpired: null
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /fapi/v1/exchangeInfo:
    get:
      operationId: exchangeInfo
      tags:
      - General
      summary: Every contract with its trading rules, the margin assets and the rate limits.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost:
        weight: 1
      security: []
      parameters: []
      responses:
        '200':
          description: The rules in force.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ExchangeInfo'
              example:
                timezone: UTC
                serverTime: 1766000000000
                futuresType: U_MARGINED
                rateLimits:
                - rateLimitType: REQUEST_WEIGHT
                  interval: MINUTE
                  intervalNum: 1
                  limit: 2400
                exchangeFilters: []
                assets:
                - asset: USDT
                  marginAvailable: true
                  autoAssetExchange: '-5000'
                symbols:
                - symbol: BTCUSDT
                  pair: BTCUSDT
                  contractType: PERPETUAL
                  deliveryDate: 4133404800000
                  onboardDate: 1600000000000
                  status: TRADING
                  maintMarginPercent: '2.5000'
                  requiredMarginPercent: '5.0000'
                  baseAsset: BTC
                  quoteAsset: USDT
                  marginAsset: USDT
                  pricePrecision: 2
                  quantityPrecision: 3
                  baseAssetPrecision: 8
                  quotePrecision: 8
                  underlyingType: COIN
                  underlyingSubType:
                  - PoW
                  triggerProtect: '0.0500'
                  liquidationFee: '0.012500'
                  marketTakeBound: '0.05'
                  filters:
                  - filterType: PRICE_FILTER
                    minPrice: '500.00'
                    maxPrice: '2000000'
                    tickSize: '0.10'
                  - filterType: LOT_SIZE
                    minQty: '0.001'
                    maxQty: '800'
                    stepSize: '0.001'
                  - filterType: MARKET_LOT_SIZE
                    minQty: '0.001'
                    maxQty: '100'
                    stepSize: '0.001'
                  - filterType: MAX_NUM_ORDERS
                    limit: 200
                  - filterType: MIN_NOTIONAL
                    notional: '50'
                  - filterType: PERCENT_PRICE
                    multiplierUp: '1.0500'
                    multiplierDown: '0.9500'
                    multiplierDecimal: '4'
                  orderTypes:
                  - LIMIT
                  - MARKET
                  - STOP
                  - STOP_MARKET
                  timeInForce:
                  - GTC
                  - IOC
                  - FOK
                  - GTX
                  - GTD
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /fapi/v1/fundingRate:
    get:
      operationId: fundingRate
      tags:
      - Market
      summary: Past funding rates; the latest, unless a time is given.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost:
        weight: 0
        funding: 1
      x-binance-paging:
        time: fundingTime
        key:
        - fundingTime
        - symbol
        - rateType
        maxRows: 1000
        require:
        - symbol
        archived: true
        archiveLacksFields: true
      security: []
      parameters:
      - name: symbol
        in: query
        description: The market's name, in upper case. Leave it out for every market.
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
      - name: limit
        in: query
        description: The most rows to return.
        schema:
          type: integer
          format: int64
          default: 100
          minimum: 1
          maximum: 1000
      responses:
        '200':
          description: Rates, oldest first.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/FundingRate'
              example:
              - symbol: BTCUSDT
                fundingRate: '0.00007200'
                fundingTime: 1765987200000
                markPrice: '61100.00'
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /fapi/v1/fundingInfo:
    get:
      operationId: fundingInfo
      tags:
      - Market
      summary: Funding bounds and intervals of the symbols where they are not the usual ones.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost:
        weight: 0
        funding: 1
      security: []
      parameters: []
      responses:
        '200':
          description: One entry for each such symbol.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/FundingInfo'
              example:
              - symbol: BTCUSDT
                adjustedFundingRateCap: '0.003'
                adjustedFundingRateFloor: '-0.003'
                fundingIntervalHours: 8
                disclaimer: false
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /fapi/v1/ping:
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
  /fapi/v1/time:
    get:
      operationId: serverTime
      tags:
      - General
      summary: The exchange's clock.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost:
        weight: 1
      security: []
      parameters: []
      responses:
        '200':
          description: The time now.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ServerTime'
              example:
                serverTime: 1766000000000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /fapi/v1/income:
    get:
      operationId: income
      tags:
      - Account
      summary: Changes to the wallet, such as profit, fees and funding.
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
                  $ref: '#/components/schemas/Income'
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
  /fapi/v1/commissionRate:
    get:
      operationId: commissionRate
      tags:
      - Account
      summary: The account's fee rates on a symbol.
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
  /fapi/v1/assetIndex:
    get:
      operationId: assetIndex
      tags:
      - Market
      summary: The USD value of one margin asset, or all, those that settle COIN-M contracts included.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost:
        weight:
        - when:
            symbol: present
          cost: 1
        - cost: 10
      x-binance-variants:
      - when:
          symbol: present
        schema:
          $ref: '#/components/schemas/AssetIndex'
      - schema:
          type: array
          items:
            $ref: '#/components/schemas/AssetIndex'
      security: []
      parameters:
      - name: symbol
        in: query
        description: The asset followed by USD. Leave it out for every asset.
        schema:
          type: string
        example: BTCUSD
      responses:
        '200':
          description: The index, or a list.
          content:
            application/json:
              schema:
                anyOf:
                - $ref: '#/components/schemas/AssetIndex'
                - type: array
                  items:
                    $ref: '#/components/schemas/AssetIndex'
              example:
                symbol: BTCUSD
                time: 1766000000000
                index: '60000.00'
                bidBuffer: '0.05'
                askBuffer: '0.05'
                bidRate: '57000.00'
                askRate: '63000.00'
                autoExchangeBidBuffer: '0.025'
                autoExchangeAskBuffer: '0.025'
                autoExchangeBidRate: '58500.00'
                autoExchangeAskRate: '61500.00'
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /fapi/v1/indexInfo:
    get:
      operationId: compositeIndex
      tags:
      - Market
      summary: The make-up of one basket index, or all.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-may-be-empty: true
      x-binance-cost:
        weight: 1
      x-binance-variants:
      - when:
          symbol: present
        schema:
          anyOf:
          - $ref: '#/components/schemas/CompositeIndex'
          - type: array
            items:
              $ref: '#/components/schemas/CompositeIndex'
      - schema:
          type: array
          items:
            $ref: '#/components/schemas/CompositeIndex'
      security: []
      parameters:
      - name: symbol
        in: query
        description: The index's name, in upper case. Leave it out for every index.
        schema:
          type: string
        example: DEFIUSDT
      responses:
        '200':
          description: A list. One index may also come bare.
          content:
            application/json:
              schema:
                anyOf:
                - anyOf:
                  - $ref: '#/components/schemas/CompositeIndex'
                  - type: array
                    items:
                      $ref: '#/components/schemas/CompositeIndex'
                - type: array
                  items:
                    $ref: '#/components/schemas/CompositeIndex'
                - description: Stands for an empty list.
                  type: object
                  maxProperties: 0
              example:
              - symbol: DEFIUSDT
                time: 1766000000000
                component: baseAsset
                baseAssetList:
                - baseAsset: UNI
                  quoteAsset: USDT
                  weightInQuantity: '10.0'
                  weightInPercentage: '0.10'
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /fapi/v1/insuranceBalance:
    get:
      operationId: insuranceFund
      tags:
      - Market
      summary: The insurance fund behind one symbol, or every fund.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost:
        weight: 1
      x-binance-variants:
      - when:
          symbol: present
        schema:
          $ref: '#/components/schemas/InsuranceFund'
      - schema:
          type: array
          items:
            $ref: '#/components/schemas/InsuranceFund'
      security: []
      parameters:
      - name: symbol
        in: query
        description: The market's name, in upper case. Leave it out for every market.
        schema:
          type: string
        example: BTCUSDT
      responses:
        '200':
          description: The fund, or a list.
          content:
            application/json:
              schema:
                anyOf:
                - $ref: '#/components/schemas/InsuranceFund'
                - type: array
                  items:
                    $ref: '#/components/schemas/InsuranceFund'
              example:
                symbols:
                - BTCUSDT
                - ETHUSDT
                assets:
                - asset: USDT
                  marginBalance: '900000000.00'
                  updateTime: 1766000000000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /fapi/v1/symbolAdlRisk:
    get:
      operationId: adlRisk
      tags:
      - Market
      summary: How likely auto-deleveraging is on one symbol, or all, refreshed every 30 minutes.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost:
        weight: 1
      x-binance-variants:
      - when:
          symbol: present
        schema:
          $ref: '#/components/schemas/AdlRisk'
      - schema:
          type: array
          items:
            $ref: '#/components/schemas/AdlRisk'
      security: []
      parameters:
      - name: symbol
        in: query
        description: The market's name, in upper case. Leave it out for every market.
        schema:
          type: string
        example: BTCUSDT
      responses:
        '200':
          description: The rating, or a list.
          content:
            application/json:
              schema:
                anyOf:
                - $ref: '#/components/schemas/AdlRisk'
                - type: array
                  items:
                    $ref: '#/components/schemas/AdlRisk'
              example:
                symbol: BTCUSDT
                adlRisk: low
                updateTime: 1766000000000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /fapi/v1/klines:
    get:
      operationId: klines
      tags:
      - Market
      summary: Candlesticks of a symbol's trades; the latest, unless a time is given.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost:
        weight:
        - when:
            limit:
              max: 99
          cost: 1
        - when:
            limit:
              max: 499
          cost: 2
        - when:
            limit:
              max: 1000
          cost: 5
        - cost: 10
      x-binance-paging:
        time: open_time
        key:
        - open_time
        maxRows: 1500
        archived: true
        stream: kline
      security: []
      parameters:
      - name: symbol
        in: query
        required: true
        description: The market's name, in upper case.
        schema:
          type: string
        example: BTCUSDT
      - name: interval
        in: query
        required: true
        description: The time that each kline spans.
        schema:
          $ref: '#/components/schemas/KlineIntervalInput'
        example: 1m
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
        description: The most klines to return.
        schema:
          type: integer
          format: int64
          default: 500
          minimum: 1
          maximum: 1500
      responses:
        '200':
          description: Klines, oldest first.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/Kline'
              example:
              - - 1765999980000
                - '61240.00'
                - '61262.50'
                - '61231.10'
                - '61250.10'
                - '84.120'
                - 1766000039999
                - '5152100.40'
                - 1310
                - '40.005'
                - '2450210.15'
                - '0'
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /fapi/v1/indexPriceKlines:
    get:
      operationId: indexPriceKlines
      tags:
      - Market
      summary: Candlesticks of a pair's index price.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost:
        weight:
        - when:
            limit:
              max: 99
          cost: 1
        - when:
            limit:
              max: 499
          cost: 2
        - when:
            limit:
              max: 1000
          cost: 5
        - cost: 10
      x-binance-paging:
        time: open_time
        key:
        - open_time
        maxRows: 1500
        archived: true
      security: []
      parameters:
      - name: pair
        in: query
        required: true
        description: The underlying pair, in upper case.
        schema:
          type: string
        example: BTCUSDT
      - name: interval
        in: query
        required: true
        description: The time that each kline spans.
        schema:
          $ref: '#/components/schemas/KlineIntervalInput'
        example: 1m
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
        description: The most klines to return.
        schema:
          type: integer
          format: int64
          default: 500
          minimum: 1
          maximum: 1500
      responses:
        '200':
          description: Klines, oldest first. Only their times and prices have meaning.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/Kline'
              example:
              - - 1765999980000
                - '61251.20'
                - '61270.04'
                - '61244.87'
                - '61262.41'
                - '0'
                - 1766000039999
                - '0'
                - 60
                - '0'
                - '0'
                - '0'
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /fapi/v1/markPriceKlines:
    get:
      operationId: markPriceKlines
      tags:
      - Market
      summary: Candlesticks of a symbol's mark price.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost:
        weight:
        - when:
            limit:
              max: 99
          cost: 1
        - when:
            limit:
              max: 499
          cost: 2
        - when:
            limit:
              max: 1000
          cost: 5
        - cost: 10
      x-binance-paging:
        time: open_time
        key:
        - open_time
        maxRows: 1500
        archived: true
      security: []
      parameters:
      - name: symbol
        in: query
        required: true
        description: The market's name, in upper case.
        schema:
          type: string
        example: BTCUSDT
      - name: interval
        in: query
        required: true
        description: The time that each kline spans.
        schema:
          $ref: '#/components/schemas/KlineIntervalInput'
        example: 1m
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
        description: The most klines to return.
        schema:
          type: integer
          format: int64
          default: 500
          minimum: 1
          maximum: 1500
      responses:
        '200':
          description: Klines, oldest first. Only their times and prices have meaning.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/Kline'
              example:
              - - 1765999980000
                - '61241.70'
                - '61260.00'
                - '61233.52'
                - '61251.30'
                - '0'
                - 1766000039999
                - '0'
                - 60
                - '0'
                - '0'
                - '0'
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /fapi/v1/continuousKlines:
    get:
      operationId: continuousKlines
      tags:
      - Market
      summary: Candlesticks of whichever contract fills a role, such as a pair's current quarter.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost:
        weight:
        - when:
            limit:
              max: 99
          cost: 1
        - when:
            limit:
              max: 499
          cost: 2
        - when:
            limit:
              max: 1000
          cost: 5
        - cost: 10
      x-binance-paging:
        time: open_time
        key:
        - open_time
        maxRows: 1500
      security: []
      parameters:
      - name: pair
        in: query
        required: true
        description: The underlying pair, in upper case.
        schema:
          type: string
        example: BTCUSDT
      - name: contractType
        in: query
        required: true
        description: The perpetual, or which of the quarterly contracts.
        schema:
          $ref: '#/components/schemas/ContractTypeInput'
        example: PERPETUAL
      - name: interval
        in: query
        required: true
        description: The time that each kline spans.
        schema:
          $ref: '#/components/schemas/ContinuousKlineIntervalInput'
        example: 1m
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
        description: The most klines to return.
        schema:
          type: integer
          format: int64
          default: 500
          minimum: 1
          maximum: 1500
      responses:
        '200':
          description: Klines, oldest first.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/Kline'
              example:
              - - 1765999980000
                - '61240.00'
                - '61262.50'
                - '61231.10'
                - '61250.10'
                - '84.120'
                - 1766000039999
                - '5152100.40'
                - 1310
                - '40.005'
                - '2450210.15'
                - '0'
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /fapi/v1/premiumIndexKlines:
    get:
      operationId: premiumIndexKlines
      tags:
      - Market
      summary: Candlesticks of the premium that sets a symbol's funding rate.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost:
        weight:
        - when:
            limit:
              max: 99
          cost: 1
        - when:
            limit:
              max: 499
          cost: 2
        - when:
            limit:
              max: 1000
          cost: 5
        - cost: 10
      x-binance-paging:
        time: open_time
        key:
        - open_time
        maxRows: 1500
        archived: true
      security: []
      parameters:
      - name: symbol
        in: query
        required: true
        description: The market's name, in upper case.
        schema:
          type: string
        example: BTCUSDT
      - name: interval
        in: query
        required: true
        description: The time that each kline spans.
        schema:
          $ref: '#/components/schemas/KlineIntervalInput'
        example: 1m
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
        description: The most klines to return.
        schema:
          type: integer
          format: int64
          default: 500
          minimum: 1
          maximum: 1500
      responses:
        '200':
          description: Klines, oldest first. Only their times and prices have meaning.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/Kline'
              example:
              - - 1765999980000
                - '-0.00021'
                - '-0.00012'
                - '-0.00030'
                - '-0.00018'
                - '0'
                - 1766000039999
                - '0'
                - 12
                - '0'
                - '0'
                - '0'
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /fapi/v1/listenKey:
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
              example:
                listenKey: exampleListenKey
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
  /fapi/v1/depth:
    get:
      operationId: depth
      tags:
      - Market
      summary: A snapshot of the order book, without RPI orders.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost:
        weight:
        - when:
            limit:
              max: 50
          cost: 2
        - when:
            limit:
              max: 100
          cost: 5
        - when:
            limit:
              max: 500
          cost: 10
        - cost: 20
      security: []
      parameters:
      - name: symbol
        in: query
        required: true
        description: The market's name, in upper case.
        schema:
          type: string
        example: BTCUSDT
      - name: limit
        in: query
        description: Price levels on each side.
        schema:
          type: integer
          format: int64
          default: 500
          enum:
          - 5
          - 10
          - 20
          - 50
          - 100
          - 500
          - 1000
      responses:
        '200':
          description: The best levels on each side.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Depth'
              example:
                lastUpdateId: 9001
                E: 1766000000004
                T: 1766000000001
                bids:
                - - '61250.10'
                  - '1.204'
                asks:
                - - '61250.20'
                  - '0.530'
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /fapi/v1/trades:
    get:
      operationId: trades
      tags:
      - Market
      summary: The latest trades in the order book.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost:
        weight: 5
      security: []
      parameters:
      - name: symbol
        in: query
        required: true
        description: The market's name, in upper case.
        schema:
          type: string
        example: BTCUSDT
      - name: limit
        in: query
        description: The most rows to return.
        schema:
          type: integer
          format: int64
          default: 500
          minimum: 1
          maximum: 1000
      responses:
        '200':
          description: Trades, oldest first.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/Trade'
              example:
              - id: 7301
                price: '61250.10'
                qty: '0.020'
                quoteQty: '1225.002'
                time: 1766000000000
                isBuyerMaker: true
                isRPITrade: false
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /fapi/v1/historicalTrades:
    get:
      operationId: historicalTrades
      tags:
      - Market
      summary: Trades of the last month, from an id onwards.
      x-binance-security: MARKET_DATA
      x-binance-repeat: safe
      x-binance-cost:
        weight: 200
      x-binance-paging:
        name: trades
        time: time
        key:
        - id
        cursor: fromId
        timesFrom: aggTrades
        maxRows: 500
        retentionMs: 2592000000
        skipsKeys: true
        archived: true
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
      - name: limit
        in: query
        description: The most trades to return.
        schema:
          type: integer
          format: int64
          default: 100
          minimum: 1
          maximum: 500
      - name: fromId
        in: query
        description: The first trade id to return. Leave it out for the latest trades.
        schema:
          type: integer
          format: int64
      responses:
        '200':
          description: Trades, oldest first.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/Trade'
              example:
              - id: 5120
                price: '60980.00'
                qty: '0.100'
                quoteQty: '6098.00'
                time: 1765900000000
                isBuyerMaker: false
                isRPITrade: false
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /fapi/v1/aggTrades:
    get:
      operationId: aggTrades
      tags:
      - Market
      summary: Aggregated trades of the last 48 hours.
      description: A range of time must be shorter than one hour.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost:
        weight: 20
      x-binance-paging:
        time: T
        key:
        - a
        cursor: fromId
        maxRows: 1000
        windowMs: 3599999
        retentionMs: 172800000
        archived: true
        stream: aggTrade
      security: []
      parameters:
      - name: symbol
        in: query
        required: true
        description: The market's name, in upper case.
        schema:
          type: string
        example: BTCUSDT
      - name: fromId
        in: query
        description: The first id to return. Do not send it with a time.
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
      responses:
        '200':
          description: Aggregated trades, oldest first.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/AggTrade'
              example:
              - a: 4100
                p: '61250.10'
                q: '0.045'
                nq: '0.045'
                f: 7299
                l: 7301
                T: 1766000000000
                m: true
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /fapi/v1/premiumIndex:
    get:
      operationId: premiumIndex
      tags:
      - Market
      summary: Mark price, index price and funding rate of one symbol, or all.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost:
        weight:
        - when:
            symbol: present
          cost: 1
        - cost: 10
      x-binance-variants:
      - when:
          symbol: present
        schema:
          $ref: '#/components/schemas/PremiumIndex'
      - schema:
          type: array
          items:
            $ref: '#/components/schemas/PremiumIndex'
      security: []
      parameters:
      - name: symbol
        in: query
        description: The market's name, in upper case. Leave it out for every market.
        schema:
          type: string
        example: BTCUSDT
      responses:
        '200':
          description: One symbol's figures, or a list.
          content:
            application/json:
              schema:
                anyOf:
                - $ref: '#/components/schemas/PremiumIndex'
                - type: array
                  items:
                    $ref: '#/components/schemas/PremiumIndex'
              example:
                symbol: BTCUSDT
                markPrice: '61251.30000000'
                indexPrice: '61262.41000000'
                estimatedSettlePrice: '61258.90000000'
                lastFundingRate: '0.00007200'
                interestRate: '0.00010000'
                nextFundingTime: 1766016000000
                time: 1766000000000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /fapi/v1/openInterest:
    get:
      operationId: openInterest
      tags:
      - Market
      summary: A symbol's open interest now.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost:
        weight: 1
      security: []
      parameters:
      - name: symbol
        in: query
        required: true
        description: The market's name, in upper case.
        schema:
          type: string
        example: BTCUSDT
      responses:
        '200':
          description: The open interest.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/OpenInterest'
              example:
                symbol: BTCUSDT
                openInterest: '82000.125'
                time: 1766000000000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /fapi/v1/constituents:
    get:
      operationId: indexConstituents
      tags:
      - Market
      summary: The markets that make up an index price.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost:
        weight: 2
      security: []
      parameters:
      - name: symbol
        in: query
        required: true
        description: The index's name, in upper case.
        schema:
          type: string
        example: BTCUSDT
      responses:
        '200':
          description: The index.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/IndexConstituents'
              example:
                symbol: BTCUSDT
                time: 1766000000000
                constituents:
                - exchange: binance
                  symbol: BTCUSDT
                  price: '61262.41'
                  weight: '0.40'
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /fapi/v1/rpiDepth:
    get:
      operationId: rpiDepth
      tags:
      - Market
      summary: A snapshot of the order book with RPI orders counted in, less the levels that cross.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost:
        weight: 20
      security: []
      parameters:
      - name: symbol
        in: query
        required: true
        description: The market's name, in upper case.
        schema:
          type: string
        example: BTCUSDT
      - name: limit
        in: query
        description: Price levels on each side.
        schema:
          type: integer
          format: int64
          default: 1000
          enum:
          - 1000
      responses:
        '200':
          description: The best levels on each side.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Depth'
              example:
                lastUpdateId: 9001
                E: 1766000000004
                T: 1766000000001
                bids:
                - - '61250.10'
                  - '1.450'
                asks:
                - - '61250.20'
                  - '0.610'
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /fapi/v1/userTrades:
    get:
      operationId: myTrades
      tags:
      - Account
      summary: The account's fills on a symbol; the last 7 days unless a time or id is given.
      description: A range of time spans 7 days at most, within the last 3 months.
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
        description: Only the fills of this order.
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
          description: Fills, oldest first.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/MyTrade'
              example:
              - symbol: BTCUSDT
                id: 7420
                orderId: 8801
                side: BUY
                positionSide: BOTH
                price: '60000.00'
                qty: '0.004'
                quoteQty: '240.00'
                realizedPnl: '0'
                marginAsset: USDT
                commission: '0.048'
                commissionAsset: USDT
                time: 1766000030000
                buyer: true
                maker: true
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /fapi/v1/order:
    post:
      operationId: newOrder
      tags:
      - Trade
      summary: Place a limit or market order.
      description: LIMIT needs timeInForce, quantity, and price or priceMatch. MARKET needs quantity.
        Stop, take-profit and trailing orders go to newAlgoOrder.
      x-binance-security: TRADE
      x-binance-repeat: reconcile
      x-binance-cost:
        weight: 0
        orders: 1
      x-binance-moved:
        when:
          type:
          - STOP
          - STOP_MARKET
          - TAKE_PROFIT
          - TAKE_PROFIT_MARKET
          - TRAILING_STOP_MARKET
        use: newAlgoOrder
      x-binance-reconcile:
        kind: place
        clientId: newClientOrderId
        lookup: getOrder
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
        description: How the order executes.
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
      - name: reduceOnly
        in: query
        description: Only ever shrink the position. Not for hedge mode.
        schema:
          type: boolean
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
      - name: newClientOrderId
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
      - name: stopPrice
        in: query
        description: The trigger of a stop or take-profit order, which is now placed as an algo order.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
      - name: closePosition
        in: query
        description: Close the whole position when a STOP_MARKET or TAKE_PROFIT_MARKET triggers. Not with
          quantity or reduceOnly.
        schema:
          type: boolean
      - name: activationPrice
        in: query
        description: Where trailing begins for a trailing stop, which is now placed as an algo order.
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
            getOrder:
              description: Look this order up.
              operationId: getOrder
              parameters:
                symbol: $response.body#/symbol
                orderId: $response.body#/orderId
            cancelOrder:
              description: Cancel this order.
              operationId: cancelOrder
              parameters:
                symbol: $response.body#/symbol
                orderId: $response.body#/orderId
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/OrderResult'
              example:
                orderId: 8801
                symbol: BTCUSDT
                status: NEW
                clientOrderId: dip-1
                price: '60000.00'
                origQty: '0.010'
                executedQty: '0.000'
                cumQty: '0.000'
                timeInForce: GTC
                type: LIMIT
                origType: LIMIT
                side: BUY
                positionSide: BOTH
                reduceOnly: false
                closePosition: false
                stopPrice: '0.00'
                workingType: CONTRACT_PRICE
                priceProtect: false
                priceMatch: NONE
                selfTradePreventionMode: EXPIRE_MAKER
                goodTillDate: 0
                updateTime: 1766000000000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
    get:
      operationId: getOrder
      tags:
      - Trade
      summary: Look up one order.
      description: Orders that ended with no fill are forgotten 3 days after they were placed, and all
        others after 90.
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
            cancelOrder:
              description: Cancel this order.
              operationId: cancelOrder
              parameters:
                symbol: $response.body#/symbol
                orderId: $response.body#/orderId
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Order'
              example:
                orderId: 8801
                symbol: BTCUSDT
                status: PARTIALLY_FILLED
                clientOrderId: dip-1
                price: '60000.00'
                avgPrice: '60000.00'
                origQty: '0.010'
                executedQty: '0.004'
                cumQuote: '240.00'
                timeInForce: GTC
                type: LIMIT
                origType: LIMIT
                side: BUY
                positionSide: BOTH
                reduceOnly: false
                closePosition: false
                stopPrice: '0.00'
                workingType: CONTRACT_PRICE
                priceProtect: false
                priceMatch: NONE
                selfTradePreventionMode: EXPIRE_MAKER
                goodTillDate: 0
                time: 1766000000000
                updateTime: 1766000030000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
    put:
      operationId: amendOrder
      tags:
      - Trade
      summary: Change a limit order's price or quantity. It loses its place in the queue.
      description: The order is cancelled instead if the quantity is no more than has been filled, or
        if it is GTX and the price would take.
      x-binance-security: TRADE
      x-binance-repeat: reconcile
      x-binance-cost:
        weight: 0
        orders: 1
      x-binance-reconcile:
        kind: amend
        lookup: getOrder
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
      - name: reduceOnly
        in: query
        description: On a reduce-only order, waive the minimum notional. An error on any other order.
        schema:
          type: boolean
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
                $ref: '#/components/schemas/AmendedOrder'
              example:
                orderId: 8801
                symbol: BTCUSDT
                status: NEW
                clientOrderId: dip-1
                price: '59900.00'
                origQty: '0.010'
                executedQty: '0.000'
                cumQty: '0.000'
                timeInForce: GTC
                type: LIMIT
                origType: LIMIT
                side: BUY
                positionSide: BOTH
                reduceOnly: false
                closePosition: false
                stopPrice: '0.00'
                workingType: CONTRACT_PRICE
                priceProtect: false
                updateTime: 1766000010000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
    delete:
      operationId: cancelOrder
      tags:
      - Trade
      summary: Cancel one open order.
      x-binance-security: TRADE
      x-binance-repeat: reconcile
      x-binance-cost:
        weight: 1
      x-binance-reconcile:
        kind: cancel
        lookup: getOrder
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
            getOrder:
              description: Look this order up.
              operationId: getOrder
              parameters:
                symbol: $response.body#/symbol
                orderId: $response.body#/orderId
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CanceledOrder'
              example:
                orderId: 8801
                symbol: BTCUSDT
                status: CANCELED
                clientOrderId: dip-1
                price: '60000.00'
                origQty: '0.010'
                executedQty: '0.004'
                cumQty: '0.004'
                timeInForce: GTC
                type: LIMIT
                origType: LIMIT
                side: BUY
                positionSide: BOTH
                reduceOnly: false
                closePosition: false
                stopPrice: '0.00'
                workingType: CONTRACT_PRICE
                priceProtect: false
                updateTime: 1766000060000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /fapi/v1/order/test:
    post:
      operationId: testOrder
      tags:
      - Trade
      summary: Have an order checked without placing it.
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
        description: How the order executes.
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
      - name: reduceOnly
        in: query
        description: Only ever shrink the position. Not for hedge mode.
        schema:
          type: boolean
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
      - name: newClientOrderId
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
      - name: stopPrice
        in: query
        description: The trigger of a stop or take-profit order, which is now placed as an algo order.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
      - name: closePosition
        in: query
        description: Close the whole position when a STOP_MARKET or TAKE_PROFIT_MARKET triggers. Not with
          quantity or reduceOnly.
        schema:
          type: boolean
      - name: activationPrice
        in: query
        description: Where trailing begins for a trailing stop, which is now placed as an algo order.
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
          description: The order passed the checks.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/TestOrderResult'
              example: {}
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /fapi/v1/openOrders:
    get:
      operationId: openOrders
      tags:
      - Trade
      summary: Open orders on one symbol, or all. Conditional ones are in openAlgoOrders.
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
                  $ref: '#/components/schemas/Order'
              example:
              - orderId: 8801
                symbol: BTCUSDT
                status: NEW
                clientOrderId: dip-1
                price: '60000.00'
                avgPrice: '0.00'
                origQty: '0.010'
                executedQty: '0.000'
                cumQuote: '0.00'
                timeInForce: GTC
                type: LIMIT
                origType: LIMIT
                side: BUY
                positionSide: BOTH
                reduceOnly: false
                closePosition: false
                stopPrice: '0.00'
                workingType: CONTRACT_PRICE
                priceProtect: false
                time: 1766000000000
                updateTime: 1766000000000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /fapi/v1/allOrders:
    get:
      operationId: allOrders
      tags:
      - Trade
      summary: Open and ended orders; the last 7 days unless a time or id is given.
      description: A range of time must be shorter than 7 days. Orders that ended with no fill are forgotten
        3 days after they were placed, and all others after 90.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        weight: 5
      x-binance-paging:
        time: time
        key:
        - orderId
        - symbol
        cursor: orderId
        maxRows: 1000
        windowMs: 604799999
        retentionMs: 7776000000
        require:
        - symbol
      security:
      - apiKey: []
      parameters:
      - name: symbol
        in: query
        description: The market's name, in upper case. Leave it out for every market.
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
                  $ref: '#/components/schemas/Order'
              example:
              - orderId: 8801
                symbol: BTCUSDT
                status: NEW
                clientOrderId: dip-1
                price: '60000.00'
                avgPrice: '0.00'
                origQty: '0.010'
                executedQty: '0.000'
                cumQuote: '0.00'
                timeInForce: GTC
                type: LIMIT
                origType: LIMIT
                side: BUY
                positionSide: BOTH
                reduceOnly: false
                closePosition: false
                stopPrice: '0.00'
                workingType: CONTRACT_PRICE
                priceProtect: false
                time: 1766000000000
                updateTime: 1766000000000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /fapi/v1/allOpenOrders:
    delete:
      operationId: cancelOpenOrders
      tags:
      - Trade
      summary: Cancel a symbol's open orders. Conditional ones take cancelOpenAlgoOrders.
      x-binance-security: TRADE
      x-binance-repeat: never
      x-binance-urgent: true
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
  /fapi/v1/openOrder:
    get:
      operationId: getOpenOrder
      tags:
      - Trade
      summary: Look up one order, which must still be open.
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
                $ref: '#/components/schemas/Order'
              example:
                orderId: 8801
                symbol: BTCUSDT
                status: NEW
                clientOrderId: dip-1
                price: '60000.00'
                avgPrice: '0.00'
                origQty: '0.010'
                executedQty: '0.000'
                cumQuote: '0.00'
                timeInForce: GTC
                type: LIMIT
                origType: LIMIT
                side: BUY
                positionSide: BOTH
                reduceOnly: false
                closePosition: false
                stopPrice: '0.00'
                workingType: CONTRACT_PRICE
                priceProtect: false
                time: 1766000000000
                updateTime: 1766000000000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /fapi/v1/orderAmendment:
    get:
      operationId: orderAmendments
      tags:
      - Trade
      summary: An order's amendments of the last 3 months.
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
                  $ref: '#/components/schemas/OrderAmendment'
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
  /fapi/v1/countdownCancelAll:
    post:
      operationId: setCancelCountdown
      tags:
      - Trade
      summary: Have a symbol's open orders cancelled unless this is called again in time.
      description: Each call replaces the countdown before it, so repeat it as a heartbeat.
      x-binance-security: TRADE
      x-binance-repeat: never
      x-binance-cost:
        weight: 10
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
      - name: countdownTime
        in: query
        required: true
        description: Milliseconds until the orders are cancelled. Zero stops the countdown.
        schema:
          type: integer
          format: int64
          minimum: 0
        example: 120000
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
          description: The countdown is set.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CancelCountdown'
              example:
                symbol: BTCUSDT
                countdownTime: '120000'
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /fapi/v3/positionRisk:
    get:
      operationId: positionRisk
      tags:
      - Account
      summary: Positions with their margin and liquidation price.
      description: Only symbols with a position or an open order appear.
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
                  $ref: '#/components/schemas/Position'
              example:
              - symbol: BTCUSDT
                positionSide: BOTH
                positionAmt: '0.010'
                entryPrice: '60000.00'
                breakEvenPrice: '60012.00'
                markPrice: '61250.00'
                unRealizedProfit: '12.50'
                liquidationPrice: '0'
                isolatedMargin: '0'
                notional: '612.50'
                marginAsset: USDT
                isolatedWallet: '0'
                initialMargin: '30.625'
                maintMargin: '2.45'
                positionInitialMargin: '30.625'
                openOrderInitialMargin: '0'
                adl: 1
                bidNotional: '0'
                askNotional: '0'
                updateTime: 1766000030000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /fapi/v1/leverageBracket:
    get:
      operationId: leverageBrackets
      tags:
      - Account
      summary: The highest leverage and the maintenance margin at each size of position.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-may-be-empty: true
      x-binance-cost:
        weight: 1
      x-binance-variants:
      - when:
          symbol: present
        schema:
          anyOf:
          - $ref: '#/components/schemas/SymbolBrackets'
          - type: array
            items:
              $ref: '#/components/schemas/SymbolBrackets'
      - schema:
          type: array
          items:
            $ref: '#/components/schemas/SymbolBrackets'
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
          description: A list. One symbol's brackets may also come bare.
          content:
            application/json:
              schema:
                anyOf:
                - anyOf:
                  - $ref: '#/components/schemas/SymbolBrackets'
                  - type: array
                    items:
                      $ref: '#/components/schemas/SymbolBrackets'
                - type: array
                  items:
                    $ref: '#/components/schemas/SymbolBrackets'
                - description: Stands for an empty list.
                  type: object
                  maxProperties: 0
              example:
              - symbol: BTCUSDT
                brackets:
                - bracket: 1
                  initialLeverage: 125
                  notionalFloor: 0
                  notionalCap: 300000
                  maintMarginRatio: 0.004
                  cum: 0
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /fapi/v1/positionMargin:
    post:
      operationId: amendPositionMargin
      tags:
      - Account
      summary: Add margin to an isolated position, or take some out.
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
      - name: amount
        in: query
        required: true
        description: How much of the margin asset to move.
        schema:
          type: string
          format: decimal
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
        example: '0.01'
      - name: type
        in: query
        required: true
        description: 1 adds margin and 2 removes it.
        schema:
          type: integer
          format: int64
          enum:
          - 1
          - 2
        example: 1
      - name: positionSide
        in: query
        description: LONG or SHORT, which hedge mode requires. One-way mode assumes BOTH.
        schema:
          $ref: '#/components/schemas/PositionSideInput'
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
          description: The margin is moved.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PositionMarginResult'
              example:
                code: 200
                msg: success
                amount: 0.01
                type: 1
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /fapi/v1/positionMargin/history:
    get:
      operationId: positionMarginHistory
      tags:
      - Account
      summary: Past changes to a symbol's isolated margin, within the last 30 days.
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
      - name: type
        in: query
        description: 1 for additions only and 2 for removals only.
        schema:
          type: integer
          format: int64
          enum:
          - 1
          - 2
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
          description: The changes.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/PositionMarginChange'
              example:
              - symbol: BTCUSDT
                positionSide: BOTH
                type: 1
                amount: '0.01'
                asset: USDT
                time: 1766000000000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /fapi/v1/adlQuantile:
    get:
      operationId: adlQuantiles
      tags:
      - Account
      summary: How near the account's positions are to auto-deleveraging, refreshed every 30 s.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-may-be-empty: true
      x-binance-cost:
        weight: 5
      x-binance-variants:
      - when:
          symbol: present
        schema:
          anyOf:
          - $ref: '#/components/schemas/AdlQuantile'
          - type: array
            items:
              $ref: '#/components/schemas/AdlQuantile'
      - schema:
          type: array
          items:
            $ref: '#/components/schemas/AdlQuantile'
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
          description: A list. One symbol's ranks may also come bare.
          content:
            application/json:
              schema:
                anyOf:
                - anyOf:
                  - $ref: '#/components/schemas/AdlQuantile'
                  - type: array
                    items:
                      $ref: '#/components/schemas/AdlQuantile'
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
                  BOTH: 2
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /fapi/v1/forceOrders:
    get:
      operationId: forceOrders
      tags:
      - Account
      summary: The account's liquidation and auto-deleveraging orders.
      description: They are kept for 90 days. With no startTime, the 7 days before endTime.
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
                  $ref: '#/components/schemas/ForceOrder'
              example:
              - orderId: 8890
                symbol: BTCUSDT
                status: FILLED
                clientOrderId: autoclose-1
                price: '54000.0'
                avgPrice: '54210.0'
                origQty: '0.010'
                executedQty: '0.010'
                cumQuote: '542.10'
                timeInForce: IOC
                type: LIMIT
                origType: LIMIT
                side: SELL
                positionSide: BOTH
                reduceOnly: false
                closePosition: false
                stopPrice: '0'
                workingType: CONTRACT_PRICE
                time: 1766003000000
                updateTime: 1766003000000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /fapi/v1/leverage:
    post:
      operationId: setLeverage
      tags:
      - Account
      summary: Set a symbol's leverage.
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
                $ref: '#/components/schemas/Leverage'
              example:
                symbol: BTCUSDT
                leverage: 10
                maxNotionalValue: '40000000'
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /fapi/v1/marginType:
    post:
      operationId: setMarginType
      tags:
      - Account
      summary: Choose isolated or cross margin for a symbol.
      description: Asking for the type already in force is an error.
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
      - name: marginType
        in: query
        required: true
        description: The new margin type.
        schema:
          $ref: '#/components/schemas/MarginTypeInput'
        example: ISOLATED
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
  /fapi/v1/positionSide/dual:
    get:
      operationId: positionMode
      tags:
      - Account
      summary: Whether the account is in hedge mode or one-way mode.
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
      operationId: setPositionMode
      tags:
      - Account
      summary: Choose hedge mode or one-way mode, for USD-M and COIN-M at once.
      description: Neither may have a position or an open order.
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
  /fapi/v1/multiAssetsMargin:
    get:
      operationId: multiAssetsMode
      tags:
      - Account
      summary: Whether all margin assets back every position together.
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
                $ref: '#/components/schemas/MultiAssetsMode'
              example:
                multiAssetsMargin: false
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
    post:
      operationId: setMultiAssetsMode
      tags:
      - Account
      summary: Turn multi-assets mode on or off.
      x-binance-security: TRADE
      x-binance-repeat: never
      x-binance-cost:
        weight: 1
      security:
      - apiKey: []
      parameters:
      - name: multiAssetsMargin
        in: query
        required: true
        description: True for multi-assets mode and false for single-asset mode.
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
  /fapi/v1/feeBurn:
    get:
      operationId: bnbBurn
      tags:
      - Account
      summary: Whether fees are paid in BNB, at a discount.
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
      operationId: setBnbBurn
      tags:
      - Account
      summary: Choose whether fees are paid in BNB.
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
  /futures/data/openInterestHist:
    get:
      operationId: openInterestHistory
      tags:
      - Statistics
      summary: Open interest over time.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost:
        weight: 0
        statistics: 1
      x-binance-paging:
        time: timestamp
        key:
        - timestamp
        maxRows: 500
        windowMs: 149400000
        retentionMs: 2592000000
      security: []
      parameters:
      - name: symbol
        in: query
        required: true
        description: The market's name, in upper case.
        schema:
          type: string
        example: BTCUSDT
      - name: period
        in: query
        required: true
        description: The time that each row spans.
        schema:
          $ref: '#/components/schemas/StatisticsPeriodInput'
        example: 5m
      - name: limit
        in: query
        description: The most rows to return.
        schema:
          type: integer
          format: int64
          default: 30
          minimum: 1
          maximum: 500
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
      responses:
        '200':
          description: Rows of the last 30 days; the latest, unless a time is given.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/OpenInterestStatistic'
              example:
              - symbol: BTCUSDT
                sumOpenInterest: '82000.0'
                sumOpenInterestValue: '5022500000.0'
                CMCCirculatingSupply: '19900000'
                timestamp: 1765999800000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /futures/data/globalLongShortAccountRatio:
    get:
      operationId: longShortAccountRatio
      tags:
      - Statistics
      summary: The shares of all accounts that are long and short.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost:
        weight: 0
        statistics: 1
      x-binance-paging:
        time: timestamp
        key:
        - timestamp
        maxRows: 500
        windowMs: 149400000
        retentionMs: 2592000000
      security: []
      parameters:
      - name: symbol
        in: query
        required: true
        description: The market's name, in upper case.
        schema:
          type: string
        example: BTCUSDT
      - name: period
        in: query
        required: true
        description: The time that each row spans.
        schema:
          $ref: '#/components/schemas/StatisticsPeriodInput'
        example: 5m
      - name: limit
        in: query
        description: The most rows to return.
        schema:
          type: integer
          format: int64
          default: 30
          minimum: 1
          maximum: 500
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
      responses:
        '200':
          description: Rows of the last 30 days; the latest, unless a time is given.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/LongShortAccountRatio'
              example:
              - symbol: BTCUSDT
                longShortRatio: '1.5000'
                longAccount: '0.6000'
                shortAccount: '0.4000'
                timestamp: 1765999800000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /futures/data/topLongShortAccountRatio:
    get:
      operationId: topLongShortAccountRatio
      tags:
      - Statistics
      summary: The shares of accounts that are long and short, among the fifth with the most margin.
      x-binance-security: MARKET_DATA
      x-binance-repeat: safe
      x-binance-cost:
        weight: 0
        statistics: 1
      x-binance-paging:
        time: timestamp
        key:
        - timestamp
        maxRows: 500
        windowMs: 149400000
        retentionMs: 2592000000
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
      - name: period
        in: query
        required: true
        description: The time that each row spans.
        schema:
          $ref: '#/components/schemas/StatisticsPeriodInput'
        example: 5m
      - name: limit
        in: query
        description: The most rows to return.
        schema:
          type: integer
          format: int64
          default: 30
          minimum: 1
          maximum: 500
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
      responses:
        '200':
          description: Rows of the last 30 days; the latest, unless a time is given.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/LongShortAccountRatio'
              example:
              - symbol: BTCUSDT
                longShortRatio: '1.5000'
                longAccount: '0.6000'
                shortAccount: '0.4000'
                timestamp: 1765999800000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /futures/data/topLongShortPositionRatio:
    get:
      operationId: topLongShortPositionRatio
      tags:
      - Statistics
      summary: The shares of positions that are long and short, among the fifth of accounts with the most
        margin.
      x-binance-security: MARKET_DATA
      x-binance-repeat: safe
      x-binance-cost:
        weight: 0
        statistics: 1
      x-binance-paging:
        time: timestamp
        key:
        - timestamp
        maxRows: 500
        windowMs: 149400000
        retentionMs: 2592000000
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
      - name: period
        in: query
        required: true
        description: The time that each row spans.
        schema:
          $ref: '#/components/schemas/StatisticsPeriodInput'
        example: 5m
      - name: limit
        in: query
        description: The most rows to return.
        schema:
          type: integer
          format: int64
          default: 30
          minimum: 1
          maximum: 500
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
      responses:
        '200':
          description: Rows of the last 30 days; the latest, unless a time is given.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/LongShortPositionRatio'
              example:
              - symbol: BTCUSDT
                longShortRatio: '1.5000'
                longAccount: '0.6000'
                shortAccount: '0.4000'
                timestamp: 1765999800000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /futures/data/takerlongshortRatio:
    get:
      operationId: takerVolume
      tags:
      - Statistics
      summary: What takers bought and sold over time.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost:
        weight: 0
        statistics: 1
      x-binance-paging:
        time: timestamp
        key:
        - timestamp
        maxRows: 500
        windowMs: 149400000
        retentionMs: 2592000000
      security: []
      parameters:
      - name: symbol
        in: query
        required: true
        description: The market's name, in upper case.
        schema:
          type: string
        example: BTCUSDT
      - name: period
        in: query
        required: true
        description: The time that each row spans.
        schema:
          $ref: '#/components/schemas/StatisticsPeriodInput'
        example: 5m
      - name: limit
        in: query
        description: The most rows to return.
        schema:
          type: integer
          format: int64
          default: 30
          minimum: 1
          maximum: 500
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
      responses:
        '200':
          description: Rows of the last 30 days; the latest, unless a time is given.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/TakerVolume'
              example:
              - buySellRatio: '1.2500'
                buyVol: '250.0'
                sellVol: '200.0'
                timestamp: 1765999800000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /futures/data/basis:
    get:
      operationId: basis
      tags:
      - Statistics
      summary: The gap between a contract's price and its index over time.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost:
        weight: 0
        statistics: 1
      x-binance-paging:
        time: timestamp
        key:
        - timestamp
        maxRows: 500
        windowMs: 149400000
        retentionMs: 2592000000
      security: []
      parameters:
      - name: pair
        in: query
        required: true
        description: The underlying pair, in upper case.
        schema:
          type: string
        example: BTCUSDT
      - name: contractType
        in: query
        required: true
        description: The perpetual, or which of the quarterly contracts.
        schema:
          $ref: '#/components/schemas/ContractTypeInput'
        example: PERPETUAL
      - name: period
        in: query
        required: true
        description: The time that each row spans.
        schema:
          $ref: '#/components/schemas/StatisticsPeriodInput'
        example: 5m
      - name: limit
        in: query
        description: The most rows to return.
        schema:
          type: integer
          format: int64
          default: 30
          minimum: 1
          maximum: 500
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
      responses:
        '200':
          description: Rows of the last 30 days; the latest, unless a time is given.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/Basis'
              example:
              - pair: BTCUSDT
                contractType: CURRENT_QUARTER
                futuresPrice: '60600.0'
                indexPrice: '60000.0'
                basis: '600.0'
                basisRate: '0.0100'
                annualizedBasisRate: '0.0500'
                timestamp: 1765999800000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /futures/data/delivery-price:
    get:
      operationId: deliveryPrices
      tags:
      - Statistics
      summary: The prices at which a pair's quarterly contracts settled.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost:
        weight: 0
        statistics: 1
      security: []
      parameters:
      - name: pair
        in: query
        required: true
        description: The underlying pair, in upper case.
        schema:
          type: string
        example: BTCUSDT
      responses:
        '200':
          description: One price for each delivery.
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: '#/components/schemas/DeliveryPrice'
              example:
              - deliveryTime: 1758844800000
                deliveryPrice: 58410.5
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /fapi/v1/ticker/24hr:
    get:
      operationId: ticker24hr
      tags:
      - Market
      summary: Statistics of the last 24 hours for one symbol, or all.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost:
        weight:
        - when:
            symbol: present
          cost: 1
        - cost: 40
      x-binance-variants:
      - when:
          symbol: present
        schema:
          $ref: '#/components/schemas/Ticker24hr'
      - schema:
          type: array
          items:
            $ref: '#/components/schemas/Ticker24hr'
      security: []
      parameters:
      - name: symbol
        in: query
        description: The market's name, in upper case. Leave it out for every market.
        schema:
          type: string
        example: BTCUSDT
      responses:
        '200':
          description: The ticker, or a list of tickers.
          content:
            application/json:
              schema:
                anyOf:
                - $ref: '#/components/schemas/Ticker24hr'
                - type: array
                  items:
                    $ref: '#/components/schemas/Ticker24hr'
              example:
                symbol: BTCUSDT
                priceChange: '1250.10'
                priceChangePercent: '2.084'
                weightedAvgPrice: '60700.00'
                lastPrice: '61250.10'
                lastQty: '0.020'
                openPrice: '60000.00'
                highPrice: '61400.00'
                lowPrice: '59870.50'
                volume: '1000.000'
                quoteVolume: '60700000.00'
                openTime: 1765913600000
                closeTime: 1766000000000
                firstId: 2302
                lastId: 7301
                count: 5000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /fapi/v2/ticker/price:
    get:
      operationId: tickerPrice
      tags:
      - Market
      summary: Latest price of one symbol, or all.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost:
        weight:
        - when:
            symbol: present
          cost: 1
        - cost: 2
      x-binance-ignore-header:
      - weight
      x-binance-variants:
      - when:
          symbol: present
        schema:
          $ref: '#/components/schemas/TickerPrice'
      - schema:
          type: array
          items:
            $ref: '#/components/schemas/TickerPrice'
      security: []
      parameters:
      - name: symbol
        in: query
        description: The market's name, in upper case. Leave it out for every market.
        schema:
          type: string
        example: BTCUSDT
      responses:
        '200':
          description: The price, or a list of prices.
          content:
            application/json:
              schema:
                anyOf:
                - $ref: '#/components/schemas/TickerPrice'
                - type: array
                  items:
                    $ref: '#/components/schemas/TickerPrice'
              example:
                symbol: BTCUSDT
                price: '61250.10'
                time: 1766000000000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /fapi/v1/ticker/price:
    get:
      operationId: tickerPriceV1
      tags:
      - Market
      summary: Latest price of one symbol, or all, from the older endpoint.
      deprecated: true
      x-binance-successor: tickerPrice
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost:
        weight:
        - when:
            symbol: present
          cost: 1
        - cost: 2
      x-binance-variants:
      - when:
          symbol: present
        schema:
          $ref: '#/components/schemas/TickerPrice'
      - schema:
          type: array
          items:
            $ref: '#/components/schemas/TickerPrice'
      security: []
      parameters:
      - name: symbol
        in: query
        description: The market's name, in upper case. Leave it out for every market.
        schema:
          type: string
        example: BTCUSDT
      responses:
        '200':
          description: The price, or a list of prices.
          content:
            application/json:
              schema:
                anyOf:
                - $ref: '#/components/schemas/TickerPrice'
                - type: array
                  items:
                    $ref: '#/components/schemas/TickerPrice'
              example:
                symbol: BTCUSDT
                price: '61250.10'
                time: 1766000000000
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /fapi/v1/ticker/bookTicker:
    get:
      operationId: bookTicker
      tags:
      - Market
      summary: Best bid and ask of one symbol, or all.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost:
        weight:
        - when:
            symbol: present
          cost: 2
        - cost: 5
      x-binance-ignore-header:
      - weight
      x-binance-variants:
      - when:
          symbol: present
        schema:
          $ref: '#/components/schemas/BookTicker'
      - schema:
          type: array
          items:
            $ref: '#/components/schemas/BookTicker'
      security: []
      parameters:
      - name: symbol
        in: query
        description: The market's name, in upper case. Leave it out for every market.
        schema:
          type: string
        example: BTCUSDT
      responses:
        '200':
          description: The top of one book, or a list.
          content:
            application/json:
              schema:
                anyOf:
                - $ref: '#/components/schemas/BookTicker'
                - type: array
                  items:
                    $ref: '#/components/schemas/BookTicker'
              example:
                symbol: BTCUSDT
                bidPrice: '61250.10'
                bidQty: '1.204'
                askPrice: '61250.20'
                askQty: '0.530'
                time: 1766000000001
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /fapi/v1/tradingSchedule:
    get:
      operationId: tradingSchedule
      tags:
      - Market
      summary: Sessions of the markets behind TradFi contracts, for a week back and a week ahead.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost:
        weight: 5
      security: []
      parameters: []
      responses:
        '200':
          description: The schedules.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/TradingSchedule'
              example:
                updateTime: 1766000000000
                marketSchedules:
                  EQUITY:
                    sessions:
                    - startTime: 1765981800000
                      endTime: 1766005200000
                      type: REGULAR
        4XX:
          $ref: '#/components/responses/Refused'
        5XX:
          $ref: '#/components/responses/Failed'
  /fapi/v1/stock/contract:
    post:
      operationId: signTradfiAgreement
      tags:
      - Account
      summary: Accept the agreement that trading TradFi contracts requires.
      x-binance-security: USER_DATA
      x-binance-repeat: never
      x-binance-cost:
        weight: 50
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
          description: The agreement is signed.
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
      x-binance-balances: assets
      description: A futures account. Totals cover USDT alone, or in multi-assets mode every margin asset
        in USD.
      allOf:
      - $ref: '#/components/schemas/AccountTotals'
      - type: object
        required:
        - assets
        - positions
        properties:
          assets:
            type: array
            items:
              $ref: '#/components/schemas/AccountAsset'
            description: One entry for each asset.
          positions:
            type: array
            items:
              $ref: '#/components/schemas/AccountPosition'
            description: One entry for each position.
    AccountAsset:
      description: One asset's balance and the margin that it backs.
      x-binance-essential:
      - asset
      - walletBalance
      type: object
      required:
      - asset
      - walletBalance
      - unrealizedProfit
      - marginBalance
      - maintMargin
      - initialMargin
      - positionInitialMargin
      - openOrderInitialMargin
      - crossWalletBalance
      - crossUnPnl
      - availableBalance
      - maxWithdrawAmount
      - updateTime
      properties:
        asset:
          type: string
          description: The asset's ticker.
        walletBalance:
          type: string
          format: decimal
          description: The balance without unrealised profit.
        unrealizedProfit:
          type: string
          format: decimal
          description: The profit or loss at the mark price.
        marginBalance:
          type: string
          format: decimal
          description: The wallet balance with unrealised profit.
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
        crossWalletBalance:
          type: string
          format: decimal
          description: The wallet balance without isolated margin.
        crossUnPnl:
          type: string
          format: decimal
        availableBalance:
          type: string
          format: decimal
          description: The amount free for new orders.
        maxWithdrawAmount:
          type: string
          format: decimal
          description: The most that can be moved out.
        marginAvailable:
          type: boolean
        updateTime:
          $ref: '#/components/schemas/Timestamp'
          description: When it last changed.
    AccountConfig:
      description: An account's permissions, fee tier and modes.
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
    AccountPosition:
      description: A position's size and margin, for a symbol with a position or an open order.
      x-binance-essential:
      - symbol
      - positionAmt
      type: object
      required:
      - symbol
      - positionSide
      - positionAmt
      - unrealizedProfit
      - isolatedMargin
      - notional
      - isolatedWallet
      - initialMargin
      - maintMargin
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
        unrealizedProfit:
          type: string
          format: decimal
          description: The profit or loss at the mark price.
        isolatedMargin:
          type: string
          format: decimal
          description: An isolated position's balance, with its unrealised profit.
        notional:
          type: string
          format: decimal
          description: The worth at the mark price.
        isolatedWallet:
          type: string
          format: decimal
          description: The balance set aside for an isolated position.
        initialMargin:
          type: string
          format: decimal
          description: The margin that positions and open orders need.
        maintMargin:
          type: string
          format: decimal
          description: The margin below which liquidation begins.
        updateTime:
          $ref: '#/components/schemas/Timestamp'
          description: When it last changed.
    AccountPositionBase:
      description: What an account holds for each symbol, where it lists them all.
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
      - positionInitialMargin
      - openOrderInitialMargin
      - leverage
      - isolated
      - entryPrice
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
        isolated:
          type: boolean
        entryPrice:
          type: string
          format: decimal
          description: The average price at which the position was opened.
        breakEvenPrice:
          type: string
          format: decimal
          description: The price at which closing the position would just cover its costs.
        updateTime:
          $ref: '#/components/schemas/Timestamp'
          description: When it last changed.
    AccountPositionV2:
      description: A symbol's position, margin and settings.
      allOf:
      - $ref: '#/components/schemas/AccountPositionBase'
      - type: object
        required:
        - maxNotional
        properties:
          maxNotional:
            type: string
            format: decimal
            description: The most that an order may be worth.
          bidNotional:
            type: string
            format: decimal
          askNotional:
            type: string
            format: decimal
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
    AccountTotals:
      description: An account's margin. Totals cover USDT alone, or in multi-assets mode every margin
        asset in USD.
      type: object
      required:
      - totalInitialMargin
      - totalMaintMargin
      - totalWalletBalance
      - totalUnrealizedProfit
      - totalMarginBalance
      - totalPositionInitialMargin
      - totalOpenOrderInitialMargin
      - totalCrossWalletBalance
      - totalCrossUnPnl
      - availableBalance
      - maxWithdrawAmount
      properties:
        totalInitialMargin:
          type: string
          format: decimal
        totalMaintMargin:
          type: string
          format: decimal
        totalWalletBalance:
          type: string
          format: decimal
        totalUnrealizedProfit:
          type: string
          format: decimal
        totalMarginBalance:
          type: string
          format: decimal
        totalPositionInitialMargin:
          type: string
          format: decimal
        totalOpenOrderInitialMargin:
          type: string
          format: decimal
        totalCrossWalletBalance:
          type: string
          format: decimal
        totalCrossUnPnl:
          type: string
          format: decimal
        availableBalance:
          type: string
          format: decimal
          description: The amount free for new orders.
        maxWithdrawAmount:
          type: string
          format: decimal
          description: The most that can be moved out.
    AccountV2:
      x-binance-balances: assets
      description: A futures account with its settings.
      allOf:
      - $ref: '#/components/schemas/AccountTotals'
      - $ref: '#/components/schemas/AccountStanding'
      - type: object
        required:
        - multiAssetsMargin
        - assets
        - positions
        properties:
          feeBurn:
            type: boolean
          multiAssetsMargin:
            type: boolean
            description: Whether several assets count as margin together.
          tradeGroupId:
            type: integer
            format: int64
            description: The group of accounts that count as one owner.
          assets:
            type: array
            items:
              $ref: '#/components/schemas/AccountAsset'
            description: One entry for each asset.
          positions:
            type: array
            items:
              $ref: '#/components/schemas/AccountPositionV2'
            description: One entry for each position.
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
    AdlRisk:
      description: A symbol's risk of auto-deleveraging.
      type: object
      required:
      - symbol
      - adlRisk
      - updateTime
      properties:
        symbol:
          type: string
          description: The market's name.
        adlRisk:
          type: string
          description: One of low, medium and high.
        updateTime:
          $ref: '#/components/schemas/Timestamp'
          description: When it last changed.
    AggTrade:
      description: Trades within 100 ms at one price and on one taker side, added together.
      x-binance-essential:
      - a
      - p
      - q
      type: object
      required:
      - a
      - p
      - q
      - f
      - l
      - T
      - m
      properties:
        a:
          type: integer
          format: int64
          x-binance-name: agg_trade_id
          description: The aggregate trade's id within its symbol.
        p:
          type: string
          format: decimal
          x-binance-name: price
          description: The price, in the quote asset.
        q:
          type: string
          format: decimal
          x-binance-name: quantity
          description: The quantity, in the base asset or in contracts.
        nq:
          type: string
          format: decimal
          x-binance-name: normal_quantity
          description: The quantity without RPI trades. USD-M only.
        f:
          type: integer
          format: int64
          x-binance-name: first_trade_id
          description: The id of the first trade that it covers.
        l:
          type: integer
          format: int64
          x-binance-name: last_trade_id
          description: The id of the last trade that it covers.
        T:
          $ref: '#/components/schemas/Timestamp'
          x-binance-name: trade_time
          description: When the trade was made.
        m:
          type: boolean
          x-binance-name: is_buyer_maker
          description: Whether the buyer's order was resting, so that the seller took.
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
    AmendedOrder:
      description: An order just amended.
      allOf:
      - $ref: '#/components/schemas/OrderBase'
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
    AssetIndex:
      description: An asset's USD price, and the rates at which it counts as margin.
      type: object
      required:
      - symbol
      - time
      - index
      - bidBuffer
      - askBuffer
      - bidRate
      - askRate
      - autoExchangeBidBuffer
      - autoExchangeAskBuffer
      - autoExchangeBidRate
      - autoExchangeAskRate
      properties:
        symbol:
          type: string
          description: The market's name.
        time:
          $ref: '#/components/schemas/Timestamp'
          description: When it happened.
        index:
          type: string
          format: decimal
          description: The index price.
        bidBuffer:
          type: string
          format: decimal
          description: The margin of safety below the index when the asset is valued.
        askBuffer:
          type: string
          format: decimal
          description: The margin of safety above the index when a debt is valued.
        bidRate:
          type: string
          format: decimal
          description: The rate at which a holding is valued.
        askRate:
          type: string
          format: decimal
          description: The rate at which a debt is valued.
        autoExchangeBidBuffer:
          type: string
          format: decimal
          description: The bid buffer for automatic exchanges.
        autoExchangeAskBuffer:
          type: string
          format: decimal
          description: The ask buffer for automatic exchanges.
        autoExchangeBidRate:
          type: string
          format: decimal
          description: The bid rate for automatic exchanges.
        autoExchangeAskRate:
          type: string
          format: decimal
          description: The ask rate for automatic exchanges.
    AssetInfo:
      description: How an asset serves as margin in multi-assets mode.
      type: object
      required:
      - asset
      - marginAvailable
      properties:
        asset:
          type: string
          description: The asset's ticker.
        marginAvailable:
          type: boolean
        autoAssetExchange:
          type:
          - string
          - number
          - 'null'
          format: decimal
          description: The balance below which other assets are converted to cover it.
    AutoCloseTypeInput:
      description: Why the exchange closed a position. ADL is auto-deleveraging.
      type: string
      enum:
      - LIQUIDATION
      - ADL
    Balance:
      description: What the account holds of one asset.
      x-binance-essential:
      - asset
      - balance
      type: object
      required:
      - accountAlias
      - asset
      - balance
      - crossWalletBalance
      - crossUnPnl
      - availableBalance
      - maxWithdrawAmount
      - marginAvailable
      - updateTime
      properties:
        accountAlias:
          type: string
        asset:
          type: string
          description: The asset's ticker.
        balance:
          type: string
          format: decimal
          description: The amount held.
        crossWalletBalance:
          type: string
          format: decimal
          description: The wallet balance without isolated margin.
        crossUnPnl:
          type: string
          format: decimal
        availableBalance:
          type: string
          format: decimal
          description: The amount free for new orders.
        maxWithdrawAmount:
          type: string
          format: decimal
          description: The most that can be moved out.
        marginAvailable:
          type: boolean
          description: Whether the asset counts as margin in multi-assets mode.
        updateTime:
          $ref: '#/components/schemas/Timestamp'
          description: When it last changed.
    Basis:
      description: How far a contract's price stood above its index.
      type: object
      required:
      - pair
      - contractType
      - futuresPrice
      - indexPrice
      - basis
      - basisRate
      - timestamp
      properties:
        pair:
          type: string
          description: The underlying pair.
        contractType:
          $ref: '#/components/schemas/ContractType'
          description: Whether the contract is perpetual, or when it is delivered.
        futuresPrice:
          type: string
          format: decimal
        indexPrice:
          type: string
          format: decimal
          description: The underlying's price, averaged over several exchanges.
        basis:
          type: string
          format: decimal
        basisRate:
          type: string
          format: decimal
        annualizedBasisRate:
          type: string
          format: decimal
          description: Blank on a perpetual.
        timestamp:
          $ref: '#/components/schemas/Timestamp'
          description: The time that it refers to.
    BatchAmendment:
      description: One amendment of a batch, under amendOrder's rules. It needs orderId or origClientOrderId.
      type: object
      required:
      - symbol
      - side
      - quantity
      - price
      properties:
        symbol:
          type: string
          description: The market's name.
        side:
          $ref: '#/components/schemas/SideInput'
          description: Whether it buys or sells.
        quantity:
          type: string
          format: decimal
          description: The quantity, in the base asset or in contracts.
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
        price:
          type: string
          format: decimal
          description: The price, in the quote asset.
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
        orderId:
          type: integer
          format: int64
          description: The exchange's id for the order, within its symbol.
        origClientOrderId:
          type: string
          description: The caller's id for the order that was acted on.
        modifyId:
          type: integer
          format: int64
        priceMatch:
          $ref: '#/components/schemas/PriceMatchInput'
          description: The level of the book that sets the order's price.
        stopPrice:
          type: string
          format: decimal
          description: The price at which the order triggers.
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
    BatchOrder:
      description: One order of a batch, under newOrder's rules. On the wire, every value is a string.
      type: object
      required:
      - symbol
      - side
      - type
      properties:
        symbol:
          type: string
          description: The market's name.
        side:
          $ref: '#/components/schemas/SideInput'
          description: Whether it buys or sells.
        type:
          $ref: '#/components/schemas/OrderTypeInput'
          description: The kind.
        positionSide:
          $ref: '#/components/schemas/PositionSideInput'
          description: LONG or SHORT in hedge mode, and otherwise BOTH.
        timeInForce:
          $ref: '#/components/schemas/TimeInForceInput'
          description: How long the order lasts.
        reduceOnly:
          type: boolean
          description: Whether the order can only shrink a position.
        quantity:
          type: string
          format: decimal
          description: The quantity, in the base asset or in contracts.
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
        price:
          type: string
          format: decimal
          description: The price, in the quote asset.
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
        newClientOrderId:
          type: string
          pattern: ^[.A-Z:/a-z0-9_-]{1,36}$
          description: The caller's id for the order.
        newOrderRespType:
          $ref: '#/components/schemas/OrderResponseTypeInput'
        priceMatch:
          $ref: '#/components/schemas/PriceMatchInput'
          description: The level of the book that sets the order's price.
        selfTradePreventionMode:
          $ref: '#/components/schemas/SelfTradePreventionModeInput'
          description: What expires when the order meets one of the same owner.
        goodTillDate:
          $ref: '#/components/schemas/Timestamp'
          description: When a GTD order expires.
        stopPrice:
          type: string
          format: decimal
          description: The price at which the order triggers.
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
        activationPrice:
          type: string
          format: decimal
          description: The price at which a trailing stop begins to follow.
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
        callbackRate:
          type: string
          format: decimal
          description: How far the price must turn back to trigger a trailing stop, in percent.
          pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
        workingType:
          $ref: '#/components/schemas/WorkingTypeInput'
          description: Which price triggers the order.
        priceProtect:
          type: boolean
          description: Whether a trigger is held back while the mark and last prices lie far apart.
    BnbBurn:
      description: Whether the account pays its fees in BNB.
      type: object
      required:
      - feeBurn
      properties:
        feeBurn:
          type: boolean
    BookTicker:
      description: A symbol's best bid and ask, without RPI orders.
      x-binance-essential:
      - symbol
      - bidPrice
      - askPrice
      x-binance-skippable: true
      type: object
      required:
      - symbol
      - bidPrice
      - bidQty
      - askPrice
      - askQty
      - time
      properties:
        symbol:
          type: string
          description: The market's name.
        bidPrice:
          type: string
          format: decimal
          description: The best price that a buyer offers.
        bidQty:
          type: string
          format: decimal
          description: The quantity at the best bid.
        askPrice:
          type: string
          format: decimal
          description: The best price that a seller asks.
        askQty:
          type: string
          format: decimal
          description: The quantity at the best ask.
        time:
          $ref: '#/components/schemas/Timestamp'
          description: When it happened.
        lastUpdateId:
          type: integer
          format: int64
          description: The id of the last change to the book that this holds.
    CancelCountdown:
      description: The countdown now running on a symbol's open orders.
      type: object
      required:
      - symbol
      - countdownTime
      properties:
        symbol:
          type: string
          description: The market's name.
        countdownTime:
          type: string
          format: decimal
          description: Milliseconds.
    CanceledAlgoOrder:
      description: An algo order just cancelled. It has no code or message when a look-up confirmed the
        cancel.
      x-binance-essential:
      - algoId
      type: object
      required:
      - algoId
      - clientAlgoId
      properties:
        algoId:
          type: integer
          format: int64
          description: The exchange's id for the algo order.
        clientAlgoId:
          type: string
          description: The caller's id for the algo order.
        code:
          type: string
        msg:
          type: string
          description: The exchange's message.
    CanceledOrder:
      description: An order just cancelled.
      allOf:
      - $ref: '#/components/schemas/OrderBase'
      - type: object
        required:
        - cumQty
        properties:
          cumQty:
            type: string
            format: decimal
            description: The quantity filled so far.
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
    CompositeIndex:
      description: The make-up of a basket index.
      type: object
      required:
      - symbol
      - time
      - component
      - baseAssetList
      properties:
        symbol:
          type: string
          description: The market's name.
        time:
          $ref: '#/components/schemas/Timestamp'
          description: When it happened.
        component:
          type: string
          description: The kind of price that the index is built from.
        baseAssetList:
          type: array
          items:
            $ref: '#/components/schemas/IndexComponent'
          description: The assets that make up the index.
    ContinuousKlineIntervalInput:
      description: The time that one kline of a continuous contract spans.
      type: string
      enum:
      - 1s
      - 1m
      - 3m
      - 5m
      - 15m
      - 30m
      - 1h
      - 2h
      - 4h
      - 6h
      - 8h
      - 12h
      - 1d
      - 3d
      - 1w
      - 1M
    ContractType:
      description: When a contract delivers. A contract that is not yet trading may have an empty string.
      type: string
      x-extensible-enum:
      - PERPETUAL
      - CURRENT_MONTH
      - NEXT_MONTH
      - CURRENT_QUARTER
      - NEXT_QUARTER
      - TRADIFI_PERPETUAL
      - PERPETUAL_DELIVERING
      - CURRENT_QUARTER DELIVERING
      - NEXT_QUARTER DELIVERING
    ContractTypeInput:
      description: When a contract delivers. A contract that is not yet trading may have an empty string.
      type: string
      enum:
      - PERPETUAL
      - CURRENT_MONTH
      - NEXT_MONTH
      - CURRENT_QUARTER
      - NEXT_QUARTER
      - TRADIFI_PERPETUAL
      - PERPETUAL_DELIVERING
      - CURRENT_QUARTER DELIVERING
      - NEXT_QUARTER DELIVERING
    ConvertOrder:
      description: A conversion as a query finds it.
      x-binance-essential:
      - orderId
      - orderStatus
      type: object
      required:
      - orderId
      - orderStatus
      - fromAsset
      - fromAmount
      - toAsset
      - toAmount
      - ratio
      - inverseRatio
      - createTime
      properties:
        orderId:
          type: integer
          format: int64
          description: The exchange's id for the order, within its symbol.
        orderStatus:
          $ref: '#/components/schemas/ConvertStatus'
        fromAsset:
          type: string
          description: The asset that is given.
        fromAmount:
          type: string
          format: decimal
        toAsset:
          type: string
          description: The asset that is received.
        toAmount:
          type: string
          format: decimal
        ratio:
          type: string
          format: decimal
        inverseRatio:
          type: string
          format: decimal
        createTime:
          $ref: '#/components/schemas/Timestamp'
          description: When it was created.
    ConvertPair:
      description: Two assets that convert, with the least and most of each.
      type: object
      required:
      - fromAsset
      - toAsset
      - fromAssetMinAmount
      - fromAssetMaxAmount
      - toAssetMinAmount
      - toAssetMaxAmount
      properties:
        fromAsset:
          type: string
          description: The asset that is given.
        toAsset:
          type: string
          description: The asset that is received.
        fromAssetMinAmount:
          type: string
          format: decimal
        fromAssetMaxAmount:
          type: string
          format: decimal
        toAssetMinAmount:
          type: string
          format: decimal
        toAssetMaxAmount:
          type: string
          format: decimal
    ConvertQuote:
      description: A price for a conversion, good for a short time.
      type: object
      required:
      - ratio
      - inverseRatio
      - validTimestamp
      - fromAmount
      - toAmount
      properties:
        quoteId:
          type: string
          description: Absent if the account cannot pay.
        ratio:
          type: string
          format: decimal
        inverseRatio:
          type: string
          format: decimal
        validTimestamp:
          $ref: '#/components/schemas/Timestamp'
        fromAmount:
          type: string
          format: decimal
        toAmount:
          type: string
          format: decimal
    ConvertResult:
      description: A conversion just begun.
      x-binance-essential:
      - orderId
      - orderStatus
      type: object
      required:
      - orderId
      - createTime
      - orderStatus
      properties:
        orderId:
          type: string
          description: The exchange's id for the order, within its symbol.
        createTime:
          $ref: '#/components/schemas/Timestamp'
          description: When it was created.
        orderStatus:
          $ref: '#/components/schemas/ConvertStatus'
    ConvertStatus:
      description: Where a conversion is in its life.
      type: string
      x-extensible-enum:
      - PROCESS
      - ACCEPT_SUCCESS
      - SUCCESS
      - FAIL
    DeliveryPrice:
      description: The price at which a quarterly contract settled.
      type: object
      required:
      - deliveryTime
      - deliveryPrice
      properties:
        deliveryTime:
          $ref: '#/components/schemas/Timestamp'
        deliveryPrice:
          type: number
          format: decimal
    Depth:
      description: The order book at one update id, best prices first.
      x-binance-essential:
      - lastUpdateId
      - bids
      - asks
      type: object
      required:
      - lastUpdateId
      - E
      - T
      - bids
      - asks
      properties:
        lastUpdateId:
          type: integer
          format: int64
          description: The id of the last change to the book that this holds.
        E:
          $ref: '#/components/schemas/Timestamp'
          x-binance-name: event_time
          description: When the exchange sent the event.
        T:
          $ref: '#/components/schemas/Timestamp'
          x-binance-name: transaction_time
          description: When the matching engine made the change.
        bids:
          type: array
          items:
            $ref: '#/components/schemas/PriceLevel'
          description: The price levels of buyers.
        asks:
          type: array
          items:
            $ref: '#/components/schemas/PriceLevel'
          description: The price levels of sellers.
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
    ExchangeFilter:
      description: A rule for all markets. Futures have none so far, so only its kind is known.
      type: object
      required:
      - filterType
      properties:
        filterType:
          type: string
          description: The kind of rule.
    ExchangeInfo:
      description: The exchange's contracts, margin assets and limits.
      x-binance-essential:
      - symbols
      type: object
      required:
      - timezone
      - serverTime
      - rateLimits
      - exchangeFilters
      - assets
      - symbols
      properties:
        timezone:
          type: string
        serverTime:
          $ref: '#/components/schemas/Timestamp'
          description: May be stale. Do not set a clock by it.
        futuresType:
          type: string
        rateLimits:
          type: array
          items:
            $ref: '#/components/schemas/RateLimit'
          description: The limits on requests and orders.
        exchangeFilters:
          type: array
          items:
            $ref: '#/components/schemas/ExchangeFilter'
          description: The exchange defines none for futures.
        assets:
          type: array
          items:
            $ref: '#/components/schemas/AssetInfo'
          description: One entry for each asset.
        symbols:
          type: array
          items:
            $ref: '#/components/schemas/SymbolInfo'
          description: The markets.
    ForceOrder:
      description: An order that the exchange placed to close the account's position.
      x-binance-essential:
      - orderId
      type: object
      required:
      - orderId
      - symbol
      - status
      - clientOrderId
      - price
      - avgPrice
      - origQty
      - executedQty
      - timeInForce
      - type
      - origType
      - side
      - positionSide
      - reduceOnly
      - closePosition
      - stopPrice
      - workingType
      - time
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
          description: The underlying pair.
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
        avgPrice:
          type: string
          format: decimal
          description: The average price.
        origQty:
          type: string
          format: decimal
          description: The quantity ordered.
        executedQty:
          type: string
          format: decimal
          description: The quantity filled so far.
        cumQuote:
          type: string
          format: decimal
          description: The worth of the fills so far, in the quote asset.
        cumBase:
          type: string
          format: decimal
          description: The worth of the fills so far, in the base asset.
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
        closePosition:
          type: boolean
          description: Whether the order closes the whole position when it triggers.
        stopPrice:
          type: string
          format: decimal
          description: The price at which the order triggers.
        workingType:
          $ref: '#/components/schemas/WorkingType'
          description: Which price triggers the order.
        priceProtect:
          type: boolean
          description: Whether a trigger is held back while the mark and last prices lie far apart.
        goodTillDate:
          $ref: '#/components/schemas/Timestamp'
          description: When a GTD order expires.
        time:
          $ref: '#/components/schemas/Timestamp'
          description: When it happened.
        updateTime:
          $ref: '#/components/schemas/Timestamp'
          description: When it last changed.
    FundingInfo:
      description: The bounds and interval of a symbol's funding.
      type: object
      required:
      - symbol
      - adjustedFundingRateCap
      - adjustedFundingRateFloor
      - fundingIntervalHours
      properties:
        symbol:
          type: string
          description: The market's name.
        adjustedFundingRateCap:
          type: string
          format: decimal
        adjustedFundingRateFloor:
          type: string
          format: decimal
        fundingIntervalHours:
          type: integer
          format: int64
        disclaimer:
          type: boolean
    FundingRate:
      description: One funding payment's rate. Longs pay shorts when it is positive.
      x-binance-essential:
      - fundingRate
      - fundingTime
      type: object
      required:
      - symbol
      - fundingRate
      - fundingTime
      properties:
        symbol:
          type: string
          description: The market's name.
        fundingRate:
          type: string
          format: decimal
          description: The share of a position's worth that longs pay to shorts.
        fundingTime:
          $ref: '#/components/schemas/Timestamp'
          description: When funding was paid.
        markPrice:
          type: string
          format: decimal
          description: USD-M only. May be blank.
        rateType:
          type: string
          description: USD-M only.
    Income:
      description: One change to the wallet.
      allOf:
      - $ref: '#/components/schemas/IncomeBase'
      - type: object
        required:
        - tranId
        properties:
          tranId:
            type: integer
            format: int64
            description: Unique only within one income type.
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
      description: Why the wallet changed. DELIVERED_SETTELMENT is the exchange's spelling.
      type: string
      x-extensible-enum:
      - TRANSFER
      - WELCOME_BONUS
      - REALIZED_PNL
      - FUNDING_FEE
      - SPECIAL_FUNDING_FEE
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
      - STRATEGY_UMFUTURES_TRANSFER
      - FEE_RETURN
      - BFUSD_REWARD
    IncomeTypeInput:
      description: Why the wallet changed. DELIVERED_SETTELMENT is the exchange's spelling.
      type: string
      enum:
      - TRANSFER
      - WELCOME_BONUS
      - REALIZED_PNL
      - FUNDING_FEE
      - SPECIAL_FUNDING_FEE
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
      - STRATEGY_UMFUTURES_TRANSFER
      - FEE_RETURN
      - BFUSD_REWARD
    IndexComponent:
      description: One asset in a basket index.
      type: object
      required:
      - baseAsset
      - quoteAsset
      - weightInQuantity
      - weightInPercentage
      properties:
        baseAsset:
          type: string
          description: The asset that is bought and sold.
        quoteAsset:
          type: string
          description: The asset in which prices are given.
        weightInQuantity:
          type: string
          format: decimal
          description: How much of the asset the index holds.
        weightInPercentage:
          type: string
          format: decimal
          description: A fraction of one.
    IndexConstituent:
      description: One market in an index.
      type: object
      required:
      - exchange
      - symbol
      properties:
        exchange:
          type: string
        symbol:
          type: string
          description: The market's name.
        price:
          type: string
          format: decimal
          description: Hidden as -1 for TradFi contracts.
        weight:
          type: string
          format: decimal
    IndexConstituents:
      description: The markets that make up an index price.
      type: object
      required:
      - symbol
      - time
      - constituents
      properties:
        symbol:
          type: string
          description: The market's name.
        time:
          $ref: '#/components/schemas/Timestamp'
          description: When it happened.
        constituents:
          type: array
          items:
            $ref: '#/components/schemas/IndexConstituent'
    InsuranceAsset:
      description: What an insurance fund holds of one asset.
      type: object
      required:
      - asset
      - marginBalance
      - updateTime
      properties:
        asset:
          type: string
          description: The asset's ticker.
        marginBalance:
          type: string
          format: decimal
          description: The wallet balance with unrealised profit.
        updateTime:
          $ref: '#/components/schemas/Timestamp'
          description: When it last changed.
    InsuranceFund:
      description: A fund that covers losses in liquidation, and the symbols that share it.
      type: object
      required:
      - symbols
      - assets
      properties:
        symbols:
          type: array
          items:
            type: string
          description: The markets.
        assets:
          type: array
          items:
            $ref: '#/components/schemas/InsuranceAsset'
          description: One entry for each asset.
    Kline:
      description: One candlestick, identified by its open time.
      x-binance-essential:
      - open_time
      - open
      - high
      - low
      - close
      type: array
      minItems: 12
      prefixItems:
      - $ref: '#/components/schemas/Timestamp'
        x-binance-name: open_time
        description: When the period begins.
      - type: string
        format: decimal
        x-binance-name: open
        description: The first price of the period.
      - type: string
        format: decimal
        x-binance-name: high
        description: The highest price of the period.
      - type: string
        format: decimal
        x-binance-name: low
        description: The lowest price of the period.
      - type: string
        format: decimal
        x-binance-name: close
        description: The last price of the period.
      - type: string
        format: decimal
        x-binance-name: volume
        description: The quantity traded in the period. COIN-M counts contracts.
      - $ref: '#/components/schemas/Timestamp'
        x-binance-name: close_time
        description: The last millisecond of the period.
      - type: string
        format: decimal
        x-binance-name: quote_volume
        description: The volume in the quote asset.
      - type: integer
        format: int64
        x-binance-name: trade_count
        description: How many trades were made.
      - type: string
        format: decimal
        x-binance-name: taker_buy_volume
        description: The part of the volume that buyers took.
      - type: string
        format: decimal
        x-binance-name: taker_buy_quote_volume
        description: The part of the volume that buyers took, in the quote asset.
      - type: string
        x-binance-name: unused
        description: A field that the exchange says to ignore.
    KlineIntervalInput:
      description: The time that one kline spans.
      type: string
      enum:
      - 1m
      - 3m
      - 5m
      - 15m
      - 30m
      - 1h
      - 2h
      - 4h
      - 6h
      - 8h
      - 12h
      - 1d
      - 3d
      - 1w
      - 1M
    Leverage:
      description: A symbol's leverage, and the largest position that it allows.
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
    LeverageBracket:
      description: A band of position value, in the quote asset, and its terms.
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
    LongShortAccountRatio:
      description: How accounts with a position were split at one time.
      type: object
      required:
      - symbol
      - longShortRatio
      - longAccount
      - shortAccount
      - timestamp
      properties:
        symbol:
          type: string
          description: The market's name.
        longShortRatio:
          type: string
          format: decimal
        longAccount:
          type: string
          format: decimal
        shortAccount:
          type: string
          format: decimal
        timestamp:
          $ref: '#/components/schemas/Timestamp'
          description: The time that it refers to.
    LongShortPositionRatio:
      description: How positions were split at one time.
      type: object
      required:
      - symbol
      - longShortRatio
      - longAccount
      - shortAccount
      - timestamp
      properties:
        symbol:
          type: string
          description: The market's name.
        longShortRatio:
          type: string
          format: decimal
        longAccount:
          type: string
          format: decimal
          x-binance-name: long_position
        shortAccount:
          type: string
          format: decimal
          x-binance-name: short_position
        timestamp:
          $ref: '#/components/schemas/Timestamp'
          description: The time that it refers to.
    LotSizeFilter:
      description: The range of quantities, in steps counted from the minimum.
      type: object
      required:
      - filterType
      - minQty
      - maxQty
      - stepSize
      properties:
        filterType:
          type: string
          const: LOT_SIZE
          description: The kind of rule.
        minQty:
          type: string
          format: decimal
          description: The smallest quantity allowed.
        maxQty:
          type: string
          format: decimal
          description: The largest quantity allowed.
        stepSize:
          type: string
          format: decimal
          description: The step between allowed quantities.
    MarginType:
      description: Whether a position has margin of its own (ISOLATED) or shares the wallet's (CROSSED).
      type: string
      x-extensible-enum:
      - ISOLATED
      - CROSSED
    MarginTypeInput:
      description: Whether a position has margin of its own (ISOLATED) or shares the wallet's (CROSSED).
      type: string
      enum:
      - ISOLATED
      - CROSSED
    MarketLotSizeFilter:
      description: The range and step of a market order's quantity.
      type: object
      required:
      - filterType
      - minQty
      - maxQty
      - stepSize
      properties:
        filterType:
          type: string
          const: MARKET_LOT_SIZE
          description: The kind of rule.
        minQty:
          type: string
          format: decimal
          description: The smallest quantity allowed.
        maxQty:
          type: string
          format: decimal
          description: The largest quantity allowed.
        stepSize:
          type: string
          format: decimal
          description: The step between allowed quantities.
    MarketSchedule:
      description: One market's sessions.
      type: object
      required:
      - sessions
      properties:
        sessions:
          type: array
          items:
            $ref: '#/components/schemas/TradingSession'
    MaxNumAlgoOrdersFilter:
      description: The most conditional orders that an account may have open on the symbol.
      type: object
      required:
      - filterType
      - limit
      properties:
        filterType:
          type: string
          const: MAX_NUM_ALGO_ORDERS
          description: The kind of rule.
        limit:
          type: integer
          format: int64
    MaxNumOrdersFilter:
      description: The most orders that an account may have open on the symbol.
      type: object
      required:
      - filterType
      - limit
      properties:
        filterType:
          type: string
          const: MAX_NUM_ORDERS
          description: The kind of rule.
        limit:
          type: integer
          format: int64
    MinNotionalFilter:
      description: The least price times quantity, at the mark price for market orders. Reduce-only orders
        are exempt.
      type: object
      required:
      - filterType
      - notional
      properties:
        filterType:
          type: string
          const: MIN_NOTIONAL
          description: The kind of rule.
        notional:
          type: string
          format: decimal
          description: The worth at the mark price.
    MultiAssetsMode:
      description: Whether the account's margin assets are pooled.
      x-binance-essential:
      - multiAssetsMargin
      type: object
      required:
      - multiAssetsMargin
      properties:
        multiAssetsMargin:
          type: boolean
          description: Whether several assets count as margin together.
    MyTrade:
      description: One fill of the account's order.
      allOf:
      - $ref: '#/components/schemas/MyTradeBase'
      - type: object
        required:
        - quoteQty
        properties:
          quoteQty:
            type: string
            format: decimal
            description: The worth, in the quote asset.
          baseQty:
            type: string
            format: decimal
            description: The quantity, in the base asset.
    MyTradeBase:
      description: What every fill of the account's orders holds.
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
        pair:
          type: string
          description: The underlying pair.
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
        marginAsset:
          type: string
          description: The asset in which margin and profit are held.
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
    OpenInterest:
      description: The size of a symbol's open positions, in the base asset.
      type: object
      required:
      - symbol
      - openInterest
      - time
      properties:
        symbol:
          type: string
          description: The market's name.
        openInterest:
          type: string
          format: decimal
          description: The size of all open positions.
        time:
          $ref: '#/components/schemas/Timestamp'
          description: When it happened.
    OpenInterestStatistic:
      description: Open interest at one time. Periods in which nothing traded are skipped.
      type: object
      required:
      - symbol
      - sumOpenInterest
      - sumOpenInterestValue
      - timestamp
      properties:
        symbol:
          type: string
          description: The market's name.
        sumOpenInterest:
          type: string
          format: decimal
          description: In the base asset.
        sumOpenInterestValue:
          type: string
          format: decimal
          description: In the quote asset.
        CMCCirculatingSupply:
          type: string
          format: decimal
          x-binance-name: circulating_supply
          description: According to CoinMarketCap.
        timestamp:
          $ref: '#/components/schemas/Timestamp'
          description: The time that it refers to.
    Order:
      description: An order as a query finds it.
      allOf:
      - $ref: '#/components/schemas/OrderBase'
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
          cumBase:
            type: string
            format: decimal
            description: The worth of the fills so far, in the base asset.
          time:
            $ref: '#/components/schemas/Timestamp'
            description: When it happened.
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
    OrderBase:
      description: What every reply about an order holds.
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
      - origType
      - side
      - positionSide
      - reduceOnly
      - stopPrice
      - workingType
      - priceProtect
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
          description: The underlying pair.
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
          description: The type before any trigger.
        side:
          $ref: '#/components/schemas/Side'
          description: Whether it buys or sells.
        positionSide:
          $ref: '#/components/schemas/PositionSide'
          description: LONG or SHORT in hedge mode, and otherwise BOTH.
        reduceOnly:
          type: boolean
          description: Whether the order can only shrink a position.
        closePosition:
          type: boolean
          description: A batch reply may leave it out.
        stopPrice:
          type: string
          format: decimal
          description: The price at which the order triggers.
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
        selfTradePreventionMode:
          $ref: '#/components/schemas/SelfTradePreventionMode'
          description: What expires when the order meets one of the same owner.
        goodTillDate:
          $ref: '#/components/schemas/Timestamp'
          description: Zero unless the order is GTD.
        updateTime:
          $ref: '#/components/schemas/Timestamp'
          description: When it last changed.
    OrderResponseTypeInput:
      description: Whether the reply comes on acceptance (ACK) or after matching (RESULT).
      type: string
      enum:
      - ACK
      - RESULT
    OrderResult:
      description: An order just placed. Its average price takes a query.
      allOf:
      - $ref: '#/components/schemas/OrderBase'
      - type: object
        required:
        - cumQty
        properties:
          cumQty:
            type: string
            format: decimal
            description: The quantity filled so far.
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
    PercentPriceFilter:
      description: A ceiling for buys and a floor for sells, as multiples of the mark price.
      type: object
      required:
      - filterType
      - multiplierUp
      - multiplierDown
      - multiplierDecimal
      properties:
        filterType:
          type: string
          const: PERCENT_PRICE
          description: The kind of rule.
        multiplierUp:
          type: string
          format: decimal
          description: The highest price allowed, as a multiple of the reference price.
        multiplierDown:
          type: string
          format: decimal
          description: The lowest price allowed, as a multiple of the reference price.
        multiplierDecimal:
          type:
          - string
          - number
          format: decimal
          description: Decimal places in the multipliers.
    PortfolioMarginInfo:
      description: The most of an asset that can leave a portfolio margin account.
      type: object
      required:
      - asset
      - maxWithdrawAmount
      - maxWithdrawAmountUSD
      properties:
        asset:
          type: string
          description: The asset's ticker.
        maxWithdrawAmount:
          type: string
          format: decimal
          description: The most that can be moved out.
        maxWithdrawAmountUSD:
          type: string
          format: decimal
          x-binance-name: max_withdraw_amount_usd
    Position:
      description: One side of a symbol's position, valued at the mark price.
      x-binance-essential:
      - symbol
      - positionAmt
      type: object
      required:
      - symbol
      - positionSide
      - positionAmt
      - entryPrice
      - breakEvenPrice
      - markPrice
      - unRealizedProfit
      - liquidationPrice
      - isolatedMargin
      - notional
      - marginAsset
      - isolatedWallet
      - initialMargin
      - maintMargin
      - positionInitialMargin
      - openOrderInitialMargin
      - adl
      - bidNotional
      - askNotional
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
        breakEvenPrice:
          type: string
          format: decimal
          description: The price at which closing the position would just cover its costs.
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
        isolatedMargin:
          type: string
          format: decimal
          description: An isolated position's balance, with its unrealised profit.
        notional:
          type: string
          format: decimal
          description: The worth at the mark price.
        marginAsset:
          type: string
          description: The asset in which margin and profit are held.
        isolatedWallet:
          type: string
          format: decimal
          description: The balance set aside for an isolated position.
        initialMargin:
          type: string
          format: decimal
          description: The margin that positions and open orders need.
        maintMargin:
          type: string
          format: decimal
          description: The margin below which liquidation begins.
        positionInitialMargin:
          type: string
          format: decimal
          description: The margin that positions need.
        openOrderInitialMargin:
          type: string
          format: decimal
          description: The margin that open orders need.
        adl:
          type: integer
          format: int64
          description: Rank for auto-deleveraging. Higher goes sooner.
        bidNotional:
          type: string
          format: decimal
        askNotional:
          type: string
          format: decimal
        updateTime:
          $ref: '#/components/schemas/Timestamp'
          description: When it last changed.
    PositionBase:
      description: What a position holds, where every symbol is listed with its settings.
      x-binance-essential:
      - symbol
      - positionAmt
      type: object
      required:
      - symbol
      - positionSide
      - positionAmt
      - entryPrice
      - breakEvenPrice
      - markPrice
      - unRealizedProfit
      - liquidationPrice
      - leverage
      - marginType
      - isolatedMargin
      - isAutoAddMargin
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
        breakEvenPrice:
          type: string
          format: decimal
          description: The price at which closing the position would just cover its costs.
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
        marginType:
          type: string
          description: In lower case, unlike MarginType.
        isolatedMargin:
          type: string
          format: decimal
          description: An isolated position's balance, with its unrealised profit.
        isAutoAddMargin:
          type: string
          description: The text "true" or "false".
        updateTime:
          $ref: '#/components/schemas/Timestamp'
          description: When it last changed.
    PositionMarginChange:
      description: One past change to an isolated position's margin.
      type: object
      required:
      - symbol
      - positionSide
      - type
      - amount
      - asset
      - time
      properties:
        symbol:
          type: string
          description: The market's name.
        positionSide:
          $ref: '#/components/schemas/PositionSide'
          description: LONG or SHORT in hedge mode, and otherwise BOTH.
        type:
          type: integer
          format: int64
          description: 1 for an addition and 2 for a removal.
        deltaType:
          type: string
          description: What caused the change. USD-M only.
        amount:
          type: string
          format: decimal
          description: The amount of the asset.
        asset:
          type: string
          description: The asset's ticker.
        time:
          $ref: '#/components/schemas/Timestamp'
          description: When it happened.
    PositionMarginResult:
      description: Word that an isolated position's margin changed.
      allOf:
      - $ref: '#/components/schemas/Acknowledgement'
      - type: object
        required:
        - amount
        - type
        properties:
          amount:
            type: number
            format: decimal
            description: The amount of the asset.
          type:
            type: integer
            format: int64
            description: 1 for an addition and 2 for a removal.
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
    PositionRiskControlFilter:
      description: The side that risk control restricts to reduce-only orders, or NONE.
      type: object
      required:
      - filterType
      - positionControlSide
      properties:
        filterType:
          type: string
          const: POSITION_RISK_CONTROL
          description: The kind of rule.
        positionControlSide:
          type: string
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
    PositionV2:
      description: One side of a symbol's position, with the symbol's settings.
      allOf:
      - $ref: '#/components/schemas/PositionBase'
      - type: object
        required:
        - maxNotionalValue
        - notional
        - isolatedWallet
        properties:
          maxNotionalValue:
            type: string
            format: decimal
          notional:
            type: string
            format: decimal
            description: The worth at the mark price.
          isolatedWallet:
            type: string
            format: decimal
            description: The balance set aside for an isolated position.
    PremiumIndex:
      description: A symbol's mark price, index price and funding.
      x-binance-essential:
      - symbol
      - markPrice
      x-binance-skippable: true
      type: object
      required:
      - symbol
      - markPrice
      - indexPrice
      - estimatedSettlePrice
      - lastFundingRate
      - interestRate
      - nextFundingTime
      - time
      properties:
        symbol:
          type: string
          description: The market's name.
        markPrice:
          type: string
          format: decimal
          description: The price at which positions are valued and liquidated.
        indexPrice:
          type: string
          format: decimal
          description: The underlying's price, averaged over several exchanges.
        estimatedSettlePrice:
          type: string
          format: decimal
          description: Meaningful only in the hour before settlement.
        lastFundingRate:
          type: string
          format: decimal
        interestRate:
          type: string
          format: decimal
          description: The rate of interest.
        nextFundingTime:
          $ref: '#/components/schemas/Timestamp'
          description: When funding is next paid.
        time:
          $ref: '#/components/schemas/Timestamp'
          description: When it happened.
    PriceFilter:
      description: The range of prices, in ticks counted from the minimum. A zero turns its part off.
      type: object
      required:
      - filterType
      - minPrice
      - maxPrice
      - tickSize
      properties:
        filterType:
          type: string
          const: PRICE_FILTER
          description: The kind of rule.
        minPrice:
          type: string
          format: decimal
          description: The lowest price allowed.
        maxPrice:
          type: string
          format: decimal
          description: The highest price allowed.
        tickSize:
          type: string
          format: decimal
          description: The step between allowed prices.
    PriceLevel:
      description: A price in the order book and the quantity resting there.
      x-binance-essential:
      - price
      - quantity
      type: array
      minItems: 2
      prefixItems:
      - type: string
        format: decimal
        x-binance-name: price
        description: The price, in the quote asset.
      - type: string
        format: decimal
        x-binance-name: quantity
        description: The quantity, in the base asset or in contracts.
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
    ServerTime:
      description: The exchange's clock.
      x-binance-essential:
      - serverTime
      type: object
      required:
      - serverTime
      properties:
        serverTime:
          $ref: '#/components/schemas/Timestamp'
          description: The exchange's clock.
    Side:
      description: Whether an order buys or sells the base asset.
      type: string
      x-extensible-enum:
      - BUY
      - SELL
    SideInput:
      description: Whether an order buys or sells the base asset.
      type: string
      enum:
      - BUY
      - SELL
    StatisticsPeriodInput:
      description: The time that one row of statistics spans.
      type: string
      enum:
      - 5m
      - 15m
      - 30m
      - 1h
      - 2h
      - 4h
      - 6h
      - 12h
      - 1d
    SymbolBrackets:
      description: How a symbol's leverage falls as its position grows.
      type: object
      required:
      - symbol
      - brackets
      properties:
        symbol:
          type: string
          description: The market's name.
        notionalCoef:
          type: number
          format: decimal
          description: The factor by which this account's bands are widened. Absent if they are not.
        brackets:
          type: array
          items:
            $ref: '#/components/schemas/LeverageBracket'
    SymbolConfig:
      description: The account's settings for one symbol.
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
          type: boolean
        leverage:
          type: integer
          format: int64
          description: The multiple of its margin that a position may be worth.
        maxNotionalValue:
          type: string
          format: decimal
    SymbolFilter:
      description: One rule that a symbol's orders must meet.
      anyOf:
      - $ref: '#/components/schemas/PriceFilter'
      - $ref: '#/components/schemas/LotSizeFilter'
      - $ref: '#/components/schemas/MarketLotSizeFilter'
      - $ref: '#/components/schemas/MinNotionalFilter'
      - $ref: '#/components/schemas/PercentPriceFilter'
      - $ref: '#/components/schemas/MaxNumOrdersFilter'
      - $ref: '#/components/schemas/MaxNumAlgoOrdersFilter'
      - $ref: '#/components/schemas/PositionRiskControlFilter'
      - $ref: '#/components/schemas/UnknownSymbolFilter'
      x-binance-tag: filterType
    SymbolInfo:
      description: One contract and its trading rules.
      allOf:
      - $ref: '#/components/schemas/SymbolInfoBase'
      - type: object
        required:
        - status
        properties:
          status:
            $ref: '#/components/schemas/SymbolStatus'
            description: The state that it is in.
          settlePlan:
            type: integer
            format: int64
          permissionSets:
            type: array
            items:
              type: string
    SymbolInfoBase:
      description: The terms and trading rules that every contract has.
      x-binance-essential:
      - symbol
      x-binance-skippable: true
      type: object
      required:
      - symbol
      - pair
      - contractType
      - deliveryDate
      - onboardDate
      - maintMarginPercent
      - requiredMarginPercent
      - baseAsset
      - quoteAsset
      - marginAsset
      - pricePrecision
      - quantityPrecision
      - baseAssetPrecision
      - quotePrecision
      - underlyingType
      - underlyingSubType
      - triggerProtect
      - liquidationFee
      - marketTakeBound
      - filters
      - orderTypes
      - timeInForce
      properties:
        symbol:
          type: string
          description: The market's name.
        pair:
          type: string
          description: The underlying pair.
        contractType:
          $ref: '#/components/schemas/ContractType'
          description: Whether the contract is perpetual, or when it is delivered.
        deliveryDate:
          $ref: '#/components/schemas/Timestamp'
          description: When the contract is settled.
        onboardDate:
          $ref: '#/components/schemas/Timestamp'
          description: When the contract was listed.
        maintMarginPercent:
          type: string
          format: decimal
        requiredMarginPercent:
          type: string
          format: decimal
        baseAsset:
          type: string
          description: The asset that is bought and sold.
        quoteAsset:
          type: string
          description: The asset in which prices are given.
        marginAsset:
          type: string
          description: The asset in which margin and profit are held.
        pricePrecision:
          type: integer
          format: int64
          description: Not the tick size; see the price filter.
        quantityPrecision:
          type: integer
          format: int64
          description: Not the step size; see the lot size filter.
        baseAssetPrecision:
          type: integer
          format: int64
        quotePrecision:
          type: integer
          format: int64
        underlyingType:
          type: string
        underlyingSubType:
          type: array
          items:
            type: string
        triggerProtect:
          type: string
          format: decimal
          description: The widest relative gap between mark and last price at which a protected order
            triggers.
        liquidationFee:
          type: string
          format: decimal
        marketTakeBound:
          type: string
          format: decimal
          description: The furthest that a market order fills from the mark price as a fraction of it.
        maxMoveOrderLimit:
          type: integer
          format: int64
        filters:
          type: array
          items:
            $ref: '#/components/schemas/SymbolFilter'
          description: The rules that an order must meet.
        orderTypes:
          type: array
          items:
            $ref: '#/components/schemas/OrderType'
          description: The order types that the market takes.
        timeInForce:
          type: array
          items:
            $ref: '#/components/schemas/TimeInForce'
          description: How long the order lasts.
    SymbolStatus:
      description: Where a contract is in its life. The values from PRE_TRADING on are those of 2019.
      type: string
      x-extensible-enum:
      - PENDING_TRADING
      - TRADING
      - PRE_DELIVERING
      - DELIVERING
      - DELIVERED
      - PRE_SETTLE
      - SETTLING
      - CLOSE
      - TRADING_HALT
      - TRADING_CANCEL_ONLY
      - PRE_TRADING
      - POST_TRADING
      - END_OF_DAY
      - HALT
      - AUCTION_MATCH
      - BREAK
    TakerVolume:
      description: What takers traded in one period, in the base asset.
      type: object
      required:
      - buySellRatio
      - buyVol
      - sellVol
      - timestamp
      properties:
        buySellRatio:
          type: string
          format: decimal
        buyVol:
          type: string
          format: decimal
          x-binance-name: taker_buy_volume
          description: The part of the volume that buyers took.
        sellVol:
          type: string
          format: decimal
          x-binance-name: taker_sell_volume
        timestamp:
          $ref: '#/components/schemas/Timestamp'
          description: The time that it refers to.
    TestOrderResult:
      description: The reply to a test. No order exists, so any field may be absent or blank.
      type: object
      properties:
        orderId:
          type: integer
          format: int64
          description: The exchange's id for the order, within its symbol.
        symbol:
          type: string
          description: The market's name.
        status:
          type: string
          description: The state that it is in.
        clientOrderId:
          type: string
          description: The caller's id for the order.
        price:
          type: string
          format: decimal
          description: The price, in the quote asset.
        avgPrice:
          type: string
          format: decimal
          description: The average price.
        origQty:
          type: string
          format: decimal
          description: The quantity ordered.
        executedQty:
          type: string
          format: decimal
          description: The quantity filled so far.
        cumQty:
          type: string
          format: decimal
          description: The quantity filled so far.
        cumQuote:
          type: string
          format: decimal
          description: The worth of the fills so far, in the quote asset.
        timeInForce:
          type: string
          description: How long the order lasts.
        type:
          type: string
          description: The kind.
        origType:
          type: string
          description: The order's kind when it was placed.
        side:
          type: string
          description: Whether it buys or sells.
        positionSide:
          type: string
          description: LONG or SHORT in hedge mode, and otherwise BOTH.
        reduceOnly:
          type: boolean
          description: Whether the order can only shrink a position.
        closePosition:
          type: boolean
          description: Whether the order closes the whole position when it triggers.
        stopPrice:
          type: string
          format: decimal
          description: The price at which the order triggers.
        activatePrice:
          type: string
          format: decimal
          description: The price at which a trailing stop begins to follow.
        priceRate:
          type: string
          format: decimal
        workingType:
          type: string
          description: Which price triggers the order.
        priceProtect:
          type: boolean
          description: Whether a trigger is held back while the mark and last prices lie far apart.
        priceMatch:
          type: string
          description: The level of the book that sets the order's price.
        selfTradePreventionMode:
          type: string
          description: What expires when the order meets one of the same owner.
        goodTillDate:
          $ref: '#/components/schemas/Timestamp'
          description: When a GTD order expires.
        updateTime:
          $ref: '#/components/schemas/Timestamp'
          description: When it last changed.
    Ticker24hr:
      description: A symbol's trading over a rolling 24 hours.
      allOf:
      - $ref: '#/components/schemas/Ticker24hrBase'
      - type: object
        required:
        - quoteVolume
        properties:
          quoteVolume:
            type: string
            format: decimal
            description: The volume in the quote asset.
    Ticker24hrBase:
      description: What every ticker of a rolling 24 hours holds.
      x-binance-essential:
      - symbol
      - lastPrice
      x-binance-skippable: true
      type: object
      required:
      - symbol
      - priceChange
      - priceChangePercent
      - weightedAvgPrice
      - lastPrice
      - lastQty
      - openPrice
      - highPrice
      - lowPrice
      - volume
      - openTime
      - closeTime
      - firstId
      - lastId
      - count
      properties:
        symbol:
          type: string
          description: The market's name.
        priceChange:
          type: string
          format: decimal
          description: The last price less the first.
        priceChangePercent:
          type: string
          format: decimal
          description: The price change, in percent of the first price.
        weightedAvgPrice:
          type: string
          format: decimal
          description: The average price, weighted by volume.
        lastPrice:
          type: string
          format: decimal
          description: The price of the latest trade.
        lastQty:
          type: string
          format: decimal
          description: The quantity of the latest trade.
        openPrice:
          type: string
          format: decimal
          description: The first price of the period.
        highPrice:
          type: string
          format: decimal
          description: The highest price of the period.
        lowPrice:
          type: string
          format: decimal
          description: The lowest price of the period.
        volume:
          type: string
          format: decimal
          description: The quantity traded in the period. COIN-M counts contracts.
        openTime:
          $ref: '#/components/schemas/Timestamp'
          description: When the period begins.
        closeTime:
          $ref: '#/components/schemas/Timestamp'
          description: The last millisecond of the period.
        firstId:
          type: integer
          format: int64
          description: The id of the first trade of the period.
        lastId:
          type: integer
          format: int64
          description: The id of the last trade of the period.
        count:
          type: integer
          format: int64
          description: How many there were.
    TickerPrice:
      description: The price of a symbol's last trade.
      x-binance-essential:
      - symbol
      - price
      x-binance-skippable: true
      type: object
      required:
      - symbol
      - price
      - time
      properties:
        symbol:
          type: string
          description: The market's name.
        price:
          type: string
          format: decimal
          description: The price, in the quote asset.
        time:
          $ref: '#/components/schemas/Timestamp'
          description: When it happened.
    TimeInForce:
      description: How long an order works. GTX only makes, GTD ends at a set time, and RPI only makes
        for retail takers. GTE_GTC ends a conditional order when its position closes. The exchange lists
        OTC without explaining it.
      type: string
      x-extensible-enum:
      - GTC
      - IOC
      - FOK
      - GTX
      - GTD
      - RPI
      - GTE_GTC
      - OTC
    TimeInForceInput:
      description: How long an order works. GTX only makes, GTD ends at a set time, and RPI only makes
        for retail takers. GTE_GTC ends a conditional order when its position closes. The exchange lists
        OTC without explaining it.
      type: string
      enum:
      - GTC
      - IOC
      - FOK
      - GTX
      - GTD
      - RPI
      - GTE_GTC
      - OTC
    Timestamp:
      description: Milliseconds since the Unix epoch.
      type: integer
      format: int64
    Trade:
      description: One trade in the order book. Insurance fund and deleveraging trades are left out.
      x-binance-essential:
      - id
      - price
      - qty
      type: object
      required:
      - id
      - price
      - qty
      - quoteQty
      - time
      - isBuyerMaker
      properties:
        id:
          type: integer
          format: int64
        price:
          type: string
          format: decimal
          description: The price, in the quote asset.
        qty:
          type: string
          format: decimal
          description: The quantity, in the base asset or in contracts.
        quoteQty:
          type: string
          format: decimal
          description: The worth, in the quote asset.
        time:
          $ref: '#/components/schemas/Timestamp'
          description: When it happened.
        isBuyerMaker:
          type: boolean
          description: Whether the buyer's order was resting, so that the seller took.
        isRPITrade:
          type: boolean
          x-binance-name: is_rpi_trade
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
    TradingSchedule:
      description: When the markets behind TradFi contracts trade.
      type: object
      required:
      - updateTime
      - marketSchedules
      properties:
        updateTime:
          $ref: '#/components/schemas/Timestamp'
          description: When it last changed.
        marketSchedules:
          description: 'By market: EQUITY, COMMODITY, KR_EQUITY, HK_EQUITY, CN_EQUITY or FX.'
          type: object
          additionalProperties:
            $ref: '#/components/schemas/MarketSchedule'
    TradingSession:
      description: A stretch of a market's day.
      type: object
      required:
      - startTime
      - endTime
      - type
      properties:
        startTime:
          $ref: '#/components/schemas/Timestamp'
          description: When the period begins.
        endTime:
          $ref: '#/components/schemas/Timestamp'
          description: When the period ends.
        type:
          $ref: '#/components/schemas/TradingSessionType'
          description: The kind.
    TradingSessionType:
      description: The kind of a session. Only US equities have more than REGULAR and NO_TRADING.
      type: string
      x-extensible-enum:
      - PRE_MARKET
      - REGULAR
      - AFTER_MARKET
      - OVERNIGHT
      - NO_TRADING
    UnknownSymbolFilter:
      description: A kind of SymbolFilter that is newer than this document.
      type: object
      required:
      - filterType
      properties:
        filterType:
          type: string
          not:
            enum:
            - PRICE_FILTER
            - LOT_SIZE
            - MARKET_LOT_SIZE
            - MIN_NOTIONAL
            - PERCENT_PRICE
            - MAX_NUM_ORDERS
            - MAX_NUM_ALGO_ORDERS
            - POSITION_RISK_CONTROL
      additionalProperties: true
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
  className: Usdm
  title: USD-M futures
  summary: USD-M futures.
  pool: futures
  marketData: usdm
  featured: 2
  exported: always
  examples:
  - premium-index BTCUSDT
  - account --env testnet
  accountCheck: accountConfig
  archiveFolder: futures/um
  archiveHasMetrics: true
  listenKeyPath: /private/ws/{key}
  tradePermission: enableFutures
  overloadMeansRefused: true
  socketBooleansAsText: true
  bookChainsByPreviousId: true
  gridsStartAtMinimum: true
  oneSidedPriceBand: true
  marketLotStandsAlone: true
  marketOrderTypes:
  - MARKET
  - STOP_MARKET
  - TAKE_PROFIT_MARKET
  - TRAILING_STOP_MARKET
x-binance-limits:
  futures-weight:
    charges: weight
    scope: ip
    seconds: 60
    limit: 2400
    type: REQUEST_WEIGHT
    header: X-MBX-USED-WEIGHT-1M
    shared: true
  futures-orders-10s:
    charges: orders
    scope: account
    seconds: 10
    limit: 300
    type: ORDERS
    header: X-MBX-ORDER-COUNT-10S
    shared: true
  futures-orders-1m:
    charges: orders
    scope: account
    seconds: 60
    limit: 1200
    type: ORDERS
    header: X-MBX-ORDER-COUNT-1M
    shared: true
  futures-statistics:
    charges: statistics
    scope: ip
    seconds: 300
    limit: 1000
  usdm-quotes-1h:
    charges: quotes
    scope: account
    seconds: 3600
    limit: 360
  usdm-quotes-1d:
    charges: quotes
    scope: account
    seconds: 86400
    limit: 500
  usdm-funding:
    charges: funding
    scope: ip
    seconds: 300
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
- code: -1099
  name: NOT_FOUND
  meaning: The resource is missing, or hidden from this caller.
- code: -1122
  name: INVALID_SYMBOL_STATUS
  meaning: The symbol's status does not allow this.
- code: -1126
  name: ASSET_NOT_SUPPORTED
  meaning: The asset cannot be used here.
- code: -2012
  name: CANCEL_ALL_FAIL
  meaning: Cancelling the orders together failed.
- code: -2017
  name: API_KEYS_LOCKED
  meaning: The account's keys are locked.
- code: -4063
  name: INVALID_OPTIONS_REQUEST_TYPE
  meaning: No such options request type.
- code: -4064
  name: INVALID_OPTIONS_TIME_FRAME
  meaning: No such options time frame.
- code: -4065
  name: INVALID_OPTIONS_AMOUNT
  meaning: The options amount is not accepted.
- code: -4066
  name: INVALID_OPTIONS_EVENT_TYPE
  meaning: No such options event type.
- code: -4069
  name: INVALID_OPTIONS_PREMIUM_FEE
  meaning: The options premium is not accepted.
- code: -4070
  name: INVALID_CL_OPTIONS_ID_LEN
  meaning: The client's options id is malformed or too long.
- code: -4071
  name: INVALID_OPTIONS_DIRECTION
  meaning: No such options direction.
- code: -4072
  name: OPTIONS_PREMIUM_NOT_UPDATE
  meaning: The options premium is stale.
- code: -4073
  name: OPTIONS_PREMIUM_INPUT_LESS_THAN_ZERO
  meaning: The premium sent is negative.
- code: -4074
  name: OPTIONS_AMOUNT_BIGGER_THAN_UPPER
  meaning: The options amount is out of range.
- code: -4075
  name: OPTIONS_PREMIUM_OUTPUT_ZERO
  meaning: The premium worked out is negative.
- code: -4076
  name: OPTIONS_PREMIUM_TOO_DIFF
  meaning: The premium has moved too far.
- code: -4077
  name: OPTIONS_PREMIUM_REACH_LIMIT
  meaning: The cap on options orders is reached.
- code: -4078
  name: OPTIONS_COMMON_ERROR
  meaning: The options service failed.
- code: -4079
  name: INVALID_OPTIONS_ID
  meaning: The options id is wrong or repeated.
- code: -4080
  name: OPTIONS_USER_NOT_FOUND
  meaning: No such options user.
- code: -4081
  name: OPTIONS_NOT_FOUND
  meaning: No such option.
- code: -4085
  name: INVALID_NOTIONAL_LIMIT_COEF
  meaning: The notional limit's coefficient is out of range.
- code: -4087
  name: REDUCE_ONLY_ORDER_PERMISSION
  meaning: The account is restricted to reduce-only orders.
- code: -4088
  name: NO_PLACE_ORDER_PERMISSION
  meaning: The account is barred from placing orders for now.
- code: -4105
  name: SYMBOL_REDUCE_ONLY
  meaning: Risk control on the symbol allows only reduce-only orders.
- code: -4106
  name: SYMBOL_REDUCE_ONLY_BUY
  meaning: Risk control on the symbol allows buys only to reduce.
- code: -4107
  name: SYMBOL_REDUCE_ONLY_SELL
  meaning: Risk control on the symbol allows sells only to reduce.
- code: -4109
  name: INACTIVE_ACCOUNT
  meaning: The account is dormant until funds are moved into it.
- code: -4114
  name: INVALID_CLIENT_TRAN_ID_LEN
  meaning: The client's transfer id is malformed or too long.
- code: -4115
  name: DUPLICATED_CLIENT_TRAN_ID
  meaning: The client's transfer id was used in the last 7 days.
- code: -4116
  name: DUPLICATED_CLIENT_ORDER_ID
  meaning: An open order already has this client id.
- code: -4117
  name: STOP_ORDER_TRIGGERING
  meaning: The stop is in the midst of triggering.
- code: -4118
  name: REDUCE_ONLY_MARGIN_CHECK_FAILED
  meaning: The reduce-only order clashes with the position and open orders.
- code: -4131
  name: MARKET_ORDER_REJECT
  meaning: The best opposite price is outside the PERCENT_PRICE band.
- code: -4140
  name: INVALID_OPENING_POSITION_STATUS
  meaning: The symbol's status allows no new position.
- code: -4141
  name: SYMBOL_ALREADY_CLOSED
  meaning: The symbol no longer trades.
- code: -4144
  name: INVALID_PAIR
  meaning: No such pair.
- code: -4161
  name: ISOLATED_LEVERAGE_REJECT_WITH_POSITION
  meaning: An open isolated position cannot have its leverage lowered.
- code: -4164
  name: MIN_NOTIONAL
  meaning: The order's value is below the minimum, and it is not reduce-only.
- code: -4165
  name: INVALID_TIME_INTERVAL
  meaning: The range of time is not accepted.
- code: -4167
  name: ISOLATED_REJECT_WITH_JOINT_MARGIN
  meaning: Isolated symbols block multi-assets mode.
- code: -4168
  name: JOINT_MARGIN_REJECT_WITH_ISOLATED
  meaning: Multi-assets mode allows no isolated margin.
- code: -4169
  name: JOINT_MARGIN_REJECT_WITH_MB
  meaning: Too little margin to change the asset mode.
- code: -4170
  name: JOINT_MARGIN_REJECT_WITH_OPEN_ORDER
  meaning: Open orders block a change of asset mode.
- code: -4171
  name: NO_NEED_TO_CHANGE_JOINT_MARGIN
  meaning: The asset mode is already as asked.
- code: -4172
  name: JOINT_MARGIN_REJECT_WITH_NEGATIVE_BALANCE
  meaning: A negative balance blocks a change of asset mode.
- code: -4183
  name: PRICE_HIGHER_THAN_STOP_MULTIPLIER_UP
  meaning: The limit price is too far above the trigger.
- code: -4184
  name: PRICE_LOWER_THAN_STOP_MULTIPLIER_DOWN
  meaning: The limit price is too far below the trigger.
- code: -4202
  name: ADJUST_LEVERAGE_KYC_FAILED
  meaning: Leverage over 20 needs further identity checks.
- code: -4203
  name: ADJUST_LEVERAGE_ONE_MONTH_FAILED
  meaning: Leverage over 20 needs an account a month old.
- code: -4205
  name: ADJUST_LEVERAGE_X_DAYS_FAILED
  meaning: The futures account is too new for leverage over 20.
- code: -4206
  name: ADJUST_LEVERAGE_KYC_LIMIT
  meaning: The account's country caps leverage.
- code: -4208
  name: ADJUST_LEVERAGE_ACCOUNT_SYMBOL_FAILED
  meaning: An adjusted position limit caps leverage at 20.
- code: -4209
  name: ADJUST_LEVERAGE_SYMBOL_FAILED
  meaning: The leverage is above the symbol's cap.
- code: -4210
  name: STOP_PRICE_HIGHER_THAN_PRICE_MULTIPLIER_LIMIT
  meaning: The trigger is above the allowed band.
- code: -4211
  name: STOP_PRICE_LOWER_THAN_PRICE_MULTIPLIER_LIMIT
  meaning: The trigger is below the allowed band.
- code: -4400
  name: TRADING_QUANTITATIVE_RULE
  meaning: The account broke a quantitative rule and may only reduce for now.
- code: -4401
  name: LARGE_POSITION_SYM_RULE
  meaning: The position is so large that it may only be reduced.
- code: -4402
  name: COMPLIANCE_BLACK_SYMBOL_RESTRICTION
  meaning: The feature is closed to the account's region.
- code: -4403
  name: ADJUST_LEVERAGE_COMPLIANCE_FAILED
  meaning: Regional rules cap leverage.
- code: -4425
  name: JOINT_MARGIN_REJECT_WITH_SIGNAL_LEAD
  meaning: A signal lead portfolio blocks multi-assets mode.
- code: -4531
  name: POSITION_MODE_SYNC_FAILED
  meaning: COIN-M has an order or a position that blocks the change of position mode.
- code: -5021
  name: FOK_ORDER_REJECT
  meaning: The fill-or-kill order could not fill in full, and left no record.
- code: -5022
  name: GTX_ORDER_REJECT
  meaning: The post-only order would have taken, and left no record.
- code: -5024
  name: MOVE_ORDER_NOT_ALLOWED_SYMBOL_REASON
  meaning: Orders can be amended only while the symbol trades.
- code: -5025
  name: LIMIT_ORDER_ONLY
  meaning: This works on limit orders alone.
- code: -5026
  name: EXCEED_MAX_MODIFY_ORDER_LIMIT
  meaning: The order has been amended too often.
- code: -5027
  name: SAME_ORDER
  meaning: The amendment changes nothing.
- code: -5028
  name: ME_RECVWINDOW_REJECT
  meaning: recvWindow ran out before the request reached the matching engine.
- code: -5029
  name: MODIFICATION_MIN_NOTIONAL
  meaning: The amended order's value would be below the minimum.
- code: -5037
  name: INVALID_PRICE_MATCH
  meaning: No such price match.
- code: -5038
  name: UNSUPPORTED_ORDER_TYPE_PRICE_MATCH
  meaning: This order type takes no price match.
- code: -5039
  name: INVALID_SELF_TRADE_PREVENTION_MODE
  meaning: No such self-trade prevention mode.
- code: -5040
  name: FUTURE_GOOD_TILL_DATE
  meaning: goodTillDate is within 10 minutes, or past the year 9999.
- code: -5041
  name: BBO_ORDER_REJECT
  meaning: The book has no level for this price match.
- code: -5043
  name: EXISTING_PENDING_MODIFICATION
  meaning: An earlier amendment of the order is still under way.
- code: -5047
  name: NOT_REDUCE_ONLY_ORDER
  meaning: The order being amended is not reduce-only.
