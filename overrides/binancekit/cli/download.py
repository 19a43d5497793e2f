"""`binancekit download`."""

from __future__ import annotations

import json
import sys
from itertools import filterfalse
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any, Literal, get_args

import typer

from binancekit.cli.exits import ExitCode, describe, note
from binancekit.cli.options import (
    TIME_HELP,
    BaseUrl,
    Env,
    Json,
    Keys,
    client_class,
    client_options,
    without_credentials,
)
from binancekit.cli.text import for_a_person, printable
from binancekit.support.extras import require
from binancekit_api.products import PRODUCTS, ArchiveProductName

if TYPE_CHECKING:
    from binancekit.history.download import Outcome
    from binancekit.history.universe import Universe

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
    symbols: Annotated[
        list[str],
        typer.Argument(
            metavar="SYMBOL...", help="Markets, patterns such as '*USDT', or @FILE with a list."
        ),
    ],
    start: Annotated[
        str,
        typer.Option(
            "--from", metavar="TIME", help=f"Included. {TIME_HELP} Or today, yesterday, 7d, 12h."
        ),
    ],
    output: Annotated[
        str,
        typer.Option(
            "--output",
            "-o",
            metavar="PATH",
            help="A file in .parquet or .csv, or a folder for partitions by symbol and period.",
        ),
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
    retry_holes: Annotated[
        bool, typer.Option("--retry-holes", help="Ask again for a folder's holes in the range.")
    ] = False,
    fail_on_holes: Annotated[
        bool,
        typer.Option("--fail-on-holes", help="Exit as partly done for a hole or a missed run."),
    ] = False,
    as_json: Json = False,
    env: Env = None,
    base_url: BaseUrl = None,
    keys: Keys = None,
) -> None:
    """Save market history as Parquet or CSV. Run again, it fetches only what is missing."""
    _check_kind(kind, interval, product)
    require("polars", "arrow")
    from binancekit.archives.layout import check_symbol
    from binancekit.cli.lists import symbols_in
    from binancekit.cli.progress import progress_bar
    from binancekit.cli.times import read_time
    from binancekit.client import context_of
    from binancekit.history.dataset import DatasetDownload
    from binancekit.history.download import within
    from binancekit.history.outputs import Contents, locate
    from binancekit.history.single_file import FileDownload
    from binancekit.history.universe import is_pattern, universe_of
    from binancekit.support.registry import operations_of

    names = symbols_in(symbols)
    if not names:
        raise ValueError("name at least one symbol")
    for name in filterfalse(is_pattern, names):
        check_symbol(name)
    path, is_folder = locate(output)
    if retry_holes and not is_folder:
        raise ValueError("--retry-holes needs a folder. For a file, delete it and pass --recheck")
    connection = client_options(env, base_url, keys)  # read once, since `keys` may be a pipe
    # Only the recent trades of futures need a key, so its absence is no reason to stop yet.
    needs_key = kind == "trades" and operations_of(product)["historical_trades"].security != "NONE"
    if not needs_key or "api_key" not in connection:
        connection = without_credentials(connection)
    options = {"archives": archives, "cache_dir": cache_dir, "recheck": recheck or retry_holes}
    with client_class(product)(**connection) as client:
        context, data_set = context_of(client), kind.replace("-", "_")
        now = int(context.clock.time() * 1000)
        span = read_time("--from", start, now), None if end is None else read_time("--to", end, now)
        exact = exact or (not is_folder and path.suffix.lower() == ".csv")
        contents = Contents(context.settings.rest_url, product, data_set, interval, exact)
        universe = universe_of(context, names, data_set, archives)
        if universe.warning:
            note(f"warning: {universe.warning}")
        with progress_bar(dict.fromkeys(universe.symbols, 1)) as progress:
            given = context, path, contents, options, universe, progress
            job = DatasetDownload(*given) if is_folder else FileDownload(*given)
            if isinstance(job, DatasetDownload):
                job.retry_holes = retry_holes
            outcomes = job.run(*span)
    summary = [_summary(outcome, universe) for outcome in outcomes]
    if for_a_person(as_json):
        _print_summary(output, summary)
    else:
        failed = [outcome.symbol for outcome in outcomes if outcome.error] + universe.unmatched
        whole = {"output": str(Path(output)), "symbols": summary, "failed": failed}
        print(json.dumps(whole | {"warning": universe.warning}))
    faults = [f"{each.symbol}: {describe(each.error)}" for each in outcomes if each.error]
    faults += [f"no {product} symbol matches {pattern!r}" for pattern in universe.unmatched]
    skipped = [
        "{}: no run has asked for {from} to {to}".format(entry["symbol"], **entry["skipped"])
        for entry in summary
        if entry["skipped"]
    ]
    if not (fail_on_holes or for_a_person(as_json)):
        for stretch in skipped:
            note(f"warning: {stretch}")
    if fail_on_holes:
        faults += skipped + [
            f"{each.symbol} has {len(holes)} hole(s)"
            for each in outcomes
            if each.symbol in universe.symbols
            and (holes := within(_holes(each, universe), span[0], span[1] or sys.maxsize))
        ]
    for fault in faults:
        note(f"error: {fault}")
    if faults or universe.is_partial:
        raise typer.Exit(ExitCode.PARTLY_DONE)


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


