"""Real proxies of each kind, before nginx with TLS, before the simulator."""

import asyncio
import logging
import time
import traceback

import pytest

from binancekit import AsyncSpot, ConnectionFailed, Gap, Spot
from tests.network import Authority, Microsocks, Relay, wait_for
from tests.support import LIMIT_BUY, sent

pytestmark = pytest.mark.slow
DAY = 86_400_000


def buy(client):
    return client.new_order("BTCUSDT", "BUY", "LIMIT", **LIMIT_BUY)


@pytest.mark.parametrize("login", [None, ("me", "hunter22")], ids=["open", "password"])
def test_every_surface_works_and_no_log_has_the_password(sim, nginx, proxy, spot, login, caplog):
    caplog.set_level(logging.DEBUG)
    _, relay = proxy(login)
    client = spot(base_url=nginx.url, proxy=relay.url)
    assert client.exchange_info().symbols
    assert not buy(client).recovered
    assert relay.accepted == 1
    with client.subscribe("btcusdt@trade") as trades, client.ws_api() as ws:
        sim.step_market()
        assert trades.get(timeout=10).symbol == "BTCUSDT"
        buy(ws)
    assert len(client.open_orders("BTCUSDT")) == 2
    assert relay.accepted >= 3
    assert "hunter22" not in caplog.text
    assert "bWU6aHVudGVyMjI" not in caplog.text


def test_a_plain_origin_is_reached_too(sim, proxy, spot):
    _, relay = proxy()
    client = spot(base_url=sim.url, proxy=relay.url)
    with client.ws_api() as ws:
        assert buy(client).status == buy(ws).status == "NEW"
    assert relay.accepted


def test_the_environment_names_the_proxy(nginx, proxy, spot, monkeypatch):
    _, relay = proxy()
    monkeypatch.setattr("binancekit.config.settings._LOOPBACK", ())
    monkeypatch.setenv("HTTPS_PROXY", relay.url.replace("socks5:", "socks5h:"))
    assert buy(spot(base_url=nginx.url)).status == "NEW"
    assert relay.accepted == 1


@pytest.mark.parametrize("login", ["", "me:wrong-one@"])
def test_a_refused_login_is_named(sim, nginx, proxy, spot, login):
    _, relay = proxy()
    client = spot(base_url=nginx.url, proxy=relay.url.replace("me:hunter22@", login))
    with pytest.raises(ConnectionFailed, match="user and password") as rest:
        buy(client)
    with pytest.raises(ConnectionFailed) as stream, client.subscribe("btcusdt@trade"):
        pass
    for caught in (rest, stream):
        assert "wrong-one" not in "".join(traceback.format_exception(caught.value))
    assert not sent(sim, "POST")


def test_a_stall_ends_in_time_and_leaves_nothing_broken(nginx, proxy, spot):
    _, relay = proxy()
    client = spot(base_url=nginx.url, proxy=relay.url, timeout=0.2, retries=0)
    client.ping(timeout=10)
    relay.silence()
    started = time.monotonic()
    for _ in range(2):  # on the pooled connection, and then on a new one
        with pytest.raises(ConnectionFailed, match="Timeout"):
            client.ping()
    with pytest.raises(ConnectionFailed), client.subscribe("btcusdt@trade"):
        pass
    assert time.monotonic() - started < 5
    relay.heal()
    client.ping(timeout=10)
    wait_for(lambda: relay.open <= 1)


def test_calls_work_again_after_the_proxy_or_the_origin_was_down(nginx, proxy, spot):
    program, relay = proxy()
    client = spot(base_url=nginx.url, proxy=relay.url, retries=0)
    for part in (program, nginx):
        client.ping()
        part.stop()
        for _ in range(2):
            with pytest.raises(ConnectionFailed):
                client.ping()
        part.start()
    assert buy(client).status == "NEW"


