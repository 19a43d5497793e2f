"""`binancekit verify`, against a simulator that is made to drift."""

import json
import threading
import uuid
from collections import Counter

import pytest

from binancekit import Usdm
from binancekit.cli.verify.probes import rest_probes
from binancekit.cli.verify.run import Verification
from binancekit.cli.verify.targets import choose_targets, describe_exchange
from binancekit.products import PRODUCTS, operations_of
from binancekit_api.spot.operations import PRODUCT as SPOT
from binancekit_sim import Simulator
from binancekit_sim.limits import Limiter
from tests.support import FakeClock


@pytest.fixture
def roomy(sim, monkeypatch):
    """A budget that needs no waiting. One long window also keeps the totals steady."""
    monkeypatch.setattr("binancekit.cli.verify.budget._SHARE", 1)
    for bucket in ("spot-weight", "futures-weight"):
        sim.set_limit(bucket, 10**6, 10**9)


@pytest.fixture
def busy(sim):
    """A market that trades all the time, and flushes every stream as it does."""
    done = threading.Event()

    def move():
        while not done.wait(0.1):
            sim.step_market()

    mover = threading.Thread(target=move)
    mover.start()
    yield
    done.set()
    mover.join()


@pytest.fixture
def verify(run, roomy):
    def verify(arguments):
        result = run(f"verify {arguments}")
        return result.exit_code, json.loads(result.stdout), result.output

    return verify


class NoProgress:
    begin = show = advance = staticmethod(lambda *_: None)


def run_without_waiting(sim, clock, *, trade):
    options = {"api_key": sim.api_key, "secret": sim.secret, "base_url": sim.url, "clock": clock}
    options["limits"] = f"memory:{uuid.uuid4()}"
    return Verification((), options, trade=trade, seconds=0.05).run(NoProgress)


def found(report):
    return {(d["subject"], d["kind"], d["field"], d["detail"]) for d in report["differences"]}


def skipped(report):
    """Where products share a subject, the first one's reason."""
    return {entry["subject"]: entry["reason"] for entry in reversed(report["skipped"])}


def test_the_simulator_agrees_with_the_spec(sim, verify, busy):
    code, report, _ = verify("--trade --seconds 60")
    assert (found(report), code, report["ok"]) == (set(), 0, True)
    assert all(report["compared"][name] for name, traits in PRODUCTS.items() if traits.featured)
    for product in ("spot", "usdm", "coinm", "margin"):
        assert "STREAM user" in report["compared"][product]
        assert [order["status"] for order in sim.orders(product)] == ["CANCELED"]
    wanted = {"GET /fapi/v1/order", "WS order.status", "STREAM {symbol}@aggTrade"}
    assert wanted <= set(report["compared"]["usdm"])
    assert "as is usual" in skipped(report)["STREAM !forceOrder@arr"]
    assert not [subject for subject in skipped(report) if "weight" in subject]


@pytest.mark.slow
def test_what_is_not_modelled_agrees_by_its_examples():
    with Simulator(examples=True, tick=None) as sim:
        report = run_without_waiting(sim, FakeClock(sim.step_clock), trade=False)
    assert (found(json.loads(report.to_json())), report.exit_code) == (set(), 0)
    assert len(report.products["wallet"].compared) > 25


