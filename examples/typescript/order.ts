// Places a signed order with types from the published spec:
//   binancekit spec spot openapi > spot.json && npx openapi-typescript spot.json -o spot.d.ts
import { client, signed } from "./signed-fetch.js";
import type { paths } from "./spot.js";

const query = signed({ symbol: "BTCUSDT", side: "BUY", type: "MARKET", quantity: "0.001" });
const { data, error } = await client<paths>().POST("/api/v3/order", { params: { query } });
// After a time-out or a 5xx the order may exist: look it up before you send it again.
// With the gateway as BINANCE_BASE_URL, that is left to you only if its own search fails.
if (!data) throw new Error(JSON.stringify(error));
console.log(data.clientOrderId, "status" in data ? data.status : "");
