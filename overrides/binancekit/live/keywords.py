"""The options of every live object. They are here so that `help()` needs no socket library."""

from functools import partial
from typing import Annotated, Literal, TypedDict, get_args

from binancekit.config.settings import check_seconds as seconds
from binancekit.live.options import Option, count, flag, one_of

Overflow = Literal["drop_oldest", "drop_newest"]
seconds_or_zero = partial(seconds, zero_allowed=True)

_LONGEST_RENEW_AFTER = 1800.0  # half of a listen key's life, which leaves time for failures


def _renewal(name: str, value: float) -> None:
    seconds(name, value)
    if value > _LONGEST_RENEW_AFTER:
        raise ValueError(f"{name} is at most {_LONGEST_RENEW_AFTER:g} s, not {value}")


def _name(name: str, value: object) -> None:
    if not isinstance(value, str) or not value:
        raise ValueError(f"{name} must be a name, not {value!r}")


_PING = Option(10.0, seconds, "Seconds of silence after which the server is pinged.")
_PONG = Option(10.0, seconds, "Seconds of further silence after which the connection is dead.")
_ROTATE = Option(23 * 3600.0, seconds, "The age in seconds at which a connection is replaced.")
_RENEW = Option(300.0, _renewal, "Seconds between renewals of the stream, at most 1,800.")
_RAW = Option(False, None, "Give each frame as undecoded bytes. Gaps stay Gaps.")
QueueSize = Annotated[int, Option(100_000, count, "How many items may wait to be read.")]
QueueBytes = Annotated[int, Option(256 * 2**20, count, "The total size of the frames that wait.")]


class _Reconnecting(TypedDict, total=False):
    reconnect_delay: Annotated[float, Option(0.1, seconds, "The first back-off, in seconds.")]
    max_reconnect_delay: Annotated[float, Option(30.0, seconds, "The longest back-off.")]
    rotate_after: Annotated[float, _ROTATE]
    rotation_overlap: Annotated[
        float, Option(1.0, seconds_or_zero, "Seconds for which the old and the new one both run.")
    ]


class ConnectionOptions(_Reconnecting, total=False):
    ping_interval: Annotated[float, _PING]
    ping_timeout: Annotated[float, _PONG]
    outage_notice: Annotated[
        float, Option(5.0, seconds_or_zero, "Seconds of an outage before its first ongoing Gap.")
    ]


class QueueOptions(ConnectionOptions, total=False):
    """`SubscribeOptions` without `raw`, which decides the type of the events."""

    queue_size: QueueSize
    queue_bytes: QueueBytes
    overflow: Annotated[
        Overflow,
        Option(
            "drop_oldest",
            one_of(*get_args(Overflow)),
            "What a full queue does: drop_oldest or drop_newest.",
        ),
    ]


class SubscribeOptions(QueueOptions, total=False):
    raw: Annotated[bool, _RAW]


class RenewalOptions(QueueOptions, total=False):
    """`UserEventOptions` without `raw`, which decides the type of the events."""

    renew_after: Annotated[float, _RENEW]


class UserEventOptions(RenewalOptions, total=False):
    raw: Annotated[bool, _RAW]


class WsApiOptions(TypedDict, total=False):
    logon: Annotated[bool, Option(None, flag, "Log on with each connection, as Ed25519 keys do.")]
    ping_interval: Annotated[float, _PING]
    ping_timeout: Annotated[float, _PONG]
    rotate_after: Annotated[float, _ROTATE]


class BookOptions(_Reconnecting, total=False):
    limit: Annotated[int, Option(1000, None, "Levels per side in a snapshot.")]
    speed: Annotated[
        str | None, Option("100ms", None, "Time between diffs; None is the exchange's default.")
    ]
    update_levels: Annotated[int, Option(20, count, "Levels per side in each update.")]
    # A book looks current until a dead peer is found, so it pings sooner than a subscription.
    ping_interval: Annotated[float, _PING._replace(default=2.0)]
    ping_timeout: Annotated[float, _PONG._replace(default=5.0)]


class AccountOptions(ConnectionOptions, total=False):
    is_isolated: Annotated[bool, Option(False, flag, "On margin, one symbol's isolated account.")]
    reader: Annotated[str, Option("default", _name, "Names this program's place in the journal.")]
    risk: Annotated[bool, Option(False, flag, "Keep `risk()` fresh, and deliver margin calls.")]
    read_lag: Annotated[float, Option(1.0, seconds, "Seconds by which a REST read may be behind.")]
    audit_every: Annotated[
        float, Option(None, seconds, "Seconds between audits. Unset, it follows from their cost.")
    ]
    forget_after: Annotated[float, Option(300.0, seconds, "Seconds to keep an order that ended.")]
    renew_after: Annotated[float, _RENEW]
    queue_size: QueueSize
