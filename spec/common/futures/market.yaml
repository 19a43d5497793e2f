components:
  schemas:
    AggTrade:
      description: Trades within 100 ms at one price and on one taker side, added together.
      x-binance-essential: [a, p, q]
      type: object
      required: [a, p, q, f, l, T, m]
      properties:
        a: {type: integer, format: int64, x-binance-name: agg_trade_id}
        p: {type: string, format: decimal, x-binance-name: price}
        q: {type: string, format: decimal, x-binance-name: quantity}
        nq: {type: string, format: decimal, x-binance-name: normal_quantity, description: 'The quantity without RPI trades, in the base asset. USD-M only.'}
        f: {type: integer, format: int64, x-binance-name: first_trade_id}
        l: {type: integer, format: int64, x-binance-name: last_trade_id}
        T: {$ref: '#/components/schemas/Timestamp', x-binance-name: trade_time}
        m: {type: boolean, x-binance-name: is_buyer_maker}

    Ticker24hrBase:
      description: What every ticker of a rolling 24 hours holds.
      x-binance-essential: [symbol, lastPrice]
      x-binance-skippable: true
      type: object
      required: [symbol, priceChange, priceChangePercent, weightedAvgPrice, lastPrice, lastQty, openPrice,
        highPrice, lowPrice, volume, openTime, closeTime, firstId, lastId, count]
      properties:
        symbol: {type: string}
        priceChange: {type: string, format: decimal}
        priceChangePercent: {type: string, format: decimal}
        weightedAvgPrice: {type: string, format: decimal}
        lastPrice: {type: string, format: decimal}
        lastQty: {type: string, format: decimal}
        openPrice: {type: string, format: decimal}
        highPrice: {type: string, format: decimal}
        lowPrice: {type: string, format: decimal}
        volume: {type: string, format: decimal}
        openTime: {$ref: '#/components/schemas/Timestamp'}
        closeTime: {$ref: '#/components/schemas/Timestamp'}
        firstId: {type: integer, format: int64}
        lastId: {type: integer, format: int64}
        count: {type: integer, format: int64, description: How many trades were made in the period.}
