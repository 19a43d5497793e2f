components:
  schemas:
    StrategyUpdateEvent:
      description: One of the exchange's trading bots started, changed or ended.
      type: object
      required: [e, E, T, su]
      properties:
        e: {type: string, const: STRATEGY_UPDATE, x-binance-name: event_type}
        E: {$ref: '#/components/schemas/Timestamp', x-binance-name: event_time}
        T: {$ref: '#/components/schemas/Timestamp', x-binance-name: transaction_time}
        su: {$ref: '#/components/schemas/StrategyUpdate', x-binance-name: strategy}

    GridUpdateEvent:
      description: An order of a grid bot was filled, in whole or part.
      type: object
      required: [e, E, T, gu]
      properties:
        e: {type: string, const: GRID_UPDATE, x-binance-name: event_type}
        E: {$ref: '#/components/schemas/Timestamp', x-binance-name: event_time}
        T: {$ref: '#/components/schemas/Timestamp', x-binance-name: transaction_time}
        gu: {$ref: '#/components/schemas/GridUpdate', x-binance-name: strategy}

    StrategyBase:
      description: What every event about a trading bot holds.
      type: object
      required: [si, st, ss, s, ut]
      properties:
        si: {type: integer, format: int64, x-binance-name: strategy_id}
        st: {type: string, x-binance-name: strategy_type, description: 'The kind of bot, such as GRID.'}
        ss: {$ref: '#/components/schemas/StrategyStatus', x-binance-name: status}
        s: {type: string, x-binance-name: symbol}
        ut: {$ref: '#/components/schemas/Timestamp', x-binance-name: update_time}

    StrategyStatus:
      description: Where a trading bot is in its life.
      type: string
      enum: [NEW, WORKING, CANCELLED, EXPIRED]

    StrategyUpdate:
      description: A trading bot's state, and what changed it.
      allOf:
        - $ref: '#/components/schemas/StrategyBase'
        - type: object
          required: [c]
          properties:
            c: {type: integer, format: int64, x-binance-name: op_code, description: 'The cause, from 8001 to 8015.'}

    GridUpdate:
      description: A grid bot's results so far.
      allOf:
        - $ref: '#/components/schemas/StrategyBase'
        - type: object
          required: [r, up, uq, uf, mp]
          properties:
            r: {type: string, format: decimal, x-binance-name: realized_pnl}
            up: {type: string, format: decimal, x-binance-name: unmatched_avg_price,
              description: "The average price of the grid's unpaired trades, in the quote asset."}
            uq: {type: string, format: decimal, x-binance-name: unmatched_qty, description: "The quantity of the grid's unpaired trades, in $size."}
            uf: {type: string, format: decimal, x-binance-name: unmatched_fee,
              description: "The fees of the grid's unpaired trades, in the margin asset."}
            mp: {type: string, format: decimal, x-binance-name: matched_pnl,
              description: "The profit of the grid's completed pairs of trades, in the margin asset."}
