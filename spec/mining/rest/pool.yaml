paths:
  /sapi/v1/mining/pub/algoList:
    get:
      operationId: algorithms
      tags: [Pool]
      summary: The algorithms that the pool mines.
      x-binance-security: MARKET_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 1}
      x-binance-success: {is: {code: [0]}}
      responses:
        '200':
          description: The algorithms.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/AlgorithmsReply'}
              example: {code: 0, data: [{algoName: sha256, algoId: 1, poolIndex: 0, unit: h/s}]}
  /sapi/v1/mining/pub/coinList:
    get:
      operationId: coins
      tags: [Pool]
      summary: The coins that the pool mines.
      x-binance-security: MARKET_DATA
      x-binance-repeat: safe
      x-binance-cost: {ip: 1}
      x-binance-success: {is: {code: [0]}}
      responses:
        '200':
          description: The coins.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/CoinsReply'}
              example: {code: 0, data: [{coinName: BCH, coinId: 2, poolIndex: 1, algoId: 1, algoName: sha256}]}
components:
  schemas:
    AlgorithmsReply:
      description: The algorithms.
      x-binance-essential: [data]
      allOf:
        - $ref: '#/components/schemas/MiningEnvelope'
        - type: object
          required: [data]
          properties:
            data: {type: array, items: {$ref: '#/components/schemas/Algorithm'}}

    Algorithm:
      description: A mining algorithm, and the unit of its hashrate.
      x-binance-essential: [algoName]
      type: object
      required: [algoName, algoId, poolIndex, unit]
      properties:
        algoName: {type: string}
        algoId: {type: integer, format: int64}
        poolIndex: {type: integer, format: int64}
        unit: {type: string}

    CoinsReply:
      description: The coins.
      x-binance-essential: [data]
      allOf:
        - $ref: '#/components/schemas/MiningEnvelope'
        - type: object
          required: [data]
          properties:
            data: {type: array, items: {$ref: '#/components/schemas/Coin'}}

    Coin:
      description: A coin that the pool mines.
      x-binance-essential: [coinName]
      type: object
      required: [coinName, coinId, poolIndex, algoId, algoName]
      properties:
        coinName: {type: string}
        coinId: {type: integer, format: int64}
        poolIndex: {type: integer, format: int64}
        algoId: {type: integer, format: int64}
        algoName: {type: string}
