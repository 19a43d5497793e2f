asyncapi: '3.0.0'
defaultContentType: application/json
info:
  title: Binance spot streams and WebSocket API (unofficial)
  version: '0.1.0'
  description: An unofficial description of the spot sockets. Binance neither wrote nor endorses it.
  license:
    name: MIT
servers:
  liveStreams:
    host: stream.binance.com:9443
    protocol: wss
    x-binance-env: live
    x-binance-surface: streams
  liveWsApi:
    host: ws-api.binance.com
    pathname: /ws-api/v3
    protocol: wss
    x-binance-env: live
    x-binance-surface: ws-api
  testnetStreams:
    host: stream.testnet.binance.vision
    protocol: wss
    x-binance-env: testnet
    x-binance-surface: streams
  testnetWsApi:
    host: ws-api.testnet.binance.vision
    pathname: /ws-api/v3
    protocol: wss
    x-binance-env: testnet
    x-binance-surface: ws-api
  demoStreams:
    host: demo-stream.binance.com
    protocol: wss
    x-binance-env: demo
    x-binance-surface: streams
  demoWsApi:
    host: demo-ws-api.binance.com
    pathname: /ws-api/v3
    protocol: wss
    x-binance-env: demo
    x-binance-surface: ws-api
  usStreams:
    host: stream.binance.us:9443
    protocol: wss
    x-binance-env: us
    x-binance-surface: streams
  usWsApi:
    host: ws-api.binance.us
    pathname: /ws-api/v3
    protocol: wss
    x-binance-env: us
    x-binance-surface: ws-api
x-binance-stream-limits:
  streamsPerConnection: 1024
  messagesPerSecond: 5
  connectsPer5Minutes: 300
  lifetimeSeconds: 86400
x-binance-connect-cost:
  weight: 2
