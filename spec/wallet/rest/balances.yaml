paths:
  /sapi/v3/asset/getUserAsset:
    post:
      operationId: userAssets
      tags: [Asset]
      summary: The assets of which the account holds more than zero.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-safe-because: It only reads, though the exchange takes it by POST.
      x-binance-cost: {ip: 5}
      parameters:
        - $ref: '#/components/parameters/optionalAsset'
        - $ref: '#/components/parameters/needBtcValuation'
      responses:
        '200':
          description: One balance for each asset.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/AssetBalance'}}
              example: [{asset: ETH, free: '1.5', locked: '0.25', freeze: '0', withdrawing: '0', ipoable: '0', btcValuation: '0.07'}]
  /sapi/v1/asset/get-funding-asset:
    post:
      operationId: fundingAssets
      tags: [Asset]
      summary: The balances of the funding wallet.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-safe-because: It only reads, though the exchange takes it by POST.
      x-binance-cost: {ip: 1}
      parameters:
        - $ref: '#/components/parameters/optionalAsset'
        - $ref: '#/components/parameters/needBtcValuation'
      responses:
        '200':
          description: One balance for each asset.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/AssetBalance'}}
              example: [{asset: USDT, free: '120', locked: '0', freeze: '0', withdrawing: '0', btcValuation: '0.002'}]
  /sapi/v1/asset/wallet/balance:
    get:
      operationId: walletBalances
      tags: [Asset]
      summary: What each of the account's wallets is worth.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 60}
      parameters:
        - name: quoteAsset
          description: The asset in which to value them.
          schema: {type: string, default: BTC}
        - name: needBalanceDetail
          description: Also list each wallet's assets.
          schema: {type: boolean, default: false}
      responses:
        '200':
          description: One entry for each wallet.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/WalletBalance'}}
              example:
                - {walletName: Funding, activate: true, balance: '0.002',
                  assetBalances: [{asset: USDT, assetName: TetherUS, free: '120', locked: '0', freeze: '0', withdrawing: '0', btcValuation: '0.002'}]}
  /sapi/v1/asset/assetDividend:
    get:
      operationId: dividends
      tags: [Asset]
      summary: Airdrops, rewards and other distributions, over at most 180 days.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 10}
      x-binance-paging: {time: divTime, key: [id], rows: rows, total: total, maxRows: 500, windowMs: 15551999999, keeps: newest}
      parameters:
        - $ref: '#/components/parameters/optionalAsset'
        - $ref: '#/components/parameters/startTime'
        - $ref: '#/components/parameters/endTime'
        - name: limit
          description: The most rows to return.
          schema: {type: integer, default: 20, minimum: 1, maximum: 500}
      responses:
        '200':
          description: The distributions.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/DividendPage'}
              example:
                total: 1
                rows: [{id: 5100042, tranId: 7300000101, asset: BNB, amount: '0.004', divTime: 1766000000000, enInfo: Staking reward, direction: 1}]
components:
  parameters:
    needBtcValuation:
      name: needBtcValuation
      description: Also value each balance in BTC.
      schema: {type: boolean}
  schemas:
    AssetBalance:
      description: How much of an asset a wallet holds, by what it is set aside for.
      x-binance-essential: [asset, free]
      type: object
      required: [asset, free, locked, freeze, withdrawing]
      properties:
        asset: {type: string}
        assetName: {type: string, description: What the asset is called in words. Sent only by `walletBalances`.}
        free: {type: string, format: decimal}
        locked: {type: string, format: decimal}
        freeze: {type: string, format: decimal}
        withdrawing: {type: string, format: decimal}
        ipoable: {type: string, format: decimal, description: 'An amount in units of the asset, which the exchange does not explain. Sent only by `userAssets`.'}
        btcValuation: {type: string, format: decimal, description: "The balance's worth, in BTC. Meaningful only where a valuation was asked for."}

    WalletBalance:
      description: The worth of one wallet.
      x-binance-essential: [balance]
      type: object
      required: [walletName, activate, balance]
      properties:
        walletName: {type: string, description: 'Which wallet it is, such as Spot or Funding.'}
        activate: {type: boolean, description: Whether the wallet has been opened.}
        balance: {type: string, format: decimal, description: 'What the wallet is worth, in the quote asset of the request.'}
        assetBalances: {type: array, items: {$ref: '#/components/schemas/AssetBalance'}, description: One entry for each asset in the wallet.}

    DividendPage:
      description: Distributions, with their count.
      type: object
      required: [total]
      properties:
        total: {type: integer, format: int64}
        rows: {type: array, items: {$ref: '#/components/schemas/Dividend'}}

    Dividend:
      description: One distribution.
      type: object
      required: [id, tranId, asset, amount, divTime, enInfo]
      properties:
        id: {type: integer, format: int64, description: The exchange's id for this record.}
        tranId: {type: integer, format: int64}
        asset: {type: string}
        amount: {type: string, format: decimal, description: 'What was paid or taken back, in units of the asset.'}
        divTime: {$ref: '#/components/schemas/Timestamp', description: When it was distributed.}
        enInfo: {type: string, description: 'What it was for, in English.'}
        direction: {type: integer, format: int64, description: '1 for a credit, -1 for a debit.'}
