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
  dataStreams:
    host: data-stream.binance.vision
    protocol: wss
    x-binance-env: data
    x-binance-surface: streams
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
    - $ref: '#/servers/dataStreams'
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
    - $ref: '#/servers/dataStreams'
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
    - $ref: '#/servers/dataStreams'
    address: '{symbol}@depth@{speed}'
    summary: Changes to the order book.
    x-binance-optional:
    - speed
    x-binance-sequence: u
    x-binance-chain:
      first: U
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
    - $ref: '#/servers/dataStreams'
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
  avgPrice:
    servers:
    - $ref: '#/servers/liveStreams'
    - $ref: '#/servers/testnetStreams'
    - $ref: '#/servers/demoStreams'
    - $ref: '#/servers/usStreams'
    - $ref: '#/servers/dataStreams'
    address: '{symbol}@avgPrice'
    summary: The average price over the last few minutes, every second.
    parameters:
      symbol:
        description: The symbol in lower case.
    messages:
      event:
        payload:
          $ref: '#/components/schemas/AvgPriceEvent'
        examples:
        - payload:
            e: avgPrice
            E: 1766000000400
            s: BTCUSDT
            i: 5m
            w: '61244.87'
            T: 1766000000000
  referencePrice:
    servers:
    - $ref: '#/servers/liveStreams'
    - $ref: '#/servers/testnetStreams'
    - $ref: '#/servers/demoStreams'
    - $ref: '#/servers/usStreams'
    - $ref: '#/servers/dataStreams'
    address: '{symbol}@referencePrice'
    summary: The price that the market's price limits are measured from, every second.
    parameters:
      symbol:
        description: The symbol in lower case.
    messages:
      event:
        payload:
          $ref: '#/components/schemas/ReferencePriceEvent'
        examples:
        - payload:
            e: referencePrice
            s: BTCUSDT
            r: '61244.87'
            t: 1766000000000
  rollingTicker:
    servers:
    - $ref: '#/servers/liveStreams'
    - $ref: '#/servers/testnetStreams'
    - $ref: '#/servers/demoStreams'
    - $ref: '#/servers/usStreams'
    - $ref: '#/servers/dataStreams'
    address: '{symbol}@ticker_{windowSize}'
    summary: Statistics over a window that ends now and starts on a whole minute, every second.
    parameters:
      symbol:
        description: The symbol in lower case.
      windowSize:
        description: The window's length.
        enum:
        - 1h
        - 4h
        - 1d
    messages:
      event:
        payload:
          $ref: '#/components/schemas/RollingTickerEvent'
        examples:
        - payload:
            e: 1hTicker
            E: 1766000000000
            s: BTCUSDT
            p: '250.10'
            P: '0.410'
            o: '61000.00'
            h: '61400.00'
            l: '60950.00'
            c: '61250.10'
            w: '61200.00'
            v: '60.0'
            q: '3672000.0'
            O: 1765996380000
            C: 1766000000000
            F: 88813
            L: 90412
            'n': 1600
  allRollingTickers:
    servers:
    - $ref: '#/servers/liveStreams'
    - $ref: '#/servers/testnetStreams'
    - $ref: '#/servers/demoStreams'
    - $ref: '#/servers/usStreams'
    - $ref: '#/servers/dataStreams'
    address: '!ticker_{windowSize}@arr'
    summary: The rolling tickers that changed, of all markets, every second.
    parameters:
      windowSize:
        description: The window's length.
        enum:
        - 1h
        - 4h
        - 1d
    messages:
      event:
        payload:
          type: array
          items:
            $ref: '#/components/schemas/RollingTickerEvent'
        examples:
        - payload:
          - e: 1hTicker
            E: 1766000000000
            s: BTCUSDT
            p: '250.10'
            P: '0.410'
            o: '61000.00'
            h: '61400.00'
            l: '60950.00'
            c: '61250.10'
            w: '61200.00'
            v: '60.0'
            q: '3672000.0'
            O: 1765996380000
            C: 1766000000000
            F: 88813
            L: 90412
            'n': 1600
  miniTicker:
    servers:
    - $ref: '#/servers/liveStreams'
    - $ref: '#/servers/testnetStreams'
    - $ref: '#/servers/demoStreams'
    - $ref: '#/servers/usStreams'
    - $ref: '#/servers/dataStreams'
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
    - $ref: '#/servers/dataStreams'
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
    - $ref: '#/servers/dataStreams'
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
    - $ref: '#/servers/dataStreams'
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
    - $ref: '#/servers/dataStreams'
    address: '{symbol}@aggTrade'
    summary: Trades as they happen, merged where one taker order filled at one price.
    x-binance-sequence: a
    x-binance-chain:
      first: a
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
    - $ref: '#/servers/dataStreams'
    address: '{symbol}@trade'
    summary: Every trade as it happens.
    x-binance-sequence: t
    x-binance-chain:
      first: t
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
  blockTrade:
    servers:
    - $ref: '#/servers/liveStreams'
    - $ref: '#/servers/testnetStreams'
    - $ref: '#/servers/demoStreams'
    - $ref: '#/servers/usStreams'
    - $ref: '#/servers/dataStreams'
    address: '{symbol}@blockTrade'
    summary: Every block trade as it happens.
    x-binance-sporadic: true
    x-binance-sequence: t
    parameters:
      symbol:
        description: The symbol in lower case.
    messages:
      event:
        payload:
          $ref: '#/components/schemas/BlockTradeEvent'
        examples:
        - payload:
            e: blockTrade
            E: 1766000000002
            s: BTCUSDT
            t: 41
            p: '61200.00'
            q: '25'
            T: 1766000000000
            m: false
  userData:
    address: null
    summary: The account's orders and balances, as they change.
    description: 'Subscribe over the WebSocket API, with `userDataStream.subscribe` or `userDataStream.subscribe.signature`.
      Each event then comes in a frame of its own, as `{"subscriptionId": 0, "event": EVENT}`. Such a
      frame has no `id`, and may lack `subscriptionId`. Deployments that still have listen keys send the
      bare event on the stream that the key names.'
    x-binance-kind: user
    messages:
      executionReport:
        payload:
          $ref: '#/components/schemas/ExecutionReportEvent'
        examples:
        - payload:
            e: executionReport
            E: 1766000000002
            s: BTCUSDT
            c: dip-17
            S: BUY
            o: LIMIT
            f: GTC
            q: '0.002'
            p: '60000.00'
            P: '0'
            F: '0'
            g: -1
            C: ''
            x: TRADE
            X: PARTIALLY_FILLED
            r: NONE
            i: 4021
            l: '0.001'
            z: '0.001'
            L: '60000.00'
            'n': '0.000001'
            'N': BTC
            T: 1766000000000
            t: 90413
            I: 18807
            w: false
            m: false
            M: true
            O: 1766000000000
            Z: '60.00'
            'Y': '60.00'
            Q: '0'
            W: 1766000000000
            V: EXPIRE_MAKER
      listStatus:
        payload:
          $ref: '#/components/schemas/ListStatusEvent'
        examples:
        - payload:
            e: listStatus
            E: 1766000000002
            s: BTCUSDT
            g: 310
            c: OCO
            l: EXEC_STARTED
            L: EXECUTING
            r: NONE
            C: exit-17
            T: 1766000000000
            O:
            - s: BTCUSDT
              i: 4030
              c: stop-17
            - s: BTCUSDT
              i: 4031
              c: gain-17
      accountPosition:
        payload:
          $ref: '#/components/schemas/AccountPositionEvent'
        examples:
        - payload:
            e: outboundAccountPosition
            E: 1766000000002
            u: 1766000000000
            B:
            - a: USDT
              f: '880.00'
              l: '60.00'
      balanceUpdate:
        payload:
          $ref: '#/components/schemas/BalanceUpdateEvent'
        examples:
        - payload:
            e: balanceUpdate
            E: 1766000000002
            a: USDT
            d: '-250.00'
            T: 1766000000000
      externalLockUpdate:
        payload:
          $ref: '#/components/schemas/ExternalLockUpdateEvent'
        examples:
        - payload:
            e: externalLockUpdate
            E: 1766000000002
            a: BTC
            d: '0.05'
            T: 1766000000000
      eventStreamTerminated:
        payload:
          $ref: '#/components/schemas/EventStreamTerminatedEvent'
        examples:
        - payload:
            e: eventStreamTerminated
            E: 1766000000000
      listenKeyExpired:
        payload:
          $ref: '#/components/schemas/ListenKeyExpiredEvent'
        examples:
        - payload:
            e: listenKeyExpired
            E: 1766000000000
            listenKey: exampleListenKey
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
              - $ref: '#/components/schemas/AvgPriceEvent'
              - $ref: '#/components/schemas/ReferencePriceEvent'
              - $ref: '#/components/schemas/RollingTickerEvent'
              - type: array
                items:
                  $ref: '#/components/schemas/RollingTickerEvent'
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
              - $ref: '#/components/schemas/BlockTradeEvent'
          required:
          - stream
          - data
    servers:
    - $ref: '#/servers/liveStreams'
    - $ref: '#/servers/testnetStreams'
    - $ref: '#/servers/demoStreams'
    - $ref: '#/servers/usStreams'
    - $ref: '#/servers/dataStreams'
  subscriptions:
    address: /ws
    summary: Changes what a stream socket carries, while it is open.
    description: Every stream socket takes these requests, whether `/ws` or `/stream`.
    messages:
      refusal:
        summary: The request was refused.
        payload:
          type: object
          properties:
            code:
              description: '0: unknown property. 1: bad value. 2: bad request. 3: not JSON.'
              type: integer
            msg:
              description: What was wrong.
              type: string
            error:
              description: Holds `code` and `msg` where they are not at the top.
              type: object
              properties:
                code:
                  description: '0: unknown property. 1: bad value. 2: bad request. 3: not JSON.'
                  type: integer
                msg:
                  description: What was wrong.
                  type: string
            id:
              description: Chosen by the caller, and echoed.
              type:
              - integer
              - 'null'
              format: int64
          not:
            required:
            - result
        examples:
        - payload:
            code: 0
            msg: Unknown property
            id: 7
      subscribeStreamsRequest:
        payload:
          type: object
          required:
          - method
          - params
          - id
          properties:
            method:
              type: string
              const: SUBSCRIBE
            params:
              description: The names of streams.
              type: array
              items:
                type: string
            id:
              description: Chosen by the caller, and echoed.
              type: integer
              format: int64
        examples:
        - payload:
            method: SUBSCRIBE
            params:
            - btcusdt@bookTicker
            id: 7
        correlationId:
          location: $message.payload#/id
      subscribeStreamsReply:
        payload:
          type: object
          required:
          - result
          - id
          properties:
            result:
              description: Always null.
              type: 'null'
            id:
              description: Chosen by the caller, and echoed.
              type: integer
              format: int64
        examples:
        - payload:
            result: null
            id: 7
        correlationId:
          location: $message.payload#/id
      unsubscribeStreamsRequest:
        payload:
          type: object
          required:
          - method
          - params
          - id
          properties:
            method:
              type: string
              const: UNSUBSCRIBE
            params:
              description: The names of streams.
              type: array
              items:
                type: string
            id:
              description: Chosen by the caller, and echoed.
              type: integer
              format: int64
        examples:
        - payload:
            method: UNSUBSCRIBE
            params:
            - btcusdt@bookTicker
            id: 7
        correlationId:
          location: $message.payload#/id
      unsubscribeStreamsReply:
        payload:
          type: object
          required:
          - result
          - id
          properties:
            result:
              description: Always null.
              type: 'null'
            id:
              description: Chosen by the caller, and echoed.
              type: integer
              format: int64
        examples:
        - payload:
            result: null
            id: 7
        correlationId:
          location: $message.payload#/id
      listSubscriptionsRequest:
        payload:
          type: object
          required:
          - method
          - id
          properties:
            method:
              type: string
              const: LIST_SUBSCRIPTIONS
            id:
              description: Chosen by the caller, and echoed.
              type: integer
              format: int64
        examples:
        - payload:
            method: LIST_SUBSCRIPTIONS
            id: 7
        correlationId:
          location: $message.payload#/id
      listSubscriptionsReply:
        payload:
          type: object
          required:
          - result
          - id
          properties:
            result:
              description: The names of streams.
              type: array
              items:
                type: string
            id:
              description: Chosen by the caller, and echoed.
              type: integer
              format: int64
        examples:
        - payload:
            result:
            - btcusdt@bookTicker
            id: 7
        correlationId:
          location: $message.payload#/id
      setPropertyRequest:
        payload:
          type: object
          required:
          - method
          - params
          - id
          properties:
            method:
              type: string
              const: SET_PROPERTY
            params:
              description: Its values, in order.
              type: array
              items:
              - description: The only property.
                type: string
                const: combined
              - description: Whether each event comes inside an object with `stream` and `data`.
                type: boolean
              minItems: 2
              maxItems: 2
            id:
              description: Chosen by the caller, and echoed.
              type: integer
              format: int64
        examples:
        - payload:
            method: SET_PROPERTY
            params:
            - combined
            - true
            id: 7
        correlationId:
          location: $message.payload#/id
      setPropertyReply:
        payload:
          type: object
          required:
          - result
          - id
          properties:
            result:
              description: Always null.
              type: 'null'
            id:
              description: Chosen by the caller, and echoed.
              type: integer
              format: int64
        examples:
        - payload:
            result: null
            id: 7
        correlationId:
          location: $message.payload#/id
      getPropertyRequest:
        payload:
          type: object
          required:
          - method
          - params
          - id
          properties:
            method:
              type: string
              const: GET_PROPERTY
            params:
              description: Its values, in order.
              type: array
              items:
              - description: The only property.
                type: string
                const: combined
              minItems: 1
              maxItems: 1
            id:
              description: Chosen by the caller, and echoed.
              type: integer
              format: int64
        examples:
        - payload:
            method: GET_PROPERTY
            params:
            - combined
            id: 7
        correlationId:
          location: $message.payload#/id
      getPropertyReply:
        payload:
          type: object
          required:
          - result
          - id
          properties:
            result:
              description: Whether each event comes inside an object with `stream` and `data`.
              type: boolean
            id:
              description: Chosen by the caller, and echoed.
              type: integer
              format: int64
        examples:
        - payload:
            result: true
            id: 7
        correlationId:
          location: $message.payload#/id
    servers:
    - $ref: '#/servers/liveStreams'
    - $ref: '#/servers/testnetStreams'
    - $ref: '#/servers/demoStreams'
    - $ref: '#/servers/usStreams'
    - $ref: '#/servers/dataStreams'
  wsApi:
    address: null
    summary: Requests and replies on one socket.
    messages:
      refusal:
        payload:
          type: object
          properties:
            id:
              description: Chosen by the caller, and echoed.
              type:
              - string
              - integer
              - 'null'
            status:
              description: As in HTTP.
              type: integer
            rateLimits:
              type: array
              items:
                $ref: '#/components/schemas/RateLimit'
            error:
              $ref: '#/components/schemas/Error'
          required:
          - id
          - status
          - error
        correlationId:
          location: $message.payload#/id
      accountRequest:
        payload:
          type: object
          properties:
            id:
              description: Chosen by the caller, and echoed.
              type:
              - string
              - integer
              - 'null'
            method:
              type: string
              const: account.status
            params:
              type: object
              properties:
                omitZeroBalances:
                  type: boolean
                  default: false
                  description: Leave out assets that the account has none of.
                recvWindow:
                  type: number
                  format: decimal
                  maximum: 60000
                  default: 5000
                  description: For how many milliseconds after its timestamp the request stays valid.
                    It may have 3 decimals.
                apiKey:
                  type: string
                  description: The API key. A connection that has logged on may leave it out.
                timestamp:
                  type: integer
                  format: int64
                  description: When the request was made, in milliseconds since the Unix epoch.
                  examples:
                  - 1766000000000
                signature:
                  type: string
                  description: 'Signs the other parameters: hex for HMAC, base64 for RSA and Ed25519.'
                  examples:
                  - '0000000000000000000000000000000000000000000000000000000000000000'
              required:
              - timestamp
          required:
          - id
          - method
          - params
        correlationId:
          location: $message.payload#/id
      accountReply:
        payload:
          type: object
          properties:
            id:
              description: Chosen by the caller, and echoed.
              type:
              - string
              - integer
              - 'null'
            status:
              description: As in HTTP.
              type: integer
            rateLimits:
              type: array
              items:
                $ref: '#/components/schemas/RateLimit'
            result:
              $ref: '#/components/schemas/Account'
          required:
          - id
          - status
          - result
        examples:
        - payload:
            id: 1
            status: 200
            result:
              makerCommission: 10
              takerCommission: 10
              buyerCommission: 0
              sellerCommission: 0
              commissionRates:
                maker: '0.001'
                taker: '0.001'
                buyer: '0'
                seller: '0'
              canTrade: true
              canWithdraw: false
              canDeposit: true
              brokered: false
              requireSelfTradePrevention: false
              preventSor: false
              updateTime: 1766000000000
              accountType: SPOT
              permissions:
              - SPOT
              uid: 8800123
              balances:
              - asset: USDT
                free: '880.00'
                locked: '60.00'
        correlationId:
          location: $message.payload#/id
      myTradesRequest:
        payload:
          type: object
          properties:
            id:
              description: Chosen by the caller, and echoed.
              type:
              - string
              - integer
              - 'null'
            method:
              type: string
              const: myTrades
            params:
              type: object
              properties:
                symbol:
                  type: string
                  description: The market's name, in upper case.
                  examples:
                  - BTCUSDT
                orderId:
                  type: integer
                  format: int64
                  description: Only this order's trades. Neither this nor `fromId` goes together with
                    a time.
                startTime:
                  $ref: '#/components/schemas/Timestamp'
                  description: The earliest time to include.
                endTime:
                  $ref: '#/components/schemas/Timestamp'
                  description: The latest time to include.
                fromId:
                  type: integer
                  format: int64
                  description: The id of the first row to return. Without it or a time, the newest rows
                    come back.
                limit:
                  type: integer
                  format: int64
                  default: 500
                  minimum: 1
                  maximum: 1000
                  description: The most rows to return.
                recvWindow:
                  type: number
                  format: decimal
                  maximum: 60000
                  default: 5000
                  description: For how many milliseconds after its timestamp the request stays valid.
                    It may have 3 decimals.
                apiKey:
                  type: string
                  description: The API key. A connection that has logged on may leave it out.
                timestamp:
                  type: integer
                  format: int64
                  description: When the request was made, in milliseconds since the Unix epoch.
                  examples:
                  - 1766000000000
                signature:
                  type: string
                  description: 'Signs the other parameters: hex for HMAC, base64 for RSA and Ed25519.'
                  examples:
                  - '0000000000000000000000000000000000000000000000000000000000000000'
              required:
              - symbol
              - timestamp
          required:
          - id
          - method
          - params
        correlationId:
          location: $message.payload#/id
      myTradesReply:
        payload:
          type: object
          properties:
            id:
              description: Chosen by the caller, and echoed.
              type:
              - string
              - integer
              - 'null'
            status:
              description: As in HTTP.
              type: integer
            rateLimits:
              type: array
              items:
                $ref: '#/components/schemas/RateLimit'
            result:
              type: array
              items:
                $ref: '#/components/schemas/MyTrade'
          required:
          - id
          - status
          - result
        examples:
        - payload:
            id: 1
            status: 200
            result:
            - symbol: BTCUSDT
              id: 90413
              orderId: 4021
              orderListId: -1
              price: '60000.00'
              qty: '0.001'
              quoteQty: '60.00'
              commission: '0.000001'
              commissionAsset: BTC
              time: 1766000000000
              isBuyer: true
              isMaker: false
              isBestMatch: true
        correlationId:
          location: $message.payload#/id
      myAllocationsRequest:
        payload:
          type: object
          properties:
            id:
              description: Chosen by the caller, and echoed.
              type:
              - string
              - integer
              - 'null'
            method:
              type: string
              const: myAllocations
            params:
              type: object
              properties:
                symbol:
                  type: string
                  description: The market's name, in upper case.
                  examples:
                  - BTCUSDT
                startTime:
                  $ref: '#/components/schemas/Timestamp'
                  description: The earliest time to include.
                endTime:
                  $ref: '#/components/schemas/Timestamp'
                  description: The latest time to include.
                fromAllocationId:
                  type: integer
                  format: int64
                  description: The id of the first allocation to return. Not together with a time.
                limit:
                  type: integer
                  format: int64
                  default: 500
                  minimum: 1
                  maximum: 1000
                  description: The most rows to return.
                orderId:
                  type: integer
                  format: int64
                  description: Only this order's allocations. Not together with a time.
                recvWindow:
                  type: number
                  format: decimal
                  maximum: 60000
                  default: 5000
                  description: For how many milliseconds after its timestamp the request stays valid.
                    It may have 3 decimals.
                apiKey:
                  type: string
                  description: The API key. A connection that has logged on may leave it out.
                timestamp:
                  type: integer
                  format: int64
                  description: When the request was made, in milliseconds since the Unix epoch.
                  examples:
                  - 1766000000000
                signature:
                  type: string
                  description: 'Signs the other parameters: hex for HMAC, base64 for RSA and Ed25519.'
                  examples:
                  - '0000000000000000000000000000000000000000000000000000000000000000'
              required:
              - symbol
              - timestamp
          required:
          - id
          - method
          - params
        correlationId:
          location: $message.payload#/id
      myAllocationsReply:
        payload:
          type: object
          properties:
            id:
              description: Chosen by the caller, and echoed.
              type:
              - string
              - integer
              - 'null'
            status:
              description: As in HTTP.
              type: integer
            rateLimits:
              type: array
              items:
                $ref: '#/components/schemas/RateLimit'
            result:
              type: array
              items:
                $ref: '#/components/schemas/Allocation'
          required:
          - id
          - status
          - result
        examples:
        - payload:
            id: 1
            status: 200
            result:
            - symbol: BTCUSDT
              allocationId: 77
              allocationType: SOR
              orderId: 4040
              orderListId: -1
              price: '59990.00'
              qty: '0.002'
              quoteQty: '119.98'
              commission: '0.000002'
              commissionAsset: BTC
              time: 1766000000000
              isBuyer: true
              isMaker: false
              isAllocator: false
        correlationId:
          location: $message.payload#/id
      commissionRateRequest:
        payload:
          type: object
          properties:
            id:
              description: Chosen by the caller, and echoed.
              type:
              - string
              - integer
              - 'null'
            method:
              type: string
              const: account.commission
            params:
              type: object
              properties:
                symbol:
                  type: string
                  description: The market's name, in upper case.
                  examples:
                  - BTCUSDT
                recvWindow:
                  type: number
                  format: decimal
                  maximum: 60000
                  default: 5000
                  description: For how many milliseconds after its timestamp the request stays valid.
                    It may have 3 decimals.
                apiKey:
                  type: string
                  description: The API key. A connection that has logged on may leave it out.
                timestamp:
                  type: integer
                  format: int64
                  description: When the request was made, in milliseconds since the Unix epoch.
                  examples:
                  - 1766000000000
                signature:
                  type: string
                  description: 'Signs the other parameters: hex for HMAC, base64 for RSA and Ed25519.'
                  examples:
                  - '0000000000000000000000000000000000000000000000000000000000000000'
              required:
              - symbol
              - timestamp
          required:
          - id
          - method
          - params
        correlationId:
          location: $message.payload#/id
      commissionRateReply:
        payload:
          type: object
          properties:
            id:
              description: Chosen by the caller, and echoed.
              type:
              - string
              - integer
              - 'null'
            status:
              description: As in HTTP.
              type: integer
            rateLimits:
              type: array
              items:
                $ref: '#/components/schemas/RateLimit'
            result:
              $ref: '#/components/schemas/SymbolCommission'
          required:
          - id
          - status
          - result
        examples:
        - payload:
            id: 1
            status: 200
            result:
              symbol: BTCUSDT
              standardCommission:
                maker: '0.001'
                taker: '0.001'
                buyer: '0'
                seller: '0'
              specialCommission:
                maker: '0'
                taker: '0'
                buyer: '0'
                seller: '0'
              taxCommission:
                maker: '0'
                taker: '0'
                buyer: '0'
                seller: '0'
              discount:
                enabledForAccount: true
                enabledForSymbol: true
                discountAsset: BNB
                discount: '0.75'
        correlationId:
          location: $message.payload#/id
      orderRateLimitsRequest:
        payload:
          type: object
          properties:
            id:
              description: Chosen by the caller, and echoed.
              type:
              - string
              - integer
              - 'null'
            method:
              type: string
              const: account.rateLimits.orders
            params:
              type: object
              properties:
                recvWindow:
                  type: number
                  format: decimal
                  maximum: 60000
                  default: 5000
                  description: For how many milliseconds after its timestamp the request stays valid.
                    It may have 3 decimals.
                apiKey:
                  type: string
                  description: The API key. A connection that has logged on may leave it out.
                timestamp:
                  type: integer
                  format: int64
                  description: When the request was made, in milliseconds since the Unix epoch.
                  examples:
                  - 1766000000000
                signature:
                  type: string
                  description: 'Signs the other parameters: hex for HMAC, base64 for RSA and Ed25519.'
                  examples:
                  - '0000000000000000000000000000000000000000000000000000000000000000'
              required:
              - timestamp
          required:
          - id
          - method
          - params
        correlationId:
          location: $message.payload#/id
      orderRateLimitsReply:
        payload:
          type: object
          properties:
            id:
              description: Chosen by the caller, and echoed.
              type:
              - string
              - integer
              - 'null'
            status:
              description: As in HTTP.
              type: integer
            rateLimits:
              type: array
              items:
                $ref: '#/components/schemas/RateLimit'
            result:
              type: array
              items:
                $ref: '#/components/schemas/RateLimit'
          required:
          - id
          - status
          - result
        examples:
        - payload:
            id: 1
            status: 200
            result:
            - rateLimitType: ORDERS
              interval: SECOND
              intervalNum: 10
              limit: 50
              count: 3
        correlationId:
          location: $message.payload#/id
      myFiltersRequest:
        payload:
          type: object
          properties:
            id:
              description: Chosen by the caller, and echoed.
              type:
              - string
              - integer
              - 'null'
            method:
              type: string
              const: myFilters
            params:
              type: object
              properties:
                symbol:
                  type: string
                  description: The market's name, in upper case.
                  examples:
                  - BTCUSDT
                recvWindow:
                  type: number
                  format: decimal
                  maximum: 60000
                  default: 5000
                  description: For how many milliseconds after its timestamp the request stays valid.
                    It may have 3 decimals.
                apiKey:
                  type: string
                  description: The API key. A connection that has logged on may leave it out.
                timestamp:
                  type: integer
                  format: int64
                  description: When the request was made, in milliseconds since the Unix epoch.
                  examples:
                  - 1766000000000
                signature:
                  type: string
                  description: 'Signs the other parameters: hex for HMAC, base64 for RSA and Ed25519.'
                  examples:
                  - '0000000000000000000000000000000000000000000000000000000000000000'
              required:
              - symbol
              - timestamp
          required:
          - id
          - method
          - params
        correlationId:
          location: $message.payload#/id
      myFiltersReply:
        payload:
          type: object
          properties:
            id:
              description: Chosen by the caller, and echoed.
              type:
              - string
              - integer
              - 'null'
            status:
              description: As in HTTP.
              type: integer
            rateLimits:
              type: array
              items:
                $ref: '#/components/schemas/RateLimit'
            result:
              $ref: '#/components/schemas/MyFilters'
          required:
          - id
          - status
          - result
        examples:
        - payload:
            id: 1
            status: 200
            result:
              exchangeFilters:
              - filterType: EXCHANGE_MAX_NUM_ORDERS
                maxNumOrders: 800
              symbolFilters:
              - filterType: MAX_NUM_ORDERS
                maxNumOrders: 200
              assetFilters:
              - filterType: MAX_ASSET
                asset: USDT
                limit: '250000.00'
        correlationId:
          location: $message.payload#/id
      myPreventedMatchesRequest:
        payload:
          type: object
          properties:
            id:
              description: Chosen by the caller, and echoed.
              type:
              - string
              - integer
              - 'null'
            method:
              type: string
              const: myPreventedMatches
            params:
              type: object
              properties:
                symbol:
                  type: string
                  description: The market's name, in upper case.
                  examples:
                  - BTCUSDT
                preventedMatchId:
                  type: integer
                  format: int64
                  description: The one prevented match to return. Give this or `orderId`.
                orderId:
                  type: integer
                  format: int64
                  description: The order whose prevented matches to return.
                  examples:
                  - 4021
                fromPreventedMatchId:
                  type: integer
                  format: int64
                  description: The id of the first prevented match to return. Goes with `orderId`.
                limit:
                  type: integer
                  format: int64
                  default: 500
                  minimum: 1
                  maximum: 1000
                  description: The most rows to return. Goes with `fromPreventedMatchId`.
                recvWindow:
                  type: number
                  format: decimal
                  maximum: 60000
                  default: 5000
                  description: For how many milliseconds after its timestamp the request stays valid.
                    It may have 3 decimals.
                apiKey:
                  type: string
                  description: The API key. A connection that has logged on may leave it out.
                timestamp:
                  type: integer
                  format: int64
                  description: When the request was made, in milliseconds since the Unix epoch.
                  examples:
                  - 1766000000000
                signature:
                  type: string
                  description: 'Signs the other parameters: hex for HMAC, base64 for RSA and Ed25519.'
                  examples:
                  - '0000000000000000000000000000000000000000000000000000000000000000'
              required:
              - symbol
              - timestamp
          required:
          - id
          - method
          - params
        correlationId:
          location: $message.payload#/id
      myPreventedMatchesReply:
        payload:
          type: object
          properties:
            id:
              description: Chosen by the caller, and echoed.
              type:
              - string
              - integer
              - 'null'
            status:
              description: As in HTTP.
              type: integer
            rateLimits:
              type: array
              items:
                $ref: '#/components/schemas/RateLimit'
            result:
              type: array
              items:
                $ref: '#/components/schemas/PreventedMatch'
          required:
          - id
          - status
          - result
        examples:
        - payload:
            id: 1
            status: 200
            result:
            - symbol: BTCUSDT
              preventedMatchId: 12
              takerOrderId: 4021
              makerSymbol: BTCUSDT
              makerOrderId: 4007
              tradeGroupId: -1
              selfTradePreventionMode: EXPIRE_MAKER
              price: '60000.00'
              makerPreventedQuantity: '0.004'
              transactTime: 1766000000000
        correlationId:
          location: $message.payload#/id
      pingRequest:
        payload:
          type: object
          properties:
            id:
              description: Chosen by the caller, and echoed.
              type:
              - string
              - integer
              - 'null'
            method:
              type: string
              const: ping
            params:
              type: object
              properties: {}
          required:
          - id
          - method
        correlationId:
          location: $message.payload#/id
      pingReply:
        payload:
          type: object
          properties:
            id:
              description: Chosen by the caller, and echoed.
              type:
              - string
              - integer
              - 'null'
            status:
              description: As in HTTP.
              type: integer
            rateLimits:
              type: array
              items:
                $ref: '#/components/schemas/RateLimit'
            result:
              $ref: '#/components/schemas/Empty'
          required:
          - id
          - status
          - result
        examples:
        - payload:
            id: 1
            status: 200
            result: {}
        correlationId:
          location: $message.payload#/id
      serverTimeRequest:
        payload:
          type: object
          properties:
            id:
              description: Chosen by the caller, and echoed.
              type:
              - string
              - integer
              - 'null'
            method:
              type: string
              const: time
            params:
              type: object
              properties: {}
          required:
          - id
          - method
        correlationId:
          location: $message.payload#/id
      serverTimeReply:
        payload:
          type: object
          properties:
            id:
              description: Chosen by the caller, and echoed.
              type:
              - string
              - integer
              - 'null'
            status:
              description: As in HTTP.
              type: integer
            rateLimits:
              type: array
              items:
                $ref: '#/components/schemas/RateLimit'
            result:
              $ref: '#/components/schemas/ServerTime'
          required:
          - id
          - status
          - result
        examples:
        - payload:
            id: 1
            status: 200
            result:
              serverTime: 1766000000000
        correlationId:
          location: $message.payload#/id
      exchangeInfoRequest:
        payload:
          type: object
          properties:
            id:
              description: Chosen by the caller, and echoed.
              type:
              - string
              - integer
              - 'null'
            method:
              type: string
              const: exchangeInfo
            params:
              type: object
              properties:
                symbol:
                  type: string
                  description: The market's name, in upper case. Leave it out for every market.
                  examples:
                  - BTCUSDT
                symbols:
                  type: array
                  minItems: 1
                  items:
                    type: string
                  description: Several markets to report on. Not together with `symbol`.
                  examples:
                  - - BTCUSDT
                    - ETHUSDT
                permissions:
                  type: array
                  minItems: 1
                  items:
                    type: string
                  description: Only markets with one of these permissions, by default SPOT, MARGIN and
                    LEVERAGED. Not together with `symbol` or `symbols`.
                  examples:
                  - - SPOT
                showPermissionSets:
                  type: boolean
                  default: true
                  description: Whether to fill in `permissionSets`, which makes up much of a full reply.
                symbolStatus:
                  $ref: '#/components/schemas/SymbolStatusInput'
                  description: Only markets in this state, which is TRADING, HALT or BREAK. Not together
                    with `symbol` or `symbols`.
          required:
          - id
          - method
        correlationId:
          location: $message.payload#/id
      exchangeInfoReply:
        payload:
          type: object
          properties:
            id:
              description: Chosen by the caller, and echoed.
              type:
              - string
              - integer
              - 'null'
            status:
              description: As in HTTP.
              type: integer
            rateLimits:
              type: array
              items:
                $ref: '#/components/schemas/RateLimit'
            result:
              $ref: '#/components/schemas/ExchangeInfo'
          required:
          - id
          - status
          - result
        examples:
        - payload:
            id: 1
            status: 200
            result:
              timezone: UTC
              serverTime: 1766000000000
              rateLimits:
              - rateLimitType: REQUEST_WEIGHT
                interval: MINUTE
                intervalNum: 1
                limit: 6000
              exchangeFilters:
              - filterType: EXCHANGE_MAX_NUM_ORDERS
                maxNumOrders: 2000
              symbols:
              - symbol: BTCUSDT
                status: TRADING
                baseAsset: BTC
                baseAssetPrecision: 8
                quoteAsset: USDT
                quotePrecision: 8
                quoteAssetPrecision: 8
                baseCommissionPrecision: 8
                quoteCommissionPrecision: 8
                orderTypes:
                - LIMIT
                - LIMIT_MAKER
                - MARKET
                icebergAllowed: true
                ocoAllowed: true
                quoteOrderQtyMarketAllowed: true
                isSpotTradingAllowed: true
                isMarginTradingAllowed: false
                permissions: []
                permissionSets:
                - - SPOT
                filters:
                - filterType: PRICE_FILTER
                  minPrice: '0.01'
                  maxPrice: '1000000.00'
                  tickSize: '0.01'
                - filterType: LOT_SIZE
                  minQty: '0.00001'
                  maxQty: '9000.00000'
                  stepSize: '0.00001'
        correlationId:
          location: $message.payload#/id
      depthRequest:
        payload:
          type: object
          properties:
            id:
              description: Chosen by the caller, and echoed.
              type:
              - string
              - integer
              - 'null'
            method:
              type: string
              const: depth
            params:
              type: object
              properties:
                symbol:
                  type: string
                  description: The market's name, in upper case.
                  examples:
                  - BTCUSDT
                limit:
                  type: integer
                  format: int64
                  default: 100
                  minimum: 1
                  maximum: 7500
                  description: The most levels to return on each side.
                symbolStatus:
                  $ref: '#/components/schemas/SymbolStatusInput'
                  description: Only markets in this state, which is TRADING, HALT or BREAK. A lone `symbol`
                    in another state is an error.
              required:
              - symbol
          required:
          - id
          - method
          - params
        correlationId:
          location: $message.payload#/id
      depthReply:
        payload:
          type: object
          properties:
            id:
              description: Chosen by the caller, and echoed.
              type:
              - string
              - integer
              - 'null'
            status:
              description: As in HTTP.
              type: integer
            rateLimits:
              type: array
              items:
                $ref: '#/components/schemas/RateLimit'
            result:
              $ref: '#/components/schemas/Depth'
          required:
          - id
          - status
          - result
        examples:
        - payload:
            id: 1
            status: 200
            result:
              lastUpdateId: 5200310
              bids:
              - - '61250.10'
                - '0.42'
              asks:
              - - '61250.20'
                - '1.05'
        correlationId:
          location: $message.payload#/id
      tradesRequest:
        payload:
          type: object
          properties:
            id:
              description: Chosen by the caller, and echoed.
              type:
              - string
              - integer
              - 'null'
            method:
              type: string
              const: trades.recent
            params:
              type: object
              properties:
                symbol:
                  type: string
                  description: The market's name, in upper case.
                  examples:
                  - BTCUSDT
                limit:
                  type: integer
                  format: int64
                  default: 500
                  minimum: 1
                  maximum: 1000
                  description: The most rows to return.
              required:
              - symbol
          required:
          - id
          - method
          - params
        correlationId:
          location: $message.payload#/id
      tradesReply:
        payload:
          type: object
          properties:
            id:
              description: Chosen by the caller, and echoed.
              type:
              - string
              - integer
              - 'null'
            status:
              description: As in HTTP.
              type: integer
            rateLimits:
              type: array
              items:
                $ref: '#/components/schemas/RateLimit'
            result:
              type: array
              items:
                $ref: '#/components/schemas/Trade'
          required:
          - id
          - status
          - result
        examples:
        - payload:
            id: 1
            status: 200
            result:
            - id: 90412
              price: '61250.10'
              qty: '0.02'
              quoteQty: '1225.002'
              time: 1766000000000
              isBuyerMaker: true
              isBestMatch: true
        correlationId:
          location: $message.payload#/id
      historicalTradesRequest:
        payload:
          type: object
          properties:
            id:
              description: Chosen by the caller, and echoed.
              type:
              - string
              - integer
              - 'null'
            method:
              type: string
              const: trades.historical
            params:
              type: object
              properties:
                symbol:
                  type: string
                  description: The market's name, in upper case.
                  examples:
                  - BTCUSDT
                limit:
                  type: integer
                  format: int64
                  default: 500
                  minimum: 1
                  maximum: 1000
                  description: The most rows to return.
                fromId:
                  type: integer
                  format: int64
                  description: The id of the first row to return. Without it or a time, the newest rows
                    come back.
              required:
              - symbol
          required:
          - id
          - method
          - params
        correlationId:
          location: $message.payload#/id
      historicalTradesReply:
        payload:
          type: object
          properties:
            id:
              description: Chosen by the caller, and echoed.
              type:
              - string
              - integer
              - 'null'
            status:
              description: As in HTTP.
              type: integer
            rateLimits:
              type: array
              items:
                $ref: '#/components/schemas/RateLimit'
            result:
              type: array
              items:
                $ref: '#/components/schemas/Trade'
          required:
          - id
          - status
          - result
        examples:
        - payload:
            id: 1
            status: 200
            result:
            - id: 311
              price: '58000.00'
              qty: '0.5'
              quoteQty: '29000.00'
              time: 1765000000000
              isBuyerMaker: false
              isBestMatch: true
        correlationId:
          location: $message.payload#/id
      aggTradesRequest:
        payload:
          type: object
          properties:
            id:
              description: Chosen by the caller, and echoed.
              type:
              - string
              - integer
              - 'null'
            method:
              type: string
              const: trades.aggregate
            params:
              type: object
              properties:
                symbol:
                  type: string
                  description: The market's name, in upper case.
                  examples:
                  - BTCUSDT
                fromId:
                  type: integer
                  format: int64
                  description: The id of the first row to return. Without it or a time, the newest rows
                    come back.
                startTime:
                  $ref: '#/components/schemas/Timestamp'
                  description: The earliest time to include.
                endTime:
                  $ref: '#/components/schemas/Timestamp'
                  description: The latest time to include.
                limit:
                  type: integer
                  format: int64
                  default: 500
                  minimum: 1
                  maximum: 1000
                  description: The most rows to return.
              required:
              - symbol
          required:
          - id
          - method
          - params
        correlationId:
          location: $message.payload#/id
      aggTradesReply:
        payload:
          type: object
          properties:
            id:
              description: Chosen by the caller, and echoed.
              type:
              - string
              - integer
              - 'null'
            status:
              description: As in HTTP.
              type: integer
            rateLimits:
              type: array
              items:
                $ref: '#/components/schemas/RateLimit'
            result:
              type: array
              items:
                $ref: '#/components/schemas/AggTrade'
          required:
          - id
          - status
          - result
        examples:
        - payload:
            id: 1
            status: 200
            result:
            - a: 70155
              p: '61250.10'
              q: '0.06'
              f: 90410
              l: 90412
              T: 1766000000000
              m: true
              M: true
        correlationId:
          location: $message.payload#/id
      klinesRequest:
        payload:
          type: object
          properties:
            id:
              description: Chosen by the caller, and echoed.
              type:
              - string
              - integer
              - 'null'
            method:
              type: string
              const: klines
            params:
              type: object
              properties:
                symbol:
                  type: string
                  description: The market's name, in upper case.
                  examples:
                  - BTCUSDT
                interval:
                  $ref: '#/components/schemas/KlineIntervalInput'
                  description: The time that one kline covers.
                  examples:
                  - 1m
                startTime:
                  $ref: '#/components/schemas/Timestamp'
                  description: The earliest time to include.
                endTime:
                  $ref: '#/components/schemas/Timestamp'
                  description: The latest time to include.
                timeZone:
                  type: string
                  default: '0'
                  description: The offset from UTC at which periods begin, as `8` or `-3:30`, from -12:00
                    to +14:00. Times stay in UTC.
                limit:
                  type: integer
                  format: int64
                  default: 500
                  minimum: 1
                  maximum: 1000
                  description: The most rows to return.
              required:
              - symbol
              - interval
          required:
          - id
          - method
          - params
        correlationId:
          location: $message.payload#/id
      klinesReply:
        payload:
          type: object
          properties:
            id:
              description: Chosen by the caller, and echoed.
              type:
              - string
              - integer
              - 'null'
            status:
              description: As in HTTP.
              type: integer
            rateLimits:
              type: array
              items:
                $ref: '#/components/schemas/RateLimit'
            result:
              type: array
              items:
                $ref: '#/components/schemas/Kline'
          required:
          - id
          - status
          - result
        examples:
        - payload:
            id: 1
            status: 200
            result:
            - - 1765999980000
              - '61240.00'
              - '61262.50'
              - '61231.10'
              - '61250.10'
              - '12.5'
              - 1766000039999
              - '765600.25'
              - 214
              - '7.1'
              - '434860.90'
              - '0'
        correlationId:
          location: $message.payload#/id
      avgPriceRequest:
        payload:
          type: object
          properties:
            id:
              description: Chosen by the caller, and echoed.
              type:
              - string
              - integer
              - 'null'
            method:
              type: string
              const: avgPrice
            params:
              type: object
              properties:
                symbol:
                  type: string
                  description: The market's name, in upper case.
                  examples:
                  - BTCUSDT
              required:
              - symbol
          required:
          - id
          - method
          - params
        correlationId:
          location: $message.payload#/id
      avgPriceReply:
        payload:
          type: object
          properties:
            id:
              description: Chosen by the caller, and echoed.
              type:
              - string
              - integer
              - 'null'
            status:
              description: As in HTTP.
              type: integer
            rateLimits:
              type: array
              items:
                $ref: '#/components/schemas/RateLimit'
            result:
              $ref: '#/components/schemas/AvgPrice'
          required:
          - id
          - status
          - result
        examples:
        - payload:
            id: 1
            status: 200
            result:
              mins: 5
              price: '61244.87'
              closeTime: 1766000000000
        correlationId:
          location: $message.payload#/id
      ticker24hrRequest:
        payload:
          type: object
          properties:
            id:
              description: Chosen by the caller, and echoed.
              type:
              - string
              - integer
              - 'null'
            method:
              type: string
              const: ticker.24hr
            params:
              type: object
              properties:
                symbol:
                  type: string
                  description: The market's name, in upper case. Leave it out for every market.
                  examples:
                  - BTCUSDT
                symbols:
                  type: array
                  minItems: 1
                  items:
                    type: string
                  description: Several markets to report on. Not together with `symbol`.
                  examples:
                  - - BTCUSDT
                    - ETHUSDT
                type:
                  $ref: '#/components/schemas/TickerTypeInput'
                  description: How much to report. FULL unless given.
                symbolStatus:
                  $ref: '#/components/schemas/SymbolStatusInput'
                  description: Only markets in this state, which is TRADING, HALT or BREAK. A lone `symbol`
                    in another state is an error.
          required:
          - id
          - method
        correlationId:
          location: $message.payload#/id
      ticker24hrReply:
        payload:
          type: object
          properties:
            id:
              description: Chosen by the caller, and echoed.
              type:
              - string
              - integer
              - 'null'
            status:
              description: As in HTTP.
              type: integer
            rateLimits:
              type: array
              items:
                $ref: '#/components/schemas/RateLimit'
            result:
              anyOf:
              - $ref: '#/components/schemas/MiniTicker24hr'
              - $ref: '#/components/schemas/Ticker24hr'
              - type: array
                items:
                  $ref: '#/components/schemas/MiniTicker24hr'
              - type: array
                items:
                  $ref: '#/components/schemas/Ticker24hr'
          required:
          - id
          - status
          - result
        examples:
        - payload:
            id: 1
            status: 200
            result:
              symbol: BTCUSDT
              priceChange: '1250.10'
              priceChangePercent: '2.084'
              weightedAvgPrice: '60700.00'
              prevClosePrice: '59999.90'
              lastPrice: '61250.10'
              lastQty: '0.02'
              bidPrice: '61250.10'
              bidQty: '0.42'
              askPrice: '61250.20'
              askQty: '1.05'
              openPrice: '60000.00'
              highPrice: '61400.00'
              lowPrice: '59820.00'
              volume: '1500.0'
              quoteVolume: '91050000.0'
              openTime: 1765913600000
              closeTime: 1766000000000
              firstId: 50413
              lastId: 90412
              count: 40000
        correlationId:
          location: $message.payload#/id
      tickerPriceRequest:
        payload:
          type: object
          properties:
            id:
              description: Chosen by the caller, and echoed.
              type:
              - string
              - integer
              - 'null'
            method:
              type: string
              const: ticker.price
            params:
              type: object
              properties:
                symbol:
                  type: string
                  description: The market's name, in upper case. Leave it out for every market.
                  examples:
                  - BTCUSDT
                symbols:
                  type: array
                  minItems: 1
                  items:
                    type: string
                  description: Several markets to report on. Not together with `symbol`.
                  examples:
                  - - BTCUSDT
                    - ETHUSDT
                symbolStatus:
                  $ref: '#/components/schemas/SymbolStatusInput'
                  description: Only markets in this state, which is TRADING, HALT or BREAK. A lone `symbol`
                    in another state is an error.
          required:
          - id
          - method
        correlationId:
          location: $message.payload#/id
      tickerPriceReply:
        payload:
          type: object
          properties:
            id:
              description: Chosen by the caller, and echoed.
              type:
              - string
              - integer
              - 'null'
            status:
              description: As in HTTP.
              type: integer
            rateLimits:
              type: array
              items:
                $ref: '#/components/schemas/RateLimit'
            result:
              anyOf:
              - $ref: '#/components/schemas/TickerPrice'
              - type: array
                items:
                  $ref: '#/components/schemas/TickerPrice'
          required:
          - id
          - status
          - result
        examples:
        - payload:
            id: 1
            status: 200
            result:
              symbol: BTCUSDT
              price: '61250.10'
        correlationId:
          location: $message.payload#/id
      bookTickerRequest:
        payload:
          type: object
          properties:
            id:
              description: Chosen by the caller, and echoed.
              type:
              - string
              - integer
              - 'null'
            method:
              type: string
              const: ticker.book
            params:
              type: object
              properties:
                symbol:
                  type: string
                  description: The market's name, in upper case. Leave it out for every market.
                  examples:
                  - BTCUSDT
                symbols:
                  type: array
                  minItems: 1
                  items:
                    type: string
                  description: Several markets to report on. Not together with `symbol`.
                  examples:
                  - - BTCUSDT
                    - ETHUSDT
                symbolStatus:
                  $ref: '#/components/schemas/SymbolStatusInput'
                  description: Only markets in this state, which is TRADING, HALT or BREAK. A lone `symbol`
                    in another state is an error.
          required:
          - id
          - method
        correlationId:
          location: $message.payload#/id
      bookTickerReply:
        payload:
          type: object
          properties:
            id:
              description: Chosen by the caller, and echoed.
              type:
              - string
              - integer
              - 'null'
            status:
              description: As in HTTP.
              type: integer
            rateLimits:
              type: array
              items:
                $ref: '#/components/schemas/RateLimit'
            result:
              anyOf:
              - $ref: '#/components/schemas/BookTicker'
              - type: array
                items:
                  $ref: '#/components/schemas/BookTicker'
          required:
          - id
          - status
          - result
        examples:
        - payload:
            id: 1
            status: 200
            result:
              symbol: BTCUSDT
              bidPrice: '61250.10'
              bidQty: '0.42'
              askPrice: '61250.20'
              askQty: '1.05'
        correlationId:
          location: $message.payload#/id
      rollingTickerRequest:
        payload:
          type: object
          properties:
            id:
              description: Chosen by the caller, and echoed.
              type:
              - string
              - integer
              - 'null'
            method:
              type: string
              const: ticker
            params:
              type: object
              properties:
                symbol:
                  type: string
                  description: The market's name, in upper case. Give this or `symbols`.
                  examples:
                  - BTCUSDT
                symbols:
                  type: array
                  minItems: 1
                  maxItems: 100
                  items:
                    type: string
                  description: Several markets to report on. Not together with `symbol`.
                  examples:
                  - - BTCUSDT
                    - ETHUSDT
                windowSize:
                  type: string
                  default: 1d
                  description: The window's length in one unit, from `1m` to `59m`, `1h` to `23h`, or
                    `1d` to `7d`.
                type:
                  $ref: '#/components/schemas/TickerTypeInput'
                  description: How much to report. FULL unless given.
                symbolStatus:
                  $ref: '#/components/schemas/SymbolStatusInput'
                  description: Only markets in this state, which is TRADING, HALT or BREAK. A lone `symbol`
                    in another state is an error.
          required:
          - id
          - method
        correlationId:
          location: $message.payload#/id
      rollingTickerReply:
        payload:
          type: object
          properties:
            id:
              description: Chosen by the caller, and echoed.
              type:
              - string
              - integer
              - 'null'
            status:
              description: As in HTTP.
              type: integer
            rateLimits:
              type: array
              items:
                $ref: '#/components/schemas/RateLimit'
            result:
              anyOf:
              - $ref: '#/components/schemas/MiniTicker24hr'
              - $ref: '#/components/schemas/WindowTicker'
              - type: array
                items:
                  $ref: '#/components/schemas/MiniTicker24hr'
              - type: array
                items:
                  $ref: '#/components/schemas/WindowTicker'
          required:
          - id
          - status
          - result
        examples:
        - payload:
            id: 1
            status: 200
            result:
              symbol: BTCUSDT
              priceChange: '1250.10'
              priceChangePercent: '2.084'
              weightedAvgPrice: '60700.00'
              openPrice: '60000.00'
              highPrice: '61400.00'
              lowPrice: '59820.00'
              lastPrice: '61250.10'
              volume: '1500.0'
              quoteVolume: '91050000.0'
              openTime: 1765929600000
              closeTime: 1766015999999
              firstId: 50413
              lastId: 90412
              count: 40000
        correlationId:
          location: $message.payload#/id
      tradingDayTickerRequest:
        payload:
          type: object
          properties:
            id:
              description: Chosen by the caller, and echoed.
              type:
              - string
              - integer
              - 'null'
            method:
              type: string
              const: ticker.tradingDay
            params:
              type: object
              properties:
                symbol:
                  type: string
                  description: The market's name, in upper case. Give this or `symbols`.
                  examples:
                  - BTCUSDT
                symbols:
                  type: array
                  minItems: 1
                  maxItems: 100
                  items:
                    type: string
                  description: Several markets to report on. Not together with `symbol`.
                  examples:
                  - - BTCUSDT
                    - ETHUSDT
                timeZone:
                  type: string
                  default: '0'
                  description: The offset from UTC at which periods begin, as `8` or `-3:30`, from -12:00
                    to +14:00. Times stay in UTC.
                type:
                  $ref: '#/components/schemas/TickerTypeInput'
                  description: How much to report. FULL unless given.
                symbolStatus:
                  $ref: '#/components/schemas/SymbolStatusInput'
                  description: Only markets in this state, which is TRADING, HALT or BREAK. A lone `symbol`
                    in another state is an error.
          required:
          - id
          - method
        correlationId:
          location: $message.payload#/id
      tradingDayTickerReply:
        payload:
          type: object
          properties:
            id:
              description: Chosen by the caller, and echoed.
              type:
              - string
              - integer
              - 'null'
            status:
              description: As in HTTP.
              type: integer
            rateLimits:
              type: array
              items:
                $ref: '#/components/schemas/RateLimit'
            result:
              anyOf:
              - $ref: '#/components/schemas/MiniTicker24hr'
              - $ref: '#/components/schemas/WindowTicker'
              - type: array
                items:
                  $ref: '#/components/schemas/MiniTicker24hr'
              - type: array
                items:
                  $ref: '#/components/schemas/WindowTicker'
          required:
          - id
          - status
          - result
        examples:
        - payload:
            id: 1
            status: 200
            result:
              symbol: BTCUSDT
              priceChange: '1250.10'
              priceChangePercent: '2.084'
              weightedAvgPrice: '60700.00'
              openPrice: '60000.00'
              highPrice: '61400.00'
              lowPrice: '59820.00'
              lastPrice: '61250.10'
              volume: '1500.0'
              quoteVolume: '91050000.0'
              openTime: 1765929600000
              closeTime: 1766015999999
              firstId: 50413
              lastId: 90412
              count: 40000
        correlationId:
          location: $message.payload#/id
      uiKlinesRequest:
        payload:
          type: object
          properties:
            id:
              description: Chosen by the caller, and echoed.
              type:
              - string
              - integer
              - 'null'
            method:
              type: string
              const: uiKlines
            params:
              type: object
              properties:
                symbol:
                  type: string
                  description: The market's name, in upper case.
                  examples:
                  - BTCUSDT
                interval:
                  $ref: '#/components/schemas/KlineIntervalInput'
                  description: The time that one kline covers.
                  examples:
                  - 1m
                startTime:
                  $ref: '#/components/schemas/Timestamp'
                  description: The earliest time to include.
                endTime:
                  $ref: '#/components/schemas/Timestamp'
                  description: The latest time to include.
                timeZone:
                  type: string
                  default: '0'
                  description: The offset from UTC at which periods begin, as `8` or `-3:30`, from -12:00
                    to +14:00. Times stay in UTC.
                limit:
                  type: integer
                  format: int64
                  default: 500
                  minimum: 1
                  maximum: 1000
                  description: The most rows to return.
              required:
              - symbol
              - interval
          required:
          - id
          - method
          - params
        correlationId:
          location: $message.payload#/id
      uiKlinesReply:
        payload:
          type: object
          properties:
            id:
              description: Chosen by the caller, and echoed.
              type:
              - string
              - integer
              - 'null'
            status:
              description: As in HTTP.
              type: integer
            rateLimits:
              type: array
              items:
                $ref: '#/components/schemas/RateLimit'
            result:
              type: array
              items:
                $ref: '#/components/schemas/Kline'
          required:
          - id
          - status
          - result
        examples:
        - payload:
            id: 1
            status: 200
            result:
            - - 1765999980000
              - '61240.00'
              - '61262.50'
              - '61231.10'
              - '61250.10'
              - '12.5'
              - 1766000039999
              - '765600.25'
              - 214
              - '7.1'
              - '434860.90'
              - '0'
        correlationId:
          location: $message.payload#/id
      historicalBlockTradesRequest:
        payload:
          type: object
          properties:
            id:
              description: Chosen by the caller, and echoed.
              type:
              - string
              - integer
              - 'null'
            method:
              type: string
              const: blockTrades.historical
            params:
              type: object
              properties:
                symbol:
                  type: string
                  description: The market's name, in upper case.
                  examples:
                  - BTCUSDT
                fromId:
                  type: integer
                  format: int64
                  description: The id of the first block trade to return.
                  examples:
                  - 41
                limit:
                  type: integer
                  format: int64
                  default: 500
                  minimum: 1
                  maximum: 1000
                  description: The most rows to return.
              required:
              - symbol
              - fromId
          required:
          - id
          - method
          - params
        correlationId:
          location: $message.payload#/id
      historicalBlockTradesReply:
        payload:
          type: object
          properties:
            id:
              description: Chosen by the caller, and echoed.
              type:
              - string
              - integer
              - 'null'
            status:
              description: As in HTTP.
              type: integer
            rateLimits:
              type: array
              items:
                $ref: '#/components/schemas/RateLimit'
            result:
              type: array
              items:
                $ref: '#/components/schemas/BlockTrade'
          required:
          - id
          - status
          - result
        examples:
        - payload:
            id: 1
            status: 200
            result:
            - id: 41
              price: '61200.00'
              qty: '25'
              quoteQty: '1530000.00'
              time: 1766000000000
              isBuyerMaker: false
        correlationId:
          location: $message.payload#/id
      executionRulesRequest:
        payload:
          type: object
          properties:
            id:
              description: Chosen by the caller, and echoed.
              type:
              - string
              - integer
              - 'null'
            method:
              type: string
              const: executionRules
            params:
              type: object
              properties:
                symbol:
                  type: string
                  description: The market's name, in upper case. Leave it out for every market.
                  examples:
                  - BTCUSDT
                symbols:
                  type: array
                  minItems: 1
                  items:
                    type: string
                  description: Several markets to report on. Not together with `symbol`.
                  examples:
                  - - BTCUSDT
                    - ETHUSDT
                symbolStatus:
                  $ref: '#/components/schemas/SymbolStatusInput'
                  description: Only markets in this state, which is TRADING, HALT or BREAK. Not together
                    with `symbol` or `symbols`.
          required:
          - id
          - method
        correlationId:
          location: $message.payload#/id
      executionRulesReply:
        payload:
          type: object
          properties:
            id:
              description: Chosen by the caller, and echoed.
              type:
              - string
              - integer
              - 'null'
            status:
              description: As in HTTP.
              type: integer
            rateLimits:
              type: array
              items:
                $ref: '#/components/schemas/RateLimit'
            result:
              $ref: '#/components/schemas/ExecutionRules'
          required:
          - id
          - status
          - result
        examples:
        - payload:
            id: 1
            status: 200
            result:
              symbolRules:
              - symbol: BTCUSDT
                rules:
                - ruleType: PRICE_RANGE
                  bidLimitMultUp: '1.15'
                  bidLimitMultDown: '0.85'
                  askLimitMultUp: '1.15'
                  askLimitMultDown: '0.85'
        correlationId:
          location: $message.payload#/id
      referencePriceRequest:
        payload:
          type: object
          properties:
            id:
              description: Chosen by the caller, and echoed.
              type:
              - string
              - integer
              - 'null'
            method:
              type: string
              const: referencePrice
            params:
              type: object
              properties:
                symbol:
                  type: string
                  description: The market's name, in upper case.
                  examples:
                  - BTCUSDT
              required:
              - symbol
          required:
          - id
          - method
          - params
        correlationId:
          location: $message.payload#/id
      referencePriceReply:
        payload:
          type: object
          properties:
            id:
              description: Chosen by the caller, and echoed.
              type:
              - string
              - integer
              - 'null'
            status:
              description: As in HTTP.
              type: integer
            rateLimits:
              type: array
              items:
                $ref: '#/components/schemas/RateLimit'
            result:
              $ref: '#/components/schemas/ReferencePrice'
          required:
          - id
          - status
          - result
        examples:
        - payload:
            id: 1
            status: 200
            result:
              symbol: BTCUSDT
              referencePrice: '61244.87'
              timestamp: 1766000000000
        correlationId:
          location: $message.payload#/id
      referencePriceCalculationRequest:
        payload:
          type: object
          properties:
            id:
              description: Chosen by the caller, and echoed.
              type:
              - string
              - integer
              - 'null'
            method:
              type: string
              const: referencePrice.calculation
            params:
              type: object
              properties:
                symbol:
                  type: string
                  description: The market's name, in upper case.
                  examples:
                  - BTCUSDT
                symbolStatus:
                  $ref: '#/components/schemas/SymbolStatusInput'
                  description: Only markets in this state, which is TRADING, HALT or BREAK. A lone `symbol`
                    in another state is an error.
              required:
              - symbol
          required:
          - id
          - method
          - params
        correlationId:
          location: $message.payload#/id
      referencePriceCalculationReply:
        payload:
          type: object
          properties:
            id:
              description: Chosen by the caller, and echoed.
              type:
              - string
              - integer
              - 'null'
            status:
              description: As in HTTP.
              type: integer
            rateLimits:
              type: array
              items:
                $ref: '#/components/schemas/RateLimit'
            result:
              $ref: '#/components/schemas/ReferencePriceCalculation'
          required:
          - id
          - status
          - result
        examples:
        - payload:
            id: 1
            status: 200
            result:
              symbol: BTCUSDT
              calculationType: ARITHMETIC_MEAN
              bucketCount: 60
              bucketWidthMs: 5000
        correlationId:
          location: $message.payload#/id
      logonRequest:
        payload:
          type: object
          properties:
            id:
              description: Chosen by the caller, and echoed.
              type:
              - string
              - integer
              - 'null'
            method:
              type: string
              const: session.logon
            params:
              type: object
              properties:
                recvWindow:
                  type: number
                  format: decimal
                  maximum: 60000
                  default: 5000
                  description: For how many milliseconds after its timestamp the request stays valid.
                    It may have 3 decimals.
                apiKey:
                  type: string
                  description: The API key. A connection that has logged on may leave it out.
                timestamp:
                  type: integer
                  format: int64
                  description: When the request was made, in milliseconds since the Unix epoch.
                  examples:
                  - 1766000000000
                signature:
                  type: string
                  description: 'Signs the other parameters: hex for HMAC, base64 for RSA and Ed25519.'
                  examples:
                  - '0000000000000000000000000000000000000000000000000000000000000000'
              required:
              - timestamp
          required:
          - id
          - method
          - params
        correlationId:
          location: $message.payload#/id
      logonReply:
        payload:
          type: object
          properties:
            id:
              description: Chosen by the caller, and echoed.
              type:
              - string
              - integer
              - 'null'
            status:
              description: As in HTTP.
              type: integer
            rateLimits:
              type: array
              items:
                $ref: '#/components/schemas/RateLimit'
            result:
              $ref: '#/components/schemas/Session'
          required:
          - id
          - status
          - result
        examples:
        - payload:
            id: 1
            status: 200
            result:
              apiKey: exampleApiKey
              authorizedSince: 1766000000400
              connectedSince: 1766000000000
              returnRateLimits: true
              serverTime: 1766000000500
              userDataStream: false
        correlationId:
          location: $message.payload#/id
      sessionStatusRequest:
        payload:
          type: object
          properties:
            id:
              description: Chosen by the caller, and echoed.
              type:
              - string
              - integer
              - 'null'
            method:
              type: string
              const: session.status
            params:
              type: object
              properties: {}
          required:
          - id
          - method
        correlationId:
          location: $message.payload#/id
      sessionStatusReply:
        payload:
          type: object
          properties:
            id:
              description: Chosen by the caller, and echoed.
              type:
              - string
              - integer
              - 'null'
            status:
              description: As in HTTP.
              type: integer
            rateLimits:
              type: array
              items:
                $ref: '#/components/schemas/RateLimit'
            result:
              $ref: '#/components/schemas/Session'
          required:
          - id
          - status
          - result
        examples:
        - payload:
            id: 1
            status: 200
            result:
              apiKey: exampleApiKey
              authorizedSince: 1766000000400
              connectedSince: 1766000000000
              returnRateLimits: true
              serverTime: 1766000000500
              userDataStream: false
        correlationId:
          location: $message.payload#/id
      logoutRequest:
        payload:
          type: object
          properties:
            id:
              description: Chosen by the caller, and echoed.
              type:
              - string
              - integer
              - 'null'
            method:
              type: string
              const: session.logout
            params:
              type: object
              properties: {}
          required:
          - id
          - method
        correlationId:
          location: $message.payload#/id
      logoutReply:
        payload:
          type: object
          properties:
            id:
              description: Chosen by the caller, and echoed.
              type:
              - string
              - integer
              - 'null'
            status:
              description: As in HTTP.
              type: integer
            rateLimits:
              type: array
              items:
                $ref: '#/components/schemas/RateLimit'
            result:
              $ref: '#/components/schemas/Session'
          required:
          - id
          - status
          - result
        examples:
        - payload:
            id: 1
            status: 200
            result:
              apiKey: null
              authorizedSince: null
              connectedSince: 1766000000000
              returnRateLimits: true
              serverTime: 1766000000500
              userDataStream: false
        correlationId:
          location: $message.payload#/id
      newOrderRequest:
        payload:
          type: object
          properties:
            id:
              description: Chosen by the caller, and echoed.
              type:
              - string
              - integer
              - 'null'
            method:
              type: string
              const: order.place
            params:
              type: object
              properties:
                symbol:
                  type: string
                  description: The market's name, in upper case.
                  examples:
                  - BTCUSDT
                side:
                  $ref: '#/components/schemas/SideInput'
                  description: Buy or sell.
                  examples:
                  - BUY
                type:
                  $ref: '#/components/schemas/OrderTypeInput'
                  description: The kind of order, which decides what other parameters it needs.
                  examples:
                  - LIMIT
                timeInForce:
                  $ref: '#/components/schemas/TimeInForceInput'
                  description: How long the order lasts. Needed by LIMIT, STOP_LOSS_LIMIT and TAKE_PROFIT_LIMIT.
                  examples:
                  - GTC
                quantity:
                  type: string
                  format: decimal
                  pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
                  description: The amount of the base asset. Needed unless `quoteOrderQty` is given.
                  examples:
                  - '0.002'
                quoteOrderQty:
                  type: string
                  format: decimal
                  pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
                  description: For a MARKET order, the amount of the quote asset to spend or receive.
                price:
                  type: string
                  format: decimal
                  pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
                  description: The limit price. Needed by every limit type, unless the order is pegged.
                  examples:
                  - '60000.00'
                newClientOrderId:
                  type: string
                  description: Your own id for the order. The exchange keeps it unique among open orders
                    only.
                strategyId:
                  type: integer
                  format: int64
                  description: Your own number for the strategy that the order belongs to.
                strategyType:
                  type: integer
                  format: int64
                  minimum: 1000000
                  description: Your own number for the kind of strategy.
                stopPrice:
                  type: string
                  format: decimal
                  pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
                  description: The trigger price. Stop-loss and take-profit types need this, `trailingDelta`,
                    or both.
                trailingDelta:
                  type: integer
                  format: int64
                  description: How far the price must turn back to trigger the order, in basis points.
                icebergQty:
                  type: string
                  format: decimal
                  pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
                  description: The part of a GTC limit order that shows in the book.
                newOrderRespType:
                  $ref: '#/components/schemas/OrderResponseTypeInput'
                  description: How much the reply says. Unless given, FULL for LIMIT and MARKET orders
                    and ACK for the rest.
                selfTradePreventionMode:
                  $ref: '#/components/schemas/SelfTradePreventionModeInput'
                  description: What to do on meeting your own order. It must be a mode that the symbol
                    allows.
                pegPriceType:
                  $ref: '#/components/schemas/PegPriceTypeInput'
                  description: Take the limit price from this side of the book.
                pegOffsetValue:
                  type: integer
                  format: int64
                  maximum: 100
                  description: How far from the best price to peg. Goes with `pegOffsetType`.
                pegOffsetType:
                  $ref: '#/components/schemas/PegOffsetTypeInput'
                  description: The unit of `pegOffsetValue`.
                quoteNotionalLimit:
                  type: string
                  format: decimal
                  pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
                  description: The most of the quote asset that a BUY may spend, on a symbol whose exchangeInfo
                    allows it.
                recvWindow:
                  type: number
                  format: decimal
                  maximum: 60000
                  default: 5000
                  description: For how many milliseconds after its timestamp the request stays valid.
                    It may have 3 decimals.
                apiKey:
                  type: string
                  description: The API key. A connection that has logged on may leave it out.
                timestamp:
                  type: integer
                  format: int64
                  description: When the request was made, in milliseconds since the Unix epoch.
                  examples:
                  - 1766000000000
                signature:
                  type: string
                  description: 'Signs the other parameters: hex for HMAC, base64 for RSA and Ed25519.'
                  examples:
                  - '0000000000000000000000000000000000000000000000000000000000000000'
              required:
              - symbol
              - side
              - type
              - timestamp
          required:
          - id
          - method
          - params
        correlationId:
          location: $message.payload#/id
      newOrderReply:
        payload:
          type: object
          properties:
            id:
              description: Chosen by the caller, and echoed.
              type:
              - string
              - integer
              - 'null'
            status:
              description: As in HTTP.
              type: integer
            rateLimits:
              type: array
              items:
                $ref: '#/components/schemas/RateLimit'
            result:
              anyOf:
              - $ref: '#/components/schemas/OrderAck'
              - $ref: '#/components/schemas/OrderResult'
              - $ref: '#/components/schemas/OrderFull'
          required:
          - id
          - status
          - result
        examples:
        - payload:
            id: 1
            status: 200
            result:
              symbol: BTCUSDT
              orderId: 4021
              orderListId: -1
              clientOrderId: dip-17
              transactTime: 1766000000000
              price: '60000.00'
              origQty: '0.002'
              executedQty: '0.001'
              origQuoteOrderQty: '0'
              cummulativeQuoteQty: '60.00'
              status: PARTIALLY_FILLED
              timeInForce: GTC
              type: LIMIT
              side: BUY
              workingTime: 1766000000000
              selfTradePreventionMode: EXPIRE_MAKER
              fills:
              - price: '60000.00'
                qty: '0.001'
                commission: '0.000001'
                commissionAsset: BTC
                tradeId: 90413
        correlationId:
          location: $message.payload#/id
      testOrderRequest:
        payload:
          type: object
          properties:
            id:
              description: Chosen by the caller, and echoed.
              type:
              - string
              - integer
              - 'null'
            method:
              type: string
              const: order.test
            params:
              type: object
              properties:
                symbol:
                  type: string
                  description: The market's name, in upper case.
                  examples:
                  - BTCUSDT
                side:
                  $ref: '#/components/schemas/SideInput'
                  description: Buy or sell.
                  examples:
                  - BUY
                type:
                  $ref: '#/components/schemas/OrderTypeInput'
                  description: The kind of order, which decides what other parameters it needs.
                  examples:
                  - LIMIT
                timeInForce:
                  $ref: '#/components/schemas/TimeInForceInput'
                  description: How long the order lasts. Needed by LIMIT, STOP_LOSS_LIMIT and TAKE_PROFIT_LIMIT.
                  examples:
                  - GTC
                quantity:
                  type: string
                  format: decimal
                  pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
                  description: The amount of the base asset. Needed unless `quoteOrderQty` is given.
                  examples:
                  - '0.002'
                quoteOrderQty:
                  type: string
                  format: decimal
                  pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
                  description: For a MARKET order, the amount of the quote asset to spend or receive.
                price:
                  type: string
                  format: decimal
                  pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
                  description: The limit price. Needed by every limit type, unless the order is pegged.
                  examples:
                  - '60000.00'
                newClientOrderId:
                  type: string
                  description: Your own id for the order. The exchange keeps it unique among open orders
                    only.
                strategyId:
                  type: integer
                  format: int64
                  description: Your own number for the strategy that the order belongs to.
                strategyType:
                  type: integer
                  format: int64
                  minimum: 1000000
                  description: Your own number for the kind of strategy.
                stopPrice:
                  type: string
                  format: decimal
                  pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
                  description: The trigger price. Stop-loss and take-profit types need this, `trailingDelta`,
                    or both.
                trailingDelta:
                  type: integer
                  format: int64
                  description: How far the price must turn back to trigger the order, in basis points.
                icebergQty:
                  type: string
                  format: decimal
                  pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
                  description: The part of a GTC limit order that shows in the book.
                newOrderRespType:
                  $ref: '#/components/schemas/OrderResponseTypeInput'
                  description: How much the reply says. Unless given, FULL for LIMIT and MARKET orders
                    and ACK for the rest.
                selfTradePreventionMode:
                  $ref: '#/components/schemas/SelfTradePreventionModeInput'
                  description: What to do on meeting your own order. It must be a mode that the symbol
                    allows.
                pegPriceType:
                  $ref: '#/components/schemas/PegPriceTypeInput'
                  description: Take the limit price from this side of the book.
                pegOffsetValue:
                  type: integer
                  format: int64
                  maximum: 100
                  description: How far from the best price to peg. Goes with `pegOffsetType`.
                pegOffsetType:
                  $ref: '#/components/schemas/PegOffsetTypeInput'
                  description: The unit of `pegOffsetValue`.
                quoteNotionalLimit:
                  type: string
                  format: decimal
                  pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
                  description: The most of the quote asset that a BUY may spend, on a symbol whose exchangeInfo
                    allows it.
                computeCommissionRates:
                  type: boolean
                  default: false
                  description: Also report the commission that the order would pay.
                recvWindow:
                  type: number
                  format: decimal
                  maximum: 60000
                  default: 5000
                  description: For how many milliseconds after its timestamp the request stays valid.
                    It may have 3 decimals.
                apiKey:
                  type: string
                  description: The API key. A connection that has logged on may leave it out.
                timestamp:
                  type: integer
                  format: int64
                  description: When the request was made, in milliseconds since the Unix epoch.
                  examples:
                  - 1766000000000
                signature:
                  type: string
                  description: 'Signs the other parameters: hex for HMAC, base64 for RSA and Ed25519.'
                  examples:
                  - '0000000000000000000000000000000000000000000000000000000000000000'
              required:
              - symbol
              - side
              - type
              - timestamp
          required:
          - id
          - method
          - params
        correlationId:
          location: $message.payload#/id
      testOrderReply:
        payload:
          type: object
          properties:
            id:
              description: Chosen by the caller, and echoed.
              type:
              - string
              - integer
              - 'null'
            status:
              description: As in HTTP.
              type: integer
            rateLimits:
              type: array
              items:
                $ref: '#/components/schemas/RateLimit'
            result:
              anyOf:
              - $ref: '#/components/schemas/OrderCommission'
              - $ref: '#/components/schemas/Empty'
          required:
          - id
          - status
          - result
        examples:
        - payload:
            id: 1
            status: 200
            result: {}
        correlationId:
          location: $message.payload#/id
      getOrderRequest:
        payload:
          type: object
          properties:
            id:
              description: Chosen by the caller, and echoed.
              type:
              - string
              - integer
              - 'null'
            method:
              type: string
              const: order.status
            params:
              type: object
              properties:
                symbol:
                  type: string
                  description: The market's name, in upper case.
                  examples:
                  - BTCUSDT
                orderId:
                  type: integer
                  format: int64
                  description: The exchange's id for the order. Give this or `origClientOrderId`; if both,
                    they must agree.
                  examples:
                  - 4021
                origClientOrderId:
                  type: string
                  description: Your own id for the order.
                recvWindow:
                  type: number
                  format: decimal
                  maximum: 60000
                  default: 5000
                  description: For how many milliseconds after its timestamp the request stays valid.
                    It may have 3 decimals.
                apiKey:
                  type: string
                  description: The API key. A connection that has logged on may leave it out.
                timestamp:
                  type: integer
                  format: int64
                  description: When the request was made, in milliseconds since the Unix epoch.
                  examples:
                  - 1766000000000
                signature:
                  type: string
                  description: 'Signs the other parameters: hex for HMAC, base64 for RSA and Ed25519.'
                  examples:
                  - '0000000000000000000000000000000000000000000000000000000000000000'
              required:
              - symbol
              - timestamp
          required:
          - id
          - method
          - params
        correlationId:
          location: $message.payload#/id
      getOrderReply:
        payload:
          type: object
          properties:
            id:
              description: Chosen by the caller, and echoed.
              type:
              - string
              - integer
              - 'null'
            status:
              description: As in HTTP.
              type: integer
            rateLimits:
              type: array
              items:
                $ref: '#/components/schemas/RateLimit'
            result:
              $ref: '#/components/schemas/Order'
          required:
          - id
          - status
          - result
        examples:
        - payload:
            id: 1
            status: 200
            result:
              symbol: BTCUSDT
              orderId: 4021
              orderListId: -1
              clientOrderId: dip-17
              price: '60000.00'
              origQty: '0.002'
              executedQty: '0.001'
              origQuoteOrderQty: '0'
              cummulativeQuoteQty: '60.00'
              status: PARTIALLY_FILLED
              timeInForce: GTC
              type: LIMIT
              side: BUY
              stopPrice: '0'
              icebergQty: '0'
              time: 1766000000000
              updateTime: 1766000000000
              isWorking: true
              workingTime: 1766000000000
              selfTradePreventionMode: EXPIRE_MAKER
        correlationId:
          location: $message.payload#/id
      cancelOrderRequest:
        payload:
          type: object
          properties:
            id:
              description: Chosen by the caller, and echoed.
              type:
              - string
              - integer
              - 'null'
            method:
              type: string
              const: order.cancel
            params:
              type: object
              properties:
                symbol:
                  type: string
                  description: The market's name, in upper case.
                  examples:
                  - BTCUSDT
                orderId:
                  type: integer
                  format: int64
                  description: The exchange's id for the order. Give this or `origClientOrderId`; if both,
                    they must agree.
                  examples:
                  - 4021
                origClientOrderId:
                  type: string
                  description: Your own id for the order.
                newClientOrderId:
                  type: string
                  description: Your own id for this cancel.
                cancelRestrictions:
                  $ref: '#/components/schemas/CancelRestrictionsInput'
                  description: Cancel only if the order is in this state.
                recvWindow:
                  type: number
                  format: decimal
                  maximum: 60000
                  default: 5000
                  description: For how many milliseconds after its timestamp the request stays valid.
                    It may have 3 decimals.
                apiKey:
                  type: string
                  description: The API key. A connection that has logged on may leave it out.
                timestamp:
                  type: integer
                  format: int64
                  description: When the request was made, in milliseconds since the Unix epoch.
                  examples:
                  - 1766000000000
                signature:
                  type: string
                  description: 'Signs the other parameters: hex for HMAC, base64 for RSA and Ed25519.'
                  examples:
                  - '0000000000000000000000000000000000000000000000000000000000000000'
              required:
              - symbol
              - timestamp
          required:
          - id
          - method
          - params
        correlationId:
          location: $message.payload#/id
      cancelOrderReply:
        payload:
          type: object
          properties:
            id:
              description: Chosen by the caller, and echoed.
              type:
              - string
              - integer
              - 'null'
            status:
              description: As in HTTP.
              type: integer
            rateLimits:
              type: array
              items:
                $ref: '#/components/schemas/RateLimit'
            result:
              anyOf:
              - $ref: '#/components/schemas/CanceledOrder'
              - $ref: '#/components/schemas/CanceledOrderList'
          required:
          - id
          - status
          - result
        examples:
        - payload:
            id: 1
            status: 200
            result:
              symbol: BTCUSDT
              orderId: 4021
              orderListId: -1
              origClientOrderId: dip-17
              clientOrderId: undo-17
              transactTime: 1766000009000
              price: '60000.00'
              origQty: '0.002'
              executedQty: '0.001'
              origQuoteOrderQty: '0'
              cummulativeQuoteQty: '60.00'
              status: CANCELED
              timeInForce: GTC
              type: LIMIT
              side: BUY
              selfTradePreventionMode: EXPIRE_MAKER
        correlationId:
          location: $message.payload#/id
      openOrdersRequest:
        payload:
          type: object
          properties:
            id:
              description: Chosen by the caller, and echoed.
              type:
              - string
              - integer
              - 'null'
            method:
              type: string
              const: openOrders.status
            params:
              type: object
              properties:
                symbol:
                  type: string
                  description: The market's name, in upper case. Leave it out for every market.
                  examples:
                  - BTCUSDT
                recvWindow:
                  type: number
                  format: decimal
                  maximum: 60000
                  default: 5000
                  description: For how many milliseconds after its timestamp the request stays valid.
                    It may have 3 decimals.
                apiKey:
                  type: string
                  description: The API key. A connection that has logged on may leave it out.
                timestamp:
                  type: integer
                  format: int64
                  description: When the request was made, in milliseconds since the Unix epoch.
                  examples:
                  - 1766000000000
                signature:
                  type: string
                  description: 'Signs the other parameters: hex for HMAC, base64 for RSA and Ed25519.'
                  examples:
                  - '0000000000000000000000000000000000000000000000000000000000000000'
              required:
              - timestamp
          required:
          - id
          - method
          - params
        correlationId:
          location: $message.payload#/id
      openOrdersReply:
        payload:
          type: object
          properties:
            id:
              description: Chosen by the caller, and echoed.
              type:
              - string
              - integer
              - 'null'
            status:
              description: As in HTTP.
              type: integer
            rateLimits:
              type: array
              items:
                $ref: '#/components/schemas/RateLimit'
            result:
              type: array
              items:
                $ref: '#/components/schemas/Order'
          required:
          - id
          - status
          - result
        examples:
        - payload:
            id: 1
            status: 200
            result:
            - symbol: BTCUSDT
              orderId: 4021
              orderListId: -1
              clientOrderId: dip-17
              price: '60000.00'
              origQty: '0.002'
              executedQty: '0.001'
              origQuoteOrderQty: '0'
              cummulativeQuoteQty: '60.00'
              status: PARTIALLY_FILLED
              timeInForce: GTC
              type: LIMIT
              side: BUY
              stopPrice: '0'
              icebergQty: '0'
              time: 1766000000000
              updateTime: 1766000000000
              isWorking: true
              workingTime: 1766000000000
              selfTradePreventionMode: EXPIRE_MAKER
        correlationId:
          location: $message.payload#/id
      cancelOpenOrdersRequest:
        payload:
          type: object
          properties:
            id:
              description: Chosen by the caller, and echoed.
              type:
              - string
              - integer
              - 'null'
            method:
              type: string
              const: openOrders.cancelAll
            params:
              type: object
              properties:
                symbol:
                  type: string
                  description: The market's name, in upper case.
                  examples:
                  - BTCUSDT
                recvWindow:
                  type: number
                  format: decimal
                  maximum: 60000
                  default: 5000
                  description: For how many milliseconds after its timestamp the request stays valid.
                    It may have 3 decimals.
                apiKey:
                  type: string
                  description: The API key. A connection that has logged on may leave it out.
                timestamp:
                  type: integer
                  format: int64
                  description: When the request was made, in milliseconds since the Unix epoch.
                  examples:
                  - 1766000000000
                signature:
                  type: string
                  description: 'Signs the other parameters: hex for HMAC, base64 for RSA and Ed25519.'
                  examples:
                  - '0000000000000000000000000000000000000000000000000000000000000000'
              required:
              - symbol
              - timestamp
          required:
          - id
          - method
          - params
        correlationId:
          location: $message.payload#/id
      cancelOpenOrdersReply:
        payload:
          type: object
          properties:
            id:
              description: Chosen by the caller, and echoed.
              type:
              - string
              - integer
              - 'null'
            status:
              description: As in HTTP.
              type: integer
            rateLimits:
              type: array
              items:
                $ref: '#/components/schemas/RateLimit'
            result:
              type: array
              items:
                $ref: '#/components/schemas/Cancellation'
          required:
          - id
          - status
          - result
        examples:
        - payload:
            id: 1
            status: 200
            result:
            - symbol: BTCUSDT
              orderId: 4021
              orderListId: -1
              origClientOrderId: dip-17
              clientOrderId: undo-17
              transactTime: 1766000009000
              price: '60000.00'
              origQty: '0.002'
              executedQty: '0.001'
              origQuoteOrderQty: '0'
              cummulativeQuoteQty: '60.00'
              status: CANCELED
              timeInForce: GTC
              type: LIMIT
              side: BUY
              selfTradePreventionMode: EXPIRE_MAKER
        correlationId:
          location: $message.payload#/id
      allOrdersRequest:
        payload:
          type: object
          properties:
            id:
              description: Chosen by the caller, and echoed.
              type:
              - string
              - integer
              - 'null'
            method:
              type: string
              const: allOrders
            params:
              type: object
              properties:
                symbol:
                  type: string
                  description: The market's name, in upper case.
                  examples:
                  - BTCUSDT
                orderId:
                  type: integer
                  format: int64
                  description: The id of the first order to return. Without it or a time, the newest orders
                    come back.
                startTime:
                  $ref: '#/components/schemas/Timestamp'
                  description: The earliest time to include.
                endTime:
                  $ref: '#/components/schemas/Timestamp'
                  description: The latest time to include.
                limit:
                  type: integer
                  format: int64
                  default: 500
                  minimum: 1
                  maximum: 1000
                  description: The most rows to return.
                recvWindow:
                  type: number
                  format: decimal
                  maximum: 60000
                  default: 5000
                  description: For how many milliseconds after its timestamp the request stays valid.
                    It may have 3 decimals.
                apiKey:
                  type: string
                  description: The API key. A connection that has logged on may leave it out.
                timestamp:
                  type: integer
                  format: int64
                  description: When the request was made, in milliseconds since the Unix epoch.
                  examples:
                  - 1766000000000
                signature:
                  type: string
                  description: 'Signs the other parameters: hex for HMAC, base64 for RSA and Ed25519.'
                  examples:
                  - '0000000000000000000000000000000000000000000000000000000000000000'
              required:
              - symbol
              - timestamp
          required:
          - id
          - method
          - params
        correlationId:
          location: $message.payload#/id
      allOrdersReply:
        payload:
          type: object
          properties:
            id:
              description: Chosen by the caller, and echoed.
              type:
              - string
              - integer
              - 'null'
            status:
              description: As in HTTP.
              type: integer
            rateLimits:
              type: array
              items:
                $ref: '#/components/schemas/RateLimit'
            result:
              type: array
              items:
                $ref: '#/components/schemas/Order'
          required:
          - id
          - status
          - result
        examples:
        - payload:
            id: 1
            status: 200
            result:
            - symbol: BTCUSDT
              orderId: 4021
              orderListId: -1
              clientOrderId: dip-17
              price: '60000.00'
              origQty: '0.002'
              executedQty: '0.001'
              origQuoteOrderQty: '0'
              cummulativeQuoteQty: '60.00'
              status: PARTIALLY_FILLED
              timeInForce: GTC
              type: LIMIT
              side: BUY
              stopPrice: '0'
              icebergQty: '0'
              time: 1766000000000
              updateTime: 1766000000000
              isWorking: true
              workingTime: 1766000000000
              selfTradePreventionMode: EXPIRE_MAKER
        correlationId:
          location: $message.payload#/id
      cancelReplaceRequest:
        payload:
          type: object
          properties:
            id:
              description: Chosen by the caller, and echoed.
              type:
              - string
              - integer
              - 'null'
            method:
              type: string
              const: order.cancelReplace
            params:
              type: object
              properties:
                symbol:
                  type: string
                  description: The market's name, in upper case.
                  examples:
                  - BTCUSDT
                side:
                  $ref: '#/components/schemas/SideInput'
                  description: Buy or sell.
                  examples:
                  - BUY
                type:
                  $ref: '#/components/schemas/OrderTypeInput'
                  description: The kind of order, which decides what other parameters it needs.
                  examples:
                  - LIMIT
                cancelReplaceMode:
                  $ref: '#/components/schemas/CancelReplaceModeInput'
                  description: Whether to place the new order if the cancel fails.
                  examples:
                  - STOP_ON_FAILURE
                timeInForce:
                  $ref: '#/components/schemas/TimeInForceInput'
                  description: How long the order lasts. Needed by LIMIT, STOP_LOSS_LIMIT and TAKE_PROFIT_LIMIT.
                  examples:
                  - GTC
                quantity:
                  type: string
                  format: decimal
                  pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
                  description: The amount of the base asset. Needed unless `quoteOrderQty` is given.
                  examples:
                  - '0.002'
                quoteOrderQty:
                  type: string
                  format: decimal
                  pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
                  description: For a MARKET order, the amount of the quote asset to spend or receive.
                price:
                  type: string
                  format: decimal
                  pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
                  description: The limit price. Needed by every limit type, unless the order is pegged.
                  examples:
                  - '60000.00'
                cancelNewClientOrderId:
                  type: string
                  description: Your own id for this cancel.
                cancelOrigClientOrderId:
                  type: string
                  description: Your own id for the order to cancel.
                cancelOrderId:
                  type: integer
                  format: int64
                  description: The exchange's id for the order to cancel. Give this or `cancelOrigClientOrderId`;
                    if both, they must agree.
                  examples:
                  - 4021
                newClientOrderId:
                  type: string
                  description: Your own id for the order. The exchange keeps it unique among open orders
                    only.
                strategyId:
                  type: integer
                  format: int64
                  description: Your own number for the strategy that the order belongs to.
                strategyType:
                  type: integer
                  format: int64
                  minimum: 1000000
                  description: Your own number for the kind of strategy.
                stopPrice:
                  type: string
                  format: decimal
                  pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
                  description: The trigger price. Stop-loss and take-profit types need this, `trailingDelta`,
                    or both.
                trailingDelta:
                  type: integer
                  format: int64
                  description: How far the price must turn back to trigger the order, in basis points.
                icebergQty:
                  type: string
                  format: decimal
                  pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
                  description: The part of a GTC limit order that shows in the book.
                newOrderRespType:
                  $ref: '#/components/schemas/OrderResponseTypeInput'
                  description: How much the reply says. Unless given, FULL for LIMIT and MARKET orders
                    and ACK for the rest.
                selfTradePreventionMode:
                  $ref: '#/components/schemas/SelfTradePreventionModeInput'
                  description: What to do on meeting your own order. It must be a mode that the symbol
                    allows.
                cancelRestrictions:
                  $ref: '#/components/schemas/CancelRestrictionsInput'
                  description: Cancel only if the order is in this state.
                orderRateLimitExceededMode:
                  $ref: '#/components/schemas/OrderRateLimitExceededModeInput'
                  description: Whether to cancel even when the account may place no more orders. DO_NOTHING
                    unless given.
                pegPriceType:
                  $ref: '#/components/schemas/PegPriceTypeInput'
                  description: Take the limit price from this side of the book.
                pegOffsetValue:
                  type: integer
                  format: int64
                  maximum: 100
                  description: How far from the best price to peg. Goes with `pegOffsetType`.
                pegOffsetType:
                  $ref: '#/components/schemas/PegOffsetTypeInput'
                  description: The unit of `pegOffsetValue`.
                quoteNotionalLimit:
                  type: string
                  format: decimal
                  pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
                  description: The most of the quote asset that a BUY may spend, on a symbol whose exchangeInfo
                    allows it.
                recvWindow:
                  type: number
                  format: decimal
                  maximum: 60000
                  default: 5000
                  description: For how many milliseconds after its timestamp the request stays valid.
                    It may have 3 decimals.
                apiKey:
                  type: string
                  description: The API key. A connection that has logged on may leave it out.
                timestamp:
                  type: integer
                  format: int64
                  description: When the request was made, in milliseconds since the Unix epoch.
                  examples:
                  - 1766000000000
                signature:
                  type: string
                  description: 'Signs the other parameters: hex for HMAC, base64 for RSA and Ed25519.'
                  examples:
                  - '0000000000000000000000000000000000000000000000000000000000000000'
              required:
              - symbol
              - side
              - type
              - cancelReplaceMode
              - timestamp
          required:
          - id
          - method
          - params
        correlationId:
          location: $message.payload#/id
      cancelReplaceReply:
        payload:
          type: object
          properties:
            id:
              description: Chosen by the caller, and echoed.
              type:
              - string
              - integer
              - 'null'
            status:
              description: As in HTTP.
              type: integer
            rateLimits:
              type: array
              items:
                $ref: '#/components/schemas/RateLimit'
            result:
              $ref: '#/components/schemas/CancelReplaceResult'
          required:
          - id
          - status
          - result
        examples:
        - payload:
            id: 1
            status: 200
            result:
              cancelResult: SUCCESS
              newOrderResult: SUCCESS
              cancelResponse:
                symbol: BTCUSDT
                orderId: 4021
                orderListId: -1
                origClientOrderId: dip-17
                clientOrderId: undo-17
                transactTime: 1766000009000
                price: '59900.00'
                origQty: '0.002'
                executedQty: '0'
                cummulativeQuoteQty: '0'
                status: CANCELED
                timeInForce: GTC
                type: LIMIT
                side: BUY
              newOrderResponse:
                symbol: BTCUSDT
                orderId: 4022
                orderListId: -1
                clientOrderId: dip-18
                transactTime: 1766000009000
                price: '60000.00'
                origQty: '0.002'
                executedQty: '0'
                cummulativeQuoteQty: '0'
                status: NEW
                timeInForce: GTC
                type: LIMIT
                side: BUY
                workingTime: 1766000009000
                fills: []
        correlationId:
          location: $message.payload#/id
      amendOrderRequest:
        payload:
          type: object
          properties:
            id:
              description: Chosen by the caller, and echoed.
              type:
              - string
              - integer
              - 'null'
            method:
              type: string
              const: order.amend.keepPriority
            params:
              type: object
              properties:
                symbol:
                  type: string
                  description: The market's name, in upper case.
                  examples:
                  - BTCUSDT
                orderId:
                  type: integer
                  format: int64
                  description: The exchange's id for the order. Give this or `origClientOrderId`; if both,
                    they must agree.
                  examples:
                  - 4021
                origClientOrderId:
                  type: string
                  description: Your own id for the order.
                newClientOrderId:
                  type: string
                  description: The order's client id from now on. Without it the order gets a random one,
                    so pass the current id to keep it.
                newQty:
                  type: string
                  format: decimal
                  pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
                  description: The new quantity, above zero and below the current one.
                  examples:
                  - '0.001'
                recvWindow:
                  type: number
                  format: decimal
                  maximum: 60000
                  default: 5000
                  description: For how many milliseconds after its timestamp the request stays valid.
                    It may have 3 decimals.
                apiKey:
                  type: string
                  description: The API key. A connection that has logged on may leave it out.
                timestamp:
                  type: integer
                  format: int64
                  description: When the request was made, in milliseconds since the Unix epoch.
                  examples:
                  - 1766000000000
                signature:
                  type: string
                  description: 'Signs the other parameters: hex for HMAC, base64 for RSA and Ed25519.'
                  examples:
                  - '0000000000000000000000000000000000000000000000000000000000000000'
              required:
              - symbol
              - newQty
              - timestamp
          required:
          - id
          - method
          - params
        correlationId:
          location: $message.payload#/id
      amendOrderReply:
        payload:
          type: object
          properties:
            id:
              description: Chosen by the caller, and echoed.
              type:
              - string
              - integer
              - 'null'
            status:
              description: As in HTTP.
              type: integer
            rateLimits:
              type: array
              items:
                $ref: '#/components/schemas/RateLimit'
            result:
              $ref: '#/components/schemas/AmendResult'
          required:
          - id
          - status
          - result
        examples:
        - payload:
            id: 1
            status: 200
            result:
              transactTime: 1766000005000
              executionId: 18812
              amendedOrder:
                symbol: BTCUSDT
                orderId: 4021
                orderListId: -1
                origClientOrderId: dip-17
                clientOrderId: dip-17b
                price: '60000.00'
                qty: '0.001'
                executedQty: '0'
                preventedQty: '0'
                quoteOrderQty: '0'
                cumulativeQuoteQty: '0'
                status: NEW
                timeInForce: GTC
                type: LIMIT
                side: BUY
                workingTime: 1766000000000
                selfTradePreventionMode: EXPIRE_MAKER
        correlationId:
          location: $message.payload#/id
      orderAmendmentsRequest:
        payload:
          type: object
          properties:
            id:
              description: Chosen by the caller, and echoed.
              type:
              - string
              - integer
              - 'null'
            method:
              type: string
              const: order.amendments
            params:
              type: object
              properties:
                symbol:
                  type: string
                  description: The market's name, in upper case.
                  examples:
                  - BTCUSDT
                orderId:
                  type: integer
                  format: int64
                  description: The exchange's id for the order.
                  examples:
                  - 4021
                fromExecutionId:
                  type: integer
                  format: int64
                  description: The execution id of the first amendment to return.
                limit:
                  type: integer
                  format: int64
                  default: 500
                  minimum: 1
                  maximum: 1000
                  description: The most rows to return.
                recvWindow:
                  type: number
                  format: decimal
                  maximum: 60000
                  default: 5000
                  description: For how many milliseconds after its timestamp the request stays valid.
                    It may have 3 decimals.
                apiKey:
                  type: string
                  description: The API key. A connection that has logged on may leave it out.
                timestamp:
                  type: integer
                  format: int64
                  description: When the request was made, in milliseconds since the Unix epoch.
                  examples:
                  - 1766000000000
                signature:
                  type: string
                  description: 'Signs the other parameters: hex for HMAC, base64 for RSA and Ed25519.'
                  examples:
                  - '0000000000000000000000000000000000000000000000000000000000000000'
              required:
              - symbol
              - orderId
              - timestamp
          required:
          - id
          - method
          - params
        correlationId:
          location: $message.payload#/id
      orderAmendmentsReply:
        payload:
          type: object
          properties:
            id:
              description: Chosen by the caller, and echoed.
              type:
              - string
              - integer
              - 'null'
            status:
              description: As in HTTP.
              type: integer
            rateLimits:
              type: array
              items:
                $ref: '#/components/schemas/RateLimit'
            result:
              type: array
              items:
                $ref: '#/components/schemas/OrderAmendment'
          required:
          - id
          - status
          - result
        examples:
        - payload:
            id: 1
            status: 200
            result:
            - symbol: BTCUSDT
              orderId: 4021
              executionId: 18812
              origClientOrderId: dip-17
              newClientOrderId: dip-17b
              origQty: '0.002'
              newQty: '0.001'
              time: 1766000005000
        correlationId:
          location: $message.payload#/id
      newOcoV1Request:
        payload:
          type: object
          properties:
            id:
              description: Chosen by the caller, and echoed.
              type:
              - string
              - integer
              - 'null'
            method:
              type: string
              const: orderList.place
            params:
              type: object
              properties:
                symbol:
                  type: string
                  description: The market's name, in upper case.
                  examples:
                  - BTCUSDT
                listClientOrderId:
                  type: string
                  description: Your own id for the list. The exchange keeps it unique among open lists
                    only.
                side:
                  $ref: '#/components/schemas/SideInput'
                  description: Buy or sell.
                  examples:
                  - SELL
                quantity:
                  type: string
                  format: decimal
                  pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
                  description: The amount of the base asset in each order.
                  examples:
                  - '0.002'
                limitClientOrderId:
                  type: string
                  description: Your own id for the order. The exchange keeps it unique among open orders
                    only.
                price:
                  type: string
                  format: decimal
                  pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
                  description: The price of the LIMIT_MAKER order.
                  examples:
                  - '64000.00'
                limitStrategyId:
                  type: integer
                  format: int64
                  description: Your own number for the strategy that the order belongs to.
                limitStrategyType:
                  type: integer
                  format: int64
                  minimum: 1000000
                  description: Your own number for the kind of strategy.
                limitIcebergQty:
                  type: string
                  format: decimal
                  pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
                  description: The part of a GTC limit order that shows in the book.
                trailingDelta:
                  type: integer
                  format: int64
                  description: How far the price must turn back to trigger the order, in basis points.
                stopClientOrderId:
                  type: string
                  description: Your own id for the order. The exchange keeps it unique among open orders
                    only.
                stopPrice:
                  type: string
                  format: decimal
                  pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
                  description: The price that triggers the stop-loss.
                  examples:
                  - '58000.00'
                stopStrategyId:
                  type: integer
                  format: int64
                  description: Your own number for the strategy that the order belongs to.
                stopStrategyType:
                  type: integer
                  format: int64
                  minimum: 1000000
                  description: Your own number for the kind of strategy.
                stopLimitPrice:
                  type: string
                  format: decimal
                  pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
                  description: The stop-loss's limit price. Without it the stop-loss trades at the market.
                  examples:
                  - '57900.00'
                stopIcebergQty:
                  type: string
                  format: decimal
                  pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
                  description: The part of a GTC limit order that shows in the book.
                stopLimitTimeInForce:
                  $ref: '#/components/schemas/TimeInForceInput'
                  description: How long the stop-loss lasts. Needed with `stopLimitPrice`.
                  examples:
                  - GTC
                newOrderRespType:
                  $ref: '#/components/schemas/OrderResponseTypeInput'
                  description: How much the reply says about each order.
                selfTradePreventionMode:
                  $ref: '#/components/schemas/SelfTradePreventionModeInput'
                  description: What to do on meeting your own order. It must be a mode that the symbol
                    allows.
                recvWindow:
                  type: number
                  format: decimal
                  maximum: 60000
                  default: 5000
                  description: For how many milliseconds after its timestamp the request stays valid.
                    It may have 3 decimals.
                apiKey:
                  type: string
                  description: The API key. A connection that has logged on may leave it out.
                timestamp:
                  type: integer
                  format: int64
                  description: When the request was made, in milliseconds since the Unix epoch.
                  examples:
                  - 1766000000000
                signature:
                  type: string
                  description: 'Signs the other parameters: hex for HMAC, base64 for RSA and Ed25519.'
                  examples:
                  - '0000000000000000000000000000000000000000000000000000000000000000'
              required:
              - symbol
              - side
              - quantity
              - price
              - stopPrice
              - timestamp
          required:
          - id
          - method
          - params
        correlationId:
          location: $message.payload#/id
      newOcoV1Reply:
        payload:
          type: object
          properties:
            id:
              description: Chosen by the caller, and echoed.
              type:
              - string
              - integer
              - 'null'
            status:
              description: As in HTTP.
              type: integer
            rateLimits:
              type: array
              items:
                $ref: '#/components/schemas/RateLimit'
            result:
              $ref: '#/components/schemas/OrderListResult'
          required:
          - id
          - status
          - result
        examples:
        - payload:
            id: 1
            status: 200
            result:
              orderListId: 310
              contingencyType: OCO
              listStatusType: EXEC_STARTED
              listOrderStatus: EXECUTING
              listClientOrderId: exit-17
              transactionTime: 1766000000000
              symbol: BTCUSDT
              orders:
              - symbol: BTCUSDT
                orderId: 4030
                clientOrderId: stop-17
              - symbol: BTCUSDT
                orderId: 4031
                clientOrderId: gain-17
              orderReports:
              - symbol: BTCUSDT
                orderId: 4030
                clientOrderId: stop-17
                orderListId: 310
                transactTime: 1766000000000
              - symbol: BTCUSDT
                orderId: 4031
                clientOrderId: gain-17
                orderListId: 310
                transactTime: 1766000000000
        correlationId:
          location: $message.payload#/id
      newOcoRequest:
        payload:
          type: object
          properties:
            id:
              description: Chosen by the caller, and echoed.
              type:
              - string
              - integer
              - 'null'
            method:
              type: string
              const: orderList.place.oco
            params:
              type: object
              properties:
                symbol:
                  type: string
                  description: The market's name, in upper case.
                  examples:
                  - BTCUSDT
                listClientOrderId:
                  type: string
                  description: Your own id for the list. The exchange keeps it unique among open lists
                    only.
                side:
                  $ref: '#/components/schemas/SideInput'
                  description: Buy or sell.
                  examples:
                  - SELL
                quantity:
                  type: string
                  format: decimal
                  pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
                  description: The amount of the base asset in each order.
                  examples:
                  - '0.002'
                aboveType:
                  $ref: '#/components/schemas/OrderTypeInput'
                  description: 'The kind of the upper order: any but LIMIT and MARKET.'
                  examples:
                  - LIMIT_MAKER
                aboveClientOrderId:
                  type: string
                  description: Your own id for the order. The exchange keeps it unique among open orders
                    only.
                aboveIcebergQty:
                  type: string
                  format: decimal
                  pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
                  description: The part of a GTC limit order that shows in the book.
                abovePrice:
                  type: string
                  format: decimal
                  pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
                  description: The limit price. Needed by every limit type, unless the order is pegged.
                  examples:
                  - '64000.00'
                aboveStopPrice:
                  type: string
                  format: decimal
                  pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
                  description: The trigger price. Stop-loss and take-profit types need this, a trailing
                    delta, or both.
                aboveTrailingDelta:
                  type: integer
                  format: int64
                  description: How far the price must turn back to trigger the order, in basis points.
                aboveTimeInForce:
                  $ref: '#/components/schemas/TimeInForceInput'
                  description: How long the order lasts. Needed by LIMIT, STOP_LOSS_LIMIT and TAKE_PROFIT_LIMIT.
                aboveStrategyId:
                  type: integer
                  format: int64
                  description: Your own number for the strategy that the order belongs to.
                aboveStrategyType:
                  type: integer
                  format: int64
                  minimum: 1000000
                  description: Your own number for the kind of strategy.
                abovePegPriceType:
                  $ref: '#/components/schemas/PegPriceTypeInput'
                  description: Take the limit price from this side of the book.
                abovePegOffsetType:
                  $ref: '#/components/schemas/PegOffsetTypeInput'
                  description: The unit of the peg's offset.
                abovePegOffsetValue:
                  type: integer
                  format: int64
                  maximum: 100
                  description: How far from the best price to peg.
                aboveQuoteNotionalLimit:
                  type: string
                  format: decimal
                  pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
                  description: The most of the quote asset that a BUY may spend, on a symbol whose exchangeInfo
                    allows it.
                belowType:
                  $ref: '#/components/schemas/OrderTypeInput'
                  description: 'The kind of the lower order: a stop-loss when selling, and the other kind
                    when buying.'
                  examples:
                  - STOP_LOSS_LIMIT
                belowClientOrderId:
                  type: string
                  description: Your own id for the order. The exchange keeps it unique among open orders
                    only.
                belowIcebergQty:
                  type: string
                  format: decimal
                  pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
                  description: The part of a GTC limit order that shows in the book.
                belowPrice:
                  type: string
                  format: decimal
                  pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
                  description: The limit price. Needed by every limit type, unless the order is pegged.
                  examples:
                  - '57900.00'
                belowStopPrice:
                  type: string
                  format: decimal
                  pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
                  description: The trigger price. Stop-loss and take-profit types need this, a trailing
                    delta, or both.
                  examples:
                  - '58000.00'
                belowTrailingDelta:
                  type: integer
                  format: int64
                  description: How far the price must turn back to trigger the order, in basis points.
                belowTimeInForce:
                  $ref: '#/components/schemas/TimeInForceInput'
                  description: How long the order lasts. Needed by LIMIT, STOP_LOSS_LIMIT and TAKE_PROFIT_LIMIT.
                  examples:
                  - GTC
                belowStrategyId:
                  type: integer
                  format: int64
                  description: Your own number for the strategy that the order belongs to.
                belowStrategyType:
                  type: integer
                  format: int64
                  minimum: 1000000
                  description: Your own number for the kind of strategy.
                belowPegPriceType:
                  $ref: '#/components/schemas/PegPriceTypeInput'
                  description: Take the limit price from this side of the book.
                belowPegOffsetType:
                  $ref: '#/components/schemas/PegOffsetTypeInput'
                  description: The unit of the peg's offset.
                belowPegOffsetValue:
                  type: integer
                  format: int64
                  maximum: 100
                  description: How far from the best price to peg.
                belowQuoteNotionalLimit:
                  type: string
                  format: decimal
                  pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
                  description: The most of the quote asset that a BUY may spend, on a symbol whose exchangeInfo
                    allows it.
                newOrderRespType:
                  $ref: '#/components/schemas/OrderResponseTypeInput'
                  description: How much the reply says about each order.
                selfTradePreventionMode:
                  $ref: '#/components/schemas/SelfTradePreventionModeInput'
                  description: What to do on meeting your own order. It must be a mode that the symbol
                    allows.
                recvWindow:
                  type: number
                  format: decimal
                  maximum: 60000
                  default: 5000
                  description: For how many milliseconds after its timestamp the request stays valid.
                    It may have 3 decimals.
                apiKey:
                  type: string
                  description: The API key. A connection that has logged on may leave it out.
                timestamp:
                  type: integer
                  format: int64
                  description: When the request was made, in milliseconds since the Unix epoch.
                  examples:
                  - 1766000000000
                signature:
                  type: string
                  description: 'Signs the other parameters: hex for HMAC, base64 for RSA and Ed25519.'
                  examples:
                  - '0000000000000000000000000000000000000000000000000000000000000000'
              required:
              - symbol
              - side
              - quantity
              - aboveType
              - belowType
              - timestamp
          required:
          - id
          - method
          - params
        correlationId:
          location: $message.payload#/id
      newOcoReply:
        payload:
          type: object
          properties:
            id:
              description: Chosen by the caller, and echoed.
              type:
              - string
              - integer
              - 'null'
            status:
              description: As in HTTP.
              type: integer
            rateLimits:
              type: array
              items:
                $ref: '#/components/schemas/RateLimit'
            result:
              $ref: '#/components/schemas/OrderListResult'
          required:
          - id
          - status
          - result
        examples:
        - payload:
            id: 1
            status: 200
            result:
              orderListId: 310
              contingencyType: OCO
              listStatusType: EXEC_STARTED
              listOrderStatus: EXECUTING
              listClientOrderId: exit-17
              transactionTime: 1766000000000
              symbol: BTCUSDT
              orders:
              - symbol: BTCUSDT
                orderId: 4030
                clientOrderId: stop-17
              - symbol: BTCUSDT
                orderId: 4031
                clientOrderId: gain-17
              orderReports:
              - symbol: BTCUSDT
                orderId: 4030
                clientOrderId: stop-17
                orderListId: 310
                transactTime: 1766000000000
              - symbol: BTCUSDT
                orderId: 4031
                clientOrderId: gain-17
                orderListId: 310
                transactTime: 1766000000000
        correlationId:
          location: $message.payload#/id
      newOtoRequest:
        payload:
          type: object
          properties:
            id:
              description: Chosen by the caller, and echoed.
              type:
              - string
              - integer
              - 'null'
            method:
              type: string
              const: orderList.place.oto
            params:
              type: object
              properties:
                symbol:
                  type: string
                  description: The market's name, in upper case.
                  examples:
                  - BTCUSDT
                listClientOrderId:
                  type: string
                  description: Your own id for the list. The exchange keeps it unique among open lists
                    only.
                newOrderRespType:
                  $ref: '#/components/schemas/OrderResponseTypeInput'
                  description: How much the reply says about each order.
                selfTradePreventionMode:
                  $ref: '#/components/schemas/SelfTradePreventionModeInput'
                  description: What to do on meeting your own order. It must be a mode that the symbol
                    allows.
                workingType:
                  $ref: '#/components/schemas/OrderTypeInput'
                  description: 'The kind of the first order: LIMIT or LIMIT_MAKER.'
                  examples:
                  - LIMIT
                workingSide:
                  $ref: '#/components/schemas/SideInput'
                  description: Buy or sell.
                  examples:
                  - BUY
                workingClientOrderId:
                  type: string
                  description: Your own id for the order. The exchange keeps it unique among open orders
                    only.
                workingPrice:
                  type: string
                  format: decimal
                  pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
                  description: The first order's limit price.
                  examples:
                  - '60000.00'
                workingQuantity:
                  type: string
                  format: decimal
                  pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
                  description: The amount of the base asset in the first order.
                  examples:
                  - '0.002'
                workingIcebergQty:
                  type: string
                  format: decimal
                  pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
                  description: The part of a GTC limit order that shows in the book.
                workingTimeInForce:
                  $ref: '#/components/schemas/TimeInForceInput'
                  description: How long the first order lasts. Needed by LIMIT.
                  examples:
                  - GTC
                workingStrategyId:
                  type: integer
                  format: int64
                  description: Your own number for the strategy that the order belongs to.
                workingStrategyType:
                  type: integer
                  format: int64
                  minimum: 1000000
                  description: Your own number for the kind of strategy.
                workingPegPriceType:
                  $ref: '#/components/schemas/PegPriceTypeInput'
                  description: Take the limit price from this side of the book.
                workingPegOffsetType:
                  $ref: '#/components/schemas/PegOffsetTypeInput'
                  description: The unit of the peg's offset.
                workingPegOffsetValue:
                  type: integer
                  format: int64
                  maximum: 100
                  description: How far from the best price to peg.
                workingQuoteNotionalLimit:
                  type: string
                  format: decimal
                  pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
                  description: The most of the quote asset that a BUY may spend, on a symbol whose exchangeInfo
                    allows it.
                pendingType:
                  $ref: '#/components/schemas/OrderTypeInput'
                  description: The kind of the pending order.
                  examples:
                  - LIMIT_MAKER
                pendingSide:
                  $ref: '#/components/schemas/SideInput'
                  description: Buy or sell.
                  examples:
                  - SELL
                pendingClientOrderId:
                  type: string
                  description: Your own id for the order. The exchange keeps it unique among open orders
                    only.
                pendingPrice:
                  type: string
                  format: decimal
                  pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
                  description: The limit price. Needed by every limit type, unless the order is pegged.
                  examples:
                  - '64000.00'
                pendingStopPrice:
                  type: string
                  format: decimal
                  pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
                  description: The trigger price. Stop-loss and take-profit types need this, a trailing
                    delta, or both.
                pendingTrailingDelta:
                  type: integer
                  format: int64
                  description: How far the price must turn back to trigger the order, in basis points.
                pendingQuantity:
                  type: string
                  format: decimal
                  pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
                  description: The amount of the base asset in each pending order.
                  examples:
                  - '0.002'
                pendingIcebergQty:
                  type: string
                  format: decimal
                  pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
                  description: The part of a GTC limit order that shows in the book.
                pendingTimeInForce:
                  $ref: '#/components/schemas/TimeInForceInput'
                  description: How long the order lasts. Needed by LIMIT, STOP_LOSS_LIMIT and TAKE_PROFIT_LIMIT.
                pendingStrategyId:
                  type: integer
                  format: int64
                  description: Your own number for the strategy that the order belongs to.
                pendingStrategyType:
                  type: integer
                  format: int64
                  minimum: 1000000
                  description: Your own number for the kind of strategy.
                pendingPegPriceType:
                  $ref: '#/components/schemas/PegPriceTypeInput'
                  description: Take the limit price from this side of the book.
                pendingPegOffsetType:
                  $ref: '#/components/schemas/PegOffsetTypeInput'
                  description: The unit of the peg's offset.
                pendingPegOffsetValue:
                  type: integer
                  format: int64
                  maximum: 100
                  description: How far from the best price to peg.
                pendingQuoteNotionalLimit:
                  type: string
                  format: decimal
                  pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
                  description: The most of the quote asset that a BUY may spend, on a symbol whose exchangeInfo
                    allows it.
                recvWindow:
                  type: number
                  format: decimal
                  maximum: 60000
                  default: 5000
                  description: For how many milliseconds after its timestamp the request stays valid.
                    It may have 3 decimals.
                apiKey:
                  type: string
                  description: The API key. A connection that has logged on may leave it out.
                timestamp:
                  type: integer
                  format: int64
                  description: When the request was made, in milliseconds since the Unix epoch.
                  examples:
                  - 1766000000000
                signature:
                  type: string
                  description: 'Signs the other parameters: hex for HMAC, base64 for RSA and Ed25519.'
                  examples:
                  - '0000000000000000000000000000000000000000000000000000000000000000'
              required:
              - symbol
              - workingType
              - workingSide
              - workingPrice
              - workingQuantity
              - pendingType
              - pendingSide
              - pendingQuantity
              - timestamp
          required:
          - id
          - method
          - params
        correlationId:
          location: $message.payload#/id
      newOtoReply:
        payload:
          type: object
          properties:
            id:
              description: Chosen by the caller, and echoed.
              type:
              - string
              - integer
              - 'null'
            status:
              description: As in HTTP.
              type: integer
            rateLimits:
              type: array
              items:
                $ref: '#/components/schemas/RateLimit'
            result:
              $ref: '#/components/schemas/OrderListResult'
          required:
          - id
          - status
          - result
        examples:
        - payload:
            id: 1
            status: 200
            result:
              orderListId: 310
              contingencyType: OTO
              listStatusType: EXEC_STARTED
              listOrderStatus: EXECUTING
              listClientOrderId: exit-17
              transactionTime: 1766000000000
              symbol: BTCUSDT
              orders:
              - symbol: BTCUSDT
                orderId: 4029
                clientOrderId: dip-19
              - symbol: BTCUSDT
                orderId: 4031
                clientOrderId: gain-17
              orderReports:
              - symbol: BTCUSDT
                orderId: 4029
                clientOrderId: dip-19
                orderListId: 310
                transactTime: 1766000000000
              - symbol: BTCUSDT
                orderId: 4031
                clientOrderId: gain-17
                orderListId: 310
                transactTime: 1766000000000
        correlationId:
          location: $message.payload#/id
      newOtocoRequest:
        payload:
          type: object
          properties:
            id:
              description: Chosen by the caller, and echoed.
              type:
              - string
              - integer
              - 'null'
            method:
              type: string
              const: orderList.place.otoco
            params:
              type: object
              properties:
                symbol:
                  type: string
                  description: The market's name, in upper case.
                  examples:
                  - BTCUSDT
                listClientOrderId:
                  type: string
                  description: Your own id for the list. The exchange keeps it unique among open lists
                    only.
                newOrderRespType:
                  $ref: '#/components/schemas/OrderResponseTypeInput'
                  description: How much the reply says about each order.
                selfTradePreventionMode:
                  $ref: '#/components/schemas/SelfTradePreventionModeInput'
                  description: What to do on meeting your own order. It must be a mode that the symbol
                    allows.
                workingType:
                  $ref: '#/components/schemas/OrderTypeInput'
                  description: 'The kind of the first order: LIMIT or LIMIT_MAKER.'
                  examples:
                  - LIMIT
                workingSide:
                  $ref: '#/components/schemas/SideInput'
                  description: Buy or sell.
                  examples:
                  - BUY
                workingClientOrderId:
                  type: string
                  description: Your own id for the order. The exchange keeps it unique among open orders
                    only.
                workingPrice:
                  type: string
                  format: decimal
                  pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
                  description: The first order's limit price.
                  examples:
                  - '60000.00'
                workingQuantity:
                  type: string
                  format: decimal
                  pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
                  description: The amount of the base asset in the first order.
                  examples:
                  - '0.002'
                workingIcebergQty:
                  type: string
                  format: decimal
                  pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
                  description: The part of a GTC limit order that shows in the book.
                workingTimeInForce:
                  $ref: '#/components/schemas/TimeInForceInput'
                  description: How long the first order lasts. Needed by LIMIT.
                  examples:
                  - GTC
                workingStrategyId:
                  type: integer
                  format: int64
                  description: Your own number for the strategy that the order belongs to.
                workingStrategyType:
                  type: integer
                  format: int64
                  minimum: 1000000
                  description: Your own number for the kind of strategy.
                workingPegPriceType:
                  $ref: '#/components/schemas/PegPriceTypeInput'
                  description: Take the limit price from this side of the book.
                workingPegOffsetType:
                  $ref: '#/components/schemas/PegOffsetTypeInput'
                  description: The unit of the peg's offset.
                workingPegOffsetValue:
                  type: integer
                  format: int64
                  maximum: 100
                  description: How far from the best price to peg.
                workingQuoteNotionalLimit:
                  type: string
                  format: decimal
                  pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
                  description: The most of the quote asset that a BUY may spend, on a symbol whose exchangeInfo
                    allows it.
                pendingSide:
                  $ref: '#/components/schemas/SideInput'
                  description: Buy or sell.
                  examples:
                  - SELL
                pendingQuantity:
                  type: string
                  format: decimal
                  pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
                  description: The amount of the base asset in each pending order.
                  examples:
                  - '0.002'
                pendingAboveType:
                  $ref: '#/components/schemas/OrderTypeInput'
                  description: 'The kind of the upper order: any but LIMIT and MARKET.'
                  examples:
                  - LIMIT_MAKER
                pendingAboveClientOrderId:
                  type: string
                  description: Your own id for the order. The exchange keeps it unique among open orders
                    only.
                pendingAbovePrice:
                  type: string
                  format: decimal
                  pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
                  description: The limit price. Needed by every limit type, unless the order is pegged.
                  examples:
                  - '64000.00'
                pendingAboveStopPrice:
                  type: string
                  format: decimal
                  pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
                  description: The trigger price. Stop-loss and take-profit types need this, a trailing
                    delta, or both.
                pendingAboveTrailingDelta:
                  type: integer
                  format: int64
                  description: How far the price must turn back to trigger the order, in basis points.
                pendingAboveIcebergQty:
                  type: string
                  format: decimal
                  pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
                  description: The part of a GTC limit order that shows in the book.
                pendingAboveTimeInForce:
                  $ref: '#/components/schemas/TimeInForceInput'
                  description: How long the order lasts. Needed by LIMIT, STOP_LOSS_LIMIT and TAKE_PROFIT_LIMIT.
                pendingAboveStrategyId:
                  type: integer
                  format: int64
                  description: Your own number for the strategy that the order belongs to.
                pendingAboveStrategyType:
                  type: integer
                  format: int64
                  minimum: 1000000
                  description: Your own number for the kind of strategy.
                pendingAbovePegPriceType:
                  $ref: '#/components/schemas/PegPriceTypeInput'
                  description: Take the limit price from this side of the book.
                pendingAbovePegOffsetType:
                  $ref: '#/components/schemas/PegOffsetTypeInput'
                  description: The unit of the peg's offset.
                pendingAbovePegOffsetValue:
                  type: integer
                  format: int64
                  maximum: 100
                  description: How far from the best price to peg.
                pendingAboveQuoteNotionalLimit:
                  type: string
                  format: decimal
                  pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
                  description: The most of the quote asset that a BUY may spend, on a symbol whose exchangeInfo
                    allows it.
                pendingBelowType:
                  $ref: '#/components/schemas/OrderTypeInput'
                  description: 'The kind of the lower order: a stop-loss when selling, and the other kind
                    when buying.'
                  examples:
                  - STOP_LOSS_LIMIT
                pendingBelowClientOrderId:
                  type: string
                  description: Your own id for the order. The exchange keeps it unique among open orders
                    only.
                pendingBelowPrice:
                  type: string
                  format: decimal
                  pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
                  description: The limit price. Needed by every limit type, unless the order is pegged.
                  examples:
                  - '57900.00'
                pendingBelowStopPrice:
                  type: string
                  format: decimal
                  pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
                  description: The trigger price. Stop-loss and take-profit types need this, a trailing
                    delta, or both.
                  examples:
                  - '58000.00'
                pendingBelowTrailingDelta:
                  type: integer
                  format: int64
                  description: How far the price must turn back to trigger the order, in basis points.
                pendingBelowIcebergQty:
                  type: string
                  format: decimal
                  pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
                  description: The part of a GTC limit order that shows in the book.
                pendingBelowTimeInForce:
                  $ref: '#/components/schemas/TimeInForceInput'
                  description: How long the order lasts. Needed by LIMIT, STOP_LOSS_LIMIT and TAKE_PROFIT_LIMIT.
                  examples:
                  - GTC
                pendingBelowStrategyId:
                  type: integer
                  format: int64
                  description: Your own number for the strategy that the order belongs to.
                pendingBelowStrategyType:
                  type: integer
                  format: int64
                  minimum: 1000000
                  description: Your own number for the kind of strategy.
                pendingBelowPegPriceType:
                  $ref: '#/components/schemas/PegPriceTypeInput'
                  description: Take the limit price from this side of the book.
                pendingBelowPegOffsetType:
                  $ref: '#/components/schemas/PegOffsetTypeInput'
                  description: The unit of the peg's offset.
                pendingBelowPegOffsetValue:
                  type: integer
                  format: int64
                  maximum: 100
                  description: How far from the best price to peg.
                pendingBelowQuoteNotionalLimit:
                  type: string
                  format: decimal
                  pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
                  description: The most of the quote asset that a BUY may spend, on a symbol whose exchangeInfo
                    allows it.
                recvWindow:
                  type: number
                  format: decimal
                  maximum: 60000
                  default: 5000
                  description: For how many milliseconds after its timestamp the request stays valid.
                    It may have 3 decimals.
                apiKey:
                  type: string
                  description: The API key. A connection that has logged on may leave it out.
                timestamp:
                  type: integer
                  format: int64
                  description: When the request was made, in milliseconds since the Unix epoch.
                  examples:
                  - 1766000000000
                signature:
                  type: string
                  description: 'Signs the other parameters: hex for HMAC, base64 for RSA and Ed25519.'
                  examples:
                  - '0000000000000000000000000000000000000000000000000000000000000000'
              required:
              - symbol
              - workingType
              - workingSide
              - workingPrice
              - workingQuantity
              - pendingSide
              - pendingQuantity
              - pendingAboveType
              - timestamp
          required:
          - id
          - method
          - params
        correlationId:
          location: $message.payload#/id
      newOtocoReply:
        payload:
          type: object
          properties:
            id:
              description: Chosen by the caller, and echoed.
              type:
              - string
              - integer
              - 'null'
            status:
              description: As in HTTP.
              type: integer
            rateLimits:
              type: array
              items:
                $ref: '#/components/schemas/RateLimit'
            result:
              $ref: '#/components/schemas/OrderListResult'
          required:
          - id
          - status
          - result
        examples:
        - payload:
            id: 1
            status: 200
            result:
              orderListId: 310
              contingencyType: OTO
              listStatusType: EXEC_STARTED
              listOrderStatus: EXECUTING
              listClientOrderId: exit-17
              transactionTime: 1766000000000
              symbol: BTCUSDT
              orders:
              - symbol: BTCUSDT
                orderId: 4029
                clientOrderId: dip-19
              - symbol: BTCUSDT
                orderId: 4030
                clientOrderId: stop-17
              - symbol: BTCUSDT
                orderId: 4031
                clientOrderId: gain-17
              orderReports:
              - symbol: BTCUSDT
                orderId: 4029
                clientOrderId: dip-19
                orderListId: 310
                transactTime: 1766000000000
              - symbol: BTCUSDT
                orderId: 4030
                clientOrderId: stop-17
                orderListId: 310
                transactTime: 1766000000000
              - symbol: BTCUSDT
                orderId: 4031
                clientOrderId: gain-17
                orderListId: 310
                transactTime: 1766000000000
        correlationId:
          location: $message.payload#/id
      newOpoRequest:
        payload:
          type: object
          properties:
            id:
              description: Chosen by the caller, and echoed.
              type:
              - string
              - integer
              - 'null'
            method:
              type: string
              const: orderList.place.opo
            params:
              type: object
              properties:
                symbol:
                  type: string
                  description: The market's name, in upper case.
                  examples:
                  - BTCUSDT
                listClientOrderId:
                  type: string
                  description: Your own id for the list. The exchange keeps it unique among open lists
                    only.
                newOrderRespType:
                  $ref: '#/components/schemas/OrderResponseTypeInput'
                  description: How much the reply says about each order.
                selfTradePreventionMode:
                  $ref: '#/components/schemas/SelfTradePreventionModeInput'
                  description: What to do on meeting your own order. It must be a mode that the symbol
                    allows.
                workingType:
                  $ref: '#/components/schemas/OrderTypeInput'
                  description: 'The kind of the first order: LIMIT or LIMIT_MAKER.'
                  examples:
                  - LIMIT
                workingSide:
                  $ref: '#/components/schemas/SideInput'
                  description: Buy or sell.
                  examples:
                  - BUY
                workingClientOrderId:
                  type: string
                  description: Your own id for the order. The exchange keeps it unique among open orders
                    only.
                workingPrice:
                  type: string
                  format: decimal
                  pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
                  description: The first order's limit price.
                  examples:
                  - '60000.00'
                workingQuantity:
                  type: string
                  format: decimal
                  pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
                  description: The amount of the base asset in the first order.
                  examples:
                  - '0.002'
                workingIcebergQty:
                  type: string
                  format: decimal
                  pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
                  description: The part of a GTC limit order that shows in the book.
                workingTimeInForce:
                  $ref: '#/components/schemas/TimeInForceInput'
                  description: How long the first order lasts. Needed by LIMIT.
                  examples:
                  - GTC
                workingStrategyId:
                  type: integer
                  format: int64
                  description: Your own number for the strategy that the order belongs to.
                workingStrategyType:
                  type: integer
                  format: int64
                  minimum: 1000000
                  description: Your own number for the kind of strategy.
                workingPegPriceType:
                  $ref: '#/components/schemas/PegPriceTypeInput'
                  description: Take the limit price from this side of the book.
                workingPegOffsetType:
                  $ref: '#/components/schemas/PegOffsetTypeInput'
                  description: The unit of the peg's offset.
                workingPegOffsetValue:
                  type: integer
                  format: int64
                  maximum: 100
                  description: How far from the best price to peg.
                workingQuoteNotionalLimit:
                  type: string
                  format: decimal
                  pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
                  description: The most of the quote asset that a BUY may spend, on a symbol whose exchangeInfo
                    allows it.
                pendingType:
                  $ref: '#/components/schemas/OrderTypeInput'
                  description: The kind of the pending order.
                  examples:
                  - LIMIT_MAKER
                pendingSide:
                  $ref: '#/components/schemas/SideInput'
                  description: Buy or sell.
                  examples:
                  - SELL
                pendingClientOrderId:
                  type: string
                  description: Your own id for the order. The exchange keeps it unique among open orders
                    only.
                pendingPrice:
                  type: string
                  format: decimal
                  pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
                  description: The limit price. Needed by every limit type, unless the order is pegged.
                  examples:
                  - '64000.00'
                pendingStopPrice:
                  type: string
                  format: decimal
                  pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
                  description: The trigger price. Stop-loss and take-profit types need this, a trailing
                    delta, or both.
                pendingTrailingDelta:
                  type: integer
                  format: int64
                  description: How far the price must turn back to trigger the order, in basis points.
                pendingIcebergQty:
                  type: string
                  format: decimal
                  pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
                  description: The part of a GTC limit order that shows in the book.
                pendingTimeInForce:
                  $ref: '#/components/schemas/TimeInForceInput'
                  description: How long the order lasts. Needed by LIMIT, STOP_LOSS_LIMIT and TAKE_PROFIT_LIMIT.
                pendingStrategyId:
                  type: integer
                  format: int64
                  description: Your own number for the strategy that the order belongs to.
                pendingStrategyType:
                  type: integer
                  format: int64
                  minimum: 1000000
                  description: Your own number for the kind of strategy.
                pendingPegPriceType:
                  $ref: '#/components/schemas/PegPriceTypeInput'
                  description: Take the limit price from this side of the book.
                pendingPegOffsetType:
                  $ref: '#/components/schemas/PegOffsetTypeInput'
                  description: The unit of the peg's offset.
                pendingPegOffsetValue:
                  type: integer
                  format: int64
                  maximum: 100
                  description: How far from the best price to peg.
                recvWindow:
                  type: number
                  format: decimal
                  maximum: 60000
                  default: 5000
                  description: For how many milliseconds after its timestamp the request stays valid.
                    It may have 3 decimals.
                apiKey:
                  type: string
                  description: The API key. A connection that has logged on may leave it out.
                timestamp:
                  type: integer
                  format: int64
                  description: When the request was made, in milliseconds since the Unix epoch.
                  examples:
                  - 1766000000000
                signature:
                  type: string
                  description: 'Signs the other parameters: hex for HMAC, base64 for RSA and Ed25519.'
                  examples:
                  - '0000000000000000000000000000000000000000000000000000000000000000'
              required:
              - symbol
              - workingType
              - workingSide
              - workingPrice
              - workingQuantity
              - pendingType
              - pendingSide
              - timestamp
          required:
          - id
          - method
          - params
        correlationId:
          location: $message.payload#/id
      newOpoReply:
        payload:
          type: object
          properties:
            id:
              description: Chosen by the caller, and echoed.
              type:
              - string
              - integer
              - 'null'
            status:
              description: As in HTTP.
              type: integer
            rateLimits:
              type: array
              items:
                $ref: '#/components/schemas/RateLimit'
            result:
              $ref: '#/components/schemas/OrderListResult'
          required:
          - id
          - status
          - result
        examples:
        - payload:
            id: 1
            status: 200
            result:
              orderListId: 310
              contingencyType: OTO
              listStatusType: EXEC_STARTED
              listOrderStatus: EXECUTING
              listClientOrderId: exit-17
              transactionTime: 1766000000000
              symbol: BTCUSDT
              orders:
              - symbol: BTCUSDT
                orderId: 4029
                clientOrderId: dip-19
              - symbol: BTCUSDT
                orderId: 4031
                clientOrderId: gain-17
              orderReports:
              - symbol: BTCUSDT
                orderId: 4029
                clientOrderId: dip-19
                orderListId: 310
                transactTime: 1766000000000
              - symbol: BTCUSDT
                orderId: 4031
                clientOrderId: gain-17
                orderListId: 310
                transactTime: 1766000000000
        correlationId:
          location: $message.payload#/id
      newOpocoRequest:
        payload:
          type: object
          properties:
            id:
              description: Chosen by the caller, and echoed.
              type:
              - string
              - integer
              - 'null'
            method:
              type: string
              const: orderList.place.opoco
            params:
              type: object
              properties:
                symbol:
                  type: string
                  description: The market's name, in upper case.
                  examples:
                  - BTCUSDT
                listClientOrderId:
                  type: string
                  description: Your own id for the list. The exchange keeps it unique among open lists
                    only.
                newOrderRespType:
                  $ref: '#/components/schemas/OrderResponseTypeInput'
                  description: How much the reply says about each order.
                selfTradePreventionMode:
                  $ref: '#/components/schemas/SelfTradePreventionModeInput'
                  description: What to do on meeting your own order. It must be a mode that the symbol
                    allows.
                workingType:
                  $ref: '#/components/schemas/OrderTypeInput'
                  description: 'The kind of the first order: LIMIT or LIMIT_MAKER.'
                  examples:
                  - LIMIT
                workingSide:
                  $ref: '#/components/schemas/SideInput'
                  description: Buy or sell.
                  examples:
                  - BUY
                workingClientOrderId:
                  type: string
                  description: Your own id for the order. The exchange keeps it unique among open orders
                    only.
                workingPrice:
                  type: string
                  format: decimal
                  pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
                  description: The first order's limit price.
                  examples:
                  - '60000.00'
                workingQuantity:
                  type: string
                  format: decimal
                  pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
                  description: The amount of the base asset in the first order.
                  examples:
                  - '0.002'
                workingIcebergQty:
                  type: string
                  format: decimal
                  pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
                  description: The part of a GTC limit order that shows in the book.
                workingTimeInForce:
                  $ref: '#/components/schemas/TimeInForceInput'
                  description: How long the first order lasts. Needed by LIMIT.
                  examples:
                  - GTC
                workingStrategyId:
                  type: integer
                  format: int64
                  description: Your own number for the strategy that the order belongs to.
                workingStrategyType:
                  type: integer
                  format: int64
                  minimum: 1000000
                  description: Your own number for the kind of strategy.
                workingPegPriceType:
                  $ref: '#/components/schemas/PegPriceTypeInput'
                  description: Take the limit price from this side of the book.
                workingPegOffsetType:
                  $ref: '#/components/schemas/PegOffsetTypeInput'
                  description: The unit of the peg's offset.
                workingPegOffsetValue:
                  type: integer
                  format: int64
                  maximum: 100
                  description: How far from the best price to peg.
                workingQuoteNotionalLimit:
                  type: string
                  format: decimal
                  pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
                  description: The most of the quote asset that a BUY may spend, on a symbol whose exchangeInfo
                    allows it.
                pendingSide:
                  $ref: '#/components/schemas/SideInput'
                  description: Buy or sell.
                  examples:
                  - SELL
                pendingAboveType:
                  $ref: '#/components/schemas/OrderTypeInput'
                  description: 'The kind of the upper order: any but LIMIT and MARKET.'
                  examples:
                  - LIMIT_MAKER
                pendingAboveClientOrderId:
                  type: string
                  description: Your own id for the order. The exchange keeps it unique among open orders
                    only.
                pendingAbovePrice:
                  type: string
                  format: decimal
                  pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
                  description: The limit price. Needed by every limit type, unless the order is pegged.
                  examples:
                  - '64000.00'
                pendingAboveStopPrice:
                  type: string
                  format: decimal
                  pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
                  description: The trigger price. Stop-loss and take-profit types need this, a trailing
                    delta, or both.
                pendingAboveTrailingDelta:
                  type: integer
                  format: int64
                  description: How far the price must turn back to trigger the order, in basis points.
                pendingAboveIcebergQty:
                  type: string
                  format: decimal
                  pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
                  description: The part of a GTC limit order that shows in the book.
                pendingAboveTimeInForce:
                  $ref: '#/components/schemas/TimeInForceInput'
                  description: How long the order lasts. Needed by LIMIT, STOP_LOSS_LIMIT and TAKE_PROFIT_LIMIT.
                pendingAboveStrategyId:
                  type: integer
                  format: int64
                  description: Your own number for the strategy that the order belongs to.
                pendingAboveStrategyType:
                  type: integer
                  format: int64
                  minimum: 1000000
                  description: Your own number for the kind of strategy.
                pendingAbovePegPriceType:
                  $ref: '#/components/schemas/PegPriceTypeInput'
                  description: Take the limit price from this side of the book.
                pendingAbovePegOffsetType:
                  $ref: '#/components/schemas/PegOffsetTypeInput'
                  description: The unit of the peg's offset.
                pendingAbovePegOffsetValue:
                  type: integer
                  format: int64
                  maximum: 100
                  description: How far from the best price to peg.
                pendingBelowType:
                  $ref: '#/components/schemas/OrderTypeInput'
                  description: 'The kind of the lower order: a stop-loss when selling, and the other kind
                    when buying.'
                  examples:
                  - STOP_LOSS_LIMIT
                pendingBelowClientOrderId:
                  type: string
                  description: Your own id for the order. The exchange keeps it unique among open orders
                    only.
                pendingBelowPrice:
                  type: string
                  format: decimal
                  pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
                  description: The limit price. Needed by every limit type, unless the order is pegged.
                  examples:
                  - '57900.00'
                pendingBelowStopPrice:
                  type: string
                  format: decimal
                  pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
                  description: The trigger price. Stop-loss and take-profit types need this, a trailing
                    delta, or both.
                  examples:
                  - '58000.00'
                pendingBelowTrailingDelta:
                  type: integer
                  format: int64
                  description: How far the price must turn back to trigger the order, in basis points.
                pendingBelowIcebergQty:
                  type: string
                  format: decimal
                  pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
                  description: The part of a GTC limit order that shows in the book.
                pendingBelowTimeInForce:
                  $ref: '#/components/schemas/TimeInForceInput'
                  description: How long the order lasts. Needed by LIMIT, STOP_LOSS_LIMIT and TAKE_PROFIT_LIMIT.
                  examples:
                  - GTC
                pendingBelowStrategyId:
                  type: integer
                  format: int64
                  description: Your own number for the strategy that the order belongs to.
                pendingBelowStrategyType:
                  type: integer
                  format: int64
                  minimum: 1000000
                  description: Your own number for the kind of strategy.
                pendingBelowPegPriceType:
                  $ref: '#/components/schemas/PegPriceTypeInput'
                  description: Take the limit price from this side of the book.
                pendingBelowPegOffsetType:
                  $ref: '#/components/schemas/PegOffsetTypeInput'
                  description: The unit of the peg's offset.
                pendingBelowPegOffsetValue:
                  type: integer
                  format: int64
                  maximum: 100
                  description: How far from the best price to peg.
                recvWindow:
                  type: number
                  format: decimal
                  maximum: 60000
                  default: 5000
                  description: For how many milliseconds after its timestamp the request stays valid.
                    It may have 3 decimals.
                apiKey:
                  type: string
                  description: The API key. A connection that has logged on may leave it out.
                timestamp:
                  type: integer
                  format: int64
                  description: When the request was made, in milliseconds since the Unix epoch.
                  examples:
                  - 1766000000000
                signature:
                  type: string
                  description: 'Signs the other parameters: hex for HMAC, base64 for RSA and Ed25519.'
                  examples:
                  - '0000000000000000000000000000000000000000000000000000000000000000'
              required:
              - symbol
              - workingType
              - workingSide
              - workingPrice
              - workingQuantity
              - pendingSide
              - pendingAboveType
              - timestamp
          required:
          - id
          - method
          - params
        correlationId:
          location: $message.payload#/id
      newOpocoReply:
        payload:
          type: object
          properties:
            id:
              description: Chosen by the caller, and echoed.
              type:
              - string
              - integer
              - 'null'
            status:
              description: As in HTTP.
              type: integer
            rateLimits:
              type: array
              items:
                $ref: '#/components/schemas/RateLimit'
            result:
              $ref: '#/components/schemas/OrderListResult'
          required:
          - id
          - status
          - result
        examples:
        - payload:
            id: 1
            status: 200
            result:
              orderListId: 310
              contingencyType: OTO
              listStatusType: EXEC_STARTED
              listOrderStatus: EXECUTING
              listClientOrderId: exit-17
              transactionTime: 1766000000000
              symbol: BTCUSDT
              orders:
              - symbol: BTCUSDT
                orderId: 4029
                clientOrderId: dip-19
              - symbol: BTCUSDT
                orderId: 4030
                clientOrderId: stop-17
              - symbol: BTCUSDT
                orderId: 4031
                clientOrderId: gain-17
              orderReports:
              - symbol: BTCUSDT
                orderId: 4029
                clientOrderId: dip-19
                orderListId: 310
                transactTime: 1766000000000
              - symbol: BTCUSDT
                orderId: 4030
                clientOrderId: stop-17
                orderListId: 310
                transactTime: 1766000000000
              - symbol: BTCUSDT
                orderId: 4031
                clientOrderId: gain-17
                orderListId: 310
                transactTime: 1766000000000
        correlationId:
          location: $message.payload#/id
      getOrderListRequest:
        payload:
          type: object
          properties:
            id:
              description: Chosen by the caller, and echoed.
              type:
              - string
              - integer
              - 'null'
            method:
              type: string
              const: orderList.status
            params:
              type: object
              properties:
                orderListId:
                  type: integer
                  format: int64
                  description: The exchange's id for the list. Give this or your own.
                  examples:
                  - 310
                origClientOrderId:
                  type: string
                  description: The list's `listClientOrderId`.
                recvWindow:
                  type: number
                  format: decimal
                  maximum: 60000
                  default: 5000
                  description: For how many milliseconds after its timestamp the request stays valid.
                    It may have 3 decimals.
                apiKey:
                  type: string
                  description: The API key. A connection that has logged on may leave it out.
                timestamp:
                  type: integer
                  format: int64
                  description: When the request was made, in milliseconds since the Unix epoch.
                  examples:
                  - 1766000000000
                signature:
                  type: string
                  description: 'Signs the other parameters: hex for HMAC, base64 for RSA and Ed25519.'
                  examples:
                  - '0000000000000000000000000000000000000000000000000000000000000000'
              required:
              - timestamp
          required:
          - id
          - method
          - params
        correlationId:
          location: $message.payload#/id
      getOrderListReply:
        payload:
          type: object
          properties:
            id:
              description: Chosen by the caller, and echoed.
              type:
              - string
              - integer
              - 'null'
            status:
              description: As in HTTP.
              type: integer
            rateLimits:
              type: array
              items:
                $ref: '#/components/schemas/RateLimit'
            result:
              $ref: '#/components/schemas/OrderList'
          required:
          - id
          - status
          - result
        examples:
        - payload:
            id: 1
            status: 200
            result:
              orderListId: 310
              contingencyType: OCO
              listStatusType: EXEC_STARTED
              listOrderStatus: EXECUTING
              listClientOrderId: exit-17
              transactionTime: 1766000000000
              symbol: BTCUSDT
              orders:
              - symbol: BTCUSDT
                orderId: 4030
                clientOrderId: stop-17
              - symbol: BTCUSDT
                orderId: 4031
                clientOrderId: gain-17
        correlationId:
          location: $message.payload#/id
      cancelOrderListRequest:
        payload:
          type: object
          properties:
            id:
              description: Chosen by the caller, and echoed.
              type:
              - string
              - integer
              - 'null'
            method:
              type: string
              const: orderList.cancel
            params:
              type: object
              properties:
                symbol:
                  type: string
                  description: The market's name, in upper case.
                  examples:
                  - BTCUSDT
                orderListId:
                  type: integer
                  format: int64
                  description: The exchange's id for the list. Give this or your own.
                  examples:
                  - 310
                listClientOrderId:
                  type: string
                  description: Your own id for the list.
                newClientOrderId:
                  type: string
                  description: Your own id for this cancel.
                recvWindow:
                  type: number
                  format: decimal
                  maximum: 60000
                  default: 5000
                  description: For how many milliseconds after its timestamp the request stays valid.
                    It may have 3 decimals.
                apiKey:
                  type: string
                  description: The API key. A connection that has logged on may leave it out.
                timestamp:
                  type: integer
                  format: int64
                  description: When the request was made, in milliseconds since the Unix epoch.
                  examples:
                  - 1766000000000
                signature:
                  type: string
                  description: 'Signs the other parameters: hex for HMAC, base64 for RSA and Ed25519.'
                  examples:
                  - '0000000000000000000000000000000000000000000000000000000000000000'
              required:
              - symbol
              - timestamp
          required:
          - id
          - method
          - params
        correlationId:
          location: $message.payload#/id
      cancelOrderListReply:
        payload:
          type: object
          properties:
            id:
              description: Chosen by the caller, and echoed.
              type:
              - string
              - integer
              - 'null'
            status:
              description: As in HTTP.
              type: integer
            rateLimits:
              type: array
              items:
                $ref: '#/components/schemas/RateLimit'
            result:
              $ref: '#/components/schemas/CanceledOrderList'
          required:
          - id
          - status
          - result
        examples:
        - payload:
            id: 1
            status: 200
            result:
              orderListId: 310
              contingencyType: OCO
              listStatusType: ALL_DONE
              listOrderStatus: ALL_DONE
              listClientOrderId: exit-17
              transactionTime: 1766000000000
              symbol: BTCUSDT
              orders:
              - symbol: BTCUSDT
                orderId: 4030
                clientOrderId: stop-17
              - symbol: BTCUSDT
                orderId: 4031
                clientOrderId: gain-17
              orderReports:
              - symbol: BTCUSDT
                orderId: 4031
                orderListId: 310
                origClientOrderId: gain-17
                clientOrderId: undo-17
                transactTime: 1766000000000
                price: '64000.00'
                origQty: '0.002'
                executedQty: '0'
                cummulativeQuoteQty: '0'
                status: CANCELED
                timeInForce: GTC
                type: LIMIT_MAKER
                side: SELL
              - symbol: BTCUSDT
                orderId: 4030
                orderListId: 310
                origClientOrderId: stop-17
                clientOrderId: undo-17
                transactTime: 1766000000000
                price: '0'
                origQty: '0.002'
                executedQty: '0'
                cummulativeQuoteQty: '0'
                status: CANCELED
                timeInForce: GTC
                type: STOP_LOSS
                side: SELL
                stopPrice: '58000.00'
        correlationId:
          location: $message.payload#/id
      openOrderListsRequest:
        payload:
          type: object
          properties:
            id:
              description: Chosen by the caller, and echoed.
              type:
              - string
              - integer
              - 'null'
            method:
              type: string
              const: openOrderLists.status
            params:
              type: object
              properties:
                recvWindow:
                  type: number
                  format: decimal
                  maximum: 60000
                  default: 5000
                  description: For how many milliseconds after its timestamp the request stays valid.
                    It may have 3 decimals.
                apiKey:
                  type: string
                  description: The API key. A connection that has logged on may leave it out.
                timestamp:
                  type: integer
                  format: int64
                  description: When the request was made, in milliseconds since the Unix epoch.
                  examples:
                  - 1766000000000
                signature:
                  type: string
                  description: 'Signs the other parameters: hex for HMAC, base64 for RSA and Ed25519.'
                  examples:
                  - '0000000000000000000000000000000000000000000000000000000000000000'
              required:
              - timestamp
          required:
          - id
          - method
          - params
        correlationId:
          location: $message.payload#/id
      openOrderListsReply:
        payload:
          type: object
          properties:
            id:
              description: Chosen by the caller, and echoed.
              type:
              - string
              - integer
              - 'null'
            status:
              description: As in HTTP.
              type: integer
            rateLimits:
              type: array
              items:
                $ref: '#/components/schemas/RateLimit'
            result:
              type: array
              items:
                $ref: '#/components/schemas/OrderList'
          required:
          - id
          - status
          - result
        examples:
        - payload:
            id: 1
            status: 200
            result:
            - orderListId: 310
              contingencyType: OCO
              listStatusType: EXEC_STARTED
              listOrderStatus: EXECUTING
              listClientOrderId: exit-17
              transactionTime: 1766000000000
              symbol: BTCUSDT
              orders:
              - symbol: BTCUSDT
                orderId: 4030
                clientOrderId: stop-17
              - symbol: BTCUSDT
                orderId: 4031
                clientOrderId: gain-17
        correlationId:
          location: $message.payload#/id
      allOrderListsRequest:
        payload:
          type: object
          properties:
            id:
              description: Chosen by the caller, and echoed.
              type:
              - string
              - integer
              - 'null'
            method:
              type: string
              const: allOrderLists
            params:
              type: object
              properties:
                fromId:
                  type: integer
                  format: int64
                  description: The id of the first list to return. Not together with a time.
                startTime:
                  $ref: '#/components/schemas/Timestamp'
                  description: The earliest time to include.
                endTime:
                  $ref: '#/components/schemas/Timestamp'
                  description: The latest time to include.
                limit:
                  type: integer
                  format: int64
                  default: 500
                  minimum: 1
                  maximum: 1000
                  description: The most rows to return.
                recvWindow:
                  type: number
                  format: decimal
                  maximum: 60000
                  default: 5000
                  description: For how many milliseconds after its timestamp the request stays valid.
                    It may have 3 decimals.
                apiKey:
                  type: string
                  description: The API key. A connection that has logged on may leave it out.
                timestamp:
                  type: integer
                  format: int64
                  description: When the request was made, in milliseconds since the Unix epoch.
                  examples:
                  - 1766000000000
                signature:
                  type: string
                  description: 'Signs the other parameters: hex for HMAC, base64 for RSA and Ed25519.'
                  examples:
                  - '0000000000000000000000000000000000000000000000000000000000000000'
              required:
              - timestamp
          required:
          - id
          - method
          - params
        correlationId:
          location: $message.payload#/id
      allOrderListsReply:
        payload:
          type: object
          properties:
            id:
              description: Chosen by the caller, and echoed.
              type:
              - string
              - integer
              - 'null'
            status:
              description: As in HTTP.
              type: integer
            rateLimits:
              type: array
              items:
                $ref: '#/components/schemas/RateLimit'
            result:
              type: array
              items:
                $ref: '#/components/schemas/OrderList'
          required:
          - id
          - status
          - result
        examples:
        - payload:
            id: 1
            status: 200
            result:
            - orderListId: 310
              contingencyType: OCO
              listStatusType: EXEC_STARTED
              listOrderStatus: EXECUTING
              listClientOrderId: exit-17
              transactionTime: 1766000000000
              symbol: BTCUSDT
              orders:
              - symbol: BTCUSDT
                orderId: 4030
                clientOrderId: stop-17
              - symbol: BTCUSDT
                orderId: 4031
                clientOrderId: gain-17
        correlationId:
          location: $message.payload#/id
      testSorOrderRequest:
        payload:
          type: object
          properties:
            id:
              description: Chosen by the caller, and echoed.
              type:
              - string
              - integer
              - 'null'
            method:
              type: string
              const: sor.order.test
            params:
              type: object
              properties:
                symbol:
                  type: string
                  description: The market's name, in upper case.
                  examples:
                  - BTCUSDT
                side:
                  $ref: '#/components/schemas/SideInput'
                  description: Buy or sell.
                  examples:
                  - BUY
                type:
                  $ref: '#/components/schemas/OrderTypeInput'
                  description: LIMIT or MARKET.
                  examples:
                  - LIMIT
                timeInForce:
                  $ref: '#/components/schemas/TimeInForceInput'
                  description: How long the order lasts. Needed by LIMIT, STOP_LOSS_LIMIT and TAKE_PROFIT_LIMIT.
                  examples:
                  - GTC
                quantity:
                  type: string
                  format: decimal
                  pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
                  description: The amount of the base asset.
                  examples:
                  - '0.002'
                price:
                  type: string
                  format: decimal
                  pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
                  description: The limit price. Needed by LIMIT.
                  examples:
                  - '60000.00'
                newClientOrderId:
                  type: string
                  description: Your own id for the order. The exchange keeps it unique among open orders
                    only.
                strategyId:
                  type: integer
                  format: int64
                  description: Your own number for the strategy that the order belongs to.
                strategyType:
                  type: integer
                  format: int64
                  minimum: 1000000
                  description: Your own number for the kind of strategy.
                icebergQty:
                  type: string
                  format: decimal
                  pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
                  description: The part of a GTC limit order that shows in the book.
                newOrderRespType:
                  $ref: '#/components/schemas/OrderResponseTypeInput'
                  description: How much the reply says. FULL unless given.
                selfTradePreventionMode:
                  $ref: '#/components/schemas/SelfTradePreventionModeInput'
                  description: What to do on meeting your own order. It must be a mode that the symbol
                    allows.
                computeCommissionRates:
                  type: boolean
                  default: false
                  description: Also report the commission that the order would pay.
                recvWindow:
                  type: number
                  format: decimal
                  maximum: 60000
                  default: 5000
                  description: For how many milliseconds after its timestamp the request stays valid.
                    It may have 3 decimals.
                apiKey:
                  type: string
                  description: The API key. A connection that has logged on may leave it out.
                timestamp:
                  type: integer
                  format: int64
                  description: When the request was made, in milliseconds since the Unix epoch.
                  examples:
                  - 1766000000000
                signature:
                  type: string
                  description: 'Signs the other parameters: hex for HMAC, base64 for RSA and Ed25519.'
                  examples:
                  - '0000000000000000000000000000000000000000000000000000000000000000'
              required:
              - symbol
              - side
              - type
              - quantity
              - timestamp
          required:
          - id
          - method
          - params
        correlationId:
          location: $message.payload#/id
      testSorOrderReply:
        payload:
          type: object
          properties:
            id:
              description: Chosen by the caller, and echoed.
              type:
              - string
              - integer
              - 'null'
            status:
              description: As in HTTP.
              type: integer
            rateLimits:
              type: array
              items:
                $ref: '#/components/schemas/RateLimit'
            result:
              anyOf:
              - $ref: '#/components/schemas/OrderCommission'
              - $ref: '#/components/schemas/Empty'
          required:
          - id
          - status
          - result
        examples:
        - payload:
            id: 1
            status: 200
            result: {}
        correlationId:
          location: $message.payload#/id
      newSorOrderRequest:
        payload:
          type: object
          properties:
            id:
              description: Chosen by the caller, and echoed.
              type:
              - string
              - integer
              - 'null'
            method:
              type: string
              const: sor.order.place
            params:
              type: object
              properties:
                symbol:
                  type: string
                  description: The market's name, in upper case.
                  examples:
                  - BTCUSDT
                side:
                  $ref: '#/components/schemas/SideInput'
                  description: Buy or sell.
                  examples:
                  - BUY
                type:
                  $ref: '#/components/schemas/OrderTypeInput'
                  description: LIMIT or MARKET.
                  examples:
                  - LIMIT
                timeInForce:
                  $ref: '#/components/schemas/TimeInForceInput'
                  description: How long the order lasts. Needed by LIMIT, STOP_LOSS_LIMIT and TAKE_PROFIT_LIMIT.
                  examples:
                  - GTC
                quantity:
                  type: string
                  format: decimal
                  pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
                  description: The amount of the base asset.
                  examples:
                  - '0.002'
                price:
                  type: string
                  format: decimal
                  pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
                  description: The limit price. Needed by LIMIT.
                  examples:
                  - '60000.00'
                newClientOrderId:
                  type: string
                  description: Your own id for the order. The exchange keeps it unique among open orders
                    only.
                strategyId:
                  type: integer
                  format: int64
                  description: Your own number for the strategy that the order belongs to.
                strategyType:
                  type: integer
                  format: int64
                  minimum: 1000000
                  description: Your own number for the kind of strategy.
                icebergQty:
                  type: string
                  format: decimal
                  pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
                  description: The part of a GTC limit order that shows in the book.
                newOrderRespType:
                  $ref: '#/components/schemas/OrderResponseTypeInput'
                  description: How much the reply says. FULL unless given.
                selfTradePreventionMode:
                  $ref: '#/components/schemas/SelfTradePreventionModeInput'
                  description: What to do on meeting your own order. It must be a mode that the symbol
                    allows.
                recvWindow:
                  type: number
                  format: decimal
                  maximum: 60000
                  default: 5000
                  description: For how many milliseconds after its timestamp the request stays valid.
                    It may have 3 decimals.
                apiKey:
                  type: string
                  description: The API key. A connection that has logged on may leave it out.
                timestamp:
                  type: integer
                  format: int64
                  description: When the request was made, in milliseconds since the Unix epoch.
                  examples:
                  - 1766000000000
                signature:
                  type: string
                  description: 'Signs the other parameters: hex for HMAC, base64 for RSA and Ed25519.'
                  examples:
                  - '0000000000000000000000000000000000000000000000000000000000000000'
              required:
              - symbol
              - side
              - type
              - quantity
              - timestamp
          required:
          - id
          - method
          - params
        correlationId:
          location: $message.payload#/id
      newSorOrderReply:
        payload:
          type: object
          properties:
            id:
              description: Chosen by the caller, and echoed.
              type:
              - string
              - integer
              - 'null'
            status:
              description: As in HTTP.
              type: integer
            rateLimits:
              type: array
              items:
                $ref: '#/components/schemas/RateLimit'
            result:
              anyOf:
              - type: array
                items:
                  $ref: '#/components/schemas/OrderAck'
              - type: array
                items:
                  $ref: '#/components/schemas/OrderResult'
              - type: array
                items:
                  $ref: '#/components/schemas/OrderFull'
          required:
          - id
          - status
          - result
        examples:
        - payload:
            id: 1
            status: 200
            result:
            - symbol: BTCUSDT
              orderId: 4041
              orderListId: -1
              clientOrderId: route-4
              transactTime: 1766000000000
              price: '60000.00'
              origQty: '0.002'
              executedQty: '0'
              cummulativeQuoteQty: '0'
              status: NEW
              timeInForce: GTC
              type: LIMIT
              side: BUY
              workingTime: 1766000000000
              workingFloor: EXCHANGE
              usedSor: true
              fills: []
        correlationId:
          location: $message.payload#/id
      subscribeUserDataRequest:
        payload:
          type: object
          properties:
            id:
              description: Chosen by the caller, and echoed.
              type:
              - string
              - integer
              - 'null'
            method:
              type: string
              const: userDataStream.subscribe
            params:
              type: object
              properties: {}
          required:
          - id
          - method
        correlationId:
          location: $message.payload#/id
      subscribeUserDataReply:
        payload:
          type: object
          properties:
            id:
              description: Chosen by the caller, and echoed.
              type:
              - string
              - integer
              - 'null'
            status:
              description: As in HTTP.
              type: integer
            rateLimits:
              type: array
              items:
                $ref: '#/components/schemas/RateLimit'
            result:
              $ref: '#/components/schemas/UserDataSubscription'
          required:
          - id
          - status
          - result
        examples:
        - payload:
            id: 1
            status: 200
            result:
              subscriptionId: 0
        correlationId:
          location: $message.payload#/id
      subscribeUserDataSignedRequest:
        payload:
          type: object
          properties:
            id:
              description: Chosen by the caller, and echoed.
              type:
              - string
              - integer
              - 'null'
            method:
              type: string
              const: userDataStream.subscribe.signature
            params:
              type: object
              properties:
                recvWindow:
                  type: number
                  format: decimal
                  maximum: 60000
                  default: 5000
                  description: For how many milliseconds after its timestamp the request stays valid.
                    It may have 3 decimals.
                apiKey:
                  type: string
                  description: The API key. A connection that has logged on may leave it out.
                timestamp:
                  type: integer
                  format: int64
                  description: When the request was made, in milliseconds since the Unix epoch.
                  examples:
                  - 1766000000000
                signature:
                  type: string
                  description: 'Signs the other parameters: hex for HMAC, base64 for RSA and Ed25519.'
                  examples:
                  - '0000000000000000000000000000000000000000000000000000000000000000'
              required:
              - timestamp
          required:
          - id
          - method
          - params
        correlationId:
          location: $message.payload#/id
      subscribeUserDataSignedReply:
        payload:
          type: object
          properties:
            id:
              description: Chosen by the caller, and echoed.
              type:
              - string
              - integer
              - 'null'
            status:
              description: As in HTTP.
              type: integer
            rateLimits:
              type: array
              items:
                $ref: '#/components/schemas/RateLimit'
            result:
              $ref: '#/components/schemas/UserDataSubscription'
          required:
          - id
          - status
          - result
        examples:
        - payload:
            id: 1
            status: 200
            result:
              subscriptionId: 1
        correlationId:
          location: $message.payload#/id
      unsubscribeUserDataRequest:
        payload:
          type: object
          properties:
            id:
              description: Chosen by the caller, and echoed.
              type:
              - string
              - integer
              - 'null'
            method:
              type: string
              const: userDataStream.unsubscribe
            params:
              type: object
              properties:
                subscriptionId:
                  type: integer
                  format: int64
                  description: The subscription to end. Leave it out to end them all.
          required:
          - id
          - method
        correlationId:
          location: $message.payload#/id
      unsubscribeUserDataReply:
        payload:
          type: object
          properties:
            id:
              description: Chosen by the caller, and echoed.
              type:
              - string
              - integer
              - 'null'
            status:
              description: As in HTTP.
              type: integer
            rateLimits:
              type: array
              items:
                $ref: '#/components/schemas/RateLimit'
            result:
              $ref: '#/components/schemas/Empty'
          required:
          - id
          - status
          - result
        examples:
        - payload:
            id: 1
            status: 200
            result: {}
        correlationId:
          location: $message.payload#/id
      sessionSubscriptionsRequest:
        payload:
          type: object
          properties:
            id:
              description: Chosen by the caller, and echoed.
              type:
              - string
              - integer
              - 'null'
            method:
              type: string
              const: session.subscriptions
            params:
              type: object
              properties: {}
          required:
          - id
          - method
        correlationId:
          location: $message.payload#/id
      sessionSubscriptionsReply:
        payload:
          type: object
          properties:
            id:
              description: Chosen by the caller, and echoed.
              type:
              - string
              - integer
              - 'null'
            status:
              description: As in HTTP.
              type: integer
            rateLimits:
              type: array
              items:
                $ref: '#/components/schemas/RateLimit'
            result:
              type: array
              items:
                $ref: '#/components/schemas/UserDataSubscription'
          required:
          - id
          - status
          - result
        examples:
        - payload:
            id: 1
            status: 200
            result:
            - subscriptionId: 0
        correlationId:
          location: $message.payload#/id
    servers:
    - $ref: '#/servers/liveWsApi'
    - $ref: '#/servers/testnetWsApi'
    - $ref: '#/servers/demoWsApi'
    - $ref: '#/servers/usWsApi'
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
  receiveAvgPrice:
    action: receive
    summary: The average price over the last few minutes, every second.
    channel:
      $ref: '#/channels/avgPrice'
    messages:
    - $ref: '#/channels/avgPrice/messages/event'
  receiveReferencePrice:
    action: receive
    summary: The price that the market's price limits are measured from, every second.
    channel:
      $ref: '#/channels/referencePrice'
    messages:
    - $ref: '#/channels/referencePrice/messages/event'
  receiveRollingTicker:
    action: receive
    summary: Statistics over a window that ends now and starts on a whole minute, every second.
    channel:
      $ref: '#/channels/rollingTicker'
    messages:
    - $ref: '#/channels/rollingTicker/messages/event'
  receiveAllRollingTickers:
    action: receive
    summary: The rolling tickers that changed, of all markets, every second.
    channel:
      $ref: '#/channels/allRollingTickers'
    messages:
    - $ref: '#/channels/allRollingTickers/messages/event'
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
  receiveBlockTrade:
    action: receive
    summary: Every block trade as it happens.
    channel:
      $ref: '#/channels/blockTrade'
    messages:
    - $ref: '#/channels/blockTrade/messages/event'
  receiveUserData:
    action: receive
    summary: The account's orders and balances, as they change.
    channel:
      $ref: '#/channels/userData'
    messages:
    - $ref: '#/channels/userData/messages/executionReport'
    - $ref: '#/channels/userData/messages/listStatus'
    - $ref: '#/channels/userData/messages/accountPosition'
    - $ref: '#/channels/userData/messages/balanceUpdate'
    - $ref: '#/channels/userData/messages/externalLockUpdate'
    - $ref: '#/channels/userData/messages/eventStreamTerminated'
    - $ref: '#/channels/userData/messages/listenKeyExpired'
  receiveCombined:
    action: receive
    summary: Several streams on one socket, named in the query as `streams=a/b`.
    channel:
      $ref: '#/channels/combined'
    messages:
    - $ref: '#/channels/combined/messages/envelope'
  subscribeStreams:
    action: send
    title: SUBSCRIBE
    summary: Add streams to this socket.
    channel:
      $ref: '#/channels/subscriptions'
    messages:
    - $ref: '#/channels/subscriptions/messages/subscribeStreamsRequest'
    reply:
      channel:
        $ref: '#/channels/subscriptions'
      messages:
      - $ref: '#/channels/subscriptions/messages/subscribeStreamsReply'
      - $ref: '#/channels/subscriptions/messages/refusal'
  unsubscribeStreams:
    action: send
    title: UNSUBSCRIBE
    summary: Drop streams from this socket.
    channel:
      $ref: '#/channels/subscriptions'
    messages:
    - $ref: '#/channels/subscriptions/messages/unsubscribeStreamsRequest'
    reply:
      channel:
        $ref: '#/channels/subscriptions'
      messages:
      - $ref: '#/channels/subscriptions/messages/unsubscribeStreamsReply'
      - $ref: '#/channels/subscriptions/messages/refusal'
  listSubscriptions:
    action: send
    title: LIST_SUBSCRIPTIONS
    summary: The streams that this socket carries.
    channel:
      $ref: '#/channels/subscriptions'
    messages:
    - $ref: '#/channels/subscriptions/messages/listSubscriptionsRequest'
    reply:
      channel:
        $ref: '#/channels/subscriptions'
      messages:
      - $ref: '#/channels/subscriptions/messages/listSubscriptionsReply'
      - $ref: '#/channels/subscriptions/messages/refusal'
  setProperty:
    action: send
    title: SET_PROPERTY
    summary: Choose whether events come with their stream's name.
    channel:
      $ref: '#/channels/subscriptions'
    messages:
    - $ref: '#/channels/subscriptions/messages/setPropertyRequest'
    reply:
      channel:
        $ref: '#/channels/subscriptions'
      messages:
      - $ref: '#/channels/subscriptions/messages/setPropertyReply'
      - $ref: '#/channels/subscriptions/messages/refusal'
  getProperty:
    action: send
    title: GET_PROPERTY
    summary: Whether events come with their stream's name.
    channel:
      $ref: '#/channels/subscriptions'
    messages:
    - $ref: '#/channels/subscriptions/messages/getPropertyRequest'
    reply:
      channel:
        $ref: '#/channels/subscriptions'
      messages:
      - $ref: '#/channels/subscriptions/messages/getPropertyReply'
      - $ref: '#/channels/subscriptions/messages/refusal'
  account:
    action: send
    title: account.status
    summary: The account's balances, permissions and commission rates.
    channel:
      $ref: '#/channels/wsApi'
    messages:
    - $ref: '#/channels/wsApi/messages/accountRequest'
    reply:
      channel:
        $ref: '#/channels/wsApi'
      messages:
      - $ref: '#/channels/wsApi/messages/accountReply'
      - $ref: '#/channels/wsApi/messages/refusal'
    x-binance-method: account.status
    x-binance-rest: account
    x-binance-security: USER_DATA
    x-binance-repeat: safe
    x-binance-cost:
      weight: 20
  myTrades:
    action: send
    title: myTrades
    summary: The account's trades in one market, over at most 24 hours or from an id.
    channel:
      $ref: '#/channels/wsApi'
    messages:
    - $ref: '#/channels/wsApi/messages/myTradesRequest'
    reply:
      channel:
        $ref: '#/channels/wsApi'
      messages:
      - $ref: '#/channels/wsApi/messages/myTradesReply'
      - $ref: '#/channels/wsApi/messages/refusal'
    x-binance-method: myTrades
    x-binance-rest: myTrades
    x-binance-security: USER_DATA
    x-binance-repeat: safe
    x-binance-cost:
      weight:
      - when:
          orderId: present
        cost: 5
      - cost: 20
    x-binance-paging:
      time: time
      key:
      - id
      cursor: fromId
      maxRows: 1000
      windowMs: 86400000
      omit:
      - orderId
  myAllocations:
    action: send
    title: myAllocations
    summary: The fills of the account's routed orders in one market, over at most 24 hours or from an
      id.
    channel:
      $ref: '#/channels/wsApi'
    messages:
    - $ref: '#/channels/wsApi/messages/myAllocationsRequest'
    reply:
      channel:
        $ref: '#/channels/wsApi'
      messages:
      - $ref: '#/channels/wsApi/messages/myAllocationsReply'
      - $ref: '#/channels/wsApi/messages/refusal'
    x-binance-method: myAllocations
    x-binance-rest: myAllocations
    x-binance-security: USER_DATA
    x-binance-repeat: safe
    x-binance-cost:
      weight: 20
    x-binance-paging:
      time: time
      key:
      - allocationId
      cursor: fromAllocationId
      maxRows: 1000
      windowMs: 86400000
      omit:
      - orderId
  commissionRate:
    action: send
    title: account.commission
    summary: The commission that the account pays in one market.
    channel:
      $ref: '#/channels/wsApi'
    messages:
    - $ref: '#/channels/wsApi/messages/commissionRateRequest'
    reply:
      channel:
        $ref: '#/channels/wsApi'
      messages:
      - $ref: '#/channels/wsApi/messages/commissionRateReply'
      - $ref: '#/channels/wsApi/messages/refusal'
    x-binance-method: account.commission
    x-binance-rest: commissionRate
    x-binance-security: USER_DATA
    x-binance-repeat: safe
    x-binance-cost:
      weight: 20
  orderRateLimits:
    action: send
    title: account.rateLimits.orders
    summary: The account's limits on unfilled orders, and how much of each it has used.
    channel:
      $ref: '#/channels/wsApi'
    messages:
    - $ref: '#/channels/wsApi/messages/orderRateLimitsRequest'
    reply:
      channel:
        $ref: '#/channels/wsApi'
      messages:
      - $ref: '#/channels/wsApi/messages/orderRateLimitsReply'
      - $ref: '#/channels/wsApi/messages/refusal'
    x-binance-method: account.rateLimits.orders
    x-binance-rest: orderRateLimits
    x-binance-security: USER_DATA
    x-binance-repeat: safe
    x-binance-cost:
      weight: 40
  myFilters:
    action: send
    title: myFilters
    summary: The filters that bind the account in one market, with the asset limits that show nowhere
      else.
    channel:
      $ref: '#/channels/wsApi'
    messages:
    - $ref: '#/channels/wsApi/messages/myFiltersRequest'
    reply:
      channel:
        $ref: '#/channels/wsApi'
      messages:
      - $ref: '#/channels/wsApi/messages/myFiltersReply'
      - $ref: '#/channels/wsApi/messages/refusal'
    x-binance-method: myFilters
    x-binance-rest: myFilters
    x-binance-security: USER_DATA
    x-binance-repeat: safe
    x-binance-cost:
      weight: 40
  myPreventedMatches:
    action: send
    title: myPreventedMatches
    summary: Trades that self-trade prevention stopped, by their id or by the order's.
    channel:
      $ref: '#/channels/wsApi'
    messages:
    - $ref: '#/channels/wsApi/messages/myPreventedMatchesRequest'
    reply:
      channel:
        $ref: '#/channels/wsApi'
      messages:
      - $ref: '#/channels/wsApi/messages/myPreventedMatchesReply'
      - $ref: '#/channels/wsApi/messages/refusal'
    x-binance-method: myPreventedMatches
    x-binance-rest: myPreventedMatches
    x-binance-security: USER_DATA
    x-binance-repeat: safe
    x-binance-cost:
      weight:
      - when:
          orderId: present
        cost: 20
      - cost: 2
  ping:
    action: send
    title: ping
    summary: Check that the exchange answers.
    channel:
      $ref: '#/channels/wsApi'
    messages:
    - $ref: '#/channels/wsApi/messages/pingRequest'
    reply:
      channel:
        $ref: '#/channels/wsApi'
      messages:
      - $ref: '#/channels/wsApi/messages/pingReply'
      - $ref: '#/channels/wsApi/messages/refusal'
    x-binance-method: ping
    x-binance-rest: ping
    x-binance-security: NONE
    x-binance-repeat: safe
    x-binance-cost:
      weight: 1
  serverTime:
    action: send
    title: time
    summary: The exchange's clock.
    channel:
      $ref: '#/channels/wsApi'
    messages:
    - $ref: '#/channels/wsApi/messages/serverTimeRequest'
    reply:
      channel:
        $ref: '#/channels/wsApi'
      messages:
      - $ref: '#/channels/wsApi/messages/serverTimeReply'
      - $ref: '#/channels/wsApi/messages/refusal'
    x-binance-method: time
    x-binance-rest: serverTime
    x-binance-security: NONE
    x-binance-repeat: safe
    x-binance-cost:
      weight: 1
  exchangeInfo:
    action: send
    title: exchangeInfo
    summary: The markets, their trading rules, and the rate limits.
    channel:
      $ref: '#/channels/wsApi'
    messages:
    - $ref: '#/channels/wsApi/messages/exchangeInfoRequest'
    reply:
      channel:
        $ref: '#/channels/wsApi'
      messages:
      - $ref: '#/channels/wsApi/messages/exchangeInfoReply'
      - $ref: '#/channels/wsApi/messages/refusal'
    x-binance-method: exchangeInfo
    x-binance-rest: exchangeInfo
    x-binance-security: NONE
    x-binance-repeat: safe
    x-binance-cost:
      weight: 20
  depth:
    action: send
    title: depth
    summary: A snapshot of the order book.
    channel:
      $ref: '#/channels/wsApi'
    messages:
    - $ref: '#/channels/wsApi/messages/depthRequest'
    reply:
      channel:
        $ref: '#/channels/wsApi'
      messages:
      - $ref: '#/channels/wsApi/messages/depthReply'
      - $ref: '#/channels/wsApi/messages/refusal'
    x-binance-method: depth
    x-binance-rest: depth
    x-binance-security: NONE
    x-binance-repeat: safe
    x-binance-cost:
      weight:
      - when:
          limit:
            max: 100
        cost: 5
      - when:
          limit:
            max: 500
        cost: 25
      - when:
          limit:
            max: 1000
        cost: 50
      - cost: 250
  trades:
    action: send
    title: trades.recent
    summary: The market's latest trades.
    channel:
      $ref: '#/channels/wsApi'
    messages:
    - $ref: '#/channels/wsApi/messages/tradesRequest'
    reply:
      channel:
        $ref: '#/channels/wsApi'
      messages:
      - $ref: '#/channels/wsApi/messages/tradesReply'
      - $ref: '#/channels/wsApi/messages/refusal'
    x-binance-method: trades.recent
    x-binance-rest: trades
    x-binance-security: NONE
    x-binance-repeat: safe
    x-binance-cost:
      weight: 25
  historicalTrades:
    action: send
    title: trades.historical
    summary: The market's trades from a given id onwards.
    channel:
      $ref: '#/channels/wsApi'
    messages:
    - $ref: '#/channels/wsApi/messages/historicalTradesRequest'
    reply:
      channel:
        $ref: '#/channels/wsApi'
      messages:
      - $ref: '#/channels/wsApi/messages/historicalTradesReply'
      - $ref: '#/channels/wsApi/messages/refusal'
    x-binance-method: trades.historical
    x-binance-rest: historicalTrades
    x-binance-security: NONE
    x-binance-repeat: safe
    x-binance-cost:
      weight: 25
    x-binance-paging:
      name: trades
      time: time
      key:
      - id
      cursor: fromId
      timesFrom: aggTrades
      maxRows: 1000
      archived: true
      stream: trade
      streamFields:
        id:
        - t
        qty:
        - q
        quoteQty:
        - p
        - q
        time:
        - T
  aggTrades:
    action: send
    title: trades.aggregate
    summary: The market's trades, merged where one taker order filled at one price.
    channel:
      $ref: '#/channels/wsApi'
    messages:
    - $ref: '#/channels/wsApi/messages/aggTradesRequest'
    reply:
      channel:
        $ref: '#/channels/wsApi'
      messages:
      - $ref: '#/channels/wsApi/messages/aggTradesReply'
      - $ref: '#/channels/wsApi/messages/refusal'
    x-binance-method: trades.aggregate
    x-binance-rest: aggTrades
    x-binance-security: NONE
    x-binance-repeat: safe
    x-binance-cost:
      weight: 4
    x-binance-paging:
      time: T
      key:
      - a
      cursor: fromId
      maxRows: 1000
      archived: true
      stream: aggTrade
  klines:
    action: send
    title: klines
    summary: Candlesticks, from `startTime` onwards or else the newest.
    channel:
      $ref: '#/channels/wsApi'
    messages:
    - $ref: '#/channels/wsApi/messages/klinesRequest'
    reply:
      channel:
        $ref: '#/channels/wsApi'
      messages:
      - $ref: '#/channels/wsApi/messages/klinesReply'
      - $ref: '#/channels/wsApi/messages/refusal'
    x-binance-method: klines
    x-binance-rest: klines
    x-binance-security: NONE
    x-binance-repeat: safe
    x-binance-cost:
      weight: 2
    x-binance-paging:
      time: open_time
      key:
      - open_time
      maxRows: 1000
      archived: true
      stream: kline
  avgPrice:
    action: send
    title: avgPrice
    summary: The average price over the last few minutes.
    channel:
      $ref: '#/channels/wsApi'
    messages:
    - $ref: '#/channels/wsApi/messages/avgPriceRequest'
    reply:
      channel:
        $ref: '#/channels/wsApi'
      messages:
      - $ref: '#/channels/wsApi/messages/avgPriceReply'
      - $ref: '#/channels/wsApi/messages/refusal'
    x-binance-method: avgPrice
    x-binance-rest: avgPrice
    x-binance-security: NONE
    x-binance-repeat: safe
    x-binance-cost:
      weight: 2
  ticker24hr:
    action: send
    title: ticker.24hr
    summary: Statistics of the last 24 hours for one symbol, several, or all.
    channel:
      $ref: '#/channels/wsApi'
    messages:
    - $ref: '#/channels/wsApi/messages/ticker24hrRequest'
    reply:
      channel:
        $ref: '#/channels/wsApi'
      messages:
      - $ref: '#/channels/wsApi/messages/ticker24hrReply'
      - $ref: '#/channels/wsApi/messages/refusal'
    x-binance-method: ticker.24hr
    x-binance-rest: ticker24hr
    x-binance-security: NONE
    x-binance-repeat: safe
    x-binance-cost:
      weight:
      - when:
          symbol: present
        cost: 2
      - when:
          symbols:
            max: 20
        cost: 2
      - when:
          symbols:
            max: 100
        cost: 40
      - cost: 80
    x-binance-variants:
    - when:
        symbol: present
        type: MINI
      schema:
        $ref: '#/components/schemas/MiniTicker24hr'
    - when:
        symbol: present
      schema:
        $ref: '#/components/schemas/Ticker24hr'
    - when:
        type: MINI
      schema:
        type: array
        items:
          $ref: '#/components/schemas/MiniTicker24hr'
    - schema:
        type: array
        items:
          $ref: '#/components/schemas/Ticker24hr'
  tickerPrice:
    action: send
    title: ticker.price
    summary: Latest price of one symbol, several, or all.
    channel:
      $ref: '#/channels/wsApi'
    messages:
    - $ref: '#/channels/wsApi/messages/tickerPriceRequest'
    reply:
      channel:
        $ref: '#/channels/wsApi'
      messages:
      - $ref: '#/channels/wsApi/messages/tickerPriceReply'
      - $ref: '#/channels/wsApi/messages/refusal'
    x-binance-method: ticker.price
    x-binance-rest: tickerPrice
    x-binance-security: NONE
    x-binance-repeat: safe
    x-binance-cost:
      weight:
      - when:
          symbol: present
        cost: 2
      - cost: 4
    x-binance-variants:
    - when:
        symbol: present
      schema:
        $ref: '#/components/schemas/TickerPrice'
    - schema:
        type: array
        items:
          $ref: '#/components/schemas/TickerPrice'
  bookTicker:
    action: send
    title: ticker.book
    summary: Best bid and ask of one symbol, several, or all.
    channel:
      $ref: '#/channels/wsApi'
    messages:
    - $ref: '#/channels/wsApi/messages/bookTickerRequest'
    reply:
      channel:
        $ref: '#/channels/wsApi'
      messages:
      - $ref: '#/channels/wsApi/messages/bookTickerReply'
      - $ref: '#/channels/wsApi/messages/refusal'
    x-binance-method: ticker.book
    x-binance-rest: bookTicker
    x-binance-security: NONE
    x-binance-repeat: safe
    x-binance-cost:
      weight:
      - when:
          symbol: present
        cost: 2
      - cost: 4
    x-binance-variants:
    - when:
        symbol: present
      schema:
        $ref: '#/components/schemas/BookTicker'
    - schema:
        type: array
        items:
          $ref: '#/components/schemas/BookTicker'
  rollingTicker:
    action: send
    title: ticker
    summary: Statistics over a window that ends now and starts on a whole minute, for one symbol or several.
    channel:
      $ref: '#/channels/wsApi'
    messages:
    - $ref: '#/channels/wsApi/messages/rollingTickerRequest'
    reply:
      channel:
        $ref: '#/channels/wsApi'
      messages:
      - $ref: '#/channels/wsApi/messages/rollingTickerReply'
      - $ref: '#/channels/wsApi/messages/refusal'
    x-binance-method: ticker
    x-binance-rest: rollingTicker
    x-binance-security: NONE
    x-binance-repeat: safe
    x-binance-cost:
      weight:
      - when:
          symbols: present
        cost: 4
        each: symbols
        cap: 200
      - cost: 4
    x-binance-variants:
    - when:
        symbol: present
        type: MINI
      schema:
        $ref: '#/components/schemas/MiniTicker24hr'
    - when:
        symbol: present
      schema:
        $ref: '#/components/schemas/WindowTicker'
    - when:
        type: MINI
      schema:
        type: array
        items:
          $ref: '#/components/schemas/MiniTicker24hr'
    - schema:
        type: array
        items:
          $ref: '#/components/schemas/WindowTicker'
  tradingDayTicker:
    action: send
    title: ticker.tradingDay
    summary: Statistics of the current calendar day, for one symbol or several.
    channel:
      $ref: '#/channels/wsApi'
    messages:
    - $ref: '#/channels/wsApi/messages/tradingDayTickerRequest'
    reply:
      channel:
        $ref: '#/channels/wsApi'
      messages:
      - $ref: '#/channels/wsApi/messages/tradingDayTickerReply'
      - $ref: '#/channels/wsApi/messages/refusal'
    x-binance-method: ticker.tradingDay
    x-binance-rest: tradingDayTicker
    x-binance-security: NONE
    x-binance-repeat: safe
    x-binance-cost:
      weight:
      - when:
          symbols: present
        cost: 4
        each: symbols
        cap: 200
      - cost: 4
    x-binance-variants:
    - when:
        symbol: present
        type: MINI
      schema:
        $ref: '#/components/schemas/MiniTicker24hr'
    - when:
        symbol: present
      schema:
        $ref: '#/components/schemas/WindowTicker'
    - when:
        type: MINI
      schema:
        type: array
        items:
          $ref: '#/components/schemas/MiniTicker24hr'
    - schema:
        type: array
        items:
          $ref: '#/components/schemas/WindowTicker'
  uiKlines:
    action: send
    title: uiKlines
    summary: Candlesticks that the exchange has adjusted for drawing charts.
    channel:
      $ref: '#/channels/wsApi'
    messages:
    - $ref: '#/channels/wsApi/messages/uiKlinesRequest'
    reply:
      channel:
        $ref: '#/channels/wsApi'
      messages:
      - $ref: '#/channels/wsApi/messages/uiKlinesReply'
      - $ref: '#/channels/wsApi/messages/refusal'
    x-binance-method: uiKlines
    x-binance-rest: uiKlines
    x-binance-security: NONE
    x-binance-repeat: safe
    x-binance-cost:
      weight: 2
    x-binance-paging:
      time: open_time
      key:
      - open_time
      maxRows: 1000
  historicalBlockTrades:
    action: send
    title: blockTrades.historical
    summary: The market's block trades from a given id onwards.
    channel:
      $ref: '#/channels/wsApi'
    messages:
    - $ref: '#/channels/wsApi/messages/historicalBlockTradesRequest'
    reply:
      channel:
        $ref: '#/channels/wsApi'
      messages:
      - $ref: '#/channels/wsApi/messages/historicalBlockTradesReply'
      - $ref: '#/channels/wsApi/messages/refusal'
    x-binance-method: blockTrades.historical
    x-binance-rest: historicalBlockTrades
    x-binance-security: NONE
    x-binance-repeat: safe
    x-binance-cost:
      weight: 25
  executionRules:
    action: send
    title: executionRules
    summary: The prices at which orders may trade, for one symbol, several, or all.
    channel:
      $ref: '#/channels/wsApi'
    messages:
    - $ref: '#/channels/wsApi/messages/executionRulesRequest'
    reply:
      channel:
        $ref: '#/channels/wsApi'
      messages:
      - $ref: '#/channels/wsApi/messages/executionRulesReply'
      - $ref: '#/channels/wsApi/messages/refusal'
    x-binance-method: executionRules
    x-binance-rest: executionRules
    x-binance-security: NONE
    x-binance-repeat: safe
    x-binance-cost:
      weight:
      - when:
          symbol: present
        cost: 2
      - when:
          symbols: present
        cost: 2
        each: symbols
        cap: 40
      - cost: 40
  referencePrice:
    action: send
    title: referencePrice
    summary: The price that a market's price limits are measured from.
    channel:
      $ref: '#/channels/wsApi'
    messages:
    - $ref: '#/channels/wsApi/messages/referencePriceRequest'
    reply:
      channel:
        $ref: '#/channels/wsApi'
      messages:
      - $ref: '#/channels/wsApi/messages/referencePriceReply'
      - $ref: '#/channels/wsApi/messages/refusal'
    x-binance-method: referencePrice
    x-binance-rest: referencePrice
    x-binance-security: NONE
    x-binance-repeat: safe
    x-binance-cost:
      weight: 2
  referencePriceCalculation:
    action: send
    title: referencePrice.calculation
    summary: How a market's reference price is worked out.
    channel:
      $ref: '#/channels/wsApi'
    messages:
    - $ref: '#/channels/wsApi/messages/referencePriceCalculationRequest'
    reply:
      channel:
        $ref: '#/channels/wsApi'
      messages:
      - $ref: '#/channels/wsApi/messages/referencePriceCalculationReply'
      - $ref: '#/channels/wsApi/messages/refusal'
    x-binance-method: referencePrice.calculation
    x-binance-rest: referencePriceCalculation
    x-binance-security: NONE
    x-binance-repeat: safe
    x-binance-cost:
      weight: 2
  logon:
    action: send
    title: session.logon
    summary: Tie an Ed25519 key to this connection, so that later calls need no key or signature.
    channel:
      $ref: '#/channels/wsApi'
    messages:
    - $ref: '#/channels/wsApi/messages/logonRequest'
    reply:
      channel:
        $ref: '#/channels/wsApi'
      messages:
      - $ref: '#/channels/wsApi/messages/logonReply'
      - $ref: '#/channels/wsApi/messages/refusal'
    x-binance-method: session.logon
    x-binance-security: USER_DATA
    x-binance-repeat: safe
    x-binance-cost:
      weight: 2
  sessionStatus:
    action: send
    title: session.status
    summary: Which key this connection is logged on with.
    channel:
      $ref: '#/channels/wsApi'
    messages:
    - $ref: '#/channels/wsApi/messages/sessionStatusRequest'
    reply:
      channel:
        $ref: '#/channels/wsApi'
      messages:
      - $ref: '#/channels/wsApi/messages/sessionStatusReply'
      - $ref: '#/channels/wsApi/messages/refusal'
    x-binance-method: session.status
    x-binance-security: NONE
    x-binance-repeat: safe
    x-binance-cost:
      weight: 2
  logout:
    action: send
    title: session.logout
    summary: Drop the connection's key, and the subscription made under it. The connection stays open.
    channel:
      $ref: '#/channels/wsApi'
    messages:
    - $ref: '#/channels/wsApi/messages/logoutRequest'
    reply:
      channel:
        $ref: '#/channels/wsApi'
      messages:
      - $ref: '#/channels/wsApi/messages/logoutReply'
      - $ref: '#/channels/wsApi/messages/refusal'
    x-binance-method: session.logout
    x-binance-security: NONE
    x-binance-repeat: safe
    x-binance-cost:
      weight: 2
  newOrder:
    action: send
    title: order.place
    summary: Place an order.
    channel:
      $ref: '#/channels/wsApi'
    messages:
    - $ref: '#/channels/wsApi/messages/newOrderRequest'
    reply:
      channel:
        $ref: '#/channels/wsApi'
      messages:
      - $ref: '#/channels/wsApi/messages/newOrderReply'
      - $ref: '#/channels/wsApi/messages/refusal'
    x-binance-method: order.place
    x-binance-rest: newOrder
    x-binance-security: TRADE
    x-binance-repeat: reconcile
    x-binance-reconcile:
      kind: place
      clientId: newClientOrderId
      lookup: getOrder
      query:
        symbol: symbol
        origClientOrderId: newClientOrderId
      created: time
      same:
        side: side
        type: type
        price: price
        origQty: quantity
      reply:
        transactTime: time
    x-binance-cost:
      weight: 1
      orders: 1
    x-binance-free-on-success:
    - weight
    x-binance-variants:
    - when:
        newOrderRespType: ACK
      schema:
        $ref: '#/components/schemas/OrderAck'
    - when:
        newOrderRespType: RESULT
      schema:
        $ref: '#/components/schemas/OrderResult'
    - when:
        newOrderRespType: FULL
      schema:
        $ref: '#/components/schemas/OrderFull'
    - when:
        type:
        - LIMIT
        - MARKET
      schema:
        $ref: '#/components/schemas/OrderFull'
    - schema:
        $ref: '#/components/schemas/OrderAck'
  testOrder:
    action: send
    title: order.test
    summary: Have an order checked without placing it.
    channel:
      $ref: '#/channels/wsApi'
    messages:
    - $ref: '#/channels/wsApi/messages/testOrderRequest'
    reply:
      channel:
        $ref: '#/channels/wsApi'
      messages:
      - $ref: '#/channels/wsApi/messages/testOrderReply'
      - $ref: '#/channels/wsApi/messages/refusal'
    x-binance-method: order.test
    x-binance-rest: testOrder
    x-binance-security: TRADE
    x-binance-repeat: safe
    x-binance-cost:
      weight:
      - when:
          computeCommissionRates: true
        cost: 20
      - cost: 1
    x-binance-variants:
    - when:
        computeCommissionRates: true
      schema:
        $ref: '#/components/schemas/OrderCommission'
    - schema:
        $ref: '#/components/schemas/Empty'
  getOrder:
    action: send
    title: order.status
    summary: Find one order by its id or by yours.
    channel:
      $ref: '#/channels/wsApi'
    messages:
    - $ref: '#/channels/wsApi/messages/getOrderRequest'
    reply:
      channel:
        $ref: '#/channels/wsApi'
      messages:
      - $ref: '#/channels/wsApi/messages/getOrderReply'
      - $ref: '#/channels/wsApi/messages/refusal'
    x-binance-method: order.status
    x-binance-rest: getOrder
    x-binance-security: USER_DATA
    x-binance-repeat: safe
    x-binance-cost:
      weight: 4
  cancelOrder:
    action: send
    title: order.cancel
    summary: Cancel an open order.
    description: Cancelling one order of a list cancels the list. The exchange may then answer with the
      whole list, which has this order among its `orderReports`.
    channel:
      $ref: '#/channels/wsApi'
    messages:
    - $ref: '#/channels/wsApi/messages/cancelOrderRequest'
    reply:
      channel:
        $ref: '#/channels/wsApi'
      messages:
      - $ref: '#/channels/wsApi/messages/cancelOrderReply'
      - $ref: '#/channels/wsApi/messages/refusal'
    x-binance-method: order.cancel
    x-binance-rest: cancelOrder
    x-binance-whole-list: CanceledOrderList
    x-binance-security: TRADE
    x-binance-repeat: reconcile
    x-binance-reconcile:
      kind: cancel
      clientId: newClientOrderId
      lookup: getOrder
      query:
        symbol: symbol
        orderId: orderId
        origClientOrderId: origClientOrderId
      done:
        status:
        - CANCELED
      reply:
        origClientOrderId: clientOrderId
        transactTime: updateTime
    x-binance-cost:
      weight: 1
    x-binance-free-on-success:
    - weight
  openOrders:
    action: send
    title: openOrders.status
    summary: The account's open orders in one market, or in all.
    channel:
      $ref: '#/channels/wsApi'
    messages:
    - $ref: '#/channels/wsApi/messages/openOrdersRequest'
    reply:
      channel:
        $ref: '#/channels/wsApi'
      messages:
      - $ref: '#/channels/wsApi/messages/openOrdersReply'
      - $ref: '#/channels/wsApi/messages/refusal'
    x-binance-method: openOrders.status
    x-binance-rest: openOrders
    x-binance-security: USER_DATA
    x-binance-repeat: safe
    x-binance-cost:
      weight:
      - when:
          symbol: present
        cost: 6
      - cost: 80
  cancelOpenOrders:
    action: send
    title: openOrders.cancelAll
    summary: Cancel every open order and order list in one market.
    channel:
      $ref: '#/channels/wsApi'
    messages:
    - $ref: '#/channels/wsApi/messages/cancelOpenOrdersRequest'
    reply:
      channel:
        $ref: '#/channels/wsApi'
      messages:
      - $ref: '#/channels/wsApi/messages/cancelOpenOrdersReply'
      - $ref: '#/channels/wsApi/messages/refusal'
    x-binance-method: openOrders.cancelAll
    x-binance-rest: cancelOpenOrders
    x-binance-security: TRADE
    x-binance-repeat: never
    x-binance-urgent: true
    x-binance-cost:
      weight: 1
    x-binance-free-on-success:
    - weight
  allOrders:
    action: send
    title: allOrders
    summary: The account's orders in one market, open or finished, over at most 24 hours or from an id.
    channel:
      $ref: '#/channels/wsApi'
    messages:
    - $ref: '#/channels/wsApi/messages/allOrdersRequest'
    reply:
      channel:
        $ref: '#/channels/wsApi'
      messages:
      - $ref: '#/channels/wsApi/messages/allOrdersReply'
      - $ref: '#/channels/wsApi/messages/refusal'
    x-binance-method: allOrders
    x-binance-rest: allOrders
    x-binance-security: USER_DATA
    x-binance-repeat: safe
    x-binance-cost:
      weight: 20
    x-binance-paging:
      time: time
      key:
      - orderId
      cursor: orderId
      maxRows: 1000
      windowMs: 86400000
  cancelReplace:
    action: send
    title: order.cancelReplace
    summary: Cancel an order and place another in the same market. Either step can fail alone.
    description: The call counts as an order even if the new one is not attempted. Cancelling one order
      of a list cancels the list.
    channel:
      $ref: '#/channels/wsApi'
    messages:
    - $ref: '#/channels/wsApi/messages/cancelReplaceRequest'
    reply:
      channel:
        $ref: '#/channels/wsApi'
      messages:
      - $ref: '#/channels/wsApi/messages/cancelReplaceReply'
      - $ref: '#/channels/wsApi/messages/refusal'
    x-binance-method: order.cancelReplace
    x-binance-rest: cancelReplace
    x-binance-security: TRADE
    x-binance-repeat: reconcile
    x-binance-reconcile:
      kind: replace
      clientId: newClientOrderId
      lookup: getOrder
      query:
        symbol: symbol
        origClientOrderId: newClientOrderId
      cancelQuery:
        symbol: symbol
        orderId: cancelOrderId
        origClientOrderId: cancelOrigClientOrderId
      done:
        status:
        - CANCELED
      created: time
      same:
        side: side
        type: type
        price: price
        origQty: quantity
      reply:
        origClientOrderId: clientOrderId
        transactTime: time
    x-binance-cost:
      weight: 1
      orders: 1
    x-binance-free-on-success:
    - weight
    x-binance-over-order-limit:
      orderRateLimitExceededMode: CANCEL_ONLY
  amendOrder:
    action: send
    title: order.amend.keepPriority
    summary: Lower an open order's quantity without losing its place in the queue.
    channel:
      $ref: '#/channels/wsApi'
    messages:
    - $ref: '#/channels/wsApi/messages/amendOrderRequest'
    reply:
      channel:
        $ref: '#/channels/wsApi'
      messages:
      - $ref: '#/channels/wsApi/messages/amendOrderReply'
      - $ref: '#/channels/wsApi/messages/refusal'
    x-binance-method: order.amend.keepPriority
    x-binance-rest: amendOrder
    x-binance-security: TRADE
    x-binance-repeat: reconcile
    x-binance-reconcile:
      kind: amend
      clientId: newClientOrderId
      lookup: getOrder
      query:
        symbol: symbol
        orderId: orderId
        origClientOrderId: newClientOrderId
      same:
        origQty: newQty
      reply:
        transactTime: updateTime
        amendedOrder: .
        qty: origQty
        cumulativeQuoteQty: cummulativeQuoteQty
    x-binance-cost:
      weight: 4
  orderAmendments:
    action: send
    title: order.amendments
    summary: The amendments made to one order.
    channel:
      $ref: '#/channels/wsApi'
    messages:
    - $ref: '#/channels/wsApi/messages/orderAmendmentsRequest'
    reply:
      channel:
        $ref: '#/channels/wsApi'
      messages:
      - $ref: '#/channels/wsApi/messages/orderAmendmentsReply'
      - $ref: '#/channels/wsApi/messages/refusal'
    x-binance-method: order.amendments
    x-binance-rest: orderAmendments
    x-binance-security: USER_DATA
    x-binance-repeat: safe
    x-binance-cost:
      weight: 4
  newOcoV1:
    action: send
    title: orderList.place
    summary: Place a LIMIT_MAKER order and a stop-loss, so that either ends the other.
    channel:
      $ref: '#/channels/wsApi'
    messages:
    - $ref: '#/channels/wsApi/messages/newOcoV1Request'
    reply:
      channel:
        $ref: '#/channels/wsApi'
      messages:
      - $ref: '#/channels/wsApi/messages/newOcoV1Reply'
      - $ref: '#/channels/wsApi/messages/refusal'
    x-binance-method: orderList.place
    x-binance-rest: newOcoV1
    x-binance-deprecated: true
    x-binance-security: TRADE
    x-binance-repeat: reconcile
    x-binance-reconcile:
      kind: place
      clientId: listClientOrderId
      lookup: getOrderList
      query:
        origClientOrderId: listClientOrderId
      created: transactionTime
      same:
        symbol: symbol
    x-binance-free-on-success:
    - weight
    x-binance-successor: newOco
    x-binance-cost:
      weight: 1
      orders: 2
  newOco:
    action: send
    title: orderList.place.oco
    summary: Place one order above the market and one below, so that either ends the other.
    description: One of the two is a stop-loss. The other is a take-profit or LIMIT_MAKER.
    channel:
      $ref: '#/channels/wsApi'
    messages:
    - $ref: '#/channels/wsApi/messages/newOcoRequest'
    reply:
      channel:
        $ref: '#/channels/wsApi'
      messages:
      - $ref: '#/channels/wsApi/messages/newOcoReply'
      - $ref: '#/channels/wsApi/messages/refusal'
    x-binance-method: orderList.place.oco
    x-binance-rest: newOco
    x-binance-security: TRADE
    x-binance-repeat: reconcile
    x-binance-reconcile:
      kind: place
      clientId: listClientOrderId
      lookup: getOrderList
      query:
        origClientOrderId: listClientOrderId
      created: transactionTime
      same:
        symbol: symbol
    x-binance-free-on-success:
    - weight
    x-binance-cost:
      weight: 1
      orders: 2
  newOto:
    action: send
    title: orderList.place.oto
    summary: Place a working order, and a pending one that goes live once the first has filled.
    channel:
      $ref: '#/channels/wsApi'
    messages:
    - $ref: '#/channels/wsApi/messages/newOtoRequest'
    reply:
      channel:
        $ref: '#/channels/wsApi'
      messages:
      - $ref: '#/channels/wsApi/messages/newOtoReply'
      - $ref: '#/channels/wsApi/messages/refusal'
    x-binance-method: orderList.place.oto
    x-binance-rest: newOto
    x-binance-security: TRADE
    x-binance-repeat: reconcile
    x-binance-reconcile:
      kind: place
      clientId: listClientOrderId
      lookup: getOrderList
      query:
        origClientOrderId: listClientOrderId
      created: transactionTime
      same:
        symbol: symbol
    x-binance-free-on-success:
    - weight
    x-binance-cost:
      weight: 1
      orders: 2
  newOtoco:
    action: send
    title: orderList.place.otoco
    summary: Place one order whose fill brings an OCO pair to life.
    channel:
      $ref: '#/channels/wsApi'
    messages:
    - $ref: '#/channels/wsApi/messages/newOtocoRequest'
    reply:
      channel:
        $ref: '#/channels/wsApi'
      messages:
      - $ref: '#/channels/wsApi/messages/newOtocoReply'
      - $ref: '#/channels/wsApi/messages/refusal'
    x-binance-method: orderList.place.otoco
    x-binance-rest: newOtoco
    x-binance-security: TRADE
    x-binance-repeat: reconcile
    x-binance-reconcile:
      kind: place
      clientId: listClientOrderId
      lookup: getOrderList
      query:
        origClientOrderId: listClientOrderId
      created: transactionTime
      same:
        symbol: symbol
    x-binance-free-on-success:
    - weight
    x-binance-cost:
      weight: 1
      orders: 3
  newOpo:
    action: send
    title: orderList.place.opo
    summary: Place a working order, and a pending one for the quantity that the first brings in.
    channel:
      $ref: '#/channels/wsApi'
    messages:
    - $ref: '#/channels/wsApi/messages/newOpoRequest'
    reply:
      channel:
        $ref: '#/channels/wsApi'
      messages:
      - $ref: '#/channels/wsApi/messages/newOpoReply'
      - $ref: '#/channels/wsApi/messages/refusal'
    x-binance-method: orderList.place.opo
    x-binance-rest: newOpo
    x-binance-security: TRADE
    x-binance-repeat: reconcile
    x-binance-reconcile:
      kind: place
      clientId: listClientOrderId
      lookup: getOrderList
      query:
        origClientOrderId: listClientOrderId
      created: transactionTime
      same:
        symbol: symbol
    x-binance-free-on-success:
    - weight
    x-binance-cost:
      weight: 1
      orders: 2
  newOpoco:
    action: send
    title: orderList.place.opoco
    summary: Place a working order, and a pending OCO pair for the quantity that it brings in.
    channel:
      $ref: '#/channels/wsApi'
    messages:
    - $ref: '#/channels/wsApi/messages/newOpocoRequest'
    reply:
      channel:
        $ref: '#/channels/wsApi'
      messages:
      - $ref: '#/channels/wsApi/messages/newOpocoReply'
      - $ref: '#/channels/wsApi/messages/refusal'
    x-binance-method: orderList.place.opoco
    x-binance-rest: newOpoco
    x-binance-security: TRADE
    x-binance-repeat: reconcile
    x-binance-reconcile:
      kind: place
      clientId: listClientOrderId
      lookup: getOrderList
      query:
        origClientOrderId: listClientOrderId
      created: transactionTime
      same:
        symbol: symbol
    x-binance-free-on-success:
    - weight
    x-binance-cost:
      weight: 1
      orders: 3
  getOrderList:
    action: send
    title: orderList.status
    summary: Find one order list by its id or by yours.
    channel:
      $ref: '#/channels/wsApi'
    messages:
    - $ref: '#/channels/wsApi/messages/getOrderListRequest'
    reply:
      channel:
        $ref: '#/channels/wsApi'
      messages:
      - $ref: '#/channels/wsApi/messages/getOrderListReply'
      - $ref: '#/channels/wsApi/messages/refusal'
    x-binance-method: orderList.status
    x-binance-rest: getOrderList
    x-binance-security: USER_DATA
    x-binance-repeat: safe
    x-binance-cost:
      weight: 4
  cancelOrderList:
    action: send
    title: orderList.cancel
    summary: Cancel every order of a list.
    description: If the reply is lost, a look-up shows that the list has ended, but not why. Only its
      `orders` show whether one of them filled.
    channel:
      $ref: '#/channels/wsApi'
    messages:
    - $ref: '#/channels/wsApi/messages/cancelOrderListRequest'
    reply:
      channel:
        $ref: '#/channels/wsApi'
      messages:
      - $ref: '#/channels/wsApi/messages/cancelOrderListReply'
      - $ref: '#/channels/wsApi/messages/refusal'
    x-binance-method: orderList.cancel
    x-binance-rest: cancelOrderList
    x-binance-security: TRADE
    x-binance-repeat: reconcile
    x-binance-reconcile:
      kind: cancel
      lookup: getOrderList
      query:
        orderListId: orderListId
        origClientOrderId: listClientOrderId
      done:
        listOrderStatus:
        - ALL_DONE
    x-binance-cost:
      weight: 1
    x-binance-free-on-success:
    - weight
  openOrderLists:
    action: send
    title: openOrderLists.status
    summary: The account's open order lists, in all markets.
    channel:
      $ref: '#/channels/wsApi'
    messages:
    - $ref: '#/channels/wsApi/messages/openOrderListsRequest'
    reply:
      channel:
        $ref: '#/channels/wsApi'
      messages:
      - $ref: '#/channels/wsApi/messages/openOrderListsReply'
      - $ref: '#/channels/wsApi/messages/refusal'
    x-binance-method: openOrderLists.status
    x-binance-rest: openOrderLists
    x-binance-security: USER_DATA
    x-binance-repeat: safe
    x-binance-cost:
      weight: 6
  allOrderLists:
    action: send
    title: allOrderLists
    summary: The account's order lists, open or finished, over at most 24 hours or from an id.
    channel:
      $ref: '#/channels/wsApi'
    messages:
    - $ref: '#/channels/wsApi/messages/allOrderListsRequest'
    reply:
      channel:
        $ref: '#/channels/wsApi'
      messages:
      - $ref: '#/channels/wsApi/messages/allOrderListsReply'
      - $ref: '#/channels/wsApi/messages/refusal'
    x-binance-method: allOrderLists
    x-binance-rest: allOrderLists
    x-binance-security: USER_DATA
    x-binance-repeat: safe
    x-binance-cost:
      weight: 20
    x-binance-paging:
      time: transactionTime
      key:
      - orderListId
      cursor: fromId
      maxRows: 1000
      windowMs: 86400000
      restamped: true
  testSorOrder:
    action: send
    title: sor.order.test
    summary: Have a routed order checked without placing it.
    channel:
      $ref: '#/channels/wsApi'
    messages:
    - $ref: '#/channels/wsApi/messages/testSorOrderRequest'
    reply:
      channel:
        $ref: '#/channels/wsApi'
      messages:
      - $ref: '#/channels/wsApi/messages/testSorOrderReply'
      - $ref: '#/channels/wsApi/messages/refusal'
    x-binance-method: sor.order.test
    x-binance-rest: testSorOrder
    x-binance-security: TRADE
    x-binance-repeat: safe
    x-binance-cost:
      weight:
      - when:
          computeCommissionRates: true
        cost: 20
      - cost: 1
    x-binance-variants:
    - when:
        computeCommissionRates: true
      schema:
        $ref: '#/components/schemas/OrderCommission'
    - schema:
        $ref: '#/components/schemas/Empty'
  newSorOrder:
    action: send
    title: sor.order.place
    summary: Place an order that may also fill in markets with an interchangeable quote asset.
    channel:
      $ref: '#/channels/wsApi'
    messages:
    - $ref: '#/channels/wsApi/messages/newSorOrderRequest'
    reply:
      channel:
        $ref: '#/channels/wsApi'
      messages:
      - $ref: '#/channels/wsApi/messages/newSorOrderReply'
      - $ref: '#/channels/wsApi/messages/refusal'
    x-binance-method: sor.order.place
    x-binance-rest: newSorOrder
    x-binance-security: TRADE
    x-binance-repeat: reconcile
    x-binance-reconcile:
      kind: place
      clientId: newClientOrderId
      lookup: getOrder
      query:
        symbol: symbol
        origClientOrderId: newClientOrderId
      created: time
      same:
        side: side
        type: type
        price: price
        origQty: quantity
      reply:
        transactTime: time
    x-binance-cost:
      weight: 1
      orders: 1
    x-binance-free-on-success:
    - weight
    x-binance-variants:
    - when:
        newOrderRespType: ACK
      schema:
        type: array
        items:
          $ref: '#/components/schemas/OrderAck'
    - when:
        newOrderRespType: RESULT
      schema:
        type: array
        items:
          $ref: '#/components/schemas/OrderResult'
    - schema:
        type: array
        items:
          $ref: '#/components/schemas/OrderFull'
  subscribeUserData:
    action: send
    title: userDataStream.subscribe
    summary: Receive the events of the account that this connection is logged on with.
    description: Events come as `{subscriptionId, event}`. A connection takes one subscription per account,
      and 1,000 at a time.
    channel:
      $ref: '#/channels/wsApi'
    messages:
    - $ref: '#/channels/wsApi/messages/subscribeUserDataRequest'
    reply:
      channel:
        $ref: '#/channels/wsApi'
      messages:
      - $ref: '#/channels/wsApi/messages/subscribeUserDataReply'
      - $ref: '#/channels/wsApi/messages/refusal'
    x-binance-method: userDataStream.subscribe
    x-binance-security: NONE
    x-binance-repeat: never
    x-binance-cost:
      weight: 2
  subscribeUserDataSigned:
    action: send
    title: userDataStream.subscribe.signature
    summary: Receive the events of the account that signs this call, with any kind of key and no logon.
    description: Events come as `{subscriptionId, event}`. A connection takes one subscription per account,
      and 1,000 at a time.
    channel:
      $ref: '#/channels/wsApi'
    messages:
    - $ref: '#/channels/wsApi/messages/subscribeUserDataSignedRequest'
    reply:
      channel:
        $ref: '#/channels/wsApi'
      messages:
      - $ref: '#/channels/wsApi/messages/subscribeUserDataSignedReply'
      - $ref: '#/channels/wsApi/messages/refusal'
    x-binance-method: userDataStream.subscribe.signature
    x-binance-security: USER_DATA
    x-binance-repeat: never
    x-binance-cost:
      weight: 2
  unsubscribeUserData:
    action: send
    title: userDataStream.unsubscribe
    summary: End one subscription to account events, or all on this connection.
    channel:
      $ref: '#/channels/wsApi'
    messages:
    - $ref: '#/channels/wsApi/messages/unsubscribeUserDataRequest'
    reply:
      channel:
        $ref: '#/channels/wsApi'
      messages:
      - $ref: '#/channels/wsApi/messages/unsubscribeUserDataReply'
      - $ref: '#/channels/wsApi/messages/refusal'
    x-binance-method: userDataStream.unsubscribe
    x-binance-security: NONE
    x-binance-repeat: never
    x-binance-cost:
      weight: 2
  sessionSubscriptions:
    action: send
    title: session.subscriptions
    summary: This connection's subscriptions to account events.
    channel:
      $ref: '#/channels/wsApi'
    messages:
    - $ref: '#/channels/wsApi/messages/sessionSubscriptionsRequest'
    reply:
      channel:
        $ref: '#/channels/wsApi'
      messages:
      - $ref: '#/channels/wsApi/messages/sessionSubscriptionsReply'
      - $ref: '#/channels/wsApi/messages/refusal'
    x-binance-method: session.subscriptions
    x-binance-security: NONE
    x-binance-repeat: safe
    x-binance-cost:
      weight: 2
