"""Listens to one stream of each kind, and compares the events with the spec."""

from __future__ import annotations

import time
from collections import Counter
from collections.abc import Callable, Iterator

from attrs import frozen

from binancekit.cli.verify.probes import Unavailable
from binancekit.cli.verify.report import Difference
from binancekit.cli.verify.schemas import Document, Json
from binancekit.cli.verify.session import Session
from binancekit.cli.watching import Source
from binancekit.errors import BinanceError, DecodeError, RateLimited
from binancekit.streams.events import Gap
from binancekit.support.registry import generated
from binancekit.wire.decoding import parse_json
from binancekit_api.descriptors import Stream
from binancekit_api.topics import build

_EVENTS_TO_COMPARE = 20
# The slowest streams report a trade about this long after it happens.
_LONGEST_LAG_SECONDS = 4.0


@frozen
class Channel:
    stream: Stream
    definition: Json

    @property
    def subject(self) -> str:
        return f"STREAM {self.stream.address}"

    @property
    def is_sporadic(self) -> bool:
        return bool(self.definition.get("x-binance-sporadic"))

    @property
    def schema(self) -> Json:
        return {"anyOf": [message["payload"] for message in self.definition["messages"].values()]}


def channels_of(product: str, document: Document) -> list[Channel]:
    definitions = {c.get("address"): c for c in document.root.get("channels", {}).values()}
    streams = generated(product, "streams").STREAMS.values() if definitions else ()
    return [Channel(stream, definitions[stream.address]) for stream in streams]


def frames_until(
    source: Source[bytes | Gap], done: Callable[[], object], seconds: float
) -> Iterator[bytes | Gap]:
    deadline = time.monotonic() + seconds
    while not done() and (left := deadline - time.monotonic()) > 0:
        try:
            yield source.get(timeout=left)
        except TimeoutError:
            return


class Listening:
    def __init__(self, session: Session, document: Document, channels: list[Channel]) -> None:
        self._session = session
        self._report = session.report
        self._document = document
        self._heard: Counter[str] = Counter()
        self._was_cut = False
        self._topics: dict[str, Channel] = {}
        for channel in channels:
            try:
                self._topics[self._topic(channel)] = channel
            except Unavailable as reason:
                self._report.skip(channel.subject, str(reason))

    def check(self, seconds: float) -> None:
        """Silence counts only if the symbol traded meanwhile, as REST shows."""
        with self._session.client.subscribe(*self._topics, raw=True) as frames:
            before = self._latest_trade()
            self._listen(frames, seconds)
            traded = bool(self._overdue()) and (before is None or before != self._latest_trade())
            if traded:
                self._listen(frames, min(seconds, _LONGEST_LAG_SECONDS))
        for topic, channel in self._topics.items():
            if self._heard[topic]:
                continue
            if channel.is_sporadic:
                self._report.skip(channel.subject, "no event came, as is usual for this stream")
            elif self._was_cut:
                self._report.skip(channel.subject, "no event came, but the connection broke")
            elif traded:
                detail = f"no event in {seconds:g} s"
                self._report.add(channel.subject, Difference("silent_stream", "", detail))
            else:
                self._report.skip(channel.subject, "no event came, but nor did the symbol trade")

    def _overdue(self) -> list[str]:
        return [t for t, c in self._topics.items() if not self._heard[t] and not c.is_sporadic]

    def _listen(self, frames: Source[bytes | Gap], seconds: float) -> None:
        self._session.show("listening to the streams")
        for frame in frames_until(frames, lambda: not self._overdue(), seconds):
            if isinstance(frame, Gap):
                self._was_cut |= frame.reason == "disconnected"
            else:
                self._take(frame)

    def _take(self, frame: bytes) -> None:
        try:
            envelope = parse_json(frame)
        except DecodeError:
            self._report.add("STREAM", Difference("mistyped_field", "", "not JSON"))
            return
        match envelope:
            case {"stream": str(topic), "data": event} if topic in self._topics:
                self._heard[topic] += 1
                if self._heard[topic] <= _EVENTS_TO_COMPARE:
                    channel = self._topics[topic]
                    subject, schema = channel.subject, channel.schema
                    self._session.compare(subject, event, self._document, schema, public=True)

    def _latest_trade(self) -> bytes | None:
        if "trades" not in self._session.rest:
            return None
        arguments = {"symbol": self._session.symbol, "limit": 1}
        try:
            return self._session.send(self._session.rest["trades"].operation, arguments).body
        except RateLimited:
            raise
        except (Unavailable, BinanceError):
            return None

    def _topic(self, channel: Channel) -> str:
        session = self._session
        if channel.stream.deprecated:
            raise Unavailable("it is deprecated")
        known = {name: value for p in session.rest.values() for name, value in p.examples.items()}
        known |= session.markets.get(session.symbol or "", {}) | {"symbol": session.symbol}
        slots = [slot for slot in channel.stream.params if slot.required]
        values = {slot.wire: known.get(slot.wire) for slot in slots}
        values |= {
            s.wire: s.choices[0] for s in slots if s.choices and values[s.wire] not in s.choices
        }
        try:
            return build(channel.stream, values)
        except (TypeError, ValueError):
            raise Unavailable("no value is known for a part of its name") from None
