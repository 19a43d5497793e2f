channels:
  serverShutdown:
    address: '!serverShutdown'
    summary: The server's warning that it will close the connection. It comes unasked.
    x-binance-kind: notice
    messages:
      event:
        payload: {$ref: '#/components/schemas/ServerShutdownEvent'}
        examples: [{payload: {e: serverShutdown, E: 1766000000000, T: 1766000030000}}]
components:
  schemas:
    ServerShutdownEvent:
      description: The server is about to close this connection, so open another now.
      type: object
      required: [e, E]
      properties:
        e: {type: string, const: serverShutdown, x-binance-name: event_type}
        E: {$ref: '#/components/schemas/Timestamp', x-binance-name: event_time}
        T: {$ref: '#/components/schemas/Timestamp', x-binance-name: shutdown_time, description: When the server will close the connection.}
