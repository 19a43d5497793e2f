"""Stopped processes, forks, ended loops, cancel scopes, gevent and trio."""

import asyncio
import importlib.util
import json
import os
import signal
import subprocess
import sys
import textwrap
import time

import anyio
import pytest

from binancekit import AsyncSpot, StreamClosed
from tests.streams.scripted import trade, until

TRADES = "btcusdt@aggTrade"
posix = pytest.mark.skipif(not hasattr(os, "fork"), reason="it needs fork and SIGSTOP")

# `call` gives both forms of the client one script. The async one keeps its loop on a thread.
PRELUDE = """
import asyncio, os, sys, threading, binancekit
url, form = sys.argv[1:]
def call(result):
    if not asyncio.iscoroutine(result):
        return result
    return asyncio.run_coroutine_threadsafe(result, loop).result()
loop = asyncio.new_event_loop()
threading.Thread(target=loop.run_forever, daemon=True).start()
client = (binancekit.AsyncSpot if form == "async" else binancekit.Spot)(base_url=url)
events = client.subscribe("btcusdt@aggTrade")
call(events.add())
print("ready", flush=True)
"""


@pytest.fixture(params=["blocking", "async"])
def program(request, server):
    started = []

    def start(script):
        command = [sys.executable, "-c", PRELUDE + textwrap.dedent(script)]
        process = subprocess.Popen(
            [*command, server.url, request.param], stdout=subprocess.PIPE, text=True
        )
        started.append(process)
        assert process.stdout.readline() == "ready\n"
        return process

    yield start
    for process in started:
        process.kill()
        process.communicate()


@posix
def test_a_gap_spans_a_stopped_process(server, program):
    process = program("""
        call(events.get())
        print(call(events.get()).to_json().decode(), flush=True)
    """)
    process.send_signal(signal.SIGSTOP)
    os.waitpid(process.pid, os.WUNTRACED)
    server.publish(TRADES, trade(1))
    server.drop()
    lost_at = time.time() * 1000
    time.sleep(1.2)
    process.send_signal(signal.SIGCONT)
    gap = json.loads(process.stdout.readline())["gap"]
    assert gap["start"] <= lost_at <= gap["end"]


@posix
def test_a_child_is_told_of_the_fork_and_leaves_the_parent_alone(server, program):
    process = program("""
        import gc
        def here(result):
            return asyncio.run(result) if asyncio.iscoroutine(result) else result
        call(events.get())
        if not os.fork():
            following = events.__anext__ if form == "async" else events.__next__
            for use in (events.get, following, events.add, events.remove):
                try:
                    here(use())
                except binancekit.StreamClosed as error:
                    print("fork" in str(error), flush=True)
            here(events.close())
            here(client.close())
            del events, following, use
            gc.collect()
            with binancekit.Spot(base_url=url).subscribe("ethusdt@trade"):
                print("opened", flush=True)
            sys.exit()
        os.wait()
        print("alone", flush=True)
        print([call(events.get(timeout=10)).agg_trade_id for _ in range(3)], flush=True)
    """)
    [peer] = server.peers
    server.publish(TRADES, trade(1), trade(2), trade(3))
    said = [process.stdout.readline().strip() for _ in range(6)]
    assert said == ["True"] * 4 + ["opened", "alone"]
    assert peer in server.peers
    server.publish(TRADES, trade(4))
    assert process.stdout.readline() == "[2, 3, 4]\n"


def test_a_second_event_loop_is_refused_and_can_close(server):
    async def iterate():
        async for _ in events:
            pass

    client = AsyncSpot(base_url=server.url)
    events = client.subscribe(TRADES)
    asyncio.run(events.add())
    for use in (events.get, iterate, events.add, events.remove):
        with pytest.raises(StreamClosed, match="event loop that opened it has ended"):
            asyncio.run(use())
    asyncio.run(events.close())
    asyncio.run(client.close())
    until(lambda: not server.peers)


@pytest.mark.parametrize("stage", ["connecting", "reading", "left to the client"])
def test_a_cancel_scope_leaves_nothing_running(server, stage):
    async def cancel_once_dialled(scope):
        while not server.attempts:
            await anyio.sleep(0.005)
        scope.cancel()

    async def main():
        async with anyio.create_task_group() as group, AsyncSpot(base_url=server.url) as client:
            if stage == "left to the client":
                for _ in range(3):
                    await client.subscribe(TRADES).add()
                group.cancel_scope.cancel()
                await anyio.sleep_forever()
            if stage == "connecting":
                group.start_soon(cancel_once_dialled, group.cancel_scope)
            async with client.subscribe(TRADES) as events:
                group.cancel_scope.cancel()
                await events.get()
        assert group.cancel_scope.cancelled_caught
        assert asyncio.all_tasks() == {asyncio.current_task()}

    server.hang = stage == "connecting"
    asyncio.run(main())


def output_of(script, server, needs):
    if importlib.util.find_spec(needs) is None:
        pytest.skip(f"{needs} is not installed")
    command = [sys.executable, "-c", textwrap.dedent(script), server.url]
    done = subprocess.run(command, capture_output=True, text=True, timeout=60)
    assert (done.returncode, done.stderr) == (0, "")
    return done.stdout.splitlines()


@pytest.mark.slow
def test_gevent_runs_one_stream_and_says_why_not_two(server):
    script = """
        from gevent import monkey; monkey.patch_all()
        import sys, binancekit
        with binancekit.Spot(base_url=sys.argv[1]) as spot:
            for _ in range(2):
                with spot.subscribe("btcusdt@trade"):
                    try:
                        spot.subscribe("ethusdt@trade").add()
                    except binancekit.BinanceError as error:
                        print(error)
    """
    assert ["gevent" in line for line in output_of(script, server, "gevent")] == [True, True]


@pytest.mark.slow
def test_trio_is_named_as_unsupported(server):
    script = """
        import sys, trio, binancekit
        async def enter(manager):
            async with manager:
                pass
        async def main():
            async with binancekit.AsyncSpot("key", "secret", base_url=sys.argv[1]) as spot:
                streams = spot.subscribe("btcusdt@trade"), spot.order_book("BTCUSDT")
                streams += spot.user_events(), spot.ws_api()
                for work in (spot.ping(), spot.account(), *map(enter, streams)):
                    try:
                        await work
                    except binancekit.BinanceError as error:
                        print(error)
        trio.run(main)
    """
    assert ["trio" in line for line in output_of(script, server, "trio")] == [True] * 6
