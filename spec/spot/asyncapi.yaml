asyncapi: 3.0.0
info:
  title: Binance spot streams and WebSocket API (unofficial)
  description: An unofficial description of the spot sockets. Binance neither wrote nor endorses it.
  license: {name: MIT}
servers:
  liveStreams: {host: 'stream.binance.com:9443', protocol: wss, x-binance-env: live, x-binance-surface: streams}
  liveWsApi: {host: ws-api.binance.com, pathname: /ws-api/v3, protocol: wss, x-binance-env: live, x-binance-surface: ws-api}
  testnetStreams: {host: stream.testnet.binance.vision, protocol: wss, x-binance-env: testnet, x-binance-surface: streams}
  testnetWsApi: {host: ws-api.testnet.binance.vision, pathname: /ws-api/v3, protocol: wss, x-binance-env: testnet, x-binance-surface: ws-api}
  demoStreams: {host: demo-stream.binance.com, protocol: wss, x-binance-env: demo, x-binance-surface: streams}
  demoWsApi: {host: demo-ws-api.binance.com, pathname: /ws-api/v3, protocol: wss, x-binance-env: demo, x-binance-surface: ws-api}
  usStreams: {host: 'stream.binance.us:9443', protocol: wss, x-binance-env: us, x-binance-surface: streams}
  usWsApi: {host: ws-api.binance.us, pathname: /ws-api/v3, protocol: wss, x-binance-env: us, x-binance-surface: ws-api}
  dataStreams: {host: data-stream.binance.vision, protocol: wss, x-binance-env: data, x-binance-surface: streams}
x-binance-stream-limits: {streamsPerConnection: 1024, messagesPerSecond: 5, connectsPer5Minutes: 300, lifetimeSeconds: 86400}
x-binance-connect-cost: {weight: 2}
x-binance-include:
  - streams/*.yaml
  - ws-api/*.yaml
