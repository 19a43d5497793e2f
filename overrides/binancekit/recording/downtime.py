"""The gaps between one run of the recorder and the next. No I/O."""

from __future__ import annotations

from collections.abc import Sequence

from binancekit.recording.file import Tail
from binancekit.recording.lines import read_line
from binancekit.streams.event_times import no_later_than_sent
from binancekit.streams.events import Gap
from binancekit.wire.times import SECOND

# A dead connection is noticed and written down within this time.
LONGEST_DOUBT = 30 * SECOND
_DETAIL = "not recording"


def downtime(tail: Tail, topics: Sequence[str], now: int) -> list[Gap]:
    """A topic's gap starts at its last line, since its connection may have died before the run.

    The last run's topics that this one lacks get a gap too. It is ongoing until they are back.
    """
    lines = [line for line in map(read_line, tail.lines) if line]
    # An old recording may lack times. Copying a file makes its own time later, never earlier.
    stopped = next((line.time for line in reversed(lines) if line.time), tail.modified)
    earliest = stopped - LONGEST_DOUBT
    # A run's opening gaps name all of its topics, so one that no line names was left out of it.
    openings = (line.gap for line in lines if line.gap and not line.gap.ongoing)
    unnamed = min([earliest, *(gap.start for gap in openings if gap.detail == _DETAIL)])
    since = dict.fromkeys(topics, unnamed)
    for line in lines:
        if line.gap and line.gap.ongoing:
            time = line.gap.start
        elif line.gap:
            time = max(line.gap.end, earliest)
        elif line.stream:
            came = min(line.time or stopped, stopped) / SECOND
            time = max(int(no_later_than_sent(came, bytes(line.data)) * SECOND) - 1, earliest)
        else:
            continue
        since.update(dict.fromkeys(line.topics, time))
    groups: dict[tuple[bool, int], list[str]] = {}
    for topic, time in since.items():
        # Those that stopped with the run share a gap, and so do those that died shortly before.
        age = stopped if time >= stopped - SECOND else min(time, earliest)
        groups.setdefault((topic not in topics, age), []).append(topic)
    gaps = []
    for (is_left_out, _), group in sorted(groups.items()):
        start, end = sorted((min(map(since.__getitem__, group)), now))  # clocks can be set back
        gaps.append(Gap(tuple(group), start, end, "disconnected", _DETAIL, is_left_out))
    return gaps
