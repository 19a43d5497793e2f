"""A guard's rules, as the user states them."""

from __future__ import annotations

import inspect
import os
from collections import deque
from collections.abc import Callable, Iterable, Mapping
from decimal import Decimal
from types import MappingProxyType
from typing import Any, Self
from weakref import WeakSet

from binancekit.config.variables import PREFIX
from binancekit.guard.intent import OrderIntent
from binancekit.guard.modes import MODES, Mode, SharedMode, strictest
from binancekit.support.byte_order import marked_encoding
from binancekit.wire.encoding import in_capitals, to_decimal
from binancekit_api.base import Number

_IN_FILES = (
    *("max_order_value", "max_position", "max_price_deviation", "max_orders_per_minute"),
    *("symbols", "mode"),
)


class Guard:
    """Limits on orders, for a client's `guard=`. An order that breaks one raises `Blocked`.

    Cancels always pass. An order that can only reduce a position passes every rule, and every
    mode but "halted". Clients and threads may share a guard.

    Args:
        max_order_value: The most that one order may be worth, by quote asset. An order in an
            asset that is not listed is blocked. COIN-M is in "USD", and an option is worth its
            premium.
        max_position: The most that may be held, open and in flight on an order's side, by
            symbol, in the unit of its quantity. It needs the client's `live_account()` to be open.
        max_price_deviation: How far through the market a limit price may go; "0.05" is 5%.
        max_orders_per_minute: The most orders and amendments in any 60 seconds.
        symbols: The only symbols that may be traded.
        check: A function that gets each `OrderIntent`, and may raise `Blocked`.
        mode: The mode to start in.
    """

    # A misspelt `guard.mode = "halted"` must not pass in silence.
    __slots__ = (
        *("__weakref__", "_mode", "check", "max_order_value", "max_orders_per_minute"),
        *("max_position", "max_price_deviation", "recent", "shared_modes", "symbols"),
    )

    def __init__(
        self,
        *,
        max_order_value: Mapping[str, Number] | None = None,
        max_position: Mapping[str, Number] | None = None,
        max_price_deviation: Number | None = None,
        max_orders_per_minute: int | None = None,
        symbols: Iterable[str] | None = None,
        check: Callable[[OrderIntent], object] | None = None,
        mode: Mode = "active",
    ) -> None:
        if check is not None and (not callable(check) or inspect.iscoroutinefunction(check)):
            raise TypeError("check must be a plain function, also for an async client")
        self.max_order_value = _limits("max_order_value", max_order_value, "USDT")
        self.max_position = _limits("max_position", max_position, "BTCUSDT")
        if self.max_position is not None and not self.max_position:
            raise ValueError("max_position lists no symbol, and so would limit nothing")
        self.max_price_deviation = _share("max_price_deviation", max_price_deviation)
        self.max_orders_per_minute = _count("max_orders_per_minute", max_orders_per_minute)
        self.symbols = _symbols(symbols)
        for symbol in self.max_position or ():
            if self.symbols and symbol not in self.symbols:
                raise ValueError(f"max_position has {symbol}, which is not among symbols")
        self.check = check
        self.mode = mode
        self.recent: deque[float] = deque()  # when each order of the last minute passed
        self.shared_modes: WeakSet[SharedMode] = WeakSet()  # of its clients' limit stores

    @classmethod
    def from_file(cls, path: str | os.PathLike[str]) -> Self:
        """Read the rules from a TOML file, under the names of the arguments."""
        import tomllib

        name = os.path.expanduser(path)
        with open(name, "rb") as file:
            data = file.read()
        try:
            text = data.decode(marked_encoding(data) or "utf-8-sig")
            rules = tomllib.loads(text, parse_float=Decimal)
            if not rules:  # it may have been cut short, or caught while it was being written
                raise ValueError('it has no rule; for a guard without limits, say mode = "active"')
            return cls.from_mapping(rules)
        except (ValueError, RecursionError) as error:
            raise ValueError(f"cannot use the guard in {name}: {error}") from None

    @classmethod
    def from_mapping(cls, rules: Mapping[str, Any]) -> Self:
        """Take the rules from a part of your own configuration. Any fault is a ValueError."""
        for name in rules:
            if name not in _IN_FILES:
                raise ValueError(f"{name!r} is not a rule; there are {', '.join(_IN_FILES)}")
        try:
            return cls(**rules)
        except TypeError as error:
            raise ValueError(str(error)) from None

    @classmethod
    def from_env(cls, prefix: str = PREFIX) -> Self:
        """Read the file that BINANCE_GUARD names."""
        if not (path := os.environ.get(f"{prefix}GUARD")):
            raise ValueError(f"{prefix}GUARD is not set")
        return cls.from_file(path)

    @property
    def mode(self) -> Mode:
        """One of "active", "reduce_only" and "halted".

        It is the stricter of what was set here, and what `binancekit halt` set in the limit store
        of a client with this guard. Setting it here does not lift such a halt.
        """
        return strictest(self._mode, *(each.read_now() for each in list(self.shared_modes)))

    @mode.setter
    def mode(self, mode: Mode) -> None:
        if mode not in MODES:
            raise ValueError(f"mode must be one of {', '.join(MODES)}, not {mode!r}")
        self._mode = mode

    @property
    def own_mode(self) -> Mode:
        """The mode as this program set it."""
        return self._mode

    def __setattr__(self, name: str, value: object) -> None:
        if name not in ("mode", "_mode") and hasattr(self, name):
            raise AttributeError(f"only a guard's mode can be changed, and not its {name}")
        super().__setattr__(name, value)

    def __repr__(self) -> str:
        rules = {name: getattr(self, name) for name in (*_IN_FILES[:-1], "check")}
        stated = [f"{name}={value!r}" for name, value in rules.items() if value is not None]
        return f"Guard({', '.join([*stated, f'mode={self._mode!r}'])})"


