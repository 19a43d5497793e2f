"""`live_account()` against the simulator."""

import asyncio
from decimal import Decimal

import pytest

from binancekit import ApiError, Gap, OutOfSync, Spot, StreamClosed
from binancekit.account import Balance, Fill, LiveOrder, Position
from tests.account.desks import KINDS, QUICK, Desk, drain, identity, only, running, until

pytestmark = pytest.mark.filterwarnings("error")


def outage(sim):
    sim.mute_topic("user", healed_by="connection")


def is_fill(change):
    return isinstance(change, Fill)


@pytest.mark.parametrize("kind", KINDS)
def test_each_fill_comes_once_from_the_stream_or_after_an_outage(sim, kind):
    desk = Desk(sim, kind)
    with desk.client() as client, desk.client() as other:
        desk.market(client)
        old = desk.rest(client)
        desk.fill(old, 1)
        before = desk.ledger()
        with desk.live(client) as account:
            assert desk.view(account) == desk.truth()
            assert drain(account) == []
            done = account.wait(desk.market(client), 30)
            assert (done.status, done.executed_quantity) == ("FILLED", desk.unit)
            doomed = desk.rest(client, price=58000)
            outage(sim)
            desk.fill(old, 1)
            desk.fill(old)
            desk.market(other, "SELL", 2)
            other.cancel_order(desk.symbol, order_id=doomed.order_id, **desk.where)
            desk.rest(other, "SELL")
            sim.drop_streams()
            changes = until(account, lambda change: isinstance(change, Gap))
            account.wait_in_sync(30)
            assert desk.view(account) == desk.truth()
            changes += drain(account)
            assert [gap.reason for gap in only(Gap, changes)] == ["disconnected"]
            assert sorted(before + only(Fill, changes), key=identity) == desk.ledger()
            ended = account.wait(old, 0)
            assert [fill.quantity for fill in ended.fills] == [desk.unit] * 3
            assert all(changes.index(ended) > changes.index(fill) for fill in ended.fills[-2:])
            assert account.wait(doomed, 0).status == "CANCELED"


def test_the_average_price_weighs_each_fill():
    fills = tuple(
        Fill("BTCUSDT", 1, 1, "BUY", Decimal(price), Decimal(quantity), None, None, None, 0)
        for price, quantity in (("100.1", "0.3"), ("100.5", "0.1"))
    )
    assert LiveOrder("BTCUSDT", 1, "FILLED", 0, fills=fills).average_price == Decimal("100.2")
    assert LiveOrder("BTCUSDT", 1, "EXPIRED", 0).average_price is None


def test_the_async_form(sim, clock):
    desk = Desk(sim, "usdm")

    async def main():
        async with desk.client("Async") as usdm, desk.live(usdm) as account:
            order = await account.wait(await desk.market(usdm), 30)
            async for change in account:
                if isinstance(change, Position):
                    break
            sim.drop_streams()
            while not isinstance(await account.get(30), Gap):
                pass
            await account.wait_in_sync(30)
            assert account.position("btcusdt") == change
            assert repr(account) == "<AsyncLiveAccount: in sync>"
        assert [change async for change in account] == []
        await asyncio.sleep(1)  # for the simulator's own tasks
        assert asyncio.all_tasks() == {asyncio.current_task()}
        return order

    assert list(clock.run(main()).fills) == desk.ledger()


