"""Transfers, dividends, dust, loans, interest and liquidations, from servers that page harshly."""

import copy

import pytest

from binancekit import HistoryUnavailable
from generator.naming import python_name
from tests.contract.catalog import DOCUMENTS
from tests.history.samples import DAY, HOUR
from tests.support import FakeClock, Scripted

NOW = int(FakeClock().time() * 1000)
# Client, method and arguments; the row's time and id; the envelope's list; the most days in a call.
LISTS = [
    ("Wallet transfer_history MAIN_MARGIN", "timestamp tranId", "rows", 180),
    ("Wallet dividends", "divTime id", "rows", 180),
    ("Wallet dust_log", "operateTime transId", "userAssetDribblets", 9999),
    ("Wallet delegations a@example.com", "time clientTranId", "rows", 90),
    ("Wallet cloud_mining_payments", "createTime tranId", "rows", 9999),
    ("Margin borrow_repay_history BORROW", "timestamp txId", "rows", 7),
    ("Margin interest_history", "interestAccuredTime txId", "rows", 30),
    ("Margin interest_rate_history BTC", "timestamp vipLevel", None, 28),
    ("Margin force_orders", "updatedTime orderId", "rows", 30),
    ("Margin liquidation_repay_history", "createTime repayId", "rows", 90),
    ("Margin small_liability_history", "timestamp asset", "rows", 30),
    ("Margin transfers", "timestamp txId", "rows", 30),
    ("Margin capital_flow", "timestamp id", None, 7),
    ("Usdm force_orders", "time orderId", None, 7),
    ("Coinm force_orders", "time orderId", None, 7),
    ("Portfolio um_force_orders", "time orderId", None, 7),
    ("Portfolio cm_force_orders", "time orderId", None, 7),
    ("Portfolio margin_force_orders", "updatedTime orderId", "rows", 30),
    ("Portfolio negative_balance_interest", "interestAccuredTime asset", None, 30),
]


def example_of(name, method):
    paths = DOCUMENTS[name.lower()]["paths"].values()
    [found] = (
        o for path in paths for o in path.values() if python_name(o["operationId"]) == method
    )
    return copy.deepcopy(found["responses"]["200"]["content"]["application/json"]["example"])


def server(example, times, keys, holder, days, unit=1):
    """Newest first, so a full page drops the oldest rows."""
    (stamp, id), [sample, *_] = keys.split(), example[holder] if holder else example
    table = {t: sample | {stamp: t // unit, id: type(sample[id])(n)} for n, t in enumerate(times)}

    def answer(request):
        query = {key: int(value) for key, value in request.url.params.items() if value.isdecimal()}
        if "startTime" not in query:
            return {"serverTime": NOW}
        assert query["endTime"] - query["startTime"] <= days * DAY
        found = [table[t] for t in times[::-1] if query["startTime"] <= t <= query["endTime"]]
        size = query.get("size", query.get("limit", 100))
        page = found[(query.get("current", 1) - 1) * size :][:size]
        return {holder: page, "total": len(found)} if holder else page

    return Scripted(answer)


@pytest.mark.parametrize(("call", "keys", "holder", "days"), LISTS, ids=[each[0] for each in LISTS])
def test_every_row_comes_once_and_oldest_first(build, rows, call, keys, holder, days):
    name, method, *subject = call.split()
    times = range(NOW - 45 * DAY, NOW - 2 * DAY, 61 * HOUR)
    exchange = server(example_of(name, method), times, keys, holder, days)
    client = build(name, api_key="k", secret="s", transport=exchange, clock=FakeClock())
    found = rows(client, method, *subject, times[1], times[-1], page_size=2)
    assert [getattr(row, python_name(keys.split()[0])) for row in found] == list(times[1:-1])


def test_margin_transfers_may_be_timed_in_seconds(build, rows):
    times = range(NOW - 45 * DAY + 500, NOW - 2 * DAY, 29 * DAY)
    exchange = server(example_of("Margin", "transfers"), times, "timestamp txId", "rows", 30, 1000)
    client = build("Margin", api_key="k", secret="s", transport=exchange, clock=FakeClock())
    found = rows(client, "transfers", times[0] - 29 * DAY - 100, NOW - 2 * DAY)
    assert [row.timestamp for row in found] == [time // 1000 for time in times]


@pytest.mark.parametrize(
    ("call", "start"),
    [
        ("Wallet dust_log", "2020-11-30"),
        ("Wallet transfer_history MAIN_MARGIN", NOW - 181 * DAY),
        ("Margin interest_history", NOW - 91 * DAY),
        ("Usdm force_orders", NOW - 91 * DAY),
    ],
    ids=lambda value: value if isinstance(value, str) else "old",
)
def test_a_range_that_is_no_longer_kept_is_refused(build, rows, call, start):
    name, method, *subject = call.split()
    client = build(name, api_key="k", secret="s", transport=Scripted(), clock=FakeClock())
    with pytest.raises(HistoryUnavailable, match="back to"):
        rows(client, method, *subject, start, NOW - 2 * DAY)


@pytest.mark.parametrize(("market", "symbol"), [("um", "BTCUSDT"), ("cm", "BTCUSD_PERP")])
def test_portfolio_orders_reach_past_the_last_week(build, rows, market, symbol):
    times = range(NOW - 30 * DAY, NOW - DAY, 4 * DAY)
    [sample, *_] = example_of("Portfolio", f"{market}_all_orders")
    table = [sample | {"orderId": id, "time": time} for id, time in enumerate(times)]

    def answer(request):
        query = {key: int(value) for key, value in request.url.params.items() if value.isdecimal()}
        first, last = query.get("startTime", NOW - 7 * DAY), query.get("endTime", NOW)
        assert last - first <= 7 * DAY
        later = table[query.get("orderId", 0) :]
        return [row for row in later if first <= row["time"] <= last][: query["limit"]]

    client = build(
        "Portfolio", api_key="k", secret="s", transport=Scripted(answer), clock=FakeClock()
    )
    found = rows(client, f"{market}_all_orders", symbol, times[0], times[-1] + 1, page_size=2)
    assert [row.time for row in found] == list(times)
