"""Each source of `x-binance-export` reads a paged operation, by names that it has."""

from collections.abc import Iterator

from generator.lint.names import missing
from generator.paging import reply_part
from generator.schemas import Field, Json, ref
from generator.spec import Spec

_COLUMNS = (
    "id symbol side price quantity quoteQuantity baseQuantity asset amount commission "
    "commissionAsset realizedPnl incomeType status orderId tradeId positionSide isMaker isIsolated "
    "completeTime network address addressTag txId info baseAsset quoteAsset statusText"
)
# Values from which a column is worked out.
_INPUTS = ["isBuyer", "liquidity", "commissionCredit", "sign"]
_NEEDS = {
    "trade": ("quantity",),
    "receipt": ("quantity",),
    "credit": ("asset", "amount"),
    "debit": ("asset", "amount"),
}


def check(spec: Spec) -> Iterator[str]:
    sources = spec.source.entries("x-binance-export")
    if bool(sources) != ("exported" in spec.traits):
        yield f"{spec.product}: the trait `exported` and x-binance-export go together"
    for entry in sources.values():
        others = [*entry.data.get("activity", ()), entry.data.get("overlaps")]
        yield from missing(entry.place, others, sources, "a source")
        yield from _source(spec, entry.place, entry.data)


def _source(spec: Spec, place: str, data: Json) -> Iterator[str]:
    call = spec.by_id.get(data["read"])
    if call is None or not (paging := call.extension("paging")):
        yield f"{place}: {data['read']!r} is not a paged operation"
        return
    sent = [name for arguments in data.get("calls", ()) for name in arguments]
    sent += [data.get("isolated"), "symbol" if "market" in data else None]
    sent += ["fromEmail"] if "parties" in data else []
    yield from missing(place, sent, call.arguments, "a parameter")
    yield from missing(place, [data.get("isolatedAccounts")], spec.by_id, "an operation")
    keys = _keys(spec, reply_part(spec, call, paging.get("rows")))
    for parts in (data.get("parts"), data.get("spentParts")):
        yield from missing(place, [parts], keys, "a field of the row")
        if parts in keys:
            keys |= _keys(spec, keys[parts].schema)
    used = [*data["fields"].values(), *data.get("only", ()), *data.get("byCard", ())]
    used += data.get("parties", ())
    yield from missing(place, used, keys, "a field of the row")
    filled = [*data["fields"], *data.get("values", ())]
    yield from missing(place, filled, _COLUMNS.split() + _INPUTS, "a column")
    for effect in data.get("effects", ()):
        needed = [*effect.get("when", ()), *_NEEDS[effect["is"]]]
        yield from missing(place, needed, filled, "a column that this source fills")


def _keys(spec: Spec, rows: Json) -> dict[str, Field]:
    models = spec.schemas.models(rows)
    return {key: each for name in models for key, each in spec.schemas.fields(ref(name)).items()}