def _holes(outcome: Outcome, universe: Universe) -> list[tuple[int, int]]:
    """A pattern asks for a symbol's life, so the time before and after that is no hole.

    A file that could not be used counts as a sign of life.
    """
    coverage, symbol, holes = outcome.coverage, outcome.symbol, []
    for start, end in coverage.holes:
        is_after = symbol in universe.retired and end >= coverage.end
        is_before = symbol in universe.matched and start <= coverage.start and not outcome.has_older
        if unread := [span for span in coverage.unread if start <= span[0] < end]:
            holes.append((unread[0][0] if is_before else start, unread[-1][1] if is_after else end))
        elif not (is_after or is_before):
            holes.append((start, end))
    return holes


def _summary(outcome: Outcome, universe: Universe) -> dict[str, Any]:
    from binancekit.wire.times import show

    def shown(span: tuple[int, int]) -> dict[str, str]:
        return {"from": show(span[0]), "to": show(span[1])}

    coverage = outcome.coverage
    return {
        "symbol": outcome.symbol,
        "from": show(coverage.start),
        "to": show(coverage.end),
        "rows": coverage.rows,
        "added": outcome.added,
        "holes": list(map(shown, _holes(outcome, universe))),
        "repeats": outcome.report.repeats,
        "refused": outcome.report.refused,
        "causes": outcome.report.causes,
        "withheld": outcome.report.withheld,
        "clashes": outcome.report.clashes,
        "skipped": outcome.skipped and shown(outcome.skipped),
        "retired": outcome.symbol in universe.retired,
        "error": outcome.error and describe(outcome.error),
    }


def _print_summary(output: str, summary: list[dict[str, Any]]) -> None:
    typer.secho(printable(output), bold=True)
    for entry in summary:
        holes = entry["holes"]
        typer.echo(
            "{symbol}: {rows:,} rows ({added:,} new), {from} to {to}".format_map(entry)
            + ("" if holes or entry["error"] else ", no holes")
            + (", no longer trading" if entry["retired"] else "")
        )
        notes = ["hole: {from} to {to}".format_map(hole) for hole in holes[:_HOLES_SHOWN]]
        if len(holes) > _HOLES_SHOWN:
            notes.append(f"and {len(holes) - _HOLES_SHOWN} more holes, which --json lists")
        if entry["error"]:
            notes.append(f"failed: {entry['error']}")
        if entry["skipped"]:
            notes.append("never asked for: {from} to {to}".format_map(entry["skipped"]))
        if entry["repeats"]:
            notes.append(f"{entry['repeats']} repeated row(s) dropped")
        if entry["clashes"]:
            notes.append(f"{len(entry['clashes'])} key(s) shared by two rows, both kept")
        if entry["withheld"]:
            notes.append(f"the archive's host withheld {len(entry['withheld'])} file(s)")
        notes += [f"refused {name}: {cause}" for name, cause in entry["causes"].items()]
        for text in notes:
            typer.secho(f"  {printable(text)}", fg="yellow")