channels:
  bookTicker:
    servers:
    - $ref: '#/servers/liveStreams'
    - $ref: '#/servers/testnetStreams'
    - $ref: '#/servers/demoStreams'
    - $ref: '#/servers/usStreams'
    address: '{symbol}@bookTicker'
    summary: The best bid and ask, whenever either changes.
    x-binance-sequence: u
    parameters:
      symbol:
        description: The symbol in lower case.
    messages:
      event:
        payload:
          $ref: '#/components/schemas/BookTickerEvent'
        examples:
        - payload:
            u: 5200310
            s: BTCUSDT
            b: '61250.10'
            B: '0.42'
            a: '61250.20'
            A: '1.05'
  partialDepth:
    servers:
    - $ref: '#/servers/liveStreams'
    - $ref: '#/servers/testnetStreams'
    - $ref: '#/servers/demoStreams'
    - $ref: '#/servers/usStreams'
    address: '{symbol}@depth{levels}@{speed}'
    summary: The best few levels of the order book, whole each time.
    x-binance-optional:
    - speed
    x-binance-sequence: lastUpdateId
    parameters:
      symbol:
        description: The symbol in lower case.
      levels:
        description: Levels on each side.
        enum:
        - '5'
        - '10'
        - '20'
      speed:
        description: Time between events. A second unless given.
        enum:
        - 100ms
        - 1000ms
    messages:
      event:
        payload:
          $ref: '#/components/schemas/PartialDepthEvent'
        examples:
        - payload:
            lastUpdateId: 5200310
            bids:
            - - '61250.10'
              - '0.42'
            asks:
            - - '61250.20'
              - '1.05'
  diffDepth:
    servers:
    - $ref: '#/servers/liveStreams'
    - $ref: '#/servers/testnetStreams'
    - $ref: '#/servers/demoStreams'
    - $ref: '#/servers/usStreams'
    address: '{symbol}@depth@{speed}'
    summary: Changes to the order book.
    x-binance-optional:
    - speed
    x-binance-sequence: u
    parameters:
      symbol:
        description: The symbol in lower case.
      speed:
        description: Time between events. A second unless given.
        enum:
        - 100ms
        - 1000ms
    messages:
      event:
        payload:
          $ref: '#/components/schemas/DepthEvent'
        examples:
        - payload:
            e: depthUpdate
            E: 1766000000000
            s: BTCUSDT
            U: 5200311
            u: 5200312
            b:
            - - '61250.10'
              - '0'
            a:
            - - '61250.20'
              - '1.30'
  kline:
    servers:
    - $ref: '#/servers/liveStreams'
    - $ref: '#/servers/testnetStreams'
    - $ref: '#/servers/demoStreams'
    - $ref: '#/servers/usStreams'
    address: '{symbol}@kline_{interval}@{timeZone}'
    summary: The current kline, every two seconds, or every second for `1s`.
    x-binance-optional:
    - timeZone
    parameters:
      symbol:
        description: The symbol in lower case.
      interval:
        description: The time that one kline covers.
        enum:
        - 1s
        - 1m
        - 3m
        - 5m
        - 15m
        - 30m
        - 1h
        - 2h
        - 4h
        - 6h
        - 8h
        - 12h
        - 1d
        - 3d
        - 1w
        - 1M
      timeZone:
        description: The offset from UTC at which periods begin. Times stay in UTC.
        enum:
        - +08:00
    messages:
      event:
        payload:
          $ref: '#/components/schemas/KlineEvent'
        examples:
        - payload:
            e: kline
            E: 1766000000000
            s: BTCUSDT
            k:
              t: 1765999980000
              T: 1766000039999
              s: BTCUSDT
              i: 1m
              f: 90199
              L: 90412
              o: '61240.00'
              h: '61262.50'
              l: '61231.10'
              c: '61250.10'
              v: '12.5'
              'n': 214
              x: false
              q: '765600.25'
              V: '7.1'
              Q: '434860.90'
              B: '0'
  serverShutdown:
    address: '!serverShutdown'
    summary: The server's warning that it will close the connection. It comes unasked.
    x-binance-kind: notice
    messages:
      event:
        payload:
          $ref: '#/components/schemas/ServerShutdownEvent'
        examples:
        - payload:
            e: serverShutdown
            E: 1766000000000
            T: 1766000030000
  miniTicker:
    servers:
    - $ref: '#/servers/liveStreams'
    - $ref: '#/servers/testnetStreams'
    - $ref: '#/servers/demoStreams'
    - $ref: '#/servers/usStreams'
    address: '{symbol}@miniTicker'
    summary: Prices and volume of the last 24 hours, every second.
    parameters:
      symbol:
        description: The symbol in lower case.
    messages:
      event:
        payload:
          $ref: '#/components/schemas/MiniTickerEvent'
        examples:
        - payload:
            e: 24hrMiniTicker
            E: 1766000000000
            s: BTCUSDT
            c: '61250.10'
            o: '60000.00'
            h: '61400.00'
            l: '59820.00'
            v: '1500.0'
            q: '91050000.0'
  allMiniTickers:
    servers:
    - $ref: '#/servers/liveStreams'
    - $ref: '#/servers/testnetStreams'
    - $ref: '#/servers/demoStreams'
    - $ref: '#/servers/usStreams'
    address: '!miniTicker@arr'
    summary: The mini tickers that changed, of all markets, every second.
    messages:
      event:
        payload:
          type: array
          items:
            $ref: '#/components/schemas/MiniTickerEvent'
        examples:
        - payload:
          - e: 24hrMiniTicker
            E: 1766000000000
            s: BTCUSDT
            c: '61250.10'
            o: '60000.00'
            h: '61400.00'
            l: '59820.00'
            v: '1500.0'
            q: '91050000.0'
  ticker:
    servers:
    - $ref: '#/servers/liveStreams'
    - $ref: '#/servers/testnetStreams'
    - $ref: '#/servers/demoStreams'
    - $ref: '#/servers/usStreams'
    address: '{symbol}@ticker'
    summary: Every statistic of the last 24 hours, every second.
    parameters:
      symbol:
        description: The symbol in lower case.
    messages:
      event:
        payload:
          $ref: '#/components/schemas/TickerEvent'
        examples:
        - payload:
            e: 24hrTicker
            E: 1766000000000
            s: BTCUSDT
            p: '1250.10'
            P: '2.084'
            w: '60700.00'
            x: '59999.90'
            c: '61250.10'
            Q: '0.02'
            b: '61250.10'
            B: '0.42'
            a: '61250.20'
            A: '1.05'
            o: '60000.00'
            h: '61400.00'
            l: '59820.00'
            v: '1500.0'
            q: '91050000.0'
            O: 1765913600000
            C: 1766000000000
            F: 50413
            L: 90412
            'n': 40000
  allTickers:
    servers:
    - $ref: '#/servers/liveStreams'
    - $ref: '#/servers/testnetStreams'
    - $ref: '#/servers/demoStreams'
    - $ref: '#/servers/usStreams'
    address: '!ticker@arr'
    summary: The tickers that changed, of all markets, every second.
    x-binance-deprecated: Retired on binance.com. Use `!miniTicker@arr`, or the ticker stream of each
      symbol.
    messages:
      event:
        payload:
          type: array
          items:
            $ref: '#/components/schemas/TickerEvent'
        examples:
        - payload:
          - e: 24hrTicker
            E: 1766000000000
            s: BTCUSDT
            p: '1250.10'
            P: '2.084'
            w: '60700.00'
            x: '59999.90'
            c: '61250.10'
            Q: '0.02'
            b: '61250.10'
            B: '0.42'
            a: '61250.20'
            A: '1.05'
            o: '60000.00'
            h: '61400.00'
            l: '59820.00'
            v: '1500.0'
            q: '91050000.0'
            O: 1765913600000
            C: 1766000000000
            F: 50413
            L: 90412
            'n': 40000
  aggTrade:
    servers:
    - $ref: '#/servers/liveStreams'
    - $ref: '#/servers/testnetStreams'
    - $ref: '#/servers/demoStreams'
    - $ref: '#/servers/usStreams'
    address: '{symbol}@aggTrade'
    summary: Trades as they happen, merged where one taker order filled at one price.
    x-binance-sequence: a
    parameters:
      symbol:
        description: The symbol in lower case.
    messages:
      event:
        payload:
          $ref: '#/components/schemas/AggTradeEvent'
        examples:
        - payload:
            e: aggTrade
            E: 1766000000002
            s: BTCUSDT
            a: 70155
            p: '61250.10'
            q: '0.06'
            f: 90410
            l: 90412
            T: 1766000000000
            m: true
            M: true
  trade:
    servers:
    - $ref: '#/servers/liveStreams'
    - $ref: '#/servers/testnetStreams'
    - $ref: '#/servers/demoStreams'
    - $ref: '#/servers/usStreams'
    address: '{symbol}@trade'
    summary: Every trade as it happens.
    x-binance-sequence: t
    parameters:
      symbol:
        description: The symbol in lower case.
    messages:
      event:
        payload:
          $ref: '#/components/schemas/TradeEvent'
        examples:
        - payload:
            e: trade
            E: 1766000000002
            s: BTCUSDT
            t: 90412
            p: '61250.10'
            q: '0.02'
            T: 1766000000000
            m: true
            M: true
  combined:
    address: /stream
    summary: Several streams on one socket, named in the query as `streams=a/b`.
    messages:
      envelope:
        payload:
          type: object
          properties:
            stream:
              description: The name of the stream.
              type: string
            data:
              anyOf:
              - $ref: '#/components/schemas/BookTickerEvent'
              - $ref: '#/components/schemas/PartialDepthEvent'
              - $ref: '#/components/schemas/DepthEvent'
              - $ref: '#/components/schemas/KlineEvent'
              - $ref: '#/components/schemas/MiniTickerEvent'
              - type: array
                items:
                  $ref: '#/components/schemas/MiniTickerEvent'
              - $ref: '#/components/schemas/TickerEvent'
              - type: array
                items:
                  $ref: '#/components/schemas/TickerEvent'
              - $ref: '#/components/schemas/AggTradeEvent'
              - $ref: '#/components/schemas/TradeEvent'
          required:
          - stream
          - data
    servers:
    - $ref: '#/servers/liveStreams'
    - $ref: '#/servers/testnetStreams'
    - $ref: '#/servers/demoStreams'
    - $ref: '#/servers/usStreams'
