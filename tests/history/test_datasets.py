"""`binancekit download` as a nightly job: folders, patterns, lists and symbols that fail."""

import errno
import json
import os
import subprocess
import sys
import time
from pathlib import Path

import httpx
import polars as pl
import pytest
from typer.testing import CliRunner

from binancekit import Spot
from binancekit.archives import host
from binancekit.cli import app
from binancekit.cli.lists import symbols_in
from binancekit.cli.times import read_time
from binancekit.errors import ConnectionFailed, RateLimited
from binancekit.history import download as downloading
from binancekit_sim.web import archives
from tests.history.samples import DAY, HOUR, MARCH, downloads

OUTPUTS = pytest.mark.parametrize("name", ["a.parquet", "a.csv", "lake"])


@pytest.fixture
def run(sim, tmp_path):
    def run(line, name="lake", code=0):
        words = line.split()
        words += [] if "--from" in words else ["--from", "2024-02-29"]
        words += [] if "--kind" in words or "-i" in words else ["-i", "1h"]
        given = ["download", *words, "-o", str(tmp_path / name), "--base-url", sim.url]
        result = CliRunner().invoke(app, given, catch_exceptions=False)
        assert result.exit_code == code, result.output
        run.said = result.stderr
        run.whole = json.loads(result.stdout or '{"symbols": []}')
        return {entry["symbol"]: entry for entry in run.whole["symbols"]}

    return run


def table(path):
    return pl.read_csv(path) if path.suffix == ".csv" else pl.read_parquet(path)


def counts(path):
    return dict(table(path).group_by("symbol").len().rows())


def stamps(folder):
    files = (file for file in folder.rglob("*") if file.is_file())
    return {
        file.relative_to(folder).as_posix(): (file.stat().st_ino, file.stat().st_mtime_ns)
        for file in files
    }


@pytest.mark.slow
def test_duckdb_polars_and_pandas_read_one_table_with_the_exchanges_values(run, sim, tmp_path):
    import duckdb
    import pandas as pd

    run("BTCUSDT ETHUSDT --to 2024-03-02 --exact")
    lake, symbols = tmp_path / "lake", ("BTCUSDT", "ETHUSDT")
    assert sorted(stamps(tmp_path)) == [
        f"lake/symbol={s}/month=2024-0{m}/data.parquet" for s in symbols for m in (2, 3)
    ]
    with Spot(base_url=sim.url) as spot:
        expected = [
            (symbol, kline.open_time, kline.close, kline.volume)
            for symbol in symbols
            for kline in spot.klines(symbol, "1h", start_time=MARCH - DAY, limit=48)
        ]
    query = f"select symbol, epoch_ms(open_time), close, volume from '{lake}/*/*/*.parquet'"
    assert duckdb.sql(f"{query} order by 1, 2").fetchall() == expected
    read = pl.read_parquet(lake).select(
        "symbol", pl.col("open_time").dt.epoch("ms"), "close", "volume"
    )
    assert read.rows() == expected
    assert list(pd.read_parquet(lake)["close"]) == [row[2] for row in expected]


@pytest.mark.parametrize(
    ("kind", "period"),
    [
        ("agg-trades --from 2024-02-29T23:00 --to 2024-03-01T01:30", "date=2024-03-01"),
        ("funding-rate --product usdm --to 2024-03-02", "month=2024-03"),
        ("index-price-klines -i 4h --product usdm --to 2024-03-02", "month=2024-03"),
    ],
)
@pytest.mark.slow
def test_a_folder_has_the_rows_of_a_file(run, tmp_path, kind, period):
    for name in ("lake", "a.parquet"):
        run(f"BTCUSDT --kind {kind}", name)
    whole = table(tmp_path / "a.parquet")
    assert len(whole) > 4
    assert table(tmp_path / "lake").select(whole.columns).equals(whole)
    assert f"symbol=BTCUSDT/{period}/data.parquet" in stamps(tmp_path / "lake")


