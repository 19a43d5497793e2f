"""Every error that a call can raise, apart from ValueError and TypeError for bad arguments."""

from __future__ import annotations

from collections.abc import Mapping
from decimal import Decimal
from typing import TYPE_CHECKING, Any

from binancekit_api.base import ItemError

if TYPE_CHECKING:
    from binancekit_api.products import CanceledLeg, PlacedLeg


def printable(text: str) -> str:
    """Spell out escapes, line breaks and direction marks, which a terminal or a log would obey."""
    if text.isprintable():
        return text
    return "".join(char if char.isprintable() else ascii(char)[1:-1] for char in text)


class BinanceError(ItemError):
    """The base of all errors from this package."""

    def __str__(self) -> str:
        return printable(super().__str__())  # it may quote a server

    def __reduce__(self) -> tuple[object, ...]:
        # Keyword-only constructors would otherwise fail to cross a process pool.
        return _rebuild, (type(self), self.args), self.__dict__


def _rebuild(kind: type[BinanceError], args: tuple[object, ...]) -> BinanceError:
    return kind.__new__(kind, *args)


class ApiError(BinanceError):
    """The exchange refused a request. `code` is None where the body had none, as in HTML."""

    # Whether a failure that a reply reports in its own fields proves that nothing changed.
    _conclusive: bool | None = None

    def __init__(
        self,
        message: str,
        *,
        code: int | None = None,
        status: int | None = None,
        data: Any = None,
    ) -> None:
        origin = [f"HTTP {status}"] if status is not None else []
        origin += [f"code {code}"] if code is not None else []
        super().__init__(f"{message} ({', '.join(origin)})" if origin else message)
        self.message = message
        self.code = code
        self.status = status
        self.data = data


def mark_conclusive(error: ApiError, conclusive: bool) -> None:
    error._conclusive = conclusive


def is_conclusive(error: ApiError) -> bool:
    """Whether a failure that came with the status 200 proves that nothing changed."""
    return error.code is not None if error._conclusive is None else error._conclusive


class RateLimited(ApiError):
    """A rate limit stopped the call. `status` is None when it was held back unsent."""

    def __init__(
        self,
        message: str,
        *,
        retry_after: float,
        code: int | None = None,
        status: int | None = None,
        data: Any = None,
    ) -> None:
        super().__init__(message, code=code, status=status, data=data)
        self.args = (f"{self.args[0]}; retry in {retry_after:.1f} s",)
        self.retry_after = retry_after


class ReplaceFailed(ApiError):
    """At least one leg of a cancel-and-replace failed, and the other may have worked.

    Each leg is its order, its own ApiError, or None where it was not attempted.
    """

    canceled: CanceledLeg | ApiError | None = None
    placed: PlacedLeg | ApiError | None = None


class ReplaceRateLimited(ReplaceFailed, RateLimited):
    """The order limit stopped a cancel-and-replace, perhaps after its cancel."""


class ConnectionFailed(BinanceError):
    """No reply came, and nothing changed on the exchange."""


class JournalError(BinanceError):
    """The journal cannot be read or written. A call that raises this was not sent."""


class Clues:
    """What a later search needs to know of a call in doubt. It is no part of the public API."""

    fresh_ids: frozenset[str] = frozenset()  # client ids that we generated, so they are unique
    connection_lost: bool = False
    sent_uncertainty: int = 0  # the exchange's clock may have been this far ahead of `sent_at`
    sent_monotonic: Mapping[str, float] = {}  # keyed by a name of the sending client's clock
    journal_place: tuple[str, str, int] | None = None  # the entry, its attempt and the order
    origin: tuple[str, str] | None = None  # where a journal says that the call went
    may_sweep: bool = False  # a cancel-all from an earlier release is left to its owner

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Clues) and vars(self) == vars(other)


class OutcomeUnknown(BinanceError):
    """A call that changes state may have taken effect. Do not repeat it before you know.

    Pass the error to `client.settle()` to look again. `sent_at` is in epoch milliseconds, and
    `params` has the exchange's spelling. `not_found` is true if, five seconds after the request's
    `recvWindow` ended, neither a look-up nor the exchange's lists showed an order that could be
    the call's own. That is evidence, and not proof.
    """

    # These defaults also serve errors that were pickled without the attribute.
    not_found: bool = False
    idempotency_key: str | None = None

    def __init__(
        self,
        message: str,
        *,
        operation: str,
        params: Mapping[str, Any],
        sent_at: int,
        client_order_id: str | None = None,
    ) -> None:
        super().__init__(message)
        self.operation = operation
        self.params = dict(params)
        self.sent_at = sent_at
        self.client_order_id = client_order_id
        self.symbol: str | None = params.get("symbol")
        self.clues = Clues()

    def __setstate__(self, state: dict[str, Any] | None) -> None:
        self.clues = Clues()
        for name, value in (state or {}).items():
            # Earlier releases kept each clue in a private attribute.
            if name.startswith("_") and name[1:] in Clues.__annotations__:
                setattr(self.clues, name[1:], value)
            else:
                setattr(self, name, value)


class InvalidOrder(BinanceError, ValueError):
    """An order breaks one of its symbol's filters, or belongs to another method."""

    def __init__(
        self,
        message: str,
        *,
        filter: str | None = None,
        parameter: str | None = None,
        bound: Decimal | None = None,
        nearest: Decimal | None = None,
    ) -> None:
        super().__init__(message)
        self.filter = filter
        self.parameter = parameter
        self.bound = bound
        self.nearest = nearest


class Blocked(InvalidOrder):
    """A guard stopped the call, and nothing was sent.

    `rule` is the name of one of the guard's arguments, "unknown_endpoint" or "unreadable_order".
    """

    def __init__(
        self, message: str = "", *, rule: str = "check", bound: Decimal | None = None
    ) -> None:
        super().__init__(message or f"the order was blocked by {rule}", bound=bound)
        self.rule = rule


class OutOfSync(BinanceError):
    """A local order book or a live account may not match the exchange's."""


class DecodeError(BinanceError):
    """A reply or frame is not what the spec describes. `path` is a JSON path into `body`."""

    def __init__(self, message: str, *, path: str = "$", body: bytes = b"") -> None:
        super().__init__(message)
        self.path = path
        self.body = body


class HistoryUnavailable(BinanceError, ValueError):
    """The exchange cannot give every row of a range: it is too old, or too dense to page."""


class ArchiveError(DecodeError, ValueError):
    """An archive file is damaged or ambiguous. `line` counts from 1, where a line is at fault."""

    def __init__(self, file: str, cause: str, line: int | None = None) -> None:
        super().__init__(f"{file}, line {line}: {cause}" if line else f"{file}: {cause}")
        self.line = line


class DataWarning(UserWarning):
    """The exchange's own data has holes, repeated rows or files that fail their checksum."""


class SchemaWarning(UserWarning):
    """The exchange sent something that the spec does not describe, and the rest was kept."""
