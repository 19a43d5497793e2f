paths:
  /sapi/v1/asset/dust-btc:
    post:
      operationId: bnbDustQuote
      tags: [Dust]
      summary: The small balances that can be turned into BNB, and what they would fetch.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-safe-because: It only reads, though the exchange takes it by POST.
      x-binance-cost: {ip: 1}
      parameters:
        - $ref: '#/components/parameters/dustAccountType'
      responses:
        '200':
          description: The balances and their worth.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/BnbDustQuote'}
              example: {totalTransferBtc: '0.00001', totalTransferBNB: '0.001', dribbletPercentage: '0.02',
                details: [{asset: XRP, assetFullName: XRP, amountFree: '0.3', toBTC: '0.00001', toBNB: '0.001',
                  toBNBOffExchange: '0.00098', exchange: '0.00002'}]}
  /sapi/v1/asset/dust:
    post:
      operationId: convertDustToBnb
      tags: [Dust]
      summary: Turn small balances into BNB.
      x-binance-security: USER_DATA
      x-binance-right: move_money
      x-binance-repeat: never
      x-binance-cost: {uid: 10}
      description: The key needs `enableSpotAndMarginTrading`.
      parameters:
        - name: asset
          required: true
          description: The assets to convert.
          schema: {type: array, items: {type: string}, minItems: 1}
          example: [XRP, DOGE]
          x-binance-encoding: comma
        - $ref: '#/components/parameters/dustAccountType'
      responses: &converted
        '200':
          description: What each asset fetched.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/DustConversion'}
              example: {totalTransfered: '0.00098', totalServiceCharge: '0.00002',
                transferResult: [{tranId: 7300000104, fromAsset: XRP, amount: '0.3', transferedAmount: '0.00098',
                  serviceChargeAmount: '0.00002', operateTime: 1766000000000}]}
  /sapi/v1/asset/dust-convert/query-convertible-assets:
    post:
      operationId: dustQuote
      tags: [Dust]
      summary: The small balances that can be turned into a chosen asset, and what they would fetch.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-safe-because: It only reads, though the exchange takes it by POST.
      x-binance-cost: {ip: 1}
      parameters:
        - {$ref: '#/components/parameters/targetAsset', required: true, example: USDT}
        - $ref: '#/components/parameters/dustAccountType'
        - $ref: '#/components/parameters/dustQuotaPrice'
      responses:
        '200':
          description: The balances and their worth.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/DustQuote'}
              example: {dribbletPercentage: '0.02', dribbletBase: '10', totalTransferQuotaAssetAmount: '0.6', totalTransferTargetAssetAmount: '0.6',
                details: [{asset: XRP, assetFullName: XRP, amountFree: '0.3', exchange: '0.012', toQuotaAssetAmount: '0.6',
                  toTargetAssetAmount: '0.6', toTargetAssetOffExchange: '0.588'}]}
  /sapi/v1/asset/dust-convert/convert:
    post:
      operationId: convertDust
      tags: [Dust]
      summary: Turn small balances into a chosen asset.
      description: The exchange's change log has it removed in October 2026, though its SDK keeps it.
      deprecated: true
      x-binance-successor: convertDustToBnb
      x-binance-security: USER_DATA
      x-binance-right: move_money
      x-binance-repeat: never
      x-binance-cost: {uid: 10}
      parameters:
        - name: asset
          required: true
          description: The assets to convert.
          schema: {type: array, items: {type: string}, minItems: 1}
          example: [XRP]
          x-binance-encoding: comma
        - $ref: '#/components/parameters/dustAccountType'
        - name: clientId
          description: Your own unique id for the request.
          schema: {type: string}
        - $ref: '#/components/parameters/targetAsset'
        - name: thirdPartyClientId
          description: A third party's client id.
          schema: {type: string}
        - $ref: '#/components/parameters/dustQuotaPrice'
      responses: *converted
  /sapi/v1/asset/dribblet:
    get:
      operationId: dustLog
      tags: [Dust]
      summary: The last 100 conversions of small balances, from December 2020 on.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 1}
      x-binance-paging: {time: operateTime, key: [transId], rows: userAssetDribblets, size: null, maxRows: 100, keeps: newest,
        sinceMs: 1606780800000}
      parameters:
        - $ref: '#/components/parameters/dustAccountType'
        - $ref: '#/components/parameters/startTime'
        - $ref: '#/components/parameters/endTime'
      responses:
        '200':
          description: The conversions.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/DustLog'}
              example:
                total: 1
                userAssetDribblets:
                  - {transId: 7300000104, operateTime: 1766000000000, totalTransferedAmount: '0.00098', totalServiceChargeAmount: '0.00002',
                    userAssetDribbletDetails: [{transId: 7300000104, fromAsset: XRP, targetAsset: BNB, amount: '0.3',
                      transferedAmount: '0.00098', serviceChargeAmount: '0.00002', operateTime: 1766000000000}]}