operations:
  receiveBookTicker:
    action: receive
    summary: The best bid and ask, whenever either changes.
    channel:
      $ref: '#/channels/bookTicker'
    messages:
    - $ref: '#/channels/bookTicker/messages/event'
  receivePartialDepth:
    action: receive
    summary: The best few levels of the order book, whole each time.
    channel:
      $ref: '#/channels/partialDepth'
    messages:
    - $ref: '#/channels/partialDepth/messages/event'
  receiveDiffDepth:
    action: receive
    summary: Changes to the order book.
    channel:
      $ref: '#/channels/diffDepth'
    messages:
    - $ref: '#/channels/diffDepth/messages/event'
  receiveKline:
    action: receive
    summary: The current kline, every two seconds, or every second for `1s`.
    channel:
      $ref: '#/channels/kline'
    messages:
    - $ref: '#/channels/kline/messages/event'
  receiveServerShutdown:
    action: receive
    summary: The server's warning that it will close the connection. It comes unasked.
    channel:
      $ref: '#/channels/serverShutdown'
    messages:
    - $ref: '#/channels/serverShutdown/messages/event'
  receiveMiniTicker:
    action: receive
    summary: Prices and volume of the last 24 hours, every second.
    channel:
      $ref: '#/channels/miniTicker'
    messages:
    - $ref: '#/channels/miniTicker/messages/event'
  receiveAllMiniTickers:
    action: receive
    summary: The mini tickers that changed, of all markets, every second.
    channel:
      $ref: '#/channels/allMiniTickers'
    messages:
    - $ref: '#/channels/allMiniTickers/messages/event'
  receiveTicker:
    action: receive
    summary: Every statistic of the last 24 hours, every second.
    channel:
      $ref: '#/channels/ticker'
    messages:
    - $ref: '#/channels/ticker/messages/event'
  receiveAllTickers:
    action: receive
    summary: The tickers that changed, of all markets, every second.
    channel:
      $ref: '#/channels/allTickers'
    messages:
    - $ref: '#/channels/allTickers/messages/event'
  receiveAggTrade:
    action: receive
    summary: Trades as they happen, merged where one taker order filled at one price.
    channel:
      $ref: '#/channels/aggTrade'
    messages:
    - $ref: '#/channels/aggTrade/messages/event'
  receiveTrade:
    action: receive
    summary: Every trade as it happens.
    channel:
      $ref: '#/channels/trade'
    messages:
    - $ref: '#/channels/trade/messages/event'
  receiveCombined:
    action: receive
    summary: Several streams on one socket, named in the query as `streams=a/b`.
    channel:
      $ref: '#/channels/combined'
    messages:
    - $ref: '#/channels/combined/messages/envelope'
