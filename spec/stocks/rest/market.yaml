x-binance-product:
  priceFrom: [quote, ask_price]

paths:
  /sapi/v1/equity/market/exchangeInfo:
    get:
      operationId: exchangeInfo
      tags: [Market]
      summary: The stocks that trade, and their rules.
      x-binance-security: MARKET_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 1}
      parameters:
        - name: symbol
          description: Only this ticker. An unknown one gives an empty list.
          schema: {type: string}
      responses:
        '200':
          description: The stocks.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ExchangeInfo'}
              example: {timezone: UTC, symbols: [{symbol: AAPL, tradability: BUY_SELL, tradabilityUpdateTime: 1766000000000,
                overnightSupported: true, fractionable: true, fractionableEh: false, extendedSession: true, maxNumOrders: 100,
                stepSize: '0.001', minQty: '0.001', maxQty: '50000', minNotional: '1', maxNotional: '500000', multiplierUp:
                '1.2', multiplierDown: '0.8', listingTime: 1760000000000, delistingTime: null}]}

  /sapi/v1/equity/market/quote:
    get:
      operationId: quote
      tags: [Market]
      summary: A stock's best bid and ask, up to five seconds old.
      description: >-
        The reply has no body if the stock is unknown, halted or delisted.
      x-binance-security: MARKET_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 1}
      parameters:
        - name: symbol
          required: true
          description: The ticker.
          schema: {type: string}
          example: AAPL
      responses:
        '200':
          description: The quote.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Quote'}
              example: {symbol: AAPL, bidPrice: '241.10', askPrice: '241.14', bidSize: 300, askSize: 120}

  /sapi/v1/equity/market/tokenized-assets:
    get:
      operationId: tokenizedAssets
      tags: [Market]
      summary: The tokens that shares can be turned into.
      x-binance-security: MARKET_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 1}
      responses:
        '200':
          description: The tokens.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/TokenizedAsset'}}
              example: [{assetCode: AAPLB, assetName: Apple token, underlyingEquitySymbol: AAPL, multiplier: '1.002',
                multiplierValid: true}]

components:
  schemas:
    ExchangeInfo:
      description: The stocks that trade.
      type: object
      required: [timezone, symbols]
      properties:
        timezone: {type: string, description: Always UTC.}
        symbols: {type: array, items: {$ref: '#/components/schemas/SymbolInfo'}, description: The stocks.}

    SymbolInfo:
      description: One stock's trading rules.
      x-binance-essential: [symbol]
      x-binance-skippable: true
      type: object
      required: [symbol, tradability, overnightSupported, extendedSession, fractionable, fractionableEh]
      properties:
        symbol: {type: string, description: The ticker.}
        tradability: {$ref: '#/components/schemas/Tradability', description: The sides on which it takes orders.}
        tradabilityUpdateTime: {type: [integer, 'null'], format: int64, description: 'When that last changed, in epoch milliseconds.'}
        overnightSupported: {type: boolean, description: Whether it trades at night.}
        extendedSession: {type: boolean, description: Whether it trades before and after regular hours.}
        fractionable: {type: boolean, description: Whether parts of a share trade in regular hours.}
        fractionableEh: {type: boolean, description: Whether parts of a share trade outside them.}
        maxNumOrders: {type: [integer, 'null'], format: int64, description: The most orders that an account may have open in it.}
        stepSize: {type: [string, 'null'], format: decimal, description: 'The step between quantities, in shares.'}
        minQty: {type: [string, 'null'], format: decimal, description: 'The smallest quantity, in shares.'}
        maxQty: {type: [string, 'null'], format: decimal, description: 'The largest quantity, in shares.'}
        minNotional: {type: [string, 'null'], format: decimal, description: 'The least that an order may be worth, in USD.'}
        maxNotional: {type: [string, 'null'], format: decimal, description: 'The most that an order may be worth, in USD.'}
        multiplierUp: {type: [string, 'null'], format: decimal, description: 'The highest limit price, as a multiple of the reference price.'}
        multiplierDown: {type: [string, 'null'], format: decimal, description: 'The lowest limit price, as a multiple of the reference price.'}
        listingTime: {type: [integer, 'null'], format: int64, description: 'When it was listed, in epoch milliseconds.'}
        delistingTime: {type: [integer, 'null'], format: int64, description: 'When it will be delisted, if that is planned, in epoch milliseconds.'}

    Quote:
      description: A stock's best bid and ask.
      x-binance-essential: [bidPrice, askPrice]
      type: object
      required: [symbol, bidPrice, askPrice, bidSize, askSize]
      properties:
        symbol: {type: string, description: The ticker.}
        bidPrice: {type: string, format: decimal, description: 'The best bid, in USD.'}
        askPrice: {type: string, format: decimal, description: 'The best ask, in USD.'}
        bidSize: {type: number, format: decimal, description: The shares wanted at the bid.}
        askSize: {type: number, format: decimal, description: The shares offered at the ask.}

    TokenizedAsset:
      description: A token that stands for a stock.
      x-binance-essential: [assetCode]
      type: object
      required: [assetCode, assetName, underlyingEquitySymbol, multiplier, multiplierValid]
      properties:
        assetCode: {type: string, description: The token.}
        assetName: {type: string, description: Its name for display.}
        underlyingEquitySymbol: {type: string, description: The stock's ticker.}
        multiplier: {type: string, format: decimal, description: The ratio at which the two convert.}
        multiplierValid: {type: boolean, description: Whether that ratio applies at present.}
