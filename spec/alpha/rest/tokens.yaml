paths:
  /bapi/defi/v1/public/wallet-direct/buw/wallet/cex/alpha/all/token/list:
    get:
      operationId: tokens
      tags: [Tokens]
      summary: Every token, with the id from which its symbols are made.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost: {requests: 1}
      x-binance-success: {is: {code: ['000000']}}
      responses:
        '200':
          description: The tokens.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/TokensReply'}
              example: {code: '000000', message: null, messageDetail: null, success: true, data: [{alphaId: ALPHA_175,
                tokenId: A1B2C3, symbol: MOSS, name: Moss, chainId: '56', chainName: BSC, contractAddress:
                '0x00000000000000000000000000000000000000a1', decimals: 18, price: '0.0421', percentChange24h: '3.10',
                volume24h: '812000.5', marketCap: '4210000', holders: '5120', offline: false, listingTime: 1766000000000}]}

  /bapi/defi/v1/public/alpha-trade/get-exchange-info:
    get:
      operationId: exchangeInfo
      tags: [Tokens]
      summary: The symbols, and their trading rules.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost: {requests: 1}
      x-binance-success: {is: {code: ['000000']}}
      responses:
        '200':
          description: The symbols.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ExchangeInfoReply'}
              example: {code: '000000', message: null, messageDetail: null, success: true, data: {timezone: UTC, assets:
                [{asset: USDT}], symbols: [{symbol: ALPHA_175USDT, status: TRADING, baseAsset: ALPHA_175, quoteAsset: USDT,
                pricePrecision: 8, quantityPrecision: 2, baseAssetPrecision: 8, quotePrecision: 8, orderTypes: [LIMIT],
                filters: [{filterType: PRICE_FILTER, minPrice: '0.00000001', maxPrice: '1000', tickSize: '0.00000001'}]}]}}

