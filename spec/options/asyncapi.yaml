asyncapi: 3.0.0
info:
  title: Binance options streams (unofficial)
  description: >-
    An unofficial description, written from the exchange's public documents. Binance neither
    maintains nor endorses it. A stream flows only under its route, as in /market/ws/NAME or
    /public/stream?streams=NAME/NAME.
  license: {name: MIT}
servers:
  liveStreams: {host: fstream.binance.com, protocol: wss, x-binance-env: live, x-binance-surface: streams}
  demoStreams: {host: demo-fstream.binance.com, protocol: wss, x-binance-env: demo, x-binance-surface: streams}
  testnetStreams: {host: demo-fstream.binance.com, protocol: wss, x-binance-env: testnet, x-binance-surface: streams}
# The exchange states no connect limit for options, so spot's stands in.
x-binance-stream-limits: {streamsPerConnection: 200, messagesPerSecond: 10, connectsPer5Minutes: 300, lifetimeSeconds: 86400}
x-binance-include:
  - streams/*.yaml
