"""Topics, frames and the queue."""

from decimal import Decimal

import pytest

from binancekit.errors import ApiError
from binancekit.streams import Gap, StreamClosed, connection, decode_event, unchecked
from binancekit_api.base import Unknown
from tests.streams.scripted import combined, trade, until
from tests.virtual_sim import in_real_time, on_simulated_time

pytestmark = on_simulated_time

TRADES = "btcusdt@aggTrade"


def test_symbols_are_lowered_and_the_rest_keeps_its_case(server, subscribe):
    with subscribe("BTCUSDT@aggTrade", "BTCUSDT@kline_1M", "测试币USDT@aggTrade", TRADES) as events:
        assert events.topics == (TRADES, "btcusdt@kline_1M", "测试币usdt@aggTrade")
        until(lambda: server.peers and server.peers[0].streams == set(events.topics))
        server.publish("测试币usdt@aggTrade", trade(1, s="测试币USDT"))
        event = events.get(timeout=5)
        assert (event.symbol, event.price) == ("测试币USDT", Decimal("61250.10"))


def test_usdm_topics_flow_over_their_routes(server, subscribe, settings):
    depth, mark = "btcusdt@depth", "btcusdt@markPrice"
    with subscribe(depth, mark, using=settings("usdm")) as events:
        routes = {peer.path: peer.streams for peer in server.peers}
        assert routes == {"/public/stream": {depth}, "/market/stream": {mark}}
        head = {"E": 1, "T": 1, "s": "BTCUSDT"}
        levels = {"U": 1, "u": 2, "pu": 0, "b": [], "a": []}
        server.publish(depth, {"e": "depthUpdate", **head, **levels})
        assert type(events.get(timeout=5)).__name__ == "DepthEvent"
        prices = dict.fromkeys(["p", "i", "P", "r", "ap"], "1.5")
        server.publish(mark, {"e": "markPriceUpdate", **head, **prices})
        assert events.get(timeout=5).mark_price == Decimal("1.5")


def test_topics_change_on_a_live_subscription(server, subscribe):
    with subscribe() as events:
        events.add(TRADES, "ETHUSDT@aggTrade")
        events.remove("BTCUSDT@aggTrade")
        assert events.topics == ("ethusdt@aggTrade",)
        assert server.peers[0].streams == {"ethusdt@aggTrade"}
        server.send(combined(TRADES, trade(1)))
        server.publish("ethusdt@aggTrade", trade(2))
        assert events.get(timeout=5).agg_trade_id == 2
        events.remove("ethusdt@aggTrade")
        until(lambda: not server.peers)
        with pytest.raises(TimeoutError):
            events.get(timeout=0.02)


def test_topics_may_come_in_lists(sim, client):
    with client().subscribe([TRADES, "ethusdt@trade"], "btcusdt@trade") as events:
        events.add({"ethusdt@aggTrade"})
        events.remove(name for name in events.topics if name.endswith("@trade"))
        assert events.topics == (TRADES, "ethusdt@aggTrade")


def test_a_refused_add_changes_nothing(server, subscribe):
    with subscribe(TRADES) as events:
        with pytest.raises(ApiError, match="SUBSCRIBE was refused"):
            events.add("ethusdt@aggTrade", unchecked("refused@stream"))
        assert events.topics == (TRADES,)
        server.publish(TRADES, trade(1))
        assert events.get(timeout=5).agg_trade_id == 1


def test_3000_topics(server, subscribe):
    names = [f"coin{number}usdt@aggTrade" for number in range(3000)]
    with subscribe(*names) as events:
        assert sorted(len(peer.streams) for peer in server.peers) == [952, 1024, 1024]

        async def publish_all():
            for number, name in enumerate(names):
                await server.broadcast(name, trade(number))

        server.call(publish_all())
        assert {events.get(timeout=5).agg_trade_id for _ in names} == set(range(3000))
    assert server.violations == 0


def test_unchecked_names_and_unknown_events_come_through(server, subscribe):
    with subscribe(unchecked("BTCUSDT@newThing"), TRADES) as events:
        server.publish("btcusdt@newThing", {"e": "newThing", "x": 1})
        server.publish(TRADES, trade(1, e="aggTradeV2"))
        assert events.get(timeout=5) == Unknown(raw={"e": "newThing", "x": 1})
        assert events.get(timeout=5) == Unknown(raw=trade(1, e="aggTradeV2"))


