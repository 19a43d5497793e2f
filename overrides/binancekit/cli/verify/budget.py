"""Keeps a verification within a quarter of every limit, and reads what calls were charged."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping, Sequence

from binancekit.limits.ledger import Charge

# A little is left of the quarter for what the client sends by itself, such as a look at the clock.
_SHARE = 0.25 * 0.95
# A request may reach the exchange this much later than it was counted here.
_TRAVEL_SECONDS = 1.0


def allowance(charge: Charge) -> int:
    return int(charge.limit * _SHARE)


class Budget:
    """Uses sliding windows, so it need not know when the exchange's windows begin."""

    def __init__(self) -> None:
        self._spent: defaultdict[str, list[tuple[float, int]]] = defaultdict(list)

    def delay(self, charges: Sequence[Charge], now: float) -> float:
        """Return the seconds until these costs fit. Each must be within its allowance."""
        fits_at = now
        for charge in charges:
            total = charge.amount
            for time, amount in reversed(self._spent[charge.counter]):
                total += amount
                if total > allowance(charge):
                    fits_at = max(fits_at, time + charge.span / 1000 + _TRAVEL_SECONDS)
                    break
        return fits_at - now

    def spend(self, charge: Charge, amount: int, now: float) -> None:
        self._spent[charge.counter].append((now, amount))


class Meter:
    """Follows the running totals that one connection's replies show."""

    def __init__(self) -> None:
        self._totals: dict[str, int] = {}

    def read(self, charge: Charge, headers: Mapping[str, str]) -> int | None:
        """What the call seems to have cost, or None if the reply does not show that."""
        text = headers.get(charge.header or "", "")
        before = self._totals.get(charge.counter)
        if not (text.isascii() and text.isdecimal() and len(text) < 10):
            if before is not None:
                self._totals[charge.counter] = before + charge.amount
            return None
        total = self._totals[charge.counter] = int(text)
        if before is not None:
            # A total that fell belongs to a new window.
            return total - before if total >= before else total
        # This is the first reply, so earlier calls may be in the total.
        return total if total <= charge.amount else None
