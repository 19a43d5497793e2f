"""Funding rates, metrics and the mark, index and premium klines of the archive."""

import hashlib
from decimal import Decimal

import httpx
import polars as pl
import pytest

from binancekit import ApiError, ArchiveError, HistoryUnavailable, Hole, Usdm, read_archive
from tests.history.samples import DAY, HOUR, MARCH, MINUTE, at, downloads, zipped
from tests.history.test_download import download  # noqa: F401
from tests.support import FakeClock

pytestmark = pytest.mark.filterwarnings("ignore::binancekit.DataWarning")
APRIL, MAY = at("2024-04-01"), at("2024-05-01")
FUNDING = "calc_time,funding_interval_hours,last_funding_rate\n"
METRICS = (
    "create_time,symbol,sum_open_interest,sum_open_interest_value,count_toptrader_long_short_ratio,"
    "sum_toptrader_long_short_ratio,count_long_short_ratio,sum_taker_long_short_vol_ratio\n"
)


def delisted(**files):
    """The history of an exchange that has only these files, by the end of their date."""

    def answer(request):
        if "/data/" not in request.url.path:
            return httpx.Response(400, json={"code": -1121, "msg": "Invalid symbol."})
        for date, text in files.items():
            if f"2024{date.replace('_', '-')}.zip" in request.url.path:
                body = zipped(text)
                digest = hashlib.sha256(body).hexdigest().encode()
                return httpx.Response(200, content=digest if "SUM" in request.url.path else body)
        return httpx.Response(404)

    return Usdm(transport=httpx.MockTransport(answer), clock=FakeClock()).history


def rates(rows):
    return [(row.symbol, row.funding_time, row.funding_rate) for row in rows]


@pytest.mark.parametrize(
    ("name", "symbol", "pair"), [("Usdm", "BTCUSDT", "BTCUSDT"), ("Coinm", "BTCUSD_PERP", "BTCUSD")]
)
def test_kline_sets_share_file_names_and_are_kept_apart(sim, connect, rows, name, symbol, pair):
    client, span = connect(name), ("12h", MARCH, MARCH + DAY)
    sets = dict.fromkeys(["klines", "mark_price_klines", "premium_index_klines"], symbol)
    sets["index_price_klines"] = pair
    expected = {kind: rows(client, kind, sets[kind], *span, archives=False) for kind in sets}
    sim.clear_requests()
    for _ in ("downloaded", "cached"):
        assert {kind: rows(client, kind, sets[kind], *span) for kind in sets} == expected
    assert len(downloads(sim)) == 4
    assert all("/data/" in request.path for request in sim.requests)


@pytest.mark.parametrize(("name", "symbol"), [("Usdm", "BTCUSDT"), ("Coinm", "BTCUSD_PERP")])
def test_funding_keeps_its_mark_price_unless_the_archive_is_asked_for(
    sim, connect, rows, name, symbol
):
    client, span = connect(name), (symbol, MARCH + HOUR, MAY - HOUR)
    expected = rows(client, "funding_rate", *span)
    assert all(row.mark_price for row in expected) and not downloads(sim)
    sim.clear_requests()
    assert rates(rows(client, "funding_rate", *span, archives=True)) == rates(expected)
    assert all("/monthly/fundingRate/" in request.path for request in sim.requests)
    assert not rows.series.report


@pytest.mark.parametrize(
    "fault",
    [
        "missing",
        "lost_row",
        "stops_early",
        "starts_late",
        "shuffled",
        "garbled",
        "empty",
        "repeated_row",
    ],
)
def test_a_spoiled_month_of_funding_is_completed_from_rest(sim, fault):
    with Usdm(base_url=sim.url) as usdm:
        expected = rates(usdm.history.funding_rate("BTCUSDT", MARCH, MAY))
        sim.spoil_archives(fault, "*-03.zip")
        series = usdm.history.funding_rate("BTCUSDT", MARCH, MAY, archives=True)
        assert (rates(series), series.holes) == (expected, [])
        assert bool(series.report.refused) == (fault == "garbled")


def test_a_delisted_symbols_funding_follows_the_interval_in_its_file():
    hours = [(0, 8), (8, 8), (12, 4), (16, 4), (24, 4), (25, 1)]
    lines = (f"{MARCH + hour * HOUR + hour % 5},{every},-1E-4\n" for hour, every in hours)
    history = delisted(_03=FUNDING + "".join(lines))
    series = history.funding_rate("OLDUSDT", MARCH, MARCH + 26 * HOUR)
    assert [row.funding_rate for row in series] == [Decimal("-0.0001")] * 6
    assert series.holes == [Hole(MARCH + 17 * HOUR, MARCH + 24 * HOUR)]
    with pytest.raises(ApiError, match="Invalid symbol"):
        list(history.funding_rate("OLDUSDT", APRIL, MAY))


