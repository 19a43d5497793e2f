// Buys at the market with a generated client. docs/tools/other-languages.md says how to run it.
import { signer } from "./signing";
import { Configuration, TradeApi } from "./spot/index";

const { BINANCE_BASE_URL, BINANCE_API_KEY, BINANCE_SECRET } = process.env;
if (!BINANCE_BASE_URL || !BINANCE_API_KEY || !BINANCE_SECRET) {
  throw new Error("set BINANCE_BASE_URL, BINANCE_API_KEY and BINANCE_SECRET");
}
const middleware = [signer(BINANCE_API_KEY, BINANCE_SECRET)];
const trade = new TradeApi(new Configuration({ basePath: BINANCE_BASE_URL, middleware }));

// After a time-out or a 5xx the order may exist: look it up before you send it again.
// With the gateway as BINANCE_BASE_URL, that is left to you only if its own search fails.
trade
  .newOrder({ symbol: "BTCUSDT", side: "BUY", type: "MARKET", quantity: "0.001", timestamp: Date.now() })
  .then((order) => console.log(order.clientOrderId, order.status));
