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
  # How a parameter is written. Lists and objects: `json`, `comma` or `repeat`. A list of objects sent as
  # `name[0].field=value`: `indexed`, published as deepObject, though a stock client then sends `name[0][field]`.
  # Booleans sent as TRUE and FALSE: `upper`.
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
      # Positions past minItems are optional.
      prefixItems: {$ref: '#/$defs/schemaList'}
      required: {$ref: '#/$defs/texts'}
      properties: {type: object, additionalProperties: {$ref: '#/$defs/schemas'}}
      additionalProperties: {if: {type: boolean}, else: {$ref: '#/$defs/schemas'}}
      allOf: {$ref: '#/$defs/schemaList'}
      oneOf: {$ref: '#/$defs/schemaList'}
      anyOf: {$ref: '#/$defs/schemaList'}
      discriminator: {type: object, required: [propertyName]}
      x-binance-name: {$ref: '#/$defs/pythonName'}
      # Masks a key or a token in the model's repr.
      x-binance-secret: {type: boolean}
      x-binance-required-unless: {$ref: '#/$defs/text'}
      # Keys under which the exchange also sends, or once sent, the field. The current key wins.
      x-binance-former-names: {$ref: '#/$defs/texts'}
      # The required fields without which an object or a row means nothing. Only these raise DecodeError. Lint
      # allows six, since each is one more way to lose a message. A schema inherits this mark and the next from
      # those that it extends.
      x-binance-essential: {$ref: '#/$defs/texts'}
      # A list may leave out an unreadable one. Lint refuses it on an account's data.
      x-binance-skippable: {type: boolean}
      # Second names for fields, shared with a sibling model, such as {status: algoStatus}.
      x-binance-aliases: {type: object, propertyNames: {$ref: '#/$defs/pythonName'}, additionalProperties: {type: string}}
      # The key of an account's list of assets, which gives the model `balance(asset)`.
      x-binance-balances: {type: string}
      # On an event with no symbol: the client fills in `symbol` from the stream's name.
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
      # The parameter, or a batch item's field, that may be given in its place. It stays positional.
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

  # All tests must hold. `max` bounds a number, or a list's length.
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
  # By a `charges` group, or by a bucket's name, which wins over its group. With `each`, the cost is for each item
  # of that list, up to `cap`.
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
      # It places, changes or cancels orders, so it may use the budget's headroom. `reconcile` implies it.
      x-binance-urgent: {type: boolean}
      # What a gateway's bot must be granted. Unset, a safe call or a listen key's takes `read`, an order or a cancel
      # that is looked up takes `trade`, and any other call is refused as unlisted.
      x-binance-right: {enum: [read, trade, move_money, manage_keys]}
      # The exchange may send {} for a list with no items, and the client returns []. Never mark orders, balances or
      # positions, where a wrong "none" costs money.
      x-binance-may-be-empty: {type: boolean}
      # The exchange takes the parameters only in a form body.
      x-binance-body: {type: boolean}
      x-binance-safe-because: {$ref: '#/$defs/text'}
      # What a `safe` call may create the first time, such as a deposit address. `binancekit verify` leaves the call
      # out.
      x-binance-side-effect: {$ref: '#/$defs/text'}
      # Only the official SDK describes it, or only recordings show it. Its docstring says so.
      x-binance-source: {enum: [sdk]}
      x-binance-success:
        type: object
        anyOf: [{required: [is]}, {required: [not]}]
        additionalProperties: false
        properties:
          # Top-level fields, with their values on success. Any other value is a failure, and so is a reply with
          # none of these fields.
          is: {$ref: '#/$defs/fieldValues'}
          # Fields, with the values that mean failure.
          not: {$ref: '#/$defs/fieldValues'}
          # The field with the reason, if it is neither `msg` nor `message`.
          message: {$ref: '#/$defs/text'}
          # On a write whose failure proves that nothing changed.
          certain: {type: boolean}
      # What replaces a deprecated operation: an operationId, or a sentence where no one operation does.
      x-binance-successor: {$ref: '#/$defs/text'}
      x-binance-cost: {$ref: '#/$defs/cost'}
      # The groups that only a failed call pays.
      x-binance-free-on-success: {$ref: '#/$defs/texts'}
      # The groups whose header is wrong on this operation.
      x-binance-ignore-header: {$ref: '#/$defs/texts'}
      x-binance-variants:
        type: array
        minItems: 2
        items:
          type: object
          required: [schema]
          additionalProperties: false
          properties: {when: {$ref: '#/$defs/when'}, schema: {$ref: '#/$defs/schemas'}}
      # When a call counts as an order, but is not held back by the order limit.
      x-binance-over-order-limit: {$ref: '#/$defs/when'}
      # Calls, or batch items, that the exchange takes only at the operation `use`.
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
          # `replace` is a cancel and then a place. `transfer` is for funds, or anything else that is found among a
          # list's rows.
          kind: {enum: [place, cancel, amend, replace, transfer]}
          # The parameter that gets a random id if the caller gave none. On a cancel, the id that the order has
          # afterwards.
          clientId: {$ref: '#/$defs/text'}
          # On a batch, the list parameters. The other keys then describe one item. For a list of plain ids, the
          # list's name stands for the item.
          items: {$ref: '#/$defs/texts'}
          lookup: {$ref: '#/$defs/identifier'}
          # Where `lookup` sees only open orders, this finds the rest. It gets the same query, after `lookup` has
          # refused.
          endedLookup: {$ref: '#/$defs/identifier'}
          # Lists the order's trades, where only some of a product's replies have fills. Otherwise see the trait
          # orderRepliesListFills.
          fills: {$ref: '#/$defs/identifier'}
          # For the cancel of a list: the operation that cancels one of its orders, if not cancelOrder.
          memberCancel: {$ref: '#/$defs/identifier'}
          # The look-up's parameters, each taken from a parameter of the call. Absent ones are left out.
          query: {$ref: '#/$defs/renames'}
          # For `replace`, this and cancelClientId are `query` and `clientId` for the order being cancelled.
          cancelQuery: {$ref: '#/$defs/renames'}
          cancelClientId: {$ref: '#/$defs/text'}
          # The found order's creation time. An order older than the call is not this one.
          created: {$ref: '#/$defs/text'}
          # Fields of the found order that equal a parameter of the call once it has taken effect.
          same: {$ref: '#/$defs/renames'}
          # For `cancel` and `replace`: fields, with the values that show that the cancel took effect. For
          # `transfer`: those that make the reply's `flag` true. With no `flag`, or with `failed`, the search goes
          # on until a row has them.
          done: {type: object, additionalProperties: {$ref: '#/$defs/texts'}}
          # Reply fields that the found order has under another name. `.` is the whole order.
          reply: {$ref: '#/$defs/renames'}
          # For `transfer`: the row's fee, which its amount may leave out.
          fee: {$ref: '#/$defs/text'}
          # The reply's field that is true once a cancel or a transfer is `done`.
          flag: {$ref: '#/$defs/text'}
          # For a `transfer` with an endedLookup: that operation's parameters.
          endedQuery: {$ref: '#/$defs/renames'}
          # Its parameter that is set to just before the call.
          endedSince: {$ref: '#/$defs/text'}
          # For `transfer`: the field of the look-up's reply that holds the list.
          rows: {$ref: '#/$defs/text'}
          # For `transfer`: fields, with the values that show that it had no effect. The call then raises ApiError.
          failed: {type: object, additionalProperties: {$ref: '#/$defs/texts'}}
          # For `transfer`: the exchange made the clientId and takes it only once, as with a quote. The look-up
          # returns one object.
          issuedId: {type: boolean}
      # On a look-up: how to read its order, and the lists that show it. The class Finds in
      # generator/templates/runtime/descriptors.py explains each key, and has the defaults.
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
      # On a cancel-all: the calls that do its work one order at a time.
      x-binance-sweep:
        type: object
        required: [list, cancel]
        additionalProperties: false
        properties:
          list: {$ref: '#/$defs/identifier'}
          cancel: {$ref: '#/$defs/identifier'}
          underlying: {$ref: '#/$defs/text'}
      # On a call that a later one overrides. `of` has the parameters that say what is set.
      x-binance-setting:
        type: object
        additionalProperties: false
        properties: {name: {$ref: '#/$defs/identifier'}, of: {$ref: '#/$defs/texts'}}
      # Where each order of a call has its size and price. `Exposure`, in templates/runtime/descriptors.py, has more.
      x-binance-exposure:
        type: [object, 'null']
        additionalProperties: false
        properties:
          kind: {enum: [orders, decrease, offer, acceptance, unsized]}
          items: {$ref: '#/$defs/text'}
          market: {$ref: '#/$defs/pythonName'}
          salesNeedHoldings: {const: true}
          defaultQuoteAsset: {$ref: '#/$defs/text'}
          orders:
            type: array
            items:
              type: object
              required: [quantity]
              additionalProperties: false
              properties:
                side: {$ref: '#/$defs/text'}
                type: {$ref: '#/$defs/text'}
                quantity: {$ref: '#/$defs/text'}
                quoteQuantity: {$ref: '#/$defs/text'}
                price: {$ref: '#/$defs/text'}
                triggers: {$ref: '#/$defs/texts'}
                pegs: {$ref: '#/$defs/texts'}
                clientId: {$ref: '#/$defs/text'}
                alternative: {const: true}
                pending: {const: true}
      # The schema of an order list that may come in place of one of its orders. Both forms are published.
      x-binance-whole-list: {$ref: '#/$defs/text'}
      # The reply must be a list of rows and, unless there is a timesFrom, the operation must take a start, an end
      # and a size. An `interval` parameter marks the rows as klines.
      x-binance-paging:
        type: [object, 'null']
        required: [time, key, maxRows]
        additionalProperties: false
        properties:
          # The row's field that the range selects on. In a positional row, its x-binance-name.
          time: {$ref: '#/$defs/text'}
          key: {$ref: '#/$defs/texts', minItems: 1}
          maxRows: {$ref: '#/$defs/positive'}
          # The parameter that returns rows from a value of the first `key` field onwards.
          cursor: {$ref: '#/$defs/text'}
          # The parameter that skips rows.
          offset: {$ref: '#/$defs/text'}
          # The parameter that numbers pages, from 1. `key` then need not be unique: where a key shows on two pages,
          # the pager halves the window and reads it again. It raises if the pages end before `total`.
          page: {$ref: '#/$defs/text'}
          # Where an envelope holds the rows: a field, or a path such as data.list.
          rows: {$ref: '#/$defs/text'}
          # The same, for the count of rows on all pages.
          total: {$ref: '#/$defs/text'}
          # The same, for a flag that says that rows were left out. Without `page`, the pager raises once the range
          # is read if a page that is not full falls short by this or by `total`.
          more: {$ref: '#/$defs/text'}
          # This and the next two are the operation's own names for startTime, endTime and limit.
          start: {$ref: '#/$defs/text'}
          end: {$ref: '#/$defs/text'}
          # null says that every page holds maxRows.
          size: {type: [string, 'null']}
          windowMs: {$ref: '#/$defs/positive'}
          # How far back the exchange answers.
          retentionMs: {$ref: '#/$defs/positive'}
          # Which rows a full page holds. The default is `oldest`.
          keeps: {enum: [oldest, newest]}
          # The channel that carries these rows live, which gives the method `follow=True`. It is for klines, and
          # for trades whose ids follow one another.
          stream: {$ref: '#/$defs/identifier'}
          # Row fields that the event names differently, each with the event's key. Two keys are multiplied, as
          # price and quantity are.
          streamFields: {type: object, additionalProperties: {$ref: '#/$defs/texts', minItems: 1, maxItems: 2}}
          # The history method's name, if it is not the operation's.
          name: {$ref: '#/$defs/identifier'}
          # Optional parameters that the history method requires, such as `symbol`.
          require: {$ref: '#/$defs/texts'}
          # Parameters that it leaves out, such as one that cannot be sent with a time range.
          omit: {$ref: '#/$defs/texts'}
          # The public archive has these rows, under the product's archiveFolder. archives/layout.py must know the
          # set's columns.
          archived: {type: boolean}
          # The archive's rows have fewer fields, so REST is preferred.
          archiveLacksFields: {type: boolean}
          # For public trades, which take no times: the paged operation that finds a range's first id.
          timesFrom: {$ref: '#/$defs/identifier'}
          # Ids skip by design, so a jump is not reported as a hole.
          skipsKeys: {type: boolean}
          # An update moves a row's `time`, so ids are not in its order.
          restamped: {type: boolean}
          # The time from which the exchange has rows, where that is fixed.
          sinceMs: {$ref: '#/$defs/positive'}
          # A call by `cursor` sees only the latest window.
          idsReachOneWindow: {const: true}
          # A row's `time` may be in seconds.
          mayCountSeconds: {const: true}
          # Parameters that change the window, each with its own windowMs.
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
      # Optional slots that the exchange has removed. Callers may still give them, and the client subscribes without
      # them.
      x-binance-retired: {$ref: '#/$defs/texts'}
      x-binance-optional: {$ref: '#/$defs/texts'}
      # The prefix of the URL that serves it, where a product has several.
      x-binance-route: {$ref: '#/$defs/text'}
      x-binance-sequence: {$ref: '#/$defs/text'}
      # `previous` is the key that repeats the last event's sequence number, and `first` the one that is 1 above it.
      # A jump gives a `skipped` Gap.
      x-binance-chain:
        type: object
        minProperties: 1
        maxProperties: 1
        additionalProperties: false
        properties: {first: {$ref: '#/$defs/text'}, previous: {$ref: '#/$defs/text'}}
      # The seconds between events, by a slot's value or `default`. A longer silence gives a `silent` Gap.
      x-binance-pace: {type: object, minProperties: 1, additionalProperties: {type: number, exclusiveMinimum: 0}}
      x-binance-source: {enum: [sdk, recordings]}
      # A second name, where the sources disagree. The client subscribes to both, and keeps one's events.
      x-binance-other-address: {$ref: '#/$defs/text'}
      # The symbol goes in upper case.
      x-binance-upper-case: {type: boolean}
      # It may stay silent while the examples' symbol trades, so `binancekit verify` does not report its silence.
      x-binance-sporadic: {type: boolean}
      # A sentence that says what to use.
      x-binance-deprecated: {$ref: '#/$defs/text'}

  x-binance-glossary: {type: string}

  x-binance-account:
    type: object
    additionalProperties: false
    required: [gives]
    properties:
      # `activity` is a read that names the symbols that traded, `transfers` an event that explains a balance's
      # change, and `hints` an event that only prompts an audit.
      gives: {enum: [orders, fills, balances, positions, activity, transfers, hints, totals, assetTotals, positionRisks, marginCalls]}
      # The operation that lists them.
      read: {$ref: '#/$defs/identifier'}
      # The one that finds one order. Several of one kind are tried in their order. Where trades cannot be asked for
      # by order, give it a `created` field: the fills are then read over the order's lifetime.
      lookup: {$ref: '#/$defs/identifier'}
      # The event's schema.
      event: {$ref: '#/$defs/text'}
      # The operation's. These and `when` may use $symbol, $orderId, $pair (of an isolated account) and $isolated.
      arguments: {type: object, additionalProperties: {type: [string, integer, boolean]}}
      # The values by which an event is this account's.
      when: {type: object, additionalProperties: {type: [string, integer, boolean]}}
      # The paths to the rows, if they are inside the message.
      rows: {$ref: '#/$defs/texts'}
      # The account's name for each value, and its path in a row, or from the whole message if it starts with /.
      # generator/lint/account.py lists the names. commissionCredit is a fee that is negative when charged,
      # liquidity is MAKER or TAKER, and otherTradeId is a second id that events may use.
      fields: {$ref: '#/$defs/renames'}
      # The part of an account that trades in several markets. Each needs a read of its balances.
      market: {$ref: '#/$defs/pythonName'}
      # On a read of fills: a pattern for the symbols that its market may list. It is asked for no others.
      symbols: {$ref: '#/$defs/text'}
      # On a look-up: the schemas of its orders that are nested in replies, so that `wait` knows their market.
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
      # For stops that wait outside the book, and have ids of their own.
      algo: {const: true}
      # The feed serves only that kind of margin account.
      isolated: {type: boolean}

  # generator/templates/runtime/panic_plans.py explains each key.
  panicKeys:
    type: object
    additionalProperties: false
    properties:
      is: {enum: [orders, positions, countdown]}
      read: {$ref: '#/$defs/identifier'}
      arguments: {type: object, additionalProperties: {type: string}}
      rows: {$ref: '#/$defs/text'}
      only: {type: object, additionalProperties: {$ref: '#/$defs/texts'}}
      market: {$ref: '#/$defs/pythonName'}
      id: {$ref: '#/$defs/text'}
      quantity: {$ref: '#/$defs/text'}
      cancelAll: {$ref: '#/$defs/identifier'}
      cancel: {$ref: '#/$defs/identifier'}
      idParameter: {$ref: '#/$defs/text'}
      pair: {type: array, minItems: 2, maxItems: 2, items: {type: string}}
      legs: {$ref: '#/$defs/text'}
      symbolsFrom: {$ref: '#/$defs/panicKeys', required: [read], dependentRequired: {locked: [symbolsOf]}}
      locked: {$ref: '#/$defs/text'}
      symbolsOf: {$ref: '#/$defs/pythonName'}
      optional: {const: true}
      tradesElsewhere: {const: true}
      close: {$ref: '#/$defs/identifier'}
      rulesOf: {$ref: '#/$defs/pythonName'}
      hedgeSide: {$ref: '#/$defs/text'}
      direction: {$ref: '#/$defs/text'}
      priceLimits: {$ref: '#/$defs/panicKeys', required: [read, buy, sell]}
      buy: {$ref: '#/$defs/text'}
      sell: {$ref: '#/$defs/text'}
      set: {$ref: '#/$defs/identifier'}
      of: {$ref: '#/$defs/text'}
      leastSeconds: {type: integer, minimum: 1}
      renew: {$ref: '#/$defs/identifier'}
      renewed: {$ref: '#/$defs/text'}
  x-binance-panic:
    $ref: '#/$defs/panicKeys'
    required: [is]
    anyOf:
      - {properties: {is: {const: orders}}, required: [read, id, cancelAll]}
      - {properties: {is: {const: orders}}, required: [read, id, cancel]}
      - {properties: {is: {const: positions}}, required: [read, quantity, close, rulesOf]}
      - {properties: {is: {const: countdown}}, required: [set, of]}

  exportTests: {type: object, additionalProperties: {type: array, minItems: 1, items: {type: [string, integer]}}}
  # generator/templates/runtime/exports.py explains each key.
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
      role: {enum: [master, member]}
      parties: {$ref: '#/$defs/texts', minItems: 2, maxItems: 2}
      overlaps: {$ref: '#/$defs/identifier'}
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
      # Charged to every REST operation that does not name the bucket.
      default: {$ref: '#/$defs/count'}
      type: {$ref: '#/$defs/text'}
      header: {$ref: '#/$defs/text'}
      # Each endpoint has a budget of this size.
      perEndpoint: {type: boolean}
      # It pays for any `request()` to an unknown endpoint under this path.
      paths: {type: string, pattern: '^/'}
      # It serves several products, so it holds even where one product's exchangeInfo omits it.
      shared: {type: boolean}
  x-binance-errors:
    type: object
    required: [code, name, meaning]
    additionalProperties: false
    properties:
      code: {type: integer}
      name: {type: string, pattern: '^[A-Z][A-Z0-9_]*$'}
      meaning: {$ref: '#/$defs/text'}
      # A role that one product gives to a code holds in all, since products pass on each other's codes.
      role:
        enum: [badKey, staleTimestamp, unknownResult, disconnected, overloaded, tooManyRequests, tooManyOrders,
          noSuchOrder, cancelRejected, alreadySet, replacePartlyFailed, replaceFailed]
      # Messages that mean `overloaded` without its code.
      alsoWorded: {$ref: '#/$defs/texts'}
  tags:
    type: object
    required: [name, description]
    additionalProperties: false
    properties: {name: {$ref: '#/$defs/text'}, description: {$ref: '#/$defs/text'}, externalDocs: true}

  info: {type: object, required: [title], properties: {version: {type: string}}}
  # generator/templates/runtime/traits.py explains each trait, and has its default, except for these.
  x-binance-product:
    additionalProperties: false
    properties:
      # By default, the product's name in CamelCase.
      className: {type: string, pattern: '^[A-Z][A-Za-z0-9]*$'}
      # By default, the name with spaces.
      title: {$ref: '#/$defs/text'}
      # By default, "The TITLE API."
      summary: {$ref: '#/$defs/text'}
      # Its rank in lists. Short lists show only products that have one, and the rest follow by name.
      featured: {$ref: '#/$defs/positive'}
      examples: {$ref: '#/$defs/texts'}
      # By default, its own name.
      pool: {$ref: '#/$defs/pythonName'}
      # By default itself if it has serverTime, or else spot. If that product has another pool, the clock and the
      # rules are read from its host, within its limits. Rules come from the product's own exchangeInfo if it has
      # one.
      marketData: {$ref: '#/$defs/pythonName'}
      # `rules()` then takes a market.
      markets: {type: object, minProperties: 2, additionalProperties: {$ref: '#/$defs/pythonName'}}
      sampleSymbol: {$ref: '#/$defs/text'}
      tradePermission: {$ref: '#/$defs/identifier'}
      accountCheck: {$ref: '#/$defs/identifier'}
      archiveFolder: {type: string, pattern: '^[a-z]+(/[a-z]+)*$'}
      archiveHasMetrics: {type: boolean}
      archiveSymbols: {$ref: '#/$defs/text'}
      exported: {enum: [always, byKind, onRequest]}
      listenKeyPath: {type: string, pattern: '^/'}
      userEventsBySubscription: {$ref: '#/$defs/texts'}
      bookChainsByPreviousId: {type: boolean}
      orderRepliesListFills: {type: boolean}
      # Set it only on the exchange's promise, or an order may be placed twice.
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
      priceFrom: {type: array, minItems: 2, maxItems: 2, items: {$ref: '#/$defs/pythonName'}}
  # It may also have x-binance-recv-window-decimals: how many decimals recvWindow may have.
  openapi:
    required: [info, servers]
    properties:
      info: {$ref: '#/$defs/info'}
      # An environment (x-binance-env) may have several. The first is its default, and a base_url that names any of
      # them selects that environment's sockets.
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
      # What a connection to the WebSocket API costs.
      x-binance-connect-cost: {$ref: '#/$defs/cost'}
      x-binance-stream-limits:
        type: object
        required: [streamsPerConnection, messagesPerSecond, connectsPer5Minutes, lifetimeSeconds]
        maxProperties: 4
        additionalProperties: {$ref: '#/$defs/positive'}
