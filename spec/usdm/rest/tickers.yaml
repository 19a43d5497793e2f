x-binance-product:
  priceFrom: [ticker_price, price]

paths:
  /fapi/v1/ticker/24hr:
    get:
      operationId: ticker24hr
      tags: [Market]
      summary: Statistics of the last 24 hours for one symbol, or all.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost:
        weight:
          - {when: {symbol: present}, cost: 1}
          - {cost: 40}
      x-binance-variants:
        - {when: {symbol: present}, schema: {$ref: '#/components/schemas/Ticker24hr'}}
        - {schema: {type: array, items: {$ref: '#/components/schemas/Ticker24hr'}}}
      parameters:
        - $ref: '#/components/parameters/optionalSymbol'
      responses:
        '200':
          description: The ticker, or a list of tickers.
          content:
            application/json:
              example: {symbol: BTCUSDT, priceChange: '1250.10', priceChangePercent: '2.084', weightedAvgPrice: '60700.00',
                lastPrice: '61250.10', lastQty: '0.020', openPrice: '60000.00', highPrice: '61400.00', lowPrice: '59870.50',
                volume: '1000.000', quoteVolume: '60700000.00', openTime: 1765913600000, closeTime: 1766000000000,
                firstId: 2302, lastId: 7301, count: 5000}

  /fapi/v2/ticker/price:
    get:
      operationId: tickerPrice
      tags: [Market]
      summary: Latest price of one symbol, or all.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost: &priceCost
        weight:
          - {when: {symbol: present}, cost: 1}
          - {cost: 2}
      x-binance-ignore-header: [weight]
      x-binance-variants: &priceVariants
        - {when: {symbol: present}, schema: {$ref: '#/components/schemas/TickerPrice'}}
        - {schema: {type: array, items: {$ref: '#/components/schemas/TickerPrice'}}}
      parameters:
        - $ref: '#/components/parameters/optionalSymbol'
      responses:
        '200':
          description: The price, or a list of prices.
          content:
            application/json:
              example: {symbol: BTCUSDT, price: '61250.10', time: 1766000000000}

  /fapi/v1/ticker/price:
    get:
      operationId: tickerPriceV1
      tags: [Market]
      summary: Latest price of one symbol, or all, from the older endpoint.
      deprecated: true
      x-binance-successor: tickerPrice
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost: *priceCost
      x-binance-variants: *priceVariants
      parameters:
        - $ref: '#/components/parameters/optionalSymbol'
      responses:
        '200':
          description: The price, or a list of prices.
          content:
            application/json:
              example: {symbol: BTCUSDT, price: '61250.10', time: 1766000000000}

  /fapi/v1/ticker/bookTicker:
    get:
      operationId: bookTicker
      tags: [Market]
      summary: Best bid and ask of one symbol, or all.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost:
        weight:
          - {when: {symbol: present}, cost: 2}
          - {cost: 5}
      x-binance-ignore-header: [weight]
      x-binance-variants:
        - {when: {symbol: present}, schema: {$ref: '#/components/schemas/BookTicker'}}
        - {schema: {type: array, items: {$ref: '#/components/schemas/BookTicker'}}}
      parameters:
        - $ref: '#/components/parameters/optionalSymbol'
      responses:
        '200':
          description: The top of one book, or a list.
          content:
            application/json:
              example: {symbol: BTCUSDT, bidPrice: '61250.10', bidQty: '1.204', askPrice: '61250.20', askQty: '0.530', time: 1766000000001}

components:
  schemas:
    TickerPrice:
      description: The price of a symbol's last trade.
      x-binance-essential: [symbol, price]
      x-binance-skippable: true
      type: object
      required: [symbol, price, time]
      properties:
        symbol: {type: string}
        price: {type: string, format: decimal, description: 'The price of the latest trade, in the quote asset.'}
        time: {$ref: '#/components/schemas/Timestamp', description: When the trade was made.}

    BookTicker:
      description: A symbol's best bid and ask, without RPI orders.
      x-binance-essential: [symbol, bidPrice, askPrice]
      x-binance-skippable: true
      type: object
      required: [symbol, bidPrice, bidQty, askPrice, askQty, time]
      properties:
        symbol: {type: string}
        bidPrice: {type: string, format: decimal}
        bidQty: {type: string, format: decimal}
        askPrice: {type: string, format: decimal}
        askQty: {type: string, format: decimal}
        time: {$ref: '#/components/schemas/Timestamp', description: When the figures held.}
        lastUpdateId: {type: integer, format: int64}

    Ticker24hr:
      description: A symbol's trading over a rolling 24 hours.
      allOf:
        - $ref: '#/components/schemas/Ticker24hrBase'
        - type: object
          required: [quoteVolume]
          properties:
            quoteVolume: {type: string, format: decimal}
