"""Clients of the simulator, and ways to look at and disturb their sockets."""

import functools
import uuid

import pytest
from cryptography.hazmat.primitives.asymmetric import ed25519, rsa

from binancekit.streams import pacing
from tests.background import clients
from tests.client.test_signing import pem, public_pem
from tests.streams.scripted import until
from tests.virtual_sim import reaching


@pytest.fixture(params=["blocking", "async"])
def client(request, sim, clock, monkeypatch):
    """Builds clients of `sim`, and checks afterwards that they left no thread, task or socket."""
    monkeypatch.setattr(pacing, "_connect_pacers", {})
    defaults = {**reaching(sim), "clock": clock, "limits": f"memory:{uuid.uuid4()}"}
    with clients(request.param) as make:

        def build(name="Spot", **options):
            keys = {} if "api_key" in options else {"api_key": sim.api_key, "secret": sim.secret}
            return make(name, defaults | keys | options)

        yield build
    until(lambda: not sockets(sim))


def sockets(sim):
    """The simulator's end of each open WebSocket."""
    return sim._on_server(lambda server: set(server.connections))


def push(sim, frame):
    """Have the simulator send a frame on every socket."""
    sim._on_server(lambda server: [socket.send(frame) for socket in server.connections])


def calls(sim, method):
    return [r for r in sim.requests if (r.method, r.path) == ("WS", method)]


@functools.cache
def _private_key(kind):
    if kind == "RSA":
        return rsa.generate_private_key(65537, 2048)
    return ed25519.Ed25519PrivateKey.generate()


def keys(sim, kind):
    """Client options for an account with this kind of key."""
    if kind == "HMAC":
        return {"api_key": sim.api_key, "secret": sim.secret}
    key = _private_key(kind)
    sim.add_account(f"{kind}-key", public_key=public_pem(key))
    return {"api_key": f"{kind}-key", "private_key": pem(key)}
