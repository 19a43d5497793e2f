asyncapi: 3.0.0
info:
  title: Binance portfolio margin account events (unofficial)
  description: >-
    An unofficial description of the account's event stream. Binance neither maintains nor
    endorses it. Get a key from POST /papi/v1/listenKey and connect to /pm/ws/KEY.
  license: {name: MIT}
servers:
  liveStreams: {host: fstream.binance.com, protocol: wss, x-binance-env: live, x-binance-surface: streams}
# The exchange states only the lifetime, so the other limits of USD-M, whose host it shares, stand in.
x-binance-stream-limits: {streamsPerConnection: 1024, messagesPerSecond: 10, connectsPer5Minutes: 300, lifetimeSeconds: 86400}
x-binance-include:
  - streams/*.yaml
