"""Compares two outlines, and judges which changes would break a generated client."""

import json
from collections.abc import Iterator
from typing import Any, NamedTuple

from generator.diff.outline import BOUNDS, Part, outline
from generator.schemas import Json

Documents = dict[str, dict[str, Json]]  # by product and kind

# These decide a name in a client, what it sends, or how it reads.
_FIXED = (
    *("name", "tag", "type", "reply", "address"),
    *("x-binance-name", "x-binance-route", "x-binance-security", "x-binance-encoding"),
)


class Change(NamedTuple):
    product: str
    text: str
    breaks: bool

    def __str__(self) -> str:
        return f"{self.product}: {self.text}"


def changes(old: Documents, new: Documents) -> Iterator[Change]:
    for product in sorted(old.keys() | new.keys()):
        if product not in old or product not in new:
            gone = product not in new
            yield Change(product, f"{'removed' if gone else 'added'} the product", gone)
        elif old[product] != new[product]:
            for text, breaks in _within(outline(old[product]), outline(new[product]), ""):
                yield Change(product, text, breaks)


def _within(old: Part, new: Part, place: str) -> Iterator[tuple[str, bool]]:
    """What lies inside an added or a removed part is left out."""
    for fact, was, now in _differing(old.facts, new.facts):
        yield place + _told(fact, was, now), _breaks(fact, was, now, sent=new.sent)
    codes = {label for label in new.parts.keys() - old.parts.keys() if label[0] == "error"}
    if codes:  # They come by the hundred, and would bury the rest.
        yield f"added errors {', '.join(code for _, code in sorted(codes))}", False
    for label in sorted((old.parts.keys() | new.parts.keys()) - codes):
        name = " ".join(label)
        if label not in new.parts:
            yield f"{place}removed {name}", True
        elif label not in old.parts:
            demanded = bool(new.parts[label].sent and new.parts[label].facts.get("required"))
            yield f"{place}added {'required ' if demanded else ''}{name}", demanded
        else:
            yield from _within(old.parts[label], new.parts[label], f"{place}{name}: ")


def _differing(old: Json, new: Json) -> Iterator[tuple[str, Any, Any]]:
    for key in sorted(old.keys() | new.keys()):
        was, now = old.get(key), new.get(key)
        if isinstance(was, dict) and isinstance(now, dict):
            yield from ((f"{key}.{inner}", a, b) for inner, a, b in _differing(was, now))
        elif was != now:
            yield key, was, now


def _told(fact: str, was: Any, now: Any) -> str:
    if was is None:
        return f"added {fact}: {_shown(now)}"
    if now is None:
        return f"removed {fact}, which was {_shown(was)}"
    return f"{fact} was {_shown(was)}, and is {_shown(now)}"


def _breaks(fact: str, was: Any, now: Any, *, sent: bool) -> bool:
    if fact == "required":
        # In a reply, a value may now be missing; or a strict client now fails without it.
        return bool(now) or not sent
    if (
        fact == "x-binance-repeat"
    ):  # A client would retry what it must not, or lose its way to recover.
        return (was, now) != ("never", "reconcile")
    if fact in ("closed", "pattern"):
        return sent and now is not None
    if fact in BOUNDS and sent and now is not None:
        return was is None or bool(now > was if "min" in fact.lower() else now < was)
    return fact in _FIXED


def _shown(value: Any) -> str:
    return value if isinstance(value, str) else json.dumps(value, ensure_ascii=False)
