"""An operation's help, from its descriptor and the bundled spec."""

from __future__ import annotations

import json
import re
from collections.abc import Mapping
from functools import cache
from importlib.resources import files
from typing import Any

from rich.markup import escape

from binancekit.cli.arguments import SECRET_PARAMS, is_positional
from binancekit.cli.both_kinds import joins_two
from binancekit.cli.shell import join_words
from binancekit.cli.text import kebab
from binancekit_api.descriptors import Operation, Param


def summary_of(operation: Operation) -> str:
    return escape(_in_our_names(operation, operation.summary))


def topic_of(product: str, operation: Operation) -> str:
    return str(_in_spec(product, operation)["tags"][0])


def help_of(product: str, operation: Operation) -> str:
    if joins_two(product, operation):
        return operation.summary
    details = _in_spec(product, operation).get("description", "")
    facts = [f"{operation.method} {operation.path}."]
    facts += ["Needs a key."] if operation.security != "NONE" else []
    facts += ["Changes the account."] if operation.repeat != "safe" else []
    paragraphs = [operation.summary, " ".join(details.split()), " ".join(facts)]
    return _in_our_names(operation, "\n\n".join(filter(None, paragraphs)))


def help_of_param(operation: Operation, param: Param) -> str:
    parts = [param.description]
    element = param.item or param
    if element.choices:
        parts.append(f"One of {', '.join(element.choices)}.")
    if element.fields:
        names = ", ".join(field.name for field in element.fields)
        parts.append(f"Each as name=value,name=value or JSON, or @FILE. Names: {names}.")
    elif param.kind == "list":
        parts.append("Separate several with commas.")
    elif param.kind == "object":
        parts.append("JSON, or @FILE.")
    elif param.kind == "time":
        parts.append("ISO text (UTC) or epoch milliseconds.")
    if param.default is not None:
        parts.append(f"By default {_word(param.default)}.")
    return _in_our_names(operation, " ".join(parts))


def example_of(product: str, operation: Operation) -> str:
    """A command line that holds the spec's example values."""
    values = {}
    for entry in _in_spec(product, operation).get("parameters", ()):
        holder = entry.get("content", {}).get("application/json", entry)
        if "example" in holder:
            values[entry["name"]] = holder["example"]
    return command_line(product, operation, values)


def command_line(product: str, operation: Operation, values: Mapping[str, object]) -> str:
    """The command that makes a call. `values` has the exchange's names."""
    words = ["binancekit", kebab(product), kebab(operation.name)]
    options: list[str] = []
    for param in operation.params:
        if (value := values.get(param.wire)) is None:
            continue
        texts = [_word(item) for item in (value if isinstance(value, list) else [value])]
        if param.name in SECRET_PARAMS:
            texts = [f"@{kebab(param.name)}.txt"]
        if param.item is None or not param.item.fields:
            texts = [",".join(texts)]
        if is_positional(param):
            words += texts
        elif param.kind == "boolean":
            options.append(f"--{'' if texts == ['true'] else 'no-'}{kebab(param.name)}")
        else:
            options += [f"--{kebab(param.name)}", *texts]
    return join_words(words + options)


def _word(value: object) -> str:
    return value if isinstance(value, str) else json.dumps(value, separators=(",", ":"))


def _in_our_names(operation: Operation, text: str) -> str:
    """Replace the spec's names, such as `startTime`, with options, such as --start-time."""
    names = {
        param.wire: param.name.upper() if is_positional(param) else f"--{kebab(param.name)}"
        for param in operation.params
    }
    return re.sub(r"`([^`]+)`", lambda found: names.get(found[1], found[1]), text)


def _in_spec(product: str, operation: Operation) -> Any:
    return _paths(product)[operation.path][operation.method.lower()]


@cache
def _paths(product: str) -> Any:
    document = files("binancekit_api") / "specs" / product / "openapi.json"
    return json.loads(document.read_bytes())["paths"]
