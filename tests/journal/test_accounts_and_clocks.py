"""A key holds through a wrong clock, a change of exchange, a later setting and an interruption."""

import asyncio
import threading
import uuid

import pytest

from binancekit import AsyncSpot, JournalError, OutcomeUnknown, Spot
from binancekit.client import context_of
from binancekit.journal.entries import decode_entry
from binancekit.journal.sqlite_store import SqliteStore
from binancekit_sim import Simulator
from tests.journal.test_failures import database
from tests.journal.test_keys import buy, leave_in_doubt
from tests.support import FakeClock, sent

COUNTDOWN = "POST /fapi/v1/countdownCancelAll"
LEVERAGE = "POST /fapi/v1/leverage"


class WrongClock(FakeClock):
    error = 0

    def time(self):
        return super().time() + self.error


@pytest.mark.parametrize("days", [(-40, 0), (0, 40)], ids=["slow", "fast"])
def test_keys_age_by_the_exchanges_time(sim, start, days):
    clock = WrongClock()
    clock.error = days[0] * 86_400
    first = buy(start(clock=clock), "a")
    clock.error = days[1] * 86_400
    spot = start(clock=clock)
    buy(spot, "b")
    assert (buy(spot, "a"), len(sim.orders())) == (first, 2)


def test_a_key_or_a_doubt_from_another_exchange_is_refused(sim, start):
    name = uuid.uuid4().hex
    practice = start(account_name=name, reconcile_timeout=0)
    first = buy(practice)
    leave_in_doubt(sim, practice, "reset_after", "lost")
    rotated = {"api_key": "rotated", "secret": "new"}
    sim.add_account(**rotated)
    assert buy(start(account_name=name, **rotated)) == first
    with Simulator(tick=None) as other:
        assert buy(start(account_name=name, base_url=other.url)) == first  # as through a gateway
        live = start(account_name=name, base_url=other.url, **rotated)
        with pytest.raises(JournalError, match=f"{sim.url} with another API key.* for {other.url}"):
            buy(live)
        [doubt] = live.unsettled()
        with pytest.raises(JournalError, match=sim.url):
            live.settle(doubt)
        assert other.requests == []


def lose(sim, route, call, *args, **kwargs):
    sim.inject("reset_before", on=route)
    with pytest.raises(OutcomeUnknown):
        call(*args, **kwargs)


def test_a_later_setting_settles_earlier_ones_of_the_same_thing(sim, start):
    usdm = start("Usdm")
    for seconds in range(9):
        lose(sim, COUNTDOWN, usdm.set_cancel_countdown, "BTCUSDT", 60_000 + seconds)
    params = {"symbol": "BTCUSDT", "countdownTime": 1}
    lose(sim, COUNTDOWN, usdm.request, *COUNTDOWN.split(), params, signed=True)
    lose(sim, COUNTDOWN, usdm.set_cancel_countdown, "ETHUSDT", 60_000)
    lose(sim, LEVERAGE, usdm.set_leverage, "BTCUSDT", 5)
    usdm.set_cancel_countdown("BTCUSDT", 60_000)
    left = [(doubt.operation, doubt.symbol) for doubt in usdm.unsettled()]
    assert sorted(left) == [("set_cancel_countdown", "ETHUSDT"), ("set_leverage", "BTCUSDT")]


def test_a_setting_that_is_in_force_already_settles_it_too(sim, on_file):
    usdm = on_file("Usdm")
    lose(sim, "POST /fapi/v1/marginType", usdm.set_margin_type, "BTCUSDT", "ISOLATED")
    usdm.configure("BTCUSDT", margin_type="CROSSED")
    assert usdm.unsettled() == []


def test_the_key_of_an_overridden_setting_never_acts_again(sim, on_file):
    usdm = on_file("Usdm")
    for leverage in (5, 7):
        lose(sim, LEVERAGE, usdm.set_leverage, "BTCUSDT", leverage, idempotency_key=str(leverage))
    reply = usdm.set_leverage("BTCUSDT", 7)
    sim.clear_requests()
    assert usdm.set_leverage("BTCUSDT", 7, idempotency_key="7") == reply
    with pytest.raises(JournalError, match="a later call has set the same thing"):
        usdm.set_leverage("BTCUSDT", 5, idempotency_key="5")
    assert (sim.requests, usdm.unsettled()) == ([], [])


