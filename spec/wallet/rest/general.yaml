paths:
  /sapi/v1/system/status:
    get:
      operationId: systemStatus
      tags: [General]
      summary: Whether the exchange is under maintenance.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost: {ip: 1}
      responses:
        '200':
          description: The status.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/SystemStatus'}
              example: {status: 0, msg: normal}
  /sapi/v1/spot/delist-schedule:
    get:
      operationId: delistSchedule
      tags: [General]
      summary: Spot markets that are due to close for good.
      x-binance-security: MARKET_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 100}
      parameters:
        - name: recvWindow
          description: Milliseconds for which the request stays valid. Documented although the call is not signed.
          schema: {type: integer, format: int64, minimum: 1, maximum: 60000}
      responses:
        '200':
          description: One entry for each closing time.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/Delisting'}}
              example: [{delistTime: 1766600000000, symbols: [OLDUSDT, OLDBTC]}]
  /sapi/v1/spot/open-symbol-list:
    get:
      operationId: listingSchedule
      tags: [General]
      summary: Spot markets that are due to open.
      x-binance-security: MARKET_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 100}
      responses:
        '200':
          description: One entry for each opening time.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/Listing'}}
              example: [{openTime: 1766600000000, symbols: [NEWUSDT]}]
  /sapi/v1/spot/asset/tags:
    get:
      operationId: assetTags
      tags: [General]
      summary: The labels on assets that trade on spot.
      x-binance-security: MARKET_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 100}
      parameters:
        - name: tag
          description: Only assets with at least one of these labels.
          schema: {type: array, items: {type: string}}
          x-binance-encoding: comma
      responses:
        '200':
          description: One entry for each asset.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/AssetTags'}}
              example: [{assetCode: ETH, assetName: Ethereum, trading: true, tags: [pos]}]
components:
  schemas:
    SystemStatus:
      description: Whether the exchange is up.
      type: object
      required: [status, msg]
      properties:
        status: {type: integer, format: int64, description: '0 when up, 1 during maintenance.'}
        msg: {type: string}

    Delisting:
      description: Spot markets that close at the same time.
      type: object
      required: [delistTime, symbols]
      properties:
        delistTime: {$ref: '#/components/schemas/Timestamp', description: When trading ends.}
        symbols: {type: array, items: {type: string}, description: The markets that close then.}

    Listing:
      description: Spot markets that open at the same time.
      type: object
      required: [openTime, symbols]
      properties:
        openTime: {$ref: '#/components/schemas/Timestamp', description: When trading begins.}
        symbols: {type: array, items: {type: string}, description: The markets that open then.}

    AssetTags:
      description: An asset and its labels.
      type: object
      required: [assetCode, assetName, trading, tags]
      properties:
        assetCode: {type: string, description: The asset's ticker.}
        assetName: {type: string, description: What the asset is called in words.}
        trading: {type: boolean, description: Whether the asset can be traded. Only such assets are listed.}
        tags: {type: array, items: {type: string}, description: The labels that the exchange gives the asset.}
