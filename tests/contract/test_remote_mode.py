"""What `make contract BASE_URL=...` sends, seen from a simulator on loopback."""

import contextlib
import os
import subprocess
import sys

import pytest

from binancekit.config.credentials import Credentials
from binancekit_sim import Simulator
from tests.contract.catalog import find
from tests.contract.remote import READS, RemoteHost
from tests.support import ROOT

PYTEST_WITHOUT_PAUSES = """
import sys, time, pytest
time.sleep = lambda seconds: None
sys.exit(pytest.main(["tests/contract", "-q", "-p", "no:cacheprovider"]))
"""


@pytest.fixture
def sim():
    with Simulator(tick=None, examples=True, limits=False) as simulator:
        yield simulator


@pytest.fixture
def slept():
    return []


@pytest.fixture
def host(sim, slept):
    with contextlib.closing(RemoteHost(sim.url, Credentials(), slept.append)) as host:
        yield host


@pytest.mark.slow
@pytest.mark.parametrize("keyed", [True, False])
def test_only_reads_are_sent(sim, keyed):
    env = {k: v for k, v in os.environ.items() if not k.startswith(("BINANCE", "PYTEST"))}
    env |= {"BINANCEKIT_CONTRACT_URL": sim.url, "no_proxy": "*"}
    if keyed:
        env |= {"BINANCE_API_KEY": sim.api_key, "BINANCE_SECRET": sim.secret}
    command = [sys.executable, "-c", PYTEST_WITHOUT_PAUSES]
    run = subprocess.run(command, cwd=ROOT, env=env, capture_output=True, text=True)

    assert run.returncode == 0, run.stdout + run.stderr
    assert "deselected" in run.stdout
    expected = {e.route for e in READS if keyed or not e.needs_key}
    assert {f"{request.method} {request.path}" for request in sim.requests} == expected
    assert {request.method for request in sim.requests} == {"GET"}
    assert sim.orders() == []


def test_without_keys_only_public_reads_are_allowed(host):
    assert [e for e in READS if host.may_call(e)] == [e for e in READS if not e.needs_key]


@pytest.mark.parametrize("operation", ["newOrder", "testOrder", "cancelOrder"])
def test_anything_but_a_read_is_stopped(sim, host, operation):
    with pytest.raises(ValueError, match="not read-only"):
        host.call(find("spot", operation), {})
    assert sim.requests == []


def test_pauses_follow_the_costs(host, slept):
    for operation in ("depth", "ping", "ping"):
        host.call(find("spot", operation), {"symbol": "BTCUSDT"} if operation == "depth" else {})
    assert slept == [0, 10, 0.2]  # depth weighs up to 250, and we take 1,500 a minute


@pytest.mark.parametrize("status", [429, 418])
def test_a_rate_limit_ends_the_run(sim, host, status):
    sim.inject("rate_limit", status=status)
    with pytest.raises(pytest.exit.Exception, match=str(status)):
        host.call(find("spot", "ping"), {})
    assert len(sim.requests) == 1


def test_a_product_that_the_host_lacks_is_left_out(sim, host):
    sim.inject("error_before", "GET /fapi/v1/ping", status=404, body="<html></html>")
    assert [host.serves(product) for product in ("spot", "usdm", "usdm")] == [True, False, False]
    assert len(sim.requests) == 2
