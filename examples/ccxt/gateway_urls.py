"""Points ccxt at the gateway. As a script, it prints a configuration file for freqtrade."""

import json
import re
import sys

import ccxt.pro


def gateway_urls(gateway):
    """Every address that this version of ccxt has for Binance, moved to `gateway`."""

    def moved(urls):
        if isinstance(urls, dict):
            return {name: moved(url) for name, url in urls.items()}
        scheme, host, path = re.fullmatch(r"(http|ws)s://([^/]+)(.*)", urls).groups()
        address = scheme + gateway.rstrip("/").removeprefix("http")
        if host.startswith("stream."):  # ccxt knows spot's sockets by "/stream" in their URL
            return address.replace("//", "//stream@") + path
        # COIN-M shares these paths with other products.
        if host.startswith("dstream.") or (host.startswith("dapi.") and path == "/futures/data"):
            return f"{address}/coinm{path}"
        return address + path

    return {"api": moved(ccxt.pro.binance().urls["api"])}


if __name__ == "__main__":
    print(json.dumps({"exchange": {"ccxt_config": {"urls": gateway_urls(sys.argv[1])}}}, indent=2))
