"""The settings of a stream, and their defaults."""

from __future__ import annotations

from typing import Any, Literal, TypedDict, get_args

from attrs import Attribute, field, fields_dict, frozen

from binancekit.config.settings import check_seconds
from binancekit_api.descriptors import Product

Overflow = Literal["drop_oldest", "drop_newest"]

_USABLE_SHARE_OF_LIFETIME = 0.98


class ConnectionOptions(TypedDict, total=False):
    """How sockets are kept alive. Times are in seconds."""

    ping_interval: float
    ping_timeout: float
    reconnect_delay: float
    max_reconnect_delay: float
    outage_notice: float
    rotate_after: float
    rotation_overlap: float


class QueueOptions(ConnectionOptions, total=False):
    """`SubscribeOptions` without `raw`, which decides the type of the events."""

    queue_size: int
    queue_bytes: int
    overflow: Overflow


class SubscribeOptions(QueueOptions, total=False):
    """The keyword arguments of `subscribe()`."""

    raw: bool


def _not_negative(_: object, option: Attribute[float], value: object) -> None:
    check_seconds(option.name, value, zero_allowed=True)


def _positive(_: object, option: Attribute[float], value: object) -> None:
    check_seconds(option.name, value)


def _count(_: object, option: Attribute[int], value: object) -> None:
    if type(value) is not int or value < 1:
        raise ValueError(f"{option.name} must be a whole number from 1, not {value!r}")


def _policy(_: object, option: Attribute[Overflow], value: object) -> None:
    if value not in get_args(Overflow):
        raise ValueError(f"{option.name} must be one of {get_args(Overflow)}, not {value!r}")


@frozen(kw_only=True)
class Options:
    """`SubscribeOptions`, checked and with the defaults filled in."""

    ping_interval: float = field(default=10.0, validator=_positive)
    ping_timeout: float = field(default=10.0, validator=_positive)
    reconnect_delay: float = field(default=0.1, validator=_positive)
    max_reconnect_delay: float = field(default=30.0, validator=_positive)
    outage_notice: float = field(default=5.0, validator=_not_negative)
    rotate_after: float = field(default=23 * 3600.0, validator=_positive)
    rotation_overlap: float = field(default=1.0, validator=_not_negative)
    queue_size: int = field(default=100_000, validator=_count)
    queue_bytes: int = field(default=256 * 2**20, validator=_count)
    overflow: Overflow = field(default="drop_oldest", validator=_policy)
    raw: bool = False

    def rotation_age(self, product: Product) -> float:
        """Return the age in seconds at which to replace a connection, ahead of its expiry."""
        assert product.stream_limits is not None
        lifetime = product.stream_limits.lifetime_seconds
        return min(self.rotate_after, lifetime * _USABLE_SHARE_OF_LIFETIME)

    @classmethod
    def of(cls, **given: Any) -> Options:
        known = fields_dict(cls)
        for name in given.keys() - known.keys():
            raise TypeError(f"unknown stream option {name!r}; there are {', '.join(known)}")
        return cls(**given)
