# Managed sub-accounts have the same snapshots.
components:
  schemas:
    SnapshotType:
      description: A wallet of which daily snapshots are kept.
      type: string
      enum: [SPOT, MARGIN, FUTURES]

    SnapshotResult:
      description: The outcome of a request for snapshots.
      type: object
      required: [code, msg]
      properties:
        code: {type: integer, format: int64, description: 200 on success.}
        msg: {type: string}

    Snapshot:
      description: Which wallet a snapshot shows, and when it was taken.
      type: object
      required: [type, updateTime]
      properties:
        type: {type: string, description: 'The wallet, in lower case.'}
        updateTime: {$ref: '#/components/schemas/Timestamp', description: The time that the snapshot is for.}

    SpotSnapshots:
      description: Daily snapshots of the spot wallet.
      allOf:
        - $ref: '#/components/schemas/SnapshotResult'
        - type: object
          required: [snapshotVos]
          properties:
            snapshotVos: {type: array, items: {$ref: '#/components/schemas/SpotSnapshot'}, x-binance-name: snapshots}

    SpotSnapshot:
      description: The spot wallet on one day.
      allOf:
        - $ref: '#/components/schemas/Snapshot'
        - {type: object, required: [data], properties: {data: {$ref: '#/components/schemas/SpotHoldings',
          description: What the wallet held on that day.}}}

    SpotHoldings:
      description: The spot balances, and their worth in BTC.
      type: object
      required: [balances, totalAssetOfBtc]
      properties:
        balances: {type: array, items: {$ref: '#/components/schemas/Balance'}}
        totalAssetOfBtc: {type: string, format: decimal}

    Balance:
      description: How much of an asset is free, and how much is locked.
      x-binance-essential: [asset, free]
      type: object
      required: [asset, free, locked]
      properties:
        asset: {type: string}
        free: {type: string, format: decimal}
        locked: {type: string, format: decimal}

    MarginSnapshots:
      description: Daily snapshots of the cross margin wallet.
      allOf:
        - $ref: '#/components/schemas/SnapshotResult'
        - type: object
          required: [snapshotVos]
          properties:
            snapshotVos: {type: array, items: {$ref: '#/components/schemas/MarginSnapshot'}, x-binance-name: snapshots}

    MarginSnapshot:
      description: The cross margin wallet on one day.
      allOf:
        - $ref: '#/components/schemas/Snapshot'
        - {type: object, required: [data], properties: {data: {$ref: '#/components/schemas/MarginHoldings',
          description: What the wallet held on that day.}}}

    MarginHoldings:
      description: The margin balances and debts, and their worth in BTC.
      type: object
      required: [marginLevel, totalAssetOfBtc, totalLiabilityOfBtc, totalNetAssetOfBtc, userAssets]
      properties:
        marginLevel: {type: string, format: decimal}
        totalAssetOfBtc: {type: string, format: decimal}
        totalLiabilityOfBtc: {type: string, format: decimal, description: 'The worth of all debts, in BTC.'}
        totalNetAssetOfBtc: {type: string, format: decimal, description: 'The worth of what was held less the debts, in BTC.'}
        userAssets: {type: array, items: {$ref: '#/components/schemas/MarginBalance'}, description: One entry for each asset.}

    MarginBalance:
      description: How much of an asset a margin wallet holds and owes.
      allOf:
        - $ref: '#/components/schemas/Balance'
        - type: object
          required: [borrowed, interest, netAsset]
          properties:
            borrowed: {type: string, format: decimal}
            interest: {type: string, format: decimal, description: 'The interest that was owed, in units of the asset.'}
            netAsset: {type: string, format: decimal}

    FuturesSnapshots:
      description: Daily snapshots of the futures wallet.
      allOf:
        - $ref: '#/components/schemas/SnapshotResult'
        - type: object
          required: [snapshotVos]
          properties:
            snapshotVos: {type: array, items: {$ref: '#/components/schemas/FuturesSnapshot'}, x-binance-name: snapshots}

    FuturesSnapshot:
      description: The futures wallet on one day.
      allOf:
        - $ref: '#/components/schemas/Snapshot'
        - {type: object, required: [data], properties: {data: {$ref: '#/components/schemas/FuturesHoldings',
          description: What the wallet held on that day.}}}

    FuturesHoldings:
      description: The futures balances and positions.
      type: object
      required: [assets]
      properties:
        assets: {type: array, items: {$ref: '#/components/schemas/SnapshotAsset'}, description: One entry for each asset.}
        position: {type: array, items: {$ref: '#/components/schemas/SnapshotPosition'}, x-binance-name: positions}

    SnapshotAsset:
      description: One asset in a snapshot of the futures wallet.
      x-binance-essential: [asset, walletBalance]
      type: object
      required: [asset, marginBalance, walletBalance]
      properties:
        asset: {type: string}
        marginBalance: {type: string, format: decimal, description: 'The wallet balance with unrealised profit, in units of the asset. It may be out of date.'}
        walletBalance: {type: string, format: decimal}

    SnapshotPosition:
      description: One position in a snapshot of the futures wallet.
      x-binance-essential: [symbol, positionAmt]
      type: object
      required: [symbol, entryPrice, markPrice, positionAmt, unRealizedProfit]
      properties:
        symbol: {type: string}
        entryPrice: {type: string, format: decimal}
        markPrice: {type: string, format: decimal}
        positionAmt: {type: string, format: decimal, description: "The position's size, in the base asset."}
        unRealizedProfit: {type: string, format: decimal, x-binance-name: unrealized_profit, description: 'The profit or loss as it stood when the position opened, in the margin asset.'}
