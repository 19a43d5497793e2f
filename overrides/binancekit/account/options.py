"""The keyword arguments of `live_account()`, and the times that follow from them."""

from __future__ import annotations

from attrs import frozen

from binancekit.config.settings import check_seconds
from binancekit.streams.options import ConnectionOptions
from binancekit.user.options import UserEventOptions, read_options

_AUDIT_SHARE = 0.05
_LEAST_AUDIT_INTERVAL = 30.0


class AccountOptions(ConnectionOptions, total=False):
    """The keyword arguments of `live_account()`. Times are in seconds."""

    is_isolated: bool
    reader: str
    read_lag: float
    audit_every: float
    forget_after: float
    renew_after: float
    queue_size: int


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
    def grace(self) -> float:
        """How long news may be overdue before the stream, or the account, is distrusted."""
        return self.patience

    @property
    def horizon(self) -> float:
        """How far back trades are read again, and how long a missing answer is asked for."""
        return 60 * self.lag

    def audit_interval(self, budget_seconds: float) -> float:
        """The time between audits that each use up `budget_seconds` of a rate limit."""
        return self.audit_every or max(budget_seconds / _AUDIT_SHARE, _LEAST_AUDIT_INTERVAL)


@frozen
class Choices:
    """`AccountOptions`, checked and with the defaults filled in."""

    symbols: tuple[str, ...]
    pair: str | None  # of an isolated account
    reader: str
    timing: Timing
    stream: UserEventOptions

    @classmethod
    def of(cls, symbols: tuple[str, ...], given: AccountOptions) -> Choices:
        known = AccountOptions.__optional_keys__
        for name in given.keys() - known:
            raise TypeError(f"unknown option {name!r}; there are {', '.join(sorted(known))}")
        for symbol in symbols:
            if not isinstance(symbol, str):
                raise TypeError(f"give each symbol as a string of its own, not {symbol!r}")
            if not symbol.strip():
                raise ValueError("a symbol cannot be blank")
        symbols = tuple(dict.fromkeys(symbol.upper() for symbol in symbols))
        rest = given.copy()
        is_isolated, reader = rest.pop("is_isolated", False), rest.pop("reader", "default")
        if not isinstance(is_isolated, bool):
            raise TypeError(f"is_isolated must be True or False, not {is_isolated!r}")
        if is_isolated and len(symbols) != 1:
            raise ValueError("an isolated account is one pair's, so name exactly one symbol")
        if not isinstance(reader, str) or not reader:
            raise ValueError(f"reader must be a name, not {reader!r}")
        for name, seconds in rest.items():
            if name in ("read_lag", "audit_every", "forget_after"):
                check_seconds(name, seconds)
        usual = Timing()
        timing = Timing(
            rest.pop("read_lag", usual.lag),
            rest.pop("audit_every", None),
            rest.pop("forget_after", usual.forget_after),
        )
        stream: UserEventOptions = {**rest}  # type: ignore[typeddict-item]
        read_options(stream)
        return cls(symbols, symbols[0] if is_isolated else None, reader, timing, stream)
