"""Plays a recording to the subscribers of its streams."""

import asyncio
from decimal import Decimal

from ..exchange import Exchange
from ..streams.source import Subscriber
from ..values import Json, floor_to
from .recording import Frame, Gap, Recording

_POLL = 0.01
# Frames that a reader may be behind before the replay waits for it.
_MOST_AHEAD = 10_000
# How long readers get to come back after a recorded gap.
_RETURN_WITHIN = 5


class Replay:
    """From the start, and until it is stopped, the recorded streams carry nothing else."""

    def __init__(
        self, exchange: Exchange, recording: Recording, speed: float | None, waits: bool
    ) -> None:
        self._hub = exchange.hub
        self._venue = exchange.venue(recording.product)
        self._entries = recording.entries
        self._played = 0
        frames = [entry for entry in self._entries if isinstance(entry, Frame)]
        self._keys = {
            name: self._hub.keys(recording.product, name) for name in {f.stream for f in frames}
        }
        self._hub.mute({key for keys in self._keys.values() for key in keys})
        self._venue.held = {frame.trade[0] for frame in frames if frame.trade}
        self._task = asyncio.create_task(self._play(speed, waits))

    def status(self) -> Json:
        return {"played": self._played, "total": len(self._entries), "done": self._task.done()}

    def stop(self) -> None:
        self._task.cancel()
        self._hub.mute(set())
        self._venue.held = set()

    async def _play(self, speed: float | None, waits: bool) -> None:
        while waits and not any(map(self._readers, self._keys)):
            await asyncio.sleep(_POLL)
        loop = asyncio.get_running_loop()
        # When the frame of some recorded time was due; pacing from it lets no delay add up.
        origin: tuple[float, int] | None = None
        for entry in self._entries:
            if isinstance(entry, Gap):
                await self._break(entry)
                origin = None
            else:
                delay = 0.0
                if speed and entry.time:
                    origin = origin or (loop.time(), entry.time)
                    delay = origin[0] + (entry.time - origin[1]) / 1000 / speed - loop.time()
                await asyncio.sleep(delay)
                await self._send(entry)
            self._played += 1

    async def _send(self, frame: Frame) -> None:
        while any(reader.backlog > _MOST_AHEAD for reader in self._readers(frame.stream)):
            await asyncio.sleep(_POLL)
        for reader in self._readers(frame.stream):
            reader.send(frame.combined if reader.combined else frame.bare)
        if frame.trade:
            self._move(*frame.trade)

    def _move(self, symbol: str, price: Decimal) -> None:
        if market := self._venue.markets.get(symbol):
            tick = market.listing.tick
            self._venue.print_trade(symbol, max(floor_to(price, tick), tick))

    async def _break(self, gap: Gap) -> None:
        """Drop the gap's readers, so that they know of it as the recorder did."""
        if gap.ongoing:
            return
        before = {name: set(self._readers(name)) for name in gap.topics}
        for reader in set().union(*before.values()):
            reader.drop(1001)
        for _ in range(round(_RETURN_WITHIN / _POLL)):
            if all(len(set(self._readers(n)) - old) >= len(old) for n, old in before.items()):
                return
            await asyncio.sleep(_POLL)

    def _readers(self, name: str) -> list[Subscriber]:
        return [r for key in self._keys.get(name, ()) for r in self._hub.subscribers.get(key, ())]
