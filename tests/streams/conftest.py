import importlib

import pytest

from binancekit.config.settings import Settings
from binancekit.streams import pacing
from binancekit.streams.subscription import AsyncSubscription, Subscription
from tests.background import Driven, background_loop
from tests.streams.scripted import Server


@pytest.fixture(autouse=True)
def fresh_connect_budgets(monkeypatch):
    monkeypatch.setattr(pacing, "_connect_pacers", {})


@pytest.fixture
def server():
    running = Server()
    yield running
    running.stop()


@pytest.fixture
def settings(server):
    def build(product="spot", **changes):
        described = importlib.import_module(f"binancekit_api.{product}.operations").PRODUCT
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
