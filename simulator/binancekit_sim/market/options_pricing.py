"""Black-Scholes with no interest, in floats. Prices are for one unit of the underlying."""

import math
from dataclasses import dataclass

_LEAST_VOLATILITY, _MOST_VOLATILITY = 0.001, 20.0
_HALVINGS = 30


@dataclass(frozen=True)
class Terms:
    is_call: bool
    index: float
    strike: float
    years: float

    def price(self, volatility: float) -> float:
        d1 = self._d1(volatility)
        d2 = d1 - volatility * math.sqrt(self.years)
        call = self.index * _normal(d1) - self.strike * _normal(d2)
        return call if self.is_call else call - self.index + self.strike

    def volatility(self, price: float) -> float:
        """The one that gives this price, or the nearest bound if none does."""
        low, high = _LEAST_VOLATILITY, _MOST_VOLATILITY
        for _ in range(_HALVINGS):
            middle = (low + high) / 2
            low, high = (middle, high) if self.price(middle) < price else (low, middle)
        return high

    def greeks(self, volatility: float) -> dict[str, float]:
        """Theta is for one day, and vega for one percentage point."""
        d1, root = self._d1(volatility), math.sqrt(self.years)
        density = math.exp(-d1 * d1 / 2) / math.sqrt(math.tau)
        return {
            "delta": _normal(d1) - (0 if self.is_call else 1),
            "gamma": density / (self.index * volatility * root),
            "theta": -self.index * density * volatility / (2 * root) / 365,
            "vega": self.index * density * root / 100,
        }

    def _d1(self, volatility: float) -> float:
        spread = volatility * math.sqrt(self.years)
        return math.log(self.index / self.strike) / spread + spread / 2


def _normal(x: float) -> float:
    return (1 + math.erf(x / math.sqrt(2))) / 2
