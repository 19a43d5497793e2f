components:
  schemas:
    AlgoOrder:
      x-binance-aliases: {status: algoStatus, client_order_id: clientAlgoId, orig_qty: quantity, type: orderType}
      description: A conditional order, which places an ordinary order when it triggers.
      x-binance-essential: [algoId, algoStatus]
      type: object
      required: [algoId, clientAlgoId, algoType, orderType, symbol, side, positionSide, timeInForce, quantity,
        algoStatus, triggerPrice, price, selfTradePreventionMode, workingType, priceMatch, closePosition,
        priceProtect, reduceOnly, createTime, updateTime, triggerTime, goodTillDate]
      properties:
        algoId: {type: integer, format: int64}
        clientAlgoId: {type: string}
        algoType: {$ref: '#/components/schemas/AlgoType'}
        orderType: {$ref: '#/components/schemas/OrderType'}
        symbol: {type: string}
        side: {$ref: '#/components/schemas/Side'}
        positionSide: {$ref: '#/components/schemas/PositionSide'}
        timeInForce: {$ref: '#/components/schemas/TimeInForce'}
        quantity: {type: string, format: decimal}
        algoStatus: {$ref: '#/components/schemas/AlgoStatus'}
        triggerPrice: {type: string, format: decimal}
        price: {type: string, format: decimal}
        icebergQuantity: {type: [string, 'null'], format: decimal}
        activatePrice: {type: string, format: decimal, description: Blank or absent except on a trailing stop.}
        callbackRate: {type: string, format: decimal, description: Blank or absent except on a trailing stop.}
        actualOrderId: {type: string, description: The id of the order placed at the trigger. Blank until then.}
        actualPrice: {type: string, format: decimal}
        actualQty: {type: string, format: decimal}
        actualType: {type: string}
        tpTriggerPrice: {type: string, format: decimal}
        tpPrice: {type: string, format: decimal}
        tpOrderType: {type: string}
        slTriggerPrice: {type: string, format: decimal}
        slPrice: {type: string, format: decimal}
        selfTradePreventionMode: {$ref: '#/components/schemas/SelfTradePreventionMode'}
        workingType: {$ref: '#/components/schemas/WorkingType'}
        priceMatch: {$ref: '#/components/schemas/PriceMatch'}
        closePosition: {type: boolean}
        priceProtect: {type: boolean}
        reduceOnly: {type: boolean}
        createTime: {$ref: '#/components/schemas/Timestamp'}
        updateTime: {$ref: '#/components/schemas/Timestamp'}
        triggerTime: {$ref: '#/components/schemas/Timestamp', description: Zero until the order triggers.}
        goodTillDate: {$ref: '#/components/schemas/Timestamp', description: Zero unless the order is GTD.}

    CanceledAlgoOrder:
      description: An algo order just cancelled. It has no code or message when a look-up confirmed the cancel.
      x-binance-essential: [algoId]
      type: object
      required: [algoId, clientAlgoId]
      properties:
        algoId: {type: integer, format: int64}
        clientAlgoId: {type: string}
        code: {type: string}
        msg: {type: string}
