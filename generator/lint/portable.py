"""The portable documents hold nothing that breaks a generated Go, Java or TypeScript client."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator

from generator.bundle import documents_of
from generator.portable import portable
from generator.schemas import Json
from generator.spec import Spec

_GO_METHODS = ("get{}", "get{}ok", "has{}", "set{}")


def check(spec: Spec) -> Iterator[str]:
    for kind, exact in documents_of(spec).items():
        place = f"{spec.product}: the portable {kind} document"
        try:
            document = portable(exact)
        except ValueError as error:
            yield f"{place}: {error}"
            continue
        yield from (f"{place}: {trap}" for trap in traps(document))


def traps(document: Json) -> Iterator[str]:
    schemas = document["components"]["schemas"]
    constants = [name for each in schemas.values() for name in each.get("x-enum-varnames", ())]
    yield from _twins(schemas, "models")
    yield from _twins(constants, "enum constants")
    for name, schema in schemas.items():
        # Streams take their field names from the map, and REST from the keys.
        fields = list(schema.get("x-binance-names", {}).values() or schema.get("properties", ()))
        yield from _twins(fields, f"fields of {name}")
        if "openapi" in document:
            yield from _shadowed_by_methods(fields, name)
    operations = [each for item in document.get("paths", {}).values() for each in item.values()]
    yield from _twins((each["operationId"] for each in operations), "operations")
    for each in operations:
        names = (parameter["name"] for parameter in each["parameters"])
        yield from _twins(names, f"parameters of {each['operationId']}")


def _identifier(name: str) -> str:
    return re.sub("[^a-z0-9]", "", name.lower())


def _twins(names: Iterable[str], what: str) -> Iterator[str]:
    """Generators change case and drop punctuation, and Go reads JSON keys in any case."""
    alike = defaultdict(list)
    for name in names:
        alike[_identifier(name)].append(name)
    for group in alike.values():
        if len(group) > 1:
            yield f"the {what} {' and '.join(map(repr, group))} would get one name"


def _shadowed_by_methods(fields: list[str], model: str) -> Iterator[str]:
    by_identifier = {_identifier(field): field for field in fields}
    for identifier, field in by_identifier.items():
        for method in _GO_METHODS:
            if other := by_identifier.get(method.format(identifier)):
                yield f"in Go, the field {other!r} of {model} clashes with a method for {field!r}"
