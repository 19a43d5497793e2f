paths:
  /sapi/v1/sub-account/subAccountApi:
    get:
      operationId: apiKeys
      tags: [Keys]
      summary: A sub-account's API keys.
      x-binance-security: USER_DATA
      x-binance-right: manage_keys
      x-binance-repeat: safe
      x-binance-cost: {uid: 3000}
      x-binance-source: sdk
      parameters:
        - $ref: '#/components/parameters/email'
        - name: subAccountApiKey
          description: Only this key.
          schema: {type: string}
        - $ref: '#/components/parameters/page'
        - name: size
          description: Rows on a page.
          schema: {type: integer, default: 30, minimum: 1, maximum: 100}
      responses:
        '200':
          description: A page of the keys.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ApiKeys'}
              example: {total: 1, rows: [{apiName: reporting, canTrade: false, canMarginLoanRepay: false, canFuturesTrade: false,
                canUniversalTransfer: false, canVanillaOptions: false, canFixApiTrading: false, canFixApiReading: false,
                apikey: example-sub-account-key, email: desk-a@example.com, timestamp: 1766000000000}]}
    post:
      operationId: newApiKey
      tags: [Keys]
      summary: Create an API key for a sub-account.
      description: Each permission is off unless it is given.
      x-binance-security: USER_DATA
      x-binance-right: manage_keys
      x-binance-repeat: never
      x-binance-cost: {uid: 3000}
      x-binance-source: sdk
      parameters:
        - $ref: '#/components/parameters/email'
        - name: apiName
          required: true
          description: A label for the key.
          schema: {type: string}
          example: reporting
        - name: status
          required: true
          description: 'Who may use it: anyone (1), `ipAddress` (2) or `thirdPartyName` (3).'
          schema: {type: integer, minimum: 1, maximum: 3}
          example: 1
        - $ref: '#/components/parameters/canTrade'
        - $ref: '#/components/parameters/canMarginLoanRepay'
        - $ref: '#/components/parameters/canFuturesTrade'
        - $ref: '#/components/parameters/canUniversalTransfer'
        - $ref: '#/components/parameters/canVanillaOptions'
        - $ref: '#/components/parameters/canFixApiTrading'
        - $ref: '#/components/parameters/canFixApiReading'
        - name: ipAddress
          description: The addresses that may use the key.
          x-binance-encoding: comma
          schema: {type: array, items: {type: string}}
        - name: thirdPartyName
          description: The third party that may use the key.
          schema: {type: string}
        - name: publicKey
          description: 'An Ed25519 public key, for a key of that kind.'
          schema: {type: string}
      responses:
        '200':
          description: 'The key, and the only copy of its secret.'
          content:
            application/json:
              schema: {$ref: '#/components/schemas/NewApiKey'}
              example: {apiName: reporting, canTrade: false, canMarginLoanRepay: false, canFuturesTrade: false,
                canUniversalTransfer: false, canVanillaOptions: false, canFixApiTrading: false, canFixApiReading: false,
                apiKey: example-sub-account-key, secretKey: example-secret, status: 1}
    delete:
      operationId: deleteApiKey
      tags: [Keys]
      summary: Delete a sub-account's API key.
      x-binance-security: USER_DATA
      x-binance-right: manage_keys
      x-binance-repeat: never
      x-binance-cost: {uid: 3000}
      x-binance-source: sdk
      parameters:
        - $ref: '#/components/parameters/email'
        - $ref: '#/components/parameters/subAccountApiKey'
      responses:
        '200':
          description: The key is gone.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Empty'}
              example: {}
  /sapi/v1/sub-account/subAccountApiPermission:
    post:
      operationId: setApiKeyPermissions
      tags: [Keys]
      summary: Change what a sub-account's API key may do.
      x-binance-security: USER_DATA
      x-binance-right: manage_keys
      x-binance-repeat: never
      x-binance-cost: {uid: 3000}
      x-binance-source: sdk
      parameters:
        - $ref: '#/components/parameters/email'
        - $ref: '#/components/parameters/subAccountApiKey'
        - $ref: '#/components/parameters/canTrade'
        - $ref: '#/components/parameters/canMarginLoanRepay'
        - $ref: '#/components/parameters/canFuturesTrade'
        - $ref: '#/components/parameters/canUniversalTransfer'
        - $ref: '#/components/parameters/canVanillaOptions'
        - $ref: '#/components/parameters/canFixApiTrading'
        - $ref: '#/components/parameters/canFixApiReading'
      responses:
        '200':
          description: The key as it now is.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ApiKey'}
              example: {apiName: reporting, canTrade: false, canMarginLoanRepay: false, canFuturesTrade: false,
                canUniversalTransfer: false, canVanillaOptions: false, canFixApiTrading: false, canFixApiReading: false,
                apikey: example-sub-account-key, email: desk-a@example.com, timestamp: 1766000000000}
  /sapi/v1/sub-account/subAccountApi/ipRestriction:
    get:
      operationId: ipRestriction
      tags: [Keys]
      summary: The addresses that may use a sub-account's API key.
      x-binance-security: USER_DATA
      x-binance-right: manage_keys
      x-binance-repeat: safe
      x-binance-cost: {uid: 3000}
      parameters:
        - $ref: '#/components/parameters/email'
        - $ref: '#/components/parameters/subAccountApiKey'
      responses:
        '200':
          description: The restriction.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/IpRestriction'}
              example: {apiKey: example-sub-account-key, ipRestrict: 'true', ipList: ['192.0.2.10'], updateTime: 1766000000000}
  /sapi/v2/sub-account/subAccountApi/ipRestriction:
    post:
      operationId: setIpRestriction
      tags: [Keys]
      summary: 'Restrict a sub-account''s API key to some addresses, or lift that.'
      x-binance-security: USER_DATA
      x-binance-right: manage_keys
      x-binance-repeat: never
      x-binance-cost: {uid: 3000}
      parameters:
        - $ref: '#/components/parameters/email'
        - $ref: '#/components/parameters/subAccountApiKey'
        - name: status
          required: true
          description: 'Who may use it: anyone (1) or the listed addresses (2).'
          schema: {type: integer, minimum: 1, maximum: 2}
          example: 2
        - name: ipAddress
          description: Addresses to add.
          x-binance-encoding: comma
          schema: {type: array, items: {type: string}}
          example: ['192.0.2.10']
      responses:
        '200':
          description: The restriction.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/IpRestriction'}
              example: {apiKey: example-sub-account-key, status: '2', ipList: ['192.0.2.10'], updateTime: 1766000000000}
  /sapi/v1/sub-account/subAccountApi/ipRestriction/ipList:
    delete:
      operationId: deleteIpAddresses
      tags: [Keys]
      summary: Take addresses off the list of a sub-account's API key.
      x-binance-security: USER_DATA
      x-binance-right: manage_keys
      x-binance-repeat: never
      x-binance-cost: {uid: 3000}
      parameters:
        - $ref: '#/components/parameters/email'
        - $ref: '#/components/parameters/subAccountApiKey'
        - name: ipAddress
          required: true
          description: The addresses to remove.
          x-binance-encoding: comma
          schema: {type: array, items: {type: string}}
          example: ['192.0.2.11']
      responses:
        '200':
          description: What remains.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/IpRestriction'}
              example: {apiKey: example-sub-account-key, ipRestrict: 'true', ipList: ['192.0.2.10'], updateTime: 1766000000000}
  /sapi/v2/sub-account/subAccountApi:
    post:
      operationId: newApiKeyV2
      tags: [Keys]
      summary: 'Create an API key for a sub-account, which may be of the RSA kind.'
      description: Each permission is off unless it is given. The parameters go in a form body, since `publicKey` is refused in a URL.
      x-binance-security: USER_DATA
      x-binance-right: manage_keys
      x-binance-repeat: never
      x-binance-cost: {uid: 3000}
      x-binance-body: true
      parameters:
        - $ref: '#/components/parameters/email'
        - name: apiName
          required: true
          description: A label for the key.
          schema: {type: string}
          example: reporting
        - name: status
          required: true
          description: 'Who may use it: anyone (1), `ipAddress` (2) or `thirdPartyName` (3).'
          schema: {type: integer, minimum: 1, maximum: 3}
          example: 1
        - $ref: '#/components/parameters/canTrade'
        - $ref: '#/components/parameters/canMarginLoanRepay'
        - $ref: '#/components/parameters/canFuturesTrade'
        - $ref: '#/components/parameters/canUniversalTransfer'
        - $ref: '#/components/parameters/canVanillaOptions'
        - $ref: '#/components/parameters/canFixApiTrading'
        - $ref: '#/components/parameters/canFixApiReading'
        - name: ipAddress
          description: The addresses that may use the key.
          x-binance-encoding: comma
          schema: {type: array, items: {type: string}}
        - name: thirdPartyName
          description: The third party that may use the key.
          schema: {type: string}
        - name: publicKey
          description: 'An RSA or Ed25519 public key in PEM form, for a key of that kind.'
          schema: {type: string}
      responses:
        '200':
          description: 'The key, and the only copy of its secret.'
          content:
            application/json:
              schema: {$ref: '#/components/schemas/NewApiKey'}
              example: {apiName: reporting, canTrade: false, canMarginLoanRepay: false, canFuturesTrade: false,
                canUniversalTransfer: false, canVanillaOptions: false, canFixApiTrading: false, canFixApiReading: false,
                apiKey: example-sub-account-key, secretKey: example-secret, status: 1}
