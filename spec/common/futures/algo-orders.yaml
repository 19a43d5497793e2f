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
        price: {type: string, format: decimal, description: 'The limit price of the order that the trigger places, in the quote asset.'}
        icebergQuantity: {type: [string, 'null'], format: decimal,
          description: "An iceberg's quantity, in $size. The exchange does not explain it, and its examples have null."}
        activatePrice: {type: string, format: decimal}
        callbackRate: {type: string, format: decimal}
        actualOrderId: {type: string}
        actualPrice: {type: string, format: decimal}
        actualQty: {type: string, format: decimal}
        actualType: {type: string}
        tpTriggerPrice: {type: string, format: decimal,
          description: "A take-profit's trigger price, in the quote asset. The exchange does not explain when it is set."}
        tpPrice: {type: string, format: decimal,
          description: "A take-profit's price, in the quote asset. The exchange does not explain when it is set."}
        tpOrderType: {type: string, description: A take-profit's kind of order. The exchange does not explain when it is set.}
        slTriggerPrice: {type: string, format: decimal,
          description: "A stop-loss's trigger price, in the quote asset. The exchange does not explain when it is set."}
        slPrice: {type: string, format: decimal, description: "A stop-loss's price, in the quote asset. The exchange does not explain when it is set."}
        selfTradePreventionMode: {$ref: '#/components/schemas/SelfTradePreventionMode'}
        workingType: {$ref: '#/components/schemas/WorkingType'}
        priceMatch: {$ref: '#/components/schemas/PriceMatch'}
        closePosition: {type: boolean}
        priceProtect: {type: boolean}
        reduceOnly: {type: boolean}
        createTime: {$ref: '#/components/schemas/Timestamp'}
        updateTime: {$ref: '#/components/schemas/Timestamp'}
        triggerTime: {$ref: '#/components/schemas/Timestamp', description: When the order triggered. Zero until then.}
        goodTillDate: {$ref: '#/components/schemas/Timestamp'}

    CanceledAlgoOrder:
      description: An algo order just cancelled. It has no code or message when a look-up confirmed the cancel.
      x-binance-essential: [algoId]
      type: object
      required: [algoId, clientAlgoId]
      properties:
        algoId: {type: integer, format: int64}
        clientAlgoId: {type: string}
        code: {type: string, description: The text "200" on success.}
        msg: {type: string}
