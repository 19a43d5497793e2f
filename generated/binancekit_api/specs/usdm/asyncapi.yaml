asyncapi: '3.0.0'
defaultContentType: application/json
info:
  title: Binance USD-M futures streams and WebSocket API (unofficial)
  version: '0.1.0'
  description: An unofficial description, written from the exchange's public documents. Binance neither
    maintains nor endorses it. A stream flows only under its route, as in /market/ws/NAME or /public/stream?streams=NAME/NAME.
  license:
    name: MIT
servers:
  liveStreams:
    host: fstream.binance.com
    protocol: wss
    x-binance-env: live
    x-binance-surface: streams
  liveWsApi:
    host: ws-fapi.binance.com
    pathname: /ws-fapi/v1
    protocol: wss
    x-binance-env: live
    x-binance-surface: ws-api
  testnetStreams:
    host: fstream.binancefuture.com
    protocol: wss
    x-binance-env: testnet
    x-binance-surface: streams
  testnetWsApi:
    host: testnet.binancefuture.com
    pathname: /ws-fapi/v1
    protocol: wss
    x-binance-env: testnet
    x-binance-surface: ws-api
  demoStreams:
    host: fstream.binancefuture.com
    protocol: wss
    x-binance-env: demo
    x-binance-surface: streams
  demoWsApi:
    host: testnet.binancefuture.com
    pathname: /ws-fapi/v1
    protocol: wss
    x-binance-env: demo
    x-binance-surface: ws-api
x-binance-stream-limits:
  streamsPerConnection: 1024
  messagesPerSecond: 10
  connectsPer5Minutes: 300
  lifetimeSeconds: 86400
x-binance-connect-cost:
  weight: 5
