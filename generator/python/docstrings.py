"""The lines of a method's docstring."""

import textwrap
from collections.abc import Callable
from functools import cache, partial

from generator.python.conditions import in_words
from generator.python.descriptors import deprecation
from generator.python.endpoints import Endpoint
from generator.python.prose import in_python
from generator.schemas import Field, Json, Schemas, ref
from generator.spec import Call, Channel, Spec

_WIDTH = 92
_REPEATS = {
    "safe": "Safe to repeat.",
    "reconcile": "Never resent. If the reply is lost, the order is looked up.",
    "cancel": "If the reply is lost, the order is looked up, and if open is cancelled by its id.",
    "transfer": "Never resent. If the reply is lost, it is looked for in the history.",
    "never": "Never resent. If the reply is lost, the outcome is unknown.",
}
_SOURCES = {
    "sdk": "Only the official SDK describes this, so its details are unconfirmed.",
    "recordings": "This is undocumented and known from recordings, so it may end without notice.",
}
_KEY = "idempotency_key: With a journal, a repeat with this key returns the first result."
_PER_CALL = (
    "timeout: Seconds to wait for this call, instead of the client's setting.",
    "extra: Parameters that the spec lacks, under the exchange's names.",
)


def method_docstring(spec: Spec, endpoint: Endpoint) -> list[str]:
    call = endpoint.call
    needs = "signed" if call.signed else "no key" if call.security == "NONE" else "API key"
    kind = (call.extension("reconcile") or {}).get("kind", "")
    facts = [
        f"`{call.path}`" if call.method == "WS" else f"`{call.method} {call.path}`",
        f"Cost: {'; '.join(_cost(call, *item) for item in call.extension('cost').items())}.",
        f"Security: {call.security} ({needs}).",
        _REPEATS.get(kind) or _REPEATS[call.extension("repeat")],
    ]
    if success := call.extension("success"):
        certain = success.get("certain") or call.extension("repeat") == "safe"
        result = "raises ApiError" if certain else "counts as lost"
        facts.append(f"A reply that reports a failure {result}.")
    arguments = [_argument(spec.schemas, argument.field) for argument in endpoint.arguments]
    source = _SOURCES.get(call.extension("source"))
    if endpoint.changes_state:
        arguments.append(_KEY)
    paragraphs = [deprecation(call), *endpoint.description.split("\n\n"), source]
    spell = partial(in_python, spec, nearest=call.parameters)
    return _lines(spell, endpoint.summary, paragraphs, facts, [*arguments, *_PER_CALL])


def topic_docstring(spec: Spec, channel: Channel) -> list[str]:
    data = channel.data
    advice = data.get("x-binance-deprecated")
    source = _SOURCES.get(data.get("x-binance-source", ""))
    paragraphs = [advice and f"Deprecated. {advice}", data.get("description"), source]
    arguments = [_argument(spec.schemas, slot) for slot in channel.slots]
    spell = partial(in_python, spec, nearest=channel.slots)
    return _lines(spell, data["summary"], paragraphs, [f"`{data['address']}`"], arguments)


def history_docstring(spec: Spec, call: Call, row: str, fields: list[Field]) -> list[str]:
    paging = call.extension("paging")
    time = spec.schemas.fields(ref(row))[paging["time"]].name
    summary = f"Every row with start <= `{time}` < end, oldest first."
    first = "the public archive, and then from " if paging.get("archived") else ""
    source = f"The rows come from {first}`{call.name}()`."
    if paging.get("archiveLacksFields"):
        source = f"The rows come from `{call.name}()`, or with `archives=True` from the archive."
    arguments = [_argument(spec.schemas, field) for field in fields]
    arguments.append("start: A time, or a timedelta that says how long ago.")
    if "interval" in call.arguments or "stream" in paging:
        arguments.append("last: In place of `start`, how many of the newest rows to begin with.")
    if "stream" in paging:
        arguments.append("follow: Go on with live rows, without end. `symbol` may then be a list.")
    return _lines(partial(in_python, spec, nearest=fields), summary, [source], [], arguments)


def _lines(
    spell: Callable[[str], str],
    summary: str,
    paragraphs: list[str | None],
    facts: list[str],
    arguments: list[str],
) -> list[str]:
    lines = [" ".join(spell(summary).split()), ""]
    for paragraph in filter(None, paragraphs):
        lines += [*_wrap(spell(paragraph)), ""]
    for fact in facts:
        lines += _wrap(
            fact if fact.startswith("`") else spell(fact), rest=4
        )  # a route stays as it is
    if arguments:
        lines += ["", "Args:", *(line for text in arguments for line in _wrap(spell(text), 4, 8))]
    return lines


@cache  # Each text serves four methods or more.
def _wrap(text: str, first: int = 0, rest: int = 0) -> tuple[str, ...]:
    lines = textwrap.wrap(text, _WIDTH, initial_indent=" " * first, subsequent_indent=" " * rest)
    return tuple(lines)


def _cost(call: Call, name: str, cost: int | list[Json]) -> str:
    text = ", ".join(map(_rule, cost)) if isinstance(cost, list) else str(cost)
    free = " (0 on success)" if name in call.extension("free-on-success", ()) else ""
    return f"{name} {text}{free}"


def _rule(rule: Json) -> str:
    text = str(rule["cost"])
    if "each" in rule:
        text += f" for each of {rule['each']}"
    if "cap" in rule:
        text += f" up to {rule['cap']}"
    return f"{text} if {in_words(rule['when'])}" if "when" in rule else f"else {text}"


def _argument(schemas: Schemas, field: Field) -> str:
    schema = schemas.resolve(field.schema)
    notes = [
        f"{label} {schema[key]}."
        for key, label in (("default", "Default"), ("maximum", "At most"), ("maxItems", "At most"))
        if key in schema
    ]
    if values := schemas.values(schema):
        notes.insert(0, f"One of {', '.join(map(str, values))}.")
    if field.declaration.get("deprecated"):
        notes.append("Deprecated.")
    return " ".join([f"{field.name}:", field.description, *notes])
