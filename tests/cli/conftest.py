import os
import socket
import subprocess
import sys
import uuid

import httpx
import pytest
from typer.testing import CliRunner

from binancekit.cli import app
from binancekit.http import direct
from binancekit.http.given import GivenTransport


@pytest.fixture(autouse=True)
def loopback_only(monkeypatch):
    """No variable of the developer's, and no slip in a test, may reach a real exchange."""
    for name in list(os.environ):
        if name.startswith("BINANCE_") or name.lower().endswith("_proxy"):
            monkeypatch.delenv(name)
    resolve = socket.getaddrinfo

    def resolve_loopback(host, *arguments, **options):
        if host not in ("127.0.0.1", "localhost"):
            pytest.fail(f"the test tried to reach {host}")
        return resolve(host, *arguments, **options)

    monkeypatch.setattr(socket, "getaddrinfo", resolve_loopback)
    monkeypatch.setenv("BINANCE_LIMITS", f"memory:{uuid.uuid4()}")
    monkeypatch.setenv("BINANCE_API_KEY", "sim-key")
    monkeypatch.setenv("BINANCE_SECRET", "sim-secret")
    monkeypatch.setenv("COLUMNS", "100")


@pytest.fixture
def cli():
    """Runs a command in this process, as in a pipe. A traceback fails the test."""

    def run(line, *more, input=None):
        words = [*line.split(), *map(str, more)]
        return CliRunner().invoke(app, words, input=input, catch_exceptions=False)

    return run


@pytest.fixture
def run(cli, sim, monkeypatch):
    monkeypatch.setenv("BINANCE_BASE_URL", sim.url)
    return cli


@pytest.fixture
def terminal(monkeypatch):
    monkeypatch.setattr("typer.testing._NamedTextIOWrapper.isatty", lambda _: True, raising=False)


@pytest.fixture
def spawn(sim):
    """Starts the real program against the simulator."""
    processes = []

    def start(line):
        command = [sys.executable, "-m", "binancekit", *line.split(), "--base-url", sim.url]
        processes.append(subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE))
        return processes[-1]

    yield start
    for process in processes:
        with process:
            process.kill()


class Exchange:
    """Takes the place of the network. `reply` is a status and a body."""

    def __init__(self):
        self.requests = []
        self.reply = 200, b"{}"

    def __call__(self, request):
        if request.url.path.endswith("/time"):
            return httpx.Response(200, json={"serverTime": 1_766_000_000_000})
        self.requests.append(request)
        return httpx.Response(self.reply[0], content=self.reply[1])


@pytest.fixture
def mocked(monkeypatch):
    exchange = Exchange()

    def scripted(route):
        return GivenTransport(f"https://{route.netloc.decode()}", httpx.MockTransport(exchange))

    monkeypatch.setattr(direct, "DirectTransport", scripted)
    return exchange
