asyncapi: 3.0.0
info:
  title: Binance USD-M futures streams and WebSocket API (unofficial)
  description: >-
    An unofficial description, written from the exchange's public documents. Binance neither
    maintains nor endorses it. A stream flows only under its route, as in /market/ws/NAME or
    /public/stream?streams=NAME/NAME.
  license: {name: MIT}
servers:
  liveStreams: {host: fstream.binance.com, protocol: wss, x-binance-env: live, x-binance-surface: streams}
  liveWsApi: {host: ws-fapi.binance.com, pathname: /ws-fapi/v1, protocol: wss, x-binance-env: live, x-binance-surface: ws-api}
  testnetStreams: {host: demo-fstream.binance.com, protocol: wss, x-binance-env: testnet, x-binance-surface: streams}
  testnetWsApi: {host: testnet.binancefuture.com, pathname: /ws-fapi/v1, protocol: wss, x-binance-env: testnet, x-binance-surface: ws-api}
  # The exchange documents one pair of test sockets for both of its REST test hosts.
  demoStreams: {host: demo-fstream.binance.com, protocol: wss, x-binance-env: demo, x-binance-surface: streams}
  demoWsApi: {host: testnet.binancefuture.com, pathname: /ws-fapi/v1, protocol: wss, x-binance-env: demo, x-binance-surface: ws-api}
# The exchange states no connect limit for futures, so spot's stands in.
x-binance-stream-limits: {streamsPerConnection: 1024, messagesPerSecond: 10, connectsPer5Minutes: 300, lifetimeSeconds: 86400}
x-binance-connect-cost: {weight: 5}
x-binance-include:
  - streams/*.yaml
  - ws-api/*.yaml
  - ../common/futures/ws-api/*.yaml
