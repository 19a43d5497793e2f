"""A download into one file."""

from __future__ import annotations

import pickle
import tempfile
from collections.abc import Iterator
from contextlib import ExitStack

import polars as pl

from binancekit.errors import BinanceError
from binancekit.history.download import Download, Outcome, holes_of, joined, unread_of
from binancekit.history.outputs import Coverage, Manifest, output_for
from binancekit.history.report import Report


class FileDownload(Download):
    """A file only ever grows: it keeps its symbols, and each covers one unbroken range."""

    def _check_output(self) -> None:
        self._output = output_for(self._path)
        self._held = self._manifest_of(self._output).symbols if self._path.exists() else {}

    def _extend(self, start: int, end: int) -> list[Outcome]:
        held, wanted = dict(self._held), {}
        for symbol in self._universe.symbols:
            stop = max(start, self._end_for(symbol, end))
            old = held.get(symbol, Coverage(start, stop))
            wanted[symbol] = Coverage(
                min(start, old.start), max(stop, old.end), old.rows, old.holes, old.unread
            )
            if old.unread and not old.rows:  # it has nothing to keep, so ask for all of it again
                held[symbol] = Coverage(old.start, old.start)
        outcomes = [
            Outcome(symbol, held.get(symbol) or Coverage(start, start))
            for symbol in sorted(held | wanted)
        ]
        if held | wanted == held:
            return outcomes
        manifest = Manifest(1, self._contents, {})
        with self._output.rewrite(_labelled(self._rows.of([]), ""), manifest):
            for outcome in outcomes:
                self._write(outcome, wanted.get(outcome.symbol, outcome.coverage))
                if not outcome.error or outcome.symbol in held:
                    manifest.symbols[outcome.symbol] = outcome.coverage
                self._progress(outcome.symbol, 1.0)
            self._raise_if_all_failed([each for each in outcomes if each.symbol in wanted])
        return outcomes

    def _write(self, outcome: Outcome, new: Coverage) -> None:
        """A symbol that fails keeps what it had, so its new rows are set aside until all came."""
        symbol, old = outcome.symbol, outcome.coverage
        reports = Report(), Report()
        with ExitStack() as stack:
            try:
                before = self._set_aside(stack, symbol, new.start, old.start, reports[0])
                after = self._set_aside(stack, symbol, old.end, new.end, reports[1])
            except BinanceError as error:
                outcome.error = error
                self._output.copy(old.rows)
                return
            self._add(outcome, before)
            self._output.copy(old.rows)
            self._add(outcome, after)
        for report in reports:
            outcome.report.include(report)
        holes = joined(old.holes, holes_of(outcome.report))
        unread = joined(old.unread, unread_of(holes, outcome.report))
        outcome.coverage = Coverage(new.start, new.end, old.rows + outcome.added, holes, unread)

    def _set_aside(
        self, stack: ExitStack, symbol: str, start: int, end: int, report: Report
    ) -> Iterator[pl.DataFrame]:
        spool = stack.enter_context(tempfile.TemporaryFile(dir=self._path.parent))  # noqa: SIM115
        count = 0
        for frame in self._fetch(symbol, start, end, report):
            pickle.dump(frame, spool)
            count += 1
        spool.seek(0)
        return (pickle.load(spool) for _ in range(count))

    def _add(self, outcome: Outcome, frames: Iterator[pl.DataFrame]) -> None:
        for frame in frames:
            self._output.write(_labelled(frame, outcome.symbol))
            outcome.added += len(frame)


def _labelled(frame: pl.DataFrame, symbol: str) -> pl.DataFrame:
    others = [name for name in frame.columns if name != "symbol"]
    return frame.with_columns(symbol=pl.lit(symbol)).select("symbol", *others)
