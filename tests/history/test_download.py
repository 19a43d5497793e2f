"""`binancekit download`."""

import json
import os
import random
import shutil
import subprocess
import sys
import time
from pathlib import Path

import polars as pl
import pytest
from typer.testing import CliRunner

from binancekit import Spot, read_archive
from binancekit.cli import app
from binancekit.history import outputs
from tests.history.samples import DAY, HOUR, MARCH, downloads

FORMATS = pytest.mark.parametrize("suffix", [".parquet", ".csv"])


def arguments(sim, path, *more, start="2024-03-01", end="2024-03-03", symbols=("BTCUSDT",)):
    span = ["--from", start, *(["--to", end] if end else [])]
    return ["download", *symbols, *span, "-o", str(path), "--base-url", sim.url, *more]


@pytest.fixture
def download(sim):
    def download(path, *more, code=0, **options):
        given = arguments(sim, path, *(more or ["--interval", "1h"]), **options)
        result = CliRunner().invoke(app, given, catch_exceptions=False)
        assert result.exit_code == code, result.output
        return result.stderr if code else json.loads(result.stdout)["symbols"]

    return download


def test_a_file_has_the_rows_and_the_summary_has_the_holes(sim, download, tmp_path):
    sim.remove_klines("ETHUSDT", MARCH + HOUR, MARCH + 3 * HOUR)
    btc, eth = download(tmp_path / "a.parquet", symbols=["ethusdt", "BTCUSDT"])
    assert (btc["rows"], btc["holes"], eth["rows"]) == (48, [], 46)
    assert eth["holes"] == [{"from": "2024-03-01T01:00:00Z", "to": "2024-03-01T03:00:00Z"}]
    with Spot(base_url=sim.url) as spot:
        expected = spot.history.klines("BTCUSDT", "1h", MARCH, MARCH + 2 * DAY)
        saved = pl.read_parquet(tmp_path / "a.parquet").filter(symbol="BTCUSDT").drop("symbol")
        assert saved.equals(expected.to_polars())
        download(tmp_path / "a.csv")
        assert list(read_archive(tmp_path / "a.csv", "klines")) == list(expected)


@pytest.mark.parametrize("kind", ["trades", "agg-trades"])
@pytest.mark.parametrize(("product", "symbol"), [("spot", "BTCUSDT"), ("coinm", "BTCUSD_PERP")])
def test_trades_of_any_product(download, tmp_path, kind, product, symbol):
    path, options = tmp_path / "t.parquet", ("--kind", kind, "--product", product, "--exact")
    download(path, *options, symbols=[symbol], end="2024-03-01T02:00")
    frame = pl.read_parquet(path)
    assert (len(frame), frame["price"].dtype) == (480, pl.Decimal(38, 18))


@FORMATS
def test_a_rerun_fetches_only_what_is_missing(
    sim, download, tmp_path, cache_dir, suffix, monkeypatch
):
    monkeypatch.setattr(outputs, "_ROW_GROUP", 20)
    sim.remove_klines("BTCUSDT", MARCH + 2 * DAY - HOUR, MARCH + 2 * DAY + HOUR)
    grown, whole = tmp_path / f"grown{suffix}", tmp_path / f"whole{suffix}"
    download(grown)
    shutil.rmtree(cache_dir)
    sim.clear_requests()
    assert download(grown)[0]["added"] == 0
    assert download(grown, start="2024-03-02")[0]["rows"] == 47
    assert not sim.requests
    wider = {"start": "2024-02-29", "end": "2024-03-04"}
    download(grown, **wider)
    assert downloads(sim) == ["BTCUSDT-1h-2024-02-29.zip", "BTCUSDT-1h-2024-03-03.zip"]
    download(grown, symbols=["ETHUSDT", "BNBUSDT"], **wider)
    download(whole, symbols=["BTCUSDT", "BNBUSDT", "ETHUSDT"], **wider)
    assert grown.read_bytes() == whole.read_bytes()


def test_the_open_kline_waits_for_a_later_run(sim, clock, download, tmp_path):
    clock.align(3600, 600)
    path, start = tmp_path / "now.csv", str(int(clock.time() * 1000) - 3 * HOUR)
    assert download(path, start=start, end=None)[0]["rows"] == 2
    sim.step_clock(3600)
    [summary] = download(path, start=start, end=None)
    assert (summary["rows"], summary["added"], summary["holes"]) == (3, 1, [])


@FORMATS
def test_a_file_that_is_not_ours_or_holds_other_data_is_left_alone(download, tmp_path, suffix):
    path = tmp_path / f"data{suffix}"
    download(path)
    ours = path.read_bytes()
    assert "interval 1h, not 4h" in download(path, "--interval", "4h", code=2)
    assert "NOSUCH: Invalid symbol" in download(path, symbols=["BTCUSDT", "NOSUCH"], code=8)
    assert path.read_bytes() == ours
    if suffix == ".csv":
        path.write_bytes(ours + b"my notes\n")
    else:
        pl.read_parquet(path).write_parquet(path)
    theirs = path.read_bytes()
    assert "left alone" in download(path, code=2)
    assert path.read_bytes() == theirs
    assert not list(tmp_path.glob(".*"))


