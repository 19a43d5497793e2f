channels:
  calendar:
    address: 'calendar'
    summary: The market's passing from one phase of the day to the next.
    x-binance-route: equity
    x-binance-sporadic: true
    messages:
      event:
        payload: {$ref: '#/components/schemas/CalendarEvent'}
        examples:
          - payload: {e: calendar, from: PRE_MARKET, to: MARKET_OPEN, ts: 1766000000000}

  tradingStatus:
    address: '{symbol}@tradingStatus'
    summary: A stock's halts, resumptions and restrictions.
    x-binance-route: equity
    x-binance-upper-case: true
    x-binance-sporadic: true
    parameters:
      symbol: {description: The ticker in upper case., examples: [AAPL]}
    messages:
      event:
        payload: {$ref: '#/components/schemas/TradingStatusEvent'}
        examples:
          - payload: {e: tradingStatus, symbol: AAPL, assetCode: EQ_AAPL, status: TRADING_HALTED, msg: NEWS, time: 1766000000000, z: N,
              tradability: NONE}

  tradability:
    address: '{symbol}@tradability'
    summary: Changes to the sides on which a stock takes orders.
    x-binance-route: equity
    x-binance-upper-case: true
    x-binance-sporadic: true
    parameters:
      symbol: {description: The ticker in upper case., examples: [AAPL]}
    messages:
      event:
        payload: {$ref: '#/components/schemas/TradabilityEvent'}
        examples:
          - payload: {e: tradability, symbol: AAPL, assetCode: EQ_AAPL, tradability: SELL, t: 1766000000000}

components:
  schemas:
    MarketPhase:
      description: A part of the trading day.
      type: string
      enum: [PRE_MARKET, MARKET_OPEN, POST_MARKET, OVERNIGHT, MARKET_CLOSED]

    CalendarEvent:
      description: The market entered another phase.
      x-binance-essential: [to]
      type: object
      required: [e, from, to, ts]
      properties:
        e: {type: string, const: calendar, x-binance-name: event_type}
        from: {$ref: '#/components/schemas/MarketPhase', x-binance-name: previous_phase, description: The phase that ended.}
        to: {$ref: '#/components/schemas/MarketPhase', x-binance-name: phase, description: The phase that began.}
        ts: {$ref: '#/components/schemas/Timestamp', x-binance-name: event_time, description: 'When the exchange noticed, up to five seconds later.'}

    TradingStatusEvent:
      description: A stock was halted, resumed or restricted.
      x-binance-essential: [symbol, status]
      type: object
      required: [e, symbol, status, time, tradability]
      properties:
        e: {type: string, const: tradingStatus, x-binance-name: event_type}
        symbol: {type: string, description: The ticker.}
        assetCode: {type: [string, 'null'], description: 'The exchange''s own name for the stock, which no call takes.'}
        status: {type: string, description: 'Its new state: TRADING_HALTED, TRADING_PAUSED, TRADING_SUSPENDED, TRADING_RESUMED,
          QUOTATION_RESUMED, SHORT_SALE_RESTRICTED or UNAVAILABLE.'}
        msg: {type: [string, 'null'], x-binance-name: reason, description: The code of the reason.}
        time: {$ref: '#/components/schemas/Timestamp', description: 'When this takes effect, which may be in the future.'}
        z: {type: [string, 'null'], x-binance-name: tape, description: 'C for stocks of the NYSE and AMEX, and N for those of Nasdaq.'}
        tradability: {$ref: '#/components/schemas/Tradability', description: The sides on which it then takes orders.}

    TradabilityEvent:
      description: A stock takes orders on other sides than before.
      x-binance-essential: [symbol, tradability]
      type: object
      required: [e, symbol, tradability, t]
      properties:
        e: {type: string, const: tradability, x-binance-name: event_type}
        symbol: {type: string, description: The ticker.}
        assetCode: {type: [string, 'null'], description: 'The exchange''s own name for the stock, which no call takes.'}
        tradability: {$ref: '#/components/schemas/Tradability', description: The sides on which it now takes orders.}
        t: {$ref: '#/components/schemas/Timestamp', x-binance-name: event_time, description: When the event was sent.}
