"""The marks that say how much a message may differ from its schema are few, and make sense."""

from collections import Counter
from collections.abc import Iterator

from generator.lint.names import missing
from generator.schemas import ref, shape_of
from generator.spec import Spec

# A depth event needs this many. Each mark is one more way for a user to lose a message.
MAX_ESSENTIAL = 6
_PUBLIC = ("NONE", "MARKET_DATA")


def check(spec: Spec) -> Iterator[str]:
    private = _account_schemas(spec)
    for name in spec.used_schemas:
        schema, place = spec.schemas.named[name], spec.source.entries("schemas")[name].place
        if shape_of(schema) in ("object", "row"):
            yield from _essential(spec, name, place)
            yield from _former_names(spec, name, place)
        elif "x-binance-essential" in schema or "x-binance-skippable" in schema:
            yield f"{place}: only an object or a row can have essential fields or be skippable"
        if spec.schemas.is_skippable(name) and name in private:
            yield f"{place}: is part of an account's data, so it cannot be x-binance-skippable"


def _account_schemas(spec: Spec) -> set[str]:
    replies = [
        variant.schema
        for call in spec.calls
        if call.extension("security") not in _PUBLIC
        for variant in call.variants
        if variant.schema
    ]
    events = [
        payload
        for channel in spec.channels
        if channel.data.get("x-binance-kind") == "user"
        for payload in channel.payloads
    ]
    return set(spec.schemas.reachable([*replies, *events]))


def _essential(spec: Spec, name: str, place: str) -> Iterator[str]:
    marked = spec.schemas.essential(name)
    required = [key for key, field in spec.schemas.fields(ref(name)).items() if field.required]
    yield from missing(f"{place}.x-binance-essential", marked, required, "a required field")
    if len(marked) > MAX_ESSENTIAL:
        yield (
            f"{place}: has {len(marked)} essential fields, and {MAX_ESSENTIAL} is the most; "
            "mark only those without which the message means nothing"
        )


def _former_names(spec: Spec, name: str, place: str) -> Iterator[str]:
    fields = spec.schemas.fields(ref(name))
    former = [key for field in fields.values() for key in field.former_names]
    if former and shape_of(spec.schemas.named[name]) == "row":
        yield f"{place}: a position in a row has no name, and so no x-binance-former-names"
    for key, uses in Counter([*fields, *former]).items():
        if uses > 1:
            yield f"{place}: the former name {key!r} also names another field"
