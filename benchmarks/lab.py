"""The processes of a run: the server, simulators, and a worker for each client."""

from __future__ import annotations

import json
import os
import re
import subprocess
import sys
import sysconfig
from collections.abc import Sequence
from contextlib import ExitStack
from dataclasses import dataclass
from operator import truediv
from pathlib import Path
from statistics import median
from typing import Any

from benchmarks import certificate
from benchmarks.job import CERTIFICATE

ROOT = Path(__file__).parent.parent
OURS = "binancekit"
BASELINE = "baseline"  # another checkout of binancekit, on the same libraries
PEERS = ("python-binance", "ccxt", "official-sdk")
FLOORS = ("bare socket", "decoding alone", "libraries alone")

# requests reads the whole environment on every call, so a large one would slow the peers.
# PYTHONDONTWRITEBYTECODE, if it were passed on, would slow our start-up.
ENVIRONMENT = {name: os.environ[name] for name in ("PATH", "SYSTEMROOT") if name in os.environ}

_SOURCES = ("overrides", "generated", "simulator")

Result = dict[str, Any]


@dataclass(frozen=True)
class Plan:
    rounds: int
    seconds: float  # of each run that repeats a call
    frames: int
    book_frames: int
    symbols: int
    large_megabytes: float
    books: int  # this and the next two are each compared with ten times as many
    levels: int
    resting: int


FULL = Plan(5, 0.1, 12_000, 600, 1695, 15, books=30, levels=1000, resting=10_000)
QUICK = Plan(1, 0.01, 600, 50, 40, 0.3, books=2, levels=100, resting=50)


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

    def against(self, other: Runs, clock: str) -> float:
        """The median ratio within a round, on which a slow spell of the machine has less effect."""
        return median(map(truediv, self.each(clock), other.each(clock)))

    def part(self, name: str) -> Runs:
        return Runs([result["parts"][name] for result in self.results])

    def figure(self, name: str) -> float:
        return float(median(result["figures"][name] for result in self.results))


def python_of(client: str) -> str:
    return str(ROOT / ".envs" / client / "bin" / "python") if client in PEERS else sys.executable


class WorkFailed(SystemExit):
    pass


class Lab(ExitStack):
    def __init__(self, plan: Plan, folder: Path, baseline: Path | None = None) -> None:
        super().__init__()
        self.plan = plan
        self.versions = (OURS, BASELINE) if baseline else (OURS,)
        self.unsupported: dict[str, str] = {}  # the baseline's error, for work that it cannot do
        self._folder, self._baseline = folder, baseline
        self._workers: dict[str, subprocess.Popen[str]] = {}
        certificate.write(folder / CERTIFICATE)
        (folder / "libraries.json").write_text(json.dumps([sysconfig.get_path("purelib")]))
        self.origin, self._tls_origin = self.serve("benchmarks.server", str(folder)).split()

    def serve(self, module: str, *arguments: str, client: str = OURS) -> str:
        """Start a server, whose first line of output is its URL."""
        return _read_line(self._start(client, module, *arguments), module).strip()

    def environment(self, client: str) -> dict[str, str]:
        if client != BASELINE or self._baseline is None:
            return ENVIRONMENT
        sources = (self._baseline.resolve() / name for name in _SOURCES)
        return ENVIRONMENT | {"PYTHONPATH": os.pathsep.join(map(str, sources))}

    def run(self, client: str, work: str, *, tls: bool = False, **options: Any) -> Result:
        if client not in self._workers:
            module = "kit" if client in self.versions else re.sub("[- ]", "_", client)
            trusted = str(self._folder / CERTIFICATE)
            self._workers[client] = self._start(client, "benchmarks.worker", module, trusted)
        worker = self._workers[client]
        origin = self._tls_origin if tls else self.origin
        job: dict[str, Any] = {"origin": origin, "plain_origin": self.origin}
        job |= {"folder": str(self._folder), "seconds": self.plan.seconds, **options}
        print(json.dumps({"work": work, "job": job}), file=worker.stdin, flush=True)
        result: Result = json.loads(_read_line(worker, f"{work} with {client}"))
        if "error" in result:
            raise WorkFailed(f"{work} with {client} failed:\n{result['error']}")
        return result

    def interleave(self, work: str, entrants: Sequence[tuple[str, dict[str, Any]]]) -> list[Runs]:
        """Each round runs every client and its options once, and a different one goes first.

        The baseline has no runs of work that it cannot do.
        """
        runs = [Runs([]) for _ in entrants]
        for round in range(self.plan.rounds):
            for turn in range(len(entrants)):
                index = (round + turn) % len(entrants)
                client, options = entrants[index]
                if round and not runs[index].results:
                    continue
                try:
                    runs[index].results.append(self.run(client, work, **options))
                except WorkFailed as error:
                    if client != BASELINE or round:
                        raise
                    self.unsupported[f"{work} {options.get('variant', '')}".strip()] = str(
                        error
                    ).splitlines()[-1]
        return runs

    def dismiss_workers(self) -> None:
        """The next jobs get new processes."""
        while self._workers:
            self._workers.popitem()[1].kill()

    def _start(self, client: str, module: str, *arguments: str) -> subprocess.Popen[str]:
        process = subprocess.Popen(
            [python_of(client), "-m", module, *arguments],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            text=True,
            cwd=ROOT,
            env=self.environment(client),
        )
        self.enter_context(process)
        self.callback(process.kill)
        return process


def _read_line(process: subprocess.Popen[str], name: str) -> str:
    assert process.stdout is not None
    if line := process.stdout.readline():
        return line
    raise SystemExit(f"{name} failed; its error is above")
