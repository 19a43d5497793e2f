paths:
  /bapi/defi/v1/public/alpha-trade/fullDepth:
    get:
      operationId: depth
      tags: [Market]
      summary: The order book, with the orders of the app and of the API alike.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost: {requests: 1}
      x-binance-success: {is: {code: ['000000']}}
      parameters:
        - $ref: '#/components/parameters/alphaSymbol'
        - name: limit
          description: Levels on each side.
          schema: {type: integer, enum: [5, 10, 20, 50, 100, 500, 1000], default: 500}
      responses:
        '200':
          description: The book.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/DepthReply'}
              example: {code: '000000', message: null, messageDetail: null, success: true, data: {lastUpdateId: 90210, symbol:
                ALPHA_175USDT, E: 1766000000004, T: 1766000000000, bids: [['0.0420', '1500.00']], asks: [['0.0422',
                '730.50']]}}

  /bapi/defi/v1/public/alpha-trade/agg-trades:
    get:
      operationId: aggTrades
      tags: [Market]
      summary: Recent or past trades, aggregated.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost: {requests: 1}
      x-binance-success: {is: {code: ['000000']}}
      parameters:
        - $ref: '#/components/parameters/alphaSymbol'
        - name: fromId
          description: The first aggregate to return.
          schema: {type: integer, format: int64}
        - $ref: '#/components/parameters/startTime'
        - $ref: '#/components/parameters/endTime'
        - name: limit
          description: The most rows to return.
          schema: {type: integer, default: 500, minimum: 1, maximum: 1000}
      responses:
        '200':
          description: The trades.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/AggTradesReply'}
              example: {code: '000000', message: null, messageDetail: null, success: true, data: [{a: 4100, p: '0.0421', q:
                '250.00', f: 7299, l: 7301, T: 1766000000000, m: true}]}

  /bapi/defi/v1/public/alpha-trade/klines:
    get:
      operationId: klines
      tags: [Market]
      summary: Candles of a symbol.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost: {requests: 1}
      x-binance-success: {is: {code: ['000000']}}
      x-binance-paging: {time: open_time, key: [open_time], rows: data, maxRows: 1500}
      parameters:
        - $ref: '#/components/parameters/alphaSymbol'
        - name: interval
          required: true
          description: The length of each.
          schema: {$ref: '#/components/schemas/KlineInterval'}
          example: 1h
        - name: limit
          description: The most rows to return.
          schema: {type: integer, default: 500, minimum: 1, maximum: 1500}
        - $ref: '#/components/parameters/startTime'
        - $ref: '#/components/parameters/endTime'
      responses:
        '200':
          description: The klines.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/KlinesReply'}
              example: {code: '000000', message: null, messageDetail: null, success: true, data: [['1765998000000', '0.0415',
                '0.0424', '0.0412', '0.0421', '91000.00', '1766001599999', '3812.90', '311', '48000.00', '2011.20', '0']]}

  /bapi/defi/v1/public/alpha-trade/ticker:
    get:
      operationId: ticker24hr
      tags: [Market]
      summary: A symbol's last 24 hours.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost: {requests: 1}
      x-binance-success: {is: {code: ['000000']}}
      parameters:
        - $ref: '#/components/parameters/alphaSymbol'
      responses:
        '200':
          description: The statistics.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Ticker24hrReply'}
              example: {code: '000000', message: null, messageDetail: null, success: true, data: {symbol: ALPHA_175USDT,
                priceChange: '0.0013', priceChangePercent: '3.19', weightedAvgPrice: '0.0417', lastPrice: '0.0421', lastQty:
                '250.00', openPrice: '0.0408', highPrice: '0.0430', lowPrice: '0.0401', volume: '1947000.00', quoteVolume:
                '81189.90', openTime: 1765913600000, closeTime: 1766000000000, firstId: 1200, lastId: 7301, count: 6102}}

