asyncapi: 3.0.0
info: {title: Coffee club streams}
servers:
  liveStreams: {host: stream.coffee.example, protocol: wss, x-binance-env: live, x-binance-surface: streams}
x-binance-stream-limits: {streamsPerConnection: 200, messagesPerSecond: 5, connectsPer5Minutes: 300, lifetimeSeconds: 86400}
channels:
  cupPoured:
    address: '{blend}@cupPoured'
    summary: Each cup as it is poured.
    parameters:
      blend: {description: Which coffee.}
    messages:
      event:
        payload: {$ref: '#/components/schemas/CupPouredEvent'}
        examples: [{payload: {e: cupPoured, E: 1766000000600, l: '0.25'}}]
components:
  schemas:
    CupPouredEvent:
      description: A cup was poured.
      type: object
      required: [e, E, l]
      properties:
        e: {const: cupPoured, x-binance-name: event_type}
        E: {$ref: '#/components/schemas/Timestamp', x-binance-name: event_time}
        l: {type: string, format: decimal, x-binance-name: litres}
