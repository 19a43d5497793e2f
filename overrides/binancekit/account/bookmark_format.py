"""A bookmark's fields in the journal. No I/O.

One bookmark holds a place for each set of symbols that has been named under its reader. Apart from
`version`, each field's name is a JSON list: a kind, the id of that set, and what else picks it out.
Values are JSON too, and times are the exchange's.

| Kind | Picked out by | Value |
| program | | Its symbols, when it started, its rivals, its origin and `forgot_before` |
| saved | | When it last saved anything |
| audit | | When the last round began, and where each market's income is unread |
| held | | A `Held` |
| watched | A `CursorKey` | The `Mark` from which it was taken up |
| cursor | A `CursorKey` | The `Mark` that the reader has reached |
| finished | A `CursorKey`, a trade's id and an order's | A `Finished` |

Version 1 had one place. `origin` and `floor` were times. `["symbol", MARKET, SYMBOL]` was a watched
symbol with its own floor, if any, and `["fill", MARKET, SYMBOL, TRADE, ORDER]` the time of a
finished fill that the floor did not cover. Those fields stay, for programs yet to migrate.
"""

from __future__ import annotations

import hashlib
import json
from collections.abc import Container, Iterator, Mapping
from typing import Any, TypeAlias

import msgspec
from attrs import define

from binancekit.account.place import CursorKey, Finished, FinishedKey, Held, Mark, Place
from binancekit.errors import JournalError

VERSION = "2"
FIRST_VERSION_ID = "v1"

Fields: TypeAlias = dict[str, str | None]


@define
class Program:
    """The place of the runs that named these `symbols`, and the span of the last run."""

    symbols: list[str]
    started_at: int
    saved_at: int
    rivals: list[str]  # the programs that it has run beside
    place: Place


def program_id(symbols: list[str]) -> str:
    return hashlib.sha256(json.dumps(symbols).encode()).hexdigest()[:12]


def _field(value: object, *name: object) -> Fields:
    text = None if value is None else msgspec.json.encode(value).decode()
    return {json.dumps(name, separators=(",", ":")): text}


def saved(id: str, time: int) -> Fields:
    return _field(time, "saved", id)


def audit(id: str, checked_at: int, activity: Mapping[str, int]) -> Fields:
    return _field((checked_at, activity), "audit", id)


def held(id: str, value: Held | None) -> Fields:
    return _field(value, "held", id)


def watched(id: str, key: CursorKey, mark: Mark | None) -> Fields:
    return _field(mark, "watched", id, *key)


def cursor(id: str, key: CursorKey, mark: Mark | None) -> Fields:
    return _field(mark, "cursor", id, *key)


def finished(id: str, key: FinishedKey, value: Finished | None) -> Fields:
    return _field(value, "finished", id, *key[0], *key[1:])


def whole(id: str, program: Program) -> Fields:
    place = program.place
    head = program.symbols, program.started_at, program.rivals, place.origin, place.forgot_before
    fields: Fields = {"version": VERSION, **_field(head, "program", id)}
    fields |= saved(id, program.saved_at) | held(id, place.held)
    fields |= audit(id, place.checked_at, place.activity)
    for key, mark in place.watched.items():
        fields |= watched(id, key, mark)
    for key, mark in place.marks.items():
        fields |= cursor(id, key, mark)
    for name, value in place.finished.items():
        fields |= finished(id, name, value)
    return fields


def names_of(fields: Mapping[str, str], ids: Container[str]) -> Iterator[str]:
    return (name for name, _, id, _ in _listed(fields) if id in ids)


def read(name: str, fields: Mapping[str, str], now: int) -> dict[str, Program]:
    if fields and fields.get("version") not in ("1", VERSION):
        raise JournalError(f"the bookmark {name} is of a later version than this release reads")
    try:
        programs = _read_programs(fields)
        if "floor" in fields or fields.get("version") == "1":
            programs[FIRST_VERSION_ID] = _read_first_version(fields, now)
    except (LookupError, TypeError, ValueError):
        raise JournalError(f"the bookmark {name} in the journal is damaged") from None
    return programs


def _listed(fields: Mapping[str, str]) -> Iterator[tuple[str, str, str, list[Any]]]:
    for name in fields:
        if name not in ("version", "origin", "floor"):
            kind, second, *rest = json.loads(name)
            yield name, kind, second, rest


def _read_programs(fields: Mapping[str, str]) -> dict[str, Program]:
    decode, programs = msgspec.json.decode, {}
    entries = list(_listed(fields))
    for name, kind, id, _ in entries:
        if kind == "program":
            head = decode(fields[name], type=tuple[list[str], int, list[str], int, int])
            symbols, started_at, rivals, origin, forgot_before = head
            place = Place(origin, origin, forgot_before)
            programs[id] = Program(symbols, started_at, started_at, rivals, place)
    for name, kind, id, rest in entries:
        if kind in ("program", "symbol", "fill") or id not in programs:
            continue
        text, place = fields[name], programs[id].place
        if kind == "saved":
            programs[id].saved_at = decode(text, type=int)
        elif kind == "audit":
            place.checked_at, place.activity = decode(text, type=tuple[int, dict[str, int]])
        elif kind == "held":
            place.held = decode(text, type=Held)
        elif kind == "finished":
            place.finished[CursorKey(*rest[:3]), rest[3], rest[4]] = decode(text, type=Finished)
        else:
            marks = {"watched": place.watched, "cursor": place.marks}[kind]
            marks[CursorKey(*rest)] = decode(text, type=Mark)
    return programs


def _read_first_version(fields: Mapping[str, str], now: int) -> Program:
    """Its floors become those of the cursors, so it answers for each old fill as it did."""
    origin, floor = min(int(fields["origin"]), now), int(fields["floor"])
    is_uncertain, floor = floor > now + 1000, min(floor, now)
    place = Place(origin, floor, forgot_before=floor, is_uncertain=is_uncertain)
    for name, kind, market, (symbol, *ids) in (
        e for e in _listed(fields) if e[1] in ("symbol", "fill")
    ):
        key = CursorKey(market, symbol)
        if kind == "symbol":
            since = min(int(fields[name] or floor), now)
            place.watched[key] = Mark(since, since, was_read=not fields[name])
        else:
            place.watched.setdefault(key, Mark(floor, floor, was_read=True))
            trade_id, order_id = ids
            key = key._replace(is_allocation=trade_id == -1)
            place.finished[key, trade_id, order_id] = Finished(int(fields[name]))
    return Program(sorted({key.symbol for key in place.watched}), floor, floor, [], place)
