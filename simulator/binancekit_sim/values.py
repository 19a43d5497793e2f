"""Decimal arithmetic and the exchange's ways of printing it."""

from decimal import ROUND_HALF_EVEN, Context, Decimal, DivisionByZero, InvalidOperation, Overflow
from typing import Any

Json = dict[str, Any]
Number = Decimal | str | int | float

ZERO = Decimal(0)
SATOSHI = Decimal("1e-8")
# Wide enough for the product of the two longest numbers that a request may hold. Every
# setting is given, since a program may have changed `decimal.DefaultContext`.
ARITHMETIC = Context(
    100, ROUND_HALF_EVEN, -999_999, 999_999, 1, 0, [], [InvalidOperation, DivisionByZero, Overflow]
)


def fixed(value: Decimal, places: int = 8) -> str:
    return f"{value:z.{places}f}"


def floor_to(value: Decimal, step: Decimal) -> Decimal:
    return value // step * step


def places_of(step: Decimal) -> int:
    return max(0, -int(step.normalize().as_tuple().exponent))


def parse_amount(name: str, value: Number) -> Decimal:
    """Read an argument of a control method."""
    try:
        amount = Decimal(str(value))
    except InvalidOperation:
        raise ValueError(f"{name} must be a number, not {value!r}") from None
    if not amount.is_finite() or not 0 <= amount < 10**20:
        raise ValueError(f"{name} must be from 0 to below 1e20, not {value!r}")
    return amount
