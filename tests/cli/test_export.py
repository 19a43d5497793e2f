"""`binancekit export`."""

import csv
import json
import signal
import time
from collections import Counter
from decimal import Decimal

import httpx
import polars as pl
import pytest

from binancekit import Coinm, Margin, Spot, Usdm, Wallet
from binancekit.cli import export as command
from binancekit.export.entries import Entry
from binancekit.export.spool import Spool, open_spool
from binancekit.export.writers import write_whole, writer_for
from binancekit.history import query
from binancekit.hooks import WaitRecord
from binancekit.wire.times import parse_time
from binancekit_sim import Simulator
from tests.support import FakeClock

DAY = 86_400_000
START = int(time.time() * 1000)
YEAR = f"--from {START - 364 * DAY}"
MY_TRADES = "/api/v3/myTrades"


@pytest.fixture
def sim():
    with Simulator(tick=None, limits=False) as simulator:
        yield simulator


@pytest.fixture
def out(tmp_path):
    return tmp_path / "account.csv"


def buy(sim, client_class, *symbols, quantity="0.01", **options):
    with client_class(sim.api_key, sim.secret, base_url=sim.url) as client:
        for symbol in symbols:
            client.new_order(symbol, "BUY", "MARKET", quantity=quantity, **options)


def rows_of(path):
    with path.open(newline="", encoding="utf-8") as file:
        return list(csv.DictReader(file))


def trades_of(rows, product):
    return [
        (
            row["symbol"],
            int(row["id"]),
            row["side"],
            Decimal(row["price"]),
            Decimal(row["quantity"]),
        )
        for row in rows
        if (row["product"], row["kind"]) == (product, "trade")
    ]


def ledger(sim, product, **which):
    return [
        (
            fill["symbol"],
            fill["tradeId"],
            fill["side"],
            Decimal(fill["price"]),
            Decimal(fill["qty"]),
        )
        for fill in sim.ledger(product, **which)
    ]


def list_more(sim, count):
    listing = httpx.get(f"{sim.url}/api/v3/exchangeInfo", trust_env=False).json()
    model = next(entry for entry in listing["symbols"] if entry["symbol"] == "ETHUSDT")
    names = [f"C{number}" for number in range(count - len(listing["symbols"]))]
    more = [model | {"symbol": f"{name}USDT", "baseAsset": name} for name in names]
    sim.add_symbols(listing | {"symbols": more}, prices={"C0USDT": "3000"})


def test_every_kind_of_row_is_there_in_order(run, sim, out):
    sim.add_deposit("BTC", "0.00000001", time=START - 200 * DAY)
    buy(sim, Usdm, "BTCUSDT")
    sim.step_clock(20 * 86_400)
    buy(sim, Spot, "BTCUSDT", "ETHUSDT")
    with Wallet(sim.api_key, sim.secret, base_url=sim.url) as wallet:
        wallet.withdraw("USDT", "=1+1", "25")
    sim.step_clock(2)
    result = run(f"export {YEAR} -o", out)
    assert result.exit_code == 0, result.stderr
    rows, summary = rows_of(out), json.loads(result.stdout)
    assert [row["time"] for row in rows] == sorted(row["time"] for row in rows)
    for product in ("spot", "usdm"):
        assert sorted(trades_of(rows, product)) == sorted(ledger(sim, product)) != []
    by_kind = {row["kind"]: row for row in rows}
    assert (by_kind["deposit"]["asset"], by_kind["deposit"]["amount"]) == ("BTC", "0.00000001")
    assert by_kind["withdrawal"]["address"] == "'=1+1"
    [fee] = [Decimal(row["amount"]) for row in rows if row["income_type"] == "COMMISSION"]
    assert fee == -Decimal(sim.ledger("usdm")[0]["commission"])
    assert summary["kinds"] == Counter(row["kind"] for row in rows)
    now = parse_time("to", summary["to"])
    assert [
        (each["product"], each["kind"], round((now - parse_time("to", each["to"])) / DAY))
        for each in summary["missing"]
    ] == [("usdm", "income", 90), ("usdm", "trades", 90), ("coinm", "trades", 90)]
    assert "no longer keeps" in result.stderr
    assert "Not exported: margin" in result.stderr
    assert [(path, path.stat().st_mode & 0o77) for path in out.parent.glob("*account*")] == [
        (out, 0)
    ]


def test_parquet_is_exact_and_a_range_is_half_open(run, sim, tmp_path, terminal):
    for day in (1, 2, 3):
        sim.add_deposit("BTC", f"0.1234567{day}", time=START - day * DAY)
    path = tmp_path / "account.parquet"
    result = run(f"export --kind deposits --from {START - 3 * DAY} --to {START - DAY} -o", path)
    frame = pl.read_parquet(path)
    assert frame["amount"].to_list() == [Decimal("0.12345673"), Decimal("0.12345672")]
    assert frame["time"].to_physical().to_list() == [START - 3 * DAY, START - 2 * DAY]
    assert "deposit: 2" in result.stdout


