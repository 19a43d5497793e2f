"""Traffic through nginx and a delaying relay, while nginx reloads."""

import collections
import threading
from concurrent.futures import ThreadPoolExecutor

import pytest

from binancekit import ConnectionFailed, Gap, OutcomeUnknown
from tests.network import Relay
from tests.support import LIMIT_BUY, sent

pytestmark = pytest.mark.slow
SMALL = LIMIT_BUY | {"quantity": "0.001"}


def test_compressed_chunked_replies_equal_the_plain_ones(sim, nginx, build):
    secure, plain = build(base_url=nginx.url), build(base_url=sim.url)
    reply = secure.raw.depth("BTCUSDT", limit=5000)
    assert reply.headers["content-encoding"] == "gzip"
    assert reply.headers["transfer-encoding"] == "chunked"
    assert reply.body == plain.raw.depth("BTCUSDT", limit=5000).body


@pytest.mark.parametrize("surface", ["rest", "ws_api"])
def test_reloads_in_mid_traffic_duplicate_no_order(sim, nginx, spot, start, surface):
    relay = start(Relay(nginx.url, delay=0.02))
    client = spot(base_url=relay.url, reconcile_timeout=0.5)
    trader = client if surface == "rest" else client.ws_api().__enter__()
    outcomes, stop = {}, threading.Event()

    def trade(worker):
        number = 0
        while not stop.wait(0.05):
            name = f"w{worker}-{(number := number + 1)}"
            try:
                trader.new_order("BTCUSDT", "BUY", "LIMIT", **SMALL, new_client_order_id=name)
                outcomes[name] = "placed"
            except ConnectionFailed:
                outcomes[name] = "failed"
            except OutcomeUnknown:
                outcomes[name] = "unknown"

    with ThreadPoolExecutor(2) as pool:
        workers = [pool.submit(trade, worker) for worker in range(2)]
        try:
            for _ in range(5):
                stop.wait(0.35)
                nginx.reload()
        finally:
            stop.set()
        for worker in workers:
            worker.result()
    booked = collections.Counter(order["clientOrderId"] for order in sim.orders("spot"))
    placed = {name for name, outcome in outcomes.items() if outcome == "placed"}
    assert set(booked.values()) == {1}
    assert placed <= booked.keys()
    assert not {name for name in booked if outcomes[name] == "failed"}
    # The exchange refuses an open order's id, which would hide a second send.
    if surface == "rest":
        assert len(sent(sim, "POST", "/order")) == len(booked)
    assert relay.accepted > 1
    nginx.wait_for_old_workers()
    trader.ping()  # the relay may still hold a close, which only a read can risk meeting
    assert trader.new_order("BTCUSDT", "BUY", "LIMIT", **SMALL).status == "NEW"


def test_a_stream_reports_a_reload_and_goes_on(sim, nginx, spot, start):
    relay = start(Relay(nginx.url, delay=0.02))
    with spot(base_url=relay.url).subscribe("btcusdt@trade") as trades:
        nginx.reload()
        assert isinstance(trades.get(timeout=30), Gap)
        sim.step_market()
        assert trades.get(timeout=30).symbol == "BTCUSDT"
