"""Futures statistics and the wallet's lists, against tables that page as the spec says."""

import pytest

from binancekit import HistoryUnavailable
from binancekit.wire.times import moment_of
from generator.naming import python_name
from tests.contract.catalog import DOCUMENTS
from tests.history.samples import DAY, HOUR, MARCH
from tests.support import FakeClock, Scripted

RATIOS = "long_short_account_ratio top_long_short_account_ratio top_long_short_position_ratio"
STATISTICS = [
    *(("Usdm", method, ["BTCUSDT", "1h"]) for method in [*RATIOS.split(), "taker_volume"]),
    *(("Coinm", method, ["BTCUSD", "1h"]) for method in RATIOS.split()),
    ("Coinm", "taker_volume", ["BTCUSD", "PERPETUAL", "1h"]),
    ("Usdm", "basis", ["BTCUSDT", "PERPETUAL", "1h"]),
    ("Coinm", "basis", ["BTCUSD", "PERPETUAL", "1h"]),
]


def example_row(client_name, method):
    [operation] = (
        operation
        for path in DOCUMENTS[client_name.lower()]["paths"].values()
        for operation in path.values()
        if python_name(operation["operationId"]) == method
    )
    return operation["responses"]["200"]["content"]["application/json"]["example"][0]


def table(rows_by_time, window):
    """Answers with the rows in the order given, and only for ranges shorter than `window`."""

    def page(request):
        query = {key: int(value) for key, value in request.url.params.items() if value.isdecimal()}
        first, last = query["startTime"], query["endTime"]
        assert last - first < window
        found = [row for time, row in rows_by_time.items() if first <= time <= last]
        return found[query.get("offset", 0) :][: query["limit"]]

    return Scripted(page)


@pytest.mark.parametrize(("name", "method", "subject"), STATISTICS)
def test_statistics_come_whole_for_thirty_days(build, rows, name, method, subject):
    now = int(FakeClock().time() * 1000)
    times = range(now - 5 * DAY, now - DAY, 5 * HOUR)
    example = example_row(name, method)
    exchange = table({time: example | {"timestamp": time} for time in times}, window=2 * DAY)
    client = build(name, api_key="k", transport=exchange)

    found = rows(client, method, *subject, times[1], times[-1], page_size=3)

    assert [row.timestamp for row in found] == list(times[1:-1])
    assert all(set(subject) <= set(each.url.params.values()) for each in exchange.requests)
    with pytest.raises(HistoryUnavailable, match="30 days"):
        rows(client, method, *subject, now - 31 * DAY)


@pytest.mark.parametrize(
    ("method", "key", "field", "tx_id", "sent"),
    [
        ("deposits", "id", "id", "0xa", "0xa"),
        ("travel_rule_deposits", "depositId", "deposit_id", ["0xa", "0xb"], "0xa,0xb"),
        ("travel_rule_deposits_v1", "tranId", "tran_id", ["0xa", "0xb"], "0xa,0xb"),
        ("travel_rule_withdrawals", "trId", "tr_id", ["0xa", "0xb"], "0xa,0xb"),
        ("travel_rule_withdrawals_v1", "trId", "tr_id", ["0xa"], "0xa"),
    ],
)
def test_wallet_lists_come_oldest_first_with_the_filter_on_every_page(
    build, rows, method, key, field, tx_id, sent
):
    example = example_row("Wallet", method)

    def row(id, time):
        text = f"{moment_of(time):%Y-%m-%d %H:%M:%S}"
        stamp = {"applyTime": text} if "applyTime" in example else {"insertTime": time}
        return example | stamp | {key: type(example[key])(id)}

    times = range(MARCH, MARCH + 200 * DAY, 20 * DAY)
    newest_first = {time: row(id, time) for id, time in reversed(list(enumerate(times)))}
    exchange = table(newest_first, window=90 * DAY)
    client = build("Wallet", api_key="k", secret="s", transport=exchange, clock=FakeClock())

    found = rows(client, method, times[1], times[-1], tx_id=tx_id, page_size=2)

    assert [int(getattr(each, field)) for each in found] == list(range(1, 9))
    assert {request.url.params["txId"] for request in exchange.requests} == {sent}
