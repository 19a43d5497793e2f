paths:
  /fapi/v1/assetIndex:
    get:
      operationId: assetIndex
      tags: [Market]
      summary: The USD value of one margin asset, or all, those that settle COIN-M contracts included.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost:
        weight:
          - {when: {symbol: present}, cost: 1}
          - {cost: 10}
      x-binance-variants:
        - {when: {symbol: present}, schema: {$ref: '#/components/schemas/AssetIndex'}}
        - {schema: {type: array, items: {$ref: '#/components/schemas/AssetIndex'}}}
      parameters:
        - name: symbol
          description: The asset followed by USD. Leave it out for every asset.
          schema: {type: string}
          example: BTCUSD
      responses:
        '200':
          description: The index, or a list.
          content:
            application/json:
              example: {symbol: BTCUSD, time: 1766000000000, index: '60000.00', bidBuffer: '0.05', askBuffer: '0.05', bidRate: '57000.00',
                askRate: '63000.00', autoExchangeBidBuffer: '0.025', autoExchangeAskBuffer: '0.025', autoExchangeBidRate: '58500.00',
                autoExchangeAskRate: '61500.00'}

  /fapi/v1/indexInfo:
    get:
      operationId: compositeIndex
      tags: [Market]
      summary: The make-up of one basket index, or all.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-may-be-empty: true
      x-binance-cost: {weight: 1}
      x-binance-variants:
        - {when: {symbol: present}, schema: {oneOf: [{$ref: '#/components/schemas/CompositeIndex'}, {type: array, items: {$ref: '#/components/schemas/CompositeIndex'}}]}}
        - {schema: {type: array, items: {$ref: '#/components/schemas/CompositeIndex'}}}
      parameters:
        - name: symbol
          description: The index's name, in upper case. Leave it out for every index.
          schema: {type: string}
          example: DEFIUSDT
      responses:
        '200':
          description: A list. One index may also come bare.
          content:
            application/json:
              example: [{symbol: DEFIUSDT, time: 1766000000000, component: baseAsset,
                baseAssetList: [{baseAsset: UNI, quoteAsset: USDT, weightInQuantity: '10.0', weightInPercentage: '0.10'}]}]

components:
  schemas:
    AssetIndex:
      description: An asset's USD price, and the rates at which it counts as margin.
      type: object
      required: [symbol, time, index, bidBuffer, askBuffer, bidRate, askRate, autoExchangeBidBuffer, autoExchangeAskBuffer, autoExchangeBidRate, autoExchangeAskRate]
      properties:
        symbol: {type: string}
        time: {$ref: '#/components/schemas/Timestamp', description: When the figures held.}
        index: {type: string, format: decimal}
        bidBuffer: {type: string, format: decimal}
        askBuffer: {type: string, format: decimal}
        bidRate: {type: string, format: decimal}
        askRate: {type: string, format: decimal}
        autoExchangeBidBuffer: {type: string, format: decimal}
        autoExchangeAskBuffer: {type: string, format: decimal}
        autoExchangeBidRate: {type: string, format: decimal}
        autoExchangeAskRate: {type: string, format: decimal}

    CompositeIndex:
      description: The make-up of a basket index.
      type: object
      required: [symbol, time, component, baseAssetList]
      properties:
        symbol: {type: string}
        time: {$ref: '#/components/schemas/Timestamp', description: When the figures held.}
        component: {type: string}
        baseAssetList: {type: array, items: {$ref: '#/components/schemas/IndexComponent'}}

    IndexComponent:
      description: One asset in a basket index.
      type: object
      required: [baseAsset, quoteAsset, weightInQuantity, weightInPercentage]
      properties:
        baseAsset: {type: string}
        quoteAsset: {type: string}
        weightInQuantity: {type: string, format: decimal}
        weightInPercentage: {type: string, format: decimal}
