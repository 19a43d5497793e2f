"""The methods of a product's `history`: one for each operation that has `x-binance-paging`."""

from generator.naming import python_name
from generator.paging import paging_parameters, reply_part
from generator.python.code import Code, reply_type
from generator.python.docstrings import history_docstring
from generator.python.endpoints import Argument, Endpoint
from generator.schemas import Json, ref
from generator.spec import Spec


def history_methods(spec: Spec, endpoints: list[Endpoint]) -> list[Json]:
    """What templates/overlay/history.py.jinja needs."""
    return [_method(spec, each) for each in endpoints if each.call.extension("paging")]


def _method(spec: Spec, endpoint: Endpoint) -> Json:
    call, paging = endpoint.call, endpoint.call.extension("paging")
    hidden = {"recvWindow", *paging_parameters(paging)}
    hidden.update(paging.get("omit", ()))
    offered = [each for each in endpoint.arguments if each.field.wire not in hidden]
    required = [e for e in offered if e.mandatory or e.field.wire in paging.get("require", ())]
    filters = [each for each in offered if each not in required]
    counts_back = "interval" in call.arguments or "stream" in paging
    keywords = [*map(_filter, filters), *(["last: int | None = None"] if counts_back else [])]
    parameters = [
        *(f"{each.field.name}: {each.annotation}" for each in required),
        f"start: When | timedelta{' | None = None' if counts_back else ''}",
        "end: When | None = None",
        *(["*", *keywords] if keywords else []),
    ]
    [row] = spec.schemas.models(reply_part(spec, call, paging.get("rows")))
    return {
        "name": python_name(paging.get("name", call.id)),
        "parameters": ", ".join(parameters),
        "counts_back": counts_back,
        "followed": _followed(parameters, row) if "stream" in paging else None,
        "arguments": {each.field.wire: Code(each.field.name) for each in offered},
        "options": _options("interval" in call.arguments, paging.get("archived", False)),
        "row": reply_type(spec.schemas, ref(row)),
        "docstring": history_docstring(spec, call, row, [e.field for e in offered]),
    }


def _followed(parameters: list[str], row: str) -> Json:
    """The signatures with `follow=True`, which take no `end`, and the one that serves them all."""
    one = ", ".join(each for each in parameters if not each.startswith("end:"))
    return {
        "one": one,
        "several": one.replace("symbol: str", "symbol: Symbols"),
        "any": ", ".join(parameters).replace("symbol: str", "symbol: str | Symbols"),
        "named_row": f"Symbol{row}",
    }


def _filter(argument: Argument) -> str:
    if argument.field.required:
        return f"{argument.field.name}: {argument.annotation} = {argument.default!r}"
    return f"{argument.field.name}: {argument.annotation} | None = None"


def _options(is_klines: bool, archived: bool) -> str:
    return "KlineOptions" if is_klines else "ArchiveOptions" if archived else "Options"
