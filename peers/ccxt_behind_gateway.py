"""ccxt with the guide's URLs. It buys once in each market, and prints what it saw as JSON."""

import runpy
from pathlib import Path

from tour import KEY, ORIGIN, SECRET, moving_market, report

EXAMPLE = Path(__file__).parent.parent / "examples" / "ccxt" / "gateway_urls.py"
ORDERS = {
    "spot": ("BTC/USDT", 0.01),
    "usdm": ("BTC/USDT:USDT", 0.01),
    "coinm": ("BTC/USD:BTC", 1),
}


async def tour(products):
    import ccxt.pro

    urls = runpy.run_path(str(EXAMPLE))["gateway_urls"](ORIGIN)
    seen = {}
    async with ccxt.pro.binance({"apiKey": KEY, "secret": SECRET, "urls": urls}) as exchange:
        for product in products.split(","):
            symbol, amount = ORDERS[product]
            order = await exchange.create_order(symbol, "market", "buy", amount)
            async with moving_market():
                trades = await exchange.watch_trades(symbol, params={"name": "aggTrade"})
            seen[product] = [int(order["id"]), order["status"], trades[-1]["symbol"] == symbol]
    return seen


report(tour)
