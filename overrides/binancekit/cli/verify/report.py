"""What a verification found. Nothing in here may come from an account or an error's text."""

from __future__ import annotations

from typing import Literal

import msgspec

from binancekit import __version__
from binancekit.cli.exits import ExitCode, code_of
from binancekit.errors import ApiError, BinanceError, ConnectionFailed

Kind = Literal[
    "unknown_field",
    "missing_field",
    "mistyped_field",
    "unknown_enum_value",
    "weight",
    "silent_stream",
    "not_served",
]


class Difference(msgspec.Struct, frozen=True, order=True):
    kind: Kind
    field: str = ""
    detail: str = ""


class ProductReport:
    """A subject is a route, a WebSocket API method or a stream's address, as the spec has it."""

    def __init__(self) -> None:
        self.compared: dict[str, set[Difference]] = {}
        self.skipped: dict[str, str] = {}
        self.failure: ExitCode | None = None

    def add(self, subject: str, *differences: Difference) -> None:
        self.compared.setdefault(subject, set()).update(differences)

    def skip(self, subject: str, reason: str) -> None:
        self.skipped[subject] = reason

    def fail(self, subject: str, error: BinanceError) -> None:
        """Note a check that could not be made, and that makes the whole run inconclusive."""
        self.skip(subject, reason_for(error))
        self.failure = self.failure or code_of(error)

    @property
    def differences(self) -> list[tuple[str, Difference]]:
        return [(subject, d) for subject, found in self.compared.items() for d in sorted(found)]


class Report:
    def __init__(self, exchange: str) -> None:
        self.exchange = exchange
        self.products: dict[str, ProductReport] = {}
        # Why the run as a whole fell short, and the exit code for that.
        self.problem: tuple[ExitCode, str] | None = None

    @property
    def exit_code(self) -> int:
        parts = self.products.values()
        if self.problem:
            return self.problem[0]
        failure = next((part.failure for part in parts if part.failure), None)
        return failure or (ExitCode.FAILED if any(part.differences for part in parts) else 0)

    def to_json(self) -> bytes:
        parts = self.products.items()
        return msgspec.json.encode(
            {
                "ok": not self.exit_code,
                "binancekit": __version__,
                "exchange": self.exchange,
                "problem": self.problem and self.problem[1],
                "compared": {product: list(part.compared) for product, part in parts},
                "differences": [
                    {"product": product, "subject": subject, **msgspec.structs.asdict(difference)}
                    for product, part in parts
                    for subject, difference in part.differences
                ],
                "skipped": [
                    {"product": product, "subject": subject, "reason": reason}
                    for product, part in parts
                    for subject, reason in part.skipped.items()
                ],
            }
        )


def reason_for(error: BinanceError) -> str:
    """An error's own text may quote an address, an id or an amount, so only numbers are kept."""
    if isinstance(error, ApiError):
        numbers = {"HTTP": error.status, "code": error.code}
        shown = [f"{name} {n}" for name, n in numbers.items() if n and abs(n) < 10**6]
        return f"refused ({', '.join(shown)})" if shown else "refused"
    if isinstance(error, ConnectionFailed):
        return "no reply came; `binancekit doctor` may say why"
    return f"failed with {type(error).__name__}"