def test_the_doubts_of_an_earlier_release_are_left_to_their_owner(sim, on_file, path):
    usdm = on_file("Usdm", reconcile_timeout=0)
    lose(sim, LEVERAGE, usdm.set_leverage, "BTCUSDT", 5)
    sim.inject("error_before", on="GET /fapi/v1/openOrders")
    lose(sim, "DELETE /fapi/v1/allOpenOrders", usdm.cancel_open_orders, "BTCUSDT")
    with database(path) as db:
        for name, value in db.execute("SELECT name, value FROM entries").fetchall():
            entry = decode_entry(value)
            entry.origin = None
            db.execute("UPDATE entries SET value=? WHERE name=?", (entry.encode(), name))
    usdm.set_leverage("BTCUSDT", 7)
    doubts = usdm.unsettled()
    assert len(doubts) == 2
    for doubt in doubts:
        with pytest.raises(ValueError, match="cannot be looked up"):
            usdm.settle(doubt)


@pytest.mark.parametrize("key", [None, "entry"])
@pytest.mark.parametrize("quantity", ["0.01", "8000"], ids=["accepted", "refused"])
def test_a_task_cancelled_while_its_reply_is_recorded(sim, path, monkeypatch, key, quantity):
    swap, go_on = SqliteStore._swap, threading.Event()

    async def main():
        loop = asyncio.get_running_loop()

        def slow_swap(store, db, where, request):
            if not request.in_doubt and not go_on.is_set():
                loop.call_soon_threadsafe(task.cancel)
                go_on.wait(10)
            return swap(store, db, where, request)

        monkeypatch.setattr(SqliteStore, "_swap", slow_swap)
        monkeypatch.setattr("binancekit.journal.attempt._OUTCOME_WAIT_SECONDS", 60)
        options = {"base_url": sim.url, "journal": f"file:{path}"}
        async with AsyncSpot(sim.api_key, sim.secret, **options) as spot:
            task = asyncio.create_task(buy(spot, key, quantity=quantity))
            with pytest.raises(asyncio.CancelledError) as caught:
                await task
            go_on.set()
            listed = await spot.unsettled()
            unknowns = getattr(caught.value, "unknown_outcomes", [])
            assert len(listed) == (0 if key else len(unknowns))
            found = [(await spot.settle(unknown)).order_id for unknown in unknowns]
            assert found == [order["orderId"] for order in sim.orders()]
            assert await spot.unsettled() == []

    asyncio.run(main())
    assert len(sim.orders()) == (quantity == "0.01")


def test_ctrl_c_while_a_reply_is_recorded(sim, path, monkeypatch):
    with Spot(sim.api_key, sim.secret, base_url=sim.url, journal=f"file:{path}") as spot:
        driver = context_of(spot).driver
        perform = driver._perform

        def interrupt(effect):
            if sent(sim, "POST"):
                monkeypatch.undo()
                raise KeyboardInterrupt
            return perform(effect)

        monkeypatch.setattr(driver, "_perform", interrupt)
        with pytest.raises(KeyboardInterrupt) as caught:
            buy(spot, None)
        [listed] = spot.unsettled()
        assert listed.client_order_id == caught.value.client_order_id
        assert spot.settle(listed).status == "NEW"


def test_a_bot_that_cancels_all_at_its_restart_does_not_trade_twice(sim, start, clock):
    leave_in_doubt(sim, start(reconcile_timeout=0), "reset_after")
    [order] = sim.orders()
    sim.fill_order("BTCUSDT", order["orderId"], "0.004")
    clock.sleep(60)
    spot = start()
    spot.cancel_open_orders("BTCUSDT")
    [found] = map(spot.settle, spot.unsettled())
    assert (buy(spot), found.status, len(sim.orders())) == (found, "CANCELED", 1)