def test_a_hundred_failed_tls_handshakes_leave_nothing_behind(sim, proxy, spot, start, authority):
    origin = start(Relay(sim.url, tls=authority.server_context()))
    gate = start(Relay(origin.url))
    _, relay = proxy()
    client = spot(base_url=gate.url, proxy=relay.url, retries=0)
    gate.hang_up = True
    for _ in range(105):
        with pytest.raises(ConnectionFailed):
            client.ping()
    wait_for(lambda: relay.open == 0)
    gate.hang_up = False
    assert buy(client).status == "NEW"


def test_the_origins_certificate_is_checked_inside_a_tunnel(
    sim, proxy, spot, start, tmp_path_factory
):
    _, relay = proxy()
    untrusted = Authority(tmp_path_factory.mktemp("untrusted"))
    stranger = start(Relay(sim.url, tls=untrusted.server_context()))
    client = spot(base_url=stranger.url, proxy=relay.url)
    with pytest.raises(ConnectionFailed, match="CERTIFICATE_VERIFY_FAILED"):
        buy(client)
    with pytest.raises(ConnectionFailed, match="CERTIFICATE_VERIFY_FAILED"), client.ws_api():
        pass


def test_a_socks_password_may_hold_any_character(nginx, start, spot):
    socks = start(Microsocks(("m@e", "p@ss/w:rd?#é")))
    client = spot(base_url=nginx.url, proxy=socks.url)
    with client.ws_api() as ws:
        assert buy(client).status == buy(ws).status == "NEW"


def test_sockets_fail_in_time_through_each_outage_and_then_work(sim, proxy, spot, start, authority):
    gate = start(Relay(start(Relay(sim.url, tls=authority.server_context())).url))
    program, relay = proxy()
    hasty = spot(base_url=gate.url, proxy=relay.url, timeout=0.2, retries=0)

    def both_fail():
        started = time.monotonic()
        for opener in (lambda: hasty.subscribe("btcusdt@trade"), hasty.ws_api):
            with pytest.raises(ConnectionFailed) as caught, opener():
                pass
            assert "hunter22" not in "".join(traceback.format_exception(caught.value))
        assert time.monotonic() - started < 5
        wait_for(lambda: relay.open == 0)

    for stalled in (relay, gate):
        stalled.silence()
        both_fail()
        stalled.heal()
    gate.hang_up = True
    both_fail()
    gate.hang_up = False
    program.stop()
    both_fail()
    program.start()
    with spot(base_url=gate.url, proxy=relay.url).ws_api() as ws:
        assert buy(ws).status == "NEW"


def test_an_open_stream_reports_the_proxys_restart_and_goes_on(sim, nginx, proxy, spot):
    program, relay = proxy()
    with spot(base_url=nginx.url, proxy=relay.url).subscribe("btcusdt@trade") as trades:
        program.stop()
        program.start()
        assert isinstance(trades.get(timeout=30), Gap)
        sim.step_market()
        assert trades.get(timeout=30).symbol == "BTCUSDT"


def archived_day(client, days_ago):
    start = (int(time.time() * 1000) // DAY - days_ago) * DAY
    history = client.history.klines("BTCUSDT", "1m", start, start + DAY)
    if isinstance(client, Spot):
        return list(history)

    async def collect():
        return [row async for row in history]

    return asyncio.run(collect())


@pytest.mark.parametrize("form", [Spot, AsyncSpot])
def test_archives_download_through_it_and_outlast_a_stall(sim, nginx, proxy, form, caplog):
    caplog.set_level(logging.DEBUG)
    _, relay = proxy()
    client = form(base_url=nginx.url, proxy=relay.url, timeout=1, retries=0)
    assert len(archived_day(client, 5)) == 1440
    relay.silence()
    started = time.monotonic()
    with pytest.raises(ConnectionFailed, match="Timeout"):
        archived_day(client, 6)
    assert time.monotonic() - started < 10
    relay.heal()
    assert len(archived_day(client, 6)) == 1440
    assert not sent(sim, "GET", "/klines")
    assert "hunter22" not in caplog.text
    client.close() if form is Spot else asyncio.run(client.close())
