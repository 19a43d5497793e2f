components:
  schemas:
    ForceOrderEvent:
      description: A liquidation on the market. At most one a second is reported for each symbol.
      x-binance-essential: [o]
      type: object
      required: [e, E, o]
      properties:
        e: {type: string, const: forceOrder, x-binance-name: event_type}
        E: {$ref: '#/components/schemas/Timestamp', x-binance-name: event_time}
        o: {$ref: '#/components/schemas/StreamForceOrder', x-binance-name: order}
        ps: {type: string, x-binance-name: pair}
        st: {type: integer, format: int64, x-binance-name: symbol_type}

    StreamForceOrder:
      description: The order that liquidated someone's position.
      type: object
      required: [s, S, o, f, q, p, ap, X, l, z, T]
      properties:
        s: {type: string, x-binance-name: symbol}
        ps: {type: string, x-binance-name: pair}
        S: {$ref: '#/components/schemas/Side', x-binance-name: side}
        o: {$ref: '#/components/schemas/OrderType', x-binance-name: type}
        f: {$ref: '#/components/schemas/TimeInForce', x-binance-name: time_in_force}
        q: {type: string, format: decimal, x-binance-name: orig_qty}
        p: {type: string, format: decimal, x-binance-name: price, description: 'The limit price, in the quote asset. Zero on an order that has none.'}
        ap: {type: string, format: decimal, x-binance-name: avg_price}
        X: {$ref: '#/components/schemas/OrderStatus', x-binance-name: status}
        l: {type: string, format: decimal, x-binance-name: last_qty}
        z: {type: string, format: decimal, x-binance-name: executed_qty}
        T: {$ref: '#/components/schemas/Timestamp', x-binance-name: trade_time}

    ContractInfoEvent:
      description: A contract was listed or settled, or its leverage brackets changed.
      type: object
      required: [e, E, s, ct, dt, ot, cs]
      properties:
        e: {type: string, const: contractInfo, x-binance-name: event_type}
        E: {$ref: '#/components/schemas/Timestamp', x-binance-name: event_time}
        s: {type: string, x-binance-name: symbol}
        ps: {type: string, x-binance-name: pair}
        ct: {$ref: '#/components/schemas/ContractType', x-binance-name: contract_type}
        dt: {$ref: '#/components/schemas/Timestamp', x-binance-name: delivery_date}
        ot: {$ref: '#/components/schemas/Timestamp', x-binance-name: onboard_date}
        cs: {$ref: '#/components/schemas/SymbolStatus', x-binance-name: status}
        bks: {type: array, items: {$ref: '#/components/schemas/StreamBracket'}, x-binance-name: brackets, description: 'The bands of position size, each with its own leverage and margin. Only when they changed.'}
        st: {type: integer, format: int64, x-binance-name: symbol_type}

    StreamBracket:
      description: A band of position size and its terms.
      type: object
      required: [bs, bnf, bnc, mmr, cf, mi, ma]
      properties:
        bs: {type: integer, format: int64, x-binance-name: bracket}
        bnf: {type: number, format: decimal, x-binance-name: notional_floor,
          description: 'The least worth of a position in this band, in the margin asset.'}
        bnc: {type: number, format: decimal, x-binance-name: notional_cap,
          description: 'The most worth of a position in this band, in the margin asset.'}
        mmr: {type: number, format: decimal, x-binance-name: maint_margin_ratio}
        cf: {type: number, format: decimal, x-binance-name: cum}
        mi: {type: integer, format: int64, x-binance-name: min_leverage, description: 'The lowest leverage of this band, as a multiple.'}
        ma: {type: integer, format: int64, x-binance-name: max_leverage, description: 'The highest leverage of this band, as a multiple.'}
