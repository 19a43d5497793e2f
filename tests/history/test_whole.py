"""Files with valid checksums that lack rows or are damaged."""

import os
import random
import warnings

import pytest

import binancekit
from binancekit import ApiError, DataWarning, Hole
from binancekit.archives import columnar, table
from binancekit.archives.layout import KEY_AND_TIME
from binancekit.history import query
from tests.history.market import KINDS, Market, steady
from tests.history.samples import DAY, HOUR, MARCH, MINUTE, downloads
from tests.support import FakeClock

pytestmark = pytest.mark.filterwarnings("ignore::binancekit.DataWarning")


@pytest.fixture
def read(build, rows):
    """The times of a market's rows, which must be the same as models and as a frame."""

    def read(market, start, end, name="Spot", **options):
        client = build(name, api_key="k", transport=market, clock=FakeClock())
        subject = ["BTCUSDT", "1h"] if market.kind == "klines" else ["BTCUSDT"]
        found = rows(client, market.kind, *subject, start, end, **options)
        read.report, field = rows.series.report, KEY_AND_TIME[market.kind][1]
        read.calls, times = list(market.calls), [getattr(row, field) for row in found]
        twin = getattr(binancekit, name)(api_key="k", transport=market, clock=FakeClock())
        series = getattr(twin.history, market.kind)(*subject, start, end, **options)
        assert series.to_polars()[field].to_physical().to_list() == times
        assert series.report == read.report
        return times

    return read


def hours(first, stop):
    return list(range(MARCH + first * HOUR, MARCH + stop * HOUR, HOUR))


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("kept", [slice(9), slice(9, None), slice(23), slice(0)])
def test_a_cut_file_is_completed_from_rest(read, kind, kept):
    market = Market(kind, steady(HOUR, 1))
    market.files["2024-03-01"] = market.lines("2024-03-01")[kept]
    assert read(market, MARCH, MARCH + DAY) == hours(0, 24)
    assert not read.report


@pytest.mark.parametrize("kind", ["agg_trades", "trades"])
def test_a_cut_file_that_rest_has_forgotten_leaves_a_hole(read, kind):
    market = Market(kind, steady(HOUR, 1), spot=False, refusal=-4166)
    market.files["2024-03-01"] = market.lines("2024-03-01")[:9]
    assert read(market, MARCH, MARCH + DAY, "Usdm") == hours(0, 9)
    assert read.report.holes == [Hole(MARCH + 8 * HOUR, MARCH + DAY)]


def test_the_next_days_file_shows_that_one_trade_is_missing(read):
    market = Market("agg_trades", steady(HOUR, 2), spot=False, refusal=-4166)
    market.files["2024-03-01"] = market.lines("2024-03-01")[:-1]
    read(market, MARCH, MARCH + DAY, "Usdm")
    assert read.report.holes == [Hole(MARCH + 22 * HOUR, MARCH + DAY)]


@pytest.mark.parametrize("has_klines", [False, True])
def test_skipping_ids_do_not_explain_hours_of_silence(read, has_klines):
    market = Market("trades", steady(10 * MINUTE, 3, rise=3), False, -4166, has_klines)
    market.files["2024-03-02"] = market.lines("2024-03-02")[:13]
    read(market, MARCH, MARCH + 3 * DAY, "Coinm")
    assert read.report.holes == [Hole(MARCH + 26 * HOUR, MARCH + 2 * DAY + 1)]


@pytest.mark.parametrize(("name", "rise"), [("Spot", 1), ("Usdm", 1), ("Coinm", 3)])
def test_a_market_that_sleeps_at_night_has_no_holes(read, name, rise):
    times = [t for _, t in steady(10 * MINUTE, 8) if 8 * HOUR < t % DAY < 16 * HOUR]
    market = Market("trades", [(rise * n, t) for n, t in enumerate(times)], name == "Spot")
    market.has_klines = True
    assert read(market, MARCH, MARCH + 8 * DAY, name) == times
    assert not read.report
    assert len(read.calls) <= 3


@pytest.mark.parametrize("kind", ["agg_trades", "trades"])
def test_a_day_that_rest_refuses_as_too_old_is_a_hole(read, kind, monkeypatch):
    monkeypatch.setattr(query.Query, "oldest", lambda *_: 0)
    market = Market(kind, steady(HOUR, 3), spot=False, refusal=-4166)
    market.files["2024-03-02"] = None
    assert read(market, MARCH, MARCH + 3 * DAY, "Usdm") == hours(0, 24) + hours(48, 72)
    [hole] = read.report.holes
    assert MARCH + 23 * HOUR <= hole.start <= MARCH + DAY < MARCH + 2 * DAY <= hole.end


