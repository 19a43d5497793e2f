"""A call whose reply was lost can really be looked up, and its reply rebuilt."""

from collections.abc import Iterator, Mapping

from generator.lint.names import missing
from generator.schemas import Field, Json, ref
from generator.spec import Call, Spec

_NEEDS = {
    "place": ("clientId",),
    "cancel": ("done",),
    "amend": ("same",),
    "replace": ("clientId", "cancelQuery", "done"),
    "transfer": ("clientId", "created", "same"),
}
_TRANSFER_KEYS = ("rows", "failed", "issuedId", "endedQuery", "endedSince")


def check(spec: Spec) -> Iterator[str]:
    for call in spec.calls:
        plan = call.extension("reconcile")
        if bool(plan) != (call.extension("repeat") == "reconcile"):
            yield f"{call.place}: `x-binance-repeat: reconcile` and x-binance-reconcile go together"
        if plan:
            yield from _plan(spec, call, plan, f"{call.place}.x-binance-reconcile")
        yield from _finds(spec, call, f"{call.place}.x-binance-finds")
        yield from _sweep(spec, call, f"{call.place}.x-binance-sweep")
        subject = call.extension("setting", {}).get("of", ())
        yield from missing(
            f"{call.place}.x-binance-setting", subject, call.arguments, "a parameter"
        )
        whole = [call.extension("whole-list")]
        yield from missing(
            f"{call.place}.x-binance-whole-list", whole, spec.success_schemas, "a reply's schema"
        )


def _finds(spec: Spec, call: Call, place: str) -> Iterator[str]:
    stated = call.extension("finds", {})
    reads = [*stated.get("lists", ()), stated.get("amendments")]
    yield from missing(place, reads, _reads(spec), "an operation that is safe to repeat")
    paired = stated.get("onlyWith", {})
    parameters = [stated.get("byClientId"), *paired, *paired.values()]
    yield from missing(place, parameters, call.arguments, "a parameter")


def _sweep(spec: Spec, call: Call, place: str) -> Iterator[str]:
    if stated := call.extension("sweep"):
        plans = {each.id: each.extension("reconcile") or {} for each in spec.operations}
        cancels = [name for name, plan in plans.items() if plan.get("kind") == "cancel"]
        yield from missing(place, [stated["cancel"]], cancels, "a cancel that can be looked up")
        yield from missing(
            place, [stated["list"]], _reads(spec), "an operation that is safe to repeat"
        )
        yield from missing(place, [stated.get("underlying")], call.arguments, "a parameter")


def _reads(spec: Spec) -> list[str]:
    return [call.id for call in spec.operations if call.extension("repeat") == "safe"]


def _plan(spec: Spec, call: Call, plan: Json, place: str) -> Iterator[str]:
    for key in ("clientId",) if plan.get("issuedId") else _NEEDS[plan["kind"]]:
        if key not in plan:
            yield f"{place}: kind {plan['kind']} needs {key}"
    for key in _TRANSFER_KEYS if plan["kind"] != "transfer" else ():
        if key in plan:
            yield f"{place}: {key} is only for kind transfer"
    lists = [p.wire for p in call.parameters if spec.schemas.shape(p.schema) == "list"]
    yield from missing(f"{place}.items", plan.get("items", ()), lists, "a list parameter")
    arguments = call.arguments | (spec.item_fields(call) if "items" in plan else {})
    for key in ("clientId", "cancelClientId"):
        yield from missing(f"{place}.{key}", [plan.get(key)], arguments, "a parameter")
    for key in ("query", "cancelQuery", "endedQuery", "same"):
        yield from missing(f"{place}.{key}", plan.get(key, {}).values(), arguments, "a parameter")

    for key in ("fills", "memberCancel"):
        yield from missing(f"{place}.{key}", [plan.get(key)], spec.by_id, "an operation")
    for key in ("lookup", "endedLookup"):
        if key in plan:
            yield from _lookup(spec, call, plan, place, key)


