"""A mistake in setting up or calling a client gives an error that names it, and shows no secret."""

import inspect
import socket
import sys
import traceback

import httpx
import pytest

import binancekit
from binancekit import ApiError, ConnectionFailed, JournalError, OutcomeUnknown, Spot
from tests.redis_server import RedisServer
from tests.support import LIMIT_BUY, Scripted, run, sent

OFFLINE = {"api_key": "k", "secret": "s", "base_url": "http://127.0.0.1:9"}
PASSWORDS = ["hunter/22", "hunter#22", "hunter?22", "22/hunter", "22?hunter=2", "a@hunter/22"]
stores = pytest.mark.parametrize("option", ["limits", "journal"])


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return str(probe.getsockname()[1])


def refusal(**options):
    with pytest.raises(ValueError) as caught:
        Spot(**options)
    assert "hunter" not in "".join(traceback.format_exception(caught.value))
    return str(caught.value)


@stores
@pytest.mark.parametrize("password", [*PASSWORDS, "[hunter", "[hunter]", "hunter\u2100"])
def test_a_redis_password_that_is_not_escaped_is_not_shown(option, password):
    assert "percent-encode" in refusal(**{option: f"redis://:{password}@127.0.0.1/0"})


@pytest.mark.parametrize("password", [*PASSWORDS, "[hunter]", "hunter\u2100", "hunter"])
def test_nor_is_one_in_a_base_url(password):
    assert "base_url" in refusal(base_url=f"http://:{password}@127.0.0.1")


@pytest.mark.parametrize("password", ["[hunter]", "hunter\u2100"])
def test_nor_is_one_of_a_proxy(sim, password):
    with pytest.raises((ValueError, ConnectionFailed), match="percent-encode") as caught:
        Spot(base_url=sim.url, proxy=f"http://me:{password}@127.0.0.1:9", retries=0).ping()
    assert "hunter" not in "".join(traceback.format_exception(caught.value))


@stores
@pytest.mark.parametrize(
    ("url", "cause"),
    [
        ("redis://:hunter22@127.0.0.1/0?socket_timout=1", "do not take: socket_timout"),
        ("redis://127.0.0.1/0?ssl_cert_reqs=none", "do not take: ssl_cert_reqs"),
        ("redis://127.0.0.1/0?socket_timeout=soon", "check its options"),
        ("redis://:hunter22@127.0.0.1:26379,127.0.0.1:26380/0", "one Redis server"),
        ("redis+sentinel://:hunter22@127.0.0.1:26379/main", "Sentinel"),
    ],
)
def test_a_redis_url_that_cannot_work(option, url, cause):
    assert cause in refusal(**{option: url})


@stores
@pytest.mark.parametrize(
    "url",
    ["redis://127.0.0.1:9/0?password=a@b", "unix:///run/redis@bot.sock", "rediss://127.0.0.1:9"],
)
def test_an_unusual_redis_url_that_can(option, url):
    Spot(**{option: url}).close()


@pytest.mark.parametrize("mode", ["Cluster", "Sentinel"])
def test_a_redis_of_another_kind_is_named(sim, tmp_path, caplog, mode):
    (config := tmp_path / "redis.conf").touch()
    cluster = ["--cluster-enabled", "yes", "--cluster-port", free_port(), "--dir", str(tmp_path)]
    with RedisServer(mode=cluster if mode == "Cluster" else [str(config), "--sentinel"]) as server:
        options = {"base_url": sim.url, "limits": server.url, "journal": server.url}
        with Spot(sim.api_key, sim.secret, **options) as spot:
            spot.ping()
            with pytest.raises(JournalError, match=f"Redis {mode}, which is not supported"):
                spot.new_order("BTCUSDT", "BUY", "LIMIT", **LIMIT_BUY)
    assert f"Redis {mode}, which is not supported" in caplog.text


@pytest.mark.parametrize(
    ("variable", "name"),
    [("SSL_CERT_FILE", "absent"), ("SSL_CERT_FILE", "notes"), ("SSL_CERT_DIR", "absent")],
)
def test_a_stale_variable_for_certificates(sim, build, monkeypatch, tmp_path, variable, name):
    (tmp_path / "notes").write_text("no certificate")
    monkeypatch.delenv("SSL_CERT_FILE", raising=False)
    monkeypatch.setenv(variable, str(tmp_path / name))
    url = sim.url.replace("http", "https")
    with pytest.raises(ConnectionFailed, match=f"{variable} names .*{name}"):
        build(base_url=url, retries=0).ping()
    with pytest.raises(ConnectionFailed, match=variable), Spot(base_url=url, retries=0) as spot:
        spot.subscribe("btcusdt@trade").__enter__()


@pytest.mark.parametrize(
    ("status", "kind"), [(400, ApiError), (429, ApiError), (503, OutcomeUnknown)]
)
def test_a_servers_message_cannot_drive_a_terminal_or_forge_a_log_line(build, status, kind):
    text = "no\x1b[2J\r\nERROR \u202eforged 币安"
    transport = Scripted(httpx.Response(status, json={"code": -2010, "msg": text}))
    with pytest.raises(kind) as caught:
        build(**OFFLINE, transport=transport).request("POST", "/x", signed=True)
    assert r"no\x1b[2J\r\nERROR \u202eforged 币安" in str(caught.value)


def test_a_choice_may_be_in_lower_case(sim, connect):
    usdm, terms = connect("Usdm"), LIMIT_BUY | {"time_in_force": "gtc"}
    assert usdm.new_order("btcusdt", "buy", "Limit", **terms).side == "BUY"
    [order] = usdm.new_batch_orders(
        [{"symbol": "btcusdt", "side": "buy", "type": "limit", **terms}]
    )
    assert order.time_in_force == "GTC"
    usdm.rules("BTCUSDT").check(side="buy", type="limit", **terms)
    with pytest.raises(binancekit.InvalidOrder, match="new_algo_order"):
        usdm.new_order("BTCUSDT", "sell", "stop_market", quantity="0.01")
    usdm.klines("BTCUSDT", "1m", limit=1)
    assert "interval=1m" in sent(sim, "GET", "/klines")[0].query


@pytest.mark.parametrize("name", ["Spot", "AsyncSpot", "Usdm"])
def test_a_wrong_argument_names_the_client(name):
    kind = getattr(binancekit, name)
    client = kind(**OFFLINE)
    for method, named in [
        (kind, f"{name}.__init__"),
        (client.new_order, f"{name}.new_order"),
        (client.request, f"{name}.request"),
        (client.rules, f"{name}.rules"),
        (client.raw.new_order, f"{name}.raw.new_order"),
        (client.ws_api().new_order, "WsApi.new_order"),
    ]:
        with pytest.raises(TypeError, match=rf"{named}\(\) got an unexpected"):
            method(colour="red")
    assert inspect.iscoroutinefunction(client.new_order) == name.startswith("Async")


@pytest.mark.slow
def test_pytest_runs_inside_a_program_that_has_imported_the_package(tmp_path):
    (tmp_path / "test_mine.py").write_text(
        "def test_ping(binance_spot):\n    binance_spot.ping()\n"
    )
    program = "import binancekit, binancekit_sim, pytest; exit(pytest.main(['-W', 'error']))"
    assert "1 passed" in run(sys.executable, "-c", program, cwd=tmp_path)
