channels:
  allAssetIndexes:
    address: '!assetIndex@arr'
    summary: The USD value of every margin asset, those that settle COIN-M contracts included.
    x-binance-route: market
    x-binance-pace: {default: 1}
    messages:
      event:
        payload: {type: array, items: {$ref: '#/components/schemas/AssetIndexEvent'}}
        examples:
          - payload:
              - {e: assetIndexUpdate, E: 1766000000000, s: BTCUSD, i: '60000.00', b: '0.05', a: '0.05', B: '57000.00', A: '63000.00',
                q: '0.025', g: '0.025', Q: '58500.00', G: '61500.00'}

  compositeIndex:
    address: '{symbol}@compositeIndex'
    summary: The price and make-up of a basket index, every second.
    x-binance-sporadic: true
    x-binance-route: market
    x-binance-sequence: E
    x-binance-pace: {default: 1}
    parameters:
      symbol: {description: The index symbol in lower case.}
    messages:
      event:
        payload: {$ref: '#/components/schemas/CompositeIndexEvent'}
        examples:
          - payload: {e: compositeIndex, E: 1766000000000, s: DEFIUSDT, p: '800.00', C: baseAsset, c: [{b: UNI, q: USDT, w: '10.0', W: '0.10', i: '8.00'}]}

  tradingSession:
    address: tradingSession
    summary: The session that each market behind a TradFi contract is in.
    x-binance-sporadic: true
    x-binance-route: market
    messages:
      event:
        payload: {$ref: '#/components/schemas/TradingSessionEvent'}
        examples:
          - payload: {e: EquityUpdate, E: 1766000000000, t: 1765981800000, T: 1766005200000, S: REGULAR}

components:
  schemas:
    AssetIndexEvent:
      description: An asset's USD price, and the rates at which it counts as margin.
      x-binance-essential: [s, i]
      x-binance-skippable: true
      type: object
      required: [e, E, s, i, b, a, B, A, q, g, Q, G]
      properties:
        e: {type: string, const: assetIndexUpdate, x-binance-name: event_type}
        E: {$ref: '#/components/schemas/Timestamp', x-binance-name: event_time}
        s: {type: string, x-binance-name: symbol}
        i: {type: string, format: decimal, x-binance-name: index}
        b: {type: string, format: decimal, x-binance-name: bid_buffer}
        a: {type: string, format: decimal, x-binance-name: ask_buffer}
        B: {type: string, format: decimal, x-binance-name: bid_rate}
        A: {type: string, format: decimal, x-binance-name: ask_rate}
        q: {type: string, format: decimal, x-binance-name: auto_exchange_bid_buffer}
        g: {type: string, format: decimal, x-binance-name: auto_exchange_ask_buffer}
        Q: {type: string, format: decimal, x-binance-name: auto_exchange_bid_rate}
        G: {type: string, format: decimal, x-binance-name: auto_exchange_ask_rate}

    CompositeIndexEvent:
      description: A basket index's price and make-up.
      type: object
      required: [e, E, s, p, C, c]
      properties:
        e: {type: string, const: compositeIndex, x-binance-name: event_type}
        E: {$ref: '#/components/schemas/Timestamp', x-binance-name: event_time}
        s: {type: string, x-binance-name: symbol}
        p: {type: string, format: decimal, x-binance-name: price, description: 'The level of the index, in the quote asset.'}
        C: {type: string, x-binance-name: component}
        c: {type: array, items: {$ref: '#/components/schemas/StreamIndexComponent'}, x-binance-name: base_asset_list}

    StreamIndexComponent:
      description: One asset in a basket index, with its price.
      type: object
      required: [b, q, w, W, i]
      properties:
        b: {type: string, x-binance-name: base_asset}
        q: {type: string, x-binance-name: quote_asset}
        w: {type: string, format: decimal, x-binance-name: weight_in_quantity}
        W: {type: string, format: decimal, x-binance-name: weight_in_percentage}
        i: {type: string, format: decimal, x-binance-name: index_price}

    TradingSessionEvent:
      description: A market's current session. The event type names the market.
      type: object
      required: [e, E, t, T, S]
      properties:
        e:
          type: string
          enum: [EquityUpdate, CommodityUpdate, KR_EquityUpdate, HK_EquityUpdate, CN_EquityUpdate, FXUpdate]
          x-binance-name: event_type
        E: {$ref: '#/components/schemas/Timestamp', x-binance-name: event_time}
        t: {$ref: '#/components/schemas/Timestamp', x-binance-name: start_time}
        T: {$ref: '#/components/schemas/Timestamp', x-binance-name: end_time}
        S: {$ref: '#/components/schemas/TradingSessionType', x-binance-name: type}
