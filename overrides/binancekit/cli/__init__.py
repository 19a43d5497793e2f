"""The `binancekit` command."""

from __future__ import annotations

import io
import logging
import signal
import sys
from typing import Annotated

import typer

from binancekit import __version__
from binancekit.cli import (
    account,
    book,
    demo,
    doctor,
    download,
    export,
    flatten,
    gateway,
    halt,
    sim,
    spec,
    stream,
    to_parquet,
    verify,
)
from binancekit.cli.exits import WarningsAsNotes
from binancekit.cli.groups import MORE_PRODUCTS, Product, Root
from binancekit.cli.options import BaseUrl, Env, Keys
from binancekit.cli.text import kebab
from binancekit_api.products import PRODUCTS

_EXIT_CODES = (
    "Exit codes: 0 done, 1 other failure, 2 bad argument, 3 refused, 4 unreachable, "
    "5 rate-limited, 6 outcome unknown, 7 not confirmed, 8 partly done."
)


def _examples(*commands: str) -> str:
    return "Examples:\n\n" + "\n".join(f"binancekit {command}" for command in commands)


def _print_version(asked: bool) -> None:
    if asked:
        typer.echo(f"binancekit {__version__}")
        raise typer.Exit


def _connection(env: Env = None, base_url: BaseUrl = None, keys: Keys = None) -> None:
    """Declares the options that a group hands down to its commands."""


app = typer.Typer(
    cls=Root,
    no_args_is_help=True,
    pretty_exceptions_enable=False,
    context_settings={"help_option_names": ["--help", "-h"]},
    epilog=f"More products: {', '.join(MORE_PRODUCTS)}.\n\n"
    + _examples(
        "demo",
        "spot klines BTCUSDT 1h --chart",
        "spot new-order BTCUSDT BUY MARKET --quantity 0.001 --env testnet",
    )
    + f"\n\n{_EXIT_CODES}",
)


@app.callback()
def _root(
    version: Annotated[
        bool,
        typer.Option(
            "--version", callback=_print_version, is_eager=True, help="Print the version."
        ),
    ] = False,
    env: Env = None,
    base_url: BaseUrl = None,
    keys: Keys = None,
) -> None:
    """An unofficial Binance client. It prints tables on a terminal, and JSON in a pipe.

    Keys come from BINANCE_API_KEY and BINANCE_SECRET (or BINANCE_PRIVATE_KEY), or from --keys FILE.
    """


app.command(
    epilog=_examples(
        "download BTCUSDT --interval 1h --from 2024-01-01 --to 2024-03-01 -o btc.parquet",
        "download '*USDT' --interval 1h --from 7d -o lake/",
        "download BTCUSDT ETHUSDT --kind trades --from 2024-03-01 --to 2024-03-02 -o day.csv",
    )
)(download.download)
app.command(
    epilog=_examples(
        "export --from 2025-01-01 --to 2026-01-01 -o 2025.csv",
        "export BTCUSDT ETHUSDT --product spot --from 2025-01-01 -o trades.parquet",
    )
)(export.export)
app.command(
    epilog=_examples(
        "stream btcusdt@trade ethusdt@bookTicker --count 100",
        "stream btcusdt@aggTrade --product usdm --seconds 60 -o trades.jsonl",
        "stream --book @symbols.txt -o 'raw/{date}/{hour}.jsonl.gz'",
        "stream --book BTCUSDT --seconds 60 -o book.jsonl",
    )
)(stream.stream)
app.command(epilog=_examples("to-parquet raw/ -o tables/", "to-parquet a.jsonl.gz --exact -o t/"))(
    to_parquet.to_parquet
)
app.command(epilog=_examples("book BTCUSDT", "book BTCUSDT --product usdm --levels 5"))(book.book)
app.command(epilog=_examples("account BTCUSDT ETHUSDT", "account --product usdm"))(account.account)
app.command(epilog=_examples("flatten --dry-run", "flatten BTCUSDT --product usdm"))(
    flatten.flatten
)
app.command(epilog=_examples("halt", "halt --reduce-only --limits file:limits.json"))(halt.halt)
app.command()(halt.resume)
app.command(epilog=_examples("doctor", "doctor --env testnet --keys testnet.env"))(doctor.doctor)
app.command(epilog=_examples("verify", "verify spot usdm", "verify spot --trade --env testnet"))(
    verify.verify
)
app.command(epilog=_examples("gateway", "gateway --config bots.toml"))(gateway.gateway)
app.command()(demo.demo)
app.command(epilog=_examples("sim --port 0", "sim --replay trades.jsonl"))(sim.sim)
app.command(epilog=_examples("spec spot", "spec usdm asyncapi --yaml"))(spec.spec)
for _product, _traits in PRODUCTS.items():
    _name = kebab(_product)
    _calls = [f"{_name} {call}" for call in _traits.examples]
    app.add_typer(
        typer.Typer(cls=Product, no_args_is_help=True, callback=_connection),
        name=_name,
        help=_traits.summary,
        epilog=_examples(*_calls) if _calls else None,
        rich_help_panel="Every operation of a product",
    )


def main() -> None:
    # A `kill` or `timeout` in mid-order must name the order, as Ctrl-C does.
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    logging.getLogger("binancekit").addHandler(WarningsAsNotes(logging.WARNING))
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="replace")  # a terminal that lacks a symbol's characters
    app(prog_name="binancekit")