@pytest.mark.parametrize(("name", "symbol"), [("Usdm", "BTCUSDT"), ("Coinm", "BTCUSD_PERP")])
def test_metrics_are_sorted_and_a_missing_day_is_a_hole(sim, connect, rows, name, symbol):
    sim.spoil_archives("shuffled")
    sim.spoil_archives("missing", "*-03-02.zip")
    found = rows(connect(name), "metrics", symbol, MARCH, MARCH + 3 * DAY)
    hole = Hole(MARCH + DAY + 5 * MINUTE, MARCH + 2 * DAY + 5 * MINUTE)
    times = range(MARCH, MARCH + 3 * DAY, 5 * MINUTE)
    assert [row.create_time for row in found] == [
        time for time in times if not hole.start <= time < hole.end
    ]
    assert rows.series.holes == [hole]


def test_metrics_may_be_doubled_or_empty_and_may_share_a_label():
    first = "2024-03-01 23:55:00,A,,,,,,\n" * 2 + "2024-03-02 00:00:00,A,1,2,,,,0E-8\n"
    history = delisted(_03_01=METRICS + first, _03_02=METRICS + "2024-03-02 00:00:00,A,3,4,,,,\n")
    series = history.metrics("A", "2024-03-01T23:55", "2024-03-02T00:10")
    assert series.to_polars()["sum_open_interest"].to_list() == [None, 1, 3]
    assert (series.report.repeats, series.report.clashes) == (1, [MARCH + DAY])
    assert series.holes == [Hole(MARCH + DAY + 5 * MINUTE, MARCH + DAY + 10 * MINUTE)]
    with pytest.raises(HistoryUnavailable, match="no metrics of A"):
        list(history.metrics("A", APRIL, APRIL + DAY))
    with pytest.raises(HistoryUnavailable, match="only from the archive"):
        list(history.metrics("A", MARCH, APRIL, archives=False))


def test_unconfirmed_columns_are_read_by_name_alone(tmp_path):
    def read(text, kind="fundingRate"):
        (tmp_path / "a.csv").write_text(text)
        return list(read_archive(tmp_path / "a.csv", kind))

    [rate] = read(f"last_funding_rate,new,calc_time\n0.0001,7,{MARCH}")
    assert (rate.funding_time, rate.funding_rate) == (MARCH, Decimal("0.0001"))
    assert read(f"calc_time,last_funding_rate\n{MARCH},0.0001") == [rate]
    with pytest.raises(ArchiveError, match="lacks funding_rate"):
        read(f"calc_time,funding_interval_hours\n{MARCH},8")
    with pytest.raises(ArchiveError, match="no symbol"):
        read(METRICS + "2024-03-01 00:05:00,,1,1,1,1,1,1", "metrics")
    with pytest.raises(ArchiveError, match="no header"):
        read(f"{MARCH},8,0.0001")
    with pytest.raises(ArchiveError, match="lacks funding_rate"):
        read(f"calc_time,funding_interval_hours,cap\n{MARCH},8,0.0001")
    with pytest.raises(ArchiveError, match="3 column"):
        read(METRICS + "2024-03-01 00:05:00,A,1", "metrics")


@pytest.mark.parametrize(
    ("kind", "count"), [("funding-rate", 6), ("metrics", 576), ("index-price-klines", 4)]
)
def test_a_download_of_them_can_be_extended(download, tmp_path, kind, count):  # noqa: F811
    options = ["--kind", kind, *(["--interval", "12h"] if "klines" in kind else [])]
    assert "--product usdm or coinm" in download(tmp_path / "a.csv", *options, code=2)
    for name in ("a.parquet", "a.csv"):
        download(tmp_path / name, *options, "--product", "usdm", end="2024-03-02")
        [summary] = download(tmp_path / name, *options, "--product", "usdm")
        assert (summary["rows"], summary["holes"]) == (count, [])
    assert pl.read_parquet(tmp_path / "a.parquet")["symbol"].to_list() == ["BTCUSDT"] * count
    assert len(read_archive(tmp_path / "a.csv", kind.replace("-", "_")).to_polars()) == count
