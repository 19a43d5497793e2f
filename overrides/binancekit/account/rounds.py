"""One pass over REST: the snapshots, and then the trades of the watched symbols. No I/O."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import islice

from binancekit.account.fills import FillLog
from binancekit.account.reads import Read
from binancekit.account.rows import Stamped
from binancekit.account.setbacks import Setbacks, Subject
from binancekit.account.sources import Sources


class Round:
    """A read that fails is made again by itself, and holds up no other.

    A quiet symbol's trades are left out if they have been read since `fresh_from`.
    """

    def __init__(
        self, sources: Sources, log: FillLog, now: float, exchange_time: int, fresh_from: float
    ) -> None:
        self.began_at = now
        self.exchange_time = exchange_time
        self.fresh_from = fresh_from
        self.waiting: set[Subject] = set()
        self.failed: set[Subject] = set()
        self.done: set[Subject] = set()
        # They are applied after the trades, so that a fill comes before the change that it made.
        self.holdings: list[tuple[Read, list[Stamped]]] = []
        self.is_believed = True  # no balance or position looked too old
        self.found_news = False  # it told of a change that the stream had not
        self.has_ended = False
        self._sources = sources
        self._log = log

    def take_due(self, setbacks: Setbacks, now: float, most: int) -> list[Subject]:
        def is_due(subject: Subject) -> bool:
            setback = setbacks.by_subject.get(subject)
            return setback is None or setback.is_set_aside or now >= setback.due

        wanted = (each for each in self._subjects() if each not in self.waiting and is_due(each))
        subjects = list(islice(wanted, most))
        self.waiting.update(subjects)
        return subjects

    def put_off(self, setbacks: Setbacks) -> None:
        """Take over the failures of an earlier round, so that their waits hold nothing up."""
        pairs = setbacks.by_subject.items()
        self.failed = {subject for subject, setback in pairs if not setback.is_set_aside}

    def settle(self, subject: Subject, *, is_done: bool) -> None:
        self.waiting.discard(subject)
        self.failed.discard(subject)
        (self.done if is_done else self.failed).add(subject)

    @property
    def is_tried(self) -> bool:
        return not self.waiting and all(subject in self.failed for subject in self._subjects())

    @property
    def is_complete(self) -> bool:
        return next(self._subjects(), None) is None

    def _subjects(self) -> Iterator[Subject]:
        """What is still to be read. Trades come last, to cover all that the snapshots showed."""
        log, is_held_up = self._log, False
        for subject in self._sources.snapshot_subjects(log.listings):
            if subject not in self.done:
                is_held_up |= subject not in self.failed
                yield subject
        for key, cursor in () if is_held_up else log.cursors.items():
            if cursor.is_watched or cursor.is_probed:
                reader = self._sources.fills.get((key.market, key.is_allocation))
                is_due = cursor.read_at < self.fresh_from or log.is_lively(cursor)
                if reader is not None and is_due and (reader, key.symbol) not in self.done:
                    yield reader, key.symbol
