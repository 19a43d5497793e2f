"""A probe holds 50 levels a side, and is compared with just that much of a deeper book."""

import pytest

from tests.book.frames import snapshot
from tests.book.test_freshness import stays_in_sync
from tests.book.virtual import Exchange


def ladder(update_id, depth):
    bids = " ".join(f"{100 - step}:1" for step in range(depth))
    asks = " ".join(f"{101 + step}:1" for step in range(depth))
    return snapshot(update_id, bids, asks)


@pytest.mark.parametrize("limit", [100, 1000], ids=["cut", "whole"])
def test_a_quiet_futures_book_deeper_than_a_probe_stays_in_sync(monkeypatch, limit):
    exchange = Exchange(monkeypatch)
    exchange.default = ladder(100, 100)

    async def scenario(books):
        exchange.default = ladder(200, 50)
        await stays_in_sync(books, 40)

    exchange.run(scenario, name="Usdm", limit=limit)
    assert exchange.asked[50] >= 2
    assert (exchange.gaps, exchange.repairs) == ([], [])
