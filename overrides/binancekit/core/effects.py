"""What a flow asks of its driver, and what it gets back."""

from __future__ import annotations

import math
from collections.abc import Callable, Generator, Mapping
from typing import TYPE_CHECKING, Any, TypeVar

from attrs import define, field
from msgspec import Struct

from binancekit.config.settings import Settings
from binancekit.wire.drift import LENIENT, Tolerance
from binancekit.wire.encoding import Params
from binancekit_api.descriptors import Operation

if TYPE_CHECKING:
    from concurrent.futures import Future

MAX_READS = 32


@define
class Call:
    """An operation with checked parameters. Yielding one has the driver send it, once."""

    operation: Operation
    params: Params = field(repr=False)
    timeout: float
    timestamp: int | None = None  # set while the exchange may be acting on the call
    fresh_ids: frozenset[str] = frozenset()  # client ids that we generated, so they are unique
    deadline: float | None = None  # the monotonic time by which a wait for budget must end
    urgent: bool = False  # a read that an order depends on, which may use the headroom
    sent_monotonic: float | None = None  # the monotonic clock at the moment of `timestamp`
    tolerance: Tolerance = field(default=LENIENT, repr=False)  # how strictly to decode the reply
    idempotency_key: str | None = None
    hurried: bool = False  # a call in doubt is searched only once, since more must follow
    closes_out: bool = False  # a reducing order of `flatten()`, which no guard stops
    unrecorded: bool = False  # it may be repeated without harm, and goes past the journal
    elsewhere: Settings | None = field(default=None, repr=False)  # if another host takes the call
    is_relayed: bool = False  # its sender reads the reply's bytes, so a read is not decoded
    latest_stamp: int | None = None  # it is signed with no later time, and so expires no later
    refusal: tuple[Exception, Response] | None = field(default=None, repr=False)  # the last one
    guards: tuple[object, ...] = field(default=(), repr=False)  # besides its client's own
    search_until: float = math.inf  # the monotonic time at which look-ups end, at the latest
    share: float = 1.0  # of each short budget, beyond which it waits so that others need not
    kept_share: float = 0.0  # of each order budget, which it must leave to reducing orders
    # Runs after a wait for budget and just before each send, and stops the call by raising.
    after_waiting: Callable[[], Flow[None]] | None = field(default=None, repr=False)
    # Runs whenever the call gets a timestamp, and stops it from being sent by raising.
    write_ahead: Callable[[], Flow[None]] | None = field(default=None, repr=False)

    @property
    def signed_time(self) -> int | None:
        if self.latest_stamp is None or self.timestamp is None:
            return self.timestamp
        return min(self.timestamp, self.latest_stamp)

    def last_check(self) -> Flow[None]:
        """Run `after_waiting` for a call that is stamped. If it raises, nothing is in doubt."""
        if self.after_waiting is not None:
            stamp, self.timestamp = self.timestamp, None
            yield from self.after_waiting()
            self.timestamp = stamp


@define
class Response:
    """A reply over REST or the WebSocket API. Header names are lower case."""

    status: int
    headers: Mapping[str, str]
    body: bytes = field(repr=False)


class Sleep(Struct):
    seconds: float


class Offload(Struct):
    """Run a function that blocks, which an event loop must not do itself."""

    function: Callable[[], object]


class Exclusive(Struct):
    """Run a flow while no other caller of this client runs an exclusive one."""

    flow: Flow[None]
    timeout: float  # if its turn takes longer to come, the flow is not run


class Pooled:
    """Wait until fewer than `MAX_READS` reads are running. A reply or a sleep frees the place."""


class Await(Struct):
    """Wait for another thread's work, at most `timeout` seconds, without taking up a thread."""

    future: Future[Any]
    timeout: float


class TransportFailure(Exception):
    """Thrown into a flow in place of a Response."""


class NotSent(TransportFailure):
    """No byte of the request left this machine."""


class NoReply(TransportFailure):
    """The request may have arrived."""


class ConnectionLost(NoReply):
    """The connection was reset or closed after sending, as opposed to a time-out."""


T = TypeVar("T")
Effect = Call | Sleep | Offload | Exclusive | Pooled | Await
Flow = Generator[Effect, Any, T]
