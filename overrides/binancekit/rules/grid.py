"""The values that a price or quantity filter allows. Callers set a high decimal precision."""

from __future__ import annotations

from decimal import ROUND_CEILING, ROUND_FLOOR, Decimal

from attrs import frozen

from binancekit.errors import InvalidOrder


def plain(number: Decimal) -> Decimal:
    """Return the same number without trailing zeros or an exponent."""
    return Decimal(format(number.normalize(), "f"))


@frozen
class Grid:
    """The values that are whole steps from `origin`, within two bounds. Zero disables a rule."""

    filter: str
    minimum: Decimal
    maximum: Decimal
    step: Decimal
    origin: Decimal

    def snap(self, value: Decimal, rounding: str) -> Decimal:
        if not self.step:
            return value
        steps = ((value - self.origin) / self.step).to_integral_value(rounding)
        return plain(max(self.origin + steps * self.step, Decimal(0)))

    def check(self, name: str, value: Decimal, rounding: str) -> None:
        """Raise InvalidOrder if `value` is not allowed. `rounding` picks the value to suggest."""
        lowest = self.snap(self.minimum or self.step, ROUND_CEILING)
        if value < self.minimum:
            raise violation(self.filter, name, value, "is below", self.minimum, lowest)
        highest = self.snap(self.maximum, ROUND_FLOOR)
        if self.maximum and value > self.maximum:
            raise violation(self.filter, name, value, "is above", self.maximum, highest)
        nearest = self.snap(value, rounding)
        if nearest != value:
            nearest = max(min(nearest, highest or nearest), lowest)
            raise violation(self.filter, name, value, "is off the step of", self.step, nearest)


def violation(
    filter: str, name: str, value: Decimal, problem: str, bound: Decimal, nearest: Decimal | None
) -> InvalidOrder:
    message = f"{filter}: {name} {value:f} {problem} {plain(bound):f}"
    if nearest is not None:
        nearest = plain(nearest)
        message += f"; the nearest valid {name} is {nearest:f}"
    return InvalidOrder(message, filter=filter, parameter=name, bound=bound, nearest=nearest)
