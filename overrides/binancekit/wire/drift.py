"""Reports drift, which is any way in which a message differs from the spec."""

from __future__ import annotations

import sys
import threading
import warnings
from collections.abc import Callable, Collection
from typing import TYPE_CHECKING, Literal, NamedTuple

from binancekit.errors import DecodeError, SchemaWarning

if TYPE_CHECKING:
    from types import FrameType

    from binancekit.hooks import SchemaRecord

Problem = Literal["missing", "mistyped", "skipped", "untagged"]

_CONSEQUENCES: dict[Problem, str] = {
    "missing": "is missing, so it is None",
    "mistyped": "has the wrong type, so it is None",
    "skipped": "cannot be read in some items of a list, so those are left out",
    "untagged": "is missing or is not text, so the object is an Unknown",
}


class Drift(NamedTuple):
    """One field that was not as the spec describes it. `key` is the exchange's name for it."""

    product: str
    model: str
    field: str
    key: str
    problem: Problem

    @classmethod
    def of(cls, model: type, field: str, key: str, problem: Problem) -> Drift:
        product = model.__module__.removesuffix(".models").rpartition(".")[2]
        return cls(product, model.__name__, field, key, problem)

    def __str__(self) -> str:
        key = "" if self.key == self.field else f" (key {self.key!r})"
        return f"{self.product} {self.model}.{self.field}{key} {_CONSEQUENCES[self.problem]}"


class _WarningAsError(DecodeError, SchemaWarning):
    """A warning that a filter made an error. It is a DecodeError so that orders get looked up."""


_warned: set[tuple[str, ...]] = set()  # fields, and for a quick test the drifts that follow
_lock = threading.RLock()


class Tolerance:
    """Says whether a client refuses drift or warns of it. `emit` is told of each drift once."""

    def __init__(
        self, strict: bool = False, emit: Callable[[SchemaRecord], object] | None = None
    ) -> None:
        if not isinstance(strict, bool):
            raise TypeError(f"strict must be True or False, not {strict!r}")
        self.strict = strict
        self._emit = emit
        self._recorded: set[Drift] = set()

    def report(self, drifts: Collection[Drift], body: bytes) -> None:
        for drift in drifts:
            if drift not in self._recorded:
                self._record(drift)
            if drift not in _warned:
                _warn(drift, body)

    def _record(self, drift: Drift) -> None:
        self._recorded.add(drift)
        if self._emit is not None:
            from binancekit.hooks import SchemaRecord

            self._emit(SchemaRecord(*drift))


LENIENT, STRICT = Tolerance(), Tolerance(strict=True)


def without_client(strict: bool) -> Tolerance:
    """The tolerance of `decode_response` and `decode_event`, which have no hooks."""
    return LENIENT if strict is False else STRICT if strict is True else Tolerance(strict)


def forget_warnings() -> None:
    """Let each field warn once more. A test that expects a SchemaWarning calls this first."""
    _warned.clear()


def _warn(drift: Drift, body: bytes) -> None:
    field = drift[:3]
    with _lock:
        if field in _warned:
            _warned.add(drift)
            return
        _warned.add(field)
    message = f"{drift}. The exchange differs from the spec; `binancekit verify` lists where."
    try:
        warnings.warn(message, SchemaWarning, stacklevel=_user_stack_level())
    except SchemaWarning:
        _warned.difference_update([known for known in list(_warned) if known[:3] == field])
        raise _WarningAsError(message, body=body) from None


def _user_stack_level() -> int:
    """How far up the stack the user's own code is, counted from `_warn`."""
    level = 1
    frame: FrameType | None = sys._getframe(1)
    while frame and frame.f_globals.get("__name__", "").startswith("binancekit"):
        frame, level = frame.f_back, level + 1
    return level
