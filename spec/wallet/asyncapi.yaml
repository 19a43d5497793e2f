asyncapi: 3.0.0
info:
  title: Binance announcements (unofficial)
  description: An unofficial description of the stream of the exchange's announcements. Binance neither wrote nor endorses it.
  license: {name: MIT}
servers:
  liveStreams: {host: api.binance.com, protocol: wss, x-binance-env: live, x-binance-surface: streams}
# The exchange states the rate of messages and the lifetime. The other two are spot's.
x-binance-stream-limits: {streamsPerConnection: 1024, messagesPerSecond: 5, connectsPer5Minutes: 300, lifetimeSeconds: 86400}
x-binance-include:
  - streams/*.yaml
