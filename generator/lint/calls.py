"""An operation's extensions name only parameters, fields, buckets and operations that exist."""

from collections.abc import Iterator, Mapping

from generator.lint.names import clashes, missing
from generator.lint.overlay import taken_names
from generator.paging import paging_parameters, reply_part
from generator.schemas import Field, Json, ref, types_of
from generator.spec import Call, Spec, component

_ADDED = ("timestamp", "signature")
_RESERVED_ARGUMENTS = ("self", "timeout", "extra", "idempotency_key", "operations", "models")


def check(spec: Spec) -> Iterator[str]:
    for calls in (spec.operations, spec.methods):
        first: dict[str, Call] = {}
        for call in calls:
            if (other := first.setdefault(call.name, call)) is not call:
                yield f"{call.place}: duplicate name {call.id!r}, also at {other.place}"
            taken = taken_names(socket=call.method == "WS")
            yield from clashes(call.place, [(call.id, call.name)], taken)
            for rule in (_parameters, _reply, _costs, _related, _paging):
                yield from rule(spec, call)
    if spec.asyncapi:
        place = f"{spec.source.entries('asyncapi')['asyncapi'].place}.x-binance-connect-cost"
        yield from _cost(spec, place, spec.asyncapi.get("x-binance-connect-cost", {}), {})


def _parameters(spec: Spec, call: Call) -> Iterator[str]:
    names = ((parameter.wire, parameter.name) for parameter in call.parameters)
    yield from clashes(f"{call.place}: parameters", names, _RESERVED_ARGUMENTS)
    declared = [component(spec.source, "parameters", p) for p in call.data.get("parameters", ())]
    omissible = ["recvWindow", *(parameter["name"] for parameter in declared)]
    yield from missing(f"{call.place}.omit", call.data.get("omit", ()), omissible, "a parameter")
    for parameter in call.parameters:
        place = f"{call.place}: {parameter.wire}"
        schema = spec.schemas.resolve(parameter.schema)
        shape = spec.schemas.shape(schema)
        encoding = parameter.declaration.get("x-binance-encoding")
        allowed: tuple[str | None, ...] = (None,)
        if shape == "list" and not spec.schemas.models(schema):
            allowed = ("json", "comma", "repeat")
        elif shape == "list":
            allowed = ("json", "indexed")
        elif shape in ("object", "map"):
            allowed = ("json",)
        elif "boolean" in types_of(schema):
            allowed = (None, "upper")
        if encoding not in allowed and not (call.method == "WS" and encoding is None):
            choices = " or ".join(each or "absent" for each in allowed)
            yield f"{place}: x-binance-encoding must be {choices}"
        if call.signed and parameter.wire in _ADDED:
            yield f"{place}: the bundler adds this parameter"
        if (
            parameter.required
            and "example" not in parameter.declaration
            and "default" not in schema
        ):
            yield f"{place}: a required parameter needs an example"


def _reply(spec: Spec, call: Call) -> Iterator[str]:
    if not call.reply:
        yield f"{call.place}: the reply needs a schema or x-binance-variants"
    elif "result" in call.data and call.extension("variants"):
        yield f"{call.place}: the reply has both a schema and x-binance-variants"
    if not call.examples:
        yield f"{call.place}: the reply needs an example"
    conditions = [variant.when for variant in call.variants]
    yield from _rules(spec, f"{call.place}.x-binance-variants", conditions, call.arguments)


def _costs(spec: Spec, call: Call) -> Iterator[str]:
    cost = call.extension("cost")
    yield from _cost(spec, f"{call.place}.x-binance-cost", cost, call.arguments)
    for key in ("free-on-success", "ignore-header"):
        place = f"{call.place}.x-binance-{key}"
        yield from missing(place, call.extension(key, ()), _charged(spec), "a bucket or a group")
    place = f"{call.place}.x-binance-over-order-limit"
    yield from _condition(spec, place, call.extension("over-order-limit", {}), call.arguments)


def _charged(spec: Spec) -> set[str]:
    return {*spec.limits, *(bucket["charges"] for bucket in spec.limits.values())}


