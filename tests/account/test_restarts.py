"""A restarted account delivers each fill once, whatever the clock and the other programs did."""

import json
import sqlite3
from contextlib import closing

import pytest

from binancekit import Gap, JournalError
from binancekit.account import Fill, LiveOrder
from binancekit.account.bookmark import Bookmark
from binancekit.account.fills import FillLog
from binancekit.account.place import CursorKey
from tests.account.desks import Desk, drain, identity, only, running, unexplained, until
from tests.account.test_machine import DAY, START, Rig, fill

ETH, BTC = "ETHUSDT", "BTCUSDT"


def trade(desk, *symbols):
    """Another program buys each symbol. Returns the fills."""
    before = desk.ledger()
    with desk.client() as other:
        for symbol in symbols:
            desk.market(other, "BUY", 10, symbol)
    return [each for each in desk.ledger() if each not in before]


def restart(desk, journal, *symbols, seconds=10):
    with running(desk, *symbols, journal=journal) as (_, account):
        return drain(account, seconds)


def fills(changes):
    return sorted(only(Fill, changes), key=identity)


@pytest.mark.parametrize("kind", ["spot", "usdm"])
@pytest.mark.parametrize("step", [120, -120, 40 * 86_400, -40 * 86_400])
def test_a_clock_that_is_set_right_loses_and_repeats_nothing(sim, clock, journal, kind, step):
    desk = Desk(sim, kind)
    clock.step(-step)
    with running(desk, BTC, journal=journal) as (_, account):
        first = trade(desk, BTC)
        clock.step(step)
        assert fills(drain(account, 40)) == first
    second = trade(desk, BTC)
    changes = restart(desk, journal, BTC)
    assert (fills(changes), unexplained(changes)) == (second, [])


@pytest.mark.parametrize("kind", ["spot", "usdm"])
@pytest.mark.parametrize("parts", [0, 1])
def test_a_stale_row_neither_repeats_a_fill_nor_reopens_its_order(sim, journal, kind, parts):
    desk = Desk(sim, kind)
    with running(desk, BTC, journal=journal) as (client, account):
        order = desk.rest(client)
        for _ in range(parts):
            desk.fill(order, 1)
        stale = client.raw.open_orders().body
        desk.fill(order)
        assert len(only(Fill, drain(account, 200))) == parts + 1
    sim.inject("error_before", f"GET {desk.path('open_orders')}", 2, status=200, body=stale)
    with running(desk, BTC, journal=journal) as (_, account):
        assert account.open_orders() == []
        assert drain(account, 100) == []


def test_a_stale_row_does_not_reopen_an_order_that_has_been_forgotten(sim):
    desk = Desk(sim, "spot")
    with running(desk, BTC, forget_after=1) as (client, account):
        order = desk.rest(client)
        stale = client.raw.open_orders().body
        client.cancel_order(BTC, order_id=order.order_id)
        drain(account, 200)
        sim.inject("error_before", "GET /api/v3/openOrders", 2, status=200, body=stale)
        assert drain(account, 100) == []


@pytest.mark.parametrize("kind", ["spot", "usdm"])
@pytest.mark.parametrize("lists", [([BTC], [ETH]), ([], [ETH]), ([BTC, ETH], [ETH])])
def test_programs_that_share_a_readers_name_each_get_their_fills(sim, journal, kind, lists):
    desk, (first, second) = Desk(sim, kind), lists
    with running(desk, *first, journal=journal) as (_, account):
        restart(desk, journal, *second)
        missed = trade(desk, ETH)
        assert fills(drain(account, 100)) == missed
        changes = restart(desk, journal, *second)
        assert (fills(changes), unexplained(changes)) == (missed, [])
    assert fills(restart(desk, journal, *second) + restart(desk, journal, *first)) == []


@pytest.mark.parametrize("wider", [[ETH, BTC], [ETH, "BNBUSDT"]])
def test_one_of_two_programs_that_widens_its_list_keeps_its_own_place(sim, journal, wider):
    desk = Desk(sim, "usdm")
    with running(desk, BTC, journal=journal) as (_, account):
        restart(desk, journal, ETH)
        missed = trade(desk, ETH, BTC)
        drain(account, 100)
    with running(desk, *wider, journal=journal) as (_, account):
        later = trade(desk, BTC)
        assert fills(drain(account, 100)) == sorted(missed + later, key=identity)
    assert fills(restart(desk, journal, BTC)) == later


@pytest.mark.parametrize("kind", ["spot", "usdm"])
def test_a_program_whose_list_changes_keeps_its_place(sim, clock, journal, kind):
    desk, got = Desk(sim, kind), []
    for symbols in ([BTC], [BTC, ETH], [BTC], [BTC, ETH], [ETH, BTC], [BTC]):
        with running(desk, *symbols, journal=journal) as (_, account):
            trade(desk, BTC, ETH)
            got += drain(account, 100)
        trade(desk, BTC)
        clock.sleep(1)
    got += restart(desk, journal, BTC)
    assert (fills(got), unexplained(got)) == (desk.ledger(), [])


@pytest.mark.parametrize("closed", ["account", "client"])
def test_a_fill_in_hand_at_a_close_is_finished_with(sim, journal, closed):
    desk = Desk(sim, "spot")
    with running(desk, BTC, journal=journal) as (client, account):
        trade(desk, BTC)
        for change in account:
            if isinstance(change, Fill):
                (account if closed == "account" else client).close()
    assert fills(restart(desk, journal, BTC)) == []


