"""Orders and cancels wait for no read, and only briefly for the clock or a store."""

import asyncio
import os
import threading
import time
from concurrent.futures import ThreadPoolExecutor

import httpx
import pytest

from binancekit import AsyncSpot, RateLimited, Spot
from binancekit.core.effects import MAX_READS
from binancekit.limits import stores
from binancekit.limits.file_store import FileStore
from binancekit.limits.redis_store import RedisStore
from tests.network import Relay
from tests.support import LIMIT_BUY, Scripted, sent

ACK = {"symbol": "X", "orderId": 1, "orderListId": -1, "clientOrderId": "c", "transactTime": 1}
OFFLINE = {"api_key": "k", "secret": "s", "base_url": "http://127.0.0.1:9"}


def buy(client):
    return client.new_order("BTCUSDT", "BUY", "LIMIT", new_order_resp_type="ACK", **LIMIT_BUY)


def until(condition):
    deadline = time.monotonic() + 30
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.002)


class GatedStore(FileStore):
    """Stalls inside a transaction, with the file locked, while `flowing` is clear."""

    def __init__(self, folder):
        super().__init__(f"file:{folder}")
        self.flowing, self.stalled = threading.Event(), threading.Event()
        self.flowing.set()
        self.transactions = 0

    def _transact(self, keys, change, urgent):
        def stall(stored):
            records = change(stored)
            if not self.flowing.is_set():
                self.stalled.set()
                self.flowing.wait(30)
            return records

        self.transactions += 1
        super()._transact(keys, stall, urgent)


@pytest.fixture
def gated(tmp_path, monkeypatch):
    store = GatedStore(tmp_path)
    monkeypatch.setattr(stores, "_stores", {"gated": store})
    yield store
    store.flowing.set()


def test_threads_share_a_bounded_pool_that_orders_skip():
    release = threading.Event()

    def answer(request):
        return ACK if request.method == "POST" else release.wait(30) and {}

    transport = Scripted(answer)
    with Spot(**OFFLINE, transport=transport) as spot, ThreadPoolExecutor(50) as pool:
        reads = [pool.submit(spot.ping) for _ in range(50)]
        until(lambda: len(transport.requests) >= MAX_READS)
        buy(spot)
        seen = len(transport.requests)
        release.set()
        [read.result() for read in reads]
    assert (seen, len(transport.requests)) == (MAX_READS + 1, 51)


def test_tasks_share_a_bounded_pool_and_are_stamped_on_leaving_it(clock):
    async def main():
        release, stamps = asyncio.Event(), []

        async def answer(request):
            if request.url.path.endswith("/time"):
                return httpx.Response(200, json={"serverTime": int(clock.time() * 1000)})
            if request.method == "POST":
                return httpx.Response(200, json=ACK)
            stamps.append(int(request.url.params["timestamp"]))
            await release.wait()
            return httpx.Response(200, json=[])

        transport = httpx.MockTransport(answer)
        async with AsyncSpot(**OFFLINE, transport=transport, clock=clock) as spot:
            reads = asyncio.gather(*(spot.open_orders("X") for _ in range(50)))
            while len(stamps) < MAX_READS:
                await asyncio.sleep(0)
            await buy(spot)
            assert len(stamps) == MAX_READS
            clock.sleep(100)
            release.set()
            await reads
        assert min(stamps[MAX_READS:]) - max(stamps[:MAX_READS]) > 99_000

    asyncio.run(main())


def test_a_read_that_fails_or_is_refused_gives_up_its_place(sim, connect):
    spot = connect(retries=0)
    sim.inject("rate_limit", status=418, retry_after=600)
    for _ in range(MAX_READS + 1):
        with pytest.raises(RateLimited):
            spot.ping()


def test_cancelled_reads_give_up_their_places():
    async def main():
        release = asyncio.Event()

        async def answer(request):
            await release.wait()
            return httpx.Response(200, json={})

        async with AsyncSpot(**OFFLINE, transport=httpx.MockTransport(answer)) as spot:
            reads = [asyncio.create_task(spot.ping()) for _ in range(2 * MAX_READS)]
            await asyncio.sleep(0)
            [read.cancel() for read in reads]
            await asyncio.wait(reads)
            release.set()
            await asyncio.wait_for(spot.ping(), 30)
        assert all(read.cancelled() for read in reads)

    asyncio.run(main())