channels:
  bookTicker:
    servers:
    - $ref: '#/servers/liveStreams'
    - $ref: '#/servers/testnetStreams'
    - $ref: '#/servers/demoStreams'
    address: '{symbol}@bookTicker'
    summary: Every change to a symbol's best bid or ask.
    x-binance-route: public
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
            e: bookTicker
            E: 1766000000004
            T: 1766000000001
            s: BTCUSDT
            u: 9001
            b: '61250.10'
            B: '1.204'
            a: '61250.20'
            A: '0.530'
            ps: BTCUSDT
            st: 1
  allBookTickers:
    servers:
    - $ref: '#/servers/liveStreams'
    - $ref: '#/servers/testnetStreams'
    - $ref: '#/servers/demoStreams'
    address: '!bookTicker'
    summary: Best bids and asks every 5 s, of USD-M and COIN-M symbols alike.
    x-binance-route: public
    messages:
      event:
        payload:
          $ref: '#/components/schemas/BookTickerEvent'
        examples:
        - payload:
            e: bookTicker
            E: 1766000000004
            T: 1766000000001
            s: BTCUSDT
            u: 9001
            b: '61250.10'
            B: '1.204'
            a: '61250.20'
            A: '0.530'
            ps: BTCUSDT
            st: 1
  partialDepth:
    servers:
    - $ref: '#/servers/liveStreams'
    - $ref: '#/servers/testnetStreams'
    - $ref: '#/servers/demoStreams'
    address: '{symbol}@depth{levels}@{speed}'
    summary: The best levels of the order book.
    x-binance-optional:
    - speed
    x-binance-route: public
    x-binance-sequence: u
    parameters:
      symbol:
        description: The symbol in lower case.
      levels:
        description: Price levels on each side.
        enum:
        - '5'
        - '10'
        - '20'
      speed:
        description: Time between events. Leave it out for 250 ms.
        enum:
        - 100ms
        - 500ms
    messages:
      event:
        payload:
          $ref: '#/components/schemas/DepthEvent'
        examples:
        - payload:
            e: depthUpdate
            E: 1766000000104
            T: 1766000000098
            s: BTCUSDT
            U: 9005
            u: 9012
            pu: 9001
            b:
            - - '61250.10'
              - '1.100'
            a:
            - - '61250.20'
              - '0.750'
            ps: BTCUSDT
            st: 1
  diffDepth:
    servers:
    - $ref: '#/servers/liveStreams'
    - $ref: '#/servers/testnetStreams'
    - $ref: '#/servers/demoStreams'
    address: '{symbol}@depth@{speed}'
    summary: Changes to the order book. None was missed while each pu equals the u before it.
    x-binance-optional:
    - speed
    x-binance-route: public
    x-binance-sequence: u
    parameters:
      symbol:
        description: The symbol in lower case.
      speed:
        description: Time between events. Leave it out for 250 ms.
        enum:
        - 100ms
        - 500ms
    messages:
      event:
        payload:
          $ref: '#/components/schemas/DepthEvent'
        examples:
        - payload:
            e: depthUpdate
            E: 1766000000104
            T: 1766000000098
            s: BTCUSDT
            U: 9005
            u: 9012
            pu: 9001
            b:
            - - '61250.10'
              - '1.100'
            a:
            - - '61250.20'
              - '0.750'
            ps: BTCUSDT
            st: 1
  kline:
    servers:
    - $ref: '#/servers/liveStreams'
    - $ref: '#/servers/testnetStreams'
    - $ref: '#/servers/demoStreams'
    address: '{symbol}@kline_{interval}'
    summary: The current candlestick, every 250 ms while it changes.
    x-binance-route: market
    parameters:
      symbol:
        description: The symbol in lower case.
      interval:
        description: The time that each kline spans.
        enum:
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
    messages:
      event:
        payload:
          $ref: '#/components/schemas/KlineEvent'
        examples:
        - payload:
            e: kline
            E: 1766000000250
            s: BTCUSDT
            k:
              t: 1765999980000
              T: 1766000039999
              s: BTCUSDT
              i: 1m
              f: 5992
              L: 7301
              o: '61240.00'
              c: '61250.10'
              h: '61262.50'
              l: '61231.10'
              v: '84.120'
              'n': 1310
              x: false
              q: '5152100.40'
              V: '40.005'
              Q: '2450210.15'
              B: '0'
  markPrice:
    servers:
    - $ref: '#/servers/liveStreams'
    - $ref: '#/servers/testnetStreams'
    - $ref: '#/servers/demoStreams'
    address: '{symbol}@markPrice@{speed}'
    summary: A symbol's mark price and funding rate.
    x-binance-optional:
    - speed
    x-binance-route: market
    x-binance-sequence: E
    parameters:
      symbol:
        description: The symbol in lower case.
      speed:
        description: Time between events. Leave it out for 3 s.
        enum:
        - 1s
    messages:
      event:
        payload:
          $ref: '#/components/schemas/MarkPriceEvent'
        examples:
        - payload:
            e: markPriceUpdate
            E: 1766000000000
            s: BTCUSDT
            p: '61251.30'
            ap: '61250.85'
            i: '61262.41'
            P: '61258.90'
            r: '0.00007200'
            T: 1766016000000
            st: 1
  allMarkPrices:
    servers:
    - $ref: '#/servers/liveStreams'
    - $ref: '#/servers/testnetStreams'
    - $ref: '#/servers/demoStreams'
    address: '!markPrice@arr@{speed}'
    summary: Every symbol's mark price and funding rate. TradFi symbols come in a frame of their own.
    x-binance-optional:
    - speed
    x-binance-route: market
    parameters:
      speed:
        description: Time between events. Leave it out for 3 s.
        enum:
        - 1s
    messages:
      event:
        payload:
          type: array
          items:
            $ref: '#/components/schemas/MarkPriceEvent'
        examples:
        - payload:
          - e: markPriceUpdate
            E: 1766000000000
            s: BTCUSDT
            p: '61251.30'
            ap: '61250.85'
            i: '61262.41'
            P: '61258.90'
            r: '0.00007200'
            T: 1766016000000
            st: 1
  miniTicker:
    servers:
    - $ref: '#/servers/liveStreams'
    - $ref: '#/servers/testnetStreams'
    - $ref: '#/servers/demoStreams'
    address: '{symbol}@miniTicker'
    summary: A symbol's prices and volumes over a rolling 24 hours.
    x-binance-route: market
    x-binance-sequence: E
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
            l: '59870.50'
            v: '1000.000'
            q: '60700000.00'
            ps: BTCUSDT
            st: 1
  allMiniTickers:
    servers:
    - $ref: '#/servers/liveStreams'
    - $ref: '#/servers/testnetStreams'
    - $ref: '#/servers/demoStreams'
    address: '!miniTicker@arr'
    summary: The mini tickers that changed, of USD-M and COIN-M symbols alike.
    x-binance-route: market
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
            l: '59870.50'
            v: '1000.000'
            q: '60700000.00'
            ps: BTCUSDT
            st: 1
  ticker:
    servers:
    - $ref: '#/servers/liveStreams'
    - $ref: '#/servers/testnetStreams'
    - $ref: '#/servers/demoStreams'
    address: '{symbol}@ticker'
    summary: A symbol's full statistics over a rolling 24 hours.
    x-binance-route: market
    x-binance-sequence: E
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
            c: '61250.10'
            Q: '0.020'
            o: '60000.00'
            h: '61400.00'
            l: '59870.50'
            v: '1000.000'
            q: '60700000.00'
            O: 1765913600000
            C: 1766000000000
            F: 2302
            L: 7301
            'n': 5000
            ps: BTCUSDT
            st: 1
  allTickers:
    servers:
    - $ref: '#/servers/liveStreams'
    - $ref: '#/servers/testnetStreams'
    - $ref: '#/servers/demoStreams'
    address: '!ticker@arr'
    summary: The tickers that changed, of USD-M and COIN-M symbols alike.
    x-binance-route: market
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
            c: '61250.10'
            Q: '0.020'
            o: '60000.00'
            h: '61400.00'
            l: '59870.50'
            v: '1000.000'
            q: '60700000.00'
            O: 1765913600000
            C: 1766000000000
            F: 2302
            L: 7301
            'n': 5000
            ps: BTCUSDT
            st: 1
  aggTrade:
    servers:
    - $ref: '#/servers/liveStreams'
    - $ref: '#/servers/testnetStreams'
    - $ref: '#/servers/demoStreams'
    address: '{symbol}@aggTrade'
    summary: Trades in the order book, aggregated every 100 ms.
    x-binance-route: market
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
            E: 1766000000090
            s: BTCUSDT
            a: 4100
            p: '61250.10'
            q: '0.045'
            nq: '0.045'
            f: 7299
            l: 7301
            T: 1766000000000
            m: true
            st: 1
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
              - $ref: '#/components/schemas/DepthEvent'
              - $ref: '#/components/schemas/KlineEvent'
              - $ref: '#/components/schemas/MarkPriceEvent'
              - type: array
                items:
                  $ref: '#/components/schemas/MarkPriceEvent'
              - $ref: '#/components/schemas/MiniTickerEvent'
              - type: array
                items:
                  $ref: '#/components/schemas/MiniTickerEvent'
              - $ref: '#/components/schemas/TickerEvent'
              - type: array
                items:
                  $ref: '#/components/schemas/TickerEvent'
              - $ref: '#/components/schemas/AggTradeEvent'
          required:
          - stream
          - data
    servers:
    - $ref: '#/servers/liveStreams'
    - $ref: '#/servers/testnetStreams'
    - $ref: '#/servers/demoStreams'
