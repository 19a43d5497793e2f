"""Earn, loans and the small services: lost replies, and refusals that come with status 200."""

import httpx
import pytest

from binancekit import ApiError, OutcomeUnknown
from tests.drift.mutations import example
from tests.support import FakeClock, Scripted

BUSY = httpx.Response(503)
REFUSED = {"code": "100001", "message": "No such thing.", "success": False, "data": None}


@pytest.fixture
def scripted(build):
    def scripted(name, *replies):
        clock = FakeClock()
        transport = Scripted(*replies, clock=clock)
        options = {"api_key": "key", "secret": "secret", "reconcile_timeout": 0}
        client = build(
            name, base_url="http://127.0.0.1", transport=transport, clock=clock, **options
        )
        return client, transport.requests

    return scripted


def subscriptions(**changes):
    """The history, with one row under the id that is asked for."""

    def page(request):
        [row] = example("staking", "onchain_subscriptions")["rows"]
        row |= {"clientId": request.url.params["clientId"]} | changes
        return {"total": 1, "rows": [row]}

    return page


@pytest.mark.parametrize("lost", [BUSY, httpx.ReadError("reset"), {"success": False}])
@pytest.mark.parametrize("status", ["SUCCESS", "PURCHASING"])
def test_a_lost_onchain_subscription_is_found_by_its_id(scripted, lost, status):
    staking, requests = scripted("Staking", lost, subscriptions(status=status))
    receipt = staking.subscribe_onchain("Eth*30", "2.5")
    assert (receipt.purchase_id, receipt.success, receipt.recovered) == (8200017, True, True)
    assert [request.method for request in requests] == ["POST", "GET"]
    assert requests[0].url.params["clientId"] == requests[1].url.params["clientId"]


@pytest.mark.parametrize(
    ("changes", "error"),
    [
        ({"status": "FAILED"}, ApiError),
        ({"status": "UNHEARD_OF"}, OutcomeUnknown),
        ({"clientId": "another"}, OutcomeUnknown),
    ],
)
def test_only_a_failed_row_shows_that_nothing_was_subscribed(scripted, changes, error):
    staking, requests = scripted("Staking", BUSY, subscriptions(**changes))
    with pytest.raises(error) as caught:
        staking.subscribe_onchain("Eth*30", "2.5")
    assert type(caught.value) is error
    assert [request.method for request in requests].count("POST") == 1


@pytest.mark.parametrize("reply", [BUSY, REFUSED])
@pytest.mark.parametrize(
    ("name", "method", "arguments"),
    [
        ("SimpleEarn", "subscribe_flexible", ("USDT001", 5)),
        ("Staking", "stake_eth", (1,)),
        ("GiftCard", "new_card", ("USDT", 5)),
    ],
)
def test_money_without_an_id_is_sent_once(scripted, name, method, arguments, reply):
    client, requests = scripted(name, reply)
    with pytest.raises(OutcomeUnknown):
        getattr(client, method)(*arguments)
    assert len(requests) == 1


def test_a_get_that_changes_a_setting_is_not_retried(scripted):
    staking, requests = scripted("Staking", BUSY)
    with pytest.raises(OutcomeUnknown):
        staking.set_soft_staking(True)
    assert len(requests) == 1


@pytest.mark.parametrize(
    ("name", "method", "reply"),
    [
        ("C2C", "orders", REFUSED),
        ("CopyTrading", "lead_status", REFUSED),
        ("Pay", "transactions", REFUSED),
        ("Mining", "coins", {"code": 7, "msg": "No such thing."}),
        ("Rebate", "spot_rebates", {"status": "ERROR", "code": "7", "msg": "No such thing."}),
    ],
)
def test_a_refused_read_raises(scripted, name, method, reply):
    client, _ = scripted(name, reply)
    with pytest.raises(ApiError, match="No such thing") as caught:
        getattr(client, method)()
    assert caught.value.data == reply


def test_a_failed_loan_raises(scripted):
    loans, _ = scripted("CryptoLoan", example("crypto_loan", "borrow") | {"status": "Failed"})
    with pytest.raises(ApiError, match="Failed") as caught:
        loans.borrow("USDT", "BTC", loan_amount=100)
    assert type(caught.value) is ApiError
