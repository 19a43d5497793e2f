import contextlib
import os

import pytest

from tests.background import clients
from tests.network import Authority, Microsocks, Nginx, Relay, Tinyproxy

PASSWORD = "hunter22"


@pytest.fixture(autouse=True)
def no_proxy_variables(monkeypatch):
    for name in list(os.environ):
        if name.lower().endswith("_proxy"):
            monkeypatch.delenv(name)


@pytest.fixture
def authority(tmp_path, monkeypatch):
    authority = Authority(tmp_path)
    monkeypatch.setenv("SSL_CERT_FILE", str(authority.ca_file))
    return authority


@pytest.fixture
def start():
    """Enters a network part, and leaves it when the test ends."""
    with contextlib.ExitStack() as stack:
        yield stack.enter_context


@pytest.fixture(params=["http", "https", "socks5"])
def proxy(request, start, authority):
    """Starts a real proxy of each kind. Returns the program, and a relay that stands before it."""

    def proxy(login=("me", PASSWORD)):
        program = start((Microsocks if request.param == "socks5" else Tinyproxy)(login))
        tls = authority.server_context() if request.param == "https" else None
        return program, start(Relay(program.url, tls=tls))

    return proxy


@pytest.fixture
def nginx(sim, start, authority):
    return start(Nginx(sim.url, authority))


@pytest.fixture(params=["blocking", "async"])
def spot(request, sim, tmp_path):
    with clients(request.param) as build:
        options = {"api_key": sim.api_key, "secret": sim.secret, "limits": f"memory:{tmp_path}"}
        yield lambda **more: build("Spot", options | more)
