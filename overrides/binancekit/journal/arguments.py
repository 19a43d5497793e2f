"""What the journal reads from a call: its kind, its fingerprint, and what is safe to keep."""

from __future__ import annotations

import hashlib
import re
from collections.abc import Iterable, Sequence
from decimal import Decimal
from functools import lru_cache

import msgspec

from binancekit.core.effects import Call
from binancekit.core.inquiry import orders_in
from binancekit.support.redaction import redact
from binancekit.support.registry import known_operation
from binancekit.wire.encoding import Params
from binancekit_api.descriptors import Operation, Param

_LONGEST_KEY = 200
_MASK = "***"
DELIVERY_OPTIONS = ("recvWindow", "returnRateLimits")
# This goes by name, since `request()` and `extra` carry parameters that the spec lacks.
# A bare `code` is a gift card's, which pays whoever knows it.
_is_secret = re.compile(
    r"key$|token$|secret|passw|passphrase|signature|questionnaire|pii$|^code$", re.IGNORECASE
).search


def check_key(key: object) -> str:
    if not isinstance(key, str):
        raise TypeError(f"idempotency_key must be text, not {type(key).__name__}")
    if not 0 < len(key) <= _LONGEST_KEY or not key.isprintable():
        raise ValueError(f"idempotency_key must be 1 to {_LONGEST_KEY} printable characters")
    return str.__str__(key)  # an enum's member counts as its text


@lru_cache(maxsize=512)
def only_cancels(product: str, operation: Operation) -> bool:
    """Whether the call can only take orders away, and so goes even if it cannot be recorded."""
    if not operation.urgent:
        return False
    operation = known_operation(product, operation) or operation
    if operation.reconcile:
        return operation.reconcile.kind == "cancel"
    return operation.method == "DELETE" or "cancel" in operation.name.split("_")


def fingerprint(call: Call) -> str:
    """A hash of what the caller asked for, however it was spelt and whichever way it is sent."""
    asked = {name: value for name, value in call.params.items() if name not in DELIVERY_OPTIONS}
    plain = _plain_fields(asked, call.operation.params, call.fresh_ids)
    return hashlib.sha256(msgspec.json.encode(plain, order="sorted")).hexdigest()


def changed_arguments(call: Call, kept: Sequence[Params], fresh_ids: Iterable[str]) -> list[str]:
    """The arguments in which a call differs from a kept one, as far as that shows them."""
    if len(kept) != 1 or any(param.item for param in call.operation.params):
        return []
    params = call.operation.params
    was = _plain_fields(kept[0], params, frozenset(fresh_ids))
    now = _plain_fields(call.params, params, call.fresh_ids)
    return [
        param.name
        for param in params
        if was.get(param.wire) not in (now.get(param.wire), _MASK)
        and param.wire not in DELIVERY_OPTIONS
    ]


def _plain_fields(values: Params, params: Sequence[Param], fresh_ids: frozenset[str]) -> Params:
    known = {param.wire: param for param in params}
    return {
        name: _plain(value, known.get(name), fresh_ids)
        for name, value in values.items()
        if not (isinstance(value, str) and value in fresh_ids)
    }


def _plain(value: object, param: Param | None, fresh_ids: frozenset[str]) -> object:
    if isinstance(value, dict):
        return _plain_fields(value, param.fields if param else (), fresh_ids)
    if isinstance(value, list):
        return [_plain(item, param and param.item, fresh_ids) for item in value]
    if param and param.kind == "decimal":
        return "{}/{}".format(*Decimal(str(value)).as_integer_ratio())
    return value


def orders_to_keep(call: Call, secrets: Iterable[str]) -> list[Params]:
    """The parameters of each order in the call, with every secret masked."""
    rule = call.operation.reconcile
    needed = {*rule.query.values(), *rule.same.values()} if rule else set()

    def masked(name: str, value: object) -> object:
        if _is_secret(name) and name not in needed:
            return _MASK
        if isinstance(value, dict):
            return {inner: masked(inner, item) for inner, item in value.items()}
        if isinstance(value, list):
            return [masked(name, item) for item in value]
        return redact(value, secrets) if isinstance(value, str) and name not in needed else value

    orders = list(orders_in(rule, call.params)) if rule else []
    return [
        {n: masked(n, value) for n, value in order.items()} for order in orders or [call.params]
    ]
