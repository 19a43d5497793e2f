paths:
  /sapi/v1/equity/order/place:
    post:
      operationId: newOrder
      tags: [Trade]
      summary: Place an order for a stock.
      description: >-
        LIMIT needs `price`, `quantity` and `tradingSession`. A MARKET buy takes only `notional`, and a MARKET sale only
        `quantity`. A GTC order for part of a share cannot be RTH. The account must first have called signDisclaimer.
      x-binance-security: TRADE
      x-binance-repeat: reconcile
      x-binance-exposure:
        market: stocks
        defaultQuoteAsset: USDC
        salesNeedHoldings: true
        orders:
          - {type: orderType, quantity: quantity, quoteQuantity: notional, price: price}
      x-binance-cost: {ip: 1, orders: 1}
      x-binance-success: {not: {status: [F]}, certain: true}
      x-binance-reconcile:
        kind: place
        clientId: clientOrderId
        lookup: getOrder
        query: {clientOrderId: clientOrderId}
        created: createdAt
        same: {symbol: symbol, side: side, orderType: orderType, limitPrice: price, qty: quantity, notional: notional}
      parameters:
        - name: symbol
          required: true
          description: The ticker, in upper case.
          schema: {type: string}
          example: AAPL
        - $ref: '#/components/parameters/side'
        - name: orderType
          required: true
          description: How the order is priced.
          schema: {$ref: '#/components/schemas/OrderType'}
          example: LIMIT
        - name: quoteAsset
          description: The asset that pays or is paid. USDC if left out.
          schema: {type: string}
        - name: price
          description: The limit price in USD, with at most two decimals.
          schema: {type: string, format: decimal}
          example: '240.00'
        - name: quantity
          description: How many shares. It may be a fraction.
          schema: {type: string, format: decimal}
          example: '3'
        - name: notional
          description: How much a market buy spends.
          schema: {type: string, format: decimal}
        - name: timeInForce
          description: How long the order stays open. DAY if left out.
          schema: {$ref: '#/components/schemas/TimeInForce'}
        - name: tradingSession
          description: The hours in which a limit order may trade.
          schema: {$ref: '#/components/schemas/TradingSession'}
          example: RTH
        - name: walletType
          description: The wallet that pays for a buy. CARD if left out, and always for a sale.
          schema: {$ref: '#/components/schemas/WalletType'}
        - name: clientOrderId
          description: Your own id for the order, of 32 to 36 letters, digits, `-` and `_`.
          schema: {type: string, pattern: '^[a-zA-Z0-9_-]{32,36}$'}
        - name: tokenize
          description: Whether bought shares become tokens, where the stock has one. True if left out.
          schema: {type: boolean}
        - name: tokenizedAssetSettleWalletType
          description: The wallet that gets those tokens. CARD if left out. MAIN needs settlement in the spot wallet to be on.
          schema: {$ref: '#/components/schemas/WalletType'}
      responses:
        '200':
          description: The order was accepted.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/OrderAck'}
              example: {status: S, orderId: 0b9f6c1e-5a47-4d0c-9e31-7c2a8d44f001, clientOrderId:
                dip-00000000000000000000000000000001}

  /sapi/v1/equity/order/detail:
    get:
      operationId: getOrder
      tags: [Trade]
      summary: Look up one order, with its fills.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 1}
      x-binance-finds: {byClientId: clientOrderId, created: createdAt, updated: updatedAt, lists: [openOrders]}
      parameters:
        - name: orderId
          description: The exchange's id. Give this or `clientOrderId`.
          schema: {type: string}
          example: 0b9f6c1e-5a47-4d0c-9e31-7c2a8d44f001
        - name: clientOrderId
          description: Your own id.
          schema: {type: string}
      responses:
        '200':
          description: The order.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/OrderDetail'}
              example: {orderId: 0b9f6c1e-5a47-4d0c-9e31-7c2a8d44f001, symbol: AAPL, quote: USDC, side: BUY, orderType: LIMIT,
                limitPrice: '240.00', avgFilledPrice: '239.98', qty: '3', notional: null, filledQty: '1', filledTotal: null,
                fee: '0.12', session: RTH, status: PARTIALLY_FILLED, createdAt: 1766000000000, updatedAt: 1766000030000,
                clientOrderId: dip-00000000000000000000000000000001, trades: [{executionId: fill-501, executionAt:
                1766000030000, price: '239.98', qty: '1'}]}

  /sapi/v1/equity/order/cancel:
    post:
      operationId: cancelOrder
      tags: [Trade]
      summary: Ask for an order to be cancelled.
      description: >-
        The order may still fill until getOrder shows it CANCELED.
      x-binance-security: TRADE
      x-binance-repeat: reconcile
      x-binance-cost: {ip: 1}
      x-binance-success: {not: {status: [F]}, certain: true}
      x-binance-reconcile:
        kind: cancel
        lookup: getOrder
        query: {orderId: orderId}
        created: createdAt
        done: {status: [CANCELED]}
      parameters:
        - name: orderId
          required: true
          description: The exchange's id.
          schema: {type: string}
          example: 0b9f6c1e-5a47-4d0c-9e31-7c2a8d44f001
      responses:
        '200':
          description: The request was accepted.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/CancelAck'}
              example: {orderId: 0b9f6c1e-5a47-4d0c-9e31-7c2a8d44f001, status: S}

  /sapi/v1/equity/order/cancel-all:
    post:
      operationId: cancelOpenOrders
      tags: [Trade]
      summary: Ask for every open order, in all stocks, to be cancelled.
      description: >-
        An order may still fill until getOrder shows it CANCELED.
      x-binance-security: TRADE
      x-binance-repeat: never
      x-binance-cost: {ip: 1}
      x-binance-urgent: true
      x-binance-success: {is: {success: [true]}}
      x-binance-sweep: {list: openOrders, cancel: cancelOrder}
      responses:
        '200':
          description: The request was accepted.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Accepted'}
              example: {success: true}

