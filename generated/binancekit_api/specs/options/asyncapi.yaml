asyncapi: '3.0.0'
defaultContentType: application/json
info:
  title: Binance options streams (unofficial)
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
  demoStreams:
    host: demo-fstream.binance.com
    protocol: wss
    x-binance-env: demo
    x-binance-surface: streams
  testnetStreams:
    host: demo-fstream.binance.com
    protocol: wss
    x-binance-env: testnet
    x-binance-surface: streams
x-binance-stream-limits:
  streamsPerConnection: 200
  messagesPerSecond: 10
  connectsPer5Minutes: 300
  lifetimeSeconds: 86400
channels:
  bookTicker:
    servers:
    - $ref: '#/servers/liveStreams'
    - $ref: '#/servers/demoStreams'
    - $ref: '#/servers/testnetStreams'
    address: '{symbol}@bookTicker'
    summary: Every change to an option's best bid or ask.
    x-binance-route: public
    x-binance-sequence: u
    x-binance-sporadic: true
    parameters:
      symbol:
        description: The option in lower case.
        examples:
        - btc-301227-60000-c
    messages:
      event:
        payload:
          $ref: '#/components/schemas/BookTickerEvent'
        examples:
        - payload:
            e: bookTicker
            E: 1766000000004
            T: 1766000000001
            s: BTC-301227-60000-C
            u: 912
            b: '1500.000'
            B: '2.40'
            a: '1525.000'
            A: '0.75'
  partialDepth:
    servers:
    - $ref: '#/servers/liveStreams'
    - $ref: '#/servers/demoStreams'
    - $ref: '#/servers/testnetStreams'
    address: '{symbol}@depth{levels}@{speed}'
    summary: The best levels of an option's order book.
    x-binance-route: public
    x-binance-sequence: u
    x-binance-sporadic: true
    parameters:
      symbol:
        description: The option in lower case.
        examples:
        - btc-301227-60000-c
      levels:
        description: Price levels on each side.
        enum:
        - '5'
        - '10'
        - '20'
      speed:
        description: Time between events.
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
            s: BTC-301227-60000-C
            U: 913
            u: 915
            pu: 912
            b:
            - - '1500.000'
              - '2.10'
            a:
            - - '1525.000'
              - '0.50'
  diffDepth:
    servers:
    - $ref: '#/servers/liveStreams'
    - $ref: '#/servers/demoStreams'
    - $ref: '#/servers/testnetStreams'
    address: '{symbol}@depth@{speed}'
    summary: Changes to an option's order book. None was missed while each pu equals the u before it.
    x-binance-route: public
    x-binance-sequence: u
    x-binance-chain:
      previous: pu
    x-binance-sporadic: true
    parameters:
      symbol:
        description: The option in lower case.
        examples:
        - btc-301227-60000-c
      speed:
        description: Time between events.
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
            s: BTC-301227-60000-C
            U: 913
            u: 915
            pu: 912
            b:
            - - '1500.000'
              - '2.10'
            a:
            - - '1525.000'
              - '0.50'
  trade:
    servers:
    - $ref: '#/servers/liveStreams'
    - $ref: '#/servers/demoStreams'
    - $ref: '#/servers/testnetStreams'
    address: '{symbol}@optionTrade'
    summary: Each trade in one option, or in every option of an underlying.
    x-binance-route: public
    x-binance-sporadic: true
    parameters:
      symbol:
        description: The option or the underlying in lower case.
        examples:
        - btc-301227-60000-c
    messages:
      event:
        payload:
          $ref: '#/components/schemas/TradeEvent'
        examples:
        - payload:
            e: trade
            E: 1766000000004
            T: 1766000000000
            s: BTC-301227-60000-C
            t: 74
            p: '1525.000'
            q: '0.20'
            X: MARKET
            S: BUY
            m: false
  ticker:
    servers:
    - $ref: '#/servers/liveStreams'
    - $ref: '#/servers/demoStreams'
    - $ref: '#/servers/testnetStreams'
    address: '{symbol}@optionTicker'
    summary: An option's rolling 24 hours, each second while they change.
    x-binance-route: public
    x-binance-sporadic: true
    parameters:
      symbol:
        description: The option in lower case.
        examples:
        - btc-301227-60000-c
    messages:
      event:
        payload:
          $ref: '#/components/schemas/TickerEvent'
        examples:
        - payload:
            e: 24hrTicker
            E: 1766000001000
            s: BTC-301227-60000-C
            p: '25'
            P: '1.67'
            w: '1516.667'
            c: '1525'
            Q: '0.2'
            o: '1500'
            h: '1525'
            l: '1500'
            v: '0.3'
            q: '455'
            O: 1765999990000
            C: 1766000001000
            F: 73
            L: 74
            'n': 2
  expiryTickers:
    servers:
    - $ref: '#/servers/liveStreams'
    - $ref: '#/servers/demoStreams'
    - $ref: '#/servers/testnetStreams'
    address: '{underlying}@optionTicker@{expiration}'
    summary: The rolling 24 hours of those options of one underlying and expiry that changed, each second.
    x-binance-route: public
    x-binance-sporadic: true
    parameters:
      underlying:
        description: The pair in lower case.
        examples:
        - btcusdt
      expiration:
        description: The day of expiry, as YYMMDD.
        examples:
        - '301227'
    messages:
      event:
        payload:
          type: array
          items:
            $ref: '#/components/schemas/TickerEvent'
        examples:
        - payload:
          - e: 24hrTicker
            E: 1766000001000
            s: BTC-301227-60000-C
            p: '25'
            P: '1.67'
            w: '1516.667'
            c: '1525'
            Q: '0.2'
            o: '1500'
            h: '1525'
            l: '1500'
            v: '0.3'
            q: '455'
            O: 1765999990000
            C: 1766000001000
            F: 73
            L: 74
            'n': 2
  kline:
    servers:
    - $ref: '#/servers/liveStreams'
    - $ref: '#/servers/demoStreams'
    - $ref: '#/servers/testnetStreams'
    address: '{symbol}@kline_{interval}'
    summary: An option's current candlestick, each second while it changes.
    x-binance-route: market
    x-binance-sporadic: true
    parameters:
      symbol:
        description: The option in lower case.
        examples:
        - btc-301227-60000-c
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
        - 12h
        - 1d
        - 3d
        - 1w
    messages:
      event:
        payload:
          $ref: '#/components/schemas/KlineEvent'
        examples:
        - payload:
            e: kline
            E: 1766000001000
            s: BTC-301227-60000-C
            k:
              t: 1765999980000
              T: 1766000039999
              s: BTC-301227-60000-C
              i: 1m
              f: 73
              L: 74
              o: '1500'
              c: '1525'
              h: '1525'
              l: '1500'
              v: '0.3'
              'n': 2
              x: false
              q: '455'
              V: '0.2'
              Q: '305'
  markPrice:
    servers:
    - $ref: '#/servers/liveStreams'
    - $ref: '#/servers/demoStreams'
    - $ref: '#/servers/testnetStreams'
    address: '{underlying}@optionMarkPrice'
    summary: Mark prices, best quotes and greeks of every option on an underlying, each second.
    x-binance-route: market
    x-binance-pace:
      default: 1
    parameters:
      underlying:
        description: The pair in lower case.
        examples:
        - btcusdt
    messages:
      event:
        payload:
          type: array
          items:
            $ref: '#/components/schemas/MarkPriceEvent'
        examples:
        - payload:
          - e: markPrice
            E: 1766000001000
            s: BTC-301227-60000-C
            mp: '1512.400'
            i: '60012.5'
            P: '0'
            bo: '1500'
            bq: '2.40'
            ao: '1525'
            aq: '0.75'
            b: '0.495'
            a: '0.505'
            vo: '0.5'
            hl: '3020'
            ll: '755'
            rf: '0.04'
            d: '0.52'
            t: '-48.1'
            g: '0.00011'
            v: '30.2'
  allIndexPrices:
    servers:
    - $ref: '#/servers/liveStreams'
    - $ref: '#/servers/demoStreams'
    - $ref: '#/servers/testnetStreams'
    address: '!index@arr'
    summary: Every underlying's index, each second.
    x-binance-route: market
    x-binance-pace:
      default: 1
    messages:
      event:
        payload:
          type: array
          items:
            $ref: '#/components/schemas/IndexPriceEvent'
        examples:
        - payload:
          - e: indexPrice
            E: 1766000001000
            s: BTCUSDT
            p: '60012.5'
  openInterest:
    servers:
    - $ref: '#/servers/liveStreams'
    - $ref: '#/servers/demoStreams'
    - $ref: '#/servers/testnetStreams'
    address: '{underlying}@openInterest@{expiration}'
    summary: Open interest of an underlying's options of one expiry, each minute.
    x-binance-route: market
    x-binance-sporadic: true
    parameters:
      underlying:
        description: The pair in lower case.
        examples:
        - btcusdt
      expiration:
        description: The day of expiry, as YYMMDD.
        examples:
        - '301227'
    messages:
      event:
        payload:
          type: array
          items:
            $ref: '#/components/schemas/OpenInterestEvent'
        examples:
        - payload:
          - e: openInterest
            E: 1766000040000
            s: BTC-301227-60000-C
            o: '12.5'
            h: '750156.25'
  newSymbol:
    servers:
    - $ref: '#/servers/liveStreams'
    - $ref: '#/servers/demoStreams'
    - $ref: '#/servers/testnetStreams'
    address: '!optionSymbol'
    summary: Each option as it is listed.
    x-binance-route: market
    x-binance-sporadic: true
    messages:
      event:
        payload:
          $ref: '#/components/schemas/NewSymbolEvent'
        examples:
        - payload:
            e: optionSymbol
            E: 1766000000004
            s: BTC-301227-60000-C
            ps: BTCUSDT
            qa: USDT
            d: CALL
            sp: '60000'
            dt: 1924588800000
            u: 1
            ot: 1766000000000
            cs: TRADING
  userEvents:
    summary: The account's events, under a key from newListenKey.
    x-binance-kind: user
    x-binance-route: private
    messages:
      orderUpdate:
        payload:
          $ref: '#/components/schemas/OrderUpdateEvent'
        examples:
        - payload:
            e: ORDER_TRADE_UPDATE
            E: 1766000030004
            T: 1766000030000
            o:
              s: BTC-301227-60000-C
              c: hedge-1
              S: BUY
              o: LIMIT
              f: GTC
              q: '0.10'
              p: '1500'
              ap: '1500'
              x: TRADE
              X: FILLED
              i: 4700000000000008801
              l: '0.10'
              z: '0.10'
              L: '1500'
              'N': USDT
              'n': '-0.30'
              T: 1766000030000
              t: 75
              b: '0'
              a: '0'
              m: true
              R: false
              ot: LIMIT
              rp: '0'
              V: EXPIRE_MAKER
      balancePositionUpdate:
        payload:
          $ref: '#/components/schemas/BalancePositionUpdateEvent'
        examples:
        - payload:
            e: BALANCE_POSITION_UPDATE
            E: 1766000030004
            T: 1766000030000
            m: ORDER
            B:
            - a: USDT
              b: '4849.70'
              bc: '0'
            P:
            - s: BTC-301227-60000-C
              c: '0.10'
              p: '151.24'
              a: '1500'
      accountSummary:
        payload:
          $ref: '#/components/schemas/AccountSummaryEvent'
        examples:
        - payload:
            e: ACCOUNT_UPDATE
            E: 1766000030004
            T: 1766000030000
            eq: '5000.94'
            aeq: '4849.70'
            b: '4849.70'
            m: '151.24'
            u: '1.24'
            i: '0'
            M: '0'
      greekUpdate:
        payload:
          $ref: '#/components/schemas/GreekUpdateEvent'
        examples:
        - payload:
            e: GREEK_UPDATE
            E: 1766000030004
            T: 1766000030000
            G:
            - u: BTCUSDT
              d: '0.052'
              g: '0.000011'
              t: '-4.81'
              v: '3.02'
      riskLevelChange:
        payload:
          $ref: '#/components/schemas/RiskLevelChangeEvent'
        examples:
        - payload:
            e: RISK_LEVEL_CHANGE
            E: 1766003000000
            s: REDUCE_ONLY
            mb: '410.20'
            mm: '450.00'
      listenKeyExpired:
        payload:
          $ref: '#/components/schemas/ListenKeyExpiredEvent'
        examples:
        - payload:
            e: listenKeyExpired
            E: 1766003600000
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
              - $ref: '#/components/schemas/DepthEvent'
              - $ref: '#/components/schemas/TradeEvent'
              - $ref: '#/components/schemas/TickerEvent'
              - type: array
                items:
                  $ref: '#/components/schemas/TickerEvent'
              - $ref: '#/components/schemas/KlineEvent'
              - type: array
                items:
                  $ref: '#/components/schemas/MarkPriceEvent'
              - type: array
                items:
                  $ref: '#/components/schemas/IndexPriceEvent'
              - type: array
                items:
                  $ref: '#/components/schemas/OpenInterestEvent'
              - $ref: '#/components/schemas/NewSymbolEvent'
          required:
          - stream
          - data
    servers:
    - $ref: '#/servers/liveStreams'
    - $ref: '#/servers/demoStreams'
    - $ref: '#/servers/testnetStreams'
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
            - btc-301227-60000-c@bookTicker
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
            - btc-301227-60000-c@bookTicker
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
            - btc-301227-60000-c@bookTicker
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
    - $ref: '#/servers/demoStreams'
    - $ref: '#/servers/testnetStreams'