def test_two_trades_with_one_id_are_both_kept(read):
    market = Market("agg_trades", [(50, MARCH), (51, MARCH + DAY - 1), (51, MARCH + DAY)])
    market.trades.append((52, MARCH + 2 * DAY - 1))
    assert read(market, MARCH, MARCH + 2 * DAY) == [time for _, time in market.trades]
    assert (read.report.clashes, read.report.repeats) == ([51], 0)
    assert "clash" in str(read.report)


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("days_before", [2, 40])
def test_a_delisted_symbol_has_its_archived_rows(read, kind, days_before):
    market = Market(kind, steady(HOUR, 2), refusal=-1121)
    assert read(market, MARCH - days_before * DAY, MARCH + 3 * DAY) == hours(0, 48)
    assert read(market, MARCH + HOUR, MARCH + 2 * HOUR) == hours(1, 2)
    with pytest.raises(ApiError, match="Invalid symbol"):
        read(market, MARCH - 2 * DAY, MARCH)


@pytest.mark.parametrize(
    ("fault", "cause"),
    [
        ("shuffled", "out of order"),
        ("garbled", "15 column"),
        ("two_files", "holds 2 CSV files"),
        *((fault, None) for fault in ("stops_early", "starts_late", "lost_third", "empty")),
    ],
)
def test_a_spoiled_month_gives_way_to_its_days(sim, connect, rows, cache_dir, fault, cause):
    client, span = connect(), ("BTCUSDT", "12h", "2024-03-01", "2024-03-14")
    expected = rows(client, "klines", *span, archives=False)
    sim.spoil_archives(fault, "*-2024-03.zip")
    sim.clear_requests()
    assert rows(client, "klines", *span) == expected
    assert all("/data/" in request.path for request in sim.requests)
    assert len(downloads(sim)) > 1
    assert rows.series.report.refused == (["BTCUSDT-12h-2024-03.zip"] if cause else [])
    assert (cause or "complete") in str(rows.series.report)
    assert bool(list(cache_dir.rglob("*-2024-03.json"))) == (cause is None)


def test_the_simulator_can_repeat_an_id(sim, connect, rows):
    sim.spoil_archives("clashing_id", "*-02.zip")
    found = rows(connect(), "agg_trades", "BTCUSDT", MARCH + 23 * HOUR, MARCH + 25 * HOUR)
    assert (len(found), rows.series.report.clashes) == (481, [found[239].agg_trade_id])


def spoiled(lines, roll):
    a, b = sorted(roll.randrange(len(lines) + 1) for _ in range(2))
    return roll.choice(
        [
            None,
            lines[:a],
            lines[b:],
            lines[:a] + lines[b:],
            roll.sample(lines, len(lines)),
            lines[a:] + lines[:a],
            lines[:b] + lines[a:],
            [*lines[:a], "12,\0garbled", *lines[a + 1 :]],
        ]
    )


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("name", ["Spot", "Usdm"])
def test_every_true_row_comes_once_or_lies_in_a_hole(kind, name, tmp_path, monkeypatch):
    # Small blocks, so that damage is also found after some of a file's rows were passed on.
    monkeypatch.setattr(table.Table.blocks, "__defaults__", (1500,))
    monkeypatch.setattr(columnar.FrameRows.__init__, "__defaults__", (2500,))
    time = KEY_AND_TIME[kind][1]
    for seed in range(150 if os.environ.get("BINANCEKIT_SOAK") else 8):
        roll = random.Random(f"{kind}/{name}/{seed}")
        origin = MARCH - 2 * DAY
        trades = steady(HOUR, 14, start=origin)
        if kind != "klines":
            trades = [(id, t + roll.randrange(5 * MINUTE, 55 * MINUTE)) for id, t in trades]
        refusal = -4166 if name == "Usdm" else None
        market = Market(kind, trades, name == "Spot", refusal, has_klines=kind != "klines")
        days = ["2024-02-28", "2024-02-29", *(f"2024-03-{day:02}" for day in range(1, 13))]
        for date in ["2024-03"] * roll.randrange(2) + roll.sample(days, roll.randrange(7)):
            market.files[date] = spoiled(market.lines(date), roll)
        start = origin + roll.choice([roll.randrange(3) * DAY, roll.randrange(3 * DAY)])
        end = start + roll.choice([roll.randrange(2, 12) * DAY, 11 * DAY - roll.randrange(DAY)])
        client = getattr(binancekit, name)(api_key="k", transport=market, clock=FakeClock())
        subject = ["BTCUSDT", "1h"] if kind == "klines" else ["BTCUSDT"]
        series = getattr(client.history, kind)(*subject, start, end, cache_dir=tmp_path / str(seed))
        with warnings.catch_warnings(record=True, action="always", category=DataWarning) as caught:
            if seed % 2:
                found = series.to_polars()[time].to_physical().to_list()
            else:
                found = [getattr(row, time) for row in series]
        true = [t for _, t in trades if start <= t < end]
        assert found == [t for t in true if t in set(found)], seed
        lost = set(true) - set(found)
        assert all(any(h.start <= t < h.end for h in series.holes) for t in lost), seed
        assert name == "Usdm" or not (lost or series.holes), seed
        assert bool(caught) == bool(series.report), seed
