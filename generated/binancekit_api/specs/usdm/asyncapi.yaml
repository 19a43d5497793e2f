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
    host: demo-fstream.binance.com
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
    host: demo-fstream.binance.com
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
    x-binance-chain:
      previous: pu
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
  rpiDepth:
    servers:
    - $ref: '#/servers/liveStreams'
    - $ref: '#/servers/testnetStreams'
    - $ref: '#/servers/demoStreams'
    address: '{symbol}@rpiDepth@500ms'
    summary: Changes to the order book, with RPI orders counted in.
    x-binance-route: public
    x-binance-sequence: u
    x-binance-chain:
      previous: pu
    parameters:
      symbol:
        description: The symbol in lower case.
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
  forceOrder:
    servers:
    - $ref: '#/servers/liveStreams'
    - $ref: '#/servers/testnetStreams'
    - $ref: '#/servers/demoStreams'
    address: '{symbol}@forceOrder'
    summary: A sample of a symbol's liquidations, the largest of each second.
    x-binance-sporadic: true
    x-binance-route: market
    parameters:
      symbol:
        description: The symbol in lower case.
    messages:
      event:
        payload:
          $ref: '#/components/schemas/ForceOrderEvent'
        examples:
        - payload:
            e: forceOrder
            E: 1766000000004
            o:
              s: BTCUSDT
              S: SELL
              o: LIMIT
              f: IOC
              q: '0.010'
              p: '61000.00'
              ap: '61250.10'
              X: FILLED
              l: '0.010'
              z: '0.010'
              T: 1766000000000
  allForceOrders:
    servers:
    - $ref: '#/servers/liveStreams'
    - $ref: '#/servers/testnetStreams'
    - $ref: '#/servers/demoStreams'
    address: '!forceOrder@arr'
    summary: A sample of all liquidations, of USD-M and COIN-M symbols alike.
    x-binance-sporadic: true
    x-binance-route: market
    messages:
      event:
        payload:
          $ref: '#/components/schemas/ForceOrderEvent'
        examples:
        - payload:
            e: forceOrder
            E: 1766000000004
            o:
              s: BTCUSDT
              S: SELL
              o: LIMIT
              f: IOC
              q: '0.010'
              p: '61000.00'
              ap: '61250.10'
              X: FILLED
              l: '0.010'
              z: '0.010'
              T: 1766000000000
  contractInfo:
    servers:
    - $ref: '#/servers/liveStreams'
    - $ref: '#/servers/testnetStreams'
    - $ref: '#/servers/demoStreams'
    address: '!contractInfo'
    summary: Listings, settlements and new leverage brackets, of USD-M and COIN-M symbols alike.
    x-binance-sporadic: true
    x-binance-route: market
    messages:
      event:
        payload:
          $ref: '#/components/schemas/ContractInfoEvent'
        examples:
        - payload:
            e: contractInfo
            E: 1766000000000
            s: BTCUSDT
            ct: PERPETUAL
            dt: 4133404800000
            ot: 1600000000000
            cs: TRADING
            bks:
            - bs: 1
              bnf: 0
              bnc: 300
              mmr: 0.004
              cf: 0
              mi: 101
              ma: 125
            st: 1
  allAssetIndexes:
    servers:
    - $ref: '#/servers/liveStreams'
    - $ref: '#/servers/testnetStreams'
    - $ref: '#/servers/demoStreams'
    address: '!assetIndex@arr'
    summary: The USD value of every margin asset, those that settle COIN-M contracts included.
    x-binance-route: market
    x-binance-pace:
      default: 1
    messages:
      event:
        payload:
          type: array
          items:
            $ref: '#/components/schemas/AssetIndexEvent'
        examples:
        - payload:
          - e: assetIndexUpdate
            E: 1766000000000
            s: BTCUSD
            i: '60000.00'
            b: '0.05'
            a: '0.05'
            B: '57000.00'
            A: '63000.00'
            q: '0.025'
            g: '0.025'
            Q: '58500.00'
            G: '61500.00'
  compositeIndex:
    servers:
    - $ref: '#/servers/liveStreams'
    - $ref: '#/servers/testnetStreams'
    - $ref: '#/servers/demoStreams'
    address: '{symbol}@compositeIndex'
    summary: The price and make-up of a basket index, every second.
    x-binance-sporadic: true
    x-binance-route: market
    x-binance-sequence: E
    x-binance-pace:
      default: 1
    parameters:
      symbol:
        description: The index symbol in lower case.
    messages:
      event:
        payload:
          $ref: '#/components/schemas/CompositeIndexEvent'
        examples:
        - payload:
            e: compositeIndex
            E: 1766000000000
            s: DEFIUSDT
            p: '800.00'
            C: baseAsset
            c:
            - b: UNI
              q: USDT
              w: '10.0'
              W: '0.10'
              i: '8.00'
  tradingSession:
    servers:
    - $ref: '#/servers/liveStreams'
    - $ref: '#/servers/testnetStreams'
    - $ref: '#/servers/demoStreams'
    address: tradingSession
    summary: The session that each market behind a TradFi contract is in.
    x-binance-sporadic: true
    x-binance-route: market
    messages:
      event:
        payload:
          $ref: '#/components/schemas/TradingSessionEvent'
        examples:
        - payload:
            e: EquityUpdate
            E: 1766000000000
            t: 1765981800000
            T: 1766005200000
            S: REGULAR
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
  continuousKline:
    servers:
    - $ref: '#/servers/liveStreams'
    - $ref: '#/servers/testnetStreams'
    - $ref: '#/servers/demoStreams'
    address: '{pair}_{contractType}@continuousKline_{interval}'
    summary: The current candlestick of whichever contract fills a role, such as a pair's current quarter.
    x-binance-route: market
    parameters:
      pair:
        description: The pair in lower case.
      contractType:
        description: The contract's role.
        enum:
        - perpetual
        - current_quarter
        - next_quarter
        - tradifi_perpetual
      interval:
        description: The time that each kline spans.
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
    messages:
      event:
        payload:
          $ref: '#/components/schemas/ContinuousKlineEvent'
        examples:
        - payload:
            e: continuous_kline
            E: 1766000000250
            ps: BTCUSDT
            ct: PERPETUAL
            k:
              t: 1765999980000
              T: 1766000039999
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
    x-binance-pace:
      default: 3
      1s: 1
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
    x-binance-pace:
      default: 3
      1s: 1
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
              s: BTCUSDT
              c: dip-1
              S: BUY
              o: LIMIT
              f: GTC
              q: '0.010'
              p: '60000.00'
              ap: '60000.00'
              sp: '0'
              x: TRADE
              X: FILLED
              i: 8801
              l: '0.010'
              z: '0.010'
              L: '60000.00'
              'N': USDT
              'n': '0.12'
              T: 1766000030000
              t: 7420
              b: '0'
              a: '0'
              m: true
              R: false
              wt: CONTRACT_PRICE
              ot: LIMIT
              ps: BOTH
              cp: false
              pP: false
              rp: '0'
              V: EXPIRE_MAKER
              pm: NONE
              gtd: 0
              er: '0'
      tradeLite:
        payload:
          $ref: '#/components/schemas/TradeLiteEvent'
        examples:
        - payload:
            e: TRADE_LITE
            E: 1766000030002
            T: 1766000030000
            s: BTCUSDT
            q: '0.010'
            p: '60000.00'
            m: true
            c: dip-1
            S: BUY
            L: '60000.00'
            l: '0.010'
            t: 7420
            i: 8801
      algoUpdate:
        payload:
          $ref: '#/components/schemas/AlgoUpdateEvent'
        examples:
        - payload:
            e: ALGO_UPDATE
            E: 1766000000004
            T: 1766000000000
            o:
              caid: breakout-1
              aid: 3301
              at: CONDITIONAL
              o: STOP
              s: BTCUSDT
              S: BUY
              ps: BOTH
              f: GTC
              q: '0.010'
              X: NEW
              ai: ''
              tp: '70000.00'
              p: '60000.00'
              V: EXPIRE_MAKER
              wt: CONTRACT_PRICE
              pm: NONE
              cp: false
              pP: false
              R: false
              tt: 0
              gtd: 0
      triggerReject:
        payload:
          $ref: '#/components/schemas/TriggerRejectEvent'
        examples:
        - payload:
            e: CONDITIONAL_ORDER_TRIGGER_REJECT
            E: 1766000090004
            T: 1766000090000
            or:
              s: BTCUSDT
              i: 8802
              r: Not filled at once.
      accountUpdate:
        payload:
          $ref: '#/components/schemas/AccountUpdateEvent'
        examples:
        - payload:
            e: ACCOUNT_UPDATE
            E: 1766000030004
            T: 1766000030000
            a:
              m: ORDER
              B:
              - a: USDT
                wb: '4999.88'
                cw: '4999.88'
                bc: '0'
              P:
              - s: BTCUSDT
                pa: '0.010'
                ep: '60000.00'
                bep: '60012.00'
                cr: '0'
                up: '0'
                mt: cross
                iw: '0'
                ps: BOTH
      marginCall:
        payload:
          $ref: '#/components/schemas/MarginCallEvent'
        examples:
        - payload:
            e: MARGIN_CALL
            E: 1766003000000
            cw: '52.50'
            p:
            - s: BTCUSDT
              ps: BOTH
              pa: '0.010'
              mt: CROSSED
              iw: '0'
              mp: '55000.00'
              up: '-50.00'
              mm: '2.20'
      accountConfigUpdate:
        payload:
          $ref: '#/components/schemas/AccountConfigUpdateEvent'
        examples:
        - payload:
            e: ACCOUNT_CONFIG_UPDATE
            E: 1766000000004
            T: 1766000000000
            ac:
              s: BTCUSDT
              l: 10
      strategyUpdate:
        payload:
          $ref: '#/components/schemas/StrategyUpdateEvent'
        examples:
        - payload:
            e: STRATEGY_UPDATE
            E: 1766000000004
            T: 1766000000000
            su:
              si: 510
              st: GRID
              ss: NEW
              s: BTCUSDT
              ut: 1766000000000
              c: 8007
      gridUpdate:
        payload:
          $ref: '#/components/schemas/GridUpdateEvent'
        examples:
        - payload:
            e: GRID_UPDATE
            E: 1766000030004
            T: 1766000030000
            gu:
              si: 510
              st: GRID
              ss: WORKING
              s: BTCUSDT
              r: '0'
              up: '60000.00'
              uq: '0.010'
              uf: '0'
              mp: '0'
              ut: 1766000030000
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
              - $ref: '#/components/schemas/ForceOrderEvent'
              - $ref: '#/components/schemas/ContractInfoEvent'
              - type: array
                items:
                  $ref: '#/components/schemas/AssetIndexEvent'
              - $ref: '#/components/schemas/CompositeIndexEvent'
              - $ref: '#/components/schemas/TradingSessionEvent'
              - $ref: '#/components/schemas/KlineEvent'
              - $ref: '#/components/schemas/ContinuousKlineEvent'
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
              const: v2/account.status
            params:
              type: object
              properties:
                recvWindow:
                  type: integer
                  format: int64
                  maximum: 60000
                  default: 5000
                  description: For how many milliseconds after its timestamp the request stays valid.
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
              totalInitialMargin: '30.625'
              totalMaintMargin: '2.45'
              totalWalletBalance: '5000.00'
              totalUnrealizedProfit: '12.50'
              totalMarginBalance: '5012.50'
              totalPositionInitialMargin: '30.625'
              totalOpenOrderInitialMargin: '0.00'
              totalCrossWalletBalance: '5000.00'
              totalCrossUnPnl: '12.50'
              availableBalance: '4981.875'
              maxWithdrawAmount: '4981.875'
              assets:
              - asset: USDT
                walletBalance: '5000.00'
                unrealizedProfit: '12.50'
                marginBalance: '5012.50'
                maintMargin: '2.45'
                initialMargin: '30.625'
                positionInitialMargin: '30.625'
                openOrderInitialMargin: '0.00'
                crossWalletBalance: '5000.00'
                crossUnPnl: '12.50'
                availableBalance: '4981.875'
                maxWithdrawAmount: '4981.875'
                updateTime: 1766000030000
              positions:
              - symbol: BTCUSDT
                positionSide: BOTH
                positionAmt: '0.010'
                unrealizedProfit: '12.50'
                isolatedMargin: '0'
                notional: '612.50'
                isolatedWallet: '0'
                initialMargin: '30.625'
                maintMargin: '2.45'
                updateTime: 1766000030000
        correlationId:
          location: $message.payload#/id
      balanceRequest:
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
              const: v2/account.balance
            params:
              type: object
              properties:
                recvWindow:
                  type: integer
                  format: int64
                  maximum: 60000
                  default: 5000
                  description: For how many milliseconds after its timestamp the request stays valid.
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
      balanceReply:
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
                $ref: '#/components/schemas/Balance'
          required:
          - id
          - status
          - result
        examples:
        - payload:
            id: 1
            status: 200
            result:
            - accountAlias: AbCdEf
              asset: USDT
              balance: '5000.00'
              crossWalletBalance: '5000.00'
              crossUnPnl: '12.50'
              availableBalance: '4981.875'
              maxWithdrawAmount: '4981.875'
              marginAvailable: true
              updateTime: 1766000030000
        correlationId:
          location: $message.payload#/id
      positionRiskRequest:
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
              const: v2/account.position
            params:
              type: object
              properties:
                symbol:
                  type: string
                  description: The market's name, in upper case. Leave it out for every market.
                  examples:
                  - BTCUSDT
                recvWindow:
                  type: integer
                  format: int64
                  maximum: 60000
                  default: 5000
                  description: For how many milliseconds after its timestamp the request stays valid.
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
      positionRiskReply:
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
                $ref: '#/components/schemas/Position'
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
              positionSide: BOTH
              positionAmt: '0.010'
              entryPrice: '60000.00'
              breakEvenPrice: '60012.00'
              markPrice: '61250.00'
              unRealizedProfit: '12.50'
              liquidationPrice: '0'
              isolatedMargin: '0'
              notional: '612.50'
              marginAsset: USDT
              isolatedWallet: '0'
              initialMargin: '30.625'
              maintMargin: '2.45'
              positionInitialMargin: '30.625'
              openOrderInitialMargin: '0'
              adl: 1
              bidNotional: '0'
              askNotional: '0'
              updateTime: 1766000030000
        correlationId:
          location: $message.payload#/id
      accountV2Request:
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
                recvWindow:
                  type: integer
                  format: int64
                  maximum: 60000
                  default: 5000
                  description: For how many milliseconds after its timestamp the request stays valid.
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
      accountV2Reply:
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
              $ref: '#/components/schemas/AccountV2'
          required:
          - id
          - status
          - result
        examples:
        - payload:
            id: 1
            status: 200
            result:
              feeTier: 0
              feeBurn: true
              canTrade: true
              canDeposit: true
              canWithdraw: true
              updateTime: 0
              multiAssetsMargin: false
              tradeGroupId: -1
              totalInitialMargin: '0'
              totalMaintMargin: '0'
              totalWalletBalance: '0'
              totalUnrealizedProfit: '0'
              totalMarginBalance: '0'
              totalPositionInitialMargin: '0'
              totalOpenOrderInitialMargin: '0'
              totalCrossWalletBalance: '0'
              totalCrossUnPnl: '0'
              availableBalance: '0'
              maxWithdrawAmount: '0'
              assets: []
              positions:
              - symbol: BTCUSDT
                positionSide: BOTH
                positionAmt: '0'
                initialMargin: '0'
                maintMargin: '0'
                unrealizedProfit: '0'
                positionInitialMargin: '0'
                openOrderInitialMargin: '0'
                leverage: '20'
                isolated: false
                entryPrice: '0'
                maxNotional: '20000000'
                bidNotional: '0'
                askNotional: '0'
                updateTime: 0
        correlationId:
          location: $message.payload#/id
      balanceV2Request:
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
              const: account.balance
            params:
              type: object
              properties:
                recvWindow:
                  type: integer
                  format: int64
                  maximum: 60000
                  default: 5000
                  description: For how many milliseconds after its timestamp the request stays valid.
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
      balanceV2Reply:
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
                $ref: '#/components/schemas/Balance'
          required:
          - id
          - status
          - result
        examples:
        - payload:
            id: 1
            status: 200
            result:
            - accountAlias: AbCdEf
              asset: USDC
              balance: '800.00'
              crossWalletBalance: '800.00'
              crossUnPnl: '0'
              availableBalance: '800.00'
              maxWithdrawAmount: '800.00'
              marginAvailable: true
              updateTime: 1766000030000
        correlationId:
          location: $message.payload#/id
      positionRiskV2Request:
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
              const: account.position
            params:
              type: object
              properties:
                symbol:
                  type: string
                  description: The market's name, in upper case. Leave it out for every market.
                  examples:
                  - BTCUSDT
                recvWindow:
                  type: integer
                  format: int64
                  maximum: 60000
                  default: 5000
                  description: For how many milliseconds after its timestamp the request stays valid.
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
      positionRiskV2Reply:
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
                $ref: '#/components/schemas/PositionV2'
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
              positionSide: BOTH
              positionAmt: '0.010'
              entryPrice: '60000.00'
              breakEvenPrice: '60012.00'
              markPrice: '61250.00'
              unRealizedProfit: '12.50'
              liquidationPrice: '0'
              leverage: '20'
              marginType: cross
              isolatedMargin: '0'
              isAutoAddMargin: 'false'
              maxNotionalValue: '20000000'
              notional: '612.50'
              isolatedWallet: '0'
              updateTime: 1766000030000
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
                  default: 500
                  enum:
                  - 5
                  - 10
                  - 20
                  - 50
                  - 100
                  - 500
                  - 1000
                  description: Price levels on each side.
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
              lastUpdateId: 9001
              E: 1766000000004
              T: 1766000000001
              bids:
              - - '61250.10'
                - '1.204'
              asks:
              - - '61250.20'
                - '0.530'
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
              time: 1766000000000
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
              bidQty: '1.204'
              askPrice: '61250.20'
              askQty: '0.530'
              time: 1766000000001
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
                  description: How the order executes.
                  examples:
                  - LIMIT
                positionSide:
                  $ref: '#/components/schemas/PositionSideInput'
                  description: LONG or SHORT, which hedge mode requires. One-way mode assumes BOTH.
                timeInForce:
                  $ref: '#/components/schemas/TimeInForceInput'
                  description: How long the order works. A LIMIT order needs it.
                  examples:
                  - GTC
                reduceOnly:
                  type: boolean
                  description: Only ever shrink the position. Not for hedge mode.
                quantity:
                  type: string
                  format: decimal
                  pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
                  description: How much to trade.
                  examples:
                  - '0.010'
                price:
                  type: string
                  format: decimal
                  pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
                  description: The limit price.
                  examples:
                  - '60000.00'
                newClientOrderId:
                  type: string
                  pattern: ^[.A-Z:/a-z0-9_-]{1,36}$
                  description: Your own id for the order. It need be unique only among open orders.
                newOrderRespType:
                  $ref: '#/components/schemas/OrderResponseTypeInput'
                  default: ACK
                  description: With RESULT, an order that cannot rest is reported in its final state.
                priceMatch:
                  $ref: '#/components/schemas/PriceMatchInput'
                  description: Take the limit price from the order book. Not with price.
                selfTradePreventionMode:
                  $ref: '#/components/schemas/SelfTradePreventionModeInput'
                  description: What expires if the order meets one of your own. Applies under GTC, IOC
                    and GTD.
                goodTillDate:
                  $ref: '#/components/schemas/Timestamp'
                  description: When a GTD order ends, to the second. It must be more than 10 minutes ahead.
                stopPrice:
                  type: string
                  format: decimal
                  pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
                  description: The trigger of a stop or take-profit order, which is now placed as an algo
                    order.
                closePosition:
                  type: boolean
                  description: Close the whole position when a STOP_MARKET or TAKE_PROFIT_MARKET triggers.
                    Not with quantity or reduceOnly.
                activationPrice:
                  type: string
                  format: decimal
                  pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
                  description: Where trailing begins for a trailing stop, which is now placed as an algo
                    order.
                callbackRate:
                  type: string
                  format: decimal
                  pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
                  description: The retreat from the best price, in percent, that triggers a trailing stop.
                    From 0.1 to 20 on USD-M, and to 10 on COIN-M.
                workingType:
                  $ref: '#/components/schemas/WorkingTypeInput'
                  default: CONTRACT_PRICE
                  description: The price that a conditional order's trigger watches.
                priceProtect:
                  type: boolean
                  description: Hold the trigger while mark and last price differ by more than the symbol's
                    triggerProtect.
                recvWindow:
                  type: integer
                  format: int64
                  maximum: 60000
                  default: 5000
                  description: For how many milliseconds after its timestamp the request stays valid.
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
              $ref: '#/components/schemas/OrderResult'
          required:
          - id
          - status
          - result
        examples:
        - payload:
            id: 1
            status: 200
            result:
              orderId: 8801
              symbol: BTCUSDT
              status: NEW
              clientOrderId: dip-1
              price: '60000.00'
              origQty: '0.010'
              executedQty: '0.000'
              cumQty: '0.000'
              timeInForce: GTC
              type: LIMIT
              origType: LIMIT
              side: BUY
              positionSide: BOTH
              reduceOnly: false
              closePosition: false
              stopPrice: '0.00'
              workingType: CONTRACT_PRICE
              priceProtect: false
              priceMatch: NONE
              selfTradePreventionMode: EXPIRE_MAKER
              goodTillDate: 0
              updateTime: 1766000000000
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
                  description: The exchange's id for the order. Send this or origClientOrderId.
                  examples:
                  - 8801
                origClientOrderId:
                  type: string
                  description: Your own id for the order. Send this or orderId.
                recvWindow:
                  type: integer
                  format: int64
                  maximum: 60000
                  default: 5000
                  description: For how many milliseconds after its timestamp the request stays valid.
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
              orderId: 8801
              symbol: BTCUSDT
              status: PARTIALLY_FILLED
              clientOrderId: dip-1
              price: '60000.00'
              avgPrice: '60000.00'
              origQty: '0.010'
              executedQty: '0.004'
              cumQuote: '240.00'
              timeInForce: GTC
              type: LIMIT
              origType: LIMIT
              side: BUY
              positionSide: BOTH
              reduceOnly: false
              closePosition: false
              stopPrice: '0.00'
              workingType: CONTRACT_PRICE
              priceProtect: false
              priceMatch: NONE
              selfTradePreventionMode: EXPIRE_MAKER
              goodTillDate: 0
              time: 1766000000000
              updateTime: 1766000030000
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
              const: order.modify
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
                quantity:
                  type: string
                  format: decimal
                  pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
                  description: The order's whole quantity, filled part included. Send it even if unchanged.
                  examples:
                  - '0.010'
                price:
                  type: string
                  format: decimal
                  pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
                  description: The limit price. Send it even if unchanged.
                  examples:
                  - '59900.00'
                orderId:
                  type: integer
                  format: int64
                  description: The exchange's id for the order. Send this or origClientOrderId.
                  examples:
                  - 8801
                origClientOrderId:
                  type: string
                  description: Your own id for the order. Send this or orderId.
                priceMatch:
                  $ref: '#/components/schemas/PriceMatchInput'
                  description: Take the limit price from the order book. Not with price.
                modifyId:
                  type: integer
                  format: int64
                  description: Your own id for the amendment, which is echoed and need not be unique.
                reduceOnly:
                  type: boolean
                  description: On a reduce-only order, waive the minimum notional. An error on any other
                    order.
                recvWindow:
                  type: integer
                  format: int64
                  maximum: 60000
                  default: 5000
                  description: For how many milliseconds after its timestamp the request stays valid.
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
              $ref: '#/components/schemas/AmendedOrder'
          required:
          - id
          - status
          - result
        examples:
        - payload:
            id: 1
            status: 200
            result:
              orderId: 8801
              symbol: BTCUSDT
              status: NEW
              clientOrderId: dip-1
              price: '59900.00'
              origQty: '0.010'
              executedQty: '0.000'
              cumQty: '0.000'
              timeInForce: GTC
              type: LIMIT
              origType: LIMIT
              side: BUY
              positionSide: BOTH
              reduceOnly: false
              closePosition: false
              stopPrice: '0.00'
              workingType: CONTRACT_PRICE
              priceProtect: false
              updateTime: 1766000010000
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
                  description: The exchange's id for the order. Send this or origClientOrderId.
                  examples:
                  - 8801
                origClientOrderId:
                  type: string
                  description: Your own id for the order. Send this or orderId.
                recvWindow:
                  type: integer
                  format: int64
                  maximum: 60000
                  default: 5000
                  description: For how many milliseconds after its timestamp the request stays valid.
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
              $ref: '#/components/schemas/CanceledOrder'
          required:
          - id
          - status
          - result
        examples:
        - payload:
            id: 1
            status: 200
            result:
              orderId: 8801
              symbol: BTCUSDT
              status: CANCELED
              clientOrderId: dip-1
              price: '60000.00'
              origQty: '0.010'
              executedQty: '0.004'
              cumQty: '0.004'
              timeInForce: GTC
              type: LIMIT
              origType: LIMIT
              side: BUY
              positionSide: BOTH
              reduceOnly: false
              closePosition: false
              stopPrice: '0.00'
              workingType: CONTRACT_PRICE
              priceProtect: false
              updateTime: 1766000060000
        correlationId:
          location: $message.payload#/id
      newAlgoOrderRequest:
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
              const: algoOrder.place
            params:
              type: object
              properties:
                algoType:
                  $ref: '#/components/schemas/AlgoTypeInput'
                  default: CONDITIONAL
                  description: The family of the order.
                  examples:
                  - CONDITIONAL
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
                  description: STOP, STOP_MARKET, TAKE_PROFIT, TAKE_PROFIT_MARKET or TRAILING_STOP_MARKET.
                  examples:
                  - STOP
                positionSide:
                  $ref: '#/components/schemas/PositionSideInput'
                  description: LONG or SHORT, which hedge mode requires. One-way mode assumes BOTH.
                timeInForce:
                  $ref: '#/components/schemas/TimeInForceInput'
                  description: How long the order works. A LIMIT order needs it.
                  examples:
                  - GTC
                quantity:
                  type: string
                  format: decimal
                  pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
                  description: How much to trade.
                  examples:
                  - '0.010'
                price:
                  type: string
                  format: decimal
                  pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
                  description: The limit price.
                  examples:
                  - '60000.00'
                triggerPrice:
                  type: string
                  format: decimal
                  pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
                  description: The price that triggers a stop or take-profit order.
                  examples:
                  - '70000.00'
                workingType:
                  $ref: '#/components/schemas/WorkingTypeInput'
                  default: CONTRACT_PRICE
                  description: The price that a conditional order's trigger watches.
                priceMatch:
                  $ref: '#/components/schemas/PriceMatchInput'
                  description: Take the limit price from the order book. Not with price.
                closePosition:
                  type: boolean
                  description: Close the whole position when a STOP_MARKET or TAKE_PROFIT_MARKET triggers.
                    Not with quantity or reduceOnly.
                priceProtect:
                  type: boolean
                  description: Hold the trigger while mark and last price differ by more than the symbol's
                    triggerProtect.
                reduceOnly:
                  type: boolean
                  description: Only ever shrink the position. Not for hedge mode.
                activatePrice:
                  type: string
                  format: decimal
                  pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
                  description: Where a trailing stop begins to trail. Leave it out for the price now.
                callbackRate:
                  type: string
                  format: decimal
                  pattern: ^[0-9]{1,20}(\.[0-9]{1,20})?$
                  description: The retreat from the best price, in percent, that triggers a trailing stop.
                    From 0.1 to 20 on USD-M, and to 10 on COIN-M.
                clientAlgoId:
                  type: string
                  pattern: ^[.A-Z:/a-z0-9_-]{1,36}$
                  description: Your own id for the order. It need be unique only among open orders.
                newOrderRespType:
                  $ref: '#/components/schemas/OrderResponseTypeInput'
                  default: ACK
                  description: With RESULT, an order that cannot rest is reported in its final state.
                selfTradePreventionMode:
                  $ref: '#/components/schemas/SelfTradePreventionModeInput'
                  description: What expires if the order meets one of your own. Applies under GTC, IOC
                    and GTD.
                goodTillDate:
                  $ref: '#/components/schemas/Timestamp'
                  description: When a GTD order ends, to the second. It must be more than 10 minutes ahead.
                recvWindow:
                  type: integer
                  format: int64
                  maximum: 60000
                  default: 5000
                  description: For how many milliseconds after its timestamp the request stays valid.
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
              - algoType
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
      newAlgoOrderReply:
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
              $ref: '#/components/schemas/AlgoOrder'
          required:
          - id
          - status
          - result
        examples:
        - payload:
            id: 1
            status: 200
            result:
              algoId: 3301
              clientAlgoId: breakout-1
              algoType: CONDITIONAL
              orderType: STOP
              symbol: BTCUSDT
              side: BUY
              positionSide: BOTH
              timeInForce: GTC
              quantity: '0.010'
              algoStatus: NEW
              triggerPrice: '70000.00'
              price: '60000.00'
              icebergQuantity: null
              selfTradePreventionMode: EXPIRE_MAKER
              workingType: CONTRACT_PRICE
              priceMatch: NONE
              closePosition: false
              priceProtect: false
              reduceOnly: false
              createTime: 1766000000000
              updateTime: 1766000000000
              triggerTime: 0
              goodTillDate: 0
        correlationId:
          location: $message.payload#/id
      cancelAlgoOrderRequest:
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
              const: algoOrder.cancel
            params:
              type: object
              properties:
                algoId:
                  type: integer
                  format: int64
                  description: The exchange's id for the algo order. Send this or clientAlgoId.
                  examples:
                  - 3301
                clientAlgoId:
                  type: string
                  description: Your own id for the algo order. Send this or algoId.
                recvWindow:
                  type: integer
                  format: int64
                  maximum: 60000
                  default: 5000
                  description: For how many milliseconds after its timestamp the request stays valid.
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
      cancelAlgoOrderReply:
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
              $ref: '#/components/schemas/CanceledAlgoOrder'
          required:
          - id
          - status
          - result
        examples:
        - payload:
            id: 1
            status: 200
            result:
              algoId: 3301
              clientAlgoId: breakout-1
              code: '200'
              msg: success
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
                  type: integer
                  format: int64
                  maximum: 60000
                  default: 5000
                  description: For how many milliseconds after its timestamp the request stays valid.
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
              authorizedSince: 1766000000500
              connectedSince: 1766000000000
              returnRateLimits: true
              serverTime: 1766000000500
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
              apiKey: null
              authorizedSince: null
              connectedSince: 1766000000000
              returnRateLimits: true
              serverTime: 1766000000500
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
        correlationId:
          location: $message.payload#/id
      newListenKeyRequest:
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
              const: userDataStream.start
            params:
              type: object
              properties:
                apiKey:
                  type: string
                  description: The API key. A connection that has logged on may leave it out.
          required:
          - id
          - method
        correlationId:
          location: $message.payload#/id
      newListenKeyReply:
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
              $ref: '#/components/schemas/ListenKey'
          required:
          - id
          - status
          - result
        examples:
        - payload:
            id: 1
            status: 200
            result:
              listenKey: exampleListenKey
        correlationId:
          location: $message.payload#/id
      renewListenKeyRequest:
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
              const: userDataStream.ping
            params:
              type: object
              properties:
                apiKey:
                  type: string
                  description: The API key. A connection that has logged on may leave it out.
          required:
          - id
          - method
        correlationId:
          location: $message.payload#/id
      renewListenKeyReply:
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
              $ref: '#/components/schemas/RenewedListenKey'
          required:
          - id
          - status
          - result
        examples:
        - payload:
            id: 1
            status: 200
            result:
              listenKey: exampleListenKey
        correlationId:
          location: $message.payload#/id
      closeListenKeyRequest:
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
              const: userDataStream.stop
            params:
              type: object
              properties:
                apiKey:
                  type: string
                  description: The API key. A connection that has logged on may leave it out.
          required:
          - id
          - method
        correlationId:
          location: $message.payload#/id
      closeListenKeyReply:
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
    servers:
    - $ref: '#/servers/liveWsApi'
    - $ref: '#/servers/testnetWsApi'
    - $ref: '#/servers/demoWsApi'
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
  receiveRpiDepth:
    action: receive
    summary: Changes to the order book, with RPI orders counted in.
    channel:
      $ref: '#/channels/rpiDepth'
    messages:
    - $ref: '#/channels/rpiDepth/messages/event'
  receiveForceOrder:
    action: receive
    summary: A sample of a symbol's liquidations, the largest of each second.
    channel:
      $ref: '#/channels/forceOrder'
    messages:
    - $ref: '#/channels/forceOrder/messages/event'
  receiveAllForceOrders:
    action: receive
    summary: A sample of all liquidations, of USD-M and COIN-M symbols alike.
    channel:
      $ref: '#/channels/allForceOrders'
    messages:
    - $ref: '#/channels/allForceOrders/messages/event'
  receiveContractInfo:
    action: receive
    summary: Listings, settlements and new leverage brackets, of USD-M and COIN-M symbols alike.
    channel:
      $ref: '#/channels/contractInfo'
    messages:
    - $ref: '#/channels/contractInfo/messages/event'
  receiveAllAssetIndexes:
    action: receive
    summary: The USD value of every margin asset, those that settle COIN-M contracts included.
    channel:
      $ref: '#/channels/allAssetIndexes'
    messages:
    - $ref: '#/channels/allAssetIndexes/messages/event'
  receiveCompositeIndex:
    action: receive
    summary: The price and make-up of a basket index, every second.
    channel:
      $ref: '#/channels/compositeIndex'
    messages:
    - $ref: '#/channels/compositeIndex/messages/event'
  receiveTradingSession:
    action: receive
    summary: The session that each market behind a TradFi contract is in.
    channel:
      $ref: '#/channels/tradingSession'
    messages:
    - $ref: '#/channels/tradingSession/messages/event'
  receiveKline:
    action: receive
    summary: The current candlestick, every 250 ms while it changes.
    channel:
      $ref: '#/channels/kline'
    messages:
    - $ref: '#/channels/kline/messages/event'
  receiveContinuousKline:
    action: receive
    summary: The current candlestick of whichever contract fills a role, such as a pair's current quarter.
    channel:
      $ref: '#/channels/continuousKline'
    messages:
    - $ref: '#/channels/continuousKline/messages/event'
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
  receiveUserEvents:
    action: receive
    summary: The account's events, under a key from newListenKey.
    channel:
      $ref: '#/channels/userEvents'
    messages:
    - $ref: '#/channels/userEvents/messages/orderUpdate'
    - $ref: '#/channels/userEvents/messages/tradeLite'
    - $ref: '#/channels/userEvents/messages/algoUpdate'
    - $ref: '#/channels/userEvents/messages/triggerReject'
    - $ref: '#/channels/userEvents/messages/accountUpdate'
    - $ref: '#/channels/userEvents/messages/marginCall'
    - $ref: '#/channels/userEvents/messages/accountConfigUpdate'
    - $ref: '#/channels/userEvents/messages/strategyUpdate'
    - $ref: '#/channels/userEvents/messages/gridUpdate'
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
  account:
    action: send
    title: v2/account.status
    summary: The account's margin totals, assets and positions.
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
    x-binance-method: v2/account.status
    x-binance-rest: account
    x-binance-security: USER_DATA
    x-binance-repeat: safe
    x-binance-cost:
      weight: 5
  balance:
    action: send
    title: v2/account.balance
    summary: The balance of each asset.
    channel:
      $ref: '#/channels/wsApi'
    messages:
    - $ref: '#/channels/wsApi/messages/balanceRequest'
    reply:
      channel:
        $ref: '#/channels/wsApi'
      messages:
      - $ref: '#/channels/wsApi/messages/balanceReply'
      - $ref: '#/channels/wsApi/messages/refusal'
    x-binance-method: v2/account.balance
    x-binance-rest: balance
    x-binance-security: USER_DATA
    x-binance-repeat: safe
    x-binance-cost:
      weight: 5
  positionRisk:
    action: send
    title: v2/account.position
    summary: Positions with their margin and liquidation price.
    description: Only symbols with a position or an open order appear.
    channel:
      $ref: '#/channels/wsApi'
    messages:
    - $ref: '#/channels/wsApi/messages/positionRiskRequest'
    reply:
      channel:
        $ref: '#/channels/wsApi'
      messages:
      - $ref: '#/channels/wsApi/messages/positionRiskReply'
      - $ref: '#/channels/wsApi/messages/refusal'
    x-binance-method: v2/account.position
    x-binance-rest: positionRisk
    x-binance-security: USER_DATA
    x-binance-repeat: safe
    x-binance-cost:
      weight: 5
  accountV2:
    action: send
    title: account.status
    summary: The account with its settings and a position for every symbol, from the older endpoint.
    channel:
      $ref: '#/channels/wsApi'
    messages:
    - $ref: '#/channels/wsApi/messages/accountV2Request'
    reply:
      channel:
        $ref: '#/channels/wsApi'
      messages:
      - $ref: '#/channels/wsApi/messages/accountV2Reply'
      - $ref: '#/channels/wsApi/messages/refusal'
    x-binance-method: account.status
    x-binance-rest: accountV2
    x-binance-deprecated: true
    x-binance-successor: account
    x-binance-security: USER_DATA
    x-binance-repeat: safe
    x-binance-cost:
      weight: 5
  balanceV2:
    action: send
    title: account.balance
    summary: The balance of each asset, from the older endpoint.
    channel:
      $ref: '#/channels/wsApi'
    messages:
    - $ref: '#/channels/wsApi/messages/balanceV2Request'
    reply:
      channel:
        $ref: '#/channels/wsApi'
      messages:
      - $ref: '#/channels/wsApi/messages/balanceV2Reply'
      - $ref: '#/channels/wsApi/messages/refusal'
    x-binance-method: account.balance
    x-binance-rest: balanceV2
    x-binance-deprecated: true
    x-binance-successor: balance
    x-binance-security: USER_DATA
    x-binance-repeat: safe
    x-binance-cost:
      weight: 5
  positionRiskV2:
    action: send
    title: account.position
    summary: Every symbol's position and settings, from the older endpoint.
    channel:
      $ref: '#/channels/wsApi'
    messages:
    - $ref: '#/channels/wsApi/messages/positionRiskV2Request'
    reply:
      channel:
        $ref: '#/channels/wsApi'
      messages:
      - $ref: '#/channels/wsApi/messages/positionRiskV2Reply'
      - $ref: '#/channels/wsApi/messages/refusal'
    x-binance-method: account.position
    x-binance-rest: positionRiskV2
    x-binance-deprecated: true
    x-binance-successor: positionRisk
    x-binance-security: USER_DATA
    x-binance-repeat: safe
    x-binance-cost:
      weight: 5
  depth:
    action: send
    title: depth
    summary: A snapshot of the order book, without RPI orders.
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
            max: 50
        cost: 2
      - when:
          limit:
            max: 100
        cost: 5
      - when:
          limit:
            max: 500
        cost: 10
      - cost: 20
  tickerPrice:
    action: send
    title: ticker.price
    summary: Latest price of one symbol, or all.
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
        cost: 1
      - cost: 2
    x-binance-ignore-header:
    - weight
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
    summary: Best bid and ask of one symbol, or all.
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
      - cost: 5
    x-binance-ignore-header:
    - weight
    x-binance-variants:
    - when:
        symbol: present
      schema:
        $ref: '#/components/schemas/BookTicker'
    - schema:
        type: array
        items:
          $ref: '#/components/schemas/BookTicker'
  newOrder:
    action: send
    title: order.place
    summary: Place a limit or market order.
    description: LIMIT needs timeInForce, quantity, and price or priceMatch. MARKET needs quantity. Stop,
      take-profit and trailing orders go to newAlgoOrder.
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
    x-binance-cost:
      weight: 0
      orders: 1
    x-binance-moved:
      when:
        type:
        - STOP
        - STOP_MARKET
        - TAKE_PROFIT
        - TAKE_PROFIT_MARKET
        - TRAILING_STOP_MARKET
      use: newAlgoOrder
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
        cumQty: executedQty
  getOrder:
    action: send
    title: order.status
    summary: Look up one order.
    description: Orders that ended with no fill are forgotten 3 days after they were placed, and all others
      after 90.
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
      weight: 1
  amendOrder:
    action: send
    title: order.modify
    summary: Change a limit order's price or quantity. It loses its place in the queue.
    description: The order is cancelled instead if the quantity is no more than has been filled, or if
      it is GTX and the price would take.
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
    x-binance-method: order.modify
    x-binance-rest: amendOrder
    x-binance-security: TRADE
    x-binance-repeat: reconcile
    x-binance-cost:
      weight: 0
      orders: 1
    x-binance-reconcile:
      kind: amend
      lookup: getOrder
      query:
        symbol: symbol
        orderId: orderId
        origClientOrderId: origClientOrderId
      same:
        price: price
        origQty: quantity
      reply:
        cumQty: executedQty
  cancelOrder:
    action: send
    title: order.cancel
    summary: Cancel one open order.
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
    x-binance-security: TRADE
    x-binance-repeat: reconcile
    x-binance-cost:
      weight: 1
    x-binance-reconcile:
      kind: cancel
      lookup: getOrder
      query:
        symbol: symbol
        orderId: orderId
        origClientOrderId: origClientOrderId
      done:
        status:
        - CANCELED
      reply:
        cumQty: executedQty
  newAlgoOrder:
    action: send
    title: algoOrder.place
    summary: Place a stop, take-profit or trailing-stop order.
    description: Margin is checked when the order triggers. It cannot be amended, and an account may have
      200 open.
    channel:
      $ref: '#/channels/wsApi'
    messages:
    - $ref: '#/channels/wsApi/messages/newAlgoOrderRequest'
    reply:
      channel:
        $ref: '#/channels/wsApi'
      messages:
      - $ref: '#/channels/wsApi/messages/newAlgoOrderReply'
      - $ref: '#/channels/wsApi/messages/refusal'
    x-binance-method: algoOrder.place
    x-binance-rest: newAlgoOrder
    x-binance-security: TRADE
    x-binance-repeat: reconcile
    x-binance-cost:
      weight: 0
      orders: 1
    x-binance-reconcile:
      kind: place
      clientId: clientAlgoId
      lookup: getAlgoOrder
      query:
        clientAlgoId: clientAlgoId
      created: createTime
      same:
        symbol: symbol
        side: side
        orderType: type
        quantity: quantity
        triggerPrice: triggerPrice
  cancelAlgoOrder:
    action: send
    title: algoOrder.cancel
    summary: Cancel one algo order that has not triggered.
    channel:
      $ref: '#/channels/wsApi'
    messages:
    - $ref: '#/channels/wsApi/messages/cancelAlgoOrderRequest'
    reply:
      channel:
        $ref: '#/channels/wsApi'
      messages:
      - $ref: '#/channels/wsApi/messages/cancelAlgoOrderReply'
      - $ref: '#/channels/wsApi/messages/refusal'
    x-binance-method: algoOrder.cancel
    x-binance-rest: cancelAlgoOrder
    x-binance-security: TRADE
    x-binance-repeat: reconcile
    x-binance-cost:
      weight: 1
    x-binance-reconcile:
      kind: cancel
      lookup: getAlgoOrder
      query:
        algoId: algoId
        clientAlgoId: clientAlgoId
      done:
        algoStatus:
        - CANCELED
  logon:
    action: send
    title: session.logon
    summary: Tie this connection to an Ed25519 key, so that later calls need no signature.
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
    summary: Forget the connection's key. The connection stays open.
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
  newListenKey:
    action: send
    title: userDataStream.start
    summary: Get a key to the account's event stream, good for 60 minutes.
    description: If the account has a live key, that one is renewed and returned.
    channel:
      $ref: '#/channels/wsApi'
    messages:
    - $ref: '#/channels/wsApi/messages/newListenKeyRequest'
    reply:
      channel:
        $ref: '#/channels/wsApi'
      messages:
      - $ref: '#/channels/wsApi/messages/newListenKeyReply'
      - $ref: '#/channels/wsApi/messages/refusal'
    x-binance-method: userDataStream.start
    x-binance-rest: newListenKey
    x-binance-security: USER_STREAM
    x-binance-repeat: never
    x-binance-cost:
      weight: 1
  renewListenKey:
    action: send
    title: userDataStream.ping
    summary: Keep the account's listen key alive for the next 60 minutes.
    channel:
      $ref: '#/channels/wsApi'
    messages:
    - $ref: '#/channels/wsApi/messages/renewListenKeyRequest'
    reply:
      channel:
        $ref: '#/channels/wsApi'
      messages:
      - $ref: '#/channels/wsApi/messages/renewListenKeyReply'
      - $ref: '#/channels/wsApi/messages/refusal'
    x-binance-method: userDataStream.ping
    x-binance-rest: renewListenKey
    x-binance-security: USER_STREAM
    x-binance-repeat: never
    x-binance-cost:
      weight: 1
  closeListenKey:
    action: send
    title: userDataStream.stop
    summary: End the account's listen key, and every stream that uses it.
    channel:
      $ref: '#/channels/wsApi'
    messages:
    - $ref: '#/channels/wsApi/messages/closeListenKeyRequest'
    reply:
      channel:
        $ref: '#/channels/wsApi'
      messages:
      - $ref: '#/channels/wsApi/messages/closeListenKeyReply'
      - $ref: '#/channels/wsApi/messages/refusal'
    x-binance-method: userDataStream.stop
    x-binance-rest: closeListenKey
    x-binance-security: USER_STREAM
    x-binance-repeat: never
    x-binance-cost:
      weight: 1
