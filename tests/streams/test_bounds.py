"""Caps on memory, and seeded fuzzing of the queue and the frame router."""

import asyncio
import random
import subprocess
import sys

import pytest

from binancekit import Gap
from binancekit.clock import Clock
from binancekit.streams import connection
from binancekit.streams.connection import Connection
from binancekit.streams.options import Options
from binancekit.streams.pacing import message_pacer
from binancekit.streams.queue import EventQueue
from binancekit.streams.routing import resolve
from binancekit.wire.decoding import MAX_FRAME_BYTES
from tests.streams.scripted import combined, trade
from tests.streams.test_freshness import drain

TRADES = "btcusdt@aggTrade"
POLICIES = ["drop_oldest", "drop_newest"]


def padded(number, size):
    return combined(TRADES, trade(number)).encode().ljust(size)


@pytest.mark.parametrize("policy", POLICIES)
def test_large_frames_overflow_by_their_bytes(server, subscribe, policy):
    options = {"queue_bytes": 1_000_000, "overflow": policy, "raw": True}
    with subscribe(TRADES, "ethusdt@trade", **options) as events:
        for number in range(20):
            server.send(padded(number, 200_000).decode())
        events.remove("ethusdt@trade")  # its reply comes after all of the frames
        got = [events.get(timeout=10) for _ in range(6)]
    gap = got.pop(0 if policy == "drop_oldest" else -1)
    assert (gap.reason, gap.detail[-4:]) == ("overflow", ": 15")
    first = 15 if policy == "drop_oldest" else 0
    assert got == [padded(number, 200_000) for number in range(first, first + 5)]


@pytest.mark.parametrize("value", [0, -1, 1.5, "1", True])
def test_a_bad_cap_is_refused(subscribe, value):
    with pytest.raises(ValueError, match="queue_bytes"):
        subscribe(TRADES, queue_bytes=value)


@pytest.mark.parametrize("policy", POLICIES)
@pytest.mark.parametrize("seed", range(10))
def test_the_queue_keeps_its_caps_and_reports_every_loss(policy, seed):
    rng = random.Random(seed)
    size, cap = rng.choice([1, 3, 40, 1000]), rng.choice([1, 3000, 50_000])
    queue = EventQueue(Options(queue_size=size, queue_bytes=cap, overflow=policy))
    [channel] = resolve("spot", [TRADES])
    got, numbers = [], [0, *(n for n in range(1, 400) if rng.random() > 0.05), 400]
    for number in numbers:
        queue.put_frame(channel, padded(number, rng.choice([0, 900, 6000])), 1000.0 + number)
        if rng.random() < 0.05:
            queue.put_gap(Gap(("other",), 1, 2, "disconnected"))
        waiting = [len(item[1]) for item in queue._items if type(item) is tuple]
        assert len(waiting) <= size
        assert sum(waiting) <= cap or len(waiting) == 1
        if rng.random() < 0.3 and (queue.batch or queue.refill()):
            got.append(queue.event_of(queue.batch.popleft()))
    got += drain(queue)
    seen = [item.agg_trade_id for item in got if not isinstance(item, Gap)]
    gaps = [item for item in got if isinstance(item, Gap) and TRADES in item.topics]
    assert seen == sorted(set(seen))
    for lost in set(range(401)) - set(seen):
        assert any(gap.start <= (1000 + lost) * 1000 <= gap.end for gap in gaps), lost
    assert sum(gap.reason == "skipped" for gap in gaps) <= 401 - len(numbers)


def mutate(rng, frame):
    pieces = [b'"', b"\\", b"{", b"]", b"\xff", b"\x00", b"null", b"1e999", b"9" * 5000, b"[" * 300]
    pieces += [b'"stream":7,', b'"id":[],', b'"error":3,', b'"code":{},', b'"e":[],', b'"a":"x",']
    for _ in range(rng.randrange(1, 4)):
        at = rng.choice([1, rng.randrange(len(frame) + 1)])
        frame = (
            frame[:at] + rng.choice([*pieces, b"", b""]) + frame[at + rng.choice([0, 1, 9, 999]) :]
        )
    return frame


