"""A reader's place, as the fields of a bookmark in the journal. No I/O.

`origin` and `floor` are times. `["symbol", MARKET, SYMBOL]` is a watched symbol, with the time from
which its trades are unread, if that is not the floor. `["fill", MARKET, SYMBOL, TRADE, ORDER]` is a
fill that the program has finished with, and that the floor does not cover yet, with its time.
"""

from __future__ import annotations

import json
from collections.abc import Container, Mapping

from binancekit.account.fills import Checkpoint, Place
from binancekit.account.models import Fill, FillKey, Listing, fill_key
from binancekit.errors import JournalError

VERSION = "1"

Fields = dict[str, str | None]


def _name(*parts: object) -> str:
    return json.dumps(parts, separators=(",", ":"))


class Bookmark:
    """Each method but `read` and `saved` gives fields to save, where None deletes one."""

    def __init__(self, reader: str, pair: str | None) -> None:
        self.name = f"account/{pair or ''}/{reader}"
        self._finished: dict[FillKey, int] = {}
        self._listings: dict[Listing, int | None] = {}

    def read(self, fields: Mapping[str, str]) -> Place | None:
        if not fields:
            return None
        if fields.get("version") != VERSION:
            raise JournalError(f"only version {VERSION} of the bookmark {self.name} can be read")
        try:
            place = Place(int(fields["origin"]), int(fields["floor"]))
            for name in fields.keys() - {"version", "origin", "floor"}:
                kind, market, symbol, *ids = json.loads(name)
                if kind == "fill":
                    trade_id, order_id = ids
                    place.recent[market, symbol, trade_id, order_id] = int(fields[name])
                    place.watched.setdefault((market, symbol), None)
                else:
                    place.watched[market, symbol] = int(fields[name]) if fields[name] else None
        except (KeyError, TypeError, ValueError):
            raise JournalError(f"the bookmark {self.name} in the journal is damaged") from None
        self._finished, self._listings = dict(place.recent), dict(place.watched)
        return place

    def begin(self, place: Place) -> Fields:
        return {"version": VERSION, "origin": str(place.origin), "floor": str(place.floor)}

    def watch(self, listings: Mapping[Listing, int | None]) -> Fields:
        self._listings.update(listings)
        return {_name("symbol", *each): str(since or "") for each, since in listings.items()}

    def finish(self, fill: Fill) -> Fields:
        self._finished[fill_key(fill)] = fill.time
        return {_name("fill", *fill_key(fill)): str(fill.time)}

    def pass_checkpoint(self, checkpoint: Checkpoint, watched: Container[Listing]) -> Fields:
        fields: Fields = {"floor": str(checkpoint.floor)}
        for key, time in list(self._finished.items()):
            if self._is_covered(key, time, checkpoint, watched):
                fields[_name("fill", *key)] = None
        for listing, since in list(self._listings.items()):
            if listing in checkpoint.listings:
                if since is not None:
                    fields[_name("symbol", *listing)] = ""
            elif listing not in watched:
                fields[_name("symbol", *listing)] = None
        return fields

    def saved(self, fields: Fields) -> None:
        """Forget what the journal no longer holds, now that it has taken these fields."""
        for name, value in fields.items():
            if not value:
                kind, market, symbol, *ids = json.loads(name)
                if kind == "fill":
                    self._finished.pop((market, symbol, ids[0], ids[1]), None)
                elif value is None:
                    self._listings.pop((market, symbol), None)
                else:
                    self._listings[market, symbol] = None

    def _is_covered(
        self, key: FillKey, time: int, checkpoint: Checkpoint, watched: Container[Listing]
    ) -> bool:
        listing = key[:2]
        return time < checkpoint.floor and (
            listing in checkpoint.listings or listing not in watched
        )
