components:
  schemas:
    RenewedListenKey:
      description: The key that was renewed. Older deployments do not repeat it.
      type: object
      properties:
        listenKey: {type: string, x-binance-secret: true}
