channels:
  markPrice:
    address: '{underlying}@optionMarkPrice'
    summary: Mark prices, best quotes and greeks of every option on an underlying, each second.
    x-binance-route: market
    x-binance-pace: {default: 1}
    parameters:
      underlying: &underlying {description: The pair in lower case., examples: [btcusdt]}
    messages:
      event:
        payload: {type: array, items: {$ref: '#/components/schemas/MarkPriceEvent'}}
        examples:
          - payload:
              - {e: markPrice, E: 1766000001000, s: BTC-301227-60000-C, mp: '1512.400', i: '60012.5', P: '0', bo: '1500', bq: '2.40',
                ao: '1525', aq: '0.75', b: '0.495', a: '0.505', vo: '0.5', hl: '3020', ll: '755', rf: '0.04', d: '0.52',
                t: '-48.1', g: '0.00011', v: '30.2'}

  allIndexPrices:
    address: '!index@arr'
    summary: Every underlying's index, each second.
    x-binance-route: market
    x-binance-pace: {default: 1}
    messages:
      event:
        payload: {type: array, items: {$ref: '#/components/schemas/IndexPriceEvent'}}
        examples:
          - payload: [{e: indexPrice, E: 1766000001000, s: BTCUSDT, p: '60012.5'}]

  openInterest:
    address: '{underlying}@openInterest@{expiration}'
    x-binance-other-address: '{underlying}@optionOpenInterest@{expiration}'
    summary: Open interest of an underlying's options of one expiry, each minute.
    x-binance-route: market
    x-binance-sporadic: true
    parameters:
      underlying: *underlying
      expiration: {description: 'The day of expiry, as YYMMDD.', examples: ['301227']}
    messages:
      event:
        payload: {type: array, items: {$ref: '#/components/schemas/OpenInterestEvent'}}
        examples:
          - payload: [{e: openInterest, E: 1766000040000, s: BTC-301227-60000-C, o: '12.5', h: '750156.25'}]

  newSymbol:
    address: '!optionSymbol'
    summary: Each option as it is listed.
    x-binance-route: market
    x-binance-sporadic: true
    messages:
      event:
        payload: {$ref: '#/components/schemas/NewSymbolEvent'}
        examples:
          - payload: {e: optionSymbol, E: 1766000000004, s: BTC-301227-60000-C, ps: BTCUSDT, qa: USDT, d: CALL, sp: '60000',
              dt: 1924588800000, u: 1, ot: 1766000000000, cs: TRADING}

components:
  schemas:
    MarkPriceEvent:
      description: An option's fair value, with its best quotes, volatilities and greeks.
      x-binance-essential: [s, mp]
      x-binance-skippable: true
      type: object
      required: [e, E, s, mp, i, P, bo, bq, ao, aq, b, a, vo, hl, ll, rf, d, t, g, v]
      properties:
        e: {type: string, const: markPrice, x-binance-name: event_type}
        E: {$ref: '#/components/schemas/Timestamp', x-binance-name: event_time}
        s: {type: string, x-binance-name: symbol}
        mp: {type: string, format: decimal, x-binance-name: mark_price}
        i: {type: string, format: decimal, x-binance-name: index_price}
        P: {type: string, format: decimal, x-binance-name: estimated_settle_price, description: Means something only in the last half hour before expiry.}
        bo: {type: string, format: decimal, x-binance-name: bid_price}
        bq: {type: string, format: decimal, x-binance-name: bid_qty}
        ao: {type: string, format: decimal, x-binance-name: ask_price}
        aq: {type: string, format: decimal, x-binance-name: ask_qty}
        b: {type: string, format: decimal, x-binance-name: bid_iv, description: The volatility that the best bid implies. Negative if there is none.}
        a: {type: string, format: decimal, x-binance-name: ask_iv, description: The volatility that the best ask implies. Negative if there is none.}
        vo: {type: string, format: decimal, x-binance-name: mark_iv, description: The volatility that the mark price implies; 0.5 is 50%.}
        hl: {type: string, format: decimal, x-binance-name: high_price_limit, description: The most that a buy may bid at present.}
        ll: {type: string, format: decimal, x-binance-name: low_price_limit, description: The least that a sale may ask at present.}
        rf: {type: string, format: decimal, x-binance-name: risk_free_interest}
        d: {type: string, format: decimal, x-binance-name: delta, description: The change in worth for a unit of the underlying's price.}
        t: {type: string, format: decimal, x-binance-name: theta}
        g: {type: string, format: decimal, x-binance-name: gamma}
        v: {type: string, format: decimal, x-binance-name: vega}

    IndexPriceEvent:
      description: An underlying's spot index.
      x-binance-essential: [s, p]
      x-binance-skippable: true
      type: object
      required: [e, E, s, p]
      properties:
        e: {type: string, const: indexPrice, x-binance-name: event_type}
        E: {$ref: '#/components/schemas/Timestamp', x-binance-name: event_time}
        s: {type: string, x-binance-name: underlying}
        p: {type: string, format: decimal, x-binance-name: index_price}

    OpenInterestEvent:
      description: The contracts outstanding in one option.
      x-binance-essential: [s, o]
      x-binance-skippable: true
      type: object
      required: [e, E, s, o, h]
      properties:
        e: {type: string, const: openInterest, x-binance-name: event_type}
        E: {$ref: '#/components/schemas/Timestamp', x-binance-name: event_time}
        s: {type: string, x-binance-name: symbol}
        o: {type: string, format: decimal, x-binance-name: sum_open_interest, description: In contracts.}
        h: {type: string, format: decimal, x-binance-name: sum_open_interest_usd}

    NewSymbolEvent:
      description: An option was listed.
      x-binance-essential: [s]
      type: object
      required: [e, E, s, ps, qa, d, sp, dt, u, ot, cs]
      properties:
        e: {type: string, const: optionSymbol, x-binance-name: event_type}
        E: {$ref: '#/components/schemas/Timestamp', x-binance-name: event_time}
        s: {type: string, x-binance-name: symbol}
        ps: {type: string, x-binance-name: underlying}
        qa: {type: string, x-binance-name: quote_asset}
        d: {$ref: '#/components/schemas/OptionSide', x-binance-name: option_side}
        sp: {type: string, format: decimal, x-binance-name: strike_price}
        dt: {$ref: '#/components/schemas/Timestamp', x-binance-name: expiry_date}
        u: {type: integer, format: int64, x-binance-name: unit, description: How much of the base asset one contract is on.}
        ot: {$ref: '#/components/schemas/Timestamp', x-binance-name: onboard_date}
        cs: {type: string, x-binance-name: status, description: TRADING while it takes orders.}
