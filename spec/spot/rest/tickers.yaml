x-binance-product:
  priceFrom: [ticker_price, price]

paths:
  /api/v3/ticker/24hr:
    get:
      operationId: ticker24hr
      tags: [Market]
      summary: Statistics of the last 24 hours for one symbol, several, or all.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost:
        weight:
          - {when: {symbol: present}, cost: 2}
          - {when: {symbols: {max: 20}}, cost: 2}
          - {when: {symbols: {max: 100}}, cost: 40}
          - {cost: 80}
      x-binance-variants:
        - {when: {symbol: present, type: MINI}, schema: {$ref: '#/components/schemas/MiniTicker24hr'}}
        - {when: {symbol: present}, schema: {$ref: '#/components/schemas/Ticker24hr'}}
        - {when: {type: MINI}, schema: {type: array, items: {$ref: '#/components/schemas/MiniTicker24hr'}}}
        - {schema: {type: array, items: {$ref: '#/components/schemas/Ticker24hr'}}}
      parameters:
        - $ref: '#/components/parameters/optionalSymbol'
        - $ref: '#/components/parameters/symbols'
        - $ref: '#/components/parameters/tickerType'
        - $ref: '#/components/parameters/symbolStatus'
      responses:
        '200':
          description: The statistics, or a list of them.
          content:
            application/json:
              example: {symbol: BTCUSDT, priceChange: '1250.10', priceChangePercent: '2.084', weightedAvgPrice: '60700.00',
                prevClosePrice: '59999.90', lastPrice: '61250.10', lastQty: '0.02', bidPrice: '61250.10', bidQty: '0.42',
                askPrice: '61250.20', askQty: '1.05', openPrice: '60000.00', highPrice: '61400.00', lowPrice: '59820.00',
                volume: '1500.0', quoteVolume: '91050000.0', openTime: 1765913600000, closeTime: 1766000000000,
                firstId: 50413, lastId: 90412, count: 40000}
  /api/v3/ticker/price:
    get:
      operationId: tickerPrice
      tags: [Market]
      summary: Latest price of one symbol, several, or all.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost:
        weight:
          - {when: {symbol: present}, cost: 2}
          - {cost: 4}
      x-binance-variants:
        - {when: {symbol: present}, schema: {$ref: '#/components/schemas/TickerPrice'}}
        - {schema: {type: array, items: {$ref: '#/components/schemas/TickerPrice'}}}
      parameters:
        - $ref: '#/components/parameters/optionalSymbol'
        - $ref: '#/components/parameters/symbols'
        - $ref: '#/components/parameters/symbolStatus'
      responses:
        '200':
          description: The price, or a list of prices.
          content:
            application/json:
              example: {symbol: BTCUSDT, price: '61250.10'}
  /api/v3/ticker/bookTicker:
    get:
      operationId: bookTicker
      tags: [Market]
      summary: Best bid and ask of one symbol, several, or all.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost:
        weight:
          - {when: {symbol: present}, cost: 2}
          - {cost: 4}
      x-binance-variants:
        - {when: {symbol: present}, schema: {$ref: '#/components/schemas/BookTicker'}}
        - {schema: {type: array, items: {$ref: '#/components/schemas/BookTicker'}}}
      parameters:
        - $ref: '#/components/parameters/optionalSymbol'
        - $ref: '#/components/parameters/symbols'
        - $ref: '#/components/parameters/symbolStatus'
      responses:
        '200':
          description: The top of the book, or a list of them.
          content:
            application/json:
              example: {symbol: BTCUSDT, bidPrice: '61250.10', bidQty: '0.42', askPrice: '61250.20', askQty: '1.05'}
components:
  parameters:
    tickerType:
      name: type
      description: How much to report. FULL unless given.
      schema: {$ref: '#/components/schemas/TickerType'}
  schemas:
    TickerType:
      description: Whether a ticker has every statistic or only prices and volume.
      type: string
      enum: [FULL, MINI]

    MiniTicker24hr:
      description: Prices and volume over a ticker's window. The trade ids are -1 if nothing traded.
      x-binance-essential: [symbol, lastPrice]
      x-binance-skippable: true
      type: object
      required: [symbol, openPrice, highPrice, lowPrice, lastPrice, volume, quoteVolume, openTime, closeTime, firstId, lastId, count]
      properties:
        symbol: {type: string}
        openPrice: {type: string, format: decimal}
        highPrice: {type: string, format: decimal}
        lowPrice: {type: string, format: decimal}
        lastPrice: {type: string, format: decimal}
        volume: {type: string, format: decimal}
        quoteVolume: {type: string, format: decimal}
        openTime: {$ref: '#/components/schemas/Timestamp'}
        closeTime: {$ref: '#/components/schemas/Timestamp'}
        firstId: {type: integer, format: int64}
        lastId: {type: integer, format: int64}
        count: {type: integer, format: int64}

    Ticker24hr:
      description: Every statistic of the last 24 hours, with the top of the book.
      allOf:
        - $ref: '#/components/schemas/MiniTicker24hr'
        - type: object
          required: [priceChange, priceChangePercent, weightedAvgPrice, prevClosePrice, lastQty, bidPrice, bidQty, askPrice, askQty]
          properties:
            priceChange: {type: string, format: decimal}
            priceChangePercent: {type: string, format: decimal}
            weightedAvgPrice: {type: string, format: decimal}
            prevClosePrice: {type: string, format: decimal}
            lastQty: {type: string, format: decimal}
            bidPrice: {type: string, format: decimal}
            bidQty: {type: string, format: decimal}
            askPrice: {type: string, format: decimal}
            askQty: {type: string, format: decimal}

    TickerPrice:
      description: The price of a symbol's last trade.
      x-binance-essential: [symbol, price]
      x-binance-skippable: true
      type: object
      required: [symbol, price]
      properties:
        symbol: {type: string}
        price: {type: string, format: decimal, description: 'The price of the latest trade, in the quote asset.'}

    BookTicker:
      description: A symbol's best bid and ask.
      x-binance-essential: [symbol, bidPrice, askPrice]
      x-binance-skippable: true
      type: object
      required: [symbol, bidPrice, bidQty, askPrice, askQty]
      properties:
        symbol: {type: string}
        bidPrice: {type: string, format: decimal}
        bidQty: {type: string, format: decimal}
        askPrice: {type: string, format: decimal}
        askQty: {type: string, format: decimal}
