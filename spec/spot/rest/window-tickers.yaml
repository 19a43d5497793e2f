paths:
  /api/v3/ticker:
    get:
      <<: &windowTicker
        tags: [Market]
        x-binance-security: NONE
        x-binance-repeat: safe
        x-binance-cost:
          weight:
            - {when: {symbols: present}, cost: 4, each: symbols, cap: 200}
            - {cost: 4}
        x-binance-variants:
          - {when: {symbol: present, type: MINI}, schema: {$ref: '#/components/schemas/MiniTicker24hr'}}
          - {when: {symbol: present}, schema: {$ref: '#/components/schemas/WindowTicker'}}
          - {when: {type: MINI}, schema: {type: array, items: {$ref: '#/components/schemas/MiniTicker24hr'}}}
          - {schema: {type: array, items: {$ref: '#/components/schemas/WindowTicker'}}}
        responses:
          '200':
            description: The statistics, or a list of them.
            content:
              application/json:
                example: {symbol: BTCUSDT, priceChange: '1250.10', priceChangePercent: '2.084', weightedAvgPrice: '60700.00',
                  openPrice: '60000.00', highPrice: '61400.00', lowPrice: '59820.00', lastPrice: '61250.10', volume: '1500.0',
                  quoteVolume: '91050000.0', openTime: 1765929600000, closeTime: 1766015999999, firstId: 50413, lastId: 90412, count: 40000}
      operationId: rollingTicker
      summary: Statistics over a window that ends now and starts on a whole minute, for one symbol or several.
      parameters:
        - &symbol {$ref: '#/components/parameters/optionalSymbol', description: "The market's name, in upper case. Give this or `symbols`."}
        - &symbols {$ref: '#/components/parameters/symbols', schema: {type: array, minItems: 1, maxItems: 100, items: {type: string}}}
        - name: windowSize
          description: The window's length in one unit, from `1m` to `59m`, `1h` to `23h`, or `1d` to `7d`.
          schema: {type: string, default: 1d}
        - $ref: '#/components/parameters/tickerType'
        - $ref: '#/components/parameters/symbolStatus'
  /api/v3/ticker/tradingDay:
    get:
      <<: *windowTicker
      operationId: tradingDayTicker
      summary: Statistics of the current calendar day, for one symbol or several.
      parameters:
        - *symbol
        - *symbols
        - $ref: '#/components/parameters/timeZone'
        - $ref: '#/components/parameters/tickerType'
        - $ref: '#/components/parameters/symbolStatus'
components:
  schemas:
    WindowTicker:
      description: Prices and volume over a window, with the change in price.
      allOf:
        - $ref: '#/components/schemas/MiniTicker24hr'
        - type: object
          required: [priceChange, priceChangePercent, weightedAvgPrice]
          properties:
            priceChange: {type: string, format: decimal}
            priceChangePercent: {type: string, format: decimal}
            weightedAvgPrice: {type: string, format: decimal}