components:
  parameters:
    subAccountApiKey:
      name: subAccountApiKey
      required: true
      description: The sub-account's API key.
      schema: {type: string}
      example: example-sub-account-key
    canTrade:
      name: canTrade
      description: Whether the key may trade spot and margin.
      schema: {type: boolean}
    canMarginLoanRepay:
      name: canMarginLoanRepay
      description: Whether the key may borrow and repay on margin.
      schema: {type: boolean}
    canFuturesTrade:
      name: canFuturesTrade
      description: Whether the key may trade futures.
      schema: {type: boolean}
    canUniversalTransfer:
      name: canUniversalTransfer
      description: Whether the key may transfer between wallets.
      schema: {type: boolean}
    canVanillaOptions:
      name: canVanillaOptions
      description: Whether the key may trade options.
      schema: {type: boolean}
    canFixApiTrading:
      name: canFixApiTrading
      description: Whether the key may trade over FIX. Only an Ed25519 key can.
      schema: {type: boolean}
    canFixApiReading:
      name: canFixApiReading
      description: Whether the key may read over FIX. Only an Ed25519 key can.
      schema: {type: boolean}
  schemas:
    KeyPermissions:
      description: 'An API key''s label, and what it may do.'
      type: object
      required: [apiName, canTrade, canMarginLoanRepay, canFuturesTrade, canUniversalTransfer, canVanillaOptions]
      properties:
        apiName: {type: string}
        canTrade: {type: boolean}
        canMarginLoanRepay: {type: boolean}
        canFuturesTrade: {type: boolean}
        canUniversalTransfer: {type: boolean}
        canVanillaOptions: {type: boolean}
        canFixApiTrading: {type: boolean}
        canFixApiReading: {type: boolean}

    ApiKey:
      description: A sub-account's API key.
      allOf:
        - $ref: '#/components/schemas/KeyPermissions'
        - type: object
          required: [apikey, timestamp]
          properties:
            apikey: {type: string, x-binance-name: api_key, x-binance-secret: true}
            email: {type: string}
            timestamp: {$ref: '#/components/schemas/Timestamp'}

    ApiKeys:
      description: A page of API keys.
      type: object
      required: [total]
      properties:
        total: {type: integer, format: int64}
        rows: {type: array, items: {$ref: '#/components/schemas/ApiKey'}}

    NewApiKey:
      description: 'A new API key, with its secret.'
      x-binance-essential: [apiKey]
      allOf:
        - $ref: '#/components/schemas/KeyPermissions'
        - type: object
          required: [apiKey, status]
          properties:
            apiKey: {type: string, x-binance-secret: true}
            secretKey: {type: [string, 'null'], x-binance-secret: true, description: The exchange never shows it again.}
            status: {type: [integer, string], format: int64}
            ipList: {type: array, items: {type: string}}

    IpRestriction:
      description: The addresses that may use an API key.
      type: object
      required: [apiKey, ipList, updateTime]
      properties:
        apiKey: {type: string, x-binance-secret: true}
        ipRestrict: {type: string, description: The text `true` or `false`. Absent from `setIpRestriction`.}
        status: {type: string, description: Open to anyone (1) or restricted (2). Only from `setIpRestriction`.}
        ipList: {type: array, items: {type: string}}
        updateTime: {$ref: '#/components/schemas/Timestamp'}
