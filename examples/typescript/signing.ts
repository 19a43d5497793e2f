import { createHmac } from "node:crypto";

/** Middleware for typescript-fetch: adds the API key, and signs requests that have a timestamp. */
export const signer = (apiKey: string, secret: string) => ({
  async pre({ url, init }: { url: string; init: RequestInit }) {
    // Parsing escapes the query as fetch will, so the bytes signed are the bytes sent.
    const address = new URL(url);
    if (address.searchParams.has("timestamp")) {
      const signature = createHmac("sha256", secret).update(address.search.slice(1)).digest("hex");
      address.search += `&signature=${signature}`;
    }
    const headers = { ...init.headers, "X-MBX-APIKEY": apiKey };
    return { url: address.href, init: { ...init, headers } };
  },
});
