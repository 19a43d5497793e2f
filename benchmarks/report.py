"""The results as Markdown."""

from __future__ import annotations

import os
import platform
import re
import subprocess
from collections.abc import Iterable, Sequence
from datetime import date
from pathlib import Path

from benchmarks.checks import Check
from benchmarks.lab import BASELINE, FLOORS, OURS, PEERS, Plan, Runs, python_of
from benchmarks.races import Race
from benchmarks.units import duration

START, END = "<!-- make bench: start -->", "<!-- make bench: end -->"
_MOST_SLOWDOWN = 1.1
_PACKAGES = {
    OURS: "binancekit msgspec picows httptools",
    "python-binance": "python-binance orjson",
    "ccxt": "ccxt orjson",
    "official-sdk": "binance-sdk-spot pydantic",
}
_PRINT_VERSIONS = (
    "import sys; from importlib.metadata import version;"
    "print(*(f'{name} {version(name)}' for name in sys.argv[1:]), sep=', ')"
)


def markdown(
    races: list[Race], checks: list[Check], notes: dict[str, list[str]], plan: Plan, source: str
) -> str:
    clients = (OURS, *PEERS, *FLOORS)
    sections = {
        "Against the fastest peer": _table(
            ("Work", OURS, "Fastest peer", "Speed", "By CPU time", "At the floor", "Target"),
            map(_summary, races),
        ),
        "Growth, delay and the rest": _table(
            ("Measure", "Result", "Target"),
            ((check.title, check.result, _verdict(check.target, check.met)) for check in checks),
        ),
        **{title: _bullets(lines) for title, lines in notes.items()},
        "Every client: wall time / CPU time": _table(
            ("Work", *clients),
            ((race.title, *(_times(race.runs.get(name)) for name in clients)) for race in races),
        ),
        "This run": _bullets(
            [
                f"{date.today()}; runs of each client on each row: {plan.rounds}",
                f"{_processor()}, {os.cpu_count()} cores, {platform.system()}, "
                f"{platform.python_implementation()} {platform.python_version()}",
                f"Payloads: {source}",
                *map(_versions, _PACKAGES),
            ]
        ),
    }
    return "\n\n".join(f"## {title}\n\n{body}" for title, body in sections.items() if body)


def against_baseline(races: list[Race], checks: list[Check], unsupported: dict[str, str]) -> str:
    pairs = [(r.title, r.runs[OURS], r.runs[BASELINE]) for r in races if BASELINE in r.runs]
    pairs += [pair for check in checks for pair in check.compared]
    rows = (
        (
            title,
            duration(ours.wall),
            duration(old.wall),
            f"{ours.against(old, 'wall'):.2f}",
            f"{ours.against(old, 'cpu'):.2f}",
            _verdict(f"within {_MOST_SLOWDOWN}", ours.against(old, "wall") <= _MOST_SLOWDOWN),
        )
        for title, ours, old in pairs
    )
    header = ("Work", OURS, BASELINE, "Our time / its time", "By CPU time", "Target")
    notes = _bullets([f"It cannot do {work}: {error}" for work, error in unsupported.items()])
    return f"## Against the other checkout\n\n{_table(header, rows)}\n\n{notes}".rstrip()


def without_targets(results: str) -> str:
    """The manual gives the figures alone. A table's targets are its last column."""
    parts = re.sub(r" \(target [^)]*\)", "", results).split("\n\n")
    return "\n\n".join(
        re.sub(r"(?m)[^|\n]*\|$", "", part) if re.match(r".*\| Target *\|\n", part) else part
        for part in parts
    )


def rewrite(page: Path, results: str) -> None:
    before, _, rest = page.read_text("utf-8").partition(START)
    _, after = rest.split(END)
    page.write_text(f"{before}{START}\n\n{without_targets(results)}\n\n{END}{after}", "utf-8")


def _summary(race: Race) -> tuple[str, ...]:
    target = race.target and _verdict(f"{race.target:.2g}x", race.ratio >= race.target)
    return (
        race.title,
        duration(race.runs[OURS].wall),
        f"{duration(race.runs[race.rival].wall)}, {race.rival}",
        f"**{race.ratio:.2f}x**",
        f"{race.cpu_ratio:.2f}x",
        f"{race.best_ratio:.1f}x" if race.best_ratio else "",
        target or "",
    )


def _verdict(target: str, met: bool | None) -> str:
    return target and f"{target}: {'met' if met else '**missed**'}"


def _times(runs: Runs | None) -> str:
    if runs is None:
        return ""
    wall, cpu = (f"±{runs.spread(clock):.0%}" for clock in ("wall", "cpu"))
    return f"{duration(runs.wall)} {wall} / {duration(runs.cpu)} {cpu}"


def _table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    """Padded, so that it also reads well in a terminal."""
    cells = [header, *rows]
    if len(cells) == 1:
        return ""
    widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
    cells.insert(1, ["-" * width for width in widths])
    return "\n".join(f"| {' | '.join(map(str.ljust, row, widths))} |" for row in cells)


def _bullets(lines: list[str]) -> str:
    return "\n".join(f"- {line}" for line in lines)


def _versions(client: str) -> str:
    command = [python_of(client), "-c", _PRINT_VERSIONS, *_PACKAGES[client].split()]
    return subprocess.check_output(command, text=True).strip()


def _processor() -> str:
    info = Path("/proc/cpuinfo")
    named = info.exists() and re.search(r"model name\s*: (.*)", info.read_text())
    return named[1] if named else platform.processor() or platform.machine()
