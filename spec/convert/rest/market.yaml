paths:
  /sapi/v1/convert/exchangeInfo:
    get:
      operationId: pairs
      tags: [Market]
      summary: 'The pairs that can be converted, with their limits.'
      description: Give at least one of the assets.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost: {ip: 3000}
      parameters:
        - name: fromAsset
          description: Only pairs that spend this asset.
          schema: {type: string}
          example: BTC
        - name: toAsset
          description: Only pairs that buy this asset.
          schema: {type: string}
      responses:
        '200':
          description: The pairs.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/Pair'}}
              example: [{fromAsset: BTC, toAsset: USDT, fromAssetMinAmount: '0.0002', fromAssetMaxAmount: '40',
                toAssetMinAmount: '12', toAssetMaxAmount: '2400000', fromIsBase: true}]
  /sapi/v1/convert/assetInfo:
    get:
      operationId: assets
      tags: [Market]
      summary: How many decimal places each asset may have.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 100}
      responses:
        '200':
          description: The assets.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/AssetPrecision'}}
              example: [{asset: BTC, fraction: 8}]
components:
  schemas:
    Pair:
      description: 'One direction of a conversion, with the least and the most that it takes.'
      x-binance-essential: [fromAsset, toAsset]
      type: object
      required: [fromAsset, toAsset, fromAssetMinAmount, fromAssetMaxAmount, toAssetMinAmount, toAssetMaxAmount]
      properties:
        fromAsset: {type: string}
        toAsset: {type: string}
        fromAssetMinAmount: {type: string, format: decimal}
        fromAssetMaxAmount: {type: string, format: decimal}
        toAssetMinAmount: {type: string, format: decimal}
        toAssetMaxAmount: {type: string, format: decimal, description: '9E+24 stands for no limit.'}
        fromIsBase: {type: boolean, description: Whether `fromAsset` is the base asset of a limit order.}

    AssetPrecision:
      description: The decimal places of an asset's amounts.
      type: object
      required: [asset, fraction]
      properties:
        asset: {type: string}
        fraction: {type: integer, format: int64}
