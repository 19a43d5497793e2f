paths:
  /sapi/v1/equity/account/disclaimer:
    post:
      operationId: signDisclaimer
      tags: [Account]
      summary: Accept the disclaimer for US stocks, without which orders are refused.
      x-binance-security: TRADE
      x-binance-repeat: never
      x-binance-cost: {ip: 1}
      x-binance-success: {is: {success: [true]}}
      responses:
        '200':
          description: It is on record.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Accepted'}
              example: {success: true}

  /sapi/v1/equity/listenKey:
    post:
      operationId: newListenKey
      tags: [Account]
      summary: Get the key of the account's event stream, and extend its life to 60 minutes.
      description: The exchange's page asks for a timestamp and its SDK sends none. A signed call serves either way.
      x-binance-security: USER_DATA
      x-binance-right: read
      x-binance-repeat: never
      x-binance-cost: {ip: 1}
      responses:
        '200':
          description: The key.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ListenKey'}
              example: {listenKey: exampleListenKey}