components:
  schemas:
    DepthReply:
      description: An order book.
      allOf:
        - $ref: '#/components/schemas/Envelope'
        - type: object
          required: [data]
          properties:
            data: {$ref: '#/components/schemas/Depth', description: The result.}

    Depth:
      description: The best levels of a book.
      x-binance-essential: [lastUpdateId, bids, asks]
      type: object
      required: [lastUpdateId, bids, asks]
      properties:
        lastUpdateId: {type: integer, format: int64, description: The last change that it includes.}
        symbol: {type: string}
        E: {$ref: '#/components/schemas/Timestamp', x-binance-name: event_time, description: When the reply was made.}
        T: {$ref: '#/components/schemas/Timestamp', x-binance-name: transaction_time, description: When the book last changed.}
        bids: {type: array, items: {$ref: '#/components/schemas/PriceLevel'}, description: 'The buy orders, best first.'}
        asks: {type: array, items: {$ref: '#/components/schemas/PriceLevel'}, description: 'The sell orders, best first.'}

    AggTradesReply:
      description: Aggregated trades.
      allOf:
        - $ref: '#/components/schemas/Envelope'
        - type: object
          required: [data]
          properties:
            data: {type: array, items: {$ref: '#/components/schemas/AggTrade'}, description: The result.}

    KlinesReply:
      description: Klines.
      allOf:
        - $ref: '#/components/schemas/Envelope'
        - type: object
          required: [data]
          properties:
            data: {type: array, items: {$ref: '#/components/schemas/Kline'}, description: The result.}

    Kline:
      description: The trades of one interval. Its times and its count come as text.
      type: array
      minItems: 11
      prefixItems:
        - {type: [integer, string], format: int64, x-binance-name: open_time, description: 'When it opens, in epoch milliseconds.'}
        - {type: string, format: decimal, x-binance-name: open, description: The first price.}
        - {type: string, format: decimal, x-binance-name: high, description: The highest price.}
        - {type: string, format: decimal, x-binance-name: low, description: The lowest price.}
        - {type: string, format: decimal, x-binance-name: close, description: The last price.}
        - {type: string, format: decimal, x-binance-name: volume, description: 'What traded, in tokens.'}
        - {type: [integer, string], format: int64, x-binance-name: close_time, description: Its last millisecond.}
        - {type: string, format: decimal, x-binance-name: quote_volume, description: 'What traded, in the quote asset.'}
        - {type: [integer, string], format: int64, x-binance-name: trade_count, description: The number of trades.}
        - {type: string, format: decimal, x-binance-name: taker_buy_volume, description: 'What takers bought, in tokens.'}
        - {type: string, format: decimal, x-binance-name: taker_buy_quote_volume, description: 'What takers bought, in the quote asset.'}
        - {type: [string, integer], x-binance-name: ignore, description: Unused.}

    Ticker24hrReply:
      description: A symbol's statistics.
      allOf:
        - $ref: '#/components/schemas/Envelope'
        - type: object
          required: [data]
          properties:
            data: {$ref: '#/components/schemas/Ticker24hr', description: The result.}

    Ticker24hr:
      description: A symbol's trading over the last 24 hours.
      x-binance-essential: [symbol, lastPrice]
      type: object
      required: [symbol, priceChange, priceChangePercent, weightedAvgPrice, lastPrice, lastQty, openPrice, highPrice, lowPrice, volume, quoteVolume, openTime, closeTime, firstId, lastId, count]
      properties:
        symbol: {type: string}
        priceChange: {type: string, format: decimal, description: The last price less the first.}
        priceChangePercent: {type: string, format: decimal, description: 'The price change, in percent of the first price.'}
        weightedAvgPrice: {type: string, format: decimal, description: 'The mean price, weighted by quantity.'}
        lastPrice: {type: string, format: decimal, description: The last trade's price.}
        lastQty: {type: string, format: decimal, description: 'The last trade''s quantity, in tokens.'}
        openPrice: {type: string, format: decimal, description: The first price.}
        highPrice: {type: string, format: decimal, description: The highest price.}
        lowPrice: {type: string, format: decimal, description: The lowest price.}
        volume: {type: string, format: decimal, description: 'What traded, in tokens.'}
        quoteVolume: {type: string, format: decimal, description: 'What traded, in the quote asset.'}
        openTime: {$ref: '#/components/schemas/Timestamp', description: The start of the 24 hours.}
        closeTime: {$ref: '#/components/schemas/Timestamp', description: Their end.}
        firstId: {type: integer, format: int64, description: The first trade in them.}
        lastId: {type: integer, format: int64, description: The last trade in them.}
        count: {type: integer, format: int64, description: The number of trades.}
