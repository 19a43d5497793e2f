"""`client.history` against the simulator."""

import json
import math
import warnings

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import binancekit
from binancekit import ApiError, DataWarning, HistoryUnavailable, Hole, Spot, to_polars
from binancekit.support.registry import generated
from binancekit_sim import Simulator
from tests.history.samples import DAY, HOUR, MARCH, MINUTE, at, downloads
from tests.support import FakeClock, Scripted

SYMBOLS = {"Spot": "BTCUSDT", "Usdm": "BTCUSDT", "Coinm": "BTCUSD_PERP"}


def test_paging_continues_past_a_two_minute_hole(sim, connect, rows):
    hole = Hole(MARCH + 3 * MINUTE, MARCH + 5 * MINUTE)
    sim.remove_klines("BTCUSDT", hole.start, hole.end)
    with pytest.warns(DataWarning, match="00:03:00Z to 2024-03-01T00:05:00Z"):
        found = rows(connect(), "klines", "BTCUSDT", "1m", MARCH, MARCH + 9 * MINUTE, page_size=3)
    assert [(kline.open_time - MARCH) // MINUTE for kline in found] == [0, 1, 2, 5, 6, 7, 8]
    assert rows.series.holes == [hole]


moments = st.integers(0, 72).map(lambda hour: hour * HOUR) | st.integers(0, 72 * HOUR)


@pytest.mark.parametrize("name", SYMBOLS)
def test_random_ranges_holes_and_pages_give_exactly_the_simulators_rows(name):
    symbol, origins = SYMBOLS[name], iter(range(at("2024-12-30"), at("2026-01-01"), 4 * DAY))

    @settings(max_examples=25)
    @given(
        moments,
        moments,
        st.lists(st.tuples(moments, st.integers(1, 30 * HOUR)), max_size=3),
        st.integers(1, 30),
        st.sampled_from([None, "missing", "bad_checksum", "repeated_row", "lost_row"]),
        st.booleans(),
    )
    def check(a, b, holes, page_size, fault, archives):
        origin = next(origins)  # days that no other example has touched
        start, end = sorted((origin + a, origin + b))
        for offset, length in holes:
            stop = min(offset + length, 4 * DAY)
            sim.remove_klines(symbol, origin + offset, origin + stop, name.lower())
        sim.mend_archives()
        if fault:
            sim.spoil_archives(fault, "*[13579].zip")
        whole = client.klines(symbol, "1h", start_time=origin, end_time=origin + 4 * DAY)
        expected = [kline for kline in whole if start <= kline.open_time < end]
        series = client.history.klines(
            symbol, "1h", start, end, page_size=page_size, archives=archives
        )
        assert list(series) == expected
        due = {t for t in range(origin, end, HOUR) if t >= start}
        reported = {t for hole in series.holes for t in range(hole.start, hole.end, HOUR)}
        assert reported == due - {kline.open_time for kline in expected}
        assert series.to_polars().equals(
            to_polars(expected, model=generated(name.lower(), "models").Kline)
        )

    with (
        Simulator(tick=None, limits=False) as sim,
        getattr(binancekit, name)(
            base_url=sim.url, clock=FakeClock(), limits=f"memory:{sim.url}"
        ) as client,
        warnings.catch_warnings(action="ignore", category=DataWarning),
    ):
        check()


@pytest.mark.parametrize("interval", ["3d", "1w", "1M"])
def test_long_klines_have_no_false_holes(connect, rows, interval):
    client, start, end = connect(), at("2023-01-15"), at("2024-06-10")
    expected = client.klines("BTCUSDT", interval, start_time=start, end_time=end - 1)
    assert rows(client, "klines", "BTCUSDT", interval, start, end, page_size=50) == expected
    assert not rows.series.report


def test_the_unfinished_kline_comes_only_when_asked_for(sim, connect, clock, rows):
    clock.align(3600, 60)
    client = connect()
    sim.step_clock(2 * 3600)  # the exchange's clock decides, not ours
    now = client.server_time().server_time
    finished = rows(client, "klines", "BTCUSDT", "1h", now - 5 * HOUR)
    everything = rows(client, "klines", "BTCUSDT", "1h", now - 5 * HOUR, unfinished=True)
    assert everything[:-1] == finished
    assert finished[-1].close_time < now < everything[-1].close_time


@pytest.mark.parametrize("name", SYMBOLS)
@pytest.mark.parametrize("method", ["agg_trades", "trades"])
def test_trades_run_from_the_archive_into_rest_without_a_seam(
    sim, connect, clock, rows, name, method
):
    clock.align(86_400, 12 * 3600)  # yesterday's file is out, and today's is not
    client = connect(name)
    now = client.server_time().server_time
    midnight = now - now % DAY
    start, end = midnight - 2 * HOUR + 20_000, midnight + 10 * MINUTE
    found = rows(client, method, SYMBOLS[name], start, end)
    assert len(downloads(sim)) == 1
    expected = client.agg_trades(SYMBOLS[name], start_time=start, limit=1000)
    expected = [(t.first_trade_id, t.trade_time, t.price) for t in expected if t.trade_time < end]
    if method == "trades":
        assert [(trade.id, trade.time, trade.price) for trade in found] == expected
    else:
        assert [(t.first_trade_id, t.trade_time, t.price) for t in found] == expected
    assert not rows.series.report


def test_a_page_of_one_keeps_trades_that_share_a_millisecond(connect, rows):
    client = connect()
    expected = client.agg_trades("BTCUSDT", start_time=MARCH, end_time=MARCH + 2 * MINUTE - 1)
    assert len({trade.trade_time for trade in expected}) < len(expected)
    assert rows(client, "agg_trades", "BTCUSDT", MARCH, MARCH + 2 * MINUTE, page_size=1) == expected
    found = rows(client, "trades", "BTCUSDT", MARCH, MARCH + 2 * MINUTE, page_size=1)
    assert [trade.id for trade in found] == [trade.first_trade_id for trade in expected]


@pytest.mark.parametrize("name", [*SYMBOLS, "Margin"])
def test_own_trades_and_orders_cross_the_exchanges_windows(connect, clock, rows, name):
    client, symbol = connect(name), SYMBOLS.get(name, "BTCUSDT")
    start, ids = int(clock.time() * 1000) - MINUTE, []
    if name == "Margin":
        connect("Wallet").transfer("MAIN_MARGIN", "USDT", "5000")
    for days in (0, 0, 0, 8, 0, 1):
        clock.sleep(days * 86_400)
        quantity = "1" if name == "Coinm" else "0.005"
        ids.append(client.new_order(symbol, "BUY", "MARKET", quantity=quantity).order_id)
    assert [o.order_id for o in rows(client, "all_orders", symbol, start, page_size=2)] == ids
    fills = rows(client, "my_trades", symbol, start, page_size=2)
    assert sorted({fill.order_id for fill in fills}) == ids
    assert [fill.id for fill in fills] == sorted({fill.id for fill in fills})
    if name in ("Usdm", "Coinm"):
        fees = rows(client, "income", start, income_type="COMMISSION")
        assert len(fees) == len(fills)


@pytest.mark.parametrize("name", ["Usdm", "Coinm"])
def test_funding_rates(connect, rows, name):
    client, symbol = connect(name), SYMBOLS[name]
    rates = rows(client, "funding_rate", symbol, MARCH, MARCH + 50 * DAY, page_size=70)
    assert [r.funding_time for r in rates] == list(range(MARCH, MARCH + 50 * DAY, 8 * HOUR))


@pytest.mark.parametrize(
    ("name", "method", "subject"),
    [
        ("Spot", "ui_klines", ["BTCUSDT"]),
        *[
            (name, method, subject)
            for name, pair in (("Usdm", "BTCUSDT"), ("Coinm", "BTCUSD"))
            for method, subject in (
                ("mark_price_klines", [SYMBOLS[name]]),
                ("premium_index_klines", [SYMBOLS[name]]),
                ("index_price_klines", [pair]),
                ("continuous_klines", [pair, "PERPETUAL"]),
            )
        ],
    ],
)
def test_every_kind_of_kline(connect, rows, name, method, subject):
    client, end = connect(name), MARCH + 2 * DAY
    found = rows(client, method, *subject, "1h", MARCH, end, page_size=20)
    assert [kline.open_time for kline in found] == list(range(MARCH, end, HOUR))
    assert found == getattr(client, method)(*subject, "1h", start_time=MARCH, end_time=end - 1)


@pytest.mark.parametrize("name", SYMBOLS)
def test_order_lists_and_algo_orders_cross_the_exchanges_windows(connect, clock, rows, name):
    client, symbol = connect(name), SYMBOLS[name]
    start, placed = int(clock.time() * 1000) - MINUTE, []
    for days in (0, 0, 0, 8, 0, 1):
        clock.sleep(days * 86_400)
        if name == "Spot":
            prices = {"above_price": "65000", "below_stop_price": "55000"}
            pair = client.new_oco(symbol, "SELL", "0.01", "LIMIT_MAKER", "STOP_LOSS", **prices)
            placed.append(client.cancel_order_list(symbol, order_list_id=pair.order_list_id))
        else:
            terms = {"quantity": "1", "trigger_price": "55000"}
            placed.append(client.new_algo_order(symbol, "SELL", "STOP_MARKET", **terms))
    if name == "Spot":
        found, key = rows(client, "all_order_lists", start, page_size=2), "order_list_id"
    else:
        found, key = rows(client, "all_algo_orders", symbol, start, page_size=2), "algo_id"
    assert [getattr(row, key) for row in found] == [getattr(row, key) for row in placed]


@pytest.mark.parametrize(
    ("name", "method", "subject", "field"),
    [
        ("Usdm", "open_interest_history", ["BTCUSDT", "5m"], "timestamp"),
        ("Coinm", "open_interest_history", ["BTCUSD", "5m"], "timestamp"),
    ],
)
def test_histories_that_the_simulator_does_not_model(build, rows, name, method, subject, field):
    start = int(FakeClock().time() * 1000) - 3 * DAY
    times = range(start, start + 2 * DAY, 5 * HOUR)
    with Simulator(examples=True, tick=None) as sim:
        real = build(name, api_key=sim.api_key, secret=sim.secret, base_url=sim.url)
        example = json.loads(getattr(real.raw, method)(*subject).body)[0]
    bodies = [example | {field: time} for time in times]

    def page(request):
        query = {key: int(value) for key, value in request.url.params.items() if value.isdecimal()}
        first, last = query.get("startTime", 0), query.get("endTime", math.inf)
        return [body for body in bodies if first <= body[field] <= last][: query["limit"]]

    client = build(name, api_key="k", secret="s", transport=Scripted(page))
    found = rows(client, method, *subject, times[1], times[-1], page_size=3)
    assert [getattr(row, field) for row in found] == list(times[1:-1])


def test_withdrawals_come_oldest_first_across_windows(connect, clock, rows):
    client, ids = connect("Wallet"), []
    start = int(clock.time() * 1000) - MINUTE
    for days in (1, 1, 1, 100, 1):
        clock.sleep(days * 86_400)
        ids.append(client.withdraw("USDT", "an-address", "20").id)
    assert [row.id for row in rows(client, "withdrawals", start, page_size=2)] == ids
    deposits = rows(client, "deposits", "2018-12-01", "2019-06-01", page_size=1)
    expected = client.deposits(start_time=at("2018-12-15"), end_time=at("2019-03-01"))
    assert sorted(row.id for row in deposits) == sorted(row.id for row in expected)


@pytest.mark.parametrize(
    ("method", "arguments", "kept"),
    [("my_trades", ["BTCUSDT"], "90 days"), ("income", [], "90 days")],
)
def test_a_range_older_than_the_exchange_keeps_is_an_error(connect, rows, method, arguments, kept):
    with pytest.raises(HistoryUnavailable, match=kept):
        rows(connect("Usdm"), method, *arguments, MARCH, MARCH + DAY)


def test_old_futures_trades_are_a_hole_or_an_error_without_their_files(sim, connect, rows):
    client = connect("Usdm")
    sim.spoil_archives("missing", "*-03-02.zip")
    with pytest.warns(DataWarning):
        found = rows(client, "agg_trades", "BTCUSDT", MARCH + 23 * HOUR, MARCH + 2 * DAY)
    assert (len(found), rows.series.holes) == (240, [Hole(MARCH + DAY, MARCH + 2 * DAY)])
    for options in ({}, {"archives": False}):
        with pytest.raises(HistoryUnavailable, match="48 hours"):
            rows(client, "agg_trades", "BTCUSDT", MARCH + DAY, MARCH + 2 * DAY, **options)


def test_an_unknown_symbol_is_the_exchanges_error(connect, rows):
    with pytest.raises(ApiError, match="Invalid symbol"):
        rows(connect(), "klines", "NOSUCH", "1h", MARCH, MARCH + 2 * DAY)


@pytest.mark.parametrize(
    ("arguments", "options", "cause"),
    [
        (("1x", MARCH), {}, "choose from"),
        (("1m", MARCH, MARCH - 1), {}, "before start"),
        (("1m", MARCH), {"page_size": 1001}, "from 1 to 1000"),
        (("1m", MARCH), {"archive": False}, "no option archive"),
    ],
)
def test_a_bad_argument_fails_at_the_call(sim, arguments, options, cause):
    with pytest.raises((ValueError, TypeError), match=cause):
        Spot(base_url=sim.url).history.klines("BTCUSDT", *arguments, **options)
    assert not sim.requests
