components:
  parameters:
    leverage:
      name: leverage
      required: true
      description: The new leverage. The symbol's first leverage bracket gives the most allowed.
      schema: {type: integer, format: int64, minimum: 1}
      example: 10
    marginType:
      name: marginType
      required: true
      description: The new margin type.
      schema: {$ref: '#/components/schemas/MarginType'}
      example: ISOLATED
    dualSidePosition:
      name: dualSidePosition
      required: true
      description: True for hedge mode and false for one-way mode.
      schema: {type: boolean}
      example: true

  schemas:
    PositionMode:
      description: Whether a symbol can have a long and a short position at once.
      x-binance-essential: [dualSidePosition]
      type: object
      required: [dualSidePosition]
      properties:
        dualSidePosition: {type: boolean}
