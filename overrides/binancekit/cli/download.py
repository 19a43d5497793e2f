"""`binancekit download`."""

from __future__ import annotations

import json
import sys
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any, Literal, get_args

import typer

from binancekit.cli.options import (
    TIME_HELP,
    BaseUrl,
    Env,
    Json,
    Keys,
    client_class,
    client_options,
    names_in,
    without_credentials,
)
from binancekit.cli.text import for_a_person, printable
from binancekit.support.extras import require
from binancekit_api.products import PRODUCTS, ArchiveProductName

if TYPE_CHECKING:
    from binancekit.history.download import Outcome

_HOLES_SHOWN = 10
Kind = Literal[
    "klines",
    "trades",
    "agg-trades",
    "funding-rate",
    "mark-price-klines",
    "index-price-klines",
    "premium-index-klines",
    "metrics",
]


def download(
    symbols: Annotated[list[str], typer.Argument(metavar="SYMBOL...", help="One or more markets.")],
    start: Annotated[str, typer.Option("--from", metavar="TIME", help=f"Included. {TIME_HELP}")],
    output: Annotated[
        Path, typer.Option("--output", "-o", metavar="FILE", help="Ends in .parquet or .csv.")
    ],
    end: Annotated[
        str | None, typer.Option("--to", metavar="TIME", help="Left out. By default, now.")
    ] = None,
    interval: Annotated[
        str | None, typer.Option("--interval", "-i", help="Of klines, such as 1m, 1h or 1d.")
    ] = None,
    kind: Annotated[
        Kind, typer.Option(help="What to download. The last five are of futures.")
    ] = "klines",
    product: Annotated[ArchiveProductName, typer.Option(help="Where the symbols trade.")] = "spot",
    exact: Annotated[
        bool, typer.Option("--exact", help="Decimals in Parquet, not floats. CSV is always exact.")
    ] = False,
    archives: Annotated[bool, typer.Option(help="Use the public archive, not REST alone.")] = True,
    cache_dir: Annotated[
        Path | None,
        typer.Option(
            metavar="FOLDER", help="Where archive files are kept. By default, the user's cache."
        ),
    ] = None,
    recheck: Annotated[
        bool, typer.Option("--recheck", help="Ask now whether cached archives were revised.")
    ] = False,
    as_json: Json = False,
    env: Env = None,
    base_url: BaseUrl = None,
    keys: Keys = None,
) -> None:
    """Save market history as Parquet or CSV. Run again, it fetches only what is missing."""
    _check_kind(kind, interval, product)
    require("polars", "arrow")
    from rich.console import Console
    from rich.progress import Progress

    from binancekit.archives.layout import check_symbol
    from binancekit.client import context_of
    from binancekit.history.download import Download
    from binancekit.support.registry import operations_of
    from binancekit.wire.times import parse_time

    names = [name.upper() for name in names_in(symbols)]
    for name in names:
        check_symbol(name)
    span = parse_time("--from", start), None if end is None else parse_time("--to", end)
    connection = client_options(env, base_url, keys)  # read once, since `keys` may be a pipe
    # Only the recent trades of futures need a key, so its absence is no reason to stop yet.
    needs_key = kind == "trades" and operations_of(product)["historical_trades"].security != "NONE"
    if not needs_key or "api_key" not in connection:
        connection = without_credentials(connection)
    options = {"archives": archives, "cache_dir": cache_dir, "recheck": recheck}
    bars = Progress(console=Console(stderr=True), transient=True, disable=not sys.stderr.isatty())
    with client_class(product)(**connection) as client:
        job = Download(context_of(client), output, kind.replace("-", "_"), interval, exact, options)
        tasks = {name: bars.add_task(name, total=1) for name in sorted(set(names))}

        def show_progress(symbol: str, share: float) -> None:
            if symbol in tasks:
                bars.update(tasks[symbol], completed=share)

        with bars:
            outcomes = job.run(names, *span, show_progress)
    summary = [_summary(outcome) for outcome in outcomes]
    if for_a_person(as_json):
        _print_summary(output, summary)
    else:
        print(json.dumps({"output": str(output), "symbols": summary}))


def _check_kind(kind: str, interval: str | None, product: str) -> None:
    if kind.endswith("klines") and interval is None:
        raise ValueError(f"{kind} need --interval, such as 1m")
    if not kind.endswith("klines") and interval is not None:
        raise ValueError(f"{kind} take no --interval")
    name = kind.replace("-", "_")
    if not _has_archived(product, name):
        able = [each for each in get_args(ArchiveProductName) if _has_archived(each, name)]
        raise ValueError(f"{product} has no {kind}; pass --product {' or '.join(able)}")


def _has_archived(product: str, name: str) -> bool:
    from binancekit.support.registry import operations_of

    if name == "metrics":
        return PRODUCTS[product].archive_has_metrics
    return name in operations_of(product)


def _summary(outcome: Outcome) -> dict[str, Any]:
    from binancekit.wire.times import show

    coverage = outcome.coverage
    return {
        "symbol": outcome.symbol,
        "from": show(coverage.start),
        "to": show(coverage.end),
        "rows": coverage.rows,
        "added": outcome.added,
        "holes": [{"from": show(start), "to": show(end)} for start, end in coverage.holes],
        "repeats": outcome.report.repeats,
        "refused": outcome.report.refused,
        "causes": outcome.report.causes,
        "clashes": outcome.report.clashes,
    }


def _print_summary(output: Path, summary: list[dict[str, Any]]) -> None:
    typer.secho(printable(str(output)), bold=True)
    for entry in summary:
        holes = entry["holes"]
        typer.echo(
            "{symbol}: {rows:,} rows ({added:,} new), {from} to {to}".format_map(entry)
            + ("" if holes else ", no holes")
        )
        notes = ["hole: {from} to {to}".format_map(hole) for hole in holes[:_HOLES_SHOWN]]
        if len(holes) > _HOLES_SHOWN:
            notes.append(f"and {len(holes) - _HOLES_SHOWN} more holes, which --json lists")
        if entry["repeats"]:
            notes.append(f"{entry['repeats']} repeated row(s) dropped")
        if entry["clashes"]:
            notes.append(f"{len(entry['clashes'])} key(s) shared by two rows, both kept")
        notes += [f"refused {name}: {cause}" for name, cause in entry["causes"].items()]
        for text in notes:
            typer.secho(f"  {printable(text)}", fg="yellow")
