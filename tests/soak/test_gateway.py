"""Gateways in processes of their own: a crowd, kills, and bots that never read.

`make soak` runs them at full size.
"""

import asyncio
import contextlib
import os
import random
import socket
import time
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from statistics import median

import aiohttp
import pytest
from yarl import URL

from binancekit.support.registry import generated
from binancekit_sim import Simulator
from tests.gateway.rig import ORDER, Bot, bots_file, eventually, in_a_process
from tests.redis_server import RedisServer

pytestmark = pytest.mark.slow
IS_FULL = bool(os.environ.get("BINANCEKIT_SOAK"))
WINDOWS, ORDERS, KILLS = (20, 20_000, 50) if IS_FULL else (3, 300, 2)
LIMIT, WINDOW = 2000, 3
RESTING = ORDER | {"type": "LIMIT", "timeInForce": "GTC", "price": "50000"}


async def call(http, bot, method, path, params=(), headers=()):
    url = URL(f"{bot.url}{path}?{bot.query(dict(params, recvWindow=10_000))}", encoded=True)
    headers = {"X-MBX-APIKEY": bot.key, **dict(headers)}
    async with http.request(method, url, headers=headers) as reply:
        return reply.status, await reply.json()


def session():
    return aiohttp.ClientSession(connector=aiohttp.TCPConnector(limit=0))


@pytest.mark.timeout(600)
def test_twenty_greedy_bots_earn_no_429_and_their_cancels_do_not_wait(sim, tmp_path):
    sim.set_limit("spot-weight", LIMIT, WINDOW)
    # The orders that are placed to be cancelled can number more than the usual 50 in a window.
    sim.set_limit("spot-orders-10s", 200, 10)
    sim.set_price("BTCUSDT", "60000")
    config = bots_file(tmp_path / "bots.toml", {f"b{n}": ["read", "trade"] for n in range(20)})
    served, asked, waits = Counter(), Counter(), []

    async def cancel_time(http, bot):
        status, order = await call(http, bot, "POST", "/api/v3/order", RESTING)
        assert status == 200, order
        began, which = time.monotonic(), {"symbol": "BTCUSDT", "orderId": order["orderId"]}
        status, order = await call(http, bot, "DELETE", "/api/v3/order", which)
        assert status == 200, order
        return time.monotonic() - began

    async def direct_time(http):
        """The exchange and the bots share this process, so the crowd slows them too."""
        began = time.monotonic()
        async with http.post(f"{sim.url}/sim/clear_faults", json={}):
            return time.monotonic() - began

    async def read(http, bot):
        began = time.monotonic()
        status, _ = await call(http, bot, "GET", "/api/v3/account")
        waits.append(time.monotonic() - began)
        served[bot.key] += status == 200

    async def crowd(bots):
        async with session() as http:
            for bot in bots[:2]:
                await http.get(f"{bot.url}/api/v3/exchangeInfo?symbol=BTCUSDT")
            quiet = [await cancel_time(http, bot) for bot in bots]
            began, reads, cancels, floors = time.monotonic(), [], [], []
            while (elapsed := time.monotonic() - began) < WINDOWS * WINDOW:
                while asked.total() * 20 < 5 * LIMIT * elapsed / WINDOW:  # the account costs 20
                    bot = bots[asked.total() % 20]
                    asked[bot.key] += 1
                    # Like a real bot, it gives up on a read that takes too long.
                    reads.append(asyncio.create_task(asyncio.wait_for(read(http, bot), WINDOW + 1)))
                if len(cancels) < elapsed * 4:
                    cancels.append(asyncio.create_task(cancel_time(http, bots[len(cancels) % 20])))
                    floors.append(asyncio.create_task(direct_time(http)))
                await asyncio.sleep(0.02)
            busy = await asyncio.gather(*cancels)
            await asyncio.gather(*reads, return_exceptions=True)
            return quiet, busy, await asyncio.gather(*floors)

    with (
        RedisServer() as redis,
        in_a_process(sim, "--config", config, limits=redis.url) as first,
        in_a_process(sim, "--config", config, limits=redis.url) as second,
    ):
        bots = [Bot((first, second)[n % 2].url, f"b{n}") for n in range(20)]
        quiet, busy, floors = asyncio.run(crowd(bots))
    print(
        f"asked for {asked.total() * 20 / LIMIT / WINDOWS:.1f} times the budget; each bot was "
        f"served {min(served.values())} to {max(served.values())} reads; a cancel took "
        f"{median(quiet) * 1000:.0f} ms when quiet, and {median(busy) * 1000:.0f} ms in the "
        f"crowd, at worst {max(busy) * 1000:.0f} ms; a read took {median(waits) * 1000:.0f} ms, "
        f"and a call past the gateways {median(floors) * 1000:.0f} ms"
    )
    assert not {request.status for request in sim.requests} & {418, 429}
    assert served.total() < asked.total() / 2 and min(served[bot.key] for bot in bots) > 0
    assert median(busy) < median(waits) / 2  # they do not queue with the reads


