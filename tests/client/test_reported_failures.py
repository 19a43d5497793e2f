"""Replies that come with status 200, and report a failure in their own fields."""

import json

import pytest

from binancekit import ApiError, OutcomeUnknown, RateLimited
from binancekit.core.failures import may_have_executed
from binancekit.wire.success import reported_failure
from binancekit_api.descriptors import Success
from tests.support import Scripted

FLAG = Success(good={"success": ("TRUE",)}, certain=True)
ENVELOPE = Success(good={"code": ("000000",), "success": ("TRUE",)})
ZERO = Success(good={"code": ("0",), "success": ("TRUE",)}, certain=True)
STATUS = Success(bad={"status": ("FAIL",)}, message="why", certain=True)


@pytest.mark.parametrize(
    ("rule", "reply", "outcome"),
    [
        (FLAG, {"success": True}, "success"),
        (FLAG, {"success": "true"}, "success"),
        (FLAG, {"success": False}, "refused"),
        (FLAG, {"success": None}, "unknown"),
        (FLAG, {"code": 500, "msg": "Try later."}, "unknown"),
        (ENVELOPE, {"code": "000000"}, "success"),
        (ENVELOPE, {"code": "000001", "success": False}, "unknown"),
        (ENVELOPE, {"code": -1102, "msg": "A parameter is missing."}, "refused"),
        (ZERO, {"code": 0, "success": True}, "success"),
        (ZERO, {"code": 7, "success": False}, "refused"),
        (ZERO, {"code": 0, "success": False}, "unknown"),
        (ZERO, {"code": -1007, "success": False}, "unknown"),
        (STATUS, {"status": "PROCESS"}, "success"),
        (STATUS, {}, "success"),
        (STATUS, {"status": "FAIL"}, "refused"),
    ],
)
def test_a_failure_is_a_refusal_only_where_that_is_certain(rule, reply, outcome):
    error = reported_failure(rule, json.dumps(reply).encode(), ())
    found = "success" if not error else "unknown" if may_have_executed(error) else "refused"
    assert found == outcome


def test_the_reason_is_read_without_secrets():
    secret = "a-long-secret-of-the-user"
    body = json.dumps({"status": "FAIL", "why": f"Bad key {secret}"}).encode()
    error = reported_failure(STATUS, body, [secret])
    assert error.message.startswith("Bad key")
    assert secret not in str(error)


@pytest.fixture
def answered(build):
    def answered(name, reply):
        transport = Scripted(reply)
        return build(name, api_key="key", secret="secret", transport=transport), transport

    return answered


def test_a_read_raises(answered):
    reply = {"code": 500, "msg": "No snapshots.", "snapshotVos": []}
    with pytest.raises(ApiError, match="No snapshots") as caught:
        answered("Wallet", reply)[0].account_snapshots("SPOT")
    assert (caught.value.code, caught.value.status, caught.value.data) == (500, 200, reply)


def test_a_certain_write_raises_api_error(answered):
    margin, transport = answered("Margin", {"success": False})
    with pytest.raises(ApiError, match="not a success"):
        margin.set_max_leverage(3)
    assert len(transport.requests) == 1


def test_any_other_write_has_an_unknown_outcome(answered):
    wallet, transport = answered("Wallet", {"code": "000001", "message": "Busy", "success": False})
    with pytest.raises(OutcomeUnknown, match="Busy"):
        wallet.claim_deposit()
    assert len(transport.requests) == 1


def test_a_rate_limit_in_an_envelope_is_one(answered):
    with pytest.raises(RateLimited):
        answered("Wallet", {"code": -1003, "message": "Slow down"})[0].claim_deposit()
