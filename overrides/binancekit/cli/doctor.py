"""`binancekit doctor`."""

from __future__ import annotations

import json
import shutil
import textwrap
from typing import TYPE_CHECKING, Annotated

import typer

from binancekit.cli.options import BaseUrl, Env, Json, Keys, Timeout, client_options
from binancekit.cli.text import for_a_person, printable, write_json
from binancekit_api.products import ProductName

if TYPE_CHECKING:
    from binancekit.cli.checks import Finding

_COLOURS = {"ok": "green", "warn": "yellow", "fail": "red", "skip": "bright_black"}
_INDENT = 19


def doctor(
    product: Annotated[
        ProductName,
        typer.Option(help="Whose hosts and permissions to check."),
    ] = "spot",
    as_json: Json = False,
    env: Env = None,
    base_url: BaseUrl = None,
    keys: Keys = None,
    timeout: Timeout = 10,
) -> None:
    """Check the connection, the clock and the key, and explain what is wrong. Changes nothing."""
    from binancekit.cli.checks import examine

    findings = []
    for finding in examine(product, client_options(env, base_url, keys) | {"timeout": timeout}):
        findings.append(finding)
        if for_a_person(as_json):
            _print(finding)
    code = next((finding.exit_code for finding in findings if finding.exit_code), 0)
    if not for_a_person(as_json):
        checks = [
            {"check": f.check, "status": f.status, "detail": f.detail, "advice": f.advice}
            for f in findings
        ]
        write_json(json.dumps({"ok": not code, "checks": checks}).encode())
    raise typer.Exit(code)


def _print(finding: Finding) -> None:
    width = max(shutil.get_terminal_size().columns - _INDENT - 1, 20)
    lines = [
        line
        for text in (finding.detail, finding.advice)
        for line in textwrap.wrap(printable(text), width, break_on_hyphens=False)
    ]
    status = typer.style(f"{finding.status:<6}", fg=_COLOURS[finding.status], bold=True)
    typer.echo(f"{status}{finding.check:<{_INDENT - 6}}" + f"\n{'':{_INDENT}}".join(lines))
