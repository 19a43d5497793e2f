"""The keyword arguments of `live_account()`, and the times that follow from them."""

from __future__ import annotations

from copy import copy

from attrs import frozen

from binancekit.live.keywords import AccountOptions as AccountOptions
from binancekit.streams.options import Options


@frozen
class Timing:
    """How late the exchange's news may be, and how often to ask for it. All are in seconds."""

    lag: float = 1.0
    audit_every: float | None = None
    forget_after: float = 300.0

    @property
    def patience(self) -> float:
        """How long a disagreement between the stream and a read may be put down to lag."""
        return 5 * self.lag

    @property
    def horizon(self) -> float:
        """How far back trades are read again, and how long a missing answer is asked for."""
        return 60 * self.lag


class Choices(Options, keywords=AccountOptions):
    """The symbols and options, checked. Each of `AccountOptions` is an attribute."""

    def __init__(self, symbols: tuple[str, ...], given: AccountOptions) -> None:
        super().__init__(**given)
        for symbol in symbols:
            if not isinstance(symbol, str):
                raise TypeError(f"give each symbol as a string of its own, not {symbol!r}")
            if not symbol.strip():
                raise ValueError("a symbol cannot be blank")
        self.symbols = tuple(dict.fromkeys(symbol.upper() for symbol in symbols))
        if self.is_isolated and len(self.symbols) != 1:
            raise ValueError("an isolated account is one pair's, so name exactly one symbol")
        self.pair = self.symbols[0] if self.is_isolated else None
        self.timing = Timing(self.read_lag, self.audit_every, self.forget_after)
        # `queue_size` bounds the changes that wait for the program, and not the stream's frames.
        self.stream = copy(self)
        self.stream.__dict__.pop("queue_size", None)