operations:
  receiveBookTicker:
    action: receive
    summary: Every change to a symbol's best bid or ask.
    channel:
      $ref: '#/channels/bookTicker'
    messages:
    - $ref: '#/channels/bookTicker/messages/event'
  receiveAllBookTickers:
    action: receive
    summary: Best bids and asks every 5 s, of USD-M and COIN-M symbols alike.
    channel:
      $ref: '#/channels/allBookTickers'
    messages:
    - $ref: '#/channels/allBookTickers/messages/event'
  receivePartialDepth:
    action: receive
    summary: The best levels of the order book.
    channel:
      $ref: '#/channels/partialDepth'
    messages:
    - $ref: '#/channels/partialDepth/messages/event'
  receiveDiffDepth:
    action: receive
    summary: Changes to the order book. None was missed while each pu equals the u before it.
    channel:
      $ref: '#/channels/diffDepth'
    messages:
    - $ref: '#/channels/diffDepth/messages/event'
  receiveKline:
    action: receive
    summary: The current candlestick, every 250 ms while it changes.
    channel:
      $ref: '#/channels/kline'
    messages:
    - $ref: '#/channels/kline/messages/event'
  receiveMarkPrice:
    action: receive
    summary: A symbol's mark price and funding rate.
    channel:
      $ref: '#/channels/markPrice'
    messages:
    - $ref: '#/channels/markPrice/messages/event'
  receiveAllMarkPrices:
    action: receive
    summary: Every symbol's mark price and funding rate. TradFi symbols come in a frame of their own.
    channel:
      $ref: '#/channels/allMarkPrices'
    messages:
    - $ref: '#/channels/allMarkPrices/messages/event'
  receiveMiniTicker:
    action: receive
    summary: A symbol's prices and volumes over a rolling 24 hours.
    channel:
      $ref: '#/channels/miniTicker'
    messages:
    - $ref: '#/channels/miniTicker/messages/event'
  receiveAllMiniTickers:
    action: receive
    summary: The mini tickers that changed, of USD-M and COIN-M symbols alike.
    channel:
      $ref: '#/channels/allMiniTickers'
    messages:
    - $ref: '#/channels/allMiniTickers/messages/event'
  receiveTicker:
    action: receive
    summary: A symbol's full statistics over a rolling 24 hours.
    channel:
      $ref: '#/channels/ticker'
    messages:
    - $ref: '#/channels/ticker/messages/event'
  receiveAllTickers:
    action: receive
    summary: The tickers that changed, of USD-M and COIN-M symbols alike.
    channel:
      $ref: '#/channels/allTickers'
    messages:
    - $ref: '#/channels/allTickers/messages/event'
  receiveAggTrade:
    action: receive
    summary: Trades in the order book, aggregated every 100 ms.
    channel:
      $ref: '#/channels/aggTrade'
    messages:
    - $ref: '#/channels/aggTrade/messages/event'
  receiveCombined:
    action: receive
    summary: Several streams on one socket, named in the query as `streams=a/b`.
    channel:
      $ref: '#/channels/combined'
    messages:
    - $ref: '#/channels/combined/messages/envelope'
