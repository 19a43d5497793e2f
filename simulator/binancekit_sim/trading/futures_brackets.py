"""Leverage brackets: the larger a position, the more margin it needs."""

from dataclasses import dataclass
from decimal import Decimal
from functools import cache

from ..market.listing import Listing
from ..values import ZERO

# The most leverage, the largest position in dollars, and the maintenance rate.
_TIERS = (
    (125, 300_000, "0.004"),
    (100, 800_000, "0.005"),
    (50, 12_000_000, "0.01"),
    (20, 100_000_000, "0.025"),
    (10, 250_000_000, "0.05"),
    (5, 500_000_000, "0.1"),
    (2, 1_000_000_000, "0.25"),
    (1, 2_000_000_000, "0.5"),
)


@dataclass(frozen=True)
class Bracket:
    """Amounts are in the margin asset. `deduction` keeps maintenance margin continuous."""

    leverage: int
    floor: int
    cap: int
    rate: Decimal
    deduction: Decimal


def brackets(listing: Listing) -> tuple[Bracket, ...]:
    return _brackets(listing.opening_price if listing.is_inverse else Decimal(1))


@cache
def _brackets(asset_price: Decimal) -> tuple[Bracket, ...]:
    rows = [Bracket(0, 0, 0, ZERO, ZERO)]
    for leverage, dollars, text in _TIERS:
        below, rate = rows[-1], Decimal(text)
        deduction = below.deduction + below.cap * (rate - below.rate)
        cap = max(below.cap + 1, int(dollars / asset_price))
        rows.append(Bracket(leverage, below.cap, cap, rate, deduction))
    return tuple(rows[1:])


def bracket_of(listing: Listing, value: Decimal) -> Bracket:
    rows = brackets(listing)
    return next((row for row in rows if value <= row.cap), rows[-1])


def largest_position(listing: Listing, leverage: int) -> int:
    """Zero for a leverage that is not on offer."""
    return max((row.cap for row in brackets(listing) if row.leverage >= leverage), default=0)
