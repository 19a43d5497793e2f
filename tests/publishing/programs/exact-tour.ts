// Prints what openapi-fetch reads from the simulator, narrowing openapi-typescript's unions.
import { client, signed } from "./signed-fetch.js";
import type * as Spot from "./spot.js";
import type * as Usdm from "./usdm.js";

const spot = client<Spot.paths>();
const symbol = "BTCUSDT";
const must = <Data>({ data, error }: { data?: Data; error?: unknown }): Data => {
  if (data === undefined) throw new Error(JSON.stringify(error));
  return data;
};
const prices = async (query: { symbol?: string; symbols?: string }) => {
  const reply = must(await spot.GET("/api/v3/ticker/price", { params: { query } }));
  return Object.fromEntries([reply].flat().map((ticker) => [ticker.symbol, ticker.price]));
};

const info = must(await spot.GET("/api/v3/exchangeInfo", { params: { query: { symbol } } }));
const filters = info.symbols[0].filters.map((each) => [
  each.filterType,
  "tickSize" in each ? each.tickSize : null,
  "stepSize" in each ? each.stepSize : null,
  "maxQty" in each ? each.maxQty : null,
  "minNotional" in each ? each.minNotional : null,
]);
const one = (await prices({ symbol }))[symbol];
const several = await prices({ symbols: JSON.stringify([symbol, "ETHUSDT"]) });
const all = await prices({});
const range = { symbol, interval: "1h", endTime: 1700000000000, limit: 3 } as const;
const klines = must(await spot.GET("/api/v3/klines", { params: { query: range } }));
const { bids, asks } = must(await spot.GET("/api/v3/depth", { params: { query: { symbol, limit: 5 } } }));

const orders = [];
for (const reply of ["ACK", "RESULT", "FULL"] as const) {
  const query = signed({
    symbol, side: "BUY", type: "MARKET", quantity: "0.00123", newClientOrderId: `tour:/${reply}`,
    newOrderRespType: reply,
  });
  const order = must(await spot.POST("/api/v3/order", { params: { query } }));
  const spent = "status" in order ? order.cummulativeQuoteQty : null;
  const fills = "fills" in order ? order.fills.map((fill) => fill.price) : [];
  orders.push([order.orderId, order.clientOrderId, spent, fills]);
}
const mine = must(await spot.GET("/api/v3/myTrades", { params: { query: signed({ symbol }) } }));
const trades = mine.map((trade) => [trade.orderId, trade.price, trade.qty]);

const oco = signed({
  symbol, side: "SELL", quantity: "0.001", aboveType: "LIMIT_MAKER", abovePrice: "70000.10",
  belowType: "STOP_LOSS", belowStopPrice: "50000.10",
});
const placed = must(await spot.POST("/api/v3/orderList/oco", { params: { query: oco } }));
const ended = must(await spot.DELETE("/api/v3/openOrders", { params: { query: signed({ symbol }) } }));
const lists = [placed, ...ended].map((each) =>
  "orderReports" in each
    ? [each.listOrderStatus, each.orderReports!.map((o) => [o.orderId, "status" in o ? o.status : null])]
    : null,
);

const params = { query: signed({ batchOrders: process.env.BATCH! }) };
const replies = must(await client<Usdm.paths>().POST("/fapi/v1/batchOrders", { params }));
const batch = replies.map((each) => ("code" in each ? [null, each.code] : [each.price, null]));
console.log(JSON.stringify({ filters, one, several, all, klines, bids, asks, orders, trades, lists, batch }));
