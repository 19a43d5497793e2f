channels:
  avgPrice:
    address: '{symbol}@avgPrice'
    summary: The average price over the last few minutes, every second.
    parameters:
      symbol: {description: The symbol in lower case.}
    messages:
      event:
        payload: {$ref: '#/components/schemas/AvgPriceEvent'}
        examples: [{payload: {e: avgPrice, E: 1766000000400, s: BTCUSDT, i: 5m, w: '61244.87', T: 1766000000000}}]
  referencePrice:
    address: '{symbol}@referencePrice'
    summary: The price that the market's price limits are measured from, every second.
    parameters:
      symbol: {description: The symbol in lower case.}
    messages:
      event:
        payload: {$ref: '#/components/schemas/ReferencePriceEvent'}
        examples: [{payload: {e: referencePrice, s: BTCUSDT, r: '61244.87', t: 1766000000000}}]
components:
  schemas:
    AvgPriceEvent:
      description: A market's average price over `interval`.
      x-binance-essential: [w]
      type: object
      required: [e, E, s, i, w, T]
      properties:
        e: {type: string, const: avgPrice, x-binance-name: event_type}
        E: {$ref: '#/components/schemas/Timestamp', x-binance-name: event_time}
        s: {type: string, x-binance-name: symbol}
        i: {type: string, x-binance-name: interval, description: 'The span of the average, such as 5m.'}
        w: {type: string, format: decimal, x-binance-name: price, description: "The average price of the span's trades, in the quote asset."}
        T: {$ref: '#/components/schemas/Timestamp', x-binance-name: close_time, description: When the last trade took place.}

    ReferencePriceEvent:
      description: A market's reference price, which is null while none is set. It has no event time.
      type: object
      required: [e, s, r, t]
      properties:
        e: {type: string, const: referencePrice, x-binance-name: event_type}
        s: {type: string, x-binance-name: symbol}
        r: {type: [string, 'null'], format: decimal, x-binance-name: reference_price}
        t: {$ref: '#/components/schemas/Timestamp', x-binance-name: timestamp, description: When the reference price held.}
