"""API keys, signatures and timestamps."""

from collections.abc import Mapping
from typing import Any

from ..accounts import Account
from ..clock import SECOND, to_milliseconds
from ..contract.parameters import read_decimal, read_integer
from ..errors import Refusal, missing, rejected_key

DEFAULT_RECV_WINDOW = 5000
MAX_RECV_WINDOW = 60000


def identify(accounts: Mapping[str, Account], api_key: str | None) -> Account:
    if not api_key:
        raise Refusal(-2014, "API-key format invalid.", 401)
    if api_key not in accounts or accounts[api_key].revoked:
        raise rejected_key()
    return accounts[api_key]


def check_signature(account: Account, payload: bytes, signature: object) -> None:
    if not signature or not isinstance(signature, str):
        raise missing("signature")
    if not account.has_signed(payload, signature):
        raise Refusal(-1022, "Signature for this request is not valid.")


def check_timestamp(sent: Mapping[str, Any], now: int) -> None:
    if sent.get("timestamp") in (None, ""):
        raise missing("timestamp")
    stamp = to_milliseconds(read_integer("timestamp", sent["timestamp"]))
    window = read_decimal("recvWindow", sent.get("recvWindow", DEFAULT_RECV_WINDOW))
    if window > MAX_RECV_WINDOW:
        raise Refusal(-1131, f"recvWindow must be less than {MAX_RECV_WINDOW}.")
    if stamp >= now + SECOND:
        raise Refusal(-1021, "Timestamp for this request was 1000ms ahead of the server's time.")
    if now - stamp > window:
        raise Refusal(-1021, "Timestamp for this request is outside of the recvWindow.")
