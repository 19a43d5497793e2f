"""`follow=True`, `last=N` and a `timedelta` as the start."""

import pickle
from contextlib import ExitStack
from datetime import timedelta
from itertools import pairwise

import pytest

import binancekit
from binancekit import ApiError, AsyncSpot, DataWarning, Hole, Spot, StreamClosed, Usdm
from binancekit.spot import Kline
from tests.history.following import drain, followed, take
from tests.history.samples import HOUR
from tests.streams.scripted import VirtualServer
from tests.support import Blocking, sent
from tests.virtual import VirtualClock
from tests.virtual_sim import VirtualSimulator

MINUTE = 60_000
NOON = 1_750_075_200_000
MARKETS = [("Spot", "BTCUSDT"), ("Usdm", "BTCUSDT"), ("Coinm", "BTCUSD_PERP")]
TRADES = [*((*each, "agg_trades") for each in MARKETS), ("Spot", "BTCUSDT", "trades")]


@pytest.fixture
def clock():
    with VirtualClock(start=NOON / 1000 + 20) as clock:
        yield clock


@pytest.fixture
def sim(clock):
    with VirtualSimulator(clock) as simulator:
        yield simulator


@pytest.fixture(params=["blocking", "async"])
def open_client(request, sim, clock):
    def open_client(name="Spot", **options):
        options |= {"strict": True, **sim.network.options}
        if request.param == "blocking":
            client = getattr(binancekit, name)(**options)
        else:
            client = Blocking(getattr(binancekit, f"Async{name}")(**options), clock)
        stack.callback(client.close)
        return client

    with ExitStack() as stack:
        yield open_client


@pytest.fixture
def spot(sim):
    with Spot(**sim.network.options) as client:
        yield client


def pass_minutes(sim, count=1):
    for _ in range(count):
        sim.step_clock(60)
        sim.step_market()


