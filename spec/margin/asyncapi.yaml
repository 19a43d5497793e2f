asyncapi: 3.0.0
info:
  title: Binance margin account events (unofficial)
  description: >-
    An unofficial description of the margin account's event stream. Binance neither wrote nor
    endorses it. Get a key from POST /sapi/v2/margin/listen-key and connect to /private/ws/KEY.
  license: {name: MIT}
servers:
  liveStreams: {host: fstream.binance.com, protocol: wss, x-binance-env: live, x-binance-surface: streams}
# The exchange states no limits for this stream, so those of USD-M, whose host it shares, stand in.
x-binance-stream-limits: {streamsPerConnection: 1024, messagesPerSecond: 10, connectsPer5Minutes: 300, lifetimeSeconds: 86400}
x-binance-include:
  - ../spot/streams/user-events.yaml
  - streams/*.yaml
