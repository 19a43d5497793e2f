"""What an export lacks, or may lack."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence

from attrs import frozen

from binancekit.export.steps import Reader, Step
from binancekit.history.query import paged_operation
from binancekit.history.report import Report
from binancekit.support.registry import operations_of
from binancekit.wire.times import DAY

# Users find old rows absent from lists for which no limit is stated. Nobody knows the cut-off, so
# this is only the age from which the summary names the lists. It always gives a caution.
_DOUBTFUL_AGE = 730 * DAY


@frozen
class Missing:
    """`reason` is expired, uncertain, unlisted, unnamed, unreadable, failed or refused."""

    product: str
    kind: str
    reason: str
    detail: str
    start: int
    end: int


def too_old(reader: Reader, steps: Sequence[Step]) -> Iterator[Missing]:
    """The spans of one source's steps that the exchange no longer keeps, or may not."""
    answered = [state for step in steps if not (state := reader.spool.state(step.key)).refusal]
    if not answered:
        return
    product, source, spans = steps[0].product, steps[0].source, Report()
    for state in answered:
        for span in state.expired:
            spans.add_hole(*span)
    for hole in spans.holes:
        detail = "the exchange no longer keeps them"
        yield Missing(product, source.kind, "expired", detail, hole.start, hole.end)
    paging = paged_operation(operations_of(product), source.read).paging
    doubtful = min(reader.now() - _DOUBTFUL_AGE, reader.end)
    if paging and not paging.retention_ms and reader.start < doubtful:
        detail = "old rows may be absent, since the exchange does not say how long it keeps them"
        yield Missing(product, source.kind, "uncertain", detail, reader.start, doubtful)


def unreadable(reader: Reader, steps: Iterable[Step]) -> Iterator[Missing]:
    for step in steps:
        for start, end, cause in reader.spool.state(step.key).unreadable:
            yield Missing(step.product, step.source.kind, "unreadable", cause, start, end)


def unanswered(
    reader: Reader, steps: Iterable[Step], active: Mapping[str, int], *, all_listed: bool
) -> list[str]:
    """The symbols whose trades the exchange refused, or left out though other records show one.

    `active` has the symbols in those records, each with the time of its newest trade, or 0.
    """
    found = []
    for step in steps:
        assert step.symbol
        state = reader.spool.state(step.key)
        kept = max((end for _, end in state.expired), default=1)
        if state.refusal:
            lacks = all_listed or step.symbol in active
        else:
            lacks = active.get(step.symbol, 0) >= kept and not reader.spool.reached(step.key)
        if lacks:
            found.append(step.symbol)
    return found
