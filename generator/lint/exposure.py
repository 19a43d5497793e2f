"""Every operation that trades says where its size and price stand, for the guard."""

import re
from collections.abc import Iterator

from generator.lint.names import missing
from generator.naming import snake_case
from generator.schemas import Json, ref
from generator.spec import Call, Spec

_is_size_or_price = re.compile(r"qty|quantity|amount|notional|price$", re.IGNORECASE).search
# These only hide a part of an order, or cap what it spends.
_is_harmless = re.compile(r"icebergQty|quoteNotionalLimit", re.IGNORECASE).search
_NEEDS = {"offer": ("fromAsset", "toAsset"), "acceptance": ("quoteId",)}


def check(spec: Spec) -> Iterator[str]:
    for call in spec.calls:
        if stated := call.extension("exposure"):
            yield from _exposure(spec, call, stated, f"{call.place}.x-binance-exposure")
        elif _trades(spec, call):
            yield f"{call.place}: an operation that trades needs x-binance-exposure"
    if source := spec.traits.get("priceFrom"):
        reads = {call.name: call for call in spec.operations if "symbol" in call.arguments}
        place = f"{spec.product}: priceFrom"
        yield from missing(place, source[:1], reads, "a method that takes a symbol")
        if source[0] in reads:
            models = spec.reply_models(reads[source[0]])
            fields = {snake_case(key) for name in models for key in spec.schemas.fields(ref(name))}
            yield from missing(place, source[1:], fields, "a field of its reply")


def _trades(spec: Spec, call: Call) -> bool:
    if call.extension("repeat") == "safe":
        return False
    names = call.arguments | spec.item_fields(call)
    has_side = any(name == "side" or name.endswith("gSide") for name in names)
    kind = (call.extension("reconcile") or {}).get("kind")
    return kind in ("place", "amend", "replace") or has_side or "quoteId" in names


def _exposure(spec: Spec, call: Call, stated: Json, place: str) -> Iterator[str]:
    kind, legs = stated.get("kind", "orders"), stated.get("orders", ())
    if call.extension("repeat") == "safe" and kind != "offer":
        yield f"{place}: an operation that is safe to repeat cannot trade"
    if bool(legs) != (kind in ("orders", "decrease")):
        yield f"{place}: `orders` goes with the kinds `orders` and `decrease`"
    needed = [stated.get("items"), *_NEEDS.get(kind, ())]
    yield from missing(place, needed, call.arguments, "a parameter")
    if not legs:
        return
    fields = spec.item_fields(call) if "items" in stated else call.arguments
    used = ["symbol"] if "symbol" in fields else ["baseAsset", "quoteAsset"]
    for leg in legs:
        used += [value for value in leg.values() if isinstance(value, str)]
        used += [*leg.get("triggers", ()), *leg.get("pegs", ())]
        used += ["side"] if kind == "orders" and "side" not in leg else []
    yield from missing(place, dict.fromkeys(used), fields, "a parameter")
    for name in fields:
        if name not in used and _is_size_or_price(name) and not _is_harmless(name):
            yield f"{place}: {name!r} is a size or a price, and no order names it"