def test_a_crash_between_a_csvs_sidecar_and_the_csv_loses_nothing(download, tmp_path, monkeypatch):
    path, replace = tmp_path / "a.csv", Path.replace

    def crash(source, target):
        if target == path:
            raise OSError("power cut")
        return replace(source, target)

    download(path)
    with monkeypatch.context() as patch:
        patch.setattr(Path, "replace", crash)
        download(path, end="2024-03-04", code=1)
    assert download(path, end="2024-03-04")[0]["added"] == 24


@pytest.mark.parametrize(
    ("name", "more", "options", "cause"),
    [
        ("a.xlsx", [], {}, "must end in"),
        ("no/a.csv", [], {}, "does not exist"),
        ("a.csv", ["--kind", "klines"], {}, "need --interval"),
        ("a.csv", [], {"start": "3M"}, "--from is '3M'"),
        ("a.csv", [], {"start": "2024-04-01"}, "before start"),
        ("a.csv", [], {"symbols": ["=1+1"]}, "not a symbol"),
    ],
)
def test_a_mistake_is_explained(download, tmp_path, name, more, options, cause):
    assert cause in download(tmp_path / name, *more, code=2, **options)
    assert not list(tmp_path.iterdir())


@pytest.mark.slow
@FORMATS
def test_killed_at_random_points_it_ends_with_the_same_file(
    sim, download, tmp_path, cache_dir, suffix
):
    roll, options = random.Random(7), {"end": "2024-03-06", "symbols": ["BTCUSDT", "ETHUSDT"]}
    whole, path = tmp_path / f"whole{suffix}", tmp_path / f"broken{suffix}"
    draft = tmp_path / f".{path.name}.binancekit-draft"
    download(whole, "-i", "1m", **options)
    command = [sys.executable, "-m", "binancekit", *arguments(sim, path, "-i", "1m", **options)]
    interrupted = 0
    for _ in range(2):
        path.unlink(missing_ok=True)
        download(path, "-i", "1m", start="2024-03-03", end="2024-03-05")
        before = path.read_bytes()
        shutil.rmtree(cache_dir)
        for _ in range(3):
            draft.unlink(missing_ok=True)
            with subprocess.Popen(command, stdout=subprocess.DEVNULL) as process:
                while not draft.exists() and process.poll() is None:
                    time.sleep(0.002)
                time.sleep(roll.random() ** 2 * 0.3)
                process.kill()
            assert path.read_bytes() in (before, whole.read_bytes())
            interrupted += draft.exists()
        download(path, "-i", "1m", **options)
        assert path.read_bytes() == whole.read_bytes()
    assert interrupted >= 2


@pytest.mark.skipif(sys.platform == "win32", reason="needs /dev/fd")
def test_keys_may_come_through_a_pipe_that_reads_only_once(sim, download, tmp_path):
    reader, writer = os.pipe()
    with open(writer, "w") as pipe:
        pipe.write(f"BINANCE_API_KEY={sim.api_key}\n")
    start = int(time.time() * 1000) - HOUR
    options = ["--kind", "trades", "--product", "usdm", "--keys", f"/dev/fd/{reader}"]
    with open(reader):
        [btc] = download(tmp_path / "a.csv", *options, start=str(start), end=str(start + 60_000))
    assert btc["rows"] == 4


@FORMATS
def test_spoiled_files_are_repaired_and_reported_when_a_file_is_extended(
    sim, download, tmp_path, cache_dir, suffix
):
    grown, whole = tmp_path / f"grown{suffix}", tmp_path / f"whole{suffix}"
    kind = ("--kind", "agg-trades")
    download(whole, *kind, start="2024-03-01T23:00", end="2024-03-02T13:00")
    shutil.rmtree(cache_dir)
    sim.spoil_archives("stops_early", "*-01.zip")
    sim.spoil_archives("garbled", "*-02.zip")
    download(grown, *kind, start="2024-03-01T23:00", end="2024-03-02")
    [summary] = download(grown, *kind, start="2024-03-02", end="2024-03-02T13:00")
    assert (summary["holes"], summary["refused"]) == ([], ["BTCUSDT-aggTrades-2024-03-02.zip"])
    assert grown.read_bytes() == whole.read_bytes()


def test_an_unknown_symbol_is_named(download, tmp_path):
    assert "NOPEUSDT: Invalid symbol" in download(tmp_path / "a.csv", symbols=["NOPEUSDT"], code=3)
    assert not list(tmp_path.iterdir())


def test_the_symbols_of_a_download_are_never_merged(download, tmp_path):
    path = tmp_path / "two.csv"
    download(path, symbols=["BTCUSDT", "ETHUSDT"])
    for read in (list, lambda archive: archive.to_polars()):
        with pytest.raises(ValueError, match=r"several symbols \(BTCUSDT, ETHUSDT\)"):
            read(read_archive(path, "klines"))
    expected = pl.read_csv(path).filter(symbol="ETHUSDT")["close"].to_list()
    assert read_archive(path, "klines", symbol="ethusdt").to_polars()["close"].to_list() == expected
    with pytest.raises(ValueError, match="found BTCUSDT, ETHUSDT"):
        read_archive(path, "klines", symbol="BNBUSDT")
