from contextlib import contextmanager

import pytest

from binancekit import Blocked


@contextmanager
def blocked(rule, words=None):
    with pytest.raises(Blocked, match=words) as caught:
        yield
    assert caught.value.rule == rule


def market(client, quantity, side="BUY", **more):
    return client.new_order("BTCUSDT", side, "MARKET", quantity=quantity, **more)


def limit(client, quantity, price=59_000, side="BUY", **more):
    terms = {"quantity": quantity, "price": price, "time_in_force": "GTC"}
    return client.new_order("BTCUSDT", side, "LIMIT", **terms, **more)
