components:
  parameters:
    alphaSymbol:
      name: symbol
      required: true
      description: A token's `alphaId`, followed by the quote asset.
      schema: {type: string}
      example: ALPHA_175USDT
  schemas:
    Envelope:
      description: What every reply has around its result.
      type: object
      required: [code]
      properties:
        code: {type: string, description: '000000 on success.'}
        message: {type: [string, 'null'], description: Why the call failed.}
        messageDetail: {type: [string, 'null'], description: More about the failure.}
        success: {type: boolean, description: Whether the call worked. Some replies leave it out.}

    AggTrade:
      description: Trades of one order at one price, added together.
      x-binance-essential: [a, p, q]
      type: object
      required: [a, p, q, f, l, T]
      properties:
        a: {type: integer, format: int64, x-binance-name: agg_trade_id, description: The id of the aggregate.}
        p: {type: string, format: decimal, x-binance-name: price, description: In the quote asset.}
        q: {type: string, format: decimal, x-binance-name: quantity, description: In tokens.}
        f: {type: integer, format: int64, x-binance-name: first_trade_id, description: The id of the first trade that it covers.}
        l: {type: integer, format: int64, x-binance-name: last_trade_id, description: The id of the last trade that it covers.}
        T: {$ref: '#/components/schemas/Timestamp', x-binance-name: time, description: When it traded.}
        m: {type: boolean, x-binance-name: is_buyer_maker, description: Whether the buyer's order was resting. One page of the exchange says not to rely on it.}

    KlineInterval:
      description: The length of a kline.
      type: string
      enum: [1s, 15s, 1m, 3m, 5m, 15m, 30m, 1h, 2h, 4h, 6h, 8h, 12h, 1d, 3d, 1w, 1M]
