components:
  schemas:
    AggTrade:
      description: Trades within 100 ms at one price and on one taker side, added together.
      type: object
      required: [a, p, q, f, l, T, m]
      properties:
        a: {type: integer, format: int64, x-binance-name: agg_trade_id}
        p: {type: string, format: decimal, x-binance-name: price}
        q: {type: string, format: decimal, x-binance-name: quantity}
        nq: {type: string, format: decimal, x-binance-name: normal_quantity, description: The quantity without RPI trades. USD-M only.}
        f: {type: integer, format: int64, x-binance-name: first_trade_id}
        l: {type: integer, format: int64, x-binance-name: last_trade_id}
        T: {$ref: '#/components/schemas/Timestamp', x-binance-name: trade_time}
        m: {type: boolean, x-binance-name: is_buyer_maker}
