"""Frozen records of what a client does, for metrics and audit logs. They hold no secrets."""

from __future__ import annotations

import logging
from collections.abc import Callable, Iterable
from typing import Literal

from attrs import frozen

log = logging.getLogger("binancekit")


@frozen
class RequestRecord:
    """One request. `status` is None when no reply came."""

    product: str
    operation: str
    method: str
    path: str
    status: int | None
    seconds: float


@frozen
class WaitRecord:
    """A call is about to wait for the bucket or ban that `reason` names."""

    product: str
    operation: str
    seconds: float
    reason: str


@frozen
class RetryRecord:
    """A call that certainly changed nothing is about to be sent again, after `seconds`."""

    product: str
    operation: str
    attempt: int
    seconds: float
    reason: str


@frozen
class ReconcileRecord:
    """The end of a search for an order whose reply was lost."""

    product: str
    operation: str
    client_order_id: str | None
    outcome: Literal["recovered", "failed", "unknown", "interrupted"]
    lookups: int


@frozen
class SchemaRecord:
    """The first time that this client met a field which is not as the spec describes it.

    `field` is the model's attribute, and `key` is the exchange's name for it.
    """

    product: str
    model: str
    field: str
    key: str
    problem: Literal["missing", "mistyped", "skipped", "untagged"]


Record = RequestRecord | WaitRecord | RetryRecord | ReconcileRecord | SchemaRecord
Hook = Callable[[Record], object]


class Hooks:
    """Passes records to the log and to the user's hooks."""

    def __init__(self, hooks: Iterable[Hook] = ()) -> None:
        self._hooks = tuple(hooks)
        if not all(map(callable, self._hooks)):
            raise TypeError("hooks must be a list of functions")

    @property
    def listening(self) -> bool:
        return bool(self._hooks) or log.isEnabledFor(logging.DEBUG)

    def emit(self, record: Record) -> None:
        log.debug("%s", record)
        for hook in self._hooks:
            try:
                hook(record)
            except Exception:  # a broken metric must not lose an order's reply
                log.exception("hook %r failed", hook)
