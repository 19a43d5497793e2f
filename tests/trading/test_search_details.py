"""What follows a lost reply: what is asked, at what pace, and what the caller is told."""

import time
from types import SimpleNamespace

import httpx
import pytest

from binancekit import ApiError, OutcomeUnknown, ReplaceFailed, Spot
from binancekit.core.cancels import CancelInquiry, first_query
from binancekit.core.departure import Departure
from binancekit.hooks import ReconcileRecord, RetryRecord
from tests.support import LIMIT_BUY, FakeClock, Scripted, sent
from tests.trading.test_compound_calls import ITEM


def test_the_pauses_between_reads_of_a_costly_history_double_up_to_a_ceiling(build):
    clock = FakeClock()
    transport = Scripted(httpx.Response(503), [], clock=clock)
    options = {"transport": transport, "clock": clock, "reconcile_timeout": 100}
    wallet = build("Wallet", api_key="k", secret="s", **options)
    with pytest.raises(OutcomeUnknown):
        wallet.withdraw("USDT", "an-address", 20)
    assert clock.slept[:6] == [1, 2, 4, 8, 16, 16]


def test_an_interrupted_amendment_names_the_id_that_it_gives_the_order():
    transport = Scripted(KeyboardInterrupt())
    ids = {"orig_client_order_id": "old", "new_client_order_id": "new"}
    spot = Spot("k", "s", transport=transport, limits="memory:interrupted-amendment")
    with spot, pytest.raises(KeyboardInterrupt) as caught:
        spot.amend_order("BTCUSDT", "0.01", **ids)
    assert caught.value.client_order_id == "new"


def test_an_interrupted_order_is_reported_to_the_hooks():
    records = []
    transport = Scripted(KeyboardInterrupt())
    spot = Spot("k", "s", transport=transport, limits="memory:interrupted", hooks=[records.append])
    with spot, pytest.raises(KeyboardInterrupt):
        spot.new_order("BTCUSDT", "BUY", "LIMIT", **LIMIT_BUY)
    assert [r.outcome for r in records if isinstance(r, ReconcileRecord)] == ["interrupted"]


def test_a_retry_tells_the_hooks_how_long_it_pauses(build):
    clock, records = FakeClock(), []
    transport = Scripted(httpx.Response(503), {}, clock=clock)
    build(transport=transport, clock=clock, hooks=[records.append]).ping()
    [retry] = [r for r in records if isinstance(r, RetryRecord)]
    assert clock.slept == [retry.seconds]


def test_a_replace_left_unknown_is_settled_later(sim, connect):
    spot = connect(reconcile_timeout=1)
    old = spot.new_order("BTCUSDT", "BUY", "LIMIT", **LIMIT_BUY)
    sim.inject("reset_after", on="POST /api/v3/order/cancelReplace")
    sim.inject("lag", times=100)
    with pytest.raises(OutcomeUnknown) as caught:
        spot.cancel_replace(
            "BTCUSDT", "BUY", "LIMIT", "STOP_ON_FAILURE", cancel_order_id=old.order_id, **LIMIT_BUY
        )
    sim.clear_faults()
    reply = spot.settle(caught.value)
    [new] = spot.open_orders(symbol="BTCUSDT")
    assert reply.cancel_response.order_id == old.order_id
    assert reply.new_order_response.order_id == new.order_id
    assert len(sent(sim, "POST", "/cancelReplace")) == 1


@pytest.mark.parametrize(("form", "reads"), [("FULL", 1), ("RESULT", 0), ("ACK", 0)])
def test_trades_are_read_only_if_the_lost_reply_would_have_listed_them(sim, connect, form, reads):
    sim.inject("reset_after", on="POST /api/v3/order")
    order = connect().new_order(
        "BTCUSDT", "BUY", "MARKET", quantity="0.01", new_order_resp_type=form
    )
    assert (order.recovered, len(sent(sim, "GET", "/myTrades"))) == (True, reads)


@pytest.mark.parametrize(("found_id", "settled"), [(7, True), (8, False)])
def test_a_cancel_is_settled_only_by_the_order_that_it_named(build, found_id, settled):
    rule = build(transport=Scripted())._engine.operations["cancel_order"].reconcile
    inquiry = CancelInquiry(rule, {"symbol": "BTCUSDT", "orderId": 7}, Departure(0))
    inquiry.consider({"orderId": found_id, "status": "CANCELED"})
    assert (inquiry.answer is not None) is settled


def test_watchers_hear_which_orders_of_a_batch_were_accepted(connect):
    outcomes = []
    watcher = SimpleNamespace(
        on_sending=lambda client_id: client_id,
        on_outcome=lambda token, accepted: outcomes.append((token, accepted)),
    )
    usdm = connect("Usdm")
    usdm._engine.order_watchers.append(watcher)
    good = ITEM | {"new_client_order_id": "good"}
    usdm.new_batch_orders([good, ITEM | {"new_client_order_id": "bad", "symbol": "NOSUCH"}])
    assert outcomes == [("good", True), ("bad", False)]


@pytest.fixture
def far_east(monkeypatch):
    with monkeypatch.context() as patch:
        patch.setenv("TZ", "JST-9")
        time.tzset()
        yield
    time.tzset()


def test_a_withdrawals_time_is_read_as_utc_in_any_time_zone(far_east, sim, connect):
    sim.inject("reset_after", on="POST /sapi/v1/capital/withdraw/apply")
    assert connect("Wallet").withdraw("USDT", "an-address", 20, withdraw_order_id="rent").recovered


def test_a_lost_replace_of_which_one_leg_worked_has_the_code_of_a_partial_failure(sim, connect):
    spot = connect()
    old = spot.new_order("BTCUSDT", "BUY", "MARKET", quantity="0.01")
    sim.inject("reset_after", on="POST /api/v3/order/cancelReplace")
    with pytest.raises(ReplaceFailed) as caught:
        spot.cancel_replace(
            "BTCUSDT", "BUY", "LIMIT", "ALLOW_FAILURE", cancel_order_id=old.order_id, **LIMIT_BUY
        )
    assert (caught.value.code, caught.value.placed.status) == (-2021, "NEW")


def test_watchers_do_not_hear_of_an_isolated_margin_order(build):
    heard = []
    transport = Scripted(httpx.Response(400, json={"code": -2010, "msg": "No."}))
    margin = build("Margin", api_key="k", secret="s", transport=transport)
    watcher = SimpleNamespace(on_sending=heard.append, on_outcome=lambda token, accepted: None)
    margin._engine.order_watchers.append(watcher)
    for name, isolated in (("isolated", True), ("cross", False)):
        order = ITEM | {"is_isolated": isolated, "new_client_order_id": name}
        with pytest.raises(ApiError):
            margin.new_order(**order)
    assert heard == ["cross"]


@pytest.mark.parametrize(
    ("name", "ids"),
    [
        ("new_order", {"newClientOrderId": "new"}),
        ("cancel_order", {"origClientOrderId": "old", "newClientOrderId": "new"}),
    ],
)
def test_the_suggested_look_up_is_by_the_id_that_the_call_gives_the_order(build, name, ids):
    rule = build(transport=Scripted())._engine.operations[name].reconcile
    query = first_query(rule, {"symbol": "BTCUSDT", **ids})
    assert query == {"symbol": "BTCUSDT", "origClientOrderId": "new"}


def test_an_order_without_a_secret_is_refused_before_it_takes_any_budget(build):
    spot = build(api_key="k", transport=Scripted())
    with pytest.raises(ValueError, match="new_order needs a client built with"):
        spot.new_order(**ITEM)
    assert not any(each.used for each in spot.usage())