components:
  schemas:
    OrderAck:
      description: An order that the exchange has accepted.
      x-binance-essential: [orderId]
      type: object
      required: [status, orderId]
      properties:
        status: {type: string, description: 'S, for accepted. A recovered reply has the order''s own status instead.'}
        orderId: {type: string, description: The exchange's id.}
        clientOrderId: {type: string, description: 'Your own id, or the one made for you.'}

    CancelAck:
      description: A cancel that the exchange has accepted.
      x-binance-essential: [orderId]
      type: object
      required: [orderId, status]
      properties:
        orderId: {type: string, description: The exchange's id of the order.}
        status: {type: string, description: 'S, for accepted. A recovered reply has CANCELED instead.'}

    Accepted:
      description: A request that the exchange has accepted.
      type: object
      required: [success]
      properties:
        success: {type: boolean, description: Whether it was accepted.}

    Order:
      description: An order for a stock.
      x-binance-essential: [orderId, status]
      type: object
      required: [orderId, symbol, quote, side, orderType, status, createdAt, updatedAt]
      properties:
        orderId: {type: string, description: The exchange's id.}
        symbol: {type: string, description: The ticker.}
        quote: {type: string, description: The asset that pays or is paid.}
        side: {$ref: '#/components/schemas/Side', description: Whether it buys or sells.}
        orderType: {$ref: '#/components/schemas/OrderType', description: 'How it is priced. An order placed elsewhere may also be
          STOP_LOSS_LIMIT, TAKE_PROFIT_LIMIT or STOP_LIMIT.'}
        limitPrice: {type: [string, 'null'], format: decimal, description: 'Its limit, in USD.'}
        avgFilledPrice: {type: [string, 'null'], format: decimal, description: 'The mean price of its fills, in USD, once it has any.'}
        qty: {type: [string, 'null'], format: decimal, description: 'The shares asked for. A market buy has `notional` instead.'}
        notional: {type: [string, 'null'], format: decimal, description: What a market buy spends.}
        filledQty: {type: [string, 'null'], format: decimal, description: The shares filled so far.}
        filledTotal: {type: [string, 'null'], format: decimal, description: What a market buy has spent so far.}
        fee: {type: [string, 'null'], format: decimal, description: 'Its commission so far, in USD.'}
        session: {type: [string, 'null'], description: 'RTH, EXTENDED or 24H, for a limit order.'}
        status: {$ref: '#/components/schemas/OrderStatus', description: Where it is in its life.}
        createdAt: {$ref: '#/components/schemas/Timestamp', description: When it was placed.}
        updatedAt: {$ref: '#/components/schemas/Timestamp', description: When it last changed.}

    OrderDetail:
      description: An order, with its client id and its fills.
      allOf:
        - $ref: '#/components/schemas/Order'
        - type: object
          properties:
            clientOrderId: {type: string, description: 'Your own id, or the one made for you.'}
            trades: {type: array, items: {$ref: '#/components/schemas/Fill'}, description: 'Its fills, newest first.'}

    Fill:
      description: One fill of an order.
      x-binance-essential: [executionId, price, qty]
      type: object
      required: [executionId, executionAt, price, qty]
      properties:
        executionId: {type: string, description: The exchange's id for the fill.}
        executionAt: {$ref: '#/components/schemas/Timestamp', description: When it traded.}
        price: {type: string, format: decimal, description: In USD.}
        qty: {type: string, format: decimal, description: In shares.}
