"""Builds the command for one operation, from its descriptor."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from inspect import Parameter, Signature
from typing import Annotated, Any, get_args

import typer

from binancekit.cli import manual
from binancekit.cli.arguments import SECRET_PARAMS, is_positional, read_argument
from binancekit.cli.both_kinds import commands_of
from binancekit.cli.call import call
from binancekit.cli.options import BaseUrl, Env, Json, Keys, ReconcileTimeout, Timeout
from binancekit.cli.text import kebab
from binancekit_api.descriptors import Operation

_Yes = Annotated[
    bool, typer.Option("--yes", "-y", help="Do not ask before changing a live account.")
]
_Chart = Annotated[bool, typer.Option("--chart", help="Draw the klines as candles.")]
_METAVARS = {"integer": "INTEGER", "decimal": "NUMBER", "time": "TIME", "list": "A,B"}
_BARE_SYMBOL = "bare_symbol"


def build_command(product: str, name: str) -> Any:
    operation = commands_of(product)[name]

    def run(**given: Any) -> None:
        if (symbol := given.pop(_BARE_SYMBOL, None)) is not None:
            if given["symbol"] is not None:
                raise ValueError("the symbol is given twice")
            given["symbol"] = symbol
        words = {param: given.pop(param.name) for param in operation.params}
        arguments = {
            param.name: param.default if word is None else read_argument(param, word)
            for param, word in words.items()
        }
        call(product, operation, arguments, **given)

    # Typer reads a command's options from its function's signature.
    parameters = [*_own_parameters(operation), *_common_parameters(operation)]
    vars(run)["__signature__"] = Signature(parameters)
    run.__annotations__ = {parameter.name: parameter.annotation for parameter in parameters}
    # Rich's tables cut long option names short on a narrow terminal, and plain help wraps them.
    app = typer.Typer(add_completion=False, rich_markup_mode=None)
    app.command(
        kebab(name),
        help=manual.help_of(product, operation),
        epilog=f"\b\nExample:\n{manual.example_of(product, operation)}",
    )(run)
    return typer.main.get_command(app)


def _parameter(name: str, annotation: object, default: object = None) -> Parameter:
    return Parameter(name, Parameter.KEYWORD_ONLY, annotation=annotation, default=default)


def _own_parameters(operation: Operation) -> Iterator[Parameter]:
    positional = [param for param in operation.params if is_positional(param)]
    for param in operation.params:
        shown: dict[str, Any] = {
            "help": manual.help_of_param(operation, param),
            "autocompletion": _completer((param.item or param).choices),
            "show_default": False,
        }
        flag = f"--{kebab(param.name)}"
        if param in positional:
            kind = list[str] if param.kind == "list" and param is positional[-1] else str
            argument = typer.Argument(metavar=param.name.upper(), **shown)
            default = None if param.required_unless else Parameter.empty
            yield _parameter(param.name, Annotated[kind, argument], default)
        elif param.kind == "boolean":
            option = typer.Option(f"{flag}/--no-{flag[2:]}", **shown)
            yield _parameter(param.name, Annotated[bool | None, option])
        else:
            metavar = "@FILE" if param.name in SECRET_PARAMS else _METAVARS.get(param.kind, "TEXT")
            kind = list[str] if param.kind == "list" else str
            option = typer.Option(flag, metavar=metavar, **shown)
            yield _parameter(param.name, Annotated[kind | None, option])
    if not positional and operation.params and operation.params[0].name == "symbol":
        argument = typer.Argument(metavar="SYMBOL", help="The same as --symbol.")
        yield _parameter(_BARE_SYMBOL, Annotated[str | None, argument])


def _completer(choices: tuple[str, ...]) -> Callable[[], list[str]] | None:
    return (lambda: list(choices)) if choices else None


def _common_parameters(operation: Operation) -> Iterator[Parameter]:
    if [model.__name__ for model in _row_types(operation)] == ["Kline"]:
        yield _parameter("chart", _Chart, False)
    yield _parameter("as_json", Json, False)
    yield _parameter("yes", _Yes, False)
    yield _parameter("env", Env)
    yield _parameter("base_url", BaseUrl)
    yield _parameter("keys", Keys)
    yield _parameter("timeout", Timeout, 15)
    if operation.reconcile:
        yield _parameter("reconcile_timeout", ReconcileTimeout)


def _row_types(operation: Operation) -> list[type]:
    return [row for row in get_args(operation.replies[-1].type) if isinstance(row, type)]
