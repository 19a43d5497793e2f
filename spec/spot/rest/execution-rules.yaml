paths:
  /api/v3/executionRules:
    get:
      operationId: executionRules
      tags: [General]
      summary: The prices at which orders may trade, for one symbol, several, or all.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost:
        weight:
          - {when: {symbol: present}, cost: 2}
          - {when: {symbols: present}, cost: 2, each: symbols, cap: 40}
          - {cost: 40}
      parameters:
        - $ref: '#/components/parameters/optionalSymbol'
        - $ref: '#/components/parameters/symbols'
        - $ref: '#/components/parameters/symbolStatus'
          description: Only markets in this state, which is TRADING, HALT or BREAK. Not together with `symbol` or `symbols`.
      responses:
        '200':
          description: The rules.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ExecutionRules'}
              example:
                symbolRules:
                  - symbol: BTCUSDT
                    rules: [{ruleType: PRICE_RANGE, bidLimitMultUp: '1.15', bidLimitMultDown: '0.85', askLimitMultUp: '1.15', askLimitMultDown: '0.85'}]
  /api/v3/referencePrice:
    get:
      operationId: referencePrice
      tags: [Market]
      summary: The price that a market's price limits are measured from.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost: {weight: 2}
      parameters:
        - $ref: '#/components/parameters/symbol'
      responses:
        '200':
          description: The price. A market that never had one gives error -2043.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ReferencePrice'}
              example: {symbol: BTCUSDT, referencePrice: '61244.87', timestamp: 1766000000000}
  /api/v3/referencePrice/calculation:
    get:
      operationId: referencePriceCalculation
      tags: [Market]
      summary: How a market's reference price is worked out.
      x-binance-security: NONE
      x-binance-repeat: safe
      x-binance-cost: {weight: 2}
      parameters:
        - $ref: '#/components/parameters/symbol'
        - $ref: '#/components/parameters/symbolStatus'
      responses:
        '200':
          description: The method. A market without one gives error -2043.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ReferencePriceCalculation'}
              example: {symbol: BTCUSDT, calculationType: ARITHMETIC_MEAN, bucketCount: 60, bucketWidthMs: 5000}
components:
  schemas:
    ExecutionRules:
      description: The rules that the engine applies as orders trade.
      type: object
      required: [symbolRules]
      properties:
        symbolRules: {type: array, items: {$ref: '#/components/schemas/SymbolExecutionRules'}, description: One entry for each market.}

    SymbolExecutionRules:
      description: One market's execution rules.
      type: object
      required: [symbol, rules]
      properties:
        symbol: {type: string}
        rules: {type: array, items: {$ref: '#/components/schemas/ExecutionRule'}, description: What the engine checks as an order fills.}

    ExecutionRuleType:
      description: What an execution rule limits.
      type: string
      enum: [PRICE_RANGE]

    ExecutionRule:
      description: Bounds on a trade's price, as multiples of the reference price. An absent bound is not enforced.
      type: object
      required: [ruleType]
      properties:
        ruleType: {$ref: '#/components/schemas/ExecutionRuleType'}
        bidLimitMultUp: {type: string, format: decimal, description: 'The highest price at which a buy may fill, as a multiple of the reference price.'}
        bidLimitMultDown: {type: string, format: decimal,
          description: 'The lowest price at which a buy may fill, as a multiple of the reference price.'}
        askLimitMultUp: {type: string, format: decimal,
          description: 'The highest price at which a sell may fill, as a multiple of the reference price.'}
        askLimitMultDown: {type: string, format: decimal,
          description: 'The lowest price at which a sell may fill, as a multiple of the reference price.'}

    ReferencePrice:
      description: A market's reference price, which is null while none is set.
      type: object
      required: [symbol, referencePrice, timestamp]
      properties:
        symbol: {type: string}
        referencePrice: {type: [string, 'null'], format: decimal}
        timestamp: {$ref: '#/components/schemas/Timestamp', description: When the reference price held.}

    CalculationType:
      description: Whether the engine averages trades for a reference price, or takes it from elsewhere.
      type: string
      enum: [ARITHMETIC_MEAN, EXTERNAL]

    ReferencePriceCalculation:
      description: The source of a reference price. A mean has buckets, and an external source has an id.
      type: object
      required: [symbol, calculationType]
      properties:
        symbol: {type: string}
        calculationType: {$ref: '#/components/schemas/CalculationType'}
        bucketCount: {type: integer, format: int64, description: How many spans of time the mean covers. Only for ARITHMETIC_MEAN.}
        bucketWidthMs: {type: integer, format: int64, description: 'The length of each span, in milliseconds. Only for ARITHMETIC_MEAN.'}
        externalCalculationId: {type: integer, format: int64, description: Which outside method gives the price. Only for EXTERNAL.}
