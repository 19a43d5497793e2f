"""The `binancekit` command."""

from __future__ import annotations

from typing import Any

import typer
from typer.core import TyperGroup

from binancekit.cli import demo, sim, spec
from binancekit.cli.exits import reported


class _Root(TyperGroup):
    def invoke(self, ctx: Any) -> Any:
        with reported():
            return super().invoke(ctx)


app = typer.Typer(
    cls=_Root,
    help="An unofficial Binance client.",
    no_args_is_help=True,
    pretty_exceptions_enable=False,
)
app.command()(demo.demo)
app.command()(sim.sim)
app.command()(spec.spec)


def main() -> None:
    app(prog_name="binancekit")
