"""A cancel-all whose reply is lost is finished by id, and spares the orders placed since."""

import pytest

from binancekit.hooks import RequestRecord
from tests.support import sent
from tests.trading.kinds import KINDS
from tests.trading.test_compound_calls import ITEM, STOP, sell_oco
from tests.trading.test_doubt import unknown_from
from tests.trading.test_identity import SPOT, USDM, each


@each(KINDS)
def test_older_orders_are_cancelled_and_a_newer_one_is_spared(sim, connect, clock, kind):
    client = kind.connect(connect, sim, reconcile_timeout=0)
    for _ in range(2):
        kind.place(client)
    sweep = kind.operation("sweep")
    sim.inject("reset_before", on=kind.route("sweep"))
    sim.inject("error_before", on=kind.route("cancel"), times=None)
    error = unknown_from(kind.cancel_all, client)
    sim.clear_faults()
    clock.sleep(30)
    newer = kind.id_of(kind.place(client))
    assert client.settle(error)
    assert kind.open_ids(client) == [newer]
    assert len(sent(sim, "DELETE", sweep.path)) == 1


@pytest.mark.parametrize("fault", ["reset_before", "reset_after"])
def test_the_helper_cancels_both_kinds_before_it_waits(sim, connect, clock, fault):
    waited = []

    def note(record):
        if isinstance(record, RequestRecord) and record.method == "DELETE":
            waited.append(sum(clock.slept))

    usdm = connect("Usdm", hooks=[note])
    usdm.new_order(**ITEM)
    usdm.new_algo_order("BTCUSDT", "SELL", "STOP_MARKET", **STOP)
    for route in ("algoOpenOrders", "allOpenOrders"):
        sim.inject(fault, on=f"DELETE /fapi/v1/{route}")
    usdm.cancel_all_open_orders("BTCUSDT")
    assert (usdm.all_open_orders(), set(waited)) == ([], {0})


def test_an_order_that_a_lagging_list_hides_is_cancelled_too(sim, connect):
    usdm = connect("Usdm")
    sim.lag_reads(4, "usdm")
    USDM.place(usdm)
    sim.inject("reset_before", on=USDM.route("sweep"))
    assert USDM.cancel_all(usdm).code == 200
    assert sim.account_state("usdm")["openOrders"] == []


def test_a_key_keeps_the_orders_and_lists_that_were_cancelled(sim, connect, tmp_path):
    spot = connect(journal=f"file:{tmp_path}/bot.db")
    SPOT.place(spot)
    sell_oco(spot)
    sim.inject("reset_before", on=SPOT.route("sweep"))
    cancelled = SPOT.cancel_all(spot, idempotency_key="all")
    assert [len(each.order_reports or ()) for each in cancelled] == [0, 2]
    newer = SPOT.place(spot).order_id
    assert SPOT.cancel_all(spot, idempotency_key="all") == cancelled
    assert (SPOT.open_ids(spot), spot.unsettled()) == ([newer], [])


def test_a_key_gives_a_recovered_margin_sweep_again(sim, connect, tmp_path):
    kind, margin = KINDS[1], connect("Margin", journal=f"file:{tmp_path}/bot.db")
    kind.place(margin)
    sim.inject("reset_before", on=kind.route("sweep"))
    first, again = (kind.cancel_all(margin, idempotency_key="all") for _ in range(2))
    assert (again, [each.status for each in first]) == (first, ["CANCELED"])
