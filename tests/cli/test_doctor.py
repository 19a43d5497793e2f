import json
import socket

import pytest

from binancekit import ConnectionFailed
from binancekit.cli.causes import advice_for
from binancekit.cli.checks import _PERMISSIONS
from binancekit_api.products import PRODUCTS


def examine(run, line=""):
    result = run(f"doctor {line}")
    report = json.loads(result.stdout)
    assert report["ok"] == (result.exit_code == 0)
    assert "sim-secret" not in result.output
    return result.exit_code, {check["check"]: check for check in report["checks"]}


@pytest.mark.parametrize("product", PRODUCTS)
def test_a_healthy_setup(run, sim, product):
    code, checks = examine(run, f"--product {product}")
    assert (code, checks["key"]["detail"]) == (0, "HMAC")
    assert {checks[name]["status"] for name in ("rest", "streams", "clock")} == {"ok"}
    assert "reading" in checks["permissions"]["detail"]
    assert {request.method for request in sim.requests} == {"GET"}


def test_portfolio_margins_own_host_is_tried_too(run, sim):
    sim.inject("reset_before", on="GET /papi/v1/ping", times=None)
    code, checks = examine(run, "--product portfolio")
    assert (checks["rest"]["status"], checks["own host"]["status"]) == ("ok", "fail")
    assert code != 0


def test_every_permission_that_a_product_needs_has_a_label():
    assert {traits.trade_permission for traits in PRODUCTS.values()} <= {None, *_PERMISSIONS}


@pytest.mark.parametrize("product", ["spot", "usdm", "coinm"])
def test_a_testnet_has_only_the_account_to_go_by(run, product):
    _, checks = examine(run, f"--env testnet --product {product}")
    assert "the account can trade" in checks["permissions"]["detail"]


def test_no_key_is_no_failure(run, monkeypatch):
    monkeypatch.delenv("BINANCE_API_KEY")
    monkeypatch.delenv("BINANCE_SECRET")
    code, checks = examine(run)
    assert (code, checks["key"]["status"], checks["permissions"]["status"]) == (0, "skip", "skip")


@pytest.mark.parametrize(
    ("variable", "value", "code", "words"),
    [
        ("BINANCE_SECRET", "wrong", 3, "signature is wrong"),
        ("BINANCE_API_KEY", "unknown", 3, "--env"),
        ("BINANCE_PRIVATE_KEY", "key.pem", 2, "not both"),
    ],
)
def test_a_bad_key(run, monkeypatch, variable, value, code, words):
    monkeypatch.setenv(variable, value)
    found, checks = examine(run)
    assert found == code
    assert words in str(checks)


def test_a_clock_that_is_off(run, sim):
    sim.step_clock(-600)
    code, checks = examine(run)
    assert (code, checks["clock"]["status"]) == (0, "warn")
    assert "ahead of" in checks["clock"]["detail"]


def test_a_blocked_region(run, sim):
    sim.inject("error_before", on="GET /api/v3/ping", status=451, code=0)
    code, checks = examine(run)
    assert code == 3
    assert "region" in checks["rest"]["advice"]


def test_a_ban_stops_the_checks(run, sim):
    sim.inject("rate_limit", status=418, retry_after=600)
    code, checks = examine(run)
    assert (code, checks["streams"]["status"], len(sim.requests)) == (5, "skip", 1)


def test_nothing_listening(run):
    with socket.socket() as closed:
        closed.bind(("127.0.0.1", 0))
        code, checks = examine(run, f"--base-url http://127.0.0.1:{closed.getsockname()[1]}")
    assert code == 4
    assert all("Nothing listens" in checks[name]["advice"] for name in ("rest", "streams"))


def test_tls_to_a_plain_server(run, sim):
    code, checks = examine(run, f"--timeout 2 --base-url {sim.url.replace('http', 'https')}")
    assert code == 4
    assert "TLS" in checks["rest"]["advice"]


def test_behind_a_proxy_the_proxy_is_the_suspect_unless_a_certificate_is():
    assert "HTTPS_PROXY" in advice_for(ConnectionFailed("Connection refused"), proxied=True)
    assert "SSL_CERT_FILE" in advice_for(
        ConnectionFailed("CERTIFICATE_VERIFY_FAILED"), proxied=True
    )