operations:
  receiveBookTicker:
    action: receive
    summary: Every change to an option's best bid or ask.
    channel:
      $ref: '#/channels/bookTicker'
    messages:
    - $ref: '#/channels/bookTicker/messages/event'
  receivePartialDepth:
    action: receive
    summary: The best levels of an option's order book.
    channel:
      $ref: '#/channels/partialDepth'
    messages:
    - $ref: '#/channels/partialDepth/messages/event'
  receiveDiffDepth:
    action: receive
    summary: Changes to an option's order book. None was missed while each pu equals the u before it.
    channel:
      $ref: '#/channels/diffDepth'
    messages:
    - $ref: '#/channels/diffDepth/messages/event'
  receiveTrade:
    action: receive
    summary: Each trade in one option, or in every option of an underlying.
    channel:
      $ref: '#/channels/trade'
    messages:
    - $ref: '#/channels/trade/messages/event'
  receiveTicker:
    action: receive
    summary: An option's rolling 24 hours, each second while they change.
    channel:
      $ref: '#/channels/ticker'
    messages:
    - $ref: '#/channels/ticker/messages/event'
  receiveExpiryTickers:
    action: receive
    summary: The rolling 24 hours of those options of one underlying and expiry that changed, each second.
    channel:
      $ref: '#/channels/expiryTickers'
    messages:
    - $ref: '#/channels/expiryTickers/messages/event'
  receiveKline:
    action: receive
    summary: An option's current candlestick, each second while it changes.
    channel:
      $ref: '#/channels/kline'
    messages:
    - $ref: '#/channels/kline/messages/event'
  receiveMarkPrice:
    action: receive
    summary: Mark prices, best quotes and greeks of every option on an underlying, each second.
    channel:
      $ref: '#/channels/markPrice'
    messages:
    - $ref: '#/channels/markPrice/messages/event'
  receiveAllIndexPrices:
    action: receive
    summary: Every underlying's index, each second.
    channel:
      $ref: '#/channels/allIndexPrices'
    messages:
    - $ref: '#/channels/allIndexPrices/messages/event'
  receiveOpenInterest:
    action: receive
    summary: Open interest of an underlying's options of one expiry, each minute.
    channel:
      $ref: '#/channels/openInterest'
    messages:
    - $ref: '#/channels/openInterest/messages/event'
  receiveNewSymbol:
    action: receive
    summary: Each option as it is listed.
    channel:
      $ref: '#/channels/newSymbol'
    messages:
    - $ref: '#/channels/newSymbol/messages/event'
  receiveUserEvents:
    action: receive
    summary: The account's events, under a key from newListenKey.
    channel:
      $ref: '#/channels/userEvents'
    messages:
    - $ref: '#/channels/userEvents/messages/orderUpdate'
    - $ref: '#/channels/userEvents/messages/balancePositionUpdate'
    - $ref: '#/channels/userEvents/messages/accountSummary'
    - $ref: '#/channels/userEvents/messages/greekUpdate'
    - $ref: '#/channels/userEvents/messages/riskLevelChange'
    - $ref: '#/channels/userEvents/messages/listenKeyExpired'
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
components:
  schemas:
    AccountSummaryEvent:
      description: The account's totals in USDT, after a change and every 10 s while it has a position.
      type: object
      required:
      - e
      - E
      - T
      - eq
      - aeq
      - b
      - m
      - u
      - i
      - M
      properties:
        e:
          type: string
          const: ACCOUNT_UPDATE
          x-binance-name: event_type
          description: The kind of event.
        E:
          $ref: '#/components/schemas/Timestamp'
          x-binance-name: event_time
          description: When the exchange sent the event.
        T:
          $ref: '#/components/schemas/Timestamp'
          x-binance-name: transaction_time
          description: When the matching engine made the change.
        eq:
          type: string
          format: decimal
          x-binance-name: equity
          description: The account's balance with the worth of its positions.
        aeq:
          type: string
          format: decimal
          x-binance-name: adjusted_equity
          description: The equity after the exchange's adjustments for margin.
        b:
          type: string
          format: decimal
          x-binance-name: margin_balance
          description: The wallet's balance.
        m:
          type: string
          format: decimal
          x-binance-name: position_value
          description: What the positions are worth.
        u:
          type: string
          format: decimal
          x-binance-name: unrealized_pnl
          description: The profit or loss at the mark price.
        i:
          type: string
          format: decimal
          x-binance-name: initial_margin
          description: The margin that positions and open orders need.
        M:
          type: string
          format: decimal
          x-binance-name: maint_margin
          description: The margin below which liquidation begins.
    BalancePositionUpdateEvent:
      description: Balances or positions changed. Only the changed ones are listed.
      x-binance-essential:
      - B
      - P
      type: object
      required:
      - e
      - E
      - T
      - m
      - B
      - P
      properties:
        e:
          type: string
          const: BALANCE_POSITION_UPDATE
          x-binance-name: event_type
          description: The kind of event.
        E:
          $ref: '#/components/schemas/Timestamp'
          x-binance-name: event_time
          description: When the exchange sent the event.
        T:
          $ref: '#/components/schemas/Timestamp'
          x-binance-name: transaction_time
          description: When the matching engine made the change.
        m:
          type: string
          x-binance-name: reason
          description: Such as ORDER, DEPOSIT or WITHDRAW.
        B:
          type: array
          items:
            $ref: '#/components/schemas/BalanceUpdate'
          x-binance-name: balances
          description: One entry for each asset.
        P:
          type: array
          items:
            $ref: '#/components/schemas/PositionUpdate'
          x-binance-name: positions
          description: One entry for each position.
    BalanceUpdate:
      description: One asset's balance after a change.
      x-binance-essential:
      - a
      - b
      type: object
      required:
      - a
      - b
      - bc
      properties:
        a:
          type: string
          x-binance-name: asset
          description: The asset's ticker.
        b:
          type: string
          format: decimal
          x-binance-name: margin_balance
          description: The wallet's balance.
        bc:
          type: string
          format: decimal
          x-binance-name: balance_change
          description: The change apart from profit and fees.
    BookTickerEvent:
      description: An option's best bid and ask.
      x-binance-essential:
      - s
      - b
      - a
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
          description: The kind of event.
        E:
          $ref: '#/components/schemas/Timestamp'
          x-binance-name: event_time
          description: When the exchange sent the event.
        T:
          $ref: '#/components/schemas/Timestamp'
          x-binance-name: transaction_time
          description: When the matching engine made the change.
        s:
          type: string
          x-binance-name: symbol
          description: The market's name.
        u:
          type: integer
          format: int64
          x-binance-name: update_id
          description: The id of the update. Later updates have higher ids.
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
    DepthEvent:
      description: Changed levels of the order book or, on a partial stream, its best levels. A zero quantity
        removes a level.
      x-binance-essential:
      - s
      - U
      - u
      - pu
      - b
      - a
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
          description: The kind of event.
        E:
          $ref: '#/components/schemas/Timestamp'
          x-binance-name: event_time
          description: When the exchange sent the event.
        T:
          $ref: '#/components/schemas/Timestamp'
          x-binance-name: transaction_time
          description: When the matching engine made the change.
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
          description: The price levels of buyers.
        a:
          type: array
          items:
            $ref: '#/components/schemas/PriceLevel'
          x-binance-name: asks
          description: The price levels of sellers.
    ExecutionType:
      description: What happened to an order.
      type: string
      x-extensible-enum:
      - NEW
      - CANCELED
      - EXPIRED
      - TRADE
    GreekUpdate:
      description: The account's greeks on one underlying.
      type: object
      required:
      - u
      - d
      - g
      - t
      - v
      properties:
        u:
          type: string
          x-binance-name: underlying
          description: The pair whose price it follows.
        d:
          type: string
          format: decimal
          x-binance-name: delta
          description: The change in worth for a unit of the underlying's price.
        g:
          type: string
          format: decimal
          x-binance-name: gamma
          description: The change in delta for a unit of the underlying's price.
        t:
          type: string
          format: decimal
          x-binance-name: theta
          description: The change in worth as time passes.
        v:
          type: string
          format: decimal
          x-binance-name: vega
          description: The change in worth as volatility rises.
    GreekUpdateEvent:
      description: The account's greeks, after a position changes and every 10 s while it has one.
      x-binance-essential:
      - G
      type: object
      required:
      - e
      - E
      - T
      - G
      properties:
        e:
          type: string
          const: GREEK_UPDATE
          x-binance-name: event_type
          description: The kind of event.
        E:
          $ref: '#/components/schemas/Timestamp'
          x-binance-name: event_time
          description: When the exchange sent the event.
        T:
          $ref: '#/components/schemas/Timestamp'
          x-binance-name: transaction_time
          description: When the matching engine made the change.
        G:
          type: array
          items:
            $ref: '#/components/schemas/GreekUpdate'
          x-binance-name: greeks
          description: How the positions' worth responds to the market, for each underlying.
    IndexPriceEvent:
      description: An underlying's spot index.
      x-binance-essential:
      - s
      - p
      x-binance-skippable: true
      type: object
      required:
      - e
      - E
      - s
      - p
      properties:
        e:
          type: string
          const: indexPrice
          x-binance-name: event_type
          description: The kind of event.
        E:
          $ref: '#/components/schemas/Timestamp'
          x-binance-name: event_time
          description: When the exchange sent the event.
        s:
          type: string
          x-binance-name: underlying
          description: The pair whose price it follows.
        p:
          type: string
          format: decimal
          x-binance-name: index_price
          description: The underlying's price, averaged over several exchanges.
    KlineEvent:
      description: The state of an option's current candlestick.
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
    ListenKeyExpiredEvent:
      description: The listen key ran out. The socket stays open, but no more events come under this key.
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
    MarkPriceEvent:
      description: An option's fair value, with its best quotes, volatilities and greeks.
      x-binance-essential:
      - s
      - mp
      x-binance-skippable: true
      type: object
      required:
      - e
      - E
      - s
      - mp
      - i
      - P
      - bo
      - bq
      - ao
      - aq
      - b
      - a
      - vo
      - hl
      - ll
      - rf
      - d
      - t
      - g
      - v
      properties:
        e:
          type: string
          const: markPrice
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
        mp:
          type: string
          format: decimal
          x-binance-name: mark_price
          description: The price at which positions are valued and liquidated.
        i:
          type: string
          format: decimal
          x-binance-name: index_price
          description: The underlying's price, averaged over several exchanges.
        P:
          type: string
          format: decimal
          x-binance-name: estimated_settle_price
          description: Means something only in the last half hour before expiry.
        bo:
          type: string
          format: decimal
          x-binance-name: bid_price
          description: The best price that a buyer offers.
        bq:
          type: string
          format: decimal
          x-binance-name: bid_qty
          description: The quantity at the best bid.
        ao:
          type: string
          format: decimal
          x-binance-name: ask_price
          description: The best price that a seller asks.
        aq:
          type: string
          format: decimal
          x-binance-name: ask_qty
          description: The quantity at the best ask.
        b:
          type: string
          format: decimal
          x-binance-name: bid_iv
          description: The volatility that the best bid implies. Negative if there is none.
        a:
          type: string
          format: decimal
          x-binance-name: ask_iv
          description: The volatility that the best ask implies. Negative if there is none.
        vo:
          type: string
          format: decimal
          x-binance-name: mark_iv
          description: The volatility that the mark price implies; 0.5 is 50%.
        hl:
          type: string
          format: decimal
          x-binance-name: high_price_limit
          description: The most that a buy may bid at present.
        ll:
          type: string
          format: decimal
          x-binance-name: low_price_limit
          description: The least that a sale may ask at present.
        rf:
          type: string
          format: decimal
          x-binance-name: risk_free_interest
          description: The interest rate used to price the option.
        d:
          type: string
          format: decimal
          x-binance-name: delta
          description: The change in worth for a unit of the underlying's price.
        t:
          type: string
          format: decimal
          x-binance-name: theta
          description: The change in worth as time passes.
        g:
          type: string
          format: decimal
          x-binance-name: gamma
          description: The change in delta for a unit of the underlying's price.
        v:
          type: string
          format: decimal
          x-binance-name: vega
          description: The change in worth as volatility rises.
    NewSymbolEvent:
      description: An option was listed.
      x-binance-essential:
      - s
      type: object
      required:
      - e
      - E
      - s
      - ps
      - qa
      - d
      - sp
      - dt
      - u
      - ot
      - cs
      properties:
        e:
          type: string
          const: optionSymbol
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
        ps:
          type: string
          x-binance-name: underlying
          description: The pair whose price it follows.
        qa:
          type: string
          x-binance-name: quote_asset
          description: The asset in which prices are given.
        d:
          $ref: '#/components/schemas/OptionSide'
          x-binance-name: option_side
          description: Whether it is a call or a put.
        sp:
          type: string
          format: decimal
          x-binance-name: strike_price
          description: The price at which it is exercised.
        dt:
          $ref: '#/components/schemas/Timestamp'
          x-binance-name: expiry_date
          description: When the option expires.
        u:
          type: integer
          format: int64
          x-binance-name: unit
          description: How much of the base asset one contract is on.
        ot:
          $ref: '#/components/schemas/Timestamp'
          x-binance-name: onboard_date
          description: When the contract was listed.
        cs:
          type: string
          x-binance-name: status
          description: TRADING while it takes orders.
    OpenInterestEvent:
      description: The contracts outstanding in one option.
      x-binance-essential:
      - s
      - o
      x-binance-skippable: true
      type: object
      required:
      - e
      - E
      - s
      - o
      - h
      properties:
        e:
          type: string
          const: openInterest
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
        o:
          type: string
          format: decimal
          x-binance-name: sum_open_interest
          description: In contracts.
        h:
          type: string
          format: decimal
          x-binance-name: sum_open_interest_usd
          description: What the open contracts are worth, in dollars.
    OptionSide:
      description: Whether an option is the right to buy (CALL) or to sell (PUT).
      type: string
      x-extensible-enum:
      - CALL
      - PUT
    OrderStatus:
      description: Where an order is in its life. ACCEPTED is another name for NEW, and CANCELLED for
        CANCELED.
      type: string
      x-extensible-enum:
      - NEW
      - ACCEPTED
      - PARTIALLY_FILLED
      - FILLED
      - CANCELED
      - CANCELLED
      - REJECTED
      - EXPIRED
      - EXPIRED_IN_MATCH
    OrderType:
      description: How an order executes. Options take only limit orders.
      type: string
      x-extensible-enum:
      - LIMIT
    OrderUpdate:
      description: An order's state after a change, with the fill if the change was one.
      x-binance-essential:
      - X
      - i
      type: object
      required:
      - s
      - c
      - S
      - o
      - f
      - q
      - p
      - ap
      - x
      - X
      - i
      - l
      - z
      - L
      - T
      - t
      - b
      - a
      - m
      - R
      - ot
      - rp
      properties:
        s:
          type: string
          x-binance-name: symbol
          description: The market's name.
        c:
          type: string
          x-binance-name: client_order_id
          description: Contains "autoclose" on an order that the exchange placed.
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
          x-binance-name: quantity
          description: The quantity, in the base asset or in contracts.
        p:
          type: string
          format: decimal
          x-binance-name: price
          description: The price, in the quote asset.
        ap:
          type: string
          format: decimal
          x-binance-name: avg_price
          description: The average price.
        x:
          $ref: '#/components/schemas/ExecutionType'
          x-binance-name: execution_type
          description: What happened to the order.
        X:
          $ref: '#/components/schemas/OrderStatus'
          x-binance-name: status
          description: The state that it is in.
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
        'N':
          type: string
          x-binance-name: commission_asset
          description: The asset in which the fee was paid.
        'n':
          type: string
          format: decimal
          x-binance-name: commission
          description: Negative when it is charged.
        T:
          $ref: '#/components/schemas/Timestamp'
          x-binance-name: trade_time
          description: When the trade was made.
        t:
          type: integer
          format: int64
          x-binance-name: trade_id
          description: Zero unless the change was a fill.
        b:
          type: string
          format: decimal
          x-binance-name: bid_quantity
          description: The contracts in open buys.
        a:
          type: string
          format: decimal
          x-binance-name: ask_quantity
          description: The contracts in open sales.
        m:
          type: boolean
          x-binance-name: is_maker
          description: Whether this account's order was resting in the book.
        R:
          type: boolean
          x-binance-name: reduce_only
          description: Whether the order can only shrink a position.
        ot:
          $ref: '#/components/schemas/OrderType'
          x-binance-name: orig_type
          description: The order's kind when it was placed.
        rp:
          type: string
          format: decimal
          x-binance-name: realized_pnl
          description: Of this fill.
        V:
          $ref: '#/components/schemas/SelfTradePreventionMode'
          x-binance-name: self_trade_prevention_mode
          description: What expires when the order meets one of the same owner.
    OrderUpdateEvent:
      description: An order was placed, filled or ended.
      x-binance-essential:
      - o
      type: object
      required:
      - e
      - E
      - T
      - o
      properties:
        e:
          type: string
          const: ORDER_TRADE_UPDATE
          x-binance-name: event_type
          description: The kind of event.
        E:
          $ref: '#/components/schemas/Timestamp'
          x-binance-name: event_time
          description: When the exchange sent the event.
        T:
          $ref: '#/components/schemas/Timestamp'
          x-binance-name: transaction_time
          description: When the matching engine made the change.
        o:
          $ref: '#/components/schemas/OrderUpdate'
          x-binance-name: order
          description: The order as it stands.
    PositionUpdate:
      description: One position after a change.
      x-binance-essential:
      - s
      - c
      type: object
      required:
      - s
      - c
      - p
      - a
      properties:
        s:
          type: string
          x-binance-name: symbol
          description: The market's name.
        c:
          type: string
          format: decimal
          x-binance-name: quantity
          description: In contracts; negative if short.
        p:
          type: string
          format: decimal
          x-binance-name: value
          description: What the position is worth; negative if short.
        a:
          type: string
          format: decimal
          x-binance-name: entry_price
          description: The average price at which the position was opened.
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
    RiskLevelChangeEvent:
      description: A VIP's or market maker's account was restricted to shrinking its positions, or released.
      x-binance-essential:
      - s
      type: object
      required:
      - e
      - E
      - s
      - mb
      - mm
      properties:
        e:
          type: string
          const: RISK_LEVEL_CHANGE
          x-binance-name: event_type
          description: The kind of event.
        E:
          $ref: '#/components/schemas/Timestamp'
          x-binance-name: event_time
          description: When the exchange sent the event.
        s:
          type: string
          x-binance-name: risk_level
          description: NORMAL or REDUCE_ONLY.
        mb:
          type: string
          format: decimal
          x-binance-name: margin_balance
          description: The wallet balance with unrealised profit.
        mm:
          type: string
          format: decimal
          x-binance-name: maint_margin
          description: The margin below which liquidation begins.
    SelfTradePreventionMode:
      description: Which order expires when two of one owner would match.
      type: string
      x-extensible-enum:
      - NONE
      - EXPIRE_TAKER
      - EXPIRE_MAKER
      - EXPIRE_BOTH
    Side:
      description: Whether an order buys or sells the base asset.
      type: string
      x-extensible-enum:
      - BUY
      - SELL
    StreamKline:
      description: A candlestick, which is final once it is closed.
      x-binance-essential:
      - t
      - o
      - c
      - h
      - l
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
        c:
          type: string
          format: decimal
          x-binance-name: close
          description: The last price of the period.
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
    TickerEvent:
      description: An option's rolling 24 hours.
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
          description: In contracts.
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
    TimeInForce:
      description: How long an order works. GTX rests or is refused, and never takes.
      type: string
      x-extensible-enum:
      - GTC
      - IOC
      - FOK
      - GTX
    Timestamp:
      description: Milliseconds since the Unix epoch.
      type: integer
      format: int64
    TradeEvent:
      description: One trade in an option.
      x-binance-essential:
      - s
      - p
      - q
      type: object
      required:
      - e
      - E
      - T
      - s
      - t
      - p
      - q
      - X
      - S
      - m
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
        T:
          $ref: '#/components/schemas/Timestamp'
          x-binance-name: trade_time
          description: When the trade was made.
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
        X:
          type: string
          x-binance-name: trade_type
          description: MARKET in the book, or BLOCK.
        S:
          $ref: '#/components/schemas/Side'
          x-binance-name: side
          description: Whether it buys or sells.
        m:
          type: boolean
          x-binance-name: is_buyer_maker
          description: Whether the buyer's order was resting, so that the seller took.
x-binance-limits:
  options-weight:
    charges: weight
    scope: ip
    seconds: 60
    limit: 2400
    type: REQUEST_WEIGHT
    header: X-MBX-USED-WEIGHT-1M
  options-orders-10s:
    charges: orders
    scope: account
    seconds: 10
    limit: 300
    type: ORDERS
    header: X-MBX-ORDER-COUNT-10S
  options-orders-1m:
    charges: orders
    scope: account
    seconds: 60
    limit: 1200
    type: ORDERS
    header: X-MBX-ORDER-COUNT-1M
