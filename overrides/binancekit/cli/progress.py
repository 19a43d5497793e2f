"""One progress bar for a job of many parts. It shows on a terminal only."""

from __future__ import annotations

import sys
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager

from binancekit.cli.text import printable


@contextmanager
def progress_bar(sizes: Mapping[str, float]) -> Iterator[Callable[[str, float], None]]:
    """Give a function that takes a part's name, and the fraction of that part that is done."""
    from rich.console import Console
    from rich.markup import escape
    from rich.progress import Progress

    done = dict.fromkeys(sizes, 0.0)
    console = Console(stderr=True)
    with Progress(console=console, transient=True, disable=not sys.stderr.isatty()) as bar:
        task = bar.add_task("", total=sum(sizes.values()))

        def show(name: str, share: float) -> None:
            if name in done:
                gain, done[name] = share - done[name], share
                bar.update(task, advance=gain * sizes[name], description=escape(printable(name)))

        yield show
