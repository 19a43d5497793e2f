components:
  schemas:
    Timestamp:
      description: Milliseconds since the Unix epoch.
      type: integer
      format: int64

    Empty:
      description: A reply that carries no data.
      type: object

    Error:
      description: Why the exchange refused a request, or one item of a batch.
      x-binance-essential: [code]
      type: object
      required: [code, msg]
      properties:
        code: {type: integer, format: int64, description: "The exchange's number for the error, which programs should match on."}
        msg: {type: string}

    ServerTime:
      description: The exchange's clock.
      x-binance-essential: [serverTime]
      type: object
      required: [serverTime]
      properties:
        serverTime: {$ref: '#/components/schemas/Timestamp'}

    ListenKey:
      description: The key that opens an account's event stream.
      x-binance-essential: [listenKey]
      type: object
      required: [listenKey]
      properties:
        listenKey: {type: string, x-binance-secret: true}

    Side:
      description: Whether an order buys or sells the base asset.
      type: string
      enum: [BUY, SELL]

    RateLimitType:
      description: What a rate limit counts.
      type: string
      enum: [REQUEST_WEIGHT, ORDERS, RAW_REQUESTS, CONNECTIONS]

    RateLimitInterval:
      description: The unit of a rate limit's window.
      type: string
      enum: [SECOND, MINUTE, HOUR, DAY]

    RateLimit:
      description: A limit per window of time, with the use so far where the reply reports it.
      type: object
      required: [rateLimitType, interval, intervalNum, limit]
      properties:
        rateLimitType: {$ref: '#/components/schemas/RateLimitType'}
        interval: {$ref: '#/components/schemas/RateLimitInterval', description: The unit in which the window is measured.}
        intervalNum: {type: integer, format: int64, description: How many of that unit the window lasts.}
        limit: {type: integer, format: int64, description: 'How much weight, or how many orders or requests, one window allows.'}
        count: {type: integer, format: int64, description: How much of the limit the current window has used.}
