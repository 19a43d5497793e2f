"""What `x-binance-paging` refers to: the parameters that the pager sets, and parts of the reply."""

from generator.schemas import Json
from generator.spec import Call, Spec

_USUAL_NAMES = {"start": "startTime", "end": "endTime", "size": "limit"}


def paging_parameters(paging: Json) -> list[str]:
    names = _USUAL_NAMES | paging
    return [names[key] for key in (*_USUAL_NAMES, "cursor", "offset", "page") if names.get(key)]


def reply_part(spec: Spec, call: Call, path: str | None) -> Json:
    """The schema at a dotted path in the reply, or an empty one if there is none."""
    schema = call.reply
    for key in path.split(".") if path else ():
        field = spec.schemas.fields(schema).get(key)
        if field is None:
            return {}
        schema = field.schema
    return schema