components:
  schemas:
    AggTradeEvent:
      description: The trades of one taker order at one price, just made.
      type: object
      required:
      - e
      - E
      - s
      - a
      - p
      - q
      - f
      - l
      - T
      - m
      - M
      properties:
        e:
          type: string
          const: aggTrade
          x-binance-name: event_type
        E:
          $ref: '#/components/schemas/Timestamp'
          x-binance-name: event_time
        s:
          type: string
          x-binance-name: symbol
        a:
          type: integer
          format: int64
          x-binance-name: agg_trade_id
        p:
          type: string
          format: decimal
          x-binance-name: price
        q:
          type: string
          format: decimal
          x-binance-name: quantity
        f:
          type: integer
          format: int64
          x-binance-name: first_trade_id
        l:
          type: integer
          format: int64
          x-binance-name: last_trade_id
        T:
          $ref: '#/components/schemas/Timestamp'
          x-binance-name: trade_time
        m:
          type: boolean
          x-binance-name: is_buyer_maker
        M:
          type: boolean
          x-binance-name: is_best_match
    BookTickerEvent:
      description: A market's new best bid and ask.
      type: object
      required:
      - u
      - s
      - b
      - B
      - a
      - A
      properties:
        u:
          type: integer
          format: int64
          x-binance-name: update_id
        s:
          type: string
          x-binance-name: symbol
        b:
          type: string
          format: decimal
          x-binance-name: bid_price
        B:
          type: string
          format: decimal
          x-binance-name: bid_qty
        a:
          type: string
          format: decimal
          x-binance-name: ask_price
        A:
          type: string
          format: decimal
          x-binance-name: ask_qty
    DepthEvent:
      description: Levels that changed, each with its whole new quantity. Zero removes the level.
      type: object
      required:
      - e
      - E
      - s
      - U
      - u
      - b
      - a
      properties:
        e:
          type: string
          const: depthUpdate
          x-binance-name: event_type
        E:
          $ref: '#/components/schemas/Timestamp'
          x-binance-name: event_time
        s:
          type: string
          x-binance-name: symbol
        U:
          type: integer
          format: int64
          x-binance-name: first_update_id
        u:
          type: integer
          format: int64
          x-binance-name: last_update_id
        b:
          type: array
          items:
            $ref: '#/components/schemas/PriceLevel'
          x-binance-name: bids
        a:
          type: array
          items:
            $ref: '#/components/schemas/PriceLevel'
          x-binance-name: asks
    KlineEvent:
      description: The latest state of a kline.
      type: object
      required:
      - e
      - E
      - s
      - k
      properties:
        e:
          type: string
          const: kline
          x-binance-name: event_type
        E:
          $ref: '#/components/schemas/Timestamp'
          x-binance-name: event_time
        s:
          type: string
          x-binance-name: symbol
        k:
          $ref: '#/components/schemas/StreamKline'
          x-binance-name: kline
    KlineInterval:
      description: The time that one kline covers. `1m` is a minute and `1M` a month.
      type: string
      x-extensible-enum:
      - 1s
      - 1m
      - 3m
      - 5m
      - 15m
      - 30m
      - 1h
      - 2h
      - 4h
      - 6h
      - 8h
      - 12h
      - 1d
      - 3d
      - 1w
      - 1M
    MiniTickerEvent:
      description: A market's prices and volume over the last 24 hours.
      type: object
      required:
      - e
      - E
      - s
      - c
      - o
      - h
      - l
      - v
      - q
      properties:
        e:
          type: string
          const: 24hrMiniTicker
          x-binance-name: event_type
        E:
          $ref: '#/components/schemas/Timestamp'
          x-binance-name: event_time
        s:
          type: string
          x-binance-name: symbol
        c:
          type: string
          format: decimal
          x-binance-name: last_price
        o:
          type: string
          format: decimal
          x-binance-name: open_price
        h:
          type: string
          format: decimal
          x-binance-name: high_price
        l:
          type: string
          format: decimal
          x-binance-name: low_price
        v:
          type: string
          format: decimal
          x-binance-name: volume
        q:
          type: string
          format: decimal
          x-binance-name: quote_volume
    PartialDepthEvent:
      description: The best levels of a book, best prices first.
      x-binance-topic-symbol: true
      type: object
      required:
      - lastUpdateId
      - bids
      - asks
      properties:
        lastUpdateId:
          type: integer
          format: int64
        bids:
          type: array
          items:
            $ref: '#/components/schemas/PriceLevel'
        asks:
          type: array
          items:
            $ref: '#/components/schemas/PriceLevel'
    PriceLevel:
      description: A price in the order book and the quantity resting there.
      type: array
      minItems: 2
      items:
      - type: string
        format: decimal
        x-binance-name: price
      - type: string
        format: decimal
        x-binance-name: quantity
    ServerShutdownEvent:
      description: The server is about to close this connection, so open another now.
      type: object
      required:
      - e
      - E
      properties:
        e:
          type: string
          const: serverShutdown
          x-binance-name: event_type
        E:
          $ref: '#/components/schemas/Timestamp'
          x-binance-name: event_time
        T:
          $ref: '#/components/schemas/Timestamp'
          x-binance-name: shutdown_time
    StreamKline:
      description: A kline that keeps changing until it is closed. The trade ids are -1 if nothing traded.
      type: object
      required:
      - t
      - T
      - s
      - i
      - f
      - L
      - o
      - h
      - l
      - c
      - v
      - 'n'
      - x
      - q
      - V
      - Q
      - B
      properties:
        t:
          $ref: '#/components/schemas/Timestamp'
          x-binance-name: open_time
        T:
          $ref: '#/components/schemas/Timestamp'
          x-binance-name: close_time
        s:
          type: string
          x-binance-name: symbol
        i:
          $ref: '#/components/schemas/KlineInterval'
          x-binance-name: interval
        f:
          type: integer
          format: int64
          x-binance-name: first_trade_id
        L:
          type: integer
          format: int64
          x-binance-name: last_trade_id
        o:
          type: string
          format: decimal
          x-binance-name: open
        h:
          type: string
          format: decimal
          x-binance-name: high
        l:
          type: string
          format: decimal
          x-binance-name: low
        c:
          type: string
          format: decimal
          x-binance-name: close
        v:
          type: string
          format: decimal
          x-binance-name: volume
        'n':
          type: integer
          format: int64
          x-binance-name: trade_count
        x:
          type: boolean
          x-binance-name: is_closed
        q:
          type: string
          format: decimal
          x-binance-name: quote_volume
        V:
          type: string
          format: decimal
          x-binance-name: taker_buy_volume
        Q:
          type: string
          format: decimal
          x-binance-name: taker_buy_quote_volume
        B:
          type: string
          x-binance-name: unused
    TickerEvent:
      description: A market's statistics over the last 24 hours, with the top of its book.
      type: object
      required:
      - e
      - E
      - s
      - p
      - P
      - w
      - x
      - c
      - Q
      - b
      - B
      - a
      - A
      - o
      - h
      - l
      - v
      - q
      - O
      - C
      - F
      - L
      - 'n'
      properties:
        e:
          type: string
          const: 24hrTicker
          x-binance-name: event_type
        E:
          $ref: '#/components/schemas/Timestamp'
          x-binance-name: event_time
        s:
          type: string
          x-binance-name: symbol
        p:
          type: string
          format: decimal
          x-binance-name: price_change
        P:
          type: string
          format: decimal
          x-binance-name: price_change_percent
        w:
          type: string
          format: decimal
          x-binance-name: weighted_avg_price
        x:
          type: string
          format: decimal
          x-binance-name: prev_close_price
        c:
          type: string
          format: decimal
          x-binance-name: last_price
        Q:
          type: string
          format: decimal
          x-binance-name: last_qty
        b:
          type: string
          format: decimal
          x-binance-name: bid_price
        B:
          type: string
          format: decimal
          x-binance-name: bid_qty
        a:
          type: string
          format: decimal
          x-binance-name: ask_price
        A:
          type: string
          format: decimal
          x-binance-name: ask_qty
        o:
          type: string
          format: decimal
          x-binance-name: open_price
        h:
          type: string
          format: decimal
          x-binance-name: high_price
        l:
          type: string
          format: decimal
          x-binance-name: low_price
        v:
          type: string
          format: decimal
          x-binance-name: volume
        q:
          type: string
          format: decimal
          x-binance-name: quote_volume
        O:
          $ref: '#/components/schemas/Timestamp'
          x-binance-name: open_time
        C:
          $ref: '#/components/schemas/Timestamp'
          x-binance-name: close_time
        F:
          type: integer
          format: int64
          x-binance-name: first_id
        L:
          type: integer
          format: int64
          x-binance-name: last_id
        'n':
          type: integer
          format: int64
          x-binance-name: count
    Timestamp:
      description: Milliseconds since the Unix epoch.
      type: integer
      format: int64
    TradeEvent:
      description: One trade, just made. binance.com no longer sends the order ids.
      type: object
      required:
      - e
      - E
      - s
      - t
      - p
      - q
      - T
      - m
      - M
      properties:
        e:
          type: string
          const: trade
          x-binance-name: event_type
        E:
          $ref: '#/components/schemas/Timestamp'
          x-binance-name: event_time
        s:
          type: string
          x-binance-name: symbol
        t:
          type: integer
          format: int64
          x-binance-name: trade_id
        p:
          type: string
          format: decimal
          x-binance-name: price
        q:
          type: string
          format: decimal
          x-binance-name: quantity
        T:
          $ref: '#/components/schemas/Timestamp'
          x-binance-name: trade_time
        m:
          type: boolean
          x-binance-name: is_buyer_maker
        M:
          type: boolean
          x-binance-name: is_best_match
        b:
          type: integer
          format: int64
          x-binance-name: buyer_order_id
        a:
          type: integer
          format: int64
          x-binance-name: seller_order_id
x-binance-limits:
  spot-weight:
    charges: weight
    scope: ip
    seconds: 60
    limit: 6000
    type: REQUEST_WEIGHT
    header: X-MBX-USED-WEIGHT-1M
  spot-requests:
    charges: requests
    default: 1
    scope: ip
    seconds: 300
    limit: 300000
    type: RAW_REQUESTS
  spot-orders-10s:
    charges: orders
    scope: account
    seconds: 10
    limit: 50
    type: ORDERS
    header: X-MBX-ORDER-COUNT-10S
  spot-orders-1d:
    charges: orders
    scope: account
    seconds: 86400
    limit: 160000
    type: ORDERS
    header: X-MBX-ORDER-COUNT-1D
