"""Books, account streams and the WebSocket API through forks, pauses and the end of a loop."""

import asyncio
import os
import signal
import subprocess
import sys
import time
import uuid

import anyio
import pytest

import binancekit
from binancekit import BinanceError, OutOfSync, StreamClosed
from binancekit.streams import pacing
from tests.streams.scripted import until
from tests.support import LIMIT_BUY, ROOT, keys_for, run
from tests.ws_api.harness import sockets

PROGRAM = (sys.executable, "-m", "tests.user.programs")
OPENERS = {
    "book": lambda client: client.order_book("BTCUSDT"),
    "books": lambda client: client.order_book(["BTCUSDT", "ETHUSDT"]),
    "events": lambda client: client.user_events(),
    "ws_api": lambda client: client.ws_api(),
}
posix = pytest.mark.skipif(not hasattr(os, "fork"), reason="it needs fork and SIGSTOP")
forms = pytest.mark.parametrize("form", ["blocking", "async"])
products = pytest.mark.parametrize("product", ["Spot", "Usdm"])


def async_client(sim, product):
    options = {"base_url": sim.url, "limits": f"memory:{uuid.uuid4()}"}
    return getattr(binancekit, f"Async{product}")(sim.api_key, sim.secret, **options)


@pytest.mark.slow
@posix
@forms
@products
def test_a_child_is_told_of_the_fork_and_the_parent_goes_on(sim, form, product):
    run(*PROGRAM, f"fork_{form}", product, cwd=ROOT, timeout=60, **keys_for(sim))


@pytest.mark.slow
@posix
@forms
@products
def test_a_gap_spans_a_fill_that_happened_during_a_sigstop(sim, form, product):
    command, variables = [*PROGRAM, f"stop_{form}", product], os.environ | keys_for(sim)
    with (
        getattr(binancekit, product)(sim.api_key, sim.secret, base_url=sim.url) as other,
        subprocess.Popen(command, cwd=ROOT, env=variables, stdout=subprocess.PIPE) as program,
    ):
        try:
            assert os.WIFSTOPPED(os.waitpid(program.pid, os.WUNTRACED)[1])
            other.new_order("BTCUSDT", "BUY", "LIMIT", **LIMIT_BUY)  # its event lies unread
            sim.drop_streams()
            filled_at = time.time() * 1000
            other.new_order("BTCUSDT", "BUY", "MARKET", quantity="0.01")
            time.sleep(2.1)
            program.send_signal(signal.SIGCONT)
            start, end = map(int, program.communicate(timeout=60)[0].split())
        finally:
            program.kill()
    assert start <= filled_at <= end


@products
def test_a_second_asyncio_run_reconnects_or_names_the_cause(sim, product):
    client = async_client(sim, product)
    book, events, ws = client.order_book("BTCUSDT"), client.user_events(), client.ws_api()

    async def first():
        for opened in (book, events, ws):
            await opened.__aenter__()

    async def second():
        for use in (book.get, book.wait_in_sync, events.get):
            with pytest.raises(StreamClosed, match=r"event loop .* has ended"):
                await use()
        assert (await ws.new_order("BTCUSDT", "BUY", "LIMIT", **LIMIT_BUY)).order_id
        await client.close()

    asyncio.run(first())
    with pytest.raises(OutOfSync, match=r"event loop .* has ended"):
        _ = book.best_bid
    asyncio.run(asyncio.wait_for(second(), 30))
    until(lambda: not sockets(sim))


@products
@pytest.mark.parametrize("kind", OPENERS)
@pytest.mark.parametrize("delay", [None, 0.002], ids=["inside", "on entry"])
def test_a_cancel_scope_leaves_no_task(sim, product, kind, delay):
    async def main():
        async with async_client(sim, product) as client:
            before = asyncio.all_tasks()
            with anyio.move_on_after(delay) as scope:
                async with OPENERS[kind](client):
                    scope.cancel()
                    await anyio.sleep(30)
            assert scope.cancelled_caught
            assert asyncio.all_tasks() == before

    anyio.run(main)
    until(lambda: not sockets(sim))


@pytest.mark.slow
@products
@pytest.mark.parametrize("kind", OPENERS)
def test_a_cancel_scope_leaves_no_task_at_any_point_of_entry(sim, monkeypatch, product, kind):
    async def cancel_after(delay):
        monkeypatch.setattr(pacing, "_connect_pacers", {})
        async with async_client(sim, product) as client:
            before = asyncio.all_tasks()
            with anyio.move_on_after(delay):
                async with OPENERS[kind](client):
                    await anyio.sleep(30)
            assert asyncio.all_tasks() == before

    for step in range(30):
        anyio.run(cancel_after, step * 0.0003)
    until(lambda: not sockets(sim))


@pytest.mark.parametrize("kind", OPENERS)
def test_a_scheduler_other_than_asyncio_is_named(sim, kind):
    entering = OPENERS[kind](async_client(sim, "Spot")).__aenter__()
    with pytest.raises(BinanceError, match="trio is not supported"):
        entering.send(None)  # as trio runs a coroutine: with no asyncio loop
