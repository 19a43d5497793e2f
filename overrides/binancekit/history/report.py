"""Reports the faults that were found in the exchange's own data."""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from operator import attrgetter

from attrs import Factory, asdict, define, frozen

from binancekit.archives.layout import WRONG_CHECKSUM
from binancekit.wire.times import show


@frozen
class Hole:
    """The exchange lacks rows with start <= time < end, in epoch milliseconds."""

    start: int
    end: int

    def __str__(self) -> str:
        return f"{show(self.start)} to {show(self.end)}"


@define(getstate_setstate=False)
class Report:
    """What is wrong with the rows of a range. It is false if nothing is."""

    holes: list[Hole] = Factory(list)
    repeats: int = 0
    """How many rows were dropped as repeats."""
    refused: list[str] = Factory(list)
    """The names of archive files that were damaged or failed their checksum."""
    causes: dict[str, str] = Factory(dict)
    """Why each of those files was refused."""
    clashes: list[int] = Factory(list)
    """Ids that two different trades share, or times that two rows of metrics do. Both are kept."""
    withheld: list[str] = Factory(list)
    """The names of files that the archive's host denied. Any rows lost by that are in `holes`."""

    def add_hole(self, start: int, end: int) -> None:
        """Keep the holes in order, joining those that touch."""
        first = bisect_left(self.holes, start, key=attrgetter("end"))
        stop = bisect_right(self.holes, end, key=attrgetter("start"))
        if first < stop:
            start, end = min(start, self.holes[first].start), max(end, self.holes[stop - 1].end)
        self.holes[first:stop] = [Hole(start, end)]

    def refuse(self, name: str, cause: str) -> None:
        if name not in self.causes:
            self.refused.append(name)
            self.causes[name] = cause

    def withhold(self, name: str) -> None:
        if name not in self.withheld:
            self.withheld.append(name)

    def include(self, other: Report) -> None:
        for hole in other.holes:
            self.add_hole(hole.start, hole.end)
        for name, cause in other.causes.items():
            self.refuse(name, cause)
        for name in other.withheld:
            self.withhold(name)
        self.repeats += other.repeats
        self.clashes += other.clashes

    def __getstate__(self) -> dict[str, object]:
        return asdict(self, recurse=False)

    def __setstate__(self, state: dict[str, object]) -> None:
        """A pickle may lack some fields, which then take their defaults."""
        for name, value in (asdict(Report(), recurse=False) | state).items():
            setattr(self, name, value)

    def __bool__(self) -> bool:
        return bool(self.holes or self.repeats or self.refused or self.clashes)

    def __str__(self) -> str:
        parts = []
        if self.holes:
            parts.append(f"{len(self.holes)} hole(s), the first from {self.holes[0]}")
        if self.repeats:
            parts.append(f"{self.repeats} repeated row(s) dropped")
        if self.clashes:
            count, first = len(self.clashes), self.clashes[0]
            parts.append(f"{count} clash(es) of keys, the first at {first}, with both rows kept")
        by_cause: dict[str, list[str]] = {}
        for name in self.refused:
            by_cause.setdefault(self.causes.get(name, WRONG_CHECKSUM), []).append(name)
        for cause, names in by_cause.items():
            reason = f"for {cause}" if cause == WRONG_CHECKSUM else f"as damaged ({cause})"
            parts.append(f"refused {reason}: {', '.join(names)}")
        return "; ".join(parts) or "complete"
