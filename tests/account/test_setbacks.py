"""One odd reply ends nothing, and one symbol's trouble stays with that symbol."""

import json

import httpx
import pytest

from binancekit import ApiError, OutOfSync
from binancekit.account import Fill, LiveOrder
from tests.account.desks import Desk, drain, only, running, unexplained
from tests.account.test_machine import Rig
from tests.account.test_restarts import BTC, ETH, fills, restart, trade

BAD_KEY = {"status": 401, "code": -2015}


def refuse(sim, desk, name, symbol=None, status=400, code=None, body=None):
    """Refuse a read, for one symbol if it is given, until the returned function is called."""
    network, path = sim.network, desk.path(name)
    answer = network.answer

    def choose(request):
        if request.url.path == path and symbol in (None, request.url.params.get("symbol")):
            return httpx.Response(status, content=body or json.dumps({"code": code, "msg": "No."}))
        return answer(request)

    network.answer = choose
    return lambda: setattr(network, "answer", answer)


@pytest.mark.parametrize("read", ["open_orders", "my_trades", "balance"])
@pytest.mark.parametrize("reply", [BAD_KEY, {"status": 403, "body": "<html>"}])
def test_one_refused_read_is_tried_again(sim, clock, read, reply):
    desk = Desk(sim, "usdm")
    with running(desk, BTC) as (_, account):
        drain(account, 10)
        sim.inject("error_before", f"GET {desk.path(read)}", **reply)
        if reply is BAD_KEY:
            clock.until(lambda: not account.in_sync, 90)
            with pytest.raises(OutOfSync, match="-2015"):
                account.balances()
        assert drain(account, 200) == []
        assert account.in_sync


def test_one_refusal_of_the_stream_is_tried_again(sim):
    desk = Desk(sim, "usdm")
    with running(desk, BTC) as (_, account):
        sim.inject("error_before", "POST /fapi/v1/listenKey", **BAD_KEY)
        sim.expire_listen_keys()
        drain(account, 30)
        assert account.in_sync


def test_refusals_that_last_end_the_account(sim, clock):
    with running(Desk(sim, "usdm"), BTC) as (_, account):
        sim.revoke_key()
        began = clock.monotonic()
        with pytest.raises(ApiError, match=r"-201[45]"):
            drain(account, 300)
        assert 60 <= clock.monotonic() - began < 130


@pytest.mark.parametrize("code", [-1121, -1122, -4108])
def test_a_delisted_contract_is_set_aside_with_a_gap(sim, clock, code):
    desk = Desk(sim, "usdm")
    trade(desk, ETH)
    with running(desk, BTC) as (_, account):
        sim.mute_topic("user", healed_by="connection")
        sim.liquidate(ETH, "usdm")
        refuse(sim, desk, "my_trades", ETH, code=code)
        others = trade(desk, BTC)
        sim.drop_streams()
        changes = drain(account, 4)
        assert fills(changes) == others
        account.wait_in_sync(100 if code == -4108 else 1)
        [gap] = unexplained(changes + drain(account, 600))
        assert ETH in gap.detail
        assert account.in_sync


@pytest.mark.parametrize("kind", ["spot", "usdm"])
def test_a_symbol_that_was_refused_for_a_while_gives_its_fills_late(sim, kind):
    desk = Desk(sim, kind)
    with running(desk, BTC, ETH) as (_, account):
        relent = refuse(sim, desk, "my_trades", ETH, status=400, code=-1121)
        sim.mute_topic("user", healed_by="connection")
        missed = trade(desk, ETH)
        sim.drop_streams()
        changes = drain(account, 200)
        assert (fills(changes), account.in_sync) == ([], True)
        assert unexplained(changes)
        relent()
        assert fills(drain(account, 100)) == missed


def test_a_named_symbol_that_was_delisted_does_not_stop_a_restart(sim, journal):
    desk = Desk(sim, "usdm")
    with running(desk, BTC, ETH, journal=journal):
        pass
    refuse(sim, desk, "my_trades", ETH, status=400, code=-1121)
    missed = trade(desk, BTC)
    assert fills(restart(desk, journal, BTC, ETH)) == missed


