"""Which connection carries which topic, and how its names are sent. No I/O."""

from __future__ import annotations

import re
import warnings
from collections.abc import Callable, Iterable, Iterator, Sequence

from attrs import frozen

from binancekit.streams.events import catalog
from binancekit.streams.id_chain import IdChain
from binancekit.streams.names import Unchecked
from binancekit.wire.drift import LENIENT, Tolerance

# The exchange ignores control frames much over 4,000 bytes, and proxies refuse long URLs.
_NAME_BYTES_PER_MESSAGE = 3800
_NAME_BYTES_PER_URL = 1800
_PLAIN_IN_URL = re.compile(r"[A-Za-z0-9_@!.-]+")


@frozen(eq=False)
class Channel:
    """A topic, with what is needed to route, decode and check its frames."""

    name: str
    decode: Callable[[bytes], object]
    route: str | None = None
    sequence: str | None = None
    chain: IdChain | None = None
    pace: float | None = None  # seconds between events, where that is fixed
    other_name: str | None = None

    @property
    def names(self) -> tuple[str, ...]:
        """What a connection subscribes to for this topic."""
        return (self.name, self.other_name) if self.other_name else (self.name,)


def resolve(product: str, topics: Iterable[str], tolerance: Tolerance = LENIENT) -> list[Channel]:
    """Check topics against the spec, and drop repeats."""
    known = catalog(product)
    channels = {}
    for topic in topics:
        name = known.names.current(topic)
        stream = known.names.find(name)
        if isinstance(topic, Unchecked):
            route = topic.route or known.names.route(name)
        elif stream is None:
            raise known.names.refusal(name)
        else:
            route = stream.route
            if stream.deprecated:
                # A retired stream is silent, so this must show where DeprecationWarning would not.
                warnings.warn(f"{name}: {stream.deprecated}", FutureWarning, stacklevel=1)
        sequence = stream.sequence if stream else None
        chain = IdChain(name, stream.linkage) if stream and stream.linkage else None
        pace = _pace(name, dict(stream.paces)) if stream else None
        other = None if isinstance(topic, Unchecked) else known.names.other(name)
        decode = known.decoder(name, tolerance)
        channels[name] = Channel(name, decode, route, sequence, chain, pace, other)
    return list(channels.values())


def _pace(name: str, paces: dict[str, float]) -> float | None:
    chosen = (paces[part] for part in re.split("[@_]", name)[1:] if part in paces)
    return next(chosen, paces.get("default"))


def spread(
    channels: Iterable[Channel], loads: Sequence[tuple[str | None, int]], capacity: int
) -> dict[int, list[Channel]]:
    """Assign channels to connections, given the route and count of names of each open one.

    The result is keyed by position in `loads`; higher keys are connections to open.
    """
    routes = [route for route, _ in loads]
    counts = [count for _, count in loads]
    plan: dict[int, list[Channel]] = {}
    for channel in channels:
        most = capacity - len(channel.names)
        fitting = (i for i, r in enumerate(routes) if r == channel.route and counts[i] <= most)
        index = next(fitting, len(routes))
        if index == len(routes):
            routes.append(channel.route)
            counts.append(0)
        counts[index] += len(channel.names)
        plan.setdefault(index, []).append(channel)
    return plan


def opening_path(route: str | None, names: Iterable[str]) -> tuple[str, list[str]]:
    """Return the path to connect to, and the names that it subscribes to by itself."""
    path = f"/{route}/stream" if route else "/stream"
    inline = next(batches(filter(_PLAIN_IN_URL.fullmatch, names), _NAME_BYTES_PER_URL), [])
    return (f"{path}?streams={'/'.join(inline)}" if inline else path), inline


def batches(names: Iterable[str], max_bytes: int = _NAME_BYTES_PER_MESSAGE) -> Iterator[list[str]]:
    """Split names into lists that each fit one control message."""
    batch: list[str] = []
    used = 0
    for name in names:
        size = len(name.encode()) + len('"",')
        if batch and used + size > max_bytes:
            yield batch
            batch, used = [], 0
        batch.append(name)
        used += size
    if batch:
        yield batch