def test_a_rerun_writes_only_the_periods_that_grow(run, sim, tmp_path):
    lake = tmp_path / "lake"
    run("BTCUSDT --to 2024-03-02")
    before = stamps(lake)
    sim.clear_requests()
    assert run("BTCUSDT --to 2024-03-02")["BTCUSDT"]["added"] == 0
    assert (stamps(lake), list(sim.requests)) == (before, [])
    assert run("BTCUSDT --to 2024-03-03")["BTCUSDT"]["added"] == 24
    assert downloads(sim) == ["BTCUSDT-1h-2024-03-02.zip"]
    assert list(dict(stamps(lake).items() - before.items())) == [
        "symbol=BTCUSDT/month=2024-03/data.parquet"
    ]
    run("BTCUSDT --from 2024-02-28 --to 2024-03-04")
    run("BTCUSDT --from 2024-02-28 --to 2024-03-04", "whole")
    assert table(lake).equals(table(tmp_path / "whole"))


def test_a_stretch_that_no_run_asked_for_is_named(run):
    run("BTCUSDT --from 2024-02-26 --to 2024-02-27")
    skipped = run("BTCUSDT --from 2024-03-01 --to 2024-03-02")["BTCUSDT"]["skipped"]
    assert skipped == {"from": "2024-02-27T00:00:00Z", "to": "2024-03-01T00:00:00Z"}
    assert "warning: BTCUSDT: no run has asked for 2024-02-27" in run.said
    run("BTCUSDT --from 2024-03-01 --to 2024-03-02 --fail-on-holes", code=8)
    assert "error: BTCUSDT: no run has asked for 2024-02-27" in run.said


@OUTPUTS
def test_a_delisted_symbol_is_named_and_the_other_is_extended(run, sim, tmp_path, name):
    run("BTCUSDT ETHUSDT --to 2024-03-02", name)
    sim.delist("BTCUSDT", at=MARCH + DAY)
    summary = run("BTCUSDT ETHUSDT NOPE --to 2024-03-03", name, code=8)
    assert run.whole["failed"] == ["BTCUSDT", "NOPE"]
    assert "BTCUSDT: Invalid symbol" in run.said
    assert summary["BTCUSDT"]["to"] == "2024-03-02T00:00:00Z"
    assert counts(tmp_path / name) == {"BTCUSDT": 48, "ETHUSDT": 72}


@OUTPUTS
@pytest.mark.slow
def test_a_symbol_that_fails_midway_is_completed_later(run, tmp_path, monkeypatch, name):
    read = downloading.read_chunks

    def failing_once(*given):
        monkeypatch.setattr(downloading, "read_chunks", read)
        yield next(read(*given))
        raise ConnectionFailed("the line went dead")

    monkeypatch.setattr(downloading, "read_chunks", failing_once)
    run("BTCUSDT ETHUSDT --from 2024-03-01 --to 2024-03-03", name, code=8)
    assert counts(tmp_path / name) == {"ETHUSDT": 48}
    run("BTCUSDT ETHUSDT --from 2024-03-01 --to 2024-03-03", name)
    assert counts(tmp_path / name) == {"BTCUSDT": 48, "ETHUSDT": 48}


def test_a_ban_stops_the_asking(run, monkeypatch):
    asked = []

    def banned(*given):
        asked.append(given)
        raise RateLimited("banned", retry_after=60)

    monkeypatch.setattr(downloading, "read_chunks", banned)
    run("BTCUSDT ETHUSDT --to 2024-03-01", code=5)
    assert len(asked) == 1


@OUTPUTS
def test_a_pattern_takes_in_delisted_symbols(run, sim, tmp_path, monkeypatch, name):
    monkeypatch.setattr(archives, "_NAMES_PER_PAGE", 2)
    sim.delist("ETHUSDT", at=MARCH)
    sim.remove_klines("BTCUSDT", 0, MARCH - HOUR)  # as if it were listed late
    for end, rows in (("02", 25), ("03", 49)):
        summary = run(f"[be]t?usdt --to 2024-03-{end} --fail-on-holes", name)
        assert counts(tmp_path / name) == {"BTCUSDT": rows, "ETHUSDT": 24}
        assert (summary["ETHUSDT"]["retired"], summary["ETHUSDT"]["holes"]) == (True, [])


def deny(monkeypatch, status, ending):
    send = host.DownloadTransport.handle_request

    def answer(transport, request):
        is_denied = request.url.path.endswith(ending)
        return httpx.Response(status) if is_denied else send(transport, request)

    monkeypatch.setattr(host.DownloadTransport, "handle_request", answer)