def _amount(name: str, value: object) -> Decimal:
    if (number := to_decimal(name, value)) < 0:
        raise ValueError(f"{name} cannot be negative, and is {value}")
    return number


def _name(rule: str, name: object) -> str:
    if not isinstance(name, str):
        raise TypeError(f"{rule} takes names as text, not {name!r}")
    if not name.replace("_", "").replace("-", "").isalnum():
        raise ValueError(f"{rule} has {name!r}, which is not how the exchange spells a name")
    return in_capitals(name)


def _limits(rule: str, given: object, example: str) -> Mapping[str, Decimal] | None:
    if given is None:
        return None
    if not isinstance(given, Mapping):
        raise TypeError(f"{rule} must give a limit for each name, such as {example}, not {given}")
    limits = {_name(rule, key): _amount(f"{rule}.{key}", value) for key, value in given.items()}
    if len(limits) < len(given):
        raise ValueError(f"{rule} has one name in two spellings")
    # In TOML, a rule that is written below a table's heading falls into that table.
    if misplaced := next((key for key in given if key.lower().startswith("max_")), None):
        raise ValueError(f"{misplaced} is inside {rule}; move it above that table")
    return MappingProxyType(limits)


def _share(rule: str, given: object) -> Decimal | None:
    if given is None:
        return None
    if (share := _amount(rule, given)) >= 1:
        raise ValueError(f"{rule} is a share below 1, such as 0.05 for 5%, not {given}")
    return share


def _count(rule: str, given: int | None) -> int | None:
    if given is not None and type(given) is not int:
        raise TypeError(f"{rule} must be a whole number, not {given!r}")
    if given is not None and given < 0:
        raise ValueError(f"{rule} cannot be negative, and is {given}")
    return given


def _symbols(given: object) -> frozenset[str] | None:
    if given is None:
        return None
    if isinstance(given, str | bytes | Mapping) or not isinstance(given, Iterable):
        raise TypeError(f"symbols must be a list, not {given!r}")
    return frozenset(_name("symbols", symbol) for symbol in given)
