import importlib

import pytest

from binancekit.config.settings import Settings
from binancekit.streams import pacing
from binancekit.streams.subscription import AsyncSubscription, Subscription
from tests.background import Driven, background_loop
from tests.streams.scripted import Server, VirtualServer
from tests.virtual_sim import clock, real_time, sim, simulated_time, virtual  # noqa: F401
from tests.ws_api.harness import client  # noqa: F401


@pytest.fixture(autouse=True)
def fresh_connect_budgets(monkeypatch):
    monkeypatch.setattr(pacing, "_connect_pacers", {})


@pytest.fixture
def server(virtual):  # noqa: F811
    running = VirtualServer() if virtual else Server()
    yield running
    running.stop()


@pytest.fixture
def settings(server, virtual):  # noqa: F811
    def build(product="spot", **changes):
        described = importlib.import_module(f"binancekit_api.{product}.operations").PRODUCT
        if virtual:
            changes |= {"clock": virtual, "open_websocket": server.network.open_websocket}
        return Settings(described, **{"base_url": server.url, **changes})

    return build


@pytest.fixture(params=["blocking", "async"])
def subscribe(request, settings):
    """Builds subscriptions, and checks afterwards that they left no thread or task."""
    with background_loop() as loop:

        def build(*topics, using=None, **options):
            arguments = using or settings(), topics
            if request.param == "async":
                return Driven(AsyncSubscription(*arguments, **options), loop)
            return Subscription(*arguments, **options)

        yield build
