channels:
  userEvents:
    summary: The account's orders.
    description: The stream's name is the listen key followed by `@orderReport`. It falls silent when the key runs out.
    x-binance-kind: user
    x-binance-route: equity
    messages:
      orderReport:
        payload: {$ref: '#/components/schemas/OrderReportEvent'}
        examples:
          - payload: {e: orderReport, E: 1766000030004, x: ORDER_UPDATE, i: 0b9f6c1e-5a47-4d0c-9e31-7c2a8d44f001, ai: asset-17, b: EQ_AAPL,
              q: USD, S: buy, o: limit, p: 240, Q: 3, N: null, fq: 1, FN: 239.98, tc: 240.1, Z: 33.33, n: Regular,
              s: partially_filled, T: 1766000000000, U: 1766000030000}

components:
  schemas:
    OrderReportEvent:
      description: An order changed. Its side, type and status are in lower case, unlike those of replies.
      x-binance-essential: [i, s]
      type: object
      required: [e, E, x, i, b, q, S, o, s, T, U]
      properties:
        e: {type: string, const: orderReport, x-binance-name: event_type}
        E: {$ref: '#/components/schemas/Timestamp', x-binance-name: event_time, description: When the event was sent.}
        x: {type: string, x-binance-name: execution_type, description: 'ORDER_UPDATE while the order is open, and ORDER_TERMINAL once it has ended.'}
        i: {type: string, x-binance-name: order_id, description: The exchange's id.}
        ai: {type: [string, 'null'], x-binance-name: asset_id, description: The exchange's own id for the stock.}
        b: {type: string, x-binance-name: base_asset, description: EQ_ followed by the ticker.}
        q: {type: string, x-binance-name: quote_asset, description: The currency of its amounts.}
        S: {type: string, x-binance-name: side, description: buy or sell.}
        o: {type: string, x-binance-name: type, description: 'How it is priced, such as limit or market.'}
        p: {type: [number, 'null'], format: decimal, x-binance-name: price, description: 'Its limit, unless it is a market order.'}
        Q: {type: [number, 'null'], format: decimal, x-binance-name: quantity, description: 'The shares asked for, or zero if it names a sum to spend.'}
        N: {type: [number, 'null'], format: decimal, x-binance-name: notional, description: What a market buy spends.}
        fq: {type: [number, 'null'], format: decimal, x-binance-name: filled_qty, description: The shares filled so far.}
        FN: {type: [number, 'null'], format: decimal, x-binance-name: filled_notional, description: What those shares were worth at their prices.}
        tc: {type: [number, 'null'], format: decimal, x-binance-name: total_cost, description: 'What a buy costs, with its commission. Whether that is so far or in all is unconfirmed.'}
        Z: {type: [number, 'null'], format: decimal, x-binance-name: filled_percent, description: 'How much of it has filled, from 0 to 100.'}
        n: {type: [string, 'null'], x-binance-name: session, description: The name of its trading hours.}
        s: {type: string, x-binance-name: status, description: 'Where it is in its life, such as accepted or filled.'}
        T: {$ref: '#/components/schemas/Timestamp', x-binance-name: order_time, description: When it was placed.}
        U: {$ref: '#/components/schemas/Timestamp', x-binance-name: update_time, description: When it last changed.}
