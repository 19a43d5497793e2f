"""`binancekit export`."""

from __future__ import annotations

import hashlib
import json
import sys
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from binancekit.cli.exits import ExitCode, note
from binancekit.cli.options import (
    TIME_HELP,
    BaseUrl,
    Env,
    Json,
    Keys,
    client_class,
    client_options,
    names_in,
    need_key,
)
from binancekit.cli.text import for_a_person, printable
from binancekit_api.products import PRODUCTS

if TYPE_CHECKING:
    from binancekit._context import BlockingContext
    from binancekit.export.entries import Entry
    from binancekit.export.job import Job, Missing, Progress
    from binancekit.hooks import Record

_PRODUCTS = [name for name, traits in PRODUCTS.items() if traits.exported]
_USUAL = [name for name in _PRODUCTS if PRODUCTS[name].exported == "always"]
_STEPS_A_LINE = 100
_NOTABLE_WAIT = 1.0


def export(
    start: Annotated[str, typer.Option("--from", metavar="TIME", help=f"Included. {TIME_HELP}")],
    output: Annotated[
        Path, typer.Option("--output", "-o", metavar="FILE", help="Ends in .csv or .parquet.")
    ],
    symbols: Annotated[
        list[str] | None,
        typer.Argument(metavar="[SYMBOL...]", help="Look for trades in these alone: much quicker."),
    ] = None,
    end: Annotated[
        str | None, typer.Option("--to", metavar="TIME", help="Left out. By default, now.")
    ] = None,
    products: Annotated[
        list[str] | None,
        typer.Option(
            "--product",
            metavar="NAME",
            help=f"Any of {', '.join(_PRODUCTS)}. By default {', '.join(_USUAL)}.",
        ),
    ] = None,
    kinds: Annotated[
        list[str] | None,
        typer.Option(
            "--kind",
            metavar="KIND",
            help="Any of trades, deposits, withdrawals and income. By default all.",
        ),
    ] = None,
    overwrite: Annotated[
        bool, typer.Option("--overwrite", help="Replace the file if it exists.")
    ] = False,
    as_json: Json = False,
    env: Env = None,
    base_url: BaseUrl = None,
    keys: Keys = None,
) -> None:
    """Save your own trades, deposits, withdrawals and futures income. It resumes if stopped."""
    from binancekit.archives.layout import check_symbol
    from binancekit.export.entries import KINDS
    from binancekit.export.job import Job, kinds_of
    from binancekit.export.spool import open_spool
    from binancekit.export.writers import write_whole, writer_for
    from binancekit.wire.times import parse_time, show

    names = list(dict.fromkeys(name.upper() for name in names_in(symbols)))
    for name in names:
        check_symbol(name)
    wanted = _chosen("--kind", kinds, list(KINDS)) or list(KINDS)
    named = _chosen("--product", products, _PRODUCTS)
    having = [name for name in named or _USUAL if set(kinds_of(name)) & set(wanted)]
    if not having:
        raise ValueError(f"there are no {' or '.join(wanted)} on {', '.join(named)}")
    first, stop = parse_time("--from", start), None if end is None else parse_time("--to", end)
    if stop is not None and stop <= first:
        raise ValueError(f"--to, {show(stop)}, is not after --from, {show(first)}")
    write, target = writer_for(output), _target(output, overwrite)
    connection = need_key(client_options(env, base_url, keys))
    with ExitStack() as stack:
        contexts = _connect(stack, having, connection, strictly=bool(named))
        context = next(iter(contexts.values()))
        now = _exchange_clock(context)
        until = now() + 1 if stop is None else min(stop, now() + 1)
        if until <= first:
            raise ValueError(f"--from, {show(first)}, is in the future")
        spool = stack.enter_context(
            open_spool(target.with_name(f".{target.name}.binancekit-export"))
        )
        job_name = repr((context.settings.env, connection.get("base_url"), connection["api_key"]))
        identity = f"{hashlib.sha256(job_name.encode()).hexdigest()} {first} {stop}"
        if earlier := spool.resume(identity, until):
            note(f"Resuming the export up to {show(earlier)}")
        counts: Counter[str] = Counter()
        with _progress() as progress:
            job = Job(contexts, wanted, names, first, earlier or until, now, spool, progress)
            missing = job.run().missing
        write_whole(target, write, _counted(job.entries(), counts))
    _summarize(output, job, counts, missing, as_json)
    if any(each.reason == "refused" for each in missing):
        raise typer.Exit(ExitCode.PARTLY_DONE)


