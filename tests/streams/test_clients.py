"""What holds for all that a client opens: subscriptions, books, user events and ws_api."""

import gc
import importlib
import subprocess
import sys
import typing

import pytest

from binancekit import OutOfSync, StreamClosed
from tests.streams.scripted import until
from tests.ws_api.harness import client, sockets  # noqa: F401


def test_closing_a_client_closes_all_that_it_opened(sim, client):  # noqa: F811
    spot = client()
    events = spot.subscribe("btcusdt@trade").__enter__()
    book = spot.order_book("BTCUSDT").__enter__()
    books = spot.order_book("BTCUSDT", "ETHUSDT").__enter__()
    account = spot.user_events().__enter__()
    ws = spot.ws_api().__enter__()
    unused = spot.subscribe("btcusdt@trade")
    spot.subscribe("ethusdt@trade").__enter__()  # and these two are forgotten
    spot.ws_api().__enter__()
    gc.collect()
    spot.close()
    for use in (events.get, book.get, account.get, unused.get, ws.ping):
        with pytest.raises(StreamClosed):
            use()
    with pytest.raises(OutOfSync):
        book.top()
    assert not books.in_sync
    until(lambda: not sockets(sim))
    with spot.ws_api() as ws:
        assert ws.server_time().server_time


@pytest.mark.parametrize("scheme", ["http", "socks5"])
def test_every_connection_takes_the_proxy(sim, client, server, scheme):  # noqa: F811
    # The base URL's server would answer none of this: only the proxy leads to the simulator.
    server.proxied_port = int(sim.url.rpartition(":")[2])
    options = {"base_url": server.url, "proxy": f"{scheme}://me:p%40ss@{server.proxy_address}"}
    spot, usdm = client(**options), client("Usdm", **options)
    with spot.order_book("BTCUSDT") as book, spot.subscribe("btcusdt@trade") as trades:
        assert book.spread > 0
        sim.step_market()
        assert trades.get(timeout=5).symbol == "BTCUSDT"
    for trader in (spot, usdm):
        with trader.user_events() as events, trader.ws_api() as ws:
            ws.new_order("BTCUSDT", "BUY", "MARKET", quantity="0.01")
            assert events.get(timeout=5).event_type
    assert not server.attempts
    if scheme != "http":
        assert set(server.tunnels) == {f"SOCKS5 me:p@ss {server.url.rpartition(':')[2]}"}


@pytest.mark.parametrize("product", ["spot", "usdm", "coinm", "margin"])
def test_event_unions_come_from_the_products_module(product):
    module = importlib.import_module(f"binancekit.{product}")
    order_event = "ExecutionReportEvent" if product in ("spot", "margin") else "OrderUpdateEvent"
    assert getattr(module, order_event) in typing.get_args(module.UserEvent)
    if product != "margin":
        assert module.DepthEvent in typing.get_args(module.MarketEvent)
    assert not hasattr(module, "STREAMS")


def test_a_client_loads_no_stream_code():
    program = "import sys; from binancekit import Spot; Spot(); print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", program], text=True).split()
    assert not {"binancekit_api.spot.streams", "binancekit.streams", "picows"} & set(loaded)
