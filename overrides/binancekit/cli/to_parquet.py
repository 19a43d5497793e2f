"""`binancekit to-parquet`."""

from __future__ import annotations

import json
from collections import Counter
from pathlib import Path
from typing import Annotated

import typer

from binancekit.cli.exits import ExitCode, code_of, describe, note
from binancekit.cli.options import Json
from binancekit.cli.text import for_a_person, printable
from binancekit.support.extras import require
from binancekit_api.products import StreamProductName


def to_parquet(
    recordings: Annotated[
        list[Path],
        typer.Argument(metavar="RECORDING_OR_FOLDER...", help="What `binancekit stream` wrote."),
    ],
    output: Annotated[
        Path,
        typer.Option("--output", "-o", metavar="FOLDER", help="Gets a folder for each table."),
    ],
    exact: Annotated[bool, typer.Option("--exact", help="Decimals, not floats.")] = False,
    product: Annotated[
        StreamProductName | None,
        typer.Option(help="Of recordings that name none. By default, the one that fits best."),
    ] = None,
    as_json: Json = False,
) -> None:
    """Turn recordings into one table for each kind of event. Run again, it adds what is new."""
    for module in ("polars", "pyarrow"):
        require(module, "arrow")
    from binancekit.cli.progress import progress_bar
    from binancekit.recording.conversion import Conversion
    from binancekit.support.recordings import recordings_in

    paths = recordings_in(recordings)
    conversion = Conversion(output.expanduser(), product, exact)
    with progress_bar({str(path): path.stat().st_size for path in paths}) as progress:
        outcomes = conversion.run(paths, progress)
    errors = {str(each.path): each.error for each in outcomes if each.error}
    for outcome in outcomes:
        if outcome.error:
            note(f"error: {describe(outcome.error)}")
        elif outcome.is_torn:
            note(f"warning: {outcome.path} ends in the middle of a line, which was left out")
    if len(errors) == len(outcomes):
        raise typer.Exit(code_of(next(iter(errors.values()))))
    rows = dict(sorted(sum((each.rows for each in outcomes), Counter[str]()).items()))
    converted = sum(bool(each.lines and not each.error) for each in outcomes)
    if for_a_person(as_json):
        typer.secho(printable(str(output)), bold=True)
        typer.echo(
            f"{converted:,} of {len(paths):,} {conversion.product or 'empty'} file(s) had new lines"
        )
        for table, count in rows.items():
            typer.echo(f"{table}: {count:,} new rows")
    else:
        summary = {"output": str(output), "product": conversion.product, "files": len(paths)}
        print(json.dumps(summary | {"converted": converted, "added": rows, "failed": [*errors]}))
    if errors:
        raise typer.Exit(ExitCode.PARTLY_DONE)
