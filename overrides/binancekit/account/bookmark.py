"""A running account's place in the journal. No I/O."""

from __future__ import annotations

from collections.abc import Callable, Container, Iterable, Mapping
from decimal import Decimal

from binancekit.account import bookmark_format as stored
from binancekit.account.bookmark_format import Fields, Program
from binancekit.account.models import Fill
from binancekit.account.place import Checkpoint, CursorKey, Finished, FinishedKey, Held, Mark, Place
from binancekit.account.programs import inherit, retired

# How many delivered fills stay stored after their cursors have passed them. They show when a read
# of an order is out of date.
_FINISHED_KEPT = 500


class Update:
    """Fields to save, where None deletes one. Call `done` once the journal has taken them."""

    def __init__(self, fields: Fields, done: Callable[[], object] = lambda: None) -> None:
        self.fields = fields
        self.done = done


class Bookmark:
    """The reader's thread calls `finish` and `pass_checkpoint`, and the keeper's the rest."""

    def __init__(
        self, reader: str, pair: str | None, symbols: Iterable[str], now: Callable[[], int]
    ) -> None:
        self.name = f"account/{pair or ''}/{reader}"
        self._symbols = sorted(symbols)
        self._id = stored.program_id(self._symbols)
        self._now = now
        self._marks: dict[CursorKey, Mark] = {}
        self._watched: set[CursorKey] = set()
        self._finished: dict[FinishedKey, Finished] = {}
        self._count = 0  # of the fills finished with

    def open(self, fields: Mapping[str, str], now: int) -> tuple[Place, Update]:
        """Find where this program stands. `now` is a time that the exchange has just stated."""
        programs = stored.read(self.name, fields, now)
        place, rivals = inherit(programs, self._id, self._symbols) or (Place(now + 1, now + 1), [])
        program = Program(self._symbols, now, now, rivals, place)
        self._marks, self._watched = dict(place.marks), set(place.watched)
        self._finished = dict(sorted(place.finished.items(), key=lambda item: item[1].time))
        numbers = (finished.number for finished in place.finished.values())
        self._count = max([place.held.number if place.held else 0, *numbers])
        gone = {self._id, *retired(programs | {self._id: program}, self._id)}
        wanted = dict.fromkeys(stored.names_of(fields, gone)) | stored.whole(self._id, program)
        return place, Update({name: v for name, v in wanted.items() if v != fields.get(name)})

    def watch(self, marks: Mapping[CursorKey, Mark], totals: dict[str, Decimal] | None) -> Update:
        """What a restart needs even if the program reads nothing: symbols, and first balances."""
        fields = self._beat()
        for key, mark in marks.items():
            fields |= stored.watched(self._id, key, mark)
        if totals is not None:
            fields |= stored.held(self._id, Held(self._count, totals))
        return Update(fields, lambda: self._watched.update(marks))

    def finish(self, fill: Fill) -> Update:
        cursor = CursorKey(fill.market, fill.symbol, fill.is_allocation)
        key, finished = (cursor, fill.trade_id, fill.order_id), Finished.of(fill, self._count + 1)

        def done() -> None:
            self._finished[key], self._count = finished, finished.number

        return Update(self._beat() | stored.finished(self._id, key, finished), done)

    def pass_checkpoint(self, checkpoint: Checkpoint, watched: Container[CursorKey]) -> Update:
        """`watched` is as things stand now, which may be long after the checkpoint."""
        own, marks = self._id, checkpoint.marks
        fields = self._beat() | stored.audit(own, checkpoint.checked_at, checkpoint.activity)
        if checkpoint.totals is not None:
            fields |= stored.held(own, Held(self._count, checkpoint.totals))
        for key in marks.keys() | self._marks.keys():
            if marks.get(key) != self._marks.get(key):
                fields |= stored.cursor(own, key, marks.get(key))
        idle = [k for k in tuple(self._watched) if k not in checkpoint.watched and k not in watched]
        for key in idle:
            fields |= stored.watched(own, key, None)
        passed = [
            name
            for name, finished in list(self._finished.items())[:-_FINISHED_KEPT]
            if name[0] not in marks or marks[name[0]].covers(name[1], finished.time)
        ]
        for name in passed:
            fields |= stored.finished(own, name, None)

        def done() -> None:
            self._marks = marks
            self._watched.difference_update(idle)
            for name in passed:
                self._finished.pop(name, None)

        return Update(fields, done)

    def _beat(self) -> Fields:
        return stored.saved(self._id, self._now())
