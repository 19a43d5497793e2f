// A client for openapi-typescript's types, and the signing that it lacks.
import { createHmac } from "node:crypto";
import createClient from "openapi-fetch";

const { BINANCE_BASE_URL, BINANCE_API_KEY, BINANCE_SECRET } = process.env;
if (!BINANCE_BASE_URL || !BINANCE_API_KEY || !BINANCE_SECRET) {
  throw new Error("set BINANCE_BASE_URL, BINANCE_API_KEY and BINANCE_SECRET");
}

const encode = (query: object) =>
  Object.entries(query)
    .map(([name, value]) => `${name}=${encodeURIComponent(value)}`)
    .join("&");

export const signed = <const Query extends object>(query: Query) => {
  const stamped = { ...query, timestamp: Date.now() };
  const signature = createHmac("sha256", BINANCE_SECRET).update(encode(stamped)).digest("hex");
  return { ...stamped, signature };
};

export const client = <Paths extends {}>() =>
  createClient<Paths>({
    baseUrl: BINANCE_BASE_URL,
    headers: { "X-MBX-APIKEY": BINANCE_API_KEY },
    querySerializer: encode, // so that the bytes sent are the bytes signed
  });