def _cost(spec: Spec, place: str, cost: Json, arguments: Mapping[str, Field]) -> Iterator[str]:
    yield from missing(place, cost, _charged(spec), "a bucket or a group")
    lists = [
        name for name, field in arguments.items() if spec.schemas.shape(field.schema) == "list"
    ]
    for name, rules in cost.items():
        if isinstance(rules, list):
            at = f"{place}.{name}"
            yield from _rules(spec, at, [rule.get("when", {}) for rule in rules], arguments)
            yield from missing(at, (rule.get("each") for rule in rules), lists, "a list parameter")


def _rules(
    spec: Spec, place: str, conditions: list[Json], arguments: Mapping[str, Field]
) -> Iterator[str]:
    if conditions[-1] or not all(conditions[:-1]):
        yield f"{place}: the last rule, and only that, must have no `when`"
    for when in conditions:
        yield from _condition(spec, place, when, arguments)


def _condition(spec: Spec, place: str, when: Json, arguments: Mapping[str, Field]) -> Iterator[str]:
    yield from missing(place, when, arguments, "a parameter")
    for name, test in when.items():
        if name not in arguments:
            continue
        schema = spec.schemas.resolve(arguments[name].schema)
        if test == "present":
            if "default" in schema:
                yield f"{place}: {name!r} has a default, so it always counts as present"
        elif isinstance(test, dict):
            if not {"integer", "array"} & set(types_of(schema)):
                yield f"{place}: `max` needs an integer or a list, which {name!r} is not"
        elif choices := spec.schemas.values(schema):
            values = test if isinstance(test, list) else [test]
            yield from missing(place, values, choices, f"a value of {name!r}")


def _related(spec: Spec, call: Call) -> Iterator[str]:
    """Tags, successors, moves and links."""
    ids = {other.id for other in (spec.calls if call.method == "WS" else spec.operations)}
    tags = spec.source.entries("tags")
    yield from missing(f"{call.place}.tags", call.data.get("tags", ()), tags, "a declared tag")
    successor = call.extension("successor")
    if call.data.get("deprecated") and not successor:
        yield f"{call.place}: a deprecated operation needs x-binance-successor"
    if successor and " " not in successor:
        yield from missing(f"{call.place}.x-binance-successor", [successor], ids, "an operation")
    if moved := call.extension("moved"):
        place = f"{call.place}.x-binance-moved"
        yield from missing(place, [moved["use"]], ids, "an operation")
        yield from _condition(spec, place, moved["when"], call.arguments | spec.item_fields(call))
    for response in call.responses.values():
        for name, written in response.get("links", {}).items():
            link, place = component(spec.source, "links", written), f"{call.place}: link {name}"
            yield from missing(place, [link.get("operationId", "")], ids, "an operation")
            if target := spec.by_id.get(link.get("operationId", "")):
                names = (key.removeprefix("query.") for key in link.get("parameters", ()))
                yield from missing(place, names, target.arguments, f"a parameter of {target.id}")


def _paging(spec: Spec, call: Call) -> Iterator[str]:
    if not (paging := call.extension("paging")):
        return
    place = f"{call.place}.x-binance-paging"
    optional = ("startTime", "endTime", "limit") if "timesFrom" in paging else ()
    names = [name for name in paging_parameters(paging) if name not in optional]
    if call.method != "WS":
        names += [*paging.get("require", ()), *paging.get("omit", ())]
    yield from missing(place, [paging.get("timesFrom")], spec.by_id, "an operation")
    yield from missing(place, names, call.arguments, "a parameter")
    for key in ("total", "more"):
        if key in paging and not reply_part(spec, call, paging[key]):
            yield f"{place}: {paging[key]!r} is not a field of the reply"
    rows = reply_part(spec, call, paging.get("rows"))
    if not rows or spec.schemas.shape(rows) != "list":
        yield f"{place}: the reply must be a list of rows, or `rows` must lead to one"
        return
    for row in spec.schemas.models(rows):
        fields = spec.schemas.fields(ref(row))
        yield from missing(place, [paging["time"], *paging["key"]], fields, f"a field of {row}")