def test_each_kind_of_drift_is_found(sim, verify, busy):
    account, depth, trades = "GET /api/v3/account", "WS depth", "STREAM {symbol}@trade"
    info, new_order = "GET /api/v3/exchangeInfo", "POST /api/v3/order"
    for fault, on, options in [
        ("omit_field", account, {"field": "balances.free"}),
        ("rename_field", depth, {"field": "lastUpdateId", "to": "updateId"}),
        ("retype_field", "GET /api/v3/klines", {"field": "1"}),
        ("set_field", info, {"field": "symbols.status", "value": "PAUSED"}),
        ("omit_field", info, {"field": "symbols.filters.maxNumOrders"}),
        ("extra_weight", "GET /api/v3/trades", {"weight": 5}),
        ("extra_weight", "WS klines", {}),
        ("set_field", "STREAM btcusdt@trade", {"field": "p", "value": 1.5}),
        ("set_field", "STREAM btcusdt@trade", {"field": "x", "value": True}),
        ("omit_field", new_order, {"field": "orderId"}),
        ("omit_field", "STREAM user", {"field": "i"}),
        ("error_before", "GET /api/v3/uiKlines", {"status": 404, "code": -5000}),
    ]:
        sim.inject(fault, on=on, times=None, **options)
    code, report, _ = verify("spot --trade --seconds 60")
    weight = "x-mbx-used-weight-1000000000s"
    assert code == 1
    assert found(report) == {
        (account, "missing_field", "balances[].free", ""),
        (depth, "missing_field", "lastUpdateId", ""),
        (depth, "unknown_field", "updateId", "integer"),
        ("GET /api/v3/klines", "mistyped_field", "[][1]", "array, where the spec has string"),
        (info, "unknown_enum_value", "symbols[].status", "PAUSED"),
        (info, "missing_field", "symbols[].filters[MAX_NUM_ORDERS].maxNumOrders", ""),
        ("GET /api/v3/trades", "weight", weight, "charged 30, where the spec has 25"),
        ("WS klines", "weight", weight, "charged 3, where the spec has 2"),
        (trades, "mistyped_field", "p", "number, where the spec has string"),
        (trades, "unknown_field", "x", "boolean"),
        (new_order, "missing_field", "orderId", ""),
        ("STREAM user", "missing_field", "[executionReport].i", ""),
        ("GET /api/v3/uiKlines", "not_served", "", "refused (HTTP 404, code -5000)"),
    }
    assert [order["status"] for order in sim.orders()] == ["CANCELED"]


@pytest.mark.slow
def test_silent_streams_are_found(sim, verify, busy):
    sim.mute_topic("btcusdt@aggTrade")
    sim.mute_topic("user")
    code, report, _ = verify("usdm --trade --seconds 4")
    assert code == 1
    assert found(report) == {
        ("STREAM {symbol}@aggTrade", "silent_stream", "", "no event in 4 s"),
        ("STREAM user", "silent_stream", "", "no event for the new order in 4 s"),
        ("STREAM user", "silent_stream", "", "no event for the cancel in 4 s"),
    }


def test_without_trade_it_only_reads_and_a_still_market_is_no_fault(sim, verify):
    code, report, _ = verify("--seconds 0.05")
    assert code == 0
    assert "nor did the symbol trade" in skipped(report)["STREAM {symbol}@aggTrade"]
    sent = {(request.method, request.path) for request in sim.requests}
    unsafe = {(o.method, o.path) for p in PRODUCTS for o in operations_of(p).values()} - {
        (o.method, o.path)
        for p in PRODUCTS
        for o in operations_of(p).values()
        if o.repeat == "safe"
    }
    assert len(sent) > 150
    assert not sent & unsafe
    assert {path for method, path in sent if method not in ("GET", "WS")} <= {
        "/sapi/v3/asset/getUserAsset",
        "/sapi/v1/asset/get-funding-asset",
        "/sapi/v1/asset/dust-btc",
        "/sapi/v1/asset/dust-convert/query-convertible-assets",
    }
    words = ("asyn", "listen", "userData", "place", "cancel", "modify", "test")
    assert not [path for _, path in sent if any(word in path for word in words)]
    assert ("GET", "/sapi/v1/capital/deposit/address") not in sent


def test_without_a_key_it_checks_the_public_part(sim, verify, monkeypatch):
    monkeypatch.delenv("BINANCE_API_KEY")
    monkeypatch.delenv("BINANCE_SECRET")
    code, report, _ = verify("spot --seconds 0.05")
    assert (code, skipped(report)["GET /api/v3/account"]) == (0, "it needs a key")
    assert {"GET /api/v3/depth", "WS depth"} <= set(report["compared"]["spot"])