def routed(names, raw=False):
    queue = EventQueue(Options(raw=raw))
    channels = {channel.name: channel for channel in resolve("spot", names)}
    router = Connection(channels, queue.put_gap, print, Options(), message_pacer(5), 1, Clock())
    router.on_frame = queue.put_frame
    router.subscribed.update(names)
    asyncio.run(router.sync())
    return router, queue


@pytest.mark.filterwarnings("ignore:")  # a mutated field is a warning about the schema
@pytest.mark.parametrize("raw", [False, True])
@pytest.mark.parametrize("seed", range(5))
def test_no_frame_breaks_the_router_or_costs_a_sound_one(seed, raw):
    rng = random.Random(seed)
    router, queue = routed([TRADES, "ethusdt@aggTrade"], raw)
    router.release()
    victims = [combined("ethusdt@aggTrade", trade(7)).encode(), b'{"result":null,"id":1}', b"[]"]
    for number in range(400):
        router._on_message(mutate(rng, rng.choice(victims)), 1000.0)
        drain(queue)
        router._on_message(sound := padded(number, 0), 1000.0)
        [event] = drain(queue)
        assert event == sound if raw else event.agg_trade_id == number


@pytest.mark.filterwarnings("ignore:")
@pytest.mark.parametrize("seed", range(5))
def test_a_damaged_frame_is_never_lost_in_silence(seed):
    rng = random.Random(seed)
    for _ in range(20):
        router, queue = routed([TRADES])
        router.release()
        for frame in (padded(1, 0), mutate(rng, padded(2, 0)), padded(3, 0)):
            router._on_message(frame, 1000.0)
        assert len(drain(queue)) >= 3


def test_frames_held_during_a_handover_are_capped(monkeypatch):
    monkeypatch.setattr(connection, "_MOST_HELD_BYTES", 10_000)
    router, _ = routed([TRADES])
    reasons = []
    monkeypatch.setattr(router.socket, "abort", reasons.append)
    for number in range(3):
        assert not reasons
        router._on_message(padded(number, 4000), 1000.0)
    assert "too many frames" in reasons[0]


def test_a_60_mb_frame_is_a_gap(server, subscribe):
    with subscribe(TRADES) as events:
        server.write(b"\x81\x7f" + (60_000_000).to_bytes(8) + b"[" + b"{}," * 1000)
        gap = events.get(timeout=10)
        assert gap.reason == "disconnected"
        assert str(MAX_FRAME_BYTES) in gap.detail


LARGEST = """
import resource, sys, warnings
from binancekit.wire.decoding import MAX_FRAME_BYTES
from binancekit.streams.options import Options
from binancekit.streams.queue import EventQueue
from binancekit.streams.routing import resolve

resource.setrlimit(resource.RLIMIT_AS, (10**9, 10**9))
warnings.simplefilter("ignore")
queue, [channel] = EventQueue(Options()), resolve("spot", ["!miniTicker@arr"])
item = sys.argv[1].encode()
items = b",".join([item] * ((MAX_FRAME_BYTES - 60) // (len(item) + 1)))
for _ in range(100):
    queue.put_frame(channel, b'{"stream":"!miniTicker@arr","data":[%b]}' % items, 1000.0)
for _ in range(2):
    queue.batch or queue.refill()
    print(getattr(queue.event_of(queue.batch.popleft()), "reason", "events"))
print(resource.getrusage(resource.RUSAGE_SELF).ru_maxrss // 1024, "MiB", file=sys.stderr)
"""


@pytest.mark.slow
@pytest.mark.skipif(sys.platform != "linux", reason="only Linux enforces a cap on memory")
@pytest.mark.parametrize("item", ["{}", "[[]]", "0.0", '{"e":"x"}'])
def test_a_full_queue_of_the_largest_frames_fits_in_a_gigabyte(item):
    done = subprocess.run([sys.executable, "-c", LARGEST, item], capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    print(done.stderr)
    assert done.stdout.split() in (["overflow", "malformed"], ["overflow", "events"])