components:
  schemas:
    Account:
      x-binance-balances: balances
      description: A spot account. The whole-number commissions are in basis points.
      type: object
      required:
      - makerCommission
      - takerCommission
      - buyerCommission
      - sellerCommission
      - canTrade
      - canWithdraw
      - canDeposit
      - updateTime
      - accountType
      - balances
      - permissions
      properties:
        makerCommission:
          type: integer
          format: int64
        takerCommission:
          type: integer
          format: int64
        buyerCommission:
          type: integer
          format: int64
        sellerCommission:
          type: integer
          format: int64
        commissionRates:
          $ref: '#/components/schemas/CommissionRates'
        canTrade:
          type: boolean
          description: Whether the account may trade.
        canWithdraw:
          type: boolean
          description: Whether the account may withdraw.
        canDeposit:
          type: boolean
          description: Whether the account may deposit.
        brokered:
          type: boolean
        requireSelfTradePrevention:
          type: boolean
        preventSor:
          type: boolean
        updateTime:
          $ref: '#/components/schemas/Timestamp'
          description: When it last changed.
        accountType:
          type: string
        balances:
          type: array
          items:
            $ref: '#/components/schemas/Balance'
          description: One entry for each asset.
        permissions:
          type: array
          items:
            type: string
        uid:
          type: integer
          format: int64
    AccountPositionEvent:
      description: The new balances of the assets that a change to the account may have touched.
      x-binance-essential:
      - B
      type: object
      required:
      - e
      - E
      - u
      - B
      properties:
        e:
          type: string
          const: outboundAccountPosition
          x-binance-name: event_type
          description: The kind of event.
        E:
          $ref: '#/components/schemas/Timestamp'
          x-binance-name: event_time
          description: When the exchange sent the event.
        u:
          $ref: '#/components/schemas/Timestamp'
          x-binance-name: update_time
          description: When it last changed.
        B:
          type: array
          items:
            $ref: '#/components/schemas/StreamBalance'
          x-binance-name: balances
          description: One entry for each asset.
        is:
          type: boolean
          x-binance-name: is_isolated
          description: Margin only. Whether the event is an isolated account's.
        s:
          type: string
          x-binance-name: symbol
          description: Margin only. The pair of an isolated account.
    AggTrade:
      description: The trades of one taker order at one price, taken together.
      x-binance-essential:
      - a
      - p
      - q
      type: object
      required:
      - a
      - p
      - q
      - f
      - l
      - T
      - m
      - M
      properties:
        a:
          type: integer
          format: int64
          x-binance-name: agg_trade_id
          description: The aggregate trade's id within its symbol.
        p:
          type: string
          format: decimal
          x-binance-name: price
          description: The price, in the quote asset.
        q:
          type: string
          format: decimal
          x-binance-name: quantity
          description: The quantity, in the base asset or in contracts.
        f:
          type: integer
          format: int64
          x-binance-name: first_trade_id
          description: The id of the first trade that it covers.
        l:
          type: integer
          format: int64
          x-binance-name: last_trade_id
          description: The id of the last trade that it covers.
        T:
          $ref: '#/components/schemas/Timestamp'
          x-binance-name: trade_time
          description: When the trade was made.
        m:
          type: boolean
          x-binance-name: is_buyer_maker
          description: Whether the buyer's order was resting, so that the seller took.
        M:
          type: boolean
          x-binance-name: is_best_match
          description: Whether the trade was at the best price. The exchange says to ignore it.
    AggTradeEvent:
      description: The trades of one taker order at one price, just made.
      x-binance-essential:
      - a
      - p
      - q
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
          description: The kind of event.
        E:
          $ref: '#/components/schemas/Timestamp'
          x-binance-name: event_time
          description: When the exchange sent the event.
        s:
          type: string
          x-binance-name: symbol
          description: The market's name.
        a:
          type: integer
          format: int64
          x-binance-name: agg_trade_id
          description: The aggregate trade's id within its symbol.
        p:
          type: string
          format: decimal
          x-binance-name: price
          description: The price, in the quote asset.
        q:
          type: string
          format: decimal
          x-binance-name: quantity
          description: The quantity, in the base asset or in contracts.
        f:
          type: integer
          format: int64
          x-binance-name: first_trade_id
          description: The id of the first trade that it covers.
        l:
          type: integer
          format: int64
          x-binance-name: last_trade_id
          description: The id of the last trade that it covers.
        T:
          $ref: '#/components/schemas/Timestamp'
          x-binance-name: trade_time
          description: When the trade was made.
        m:
          type: boolean
          x-binance-name: is_buyer_maker
          description: Whether the buyer's order was resting, so that the seller took.
        M:
          type: boolean
          x-binance-name: is_best_match
          description: Whether the trade was at the best price. The exchange says to ignore it.
    Allocation:
      description: A fill that the router made in another market and passed on to an order.
      x-binance-essential:
      - allocationId
      - price
      - qty
      type: object
      required:
      - symbol
      - allocationId
      - allocationType
      - orderId
      - orderListId
      - price
      - qty
      - quoteQty
      - commission
      - commissionAsset
      - time
      - isBuyer
      - isMaker
      - isAllocator
      properties:
        symbol:
          type: string
          description: The market's name.
        allocationId:
          type: integer
          format: int64
        allocationType:
          $ref: '#/components/schemas/AllocationType'
        orderId:
          type: integer
          format: int64
          description: The exchange's id for the order, within its symbol.
        orderListId:
          type: integer
          format: int64
          description: The exchange's id for the order list, or -1 for an order in none.
        price:
          type: string
          format: decimal
          description: The price, in the quote asset.
        qty:
          type: string
          format: decimal
          description: The quantity, in the base asset or in contracts.
        quoteQty:
          type: string
          format: decimal
          description: The worth, in the quote asset.
        commission:
          type: string
          format: decimal
          description: The fee.
        commissionAsset:
          type:
          - string
          - 'null'
          description: The asset in which the fee was paid.
        time:
          $ref: '#/components/schemas/Timestamp'
          description: When it happened.
        isBuyer:
          type: boolean
          description: Whether this account bought.
        isMaker:
          type: boolean
          description: Whether this account's order was resting in the book.
        isAllocator:
          type: boolean
    AllocationType:
      description: What gave rise to an allocation.
      type: string
      x-extensible-enum:
      - SOR
    AmendResult:
      description: What an amendment did. A reply rebuilt from a look-up has no `executionId` or `listStatus`.
      x-binance-essential:
      - amendedOrder
      type: object
      required:
      - transactTime
      - amendedOrder
      properties:
        transactTime:
          $ref: '#/components/schemas/Timestamp'
          description: When the matching engine acted.
        executionId:
          type: integer
          format: int64
          description: The id of this change to the order.
        amendedOrder:
          $ref: '#/components/schemas/AmendedOrder'
        listStatus:
          $ref: '#/components/schemas/AmendedOrderList'
    AmendedOrder:
      description: An order just amended. The exchange names its quantities differently here, so a reply
        rebuilt from a look-up may lack them.
      x-binance-essential:
      - status
      allOf:
      - $ref: '#/components/schemas/OrderRef'
      - type: object
        required:
        - orderListId
        - price
        - executedQty
        - status
        - timeInForce
        - type
        - side
        properties:
          orderListId:
            type: integer
            format: int64
            description: The order's list. -1 if it has none.
          origClientOrderId:
            type: string
            description: The caller's id for the order that was acted on.
          price:
            type: string
            format: decimal
            description: The price, in the quote asset.
          qty:
            type: string
            format: decimal
            description: The quantity, in the base asset or in contracts.
          executedQty:
            type: string
            format: decimal
            description: The quantity filled so far.
          preventedQty:
            type: string
            format: decimal
          quoteOrderQty:
            type: string
            format: decimal
          cumulativeQuoteQty:
            type: string
            format: decimal
          status:
            $ref: '#/components/schemas/OrderStatus'
            description: The state that it is in.
          timeInForce:
            $ref: '#/components/schemas/TimeInForce'
            description: How long the order lasts.
          type:
            $ref: '#/components/schemas/OrderType'
            description: The kind.
          side:
            $ref: '#/components/schemas/Side'
            description: Whether it buys or sells.
          workingTime:
            $ref: '#/components/schemas/Timestamp'
            description: When the order began to work in the book.
          selfTradePreventionMode:
            $ref: '#/components/schemas/SelfTradePreventionMode'
            description: What expires when the order meets one of the same owner.
          stopPrice:
            type: string
            format: decimal
            description: The price at which the order triggers.
          icebergQty:
            type: string
            format: decimal
            description: The part of the order that shows in the book.
          trailingDelta:
            type: integer
            format: int64
            description: How far the price must turn back to trigger the order, in basis points.
          trailingTime:
            $ref: '#/components/schemas/Timestamp'
            description: When the trailing stop began to follow the price.
          strategyId:
            type: integer
            format: int64
            description: The id of the strategy that it belongs to.
          strategyType:
            type: integer
            format: int64
            description: The kind of strategy.
          preventedMatchId:
            type: integer
            format: int64
            description: The id of the match that was prevented.
          preventedQuantity:
            type: string
            format: decimal
            description: The quantity that has expired to prevent self-trades.
          usedSor:
            type: boolean
            description: Whether smart order routing placed it.
          workingFloor:
            $ref: '#/components/schemas/WorkingFloor'
            description: Whether the order works in the book or in the router.
          pegPriceType:
            $ref: '#/components/schemas/PegPriceType'
            description: The side of the book that the price is taken from.
          pegOffsetType:
            $ref: '#/components/schemas/PegOffsetType'
            description: The unit of the peg's offset.
          pegOffsetValue:
            type: integer
            format: int64
            description: How far from the best price the order is pegged.
          peggedPrice:
            type: string
            format: decimal
            description: The price that the peg gave.
          quoteNotionalLimit:
            type: string
            format: decimal
            description: The most of the quote asset that the order may spend.
          expiryReason:
            $ref: '#/components/schemas/ExpiryReason'
            description: Why the order expired.
    AmendedOrderList:
      description: The list that an amended order belongs to.
      x-binance-essential:
      - orderListId
      - listOrderStatus
      type: object
      required:
      - orderListId
      - contingencyType
      - listOrderStatus
      - listClientOrderId
      - symbol
      - orders
      properties:
        orderListId:
          type: integer
          format: int64
          description: The exchange's id for the order list, or -1 for an order in none.
        contingencyType:
          $ref: '#/components/schemas/ContingencyType'
          description: How the orders of the list depend on each other.
        listOrderStatus:
          $ref: '#/components/schemas/ListOrderStatus'
          description: The state that the list is in.
        listClientOrderId:
          type: string
          description: The caller's id for the order list.
        symbol:
          type: string
          description: The market's name.
        orders:
          type: array
          items:
            $ref: '#/components/schemas/OrderRef'
          description: The orders that belong to it.
    AssetFilter:
      description: A rule for an account's orders in every market that has an asset.
      anyOf:
      - $ref: '#/components/schemas/MaxAssetFilter'
      - $ref: '#/components/schemas/UnknownAssetFilter'
      x-binance-tag: filterType
    AvgPrice:
      description: The volume-weighted price over the last `mins` minutes.
      x-binance-essential:
      - price
      type: object
      required:
      - mins
      - price
      properties:
        mins:
          type: integer
          format: int64
        price:
          type: string
          format: decimal
          description: The price, in the quote asset.
        closeTime:
          $ref: '#/components/schemas/Timestamp'
          description: When the last trade took place.
    AvgPriceEvent:
      description: A market's average price over `interval`.
      x-binance-essential:
      - w
      type: object
      required:
      - e
      - E
      - s
      - i
      - w
      - T
      properties:
        e:
          type: string
          const: avgPrice
          x-binance-name: event_type
          description: The kind of event.
        E:
          $ref: '#/components/schemas/Timestamp'
          x-binance-name: event_time
          description: When the exchange sent the event.
        s:
          type: string
          x-binance-name: symbol
          description: The market's name.
        i:
          type: string
          x-binance-name: interval
          description: The length of the period.
        w:
          type: string
          format: decimal
          x-binance-name: price
          description: The price, in the quote asset.
        T:
          $ref: '#/components/schemas/Timestamp'
          x-binance-name: close_time
          description: When the last trade took place.
    Balance:
      description: How much of an asset is free, and how much open orders hold.
      x-binance-essential:
      - asset
      - free
      type: object
      required:
      - asset
      - free
      - locked
      properties:
        asset:
          type: string
          description: The asset's ticker.
        free:
          type: string
          format: decimal
          description: The amount that can be spent.
        locked:
          type: string
          format: decimal
          description: The amount that open orders hold.
    BalanceUpdateEvent:
      description: A deposit, withdrawal or transfer changed a balance.
      x-binance-essential:
      - a
      - d
      type: object
      required:
      - e
      - E
      - a
      - d
      properties:
        e:
          type: string
          const: balanceUpdate
          x-binance-name: event_type
          description: The kind of event.
        E:
          $ref: '#/components/schemas/Timestamp'
          x-binance-name: event_time
          description: When the exchange sent the event.
        a:
          type: string
          x-binance-name: asset
          description: The asset's ticker.
        d:
          type: string
          format: decimal
          x-binance-name: delta
          description: The change.
        T:
          $ref: '#/components/schemas/Timestamp'
          x-binance-name: clear_time
          description: When the change was cleared.
        is:
          type: boolean
          x-binance-name: is_isolated
          description: Margin only. Whether the event is an isolated account's.
        s:
          type: string
          x-binance-name: symbol
          description: Margin only. The pair of an isolated account.
    BlockTrade:
      description: One block trade.
      x-binance-essential:
      - id
      - price
      - qty
      type: object
      required:
      - id
      - price
      - qty
      - quoteQty
      - time
      - isBuyerMaker
      properties:
        id:
          type: integer
          format: int64
        price:
          type: string
          format: decimal
          description: The price, in the quote asset.
        qty:
          type: string
          format: decimal
          description: The quantity, in the base asset or in contracts.
        quoteQty:
          type: string
          format: decimal
          description: The worth, in the quote asset.
        time:
          $ref: '#/components/schemas/Timestamp'
          description: When it happened.
        isBuyerMaker:
          type: boolean
          description: Whether the buyer's order was resting, so that the seller took.
    BlockTradeEvent:
      description: One block trade, just made. Block trades have ids of their own.
      x-binance-essential:
      - t
      - p
      - q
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
      properties:
        e:
          type: string
          const: blockTrade
          x-binance-name: event_type
          description: The kind of event.
        E:
          $ref: '#/components/schemas/Timestamp'
          x-binance-name: event_time
          description: When the exchange sent the event.
        s:
          type: string
          x-binance-name: symbol
          description: The market's name.
        t:
          type: integer
          format: int64
          x-binance-name: trade_id
          description: The trade's id within its symbol.
        p:
          type: string
          format: decimal
          x-binance-name: price
          description: The price, in the quote asset.
        q:
          type: string
          format: decimal
          x-binance-name: quantity
          description: The quantity, in the base asset or in contracts.
        T:
          $ref: '#/components/schemas/Timestamp'
          x-binance-name: trade_time
          description: When the trade was made.
        m:
          type: boolean
          x-binance-name: is_buyer_maker
          description: Whether the buyer's order was resting, so that the seller took.
    BookTicker:
      description: A symbol's best bid and ask.
      x-binance-essential:
      - symbol
      - bidPrice
      - askPrice
      x-binance-skippable: true
      type: object
      required:
      - symbol
      - bidPrice
      - bidQty
      - askPrice
      - askQty
      properties:
        symbol:
          type: string
          description: The market's name.
        bidPrice:
          type: string
          format: decimal
          description: The best price that a buyer offers.
        bidQty:
          type: string
          format: decimal
          description: The quantity at the best bid.
        askPrice:
          type: string
          format: decimal
          description: The best price that a seller asks.
        askQty:
          type: string
          format: decimal
          description: The quantity at the best ask.
    BookTickerEvent:
      description: A market's new best bid and ask.
      x-binance-essential:
      - s
      - b
      - a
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
          description: The id of the update. Later updates have higher ids.
        s:
          type: string
          x-binance-name: symbol
          description: The market's name.
        b:
          type: string
          format: decimal
          x-binance-name: bid_price
          description: The best price that a buyer offers.
        B:
          type: string
          format: decimal
          x-binance-name: bid_qty
          description: The quantity at the best bid.
        a:
          type: string
          format: decimal
          x-binance-name: ask_price
          description: The best price that a seller asks.
        A:
          type: string
          format: decimal
          x-binance-name: ask_qty
          description: The quantity at the best ask.
    CalculationType:
      description: Whether the engine averages trades for a reference price, or takes it from elsewhere.
      type: string
      x-extensible-enum:
      - ARITHMETIC_MEAN
      - EXTERNAL
    CancelReplaceModeInput:
      description: Whether a failed cancel stops the new order (STOP_ON_FAILURE) or not.
      type: string
      enum:
      - STOP_ON_FAILURE
      - ALLOW_FAILURE
    CancelReplaceResult:
      description: The cancelled order and the one that took its place.
      x-binance-essential:
      - cancelResult
      - newOrderResult
      - cancelResponse
      - newOrderResponse
      type: object
      required:
      - cancelResult
      - newOrderResult
      - cancelResponse
      - newOrderResponse
      properties:
        cancelResult:
          $ref: '#/components/schemas/CancelReplaceStatus'
        newOrderResult:
          $ref: '#/components/schemas/CancelReplaceStatus'
        cancelResponse:
          $ref: '#/components/schemas/CanceledOrder'
        newOrderResponse:
          $ref: '#/components/schemas/OrderReport'
    CancelReplaceStatus:
      description: How one step of a cancel-and-replace went.
      type: string
      x-extensible-enum:
      - SUCCESS
      - FAILURE
      - NOT_ATTEMPTED
    CancelRestrictionsInput:
      description: The state that an order must be in for a cancel to go ahead.
      type: string
      enum:
      - ONLY_NEW
      - ONLY_PARTIALLY_FILLED
    CanceledOrder:
      description: An order as it stood when cancelled. `clientOrderId` names the cancel, and `origClientOrderId`
        the order.
      x-binance-essential:
      - status
      allOf:
      - $ref: '#/components/schemas/OrderRef'
      - type: object
        required:
        - origClientOrderId
        - orderListId
        - price
        - executedQty
        - cummulativeQuoteQty
        - status
        - timeInForce
        - type
        - side
        properties:
          price:
            type: string
            format: decimal
            description: The price, in the quote asset.
          origQty:
            type: string
            format: decimal
            description: A pending order of an OPO list has none yet.
          executedQty:
            type: string
            format: decimal
            description: The quantity filled so far.
          cummulativeQuoteQty:
            type: string
            format: decimal
            description: The quote amount filled. Negative on old orders for which it is unknown.
          status:
            $ref: '#/components/schemas/OrderStatus'
            description: The state that it is in.
          timeInForce:
            $ref: '#/components/schemas/TimeInForce'
            description: How long the order lasts.
          type:
            $ref: '#/components/schemas/OrderType'
            description: The kind.
          side:
            $ref: '#/components/schemas/Side'
            description: Whether it buys or sells.
          origQuoteOrderQty:
            type: string
            format: decimal
            description: The amount of the quote asset ordered.
          selfTradePreventionMode:
            $ref: '#/components/schemas/SelfTradePreventionMode'
            description: What expires when the order meets one of the same owner.
          stopPrice:
            type: string
            format: decimal
            description: The price at which the order triggers.
          icebergQty:
            type: string
            format: decimal
            description: The part of the order that shows in the book.
          trailingDelta:
            type: integer
            format: int64
            description: How far the price must turn back to trigger the order, in basis points.
          trailingTime:
            $ref: '#/components/schemas/Timestamp'
            description: When trailing began. -1 until then.
          strategyId:
            type: integer
            format: int64
            description: The id of the strategy that it belongs to.
          strategyType:
            type: integer
            format: int64
            description: The kind of strategy.
          preventedMatchId:
            type: integer
            format: int64
            description: The id of the match that was prevented.
          preventedQuantity:
            type: string
            format: decimal
            description: The quantity that has expired to prevent self-trades.
          usedSor:
            type: boolean
            description: Whether smart order routing placed it.
          workingFloor:
            $ref: '#/components/schemas/WorkingFloor'
            description: Whether the order works in the book or in the router.
          pegPriceType:
            $ref: '#/components/schemas/PegPriceType'
            description: The side of the book that the price is taken from.
          pegOffsetType:
            $ref: '#/components/schemas/PegOffsetType'
            description: The unit of the peg's offset.
          pegOffsetValue:
            type: integer
            format: int64
            description: How far from the best price the order is pegged.
          peggedPrice:
            type: string
            format: decimal
            description: The price that the peg gave.
          quoteNotionalLimit:
            type: string
            format: decimal
            description: The most that a buy may spend.
          expiryReason:
            $ref: '#/components/schemas/ExpiryReason'
            description: Why the order expired.
          orderListId:
            type: integer
            format: int64
            description: The order's list. -1 if it has none.
          origClientOrderId:
            type: string
            description: The caller's id for the order that was acted on.
          transactTime:
            $ref: '#/components/schemas/Timestamp'
            description: When the matching engine acted.
    CanceledOrderList:
      description: A cancelled order list, with each order as it stood then.
      allOf:
      - $ref: '#/components/schemas/OrderList'
      - type: object
        required:
        - orderReports
        properties:
          orderReports:
            type: array
            items:
              $ref: '#/components/schemas/CanceledOrderReport'
            description: Each order of the list, in full.
    CanceledOrderReport:
      description: One order of a cancelled list. The WebSocket API may leave out `origClientOrderId`.
      x-binance-essential:
      - status
      allOf:
      - $ref: '#/components/schemas/OrderRef'
      - type: object
        required:
        - orderListId
        - price
        - executedQty
        - cummulativeQuoteQty
        - status
        - timeInForce
        - type
        - side
        properties:
          price:
            type: string
            format: decimal
            description: The price, in the quote asset.
          origQty:
            type: string
            format: decimal
            description: A pending order of an OPO list has none yet.
          executedQty:
            type: string
            format: decimal
            description: The quantity filled so far.
          cummulativeQuoteQty:
            type: string
            format: decimal
            description: The quote amount filled. Negative on old orders for which it is unknown.
          status:
            $ref: '#/components/schemas/OrderStatus'
            description: The state that it is in.
          timeInForce:
            $ref: '#/components/schemas/TimeInForce'
            description: How long the order lasts.
          type:
            $ref: '#/components/schemas/OrderType'
            description: The kind.
          side:
            $ref: '#/components/schemas/Side'
            description: Whether it buys or sells.
          origQuoteOrderQty:
            type: string
            format: decimal
            description: The amount of the quote asset ordered.
          selfTradePreventionMode:
            $ref: '#/components/schemas/SelfTradePreventionMode'
            description: What expires when the order meets one of the same owner.
          stopPrice:
            type: string
            format: decimal
            description: The price at which the order triggers.
          icebergQty:
            type: string
            format: decimal
            description: The part of the order that shows in the book.
          trailingDelta:
            type: integer
            format: int64
            description: How far the price must turn back to trigger the order, in basis points.
          trailingTime:
            $ref: '#/components/schemas/Timestamp'
            description: When trailing began. -1 until then.
          strategyId:
            type: integer
            format: int64
            description: The id of the strategy that it belongs to.
          strategyType:
            type: integer
            format: int64
            description: The kind of strategy.
          preventedMatchId:
            type: integer
            format: int64
            description: The id of the match that was prevented.
          preventedQuantity:
            type: string
            format: decimal
            description: The quantity that has expired to prevent self-trades.
          usedSor:
            type: boolean
            description: Whether smart order routing placed it.
          workingFloor:
            $ref: '#/components/schemas/WorkingFloor'
            description: Whether the order works in the book or in the router.
          pegPriceType:
            $ref: '#/components/schemas/PegPriceType'
            description: The side of the book that the price is taken from.
          pegOffsetType:
            $ref: '#/components/schemas/PegOffsetType'
            description: The unit of the peg's offset.
          pegOffsetValue:
            type: integer
            format: int64
            description: How far from the best price the order is pegged.
          peggedPrice:
            type: string
            format: decimal
            description: The price that the peg gave.
          quoteNotionalLimit:
            type: string
            format: decimal
            description: The most that a buy may spend.
          expiryReason:
            $ref: '#/components/schemas/ExpiryReason'
            description: Why the order expired.
          orderListId:
            type: integer
            format: int64
            description: The order's list. -1 if it has none.
          origClientOrderId:
            type: string
            description: The caller's id for the order that was acted on.
          transactTime:
            $ref: '#/components/schemas/Timestamp'
            description: When the matching engine acted.
    Cancellation:
      description: One cancelled order, or a cancelled order list, which has `orderReports` in place of
        an order's fields.
      type: object
      required:
      - symbol
      - orderListId
      properties:
        price:
          type: string
          format: decimal
          description: The price, in the quote asset.
        origQty:
          type: string
          format: decimal
          description: A pending order of an OPO list has none yet.
        executedQty:
          type: string
          format: decimal
          description: The quantity filled so far.
        cummulativeQuoteQty:
          type: string
          format: decimal
          description: The quote amount filled. Negative on old orders for which it is unknown.
        status:
          $ref: '#/components/schemas/OrderStatus'
          description: The state that it is in.
        timeInForce:
          $ref: '#/components/schemas/TimeInForce'
          description: How long the order lasts.
        type:
          $ref: '#/components/schemas/OrderType'
          description: The kind.
        side:
          $ref: '#/components/schemas/Side'
          description: Whether it buys or sells.
        origQuoteOrderQty:
          type: string
          format: decimal
          description: The amount of the quote asset ordered.
        selfTradePreventionMode:
          $ref: '#/components/schemas/SelfTradePreventionMode'
          description: What expires when the order meets one of the same owner.
        stopPrice:
          type: string
          format: decimal
          description: The price at which the order triggers.
        icebergQty:
          type: string
          format: decimal
          description: The part of the order that shows in the book.
        trailingDelta:
          type: integer
          format: int64
          description: How far the price must turn back to trigger the order, in basis points.
        trailingTime:
          $ref: '#/components/schemas/Timestamp'
          description: When trailing began. -1 until then.
        strategyId:
          type: integer
          format: int64
          description: The id of the strategy that it belongs to.
        strategyType:
          type: integer
          format: int64
          description: The kind of strategy.
        preventedMatchId:
          type: integer
          format: int64
          description: The id of the match that was prevented.
        preventedQuantity:
          type: string
          format: decimal
          description: The quantity that has expired to prevent self-trades.
        usedSor:
          type: boolean
          description: Whether smart order routing placed it.
        workingFloor:
          $ref: '#/components/schemas/WorkingFloor'
          description: Whether the order works in the book or in the router.
        pegPriceType:
          $ref: '#/components/schemas/PegPriceType'
          description: The side of the book that the price is taken from.
        pegOffsetType:
          $ref: '#/components/schemas/PegOffsetType'
          description: The unit of the peg's offset.
        pegOffsetValue:
          type: integer
          format: int64
          description: How far from the best price the order is pegged.
        peggedPrice:
          type: string
          format: decimal
          description: The price that the peg gave.
        quoteNotionalLimit:
          type: string
          format: decimal
          description: The most that a buy may spend.
        expiryReason:
          $ref: '#/components/schemas/ExpiryReason'
          description: Why the order expired.
        symbol:
          type: string
          description: The market's name.
        orderListId:
          type: integer
          format: int64
          description: The order's list. -1 if it has none.
        orderId:
          type: integer
          format: int64
          description: The exchange's id for the order, within its symbol.
        clientOrderId:
          type: string
          description: The caller's id for the order.
        origClientOrderId:
          type: string
          description: The caller's id for the order that was acted on.
        transactTime:
          $ref: '#/components/schemas/Timestamp'
          description: When the matching engine acted.
        contingencyType:
          $ref: '#/components/schemas/ContingencyType'
          description: How the orders of the list depend on each other.
        listStatusType:
          $ref: '#/components/schemas/ListStatusType'
          description: What happened to the list.
        listOrderStatus:
          $ref: '#/components/schemas/ListOrderStatus'
          description: The state that the list is in.
        listClientOrderId:
          type: string
          description: The caller's id for the order list.
        transactionTime:
          $ref: '#/components/schemas/Timestamp'
          description: When the matching engine made the change.
        orders:
          type: array
          items:
            $ref: '#/components/schemas/OrderRef'
          description: The orders that belong to it.
        orderReports:
          type: array
          items:
            $ref: '#/components/schemas/CanceledOrder'
          description: Each order of the list, in full.
    CommissionDiscount:
      description: The cut in standard commission for paying it in `discountAsset`.
      type: object
      required:
      - enabledForAccount
      - enabledForSymbol
      - discount
      properties:
        enabledForAccount:
          type: boolean
        enabledForSymbol:
          type: boolean
        discountAsset:
          type:
          - string
          - 'null'
        discount:
          type: string
          format: decimal
    CommissionRates:
      description: An account's commission by its part in a trade, as a fraction of the trade.
      type: object
      required:
      - maker
      - taker
      - buyer
      - seller
      properties:
        maker:
          type: string
          format: decimal
        taker:
          type: string
          format: decimal
        buyer:
          type: string
          format: decimal
        seller:
          type: string
          format: decimal
    ContingencyType:
      description: Whether one order of a list cancels the other (OCO) or triggers it (OTO). Only margin
        tells OTOCO, OPO and OPOCO from OTO.
      type: string
      x-extensible-enum:
      - OCO
      - OTO
      - OTOCO
      - OPO
      - OPOCO
    Depth:
      description: The order book at one update id, best prices first.
      x-binance-essential:
      - lastUpdateId
      - bids
      - asks
      type: object
      required:
      - lastUpdateId
      - bids
      - asks
      properties:
        lastUpdateId:
          type: integer
          format: int64
          description: The id of the last change to the book that this holds.
        bids:
          type: array
          items:
            $ref: '#/components/schemas/PriceLevel'
          description: The price levels of buyers.
        asks:
          type: array
          items:
            $ref: '#/components/schemas/PriceLevel'
          description: The price levels of sellers.
    DepthEvent:
      description: Levels that changed, each with its whole new quantity. Zero removes the level.
      x-binance-essential:
      - s
      - U
      - u
      - b
      - a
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
          description: The kind of event.
        E:
          $ref: '#/components/schemas/Timestamp'
          x-binance-name: event_time
          description: When the exchange sent the event.
        s:
          type: string
          x-binance-name: symbol
          description: The market's name.
        U:
          type: integer
          format: int64
          x-binance-name: first_update_id
          description: The id of the first change to the book that this holds.
        u:
          type: integer
          format: int64
          x-binance-name: last_update_id
          description: The id of the last change to the book that this holds.
        b:
          type: array
          items:
            $ref: '#/components/schemas/PriceLevel'
          x-binance-name: bids
          description: The price levels of buyers.
        a:
          type: array
          items:
            $ref: '#/components/schemas/PriceLevel'
          x-binance-name: asks
          description: The price levels of sellers.
    Empty:
      description: A reply that carries no data.
      type: object
    Error:
      description: Why the exchange refused a request, or one item of a batch.
      x-binance-essential:
      - code
      type: object
      required:
      - code
      - msg
      properties:
        code:
          type: integer
          format: int64
        msg:
          type: string
          description: The exchange's message.
    EventStreamTerminatedEvent:
      description: A subscription ended, by request, by logging out or because its token expired.
      type: object
      required:
      - e
      - E
      properties:
        e:
          type: string
          const: eventStreamTerminated
          x-binance-name: event_type
          description: The kind of event.
        E:
          $ref: '#/components/schemas/Timestamp'
          x-binance-name: event_time
          description: When the exchange sent the event.
    ExchangeFilter:
      description: A rule for an account's orders across all markets.
      anyOf:
      - $ref: '#/components/schemas/ExchangeMaxNumOrdersFilter'
      - $ref: '#/components/schemas/ExchangeMaxNumAlgoOrdersFilter'
      - $ref: '#/components/schemas/ExchangeMaxAlgoOrdersFilter'
      - $ref: '#/components/schemas/ExchangeMaxNumIcebergOrdersFilter'
      - $ref: '#/components/schemas/ExchangeMaxNumOrderListsFilter'
      - $ref: '#/components/schemas/UnknownExchangeFilter'
      x-binance-tag: filterType
    ExchangeInfo:
      description: The exchange's markets and rules.
      x-binance-essential:
      - symbols
      type: object
      required:
      - timezone
      - serverTime
      - rateLimits
      - exchangeFilters
      - symbols
      properties:
        timezone:
          type: string
        serverTime:
          $ref: '#/components/schemas/Timestamp'
          description: The exchange's clock.
        rateLimits:
          type: array
          items:
            $ref: '#/components/schemas/RateLimit'
          description: The limits on requests and orders.
        exchangeFilters:
          type: array
          items:
            $ref: '#/components/schemas/ExchangeFilter'
        symbols:
          type: array
          items:
            $ref: '#/components/schemas/SymbolInfo'
          description: The markets.
        sors:
          type: array
          items:
            $ref: '#/components/schemas/SorGroup'
    ExchangeMaxAlgoOrdersFilter:
      description: EXCHANGE_MAX_NUM_ALGO_ORDERS under its older name.
      type: object
      required:
      - filterType
      - maxNumAlgoOrders
      properties:
        filterType:
          type: string
          const: EXCHANGE_MAX_ALGO_ORDERS
          description: The kind of rule.
        maxNumAlgoOrders:
          type: integer
          format: int64
    ExchangeMaxNumAlgoOrdersFilter:
      description: The cap on an account's open stop-loss and take-profit orders.
      type: object
      required:
      - filterType
      - maxNumAlgoOrders
      properties:
        filterType:
          type: string
          const: EXCHANGE_MAX_NUM_ALGO_ORDERS
          description: The kind of rule.
        maxNumAlgoOrders:
          type: integer
          format: int64
    ExchangeMaxNumIcebergOrdersFilter:
      description: The cap on an account's open iceberg orders.
      type: object
      required:
      - filterType
      - maxNumIcebergOrders
      properties:
        filterType:
          type: string
          const: EXCHANGE_MAX_NUM_ICEBERG_ORDERS
          description: The kind of rule.
        maxNumIcebergOrders:
          type: integer
          format: int64
    ExchangeMaxNumOrderListsFilter:
      description: The cap on an account's open order lists.
      type: object
      required:
      - filterType
      - maxNumOrderLists
      properties:
        filterType:
          type: string
          const: EXCHANGE_MAX_NUM_ORDER_LISTS
          description: The kind of rule.
        maxNumOrderLists:
          type: integer
          format: int64
    ExchangeMaxNumOrdersFilter:
      description: The cap on an account's open orders.
      type: object
      required:
      - filterType
      - maxNumOrders
      properties:
        filterType:
          type: string
          const: EXCHANGE_MAX_NUM_ORDERS
          description: The kind of rule.
        maxNumOrders:
          type: integer
          format: int64
    ExecutionReportEvent:
      description: An order was placed, traded, amended or ended.
      x-binance-essential:
      - i
      - X
      type: object
      required:
      - e
      - E
      - s
      - c
      - S
      - o
      - f
      - q
      - p
      - P
      - F
      - g
      - C
      - x
      - X
      - r
      - i
      - l
      - z
      - L
      - 'n'
      - T
      - t
      - I
      - w
      - m
      - O
      - Z
      - 'Y'
      properties:
        e:
          type: string
          const: executionReport
          x-binance-name: event_type
          description: The kind of event.
        E:
          $ref: '#/components/schemas/Timestamp'
          x-binance-name: event_time
          description: When the exchange sent the event.
        s:
          type: string
          x-binance-name: symbol
          description: The market's name.
        c:
          type: string
          x-binance-name: client_order_id
          description: After a cancel, the cancel's id. The order's own is then `orig_client_order_id`.
        S:
          $ref: '#/components/schemas/Side'
          x-binance-name: side
          description: Whether it buys or sells.
        o:
          $ref: '#/components/schemas/OrderType'
          x-binance-name: type
          description: The kind.
        f:
          $ref: '#/components/schemas/TimeInForce'
          x-binance-name: time_in_force
          description: How long the order lasts.
        q:
          type: string
          format: decimal
          x-binance-name: orig_qty
          description: The quantity ordered.
        p:
          type: string
          format: decimal
          x-binance-name: price
          description: The price, in the quote asset.
        P:
          type: string
          format: decimal
          x-binance-name: stop_price
          description: The price at which the order triggers.
        F:
          type: string
          format: decimal
          x-binance-name: iceberg_qty
          description: The part of the order that shows in the book.
        g:
          type: integer
          format: int64
          x-binance-name: order_list_id
          description: The order's list. -1 if it has none.
        C:
          type:
          - string
          - 'null'
          x-binance-name: orig_client_order_id
          description: The id that the order had before a cancel or an amendment. Otherwise empty.
        x:
          $ref: '#/components/schemas/ExecutionType'
          x-binance-name: execution_type
          description: What happened to the order.
        X:
          $ref: '#/components/schemas/OrderStatus'
          x-binance-name: status
          description: The state that it is in.
        r:
          type: string
          x-binance-name: reject_reason
          description: NONE, or a cause such as INSUFFICIENT_BALANCES.
        i:
          type: integer
          format: int64
          x-binance-name: order_id
          description: The exchange's id for the order, within its symbol.
        l:
          type: string
          format: decimal
          x-binance-name: last_qty
          description: The quantity of the latest trade.
        z:
          type: string
          format: decimal
          x-binance-name: executed_qty
          description: The quantity filled so far.
        L:
          type: string
          format: decimal
          x-binance-name: last_price
          description: The price of the latest trade.
        'n':
          type: string
          format: decimal
          x-binance-name: commission
          description: The fee.
        'N':
          type:
          - string
          - 'null'
          x-binance-name: commission_asset
          description: The asset in which the fee was paid.
        T:
          $ref: '#/components/schemas/Timestamp'
          x-binance-name: transact_time
          description: When the matching engine acted.
        t:
          type: integer
          format: int64
          x-binance-name: trade_id
          description: -1 unless the event is a trade.
        I:
          type: integer
          format: int64
          x-binance-name: execution_id
          description: The id of this change to the order.
        w:
          type: boolean
          x-binance-name: is_working
          description: Whether the order is in the book.
        m:
          type: boolean
          x-binance-name: is_maker
          description: Whether this account's order was resting in the book.
        M:
          type: boolean
          x-binance-name: unused
          description: A field that the exchange says to ignore.
        O:
          $ref: '#/components/schemas/Timestamp'
          x-binance-name: time
          description: When the order was created.
        Z:
          type: string
          format: decimal
          x-binance-name: cummulative_quote_qty
          description: The worth of the fills so far, in the quote asset.
        'Y':
          type: string
          format: decimal
          x-binance-name: last_quote_qty
          description: The worth of the latest trade, in the quote asset.
        Q:
          type: string
          format: decimal
          x-binance-name: orig_quote_order_qty
          description: The amount of the quote asset ordered.
        W:
          $ref: '#/components/schemas/Timestamp'
          x-binance-name: working_time
          description: When the order began to work in the book.
        V:
          $ref: '#/components/schemas/SelfTradePreventionMode'
          x-binance-name: self_trade_prevention_mode
          description: What expires when the order meets one of the same owner.
        d:
          type: integer
          format: int64
          x-binance-name: trailing_delta
          description: How far the price must turn back to trigger the order, in basis points.
        D:
          $ref: '#/components/schemas/Timestamp'
          x-binance-name: trailing_time
          description: When the trailing stop began to follow the price.
        j:
          type: integer
          format: int64
          x-binance-name: strategy_id
          description: The id of the strategy that it belongs to.
        J:
          type: integer
          format: int64
          x-binance-name: strategy_type
          description: The kind of strategy.
        v:
          type: integer
          format: int64
          x-binance-name: prevented_match_id
          description: The id of the match that was prevented.
        A:
          type: string
          format: decimal
          x-binance-name: prevented_quantity
          description: The quantity that has expired to prevent self-trades.
        B:
          type: string
          format: decimal
          x-binance-name: last_prevented_quantity
          description: The quantity that expired in this prevention.
        u:
          type: integer
          format: int64
          x-binance-name: trade_group_id
          description: The group of accounts that count as one owner.
        U:
          type: integer
          format: int64
          x-binance-name: counter_order_id
          description: The id of the order on the other side.
        Cs:
          type: string
          x-binance-name: counter_symbol
          description: The symbol of the order on the other side.
        pl:
          type: string
          format: decimal
          x-binance-name: prevented_execution_qty
          description: The quantity of the trade that was prevented.
        pL:
          type: string
          format: decimal
          x-binance-name: prevented_execution_price
          description: The price of the trade that was prevented.
        pY:
          type: string
          format: decimal
          x-binance-name: prevented_execution_quote_qty
          description: The worth of the trade that was prevented.
        Qq:
          type: string
          format: decimal
          x-binance-name: quote_notional_limit
          description: The most of the quote asset that the order may spend.
        eV:
          $ref: '#/components/schemas/SelfTradePreventionMode'
          x-binance-name: effective_self_trade_prevention_mode
          description: The mode that was applied.
        b:
          type: string
          x-binance-name: match_type
          description: How the router matched it.
        a:
          type: integer
          format: int64
          x-binance-name: alloc_id
          description: The id of the router's allocation.
        k:
          $ref: '#/components/schemas/WorkingFloor'
          x-binance-name: working_floor
          description: Whether the order works in the book or in the router.
        uS:
          type: boolean
          x-binance-name: used_sor
          description: Whether smart order routing placed it.
        gP:
          $ref: '#/components/schemas/PegPriceType'
          x-binance-name: peg_price_type
          description: The side of the book that the price is taken from.
        gOT:
          $ref: '#/components/schemas/PegOffsetType'
          x-binance-name: peg_offset_type
          description: The unit of the peg's offset.
        gOV:
          type: integer
          format: int64
          x-binance-name: peg_offset_value
          description: How far from the best price the order is pegged.
        gp:
          type: string
          format: decimal
          x-binance-name: pegged_price
          description: The price that the peg gave.
        eR:
          $ref: '#/components/schemas/ExpiryReason'
          x-binance-name: expiry_reason
          description: Why the order expired.
        is:
          type: boolean
          x-binance-name: is_isolated
          description: Margin only. Whether the event is an isolated account's.
    ExecutionRule:
      description: Bounds on a trade's price, as multiples of the reference price. An absent bound is
        not enforced.
      type: object
      required:
      - ruleType
      properties:
        ruleType:
          $ref: '#/components/schemas/ExecutionRuleType'
        bidLimitMultUp:
          type: string
          format: decimal
        bidLimitMultDown:
          type: string
          format: decimal
        askLimitMultUp:
          type: string
          format: decimal
        askLimitMultDown:
          type: string
          format: decimal
    ExecutionRuleType:
      description: What an execution rule limits.
      type: string
      x-extensible-enum:
      - PRICE_RANGE
    ExecutionRules:
      description: The rules that the engine applies as orders trade.
      type: object
      required:
      - symbolRules
      properties:
        symbolRules:
          type: array
          items:
            $ref: '#/components/schemas/SymbolExecutionRules'
    ExecutionType:
      description: What has just happened to an order. REPLACED is an amendment.
      type: string
      x-extensible-enum:
      - NEW
      - CANCELED
      - REPLACED
      - REJECTED
      - TRADE
      - EXPIRED
      - TRADE_PREVENTION
    ExpiryReason:
      description: Why an order expired. EXHAUSTED means that an amendment left nothing to fill.
      type: string
      x-extensible-enum:
      - NONE
      - REJECTED
      - EXCHANGE_CANCELED
      - OCO_TRIGGER
      - OTO_PHASE_ONE_EXPIRED
      - UNFILLED_IOC_QUANTITY_EXPIRED
      - UNFILLED_FOK_ORDER_EXPIRED
      - INSUFFICIENT_LIQUIDITY
      - EXECUTION_RULE_PRICE_RANGE_EXCEEDED
      - EXHAUSTED
      - INSUFFICIENT_QUOTE_NOTIONAL_LIMIT
    ExternalLockUpdateEvent:
      description: Another system, such as margin, locked or released part of a balance.
      x-binance-essential:
      - a
      - d
      type: object
      required:
      - e
      - E
      - a
      - d
      - T
      properties:
        e:
          type: string
          const: externalLockUpdate
          x-binance-name: event_type
          description: The kind of event.
        E:
          $ref: '#/components/schemas/Timestamp'
          x-binance-name: event_time
          description: When the exchange sent the event.
        a:
          type: string
          x-binance-name: asset
          description: The asset's ticker.
        d:
          type: string
          format: decimal
          x-binance-name: delta
          description: The change.
        T:
          $ref: '#/components/schemas/Timestamp'
          x-binance-name: transaction_time
          description: When the matching engine made the change.
    Fill:
      description: One trade of a new order. Routed orders also have `matchType` and `allocId`.
      x-binance-essential:
      - price
      - qty
      type: object
      required:
      - price
      - qty
      - commission
      - commissionAsset
      - tradeId
      properties:
        price:
          type: string
          format: decimal
          description: The price, in the quote asset.
        qty:
          type: string
          format: decimal
          description: The quantity, in the base asset or in contracts.
        commission:
          type: string
          format: decimal
          description: The fee.
        commissionAsset:
          type:
          - string
          - 'null'
          description: The asset in which the fee was paid.
        tradeId:
          type: integer
          format: int64
          description: The trade's id within its symbol.
        matchType:
          type: string
          description: How the router matched it.
        allocId:
          type: integer
          format: int64
          description: The id of the router's allocation.
    IcebergPartsFilter:
      description: The most slices that an iceberg order may have.
      type: object
      required:
      - filterType
      - limit
      properties:
        filterType:
          type: string
          const: ICEBERG_PARTS
          description: The kind of rule.
        limit:
          type: integer
          format: int64
    Kline:
      description: Prices and volume over one interval.
      x-binance-essential:
      - open_time
      - open
      - high
      - low
      - close
      type: array
      minItems: 12
      items:
      - $ref: '#/components/schemas/Timestamp'
        x-binance-name: open_time
        description: When the period begins.
      - type: string
        format: decimal
        x-binance-name: open
        description: The first price of the period.
      - type: string
        format: decimal
        x-binance-name: high
        description: The highest price of the period.
      - type: string
        format: decimal
        x-binance-name: low
        description: The lowest price of the period.
      - type: string
        format: decimal
        x-binance-name: close
        description: The last price of the period.
      - type: string
        format: decimal
        x-binance-name: volume
        description: The quantity traded in the period. COIN-M counts contracts.
      - $ref: '#/components/schemas/Timestamp'
        x-binance-name: close_time
        description: The last millisecond of the period.
      - type: string
        format: decimal
        x-binance-name: quote_volume
        description: The volume in the quote asset.
      - type: integer
        format: int64
        x-binance-name: trade_count
        description: How many trades were made.
      - type: string
        format: decimal
        x-binance-name: taker_buy_volume
        description: The part of the volume that buyers took.
      - type: string
        format: decimal
        x-binance-name: taker_buy_quote_volume
        description: The part of the volume that buyers took, in the quote asset.
      - type: string
        x-binance-name: unused
        description: A field that the exchange says to ignore.
    KlineEvent:
      description: The latest state of a kline.
      x-binance-essential:
      - k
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
          description: The kind of event.
        E:
          $ref: '#/components/schemas/Timestamp'
          x-binance-name: event_time
          description: When the exchange sent the event.
        s:
          type: string
          x-binance-name: symbol
          description: The market's name.
        k:
          $ref: '#/components/schemas/StreamKline'
          x-binance-name: kline
          description: The kline as it stands.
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
    KlineIntervalInput:
      description: The time that one kline covers. `1m` is a minute and `1M` a month.
      type: string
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
    ListOrderStatus:
      description: Where an order list stands.
      type: string
      x-extensible-enum:
      - EXECUTING
      - ALL_DONE
      - REJECT
    ListStatusEvent:
      description: An order list changed. Its orders have execution reports of their own.
      x-binance-essential:
      - g
      - L
      type: object
      required:
      - e
      - E
      - s
      - g
      - c
      - l
      - L
      - r
      - C
      - T
      - O
      properties:
        e:
          type: string
          const: listStatus
          x-binance-name: event_type
          description: The kind of event.
        E:
          $ref: '#/components/schemas/Timestamp'
          x-binance-name: event_time
          description: When the exchange sent the event.
        s:
          type: string
          x-binance-name: symbol
          description: The market's name.
        g:
          type: integer
          format: int64
          x-binance-name: order_list_id
          description: The exchange's id for the order list, or -1 for an order in none.
        c:
          $ref: '#/components/schemas/ContingencyType'
          x-binance-name: contingency_type
          description: How the orders of the list depend on each other.
        l:
          $ref: '#/components/schemas/ListStatusType'
          x-binance-name: list_status_type
          description: What happened to the list.
        L:
          $ref: '#/components/schemas/ListOrderStatus'
          x-binance-name: list_order_status
          description: The state that the list is in.
        r:
          type: string
          x-binance-name: reject_reason
          description: Why the order was rejected.
        C:
          type: string
          x-binance-name: list_client_order_id
          description: The caller's id for the order list.
        T:
          $ref: '#/components/schemas/Timestamp'
          x-binance-name: transaction_time
          description: When the matching engine made the change.
        O:
          type: array
          items:
            $ref: '#/components/schemas/StreamOrderRef'
          x-binance-name: orders
          description: The orders that belong to it.
        is:
          type: boolean
          x-binance-name: is_isolated
          description: Margin only. Whether the event is an isolated account's.
    ListStatusType:
      description: The last thing that happened to an order list.
      type: string
      x-extensible-enum:
      - RESPONSE
      - EXEC_STARTED
      - UPDATED
      - ALL_DONE
    ListenKeyExpiredEvent:
      description: The listen key ran out, and its stream carries no more events.
      type: object
      required:
      - e
      - E
      properties:
        e:
          type: string
          const: listenKeyExpired
          x-binance-name: event_type
          description: The kind of event.
        E:
          type:
          - integer
          - string
          format: int64
          x-binance-name: event_time
          description: Epoch milliseconds, which may come as a string of digits.
        listenKey:
          type: string
          x-binance-secret: true
          description: The key of the account's stream.
    LotSizeFilter:
      description: The range and step of quantities, an iceberg's visible part included.
      type: object
      required:
      - filterType
      - minQty
      - maxQty
      - stepSize
      properties:
        filterType:
          type: string
          const: LOT_SIZE
          description: The kind of rule.
        minQty:
          type: string
          format: decimal
          description: The smallest quantity allowed.
        maxQty:
          type: string
          format: decimal
          description: The largest quantity allowed.
        stepSize:
          type: string
          format: decimal
          description: The step between allowed quantities.
    MarketLotSizeFilter:
      description: The range and step of a market order's quantity.
      type: object
      required:
      - filterType
      - minQty
      - maxQty
      - stepSize
      properties:
        filterType:
          type: string
          const: MARKET_LOT_SIZE
          description: The kind of rule.
        minQty:
          type: string
          format: decimal
          description: The smallest quantity allowed.
        maxQty:
          type: string
          format: decimal
          description: The largest quantity allowed.
        stepSize:
          type: string
          format: decimal
          description: The step between allowed quantities.
    MaxAssetFilter:
      description: The most of an asset that one order may move, whether as its quantity or as its value.
      type: object
      required:
      - filterType
      - asset
      - limit
      properties:
        filterType:
          type: string
          const: MAX_ASSET
          description: The kind of rule.
        asset:
          type: string
          description: The asset's ticker.
        limit:
          type: string
          format: decimal
    MaxNumAlgoOrdersFilter:
      description: The cap on an account's open stop-loss and take-profit orders in this market.
      type: object
      required:
      - filterType
      - maxNumAlgoOrders
      properties:
        filterType:
          type: string
          const: MAX_NUM_ALGO_ORDERS
          description: The kind of rule.
        maxNumAlgoOrders:
          type: integer
          format: int64
    MaxNumIcebergOrdersFilter:
      description: The cap on an account's open iceberg orders in this market.
      type: object
      required:
      - filterType
      - maxNumIcebergOrders
      properties:
        filterType:
          type: string
          const: MAX_NUM_ICEBERG_ORDERS
          description: The kind of rule.
        maxNumIcebergOrders:
          type: integer
          format: int64
    MaxNumOrderAmendsFilter:
      description: How often one order may be amended.
      type: object
      required:
      - filterType
      - maxNumOrderAmends
      properties:
        filterType:
          type: string
          const: MAX_NUM_ORDER_AMENDS
          description: The kind of rule.
        maxNumOrderAmends:
          type: integer
          format: int64
    MaxNumOrderListsFilter:
      description: The cap on an account's open order lists in this market.
      type: object
      required:
      - filterType
      - maxNumOrderLists
      properties:
        filterType:
          type: string
          const: MAX_NUM_ORDER_LISTS
          description: The kind of rule.
        maxNumOrderLists:
          type: integer
          format: int64
    MaxNumOrdersFilter:
      description: The cap on an account's open orders in this market.
      type: object
      required:
      - filterType
      - maxNumOrders
      properties:
        filterType:
          type: string
          const: MAX_NUM_ORDERS
          description: The kind of rule.
        maxNumOrders:
          type: integer
          format: int64
    MaxPositionFilter:
      description: The cap on an account's base asset plus its open buys.
      type: object
      required:
      - filterType
      - maxPosition
      properties:
        filterType:
          type: string
          const: MAX_POSITION
          description: The kind of rule.
        maxPosition:
          type: string
          format: decimal
    MinNotionalFilter:
      description: The least that price times quantity may be.
      type: object
      required:
      - filterType
      - minNotional
      - applyToMarket
      - avgPriceMins
      properties:
        filterType:
          type: string
          const: MIN_NOTIONAL
          description: The kind of rule.
        minNotional:
          type: string
          format: decimal
          description: The least that an order may be worth.
        applyToMarket:
          type: boolean
        avgPriceMins:
          type: integer
          format: int64
          description: The minutes over which the average price is taken.
    MiniTicker24hr:
      description: Prices and volume over a ticker's window. The trade ids are -1 if nothing traded.
      x-binance-essential:
      - symbol
      - lastPrice
      x-binance-skippable: true
      type: object
      required:
      - symbol
      - openPrice
      - highPrice
      - lowPrice
      - lastPrice
      - volume
      - quoteVolume
      - openTime
      - closeTime
      - firstId
      - lastId
      - count
      properties:
        symbol:
          type: string
          description: The market's name.
        openPrice:
          type: string
          format: decimal
          description: The first price of the period.
        highPrice:
          type: string
          format: decimal
          description: The highest price of the period.
        lowPrice:
          type: string
          format: decimal
          description: The lowest price of the period.
        lastPrice:
          type: string
          format: decimal
          description: The price of the latest trade.
        volume:
          type: string
          format: decimal
          description: The quantity traded in the period. COIN-M counts contracts.
        quoteVolume:
          type: string
          format: decimal
          description: The volume in the quote asset.
        openTime:
          $ref: '#/components/schemas/Timestamp'
          description: When the period begins.
        closeTime:
          $ref: '#/components/schemas/Timestamp'
          description: The last millisecond of the period.
        firstId:
          type: integer
          format: int64
          description: The id of the first trade of the period.
        lastId:
          type: integer
          format: int64
          description: The id of the last trade of the period.
        count:
          type: integer
          format: int64
          description: How many there were.
    MiniTickerEvent:
      description: A market's prices and volume over the last 24 hours.
      x-binance-essential:
      - s
      - c
      x-binance-skippable: true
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
          description: The kind of event.
        E:
          $ref: '#/components/schemas/Timestamp'
          x-binance-name: event_time
          description: When the exchange sent the event.
        s:
          type: string
          x-binance-name: symbol
          description: The market's name.
        c:
          type: string
          format: decimal
          x-binance-name: last_price
          description: The price of the latest trade.
        o:
          type: string
          format: decimal
          x-binance-name: open_price
          description: The first price of the period.
        h:
          type: string
          format: decimal
          x-binance-name: high_price
          description: The highest price of the period.
        l:
          type: string
          format: decimal
          x-binance-name: low_price
          description: The lowest price of the period.
        v:
          type: string
          format: decimal
          x-binance-name: volume
          description: The quantity traded in the period. COIN-M counts contracts.
        q:
          type: string
          format: decimal
          x-binance-name: quote_volume
          description: The volume in the quote asset.
    MyFilters:
      description: The rules for an account's orders in one market.
      type: object
      required:
      - exchangeFilters
      - symbolFilters
      - assetFilters
      properties:
        exchangeFilters:
          type: array
          items:
            $ref: '#/components/schemas/ExchangeFilter'
        symbolFilters:
          type: array
          items:
            $ref: '#/components/schemas/SymbolFilter'
        assetFilters:
          type: array
          items:
            $ref: '#/components/schemas/AssetFilter'
        rateLimits:
          type: array
          items:
            $ref: '#/components/schemas/RateLimit'
          description: The limits on requests and orders.
    MyTrade:
      description: One of the account's trades.
      x-binance-essential:
      - id
      - price
      - qty
      type: object
      required:
      - symbol
      - id
      - orderId
      - orderListId
      - price
      - qty
      - quoteQty
      - commission
      - commissionAsset
      - time
      - isBuyer
      - isMaker
      - isBestMatch
      properties:
        symbol:
          type: string
          description: The market's name.
        id:
          type: integer
          format: int64
        orderId:
          type: integer
          format: int64
          description: The exchange's id for the order, within its symbol.
        orderListId:
          type: integer
          format: int64
          description: The exchange's id for the order list, or -1 for an order in none.
        price:
          type: string
          format: decimal
          description: The price, in the quote asset.
        qty:
          type: string
          format: decimal
          description: The quantity, in the base asset or in contracts.
        quoteQty:
          type: string
          format: decimal
          description: The worth, in the quote asset.
        commission:
          type: string
          format: decimal
          description: The fee.
        commissionAsset:
          type:
          - string
          - 'null'
          description: The asset in which the fee was paid.
        time:
          $ref: '#/components/schemas/Timestamp'
          description: When it happened.
        isBuyer:
          type: boolean
          description: Whether this account bought.
        isMaker:
          type: boolean
          description: Whether this account's order was resting in the book.
        isBestMatch:
          type: boolean
          description: Whether the trade was at the best price. The exchange says to ignore it.
    NotionalFilter:
      description: The range of price times quantity.
      type: object
      required:
      - filterType
      - minNotional
      - applyMinToMarket
      - maxNotional
      - applyMaxToMarket
      - avgPriceMins
      properties:
        filterType:
          type: string
          const: NOTIONAL
          description: The kind of rule.
        minNotional:
          type: string
          format: decimal
          description: The least that an order may be worth.
        applyMinToMarket:
          type: boolean
        maxNotional:
          type: string
          format: decimal
          description: The most that an order may be worth.
        applyMaxToMarket:
          type: boolean
        avgPriceMins:
          type: integer
          format: int64
          description: The minutes over which the average price is taken.
    Order:
      description: An order as it stands now.
      x-binance-essential:
      - status
      allOf:
      - $ref: '#/components/schemas/OrderRef'
      - type: object
        required:
        - orderListId
        - price
        - executedQty
        - cummulativeQuoteQty
        - status
        - timeInForce
        - type
        - side
        - time
        - updateTime
        - isWorking
        properties:
          price:
            type: string
            format: decimal
            description: The price, in the quote asset.
          origQty:
            type: string
            format: decimal
            description: A pending order of an OPO list has none yet.
          executedQty:
            type: string
            format: decimal
            description: The quantity filled so far.
          cummulativeQuoteQty:
            type: string
            format: decimal
            description: The quote amount filled. Negative on old orders for which it is unknown.
          status:
            $ref: '#/components/schemas/OrderStatus'
            description: The state that it is in.
          timeInForce:
            $ref: '#/components/schemas/TimeInForce'
            description: How long the order lasts.
          type:
            $ref: '#/components/schemas/OrderType'
            description: The kind.
          side:
            $ref: '#/components/schemas/Side'
            description: Whether it buys or sells.
          origQuoteOrderQty:
            type: string
            format: decimal
            description: The amount of the quote asset ordered.
          selfTradePreventionMode:
            $ref: '#/components/schemas/SelfTradePreventionMode'
            description: What expires when the order meets one of the same owner.
          stopPrice:
            type: string
            format: decimal
            description: The price at which the order triggers.
          icebergQty:
            type: string
            format: decimal
            description: The part of the order that shows in the book.
          trailingDelta:
            type: integer
            format: int64
            description: How far the price must turn back to trigger the order, in basis points.
          trailingTime:
            $ref: '#/components/schemas/Timestamp'
            description: When trailing began. -1 until then.
          strategyId:
            type: integer
            format: int64
            description: The id of the strategy that it belongs to.
          strategyType:
            type: integer
            format: int64
            description: The kind of strategy.
          preventedMatchId:
            type: integer
            format: int64
            description: The id of the match that was prevented.
          preventedQuantity:
            type: string
            format: decimal
            description: The quantity that has expired to prevent self-trades.
          usedSor:
            type: boolean
            description: Whether smart order routing placed it.
          workingFloor:
            $ref: '#/components/schemas/WorkingFloor'
            description: Whether the order works in the book or in the router.
          pegPriceType:
            $ref: '#/components/schemas/PegPriceType'
            description: The side of the book that the price is taken from.
          pegOffsetType:
            $ref: '#/components/schemas/PegOffsetType'
            description: The unit of the peg's offset.
          pegOffsetValue:
            type: integer
            format: int64
            description: How far from the best price the order is pegged.
          peggedPrice:
            type: string
            format: decimal
            description: The price that the peg gave.
          quoteNotionalLimit:
            type: string
            format: decimal
            description: The most that a buy may spend.
          expiryReason:
            $ref: '#/components/schemas/ExpiryReason'
            description: Why the order expired.
          orderListId:
            type: integer
            format: int64
            description: The order's list. -1 if it has none.
          time:
            $ref: '#/components/schemas/Timestamp'
            description: When it happened.
          updateTime:
            $ref: '#/components/schemas/Timestamp'
            description: When it last changed.
          isWorking:
            type: boolean
            description: Whether the order is in the book.
          workingTime:
            $ref: '#/components/schemas/Timestamp'
            description: When the order reached the book. -1 until then.
    OrderAck:
      description: The exchange's word that it took an order.
      allOf:
      - $ref: '#/components/schemas/OrderRef'
      - type: object
        required:
        - orderListId
        - transactTime
        properties:
          orderListId:
            type: integer
            format: int64
            description: The order's list. -1 if it has none.
          transactTime:
            $ref: '#/components/schemas/Timestamp'
            description: When the matching engine acted.
    OrderAmendment:
      description: One change to an order's quantity.
      type: object
      required:
      - symbol
      - orderId
      - executionId
      - origClientOrderId
      - newClientOrderId
      - origQty
      - newQty
      - time
      properties:
        symbol:
          type: string
          description: The market's name.
        orderId:
          type: integer
          format: int64
          description: The exchange's id for the order, within its symbol.
        executionId:
          type: integer
          format: int64
          description: The id of this change to the order.
        origClientOrderId:
          type: string
          description: The caller's id for the order that was acted on.
        newClientOrderId:
          type: string
          description: The caller's id for the order.
        origQty:
          type: string
          format: decimal
          description: The quantity ordered.
        newQty:
          type: string
          format: decimal
        time:
          $ref: '#/components/schemas/Timestamp'
          description: When it happened.
    OrderCommission:
      description: The commission rates that an order's trades would pay.
      type: object
      required:
      - standardCommissionForOrder
      - taxCommissionForOrder
      properties:
        standardCommissionForOrder:
          $ref: '#/components/schemas/OrderCommissionRates'
        specialCommissionForOrder:
          $ref: '#/components/schemas/OrderCommissionRates'
        taxCommissionForOrder:
          $ref: '#/components/schemas/OrderCommissionRates'
        discount:
          $ref: '#/components/schemas/CommissionDiscount'
    OrderCommissionRates:
      description: One kind of commission, as a fraction of the trade.
      type: object
      required:
      - maker
      - taker
      properties:
        maker:
          type: string
          format: decimal
        taker:
          type: string
          format: decimal
    OrderFull:
      description: A new order with the trades that it made on arrival.
      allOf:
      - $ref: '#/components/schemas/OrderResult'
      - type: object
        required:
        - fills
        properties:
          fills:
            type: array
            items:
              $ref: '#/components/schemas/Fill'
            description: The trades that the order made at once.
    OrderList:
      description: Orders that cancel or trigger one another.
      x-binance-essential:
      - orderListId
      - listOrderStatus
      type: object
      required:
      - orderListId
      - contingencyType
      - listStatusType
      - listOrderStatus
      - listClientOrderId
      - transactionTime
      - symbol
      - orders
      properties:
        orderListId:
          type: integer
          format: int64
          description: The exchange's id for the order list, or -1 for an order in none.
        contingencyType:
          $ref: '#/components/schemas/ContingencyType'
          description: How the orders of the list depend on each other.
        listStatusType:
          $ref: '#/components/schemas/ListStatusType'
          description: What happened to the list.
        listOrderStatus:
          $ref: '#/components/schemas/ListOrderStatus'
          description: The state that the list is in.
        listClientOrderId:
          type: string
          description: The caller's id for the order list.
        transactionTime:
          $ref: '#/components/schemas/Timestamp'
          description: When the matching engine made the change.
        symbol:
          type: string
          description: The market's name.
        orders:
          type: array
          items:
            $ref: '#/components/schemas/OrderRef'
          description: The orders that belong to it.
    OrderListResult:
      description: A new order list, with a report on each order.
      allOf:
      - $ref: '#/components/schemas/OrderList'
      - type: object
        required:
        - orderReports
        properties:
          orderReports:
            type: array
            items:
              $ref: '#/components/schemas/OrderReport'
            description: Each order of the list, in full.
    OrderPreventedMatch:
      description: A trade that self-trade prevention kept a new order from making.
      type: object
      required:
      - preventedMatchId
      properties:
        preventedMatchId:
          type: integer
          format: int64
          description: The id of the match that was prevented.
        makerSymbol:
          type: string
        makerOrderId:
          type: integer
          format: int64
        price:
          type: string
          format: decimal
          description: The price, in the quote asset.
        takerPreventedQuantity:
          type: string
          format: decimal
        makerPreventedQuantity:
          type: string
          format: decimal
        effectiveSelfTradePreventionMode:
          $ref: '#/components/schemas/SelfTradePreventionMode'
          description: The mode applied, if not the order's own.
    OrderRateLimitExceededModeInput:
      description: What a cancel-and-replace does once the account has used up its order count.
      type: string
      enum:
      - DO_NOTHING
      - CANCEL_ONLY
    OrderRef:
      description: What identifies an order.
      x-binance-essential:
      - orderId
      type: object
      required:
      - symbol
      - orderId
      - clientOrderId
      properties:
        symbol:
          type: string
          description: The market's name.
        orderId:
          type: integer
          format: int64
          description: The exchange's id for the order, within its symbol.
        clientOrderId:
          type: string
          description: The caller's id for the order.
    OrderReport:
      description: A new order inside another reply. `newOrderRespType` decides how many of its fields
        come.
      allOf:
      - $ref: '#/components/schemas/OrderAck'
      - type: object
        properties:
          price:
            type: string
            format: decimal
            description: The price, in the quote asset.
          origQty:
            type: string
            format: decimal
            description: A pending order of an OPO list has none yet.
          executedQty:
            type: string
            format: decimal
            description: The quantity filled so far.
          cummulativeQuoteQty:
            type: string
            format: decimal
            description: The quote amount filled. Negative on old orders for which it is unknown.
          status:
            $ref: '#/components/schemas/OrderStatus'
            description: The state that it is in.
          timeInForce:
            $ref: '#/components/schemas/TimeInForce'
            description: How long the order lasts.
          type:
            $ref: '#/components/schemas/OrderType'
            description: The kind.
          side:
            $ref: '#/components/schemas/Side'
            description: Whether it buys or sells.
          origQuoteOrderQty:
            type: string
            format: decimal
            description: The amount of the quote asset ordered.
          selfTradePreventionMode:
            $ref: '#/components/schemas/SelfTradePreventionMode'
            description: What expires when the order meets one of the same owner.
          stopPrice:
            type: string
            format: decimal
            description: The price at which the order triggers.
          icebergQty:
            type: string
            format: decimal
            description: The part of the order that shows in the book.
          trailingDelta:
            type: integer
            format: int64
            description: How far the price must turn back to trigger the order, in basis points.
          trailingTime:
            $ref: '#/components/schemas/Timestamp'
            description: When trailing began. -1 until then.
          strategyId:
            type: integer
            format: int64
            description: The id of the strategy that it belongs to.
          strategyType:
            type: integer
            format: int64
            description: The kind of strategy.
          preventedMatchId:
            type: integer
            format: int64
            description: The id of the match that was prevented.
          preventedQuantity:
            type: string
            format: decimal
            description: The quantity that has expired to prevent self-trades.
          usedSor:
            type: boolean
            description: Whether smart order routing placed it.
          workingFloor:
            $ref: '#/components/schemas/WorkingFloor'
            description: Whether the order works in the book or in the router.
          pegPriceType:
            $ref: '#/components/schemas/PegPriceType'
            description: The side of the book that the price is taken from.
          pegOffsetType:
            $ref: '#/components/schemas/PegOffsetType'
            description: The unit of the peg's offset.
          pegOffsetValue:
            type: integer
            format: int64
            description: How far from the best price the order is pegged.
          peggedPrice:
            type: string
            format: decimal
            description: The price that the peg gave.
          quoteNotionalLimit:
            type: string
            format: decimal
            description: The most that a buy may spend.
          expiryReason:
            $ref: '#/components/schemas/ExpiryReason'
            description: Why the order expired.
          workingTime:
            $ref: '#/components/schemas/Timestamp'
            description: When the order reached the book. -1 until then.
          tradeGroupId:
            type: integer
            format: int64
            description: The group of accounts that count as one owner.
          preventedMatches:
            type: array
            items:
              $ref: '#/components/schemas/OrderPreventedMatch'
          fills:
            type: array
            items:
              $ref: '#/components/schemas/Fill'
            description: The trades that the order made at once.
    OrderResponseTypeInput:
      description: How much the reply to a new order says.
      type: string
      enum:
      - ACK
      - RESULT
      - FULL
    OrderResult:
      description: A new order as it stood once the engine had handled it.
      x-binance-essential:
      - status
      allOf:
      - $ref: '#/components/schemas/OrderAck'
      - type: object
        required:
        - price
        - executedQty
        - cummulativeQuoteQty
        - status
        - timeInForce
        - type
        - side
        properties:
          price:
            type: string
            format: decimal
            description: The price, in the quote asset.
          origQty:
            type: string
            format: decimal
            description: A pending order of an OPO list has none yet.
          executedQty:
            type: string
            format: decimal
            description: The quantity filled so far.
          cummulativeQuoteQty:
            type: string
            format: decimal
            description: The quote amount filled. Negative on old orders for which it is unknown.
          status:
            $ref: '#/components/schemas/OrderStatus'
            description: The state that it is in.
          timeInForce:
            $ref: '#/components/schemas/TimeInForce'
            description: How long the order lasts.
          type:
            $ref: '#/components/schemas/OrderType'
            description: The kind.
          side:
            $ref: '#/components/schemas/Side'
            description: Whether it buys or sells.
          origQuoteOrderQty:
            type: string
            format: decimal
            description: The amount of the quote asset ordered.
          selfTradePreventionMode:
            $ref: '#/components/schemas/SelfTradePreventionMode'
            description: What expires when the order meets one of the same owner.
          stopPrice:
            type: string
            format: decimal
            description: The price at which the order triggers.
          icebergQty:
            type: string
            format: decimal
            description: The part of the order that shows in the book.
          trailingDelta:
            type: integer
            format: int64
            description: How far the price must turn back to trigger the order, in basis points.
          trailingTime:
            $ref: '#/components/schemas/Timestamp'
            description: When trailing began. -1 until then.
          strategyId:
            type: integer
            format: int64
            description: The id of the strategy that it belongs to.
          strategyType:
            type: integer
            format: int64
            description: The kind of strategy.
          preventedMatchId:
            type: integer
            format: int64
            description: The id of the match that was prevented.
          preventedQuantity:
            type: string
            format: decimal
            description: The quantity that has expired to prevent self-trades.
          usedSor:
            type: boolean
            description: Whether smart order routing placed it.
          workingFloor:
            $ref: '#/components/schemas/WorkingFloor'
            description: Whether the order works in the book or in the router.
          pegPriceType:
            $ref: '#/components/schemas/PegPriceType'
            description: The side of the book that the price is taken from.
          pegOffsetType:
            $ref: '#/components/schemas/PegOffsetType'
            description: The unit of the peg's offset.
          pegOffsetValue:
            type: integer
            format: int64
            description: How far from the best price the order is pegged.
          peggedPrice:
            type: string
            format: decimal
            description: The price that the peg gave.
          quoteNotionalLimit:
            type: string
            format: decimal
            description: The most that a buy may spend.
          expiryReason:
            $ref: '#/components/schemas/ExpiryReason'
            description: Why the order expired.
          workingTime:
            $ref: '#/components/schemas/Timestamp'
            description: When the order reached the book. -1 until then.
          tradeGroupId:
            type: integer
            format: int64
            description: The group of accounts that count as one owner.
          preventedMatches:
            type: array
            items:
              $ref: '#/components/schemas/OrderPreventedMatch'
    OrderStatus:
      description: Where an order stands. EXPIRED_IN_MATCH means that self-trade prevention ended it.
      type: string
      x-extensible-enum:
      - NEW
      - PENDING_NEW
      - PARTIALLY_FILLED
      - FILLED
      - CANCELED
      - PENDING_CANCEL
      - REJECTED
      - EXPIRED
      - EXPIRED_IN_MATCH
    OrderType:
      description: How an order is priced and triggered. LIMIT_MAKER is refused if it would trade at once.
      type: string
      x-extensible-enum:
      - LIMIT
      - MARKET
      - STOP_LOSS
      - STOP_LOSS_LIMIT
      - TAKE_PROFIT
      - TAKE_PROFIT_LIMIT
      - LIMIT_MAKER
    OrderTypeInput:
      description: How an order is priced and triggered. LIMIT_MAKER is refused if it would trade at once.
      type: string
      enum:
      - LIMIT
      - MARKET
      - STOP_LOSS
      - STOP_LOSS_LIMIT
      - TAKE_PROFIT
      - TAKE_PROFIT_LIMIT
      - LIMIT_MAKER
    PartialDepthEvent:
      description: The best levels of a book, best prices first.
      x-binance-essential:
      - lastUpdateId
      - bids
      - asks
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
          description: The id of the last change to the book that this holds.
        bids:
          type: array
          items:
            $ref: '#/components/schemas/PriceLevel'
          description: The price levels of buyers.
        asks:
          type: array
          items:
            $ref: '#/components/schemas/PriceLevel'
          description: The price levels of sellers.
    PegOffsetType:
      description: The unit of a peg's offset.
      type: string
      x-extensible-enum:
      - PRICE_LEVEL
    PegOffsetTypeInput:
      description: The unit of a peg's offset.
      type: string
      enum:
      - PRICE_LEVEL
    PegPriceType:
      description: Take the price from the order's own side of the book (PRIMARY_PEG) or from the other.
      type: string
      x-extensible-enum:
      - PRIMARY_PEG
      - MARKET_PEG
    PegPriceTypeInput:
      description: Take the price from the order's own side of the book (PRIMARY_PEG) or from the other.
      type: string
      enum:
      - PRIMARY_PEG
      - MARKET_PEG
    PercentPriceBySideFilter:
      description: A band around the reference or average price, one for buys (bid) and one for sells
        (ask).
      type: object
      required:
      - filterType
      - bidMultiplierUp
      - bidMultiplierDown
      - askMultiplierUp
      - askMultiplierDown
      - avgPriceMins
      properties:
        filterType:
          type: string
          const: PERCENT_PRICE_BY_SIDE
          description: The kind of rule.
        bidMultiplierUp:
          type: string
          format: decimal
        bidMultiplierDown:
          type: string
          format: decimal
        askMultiplierUp:
          type: string
          format: decimal
        askMultiplierDown:
          type: string
          format: decimal
        avgPriceMins:
          type: integer
          format: int64
          description: The minutes over which the average price is taken.
    PercentPriceFilter:
      description: How far a price may lie from the reference price, or else from the recent average.
      type: object
      required:
      - filterType
      - multiplierUp
      - multiplierDown
      - avgPriceMins
      properties:
        filterType:
          type: string
          const: PERCENT_PRICE
          description: The kind of rule.
        multiplierUp:
          type: string
          format: decimal
          description: The highest price allowed, as a multiple of the reference price.
        multiplierDown:
          type: string
          format: decimal
          description: The lowest price allowed, as a multiple of the reference price.
        avgPriceMins:
          type: integer
          format: int64
          description: The minutes over which the average price is taken.
    PreventedMatch:
      description: A trade that self-trade prevention stopped. Only a side that lost quantity has a prevented
        quantity.
      type: object
      required:
      - symbol
      - preventedMatchId
      - takerOrderId
      - makerOrderId
      - tradeGroupId
      - selfTradePreventionMode
      - price
      - transactTime
      properties:
        symbol:
          type: string
          description: The market's name.
        preventedMatchId:
          type: integer
          format: int64
          description: The id of the match that was prevented.
        takerOrderId:
          type: integer
          format: int64
        makerSymbol:
          type: string
        makerOrderId:
          type: integer
          format: int64
        tradeGroupId:
          type: integer
          format: int64
          description: The group of accounts that count as one owner.
        selfTradePreventionMode:
          $ref: '#/components/schemas/SelfTradePreventionMode'
          description: What expires when the order meets one of the same owner.
        price:
          type: string
          format: decimal
          description: The price, in the quote asset.
        takerPreventedQuantity:
          type: string
          format: decimal
        makerPreventedQuantity:
          type: string
          format: decimal
        transactTime:
          $ref: '#/components/schemas/Timestamp'
          description: When the matching engine acted.
    PriceFilter:
      description: The range and tick of prices and stop prices. A zero turns that part off.
      type: object
      required:
      - filterType
      - minPrice
      - maxPrice
      - tickSize
      properties:
        filterType:
          type: string
          const: PRICE_FILTER
          description: The kind of rule.
        minPrice:
          type: string
          format: decimal
          description: The lowest price allowed.
        maxPrice:
          type: string
          format: decimal
          description: The highest price allowed.
        tickSize:
          type: string
          format: decimal
          description: The step between allowed prices.
    PriceLevel:
      description: A price in the order book and the quantity resting there.
      x-binance-essential:
      - price
      - quantity
      type: array
      minItems: 2
      items:
      - type: string
        format: decimal
        x-binance-name: price
        description: The price, in the quote asset.
      - type: string
        format: decimal
        x-binance-name: quantity
        description: The quantity, in the base asset or in contracts.
    RateLimit:
      description: A limit per window of time, with the use so far where the reply reports it.
      type: object
      required:
      - rateLimitType
      - interval
      - intervalNum
      - limit
      properties:
        rateLimitType:
          $ref: '#/components/schemas/RateLimitType'
        interval:
          $ref: '#/components/schemas/RateLimitInterval'
          description: The length of the period.
        intervalNum:
          type: integer
          format: int64
        limit:
          type: integer
          format: int64
        count:
          type: integer
          format: int64
          description: How many there were.
    RateLimitInterval:
      description: The unit of a rate limit's window.
      type: string
      x-extensible-enum:
      - SECOND
      - MINUTE
      - HOUR
      - DAY
    RateLimitType:
      description: What a rate limit counts.
      type: string
      x-extensible-enum:
      - REQUEST_WEIGHT
      - ORDERS
      - RAW_REQUESTS
      - CONNECTIONS
    ReferencePrice:
      description: A market's reference price, which is null while none is set.
      type: object
      required:
      - symbol
      - referencePrice
      - timestamp
      properties:
        symbol:
          type: string
          description: The market's name.
        referencePrice:
          type:
          - string
          - 'null'
          format: decimal
          description: The price against which limits on orders are set.
        timestamp:
          $ref: '#/components/schemas/Timestamp'
          description: The time that it refers to.
    ReferencePriceCalculation:
      description: The source of a reference price. A mean has buckets, and an external source has an
        id.
      type: object
      required:
      - symbol
      - calculationType
      properties:
        symbol:
          type: string
          description: The market's name.
        calculationType:
          $ref: '#/components/schemas/CalculationType'
        bucketCount:
          type: integer
          format: int64
        bucketWidthMs:
          type: integer
          format: int64
        externalCalculationId:
          type: integer
          format: int64
    ReferencePriceEvent:
      description: A market's reference price, which is null while none is set. It has no event time.
      type: object
      required:
      - e
      - s
      - r
      - t
      properties:
        e:
          type: string
          const: referencePrice
          x-binance-name: event_type
          description: The kind of event.
        s:
          type: string
          x-binance-name: symbol
          description: The market's name.
        r:
          type:
          - string
          - 'null'
          format: decimal
          x-binance-name: reference_price
          description: The price against which limits on orders are set.
        t:
          $ref: '#/components/schemas/Timestamp'
          x-binance-name: timestamp
          description: The time that it refers to.
    RollingTickerEvent:
      description: A market's statistics over the window that the event type names.
      x-binance-essential:
      - s
      - c
      x-binance-skippable: true
      type: object
      required:
      - e
      - E
      - s
      - p
      - P
      - o
      - h
      - l
      - c
      - w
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
          x-binance-name: event_type
          description: The kind of event.
          x-extensible-enum:
          - 1hTicker
          - 4hTicker
          - 1dTicker
        E:
          $ref: '#/components/schemas/Timestamp'
          x-binance-name: event_time
          description: When the exchange sent the event.
        s:
          type: string
          x-binance-name: symbol
          description: The market's name.
        p:
          type: string
          format: decimal
          x-binance-name: price_change
          description: The last price less the first.
        P:
          type: string
          format: decimal
          x-binance-name: price_change_percent
          description: The price change, in percent of the first price.
        o:
          type: string
          format: decimal
          x-binance-name: open_price
          description: The first price of the period.
        h:
          type: string
          format: decimal
          x-binance-name: high_price
          description: The highest price of the period.
        l:
          type: string
          format: decimal
          x-binance-name: low_price
          description: The lowest price of the period.
        c:
          type: string
          format: decimal
          x-binance-name: last_price
          description: The price of the latest trade.
        w:
          type: string
          format: decimal
          x-binance-name: weighted_avg_price
          description: The average price, weighted by volume.
        v:
          type: string
          format: decimal
          x-binance-name: volume
          description: The quantity traded in the period. COIN-M counts contracts.
        q:
          type: string
          format: decimal
          x-binance-name: quote_volume
          description: The volume in the quote asset.
        O:
          $ref: '#/components/schemas/Timestamp'
          x-binance-name: open_time
          description: When the period begins.
        C:
          $ref: '#/components/schemas/Timestamp'
          x-binance-name: close_time
          description: The last millisecond of the period.
        F:
          type: integer
          format: int64
          x-binance-name: first_id
          description: The id of the first trade of the period.
        L:
          type: integer
          format: int64
          x-binance-name: last_id
          description: The id of the last trade of the period.
        'n':
          type: integer
          format: int64
          x-binance-name: count
          description: How many there were.
    SelfTradePreventionMode:
      description: What happens when two orders of one account or trade group would match.
      type: string
      x-extensible-enum:
      - NONE
      - EXPIRE_MAKER
      - EXPIRE_TAKER
      - EXPIRE_BOTH
      - DECREMENT
      - TRANSFER
    SelfTradePreventionModeInput:
      description: What happens when two orders of one account or trade group would match.
      type: string
      enum:
      - NONE
      - EXPIRE_MAKER
      - EXPIRE_TAKER
      - EXPIRE_BOTH
      - DECREMENT
      - TRANSFER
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
          description: The kind of event.
        E:
          $ref: '#/components/schemas/Timestamp'
          x-binance-name: event_time
          description: When the exchange sent the event.
        T:
          $ref: '#/components/schemas/Timestamp'
          x-binance-name: shutdown_time
          description: When the server will close the connection.
    ServerTime:
      description: The exchange's clock.
      x-binance-essential:
      - serverTime
      type: object
      required:
      - serverTime
      properties:
        serverTime:
          $ref: '#/components/schemas/Timestamp'
          description: The exchange's clock.
    Session:
      description: A WebSocket API connection. `apiKey` and `authorizedSince` are null unless it is logged
        on.
      type: object
      required:
      - apiKey
      - authorizedSince
      - connectedSince
      - returnRateLimits
      - serverTime
      properties:
        apiKey:
          type:
          - string
          - 'null'
          x-binance-secret: true
        authorizedSince:
          type:
          - integer
          - 'null'
          format: int64
        connectedSince:
          $ref: '#/components/schemas/Timestamp'
        returnRateLimits:
          type: boolean
        serverTime:
          $ref: '#/components/schemas/Timestamp'
          description: The exchange's clock.
        userDataStream:
          type:
          - boolean
          - 'null'
          description: Whether a subscription is active. Null where the server offers none.
    Side:
      description: Whether an order buys or sells the base asset.
      type: string
      x-extensible-enum:
      - BUY
      - SELL
    SideInput:
      description: Whether an order buys or sells the base asset.
      type: string
      enum:
      - BUY
      - SELL
    SorGroup:
      description: Markets among which smart order routing may spread an order.
      type: object
      required:
      - baseAsset
      - symbols
      properties:
        baseAsset:
          type: string
          description: The asset that is bought and sold.
        symbols:
          type: array
          items:
            type: string
          description: The markets.
    StreamBalance:
      description: How much of an asset is now free, and how much is held.
      x-binance-essential:
      - a
      - f
      type: object
      required:
      - a
      - f
      - l
      properties:
        a:
          type: string
          x-binance-name: asset
          description: The asset's ticker.
        f:
          type: string
          format: decimal
          x-binance-name: free
          description: The amount that can be spent.
        l:
          type: string
          format: decimal
          x-binance-name: locked
          description: The amount that open orders hold.
    StreamKline:
      description: A kline that keeps changing until it is closed. The trade ids are -1 if nothing traded.
      x-binance-essential:
      - t
      - o
      - h
      - l
      - c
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
          description: When the period begins.
        T:
          $ref: '#/components/schemas/Timestamp'
          x-binance-name: close_time
          description: The last millisecond of the period.
        s:
          type: string
          x-binance-name: symbol
          description: The market's name.
        i:
          $ref: '#/components/schemas/KlineInterval'
          x-binance-name: interval
          description: The length of the period.
        f:
          type: integer
          format: int64
          x-binance-name: first_trade_id
          description: The id of the first trade that it covers.
        L:
          type: integer
          format: int64
          x-binance-name: last_trade_id
          description: The id of the last trade that it covers.
        o:
          type: string
          format: decimal
          x-binance-name: open
          description: The first price of the period.
        h:
          type: string
          format: decimal
          x-binance-name: high
          description: The highest price of the period.
        l:
          type: string
          format: decimal
          x-binance-name: low
          description: The lowest price of the period.
        c:
          type: string
          format: decimal
          x-binance-name: close
          description: The last price of the period.
        v:
          type: string
          format: decimal
          x-binance-name: volume
          description: The quantity traded in the period. COIN-M counts contracts.
        'n':
          type: integer
          format: int64
          x-binance-name: trade_count
          description: How many trades were made.
        x:
          type: boolean
          x-binance-name: is_closed
          description: Whether the period is over, so that the kline is final.
        q:
          type: string
          format: decimal
          x-binance-name: quote_volume
          description: The volume in the quote asset.
        V:
          type: string
          format: decimal
          x-binance-name: taker_buy_volume
          description: The part of the volume that buyers took.
        Q:
          type: string
          format: decimal
          x-binance-name: taker_buy_quote_volume
          description: The part of the volume that buyers took, in the quote asset.
        B:
          type: string
          x-binance-name: unused
          description: A field that the exchange says to ignore.
    StreamOrderRef:
      description: What identifies one order of a list.
      x-binance-essential:
      - i
      type: object
      required:
      - s
      - i
      - c
      properties:
        s:
          type: string
          x-binance-name: symbol
          description: The market's name.
        i:
          type: integer
          format: int64
          x-binance-name: order_id
          description: The exchange's id for the order, within its symbol.
        c:
          type: string
          x-binance-name: client_order_id
          description: The caller's id for the order.
    SymbolCommission:
      description: An account's commission rates in one market.
      type: object
      required:
      - symbol
      - standardCommission
      - taxCommission
      properties:
        symbol:
          type: string
          description: The market's name.
        standardCommission:
          $ref: '#/components/schemas/CommissionRates'
        specialCommission:
          $ref: '#/components/schemas/CommissionRates'
        taxCommission:
          $ref: '#/components/schemas/CommissionRates'
        discount:
          $ref: '#/components/schemas/CommissionDiscount'
    SymbolExecutionRules:
      description: One market's execution rules.
      type: object
      required:
      - symbol
      - rules
      properties:
        symbol:
          type: string
          description: The market's name.
        rules:
          type: array
          items:
            $ref: '#/components/schemas/ExecutionRule'
    SymbolFilter:
      description: A rule for the orders of one market.
      anyOf:
      - $ref: '#/components/schemas/PriceFilter'
      - $ref: '#/components/schemas/PercentPriceFilter'
      - $ref: '#/components/schemas/PercentPriceBySideFilter'
      - $ref: '#/components/schemas/LotSizeFilter'
      - $ref: '#/components/schemas/MarketLotSizeFilter'
      - $ref: '#/components/schemas/MinNotionalFilter'
      - $ref: '#/components/schemas/NotionalFilter'
      - $ref: '#/components/schemas/IcebergPartsFilter'
      - $ref: '#/components/schemas/TrailingDeltaFilter'
      - $ref: '#/components/schemas/MaxPositionFilter'
      - $ref: '#/components/schemas/MaxNumOrdersFilter'
      - $ref: '#/components/schemas/MaxNumAlgoOrdersFilter'
      - $ref: '#/components/schemas/MaxNumIcebergOrdersFilter'
      - $ref: '#/components/schemas/MaxNumOrderAmendsFilter'
      - $ref: '#/components/schemas/MaxNumOrderListsFilter'
      - $ref: '#/components/schemas/TPlusSellFilter'
      - $ref: '#/components/schemas/UnknownSymbolFilter'
      x-binance-tag: filterType
    SymbolInfo:
      description: One market and the rules for its orders.
      x-binance-essential:
      - symbol
      x-binance-skippable: true
      type: object
      required:
      - symbol
      - status
      - baseAsset
      - baseAssetPrecision
      - quoteAsset
      - quotePrecision
      - quoteAssetPrecision
      - baseCommissionPrecision
      - quoteCommissionPrecision
      - orderTypes
      - icebergAllowed
      - ocoAllowed
      - quoteOrderQtyMarketAllowed
      - isSpotTradingAllowed
      - isMarginTradingAllowed
      - filters
      properties:
        symbol:
          type: string
          description: The market's name.
        status:
          $ref: '#/components/schemas/SymbolStatus'
          description: The state that it is in.
        baseAsset:
          type: string
          description: The asset that is bought and sold.
        baseAssetPrecision:
          type: integer
          format: int64
        quoteAsset:
          type: string
          description: The asset in which prices are given.
        quotePrecision:
          type: integer
          format: int64
          description: The older name of `quoteAssetPrecision`.
        quoteAssetPrecision:
          type: integer
          format: int64
        baseCommissionPrecision:
          type: integer
          format: int64
        quoteCommissionPrecision:
          type: integer
          format: int64
        orderTypes:
          type: array
          items:
            $ref: '#/components/schemas/OrderType'
          description: The order types that the market takes.
        icebergAllowed:
          type: boolean
        ocoAllowed:
          type: boolean
        otoAllowed:
          type: boolean
        opoAllowed:
          type: boolean
        marketQuoteNotionalLimitAllowed:
          type: boolean
        limitQuoteNotionalLimitAllowed:
          type: boolean
        quoteOrderQtyMarketAllowed:
          type: boolean
        allowTrailingStop:
          type: boolean
        cancelReplaceAllowed:
          type: boolean
        amendAllowed:
          type: boolean
        pegInstructionsAllowed:
          type: boolean
        isSpotTradingAllowed:
          type: boolean
        isMarginTradingAllowed:
          type: boolean
        filters:
          type: array
          items:
            $ref: '#/components/schemas/SymbolFilter'
          description: The rules that an order must meet.
        permissions:
          type: array
          items:
            type: string
          description: Empty or absent where `permissionSets` is sent.
        permissionSets:
          type: array
          items:
            type: array
            items:
              type: string
          description: An account needs one permission out of each set.
        defaultSelfTradePreventionMode:
          $ref: '#/components/schemas/SelfTradePreventionMode'
        allowedSelfTradePreventionModes:
          type: array
          items:
            $ref: '#/components/schemas/SelfTradePreventionMode'
    SymbolStatus:
      description: Whether a market is open. PRE_TRADING, POST_TRADING and AUCTION_MATCH come from older
        deployments.
      type: string
      x-extensible-enum:
      - TRADING
      - END_OF_DAY
      - HALT
      - BREAK
      - CANCEL_ONLY
      - PRE_TRADING
      - POST_TRADING
      - AUCTION_MATCH
    SymbolStatusInput:
      description: Whether a market is open. PRE_TRADING, POST_TRADING and AUCTION_MATCH come from older
        deployments.
      type: string
      enum:
      - TRADING
      - END_OF_DAY
      - HALT
      - BREAK
      - CANCEL_ONLY
      - PRE_TRADING
      - POST_TRADING
      - AUCTION_MATCH
    TPlusSellFilter:
      description: A restriction on selling that lasts until `endTime`. The exchange does not publish
        its rule.
      type: object
      required:
      - filterType
      properties:
        filterType:
          type: string
          const: T_PLUS_SELL
          description: The kind of rule.
        endTime:
          $ref: '#/components/schemas/Timestamp'
          description: When the period ends.
    Ticker24hr:
      description: Every statistic of the last 24 hours, with the top of the book.
      allOf:
      - $ref: '#/components/schemas/MiniTicker24hr'
      - type: object
        required:
        - priceChange
        - priceChangePercent
        - weightedAvgPrice
        - prevClosePrice
        - lastQty
        - bidPrice
        - bidQty
        - askPrice
        - askQty
        properties:
          priceChange:
            type: string
            format: decimal
            description: The last price less the first.
          priceChangePercent:
            type: string
            format: decimal
            description: The price change, in percent of the first price.
          weightedAvgPrice:
            type: string
            format: decimal
            description: The average price, weighted by volume.
          prevClosePrice:
            type: string
            format: decimal
            description: The last price before the period.
          lastQty:
            type: string
            format: decimal
            description: The quantity of the latest trade.
          bidPrice:
            type: string
            format: decimal
            description: The best price that a buyer offers.
          bidQty:
            type: string
            format: decimal
            description: The quantity at the best bid.
          askPrice:
            type: string
            format: decimal
            description: The best price that a seller asks.
          askQty:
            type: string
            format: decimal
            description: The quantity at the best ask.
    TickerEvent:
      description: A market's statistics over the last 24 hours, with the top of its book.
      x-binance-essential:
      - s
      - c
      x-binance-skippable: true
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
          description: The kind of event.
        E:
          $ref: '#/components/schemas/Timestamp'
          x-binance-name: event_time
          description: When the exchange sent the event.
        s:
          type: string
          x-binance-name: symbol
          description: The market's name.
        p:
          type: string
          format: decimal
          x-binance-name: price_change
          description: The last price less the first.
        P:
          type: string
          format: decimal
          x-binance-name: price_change_percent
          description: The price change, in percent of the first price.
        w:
          type: string
          format: decimal
          x-binance-name: weighted_avg_price
          description: The average price, weighted by volume.
        x:
          type: string
          format: decimal
          x-binance-name: prev_close_price
          description: The last price before the period.
        c:
          type: string
          format: decimal
          x-binance-name: last_price
          description: The price of the latest trade.
        Q:
          type: string
          format: decimal
          x-binance-name: last_qty
          description: The quantity of the latest trade.
        b:
          type: string
          format: decimal
          x-binance-name: bid_price
          description: The best price that a buyer offers.
        B:
          type: string
          format: decimal
          x-binance-name: bid_qty
          description: The quantity at the best bid.
        a:
          type: string
          format: decimal
          x-binance-name: ask_price
          description: The best price that a seller asks.
        A:
          type: string
          format: decimal
          x-binance-name: ask_qty
          description: The quantity at the best ask.
        o:
          type: string
          format: decimal
          x-binance-name: open_price
          description: The first price of the period.
        h:
          type: string
          format: decimal
          x-binance-name: high_price
          description: The highest price of the period.
        l:
          type: string
          format: decimal
          x-binance-name: low_price
          description: The lowest price of the period.
        v:
          type: string
          format: decimal
          x-binance-name: volume
          description: The quantity traded in the period. COIN-M counts contracts.
        q:
          type: string
          format: decimal
          x-binance-name: quote_volume
          description: The volume in the quote asset.
        O:
          $ref: '#/components/schemas/Timestamp'
          x-binance-name: open_time
          description: When the period begins.
        C:
          $ref: '#/components/schemas/Timestamp'
          x-binance-name: close_time
          description: The last millisecond of the period.
        F:
          type: integer
          format: int64
          x-binance-name: first_id
          description: The id of the first trade of the period.
        L:
          type: integer
          format: int64
          x-binance-name: last_id
          description: The id of the last trade of the period.
        'n':
          type: integer
          format: int64
          x-binance-name: count
          description: How many there were.
    TickerPrice:
      description: The price of a symbol's last trade.
      x-binance-essential:
      - symbol
      - price
      x-binance-skippable: true
      type: object
      required:
      - symbol
      - price
      properties:
        symbol:
          type: string
          description: The market's name.
        price:
          type: string
          format: decimal
          description: The price, in the quote asset.
    TickerTypeInput:
      description: Whether a ticker has every statistic or only prices and volume.
      type: string
      enum:
      - FULL
      - MINI
    TimeInForce:
      description: Rest until cancelled (GTC), take what is there (IOC), or fill whole or not at all (FOK).
      type: string
      x-extensible-enum:
      - GTC
      - IOC
      - FOK
    TimeInForceInput:
      description: Rest until cancelled (GTC), take what is there (IOC), or fill whole or not at all (FOK).
      type: string
      enum:
      - GTC
      - IOC
      - FOK
    Timestamp:
      description: Milliseconds since the Unix epoch.
      type: integer
      format: int64
    Trade:
      description: One public trade.
      x-binance-essential:
      - id
      - price
      - qty
      type: object
      required:
      - id
      - price
      - qty
      - quoteQty
      - time
      - isBuyerMaker
      - isBestMatch
      properties:
        id:
          type: integer
          format: int64
        price:
          type: string
          format: decimal
          description: The price, in the quote asset.
        qty:
          type: string
          format: decimal
          description: The quantity, in the base asset or in contracts.
        quoteQty:
          type: string
          format: decimal
          description: The worth, in the quote asset.
        time:
          $ref: '#/components/schemas/Timestamp'
          description: When it happened.
        isBuyerMaker:
          type: boolean
          description: Whether the buyer's order was resting, so that the seller took.
        isBestMatch:
          type: boolean
          description: Whether the trade was at the best price. The exchange says to ignore it.
    TradeEvent:
      description: One trade, just made. binance.com no longer sends the order ids.
      x-binance-essential:
      - t
      - p
      - q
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
          description: The kind of event.
        E:
          $ref: '#/components/schemas/Timestamp'
          x-binance-name: event_time
          description: When the exchange sent the event.
        s:
          type: string
          x-binance-name: symbol
          description: The market's name.
        t:
          type: integer
          format: int64
          x-binance-name: trade_id
          description: The trade's id within its symbol.
        p:
          type: string
          format: decimal
          x-binance-name: price
          description: The price, in the quote asset.
        q:
          type: string
          format: decimal
          x-binance-name: quantity
          description: The quantity, in the base asset or in contracts.
        T:
          $ref: '#/components/schemas/Timestamp'
          x-binance-name: trade_time
          description: When the trade was made.
        m:
          type: boolean
          x-binance-name: is_buyer_maker
          description: Whether the buyer's order was resting, so that the seller took.
        M:
          type: boolean
          x-binance-name: is_best_match
          description: Whether the trade was at the best price. The exchange says to ignore it.
        b:
          type: integer
          format: int64
          x-binance-name: buyer_order_id
          description: The id of the buyer's order.
        a:
          type: integer
          format: int64
          x-binance-name: seller_order_id
          description: The id of the seller's order.
    TrailingDeltaFilter:
      description: The range of `trailingDelta`, for triggers above the market and below it.
      type: object
      required:
      - filterType
      - minTrailingAboveDelta
      - maxTrailingAboveDelta
      - minTrailingBelowDelta
      - maxTrailingBelowDelta
      properties:
        filterType:
          type: string
          const: TRAILING_DELTA
          description: The kind of rule.
        minTrailingAboveDelta:
          type: integer
          format: int64
        maxTrailingAboveDelta:
          type: integer
          format: int64
        minTrailingBelowDelta:
          type: integer
          format: int64
        maxTrailingBelowDelta:
          type: integer
          format: int64
    UnknownAssetFilter:
      description: A kind of AssetFilter that is newer than this document.
      type: object
      required:
      - filterType
      properties:
        filterType:
          type: string
          not:
            enum:
            - MAX_ASSET
      additionalProperties: true
    UnknownExchangeFilter:
      description: A kind of ExchangeFilter that is newer than this document.
      type: object
      required:
      - filterType
      properties:
        filterType:
          type: string
          not:
            enum:
            - EXCHANGE_MAX_NUM_ORDERS
            - EXCHANGE_MAX_NUM_ALGO_ORDERS
            - EXCHANGE_MAX_ALGO_ORDERS
            - EXCHANGE_MAX_NUM_ICEBERG_ORDERS
            - EXCHANGE_MAX_NUM_ORDER_LISTS
      additionalProperties: true
    UnknownSymbolFilter:
      description: A kind of SymbolFilter that is newer than this document.
      type: object
      required:
      - filterType
      properties:
        filterType:
          type: string
          not:
            enum:
            - PRICE_FILTER
            - PERCENT_PRICE
            - PERCENT_PRICE_BY_SIDE
            - LOT_SIZE
            - MARKET_LOT_SIZE
            - MIN_NOTIONAL
            - NOTIONAL
            - ICEBERG_PARTS
            - TRAILING_DELTA
            - MAX_POSITION
            - MAX_NUM_ORDERS
            - MAX_NUM_ALGO_ORDERS
            - MAX_NUM_ICEBERG_ORDERS
            - MAX_NUM_ORDER_AMENDS
            - MAX_NUM_ORDER_LISTS
            - T_PLUS_SELL
      additionalProperties: true
    UserDataSubscription:
      description: A subscription to one account's events. Each event's frame repeats the id.
      x-binance-essential:
      - subscriptionId
      type: object
      required:
      - subscriptionId
      properties:
        subscriptionId:
          type: integer
          format: int64
    WindowTicker:
      description: Prices and volume over a window, with the change in price.
      allOf:
      - $ref: '#/components/schemas/MiniTicker24hr'
      - type: object
        required:
        - priceChange
        - priceChangePercent
        - weightedAvgPrice
        properties:
          priceChange:
            type: string
            format: decimal
            description: The last price less the first.
          priceChangePercent:
            type: string
            format: decimal
            description: The price change, in percent of the first price.
          weightedAvgPrice:
            type: string
            format: decimal
            description: The average price, weighted by volume.
    WorkingFloor:
      description: Whether an order is with its own book or with the smart order router.
      type: string
      x-extensible-enum:
      - EXCHANGE
      - SOR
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
