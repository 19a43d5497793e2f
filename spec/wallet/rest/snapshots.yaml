paths:
  /sapi/v1/accountSnapshot:
    get:
      operationId: accountSnapshots
      tags: [Account]
      summary: One wallet's holdings at the end of each day, for up to a month back.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 2400}
      description: The window must be under 30 days. Without one, the last 7 days are returned.
      x-binance-success: {is: {code: [200]}}
      x-binance-variants:
        - {when: {type: SPOT}, schema: {$ref: '#/components/schemas/SpotSnapshots'}}
        - {when: {type: MARGIN}, schema: {$ref: '#/components/schemas/MarginSnapshots'}}
        - {schema: {$ref: '#/components/schemas/FuturesSnapshots'}}
      parameters:
        - name: type
          required: true
          description: The wallet.
          schema: {$ref: '#/components/schemas/SnapshotType'}
          example: SPOT
        - $ref: '#/components/parameters/startTime'
        - $ref: '#/components/parameters/endTime'
        - name: limit
          description: The most days to return.
          schema: {type: integer, default: 7, minimum: 7, maximum: 30}
      responses:
        '200':
          description: The snapshots, in the form of the wallet asked for.
          content:
            application/json:
              examples:
                spot:
                  value:
                    code: 200
                    msg: ''
                    snapshotVos:
                      - {type: spot, updateTime: 1766015999000, data: {totalAssetOfBtc: '0.015', balances: [{asset: USDT, free: '840', locked: '60'}]}}
                margin:
                  value:
                    code: 200
                    msg: ''
                    snapshotVos:
                      - type: margin
                        updateTime: 1766015999000
                        data: {marginLevel: '3', totalAssetOfBtc: '0.03', totalLiabilityOfBtc: '0.01', totalNetAssetOfBtc: '0.02',
                          userAssets: [{asset: BTC, free: '0.03', locked: '0', borrowed: '0.01', interest: '0', netAsset: '0.02'}]}
                futures:
                  value:
                    code: 200
                    msg: ''
                    snapshotVos:
                      - type: futures
                        updateTime: 1766015999000
                        data:
                          assets: [{asset: USDT, marginBalance: '502', walletBalance: '500'}]
                          position: [{symbol: BTCUSDT, entryPrice: '60000', markPrice: '61000', positionAmt: '0.002', unRealizedProfit: '2'}]
