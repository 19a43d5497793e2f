# The form of each kind of definition, as JSON Schema. A section of the spec is checked against the
# definition with its name. Unknown keys are refused, which also catches an unquoted comma in
# `{description: one, two}`.
$defs:
  text: {type: string, minLength: 1}
  texts: {type: array, items: {$ref: '#/$defs/text'}, uniqueItems: true}
  renames: {type: object, additionalProperties: {$ref: '#/$defs/text'}}
  count: {type: integer, minimum: 0}
  positive: {type: integer, minimum: 1}
  identifier: {type: string, pattern: '^[a-z][A-Za-z0-9]*$'}
  pythonName: {type: string, pattern: '^[a-z][a-z0-9_]*$'}
  encoding: {enum: [json, comma, repeat, indexed, upper]}
  schemaList: {type: array, minItems: 1, items: {$ref: '#/$defs/schemas'}}
  typeName: {enum: [string, integer, number, boolean, array, object, 'null']}

  schemas:
    type: object
    additionalProperties: false
    properties:
      $ref: {type: string, pattern: '^#/components/schemas/'}
      type: {anyOf: [{$ref: '#/$defs/typeName'}, {type: array, items: {$ref: '#/$defs/typeName'}}]}
      format: {enum: [decimal, int64, int32, date, date-time, email, uri, uuid]}
      description: {$ref: '#/$defs/text'}
      deprecated: {type: boolean}
      enum: {type: array, minItems: 1, uniqueItems: true}
      const: true
      default: true
      examples: {type: array}
      pattern: {$ref: '#/$defs/text'}
      minimum: {type: number}
      maximum: {type: number}
      exclusiveMinimum: {type: number}
      exclusiveMaximum: {type: number}
      multipleOf: {type: number}
      minLength: {$ref: '#/$defs/count'}
      maxLength: {$ref: '#/$defs/count'}
      minItems: {$ref: '#/$defs/count'}
      maxItems: {$ref: '#/$defs/count'}
      uniqueItems: {type: boolean}
      items: {$ref: '#/$defs/schemas'}
      prefixItems: {$ref: '#/$defs/schemaList'}
      required: {$ref: '#/$defs/texts'}
      properties: {type: object, additionalProperties: {$ref: '#/$defs/schemas'}}
      additionalProperties: {if: {type: boolean}, else: {$ref: '#/$defs/schemas'}}
      allOf: {$ref: '#/$defs/schemaList'}
      oneOf: {$ref: '#/$defs/schemaList'}
      anyOf: {$ref: '#/$defs/schemaList'}
      discriminator: {type: object, required: [propertyName]}
      x-binance-name: {$ref: '#/$defs/pythonName'}
      x-binance-secret: {type: boolean}
      x-binance-required-unless: {$ref: '#/$defs/text'}
      x-binance-former-names: {$ref: '#/$defs/texts'}
      x-binance-essential: {$ref: '#/$defs/texts'}
      x-binance-skippable: {type: boolean}
      x-binance-aliases: {type: object, propertyNames: {$ref: '#/$defs/pythonName'}, additionalProperties: {type: string}}
      x-binance-balances: {type: string}
      x-binance-topic-symbol: {type: boolean}
      x-binance-encoding: {$ref: '#/$defs/encoding'}

  parameterKeys:
    type: object
    additionalProperties: false
    properties:
      $ref: {type: string, pattern: '^#/components/parameters/'}
      name: {$ref: '#/$defs/text'}
      in: {enum: [query]}
      description: {$ref: '#/$defs/text'}
      required: {type: boolean}
      deprecated: {type: boolean}
      schema: {$ref: '#/$defs/schemas'}
      example: true
      x-binance-name: {$ref: '#/$defs/pythonName'}
      x-binance-secret: {type: boolean}
      x-binance-required-unless: {$ref: '#/$defs/text'}
      x-binance-encoding: {$ref: '#/$defs/encoding'}
  parameter:
    $ref: '#/$defs/parameterKeys'
    if: {required: [$ref]}
    else: {required: [name, description, schema]}
  slot:
    type: object
    additionalProperties: false
    properties:
      $ref: {type: string, pattern: '^#/components/parameters/'}
      description: {$ref: '#/$defs/text'}
      enum: {type: array, minItems: 1, uniqueItems: true}
      schema: {$ref: '#/$defs/schemas'}
      default: true
      examples: {type: array}
      x-binance-name: {$ref: '#/$defs/pythonName'}
      x-binance-secret: {type: boolean}
  parameters:
    if: {required: [name]}
    then: {$ref: '#/$defs/parameter'}
    else: {$ref: '#/$defs/slot'}

  namedExamples: {type: object, additionalProperties: {type: object, required: [value]}}
  responses:
    type: object
    additionalProperties: false
    if: {required: [$ref]}
    else: {required: [description, content]}
    properties:
      $ref: {type: string, pattern: '^#/components/responses/'}
      description: {$ref: '#/$defs/text'}
      links: {type: object, additionalProperties: {$ref: '#/$defs/links'}}
      content:
        type: object
        required: [application/json]
        maxProperties: 1
        additionalProperties:
          type: object
          additionalProperties: false
          properties:
            schema: {$ref: '#/$defs/schemas'}
            example: true
            examples: {$ref: '#/$defs/namedExamples'}
  links:
    type: object
    properties:
      $ref: {type: string, pattern: '^#/components/links/'}
      operationId: {$ref: '#/$defs/text'}
      parameters: {type: object}

  when:
    type: object
    minProperties: 1
    additionalProperties:
      type: [string, integer, boolean, array, object]
      items: {type: [string, integer, boolean]}
      minItems: 1
      required: [max]
      additionalProperties: false
      properties: {max: {type: integer}}
  fieldValues:
    type: object
    minProperties: 1
    additionalProperties: {type: array, minItems: 1, items: {type: [string, integer, boolean]}}
  cost:
    type: object
    minProperties: 1
    additionalProperties:
      type: [integer, array]
      minimum: 0
      minItems: 1
      items:
        type: object
        required: [cost]
        additionalProperties: false
        dependentRequired: {cap: [each]}
        properties:
          when: {$ref: '#/$defs/when'}
          cost: {$ref: '#/$defs/count'}
          each: {$ref: '#/$defs/text'}
          cap: {$ref: '#/$defs/positive'}

  described:
    required: [operationId, summary, x-binance-security, x-binance-repeat, x-binance-cost]
  call:
    type: object
    additionalProperties: false
    properties:
      operationId: {$ref: '#/$defs/identifier'}
      tags: {$ref: '#/$defs/texts'}
      summary: {$ref: '#/$defs/text'}
      description: {$ref: '#/$defs/text'}
      externalDocs: {type: object}
      deprecated: {type: boolean}
      parameters: {type: array, items: {$ref: '#/$defs/parameter'}}
      responses:
        type: object
        required: ['200']
        additionalProperties: {$ref: '#/$defs/responses'}
      rest: {$ref: '#/$defs/identifier'}
      omit: {$ref: '#/$defs/texts'}
      result: {$ref: '#/$defs/schemas'}
      example: true
      examples: {$ref: '#/$defs/namedExamples'}
      x-binance-security: {enum: [NONE, MARKET_DATA, USER_STREAM, USER_DATA, TRADE, MARGIN]}
      x-binance-repeat: {enum: [safe, reconcile, never]}
      x-binance-urgent: {type: boolean}
      x-binance-may-be-empty: {type: boolean}
      x-binance-body: {type: boolean}
      x-binance-safe-because: {$ref: '#/$defs/text'}
      x-binance-side-effect: {$ref: '#/$defs/text'}
      x-binance-source: {enum: [sdk]}
      x-binance-success:
        type: object
        anyOf: [{required: [is]}, {required: [not]}]
        additionalProperties: false
        properties:
          is: {$ref: '#/$defs/fieldValues'}
          not: {$ref: '#/$defs/fieldValues'}
          message: {$ref: '#/$defs/text'}
          certain: {type: boolean}
      x-binance-successor: {$ref: '#/$defs/text'}
      x-binance-cost: {$ref: '#/$defs/cost'}
      x-binance-free-on-success: {$ref: '#/$defs/texts'}
      x-binance-ignore-header: {$ref: '#/$defs/texts'}
      x-binance-variants:
        type: array
        minItems: 2
        items:
          type: object
          required: [schema]
          additionalProperties: false
          properties: {when: {$ref: '#/$defs/when'}, schema: {$ref: '#/$defs/schemas'}}
      x-binance-over-order-limit: {$ref: '#/$defs/when'}
      x-binance-moved:
        type: [object, 'null']
        required: [when, use]
        additionalProperties: false
        properties: {when: {$ref: '#/$defs/when'}, use: {$ref: '#/$defs/identifier'}}
      x-binance-reconcile:
        type: [object, 'null']
        required: [kind, lookup, query]
        additionalProperties: false
        properties:
          kind: {enum: [place, cancel, amend, replace, transfer]}
          clientId: {$ref: '#/$defs/text'}
          items: {$ref: '#/$defs/texts'}
          lookup: {$ref: '#/$defs/identifier'}
          endedLookup: {$ref: '#/$defs/identifier'}
          fills: {$ref: '#/$defs/identifier'}
          memberCancel: {$ref: '#/$defs/identifier'}
          query: {$ref: '#/$defs/renames'}
          cancelQuery: {$ref: '#/$defs/renames'}
          cancelClientId: {$ref: '#/$defs/text'}
          created: {$ref: '#/$defs/text'}
          same: {$ref: '#/$defs/renames'}
          done: {type: object, additionalProperties: {$ref: '#/$defs/texts'}}
          reply: {$ref: '#/$defs/renames'}
          fee: {$ref: '#/$defs/text'}
          flag: {$ref: '#/$defs/text'}
          endedQuery: {$ref: '#/$defs/renames'}
          endedSince: {$ref: '#/$defs/text'}
          rows: {$ref: '#/$defs/text'}
          failed: {type: object, additionalProperties: {$ref: '#/$defs/texts'}}
          issuedId: {type: boolean}
      x-binance-finds:
        type: object
        additionalProperties: false
        properties:
          kind: {enum: [order, list, algo]}
          id: {$ref: '#/$defs/text'}
          status: {$ref: '#/$defs/text'}
          clientId: {$ref: '#/$defs/text'}
          byClientId: {$ref: '#/$defs/text'}
          created: {$ref: '#/$defs/text'}
          updated: {$ref: '#/$defs/text'}
          ended: {$ref: '#/$defs/texts'}
          lists: {$ref: '#/$defs/texts'}
          onlyWith: {$ref: '#/$defs/renames'}
          renamedWhen: {$ref: '#/$defs/texts'}
          amendments: {$ref: '#/$defs/identifier'}
          amendingMayCancel: {type: boolean}
      x-binance-sweep:
        type: object
        required: [list, cancel]
        additionalProperties: false
        properties:
          list: {$ref: '#/$defs/identifier'}
          cancel: {$ref: '#/$defs/identifier'}
          underlying: {$ref: '#/$defs/text'}
      x-binance-setting:
        type: object
        additionalProperties: false
        properties: {name: {$ref: '#/$defs/identifier'}, of: {$ref: '#/$defs/texts'}}
      x-binance-whole-list: {$ref: '#/$defs/text'}
      x-binance-paging:
        type: [object, 'null']
        required: [time, key, maxRows]
        additionalProperties: false
        properties:
          time: {$ref: '#/$defs/text'}
          key: {$ref: '#/$defs/texts', minItems: 1}
          maxRows: {$ref: '#/$defs/positive'}
          cursor: {$ref: '#/$defs/text'}
          offset: {$ref: '#/$defs/text'}
          page: {$ref: '#/$defs/text'}
          rows: {$ref: '#/$defs/text'}
          total: {$ref: '#/$defs/text'}
          start: {$ref: '#/$defs/text'}
          end: {$ref: '#/$defs/text'}
          size: {type: [string, 'null']}
          windowMs: {$ref: '#/$defs/positive'}
          retentionMs: {$ref: '#/$defs/positive'}
          keeps: {enum: [oldest, newest]}
          stream: {$ref: '#/$defs/identifier'}
          streamFields: {type: object, additionalProperties: {$ref: '#/$defs/texts', minItems: 1, maxItems: 2}}
          name: {$ref: '#/$defs/identifier'}
          require: {$ref: '#/$defs/texts'}
          omit: {$ref: '#/$defs/texts'}
          archived: {type: boolean}
          archiveLacksFields: {type: boolean}
          timesFrom: {$ref: '#/$defs/identifier'}
          skipsKeys: {type: boolean}
          restamped: {type: boolean}
          sinceMs: {$ref: '#/$defs/positive'}
          idsReachOneWindow: {const: true}
          mayCountSeconds: {const: true}
          windowMsWith: {type: object, additionalProperties: {$ref: '#/$defs/positive'}}
  operations:
    allOf: [{$ref: '#/$defs/call'}, {$ref: '#/$defs/described'}]
    required: [tags, responses]
    propertyNames: {not: {enum: [rest, omit, result, example, examples]}}
  x-binance-methods:
    $ref: '#/$defs/call'
    propertyNames: {not: {const: responses}}
    if: {required: [rest]}
    else: {$ref: '#/$defs/described'}

  messages:
    type: object
    additionalProperties: false
    if: {required: [$ref]}
    else: {required: [payload, examples]}
    properties:
      $ref: {type: string, pattern: '^#/components/messages/'}
      name: {$ref: '#/$defs/text'}
      title: {$ref: '#/$defs/text'}
      summary: {$ref: '#/$defs/text'}
      description: {$ref: '#/$defs/text'}
      payload: {$ref: '#/$defs/schemas'}
      examples: {type: array, minItems: 1, items: {type: object, required: [payload]}}
  channels:
    type: object
    required: [summary, messages]
    additionalProperties: false
    if: {required: [x-binance-kind]}
    else: {required: [address], properties: {address: {type: string}, messages: {maxProperties: 1}}}
    properties:
      address: {type: [string, 'null']}
      summary: {$ref: '#/$defs/text'}
      description: {$ref: '#/$defs/text'}
      servers: {type: array}
      parameters: {type: object, additionalProperties: {$ref: '#/$defs/slot'}}
      messages: {type: object, minProperties: 1, additionalProperties: {$ref: '#/$defs/messages'}}
      x-binance-kind: {enum: [user, notice, signed]}
      x-binance-retired: {$ref: '#/$defs/texts'}
      x-binance-optional: {$ref: '#/$defs/texts'}
      x-binance-route: {$ref: '#/$defs/text'}
      x-binance-sequence: {$ref: '#/$defs/text'}
      x-binance-chain:
        type: object
        minProperties: 1
        maxProperties: 1
        additionalProperties: false
        properties: {first: {$ref: '#/$defs/text'}, previous: {$ref: '#/$defs/text'}}
      x-binance-pace: {type: object, minProperties: 1, additionalProperties: {type: number, exclusiveMinimum: 0}}
      x-binance-source: {enum: [sdk, recordings]}
      x-binance-other-address: {$ref: '#/$defs/text'}
      x-binance-upper-case: {type: boolean}
      x-binance-sporadic: {type: boolean}
      x-binance-deprecated: {$ref: '#/$defs/text'}

  x-binance-glossary: {type: string}

  x-binance-account:
    type: object
    additionalProperties: false
    required: [gives]
    properties:
      gives: {enum: [orders, fills, balances, positions, activity, transfers, hints, totals, assetTotals, positionRisks, marginCalls]}
      read: {$ref: '#/$defs/identifier'}
      lookup: {$ref: '#/$defs/identifier'}
      event: {$ref: '#/$defs/text'}
      arguments: {type: object, additionalProperties: {type: [string, integer, boolean]}}
      when: {type: object, additionalProperties: {type: [string, integer, boolean]}}
      rows: {$ref: '#/$defs/texts'}
      fields: {$ref: '#/$defs/renames'}
      market: {$ref: '#/$defs/pythonName'}
      symbols: {$ref: '#/$defs/text'}
      alsoFinds: {$ref: '#/$defs/texts'}
      unit: {$ref: '#/$defs/text', description: 'On totals, the asset that they are in.'}
      calm: {$ref: '#/$defs/texts', description: 'On margin calls, the statuses that are no warning.'}
      inReplies:
        description: On a look-up, the other keys under which order calls and their replies give a field.
        type: object
        additionalProperties: {$ref: '#/$defs/texts'}
      forgetsUnfilledAfterMs:
        description: On a look-up, the age from which an unfilled order is unknown as soon as it has ended.
        $ref: '#/$defs/positive'
      allocations: {const: true, description: 'On a read of fills, they are those of routed orders.'}
      idParameter:
        description: The parameter that pages through one millisecond, where x-binance-paging has no cursor.
        $ref: '#/$defs/text'
      parts:
        description: Arguments that split a millisecond with more rows than a page. Each trade has a row in some part.
        type: array
        items: {type: object, additionalProperties: {type: string}}
      algo: {const: true}
      isolated: {type: boolean}

  exportTests: {type: object, additionalProperties: {type: array, minItems: 1, items: {type: [string, integer]}}}
  x-binance-export:
    type: object
    additionalProperties: false
    required: [kind, read, wallet, fields]
    properties:
      kind: {$ref: '#/$defs/pythonName'}
      read: {$ref: '#/$defs/identifier'}
      wallet: {$ref: '#/$defs/pythonName'}
      fields: {$ref: '#/$defs/renames'}
      values: {$ref: '#/$defs/renames'}
      effects:
        type: array
        items:
          type: object
          additionalProperties: false
          required: [is]
          properties: {is: {enum: [trade, receipt, credit, debit]}, when: {$ref: '#/$defs/exportTests'}}
      calls: {type: array, items: {type: object, additionalProperties: {type: [string, integer]}}}
      only: {$ref: '#/$defs/exportTests'}
      byCard: {$ref: '#/$defs/exportTests'}
      parts: {$ref: '#/$defs/text'}
      spentParts: {$ref: '#/$defs/text'}
      includesFee: {const: true}
      maySwapAmounts: {const: true}
      market: {$ref: '#/$defs/pythonName'}
      symbols: {$ref: '#/$defs/text'}
      activity: {$ref: '#/$defs/texts'}
      routed: {const: true}
      formerQuoteAssets: {$ref: '#/$defs/texts'}
      isolated: {$ref: '#/$defs/text'}
      isolatedAccounts: {$ref: '#/$defs/identifier'}
      essential: {const: true}
      onRequest: {const: true}
      omits: {$ref: '#/$defs/texts'}

  x-binance-limits:
    type: object
    required: [charges, scope, seconds, limit]
    additionalProperties: false
    properties:
      charges: {$ref: '#/$defs/text'}
      scope: {enum: [ip, account]}
      seconds: {$ref: '#/$defs/positive'}
      limit: {$ref: '#/$defs/positive'}
      default: {$ref: '#/$defs/count'}
      type: {$ref: '#/$defs/text'}
      header: {$ref: '#/$defs/text'}
      perEndpoint: {type: boolean}
      paths: {type: string, pattern: '^/'}
      shared: {type: boolean}
  x-binance-errors:
    type: object
    required: [code, name, meaning]
    additionalProperties: false
    properties:
      code: {type: integer}
      name: {type: string, pattern: '^[A-Z][A-Z0-9_]*$'}
      meaning: {$ref: '#/$defs/text'}
      role:
        enum: [badKey, staleTimestamp, unknownResult, disconnected, overloaded, tooManyRequests, tooManyOrders,
          noSuchOrder, cancelRejected, alreadySet, replacePartlyFailed, replaceFailed]
      alsoWorded: {$ref: '#/$defs/texts'}
  tags:
    type: object
    required: [name, description]
    additionalProperties: false
    properties: {name: {$ref: '#/$defs/text'}, description: {$ref: '#/$defs/text'}, externalDocs: true}

  info: {type: object, required: [title], properties: {version: {type: string}}}
  x-binance-product:
    additionalProperties: false
    properties:
      className: {type: string, pattern: '^[A-Z][A-Za-z0-9]*$'}
      title: {$ref: '#/$defs/text'}
      summary: {$ref: '#/$defs/text'}
      featured: {$ref: '#/$defs/positive'}
      examples: {$ref: '#/$defs/texts'}
      pool: {$ref: '#/$defs/pythonName'}
      marketData: {$ref: '#/$defs/pythonName'}
      markets: {type: object, minProperties: 2, additionalProperties: {$ref: '#/$defs/pythonName'}}
      sampleSymbol: {$ref: '#/$defs/text'}
      tradePermission: {$ref: '#/$defs/identifier'}
      accountCheck: {$ref: '#/$defs/identifier'}
      archiveFolder: {type: string, pattern: '^[a-z]+(/[a-z]+)*$'}
      archiveHasMetrics: {type: boolean}
      archiveSymbols: {$ref: '#/$defs/text'}
      exported: {enum: [always, onRequest]}
      listenKeyPath: {type: string, pattern: '^/'}
      userEventsBySubscription: {$ref: '#/$defs/texts'}
      bookChainsByPreviousId: {type: boolean}
      orderRepliesListFills: {type: boolean}
      overloadMeansRefused: {type: boolean}
      rateLimitCodes: {type: array, items: {type: integer}}
      snapshotsFallBetweenEvents: {type: boolean}
      depthUnder: {$ref: '#/$defs/pythonName'}
      userEventsLackClientId: {type: boolean}
      announcementTopic: {$ref: '#/$defs/text'}
      socketBooleansAsText: {type: boolean}
      gridsStartAtMinimum: {type: boolean}
      oneSidedPriceBand: {type: boolean}
      oneSidedPriceLimits: {type: boolean}
      rulesSeconds: {type: integer, minimum: 1}
      marketLotStandsAlone: {type: boolean}
      marketOrderTypes: {$ref: '#/$defs/texts'}
  openapi:
    required: [info, servers]
    properties:
      info: {$ref: '#/$defs/info'}
      servers:
        type: array
        minItems: 1
        items:
          type: object
          required: [url]
          additionalProperties: false
          properties: {url: {$ref: '#/$defs/text'}, description: true, x-binance-env: true}
  asyncapi:
    required: [info, servers]
    properties:
      info: {$ref: '#/$defs/info'}
      servers:
        type: object
        additionalProperties:
          type: object
          required: [host, protocol, x-binance-surface]
          additionalProperties: false
          properties:
            host: {$ref: '#/$defs/text'}
            protocol: {enum: [ws, wss]}
            pathname: {$ref: '#/$defs/text'}
            description: true
            x-binance-env: true
            x-binance-surface: {enum: [streams, ws-api]}
      x-binance-connect-cost: {$ref: '#/$defs/cost'}
      x-binance-stream-limits:
        type: object
        required: [streamsPerConnection, messagesPerSecond, connectsPer5Minutes, lifetimeSeconds]
        maxProperties: 4
        additionalProperties: {$ref: '#/$defs/positive'}
