"""Which of a reader's stored places speak for a program that starts now. No I/O.

Programs that share a reader's name are told apart by the symbols that they name. One whose list
has changed is still the same program, so it inherits from the list most like its own. Two that
have run side by side are rivals, and each gets every fill. A program never counts a fill of a
symbol that it names as finished because a program with none of its symbols happened to get it.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping

from attrs import evolve

from binancekit.account.bookmark_format import FIRST_VERSION_ID, Program
from binancekit.account.place import Place

_RETIRED_AFTER_MS = 30 * 86_400_000


def inherit(
    programs: Mapping[str, Program], own_id: str, symbols: list[str]
) -> tuple[Place, list[str]] | None:
    """Return the program's place and its rivals, or None if the reader has never run."""
    if not programs:
        return None
    own, newest = programs.get(own_id), max(each.saved_at for each in programs.values())
    former_id = own_id if own else max(programs, key=lambda id: _likeness(programs[id], symbols))
    former = programs[former_id]
    is_related = bool(own or set(symbols) & set(former.symbols))
    rivals = [
        id
        for id, each in programs.items()
        if is_related and _are_rivals(former_id, former, id, each)
    ]
    counted = {id: each for id, each in programs.items() if id not in rivals}
    first = programs.get(FIRST_VERSION_ID)
    if first and len(counted) > 1 and (own or first.saved_at < newest - _RETIRED_AFTER_MS):
        del counted[FIRST_VERSION_ID]
    kin = [each for each in counted.values() if each is own or set(symbols) & set(each.symbols)]
    kin = kin or list(counted.values())
    claimed = {symbol for each in kin for symbol in each.symbols if symbol in symbols}
    base = max(kin, key=lambda each: (each.saved_at, each is own))
    place = evolve(base.place, marks={}, watched={}, finished={})
    for program in counted.values():
        left_out = set() if any(program is each for each in kin) else claimed
        _add(place, program.place, left_out, is_base=program is base)
        if program.saved_at > base.saved_at:  # so no stored balances fit these fills
            place.held = None
    return place, rivals


def retired(programs: Mapping[str, Program], own_id: str) -> Iterator[str]:
    """The programs that have long been idle, and whose symbols later ones have taken over."""
    own = programs[own_id]
    for id, old in programs.items():
        if old.saved_at < own.saved_at - _RETIRED_AFTER_MS and id not in own.rivals:
            heirs = (each for each in programs.values() if each.saved_at > old.saved_at)
            if set(old.symbols) <= {symbol for each in heirs for symbol in each.symbols}:
                yield id


def _likeness(program: Program, symbols: list[str]) -> tuple[float, int]:
    """Of two that are alike, the one that is further behind is taken, so that no fill is lost."""
    theirs, ours = set(program.symbols), set(symbols)
    return len(theirs & ours) / (len(theirs | ours) or 1), -program.saved_at


def _are_rivals(own_id: str, own: Program, other_id: str, other: Program) -> bool:
    if other_id == own_id or FIRST_VERSION_ID in (own_id, other_id):
        return False
    overlap = own.started_at < other.saved_at and other.started_at < own.saved_at
    return overlap or other_id in own.rivals or own_id in other.rivals


def _add(place: Place, other: Place, left_out: set[str], *, is_base: bool) -> None:
    for marks, more in ((place.marks, other.marks), (place.watched, other.watched)):
        for key, mark in more.items():
            if key.symbol not in left_out:
                marks[key] = mark.joined(marks.get(key, mark))
    for name, finished in other.finished.items():
        if is_base:
            place.finished[name] = finished
        elif name[0].symbol not in left_out:  # its number counts towards other balances
            place.finished.setdefault(name, finished._replace(number=0))
