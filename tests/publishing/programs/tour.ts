// Prints what generated clients read from the simulator, through their typed fields.
import { signer } from "./signing";
import * as spot from "./spot/index";
import * as usdm from "./usdm/index";

const { BINANCE_BASE_URL: basePath, BINANCE_API_KEY, BINANCE_SECRET, BATCH } = process.env;
const middleware = [signer(BINANCE_API_KEY!, BINANCE_SECRET!)];
const configuration = new spot.Configuration({ basePath, middleware });
const symbol = "BTCUSDT";
const prices = (tickers: spot.TickerPrice[]) =>
  Object.fromEntries(tickers.map((ticker) => [ticker.symbol, ticker.price]));

async function tour() {
  const market = new spot.MarketApi(configuration);
  const info = await new spot.GeneralApi(configuration).exchangeInfo({ symbol });
  const filters = info.symbols![0].filters!.map((each) => [
    each.filterType, each.tickSize, each.stepSize, each.maxQty, each.minNotional,
  ]);
  const one = (await market.tickerPrice({ symbol })).price;
  const symbols = JSON.stringify([symbol, "ETHUSDT"]);
  const several = prices(await market.tickerPriceAsList({ prefix: "api", symbols }));
  const all = prices(await market.tickerPriceAsList({ prefix: "api" }));
  const klines = await market.klines({ symbol, interval: "1h", endTime: 1700000000000, limit: 3 });
  const { bids, asks } = await market.depth({ symbol, limit: 5 });

  const orders = [];
  for (const reply of ["ACK", "RESULT", "FULL"] as const) {
    const order = await new spot.TradeApi(configuration).newOrder({
      symbol, side: "BUY", type: "MARKET", quantity: "0.00123", newClientOrderId: `tour:/${reply}`,
      newOrderRespType: reply, timestamp: Date.now(),
    });
    const fills = (order.fills ?? []).map((fill) => fill.price);
    orders.push([order.orderId, order.clientOrderId, order.cummulativeQuoteQty, fills]);
  }
  const mine = await new spot.AccountApi(configuration).myTrades({ symbol, timestamp: Date.now() });
  const trades = mine.map((trade) => [trade.orderId, trade.price, trade.qty]);
  const placed = await new spot.TradeApi(configuration).newOco({
    symbol, side: "SELL", quantity: "0.001", aboveType: "LIMIT_MAKER", abovePrice: "70000.10",
    belowType: "STOP_LOSS", belowStopPrice: "50000.10", timestamp: Date.now(),
  });
  const ended = await new spot.TradeApi(configuration).cancelOpenOrders({ symbol, timestamp: Date.now() });
  const lists = [placed, ...ended].map((each) => [
    each.listOrderStatus, each.orderReports!.map((order) => [order.orderId, order.status]),
  ]);
  const futures = new usdm.TradeApi(new usdm.Configuration({ basePath, middleware }));
  const replies = await futures.newBatchOrders({ batchOrders: BATCH!, timestamp: Date.now() });
  const batch = replies.map((each) => [each.price, each.code]);
  return { filters, one, several, all, klines, bids, asks, orders, trades, lists, batch };
}

tour().then((seen) => console.log(JSON.stringify(seen)));