def test_waiting_updates_share_a_transaction_and_no_executor(gated):
    async def main():
        loop, release = asyncio.get_running_loop(), threading.Event()
        loop.set_default_executor(ThreadPoolExecutor(1))
        busy = loop.run_in_executor(None, release.wait, 30)
        transport = Scripted(lambda request: ACK if request.method == "POST" else {})
        async with AsyncSpot(**OFFLINE, transport=transport, limits="gated") as spot:
            gated.flowing.clear()
            calls = asyncio.gather(*(spot.ping() for _ in range(MAX_READS)))
            await asyncio.sleep(0.01)
            gated.flowing.set()
            await calls
            await buy(spot)
        assert not busy.done()
        release.set()

    asyncio.run(main())
    assert gated.transactions < 2 * MAX_READS


def test_a_stalled_store_holds_up_no_order_and_hears_of_it_later(sim, connect, clock, gated):
    clock.align(60, 1)
    spot = connect(limits="gated", max_order_wait=0)
    spot.account()
    gated.flowing.clear()
    began = time.monotonic()
    spot.cancel_order("BTCUSDT", order_id=buy(spot).order_id)
    assert time.monotonic() - began < 4
    gated.flowing.set()
    spot.ping()
    assert next(u.used for u in spot.usage() if u.bucket == "spot-orders-1d") == 1


def test_a_silent_clock_holds_up_no_order(sim, connect):
    sim.inject("hang_after", on="GET /api/v3/time", times=9)
    records = []
    buy(connect(max_order_wait=0.3, hooks=[records.append]))
    assert [record.status for record in records[:2]] == [None, 200]
    assert records[0].seconds < 1.9


@pytest.mark.slow
@pytest.mark.parametrize("same_process", [True, False])
def test_an_order_passes_200_reads_with_redis_far_away(sim, redis, same_process, caplog):
    async def main(url):
        keys = {"api_key": sim.api_key, "secret": sim.secret, "base_url": sim.url}
        other = url if same_process else f"{url}?client_name=trader"
        async with (
            AsyncSpot(**keys, limits=url) as reader,
            AsyncSpot(**keys, limits=other, max_order_wait=5) as trader,
        ):
            await trader.account()
            reads = asyncio.gather(*(reader.ping() for _ in range(600)))
            while not sent(sim, "GET", "ping"):
                await asyncio.sleep(0.01)
            await buy(trader)
            await reads

    with Relay(redis.url, delay=0.01) as relay:
        asyncio.run(main(relay.url))
    assert [request.method for request in sim.requests].index("POST") < 400
    assert "cautious" not in caplog.text


def count(ip, account):
    ip.held_until += 1
    return ip.held_until


def in_a_child(check):
    if (pid := os.fork()) == 0:
        try:
            threading.Timer(20, os._exit, [2]).start()
            os._exit(0 if check() else 1)
        finally:
            os._exit(3)
    return pid


@pytest.mark.skipif(not hasattr(os, "fork"), reason="this system cannot fork")
@pytest.mark.parametrize("kind", ["memory", "file", "redis"])
@pytest.mark.usefixtures("patient_stores")
def test_forks_in_the_midst_of_updates_lose_none(kind, request, tmp_path):
    store, keys, stop = stores.Store(), ("ip", "account"), threading.Event()
    if kind == "redis":
        store = RedisStore(request.getfixturevalue("redis").url)
    elif kind == "file":
        store = FileStore(f"file:{tmp_path}")

    def churn():
        done = 0
        while not stop.wait(0.0005):
            done += bool(store.update(keys, count))
        return done

    with ThreadPoolExecutor(1) as pool:
        parent = pool.submit(churn)
        try:
            for _ in range(8):
                child = in_a_child(lambda: store.update(keys, count) and not store.alone)
                assert os.waitpid(child, 0)[1] == 0
        finally:
            stop.set()
    assert store.update(keys, count) == parent.result() + 1 + (0 if kind == "memory" else 8)


@pytest.mark.skipif(not hasattr(os, "fork"), reason="this system cannot fork")
def test_a_child_forked_while_the_pool_is_full_has_its_own():
    parent, release = os.getpid(), threading.Event()
    transport = Scripted(lambda request: (os.getpid() != parent or release.wait(30)) and {})
    with Spot(**OFFLINE, transport=transport) as spot, ThreadPoolExecutor(MAX_READS) as pool:
        reads = [pool.submit(spot.ping) for _ in range(MAX_READS)]
        until(lambda: len(transport.requests) == MAX_READS)
        status = os.waitpid(in_a_child(lambda: [spot.ping()]), 0)[1]
        release.set()
        [read.result() for read in reads]
    assert status == 0


def test_a_file_is_read_only_under_its_lock(tmp_path, gated, monkeypatch):
    gated.update(("ip", "account"), count)
    gated.flowing.clear()
    gated.submit(("ip", "account"), False, count)
    assert gated.stalled.wait(30)
    monkeypatch.setattr(FileStore, "_read", lambda _: pytest.fail("read without the lock"))
    FileStore(f"file:{tmp_path}")
