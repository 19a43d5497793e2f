paths:
  /api/v3/klines:
    get: &klines
      operationId: klines
      tags: [Market]
      summary: Candlesticks, from `startTime` onwards or else the newest.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost: {weight: 2}
      x-binance-paging: {time: open_time, key: [open_time], maxRows: 1000, archived: true, stream: kline}
      parameters:
        - $ref: '#/components/parameters/symbol'
        - $ref: '#/components/parameters/interval'
        - $ref: '#/components/parameters/startTime'
        - $ref: '#/components/parameters/endTime'
        - $ref: '#/components/parameters/timeZone'
        - $ref: '#/components/parameters/limit'
      responses:
        '200':
          description: Klines, oldest first. The last may still be open.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/Kline'}}
              example:
                - [1765999980000, '61240.00', '61262.50', '61231.10', '61250.10', '12.5', 1766000039999, '765600.25', 214, '7.1', '434860.90', '0']
  /api/v3/uiKlines:
    get:
      <<: *klines
      operationId: uiKlines
      x-binance-paging: {time: open_time, key: [open_time], maxRows: 1000}
      summary: Candlesticks that the exchange has adjusted for drawing charts.
components:
  parameters:
    interval:
      name: interval
      required: true
      description: The time that one kline covers.
      schema: {$ref: '#/components/schemas/KlineInterval'}
      example: 1m
    timeZone:
      name: timeZone
      description: The offset from UTC at which periods begin, as `8` or `-3:30`, from -12:00 to +14:00. Times stay in UTC.
      schema: {type: string, default: '0'}
  schemas:
    KlineInterval:
      description: The time that one kline covers. `1m` is a minute and `1M` a month.
      type: string
      enum: [1s, 1m, 3m, 5m, 15m, 30m, 1h, 2h, 4h, 6h, 8h, 12h, 1d, 3d, 1w, 1M]

    Kline:
      description: Prices and volume over one interval.
      x-binance-essential: [open_time, open, high, low, close]
      type: array
      minItems: 12
      prefixItems:
        - {$ref: '#/components/schemas/Timestamp', x-binance-name: open_time}
        - {type: string, format: decimal, x-binance-name: open}
        - {type: string, format: decimal, x-binance-name: high}
        - {type: string, format: decimal, x-binance-name: low}
        - {type: string, format: decimal, x-binance-name: close}
        - {type: string, format: decimal, x-binance-name: volume}
        - {$ref: '#/components/schemas/Timestamp', x-binance-name: close_time}
        - {type: string, format: decimal, x-binance-name: quote_volume}
        - {type: integer, format: int64, x-binance-name: trade_count}
        - {type: string, format: decimal, x-binance-name: taker_buy_volume}
        - {type: string, format: decimal, x-binance-name: taker_buy_quote_volume}
        - {type: string, x-binance-name: unused}
