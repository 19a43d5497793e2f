"""The form in which the spec and the SDK are compared."""

import re
from collections.abc import Iterator, Mapping
from fnmatch import fnmatchcase

from attrs import Factory, define


@define
class Entry:
    """The names in one call or event. A nested name is a dotted path that passes over lists."""

    parameters: set[str] = Factory(set)
    fields: set[str] = Factory(set)


# Keyed by "GET /path", "ws METHOD", `stream_key` or `event_key`.
Surface = dict[str, Entry]
ANY_KEY = "*"  # in a path, the keys of a map


def stream_key(address: str) -> str:
    """Each side has its own names for the slots after the first "@", so those are blanked."""
    subject, at, rest = address.replace("<", "{").replace(">", "}").partition("@")
    return f"stream {subject}{at}" + re.sub(r"\{\w+\}", "{}", rest)


def event_key(name: str) -> str:
    """The SDK has the class OrderTradeUpdate for the event ORDER_TRADE_UPDATE."""
    return f"event {_fold(name)}"


def missing(ours: Surface, theirs: Surface) -> Iterator[str]:
    """One line for each thing that only `theirs` has, leaving out the parts of such a thing."""
    for key, entry in sorted(theirs.items()):
        if key not in ours:
            yield key
            continue
        # The SDK's arguments are in snake case, which loses the exchange's capitals.
        parameters = {_fold(name) for name in ours[key].parameters}
        absent = {name for name in entry.parameters if _fold(name) not in parameters}
        yield from (f"{key}: parameter {name}" for name in _outermost(absent))
        absent = {name for name in entry.fields if not _declared(name, ours[key].fields)}
        yield from (f"{key}: field {name}" for name in _outermost(absent))


def sift(lines: list[str], known: Mapping[str, list[str]]) -> tuple[list[str], list[str]]:
    """The lines that no known pattern explains, and the patterns that explain no line."""
    patterns = [pattern for group in known.values() for pattern in group]
    news = [line for line in lines if not any(fnmatchcase(line, p) for p in patterns)]
    return news, [p for p in patterns if not any(fnmatchcase(line, p) for line in lines)]


def _fold(name: str) -> str:
    return name.replace("_", "").lower()


def _declared(path: str, fields: set[str]) -> bool:
    """The SDK spells out sample keys, such as BTCUSDT, where the spec has a map."""
    prefix = ""
    for step in path.split("."):
        found = next((prefix + s for s in (step, ANY_KEY) if prefix + s in fields), None)
        if found is None:
            return False
        prefix = found + "."
    return True


def _outermost(paths: set[str]) -> list[str]:
    return sorted(path for path in paths if path.rpartition(".")[0] not in paths)
