"""Downloading, verifying and caching archive files."""

import hashlib
from decimal import Decimal

import httpx
import pytest

from binancekit import ConnectionFailed, DataWarning, Spot
from binancekit.archives import cache
from binancekit_sim import Simulator
from tests.history.samples import DAY, MARCH, MINUTE, at, downloads, kline_line, zipped
from tests.support import FakeClock

DAYS = ("BTCUSDT", "1h", "2024-03-01", "2024-03-03")


def stored(cache_dir):
    return sorted(p.name for p in cache_dir.rglob("*") if p.suffix in (".csv", ".zip", ".partial"))


class Host(httpx.MockTransport):
    """Serves one CSV as every daily file, and no klines by REST."""

    def __init__(self, lines, entry="rows.csv"):
        super().__init__(self._answer)
        self.publish(lines, entry)
        self.requests, self.down = [], False

    def publish(self, lines, entry="rows.csv"):
        self.body = zipped("\n".join(lines), entry)

    def _answer(self, request):
        self.requests.append(request)
        if self.down:
            raise httpx.ConnectError("no route")
        if request.url.path.endswith(".CHECKSUM"):
            return httpx.Response(200, text=hashlib.sha256(self.body).hexdigest())
        is_zip = request.url.path.endswith(".zip")
        return httpx.Response(200, content=self.body if is_zip else b"[]")


def a_day(close="1"):
    return [kline_line(MARCH + minute * MINUTE, close) for minute in range(1440)]


@pytest.mark.parametrize("name", ["Spot", "Usdm"])
def test_months_then_days_then_the_cache(sim, connect, rows, name):
    client, span = connect(name), ("BTCUSDT", "4h", "2024-11-29", "2025-02-02")
    expected = rows(client, "klines", *span, archives=False)
    assert not downloads(sim)
    assert rows(client, "klines", *span) == expected
    periods = ["2024-11-29", "2024-11-30", "2024-12", "2025-01", "2025-02-01"]
    assert downloads(sim) == [f"BTCUSDT-4h-{period}.zip" for period in periods]
    assert not any("X-MBX-APIKEY" in r.headers for r in sim.requests if "/data/" in r.path)
    sim.clear_requests()
    assert rows(client, "klines", *span) == expected
    assert not sim.requests


def test_a_missing_month_comes_from_days_and_a_missing_day_from_rest(sim, connect, rows):
    client, span = connect(), ("BTCUSDT", "4h", "2024-03-01", "2024-03-13")
    sim.spoil_archives("missing", "*-2024-03.zip")
    sim.spoil_archives("missing", "*-2024-03-05.zip")
    assert rows(client, "klines", *span) == rows(client, "klines", *span, archives=False)
    assert len(downloads(sim)) == 11


def test_a_repeated_row_is_dropped_and_reported(sim, connect, rows):
    client = connect()
    sim.spoil_archives("repeated_row")
    with pytest.warns(DataWarning, match="2 repeated row"):
        found = rows(client, "klines", *DAYS)
    assert rows.series.report.repeats == 2
    assert found == rows(client, "klines", *DAYS, archives=False)


def test_a_wrong_checksum_is_refused_and_not_cached(sim, connect, rows, cache_dir):
    client = connect()
    sim.spoil_archives("bad_checksum", "*-01.zip")
    with pytest.warns(DataWarning, match="wrong checksum: BTCUSDT-1h-2024-03-01.zip"):
        found = rows(client, "klines", *DAYS)
    assert found == rows(client, "klines", *DAYS, archives=False)
    assert stored(cache_dir) == ["BTCUSDT-1h-2024-03-02.csv"]


def test_a_trade_that_no_source_has_is_a_hole(sim, connect, rows):
    sim.spoil_archives("lost_row")
    with pytest.warns(DataWarning):
        rows(connect("Usdm"), "agg_trades", "BTCUSDT", MARCH, MARCH + DAY)
    [hole] = rows.series.holes
    assert hole.start < at("2024-03-01T12:00") < hole.end < hole.start + MINUTE


def test_a_large_file_stays_zipped_and_its_download_resumes(
    sim, connect, rows, cache_dir, monkeypatch
):
    monkeypatch.setattr(cache, "_UNPACK_UP_TO", 100)
    client = connect()
    expected = rows(client, "klines", *DAYS)
    first, second = sorted(cache_dir.rglob("*.zip"))
    first.with_suffix(".partial").write_bytes(first.read_bytes()[:300])
    second.with_suffix(".partial").write_bytes(b"part of an older revision")
    first.unlink()
    second.write_bytes(b"damaged on disk")
    sim.clear_requests()
    assert rows(client, "klines", *DAYS) == expected
    ranges = [r.headers.get("Range") for r in sim.requests if r.path.endswith(first.name)]
    assert ranges == ["bytes=300-"]
    assert stored(cache_dir) == [first.name, second.name]


