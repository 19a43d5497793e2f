paths:
  /eapi/v1/marginAccount:
    get:
      operationId: account
      tags: [Account]
      summary: The account's balances, margins and greeks.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {weight: 3}
      responses:
        '200':
          description: The account.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Account'}
              example:
                asset:
                  - {asset: USDT, marginBalance: '4849.70', equity: '5000.94', available: '4849.70', initialMargin: '0',
                    maintMargin: '0', unrealizedPNL: '1.24', adjustedEquity: '4849.70'}
                greek: [{underlying: BTCUSDT, delta: '0.052', gamma: '0.000011', theta: '-4.81', vega: '3.02'}]
                time: 1766000000000
                canTrade: true
                canDeposit: true
                canWithdraw: true
                reduceOnly: false

  /eapi/v1/position:
    get:
      operationId: positions
      tags: [Account]
      summary: The account's positions, in one option or all.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {weight: 5}
      parameters:
        - $ref: '#/components/parameters/optionalOption'
      responses:
        '200':
          description: The positions.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/Position'}}
              example:
                - {symbol: BTC-301227-60000-C, side: LONG, quantity: '0.10', entryPrice: '1500', markPrice: '1512.4', markValue: '151.24',
                  unrealizedPNL: '1.24', strikePrice: '60000', expiryDate: 1924588800000, priceScale: 3, quantityScale: 2,
                  optionSide: CALL, quoteAsset: USDT, time: 1766000030000, bidQuantity: '0', askQuantity: '0'}

  /eapi/v1/commission:
    get:
      operationId: commissionRate
      tags: [Account]
      summary: The account's fee rates on each underlying.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {weight: 5}
      responses:
        '200':
          description: The rates.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/CommissionRates'}
              example: {commissions: [{underlying: BTCUSDT, makerFee: '0.0002', takerFee: '0.0003'}]}

  /eapi/v1/stock/contract:
    post:
      operationId: signTradfiAgreement
      tags: [Account]
      summary: Accept the agreement for options on traditional assets, such as stocks.
      x-binance-security: USER_DATA
      x-binance-repeat: never
      x-binance-setting: {}
      x-binance-cost: {weight: 50}
      x-binance-source: sdk
      responses:
        '200':
          description: The agreement is signed.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Acknowledgement'}
              example: {code: 200, msg: success}

components:
  schemas:
    Account:
      description: An options account's funds and risk.
      x-binance-essential: [asset]
      type: object
      required: [asset, greek, time, canTrade, canDeposit, canWithdraw, reduceOnly]
      properties:
        asset: {type: array, items: {$ref: '#/components/schemas/AccountAsset'}, x-binance-name: assets}
        greek: {type: array, items: {$ref: '#/components/schemas/Greeks'}, x-binance-name: greeks}
        time: {$ref: '#/components/schemas/Timestamp'}
        canTrade: {type: boolean}
        canDeposit: {type: boolean}
        canWithdraw: {type: boolean}
        reduceOnly: {type: boolean, description: Whether the account may only shrink its positions.}
        tradeGroupId: {type: integer, format: int64, description: The accounts among which self-trades are prevented.}

    AccountAsset:
      description: The account's funds in one asset.
      x-binance-essential: [asset, marginBalance]
      type: object
      required: [asset, marginBalance, equity, available, initialMargin, maintMargin, unrealizedPNL, adjustedEquity]
      properties:
        asset: {type: string}
        marginBalance: {type: string, format: decimal, description: The wallet's balance.}
        equity: {type: string, format: decimal, description: The balance plus the positions' value.}
        available: {type: string, format: decimal}
        initialMargin: {type: string, format: decimal}
        maintMargin: {type: string, format: decimal}
        unrealizedPNL: {type: string, format: decimal}
        adjustedEquity: {type: string, format: decimal, description: The balance plus the value of the long positions that count as margin.}

    Greeks:
      description: The account's greeks on one underlying.
      type: object
      required: [underlying, delta, gamma, theta, vega]
      properties:
        underlying: {type: string}
        delta: {type: string, format: decimal, description: The change in worth for a unit of the underlying's price.}
        gamma: {type: string, format: decimal}
        theta: {type: string, format: decimal}
        vega: {type: string, format: decimal}

    Position:
      description: The account's holding of one option.
      x-binance-essential: [symbol, quantity]
      type: object
      required: [symbol, side, quantity, entryPrice, markPrice, markValue, unrealizedPNL, strikePrice, expiryDate, priceScale,
        quantityScale, optionSide, quoteAsset, time, bidQuantity, askQuantity]
      properties:
        symbol: {type: string}
        side: {$ref: '#/components/schemas/PositionSide'}
        quantity: {type: string, format: decimal, description: In contracts; negative if short.}
        entryPrice: {type: string, format: decimal}
        markPrice: {type: string, format: decimal}
        markValue: {type: string, format: decimal}
        unrealizedPNL: {type: string, format: decimal}
        strikePrice: {type: string, format: decimal}
        expiryDate: {$ref: '#/components/schemas/Timestamp'}
        priceScale: {type: integer, format: int64, description: Decimals in a price.}
        quantityScale: {type: integer, format: int64, description: Decimals in a quantity.}
        optionSide: {$ref: '#/components/schemas/OptionSide'}
        quoteAsset: {type: string}
        time: {$ref: '#/components/schemas/Timestamp', description: When it last changed.}
        bidQuantity: {type: string, format: decimal, description: The contracts in open buys.}
        askQuantity: {type: string, format: decimal, description: The contracts in open sales.}

    CommissionRates:
      description: The account's fee rates.
      type: object
      required: [commissions]
      properties:
        commissions: {type: array, items: {$ref: '#/components/schemas/CommissionRate'}}

    CommissionRate:
      description: The fee rates on one underlying, as fractions.
      type: object
      required: [underlying, makerFee, takerFee]
      properties:
        underlying: {type: string}
        makerFee: {type: string, format: decimal}
        takerFee: {type: string, format: decimal}
