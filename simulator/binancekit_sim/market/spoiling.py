"""The ways in which the rows of an archive file go wrong while its checksum stays valid."""

from collections.abc import Callable
from itertools import zip_longest

Lines = list[str]


def _middle(lines: Lines, change: Callable[[str], Lines]) -> Lines:
    at = len(lines) // 2
    return [*lines[:at], *change(lines[at]), *lines[at + 1 :]]


def _interleaved(lines: Lines) -> Lines:
    pairs = zip_longest(lines[: len(lines) // 2], lines[len(lines) // 2 :])
    return [line for pair in pairs for line in pair if line]


def _clashing(lines: Lines) -> Lines:
    id, price, _, rest = lines[0].split(",", 3)
    return [f"{int(id) - 1},{price},90,{rest}", *lines]


# Each takes at least one line. A file with several faults gets them in this order.
ROW_FAULTS: dict[str, Callable[[Lines], Lines]] = {
    "clashing_id": _clashing,
    "lost_row": lambda lines: _middle(lines, lambda line: []),
    "repeated_row": lambda lines: _middle(lines, lambda line: [line, line]),
    "stops_early": lambda lines: lines[: len(lines) * 3 // 8],
    "starts_late": lambda lines: lines[len(lines) * 3 // 8 :],
    "lost_third": lambda lines: lines[: len(lines) // 3] + lines[len(lines) * 2 // 3 :],
    "shuffled": _interleaved,
    "garbled": lambda lines: _middle(lines, lambda line: [line[: len(line) // 3] + "\0#" + line]),
    "empty": lambda lines: [],
}
