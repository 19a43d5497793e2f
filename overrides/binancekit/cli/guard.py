"""Asks before a call changes a live account."""

from __future__ import annotations

import ipaddress
import sys
from collections.abc import Mapping
from urllib.parse import urlsplit

import typer

from binancekit.cli.arguments import SECRET_PARAMS
from binancekit.cli.exits import ExitCode, fail, note
from binancekit.cli.text import kebab, printable
from binancekit.config.settings import Settings
from binancekit.support.redaction import MASK
from binancekit_api.descriptors import Operation


def is_live(settings: Settings) -> bool:
    """An unknown host counts as live, whatever `env` says: it may hold real money."""
    if settings.base_url is None:
        return settings.env not in ("testnet", "demo")
    host = urlsplit(settings.base_url).hostname or ""
    try:
        return not ipaddress.ip_address(host).is_loopback
    except ValueError:
        return host != "localhost"


def can_ask() -> bool:
    return sys.stdin is not None and sys.stdin.isatty() and sys.stderr.isatty()


def confirm(settings: Settings, operation: Operation, params: Mapping[str, object]) -> None:
    """Return if the call may go ahead. `params` is what will be sent."""
    if operation.repeat == "safe" or not is_live(settings):
        return
    warning = f"{kebab(operation.name)} changes the live account at {settings.rest_url}"
    if not can_ask():
        raise fail(
            ExitCode.NOT_CONFIRMED,
            f"{warning}, and there is no terminal to ask on. Nothing was sent: add --yes",
        )
    note(f"{warning}:")
    for param in operation.params:
        if param.wire in params:
            value = MASK if param.name in SECRET_PARAMS else params[param.wire]
            for item in value if isinstance(value, list) else [value]:
                note(f"  {param.name}: {printable(str(item))}")
    print("Send it? [y/N] ", end="", file=sys.stderr, flush=True)
    if sys.stdin.readline().strip().lower() not in ("y", "yes"):
        note("Nothing was sent.")
        raise typer.Exit(ExitCode.NOT_CONFIRMED)
