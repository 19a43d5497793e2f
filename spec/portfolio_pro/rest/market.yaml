paths:
  /sapi/v1/portfolio/asset-index-price:
    get:
      operationId: indexPrices
      tags: [Market]
      summary: 'The index price of one asset, or of all.'
      x-binance-security: MARKET_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: [{when: {asset: present}, cost: 1}, {cost: 50}]}
      parameters:
        - $ref: '#/components/parameters/optionalAsset'
      responses:
        '200':
          description: The prices.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/IndexPrice'}}
              example: [{asset: BTC, assetIndexPrice: '61250.4', time: 1766000000000}]
  /sapi/v1/portfolio/collateralRate:
    get:
      operationId: collateralRates
      tags: [Market]
      summary: The share of each asset's worth that counts as collateral.
      description: The exchange has announced that it will deprecate this, and has named no date.
      deprecated: true
      x-binance-successor: retailCollateralRates
      x-binance-security: MARKET_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 50}
      responses:
        '200':
          description: The rates.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/CollateralRate'}}
              example: [{asset: BTC, collateralRate: '0.95'}]
  /sapi/v2/portfolio/collateralRate:
    get:
      operationId: tieredCollateralRates
      tags: [Market]
      summary: 'The collateral rates, by how much is held.'
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 50}
      responses:
        '200':
          description: The tiers of each asset.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/CollateralTiers'}}
              example: [{asset: BTC, collateralInfo: [{tierFloor: '0', tierCap: '500', collateralRate: '0.95', cum: '0'}]}]
  /sapi/v2/portfolio/retail/collateralRate:
    get:
      operationId: retailCollateralRates
      tags: [Market]
      summary: 'The collateral rates of ordinary portfolio margin, by how much is held.'
      description: Portfolio margin Pro has rates of its own, which tieredCollateralRates gives.
      x-binance-security: MARKET_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 50}
      responses:
        '200':
          description: The tiers of each asset.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/CollateralTiers'}}
              example: [{asset: ETH, collateralInfo: [{tierFloor: '0', tierCap: '2000', collateralRate: '0.9', cum: '0'}]}]
  /sapi/v1/portfolio/margin-asset-leverage:
    get:
      operationId: assetLeverages
      tags: [Market]
      summary: The leverage that each asset allows.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 50}
      responses:
        '200':
          description: The leverages.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/AssetLeverage'}}
              example: [{asset: BTC, leverage: 5}]
components:
  schemas:
    IndexPrice:
      description: An asset's index price in USD.
      type: object
      required: [asset, assetIndexPrice, time]
      properties:
        asset: {type: string}
        assetIndexPrice: {type: string, format: decimal}
        time: {$ref: '#/components/schemas/Timestamp'}

    CollateralRate:
      description: The share of an asset's worth that counts as collateral.
      type: object
      required: [asset, collateralRate]
      properties:
        asset: {type: string}
        collateralRate: {type: string, format: decimal}

    CollateralTiers:
      description: The collateral rates of one asset.
      type: object
      required: [asset, collateralInfo]
      properties:
        asset: {type: string}
        collateralInfo: {type: array, items: {$ref: '#/components/schemas/CollateralTier'}, x-binance-name: tiers}

    CollateralTier:
      description: The collateral rate for holdings within a range.
      type: object
      required: [tierFloor, tierCap, collateralRate]
      properties:
        tierFloor: {type: string, format: decimal}
        tierCap: {type: string, format: decimal}
        collateralRate: {type: string, format: decimal}
        cum: {type: string, format: decimal, description: The correction for the tiers below.}

    AssetLeverage:
      description: The leverage that an asset allows.
      type: object
      required: [asset, leverage]
      properties:
        asset: {type: string}
        leverage: {type: integer, format: int64}
