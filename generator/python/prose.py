"""Gives the names in the spec's sentences their Python spelling."""

import re
from collections import defaultdict
from collections.abc import Iterable
from functools import cache

from generator.schemas import Field, ref
from generator.spec import Spec

# A name in camel case that is no part of a path, a stream's name or a WebSocket API method's.
_NAME = re.compile(r"(?<![\w/@!.])[a-z][a-z0-9]*[A-Z]\w*(?![\w/@]|\.\w)")


def in_python(spec: Spec, text: str, nearest: Iterable[Field] = ()) -> str:
    """`nearest` are the arguments or fields that the text is about, whose names come first."""
    own, others = {field.wire: field.name for field in nearest}, _names_of(spec)
    return _NAME.sub(lambda name: own.get(name[0]) or others.get(name[0], name[0]), text)


@cache
def _names_of(spec: Spec) -> dict[str, str]:
    """The keys of fields and the ids of operations, except those that have several spellings."""
    spellings: defaultdict[str, set[str]] = defaultdict(set)
    fields = [f for name in spec.used_schemas for f in spec.schemas.fields(ref(name)).values()]
    fields += [parameter for call in spec.calls for parameter in call.parameters]
    for field in fields:
        spellings[field.wire].add(field.name)
    names = {wire: min(each) for wire, each in spellings.items() if len(each) == 1}
    return {call.id: call.name for call in spec.calls} | names