def test_hedge_legs_stops_and_forced_closes_in_an_outage(sim):
    desk = Desk(sim, "usdm")
    with desk.client() as usdm:
        usdm.set_position_mode(True)
        with usdm.live_account(**QUICK) as account:
            desk.market(usdm, "BUY", 5, position_side="LONG")
            account.wait(desk.market(usdm, "SELL", 2, position_side="SHORT"), 30)
            stop = usdm.new_algo_order(
                "BTCUSDT", "SELL", "STOP_MARKET",
                trigger_price=59000, quantity=desk.unit, position_side="LONG",
            )  # fmt: skip
            desk.await_truth(account)
            assert [order.is_algo for order in account.open_orders("BTCUSDT")] == [True]
            assert account.position("BTCUSDT", "SHORT").quantity == -2 * desk.unit
            with pytest.raises(ValueError, match="hedge mode, so give a side"):
                account.position("BTCUSDT")
            assert account.position("ETHUSDT") == Position("ETHUSDT", "BOTH", Decimal(0))
            outage(sim)
            sim.set_price("BTCUSDT", 58000, "usdm")
            sim.deleverage("BTCUSDT", "usdm", position_side="SHORT")
            sim.liquidate("BTCUSDT", "usdm", position_side="LONG")
            with desk.client() as other:  # only its income shows this symbol
                for side in ("BUY", "SELL"):
                    desk.market(other, side, 10, "ETHUSDT", position_side="LONG")
            sim.drop_streams()
            finished = account.wait(stop, 30)
            assert (finished.status, finished.executed_quantity) == ("FINISHED", desk.unit)
            assert {fill.order_id for fill in finished.fills} == {finished.placed_order_id}
            desk.await_truth(account)
            assert sorted(only(Fill, drain(account)), key=identity) == desk.ledger()


def test_an_order_list_and_a_balance_that_nothing_explains(sim):
    desk = Desk(sim, "spot")
    with desk.client() as spot, desk.client() as other, desk.live(spot) as account:
        legs = spot.new_oco(
            "BTCUSDT", "SELL", desk.unit, "LIMIT_MAKER", "STOP_LOSS",
            above_price=61000, below_stop_price=59000,
        )  # fmt: skip
        desk.await_truth(account)
        assert {order.order_list_id for order in account.open_orders()} == {legs.order_list_id}
        outage(sim)
        desk.market(other, "BUY", 10, "ETHUSDT")
        sim.drop_streams()
        gap = until(account, lambda change: getattr(change, "reason", "") == "unexplained")[-1]
        assert "ETH by 0.01998" in gap.detail
        account.wait(desk.market(spot, "BUY", 10, "ETHUSDT"), 30)  # now the symbol is seen
        sim.drop_streams()
        changes = until(account, lambda change: change == desk.ledger()[0])
        assert sorted(only(Fill, changes), key=identity) == desk.ledger()


def test_margin_accounts_keep_apart_and_show_debts(sim):
    cross, isolated = Desk(sim, "cross"), Desk(sim, "isolated")
    with cross.client() as margin, cross.live(margin) as first, isolated.live(margin) as second:
        second.wait(isolated.market(margin), 30)
        first.wait(cross.market(margin, "SELL"), 30)
        assert only(Fill, drain(first)) == cross.ledger()
        assert only(Fill, drain(second)) == isolated.ledger()
        assert first.balance("NONE") == Balance("NONE", *[Decimal(0)] * 4)


def test_events_that_do_not_name_their_account_are_only_hints(sim):
    cross, isolated = Desk(sim, "cross"), Desk(sim, "isolated")
    sim.inject("omit_field", on="STREAM user", field="is", times=None)
    with cross.client() as margin, cross.live(margin, audit_every=1) as account:
        isolated.market(margin)
        cross.market(margin, "SELL")
        assert only(Fill, until(account, is_fill)) == cross.ledger()
        cross.await_truth(account)
        assert only(Fill, drain(account)) == []


def test_an_audit_heals_a_silent_stream(sim):
    desk = Desk(sim, "usdm")
    with desk.client() as usdm, desk.client() as other, desk.live(usdm, audit_every=0.1) as account:
        outage(sim)
        desk.market(other)
        changes = until(account, lambda change: isinstance(change, Gap))
        assert (only(Fill, changes), changes[-1].reason) == (desk.ledger(), "silent")
        desk.await_truth(account)


