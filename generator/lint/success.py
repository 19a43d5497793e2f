"""The fields by which a reply shows a refusal exist, and its examples show none."""

from collections.abc import Iterator

from generator.lint.names import missing
from generator.schemas import Json, ref
from generator.spec import Call, Spec


def check(spec: Spec) -> Iterator[str]:
    for call in spec.calls:
        if rule := call.extension("success"):
            place = f"{call.place}.x-binance-success"
            if any(spec.schemas.shape(each.schema) != "object" for each in call.variants):
                yield f"{place}: the reply must be an object"
                continue
            if "certain" in rule and call.extension("repeat") == "safe":
                yield f"{place}: `certain` is only for a call that changes something"
            for model in spec.reply_models(call):
                yield from _fields(spec, rule, place, model)
            yield from _examples(call, rule, place)


def _fields(spec: Spec, rule: Json, place: str, model: str) -> Iterator[str]:
    fields, good = spec.schemas.fields(ref(model)), rule.get("is", {})
    tests = [*good.items(), *rule.get("not", {}).items()]
    names = [*(name for name, _ in tests), rule.get("message")]
    yield from missing(place, names, fields, f"a field of {model}")
    if good and not good.keys() & spec.schemas.required(ref(model)):
        yield f"{place}: {model} must require a field of `is`"
    for name, values in tests:
        if name in fields and (choices := spec.schemas.values(fields[name].schema)):
            yield from missing(place, values, choices, f"a value of {name!r}")


def _examples(call: Call, rule: Json, place: str) -> Iterator[str]:
    for example in (each for each in call.examples if isinstance(each, dict)):
        for key, wanted in (("is", True), ("not", False)):
            for name, values in rule.get(key, {}).items():
                if name in example and (example[name] in values) != wanted:
                    yield f"{place}: the example's {name} shows a refusal"