components:
  schemas:
    Account:
      x-binance-balances: assets
      description: A futures account. Totals cover USDT alone, or in multi-assets mode every margin asset
        in USD.
      allOf:
      - $ref: '#/components/schemas/AccountTotals'
      - type: object
        required:
        - assets
        - positions
        properties:
          assets:
            type: array
            items:
              $ref: '#/components/schemas/AccountAsset'
            description: One entry for each asset.
          positions:
            type: array
            items:
              $ref: '#/components/schemas/AccountPosition'
            description: One entry for each position.
    AccountAsset:
      description: One asset's balance and the margin that it backs.
      x-binance-essential:
      - asset
      - walletBalance
      type: object
      required:
      - asset
      - walletBalance
      - unrealizedProfit
      - marginBalance
      - maintMargin
      - initialMargin
      - positionInitialMargin
      - openOrderInitialMargin
      - crossWalletBalance
      - crossUnPnl
      - availableBalance
      - maxWithdrawAmount
      - updateTime
      properties:
        asset:
          type: string
          description: The asset's ticker.
        walletBalance:
          type: string
          format: decimal
          description: The balance without unrealised profit.
        unrealizedProfit:
          type: string
          format: decimal
          description: The profit or loss at the mark price.
        marginBalance:
          type: string
          format: decimal
          description: The wallet balance with unrealised profit.
        maintMargin:
          type: string
          format: decimal
          description: The margin below which liquidation begins.
        initialMargin:
          type: string
          format: decimal
          description: The margin that positions and open orders need.
        positionInitialMargin:
          type: string
          format: decimal
          description: The margin that positions need.
        openOrderInitialMargin:
          type: string
          format: decimal
          description: The margin that open orders need.
        crossWalletBalance:
          type: string
          format: decimal
          description: The wallet balance without isolated margin.
        crossUnPnl:
          type: string
          format: decimal
        availableBalance:
          type: string
          format: decimal
          description: The amount free for new orders.
        maxWithdrawAmount:
          type: string
          format: decimal
          description: The most that can be moved out.
        marginAvailable:
          type: boolean
        updateTime:
          $ref: '#/components/schemas/Timestamp'
          description: When it last changed.
    AccountConfigUpdate:
      description: The account's new asset mode.
      type: object
      required:
      - j
      properties:
        j:
          type: boolean
          x-binance-name: multi_assets_margin
          description: Whether several assets count as margin together.
    AccountConfigUpdateEvent:
      description: A symbol's leverage or the account's asset mode changed.
      type: object
      required:
      - e
      - E
      - T
      properties:
        e:
          type: string
          const: ACCOUNT_CONFIG_UPDATE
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
        ac:
          $ref: '#/components/schemas/SymbolConfigUpdate'
          x-binance-name: symbol_config
          description: The symbol's new settings.
        ai:
          $ref: '#/components/schemas/AccountConfigUpdate'
          x-binance-name: account_config
          description: USD-M only.
    AccountPosition:
      description: A position's size and margin, for a symbol with a position or an open order.
      x-binance-essential:
      - symbol
      - positionAmt
      type: object
      required:
      - symbol
      - positionSide
      - positionAmt
      - unrealizedProfit
      - isolatedMargin
      - notional
      - isolatedWallet
      - initialMargin
      - maintMargin
      - updateTime
      properties:
        symbol:
          type: string
          description: The market's name.
        positionSide:
          $ref: '#/components/schemas/PositionSide'
          description: LONG or SHORT in hedge mode, and otherwise BOTH.
        positionAmt:
          type: string
          format: decimal
          description: Negative when short.
        unrealizedProfit:
          type: string
          format: decimal
          description: The profit or loss at the mark price.
        isolatedMargin:
          type: string
          format: decimal
          description: An isolated position's balance, with its unrealised profit.
        notional:
          type: string
          format: decimal
          description: The worth at the mark price.
        isolatedWallet:
          type: string
          format: decimal
          description: The balance set aside for an isolated position.
        initialMargin:
          type: string
          format: decimal
          description: The margin that positions and open orders need.
        maintMargin:
          type: string
          format: decimal
          description: The margin below which liquidation begins.
        updateTime:
          $ref: '#/components/schemas/Timestamp'
          description: When it last changed.
    AccountPositionBase:
      description: What an account holds for each symbol, where it lists them all.
      x-binance-essential:
      - symbol
      - positionAmt
      type: object
      required:
      - symbol
      - positionSide
      - positionAmt
      - initialMargin
      - maintMargin
      - unrealizedProfit
      - positionInitialMargin
      - openOrderInitialMargin
      - leverage
      - isolated
      - entryPrice
      - updateTime
      properties:
        symbol:
          type: string
          description: The market's name.
        positionSide:
          $ref: '#/components/schemas/PositionSide'
          description: LONG or SHORT in hedge mode, and otherwise BOTH.
        positionAmt:
          type: string
          format: decimal
          description: Negative when short.
        initialMargin:
          type: string
          format: decimal
          description: The margin that positions and open orders need.
        maintMargin:
          type: string
          format: decimal
          description: The margin below which liquidation begins.
        unrealizedProfit:
          type: string
          format: decimal
          description: The profit or loss at the mark price.
        positionInitialMargin:
          type: string
          format: decimal
          description: The margin that positions need.
        openOrderInitialMargin:
          type: string
          format: decimal
          description: The margin that open orders need.
        leverage:
          type: string
          format: decimal
          description: The multiple of its margin that a position may be worth.
        isolated:
          type: boolean
        entryPrice:
          type: string
          format: decimal
          description: The average price at which the position was opened.
        breakEvenPrice:
          type: string
          format: decimal
          description: The price at which closing the position would just cover its costs.
        updateTime:
          $ref: '#/components/schemas/Timestamp'
          description: When it last changed.
    AccountPositionV2:
      description: A symbol's position, margin and settings.
      allOf:
      - $ref: '#/components/schemas/AccountPositionBase'
      - type: object
        required:
        - maxNotional
        properties:
          maxNotional:
            type: string
            format: decimal
            description: The most that an order may be worth.
          bidNotional:
            type: string
            format: decimal
          askNotional:
            type: string
            format: decimal
    AccountStanding:
      description: An account's fee tier and what it may do.
      type: object
      required:
      - feeTier
      - canTrade
      - canDeposit
      - canWithdraw
      - updateTime
      properties:
        feeTier:
          type: integer
          format: int64
        canTrade:
          type: boolean
          description: Whether the account may trade.
        canDeposit:
          type: boolean
          description: Whether the account may deposit.
        canWithdraw:
          type: boolean
          description: Whether the account may withdraw.
        updateTime:
          $ref: '#/components/schemas/Timestamp'
          description: When it last changed.
    AccountTotals:
      description: An account's margin. Totals cover USDT alone, or in multi-assets mode every margin
        asset in USD.
      type: object
      required:
      - totalInitialMargin
      - totalMaintMargin
      - totalWalletBalance
      - totalUnrealizedProfit
      - totalMarginBalance
      - totalPositionInitialMargin
      - totalOpenOrderInitialMargin
      - totalCrossWalletBalance
      - totalCrossUnPnl
      - availableBalance
      - maxWithdrawAmount
      properties:
        totalInitialMargin:
          type: string
          format: decimal
        totalMaintMargin:
          type: string
          format: decimal
        totalWalletBalance:
          type: string
          format: decimal
        totalUnrealizedProfit:
          type: string
          format: decimal
        totalMarginBalance:
          type: string
          format: decimal
        totalPositionInitialMargin:
          type: string
          format: decimal
        totalOpenOrderInitialMargin:
          type: string
          format: decimal
        totalCrossWalletBalance:
          type: string
          format: decimal
        totalCrossUnPnl:
          type: string
          format: decimal
        availableBalance:
          type: string
          format: decimal
          description: The amount free for new orders.
        maxWithdrawAmount:
          type: string
          format: decimal
          description: The most that can be moved out.
    AccountUpdate:
      description: The balances and positions that changed, as they now stand.
      type: object
      required:
      - m
      - B
      properties:
        m:
          $ref: '#/components/schemas/AccountUpdateReason'
          x-binance-name: reason
          description: Why it happened.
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
          description: Funding on a cross position lists none.
        S:
          type: string
          x-binance-name: symbol
          description: The symbol that a funding fee belongs to.
    AccountUpdateEvent:
      description: Balances or positions changed.
      x-binance-essential:
      - a
      type: object
      required:
      - e
      - E
      - T
      - a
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
        i:
          type: string
          x-binance-name: account_alias
          description: COIN-M only.
        a:
          $ref: '#/components/schemas/AccountUpdate'
          x-binance-name: account
          description: What changed in the account.
    AccountUpdateReason:
      description: What changed an account.
      type: string
      x-extensible-enum:
      - DEPOSIT
      - WITHDRAW
      - ORDER
      - FUNDING_FEE
      - WITHDRAW_REJECT
      - ADJUSTMENT
      - INSURANCE_CLEAR
      - ADMIN_DEPOSIT
      - ADMIN_WITHDRAW
      - MARGIN_TRANSFER
      - MARGIN_TYPE_CHANGE
      - ASSET_TRANSFER
      - OPTIONS_PREMIUM_FEE
      - OPTIONS_SETTLE_PROFIT
      - AUTO_EXCHANGE
      - COIN_SWAP_DEPOSIT
      - COIN_SWAP_WITHDRAW
    AccountV2:
      x-binance-balances: assets
      description: A futures account with its settings.
      allOf:
      - $ref: '#/components/schemas/AccountTotals'
      - $ref: '#/components/schemas/AccountStanding'
      - type: object
        required:
        - multiAssetsMargin
        - assets
        - positions
        properties:
          feeBurn:
            type: boolean
          multiAssetsMargin:
            type: boolean
            description: Whether several assets count as margin together.
          tradeGroupId:
            type: integer
            format: int64
            description: The group of accounts that count as one owner.
          assets:
            type: array
            items:
              $ref: '#/components/schemas/AccountAsset'
            description: One entry for each asset.
          positions:
            type: array
            items:
              $ref: '#/components/schemas/AccountPositionV2'
            description: One entry for each position.
    AggTrade:
      description: Trades within 100 ms at one price and on one taker side, added together.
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
        nq:
          type: string
          format: decimal
          x-binance-name: normal_quantity
          description: The quantity without RPI trades. USD-M only.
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
            description: The kind of event.
          E:
            $ref: '#/components/schemas/Timestamp'
            x-binance-name: event_time
            description: When the exchange sent the event.
          s:
            type: string
            x-binance-name: symbol
            description: The market's name.
          st:
            type: integer
            format: int64
            x-binance-name: symbol_type
            description: 1 for USD-M and 2 for COIN-M.
    AlgoOrder:
      x-binance-aliases:
        status: algoStatus
        client_order_id: clientAlgoId
        orig_qty: quantity
        type: orderType
      description: A conditional order, which places an ordinary order when it triggers.
      x-binance-essential:
      - algoId
      - algoStatus
      type: object
      required:
      - algoId
      - clientAlgoId
      - algoType
      - orderType
      - symbol
      - side
      - positionSide
      - timeInForce
      - quantity
      - algoStatus
      - triggerPrice
      - price
      - selfTradePreventionMode
      - workingType
      - priceMatch
      - closePosition
      - priceProtect
      - reduceOnly
      - createTime
      - updateTime
      - triggerTime
      - goodTillDate
      properties:
        algoId:
          type: integer
          format: int64
          description: The exchange's id for the algo order.
        clientAlgoId:
          type: string
          description: The caller's id for the algo order.
        algoType:
          $ref: '#/components/schemas/AlgoType'
          description: The kind of algo order.
        orderType:
          $ref: '#/components/schemas/OrderType'
          description: The kind of order.
        symbol:
          type: string
          description: The market's name.
        side:
          $ref: '#/components/schemas/Side'
          description: Whether it buys or sells.
        positionSide:
          $ref: '#/components/schemas/PositionSide'
          description: LONG or SHORT in hedge mode, and otherwise BOTH.
        timeInForce:
          $ref: '#/components/schemas/TimeInForce'
          description: How long the order lasts.
        quantity:
          type: string
          format: decimal
          description: The quantity, in the base asset or in contracts.
        algoStatus:
          $ref: '#/components/schemas/AlgoStatus'
          description: The state that the algo order is in.
        triggerPrice:
          type: string
          format: decimal
          description: The price at which the order triggers.
        price:
          type: string
          format: decimal
          description: The price, in the quote asset.
        icebergQuantity:
          type:
          - string
          - 'null'
          format: decimal
        activatePrice:
          type: string
          format: decimal
          description: Blank or absent except on a trailing stop.
        callbackRate:
          type: string
          format: decimal
          description: Blank or absent except on a trailing stop.
        actualOrderId:
          type: string
          description: The id of the order placed at the trigger. Blank until then.
        actualPrice:
          type: string
          format: decimal
          description: The average price of the order that the trigger placed.
        actualQty:
          type: string
          format: decimal
          description: The filled quantity of the order that the trigger placed.
        actualType:
          type: string
          description: The kind of order that the trigger placed.
        tpTriggerPrice:
          type: string
          format: decimal
        tpPrice:
          type: string
          format: decimal
        tpOrderType:
          type: string
        slTriggerPrice:
          type: string
          format: decimal
        slPrice:
          type: string
          format: decimal
        selfTradePreventionMode:
          $ref: '#/components/schemas/SelfTradePreventionMode'
          description: What expires when the order meets one of the same owner.
        workingType:
          $ref: '#/components/schemas/WorkingType'
          description: Which price triggers the order.
        priceMatch:
          $ref: '#/components/schemas/PriceMatch'
          description: The level of the book that sets the order's price.
        closePosition:
          type: boolean
          description: Whether the order closes the whole position when it triggers.
        priceProtect:
          type: boolean
          description: Whether a trigger is held back while the mark and last prices lie far apart.
        reduceOnly:
          type: boolean
          description: Whether the order can only shrink a position.
        createTime:
          $ref: '#/components/schemas/Timestamp'
          description: When it was created.
        updateTime:
          $ref: '#/components/schemas/Timestamp'
          description: When it last changed.
        triggerTime:
          $ref: '#/components/schemas/Timestamp'
          description: Zero until the order triggers.
        goodTillDate:
          $ref: '#/components/schemas/Timestamp'
          description: Zero unless the order is GTD.
    AlgoStatus:
      description: Where an algo order is in its life. FINISHED means that the order it placed has ended.
      type: string
      x-extensible-enum:
      - NEW
      - CANCELED
      - TRIGGERING
      - TRIGGERED
      - FINISHED
      - REJECTED
      - EXPIRED
    AlgoType:
      description: The family of an algo order.
      type: string
      x-extensible-enum:
      - CONDITIONAL
    AlgoTypeInput:
      description: The family of an algo order.
      type: string
      enum:
      - CONDITIONAL
    AlgoUpdate:
      description: An algo order's state after a change. The "actual" fields describe the order that it
        placed.
      x-binance-essential:
      - aid
      - X
      type: object
      required:
      - caid
      - aid
      - at
      - o
      - s
      - S
      - ps
      - f
      - q
      - X
      - tp
      - p
      - wt
      - cp
      - pP
      - R
      properties:
        caid:
          type: string
          x-binance-name: client_algo_id
          description: The caller's id for the algo order.
        aid:
          type: integer
          format: int64
          x-binance-name: algo_id
          description: The exchange's id for the algo order.
        at:
          $ref: '#/components/schemas/AlgoType'
          x-binance-name: algo_type
          description: The kind of algo order.
        o:
          $ref: '#/components/schemas/OrderType'
          x-binance-name: order_type
          description: The kind of order.
        s:
          type: string
          x-binance-name: symbol
          description: The market's name.
        S:
          $ref: '#/components/schemas/Side'
          x-binance-name: side
          description: Whether it buys or sells.
        ps:
          $ref: '#/components/schemas/PositionSide'
          x-binance-name: position_side
          description: LONG or SHORT in hedge mode, and otherwise BOTH.
        f:
          $ref: '#/components/schemas/TimeInForce'
          x-binance-name: time_in_force
          description: How long the order lasts.
        q:
          type: string
          format: decimal
          x-binance-name: quantity
          description: The quantity, in the base asset or in contracts.
        X:
          $ref: '#/components/schemas/AlgoStatus'
          x-binance-name: algo_status
          description: The state that the algo order is in.
        ai:
          type: string
          x-binance-name: actual_order_id
          description: Blank until the trigger.
        ap:
          type: string
          format: decimal
          x-binance-name: actual_price
          description: The average price of the order that the trigger placed.
        aq:
          type: string
          format: decimal
          x-binance-name: actual_qty
          description: The filled quantity of the order that the trigger placed.
        act:
          type: string
          x-binance-name: actual_type
          description: The kind of order that the trigger placed.
        tp:
          type: string
          format: decimal
          x-binance-name: trigger_price
          description: The price at which the order triggers.
        p:
          type: string
          format: decimal
          x-binance-name: price
          description: The price, in the quote asset.
        V:
          $ref: '#/components/schemas/SelfTradePreventionMode'
          x-binance-name: self_trade_prevention_mode
          description: What expires when the order meets one of the same owner.
        wt:
          $ref: '#/components/schemas/WorkingType'
          x-binance-name: working_type
          description: Which price triggers the order.
        pm:
          $ref: '#/components/schemas/PriceMatch'
          x-binance-name: price_match
          description: The level of the book that sets the order's price.
        cp:
          type: boolean
          x-binance-name: close_position
          description: Whether the order closes the whole position when it triggers.
        pP:
          type: boolean
          x-binance-name: price_protect
          description: Whether a trigger is held back while the mark and last prices lie far apart.
        R:
          type: boolean
          x-binance-name: reduce_only
          description: Whether the order can only shrink a position.
        tt:
          $ref: '#/components/schemas/Timestamp'
          x-binance-name: trigger_time
          description: When the order triggered.
        gtd:
          $ref: '#/components/schemas/Timestamp'
          x-binance-name: good_till_date
          description: When a GTD order expires.
        rm:
          type: string
          x-binance-name: reject_reason
          description: Why the order was rejected.
        ia:
          type: boolean
          x-binance-name: is_activated
          description: Whether a trailing stop has begun to trail.
    AlgoUpdateEvent:
      description: An algo order was placed, triggered or ended.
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
          const: ALGO_UPDATE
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
          $ref: '#/components/schemas/AlgoUpdate'
          x-binance-name: order
          description: The order as it stands.
    AmendedOrder:
      description: An order just amended.
      allOf:
      - $ref: '#/components/schemas/OrderBase'
      - type: object
        required:
        - cumQty
        properties:
          cumQty:
            type: string
            format: decimal
            description: The quantity filled so far.
          modifyId:
            type: integer
            format: int64
            description: The id that you gave the amendment.
    AssetIndexEvent:
      description: An asset's USD price, and the rates at which it counts as margin.
      x-binance-essential:
      - s
      - i
      x-binance-skippable: true
      type: object
      required:
      - e
      - E
      - s
      - i
      - b
      - a
      - B
      - A
      - q
      - g
      - Q
      - G
      properties:
        e:
          type: string
          const: assetIndexUpdate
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
          format: decimal
          x-binance-name: index
          description: The index price.
        b:
          type: string
          format: decimal
          x-binance-name: bid_buffer
          description: The margin of safety below the index when the asset is valued.
        a:
          type: string
          format: decimal
          x-binance-name: ask_buffer
          description: The margin of safety above the index when a debt is valued.
        B:
          type: string
          format: decimal
          x-binance-name: bid_rate
          description: The rate at which a holding is valued.
        A:
          type: string
          format: decimal
          x-binance-name: ask_rate
          description: The rate at which a debt is valued.
        q:
          type: string
          format: decimal
          x-binance-name: auto_exchange_bid_buffer
          description: The bid buffer for automatic exchanges.
        g:
          type: string
          format: decimal
          x-binance-name: auto_exchange_ask_buffer
          description: The ask buffer for automatic exchanges.
        Q:
          type: string
          format: decimal
          x-binance-name: auto_exchange_bid_rate
          description: The bid rate for automatic exchanges.
        G:
          type: string
          format: decimal
          x-binance-name: auto_exchange_ask_rate
          description: The ask rate for automatic exchanges.
    Balance:
      description: What the account holds of one asset.
      x-binance-essential:
      - asset
      - balance
      type: object
      required:
      - accountAlias
      - asset
      - balance
      - crossWalletBalance
      - crossUnPnl
      - availableBalance
      - maxWithdrawAmount
      - marginAvailable
      - updateTime
      properties:
        accountAlias:
          type: string
        asset:
          type: string
          description: The asset's ticker.
        balance:
          type: string
          format: decimal
          description: The amount held.
        crossWalletBalance:
          type: string
          format: decimal
          description: The wallet balance without isolated margin.
        crossUnPnl:
          type: string
          format: decimal
        availableBalance:
          type: string
          format: decimal
          description: The amount free for new orders.
        maxWithdrawAmount:
          type: string
          format: decimal
          description: The most that can be moved out.
        marginAvailable:
          type: boolean
          description: Whether the asset counts as margin in multi-assets mode.
        updateTime:
          $ref: '#/components/schemas/Timestamp'
          description: When it last changed.
    BalanceUpdate:
      description: An asset's balance after a change.
      x-binance-essential:
      - a
      - wb
      type: object
      required:
      - a
      - wb
      - cw
      properties:
        a:
          type: string
          x-binance-name: asset
          description: The asset's ticker.
        wb:
          type: string
          format: decimal
          x-binance-name: wallet_balance
          description: The balance without unrealised profit.
        cw:
          type: string
          format: decimal
          x-binance-name: cross_wallet_balance
          description: The wallet balance without isolated margin.
        bc:
          type: string
          format: decimal
          x-binance-name: balance_change
          description: Leaves out profit and commission.
    BookTicker:
      description: A symbol's best bid and ask, without RPI orders.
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
      - time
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
        time:
          $ref: '#/components/schemas/Timestamp'
          description: When it happened.
        lastUpdateId:
          type: integer
          format: int64
          description: The id of the last change to the book that this holds.
    BookTickerEvent:
      description: A symbol's best bid and ask, without RPI orders.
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
        ps:
          type: string
          x-binance-name: pair
          description: The underlying pair.
        st:
          type: integer
          format: int64
          x-binance-name: symbol_type
          description: 1 for USD-M and 2 for COIN-M.
    CanceledAlgoOrder:
      description: An algo order just cancelled. It has no code or message when a look-up confirmed the
        cancel.
      x-binance-essential:
      - algoId
      type: object
      required:
      - algoId
      - clientAlgoId
      properties:
        algoId:
          type: integer
          format: int64
          description: The exchange's id for the algo order.
        clientAlgoId:
          type: string
          description: The caller's id for the algo order.
        code:
          type: string
        msg:
          type: string
          description: The exchange's message.
    CanceledOrder:
      description: An order just cancelled.
      allOf:
      - $ref: '#/components/schemas/OrderBase'
      - type: object
        required:
        - cumQty
        properties:
          cumQty:
            type: string
            format: decimal
            description: The quantity filled so far.
    CompositeIndexEvent:
      description: A basket index's price and make-up.
      type: object
      required:
      - e
      - E
      - s
      - p
      - C
      - c
      properties:
        e:
          type: string
          const: compositeIndex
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
          x-binance-name: price
          description: The price, in the quote asset.
        C:
          type: string
          x-binance-name: component
          description: The kind of price that the index is built from.
        c:
          type: array
          items:
            $ref: '#/components/schemas/StreamIndexComponent'
          x-binance-name: base_asset_list
          description: The assets that make up the index.
    ContinuousKlineEvent:
      description: The current candlestick of whichever contract fills a role, such as the current quarter.
      x-binance-essential:
      - k
      type: object
      required:
      - e
      - E
      - ps
      - ct
      - k
      properties:
        e:
          type: string
          const: continuous_kline
          x-binance-name: event_type
          description: The kind of event.
        E:
          $ref: '#/components/schemas/Timestamp'
          x-binance-name: event_time
          description: When the exchange sent the event.
        ps:
          type: string
          x-binance-name: pair
          description: The underlying pair.
        ct:
          $ref: '#/components/schemas/ContractType'
          x-binance-name: contract_type
          description: Whether the contract is perpetual, or when it is delivered.
        k:
          $ref: '#/components/schemas/StreamKline'
          x-binance-name: kline
          description: Its first and last ids count updates and not trades.
    ContractInfoEvent:
      description: A contract was listed or settled, or its leverage brackets changed.
      type: object
      required:
      - e
      - E
      - s
      - ct
      - dt
      - ot
      - cs
      properties:
        e:
          type: string
          const: contractInfo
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
          x-binance-name: pair
          description: The underlying pair.
        ct:
          $ref: '#/components/schemas/ContractType'
          x-binance-name: contract_type
          description: Whether the contract is perpetual, or when it is delivered.
        dt:
          $ref: '#/components/schemas/Timestamp'
          x-binance-name: delivery_date
          description: When the contract is settled.
        ot:
          $ref: '#/components/schemas/Timestamp'
          x-binance-name: onboard_date
          description: When the contract was listed.
        cs:
          $ref: '#/components/schemas/SymbolStatus'
          x-binance-name: status
          description: The state that it is in.
        bks:
          type: array
          items:
            $ref: '#/components/schemas/StreamBracket'
          x-binance-name: brackets
          description: Only when they changed.
        st:
          type: integer
          format: int64
          x-binance-name: symbol_type
          description: 1 for USD-M and 2 for COIN-M.
    ContractType:
      description: When a contract delivers. A contract that is not yet trading may have an empty string.
      type: string
      x-extensible-enum:
      - PERPETUAL
      - CURRENT_MONTH
      - NEXT_MONTH
      - CURRENT_QUARTER
      - NEXT_QUARTER
      - TRADIFI_PERPETUAL
      - PERPETUAL_DELIVERING
      - CURRENT_QUARTER DELIVERING
      - NEXT_QUARTER DELIVERING
    Depth:
      description: The order book at one update id, best prices first.
      x-binance-essential:
      - lastUpdateId
      - bids
      - asks
      type: object
      required:
      - lastUpdateId
      - E
      - T
      - bids
      - asks
      properties:
        lastUpdateId:
          type: integer
          format: int64
          description: The id of the last change to the book that this holds.
        E:
          $ref: '#/components/schemas/Timestamp'
          x-binance-name: event_time
          description: When the exchange sent the event.
        T:
          $ref: '#/components/schemas/Timestamp'
          x-binance-name: transaction_time
          description: When the matching engine made the change.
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
        ps:
          type: string
          x-binance-name: pair
          description: The underlying pair.
        st:
          type: integer
          format: int64
          x-binance-name: symbol_type
          description: 1 for USD-M and 2 for COIN-M.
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
    ExecutionType:
      description: What happened to an order. CALCULATED is a liquidation's fill.
      type: string
      x-extensible-enum:
      - NEW
      - CANCELED
      - CALCULATED
      - EXPIRED
      - TRADE
      - AMENDMENT
    ForceOrderEvent:
      description: A liquidation on the market. At most one a second is reported for each symbol.
      x-binance-essential:
      - o
      type: object
      required:
      - e
      - E
      - o
      properties:
        e:
          type: string
          const: forceOrder
          x-binance-name: event_type
          description: The kind of event.
        E:
          $ref: '#/components/schemas/Timestamp'
          x-binance-name: event_time
          description: When the exchange sent the event.
        o:
          $ref: '#/components/schemas/StreamForceOrder'
          x-binance-name: order
          description: The order as it stands.
        ps:
          type: string
          x-binance-name: pair
          description: The underlying pair.
        st:
          type: integer
          format: int64
          x-binance-name: symbol_type
          description: 1 for USD-M and 2 for COIN-M.
    GridUpdate:
      description: A grid bot's results so far.
      allOf:
      - $ref: '#/components/schemas/StrategyBase'
      - type: object
        required:
        - r
        - up
        - uq
        - uf
        - mp
        properties:
          r:
            type: string
            format: decimal
            x-binance-name: realized_pnl
            description: The profit or loss that was realised.
          up:
            type: string
            format: decimal
            x-binance-name: unmatched_avg_price
            description: The average price of the grid's unpaired trades.
          uq:
            type: string
            format: decimal
            x-binance-name: unmatched_qty
            description: The quantity of the grid's unpaired trades.
          uf:
            type: string
            format: decimal
            x-binance-name: unmatched_fee
            description: The fees of the grid's unpaired trades.
          mp:
            type: string
            format: decimal
            x-binance-name: matched_pnl
            description: The profit of the grid's completed pairs of trades.
    GridUpdateEvent:
      description: An order of a grid bot was filled, in whole or part.
      type: object
      required:
      - e
      - E
      - T
      - gu
      properties:
        e:
          type: string
          const: GRID_UPDATE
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
        gu:
          $ref: '#/components/schemas/GridUpdate'
          x-binance-name: strategy
          description: The strategy as it stands.
    KlineEvent:
      description: The state of a symbol's current candlestick.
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
    ListenKey:
      description: The key that opens an account's event stream.
      x-binance-essential:
      - listenKey
      type: object
      required:
      - listenKey
      properties:
        listenKey:
          type: string
          x-binance-secret: true
          description: The key of the account's stream.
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
    MarginCallEvent:
      description: Positions are near liquidation. In a fast market they may already be gone.
      type: object
      required:
      - e
      - E
      - p
      properties:
        e:
          type: string
          const: MARGIN_CALL
          x-binance-name: event_type
          description: The kind of event.
        E:
          $ref: '#/components/schemas/Timestamp'
          x-binance-name: event_time
          description: When the exchange sent the event.
        i:
          type: string
          x-binance-name: account_alias
          description: COIN-M only.
        cw:
          type: string
          format: decimal
          x-binance-name: cross_wallet_balance
          description: Cross positions only.
        p:
          type: array
          items:
            $ref: '#/components/schemas/MarginCallPosition'
          x-binance-name: positions
          description: One entry for each position.
    MarginCallPosition:
      description: A position that is short of margin.
      x-binance-essential:
      - s
      type: object
      required:
      - s
      - ps
      - pa
      - mt
      - mp
      - up
      - mm
      properties:
        s:
          type: string
          x-binance-name: symbol
          description: The market's name.
        ps:
          $ref: '#/components/schemas/PositionSide'
          x-binance-name: position_side
          description: LONG or SHORT in hedge mode, and otherwise BOTH.
        pa:
          type: string
          format: decimal
          x-binance-name: position_amt
          description: The position's size. A short one is negative.
        mt:
          $ref: '#/components/schemas/MarginType'
          x-binance-name: margin_type
          description: Whether margin is shared between positions or isolated.
        iw:
          type: string
          format: decimal
          x-binance-name: isolated_wallet
          description: The balance set aside for an isolated position.
        mp:
          type: string
          format: decimal
          x-binance-name: mark_price
          description: The price at which positions are valued and liquidated.
        up:
          type: string
          format: decimal
          x-binance-name: unrealized_profit
          description: The profit or loss at the mark price.
        mm:
          type: string
          format: decimal
          x-binance-name: maint_margin
          description: The margin below which liquidation begins.
    MarginType:
      description: Whether a position has margin of its own (ISOLATED) or shares the wallet's (CROSSED).
      type: string
      x-extensible-enum:
      - ISOLATED
      - CROSSED
    MarkPriceEvent:
      description: A symbol's mark price, index price and funding.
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
      - i
      - P
      - T
      properties:
        e:
          type: string
          const: markPriceUpdate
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
          x-binance-name: mark_price
          description: The price at which positions are valued and liquidated.
        ap:
          type: string
          format: decimal
          x-binance-name: average_mark_price
          description: A moving average of the mark price. USD-M only.
        i:
          type: string
          format: decimal
          x-binance-name: index_price
          description: The underlying's price, averaged over several exchanges.
        P:
          type: string
          format: decimal
          x-binance-name: estimated_settle_price
          description: The expected settlement price. It counts only shortly before settlement.
        r:
          type: string
          format: decimal
          x-binance-name: funding_rate
          description: A delivery contract may leave it blank.
        T:
          $ref: '#/components/schemas/Timestamp'
          x-binance-name: next_funding_time
          description: When funding is next paid.
        st:
          type: integer
          format: int64
          x-binance-name: symbol_type
          description: 1 for USD-M and 2 for COIN-M.
    MiniTickerEvent:
      description: Prices and volumes of a rolling 24 hours.
      allOf:
      - $ref: '#/components/schemas/MiniTickerEventBase'
      - type: object
        required:
        - e
        - q
        properties:
          e:
            type: string
            const: 24hrMiniTicker
            x-binance-name: event_type
            description: The kind of event.
          q:
            type: string
            format: decimal
            x-binance-name: quote_volume
            description: In the base asset on a COIN-M symbol.
    MiniTickerEventBase:
      description: What every streamed ticker holds.
      x-binance-essential:
      - s
      - c
      x-binance-skippable: true
      type: object
      required:
      - E
      - s
      - c
      - o
      - h
      - l
      - v
      properties:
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
          description: Counts contracts on a COIN-M symbol.
        ps:
          type: string
          x-binance-name: pair
          description: The underlying pair.
        st:
          type: integer
          format: int64
          x-binance-name: symbol_type
          description: 1 for USD-M and 2 for COIN-M.
    Order:
      description: An order as a query finds it.
      allOf:
      - $ref: '#/components/schemas/OrderBase'
      - type: object
        required:
        - avgPrice
        - cumQuote
        - time
        properties:
          avgPrice:
            type: string
            format: decimal
            description: The average price.
          cumQuote:
            type: string
            format: decimal
            description: The filled amount in the quote asset.
          cumBase:
            type: string
            format: decimal
            description: The worth of the fills so far, in the base asset.
          time:
            $ref: '#/components/schemas/Timestamp'
            description: When it happened.
    OrderBase:
      description: What every reply about an order holds.
      x-binance-essential:
      - orderId
      - status
      type: object
      required:
      - orderId
      - symbol
      - status
      - clientOrderId
      - price
      - origQty
      - executedQty
      - timeInForce
      - type
      - origType
      - side
      - positionSide
      - reduceOnly
      - stopPrice
      - workingType
      - priceProtect
      - updateTime
      properties:
        orderId:
          type: integer
          format: int64
          description: The exchange's id for the order, within its symbol.
        symbol:
          type: string
          description: The market's name.
        pair:
          type: string
          description: The underlying pair.
        status:
          $ref: '#/components/schemas/OrderStatus'
          description: The state that it is in.
        clientOrderId:
          type: string
          description: The caller's id for the order.
        price:
          type: string
          format: decimal
          description: The price, in the quote asset.
        origQty:
          type: string
          format: decimal
          description: The quantity ordered.
        executedQty:
          type: string
          format: decimal
          description: The quantity filled so far.
        timeInForce:
          $ref: '#/components/schemas/TimeInForce'
          description: How long the order lasts.
        type:
          $ref: '#/components/schemas/OrderType'
          description: The kind.
        origType:
          $ref: '#/components/schemas/OrderType'
          description: The type before any trigger.
        side:
          $ref: '#/components/schemas/Side'
          description: Whether it buys or sells.
        positionSide:
          $ref: '#/components/schemas/PositionSide'
          description: LONG or SHORT in hedge mode, and otherwise BOTH.
        reduceOnly:
          type: boolean
          description: Whether the order can only shrink a position.
        closePosition:
          type: boolean
          description: A batch reply may leave it out.
        stopPrice:
          type: string
          format: decimal
          description: The price at which the order triggers.
        activatePrice:
          type: string
          format: decimal
          description: Trailing stops only.
        priceRate:
          type: string
          format: decimal
          description: A trailing stop's callback rate.
        workingType:
          $ref: '#/components/schemas/WorkingType'
          description: Which price triggers the order.
        priceProtect:
          type: boolean
          description: Whether a trigger is held back while the mark and last prices lie far apart.
        priceMatch:
          $ref: '#/components/schemas/PriceMatch'
          description: The level of the book that sets the order's price.
        selfTradePreventionMode:
          $ref: '#/components/schemas/SelfTradePreventionMode'
          description: What expires when the order meets one of the same owner.
        goodTillDate:
          $ref: '#/components/schemas/Timestamp'
          description: Zero unless the order is GTD.
        updateTime:
          $ref: '#/components/schemas/Timestamp'
          description: When it last changed.
    OrderResponseTypeInput:
      description: Whether the reply comes on acceptance (ACK) or after matching (RESULT).
      type: string
      enum:
      - ACK
      - RESULT
    OrderResult:
      description: An order just placed. Its average price takes a query.
      allOf:
      - $ref: '#/components/schemas/OrderBase'
      - type: object
        required:
        - cumQty
        properties:
          cumQty:
            type: string
            format: decimal
            description: The quantity filled so far.
    OrderStatus:
      description: Where an order is in its life.
      type: string
      x-extensible-enum:
      - NEW
      - PARTIALLY_FILLED
      - FILLED
      - CANCELED
      - PENDING_CANCEL
      - REJECTED
      - EXPIRED
      - EXPIRED_IN_MATCH
    OrderType:
      description: How an order executes. All but LIMIT and MARKET wait for a trigger.
      type: string
      x-extensible-enum:
      - LIMIT
      - MARKET
      - STOP
      - STOP_MARKET
      - TAKE_PROFIT
      - TAKE_PROFIT_MARKET
      - TRAILING_STOP_MARKET
    OrderTypeInput:
      description: How an order executes. All but LIMIT and MARKET wait for a trigger.
      type: string
      enum:
      - LIMIT
      - MARKET
      - STOP
      - STOP_MARKET
      - TAKE_PROFIT
      - TAKE_PROFIT_MARKET
      - TRAILING_STOP_MARKET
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
      - sp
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
      - wt
      - ot
      - ps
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
          description: May also be LIQUIDATION.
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
        ap:
          type: string
          format: decimal
          x-binance-name: avg_price
          description: The average price.
        sp:
          type: string
          format: decimal
          x-binance-name: stop_price
          description: The price at which the order triggers.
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
        M:
          type: string
          x-binance-name: modify_id
          description: The id that you gave an amendment.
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
        ma:
          type: string
          x-binance-name: margin_asset
          description: COIN-M only.
        'N':
          type: string
          x-binance-name: commission_asset
          description: The asset in which the fee was paid.
        'n':
          type: string
          format: decimal
          x-binance-name: commission
          description: The fee.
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
          x-binance-name: bid_notional
          description: The value of the open buys. In the base asset on COIN-M.
        a:
          type: string
          format: decimal
          x-binance-name: ask_notional
          description: The value of the open sells. In the base asset on COIN-M.
        m:
          type: boolean
          x-binance-name: is_maker
          description: Whether this account's order was resting in the book.
        R:
          type: boolean
          x-binance-name: reduce_only
          description: Whether the order can only shrink a position.
        wt:
          $ref: '#/components/schemas/WorkingType'
          x-binance-name: working_type
          description: Which price triggers the order.
        ot:
          $ref: '#/components/schemas/OrderType'
          x-binance-name: orig_type
          description: The order's kind when it was placed.
        ps:
          $ref: '#/components/schemas/PositionSide'
          x-binance-name: position_side
          description: LONG or SHORT in hedge mode, and otherwise BOTH.
        cp:
          type: boolean
          x-binance-name: close_position
          description: Whether the order closes the whole position when it triggers.
        AP:
          type: string
          format: decimal
          x-binance-name: activate_price
          description: The price at which a trailing stop begins to follow.
        cr:
          type: string
          format: decimal
          x-binance-name: callback_rate
          description: How far the price must turn back to trigger a trailing stop, in percent.
        pP:
          type: boolean
          x-binance-name: price_protect
          description: Whether a trigger is held back while the mark and last prices lie far apart.
        si:
          type: integer
          format: int64
          x-binance-name: unused_si
          description: A field that the exchange says to ignore.
        ss:
          type: integer
          format: int64
          x-binance-name: unused_ss
          description: A field that the exchange says to ignore.
        rp:
          type: string
          format: decimal
          x-binance-name: realized_pnl
          description: Of this fill.
        V:
          $ref: '#/components/schemas/SelfTradePreventionMode'
          x-binance-name: self_trade_prevention_mode
          description: What expires when the order meets one of the same owner.
        pm:
          $ref: '#/components/schemas/PriceMatch'
          x-binance-name: price_match
          description: The level of the book that sets the order's price.
        gtd:
          $ref: '#/components/schemas/Timestamp'
          x-binance-name: good_till_date
          description: When a GTD order expires.
        er:
          type: string
          x-binance-name: expiry_reason
          description: 0 none; 1 self-trade; 2 IOC remainder; 3 IOC remainder after a self-trade; 4 displaced
            reduce-only order; 5 liquidation; 6 GTE condition unmet; 7 delisting; 8 stop triggered; 9
            market remainder; 10 FOK; 11 post-only.
    OrderUpdateEvent:
      description: An order was placed, filled, amended or ended.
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
        i:
          type: string
          x-binance-name: account_alias
          description: COIN-M only.
        o:
          $ref: '#/components/schemas/OrderUpdate'
          x-binance-name: order
          description: The order as it stands.
    Position:
      description: One side of a symbol's position, valued at the mark price.
      x-binance-essential:
      - symbol
      - positionAmt
      type: object
      required:
      - symbol
      - positionSide
      - positionAmt
      - entryPrice
      - breakEvenPrice
      - markPrice
      - unRealizedProfit
      - liquidationPrice
      - isolatedMargin
      - notional
      - marginAsset
      - isolatedWallet
      - initialMargin
      - maintMargin
      - positionInitialMargin
      - openOrderInitialMargin
      - adl
      - bidNotional
      - askNotional
      - updateTime
      properties:
        symbol:
          type: string
          description: The market's name.
        positionSide:
          $ref: '#/components/schemas/PositionSide'
          description: LONG or SHORT in hedge mode, and otherwise BOTH.
        positionAmt:
          type: string
          format: decimal
          description: Negative when short.
        entryPrice:
          type: string
          format: decimal
          description: The average price at which the position was opened.
        breakEvenPrice:
          type: string
          format: decimal
          description: The price at which closing the position would just cover its costs.
        markPrice:
          type: string
          format: decimal
          description: The price at which positions are valued and liquidated.
        unRealizedProfit:
          type: string
          format: decimal
          x-binance-name: unrealized_profit
          description: The profit or loss at the mark price.
        liquidationPrice:
          type: string
          format: decimal
          description: The mark price at which the position would be liquidated.
        isolatedMargin:
          type: string
          format: decimal
          description: An isolated position's balance, with its unrealised profit.
        notional:
          type: string
          format: decimal
          description: The worth at the mark price.
        marginAsset:
          type: string
          description: The asset in which margin and profit are held.
        isolatedWallet:
          type: string
          format: decimal
          description: The balance set aside for an isolated position.
        initialMargin:
          type: string
          format: decimal
          description: The margin that positions and open orders need.
        maintMargin:
          type: string
          format: decimal
          description: The margin below which liquidation begins.
        positionInitialMargin:
          type: string
          format: decimal
          description: The margin that positions need.
        openOrderInitialMargin:
          type: string
          format: decimal
          description: The margin that open orders need.
        adl:
          type: integer
          format: int64
          description: Rank for auto-deleveraging. Higher goes sooner.
        bidNotional:
          type: string
          format: decimal
        askNotional:
          type: string
          format: decimal
        updateTime:
          $ref: '#/components/schemas/Timestamp'
          description: When it last changed.
    PositionBase:
      description: What a position holds, where every symbol is listed with its settings.
      x-binance-essential:
      - symbol
      - positionAmt
      type: object
      required:
      - symbol
      - positionSide
      - positionAmt
      - entryPrice
      - breakEvenPrice
      - markPrice
      - unRealizedProfit
      - liquidationPrice
      - leverage
      - marginType
      - isolatedMargin
      - isAutoAddMargin
      - updateTime
      properties:
        symbol:
          type: string
          description: The market's name.
        positionSide:
          $ref: '#/components/schemas/PositionSide'
          description: LONG or SHORT in hedge mode, and otherwise BOTH.
        positionAmt:
          type: string
          format: decimal
          description: Negative when short.
        entryPrice:
          type: string
          format: decimal
          description: The average price at which the position was opened.
        breakEvenPrice:
          type: string
          format: decimal
          description: The price at which closing the position would just cover its costs.
        markPrice:
          type: string
          format: decimal
          description: The price at which positions are valued and liquidated.
        unRealizedProfit:
          type: string
          format: decimal
          x-binance-name: unrealized_profit
          description: The profit or loss at the mark price.
        liquidationPrice:
          type: string
          format: decimal
          description: The mark price at which the position would be liquidated.
        leverage:
          type: string
          format: decimal
          description: The multiple of its margin that a position may be worth.
        marginType:
          type: string
          description: In lower case, unlike MarginType.
        isolatedMargin:
          type: string
          format: decimal
          description: An isolated position's balance, with its unrealised profit.
        isAutoAddMargin:
          type: string
          description: The text "true" or "false".
        updateTime:
          $ref: '#/components/schemas/Timestamp'
          description: When it last changed.
    PositionSide:
      description: BOTH in one-way mode; LONG or SHORT in hedge mode.
      type: string
      x-extensible-enum:
      - BOTH
      - LONG
      - SHORT
    PositionSideInput:
      description: BOTH in one-way mode; LONG or SHORT in hedge mode.
      type: string
      enum:
      - BOTH
      - LONG
      - SHORT
    PositionUpdate:
      description: A position after a change.
      x-binance-essential:
      - s
      - pa
      type: object
      required:
      - s
      - pa
      - ep
      - cr
      - up
      - mt
      - ps
      properties:
        s:
          type: string
          x-binance-name: symbol
          description: The market's name.
        pa:
          type: string
          format: decimal
          x-binance-name: position_amt
          description: Negative when short.
        ep:
          type: string
          format: decimal
          x-binance-name: entry_price
          description: The average price at which the position was opened.
        bep:
          type: string
          format: decimal
          x-binance-name: break_even_price
          description: The price at which closing the position would just cover its costs.
        cr:
          type: string
          format: decimal
          x-binance-name: accumulated_realized_pnl
          description: Before fees.
        up:
          type: string
          format: decimal
          x-binance-name: unrealized_profit
          description: The profit or loss at the mark price.
        mt:
          type: string
          x-binance-name: margin_type
          description: In lower case, unlike MarginType.
        iw:
          type: string
          format: decimal
          x-binance-name: isolated_wallet
          description: The balance set aside for an isolated position.
        ps:
          $ref: '#/components/schemas/PositionSide'
          x-binance-name: position_side
          description: LONG or SHORT in hedge mode, and otherwise BOTH.
        ma:
          type: string
          x-binance-name: margin_asset
          description: The asset in which margin and profit are held.
    PositionV2:
      description: One side of a symbol's position, with the symbol's settings.
      allOf:
      - $ref: '#/components/schemas/PositionBase'
      - type: object
        required:
        - maxNotionalValue
        - notional
        - isolatedWallet
        properties:
          maxNotionalValue:
            type: string
            format: decimal
          notional:
            type: string
            format: decimal
            description: The worth at the mark price.
          isolatedWallet:
            type: string
            format: decimal
            description: The balance set aside for an isolated position.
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
    PriceMatch:
      description: The book level that prices an order, on the far side (OPPONENT) or its own (QUEUE).
        The exchange has suspended OPPONENT_10 and OPPONENT_20.
      type: string
      x-extensible-enum:
      - NONE
      - OPPONENT
      - OPPONENT_5
      - OPPONENT_10
      - OPPONENT_20
      - QUEUE
      - QUEUE_5
      - QUEUE_10
      - QUEUE_20
    PriceMatchInput:
      description: The book level that prices an order, on the far side (OPPONENT) or its own (QUEUE).
        The exchange has suspended OPPONENT_10 and OPPONENT_20.
      type: string
      enum:
      - NONE
      - OPPONENT
      - OPPONENT_5
      - OPPONENT_10
      - OPPONENT_20
      - QUEUE
      - QUEUE_5
      - QUEUE_10
      - QUEUE_20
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
    RenewedListenKey:
      description: The key that was renewed. Older deployments do not repeat it.
      type: object
      properties:
        listenKey:
          type: string
          x-binance-secret: true
          description: The key of the account's stream.
    SelfTradePreventionMode:
      description: Which order expires when two of one owner would match.
      type: string
      x-extensible-enum:
      - NONE
      - EXPIRE_TAKER
      - EXPIRE_MAKER
      - EXPIRE_BOTH
    SelfTradePreventionModeInput:
      description: Which order expires when two of one owner would match.
      type: string
      enum:
      - NONE
      - EXPIRE_TAKER
      - EXPIRE_MAKER
      - EXPIRE_BOTH
    Session:
      description: The state of a WebSocket API connection.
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
          description: Null unless logged on.
        authorizedSince:
          type:
          - integer
          - 'null'
          format: int64
          description: The time of the logon.
        connectedSince:
          $ref: '#/components/schemas/Timestamp'
        returnRateLimits:
          type: boolean
        serverTime:
          $ref: '#/components/schemas/Timestamp'
          description: The exchange's clock.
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
    StrategyBase:
      description: What every event about a trading bot holds.
      type: object
      required:
      - si
      - st
      - ss
      - s
      - ut
      properties:
        si:
          type: integer
          format: int64
          x-binance-name: strategy_id
          description: The id of the strategy that it belongs to.
        st:
          type: string
          x-binance-name: strategy_type
          description: The kind of strategy.
        ss:
          $ref: '#/components/schemas/StrategyStatus'
          x-binance-name: status
          description: The state that it is in.
        s:
          type: string
          x-binance-name: symbol
          description: The market's name.
        ut:
          $ref: '#/components/schemas/Timestamp'
          x-binance-name: update_time
          description: When it last changed.
    StrategyStatus:
      description: Where a trading bot is in its life.
      type: string
      x-extensible-enum:
      - NEW
      - WORKING
      - CANCELLED
      - EXPIRED
    StrategyUpdate:
      description: A trading bot's state, and what changed it.
      allOf:
      - $ref: '#/components/schemas/StrategyBase'
      - type: object
        required:
        - c
        properties:
          c:
            type: integer
            format: int64
            x-binance-name: op_code
            description: The cause, from 8001 to 8015.
    StrategyUpdateEvent:
      description: One of the exchange's trading bots started, changed or ended.
      type: object
      required:
      - e
      - E
      - T
      - su
      properties:
        e:
          type: string
          const: STRATEGY_UPDATE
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
        su:
          $ref: '#/components/schemas/StrategyUpdate'
          x-binance-name: strategy
          description: The strategy as it stands.
    StreamBracket:
      description: A band of position size and its terms.
      type: object
      required:
      - bs
      - bnf
      - bnc
      - mmr
      - cf
      - mi
      - ma
      properties:
        bs:
          type: integer
          format: int64
          x-binance-name: bracket
          description: The number of the leverage bracket.
        bnf:
          type: number
          format: decimal
          x-binance-name: notional_floor
          description: The least worth of a position in this bracket.
        bnc:
          type: number
          format: decimal
          x-binance-name: notional_cap
          description: The most worth of a position in this bracket.
        mmr:
          type: number
          format: decimal
          x-binance-name: maint_margin_ratio
          description: The maintenance margin, as a share of the position's worth.
        cf:
          type: number
          format: decimal
          x-binance-name: cum
          description: The amount to subtract when the maintenance margin is worked out.
        mi:
          type: integer
          format: int64
          x-binance-name: min_leverage
          description: The lowest leverage of this bracket.
        ma:
          type: integer
          format: int64
          x-binance-name: max_leverage
          description: The highest leverage allowed.
    StreamForceOrder:
      description: The order that liquidated someone's position.
      type: object
      required:
      - s
      - S
      - o
      - f
      - q
      - p
      - ap
      - X
      - l
      - z
      - T
      properties:
        s:
          type: string
          x-binance-name: symbol
          description: The market's name.
        ps:
          type: string
          x-binance-name: pair
          description: The underlying pair.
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
        ap:
          type: string
          format: decimal
          x-binance-name: avg_price
          description: The average price.
        X:
          $ref: '#/components/schemas/OrderStatus'
          x-binance-name: status
          description: The state that it is in.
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
        T:
          $ref: '#/components/schemas/Timestamp'
          x-binance-name: trade_time
          description: When the trade was made.
    StreamIndexComponent:
      description: One asset in a basket index, with its price.
      type: object
      required:
      - b
      - q
      - w
      - W
      - i
      properties:
        b:
          type: string
          x-binance-name: base_asset
          description: The asset that is bought and sold.
        q:
          type: string
          x-binance-name: quote_asset
          description: The asset in which prices are given.
        w:
          type: string
          format: decimal
          x-binance-name: weight_in_quantity
          description: How much of the asset the index holds.
        W:
          type: string
          format: decimal
          x-binance-name: weight_in_percentage
          description: The asset's share of the index.
        i:
          type: string
          format: decimal
          x-binance-name: index_price
          description: The underlying's price, averaged over several exchanges.
    StreamKline:
      description: A candlestick, which is final once it is closed.
      allOf:
      - $ref: '#/components/schemas/StreamKlineBase'
      - type: object
        required:
        - q
        - Q
        properties:
          s:
            type: string
            x-binance-name: symbol
            description: Absent on a continuous contract.
          q:
            type: string
            format: decimal
            x-binance-name: quote_volume
            description: The volume in the quote asset.
          Q:
            type: string
            format: decimal
            x-binance-name: taker_buy_quote_volume
            description: The part of the volume that buyers took, in the quote asset.
    StreamKlineBase:
      description: What every streamed candlestick holds.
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
      - V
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
        V:
          type: string
          format: decimal
          x-binance-name: taker_buy_volume
          description: The part of the volume that buyers took.
        B:
          type: string
          x-binance-name: unused
          description: A field that the exchange says to ignore.
    SymbolConfigUpdate:
      description: A symbol's new leverage.
      type: object
      required:
      - s
      - l
      properties:
        s:
          type: string
          x-binance-name: symbol
          description: The market's name.
        l:
          type: integer
          format: int64
          x-binance-name: leverage
          description: The multiple of its margin that a position may be worth.
    SymbolStatus:
      description: Where a contract is in its life. The values from PRE_TRADING on are those of 2019.
      type: string
      x-extensible-enum:
      - PENDING_TRADING
      - TRADING
      - PRE_DELIVERING
      - DELIVERING
      - DELIVERED
      - PRE_SETTLE
      - SETTLING
      - CLOSE
      - TRADING_HALT
      - TRADING_CANCEL_ONLY
      - PRE_TRADING
      - POST_TRADING
      - END_OF_DAY
      - HALT
      - AUCTION_MATCH
      - BREAK
    TickerEvent:
      description: A symbol's trading over a rolling 24 hours.
      allOf:
      - $ref: '#/components/schemas/TickerEventBase'
      - type: object
        required:
        - e
        - q
        properties:
          e:
            type: string
            const: 24hrTicker
            x-binance-name: event_type
            description: The kind of event.
          q:
            type: string
            format: decimal
            x-binance-name: quote_volume
            description: In the base asset on a COIN-M symbol.
    TickerEventBase:
      description: What every full streamed ticker holds.
      allOf:
      - $ref: '#/components/schemas/MiniTickerEventBase'
      - type: object
        required:
        - p
        - P
        - w
        - Q
        - O
        - C
        - F
        - L
        - 'n'
        properties:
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
          Q:
            type: string
            format: decimal
            x-binance-name: last_qty
            description: The quantity of the latest trade.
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
      - time
      properties:
        symbol:
          type: string
          description: The market's name.
        price:
          type: string
          format: decimal
          description: The price, in the quote asset.
        time:
          $ref: '#/components/schemas/Timestamp'
          description: When it happened.
    TimeInForce:
      description: How long an order works. GTX only makes, GTD ends at a set time, and RPI only makes
        for retail takers. GTE_GTC ends a conditional order when its position closes. The exchange lists
        OTC without explaining it.
      type: string
      x-extensible-enum:
      - GTC
      - IOC
      - FOK
      - GTX
      - GTD
      - RPI
      - GTE_GTC
      - OTC
    TimeInForceInput:
      description: How long an order works. GTX only makes, GTD ends at a set time, and RPI only makes
        for retail takers. GTE_GTC ends a conditional order when its position closes. The exchange lists
        OTC without explaining it.
      type: string
      enum:
      - GTC
      - IOC
      - FOK
      - GTX
      - GTD
      - RPI
      - GTE_GTC
      - OTC
    Timestamp:
      description: Milliseconds since the Unix epoch.
      type: integer
      format: int64
    TradeLiteEvent:
      description: An early, short notice of a fill. An OrderUpdateEvent reports the same fill in full.
      x-binance-essential:
      - L
      - l
      - i
      type: object
      required:
      - e
      - E
      - T
      - s
      - q
      - p
      - m
      - c
      - S
      - L
      - l
      - t
      - i
      properties:
        e:
          type: string
          const: TRADE_LITE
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
        m:
          type: boolean
          x-binance-name: is_maker
          description: Whether this account's order was resting in the book.
        c:
          type: string
          x-binance-name: client_order_id
          description: The caller's id for the order.
        S:
          $ref: '#/components/schemas/Side'
          x-binance-name: side
          description: Whether it buys or sells.
        L:
          type: string
          format: decimal
          x-binance-name: last_price
          description: The price of the latest trade.
        l:
          type: string
          format: decimal
          x-binance-name: last_qty
          description: The quantity of the latest trade.
        t:
          type: integer
          format: int64
          x-binance-name: trade_id
          description: The trade's id within its symbol.
        i:
          type: integer
          format: int64
          x-binance-name: order_id
          description: The exchange's id for the order, within its symbol.
    TradingSessionEvent:
      description: A market's current session. The event type names the market.
      type: object
      required:
      - e
      - E
      - t
      - T
      - S
      properties:
        e:
          type: string
          x-binance-name: event_type
          description: The kind of event.
          x-extensible-enum:
          - EquityUpdate
          - CommodityUpdate
          - KR_EquityUpdate
          - HK_EquityUpdate
          - CN_EquityUpdate
          - FXUpdate
        E:
          $ref: '#/components/schemas/Timestamp'
          x-binance-name: event_time
          description: When the exchange sent the event.
        t:
          $ref: '#/components/schemas/Timestamp'
          x-binance-name: start_time
          description: When the period begins.
        T:
          $ref: '#/components/schemas/Timestamp'
          x-binance-name: end_time
          description: When the period ends.
        S:
          $ref: '#/components/schemas/TradingSessionType'
          x-binance-name: type
          description: The kind.
    TradingSessionType:
      description: The kind of a session. Only US equities have more than REGULAR and NO_TRADING.
      type: string
      x-extensible-enum:
      - PRE_MARKET
      - REGULAR
      - AFTER_MARKET
      - OVERNIGHT
      - NO_TRADING
    TriggerReject:
      description: Which triggered order was refused, and why.
      x-binance-essential:
      - i
      type: object
      required:
      - s
      - i
      - r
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
        r:
          type: string
          x-binance-name: reject_reason
          description: Why the order was rejected.
    TriggerRejectEvent:
      description: A conditional order triggered, and the order that it placed was refused.
      x-binance-essential:
      - or
      type: object
      required:
      - e
      - E
      - T
      - or
      properties:
        e:
          type: string
          const: CONDITIONAL_ORDER_TRIGGER_REJECT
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
        or:
          $ref: '#/components/schemas/TriggerReject'
          x-binance-name: order
          description: The order as it stands.
    WorkingType:
      description: Whether a trigger watches the mark price or the last trade's price.
      type: string
      x-extensible-enum:
      - MARK_PRICE
      - CONTRACT_PRICE
    WorkingTypeInput:
      description: Whether a trigger watches the mark price or the last trade's price.
      type: string
      enum:
      - MARK_PRICE
      - CONTRACT_PRICE
x-binance-limits:
  futures-weight:
    charges: weight
    scope: ip
    seconds: 60
    limit: 2400
    type: REQUEST_WEIGHT
    header: X-MBX-USED-WEIGHT-1M
    shared: true
  futures-orders-10s:
    charges: orders
    scope: account
    seconds: 10
    limit: 300
    type: ORDERS
    header: X-MBX-ORDER-COUNT-10S
    shared: true
  futures-orders-1m:
    charges: orders
    scope: account
    seconds: 60
    limit: 1200
    type: ORDERS
    header: X-MBX-ORDER-COUNT-1M
    shared: true
  futures-statistics:
    charges: statistics
    scope: ip
    seconds: 300
    limit: 1000
  usdm-quotes-1h:
    charges: quotes
    scope: account
    seconds: 3600
    limit: 360
  usdm-quotes-1d:
    charges: quotes
    scope: account
    seconds: 86400
    limit: 500
  usdm-funding:
    charges: funding
    scope: ip
    seconds: 300
    limit: 500
