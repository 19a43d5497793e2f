paths:
  /sapi/v1/margin/allAssets:
    get:
      operationId: assets
      tags: [Market]
      summary: The assets that margin accounts can hold or borrow.
      x-binance-security: MARKET_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 1}
      parameters:
        - $ref: '#/components/parameters/optionalAsset'
      responses:
        '200':
          description: The assets.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/Asset'}}
              example: [{assetName: BTC, assetFullName: Bitcoin, isBorrowable: true, isMortgageable: true, userMinBorrow: '0', userMinRepay: '0'}]
  /sapi/v1/margin/allPairs:
    get:
      operationId: crossPairs
      tags: [Market]
      summary: The markets open to cross margin.
      x-binance-security: MARKET_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 1}
      parameters:
        - $ref: '#/components/parameters/optionalSymbol'
      responses:
        '200':
          description: The markets.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/CrossPair'}}
              example:
                - <<: &pair {symbol: BTCUSDT, base: BTC, quote: USDT, isMarginTrade: true, isBuyAllowed: true, isSellAllowed: true}
                  id: 420017
  /sapi/v1/margin/isolated/allPairs:
    get:
      operationId: isolatedPairs
      tags: [Market]
      summary: The markets open to isolated margin.
      x-binance-security: MARKET_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 10}
      parameters:
        - $ref: '#/components/parameters/optionalSymbol'
        - &recvWindow
          name: recvWindow
          description: The exchange lists this, though the call is not signed.
          schema: {type: integer, format: int64, maximum: 60000}
      responses:
        '200':
          description: The markets.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/Pair'}}
              example: [*pair]
  /sapi/v1/margin/list-schedule:
    get:
      operationId: listSchedule
      tags: [Market]
      summary: The assets and markets about to join margin.
      x-binance-security: MARKET_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 100}
      parameters: [*recvWindow]
      responses:
        '200':
          description: The coming listings.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/Listing'}}
              example: [{listTime: 1766400000000, crossMarginAssets: [NEW], isolatedMarginSymbols: [NEWUSDT]}]
  /sapi/v1/margin/delist-schedule:
    get:
      operationId: delistSchedule
      tags: [Market]
      summary: The assets and markets about to leave margin.
      x-binance-security: MARKET_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 100}
      parameters: [*recvWindow]
      responses:
        '200':
          description: The coming removals.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/Delisting'}}
              example: [{delistTime: 1766400000000, crossMarginAssets: [OLD], isolatedMarginSymbols: [OLDUSDT]}]
  /sapi/v1/margin/limit-price-pairs:
    get:
      operationId: limitPricePairs
      tags: [Market]
      summary: The markets that refuse a buy 15% above the index price, or a sell 15% below it.
      x-binance-security: MARKET_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 1}
      responses:
        '200':
          description: The markets.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/LimitPricePairs'}
              example: {crossMarginSymbols: [OLDUSDT]}
  /sapi/v1/margin/restricted-asset:
    get:
      operationId: restrictedAssets
      tags: [Market]
      summary: The assets whose use on margin is restricted.
      x-binance-security: MARKET_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 1}
      responses:
        '200':
          description: The assets, by restriction.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/RestrictedAssets'}
              example: {openLongRestrictedAsset: [OLD], maxCollateralExceededAsset: [NEW]}
components:
  schemas:
    Asset:
      description: Whether an asset can be borrowed or serve as collateral, and the smallest loan and repayment.
      type: object
      required: [assetName, assetFullName, isBorrowable, isMortgageable, userMinBorrow, userMinRepay]
      properties:
        assetName: {type: string, description: The asset's ticker.}
        assetFullName: {type: string, description: 'What the asset is called in words, such as Bitcoin.'}
        isBorrowable: {type: boolean, description: Whether the asset is on offer for loans.}
        isMortgageable: {type: boolean, description: Whether the asset can serve as collateral.}
        userMinBorrow: {type: string, format: decimal, description: 'The smallest loan, in units of the asset.'}
        userMinRepay: {type: string, format: decimal, description: 'The smallest repayment, in units of the asset.'}
        delistTime: &delistTime {type: integer, format: int64, description: "When it leaves margin, since the Unix epoch. The exchange's example counts seconds."}

    Pair:
      description: A market, and which sides margin accounts may take in it.
      type: object
      required: [symbol, base, quote, isMarginTrade, isBuyAllowed, isSellAllowed]
      properties:
        symbol: {type: string}
        base: {type: string, description: The asset that is bought and sold.}
        quote: {type: string, description: The asset in which prices are given.}
        isMarginTrade: {type: boolean, description: Whether margin accounts may trade the pair.}
        isBuyAllowed: {type: boolean, description: Whether margin accounts may buy.}
        isSellAllowed: {type: boolean, description: Whether margin accounts may sell.}

    CrossPair:
      description: A market on cross margin.
      allOf:
        - $ref: '#/components/schemas/Pair'
        - type: object
          required: [id]
          properties:
            id: {type: integer, format: int64, description: The exchange's number for the pair.}
            delistTime: *delistTime

    Listing:
      description: What joins margin at one time.
      type: object
      required: [listTime, crossMarginAssets, isolatedMarginSymbols]
      properties:
        listTime: {$ref: '#/components/schemas/Timestamp', description: When they join margin.}
        crossMarginAssets: {type: array, items: {type: string}}
        isolatedMarginSymbols: {type: array, items: {type: string}}

    Delisting:
      description: What leaves margin at one time.
      type: object
      required: [delistTime, crossMarginAssets, isolatedMarginSymbols]
      properties:
        delistTime: {$ref: '#/components/schemas/Timestamp', description: When they leave margin.}
        crossMarginAssets: {type: array, items: {type: string}}
        isolatedMarginSymbols: {type: array, items: {type: string}}

    LimitPricePairs:
      description: The markets whose limit prices must stay near the index price.
      type: object
      required: [crossMarginSymbols]
      properties:
        crossMarginSymbols: {type: array, items: {type: string}, description: The markets to which the limit applies.}

    RestrictedAssets:
      description: Assets closed to new long positions, and assets that have reached their cap as collateral.
      type: object
      required: [openLongRestrictedAsset, maxCollateralExceededAsset]
      properties:
        openLongRestrictedAsset: {type: array, items: {type: string}, description: The assets in which no new long position may be opened.}
        maxCollateralExceededAsset: {type: array, items: {type: string}, description: The assets that have reached their cap as collateral.}
