"""A method's signature, and overloads that narrow its reply.

Each argument that the variants depend on can be narrowed to a set of literals, to "absent" or to
"given". An overload is one such choice per argument, and returns the variants that remain possible.
"""

from collections.abc import Iterator, Mapping
from enum import Enum
from itertools import product
from typing import Any

from attrs import frozen

from generator.naming import member_name
from generator.python.code import python, reply_type, union
from generator.python.conditions import passes, wanted_values
from generator.python.endpoints import Argument, Endpoint
from generator.schemas import Schemas

_PER_CALL = ["timeout: float | None = None", "extra: Mapping[str, Any] | None = None"]


class _Value(Enum):
    ABSENT = "left out"
    OTHER = "given, but not as a literal that the spec names"


@frozen
class Signature:
    parameters: str
    returns: str


@frozen
class _Choice:
    """The values that an overload admits for one argument."""

    values: frozenset[Any]
    parameter: str  # its source

    @property
    def literal(self) -> bool:
        return _Value.OTHER not in self.values and self.values != {_Value.ABSENT}


@frozen
class _Overload:
    choices: Mapping[str, _Choice]
    returns: tuple[str, ...]

    def covers(self, other: "_Overload") -> bool:
        wider = (mine.values >= other.choices[name].values for name, mine in self.choices.items())
        return self is not other and self.returns == other.returns and all(wider)


def signatures(schemas: Schemas, endpoint: Endpoint) -> tuple[list[Signature], Signature]:
    """Return the overloads, narrowest first, and the implementation's signature."""
    overloads = [_signature(endpoint, overload) for overload in _overloads(schemas, endpoint)]
    return overloads if len(overloads) > 1 else [], overloads[-1]


def _signature(endpoint: Endpoint, overload: _Overload) -> Signature:
    def source(argument: Argument) -> str:
        choice = overload.choices.get(argument.field.wire)
        return choice.parameter if choice else _parameter(argument, argument.annotation)

    parameters = [*map(source, endpoint.positional), "*", *map(source, endpoint.keyword)]
    if endpoint.changes_state:
        parameters.append("idempotency_key: str | None = None")
    return Signature(", ".join(parameters + _PER_CALL), union(overload.returns))


def _parameter(argument: Argument, annotation: str, *, omissible: bool = True) -> str:
    name = argument.field.name
    if argument.mandatory or not omissible:
        return f"{name}: {annotation}"
    if argument.field.required:
        return f"{name}: {annotation or argument.annotation} = {python(argument.default)}"
    return f"{name}: {union(filter(None, [annotation, 'None']))} = None"


def _overloads(schemas: Schemas, endpoint: Endpoint) -> list[_Overload]:
    variants = endpoint.call.variants
    tested = {
        argument.field.wire: argument
        for argument in endpoint.arguments
        if any(argument.field.wire in variant.when for variant in variants)
    }
    options = [
        list(_choices(schemas, argument, [v.when[name] for v in variants if name in v.when]))
        for name, argument in tested.items()
    ]
    found = []
    for combination in product(*options):
        choices = dict(zip(tested, combination, strict=True))
        returns = _returns(schemas, endpoint, tested, choices)
        # Literals that still leave a union would add many overloads and little precision.
        if len(returns) == 1 or not any(choice.literal for choice in combination):
            found.append(_Overload(choices, returns))
    needed = [each for each in found if not any(other.covers(each) for other in found)]
    return sorted(needed, key=lambda overload: len(overload.returns))


def _choices(schemas: Schemas, argument: Argument, tests: list[Any]) -> Iterator[_Choice]:
    literals = _literals(schemas, argument, tests)
    absent = [] if argument.mandatory else [_Value.ABSENT]
    alike: dict[tuple[frozenset[bool], ...], list[Any]] = {}
    for value in [*literals, *absent]:
        alike.setdefault(tuple(_outcomes(argument, t, value) for t in tests), []).append(value)
    for values in alike.values():
        named = [value for value in values if value is not _Value.ABSENT]
        if named or not argument.field.required:
            annotation = _literal_type(schemas, argument, named)
            omissible = _Value.ABSENT in values
            yield _Choice(frozenset(values), _parameter(argument, annotation, omissible=omissible))
    given = frozenset([*literals, _Value.OTHER])
    if absent:
        yield _Choice(given, _parameter(argument, argument.annotation, omissible=False))
    yield _Choice(given | set(absent), _parameter(argument, argument.annotation))


def _literals(schemas: Schemas, argument: Argument, tests: list[Any]) -> list[Any]:
    named = [test for test in tests if wanted_values(test)]
    if not named:
        return []
    if argument.kind == "boolean":
        return [True, False]
    written = (value for test in named for value in (test if isinstance(test, list) else [test]))
    return schemas.values(argument.field.schema) or list(dict.fromkeys(written))


def _literal_type(schemas: Schemas, argument: Argument, values: list[Any]) -> str:
    spellings = [python(value) for value in values]
    if argument.kind == "enum" and (enum := schemas.name(argument.field.schema)):
        spellings += [f"models.{enum}.{member_name(value)}" for value in values]
    return f"Literal[{', '.join(spellings)}]" if values else ""


def _outcomes(argument: Argument, test: Any, value: Any) -> frozenset[bool]:
    """The results that a test can have."""
    if value is _Value.OTHER:
        return frozenset([True] if test == "present" else [True, False])
    return frozenset([passes(test, argument.default if value is _Value.ABSENT else value)])


def _returns(
    schemas: Schemas,
    endpoint: Endpoint,
    arguments: Mapping[str, Argument],
    choices: Mapping[str, _Choice],
) -> tuple[str, ...]:
    variants = endpoint.call.variants
    possible = set()
    for combination in product(*(choice.values for choice in choices.values())):
        values = dict(zip(choices, combination, strict=True))
        for index, variant in enumerate(variants):
            outcomes = [
                _outcomes(arguments[k], test, values[k]) for k, test in variant.when.items()
            ]
            if all(True in outcome for outcome in outcomes):
                possible.add(index)
            if not any(False in outcome for outcome in outcomes):
                break
    types = [reply_type(schemas, variant.schema, error="ItemError") for variant in variants]
    return tuple(sorted({types[index] for index in possible}, key=types.index))
