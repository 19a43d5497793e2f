components:
  parameters:
    isIsolated:
      name: isIsolated
      description: Use the isolated account of `symbol`, not the cross account.
      x-binance-encoding: upper
      schema: {type: boolean, default: false}
    isolatedSymbol:
      name: isolatedSymbol
      description: The market of an isolated account. Leave it out for the cross account.
      schema: {type: string}
    symbolIfIsolated:
      name: symbol
      description: The market of an isolated account. Leave it out for the cross account.
      schema: {type: string}
    asset:
      name: asset
      required: true
      description: The asset's name, in upper case.
      schema: {type: string}
      example: USDT
    marginType:
      name: type
      required: true
      description: Cross or isolated margin.
      schema: {$ref: '#/components/schemas/MarginType'}
      example: MARGIN
    vipLevel:
      name: vipLevel
      description: The VIP level to report on. Unless given, the account's own.
      schema: {type: integer, format: int64}
    current:
      name: current
      description: The page to return, counted from 1.
      schema: {type: integer, format: int64, default: 1, minimum: 1}
    size:
      name: size
      description: The rows in a page.
      schema: {type: integer, format: int64, default: 10, minimum: 1, maximum: 100}
    sideEffectType:
      name: sideEffectType
      description: Whether the order borrows or repays. One that borrows costs 250 times the weight.
      schema: {$ref: '#/components/schemas/SideEffectType', default: NO_SIDE_EFFECT}
    autoRepayAtCancel:
      name: autoRepayAtCancel
      description: On a cancel, repay what the order borrowed. Turn it off if you place and cancel often.
      schema: {type: boolean, default: true}
  schemas:
    MarginType:
      description: Cross margin (MARGIN), where all assets back all debts, or one account per market (ISOLATED).
      type: string
      enum: [MARGIN, ISOLATED]

    SideEffectType:
      description: Borrow what the order lacks (MARGIN_BUY), repay from its proceeds (AUTO_REPAY), both, or neither.
      type: string
      enum: [NO_SIDE_EFFECT, MARGIN_BUY, AUTO_REPAY, AUTO_BORROW_REPAY]
