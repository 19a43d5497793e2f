"""What a call costs, from x-binance-limits and x-binance-cost."""

from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal
from typing import Any, Self

from ..values import Json

_UNITS = (("DAY", 86400), ("HOUR", 3600), ("MINUTE", 60), ("SECOND", 1))


@dataclass(frozen=True)
class Bucket:
    name: str
    group: str
    per_account: bool
    per_endpoint: bool
    seconds: int
    limit: int
    default: int | None
    type: str | None
    header_stem: str | None

    @classmethod
    def from_spec(cls, name: str, spec: Json) -> Self:
        return cls(
            name=name,
            group=spec.get("charges", name),
            per_account=spec["scope"] != "ip",
            per_endpoint=spec.get("perEndpoint", False),
            seconds=spec["seconds"],
            limit=spec["limit"],
            default=spec.get("default"),
            type=spec.get("type"),
            header_stem=spec.get("header", "").rpartition("-")[0] or None,
        )

    @property
    def interval(self) -> tuple[int, str]:
        """The window in its largest whole unit, such as (5, "MINUTE")."""
        return next((self.seconds // n, unit) for unit, n in _UNITS if self.seconds % n == 0)

    def describe(self) -> Json:
        number, unit = self.interval
        return {
            "rateLimitType": self.type,
            "interval": unit,
            "intervalNum": number,
            "limit": self.limit,
        }


class Tariff:
    """One operation's price list."""

    def __init__(self, definition: Json, buckets: list[Bucket], defaults: Json) -> None:
        costs = definition.get("x-binance-cost", {})
        rules = {b.name: costs.get(b.name, costs.get(b.group, b.default)) for b in buckets}
        self._rules = {name: rule for name, rule in rules.items() if rule is not None}
        self._defaults = defaults
        self.free_on_success = frozenset(definition.get("x-binance-free-on-success", ()))
        self.wrong_headers = frozenset(definition.get("x-binance-ignore-header", ()))

    def costs(self, params: Mapping[str, Any]) -> dict[str, int]:
        return {
            name: rules if isinstance(rules, int) else self._cost(rules, params)
            for name, rules in self._rules.items()
        }

    def _cost(self, rules: list[Json], params: Mapping[str, Any]) -> int:
        values = {**self._defaults, **params}
        for rule in rules:
            if all(_holds(test, values.get(name)) for name, test in rule.get("when", {}).items()):
                break
        cost: int = rule["cost"]
        if "each" in rule:
            cost *= len(values.get(rule["each"], [None]))
        return int(min(cost, rule.get("cap", cost)))


def _holds(test: Any, value: Any) -> bool:
    if value is None:
        return False
    if isinstance(test, dict):
        return bool((len(value) if isinstance(value, list) else Decimal(value)) <= test["max"])
    return bool(value in test if isinstance(test, list) else test in ("present", value))
