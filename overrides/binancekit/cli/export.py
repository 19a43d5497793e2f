"""`binancekit export`."""

from __future__ import annotations

import hashlib
import json
import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, contextmanager
from functools import cache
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
    from binancekit.export.job import Job, Progress
    from binancekit.export.plan import Omission, Sources
    from binancekit.export.tally import Tally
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
            help=f"all, or any of {', '.join(_PRODUCTS)}. By default {', '.join(_USUAL)}.",
        ),
    ] = None,
    kinds: Annotated[
        list[str] | None,
        typer.Option(
            "--kind",
            metavar="KIND",
            help="Any of trades, deposits, withdrawals, income, conversions, dust, rewards, "
            "dividends, fiat, payments, interest, exercises and transfers.",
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
    """Save your own trades, transfers, rewards and other records. It resumes if stopped."""
    from binancekit.archives.layout import check_symbol
    from binancekit.export.job import Job
    from binancekit.export.plan import EVERY_PRODUCT, Plan, known_kinds
    from binancekit.export.spool import open_spool
    from binancekit.export.steps import Reader
    from binancekit.export.tally import Tally
    from binancekit.export.writers import write_whole, writer_for
    from binancekit.wire.times import parse_time, show

    names = list(dict.fromkeys(name.upper() for name in names_in(symbols)))
    for name in names:
        check_symbol(name)
    wanted = _chosen("--kind", kinds, known_kinds())
    named = _chosen("--product", products, [*_PRODUCTS, EVERY_PRODUCT])
    plan = Plan(named, wanted)
    if not plan.sources():
        where = ", ".join(named) or "the usual products; --product chooses others"
        raise ValueError(f"there are no {' or '.join(wanted)} on {where}")
    first, stop = parse_time("--from", start), None if end is None else parse_time("--to", end)
    if stop is not None and stop <= first:
        raise ValueError(f"--to, {show(stop)}, is not after --from, {show(first)}")
    write, target = writer_for(output), _target(output, overwrite)
    connection = need_key(client_options(env, base_url, keys))
    with ExitStack() as stack:
        connect = _connector(stack, connection)
        sources = _available(plan.sources(), connect, named)
        context = connect(next(iter(sources)))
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
        reader, tally = Reader(spool, first, earlier or until, now), Tally()
        with _progress() as progress:
            job = Job(sources, names, connect, reader, progress)
            job.run()
        write_whole(target, write, tally.counted(job.entries()))
    _summarize(output, job, tally, list(plan.omissions(sources, names)), as_json)
    if any(plan.insists_on(product, source) for product, source, _ in job.refused):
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


def _connector(stack: ExitStack, connection: dict[str, object]) -> Callable[[str], BlockingContext]:
    from binancekit.client import context_of

    @cache
    def connect(product: str) -> BlockingContext:
        client = client_class(product)(**connection, hooks=[_tell_of_waits])
        context: BlockingContext = context_of(stack.enter_context(client))
        return context

    return connect


def _available(
    sources: Sources, connect: Callable[[str], BlockingContext], named: Sequence[str]
) -> Sources:
    """A product that the environment lacks is passed over, unless it was named."""
    errors = {}
    for product in sources:
        try:
            connect(product)
        except ValueError as error:
            errors[product] = error
    for product, cause in errors.items():
        if product in named or len(errors) == len(sources):
            raise cause
        note(f"Leaving out {product}: {cause}")
    return {product: own for product, own in sources.items() if product not in errors}


def _exchange_clock(context: BlockingContext) -> Callable[[], int]:
    from binancekit.support.registry import market_operation

    operation = market_operation(context.product, "server_time")
    asking = context.engine.for_market().result(operation, {})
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


def _summarize(
    output: Path, job: Job, tally: Tally, omissions: list[Omission], as_json: bool
) -> None:
    from attrs import asdict

    from binancekit.wire.times import show

    lacks = [
        {"product": each.product, "kind": each.kind, "reason": each.reason, "detail": each.detail}
        | {"from": show(each.start), "to": show(each.end)}
        for each in job.missing
    ]
    _note_lacks(lacks)
    _note_omissions(omissions)
    cautions = ["The exchange drops old records without notice, so some may be absent"]
    if tally.twins:
        cautions.append(f"{tally.twins:,} of the dividends may repeat a reward of the same day")
    for caution in cautions:
        note(caution)
    span, counts = {"from": show(job.reader.start), "to": show(job.reader.end)}, tally.kinds
    if for_a_person(as_json):
        typer.secho(printable(str(output)), bold=True)
        kinds = "".join(f"\n  {kind}: {count:,}" for kind, count in sorted(counts.items()))
        typer.echo(f"{counts.total():,} rows, {span['from']} to {span['to']}{kinds}")
    else:
        summary = {"output": str(output), **span, "products": list(job.sources)}
        found = {"rows": counts.total(), "kinds": counts, "missing": lacks}
        limits = {"not_looked_at": list(map(asdict, omissions)), "cautions": cautions}
        print(json.dumps(summary | found | limits))


def _note_lacks(lacks: list[dict[str, str]]) -> None:
    """Lists that lack the same days for the same reason share a line."""
    alike: dict[tuple[str, str, str], list[dict[str, str]]] = {}
    for lack in lacks:
        alike.setdefault((lack["detail"], lack["from"][:10], lack["to"][:10]), []).append(lack)
    for (detail, *_), same in alike.items():
        names = ", ".join(dict.fromkeys("{product} {kind}".format_map(each) for each in same))
        start, end = min(each["from"] for each in same), max(each["to"] for each in same)
        note(f"missing: {names}, {start} to {end}: {detail}")


def _note_omissions(omissions: list[Omission]) -> None:
    whole = [each for each in omissions if each.what == "all"]
    if offered := [each.product for each in whole if each.flag]:
        note(f"Not exported: {', '.join(offered)}. --product all adds them")
    note(f"Not looked at: {', '.join(each.product for each in whole if not each.flag)}")
    alike: dict[str, list[str]] = {}
    for each in omissions:
        if each not in whole:
            text = f"{each.what} (use {each.flag})" if each.flag else each.what
            alike.setdefault(text, []).append(each.product)
    for text, products in alike.items():
        note(f"Not looked at on {', '.join(products)}: {text}")