@pytest.mark.parametrize("name", ["a.csv", "lake"])
@pytest.mark.parametrize("day", ["02-29", "03-01"])
def test_a_refused_file_at_the_edge_of_a_life_is_a_hole(run, sim, tmp_path, name, day):
    sim.delist("ETHUSDT", at=MARCH + DAY)
    sim.spoil_archives("bad_checksum", f"*{day}.zip")
    line = "ETHUSD? --to 2024-03-04 --fail-on-holes"
    for _ in range(2):
        [hole] = run(line, name, code=8)["ETHUSDT"]["holes"]
        end = {"02-29": "03-01", "03-01": "03-02"}[day]
        assert hole == {"from": f"2024-{day}T00:00:00Z", "to": f"2024-{end}T00:00:00Z"}
    sim.mend_archives()
    run(line, name, code=0 if name == "lake" else 8)
    assert counts(tmp_path / name) == {"ETHUSDT": 48 if name == "lake" else 24}


@pytest.mark.parametrize(
    ("name", "status", "ending"),
    [("a.parquet", 403, (".zip", ".CHECKSUM")), ("lake", 403, ".zip"), ("lake", 404, ".zip")],
)
def test_withheld_files_are_a_hole_until_a_rerun(run, sim, tmp_path, name, status, ending):
    sim.delist("ETHUSDT", at=MARCH + DAY)
    line = "ETHUSD? --to 2024-03-02 --fail-on-holes"
    with pytest.MonkeyPatch.context() as patch:
        deny(patch, status, ending)
        found = run(line, name, code=8)["ETHUSDT"]
    assert found["holes"] == [{"from": "2024-02-29T00:00:00Z", "to": "2024-03-02T00:00:00Z"}]
    assert len(found["withheld"]) == 2
    run(line, name)
    assert counts(tmp_path / name) == {"ETHUSDT": 48}


def test_a_pattern_with_no_match_stops_no_other_symbol(run):
    assert run("ZZ* BTCUSDT --to 2024-03-01", code=8)["BTCUSDT"]["rows"] == 24
    assert (run.whole["failed"], "matches 'ZZ*'" in run.said) == (["ZZ*"], True)


@pytest.mark.parametrize(
    ("more", "named", "error"),
    [
        ("", "BTCUSDT-1h-2024-02-29.zip", OSError(errno.ENOSPC, "full")),
        ("--no-archives", "a.csv", OSError(f"full (os error {errno.ENOSPC})")),
    ],
)
def test_a_failed_write_names_its_file(run, monkeypatch, more, named, error):
    def fail(_):
        raise error

    monkeypatch.setattr(os, "fsync", fail)
    run(f"BTCUSDT --to 2024-03-01 {more}", "a.csv", code=1)
    assert f"{named}: {os.strerror(errno.ENOSPC)}" in run.said


def test_a_listing_that_is_out_of_reach_is_reported(run, sim):
    sim.delist("ETHUSDT")
    sim.spoil_archives("missing", "listing")
    assert list(run("?T?USDT --to 2024-03-01", code=8)) == ["BTCUSDT"]
    assert "no delisted symbol" in run.said
    assert "listing" in run.whole["warning"]
    run("ZZ* --to 2024-03-01", code=2)
    assert "matches 'ZZ*'" in run.said


def test_holes_can_fail_the_job_and_be_asked_for_again(run, sim, tmp_path):
    line = "BTCUSDT --to 2024-03-02 --fail-on-holes"
    run(line, "whole")
    sim.remove_klines("BTCUSDT", MARCH + HOUR, MARCH + 3 * HOUR)
    run(f"{line} --recheck", code=8)
    before = stamps(tmp_path / "lake")
    run(f"{line} --retry-holes", code=8)
    assert "BTCUSDT has 1 hole" in run.said
    assert stamps(tmp_path / "lake") == before
    run(f"{line} --from 2024-03-01T04:00")
    # The hole closes, and the exchange loses a row that we hold.
    lost = [range(MARCH + 5 * HOUR, MARCH + 6 * HOUR)] * 2
    sim._change(lambda it: setattr(it.venue("spot").listed("BTCUSDT"), "kline_holes", lost))
    assert run(f"{line} --retry-holes")["BTCUSDT"]["added"] == 2
    assert table(tmp_path / "lake").equals(table(tmp_path / "whole"))


@pytest.mark.slow
def test_a_hole_in_trades_is_filled_with_no_repeat(run, sim, tmp_path):
    line = "BTCUSDT --kind agg-trades --product usdm --to 2024-03-01"
    run(line, "whole")
    sim.spoil_archives("lost_third")
    assert run(f"{line} --recheck")["BTCUSDT"]["holes"]
    sim.mend_archives()
    assert not run(f"{line} --retry-holes")["BTCUSDT"]["holes"]
    assert table(tmp_path / "lake").equals(table(tmp_path / "whole"))


