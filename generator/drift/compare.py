"""Finds the differences between the two sides' surfaces."""

import json
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

from generator.drift.surface import ANY_KEY, SIGNED, Entry, Surface, Types, fold
from generator.spec import SIGNED as SIGNED_TYPES

ABSENT = "absent"
# Every signed call takes these, whether or not the SDK lists them.
_SIGNING = {"apikey", "recvwindow", "timestamp", "signature"}


class Difference(NamedTuple):
    subject: str
    sdk: str
    spec: str

    def __str__(self) -> str:
        return f"{self.subject} | SDK: {self.sdk} | spec: {self.spec}"


def differences(product: str, ours: Surface, theirs: Surface) -> Iterator[Difference]:
    """The parts of a thing that only one side has are left out."""
    for key in sorted(ours.keys() | theirs.keys()):
        subject = f"{product} {key}"
        if key not in ours:
            yield Difference(subject, "present", ABSENT)
        elif key in theirs:
            for compare in (_terms, _parameters, _fields):
                for part, sdk, spec in compare(ours[key], theirs[key]):
                    yield Difference(f"{subject}, {part}", sdk, spec)
        elif ours[key].security:  # One stream has many spellings, so only calls are listed.
            yield Difference(subject, ABSENT, _summary(ours[key]))


def rate_limits(products: Iterable[Path]) -> list[Difference]:
    """The SDK has none to compare with, so each is accepted, and cannot change unnoticed."""
    buckets = {
        name: f"{bucket['limit']} in {bucket['seconds']}s by {bucket['scope']}"
        + (" for each endpoint" if bucket.get("perEndpoint") else "")
        for folder in products
        for name, bucket in json.loads((folder / "openapi.json").read_bytes())[
            "x-binance-limits"
        ].items()
    }
    return [Difference(f"limit {name}", "unstated", buckets[name]) for name in sorted(buckets)]


def _summary(call: Entry) -> str:
    """What nothing else checks in a call that the SDK lacks."""
    required = sorted(name for name in call.required if fold(name) not in _SIGNING)
    orders = f", orders {call.orders}" if call.orders else ""
    orders += f", {call.other_limits}" if call.other_limits else ""
    needs = f", needs {' '.join(required)}" if required else ""
    return f"{call.security}, weight {call.weight}{orders}{needs}"


def _terms(ours: Entry, theirs: Entry) -> Iterator[Difference]:
    agreed = theirs.security == SIGNED and ours.security in SIGNED_TYPES
    for part, sdk, spec in (
        ("security", ours.security if agreed else theirs.security, ours.security),
        ("weight", theirs.weight, ours.weight),
        ("orders", theirs.orders, ours.orders),
        ("other limits", None, ours.other_limits),
    ):
        if sdk != spec:
            yield Difference(part, sdk or "unstated", spec or "none")


def _parameters(ours: Entry, theirs: Entry) -> Iterator[Difference]:
    def need(entry: Entry, name: str | None) -> str:
        return ABSENT if name is None else "required" if name in entry.required else "optional"

    our_names, their_names = ({fold(n): n for n in side.parameters} for side in (ours, theirs))
    for folded in _outermost(our_names.keys() ^ their_names.keys()):
        our, their = our_names.get(folded), their_names.get(folded)
        parent = folded.rpartition(".")[0]
        untyped = parent and not any(name.startswith(f"{parent}.") for name in their_names)
        if their or not (untyped or folded in _SIGNING):
            yield Difference(f"parameter {our or their}", need(theirs, their), need(ours, our))
    for folded in sorted(our_names.keys() & their_names.keys()):
        our, their = our_names[folded], their_names[folded]
        if need(theirs, their) != need(ours, our):
            yield Difference(f"parameter {our}", need(theirs, their), need(ours, our))
        sdk, spec = theirs.parameters[their], ours.parameters[our]
        if not _can_send(spec, sdk):
            yield Difference(f"type of parameter {our}", _listed(sdk), _listed(spec))
        if our in ours.choices and (more := theirs.choices.get(their, set()) - ours.choices[our]):
            yield Difference(f"values of parameter {our}", f"also {_listed(more)}", "not those")


def _can_send(spec: set[str], sdk: set[str]) -> bool:
    """All is text in a query, so the SDK's `str` says nothing. It has `float` for decimals."""
    return (
        not sdk or "string" in sdk or bool(spec & (sdk | {"decimal"} if "number" in sdk else sdk))
    )


def _fields(ours: Entry, theirs: Entry) -> Iterator[Difference]:
    declared = {path: _declared(path, ours.fields) for path in theirs.fields}
    for path in _outermost(path for path, found in declared.items() if not found):
        yield Difference(f"field {path}", "present", ABSENT)
    for path, found in sorted(declared.items()):
        if found and not _can_read(ours.fields[found], theirs.fields[path]):
            yield Difference(
                f"type of field {path}", _listed(theirs.fields[path]), _listed(ours.fields[found])
            )
    # An optional field that is never sent costs nothing, but a required one gives a warning.
    for path in sorted(ours.always_sent - set(declared.values())):
        parent = path.rpartition(".")[0]
        if any(found and found.rpartition(".")[0] == parent for found in declared.values()):
            yield Difference(f"field {path}", ABSENT, "required")


def _can_read(spec: set[str], sdk: set[str]) -> bool:
    readable = spec | ({"integer"} if "number" in spec else set())
    return not spec or sdk <= readable


def _declared(path: str, fields: Types) -> str | None:
    """The SDK spells out sample keys, such as BTCUSDT, where the spec has a map."""
    prefix = ""
    for step in path.split("."):
        found = next((prefix + s for s in (step, ANY_KEY) if prefix + s in fields), None)
        if found is None:
            return None
        prefix = found + "."
    return prefix[:-1]


def _outermost(paths: Iterable[str]) -> list[str]:
    every = set(paths)
    return sorted(path for path in every if path.rpartition(".")[0] not in every)


def _listed(words: set[str]) -> str:
    return " or ".join(sorted(words))
