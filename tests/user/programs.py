"""Programs that hold a book, an account's stream and a WebSocket API, and are forked or stopped.

Each runs in a process of its own: `python -m tests.user.programs NAME PRODUCT`.
"""

import asyncio
import os
import signal
import sys
import time
import traceback

import pytest

import binancekit
from binancekit import Gap, OutOfSync, StreamClosed
from tests.support import LIMIT_BUY

ORDER = ("BTCUSDT", "BUY", "LIMIT")


def in_a_child(check):
    pid = os.fork()
    if not pid:
        signal.alarm(20)
        try:
            check()
        except BaseException:
            traceback.print_exc()
            os._exit(1)
        os._exit(0)
    assert os.waitpid(pid, 0)[1] == 0


def assert_unreadable(book, cause):
    assert not book.in_sync
    with pytest.raises(OutOfSync, match=cause):
        _ = book.best_bid


def fork_blocking(product):
    client = getattr(binancekit, product).from_env()
    with client.order_book("BTCUSDT") as book, client.user_events() as events:
        ws = client.ws_api()
        ws.new_order(*ORDER, **LIMIT_BUY)

        def child():
            assert_unreadable(book, "fork")
            for use in (book.get, book.wait_in_sync, events.get, lambda: ws.depth("BTCUSDT")):
                with pytest.raises(StreamClosed, match="fork"):
                    use()
            client.close()
            with client.order_book("BTCUSDT") as own:
                assert own.best_bid

        in_a_child(child)
        ws.new_order(*ORDER, **LIMIT_BUY)
        assert not any(isinstance(events.get(timeout=10), Gap) for _ in range(2))
        book.wait_in_sync(10)
    client.close()


def fork_async(product):
    client = getattr(binancekit, f"Async{product}").from_env()

    async def child(book, events, ws):
        assert_unreadable(book, "fork")
        for use in (book.get, book.wait_in_sync, events.get, lambda: ws.depth("BTCUSDT")):
            with pytest.raises(StreamClosed, match="fork"):
                await use()
        await client.close()

    async def parent():
        book, events, ws = client.order_book("BTCUSDT"), client.user_events(), client.ws_api()
        async with client, book, events, ws:
            await ws.new_order(*ORDER, **LIMIT_BUY)
            in_a_child(lambda: asyncio.run(child(book, events, ws)))
            await ws.new_order(*ORDER, **LIMIT_BUY)
            for _ in range(2):
                assert not isinstance(await events.get(timeout=10), Gap)
            await book.wait_in_sync(10)

    asyncio.run(parent())


def stop_blocking(product):
    with getattr(binancekit, product).from_env() as client:
        book, events = client.order_book("BTCUSDT").__enter__(), client.user_events().__enter__()
        stop_until_continued(book)
        while not isinstance(event := events.get(timeout=20), Gap):
            pass
        book.wait_in_sync(20)
        print(event.start, event.end)


def stop_async(product):
    async def main():
        client = getattr(binancekit, f"Async{product}").from_env()
        async with client, client.order_book("BTCUSDT") as book, client.user_events() as events:
            stop_until_continued(book)
            while not isinstance(event := await events.get(timeout=20), Gap):
                pass
            await book.wait_in_sync(20)
            print(event.start, event.end)

    asyncio.run(main())


def stop_until_continued(book):
    started = time.monotonic()
    os.kill(os.getpid(), signal.SIGSTOP)
    while time.monotonic() < started + 1:  # the signal may take a moment to stop this thread
        pass
    assert_unreadable(book, "out of sync")


if __name__ == "__main__":
    globals()[sys.argv[1]](sys.argv[2])
