"""Measure binancekit beside python-binance, ccxt and the official SDK, on loopback."""

from __future__ import annotations

import argparse
import subprocess
import sys
import tempfile
from pathlib import Path

from benchmarks import chart, payloads, report
from benchmarks.checks import checks
from benchmarks.lab import ENVIRONMENT, FULL, PEERS, QUICK, ROOT, Lab, python_of
from benchmarks.races import races


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser("python -m benchmarks", description=__doc__)
    mode = parser.add_mutually_exclusive_group()
    mode.add_argument("--quick", action="store_true", help="check the answers; ignore the figures")
    mode.add_argument("--publish", action="store_true", help="rewrite docs/performance.md and .svg")
    parser.add_argument(
        "--captures",
        type=Path,
        default=ROOT.parent / "shared" / "captures",
        help="a folder of recordings; without one, payloads are generated",
    )
    arguments = parser.parse_args()
    if missing := [peer for peer in PEERS if not Path(python_of(peer)).exists()]:
        parser.error(f"there is no environment for {', '.join(missing)}; run `make bench`")
    return arguments


def measure_history() -> list[str]:
    """Its exit status only says whether its targets were met, which its lines show too."""
    _progress("History")
    command = [sys.executable, "-m", "benchmarks.history"]
    done = subprocess.run(command, cwd=ROOT, env=ENVIRONMENT, capture_output=True, text=True)
    if done.returncode and done.stderr:
        raise SystemExit(done.stderr)
    return done.stdout.splitlines()


def main() -> None:
    arguments = parse_arguments()
    plan = QUICK if arguments.quick else FULL
    entries = list(races(plan))
    with tempfile.TemporaryDirectory() as scratch:
        source = payloads.write(Path(scratch), arguments.captures, plan.frames, plan.symbols)
        with Lab(plan, Path(scratch)) as lab:
            for race in entries:
                _progress(race.title)
                race.run(lab)
            _progress("Growth, delay, the limiter and the simulator")
            others = list(checks(lab, entries))
    history = [] if arguments.quick else measure_history()
    results = report.markdown(entries, others, history, plan, source)
    print(results)
    if arguments.publish:
        report.rewrite(ROOT / "docs" / "performance.md", results)
        (ROOT / "docs" / "performance.svg").write_text(chart.svg(entries), "utf-8")


def _progress(title: str) -> None:
    print(f"{title} ...", file=sys.stderr, flush=True)


if __name__ == "__main__":
    main()
