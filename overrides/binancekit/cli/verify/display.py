"""The progress bar, and the report as a person reads it."""

from __future__ import annotations

import contextlib
import shutil
import sys
import textwrap
from collections import defaultdict
from collections.abc import Iterator

import typer
from rich import progress as bars
from rich.console import Console
from rich.table import Column

from binancekit import __version__
from binancekit.cli.verify.report import ProductReport, Report

# Longer lists of what was skipped would bury the differences. --json has them whole.
_MOST_NAMED = 6


class ProgressBar:
    def __init__(self, bar: bars.Progress) -> None:
        self._bar = bar
        self._task = bar.add_task("", total=None)

    def begin(self, steps: int) -> None:
        self._bar.update(self._task, total=steps)

    def show(self, activity: str) -> None:
        self._bar.update(self._task, description=activity)

    def advance(self) -> None:
        self._bar.advance(self._task)


@contextlib.contextmanager
def progress_bar() -> Iterator[ProgressBar]:
    """A progress bar, drawn on stderr when that is a terminal."""
    activity = Column(ratio=1, no_wrap=True, overflow="ellipsis")
    with bars.Progress(
        bars.BarColumn(bar_width=16),
        bars.MofNCompleteColumn(),
        bars.TextColumn("{task.description}", markup=False, table_column=activity),
        console=Console(stderr=True),
        expand=True,
        transient=True,
        disable=not sys.stderr.isatty(),
    ) as bar:
        yield ProgressBar(bar)


def print_report(report: Report) -> None:
    typer.echo(f"binancekit {__version__} verify, against {report.exchange}")
    parts = report.products
    for product, part in parts.items():
        typer.secho(f"\n{product}: {len(part.compared)} compared", bold=True)
        _print_differences(part)
        _print_skipped(part)
    count = sum(len(part.differences) for part in parts.values())
    verdict = f"{count} difference{'s' * (count > 1)} from the spec." if count else ""
    failed = [product for product, part in parts.items() if part.failure]
    if report.problem or failed:
        why = report.problem[1] if report.problem else f"a check of {', '.join(failed)} failed"
        verdict = f"{verdict} Incomplete: {why}.".lstrip()
    colour = "red" if verdict else "green"
    typer.secho(f"\n{verdict or 'Nothing that was compared differs.'}", fg=colour, bold=True)


def _print_differences(part: ProductReport) -> None:
    for subject, differences in part.compared.items():
        if differences:
            typer.secho(f"  {subject}", fg="red")
        for difference in sorted(differences):
            about = ": ".join(filter(None, (difference.field, difference.detail)))
            typer.echo(f"    {difference.kind.replace('_', ' '):<20}{about}")


def _print_skipped(part: ProductReport) -> None:
    by_reason = defaultdict(list)
    for subject, reason in part.skipped.items():
        by_reason[reason].append(subject)
    width = max(shutil.get_terminal_size().columns - 1, 40)
    for reason, subjects in by_reason.items():
        typer.echo(f"  Skipped {len(subjects)}: {reason}")
        # A subject's own spaces are kept from breaking the line.
        names = [subject.replace(" ", "\0") for subject in subjects[:_MOST_NAMED]]
        more = len(subjects) - len(names)
        text = ", ".join(names) + (f" and {more} more (see\0--json)" if more else "")
        for line in textwrap.wrap(text, width - 4, break_long_words=False, break_on_hyphens=False):
            typer.secho("    " + line.replace("\0", " "), dim=True)
