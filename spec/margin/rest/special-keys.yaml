paths:
  /sapi/v1/margin/apiKey:
    post:
      operationId: newSpecialKey
      tags: [SpecialKey]
      summary: Create a low-latency trading key. It needs VIP level 7, and changes how the account is liquidated.
      x-binance-security: TRADE
      x-binance-right: manage_keys
      x-binance-repeat: never
      x-binance-cost: {uid: 1}
      parameters:
        - {name: apiName, required: true, description: Your name for the key., schema: {type: string}, example: quoter}
        - $ref: '#/components/parameters/symbolIfIsolated'
        - &addresses
          name: ip
          description: The IP addresses that may use the key.
          x-binance-encoding: comma
          schema: {type: array, minItems: 1, maxItems: 30, items: {type: string}}
          example: [203.0.113.7]
        - {name: publicKey, description: An Ed25519 or RSA public key in PEM form. Without it the key is an HMAC one., schema: {type: string}}
        - name: permissionMode
          description: What an Ed25519 key may do. Other kinds ignore it.
          schema: {$ref: '#/components/schemas/PermissionMode', default: TRADE}
      responses:
        '200':
          description: The key, with its secret if it has one.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/NewSpecialKey'}
              example: {apiKey: exampleApiKey, secretKey: exampleSecret, type: HMAC_SHA256}
    get:
      operationId: getSpecialKey
      tags: [SpecialKey]
      summary: One low-latency key's settings.
      x-binance-security: TRADE
      x-binance-right: manage_keys
      x-binance-repeat: safe
      x-binance-cost: {uid: 1}
      parameters:
        # The SDK lacks this parameter, which the exchange's pages list.
        - &key {name: apiKey, description: The low-latency key in question., schema: {type: string, x-binance-secret: true}, example: exampleApiKey}
        - $ref: '#/components/parameters/symbolIfIsolated'
      responses:
        '200':
          description: The key.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/SpecialKey'}
              example: &specialKey {apiKey: exampleApiKey, apiName: quoter, ip: 203.0.113.7, type: Ed25519, permissionMode: TRADE}
    delete:
      operationId: deleteSpecialKey
      tags: [SpecialKey]
      summary: Delete a low-latency key. The account stays in special key mode.
      x-binance-security: TRADE
      x-binance-right: manage_keys
      x-binance-repeat: never
      x-binance-cost: {uid: 1}
      parameters:
        - *key
        - {name: apiName, description: Delete every key of this name. Ignored if `apiKey` is given., schema: {type: string}}
        - $ref: '#/components/parameters/symbolIfIsolated'
      responses: &done
        '200':
          description: The change was made.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Empty'}
              example: {}
  /sapi/v1/margin/api-key-list:
    get:
      operationId: specialKeys
      tags: [SpecialKey]
      summary: An account's low-latency keys.
      x-binance-security: TRADE
      x-binance-right: manage_keys
      x-binance-repeat: safe
      x-binance-cost: {uid: 1}
      parameters:
        - $ref: '#/components/parameters/symbolIfIsolated'
      responses:
        '200':
          description: The keys.
          content:
            application/json:
              schema: {type: array, items: {$ref: '#/components/schemas/SpecialKey'}}
              example: [*specialKey]
  /sapi/v1/margin/apiKey/ip:
    put:
      operationId: setSpecialKeyIps
      tags: [SpecialKey]
      summary: Set the IP addresses that may use a low-latency key.
      x-binance-security: TRADE
      x-binance-right: manage_keys
      x-binance-repeat: never
      x-binance-cost: {uid: 1}
      parameters:
        - *key
        - $ref: '#/components/parameters/symbolIfIsolated'
        - {<<: *addresses, required: true}
      responses: *done
  /sapi/v1/margin/exit-special-key-mode:
    post:
      operationId: exitSpecialKeyMode
      tags: [SpecialKey]
      summary: Delete the cross account's low-latency keys and restore its usual checks. It must owe nothing, and new keys wait a day.
      x-binance-security: TRADE
      x-binance-right: manage_keys
      x-binance-repeat: never
      x-binance-cost: {uid: 10}
      responses: *done
components:
  schemas:
    PermissionMode:
      description: Whether a key may do everything, or only read.
      type: string
      enum: [TRADE, READ]

    NewSpecialKey:
      description: A low-latency key just created. Only an HMAC key has a secret.
      type: object
      required: [apiKey, type]
      properties:
        apiKey: {type: string, x-binance-secret: true}
        secretKey: {type: [string, 'null'], x-binance-secret: true, description: What requests are signed with. Null unless the key is HMAC.}
        type: &keyType {type: string, description: 'How the key signs: HMAC_SHA256, RSA or Ed25519.'}

    SpecialKey:
      description: A low-latency key and its settings.
      type: object
      required: [apiKey, apiName, ip, type]
      properties:
        apiKey: {type: string, x-binance-secret: true}
        apiName: {type: string, description: The label that the key was given.}
        ip: {type: string, description: The allowed addresses with commas between. 0.0.0.0 is a placeholder.}
        type: *keyType
        permissionMode: {$ref: '#/components/schemas/PermissionMode'}
