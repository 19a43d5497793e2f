import asyncio
import contextlib
import inspect
import threading
import uuid

import pytest

import binancekit
from binancekit.streams import pacing
from tests.book.venue import Venue
from tests.ws_api.harness import stall  # noqa: F401


class Running:
    """An async object behind the blocking interface, on a loop that never pauses."""

    def __init__(self, target, loop):
        self._target = target
        self._loop = loop

    def __getattr__(self, name):
        value = getattr(self._target, name)
        if name in ("order_book", "subscribe", "updates"):
            return lambda *a, **k: Running(value(*a, **k), self._loop)
        if inspect.iscoroutinefunction(value):
            return lambda *a, **k: asyncio.run_coroutine_threadsafe(
                value(*a, **k), self._loop
            ).result()
        return value

    def __getitem__(self, key):
        return self._target[key]

    def __enter__(self):
        self.__aenter__()
        return self

    def __exit__(self, *details):
        self.__aexit__(*details)

    def __iter__(self):
        with contextlib.suppress(StopAsyncIteration):
            while True:
                yield self.__anext__()


@pytest.fixture
def venue():
    running = Venue()
    yield running
    running.stop()


@pytest.fixture(params=["blocking", "async"])
def client_at(request, monkeypatch):
    """Builds clients, and checks afterwards that they left no thread or task."""
    monkeypatch.setattr(pacing, "_connect_pacers", {})
    loop = asyncio.new_event_loop()
    thread = threading.Thread(target=loop.run_forever)
    thread.start()
    with contextlib.ExitStack() as stack:

        def build(url, name="Spot", **options):
            options |= {"base_url": url, "limits": f"memory:{uuid.uuid4()}"}
            if request.param == "blocking":
                return stack.enter_context(getattr(binancekit, name)(**options))
            return stack.enter_context(
                Running(getattr(binancekit, f"Async{name}")(**options), loop)
            )

        yield build
    tasks = asyncio.all_tasks(loop)
    loop.call_soon_threadsafe(loop.stop)
    thread.join()
    loop.close()
    assert not tasks
    assert "binancekit-streams" not in {thread.name for thread in threading.enumerate()}
