"""An account's records, paged by id."""

import msgspec
import pytest
from hypothesis import given
from hypothesis import strategies as st

from binancekit.history.id_pager import IdPager
from binancekit_api.descriptors import Paging
from tests.history.samples import DAY, HOUR, MARCH
from tests.support import FakeClock, Scripted

NOW = MARCH + 30 * DAY


class Order(msgspec.Struct):
    id: int
    time: int
    updated: int


def read(table, start, end, limit, selects="time", ids_reach=0, **traits):
    calls = []

    def fetch(params):
        yield from ()
        calls.append(params)
        if "fromId" in params:
            return [o for o in table if o.id >= params["fromId"] and o.time >= ids_reach][:limit]
        low, high = params["startTime"], params["endTime"]
        assert high - low <= DAY
        return [o for o in table if low <= getattr(o, selects) <= high][:limit]

    paging = Paging("time", ("id",), limit, cursor="fromId", window_ms=DAY, **traits)
    batches = IdPager(fetch, paging, Order, limit).records(start, end, NOW)
    return [row for batch in batches for row in batch.rows], len(calls)


hours = st.integers(0, 30 * 24).map(lambda hour: MARCH + hour * HOUR)


@pytest.mark.parametrize("selects", ["time", "updated"])
@given(st.lists(st.tuples(hours, st.integers(1, 500), st.integers(0, 99))), hours, hours)
def test_an_order_is_found_whichever_time_the_exchange_selects_by(selects, orders, a, b):
    table, id, (start, end) = [], -1, sorted((a, b))
    for time, rise, lasted in sorted(orders):
        id += rise
        table.append(Order(id, time, time + lasted * HOUR))
    assert read(table, start, end, 2, selects)[0] == [o for o in table if start <= o.time < end]


def test_a_long_past_is_skipped_in_few_calls():
    table = [Order(7 * n, MARCH + n, 0) for n in range(10_000)] + [Order(10**5, NOW - HOUR, 0)]
    found, calls = read(table, NOW - DAY, NOW, 10)
    assert found == table[-1:]
    assert calls < 25


def test_nothing_is_lost_where_ids_reach_only_the_latest_window():
    table = [Order(n, MARCH + n * 7 * HOUR, 0) for n in range(100)]
    assert read(table, MARCH, NOW, 5, ids_reach=NOW - DAY, retention_ms=90 * DAY)[0] == table


def test_rows_whose_time_moves_come_in_its_order():
    table = [Order(n, NOW - (n + 1) * DAY, 0) for n in range(6)]
    for limit in (2, 10):
        assert read(table, MARCH, NOW, limit, restamped=True)[0] == table[::-1]


@pytest.mark.parametrize("name", ["Spot", "Margin"])
@pytest.mark.parametrize("method", ["my_trades", "all_orders"])
def test_a_symbol_that_was_never_traded_costs_one_call(sim, connect, rows, name, method):
    client = connect(name)
    sim.clear_requests()
    assert rows(client, method, "ETHUSDT", MARCH, MARCH + 100 * DAY) == []
    assert len([r for r in sim.requests if not r.path.endswith("/time")]) == 1


@pytest.mark.parametrize(
    "method", ["withdrawals", "travel_rule_withdrawals", "travel_rule_withdrawals_v1"]
)
def test_withdrawals_by_their_own_id_use_windows_under_a_week(build, rows, method):
    exchange = Scripted(lambda request: [])
    client = build("Wallet", api_key="k", secret="s", transport=exchange, clock=FakeClock())
    rows(client, method, MARCH, MARCH + 20 * DAY, withdraw_order_id="rent")
    asked = [r.url.params for r in exchange.requests if "startTime" in r.url.params]
    spans = [(int(p["startTime"]) - MARCH, int(p["endTime"]) + 1 - MARCH) for p in asked]
    assert spans == [(0, 7 * DAY), (7 * DAY, 14 * DAY), (14 * DAY, 20 * DAY)]