def _lookup(spec: Spec, call: Call, plan: Json, place: str, which: str) -> Iterator[str]:
    lookup = spec.by_id.get(plan[which])
    if lookup is None or lookup.extension("repeat") != "safe":
        yield f"{place}.{which}: {plan[which]!r} is not an operation that is safe to repeat"
        return
    has_own_query = which == "endedLookup" and plan["kind"] == "transfer"
    if has_own_query:
        since = [plan.get("endedSince")]
        yield from missing(f"{place}.endedSince", since, lookup.arguments, "a parameter")
    for key in ("endedQuery",) if has_own_query else ("query", "cancelQuery"):
        if key in plan:
            at = f"{place}.{key}"
            yield from missing(at, plan[key], lookup.arguments, f"a parameter of {lookup.id}")
            needed = [parameter.wire for parameter in lookup.parameters if parameter.required]
            yield from missing(at, needed, plan[key], f"given, and {lookup.id} requires it")
    models = spec.reply_models(lookup)
    if "rows" in plan and not (models := _models_in(spec, models, [plan["rows"]])):
        yield f"{place}.rows: {lookup.id} has no list under {plan['rows']!r}"
    for name in models:
        yield from _found(spec, call, plan, place, name)


def _found(spec: Spec, call: Call, plan: Json, place: str, name: str) -> Iterator[str]:
    """Check the plan against `name`, the model that the lookup returns."""
    found = spec.schemas.fields(ref(name))
    renames = plan.get("reply", {})
    sources = [source for source in renames.values() if source != "."]
    used = [plan.get("created"), *plan.get("same", ()), *plan.get("done", ()), *sources]
    finds = spec.by_id[plan["lookup"]].extension("finds", {})
    used += [finds.get(key) for key in ("id", "status", "clientId", "created", "updated")]
    if plan["kind"] == "transfer":  # a row of the history must show the id
        used += [plan.get("clientId"), plan.get("fee"), *plan.get("failed", ())]
    yield from missing(place, used, found, f"a field of {name}")
    for outcome in ("done", "failed"):
        for key, values in plan.get(outcome, {}).items():
            if key in found and (choices := spec.schemas.values(found[key].schema)):
                yield from missing(f"{place}.{outcome}", values, choices, f"a value of {key!r}")

    replies = spec.reply_models(call)
    if plan["kind"] == "replace":  # the client builds the outer reply, around two orders
        replies = _models_in(spec, replies, None)
    replies += _models_in(spec, replies, [key for key, source in renames.items() if source == "."])
    fields = {reply: spec.schemas.fields(ref(reply)) for reply in replies}
    outer = [spec.schemas.fields(ref(reply)) for reply in spec.reply_models(call)]
    known = {key for each in (*fields.values(), *outer) for key in each}
    yield from missing(f"{place}.reply", renames, known, "a field of the reply")
    if flag := plan.get("flag"):
        yield from missing(f"{place}.flag", [flag], known, "a field of the reply")
        renames = renames | {flag: "."}
    for reply, wanted in fields.items():
        if lacking := _lacking(spec, wanted, found, renames):
            yield f"{place}: {name} cannot supply {', '.join(lacking)}, which {reply} requires"


def _models_in(spec: Spec, models: list[str], keys: list[str] | None) -> list[str]:
    """The models in the fields `keys`, or in any field, of `models`."""
    return [
        inner
        for model in models
        for key, field in spec.schemas.fields(ref(model)).items()
        if keys is None or key in keys
        for inner in spec.schemas.models(field.schema)
        if inner != "Error"
    ]


def _lacking(
    spec: Spec, wanted: Mapping[str, Field], found: Mapping[str, Field], renames: Json
) -> list[str]:
    """A list, such as an order's fills, is never lacking: the client leaves it empty."""
    supplied = {".", *(key for key, field in found.items() if field.required)}
    return [
        key
        for key, field in wanted.items()
        if field.required
        and renames.get(key, key) not in supplied
        and spec.schemas.shape(field.schema) != "list"
    ]
