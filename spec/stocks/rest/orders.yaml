paths:
  /sapi/v1/equity/order/open-orders:
    get:
      operationId: openOrders
      tags: [Trade]
      summary: Every open order.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 1}
      responses:
        '200':
          description: The orders.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/Order'}}
              example: [{orderId: 0b9f6c1e-5a47-4d0c-9e31-7c2a8d44f001, symbol: AAPL, quote: USDC, side: BUY, orderType:
                LIMIT, limitPrice: '240.00', avgFilledPrice: '239.98', qty: '3', notional: null, filledQty: '1', filledTotal:
                null, fee: '0.12', session: RTH, status: PARTIALLY_FILLED, createdAt: 1766000000000, updatedAt:
                1766000030000}]

  /sapi/v1/equity/order/history:
    get:
      operationId: allOrders
      tags: [Trade]
      summary: The orders of a range of time.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 1}
      x-binance-paging: {time: createdAt, key: [orderId], page: current, size: size, rows: rows, total: total, maxRows: 100}
      parameters:
        - name: startTime
          required: true
          description: The earliest time to include.
          schema: {$ref: '#/components/schemas/Timestamp'}
          example: 1765900000000
        - name: endTime
          required: true
          description: The latest time to include.
          schema: {$ref: '#/components/schemas/Timestamp'}
          example: 1766100000000
        - name: symbol
          description: Only this ticker.
          schema: {type: string}
        - name: side
          description: Only buys, or only sales.
          schema: {$ref: '#/components/schemas/Side'}
        - name: orderType
          description: Only this type.
          schema: {$ref: '#/components/schemas/OrderType'}
        - name: orderStatus
          description: Only these statuses. NEW and ACCEPTED cannot be asked for.
          x-binance-encoding: comma
          schema: {type: array, items: {$ref: '#/components/schemas/OrderStatus'}}
        - name: current
          description: The page, from 1.
          schema: {type: integer, default: 1, minimum: 1}
        - name: size
          description: Rows on a page.
          schema: {type: integer, default: 20, minimum: 1, maximum: 100}
      responses:
        '200':
          description: A page of orders.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/OrdersPage'}
              example: {total: 1, page: 1, size: 20, rows: [{orderId: 0b9f6c1e-5a47-4d0c-9e31-7c2a8d44f001, symbol: AAPL,
                quote: USDC, side: BUY, orderType: LIMIT, limitPrice: '240.00', avgFilledPrice: '239.98', qty: '3', notional:
                null, filledQty: '1', filledTotal: null, fee: '0.12', session: RTH, status: PARTIALLY_FILLED, createdAt:
                1766000000000, updatedAt: 1766000030000}]}

  /sapi/v1/equity/trade/history:
    get:
      operationId: myTrades
      tags: [Trade]
      summary: The fills of a range of time.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 1}
      x-binance-paging: {time: executionAt, key: [executionId], page: current, size: size, rows: rows, total: total, maxRows: 100}
      parameters:
        - name: startTime
          required: true
          description: The earliest time to include.
          schema: {$ref: '#/components/schemas/Timestamp'}
          example: 1765900000000
        - name: endTime
          required: true
          description: The latest time to include.
          schema: {$ref: '#/components/schemas/Timestamp'}
          example: 1766100000000
        - name: symbol
          description: Only this ticker.
          schema: {type: string}
        - name: side
          description: Only buys, or only sales.
          schema: {$ref: '#/components/schemas/Side'}
        - name: orderId
          description: Only this order's.
          schema: {type: string}
        - name: current
          description: The page, from 1.
          schema: {type: integer, default: 1, minimum: 1}
        - name: size
          description: Rows on a page.
          schema: {type: integer, default: 20, minimum: 1, maximum: 100}
      responses:
        '200':
          description: A page of fills.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/TradesPage'}
              example: {total: 1, page: 1, size: 20, rows: [{executionId: fill-501, orderId:
                0b9f6c1e-5a47-4d0c-9e31-7c2a8d44f001, symbol: AAPL, quote: USDC, side: BUY, orderType: LIMIT, price: '239.98',
                qty: '1', total: '239.98', executionAt: 1766000030000, updatedAt: 1766000030000}]}

components:
  schemas:
    OrdersPage:
      description: A page of orders.
      x-binance-essential: [rows]
      type: object
      required: [total, page, size, rows]
      properties:
        total: {type: integer, format: int64, description: The rows on all pages.}
        page: {type: integer, format: int64, description: This page's number.}
        size: {type: integer, format: int64, description: The most rows on a page.}
        rows: {type: array, items: {$ref: '#/components/schemas/Order'}, description: This page's rows.}

    TradesPage:
      description: A page of fills.
      x-binance-essential: [rows]
      type: object
      required: [total, page, size, rows]
      properties:
        total: {type: integer, format: int64, description: The rows on all pages.}
        page: {type: integer, format: int64, description: This page's number.}
        size: {type: integer, format: int64, description: The most rows on a page.}
        rows: {type: array, items: {$ref: '#/components/schemas/MyTrade'}, description: This page's rows.}

    MyTrade:
      description: A fill, with its order. The commission is on the order.
      allOf:
        - $ref: '#/components/schemas/Fill'
        - type: object
          required: [orderId, symbol, quote, side, orderType, total, updatedAt]
          properties:
            orderId: {type: string, description: The exchange's id of its order.}
            symbol: {type: string, description: The ticker.}
            quote: {type: string, description: The asset that paid or was paid.}
            side: {$ref: '#/components/schemas/Side', description: Whether it bought or sold.}
            orderType: {$ref: '#/components/schemas/OrderType', description: How its order was priced.}
            total: {type: string, format: decimal, description: Its price times its quantity.}
            updatedAt: {$ref: '#/components/schemas/Timestamp', description: When this record last changed.}
