import asyncio

import httpx
import pytest

import binancekit
from binancekit.middleware import AsyncTransport, Transport
from tests.account.conftest import clock, journal, sim  # noqa: F401


@pytest.fixture(params=["sync", "async"])
def through(request, sim, clock):  # noqa: F811
    """Gives `send(method, path, **httpx_options)`, which goes through these clients."""

    def through(*names, **options):
        prefix = "Async" * (request.param == "async")
        options = sim.network.options | options
        kinds = (getattr(binancekit, prefix + name) for name in names or ["Spot"])
        clients = [kind(sim.api_key, sim.secret, **options) for kind in kinds]
        if not prefix:
            return httpx.Client(base_url=sim.url, transport=Transport(*clients)).request
        http = httpx.AsyncClient(base_url=sim.url, transport=AsyncTransport(*clients))
        return lambda *given, **more: clock.run(asyncio.wait_for(http.request(*given, **more), 999))

    return through
