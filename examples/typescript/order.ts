// Places a signed order with types from the published spec:
//   binancekit spec spot openapi > spot.json && npx openapi-typescript spot.json -o spot.d.ts
import { createHmac } from "node:crypto";
import createClient from "openapi-fetch";
import type { paths } from "./spot.js";

const { BINANCE_BASE_URL, BINANCE_API_KEY, BINANCE_SECRET } = process.env;
if (!BINANCE_BASE_URL || !BINANCE_API_KEY || !BINANCE_SECRET) {
  throw new Error("set BINANCE_BASE_URL, BINANCE_API_KEY and BINANCE_SECRET");
}

const encode = (query: object) =>
  Object.entries(query)
    .map(([name, value]) => `${name}=${encodeURIComponent(value)}`)
    .join("&");

const signed = <const Query extends object>(query: Query) => {
  const stamped = { ...query, timestamp: Date.now() };
  const signature = createHmac("sha256", BINANCE_SECRET).update(encode(stamped)).digest("hex");
  return { ...stamped, signature };
};

const spot = createClient<paths>({
  baseUrl: BINANCE_BASE_URL,
  headers: { "X-MBX-APIKEY": BINANCE_API_KEY },
  querySerializer: encode, // so that the bytes sent are the bytes signed
});

const query = signed({ symbol: "BTCUSDT", side: "BUY", type: "MARKET", quantity: "0.001" });
const { data, error } = await spot.POST("/api/v3/order", { params: { query } });
if (!data) throw new Error(JSON.stringify(error));
console.log(data.clientOrderId);
