"""Measure binancekit beside python-binance, ccxt and the official SDK, on loopback."""

from __future__ import annotations

import argparse
import subprocess
import sys
import tempfile
import time
from dataclasses import replace
from pathlib import Path

from benchmarks import chart, payloads, report
from benchmarks.checks import CHECKS, Check, from_races
from benchmarks.lab import ENVIRONMENT, FULL, PEERS, QUICK, ROOT, Lab, python_of
from benchmarks.races import Race, races

# Each of these modules prints its own lines.
SCRIPTS = {
    "History": "history",
    "Tables": "tables",
    "Journal": "journal",
    "Guard": "guard",
    "Live account": "account",
    "Gateway": "gateway",
}
_BEGAN = time.monotonic()


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser("python -m benchmarks", description=__doc__)
    add = parser.add_argument
    add("--quick", action="store_true", help="check the answers; ignore the figures")
    add("--publish", action="store_true", help="rewrite docs/topics/performance.md and .svg")
    add("--only", nargs="+", metavar="TEXT", help="run the rows whose titles hold one of these")
    add("--against", type=Path, metavar="CHECKOUT", help="also measure this other binancekit")
    add("--rounds", type=int, help="runs of each client on each row")
    add(
        "--recordings",
        type=Path,
        default=ROOT.parent / "shared",
        help="the folder of captures/ and recent/; without them, payloads are generated",
    )
    arguments = parser.parse_args()
    if arguments.publish and (arguments.quick or arguments.only):
        parser.error("--publish needs a whole run, without --quick or --only")
    if arguments.rounds is not None and arguments.rounds < 1:
        parser.error("--rounds must be 1 or more")
    if arguments.against and not (arguments.against / "overrides" / "binancekit").is_dir():
        parser.error(f"{arguments.against} is not a checkout of binancekit")
    titles = [*(race.title for race in races(FULL)), *CHECKS, *SCRIPTS]
    for text in arguments.only or ():
        if not any(text.lower() in title.lower() for title in titles):
            parser.error("\n  ".join([f"no row's title holds {text!r}. The rows are:", *titles]))
    if missing := [peer for peer in PEERS if not Path(python_of(peer)).exists()]:
        parser.error(f"there is no environment for {', '.join(missing)}; run `make bench`")
    return arguments


def run_script(name: str) -> list[str]:
    """Its exit status only says whether its targets were met, which its lines show too."""
    command = [sys.executable, "-m", f"benchmarks.{name}"]
    done = subprocess.run(command, cwd=ROOT, env=ENVIRONMENT, capture_output=True, text=True)
    if done.returncode and done.stderr:
        raise SystemExit(done.stderr)
    return done.stdout.splitlines()


def main() -> None:
    arguments = parse_arguments()
    plan = QUICK if arguments.quick else FULL
    plan = replace(plan, rounds=arguments.rounds or plan.rounds)

    def begin(title: str) -> bool:
        chosen = any(text.lower() in title.lower() for text in arguments.only or [""])
        if chosen:
            print(f"{time.monotonic() - _BEGAN:4.0f} s  {title}", file=sys.stderr, flush=True)
        return chosen

    rows: list[Race] = []
    checks: list[Check] = []
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        source = payloads.write(folder, arguments.recordings, plan.frames, plan.symbols)
        payloads.write_variants(folder, arguments.recordings, plan)
        with Lab(plan, folder, arguments.against) as lab:
            for race in races(plan):
                rows += race.run(lab) if begin(race.title) else ()
            checks += from_races(rows)
            lab.dismiss_workers()  # pandas would lengthen their pauses to collect garbage
            for title, measure in CHECKS.items():
                checks += measure(lab) if begin(title) else ()
    scripts = {} if arguments.quick else SCRIPTS
    notes = {title: run_script(name) for title, name in scripts.items() if begin(title)}
    results = report.markdown(rows, checks, notes, plan, source)
    print(results)
    if arguments.against:
        print(f"\n{report.against_baseline(rows, checks, lab.unsupported)}")
    if arguments.publish:
        report.rewrite(ROOT / "docs/topics/performance.md", results)
        (ROOT / "docs/topics/performance.svg").write_text(chart.svg(rows), "utf-8")


if __name__ == "__main__":
    main()