def _chosen(flag: str, given: list[str] | None, known: Sequence[str]) -> list[str]:
    names = list(dict.fromkeys(name.lower().replace("-", "_") for name in names_in(given)))
    for name in names:
        if name not in known:
            raise ValueError(f"{flag} is {name!r}; choose from {', '.join(known)}")
    return names


def _target(output: Path, overwrite: bool) -> Path:
    target = output.expanduser().resolve()
    if target.is_dir():
        raise ValueError(f"{output} is a folder")
    if not target.parent.is_dir():
        raise ValueError(f"the folder {output.parent} does not exist")
    if target.exists() and not overwrite:
        raise ValueError(f"{output} exists; choose another name, or pass --overwrite")
    return target


def _connect(
    stack: ExitStack, products: list[str], connection: dict[str, object], *, strictly: bool
) -> dict[str, BlockingContext]:
    """Unless `strictly`, a product that the environment lacks is passed over."""
    from binancekit.client import context_of

    contexts, errors = {}, {}
    for product in products:
        try:
            client = client_class(product)(**connection, hooks=[_tell_of_waits])
        except ValueError as error:
            errors[product] = error
        else:
            contexts[product] = context_of(stack.enter_context(client))
    for product, cause in errors.items():
        if strictly or not contexts:
            raise cause
        note(f"Leaving out {product}: {cause}")
    return contexts


def _exchange_clock(context: BlockingContext) -> Callable[[], int]:
    from binancekit.support.registry import market_operation

    asking = context.engine.result(market_operation(context.product, "server_time"), {})
    theirs: int = context.driver.run(asking).server_time
    asked_at = context.clock.monotonic()
    return lambda: theirs + int((context.clock.monotonic() - asked_at) * 1000)


def _tell_of_waits(record: Record) -> None:
    from binancekit.hooks import RetryRecord, WaitRecord

    if isinstance(record, WaitRecord | RetryRecord) and record.seconds >= _NOTABLE_WAIT:
        cause = "for the rate limit" if isinstance(record, WaitRecord) else "to try again"
        note(f"Waiting {record.seconds:.0f} s {cause}: {record.reason}")


@contextmanager
def _progress() -> Iterator[Progress]:
    """Bars on a terminal, and a line now and then in a log."""
    from rich import progress
    from rich.console import Console

    bars = progress.Progress(
        *progress.Progress.get_default_columns()[:2],
        progress.MofNCompleteColumn(),
        console=Console(stderr=True),
        transient=True,
        disable=not sys.stderr.isatty(),
    )
    tasks: dict[str, progress.TaskID] = {}

    def show(title: str, done: int, total: int) -> None:
        if not bars.disable:
            if title not in tasks:
                tasks[title] = bars.add_task(title, total=total)
            bars.update(tasks[title], completed=done)
        elif done % _STEPS_A_LINE == 0 and done < total:
            note(f"{title}: {done:,} of {total:,}" if total > 1 else title)

    try:
        with bars:
            yield show
    except (Exception, KeyboardInterrupt) as error:
        from binancekit.export.job import UnknownSymbol

        command = "the corrected" if isinstance(error, UnknownSymbol) else "the same"
        note(f"What was fetched is kept: run {command} command to go on")
        raise


def _counted(entries: Iterable[Entry], counts: Counter[str]) -> Iterator[Entry]:
    for entry in entries:
        counts[entry.kind] += 1
        yield entry


def _summarize(
    output: Path, job: Job, counts: Counter[str], missing: list[Missing], as_json: bool
) -> None:
    from binancekit.wire.times import show

    left_out = [name for name in _PRODUCTS if name not in job.contexts]
    lacks = [
        {"product": each.product, "kind": each.kind, "reason": each.reason, "detail": each.detail}
        | {"from": show(each.start), "to": show(each.end)}
        for each in missing
    ]
    for lack in lacks:
        note("missing: {product} {kind}, {from} to {to}: {detail}".format_map(lack))
    if left_out:
        note(f"Not exported: {', '.join(left_out)}. --product chooses them")
    if "trades" in job.kinds and not job.symbols:
        note("A symbol that the exchange no longer lists may be missed: export it by name")
    span = {"from": show(job.start), "to": show(job.end)}
    if for_a_person(as_json):
        typer.secho(printable(str(output)), bold=True)
        kinds = "".join(f"\n  {kind}: {count:,}" for kind, count in sorted(counts.items()))
        typer.echo(f"{counts.total():,} rows, {span['from']} to {span['to']}{kinds}")
    else:
        summary = {"output": str(output), **span, "products": list(job.contexts)}
        print(json.dumps(summary | {"rows": counts.total(), "kinds": counts, "missing": lacks}))
