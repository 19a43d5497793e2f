paths:
  /sapi/v4/sub-account/assets:
    get:
      operationId: assets
      tags: [Balances]
      summary: A sub-account's spot balances.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {uid: 60}
      parameters:
        - $ref: '#/components/parameters/email'
      responses:
        '200':
          description: The balances.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/SpotBalances'}
              example: {balances: [{asset: USDT, free: '840.5', locked: '60', freeze: '0', withdrawing: '0'}]}
  /sapi/v3/sub-account/assets:
    get:
      operationId: assetsV3
      tags: [Balances]
      summary: 'A sub-account''s spot balances, which this version sends as JSON numbers.'
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {uid: 60}
      parameters:
        - $ref: '#/components/parameters/email'
      responses:
        '200':
          description: The balances.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/SpotBalances'}
              example: {balances: [{asset: USDT, free: 840.5, locked: 60, freeze: 0, withdrawing: 0}]}
  /sapi/v1/sub-account/spotSummary:
    get:
      operationId: spotSummary
      tags: [Balances]
      summary: The worth in BTC of each spot wallet.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 1}
      parameters:
        - $ref: '#/components/parameters/optionalEmail'
        - $ref: '#/components/parameters/page'
        - name: size
          description: Rows on a page.
          schema: {type: integer, default: 10, minimum: 1, maximum: 20}
      responses:
        '200':
          description: A page of the summary.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/SpotSummary'}
              example: {totalCount: 1, masterAccountTotalAsset: '1.25', spotSubUserAssetBtcVoList: [{email: desk-a@example.com,
                totalAsset: '0.015'}]}
  /sapi/v1/sub-account/margin/account:
    get:
      operationId: marginAccount
      tags: [Balances]
      summary: A sub-account's cross margin account.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 10}
      parameters:
        - $ref: '#/components/parameters/email'
      responses:
        '200':
          description: The account.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/MarginAccount'}
              example: {totalAssetOfBtc: '0.03', totalLiabilityOfBtc: '0.01', totalNetAssetOfBtc: '0.02',
                email: desk-a@example.com, marginLevel: '3', marginTradeCoeffVo: {normalBar: '2', marginCallBar: '1.3',
                forceLiquidationBar: '1.1'}, marginUserAssetVoList: [{asset: BTC, free: '0.03', locked: '0', borrowed: '0.01',
                interest: '0', netAsset: '0.02'}]}
  /sapi/v1/sub-account/margin/accountSummary:
    get:
      operationId: marginSummary
      tags: [Balances]
      summary: The worth and debts of the sub-accounts' margin accounts.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 10}
      responses:
        '200':
          description: The summary.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/MarginSummary'}
              example: {totalAssetOfBtc: '0.03', totalLiabilityOfBtc: '0.01', totalNetAssetOfBtc: '0.02',
                subAccountList: [{totalAssetOfBtc: '0.03', totalLiabilityOfBtc: '0.01', totalNetAssetOfBtc: '0.02',
                email: desk-a@example.com}]}
components:
  schemas:
    SpotBalances:
      description: A sub-account's spot balances.
      x-binance-essential: [balances]
      type: object
      required: [balances]
      properties:
        balances: {type: array, items: {$ref: '#/components/schemas/SpotBalance'}}

    SpotBalance:
      description: One asset in a spot wallet.
      x-binance-essential: [asset, free]
      type: object
      required: [asset, free, locked]
      properties:
        asset: {type: string}
        free: {type: [string, number], format: decimal}
        locked: {type: [string, number], format: decimal}
        freeze: {type: [string, number], format: decimal}
        withdrawing: {type: [string, number], format: decimal}

    SpotSummary:
      description: The worth in BTC of the spot wallets.
      type: object
      required: [totalCount, masterAccountTotalAsset, spotSubUserAssetBtcVoList]
      properties:
        totalCount: {type: integer, format: int64}
        masterAccountTotalAsset: {type: string, format: decimal}
        spotSubUserAssetBtcVoList: {type: array, items: {$ref: '#/components/schemas/SpotWorth'}, x-binance-name: sub_accounts}

    SpotWorth:
      description: The worth in BTC of one sub-account's spot wallet.
      type: object
      required: [email, totalAsset]
      properties:
        email: {type: string}
        totalAsset: {type: string, format: decimal}

    MarginTotals:
      description: 'What margin accounts hold and owe, in BTC.'
      type: object
      required: [totalAssetOfBtc, totalLiabilityOfBtc, totalNetAssetOfBtc]
      properties:
        totalAssetOfBtc: {type: string, format: decimal}
        totalLiabilityOfBtc: {type: string, format: decimal}
        totalNetAssetOfBtc: {type: string, format: decimal}

    MarginWorth:
      description: What one margin account holds and owes.
      allOf:
        - $ref: '#/components/schemas/MarginTotals'
        - type: object
          required: [email]
          properties:
            email: {type: string}

    MarginSummary:
      description: What all margin accounts hold and owe.
      allOf:
        - $ref: '#/components/schemas/MarginTotals'
        - type: object
          required: [subAccountList]
          properties:
            subAccountList: {type: array, items: {$ref: '#/components/schemas/MarginWorth'}, x-binance-name: sub_accounts}

    MarginAccount:
      description: A sub-account's cross margin account.
      allOf:
        - $ref: '#/components/schemas/MarginWorth'
        - type: object
          required: [marginLevel, marginTradeCoeffVo, marginUserAssetVoList]
          properties:
            marginLevel: {type: string, format: decimal}
            marginTradeCoeffVo: {$ref: '#/components/schemas/MarginThresholds', x-binance-name: thresholds}
            marginUserAssetVoList: {type: array, items: {$ref: '#/components/schemas/MarginBalance'}, x-binance-name: user_assets}

    MarginThresholds:
      description: The margin levels at which the exchange acts.
      type: object
      required: [normalBar, marginCallBar, forceLiquidationBar]
      properties:
        normalBar: {type: string, format: decimal}
        marginCallBar: {type: string, format: decimal}
        forceLiquidationBar: {type: string, format: decimal}