def test_a_snapshot_that_keeps_failing_holds_up_no_fill(sim):
    desk = Desk(sim, "usdm")
    with running(desk, BTC) as (_, account):
        refuse(sim, desk, "open_algo_orders", status=400, code=-1100)
        sim.mute_topic("user")
        for _ in range(2):
            missed = trade(desk, BTC)
            assert fills(drain(account, 60)) == missed
        assert not account.in_sync


def test_entering_fails_when_a_snapshot_keeps_failing(sim):
    desk = Desk(sim, "usdm")
    refuse(sim, desk, "open_algo_orders", status=400, code=-1100)
    with pytest.raises(ApiError, match="-1100"), running(desk, BTC):
        pass


def test_a_stop_that_the_exchange_denied_opens_again(sim):
    desk = Desk(sim, "usdm")
    with running(desk, BTC) as (client, account):
        client.new_algo_order(BTC, "SELL", "STOP_MARKET", trigger_price=50000, quantity=desk.unit)
        drain(account, 5)
        sim.inject("error_before", "GET /fapi/v1/openAlgoOrders", None, status=200, body="[]")
        sim.inject("error_before", "GET /fapi/v1/algoOrder", None, status=400, code=-2013)
        assert [order.status for order in only(LiveOrder, drain(account, 150))] == ["UNKNOWN"]
        sim.clear_faults()
        [reopened] = drain(account, 90)
        assert account.open_orders() == [reopened]


@pytest.mark.parametrize(("days", "seconds"), [(5, 5), (1, 70)])
def test_an_old_unfilled_order_that_is_forgotten_is_not_waited_for(sim, clock, days, seconds):
    desk = Desk(sim, "usdm")
    with desk.client() as other:
        order = desk.rest(other)
        sim.step_clock(days * 86_400)
        with running(desk, BTC) as (_, account):
            sim.mute_topic("user", healed_by="connection")
            other.cancel_order(BTC, order_id=order.order_id)
            sim.inject("error_before", "GET /fapi/v1/order", None, status=400, code=-2013)
            sim.drop_streams()
            account.get(5)
            began = clock.monotonic()
            account.wait_in_sync(seconds)
            assert clock.monotonic() - began > seconds - 10
            assert [each.status for each in only(LiveOrder, drain(account))] == ["UNKNOWN"]


def test_a_look_up_that_is_refused_for_ever_ends_in_a_gap(sim):
    desk = Desk(sim, "spot")
    with running(desk, BTC) as (client, account), desk.client() as other:
        order = desk.rest(client)
        sim.mute_topic("user", healed_by="connection")
        other.cancel_order(BTC, order_id=order.order_id)
        refuse(sim, desk, "get_order", status=400, code=-2026)
        sim.drop_streams()
        assert len(unexplained(drain(account, 120))) == 1
        assert account.open_orders() == []


def test_trades_that_are_listed_an_hour_late_are_still_delivered(sim):
    desk = Desk(sim, "spot")
    with running(desk, BTC, audit_every=300) as (_, account):
        relent = refuse(sim, desk, "my_trades", status=200, body="[]")
        sim.skip_events("user", 2)
        missed = trade(desk, BTC)
        assert only(Fill, drain(account, 3600)) == []
        relent()
        assert fills(drain(account, 400)) == missed


def test_among_many_symbols_a_balance_that_does_not_add_up_has_its_own_read_again(sim):
    desk = Desk(sim, "spot")
    listing = json.loads(desk.client().raw.exchange_info(BTC).body)["symbols"][0]
    names = [f"C{n}" for n in range(60)]
    sim.add_symbols({"symbols": [listing | {"symbol": f"{n}USDT", "baseAsset": n} for n in names]})
    with running(desk, BTC, *(f"{name}USDT" for name in names)) as (_, account):
        drain(account, 100)
        sim.mute_topic("user", healed_by="connection")
        missed = trade(desk, BTC)
        relent = refuse(sim, desk, "my_trades", BTC, status=200, body="[]")
        sim.drop_streams()
        drain(account, 2)
        relent()
        changes = drain(account, 10)
        assert (fills(changes), unexplained(changes)) == (missed, [])


def test_starting_on_many_symbols_reads_each_once():
    rig = Rig("spot", [f"COIN{n}USDT" for n in range(500)]).run(300)
    weight = rig.sources.budget_seconds(read.subject for read in rig.asked) * 100
    assert rig.machine.trouble is None
    assert 10_000 < weight < 10_500
