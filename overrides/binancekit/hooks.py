"""Frozen records of what a client does, for metrics and audit logs. They hold no secrets."""

from __future__ import annotations

import logging
from collections.abc import Callable, Iterable
from decimal import Decimal
from typing import Literal

from attrs import frozen

from binancekit.errors import printable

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


@frozen(kw_only=True)
class OrderRecord:
    """How a call about an order ended. A batch, a list or a replacement gives one for each order.

    `outcome` is "accepted" or "refused" by the exchange, "blocked" by a guard, "not_sent" for any
    other reason, "unknown", or "repeated" if the journal answered an idempotency key. `settle()`
    gives a second record. `time` is local, in epoch milliseconds. What is not known is None.
    """

    product: str
    operation: str
    time: int
    action: Literal["place", "amend", "cancel", "cancel_all"]
    outcome: Literal["accepted", "refused", "blocked", "not_sent", "unknown", "repeated"]
    symbol: str | None = None
    side: str | None = None
    type: str | None = None
    quantity: Decimal | None = None
    quote_quantity: Decimal | None = None
    price: Decimal | None = None
    stop_price: Decimal | None = None
    order_id: int | str | None = None
    order_list_id: int | None = None
    client_order_id: str | None = None
    status: str | None = None
    executed_quantity: Decimal | None = None
    code: int | None = None
    reason: str = ""
    reduces: bool = False
    """The exchange lets it do nothing but reduce a position, or another order's size."""

    def __str__(self) -> str:
        order = _words(
            *("{}", self.symbol, "{}", self.side, "{}", self.type, "{}", self.quantity),
            *("for {}", self.quote_quantity, "at {}", self.price, "stop {}", self.stop_price),
            *("{}", "reducing" if self.reduces and self.action == "place" else None),
            *("id={}", self.order_id, "list={}", self.order_list_id),
            *("client_id={}", self.client_order_id),
        )
        result = _words("{}", self.status, "filled {}", self.executed_quantity or None)
        parts = f"{self.product} {self.action} {order}".rstrip(), self.outcome, result, self.reason
        return printable(": ".join(filter(None, parts)))


StreamKind = Literal[
    "market_stream", "user_stream", "announcements", "ws_api", "order_book", "live_account"
]
StreamEvent = Literal["opened", "failed", "lost", "closed", "gap"]
_TOPICS_IN_A_LINE = 5


@frozen
class StreamRecord:
    """A WebSocket was "opened", "lost" or "closed" by us, a try to open one "failed", or a "gap".

    `connection` numbers the sockets of this process. `reason`, `start`, `end` and `ongoing` are
    those of the `Gap`. Times are local, in epoch milliseconds.
    """

    product: str
    operation: StreamKind
    time: int
    event: StreamEvent
    connection: int | None = None
    topics: tuple[str, ...] = ()
    detail: str = ""
    reason: str | None = None
    start: int | None = None
    end: int | None = None
    ongoing: bool = False

    def __str__(self) -> str:
        topics, more = self.topics[:_TOPICS_IN_A_LINE], len(self.topics[_TOPICS_IN_A_LINE:])
        lasted = None if self.start is None or self.end is None else self.end - self.start
        line = _words(
            *("{}", self.product, "{}", self.operation, "#{}", self.connection, "{}", self.event),
            *("({})", self.reason, "of {} ms", lasted, "{}", "so far" if self.ongoing else None),
            *("from {}", self.start, "on {}", " ".join(topics) or None),
            *("and {} more", more or None),
        )
        return printable(f"{line}: {self.detail}" if self.detail else line)


def _words(*forms_and_values: object) -> str:
    """Put each value into the form before it, and leave out those that are None."""
    pairs = zip(forms_and_values[::2], forms_and_values[1::2], strict=True)
    return " ".join(
        str(form).format(f"{value:f}" if isinstance(value, Decimal) else value)
        for form, value in pairs
        if value is not None
    )


Record = (
    RequestRecord
    | WaitRecord
    | RetryRecord
    | ReconcileRecord
    | SchemaRecord
    | OrderRecord
    | StreamRecord
)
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

    @property
    def wants_reports(self) -> bool:
        return bool(self._hooks) or log.isEnabledFor(logging.INFO)

    def report(self, record: OrderRecord | StreamRecord) -> None:
        self.emit(record, logging.INFO)

    def emit(self, record: Record, level: int = logging.DEBUG) -> None:
        log.log(level, "%s", record)
        for hook in self._hooks:
            try:
                hook(record)
            except Exception:  # a broken metric must not lose an order's reply
                log.exception("hook %r failed", hook)
