"""Faults that tests order up, described apart from the transport that acts them out."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from fnmatch import fnmatchcase
from functools import partial
from typing import Any, Literal

from . import drift
from .arguments import check_arguments
from .contract.catalog import Catalog, Operation
from .contract.methods import is_method
from .errors import no_such_order
from .values import Json


@dataclass(frozen=True)
class Fault:
    runs_call: bool
    effect: Literal["reset", "hang", "reply"]
    status: int = 200
    body: Json | bytes = b""
    headers: Mapping[str, str] = field(default_factory=dict)
    lookups_only: bool = False
    retry_after: float | None = None


def _error(
    runs_call: bool,
    /,
    status: int = 503,
    code: int = -1007,
    message: str | None = None,
    body: str | bytes | None = None,
    headers: Mapping[str, object] | None = None,
) -> Fault:
    if not 200 <= status <= 599:
        raise ValueError(f"status must be from 200 to 599, not {status}")
    if message is None:
        message = _MESSAGES.get(code, _MESSAGES[-1000])
    raw = body.encode() if isinstance(body, str) else body
    texts = {name: str(value) for name, value in (headers or {}).items()}
    if not all(re.fullmatch(r"[A-Za-z0-9-]+", n) and t.isprintable() for n, t in texts.items()):
        raise ValueError("headers must have plain names, and values on one line")
    reply = {"code": code, "msg": message} if raw is None else raw
    return Fault(runs_call, "reply", status, reply, texts)


def _rate_limit(status: int = 429, retry_after: float | None = 1, code: int = -1003) -> Fault:
    if status not in (418, 429):
        raise ValueError(f"status must be 429 or 418, not {status}")
    if retry_after is not None and not 0 <= retry_after < 10**9:
        raise ValueError(f"retry_after must be from 0 to below 1e9 seconds, not {retry_after}")
    headers = {} if retry_after is None else {"Retry-After": f"{retry_after:g}"}
    return replace(_error(False, status, code, headers=headers), retry_after=retry_after)


_MESSAGES = {
    -1000: "An unknown error occurred while processing the request.",
    -1003: "Too many requests.",
    -1006: "An unexpected response was received from the message bus. Execution status unknown.",
    -1007: "Timeout waiting for response from backend server. "
    "Send status unknown; execution status unknown.",
    -1015: "Too many new orders.",
}

# Each fault's options are the parameters of its builder.
KINDS: dict[str, Callable[..., Fault | drift.FieldChange | drift.ExtraWeight]] = {
    "reset_before": lambda: Fault(False, "reset"),
    "reset_after": lambda: Fault(True, "reset"),
    "hang_before": lambda: Fault(False, "hang"),
    "hang_after": lambda: Fault(True, "hang"),
    "error_before": partial(_error, False),
    "error_after": partial(_error, True),
    "garble_after": lambda: Fault(True, "reply", 200, b'{"symbol":"BTC\xff'),
    "rate_limit": _rate_limit,
    "lag": lambda: Fault(True, "reply", 400, no_such_order().body, lookups_only=True),
    "omit_field": drift.omit_field,
    "rename_field": drift.rename_field,
    "retype_field": drift.retype_field,
    "set_field": drift.set_field,
    "extra_weight": drift.ExtraWeight,
}
_STREAM = "STREAM "


@dataclass(eq=False)
class _Pending:
    fault: Fault | drift.FieldChange | drift.ExtraWeight
    on: str | None
    times: int | None


class Faults:
    """Waiting faults. A call takes the earliest one that matches it, and all drift that does."""

    def __init__(self, catalog: Catalog) -> None:
        self._catalog = catalog
        self._pending: list[_Pending] = []

    def add(self, kind: str, on: str | None, times: int | None, options: Mapping[str, Any]) -> None:
        if kind not in KINDS:
            raise ValueError(f"Unknown fault {kind!r}; choose from {', '.join(KINDS)}")
        if times is not None and times < 1:
            raise ValueError(f"times must be at least 1, not {times}")
        check_arguments(kind, KINDS[kind], options)
        fault = KINDS[kind](**options)
        if on is not None and on.startswith(_STREAM) and on != _STREAM:
            if not isinstance(fault, drift.FieldChange):
                raise ValueError(f"{kind} spoils calls, and on={on!r} names a stream")
        elif on is not None and on not in self._catalog.routes and not is_method(on):
            forms = "'POST /api/v3/order', 'WS order.place' or 'STREAM btcusdt@trade'"
            raise ValueError(f"on={on!r} names no operation; write it like {forms}")
        self._pending.append(_Pending(fault, on, times))

    def clear(self) -> None:
        self._pending.clear()

    def take(self, operation: Operation) -> Fault | None:
        for pending in self._pending:
            fault = pending.fault
            if not isinstance(fault, Fault):
                continue
            if pending.on is None:
                matches = operation.is_lookup or not fault.lookups_only
            else:
                matches = pending.on == operation.route
            if matches:
                self._spend(pending)
                return fault
        return None

    def extra_weight(self, operation: Operation) -> int:
        weight = 0
        for pending in self._pending[:]:
            if isinstance(pending.fault, drift.ExtraWeight) and pending.on in (
                None,
                operation.route,
            ):
                weight += pending.fault.weight
                self._spend(pending)
        return weight

    def change_reply(self, operation: Operation, body: Any) -> Any:
        return self._change(body, lambda on: on in (None, operation.route))

    def change_event(self, topic: str, event: Any) -> Any:
        if not self._pending:
            return event
        return self._change(
            event,
            lambda on: bool(on and on.startswith(_STREAM) and fnmatchcase(_STREAM + topic, on)),
        )

    def _change(self, message: Any, matches: Callable[[str | None], bool]) -> Any:
        """A message that lacks the field does not use the fault up."""
        for pending in self._pending[:]:
            if isinstance(pending.fault, drift.FieldChange) and matches(pending.on):
                changed = pending.fault.apply(message)
                if changed is not None:
                    message = changed
                    self._spend(pending)
        return message

    def _spend(self, pending: _Pending) -> None:
        if pending.times is not None:
            pending.times -= 1
            if not pending.times:
                self._pending.remove(pending)
