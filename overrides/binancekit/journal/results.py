"""Turns what a call returned or raised into a stored fate, and a fate back into the same."""

from __future__ import annotations

from typing import Any

import msgspec

from binancekit.core.effects import Call
from binancekit.core.inquiry import client_id_of
from binancekit.core.reconciler import order_model
from binancekit.core.replace import leg_model
from binancekit.core.replies import decode_reply
from binancekit.core.sweep import Unreported
from binancekit.errors import (
    ApiError,
    ConnectionFailed,
    JournalError,
    OutcomeUnknown,
    RateLimited,
    ReplaceFailed,
    ReplaceRateLimited,
)
from binancekit.journal.entries import Accepted, Entry, Fate, HalfReplaced, Refused
from binancekit.wire.decoding import parse_json, to_model
from binancekit.wire.drift import LENIENT
from binancekit.wire.replies import reply_type
from binancekit_api.descriptors import Reconcile

_encode = msgspec.json.Encoder(enc_hook=str).encode
_encode_plain = msgspec.json.Encoder(enc_hook=str, decimal_format="number").encode


def fate_of(result: object, *, keep_model: bool) -> Fate | None:
    """None if `result`, a reply or an error, leaves the outcome in doubt."""
    if isinstance(result, ReplaceFailed):
        canceled, placed = _leg_fate(result.canceled), _leg_fate(result.placed)
        if isinstance(canceled, Accepted) or isinstance(placed, Accepted):
            return HalfReplaced(_refused(result), canceled, placed)
    if isinstance(result, ApiError):
        return _refused(result)
    if isinstance(result, ConnectionFailed):
        return Refused(str(result))
    if isinstance(result, BaseException):
        return None
    if _holds_secret(result):
        return Accepted(withheld=True)
    return Accepted(_encode(result).decode() if keep_model else None)


def result_of(call: Call, entry: Entry, index: int) -> object:
    """What the first call gave for one order: a model, or an error to raise or to list."""
    fate = entry.fates[index]
    if isinstance(fate, Refused):
        return _error(fate, ApiError, RateLimited)
    if isinstance(fate, HalfReplaced):
        error = _error(fate.error, ReplaceFailed, ReplaceRateLimited)
        assert isinstance(error, ReplaceFailed)
        error.canceled = _leg(call, "cancel", fate.canceled)
        error.placed = _leg(call, "newOrder", fate.placed)
        return error
    if not isinstance(fate, Accepted):
        return unknown_of(entry, index, call.operation.reconcile)
    if fate.overridden:
        return JournalError(
            f"{entry.operation} with the key {entry.key!r} may have taken effect, and was not "
            "sent again; a later call has set the same thing since"
        )
    if fate.withheld:
        return JournalError(
            f"{entry.operation} with the key {entry.key!r} has taken effect, and was not sent "
            "again; its reply held a secret, which the journal does not keep"
        )
    if fate.model is None:
        return decode_reply(call, entry.body.encode())
    rule = call.operation.reconcile
    model = order_model(call) if rule and rule.items else reply_type(call.operation, call.params)
    tolerance = Unreported() if call.operation.sweep else LENIENT
    return to_model(parse_json(fate.model.encode()), model, tolerance=tolerance)


def unknown_of(entry: Entry, index: int, rule: Reconcile | None) -> OutcomeUnknown:
    params = entry.orders[index]
    client_id = client_id_of(rule, params)
    subject = f"{entry.operation} for client id {client_id}" if client_id else entry.operation
    error = OutcomeUnknown(
        f"{subject} may have taken effect, and was not sent again: the journal has no outcome",
        operation=entry.operation,
        params=params,
        sent_at=entry.sent_at,
        client_order_id=client_id,
    )
    error.clues.fresh_ids = frozenset(entry.fresh_ids)
    error.clues.sent_uncertainty = entry.uncertainty
    error.clues.connection_lost = entry.connection_lost
    error.clues.may_sweep = entry.origin is not None  # earlier releases stored no origin
    link(error, entry, index)
    return error


def link(error: OutcomeUnknown, entry: Entry, index: int) -> None:
    """Let `settle()` and `release()` find the error's place in the journal."""
    error.idempotency_key = entry.key
    error.clues.journal_place = entry.name, entry.attempt, index
    error.clues.origin = entry.origin


def _refused(error: ApiError) -> Refused:
    retry_after = error.retry_after if isinstance(error, RateLimited) else None
    data = _encode_plain(error.data).decode()
    return Refused(error.message, error.code, error.status, data, retry_after, str(error))


def _error(fate: Refused, plain: type[ApiError], limited: type[RateLimited]) -> ApiError:
    if fate.retry_after is None:
        error = plain(fate.message)
    else:
        error = limited(fate.message, retry_after=fate.retry_after)
    error.code, error.status, error.data = fate.code, fate.status, parse_json(fate.data.encode())
    error.args = (fate.text or fate.message,)
    return error


def _leg_fate(leg: object) -> Accepted | Refused | None:
    if leg is None:
        return None
    return _refused(leg) if isinstance(leg, ApiError) else Accepted(_encode(leg).decode())


def _leg(call: Call, leg: str, fate: Accepted | Refused | None) -> Any:
    if isinstance(fate, Refused):
        return _error(fate, ApiError, RateLimited)
    if fate is None or fate.model is None:
        return None
    model = leg_model(reply_type(call.operation, call.params), leg)
    return to_model(parse_json(fate.model.encode()), model)


def _holds_secret(value: object) -> bool:
    if isinstance(value, msgspec.Struct):
        inner = msgspec.structs.astuple(value)
        return hasattr(value, "secret_fields") or any(map(_holds_secret, inner))
    return isinstance(value, list) and any(map(_holds_secret, value))