components:
  schemas:
    AggTrade:
      description: Trades within 100 ms at one price and on one taker side, added together.
      type: object
      required:
      - a
      - p
      - q
      - f
      - l
      - T
      - m
      properties:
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
        nq:
          type: string
          format: decimal
          x-binance-name: normal_quantity
          description: The quantity without RPI trades. USD-M only.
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
    AggTradeEvent:
      description: Trades within 100 ms at one price and on one taker side, added together.
      allOf:
      - $ref: '#/components/schemas/AggTrade'
      - type: object
        required:
        - e
        - E
        - s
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
          st:
            type: integer
            format: int64
            x-binance-name: symbol_type
            description: 1 for USD-M and 2 for COIN-M.
    BookTickerEvent:
      description: A symbol's best bid and ask, without RPI orders.
      type: object
      required:
      - e
      - E
      - T
      - s
      - u
      - b
      - B
      - a
      - A
      properties:
        e:
          type: string
          const: bookTicker
          x-binance-name: event_type
        E:
          $ref: '#/components/schemas/Timestamp'
          x-binance-name: event_time
        T:
          $ref: '#/components/schemas/Timestamp'
          x-binance-name: transaction_time
        s:
          type: string
          x-binance-name: symbol
        u:
          type: integer
          format: int64
          x-binance-name: update_id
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
        ps:
          type: string
          x-binance-name: pair
        st:
          type: integer
          format: int64
          x-binance-name: symbol_type
          description: 1 for USD-M and 2 for COIN-M.
    DepthEvent:
      description: Changed levels of the order book or, on a partial stream, its best levels. A zero quantity
        removes a level.
      type: object
      required:
      - e
      - E
      - T
      - s
      - U
      - u
      - pu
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
        T:
          $ref: '#/components/schemas/Timestamp'
          x-binance-name: transaction_time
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
        pu:
          type: integer
          format: int64
          x-binance-name: previous_update_id
          description: The last update id of the event before this one.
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
        ps:
          type: string
          x-binance-name: pair
        st:
          type: integer
          format: int64
          x-binance-name: symbol_type
          description: 1 for USD-M and 2 for COIN-M.
    KlineEvent:
      description: The state of a symbol's current candlestick.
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
      description: The time that one kline spans.
      type: string
      x-extensible-enum:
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
    MarkPriceEvent:
      description: A symbol's mark price, index price and funding.
      type: object
      required:
      - e
      - E
      - s
      - p
      - i
      - P
      - T
      properties:
        e:
          type: string
          const: markPriceUpdate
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
          x-binance-name: mark_price
        ap:
          type: string
          format: decimal
          x-binance-name: average_mark_price
          description: A moving average of the mark price. USD-M only.
        i:
          type: string
          format: decimal
          x-binance-name: index_price
        P:
          type: string
          format: decimal
          x-binance-name: estimated_settle_price
        r:
          type: string
          format: decimal
          x-binance-name: funding_rate
          description: A delivery contract may leave it blank.
        T:
          $ref: '#/components/schemas/Timestamp'
          x-binance-name: next_funding_time
        st:
          type: integer
          format: int64
          x-binance-name: symbol_type
          description: 1 for USD-M and 2 for COIN-M.
    MiniTickerEvent:
      description: Prices and volumes of a rolling 24 hours.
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
          description: Counts contracts on a COIN-M symbol.
        q:
          type: string
          format: decimal
          x-binance-name: quote_volume
          description: In the base asset on a COIN-M symbol.
        ps:
          type: string
          x-binance-name: pair
        st:
          type: integer
          format: int64
          x-binance-name: symbol_type
          description: 1 for USD-M and 2 for COIN-M.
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
    StreamKline:
      description: A candlestick, which is final once it is closed.
      type: object
      required:
      - t
      - T
      - s
      - i
      - f
      - L
      - o
      - c
      - h
      - l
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
        c:
          type: string
          format: decimal
          x-binance-name: close
        h:
          type: string
          format: decimal
          x-binance-name: high
        l:
          type: string
          format: decimal
          x-binance-name: low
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
      description: A symbol's trading over a rolling 24 hours.
      type: object
      required:
      - e
      - E
      - s
      - p
      - P
      - w
      - c
      - Q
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
        c:
          type: string
          format: decimal
          x-binance-name: last_price
        Q:
          type: string
          format: decimal
          x-binance-name: last_qty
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
          description: Counts contracts on a COIN-M symbol.
        q:
          type: string
          format: decimal
          x-binance-name: quote_volume
          description: In the base asset on a COIN-M symbol.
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
        ps:
          type: string
          x-binance-name: pair
        st:
          type: integer
          format: int64
          x-binance-name: symbol_type
          description: 1 for USD-M and 2 for COIN-M.
    Timestamp:
      description: Milliseconds since the Unix epoch.
      type: integer
      format: int64
x-binance-limits:
  futures-weight:
    charges: weight
    scope: ip
    seconds: 60
    limit: 2400
    type: REQUEST_WEIGHT
    header: X-MBX-USED-WEIGHT-1M
  futures-orders-10s:
    charges: orders
    scope: account
    seconds: 10
    limit: 300
    type: ORDERS
    header: X-MBX-ORDER-COUNT-10S
  futures-orders-1m:
    charges: orders
    scope: account
    seconds: 60
    limit: 1200
    type: ORDERS
    header: X-MBX-ORDER-COUNT-1M
