components:
  parameters:
    algo:
      name: algo
      required: true
      description: The algorithm, as `algorithms` names it.
      schema: {type: string}
      example: sha256
    userName:
      name: userName
      required: true
      description: The mining account.
      schema: {type: string}
      example: myaccount
    coin:
      name: coin
      description: Only this coin.
      schema: {type: string}
    startDate:
      name: startDate
      description: The earliest time to include.
      schema: {$ref: '#/components/schemas/Timestamp'}
    endDate:
      name: endDate
      description: The latest time to include.
      schema: {$ref: '#/components/schemas/Timestamp'}
    pageSize:
      name: pageSize
      description: Rows on a page.
      schema: {type: integer, minimum: 10, maximum: 200}
  schemas:
    MiningEnvelope:
      description: The status that wraps a reply's data.
      type: object
      required: [code]
      properties:
        code: {type: integer, format: int64}
        msg: {type: [string, 'null']}

    MiningPage:
      description: How many rows there are in all, and on a full page.
      x-binance-essential: [totalNum]
      type: object
      required: [totalNum, pageSize]
      properties:
        totalNum: {type: integer, format: int64}
        pageSize: {type: integer, format: int64}