def test_margin_is_exported_on_request_with_its_isolated_accounts(run, sim, out):
    sim.set_balance("USDT", "5000", "margin", isolated="ETHUSDT")
    buy(sim, Margin, "BTCUSDT")
    buy(sim, Margin, "ETHUSDT", is_isolated=True)
    result = run(f"export {YEAR} --product margin -o", out)
    lacks = [(each["kind"], each["reason"]) for each in json.loads(result.stdout)["missing"]]
    assert lacks == [("interest", "expired"), ("income", "expired")]
    expected = ledger(sim, "margin") + ledger(sim, "margin", isolated="ETHUSDT")
    assert sorted(trades_of(rows_of(out), "margin")) == sorted(expected)


@pytest.mark.parametrize("listed", [30, pytest.param(1700, marks=pytest.mark.slow)])
def test_a_year_costs_a_call_for_each_symbol(run, sim, out, listed, monkeypatch):
    clock, options = FakeClock(sim.step_clock), command.client_options
    monkeypatch.setattr(command, "client_options", lambda *a: options(*a) | {"clock": clock})
    list_more(sim, listed)
    buy(sim, Spot, "BTCUSDT", "ETHUSDT", "C0USDT")
    calls = []
    for names in ("", "BTCUSDT ETHUSDT,c0usdt", "BTCUSDT ETHUSDT C0USDT --product spot"):
        sim.clear_requests()
        result = run(f"export {names} {YEAR} --overwrite -o", out)
        assert result.exit_code == 0
        assert names or ("for the rate limit" in result.stderr) == (listed > 300)
        assert sorted(trades_of(rows_of(out), "spot")) == sorted(ledger(sim, "spot"))
        calls.append(Counter(request.path for request in sim.requests))
    print(calls)
    assert [each[MY_TRADES] for each in calls] == [listed, 3, 3]
    assert [each["/api/v3/myAllocations"] for each in calls] == [3, 3, 3]
    # The rest are the windows of lists that have no symbol.
    assert calls[0].total() <= listed + 150
    assert calls[1].total() <= 150
    assert calls[2].total() <= 10


def test_a_stopped_export_goes_on_from_inside_a_symbol(run, sim, out, monkeypatch):
    for _ in range(3):
        buy(sim, Spot, "ETHUSDT", "ETHUSDT", "ETHUSDT", "BTCUSDT")
        sim.step_clock(1)
    expected, add, build = ledger(sim, "spot"), Spool.add, query.Query.__init__
    monkeypatch.setattr(query.Query, "__init__", lambda *a: build(*a[:-1], {"page_size": 2}))
    pages = Counter()

    def stop_at_the_third_page(spool, step, *rest):
        pages[step] += 1
        if "ETHUSDT" in step and pages[step] == 3:
            raise KeyboardInterrupt
        add(spool, step, *rest)

    monkeypatch.setattr(Spool, "add", stop_at_the_third_page)
    line = f"export {YEAR} --product spot -o"
    stopped = run(line, out)
    assert (stopped.exit_code, out.exists()) == (130, False)
    assert "run the same command" in stopped.stderr
    sim.clear_requests()
    assert "Resuming" in run(line, out).stderr
    assert sorted(trades_of(rows_of(out), "spot")) == sorted(expected)
    assert not any("BTCUSDT" in str(r.query) for r in sim.requests if r.path == MY_TRADES)


@pytest.mark.slow
def test_a_killed_export_resumes(run, spawn, sim, out):
    list_more(sim, 150)
    buy(sim, Spot, "BTCUSDT", "ETHUSDT", "C0USDT")
    line = f"export {YEAR} --product spot -o {out}"
    process = spawn(line)
    while sum(request.path == MY_TRADES for request in sim.requests) < 40:
        assert process.poll() is None
        time.sleep(0.005)
    process.send_signal(signal.SIGKILL)
    process.wait()
    assert run(line, "--overwrite").exit_code == 0
    assert sorted(trades_of(rows_of(out), "spot")) == sorted(ledger(sim, "spot"))
    assert sum(request.path == MY_TRADES for request in sim.requests) <= 151


def test_the_progress_of_another_range_is_not_used(run, sim, out):
    sim.add_deposit("BTC", "1", time=START - 9 * DAY)
    sim.inject("error_before", on="GET /sapi/v1/capital/withdraw/history", status=400, code=-1100)
    failed = run(f"export {YEAR} --product wallet -o", out)
    assert (failed.exit_code, "wallet withdrawals: " in failed.stderr) == (3, True)
    assert run(f"export --from {START - DAY} --product wallet -o", out).exit_code == 0
    assert rows_of(out) == []


def test_a_run_that_fetched_nothing_does_not_fix_the_end(run, sim, out):
    sim.inject("error_before", on=f"GET {MY_TRADES}", status=401, code=-2015)
    line = f"export BTCUSDT {YEAR} --product spot -o"
    assert run(line, out).exit_code == 3
    sim.step_clock(1)
    buy(sim, Spot, "BTCUSDT")
    assert json.loads(run(line, out).stdout)["rows"] == len(sim.ledger("spot"))


