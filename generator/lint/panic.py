"""`x-binance-panic` names operations, parameters and fields that exist."""

from collections.abc import Iterator

from generator.lint.names import missing
from generator.python.panic import OPERATION_KEYS
from generator.schemas import Json, ref
from generator.spec import Spec

_FIELD_KEYS = ("id", "quantity", "legs", "hedgeSide", "direction", "locked", "buy", "sell")


def check(spec: Spec) -> Iterator[str]:
    for entry in spec.source.entries("x-binance-panic").values():
        yield from _entry(spec, entry.place, entry.data)


def _entry(spec: Spec, place: str, data: Json) -> Iterator[str]:
    if unknown := [*missing(place, map(data.get, OPERATION_KEYS), spec.by_id, "an operation")]:
        yield from unknown
        return
    shared = [*data.get("arguments", ())]
    sent = {
        "read": shared,
        "cancelAll": [*shared, "symbol"],
        "cancel": [*shared, data.get("idParameter", data.get("id"))],
        "close": ["symbol", "side", "type", "quantity", "reduceOnly", data.get("hedgeSide")],
        "set": [data.get("of"), "countdownTime"],
        "renew": [data.get("renewed")],
    }
    for key in sent.keys() & data.keys():
        taken = spec.by_id[data[key]].arguments
        yield from missing(place, sent[key], taken, f"a parameter of {data[key]}")
    if "read" in data:
        yield from _fields(spec, place, data)
    for key in ("symbolsFrom", "priceLimits"):
        if key in data:
            yield from _entry(spec, place, data[key])


def _fields(spec: Spec, place: str, data: Json) -> Iterator[str]:
    schemas, what = spec.schemas, f"a field of {data['read']}"
    names = [*map(data.get, _FIELD_KEYS), *data.get("pair", ()), *data.get("only", ())]
    for model in schemas.models(spec.by_id[data["read"]].reply):
        fields = schemas.fields(ref(model))
        if "rows" not in data:
            yield from missing(place, names, fields, what)
        elif data["rows"] not in fields:
            yield f"{place}: {data['rows']!r} is not {what}"
        else:
            for row in schemas.models(fields[data["rows"]].schema):
                yield from missing(place, names, schemas.fields(ref(row)), what)