def test_the_report_holds_no_values(sim, verify):
    account, secrets = "GET /api/v3/account", ("7654.32", "desk@example.com", "10.1.2.3", "XRP")
    sim.set_balance("XRP", "7654.32")
    sim.inject("retype_field", on=account, field="balances.free")
    sim.inject("set_field", on=account, field="XRP", value="7654.32")
    sim.inject("rename_field", on=account, field="uid", to="desk@example.com")
    sim.inject("set_field", on="GET /api/v3/allOrders", field="side", value="XRP")
    sim.inject(
        "error_before", on="GET /api/v3/myTrades", status=400, code=-2015, message="10.1.2.3"
    )
    code, report, output = verify("spot --trade --seconds 0.5")
    assert code == 1
    assert (account, "unknown_field", "<withheld>", "string") in found(report)
    assert ("GET /api/v3/allOrders", "unknown_enum_value", "[].side", "<withheld>") in found(report)
    assert skipped(report)["GET /api/v3/myTrades"] == "refused (HTTP 400, code -2015)"
    assert not [text for text in (*secrets, "sim-key", "127.0.0.1", "BTCUSDT") if text in output]


@pytest.mark.parametrize("surcharge", [0, pytest.param(40, marks=pytest.mark.slow)])
def test_no_window_gets_more_than_a_quarter_of_its_limit(sim, monkeypatch, surcharge):
    """A surcharge cannot be known until it has been paid once, so only that one may go over."""
    sim.set_limit("spot-weight", 1200)
    sim.set_limit("futures-weight", 700)
    if surcharge:
        sim.inject("extra_weight", on="GET /fapi/v1/income", weight=surcharge, times=None)
    clock, charged, charge = FakeClock(sim.step_clock), [], Limiter.charge

    def record(limiter, charges):
        charged.extend((clock.monotonic(), w.bucket, id(w), cost) for w, cost in charges)
        charge(limiter, charges)

    monkeypatch.setattr(Limiter, "charge", record)
    report = run_without_waiting(sim, clock, trade=True)
    shares = Counter()
    for start, bucket, window, _ in charged:
        within = (n for t, _, w, n in charged if w == window and 0 <= t - start < bucket.seconds)
        shares[bucket.name] = max(shares[bucket.name], sum(within) / bucket.limit)
    assert 0.2 < shares.pop("futures-weight") <= 0.25 + surcharge / 700
    assert 0.2 < max(shares.values()) <= 0.25
    usdm = report.products["usdm"]
    assert "more than a quarter" in usdm.skipped["GET /fapi/v1/historicalTrades"]
    assert ("GET /fapi/v1/income" in dict(usdm.differences)) == bool(surcharge)


def test_one_stray_charge_is_not_a_difference(sim, verify):
    sim.inject("extra_weight", on="GET /api/v3/depth", weight=3, times=2)
    assert verify("spot --seconds 0.05")[0] == 0


@pytest.mark.parametrize(
    ("env", "base_url"),
    [
        ("live", None),
        ("us", None),
        ("testnet", "https://exchange.invalid"),
        ("demo", "https://127.0.0.1.exchange.invalid"),
        *(("testnet", SPOT.rest_urls[env]) for env in ("live", "us")),
    ],
)
def test_a_live_account_is_no_target_for_trading(env, base_url):
    """Only the decision is tested here: no client is built."""
    for names in ([], ["spot"]):
        with pytest.raises(ValueError, match="refused on a live account"):
            choose_targets(names, env, base_url, trade=True)


@pytest.mark.parametrize(
    ("env", "base_url", "trade", "names", "described"),
    [
        ("testnet", None, True, {"spot", "usdm", "coinm", "options"}, "testnet"),
        ("live", SPOT.rest_urls["us"], False, {"spot"}, "us"),
        ("live", "https://exchange.invalid", False, set(PRODUCTS), "another host"),
    ],
)
def test_the_default_is_what_the_exchange_serves(env, base_url, trade, names, described):
    targets = choose_targets([], env, base_url, trade=trade)
    assert {target.product.name for target in targets} == names
    assert describe_exchange(targets[0]) == described


def test_a_refused_trade_sends_nothing(sim, run, monkeypatch):
    monkeypatch.setattr("binancekit.cli.verify.targets.is_live", lambda _: True)
    result = run("verify --trade")
    assert (result.exit_code, "live account" in result.stderr, list(sim.requests)) == (2, True, [])


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [("moon", "unknown product"), ("--seconds 0", "--seconds"), ("wallet --env demo", "has no")],
)
def test_bad_arguments_send_nothing(sim, run, arguments, cause):
    result = run(f"verify {arguments}")
    assert (result.exit_code, cause in result.stderr, list(sim.requests)) == (2, True, [])


