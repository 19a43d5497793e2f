"""Pools through cut connections, forks, ended loops and few file descriptors."""

import asyncio
import contextlib
import socket
import sys
import threading
import time
from concurrent.futures import ThreadPoolExecutor

import httpx
import pytest

from binancekit import AsyncSpot, BinanceError, ConnectionFailed, Spot
from binancekit.archives.host import Host
from binancekit.core.effects import Call, ConnectionLost, NoReply
from binancekit.http.faults import ReadTimeout
from binancekit.http.session import Session
from tests.network import Relay, wait_for
from tests.support import LIMIT_BUY, Scripted, keys_for, run, sent, timeout_for


def test_after_a_silent_cut_the_first_retry_connects_anew(sim, start, spot):
    relay = start(Relay(sim.url, delay=0.02))
    client = spot(base_url=relay.url, retries=1)
    with ThreadPoolExecutor(6) as pool:
        while relay.open < 4:
            list(pool.map(lambda _: client.ping(), range(6)))
    relay.cut()
    relay.delay, before = 0, relay.accepted
    with contextlib.suppress(ConnectionFailed):  # on a busy machine the retry times out too
        client.ping(timeout=0.3)
    wait_for(lambda: relay.accepted == before + 1)
    client.ping()
    wait_for(lambda: relay.open == 1)


def test_a_connection_from_before_a_laptops_sleep_is_not_used(sim, start, build, monkeypatch):
    relay = start(Relay(sim.url))
    client = build(base_url=relay.url)
    client.ping()
    now = time.time
    monkeypatch.setattr(time, "time", lambda: now() + 3600)
    client.ping()
    assert relay.accepted == 2


def test_one_time_out_covers_the_proxy_and_the_reply(build):
    """Each answer of this proxy comes in time, and all of them together do not."""

    def dawdle():
        with listener.accept()[0] as peer, pytest.raises(OSError):
            for answer in (b"\5\0", b"\5\0\0\1" + bytes(6), *[b"\r\n"] * 20):
                time.sleep(0.1)
                peer.sendall(answer)

    with socket.create_server(("127.0.0.1", 0)) as listener, ThreadPoolExecutor(1) as pool:
        address = f"127.0.0.1:{listener.getsockname()[1]}"
        serving = pool.submit(dawdle)
        client = build(base_url=f"http://{address}", proxy=f"socks5://{address}", retries=0)
        with pytest.raises(ConnectionFailed, match="Timeout"):
            client.ping(timeout=0.3)
        serving.result()


def test_a_download_that_stalls_midway_ends_in_time():
    def stall():
        with listener.accept()[0] as peer:
            peer.recv(65536)
            peer.sendall(b"HTTP/1.1 200 OK\r\nContent-Length: 9\r\n\r\nhalf")
            peer.recv(1)

    with socket.create_server(("127.0.0.1", 0)) as listener, ThreadPoolExecutor(1) as pool:
        origin = f"http://127.0.0.1:{listener.getsockname()[1]}"
        pool.submit(stall)
        host = Host(origin, Spot(base_url=origin, timeout=0.3)._settings, None)
        with (
            pytest.raises(ReadTimeout, match=r"0\.3 s"),
            host.get("a.zip", large=True) as response,
        ):
            response.read()


def test_a_name_look_up_that_hangs_ends_in_time(sim, build, monkeypatch):
    release, resolve = threading.Event(), socket.getaddrinfo

    def hang(host, port, *args, flags=0, **options):
        if not flags & socket.AI_NUMERICHOST:
            release.wait(20)
        return resolve(host, port, *args, **options | ({"flags": flags} if flags else {}))

    monkeypatch.setattr(socket, "getaddrinfo", hang)
    client = build(base_url=sim.url.replace("127.0.0.1", "localhost"), retries=0)
    with pytest.raises(ConnectionFailed, match="ConnectTimeout"):
        client.ping(timeout=0.1)
    release.set()
    client.ping()


@pytest.mark.parametrize(
    "url",
    [
        "ftp://me:hunter22@127.0.0.1:1",
        "http://me:hunter22/x@127.0.0.1:1",
        "http://me:hunter22@127.0.0.1:port",
        "socks5://me:hunter22@",
    ],
)
def test_a_bad_proxy_in_the_environment_is_named_and_not_quoted(sim, spot, monkeypatch, url):
    monkeypatch.setattr("binancekit.config.settings._LOOPBACK", ())
    monkeypatch.setenv("ALL_PROXY", url)
    with pytest.raises(ConnectionFailed, match="proxy's URL") as caught:
        spot(base_url=sim.url).request("POST", "/x")
    assert "hunter22" not in str(caught.value)
    with pytest.raises(ConnectionFailed, match="proxy's URL") as caught:
        spot(base_url=sim.url).ws_api().__enter__()
    assert "hunter22" not in str(caught.value)
    assert not sim.requests


def test_a_missing_ca_file_certainly_sent_nothing(sim, build, monkeypatch, tmp_path):
    monkeypatch.setenv("SSL_CERT_FILE", str(tmp_path / "absent.pem"))
    with pytest.raises(ConnectionFailed):
        build(base_url=sim.url.replace("http", "https")).request("POST", "/x")


