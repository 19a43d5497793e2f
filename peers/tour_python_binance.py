"""python-binance: the sync client for REST, and the async one for sockets."""

from binance import AsyncClient, BinanceSocketManager, Client
from loopback import point_python_binance
from tour import (
    KEY,
    ORIGIN,
    QUANTITY,
    RESTING_PRICE,
    SECRET,
    SYMBOL,
    moving_market,
    next_fill,
    report,
)

METHODS = {
    "spot": "get_exchange_info create_order get_order cancel_order",
    "usdm": "futures_exchange_info futures_create_order futures_get_order futures_cancel_order",
}
SOCKETS = {
    "spot": "aggtrade_socket user_socket",
    "usdm": "aggtrade_futures_socket futures_user_socket",
}


async def tour(product):
    client, async_client = Client(KEY, SECRET), await AsyncClient.create(KEY, SECRET)
    manager = BinanceSocketManager(async_client)
    markets, place, query, cancel = (getattr(client, name) for name in METHODS[product].split())
    trades, user_events = (getattr(manager, name) for name in SOCKETS[product].split())
    buy = {"symbol": SYMBOL, "side": "BUY", "quantity": QUANTITY}

    seen = {"symbols": [market["symbol"] for market in markets()["symbols"]]}
    placed = place(**buy, type="LIMIT", timeInForce="GTC", price=RESTING_PRICE)
    order = {"symbol": SYMBOL, "orderId": placed["orderId"]}
    seen["orders"] = [placed, query(**order), cancel(**order), query(**order)]

    # A socket closes only on its next message or after ten seconds, so the market moves till then.
    async with moving_market(), trades(SYMBOL) as socket:
        event = await socket.recv()
        seen["trade"] = event.get("data", event)
    async with user_events() as socket:
        place(**buy, type="MARKET")
        seen["fill"] = await next_fill(socket.recv)
    await async_client.close_connection()
    return seen


point_python_binance(ORIGIN)
report(tour)
