components:
  schemas:
    AccountStanding:
      description: An account's fee tier and what it may do.
      type: object
      required: [feeTier, canTrade, canDeposit, canWithdraw, updateTime]
      properties:
        feeTier: {type: integer, format: int64, description: "The account's level in the table of fees, from 0."}
        canTrade: {type: boolean}
        canDeposit: {type: boolean}
        canWithdraw: {type: boolean}
        updateTime: {$ref: '#/components/schemas/Timestamp'}

    AccountPositionBase:
      description: What an account holds for each symbol, where it lists them all.
      x-binance-essential: [symbol, positionAmt]
      type: object
      required: [symbol, positionSide, positionAmt, initialMargin, maintMargin, unrealizedProfit, positionInitialMargin,
        openOrderInitialMargin, leverage, isolated, entryPrice, updateTime]
      properties:
        symbol: {type: string}
        positionSide: {$ref: '#/components/schemas/PositionSide'}
        positionAmt: {type: string, format: decimal}
        initialMargin: {type: string, format: decimal}
        maintMargin: {type: string, format: decimal}
        unrealizedProfit: {type: string, format: decimal}
        positionInitialMargin: {type: string, format: decimal}
        openOrderInitialMargin: {type: string, format: decimal}
        leverage: {type: string, format: decimal}
        isolated: {type: boolean, description: Whether the position has margin of its own.}
        entryPrice: {type: string, format: decimal}
        breakEvenPrice: {type: string, format: decimal}
        updateTime: {$ref: '#/components/schemas/Timestamp'}

    PositionBase:
      description: What a position holds, where every symbol is listed with its settings.
      x-binance-essential: [symbol, positionAmt]
      type: object
      required: [symbol, positionSide, positionAmt, entryPrice, breakEvenPrice, markPrice, unRealizedProfit,
        liquidationPrice, leverage, marginType, isolatedMargin, isAutoAddMargin, updateTime]
      properties:
        symbol: {type: string}
        positionSide: {$ref: '#/components/schemas/PositionSide'}
        positionAmt: {type: string, format: decimal}
        entryPrice: {type: string, format: decimal}
        breakEvenPrice: {type: string, format: decimal}
        markPrice: {type: string, format: decimal}
        unRealizedProfit: {type: string, format: decimal, x-binance-name: unrealized_profit}
        liquidationPrice: {type: string, format: decimal}
        leverage: {type: string, format: decimal}
        marginType: {type: string, description: 'Whether margin is shared between positions or isolated. In lower case, unlike MarginType.'}
        isolatedMargin: {type: string, format: decimal}
        isAutoAddMargin: {type: string, description: 'Whether an isolated position is topped up from the wallet, as the text "true" or "false".'}
        updateTime: {$ref: '#/components/schemas/Timestamp'}

    AccountAsset:
      description: One asset's balance and the margin that it backs.
      x-binance-essential: [asset, walletBalance]
      type: object
      required: [asset, walletBalance, unrealizedProfit, marginBalance, maintMargin, initialMargin, positionInitialMargin,
        openOrderInitialMargin, crossWalletBalance, crossUnPnl, availableBalance, maxWithdrawAmount, updateTime]
      properties:
        asset: {type: string}
        walletBalance: {type: string, format: decimal}
        unrealizedProfit: {type: string, format: decimal}
        marginBalance: {type: string, format: decimal}
        maintMargin: {type: string, format: decimal}
        initialMargin: {type: string, format: decimal}
        positionInitialMargin: {type: string, format: decimal}
        openOrderInitialMargin: {type: string, format: decimal}
        crossWalletBalance: {type: string, format: decimal}
        crossUnPnl: {type: string, format: decimal}
        availableBalance: {type: string, format: decimal}
        maxWithdrawAmount: {type: string, format: decimal}
        marginAvailable: {type: boolean}
        updateTime: {$ref: '#/components/schemas/Timestamp'}

    MyTradeBase:
      description: What every fill of the account's orders holds.
      x-binance-essential: [id, price, qty]
      type: object
      required: [symbol, id, orderId, side, positionSide, price, qty, realizedPnl, commission,
        commissionAsset, time, buyer, maker]
      properties:
        symbol: {type: string}
        pair: {type: string}
        id: {type: integer, format: int64, description: The trade's id within its symbol.}
        orderId: {type: integer, format: int64}
        side: {$ref: '#/components/schemas/Side'}
        positionSide: {$ref: '#/components/schemas/PositionSide'}
        price: {type: string, format: decimal}
        qty: {type: string, format: decimal}
        realizedPnl: {type: string, format: decimal}
        marginAsset: {type: string}
        commission: {type: string, format: decimal}
        commissionAsset: {type: string}
        time: {$ref: '#/components/schemas/Timestamp', description: When the trade was made.}
        buyer: {type: boolean, x-binance-name: is_buyer}
        maker: {type: boolean, x-binance-name: is_maker}

    CommissionRate:
      description: The account's fees on a symbol, as fractions of a fill's value.
      type: object
      required: [symbol, makerCommissionRate, takerCommissionRate]
      properties:
        symbol: {type: string}
        makerCommissionRate: {type: string, format: decimal, description: "The fee on a resting order's fill, as a fraction of its worth."}
        takerCommissionRate: {type: string, format: decimal, description: 'The fee on a fill that takes from the book, as a fraction of its worth.'}
        rpiCommissionRate: {type: string, format: decimal, description: "The fee on an RPI order's fill, as a fraction of its worth. USD-M only."}