@pytest.mark.parametrize(
    ("fault", "kind"), [("reset_after", ConnectionLost), ("hang_after", NoReply)]
)
@pytest.mark.parametrize("transport", [lambda: None, httpx.HTTPTransport], ids=["ours", "httpx"])
def test_a_lost_connection_is_told_from_a_time_out(sim, fault, kind, transport):
    client = Spot(base_url=sim.url)
    session = Session(client._settings, client._credentials, transport())
    ping = client._engine.operations["ping"]
    session.send(Call(ping, {}, 30))  # so that the time-out need not cover connecting
    sim.inject(fault, on="GET /api/v3/ping")
    with pytest.raises(NoReply) as caught:
        session.send(Call(ping, {}, timeout_for(fault)))
    session.close()
    assert type(caught.value) is kind


def test_connections_close_with_their_loop_and_the_next_loop_gets_its_own(sim, start, authority):
    relay = start(Relay(sim.url, tls=authority.server_context()))
    client = AsyncSpot(base_url=relay.url, retries=0)
    for _ in range(2):
        asyncio.run(client.ping())
        wait_for(lambda: relay.open == 0)
    asyncio.run(client.close())
    assert relay.accepted == 2


FORK = """
import asyncio, gc, os, sys, binancekit

def in_a_child(work):
    if (pid := os.fork()) == 0:
        work()
        gc.collect()
        os._exit(0)
    assert os.waitpid(pid, 0)[1] == 0

async def parent():
    async def child(calls):
        for _ in range(calls):
            await client.account()
        await client.close()

    async with binancekit.AsyncSpot.from_env(retries=0, timeout=10) as client:
        await client.account()
        for calls in (0, 1):
            in_a_child(lambda: asyncio.run(child(calls)))
            await client.account()

asyncio.run(parent())
with binancekit.Spot.from_env(retries=0, timeout=10) as spot:
    spot.account()
    for work in (spot.close, spot.account):
        in_a_child(work)
        spot.account()
"""


@pytest.mark.skipif(sys.platform == "win32", reason="this system cannot fork")
def test_a_forked_child_leaves_its_parents_tls_connection_alone(sim, start, authority):
    relay = start(Relay(sim.url, tls=authority.server_context()))
    run(sys.executable, "-c", FORK, **keys_for(sim) | {"BINANCE_BASE_URL": relay.url})
    assert relay.accepted == 4  # one for each parent, and one for each child that called


FEW_DESCRIPTORS = """
import asyncio, resource, sys, binancekit
from concurrent.futures import ThreadPoolExecutor

resource.setrlimit(resource.RLIMIT_NOFILE, (256, 256))
order = dict(symbol="BTCUSDT", side="BUY", type="MARKET", quantity="0.001")

async def with_tasks():
    async with binancekit.AsyncSpot.from_env(retries=0) as spot:
        await spot.account()
        reads = asyncio.gather(*(spot.ping() for _ in range(500)))
        await asyncio.sleep(0)
        await spot.new_order(**order)
        await reads

def with_threads():
    with binancekit.Spot.from_env(retries=0) as spot, ThreadPoolExecutor(500) as pool:
        spot.account()
        reads = [pool.submit(spot.ping) for _ in range(500)]
        spot.new_order(**order)
        for read in reads:
            read.result()

asyncio.run(with_tasks()) if sys.argv[1] == "async" else with_threads()
"""


@pytest.mark.slow
@pytest.mark.parametrize("form", ["blocking", "async"])
def test_500_reads_fit_in_256_descriptors_and_an_order_passes_them(sim, start, form):
    relay = start(Relay(sim.url, delay=0.1))
    variables = keys_for(sim) | {"BINANCE_BASE_URL": relay.url}
    run(sys.executable, "-c", FEW_DESCRIPTORS, form, **variables)
    assert relay.most_open <= 40
    assert len(sent(sim, "GET", "/ping")) == 500
    assert sim.requests[-1].path.endswith("/ping")
    assert len(sim.orders("spot")) == 1


async def first_kline(client):
    return await anext(aiter(client.history.klines("BTCUSDT", "1m", 1_700_000_000_000)))


@pytest.mark.parametrize("own_transport", [False, True])
@pytest.mark.parametrize(
    "call",
    [
        lambda client: client.ping(),
        lambda client: client.raw.account(),
        lambda client: client.new_order("BTCUSDT", "BUY", "LIMIT", **LIMIT_BUY),
        lambda client: client.request("POST", "/x"),
        lambda client: client.rules("BTCUSDT"),
        lambda client: client.subscribe("btcusdt@trade").__aenter__(),
        lambda client: client.order_book("BTCUSDT").__aenter__(),
        lambda client: client.user_events().__aenter__(),
        lambda client: client.ws_api().__aenter__(),
        first_kline,
    ],
)
def test_trio_gets_an_error_that_names_it(call, own_transport):
    trio = pytest.importorskip("trio")
    transport = Scripted({}) if own_transport else None

    async def main():
        async with AsyncSpot(
            "k", "s", base_url="http://127.0.0.1:1", transport=transport
        ) as client:
            with pytest.raises(BinanceError, match="trio is not supported"):
                await call(client)

    trio.run(main)
