"""The command line on other systems, and with stops open."""

import errno
import io
import json
import os
import subprocess
import sys

import pytest
import typer

from binancekit import Usdm
from binancekit.cli import exits
from binancekit.cli.keys import read_keys
from binancekit.cli.shell import join_words
from binancekit.support.open_files import refuse_if_open_elsewhere
from tests.support import LIMIT_BUY

WORDS = ["my:id/1", r"C:\My Bots\keys.env", "C:\\My Bots\\", "A,B", "@file", '{"a":"b c"}', "a&b"]


@pytest.mark.parametrize(
    ("written", "path"),
    [
        (r'"C:\bots\private.pem"', r"C:\bots\private.pem"),
        (r'"D:\new\trader\a.pem"  # mine', r"D:\new\trader\a.pem"),
        (r"'\\server\keys\a.pem'", r"\\server\keys\a.pem"),
        (r'"\\server\keys\a.pem"', r"\\server\keys\a.pem"),
        (r"C:\bots\private.pem", r"C:\bots\private.pem"),
        (r'"C:\\bots\\private.pem"', r"C:\bots\private.pem"),
    ],
)
@pytest.mark.parametrize("option", ["private_key", "journal", "limits"])
def test_a_windows_path_in_a_keys_file_is_read_as_typed(tmp_path, option, written, path):
    file = tmp_path / "keys.env"
    file.write_text(f"BINANCE_API_KEY=abc\n\n# a=b\nBINANCE_{option.upper()} = {written}\n")
    assert read_keys(file)[option] == path


def test_a_printed_command_has_the_quotes_of_windows(monkeypatch):
    monkeypatch.setattr(sys, "platform", "win32")
    assert join_words(WORDS) == (
        r'my:id/1 "C:\My Bots\keys.env" "C:\My Bots\\" "A,B" "@file" "{\"a\":\"b c\"}" "a&b"'
    )


@pytest.mark.slow
def test_a_printed_command_runs_in_this_systems_shell():
    echo = [sys.executable, "-c", "import json, sys; print(json.dumps(sys.argv[1:]))"]
    shown = subprocess.run(join_words([*echo, *WORDS]), shell=True, capture_output=True, check=True)
    assert json.loads(shown.stdout) == WORDS


def test_a_file_that_windows_cannot_replace_is_refused_before_fetching(
    run, sim, tmp_path, monkeypatch
):
    def deny(*_):
        raise PermissionError(errno.EACCES, "The file is being used by another process")

    path = tmp_path / "rows.csv"
    download = f"download BTCUSDT --interval 1h --from 2024-03-01 --no-archives -o {path} --to"
    assert run(download, "2024-03-02").exit_code == 0
    refuse_if_open_elsewhere(path)
    sim.clear_requests()
    if sys.platform != "win32":
        monkeypatch.setattr("binancekit.support.open_files._IS_WINDOWS", True)
        monkeypatch.setattr(os, "rename", deny)
    with path.open():
        for result in (
            run(download, "2024-03-03"),
            run("export BTCUSDT --from 2024-03-01 --overwrite -o", path),
        ):
            assert (result.exit_code, sim.requests) == (2, [])
            assert "rows.csv is open in another program" in result.stderr


@pytest.mark.parametrize(("filename", "code"), [(None, 141), ("a?.csv", 1)])
def test_windows_closed_pipe_is_a_quiet_exit(monkeypatch, capsys, filename, code):
    reader, writer = os.pipe()
    with open(reader), open(writer, "w") as pipe, monkeypatch.context() as patch:
        patch.setattr(sys, "platform", "win32")
        patch.setattr(sys, "stdout", pipe)
        with pytest.raises(typer.Exit) as caught, exits.reported():
            raise OSError(errno.EINVAL, "Invalid argument", filename)
    assert caught.value.exit_code == code
    assert bool(capsys.readouterr().err) == bool(filename)


@pytest.mark.parametrize("encoding", ["cp1252", "cp437", "ascii"])
def test_a_chart_in_an_encoding_without_its_glyphs(sim, monkeypatch, encoding):
    from binancekit.cli.chart import draw_candles

    output = io.TextIOWrapper(io.BytesIO(), encoding, errors="replace")
    monkeypatch.setattr(sys, "stdout", output)
    with Usdm(base_url=sim.url) as usdm:
        draw_candles(usdm.klines("BTCUSDT", "1h", limit=20))
    chart = output.buffer.getvalue()
    assert b"?" not in chart
    assert chart.count(b"#") >= 20


def test_stops_are_cancelled_or_said_to_remain(run, sim):
    with Usdm(sim.api_key, sim.secret, base_url=sim.url) as usdm:
        stop = {"trigger_price": "50000", "quantity": "0.01"}
        usdm.new_algo_order("BTCUSDT", "SELL", "STOP_MARKET", **stop)
        usdm.new_order("BTCUSDT", "BUY", "LIMIT", **LIMIT_BUY)
        assert len(json.loads(run("usdm all-open-orders BTCUSDT").stdout)) == 2

        half = run("usdm cancel-open-orders BTCUSDT")
        assert half.exit_code == 0
        assert "remain: 1 open. Cancel them with cancel-all-open-orders" in half.stderr

        usdm.new_order("BTCUSDT", "BUY", "LIMIT", **LIMIT_BUY)
        whole = run("usdm cancel-all-open-orders BTCUSDT")
        assert (whole.exit_code, whole.stderr, usdm.all_open_orders()) == (0, "", [])
        assert run("usdm cancel-open-orders BTCUSDT").stderr == ""

    sim.inject("error_before", on="GET /fapi/v1/openAlgoOrders", status=400, code=-1102)
    assert "may remain" in run("usdm cancel-open-orders BTCUSDT").stderr
    assert "such as stops" in run("coinm cancel-all-open-orders --help").stdout
    assert run("spot cancel-all-open-orders BTCUSDT").exit_code == 2


def test_portfolio_margin_says_so_too(run):
    stop = "BTCUSDT SELL STOP_MARKET --trigger-price 50000 --quantity 0.01"
    assert run(f"portfolio new-um-algo-order {stop}").exit_code == 0
    assert "cancel-um-open-algo-orders" in run("portfolio cancel-um-open-orders BTCUSDT").stderr
