"""The processes of a run: the server, simulators, and a worker for each client."""

from __future__ import annotations

import json
import os
import subprocess
import sys
from collections.abc import Sequence
from contextlib import ExitStack
from dataclasses import dataclass
from pathlib import Path
from statistics import median
from typing import Any

ROOT = Path(__file__).parent.parent
OURS = "binancekit"
PEERS = ("python-binance", "ccxt", "official-sdk")
FLOORS = ("bare socket", "decoding alone")

# requests reads the whole environment on every call, so a large one would slow the peers.
# PYTHONDONTWRITEBYTECODE, if it were passed on, would slow our start-up.
ENVIRONMENT = {name: os.environ[name] for name in ("PATH", "SYSTEMROOT") if name in os.environ}

Result = dict[str, Any]


@dataclass(frozen=True)
class Plan:
    rounds: int
    seconds: float  # of each run that repeats a call
    frames: int
    book_frames: int
    symbols: int
    books: int  # this and the next two are each compared with ten times as many
    levels: int
    resting: int


FULL = Plan(5, 0.25, 12_000, 600, 1695, books=30, levels=1000, resting=10_000)
QUICK = Plan(1, 0.02, 600, 50, 40, books=2, levels=100, resting=50)


@dataclass
class Runs:
    """One client's runs of one kind of work."""

    results: list[Result]

    def each(self, clock: str) -> list[float]:
        """Seconds per call or event, in each run. `clock` is "wall" or "cpu"."""
        return [result[clock] / result["count"] for result in self.results]

    @property
    def wall(self) -> float:
        return median(self.each("wall"))

    @property
    def cpu(self) -> float:
        return median(self.each("cpu"))

    def spread(self, clock: str) -> float:
        """The median distance of a run from the median run, as a share of that."""
        middle = median(self.each(clock))
        return median(abs(seconds - middle) for seconds in self.each(clock)) / middle

    def figure(self, name: str) -> float:
        return float(median(result["figures"][name] for result in self.results))


def python_of(client: str) -> str:
    return str(ROOT / ".envs" / client / "bin" / "python") if client in PEERS else sys.executable


class Lab(ExitStack):
    def __init__(self, plan: Plan, folder: Path) -> None:
        super().__init__()
        self.plan = plan
        self._folder = folder
        self._workers: dict[str, subprocess.Popen[str]] = {}
        self.origin = self.serve("benchmarks.server", str(folder))

    def serve(self, module: str, *arguments: str) -> str:
        """Start a server, whose first line of output is its URL."""
        return _read_line(self._start(sys.executable, module, *arguments), module).strip()

    def run(self, client: str, work: str, **options: Any) -> Result:
        if client not in self._workers:
            module = "kit" if client == OURS else client.replace("-", "_").replace(" ", "_")
            self._workers[client] = self._start(python_of(client), "benchmarks.worker", module)
        worker = self._workers[client]
        job = {"origin": self.origin, "folder": str(self._folder), "seconds": self.plan.seconds}
        print(json.dumps({"work": work, "job": job | options}), file=worker.stdin, flush=True)
        result: Result = json.loads(_read_line(worker, f"{work} with {client}"))
        return result

    def interleave(self, work: str, entrants: Sequence[tuple[str, dict[str, Any]]]) -> list[Runs]:
        """Each round runs every client and its options once, and a different one goes first."""
        runs = [Runs([]) for _ in entrants]
        for round in range(self.plan.rounds):
            for turn in range(len(entrants)):
                index = (round + turn) % len(entrants)
                client, options = entrants[index]
                runs[index].results.append(self.run(client, work, **options))
        return runs

    def _start(self, python: str, module: str, *arguments: str) -> subprocess.Popen[str]:
        process = subprocess.Popen(
            [python, "-m", module, *arguments],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            text=True,
            cwd=ROOT,
            env=ENVIRONMENT,
        )
        self.enter_context(process)
        self.callback(process.kill)
        return process


def _read_line(process: subprocess.Popen[str], name: str) -> str:
    assert process.stdout is not None
    if line := process.stdout.readline():
        return line
    raise SystemExit(f"{name} failed; its error is above")
