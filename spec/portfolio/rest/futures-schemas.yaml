components:
  schemas:
    FuturesOrderBase:
      description: What every reply about a USD-M or COIN-M order holds.
      x-binance-essential: [orderId, status]
      type: object
      required: [orderId, symbol, status, clientOrderId, price, origQty, executedQty, timeInForce, type, side, positionSide,
        reduceOnly, updateTime]
      properties:
        orderId: {type: integer, format: int64}
        symbol: {type: string}
        pair: {type: string, description: COIN-M only.}
        status: {$ref: '#/components/schemas/OrderStatus'}
        clientOrderId: {type: string}
        price: {type: string, format: decimal}
        origQty: {type: string, format: decimal}
        executedQty: {type: string, format: decimal}
        timeInForce: {$ref: '#/components/schemas/TimeInForce'}
        type: {$ref: '#/components/schemas/OrderType'}
        origType: {$ref: '#/components/schemas/OrderType'}
        side: {$ref: '#/components/schemas/Side'}
        positionSide: {$ref: '#/components/schemas/PositionSide'}
        reduceOnly: {type: boolean}
        priceMatch: {$ref: '#/components/schemas/PriceMatch'}
        selfTradePreventionMode: {$ref: '#/components/schemas/SelfTradePreventionMode'}
        goodTillDate: {$ref: '#/components/schemas/Timestamp', description: Zero unless the order is GTD.}
        updateTime: {$ref: '#/components/schemas/Timestamp'}

    FuturesOrderResult:
      description: A futures order just placed or cancelled. Its average price takes a query.
      allOf:
        - $ref: '#/components/schemas/FuturesOrderBase'
        - type: object
          required: [cumQty]
          properties:
            cumQty: {type: string, format: decimal}

    AmendedFuturesOrder:
      description: A futures order just amended.
      allOf:
        - $ref: '#/components/schemas/FuturesOrderBase'
        - type: object
          required: [cumQty]
          properties:
            cumQty: {type: string, format: decimal}
            modifyId: {type: integer, format: int64, description: The id that you gave the amendment.}

    UmOrder:
      description: A USD-M order as a query finds it.
      allOf:
        - $ref: '#/components/schemas/FuturesOrderBase'
        - type: object
          required: [avgPrice, cumQuote, time]
          properties:
            avgPrice: {type: string, format: decimal}
            cumQuote: {type: string, format: decimal, description: The filled amount in the quote asset.}
            time: {$ref: '#/components/schemas/Timestamp'}

    CmOrder:
      description: A COIN-M order as a query finds it. Its quantities count contracts.
      allOf:
        - $ref: '#/components/schemas/FuturesOrderBase'
        - type: object
          required: [avgPrice, cumBase, time]
          properties:
            avgPrice: {type: string, format: decimal}
            cumBase: {type: string, format: decimal, description: The filled amount in the base asset.}
            time: {$ref: '#/components/schemas/Timestamp'}

    FuturesOrderAmendment:
      description: One past amendment of a futures order.
      allOf:
        - $ref: '#/components/schemas/OrderAmendment'
        - type: object
          properties:
            priceMatch: {$ref: '#/components/schemas/PriceMatch'}

    FuturesIncome:
      description: One change to a futures wallet.
      allOf:
        - $ref: '#/components/schemas/IncomeBase'
        - type: object
          required: [tranId]
          properties:
            tranId: {type: [integer, string], format: int64, description: Unique only within one income type.}

    FuturesDownload:
      description: A history file, and its link once it is ready.
      allOf:
        - $ref: '#/components/schemas/Download'
        - type: object
          properties:
            s3Link: {type: [string, 'null'], x-binance-name: s3_link, x-binance-secret: true, description: The exchange does not explain it.}

    FuturesAsset:
      description: One asset of a futures wallet, and the margin that its positions and orders take.
      x-binance-essential: [asset, crossWalletBalance]
      type: object
      required: [asset, crossWalletBalance, crossUnPnl, maintMargin, initialMargin, positionInitialMargin,
        openOrderInitialMargin, updateTime]
      properties:
        asset: {type: string}
        crossWalletBalance: {type: string, format: decimal}
        crossUnPnl: {type: string, format: decimal, description: The unrealized profit.}
        maintMargin: {type: string, format: decimal}
        initialMargin: {type: string, format: decimal}
        positionInitialMargin: {type: string, format: decimal}
        openOrderInitialMargin: {type: string, format: decimal}
        updateTime: {$ref: '#/components/schemas/Timestamp'}

    FuturesAccountPosition:
      description: A position, and the margin that it takes.
      x-binance-essential: [symbol, positionAmt]
      type: object
      required: [symbol, positionSide, positionAmt, initialMargin, maintMargin, unrealizedProfit, updateTime]
      properties:
        symbol: {type: string}
        positionSide: {$ref: '#/components/schemas/PositionSide'}
        positionAmt: {type: string, format: decimal, description: Negative when short.}
        initialMargin: {type: string, format: decimal}
        maintMargin: {type: string, format: decimal}
        unrealizedProfit: {type: string, format: decimal}
        updateTime: {$ref: '#/components/schemas/Timestamp'}

    FuturesPosition:
      description: What the risk of every futures position holds.
      x-binance-essential: [symbol, positionAmt]
      type: object
      required: [symbol, positionSide, positionAmt, entryPrice, markPrice, unRealizedProfit, leverage, updateTime]
      properties:
        symbol: {type: string}
        positionSide: {$ref: '#/components/schemas/PositionSide'}
        positionAmt: {type: string, format: decimal, description: Negative when short.}
        entryPrice: {type: string, format: decimal}
        markPrice: {type: string, format: decimal}
        unRealizedProfit: {type: string, format: decimal, x-binance-name: unrealized_profit}
        liquidationPrice: {type: string, format: decimal}
        leverage: {type: string, format: decimal}
        updateTime: {$ref: '#/components/schemas/Timestamp'}

    FuturesTrade:
      description: What every fill of the account's futures orders holds.
      x-binance-essential: [id, price, qty]
      type: object
      required: [symbol, id, orderId, side, positionSide, price, qty, realizedPnl, commission, commissionAsset, time, buyer,
        maker]
      properties:
        symbol: {type: string}
        id: {type: integer, format: int64}
        orderId: {type: integer, format: int64}
        side: {$ref: '#/components/schemas/Side'}
        positionSide: {$ref: '#/components/schemas/PositionSide'}
        price: {type: string, format: decimal}
        qty: {type: string, format: decimal}
        realizedPnl: {type: string, format: decimal}
        commission: {type: string, format: decimal}
        commissionAsset: {type: string}
        time: {$ref: '#/components/schemas/Timestamp'}
        buyer: {type: boolean, x-binance-name: is_buyer}
        maker: {type: boolean, x-binance-name: is_maker}
