"""Async objects behind the blocking interface, so that one test covers both forms."""

import asyncio
import contextlib
import inspect
import threading

import binancekit
from tests.virtual import VirtualClock

_MAKE_ASYNC_OBJECTS = ("ws_api", "user_events", "subscribe", "order_book", "updates")


class Driven:
    """Its loop keeps running between calls, as sockets need."""

    def __init__(self, target, loop):
        self.target = target
        self._loop = loop

    def run(self, work):
        if VirtualClock.current:
            return self._loop.run_until_complete(work)
        return asyncio.run_coroutine_threadsafe(work, self._loop).result()

    def __getattr__(self, name):
        member = getattr(self.target, name)
        if name in _MAKE_ASYNC_OBJECTS:
            return lambda *args, **options: Driven(member(*args, **options), self._loop)
        if inspect.iscoroutinefunction(member):
            return lambda *args, **options: self.run(member(*args, **options))
        return member

    def __getitem__(self, key):
        return self.target[key]

    def __enter__(self):
        self.run(self.target.__aenter__())
        return self

    def __exit__(self, *details):
        self.run(self.target.__aexit__(*details))

    def __iter__(self):
        with contextlib.suppress(StopAsyncIteration):
            while True:
                yield self.run(self.target.__anext__())

    def __repr__(self):
        return repr(self.target)


@contextlib.contextmanager
def background_loop():
    """A running loop. Afterwards no task, and no thread of ours, may be left."""
    if VirtualClock.current:
        yield VirtualClock.current.loop
        return
    loop = asyncio.new_event_loop()
    thread = threading.Thread(target=loop.run_forever)
    thread.start()
    try:
        yield loop
        tasks = asyncio.all_tasks(loop)
    finally:
        loop.call_soon_threadsafe(loop.stop)
        thread.join()
        loop.close()
    assert not tasks
    assert "binancekit-streams" not in {thread.name for thread in threading.enumerate()}


@contextlib.contextmanager
def clients(form):
    """Yields a builder of "blocking" or "async" clients, and closes them all."""
    with background_loop() as loop, contextlib.ExitStack() as stack:

        def build(name, options):
            if form == "blocking":
                return stack.enter_context(getattr(binancekit, name)(**options))
            return stack.enter_context(Driven(getattr(binancekit, f"Async{name}")(**options), loop))

        yield build
