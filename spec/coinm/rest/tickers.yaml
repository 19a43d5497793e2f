x-binance-product:
  priceFrom: [ticker_price, price]

paths:
  /dapi/v1/ticker/24hr:
    get:
      operationId: ticker24hr
      tags: [Market]
      summary: Statistics of the last 24 hours for one symbol, one pair, or all.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost:
        weight:
          - {when: {symbol: present}, cost: 1}
          - {cost: 40}
      parameters: &symbolOrPair
        - $ref: '#/components/parameters/optionalCoinSymbol'
        - {$ref: '#/components/parameters/optionalPair', description: Only the contracts on this pair. Not with symbol.}
      responses:
        '200':
          description: A list, even for one symbol.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/Ticker24hr'}}
              example:
                - {symbol: BTCUSD_PERP, pair: BTCUSD, priceChange: '1250.1', priceChangePercent: '2.084', weightedAvgPrice: '60700.0',
                  lastPrice: '61250.1', lastQty: '12', openPrice: '60000.0', highPrice: '61400.0', lowPrice: '59870.5',
                  volume: '607000', baseVolume: '1000.0', openTime: 1765913600000, closeTime: 1766000000000,
                  firstId: 2302, lastId: 7301, count: 5000}

  /dapi/v1/ticker/price:
    get:
      operationId: tickerPrice
      tags: [Market]
      summary: Latest price of one symbol, one pair's symbols, or all.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost:
        weight:
          - {when: {symbol: present}, cost: 1}
          - {cost: 2}
      parameters: *symbolOrPair
      responses:
        '200':
          description: A list, even for one symbol.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/TickerPrice'}}
              example: [{symbol: BTCUSD_PERP, ps: BTCUSD, price: '61250.1', time: 1766000000000}]

  /dapi/v1/ticker/bookTicker:
    get:
      operationId: bookTicker
      tags: [Market]
      summary: Best bid and ask of one symbol, one pair's symbols, or all.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost:
        weight:
          - {when: {symbol: present}, cost: 2}
          - {cost: 5}
      parameters: *symbolOrPair
      responses:
        '200':
          description: A list, even for one symbol.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/BookTicker'}}
              example: [{symbol: BTCUSD_PERP, pair: BTCUSD, bidPrice: '61250.1', bidQty: '740', askPrice: '61250.2', askQty: '325', time: 1766000000001}]

components:
  schemas:
    Ticker24hr:
      description: A symbol's trading over a rolling 24 hours. Its volume counts contracts.
      allOf:
        - $ref: '#/components/schemas/Ticker24hrBase'
        - type: object
          required: [pair, baseVolume]
          properties:
            pair: {type: string}
            baseVolume: {type: string, format: decimal}

    TickerPrice:
      description: The price of a symbol's last trade.
      x-binance-essential: [symbol, price]
      x-binance-skippable: true
      type: object
      required: [symbol, ps, price, time]
      properties:
        symbol: {type: string}
        ps: {type: string, x-binance-name: pair}
        price: {type: string, format: decimal, description: 'The price of the latest trade, in the quote asset.'}
        time: {$ref: '#/components/schemas/Timestamp', description: When the trade was made.}

    BookTicker:
      description: A symbol's best bid and ask, in contracts.
      x-binance-essential: [symbol, bidPrice, askPrice]
      x-binance-skippable: true
      type: object
      required: [symbol, pair, bidPrice, bidQty, askPrice, askQty, time]
      properties:
        symbol: {type: string}
        pair: {type: string}
        bidPrice: {type: string, format: decimal}
        bidQty: {type: string, format: decimal}
        askPrice: {type: string, format: decimal}
        askQty: {type: string, format: decimal}
        time: {$ref: '#/components/schemas/Timestamp', description: When the figures held.}
        lastUpdateId: {type: integer, format: int64}