def test_a_product_that_the_key_may_not_read_is_reported(run, sim, out):
    buy(sim, Spot, "BTCUSDT")
    sim.inject("error_before", on="GET /fapi/v1/income", times=None, status=401, code=-2015)
    result = run(f"export BTCUSDT --from {START - DAY} -o", out)
    [missing] = json.loads(result.stdout)["missing"]
    assert (result.exit_code, missing["product"], missing["reason"]) == (8, "usdm", "refused")
    assert trades_of(rows_of(out), "spot") == ledger(sim, "spot")
    assert run(f"export {YEAR} --product usdm --overwrite -o", out).exit_code == 3


def test_a_listed_symbol_that_is_refused_is_reported(run, sim, out):
    sim.inject("error_before", on=f"GET {MY_TRADES}", status=400, code=-1121)
    [missing] = json.loads(run(f"export {YEAR} --product spot -o", out).stdout)["missing"]
    assert (missing["reason"], "does not answer for B" in missing["detail"]) == ("unlisted", True)


def test_a_product_that_an_environment_lacks_is_left_out(run, out):
    result = run(f"export BTCUSDT --env testnet --from {START - DAY} -o", out)
    assert "wallet" not in json.loads(result.stdout)["products"]
    assert "Leaving out wallet" in result.stderr


def test_a_wait_for_the_rate_limit_is_told(capsys):
    for seconds in (0.01, 42):
        command._tell_of_waits(WaitRecord("spot", "my_trades", seconds, "spot-weight is used up"))
    assert capsys.readouterr().err == "Waiting 42 s for the rate limit: spot-weight is used up\n"


@pytest.mark.parametrize(
    ("words", "code", "cause"),
    [
        ("NOPEUSDT BTCUSDT", 3, "NOPEUSDT is unknown on"),
        ("NOPEUSDT --product spot", 3, "run the corrected command"),
        ("--product nft", 2, "choose from"),
        ("--product spot --kind income", 2, "no income on spot"),
        ("--product wallet --env testnet", 2, "no 'testnet' environment"),
        ("--to 2020-01-01", 2, "is not after"),
        ("--from 2090-01-01", 2, "in the future"),
        ("-o account.xlsx", 2, "must end in"),
        ("-o nowhere/account.csv", 2, "does not exist"),
    ],
)
def test_a_bad_argument_is_named(run, out, words, code, cause):
    result = run(f"export {YEAR} -o {out} {words}")
    assert (result.exit_code, out.exists()) == (code, False)
    assert cause in result.stderr


def test_other_files_are_left_alone(run, out):
    spool, line = out.with_name(".account.csv.binancekit-export"), f"export {YEAR} -o {out}"
    with open_spool(spool):
        assert "another export" in run(line).stderr
    for path, cause in ((spool, "cannot be used"), (out, "--overwrite")):
        path.write_text("my notes")
        assert cause in run(line).stderr
        assert path.read_text() == "my notes"


@pytest.mark.parametrize(
    ("text", "cell"),
    [
        *((f"{start}A1", f"'{start}A1") for start in ("=", "+", "-", "@", " =", '"=', "\uff1d")),
        ("a;=A1", "a;'=A1"),
        ("a\r=A1", "a\r'=A1"),
        ('a-b, "c"', 'a-b, "c"'),
    ],
)
def test_text_stays_text_and_numbers_stay_numbers(out, text, cell):
    entry = Entry(
        START, "usdm", "income", info=text, amount=Decimal("-1E-8"), price=Decimal("1E+2")
    )
    write_whole(out, writer_for(out), [entry])
    [row] = rows_of(out)
    assert (row["info"], row["amount"], row["price"]) == (cell, "-0.00000001", "100")


def test_a_number_that_parquet_cannot_hold_is_never_rounded(tmp_path):
    path = tmp_path / "account.parquet"
    with pytest.raises(ValueError, match=r"amount is .* export to CSV"):
        write_whole(
            path, writer_for(path), [Entry(START, "usdm", "income", amount=Decimal("1E-19"))]
        )
    assert not list(tmp_path.glob("*account*"))


def test_a_futures_quantity_that_does_not_apply_is_empty(run, sim, out):
    buy(sim, Usdm, "BTCUSDT")
    with Coinm(sim.api_key, sim.secret, base_url=sim.url) as coinm:
        coinm.new_order("BTCUSD_PERP", "BUY", "MARKET", quantity=1)
    sim.step_clock(2)
    run(f"export --product usdm,coinm --kind trades --from {START - DAY} -o", out)
    assert {
        row["product"]: (row["quote_quantity"] != "", row["base_quantity"] != "")
        for row in rows_of(out)
    } == {"usdm": (True, False), "coinm": (False, True)}
