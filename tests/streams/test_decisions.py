"""The parts that need no socket."""

import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from binancekit.streams import Gap, unchecked
from binancekit.streams.options import Options
from binancekit.streams.overlap import Overlap
from binancekit.streams.pacing import Pacer
from binancekit.streams.queue import EventQueue
from binancekit.streams.routing import Channel, batches, opening_path, resolve, spread
from binancekit.support.backoff import Backoff
from tests.streams.scripted import combined, trade


def test_backoff_doubles_with_jitter_and_resets_only_after_a_lasting_connection():
    backoff = Backoff(1, 4, jitter=lambda: 1)
    assert [backoff.next_delay() for _ in range(5)] == [0, 1, 2, 4, 4]
    backoff.connection_lasted(1)
    assert backoff.next_delay() == 4
    backoff.connection_lasted(60)
    assert backoff.next_delay() == 0
    lowest = Backoff(1, 4, jitter=lambda: 0)
    assert [lowest.next_delay() for _ in range(3)] == [0, 0.5, 1]


def test_the_pacer_slides_and_holds():
    pacer = Pacer(2, 10)
    assert [pacer.take(now) for now in (0, 4, 5, 10, 11)] == [0, 0, 5, 0, 3]
    pacer.hold(100)
    pacer.hold(50)
    assert (pacer.take(40), pacer.take(100)) == (60, 0)


def test_spreading_fills_open_connections_of_the_same_route_first():
    channels = [Channel(name, bytes, route) for name, route in zip("abcd", "pmpp", strict=True)]
    plan = spread(channels, [("p", 1), ("m", 2)], capacity=2)
    names = {index: [channel.name for channel in share] for index, share in plan.items()}
    assert names == {0: ["a"], 2: ["b"], 3: ["c", "d"]}


def test_unchecked_names_are_routed_like_the_stream_they_resemble():
    topics = [unchecked("btcusdt@depth@0ms"), unchecked("a@b"), unchecked("Key", route="private")]
    found = [(channel.name, channel.route) for channel in resolve("usdm", topics)]
    assert found == [("btcusdt@depth@0ms", "public"), ("a@b", "market"), ("Key", "private")]


def test_a_retired_stream_warns():
    with pytest.warns(FutureWarning, match="!ticker@arr"):
        resolve("spot", ["!ticker@arr"])


def test_only_plain_names_ride_in_the_url():
    names = ["a@trade", "b&c=d@trade", "币@trade", "a@kline_1m@+08:00"]
    assert opening_path("market", names) == ("/market/stream?streams=a@trade", ["a@trade"])


def test_control_messages_are_measured_in_bytes():
    names = [f"测试币{number}usdt@trade" for number in range(1000)]
    parts = list(batches(names))
    assert [name for part in parts for name in part] == names
    compact = {"ensure_ascii": False, "separators": (",", ":")}
    assert max(len(json.dumps(part, **compact).encode()) for part in parts) < 3900


def test_overlap_goes_by_sequence_when_the_servers_stamp_differently():
    (channel,) = resolve("spot", ["btcusdt@aggTrade"])
    overlap = Overlap()
    for number in (5, 6):
        overlap.record(channel, combined(channel.name, trade(number)).encode())
    frames = [combined(channel.name, trade(number, E=1)).encode() for number in (4, 6, 7)]
    assert [overlap.repeats(channel, frame) for frame in frames] == [True, True, False]


def test_overlap_keeps_a_payload_that_really_came_twice():
    channel, overlap = Channel("a@b", bytes), Overlap()
    overlap.record(channel, b"1")
    assert [overlap.repeats(channel, frame) for frame in (b"1", b"1")] == [True, False]


@settings(derandomize=True, max_examples=150, deadline=None, database=None)
@given(
    st.lists(st.sampled_from(["frame", "frame", "gap", "read"]), max_size=40),
    st.integers(1, 5),
    st.sampled_from(["drop_oldest", "drop_newest"]),
)
def test_the_queue_delivers_each_item_in_order_or_inside_a_gap(steps, size, policy):
    queue = EventQueue(Options(queue_size=size, overflow=policy))
    put, read = [], []

    def read_one():
        if queue.batch or queue.refill():
            read.append(queue.event_of(queue.batch.popleft()))

    for second, step in enumerate(steps):
        if step == "read":
            read_one()
            continue
        put.append(str(second))
        if step == "gap":
            queue.put_gap(Gap((str(second),), second * 1000, second * 1000, "disconnected"))
        else:
            queue.put_frame(Channel(str(second), bytes.decode), b"%d" % second, second)
        assert len(queue) <= 2 * size + 1
    for _ in steps:
        read_one()
    assert [n for item in read for n in (item.topics if isinstance(item, Gap) else [item])] == put
    for gap in (item for item in read if isinstance(item, Gap)):
        assert all(gap.start <= int(name) * 1000 <= gap.end for name in gap.topics)
