"""The benchmark runs and compares answers. Its figures are not tested."""

import subprocess
import sys
from pathlib import Path

import pytest

from benchmarks import chart, report
from benchmarks.lab import BASELINE, OURS, PEERS, QUICK, Runs, python_of
from benchmarks.races import Race, races
from tests.support import ROOT


def runs(wall=1.0, answer="same", ids=7):
    return Runs(
        [{"count": 1, "wall": wall, "cpu": wall, "answer": answer, "figures": {"ids": ids}}]
    )


@pytest.mark.slow
@pytest.mark.skipif(
    not all(Path(python_of(peer)).exists() for peer in PEERS),
    reason="the other clients' environments are absent; `make test-slow` builds them",
)
def test_every_client_gives_the_same_answers_on_generated_payloads(tmp_path):
    command = [sys.executable, "-m", "benchmarks", "--quick", "--recordings", tmp_path]
    done = subprocess.run(command, cwd=ROOT, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    assert "raised exception" not in done.stderr
    assert all(race.title in done.stdout for race in races(QUICK))
    assert "all are generated" in done.stdout


@pytest.mark.parametrize("peer", [runs(answer="other"), runs(ids=8)])
def test_a_different_answer_stops_the_run(peer):
    race = Race("Frames", "depth_async", 4, runs={OURS: runs(), "ccxt": peer})
    with pytest.raises(SystemExit, match="ccxt did not give the same answer"):
        race.check_answers()


def test_the_ratio_is_against_the_fastest_peer_and_no_floor():
    times = {OURS: 2, "ccxt": 9, "python-binance": 6, "bare socket": 1}
    race = Race("Frames", "depth_async", 4, runs={name: runs(t) for name, t in times.items()})
    assert (race.rival, race.ratio, race.best_ratio) == ("python-binance", 3, 6)
    assert "3.00x python-binance" in chart.svg([race])


def test_the_worst_recording_is_shown_beside_the_median():
    def timed(**walls):
        parts = {name: {"count": 1, "wall": wall, "cpu": wall} for name, wall in walls.items()}
        return Runs([{"parts": parts}])

    race = Race(
        "Book", "books", 4, runs={OURS: timed(a=1, b=5, c=2), "ccxt": timed(a=9, b=10, c=8)}
    )
    assert [(row.title, row.ratio) for row in race.median_and_worst()] == [
        ("Book, median of 3 (c)", 4),
        ("Book, worst of 3 (b)", 2),
    ]


@pytest.mark.parametrize(("wall", "verdict"), [(1.05, "1.1: met"), (1.2, "1.1: **missed**")])
def test_a_row_may_be_a_tenth_slower_than_the_baseline(wall, verdict):
    both = Race("Old", "book", 4, runs={OURS: runs(wall), BASELINE: runs()})
    new = Race("New", "books", 4, runs={OURS: runs()})
    table = report.against_baseline([both, new], [], {"books": "AttributeError"})
    assert verdict in table
    assert "New" not in table
    assert "cannot do books: AttributeError" in table


def test_publishing_replaces_only_the_results(tmp_path):
    page = tmp_path / "page.md"
    page.write_text(f"intro\n{report.START}\nold\n{report.END}\nmethod\n")
    report.rewrite(page, "new")
    assert page.read_text() == f"intro\n{report.START}\n\nnew\n\n{report.END}\nmethod\n"


def test_the_manual_gets_the_figures_without_the_targets():
    aimed = "| Work | Target |\n| - | - |\n| A | 2x: met |"
    plain = "| Work | Time |\n| - | - |\n| A | 1 s |"
    published = report.without_targets(f"{aimed}\n\n- ratio 1.4 (target 2.0)\n\n{plain}")
    assert published == f"| Work |\n| - |\n| A |\n\n- ratio 1.4\n\n{plain}"