components:
  parameters:
    dustAccountType:
      name: accountType
      description: The wallet that holds the balances. Leave it out for spot.
      schema: {$ref: '#/components/schemas/DustAccountType'}
    targetAsset:
      name: targetAsset
      description: The asset to receive.
      schema: {type: string}
    dustQuotaPrice:
      name: dustQuotaAssetToTargetAssetPrice
      description: The price, in the target asset, of the asset in which the dust quota is counted.
      schema: {type: string, format: decimal}
  schemas:
    DustAccountType:
      description: A wallet whose small balances can be converted.
      type: string
      enum: [SPOT, MARGIN]

    DustBalance:
      description: A balance small enough to convert.
      type: object
      required: [asset, assetFullName, amountFree, exchange]
      properties:
        asset: {type: string}
        assetFullName: {type: string, description: What the asset is called in words.}
        amountFree: {type: string, format: decimal, description: 'The balance that can be converted, in units of the asset.'}
        exchange: {type: string, format: decimal, description: 'The fee, in the asset received.'}

    BnbDustQuote:
      description: What an account's small balances would fetch in BNB.
      type: object
      required: [details, totalTransferBtc, totalTransferBNB]
      properties:
        details: {type: array, items: {$ref: '#/components/schemas/BnbDustQuoteItem'}}
        totalTransferBtc: {type: string, format: decimal, description: 'What the balances are worth together, in BTC.'}
        totalTransferBNB: {type: string, format: decimal, description: 'What the balances are worth together, in BNB.'}
        dribbletPercentage: {type: string, format: decimal}

    BnbDustQuoteItem:
      description: What one small balance would fetch in BNB.
      allOf:
        - $ref: '#/components/schemas/DustBalance'
        - type: object
          required: [toBTC, toBNB, toBNBOffExchange]
          properties:
            toBTC: {type: string, format: decimal, description: 'What the balance is worth, in BTC.'}
            toBNB: {type: string, format: decimal, description: 'What the balance fetches before the fee, in BNB.'}
            toBNBOffExchange: {type: string, format: decimal, description: 'What the balance fetches after the fee, in BNB.'}

    DustQuote:
      description: What an account's small balances would fetch in a chosen asset.
      type: object
      required: [details, totalTransferQuotaAssetAmount, totalTransferTargetAssetAmount]
      properties:
        details: {type: array, items: {$ref: '#/components/schemas/DustQuoteItem'}}
        totalTransferQuotaAssetAmount: {type: string, format: decimal,
          description: 'What the balances are worth together, in the asset in which the quota is counted.'}
        totalTransferTargetAssetAmount: {type: string, format: decimal, description: 'What the balances are worth together, in the target asset.'}
        dribbletPercentage: {type: string, format: decimal}
        dribbletBase: {type: string, format: decimal, description: 'A figure that the exchange sends beside the fee, and does not explain.'}

    DustQuoteItem:
      description: What one small balance would fetch in a chosen asset.
      allOf:
        - $ref: '#/components/schemas/DustBalance'
        - type: object
          required: [toQuotaAssetAmount, toTargetAssetAmount, toTargetAssetOffExchange]
          properties:
            toQuotaAssetAmount: {type: string, format: decimal, description: 'What the balance is worth, in the asset in which the quota is counted.'}
            toTargetAssetAmount: {type: string, format: decimal, description: 'What the balance fetches before the fee, in the target asset.'}
            toTargetAssetOffExchange: {type: string, format: decimal, description: 'What the balance fetches after the fee, in the target asset.'}

    DustConversion:
      description: The result of converting small balances.
      type: object
      required: [totalTransfered, totalServiceCharge, transferResult]
      properties:
        totalTransfered: {type: string, format: decimal, description: 'What the balances fetched together, in the asset received.'}
        totalServiceCharge: {type: string, format: decimal, description: 'The fees together, in the asset received.'}
        transferResult: {type: array, items: {$ref: '#/components/schemas/DustConversionItem'},
          description: One entry for each balance that was converted.}

    ConvertedDust:
      description: One small balance that was converted.
      type: object
      required: [fromAsset, amount, transferedAmount, serviceChargeAmount, operateTime]
      properties:
        fromAsset: {type: string}
        amount: {type: string, format: decimal, description: 'The balance that was converted, in the asset given up.'}
        transferedAmount: {type: string, format: decimal, description: 'What it fetched, in the asset received.'}
        serviceChargeAmount: {type: string, format: decimal, description: 'The fee, in the asset received.'}
        operateTime: {$ref: '#/components/schemas/Timestamp'}

    DustConversionItem:
      description: One balance in the result of a conversion.
      allOf:
        - $ref: '#/components/schemas/ConvertedDust'
        - {type: object, required: [tranId], properties: {tranId: {type: integer, format: int64}}}

    DustLog:
      description: Past conversions of small balances, with their count.
      type: object
      required: [total]
      properties:
        total: {type: integer, format: int64}
        userAssetDribblets: {type: array, items: {$ref: '#/components/schemas/DustLogEntry'}, description: One entry for each conversion.}

    DustLogEntry:
      description: One past conversion.
      type: object
      required: [transId, operateTime, totalTransferedAmount, totalServiceChargeAmount, userAssetDribbletDetails]
      properties:
        transId: {type: integer, format: int64}
        operateTime: {$ref: '#/components/schemas/Timestamp'}
        totalTransferedAmount: {type: string, format: decimal,
          description: 'What the balances fetched together, in the asset received, which is usually BNB.'}
        totalServiceChargeAmount: {type: string, format: decimal, description: 'The fees together, in the asset received.'}
        userAssetDribbletDetails: {type: array, items: {$ref: '#/components/schemas/DustLogItem'},
          description: One entry for each balance that was converted.}

    DustLogItem:
      description: One balance in a past conversion.
      allOf:
        - $ref: '#/components/schemas/ConvertedDust'
        - type: object
          required: [transId]
          properties:
            transId: {type: integer, format: int64}
            targetAsset: {type: string, description: The asset that was received.}