def minutes(klines):
    return [(kline.open_time - NOON) // MINUTE for kline in klines]


def trade(sim, count=1):
    for _ in range(count):
        sim.step_clock(0.01)
        sim.step_market(3)


@pytest.mark.parametrize(("name", "symbol"), MARKETS)
def test_closed_klines_go_on_from_the_past_into_the_stream(sim, open_client, name, symbol):
    client = open_client(name)
    with followed(client, "klines", symbol, "1m", last=3) as series:
        klines = take(series, 3)
        sim.clear_requests()
        pass_minutes(sim, 2)
        klines += take(series, 2)
        assert drain(series) == []
        assert not sent(sim, "GET")
    assert minutes(klines) == [-3, -2, -1, 0, 1]
    assert klines == client.klines(symbol, "1m", limit=6)[:-1]


@pytest.mark.parametrize(("name", "symbol", "method"), TRADES)
def test_trades_survive_a_skip_and_a_drop(sim, open_client, rows, name, symbol, method):
    client = open_client(name)
    with followed(client, method, symbol, last=4) as series:
        found = take(series, 4)
        trade(sim)
        sim.skip_events("btc*", 2)
        trade(sim, 3)
        found += drain(series)
        sim.drop_streams()
        trade(sim, 2)
        newest = rows(client, method, symbol, last=1)[0]
        while found[-1] != newest:
            found += take(series, 1)
        assert not series.report
    assert len(found) > 10
    assert found == rows(client, method, symbol, last=len(found))


def test_klines_that_the_stream_lost_are_fetched(sim, open_client):
    with followed(open_client(), "klines", "BTCUSDT", "1m", timedelta(minutes=2)) as series:
        klines = drain(series)
        sim.mute_topic("btcusdt@kline_1m")
        pass_minutes(sim, 3)
        sim.unmute_topic()
        pass_minutes(sim)
        assert minutes(klines + take(series, 4)) == [-1, 0, 1, 2, 3]


def test_a_stream_that_stays_silent_is_made_up_for(sim, clock, spot):
    sim.mute_topic("*")
    with (
        followed(spot, "klines", "BTCUSDT", "1m", last=1) as klines,
        followed(spot, "agg_trades", "BTCUSDT", last=1) as trades,
    ):
        assert minutes(take(klines, 1)) == [-1]
        [before] = take(trades, 1)
        drain(trades)
        clock.sleep(60)
        trade(sim)
        assert minutes(take(klines, 1)) == [0]
        assert trades.get(timeout=61).agg_trade_id == before.agg_trade_id + 1


@pytest.mark.parametrize("cause", ["lacking", "down"])
def test_what_cannot_be_fetched_is_a_hole_and_a_warning(sim, open_client, cause):
    client = open_client(retries=0)
    with followed(client, "klines", "BTCUSDT", "1m", last=1) as series:
        drain(series)
        if cause == "lacking":
            sim.remove_klines("BTCUSDT", NOON, NOON + 2 * MINUTE)
        else:
            sim.inject("error_before", on="GET /api/v3/klines", times=None)
        sim.mute_topic("btcusdt@kline_1m")
        pass_minutes(sim, 2)
        sim.unmute_topic()
        pass_minutes(sim)
        with pytest.warns(DataWarning, match="klines BTCUSDT 1m: 1 hole"):
            assert minutes(take(series, 1)) == [2]
        assert series.holes == [Hole(NOON, NOON + 2 * MINUTE)]
        assert "1 hole" in repr(series)


def test_trades_that_cannot_be_fetched_are_a_hole(sim, open_client):
    client = open_client(retries=0)
    with followed(client, "agg_trades", "BTCUSDT", last=1) as series:
        [before] = drain(series)
        sim.inject("error_before", on="GET /api/v3/aggTrades", times=None)
        sim.skip_events("btcusdt@aggTrade", 1)
        trade(sim, 3)
        with pytest.warns(DataWarning, match="1 hole"):
            [after] = take(series, 1)
        assert after.agg_trade_id == before.agg_trade_id + 2
        assert series.holes == [Hole(before.trade_time, after.trade_time + 1)]


def test_several_symbols_share_a_socket_and_name_their_rows(sim, open_client):
    with followed(open_client(), "klines", ["BTCUSDT", "ETHUSDT"], "1m", last=2) as series:
        klines = take(series, 4)
        pass_minutes(sim)
        klines += take(series, 2)
        assert set(series.reports) == {"BTCUSDT", "ETHUSDT"}
    for symbol in ("BTCUSDT", "ETHUSDT"):
        assert minutes(each for each in klines if each.symbol == symbol) == [-2, -1, 0]
    assert isinstance(klines[0], Kline)
    assert pickle.loads(pickle.dumps(klines)) == klines


def test_after_a_disconnect_each_of_many_symbols_flows_as_soon_as_it_can(clock):
    """Catching all of them up takes more than two minutes of the rate limit."""
    newest = {f"COIN{number}USDT": 1 for number in range(300)}
    first, *_, last = newest

    def row(number):
        return {"a": number, "p": "1", "q": "1", "nq": "1", "f": 1, "l": 1, "T": NOON, "m": True}

    def answer(request):
        asked = request.url.params
        top = newest[asked["symbol"]]
        return [row(number) for number in range(int(asked.get("fromId", top)), top + 1)]

    def send_trade(symbol):
        newest[symbol] += 1
        event = {"e": "aggTrade", "E": NOON, "s": symbol, **row(newest[symbol])}
        server.publish(f"{symbol.lower()}@aggTrade", event)

    server = VirtualServer()
    server.network.answer = answer
    with (
        Usdm(**server.network.options) as usdm,
        followed(usdm, "agg_trades", list(newest), last=1) as series,
    ):
        for _ in newest:
            series.get(timeout=600)
        for symbol in list(newest)[:-1]:
            newest[symbol] += 1  # and the stream loses it
        server.drop()
        seen = [series.get(timeout=600)]
        while len(seen) < 150:
            seen.append(series.get(timeout=600))
        began = clock.elapsed
        send_trade(first)  # which has caught up
        send_trade(last)  # which still waits for REST, but has lost nothing
        while not {(first, 3), (last, 2)} <= {(each.symbol, each.agg_trade_id) for each in seen}:
            seen.append(series.get(timeout=600))
        assert clock.elapsed - began < 1
        seen += [series.get(timeout=600) for _ in range(301 - len(seen))]
        assert len({(each.symbol, each.agg_trade_id) for each in seen}) == 301
        assert not series.report


def test_trades_from_a_time_ago_join_the_stream(sim, spot):
    with followed(spot, "trades", ("BTCUSDT",), timedelta(minutes=5)) as series:
        found = drain(series)
        assert found[0].time >= NOON + 20_000 - 5 * MINUTE
        trade(sim, 2)
        found += take(series, 1) + drain(series)
    assert all(after.id == before.id + 1 for before, after in pairwise(found))
    assert (found[-1].id, found[-1].symbol) == (spot.trades("BTCUSDT", limit=1)[0].id, "BTCUSDT")


def test_a_timeout_during_a_slow_fetch_loses_nothing(sim, open_client):
    sim.inject("hang_before", on="GET /api/v3/klines")
    client = open_client(timeout=3)
    with followed(client, "klines", "BTCUSDT", "1m", last=2) as series:
        with pytest.raises(TimeoutError, match=r"no row in 0\.05 s"):
            series.get(timeout=0.05)
        assert repr(series).endswith("FollowedSeries spot btcusdt@kline_1m, catching up>")
        assert minutes(take(series, 2)) == [-2, -1]
    assert "closed" in repr(series)
    with pytest.raises(StreamClosed):
        series.get()


def test_an_unknown_symbol_raises(open_client):
    with followed(open_client(), "klines", "NOPE", "1m", last=2) as series, pytest.raises(ApiError):
        series.get(timeout=10)


def test_closing_the_client_ends_the_loop(spot):
    seen = []
    for kline in spot.history.klines("BTCUSDT", "1m", last=2, follow=True):
        seen.append(kline)
        if len(seen) == 2:
            spot.close()
    assert minutes(seen) == [-2, -1]


def test_async_for_ends_when_the_series_is_closed(sim, clock):
    async def read():
        async with (
            AsyncSpot(**sim.network.options) as client,
            client.history.klines("BTCUSDT", "1m", last=2, follow=True) as series,
        ):
            seen = []
            async for kline in series:
                seen.append(kline)
                if len(seen) == 2:
                    await series.close()
            return seen

    assert minutes(clock.run(read())) == [-2, -1]


def test_a_time_zone_is_followed_on_its_own_stream(spot):
    series = spot.history.klines("BTCUSDT", "1d", last=1, time_zone="8", follow=True)
    with series:
        assert series.get(timeout=10).open_time % (24 * HOUR) == 16 * HOUR
        assert "btcusdt@kline_1d@+08:00" in repr(series)


@pytest.mark.parametrize(
    ("arguments", "expected"),
    [
        ({"last": 3}, [-3, -2, -1]),
        ({"last": 0}, []),
        ({"last": 2, "unfinished": True}, [-1, 0]),
        ({"last": 2, "end": NOON - 5 * MINUTE}, [-7, -6]),
        ({"start": timedelta(minutes=3)}, [-2, -1]),
    ],
)
def test_a_range_can_be_counted_back_from_now(open_client, rows, arguments, expected):
    assert minutes(rows(open_client(), "klines", "BTCUSDT", "1m", **arguments)) == expected


def test_months_and_frames_are_counted_back_too(spot):
    assert (
        list(spot.history.klines("BTCUSDT", "1M", last=3))
        == (spot.klines("BTCUSDT", "1M", limit=4)[:-1])
    )
    frame = spot.history.agg_trades("BTCUSDT", last=7, page_size=3).to_polars()
    newest = spot.agg_trades("BTCUSDT", limit=7)
    assert list(frame["agg_trade_id"]) == [each.agg_trade_id for each in newest]


@pytest.mark.parametrize(
    ("symbol", "arguments", "error", "message"),
    [
        ("BTCUSDT", {}, TypeError, "needs a start"),
        ("BTCUSDT", {"start": 0, "last": 1}, TypeError, "not both"),
        ("BTCUSDT", {"last": -1}, ValueError, "whole number"),
        ("BTCUSDT", {"last": True}, ValueError, "whole number"),
        ("BTCUSDT", {"start": timedelta(hours=-1)}, ValueError, "negative"),
        (["BTCUSDT"], {"last": 1}, TypeError, "only follow=True"),
        ("BTCUSDT", {"start": 200, "follow": True}, ValueError, "write last=200"),
        ([], {"last": 1, "follow": True}, ValueError, "at least one"),
        ("BTCUSDT", {"start": 0, "end": NOON, "follow": True}, ValueError, "no end"),
        ("BTCUSDT", {"last": 1, "follow": True, "unfinished": True}, TypeError, "unfinished"),
        ("BTCUSDT", {"last": 1, "follow": True, "patience": -1}, ValueError, "patience"),
        ("BTCUSDT", {"last": 1, "follow": True, "time_zone": "3"}, ValueError, r"\+08:00"),
    ],
)
def test_a_bad_argument_is_refused_at_once(sim, spot, symbol, arguments, error, message):
    with pytest.raises(error, match=message):
        spot.history.klines(symbol, "1m", **arguments)
    assert not sim.requests


def test_a_series_says_what_it_is(spot):
    history = spot.history
    assert repr(history.klines("BTCUSDT", "1h", "2024-03-01", "2024-03-02")) == (
        "<Series spot klines BTCUSDT 1h, 2024-03-01T00:00:00Z to 2024-03-02T00:00:00Z>"
    )
    assert repr(history.trades("BTCUSDT", last=5)).endswith("BTCUSDT, the last 5 up to now>")
    assert repr(history.trades("BTCUSDT", timedelta(hours=1))).endswith("1:00:00 ago to now>")
