info: {title: Demo sockets, version: '1.0'}
servers:
  streams: {host: 'streams.demo.test:9443', protocol: wss, x-binance-env: live, x-binance-surface: streams}
  wsApi: {host: ws.demo.test, pathname: /ws-api/v3, protocol: wss, x-binance-env: live, x-binance-surface: ws-api}
x-binance-stream-limits: {streamsPerConnection: 8, messagesPerSecond: 5, connectsPer5Minutes: 30, lifetimeSeconds: 60}
x-binance-connect-cost: {weight: 2}
x-binance-include: [sockets.yaml]
