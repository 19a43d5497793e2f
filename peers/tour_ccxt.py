"""ccxt.pro, which also makes ccxt's REST calls. Its parsed values are what is reported."""

import asyncio

import ccxt.pro
from loopback import ccxt_exchange
from tour import KEY, ORIGIN, QUANTITY, RESTING_PRICE, SECRET, moving_market, report

SYMBOLS = {"spot": "BTC/USDT", "usdm": "BTC/USDT:USDT"}
BOOK_UPDATES = 10


def in_exchange_terms(order):
    return {
        "orderId": int(order["id"]),
        "status": {"open": "NEW", "canceled": "CANCELED"}[order["status"]],
        "price": order["price"],
        "origQty": order["amount"],
    }


async def keep_book(exchange, symbol):
    """Follow the moving market, then stop it and catch up with the simulator's last update."""
    async with moving_market():
        updates = [(await exchange.watch_order_book(symbol))["nonce"] for _ in range(BOOK_UPDATES)]
    last = (await exchange.fetch_order_book(symbol, 5))["nonce"]
    book = exchange.orderbooks[symbol]
    while book["nonce"] < last:
        await asyncio.sleep(0.01)
    return {"updates": updates, "bids": [*book["bids"]], "asks": [*book["asks"]]}


async def tour(product):
    symbol = SYMBOLS[product]
    async with ccxt_exchange(ccxt.pro.binance, ORIGIN, apiKey=KEY, secret=SECRET) as exchange:
        markets = (await exchange.load_markets()).values()
        kind = "spot" if product == "spot" else "linear"
        seen = {"symbols": [market["id"] for market in markets if market[kind]]}

        placed = await exchange.create_order(symbol, "limit", "buy", QUANTITY, RESTING_PRICE)
        calls = exchange.fetch_order, exchange.cancel_order, exchange.fetch_order
        later = [await call(placed["id"], symbol) for call in calls]
        seen["orders"] = [in_exchange_terms(order) for order in (placed, *later)]

        # ccxt's default is `@trade`, which the exchange documents for spot alone.
        stream = {} if product == "spot" else {"name": "aggTrade"}
        async with moving_market():
            trade = (await exchange.watch_trades(symbol, params=stream))[-1]
        seen["trade"] = trade["info"] | {"p": trade["price"], "q": trade["amount"]}

        # ccxt does not say when it has subscribed, so buy until it reports a fill.
        filled = asyncio.create_task(next_closed_order(exchange, symbol))
        while not (await asyncio.wait([filled], timeout=0.5))[0]:
            await exchange.create_order(symbol, "market", "buy", QUANTITY)
        seen["fill"] = {"i": int(filled.result()["id"]), "z": filled.result()["filled"]}

        seen["book"] = await keep_book(exchange, symbol)
    return seen


async def next_closed_order(exchange, symbol):
    while True:
        for order in await exchange.watch_orders(symbol):
            if order["status"] == "closed":
                return order


report(tour)
