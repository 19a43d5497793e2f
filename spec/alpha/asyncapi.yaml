asyncapi: 3.0.0
info:
  title: Binance Alpha streams (unofficial)
  description: An unofficial description of Alpha's market streams. Binance neither wrote nor endorses it.
  license: {name: MIT}
servers:
  liveStreams: {host: nbstream.binance.com, protocol: wss, x-binance-env: live, x-binance-surface: streams}
# The exchange states no limits for these streams, so the strictest of its other products' stand in.
x-binance-stream-limits: {streamsPerConnection: 200, messagesPerSecond: 5, connectsPer5Minutes: 300, lifetimeSeconds: 86400}
# Every stream is sporadic, since a token may go untraded for long.
x-binance-include:
  - streams/*.yaml