def test_a_revised_file_is_noticed_in_time_or_on_request(build, rows):
    host, clock = Host(a_day("1")), FakeClock()
    client = build(transport=host, clock=clock)

    def close(**options):
        return rows(client, "klines", "BTCUSDT", "1m", MARCH, MARCH + DAY, **options)[0].close

    assert close() == 1
    assert {request.url.host for request in host.requests} == {"data.binance.vision"}
    host.publish(a_day("2"))
    assert (close(), close(recheck=True)) == (1, 2)
    host.publish(a_day("3"))
    clock.sleep(31 * 86_400)
    host.down = True
    assert close() == 2
    with pytest.raises(ConnectionFailed, match="could not download"):
        close(recheck=True)
    host.down = False
    assert close() == 3


@pytest.mark.parametrize("options", [{"env": "testnet"}, {"env": "demo"}, {"env": "us"}])
def test_other_environments_never_get_live_data(options):
    host, span = Host(a_day()), ("BTCUSDT", "1m", MARCH, MARCH + DAY)
    assert len(list(Spot(transport=host).history.klines(*span))) == 1440
    host.requests.clear()
    with pytest.warns(DataWarning, match="1 hole"):
        assert not list(Spot(transport=host, **options).history.klines(*span))
    assert not any("/data/" in request.url.path for request in host.requests)


def test_each_origin_has_its_own_cache():
    def close(port, value):
        client = Spot(base_url=f"http://127.0.0.1:{port}", transport=Host(a_day(value)))
        return next(iter(client.history.klines("BTCUSDT", "1m", MARCH, MARCH + DAY))).close

    assert (close(1, "1.5"), close(2, "2.5")) == (Decimal("1.5"), Decimal("2.5"))


def test_downloads_go_through_the_proxy(sim):
    # A simulator answers what a proxy is asked to pass on, so the origin must hear nothing.
    with Simulator(tick=None) as origin, Spot(base_url=origin.url, proxy=sim.url) as client:
        assert len(list(client.history.klines(*DAYS))) == 48
        assert not origin.requests
    assert any(request.path.endswith(".CHECKSUM") for request in sim.requests)


def test_shuffled_and_repeated_blocks_come_out_in_order():
    lines = a_day()
    host = Host(lines[700:] + lines[:800] + lines[:10])
    series = Spot(transport=host).history.klines("BTCUSDT", "1m", MARCH, MARCH + DAY)
    with pytest.warns(DataWarning, match="110 repeated"):
        assert [k.open_time for k in series] == list(range(MARCH, MARCH + DAY, MINUTE))
    with pytest.warns(DataWarning, match="110 repeated"):
        assert series.to_polars()["open_time"].n_unique() == 1440


def test_a_row_too_late_to_sort_is_never_taken_for_a_repeat():
    ids = [*range(5), *range(6, 9000), 5]
    host = Host(f"{id},61000.1,0.5,30500.05,{MARCH + id},True,True" for id in ids)
    series = Spot(transport=host).history.trades("BTCUSDT", MARCH, MARCH + DAY)
    with pytest.warns(DataWarning, match="out of order"):
        assert 5 not in [trade.id for trade in series]
    assert series.holes[0].start <= MARCH + 5 < series.holes[0].end
    assert not series.report.repeats


@pytest.mark.parametrize("symbol", ["../../../x", "/tmp/x", "..", "A\\..\\B", "A/B", "A\0", "C:x"])
def test_a_symbol_cannot_leave_the_cache(symbol, cache_dir):
    host = Host(a_day())
    with pytest.raises(ValueError, match="not a symbol"):
        list(Spot(transport=host).history.klines(symbol, "1m", MARCH, MARCH + DAY))
    assert not host.requests and not cache_dir.exists()


@pytest.mark.parametrize("entry", ["../" * 9 + "escaped.csv", "{root}/escaped.csv"])
def test_a_zip_entry_cannot_leave_the_cache(entry, tmp_path):
    client = Spot(transport=Host(a_day(), entry.format(root=tmp_path)))
    folder = tmp_path / "a" / "b" / "cache"
    series = client.history.klines("BTCUSDT", "1m", MARCH, MARCH + DAY, cache_dir=folder)
    assert len(list(series)) == 1440
    assert [path.name for path in tmp_path.rglob("*.csv")] == ["BTCUSDT-1m-2024-03-01.csv"]
