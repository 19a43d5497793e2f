"""The `binancekit` command."""

from __future__ import annotations

import sys

import typer

from binancekit.cli import demo, sim, spec
from binancekit.errors import BinanceError

app = typer.Typer(
    help="An unofficial Binance client.", no_args_is_help=True, pretty_exceptions_enable=False
)
app.command()(demo.demo)
app.command()(sim.sim)
app.command()(spec.spec)


def main() -> None:
    try:
        app(prog_name="binancekit")
    except (BinanceError, ImportError, OSError, ValueError) as error:
        sys.exit(f"error: {error}")
