"""What one bot's conduct costs the others."""

import asyncio
from concurrent.futures import ThreadPoolExecutor

import aiohttp
import pytest

from binancekit.gateway import bounds
from binancekit_sim import Simulator
from tests.gateway.rig import ORDER, Bot, bots_file, eventually, on_a_thread
from tests.support import FakeClock

NOON = 1_767_268_801_000


def test_a_greedy_bot_leaves_room_for_anothers_reads_and_cancels(tmp_path, monkeypatch):
    class Still(FakeClock):
        """Its minute never ends, so nothing that is spent comes back."""

        def time(self):
            return NOON / 1000

        def monotonic(self):
            return 0.0

    monkeypatch.setattr(bounds, "READ_SECONDS", 1)
    config, at = bots_file(tmp_path / "bots.toml"), {"timestamp": NOON}
    with (
        Simulator(tick=None, start_time=NOON) as sim,
        on_a_thread(sim, config, clock=Still(lambda _: None)) as gateway,
    ):
        sim.set_limit("spot-weight", 400)
        greedy, modest = Bot(gateway.url, "trader"), Bot(gateway.url, "other")
        greedy.send("GET", "/api/v3/exchangeInfo?symbol=BTCUSDT")
        unknown = {"symbol": "BTCUSDT", "orderId": 1} | at
        while greedy.call("GET", "/api/v3/account", at).status_code == 200:
            pass
        assert modest.call("GET", "/api/v3/account", at).status_code == 200
        while greedy.call("DELETE", "/api/v3/order", unknown).status_code == 400:
            pass
        assert modest.order(**at).status_code == 200
        assert modest.call("DELETE", "/api/v3/order", unknown).json()["code"] == -2011
        assert 429 not in {request.status for request in sim.requests}


def test_identical_public_reads_share_one_call(sim):
    async def crowd(url):
        async with aiohttp.ClientSession() as http:
            queries = ["symbol=BTCUSDT&limit=5", "limit=5&symbol=BTCUSDT"] * 10
            replies = await asyncio.gather(*(http.get(f"{url}/api/v3/depth?{q}") for q in queries))
            return {await reply.read() for reply in replies}

    sim.inject("hang_before", on="GET /api/v3/depth")
    with on_a_thread(sim, timeout=1) as gateway:
        assert len(asyncio.run(crowd(gateway.url))) == 1
    assert len(sim.requests) == 2  # the one that hung, and its retry


def test_a_full_queue_is_refused_at_once_and_holds_up_nobody_else(sim, tmp_path, monkeypatch):
    monkeypatch.setattr(bounds, "READS_RUNNING", 1)
    monkeypatch.setattr(bounds, "READS_WAITING", 1)
    sim.inject("hang_before", on="GET /api/v3/account")
    config = bots_file(tmp_path / "bots.toml")
    with ThreadPoolExecutor() as pool, on_a_thread(sim, config) as gateway:
        greedy, modest = Bot(gateway.url, "trader"), Bot(gateway.url, "other")
        for _ in range(2):
            pool.submit(greedy.call, "GET", "/api/v3/account")
        eventually(lambda: "reads_waiting 1" in modest.send("GET", "/metrics").text)
        eventually(lambda: any(each.path == "/api/v3/account" for each in sim.requests))
        assert greedy.call("GET", "/api/v3/account").status_code == 429
        assert modest.call("GET", "/api/v3/account").status_code == 200
        assert greedy.order().status_code == 200


@pytest.mark.parametrize("path", ["/api/v3/order", "/fapi/v1/order"])
def test_a_guard_is_its_bots_own_and_counts_everyones_position(sim, tmp_path, path):
    guard = '[bots.trader.guard]\nmax_position = { BTCUSDT = "0.025" }'
    sim.set_balance("BTC", 0)
    with on_a_thread(sim, bots_file(tmp_path / "bots.toml", more=guard)) as gateway:
        guarded, free = Bot(gateway.url, "trader"), Bot(gateway.url, "other")
        order = ORDER | {"quantity": "0.01"}
        eventually(lambda: guarded.call("POST", path, order).status_code == 200)
        assert free.call("POST", path, order).status_code == 200
        blocked = guarded.call("POST", path, order).json()
        assert blocked["code"] == -2010 and "0.025" in blocked["msg"]
        assert free.call("POST", path, order).status_code == 200
