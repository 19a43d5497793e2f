"""Connecting and closing: proxies, TLS, secrets, threads and Ctrl-C."""

import asyncio
import base64
import contextlib
import datetime
import gc
import ipaddress
import logging
import os
import signal
import ssl
import subprocess
import sys
import threading
import traceback
from concurrent.futures import ThreadPoolExecutor

import pytest
from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec

from binancekit.errors import ApiError, ConnectionFailed
from binancekit.streams import StreamClosed, unchecked
from binancekit.streams.reconnecting import ReconnectingConnection
from binancekit.streams.subscription import AsyncSubscription, Subscription
from tests.streams.scripted import Server, trade, until

TRADES = "btcusdt@aggTrade"
needs_linux = pytest.mark.skipif(sys.platform != "linux", reason="reads /proc and sends signals")


def open_files():
    return len(os.listdir("/proc/self/fd"))


@pytest.fixture
def tls_server(tmp_path):
    key = ec.generate_private_key(ec.SECP256R1())
    name = x509.Name.from_rfc4514_string("CN=loopback")
    now, day = datetime.datetime.now(datetime.UTC), datetime.timedelta(days=1)
    address = x509.SubjectAlternativeName([x509.IPAddress(ipaddress.ip_address("127.0.0.1"))])
    builder = x509.CertificateBuilder(name, name, key.public_key(), 1, now - day, now + day)
    certificate = builder.add_extension(address, critical=False).sign(key, hashes.SHA256())
    pem, form = serialization.Encoding.PEM, serialization.PrivateFormat.PKCS8
    path = tmp_path / "loopback.pem"
    secret = key.private_bytes(pem, form, serialization.NoEncryption())
    path.write_bytes(certificate.public_bytes(pem) + secret)
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    context.load_cert_chain(path)
    running = Server(context)
    running.certificate = str(path)
    yield running
    running.stop()


@pytest.mark.parametrize("proxied", [False, True])
def test_certificates_are_verified(tls_server, subscribe, settings, monkeypatch, proxied):
    proxy = f"http://{tls_server.proxy_address}" if proxied else None
    secure = settings(base_url=tls_server.url, proxy=proxy)
    with pytest.raises(ConnectionFailed, match=r"(?i)certificate"), subscribe(TRADES, using=secure):
        pass
    monkeypatch.setenv("SSL_CERT_FILE", tls_server.certificate)
    with subscribe(TRADES, using=secure) as events:
        tls_server.publish(TRADES, trade(1))
        assert events.get(timeout=5).agg_trade_id == 1


def test_the_proxy_is_used_with_its_credentials(server, subscribe, settings):
    proxied = settings(proxy=f"http://me:p%40ss@{server.proxy_address}")
    with subscribe(TRADES, using=proxied) as events:
        server.publish(TRADES, trade(1))
        assert events.get(timeout=5).agg_trade_id == 1
    (tunnel,) = server.tunnels
    assert tunnel.startswith(f"CONNECT {server.url.removeprefix('http://')} ")
    assert base64.b64encode(b"me:p@ss").decode() in tunnel


@pytest.mark.parametrize("status", [302, 404, 451, 520])
def test_a_refusal_raises_on_entry_and_never_shows_the_url(server, subscribe, caplog, status):
    caplog.set_level(1)
    caplog.set_level(1, "picows")
    key = "SecretListenKey"
    server.refusal = status, {"Location": f"{server.url}/{key}"}
    with pytest.raises((ApiError, ConnectionFailed)) as caught, subscribe(unchecked(key)):
        pass
    logging.getLogger(__name__).debug("capturing")
    assert "capturing" in caplog.text
    assert key not in caplog.text + "".join(traceback.format_exception(caught.value))
    assert str(status) in str(caught.value)
    assert len(server.attempts) == 1


@needs_linux
def test_an_unanswered_handshake_times_out_and_leaves_no_socket(server, subscribe, settings):
    server.hang = True
    before = open_files()
    impatient = settings(timeout=0.1)
    with pytest.raises(ConnectionFailed, match="no answer"), subscribe(TRADES, using=impatient):
        pass
    until(lambda: open_files() <= before)


