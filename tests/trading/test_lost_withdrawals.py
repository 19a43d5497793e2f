"""A withdrawal is never repeated, and is found by its `withdrawOrderId`."""

import time

import httpx
import pytest

from binancekit import OutcomeUnknown
from tests.support import FakeClock, Scripted, sent

ANSWERS = '{"isAddressOwner":1}'
SENDER = {"pii_type": 1, "latin_name": "Example Ltd", "registration_country": "nz"}
APPLY = "POST /sapi/v1/capital/withdraw/apply"


def withdraw(wallet, **options):
    return wallet.withdraw("USDT", "an-address", 20, **options)


def with_travel_rule(wallet, **options):
    return wallet.withdraw_with_travel_rule("USDT", "an-address", 20, ANSWERS, **options)


@pytest.mark.parametrize("own_id", [None, "rent"])
def test_a_lost_withdrawal_is_found(sim, connect, own_id):
    wallet = connect("Wallet")
    sim.inject("reset_after", on=APPLY)
    sim.inject("lag", times=2)
    receipt = withdraw(wallet, withdraw_order_id=own_id)
    [row] = wallet.withdrawals()
    assert (receipt.id, receipt.recovered, len(sent(sim, "POST"))) == (row.id, True, 1)
    assert row.withdraw_order_id == own_id or len(row.withdraw_order_id) == 32


def test_lost_travel_rule_withdrawals_are_found(sim, connect):
    wallet = connect("Wallet")
    sim.inject("error_after", on="POST /sapi/v1/localentity/withdraw/apply")
    sim.inject("reset_after", on="POST /sapi/v1/localentity/broker/withdraw/apply")
    receipts = [
        with_travel_rule(wallet),
        wallet.withdraw_as_broker("an-address", "USDT", 20, "rent", ANSWERS, SENDER),
    ]
    assert {(r.tr_id, r.accepted, r.recovered) for r in receipts} == {
        (row.tr_id, True, True) for row in wallet.travel_rule_withdrawals()
    }
    assert len(sent(sim, "POST")) == 2


@pytest.mark.parametrize("age", [0, 60])
def test_an_earlier_withdrawal_with_the_id_is_not_this_one(sim, connect, clock, age):
    wallet = connect("Wallet")
    earlier = withdraw(wallet, withdraw_order_id="rent")
    if age:
        clock.sleep(age)
        wallet = connect("Wallet")
    sim.inject("reset_before", on=APPLY)
    with pytest.raises(OutcomeUnknown) as caught:
        withdraw(wallet, withdraw_order_id="rent")
    assert (caught.value.client_order_id, caught.value.not_found) == ("rent", False)
    assert len(sent(sim, "GET", "/withdraw/history")) <= 6
    sim.inject("reset_after", on=APPLY)
    assert withdraw(wallet, withdraw_order_id="rent").id != earlier.id


def scripted(build, **changes):
    clock = FakeClock()
    row = {"id": "a", "trId": 5, "withdrawOrderId": "rent", "coin": "USDT", "amount": "20"}
    row |= {"address": "an-address", "transactionFee": "1.5", "travelRuleStatus": 1}
    row["applyTime"] = time.strftime("%Y-%m-%d %H:%M:%S", time.gmtime(clock.time() + 60))
    transport = Scripted(httpx.Response(503), [row | changes], clock=clock)
    return build("Wallet", api_key="k", secret="s", transport=transport, clock=clock)


@pytest.mark.parametrize(
    "changes", [{"amount": "18.5"}, {"address": "AN-ADDRESS"}, {"coin": None}], ids=str
)
def test_the_history_may_word_a_withdrawal_differently(build, changes):
    assert withdraw(scripted(build, **changes), withdraw_order_id="rent").id == "a"


@pytest.mark.parametrize(
    "changes",
    [{"withdrawOrderId": "x"}, {"amount": "19"}, {"address": "b"}, {"applyTime": None}],
    ids=str,
)
def test_another_withdrawal_is_not_this_one(build, changes):
    with pytest.raises(OutcomeUnknown):
        withdraw(scripted(build, **changes), withdraw_order_id="rent")


@pytest.mark.parametrize(("status", "accepted"), [(1, True), (2, False)])
def test_a_failed_travel_rule_check_is_not_called_accepted(build, status, accepted):
    wallet = scripted(build, travelRuleStatus=status)
    assert with_travel_rule(wallet, withdraw_order_id="rent").accepted is accepted


def test_a_stored_error_without_an_id_cannot_be_settled(connect):
    error = OutcomeUnknown("lost", operation="withdraw", params={"coin": "USDT"}, sent_at=1)
    with pytest.raises(ValueError, match="cannot be looked up"):
        connect("Wallet").settle(error)
