"""Stream names: their spelling, and which stream of the spec each one is."""

from __future__ import annotations

import re
from collections.abc import Iterable
from typing import TYPE_CHECKING

from msgspec.structs import replace

if TYPE_CHECKING:
    from binancekit_api.descriptors import Param, Stream

_SLOT = re.compile(r"(@?)\{(\w+)\}")
_SENDABLE = re.compile(r'[^\s"\\/]{1,200}')


class Unchecked(str):
    """A stream name that is not held to the spec."""

    route: str | None = None


def unchecked(name: str, *, route: str | None = None) -> Unchecked:
    """Mark a stream name that the spec lacks, so that `subscribe()` takes it.

    `route` is the USD-M path that serves it. The default is that of the known stream which the
    name resembles, or else "market".
    """
    if route is not None and not re.fullmatch(r"[a-z]+", route):
        raise ValueError(f"route must be a word such as 'public' or 'market', not {route!r}")
    marked = Unchecked(spell(name))
    marked.route = route
    return marked


def spell(name: str) -> str:
    """Return a name as the exchange spells it: the symbol in lower case, the rest untouched."""
    if not isinstance(name, str):
        raise TypeError(f"a topic is a string, not {type(name).__name__}")
    if not (_SENDABLE.fullmatch(name) and name.isprintable()):
        raise ValueError(f"{name[:200]!r} is not a stream name")
    symbol, at, rest = name.partition("@")
    return f"{symbol.lower() if at and not name.startswith('!') else symbol}{at}{rest}"


class Names:
    """Matches names against the streams of one product."""

    def __init__(self, product: str, streams: Iterable[Stream]) -> None:
        self._product = product
        self._streams = tuple(streams)
        self._exact = [(_pattern(stream, exact=True), stream) for stream in self._streams]
        self._other = [
            (_pattern(replace(stream, address=stream.other_address), exact=True), stream)
            for stream in self._streams
            if stream.other_address
        ]
        self._in_upper_case = any(stream.upper_case for stream in self._streams)
        # The longest address first, so that "@ticker_{window}" is tried before "@ticker".
        by_length = sorted(self._streams, key=lambda stream: -len(stream.address))
        self._loose = [(_pattern(stream, exact=False), stream) for stream in by_length]

    def find(self, name: str) -> Stream | None:
        return next((stream for pattern, stream in self._exact if pattern.fullmatch(name)), None)

    def current(self, topic: str) -> str:
        """Spell a name as the spec does, and without retired parts, which would silence it."""
        name = spell(topic)
        if self._in_upper_case and "@" in name:
            symbol, _, rest = name.partition("@")
            name = f"{symbol.upper()}@{rest}"
        if not isinstance(topic, Unchecked):
            for pattern, stream in self._other:
                if match := pattern.fullmatch(name):
                    name = stream.address.format_map(match.groupdict())
            for pattern, stream in self._exact:
                for slot in stream.retired:
                    if (match := pattern.fullmatch(name)) and match[slot]:
                        name = name[: match.start(slot) - len("@")] + name[match.end(slot) :]
        return name

    def other(self, name: str) -> str | None:
        """The second name under which a stream may flow."""
        for pattern, stream in self._exact:
            if stream.other_address and (match := pattern.fullmatch(name)):
                return stream.other_address.format_map(match.groupdict())
        return None

    def route(self, name: str) -> str | None:
        """Return the path prefix for a name, even one that the spec lacks."""
        alike = (stream for pattern, stream in self._loose if pattern.fullmatch(name))
        stream = self.find(name) or next(alike, None)
        if stream is not None:
            return stream.route
        routes = {stream.route for stream in self._streams}
        return "market" if len(routes) > 1 else next(iter(routes), None)

    def refusal(self, name: str) -> ValueError:
        """Explain why `find` does not know a name."""
        return ValueError(
            f"{name!r} is not a {self._product} stream: {self._fault(name)}. "
            f"To subscribe all the same, pass binancekit.streams.unchecked({name!r})"
        )

    def _fault(self, name: str) -> str:
        for pattern, stream in self._loose:
            if match := pattern.fullmatch(name):
                for param in stream.params:
                    value = match[param.wire]
                    if value and param.choices and value not in param.choices:
                        return f"{param.name} must be one of {', '.join(param.choices)}"
        return "the names are " + ", ".join(stream.address for stream in self._streams)


def _pattern(stream: Stream, *, exact: bool) -> re.Pattern[str]:
    params = {param.wire: param for param in stream.params}
    pattern, end = "", 0
    for slot in _SLOT.finditer(stream.address):
        param = params[slot[2]]
        group = f"{slot[1]}(?P<{param.wire}>{_values(param, exact=exact)})"
        pattern += re.escape(stream.address[end : slot.start()])
        pattern += group if param.required else f"(?:{group})?"
        end = slot.end()
    return re.compile(pattern + re.escape(stream.address[end:]))


def _values(param: Param, *, exact: bool) -> str:
    if param.choices:
        return "|".join(map(re.escape, param.choices)) if exact else "[^@]+"
    return r"[\w.-]+"
