"""Reports the faults that were found in the exchange's own data."""

from __future__ import annotations

from attrs import Factory, define, frozen

from binancekit.wire.times import show


@frozen
class Hole:
    """The exchange lacks rows with start <= time < end, in epoch milliseconds."""

    start: int
    end: int

    def __str__(self) -> str:
        return f"{show(self.start)} to {show(self.end)}"


@define
class Report:
    """`repeats` counts dropped rows; `refused` names archive files that failed their checksum."""

    holes: list[Hole] = Factory(list)
    repeats: int = 0
    refused: list[str] = Factory(list)

    def add_hole(self, start: int, end: int) -> None:
        if self.holes and start <= self.holes[-1].end:
            last = self.holes.pop()
            start, end = min(start, last.start), max(end, last.end)
        self.holes.append(Hole(start, end))

    def __bool__(self) -> bool:
        return bool(self.holes or self.repeats or self.refused)

    def __str__(self) -> str:
        parts = []
        if self.holes:
            parts.append(f"{len(self.holes)} hole(s), the first from {self.holes[0]}")
        if self.repeats:
            parts.append(f"{self.repeats} repeated row(s) dropped")
        if self.refused:
            parts.append(f"refused for a wrong checksum: {', '.join(self.refused)}")
        return "; ".join(parts) or "complete"
