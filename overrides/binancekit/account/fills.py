"""Which fills have been delivered, and on which symbols more are looked for. No I/O."""

from __future__ import annotations

from collections.abc import Collection

from attrs import define, field, frozen

from binancekit.account.models import Fill, FillKey, Listing, fill_key

# Where nothing tells when a symbol first traded, its trades are read this far back.
_LOOK_BACK_MS = 86_400_000


@frozen
class Checkpoint:
    """Every fill of `listings` from before `floor` comes earlier in the queue than this."""

    floor: int
    listings: frozenset[Listing]


@define
class Place:
    """Where a reader stands. Times are the exchange's."""

    origin: int  # when it first started; no earlier fill is delivered
    floor: int  # every fill before this is done with, so only later ones need remembering
    recent: dict[FillKey, int] = field(factory=dict)
    # Each watched symbol, with the time from which its trades are unread, if that is not `floor`.
    watched: dict[Listing, int | None] = field(factory=dict)


class FillLog:
    def __init__(self, place: Place, discoverable: Collection[str]) -> None:
        self.place = place
        self.newly_watched: dict[Listing, int | None] = {}
        self._discoverable = discoverable

    def watch(self, listing: Listing) -> None:
        place = self.place
        if listing not in place.watched:
            since = None
            if listing[0] not in self._discoverable:
                since = max(place.origin, place.floor - _LOOK_BACK_MS)
            place.watched[listing] = self.newly_watched[listing] = since

    def unwatch(self, listing: Listing) -> None:
        self.place.watched.pop(listing, None)
        self.newly_watched.pop(listing, None)

    def since(self, listing: Listing) -> int:
        return self.place.watched.get(listing) or self.place.floor

    def admit(self, fill: Fill, *, surely_new: bool = False) -> bool:
        """Return whether to deliver a fill, and if so, remember that it was."""
        key, recent = fill_key(fill), self.place.recent
        if key in recent or not (surely_new or fill.time >= self.since(key[:2])):
            return False
        recent[key] = fill.time
        return True

    def advance(self, floor: int, in_use: Collection[Listing]) -> Checkpoint:
        """Note that each watched symbol's trades were read up to `floor`, and drop idle symbols."""
        place = self.place
        place.floor = floor = max(place.floor, floor)
        place.recent = {key: time for key, time in place.recent.items() if time >= floor}
        traded = {key[:2] for key in place.recent}
        place.watched = {
            listing: None
            for listing in place.watched
            if listing[0] not in self._discoverable or listing in in_use or listing in traded
        }
        return Checkpoint(floor, frozenset(place.watched))
