"""The options of every command that talks to an exchange, and the client that they describe."""

from __future__ import annotations

import importlib
from pathlib import Path
from typing import Annotated, Any

import typer

from binancekit.cli.keys import CREDENTIALS, read_keys
from binancekit.config.variables import options_from_env
from binancekit_api.products import PRODUCTS, EnvironmentName, StreamProductName

_PANEL = "Connection"
TIME_HELP = "A date, an ISO time (UTC unless it says otherwise) or epoch milliseconds."

Env = Annotated[
    EnvironmentName | None,
    typer.Option(
        "--env", help="Which exchange. By default BINANCE_ENV, or live.", rich_help_panel=_PANEL
    ),
]
BaseUrl = Annotated[
    str | None,
    typer.Option(
        "--base-url",
        metavar="URL",
        help="One origin in place of the exchange's hosts. By default BINANCE_BASE_URL.",
        rich_help_panel=_PANEL,
    ),
]
Keys = Annotated[
    Path | None,
    typer.Option(
        "--keys",
        metavar="FILE",
        help="Read BINANCE_API_KEY=... and the other variables from this file.",
        rich_help_panel=_PANEL,
    ),
]
Timeout = Annotated[
    float,
    typer.Option(metavar="SECONDS", help="How long to wait for a reply.", rich_help_panel=_PANEL),
]
ReconcileTimeout = Annotated[
    float | None,
    typer.Option(
        metavar="SECONDS",
        help="How long to look for an order whose reply was lost. At most 30 if not given.",
        rich_help_panel=_PANEL,
    ),
]
StreamProduct = Annotated[StreamProductName, typer.Option("--product", help="Which market.")]
Json = Annotated[bool, typer.Option("--json", help="Print JSON on a terminal too.")]


def client_options(env: str | None, base_url: str | None, keys: Path | None) -> dict[str, object]:
    """Return a client's arguments. Flags override the keys file, which overrides variables."""
    from_file = {} if keys is None else read_keys(keys)
    flags = {
        name: value for name, value in (("env", env), ("base_url", base_url)) if value is not None
    }
    given = from_file | flags
    options = options_from_env(given)
    # Credentials come from one place only, since a mix could sign for the wrong account.
    return options if keys is None else without_credentials(options) | given


def without_credentials(options: dict[str, object]) -> dict[str, object]:
    return {name: value for name, value in options.items() if name not in CREDENTIALS}


def client_class(product: str) -> Any:
    return getattr(importlib.import_module(f"binancekit.{product}"), PRODUCTS[product].class_name)


def open_client(
    product: str,
    env: str | None,
    base_url: str | None,
    keys: Path | None,
    *,
    needs_key: bool = False,
    **more: object,
) -> Any:
    """A blocking client. It holds the keys only where the command needs them."""
    options = client_options(env, base_url, keys)
    options = need_key(options) if needs_key else without_credentials(options)
    return client_class(product)(**{**options, **more})


def need_key(options: dict[str, object]) -> dict[str, object]:
    if "api_key" not in options:
        raise ValueError(
            "this needs a key: set BINANCE_API_KEY, and BINANCE_SECRET or BINANCE_PRIVATE_KEY, "
            "in the environment or in a file given with --keys"
        )
    return options


def names_in(given: list[str] | None) -> list[str]:
    """The names of an argument that may be repeated, or list several with commas."""
    return [name.strip() for each in given or () for name in each.split(",")]