@pytest.mark.parametrize("kind", ["spot", "cross"])
@pytest.mark.parametrize("reads", [True, False])
def test_an_unnamed_symbol_that_trades_while_the_bot_is_down_gives_a_gap(sim, journal, kind, reads):
    desk = Desk(sim, kind)
    with running(desk, BTC, journal=journal) as (_, account):
        trade(desk, BTC)
        if reads:
            drain(account, 40)
            trade(desk, BTC)
            drain(account, 1)
    trade(desk, BTC, ETH)
    [gap] = unexplained(restart(desk, journal, BTC))
    assert "ETH by 0.01998" in gap.detail
    assert restart(desk, journal, BTC) == []


def test_a_deposit_just_before_a_stop_is_no_cause_for_a_gap(sim, journal):
    desk = Desk(sim, "spot")
    with running(desk, BTC, journal=journal) as (_, account):
        sim.add_deposit("BTC", "1")
        assert drain(account, 1)
    assert restart(desk, journal, BTC) == []


@pytest.mark.parametrize("kind", ["usdm", "coinm"])
def test_an_orders_old_fills_are_found_beyond_the_default_window(sim, clock, journal, kind):
    desk = Desk(sim, kind)
    with running(desk, journal=journal) as (client, account):
        part, whole = desk.rest(client), desk.market(client)
        desk.fill(part, 1)
        drain(account, 5)
    sim.step_clock(10 * 86_400)
    began = clock.monotonic()
    with running(desk, journal=journal) as (_, account):
        assert clock.monotonic() - began < 5
        assert [len(order.fills) for order in account.open_orders()] == [1]
        assert [each.order_id for each in account.wait(whole, 10).fills] == [whole.order_id]
        assert only((Fill, Gap, LiveOrder), drain(account, 100)) == []


@pytest.mark.slow
def test_more_income_in_one_millisecond_than_a_page_holds(sim, journal):
    desk = Desk(sim, "usdm")
    with desk.client() as other:
        desk.market(other, "BUY", 501)
        restart(desk, journal, seconds=0)
        order = desk.rest(other, "SELL", 501)
    for _ in range(501):
        desk.fill(order, 1)
    changes = restart(desk, journal, seconds=100)
    assert (len(set(only(Fill, changes))), unexplained(changes)) == (501, [])


def test_the_bookmark_stays_small(sim, journal, monkeypatch):
    monkeypatch.setattr("binancekit.account.bookmark._FINISHED_KEPT", 5)
    desk = Desk(sim, "spot")
    with running(desk, BTC, journal=journal) as (client, account):
        order = desk.rest(client, units=40)
        for _ in range(40):
            desk.fill(order, 1)
        until(account, lambda change: getattr(change, "ended", False))
        drain(account, 200)
    with closing(sqlite3.connect(journal.removeprefix("file:"))) as database:
        assert database.execute("SELECT count(*) FROM bookmarks").fetchone()[0] < 20
    assert restart(desk, journal, BTC) == []


def first_version(floor, **more):
    listed = {
        ("symbol", "", BTC): "",
        ("symbol", "", ETH): START + 2,
        ("fill", "", BTC, 8, 1): floor,
    }
    listed["fill", "", BTC, -1, 2] = floor
    fields = {json.dumps(name): str(value) for name, value in listed.items()}
    return {"version": "1", "origin": str(START), "floor": str(floor), **fields, **more}


def migrated(fields, symbols=(BTC,), now=START + DAY):
    place, update = Bookmark("default", None, symbols, lambda: now).open(fields, now)
    return place, {name: text for name, text in (fields | update.fields).items() if text}


@pytest.mark.parametrize("restarts", [0, 2])
def test_a_first_version_bookmark_answers_for_each_fill_as_it_did(restarts):
    floor = START + 5000
    place, fields = migrated(first_version(floor))
    for number in range(restarts):
        place, fields = migrated(fields, [BTC, ETH][: number + 1])
    log = FillLog(place, (), 60, Rig())

    def is_new(*terms, **more):
        return log.admit(fill(*terms, **more), is_witnessed=False)

    assert fields["version"] == "2"
    assert [is_new(7, floor - 1), is_new(8, floor), is_new(9, floor)] == [False, False, True]
    assert [is_new(n, START + n, symbol=ETH) for n in (1, 2)] == [False, True]
    assert [is_new(n, floor, 2, is_allocation=True) for n in (0, 1)] == [False, True]


def test_a_first_version_floor_that_lies_in_the_future_is_not_believed():
    place, _ = migrated(first_version(START + 2 * DAY))
    assert place.is_uncertain
    assert place.watched[CursorKey("", BTC)].floor == START + DAY


@pytest.mark.parametrize(
    ("damage", "error"),
    [({"version": "3"}, "later version"), ({"[": ""}, "damaged"), ({"floor": "x"}, "damaged")],
)
def test_a_bookmark_that_cannot_be_read_is_an_error(damage, error):
    with pytest.raises(JournalError, match=error):
        migrated(first_version(START, **damage) if "floor" not in damage else first_version("x"))


def test_a_place_is_dropped_once_later_ones_have_taken_over_its_symbols():
    _, fields = migrated({}, [BTC], START)
    _, fields = migrated(fields, [ETH], START + DAY)
    _, fields = migrated(fields, [BTC, "BNBUSDT"], START + 40 * DAY)
    kept = [json.loads(text)[0] for name, text in fields.items() if name.startswith('["program"')]
    assert kept == [[ETH], ["BNBUSDT", BTC]]
