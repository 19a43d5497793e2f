"""A field's description says something, and in some products every field has one."""

import re
from collections.abc import Iterator

from generator.glossary import TERM, is_filler
from generator.schemas import Field, ref
from generator.spec import Spec

_UNIT = re.compile(
    r"\bin (units of|contracts|percent|basis points|milliseconds|[A-Z]{3,}|the \w* ?asset)"
    r"|\b(fraction|multiple|ratio|decimal places)\b|(says to ignore|not explain)",
    re.ASCII,
)


def check(spec: Spec) -> Iterator[str]:
    for place, field in _fields(spec):
        text = field.description
        if text and is_filler(text, field):
            yield f"{place}: {text!r} says no more than the name; give the meaning, or nothing"
        elif term := TERM.search(text):
            yield f"{place}: no glossary of {spec.product} says what {term[0]} stands for"


def gaps(spec: Spec) -> Iterator[str]:
    """These do not stop generation, so that a new endpoint can be tried before it is described."""
    for place, field in _fields(spec) if spec.openapi.get("x-binance-fully-described") else ():
        if not field.description:
            yield f"{place}: needs a description, here or in a glossary"
        elif spec.schemas.is_decimal(field.schema) and not _UNIT.search(field.description):
            yield f"{place}: must give its unit, or say that the exchange does not explain it"


def _fields(spec: Spec) -> Iterator[tuple[str, Field]]:
    """Each field once, in the schema that declares it."""
    for name in spec.used_schemas:
        place, base = spec.source.entries("schemas")[name].place, spec.schemas.base(name)
        inherited = spec.schemas.fields(ref(base)) if base else {}
        for key, field in spec.schemas.fields(ref(name)).items():
            if inherited.get(key) != field:
                yield f"{place}.{key}", field
