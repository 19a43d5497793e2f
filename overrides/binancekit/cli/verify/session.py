"""What the checks of one product share: its client, the budget, and facts from earlier replies."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any, Protocol

from binancekit.cli.verify.budget import Budget, allowance
from binancekit.cli.verify.discretion import Discretion
from binancekit.cli.verify.probes import Probe, Unavailable
from binancekit.cli.verify.report import Difference, ProductReport
from binancekit.cli.verify.schemas import Comparison, Document, Json
from binancekit.cli.verify.wire import Wire
from binancekit.clock import Clock
from binancekit.core.effects import Response
from binancekit.errors import DecodeError
from binancekit.limits.charges import amount_of, charges_for
from binancekit.limits.ledger import Charge
from binancekit.wire.decoding import parse_json
from binancekit.wire.replies import is_empty_list
from binancekit_api.descriptors import Operation

_INTERVALS = {"SECOND": 1, "MINUTE": 60, "HOUR": 3_600, "DAY": 86_400}


class Progress(Protocol):
    def begin(self, steps: int) -> None: ...

    def show(self, activity: str) -> None: ...

    def advance(self) -> None: ...


class Session:
    def __init__(
        self,
        client: Any,
        rest: Mapping[str, Probe],
        report: ProductReport,
        budget: Budget,
        clock: Clock,
        progress: Progress,
        listed: set[str],
    ) -> None:
        """`listed` gathers the symbols and assets of every product in the run."""
        self.client = client
        self.rest = rest
        self.report = report
        self.clock = clock
        self.progress = progress
        self.markets: dict[str, Json] = {}
        self._budget = budget
        self._listed = listed
        self._limits: dict[str, dict[int, int]] = {}
        examples = [p.examples["symbol"] for p in rest.values() if "symbol" in p.examples]
        self.example_symbol: str | None = max(examples, key=examples.count, default=None)

    @property
    def symbol(self) -> str | None:
        """The symbol that the spec's examples use most, unless the host does not list it."""
        if self.example_symbol in self.markets:
            return self.example_symbol
        return next(iter(self.markets), self.example_symbol)

    def show(self, activity: str) -> None:
        self.progress.show(f"{self.client.product}: {activity}")

    def charges(self, operation: Operation, arguments: Json) -> Sequence[Charge]:
        amounts = [amount_of(cost, arguments) for cost in operation.costs]
        return charges_for(operation, amounts, self._limits)

    def delay(self, charges: Sequence[Charge]) -> float:
        if any(charge.amount > allowance(charge) for charge in charges):
            raise Unavailable("one call would take more than a quarter of a limit")
        return self._budget.delay(charges, self.clock.monotonic())

    def wait_for(self, charges: Sequence[Charge]) -> None:
        while (delay := self.delay(charges)) > 0:
            self.show(f"waiting {delay:.0f} s, to use only a quarter of the limit")
            self.clock.sleep(min(max(delay, 0.01), 1))

    def spend(self, charge: Charge, amount: int) -> None:
        self._budget.spend(charge, amount, self.clock.monotonic())

    def send(
        self, operation: Operation, arguments: Json, wire: Wire | None = None, *, wait: bool = True
    ) -> Response:
        charges = self.charges(operation, arguments)
        if wait:
            self.wait_for(charges)
        self.show(f"{operation.method} {operation.path}")
        try:
            return (wire or self.client).send_once(operation, arguments)
        finally:
            for charge in charges:
                self.spend(charge, charge.amount)

    def compare_reply(self, probe: Probe, arguments: Json, response: Response) -> object:
        """Report how the reply differs, and return it as plain JSON."""
        is_empty = is_empty_list(probe.operation, response.body)
        value = [] if is_empty else self.parse(probe.subject, response.body or b"{}")
        if value is not ...:
            schema, public = probe.schema_for(arguments), not probe.operation.signed
            self.compare(probe.subject, value, probe.document, schema, public=public)
        return value

    def parse(self, subject: str, body: bytes) -> object:
        """Return the body as plain JSON. If it is not JSON, report that and return `...`."""
        try:
            return parse_json(body)
        except DecodeError:
            self.report.add(subject, Difference("mistyped_field", "", "not JSON"))
            return ...

    def compare(
        self, subject: str, value: object, document: Document, schema: Json, *, public: bool
    ) -> None:
        comparison = Comparison(document, Discretion(public, self._listed))
        self.report.add(subject, *set(comparison.differences(value, schema)))

    def learn(self, exchange_info: object) -> None:
        """Take the host's own limits and symbols, from a reply that may differ in any way."""
        for entry in rows(exchange_info, "rateLimits"):
            match entry:
                case {
                    "rateLimitType": str(kind),
                    "interval": str(unit),
                    "intervalNum": int(count),
                    "limit": int(limit),
                } if unit in _INTERVALS and count > 0 and limit > 0:
                    self._limits.setdefault(kind, {})[_INTERVALS[unit] * count] = limit
        for entry in rows(exchange_info, "symbols") or rows(exchange_info, "optionSymbols"):
            names = (entry.get(key) for key in ("symbol", "baseAsset", "quoteAsset"))
            self._listed.update(name for name in names if isinstance(name, str))
            if isinstance(entry.get("symbol"), str):
                self.markets[entry["symbol"]] = entry


def rows(value: object, key: str | None = None) -> list[Json]:
    """The objects in a list, or in the list under `key`. Anything else has none."""
    if key is not None:
        value = value.get(key) if isinstance(value, dict) else None
    return [row for row in value if isinstance(row, dict)] if isinstance(value, list) else []