def test_reads_raise_while_rest_fails_and_a_revoked_key_ends_it(sim):
    desk = Desk(sim, "usdm")
    with desk.client(retries=0) as usdm, desk.live(usdm) as account:
        sim.inject("error_before", on="GET /fapi/v1/openOrders", times=None)
        sim.drop_streams()
        account.get(30)
        with pytest.raises(OutOfSync):
            account.open_orders()
        with pytest.raises(TimeoutError, match="catching up"):
            account.wait_in_sync(0.1)
        sim.clear_faults()
        account.wait_in_sync(30)
        sim.revoke_key()
        sim.drop_streams()
        with pytest.raises(ApiError):
            until(account, lambda _: False)
        assert not account.in_sync


@pytest.mark.parametrize("kind", ["spot", "usdm"])
def test_a_restart_resumes_after_the_last_finished_fill(sim, journal, kind):
    desk = Desk(sim, kind)
    with desk.client() as other:
        with (
            pytest.raises(KeyboardInterrupt),
            desk.client(journal=journal) as client,
            client.live_account(**QUICK) as account,
        ):
            for _ in range(3):
                desk.market(other)
            finished, in_hand = until(account, is_fill)[-1], until(account, is_fill)[-1]
            account.wait(desk.market(other), 30)
            raise KeyboardInterrupt
        desk.market(other, "SELL", 4)
        with desk.client(journal=journal) as client, client.live_account(**QUICK) as account:
            again = only(Fill, drain(account))
        assert again[0] == in_hand
        assert [finished, *again] == desk.ledger()
        with desk.client(journal=journal) as client:
            with client.live_account(**QUICK) as account:
                assert only(Fill, drain(account)) == []
            with client.live_account(reader="late", **QUICK) as account:
                assert drain(account) == []


def test_wait_finds_an_old_order_and_ends_on_a_timeout_or_a_close(sim, clock):
    desk = Desk(sim, "spot")
    with desk.client() as spot:
        old, resting = desk.market(spot), desk.rest(spot)
        with spot.live_account(**QUICK) as account:
            assert list(account.wait(old, 30).fills) == desk.ledger()
            assert drain(account) == []
            with pytest.raises(TimeoutError, match="has not ended"):
                account.wait(account.open_orders()[0], 0.01)
            with pytest.raises(TypeError, match="one order"):
                account.wait(7)
            with pytest.raises(ValueError, match="no positions"):
                account.position("BTCUSDT")
            clock.loop.call_later(0.05, account.close)
            with pytest.raises(StreamClosed):
                account.wait(resting)
        assert list(account) == []
        with pytest.raises(OutOfSync, match="closed"):
            account.balance("BTC")


def test_entering_fails_for_an_unknown_symbol_or_a_wrong_secret(sim):
    with pytest.raises(ValueError, match="NOPE"), running(Desk(sim, "spot"), "NOPE"):
        pass
    with (
        Spot(sim.api_key, "wrong", **sim.network.options) as spot,
        pytest.raises(ApiError, match="-1022"),
        spot.live_account(),
    ):
        pass


@pytest.mark.parametrize(
    ("symbols", "options", "error"),
    [
        ([[["BTCUSDT"]]], {}, "string of its own"),
        ([" "], {}, "blank"),
        ([], {"raw": True}, "unknown option"),
        ([], {"read_lag": 0}, "read_lag"),
        ([], {"audit_every": float("nan")}, "audit_every"),
        ([], {"queue_size": 0}, "queue_size"),
        ([], {"reader": ""}, "reader"),
        ([], {"is_isolated": "TRUE"}, "True or False"),
        ([], {"is_isolated": True}, "exactly one"),
        (["BTCUSDT"], {"is_isolated": True}, "has isolated accounts"),
    ],
)
def test_bad_arguments_are_refused_at_once(symbols, options, error):
    with Spot("key", "secret", base_url="http://127.0.0.1:9") as spot:
        with pytest.raises((TypeError, ValueError), match=error):
            spot.live_account(*symbols, **options)
        with pytest.raises(OutOfSync, match="not been opened"):
            spot.live_account().open_orders()