components:
  schemas:
    TokensReply:
      description: The listed tokens.
      allOf:
        - $ref: '#/components/schemas/Envelope'
        - type: object
          required: [data]
          properties:
            data: {type: array, items: {$ref: '#/components/schemas/Token'}, description: The result.}

    Token:
      description: One token, where it lives and how it has traded.
      x-binance-essential: [alphaId]
      x-binance-skippable: true
      type: object
      required: [alphaId, symbol, name, chainId, contractAddress]
      properties:
        alphaId: {type: string, description: 'The base asset in its symbols, such as ALPHA_175.'}
        tokenId: {type: string, description: 'Another id of the token, which no call takes.'}
        symbol: {type: string, description: 'The token''s own ticker, which several tokens may share.'}
        name: {type: string, description: Its full name.}
        chainId: {type: string, description: The chain that it lives on.}
        chainName: {type: [string, 'null'], description: What the token's blockchain is called.}
        chainIconUrl: {type: [string, 'null'], description: A picture for the chain.}
        contractAddress: {type: string, description: Its address on the chain.}
        iconUrl: {type: [string, 'null'], description: A picture for the token.}
        decimals: {type: [integer, 'null'], format: int64, description: How many decimals it has on the chain.}
        tradeDecimal: {type: [integer, 'null'], format: int64}
        denomination: {type: [integer, 'null'], format: int64}
        price: {type: [string, 'null'], format: decimal, description: Its latest price.}
        priceHigh24h: {type: [string, 'null'], format: decimal, x-binance-name: price_high_24h, description: The highest price in 24 hours.}
        priceLow24h: {type: [string, 'null'], format: decimal, x-binance-name: price_low_24h, description: The lowest price in 24 hours.}
        percentChange24h: {type: [string, 'null'], format: decimal, x-binance-name: percent_change_24h, description: 'The price''s change over 24 hours, in percent.'}
        volume24h: {type: [string, 'null'], format: decimal, x-binance-name: volume_24h, description: What traded in 24 hours.}
        count24h: {type: [string, 'null'], format: decimal, x-binance-name: count_24h, description: The number of trades in 24 hours.}
        marketCap: {type: [string, 'null'], format: decimal, description: The worth of the tokens in circulation.}
        fdv: {type: [string, 'null'], format: decimal, description: 'The worth of all tokens, issued or not.'}
        liquidity: {type: [string, 'null'], format: decimal}
        totalSupply: {type: [string, 'null'], format: decimal, description: How many tokens exist.}
        circulatingSupply: {type: [string, 'null'], format: decimal, description: How many of them circulate.}
        holders: {type: [string, 'null'], format: decimal, description: How many addresses hold it.}
        listingTime: {type: [integer, 'null'], format: int64, description: 'When it was listed, in epoch milliseconds.'}
        listingCex: {type: boolean, description: Whether the main exchange lists it too.}
        cexCoinName: {type: [string, 'null'], description: Its name on the main exchange.}
        cexOffDisplay: {type: boolean}
        canTransfer: {type: boolean}
        hotTag: {type: boolean}
        offline: {type: boolean}
        offsell: {type: boolean}
        onlineTge: {type: boolean}
        onlineAirdrop: {type: boolean}
        score: {type: [integer, 'null'], format: int64}
        stockState: {type: boolean}
        mulPoint: {type: [integer, 'null'], format: int64}
        bnExclusiveState: {type: boolean}

    ExchangeInfoReply:
      description: The symbols and their rules.
      allOf:
        - $ref: '#/components/schemas/Envelope'
        - type: object
          required: [data]
          properties:
            data: {$ref: '#/components/schemas/ExchangeInfo', description: The result.}

    ExchangeInfo:
      description: What trades on Alpha.
      type: object
      required: [timezone, assets, symbols]
      properties:
        timezone: {type: string, description: The time zone of the market data.}
        assets: {type: array, items: {$ref: '#/components/schemas/Asset'}, description: The assets in its symbols.}
        symbols: {type: array, items: {$ref: '#/components/schemas/SymbolInfo'}, description: 'Each market, with its rules.'}
        orderTypes: {type: [string, 'null']}

    Asset:
      description: An asset that symbols are made of.
      type: object
      required: [asset]
      properties:
        asset: {type: string, description: Its name.}

    SymbolInfo:
      description: One symbol's trading rules.
      x-binance-essential: [symbol]
      x-binance-skippable: true
      type: object
      required: [symbol, status, baseAsset, quoteAsset, pricePrecision, quantityPrecision, baseAssetPrecision, quotePrecision, filters, orderTypes]
      properties:
        symbol: {type: string, description: 'Its name in calls, and in lower case in streams.'}
        status: {type: string, description: TRADING while it takes orders.}
        baseAsset: {type: string, description: 'The token''s `alphaId`.'}
        quoteAsset: {type: string, description: The asset that its prices are in.}
        pricePrecision: {type: integer, format: int64, description: The most decimals in a price.}
        quantityPrecision: {type: integer, format: int64, description: The most decimals in a quantity.}
        baseAssetPrecision: {type: integer, format: int64, description: The decimals of the token.}
        quotePrecision: {type: integer, format: int64, description: The decimals of the quote asset.}
        filters: {type: array, items: {$ref: '#/components/schemas/Filter'}, description: The bounds on its orders.}
        orderTypes: {type: array, items: {type: string}, description: The types of order that it takes.}

    Filter:
      description: One bound on a symbol's orders. It has only the fields of its type.
      type: object
      required: [filterType]
      properties:
        filterType: {type: string, description: 'Which bound it is, such as PRICE_FILTER or LOT_SIZE.'}
        minPrice: {type: string, format: decimal, description: The lowest price.}
        maxPrice: {type: string, format: decimal, description: The highest price.}
        tickSize: {type: string, format: decimal, description: The step between prices.}
        minQty: {type: string, format: decimal, description: The smallest quantity.}
        maxQty: {type: string, format: decimal, description: The largest quantity.}
        stepSize: {type: string, format: decimal, description: The step between quantities.}
        minNotional: {type: string, format: decimal, description: 'The least that an order may be worth, in the quote asset.'}
        maxNotional: {type: string, format: decimal, description: 'The most that an order may be worth, in the quote asset.'}
        limit: {type: integer, format: int64, description: The most orders that may be open.}
        multiplierUp: {type: string, format: decimal, description: 'The highest price, as a multiple of the market''s.'}
        multiplierDown: {type: string, format: decimal, description: 'The lowest price, as a multiple of the market''s.'}
        bidMultiplierUp: {type: string, format: decimal, description: 'The highest price of a buy, as a multiple of the market''s.'}
        bidMultiplierDown: {type: string, format: decimal, description: 'The lowest price of a buy, as a multiple of the market''s.'}
        askMultiplierUp: {type: string, format: decimal, description: 'The highest price of a sale, as a multiple of the market''s.'}
        askMultiplierDown: {type: string, format: decimal, description: 'The lowest price of a sale, as a multiple of the market''s.'}
