paths:
  /api/v3/account:
    get:
      operationId: account
      tags: [Account]
      summary: The account's balances, permissions and commission rates.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {weight: 20}
      parameters:
        - name: omitZeroBalances
          description: Leave out assets that the account has none of.
          schema: {type: boolean, default: false}
      responses:
        '200':
          description: The account.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Account'}
              example: {makerCommission: 10, takerCommission: 10, buyerCommission: 0, sellerCommission: 0,
                commissionRates: {maker: '0.001', taker: '0.001', buyer: '0', seller: '0'},
                canTrade: true, canWithdraw: false, canDeposit: true, brokered: false, requireSelfTradePrevention: false,
                preventSor: false, updateTime: 1766000000000, accountType: SPOT, permissions: [SPOT], uid: 8800123,
                balances: [{asset: USDT, free: '880.00', locked: '60.00'}]}
  /api/v3/myTrades:
    get:
      operationId: myTrades
      tags: [Account]
      summary: The account's trades in one market, over at most 24 hours or from an id.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost:
        weight:
          - {when: {orderId: present}, cost: 5}
          - {cost: 20}
      x-binance-paging: {time: time, key: [id], cursor: fromId, maxRows: 1000, windowMs: 86400000, omit: [orderId]}
      parameters:
        - $ref: '#/components/parameters/symbol'
        - name: orderId
          description: Only this order's trades. Neither this nor `fromId` goes together with a time.
          schema: {type: integer, format: int64}
        - $ref: '#/components/parameters/startTime'
        - $ref: '#/components/parameters/endTime'
        - $ref: '#/components/parameters/fromId'
        - $ref: '#/components/parameters/limit'
      responses:
        '200':
          description: Trades, oldest first.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/MyTrade'}}
              example:
                - {symbol: BTCUSDT, id: 90413, orderId: 4021, orderListId: -1, price: '60000.00', qty: '0.001', quoteQty: '60.00',
                  commission: '0.000001', commissionAsset: BTC, time: 1766000000000, isBuyer: true, isMaker: false, isBestMatch: true}
components:
  schemas:
    Account:
      x-binance-balances: balances
      description: A spot account. The whole-number commissions are in basis points.
      type: object
      required: [makerCommission, takerCommission, buyerCommission, sellerCommission, canTrade, canWithdraw, canDeposit,
        updateTime, accountType, balances, permissions]
      properties:
        makerCommission: {type: integer, format: int64, description: "The fee on a resting order's fill, in basis points."}
        takerCommission: {type: integer, format: int64, description: 'The fee on a fill that takes from the book, in basis points.'}
        buyerCommission: {type: integer, format: int64, description: 'The further fee on a purchase, in basis points.'}
        sellerCommission: {type: integer, format: int64, description: 'The further fee on a sale, in basis points.'}
        commissionRates: {$ref: '#/components/schemas/CommissionRates', description: 'The same four fees, as fractions.'}
        canTrade: {type: boolean}
        canWithdraw: {type: boolean}
        canDeposit: {type: boolean}
        brokered: {type: boolean, description: A flag that the exchange announced and does not explain.}
        requireSelfTradePrevention: {type: boolean, description: 'A flag about self-trade prevention, whose effect the exchange does not explain.'}
        preventSor: {type: boolean, description: 'A flag about smart order routing, whose effect the exchange does not explain.'}
        updateTime: {$ref: '#/components/schemas/Timestamp'}
        accountType: {type: string, description: "Which of the user's accounts this is, such as SPOT."}
        balances: {type: array, items: {$ref: '#/components/schemas/Balance'}}
        permissions: {type: array, items: {type: string},
          description: The groups of markets that the account may trade in. See a symbol's `permissionSets`.}
        uid: {type: integer, format: int64, description: The exchange's id for the user.}

    CommissionRates:
      description: An account's commission by its part in a trade, as a fraction of the trade.
      type: object
      required: [maker, taker, buyer, seller]
      properties:
        maker: {type: string, format: decimal}
        taker: {type: string, format: decimal}
        buyer: {type: string, format: decimal, description: "Added to the maker's or taker's rate on a purchase, as a fraction."}
        seller: {type: string, format: decimal, description: "Added to the maker's or taker's rate on a sale, as a fraction."}

    Balance:
      description: How much of an asset is free, and how much open orders hold.
      x-binance-essential: [asset, free]
      type: object
      required: [asset, free, locked]
      properties:
        asset: {type: string}
        free: {type: string, format: decimal}
        locked: {type: string, format: decimal}

    MyTrade:
      description: One of the account's trades.
      x-binance-essential: [id, price, qty]
      type: object
      required: [symbol, id, orderId, orderListId, price, qty, quoteQty, commission, commissionAsset, time, isBuyer, isMaker, isBestMatch]
      properties:
        symbol: {type: string}
        id: {type: integer, format: int64, description: The trade's id within its symbol.}
        orderId: {type: integer, format: int64}
        orderListId: {type: integer, format: int64}
        price: {type: string, format: decimal}
        qty: {type: string, format: decimal}
        quoteQty: {type: string, format: decimal}
        commission: {type: string, format: decimal}
        commissionAsset: {type: [string, 'null']}
        time: {$ref: '#/components/schemas/Timestamp', description: When the trade was made.}
        isBuyer: {type: boolean}
        isMaker: {type: boolean}
        isBestMatch: {type: boolean}