@pytest.mark.parametrize(
    ("frame", "topics"),
    [
        (combined(TRADES, {"e": "aggTrade"}), (TRADES,)),
        (combined(TRADES, trade(1))[:-9], (TRADES,)),
        (combined(TRADES, None), (TRADES,)),
        (combined(TRADES, trade(1, x=0)).replace(":0}", ":" + "[" * 99_999), (TRADES,)),
        ("[" * 99_999, (TRADES, "ethusdt@trade")),
        ("<html>", (TRADES, "ethusdt@trade")),
    ],
    ids=["fields missing", "cut off", "null", "deep field", "deep", "not JSON"],
)
def test_a_malformed_frame_is_a_gap_and_the_stream_goes_on(server, subscribe, frame, topics):
    with subscribe(TRADES, "ethusdt@trade") as events:
        server.send(frame)
        server.publish(TRADES, trade(2))
        gap = events.get(timeout=5)
        assert (gap.reason, gap.topics) == ("malformed", topics)
        assert events.get(timeout=5).agg_trade_id == 2
    assert len(server.attempts) == 1


@in_real_time
def test_fragments_pings_and_other_layouts(server, subscribe):
    frame = combined(TRADES, trade(1)).encode()
    first, rest = frame[:100], frame[100:]
    with subscribe(TRADES) as events:
        server.write(b"\x01\x64" + first + b"\x89\x02hi" + bytes([0x80, len(rest)]) + rest)
        server.call(server.peers[0].ws.send_json({"data": trade(2), "stream": TRADES}))
        assert [events.get(timeout=5).agg_trade_id for _ in range(2)] == [1, 2]
        until(lambda: server.peers[0].pongs == [b"hi"])


@pytest.mark.parametrize(
    "data",
    [b"\x81\x7f" + (2**40).to_bytes(8), b"\x01\x64" + b"x" * 100 + (b"\x00\x64" + b"x" * 100) * 10],
    ids=["announced", "in fragments"],
)
@in_real_time
def test_an_oversized_frame_is_refused(server, subscribe, monkeypatch, data):
    monkeypatch.setattr(connection, "MAX_FRAME_BYTES", 1000)
    with subscribe(TRADES) as events:
        server.write(data)
        gap = events.get(timeout=5)
        assert gap.reason == "disconnected"
        assert "1000" in gap.detail
        server.publish(TRADES, trade(2))
        assert events.get(timeout=5).agg_trade_id == 2


@pytest.mark.parametrize("policy", ["drop_oldest", "drop_newest"])
def test_a_slow_reader_is_told_of_overflow(server, subscribe, policy):
    with subscribe(TRADES, "ethusdt@trade", queue_size=100, overflow=policy) as events:
        server.publish(TRADES, *map(trade, range(2000)))
        events.remove("ethusdt@trade")  # its reply comes after all of the frames
        got = [events.get(timeout=5) for _ in range(101)]
    gap = got.pop(0 if policy == "drop_oldest" else -1)
    assert (gap.reason, gap.topics) == ("overflow", (TRADES,))
    assert gap.detail.endswith("1900")
    kept = range(1900, 2000) if policy == "drop_oldest" else range(100)
    assert [event.agg_trade_id for event in got] == list(kept)


def test_raw_frames_and_gaps_can_be_recorded_and_read_back(clock, server, subscribe):
    with subscribe(TRADES, raw=True) as events:
        server.publish(TRADES, trade(1))
        assert events.get(timeout=5) == combined(TRADES, trade(1)).encode()
        server.drop()
        gap = events.get(timeout=5)
    assert isinstance(gap, Gap)
    assert abs(gap.end - clock.time() * 1000) < 10_000
    assert decode_event("spot", gap.to_json()) == gap


def test_it_connects_on_first_use_and_stays_closed(server, subscribe):
    events = subscribe(TRADES)
    assert (events.topics, server.attempts) == ((TRADES,), [])
    with pytest.raises(TimeoutError):
        events.get(timeout=0)
    server.publish(TRADES, trade(1))
    assert next(iter(events)).agg_trade_id == 1
    events.close()
    events.close()
    assert list(events) == []
    for use in (events.get, lambda: events.add("ethusdt@trade")):
        with pytest.raises(StreamClosed):
            use()
    until(lambda: not server.peers)


def test_bad_arguments_are_refused_before_connecting(server, subscribe):
    for topic, options, message in [
        ("btcusdt@kline_7m", {}, "interval must be one of"),
        ("btcusdt@aggtrade", {}, "unchecked"),
        ("btcusdt@trade/ethusdt@trade", {}, "not a stream name"),
        ("btc&x=1@trade", {}, "not a spot stream"),
        ([[TRADES]], {}, "a topic is a string"),
        (TRADES, {"queue_size": 0}, "queue_size"),
        (TRADES, {"overflow": "drop"}, "drop_oldest"),
        (TRADES, {"ping_intervall": 1}, "ping_intervall"),
    ]:
        with pytest.raises((ValueError, TypeError), match=message):
            subscribe(topic, **options)
    assert server.attempts == []