def test_a_folder_of_other_data_is_left_alone(run, tmp_path):
    run("BTCUSDT --to 2024-03-01")
    before = stamps(tmp_path)
    run("ETHUSDT --to 2024-03-01 -i 4h", code=2)
    assert "interval 1h, not 4h" in run.said
    assert stamps(tmp_path) == before


@OUTPUTS
def test_a_file_that_is_open_elsewhere_is_refused_before_fetching(run, sim, monkeypatch, name):
    run("BTCUSDT --to 2024-03-02", name)
    sim.clear_requests()

    def as_on_windows(source, target):
        raise PermissionError(13, "The file is being used by another process")

    monkeypatch.setattr("binancekit.support.open_files._IS_WINDOWS", True)
    monkeypatch.setattr(os, "rename", as_on_windows)
    run("BTCUSDT --to 2024-03-03", name, code=2)
    assert "open in another program" in run.said
    assert not sim.requests


def test_times_for_a_scheduled_job(run):
    now = MARCH + 5 * HOUR
    given = {"Yesterday": MARCH - DAY, "today": MARCH, "7d": MARCH - 7 * DAY, "2h": now - 2 * HOUR}
    assert {text: read_time("--from", text, now) for text in given} == given
    assert run("BTCUSDT --from 3d --to 2d")["BTCUSDT"]["rows"] == 24


@pytest.mark.parametrize(
    "saved",
    [
        b"BTCUSDT\n1INCHUSDT\n",
        b"# mine\r\n\r\n btcusdt , 1inchusdt, # two\r\nBTCUSDT",
        "BTCUSDT\r\n1INCHUSDT\r\n".encode("utf-16"),
        "Symbol\nBTC/USDT\xa0\n\u201c1INCHUSDT\u201d\u200b".encode("utf-8-sig"),
        b'sep=;\nMy coins;;\nname;"Symbol";weight\n"Bit; coin";BTCUSDT;0,5\n;;\nInch;1INCHUSDT;0,5',
        b'[\n  "BTCUSDT",\n  "1INCHUSDT"\n]\n',
        b"###MAJORS,BINANCE:BTCUSDT,###OTHERS,BINANCE:1INCHUSDT.P",
        b'symbol,note\n**BTCUSDT**,"two\nlines"\n1INCHUSDT,\nTotal,2',
        b"- BTC/USDT:USDT\n2. 1INCHUSDT",
    ],
)
def test_a_list_as_people_save_one(tmp_path, saved):
    (tmp_path / "list").write_bytes(saved)
    assert symbols_in([f"@{tmp_path / 'list'}", "ethusdt"]) == ["BTCUSDT", "1INCHUSDT", "ETHUSDT"]


@pytest.mark.parametrize(
    ("saved", "cause"),
    [
        ("# none\n", "names nothing"),
        ("symbol\n", "names nothing"),
        ("BTCUSDT\nETHUSDT,0.5", "line 2: '0.5' is not a symbol"),
        ("KRAKEN:BTCUSDT", "line 1: 'KRAKEN:BTCUSDT' is not a symbol"),
        ("../up", "not a symbol"),
    ],
)
def test_a_doubtful_list_is_refused(tmp_path, saved, cause):
    (tmp_path / "list").write_text(saved)
    with pytest.raises(ValueError, match=cause):
        symbols_in([f"@{tmp_path / 'list'}"])


@pytest.mark.slow
def test_a_kill_leaves_a_folder_that_reads(run, sim, tmp_path):
    line, lake = "BTCUSDT --kind trades --from 2024-02-29 --to 2024-03-06", tmp_path / "lake"
    command = [sys.executable, "-m", "binancekit", "download", *line.split(), "-o", str(lake)]
    with subprocess.Popen([*command, "--base-url", sim.url], stdout=subprocess.DEVNULL) as process:
        draft = tmp_path / ".lake.binancekit-draft"
        while not (lake.exists() and stamps(lake) and draft.exists()) and process.poll() is None:
            time.sleep(0.002)
        process.kill()
    assert {Path(name).name for name in stamps(lake)} == {"data.parquet"}
    assert len(table(lake)) == len(stamps(lake)) * 5760
    run(line)
    run(line, "whole")
    assert table(lake).equals(table(tmp_path / "whole"))
