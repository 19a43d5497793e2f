"""Funds that move among sub-accounts, or through convert, are neither made nor lost."""

from datetime import timedelta
from decimal import Decimal

import pytest

from binancekit import ApiError

A, B = "a@example.com", "b@example.com"

pytestmark = pytest.mark.parametrize("build", ["sync"], indirect=True)


@pytest.fixture
def master(sim, connect):
    sim.add_sub_account(A, "a-key", "a-secret")
    sim.add_sub_account(B, "b-key", "b-secret")
    client = connect("SubAccount")
    client.transfer("SPOT", "SPOT", "USDT", 100, to_email=A)
    return client


def held(sim, api_key=None, asset="USDT", product="spot"):
    balance = sim.account_state(product, api_key=api_key)["balances"][asset]
    return Decimal(next(iter(balance.values())))


def refusal(call, *arguments, **options):
    with pytest.raises(ApiError) as caught:
        call(*arguments, **options)
    return caught.value.code


def test_a_new_sub_account_is_listed_and_empty(master):
    email = master.new_sub_account("desk").email
    assert [each.email for each in master.sub_accounts(limit=200).sub_accounts] == [A, B, email]
    assert not any(balance.free for balance in master.assets(email).balances)
    assert refusal(master.new_sub_account, "desk") == -1130


def test_transfers_reach_each_wallet(sim, master):
    master.transfer_futures(A, "USDT", 30, 1)
    master.transfer_futures(A, "USDT", 5, 2)
    master.transfer_margin(A, "USDT", 10, 1)
    moved = master.transfer_between_futures(A, B, 1, "USDT", 7)
    master.transfer("MARGIN", "MARGIN", "USDT", 4, from_email=A, to_email=B)
    wallets = [
        held(sim, key, product=p) for key in ("a-key", "b-key") for p in ("spot", "margin", "usdm")
    ]
    assert wallets == [65, 6, 18, 0, 4, 7]
    assert held(sim) == 10**9 - 100
    [row] = master.futures_transfers(B, 1).rows
    assert (row.tran_id, row.from_email, row.amount) == (moved.tran_id, A, 7)


def test_a_sub_account_pays_with_its_own_key(sim, master, connect):
    own = connect("SubAccount", api_key="a-key", secret="a-secret")
    own.transfer_to_sibling(B, "USDT", 1)
    own.transfer_to_master("USDT", 2)
    assert [(row.counter_party, row.amount) for row in own.my_transfers()] == [
        ("master", 2),
        ("subAccount", 1),
    ]
    assert [row.amount for row in own.my_transfers(type=1)] == [100]
    assert [row.amount for row in master.spot_transfers(to_email=B)] == [1]
    assert refusal(own.transfer, "SPOT", "SPOT", "USDT", 1, to_email=B) == -4006
    assert held(sim, "a-key") == 97


def test_a_refused_transfer_moves_nothing(sim, master):
    move = master.transfer
    assert refusal(move, "SPOT", "SPOT", "USDT", 101, from_email=A) == -5002
    assert refusal(move, "SPOT", "SPOT", "USDT", 1, to_email="c@example.com") == -5021
    assert refusal(move, "SPOT", "SPOT", "USDT", 1) == -1128
    assert refusal(move, "SPOT", "MARGIN", "USDT", 1, from_email=A, to_email=B) == -1128
    assert refusal(master.transfers, from_email=A, to_email=B) == -1128
    assert (held(sim), held(sim, "a-key")) == (10**9 - 100, 100)


@pytest.mark.parametrize("arguments", [(A,), ("nobody",), ("c@example.com", "key-alone")])
def test_a_bad_sub_account_is_not_added(sim, master, arguments):
    with pytest.raises(ValueError, match=r"email|secret"):
        sim.add_sub_account(*arguments)


def test_history_spans_more_than_one_window(master, clock):
    clock.sleep(8 * 86400)
    master.transfer("SPOT", "SPOT", "USDT", 5, to_email=B)
    clock.sleep(1)
    assert [row.amount for row in master.transfers().rows] == [5]
    assert [row.amount for row in master.history.transfers(timedelta(days=20))] == [100, 5]


def test_a_quote_converts_once_and_at_its_price(sim, connect, clock):
    convert = connect("Convert")
    quote = convert.new_quote("BTC", "USDT", to_amount=500)
    sim.set_price("BTCUSDT", 50_000)
    order = convert.get_order(order_id=convert.accept_quote(quote.quote_id).order_id)
    assert (order.order_status, order.from_amount) == ("SUCCESS", quote.from_amount)
    assert (held(sim), held(sim, asset="BTC")) == (10**9 + 500, 10**4 - quote.from_amount)
    assert refusal(convert.accept_quote, quote.quote_id) == -1130
    clock.sleep(1)
    assert [row.quote_id for row in convert.history.trades(timedelta(days=45))] == [quote.quote_id]


def test_a_quote_lapses_and_needs_funds(connect, clock):
    convert = connect("Convert")
    assert convert.new_quote("USDT", "BTC", from_amount=5, wallet_type="FUNDING").quote_id is None
    assert refusal(convert.new_quote, "USDT", "NOPE", from_amount=5) == -1121
    assert refusal(convert.new_quote, "USDT", "BTC") == -1102
    assert convert.pairs(from_asset="BTC", to_asset="USDT")[0].from_is_base
    quote = convert.new_quote("USDT", "BTC", from_amount=5)
    clock.sleep(11)
    assert refusal(convert.accept_quote, quote.quote_id) == -1130


def test_limit_orders_fill_lapse_and_are_cancelled(sim, connect, clock):
    convert = connect("Convert")
    ids = [
        convert.new_limit_order("BTC", "USDT", price, "BUY", "1_D", base_amount=1).order_id
        for price in (40_000, 30_000, 20_000)
    ]
    assert (held(sim), len(convert.open_orders().rows)) == (10**9 - 90_000, 3)
    sim.set_price("BTCUSDT", 39_000)
    convert.cancel_order(ids[1])
    clock.sleep(86_401)
    statuses = [convert.get_order(order_id=id).order_status for id in ids]
    assert statuses == ["SUCCESS", "CANCELED", "EXPIRED"]
    assert (held(sim), held(sim, asset="BTC")) == (10**9 - 40_000, 10**4 + 1)
    assert refusal(convert.cancel_order, ids[0]) == -2011