@pytest.mark.timeout(3600)
def test_no_key_trades_twice_through_lost_replies_and_kills(tmp_path):
    dice, urls, answers = random.Random(25), {}, {}
    config = bots_file(tmp_path / "bots.toml")

    def quantity(number):
        """Each key's own, by which its orders are told in the exchange's books."""
        return f"0.{100 + number:05}"

    def keep_killing(side, sim, redis):
        for kill in range(KILLS // 2 + 1):
            with in_a_process(sim, "--config", config, limits=redis.url, journal=redis.url) as run:
                urls[side] = run.url
                mark = ORDERS * (kill + 0.5 + side / 3) / (KILLS // 2 + 0.5)
                while len(answers) < min(mark, ORDERS) or (
                    kill == KILLS // 2 and "end" not in urls
                ):
                    if "end" in urls:
                        return kill
                    time.sleep(0.005)
        return kill

    async def place(http, sim, numbers):
        for number in numbers:
            if number % 10 == 0:
                fault = dice.choice(
                    ["reset_after", "error_after", "garble_after"] * 10 + ["hang_after"]
                )
                await asyncio.to_thread(sim.inject, fault, on="POST /api/v3/order")
            order = ORDER | {"side": ("BUY", "SELL")[number % 2], "quantity": quantity(number)}
            key, unknowns = {"Idempotency-Key": str(number)}, 0
            while number not in answers:
                bot = Bot(urls[dice.randrange(2)], "trader")
                try:
                    status, reply = await call(http, bot, "POST", "/api/v3/order", order, key)
                except aiohttp.ClientError:
                    await asyncio.sleep(0.05)
                    continue
                unknowns += status == 504
                if status == 200:
                    answers[number] = reply["orderId"]
                elif unknowns == 2:  # killed between the journal and the wire, so in doubt for good
                    answers[number] = None
                else:
                    assert status in (429, 503, 504) or reply["code"] == -1021, reply

    async def trade(sim):
        numbers = iter(range(ORDERS))
        async with session() as http:
            for url in urls.values():
                await http.get(f"{url}/api/v3/exchangeInfo?symbol=BTCUSDT")
            await asyncio.gather(*(place(http, sim, numbers) for _ in range(64 if IS_FULL else 8)))

    with (
        Simulator(tick=None, limits=False) as sim,
        RedisServer(tmp_path) as redis,
        ThreadPoolExecutor() as pool,
    ):
        for asset in ("USDT", "BTC"):
            sim.set_balance(asset, 10**9)
        for bucket in generated("spot", "operations").BUCKETS:
            sim.set_limit(bucket, 10**9)
        killers = [pool.submit(keep_killing, side, sim, redis) for side in range(2)]
        try:
            eventually(lambda: len(urls) == 2, 120)
            asyncio.run(trade(sim))
        finally:
            urls["end"] = ""
        kills, orders = sum(killer.result() for killer in killers), sim.orders()
    in_doubt = sum(id is None for id in answers.values())
    print(f"{len(orders)} orders for {ORDERS} keys and {kills} kills; {in_doubt} stayed in doubt")
    ids = {order["origQty"][:7]: order["orderId"] for order in orders}
    assert len(ids) == len(orders)
    assert all(id is None or ids[quantity(number)] == id for number, id in answers.items())
    assert kills == KILLS and in_doubt < ORDERS / 10


@pytest.mark.timeout(600)
def test_memory_with_500_connections_of_which_many_never_read(tmp_path):
    handshake = (
        "Upgrade: websocket\r\nConnection: Upgrade\r\nSec-WebSocket-Version: 13\r\n"
        "Sec-WebSocket-Key: AAAAAAAAAAAAAAAAAAAAAA==\r\n"
    )
    frame = b'{"id":1,"method":"exchangeInfo"}'
    masked = bytes([0x81, 0x80 | len(frame), 0, 0, 0, 0]) + frame

    def head(path, more=""):
        return f"GET {path} HTTP/1.1\r\nHost: localhost\r\n{more}\r\n".encode()

    def connect(first):
        peer = stack.enter_context(socket.socket())
        peer.setsockopt(socket.SOL_SOCKET, socket.SO_RCVBUF, 2048)
        peer.settimeout(60)
        peer.connect(("127.0.0.1", URL(run.url).port))
        peer.sendall(first)
        return peer

    def gauge(name):
        lines = bot.send("GET", "/metrics").text.splitlines()
        return next(
            int(line.split()[1])
            for line in lines
            if f"gateway_{name} " in line[:50] and line[0] != "#"
        )

    with (
        Simulator(tick=None, limits=False) as sim,
        in_a_process(sim, "--config", bots_file(tmp_path / "bots.toml")) as run,
        contextlib.ExitStack() as stack,
    ):
        bot = Bot(run.url, "trader")
        [listed] = bot.send("GET", "/api/v3/exchangeInfo?symbol=BTCUSDT").json()["symbols"]
        coins = [f"C{number}" for number in range(600 if IS_FULL else 100)]
        sim.add_symbols(
            {"symbols": [listed | {"symbol": f"{c}USDT", "baseAsset": c} for c in coins]}
        )
        plain = [connect(head("/health")) for _ in range(300)]
        for _ in range(100):
            connect(head("/stream?streams=btcusdt@trade/btcusdt@bookTicker", handshake)).recv(200)
        callers = [connect(head("/ws-api/v3", handshake)) for _ in range(100)]
        assert eventually(lambda: gauge("connections") >= 500)
        for peer in callers:
            peer.recv(200)
        for peer in plain[:150]:
            peer.sendall(head("/api/v3/exchangeInfo") * 100)
        for _ in range(20 if IS_FULL else 2):
            for peer in callers:
                with contextlib.suppress(ConnectionError):
                    peer.sendall(masked * 30)
            sim.step_market(100 if IS_FULL else 10)
            assert bot.order(recvWindow=60_000).status_code == 200
            time.sleep(1)
        status = Path(f"/proc/{run.pid}/status").read_text()
        peak = int(status.partition("VmHWM:")[2].split()[0]) * 1024 / 1e6
        print(f"at most {peak:.0f} MB; {gauge('connections')} connections were left")
    assert peak < 300