@needs_linux
@pytest.mark.parametrize("state", ["live", "stalled", "reconnecting", "rotating"])
def test_close_leaves_nothing_behind(server, subscribe, state):
    before = open_files()
    options = {"rotate_after": 0.01, "rotation_overlap": 60} if state == "rotating" else {}
    with subscribe(TRADES, **options):
        server.peers[0].silent = state == "stalled"
        if state == "reconnecting":
            server.hang = True
            server.drop()
        until(lambda: len(server.attempts) == (2 if state.endswith("ing") else 1))
    until(lambda: open_files() <= before)


def test_close_interrupts_a_connect(server, subscribe):
    server.hang = True
    events = subscribe(TRADES)
    with ThreadPoolExecutor() as pool:
        reading = pool.submit(events.get)
        until(lambda: server.attempts)
        events.close()
        with pytest.raises(StreamClosed):
            reading.result(5)


def test_close_just_as_a_connect_times_out(settings, monkeypatch):
    async def main():
        events, closing = AsyncSubscription(settings(), [TRADES]), asyncio.Event()

        async def add(*_):
            with contextlib.suppress(TimeoutError):
                async with asyncio.timeout(0):
                    try:
                        await asyncio.Event().wait()
                    finally:
                        closing.set()
                        await asyncio.sleep(0.02)  # the clean-up, during which close() comes
            await asyncio.Event().wait()

        monkeypatch.setattr(ReconnectingConnection, "add", add)
        reading = asyncio.create_task(events.get())
        await closing.wait()
        await asyncio.wait_for(events.close(), 5)
        with pytest.raises(StreamClosed):
            await reading

    asyncio.run(main())


def test_close_from_elsewhere_ends_iteration(subscribe):
    with subscribe(TRADES) as events, ThreadPoolExecutor() as pool:
        reading = pool.submit(list, events)
        with pytest.raises(TimeoutError):
            reading.result(0.05)
        events.close()
        assert reading.result(5) == []


def test_blocking_use_in_a_running_loop_in_a_thread_and_twice(server, settings):
    def read(number):
        with Subscription(settings(), [TRADES]) as events:
            server.publish(TRADES, trade(number))
            return events.get(timeout=5).agg_trade_id

    async def notebook():
        return [read(1), read(2), await asyncio.to_thread(read, 3)]

    assert asyncio.run(notebook()) == [1, 2, 3]


def test_threads_share_the_events_of_one_subscription(server, settings):
    with Subscription(settings(), [TRADES]) as events, ThreadPoolExecutor(4) as pool:
        got = pool.map(lambda _: events.get(timeout=5).agg_trade_id, range(1000))
        server.publish(TRADES, *map(trade, range(1000)))
        assert sorted(got) == list(range(1000))


def test_a_cancelled_get_loses_no_event(server, settings):
    async def main():
        async with AsyncSubscription(settings(), [TRADES]) as events:
            with pytest.raises(TimeoutError):
                await asyncio.wait_for(events.get(), 0.01)
            server.publish(TRADES, trade(1))
            return await anext(events)

    assert asyncio.run(main()).agg_trade_id == 1


def test_a_forgotten_subscription_stops_its_thread(server, settings):
    Subscription(settings(), [TRADES]).__enter__()
    gc.collect()
    until(lambda: "binancekit-streams" not in {thread.name for thread in threading.enumerate()})
    until(lambda: not server.peers)


@needs_linux
@pytest.mark.parametrize("hang", [False, True])
def test_ctrl_c_ends_a_wait(server, hang):
    server.hang = hang
    program = f"""
import signal
from binancekit.config.settings import Settings
from binancekit.streams.subscription import Subscription
from binancekit_api.spot.operations import PRODUCT
signal.signal(signal.SIGINT, signal.default_int_handler)
with Subscription(Settings(PRODUCT, base_url={server.url!r}, timeout=99), [{TRADES!r}]) as events:
    list(events)
"""
    with subprocess.Popen([sys.executable, "-c", program], stderr=subprocess.PIPE) as child:
        try:
            until(lambda: server.attempts, 30)
            child.send_signal(signal.SIGINT)
            assert child.communicate(timeout=10)[1].decode().endswith("KeyboardInterrupt\n")
        finally:
            child.kill()


def test_decoding_needs_no_socket_library():
    program = "import sys, binancekit.streams; print({'picows', 'asyncio'} & set(sys.modules))"
    assert subprocess.check_output([sys.executable, "-c", program], text=True) == "set()\n"
