paths:
  /fapi/v3/positionRisk:
    get:
      operationId: positionRisk
      tags: [Account]
      summary: Positions with their margin and liquidation price.
      description: Only symbols with a position or an open order appear.
      x-binance-security: USER_DATA
      x-binance-repeat: safe
      x-binance-cost: {weight: 5}
      parameters:
        - $ref: '#/components/parameters/optionalSymbol'
      responses:
        '200':
          description: The positions.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/Position'}}
              example:
                - {symbol: BTCUSDT, positionSide: BOTH, positionAmt: '0.010', entryPrice: '60000.00', breakEvenPrice: '60012.00',
                  markPrice: '61250.00', unRealizedProfit: '12.50', liquidationPrice: '0', isolatedMargin: '0', notional: '612.50',
                  marginAsset: USDT, isolatedWallet: '0', initialMargin: '30.625', maintMargin: '2.45', positionInitialMargin: '30.625',
                  openOrderInitialMargin: '0', adl: 1, bidNotional: '0', askNotional: '0', updateTime: 1766000030000}

components:
  schemas:
    Position:
      description: One side of a symbol's position, valued at the mark price.
      x-binance-essential: [symbol, positionAmt]
      type: object
      required: [symbol, positionSide, positionAmt, entryPrice, breakEvenPrice, markPrice, unRealizedProfit,
        liquidationPrice, isolatedMargin, notional, marginAsset, isolatedWallet, initialMargin, maintMargin,
        positionInitialMargin, openOrderInitialMargin, adl, bidNotional, askNotional, updateTime]
      properties:
        symbol: {type: string}
        positionSide: {$ref: '#/components/schemas/PositionSide'}
        positionAmt: {type: string, format: decimal}
        entryPrice: {type: string, format: decimal}
        breakEvenPrice: {type: string, format: decimal}
        markPrice: {type: string, format: decimal}
        unRealizedProfit: {type: string, format: decimal, x-binance-name: unrealized_profit}
        liquidationPrice: {type: string, format: decimal}
        isolatedMargin: {type: string, format: decimal}
        notional: {type: string, format: decimal}
        marginAsset: {type: string}
        isolatedWallet: {type: string, format: decimal}
        initialMargin: {type: string, format: decimal}
        maintMargin: {type: string, format: decimal}
        positionInitialMargin: {type: string, format: decimal}
        openOrderInitialMargin: {type: string, format: decimal}
        adl: {type: integer, format: int64, description: Rank for auto-deleveraging. Higher goes sooner.}
        bidNotional: {type: string, format: decimal}
        askNotional: {type: string, format: decimal}
        updateTime: {$ref: '#/components/schemas/Timestamp'}
