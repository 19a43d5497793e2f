import asyncio
import importlib
import threading

import pytest

from binancekit.settings import Settings
from binancekit.streams import pacing
from binancekit.streams.subscription import AsyncSubscription, Subscription
from tests.streams.scripted import Server


class Driven:
    """An AsyncSubscription behind the blocking interface, so that one test covers both."""

    def __init__(self, loop, *args, **options):
        self._loop = loop
        self._inner = AsyncSubscription(*args, **options)

    def _run(self, work):
        return asyncio.run_coroutine_threadsafe(work, self._loop).result()

    def __getattr__(self, name):
        member = getattr(self._inner, name)
        return (lambda *a, **k: self._run(member(*a, **k))) if callable(member) else member

    def __enter__(self):
        self._run(self._inner.__aenter__())
        return self

    def __exit__(self, *details):
        self._run(self._inner.__aexit__(*details))

    def __iter__(self):
        try:
            while True:
                yield self._run(self._inner.__anext__())
        except StopAsyncIteration:
            return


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
    loop = asyncio.new_event_loop()
    thread = threading.Thread(target=loop.run_forever)
    thread.start()

    def build(*topics, using=None, **options):
        arguments = using or settings(), topics
        if request.param == "async":
            return Driven(loop, *arguments, **options)
        return Subscription(*arguments, **options)

    yield build
    tasks = asyncio.all_tasks(loop)
    loop.call_soon_threadsafe(loop.stop)
    thread.join()
    loop.close()
    assert not tasks
    assert "binancekit-streams" not in {thread.name for thread in threading.enumerate()}