@pytest.mark.parametrize("fault", ["reset_after", "error_after", "garble_after"])
def test_a_trial_order_whose_reply_is_lost_is_still_cancelled(sim, verify, fault):
    sim.inject(fault, on="POST /sapi/v1/margin/order")
    assert verify("margin --trade")[0] != 0
    assert [order["status"] for order in sim.orders("margin")] == ["CANCELED"]


@pytest.mark.parametrize(
    ("product", "root"), [("margin", "/sapi/v1/margin"), ("options", "/eapi/v1")]
)
def test_a_trial_order_that_stays_open_is_named(sim, run, product, root):
    sim.inject("error_before", on=f"DELETE {root}/order", times=None)
    result = run(f"verify {product} --trade --seconds 0.2")
    assert result.exit_code == 6
    sim.clear_faults()
    assert run(result.stderr.partition("binancekit ")[2]).exit_code == 0
    assert [order["status"] for order in sim.orders(product)] == ["CANCELED"]


def test_the_trial_order_suits_hedge_mode_and_leaves_other_orders_alone(sim, verify):
    with Usdm(sim.api_key, sim.secret, base_url=sim.url, limits=f"memory:{uuid.uuid4()}") as usdm:
        usdm.set_position_mode(True)
        bid = {"position_side": "LONG", "time_in_force": "GTC", "price": 59000, "quantity": "0.01"}
        usdm.new_order("BTCUSDT", "BUY", "LIMIT", **bid)
    verify("usdm --trade --seconds 0.5")
    assert [order["status"] for order in sim.orders("usdm")] == ["NEW", "CANCELED"]


def test_a_product_without_plain_orders_does_not_fail_a_trading_run(sim, verify, monkeypatch):
    probes = {name: probe for name, probe in rest_probes("margin").items() if name != "new_order"}
    monkeypatch.setattr("binancekit.cli.verify.run.rest_probes", lambda _: probes)
    code, report, _ = verify("margin --trade")
    assert (code, sim.orders("margin")) == (0, [])
    assert "no plain order" in skipped(report)["STREAM user"]


def test_a_rate_limit_stops_everything(sim, verify):
    sim.inject("rate_limit", on="GET /api/v3/exchangeInfo", status=418, retry_after=120)
    code, report, _ = verify("")
    assert (code, report["ok"], sim.requests[-1].status) == (5, False, 418)


def test_a_bad_key_is_tried_three_times_and_fails_the_run(sim, verify):
    sim.revoke_key()
    code, report, _ = verify("margin")
    assert (code, "key was refused" in report["problem"]) == (3, True)
    assert sum(request.path.startswith("/sapi") for request in sim.requests) == 3


@pytest.mark.parametrize(
    ("fault", "options", "expected"),
    [("reset_before", {}, 4), ("error_before", {"status": 451}, 3)],
)
def test_a_host_that_cannot_be_used_is_left_alone(sim, verify, fault, options, expected):
    sim.inject(fault, times=None, **options)
    assert verify("spot --trade")[0] == expected
    assert len(sim.requests) <= 4


def test_a_terminal_gets_a_report_for_a_person(sim, run, terminal):
    sim.inject("omit_field", on="GET /sapi/v1/margin/account", field="userAssets.free")
    lines = run("verify margin").stdout.splitlines()
    assert lines[lines.index("  GET /sapi/v1/margin/account") + 1].split() == [
        *("missing", "field", "userAssets[].free")
    ]
    assert lines[-1] == "1 difference from the spec."


def test_an_option_that_has_expired_since_the_spec_named_it_gives_way_to_a_listed_one(cli):
    with Simulator(tick=None, start_time=1_956_571_200_000) as sim:  # in 2032
        cli("verify options --trade --seconds 0.05 --base-url", sim.url)
        assert [order["status"] for order in sim.orders("options")] == ["CANCELED"]
        assert not [each.path for each in sim.requests if "symbol=BTC-301227" in each.query]
